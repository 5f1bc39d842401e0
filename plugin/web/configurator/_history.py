"""The browser's history: each edit is a step that Back undoes."""

import time

from nicegui import ui

_EDIT_MERGE_SECONDS = 2  # seconds within which more typing in the same field is still the same step
# The address holds the whole state, so an earlier one only needs loading.
_RELOAD_ON_BACK = "<script>addEventListener('popstate', () => location.reload())</script>"


class History:
    def __init__(self, address: str) -> None:
        self._address = address
        self._last_key = ""
        self._last_time = 0.0
        self._page = ui.context.client.content  # an event's own element may be gone by the time that it is recorded
        ui.add_head_html(_RELOAD_ON_BACK)

    def record(self, address: str, edited_key: str = "") -> None:
        """`edited_key` is the key of a text field. Without it the change was a click, which is always a step."""
        if address == self._address:
            return
        now = time.monotonic()
        is_same_edit = edited_key and edited_key == self._last_key and now - self._last_time < _EDIT_MERGE_SECONDS
        with self._page:
            if is_same_edit:
                ui.navigate.history.replace(address)
            else:
                ui.navigate.history.push(address)
        self._address = address
        self._last_key = edited_key
        self._last_time = now
