"""How a file was read, with the controls that correct it."""

from collections.abc import Awaitable, Callable
from functools import partial
from typing import Any

from msgspec.structs import replace
from nicegui import ui

from ....engine._keys import FIELDS
from ....exports.quotation._phrases import DETAIL, WARNING, format_ranges
from ....inputs.enquiry._questions import describe_answer, is_cell_name, is_content_answer
from ....inputs.enquiry._table import IGNORE, LINE_KEYS, STRUCTURE_KEYS, TOTAL_QUANTITY
from ....quoting.drafts._draft import ColumnPreview, ColumnQuestion, Reading, ReadOptions, split_answer
from ....text._units import UNITS
from ._page_parts import ERROR, Translator, add_button, add_note, add_notes

_ENCODINGS = ("utf-8", "utf-16", "cp1252", "cp1250", "cp1251", "shift_jis", "gbk", "euc_kr")


def _list_encodings(reading: Reading) -> list[str]:
    """Those to choose from. A workbook has none, and neither has pasted text."""
    if reading.encoding and not reading.is_pasted:
        return list(dict.fromkeys([*_ENCODINGS, reading.encoding]))
    return list(_ENCODINGS) if reading.needs_encoding else []


def _list_key_labels(word: Translator, key: str | None) -> dict[str, str]:
    """The names of all that a column can mean, with `key` among them."""
    key_labels = {own: word(f"key_{own}") for own in (IGNORE, *LINE_KEYS, TOTAL_QUANTITY, *STRUCTURE_KEYS)}
    key_labels |= {name: word.translate(field.label) for name, field in FIELDS.items()}
    if key and key not in key_labels:
        key_labels[key] = word("key_max_speed") if key == "max_speed" else key
    return key_labels


class ReadingCard:
    """Each control changes the choices, and calls `read_again` with them."""

    def __init__(
        self, reading: Reading, word: Translator, read_again: Callable[[ReadOptions], Awaitable[None]], is_open: bool
    ) -> None:
        self.choices = reading.choices
        self.word = word
        self.read_again = read_again
        self._show_source(reading)
        if reading.error:
            add_note(word.translate(reading.error.notice), ERROR)
        if reading.is_remembered:
            with ui.row().classes("items-center gap-x-2 gap-y-0"):
                add_note(word("draft.remembered", headings=", ".join(reading.choices.columns)), WARNING)
                add_button(word("draft.forget"), lambda: self._update_choices(columns={}), "flat dense")
        for column in reading.unconfirmed_columns:
            self._show_unit_proposal(column)
        for question in reading.questions:
            self._show_question(question)
        self._show_answers(reading)
        if reading.columns:
            with ui.expansion(word("draft.columns"), value=is_open).props("dense").classes("fold w-full"):
                self._show_columns(reading)
        add_notes([word.translate(warning.notice) for warning in reading.warnings], WARNING, word)
        if reading.is_pasted and reading.skipped:
            self._show_set_aside(reading)
        else:
            self._show_skipped_rows(reading)

    async def _update_choices(self, **changes: Any) -> None:
        self.choices = replace(self.choices, **changes)
        await self.read_again(self.choices)

    def _show_unit_proposal(self, column: ColumnPreview) -> None:
        word = self.word
        answer = self.choices.proposed_units[column.heading]
        unit = split_answer(answer)[1]
        customer = self.choices.proposed_customer
        key = "draft.ask_unit_of_customer" if customer else "draft.ask_unit"
        with ui.column().classes("column-question w-full gap-2 p-3 bg-amber-50"):
            ui.label(word(key, heading=column.heading, unit=unit, customer=customer)).style("overflow-wrap: anywhere")
            with ui.row().classes("items-center gap-2"):
                add_button(
                    word("draft.read_in", unit=unit), partial(self._set_answer, column.heading, answer), "outline"
                )
                decline = partial(self._settle_proposal, column.heading)
                add_button(word("draft.read_in", unit=column.unit or "–"), decline, "outline")

    async def _settle_proposal(self, heading: str, **changes: Any) -> None:
        proposals = {name: answer for name, answer in self.choices.proposed_units.items() if name != heading}
        await self._update_choices(proposed_units=proposals, **changes)

    def _show_question(self, question: ColumnQuestion) -> None:
        word = self.word
        subject = question.heading
        answers = question.answers or tuple(dict.fromkeys([question.likely, IGNORE]))
        key_labels = _list_key_labels(word, None)
        with ui.column().classes("column-question w-full gap-2 p-3 bg-amber-50"):
            ui.label(word.translate(question.asked.notice)).classes("whitespace-pre-line").style(
                "overflow-wrap: anywhere"
            )
            with ui.row().classes("items-center gap-2"):
                for answer in answers:
                    style = "unelevated" if answer == question.likely != IGNORE else "outline"
                    add_button(self._label_answer(subject, answer), partial(self._set_answer, subject, answer), style)
                if not (is_cell_name(subject) or any(map(is_content_answer, answers))):
                    control = ui.select(key_labels, label=word("draft.other_meaning"), with_input=True)
                    control.props("dense outlined options-dense")
                    control.on_value_change(lambda event: self._set_answer(subject, event.value))

    def _label_answer(self, subject: str, answer: str) -> str:
        if effect := describe_answer(subject, answer):
            return self.word.translate(effect)
        if answer == IGNORE:
            return self.word("draft.ignore_column")
        key, space, unit = answer.partition(" ")
        return self.word("draft.read_as", meaning=f"{_list_key_labels(self.word, key)[key]}{space}{unit}")

    def _show_answers(self, reading: Reading) -> None:
        """Each answer that no column's field shows can be withdrawn."""
        headings = {column.heading for column in reading.columns}
        for subject, answer in self.choices.columns.items():
            if is_content_answer(answer) or (headings and subject not in headings):
                others = {name: value for name, value in self.choices.columns.items() if name != subject}
                with ui.row().classes("given-answer items-center gap-x-2 gap-y-0"):
                    add_note(f"{subject}: {self._label_answer(subject, answer)}", DETAIL)
                    add_button(self.word("undo_answer"), partial(self._update_choices, columns=others), "flat dense")

    def _show_set_aside(self, reading: Reading) -> None:
        title = self.word("set_aside", count=len(reading.skipped))
        with (
            ui.expansion(title, value=bool(self.choices.restored_rows)).props("dense").classes("fold set-aside w-full")
        ):
            for line in reading.skipped:
                with ui.row().classes("w-full items-center no-wrap"):
                    add_note(line.text, DETAIL).classes("grow")
                    add_button(self.word("restore"), partial(self._restore, line.row), "flat dense no-wrap")

    async def _restore(self, row: int) -> None:
        await self._update_choices(restored_rows=(*self.choices.restored_rows, row))

    def _show_columns(self, reading: Reading) -> None:
        with ui.element().classes("read-columns w-full"):
            for key in ("heading", "samples", "meaning", "unit"):
                ui.label(self.word(key)).classes("head text-xs font-medium text-slate-500")
            for column in reading.columns:
                self._show_column(column)
        control = ui.checkbox(self.word("replace"), value=self.choices.replace).props("dense")
        control.on_value_change(lambda event: self._update_choices(replace=bool(event.value)))

    def _show_skipped_rows(self, reading: Reading) -> None:
        word = self.word
        texts = []
        without_text: dict[str, list[int]] = {}
        for skipped in reading.skipped:
            reason = word.translate(skipped.reason.notice)
            if skipped.text:
                texts.append(word("draft.skipped_text", row=skipped.row, text=skipped.text, reason=reason))
            else:
                without_text.setdefault(reason, []).append(skipped.row)
        texts += [word("skipped", rows=format_ranges(rows), text=reason) for reason, rows in without_text.items()]
        add_notes(texts, DETAIL, word)
        if reading.count and not reading.is_pasted:
            control = ui.checkbox(word("draft.name_left_out"), value=self.choices.names_left_out).props("dense")
            control.on_value_change(lambda event: self._update_choices(names_left_out=bool(event.value)))

    def _show_source(self, reading: Reading) -> None:
        title = self.word("draft.pasted") if reading.is_pasted else reading.name
        if reading.count:
            title += ": " + self.word("line" if reading.count == 1 else "lines_read", count=reading.count)
        with ui.row().classes("w-full items-center"):
            ui.label(title).classes("source grow font-medium break-all")
            if len(reading.sheets) > 1:
                self._show_source_select("sheet", list(reading.sheets), reading.sheet)
            if encodings := _list_encodings(reading):
                self._show_source_select("encoding", encodings, reading.encoding)

    def _show_source_select(self, name: str, options: list[str], value: str | None) -> None:
        control = ui.select(options, label=self.word(name), value=value if value in options else None)
        control.props("dense outlined options-dense").classes(f"{name} w-44")
        control.on_value_change(lambda event: self._update_choices(**{name: event.value}))

    async def _set_answer(self, heading: str, meaning: str | None) -> None:
        if meaning:
            await self._settle_proposal(heading, columns=self.choices.columns | {heading: meaning})

    def _show_column(self, column: ColumnPreview) -> None:
        # A correction is a key, or a key with its unit, such as `speed (rpm)`.
        corrected_key = self.choices.columns.get(column.heading, "").partition(" (")[0]
        corrected_key = "" if is_content_answer(corrected_key) else corrected_key
        key = corrected_key if corrected_key == TOTAL_QUANTITY else column.key or corrected_key or None
        ui.label(column.heading).classes("font-medium break-words")
        ui.label(" · ".join(column.samples)).classes("truncate text-sm text-slate-500")
        self._show_meaning_select(column, key)
        self._show_unit_select(column, key)

    def _show_meaning_select(self, column: ColumnPreview, key: str | None) -> None:
        word = self.word
        control = ui.select(_list_key_labels(word, key), value=key, with_input=True)
        control.on_value_change(lambda event: self._set_answer(column.heading, event.value))
        control.props("dense outlined options-dense").classes("meaning")
        control.props["aria-label"] = word("meaning_of", heading=column.heading)
        if not key:
            control.props["placeholder"] = word("not_understood")
            control.props["bg-color"] = "amber-1"

    def _show_unit_select(self, column: ColumnPreview, key: str | None) -> None:
        units = []
        if key in FIELDS:
            units = [unit for unit in UNITS.get(FIELDS[key].kind, ()) if unit]
        if len(units) < 2 or not column.unit:
            ui.label(column.unit or "").classes("pl-3 text-sm")
            return
        control = ui.select(list(dict.fromkeys([*units, column.unit])), value=column.unit)
        control.props("dense outlined options-dense").classes("unit")
        control.props["aria-label"] = self.word("unit_of", heading=column.heading)
        control.on_value_change(lambda event: self._set_answer(column.heading, f"{key} ({event.value})"))
