"""Edits of a draft. Each takes the value that it expects to replace, so that concurrent edits raise a conflict."""

import re
from collections.abc import Collection, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any

from msgspec.structs import replace

from ...catalogs._catalog import Catalog, parse
from ...engine._duty import Duty
from ...engine._keys import FIELDS
from ...engine.parsing._reading import read_entries
from ...engine.replacement._competitor_codes import has_competitor_name
from ...engine.replacement._shafts import find_values_from_code
from ...inputs.prices._price_cells import parse_amount
from ...text._errors import CouplingError, InputError, quote_value
from ...text._messages import MessageList, format_number, make_message
from ...text._notices import Audience, Notice
from ...text._sanitizing import to_single_line
from .._disclosure import append_code, extract_code, format_entry
from .._evaluation import QUANTITY, TORQUE_OR_POWER
from ._checked_lines import get_offered_code
from ._draft import CODE, MAX_LINES, Draft, Line, StoredNotice

MAX_TEXT_LENGTH = 300
LINE_FIELDS = ("reference", "text", QUANTITY, CODE, "price", "lead_time_days")
_MAX_QUANTITY = 10**6
_MAX_LEAD_TIME = 3650
_MAX_PRICE_DECIMALS = 4


class ConflictError(CouplingError):
    """The stored value differs from the one that the edit expects."""


def format_field(line: Line, field: str, language: str) -> str:
    """The text for the input of `field`."""
    value = getattr(line, field) if field in LINE_FIELDS else line.duty.get(field)
    if value is None:
        return ""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        return format_number(value, language, 8)
    if isinstance(value, list):
        return ",".join(value)
    return str(value)


def _parse_integer(text: str, field: str, minimum: int, maximum: int) -> int | None:
    if not text:
        return None
    if not re.fullmatch("[0-9]{1,7}", text) or not minimum <= int(text) <= maximum:
        raise InputError(Notice("draft.not_whole", value=quote_value(text), least=minimum, most=maximum), field)
    return int(text)


def _parse_price(text: str) -> Decimal | None:
    if not text:
        return None
    try:
        # No currency sign: nothing here is converted.
        price = parse_amount(text, "") if re.fullmatch(r"[0-9][0-9.,]*", text) else None
    except InputError:
        price = None
    if price is None or price != round(price, _MAX_PRICE_DECIMALS):
        raise InputError(Notice("draft.not_a_price", value=quote_value(text)), "price")
    return price


def _parse_code(text: str, catalog: Catalog) -> str:
    if not text or has_competitor_name(text):
        return text
    try:
        return parse(text, catalog).order_code
    except InputError as error:
        raise InputError(error.notice, CODE) from None


def _parse_field(field: str, text: str, catalog: Catalog) -> Any:
    if field == QUANTITY:
        return _parse_integer(text, field, 1, _MAX_QUANTITY)
    if field == "lead_time_days":
        return _parse_integer(text, field, 0, _MAX_LEAD_TIME)
    if field == "price":
        return _parse_price(text)
    if field == CODE:
        return _parse_code(text, catalog)
    return text


def _set_duty_value(duty: dict[str, Any], key: str, text: str) -> dict[str, Any]:
    """Validate `text` and store it unparsed. An empty value removes `key`."""
    try:
        has_value = bool(read_entries(FIELDS[key], text))
    except InputError as error:
        raise InputError(error.notice, key) from None
    if has_value:
        return duty | {key: text}
    return {name: value for name, value in duty.items() if name != key}


def _is_complete_duty(values: Mapping[str, Any], catalog: Catalog) -> bool:
    try:
        Duty(catalog, **values)
    except InputError:
        return False
    return True


def _mark_edited(line: Line) -> Line:
    return (
        replace(line, is_edited=True, as_read=line)
        if line.row and not line.is_edited
        else replace(line, is_edited=True)
    )


def _find_answered_fields(before: Line, after: Line, raw_values: Mapping[str, str], catalog: Catalog) -> set[str]:
    """The fields whose problems the edit resolves."""
    fields = {field for field in raw_values if field in after.duty or (field in LINE_FIELDS and getattr(after, field))}
    if fields & TORQUE_OR_POWER:
        fields |= TORQUE_OR_POWER
    if after.duty and not (before.duty or after.code):  # a duty makes the code optional
        fields.add(CODE)
    if after.is_custom_article:
        fields.add(CODE)
    # The figures of an unlisted motor take the place of its data sheet.
    has_motor_problem = "motor" in after.duty and any(problem.field_name == "motor" for problem in before.problems)
    if has_motor_problem and not _is_complete_duty(before.duty, catalog) and _is_complete_duty(after.duty, catalog):
        fields.add("motor")
    return fields


def edit_line(line: Line, raw_values: Mapping[str, str], catalog: Catalog) -> Line:
    """`raw_values` has the fields that the seller changed. An `InputError` names the first that cannot be read."""
    changed = _mark_edited(line)
    for field, raw in raw_values.items():
        text = to_single_line(raw)
        if len(text) > MAX_TEXT_LENGTH:
            raise InputError(Notice("draft.too_long", most=MAX_TEXT_LENGTH), field)
        if field in LINE_FIELDS:
            changed = replace(changed, **{field: _parse_field(field, text, catalog)})
        else:
            changed = replace(changed, duty=_set_duty_value(changed.duty, field, text))
    if has_competitor_name(line.code) and not has_competitor_name(changed.code):
        # The customer still knows the line by the code that they wrote.
        changed = replace(changed, text=append_code(changed.text, extract_code(line.code)))
        if changed.duty:  # it keeps the shafts that their code gave
            with suppress(InputError):
                changed = replace(changed, duty=changed.duty | find_values_from_code(line.code, changed.duty, catalog))
    if line.is_custom_article and (changed.code or changed.duty):  # its price was not meant for a coupling
        changed = replace(changed, **{field: None for field in ("price", "lead_time_days") if field not in raw_values})
    answered_fields = _find_answered_fields(line, changed, raw_values, catalog)
    changed = replace(
        changed, problems=tuple(problem for problem in line.problems if problem.field_name not in answered_fields)
    )
    if "text" in raw_values or changed.is_custom_article:
        changed = replace(changed, is_free_text=False)
    if CODE in raw_values:
        changed = replace(changed, has_new_defaults=False)
    offered_code = get_offered_code(changed, catalog)
    # An edit that cannot change the coupling must not hide that the engine has changed it.
    if not line.selected_code or CODE in raw_values or not raw_values.keys() <= set(LINE_FIELDS):
        changed = replace(changed, selected_code=offered_code)
    return bind_price_to_code(changed, raw_values, offered_code)


def record_selection(line: Line, catalog: Catalog) -> Line:
    """Store the code that is offered now, which also confirms the line."""
    return replace(line, selected_code=get_offered_code(line, catalog), has_new_defaults=False, dropped_price=None)


def _describe_dropped_values(line: Line, fields: Collection[str]) -> StoredNotice:
    values = [make_message(f"draft.dropped_{field}", value=str(getattr(line, field))) for field in fields]
    notice = Notice(
        "draft.dropped", values=MessageList(values, ", "), code=line.priced_code, audience=Audience.OPERATOR
    )
    return StoredNotice.from_notice(notice)


def bind_price_to_code(line: Line, typed_fields: Collection[str], code: str) -> Line:
    """Clear a manual price or lead time that was entered for another order code than `code`, and record that."""
    manual_fields = [field for field in ("price", "lead_time_days") if getattr(line, field) is not None]
    if "price" in typed_fields:
        line = replace(line, dropped_price=None)
    if not manual_fields:
        return replace(line, priced_code="")
    if code in ("", line.priced_code):
        return line
    if line.priced_code and (dropped_fields := [field for field in manual_fields if field not in typed_fields]):
        notice = _describe_dropped_values(line, dropped_fields)
        line = replace(line, dropped_price=notice, **dict.fromkeys(dropped_fields))
    return replace(line, priced_code=code)


def dismiss_problem(line: Line, problem: StoredNotice, catalog: Catalog) -> Line:
    line = replace(_mark_edited(line), problems=tuple(other for other in line.problems if other != problem))
    return replace(line, selected_code=get_offered_code(line, catalog))


def approve_text(line: Line) -> Line:
    return replace(_mark_edited(line), is_free_text=False)


def set_discount_exempt(line: Line, is_exempt: bool) -> Line:
    return replace(_mark_edited(line), is_discount_exempt=is_exempt)


def set_note_shown(line: Line, note: StoredNotice, is_shown: bool) -> Line:
    notes = tuple(replace(other, is_shown=is_shown) if other == note else other for other in line.notes)
    return replace(_mark_edited(line), notes=notes)


def _require_unchanged(draft: Draft, expected: Line) -> None:
    stored = draft.find_line(expected.key)
    if stored is None:
        raise ConflictError(Notice("draft.line_is_gone"))
    if stored != expected:
        raise ConflictError(Notice("draft.line_has_changed"))


def save_line(draft: Draft, expected: Line | None, line: Line) -> Draft:
    """`expected` is the line as the seller saw it, or None for a new one, which is added only once."""
    if expected is None:
        if draft.find_line(line.key):
            return draft
        validate_line_count(len(draft.lines) + 1)
        removed = {row: entry for row, entry in draft.removed.items() if row != line.row}
        return replace(draft, lines=(*draft.lines, line), removed=removed)
    _require_unchanged(draft, expected)
    return replace(draft, lines=tuple(line if other.key == expected.key else other for other in draft.lines))


def validate_line_count(count: int) -> None:
    if count > MAX_LINES:
        raise InputError(Notice("draft.too_many_lines", most=MAX_LINES))


def remove_line(draft: Draft, expected: Line) -> Draft:
    _require_unchanged(draft, expected)
    removed = dict(draft.removed)
    if expected.row:
        is_pasted = draft.reading is not None and draft.reading.is_pasted
        is_article = not (is_pasted or expected.is_free_text or expected.quantity is None)
        removed[expected.row] = (
            format_entry(expected.reference, expected.text or extract_code(expected.code)) if is_article else ""
        )
    return replace(draft, lines=tuple(line for line in draft.lines if line.key != expected.key), removed=removed)


def set_header_field(draft: Draft, key: str, expected: str | bool, value: str | bool) -> Draft:
    if draft.header_fields.get(key, expected) not in (expected, value):
        raise ConflictError(Notice("draft.field_has_changed"))
    return replace(draft, header_fields=draft.header_fields | {key: value})
