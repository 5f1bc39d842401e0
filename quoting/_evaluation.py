"""Evaluation of one line of an enquiry. The batch, the page and the quotation all render its result."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from enum import StrEnum
from typing import Any

from ..catalogs._catalog import Catalog, parse
from ..catalogs._coupling import Coupling
from ..engine._check import PASS
from ..engine._duty import Duty
from ..engine._key_notices import get_questions
from ..engine._keys import FIELDS
from ..engine._report import Report
from ..engine._selection import check, select
from ..engine.replacement._replacement import Replacement, find_replacement
from ..inputs.enquiry.rows._rows import LineRequest, SkippedLine
from ..text._errors import InputError
from ..text._messages import MessageList
from ..text._notices import Notice

QUANTITY = "quantity"
# Either key answers a question for the other.
TORQUE_OR_POWER = frozenset({"nominal_torque", "power"})


class Status(StrEnum):
    OK = "ok"
    REJECTED = "rejected"  # no coupling passes, or the duty has an open question
    ERROR = "error"  # the request is unreadable or incomplete


@dataclass(frozen=True)
class LineResult:
    request: LineRequest
    status: Status
    coupling: Coupling | None = None  # ordered, selected or a replacement; with REJECTED it does not pass
    report: Report | None = None
    duty: Duty | None = None
    replacement: Replacement | None = None
    message: str = ""  # why the status is not OK
    problems: tuple[Notice, ...] = ()  # all that must be answered; `place.key` is the field for each answer

    @classmethod
    def from_report(cls, request: LineRequest, report: Report) -> "LineResult":
        if report.verdict == PASS:
            return cls(request, Status.OK, report.coupling, report, report.duty)
        questions = tuple(report.duty.open_questions)
        return cls(request, Status.REJECTED, report.coupling, report, report.duty, None, report.reason, questions)

    @property
    def offered_coupling(self) -> Coupling | None:
        return self.coupling if self.status is Status.OK else None

    @property
    def engine_warnings(self) -> list[str]:
        """The warnings of the replacement and of the report. Those of the reader are in `request.warnings`."""
        warnings: list[str] = []
        if self.replacement and self.coupling:
            warnings += [*(drawback.line for drawback in self.replacement.drawbacks), *self.replacement.guesses]
        return [*warnings, *(self.report.warnings if self.report else ())]

    @property
    def duty_values(self) -> dict[str, Any] | None:
        """The keys that `report` was checked against. A replacement adds the shafts of the replaced code."""
        if self.report is None:
            return None
        return self.report.duty.to_dict() if self.replacement else self.request.duty


def evaluate_line(request: LineRequest, catalog: Catalog) -> LineResult:
    """Parse, check, select or replace, as `request` requires. Bad input gives `Status.ERROR`, and never raises."""
    if request.problems:
        return LineResult(request, Status.ERROR, message=request.problem, problems=_list_problems(request, catalog))
    try:
        if request.replaces:
            return _evaluate_replacement(request, catalog)
        return _check_or_select(request, catalog)
    except InputError as error:
        return LineResult(request, Status.ERROR, message=error.notice, problems=tuple(split_problems([error.notice])))


def _check_or_select(request: LineRequest, catalog: Catalog) -> LineResult:
    coupling = parse(request.order_code, catalog) if request.order_code else None
    if request.duty is None:
        return LineResult(request, Status.OK, coupling)
    duty = Duty(catalog, **request.duty)
    if coupling:
        return LineResult.from_report(request, check(coupling, duty))
    selection = select(duty, catalog)
    if selection.best:
        return LineResult.from_report(request, selection.best)
    questions = tuple(duty.open_questions)
    return LineResult(request, Status.REJECTED, duty=duty, message=selection.describe_failure(2), problems=questions)


def _evaluate_replacement(request: LineRequest, catalog: Catalog) -> LineResult:
    match = find_replacement(request.replaces, request.duty, catalog)
    if match.report:
        return replace(LineResult.from_report(request, match.report), replacement=match)
    if match.coupling:
        return LineResult(request, Status.OK, match.coupling, replacement=match)
    message = MessageList([match.headline, *(drawback.line for drawback in match.drawbacks)])
    try:
        duty = Duty(catalog, **request.duty or {})
    except InputError:
        return LineResult(request, Status.REJECTED, replacement=match, message=message)
    questions = tuple(duty.open_questions)
    return LineResult(request, Status.REJECTED, duty=duty, replacement=match, message=message, problems=questions)


def split_problems(problems: Iterable[Notice]) -> Iterator[Notice]:
    """The error of an incomplete duty is split into one notice for each missing key."""
    for problem in problems:
        yield from get_questions(InputError(problem)) or [problem]


def is_code_problem(problem: Notice) -> bool:
    return problem.key.startswith("order_code.")


def _list_problems(request: LineRequest, catalog: Catalog) -> tuple[Notice, ...]:
    """The reader's problems and the duty's other questions, so that one round of answers is enough."""
    problems = tuple(split_problems(request.problems))
    if not request.duty or request.replaces or any(map(is_code_problem, problems)):
        return problems
    asked_keys = {problem.location.key for problem in problems}
    if asked_keys & TORQUE_OR_POWER:
        asked_keys |= TORQUE_OR_POWER
    try:
        duty = Duty(catalog, **{key: value for key, value in request.duty.items() if key in FIELDS})
        questions = duty.open_questions
    except InputError as error:
        questions = get_questions(error)
    return (*problems, *(question for question in questions if question.location.key not in asked_keys))


def make_open_request(row: SkippedLine) -> LineRequest:
    """For a skipped row that asks for a coupling. Its empty duty yields a question for each required key."""
    return LineRequest(
        row.row, row.id, quantity=row.quantity, description=row.description, duty={}, is_article=row.is_article
    )
