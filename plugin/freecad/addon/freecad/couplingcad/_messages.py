"""The add-on's messages in FreeCAD's language. The installer writes them to `words.json`."""

from __future__ import annotations

import json
from pathlib import Path
from typing import Any

import FreeCAD

_MESSAGES = json.loads(Path(__file__).with_name("words.json").read_text(encoding="utf-8"))


def get_language() -> str:
    name = FreeCAD.ParamGet("User parameter:BaseApp/Preferences/General").GetString("Language")
    if FreeCAD.GuiUp:  # it falls back to the system's language
        import FreeCADGui

        name = FreeCADGui.getLocale()
    return "de" if name == "German" else "en"


def translate(key_name: str, /, **values: Any) -> str:
    messages = _MESSAGES[get_language()]
    numbers = {name: f"{value:g}" for name, value in values.items() if isinstance(value, float)}
    localized = {name: number.replace(".", messages["decimal_mark"]) for name, number in numbers.items()}
    return messages[key_name].format(**{**values, **localized})
