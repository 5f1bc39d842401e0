"""Values outside the table that hold for many rows: `Ambient: 60 °C`, `Torques in lb-ft`."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import islice
from typing import Any, NamedTuple

from ....engine._duty import DEFAULTS
from ....engine._keys import FIELDS
from ....engine.drive._derivation import DRIVE_KEYS
from ....engine.parsing._headings import find_duty_quantity, get_spellings, is_unit_of
from ....engine.parsing._reading import is_empty
from ....text import _units as units
from ....text._errors import InputError, quote_value
from ....text._messages import Message, make_message
from ....text._notices import Location, Notice
from ....text._vocabulary import contains_keyword, is_keyword, normalize_word
from ..._operator import make_operator_notice
from ...sheets._cells import SheetRow, format_cell_name, get_cell_text, is_blank
from ...sheets._decimal_separators import DecimalSeparators
from .._cell_values import get_display_text, parse_duty_cell, parse_value_unit
from .._columns import ColumnMapping, guess_duty_key, is_unit
from .._quantity_text import find_marked_count
from .._questions import ColumnKey, format_flag, make_question
from .._remarks import find_claims
from .._table import CODE_SEARCH_KEYS, IGNORE, MULTIPLIER, SHAFTS, Column, Table, filter_columns

# A number with the two words after it, as in `for 5 packaging machines`.
_COUNTED = r"(?<![\w.,/-])([2-9]|[1-9]\d\d?) ?x? (?=((?:[^\W\d]+ ?){1,2}))"
_MAX_FOOTNOTES = 20
_MAX_UNITS = 20
_MIN_SENTENCE_WORDS = 5
# Drives share these with their neighbours. A torque or a speed in a title is more often that of one of them.
_CONDITIONS = ("temperature", "lowest_temperature", "atex", "reversing", "service_factor", "starts_per_hour")


class ListCount(NamedTuple):
    """A number outside the table that may multiply all its quantities."""

    factor: int
    text: str
    place: Location
    subject: str  # the cell name or label by which the user answers
    is_confirmed: bool


class Preamble(NamedTuple):
    stated: dict[str, Any]
    units: list[str]
    warnings: list[Notice]
    questions: list[Notice]  # for each row with a duty
    counts: list[ListCount]
    answered: list[str]  # the cells and labels for which the user has given an answer
    remarks: dict[Location, str]  # by cell, texts to compare with each duty
    conditions: dict[Location, str]  # by cell, the texts that `stated` comes from, for the rows that have no duty
    scope: Message  # the duties that all this holds for

    def get_unit(self, column: Column) -> str:
        """The one that is stated for the quantity of this column."""
        return next((unit for unit in self.units if column.field and is_unit_of(unit, column.field)), "")

    @property
    def is_empty(self) -> bool:
        return not (self.warnings or self.remarks or self.questions or self.counts or self.answered)


def read_preamble(rows: list[SheetRow], mapping: ColumnMapping, only_below: bool = False) -> Preamble:
    """With `only_below`, the values hold for the following rows, and not for the whole sheet."""
    preamble = Preamble(
        {}, [], [], [], [], [], {}, {}, make_message("rows.each_duty_below" if only_below else "rows.each_duty")
    )
    for row in rows:
        indices = _get_visible_indexes(row)
        while indices:
            del indices[: _take_cells(preamble, row, indices, mapping)]
    return preamble


def _get_visible_indexes(row: SheetRow) -> list[int]:
    if row.hidden:
        return []
    return [index for index in row.filled_columns if index not in row.struck]


def _take_cells(preamble: Preamble, row: SheetRow, indices: list[int], mapping: ColumnMapping) -> int:
    """Reads `Peak torque: 60`, `Peak torque | 60 | lb-ft` or a title, and returns how many cells that took."""
    cell, following, after, *_ = [row.cells[index] for index in indices[:3]] + [None, None]
    text = get_cell_text(cell)[:300]
    location = row.locate_cell(indices[0])
    name = format_cell_name(indices[0], row.number)  # by which --column can have the cell ignored
    label, _, value = (part.strip() for part in text.replace("=", ":").partition(":"))
    column = mapping.get_column(label)
    unit = get_cell_text(following if value else after)
    if is_unit(unit) and not column.unit:
        column = replace(column, unit=unit)
    cell_answer = mapping.get_answer(name)
    label_answer = mapping.get_answer(label)
    count = get_display_text(value or following)
    is_count = re.fullmatch(r"[1-9]\d{0,3}(?:[.,]0+)?(?: ?[^\W\d]+\.?)?", count) and not parse_value_unit(count)
    if IGNORE in (cell_answer, label_answer):
        preamble.answered.append(name)
    elif (
        is_count
        and (contains_keyword(label, "quantities") or contains_keyword(label, "multipliers"))
        and not column.field
    ):
        if (number := int(re.split(r"\D", count)[0])) > 1 and not contains_keyword(label, "other_numbers"):
            is_confirmed = MULTIPLIER in (cell_answer, label_answer)
            preamble.counts.append(ListCount(number, f"{label}: {count}", location, name, is_confirmed))
    elif not _take_value(preamble, column, value or following, location):
        _take_units(preamble, f"{text} {get_cell_text(following)[:60]}" if text.endswith(":") else text, location)
        _take_remark(preamble, text, location, name)
        numbers = [number for number, words in re.findall(_COUNTED, text) if contains_keyword(words, "multipliers")]
        if (factor := int(numbers[0]) if numbers else find_marked_count(text) or 1) > 1:
            preamble.counts.append(ListCount(factor, text, location, name, cell_answer == MULTIPLIER))
        return 1
    return 2 if not value and (column.field or column.is_explicit) else 1


def find_sheet_conditions(sheets: Iterable[tuple[str, list[SheetRow]]]) -> dict[Location, str]:
    """By cell, the rows of other sheets, such as a cover, that speak of heat, ATEX or the like."""
    remarks = {}
    for name, rows in sheets:
        for row in rows:
            visible_indexes = _get_visible_indexes(row)
            text = " ".join(get_cell_text(row.cells[index]) for index in visible_indexes[:4])
            keys = {key for key, _ in find_claims(text)}
            if keys.intersection(_CONDITIONS) and keys.isdisjoint(("nominal_torque", "peak_torque", "speed")):
                remarks[row.locate_cell(visible_indexes[0])._replace(sheet=name)] = text
    return dict(islice(remarks.items(), _MAX_FOOTNOTES))


def take_footnotes(table: Table, mapping: ColumnMapping) -> list[SheetRow]:
    """Removes and returns the last rows that have one cell and hold for all rows. In a BOM, only a count does."""
    notes = []
    for index in range(len(table.rows) - 1, max(0, len(table.rows) - _MAX_FOOTNOTES), -1):
        row = table.rows[index]
        if len(row.filled_columns) > 1:
            break
        note = read_preamble([row], mapping)
        if table.has_duty_columns:
            is_footnote = _get_lone_text(row, table.columns) and not note.is_empty
        else:
            is_footnote = (
                (note.counts or note.answered) and filter_columns(table.columns, "quantity") and _has_only_words(row)
            )
        if is_footnote:
            notes.append(table.rows.pop(index))
    return notes


def _has_only_words(row: SheetRow) -> bool:
    """Whether the row has no number but a count. With any other, it may hold an order code."""
    return len(re.findall(r"\d+", " ".join(map(get_cell_text, row.cells)))) == 1


def _get_lone_text(row: SheetRow, columns: list[Column]) -> str:
    """The row's only cell, if that is words where no order code can be."""
    if len(row.cells) > 1 + len(row.merged) and not is_blank(row.cells[0]):
        return ""
    visible_indexes = row.filled_columns
    if (
        len(visible_indexes) != 1
        or not isinstance(text := row.cells[visible_indexes[0]], str)
        or parse_value_unit(text.strip()) is not None
    ):
        return ""
    key = columns[visible_indexes[0]].key if visible_indexes[0] < len(columns) else None
    return "" if key in ("order_code", "part_number") and not row.merged else text.strip()


def mark_notes_and_totals(table: Table, mapping: ColumnMapping) -> None:
    table.notes = _find_note_rows(table, mapping)
    table.totals = _find_total_rows(table)


def _find_total_rows(table: Table) -> set[int]:
    last = next((row for row in reversed(table.rows) if row.number not in table.notes), None)
    totals = set()
    for row in table.rows:
        first = normalize_word(next(filter(None, map(get_cell_text, row.cells)), "")[:30])
        if row.has_cells and (first in get_spellings("total") or is_keyword(first, "subtotal")):
            keys = [column.key for column, cell in zip(table.columns, row.cells, strict=False) if not is_blank(cell)]
            # Further up, `Total` may be a customer.
            if {"order_code", *(() if row is last else ("speed", *CODE_SEARCH_KEYS))}.isdisjoint(keys[1:]):
                totals.add(row.number)
    return totals


def _find_note_rows(table: Table, mapping: ColumnMapping) -> set[int]:
    """The rows of a table of duties that are headings or prose. A bare name is a drive without its figures."""
    if sum(bool(column.dimension) for column in table.columns) < 3 or not table.header.has_cells:
        return set()
    texts = {row.number: _get_lone_text(row, table.columns) for row in table.rows}
    last = max((number for number, text in texts.items() if not text), default=2**30)
    notes = set()
    for row in table.rows:
        is_separated = row.number > last and last + 1 not in texts  # by an empty line, under the table
        if texts[row.number] and _is_note(row, texts[row.number], is_separated, table.columns, mapping):
            notes.add(row.number)
    return notes


def _is_note(row: SheetRow, text: str, is_separated: bool, columns: list[Column], mapping: ColumnMapping) -> bool:
    if not read_preamble([row], mapping).is_empty:
        left = next(index for index, column in enumerate(columns) if column.key or column.has_heading)
        return not all(map(is_blank, row.cells[: left + 1]))  # further right, it may go on from the row above
    words = len(text.split())
    spans_the_table = bool(row.merged) or (row.width == 1 and words > 1)
    is_prose = words >= _MIN_SENTENCE_WORDS or text.endswith(":")
    return spans_the_table or is_prose or is_separated


def split_sections(
    table: Table, sheet_preamble: Preamble, mapping: ColumnMapping
) -> Iterator[tuple[list[SheetRow], Preamble]]:
    """Splits the rows at the notes that state values. A value holds up to the next note, and a unit to the end."""
    start = 0
    current = sheet_preamble._replace(warnings=[])
    for row_index, row in enumerate(table.rows):
        if row.number not in table.notes:
            continue
        visible_indexes = read_preamble([row], mapping, only_below=True)
        if not visible_indexes.is_empty or current._replace(
            warnings=[], units=[], scope=sheet_preamble.scope
        ) != sheet_preamble._replace(warnings=[], units=[]):
            yield table.rows[start:row_index], current
            start = row_index
            current = visible_indexes._replace(
                stated=sheet_preamble.stated | visible_indexes.stated,
                units=(visible_indexes.units + current.units)[:_MAX_UNITS],
                questions=sheet_preamble.questions + visible_indexes.questions,
                counts=sheet_preamble.counts + visible_indexes.counts,
                answered=sheet_preamble.answered,
                remarks=sheet_preamble.remarks | visible_indexes.remarks,
                conditions=sheet_preamble.conditions | visible_indexes.conditions,
            )
    yield table.rows[start:], current


def _take_value(preamble: Preamble, column: Column, value: Any, location: Location) -> bool:
    """Whether the label and its value were understood, as a value for all rows or as a question."""
    text = get_display_text(value)
    if is_empty(text):
        return False
    message_values = {"location": location, "heading": quote_value(column.heading), "text": quote_value(text)}
    if not _is_shared_value(column, text):
        if keys := _get_possible_keys(column, text):
            answers = list(dict.fromkeys([*keys, IGNORE]))
            preamble.questions.append(
                make_question("rows.value_outside", column.heading, answers, len(keys) < 2, **message_values)
            )
        return bool(keys)
    field = FIELDS[column.key or ""]
    try:
        entries = parse_duty_cell(field, value, column.unit, DecimalSeparators())
    except InputError as error:
        if field.key == "application":  # in a form's head, it names the project
            return False
        question = make_question(
            "rows.bad_value_for_all", column.heading, [IGNORE], location=location, problem=error.notice
        )
        preamble.questions.append(question)
        return True
    preamble.stated.update(entries)
    if any(entries.values()):
        unit = "" if parse_value_unit(text) else column.unit
        preamble.conditions[location] = f"{column.heading}: {text} {unit}".rstrip()
    if column.is_explicit:
        preamble.answered.append(column.heading)
    else:
        preamble.warnings.append(
            make_operator_notice("rows.value_used", whom=preamble.scope, name=ColumnKey(field.key), **message_values)
        )
    return True


def _is_shared_value(column: Column, text: str) -> bool:
    """A motor or a figure of an axis, stated once, is more often that of one drive."""
    if column.key not in FIELDS or column.key == "mechanism" or column.is_explicit:
        return column.key in FIELDS and column.is_explicit
    if re.search(r"\d", text):
        return column.key not in DRIVE_KEYS and FIELDS[column.key].kind not in ("text", "choices")
    return FIELDS[column.key].kind in ("flag", "choice")


def _get_possible_keys(column: Column, text: str) -> tuple[str, ...]:
    """The duty keys that a labelled value outside the table may have."""
    is_number = parse_value_unit(text) is not None
    if column.key in FIELDS and (is_number or (column.key in DRIVE_KEYS and re.search(r"\d", text))):
        return (column.key,)
    if is_number and (key := column.key if column.field else guess_duty_key(column.heading)):
        return (key if key in FIELDS else "speed",)
    return SHAFTS if is_number and contains_keyword(column.heading, "shafts") else ()


def _take_remark(preamble: Preamble, text: str, location: Location, name: str) -> None:
    hottest_first = sorted(
        find_claims(text, with_machines=True), key=lambda claim: -claim[1] if claim[0] == "temperature" else 0
    )
    for key, value in hottest_first:
        if key not in _CONDITIONS or key in preamble.stated:
            preamble.remarks[location] = text
        elif key not in DEFAULTS or value > DEFAULTS[key]:
            preamble.stated[key] = value
            preamble.conditions[location] = text
            hint = make_message("rows.ignore_cell", ignore=format_flag(name, IGNORE))
            names = {"text": quote_value(text), "whom": preamble.scope, "name": ColumnKey(key)}
            preamble.warnings.append(make_operator_notice("rows.remark_used", location=location, hint=hint, **names))


def _take_units(preamble: Preamble, text: str, location: Location) -> None:
    for match in re.finditer(r"(?:\bin\s|[(\[:,;]|\band\s|\bund\s)\s*(?=([^,;()\[\]]{2,40}))", text):
        words = match[1].rstrip(". ").split()
        phrases = (" ".join(words[:count]) for count in range(len(words), 0, -1))
        unit = next(
            (p for p in phrases if find_duty_quantity(p) or (len(p) > 3 and units.find_unit(p, "length"))), None
        )
        # `(1000 rpm)` is a speed, not a scale, and `KW 8` is a calendar week.
        if unit and not re.match(rf"1000|{re.escape(unit)} ?\d", match[1]) and len(preamble.units) < _MAX_UNITS:
            preamble.units.append(unit)
            preamble.warnings.append(make_operator_notice("rows.unit_used", location=location, unit=unit))
