"""The default output: the coupling, its alternatives, every warning, a few assumptions, and the next command.

Alternatives and assumptions are dropped until it fits one screen. Warnings are never dropped.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import TYPE_CHECKING

from ....catalogs._coupling import Coupling, Part
from ....engine._advice import Advice
from ....engine._check import FAIL, UNVERIFIED
from ....engine._duty import Duty
from ....engine._report import Report
from ....engine._selection import Selection, list_alternatives, number_shortlist
from ....text._messages import Message, MessageList, Reader, format_number, make_message, render_message
from ....text._notices import Location, Notice, to_notice
from ....text._rounding import round_significant
from .._command_lines import format_flags, to_flag
from ._listings import format_differences
from ._text_layout import format_list, get_terminal_width, wrap_item, wrap_paragraph
from ._verdicts import collect_warnings, format_verdict_line

if TYPE_CHECKING:
    from ....engine.replacement._replacement import Replacement

_MAX_LINES = 25
# How many alternatives and how many assumptions to show. The first pair that fits the screen is taken.
_BLOCK_LIMITS = ((3, 4), (3, 3), (2, 3), (2, 2), (1, 2), (1, 1), (0, 1), (0, 0))
# The assumptions that a user most likely wants to change, the likeliest first.
_LIKELY_CHANGED = (
    "speed",
    "nominal_torque",
    "keyway",
    "driven_keyway",
    "driver_keyway",
    "driven_shaft_length",
    "application",
    "shock",
    "load_class",
    "temperature",
    "starts_per_hour",
)
# These state how the input was interpreted, so they are always shown.
_ALWAYS_SHOWN = (
    "drive.assume_label",
    "drive.assume_harshest",
    "drive.assume_only_match",
    "drive.assume_second_hand",
    "drive.assume_motors_own",
    "check.assume_driver_key_out",
    "check.assume_driven_key_out",
)


def _fit_to_screen(make_blocks: Callable[[int, int], list[str]]) -> str:
    """`make_blocks` returns the text blocks with that many alternatives and assumptions."""
    text = ""
    for alternatives, assumptions in _BLOCK_LIMITS:
        blocks = make_blocks(alternatives, assumptions)
        text = "\n\n".join(blocks)
        if len(text.splitlines()) <= _MAX_LINES:
            return text
        if alternatives <= 1:  # drop the blank lines before the last alternative
            text = "\n".join(blocks)
        if len(text.splitlines()) <= _MAX_LINES:
            return text
    return text


def _format_size(coupling: Coupling) -> str:
    return f"Ø{format_number(coupling.outside_diameter, digits=4)} × {format_number(coupling.length)} mm"


def _format_swing_diameter(coupling: Coupling) -> str:
    """A housing must leave room for the screws' heads too."""
    if coupling.swing_diameter <= coupling.outside_diameter:
        return ""
    return f", {make_message('terminal.swing', diameter=round_significant(coupling.swing_diameter, 4))}"


def _format_part(part: Part, quantity: int) -> str:
    description = render_message(part.description, "en", Reader.TERMINAL)
    if part.seat and part.seat.made_to_order:
        description += f" ({make_message('terminal.made_to_order')})"
    return f"{quantity} × {description}" if quantity > 1 else description


def _format_drive(duty: Duty) -> str:
    """The figures that were checked, so that a misread unit or motor is seen at once."""
    figures = [
        f"{format_number(duty.nominal_torque, digits=3)} N·m",
        "peak unknown" if duty.has_open_peak else f"peak {format_number(duty.peak_torque, digits=3)} N·m",
        f"{format_number(duty.speed, digits=4)} rpm",
        f"shafts Ø{format_number(duty.driver_shaft)} and Ø{format_number(duty.driven_shaft)} mm",
    ]
    if duty.motor_type:
        figures.insert(0, make_message(f"duty.{duty.motor_type}"))
    return wrap_item(f"Drive: {', '.join(figures)}.", "", "  ")


def _format_whole_axis(report: Report) -> Iterator[str]:
    if frequency := report.figures["axis_frequency_hz"]:
        percentage = round_significant(100 * (report.figures["coupling_share"] or 0), 2)
        yield wrap_paragraph(
            make_message("terminal.whole_axis", frequency=round_significant(frequency, 3), share=percentage)
        )


def _format_coupling(report: Report) -> str:
    coupling = report.coupling
    parts = "; ".join(_format_part(part, quantity) for part, quantity in coupling.bom)
    lines = [
        wrap_item(report.order_code, "", "  "),
        f"{coupling.description}, {_format_size(coupling)}{_format_swing_diameter(coupling)}",
        wrap_item(parts, "Parts: ", "  "),
        _format_drive(report.duty),
        format_verdict_line(report),
        *_format_whole_axis(report),
    ]
    return "\n".join(lines)


def _format_distinguishing_facts(report: Report, first: Report) -> str:
    """The facts that distinguish `report` from the `first` choice."""
    facts = [_format_size(report.coupling)]
    if report.coupling.range is not first.coupling.range:
        facts.insert(0, make_message(f"terminal.kind_{report.coupling.range.tables.kind}"))
    if frequency := report.figures["axis_frequency_hz"]:
        facts.append(f"whole axis {format_number(frequency, digits=3)} Hz")
    elif report.twist_matters and (twist := report.figures["twist_at_peak_deg"]):
        facts.append(f"twists {format_number(twist, digits=2)}°")
    if report.rounded_peak_limit and not report.duty.has_known_peak:
        facts.append(f"peak to {format_number(report.rounded_peak_limit)} N·m")
    return ", ".join(facts)


def _format_alternatives(others: Sequence[Report], first: Report, numbers: Mapping[str, int]) -> list[str]:
    if not others:
        return []
    code_width = max(len(other.order_code) for other in others)
    rows = [
        (numbers.get(other.order_code, "-"), other.order_code, _format_distinguishing_facts(other, first))
        for other in others
    ]
    lines = [f"  {rank} {code:{code_width}}  {facts}" for rank, code, facts in rows]
    if max(map(len, lines)) > get_terminal_width():
        lines = [wrap_item(f"{code}: {facts}", f"  {rank} ") for rank, code, facts in rows]
    return ["\n".join([f"{make_message('terminal.also_pass')}:", *lines])]


def _format_assumptions(report: Report, max_count: int, first: Sequence[str] = ()) -> list[str]:
    notices = [to_notice(text) for text in report.assumptions]
    displayed = [*first, *(notice for notice in notices if notice.key in _ALWAYS_SHOWN)]
    likely = [notice for key in _LIKELY_CHANGED for notice in notices if notice.location.key == key]
    duty = report.duty
    if duty.starts_on_mains and duty.motor_type is None and not duty.has_stated("peak_torque"):
        likely.insert(0, Notice("terminal.no_kind", location=Location(key="motor_type")))
    for notice in likely[:max_count]:
        displayed.append(MessageList([notice, f"({to_flag(notice.location.key)})"]))
    return format_list(make_message("terminal.assumed"), displayed)


def _format_other_failures(report: Report) -> list[str]:
    """The checks that do not pass, except those that the verdict line names."""
    reported_checks = [report.governing, *report.bore_mismatches[:1]]
    failures = [check for check in report.checks if check.status in (FAIL, UNVERIFIED) and check not in reported_checks]
    return format_list(make_message("terminal.other_misses"), [check.summary for check in failures])


def _format_advice(advice_items: Sequence[Advice]) -> list[str]:
    if not advice_items:
        return []
    lines = [f"{make_message('advice.title')}:"]
    for advice in advice_items:
        flags = " ".join(format_flags(advice.change))
        lines.append(wrap_item(MessageList([advice.text, f"({flags})"]) if flags else advice.text))
        lines.append(wrap_item(advice.order_code, " " * 6, " " * 6))
    return ["\n".join(lines)]


def format_report(
    result: Report, footer: str, selection: Selection | None = None, numbers: Mapping[str, int] | None = None
) -> str:
    """`selection` gives the alternatives, and `numbers` their numbers for `--pick`. `footer` is the last block."""
    header_blocks = []
    if selection and result is selection.best:
        header_blocks = format_stiffness_limit(selection)

    def make_blocks(alternatives: int, assumptions: int) -> list[str]:
        displayed = list_alternatives(result, selection, alternatives) if selection else []
        return [
            *header_blocks,
            _format_coupling(result),
            *_format_other_failures(result),
            *format_list("Warnings", collect_warnings([result, *displayed], numbers or {})),
            *_format_alternatives(displayed, result, numbers or {}),
            *_format_assumptions(result, assumptions),
            footer,
        ]

    return _fit_to_screen(make_blocks)


def format_stiffness_limit(result: Selection) -> list[str]:
    """The blocks that open the output if only a torsionally soft coupling passes a servo's duty."""
    if not result.binding_limit:
        return []
    return [wrap_paragraph(result.binding_limit), *_format_advice(result.advice[:2])]


def _format_rejection(rejected: Report, result: Selection) -> str:
    """The reason is omitted if the selection's `binding_limit` already states it."""
    if isinstance(result.binding_limit, Message) and result.binding_limit.values.get("summary") == rejected.reason:
        return f"{rejected.order_code}: {rejected.verdict}."
    return MessageList([rejected.order_code, rejected.labelled_reason], ": ")


def _format_failed_selection(result: Selection, footer: str) -> str:
    def make_blocks(alternatives: int, assumptions: int) -> list[str]:
        nearest = result.rejected[:1]
        failures = [_format_rejection(rejected, result) for rejected in nearest]
        return [
            wrap_paragraph(MessageList([make_message("check.nothing_fits"), result.binding_limit]))
            + "\n"
            + _format_drive(result.duty),
            *format_list("Warnings", result.duty.drive.warnings),
            *_format_advice(result.advice[: alternatives + 1]),
            *format_list(make_message("terminal.nearest_miss"), failures),
            *[block for rejected in nearest for block in _format_assumptions(rejected, assumptions)],
            footer,
        ]

    return _fit_to_screen(make_blocks)


def format_peak_limits(result: Selection) -> list[str]:
    """For a duty with an open question: which coupling passes up to which peak."""
    limits = [
        MessageList([make_message("terminal.peak_limit", value=advice.change["peak_torque"]), advice.order_code], ": ")
        for advice in result.advice
    ]
    return format_list(make_message("terminal.peak_limits"), limits)


def _format_open_questions(result: Selection, footer: str) -> str:
    duty = result.duty
    questions = format_list(make_message("terminal.still_needed").removesuffix(":"), duty.open_questions)
    warnings = format_list("Warnings", duty.drive.warnings)
    return "\n\n".join([*questions, _format_drive(duty), *warnings, *format_peak_limits(result), footer])


def format_selection(result: Selection, footer: str) -> str:
    if result.duty.open_questions:
        return _format_open_questions(result, footer)
    if result.best is None:
        return _format_failed_selection(result, footer)
    return format_report(result.best, footer, result, number_shortlist(result))


def format_replacement(result: "Replacement", footer: str) -> str:
    """Differences count as warnings, so none is dropped."""

    def make_blocks(_: int, assumptions: int) -> list[str]:
        checked = result.report
        if checked is None:
            return [
                *format_differences(result),
                *format_list(make_message("terminal.assumed"), result.assumptions),
                footer,
            ]
        return [
            *format_differences(result),
            f"{_format_drive(checked.duty)}\n{format_verdict_line(checked)}",
            *_format_other_failures(checked),
            *format_list("Warnings", checked.warnings),
            *_format_assumptions(checked, assumptions, first=result.assumptions),
            footer,
        ]

    return _fit_to_screen(make_blocks)
