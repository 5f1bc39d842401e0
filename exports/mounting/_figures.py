"""The two figures of the mounting sheet: the exploded view, and the section with the axial positions."""

import cmath
import math

from ...catalogs._coupling import Span
from ...geometry import _cached_shapes
from ...geometry._layout import PlacedProduct
from ..drawing._dimensioning import Measurement, stack_dimensions
from ..drawing._drawn_coupling import DrawnCoupling, draw_curves
from ..drawing._side_view import draw_balloon, draw_section
from ..pages._page import Arc, Item, Label, Path, compute_bounds, make_rectangle, move_items
from ._positions import HubPosition, get_item_number, make_gauge

_AXIS_ANGLE = 30  # degrees by which the coupling's axis rises in an isometric view
_PART_SPACING = 5  # mm on paper, as the following lengths are
_EXPLODED_HEIGHT = 38
_SECTION_HEIGHT = 36
_SECTION_MARGIN = 24
_STUB_LENGTH = 8
_SHOULDER_HEIGHT = 3
_SHAFT_COLOUR = "#d9dde2"
_MAX_SHOULDER_RATIO = 0.6  # of a shoulder's drawn distance to the coupling's outside diameter


def _draw_isometric_part(placed: PlacedProduct, scale: float) -> list[Item]:
    """The isometric view, rotated so that the axis is horizontal at Y = 0."""
    rotation = cmath.rect(scale, -math.radians(_AXIS_ANGLE))

    def transform(point: tuple[float, float]) -> tuple[float, float]:
        rotated = complex(*point) * rotation
        return rotated.real, rotated.imag

    view = _cached_shapes.get_isometric_view([placed._replace(origin=0)])
    return [
        Path(item.points, item.layer) if isinstance(item, Path) else _rotate_arc(item)
        for item in draw_curves(view, transform, scale, "ISOMETRIC")
        if isinstance(item, Path | Arc)
    ]


def _rotate_arc(arc: Arc) -> Arc:
    return Arc(arc.centre, arc.radius, arc.layer, arc.start - _AXIS_ANGLE, arc.sweep)


def _list_exploded_row(drawn_coupling: DrawnCoupling, positions: list[HubPosition]) -> list[PlacedProduct]:
    """Each bush is on the side from which it enters its hub."""
    row = list(drawn_coupling.row)
    for position in positions:
        if position.end.bush and position.is_front_fixed:
            outer, inner = (0, 1) if position.side == "driver" else (-1, -2)
            row[outer], row[inner] = row[inner], row[outer]
    return row


def _draw_side_names(drawn_coupling: DrawnCoupling, left: float, right: float, y: float) -> list[Item]:
    return [
        Label(drawn_coupling.translate("driver_end"), (left, y), 2.3, bold=True),
        Label(drawn_coupling.translate("driven_end"), (right, y), 2.3, 1, bold=True),
    ]


def draw_exploded_view(drawn_coupling: DrawnCoupling, positions: list[HubPosition], width: float) -> list[Item]:
    """The parts side by side within `width`, driver first, with the item numbers of the drawing."""
    coupling = drawn_coupling.coupling
    row = _list_exploded_row(drawn_coupling, positions)
    boxes = [compute_bounds(_draw_isometric_part(placed, 1)) for placed in row]
    radius = max(max(box[3], -box[1]) for box in boxes)
    available_width = width - _PART_SPACING * (len(row) + 1)
    scale = min(available_width / sum(box[2] - box[0] for box in boxes), _EXPLODED_HEIGHT / 2 / radius)
    items: list[Item] = []
    x = 0.0
    for placed, (left, _, right, top) in zip(row, boxes, strict=True):
        assert placed.product.part
        items.append(Path([(x, 0), (x + _PART_SPACING - 0.5, 0)], "CENTRE"))
        x += _PART_SPACING
        items += move_items(_draw_isometric_part(placed, scale), x - scale * left, 0)
        middle = x + scale * (right - left) / 2
        number = get_item_number(coupling, placed.product.part)
        tube = placed.product.form.tube
        anchor_y = 0.85 * scale * (tube.diameter / 2 if tube else top)
        items += draw_balloon(number, (middle + 2, scale * radius + 6), (middle, anchor_y))
        x += scale * (right - left)
    items.append(Path([(x + 0.5, 0), (x + _PART_SPACING, 0)], "CENTRE"))
    if not coupling.is_part:
        items += _draw_side_names(drawn_coupling, 0, x + _PART_SPACING, -scale * radius - 4)
    return items


def _draw_shaft(radius: float, end_x: float, outer_x: float, has_shoulder: bool) -> list[Item]:
    """From its end at `end_x` to its shoulder at `outer_x`. Only the half in section is filled."""
    outline = [(outer_x, radius), (end_x, radius), (end_x, -radius), (outer_x, -radius)]
    items: list[Item] = [make_rectangle((outer_x, 0, end_x, radius), "SHAFTS", _SHAFT_COLOUR), Path(outline, "SHAFTS")]
    if has_shoulder:
        back = outer_x + math.copysign(_STUB_LENGTH / 2, outer_x - end_x)
        shoulder = radius + _SHOULDER_HEIGHT
        items.append(make_rectangle((back, 0, outer_x, shoulder), "SHAFTS", _SHAFT_COLOUR))
        items.append(Path([(back, shoulder), (outer_x, shoulder), (outer_x, -shoulder), (back, -shoulder)], "VISIBLE"))
    return items


def draw_position_section(drawn_coupling: DrawnCoupling, positions: list[HubPosition], width: float) -> list[Item]:
    """Below the section is the chain from shoulder to shoulder, and above it the gauge. Not to a standard scale."""
    coupling = drawn_coupling.coupling
    max_distance = _MAX_SHOULDER_RATIO * coupling.outside_diameter
    drawn_distances = [min(position.shoulder_distance or 0, max_distance) for position in positions]
    drawn_length = drawn_coupling.drawn_length + sum(drawn_distances)
    scale = min((width - 2 * _SECTION_MARGIN) / drawn_length, _SECTION_HEIGHT / coupling.outside_diameter)
    radius = scale * coupling.outside_diameter / 2

    def get_outline_point(z: float, sign: int) -> tuple[float, float]:
        return scale * drawn_coupling.to_drawn_z(z), sign * scale * drawn_coupling.get_radius_at(z)

    def measure_span(span: Span, sign: int) -> Measurement:
        ends = get_outline_point(span.start, sign), get_outline_point(span.end, sign)
        return Measurement(*ends, "<>", span.end - span.start)

    shafts: list[Item] = []
    gauge_spans = make_gauge(coupling).spans
    overall_span = Span("", 0, coupling.length)
    chain = [] if overall_span in gauge_spans else [measure_span(overall_span, -1)]
    end_points = []
    for position, distance, z, inwards in zip(positions, drawn_distances, (0, coupling.length), (1, -1), strict=True):
        face = get_outline_point(z, -1)
        seat = position.end.holder.seat
        shaft_radius = scale * seat.bore.diameter / 2 if seat else 0
        end_points.append((face[0] + inwards * scale * position.insertion_depth, -shaft_radius))
        chain.append(Measurement(face, end_points[-1], "<>", position.insertion_depth))
        has_shoulder = position.shoulder_distance is not None
        outer_x = face[0] - inwards * (scale * distance if has_shoulder else _STUB_LENGTH)
        if seat:
            shafts += _draw_shaft(shaft_radius, end_points[-1][0], outer_x, has_shoulder)
        if position.shoulder_distance:
            shoulder = outer_x, -shaft_radius - _SHOULDER_HEIGHT
            chain.append(Measurement(shoulder, face, "<>", position.shoulder_distance))
    shaft_distance = coupling.length - sum(position.insertion_depth for position in positions)
    chain.append(Measurement(end_points[0], end_points[1], "<>", shaft_distance))
    gauges = [measure_span(span, 1) for span in gauge_spans]
    section = draw_section(drawn_coupling, scale)
    _, bottom, _, top = compute_bounds(section)
    return [
        *shafts,
        *section,
        *stack_dimensions(chain, min(bottom, -radius), -1, drawn_coupling.notation),
        *stack_dimensions(gauges, max(top, radius), 1, drawn_coupling.notation),
    ]
