"""The other couplings that pass a line's duty, with their prices. Only the seller sees them."""

import math
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from ..catalogs._catalog import Catalog
from ..catalogs._coupling import Part
from ..engine._report import Report
from ..engine._search import Budget
from ..engine._selection import list_candidates
from ..inputs.prices._price_list import PriceList
from ..text._errors import InputError
from ..text._messages import MessageList
from ..text._notices import Audience, Notice, to_notice
from ._evaluation import LineResult
from ._pricing import PricedLine, Pricer, Quotation

_MAX_NOTICES = 20


class Alternative(NamedTuple):
    report: Report
    unit_price: Decimal | None
    lead_time_days: int | None
    cautions: tuple[Notice, ...]  # those that the offered coupling does not have


def list_other_candidates(result: LineResult, catalog: Catalog, budget: Budget | None = None) -> list[Report]:
    """In the engine's order, without `result.coupling`. With a `budget`, some that exceed it are omitted."""
    if result.duty is None or result.problems:
        return []
    try:
        candidates = list_candidates(result.duty, catalog, budget)
    except InputError:  # an unknown `family`, which `check` ignores
        return []
    order_code = result.coupling and result.coupling.order_code
    return [report for report in candidates if report.order_code != order_code]


def price_alternatives(line: PricedLine, candidates: Sequence[Report], pricer: Pricer) -> list[Alternative]:
    known_keys = {to_notice(warning).key for warning in line.result.engine_warnings} if line.coupling else set()
    alternatives = []
    for report in candidates:
        cautions = tuple(caution for caution in report.cautions if caution.key not in known_keys)
        alternatives.append(Alternative(report, *pricer.price_substitute(line, report.coupling), cautions))
    return alternatives


def _is_cheaper_and_no_slower(unit_price: Decimal | None, lead_time_days: int | None, line: PricedLine) -> bool:
    if unit_price is None or line.unit_price is None or unit_price >= line.unit_price:
        return False
    if line.lead_time_days is None:
        return True
    return lead_time_days is not None and lead_time_days <= line.lead_time_days


def find_cheaper(line: PricedLine, alternatives: Sequence[Alternative]) -> Alternative | None:
    """The cheapest that is no slower. One with a further warning ranks after those with none."""
    cheaper = [
        alternative
        for alternative in alternatives
        if _is_cheaper_and_no_slower(alternative.unit_price, alternative.lead_time_days, line)
    ]
    return min(cheaper, key=lambda alternative: (bool(alternative.cautions), alternative.unit_price), default=None)


def _make_notice(line: PricedLine, alternative: Alternative) -> Notice:
    values = {
        "position": line.position,
        "code": alternative.report.order_code,
        "price": f"{alternative.unit_price:f}",
        "own_price": f"{line.unit_price:f}",
    }
    key = "quotation.cheaper_undated"
    if line.lead_time_days is not None:
        key = "quotation.cheaper"
        values |= {"days": alternative.lead_time_days, "own_days": line.lead_time_days}
    caution = MessageList(alternative.cautions) if alternative.cautions else None
    return Notice(key, audience=Audience.OPERATOR, hint=caution, **values)


def _make_min_cost_function(prices: PriceList) -> Callable[[Part], float]:
    """A lower bound of a part's share in a coupling's price, at any quantity. Infinite for a part without a price."""
    if any("+" in key for key in prices.breaks):  # a whole coupling may cost less than its parts
        return lambda _: 0

    @lru_cache(maxsize=8192)
    def get_min_cost(part: Part) -> float:
        breaks = (prices.breaks.get(key, {}) for key in prices.codes.get_price_keys(part).keys)
        amounts = [price.amount for by_quantity in breaks for price in by_quantity.values()]
        return min((float(amount) for amount in amounts if amount is not None), default=math.inf)

    return get_min_cost


def list_cheaper_notices(quotation: Quotation, prices: PriceList, catalog: Catalog) -> list[Notice]:
    get_min_cost = _make_min_cost_function(prices)
    pricer = Pricer(quotation.lines, prices)
    notices = []
    for line in quotation.lines:
        if line.unit_price is None:
            continue
        candidates = list_other_candidates(line.result, catalog, Budget(float(line.unit_price), get_min_cost))
        # A report's cautions cost more than its price, so the candidates are filtered first.
        cheaper = [
            alternative
            for alternative in candidates
            if _is_cheaper_and_no_slower(*pricer.price_substitute(line, alternative.coupling), line)
        ]
        if alternative := find_cheaper(line, price_alternatives(line, cheaper, pricer)):
            notices.append(_make_notice(line, alternative))
    if len(notices) > _MAX_NOTICES:
        more = Notice("quotation.more_cheaper", count=len(notices) - _MAX_NOTICES, audience=Audience.OPERATOR)
        return [*notices[:_MAX_NOTICES], more]
    return notices
