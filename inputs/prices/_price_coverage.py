"""Which couplings a price list has a price for. It holds no amounts, so it can be sent to any worker."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from ...catalogs._catalog import Catalog
from ...catalogs._coupling import Coupling
from ._price_codes import get_code_index, make_coupling_key


@dataclass(frozen=True, eq=False)
class PriceCoverage:
    catalog: Catalog
    has_amount_by_key: Mapping[str, bool] = field(repr=False)

    def __call__(self, coupling: Coupling) -> bool:
        """Whether the list has an amount above zero, at some quantity, for `coupling` or for each of its parts."""
        if self._has_amount([make_coupling_key(coupling)]):
            return True
        codes = get_code_index(self.catalog)
        return all(self._has_amount(codes.get_price_keys(part).keys) for part in coupling.parts)

    def _has_amount(self, keys: Sequence[str]) -> bool:
        """The first key that is listed counts, as in `PriceList.find_price`."""
        return next((self.has_amount_by_key[key] for key in keys if key in self.has_amount_by_key), False)
