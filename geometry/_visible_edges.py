"""Hidden-line removal on a boundary.

An edge's visibility changes only where it crosses a contour, or where its face turns away. It is split at those
parameters, and one ray test decides each interval. A parameter is a span's index plus a fraction of that span.
"""

import math
from collections.abc import Callable, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from ._boundary_arrays import (
    RELATIVE_DEFLECTION,
    Boundary,
    compute_face_normals,
    cross,
    dot,
    evaluate_spans,
    find_zero_crossings,
    make_straight_spans,
)
from ._ray_tests import SURFACE_TOLERANCE, FaceBorders, find_occluded_points, find_overlapping_boxes
from ._results import Point

_MIN_FACING_COSINE = 1e-6  # below this cosine to the view direction, a face is edge-on or back-facing
_SMOOTH_EDGE_COSINE = 1 - 1e-6  # cosine between faces that meet without a visible edge
# Rays are offset sideways and from an interval's middle. Else, in a symmetric part, they pass between two faces.
_RAY_OFFSET = np.array([3.1e-4, 2.3e-4, 0])
_SAMPLE_FRACTION = 0.473


class Scene(NamedTuple):
    boundary: Boundary
    camera: np.ndarray  # unit vectors: right, up, and towards the viewer
    # For each body, whether it loses the quarter at −X and +Y. Empty where nothing is in section.
    is_sectioned: Sequence[bool] = ()
    # For bodies without boundary arrays: their visible curves, and tests for the points that they occlude.
    free_curves: Sequence[np.ndarray] = ()
    occluders: Sequence[Callable[[np.ndarray], np.ndarray]] = ()


class _CandidateSpans(NamedTuple):
    """The spans that may be visible."""

    points: np.ndarray
    starts_curve: np.ndarray  # whether it begins a curve
    is_contour: np.ndarray  # whether a solid's image ends here
    is_sectioned: np.ndarray  # whether its body is in section


def find_visible_edges(scene: Scene) -> list[list[Point]]:
    """The visible intervals of edges and silhouettes, in the camera's coordinates."""
    boundary = scene.boundary
    camera = scene.camera
    borders = FaceBorders(boundary)
    normals = compute_face_normals(boundary.faces, borders.face_indices, borders.local)
    facing = dot(normals, dot(boundary.faces["axes"], camera[2])[borders.face_indices][:, None]) - _MIN_FACING_COSINE
    is_sectioned = (
        np.array(scene.is_sectioned)[boundary.faces["body"]]
        if scene.is_sectioned
        else np.zeros(len(boundary.faces), bool)
    )
    edges, turning_points = _find_sharp_edges(boundary, borders, normals, facing, is_sectioned)
    silhouettes = _find_silhouettes(scene, borders, normals, facing, is_sectioned)
    lines = _CandidateSpans(
        *map(np.concatenate, zip(edges, silhouettes, *map(_convert_free_curve, scene.free_curves), strict=True))
    )
    projected = dot(lines.points[:, :, None], camera)
    tolerance = SURFACE_TOLERANCE + 2 * RELATIVE_DEFLECTION * np.ptp(lines.points[..., 1])

    breakpoints = np.concatenate([turning_points, np.flatnonzero(lines.starts_curve), [len(projected)]])
    planes = []  # where the spans pass through the two planes of the section
    if scene.is_sectioned:
        planes = [np.add(*find_zero_crossings(lines.points[..., axis])) for axis in (0, 1)]
    junctions = len(edges.points) + _find_silhouette_junctions(silhouettes.points)
    parameters = np.unique(
        np.concatenate(
            [breakpoints, junctions, _find_contour_crossings(projected, lines.is_contour, tolerance), *planes]
        ).round(5)
    )
    middles = parameters[:-1] + _SAMPLE_FRACTION * np.diff(parameters)
    spans = middles.astype(int)
    points = evaluate_spans(lines.points[spans], middles - spans) + dot(camera.T, _RAY_OFFSET)

    visible = np.flatnonzero(~(lines.is_sectioned[spans] & _is_in_removed_quarter(points)))
    images = dot(points[visible][:, None], camera)
    fronts, low, high = _compute_face_boxes(scene, borders, facing)
    point, front = find_overlapping_boxes(images, images, low - tolerance, high + tolerance)

    def survives_section(hits: np.ndarray, faces: np.ndarray) -> np.ndarray:
        return ~(is_sectioned[faces] & _is_in_removed_quarter(hits))

    visible = visible[
        ~find_occluded_points(points[visible], (point, fronts[front]), borders, camera[2], survives_section)
    ]
    for occluder in scene.occluders:
        visible = visible[~occluder(points[visible])]
    return _sample_curves(projected[..., :2], parameters[visible], parameters[visible + 1], breakpoints.round(5))


def _is_in_removed_quarter(points: np.ndarray) -> np.ndarray:
    return (points[:, 0] < -SURFACE_TOLERANCE / 4) & (points[:, 1] > 0)


def _find_sharp_edges(
    boundary: Boundary, borders: FaceBorders, normals: np.ndarray, facing: np.ndarray, is_sectioned: np.ndarray
) -> tuple[_CandidateSpans, np.ndarray]:
    """The sharp edges of front faces, and the parameters where one of their faces turns away."""
    by_span = np.argsort(borders.order).reshape(-1, 2)
    outward = dot(boundary.faces["axes"][borders.face_indices].transpose(0, 2, 1), normals[:, None, 1])
    sharp = dot(outward[by_span[:, 0]], outward[by_span[:, 1]]) < _SMOOTH_EDGE_COSINE
    fronts = (facing[by_span] > 0).reshape(-1, 6).sum(axis=1)
    selected = np.flatnonzero(sharp & (fronts > 0))
    first = (boundary.spans["first"][selected] == 1) | (np.diff(selected, prepend=-2) > 1)
    turning_points = [np.add(*find_zero_crossings(facing[by_span[selected, side]])) for side in (0, 1)]
    lines = _CandidateSpans(
        boundary.spans["points"][selected],
        first,
        fronts[selected] < 6,
        is_sectioned[boundary.spans["faces"][selected, 0]],
    )
    return lines, np.concatenate(turning_points)


def _find_silhouettes(
    scene: Scene, borders: FaceBorders, normals: np.ndarray, facing: np.ndarray, is_sectioned: np.ndarray
) -> _CandidateSpans:
    """The lines along which round faces turn away. They join the points at which their borders do so, in pairs."""
    span_indices, fraction = find_zero_crossings(facing)
    face_indices = borders.face_indices[span_indices]
    points = evaluate_spans(scene.boundary.spans["points"][borders.spans[span_indices]], fraction)
    view = dot(scene.boundary.faces["axes"][face_indices], scene.camera[2])
    flank = cross(evaluate_spans(normals[span_indices], fraction), view) > 0
    order = np.lexsort((evaluate_spans(borders.local[span_indices], fraction)[:, 2], flank, face_indices))
    starts = order[::2]
    ends = order[1::2]
    all_true = np.ones(len(starts), bool)
    return _CandidateSpans(
        make_straight_spans(points[starts], points[ends]), all_true, all_true, is_sectioned[face_indices[starts]]
    )


def _find_silhouette_junctions(silhouettes: np.ndarray) -> np.ndarray:
    """The parameters where one silhouette ends on another, as where a tube enters a bore of equal diameter."""
    starts = silhouettes[:, None, 0]
    chords = silhouettes[:, None, 2] - silhouettes[:, None, 0]
    offsets = silhouettes[:, ::2].reshape(-1, 3) - starts
    fractions = dot(offsets, chords) / np.maximum(dot(chords, chords), 1e-12)
    perpendicular_offsets = offsets - fractions[..., None] * chords
    line, end = np.nonzero(
        (dot(perpendicular_offsets, perpendicular_offsets) < SURFACE_TOLERANCE**2) & (fractions > 0) & (fractions < 1)
    )
    return line + fractions[line, end]


def _convert_free_curve(curve: np.ndarray) -> _CandidateSpans:
    indices = np.arange(len(curve) - 1)
    return _CandidateSpans(make_straight_spans(curve[:-1], curve[1:]), indices == 0, indices >= 0, indices < 0)


def _compute_span_boxes(projected: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    return np.minimum(projected[:, 0], projected[:, 2]), np.maximum(projected[:, 0], projected[:, 2])


def _compute_face_boxes(
    scene: Scene, borders: FaceBorders, facing: np.ndarray
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """The faces that are at least partly front-facing, and their bounding boxes."""
    low, high = _compute_span_boxes(dot(scene.boundary.spans["points"][:, :, None], scene.camera))
    low = np.minimum.reduceat(low[borders.spans], borders.starts)
    high = np.maximum.reduceat(high[borders.spans], borders.starts)
    fronts = np.flatnonzero(np.maximum.reduceat(facing[:, 1], borders.starts) > 0)
    return fronts, low[fronts], high[fronts]


def _find_contour_crossings(projected: np.ndarray, contour: np.ndarray, tolerance: float) -> np.ndarray:
    """The parameters where a span passes behind a contour, within `tolerance`. False positives are harmless."""
    low, high = _compute_span_boxes(projected)
    contours = np.flatnonzero(contour)
    one, other = find_overlapping_boxes(low, high, low[contours] - tolerance, high[contours] + tolerance)
    other = contours[other]
    starts = projected[:, 0].copy()
    chords = projected[:, 2] - projected[:, 0]
    lengths = np.hypot(chords[:, 0], chords[:, 1])
    determinant = chords[one, 0] * chords[other, 1] - chords[one, 1] * chords[other, 0]
    # Adjacent spans of a curve meet at their ends, which is no crossing.
    skew = (np.abs(determinant) > 1e-4 * lengths[one] * lengths[other] + 1e-9) & (one != other)
    one = one[skew]
    other = other[skew]
    determinant = determinant[skew]
    gap = starts[other] - starts[one]
    fraction = cross(gap, chords[other]) / determinant
    other_fraction = cross(gap, chords[one]) / determinant
    intersects = np.abs(fraction - 0.5) < 0.5 + tolerance / lengths[one]
    intersects &= np.abs(other_fraction - 0.5) < 0.5 + tolerance / lengths[other]
    intersects &= gap[:, 2] + other_fraction * chords[other, 2] - fraction * chords[one, 2] > -2 * tolerance
    intersects &= ~((np.abs(one - other) == 1) & (np.abs(one + fraction - other - other_fraction) < 1e-6))
    one, other, determinant, fraction, other_fraction = (
        values[intersects] for values in (one, other, determinant, fraction, other_fraction)
    )
    # One Newton step from the chords' intersection to that of the curves.
    gap = evaluate_spans(projected[other], other_fraction.clip(0, 1)) - evaluate_spans(
        projected[one], fraction.clip(0, 1)
    )
    return one + (fraction.clip(0, 1) + cross(gap, chords[other]) / determinant).clip(0, 1)


def _sample_curves(
    projected: np.ndarray, starts: np.ndarray, ends: np.ndarray, breakpoints: np.ndarray
) -> list[list[Point]]:
    """Sample the intervals from `starts` to `ends`. Adjacent ones form one curve, unless they meet at a breakpoint."""
    if not len(starts):
        return []
    breaks = (starts[1:] != ends[:-1]) | np.isin(starts[1:], breakpoints)
    is_curved = (np.abs(cross(projected[:, 2] - projected[:, 0], projected[:, 1] - projected[:, 0])) > 1e-7).tolist()
    parameters = []
    spans = []
    counts = []
    for start, end in zip(starts[np.r_[True, breaks]].tolist(), ends[np.r_[breaks, True]].tolist(), strict=True):
        first = math.floor(start)
        last = math.ceil(end) - 1
        inner: Sequence[float] = range(first + 1, last + 1)
        if len(inner) < 3 and is_curved[first]:  # fitting an arc needs five points
            inner = [start + (end - start) * step / 4 for step in (1, 2, 3)]
        parameters += [start, *inner, end]
        spans += [first, *map(int, inner), last]
        counts.append(len(inner) + 2)
    points = map(tuple, evaluate_spans(projected[spans], np.subtract(parameters, spans)).tolist())
    return [list(islice(points, count)) for count in counts]
