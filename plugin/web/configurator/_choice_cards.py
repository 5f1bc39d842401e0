"""The cards for open questions, advice, candidates, and the differences from an old coupling."""

from collections.abc import Callable

from nicegui import ui

from ....catalogs._coupling import Coupling
from ....engine._check import PASS
from ....engine._report import Report
from ....engine._selection import Selection
from ....engine.replacement._replacement import Replacement
from ....exports._colours import WARNING_COLOUR
from ....text._messages import format_number, make_message
from .._widgets import add_card
from . import _pictures as pictures
from ._duty_fields import get_label
from ._duty_form import draw_example_links
from ._evaluation import PageResult
from ._order_panel import draw_price_tag
from ._page_view import PageView
from ._part_names import describe_parts
from ._result_cards import draw_bullets, draw_utilisation_bar
from ._state import State


def draw_open_questions(outcome: PageResult, state: State, focus: Callable[[str], None]) -> None:
    """Every error and every question at once, each with a button that leads to its field."""
    is_untouched = state.get_drive_values().keys() == {"start"}
    title = "still_needed"
    if outcome.errors:
        title = "mend"
    elif is_untouched:
        title = "start"
    with add_card(state.translate(title)).classes("questions"):
        for key, notice in (outcome.questions | outcome.errors).items():
            with ui.element().classes("question"):
                button = ui.button(state.localize(get_label(key)), on_click=lambda _, key=key: focus(key))
                button.props("flat dense no-caps align=left padding='0 4px'").classes("-ml-1 underline")
                ui.label(state.localize(notice))
        if is_untouched:
            draw_example_links(state)
        if outcome.selection and outcome.questions:
            _draw_peak_limits(outcome.selection, state)


def _draw_peak_limits(selection: Selection, state: State) -> None:
    """While only the peak torque is open, the advice names each coupling with the highest peak that it holds."""
    if not selection.advice:
        return
    ui.label(state.translate("peak_limits")).classes("font-medium")
    with ui.grid(columns="auto auto").classes("peak-limits gap-x-6 gap-y-1 text-sm"):
        for advice in selection.advice:
            ui.label(state.translate("peak_limit", value=advice.change["peak_torque"]))
            ui.label(advice.order_code)


def draw_advice(selection: Selection, state: State) -> None:
    """Where nothing passes, or only a sleeve that is too soft."""
    title = state.translate("only_soft") if selection.best else state.localize(make_message("check.nothing_fits"))
    with add_card(title).classes("advice-card bg-amber-50"):
        ui.label(state.localize(selection.binding_limit))
        if selection.advice:
            ui.label(state.localize(make_message("advice.title"))).classes("font-medium")
        for advice in selection.advice:
            # The link opens the page with the change made, and leaves this duty in the browser's history.
            values = state.values | {"code": ""}
            for key, value in advice.change.items():
                values[key] = "" if value is None else str(value).lower()
            with ui.column().classes("advice gap-0"):
                ui.link(state.localize(advice.text), State(values, state.language).to_url())
                ui.label(advice.order_code).classes("text-xs text-slate-600")
        if not selection.best:
            _draw_rejections(selection, state)


def _draw_rejections(selection: Selection, state: State) -> None:
    rejections = []
    for rejected in selection.list_relevant_rejections():
        rejections.append(
            f"{state.localize(rejected.coupling.description)}: {state.localize(rejected.labelled_reason)}"
        )
    if not rejections:
        return
    title = "why_not" if selection.best else "nearest"
    with ui.expansion(state.translate(title), value=not selection.best).props("dense").classes("w-full"):
        draw_bullets(rejections)


class CandidateList:
    """Selecting a candidate does not redraw the list, so that the keyboard focus is preserved."""

    def __init__(self, selection: Selection, view: PageView, on_select: Callable[[str, bool], None]) -> None:
        """`on_select` receives the order code, and whether a pointer selected it."""
        self._state = state = view.state
        self._view = view
        self._buttons: dict[str, ui.element] = {}  # by order code
        with add_card(state.translate("candidates")).classes("candidates"):
            for report in selection.shortlist():
                code = report.order_code
                with ui.element("button").classes("candidate") as button:
                    self._draw_candidate(report)
                button.on("click", lambda event, code=code: on_select(code, bool(event.args["detail"])), ["detail"])
                self._buttons[code] = button
            _draw_rejections(selection, state)
            pictures.load_sequentially()

    def _draw_candidate(self, report: Report) -> None:
        state = self._state
        pictures.add_placeholder(report.order_code)
        with ui.element().classes("names"):
            ui.label(report.order_code).classes("font-medium")
            ui.label(state.localize(describe_parts(report.coupling))).classes("make-up text-sm")
        with ui.element().classes("facts"):
            facts = " · ".join(state.localize(fact) for fact in report.facts)
            ui.label(facts).classes("text-xs text-slate-600")
            for warning in report.cautions:
                ui.label(state.localize(warning)).classes("text-xs").style(f"color: {WARNING_COLOUR}")
        with ui.element().classes("terms"):
            draw_price_tag(self._view, report.coupling)
            with ui.element():
                draw_utilisation_bar(report.utilisation, PASS)
                ui.label(state.localize(report.governing.title)).classes("text-xs text-slate-600")

    def mark_selected(self, selected: Coupling | None) -> None:
        for code, button in self._buttons.items():
            is_selected = selected is not None and code == selected.order_code
            button.props["aria-pressed"] = str(is_selected).lower()


def draw_differences(result: Replacement, state: State) -> None:
    def format_cell(value: str | float) -> str:
        return state.localize(value) if isinstance(value, str) else format_number(value, state.language)

    with add_card(state.localize(result.headline)).classes("differences"):
        with ui.grid(columns="auto auto auto").classes("gap-x-8 gap-y-1 text-sm"):
            if result.differences:
                for header in ("what", "theirs", "ours"):
                    ui.label(state.localize(make_message(f"replace.head_{header}"))).classes("text-xs text-slate-500")
            for difference in result.differences:
                style = f"color: {WARNING_COLOUR}; font-weight: 500" if difference in result.drawbacks else ""
                for value in (difference.what, difference.theirs, difference.ours):
                    ui.label(format_cell(value)).style(style)
        draw_bullets([state.localize(text) for text in result.assumptions])
