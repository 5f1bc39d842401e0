"""Checks of the quantities and verdicts that the list gives for groups, links and other copies."""

import Draft
import FreeCAD
from drive import DUTY, SCRATCH, SHRINK, add_part, create_document, make_drive, make_rod
from FreeCAD import Placement, Rotation, Vector
from freecad.couplingcad import insert_coupling
from freecad.couplingcad._listing import write_bom

SPACING = Vector(0, 200, 0)


def read_first_row(document):
    """The quantity, the verdict and the warnings."""
    document.recompute()
    sheet = write_bom(document)
    quantity, verdict, warnings = (sheet.getContents(f"{column}2").lstrip("'") for column in "BGH")
    return int(quantity or 0), verdict, warnings


def add_link(source, placement, document=None):
    link = (document or source.Document).addObject("App::Link", "Link")
    link.setLink(source)
    link.Placement = placement
    return link


def shift(placement, offset):
    return Placement(offset, Rotation()).multiply(placement)


def get_container_types():
    return ["App::Part", *(["Assembly::AssemblyObject"] if FreeCAD.Version()[0] != "0" else [])]


def check_a_coupling_in_nested_groups_counts_once():
    for container_type in get_container_types():
        document = create_document()
        coupling = insert_coupling(document, SHRINK, detail="envelope")
        container = owner = document.addObject(container_type, "Machine")
        for _ in range(3):
            owner = owner.newObject("App::DocumentObjectGroup", "Group")
            owner.addObject(coupling)
            assert read_first_row(document)[0] == 1, container_type
        add_link(container, Placement(SPACING, Rotation()))
        assert read_first_row(document)[0] == 2, container_type


def check_compounds_and_arrays_inside_a_container_count_once():
    for container_type in get_container_types():
        document = create_document()
        first, second, third = (insert_coupling(document, SHRINK, detail="envelope") for _ in range(3))
        container = document.addObject(container_type, "Machine")
        compound = document.addObject("Part::Compound", "Compound")
        compound.Links = [first]
        container.addObjects([compound, first, second, third])
        assert read_first_row(document)[0] == 3, container_type
        link_array = add_link(second, Placement())
        link_array.ElementCount = 4
        container.addObject(link_array)
        assert read_first_row(document)[0] == 7, container_type
        container.addObject(Draft.make_ortho_array(third, SPACING, SPACING, SPACING, 2, 1, 1))
        third.Visibility = False
        assert read_first_row(document)[0] == 8, container_type


def check_clones_are_counted():
    document = create_document()
    first, second = (insert_coupling(document, SHRINK, detail="envelope") for _ in range(2))
    clone = Draft.make_clone(first)
    assert read_first_row(document)[0] == 3
    Draft.make_clone(clone)
    Draft.make_clone([first, second])
    assert read_first_row(document)[0] == 6
    body = document.addObject("PartDesign::Body", "Body")
    body.Tip = document.addObject("PartDesign::FeatureBase", "Clone")
    body.Group = [body.Tip]
    body.Tip.BaseFeature = second
    assert read_first_row(document)[0] == 7
    first.Visibility = False
    assert read_first_row(document)[0] == 6


def check_a_link_does_not_inherit_a_pass_and_fails_on_a_thicker_shaft():
    document, coupling = make_drive()
    add_link(coupling, shift(coupling.Placement, SPACING))
    add_link(coupling, shift(coupling.Placement, SPACING * 2)).Label = "Z axis"
    quantity, verdict, warnings = read_first_row(document)
    assert (quantity, verdict) == (3, "1 pass, 2 not checked"), verdict
    assert "not against their own shafts" in warnings
    shaft = add_part(document, "Spindle", make_rod(30, 98, 178))  # the bore is 20 mm
    shaft.Placement.Base = SPACING * 2
    document.recompute()
    message = "The copy Z axis would hit Spindle as it turns."
    assert document.CouplingBOM.get("G2") == "1 pass, 1 not checked, 1 fail (Z axis)"
    assert message in document.CouplingBOM.get("H2")
    assert (coupling.Verdict, coupling.Warnings[-1]) == ("pass", message)
    shaft.Shape = make_rod(20, 98, 178)
    shaft.Placement.Base = SPACING * 2
    assert read_first_row(document)[1] == "1 pass, 2 not checked"
    assert message not in coupling.Warnings


def check_links_to_a_hidden_coupling_that_fails_its_duty_fail():
    document = create_document()
    duty = {**DUTY, "peak_torque": 500, "driver_shaft": 24, "driven_shaft": 20}
    coupling = insert_coupling(document, SHRINK, duty, "envelope")
    coupling.Visibility = False
    add_link(coupling, Placement(SPACING, Rotation()))
    assert read_first_row(document)[:2] == (1, "fail")


def check_a_link_to_a_whole_axis_keeps_its_pass_unless_it_clashes():
    document, coupling = make_drive()
    axis = document.addObject("App::Part", "Axis")
    axis.addObjects([document.Motor, document.Screw, coupling])
    add_link(axis, Placement(SPACING, Rotation()))
    assert read_first_row(document)[:2] == (2, "pass")
    add_part(document, "Guard", make_rod(10, 60, 70)).Placement.Base = SPACING + Vector(0, 25, 0)
    assert read_first_row(document)[:2] == (2, "1 pass, 1 fail (Link: Motor - Screw)")
    axis.removeObject(document.Screw)
    document.Guard.Visibility = False
    assert read_first_row(document)[:2] == (2, "1 pass, 1 not checked")


def check_a_link_to_another_document_is_checked_for_clashes():
    source_document, coupling = make_drive()
    source_document.saveAs(str(SCRATCH / "axis.FCStd"))
    document = create_document()
    document.saveAs(str(SCRATCH / "machine.FCStd"))
    add_link(coupling, coupling.Placement, document)
    assert read_first_row(document)[:2] == (1, "not checked")
    add_part(document, "Spindle", make_rod(30, 98, 178))
    assert read_first_row(document)[:2] == (1, "fail")
    assert coupling.Verdict == "pass"


def add_link_array(coupling, show_elements):
    array = add_link(coupling, Placement(SPACING, Rotation()))
    array.ShowElement, array.ElementCount = False, 2
    array.PlacementList = [coupling.Placement, shift(coupling.Placement, SPACING)]
    if show_elements:
        array.ShowElement = True


def add_transformed_link(coupling):
    add_link(coupling, Placement(SPACING * 2, Rotation())).LinkTransform = True


def add_link_into_part(coupling):
    document = coupling.Document
    axis = document.addObject("App::Part", "Axis")
    axis.addObjects([document.Motor, document.Screw, coupling])
    add_link(axis, Placement(SPACING * 2, Rotation())).LinkedObject = axis, "Coupling."


def add_draft_array(coupling, use_link):
    Draft.make_ortho_array(coupling, SPACING, SPACING, SPACING, 3, 1, 1, use_link=use_link)


def add_clone(coupling):
    Draft.make_clone(coupling).Placement = shift(coupling.Placement, SPACING * 2)


def add_mirror(coupling):
    mirror = coupling.Document.addObject("Part::Mirroring", "Mirror")
    mirror.Source, mirror.Base, mirror.Normal = coupling, SPACING, Vector(0, 1, 0)


def check_each_kind_of_copy_is_checked_for_clashes_at_its_own_position():
    """Each function puts one copy 400 mm beside the coupling, which runs from x = 50 to 128."""
    cases = {
        "link array": lambda coupling: add_link_array(coupling, False),
        "link array with elements": lambda coupling: add_link_array(coupling, True),
        "transformed link": add_transformed_link,
        "Draft link array": lambda coupling: add_draft_array(coupling, True),
        "Draft array": lambda coupling: add_draft_array(coupling, False),
        "link into a part": add_link_into_part,
        "clone": add_clone,
        "mirror": add_mirror,
    }
    for name, add_copy in cases.items():
        document, coupling = make_drive()
        add_copy(coupling)
        spindle = add_part(document, "Spindle", make_rod(30, 129, 178))
        spindle.Placement.Base = SPACING * 2
        row = read_first_row(document)
        assert "fail" not in row[1], (name, row)
        spindle.Placement.Base = SPACING * 2 - Vector(2, 0, 0)
        row = read_first_row(document)
        assert "1 fail" in row[1], (name, row)
        assert "Spindle" in row[2], (name, row)
        FreeCAD.closeDocument(document.Name)
