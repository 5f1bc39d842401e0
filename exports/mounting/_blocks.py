"""Paragraphs, lists and ruled tables, in a type size that is legible at a workbench."""

from collections.abc import Sequence
from itertools import accumulate

from .._colours import BRAND, RULE
from ..pages._blocks import LEFT, RIGHT, Block, make_gap, stack_blocks
from ..pages._page import BLACK, Item, Label, Path, compute_bounds, make_rectangle, move_items
from ..pages._typesetting import LEADING, wrap_text

TEXT_WIDTH = RIGHT - LEFT
_FONT_SIZE = 2.4
_LINE_HEIGHT = LEADING * _FONT_SIZE
_CELL_PADDING = 1.3
_LIST_INDENT = 7
_HEADER_COLOUR = "#e6e9ed"


def draw_paragraph(
    text: str, colour: str = BLACK, bold: bool = False, left: float = LEFT, right: float = RIGHT
) -> Block:
    lines = [line for part in text.split("\n") for line in wrap_text(part, right - left, _FONT_SIZE, bold)]
    items: list[Item] = [
        Label(line, (left, -_FONT_SIZE - _LINE_HEIGHT * index), _FONT_SIZE, bold=bold, colour=colour)
        for index, line in enumerate(lines)
        if line
    ]
    return Block(items, _LINE_HEIGHT * len(lines))


def draw_list_item(marker: str, text: str, colour: str = BLACK) -> Block:
    paragraph = draw_paragraph(text, colour, left=LEFT + _LIST_INDENT)
    label = Label(marker, (LEFT, -_FONT_SIZE), _FONT_SIZE, bold=True, colour=colour)
    return Block([label, *paragraph.items], paragraph.height + 1)


def draw_ruled_rows(
    rows: Sequence[Sequence[str]], weights: Sequence[float], min_row_height: float = 0, bold_column: int | None = None
) -> list[Block]:
    """Over the text width, with columns in proportion to `weights`. The first row is the header. Cells wrap."""
    edges = [LEFT + TEXT_WIDTH * weight / sum(weights) for weight in accumulate(weights, initial=0)]
    blocks = []
    for index, row in enumerate(rows):
        cells = [
            draw_paragraph(
                text, BLACK, index == 0 or column == bold_column, left + _CELL_PADDING, right - _CELL_PADDING
            )
            for column, (text, left, right) in enumerate(zip(row, edges, edges[1:], strict=False))
        ]
        height = max(max(cell.height for cell in cells) + _CELL_PADDING, min_row_height if index else 0)
        items: list[Item] = [] if index else [make_rectangle((LEFT, -height, RIGHT, 0), "TABLES", _HEADER_COLOUR)]
        items.append(make_rectangle((LEFT, -height, RIGHT, 0), "TABLES", colour=RULE))
        items += [Path([(x, 0), (x, -height)], "TABLES", colour=RULE) for x in edges[1:-1]]
        for cell in cells:
            items += move_items(cell.items, 0, (cell.height - _CELL_PADDING - height) / 2)
        blocks.append(Block(items, height))
    return blocks


def draw_ruled_table(
    rows: Sequence[Sequence[str]], weights: Sequence[float], min_row_height: float = 0, bold_column: int | None = None
) -> Block:
    """The rows of `draw_ruled_rows` as one block, which stays on one page."""
    return stack_blocks([*draw_ruled_rows(rows, weights, min_row_height, bold_column), make_gap(2)])


def centre_figure(items: Sequence[Item]) -> Block:
    left, bottom, right, top = compute_bounds(items)
    return Block(move_items(items, (LEFT + RIGHT - left - right) / 2, -top), top - bottom + 3)


def add_heading(title: str, blocks: Sequence[Block]) -> list[Block]:
    """The heading stays on the page of the first block. Without `blocks` there is no heading."""
    if not blocks:
        return []
    heading = Block([Label(title, (LEFT, -6), 3, bold=True, colour=BRAND)], 8.5)
    return [stack_blocks([heading, blocks[0]]), *blocks[1:]]
