"""Checks of drive names, the project file, and links that become couplings."""

import json

import Draft
import FreeCAD
from drive import DUTY, SCRATCH, SHRINK, add_shaft, create_document, get_x_range, make_drive
from FreeCAD import Vector
from freecad.couplingcad import EngineError, insert_coupling
from freecad.couplingcad._drive_names import get_drive_name
from freecad.couplingcad._link_conversion import convert_link
from freecad.couplingcad._listing import write_bom
from freecad.couplingcad._picks import make_picks
from freecad.couplingcad._project import write_project
from freecad.couplingcad._updating import Shafts

SPACING = Vector(0, 200, 0)


def add_axis(document, name, index):
    shafts = add_shaft(document, f"Motor{name}", 24, 0), add_shaft(document, f"Screw{name}", 20, 98)
    for shaft in shafts:
        shaft.Placement.Base.y = 200 * index
    return (shafts[0], "Face3"), (shafts[1], "Face2")


def pick_shafts(driver, driven):
    return Shafts.from_picks(make_picks({"driver": (*driver, None), "driven": (*driven, None)}))


def add_link(source, document=None):
    link = (document or source.Document).addObject("App::Link", "Link")
    link.setLink(source)
    link.Placement.Base = SPACING * 5
    return link


def check_a_custom_label_gives_the_drive_name_unless_the_duty_has_one():
    document, coupling = make_drive()
    assert get_drive_name(coupling) == ""
    for coupling.Label in ("Achse 1", f"Achse 1: {SHRINK} #1", f"Achse 1 ({SHRINK})"):
        assert get_drive_name(coupling) == "Achse 1", coupling.Label
    named = insert_coupling(document, SHRINK, {**DUTY, "drive_name": "Pump"}, "envelope", *add_axis(document, "P", 1))
    named.Label = "Other"
    assert get_drive_name(named) == "Pump"


def check_the_list_names_each_drive_and_the_one_that_fails():
    document, first = make_drive()
    first.Label = "X axis"
    second = insert_coupling(document, SHRINK, {**DUTY, "peak_torque": 500}, "simple", *add_axis(document, "Y", 1))
    sheet = write_bom(document)
    assert sheet.get("D2").startswith("X axis, MotorY - ScrewY: TRASCO ES")
    second.Label = "Y axis"
    document.recompute()
    assert sheet.get("G2") == "1 pass, 1 fail (Y axis)"
    assert sheet.get("H2").startswith(f"Y axis: {second.GoverningCheck}")


def check_the_project_file_has_each_drive_and_replaces_no_file():
    """The test checks the written file with `couplingcad project check`."""
    document, first = make_drive()
    first.Label = "X: feed #1"
    overloaded = {**DUTY, "peak_torque": 500}
    insert_coupling(document, SHRINK, overloaded, "simple", *add_axis(document, "Y", 1)).Label = "Y"
    array = add_link(first)
    array.Label, array.ShowElement, array.ElementCount = "Rollers", False, 3
    array.PlacementList = [FreeCAD.Placement(SPACING * index, FreeCAD.Rotation()) for index in range(3)]
    document.recompute()
    path = SCRATCH / "machine.yaml"
    assert write_project(document, str(path)) == 3
    path.write_text(f"# my note\n{path.read_text('utf-8')}", "utf-8")
    before = path.read_bytes()
    for source, target in ((document, path), (create_document(), SCRATCH / "empty.yaml")):
        try:
            write_project(source, str(target))
        except EngineError:
            continue
        raise AssertionError(f"{target} was written")
    assert path.read_bytes() == before


def check_an_attached_link_becomes_a_coupling_and_its_source_stays():
    document, source = make_drive()
    link = add_link(source)
    link.Label = "Y axis"
    machine = document.addObject("App::Part", "Machine")
    machine.Placement.Base.z = 30
    group = machine.newObject("App::DocumentObjectGroup", "Group")
    group.addObject(link)
    array = Draft.make_ortho_array(link, SPACING, SPACING, SPACING, 2, 1, 1)
    ends = add_axis(document, "Y", 1)
    document.ScrewY.Radius = 9
    document.recompute()
    before = source.Placement, source.Duty, source.DriverShaft
    document.openTransaction("Attach")
    coupling = convert_link(link, pick_shafts(*ends))
    document.recompute()
    document.commitTransaction()
    assert (source.Placement, source.Duty, source.DriverShaft) == before
    assert (coupling.Name, coupling.Label, coupling.OrderCode) == ("Link", "Y axis", SHRINK)
    assert (group.Group, array.Base, coupling.getParentGeoFeatureGroup()) == ([coupling], coupling, machine)
    assert (coupling.getGlobalPlacement().Base - Vector(50, 200, 0)).Length < 1e-6
    assert json.loads(coupling.Duty)["peak_torque"] == 22
    assert coupling.Verdict == "fail"  # the bore is 20 mm
    assert "18" in coupling.GoverningCheck
    document.undo()
    assert (document.Link.TypeId, document.Link.LinkedObject, group.Group) == ("App::Link", source, [document.Link])
    if FreeCAD.Version()[:2] == ["1", "0"]:  # it crashes after redoing the deletion of any link
        return
    document.redo()
    document.ScrewY.Radius = 10
    document.recompute()
    assert "18" not in document.Link.GoverningCheck


def check_a_link_to_another_document_becomes_a_coupling_in_its_own():
    source_document, source = make_drive()
    source_document.saveAs(str(SCRATCH / "library.FCStd"))
    document = create_document()
    document.saveAs(str(SCRATCH / "user.FCStd"))
    coupling = convert_link(add_link(source, document), pick_shafts(*add_axis(document, "Y", 1)))
    assert (coupling.Document, coupling.Verdict, get_x_range(coupling)) == (document, "pass", (50, 128))
    assert coupling.Label == f"{SHRINK} #1"
