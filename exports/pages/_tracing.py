"""A picture as a few areas of flat colour, for a format that cannot embed one."""

import io
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from contourpy import contour_generator
from PIL import Image

from ._page import Picture, Point

_MAX_COLOURS = 8
_MAX_POINTS = 4000
_RESOLUTIONS = (480, 240, 120, 60, 30)  # along the longer side: the first within _MAX_POINTS is used
_MIN_COLOUR_FRACTION = 0.002  # of the picture, for a colour of its own
_COLOUR_TOLERANCE = 48  # the distance in RGB up to which two colours count as one
_SIMPLIFY_TOLERANCE = 0.4  # pixels that an outline may move when it is simplified
_WHITE = (255, 255, 255)


class Area(NamedTuple):
    colour: tuple[int, int, int]
    loops: list[list[Point]]  # its outline, then its holes


@lru_cache(maxsize=4)  # a batch has one logo, on two papers
def trace_picture(picture: Picture) -> list[Area]:
    """The areas of `picture` that are not white, in page coordinates."""
    with Image.open(io.BytesIO(picture.data)) as opened:
        image = Image.alpha_composite(Image.new("RGBA", opened.size, "white"), opened.convert("RGBA")).convert("RGB")
    palette = _extract_palette(image)
    areas = []
    for pixels in _RESOLUTIONS:
        size = [max(1, round(side * pixels / max(image.size))) for side in image.size]
        areas = _trace_areas(image.resize((size[0], size[1]), Image.Resampling.BILINEAR), palette, picture)
        if sum(len(loop) for area in areas for loop in area.loops) <= _MAX_POINTS:
            break
    return areas


def _extract_palette(image: Image.Image) -> Any:
    """White, then the commonest colours. Pixels on an edge are blends, and do not count."""
    pixels = np.asarray(image, dtype=int)
    padded = np.pad(pixels, ((1, 1), (1, 1), (0, 0)), "edge")
    neighbours = padded[:-2, 1:-1], padded[2:, 1:-1], padded[1:-1, :-2], padded[1:-1, 2:]
    is_uniform = np.max([np.abs(pixels - other).max(2) for other in neighbours], 0) < _COLOUR_TOLERANCE / 2
    is_coloured = np.linalg.norm(pixels - _WHITE, axis=2) > _COLOUR_TOLERANCE
    samples = (
        pixels[is_uniform & is_coloured] if (is_uniform & is_coloured).any() else pixels[is_coloured]
    )  # thin strokes are all edge
    bins = samples // 32 @ (64, 8, 1)
    counts = np.bincount(bins, minlength=1)
    colours = [np.array(_WHITE)]
    for index in np.argsort(-counts, kind="stable"):
        if counts[index] <= _MIN_COLOUR_FRACTION * len(samples) or len(colours) > _MAX_COLOURS:
            break
        colour = np.median(samples[bins == index], 0).astype(int)
        if min(np.linalg.norm(colour - other) for other in colours) > _COLOUR_TOLERANCE:
            colours.append(colour)
    return np.array(colours)


def _compute_coverage(pixels: Any, palette: Any) -> Any:
    """The fraction of each `palette` colour in each pixel, from the nearest blend of two colours."""
    coverage = np.zeros((*pixels.shape[:2], len(palette)))
    min_error = np.full(pixels.shape[:2], np.inf)
    for second in range(len(palette)):
        for first in range(second):
            step = palette[second] - palette[first]
            offset = pixels - palette[first]
            along = np.clip(offset @ step / (step @ step), 0, 1)
            # A colour of the palette can itself be a blend of two others: then it is preferred.
            error = np.linalg.norm(offset - along[..., None] * step, axis=2) + 8 * np.minimum(along, 1 - along)
            better = error < min_error
            min_error[better] = error[better]
            coverage[better] = 0
            coverage[better, first] = 1 - along[better]
            coverage[better, second] = along[better]
    return coverage


def _trace_areas(image: Image.Image, palette: Any, picture: Picture) -> list[Area]:
    left, bottom, right, top = picture.box
    pixel = np.array([(right - left) / image.width, (bottom - top) / image.height])
    coverage = _compute_coverage(np.asarray(image, dtype=float), palette)
    areas = []
    for index, (red, green, blue) in enumerate(palette.tolist()[1:], 1):
        # The blank border closes the outlines that reach the picture's edge.
        contours: Any = contour_generator(z=np.pad(coverage[..., index], 1), fill_type="OuterOffset").filled(0.5, 2)
        for points, offsets in zip(*contours, strict=True):
            loops = [_simplify_outline(loop)[:-1] for loop in np.split(points, offsets[1:-1])]
            if len(loops[0]) > 2:
                placed = [((loop - 0.5) * pixel + (left, top)).tolist() for loop in loops if len(loop) > 2]
                areas.append(Area((red, green, blue), [[(x, y) for x, y in loop] for loop in placed]))
    return areas


def _simplify_outline(points: Any) -> Any:
    """Simplify a polyline by the Ramer-Douglas-Peucker algorithm."""
    retained = {0, len(points) - 1}
    segments = [(0, len(points) - 1)]
    while segments:
        first, last = segments.pop()
        offsets = points[first:last] - points[first]
        chord = points[last] - points[first]
        length = np.hypot(*chord)
        distances = np.abs(offsets @ (chord[1], -chord[0])) / length if length else np.hypot(*offsets.T)
        if distances.max() > _SIMPLIFY_TOLERANCE:
            retained.add(middle := first + int(distances.argmax()))
            segments += [(first, middle), (middle, last)]
    return points[sorted(retained)]
