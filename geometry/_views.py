"""A row's views, composed from the boundaries of its parts."""

from collections.abc import Callable
from functools import partial
from typing import NamedTuple

import numpy as np

from ._boundary_arrays import FACE, SPAN, Boundary, StoredBoundary, concatenate_boundaries
from ._curves import DECIMALS, fit_curves
from ._results import BellowsViews, Cut, Point, View
from ._section import find_section_loops, make_section_face
from ._visible_edges import Scene, find_visible_edges

# Right, up, and towards the viewer.
_SIDE = np.array([(0, 0, 1), (0, 1, 0), (-1, 0, 0)], float)
_NEAR_END = np.array([(-1, 0, 0), (0, 1, 0), (0, 0, -1)], float)
_FAR_END = np.identity(3)
ISOMETRIC = np.array([(-1, 0, 1), (1, 2, 1), (-1, 1, -1)]) / np.sqrt([[2], [6], [3]])


class Member(NamedTuple):
    """A positioned part. The arrays cannot represent tori, so a bellows has precomputed views."""

    shape: list[StoredBoundary] | BellowsViews
    origin: float
    flipped: bool

    def list_boundaries(self) -> list[tuple[Boundary, str]]:
        if isinstance(self.shape, BellowsViews):
            return []
        return [(body.unpack().transform(self.origin, self.flipped), body.material) for body in self.shape]


def compute_side_view(row: list[Member]) -> View:
    """Seen from −X with Z to the right and Y up. The upper half is in section."""
    boundaries = []
    is_sectioned = []  # for each boundary, whether the section cuts it
    cuts = []
    curves = []
    for index, member in enumerate(row):
        if isinstance(member.shape, BellowsViews):
            wall = _round_loop([(z + member.origin, y) for z, y in member.shape.wall])
            cuts.append(Cut("stainless_steel", [wall], index))
            curves += [[(z + member.origin, y) for z, y in curve] for curve in member.shape.side]
        for boundary, material in member.list_boundaries():
            is_drawn_uncut = material == "screw_steel" and _is_in_section_plane(boundary)
            boundaries.append(boundary)
            is_sectioned.append(not is_drawn_uncut)
            if not is_drawn_uncut and (loops := find_section_loops(boundary)):
                boundaries.append(make_section_face(loops))
                is_sectioned.append(False)
                cuts.append(Cut(material, [_round_loop(loop[:, :0:-1].tolist()) for loop in loops], index))
    if boundaries:
        curves += find_visible_edges(Scene(concatenate_boundaries(boundaries), _SIDE, is_sectioned))
    view = fit_curves(curves)
    # The section ends on the centre line, where a drawing shows no edge.
    return View([path for path in view.paths if any(abs(y) > 1e-3 for _, y in path)], view.arcs, cuts)


def _is_in_section_plane(screw: Boundary) -> bool:
    """Such a screw is drawn whole (ISO 128-3)."""
    points = screw.spans["points"]
    return abs(points[..., 0].min() + points[..., 0].max()) < 0.01 * np.ptp(points[..., 0]) and points[..., 1].min() > 0


def _round_loop(loop: list[Point]) -> list[Point]:
    return list(dict.fromkeys((round(z, DECIMALS) + 0.0, round(y, DECIMALS) + 0.0) for z, y in loop))


def compute_end_view(row: list[Member], far_end: bool) -> View:
    """Seen along +Z, or from the far end along −Z, with Y up."""
    boundaries = [boundary for member in row for boundary, _ in member.list_boundaries()]
    boundaries += [
        _make_bellows_end_boundary(shape.wall).transform(origin, False)
        for shape, origin, _ in row
        if isinstance(shape, BellowsViews)
    ]
    return _compute_unsectioned_view(boundaries, _FAR_END if far_end else _NEAR_END)


def _make_bellows_end_boundary(wall: list[Point]) -> Boundary:
    """A bellows seen along its axis: two end rings, and one annulus between them for all crests."""
    length = max(z for z, _ in wall)
    inside = min(y for _, y in wall)
    outside = max(y for _, y in wall)
    ring = max(y for z, y in wall if z < 1e-6)
    rings = (0, ring), (length / 2, outside), (length, ring)
    return concatenate_boundaries([_make_annulus(z, inside, radius) for z, radius in rings])


def _make_annulus(z: float, inside: float, outside: float) -> Boundary:
    faces = np.zeros(2, FACE)
    spans = np.zeros((2, 60), SPAN)
    faces["origin"] = (0, 0, z)
    faces["axes"] = [_NEAR_END, _FAR_END]
    angles = np.radians((6 * np.arange(60)[:, None] + (0, 3, 6)) % 360)
    circle = np.stack([np.cos(angles), np.sin(angles), 0 * angles], axis=-1)
    spans["points"] = [radius * circle + (0, 0, z) for radius in (inside, outside)]
    spans["faces"] = (0, 1)
    spans["first"][:, 0] = 1
    return Boundary(faces, spans.ravel())


def compute_screws_view(row: list[Member]) -> View:
    """The screws alone, as `compute_end_view` would show them without occlusion."""
    screws = [
        boundary for member in row for boundary, material in member.list_boundaries() if material == "screw_steel"
    ]
    return _compute_unsectioned_view(screws, _NEAR_END)


def _compute_unsectioned_view(boundaries: list[Boundary], camera: np.ndarray) -> View:
    return fit_curves(find_visible_edges(Scene(concatenate_boundaries(boundaries), camera)) if boundaries else [])


def compute_isometric_view(row: list[Member]) -> View:
    boundaries = [boundary for member in row for boundary, _ in member.list_boundaries()]
    free_curves: list[np.ndarray] = []
    occluders: list[Callable[[np.ndarray], np.ndarray]] = []
    for shape, origin, _ in row:
        if isinstance(shape, BellowsViews):
            wall = np.add(shape.wall, (origin, 0))
            free_curves += [_unproject_curve(np.array(curve), origin, wall[:, 0].mean()) for curve in shape.isometric]
            occluders.append(partial(_is_behind_wall, wall))
    if not boundaries:
        return fit_curves([(x, y) for x, y in np.inner(curve, ISOMETRIC[:2]).tolist()] for curve in free_curves)
    return fit_curves(
        find_visible_edges(Scene(concatenate_boundaries(boundaries), ISOMETRIC, (), free_curves, occluders))
    )


def _unproject_curve(curve: np.ndarray, origin: float, z: float) -> np.ndarray:
    """Lift a projected bellows curve into the plane at `z`, between the hubs. That depth suffices for occlusion."""
    points = curve[:, :1] * ISOMETRIC[0] + curve[:, 1:] * ISOMETRIC[1] + (0, 0, origin)
    return points + (z - points[:, 2:]) / ISOMETRIC[2, 2] * ISOMETRIC[2]


def _is_behind_wall(wall: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Whether the ray from each point behind a revolved wall hits it, and does not pass wholly outside or inside."""
    heights, radii = wall.T
    view_direction = ISOMETRIC[2]
    behind = points[:, 2] > heights.max() - 1e-3
    x, y, z = points[behind].T[:, :, None]
    distance = (heights - z) / view_direction[2]
    radial_offsets = np.hypot(x + distance * view_direction[0], y + distance * view_direction[1]) - radii
    behind[behind] = (radial_offsets.min(axis=1) < 0) & (radial_offsets.max(axis=1) > 0)
    return behind
