"""A row's free text. A condition that is harsher than the row's duty is a question; any other note is a warning."""

from collections.abc import Iterator
from typing import NamedTuple

from ....engine.parsing._headings import get_spellings
from ....engine.replacement._replacement import SHAFT_KEYS
from ....text._errors import quote_value
from ....text._messages import Message, make_message
from ....text._notices import UNKNOWN_LOCATION, Location, Notice
from ....text._vocabulary import normalize_word
from .._codes import is_keyed
from .._columns import is_irrelevant_heading
from .._questions import APPLY_REMARKS, IGNORE_REMARKS, ORDER_ROW, is_count, make_question
from .._remarks import (
    Claim,
    find_claims,
    format_claim,
    is_harsher,
    make_remark_warning,
    split_clauses,
    strip_machine_name,
)
from .._table import CODE_SEARCH_KEYS, DESCRIBES, IGNORE, NOTES
from ..columns._unused_columns import DUTY
from ..tables._preamble import Preamble
from ._row_duty import RowDuty
from ._rows import LineRequest, Row

REMARK_QUESTION = "rows.remark_is_harsher"


class Remark(NamedTuple):
    text: str
    source: Message  # where it stands, in words
    location: Location
    subject: str  # the heading or cell name by which the user answers
    answer: str
    is_note: bool = False
    is_description: bool = False
    may_name_machine: bool = True


class RemarkResult(NamedTuple):
    accepted: list[Claim]  # to add to the duty, the harshest value of each key last
    questions: list[Notice]
    warnings: list[Notice]
    notes: list[str]


def _collect_remarks(row: Row, duty: RowDuty, preamble: Preamble) -> Iterator[Remark]:
    """The sheet's own texts, the row's comments, and its cells that were not read as values."""
    shared = preamble.conditions | preamble.remarks if duty.values.keys() <= SHAFT_KEYS else preamble.remarks
    for location, text in shared.items():
        name = f"{location.sheet}!{location.cell}".lstrip("!")
        yield Remark(text, make_message("rows.in_cell"), location, name, row.mapping.get_answer(name))
    for index, text in row.cells.comments:
        location = row.cells.locate_cell(index)
        yield Remark(
            text, make_message("rows.in_comment"), location, location.cell, row.mapping.get_answer(location.cell), True
        )
    for column in row.columns:
        is_asked = column in row.ambiguities and row.ambiguities[column].message_key == DUTY
        is_text = column in duty.carried if column.field else not is_asked
        if is_text and column.stays_in_results and (column.key or not column.is_explicit) and row.has_value(column):
            yield Remark(
                row.get_text(column),
                make_message("rows.in_column", heading=repr(column.heading)),
                row.get_location(column),
                row.get_subject(column),
                row.get_answer(column),
                is_note=column.role == NOTES,
                is_description=column.key in CODE_SEARCH_KEYS or column.role == DESCRIBES,
                may_name_machine=column.role == NOTES
                or not is_irrelevant_heading(column.heading)
                or column.key in CODE_SEARCH_KEYS,
            )


def _is_settled(remark: Remark, claim: Claim) -> bool:
    """A description such as `Crusher drive` states the driven machine, and a cell such as `servo` the kind of motor."""
    key, value = claim
    if remark.answer == APPLY_REMARKS:
        return True
    if key == "motor_type":
        return normalize_word(remark.text) in get_spellings(value)
    is_machine = key == "driven_machine" and remark.is_description
    return is_machine and normalize_word(strip_machine_name(remark.text)) in get_spellings(value)


def _get_severity(claim: Claim) -> float:
    key, value = claim
    return (-value if key == "lowest_temperature" else value) if isinstance(value, float) else 0


def review_remarks(request: LineRequest, row: Row, duty: RowDuty, preamble: Preamble) -> RemarkResult:
    result = RemarkResult([], [], [], [])
    has_duty = not duty.values.keys() <= SHAFT_KEYS or not (request.order_code or request.replaces)
    harsher_claims: list[tuple[Remark, Claim]] = []
    for remark in _collect_remarks(row, duty, preamble):
        if remark.text == request.replaces:  # the replacement reports what it cannot read in the old code
            continue
        if remark.is_note:
            result.notes.append(remark.text)
        claims = find_claims(remark.text, has_duty and remark.may_name_machine)
        is_dismissed = remark.answer == IGNORE or (claims and remark.answer == IGNORE_REMARKS)
        if is_dismissed or (not claims and (is_count(remark.answer) or remark.answer == ORDER_ROW)):
            continue
        checked = duty.build_reference_duty() if claims and has_duty else None
        harsher = [(k, v) for k, v in claims if is_harsher(k, v, checked) and (checked or duty.values.get(k) != v)]
        if harsher and not has_duty and request.order_code and is_keyed(request.order_code, row.catalog):
            harsher = [claim for claim in harsher if claim[0] != "keyway"]
        if harsher and has_duty:
            harsher_claims += [(remark, claim) for claim in dict(sorted(harsher, key=_get_severity)).items()]
        elif harsher or (remark.is_note and not (has_duty and _is_fully_read(remark.text))):
            # A column's note has no cell, so that the same note in many rows is one warning for the file.
            location = UNKNOWN_LOCATION if remark.source.key == "rows.in_column" else remark.location
            keys = [key for key, _ in harsher]
            result.warnings.append(make_remark_warning(remark.text, keys, source=remark.source, location=location))
    result.accepted.extend(sorted((c for remark, c in harsher_claims if _is_settled(remark, c)), key=_get_severity))
    result.questions.extend(_make_claim_question(remark, c) for remark, c in harsher_claims if c not in result.accepted)
    return result


def _is_fully_read(text: str) -> bool:
    return all(find_claims(clause, True) for clause in split_clauses(text))


def _make_claim_question(remark: Remark, claim: Claim) -> Notice:
    """Each key has its own question, so that entering that key on the page closes it."""
    key, value = claim
    values = {"source": remark.source, "text": quote_value(remark.text), "claim": format_claim(key, value)}
    location = remark.location._replace(key=key)
    return make_question(REMARK_QUESTION, remark.subject, [APPLY_REMARKS, IGNORE_REMARKS], location=location, **values)
