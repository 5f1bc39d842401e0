"""The passing coupling that changes the fewest parts of an existing one."""

from collections import Counter
from collections.abc import Iterator
from itertools import product

from ...catalogs._catalog import Catalog
from ...catalogs._coupling import Coupling, Part
from ...engine._check import PASS
from ...engine._duty import Duty
from ...engine._report import Report
from ...engine._search import Search
from ...engine._selection import check
from ...engine.methods._demand import get_shafts
from ...engine.methods._size_options import SizeOptions
from ...text._errors import InputError


def count_changed_parts(existing: Coupling, parts: tuple[Part, ...]) -> int:
    """How many parts are removed or added, whichever is more. It is at most the part count of `existing`."""
    codes = Counter(part.order_code for part in parts)
    kept_count = (Counter(part.order_code for part in existing.parts) & codes).total()
    return min(max(len(existing.parts), len(parts)) - kept_count, len(existing.parts))


def _has_same_size(part: Part, existing: Coupling) -> bool:
    return part.range is existing.range and part.size == existing.size


def _may_keep_a_part(size: SizeOptions, existing: Coupling, duty: Duty) -> bool:
    """Whether `size` is that of `existing`, or offers one of its parts, such as a taper bush."""
    if _has_same_size(size.cores[0][0], existing):
        return True
    existing_codes = {part.order_code for part in existing.parts}
    ends = (option.end for shaft in get_shafts(duty) for option in size.list_hubs(shaft))
    return any(part.order_code in existing_codes for end in ends for part in end.parts)


def _iter_variants(combination: Coupling, existing: Coupling) -> Iterator[tuple[Part, ...]]:
    """`combination` with any subset of the `existing` hubs and core, which the search itself may not offer."""
    drivers, drivens = ([end, old] for end, old in zip(combination.ends, existing.ends, strict=True))
    cores = [combination.core, existing.core]
    if len(existing.core) == 3 and len(combination.core) == 1:  # other spiders around the existing spacer
        cores.append((*combination.core, existing.core[1], *combination.core))
    for driver, core, driven in product(drivers, cores, drivens):
        yield (*driver.parts, *core, *reversed(driven.parts))


def find_closest_replacement(existing: Coupling, duty: Duty, catalog: Catalog) -> Report | None:
    """Ties go to the better rank. None if no coupling passes `duty`."""
    search = Search(duty, catalog)
    if search.first is None:
        return None
    first_choice = search.first.report
    max_change_count = count_changed_parts(existing, first_choice.coupling.parts)
    change_counts: dict[str, int] = {}  # by order code, in rank order
    for combination in search.list_combinations(lambda size: _may_keep_a_part(size, existing, duty)):
        is_same_size = _has_same_size(combination.core[0], existing)
        for parts in _iter_variants(combination, existing) if is_same_size else [combination.parts]:
            order_code = " + ".join(part.order_code for part in parts)
            if order_code not in change_counts:
                change_counts[order_code] = count_changed_parts(existing, parts)
    for order_code in sorted(change_counts, key=change_counts.__getitem__):
        if change_counts[order_code] >= max_change_count:
            break
        try:
            report = check(order_code, duty, catalog)
        except InputError:  # the existing parts do not fit the new ones
            continue
        if report.verdict == PASS:
            return report
    return first_choice
