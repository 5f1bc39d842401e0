"""BOMs and item lists, and tables as CSV and XLSX in which text is never evaluated as a formula."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from datetime import datetime
from typing import Any, Literal, NamedTuple

from ..catalogs._coupling import Coupling
from ..catalogs._records import Record
from ..text._clock import get_current_time
from ..text._messages import format_number
from ._attributes import build_attributes

Cell = str | float | None
Row = Mapping[str, Cell]

BOM_COLUMNS = (
    "Parent",
    "ParentItemNumber",
    "Position",
    "Child",
    "ChildItemNumber",
    "Quantity",
    "Description",
    "Material",
    "Manufacturer",
)
INVALID_XML_CHARACTER = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")
_NEGATIVE_NUMBER = re.compile(r"-\d+([.,]\d+)?")
_MAX_CELL_LENGTH = 32_767


class Table(NamedTuple):
    """`columns` maps each key of a row to its heading, in order. The lines `preamble` come before the headings."""

    columns: Mapping[str, str]
    rows: Sequence[Row]
    preamble: Sequence[Sequence[Cell]] = ()
    header: bool = True


class Dialect(Record, frozen=True):
    delimiter: Literal[",", ";", "\t", "|"] = ","
    decimal: Literal[".", ","] = "."
    encoding: Literal["utf-8", "utf-8-sig", "utf-16", "cp1252"] = "utf-8"
    line_end: Literal["crlf", "lf"] = "crlf"


def build_bom_rows(coupling: Coupling, item_numbers: Mapping[str, str]) -> list[Row]:
    """A line for each distinct part. A single part has no parent."""
    parent = None if coupling.is_part else coupling.order_code
    rows = []
    for position, (part, quantity) in enumerate(coupling.bom, 1):
        child = build_attributes(Coupling.from_part(part), item_numbers)
        row = {
            "Parent": parent,
            "ParentItemNumber": item_numbers.get(parent or ""),
            "Position": position,
            "Child": part.order_code,
            "ChildItemNumber": child.get("ItemNumber"),
            "Quantity": quantity,
            "Description": child["Description"],
            "Material": child["Material"],
            "Manufacturer": child["Manufacturer"],
        }
        rows.append(row)
    return rows


def make_table(columns: Iterable[str], rows: Sequence[Row]) -> Table:
    return Table({name: name for name in columns}, rows)


def escape_formula(text: str) -> str:
    """The apostrophe keeps a spreadsheet from running the text as a formula."""
    is_formula = text.lstrip().startswith(("=", "+", "-", "@")) and not _NEGATIVE_NUMBER.fullmatch(text)
    return f"'{text}" if is_formula else text


def unescape_formula(text: str) -> str:
    return text[1:] if text.startswith("'") and escape_formula(text[1:]) == text else text


def to_csv(table: Table, dialect: Dialect | None = None) -> bytes:
    dialect = dialect or Dialect()

    def format_cell(value: Cell) -> str:
        if isinstance(value, int | float):
            return format_number(value, digits=12).replace(".", dialect.decimal)
        return escape_formula(value or "")

    stream = io.StringIO()
    line_end = "\r\n" if dialect.line_end == "crlf" else "\n"
    writer = csv.writer(stream, delimiter=dialect.delimiter, lineterminator=line_end)
    for line in table.preamble:
        cells = [format_cell(value) for value in line]
        writer.writerow(cells if any(cells) else [])
    if table.header:
        writer.writerow(map(format_cell, table.columns.values()))
    writer.writerows([format_cell(row.get(key)) for key in table.columns] for row in table.rows)
    # Lone surrogates are not text in any encoding.
    errors = "xmlcharrefreplace" if dialect.encoding == "cp1252" else "replace"
    return stream.getvalue().encode(dialect.encoding, errors)


class _Styles(NamedTuple):
    heading: Any
    text: Any
    small_number: Any


def write_text(sheet: Any, row: int, column: int, text: str, style: Any) -> None:
    """Write a text cell. XlsxWriter would take text in <r> tags for its own markup; a rich string escapes it."""
    text = text[:_MAX_CELL_LENGTH]
    if text.startswith("<r>"):
        sheet.write_rich_string(row, column, text[0], style, text[1:], style)
    else:
        sheet.write_string(row, column, text, style)


def _write_cell(sheet: Any, row: int, column: int, value: Cell, styles: _Styles, heading: bool = False) -> None:
    if isinstance(value, int | float):
        sheet.write_number(row, column, value, styles.small_number if 0 < abs(value) < 1e-3 else None)
    elif value:
        write_text(
            sheet, row, column, INVALID_XML_CHARACTER.sub(" ", value), styles.heading if heading else styles.text
        )


def _write_sheet(sheet: Any, table: Table, styles: _Styles) -> None:
    for row, line in enumerate(table.preamble):
        for column, value in enumerate(line):
            _write_cell(sheet, row, column, value, styles)
    first_data_row = len(table.preamble)
    if table.header:
        first_data_row += 1
        sheet.freeze_panes(first_data_row, 0)
    for column, (key, heading) in enumerate(table.columns.items()):
        if table.header:
            _write_cell(sheet, first_data_row - 1, column, heading, styles, heading=True)
        values = [row.get(key) for row in table.rows]
        for row, value in enumerate(values, first_data_row):
            _write_cell(sheet, row, column, value, styles)
        max_length = max(len(text) for text in (heading, *values) if isinstance(text, str))
        sheet.set_column(column, column, min(max_length + 2, 70))


def to_workbook(sheets: Mapping[str, Table], created: datetime | None = None) -> bytes:
    """A sheet for each table, with numbers as numbers and all else as text cells. `created` defaults to now."""
    from xlsxwriter import Workbook

    stream = io.BytesIO()
    with Workbook(stream, {"in_memory": True}) as book:
        book.set_properties({"created": (created or get_current_time()).replace(tzinfo=None), "author": "couplingcad"})
        styles = _Styles(
            heading=book.add_format({"bold": True}),
            text=book.add_format({"num_format": "@"}),
            small_number=book.add_format({"num_format": "0.0###########"}),
        )
        for name, table in sheets.items():
            _write_sheet(book.add_worksheet(name), table, styles)
    return stream.getvalue()


def to_xlsx(table: Table, name: str) -> bytes:
    return to_workbook({name: table})
