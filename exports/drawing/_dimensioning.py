"""Linear dimensions to ISO 129-1, stacked so that no text crosses a line."""

import cmath
import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from itertools import count
from typing import NamedTuple

from ...catalogs._standards import Limits
from ...text._messages import format_number
from ..pages._fonts import measure_text_width
from ..pages._page import BLACK, Dimension, Label, Path, Point
from ._tolerances import format_deviations, format_inches

TEXT_HEIGHT = 2.5
ARROW_LENGTH = 2.5
ROW_PITCH = 6.5
GAP = 0.8  # between a part and an extension line, and between a dimension line and its text
OVERSHOOT = 1.5
_BASELINE = 1.2  # keeps a descender clear of the arrowheads
_CLEARANCE = 0.8
_INCH_HEIGHT = 2.2
_INCH_ROW_EXTRA = 3.4  # additional row height for the inch text under the line


class Notation(NamedTuple):
    language: str
    inches: bool = False


class Measurement(NamedTuple):
    """A size to show. Each end is (along, across) on paper; `along` is X, or Y for an upright dimension."""

    first: Point
    second: Point
    template: str
    value: float
    limits: Limits | None = None

    def format_text(self, language: str) -> str:
        text = self.template.replace("<>", format_number(round(self.value, 4), language, 8))
        if not self.limits:
            return text
        # Brackets enclose deviations that follow a fit symbol, and those whose unsigned 0 could extend the size.
        deviation_text = format_deviations(self.limits, language)
        return (
            f"{text} {deviation_text}"
            if self.template.endswith("<>") and self.limits[1]
            else f"{text} ({deviation_text})"
        )

    def format_inch_text(self, notation: Notation) -> str:
        return f"[{format_inches(self.value, notation.language, self.limits)}]" if notation.inches else ""

    def measure_text_width(self, notation: Notation) -> float:
        millimetres = measure_text_width(self.format_text(notation.language), TEXT_HEIGHT)
        return max(millimetres, measure_text_width(self.format_inch_text(notation), _INCH_HEIGHT))

    @property
    def interval(self) -> Point:
        """The minimum and maximum coordinate along the dimension line."""
        return min(self.first[0], self.second[0]), max(self.first[0], self.second[0])

    @property
    def length(self) -> float:
        start, end = self.interval
        return end - start

    @property
    def overhang(self) -> float:
        """The extension of the line past each end, if the arrows do not fit between the ends."""
        return 0 if self.length >= 2.6 * ARROW_LENGTH else 1.5 * ARROW_LENGTH

    def get_line_extent(self, text_position: float, notation: Notation) -> Point:
        """The interval that the dimension line covers, including its overhang and its text."""
        start, end = self.interval
        half_width = self.measure_text_width(notation) / 2
        return min(start - self.overhang, text_position - half_width), max(
            end + self.overhang, text_position + half_width
        )

    def overlaps(self, other: "Measurement") -> bool:
        return other.interval[0] < self.interval[1] - 0.01 and other.interval[1] > self.interval[0] + 0.01


def draw_dimension(
    measurement: Measurement, line: float, text_position: float, notation: Notation, upright: bool = False
) -> Dimension:
    """The dimension with its line at `line`, and the middle of its text at `text_position` along it."""

    def make_point(along: float, across: float) -> Point:
        return (across, along) if upright else (along, across)

    def make_label(text: str, above: float, height: float) -> Label:
        baseline = line - above if upright else line + above
        return Label(text, make_point(text_position, baseline), height, 0.5, upright=upright, layer="DIMENSIONS")

    line_start, line_end = measurement.get_line_extent(text_position, notation)
    strokes = [Path([make_point(line_start, line), make_point(line_end, line)], "DIMENSIONS")]
    arrow = (
        -ARROW_LENGTH if measurement.overhang else ARROW_LENGTH
    )  # without room between the ends, the arrows point in from outside
    for along, across in (measurement.first, measurement.second):
        side = 1 if line > across else -1
        if abs(line - across) > GAP:
            strokes.append(
                Path([make_point(along, across + side * GAP), make_point(along, line + side * OVERSHOOT)], "DIMENSIONS")
            )
        back = along + arrow if along == measurement.interval[0] else along - arrow
        head = [
            make_point(along, line),
            make_point(back, line + ARROW_LENGTH / 6),
            make_point(back, line - ARROW_LENGTH / 6),
        ]
        strokes.append(Path(head, "DIMENSIONS", closed=True, fill=BLACK))
    return Dimension(
        first=make_point(*measurement.first),
        second=make_point(*measurement.second),
        line=line,
        template=measurement.template,
        value=measurement.value,
        label=make_label(measurement.format_text(notation.language), _BASELINE, TEXT_HEIGHT),
        strokes=strokes,
        limits=measurement.limits,
        inches=make_label(measurement.format_inch_text(notation), -GAP - _INCH_HEIGHT, _INCH_HEIGHT)
        if notation.inches
        else None,
    )


def draw_oblique_dimension(measurement: Measurement, line: float, angle: float, notation: Notation) -> Dimension:
    """A horizontal dimension, rotated about the origin by `angle` in radians. Its text stays horizontal.

    Both ends of `measurement` must have the same Y.
    """

    def rotate(point: Point) -> Point:
        rotated = complex(*point) * cmath.rect(1, angle)
        return rotated.real, rotated.imag

    middle = sum(measurement.interval) / 2
    without_text = draw_dimension(measurement._replace(template=""), line, middle, Notation(notation.language))
    line_offset = rotate((0, line - measurement.second[1]))
    x, y = rotate((middle, line + math.copysign(_BASELINE, line)))
    if line_offset[1] < 0:
        y -= TEXT_HEIGHT
    elif notation.inches:
        y += _INCH_ROW_EXTRA
    align = 0 if line_offset[0] > 0 else 1
    label = Label(measurement.format_text(notation.language), (x, y), TEXT_HEIGHT, align, layer="DIMENSIONS")
    inches = Label(
        measurement.format_inch_text(notation), (x, y - _INCH_ROW_EXTRA), _INCH_HEIGHT, align, layer="DIMENSIONS"
    )
    return Dimension(
        first=rotate(measurement.first),
        second=rotate(measurement.second),
        line=0,
        template=measurement.template,
        value=measurement.value,
        label=label,
        strokes=[stroke._replace(points=list(map(rotate, stroke.points))) for stroke in without_text.strokes],
        inches=inches if notation.inches else None,
        oblique_line=line_offset,
    )


def _find_text_position(
    measurement: Measurement, notation: Notation, others: Sequence[Measurement], outwards: float
) -> float:
    """The position of the text's centre: the nearest to the middle at which no extension line crosses it."""
    start, end = measurement.interval
    middle = (start + end) / 2
    half_width = measurement.measure_text_width(notation) / 2 + _CLEARANCE
    outer_arrow = ARROW_LENGTH if measurement.overhang else 0
    lines = [start - outer_arrow, start, end, end + outer_arrow]
    for other in others:
        lines += other.interval
    candidates = [middle]
    for line in lines:
        candidates += [line - (half_width + 0.01), line + (half_width + 0.01)]
    # A text between the extension lines of a short measurement would be read as that measurement.
    narrow_intervals = [other.interval for other in others if other.length < 4 * half_width]

    def is_free(position: float) -> bool:
        if any(abs(position - line) < half_width for line in lines):
            return False
        return start < position < end or not any(low < position < high for low, high in narrow_intervals)

    return min(filter(is_free, candidates), key=lambda x: (round(abs(x - middle), 3), -(x - middle) * outwards))


class _Slot(NamedTuple):
    measurement: Measurement
    row: int
    text_position: float


def _assign_rows(
    ordered: Sequence[Measurement], notation: Notation, towards: int, minimum_rows: Mapping[float, int]
) -> list[_Slot]:
    """`minimum_rows` maps a measured value to the lowest row index that it may take."""
    centre = sum(ordered[-1].interval) / 2
    occupied: dict[int, list[Point]] = defaultdict(list)  # by row
    slots: list[_Slot] = []
    for index, measurement in enumerate(ordered):
        outwards = sum(measurement.interval) / 2 - centre or towards
        # A dimension goes outside those that it overlaps, so that no extension line crosses a dimension line.
        outer_rows = [slot.row + 1 for slot in slots if measurement.overlaps(slot.measurement)]
        nearest_row = max([minimum_rows.get(round(measurement.value, 6), 0), *outer_rows])
        for row in count(nearest_row):
            crossing = [*ordered[index + 1 :], *(slot.measurement for slot in slots if slot.row >= row)]
            text_position = _find_text_position(measurement, notation, crossing, outwards)
            start, end = measurement.get_line_extent(text_position, notation)
            if all(end <= low + 0.01 or start >= high - 0.01 for low, high in occupied[row]):
                occupied[row].append((start, end))
                slots.append(_Slot(measurement, row, text_position))
                break
    return slots


def _align_equal_sizes(ordered: Sequence[Measurement], notation: Notation, towards: int) -> list[_Slot]:
    """Assign rows, and put each pair of equal values in one row unless that adds a row."""
    minimum_rows: dict[float, int] = {}
    slots = _assign_rows(ordered, notation, towards, minimum_rows)
    for index in range(len(slots) - 1):
        one, other = slots[index : index + 2]
        if one.row == other.row or abs(one.measurement.value - other.measurement.value) >= 1e-6:
            continue
        trial_rows = minimum_rows | {round(one.measurement.value, 6): max(one.row, other.row)}
        aligned_slots = _assign_rows(ordered, notation, towards, trial_rows)
        is_deeper = max(slot.row for slot in aligned_slots) > max(slot.row for slot in slots)
        if aligned_slots[index].row == aligned_slots[index + 1].row and not is_deeper:
            minimum_rows = trial_rows
            slots = aligned_slots
    return slots


def stack_dimensions(
    measurements: Sequence[Measurement],
    edge: float,
    side: int,
    notation: Notation,
    upright: bool = False,
    towards: int = 1,
) -> list[Dimension]:
    """Dimensions in rows beyond `edge`, the shortest nearest. `side` is the direction of the rows, 1 or −1.

    A text with no room between its arrows moves away from the middle of the view, or if it is there, `towards` 1 or −1.
    """
    if not measurements:
        return []
    ordered = sorted(measurements, key=lambda measurement: (round(measurement.length, 3), measurement.interval))
    # Text is above its line, or left of it. The first row needs more space if the text faces the part.
    text_faces_part = side > 0 if upright else side < 0
    if text_faces_part:
        first = ROW_PITCH + 2
    elif notation.inches:
        first = ROW_PITCH + 1
    else:
        first = ROW_PITCH - 1
    pitch = ROW_PITCH + _INCH_ROW_EXTRA if notation.inches else ROW_PITCH
    return [
        draw_dimension(measurement, edge + side * (first + pitch * row), text_position, notation, upright)
        for measurement, row, text_position in _align_equal_sizes(ordered, notation, towards)
    ]
