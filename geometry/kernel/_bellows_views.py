"""The views of a bellows, computed from its profile. The kernel's hidden-line removal takes a second for its tori."""

import math
from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np

from ...catalogs._forms import Bellows
from .._boundary_arrays import dot
from .._results import BellowsViews, Point
from .._views import ISOMETRIC
from . import _bellows_solids
from ._machining import Path

_VIEW_DIRECTION = ISOMETRIC[2]
_VIEW_AZIMUTH = math.atan2(_VIEW_DIRECTION[1], _VIEW_DIRECTION[0])  # the viewer's angle about the axis
_SAMPLE_FRACTIONS = np.linspace(0, 1, 241)  # at which a curve is tested. Every second one is drawn
_RAY_OFFSET = 0.008  # mm. Rays start this far off the wall, clear of the polygon that approximates it
_MAX_SIDE_LENGTH = 0.25  # mm along the axis. A ray bends too little over this length to pass in and out again

# A point of the profile is z + i·radius, and so is a normal. A curve gives both, and the angle about the axis, at
# each fraction of its length.
Curve = Callable[[np.ndarray], tuple[np.ndarray, np.ndarray, np.ndarray]]
# Start, middle and end of a line or an arc. They run anticlockwise round the profile.
Segment = tuple[complex, complex, complex]


def compute_bellows_views(form: Bellows, _detail: str) -> BellowsViews:
    outside, inside = _bellows_solids.make_profile(form)
    wall = _list_segments([*outside, *inside])
    inner_start_index = next(index for index, (start, _, _) in enumerate(wall) if start.real == form.length)
    curves = [_sample_segment(segment) for segment in wall]
    # The section shows the inside of the far wall, and the lower half the outside of the near one. A flank is flat, so
    # it shows as a line from the axis out to the wall.
    outer = curves[:inner_start_index]
    inner = curves[inner_start_index:]
    ends = [curves[inner_start_index], curves[-1]]
    above = [[(z, 0), (z, near)] for z, near, _ in _list_flanks(inner)]
    below = [[(z, 0), (z, -far)] for z, _, far in _list_flanks(outer + ends)] + [[(z, -y) for z, y in c] for c in outer]
    anticlockwise = [(end, middle, start) for start, middle, end in wall[::-1]]
    loop = [point for curve in curves for point in curve[:-1]]
    return BellowsViews(loop, curves + above + below, _compute_isometric_curves(anticlockwise))


def _list_segments(path: Path) -> list[Segment]:
    """The closed path's lines and arcs."""
    segments = []
    start = _to_complex_points(path[0])[-1]
    for step in [*path[1:], path[0]]:
        *on_arc, end = _to_complex_points(step)
        middle = on_arc[0] if on_arc else (start + end) / 2
        if abs(end - start) > 1e-6:
            segments.append((start, middle, end))
        start = end
    return segments


def _to_complex_points(step: Point | tuple[Point, Point]) -> list[complex]:
    """A corner, or the middle and the end of an arc, as z + i·radius."""
    points = step if isinstance(step[0], tuple) else (step,)
    return [complex(z, radius) for radius, z in points]  # type: ignore[misc]


def _list_flanks(curves: list[list[Point]]) -> list[tuple[float, float, float]]:
    """Z, least radius and greatest radius of each straight line across the axis."""
    lines = [curve for curve in curves if len(curve) == 2]
    return [(z, min(y, next_y), max(y, next_y)) for (z, y), (next_z, next_y) in lines if abs(z - next_z) < 1e-6]


def _compute_isometric_curves(profile: list[Segment]) -> list[list[Point]]:
    polygon = np.concatenate([_evaluate_segment(segment, _list_polygon_fractions(segment))[0] for segment in profile])
    return [piece for curve in _list_candidate_curves(profile) for piece in _find_visible_pieces(curve, polygon)]


def _sample_segment(segment: Segment) -> list[Point]:
    """As (z, radius): the ends of a line, or steps along an arc."""
    points = _evaluate_segment(segment, np.linspace(0, 1, 2 if _find_arc_centre(segment) is None else 13))[0]
    return [(point.real, point.imag) for point in points.tolist()]


def _find_arc_centre(segment: Segment) -> complex | None:
    start, middle, end = segment
    ratio = (end - start) / (middle - start)
    if abs(ratio.imag) < 1e-9:
        return None
    return start + (middle - start) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)


def _evaluate_segment(segment: Segment, fractions: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Points and outward normals."""
    start, middle, end = segment
    centre = _find_arc_centre(segment)
    if centre is None:
        return start + fractions * (end - start), np.full(len(fractions), -1j * (end - start) / abs(end - start))
    sweep = 2 * np.angle((middle - centre) / (start - centre))
    radius_vectors = (start - centre) * np.exp(1j * sweep * fractions)
    return centre + radius_vectors, np.sign(sweep) * radius_vectors / abs(start - centre)


def _list_polygon_fractions(segment: Segment) -> np.ndarray:
    """The fractions of `segment` at which the approximating polygon has its vertices."""
    sides = math.ceil(abs((segment[2] - segment[0]).real) / _MAX_SIDE_LENGTH)
    return np.linspace(0, 1, max(sides, 1 if _find_arc_centre(segment) is None else 24) + 1)


def _list_candidate_curves(profile: list[Segment]) -> Iterator[Curve]:
    """The circles at sharp corners, and the silhouettes."""
    for previous, segment in pairwise([profile[-1], *profile]):
        last = _evaluate_segment(previous, np.ones(1))[1]
        first = _evaluate_segment(segment, np.zeros(1))[1]
        if abs(last - first) > 1e-3:
            yield _make_circle(segment[0], complex(last[0] + first[0]))
        if (centre := _find_arc_centre(segment)) is not None:
            yield _make_torus_silhouette(segment, centre)
        elif abs(np.real(first)) < 1e-9:
            yield from (_make_cylinder_silhouette(segment, side) for side in (-1, 1))


def _make_circle(point: complex, normal: complex) -> Curve:
    return lambda fractions: (point + 0 * fractions, normal + 0 * fractions, _VIEW_AZIMUTH + math.tau * fractions)


def _make_cylinder_silhouette(segment: Segment, side: int) -> Curve:
    return lambda fractions: (
        *_evaluate_segment(segment, fractions),
        _VIEW_AZIMUTH + side * math.pi / 2 + 0 * fractions,
    )


def _make_torus_silhouette(segment: Segment, centre: complex) -> Curve:
    """The curve whose normals are perpendicular to the view: closed for a half circle, open for a quarter circle."""
    radius = abs(segment[0] - centre)
    outwards = np.sign((segment[1] - centre).imag)
    convex = np.sign((_evaluate_segment(segment, np.zeros(1))[1][0] / (segment[0] - centre)).real)
    lean = -math.hypot(*_VIEW_DIRECTION[:2]) / _VIEW_DIRECTION[2]
    towards_middle = outwards * (segment[1] - centre).real / radius
    start = 0
    sweep = math.tau
    if abs(towards_middle) >= 0.1:
        start = -np.sign(towards_middle * lean) * math.pi / 2
        sweep = math.pi

    def evaluate_curve(fractions: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        angles = start + sweep * fractions
        radius_vectors = outwards * (lean * np.cos(angles) + 1j)
        radius_vectors /= np.abs(radius_vectors)
        return centre + radius * radius_vectors, convex * radius_vectors, _VIEW_AZIMUTH + angles

    return evaluate_curve


def _to_cartesian(points: np.ndarray, angles: np.ndarray) -> np.ndarray:
    return np.stack([np.imag(points) * np.cos(angles), np.imag(points) * np.sin(angles), np.real(points)], axis=-1)


def _test_visibility(curve: Curve, fractions: np.ndarray, polygon: np.ndarray) -> np.ndarray:
    """A ray meets the wall where it passes from outside one corner of the polygon to inside the next."""
    points, normals, angles = curve(fractions)
    x, y, z = _to_cartesian(points + _RAY_OFFSET * normals, angles).T[:, :, None]
    distance = (np.real(polygon) - z) / _VIEW_DIRECTION[2]
    radial_offsets = np.sqrt(
        (x + distance * _VIEW_DIRECTION[0]) ** 2 + (y + distance * _VIEW_DIRECTION[1]) ** 2
    ) - np.imag(polygon)
    ray, side = np.nonzero(np.diff(radial_offsets > 0))
    fraction = radial_offsets[ray, side] / (radial_offsets[ray, side] - radial_offsets[ray, side + 1])
    ahead = (1 - fraction) * distance[ray, side] + fraction * distance[ray, side + 1] > 0
    return np.bincount(ray[ahead], minlength=len(fractions)) == 0


def _find_visible_pieces(curve: Curve, polygon: np.ndarray) -> Iterator[list[Point]]:
    is_visible = _test_visibility(curve, _SAMPLE_FRACTIONS, polygon)
    changes = np.flatnonzero(np.diff(is_visible))
    low = _SAMPLE_FRACTIONS[changes]
    high = _SAMPLE_FRACTIONS[changes + 1]
    for _ in range(7):
        middle = (low + high) / 2
        same = _test_visibility(curve, middle, polygon) == is_visible[changes]
        low = np.where(same, middle, low)
        high = np.where(same, high, middle)
    ends = list(low)
    if is_visible[0]:
        ends.insert(0, 0.0)
    if is_visible[-1]:
        ends.append(1.0)
    for start, end in zip(ends[::2], ends[1::2], strict=True):
        points, _, angles = curve(np.linspace(start, end, 2 + int((end - start) * len(_SAMPLE_FRACTIONS) / 2)))
        yield [(x, y) for x, y in dot(_to_cartesian(points, angles)[:, None], ISOMETRIC[:2]).tolist()]
