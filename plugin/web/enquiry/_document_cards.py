"""The cards that render and issue a draft's documents, and download those of its revisions."""

from collections.abc import Awaitable, Callable, Iterator, Mapping
from datetime import date
from functools import partial
from typing import NamedTuple
from urllib.parse import urlencode

from nicegui import ui

from ....exports.pages._fonts import split_by_font
from ....exports.quotation._phrases import (
    DESCRIPTION,
    DETAIL,
    WARNING,
    Phrases,
    format_date,
    format_lead_time,
    format_ranges,
)
from ....exports.quotation._rendering import PDF, XLSX, list_terms_warnings
from ....inputs._profile import get_terms
from ....quoting._money import format_amount
from ....quoting.drafts._comparison import RevisionComparison
from ....quoting.drafts._draft import IssuedRevision
from ....quoting.drafts._store import StoredQuotation
from ....text._errors import CouplingError
from ....text._messages import MessageList, make_message
from ....text._notices import Notice
from ...batch._packs import PACK, TABLES
from .._actions import add_download_link
from ._comparison_table import show_comparison
from ._line_cards import show_amounts
from ._page_parts import ERROR, Translator, add_button, add_error_label, add_note, add_notes, ask_confirmation
from ._sessions import PAGE_PATH, UPLOAD, Run, Sessions, View

_LABELS = {PACK: "pack", PDF: "pdf", XLSX: "xlsx", TABLES: "tables"}
_REQUIRED_HEADER_FIELDS = ("customer", "quote_number", "valid_days")
# The page shows these in the lines and fields that they concern.
_SHOWN_ELSEWHERE = ("output.particulars_lacking", "output.no_price")


def make_download_url(name: str, file: str, **query: str) -> str:
    return f"{PAGE_PATH}/{name}/{file}?{urlencode(query)}"


def _show_downloads(name: str, word: Translator, on_click: Callable[[str], object] | None = None, **query: str) -> None:
    """With `on_click`, a click passes the file's name to it instead of following the link."""
    with ui.row().classes("downloads items-center gap-2"):
        for file, key in _LABELS.items():
            link = add_download_link(word(key), partial(on_click, file)) if on_click else ui.button(word(key))
            link.props["href"] = make_download_url(name, file, **query)
            link.props("no-caps download").props({PACK: "unelevated", TABLES: "flat"}.get(file, "outline"))


def _find_missing_glyphs(view: View) -> str:
    """The characters that the PDF would print as boxes."""
    assert view.priced and view.options
    profile = view.options.profile
    texts = [profile.company, profile.address, profile.customer, profile.customer_address, profile.author]
    texts += [profile.quote_number, get_terms(profile, view.options.language), *view.priced.quotation.left_out]
    messages = []
    for entry in view.priced.lines:
        text = entry.priced.text
        texts += [text.reference, text.description]
        messages += [text.replaces, *text.reasons, *text.questions, *text.warnings]
    # Rendering all lines is slow. Their English form quotes the same input, so it shows whether that is needed.
    if _filter_missing_glyphs(messages, str(profile.font)):
        phrases = Phrases(view.priced.quotation, view.options.language)
        texts += phrases.list_questions()
        texts += [remark.text for entry in view.priced.lines for remark in phrases.list_remarks(entry.priced)]
    return _filter_missing_glyphs(texts, str(profile.font))


def _filter_missing_glyphs(texts: list[str], font_path: str) -> str:
    characters = "".join(sorted(character for character in set("".join(texts)) if not character.isspace()))
    return "".join(run for font, run in split_by_font(characters, False, font_path) if font is None)


def _iter_warnings(view: View, profile_terms: list[Notice]) -> Iterator[str]:
    """What the seller should know before the documents go out."""
    assert view.priced and view.options
    profile = view.options.profile
    if positions := view.priced.unconfirmed_positions:
        yield make_message("draft.unconfirmed", items=format_ranges(positions))
    if missing_fields := [
        make_message(f"enquiry.{key}") for key in _REQUIRED_HEADER_FIELDS if not getattr(profile, key)
    ]:
        yield make_message("draft.empty_particulars", fields=MessageList(missing_fields, "; "))
    if not (profile.company and view.priced.quotation.currency):
        yield make_message("draft.no_sender")
    try:
        if characters := _find_missing_glyphs(view):
            yield make_message("draft.no_glyphs", characters=characters[:40])
    except CouplingError as error:
        yield error.notice
    yield from profile_terms
    for warning in view.priced.quotation.warnings:
        if not (isinstance(warning, Notice) and warning.key in _SHOWN_ELSEWHERE):
            yield warning


def list_warnings(view: View, sessions: Sessions, word: Translator) -> list[str]:
    """It reads the fonts and all lines, so call it from a thread."""
    if not (view.priced and view.options):
        return []
    profile = sessions.workers.profile
    language = view.options.language
    other_terms = []
    if view.options.profile.terms == get_terms(profile, language):  # the seller has not replaced them
        other_terms = list_terms_warnings(profile, language)
    return [sessions.strip_server_paths(word.translate(text)) for text in _iter_warnings(view, other_terms)]


class DocumentActions(NamedTuple):
    """Each queues an action of the page."""

    make: Callable[[], Awaitable[None]]
    stop: Callable[[], Awaitable[None]]
    ask_to_issue: Callable[[], Awaitable[None]]
    issue: Callable[[View], Awaitable[None]]  # with the view that the seller agreed to
    download: Callable[[Run, str], Awaitable[None]]


class DocumentCard:
    def __init__(self, sessions: Sessions, word: Translator, actions: DocumentActions) -> None:
        self.sessions = sessions
        self.word = word
        self.actions = actions
        self.warnings = ui.column().classes("cautions gap-1")
        with ui.row().classes("gap-2"):
            self.buttons = [add_button(word("make"), actions.make, "unelevated")]
            if sessions.is_shared:
                self.buttons.append(add_button(word("draft.issue"), actions.ask_to_issue, "outline"))
        self.alert = add_error_label("document-objection")
        self.result = ui.column().classes("w-full gap-2")
        self.view: View | None = None
        self._warning_texts: list[str] = []
        self._rendered_state: tuple[str, bool] | None = None

    def show(self, view: View, warnings: list[str]) -> None:
        self.view = view
        if warnings != self._warning_texts:
            self._warning_texts = warnings
            with self.warnings.clear():
                add_notes(warnings, WARNING, self.word)

    def confirm_issue(self, view: View) -> None:
        assert view.priced
        word = self.word
        quotation = view.priced.quotation
        total = f"{format_amount(quotation.total, word.language)} {quotation.currency}".strip()
        texts = [
            word("draft.ask_issue", revision=view.stored.revision),
            f"{view.stored.draft.title}  ·  {word('quotation.grand_total')}: {total}",
        ]
        if not quotation.complete:
            texts.append(word("draft.is_incomplete"))
        texts += self._warning_texts[:3]
        ask_confirmation(texts, word("draft.issue"), word, lambda: self.actions.issue(view))

    def show_run(self, run: Run | None) -> None:
        is_running = bool(run and run.is_running)
        has_lines = bool(self.view and self.view.priced and self.view.priced.lines)
        for entry in self.buttons:
            entry.enabled = has_lines and not is_running
        state = run and (run.token, is_running)
        if state != self._rendered_state:
            self._rendered_state = state
            with self.result.clear():
                if run:
                    self._draw_run(run, is_running)
        if run and is_running:
            stage, done, total = run.progress
            self.stage.text = self.word(f"stage_{stage}", done=done, total=total)
            self.bar.value = done / total if total else 0

    def _draw_run(self, run: Run, is_running: bool) -> None:
        word = self.word
        if is_running:
            self.stage = ui.label().classes("stage").props("role=status")
            self.bar = ui.linear_progress(0, show_value=False, size="10px").props("rounded instant-feedback")
            add_button(word("stop"), self.actions.stop)
        elif run.is_done:
            add_notes([word.translate(failure) for failure in run.failures], ERROR, word)
            if run.failures:
                add_note(word("draft.try_again"), DETAIL)
            _show_downloads(run.view.stored.name, word, partial(self.actions.download, run), made=run.token)
        else:
            add_note(self.sessions.strip_server_paths(word.translate(run.error)), ERROR)


def show_upload_link(stored: StoredQuotation, word: Translator) -> None:
    if reading := stored.draft.reading:
        label = word("draft.pasted") if reading.is_pasted else reading.name
        link = ui.link(word("draft.upload", name=label), make_download_url(stored.name, UPLOAD))
        link.props("download").classes("upload text-sm text-primary").style("overflow-wrap: anywhere")


def show_revisions(stored: StoredQuotation, comparisons: Mapping[str, RevisionComparison], word: Translator) -> None:
    for issued in reversed(stored.issued):
        total = f"{format_amount(issued.total, word.language)} {issued.currency}".strip()
        label = word("quotation.grand_total" if issued.is_complete else "quotation.grand_total_incomplete")
        day = format_date(date.fromisoformat(issued.day), word.language)
        with ui.column().classes("revision w-full gap-1"):
            ui.label(word("draft.issued_on", revision=issued.name, day=day, label=label, total=total))
            _show_downloads(stored.name, word, revision=issued.name)
            if issued.name in comparisons:
                show_comparison(comparisons[issued.name], word, is_open=False)


def show_issued_lines(issued: IssuedRevision, word: Translator) -> None:
    language = word.language
    with ui.column().classes("lines w-full gap-0"):
        for position, line in enumerate(issued.lines, 1):
            with ui.element().classes("line"):
                with ui.element().classes("position"):
                    ui.label(str(position)).classes("font-bold")
                    if line.reference:
                        ui.label(word("draft.reference", reference=line.reference[:40])).classes("text-xs")
                with ui.column().classes("what gap-0"):
                    if line.order_code or line.total is None:
                        ui.label(line.order_code or word("draft.not_offered")).classes("font-bold")
                    add_note(line.text, DESCRIPTION)
                amounts = {"quantity": line.quantity, "unit_price": line.unit_price, "total": line.total}
                cells = {
                    key: "–" if entry is None else format_amount(entry, language) for key, entry in amounts.items()
                }
                has_lead_time = line.order_code or line.lead_time_days is not None
                cells["lead_time"] = format_lead_time(line.lead_time_days, language) if has_lead_time else "–"
                show_amounts(cells, word)
