"""A quotation as a value: its lines, their prices, and the sums."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from ..catalogs._catalog import Catalog
from ..catalogs._coupling import Coupling, Part
from ..engine._report import Report
from ..inputs._profile import Profile
from ..inputs.enquiry.rows._rows import LineRequest
from ..inputs.prices._price_codes import make_coupling_key
from ..inputs.prices._price_currency import get_precision
from ..inputs.prices._price_list import Price, PriceList
from ..text._clock import get_today
from ..text._errors import InputError
from ..text._messages import Reader, make_message, render_message
from ..text._notices import Audience, Notice
from ..text._rounding import round_half_up
from ._disclosure import CustomerText, disclose_line
from ._evaluation import LineResult, Status
from ._money import pad_decimals

MAX_LINES = 10_000
_MAX_NAMED_CODES = 10


@dataclass(frozen=True)
class PricedLine:
    """A line of a quotation. `price_quotation` sets its position, its amounts and its lead time."""

    result: LineResult
    text: CustomerText  # renderers take no text from `result.request`
    manual_price: Decimal | None = None  # the seller's, in place of the price list's
    manual_lead_time_days: int | None = None
    is_discount_exempt: bool = False
    was_skipped: bool = False  # the manifest has no row for it
    position: int = 0
    unit_price: Decimal | None = None
    total: Decimal | None = None
    lead_time_days: int | None = None

    @classmethod
    def from_result(cls, result: LineResult, catalog: Catalog, approved_notes: Sequence[str] = ()) -> "PricedLine":
        return cls(result, disclose_line(result, catalog, approved_notes))

    @classmethod
    def from_report(cls, report: Report, quantity: int, catalog: Catalog) -> "PricedLine":
        """The only line of a quote."""
        request = LineRequest(1, report.duty.drive_name or "1", report.order_code, quantity, report.duty.to_dict())
        return cls.from_result(LineResult.from_report(request, report), catalog)

    @property
    def quantity(self) -> int | None:
        return self.result.request.quantity

    @property
    def coupling(self) -> Coupling | None:
        """None unless it is offered."""
        return self.result.offered_coupling

    @property
    def offered_code(self) -> str:
        return self.coupling.order_code if self.coupling else ""

    @property
    def is_offered(self) -> bool:
        return self.result.status is Status.OK

    @property
    def is_custom_article(self) -> bool:
        """Whether it offers the seller's text at the seller's price, and no coupling."""
        return self.is_offered and self.coupling is None

    def to_dict(self) -> dict[str, Any]:
        return {
            "id": self.result.request.id or None,
            "order_code": self.result.coupling and self.result.coupling.order_code,
            "quantity": self.quantity,
            "unit_price": _format_decimal(self.unit_price),
            "total": _format_decimal(self.total),
            "lead_time_days": self.lead_time_days,
            "offered": self.is_offered,
            "position": self.position,
            "questions": [render_message(question, "en", Reader.CUSTOMER) for question in self.text.questions],
        }


def _format_decimal(amount: Decimal | None) -> str | None:
    return None if amount is None else f"{amount:f}"


@dataclass(frozen=True)
class Quotation:
    """Each amount is rounded half up, in this order: the lines, the discount on their sum, the tax on the rest."""

    lines: list[PricedLine]
    currency: str
    profile: Profile
    issued: date
    left_out: Sequence[str] = ()  # what the enquiry lists and we do not answer, as the customer named it
    warnings: list[str] = field(default_factory=list)  # for the seller: they go into no file
    is_draft: bool = False  # it is in a store, and has not been issued
    replaced_revision: str = ""

    @property
    def decimals(self) -> int:
        return get_precision(self.currency)

    @cached_property
    def complete(self) -> bool:
        return all(line.total is not None for line in self.lines)

    @cached_property
    def subtotal(self) -> Decimal:
        return round_half_up(sum((line.total for line in self.lines if line.total), Decimal(0)), self.decimals)

    @cached_property
    def discount_base(self) -> Decimal:
        """The subtotal without the lines that are exempt from the discount."""
        return self.subtotal - sum(line.total or 0 for line in self.lines if line.is_discount_exempt)

    @property
    def discount(self) -> Decimal:
        return round_half_up(self.discount_base * Decimal(self.profile.discount or 0) / 100, self.decimals)

    @property
    def net(self) -> Decimal:
        return self.subtotal - self.discount

    @property
    def tax(self) -> Decimal:
        return round_half_up(self.net * Decimal(self.profile.tax or 0) / 100, self.decimals)

    @property
    def total(self) -> Decimal:
        return self.net + self.tax

    @property
    def valid_until(self) -> date | None:
        return self.issued + timedelta(self.profile.valid_days) if self.profile.valid_days else None

    def to_dict(self) -> dict[str, Any]:
        # Programs pair the lines with the manifest's rows, so the lines without such a row come last.
        lines = sorted(self.lines, key=lambda line: line.was_skipped)
        return {
            "currency": self.currency or None,
            "complete": self.complete,
            "subtotal": _format_decimal(self.subtotal),
            "discount": _format_decimal(self.discount),
            "tax": _format_decimal(self.tax),
            "total": _format_decimal(self.total),
            "valid_until": self.valid_until and self.valid_until.isoformat(),
            "lines": [line.to_dict() for line in lines],
        }


def validate_line_count(count: int) -> None:
    if count > MAX_LINES:
        hint = make_message("output.split_enquiry")
        raise InputError(Notice("output.too_many_items", most=MAX_LINES, count=count, hint=hint))


class _Cost(NamedTuple):
    amount: Decimal | None
    days: int | None


def count_pieces(coupling: Coupling | None, quantity: int | None) -> Counter[str]:
    """The count of each part and of the whole coupling, which decides their quantity breaks."""
    counts = Counter[str]()
    if coupling:
        for part in coupling.parts:
            counts[part.order_code] += quantity or 0
        if not coupling.is_part:
            counts[make_coupling_key(coupling)] += quantity or 0
    return counts


class Pricer:
    """Prices a line within its quotation, since quantity breaks count over all lines."""

    def __init__(self, lines: Sequence[PricedLine], prices: PriceList) -> None:
        self.prices = prices
        self.decimals = get_precision(prices.currency)
        self.counts = Counter[str]()
        for line in lines:
            self.counts.update(count_pieces(line.coupling, line.quantity))
        self.codes_by_warning: dict[str, dict[str, None]] = {}  # the order codes, in order, for each warning's key

    def _warn(self, key: str, code: str) -> None:
        self.codes_by_warning.setdefault(key, {})[code] = None

    def _compute_cost(self, price: Price, length: str, code: str) -> _Cost:
        amount = price.amount
        if amount is not None and price.per_metre and length:
            amount += round_half_up(price.per_metre * Decimal(length) / 1000, self.decimals)
        elif price.per_metre and not length:
            self._warn("output.no_length", code)
            amount = amount or None
        if amount is None:
            self._warn("output.no_price", code)
        elif amount == 0:
            self._warn("output.zero_price", code)
        return _Cost(amount or None, price.lead_time_days)

    def _price_part(self, part: Part) -> _Cost:
        code = part.order_code
        cover = self.prices.codes.get_price_keys(part)
        match = self.prices.find_price(cover.keys, self.counts[code])
        if match is None:
            is_listed = any(key in self.prices.breaks for key in cover.keys)
            self._warn("output.below_least" if is_listed else "output.no_price", code)
            return _Cost(None, None)
        key, price = match
        if key != code and "{}" not in key:
            self._warn("output.pilot_price", code)
        return self._compute_cost(price, cover.length, code)

    def _price_coupling(self, coupling: Coupling) -> _Cost:
        key = make_coupling_key(coupling)
        if not coupling.is_part and (assembly_price := self.prices.find_price([key], self.counts[key])):
            length = max(
                self.prices.codes.get_price_keys(part).length for part in coupling.parts
            )  # of its one tube, if any
            return self._compute_cost(assembly_price[1], length, coupling.order_code)
        costs = [self._price_part(part) for part in coupling.parts]
        amounts = [cost.amount for cost in costs if cost.amount is not None]
        days = [cost.days for cost in costs if cost.days is not None]
        return _Cost(
            sum(amounts, Decimal(0)) if len(amounts) == len(costs) else None,
            max(days) if len(days) == len(costs) else None,
        )

    def price_substitute(self, line: PricedLine, coupling: Coupling) -> _Cost:
        """The list price of `coupling` if it replaced that of `line`. It records no warning."""
        removed = count_pieces(line.coupling, line.quantity)
        trial = Pricer([], self.prices)
        for code, count in count_pieces(coupling, line.quantity).items():
            trial.counts[code] = self.counts[code] - removed[code] + count
        amount, days = trial._price_coupling(coupling)
        return _Cost(None if amount is None else pad_decimals(amount, self.decimals), days)

    def price_line(self, position: int, line: PricedLine) -> PricedLine:
        amount, days = line.manual_price, None
        if line.coupling and amount is None:
            amount, days = self._price_coupling(line.coupling)
        elif line.coupling:
            days = self.price_substitute(line, line.coupling).days
        if line.manual_lead_time_days is not None:
            days = line.manual_lead_time_days
        line = replace(line, position=position, lead_time_days=days)
        if amount is None:
            return line
        total = None if line.quantity is None else round_half_up(amount * line.quantity, self.decimals)
        return replace(line, unit_price=pad_decimals(amount, self.decimals), total=total)

    def iter_warnings(self) -> Iterator[Notice]:
        for key, codes in self.codes_by_warning.items():
            code_list = ", ".join(list(codes)[:_MAX_NAMED_CODES])
            if len(codes) > _MAX_NAMED_CODES:
                code_list = make_message("output.and_more", named=code_list, count=len(codes) - _MAX_NAMED_CODES)
            yield Notice(key, codes=code_list, audience=Audience.OPERATOR)


def _iter_missing_field_warnings(profile: Profile, currency: str) -> Iterator[Notice]:
    missing_keys = [key for key in ("company", "customer", "quote_number", "valid_days") if not getattr(profile, key)]
    if not currency:
        missing_keys.append("currency")
    if missing_keys:
        hint = make_message("output.from_profile")
        yield Notice("output.particulars_lacking", names=", ".join(missing_keys), hint=hint, audience=Audience.OPERATOR)


def price_quotation(
    lines: Sequence[PricedLine], prices: PriceList, profile: Profile, left_out: Sequence[str] = ()
) -> Quotation:
    """A coupling costs the sum of its parts. A part's break counts its order code over all lines that are offered."""
    pricer = Pricer(lines, prices)
    priced_lines = [pricer.price_line(position, line) for position, line in enumerate(lines, 1)]
    return make_quotation(priced_lines, pricer, profile, left_out)


def make_quotation(
    priced_lines: list[PricedLine], pricer: Pricer, profile: Profile, left_out: Sequence[str]
) -> Quotation:
    """`pricer` holds the warnings of `priced_lines`."""
    prices = pricer.prices
    warnings: list[str] = [
        *prices.warnings,
        *pricer.iter_warnings(),
        *_iter_missing_field_warnings(profile, prices.currency),
    ]
    return Quotation(priced_lines, prices.currency, profile, get_today(), left_out, warnings)
