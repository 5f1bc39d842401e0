"""STL and GLB, from cached triangles."""

import json
import struct
from typing import Any, NamedTuple

import numpy as np

from ..._version import VERSION
from ...catalogs._coupling import Coupling
from ...catalogs._standards import ELASTOMERS
from ...geometry import _cached_shapes
from ...geometry._layout import PlacedProduct, make_layout, make_model_name
from ...geometry._results import Mesh
from .._attributes import build_attributes, get_report_attributes
from .._options import Options

# glTF's codes for what a buffer holds.
_INDEX_BUFFER = 34963
_VERTEX_BUFFER = 34962
_UNSIGNED_INT = 5125
_FLOAT = 5126


class Triangles(NamedTuple):
    points: np.ndarray
    normals: np.ndarray
    corners: np.ndarray
    colour: tuple[float, float, float]
    metal: bool


def load_triangles(placed: PlacedProduct, meshes: list[Mesh] | None = None) -> list[Triangles]:
    """Each solid of a product, or else `meshes`, in the coupling's frame."""
    axis_signs = np.array((-1, 1, -1) if placed.flipped else (1, 1, 1), "<f4")
    return [
        Triangles(
            np.frombuffer(mesh.points, "<f4").reshape(-1, 3) * axis_signs + np.array((0, 0, placed.origin), "<f4"),
            np.frombuffer(mesh.normals, "<f4").reshape(-1, 3) * axis_signs,
            np.frombuffer(mesh.triangles, "<u4").reshape(-1, 3),
            placed.product.get_colour(mesh.material),
            mesh.material not in ELASTOMERS,
        )
        for mesh in meshes or _cached_shapes.get_meshes(placed.product)
    ]


def render_stl(coupling: Coupling, options: Options) -> bytes:
    """Binary, in millimetres."""
    row = make_layout(coupling, options.detail, options.shafts, options.insertion_depths)
    facets = np.concatenate([solid.points[solid.corners] for placed in row for solid in load_triangles(placed)])
    normals = np.cross(facets[:, 1] - facets[:, 0], facets[:, 2] - facets[:, 0])
    records = np.zeros(len(facets), [("normal", "<f4", 3), ("corners", "<f4", (3, 3)), ("spare", "<u2")])
    records["normal"] = normals / np.maximum(np.linalg.norm(normals, axis=1, keepdims=True), 1e-20)
    records["corners"] = facets
    header = f"couplingcad {coupling.order_code}".encode("ascii", "replace")[:80].ljust(80)
    return header + struct.pack("<I", len(facets)) + records.tobytes()


def _to_linear_rgb(channel: float) -> float:
    return round(channel / 12.92 if channel <= 0.04045 else ((channel + 0.055) / 1.055) ** 2.4, 5)


class _Gltf:
    """The tables of a glTF file, and its one buffer. Each method returns the index of what it added."""

    def __init__(self) -> None:
        self.buffer = bytearray()
        self.tables: dict[str, list[Any]] = {
            name: [] for name in ("nodes", "meshes", "materials", "accessors", "bufferViews")
        }

    def add(self, table: str, **entry: Any) -> int:
        self.tables[table].append(entry)
        return len(self.tables[table]) - 1

    def add_mesh(self, solids: list[Triangles]) -> int:
        primitives = []
        for solid in solids:
            metres = solid.points / np.float32(1000)
            positions = self._add_vectors(metres, min=metres.min(0).tolist(), max=metres.max(0).tolist())
            normals = self._add_vectors(solid.normals)
            corners = self._add_indices(solid.corners.ravel())
            attributes = {"POSITION": positions, "NORMAL": normals}
            primitives.append({"attributes": attributes, "indices": corners, "material": self._add_material(solid)})
        return self.add("meshes", primitives=primitives)

    def _add_material(self, solid: Triangles) -> int:
        finish = {
            "baseColorFactor": [*map(_to_linear_rgb, solid.colour), 1],
            "metallicFactor": 0.2 if solid.metal else 0.0,
            "roughnessFactor": 0.5,
        }
        return self.add("materials", pbrMetallicRoughness=finish)

    def _add_vectors(self, array: np.ndarray, **bounds: Any) -> int:
        view = self._add_buffer_view(array, _VERTEX_BUFFER)
        return self.add("accessors", bufferView=view, count=len(array), componentType=_FLOAT, type="VEC3", **bounds)

    def _add_indices(self, array: np.ndarray) -> int:
        view = self._add_buffer_view(array, _INDEX_BUFFER)
        return self.add("accessors", bufferView=view, count=len(array), componentType=_UNSIGNED_INT, type="SCALAR")

    def _add_buffer_view(self, array: np.ndarray, target: int) -> int:
        offset = len(self.buffer)
        self.buffer.extend(array.tobytes())
        return self.add("bufferViews", buffer=0, byteOffset=offset, byteLength=array.nbytes, target=target)


def render_glb(coupling: Coupling, options: Options) -> bytes:
    """Binary glTF 2.0, in metres as the format requires, with a node for each part."""
    gltf = _Gltf()
    children = []
    for placed in make_layout(coupling, options.detail, options.shafts, options.insertion_depths):
        children.append(gltf.add("nodes", name=placed.product.name, mesh=gltf.add_mesh(load_triangles(placed))))
    name = make_model_name(coupling, options.detail, options.shafts, options.insertion_depths)
    extras = build_attributes(coupling, options.item_numbers) | get_report_attributes(options.report)
    root = gltf.add("nodes", name=name, children=children, extras=extras)
    document = {
        "asset": {"version": "2.0", "generator": f"couplingcad {VERSION}"},
        "scene": 0,
        "scenes": [{"nodes": [root]}],
        **gltf.tables,
        "buffers": [{"byteLength": len(gltf.buffer)}],
    }
    text = json.dumps(document, separators=(",", ":")).encode()
    text += b" " * (-len(text) % 4)
    chunks = struct.pack("<I4s", len(text), b"JSON") + text
    chunks += struct.pack("<I4s", len(gltf.buffer), b"BIN\0") + gltf.buffer
    return struct.pack("<4sII", b"glTF", 2, 12 + len(chunks)) + chunks
