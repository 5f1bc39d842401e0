"""The list of motors that opens under the motor's field while one types. Any other text may stay in the field."""

from collections.abc import Callable

from nicegui import ui

from ....catalogs._catalog import Catalog
from ....catalogs._motors import Motor, search_motors
from ....text._messages import format_number
from ._state import State

_MAX_SUGGESTIONS = 8


class MotorList:
    """Arrow keys move through it, Enter selects the highlighted motor, and Escape closes it."""

    def __init__(self, widget: ui.input, state: State, catalog: Catalog, submit: Callable[[], None]) -> None:
        self._input = widget
        self._state = state
        self._catalog = catalog
        self._submit = submit
        self._rows: dict[str, ui.element] = {}  # by the motor's name
        self._highlighted = ""
        # A press on the list must not take the focus from the field, since the list would close before the click.
        self._list = ui.element().props("id=motor-list role=listbox").classes("motor-list")
        self._list.on("mousedown", js_handler="(event) => event.preventDefault()")
        widget.props("role=combobox aria-autocomplete=list aria-controls=motor-list autocomplete=off")
        widget.on_value_change(self._search)
        widget.on("keydown.down.prevent", lambda: self._move_highlight(1))
        widget.on("keydown.up.prevent", lambda: self._move_highlight(-1))
        widget.on("keydown.esc", self._close)
        widget.on("keydown.enter", self._handle_enter)
        self._close()

    def _close(self) -> None:
        self._list.clear()
        self._rows = {}
        self._highlight("")

    def _highlight(self, name: str) -> None:
        self._highlighted = name
        for other, row in self._rows.items():
            row.props["aria-selected"] = str(other == name).lower()
        self._list.visible = bool(self._rows)
        self._input.props["aria-expanded"] = str(bool(self._rows)).lower()
        self._input.props["aria-activedescendant"] = self._rows[name].html_id if name else ""

    def _describe_motor(self, motor: Motor) -> str:
        language = self._state.language
        figures = [motor.maker, f"{format_number(motor.nominal_torque, language, 3)} N·m"]
        if motor.shaft:
            figures.append(f"Ø{format_number(motor.shaft, language)}")
        return " · ".join(filter(None, figures))

    def _search(self) -> None:
        self._close()
        query = self._input.value or ""
        if query in self._catalog.motors:
            return
        matches = search_motors(query, self._catalog.motors)
        with self._list:
            for name in matches[:_MAX_SUGGESTIONS]:
                with ui.element().props("role=option").on("click", lambda _, name=name: self._select(name)) as row:
                    ui.label(name).classes("font-medium")
                    ui.label(self._describe_motor(self._catalog.motors[name])).classes("text-xs text-slate-600")
                self._rows[name] = row
            if len(matches) > _MAX_SUGGESTIONS:
                overflow_text = self._state.translate("more_motors", count=len(matches) - _MAX_SUGGESTIONS)
                ui.label(overflow_text).classes("text-xs text-slate-600")
        self._highlight("")

    def _move_highlight(self, step: int) -> None:
        if not self._rows:
            self._search()
        positions = ["", *self._rows]
        self._highlight(positions[(positions.index(self._highlighted) + step) % len(positions)])

    def _select(self, name: str) -> None:
        self._input.value = name

    def _handle_enter(self) -> None:
        if self._highlighted:
            self._select(self._highlighted)
        else:
            self._close()
            self._submit()
