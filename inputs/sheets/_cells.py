"""Cells, rows and worksheets of any file format, and their size limits."""

import operator
import re
import zipfile
from collections.abc import Iterable, Iterator
from functools import lru_cache
from itertools import islice
from typing import Any, NamedTuple

from ...text._errors import InputError, quote_value
from ...text._messages import make_message
from ...text._notices import Location, Notice
from ...text._units import find_quantities
from .._operator import make_operator_notice

MAX_BYTES = 50_000_000
MAX_UNPACKED_BYTES = 300_000_000
MAX_ROWS = 100_000
MAX_COLUMNS = 200
MAX_CELLS = 3_000_000  # up to the last filled one of each row

# Message keys for the reasons why a cell is unusable.
IS_DATE = "file.date"
HAS_NO_RESULT = "file.formula"
HAS_ERROR = "file.formula_error"
PARTLY_STRUCK = "file.partly_struck"
STRUCK = "file.struck"

# A token of a number format: quoted text, a currency, a colour, a condition, an escape, or any single character.
_FORMAT_TOKEN = re.compile(r'"[^"]*"|\[\$[^]]*]|\[[^]]*]|[\\_*].|(?i:general)|[Ee][+-]|.')
_FORMAT_CONDITION = re.compile(r"\[([<>=]{1,2})\s*(-?\d+(?:\.\d+)?)]")
_COMPARISONS = {"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge, "=": operator.eq}
# Excel puts this before the plain copy of a threaded comment, in the user's language.
_THREAD_BOILERPLATE = re.compile(r"(?s)\A\[.{0,600}?linkid=870924[^:]{0,40}:")


class UnusableCell(str):
    """A cell that has no usable value. The string is its displayed text, and `reason` is a message key."""

    reason = ""

    def make_error(self, what: str) -> InputError:
        """The error for using it. `what` is the subject of the sentence, such as the column's key."""
        return InputError(
            Notice(self.reason, what=what, text=quote_value(self), hint=make_message(f"{self.reason}_remedy"))
        )


def make_unusable_cell(text: str, reason: str) -> UnusableCell:
    cell = UnusableCell(text)
    cell.reason = reason
    return cell


class NumberCell(float):
    """A number cell of a workbook."""

    __slots__ = ("percent", "prefix", "suffix", "text")  # a sheet may have millions

    text: str  # its digits, with the leading zeros of its format
    prefix: str  # the text that its format shows before it, such as a currency
    suffix: str  # the text that its format shows after it, or else a prefix that is a unit
    percent: bool  # it is displayed multiplied by 100

    def __str__(self) -> str:
        return self.text


def make_number_cell(value: float, number_format: str = "") -> NumberCell:
    """The value as `number_format` scales it, with the text that the format displays beside it.

    >>> make_number_cell(7, "000").text, make_number_cell(10, '0.0 "lb-ft"').suffix, make_number_cell(3, "0%").percent
    ('007', 'lb-ft', True)
    >>> [f"{cell} {cell.suffix}" for watts in (750, 7500)
    ...  if (cell := make_number_cell(watts, '[<1000]0 "W";0.0, "kW"'))]
    ['750 W', '7.5 kW']
    """
    sections = _parse_format(number_format)
    section = next((section for section in sections if section.applies_to(value)), sections[0])
    cell = NumberCell(value / section.divisor)
    cell.text = f"{cell:.15g}".zfill(section.min_digits)
    cell.prefix = section.prefix
    cell.suffix = section.suffix
    cell.percent = section.percent
    return cell


class _FormatSection(NamedTuple):
    prefix: str = ""
    suffix: str = ""
    percent: bool = False
    divisor: int = 1
    min_digits: int = 0
    condition: tuple[str, float] | None = None  # a comparison operator and its right operand

    def applies_to(self, value: float) -> bool:
        return self.condition is None or _COMPARISONS.get(self.condition[0], operator.ne)(value, self.condition[1])


@lru_cache(maxsize=1024)
def _parse_format(number_format: str) -> list[_FormatSection]:
    """The sections that display digits. Without conditions the first applies, since the others only add a sign."""
    token_lists: list[list[str]] = [[]]
    for token in _FORMAT_TOKEN.findall(number_format[:255]):
        if token == ";":
            token_lists.append([])
        else:
            token_lists[-1].append(token)
    return list(filter(None, map(_parse_section, token_lists))) or [_FormatSection()]


def _parse_section(tokens: list[str]) -> _FormatSection | None:
    prefix = condition = None
    text = ""  # since the last digit
    comma_count = 0  # directly after the last digit, where each divides by 1000
    for token in tokens:
        is_denominator = token.isdigit() and text in ("", "/")
        if token in "0#?" or token.lower() == "general" or is_denominator:
            if prefix is None:
                prefix = text.strip()
            text, comma_count = "", 0
        elif token == "," and not text:
            comma_count += 1
        elif match := _FORMAT_CONDITION.fullmatch(token):
            condition = match[1], float(match[2])
        elif token != "%":
            text += _get_token_text(token)
    if prefix is None:
        return None
    suffix = text.strip()
    if not suffix and len(prefix) > 1 and find_quantities(prefix):
        prefix, suffix = "", prefix
    min_digits = len(tokens) if set(tokens) == {"0"} else 0
    return _FormatSection(prefix, suffix, "%" in tokens, 1000 ** min(comma_count, 4), min_digits, condition)


def _get_token_text(token: str) -> str:
    """The literal text that a token of a number format displays."""
    if token.startswith('"'):
        return token[1:].removesuffix('"')
    if token.startswith("\\"):
        return token[1:]
    if token.startswith("[$"):  # a currency, and after the dash its locale
        return token[2:-1].partition("-")[0]
    if len(token) == 1 and token not in ".,@":
        return token
    return ""


class SheetRow(NamedTuple):
    number: int  # as a spreadsheet shows it
    cells: list[Any]  # without the empty ones at its end
    hidden: bool = False
    struck: frozenset[int] = frozenset()  # the columns whose cells are struck through
    merged: frozenset[int] = frozenset()  # the columns whose cells only repeat the first of a merged range
    width: int = 0  # in a text file: its cells, with the empty ones at its end
    comments: tuple[tuple[int, str], ...] = ()  # pinned to its cells, each with its column
    is_transposed: bool = False  # it is a column of the file, whose headings run down the side
    has_cells: bool = True  # else it is an entry of a list in JSON or YAML
    hidden_columns: frozenset[int] = frozenset()  # of its sheet

    def get_cell(self, column: int) -> Any:
        return self.cells[column] if column < len(self.cells) else None

    def get_text(self, column: int) -> str:
        return get_cell_text(self.get_cell(column))

    def has_value(self, column: int) -> bool:
        return not is_blank(self.get_cell(column))

    @property
    def filled_columns(self) -> list[int]:
        """The indexes of the non-empty cells, without the repeats of a merged cell."""
        return [index for index, cell in enumerate(self.cells) if not (is_blank(cell) or index in self.merged)]

    @property
    def all_cells(self) -> list[Any]:
        """In a text file: with the empty ones at its end."""
        return self.cells + [""] * (self.width - len(self.cells))

    def locate_cell(self, column: int) -> Location:
        """The location of this cell in the file."""
        if not self.has_cells:
            return Location()
        if self.is_transposed:
            return Location(row=column + 1, cell=format_cell_name(self.number - 1, column + 1))
        return Location(row=self.number, cell=format_cell_name(column, self.number))


class Worksheet(NamedTuple):
    """A sheet of a workbook, or all of a text file. Empty rows are omitted."""

    name: str | None
    rows: Iterator[SheetRow]
    hidden: bool = False


class MergedRange(NamedTuple):
    last_row: int
    columns: range


def is_blank(cell: Any) -> bool:
    return cell is None or (isinstance(cell, str) and not cell.strip(" \t\r\n\xa0\u200b\ufeff\0"))


def get_cell_text(cell: Any) -> str:
    if cell is None:
        return ""
    if isinstance(cell, NumberCell):
        return cell.text
    return str(cell).rstrip("\0").strip()  # fixed-width exports pad with NULs


def apply_indent(value: Any, steps: int) -> Any:
    """A text that its cell's format indents, as if it began with spaces. A BOM may show its outline that way."""
    if steps and type(value) is str:
        return "  " * min(steps, 50) + value
    return value


def trim_blank_cells(cells: list[Any]) -> list[Any]:
    while cells and is_blank(cells[-1]):
        cells.pop()
    return cells


def format_cell_name(column: int, row: int) -> str:
    """As a spreadsheet calls it.

    >>> format_cell_name(0, 2), format_cell_name(27, 5)
    ('A2', 'AB5')
    """
    first, last = divmod(column, 26)
    letters = chr(ord("A") + last)
    if first:
        letters = chr(ord("A") + first - 1) + letters
    return f"{letters}{row}"


def transpose_cell_name(name: str) -> str:
    """The cell's name in the transposed sheet.

    >>> transpose_cell_name("E2"), transpose_cell_name("AB1")
    ('B5', 'A28')
    """
    letters = name.rstrip("0123456789")
    row = int(name.removeprefix(letters))
    column = 0  # counted from 1, like the row
    for letter in letters:
        column = column * 26 + ord(letter) - ord("A") + 1
    return format_cell_name(row - 1, column)


def transpose_rows(rows: Iterable[SheetRow]) -> Iterator[SheetRow]:
    """Each column as a row. Empty if the sheet is too large, or if a stray delimiter may have shifted its cells."""
    by_index = {row.number - 1: row for row in islice(rows, MAX_COLUMNS + 1)}
    if not by_index:
        return
    height = max(by_index) + 1
    width = max(len(row.cells) for row in by_index.values())
    widths_with_figures = {row.width for row in by_index.values() if has_numbers(row.cells[1:])}
    if height > MAX_COLUMNS or width > MAX_COLUMNS or len(widths_with_figures) > 1:
        return
    hidden_rows = frozenset(index for index, row in by_index.items() if row.hidden)
    hidden_columns = next(iter(by_index.values())).hidden_columns
    for column in range(width):
        cells: list[Any] = [None] * height
        for index, row in by_index.items():
            cells[index] = row.get_cell(column)
        struck = frozenset(index for index, row in by_index.items() if column in row.struck)
        merged = frozenset(index for index, row in by_index.items() if column in row.merged)
        if trim_blank_cells(cells):
            is_hidden = column in hidden_columns
            yield SheetRow(column + 1, cells, is_hidden, struck, merged, is_transposed=True, hidden_columns=hidden_rows)


def has_numbers(cells: Iterable[Any]) -> bool:
    return any(get_cell_text(cell)[:1].isdigit() for cell in cells)


class _MergedValue(NamedTuple):
    last_row: int
    value: Any
    struck: bool


def fill_merged_ranges(rows: Iterable[SheetRow], merges: dict[int, list[MergedRange]]) -> Iterator[SheetRow]:
    """The non-empty rows, each merged range filled with its first cell. `merges` is by first row."""
    merged_values: dict[int, _MergedValue] = {}  # by column
    for row in rows:
        if not trim_blank_cells(row.cells):
            continue
        merged_values = {column: merged for column, merged in merged_values.items() if merged.last_row >= row.number}
        first_columns = set()
        for last_row, columns in merges.get(row.number, ())[:MAX_COLUMNS]:
            if not columns or is_blank(row.get_cell(columns.start)):
                continue
            merged = _MergedValue(last_row, row.get_cell(columns.start), columns.start in row.struck)
            for column in range(columns.start, min(columns.stop, MAX_COLUMNS)):
                merged_values[column] = merged
            first_columns.add(columns.start)
        yield _fill_merged_cells(row, merged_values, first_columns) if merged_values else row


def _fill_merged_cells(row: SheetRow, merged_values: dict[int, _MergedValue], first_columns: set[int]) -> SheetRow:
    cells = row.cells + [None] * (max(merged_values) + 1 - len(row.cells))
    struck = set(row.struck - merged_values.keys())
    for column, merged in merged_values.items():
        cells[column] = merged.value
        if merged.struck:
            struck.add(column)
    return row._replace(cells=cells, struck=frozenset(struck), merged=frozenset(merged_values.keys() - first_columns))


def join_text_runs(runs: list[tuple[str, bool]]) -> tuple[str, bool]:
    """A cell's text from its pieces, each struck through or not, and whether all of it is struck."""
    text = "".join(piece for piece, _ in runs)
    struck = [is_struck for piece, is_struck in runs if piece.strip()]
    if any(struck) and not all(struck):
        return make_unusable_cell(text, PARTLY_STRUCK), False
    return text, any(struck)


def clean_comment(text: str) -> str:
    return _THREAD_BOILERPLATE.sub("", text.strip()).strip()


def make_limit_error(unit_name: str, limit: int, file: object = "") -> InputError:
    """`unit_name` is `rows` or `cells`. A workbook's reader gives no `file`, which its caller adds."""
    location = Location(file=str(file))
    return InputError(
        make_operator_notice(
            f"file.too_many_{unit_name}", location=location, hint=make_message("file.split_it"), most=limit
        )
    )


def count_tags(archive: zipfile.ZipFile, name: str, tag: bytes) -> int:
    """Counts `tag` without parsing. It misses a tag that is split between two blocks."""
    if name not in archive.namelist():
        return 0
    with archive.open(name) as member:
        return sum(block.count(tag) for block in iter(lambda: member.read(2**20), b""))
