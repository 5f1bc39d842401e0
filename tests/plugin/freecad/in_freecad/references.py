"""Checks of references to a coupling, and of its labels and counts, run in freecadcmd."""

import re

import Draft
import Import
from drive import CHANGES, CLAMP, SCRATCH, SHRINK, create_document, find_circles_at, find_face_at
from FreeCAD import Vector
from freecad.couplingcad import insert_coupling
from freecad.couplingcad._listing import write_bom


def add_link(source):
    link = source.Document.addObject("App::Link", "Link")
    link.setLink(source)
    link.Label = source.Label
    return link


def read_quantities(document):
    sheet = document.CouplingBOM
    rows = [[sheet.getContents(f"{column}{row}").lstrip("'") for column in "ABC"] for row in range(2, 20)]
    return {code: int(quantity) for item, quantity, code in rows if item.isdigit()}


def check_references_to_mouths_and_end_faces_survive_shape_changes():
    document = create_document()
    coupling, holder = insert_coupling(document, CLAMP), document.addObject("App::FeaturePython", "Holder")
    shape = coupling.Shape
    names = [
        find_circles_at(shape, 0, 12)[-1],
        find_circles_at(shape, 78, 10)[-1],
        find_face_at(shape, 0),
        find_face_at(shape, 78),
    ]
    holder.addProperty("App::PropertyLinkSubList", "Ends")
    holder.Ends = [(add_link(coupling), names)]
    for coupling.OrderCode, coupling.Detail in CHANGES:
        document.recompute()
        assert not coupling.Message and coupling.Shape.isValid(), coupling.Message
        first, last, *faces = (coupling.Shape.getElement(name) for name in holder.Ends[0][1])
        ends = (0, 1, coupling.DriverBore_mm), (coupling.Length_mm, -1, coupling.DrivenBore_mm)
        for edge, face, (z, inwards, bore) in zip((first, last), faces, ends, strict=True):
            actual = edge.Curve.Center.z, 2 * edge.Curve.Radius, face.CenterOfMass.z
            assert [round(value, 4) for value in actual] == [z, bore, z], (coupling.OrderCode, actual)
            axes = edge.Curve.Axis.z, -face.Surface.Rotation.multVec(Vector(0, 0, 1)).z
            assert [round(value) for value in axes] == [inwards] * 2, (coupling.OrderCode, coupling.Detail, z, axes)


def check_a_reference_that_cannot_follow_is_named():
    document = create_document()
    coupling, holder = insert_coupling(document, CLAMP), document.addObject("App::FeaturePython", "Holder")
    holder.addProperty("App::PropertyLinkSub", "Screw")
    holder.Screw = coupling, [f"Face{len(coupling.Shape.Faces)}"]
    coupling.OrderCode = SHRINK
    document.recompute()
    assert "Pick these references again" in coupling.Message and "Holder" in coupling.Message


def check_labels_of_copies_and_links_follow_the_order_code():
    document = create_document()
    first, second = (insert_coupling(document, CLAMP, detail="simple") for _ in range(2))
    pasted, link = document.copyObject(first), add_link(first)
    second.Label = f"X axis: {CLAMP} (spare)"
    assert all(item.Label.startswith(f"{CLAMP} #") for item in (first, pasted, link)), pasted.Label
    first.OrderCode = second.OrderCode = pasted.OrderCode = SHRINK
    document.recompute()
    assert all(item.Label.startswith(f"{SHRINK} #") for item in (first, pasted, link))
    assert second.Label == f"X axis: {SHRINK} (spare)"
    part = document.addObject("App::Part", "Machine")
    part.addObjects([first, pasted, link])
    Import.export([part], str(SCRATCH / "machine.step"))
    text = re.sub(r"\s", "", (SCRATCH / "machine.step").read_text())
    assert set(re.findall(r"'(GES[^'#]*)#\d+'", text)) == {SHRINK.replace(" ", "")}
    assert text.count("NEXT_ASSEMBLY_USAGE_OCCURRENCE") == 3 and "GESM" not in text


def check_the_list_counts_links_and_arrays_and_refreshes_itself():
    document = create_document()
    source = insert_coupling(document, CLAMP, detail="envelope")
    _, array = add_link(source), add_link(source)
    write_bom(document).set("J2", "my note")
    assert read_quantities(document) == {CLAMP: 3}
    source.Visibility, source.OrderCode = False, SHRINK
    document.recompute()
    assert read_quantities(document) == {SHRINK: 2}
    for array.ElementCount, array.ShowElement in ((4, True), (4, False)):
        document.recompute()
        assert read_quantities(document) == {SHRINK: 5}, read_quantities(document)
    Draft.make_ortho_array(source, Vector(99, 0, 0), Vector(0, 99, 0), Vector(0, 0, 99), 3, 2, 1, use_link=True)
    document.recompute()
    assert read_quantities(document) == {SHRINK: 11}, read_quantities(document)
    part = document.addObject("App::Part", "Axis")
    part.addObject(insert_coupling(document, CLAMP, detail="envelope"))
    add_link(part)
    document.recompute()
    assert read_quantities(document) == {SHRINK: 11, CLAMP: 2} and document.CouplingBOM.get("J2") == "my note"
