"""Delimiter detection and row parsing for CSV and TSV."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from itertools import islice
from typing import Any

from ...text._documents import StrPath
from ...text._errors import InputError
from ...text._messages import make_message
from ...text._notices import Location
from .._operator import make_operator_notice
from ._cells import SheetRow, trim_blank_cells

_DELIMITERS = "\t;,|"
_SAMPLE_LENGTH = 200_000  # characters by which the delimiter is chosen


def find_declared_delimiter(text: str) -> str | None:
    """The delimiter that a first line such as Excel's `sep=;` names."""
    match = re.match(r'"?sep=([^ "\r\n])', text, re.IGNORECASE)
    return match[1] if match else None


def detect_delimiter(text: str, score_rows: Callable[[list[SheetRow]], int], row_count: int) -> str:
    """The declared delimiter, or else the one with the best score on the first `row_count` rows."""

    def score_delimiter(delimiter: str) -> tuple[int, int]:
        rows = list(islice(parse_rows(text[:_SAMPLE_LENGTH], delimiter, None), row_count))
        return score_rows(rows), score_width_consistency(rows)

    return find_declared_delimiter(text) or max(_DELIMITERS, key=score_delimiter)


def score_width_consistency(rows: list[SheetRow]) -> int:
    """The score for rows without known headings: the largest number of rows with the same width."""
    widths = Counter(row.width for row in rows if row.width > 1)
    return max(widths.values(), default=0)


def _quote_dittos(text: str, delimiter: str) -> str:
    """A lone quotation mark means "as above". Read as an opening one, it would absorb the rows up to the next."""
    if '"' not in text:
        return text
    escaped_delimiter = re.escape(delimiter)
    ends = rf" *(?:[{escaped_delimiter}\n]|\Z)"
    ditto = rf'"(?={ends})(?!(?:[^"\n]|"")*+"{ends})(?!\n[^"{escaped_delimiter}]*+"{ends})'
    quoted = r'"(?:[^"]|"")*+(?:"|\Z)'
    # Padding after a closing quote is harmless, and is dropped here.
    cell = rf"(?<![^{escaped_delimiter}\n]) *+(?:(?P<ditto>{ditto})|(?P<quoted>{quoted})) *"
    return re.sub(cell, lambda match: match["quoted"] or '""""', text)


def _contains_whole_row(cells: list[str], delimiter: str) -> bool:
    """Whether a cell of several lines holds what looks like a whole row."""
    for cell in cells:
        if "\n" not in cell:
            continue
        pieces = cell.partition("\n")[2].split(delimiter)
        if len(pieces) >= max(3, len(cells) - 1):
            numbers = [piece for piece in pieces if piece.lstrip()[:1].isdigit()]
            return len(numbers) > 1
    return False


def make_row_error(key: str, path: StrPath, row: int, **values: Any) -> InputError:
    """The error for a row that makes the whole file unreadable."""
    return InputError(make_operator_notice(key, location=Location(file=str(path), row=row), **values))


def parse_rows(text: str, delimiter: str, path: StrPath | None) -> Iterator[SheetRow]:
    """The non-empty rows. If `path` is None, unbalanced quotation marks raise no error.

    A cell keeps the spaces at its start, since a BOM may be indented with them.
    """
    text = _quote_dittos(text.replace("\r\n", "\n").replace("\r", "\n"), delimiter)
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, strict=bool(path))
    number = 0
    try:
        for number, cells in enumerate(reader, 1):
            if path and _contains_whole_row(cells, delimiter):
                raise make_row_error("file.quote_takes_row", path, number, hint=make_message("file.close_quote"))
            width = len(cells)
            if trim_blank_cells(cells):
                yield SheetRow(number, cells, width=width)
    except csv.Error as error:
        if path:
            raise make_row_error("file.quote_not_closed", path, number + 1, reason=str(error)) from None
