"""The side view at a scale: half in section, with hatching, dimensions, balloons and the names of its ends."""

import math
from collections.abc import Sequence
from dataclasses import replace

from ...catalogs._coupling import Part, Step
from ...catalogs._standards import ELASTOMERS
from ...geometry._results import Cut
from ..pages._fonts import measure_text_width
from ..pages._page import (
    BLACK,
    Arc,
    Hatch,
    Item,
    Label,
    Path,
    Point,
    compute_bounds,
    find_inside_intervals,
    list_boxes,
    merge_boxes,
)
from ._dimensioning import Measurement, draw_dimension, stack_dimensions
from ._drawn_coupling import CENTRE_OVERRUN, VIEW_LETTERS, DrawnCoupling, draw_curves
from ._screw_lines import draw_side_centre_lines, find_screw_axes

_BALLOON_RADIUS = 3.5
_VIEW_ARROW_LENGTH = 8
_HALF_BREAK = 1.5  # half the gap in a broken tube
_MIN_HATCHED_THICKNESS = 0.5  # mm on paper


def draw_section(drawn_coupling: DrawnCoupling, scale: float, true_length: bool = False) -> list[Item]:
    """The side view with its hatching and centre line. `true_length` draws a shortened tube at its full length."""

    def transform(point: Point) -> Point:
        z, y = point
        if true_length and z > drawn_coupling.break_z:
            z += drawn_coupling.omitted_length
        return scale * z, scale * y

    items = draw_curves(drawn_coupling.side, transform, scale)
    for index, cut in enumerate(drawn_coupling.side.cuts):
        loops = [[transform(point) for point in loop] for loop in cut.loops]
        items.append(_make_hatch(cut, index, loops))
    if drawn_coupling.omitted_length and not true_length:
        items = _insert_break(
            items, scale * drawn_coupling.break_z, scale * drawn_coupling.get_radius_at(drawn_coupling.break_z)
        )
    items += draw_side_centre_lines(find_screw_axes(drawn_coupling.row), transform)
    length = drawn_coupling.coupling.length if true_length else drawn_coupling.drawn_length
    return [*items, Path([(-CENTRE_OVERRUN, 0), (scale * length + CENTRE_OVERRUN, 0)], "CENTRE")]


def draw_dimensioned_section(drawn_coupling: DrawnCoupling, scale: float) -> list[Item]:
    radius = scale * drawn_coupling.coupling.outside_diameter / 2

    # An extension line starts on the outline, or at the corner of a shaft that is drawn.
    shaft_radii = {}
    if drawn_coupling.has_partial_insertion:
        shaft_radii = {seat.z_range[0 if seat.from_far_end else 1]: seat.diameter / 2 for seat in drawn_coupling.seats}

    def get_anchor(z: float) -> Point:
        return scale * drawn_coupling.to_drawn_z(z), -scale * shaft_radii.get(z, drawn_coupling.get_radius_at(z))

    lengths = [
        Measurement(get_anchor(start), get_anchor(end), _prefix_letter(letter, "<>"), end - start)
        for letter, start, end in drawn_coupling.spans
    ]
    items = [*draw_section(drawn_coupling, scale), *_draw_shaft_ends(drawn_coupling, scale)]
    lowest = min(-radius, compute_bounds(items)[1])
    above = [
        *_dimension_diameters(drawn_coupling, scale),
        *_dimension_inner_swing(drawn_coupling, scale),
        *_dimension_tube_wall(drawn_coupling, scale),
    ]
    if not drawn_coupling.coupling.is_part:
        above += _draw_balloons(drawn_coupling, scale, radius)
        above += _draw_view_arrows(drawn_coupling, scale, radius, above)
    return [*items, *stack_dimensions(lengths, lowest, -1, drawn_coupling.notation), *above]


def _draw_shaft_ends(drawn_coupling: DrawnCoupling, scale: float) -> list[Item]:
    """Phantom outlines of the shafts. Where one does not fill its seat, no edge of the hub marks its end."""
    if not drawn_coupling.has_partial_insertion:
        return []
    items: list[Item] = []
    for seat in drawn_coupling.seats:
        direction = -1 if seat.from_far_end else 1
        entry_x = scale * drawn_coupling.to_drawn_z(seat.entry)
        end_x = entry_x + direction * scale * seat.depth
        radius = scale * seat.diameter / 2
        items.append(Path([(entry_x, radius), (end_x, radius), (end_x, -radius), (entry_x, -radius)], "SHAFTS"))
    return items


def _prefix_letter(letter: str, template: str) -> str:
    return f"{letter} = {template}" if letter else template


def _draw_view_arrows(drawn_coupling: DrawnCoupling, scale: float, radius: float, others: Sequence[Item]) -> list[Item]:
    """Over each end its name, and the arrow along which its end view looks (ISO 128-3)."""
    tall_boxes = [box for box in list_boxes(others) if box[3] > radius + 2]  # balloons, and texts outside their arrows
    first, _, last, _ = merge_boxes(tall_boxes)
    length = scale * drawn_coupling.drawn_length
    y = radius + 4
    names = [drawn_coupling.translate("driver_end"), drawn_coupling.translate("driven_end")]
    # On a short coupling the arrows move apart, so that each name stays on its own side.
    min_offset = max(measure_text_width(name, 2.5, True) for name in names) + 3 - _VIEW_ARROW_LENGTH
    tips = [min(-1, first - 2, length / 2 - min_offset), max(length + 1, last + 2, length / 2 + min_offset)]
    # The names extend inwards from the arrows, and are placed above any item there.
    left_extent = tips[0] + min_offset
    right_extent = tips[1] - min_offset
    top = max([y + 5.3, *(box[3] for box in tall_boxes if box[0] < left_extent or box[2] > right_extent)])
    items: list[Item] = []
    for name, letter, tip, outwards in zip(names, VIEW_LETTERS, tips, (-1, 1), strict=True):
        tail = tip + outwards * _VIEW_ARROW_LENGTH
        arrowhead_base = tip + outwards * 3.5
        align = (1 + outwards) / 2
        items += [
            Path([(tail, y), (arrowhead_base, y)], "VIEW_ARROWS"),
            Path(
                [(tip, y), (arrowhead_base, y + 0.9), (arrowhead_base, y - 0.9)], "VIEW_ARROWS", closed=True, fill=BLACK
            ),
            Label(letter, (tail, y + 1.8), 3.5, align, bold=True),
            Label(name, (tail, top + 1.8), 2.5, align, bold=True),
        ]
    return items


def _get_diameter_position(drawn_coupling: DrawnCoupling, start: float, end: float) -> float:
    """Where a diameter is dimensioned across its own step: clear of a tube's break."""
    return start + min((end - start) / 2, 0.3 * drawn_coupling.coupling.outside_diameter)


def _dimension_tube_wall(drawn_coupling: DrawnCoupling, scale: float) -> list[Item]:
    """Across the cut wall, towards the tube's far end. A tube too short for it has its wall in the table alone."""
    min_clearance = 8.5 if drawn_coupling.notation.inches else 5  # beside the tube's diameter
    for member in drawn_coupling.coupling.members:
        tube = member.part.form.tube
        if not tube:
            continue
        start, end = member.to_coupling_interval(tube.start, tube.end)
        first = scale * start
        last = scale * drawn_coupling.to_drawn_z(end)
        x = last - 0.3 * (last - first)
        if x - scale * _get_diameter_position(drawn_coupling, start, end) < min_clearance:
            continue
        outer = scale * tube.diameter / 2
        template = "<>" if member.part.wall_is_printed else drawn_coupling.mark_approximate("<>")
        wall = Measurement((outer - scale * tube.wall, x), (outer, x), template, tube.wall)
        text_position = outer + wall.measure_text_width(drawn_coupling.notation) / 2 + 3.5
        return [draw_dimension(wall, x, text_position, drawn_coupling.notation, upright=True)]
    return []


def _dimension_inner_swing(drawn_coupling: DrawnCoupling, scale: float) -> list[Item]:
    """If an inner part has the largest swing diameter, no end view shows it. Dimension it on phantom lines."""
    coupling = drawn_coupling.coupling
    in_end_views = [part.swing_diameter for view in drawn_coupling.ends for part in view.parts]
    if coupling.swing_diameter <= max(coupling.outside_diameter, *in_end_views):
        return []
    member = max(coupling.members, key=lambda member: member.part.swing_diameter)
    radius = scale * coupling.swing_diameter / 2
    stretches = []
    for step in member.outline:
        if step.diameter == member.part.outside_diameter:
            stretches.append(
                (scale * drawn_coupling.to_drawn_z(step.start), scale * drawn_coupling.to_drawn_z(step.end))
            )
    items: list[Item] = []
    for start, end in stretches:
        items += [Path([(start, y), (end, y)], "SWING") for y in (radius, -radius)]
    start, end = stretches[0]
    x = start + 0.88 * (end - start)  # clear of the jaws and the screw
    swing = Measurement(
        (-radius, x), (radius, x), drawn_coupling.make_swing_template([member.part]), coupling.swing_diameter
    )
    text_position = radius + swing.measure_text_width(drawn_coupling.notation) / 2 + 1.5
    return [*items, draw_dimension(swing, x, text_position, drawn_coupling.notation, upright=True)]


def _dimension_diameters(drawn_coupling: DrawnCoupling, scale: float) -> list[Item]:
    """Each lettered diameter once: beside the view if nothing larger is in the way, else across its own step."""
    left = []
    right = []
    items: list[Item] = []
    for step in _list_dimensioned_steps(drawn_coupling):
        larger = [other for other in drawn_coupling.outline if other.diameter > step.diameter]
        if not any(other.start < step.start for other in larger):
            left.append(_measure_diameter(drawn_coupling, scale, step, step.start))
        elif not any(other.end > step.end for other in larger):
            right.append(_measure_diameter(drawn_coupling, scale, step, step.end))
        else:
            items.append(_dimension_across_step(drawn_coupling, scale, step))
    items += stack_dimensions(left, -2, -1, drawn_coupling.notation, upright=True)
    items += stack_dimensions(right, scale * drawn_coupling.drawn_length + 2, 1, drawn_coupling.notation, upright=True)
    return items


def _list_dimensioned_steps(drawn_coupling: DrawnCoupling) -> list[Step]:
    """The first step of each diameter. A single part also shows the diameters that have no letter."""
    steps: dict[float, Step] = {}
    for step in drawn_coupling.outline:
        if (step.letter or drawn_coupling.coupling.is_part) and step.end - step.start >= 1e-6:
            steps.setdefault(step.diameter, step)
    return list(steps.values())


def _measure_diameter(drawn_coupling: DrawnCoupling, scale: float, step: Step, z: float) -> Measurement:
    x = scale * drawn_coupling.to_drawn_z(z)
    radius = scale * step.diameter / 2
    letter = drawn_coupling.map_letter(step.letter) or step.letter
    return Measurement((-radius, x), (radius, x), _prefix_letter(letter, "Ø<>"), step.diameter)


def _dimension_across_step(drawn_coupling: DrawnCoupling, scale: float, step: Step) -> Item:
    diameter = _measure_diameter(
        drawn_coupling, scale, step, _get_diameter_position(drawn_coupling, step.start, step.end)
    )
    text_position = scale * step.diameter / 2 + diameter.measure_text_width(drawn_coupling.notation) / 2 + 1.5
    if scale * (step.end - step.start) < 8:  # the step is too short for text between the hubs
        text_position += scale * (drawn_coupling.coupling.outside_diameter - step.diameter) / 2
    return draw_dimension(diameter, diameter.first[1], text_position, drawn_coupling.notation, upright=True)


def _draw_balloons(drawn_coupling: DrawnCoupling, scale: float, radius: float) -> list[Item]:
    anchors = []
    for position, (part, _) in enumerate(drawn_coupling.coupling.bom, 1):
        z, y = _find_interior_point(_find_anchor_loop(drawn_coupling, part))
        anchors.append(((scale * z, scale * y), position))
    anchors.sort()
    xs = _spread_balloons([anchor[0] for anchor, _ in anchors])
    middle = scale * drawn_coupling.drawn_length / 2
    items: list[Item] = []
    for x, (anchor, position) in zip(xs, anchors, strict=True):
        # A slanted leader cannot be taken for an edge.
        centre = (x + (x - middle) * 0.12 + 2, radius + _BALLOON_RADIUS + 5)
        items += draw_balloon(position, centre, anchor)
    return items


def draw_balloon(item_number: int, centre: Point, anchor: Point) -> list[Item]:
    """The number in a circle at `centre`, with a leader that ends in a dot at `anchor`."""
    fraction = _BALLOON_RADIUS / math.dist(centre, anchor)
    rim = (centre[0] + fraction * (anchor[0] - centre[0]), centre[1] + fraction * (anchor[1] - centre[1]))
    dot = Arc(anchor, 0.5, "").points[:-1:6]
    return [
        Arc(centre, _BALLOON_RADIUS, "BALLOONS"),
        Label(str(item_number), (centre[0], centre[1] - 1.75), 3.5, 0.5, layer="BALLOONS"),
        Path([anchor, rim], "BALLOONS"),
        Path(dot, "BALLOONS", closed=True, fill=BLACK),
    ]


def _find_anchor_loop(drawn_coupling: DrawnCoupling, part: Part) -> list[Point]:
    """The largest cut face of the first part with this code."""
    member = [other.order_code for other in drawn_coupling.coupling.parts].index(part.order_code)
    loops = [loop for cut in drawn_coupling.side.cuts if cut.member == member for loop in cut.loops]
    if part.form.tube:  # at its far end, clear of the tube's diameter and its break
        middle = min(drawn_coupling.break_z, part.length / 2)
        loops = [loop for loop in loops if min(loop)[0] > middle] or loops
    return max(loops, key=_measure_loop)


def _spread_balloons(centres: list[float]) -> list[float]:
    """Move the sorted `centres` apart until no balloon overlaps its neighbour."""
    xs = list(centres)
    for _ in range(20):
        for index in range(len(xs) - 1):
            push = max(0, 2 * _BALLOON_RADIUS + 2 - xs[index + 1] + xs[index]) / 2
            xs[index] -= push
            xs[index + 1] += push
    return xs


def _measure_loop(loop: Sequence[Point]) -> tuple[float, float]:
    edges = list(zip(loop, [*loop[1:], loop[0]], strict=True))
    area = abs(sum(a[0] * b[1] - b[0] * a[1] for a, b in edges)) / 2
    perimeter = sum(math.dist(a, b) for a, b in edges)
    return area, perimeter


def _make_hatch(cut: Cut, index: int, loops: list[list[Point]]) -> Hatch:
    """Neighbours differ in direction or spacing; elastomers are cross-hatched, and thin walls filled (ISO 128-3)."""
    area, perimeter = max(map(_measure_loop, loops))
    if cut.material == "stainless_steel" or 2 * area / perimeter < _MIN_HATCHED_THICKNESS / 2:
        return Hatch(loops, (), 1)
    spacing = min(max(math.sqrt(area) / 9, 1), 3)
    if cut.material in ELASTOMERS:
        return Hatch(loops, (45, 135), spacing)
    if cut.material != "aluminium":
        spacing *= 0.75
    angle = 135 if index % 2 else 45
    return Hatch(loops, (angle,), round(spacing, 2))


def _find_interior_point(loop: Sequence[Point]) -> Point:
    """A point inside `loop`, on the longest of several vertical chords near its centre."""
    low = min(z for z, _ in loop)
    high = max(z for z, _ in loop)
    transposed = [(y, z) for z, y in loop]
    columns = []
    for fraction in (0.5, 0.45, 0.55, 0.35, 0.65, 0.25, 0.75):
        z = low + (high - low) * fraction
        columns += [(z, bottom, top) for bottom, top in find_inside_intervals([transposed], z)]
    z, bottom, top = max(columns, key=lambda column: round(column[2] - column[1], 1))
    return z, bottom + (top - bottom) * 0.6


def _insert_break(items: list[Item], x: float, radius: float) -> list[Item]:
    """Open a gap at `x`, where only the tube's straight lines and its hatching run."""
    result: list[Item] = []
    for item in items:
        if isinstance(item, Path) and _crosses_x(item.points, x):
            result += [item._replace(points=half) for half in _split_at_break(item.points, x)]
        elif isinstance(item, Hatch) and _crosses_x(item.loops[0], x):
            result += [replace(item, loops=[half]) for half in _split_at_break(item.loops[0], x)]
        else:
            result.append(item)
    zigzag = [
        (0, radius + 2),
        (0, 0.3 * radius + 2),
        (-1.2, 0.3 * radius + 1),
        (1.2, 0.3 * radius - 1),
        (0, 0.3 * radius - 2),
        (0, -radius - 2),
    ]
    for edge in (x - _HALF_BREAK, x + _HALF_BREAK):
        result.append(Path([(edge + dx, y) for dx, y in zigzag], "BREAK"))
    return result


def _crosses_x(points: Sequence[Point], x: float) -> bool:
    return min(points)[0] < x < max(points)[0]


def _split_at_break(points: Sequence[Point], at: float) -> tuple[list[Point], list[Point]]:
    left = [(min(x, at - _HALF_BREAK), y) for x, y in points]
    right = [(max(x, at + _HALF_BREAK), y) for x, y in points]
    return left, right
