"""The list prices in the table that compares a calculation's candidates."""

from collections.abc import Iterable

from ..engine._report import Report
from ._money import format_amount
from ._pricing import PricedLine, Pricer


def format_candidate_prices(
    line: PricedLine, candidates: Iterable[Report], pricer: Pricer, language: str
) -> dict[str, str]:
    """The unit price by order code, if that coupling stood in `line`. It is empty for one without a price."""
    prices = {}
    for report in candidates:
        amount = pricer.price_substitute(line, report.coupling).amount
        text = "" if amount is None else f"{format_amount(amount, language)} {pricer.prices.currency}"
        prices[report.order_code] = text.strip()
    return prices
