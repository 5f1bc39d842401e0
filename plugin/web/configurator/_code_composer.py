"""Drop-downs that put an order code together, so that the range can be browsed without knowing a code."""

from collections.abc import Callable
from typing import Any

from nicegui import ui

from ....catalogs._catalog import Catalog, parse
from ....catalogs._composer import NO_LINK, compose, get_choices, update_composition
from ....catalogs._coupling import Coupling
from ....text._messages import format_number, make_message
from ._duty_fields import FIELD_PROPS
from ._part_names import get_short_name
from ._state import State

_FIELD_KEYS = ("family", "size", "element", "link", "length", "driver", "driver_bore", "driven", "driven_bore")
_NUMERIC_KEYS = ("length", "driver_bore", "driven_bore")
_DEFAULT_CHOICES = {"size": "24/28", "driver_bore": 20, "driven_bore": 20}


class Composer:
    """While it is expanded, it shows the choices of the page's coupling. Its inputs are never recreated."""

    def __init__(self, state: State, catalog: Catalog, on_compose: Callable[[str, bool], None]) -> None:
        """`on_compose` receives each new code, and whether to scroll to the result."""
        self._state = state
        self._catalog = catalog
        self._on_compose = on_compose
        self._coupling: Coupling | None = None
        self._composition: dict[str, Any] = {}
        self._is_updating = False  # suppresses change events while the inputs are set
        self._inputs: dict[str, Any] = {}
        self._expansion = ui.expansion(state.translate("compose"), on_value_change=self._handle_toggle)
        with self._expansion.props("dense header-class=px-1").classes("w-full fold composer"):
            with ui.grid(columns=2).classes("w-full gap-2"):
                for key in _FIELD_KEYS:
                    self._inputs[key] = self._create_input(key)
            show = ui.button(state.translate("show_composed"), on_click=self._submit_code)
            show.props("outline no-caps").classes("w-full")
            self._adjusted = ui.label().classes("adjusted text-sm text-amber-800").props("role=status")

    def _create_input(self, key: str) -> ui.number | ui.select:
        label = self._state.localize(make_message(f"panel.choice_{key}"))
        if key in _NUMERIC_KEYS:
            # Applied on blur or Enter. Otherwise the 2 of 24 would be clamped to the minimum bore.
            widget = ui.number(label).props("step=any").classes("col-span-2")
            widget.on("blur", lambda: self._handle_change(key)).on("keydown.enter", lambda: self._handle_change(key))
        else:
            widget = ui.select([], label=label, on_change=lambda: self._handle_change(key))
            if key not in ("family", "size"):
                widget.classes("col-span-2")
        return widget.props(f"{FIELD_PROPS} for=compose_{key}")

    def sync_with(self, coupling: Coupling | None) -> None:
        self._coupling = coupling
        if not self._expansion.value or coupling is None or coupling.order_code == self._composition.get("order_code"):
            return
        if composition := get_choices(coupling, self._catalog):
            self._show_composition(composition)

    def _handle_toggle(self) -> None:
        self.sync_with(self._coupling)
        if self._expansion.value and not self._composition:
            self._show_composition(compose(_DEFAULT_CHOICES, self._catalog))

    def _submit_code(self) -> None:
        self._on_compose(self._composition["order_code"], True)

    def _handle_change(self, key: str) -> None:
        value = self._inputs[key].value
        if self._is_updating or value == self._composition["values"][key]:
            return
        if value is None:  # restore the value of a cleared input
            self._show_composition(self._composition)
            return
        self._show_composition(update_composition(self._composition, {key: value}, self._catalog))
        self._on_compose(self._composition["order_code"], False)

    def _format_option_label(self, key: str, option: str) -> str:
        if option == NO_LINK:
            return self._state.translate("no_link")
        sample = self._composition["samples"].get(key, {}).get(option)
        if not sample:
            return option
        name = get_short_name(parse(sample, self._catalog).parts[0])
        return f"{self._state.localize(name)} ({option})"

    def _format_range_label(self, key: str) -> str:
        minimum, maximum = (format_number(limit, self._state.language) for limit in self._composition["limits"][key])
        return self._state.translate("from_to", what=make_message(f"panel.choice_{key}"), least=minimum, most=maximum)

    def _show_composition(self, composition: dict[str, Any]) -> None:
        self._composition = composition
        self._is_updating = True
        for key, widget in self._inputs.items():
            value = composition["values"][key]
            if key not in _NUMERIC_KEYS:
                widget.set_options(
                    {name: self._format_option_label(key, name) for name in composition["options"][key]}, value=value
                )
                continue
            widget.value = value
            widget.visible = bool(composition["limits"][key])
            if widget.visible:
                widget.label = self._format_range_label(key)
        self._inputs["link"].visible = len(composition["options"]["link"]) > 1
        self._is_updating = False
        self._adjusted.text = " ".join(self._state.localize(text) for text in composition["adjusted"])
