"""Shared elements of the enquiry page: the translator, notes, buttons and dialogs."""

from collections.abc import Callable, Iterable, Sequence
from typing import Any

from nicegui import ui

from ....exports._colours import BRAND, WARNING_COLOUR
from ....exports.quotation._phrases import DESCRIPTION, DETAIL, QUESTION, REPLACEMENT, WARNING
from ....text._messages import Reader, make_message, render_message
from .._actions import UnsavedText
from .._widgets import add_card

ERROR = "refusal"
COLOURS = {
    ERROR: "#c01818",
    REPLACEMENT: BRAND,
    QUESTION: BRAND,
    WARNING: WARNING_COLOUR,
    DETAIL: "#5f666e",
    DESCRIPTION: "#000000",
}
FIELD_PROPS = "dense outlined stack-label hide-bottom-space no-error-icon"
_MAX_VISIBLE_NOTES = 12


class Translator:
    def __init__(self, language: str) -> None:
        self.language = language

    def __call__(self, key: str, /, **values: Any) -> str:
        return self.translate(make_message(key if "." in key else f"enquiry.{key}", **values))

    def translate(self, text: str) -> str:
        return render_message(text, self.language, Reader.FORM)


def add_note(text: str, kind: str) -> ui.label:
    return ui.label(text).classes(f"{kind} text-sm").style(f"color: {COLOURS[kind]}; overflow-wrap: anywhere")


def add_notes(texts: Iterable[str], kind: str, word: Translator) -> None:
    """Notes beyond `_MAX_VISIBLE_NOTES` are collapsed."""
    distinct = list(dict.fromkeys(texts))
    for text in distinct[:_MAX_VISIBLE_NOTES]:
        add_note(text, kind)
    if hidden := distinct[_MAX_VISIBLE_NOTES:]:
        with ui.expansion(word("more", count=len(hidden))).props("dense").classes("w-full text-sm"):
            add_note("\n".join(hidden), kind).classes("whitespace-pre-line")


def add_error_label(name: str) -> ui.label:
    """A label for an error, which is hidden while its text is empty."""
    label = ui.label().classes(f"{name} text-sm text-red-700 whitespace-pre-line").props("role=alert")
    return label.bind_visibility_from(label, "text")


def add_button(text: str, on_click: Callable[[], Any] | None = None, look: str = "flat") -> ui.button:
    return ui.button(text, on_click=on_click).props(f"no-caps {look}")


def open_dialog() -> ui.dialog:
    """Its parent is the page, since a card may be rebuilt while the dialog is open."""
    with ui.context.client.content:
        dialog = ui.dialog(value=True)
    return dialog.on("hide", dialog.delete)


def ask_confirmation(texts: Iterable[str], action: str, word: Translator, on_confirm: Callable[[], Any]) -> None:
    def handle_confirm() -> Any:
        if not dialog.value:  # a second click while the dialog fades out
            return None
        dialog.close()
        return on_confirm()

    with open_dialog() as dialog, ui.card():
        for text in texts:
            ui.label(text).style("overflow-wrap: anywhere")
        with ui.row():
            add_button(action, handle_confirm, "unelevated")
            add_button(word("draft.cancel"), dialog.close)


class UnsavedCard:
    """Text that was typed into fields which are no longer on the page. It is hidden without any."""

    def __init__(self, word: Translator) -> None:
        with add_card(word("draft.unsaved")).classes("unsaved bg-amber-50").props("role=alert") as self._card:
            self._entries = ui.column().classes("gap-1")
        self._card.visible = False
        self._texts: Sequence[UnsavedText] = []

    def show(self, texts: Sequence[UnsavedText]) -> None:
        if texts == self._texts:
            return
        self._texts = texts
        self._card.visible = bool(texts)
        with self._entries.clear():
            for entry in texts:
                add_note(entry.label, DETAIL)
                ui.label(entry.text).classes("whitespace-pre-line").style("overflow-wrap: anywhere")
