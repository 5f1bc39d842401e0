"""A field that takes any text, and lists the known entries that match while the user types."""

from __future__ import annotations

import re

from .._qt import QtCore, create_combo_box, widgets


def _normalize(text: str) -> str:
    return re.sub(r"[\W_]", "", text).casefold()


class AutocompleteField:
    """Case, spaces and hyphens do not matter. An entry is also found by its maker, as in `yaskawa 7j04`."""

    def __init__(self, entries: list[str], makers: dict[str, str]) -> None:
        self._search_texts = {entry: _normalize(makers.get(entry, "") + entry) for entry in entries}
        self.box = create_combo_box()
        self.box.setEditable(True)
        self.box.setInsertPolicy(widgets.QComboBox.NoInsert)
        self.box.addItems(["", *entries])
        self.line = self.box.lineEdit()
        self._matches = QtCore.QStringListModel(self.box)
        self._completer = widgets.QCompleter(self._matches, self.box)
        self._completer.setCompletionMode(widgets.QCompleter.UnfilteredPopupCompletion)
        self.box.setCompleter(self._completer)
        self.line.textEdited.connect(self._filter_matches)

    def _filter_matches(self, text: str) -> None:
        words = [_normalize(word) for word in text.split()]
        matches = [
            entry for entry, search_text in self._search_texts.items() if all(word in search_text for word in words)
        ]
        is_exact_match = any(_normalize(entry) == _normalize(text) for entry in matches)
        self._matches.setStringList([] if is_exact_match else matches)
