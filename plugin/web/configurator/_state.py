"""The page's input values. The URL's query holds all of them."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any
from urllib.parse import urlencode

from ....engine._keys import FIELDS
from ....engine.drive._form_layout import OLD_COUPLING, STARTS, choose_start
from ....text._messages import Reader, make_message, render_message
from .._widgets import get_page_language

MAX_VALUE_LENGTH = 300
MAX_QUANTITY = 1_000_000
CUSTOMER_KEYS = ("customer", "quote_number")
KEEP_CODE = "keep_code"  # set if the visitor typed or composed the code, which then does not follow the duty
_QUERY_KEYS = (*FIELDS, "start", OLD_COUPLING, "code", KEEP_CODE, "quantity", *CUSTOMER_KEYS)


@dataclass
class State:
    values: dict[str, str]  # by duty key, and by the other names in `_QUERY_KEYS`
    language: str

    @classmethod
    def from_query(cls, query: Mapping[str, str], browser_language: str = "") -> "State":
        values = {key: query[key][:MAX_VALUE_LENGTH] for key in _QUERY_KEYS if query.get(key)}
        if values.get("start") not in STARTS:
            values["start"] = choose_start(values)
        return cls(values, get_page_language(query.get("lang"), browser_language))

    @property
    def start(self) -> str:
        return self.values["start"]

    @property
    def code(self) -> str:
        return self.values.get("code", "").strip()

    @property
    def quantity(self) -> int | None:
        """None if what was typed is no quantity."""
        text = self.values.get("quantity", "").strip() or "1"
        if text.isdecimal() and 1 <= int(text) <= MAX_QUANTITY:
            return int(text)
        return None

    def copy_with(self, **changes: str) -> "State":
        return State(self.values | changes, self.language)

    def get_values(self, *keys: str) -> dict[str, str]:
        return {key: text for key in keys if (text := self.values.get(key, "").strip())}

    def get_drive_values(self) -> dict[str, str]:
        """All that the choice of a coupling depends on."""
        return self.get_values(*FIELDS, OLD_COUPLING, "start")

    def to_url(self, **changes: str) -> str:
        return "/?" + urlencode(self.get_values(*_QUERY_KEYS) | {"lang": self.language} | changes)

    def localize(self, text: str) -> str:
        return render_message(text, self.language, Reader.FORM)

    def translate(self, key: str, **values: Any) -> str:
        return self.localize(make_message(f"web.{key}", **values))
