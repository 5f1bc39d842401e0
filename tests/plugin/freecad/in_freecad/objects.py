"""Checks of the parametric object, run in freecadcmd."""

import json
import math
import sys

import FreeCAD
import Part
from drive import CLAMP, SCRATCH, SHRINK, create_document, override_engine_command
from FreeCAD import Placement, Rotation, Vector
from freecad.couplingcad import EngineError, _engine, insert_coupling
from freecad.couplingcad._listing import write_bom
from freecad.couplingcad._shafts import Seating, measure_shaft_end

DUTY = {"nominal_torque": 10, "peak_torque": 22, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}


def check_an_inserted_coupling_has_its_shape_and_ratings():
    coupling = insert_coupling(create_document(), "gesm 24 f24 + aes 24 r + gesm 24 f20")
    assert coupling.OrderCode == CLAMP
    assert coupling.Shape.isValid() and len(coupling.Shape.Solids) == 5
    assert abs(coupling.Shape.BoundBox.ZLength - 78) < 0.01
    assert (coupling.NominalTorque_Nm, coupling.MaxTorque_Nm, coupling.TransmissibleTorque_Nm) == (60, 120, 49)
    assert "ReadOnly" in coupling.getEditorMode("MaxTorque_Nm") and coupling.getEditorMode("OrderCode") == []
    assert math.isnan(coupling.Bore_mm) and "Hidden" in coupling.getEditorMode("Bore_mm")
    assert coupling.Inertia.endswith("× 10⁻⁶ kg·m²") and float(coupling.Inertia.split()[0]) > 100
    assert "cadquery" not in sys.modules


def check_a_change_keeps_the_placement_and_checks_the_duty_again():
    document = create_document()
    coupling = insert_coupling(document, SHRINK, {**DUTY, "temperature": 30})
    assert coupling.Verdict == "pass"
    coupling.Placement = Placement(Vector(100, 0, 0), Rotation(Vector(0, 1, 0), 90))
    coupling.OrderCode, coupling.Detail = CLAMP, "simple"
    document.recompute()
    assert coupling.Verdict == "fail" and "59.6" in coupling.GoverningCheck  # 22 × 1.8 + 10 × 2, against 49
    assert len(coupling.Shape.Solids) == 3
    box = coupling.Shape.BoundBox
    assert abs(box.XMin - 100) < 0.01 and abs(box.XMax - 178) < 0.01


def check_a_bad_code_keeps_the_last_good_shape():
    document = create_document()
    coupling = insert_coupling(document, CLAMP)
    volume = coupling.Shape.Volume
    coupling.OrderCode = "GESM 24/28 F35"
    document.recompute()
    assert (coupling.Shape.Volume, coupling.OrderCode) == (volume, CLAMP)
    assert "outside 10 to 32 mm" in coupling.Message
    for arguments in (["nonsense"], [CLAMP, [10, 3000]], [CLAMP, {"speed": Vector()}]):
        try:
            insert_coupling(document, *arguments)
        except EngineError:
            assert len(document.Objects) == 1
        else:
            raise AssertionError(f"{arguments} was inserted")


def check_undo_and_redo():
    document = create_document()
    coupling = insert_coupling(document, CLAMP)
    document.openTransaction("change")
    coupling.OrderCode = SHRINK
    document.recompute()
    document.commitTransaction()
    document.undo()
    assert (coupling.OrderCode, coupling.TransmissibleTorque_Nm, len(coupling.Shape.Solids)) == (CLAMP, 49, 5)
    document.redo()
    assert (coupling.OrderCode, coupling.TransmissibleTorque_Nm) == (SHRINK, 92)
    document.undo()
    document.undo()
    assert not document.Objects


def check_a_saved_coupling_can_be_changed_again():
    document = create_document()
    insert_coupling(document, SHRINK, DUTY)
    document.saveAs(str(SCRATCH / "saved.FCStd"))
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(str(SCRATCH / "saved.FCStd"))
    coupling = document.Objects[0]
    assert coupling.FormatVersion == 1 and json.loads(coupling.Duty) == DUTY
    coupling.OrderCode = CLAMP
    document.recompute()
    assert coupling.Verdict == "fail"


def check_a_dead_engine_is_restarted():
    document = create_document()
    insert_coupling(document, "AES 24 R")
    _engine.engine.process.kill()
    assert insert_coupling(document, "AES 24 G").NominalTorque_Nm == 35


def check_a_missing_engine_gives_the_install_command():
    document = create_document()
    coupling = insert_coupling(document, CLAMP)
    with override_engine_command(str(SCRATCH / "gone")):
        coupling.OrderCode = SHRINK
        document.recompute()
    assert "couplingcad install freecad" in coupling.Message and len(coupling.Shape.Solids) == 5


def check_a_failed_start_shows_its_reason():
    with override_engine_command("sh", "-c", "echo No module named couplingcad >&2; exit 7"):
        try:
            insert_coupling(create_document(), CLAMP)
        except EngineError as error:
            assert "status 7: No module named couplingcad" in str(error), error
        else:
            raise AssertionError("a coupling was inserted without an engine")


def check_the_bom_has_one_row_for_each_order_code():
    document = create_document()
    for code in (CLAMP, CLAMP, "9902-02824 + 9901-52801 + 9902-02824"):
        last = insert_coupling(document, code)
    document.addObject("App::Link", "Copy").setLink(last)
    write_bom(document)
    sheet = write_bom(document)
    rows = [[sheet.get(f"{column}{row}") for column in "ABC"] for row in range(2, 6)]
    assert rows == [["1", 2, last.OrderCode], ["1.1", 4, "9902-02824"], ["1.2", 2, "9901-52801"], ["2", 2, CLAMP]], rows


def check_a_shaft_is_measured_behind_its_chamfer_and_its_keyway_is_seen():
    plain = Part.makeCylinder(12, 50)
    shaft = plain.makeChamfer(1, [edge for edge in plain.Edges if edge.BoundBox.ZMin > 49])
    keyed = shaft.cut(Part.makeBox(8, 10, 30, Vector(-4, 8, 10)))
    flat = shaft.cut(Part.makeBox(30, 10, 30, Vector(-15, 10, 25)))
    for solid, has_key in ((shaft, False), (keyed, True), (flat, False)):
        face = next(face for face in solid.Faces if face.BoundBox.ZMin > 49.9)
        edge = next(edge for edge in solid.Edges if 48.9 < edge.BoundBox.ZMin < 49.1 and edge.Length > 20)
        for picked in (face, edge):
            end = measure_shaft_end(solid, picked)
            assert (end.diameter, end.keyed, round(end.centre.z, 6), round(end.outwards.z)) == (24, has_key, 50, 1)


def check_shafts_that_do_not_line_up_get_their_figures():
    first, second = Part.makeCylinder(12, 50), Part.makeCylinder(10, 50, Vector(30, 0, 68))
    seating = Seating(measure_shaft_end(first, first.Faces[1]), measure_shaft_end(second, second.Faces[2]))
    assert "ends 18 mm apart, radial offset 30 mm, angle 0°" in seating.get_alignment_error()


def check_the_engine_is_left_running_and_its_pid_is_saved():
    insert_coupling(create_document(), "AES 24 R")
    (SCRATCH / "engine.pid").write_text(str(_engine.engine.process.pid))
