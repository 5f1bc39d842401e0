"""Replacement by pattern: the same size of a range that follows the other maker's design. Hubs are always keyed.

The other maker's tables are not in our data, so only what the code itself states is compared.
"""

from collections.abc import Iterator
from contextlib import suppress
from itertools import product

from ...catalogs._coupling import Coupling, End, Part
from ...catalogs._range import Range, format_dimension
from ...text._errors import InputError
from ...text._messages import make_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from .._duty import Duty
from .._key_notices import make_notice
from ._competitor_codes import CompetitorCode
from ._competitor_sides import CompetitorSide
from ._differences import Difference, Severity, make_no_match
from ._shafts import StatedShaft


def find_obstacles(code: CompetitorCode, product_range: Range) -> Iterator[Difference]:
    """What has no match, whatever the bores are."""
    if code.other_design:
        yield make_no_match(make_message("replace.design"), code.other_design)
    if not _list_spiders(product_range, code.our_size):
        yield make_no_match(make_message("replace.size"), code.size)
        return
    if code.hardness and not _match_spiders(code, product_range, None):
        hardnesses = [hardness for _, hardness in product_range.tables.get_spider_grades().values()]
        yield make_no_match(make_message("duty.spider"), code.hardness, ", ".join(hardnesses))
    hubs = code.competitor.hubs
    offered_hubs = {(offer.execution, offer.size) for offer in product_range.list_offers()}
    for hub in dict.fromkeys(side.hub for side in code.sides):
        if hub and (hub not in hubs or (hubs[hub].ours, code.our_size) not in offered_hubs):
            yield make_no_match(make_message("replace.hub"), hub)
    if any(side.keyed is False for side in code.sides):
        yield make_no_match(make_message("replace.hub"), make_message("replace.keyless"))


def _list_spiders(product_range: Range, size: str) -> list[Part]:
    """The range's standard spider comes first."""
    offers = [offer for offer in product_range.list_offers() if offer.role == "element" and offer.size == size]
    return [spider for offer in offers for spider in product_range.list_samples(offer)]


def _match_spiders(code: CompetitorCode, product_range: Range, duty: Duty | None) -> list[Part]:
    """Those of the code's hardness; else those that `duty.spider` names; else all."""
    spiders = _list_spiders(product_range, code.our_size)
    if code.hardness:
        return [spider for spider in spiders if spider.grade == code.competitor.grades.get(code.hardness)]
    return [spider for spider in spiders if duty and spider.grade in (duty.spider or ())] or spiders


def _list_hub_types(code: CompetitorCode, side: CompetitorSide, product_range: Range, duty: Duty | None) -> list[str]:
    """Our hub types for one side, the preferred one first."""
    hubs = code.competitor.hubs
    if side.hub:
        return [hubs[side.hub].ours, *hubs[side.hub].alternatives]
    if duty and duty.hub and (requested := product_range.tables.select_hub_types(duty.hub)):
        return list(requested)
    defaults = [hub.ours for hub in hubs.values() if hub.usual]
    return [name for name in defaults if not code.bushes or _takes_bush(product_range, code.our_size, name)] or defaults


def _takes_bush(product_range: Range, size: str, hub_type: str) -> bool:
    return any(
        (offer.execution, offer.size) == (hub_type, size) and not offer.limits for offer in product_range.list_offers()
    )


def _build_ends(product_range: Range, size: str, hub_types: list[str], bore: float) -> list[End]:
    """Each of these hub types that takes `bore`, with its bush if it needs one."""
    templates = {(offer.execution, offer.size): offer.templates[0] for offer in product_range.list_offers()}
    codes = [templates[name, size].format(format_dimension(bore)) for name in hub_types if (name, size) in templates]
    ends = []
    for hub in product_range.read_valid_codes(codes):
        sample = product_range.make_sample_coupling(hub)
        sample_bush = sample.ends[0].bush
        if sample_bush is None:
            ends.append(End(hub))
            continue
        for bush in product_range.read_valid_codes(
            [templates[sample_bush.execution, sample_bush.size].format(format_dimension(bore))]
        ):
            with suppress(InputError):  # a hub may allow a smaller range of bores than its bush
                ends.append(product_range.join([bush, hub, *sample.core, hub]).ends[0])
    return ends


def list_couplings(
    code: CompetitorCode, sides: list[CompetitorSide], product_range: Range, duty: Duty | None
) -> tuple[list[Coupling], list[Difference]]:
    """Each coupling that the code allows, the default one first, and a difference for each bore that no hub takes."""
    ends: list[list[End]] = []
    obstacles = []
    for side in sides:
        assert side.bore
        hub_types = _list_hub_types(code, side, product_range, duty)
        ends.append(_build_ends(product_range, code.our_size, hub_types, side.bore))
        if not ends[-1]:
            obstacles.append(
                make_no_match(make_message("replace.bore", hub=", ".join(hub_types)), round_significant(side.bore) or 0)
            )
    combinations = product(_match_spiders(code, product_range, duty), ends[0], ends[1])
    couplings = [
        product_range.join([*driver.parts, spider, *reversed(driven.parts)]) for spider, driver, driven in combinations
    ]
    return couplings, list(dict.fromkeys(obstacles))


def list_differences(
    code: CompetitorCode, sides: list[CompetitorSide], shafts: list[StatedShaft], coupling: Coupling
) -> Iterator[Difference]:
    tables = coupling.range.tables
    yield Difference(
        Severity.UNKNOWN, make_message("replace.by_pattern"), code.full_name, f"{tables.name} {coupling.size}"
    )
    grade = tables.get_spider_grades().get(coupling.core[0].grade)
    if code.hardness and grade and grade.hardness != code.hardness:
        yield Difference(Severity.UNKNOWN, make_message("replace.hardness"), code.hardness, grade.hardness)
    for side, shaft, (hub, _) in zip(sides, shafts, coupling.ends, strict=True):
        if code.material and code.material != hub.material:
            yield Difference(
                Severity.WORSE,
                make_message("replace.material"),
                make_message(f"replace.{code.material}"),
                hub.material_name,
            )
        if shaft.keyed is False:
            what = make_message("replace.needs_key", bore=side.bore)
            yield Difference(Severity.WORSE, what, make_message("replace.not_read"), make_message("duty.yes"))
    our_bushes = [end.bush.size for end in coupling.ends if end.bush]
    for bush in code.bushes:
        if bush not in our_bushes:
            yield Difference(
                Severity.WORSE, make_message("replace.bush"), bush, "/".join(our_bushes) or make_message("replace.none")
            )
    if code.spare_spider:
        yield Difference(
            Severity.WORSE,
            make_message("replace.asked_part"),
            make_message("duty.spider"),
            make_message("replace.whole"),
        )
    if code.atex:
        yield Difference(
            Severity.WORSE, make_message("replace.atex"), make_message("duty.yes"), make_message("replace.none")
        )


def list_guesses(code: CompetitorCode, sides: list[CompetitorSide], coupling: Coupling) -> Iterator[Notice]:
    """The parts of `coupling` that the code did not settle."""
    if code.competitor.spiders and not code.hardness:
        yield make_notice("replace.default_spider", spider=coupling.core[0].order_code)
    for side, end in zip(sides, coupling.ends, strict=True):
        if side.hub is None:
            yield make_notice("replace.default_hub", bore=side.bore, ours=end.hub.execution)
        elif code.competitor.hubs[side.hub].ours != end.hub.execution:
            yield make_notice("replace.alternative_hub", bore=side.bore, hub=side.hub, ours=end.hub.execution)
