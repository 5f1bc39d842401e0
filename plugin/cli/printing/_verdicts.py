"""The verdict and the warnings, shared by the summary and the verbose output."""

from collections.abc import Mapping

from ....engine._report import Report
from ....text._messages import MessageList, make_message
from ._text_layout import colourize_verdict, wrap_item


def format_verdict_line(report: Report) -> str:
    # ANSI codes have no width, so they are added after wrapping.
    plain_start = f"Verdict: {report.verdict}. "
    rest = wrap_item(report.reason, plain_start, "  ")[len(plain_start) :]
    return f"Verdict: {colourize_verdict(report.verdict)}. {rest}"


def collect_warnings(candidates: list[Report], numbers: Mapping[str, int]) -> list[str]:
    """Each distinct warning of the first of `candidates`, and then of its alternatives, which `numbers` names.

    An alternative's peak limit is shown in its own row instead.
    """
    first, *alternatives = candidates
    labels_by_warning: dict[str, list[str]] = {warning: [] for warning in first.warnings}
    for candidate in alternatives:
        for warning in candidate.warnings if candidate.duty.has_known_peak else candidate.cautions:
            label = str(numbers.get(candidate.order_code, candidate.order_code))
            labels_by_warning.setdefault(warning, []).append(label)
    lines = []
    for warning, labels in labels_by_warning.items():
        if warning not in first.warnings:
            lines.append(MessageList([make_message("terminal.only_for", ranks=", ".join(labels)), warning]))
        elif labels and warning not in first.duty.drive.warnings:  # those hold for any coupling
            lines.append(MessageList([warning, make_message("terminal.also_for", ranks=", ".join(labels))]))
        else:
            lines.append(warning)
    return lines
