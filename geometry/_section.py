"""The section of a body in the plane X = 0, above the axis."""

import math
from itertools import pairwise

import numpy as np

from ._boundary_arrays import (
    FACE,
    SPAN,
    Boundary,
    dot,
    evaluate_spans,
    find_zero_crossings,
    make_straight_spans,
    to_face_frame,
)
from ._ray_tests import FaceBorders

_PLANE_X = 1e-5  # X of the cut: beside the many vertices that lie at 0, so that each is clearly on one side
_ANGLE_STEP = math.radians(6)  # between the points of a curve round a face

Triple = list[float]


def find_section_loops(boundary: Boundary) -> list[np.ndarray]:
    """The outlines of the cut, as points in order.

    The plane meets the edges in points. Each face joins its points in pairs, and each point belongs to two faces.
    """
    spans, fraction = find_zero_crossings(boundary.spans["points"][..., 0] - _PLANE_X)
    points = evaluate_spans(boundary.spans["points"][spans], fraction)
    on_face: dict[int, list[int]] = {}
    for point_index, pair in enumerate(boundary.spans["faces"][spans].tolist()):
        for face in pair:
            on_face.setdefault(face, []).append(point_index)
    links: dict[int, list[tuple[int, int, list[Triple]]]] = {point_index: [] for point_index in range(len(points))}
    loops = []
    for face in sorted({*on_face, *np.flatnonzero(_is_oblique(boundary.faces)).tolist()}):
        point_indices = on_face.get(face, [])
        for start, end, between in _find_segments(boundary, face, points[point_indices]):
            if point_indices:
                links[point_indices[start]].append((point_indices[end], face, between))
                links[point_indices[end]].append((point_indices[start], face, between[::-1]))
            else:
                loops.append(between)
    while links:
        loop = []
        current = next(iter(links))
        last_face = -1
        while current in links:
            next_index, last_face, between = next(link for link in links.pop(current) if link[1] != last_face)
            loop += [points[current].tolist(), *between]
            current = next_index
        loops.append(loop)
    return [np.array(upper) for loop in loops if len(upper := _clip_above_axis(loop)) > 2]


def _is_oblique(faces: np.ndarray) -> np.ndarray:
    """Whether a round face is cut in a curve, as a tangential screw is, and not in lines along its axis."""
    return (faces["side"] != 0) & (np.abs(faces["axes"][..., 2, 0]) > 1e-6)


def _find_segments(boundary: Boundary, face: int, points: np.ndarray) -> list[tuple[int, int, list[Triple]]]:
    """Which of a face's points the cut joins, and the points of its curve between them."""
    surface = boundary.faces[face]
    if _is_oblique(surface):
        return _find_curved_segments(boundary, face, points)
    _, y, z = surface["axes"][2]
    axis = np.array([0, y, z])
    across = np.array([0, -z, y])
    offsets = points - surface["origin"]
    if surface["side"]:
        order = np.lexsort((dot(offsets, axis), dot(offsets, across) > 0))
    else:
        order = np.argsort(dot(offsets, across), kind="stable")
    return [(start, end, []) for start, end in order.reshape(-1, 2).tolist()]


def _find_curved_segments(boundary: Boundary, face: int, points: np.ndarray) -> list[tuple[int, int, list[Triple]]]:
    surface = boundary.faces[face]
    origin = surface["origin"]
    axes = surface["axes"]
    radius = surface["radius"]
    slope = surface["slope"]

    def evaluate_curve(angles: np.ndarray) -> np.ndarray:
        radius_vectors = np.cos(angles)[:, None] * axes[0] + np.sin(angles)[:, None] * axes[1]
        base = origin + radius * radius_vectors
        generators = axes[2] + slope * radius_vectors
        return base + generators * ((_PLANE_X - base[:, 0]) / generators[:, 0])[:, None]

    def is_on_face(angle: float) -> bool:
        local = to_face_frame(boundary.faces, np.array([face]), evaluate_curve(np.array([angle]))[None])[0]
        return bool(FaceBorders(boundary).contains_points(np.array([face]), local)[0])

    def sample_interior(start: float, sweep: float) -> list[Triple]:
        return evaluate_curve(np.linspace(start, start + sweep, math.ceil(sweep / _ANGLE_STEP) + 1)[1:-1]).tolist()

    if not len(points):
        xs = boundary.spans["points"][(boundary.spans["faces"] == face).any(axis=1), 0, 0]
        is_closed_curve = xs.min() < _PLANE_X < xs.max() and is_on_face(1)
        return (
            [(0, 0, [*evaluate_curve(np.zeros(1)).tolist(), *sample_interior(0, math.tau)])] if is_closed_curve else []
        )
    angles = np.arctan2(dot(points - origin, axes[1]), dot(points - origin, axes[0]))
    order = np.argsort(angles, kind="stable")
    starts = angles[order]
    sweeps = np.diff(starts, append=starts[0] + math.tau)
    # Alternate intervals lie on the face. Testing the widest one is the most robust.
    widest = int(sweeps.argmax())
    first = (widest + (not is_on_face(starts[widest] + 0.47 * sweeps[widest]))) % 2
    return [
        (order[index], order[(index + 1) % len(order)], sample_interior(starts[index], sweeps[index]))
        for index in range(first, len(order), 2)
    ]


def _clip_above_axis(loop: list[Triple]) -> list[Triple]:
    clipped = []
    for (_, y, z), (_, next_y, next_z) in pairwise([*loop, loop[0]]):
        if y > 0:
            clipped.append([0, y, z])
        if (y > 0) != (next_y > 0):
            clipped.append([0, 0, z + (next_z - z) * y / (y - next_y)])
    return clipped


def make_section_face(loops: list[np.ndarray]) -> Boundary:
    """The section as a two-sided face, valid for a flipped and an unflipped part."""
    faces = np.zeros(2, FACE)
    faces["axes"] = [[(0, 0, 1), (0, 1, 0), (side, 0, 0)] for side in (-1, 1)]
    points = np.concatenate([make_straight_spans(loop, np.roll(loop, -1, axis=0)) for loop in loops])
    spans = np.zeros(len(points), SPAN)
    spans["points"] = points
    spans["faces"] = (0, 1)
    # A new curve starts where a step differs from the previous one by 30 % or more.
    steps = (points[:, 2, 1] - points[:, 0, 1]) + 1j * (points[:, 2, 2] - points[:, 0, 2])
    previous_steps = np.roll(steps, 1)
    spans["first"] = np.abs(steps - previous_steps) >= 0.3 * np.abs(previous_steps)
    spans["first"][np.cumsum([0, *map(len, loops[:-1])])] = 1
    return Boundary(faces, spans)
