"""The chosen coupling: its verdict, its ratings, its drawing and its calculation."""

import html
from collections.abc import Sequence

from nicegui import ui

from ....catalogs._coupling import Coupling, NamedValues
from ....catalogs._weakest_parts import find_weakest_parts, list_hub_limits
from ....engine._check import SKIPPED, SUBSCRIPT, Check, round_down
from ....engine._report import Report
from ....engine.drive._derived import Derived
from ....exports._colours import WARNING_COLOUR
from ....exports._report_formatting import (
    describe_unchecked,
    format_comparison,
    format_inputs,
    format_other_figures,
    list_visible_checks,
)
from ....exports.quotation._calculation import STATUS_COLOURS
from ....text._messages import MessageList, format_number, make_message
from .._widgets import add_card
from ._evaluation import PageResult
from ._part_names import describe_parts
from ._state import State

_SPEED = "max_speed_rpm"
_RATINGS = ("nominal_torque_nm", "max_torque_nm", "transmissible_torque_nm", "hub_torque_nm", _SPEED)


def draw_utilisation_bar(utilisation: float | None, status: str) -> None:
    with ui.row().classes("w-32 shrink-0 items-center no-wrap gap-2"):
        if utilisation is not None:
            bar = ui.linear_progress(min(utilisation, 1), size="10px", show_value=False, color=STATUS_COLOURS[status])
            bar.props("rounded instant-feedback aria-hidden=true")
            ui.label(f"{100 * utilisation:.0f} %").classes("w-16 shrink-0 text-right text-sm").style("width: 3.2rem")


def draw_bullets(lines: Sequence[str]) -> None:
    with ui.element("ul").classes("list-disc pl-5 text-sm"):
        for line in lines:
            with ui.element("li"):
                ui.label(line)


def _draw_warnings(warnings: Sequence[str], state: State) -> None:
    with ui.column().classes("warnings w-full gap-1 rounded bg-amber-50 p-2").props("role=note"):
        for warning in warnings:
            with ui.row().classes("no-wrap items-start gap-2"):
                ui.icon("warning", size="xs").style(f"color: {WARNING_COLOUR}")
                ui.label(state.localize(warning)).classes("text-sm")


def _format_rating(name: str, value: float | None, state: State) -> str:
    if not value:
        return state.localize(make_message("sheet.not_given" if name == _SPEED else "check.unverified"))
    unit = state.localize(make_message("check.rpm")) if name == _SPEED else "N·m"
    return f"{format_number(round_down(value, 4), state.language)} {unit}"


def _draw_labelled_value(label: str, value: str) -> None:
    with ui.column().classes("gap-0"):
        ui.label(label).classes("text-xs text-slate-500")
        ui.label(value)


def _draw_verdict(report: Report | None, state: State) -> None:
    text = state.translate("not_checked")
    colour = STATUS_COLOURS[SKIPPED]
    if report:
        text = f"{state.localize(make_message(f'quote.verdict_{report.verdict}'))} {state.localize(report.reason)}"
        colour = STATUS_COLOURS[report.verdict]
    ui.label(text).classes("verdict font-medium").style(f"color: {colour}")


def draw_summary(result: PageResult, coupling: Coupling, state: State) -> None:
    report = result.report
    ui.label(coupling.order_code).classes("order-code text-lg font-bold")
    description = f"{state.localize(coupling.description)}, {coupling.range.tables.manufacturer}"
    ui.label(description).classes("-mt-2 text-slate-500")
    if not coupling.is_part:
        ui.label(state.localize(describe_parts(coupling))).classes("-mt-2 text-slate-500")
    _draw_verdict(report, state)
    if report and report.warnings:
        _draw_warnings(report.warnings, state)
    ratings = coupling.ratings
    hub_limits = list_hub_limits(coupling)
    if report:
        ratings = ratings | {"transmissible_torque_nm": report.installation.torque}
        hub_limits = report.installation.hub_limits
    with ui.row().classes("gap-x-6 gap-y-1"):
        for name in _RATINGS:
            if name in ratings:
                _draw_labelled_value(
                    state.localize(make_message(f"sheet.{name}")), _format_rating(name, ratings[name], state)
                )
        if weakest := list(find_weakest_parts(coupling, hub_limits)):
            _draw_labelled_value(
                state.localize(make_message("sheet.limited_by")), state.localize(MessageList(weakest, ", "))
            )
        if report:
            for figure in report.derived:
                if figure.key in report.figures:  # the answer in the designer's terms
                    _draw_labelled_value(state.localize(figure.label), figure.format_value(state.language))


def _draw_formula(formula: str, inputs: NamedValues | None, language: str) -> None:
    input_text = "; ".join(format_inputs(inputs, language, space=" "))
    for line in filter(None, (formula, input_text)):
        ui.html(SUBSCRIPT.sub(r"<sub>\1</sub>", html.escape(line)), sanitize=False).classes("text-xs text-slate-500")


def _draw_derived(figure: Derived, state: State) -> None:
    with ui.column().classes("w-full gap-0 border-t border-slate-200 pt-1"):
        with ui.row().classes("w-full items-baseline gap-x-3 gap-y-0"):
            ui.label(state.localize(figure.label)).classes("w-56")
            ui.label(figure.format_value(state.language)).classes("w-32 font-medium")
            ui.label(state.localize(figure.origin)).classes("text-xs text-slate-500")
        _draw_formula(figure.formula, figure.inputs, state.language)


def _draw_check(check: Check, state: State) -> None:
    language = state.language
    with ui.column().classes("w-full gap-0 border-t border-slate-200 pt-1"):
        with ui.row().classes("w-full items-center justify-end gap-x-2 gap-y-0"):
            ui.label(state.localize(check.title)).classes("check-title grow font-medium")
            if figures := format_comparison(check, language):
                ui.label(figures).classes("whitespace-nowrap")
            status = ui.label(state.localize(make_message(f"check.{check.status}")))
            status.classes("shrink-0 font-medium").style(f"color: {STATUS_COLOURS[check.status]}")
            draw_utilisation_bar(check.utilisation, check.status)
        _draw_formula(check.formula, check.inputs, language)
        if check.note:
            ui.label(state.localize(check.note)).classes("text-xs")


def _draw_list_card(key: str, texts: Sequence[str], state: State) -> None:
    if texts:
        with add_card(state.localize(make_message(f"quote.{key}"))):
            draw_bullets([state.localize(text) for text in texts])


def draw_calculation(report: Report | None, coupling: Coupling, state: State) -> None:
    if report is None:
        _draw_list_card("notes", coupling.notes, state)
        return
    if report.derived:
        with add_card(state.localize(make_message("drive.title"))).classes("derived"):
            for figure in report.derived:
                _draw_derived(figure, state)
            ui.label(state.localize(make_message("drive.units"))).classes("text-xs text-slate-500")
    with add_card(state.localize(make_message("quote.checks"))).classes("checks"):
        for check in list_visible_checks(report):
            _draw_check(check, state)
        if unchecked := describe_unchecked(report):
            ui.label(state.localize(unchecked)).classes("text-xs text-slate-500")
    figures = [f"{label}: {value}" for label, value in format_other_figures(report, state.language)]
    _draw_list_card("assumptions", report.assumptions, state)
    _draw_list_card("figures", figures, state)
    _draw_list_card("notes", report.notes, state)
