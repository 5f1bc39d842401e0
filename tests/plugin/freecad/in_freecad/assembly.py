"""Checks with real joints and the BOM of the Assembly workbench, run in the window of FreeCAD 1.0 and 1.1."""

import FreeCAD
import FreeCADGui
import JointObject
import Part
import UtilsAssembly
from drive import (
    ALONG_X,
    CHANGES,
    CLAMP,
    DUTY,
    SCRATCH,
    SHRINK,
    add_shaft,
    create_document,
    find_circles_at,
    find_face_at,
    get_x_range,
)
from FreeCAD import Placement, Rotation, Vector
from freecad.couplingcad import _panel, insert_coupling
from freecad.couplingcad._listing import write_bom
from widgets import click_button, enter_values, process_events_for, run_command, wait_while

IS_1_0 = FreeCAD.Version()[:2] == ["1", "0"]


def solve(document):
    if IS_1_0:
        document.Assembly.solve()
    else:
        document.recompute()


def add_link(assembly, source):
    link = assembly.newObject("App::Link", "Link")
    link.setLink(source)
    link.Label, link.Placement, source.Visibility = source.Label, source.Placement, False
    return link


def make_assembly(document):
    assembly = document.addObject("Assembly::AssemblyObject", "Assembly")
    assembly.Type = "Assembly"
    motor, screw = (add_link(assembly, add_shaft(document, *item)) for item in (("Motor", 24, 0), ("Screw", 20, 98)))
    JointObject.GroundedJoint(UtilsAssembly.getJointGroup(assembly).newObject("App::FeaturePython", "Ground"), motor)
    return assembly, motor, screw


def add_fixed_joint(assembly, first, second):
    """Each end is an object and its element."""
    joint = UtilsAssembly.getJointGroup(assembly).newObject("App::FeaturePython", "Joint")
    JointObject.Joint(joint, 0)
    JointObject.ViewProviderJoint(joint.ViewObject)
    if IS_1_0:
        references = [[assembly, [f"{item.Name}.{name}"] * 2] for item, name in (first, second)]
    else:
        references = [[item, [name] * 2] for item, name in (first, second)]
    joint.Proxy.setJointConnectors(joint, references)
    return joint


def make_jointed_assembly(document, coupling, near, far, depth=0):
    assembly, motor, screw = make_assembly(document)
    link = add_link(assembly, coupling)
    link.Placement = Placement(Vector(80, 0, 0), motor.Placement.Rotation)
    add_fixed_joint(assembly, (motor, "Face3"), (link, near))
    add_fixed_joint(assembly, (link, far), (screw, "Face2")).Offset1 = Placement(Vector(0, 0, depth), Rotation())
    document.recompute()
    return screw


def assert_on_axis(screw, start, context):
    box = screw.Shape.BoundBox
    actual = [round(value, 2) for value in (box.XMin, box.XLength, box.Center.y, box.Center.z)]
    assert actual == [start, 80, 0, 0], (context, actual)


def check_joints_on_both_mouths_hold_through_every_change():
    document = create_document()
    coupling = insert_coupling(document, CLAMP)
    screw = make_jointed_assembly(
        document, coupling, find_circles_at(coupling.Shape, 0, 12)[-1], find_circles_at(coupling.Shape, 78, 10)[-1], 10
    )
    assert_on_axis(screw, 148, "at first")
    turn = screw.Placement.Rotation
    for change in CHANGES:
        document.openTransaction("change")
        coupling.OrderCode, coupling.Detail = change
        document.recompute()
        document.commitTransaction()
        assert_on_axis(screw, 80 + coupling.Length_mm - 10, change)
        assert screw.Placement.Rotation.isSame(turn, 1e-6), change
    for _ in range(3):
        document.undo()
    solve(document)
    assert_on_axis(screw, 80 + 72 - 10, "undone to the bellows")


def check_joints_on_both_end_faces_hold_through_every_change():
    document = create_document()
    coupling = insert_coupling(document, SHRINK)
    screw = make_jointed_assembly(
        document, coupling, find_face_at(coupling.Shape, 0), find_face_at(coupling.Shape, 78), -10
    )
    assert_on_axis(screw, 148, "at first")
    for change in CHANGES:
        coupling.OrderCode, coupling.Detail = change
        document.recompute()
        assert_on_axis(screw, 80 + coupling.Length_mm - 10, change)


def check_an_offset_keeps_its_direction_from_a_face_whose_axis_points_the_other_way():
    document = create_document()
    coupling = insert_coupling(document, CHANGES[-2][0])
    shape, length = coupling.Shape, coupling.Length_mm
    flat = [(number, face) for number, face in enumerate(shape.Faces, 1) if face.BoundBox.ZMin > length - 1e-4]
    bush = next(f"Face{number}" for number, face in flat if face.Surface.Rotation.multVec(Vector(0, 0, 1)).z < 0)
    screw = make_jointed_assembly(document, coupling, find_circles_at(shape, 0, 12)[0], bush, 10)
    coupling.OrderCode = CLAMP
    document.recompute()
    assert_on_axis(screw, 148, "after the change")


def check_joints_hold_in_an_assembly_that_was_closed_during_the_change():
    parts, document = create_document(), create_document()
    coupling = insert_coupling(parts, CLAMP)
    parts.saveAs(str(SCRATCH / "parts.FCStd"))
    document.saveAs(str(SCRATCH / "machine.FCStd"))
    name = make_jointed_assembly(
        document, coupling, find_circles_at(coupling.Shape, 0, 12)[-1], find_circles_at(coupling.Shape, 78, 10)[-1]
    ).Name
    document.save()
    for change in CHANGES[:4]:
        FreeCAD.closeDocument(document.Name)
        coupling.OrderCode, coupling.Detail = change
        parts.recompute()
        parts.save()
        document = FreeCAD.openDocument(str(SCRATCH / "machine.FCStd"))
        solve(document)
        assert_on_axis(document.getObject(name), 80 + coupling.Length_mm, change)
        assert f"{coupling.OrderCode} #1" in [item.Label for item in document.Assembly.Group]
        document.save()


def check_it_is_inserted_into_the_active_assembly_and_follows_the_solver():
    document = create_document()
    assembly, motor, screw = make_assembly(document)
    joint = add_fixed_joint(assembly, (motor, "Face3"), (screw, "Face2"))
    joint.Offset1 = Placement(Vector(0, 0, 18), Rotation())
    document.recompute()
    FreeCADGui.ActiveDocument.setEdit(assembly)
    run_command("Coupling_Insert", (assembly, f"{motor.Name}.Face3"), (assembly, f"{screw.Name}.Face2"))
    wait_while(lambda: _panel.current_panel.is_busy)
    enter_values(_panel.current_panel, {key: str(value) for key, value in DUTY.items()})
    click_button("Ok")
    coupling = document.Coupling
    assert coupling in assembly.Group and (coupling.Verdict, get_x_range(coupling)) == ("pass", (50, 128))
    joint.Offset1 = Placement(Vector(0, 0, 40), Rotation())
    process_events_for()
    assert coupling.Verdict == "fail" and "40 mm" in coupling.GoverningCheck
    FreeCADGui.ActiveDocument.resetEdit()


def add_padded_body(document, diameter, start):
    body = document.addObject("PartDesign::Body", "Body")
    sketch, pad = body.newObject("Sketcher::SketchObject", "Sketch"), body.newObject("PartDesign::Pad", "Pad")
    sketch.addGeometry(Part.Circle(Vector(), Vector(0, 0, 1), diameter / 2))
    pad.Profile, pad.Length, body.Placement = sketch, 80, Placement(Vector(start, 0, 0), ALONG_X)
    document.recompute()
    return body


def check_it_follows_bodies_of_another_document_that_changed_while_the_assembly_was_closed():
    parts, document = create_document(), create_document()
    bodies = add_padded_body(parts, 24, 0), add_padded_body(parts, 20, 98)
    parts.saveAs(str(SCRATCH / "shafts.FCStd"))
    document.saveAs(str(SCRATCH / "drive.FCStd"))
    assembly = document.addObject("Assembly::AssemblyObject", "Assembly")
    for body in bodies:
        add_link(assembly, body)
    run_command("Coupling_Insert", (assembly, "Link.Pad.Face3"), (assembly, "Link001.Pad001.Face2"))
    wait_while(lambda: _panel.current_panel.is_busy)
    enter_values(_panel.current_panel, {key: str(value) for key, value in DUTY.items()})
    click_button("Ok")
    assert (document.Coupling.Verdict, get_x_range(document.Coupling)) == ("pass", (50, 128))
    document.save()
    FreeCAD.closeDocument(document.Name)
    parts.Pad.Length = 60
    parts.recompute()
    parts.save()
    coupling = FreeCAD.openDocument(str(SCRATCH / "drive.FCStd")).Coupling
    wait_while(lambda: coupling.Verdict == "pass")
    assert "38 mm apart" in coupling.GoverningCheck and get_x_range(coupling) == (30, 108)


def check_joints_override_the_seat_placement_with_a_warning():
    document, coupling, joint = make_jointed_coupling()
    assert get_x_range(coupling) == (80, 158) and "30 mm from its seat" in coupling.Warnings[-1]
    assert coupling.Verdict == "fail" and "0 mm deep" in coupling.GoverningCheck
    for radial_offset, verdict in ((1, "fail"), (0, "pass")):
        joint.Offset1 = Placement(Vector(radial_offset, 0, -30), Rotation())
        document.recompute()
        assert (get_x_range(coupling), coupling.Verdict) == ((50, 128), verdict), coupling.GoverningCheck


def make_jointed_coupling():
    document = create_document()
    assembly, motor, screw = make_assembly(document)
    coupling = insert_coupling(document, SHRINK, DUTY, "simple", (motor, "Face3"), (screw, "Face2"))
    local_shape = coupling.Shape.copy()
    local_shape.Placement = Placement()
    joint = add_fixed_joint(assembly, (motor, "Face3"), (coupling, find_circles_at(local_shape, 0, 12)[0]))
    document.recompute()
    return document, coupling, joint


def check_a_suppressed_joint_does_not_hold_it():
    document, coupling, joint = make_jointed_coupling()
    setattr(joint, *(("Activated", False) if IS_1_0 else ("Suppressed", True)))
    document.recompute()
    assert (coupling.Verdict, get_x_range(coupling)) == ("pass", (50, 128))


def check_a_change_of_family_on_a_jointed_coupling_can_be_undone():
    document, coupling, joint = make_jointed_coupling()
    for code, _ in CHANGES[5:7]:
        document.openTransaction("change")
        coupling.OrderCode = code
        document.recompute()
        document.commitTransaction()
    document.undo()
    process_events_for()
    document.recompute()
    assert (coupling.OrderCode, get_x_range(coupling)) == (CHANGES[5][0], (80, 152))
    document.redo()
    process_events_for()
    document.recompute()
    assert (coupling.OrderCode, get_x_range(coupling)) == (CHANGES[6][0], (80, round(80 + coupling.Length_mm, 2)))
    assert not joint.Detach1 and not joint.Detach2


def check_the_assembly_s_bom_shows_the_verdict_after_one_recompute():
    if IS_1_0:  # its BOM shows no properties
        return
    document = create_document()
    assembly, motor, screw = make_assembly(document)
    insert_coupling(document, SHRINK, DUTY, "simple", (motor, "Face3"), (screw, "Face2"))
    bom = UtilsAssembly.getBomGroup(assembly).newObject("Assembly::BomObject", "Bom")
    bom.columnsNames = ["Name", ".Verdict"]
    for document.Screw.Radius, verdict in ((10, "pass"), (9, "fail"), (10, "pass")):
        document.recompute()
        assert bom.get("B4") == verdict


def check_the_list_agrees_with_the_assembly_bom():
    document = create_document()
    assembly, _, _ = make_assembly(document)
    coupling = insert_coupling(document, CLAMP, detail="simple")
    add_link(assembly, coupling), add_link(assembly, coupling)
    bom = UtilsAssembly.getBomGroup(assembly).newObject("Assembly::BomObject", "Bom")
    bom.columnsNames = ["Index", "Name", "Quantity"]
    sheet = write_bom(document)
    for coupling.OrderCode, coupling.Visibility in ((CLAMP, False), (SHRINK, True)):
        document.recompute()
        bom.recompute()
        assert (bom.get("B4"), bom.get("C4")) == (f"{coupling.OrderCode} #1", 2)
        assert (sheet.get("C2"), sheet.get("B2")) == (coupling.OrderCode, 2)


def check_a_sub_assembly_counts_as_often_as_it_is_placed():
    document = create_document()
    assembly, _, _ = make_assembly(document)
    axis = document.addObject("Assembly::AssemblyObject", "Axis")
    add_link(axis, insert_coupling(document, CLAMP, detail="envelope"))
    for _ in range(2):
        assembly.newObject("Assembly::AssemblyLink", "Placed").LinkedObject = axis
    document.recompute()
    assert write_bom(document).get("B2") == 2


def check_a_jointed_link_keeps_its_joint_when_it_is_attached():
    document = create_document()
    source = insert_coupling(document, SHRINK, detail="simple")
    assembly, motor, screw = make_assembly(document)
    link = add_link(assembly, source)
    link.Placement = Placement(Vector(50, 0, 0), ALONG_X)
    marker = add_link(assembly, add_shaft(document, "Marker", 4, 300))
    joint = add_fixed_joint(assembly, (link, find_face_at(source.Shape, 78)), (marker, "Face2"))
    document.recompute()
    name, reference = link.Name, joint.Reference1[1]
    run_command(
        "Coupling_Attach", *((assembly, path) for path in (f"{name}.", f"{motor.Name}.Face3", f"{screw.Name}.Face2"))
    )
    coupling = document.getObject(name)
    assert coupling.DriverShaft[0] == motor
    assert coupling in assembly.Group
    assert joint.Reference1 == (assembly if IS_1_0 else coupling, reference)
    assert write_bom(document).get("B2") == 1
