"""Visibility tests: a ray from each point to the viewer is intersected with the exact surfaces of a boundary."""

import math
from collections.abc import Callable

import numpy as np

from ._boundary_arrays import Boundary, cross, dot, solve_quadratic, to_face_frame

SURFACE_TOLERANCE = 0.004  # mm. A point within this distance of a surface lies on it
_CHUNK_SIZE = 128  # boxes compared in one step, which bounds the memory
_MAX_COORDINATE = 1e9  # mm, beyond every part

# Given points and the faces that they lie on, returns which of them the section does not remove.
SectionFilter = Callable[[np.ndarray, np.ndarray], np.ndarray]


def find_overlapping_boxes(
    low: np.ndarray, high: np.ndarray, other_low: np.ndarray, other_high: np.ndarray
) -> tuple[np.ndarray, np.ndarray]:
    """The pairs of boxes, in view coordinates, in which the other box may occlude the first."""
    # With these signs, each of the five conditions is `other_limits >= box_limits`.
    box_limits = np.concatenate([low, -high[:, :2]], axis=1).T.astype("f4", order="C")
    other_limits = np.concatenate([other_high, -other_low[:, :2]], axis=1).T.astype("f4", order="C")
    pairs = [np.zeros((2, 0), int)]
    for start in range(0, len(low), _CHUNK_SIZE):
        chunk = box_limits[:, start : start + _CHUNK_SIZE]
        candidates = np.flatnonzero((other_limits >= chunk.min(axis=1, keepdims=True)).all(axis=0))
        overlaps = (np.ascontiguousarray(other_limits[:, candidates])[:, None] >= chunk[:, :, None]).all(axis=0)
        one, other = np.divmod(np.flatnonzero(overlaps), max(len(candidates), 1))
        pairs.append(np.array([one + start, candidates[other]]))
    one, other = np.concatenate(pairs, axis=1)
    return one, other


def _to_surface_coordinates(local: np.ndarray, side: np.ndarray) -> np.ndarray:
    """A point's two coordinates on its face: X and Y on a plane, else the angle and the height."""
    x = local[..., 0]
    y = local[..., 1]
    z = local[..., 2]
    return np.stack([np.where(side == 0, x, np.arctan2(y, x)), np.where(side == 0, y, z)], axis=-1)


def expand_ranges(starts: np.ndarray, ends: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """For all integers of the ranges from `starts` to `ends`: the index of their range, and their value.

    >>> [values.tolist() for values in expand_ranges(np.array([5, 9, 2]), np.array([7, 9, 3]))]
    [[0, 0, 2], [5, 6, 2]]
    """
    counts = ends - starts
    range_indices = np.repeat(np.arange(len(counts)), counts)
    return range_indices, np.arange(len(range_indices)) + (ends - np.cumsum(counts))[range_indices]


class FaceBorders:
    """The spans that bound each face of a boundary, in the order of the faces."""

    def __init__(self, boundary: Boundary) -> None:
        self.faces = boundary.faces
        face_indices = boundary.spans["faces"].ravel()
        self.order = np.argsort(
            face_indices, kind="stable"
        )  # into the spans' faces, so `order // 2` is the span's index
        self.spans = self.order // 2
        self.face_indices = face_indices[self.order]
        self.starts = np.searchsorted(self.face_indices, np.arange(len(boundary.faces)))
        self.local = to_face_frame(boundary.faces, self.face_indices, boundary.spans["points"][self.spans])

    def contains_points(self, face_indices: np.ndarray, local: np.ndarray) -> np.ndarray:
        """Whether each point of a surface is within its face: if so, an odd number of spans pass above it."""
        sides = self.faces["side"]
        points = _to_surface_coordinates(local, sides[face_indices])
        borders = _to_surface_coordinates(self.local, sides[self.face_indices][:, None])
        left, right = np.sort(borders[:, ::2, 0], axis=1).T
        wraps = (sides[self.face_indices] != 0) & (right - left > math.pi)
        # Complex numbers sort by face and then from left to right, so the points beneath a span are contiguous.
        sort_keys = face_indices + 1j * points[:, 0]
        order = np.argsort(sort_keys, kind="stable")
        face_start, start, end, face_end = (
            np.searchsorted(sort_keys[order], self.face_indices + 1j * across)
            for across in (-_MAX_COORDINATE, left, right, _MAX_COORDINATE)
        )
        # A span across the seam of a round face covers both ends of it.
        span, point = expand_ranges(
            np.concatenate([np.where(wraps, face_start, start), end]),
            np.concatenate([np.where(wraps, start, end), np.where(wraps, face_end, end)]),
        )
        span = span % len(wraps)
        point = order[point]
        offsets = borders[span] - points[point][:, None]
        offsets[wraps[span], :, 0] = (offsets[wraps[span], :, 0] + math.pi) % math.tau - math.pi
        start = offsets[:, 0]
        chord = offsets[:, 2] - offsets[:, 0]
        fraction = np.clip(-(start * chord).sum(axis=1) / (chord**2).sum(axis=1), 0, 1)
        bulge = 4 * fraction * (1 - fraction) * cross(chord, offsets[:, 1] - start)
        above = (cross(chord, start) + bulge) * chord[:, 0] > 0
        return np.bincount(point[above], minlength=len(points)) % 2 == 1


def find_occluded_points(
    points: np.ndarray,
    pairs: tuple[np.ndarray, np.ndarray],
    borders: FaceBorders,
    view_direction: np.ndarray,
    survives_section: SectionFilter,
) -> np.ndarray:
    """Whether each point's ray leaves a solid on its way. `pairs` are the points and faces that may meet."""
    point, face = pairs
    faces = borders.faces
    start = to_face_frame(faces, face, points[point][:, None])[:, 0]
    ray = dot(faces["axes"], view_direction)[face]
    side = faces["side"][face]
    slope = faces["slope"][face]
    # At a distance t along the ray, a·t² + b·t + c is zero on the surface, and rises outwards.
    radius = faces["radius"][face] + slope * start[:, 2]
    growth = slope * ray[:, 2]
    a = side * (ray[:, 0] ** 2 + ray[:, 1] ** 2 - growth**2)
    b = np.where(side == 0, ray[:, 2], 2 * side * (start[:, 0] * ray[:, 0] + start[:, 1] * ray[:, 1] - radius * growth))
    c = np.where(side == 0, start[:, 2], side * (start[:, 0] ** 2 + start[:, 1] ** 2 - radius**2))
    derivative = np.sqrt(np.maximum(b**2 - 4 * a * c, 0))
    distance = solve_quadratic(a, b, c, derivative)
    gradient_norm = np.where(side == 0, 1, 2 * np.abs(radius + growth * distance) * np.sqrt(1 + slope**2))
    hits = np.flatnonzero(distance * derivative > SURFACE_TOLERANCE * gradient_norm)
    hits = hits[survives_section(points[point[hits]] + distance[hits, None] * view_direction, face[hits])]
    within = borders.contains_points(face[hits], start[hits] + distance[hits, None] * ray[hits])
    return np.bincount(point[hits[within]], minlength=len(points)) > 0
