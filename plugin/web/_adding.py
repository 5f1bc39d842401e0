"""Putting a coupling from another page into a quotation."""

from collections.abc import Mapping
from typing import NamedTuple

from fastapi import Request
from msgspec.structs import replace

from ...quoting.drafts._checked_lines import make_default_header
from ...quoting.drafts._draft import CODE, Draft, Line
from ...quoting.drafts._editing import ConflictError, edit_line, save_line
from ...quoting.drafts._store import QuotationSummary
from ...text._notices import Notice
from ..batch._packs import make_draft_options
from .enquiry._enquiry_routes import SESSIONS, VISITOR
from .enquiry._sessions import Sessions


class NewLine(NamedTuple):
    key: str  # a draft takes each key once, so a repeated request adds nothing
    code: str
    duty_values: Mapping[str, str]  # the line is checked against them
    quantity: int


class DraftTargets:
    """The drafts to which a browser can add lines. Its methods use the store, so call them from a thread."""

    def __init__(self, request: Request, language: str) -> None:
        self._sessions: Sessions = request.scope[SESSIONS]
        self._visitor: str = request.scope[VISITOR]
        self._language = language

    def list_drafts(self) -> list[QuotationSummary]:
        summaries = self._sessions.store.search(self._sessions.get_owner(self._visitor))
        return [summary for summary in summaries if not summary.is_issued]

    def _filter_header_fields(self, header_fields: Mapping[str, str]) -> dict[str, str]:
        """A store gives the numbers itself."""
        return {
            key: text for key, text in header_fields.items() if key != "quote_number" or not self._sessions.is_shared
        }

    def find_default(self, header_fields: Mapping[str, str]) -> QuotationSummary | None:
        """The draft that this browser last started or added to, unless it names another customer or number."""
        name = self._sessions.store.get_current(self._visitor)
        summary = next((summary for summary in self.list_drafts() if summary.name == name), None)
        if summary is None:
            return None
        stored_values = {"customer": summary.customer, "quote_number": summary.number}
        for key, text in ({"customer": ""} | self._filter_header_fields(header_fields)).items():
            if stored_values[key].strip().casefold() not in ("", text.casefold()):
                return None
        return summary

    def add_line(self, request: NewLine, header_fields: Mapping[str, str], target: QuotationSummary | None) -> str:
        """Add to `target` as the page showed it, or to a new draft. Returns the draft's name.

        `header_fields` fill only the draft's empty fields. Raises `ConflictError` if `target` is out of date.
        """
        sessions = self._sessions
        raw_values = {CODE: request.code, "quantity": str(request.quantity)}
        line = edit_line(Line(key=request.key, duty=dict(request.duty_values)), raw_values, sessions.workers.catalog)
        provided = self._filter_header_fields(header_fields)
        profile = sessions.workers.profile
        make_draft_options(make_default_header(profile, self._language) | provided, profile, "")  # validates the values

        def append_line(draft: Draft) -> Draft:
            if target and draft.header_fields["customer"] != target.customer:
                raise ConflictError(Notice("web.target_has_changed"))
            missing = {key: text for key, text in provided.items() if not draft.header_fields[key]}
            return replace(save_line(draft, None, line), header_fields=draft.header_fields | missing)

        name = target.name if target else sessions.create(self._visitor, self._language)
        if not sessions.find(self._visitor, name):
            raise ConflictError(Notice("draft.is_deleted"))
        sessions.store.update_draft(name, append_line)
        sessions.store.set_current(self._visitor, name)
        return name
