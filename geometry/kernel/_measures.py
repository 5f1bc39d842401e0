"""Mass properties and triangles of a form's solids, as plain data that can be cached."""

from functools import lru_cache

import numpy as np
from cadquery import Shape
from OCP.BRep import BRep_Tool
from OCP.BRepGProp import BRepGProp
from OCP.BRepLib import BRepLib_ToolTriangulatedShape
from OCP.BRepMesh import BRepMesh_IncrementalMesh
from OCP.gp import gp_Ax1, gp_Dir, gp_Pnt
from OCP.GProp import GProp_GProps
from OCP.TopAbs import TopAbs_REVERSED
from OCP.TopLoc import TopLoc_Location

from ...catalogs._forms import Form
from .._results import Measure, Mesh
from ._bodies import build_bodies
from ._machining import Body

_MAX_FACET_ANGLE = 0.3  # radians between neighbouring facets, at most


def measure_bodies(form: Form, detail: str) -> list[Measure]:
    return [_measure_body(body) for body in build_bodies(form, detail)]


@lru_cache(maxsize=32)  # the bores of a size share their screws
def _measure_body(body: Body) -> Measure:
    properties = GProp_GProps()
    surface = GProp_GProps()
    BRepGProp.VolumeProperties_s(body.solid.wrapped, properties)
    BRepGProp.SurfaceProperties_s(body.solid.wrapped, surface)
    polar = properties.MomentOfInertia(gp_Ax1(gp_Pnt(), gp_Dir(0, 0, 1)))
    return Measure(body.material, properties.Mass(), properties.CentreOfMass().Coord(), polar, surface.Mass())


def mesh_bodies(form: Form, detail: str) -> list[Mesh]:
    return [mesh_shape(*body) for body in build_bodies(form, detail)]


def mesh_shape(shared_shape: Shape, material: str) -> Mesh:
    solid = shared_shape.copy()
    BRepMesh_IncrementalMesh(solid.wrapped, 0.002 * solid.BoundingBox().xlen, False, _MAX_FACET_ANGLE, False)
    points = []
    normals = []
    triangles = []
    for face in solid.Faces():
        location = TopLoc_Location()
        mesh = BRep_Tool.Triangulation_s(face.wrapped, location)
        BRepLib_ToolTriangulatedShape.ComputeNormals_s(face.wrapped, mesh)
        transformation = location.Transformation()
        sign = -1 if face.wrapped.Orientation() == TopAbs_REVERSED else 1
        corners = np.array([mesh.Triangle(index + 1).Get() for index in range(mesh.NbTriangles())])
        triangles.append(corners[:, ::sign] + len(points) - 1)
        nodes = range(1, mesh.NbNodes() + 1)
        points += [mesh.Node(node).Transformed(transformation).Coord() for node in nodes]
        normals.append(sign * np.array([mesh.Normal(node).Transformed(transformation).Coord() for node in nodes]))
    packed = np.array(points, "<f4"), np.concatenate(normals).astype("<f4"), np.concatenate(triangles).astype("<u4")
    return Mesh(material, *(array.tobytes() for array in packed))
