"""Selecting couplings for all drives together, so that the machine has the fewest distinct parts."""

from collections.abc import Sequence

from ...catalogs._catalog import Catalog
from ...engine._check import PASS, RELATIVE_TOLERANCE
from ...engine._duty import Duty
from ...engine._search import Search
from ...engine._selection import check
from ._results import DriveResult
from ._set_cover import Option, choose_options

MAX_DIAMETER_RATIO = 1.5  # to the drive's first choice


def list_options(duty: Duty, catalog: Catalog) -> dict[str, Option]:
    """Every passing combination within the diameter limit, by order code. Its cost is its index in rank order."""
    search = Search(duty, catalog)
    if search.first is None:
        return {}
    max_diameter = MAX_DIAMETER_RATIO * search.first.report.coupling.outside_diameter * (1 + RELATIVE_TOLERANCE)
    options: dict[str, Option] = {}
    for coupling in search.list_combinations(lambda size: size.diameter <= max_diameter):
        if coupling.outside_diameter <= max_diameter and check(coupling, duty).verdict == PASS:
            parts = frozenset(part.order_code for part in coupling.parts)
            options.setdefault(coupling.order_code, Option(parts, len(options)))
    return options


def standardise_drives(drives: Sequence[DriveResult], catalog: Catalog) -> dict[int, str]:
    """The new order codes, by index into `drives`. A drive without options keeps its parts; others may share them."""
    options_by_duty = {duty: list_options(duty, catalog) for duty in {drive.duty for drive in drives} if duty}
    options_by_index = {}
    fixed_parts: set[str] = set()
    for index, drive in enumerate(drives):
        if drive.duty and options_by_duty[drive.duty]:
            options_by_index[index] = options_by_duty[drive.duty]
        elif drive.coupling:
            fixed_parts.update(part.order_code for part in drive.coupling.parts)
    choices = choose_options([tuple(options.values()) for options in options_by_index.values()], frozenset(fixed_parts))
    return {
        index: list(options)[choice] for (index, options), choice in zip(options_by_index.items(), choices, strict=True)
    }
