"""Infers each column's key from its values, after the headings have been parsed."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from ....catalogs._catalog import Catalog
from ....engine._keys import FIELDS
from ....engine.drive._motor_frames import matches_frame_syntax, parse_frame
from ....engine.drive._motor_names import read_motor
from ....engine.parsing._headings import MAX_SPEED, is_unit_of
from ....engine.parsing._reading import is_empty
from ....text import _units as units
from ....text._errors import InputError
from ....text._messages import make_message
from ....text._vocabulary import contains_any_word, contains_keyword, get_word_lists, is_keyword, normalize_word
from ..._operator import make_operator_notice
from ...sheets._cells import SheetRow
from ...sheets._decimal_separators import DecimalSeparators
from .._cell_values import (
    assign_decimal_marks,
    collect_distinct_texts,
    is_parsable,
    parse_unit_heading,
    parse_value_unit,
)
from .._codes import CodeOwner, classify_code_column, has_codes, match_code, search_row
from .._columns import ColumnMapping, get_bracketed_unit, guess_duty_key, is_part_heading, is_unit, parse_column_heading
from .._questions import ColumnKey, format_flag, make_column_hint
from .._table import (
    BY_VALUES,
    CODE_SEARCH_KEYS,
    EXTRA_QUANTITY,
    IGNORE,
    OF_PARENT,
    OUTLINE,
    PARENT,
    REQUIRED_KEYS,
    TOTAL_QUANTITY,
    Ambiguity,
    Column,
    Table,
    collect_keys,
    filter_columns,
)
from ._outline import find_level_columns, find_outlines
from ._unused_columns import DUTY, HIDDEN, classify_unused_columns

# These headings have other meanings too (`Hub` is German for stroke), so they need a valid value.
_HOMONYM_KEYS = ("hub", "family", "application", "backlash_free", "motor_frame", "level")
_SAMPLE_SIZE = 20  # distinct values from which a column's key is inferred


def infer_columns(table: Table, mapping: ColumnMapping, catalog: Catalog) -> None:
    items = table.items
    table.columns = [
        replace(c, index=index, texts=collect_distinct_texts(items, index)) for index, c in enumerate(table.columns)
    ]
    _prefer_child_columns(table.columns)
    has_speed = bool(filter_columns(table.columns, "speed"))
    for column in table.columns:
        if column.key == "rated_speed" and not (has_speed or column.is_explicit):
            column.key = "speed"
        if (
            column.is_unused
            and contains_keyword(column.heading, "standstill")
            and guess_duty_key(column.title) == "peak_torque"
        ):
            column.unit = column.unit or get_bracketed_unit(column.heading)
            column.set_inferred_key("nominal_torque")
        elif len(keys := _get_symbol_keys(column, table.columns)) > 1:
            column.set_inferred_key(None)
            column.ambiguity = Ambiguity(DUTY, keys)
    _resolve_duplicate_keys(table)
    for rule in (
        _clear_key_without_valid_values,
        _detect_unit_column,
        _detect_erp_numbers,
        _detect_code_column,
        _infer_key_from_values,
    ):
        for column in table.columns:
            if not column.is_explicit and not column.role:
                rule(column, table, catalog)
    if not filter_columns(table.columns, "speed", "power"):  # with a power, the torque would be too low
        for column in filter_columns(table.columns, MAX_SPEED):
            column.key = "speed"
    if table.header.has_cells:
        assign_decimal_marks(table.columns, items, table.delimiter)
    if _is_bom(table, catalog):
        _infer_bom_columns(table, mapping)
    else:
        for column in filter_columns(table.columns, "level"):
            column.key = None
    classify_unused_columns(table, catalog)
    for column in table.columns:
        is_used = column.key and column.key != "id" and column.role != OF_PARENT and not column.is_explicit
        if is_used and column.index in table.header.hidden_columns:
            column.ambiguity = Ambiguity(HIDDEN, (TOTAL_QUANTITY if column.is_total else column.key or "",))


def _get_symbol_keys(column: Column, columns: list[Column]) -> tuple[str, ...]:
    """`Tmax` is a torque or a temperature, unless its unit, a `Tn` or another column of either kind settles it."""
    if not (column.field and column.is_inferred and not column.unit) or any(
        map(parse_value_unit, column.texts[:_SAMPLE_SIZE])
    ):
        return ()
    symbols = {key: set(map(normalize_word, names)) for key, names in get_word_lists("symbols").items()}
    others = [other for other in columns if other is not column]
    if "temperature" in collect_keys(others) or any(normalize_word(o.heading)[:2] in ("tn", "tr") for o in others):
        return ()
    return tuple(key for key, names in symbols.items() if normalize_word(column.heading) in names)


def _is_bom(table: Table, catalog: Catalog) -> bool:
    """A row without a code is skipped in a BOM, but is an error in any other table."""
    keys = collect_keys(table.columns)
    duty = [column.index for column in filter_columns(table.columns, *REQUIRED_KEYS)]
    if not duty and ("part_number" in keys or ("description" in keys and "order_code" not in keys)):
        return True
    for row in table.items:
        match = search_row(table.columns, row, catalog)
        if match and (match.column.key == "part_number" or not any(map(row.has_value, duty))):
            return True
    return False


def _infer_bom_columns(table: Table, mapping: ColumnMapping) -> None:
    table.is_bom = True
    table.outlines = find_outlines(table, mapping)
    for column in table.columns:
        if column.index == table.outline.column and column.is_unused:
            column.set_inferred_key("level" if table.outline.is_by_shape else PARENT, OUTLINE)
        elif column.key == "quantity":
            _detect_padded_decimals(column, table)
        elif column.field and not column.is_explicit and not filter_columns(table.columns, "driven_shaft"):
            column.is_inferred = True  # without shafts, a `Power` or `Family` describes a motor, and is no duty


def _detect_padded_decimals(column: Column, table: Table) -> None:
    """ERP systems write every quantity with three decimals, and no BOM has thousands of each of its parts."""
    texts = [text for row in table.items if not is_empty(text := row.get_text(column.index))]
    for mark in ".,":
        if len(texts) > 1 and all(re.fullmatch(rf"\d{{1,3}}[{mark}]\d{{3}}\D*", text) for text in texts):
            column.marks = column.marks and DecimalSeparators(mark)
            table.warnings.append(make_operator_notice("rows.three_decimals", text=texts[0]))


def _prefer_child_columns(columns: list[Column]) -> None:
    """An ERP exports `Lines/Component` and `Lines/Quantity`. A plain `Quantity` beside them is the parent's."""
    paths = Counter(column.heading.rpartition("/")[0] for column in columns)
    child_keys = {}
    for column in columns:
        path, _, name = column.heading.rpartition("/")
        key = parse_column_heading(name).key
        if path and paths[path] > 1 and column.is_unused and key in ("quantity", *CODE_SEARCH_KEYS):
            child_keys[column] = key
    if "quantity" not in child_keys.values():
        return
    for column in columns:
        if column in child_keys:
            column.set_inferred_key(child_keys[column])
        elif column.key in child_keys.values() and not column.is_explicit:
            column.set_inferred_key(None, OF_PARENT)


def _resolve_duplicate_keys(table: Table) -> None:
    """An explicit key or the first id wins. Two numeric columns both stay, and are compared in each row."""

    def rank(column: Column) -> tuple[bool, ...]:
        return not column.is_explicit, column.is_inferred, column.is_total, column.heading.lower() != column.key

    firsts: dict[str, Column] = {}
    for column in sorted(table.columns, key=rank):
        key = column.key
        if (
            key
            and key not in (*CODE_SEARCH_KEYS, "unit", EXTRA_QUANTITY)
            and firsts.setdefault(key, column) is not column
        ):
            _resolve_duplicate_key(firsts[key], column, table.items)


def _resolve_duplicate_key(first: Column, other: Column, rows: list[SheetRow]) -> None:
    is_lower_priority = other.key == "order_code" and other.is_inferred and not first.is_inferred
    has_shared_row = any(row.has_value(first.index) and row.has_value(other.index) for row in rows)
    if first.key == "nominal_torque" and (first.is_standstill_torque or other.is_standstill_torque):
        return  # the greater one counts
    if first.is_explicit and not other.is_explicit:
        other.key = None
        other.is_explicit = True
    elif other.key in ("id", "level") or is_lower_priority or other.is_total > first.is_total:
        other.key = None
    elif (
        has_shared_row
        and first.unit == other.unit
        and not (other.is_inferred or other.is_explicit or other.may_be_descriptive)
    ):
        names = {"first": repr(first.heading), "second": repr(other.heading), "name": ColumnKey(other.key or "")}
        raise InputError(make_operator_notice("rows.both_mean", hint=make_column_hint(other), **names))


def is_valid_value(key: str, text: str, catalog: Catalog) -> bool:
    with suppress(InputError):
        if key == "motor_frame":
            return bool(parse_frame(text, 0, catalog))
        if key == "level":
            return not re.fullmatch(r"\D*[a-z]{2}\D*", text)  # a word, such as the name of a floor
        if key == "family":
            return bool(catalog.select_ranges(re.split(r"\s*[,;]\s*", text)))
        if key == "motor":
            return bool(read_motor(text, catalog).listed)
        if key == "motor_type" and (re.search(r"\d", text) or is_keyword(text, "no_gear")):
            return False  # a motor's name, or a word as common as `direct`
        return is_parsable(FIELDS[key], text, catalog=catalog)
    return False


def _clear_key_without_valid_values(column: Column, table: Table, catalog: Catalog) -> None:
    if column.key not in _HOMONYM_KEYS or column.heading == column.key or not column.texts:
        return
    if not any(is_keyword(text, "pending") or is_valid_value(column.key, text, catalog) for text in column.texts):
        is_machine = column.key == "application" and not filter_columns(table.columns, "driven_machine")
        is_machine = is_machine and any(
            is_valid_value("driven_machine", text, catalog) for text in column.texts[:_SAMPLE_SIZE]
        )
        column.set_inferred_key("driven_machine" if is_machine else None)
        column.unit = ""


def _detect_unit_column(column: Column, table: Table, catalog: Catalog) -> None:
    """Under `Unit`, a sheet may as well name a part of the plant."""
    if column.key not in (None, "unit"):
        return
    is_unit_heading, owner = parse_unit_heading(column.heading)
    if is_unit_heading:
        holds_units = owner or any(map(_may_be_unit, column.texts))
    else:
        left = table.columns[column.index - 1].field if column.index else None
        holds_units = left and column.texts and all(len(text) > 1 and is_unit_of(text, left) for text in column.texts)
    column.set_inferred_key("unit" if holds_units and table.has_duty_columns else None)


def _detect_erp_numbers(column: Column, table: Table, catalog: Catalog) -> None:
    """Under `Code`, an ERP system has its own numbers, and ours stand in the description."""
    if normalize_word(column.heading) != "code" or all(match_code(text, catalog) for text in column.texts):
        return
    if any(has_codes(other, catalog) for other in filter_columns(table.columns, *CODE_SEARCH_KEYS)):
        column.key = "part_number"


def _detect_code_column(column: Column, table: Table, catalog: Catalog) -> None:
    """Where no heading names the codes, the column that holds them does."""
    if not _is_code_candidate(column, catalog):
        return
    if column in find_level_columns(table.columns, table.items):
        column.set_inferred_key("part_number", BY_VALUES)
    elif not filter_columns(table.columns, *CODE_SEARCH_KEYS):
        if not _has_other_code_candidate(column, table.columns, catalog):
            # Beside a duty, a code under such a heading may be the old coupling. It is named, and not checked.
            column.set_inferred_key("description" if table.has_duty_columns else "part_number", BY_VALUES)
    elif not column.key:
        owner = CodeOwner.ROW if is_part_heading(column.heading) else classify_code_column(column, table, catalog)
        if owner is CodeOwner.LIKELY_ROW and not _has_other_code_candidate(column, table.columns, catalog):
            heading = repr(column.heading)
            hint = make_message("rows.if_other_parts", heading=heading, ignore=format_flag(column.heading, IGNORE))
            table.warnings.append(make_operator_notice("rows.codes_taken", heading=heading, hint=hint))
            owner = CodeOwner.ROW
        if owner is CodeOwner.ROW:
            column.set_inferred_key("description", BY_VALUES)


def _is_code_candidate(column: Column, catalog: Catalog) -> bool:
    return (
        column.key in (None, "id") and not (column.is_explicit or column.is_annotation) and has_codes(column, catalog)
    )


def _has_other_code_candidate(column: Column, columns: list[Column], catalog: Catalog) -> bool:
    """With two code columns under unknown headings, neither is inferred, and both become questions."""
    if filter_columns(columns, "order_code"):
        return True
    if column.key == "id" or is_part_heading(column.heading):
        return False
    return any(_is_code_candidate(other, catalog) for other in columns if other is not column)


def _infer_key_from_values(column: Column, table: Table, catalog: Catalog) -> None:
    """In a table of duties, `90L` is a frame and `DOL` a kind of motor, under any heading."""
    keys = [other.key for other in table.columns]
    is_free = column.key is None or (column.key == "motor" and keys.count("motor") > 1)
    if not is_free or column.is_annotation or not table.has_duty_columns:
        return
    sample = column.texts[:_SAMPLE_SIZE]
    for key in _list_candidate_keys(column, sample, keys):
        if key not in keys and 2 * sum(is_valid_value(key, text, catalog) for text in sample) > len(sample):
            column.set_inferred_key(key, BY_VALUES)
            return


def _may_be_unit(text: str) -> bool:
    return is_unit(text) or units.has_unit_word(text) or is_keyword(text, "unit_systems")


def _list_candidate_keys(column: Column, sample: Sequence[str], keys: list[str | None]) -> Iterator[str]:
    yield "motor_type"
    yield "motor"
    # `100L` may be a tank. Beside a shaft, a frame that does not fit it is found out.
    frames = [text for text in sample if matches_frame_syntax(text) and not text.endswith("C")]
    is_conclusive = any("driver_shaft" in keys or not text.endswith("L") for text in frames)
    if is_conclusive or contains_any_word(column.heading, get_word_lists("resembling")["motor_frame"]):
        yield "motor_frame"
    if "motor" in keys and contains_any_word(column.heading, get_word_lists("resembling")["motor_brake"]):
        yield "motor_brake"
