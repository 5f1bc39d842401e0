"""The bar chart of each drive's utilisation."""

import math
from collections.abc import Sequence

from ...engine._check import format_utilisation
from .._colours import RULE, WARNING_COLOUR
from ..pages._blocks import LEFT, RIGHT, Block
from ..pages._page import BLACK, GREY, Item, Label, Path, make_rectangle
from ..pages._typesetting import fit_text
from ..quotation._calculation import STATUS_COLOURS
from ._parts_lists import MachineDrive

_AXIS_LEFT = LEFT + 36
_AXIS_RIGHT = RIGHT - 14
_ROW_HEIGHT = 5
_FONT_SIZE = 2.2
_TICK_STEP = 25  # per cent
_LIMIT = 100  # per cent
_MAX_AXIS_END = 200  # per cent; a longer bar is cut off, and its label has its value


def _get_percentage(drive: MachineDrive) -> float | None:
    utilisation = drive.report and drive.report.utilisation
    return None if utilisation is None else 100 * utilisation


def draw_chart_rows(drives: Sequence[MachineDrive], verdict_labels: Sequence[str]) -> list[Block]:
    """The axis, and then a block for each drive. A drive without a utilisation gets its verdict's label."""
    highest = max(_LIMIT, *(_get_percentage(drive) or 0 for drive in drives))
    axis_end = _TICK_STEP * math.ceil(min(highest, _MAX_AXIS_END) / _TICK_STEP)
    ticks = range(0, axis_end + 1, _TICK_STEP)

    def get_x(percentage: float) -> float:
        return _AXIS_LEFT + (_AXIS_RIGHT - _AXIS_LEFT) * min(percentage, axis_end) / axis_end

    def draw_grid_line(tick: int, colour: str) -> Path:
        return Path([(get_x(tick), 0), (get_x(tick), -_ROW_HEIGHT)], "TABLES", colour=colour)

    axis = [Label(f"{tick} %", (get_x(tick), -3), 2, 0.5, bold=tick == _LIMIT) for tick in ticks]
    blocks = [Block(list(axis), 4.5)]
    for drive, verdict_label in zip(drives, verdict_labels, strict=True):
        colour = STATUS_COLOURS.get(drive.verdict, GREY)
        items: list[Item] = [draw_grid_line(tick, RULE) for tick in ticks]
        items += fit_text(drive.name, (LEFT - 1.2, -_ROW_HEIGHT, _AXIS_LEFT, 0), _FONT_SIZE)
        if (percentage := _get_percentage(drive)) is None:
            items.append(Label(verdict_label, (_AXIS_LEFT + 1.5, -3.6), _FONT_SIZE, colour=colour))
        else:
            items.append(make_rectangle((_AXIS_LEFT, -4.1, get_x(percentage), -0.9), "TABLES", colour))
            value_box = _AXIS_RIGHT, -_ROW_HEIGHT, RIGHT + 1.2, 0
            items += fit_text(format_utilisation(percentage / 100), value_box, _FONT_SIZE, align=1, colour=colour)
        if drive.report and (maximum := drive.report.duty.max_utilisation):
            x = get_x(maximum)
            items.append(Path([(x, -0.4), (x, 0.4 - _ROW_HEIGHT)], "VISIBLE", colour=WARNING_COLOUR))
        blocks.append(Block([*items, draw_grid_line(_LIMIT, BLACK)], _ROW_HEIGHT))
    return blocks
