"""The fields of a line: a few of them in its card, where they answer its questions, and all of them in a dialog."""

import asyncio
from collections.abc import Awaitable, Callable, Iterable, Sequence
from typing import Any, NamedTuple

from nicegui import ui

from ....catalogs._catalog import Catalog
from ....engine._hints import format_hint
from ....engine._key_notices import get_unit
from ....engine._keys import FIELDS
from ....exports.quotation._phrases import DETAIL
from ....quoting.drafts._draft import CODE, Draft, Line
from ....quoting.drafts._editing import LINE_FIELDS, MAX_TEXT_LENGTH, ConflictError, edit_line, format_field, save_line
from ....text._errors import CouplingError, InputError
from ....text._messages import load_templates
from .._actions import UnsavedText
from .._widgets import add_heading
from ._page_parts import FIELD_PROPS, Translator, add_button, add_error_label, add_note, open_dialog

_DEFAULT_DUTY_KEYS = ("nominal_torque", "power", "peak_torque", "speed", "driver_shaft", "driven_shaft", "keyway")
_FULL_WIDTH_FIELDS = ("text", CODE)


class EditContext(NamedTuple):
    """The callbacks with which a card edits its draft."""

    word: Translator
    catalog: Catalog
    # Queues an action, shows the `CouplingError` that it raises, and then refreshes the page.
    run_action: Callable[[Callable[[], Awaitable[object]]], Awaitable[None]]
    # Only an action may call these two.
    update_draft: Callable[[Callable[[Draft], Draft]], Awaitable[None]]
    load_line: Callable[[str], Awaitable[Line | None]]


def get_field_label(field: str, word: Translator) -> str:
    if field in LINE_FIELDS:
        return word(f"draft.field_{field}")
    label = word.translate(FIELDS[field].label)
    unit = get_unit(field)
    return f"{label}, {word.translate(unit)}" if unit else label


def _get_options(field: str, language: str) -> dict[str, str]:
    if field in LINE_FIELDS or FIELDS[field].kind not in ("flag", "choice"):
        return {}
    words = load_templates(language, "duty")
    names = ("yes", "no") if FIELDS[field].kind == "flag" else FIELDS[field].choices
    return {name: words.get(name, name) for name in names}


class LineFields:
    """Only changed inputs are parsed, so the line's other fields keep their exact values."""

    def __init__(
        self, line: Line, context: EditContext, is_new: bool = False, on_saved: Callable[[], object] = lambda: None
    ) -> None:
        self.line = line
        self.context = context
        self.is_new = is_new
        self.on_saved = on_saved
        self.inputs: dict[str, Any] = {}
        self.initial_values: dict[str, str] = {}
        self.touched_fields: set[str] = set()  # focused since the last save, so input may be on its way

    def add(self, fields: Iterable[str]) -> None:
        word = self.context.word
        for field in fields:
            value = format_field(self.line, field, word.language)
            if options := _get_options(field, word.language):
                if value:
                    options.setdefault(value, value)
                element = ui.select(options, label=get_field_label(field, word), value=value or None, clearable=True)
            else:
                element = ui.input(get_field_label(field, word), value=value).props(f"maxlength={MAX_TEXT_LENGTH}")
                element.on("keydown.enter", self.save, args=[])
            element.on("focus", lambda _, field=field: self.touched_fields.add(field), args=[])
            if field in FIELDS:
                element.props["title"] = word.translate(format_hint(field))
            if field in _FULL_WIDTH_FIELDS:
                element.classes("col-span-full")
            self.inputs[field] = element.props(FIELD_PROPS).without_auto_validation()
            self.initial_values[field] = value

    def add_alert(self) -> None:
        self.alert = add_error_label("line-objection")

    def _get_changed_values(self) -> dict[str, str]:
        values = {field: element.value or "" for field, element in self.inputs.items()}
        return {field: text for field, text in values.items() if text != self.initial_values[field]}

    def list_unsaved_texts(self) -> list[UnsavedText]:
        word = self.context.word
        return [
            UnsavedText("", get_field_label(field, word), text) for field, text in self._get_changed_values().items()
        ]

    def _list_changed_fields(self, stored: Line) -> list[str]:
        language = self.context.word.language
        return [
            field
            for field in (*LINE_FIELDS, *FIELDS)
            if format_field(stored, field, language) != format_field(self.line, field, language)
        ]

    def _rebase(self, stored: Line) -> None:
        """Load `stored` into the fields without unsaved input."""
        raw_values = self._get_changed_values()
        for field in self.inputs.keys() & self._list_changed_fields(stored):
            self.initial_values[field] = value = format_field(stored, field, self.context.word.language)
            if field not in raw_values:
                self.inputs[field].value = value or None
        self.line = stored

    def show(self, stored: Line, fields: Sequence[str]) -> None:
        """Add and remove inputs in the current slot to match `fields`. An input that is in use stays as it is."""
        active_fields = self.touched_fields | self._get_changed_values().keys()
        self.is_new = False
        if active_fields.isdisjoint(self._list_changed_fields(stored)):  # otherwise `save` reports the conflict
            self._rebase(stored)
        for field in self.inputs.keys() - fields - active_fields:
            self.inputs.pop(field).delete()
        self.add([field for field in fields if field not in self.inputs])

    async def save(self) -> None:
        await self.context.run_action(self._save)

    async def _save(self) -> None:
        word = self.context.word
        self.alert.text = ""
        for element in self.inputs.values():
            element.error = None
        expected = None if self.is_new else self.line
        raw_values = self._get_changed_values()
        try:
            if raw_values or self.is_new:
                line = await asyncio.to_thread(edit_line, self.line, raw_values, self.context.catalog)
                await self.context.update_draft(lambda draft: save_line(draft, expected, line))
                # A repeated save now finds no change.
                self.initial_values |= raw_values
                self.is_new = False
                self._rebase(line)
        except ConflictError as error:
            self.alert.text = "\n".join([word.translate(error.notice), *await self._resolve_conflict(error)])
        except CouplingError as error:
            if isinstance(error, InputError) and error.field in self.inputs:
                self.inputs[error.field].error = word.translate(error.notice)
            else:
                self.alert.text = word.translate(error.notice)
        else:
            self.touched_fields.clear()
            self.on_saved()

    async def _resolve_conflict(self, error: ConflictError) -> list[str]:
        """Load concurrent changes and describe them. Unsaved input stays, and overwrites them on the next save."""
        word = self.context.word
        if error.notice.key not in ("draft.line_is_gone", "draft.line_has_changed"):
            return []
        stored = await self.context.load_line(self.line.key)
        if stored is None:
            self.is_new = True
            return [word("draft.save_to_restore")]
        messages = []
        for field in self._list_changed_fields(stored):
            value = format_field(stored, field, word.language)
            messages.append(word("draft.is_now", field=get_field_label(field, word), value=value or "–"))
        self._rebase(stored)
        return [*messages, word("draft.save_again")]


def open_editor(line: Line, title: str, context: EditContext, is_new: bool = False) -> None:
    word = context.word
    dialog = open_dialog().props("no-backdrop-dismiss")
    fields = LineFields(line, context, is_new, on_saved=dialog.close)

    def add_duty_field(key: str | None) -> None:
        if key and key not in fields.inputs:
            with duty_grid:
                fields.add([key])
            fields.inputs[key].run_method("focus")
        key_selector.value = None

    with dialog, ui.card().classes("editor w-full gap-2").style("max-width: 46rem"):
        add_heading(title)
        with ui.element().classes("fields w-full"):
            fields.add(("text", CODE, "reference", "quantity", "price", "lead_time_days"))
        add_note(word("draft.empty_fields"), DETAIL)
        add_heading(word("quote.duty"))
        with ui.element().classes("fields w-full") as duty_grid:
            fields.add(dict.fromkeys([*_DEFAULT_DUTY_KEYS, *line.duty]))
        labels = {key: word.translate(field.label) for key, field in FIELDS.items()}
        key_selector = ui.select(labels, label=word("draft.more_figures"), with_input=True).props(
            f"{FIELD_PROPS} options-dense"
        )
        key_selector.classes("w-full").on_value_change(lambda event: add_duty_field(event.value))
        if line.cells:
            cells = "; ".join(f"{name}: {cell}" for name, cell in line.cells.items())
            add_note(word("draft.other_cells", cells=cells), DETAIL)
        fields.add_alert()
        with ui.row():
            add_button(word("draft.save"), fields.save, "unelevated")
            add_button(word("draft.cancel"), dialog.close)
