"""Extracts a solid's faces and edges from the kernel as arrays."""

import math
from functools import lru_cache
from itertools import pairwise

import numpy as np
from cadquery import Solid
from OCP.BRep import BRep_Tool
from OCP.BRepAdaptor import BRepAdaptor_Curve, BRepAdaptor_Surface
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.GeomAbs import GeomAbs_Circle, GeomAbs_Cone, GeomAbs_Cylinder, GeomAbs_Line, GeomAbs_Plane
from OCP.TopAbs import TopAbs_EDGE, TopAbs_FACE, TopAbs_REVERSED
from OCP.TopExp import TopExp, TopExp_Explorer
from OCP.TopoDS import TopoDS, TopoDS_Edge, TopoDS_Face
from OCP.TopTools import TopTools_IndexedMapOfShape

from ...catalogs._forms import Form
from .._boundary_arrays import FACE, RELATIVE_DEFLECTION, SPAN, StoredBoundary
from ._bodies import build_bodies
from ._machining import estimate_bounding_box

_MAX_SPAN_ANGLE = 0.35  # radians that an edge turns within one span, at most

Triple = tuple[float, float, float]


def extract_boundaries(form: Form, detail: str) -> list[StoredBoundary]:
    solids = build_bodies(form, detail)
    deflection = RELATIVE_DEFLECTION * round(max(estimate_bounding_box(body.solid).xlen for body in solids), 1)
    return [StoredBoundary(body.material, *_extract_arrays(body.solid, deflection)) for body in solids]


@lru_cache(maxsize=32)  # the bores of a size share their screws
def _extract_arrays(solid: Solid, deflection: float) -> tuple[bytes, bytes]:
    faces = TopTools_IndexedMapOfShape()
    edges = TopTools_IndexedMapOfShape()
    TopExp.MapShapes_s(solid.wrapped, TopAbs_FACE, faces)
    surfaces = []
    faces_by_edge: dict[int, list[int]] = {}  # the faces of each edge
    for index in range(faces.Extent()):
        face = TopoDS.Face(faces.FindKey(index + 1))
        surfaces.append(_describe_surface(face))
        explorer = TopExp_Explorer(face, TopAbs_EDGE)
        while explorer.More():
            faces_by_edge.setdefault(edges.Add(explorer.Current()), []).append(index)
            explorer.Next()
    points: list[Triple] = []
    starts = []  # of each span, among the points
    span_faces = []  # the two faces of each span
    first_span_indices = []  # the spans with which an edge begins
    for edge_index, pair in faces_by_edge.items():
        if len(set(pair)) == 2:  # else it is the seam of a round face
            chain = _sample_edge(TopoDS.Edge(edges.FindKey(edge_index)), deflection)
            first_span_indices.append(len(starts))
            starts += range(len(points), len(points) + len(chain) - 1, 2)
            span_faces += [pair] * (len(chain) // 2)
            points += chain
    spans = np.zeros(len(starts), SPAN)
    spans["points"] = np.array(points)[np.array(starts, int)[:, None] + np.arange(3)]
    spans["faces"] = span_faces
    spans["first"][first_span_indices] = 1
    return np.array(surfaces, FACE).tobytes(), spans.tobytes()


def _describe_surface(face: TopoDS_Face) -> tuple[object, ...]:
    surface = BRepAdaptor_Surface(face, False)
    kind = surface.GetType()
    if kind == GeomAbs_Plane:
        frame = surface.Plane().Position()
        radius = 0.0
        slope = 0.0
    elif kind == GeomAbs_Cylinder:
        frame = surface.Cylinder().Position()
        radius = surface.Cylinder().Radius()
        slope = 0.0
    elif kind == GeomAbs_Cone:
        cone = surface.Cone()
        frame = cone.Position()
        radius = cone.RefRadius()
        slope = math.tan(cone.SemiAngle())
    else:
        raise NotImplementedError(f"Views are drawn of planes, cylinders and cones, not of {kind.name}.")
    outward = 1 if frame.Direct() != (face.Orientation() == TopAbs_REVERSED) else -1
    axis = frame.Direction().Reversed() if kind == GeomAbs_Plane and outward < 0 else frame.Direction()
    axes = frame.XDirection().Coord(), frame.YDirection().Coord(), axis.Coord()
    return frame.Location().Coord(), axes, radius, slope, 0 if kind == GeomAbs_Plane else outward, 0


def _sample_edge(edge: TopoDS_Edge, deflection: float) -> list[Triple]:
    """Ends and middles of the edge's spans. It ends exactly on the vertices, so that a face's border has no gap."""
    curve = BRepAdaptor_Curve(edge)
    first = curve.FirstParameter()
    last = curve.LastParameter()
    kind = curve.GetType()
    if kind == GeomAbs_Line:
        inner = [(first + last) / 2]
    elif kind == GeomAbs_Circle:
        steps = 2 * math.ceil(
            (last - first) / min(_MAX_SPAN_ANGLE, math.sqrt(8 * deflection / curve.Circle().Radius()))
        )
        inner = [first + (last - first) * step / steps for step in range(1, steps)]
    else:
        sampler = GCPnts_TangentialDeflection(curve, _MAX_SPAN_ANGLE / 2, deflection, 3)
        knots = [sampler.Parameter(index + 1) for index in range(sampler.NbPoints())]
        inner = [parameter for a, b in pairwise(knots) for parameter in (a, (a + b) / 2)][1:]
    start = BRep_Tool.Pnt_s(TopExp.FirstVertex_s(edge)).Coord()
    end = BRep_Tool.Pnt_s(TopExp.LastVertex_s(edge)).Coord()
    return [start, *(curve.Value(parameter).Coord() for parameter in inner), end]
