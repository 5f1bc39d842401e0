"""A shaded picture, drawn in software: it needs neither a screen nor a graphics card."""

import numpy as np
from PIL import Image

from ...geometry._ray_tests import expand_ranges
from ._meshes import Triangles

_OVERSAMPLING = 2
_MARGIN = 0.05
_BATCH_SIZE = 50_000  # rows of triangles, or pixels, processed at once, which bounds the memory


def _normalize_vector(*vector: float) -> np.ndarray:
    return np.array(vector) / np.linalg.norm(vector)


def _make_camera_matrix(towards_viewer: np.ndarray) -> np.ndarray:
    right = _normalize_vector(*np.cross((0, 1, 0), towards_viewer))
    return np.array([right, np.cross(towards_viewer, right), towards_viewer])


def _split_into_batches(costs: np.ndarray) -> list[np.ndarray]:
    """The indices of `costs`, in runs that each cost about one batch."""
    return np.split(np.arange(len(costs)), 1 + np.flatnonzero(np.diff(np.cumsum(costs) // _BATCH_SIZE)))


def _compute_spans(weights: np.ndarray, y: np.ndarray, width: int) -> tuple[np.ndarray, np.ndarray]:
    """Each triangle's first pixel on its row `y`, and how many it covers: those where all weights are positive."""
    slope = weights[:, :, 0]
    intercept = weights[:, :, 1] * y[:, None] + weights[:, :, 2] + 1e-9
    zero = -intercept / np.where(slope == 0, 1e-30, slope)
    left = np.ceil(np.where(slope >= 0, zero, 0).max(1).clip(0, width)).astype(int)
    right = np.floor(np.where(slope < 0, zero, width - 1).min(1).clip(-1, width - 1)).astype(int)
    return left, np.maximum(right - left + 1, 0)


def _rasterize(corners: np.ndarray, width: int, height: int) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Each pixel's nearest triangle (or −1) and its depth, and each triangle's map from x, y, 1 to weights."""
    plane = np.concatenate([corners[:, :, :2], np.ones((len(corners), 3, 1))], axis=2).transpose(0, 2, 1)
    drawn = np.abs(np.linalg.det(plane)) > 1e-6
    weights = np.zeros_like(plane)
    weights[drawn] = np.linalg.inv(plane[drawn])
    top = np.ceil(corners[:, :, 1].min(1)).astype(int)
    bottom = np.floor(corners[:, :, 1].max(1)).astype(int)
    rows = np.where(drawn, np.maximum(bottom - top + 1, 0), 0)
    depth_plane = np.einsum("tc,tck->tk", corners[:, :, 2], weights)
    depth = np.full(width * height, -np.inf)
    triangle_buffer = np.full(width * height, -1, "i4")
    for batch in _split_into_batches(rows):
        within, y = expand_ranges(top[batch], top[batch] + rows[batch])
        triangle = batch[within]
        left, lengths = _compute_spans(weights[triangle], y, width)
        for spans in _split_into_batches(lengths):
            span, xs = expand_ranges(left[spans], left[spans] + lengths[spans])
            ys = y[spans][span]
            triangle_indices = triangle[spans][span]
            zs = (
                depth_plane[triangle_indices, 0] * xs
                + depth_plane[triangle_indices, 1] * ys
                + depth_plane[triangle_indices, 2]
            )
            pixels = ys * width + xs
            np.maximum.at(depth, pixels, zs)
            front = zs >= depth[pixels]
            triangle_buffer[pixels[front]] = triangle_indices[front]
    return triangle_buffer, np.maximum(depth, -1e6, out=depth).astype("f4"), weights


def render_shaded(
    solids: list[Triangles], size: tuple[int, int], towards_viewer: tuple[float, float, float] = (-1, 0.55, -0.8)
) -> Image.Image:
    width, height = (side * _OVERSAMPLING for side in size)
    camera = _make_camera_matrix(_normalize_vector(*towards_viewer))
    corners = np.concatenate([solid.points[solid.corners] for solid in solids]) @ camera.T * (1, -1, 1)
    normals = np.concatenate([solid.normals[solid.corners] for solid in solids]) @ camera.T
    body = np.repeat(np.arange(len(solids)), [len(solid.corners) for solid in solids])
    low = corners.min((0, 1))
    high = corners.max((0, 1))
    scale = (1 - 2 * _MARGIN) * min(width / (high - low)[0], height / (high - low)[1])
    corners = (corners - (low + high) / 2) * scale + (width / 2, height / 2, 0)
    triangle_buffer, depth, weights = _rasterize(corners, width, height)
    triangle_buffer = triangle_buffer.reshape(height, width)
    depth = depth.reshape(height, width)
    colours = np.array([solid.colour for solid in solids])
    pixels = np.empty((height, width, 3), "u1")
    for rows in _split_into_batches(np.full(height, width)):
        band = np.arange(rows[0] - 1, rows[-1] + 2) % height  # with a row on each side, since edges lie between rows
        triangle_indices = triangle_buffer[band]
        row, x = covered = np.nonzero(triangle_indices >= 0)
        triangle = triangle_indices[covered]
        coordinates = np.stack([x, band[row], np.ones(len(x))], 1)
        normal = np.einsum("pc,pck->pk", np.einsum("pck,pk->pc", weights[triangle], coordinates), normals[triangle])
        normal /= np.maximum(np.linalg.norm(normal, axis=1, keepdims=True), 1e-9)
        shades = np.ones((len(band), width, 3), "f4")
        pixel_normals = np.zeros((len(band), width, 3), "f4")
        shades[covered] = _apply_lighting(colours[body[triangle]], normal)
        pixel_normals[covered] = normal
        shades[
            _detect_edges(pixel_normals, np.where(triangle_indices >= 0, body[triangle_indices], -1), depth[band])
        ] *= 0.35
        pixels[rows] = (shades[1:-1].clip(0, 1) * 255).round()
    return Image.fromarray(pixels).resize(size, Image.Resampling.LANCZOS)


def _apply_lighting(colours: np.ndarray, normals: np.ndarray) -> np.ndarray:
    key, fill = (np.maximum(normals @ _normalize_vector(*light), 0) for light in ((-0.35, 0.7, 0.65), (0.7, -0.2, 0.6)))
    gloss = np.maximum(normals @ _normalize_vector(-0.2, 0.4, 0.9), 0) ** 40
    return colours * (0.42 + 0.52 * key + 0.2 * fill)[:, None] + 0.18 * gloss[:, None]


def _detect_edges(normals: np.ndarray, bodies: np.ndarray, depth: np.ndarray) -> np.ndarray:
    """Pixels at a discontinuity: another solid, a sharp bend or a step in depth."""
    edges = np.zeros(bodies.shape, bool)
    for axis in (0, 1):
        edges |= bodies != np.roll(bodies, 1, axis)
        edges |= (bodies >= 0) & (np.einsum("yxk,yxk->yx", normals, np.roll(normals, 1, axis)) < 0.85)
        edges |= np.abs(np.roll(depth, 1, axis) - 2 * depth + np.roll(depth, -1, axis)) > 6
    return edges
