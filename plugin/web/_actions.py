"""The actions of a page: each arrives once, and they run in the order in which the user made them."""

import asyncio
import json
from collections.abc import Awaitable, Callable
from pathlib import Path
from typing import Any, NamedTuple

from nicegui import background_tasks, events, ui

from ...text._messages import Reader, make_message, render_message

# Seconds for which the server keeps a page whose connection is lost. A closed page is deleted at once.
RECONNECT_TIMEOUT = 1800
# Seconds for which a page may wait for the store or the price list before it is sent.
RESPONSE_TIMEOUT = 120
_SCRIPT = Path(__file__).with_name("actions.js").read_text("utf-8")


class UnsavedText(NamedTuple):
    field_id: str  # empty for a field without a fixed `id`
    label: str
    text: str


def show_warning(text: str) -> None:
    ui.notify(text, type="warning", close_button="×", multi_line=True, timeout=0, position="top")


class ActionQueue:
    """An action starts when the previous one has ended, so it sees all that the user typed before it.

    `on_recover` receives the texts that the browser held when a lost connection ended in a reload.
    """

    def __init__(self, language: str, on_recover: Callable[[list[UnsavedText]], Any]) -> None:
        self._language = language
        self._client = ui.context.client
        self._lock = asyncio.Lock()
        self._last_sequence = 0
        self._dispatch_event = self._client.handle_event
        self._client.handle_event = self._handle_event
        ui.add_head_html(f"<script>{_SCRIPT}</script>")
        ui.on("page_closed", lambda: self.run(self._delete_page), args=[])

        def handle_recover(event: events.GenericEventArguments) -> Any:
            return on_recover([UnsavedText(*map(str, entry)) for entry in event.args["texts"]])

        ui.on("recover_texts", handle_recover)

    async def _delete_page(self) -> None:
        self._client.delete()

    def _handle_event(self, msg: dict[str, Any]) -> None:
        """`actions.js` numbers the events, and repeats the unacknowledged ones after a reconnect."""
        sequence = msg.get("sequence", self._last_sequence + 1)
        if sequence <= self._last_sequence:
            return
        self._last_sequence = msg.get("sequence", self._last_sequence)
        if msg.get("is_click") and msg["id"] not in self._client.elements:
            with self._client.content:
                show_warning(render_message(make_message("web.stale_click"), self._language, Reader.FORM))
        self._dispatch_event(msg)

    async def run(self, action: Callable[[], Awaitable[object]]) -> None:
        """`action` may create elements, even if the one that triggered it has been deleted."""
        async with self._lock:
            if not self._client.is_deleted:
                with self._client.content:
                    await action()

    def submit(self, action: Callable[[], Awaitable[object]]) -> None:
        """Queue `action` without waiting for it."""
        background_tasks.create(self.run(action), name="page action")


def add_download_link(text: str, on_click: Callable[[], Any]) -> ui.button:
    """Its `href` may be older than the user's last input, so a click calls `on_click` and does not follow it."""
    link = ui.button(text).props("no-caps download")
    return link.on("click", on_click, js_handler="(event) => { event.preventDefault(); emit(); }")


def offer_text(element: ui.input, expected: str, text: str) -> None:
    """Replace `expected` by `text`, unless the field has the focus or input that the server has not received.

    Only the browser knows that. It answers with the element's event `offer`, whose arguments are `text` and `accepted`.
    """
    element.client.run_javascript(f"offerText({element.id}, {json.dumps(expected)}, {json.dumps(text)})")
