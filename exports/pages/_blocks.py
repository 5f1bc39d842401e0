"""Blocks of text and lines, and the A4 pages that are filled with them."""

from collections.abc import Iterable
from typing import NamedTuple

from ._page import Item, Page, move_items

WIDTH = 210
HEIGHT = 297
# The edges of the text.
LEFT = 20
RIGHT = 195


class Block(NamedTuple):
    """What to draw from Y = 0 downwards, and how much height it takes. A page never breaks inside it."""

    items: list[Item]
    height: float


def stack_blocks(blocks: Iterable[Block]) -> Block:
    items: list[Item] = []
    height = 0.0
    for block in blocks:
        items += move_items(block.items, 0, -height)
        height += block.height
    return Block(items, height)


def overlay_blocks(*blocks: Block) -> Block:
    items = [item for block in blocks for item in block.items]
    return Block(items, max(block.height for block in blocks))


def make_gap(height: float) -> Block:
    return Block([], height)


def sum_heights(blocks: Iterable[Block]) -> float:
    return sum(block.height for block in blocks)


class Flow:
    """Pages that are filled from the top. `y` is where the next block begins."""

    def __init__(self, top: float, bottom: float) -> None:
        self.pages = [Page(WIDTH, HEIGHT)]
        self.y = top
        self._bottom = bottom

    @property
    def page_index(self) -> int:
        return len(self.pages) - 1

    def has_space(self, height: float) -> bool:
        return self.y - height >= self._bottom

    def add_block(self, block: Block) -> None:
        self.pages[-1].items += move_items(block.items, 0, self.y)
        self.y -= block.height

    def add_page(self, top: float, head: Iterable[Item] = ()) -> None:
        self.pages.append(Page(WIDTH, HEIGHT, list(head)))
        self.y = top
