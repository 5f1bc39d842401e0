"""The panel's duty tab. The engine's `form` defines the fields, and the engine parses their values."""

from __future__ import annotations

import re
from typing import Any, Callable, NamedTuple, Sequence

from .._messages import translate
from .._properties import OTHER_SIDE
from .._qt import create_combo_box, create_label, create_scroll_area, format_tooltip, widgets
from ._autocomplete import AutocompleteField

OLD_CODE = "replace"  # no key of a duty
_START_GROUPS = ("drive", "motor", "machine")  # groups whose keys are offered only where they are asked for
_SIDE_KEYS = ("shaft", "shaft_fit", "shaft_length", "keyway")
# These starts imply their name as `motor_type`, until the key that determines it has a value.
_MOTOR_TYPE_KEYS = {"servo": "motor", "stepper": "holding_torque"}
MIN_FORM_HEIGHT = 80  # pixels
_INVALID_STYLE = "border: 2px solid #e5484d"
# A number or a range, with an optional exponent or a fit such as h6.
_WITHOUT_UNIT = re.compile(r"[\d\s.,/+−–±~…Øø⌀-]*(?:[eE][-+]?\d+|[a-z]{1,2}\d{1,2})?")


def _format_value(value: Any) -> str:
    """A saved duty may hold numbers, flags and lists."""
    if isinstance(value, bool):
        return "yes" if value else "no"
    if isinstance(value, float):
        text = f"{value:.15g}"
        if re.fullmatch(r".*\.\d{3}", text):  # three decimals could be taken for thousands
            return f"{text}0"
        return text
    if isinstance(value, list):
        return ", ".join(map(str, value))
    return "" if value is None else str(value)


class _Row(NamedTuple):
    field: dict[str, Any]
    label: Any
    box: Any
    line: Any  # the box itself, or the text within a drop-down
    unit: Any

    @property
    def value(self) -> str:
        text = self.line.text().strip()
        return dict(zip(self.field["choice_labels"], self.field["choices"])).get(text, text)

    def write(self, value: Any) -> None:
        text = _format_value(value)
        labels = dict(zip(self.field["choices"], self.field["choice_labels"]))
        self.line.setText(labels.get(text, text))

    @property
    def cells(self) -> tuple[Any, ...]:
        return self.label, self.box, self.unit


def _make_unknown_field(key: str) -> dict[str, Any]:
    """A field for a macro's alias of a key, so that its value is not lost."""
    names = {"key": key, "label": key, "unit": "", "hint": "", "group": "", "group_name": "drive"}
    return {**names, "choices": [], "choice_labels": [], "of_shafts": False}


class DutyForm:
    """The user selects a start, such as a torque or a motor, and the form shows that start's keys.

    A key with a value is always visible, and so is one that the engine asks for.
    """

    def __init__(self, on_changed: Callable[[], None]) -> None:
        self.widget = widgets.QWidget()
        self._on_changed = on_changed
        self.rows: dict[str, _Row] = {}
        self._form: dict[str, Any] = {}
        self._headings: dict[str, Any] = {}
        self._start_keys: list[str] = []  # by the start and the mechanism
        self._question_keys: set[str] = set()  # by the engine's questions
        self._completers: list[AutocompleteField] = []
        self._mechanism = ""
        self._stashed_values: dict[str, str] = {}  # typed under another start or mechanism
        self._measured: dict[str, str] = {}
        self._grid = widgets.QGridLayout(self.widget)
        self._grid.setContentsMargins(0, 0, 0, 0)
        self._grid.setColumnStretch(1, 1)
        self._grid.setVerticalSpacing(3)
        self._question = create_label()
        self.start = create_combo_box()
        self.more = widgets.QCheckBox(translate("more"))
        self.more.toggled.connect(lambda _: self._update_layout())
        self._max_height = 0
        self.scroller = create_scroll_area(self.widget)

    def limit_height(self, pixels: int) -> None:
        """With all keys visible, the form takes its full height."""
        self._max_height = pixels
        content_height = self.widget.sizeHint().height()
        if self.more.isChecked():
            self.scroller.setFixedHeight(content_height)
        else:
            self.scroller.setFixedHeight(min(content_height, max(pixels, MIN_FORM_HEIGHT)))
        if self.widget.isAncestorOf(focus := widgets.QApplication.focusWidget()):
            self.scroller.ensureWidgetVisible(focus, 0, 0)

    def build(self, form: dict[str, Any]) -> None:
        self._form = form
        self._question.setText(form["question"])
        self.start.addItems([start["label"] for start in form["starts"]])
        self.start.setCurrentIndex([start["name"] for start in form["starts"]].index(form["start"]))
        self.start.currentIndexChanged.connect(lambda _: self._on_start_changed())
        for field in form["fields"]:
            self._add_row(field)

    def _add_row(self, field: dict[str, Any]) -> None:
        key = field["key"]
        suggestions = field["choice_labels"] or self._form["suggestions"].get(key)
        if suggestions:
            completer = AutocompleteField(suggestions, self._form["makers"])
            self._completers.append(completer)
            box = completer.box
            line = completer.line
        else:
            box = line = widgets.QLineEdit()
        line.setObjectName(key)
        line.textChanged.connect(lambda _: self._on_edited(key))
        row = self.rows[key] = _Row(field, create_label(field["label"]), box, line, widgets.QLabel(field["unit"]))
        for widget in row.cells:
            widget.setToolTip(format_tooltip(field["hint"]))
            widget.setParent(self.widget)
            widget.hide()

    @property
    def _start(self) -> dict[str, Any]:
        return self._form["starts"][self.start.currentIndex()]

    @property
    def hint(self) -> str:
        return self._start["hint"]

    def _get_first_keys(self) -> list[str]:
        return self._start["first_keys"][self._mechanism]

    def _get_start_keys(self) -> list[str]:
        """Those of this start and its mechanism, with the rare ones."""
        first = self._get_first_keys()
        if "mechanism" in first:
            return first + self._form["machine_keys"][self._mechanism]
        return first

    def _on_edited(self, key: str) -> None:
        row = self.rows[key]
        row.unit.setText(row.field["unit"] if _WITHOUT_UNIT.fullmatch(row.value) else "")
        if key == "mechanism" and row.value != self._mechanism and row.value in self._form["machine_keys"]:
            self._mechanism = row.value
            self._on_start_changed()
        self._on_changed()

    def _on_start_changed(self) -> None:
        """Stash and clear the values of fields that become hidden, and restore them when they are shown again."""
        before = self._start_keys
        self._start_keys = self._get_start_keys()
        self._question_keys = set()
        hidden_keys = [key for key in before if key not in self._start_keys and not self.rows[key].field["of_shafts"]]
        for key in hidden_keys:
            if self.rows[key].value:
                self._stashed_values[key] = self.rows[key].value
            self.rows[key].write("")
        for key in list(self._start_keys):
            if key in self._stashed_values and not self.rows[key].value:
                self.rows[key].write(self._stashed_values.pop(key))
        self._update_layout()
        self._on_changed()

    def _is_typed(self, key: str) -> bool:
        return self.rows[key].value not in ("", self._measured.get(key, ""))

    def _get_visible_keys(self) -> list[str]:
        """Measured values are shown above the form, so their fields are collapsed."""
        keys = [key for key in self._get_first_keys() if key not in self._measured]
        for key in self.rows:
            if key not in keys and (key in self._question_keys or self._is_typed(key)):
                keys.append(key)
        return keys

    def _get_collapsed_groups(self, visible_keys: list[str]) -> dict[str, list[_Row]]:
        start_keys = self._get_start_keys()
        if {"motor", "power"} & set(start_keys):
            start_keys = [*start_keys, "rated_speed"]
        groups: dict[str, list[_Row]] = {}
        for key, row in self.rows.items():
            applies = key in start_keys or row.field["of_shafts"] or row.field["group_name"] not in _START_GROUPS
            if applies and key not in visible_keys:
                groups.setdefault(row.field["group"], []).append(row)
        return groups

    def _update_layout(self) -> None:
        visible_keys = self._get_visible_keys()
        lines: list[tuple[Any, ...]] = [(self._question, self.start)]
        lines += [self.rows[key].cells for key in visible_keys]
        lines.append((self.more,))
        if self.more.isChecked():
            for group, rows in self._get_collapsed_groups(visible_keys).items():
                heading = self._headings.setdefault(group, widgets.QLabel(f"<b>{group}</b>"))
                lines.append((heading,))
                lines += [row.cells for row in rows]
        self._fill_grid(lines)
        self.limit_height(self._max_height)

    def _fill_grid(self, lines: list[tuple[Any, ...]]) -> None:
        """A widget that stays visible is never hidden in between, so it keeps the focus."""
        visible_widgets = [widget for line in lines for widget in line]
        while self._grid.count():
            widget = self._grid.takeAt(0).widget()
            widget.setVisible(widget in visible_widgets)
        for row_index, line in enumerate(lines):
            for column, widget in enumerate(line):
                self._grid.addWidget(widget, row_index, column, 1, 3 if len(line) == 1 else 1)
                widget.show()
        inputs = [widget for widget in visible_widgets if not isinstance(widget, widgets.QLabel)]
        for earlier, later in zip(inputs, inputs[1:]):
            widgets.QWidget.setTabOrder(earlier, later)

    def get_values(self) -> dict[str, str]:
        return {key: row.value for key, row in self.rows.items() if row.value and key != OLD_CODE}

    def get_implied_values(self) -> dict[str, str]:
        """The values that the selected start implies."""
        if not self.has_duty:
            return {}
        start = self._start["name"]
        if start in _MOTOR_TYPE_KEYS and not self.rows[_MOTOR_TYPE_KEYS[start]].value:
            return {"motor_type": start}
        return {}

    @property
    def old_code(self) -> str | None:
        """None unless the user is replacing a coupling."""
        if self._form and self._start["name"] == OLD_CODE:
            return self.rows[OLD_CODE].value
        return None

    @property
    def has_duty(self) -> bool:
        """Shaft values and the drive's name alone are not a duty."""
        return any(not self.rows[key].field["of_shafts"] for key in self.get_values() if key != "drive_name")

    def fill(self, values: dict[str, Any], measured: dict[str, str]) -> None:
        self._measured = measured
        self._start_keys = []
        for key, value in values.items():
            if key not in self.rows and _format_value(value):
                self._add_row(_make_unknown_field(key))
            if key in self.rows:
                self.rows[key].write(value)
        self._start_keys = self._get_start_keys()
        self._update_layout()

    def remeasure(self, measured: dict[str, str], flipped: bool = False) -> None:
        """Update the fields that hold measured values. With `flip`, swap the values of the two sides."""
        values = self.get_values()
        before = self._measured
        new = {key: measured.get(key, "") for key in {**before, **measured} if values.get(key) == before.get(key)}
        if flipped:
            for side, other in OTHER_SIDE.items():
                new.update({f"{other}_{key}": values.get(f"{side}_{key}", "") for key in _SIDE_KEYS})
        self.fill(new, measured)

    def mark_invalid(self, keys: Sequence[str | None]) -> None:
        """Mark the fields of `keys` as invalid, except empty ones."""
        for key, row in self.rows.items():
            row.line.setStyleSheet(_INVALID_STYLE if key in keys and row.value else "")

    def show_question_fields(self, questions: list[dict[str, Any]]) -> None:
        """Show the fields that answer `questions`. Those of earlier questions collapse, unless they have the focus."""
        question_keys = {key for question in questions for key in question["keys"]}
        question_keys |= {key for key, row in self.rows.items() if row.line.hasFocus()}
        if question_keys != self._question_keys:
            self._question_keys = question_keys
            self._update_layout()
