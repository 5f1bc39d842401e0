"""What a customer's document may repeat of the input. `ALLOWED_FIELDS` decides it, and no renderer reads a request.

An enquiry can hold the seller's own notes in any cell, so all that is not listed here is withheld.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from ..catalogs._catalog import Catalog, parse
from ..catalogs._competitors import find_competitor_mention, normalize_text
from ..engine._check import UNVERIFIED
from ..engine._duty import Duty
from ..engine._keys import FIELDS
from ..engine._report import Report
from ..engine._selection import select
from ..engine.replacement._competitor_codes import has_competitor_name, parse_competitor_code
from ..inputs.enquiry.rows._rows import LineRequest, SkippedLine
from ..text._errors import InputError
from ..text._messages import Message, MessageList, Reader, load_templates, make_message, render_message
from ..text._notices import Audience, Notice, to_notice
from ._evaluation import QUANTITY, LineResult, Status, is_code_problem, split_problems

# The fields of a `LineRequest` that a customer may read. `replaces` is reduced to the competitor's code, and of `duty`
# only the parsed values appear, in the calculation.
ALLOWED_FIELDS = ("id", "description", "quantity", "order_code", "replaces", "duty")
# Those of a request that is no article, such as a footer.
_FREE_TEXT_FIELDS = ("quantity", "replaces")
# The placeholders of a notice whose strings come from the catalogue or from a parsed code. Any other may be raw input.
_CATALOG_PLACEHOLDERS = frozenset(
    [
        "bore",
        "bores",
        "choices",
        "code",
        "families",
        "frame",
        "given",
        "hardness",
        "hub",
        "hubs",
        "keys",
        "known",
        "least",
        "length",
        "maker",
        "most",
        "motor",
        "name",
        "names",
        "ours",
        "relative",
        "size",
        "source",
        "takes",
        "theirs",
        "title",
        "unit",
        "usual",
        "what",
    ]
)
# These only say that a key is missing, so several of them are merged into one sentence.
MISSING_KEY_MESSAGES = ("duty.error_missing", "duty.error_no_torque", "drive.error_needed")
_REQUIRED_KEYS = {"nominal_torque", "speed", "driver_shaft", "driven_shaft"}


class CustomerText(NamedTuple):
    """All the text of a quotation's line, apart from the catalogue's."""

    reference: str = ""
    description: str = ""
    replaces: str = ""  # the competitor's code
    reasons: Sequence[str] = ()  # why no coupling is offered
    questions: Sequence[str] = ()  # with any, the line is open
    warnings: Sequence[str] = ()
    comparison: tuple[str, ...] = ()  # a replacement's differences and assumptions that are not in `warnings`


def disclose_line(result: LineResult, catalog: Catalog, approved_notes: Sequence[str] = ()) -> CustomerText:
    """`approved_notes` are those that the seller has ticked."""
    request = _redact_request(result.request)
    text = CustomerText(request.id, get_description(request, catalog), warnings=tuple(approved_notes))
    if result.status is Status.OK:
        warnings = (*approved_notes, *_filter_notices(result.engine_warnings, result, request))
        comparison = _filter_notices(_list_comparison(result), result, request)
        comparison = tuple(entry for entry in comparison if entry not in warnings)
        return text._replace(replaces=request.replaces, warnings=warnings, comparison=comparison)
    text = text._replace(description=append_code(text.description, request.replaces or request.order_code))
    reasons: list[str] = []
    if result.replacement and not result.coupling:
        reasons = [make_message("quotation.no_match"), *(entry.line for entry in result.replacement.differences)]
    if result.problems:
        return text._replace(reasons=reasons, questions=_make_questions(result.problems, request))
    if result.duty is None:
        return text._replace(reasons=reasons, questions=[make_message("quotation.ask_for_duty")])
    duty_reasons, questions = _explain_rejection(result.duty, result.report, request, catalog)
    return text._replace(reasons=[*reasons, *duty_reasons], questions=questions)


def _redact_request(request: LineRequest) -> LineRequest:
    names = ALLOWED_FIELDS if request.is_article else _FREE_TEXT_FIELDS
    allowed = LineRequest(request.row, **{name: getattr(request, name) for name in names})
    if allowed.description in (request.order_code, request.replaces):
        allowed = allowed._replace(description="")
    return allowed._replace(order_code=extract_code(allowed.order_code), replaces=extract_code(allowed.replaces))


def get_drive_name(request: LineRequest) -> str:
    """The `drive_name` on a line's drawing and calculation: its `id`, if a customer may read that."""
    return _redact_request(request).id


def get_description(request: LineRequest, catalog: Catalog) -> str:
    """`request.description`, unless it only repeats the code."""
    if request.description in (request.order_code, request.replaces):
        return ""
    with suppress(InputError):
        if request.order_code and parse(request.description, catalog) == parse(request.order_code, catalog):
            return ""
    return request.description


def append_code(description: str, code: str) -> str:
    return description if code in description else ", ".join(filter(None, [description, code]))


def extract_code(text: str) -> str:
    """A competitor's code without the sentence around it. Text that names no competitor is returned unchanged.

    >>> extract_code("We also need 6 couplings ROTEX GS 24 98 ShA 2.5-Ø24 2.5-Ø20")
    'ROTEX GS 24 98 ShA 2.5-Ø24 2.5-Ø20'
    >>> extract_code("ROTEX GS 19 64ShD, they paid too much"), extract_code("ROTEX 28/38 from the old mixer")
    ('ROTEX GS 19 64 Sh D', 'ROTEX 28')
    """
    mention = find_competitor_mention(text) if has_competitor_name(text) else None
    if mention is None:
        return text
    pattern = mention.competitor.name
    try:
        code = parse_competitor_code(text)
    except InputError:
        match = re.search(rf"(?:{pattern})(?:[ -]?\d{{1,3}}(?:/\d\d)?(?!\d))?", normalize_text(text))
        return match[0] if match else mention.title
    if not code.unread and (match := re.search(pattern, text, re.IGNORECASE)):
        return text[match.start() :].strip(" .,;")
    sides = ["-".join(filter(None, [side.hub, f"Ø{side.bore:g}" if side.bore else ""])) for side in code.sides]
    return " ".join(filter(None, [code.title, code.size, code.hardness, *sides]))


def list_left_out(rows: Iterable[SkippedLine]) -> list[str]:
    """The skipped rows that the quotation names: other articles with a quantity."""
    articles = [row for row in rows if row.is_article and row.has_quantity and not row.asks_for_coupling]
    return list(filter(None, (format_entry(row.id, row.description) for row in articles)))


def format_entry(reference: str, description: str) -> str:
    """
    >>> format_entry("20", "Belt"), format_entry("", "Belt")
    ('20 (Belt)', 'Belt')
    """
    if reference and description:
        return f"{reference} ({description})"
    return reference or description


def _list_comparison(result: LineResult) -> list[str]:
    if result.replacement is None:
        return []
    return [*(difference.line for difference in result.replacement.differences), *result.replacement.assumptions]


def _iter_raw_values(value: object, placeholder: str = "") -> Iterator[str]:
    """Each plain string in a message that may come from the input."""
    if isinstance(value, MessageList):
        for text in value.values["texts"]:
            yield from _iter_raw_values(text, placeholder)
    elif isinstance(value, Message):
        for name, nested in value.values.items() if value.key else ():
            yield from _iter_raw_values(nested, name)
    elif isinstance(value, str) and value and placeholder not in _CATALOG_PLACEHOLDERS:
        yield value


def _is_allowed(message: str, request: LineRequest) -> bool:
    """Whether the customer's wording of `message` quotes no input but a whole field of the redacted `request`."""
    fields = (request.description, request.order_code, request.replaces, (request.duty or {}).get("motor"))
    allowed = {*fields, *map(repr, fields)}
    wording = render_message(message, "en", Reader.CUSTOMER)
    return not any(value in wording and value not in allowed for value in _iter_raw_values(message))


def _filter_notices(messages: Iterable[str], result: LineResult, request: LineRequest) -> list[str]:
    """A report's warnings are always allowed, since they stem from the duty alone."""
    report_warnings = result.report.warnings if result.report else ()
    public = (message for message in messages if to_notice(message).audience is not Audience.OPERATOR)
    return [message for message in public if message in report_warnings or _is_allowed(message, request)]


def _has_customer_wording(text: str) -> bool:
    if not isinstance(text, Message) or not text.key:
        return False
    name, _, entry = text.key.partition(".")
    return f"{entry}_customer" in load_templates("en", name)


def make_generic_question(key: str) -> str:
    """A question for `key` that quotes nothing. `key` is a duty key, `quantity`, `code`, or empty."""
    if key == QUANTITY:
        return make_message("quotation.ask_for", wanted=make_message("quotation.wanted_quantity"))
    if key not in FIELDS:
        return make_message("quotation.ask_what" if key == "code" else "quotation.ask_to_confirm_row")
    if f"wanted_{key}" in load_templates("en", "duty"):
        return make_message("quotation.ask_for", wanted=make_message(f"duty.wanted_{key}"))
    return make_message("quotation.ask_for_value", name=FIELDS[key].label)


def make_question(problem: Notice, request: LineRequest | None = None) -> str:
    """What the customer is asked. A problem of the reader is never repeated, since it can stem from any cell."""
    key = problem.location.key
    if problem.key in ("order_code.unknown", "rows.not_our_code", "rows.neither_code_nor_duty"):
        return make_generic_question("code")
    is_from_reader = problem.key.startswith(("rows.", "file.")) or problem.audience is Audience.OPERATOR
    if key != QUANTITY and not is_from_reader and _is_allowed(problem, _redact_request(request or LineRequest(0))):
        if _has_customer_wording(problem):
            return problem
        if is_code_problem(problem) or key in FIELDS:
            return make_message("quotation.ask_to_confirm", problem=problem)
    return make_generic_question("code" if problem.key.startswith(("order_code.", "replace.")) else key)


def _make_questions(problems: Iterable[Notice], request: LineRequest) -> list[str]:
    questions: list[str] = []
    missing: dict[str, str] = {}
    for problem in split_problems(problems):
        if problem.key in MISSING_KEY_MESSAGES and "wanted" in problem.values:
            missing[problem.location.key] = problem.values["wanted"]
        else:
            questions.append(make_question(problem, request))
    if missing.keys() == _REQUIRED_KEYS:
        questions.append(make_message("quotation.ask_for_duty"))
    elif missing:
        *first, last = missing.values()
        names = make_message("quotation.and", first=MessageList(first, ", "), second=last) if first else last
        questions.append(make_message("quotation.ask_for", wanted=names))
    return list(dict.fromkeys(questions))


def _iter_questions(text: str) -> Iterator[str]:
    if isinstance(text, MessageList):
        for part in text.values["texts"]:
            yield from _iter_questions(part)
    elif _has_customer_wording(text):
        yield text


def _list_unverified_questions(report: Report) -> list[str]:
    """What the customer must state before an unverified coupling can be checked."""
    if report.verdict != UNVERIFIED:
        return []
    notes = [check.note for check in report.checks if check.status == UNVERIFIED]
    return list(dict.fromkeys(question for note in notes for question in _iter_questions(note)))


def _explain_rejection(
    duty: Duty, report: Report | None, request: LineRequest, catalog: Catalog
) -> tuple[list[str], list[str]]:
    """The reasons and the questions, where the coupling of `report` does not pass `duty`, or none was found."""
    reasons: list[str] = []
    if report:
        if questions := _list_unverified_questions(report):
            return [], questions
        message_key = "quotation.unverified" if report.verdict == UNVERIFIED else "quotation.fails"
        reasons.append(make_message(message_key, code=report.order_code, reason=report.reason))
    try:
        selection = select(duty, catalog)
    except InputError as error:  # an unknown `family`, which `check` ignores
        return reasons, _make_questions([error.notice], request)
    if selection.best:
        return reasons, [make_message("quotation.ask_instead", code=selection.best.order_code)]
    for rejected in selection.rejected:
        if questions := _list_unverified_questions(rejected):
            return reasons, questions
    return [*reasons, make_message("check.nothing_fits"), selection.binding_limit], []
