"""The `has_price` of a server, whose price list can change while it runs."""

from typing import Any

from ...catalogs._catalog import Catalog
from ...catalogs._coupling import Coupling
from ...inputs.prices._price_coverage import PriceCoverage
from .configurator._list_prices import ListPrices


class CurrentPriceCoverage:
    """It is pickled as a snapshot, so that a worker ranks as the page does, and reads no file."""

    def __init__(self, list_prices: ListPrices, catalog: Catalog) -> None:
        self._list_prices = list_prices
        self._empty_coverage = PriceCoverage(catalog, {})

    def _get_snapshot(self) -> PriceCoverage:
        prices = self._list_prices.get_current()
        return prices.has_price if prices else self._empty_coverage

    def __call__(self, coupling: Coupling) -> bool:
        return self._get_snapshot()(coupling)

    def __reduce__(self) -> tuple[Any, ...]:
        snapshot = self._get_snapshot()
        return PriceCoverage, (snapshot.catalog, snapshot.has_amount_by_key)
