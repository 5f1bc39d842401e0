"""Saves the shapes that the test has put in a directory, as the add-on would hold them, and opens them again."""

import os
from pathlib import Path

import FreeCAD
import Part


def check_every_shape_survives_saving_and_opening():
    document, faces = FreeCAD.newDocument(), {}
    for path in sorted(Path(os.environ["SHAPES"]).iterdir()):
        shape = Part.Shape()
        shape.importBrepFromString(path.read_text(), False)
        item = document.addObject("Part::Feature", "Shape")
        item.Shape, item.Label2 = shape, path.stem
        faces[path.stem] = len(shape.Faces)
    saved = os.path.join(os.environ["SCRATCH"], "parts.FCStd")
    document.saveAs(saved)
    FreeCAD.closeDocument(document.Name)
    result = {item.Label2: len(item.Shape.Faces) for item in FreeCAD.openDocument(saved).Objects}
    assert faces and min(faces.values()) > 0
    assert [name for name in faces if result[name] != faces[name]] == []
