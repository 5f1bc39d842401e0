"""The left side of the page: the start selector, its fields, and all other fields in collapsed sections."""

from collections.abc import Callable
from functools import cache
from pathlib import Path

from nicegui import ui

from ....catalogs._catalog import Catalog
from ....engine._keys import FIELDS, Field
from ....engine.drive import _form_layout as questions
from ....engine.drive._form_layout import OLD_COUPLING
from ....text._documents import read_mapping
from ....text._messages import make_message
from .._widgets import add_heading
from ._code_composer import Composer
from ._duty_fields import FormField
from ._evaluation import PageResult
from ._state import CUSTOMER_KEYS, State

_CHIP = "no-underline rounded-full bg-slate-100 px-3 py-1 text-sm text-slate-800 hover:bg-slate-200"
_SHAFT_KEYS = ("driver_shaft", "driven_shaft", "keyway")


@cache
def load_examples() -> dict[str, dict[str, str]]:
    return read_mapping(Path(__file__).with_name("examples.yaml"), "utf-8")


def draw_example_links(state: State) -> None:
    ui.label(state.translate("examples")).classes("text-sm text-slate-500")
    with ui.row().classes("gap-1"):
        for name, duty in load_examples().items():
            ui.link(state.translate(name), State(duty, state.language).to_url()).classes(_CHIP)


def _get_section(field: Field) -> str:
    """The section of a field that is not on the first screen."""
    if field.group == "drive":
        return "shafts" if field.kind == "length" else "loads"
    return field.group


class Form:
    """`on_change` receives the key of each changed value, and `on_submit` the selector of the card to show."""

    def __init__(
        self, state: State, catalog: Catalog, on_change: Callable[[str], None], on_submit: Callable[[str], None]
    ) -> None:
        self._state = state
        self._catalog = catalog
        self._on_change = on_change
        self._on_submit = on_submit
        self._fields: dict[str, FormField] = {}
        self._expansions: dict[str, ui.expansion] = {}  # by the key of each field in them
        self._promoted_keys: set[str] = set()  # the fields that a question has brought to the first screen
        self._stashed_values: dict[str, str] = {}  # what was typed into fields that have left the screen
        self._was_submitted = False  # an empty field is an error only once the visitor has asked for a result
        add_heading(state.localize(make_message("drive.start")))
        starts = {start: state.localize(make_message(f"drive.start_{start}")) for start in questions.STARTS}
        toggle = ui.toggle(starts, value=state.start, on_change=lambda event: self._switch_start("start", event.value))
        toggle.props("no-caps unelevated dense padding='4px 10px'").classes("starts")
        with ui.column().classes("w-full gap-2"):
            self._start_hint = ui.label().classes("text-xs text-slate-500")
            self._driver_grid = ui.element().classes("fields")
            self._shaft_grid = ui.element().classes("fields")
            self._question_grid = ui.element().classes("fields asked-for")
        ui.button(state.translate("select"), on_click=self._submit).props("unelevated no-caps").classes("w-full")
        self._code = self._create_field("code")
        self._code.widget.props("clearable")
        self._composer = Composer(state, catalog, self._compose)
        self._sections = ui.column().classes("w-full gap-0")
        self._draw()

    def _create_field(self, key: str) -> FormField:
        return FormField(key, self._state, self._catalog, self._handle_input, self._submit)

    def _handle_input(self, key: str, text: str) -> None:
        if text == self._state.values.get(key, ""):
            return
        if key == "mechanism":
            self._switch_start(key, text)
        else:
            self._state.values[key] = text
            self._on_change(key)

    def _compose(self, code: str, scroll_to_result: bool) -> None:
        self._code.widget.value = code
        if scroll_to_result:
            self._on_submit(".chosen")

    def _submit(self) -> None:
        self._was_submitted = True
        self._on_submit(".results")

    def _get_first_keys(self) -> list[str]:
        return questions.list_first_keys(self._state.start, self._state.values.get("mechanism", ""))

    def _get_start_keys(self) -> set[str]:
        """The keys that depend on the selected start and mechanism."""
        keys = set(self._get_first_keys())
        if "mechanism" in keys:
            keys.update(questions.list_machine_keys(self._state.values.get("mechanism", "")))
        return keys

    def _switch_start(self, key: str, value: str) -> None:
        """Change the start or the mechanism. The value of a removed field is stashed until the field returns."""
        values = self._state.values
        before = self._get_start_keys()
        values[key] = value
        if key == "start" and "mechanism" in self._get_first_keys() and "mechanism" in self._stashed_values:
            values.setdefault("mechanism", self._stashed_values.pop("mechanism"))
        after = self._get_start_keys()
        for name in before - after:
            if name in values:
                self._stashed_values[name] = values.pop(name)
        for name in after - before:
            if name in self._stashed_values and not values.get(name):
                values[name] = self._stashed_values.pop(name)
        self._was_submitted = False
        self._draw()
        self._on_change(key)

    def _group_remaining_keys(self, first: list[str]) -> dict[str, list[str]]:
        """The fields that the first screen does not ask for, by their group."""
        start_keys = self._get_start_keys()
        keys_by_section: dict[str, list[str]] = {field.group: [] for field in FIELDS.values()}
        for key, field in FIELDS.items():
            # A motor's and a machine's fields are asked for by a start. One that holds a value is never hidden.
            is_hidden = (
                field.group in ("motor", "machine") and key not in start_keys and not self._state.get_values(key)
            )
            if key not in first and not is_hidden:
                keys_by_section[_get_section(field)].append(key)
        return {group: keys for group, keys in keys_by_section.items() if keys}

    def _draw(self) -> None:
        state = self._state
        first = self._get_first_keys()
        if state.get_values(OLD_COUPLING) and OLD_COUPLING not in first:
            first.append(OLD_COUPLING)
        self._start_hint.text = state.localize(make_message(f"drive.hint_{state.start}"))
        previous_fields = self._fields
        self._fields = {"code": self._code}
        self._expansions = {}
        self._promoted_keys = set()
        self._question_grid.clear()
        self._fill_grid(self._driver_grid, [key for key in first if key not in _SHAFT_KEYS], previous_fields)
        self._fill_grid(self._shaft_grid, [key for key in first if key in _SHAFT_KEYS], previous_fields)
        with self._sections.clear():
            for group, keys in self._group_remaining_keys(first).items():
                self._draw_section(state.localize(make_message(f"duty.group_{group}")), keys)
            self._draw_section(state.translate("for_quote"), list(CUSTOMER_KEYS))

    def _draw_section(self, title: str, keys: list[str]) -> None:
        with ui.expansion(title, value=bool(self._state.get_values(*keys))) as expansion:
            self._fill_grid(ui.element().classes("fields"), keys, {})
        expansion.props("dense header-class=px-1").classes("w-full fold")
        self._expansions |= dict.fromkeys(keys, expansion)

    def _fill_grid(self, grid: ui.element, keys: list[str], previous_fields: dict[str, FormField]) -> None:
        """A field that is already in `grid` is kept, since the visitor may be typing into it."""
        children = grid.default_slot.children
        kept = {key: field for key, field in previous_fields.items() if key in keys and field.container in children}
        for child in list(children):
            if child not in [field.container for field in kept.values()]:
                child.delete()
        with grid:
            fields = [kept.get(key) or self._create_field(key) for key in keys]
        for index, field in enumerate(fields):
            field.container.move(grid, index)
        # A narrow field with no neighbour takes the whole row, so that the order of the questions stays.
        is_left = True
        for field, following in zip(fields, [*fields[1:], None], strict=False):
            is_alone = is_left and (following is None or following.is_wide)
            fills_row = field.is_wide or is_alone
            field.body.classes(replace="field col-span-2" if fills_row else "field")
            is_left = fills_row or not is_left
            self._fields[field.key] = field

    def _promote_field(self, key: str) -> None:
        """Move a field to the first screen, which takes less space than expanding its section."""
        expansion = self._expansions.get(key)
        if key in self._fields and (expansion is None or expansion.value):
            return
        if expansion:
            self._fields[key].body.move(self._question_grid)
        else:
            with self._question_grid:
                self._fields[key] = self._create_field(key)
        self._promoted_keys.add(key)

    def _demote_field(self, key: str) -> None:
        self._promoted_keys.remove(key)
        field = self._fields[key]
        if key in self._expansions:
            field.body.move(field.container)
        else:
            field.container.delete()
            del self._fields[key]

    def _mark_field(self, field: FormField, result: PageResult) -> None:
        is_asked = field.key in result.questions
        error = result.errors.get(field.key)
        if is_asked and self._was_submitted and not error:
            error = make_message("web.needed")
        field.widget.error = self._state.localize(error) if error else None
        if is_asked and self._state.get_values(*FIELDS):
            field.body.classes(add="asked")
        else:
            field.body.classes(remove="asked")

    def show(self, result: PageResult) -> None:
        """Reveal and mark each field that has an error or a question."""
        flagged_keys = [key for key in (*result.list_answer_keys(), *result.errors) if key in FIELDS]
        for key in self._promoted_keys - set(flagged_keys):
            if not (key in self._state.values or self._fields[key].has_focus):  # once it is in use, it stays
                self._demote_field(key)
        for key in flagged_keys:
            if key not in self._promoted_keys:
                self._promote_field(key)
        self.mark_fields(result)
        self._code.widget.value = self._state.values.get("code", "")
        self._composer.sync_with(result.coupling)

    def mark_fields(self, result: PageResult) -> None:
        for field in self._fields.values():
            self._mark_field(field, result)

    def set_text(self, key: str, text: str) -> None:
        """As if the visitor had typed `text`."""
        if key in self._fields and isinstance(self._fields[key].widget, ui.input):
            self._fields[key].widget.value = text

    def focus(self, key: str) -> None:
        if key in self._expansions and key not in self._promoted_keys:
            self._expansions[key].open()
        if key in self._fields:
            self._fields[key].focus()
