"""Checks of keyways, flats, the free shaft end, and clashes with other parts."""

import FreeCAD
import Part
from drive import (
    CLAMP,
    LIGHT,
    SCRATCH,
    SHRINK,
    add_part,
    add_shaft,
    create_document,
    find_element_at,
    get_x_range,
    make_drive,
    make_rod,
    make_tube,
)
from FreeCAD import Vector
from freecad.couplingcad import _updating, insert_coupling
from freecad.couplingcad._picks import make_picks, measure_end

KEYED = "GESF 19/24 F19 + AES 19/24 R + GESM 19/24 F16"  # seats of 25 mm


def insert_on_slotted_shaft(width, start, end, duty=LIGHT, floor=6):
    """A Ø19 shaft that ends at x = 80, with a slot from `start` to `end` behind that."""
    document = create_document()
    slot = Part.makeBox(end - start, width, 5, Vector(80 - end, -width / 2, floor))
    motor = add_part(document, "Motor", make_rod(19, 0, 80).cut(slot))
    ends = (motor, find_element_at(motor.Shape, "Face", 80)), (add_shaft(document, "Screw", 16, 96), "Face2")
    return insert_coupling(document, KEYED, duty, "simple", *ends)


def check_a_keyway_counts_if_it_has_the_hub_s_width_and_lies_in_the_hub():
    assert insert_on_slotted_shaft(6, 3, 30).Verdict == "pass"
    cases = [((6, 26, 50), "outside the hub"), ((6, 45, 70), "outside the hub"), ((3, 0, 4), "3 mm wide")]
    for slot, reason in cases:
        for duty in (LIGHT, {**LIGHT, "driver_keyway": True}):
            coupling = insert_on_slotted_shaft(*slot, duty)
            assert coupling.Verdict == "fail" and reason in coupling.GoverningCheck, coupling.GoverningCheck
    # One millimetre of key holds 200 × 19 × 2.5 / 2000 = 4.75 N·m.
    assert "has 4.75 N·m" in insert_on_slotted_shaft(6, 24, 50).GoverningCheck


def check_a_key_bears_on_the_measured_depth_of_a_shallow_keyway():
    # The flanks end at √(9.5² − 3²) = 9.01 from the axis: 200 × 19 × 0.11 × 22 / 2000 = 4.6 N·m.
    coupling = insert_on_slotted_shaft(6, 3, 30, floor=8.9)
    assert coupling.Verdict == "fail"
    assert "has 4.598 N·m" in coupling.GoverningCheck, coupling.GoverningCheck


def check_a_key_in_a_shallow_keyway_does_not_hide_its_depth():
    key = Part.makeBox(20, 6, 3.1, Vector(55, -3, 8.9))
    shaft = make_rod(19, 0, 80).cut(Part.makeBox(27, 6, 5, Vector(50, -3, 8.9)))
    for shape, expected in ((Part.makeCompound([shaft, key]), 0.11), (make_rod(19, 0, 80).fuse(key), None)):
        motor = add_part(create_document(), "Motor", shape)
        (pick,) = make_picks({"driver": (motor, find_element_at(shape, "Face", 80), None)}).values()
        assert measure_end(pick).keyway == (6, 5, 25, expected)


def check_a_keyway_with_round_ends_carries_with_its_flanks_alone():
    ends = [Part.makeCylinder(3, 5, Vector(x, 0, 6)) for x in (53, 73)]
    motor = add_part(
        create_document(), "Motor", make_rod(19, 0, 80).cut([Part.makeBox(20, 6, 5, Vector(53, -3, 6)), *ends])
    )
    (pick,) = make_picks({"driver": (motor, find_element_at(motor.Shape, "Face", 80), None)}).values()
    assert (measure_end(pick).keyway, measure_end(pick).flat) == ((6, 7, 27, 3.01), None)


def check_a_stepper_s_flat_is_noticed():
    document = create_document()
    motor = add_part(document, "Motor", make_rod(24, 0, 80).cut(Part.makeBox(20, 30, 5, Vector(60, -15, 11))))
    end = motor, find_element_at(motor.Shape, "Face", 80)
    coupling = insert_coupling(document, CLAMP, {**LIGHT, "driven_shaft": 20}, "simple", end)
    assert coupling.Verdict == "pass" and any("has a flat" in warning for warning in coupling.Warnings)


def iter_motors(document):
    """Each has a Ø24 shaft from x = 0 to 120, of which the last 40 mm stand out."""
    rotor = make_rod(24, 0, 120)
    solid = make_rod(100, -10, 80).cut(make_rod(25, -1, 80))
    hollow = make_rod(100, -20, 80).cut([make_rod(90, -15, 70), make_rod(50, 70, 80)])
    open_behind = make_rod(100, 0, 80).cut(make_rod(24, 0, 80))
    for housing in (solid, hollow, open_behind):
        yield add_part(document, "Whole", Part.makeCompound([rotor, housing]))
        document.removeObject("Whole")
        add_part(document, "Housing", housing)
        yield add_part(document, "Rotor", rotor)
        document.removeObject("Rotor"), document.removeObject("Housing")


def check_a_shaft_that_runs_on_inside_its_motor_gives_its_free_end():
    for number, motor in enumerate(iter_motors(create_document())):
        for clicked in (None, Vector(82, 0, 12), Vector(30, 0, 12)):
            (pick,) = make_picks({"driver": (motor, "Face1", clicked)}).values()
            assert round(measure_end(pick).centre.x) == 120, (number, clicked)


def check_either_end_of_a_double_shaft_can_be_picked():
    motor = add_part(create_document(), "Motor", Part.makeCompound([make_rod(24, 0, 200), make_tube(24, 100, 20, 120)]))
    for clicked, end in ((15, 0), (122, 200)):
        (pick,) = make_picks({"driver": (motor, "Face1", Vector(clicked, 0, 12))}).values()
        assert round(measure_end(pick).centre.x) == end


def check_a_housing_must_clear_the_screw_heads_too():
    document, coupling = make_drive(CLAMP, LIGHT)
    assert coupling.OutsideDiameter_mm == 55 < 56 < coupling.SwingDiameter_mm
    housing = add_part(document, "Housing", make_tube(56, 70, 40, 140))
    housing.Label = "Bell housing"
    document.recompute()
    assert coupling.Verdict == "fail" and "Bell housing" in coupling.GoverningCheck
    housing.Visibility = False
    document.recompute()
    assert coupling.Verdict == "pass"
    housing.Shape, housing.Visibility = make_tube(coupling.SwingDiameter_mm + 0.1, 70, 40, 140), True
    document.recompute()
    assert coupling.Verdict == "pass"


def check_intersecting_parts_clash_and_adjacent_parts_do_not():
    """The coupling is Ø55, from x = 50 to 128."""
    document, coupling = make_drive()
    cone = make_rod(130, 20, 150, 70).cut(make_rod(120, 20, 150, 60))
    cases = {
        "flange that it rests against": (make_tube(25, 100, 40, 50), "pass"),
        "flange that it cuts into": (make_tube(25, 100, 40, 50.2), "fail"),
        "bolt end": (Part.makeCylinder(3, 12, Vector(40, 22, 0), Vector(1, 0, 0)), "fail"),
        "wall beside it": (Part.makeBox(200, 5, 200, Vector(0, 27.6, -100)), "pass"),
        "wall that it grazes": (Part.makeBox(200, 5, 200, Vector(0, 27.4, -100)), "fail"),
        "bar in the corner of its box": (Part.makeBox(200, 5, 5, Vector(0, 21, 21)), "pass"),
        "conical bell": (cone, "pass"),
        "conical bell that narrows too soon": (make_rod(130, 20, 110, 60).cut(make_rod(120, 20, 110, 50)), "fail"),
        "solid block": (Part.makeBox(200, 200, 200, Vector(0, -100, -100)), "fail"),
        "circlip under its hub": (make_tube(24, 28, 52, 53), "fail"),
    }
    other = add_part(document, "Other", cone)
    for name, (other.Shape, verdict) in cases.items():
        document.recompute()
        assert coupling.Verdict == verdict, (name, coupling.GoverningCheck)


def check_parts_count_where_their_links_and_containers_show_them():
    document, coupling = make_drive()
    source = add_part(document, "Guard", make_tube(40, 50, 60, 70))
    link, outer = document.addObject("App::Link", "Link"), document.addObject("App::Part", "Outer")
    link.setLink(source)
    link.Label, source.Visibility = "Placed guard", False
    outer.addObject(link)
    for outer.Placement.Base.y, outer.Visibility, verdict in (
        (200, True, "pass"),
        (0, False, "pass"),
        (0, True, "fail"),
    ):
        document.recompute()
        assert coupling.Verdict == verdict
    assert "Placed guard" in coupling.GoverningCheck


def check_the_operands_of_a_cut_are_no_parts():
    document, coupling = make_drive()
    cut = document.addObject("Part::Cut", "Housing")
    cut.Base, cut.Tool = add_shaft(document, "Blank", 80, 50), add_shaft(document, "Bore", 70, 50)
    document.recompute()
    assert coupling.Verdict == "pass", coupling.GoverningCheck


def check_other_couplings_count_and_a_link_in_its_own_place_does_not():
    document, coupling = make_drive()
    link = document.addObject("App::Link", "Link")
    link.setLink(coupling)
    link.Placement = coupling.Placement
    document.recompute()
    assert coupling.Verdict == "pass"
    other = insert_coupling(document, CLAMP, detail="simple")
    other.Placement = coupling.Placement
    other.Placement.Base.y = 50
    document.recompute()
    assert (coupling.Verdict, other.Verdict) == ("fail", "fail") and other.Label in coupling.GoverningCheck


def check_a_clash_survives_reopening_and_reselection_avoids_it():
    document, coupling = make_drive(SHRINK, LIGHT)
    add_part(document, "Housing", make_tube(52, 70, 40, 140))
    document.recompute()
    document.saveAs(str(SCRATCH / "tight.FCStd"))
    FreeCAD.closeDocument(document.Name)
    coupling = FreeCAD.openDocument(str(SCRATCH / "tight.FCStd")).Coupling
    assert coupling.Verdict == "fail" and _updating.reselect_coupling(coupling)
    assert coupling.Verdict == "pass" and coupling.SwingDiameter_mm < 52 and get_x_range(coupling)[0] > 50


def check_cells_and_expressions_are_right_after_one_recompute():
    document, _ = make_drive()
    sheet = document.addObject("Spreadsheet::Sheet", "Sheet")
    sheet.set("A1", "=Coupling.Verdict")
    sheet.set("A2", "=Coupling.Placement.Base.x")
    sheet.setAlias("A2", "start")
    marker = add_shaft(document, "Marker", 2, 500)
    marker.setExpression("Height", "Sheet.start")
    document.recompute()
    document.Screw.Radius, document.Motor.Height = 9, 78
    document.recompute()
    assert (sheet.get("A1"), marker.Height.Value) == ("fail", 49)
    assert not [item.Name for item in document.Objects if "Touched" in item.State]


def check_keyed_shafts_of_a_mains_drive_get_a_general_purpose_coupling_that_passes():
    document = create_document()
    keyways = [Part.makeBox(40, 8, 5, Vector(start, -4, 10)) for start in (37, 101)]
    motor = add_part(document, "Motor", make_rod(28, 0, 80).cut(keyways[0]))
    pump = add_part(document, "Pump", make_rod(28, 98, 178).cut(keyways[1]))
    ends = (motor, find_element_at(motor.Shape, "Face", 80)), (pump, find_element_at(pump.Shape, "Face", 98))
    coupling = insert_coupling(document, CLAMP, {"power": 2.2, "speed": 1440, "family": "rrj"}, "simple", *ends)
    pump.Placement.Base.x = 2
    assert _updating.reselect_coupling(coupling), coupling.GoverningCheck
    assert (coupling.OrderCode[:3], coupling.Verdict) == ("RRJ", "pass")
    assert coupling.Shape.isValid()
    assert coupling.DrivenBore.Value == 28
