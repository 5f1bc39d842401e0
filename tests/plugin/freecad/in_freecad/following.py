"""Checks of a coupling that is attached to shafts, run in freecadcmd."""

import json
import os

import FreeCAD
import Part
from drive import (
    ALONG_X,
    CLAMP,
    COMPACT,
    DUTY,
    LIGHT,
    MEASURED,
    SCRATCH,
    SHRINK,
    add_shaft,
    create_document,
    find_element_at,
    get_x_range,
    make_drive,
    make_rod,
    override_engine_command,
)
from FreeCAD import Placement, Rotation, Vector
from freecad.couplingcad import EngineError, _updating, insert_coupling
from freecad.couplingcad._picks import make_pick, measure_end


def get_keyway_direction(coupling):
    return tuple(round(value, 6) for value in coupling.Placement.Rotation.multVec(Vector(0, 1, 0)))


def check_the_shafts_supply_the_duty_and_the_placement():
    document, coupling = make_drive()
    assert (coupling.Verdict, get_x_range(coupling)) == ("pass", (50, 128))
    assert json.loads(coupling.Duty) == DUTY | MEASURED
    assert (coupling.DriverShaft, coupling.DrivenShaft) == ((document.Motor, ["Face3"]), (document.Screw, ["Edge2"]))


def check_a_size_change_updates_the_placement():
    document, coupling = make_drive(duty=LIGHT)
    coupling.OrderCode = COMPACT
    document.recompute()
    assert (coupling.Verdict, get_x_range(coupling)) == ("pass", (64, 114)), (
        coupling.GoverningCheck,
        get_x_range(coupling),
    )


def check_a_thicker_shaft_fails_until_reselection():
    document, coupling = make_drive(duty={**DUTY, "driven_shaft": 20})
    document.openTransaction("thicker")
    document.Screw.Radius = 11
    document.recompute()
    document.commitTransaction()
    assert coupling.Verdict == "fail" and "22" in coupling.GoverningCheck and coupling.Label2.startswith("Fail")
    document.undo()
    assert (coupling.Verdict, coupling.Label2.startswith("Fail")) == ("pass", False)
    document.redo()
    assert _updating.reselect_coupling(coupling)
    assert (coupling.Verdict, coupling.DrivenBore_mm) == ("pass", 22) and "F22 #" in coupling.Label


def check_reselection_without_a_duty_adapts_the_bore():
    document, coupling = make_drive(CLAMP, None)
    assert coupling.Verdict == "not checked"
    document.Screw.Radius = 11
    document.recompute()
    assert coupling.Verdict == "fail" and _updating.reselect_coupling(coupling)
    assert (coupling.OrderCode, coupling.Verdict) == (CLAMP.replace("F20", "F22"), "not checked")


def check_it_follows_shafts_that_move_alone_or_with_their_part():
    document, coupling = make_drive()
    cut = document.addObject("Part::Compound", "Around")
    cut.Links = [coupling]
    part = document.addObject("App::Part", "Part")
    part.addObjects([document.Motor, document.Screw])
    document.recompute()
    part.Placement.Base = Vector(100, 0, 0)
    document.recompute()
    assert (coupling.Verdict, get_x_range(coupling), get_x_range(cut)) == ("pass", (150, 228), (150, 228))
    for position, reason in (
        (Vector(120, 0, 0), "40 mm"),
        (Vector(98, 1, 0), "Misalignment"),
        (Vector(98, 50, 0), "line up"),
    ):
        document.Screw.Placement.Base = position
        document.recompute()
        assert coupling.Verdict == "fail" and reason in coupling.GoverningCheck, coupling.GoverningCheck
    document.Screw.Placement.Base = Vector(98, 0, 0)
    document.recompute()
    assert coupling.Verdict == "pass" and not [item for item in document.Objects if "Touched" in item.State]


def check_it_goes_into_the_part_that_holds_its_shafts():
    document = create_document()
    motor, part = add_shaft(document, "Motor", 24, 0), document.addObject("App::Part", "Part")
    link = document.addObject("App::Link", "Link")
    link.setLink(motor)
    link.Placement, part.Placement = (
        Placement(Vector(10, 0, 0), ALONG_X),
        Placement(Vector(0, 7, 0), Rotation(30, 0, 0)),
    )
    part.addObject(link)
    coupling = insert_coupling(document, CLAMP, detail="simple", driver=(part, "Link.Face3"))
    assert coupling in part.Group and get_x_range(coupling) == (60, 138)


def check_a_deleted_shaft_leaves_it_unchecked_until_that_is_undone():
    document, coupling = make_drive()
    document.openTransaction("delete")
    document.removeObject("Screw")
    document.recompute()
    document.commitTransaction()
    assert coupling.Verdict == "not checked" and "driven shaft's end is gone" in coupling.GoverningCheck
    document.undo()
    document.recompute()
    assert (coupling.Verdict, coupling.DrivenShaft[0]) == ("pass", document.Screw)
    document.removeObject("Screw")
    coupling.Detail = "envelope"
    document.recompute()
    assert (coupling.Verdict, len(coupling.Shape.Solids), get_x_range(coupling)) == ("not checked", 1, (50, 128))


def check_without_the_engine_a_moved_shaft_is_followed_and_a_changed_one_is_not_checked():
    document, coupling = make_drive()
    with override_engine_command(str(SCRATCH / "gone")):
        document.Motor.Placement.Base, document.Screw.Placement.Base = Vector(10, 0, 0), Vector(108, 0, 0)
        document.recompute()
        assert (coupling.Verdict, get_x_range(coupling)) == ("pass", (60, 138))
        document.Screw.Radius = 11
        document.recompute()
        assert coupling.Verdict == "not checked" and "couplingcad install" in coupling.GoverningCheck
    document.recompute()
    assert coupling.Verdict == "fail"


def check_a_keyway_cut_later_is_found_and_lined_up_though_the_faces_are_renumbered():
    document = create_document()
    motor = document.addObject("Part::Feature", "Motor")
    motor.Shape = Part.makeCylinder(12, 80, Vector(), Vector(1, 0, 0))
    code = "GESF 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
    coupling = insert_coupling(document, code, {**LIGHT, "driven_shaft": 20}, "simple", driver=(motor, "Face2"))
    assert coupling.Verdict == "fail"
    keyways = [Part.makeBox(25, 8, 10, Vector(52, -4, 8)), Part.makeBox(20, 10, 8, Vector(2, 8, -4))]
    motor.Shape = motor.Shape.cut(keyways).fuse(Part.makeCylinder(20, 5, Vector(-5, 0, 0), Vector(1, 0, 0)))
    document.recompute()
    assert (coupling.Verdict, get_x_range(coupling), get_keyway_direction(coupling)) == ("pass", (50, 128), (0, 0, 1))
    motor.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), 90))
    document.recompute()
    assert get_keyway_direction(coupling) == (0, -1, 0)
    coupling.Angle, coupling.AxialOffset = 90, 2
    document.recompute()
    assert (coupling.Verdict, get_x_range(coupling), get_keyway_direction(coupling)) == ("pass", (52, 130), (0, 0, -1))
    coupling.AxialOffset = 10
    document.recompute()
    assert coupling.Verdict == "fail" and "20 mm deep" in coupling.GoverningCheck


def add_motor(document, length):
    """The shaft ends at x = 80 and runs on inside the housing. It has a groove, and a key that stands proud."""
    along = Vector(1, 0, 0)
    housing = Part.makeBox(80 - length, 80, 80, Vector(0, -40, -40)).cut(Part.makeCylinder(13, 80, Vector(), along))
    groove = Part.makeCylinder(13, 1, Vector(75, 0, 0), along).cut(Part.makeCylinder(11, 1, Vector(75, 0, 0), along))
    rotor, key = Part.makeCylinder(12, 80, Vector(), along).cut(groove), Part.makeBox(8, 8, 7, Vector(65, -4, 8))
    motor = document.getObject("Motor") or document.addObject("Part::Feature", "Motor")
    motor.Shape = Part.makeCompound([rotor, housing, key])
    return motor, next(f"Face{number}" for number, face in enumerate(rotor.Faces, 1) if face.BoundBox.XMin > 79.9)


def check_a_hub_never_passes_while_it_cuts_into_the_motor():
    document = create_document()
    screw = add_shaft(document, "Screw", 20, 98)
    coupling = insert_coupling(document, SHRINK, DUTY, "simple", add_motor(document, 28), (screw, "Face2"))
    assert coupling.Verdict == "fail" and "28 mm long up to its shoulder" in coupling.GoverningCheck
    screw.Placement.Base.x = 100  # room for the hub to stop at the housing
    document.recompute()
    assert (coupling.Verdict, get_x_range(coupling)) == ("pass", (52, 130))
    add_motor(document, 26)  # less than nine tenths of the hub's 30 mm
    screw.Placement.Base.x = 102
    document.recompute()
    assert (coupling.Verdict, get_x_range(coupling)) == ("unverified", (54, 132))


def check_picked_cylinders_mean_the_ends_that_face_each_other():
    document = create_document()
    motor, screw = add_shaft(document, "Motor", 24, 0), add_shaft(document, "Screw", 20, 98)
    assert get_x_range(insert_coupling(document, SHRINK, DUTY, "simple", (motor, "Face1"), (screw, "Face1"))) == (
        50,
        128,
    )


def check_a_copy_of_the_whole_drive_follows_its_own_shafts():
    document, coupling = make_drive()
    part = document.addObject("App::Part", "Part")
    part.addObjects([document.Motor, document.Screw, coupling])
    document.copyObject(part, True).Placement.Base.y = 100
    document.Screw001.Radius = 11
    document.recompute()
    assert (coupling.Verdict, document.Coupling001.Verdict) == ("pass", "fail")


def check_a_body_is_measured_as_it_is_finished():
    document = create_document()
    body = document.addObject("PartDesign::Body", "Body")
    first = body.newObject("PartDesign::AdditiveCylinder", "First")
    first.Radius, first.Height, body.Placement = 12, 80, Placement(Vector(), ALONG_X)
    document.recompute()
    coupling = insert_coupling(document, CLAMP, detail="simple", driver=(body, "First.Face3"))
    second = body.newObject("PartDesign::AdditiveCylinder", "Second")
    second.Radius, second.Height = 11, 120
    document.recompute()
    assert get_x_range(coupling) == (90, 168) and "its shaft is 22 mm" in coupling.GoverningCheck


def check_drop_downs_change_one_thing_and_can_be_undone():
    document, coupling = make_drive()
    assert (coupling.Family, coupling.Size, coupling.DriverHub) == ("SIT TRASCO ES", "24/28", "GESA 24/28 F…")
    document.openTransaction("size")
    coupling.Size = "28/38"
    document.recompute()
    document.commitTransaction()
    assert coupling.OrderCode == SHRINK.replace("24/28", "28/38"), coupling.Message
    assert "AES 28/38 V" in coupling.getEnumerationsOfProperty("Element")
    document.undo()
    document.recompute()
    assert (coupling.OrderCode, coupling.Element, coupling.Verdict) == (SHRINK, "AES 24/28 R", "pass")
    coupling.Size = "14"
    document.recompute()
    assert coupling.Verdict == "fail" and "24 does not exist here" in coupling.Message
    coupling.Family = "SIT SERVOPLUS"
    document.recompute()
    assert (coupling.OrderCode[:3], coupling.DriverBore.Value, coupling.DrivenBore_mm) == ("GSP", 24, 20)


def check_it_still_follows_after_saving_until_it_is_detached():
    document, _ = make_drive()
    document.saveAs(str(SCRATCH / "attached.FCStd"))
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(str(SCRATCH / "attached.FCStd"))
    coupling = document.Coupling
    assert coupling.Verdict == "pass" and "Touched" not in coupling.State
    document.Motor.Height = 78
    document.recompute()
    assert (coupling.Verdict, get_x_range(coupling)) == ("pass", (49, 127))
    _updating.detach(coupling)
    document.Motor.Height = 10
    document.recompute()
    assert (coupling.Verdict, get_x_range(coupling), json.loads(coupling.Duty)["shaft_distance"]) == (
        "pass",
        (49, 127),
        "20",
    )


def check_invalid_shaft_arguments_add_no_object():
    document, coupling = make_drive()
    motor, screw = document.Motor, document.Screw
    cases = [
        ((motor, "Face99"), None),
        (motor, None),
        ((motor, "Face2"), (screw, "Face2")),
        ((coupling, "Face1"), None),
    ]
    for driver, driven in cases:
        try:
            insert_coupling(document, CLAMP, driver=driver, driven=driven)
        except EngineError:
            assert len(document.Objects) == 3
        else:
            raise AssertionError(f"{driver} was accepted")


def check_a_document_of_the_first_release_opens_whole_and_can_be_attached():
    document = FreeCAD.openDocument(os.environ["FIRST_DOCUMENT"])
    coupling, second, duty = document.Coupling, document.Coupling001, json.loads(document.Coupling.Duty)
    for _ in range(2):
        assert (coupling.OrderCode, coupling.Detail, coupling.Verdict) == (SHRINK, "simple", "pass")
        assert (len(coupling.Shape.Solids), get_x_range(coupling), coupling.NominalTorque_Nm) == (3, (50, 128), 60)
        assert json.loads(coupling.Duty) == duty and duty["peak_torque"] == "22"
        assert (coupling.Label, second.Label) == (f"{SHRINK} #1", f"{SHRINK} #2")  # the second ended in F021
        document.recompute()
    assert (coupling.Size, second.Verdict, second.Placement.Base.y) == ("24/28", "not checked", 100)
    picks = {"driver": make_pick(document.Motor, "Face3"), "driven": make_pick(document.Screw, "Face2")}
    _updating.attach(coupling, _updating.Shafts.from_picks(picks))
    document.Screw.Radius, document.Motor.Height = 11, 78
    document.recompute()
    assert (coupling.Verdict, get_x_range(coupling)) == ("fail", (49, 127))
    assert not any("model has" in warning for warning in coupling.Warnings)


def measure_at(shape, kind, x):
    """Where the end is, its diameter, its length and its key, for a round element that was picked at this x."""
    motor = create_document().addObject("Part::Feature", "Motor")
    motor.Shape = shape
    try:
        end = measure_end(make_pick(motor, find_element_at(shape, kind, x)))
    except EngineError as error:
        return str(error)
    return round(end.centre.x, 4), end.diameter, end.length, end.keyed and round(end.upwards.z, 4)


def check_only_the_cylinder_at_the_very_end_counts_as_a_seat():
    plain, key = make_rod(24, 0, 80), Part.makeBox(20, 8, 7, Vector(55, -4, 8))
    foot = [Part.makeBox(40, 100, 100, Vector(-20, -50, -50)), Part.makeBox(130, 100, 10, Vector(-20, -50, -60))]
    bell = [make_rod(100, 0, 10), make_rod(100, 10, 82).cut(make_rod(90, 10, 82))]
    collar = [make_rod(24, 50, 52, 30), make_rod(30, 52, 54, 24), make_rod(24, 54, 80)]
    cases = {
        "chamfer": (make_rod(24, 0, 77).fuse(make_rod(24, 77, 80, 21)), "Face", 80, (80, 24, 80, False)),
        "flat": (plain.cut(Part.makeBox(40, 30, 10, Vector(40, -15, 10))), "Face", 80, (80, 24, 80, False)),
        "shoulder": (plain.fuse(make_rod(16, 80, 110)), "Face", 80, (110, 16, 30, False)),
        "hole": (plain.cut(make_rod(8, 60, 80)), "Face", 60, (80, 24, 80, False)),
        "collar": (make_rod(24, 0, 50).fuse(collar), "Face", 80, (80, 24, 26, False)),
        "waist": (
            make_rod(24, 0, 60).fuse([make_rod(20, 60, 75), make_rod(24, 75, 80)]),
            "Face",
            80,
            (80, 24, 5, False),
        ),
        "foot": (plain.fuse(foot), "Edge", 80, (80, 24, 60, False)),
        "bell": (plain.fuse(bell), "Edge", 80, (80, 24, 70, False)),
        "fused key": (plain.fuse(key), "Face", 80, (80, 24, 80, 1)),
        "loose key": (Part.makeCompound([plain, key]), "Face", 80, (80, 24, 80, 1)),
    }
    for name, (*picked, expected) in cases.items():
        assert measure_at(*picked) == expected, (name, measure_at(*picked))
    square = make_rod(24, 50, 80).common(Part.makeBox(30, 19, 19, Vector(50, -9.5, -9.5)))
    for end in (make_rod(24, 50, 80, 21), square):
        assert "not cylindrical" in measure_at(make_rod(24, 0, 50).fuse(end), "Face", 80)


def check_the_stale_shape_of_an_invalid_or_replaced_shaft_does_not_pass():
    document, coupling = make_drive()
    document.Screw.Radius = 0
    document.recompute()
    assert coupling.Verdict == "not checked" and "Screw could not be recomputed" in coupling.GoverningCheck
    document.Screw.Radius = 10
    cut = document.addObject("Part::Cut", "Shortened")
    cut.Base, cut.Tool = add_shaft(document, "Housing", 30, 150), document.Screw
    document.Screw.Visibility = False
    document.recompute()
    assert coupling.Verdict == "pass"
    cut.Base, cut.Tool = cut.Tool, cut.Base
    document.recompute()
    assert coupling.Verdict == "not checked" and "Screw has become part of Shortened" in coupling.GoverningCheck


def check_the_old_shaft_s_keyway_is_not_carried_over_to_a_new_one():
    document = create_document()
    keyed, screw = document.addObject("Part::Feature", "Keyed"), add_shaft(document, "Screw", 20, 98)
    keyed.Shape = make_rod(24, 0, 80).cut(Part.makeBox(25, 8, 10, Vector(52, -4, 8)))
    code, duty = CLAMP.replace("GESM", "GESF", 1), {**LIGHT, "radial_misalignment": 0.05}
    coupling = insert_coupling(
        document, code, duty, "simple", (keyed, find_element_at(keyed.Shape, "Face", 80)), (screw, "Face2")
    )
    _updating.detach(coupling)
    assert coupling.Verdict == "pass"
    picks = {"driver": make_pick(add_shaft(document, "Plain", 24, 0), "Face3"), "driven": make_pick(screw, "Face2")}
    _updating.attach(coupling, _updating.Shafts.from_picks(picks))
    assert coupling.Verdict == "fail" and json.loads(coupling.Duty) == duty | MEASURED


def check_a_tube_without_a_duty_is_cut_to_the_shafts():
    document, coupling = make_drive(CLAMP, None, "envelope")
    document.Screw.Placement.Base.x, coupling.Spacer = 900, "GESL 24/28 LR1=…"
    document.recompute()
    assert (coupling.SpacerLength.Value, coupling.Verdict) == (820, "not checked")
    document.Screw.Placement.Base.x = 700
    assert _updating.reselect_coupling(coupling) and get_x_range(coupling) == (50, 730)


def check_it_goes_into_the_innermost_part_that_holds_both_shafts():
    document = create_document()
    motor, screw = add_shaft(document, "Motor", 24, 0), add_shaft(document, "Screw", 20, 98)
    axis, unit = (document.addObject("App::Part", name) for name in ("Axis", "Unit"))
    unit.addObject(motor)
    axis.addObjects([unit, screw])
    assert insert_coupling(document, CLAMP, None, "envelope", (motor, "Face3"), (screw, "Face2")) in axis.Group
