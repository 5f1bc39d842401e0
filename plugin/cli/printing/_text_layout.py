"""Tables, lists and colour."""

import os
import shutil
import textwrap
from collections.abc import Iterable, Sequence
from itertools import zip_longest
from typing import Any

import click

from ....engine._check import FAIL, PASS, UNVERIFIED
from .._output import localize_for_terminal

MAX_WIDTH = 100  # columns
_MIN_WIDTH = 40
_COLOURS = {PASS: "green", FAIL: "red", UNVERIFIED: "yellow"}


class VerdictCell(str):
    """A cell of a table that is coloured."""


def colourize_verdict(verdict: str) -> str:
    """Click strips the colour if the output is not a terminal."""
    if os.environ.get("NO_COLOR") or verdict not in _COLOURS:
        return verdict
    return click.style(verdict, fg=_COLOURS[verdict], bold=True)


def get_terminal_width() -> int:
    columns = shutil.get_terminal_size((MAX_WIDTH, 0)).columns
    return max(_MIN_WIDTH, min(columns, MAX_WIDTH))


def _pad_cell(cell: str, column_width: int, align_right: bool) -> str:
    padding = " " * (column_width - len(cell))
    if isinstance(cell, VerdictCell):
        cell = colourize_verdict(cell)
    return padding + cell if align_right else cell + padding


def format_table(rows: Iterable[Sequence[Any]], header: Sequence[str] = (), right_aligned: Sequence[int] = ()) -> str:
    """A heading may have several lines. A library for this would take an eighth of `select`'s time to load."""
    header_lines = list(zip_longest(*(text.split("\n") for text in header), fillvalue=""))
    lines = [[cell if isinstance(cell, str) else str(cell) for cell in row] for row in (*header_lines, *rows)]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    if header_lines:
        lines.insert(len(header_lines), ["-" * column_width for column_width in widths])
    texts = []
    for line in lines:
        cells = [_pad_cell(cell, widths[column], column in right_aligned) for column, cell in enumerate(line)]
        texts.append("  ".join(cells).rstrip())
    return "\n".join(texts)


def wrap_item(text: str, first_indent: str = "  - ", subsequent_indent: str = "    ") -> str:
    """One text, wrapped. `first_indent` and `subsequent_indent` begin its lines."""
    return textwrap.fill(
        localize_for_terminal(text),
        get_terminal_width(),
        initial_indent=first_indent,
        subsequent_indent=subsequent_indent,
        break_on_hyphens=False,
    )


def wrap_paragraph(text: str) -> str:
    return wrap_item(text, "", "")


def format_list(title: str, texts: Iterable[str]) -> list[str]:
    """One block, or none if there are no texts."""
    items = [wrap_item(text) for text in texts]
    if not items:
        return []
    return ["\n".join([f"{title}:", *items])]
