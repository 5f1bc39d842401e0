"""Every part of a range that can be ordered without a length, for loading into a PLM system."""

from collections.abc import Iterator

import msgspec

from ._coupling import Part
from ._range import Offer, Range, format_dimension
from ._standards import load_standards


def list_all_parts(product_range: Range) -> list[Part]:
    """Each execution and size, at each listed bore that it can have, keyless and keyed."""
    offers = [offer for offer in product_range.list_offers() if not (offer.role == "link" and offer.limits)]
    listed = _collect_bores(product_range, offers)
    return product_range.read_valid_codes(code for offer in offers for code in _list_codes(offer, listed))


def _collect_bores(product_range: Range, offers: list[Offer]) -> set[float]:
    """Those of the torque-by-bore tables, and those of parts that come in fixed bores; else the common shafts."""
    bores: set[float] = set()
    for name, table in msgspec.structs.asdict(product_range.tables).items():
        if name.endswith("torque"):
            bores.update(*table.values())
    for offer in offers:
        bores.update(offer.steps)
        if offer.limits and offer.limits[0] == offer.limits[1]:
            bores.add(offer.limits[0])
    return bores or set(load_standards().shaft_diameters)


def _list_codes(offer: Offer, listed: set[float]) -> Iterator[str]:
    minimum, maximum = offer.limits or (0, 0)
    # A hub's own row lists its least and its greatest bore.
    between = {bore for bore in listed if minimum < bore < maximum}
    for bore in offer.steps or sorted({minimum, maximum} | between):
        for template in offer.templates:
            yield template.format(format_dimension(bore))
