"""A sheet's tables. Each has a header, perhaps on two levels and with a row of units, and the rows under it."""

import re
from dataclasses import replace
from itertools import zip_longest
from typing import Any, NamedTuple

from ....catalogs._catalog import load_catalog, try_parse
from ....engine.parsing._headings import find_concepts, find_duty_quantity, is_unit_of
from ....engine.parsing._reading import is_empty
from ....text import _units as units
from ....text._errors import InputError, quote_value
from ....text._messages import make_message
from ....text._vocabulary import is_keyword
from ..._operator import make_operator_notice
from ...sheets._cells import MAX_COLUMNS, SheetRow, format_cell_name, get_cell_text
from ...sheets._table_search import Sheet
from .._columns import ColumnMapping, apply_fallback_keys, is_same_unit, is_unit
from .._table import CODE_SEARCH_KEYS, LINE_KEYS, STRUCTURE_KEYS, Column, Table, collect_keys, filter_columns

_MAX_HEADERS = 2000
_NUMBER_START = re.compile(r"\s*[+-]?[.,]?\d")
# `1/min` and `10^-4 kg m2`. `1000 rpm` is far more often a figure than a scale.
_UNIT_WITH_A_DIGIT = re.compile(r"\s*1(?:\s*/|0\s*[-^⁻−–³]|[eE][+-])")


def _get_texts(row: SheetRow) -> list[str]:
    return [" ".join(get_cell_text(cell).split()) for cell in row.cells[: MAX_COLUMNS + 1]]


def _is_number(cell: Any) -> bool:
    if not isinstance(cell, str):
        return cell is not None
    return bool(_NUMBER_START.match(cell)) and not (_UNIT_WITH_A_DIGIT.match(cell) and is_unit(cell))


def _has_numbers(row: SheetRow) -> bool:
    return any(map(_is_number, row.cells))


def _count_known_headings(headings: list[str], mapping: ColumnMapping) -> int:
    """The number of known headings, or 0 if they are too few for a table."""
    columns = apply_fallback_keys([mapping.get_column(heading) for heading in headings], mapping.replace)
    # In `Peak torque | 60 | Nm`, the words belong to the figure.
    for index, heading in enumerate(headings):
        if _is_number(heading):
            for beside in (index - 1, index + 1):
                is_its_label = 0 <= beside < len(columns) and (beside < index or is_unit(headings[beside]))
                if is_its_label and columns[beside].dimension:
                    columns[beside] = Column("")
    keys = {column.key or _get_trailing_dimension(column.heading) for column in columns} - {None}
    of_a_duty = keys - {*LINE_KEYS, *STRUCTURE_KEYS}
    if "order_code" in keys or len(of_a_duty) > 1 or len(keys & {*CODE_SEARCH_KEYS, "quantity"}) > 1:
        return len(keys)
    return int("part_number" in keys)


def _get_trailing_dimension(heading: str) -> str | None:
    """In any language, `Moc (kW)` and `Wał, mm` head the columns of a duty."""
    match = re.search(r"(?:[(\[]|, )([^\d()\[\],]{2,9}|1/min)[)\]]?$", heading)
    if match and units.find_unit(match[1], "length"):
        return "length"
    return find_duty_quantity(match[1]) if match else None


def score_header_row(row: SheetRow, above: SheetRow | None, mapping: ColumnMapping) -> int:
    """How many columns we know if this row is the header, or the lower of its two levels."""
    score = _count_known_headings(_get_texts(row), mapping)
    if above and _may_be_levels(above, row):
        stacked = _count_known_headings(_merge_header_rows(above, row, mapping), mapping)
        return max(score, stacked) if stacked > _count_known_headings(_get_texts(above), mapping) else score
    return score


def score_header_column(row: SheetRow, mapping: ColumnMapping) -> int:
    """As `score_header_row`, for a sheet's column. Only a duty is written that way."""
    headings = _get_texts(row)
    is_a_duty = sum(bool(mapping.get_column(heading).dimension) for heading in headings) > 1
    return _count_known_headings(headings, mapping) if is_a_duty else 0


def _may_be_levels(upper: SheetRow, lower: SheetRow) -> bool:
    indexes = [index for index, text in enumerate(_get_texts(upper)) if text and index not in upper.merged]
    is_title = indexes == [0] and (not upper.merged or len(upper.cells) >= len(lower.cells))
    is_a_statement = (
        len(indexes) > 1
        and _get_texts(upper)[indexes[0]].endswith(":")
        and not _get_texts(upper)[indexes[1]].endswith(":")
    )
    return upper.number + 1 == lower.number and not (
        is_title or is_a_statement or _has_numbers(upper) or _has_numbers(lower)
    )


def _merge_header_rows(upper: SheetRow, lower: SheetRow, mapping: ColumnMapping) -> list[str]:
    """Merges two header rows. In a text file, a label that spans columns stands over the first of them only."""
    headings = []
    label = ""
    for index, (top, bottom) in enumerate(zip_longest(_get_texts(upper), _get_texts(lower), fillvalue="")):
        if top or upper.merged or not bottom:
            label = top
        if is_empty(bottom) or bottom == top:
            headings.append("" if index in upper.merged and not bottom else top)
        elif not label or is_unit(label):
            headings.append(bottom)
        else:
            headings.append(_merge_headings(label, bottom, bool(top), mapping))
    return headings


def _merge_headings(label: str, heading: str, directly_above: bool, mapping: ColumnMapping) -> str:
    alone = mapping.get_column(heading)
    if alone.is_explicit or (alone.key and "_" in heading):  # one of our keys, to the letter
        return heading
    both = [f"{label} ({heading})"] if is_unit(heading) else [f"{label} {heading}", f"{heading} {label}"]
    for joined in map(mapping.get_column, both):
        if not joined.is_unused:
            adds_nothing = (joined.key, joined.unit) == (alone.key, alone.unit)
            is_of_a_neighbour = alone.key and is_unit(heading) and not directly_above
            return heading if adds_nothing or is_of_a_neighbour else joined.heading
    return both[0] if _is_changed_by_label(label, alone, directly_above, mapping) else heading


def _is_changed_by_label(label: str, below: Column, directly_above: bool, mapping: ColumnMapping) -> bool:
    """Under `Load`, a torque is not the motor's. Over a bare unit, any label says what the column is."""
    means_something = bool(find_concepts(label) or mapping.get_column(label).field)
    if below.key:
        return (means_something and below.dimension == "torque") or (directly_above and is_unit(below.heading))
    return means_something and (directly_above or bool(find_concepts(below.heading)))


def _is_unit_row(row: SheetRow, mapping: ColumnMapping) -> bool:
    """Whether a row beside the header holds units, rather than headings."""
    texts = [text for text in _get_texts(row) if not is_empty(text.strip("()[]"))]
    others = [text for text in texts if not (is_unit(text) or all(map(is_unit, text.split())))]
    if any(is_keyword(text, "pending") for text in others):
        return False
    if not texts or len(others) * 2 > len(texts) or (_has_numbers(row) and len(others) * 2 == len(texts)):
        return False
    return not any((column := mapping.get_column(text)).field or column.key == "order_code" for text in others)


def _is_inline_unit_row(columns: list[Column], row: SheetRow, under_header: bool) -> bool:
    """Whether a row among the rows holds units. As a bad row, it would leave those below it in the wrong unit."""
    measured = [
        row.get_cell(index) for index, column in enumerate(columns) if column.dimension or column.key == "quantity"
    ]
    # One figure among units is a factor's 1, or a scale that we do not know.
    if numbers := sum(map(_is_number, measured)):
        return numbers == 1 and sum(is_unit(get_cell_text(cell)) for cell in measured) > 1
    stripped = (get_cell_text(cell).strip("()[] ") for cell in row.cells)
    texts = {column: text for column, text in zip(columns, stripped, strict=False) if not is_empty(text)}
    if any(_is_item_cell(column, text) for column, text in texts.items()):
        return False
    measured_texts = [text for column, text in texts.items() if column.dimension]
    has_a_name = not {"id", "order_code"}.isdisjoint(collect_keys(texts))
    if known := sum(map(is_unit, measured_texts)):
        return known * 2 >= len(measured_texts) or not has_a_name
    return under_header and not has_a_name and (bool(measured_texts) or any(map(find_duty_quantity, texts.values())))


def _is_item_cell(column: Column, text: str) -> bool:
    if column.dimension:
        return is_keyword(text, "pending")
    return column.key in ("order_code", *CODE_SEARCH_KEYS) and bool(re.search(r"\d", text))


def _apply_unit_row(
    columns: list[Column], row: SheetRow, mapping: ColumnMapping, may_change: bool = False
) -> list[Column]:
    changed = list(columns)
    for index, (column, text) in enumerate(zip(columns, _get_texts(row), strict=False)):
        unit = re.sub(r"^[(\[](.*)[)\]]$", r"\1", text)
        if is_empty(unit) or unit == "1" or (column.is_explicit and (column.unit or not column.key)):
            continue
        field = column.field
        if field and column.dimension and column.unit and not (may_change or is_same_unit(column.unit, unit, field)):
            names = {"unit": quote_value(unit), "heading": repr(column.heading)}
            hint = make_message("rows.keep_one_unit")
            raise InputError(
                make_operator_notice("rows.second_unit", location=row.locate_cell(index), hint=hint, **names)
            )
        changed[index] = _apply_unit(column, unit, mapping.get_column(f"{column.heading} ({unit})"))
    return changed


def _apply_unit(column: Column, unit: str, with_unit: Column) -> Column:
    """`with_unit` is what heading and unit mean together, which may be another key: `Tmax` in °C."""
    may_be_other = column.is_inferred and with_unit.field and not column.unit
    if column.dimension and not may_be_other:
        return replace(column, unit=unit)  # one that we do not know is kept, so that reading a figure in it is refused
    if is_unit(unit) and (column.dimension or column.key in (None, "motor")):
        key = with_unit.key if with_unit.field and is_unit_of(unit, with_unit.field) else None
        return replace(column, key=key, unit=unit, is_inferred=True)
    return column


def _build_columns(headings: list[str], row: SheetRow, mapping: ColumnMapping) -> list[Column]:
    """A column without a heading is named by its header cell, or by its letter if the table has no header."""
    columns: list[Column] = []
    for index, heading in enumerate(headings[:MAX_COLUMNS]):
        cell = format_cell_name(index, row.number) if row.number else format_cell_name(index, 0)[:-1]
        # A heading that is merged over two columns names the first; the second may hold its unit.
        column = mapping.get_column("" if index in row.merged and [heading] == headings[index - 1 : index] else heading)
        if not column.heading or column.heading in (other.heading for other in columns):
            indexes = mapping.get_column(name := f"{column.heading} {cell}".strip())
            column = indexes if indexes.is_explicit else replace(column, heading=name)
        columns.append(replace(column, cell=cell if row.number else None))
    return columns


class Header(NamedTuple):
    columns: list[Column]
    first: int  # the positions of its rows
    last: int


def _read_header(rows: list[SheetRow], row_index: int, mapping: ColumnMapping) -> Header:
    if row_index and _is_unit_row(rows[row_index], mapping) and _may_be_levels(rows[row_index - 1], rows[row_index]):
        row_index -= 1
    headings, first = _read_headings(rows, row_index, mapping)
    columns = apply_fallback_keys(_build_columns(headings, rows[row_index], mapping), mapping.replace)
    if first and _is_unit_row(rows[first - 1], mapping):
        first -= 1
        columns = _apply_unit_row(columns, rows[first], mapping)
    last = row_index
    for below in rows[row_index + 1 : row_index + 2]:
        may_be_a_code = filter_columns(columns, "order_code") or not columns
        if _is_inline_unit_row(columns, below, True) or (_is_unit_row(below, mapping) and not may_be_a_code):
            columns = _apply_unit_row(columns, below, mapping)
            last += 1
    return Header(apply_fallback_keys(columns, mapping.replace), first, last)


def _read_headings(rows: list[SheetRow], row_index: int, mapping: ColumnMapping) -> tuple[list[str], int]:
    """They may be joined with those of the row above. The position of their first row follows them."""
    row = rows[row_index]
    above = rows[row_index - 1]
    if row_index and not _is_unit_row(above, mapping) and _may_be_levels(above, row):
        stacked = _merge_header_rows(above, row, mapping)
        if _count_known_headings(stacked, mapping) > _count_known_headings(_get_texts(row), mapping) or any(
            map(find_concepts, _get_texts(above))
        ):
            return stacked, row_index - 1
    return _get_texts(row), row_index


def _is_header(rows: list[SheetRow], row_index: int, columns: list[Column], mapping: ColumnMapping) -> bool:
    row = rows[row_index]
    if any(_is_number(cell) for column, cell in zip(columns, row.cells, strict=False) if column.key):
        return False
    if columns and _get_texts(row) == [column.heading for column in columns]:
        return True
    # Scoring takes milliseconds, so rows that cannot be a header are ruled out first.
    above = rows[row_index - 1]
    if len(row.cells) < 2 and len(above.cells) < 2:  # the score is at most the number of columns
        return False
    code_cells = (cell for column, cell in zip(columns, row.cells, strict=False) if column.key == "order_code")
    if any(try_parse(cell, load_catalog()) for cell in code_cells):
        return False
    return not _is_unit_row(row, mapping) and score_header_row(row, above, mapping) > 1


def _move_unit_rows_up(rows: list[SheetRow], header: int, mapping: ColumnMapping) -> list[SheetRow]:
    """In a sheet with its headings down the side, a unit mostly stands to the right of the figures that it is for."""
    ordered = rows[: header + 1]
    pending = []
    for row in rows[header + 1 :]:
        if not _is_unit_row(row, mapping):
            pending.append(row)
        elif not pending:
            return rows
        else:
            ordered += [row, *pending]
            pending = []
    return ordered + pending


def find_tables(sheet: Sheet, mapping: ColumnMapping) -> tuple[list[SheetRow], list[Table]]:
    """The rows above the first header, and the tables."""
    rows = _move_unit_rows_up(sheet.rows, sheet.header_index, mapping) if sheet.is_transposed else sheet.rows
    header = _read_header(rows, sheet.header_index, mapping)
    tables = _split_tables(rows, header, rows[sheet.header_index], mapping)
    above = _take_rows_above_header(rows[: header.first], tables)
    titles = [row.get_text(row.filled_columns[0]) for row in above if len(row.filled_columns) == 1]
    tables[0].title = titles[-1] if titles else ""
    for table in tables:
        table.delimiter = sheet.delimiter
        _add_unnamed_columns(table, mapping)
    return above, tables


def _split_tables(rows: list[SheetRow], header: Header, header_row: SheetRow, mapping: ColumnMapping) -> list[Table]:
    """A further header, or a further row of units, starts a new table."""
    tables = [Table(header.columns, [], header_row)]
    last_number_index = next(
        (row_index for row_index in reversed(range(len(rows))) if _has_numbers(rows[row_index])), 0
    )
    for row_index, row in enumerate(rows):
        table = tables[-1]
        if row_index <= header.last:
            continue
        if _is_header(rows, row_index, table.columns, mapping):
            header = _read_header(rows, row_index, mapping)
            _start_table(tables, header, rows[header.first].number, row)
        elif not _is_inline_unit_row(table.columns, row, False):
            table.rows.append(row)
        elif row_index >= last_number_index:  # with no figure below them, units belong to the rows above
            table.columns = _apply_unit_row(table.columns, row, mapping)
        else:
            tables.append(Table(_apply_unit_row(table.columns, row, mapping, may_change=True), [], table.header))
        if len(tables) > _MAX_HEADERS:
            raise InputError(
                make_operator_notice("rows.too_many_headers", hint=make_message("file.split_it"), most=_MAX_HEADERS)
            )
    return tables


def _start_table(tables: list[Table], header: Header, first_number: int, header_row: SheetRow) -> None:
    before = tables[-1]
    while before.rows and before.rows[-1].number >= first_number:  # the header's upper level
        before.rows.pop()
    # A list that was printed by the page repeats its header, but not always the units.
    repeats = [column.heading for column in header.columns] == [column.heading for column in before.columns]
    if not repeats or header.first < header.last:
        tables.append(Table(header.columns, [], header_row))


def _take_rows_above_header(above: list[SheetRow], tables: list[Table]) -> list[SheetRow]:
    """Rows may stand above the header too: a drawing's BOM has it at the foot, and sorting moves it down."""
    first = tables[0]
    if not any(table.rows for table in tables) and filter_columns(first.columns, *CODE_SEARCH_KEYS):
        taken = [row for row in above if len(row.cells) > 1]
        if taken and get_cell_text(taken[-1].cells[0]) == "1":  # it counts upwards
            taken.reverse()
    else:
        figures = [index for index, column in enumerate(first.columns) if column.dimension]
        taken = [row for row in above if sum(_is_number(row.get_cell(index)) for index in figures) > 3]
    first.rows[:0] = taken
    numbers = {row.number for row in taken}
    return [row for row in above if row.number not in numbers]


def _add_unnamed_columns(table: Table, mapping: ColumnMapping) -> None:
    """Adds columns for cells beyond the last heading, except in a CSV where they indicate a shifted row."""
    width = max((len(row.cells) for row in table.rows), default=0)
    if table.delimiter and table.header.number:
        width = 0 if table.delimiter == "," else min(width, table.header.width)
    unnamed = _build_columns([""] * width, table.header, mapping)
    table.columns = table.columns + unnamed[len(table.columns) :]
