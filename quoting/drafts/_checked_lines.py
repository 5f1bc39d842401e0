"""Evaluation and pricing of a draft's lines, by the same functions as in a batch."""

import threading
from bisect import bisect
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import msgspec

from ...catalogs._catalog import Catalog
from ...engine._duty import Duty
from ...engine._report import Report
from ...engine._selection import select
from ...engine.replacement._competitor_codes import has_competitor_name
from ...inputs._profile import Profile, get_terms
from ...inputs.enquiry.rows._rows import LineRequest
from ...inputs.prices._price_list import PriceList
from ...text._errors import InputError
from ...text._messages import list_languages
from ...text._notices import Audience, Location, Notice
from .._alternatives import Alternative, find_cheaper, list_other_candidates, price_alternatives
from .._evaluation import QUANTITY, LineResult, Status, evaluate_line
from .._pricing import PricedLine, Pricer, Quotation, count_pieces, make_quotation
from ._draft import Draft, IssuedLine, IssuedRevision, Line

PROFILE_KEYS = ("customer", "customer_address", "quote_number", "author", "discount", "tax", "valid_days")


def get_terms_key(language: str) -> str:
    return f"terms_{language}"


def make_default_header(profile: Profile, language: str) -> dict[str, str | bool]:
    """The header fields of a new draft. None of them comes from an earlier draft."""
    header: dict[str, str | bool] = {"language": language, "drawings": True, "inches": profile.inches}
    for key in PROFILE_KEYS:
        value = getattr(profile, key)
        header[key] = "" if value is None else str(value)
    return header | {get_terms_key(code): get_terms(profile, code) for code in list_languages()}


class CheckedLine(NamedTuple):
    """A stored line with its priced result, and what only the seller sees."""

    line: Line
    priced: PricedLine
    problems: Sequence[Notice] = ()  # `place.key` is the field that answers each
    candidates: Sequence[Report] = ()  # the other couplings that pass its duty
    alternatives: Sequence[Alternative] = ()  # the candidates with their prices
    cheaper: Alternative | None = None

    @property
    def selection_notices(self) -> list[Notice]:
        """Why the seller must confirm the line's coupling. Empty if it is the one that they last saw."""
        line = self.line
        notices = []
        if line.has_new_defaults:
            notices.append(Notice("draft.checked_again" if line.code else "draft.selected_again"))
        if line.selected_code is not None and line.selected_code != self.priced.offered_code:
            notices.append(
                Notice("draft.code_changed" if line.selected_code else "draft.now_offered", code=line.selected_code)
            )
        if line.dropped_price:
            notices.append(line.dropped_price.notice)
        return notices


def _make_request(line: Line) -> LineRequest:
    problems = [problem.notice for problem in line.problems]
    if line.quantity is None and QUANTITY not in [problem.field_name for problem in line.problems]:
        problems.append(Notice("draft.no_quantity", location=Location(key=QUANTITY)))
    is_replacement = has_competitor_name(line.code)
    return LineRequest(
        row=line.row,
        id=line.reference,
        description=line.text,
        order_code="" if is_replacement else line.code,
        replaces=line.code if is_replacement else "",
        quantity=line.quantity,
        duty=line.duty or (None if line.code or line.is_custom_article else {}),
        problems=tuple(problems),
        warnings=tuple(note.notice for note in line.notes),
        is_article=not line.is_free_text,
    )


def get_offered_code(line: Line, catalog: Catalog) -> str:
    """Empty if the line is open or rejected."""
    coupling = evaluate_line(_make_request(line), catalog).offered_coupling
    return coupling.order_code if coupling else ""


def _list_hints(duty: Duty, catalog: Catalog) -> list[Notice]:
    """What the seller can change so that a coupling passes `duty`."""
    try:
        selection = select(duty, catalog)
    except InputError as error:
        return [error.notice]
    if selection.best:
        return [Notice("draft.take_another")]
    return [Notice("advice.line", text=advice.text, code=advice.order_code) for advice in selection.advice[:2]]


def _list_problems(result: LineResult, catalog: Catalog) -> list[Notice]:
    if result.status is Status.REJECTED and result.duty and not result.problems:
        return _list_hints(result.duty, catalog)
    return list(result.problems)


def check_line(line: Line, catalog: Catalog) -> CheckedLine:
    """The result has no list price yet, since quantity breaks depend on the other lines."""
    result = evaluate_line(_make_request(line), catalog)
    priced = PricedLine.from_result(result, catalog, [note.notice for note in line.notes if note.is_shown])
    priced = replace(priced, is_discount_exempt=line.is_discount_exempt)
    problems = _list_problems(result, catalog)
    if priced.is_offered and line.priced_code in ("", priced.offered_code):
        priced = replace(priced, manual_price=line.price, manual_lead_time_days=line.lead_time_days)
    elif priced.is_offered and (line.price is not None or line.lead_time_days is not None):
        problems.append(Notice("draft.price_of_another", code=line.priced_code, audience=Audience.OPERATOR))
    return CheckedLine(line, priced, problems, list_other_candidates(result, catalog))


class _CacheEntry:
    """A checked line, and its prices for the piece counts at which it was last priced."""

    def __init__(self, checked: CheckedLine) -> None:
        self.checked = checked
        line = checked.priced
        self.pieces = count_pieces(line.coupling, line.quantity)
        # By code, the offsets from the draft's count at which this line or an alternative looks up a quantity break.
        self.offsets = {code: {0} for code in self.pieces}
        for report in checked.candidates:
            for code, count in count_pieces(report.coupling, line.quantity).items():
                self.offsets.setdefault(code, set()).add(count - self.pieces[code])
        self.priced: CheckedLine | None = None
        self.codes_by_warning: dict[str, dict[str, None]] = {}

    def crosses_break(self, changes: dict[str, tuple[int, int]], minimum_quantities: list[int]) -> bool:
        """`changes` has the old and the new count of each code whose count has changed."""
        return any(
            bisect(minimum_quantities, old_count + offset) != bisect(minimum_quantities, new_count + offset)
            for code in changes.keys() & self.offsets.keys()
            for old_count, new_count in [changes[code]]
            for offset in self.offsets[code]
        )

    def price(self, position: int, pricer: Pricer) -> CheckedLine:
        if self.priced is None:
            self.codes_by_warning = pricer.codes_by_warning = {}
            line = pricer.price_line(position, self.checked.priced)
            alternatives = price_alternatives(line, self.checked.candidates, pricer)
            cheaper = find_cheaper(line, alternatives)
            self.priced = self.checked._replace(priced=line, alternatives=alternatives, cheaper=cheaper)
        elif self.priced.priced.position != position:
            self.priced = self.priced._replace(priced=replace(self.priced.priced, position=position))
        return self.priced


class LineCache:
    """The lines of one draft. An edit evaluates only its own line, and prices only those whose quantity break moves."""

    def __init__(self, catalog: Catalog) -> None:
        self._catalog = catalog
        self._lock = threading.Lock()
        self._prices: PriceList | None = None
        self._minimum_quantities: list[int] = []  # of all quantity breaks, in ascending order
        self._entries: dict[bytes, _CacheEntry] = {}
        self._counts = Counter[str]()  # the pieces of all entries

    def _set_prices(self, prices: PriceList) -> None:
        """Priced couplings rank first, so a list with other prices invalidates every entry."""
        previous, self._prices = self._prices, prices
        if previous is None or (previous.currency, previous.breaks) != (prices.currency, prices.breaks):
            self._entries = {}
            self._counts = Counter()
            self._minimum_quantities = sorted({minimum for rows in prices.breaks.values() for minimum in rows})

    def _set_lines(self, lines: Sequence[Line]) -> None:
        previous = self._entries
        entries = {}
        for line in lines:
            key = msgspec.json.encode(line)
            entries[key] = previous.get(key) or _CacheEntry(check_line(line, self._catalog))
        difference = Counter[str]()
        for key in entries.keys() - previous.keys():
            difference.update(entries[key].pieces)
        for key in previous.keys() - entries.keys():
            difference.subtract(previous[key].pieces)
        changes = {code: (self._counts[code], self._counts[code] + step) for code, step in difference.items() if step}
        self._counts.update(difference)
        self._entries = entries
        for entry in entries.values():
            if not entry.offsets.keys().isdisjoint(changes) and entry.crosses_break(changes, self._minimum_quantities):
                entry.priced = None

    def price_lines(self, lines: Sequence[Line], prices: PriceList) -> tuple[list[CheckedLine], Pricer]:
        """The pricer holds the warnings of all lines. Each of `lines` must have a key of its own."""
        with self._lock:
            self._set_prices(prices)
            self._set_lines(lines)
            pricer = Pricer([], prices)
            pricer.counts = self._counts
            priced_lines = [entry.price(position, pricer) for position, entry in enumerate(self._entries.values(), 1)]
            pricer.codes_by_warning = {}
            for entry in self._entries.values():
                for key, codes in entry.codes_by_warning.items():
                    pricer.codes_by_warning.setdefault(key, {}).update(codes)
            return priced_lines, pricer


class PricedDraft(NamedTuple):
    quotation: Quotation
    lines: list[CheckedLine]

    @property
    def unconfirmed_positions(self) -> list[int]:
        return [checked.priced.position for checked in self.lines if checked.selection_notices]

    def to_revision(self, name: str) -> IssuedRevision:
        lines = []
        for line, priced, *_ in self.lines:
            texts = priced.text.reference, priced.text.description, priced.offered_code
            values = priced.quantity, priced.unit_price, priced.total, priced.lead_time_days
            lines.append(IssuedLine(line.key, *texts, *values))
        quotation = self.quotation
        day = quotation.issued.isoformat()
        return IssuedRevision(name, day, quotation.currency, quotation.total, quotation.complete, tuple(lines))


def price_draft(draft: Draft, cache: LineCache, prices: PriceList, profile: Profile) -> PricedDraft:
    lines, pricer = cache.price_lines(draft.lines, prices)
    return PricedDraft(make_quotation([checked.priced for checked in lines], pricer, profile, draft.left_out), lines)
