"""The commands that evaluate a duty and write no file."""

from collections.abc import Callable
from functools import wraps
from typing import Any

import click

from ...catalogs._catalog import Catalog
from ...engine import _selection
from ...engine._check import PASS
from ...engine._duty import Duty
from . import _flags as flags
from ._help import Command
from ._output import EXIT_OK, EXIT_REJECTED, ReplacementRequested, print_result
from .printing import _next_steps as next_steps
from .printing import _summary_output as short
from .printing import _verbose_output as full


def format_selection_result(selection: _selection.Selection, verbose: bool) -> str:
    if verbose and not selection.duty.open_questions:
        return full.format_selection(selection)
    return short.format_selection(selection, next_steps.suggest_after_selection(selection))


def _run_replacement(text: str, values: dict[str, Any], catalog: Catalog, as_json: bool, verbose: bool) -> int:
    from ...engine.replacement._replacement import find_replacement

    with flags.attribute_errors_to_duty_file():
        result = find_replacement(text, values, catalog)

    def format_text() -> str:
        if verbose:
            return full.format_replacement(result)
        return short.format_replacement(result, next_steps.suggest_after_replacement(result))

    print_result(as_json, result.to_dict, format_text)
    return EXIT_OK if result.is_usable else EXIT_REJECTED


def handle_replacement_request(command: Callable[..., int]) -> Callable[..., int]:
    """Decorate `command` so that `ReplacementRequested` from the prompt runs `replace` instead."""

    @wraps(command)
    def run_command(**keywords: Any) -> int:
        try:
            return command(**keywords)
        except ReplacementRequested as request:
            return _run_replacement(request.text, request.values, keywords["catalog"], False, keywords["verbose"])

    return run_command


@click.command(cls=Command)
@flags.verbose_option
@flags.json_option
@flags.catalog_options
@handle_replacement_request
@flags.prompted_duty_options
def select(duty: Duty, as_json: bool, verbose: bool, catalog: Catalog) -> int:
    """Find the couplings that pass a duty, best first.

    DUTY is a YAML or JSON file. Flags can replace it or change it. In a terminal, you are asked for what is missing.
    """
    selection = _selection.select(duty, catalog)
    print_result(as_json, selection.to_dict, lambda: format_selection_result(selection, verbose))
    return EXIT_OK if selection.candidates else EXIT_REJECTED


@click.command(cls=Command)
@click.argument("code")
@flags.verbose_option
@flags.json_option
@flags.catalog_options
@flags.duty_options
def check(code: str, duty: Duty, as_json: bool, verbose: bool, catalog: Catalog) -> int:
    """Check one coupling against a duty.

    CODE is the coupling's order code, in quotes. DUTY is a YAML or JSON file. Flags can replace it or change it.
    """
    report = _selection.check(code, duty, catalog)

    def format_text() -> str:
        if verbose:
            return full.format_report(report)
        return short.format_report(report, next_steps.suggest_after_check(report))

    print_result(as_json, report.to_dict, format_text)
    return EXIT_OK if report.verdict == PASS else EXIT_REJECTED


@click.command(cls=Command)
@click.argument("text")
@flags.verbose_option
@flags.json_option
@flags.catalog_options
@flags.partial_duty_options
def replace(text: str, values: dict[str, Any], as_json: bool, verbose: bool, catalog: Catalog) -> int:
    """Find our coupling for a ROTEX GS, a ROTEX or an HRC, and list the differences.

    TEXT is the old coupling's code, in quotes. If you also give a duty, as a file or flags, our coupling is checked.
    """
    return _run_replacement(text, values, catalog, as_json, verbose)
