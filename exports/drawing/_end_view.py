"""An end view at a scale: bore, keyway, screws, pitch circle and swing diameter."""

import math

from ...catalogs._coupling import Part
from ...catalogs._forms import Keyway
from ...catalogs._standards import Limits, get_fit_limits, get_keyway_limits
from ..pages._page import Arc, Item, Label, Path, Point, compute_bounds, list_boxes
from ._dimensioning import Measurement, draw_oblique_dimension, stack_dimensions
from ._drawn_coupling import CENTRE_OVERRUN, VIEW_LETTERS, DrawnCoupling, draw_curves
from ._screw_lines import draw_end_centre_lines, find_pitch_diameter, find_screw_axes, find_screw_offsets

_CAPTION_HALF_WIDTH = 23  # half the longest caption
_OBLIQUE_CLEARANCE = 4  # mm on paper, between the swing circle and an oblique dimension
_TOLERANCE = 0.05  # mm


def draw_end_view(
    drawn_coupling: DrawnCoupling, index: int, scale: float, dimensioned: bool, outwards: int
) -> list[Item]:
    """About the origin. Upright dimensions go to the side `outwards`, away from the side view."""
    visible, screws, parts, row = drawn_coupling.ends[index]
    notation = drawn_coupling.notation
    far_end = not parts  # a single part's second view
    visible_parts = parts or drawn_coupling.coupling.parts
    swing = max(part.swing_diameter for part in visible_parts)
    radius = scale * swing / 2
    centre_line_end = radius + CENTRE_OVERRUN

    def transform(point: Point) -> Point:
        return scale * point[0], scale * point[1]

    axes = find_screw_axes(row)
    items = [*draw_curves(screws, transform, scale, "HIDDEN"), *draw_curves(visible, transform, scale)]
    items += [
        Path([(-centre_line_end, 0), (centre_line_end, 0)], "CENTRE"),
        Path([(0, -centre_line_end), (0, centre_line_end)], "CENTRE"),
    ]
    items += draw_end_centre_lines([axis for axis in axes if axis.is_axial or not far_end], scale, far_end)
    if pitch := find_pitch_diameter(row, axes, far_end):
        items.append(Arc((0, 0), scale * pitch / 2, "CENTRE"))
    if not dimensioned:
        return items

    above = []
    below = []
    upright = []
    bored_part = next((part for part in parts if part.printed_bore), None)
    if bored_part and (bore := bored_part.printed_bore):
        template = f"{bored_part.bore_letter} = Ø<>" if bored_part.bore_letter else "Ø<>"
        below.append(
            _measure_diameter(
                bore.diameter, scale, _append_fit(template, bore.fit), get_fit_limits(bore.diameter, bore.fit)
            )
        )
        if bore.keyway:
            width, depth = _measure_keyway(bore.diameter, bore.keyway, scale, outwards)
            above.append(width)
            upright.append(depth)
    if pitch and not (far_end and axes):  # once: screws show from both ends, and their holes from one
        below.append(
            _measure_diameter(round(pitch, 1), scale, drawn_coupling.mark_approximate("Ø<>"))
        )  # no maker prints it
    if not far_end and swing > max(part.outside_diameter for part in parts):
        upright.append(_measure_diameter(swing, scale, drawn_coupling.make_swing_template(parts)))
        items.append(Arc((0, 0), radius, "SWING"))
    lower_edge = -radius - 1
    if not far_end and (offsets := find_screw_offsets(axes)):
        # The view looks along +Z, so X points to the left. Of two screws, that on the side `outwards` is dimensioned.
        x, y = max(((-x, y) for x, y in offsets), key=lambda point: outwards * point[0])
        offset = _measure_screw_offset(drawn_coupling, parts[0], math.hypot(x, y), scale, radius)
        if abs(y) < _TOLERANCE:
            above.append(_mirror(offset, math.copysign(1, x), 1))
        elif abs(x) < _TOLERANCE:
            upright.append(_mirror(offset, math.copysign(1, y), outwards))
        else:
            # The line goes to that end of the screw which is away from the upright dimensions.
            side = math.copysign(1, outwards * y)
            line = side * (radius + _OBLIQUE_CLEARANCE)
            items.append(draw_oblique_dimension(_mirror(offset, 1, side), line, math.atan2(y, x), notation))
            lower_edge = min(lower_edge, compute_bounds(items[-1:])[1])
    items += stack_dimensions(above, radius, 1, notation, towards=-outwards)
    upright_dimensions = stack_dimensions(upright, outwards * (radius + 1), outwards, notation, upright=True)
    # The text of a short upright dimension may reach below the view.
    lower_edge = min([lower_edge, *(dimension.label.box[1] for dimension in upright_dimensions)])
    return [*items, *stack_dimensions(below, lower_edge, -1, notation, towards=outwards), *upright_dimensions]


def _measure_screw_offset(
    drawn_coupling: DrawnCoupling, hub: Part, offset: float, scale: float, swing_radius: float
) -> Measurement:
    """From the axis to the screw's centre line, at the swing circle. An offset without a letter is not printed."""
    letter = hub.screw_offset_letter
    template = f"{letter} = <>" if letter else drawn_coupling.mark_approximate("<>")
    offset = round(offset, 2 if letter else 1)
    half_chord = math.sqrt(swing_radius**2 - (scale * offset) ** 2)
    return Measurement((0, half_chord), (scale * offset, half_chord), template, offset)


def _mirror(measurement: Measurement, along_sign: float, across_sign: float) -> Measurement:
    first, second = (
        (along_sign * along, across_sign * across) for along, across in (measurement.first, measurement.second)
    )
    return measurement._replace(first=first, second=second)


def _measure_diameter(size: float, scale: float, template: str, size_limits: Limits | None = None) -> Measurement:
    half = scale * size / 2
    return Measurement((-half, 0), (half, 0), template, size, size_limits)


def _measure_keyway(bore: float, keyway: Keyway, scale: float, outwards: int) -> tuple[Measurement, Measurement]:
    """Its width, and its depth from the far side of the bore."""
    half_bore = scale * bore / 2
    flank = scale * keyway.width / 2
    floor = half_bore + scale * keyway.depth
    width_limits, depth_limits = get_keyway_limits(keyway)
    width = Measurement((-flank, floor), (flank, floor), _append_fit("<>", keyway.fit), keyway.width, width_limits)
    depth = Measurement((-half_bore, 0), (floor, outwards * flank), "<>", bore + keyway.depth, depth_limits)
    return width, depth


def add_captions(drawn_coupling: DrawnCoupling, views: list[list[Item]]) -> list[list[Item]]:
    """A coupling's end views, named at one height for the arrows on the side view.

    The names do not say driver or driven: in first angle each view stands beside the other end.
    """
    if drawn_coupling.coupling.is_part:
        return views
    boxes = [box for view in views for box in list_boxes(view)]
    height = (
        max(top for left, _, right, top in boxes if left < _CAPTION_HALF_WIDTH and right > -_CAPTION_HALF_WIDTH) + 3
    )
    codes = [part.order_code for part, _ in drawn_coupling.coupling.bom]
    captioned_views = []
    for view, end, letter in zip(views, drawn_coupling.ends, VIEW_LETTERS, strict=True):
        positions = sorted(codes.index(part.order_code) + 1 for part in end.parts)
        message_key = "view_of_two" if len(positions) > 1 else "view"
        caption = drawn_coupling.translate(message_key, letter=letter, positions=", ".join(map(str, positions)))
        captioned_views.append([*view, Label(caption, (0, height), 2.5, 0.5, bold=True)])
    return captioned_views


def _append_fit(template: str, fit: str | None) -> str:
    return f"{template} {fit}" if fit else template
