"""All that the page shows for one state. A thread computes it, so that drawing needs no search and no price list."""

from typing import NamedTuple

from ....catalogs._catalog import Catalog
from ....inputs.prices._price_list import PriceList
from ....quoting._pricing import PricedLine
from ._evaluation import PageResult, evaluate_state, find_rebored_code
from ._list_prices import ListPrices
from ._state import State


class PageView(NamedTuple):
    state: State  # with the code that the picked one has become
    result: PageResult
    note: str  # what has happened to the picked code
    rebored_code: str  # for a code that does not pass: the same coupling on the duty's shafts, if that passes
    price_list: PriceList | None
    price_tags: dict[str, tuple[PricedLine, str] | None]  # by order code


def _find_passing_bores(result: PageResult, catalog: Catalog) -> str:
    if result.coupling and result.duty and result.report and not result.passes:
        return find_rebored_code(result.coupling, result.duty, catalog)
    return ""


def compute_view(state: State, picked_code: str, catalog: Catalog, prices: ListPrices | None) -> PageView:
    """If `picked_code` does not pass the duty, it gets new bores, or else gives way to the best candidate."""
    if picked_code:
        state = state.copy_with(code=picked_code)
    result = evaluate_state(state, catalog)
    note = ""
    if picked_code and result.report and not (result.passes or result.questions):
        state = state.copy_with(code=_find_passing_bores(result, catalog))
        note = state.translate("rebored" if state.code else "dropped", code=picked_code)
        result = evaluate_state(state, catalog)
    couplings = [result.coupling] if result.coupling else []
    if selection := result.selection:
        couplings += [report.coupling for report in selection.shortlist()]
        _ = selection.advice, selection.list_relevant_rejections()  # fills their caches
    quantity = state.quantity or 1
    price_tags = {coupling.order_code: prices and prices.price_coupling(coupling, quantity) for coupling in couplings}
    rebored_code = _find_passing_bores(result, catalog) if state.code else ""
    return PageView(state, result, note, rebored_code, prices and prices.get_current(), price_tags)
