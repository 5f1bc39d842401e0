"""Shared fixtures: a Ø24 shaft from x = 0 to 80, a Ø20 one from 98 to 178, and couplings for them."""

import json
import os
from contextlib import contextmanager
from pathlib import Path

import FreeCAD
import Part
from FreeCAD import Placement, Rotation, Vector
from freecad.couplingcad import _engine, insert_coupling

SCRATCH = Path(os.environ["SCRATCH"])
CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
SHRINK = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
COMPACT = "GESMC 19/24 F24 + AES 19/24 R + GESMC 19/24 F20"
DUTY = {"nominal_torque": 10, "peak_torque": 22, "speed": 3000, "shock": "light"}
LIGHT = {"nominal_torque": 3, "peak_torque": 5, "speed": 3000}
MEASURED = {"driver_shaft": "24", "driven_shaft": "20", "shaft_distance": "18"}
MEASURED |= {"driver_shaft_length": "80", "driven_shaft_length": "80"}
ALONG_X = Rotation(Vector(0, 1, 0), 90)
# A size, hub, family or detail each time. The last but one has its bushes fixed from the sleeve's side.
CHANGES = [
    ("GESM 19/24 F19 + AES 19/24 R + GESM 19/24 F16", "full"),
    (SHRINK, "full"),
    ("GESM 14 F12 + AES 14 R + GESM 14 F10", "simple"),
    (CLAMP, "envelope"),
    ("GES2M 24/28 F24C + AES 24/28 R + GESS 24 + AES 24/28 R + GESF 24/28 F20", "full"),
    ("GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20", "full"),
    ("TB 1615-24 + 9902-04201 + 9901-54201 + 9902-04201 + TB 1615-20", "full"),
    ("TB 1215-24 + 9902-04202 + 9901-54201 + 9902-04202 + TB 1215-20", "full"),
    (CLAMP, "full"),
]


def create_document():
    document = FreeCAD.newDocument()
    document.UndoMode = 1
    return document


def add_shaft(document, name, diameter, start):
    """Its Face3 is the end at the greater x, and Face2 the other."""
    feature = document.addObject("Part::Cylinder", name)
    feature.Radius, feature.Height, feature.Placement = diameter / 2, 80, Placement(Vector(start, 0, 0), ALONG_X)
    feature.recompute()
    return feature


def make_rod(diameter, start, end, end_diameter=None):
    base, along = Vector(start, 0, 0), Vector(1, 0, 0)
    if end_diameter:
        return Part.makeCone(diameter / 2, end_diameter / 2, end - start, base, along)
    return Part.makeCylinder(diameter / 2, end - start, base, along)


def find_element_at(shape, kind, x):
    boxes = enumerate((element.BoundBox for element in getattr(shape, f"{kind}s")), 1)
    return next(f"{kind}{n}" for n, box in boxes if abs(box.XMin - x) + box.XLength < 1e-4 and box.YLength > 5)


def make_tube(inside, outside, start, end):
    return make_rod(outside, start, end).cut(make_rod(inside, start, end))


def add_part(document, name, shape):
    feature = document.addObject("Part::Feature", name)
    feature.Shape = shape
    return feature


def make_drive(code=SHRINK, duty=DUTY, detail="simple"):
    document = create_document()
    motor, screw = add_shaft(document, "Motor", 24, 0), add_shaft(document, "Screw", 20, 98)
    coupling = insert_coupling(document, code, duty, detail, driver=(motor, "Face3"), driven=(screw, "Edge2"))
    document.recompute()
    return document, coupling


def get_x_range(feature):
    box = feature.Shape.BoundBox
    return round(box.XMin, 2), round(box.XMax, 2)


def find_circles_at(shape, z, radius):
    """The names of the arcs about the Z axis with this radius."""
    return [
        f"Edge{number}"
        for number, edge in enumerate(shape.Edges, 1)
        if not edge.Degenerated
        and edge.Curve.TypeId == "Part::GeomCircle"
        and (edge.Curve.Center - Vector(0, 0, z)).Length + abs(edge.Curve.Radius - radius) < 1e-4
    ]


def find_face_at(shape, z):
    boxes = enumerate((face.BoundBox for face in shape.Faces), 1)
    return next(f"Face{number}" for number, box in boxes if abs(box.ZMin - z) + box.ZLength < 1e-4)


@contextmanager
def override_engine_command(*command):
    settings = _engine._SETTINGS.read_text()
    _engine.engine.stop()
    _engine._SETTINGS.write_text(json.dumps({**json.loads(settings), "command": command}))
    try:
        yield
    finally:
        _engine.engine.stop()
        _engine._SETTINGS.write_text(settings)
