"""A page as a list of drawing items, in mm on paper with Y up. DXF, PDF and SVG all render this one list."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from itertools import pairwise
from typing import NamedTuple

from ._fonts import measure_text_width

Point = tuple[float, float]
Box = tuple[float, float, float, float]  # left, bottom, right, top

BLACK = "#000000"
GREY = "#5f666e"
RED = "#c01818"


class Layer(NamedTuple):
    weight: float
    dashes: tuple[float, ...] = ()


# ISO 128-2, line group 0.35.
LAYERS = {
    "FRAME": Layer(0.7),
    "TABLES": Layer(0.18),
    "TITLE_BLOCK": Layer(0.35),
    "TEXT": Layer(0.18),
    "VISIBLE": Layer(0.35),
    "HIDDEN": Layer(0.18, (1.5, 0.8)),  # 02.1
    "ISOMETRIC": Layer(0.18),
    "HATCH": Layer(0.18),
    "CENTRE": Layer(0.18, (6, 1, 0.2, 1)),  # 04.1
    "SWING": Layer(0.18, (5, 1, 0.2, 1, 0.2, 1)),  # 05.1
    "SHAFTS": Layer(0.18, (5, 1, 0.2, 1, 0.2, 1)),  # 05.1
    "BREAK": Layer(0.18),
    "DIMENSIONS": Layer(0.18),
    "BALLOONS": Layer(0.18),
    "VIEW_ARROWS": Layer(0.35),
}


class Path(NamedTuple):
    points: Sequence[Point]
    layer: str
    closed: bool = False
    fill: str | None = None  # a filled path has no outline
    colour: str = BLACK


@dataclass(frozen=True, slots=True)
class Arc:
    centre: Point
    radius: float
    layer: str
    start: float = 0
    sweep: float = 360

    @property
    def points(self) -> list[Point]:
        steps = max(2, math.ceil(self.sweep / 5))
        angles = (math.radians(self.start + self.sweep * step / steps) for step in range(steps + 1))
        return [
            (self.centre[0] + self.radius * math.cos(a), self.centre[1] + self.radius * math.sin(a)) for a in angles
        ]


class Label(NamedTuple):
    """One line of text. `at` is on its baseline; `align` is 0 for its start, 0.5 for its middle and 1 for its end."""

    text: str
    at: Point
    height: float
    align: float = 0
    bold: bool = False
    upright: bool = False  # reads from bottom to top
    colour: str = BLACK
    layer: str = "TEXT"

    @property
    def width(self) -> float:
        return measure_text_width(self.text, self.height, self.bold)

    @property
    def box(self) -> Box:
        x, y = self.at
        start = -self.align * self.width
        end = (1 - self.align) * self.width
        below = 0.25 * self.height
        if self.upright:
            return x - self.height, y + start, x + below, y + end
        return x + start, y - below, x + end, y + self.height


@dataclass(frozen=True, slots=True)
class Hatch:
    loops: Sequence[Sequence[Point]]
    angles: tuple[float, ...]  # none for a wall so thin that it is filled
    spacing: float

    def list_strokes(self) -> Iterator[tuple[Point, Point]]:
        for angle in self.angles:
            rotation = complex(math.cos(math.radians(angle)), math.sin(math.radians(angle)))
            loops = [[((p := complex(*point) / rotation).real, p.imag) for point in loop] for loop in self.loops]
            heights = [y / self.spacing for loop in loops for _, y in loop]
            for step in range(math.ceil(min(heights)), math.floor(max(heights)) + 1):
                for interval in find_inside_intervals(loops, step * self.spacing):
                    start, end = (complex(x, step * self.spacing) * rotation for x in interval)
                    yield (start.real, start.imag), (end.real, end.imag)


@dataclass(frozen=True, slots=True)
class Dimension:
    """A linear dimension between two points. In `template`, <> stands for `value`, the true size."""

    first: Point
    second: Point
    line: float  # Y of the dimension line, or X for an upright one
    template: str
    value: float
    label: Label
    strokes: Sequence[Path]
    limits: tuple[float, float] | None = None  # lower and upper deviation
    inches: Label | None = None  # the same size, across the line from `label`
    oblique_line: Point | None = (
        None  # for an oblique dimension, the offset from `second` to its line; `line` is unused
    )

    @property
    def primitives(self) -> list[Path | Label]:
        pieces: list[Path | Label] = [*self.strokes, self.label]
        if self.inches:
            pieces.append(self.inches)
        return pieces


@dataclass(frozen=True, slots=True)
class Picture:
    data: bytes  # PNG
    box: Box


Item = Path | Arc | Label | Hatch | Dimension | Picture


@dataclass
class Page:
    width: float
    height: float
    items: list[Item] = field(default_factory=list)
    scale: float = 1  # of the views
    media: str = ""  # the plotter's media name

    def flatten(self) -> Iterator[Path | Arc | Label | Picture]:
        """The items with dimensions and hatching decomposed into strokes and text."""
        for item in self.items:
            if isinstance(item, Dimension):
                yield from item.primitives
            elif isinstance(item, Hatch):
                yield from (Path(stroke, "HATCH") for stroke in item.list_strokes())
                if not item.angles:
                    yield from (Path(loop, "HATCH", closed=True, fill=BLACK) for loop in item.loops)
            else:
                yield item


def find_inside_intervals(loops: Sequence[Sequence[Point]], y: float) -> list[Point]:
    """The intervals of X at height `y` that lie inside `loops`."""
    crossings = sorted(
        a[0] + (y - a[1]) / (b[1] - a[1]) * (b[0] - a[0])
        for loop in loops
        for a, b in pairwise([*loop, loop[0]])
        if (a[1] <= y) != (b[1] <= y)
    )
    return list(zip(crossings[::2], crossings[1::2], strict=True))


def make_rectangle(box: Box, layer: str, fill: str | None = None, colour: str = BLACK) -> Path:
    left, bottom, right, top = box
    return Path([(left, bottom), (right, bottom), (right, top), (left, top)], layer, True, fill, colour)


def compute_bounds(items: Sequence[Item]) -> Box:
    points: list[Point] = []
    for item in items:
        if isinstance(item, Path | Arc):
            points += item.points
        elif isinstance(item, Label | Picture | Dimension):
            box = compute_bounds(item.primitives) if isinstance(item, Dimension) else item.box
            points += [box[:2], box[2:]]
    xs, ys = zip(*points, strict=True)
    return min(xs), min(ys), max(xs), max(ys)


def merge_boxes(boxes: Sequence[Box]) -> Box:
    """The bounding box of `boxes`."""
    lefts, bottoms, rights, tops = zip(*boxes, strict=True)
    return min(lefts), min(bottoms), max(rights), max(tops)


def list_boxes(items: Sequence[Item]) -> list[Box]:
    """The bounds of each text and each line. Hatching lies within its outline."""
    boxes = []
    for item in items:
        if isinstance(item, Dimension):
            boxes += [compute_bounds([piece]) for piece in item.primitives]
        elif not isinstance(item, Hatch):
            boxes.append(compute_bounds([item]))
    return boxes


def move_items(items: Sequence[Item], dx: float, dy: float) -> list[Item]:
    def move_point(at: Point) -> Point:
        return at[0] + dx, at[1] + dy

    def move_path(item: Path) -> Path:
        return Path([move_point(at) for at in item.points], item.layer, item.closed, item.fill, item.colour)

    def move_label(item: Label) -> Label:
        at = move_point(item.at)  # `_replace` is slower, and a quotation moves each label repeatedly
        return Label(item.text, at, item.height, item.align, item.bold, item.upright, item.colour, item.layer)

    def move_item(item: Item) -> Item:
        match item:
            case Path():
                return move_path(item)
            case Arc():
                return replace(item, centre=move_point(item.centre))
            case Label():
                return move_label(item)
            case Hatch():
                return replace(item, loops=[[move_point(at) for at in loop] for loop in item.loops])
            case Picture():
                return replace(item, box=(*move_point(item.box[:2]), *move_point(item.box[2:])))
        return replace(
            item,
            first=move_point(item.first),
            second=move_point(item.second),
            line=item.line + (dx if item.label.upright else dy),
            label=move_label(item.label),
            strokes=[move_path(stroke) for stroke in item.strokes],
            inches=item.inches and move_label(item.inches),
        )

    return [move_item(item) for item in items]
