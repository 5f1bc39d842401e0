"""The page for enquiries. It starts a quotation, and shows either that or the list of all that are kept."""

import asyncio
from datetime import datetime
from pathlib import Path

from fastapi import Request
from nicegui import events, ui

from ....exports._colours import BRAND, BRAND_TINT
from ....exports.quotation._phrases import DETAIL, format_date
from ....quoting.drafts._draft import MAX_LINES, Reading, ReadOptions
from ....quoting.drafts._enquiry_reading import ReadResult
from ....quoting.drafts._store import MAX_SEARCH_RESULTS, QuotationSummary
from ....text._errors import CouplingError
from .._actions import ActionQueue, UnsavedText
from .._guard import MAX_UPLOAD
from .._widgets import add_card, add_heading, add_language_buttons, get_page_language
from ._draft_panel import DraftPanel
from ._page_parts import FIELD_PROPS, Translator, UnsavedCard, add_button, add_error_label, add_note
from ._reading_card import ReadingCard
from ._sessions import IDLE_TIMEOUT_MINUTES, Sessions, make_draft_url

_STYLE = Path(__file__).with_name("enquiry.css")
_MAX_PASTE_LENGTH = 15_000  # characters; even at four bytes each, they fit into one message to the server
_MAX_UPLOAD_MB = MAX_UPLOAD // 10**6


class EnquiryPage:
    def __init__(self, request: Request, sessions: Sessions, visitor: str) -> None:
        self.sessions = sessions
        self.visitor = visitor
        self.word = Translator(
            get_page_language(request.query_params.get("lang"), request.headers.get("accept-language", ""))
        )
        self.name = request.query_params.get("desk", "")
        self.actions = ActionQueue(self.word.language, self._show_recovered_texts)
        self.panel: DraftPanel | None = None
        self._has_created_draft = False  # the browser is then on its way to it, so a further click creates none

    async def build(self) -> None:
        error_text = ""
        summaries = []
        try:
            if self.name and not await asyncio.to_thread(self.sessions.find, self.visitor, self.name):
                self.name = ""
                key = "draft.is_deleted" if self.sessions.is_shared else "gone"
                error_text = self.word(key, minutes=IDLE_TIMEOUT_MINUTES)
            if not self.name:
                summaries = await self._search("")
        except CouplingError as error:
            error_text = self.word.translate(error.notice)
        ui.add_css(_STYLE.read_text("utf-8"))
        ui.add_css(f".drop .q-uploader__header {{ background: {BRAND_TINT}; color: {BRAND}; }}")
        ui.colors(primary=BRAND)
        with ui.column().classes("mx-auto w-full max-w-5xl"):
            self._show_header()
            self._show_start_card()
            self.unread_card = add_card()
            self.unread_card.visible = False
            self.recovered_card = UnsavedCard(self.word)
            if self.name:
                self.panel = DraftPanel(self.sessions, self.visitor, self.name, self.word, self.actions)
            elif summaries:
                self._show_quotation_list(summaries)
            ui.label(self.word("web.independent")).classes("mx-auto text-xs text-slate-500")
        self.error_label.text = error_text

    async def _show_recovered_texts(self, texts: list[UnsavedText]) -> None:
        texts = [entry for entry in texts if entry.text and entry.field_id != "search"]
        self.recovered_card.show(await self.panel.drop_saved_texts(texts) if self.panel else texts)

    def _show_header(self) -> None:
        current_language = self.word.language
        with ui.row().classes("w-full items-baseline gap-y-0"):
            ui.link("couplingcad", f"/?lang={current_language}").classes("text-xl font-bold text-primary no-underline")
            ui.label(self.word("tagline")).classes("tagline text-slate-500")
            ui.space()
            if self.name:
                ui.link(self.word("draft.all"), make_draft_url("", current_language)).classes("text-primary")
            with ui.row().classes("gap-1 no-wrap"):
                add_language_buttons(current_language, lambda language: make_draft_url(self.name, language))

    def _show_start_card(self) -> None:
        word = self.word
        with add_card(word("draft.step_another" if self.name else "step_send")):
            self.upload = ui.upload(
                label=word("drop"),
                auto_upload=True,
                max_file_size=MAX_UPLOAD,
                on_upload=self._handle_upload,
                on_rejected=lambda: self._show_error(word("too_large", megabytes=_MAX_UPLOAD_MB)),
            )
            self.upload.props("flat").classes("drop w-full")
            self.upload.on("failed", lambda: self._show_error(word("not_sent")), args=[])
            if not self.name:
                retention_text = word(
                    "draft.kept_shared" if self.sessions.is_shared else "kept", minutes=IDLE_TIMEOUT_MINUTES
                )
                add_note(f"{word('limits', megabytes=_MAX_UPLOAD_MB, lines=MAX_LINES)} {retention_text}", DETAIL)
                self._show_paste_box()
            with ui.row().classes("items-center") as self.busy:
                ui.spinner()
                ui.label(word("reading"))
            self.busy.visible = False
            self.error_label = add_error_label("complaint")

    def _show_paste_box(self) -> None:
        word = self.word
        box = ui.textarea(word("draft.paste")).props(f"{FIELD_PROPS} rows=3 for=paste").classes("w-full")
        # One character more than is allowed, so that a text which the browser cut short is noticed.
        box.props["maxlength"] = _MAX_PASTE_LENGTH + 1
        box.props["placeholder"] = "4 x GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
        with ui.row().classes("gap-2"):
            add_button(word("draft.read_pasted"), lambda: self._handle_paste(box.value or ""), "unelevated")
            add_button(word("draft.start_empty"), lambda: self._create(), "outline")

    def _show_error(self, text: str) -> None:
        self.error_label.text = text
        self.upload.reset()

    async def _handle_upload(self, event: events.UploadEventArguments) -> None:
        if event.file.size() > MAX_UPLOAD:
            return self._show_error(self.word("too_large", megabytes=_MAX_UPLOAD_MB))
        if not event.file.size():
            return self._show_error(self.word("empty"))
        await self._read(event.file.name, await event.file.read(), is_pasted=False)

    async def _handle_paste(self, text: str) -> None:
        if not text.strip():
            return self._show_error(self.word("draft.nothing_pasted"))
        if len(text.encode("utf-16-le", "replace")) // 2 > _MAX_PASTE_LENGTH:  # as the browser counts
            return self._show_error(self.word("draft.paste_too_long", most=_MAX_PASTE_LENGTH))
        await self._read("pasted.csv", text.strip("\r\n").encode(errors="replace"), is_pasted=True)

    async def _read(self, name: str, data: bytes, is_pasted: bool) -> None:
        if self.busy.visible:  # a second click
            return
        self._show_error("")
        self.unread_card.visible = False
        self.busy.visible = True
        try:
            read = await self.sessions.read_first(name, data, is_pasted)
        except CouplingError as error:
            return self._show_error(self.word.translate(error.notice))
        finally:
            self.busy.visible = False
        await self._handle_read_result(read, data)

    async def _handle_read_result(self, read: ReadResult, data: bytes) -> None:
        """Only a file that can be read becomes a draft. The one that is open stays as it is."""
        if not read.reading.error:
            return await self._create(read, data)

        async def read_again(choices: ReadOptions) -> None:
            try:
                await self._handle_read_result(await self.sessions.read_again(read.reading, choices, data), data)
            except CouplingError as error:
                self._show_error(self.word.translate(error.notice))

        self.unread_card.visible = True
        with self.unread_card.clear():
            add_heading(self.word("step_check"))
            ReadingCard(read.reading, self.word, read_again, is_open=True)

    async def _create(self, read: ReadResult | None = None, data: bytes | None = None) -> None:
        language = self.word.language
        reading: Reading | None = read.reading if read else None
        lines = read.lines if read else ()

        async def create() -> None:
            if self._has_created_draft:
                return
            try:
                name = await asyncio.to_thread(self.sessions.create, self.visitor, language, lines, reading, data)
            except CouplingError as error:
                return self._show_error(self.word.translate(error.notice))
            self._has_created_draft = True
            ui.navigate.to(make_draft_url(name, language))

        await self.actions.run(create)

    async def _search(self, words: str) -> list[QuotationSummary]:
        return await asyncio.to_thread(self.sessions.store.search, self.sessions.get_owner(self.visitor), words)

    def _show_quotation_list(self, summaries: list[QuotationSummary]) -> None:
        word = self.word

        def show(matches: list[QuotationSummary]) -> None:
            with entries.clear():
                for summary in matches:
                    self._show_list_entry(summary)
                if not matches:
                    add_note(word("draft.none_found"), DETAIL)
                elif len(matches) == MAX_SEARCH_RESULTS:
                    add_note(word("draft.only_latest", count=MAX_SEARCH_RESULTS), DETAIL)

        async def search() -> None:
            try:
                show(await self._search(box.value or ""))
            except CouplingError as error:
                self._show_error(word.translate(error.notice))

        with add_card(word("draft.all")):
            box = ui.input(word("draft.search"), on_change=lambda: self.actions.run(search))
            box.props(f"{FIELD_PROPS} clearable for=search debounce=200 maxlength=200").classes("w-full")
            entries = ui.column().classes("kept w-full gap-0")
        show(summaries)

    def _show_list_entry(self, summary: QuotationSummary) -> None:
        word = self.word
        state = word("draft.state_private")
        if summary.revision:
            state = word("draft.state_issued" if summary.is_issued else "draft.state_draft", revision=summary.revision)
        with ui.link(target=make_draft_url(summary.name, word.language)).classes("entry"):
            ui.label(summary.number or word("draft.no_number")).classes("font-medium text-primary")
            with ui.column().classes("gap-0"):
                ui.label(summary.customer or "–")
                if summary.earlier_customers:
                    add_note(word("draft.issued_to", customers="; ".join(summary.earlier_customers)), DETAIL)
            ui.label(state).classes("text-slate-600")
            ui.label(format_date(datetime.fromisoformat(summary.changed).date(), word.language)).classes(
                "text-slate-600"
            )
