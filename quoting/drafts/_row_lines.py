"""Conversion of a `LineRequest` to the stored line of a draft."""

from typing import Any

from ...catalogs._catalog import Catalog, parse
from ...engine._keys import FIELDS, NominalMultiple, WithUnit
from ...inputs.enquiry._enquiry import Enquiry
from ...inputs.enquiry._pasted_text import NOT_UNDERSTOOD
from ...inputs.enquiry.rows._rows import LineRequest
from ...text._errors import InputError
from ...text._notices import Notice
from .._disclosure import get_description
from .._evaluation import QUANTITY, is_code_problem, make_open_request, split_problems
from ._draft import CODE, Line, StoredNotice


def _to_json_value(key: str, value: Any) -> Any:
    if isinstance(value, WithUnit):
        return FIELDS[key].format_with_unit(value)
    if isinstance(value, NominalMultiple):
        return f"{100 * value:g} %"
    if isinstance(value, tuple):
        return list(value)
    return value


def _get_code_error_key(code: str, catalog: Catalog) -> str:
    """The message key of the error in `code`, or an empty string if it parses."""
    try:
        parse(code, catalog)
    except InputError as error:
        return error.notice.key
    return ""


def make_line(request: LineRequest, catalog: Catalog) -> Line:
    code = request.replaces or request.order_code
    text = get_description(request, catalog)
    problems = []
    for problem in split_problems(request.problems):
        if "wanted" in problem.values or problem.key == "rows.neither_code_nor_duty":
            continue  # each evaluation reports missing keys again
        if problem.key in ("rows.not_our_code", NOT_UNDERSTOOD):
            problems.append(StoredNotice.from_problem(problem, CODE, request))
        elif not is_code_problem(problem):
            key = problem.location.key
            problems.append(StoredNotice.from_problem(problem, key if key in (*FIELDS, QUANTITY) else "", request))
        elif not code and _get_code_error_key(text, catalog) == problem.key:
            code = text  # so that the seller can correct it in the code field
            text = ""
        else:
            problems.append(StoredNotice.from_problem(problem, CODE, request))
    duty = dict(request.duty or {})
    for key in duty.keys() - FIELDS.keys():  # `max_speed`, which the reader resolves only in a complete duty
        problems.append(StoredNotice.from_problem(Notice("draft.highest_speed", speed=duty.pop(key)), ""))
    return Line(
        row=request.row,
        reference=request.id,
        text=text,
        quantity=request.quantity,
        code=code,
        duty={key: _to_json_value(key, value) for key, value in duty.items()},
        problems=tuple(problems),
        notes=tuple(StoredNotice.from_notice(warning) for warning in request.warnings),
        cells={heading: cell for heading, cell in (request.extra or {}).items() if cell != request.description},
        is_free_text=not request.is_article,
    )


def make_lines(enquiry: Enquiry, catalog: Catalog) -> list[Line]:
    requests = [*enquiry.requests, *(make_open_request(row) for row in enquiry.skipped if row.asks_for_coupling)]
    return [make_line(request, catalog) for request in sorted(requests, key=lambda request: request.row)]
