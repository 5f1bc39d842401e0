"""A card for each line of a draft: the customer's text, and the seller's notices and actions."""

import asyncio
from collections.abc import Callable, Sequence
from decimal import Decimal

from nicegui import ui

from ....engine._keys import FIELDS
from ....exports.quotation._phrases import DETAIL, QUESTION, WARNING, Phrases, format_lead_time, format_ranges
from ....quoting._alternatives import Alternative
from ....quoting._disclosure import MISSING_KEY_MESSAGES
from ....quoting._evaluation import QUANTITY, is_code_problem
from ....quoting.drafts._checked_lines import CheckedLine, PricedDraft
from ....quoting.drafts._draft import CODE, IssuedLine, IssuedRevision, Line, StoredNotice
from ....quoting.drafts._editing import (
    approve_text,
    dismiss_problem,
    edit_line,
    record_selection,
    remove_line,
    save_line,
    set_discount_exempt,
    set_note_shown,
)
from ....text._messages import DutyKey
from .._actions import UnsavedText
from ._line_editor import EditContext, LineFields, open_editor
from ._page_parts import ERROR, Translator, add_button, add_note, ask_confirmation

_PAGE_SIZE = 50


def _list_answer_fields(checked: CheckedLine) -> list[str]:
    """The fields that answer the line's questions."""
    fields = []
    for problem in checked.problems:
        if problem.location.key in (*FIELDS, QUANTITY, CODE):
            fields.append(problem.location.key)
        elif is_code_problem(problem):
            fields.append(CODE)
        # Its hint may name other keys that answer it.
        fields += [str(value) for value in problem.values.values() if isinstance(value, DutyKey) and value in FIELDS]
    if not (checked.line.code or checked.line.duty or checked.priced.is_custom_article):
        fields.append(CODE)
        if checked.line.text:
            fields.append("price")
    if checked.priced.coupling and checked.priced.unit_price is None:
        fields += ["price", "lead_time_days"]
    return list(dict.fromkeys(fields))


def show_amounts(cells: dict[str, str], word: Translator) -> None:
    with ui.element().classes("figures"):
        for key, text in cells.items():
            with ui.element().classes(f"figure {key}"):
                ui.label(word(f"quotation.{key}")).classes("text-xs text-slate-500")
                ui.label(text).classes("value")


def _has_price_changed(checked: CheckedLine, issued: IssuedLine | None) -> bool:
    return issued is not None and issued.unit_price != checked.priced.unit_price


class _LineDetails:
    """One rendering of a line. Its buttons act on the line as it is rendered here, so a stale click is a conflict."""

    def __init__(self, checked: CheckedLine, phrases: Phrases, context: EditContext) -> None:
        self.checked = checked
        self.line = checked.line
        self.phrases = phrases
        self.context = context
        self.word = context.word

    def show_description(self, last_revision: IssuedRevision | None) -> None:
        priced = self.checked.priced
        phrases = self.phrases
        with ui.element().classes("position"):
            ui.label(str(priced.position)).classes("font-bold")
            if priced.text.reference:
                ui.label(self.word("draft.reference", reference=priced.text.reference[:40])).classes("text-xs")
        with ui.column().classes("what gap-0"):
            self._show_customer_text()
        cells = {
            "quantity": "–" if priced.quantity is None else phrases.format_amount(priced.quantity),
            "unit_price": phrases.format_price(priced, priced.unit_price),
            "total": phrases.format_price(priced, priced.total),
            "lead_time": phrases.format_lead_time(priced),
        }
        show_amounts(cells, self.word)
        with ui.column().classes("for-seller gap-1"):
            self._show_selection_notices()
            self._show_revision_changes(last_revision)
            self._show_problems()
            self._show_notes()
            if "price" in _list_answer_fields(self.checked) and not priced.coupling:
                add_note(self.word("draft.or_own_article"), DETAIL)

    def _show_customer_text(self) -> None:
        priced = self.checked.priced
        ui.label(self.phrases.get_description(priced))
        if priced.coupling:
            ui.label(priced.offered_code).classes("code font-bold")
        for remark in self.phrases.list_remarks(priced):
            text = self.word("draft.we_ask", text=remark.text) if remark.kind == QUESTION else remark.text
            add_note(text, remark.kind)
        if basis := self.phrases.describe_basis(priced):
            add_note(basis, DETAIL)

    def _format_amount(self, amount: Decimal | None) -> str:
        return self.word("quotation.on_request") if amount is None else self.phrases.format_amount(amount)

    def _show_selection_notices(self) -> None:
        if notices := self.checked.selection_notices:
            with ui.row().classes("unconfirmed items-center gap-x-2 gap-y-0"):
                add_note(" ".join(map(self.word.translate, notices)), WARNING)
                add_button(self.word("draft.confirm"), self._confirm_selection, "outline dense")

    async def _confirm_selection(self) -> None:
        await self._save_line(lambda: record_selection(self.line, self.context.catalog))

    def _show_revision_changes(self, last_revision: IssuedRevision | None) -> None:
        if last_revision is None:
            return
        issued = next((line for line in last_revision.lines if line.key == self.line.key), None)
        if issued is None:
            add_note(self.word("draft.new_since", revision=last_revision.name), WARNING)
            return
        if _has_price_changed(self.checked, issued):
            prices = {
                "before": self._format_amount(issued.unit_price),
                "now": self._format_amount(self.checked.priced.unit_price),
            }
            add_note(self.word("draft.price_since", revision=last_revision.name, **prices), WARNING).classes("changed")
        if issued.order_code not in ("", self.checked.priced.offered_code, self.line.selected_code):
            add_note(self.word("draft.code_since", revision=last_revision.name, code=issued.order_code), WARNING)

    def _show_problems(self) -> None:
        stored_problems = {stored_problem.to_seller["en"]: stored_problem for stored_problem in self.line.problems}
        for problem in self.checked.problems:
            if problem.key in MISSING_KEY_MESSAGES:
                continue  # its empty field says the same
            with ui.row().classes("items-center gap-x-2 gap-y-0"):
                add_note(self.word.translate(problem), ERROR)
                stored_problem = stored_problems.get(problem.values.get("to_seller", ""))
                if stored_problem and stored_problem.field_name not in (QUANTITY, CODE):
                    add_button(
                        self.word("draft.settle"),
                        lambda stored_problem=stored_problem: self._dismiss_problem(stored_problem),
                        "flat dense",
                    )

    async def _save_line(self, make_line: Callable[[], Line]) -> None:
        async def save() -> None:
            line = await asyncio.to_thread(make_line)
            await self.context.update_draft(lambda draft: save_line(draft, self.line, line))

        await self.context.run_action(save)

    async def _dismiss_problem(self, stored_problem: StoredNotice) -> None:
        await self._save_line(lambda: dismiss_problem(self.line, stored_problem, self.context.catalog))

    def _show_notes(self) -> None:
        priced = self.checked.priced
        if self.line.is_free_text:
            self._show_withheld_text()
        for warning in priced.result.engine_warnings if priced.coupling else ():
            if warning not in priced.text.warnings:
                add_note(self.word("for_you", text=warning), WARNING)
        for stored_note in self.line.notes:
            with ui.row().classes("items-center gap-x-3 gap-y-0"):
                if not stored_note.is_shown:
                    add_note(self.word("for_you", text=stored_note.notice), WARNING)
                if stored_note.to_customer:
                    self._show_note_checkbox(stored_note)
        if priced.is_custom_article:
            add_note(self.word("draft.own_article"), DETAIL)
        elif priced.manual_price is not None or priced.manual_lead_time_days is not None:
            add_note(self.word("draft.own_price" if priced.manual_price is not None else "draft.own_lead_time"), DETAIL)
        if priced.manual_price is not None or self.line.is_discount_exempt:
            self._show_discount_checkbox()
        if self.line.cells and not priced.coupling:
            cells = "; ".join(f"{name}: {cell}" for name, cell in self.line.cells.items())
            add_note(self.word("draft.other_cells", cells=cells), DETAIL)

    def _show_discount_checkbox(self) -> None:
        box = ui.checkbox(self.word("comparison.discount_exempt"), value=self.line.is_discount_exempt)
        box.props("dense size=xs").classes("text-sm")
        box.on_value_change(lambda event: self._save_line(lambda: set_discount_exempt(self.line, bool(event.value))))

    def _show_withheld_text(self) -> None:
        line = self.line
        texts = [line.reference, line.text, "" if self.checked.priced.coupling else line.code]
        if text := ", ".join(filter(None, texts)):
            with ui.row().classes("items-center gap-x-3 gap-y-0"):
                add_note(self.word("for_you", text=text), WARNING)
                add_button(
                    self.word("draft.show_text"), lambda: self._save_line(lambda: approve_text(line)), "flat dense"
                )

    def _show_note_checkbox(self, stored_note: StoredNotice) -> None:
        box = (
            ui.checkbox(self.word("draft.show_note"), value=stored_note.is_shown)
            .props("dense size=xs")
            .classes("text-sm")
        )
        box.props["title"] = self.word.translate(stored_note.notice)
        box.on_value_change(
            lambda event: self._save_line(lambda: set_note_shown(self.line, stored_note, bool(event.value)))
        )

    def show_actions(self) -> None:
        checked = self.checked
        word = self.word
        if checked.cheaper:
            self._show_alternative(checked.cheaper)
        others = [alternative for alternative in checked.alternatives if alternative is not checked.cheaper]

        def toggle() -> None:
            if not container.default_slot.children:  # most are never opened
                with container:
                    for alternative in others:
                        self._show_alternative(alternative)
            container.visible = not container.visible

        with ui.row().classes("gap-x-3 gap-y-0 -ml-1"):
            title = word("quotation.items_one", items=checked.priced.position)
            add_button(word("draft.edit"), lambda: open_editor(self.line, title, self.context), "flat dense")
            add_button(word("draft.remove"), lambda: self._confirm_remove(title), "flat dense")
            if others:
                add_button(word("draft.others", count=len(others)), toggle, "flat dense")
        container = ui.column().classes("others w-full gap-0")
        container.visible = False

    def _confirm_remove(self, title: str) -> None:
        word = self.word
        question = word("draft.ask_remove", item=title, text=self.line.text or self.line.code or "–")
        ask_confirmation([question], word("draft.remove"), word, lambda: self.context.run_action(self._remove))

    async def _remove(self) -> None:
        await self.context.update_draft(lambda draft: remove_line(draft, self.line))

    def _show_alternative(self, alternative: Alternative) -> None:
        word = self.word
        code = alternative.report.order_code
        is_cheaper = alternative is self.checked.cheaper
        price = self._format_amount(alternative.unit_price)
        with ui.element().classes("choice cheaper" if is_cheaper else "choice"):
            with ui.column().classes("gap-0"):
                if is_cheaper:
                    ui.label(word("draft.cheaper")).classes("text-xs font-bold text-green-800")
                ui.label(code).classes("text-sm font-medium")
                add_note(
                    f"{word.translate(alternative.report.coupling.description)}, "
                    f"{word.translate(alternative.report.facts[0])}",
                    DETAIL,
                )
                for caution in alternative.cautions:
                    add_note(word.translate(caution), WARNING)
            ui.label(f"{price} · {format_lead_time(alternative.lead_time_days, word.language)}").classes(
                "text-sm text-right"
            )
            add_button(word("draft.take"), lambda: self._select_code(code), "flat dense")

    async def _select_code(self, code: str) -> None:
        await self._save_line(lambda: edit_line(self.line, {CODE: code}, self.context.catalog))


class _LineCard:
    """Its answer fields are never recreated. The rest is redrawn when the line or its prices change."""

    def __init__(self, line: Line, context: EditContext) -> None:
        self.context = context
        self.fields = LineFields(line, context)
        self._rendered_state: object = None
        with ui.element().classes("line").props("tabindex=-1") as self.body:
            self._description = ui.element().classes("contents")
            with ui.column().classes("for-seller gap-1") as self._answers:
                with ui.element().classes("fields answers w-full mt-1") as self._answer_grid:
                    self._save = add_button(context.word("draft.save"), self.fields.save, "outline")
                    self._save.classes("justify-self-start self-start")
                self.fields.add_alert()
            self._actions = ui.column().classes("for-seller gap-1")

    def show(self, checked: CheckedLine, phrases: Phrases, last_revision: IssuedRevision | None) -> None:
        with self._answer_grid:
            self.fields.show(checked.line, _list_answer_fields(checked))
        if self._answer_grid.default_slot.children[-1] is not self._save:
            self._save.move(self._answer_grid)
        self._answers.visible = bool(self.fields.inputs)
        prices = [(alternative.unit_price, alternative.lead_time_days) for alternative in checked.alternatives]
        state = checked.line, checked.priced.to_dict(), prices, last_revision and last_revision.name
        if state == self._rendered_state:
            return
        self._rendered_state = state
        is_unfinished = checked.priced.total is None or checked.selection_notices
        self.body.classes(replace="line unfinished" if is_unfinished else "line")
        details = _LineDetails(checked, phrases, self.context)
        with self._description.clear():
            details.show_description(last_revision)
        with self._actions.clear():
            details.show_actions()

    def show_removed(self, on_discard: Callable[[], None]) -> None:
        """The line has been removed while its fields hold unsaved input."""
        if self._rendered_state is None:
            return
        self._rendered_state = None
        self.body.classes(replace="line unfinished removed")
        word = self.context.word
        with self._actions.clear():
            add_note(word("draft.line_was_removed"), ERROR).props("role=alert")
            add_button(word("draft.discard"), on_discard, "flat dense")


class LineList:
    """A card with unsaved input stays, even if its line is removed or is on another page."""

    def __init__(self, context: EditContext) -> None:
        self.context = context
        self.summary = ui.column().classes("gap-0")
        self.cards = ui.column().classes("lines w-full gap-0")
        self.pager = ui.pagination(1, 1, direction_links=True, on_change=self._draw_cards).props("max-pages=7")
        title = context.word("draft.add_line")
        add_button(title, lambda: open_editor(Line(), title, context, is_new=True), "outline")
        self.sums = ui.column().classes("w-full gap-1")
        self._cards: dict[str, _LineCard] = {}  # by the line's key

    def show(self, priced: PricedDraft, last_revision: IssuedRevision | None) -> None:
        self.priced = priced
        self.last_revision = last_revision
        self.phrases = Phrases(priced.quotation, self.context.word.language)
        pages = max(1, -(-len(priced.lines) // _PAGE_SIZE))
        self.pager.max = pages
        self.pager.visible = pages > 1
        self.pager.value = min(self.pager.value or 1, pages)
        self._draw_cards()
        with self.summary.clear():
            self._show_summary(priced.lines)
        with self.sums.clear():
            if priced.lines:
                self._show_sums()

    def _show_summary(self, lines: Sequence[CheckedLine]) -> None:
        word = self.context.word
        unfinished = [checked.priced.position for checked in lines if checked.priced.total is None]
        if not lines:
            ui.label(word("draft.no_lines")).classes("outcome")
        elif unfinished:
            ready = len(lines) - len(unfinished)
            text = word("draft.unfinished", count=ready, total=len(lines), items=format_ranges(unfinished))
            ui.label(text).classes("outcome")
        else:
            ui.label(word("draft.finished")).classes("outcome text-green-800")
        if positions := self.priced.unconfirmed_positions:
            add_note(word("draft.unconfirmed", items=format_ranges(positions)), WARNING)
        if self.last_revision:
            issued = {line.key: line for line in self.last_revision.lines}
            changed = [
                checked.priced.position
                for checked in lines
                if _has_price_changed(checked, issued.get(checked.line.key))
            ]
            if changed:
                text = word("draft.prices_since", revision=self.last_revision.name, items=format_ranges(changed))
                add_note(text, WARNING).classes("since")

    def list_unsaved_texts(self) -> list[UnsavedText]:
        return [text for card in self._cards.values() for text in card.fields.list_unsaved_texts()]

    def clear_saved_cards(self) -> None:
        for key in [key for key, card in self._cards.items() if not card.fields.list_unsaved_texts()]:
            self._delete_card(key)

    def _delete_card(self, key: str) -> None:
        self._cards.pop(key).body.delete()

    def _draw_cards(self) -> None:
        first = ((self.pager.value or 1) - 1) * _PAGE_SIZE
        unsaved_keys = {key for key, card in self._cards.items() if card.fields.list_unsaved_texts()}
        lines = {
            checked.line.key: checked
            for index, checked in enumerate(self.priced.lines)
            if first <= index < first + _PAGE_SIZE or checked.line.key in unsaved_keys
        }
        for key in self._cards.keys() - lines.keys():
            if key in unsaved_keys:
                self._cards[key].show_removed(lambda key=key: self._delete_card(key))
            else:
                self._delete_card(key)
        index = 0
        children = self.cards.default_slot.children
        removed_cards = [card.body for key, card in self._cards.items() if key not in lines]
        for key, checked in lines.items():
            if key not in self._cards:
                with self.cards:
                    self._cards[key] = _LineCard(checked.line, self.context)
            card = self._cards[key]
            while children[index] in removed_cards:  # moving a card would take its focus
                index += 1
            if children[index] is not card.body:
                card.body.move(self.cards, index)
            index += 1
            card.show(checked, self.phrases, self.last_revision)

    def _show_sums(self) -> None:
        phrases = self.phrases
        sums = phrases.list_sums()
        with ui.element().classes("sums ml-auto grid grid-cols-[auto_auto] gap-x-8 gap-y-1"):
            for amount_row in sums:
                style = "font-bold text-primary" if amount_row is sums[-1] else ""
                ui.label(amount_row.label).classes(style)
                ui.label(f"{phrases.format_amount(amount_row.amount)} {phrases.quotation.currency}").classes(
                    f"text-right {style}"
                )
        for remark in phrases.list_closing_remarks():
            add_note(remark.text, remark.kind)
