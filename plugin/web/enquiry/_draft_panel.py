"""One quotation on the page. It polls the store, so all open pages show the same state."""

import asyncio
import secrets
from collections.abc import Awaitable, Callable, Mapping, Sequence
from typing import NamedTuple

from msgspec.structs import replace
from nicegui import ui

from ....exports.quotation._phrases import DETAIL, WARNING
from ....quoting.drafts._comparison import RevisionComparison, compare_history
from ....quoting.drafts._draft import Draft, Line, Reading, ReadOptions
from ....quoting.drafts._editing import ConflictError
from ....quoting.drafts._merging import merge_reading
from ....quoting.drafts._store import DamagedDraftError, StoredQuotation
from ....text._errors import CouplingError
from ....text._notices import Notice
from .._actions import ActionQueue, UnsavedText, show_warning
from .._widgets import add_card, add_heading
from ._comparison_table import show_comparison
from ._document_cards import (
    DocumentActions,
    DocumentCard,
    list_warnings,
    make_download_url,
    show_issued_lines,
    show_revisions,
    show_upload_link,
)
from ._header_form import HeaderForm
from ._line_cards import LineList
from ._line_editor import EditContext
from ._page_parts import ERROR, Translator, UnsavedCard, add_button, add_error_label, add_note, ask_confirmation
from ._reading_card import ReadingCard
from ._sessions import Run, Session, Sessions, View, make_draft_url

_POLL_INTERVAL = 0.3  # seconds


class _Snapshot(NamedTuple):
    view: View
    warnings: list[str] | None  # None if `view` is unchanged
    run: Run | None
    comparisons: Mapping[str, RevisionComparison] = {}


class DraftPanel:
    """The draft's inputs are created once. While it is issued or deleted they are hidden, and keep their text."""

    def __init__(self, sessions: Sessions, visitor: str, name: str, word: Translator, actions: ActionQueue) -> None:
        self.sessions = sessions
        self.store = sessions.store
        self.visitor = visitor
        self.name = name
        self.word = word
        self.actions = actions
        self.context = EditContext(word, sessions.workers.catalog, self.run_action, self._update_draft, self._load_line)
        self.view: View | None = None
        self._has_inputs = False
        self._shown_comparison: RevisionComparison | None = None
        self._copy_name = secrets.token_urlsafe(16)  # fixed, so that a double click makes one copy
        self._pending_choices: ReadOptions | None = None
        self._issuing_run: Run | None = None  # started by this page, which must report its failure
        self.store_error = add_error_label("store-problem")
        self.discard_button = add_button(word("draft.delete"), self._confirm_delete_damaged, "outline")
        self.discard_button.visible = False
        self.unsaved_card = UnsavedCard(word)
        self.heading_part = ui.column().classes("w-full")
        with self.heading_part:
            ui.spinner(size="lg").classes("mx-auto")
        self.draft_part = ui.column().classes("w-full")
        self.timer = ui.timer(_POLL_INTERVAL, self._poll)

    async def run_action(self, action: Callable[[], Awaitable[object]]) -> None:
        """Queue `action`, show its `CouplingError`, and refresh. In it, `self.view` includes all earlier actions."""

        async def run_and_refresh() -> None:
            try:
                await action()
            except CouplingError as error:
                show_warning(self.word.translate(error.notice))
            await self._refresh()

        await self.actions.run(run_and_refresh)

    def _get_session(self) -> Session:
        """This resets the idle timeout, which polling alone does not."""
        session = self.sessions.find(self.visitor, self.name)
        if session is None:
            raise ConflictError(Notice("draft.is_deleted"))
        return session

    async def _load_line(self, key: str) -> Line | None:
        return (await asyncio.to_thread(self.store.get, self.name)).draft.find_line(key)

    async def _update_draft(self, update: Callable[[Draft], Draft]) -> None:
        await asyncio.to_thread(lambda: self.store.update_draft(self._get_session().name, update))

    def _load_snapshot(self) -> _Snapshot:
        run = self.sessions.get_run(self.name)
        if self.view and self.view.input_version == self.sessions.get_input_version(self.name):
            return _Snapshot(self.view, None, run)
        view = self.sessions.load_view(self._get_session())
        run = run if run and run.view.input_version == view.input_version else None
        comparisons = compare_history(view.history, self.word.language)
        return _Snapshot(view, list_warnings(view, self.sessions, self.word), run, comparisons)

    async def _poll(self) -> None:
        if self.timer.client.has_socket_connection:
            await self.actions.run(self._refresh)

    async def _refresh(self) -> None:
        # Read before the snapshot, which then includes the revision if the run has stored it.
        has_issuing_ended = self._issuing_run is not None and not self._issuing_run.is_running
        try:
            view, warnings, run, comparisons = await asyncio.to_thread(self._load_snapshot)
        except ConflictError as error:
            return self._show_deleted(error.notice)
        except CouplingError as error:
            self.store_error.text = self.word.translate(error.notice)
            self.discard_button.visible = isinstance(error, DamagedDraftError)
            if self.view is None:
                self.heading_part.clear()  # its spinner
            return
        if self.timer.client.is_deleted:
            return
        self.store_error.text = ""
        self.discard_button.visible = False
        if warnings is not None:
            self._show(view, warnings, comparisons)
        self._show_unsaved_texts(is_editable=not view.stored.is_issued)
        if not view.stored.is_issued:
            self.documents.show_run(run)
        if has_issuing_ended:
            self._report_issuing(view.stored)

    def _report_issuing(self, stored: StoredQuotation) -> None:
        run, self._issuing_run = self._issuing_run, None
        if run and run.view.stored.revision not in [issued.name for issued in stored.issued]:
            reason = run.error or Notice("draft.has_failures" if run.failures else "draft.has_changed")
            self._show_document_error(Notice("draft.not_issued", reason=reason))

    def _show_document_error(self, notice: Notice) -> None:
        self.documents.alert.text = self.sessions.strip_server_paths(self.word.translate(notice))

    def _show_unsaved_texts(self, is_editable: bool) -> None:
        texts = []
        if self._has_inputs and not is_editable:
            texts = [*self.lines.list_unsaved_texts(), *self.header_form.list_unsaved_texts()]
        self.unsaved_card.show(texts)

    async def drop_saved_texts(self, texts: Sequence[UnsavedText]) -> list[UnsavedText]:
        await self.actions.run(self._refresh)
        header_fields = self.view.stored.draft.header_fields if self.view else {}
        return [entry for entry in texts if header_fields.get(entry.field_id) != entry.text]

    def _show_deleted(self, notice: Notice) -> None:
        self.timer.deactivate()
        self.draft_part.visible = False
        with self.heading_part.clear(), add_card():
            add_note(self.word.translate(notice), ERROR).props("role=alert")
        self._show_unsaved_texts(is_editable=False)

    def _show(self, view: View, warnings: list[str], comparisons: Mapping[str, RevisionComparison]) -> None:
        stored = view.stored
        before = self.view.stored if self.view else None
        self.view = view
        if before is None or (before.revision, before.is_issued) != (stored.revision, stored.is_issued):
            with self.heading_part.clear():
                self._build_heading(stored, comparisons)
            if self._has_inputs:
                self.documents.alert.text = ""
        self.title.text = stored.draft.title
        self.draft_part.visible = not stored.is_issued
        if stored.is_issued:
            if self._has_inputs:
                self.lines.clear_saved_cards()
                self.documents.show_run(None)
            return
        if not self._has_inputs:
            self._has_inputs = True
            with self.draft_part:
                self._build_draft(stored)
        elif before and (before.is_issued or before.draft.reading != stored.draft.reading):
            self._show_reading(stored.draft.reading, is_open=not before.is_issued)
        self.header_form.show(stored.draft.header_fields)
        self.price_problem.text = self.sessions.strip_server_paths(self.word.translate(view.error))
        self.priced_part.visible = view.priced is not None
        if view.priced:
            self.lines.show(view.priced, stored.issued[-1] if stored.issued else None)
        self.documents.show(view, warnings)
        self._show_comparison(comparisons.get(stored.revision))

    def _show_comparison(self, comparison: RevisionComparison | None) -> None:
        self.comparison_card.visible = comparison is not None
        if comparison and comparison != self._shown_comparison:
            self._shown_comparison = comparison
            with self.comparison_card.clear():
                show_comparison(comparison, self.word, is_open=True)

    def _build_heading(self, stored: StoredQuotation, comparisons: Mapping[str, RevisionComparison]) -> None:
        word = self.word
        with ui.row().classes("w-full items-center gap-x-3 gap-y-1"):
            self.title = ui.label().classes("title text-lg font-medium").style("overflow-wrap: anywhere")
            ui.label(self._format_state(stored)).classes("state grow text-slate-600")
            if self.sessions.is_shared:
                add_button(word("draft.copy"), lambda: self.run_action(self._copy))
            if stored.is_issued:
                start = word("draft.revise", revision=stored.next_revision)
                add_button(start, lambda: self.run_action(lambda: self._revise(stored)), "unelevated")
            else:
                add_button(word("draft.delete"), lambda: self.run_action(self._confirm_delete))
        show_upload_link(stored, word)
        if stored.issued:
            with add_card(word("draft.revisions")):
                show_revisions(stored, comparisons, word)
        if stored.is_issued:
            with add_card(word("draft.lines_of", revision=stored.revision)):
                show_issued_lines(stored.issued[-1], word)

    def _format_state(self, stored: StoredQuotation) -> str:
        if not stored.revision:
            return self.word("draft.state_private")
        return self.word("draft.state_issued" if stored.is_issued else "draft.state_draft", revision=stored.revision)

    def _build_draft(self, stored: StoredQuotation) -> None:
        word = self.word
        sessions = self.sessions
        reading = stored.draft.reading
        self.reading_card = add_card()
        has_unused_columns = bool(reading and not all(column.key for column in reading.columns))
        has_questions = bool(reading and reading.questions)
        is_fresh = stored.version == 1
        self._show_reading(reading, is_open=is_fresh and has_unused_columns and not has_questions)
        with add_card(word("step_lines")):
            if sessions.prices is None:
                add_note(word("no_prices"), WARNING)
            self.price_problem = add_error_label("price-problem")
            with ui.column().classes("w-full gap-2") as self.priced_part:
                self.lines = LineList(self.context)
        with add_card(word("step_make")):
            profile = sessions.workers.profile
            self.header_form = HeaderForm(stored.draft.header_fields, profile, self.context, sessions.is_shared)
            # On blur, since a name that is half typed may be another customer's.
            self.header_form.fields["customer"].element.on("blur", self._confirm_units_of_customer, args=[])
        self.comparison_card = add_card()
        with add_card(word("step_take")):
            actions = DocumentActions(self._make, self._stop, self._ask_to_issue, self._issue, self._download)
            self.documents = DocumentCard(sessions, word, actions)

    def _show_reading(self, reading: Reading | None, is_open: bool) -> None:
        self.reading_card.visible = reading is not None
        if reading is None:
            return
        with self.reading_card.clear():
            add_heading(self.word("step_check"))
            ReadingCard(reading, self.word, self._read_again, is_open)
            if reading.error:
                add_note(self.word("draft.lines_stay"), DETAIL)

    async def _read_again(self, choices: ReadOptions) -> None:
        """The file is read outside the queue, so that the page stays usable meanwhile."""
        expected = self.view and self.view.stored.draft.reading
        assert expected
        self._pending_choices = choices
        try:
            upload = await asyncio.to_thread(self.store.get_upload, self.name)
            reading, lines = await self.sessions.read_again(expected, choices, upload, self.name)
        except CouplingError as error:
            with self.draft_part:
                return show_warning(self.word.translate(error.notice))
        if self._pending_choices is not choices:  # a later correction is being read
            return

        async def merge() -> None:
            if reading.error or reading == expected:
                self._show_reading(reading, is_open=True)
            if reading.error:
                return
            catalog = self.context.catalog
            await self._update_draft(lambda draft: merge_reading(draft, expected, reading, lines, catalog))

        await self.run_action(merge)

    async def _confirm_units_of_customer(self) -> None:
        """Apply the proposed units once the customer is the one for whom they were chosen."""
        await self.actions.run(self._refresh)  # waits for the save of the field
        draft = self.view and self.view.stored.draft
        if not (draft and draft.reading and draft.reading.unconfirmed_columns):
            return
        choices = draft.reading.choices
        customer = str(draft.header_fields["customer"]).strip()
        if customer and customer.casefold() == choices.proposed_customer.casefold():
            units = {
                column.heading: choices.proposed_units[column.heading] for column in draft.reading.unconfirmed_columns
            }
            await self._read_again(replace(choices, columns=choices.columns | units, proposed_units={}))

    async def _run_document_action(self, action: Callable[[Session, View], Awaitable[object]]) -> None:
        """`action` runs only if the header fields show what is stored. Its error appears beside the buttons."""

        async def run() -> None:
            self.documents.alert.text = ""
            try:
                if not self.header_form.is_saved:
                    raise ConflictError(Notice("draft.mend_particulars"))
                if self.view and self.view.priced:
                    await action(await asyncio.to_thread(self._get_session), self.view)
            except CouplingError as error:
                self._show_document_error(error.notice)

        await self.run_action(run)

    async def _make(self) -> None:
        await self._run_document_action(lambda session, view: asyncio.to_thread(self.sessions.start, session, view))

    async def _stop(self) -> None:
        self._issuing_run = None
        await self.run_action(lambda: asyncio.to_thread(lambda: self._get_session().stop()))

    async def _ask_to_issue(self) -> None:
        async def ask(_session: Session, view: View) -> None:
            if texts := self.lines.list_unsaved_texts():
                raise ConflictError(Notice("draft.line_is_unsaved", label=texts[0].label, text=texts[0].text))
            self.documents.confirm_issue(view)

        await self._run_document_action(ask)

    async def _issue(self, confirmed_view: View) -> None:
        async def issue(session: Session, _view: View) -> None:
            try:
                await asyncio.to_thread(self.sessions.issue, session, confirmed_view)
            except CouplingError as error:
                raise ConflictError(Notice("draft.not_issued", reason=error.notice)) from None
            self._issuing_run = session.run

        await self._run_document_action(issue)

    async def _download(self, run: Run, file: str) -> None:
        async def download(_session: Session, _view: View) -> None:
            if await asyncio.to_thread(self.sessions.get_run, self.name) is not run:
                raise ConflictError(Notice("draft.files_are_stale"))
            ui.download.from_url(make_download_url(self.name, file, made=run.token))

        await self._run_document_action(download)

    async def _revise(self, shown: StoredQuotation) -> None:
        if self.view and self.view.stored.is_issued:  # otherwise an earlier click has opened the revision
            await asyncio.to_thread(self.store.revise, self.name, shown.version)

    async def _copy(self) -> None:
        assert self.view
        if not self.view.stored.is_issued and not self.header_form.is_saved:
            raise ConflictError(Notice("draft.mend_particulars"))
        await asyncio.to_thread(self.sessions.copy, self.view.stored, self._copy_name)
        ui.navigate.to(make_draft_url(self._copy_name, self.word.language))

    def _confirm_delete_damaged(self) -> None:
        async def delete() -> None:
            await asyncio.to_thread(self.sessions.delete, self.name)

        word = self.word
        ask_confirmation(
            [word("draft.ask_delete_damaged")], word("draft.delete"), word, lambda: self.run_action(delete)
        )

    async def _confirm_delete(self) -> None:
        assert self.view
        stored = self.view.stored
        word = self.word
        question = word("draft.ask_discard" if stored.issued else "draft.ask_delete", revision=stored.revision)
        ask_confirmation([question], word("draft.delete"), word, lambda: self.run_action(lambda: self._delete(stored)))

    async def _delete(self, shown: StoredQuotation) -> None:
        await asyncio.to_thread(self.sessions.delete, self.name, shown.version)
        if not shown.issued:
            ui.navigate.to(make_draft_url("", self.word.language))
