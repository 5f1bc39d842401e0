"""The output of every command: its exit status, and text or JSON."""

import json
import sys
from collections.abc import Callable, Sequence
from typing import Any

import click

from ...text._messages import Reader, render_message
from ...text._notices import to_notice

# Exit statuses.
EXIT_OK = 0
EXIT_REJECTED = 1
EXIT_BAD_INPUT = 2
EXIT_ENVIRONMENT = 3
EXIT_INTERRUPTED = 130


class ReplacementRequested(Exception):
    """The user entered the code of an existing coupling at the prompt, so `replace` handles the request."""

    def __init__(self, text: str, values: dict[str, Any]) -> None:
        super().__init__(text)
        self.text = text
        self.values = values


def localize_for_terminal(text: str) -> str:
    """A duty's keys are named as flags, unless the text is about a file, where they are written as keys."""
    context = click.get_current_context(silent=True)
    has_duty_file = context is not None and context.params.get("duty_file")
    location = to_notice(text).location
    if has_duty_file or location.file or location.row or location.cell:
        return text
    return render_message(text, "en", Reader.TERMINAL)


def print_result(as_json: bool, get_data: Callable[[], Any], get_text: Callable[[], str]) -> None:
    # ASCII JSON survives every console code page and pipe.
    click.echo(json.dumps(get_data(), indent=1) if as_json else get_text())


def print_progress(stage: str, completed_count: int, total: int) -> None:
    """One line on standard error that rewrites itself."""
    if completed_count == total or stage != "rows" or completed_count % 20 == 0:
        bar = "#" * (30 * completed_count // total)
        end = "\n" if completed_count == total else ""
        print(f"\r{stage:9} [{bar:30}] {completed_count}/{total}", end=end, file=sys.stderr, flush=True)


def print_warnings(warnings: Sequence[str]) -> None:
    for warning in warnings:
        click.echo(f"Warning: {warning}", err=True)


def format_quotation_total(quotation: dict[str, Any] | None) -> str:
    if not quotation:
        return ""
    total = f"{quotation['total']} {quotation['currency'] or ''}".strip()
    items = quotation["lines"]
    unpriced = [item for item in items if item["total"] is None]
    if unpriced:
        return f"Quotation: {total}, incomplete: no price for {len(unpriced)} of {len(items)} lines."
    return f"Quotation: {total}."


def format_written_paths(paths: Sequence[object]) -> str:
    return "\n".join(["Written:", *(f"  {path}" for path in paths)])
