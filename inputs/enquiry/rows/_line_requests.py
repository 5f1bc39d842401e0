"""One row as a line request. Each cell is used, carried because it cannot matter, or asked about."""

import math
import re
from collections.abc import Iterable, Iterator

from ....catalogs._catalog import Catalog, parse
from ....engine._check import FAIL, PASS, UNVERIFIED
from ....engine.parsing._headings import get_spellings
from ....engine.replacement._competitor_codes import has_competitor_name
from ....text._errors import InputError, quote_value
from ....text._messages import MessageList, make_message
from ....text._notices import Audience, Location, Notice
from ....text._vocabulary import contains_any_word, contains_keyword, get_word_lists, normalize_word
from ...sheets._cells import NumberCell
from .._cell_values import parse_duty_cell
from .._codes import CodeMatch, is_accessory_text
from .._quantity_text import (
    MAX_LENGTH,
    find_marked_count,
    find_revised_count,
    find_spare_count,
    has_only_fillers,
    parse_order_text,
)
from .._questions import ORDER_ROW, SKIP_ROW, ColumnKey, add_hint, is_count, make_column_hint, make_question
from .._remarks import Claim, find_claims, make_remark_warning
from .._table import IGNORE, NOTES, SHAFTS, TORQUE_KEYS, Column, collect_keys, filter_columns
from ..columns._inference import is_valid_value
from ..columns._unused_columns import CODE, DUTY, HIDDEN
from ..tables._preamble import Preamble
from ._row_duty import RowDuty
from ._row_remarks import review_remarks
from ._rows import CellValues, LineRequest, Row

TO_REPLACE = "rows.to_replace"
_DESCRIPTIVE_KEYS = (
    "motor",
    "motor_type",
    "mechanism",
    "driven_machine",
)  # beside an order, these only say what it is for
_LOAD_KEYS = frozenset({*TORQUE_KEYS, "peak_torque", "speed", "moving_mass", "atex"})


def build_line_request(row: Row, match: CodeMatch, preamble: Preamble, replace: bool) -> LineRequest:
    """`match` is a code that the row's text orders. `preamble` holds the values for all rows."""
    code = row.order_code or match.code
    is_competitor = bool(code) and has_competitor_name(code)
    replaces = row.competitor if replace and (is_competitor or not code) else ""
    _read_count_in_text(row, match, replaces)
    description = "" if row.description == replaces else row.description
    replaces, unread_warnings = _extract_competitor_code(replaces, row.catalog)
    request = LineRequest(
        row.number, row.id, "" if replaces else code, row.unit_quantity, replaces=replaces, description=description
    )
    request = request._replace(is_article=row.is_article)
    duty = _read_duty(row, request, preamble)
    remarks = review_remarks(request, row, duty, preamble)
    if remarks.accepted:
        duty = _read_duty(row, request, preamble, remarks.accepted)
    problems = duty.problems + remarks.questions + list(_ask_whether_ordered(row, match))
    for column, ambiguity in row.ambiguities.items():
        if ambiguity.message_key == HIDDEN and (column.field or column.key == "order_code" or column is match.column):
            problems.append(row.make_question(column))
    if is_competitor and not replaces:
        location = row.get_location((filter_columns(row.columns, "order_code") or row.columns)[0])
        problems.insert(
            0, Notice("rows.not_our_code", location=location, text=quote_value(code), hint=make_message(TO_REPLACE))
        )
    warnings = (*duty.warnings, *(remarks.warnings or unread_warnings))
    request = request._replace(duty=duty.values or None, warnings=warnings, notes=tuple(remarks.notes))
    request = _add_carried_cells(_add_problems(request, row, problems), row, duty)
    return request._replace(problems=(match.problem,)) if match.problem else request


def _extract_competitor_code(text: str, catalog: Catalog) -> tuple[str, list[Notice]]:
    """Cuts the code out of a text with a quantity, which would be read as a bore. Other words give a warning."""
    if not text or len(text) > MAX_LENGTH:
        return text, []
    order = parse_order_text(text, catalog)
    if not (has_competitor_name(order.code) and order.quantity):
        return text, []  # the replacement reports the words around the code that it cannot read
    is_read = has_only_fillers(order.remainder) or find_claims(order.remainder)
    return order.code, [] if is_read else [make_remark_warning(text, [], source=make_message("rows.in_line"))]


def _read_duty(row: Row, request: LineRequest, preamble: Preamble, claims: Iterable[Claim] = ()) -> RowDuty:
    duty = RowDuty(row, bool(request.replaces))
    if _has_duty(row, request.order_code):
        duty.problems += [
            row.make_question(column) for column, ambiguity in row.ambiguities.items() if ambiguity.message_key == DUTY
        ]
        duty.read(preamble, claims)
    else:
        _report_unchecked_cells(row, duty, bool(request.order_code or request.replaces))
    return duty


def _ask_whether_ordered(row: Row, match: CodeMatch) -> Iterator[Notice]:
    """`Guard for GESM 24/28 F20` may not order that hub, and a row that is `on hold` may order nothing."""
    for column in row.columns:
        text = row.get_text(column)
        if column is match.column and match.code and is_accessory_text(text, match.code):
            message_key = "rows.may_be_accessory"
        elif column.is_unused and (_has_doubtful_status(text) or _is_declined(column, text)):
            message_key = "rows.may_be_cancelled"
        else:
            continue
        if row.get_answer(column) not in (ORDER_ROW, IGNORE):
            values = {"location": row.get_location(column), "text": quote_value(text), "code": match.code}
            yield make_question(message_key, row.get_cell_name(column), [SKIP_ROW, ORDER_ROW], False, **values)


def _has_doubtful_status(text: str) -> bool:
    """A status such as `deleted` skips its row if it stands alone. Among other words, it is a question."""
    return contains_keyword(text, "doubtful_statuses") or contains_any_word(text, get_word_lists("marks")["withdrawn"])


def _is_declined(column: Column, text: str) -> bool:
    """Whether the cell says no under a heading such as `Quote?`."""
    is_flag = normalize_word(column.heading) in map(normalize_word, get_word_lists("words")["order_flags"])
    return is_flag and normalize_word(text) in get_spellings("no")


def _has_duty(row: Row, code: str) -> bool:
    """Beside an order code, a few figures under headings of the user's own may only describe the part."""
    keys = collect_keys(row.filled)
    if not code:
        return bool(keys) or row.has_ambiguity(DUTY)
    if not all(column.is_inferred or column.may_be_descriptive for column in row.filled):
        return True
    if keys & TORQUE_KEYS and ("speed" in keys or {"holding_torque", "driven_shaft"} <= keys):
        return True
    has_a_motor = any(
        is_valid_value("motor", row.get_text(column), row.catalog) for column in filter_columns(row.filled, "motor")
    )
    return "driven_shaft" in keys and ("moving_mass" in keys or has_a_motor)


def _is_bore_of_code(row: Row, column: Column) -> bool:
    assert column.field and column.key
    try:
        diameter = parse_duty_cell(column.field, row.get_cell(column), column.unit, column.marks).get(column.key)
        return any(part.seat and part.seat.bore.diameter == diameter for part in parse(row.code, row.catalog).parts)
    except InputError:
        return False


def _needs_check(row: Row, column: Column) -> bool:
    """Whether the coupling may fail on this cell. Its own bore, or a text such as `Servo`, only describes it."""
    if column.key == "motor":
        return is_valid_value("motor", row.get_text(column), row.catalog)
    if column.key in SHAFTS:
        return not _is_bore_of_code(row, column)
    return column.key in _LOAD_KEYS or not column.may_be_descriptive


def _find_verdict_column(row: Row) -> Column | None:
    """The column in which a batch's results, read again, say that this row was checked."""
    for column in row.columns:
        is_verdict = column.heading == "Verdict" and row.get_text(column) in (PASS, FAIL, UNVERIFIED)
        if is_verdict and column.is_unused:
            return column
    return None


def _ask_for_duty(row: Row, column: Column, message_key: str) -> Notice:
    values = {"heading": repr(column.heading), "text": quote_value(row.get_display_text(column))}
    return make_question(message_key, column.heading, [IGNORE], False, location=row.get_location(column), **values)


def _report_unchecked_cells(row: Row, duty: RowDuty, has_code: bool) -> None:
    """Duty cells beside an order code that are too few for a check. Each is a question or a warning."""
    for column, ambiguity in row.ambiguities.items():
        if (ambiguity.message_key == CODE and not has_code) or (
            ambiguity.message_key == DUTY and ambiguity.answers[0] in _LOAD_KEYS
        ):
            duty.problems.append(row.make_question(column))
        elif ambiguity.message_key == DUTY and ambiguity.answers[0] != IGNORE:
            guess = make_message("rows.did_you_mean", name=ColumnKey(ambiguity.answers[0]))
            duty.carry_column(column, MessageList([guess, make_column_hint(column)]), Audience.ENGINEER)
    for column in row.filled:
        if _needs_check(row, column):
            duty.problems.append(_ask_for_duty(row, column, "rows.partial_duty"))
        elif column.key not in _DESCRIPTIVE_KEYS:
            duty.carry_column(column, make_message("rows.give_the_rest"), Audience.ENGINEER)
    if has_code and (column := _find_verdict_column(row)):
        duty.problems.append(_ask_for_duty(row, column, "rows.verdict_without_duty"))


def _add_problems(request: LineRequest, row: Row, problems: list[Notice]) -> LineRequest:
    if not (problems or request.order_code or request.duty or request.replaces):
        problems = [Notice("rows.neither_code_nor_duty")]
    is_duty_missing = not (request.order_code or request.replaces) and TORQUE_KEYS.isdisjoint(request.duty or ())
    if problems and is_duty_missing and row.competitor:
        problems = [add_hint(problems[0], make_message(TO_REPLACE)), *problems[1:]]
    return request._replace(problems=tuple(problems))


def _add_carried_cells(request: LineRequest, row: Row, duty: RowDuty) -> LineRequest:
    extra: CellValues = {}
    shown: CellValues = {}
    for column in row.columns:
        if not (row.is_filled(column) and column.stays_in_results):
            continue
        cell = row.get_cell(column)
        text = row.get_text(column)
        is_used = (column.field or column.key == "quantity") and not column.may_be_descriptive
        cells = shown if is_used and column not in duty.carried else extra
        is_number = isinstance(cell, NumberCell) and text == f"{cell:.15g}" and math.isfinite(cell)
        cells[column.heading] = float(cell) if is_number else text
    return request._replace(extra=extra, used_cells=shown)


def _read_count_in_text(row: Row, match: CodeMatch, competitor_text: str) -> None:
    """Sets the row's quantity from the text around its code, or adds a question if a number there may be one."""
    if row.count_problems or any(map(is_count, row.cell_answers)):
        return
    column = (
        match.column if match.code else next((c for c in row.columns if row.get_text(c) == competitor_text != ""), None)
    )
    text = row.get_text(column) if column else ""
    # Beside a quantity column, only a count with a unit or at the start can contradict it.
    may_have_count = row.quantity is None or re.match(r"\d+ ?[xX×] ", text) or find_marked_count(text)
    if column and text != match.code and may_have_count and row.get_answer(column) != IGNORE:
        order = parse_order_text(text, row.catalog)
        if row.quantity is None and order.is_ambiguous:
            _ask_for_count(row, column, "rows.unused_number", order.quantity or 1, 1)
        elif row.quantity is None:
            row.quantity = order.quantity
        elif order.quantity not in (None, 1, row.quantity):
            _ask_for_count(row, column, "rows.counts_differ", row.quantity, order.quantity or 1)
    quantity = row.quantity or 1
    for other in () if row.count_problems else row.get_filled_columns(None):
        if other.role == NOTES and (count := find_spare_count(row.get_text(other))):
            _ask_for_count(row, other, "rows.unused_number", quantity + count, quantity)
        elif other.role == NOTES and (count := find_revised_count(row.get_text(other), quantity)) not in (
            None,
            quantity,
        ):
            _ask_for_count(row, other, "rows.unused_number", count or quantity, quantity)
        elif row.quantity is None and other.is_unused and (count := find_marked_count(row.get_text(other)) or 1) > 1:
            _ask_for_count(row, other, "rows.unused_number", count, 1)


def _ask_for_count(row: Row, column: Column, message_key: str, *counts: int) -> None:
    location = row.get_location(column).with_defaults(Location(key="quantity"))
    values = {
        "location": location,
        "text": quote_value(row.get_text(column)),
        "quantity": counts[0],
        "count": counts[1],
    }
    answers = list(dict.fromkeys(map(str, counts)))
    row.count_problems.append(make_question(message_key, row.get_cell_name(column), answers, False, **values))
