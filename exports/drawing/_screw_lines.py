"""Where a model's screws lie, and the centre lines and pitch circles that show it."""

import math
from collections.abc import Callable, Sequence

from ...catalogs._screw_axes import Position, ScrewAxis
from ...geometry import _cached_shapes
from ...geometry._layout import PlacedProduct
from ..pages._page import Item, Path, Point

_OVERRUN = 1.5  # mm on paper
_TOLERANCE = 0.01  # mm
_MIN_SCREW_OFFSET = 0.5  # mm; a screw that passes nearer to the axis is radial


def find_screw_axes(row: Sequence[PlacedProduct]) -> list[ScrewAxis]:
    """In the coupling's frame."""
    axes = []
    for placed in row:
        product = placed.product
        if not (product.part and product.part.fasteners):
            continue
        for body in _cached_shapes.get_measures(product):
            if body.material == "screw_steel":
                axis = product.form.get_screw_axis(body.centroid)
                start = _round_position(placed.transform_point(axis.start))
                end = _round_position(placed.transform_point(axis.end))
                axes.append(ScrewAxis(start, end, axis.head_diameter))
    return axes


def _round_position(position: Position) -> Position:
    x, y, z = position
    return round(x, 3) + 0.0, round(y, 3) + 0.0, round(z, 3) + 0.0


def find_pitch_diameter(row: Sequence[PlacedProduct], axes: Sequence[ScrewAxis], far_end: bool) -> float | None:
    """The diameter of the circle on which the axial screws lie, or the holes for them that open to this end."""
    for axis in axes:
        if axis.is_axial:
            return 2 * math.hypot(*axis.start[:2])
    for placed in row:
        if diameter := placed.product.form.get_hole_circle(far_end):
            return diameter
    return None


def find_screw_offsets(axes: Sequence[ScrewAxis]) -> list[Point]:
    """For each tangential screw, the X and Y at which it passes nearest to the coupling's axis."""
    offsets = []
    for axis in axes:
        if axis.is_axial:
            continue
        start, end = complex(*axis.start[:2]), complex(*axis.end[:2])
        direction = (end - start) / abs(end - start)
        nearest = 1j * (start / direction).imag * direction
        if abs(nearest) > _MIN_SCREW_OFFSET:
            offsets.append((nearest.real, nearest.imag))
    return offsets


def _draw_centre_line(start: Point, end: Point) -> Path:
    overrun_fraction = _OVERRUN / math.dist(start, end)
    dx = overrun_fraction * (end[0] - start[0])
    dy = overrun_fraction * (end[1] - start[1])
    return Path([(start[0] - dx, start[1] - dy), (end[0] + dx, end[1] + dy)], "CENTRE")


def draw_side_centre_lines(axes: Sequence[ScrewAxis], transform: Callable[[Point], Point]) -> list[Item]:
    """The lines of the screws that cross the axis, and of the axial ones in the section plane. Each is drawn once."""
    strokes = [(min(ends), max(ends)) for axis in axes for ends in _list_side_strokes(axis)]
    return [_draw_centre_line(transform(start), transform(end)) for start, end in dict.fromkeys(strokes)]


def _list_side_strokes(axis: ScrewAxis) -> list[tuple[Point, Point]]:
    x, y, z = axis.start
    _, last_y, last_z = axis.end
    if axis.is_axial:
        in_section = abs(x) < _TOLERANCE and y > _TOLERANCE
        return [((z, y), (last_z, y))] if in_section else []
    if abs(last_y - y) > _TOLERANCE:
        return [((z, y), (z, last_y))]
    head = axis.head_diameter / 2  # seen end on, the screw gets a cross
    return [((z - head, y), (z + head, y)), ((z, y - head), (z, y + head))]


def draw_end_centre_lines(axes: Sequence[ScrewAxis], scale: float, far_end: bool) -> list[Item]:
    """An axial screw gets a stroke across its pitch circle. None repeats the view's own centre lines."""
    x_scale = scale if far_end else -scale
    lines: list[Item] = []
    for axis in axes:
        start = (x_scale * axis.start[0], scale * axis.start[1])
        end = (x_scale * axis.end[0], scale * axis.end[1])
        if axis.is_axial:
            x, y = start
            fraction = scale * axis.head_diameter / 2 / math.hypot(x, y)
            start = (x * (1 - fraction), y * (1 - fraction))
            end = (x * (1 + fraction), y * (1 + fraction))
        is_on_vertical_axis = abs(start[0]) < _TOLERANCE and abs(end[0]) < _TOLERANCE
        is_on_horizontal_axis = abs(start[1]) < _TOLERANCE and abs(end[1]) < _TOLERANCE
        if not is_on_vertical_axis and not is_on_horizontal_axis:
            lines.append(_draw_centre_line(start, end))
    return lines
