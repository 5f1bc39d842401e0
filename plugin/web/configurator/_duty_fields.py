"""One field of the form: its widget, its unit and its hint."""

import re
from collections.abc import Callable
from typing import Any

from nicegui import ui

from ....catalogs._catalog import Catalog
from ....engine._hints import format_hint
from ....engine._keys import FIELDS, Field
from ....engine.drive._form_layout import OLD_COUPLING
from ....engine.drive._motor_frames import list_frame_names
from ....text._messages import make_message
from ._motor_field import MotorList
from ._state import CUSTOMER_KEYS, MAX_VALUE_LENGTH, State

FIELD_PROPS = "dense outlined stack-label hide-bottom-space no-error-icon"
_WIDE_KEYS = ("motor", "motor_frame", "keyway")
_MAX_NARROW_LABEL_LENGTH = 19  # characters
_YES_OR_NO = {"true": "yes", "false": "no"}


def get_label(key: str) -> str:
    if key in FIELDS:
        return FIELDS[key].label
    if key in CUSTOMER_KEYS:
        return make_message(f"sheet.{key}")
    if key == OLD_COUPLING:
        return make_message("replace.code")
    return make_message(f"web.{key}")


class FormField:
    """Its `body` is inside `container`, except while an open question promotes it to the first screen."""

    def __init__(
        self, key: str, state: State, catalog: Catalog, on_input: Callable[[str, str], None], submit: Callable[[], None]
    ) -> None:
        self.key = key
        self._state = state
        self._catalog = catalog
        self._label = state.localize(get_label(key))
        self._field = FIELDS.get(key)
        with ui.element().classes("field-home") as self.container, ui.element().classes("field") as self.body:
            if self._field:
                ui.label(state.localize(format_hint(key))).classes("hint").props(f"id={key}-hint")
            self.widget = self._create_widget(submit)
        self.widget.props(f"{FIELD_PROPS} for={key}").classes("w-full").without_auto_validation()
        if self._field:
            self.widget.props(f"aria-describedby={key}-hint")
        self.widget.on_value_change(lambda event: on_input(key, _to_text(event.value)))
        self.has_focus = False
        self.widget.on("focus", lambda: setattr(self, "has_focus", True), args=[])
        self.widget.on("blur", lambda: setattr(self, "has_focus", False), args=[])

    @property
    def is_wide(self) -> bool:
        """Whether it needs a row of its own."""
        if self._field is None or self.key in _WIDE_KEYS or len(self._label) > _MAX_NARROW_LABEL_LENGTH:
            return True
        return isinstance(self.widget, ui.select) and self._field.kind != "flag"

    def focus(self) -> None:
        self.widget.run_method("focus")

    def _create_widget(self, submit: Callable[[], None]) -> ui.input | ui.select:
        if self._field and (options := self._get_options(self._field)):
            return self._create_select(self._field, options)
        widget = ui.input(self._label, value=self._state.values.get(self.key, ""))
        widget.props(f"debounce=350 maxlength={MAX_VALUE_LENGTH} enterkeyhint=go")
        if self.key == "motor":
            MotorList(widget, self._state, self._catalog, submit)
            return widget
        if self.key == "motor_frame":
            _add_suggestions(widget, list_frame_names())
        if self.key == OLD_COUPLING:
            widget.props("placeholder='ROTEX GS 24 98 Sh A'")
        if self._field:
            self._bind_unit_suffix(widget, self._field)
        return widget.on("keydown.enter", submit)

    def _bind_unit_suffix(self, widget: ui.input, field: Field) -> None:
        unit = self._state.localize(make_message("check.rpm")) if field.kind == "speed" else field.unit

        def show_unit() -> None:
            """Only beside a bare figure: `7.5 hp` is not in kW."""
            suffix = unit if re.fullmatch(r"[\d\s.,+eE-]*", widget.value or "") else ""
            if suffix != widget.props.get("suffix"):  # each update resends the input, which disturbs typing
                widget.props["suffix"] = suffix

        show_unit()
        widget.on_value_change(show_unit)

    def _get_options(self, field: Field) -> dict[str, str]:
        if field.key == "family":
            return {name: self._catalog.get_range(name).tables.name for name in self._catalog.families}
        names = ("yes", "no") if field.kind == "flag" else field.get_choices(self._catalog)
        return {name: field.get_choice_label(name, self._state.language) for name in names}

    def _create_select(self, field: Field, options: dict[str, str]) -> ui.select:
        is_multiple = field.is_multiple
        text = self._state.values.get(field.key, "")
        names = re.split(r",\s*", text) if is_multiple else [text]
        selected = [_YES_OR_NO.get(name, name) for name in names if name]
        # Whatever the address says is shown, even if it is no option, so that its error makes sense.
        options |= {name: name for name in selected if name not in options}
        value = selected if is_multiple else next(iter(selected), None)
        return ui.select(options, label=self._label, value=value, multiple=is_multiple, clearable=True)


def _to_text(value: Any) -> str:
    if isinstance(value, list):
        return ",".join(value)
    return value or ""


def _add_suggestions(widget: ui.input, names: list[str]) -> None:
    with ui.element("datalist") as suggestions:
        for name in names:
            ui.element("option").props["value"] = name
    widget.props(f"list={suggestions.html_id}")
