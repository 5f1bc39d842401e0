"""A part's faces and edges as arrays: all that a view needs of its solids, without the kernel.

A face lies on a plane, a cylinder or a cone, which is kept exactly. An edge is a chain of spans, each the parabola
through three of its points, which stays within a micrometre of it.
"""

from typing import NamedTuple

import msgspec
import numpy as np

# The maximum deflection of an edge from the chords of its spans, as a fraction of the part's diameter.
RELATIVE_DEFLECTION = 1 / 3000

FACE = np.dtype(
    [
        ("origin", "<f8", 3),
        ("axes", "<f8", (3, 3)),  # X, Y and Z of its local frame. Z is a plane's outward normal, or the axis
        ("radius", "<f8"),  # at the origin
        ("slope", "<f8"),  # growth of the radius along the axis
        ("side", "<f8"),  # 1 for the outside of a cylinder or cone, −1 for its inside, 0 for a plane
        ("body", "<i8"),
    ]
)
SPAN = np.dtype(
    [
        ("points", "<f8", (3, 3)),  # start, middle and end
        ("faces", "<i8", 2),
        ("first", "<i8"),  # 1 where an edge begins
    ]
)


class Boundary(NamedTuple):
    faces: np.ndarray  # of FACE
    spans: np.ndarray  # of SPAN

    def transform(self, origin: float, flipped: bool) -> "Boundary":
        """Rotate 180° about Y if `flipped`, then translate along Z by `origin`."""
        axis_signs = (-1, 1, -1) if flipped else (1, 1, 1)
        faces = self.faces.copy()
        spans = self.spans.copy()
        faces["origin"] = faces["origin"] * axis_signs + (0, 0, origin)
        faces["axes"] *= axis_signs
        spans["points"] = spans["points"] * axis_signs + (0, 0, origin)
        return Boundary(faces, spans)


class StoredBoundary(msgspec.Struct, frozen=True):
    """One body's boundary, as the cache holds it."""

    material: str
    faces: bytes
    spans: bytes

    def unpack(self) -> Boundary:
        return Boundary(np.frombuffer(self.faces, FACE), np.frombuffer(self.spans, SPAN))


def concatenate_boundaries(boundaries: list[Boundary]) -> Boundary:
    """One boundary, whose `body` field is the index into `boundaries`."""
    # As bytes, since NumPy joins records field by field, which is slow.
    faces = np.frombuffer(bytearray().join(boundary.faces.tobytes() for boundary in boundaries), FACE)
    spans = np.frombuffer(bytearray().join(boundary.spans.tobytes() for boundary in boundaries), SPAN)
    counts = np.array([len(boundary.faces) for boundary in boundaries], int)
    faces["body"] = np.repeat(np.arange(len(boundaries)), counts)
    spans["faces"] += np.repeat(np.cumsum(counts) - counts, [len(boundary.spans) for boundary in boundaries])[:, None]
    return Boundary(faces, spans)


def dot(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Written out, since a matrix product may round equal points differently, depending on their index in the array."""
    return first[..., 0] * second[..., 0] + first[..., 1] * second[..., 1] + first[..., 2] * second[..., 2]


def cross(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """The cross product of two 2D vectors."""
    return first[..., 0] * second[..., 1] - first[..., 1] * second[..., 0]


def make_straight_spans(starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
    return np.stack([starts, (starts + ends) / 2, ends], axis=1)


def evaluate_spans(points: np.ndarray, fraction: np.ndarray) -> np.ndarray:
    """The point of each span at `fraction` of its length."""
    start = points[:, 0]
    middle = points[:, 1]
    end = points[:, 2]
    fraction = fraction[:, None]
    return start + fraction * (end - start) + fraction * (1 - fraction) * (4 * middle - 2 * (start + end))


def find_zero_crossings(values: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The spans whose ends differ in the sign of a value that is given at their three points, and where it is zero."""
    span_indices = np.flatnonzero((values[:, 0] > 0) != (values[:, 2] > 0))
    start, middle, end = values[span_indices].T
    curvature = 2 * (start + end) - 4 * middle
    slope = end - start - curvature
    root = np.sign(end - start) * np.sqrt(np.maximum(slope**2 - 4 * curvature * start, 0))
    return span_indices, np.clip(solve_quadratic(curvature, slope, start, root), 0, 1)


def solve_quadratic(a: np.ndarray, b: np.ndarray, c: np.ndarray, slope: np.ndarray) -> np.ndarray:
    """The root of a·t² + b·t + c at which it has this slope, ±√(b² − 4ac), by the numerically stable formula."""
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.nan_to_num(np.where(b * slope > 0, -2 * c / (b + slope), (slope - b) / (2 * a)), posinf=0, neginf=0)


def to_face_frame(faces: np.ndarray, face_indices: np.ndarray, points: np.ndarray) -> np.ndarray:
    """Each row of points in the frame of the face with the corresponding index in `face_indices`."""
    offsets = points - faces["origin"][face_indices][:, None]
    return dot(offsets[:, :, None], faces["axes"][face_indices][:, None])


def compute_face_normals(faces: np.ndarray, face_indices: np.ndarray, local: np.ndarray) -> np.ndarray:
    """Outward unit normals at points that `to_face_frame` returned, in that same frame."""
    side = faces["side"][face_indices][:, None]
    slope = faces["slope"][face_indices][:, None]
    scale = side / np.sqrt(1 + slope**2)
    radial = scale / np.maximum(np.sqrt(local[..., 0] ** 2 + local[..., 1] ** 2), 1e-12)
    axial = np.broadcast_to(np.where(side == 0, 1, -scale * slope), radial.shape)
    return np.stack([radial * local[..., 0], radial * local[..., 1], axial], axis=-1)
