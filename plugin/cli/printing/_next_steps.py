"""The last lines of a summary, which suggest the next command."""

from typing import TYPE_CHECKING, Any

import click

from ....engine._check import PASS
from ....engine._report import Report
from ....engine._selection import Selection
from ....text._messages import make_message
from .._command_lines import format_command_line, list_catalog_arguments, list_duty_arguments, quote_argument
from ._text_layout import get_terminal_width, wrap_paragraph

if TYPE_CHECKING:
    from ....engine.replacement._replacement import Replacement


def _format_next_step(purpose: str, *arguments: str) -> str:
    command = format_command_line([*arguments, *list_catalog_arguments()], get_terminal_width(), prefix="  ")
    return f"{wrap_paragraph(make_message(f'terminal.next_{purpose}'))}\n{command}"


def _is_expressible_as_flags(change: dict[str, Any]) -> bool:
    """False if `change` removes a key from a duty file, which no flag can do."""
    has_file = click.get_current_context().params["duty_file"]
    return not (has_file and None in change.values())


def suggest_after_selection(selection: Selection) -> str:
    if selection.best and not selection.advice:
        return _format_next_step("quote", "quote", *list_duty_arguments())
    if questions := selection.duty.open_questions:
        return _format_next_step(
            "answer", "select", *list_duty_arguments({question.location.key: "..." for question in questions})
        )
    if selection.advice and _is_expressible_as_flags(selection.advice[0].change):
        return _format_next_step("advice", "select", *list_duty_arguments(selection.advice[0].change))
    return _format_next_step("verbose", "select", *list_duty_arguments(), "--verbose")


def suggest_after_check(report: Report) -> str:
    if questions := report.duty.open_questions:
        answers = list_duty_arguments({question.location.key: "..." for question in questions})
        return _format_next_step("answer", "check", quote_argument(report.order_code), *answers)
    if report.verdict == PASS:
        return _format_next_step(
            "quote", "quote", f"--code {quote_argument(report.order_code)}", *list_duty_arguments()
        )
    return _format_next_step("select", "select", *list_duty_arguments())


def suggest_after_quote(report: Report) -> str:
    if report.verdict == PASS:
        return _format_next_step(
            "verbose", "check", quote_argument(report.order_code), *list_duty_arguments(), "--verbose"
        )
    return _format_next_step("select", "select", *list_duty_arguments())


def _get_implied_shafts(report: Report) -> dict[str, Any]:
    """The shaft keys that came from the old coupling's bores, and not from flags."""
    from ....engine.replacement._shafts import SHAFT_KEYS

    parameters = click.get_current_context().params
    return {key: value for key, value in report.duty.to_dict().items() if key in SHAFT_KEYS and not parameters[key]}


def suggest_after_replacement(result: "Replacement") -> str:
    if result.report:
        arguments = list_duty_arguments(_get_implied_shafts(result.report))
        if result.report.verdict == PASS:
            return _format_next_step("quote", "quote", f"--code {quote_argument(result.report.order_code)}", *arguments)
        return _format_next_step("select", "select", *arguments)
    if result.coupling:
        return _format_next_step("export", "export", quote_argument(result.coupling.order_code))
    return _format_next_step("select", "select", *list_duty_arguments())
