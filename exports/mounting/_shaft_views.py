"""The two dimensioned views of a shaft end. The origin is on the axis at the end face, and the shoulder is at −X."""

import math

from ...text._messages import format_number, make_message, render_message
from ..drawing._dimensioning import TEXT_HEIGHT, Measurement, Notation, stack_dimensions
from ..drawing._drawn_coupling import CENTRE_OVERRUN
from ..pages._page import BLACK, Arc, Hatch, Item, Label, Path, compute_bounds, move_items
from ._shaft_end import ShaftEnd, ShaftKeyway, Source

SUGGESTION_MARK = "*"
_SHOULDER_HEIGHT = 4  # mm on paper, as the next two are
_SHOULDER_LENGTH = 8
_VIEW_SPACING = 10
_MAX_LENGTH_RATIO = 2.5  # of the drawn length to the insertion depth


def mark_source(text: str, source: Source) -> str:
    return text + SUGGESTION_MARK if source is Source.SUGGESTION else text


def get_drawn_length(shaft_end: ShaftEnd) -> float:
    """A long shaft is drawn shortened."""
    keyway_length = shaft_end.keyway.length if shaft_end.keyway else 0
    return min(shaft_end.length, _MAX_LENGTH_RATIO * max(shaft_end.position.insertion_depth, keyway_length))


def _draw_outline(shaft_end: ShaftEnd, scale: float) -> list[Item]:
    """The shoulder has no dimension, because its diameter is not known."""
    radius = scale * shaft_end.diameter / 2
    chamfer = scale * shaft_end.chamfer
    left = -scale * get_drawn_length(shaft_end)
    shoulder = radius + _SHOULDER_HEIGHT
    back = left - _SHOULDER_LENGTH
    half_slot = scale * shaft_end.keyway.width / 2 if shaft_end.keyway else 0
    items: list[Item] = [
        Path([(back - CENTRE_OVERRUN, 0), (CENTRE_OVERRUN, 0)], "CENTRE"),
        Path([(back, shoulder), (left, shoulder), (left, -shoulder), (back, -shoulder)], "VISIBLE"),
    ]
    for sign in (1, -1):
        edge = [(left, radius), (-chamfer, radius), (0, radius - chamfer), (0, 0)]
        items.append(Path([(x, sign * y) for x, y in edge], "VISIBLE"))
        items.append(Path([(-chamfer, sign * radius), (-chamfer, sign * half_slot)], "VISIBLE"))
    if get_drawn_length(shaft_end) < shaft_end.length:
        zigzag = [(0, radius + 2), (0, 2), (-1.2, 1), (1.2, -1), (0, -2), (0, -radius - 2)]
        items += [Path([(0.8 * left + offset + x, y) for x, y in zigzag], "BREAK") for offset in (-1, 1)]
    return items


def _draw_slot(keyway: ShaftKeyway, scale: float) -> list[Item]:
    half_width = scale * keyway.width / 2
    centre = half_width - scale * keyway.length
    flanks = [Path([(0, y), (centre, y)], "VISIBLE") for y in (half_width, -half_width)]
    return [*flanks, Arc((centre, 0), half_width, "VISIBLE", 90, 180)]


def _draw_section_arrows(x: float, radius: float) -> list[Item]:
    """The section is viewed towards the shoulder."""
    items: list[Item] = []
    for sign in (1, -1):
        y = sign * (radius + 5)
        items += [
            Path([(x, sign * (radius + 1)), (x, y), (x - 3, y)], "VIEW_ARROWS"),
            Path([(x - 6, y), (x - 3, y + 0.8), (x - 3, y - 0.8)], "VIEW_ARROWS", closed=True, fill=BLACK),
            Label("A", (x + 1, y - 1.25 - sign), TEXT_HEIGHT, bold=True),
        ]
    return items


def _draw_chamfer_note(shaft_end: ShaftEnd, scale: float, language: str) -> list[Item]:
    half_chamfer = scale * shaft_end.chamfer / 2
    x, y = -half_chamfer, scale * shaft_end.diameter / 2 - half_chamfer
    text = f"{format_number(shaft_end.chamfer, language)} × 45°{SUGGESTION_MARK}"
    label = Label(text, (x + 9, y + 9), TEXT_HEIGHT, layer="DIMENSIONS")
    return [
        Path([(x, y), (x + 8, y + 8), (x + 10 + label.width, y + 8)], "DIMENSIONS"),
        Path([(x, y), (x + 2.1, y + 1.5), (x + 1.5, y + 2.1)], "DIMENSIONS", closed=True, fill=BLACK),
        label,
    ]


def _draw_roughness(roughness: float, x: float, y: float, language: str) -> list[Item]:
    """The symbol for a machined surface, with its tip at (`x`, `y`)."""
    label = Label(f"Rt {format_number(roughness, language)}", (x + 4.8, y + 4), TEXT_HEIGHT, layer="DIMENSIONS")
    points = [(2, 3.5), (-2, 3.5), (0, 0), (4.3, 7.5), (5.5 + label.width, 7.5)]
    return [Path([(x + dx, y + dy) for dx, dy in points], "DIMENSIONS"), label]


def _draw_side_view(shaft_end: ShaftEnd, scale: float, notation: Notation) -> list[Item]:
    radius = scale * shaft_end.diameter / 2
    chamfer = scale * shaft_end.chamfer
    left = -scale * get_drawn_length(shaft_end)
    items = [*_draw_outline(shaft_end, scale), *_draw_chamfer_note(shaft_end, scale, notation.language)]
    length_template = "<>"
    if shaft_end.length_source is Source.SUGGESTION:
        length_template = render_message(make_message("mounting.minimum", size="<>"), notation.language)
    corner = 0, chamfer - radius
    lengths = [
        Measurement((left, -radius), corner, mark_source(length_template, shaft_end.length_source), shaft_end.length)
    ]
    lower_edge = -radius - _SHOULDER_HEIGHT
    if keyway := shaft_end.keyway:
        items += [*_draw_slot(keyway, scale), *_draw_section_arrows(-0.4 * scale * keyway.length, radius)]
        lengths.append(Measurement((-scale * keyway.length, 0), corner, "<>" + SUGGESTION_MARK, keyway.length))
        lower_edge -= 2
    if shaft_end.roughness:
        items += _draw_roughness(shaft_end.roughness, 0.75 * left, radius, notation.language)
    template = mark_source(f"Ø<> {shaft_end.fit}", shaft_end.fit_source)
    diameter = Measurement((-radius, -chamfer), (radius, -chamfer), template, shaft_end.diameter, shaft_end.limits)
    items += stack_dimensions(lengths, lower_edge, -1, notation, towards=-1)
    return items + stack_dimensions([diameter], 2, 1, notation, upright=True, towards=-1)


def _draw_cross_section(shaft_end: ShaftEnd, keyway: ShaftKeyway, scale: float, notation: Notation) -> list[Item]:
    """About its axis. The keyway faces the viewer in the side view, so here it faces −X."""
    radius = scale * shaft_end.diameter / 2
    half_width = scale * keyway.width / 2
    floor = scale * keyway.depth - radius
    half_angle = math.degrees(math.asin(half_width / radius))
    rim = Arc((0, 0), radius, "VISIBLE", 180 + half_angle, 360 - 2 * half_angle)
    edge = -math.sqrt(radius**2 - half_width**2)
    slot = [(edge, half_width), (floor, half_width), (floor, -half_width), (edge, -half_width)]
    reach = radius + CENTRE_OVERRUN
    width_template = f"<> {keyway.fit}{SUGGESTION_MARK}" if keyway.fit else "<>"
    width = Measurement((-half_width, edge), (half_width, edge), width_template, keyway.width, keyway.width_limits)
    remaining = shaft_end.diameter - keyway.depth
    depth = Measurement((floor, -half_width), (radius, 0), "<>", remaining, (-keyway.depth_tolerance, 0))
    return [
        Hatch([[*rim.points, *slot[1:3]]], (45,), 2),
        rim,
        Path(slot, "VISIBLE"),
        Path([(-reach, 0), (reach, 0)], "CENTRE"),
        Path([(0, -reach), (0, reach)], "CENTRE"),
        Label("A-A", (0, reach + 2), 3.5, 0.5, bold=True),
        *stack_dimensions([width], -reach, -1, notation, upright=True),
        *stack_dimensions([depth], -reach, -1, notation),
    ]


def draw_shaft_views(shaft_end: ShaftEnd, scale: float, notation: Notation) -> list[Item]:
    items = _draw_side_view(shaft_end, scale, notation)
    if shaft_end.keyway:
        section = _draw_cross_section(shaft_end, shaft_end.keyway, scale, notation)
        items += move_items(section, compute_bounds(items)[2] + _VIEW_SPACING - compute_bounds(section)[0], 0)
    return items
