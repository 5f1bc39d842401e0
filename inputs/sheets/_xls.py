"""The worksheets of an XLS workbook, as Excel wrote them up to 2003."""

import io
from collections.abc import Iterator
from contextlib import suppress
from typing import Any

import xlrd
from xlrd.formatting import std_format_strings

from ._cells import (
    HAS_ERROR,
    IS_DATE,
    MergedRange,
    SheetRow,
    Worksheet,
    apply_indent,
    clean_comment,
    fill_merged_ranges,
    join_text_runs,
    make_number_cell,
    make_unusable_cell,
)


def load_xls_worksheets(data: bytes, encoding: str | None) -> list[Worksheet]:
    book = xlrd.open_workbook(
        file_contents=data, formatting_info=True, ragged_rows=True, logfile=io.StringIO(), encoding_override=encoding
    )
    return [Worksheet(sheet.name, _iter_rows(book, sheet), bool(sheet.visibility)) for sheet in book.sheets()]


def _iter_rows(book: Any, sheet: Any) -> Iterator[SheetRow]:
    merges: dict[int, list[MergedRange]] = {}
    for top, bottom, left, right in sheet.merged_cells:
        merges.setdefault(top + 1, []).append(MergedRange(bottom, range(left, right)))
    hidden_columns = frozenset(index for index, info in sheet.colinfo_map.items() if info.hidden or not info.width)
    rows = (_read_row(book, sheet, row)._replace(hidden_columns=hidden_columns) for row in range(sheet.nrows))
    yield from fill_merged_ranges(rows, merges)


def _read_row(book: Any, sheet: Any, row: int) -> SheetRow:
    values = []
    struck = set()
    for column in range(sheet.row_len(row)):
        value, is_struck = _read_cell(book, sheet, row, column)
        values.append(value)
        if is_struck:
            struck.add(column)
    hidden = row in sheet.rowinfo_map and bool(sheet.rowinfo_map[row].hidden)
    return SheetRow(row + 1, values, hidden, frozenset(struck), comments=tuple(_iter_comments(sheet, row)))


def _iter_comments(sheet: Any, row: int) -> Iterator[tuple[int, str]]:
    if not sheet.cell_note_map:
        return
    for column in range(sheet.ncols):
        if note := sheet.cell_note_map.get((row, column)):
            yield column, clean_comment(note.text)


def _read_cell(book: Any, sheet: Any, row: int, column: int) -> tuple[Any, bool]:
    """Its value, and whether it is struck through."""
    kind = sheet.cell_type(row, column)
    value = sheet.cell_value(row, column)
    if kind in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
        return None, False
    style = book.xf_list[sheet.cell_xf_index(row, column)]
    if changes := sheet.rich_text_runlist_map.get((row, column)):
        starts = [(0, style.font_index), *changes]
        ends = [start for start, _ in changes] + [len(value)]
        pieces = zip(starts, ends, strict=True)
        return join_text_runs(
            [(value[start:end], bool(book.font_list[font].struck_out)) for (start, font), end in pieces]
        )
    if kind == xlrd.XL_CELL_NUMBER:
        number_format = book.format_map[style.format_key].format_str or ""
        if number_format == std_format_strings.get(style.format_key):  # its $ stands for the viewer's currency
            number_format = number_format.replace("$", "")
        value = make_number_cell(value, number_format)
    elif kind == xlrd.XL_CELL_DATE:
        with suppress(OverflowError, ValueError):
            value = xlrd.xldate_as_datetime(value, book.datemode)
        value = make_unusable_cell(str(value).removesuffix(" 00:00:00"), IS_DATE)
    elif kind == xlrd.XL_CELL_BOOLEAN:
        value = bool(value)
    elif kind == xlrd.XL_CELL_ERROR:
        value = make_unusable_cell(xlrd.error_text_from_code.get(value, "#ERROR"), HAS_ERROR)
    return apply_indent(value, style.alignment.indent_level), bool(book.font_list[style.font_index].struck_out)
