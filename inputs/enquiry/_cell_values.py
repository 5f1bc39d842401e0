"""One cell as the value of its column, with the unit and the decimal mark that the rest of the sheet gives it."""

import re
from contextlib import suppress
from functools import lru_cache
from typing import Any

from ...catalogs._catalog import Catalog, load_catalog
from ...engine._keys import Field
from ...engine.parsing._figures import (
    is_integral,
    is_plain,
    is_plausible_as_thousands,
    make_ambiguity_error,
    strip_qualifiers,
)
from ...engine.parsing._headings import is_unit_of
from ...engine.parsing._part_choices import resolve_part_choices
from ...engine.parsing._reading import is_empty, read_entries
from ...text import _units as units
from ...text._documents import JsonNumber
from ...text._errors import InputError, quote_value
from ...text._messages import MessageList, make_message
from ...text._notices import Notice
from ...text._vocabulary import get_keyword_pattern, is_keyword
from ..sheets._cells import NumberCell, SheetRow, UnusableCell, get_cell_text
from ..sheets._decimal_separators import DecimalSeparators, detect_decimal_separators
from ._columns import is_same_unit, parse_column_heading
from ._questions import ColumnKey, add_hint, make_column_hint
from ._remarks import strip_machine_name
from ._table import SHAFTS, Column, filter_columns

QUANTITY_FIELD = Field("quantity", "factor", "", zero_allowed=True, thousands_up_to=1e6)
DATE_PATTERN = r"\d{1,4}([./-])\d{1,2}\1\d"
_MIN_SHORE_A = 80


def assign_decimal_marks(columns: list[Column], rows: list[SheetRow], delimiter: str | None) -> None:
    numbers = {
        index: {strip_qualifiers(column.field or QUANTITY_FIELD, text) for text in _collect_decimal_texts(rows, index)}
        for index, column in enumerate(columns)
        if column.dimension or column.key == "quantity"
    }
    # An inch shaft is copied with its decimal point even by those who write a comma.
    marks = detect_decimal_separators(numbers, delimiter, [column.index for column in filter_columns(columns, *SHAFTS)])
    for column in columns:
        column.marks = marks.get(column.index, DecimalSeparators())


def _collect_decimal_texts(rows: list[SheetRow], column: int) -> set[str]:
    return {cell for row in rows if isinstance(cell := row.get_cell(column), str) and ("." in cell or "," in cell)}


def _resolve_decimal_mark(field: Field, text: str, unit: str, marks: DecimalSeparators) -> str | None:
    """The decimal mark for this text. An error if it reads two ways and the sheet does not settle which."""
    number = strip_qualifiers(field, text)
    if not is_plausible_as_thousands(field, number, unit):
        return marks.column or None
    match = re.search(r"\d+([.,])\d{3}", number)
    assert match
    mark = marks.column or marks.confirmed
    if not marks.column and is_integral(field, number, unit):
        # A speed has no three decimals, so other columns can show that it has thousands, but never that it has none.
        mark = marks.suggested or "."
        mark = "" if mark == match[1] else mark
    if not mark:
        raise InputError(
            add_hint(make_ambiguity_error(field, text.strip(), match[0]).notice, make_message("rows.no_other_figure"))
        )
    return mark


def _apply_cell_format(cell: NumberCell, field: Field, unit: str) -> Any:
    """A number cell, with what its format shows beside it."""
    if field.kind not in units.UNITS:
        return cell.text
    if cell.percent and field.kind != "factor":
        return JsonNumber(f"{cell * 100:.15g} %")
    if not cell.suffix or not re.search(r"[\w°%\"]", cell.suffix):
        return cell
    if unit and is_unit_of(cell.suffix, field) and not is_same_unit(unit, cell.suffix, field):
        hint = make_message("rows.keep_one_unit")
        name = ColumnKey(field.key)
        raise InputError(Notice("rows.cell_unit_differs", hint=hint, name=name, text=get_display_text(cell), unit=unit))
    return JsonNumber(f"{cell:.15g} {cell.suffix}")


def parse_duty_cell(field: Field, cell: Any, unit: str, marks: DecimalSeparators | None) -> dict[str, Any]:
    """`marks` is None outside sheets."""
    if isinstance(cell, UnusableCell):
        raise cell.make_error(ColumnKey(field.key))
    if field.key == "spider" and re.fullmatch(r"\d\d", hardness := get_cell_text(cell)):  # no figure is on both scales
        return read_entries(field, f"{hardness} Sh {'A' if int(hardness) >= _MIN_SHORE_A else 'D'}")
    if isinstance(cell, NumberCell):
        return read_entries(field, _apply_cell_format(cell, field, unit), unit)
    if not isinstance(cell, str) or is_plain(cell):
        return read_entries(field, cell, unit)
    if field.key == "driven_machine":
        return _parse_machine(field, cell)
    if field.kind == "flag":
        return read_entries(field, next((word for word in ("yes", "no") if is_keyword(cell, word)), cell))
    has_a_mark = field.kind in units.UNITS and re.search("[.,]", cell)
    return read_entries(
        field, cell, unit, _resolve_decimal_mark(field, cell, unit, marks) if marks and has_a_mark else None
    )


def is_parsable(field: Field, text: str, unit: str = "", catalog: Catalog | None = None) -> bool:
    with suppress(InputError):
        entries = parse_duty_cell(field, text, unit, None)
        return bool(entries | resolve_part_choices(entries, catalog or load_catalog()))
    return False


def get_display_text(cell: Any) -> str:
    """With the unit that a number's format shows."""
    return f"{cell.text} {cell.suffix}".rstrip() if isinstance(cell, NumberCell) else get_cell_text(cell)


def collect_distinct_texts(rows: list[SheetRow], column: int) -> list[str]:
    """The different values of a column."""
    return [
        text for text in dict.fromkeys(get_display_text(row.get_cell(column)) for row in rows) if not is_empty(text)
    ]


def parse_value_unit(text: str) -> str | None:
    """The unit of a text that is one figure, which is empty for a bare number. None for any other text."""
    if is_plain(text):
        return ""
    if not re.search(r"\d", text[:20]) or re.match(DATE_PATTERN, text):
        return None
    unit = units.extract_unit(re.sub(rf"^{get_keyword_pattern('about')}\s*", "", text))
    return unit if not unit or units.find_quantities(unit) else None


def _parse_machine(field: Field, text: str) -> dict[str, Any]:
    """The name may have a tag beside it, as in `Centrifugal pump P-101`."""
    with suppress(InputError):
        return read_entries(field, text)
    return read_entries(field, strip_machine_name(text) or text)


def parse_quantity(cell: Any, marks: DecimalSeparators | None) -> int | None:
    """None if the cell gives none.

    >>> parse_quantity("2 pcs", None), parse_quantity("x4", None), parse_quantity("-", None), parse_quantity("", None)
    (2, 4, 0, None)
    """
    if is_keyword(get_cell_text(cell), "none"):
        return 0
    if isinstance(cell, NumberCell) and is_keyword(cell.suffix, "pieces"):
        cell = float(cell)
    elif type(cell) is str and not cell.isdigit():
        cell = re.sub(rf"^[x×]\s*(?=\d)|(?<=\d)\s*{get_keyword_pattern('pieces')}\.?$", "", cell.strip())
    try:
        count = parse_duty_cell(QUANTITY_FIELD, cell, "", marks).get("quantity")
    except InputError as error:
        is_a_range = error.notice.key == "duty.error_two_figures"  # whose own remedy is for a drive
        raise InputError(
            error.notice.with_hint(make_message("rows.write_whole_number")) if is_a_range else error.notice
        ) from None
    if count is not None and not count.is_integer():
        raise InputError(Notice("rows.not_whole", name=ColumnKey("quantity"), text=get_cell_text(cell)))
    return None if count is None else int(count)


@lru_cache(maxsize=4096)
def parse_unit_heading(heading: str) -> tuple[bool, str | None]:
    """Whether the heading says that the column holds units, and for which key: `Torque unit`."""
    parts = re.split(r"[\s_()\[\]/-]+", re.sub(r"\s+[A-Z]{1,2}\d+$", "", heading[:100]))
    rest = [part for part in parts if parse_column_heading(part).key != "unit"]
    return len(rest) < len(parts), parse_column_heading(" ".join(rest)).key


def resolve_row_units(columns: list[Column], row: SheetRow) -> dict[Column, str]:
    """The units that the row's unit cells give.

    A unit holds for the figures that it fits: those to its left, and others that have none.
    """
    unit_texts = {column: row.get_text(column.index) for column in filter_columns(columns, "unit")}
    unit_texts = {
        c: t for c, t in unit_texts.items() if not (is_empty(t) or is_keyword(t, "pieces") or is_keyword(t, "metric"))
    }
    if not unit_texts:
        return {}
    fields = {column: column.field for column in columns if column.field and column.dimension}
    resolved = {
        column: column.unit or _find_nearest_unit(column, field, unit_texts) for column, field in fields.items()
    }
    for column, text in unit_texts.items():
        if not any(
            is_unit_of(text, field) and is_same_unit(text, resolved[other], field) for other, field in fields.items()
        ):
            hint = MessageList([make_message("rows.unit_after_figure"), make_column_hint(column)])
            location = row.locate_cell(column.index)
            raise InputError(Notice("rows.unit_fits_nothing", location=location, unit=quote_value(text), hint=hint))
    return resolved


def _find_nearest_unit(column: Column, field: Field, unit_texts: dict[Column, str]) -> str:
    def distance(other: Column) -> tuple[int, ...]:
        _, owner = parse_unit_heading(other.heading)
        steps = other.index - column.index
        return owner != field.key, owner is not None, steps < 0, abs(steps)

    compatible = [other for other, text in unit_texts.items() if is_unit_of(text, field)]
    return unit_texts[min(compatible, key=distance)] if compatible else ""
