"""Localized messages. The templates are in `wording/<language>/<section>.yaml`; a key is `section.name`.

A message is rendered for a reader. Beside `name`, a section may have `name_terminal`, `name_form` or `name_customer`,
which that reader gets instead.
"""

from collections.abc import Sequence
from enum import StrEnum
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, Self

import yaml

_MESSAGE_DIRECTORY = Path(__file__).parent / "wording"


class Reader(StrEnum):
    """Where a text is shown."""

    PLAIN = "plain"  # Python, JSON and tables
    TERMINAL = "terminal"
    FORM = "form"  # the web pages and FreeCAD's panel
    CUSTOMER = "customer"  # quotations and drawings


class Message(str):
    """An English string that keeps its message key and values, so that it can be rendered in another language."""

    key: str
    values: dict[str, Any]

    def __new__(cls, key: str, values: dict[str, Any]) -> Self:
        text = super().__new__(cls, render_template(key, values))
        text.key = key
        text.values = values
        return text

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self.key, self.values

    def render(self, language: str, reader: Reader) -> str:
        return render_template(self.key, self.values, language, reader)


class DutyKey(Message):
    """A duty's key within a sentence: a flag at the terminal, and the field's label on a form or for a customer.

    >>> key = DutyKey("driven_shaft")
    >>> key, render_message(key, "en", Reader.TERMINAL), render_message(key, "en", Reader.FORM)
    ('driven_shaft', '--driven-shaft', 'Driven shaft')
    """

    def __new__(cls, name: str) -> Self:
        text = str.__new__(cls, name)
        text.key = f"duty.{name}"
        text.values = {}
        return text

    def __getnewargs__(self) -> tuple[Any, ...]:
        return (str(self),)

    def render(self, language: str, reader: Reader) -> str:
        if reader is Reader.PLAIN:
            return str(self)
        if reader is Reader.TERMINAL:
            return "--" + self.replace("_", "-")
        return super().render(language, reader)


class MessageList(Message):
    """Several messages joined by `separator`. Each can still be rendered in another language.

    >>> MessageList([make_message("duty.speed"), "7.5 kW"], ", ")
    'Speed, 7.5 kW'
    """

    def __new__(cls, texts: Sequence[str], separator: str = " ") -> Self:
        text = str.__new__(cls, separator.join(texts))
        text.key = ""
        text.values = {"texts": tuple(texts), "separator": separator}
        return text

    def __getnewargs__(self) -> tuple[Any, ...]:
        return self.values["texts"], self.values["separator"]

    def render(self, language: str, reader: Reader) -> str:
        return self.values["separator"].join(render_message(text, language, reader) for text in self.values["texts"])


@lru_cache(maxsize=4096, typed=True)
def make_message(key: str, /, **values: Any) -> Message:
    return Message(key, values)


def render_message(text: str, language: str, reader: Reader = Reader.PLAIN) -> str:
    """A `Message` in that language, for that reader. Any other string is returned unchanged."""
    return text.render(language, reader) if isinstance(text, Message) else text


def list_languages() -> list[str]:
    return sorted(directory.name for directory in _MESSAGE_DIRECTORY.iterdir() if directory.is_dir())


@lru_cache(maxsize=4096)
def format_number(value: float, language: str = "en", digits: int = 6) -> str:
    """A number without exponent or trailing zeros. Whole digits are never rounded away.

    >>> format_number(0.000135), format_number(73.2629, "de", 4), format_number(118000, digits=4)
    ('0.000135', '73,26', '118000')
    """
    exponent = int(f"{value:e}".partition("e")[2] or 0)
    decimals = max(0, digits - 1 - exponent)
    text = f"{value + 0.0:.{decimals}f}"
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    if language == "en":
        return text
    return text.replace(".", load_templates(language, "part")["decimal_mark"])


@cache
def load_templates(language: str, name: str) -> dict[str, str]:
    """One file's templates. A missing template falls back to English."""
    path = _MESSAGE_DIRECTORY / language / f"{name}.yaml"
    templates = {}
    if path.is_file():
        # `read_mapping` would be a circular import, since its errors are messages.
        templates = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    if language == "en":
        return templates
    return load_templates("en", name) | templates


def render_template(key: str, values: dict[str, Any], language: str = "en", reader: Reader = Reader.PLAIN) -> str:
    section_name, _, entry = key.partition(".")
    templates = load_templates(language, section_name)
    template = templates.get(f"{entry}_{reader}", templates[entry])
    return template.format_map({name: _render_value(value, language, reader) for name, value in values.items()})


def _render_value(value: Any, language: str, reader: Reader) -> str:
    if isinstance(value, int | float):
        return format_number(value, language)
    return render_message(value, language, reader)
