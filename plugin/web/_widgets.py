"""Widgets that both pages use."""

from collections.abc import Callable

from nicegui import ui

from ...text._messages import list_languages


def get_page_language(requested: str | None, accept_language: str) -> str:
    """The URL's language, or else the browser's. An unsupported one gives English.

    >>> get_page_language(None, "de-DE,de;q=0.9"), get_page_language("fr", "de")
    ('de', 'en')
    """
    language = requested or accept_language[:2].lower()
    return language if language in list_languages() else "en"


def add_language_buttons(current_language: str, make_url: Callable[[str], str]) -> None:
    """`make_url` gives this page's URL in a language."""
    for language in list_languages():
        button = ui.button(language.upper(), on_click=lambda _, selected=language: ui.navigate.to(make_url(selected)))
        style = "unelevated" if language == current_language else "flat"
        button.props(f"dense {style} padding='0 8px'")


def add_heading(text: str) -> None:
    ui.label(text).classes("text-base font-medium").props("role=heading aria-level=2")


def add_card(title: str = "") -> ui.card:
    with ui.card().props("flat bordered").classes("w-full gap-2") as box:
        if title:
            add_heading(title)
    return box
