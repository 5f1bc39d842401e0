"""Checks of what a designer sees in the window: the panel as it opens, and pages that show the coupling."""

import FreeCAD
import FreeCADGui
import ImportGui
import Part
from drive import (
    LIGHT,
    SCRATCH,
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
from freecad.couplingcad import _panel
from freecad.couplingcad._qt import QtCore, wait_for_threads
from widgets import (
    click_button,
    edit_coupling,
    enter_values,
    open_panel,
    process_events_for,
    run_command,
    save_screenshot,
    wait_while,
    window,
)

TYPED = {key: str(value) for key, value in LIGHT.items()}


def list_codes(tree):
    return [tree.topLevelItem(index).text(0).splitlines()[0] for index in range(tree.topLevelItemCount())]


def is_in_view(widget):
    return widget.visibleRegion().boundingRect().height() >= min(widget.height(), 100)


def open_panel_on_machine():
    """A servo from a STEP file, with its shaft running on inside; a screw; and half of a Ø50 bell housing."""
    body = Part.makeBox(90, 60, 60, Vector(-90, -30, -30)).fuse(make_rod(50, 0, 3)).cut(make_rod(15, -81, 3))
    source = create_document()
    ImportGui.export(
        [add_part(source, "Servo", Part.makeCompound([make_rod(14, -80, 30), body]))], str(SCRATCH / "servo.step")
    )
    FreeCAD.closeDocument(source.Name)
    document = create_document()
    motor = add_part(document, "Motor", Part.read(str(SCRATCH / "servo.step")))
    screw = add_part(document, "Screw", make_rod(12, 47, 77).fuse(make_rod(16, 77, 200)))
    bell = make_tube(50, 60, 3, 75).cut(Part.makeBox(100, 100, 100, Vector(0, -100, 0)))
    add_part(document, "Housing", bell).Label = "Bell housing"
    document.recompute()
    faces = enumerate(motor.Shape.Faces, 1)
    journal = next(f"Face{number}" for number, face in faces if getattr(face.Surface, "Radius", 0) == 7)
    run_command("Coupling_Insert", (motor, journal), (screw, find_element_at(screw.Shape, "Face", 47)))
    wait_while(lambda: _panel.current_panel.is_busy)
    return document, _panel.current_panel


def check_a_motor_a_screw_and_a_housing_get_a_coupling_that_survives_editing_and_reopening():
    document, panel = open_panel_on_machine()
    panel.duty.start.setCurrentText("Servo motor")
    enter_values(panel, {"motor": "SGM7J-04A"})
    enter_values(panel, {"mechanism": "screw", "moving_mass": "40", "screw_lead": "10", "linear_speed": "20"})
    enter_values(panel, {"screw_diameter": "16", "screw_length": "600"})
    coupling = document.Coupling
    save_screenshot("machine")
    assert coupling.Verdict == "pass" and "19/24" in coupling.OrderCode, panel.status.text()
    assert is_in_view(panel.status) and is_in_view(panel.candidates.list)
    max_length = max(map(panel.candidates.list.fontMetrics().horizontalAdvance, list_codes(panel.candidates.list)))
    assert panel.candidates.list.columnWidth(0) > max_length
    left = panel.form.mapTo(window, QtCore.QPoint(0, 0)).x()
    assert 0 <= left <= window.width() - panel.form.width() and panel.form.width() < window.width() / 2
    assert not any("24/28" in code for code in list_codes(panel.candidates.list) + list_codes(panel.candidates.moves))
    click_button("Ok")
    enter_values(edit_coupling(coupling), {"linear_speed": "25"})
    click_button("Ok")
    before = coupling.OrderCode, get_x_range(coupling), len(coupling.Shape.Faces)
    document.saveAs(str(SCRATCH / "axis.FCStd"))
    FreeCAD.closeDocument(document.Name)
    coupling = FreeCAD.openDocument(str(SCRATCH / "axis.FCStd")).Coupling
    assert (
        coupling.OrderCode,
        get_x_range(coupling),
        len(coupling.Shape.Faces),
    ) == before and coupling.Verdict == "pass"


def check_shafts_can_be_clicked_while_the_panel_is_open_and_a_wrong_pick_loses_no_right_one():
    document = create_document()
    motor, screw = add_shaft(document, "Motor", 24, 0), add_shaft(document, "Screw", 20, 98)
    plate = add_part(document, "Plate", Part.makeBox(10, 10, 10, Vector(0, 100, 0)))
    run_command("Coupling_Insert", (motor, "Face3"), (plate, "Edge1"))
    panel = _panel.current_panel
    wait_while(lambda: panel.is_busy)
    assert panel.shafts.text().startswith("Plate: The selection is not round")
    assert panel.duty.get_values()["driver_shaft"] == "24"
    enter_values(panel, {**TYPED, "driven_shaft": "20"})
    FreeCADGui.Selection.addSelection(screw, "Face2")
    wait_while(lambda: panel.is_busy)
    assert panel.shafts.text() == "Shafts Ø24 and Ø20, in line, ends 18 mm apart."
    click_button("Ok")
    (coupling,) = document.findObjects("Part::FeaturePython")
    assert coupling.Verdict == "pass" and (coupling.DriverShaft[0], coupling.DrivenShaft[0]) == (motor, screw)
    document.undo()
    assert document.Objects == [motor, screw, plate]


def check_where_every_coupling_would_hit_a_part_the_panel_names_it_until_it_is_hidden():
    document, panel = open_panel((24, 0, 0, "Face2"), (20, 98, 0, "Face3"))
    guard = add_part(document, "Guard", make_tube(30, 40, 70, 110))
    enter_values(panel, TYPED)
    process_events_for()
    wait_while(lambda: panel.is_busy)
    assert "Guard" in panel.status.text() and not list_codes(panel.candidates.list) + list_codes(panel.candidates.moves)
    guard.Visibility = False
    process_events_for()
    wait_while(lambda: panel.is_busy)
    assert document.Coupling.Verdict == "pass"
    click_button("Cancel")


def check_shafts_that_stand_too_close_get_couplings_with_the_move_that_each_needs():
    document, panel = open_panel((24, 0, 0, "Face2"), (20, 82, 0, "Face3"))
    enter_values(panel, TYPED)
    moves = panel.candidates.moves
    assert "if a shaft moves" in panel.status.text() and not list_codes(panel.candidates.list) and is_in_view(moves)
    moves.setCurrentItem(moves.topLevelItem(0))
    wait_while(lambda: panel.is_busy)
    distance = float(moves.topLevelItem(0).text(1).split()[0])
    assert f"Move a shaft {distance:g} mm away" in panel.status.text()
    click_button("Ok")
    assert document.Coupling.Verdict == "fail"
    document.Shaft001.Placement.Base.x += distance
    document.recompute()
    assert document.Coupling.Verdict == "pass"


def check_a_page_shows_the_coupling_where_it_is_after_one_recompute():
    document, coupling = make_drive()
    page, view = document.addObject("TechDraw::DrawPage", "Page"), document.addObject("TechDraw::DrawViewPart", "View")
    page.Template = document.addObject("TechDraw::DrawSVGTemplate", "Template")
    page.addView(view)
    view.Source, view.Direction = [document.Motor, coupling], Vector(0, 0, 1)

    def measure_drawn_length():
        document.recompute()
        wait_for_threads()
        return round(Part.makeCompound(view.getVisibleEdges()).BoundBox.XLength / view.Scale, 1)

    assert measure_drawn_length() == 128
    document.Motor.Height, document.Screw.Placement.Base.x = 100, 118
    assert measure_drawn_length() == 148
    document.Screw.Placement.Base.x = 120  # the two shafts share the 2 mm
    assert measure_drawn_length() == 149
    FreeCADGui.Selection.clearSelection()
