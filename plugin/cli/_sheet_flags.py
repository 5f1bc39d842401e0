"""The flags that say how a sheet is read."""

from collections.abc import Sequence
from typing import Any

import click

from ...text._errors import InputError
from ...text._notices import Notice
from ._flags import Command


def _parse_columns(_context: Any, _parameter: Any, raw_values: Sequence[str]) -> dict[str, str]:
    columns: dict[str, str] = {}
    for text in raw_values:
        heading, separator, key = text.rpartition("=")
        if not separator or columns.setdefault(heading, key) != key:
            raise InputError(Notice("terminal.bad_column", text=repr(text)))
    return columns


_SHEET_FLAGS = [
    click.option(
        "--column",
        "columns",
        metavar="HEADING=KEY",
        multiple=True,
        callback=_parse_columns,
        help="What a column means, or ignore; or the answer to a question.",
    ),
    click.option("--sheet", metavar="NAME", help="The workbook's sheet to read.  [default: the first with a table]"),
    click.option("--encoding", metavar="NAME", help="Of a text file, such as cp1250.  [default: detected]"),
]


def sheet_options(command: Command) -> Command:
    """Add the parameters `columns`, `sheet` and `encoding`."""
    for flag in reversed(_SHEET_FLAGS):
        flag(command)
    return command
