"""Checks of the room for a hex key. The clamp coupling runs from x = 50 to 128, with its screws at 62 and 116."""

import json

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
    make_drive,
    make_rod,
    make_tube,
)
from FreeCAD import Placement, Rotation, Vector
from freecad.couplingcad import insert_coupling
from freecad.couplingcad._drill_lines import add_drill_lines


def list_access_warnings(coupling):
    coupling.Document.recompute()
    return [warning for warning in coupling.Warnings if "red line" in warning]


def list_drill_lines(coupling):
    points = [coupling.getGlobalPlacement().multVec(point) for point in coupling.DrillLines]
    return list(zip(points[::2], points[1::2], strict=True))


def drill(shape, lines, diameter):
    return shape.cut(
        [Part.makeCylinder(diameter / 2, (end - start).Length, start, end - start) for start, end in lines]
    )


def check_a_closed_housing_gives_a_warning_until_it_is_drilled_on_the_lines():
    document, coupling = make_drive(CLAMP, LIGHT)
    assert list_access_warnings(coupling) == []
    closed = make_tube(70, 80, 40, 140)
    housing = add_part(document, "Housing", closed)
    housing.Label = "Bell housing"
    (warning,) = list_access_warnings(coupling)
    assert coupling.Verdict == "pass"
    assert "In the way: Bell housing." in warning
    assert "Ø8 at 12 mm" in warning  # an M6 screw takes a 5 mm key
    lines = list_drill_lines(coupling)
    assert [round(start.x, 2) for start, _ in lines] == [62, 116]
    assert len(add_drill_lines(coupling).Shape.Edges) == 2

    housing.Shape = drill(closed, lines[:1], 8)
    assert "at 12 mm" not in list_access_warnings(coupling)[0]
    housing.Shape = drill(closed, lines, 5.5)  # the key measures 5.77 over its corners
    assert list_access_warnings(coupling)
    drilled = drill(closed, lines, 6)
    for angle in (0, 1, 137.3):
        housing.Shape = drilled
        housing.Placement = Placement(Vector(), Rotation(Vector(1, 0, 0), angle))
        assert list_access_warnings(coupling) == [], angle
    assert coupling.DrillLines == []


def check_a_hole_towards_the_axis_serves_a_set_screw_but_no_clamp_screw():
    duty = {**LIGHT, "driver_keyway": True}
    document, coupling = make_drive("GESF 24/28 F24 + AES 24/28 R + GESM 24/28 F20", duty)
    holes = [(Vector(x, 0, 0), Vector(x, 60, 0)) for x in (60, 116)]
    add_part(document, "Housing", drill(make_tube(70, 80, 40, 140), holes, 8))
    (warning,) = list_access_warnings(coupling)
    assert "off the axis" in warning
    assert "towards the axis" not in warning


def check_open_surroundings_give_no_warning():
    document, coupling = make_drive(CLAMP, LIGHT)
    tube = make_tube(70, 80, 40, 140)
    cases = {
        "window below": tube.cut(Part.makeBox(80, 40, 30, Vector(50, -20, -45))),
        "channel that is open at one side": Part.makeBox(100, 80, 80, Vector(40, -40, -40)).cut(
            Part.makeBox(100, 80, 64, Vector(40, -32, -32))
        ),
        "ring between the screws": make_tube(70, 80, 70, 110),
        "cabinet": make_tube(600, 610, 0, 200),
    }
    other = add_part(document, "Other", tube)
    for name, other.Shape in cases.items():
        assert list_access_warnings(coupling) == [], name


def check_the_drill_line_crosses_no_second_part_if_it_can_avoid_it():
    document, coupling = make_drive(CLAMP, LIGHT)
    add_part(document, "Housing", make_tube(70, 80, 40, 140))
    beam = add_part(document, "Beam", Part.makeBox(200, 200, 20, Vector(0, -100, 50)))
    (warning,) = list_access_warnings(coupling)
    assert "In the way: Housing." in warning
    assert min(beam.Shape.distToShape(Part.makeLine(*line))[0] for line in list_drill_lines(coupling)) > 3


def check_two_half_shells_in_a_placed_container_block_the_key_together():
    document, coupling = make_drive(CLAMP, LIGHT)
    half = make_tube(70, 80, 40, 140).common(Part.makeBox(200, 100, 50, Vector(0, -50, 0)))
    upper = add_part(document, "Upper", half)
    lower = document.addObject("App::Link", "Lower")
    lower.setLink(upper)
    lower.Placement.Rotation = Rotation(Vector(1, 0, 0), 180)
    axis = document.addObject("App::Part", "Axis")
    axis.addObjects([document.Motor, document.Screw, coupling, upper, lower])
    axis.Placement = Placement(Vector(5, 300, 7), Rotation(Vector(1, 2, 3), 70))
    assert len(list_access_warnings(coupling)) == 1
    document.saveAs(str(SCRATCH / "shells.FCStd"))
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(str(SCRATCH / "shells.FCStd"))
    assert len(document.Coupling.DrillLines) == 4
    document.Lower.Visibility = False
    assert list_access_warnings(document.Coupling) == []


def check_a_shrink_disc_needs_no_hole_and_a_clash_replaces_the_warning():
    document, coupling = make_drive(SHRINK, LIGHT)
    housing = add_part(document, "Housing", make_tube(70, 80, 40, 140))
    assert list_access_warnings(coupling) == []
    coupling.OrderCode = CLAMP
    assert list_access_warnings(coupling)
    housing.Shape = make_tube(50, 80, 40, 140)
    assert list_access_warnings(coupling) == []
    assert coupling.Verdict == "fail"


def check_a_taper_bush_needs_room_for_its_wrench():
    """The hub's outer face is at x = 42, and the short leg of the key is 33 mm long."""
    document = create_document()
    ends = (add_shaft(document, "Motor", 24, 0), "Face3"), (add_shaft(document, "Pump", 20, 84), "Face2")
    code = "TB 1615-24 + 9902-04201 + 9901-54201 + 9902-04201 + TB 1615-20"
    coupling = insert_coupling(document, code, None, "simple", *ends)
    assert len(json.loads(coupling.Memory)["sweep"]["tools"]) == 2
    flange = add_part(document, "Flange", make_tube(25, 200, -20, 8.9))
    assert list_access_warnings(coupling) == []
    flange.Shape = make_tube(25, 200, -20, 10)
    (warning,) = list_access_warnings(coupling)
    assert "driver side's taper bush needs 33 mm" in warning
    assert "In the way: Flange." in warning
    flange.Shape = drill(flange.Shape, list_drill_lines(coupling), 8).rotate(Vector(), Vector(1, 0, 0), 100)
    assert list_access_warnings(coupling) == []
    flange.Shape = make_rod(200, -20, 100).cut([make_rod(25, -20, 0), make_rod(150, 0, 100)])
    assert len(list_access_warnings(coupling)) == 1
    ((start, end),) = list_drill_lines(coupling)
    assert abs(start.x - end.x) < 1e-4
