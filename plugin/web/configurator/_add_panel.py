"""The button that adds the selected coupling to a quotation. It names its draft, and a list offers the others."""

import asyncio
import secrets
from collections.abc import Callable
from contextlib import suppress
from datetime import datetime

from nicegui import ui

from ....quoting.drafts._store import QuotationSummary
from ....text._errors import CouplingError
from .._actions import ActionQueue
from .._adding import DraftTargets, NewLine
from ..enquiry._sessions import make_draft_url
from ._duty_fields import FIELD_PROPS
from ._page_view import PageView
from ._state import CUSTOMER_KEYS, State

_NEW_DRAFT = ""


class AddPanel:
    """Its `async` methods must run as actions of the page."""

    def __init__(self, state: State, targets: DraftTargets, actions: ActionQueue, on_add: Callable[[], None]) -> None:
        self._state = state
        self._targets = targets
        self._drafts: dict[str, QuotationSummary] = {}  # by name
        self._header_fields: dict[str, str] | None = None  # those for which the default target was set
        self._line_key = ""
        self._added_url = ""  # the page's state at the last addition
        with ui.row().classes("adding w-full items-center gap-2"):
            self._button = ui.button(icon="playlist_add", on_click=on_add).props("unelevated no-caps")
            self._select = ui.select([], label=state.translate("target"), on_change=self._update_button)
            self._select.props(f"{FIELD_PROPS} options-dense for=target").classes("w-56 max-w-full")
            self._select.on("popup-show", lambda: actions.submit(self._load_drafts), args=[])
        self._status = ui.row().classes("added items-baseline gap-x-2 gap-y-0 empty:hidden").props("role=status")

    def _format_title(self, summary: QuotationSummary) -> str:
        title = " · ".join(filter(None, [summary.number, summary.customer]))
        return title or self._state.translate("unnamed_draft", time=f"{datetime.fromisoformat(summary.changed):%H:%M}")

    def _update_button(self) -> None:
        summary = self._drafts.get(self._select.value or _NEW_DRAFT)
        title = self._format_title(summary) if summary else ""
        self._button.text = self._state.translate("add_to" if summary else "add_to_new", draft=title)

    async def _load_drafts(self, selected_name: str | None = None) -> None:
        """Without `selected_name`, the selected draft stays as it is shown, even if it has changed since."""
        drafts = {}
        with suppress(CouplingError):  # adding reports it
            drafts = {summary.name: summary for summary in await asyncio.to_thread(self._targets.list_drafts)}
        if selected_name is None and (selected_name := self._select.value):
            drafts[selected_name] = self._drafts[selected_name]
        self._drafts = drafts
        options = {name: self._format_title(summary) for name, summary in drafts.items()}
        options = {_NEW_DRAFT: self._state.translate("new_draft")} | options
        self._select.set_options(options, value=selected_name if selected_name in drafts else _NEW_DRAFT)
        self._select.visible = bool(drafts)
        self._update_button()

    async def _select_default(self) -> None:
        default = None
        with suppress(CouplingError):
            default = await asyncio.to_thread(self._targets.find_default, self._header_fields or {})
        await self._load_drafts(default.name if default else _NEW_DRAFT)

    async def show(self, view: PageView) -> None:
        self._button.enabled = view.result.is_quotable
        self._status.clear()
        await self._follow_customer(view.state)

    async def _follow_customer(self, state: State) -> None:
        header_fields = state.get_values(*CUSTOMER_KEYS)
        if header_fields != self._header_fields:
            self._header_fields = header_fields
            await self._select_default()

    async def add_line(self, view: PageView) -> None:
        """`view` is the state at the click. The page stays, so that the visitor can add the next coupling."""
        state, result = view.state, view.result
        if not (result.is_quotable and state.quantity):
            return self._show_error(state.translate("not_added"))
        await self._follow_customer(state)
        if state.to_url() != self._added_url:
            self._line_key = secrets.token_hex(6)
        self._added_url = state.to_url()
        line = NewLine(self._line_key, str(result.coupling), result.get_duty_values(state), state.quantity)
        target = self._drafts.get(self._select.value or _NEW_DRAFT)
        try:
            name = await asyncio.to_thread(self._targets.add_line, line, state.get_values(*CUSTOMER_KEYS), target)
        except CouplingError as error:
            await self._select_default()
            return self._show_error(state.localize(error.notice))
        await self._load_drafts(name)
        with self._status.clear():
            ui.label(state.translate("added", quantity=state.quantity))
            ui.link(state.translate("open_quotation"), make_draft_url(name, state.language))

    def _show_error(self, text: str) -> None:
        with self._status.clear():
            ui.label(text).classes("text-negative")
