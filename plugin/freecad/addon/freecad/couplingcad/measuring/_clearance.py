"""Finds the parts that intersect the volume that a rotating coupling sweeps.

Most parts are excluded by their bounding boxes, and most remaining faces by their edges. The kernel tests the rest.
"""

from __future__ import annotations

import math
from functools import cached_property
from typing import Any, Callable, Hashable, NamedTuple

import FreeCAD
import Part
from FreeCAD import Vector

from ._axis_geometry import TOLERANCE
from ._document_parts import MachinePart, Signature, get_signature, is_standalone, transform

CONTACT_TOLERANCE = 0.01  # mm; a hub may rest against a shoulder
_RULED_SURFACES = (
    Part.Plane,
    Part.Cylinder,
    Part.Cone,
)  # such a face reaches furthest from an axis at one of its edges

# By part and frame: the part's solids, and the result of each query.
_result_cache: dict[str, tuple[Any, dict[Hashable, Any]]] = {}
_MAX_CACHE_SIZE = 2000


class Ring(NamedTuple):
    """An interval along Z, between two radii."""

    start: float
    end: float
    inner: float
    outer: float

    def make_solid(self) -> Any:
        corners = [(self.inner, self.start), (self.outer, self.start), (self.outer, self.end), (self.inner, self.end)]
        outline = Part.makePolygon([Vector(radius, 0, z) for radius, z in [*corners, corners[0]]])
        return Part.Face(outline).revolve(Vector(), Vector(0, 0, 1), 360)


def _get_max_corner_radius(box: Any) -> float:
    return math.hypot(max(-box.XMin, box.XMax), max(-box.YMin, box.YMax))


def _get_max_edge_radius(edge: Any) -> float:
    radius = _get_max_corner_radius(edge.BoundBox)
    if not edge.Degenerated and isinstance(edge.Curve, Part.Circle):
        centre = edge.Curve.Center
        return min(radius, math.hypot(centre.x, centre.y) + edge.Curve.Radius)
    return radius


def _get_radius_range(face: Any, box: Any) -> tuple[float, float]:
    """A lower and an upper bound of the face's distance from the axis."""
    surface = face.Surface
    if isinstance(surface, Part.Cylinder):
        tilt = math.hypot(surface.Axis.x, surface.Axis.y)
        if tilt < TOLERANCE**2 and math.hypot(surface.Center.x, surface.Center.y) < TOLERANCE:
            return surface.Radius, surface.Radius
    nearest = math.hypot(max(box.XMin, -box.XMax, 0), max(box.YMin, -box.YMax, 0))
    if isinstance(surface, _RULED_SURFACES):
        return nearest, max(map(_get_max_edge_radius, face.Edges))
    return nearest, _get_max_corner_radius(box)


def _crosses_rings(face: Any, box: Any, rings: tuple[Ring, ...]) -> bool:
    axial_overlaps = [ring for ring in rings if ring.start < box.ZMax and box.ZMin < ring.end]
    if not axial_overlaps:
        return False
    nearest, furthest = _get_radius_range(face, box)
    overlaps = [ring for ring in axial_overlaps if nearest < ring.outer and furthest > ring.inner]
    return any(face.common(ring.make_solid()).Area > TOLERANCE for ring in overlaps)


def _is_unchanged(cached_solids: Any, solid: Any) -> bool:
    return cached_solids.isPartner(solid) and cached_solids.Placement == solid.Placement


class LocalSolids:
    """One part's solids and faces, in the frame of the axis."""

    def __init__(self, solids: list[Any], into_frame: Any) -> None:
        self._solids = transform(Part.makeCompound(solids), into_frame).Solids
        self._faces = [(face, face.BoundBox) for solid in self._solids for face in solid.Faces]

    def intersects(self, rings: tuple[Ring, ...]) -> bool:
        if any(_crosses_rings(face, box, rings) for face, box in self._faces):
            return True
        # No face crosses the space, so it lies wholly outside each solid, or wholly inside one.
        ring = rings[0]
        return self.contains(Vector((ring.inner + ring.outer) / 2, 0, (ring.start + ring.end) / 2))

    def contains(self, point: Any) -> bool:
        return any(solid.BoundBox.isInside(point) and solid.isInside(point, TOLERANCE, False) for solid in self._solids)

    @property
    def box(self) -> Any:
        return Part.makeCompound(self._solids).BoundBox

    def make_section(self, z: float, extent: float) -> list[Any]:
        """The edges in which the faces cross the plane at `z`, within `extent` of the axis along X and Y."""
        region = FreeCAD.BoundBox(-extent, -extent, z, extent, extent, z)
        faces = [face for face, box in self._faces if box.intersect(region)]
        if not faces:
            return []
        return (
            Part.makeCompound(faces).section(Part.makePlane(2 * extent, 2 * extent, Vector(-extent, -extent, z))).Edges
        )


class ClashDetector:
    """The parts around the Z axis of the global placement `frame`.

    `coupling` is ignored where `matrix` puts it, whichever object shows it there. Elsewhere it is an obstacle too.
    """

    def __init__(self, parts: list[MachinePart], frame: Any, coupling: Any, matrix: Any) -> None:
        self._parts = parts
        self._frame = frame
        self._coupling = coupling
        self._matrix = matrix
        self._local_solids: dict[str, LocalSolids] = {}

    @cached_property
    def _coupling_signatures(self) -> list[Signature]:
        matrix = self._matrix.multiply(self._coupling.Placement.inverse().toMatrix())
        signatures = map(get_signature, self._coupling.Shape.Solids)
        return [Signature(count, [matrix.multVec(point) for point in points]) for count, points in signatures]

    def _select_solids(self, part: MachinePart, box: Any) -> dict[int, Any]:
        """By their index, the solids of `part` that intersect `box` and are not the coupling's."""
        coupling = self._coupling
        if part.item == coupling:  # it is matched as a whole, since the boxes of its solids take long to compute
            matrix = part.frame.multiply(coupling.Placement).toMatrix()
            if all(abs(first - second) < TOLERANCE for first, second in zip(matrix.A, self._matrix.A)):
                return {}
        indices = [index for index, solid_box in enumerate(part.solid_boxes) if box.intersect(solid_box)]
        if coupling is not None and part.item in coupling.InListRecursive:
            signatures = self._coupling_signatures
            indices = [index for index in indices if not any(map(part.get_signature(index).matches, signatures))]
        return {index: part.solids[index] for index in indices}

    def evaluate(self, part: MachinePart, box: Any, query: Hashable, compute: Callable[[LocalSolids], Any]) -> Any:
        """The result of `compute` for the solids of `part` in the global `box`, cached by `query`. None without any."""
        by_index = self._select_solids(part, box)
        if not by_index:
            return None
        solids = list(by_index.values())
        key = f"{part.item.FullName} {self._frame.Base} {self._frame.Rotation.Q} {list(by_index)}"
        cached_solids, results = _result_cache.get(key, ([], {}))
        if not cached_solids or not all(map(_is_unchanged, cached_solids, solids)):
            if len(_result_cache) >= _MAX_CACHE_SIZE:
                _result_cache.clear()
            results = {}
            _result_cache[key] = solids, results
        if query not in results:
            if key not in self._local_solids:
                self._local_solids[key] = LocalSolids(solids, self._frame.inverse())
            results[query] = compute(self._local_solids[key])
        return results[query]

    def find_parts(self, rings: list[Ring]) -> list[MachinePart]:
        """The parts that intersect `rings`."""
        if not rings:
            return []
        outer = max(ring.outer for ring in rings)
        box = FreeCAD.BoundBox(-outer, -outer, rings[0].start, outer, outer, rings[-1].end)
        box = box.transformed(self._frame.toMatrix())
        candidates = [part for part in self._parts if box.intersect(part.box) and is_standalone(part.item)]
        query = tuple(rings)
        return [part for part in candidates if self.evaluate(part, box, query, lambda solids: solids.intersects(query))]

    def find_clashes(self, rings: list[Ring]) -> list[str]:
        """The labels of the parts that intersect `rings`."""
        return [part.item.Label for part in self.find_parts(rings)]
