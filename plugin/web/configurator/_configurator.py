"""The page: it evaluates the state after each change, and redraws the affected parts."""

import asyncio
from collections.abc import Awaitable, Callable
from pathlib import Path

from fastapi import Request
from nicegui import ui

from ....catalogs._catalog import Catalog
from ....catalogs._coupling import Coupling
from ....engine.drive._form_layout import OLD_COUPLING
from ....exports._colours import BRAND
from .._actions import ActionQueue, UnsavedText
from .._adding import DraftTargets
from .._widgets import add_card, add_language_buttons
from . import _choice_cards as choices
from . import _result_cards as results
from ._add_panel import AddPanel
from ._duty_form import Form
from ._evaluation import PageResult
from ._history import History
from ._list_prices import ListPrices
from ._order_panel import OrderPanel, draw_sheet_preview
from ._page_view import PageView, compute_view
from ._state import KEEP_CODE, State
from ._viewer import draw_viewer

_STYLE = Path(__file__).with_name("configurator.css").read_text("utf-8")
_CLICK_KEYS = ("start", "mechanism", "code")  # a change to one of these is always a step of its own in the history
# On a phone the results begin below the screen.
_SCROLL_SCRIPT = """{
const target = document.querySelector(%r);
const top = target.getBoundingClientRect().top;
if (top < 0 || top > innerHeight - 150) {
  target.scrollIntoView();
  if (%s) target.focus({preventScroll: true});
}
}"""


def _scroll_into_view(selector: str, with_focus: bool) -> None:
    ui.run_javascript(_SCROLL_SCRIPT % (selector, str(with_focus).lower()))


class Configurator:
    def __init__(self, request: Request, catalog: Catalog, prices: ListPrices | None) -> None:
        self._state = State.from_query(request.query_params, request.headers.get("accept-language", ""))
        self._catalog = catalog
        self._prices = prices
        self._targets = DraftTargets(request, self._state.language)
        self._actions = ActionQueue(self._state.language, self._restore_texts)
        self._history = History(self._state.to_url())
        # The code that was picked from the list. Each change of the duty starts from it again, so an intermediate
        # value, such as the 1 of 16, does not lose it. A code that the visitor types or composes stays as it is.
        self._picked_code = ""
        self._is_stale = False  # the state has changed since `_view` was computed
        self._edited_key = ""
        self._choices_key: object = None
        self._candidates: choices.CandidateList | None = None
        self._viewer_coupling: Coupling | None = None

    async def build(self) -> None:
        self._view = await self._compute_view(self._state.copy_with(), "")
        if self._result.passes and not self._state.get_values(KEEP_CODE):
            self._picked_code = self._state.code
        self._lay_out()
        await self._show()
        if self._result.coupling or self._result.selection:
            _scroll_into_view(".results", with_focus=False)

    @property
    def _result(self) -> PageResult:
        return self._view.result

    def _lay_out(self) -> None:
        state = self._state
        ui.add_css(_STYLE)
        ui.colors(primary=BRAND)
        with ui.row().classes("mx-auto w-full max-w-7xl items-baseline gap-y-1"):
            ui.link("couplingcad", f"/?lang={state.language}").classes("text-xl font-bold text-primary no-underline")
            ui.label(state.translate("tagline")).classes("grow text-slate-500")
            ui.link(state.translate("enquiry"), f"/enquiry?lang={state.language}").classes("text-primary")
            add_language_buttons(state.language, lambda language: state.to_url(lang=language))
        with ui.element().classes("columns mx-auto w-full max-w-7xl") as self._page:
            with add_card():
                self._form = Form(state, self._catalog, self._handle_change, self._handle_submit)
            with ui.column().classes("results w-full").props("tabindex=-1"):
                self._note = ui.label().classes("note w-full rounded bg-sky-100 p-2").props("role=status")
                self._choices = ui.column().classes("w-full")
                self._differences = ui.column().classes("w-full empty:hidden")
                with add_card().classes("chosen").props("tabindex=-1") as self._selected_card:
                    self._lay_out_selected()
                self._calculation = ui.column().classes("w-full")
        ui.label(state.translate("independent")).classes("mx-auto text-xs text-slate-500")

    def _lay_out_selected(self) -> None:
        self._summary = ui.column().classes("w-full gap-2")
        self._order_panel = OrderPanel(
            self._state, self._prices is not None, self._handle_change, lambda file: self._submit_with_view(file.start)
        )
        with self._order_panel.add_slot:
            self._add_panel = AddPanel(
                self._state, self._targets, self._actions, lambda: self._submit_with_view(self._add_panel.add_line)
            )
        with ui.tabs().props("dense no-caps align=left").classes("w-full") as self._tabs:
            for name in ("model", "drawing"):
                ui.tab(name, self._state.translate(name))
        self._model = ui.column().classes("w-full gap-1")
        self._drawing = ui.column().classes("w-full")
        self._tabs.value = "model"
        self._tabs.on_value_change(self._show_tab)

    async def _compute_view(self, state: State, picked_code: str) -> PageView:
        return await asyncio.to_thread(compute_view, state, picked_code, self._catalog, self._prices)

    def _submit_with_view(self, action: Callable[[PageView], Awaitable[None]]) -> None:
        """Queue `action` with the state at this moment, which includes all that was typed before the click."""
        state, picked_code = self._state.copy_with(), self._picked_code

        async def run() -> None:
            is_shown = state.to_url() == self._view.state.to_url() and picked_code == self._picked_code
            await action(self._view if is_shown else await self._compute_view(state, picked_code))

        self._actions.submit(run)

    def _invalidate(self, edited_key: str = "") -> None:
        self._is_stale = True
        self._edited_key = edited_key
        self._actions.submit(self._refresh)

    async def _refresh(self) -> None:
        """A view that is out of date when it is ready is not shown, since it would overwrite newer input."""
        while self._is_stale:
            self._is_stale = False
            view = await self._compute_view(self._state.copy_with(), self._picked_code)
            if not (self._is_stale or self._page.is_deleted):
                self._view = view
                self._state.values["code"] = view.state.values.get("code", "")
                self._history.record(self._state.to_url(), self._edited_key)
                await self._show()

    def _handle_change(self, key: str) -> None:
        if key == "code":
            self._picked_code = ""
            self._state.values[KEEP_CODE] = "yes" if self._state.code else ""
        elif key in ("start", OLD_COUPLING) and self._picked_code:  # a different drive
            self._picked_code = self._state.values["code"] = ""
        self._invalidate("" if key in _CLICK_KEYS else key)

    def _restore_texts(self, texts: list[UnsavedText]) -> None:
        for key, _, text in texts:
            if key == "quantity":
                self._order_panel.quantity.value = text
            else:
                self._form.set_text(key, text)

    def _pick(self, code: str) -> None:
        """Without a code, the best."""
        self._picked_code = code
        self._state.values |= {"code": code, KEEP_CODE: ""}
        self._invalidate()

    def _submit_scroll(self, selector: str, with_focus: bool) -> None:
        async def scroll() -> None:
            _scroll_into_view(selector, with_focus)

        self._actions.submit(scroll)

    def _pick_from_list(self, code: str, by_pointer: bool) -> None:
        """Scroll only after a pointer click, so that the keyboard focus stays visible."""
        self._pick(code)
        if by_pointer:
            self._submit_scroll(".chosen", with_focus=False)

    def _handle_submit(self, selector: str) -> None:
        if not self._is_stale:
            self._form.mark_fields(self._result)
        self._submit_scroll(selector, with_focus=True)

    def _focus(self, key: str) -> None:
        if key == "quantity":
            self._order_panel.quantity.run_method("focus")
        else:
            self._form.focus(key)

    async def _show(self) -> None:
        self._note.text = self._view.note
        self._note.visible = bool(self._view.note)
        self._form.show(self._result)
        self._show_choices()
        self._show_differences()
        self._show_selected()
        self._show_tab()
        await self._add_panel.show(self._view)

    def _has_open_questions(self) -> bool:
        """Someone who only looks at a code is not asked for a duty."""
        result = self._result
        is_browsing = result.coupling and self._state.get_drive_values().keys() == {"start"}
        return bool(result.errors or (result.questions and not is_browsing))

    def _show_choices(self) -> None:
        result = self._result
        choices_key = (
            self._state.get_drive_values(),
            self._state.quantity,
            self._view.price_list,
            result.errors,
            self._has_open_questions(),
        )
        if choices_key != self._choices_key:
            self._choices_key = choices_key
            with self._choices.clear():
                self._draw_choices(result)
            self._choices.visible = bool(self._choices.default_slot.children)
        if self._candidates:
            self._candidates.mark_selected(result.coupling)

    def _draw_choices(self, result: PageResult) -> None:
        self._candidates = None
        if self._has_open_questions():
            choices.draw_open_questions(result, self._state, self._focus)
        selection = result.selection
        if selection is None or result.questions:
            return
        if selection.binding_limit:
            choices.draw_advice(selection, self._state)
        if selection.best:
            self._candidates = choices.CandidateList(selection, self._view, self._pick_from_list)

    def _show_differences(self) -> None:
        """They describe the replacement, so they never stand above another coupling."""
        replacement = self._result.replacement
        with self._differences.clear():
            if replacement and replacement.coupling == self._result.coupling:
                choices.draw_differences(replacement, self._state)

    def _draw_fix_buttons(self) -> None:
        """For a coupling that does not pass: buttons that select new bores, or the best candidate."""
        result = self._result
        if result.report is None or result.passes:
            return
        fixes = {}
        if self._view.rebored_code:
            fixes["take_rebored"] = self._view.rebored_code
        if result.selection and result.selection.best:
            fixes["take_best"] = result.selection.best.order_code if result.replacement else ""
        with ui.row().classes("gap-2"):
            for message_key, code in fixes.items():
                button = ui.button(
                    self._state.translate(message_key), on_click=lambda _, code=code: self._apply_fix(code)
                )
                button.props("unelevated no-caps dense padding='2px 10px'")

    def _apply_fix(self, code: str) -> None:
        self._pick(code)
        with self._page:  # the button that had the focus is gone
            ui.run_javascript("document.querySelector('.chosen').focus({preventScroll: true})")

    def _show_selected(self) -> None:
        coupling = self._result.coupling
        self._selected_card.visible = coupling is not None
        self._calculation.clear()
        if coupling is None:
            return
        with self._summary.clear():
            results.draw_summary(self._result, coupling, self._state)
            self._draw_fix_buttons()
        self._order_panel.show(self._view, coupling)
        with self._calculation:
            results.draw_calculation(self._result.report, coupling, self._state)
        if coupling != self._viewer_coupling:
            self._viewer_coupling = coupling
            with self._model.clear():
                draw_viewer(coupling, self._state)

    def _show_tab(self) -> None:
        """The drawing is requested only while its tab is active."""
        self._model.visible = self._tabs.value == "model"
        with self._drawing.clear():
            if not self._model.visible and self._result.coupling:
                draw_sheet_preview(self._result, self._view.state)
