"""The header fields of a quotation: customer, terms and language. Each is saved as it is typed."""

from collections.abc import Callable
from typing import Any

from nicegui import events, ui

from ....inputs._profile import Profile
from ....quoting.drafts._checked_lines import PROFILE_KEYS, get_terms_key
from ....quoting.drafts._editing import set_header_field
from ....text._errors import CouplingError, InputError
from ....text._messages import list_languages, make_message
from ....text._notices import Notice
from ...batch._packs import make_draft_options
from .._actions import UnsavedText, offer_text
from ._line_editor import EditContext
from ._page_parts import FIELD_PROPS, Translator, add_button, add_error_label

_MAX_FIELD_LENGTH = 600
_MAX_TERMS_LENGTH = 20_000
_DEBOUNCE_MS = 400


def _replace_key_by_label(notice: Notice) -> Notice:
    """An error in the profile names its key. On the page it names the field's label."""
    key = notice.values.get("name")
    if key not in (*PROFILE_KEYS, "terms"):
        return notice
    label = make_message("enquiry.field", label=make_message(f"enquiry.{key}"))
    values: dict[str, Any] = notice.values | {"name": label}
    return Notice(notice.key, **values)


class _HeaderField:
    """Input is saved only over `base_value`, the stored value on which it was typed. Otherwise it is a conflict."""

    def __init__(self, key: str, element: Any, context: EditContext, validate: Callable[[str, Any], bool]) -> None:
        self.key = key
        self.element = element
        self.context = context
        self.validate = validate
        self.base_value = self.stored_value = element.value
        self.has_failed = False  # the last save has failed, so the seller decides about the next one
        element.on_value_change(lambda: context.run_action(self._save))
        if isinstance(element, ui.input):
            element.on("offer", self._handle_offer)
            element.on("blur", lambda: context.run_action(self._synchronize), args=[])

    def add_conflict_box(self) -> None:
        word = self.context.word
        with ui.column().classes("conflict w-full gap-1 p-3 bg-amber-50").props("role=alert") as self.conflict_box:
            self.conflict_text = ui.label().classes("whitespace-pre-line").style("overflow-wrap: anywhere")
            with ui.row().classes("gap-2"):
                add_button(word("draft.save_mine"), self._keep_typed_value, "unelevated")
                add_button(word("draft.use_saved"), lambda: self.context.run_action(self._discard), "outline")
        self.conflict_box.visible = False

    @property
    def label(self) -> str:
        return self.element.props.get("label") or self.element.text

    @property
    def is_unsaved(self) -> bool:
        return self.element.value not in (self.base_value, self.stored_value)

    def _show_conflict(self) -> None:
        key = "draft.field_not_saved" if self.stored_value == self.base_value else "draft.field_conflict"
        value = self.stored_value if isinstance(self.stored_value, str) else "☑" if self.stored_value else "☐"
        self.conflict_text.text = self.context.word(key, field=self.label, value=value or "–")
        self.conflict_box.visible = True

    def show(self, stored_value: str | bool) -> None:
        self.stored_value = stored_value
        if self.element.value == stored_value:
            self.base_value = stored_value
            self.has_failed = self.conflict_box.visible = False
        elif self.is_unsaved:
            if self.has_failed or stored_value != self.base_value:
                self._show_conflict()
        elif isinstance(self.element, ui.input):
            offer_text(self.element, str(self.base_value), str(stored_value))
        else:
            self.base_value = self.element.value = stored_value

    async def _synchronize(self) -> None:
        self.show(self.stored_value)

    def _handle_offer(self, event: events.GenericEventArguments) -> None:
        if event.args["accepted"]:
            self.base_value = event.args["text"]
            self.conflict_box.visible = False
            ui.notify(self.context.word("draft.changed_elsewhere"), type="info")
        elif self.stored_value != self.base_value:
            self._show_conflict()

    async def _save(self) -> None:
        value, expected = self.element.value, self.base_value
        if self.validate(self.key, value) and value != expected:
            try:
                await self.context.update_draft(lambda draft: set_header_field(draft, self.key, expected, value))
            except CouplingError as error:
                self.has_failed = True
                self._show_conflict()
                if error.notice.key != "draft.field_has_changed":  # the box describes that one
                    raise
                return
            self.base_value = self.stored_value = value
            self.has_failed = self.conflict_box.visible = False

    async def _keep_typed_value(self) -> None:
        shown_value = self.stored_value

        async def overwrite() -> None:
            self.base_value = shown_value
            await self._save()

        await self.context.run_action(overwrite)

    async def _discard(self) -> None:
        self.base_value = self.element.value = self.stored_value
        self.has_failed = self.conflict_box.visible = False


class HeaderForm:
    def __init__(self, values: dict[str, Any], profile: Profile, context: EditContext, is_numbered: bool) -> None:
        """`is_numbered` says that the store has given the number, which then cannot be changed."""
        self.stored_values = values
        self.profile = profile
        self.context = context
        self.fields: dict[str, _HeaderField] = {}
        self.errors: dict[str, str] = {}
        self.read_only_keys = ("quote_number",) if is_numbered else ()
        word = context.word
        with ui.element().classes("fields w-full"):
            for key in PROFILE_KEYS:
                if key == "customer_address":
                    element = ui.textarea(word(key), value=values[key]).props("rows=3").classes("address")
                else:
                    element = ui.input(word(key), value=values[key])
                element.props["readonly"] = key in self.read_only_keys
                self._add_text_field(key, element, _MAX_FIELD_LENGTH)
            names = {language: Translator(language)("language_name") for language in list_languages()}
            choice = ui.select(names, label=word("language"), value=values["language"])
            self._add_field("language", choice.props(f"{FIELD_PROPS} options-dense for=language"))
        for language in list_languages():
            key = get_terms_key(language)
            # A hidden input ignores events, so its container is hidden instead.
            with ui.element().classes("w-full").bind_visibility_from(choice, "value", value=language):
                element = ui.textarea(word("draft.terms_in", language=names[language]), value=values.get(key, ""))
            self._add_text_field(key, element.props("rows=3"), _MAX_TERMS_LENGTH)
        for key in ("drawings", "inches"):
            self._add_field(key, ui.checkbox(word(key), value=values[key]).props("dense"))
        for field in self.fields.values():
            field.add_conflict_box()
        self.alert = add_error_label("objection")

    def _add_text_field(self, key: str, element: ui.input, max_length: int) -> None:
        self._add_field(key, element.props(f"{FIELD_PROPS} for={key} maxlength={max_length} debounce={_DEBOUNCE_MS}"))

    def _add_field(self, key: str, element: Any) -> None:
        self.fields[key] = _HeaderField(key, element, self.context, self._validate)

    def _validate(self, key: str, value: str | bool) -> bool:
        self.errors[key] = ""
        try:
            make_draft_options(self.stored_values | {key: value}, self.profile, "")
        except InputError as error:
            self.errors[key] = self.context.word.translate(_replace_key_by_label(error.notice))
        self.alert.text = "\n".join(filter(None, self.errors.values()))
        return not (self.errors[key] or key in self.read_only_keys)

    @property
    def is_saved(self) -> bool:
        """Whether each field shows its stored value, so that the documents will match the page."""
        return not any(field.is_unsaved for field in self.fields.values())

    def list_unsaved_texts(self) -> list[UnsavedText]:
        fields = [field for field in self.fields.values() if field.is_unsaved and isinstance(field.element, ui.input)]
        return [UnsavedText(field.key, field.label, field.element.value) for field in fields]

    def show(self, values: dict[str, Any]) -> None:
        self.stored_values = values
        for key, field in self.fields.items():
            field.show(values.get(key, field.stored_value))
