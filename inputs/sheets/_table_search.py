"""Which sheet of a file holds the table, and which of its rows is the header."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import chain, islice
from typing import NamedTuple

from ...text._documents import StrPath, make_file_error
from ...text._errors import InputError, make_unknown_choice_error
from ...text._messages import Message, make_message
from ...text._notices import Location, Notice
from ...text._vocabulary import contains_keyword
from .._operator import make_operator_notice
from ._cells import MAX_CELLS, MAX_COLUMNS, MAX_ROWS, SheetRow, Worksheet, get_cell_text, has_numbers, make_limit_error
from ._delimited import make_row_error

OTHER_SHEET = "file.other_sheet"
ROWS_ABOVE_HEADER = 50
_MAX_SHEETS = 200

# How many columns the caller knows in this row, given the one above it; 0 if it cannot be the header.
HeaderScorer = Callable[[SheetRow, SheetRow | None], int]


class Sheet(NamedTuple):
    """The table of a text file or a workbook."""

    rows: list[SheetRow]  # all non-empty rows
    header_index: int  # its index among them; in a table without one, that of an empty row with the number 0
    warnings: list[Notice]
    names: list[str]  # of all sheets of a workbook
    name: str | None = None  # in a workbook
    encoding: str | None = None  # of a text file
    delimiter: str | None = None  # of a text file
    is_transposed: bool = False  # its rows are the file's columns
    unread_names: tuple[str, ...] = ()  # of the other visible sheets that have a table or a code
    other_sheets: tuple[tuple[str, list[SheetRow]], ...] = ()  # the name and first rows of each sheet without a table


class ReadOptions(NamedTuple):
    """The user's options for reading a file."""

    sheet: str | None = None
    encoding: str | None = None
    in_profile: bool = False  # the user says it in the profile's `price_list`, and not with flags

    def make_hint(self, name: str) -> Message:
        return make_message(f"prices.{name}" if self.in_profile else f"file.{name}")


class TableFinder(NamedTuple):
    """The strategies for finding the header, in the order in which they are tried."""

    score: HeaderScorer | None = None  # for headings in a row
    transposed_score: HeaderScorer | None = None  # for headings down the side
    is_code: Callable[[str], bool] = lambda _: False  # for a table that is known only by our codes in its cells

    def has_code(self, row: SheetRow) -> bool:
        return any(isinstance(cell, str) and self.is_code(cell) for cell in row.cells[:MAX_COLUMNS])


class HeaderNotFoundError(InputError):
    """No row looks like a header."""


def score_header_rows(rows: list[SheetRow], score: HeaderScorer) -> list[int]:
    return [score(row, above) for row, above in zip(rows, [None, *rows], strict=False)]


def _find_header(rows: list[SheetRow], score: HeaderScorer) -> int | None:
    """The index of the best row, unless a table with a lower-scoring header is above it."""
    scores = score_header_rows(rows, score)
    if not any(scores):
        return None
    best = scores.index(max(scores))
    for index in range(best):
        may_be_header = scores[index] > 1 and not has_numbers(rows[index].cells)
        if may_be_header and any(has_numbers(row.cells) for row in rows[index + 1 : best]):
            return index
    return best


class _Candidate(NamedTuple):
    page: Worksheet
    start: list[SheetRow]
    header: int

    @property
    def is_help_sheet(self) -> bool:
        """Whether this is a help sheet or an empty form, which may well name our columns."""
        if contains_keyword(self.page.name or "", "help_sheets"):
            return True
        for row in self.start[self.header + 1 :]:
            for cell in row.cells:
                if any(character.isdigit() for character in get_cell_text(cell)[:16]):
                    return False
        return True


def _count_filled_cells(row: SheetRow) -> int:
    return len(row.filled_columns)


def _find_header_above_code(rows: list[SheetRow]) -> int:
    """For rows of which the last holds the first code. A table without a header gains an empty one."""
    *above, first_code = rows
    if _count_filled_cells(first_code) == 1 and all(_count_filled_cells(row) == 1 for row in above):
        # In a bare list, the first line is a heading unless it may be an item itself.
        headers = [index for index, row in enumerate(above[:1]) if not re.search(r"\d", get_cell_text(row.cells[-1]))]
        start = 0
    else:
        top = above[:ROWS_ABOVE_HEADER]
        headers = [
            index for index, row in enumerate(top) if _count_filled_cells(row) > 1 and not has_numbers(row.cells)
        ]
        start = next(index for index, row in enumerate(rows) if _count_filled_cells(row) > 1)
    if headers:
        return max(reversed(headers), key=lambda index: _count_filled_cells(rows[index]))
    rows.insert(start, SheetRow(0, []))
    return start


def _find_candidate(page: Worksheet, start: list[SheetRow], finder: TableFinder, path: StrPath) -> _Candidate | None:
    """`start` has the page's first rows. The others are still to be read."""
    if finder.score:
        header = _find_header(start, finder.score)
        return None if header is None else _Candidate(page, start, header)
    rows = _enforce_limits(chain(start, page.rows), path)
    seen = []
    for row in rows:
        seen.append(row)
        if finder.has_code(row):
            header = _find_header_above_code(seen)
            return _Candidate(page._replace(rows=rows), seen, header)
    return None


def _select_worksheets(pages: list[Worksheet], path: StrPath, choices: ReadOptions) -> list[Worksheet]:
    if choices.sheet is not None:
        return [_find_worksheet(pages, choices.sheet)._replace(hidden=False)]
    if len(pages) > _MAX_SHEETS:
        raise make_file_error("file.too_many_sheets", path, choices.make_hint("choose_sheet"), most=_MAX_SHEETS)
    return pages


def find_table(pages: list[Worksheet], path: StrPath, finder: TableFinder, choices: ReadOptions) -> Sheet:
    candidates = []
    others: list[tuple[Worksheet, list[SheetRow]]] = []  # each with its first rows
    for page in _select_worksheets(pages, path, choices):
        start = list(islice(page.rows, ROWS_ABOVE_HEADER))
        if not page.hidden and (candidate := _find_candidate(page, start, finder, path)):
            candidates.append(candidate)
        else:
            others.append((page, start))
    if not candidates:
        raise HeaderNotFoundError(make_operator_notice("file.no_header", location=Location(file=str(path))))

    selected = min(candidates, key=lambda candidate: candidate.is_help_sheet)
    unread = [other.page for other in candidates if other is not selected]
    beside = []
    for page, start in others:
        if _may_hold_codes(chain(start, page.rows), finder):
            unread.append(page)
        if page.name and not page.hidden and not _is_example_sheet(page.name):
            beside.append((page.name, start))
    warnings = [_make_unread_warning(page, selected.page, choices) for page in unread]
    rows = list(_enforce_limits(chain(selected.start, selected.page.rows), path, MAX_ROWS + selected.header + 1))
    unread_names = tuple(page.name or "" for page in unread if not page.hidden)
    return Sheet(
        rows,
        selected.header,
        warnings,
        _list_names(pages),
        selected.page.name,
        unread_names=unread_names,
        other_sheets=tuple(beside),
    )


def _is_example_sheet(name: str) -> bool:
    """A sheet of `Instructions` does. One of `Notes` may as well state the conditions of all drives."""
    return contains_keyword(name, "help_sheets") and not (
        contains_keyword(name, "notes") or contains_keyword(name, "other_notes")
    )


def _may_hold_codes(rows: Iterable[SheetRow], finder: TableFinder) -> bool:
    try:
        return any(map(finder.has_code, islice(rows, MAX_ROWS)))
    except InputError:  # it exceeds the size limits
        return True


def _make_unread_warning(page: Worksheet, selected: Worksheet, choices: ReadOptions) -> Notice:
    hint = choices.make_hint("choose_sheet")
    return make_operator_notice(OTHER_SHEET, hint=hint, read=repr(selected.name), other=repr(page.name))


def _enforce_limits(
    rows: Iterable[SheetRow], path: StrPath, max_rows: int = MAX_ROWS + ROWS_ABOVE_HEADER
) -> Iterator[SheetRow]:
    cells = 0
    for count, row in enumerate(rows, 1):
        cells += len(row.cells)
        if len(row.cells) > MAX_COLUMNS:
            raise make_row_error("file.too_many_columns", path, row.number, most=MAX_COLUMNS)
        if count > max_rows:
            raise make_limit_error("rows", MAX_ROWS, path)
        if cells > MAX_CELLS:
            raise make_limit_error("cells", MAX_CELLS, path)
        yield row


def _list_names(pages: list[Worksheet]) -> list[str]:
    return [page.name for page in pages if page.name is not None]


def _find_worksheet(pages: list[Worksheet], name_or_number: str) -> Worksheet:
    """By its name, or else by its number from 1."""
    by_name = {(page.name or "").strip().casefold(): page for page in pages}
    by_number = {str(number): page for number, page in enumerate(pages, 1)}
    if page := (by_number | by_name).get(name_or_number.strip().casefold()):
        return page
    raise make_unknown_choice_error(make_message("file.a_sheet"), name_or_number, _list_names(pages))
