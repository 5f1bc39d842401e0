"""What `--verbose` prints: every check, derived figure and assumption."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from ....engine._check import SKIPPED, Check, format_utilisation, format_value
from ....engine._comparison import format_comparison_cells
from ....engine._report import Report
from ....engine._selection import Selection, number_shortlist
from ....engine.drive._derived import Derived
from ....exports._report_formatting import describe_unchecked, format_inputs, format_other_figures, list_visible_checks
from ....text._messages import MessageList, format_number, make_message
from ....text._rounding import round_significant
from ._listings import format_differences
from ._text_layout import (
    VerdictCell,
    format_list,
    format_table,
    get_terminal_width,
    wrap_item,
    wrap_paragraph,
)
from ._verdicts import collect_warnings, format_verdict_line

if TYPE_CHECKING:
    from ....engine.replacement._replacement import Replacement

# The list `Put in` has the inputs of the checks in these units, without a key's dimensions.
_LOAD_UNITS = ("Nm", "kW", "W")
_KEY_DIMENSIONS = ("d", "l", "p", "h − t1")
_INDENT = " " * 6


def _format_torque(value: float | None) -> str:
    if value is None:
        return "–"
    return f"{value:.1f}" if value == round(value) else format_number(value, digits=4)


def _format_derived(title: str, figures: Sequence[Derived]) -> list[str]:
    """Label, value and origin in a line, and the formula with its inputs under the origin, where there is room."""
    if not figures:
        return []
    label_width = max(len(figure.label) for figure in figures)
    value_width = max(len(figure.format_value()) for figure in figures)
    indent = " " * (label_width + value_width + 6)
    fits_beside = len(indent) + max(len(figure.formula) for figure in figures) <= get_terminal_width()
    margin = indent if fits_beside else "      "
    lines = [f"{title}:"]
    for figure in figures:
        start = f"  {figure.label:{label_width}}  {figure.format_value():{value_width}}  "
        lines.append(wrap_item(figure.origin, start, indent))
        formula = figure.formula
        if figure.inputs:
            formula += f"  with {', '.join(format_inputs(figure.inputs))}"
        lines.append(wrap_item(formula, margin, margin))
    if any(figure.inputs for figure in figures):
        lines.append(f"  {make_message('drive.units')}")
    return ["\n".join(filter(None, lines)).replace("\xa0", " ")]


def _make_check_row(check: Check) -> tuple[str, ...]:
    required = _format_torque(check.required) if check.unit == "Nm" else format_value(check.required)
    rule = check.formula.partition(";")[0]
    used = format_utilisation(check.utilisation)
    return (
        check.title,
        required,
        format_value(check.available),
        check.display_unit,
        used,
        VerdictCell(check.status),
        rule,
    )


def _format_check_inputs(checks: Sequence[Check]) -> str:
    inputs = {}
    for check in checks:
        if check.unit in _LOAD_UNITS:
            inputs |= check.inputs or {}
    return ", ".join(format_inputs({name: value for name, value in inputs.items() if name not in _KEY_DIMENSIONS}))


def format_report(result: Report) -> str:
    checks = list_visible_checks(result)
    performed_checks = [check for check in checks if check.status != SKIPPED]  # a skipped one has only its remark
    headers = ("Check", "Required", "Available", "Unit", "Used", "Status", "Rule")
    remarks = [MessageList([check.title, check.note], ": ") for check in checks if check.note]
    blocks = [
        f"{result.order_code}\n{result.coupling.description}\n{format_verdict_line(result)}",
        *format_list("Warnings", result.warnings),
        *_format_derived(make_message("drive.title"), result.derived),
        format_table(map(_make_check_row, performed_checks), headers, right_aligned=(1, 2, 4)),
        *format_list("Put in", [_format_check_inputs(performed_checks)]),
        *format_list("Remarks on the checks", remarks),
    ]
    if unchecked := describe_unchecked(result):
        blocks.append(wrap_paragraph(unchecked))
    if figures := format_other_figures(result, "en"):
        blocks.append(format_table(figures, right_aligned=(1,)))
    blocks += format_list("Assumptions", result.assumptions)
    blocks += format_list("Notes", result.notes)
    return "\n\n".join(blocks).replace("\xa0", " ")


def _format_advice(result: Selection) -> list[str]:
    if not result.advice:
        return []
    changes = [f"{wrap_item(advice.text)}\n{_INDENT}{advice.order_code}" for advice in result.advice]
    return ["\n".join([f"{make_message('advice.title')}:", *changes])]


def _format_failed_selection(result: Selection) -> str:
    blocks = [
        wrap_paragraph(MessageList([make_message("check.nothing_fits"), result.binding_limit])),
        *_format_advice(result),
    ]
    if nearest := result.rejected[:5]:
        rejections = [
            f"  - {rejected.order_code}\n{wrap_item(rejected.labelled_reason, _INDENT, _INDENT)}"
            for rejected in nearest
        ]
        blocks.append("\n".join(["The nearest misses:", *rejections]))
    return "\n\n".join(blocks)


def _make_candidate_cells(candidate: Report, first: Report) -> dict[str, str]:
    """By heading. The first candidate decides which columns there are."""
    figures = candidate.figures
    cells = {
        "\nOrder code": candidate.order_code,
        "Governing\ncheck": candidate.governing.title,
        "\nUsed": format_utilisation(candidate.utilisation),
        "Allows axial,\nradial mm, °": ", ".join(map(format_value, candidate.allowed_misalignment)),
    }
    if first.twist_matters:
        cells["Twist at\npeak, °"] = format_value(round_significant(figures["twist_at_peak_deg"], 2))
    if first.figures["position_error_um"]:
        cells["Wind-up, µm,\ncoupling alone"] = format_value(round_significant(figures["position_error_um"], 2))
    if first.figures["position_error_arcmin"]:
        cells["Wind-up, arcmin,\ncoupling alone"] = format_value(round_significant(figures["position_error_arcmin"], 2))
    if first.figures["axis_frequency_hz"]:
        cells["Whole\naxis, Hz"] = format_value(round_significant(figures["axis_frequency_hz"], 3))
    if not first.duty.has_known_peak:
        cells["Peak up\nto, N·m"] = format_value(candidate.rounded_peak_limit)
    return cells


def _format_candidates(shortlist: list[Report]) -> str:
    cells = [_make_candidate_cells(candidate, shortlist[0]) for candidate in shortlist]
    headers = ["", *cells[0]]
    rows = [(rank, *row_cells.values()) for rank, row_cells in enumerate(cells, 1)]
    return format_table(rows, headers, right_aligned=range(3, len(headers)))


def format_comparison_table(
    candidates: Sequence[Report], numbers: Mapping[str, int], prices: Mapping[str, str] | None = None
) -> str:
    """`numbers` are those for `--pick`."""
    cells = [format_comparison_cells(candidate.coupling, prices=prices) for candidate in candidates]
    headers = ["", "\nOrder code", *cells[0]]
    rows = [
        (numbers.get(candidate.order_code, "-"), candidate.order_code, *row_cells.values())
        for candidate, row_cells in zip(candidates, cells, strict=True)
    ]
    return format_table(rows, headers, right_aligned=range(2, len(headers)))


def format_selection(result: Selection) -> str:
    best = result.best
    if best is None:
        return _format_failed_selection(result)
    shortlist = result.shortlist()
    numbers = number_shortlist(result)
    candidates = _format_candidates(shortlist)
    if hidden_count := len(result.candidates) - len(shortlist):
        candidates += f"\n{hidden_count} larger or similar ones pass too; --json lists them."
    rejections = [
        MessageList([rejected.coupling.description, rejected.labelled_reason], ": ")
        for rejected in result.list_relevant_rejections()
    ]
    limit_blocks = [wrap_paragraph(result.binding_limit)] if result.binding_limit else []
    return "\n\n".join(
        [
            *limit_blocks,
            *_format_advice(result),
            candidates,
            format_comparison_table(shortlist, numbers),
            *format_list("Warnings", collect_warnings(shortlist, numbers)),
            *format_list("Why others do not pass", rejections),
            *_format_derived("Derived figures, with the first", best.derived),
            *format_list("Assumptions for the first", best.assumptions),
            *format_list("Notes on the first", best.notes),
        ]
    )


def format_replacement(result: "Replacement") -> str:
    blocks = [*format_differences(result), *format_list("Assumptions", result.assumptions)]
    if result.report:
        blocks.append(f"The check of our coupling: {format_report(result.report)}")
    return "\n\n".join(blocks)
