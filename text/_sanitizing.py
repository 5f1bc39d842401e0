"""Removal of control characters from user text."""

import unicodedata


def to_single_line(text: object) -> str:
    """A user's text without line breaks or control characters, which no title block or attribute can hold."""
    visible = str(text)
    if not visible.isprintable():
        visible = "".join(" " if unicodedata.category(c) in ("Cc", "Cs") or c in "\ufffe\uffff" else c for c in visible)
    return " ".join(unicodedata.normalize("NFC", visible).split())
