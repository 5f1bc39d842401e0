"""Our spiders, hubs and couplings that correspond to another maker's code, or else why there are none."""

from collections.abc import Iterator
from typing import NamedTuple

from ...catalogs._coupling import Coupling, Part
from ...catalogs.families.jaw._range import JawRange
from ...catalogs.families.jaw._tables import SPACER, STANDARD_SPIDER
from ...text._errors import InputError
from ...text._messages import make_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from .._key_notices import make_notice
from ._competitor_codes import CompetitorCode
from ._competitor_sides import CompetitorSide
from ._differences import Difference, make_no_match


class HubChoice(NamedTuple):
    """One of our hubs for one of their sides."""

    side: CompetitorSide
    hub: Part
    sample: Part  # a bored hub of that type; `hub` is a solid one where the bore is unknown


class Combination(NamedTuple):
    hardness: str
    driver: HubChoice
    driven: HubChoice

    @property
    def hubs(self) -> tuple[HubChoice, HubChoice]:
        return self.driver, self.driven


def find_grade(code: CompetitorCode, jaw_range: JawRange, hardness: str) -> str | None:
    for grade in jaw_range.list_grades(STANDARD_SPIDER, code.our_size):
        if jaw_range.tables.grades[grade].hardness == hardness:
            return grade
    return None


def find_obstacles(code: CompetitorCode, jaw_range: JawRange) -> Iterator[Difference]:
    """What we have no match for, whatever the shafts are."""
    if code.other_design:
        yield make_no_match(make_message("replace.design"), code.other_design)
    if code.our_size not in jaw_range.list_sizes(STANDARD_SPIDER):
        yield make_no_match(make_message("replace.size"), code.size)
    elif code.hardness and not find_grade(code, jaw_range, code.hardness):
        ours = [hardness for hardness in code.competitor.spiders if find_grade(code, jaw_range, hardness)]
        yield make_no_match(make_message("duty.spider"), code.hardness, ", ".join(ours))
    for hub in dict.fromkeys(side.hub for side in code.sides):
        if hub and hub not in code.competitor.hubs:
            yield make_no_match(make_message("replace.hub"), hub)


def list_hardnesses(code: CompetitorCode, jaw_range: JawRange, requested: tuple[str, ...]) -> list[str]:
    """The code's hardness; else those of the spiders that the duty asks for; else all that both makers have."""
    if code.hardness:
        return [code.hardness]
    maker = code.competitor
    ours = [hardness for hardness in maker.spiders if find_grade(code, jaw_range, hardness)]
    if matching := [hardness for hardness in ours if find_grade(code, jaw_range, hardness) in requested]:
        return matching
    return [hardness for hardness in ours if code.size not in maker.spiders_not_made.get(hardness, ())]


def _list_competitor_hubs(
    code: CompetitorCode, side: CompetitorSide, shaft_is_keyed: bool | None, requested: tuple[str, ...]
) -> list[str]:
    """The code's hub; else those that match the hubs that the duty asks for; else the usual ones."""
    if side.hub:
        return [side.hub]
    keyed = shaft_is_keyed if side.keyed is None else side.keyed
    possible = {name: hub for name, hub in code.competitor.hubs.items() if keyed or not hub.keyed}
    if matching := [name for name, hub in possible.items() if hub.ours in requested]:
        return matching
    return [name for name, hub in possible.items() if hub.usual]


def list_hub_choices(
    code: CompetitorCode,
    side: CompetitorSide,
    shaft_is_keyed: bool | None,
    jaw_range: JawRange,
    requested: tuple[str, ...],
) -> tuple[list[HubChoice], Difference | None]:
    """Our hubs for this side, the preferred one first, or else why there is none."""
    choices = []
    mismatches = []
    for name in _list_competitor_hubs(code, side, shaft_is_keyed, requested):
        sample = _match_hub(code, name, side.bore, jaw_range)
        if isinstance(sample, Difference):
            mismatches.append(sample)
        elif side.bore:
            choices.append(HubChoice(side._replace(hub=name), sample, sample))
        elif solid := _find_solid_hub(code.our_size, jaw_range):
            choices.append(HubChoice(side._replace(hub=name), solid, sample))
    if mismatches and not choices:
        return [], mismatches[0]
    return choices, None


def _match_hub(code: CompetitorCode, name: str, bore: float | None, jaw_range: JawRange) -> Part | Difference:
    """Our bored hub for their hub of this name, or why we have none. Without a bore, it has its largest."""
    theirs = code.competitor.hubs[name]
    if code.our_size not in jaw_range.list_sizes(theirs.ours):
        return make_no_match(make_message("replace.hub"), name)
    minimum, maximum = jaw_range.get_bore_ranges(theirs.ours)[code.our_size]
    with_key = theirs.keyed and jaw_range.tables.hub_types[theirs.ours].keyway == "optional"
    try:
        return jaw_range.get_hub(theirs.ours, code.our_size, bore or maximum, with_key)
    except InputError:
        if bore and minimum <= bore <= maximum:
            reason = make_message("replace.keyless_only")
        else:
            reason = make_message("replace.bores", least=minimum, most=maximum)
        return make_no_match(make_message("replace.bore", hub=theirs.ours), round_significant(bore) or 0, reason)


def _find_solid_hub(size: str, jaw_range: JawRange) -> Part | None:
    for name, hub_type in jaw_range.tables.hub_types.items():
        if hub_type.fixing == "solid" and size in jaw_range.list_sizes(name):
            return jaw_range.get_hub(name, size, None, False)
    return None


def build_coupling(code: CompetitorCode, jaw_range: JawRange, combination: Combination) -> Coupling | None:
    """None if our parts do not come in that size, or do not go together."""
    driver = combination.driver.hub
    if code.spacer and driver.size not in jaw_range.list_sizes(SPACER):
        return None
    spider_type = jaw_range.tables.hub_types[driver.execution].spider
    try:
        spider = jaw_range.get_spider(spider_type, driver.size, find_grade(code, jaw_range, combination.hardness))
        core = [spider]
        if code.spacer:
            core += [jaw_range.get_spacer(driver.size), spider]
        return jaw_range.join([driver, *core, combination.driven.hub])
    except InputError:
        return None


def list_alternative_hub_notices(
    code: CompetitorCode, sides: list[CompetitorSide], jaw_range: JawRange
) -> Iterator[Notice]:
    """For a bore that the matching hub does not take: which of our other hubs do."""
    their_hubs = code.competitor.hubs
    default_hub = next(iter(their_hubs.values()))
    for side in dict.fromkeys(sides):
        if not side.bore:
            continue
        hub_types = _list_hubs_for_bore(side.bore, code, jaw_range)
        intended_hub = their_hubs.get(side.hub or "", default_hub)
        if hub_types and intended_hub.ours not in hub_types:
            yield make_notice("replace.other_hubs", bore=side.bore, hubs=", ".join(hub_types))


def _list_hubs_for_bore(bore: float, code: CompetitorCode, jaw_range: JawRange) -> list[str]:
    hub_types = []
    for ours in dict.fromkeys(hub.ours for hub in code.competitor.hubs.values()):
        limits = jaw_range.get_bore_ranges(ours).get(code.our_size)
        if limits and limits[0] <= bore <= limits[1]:
            hub_types.append(ours)
    return hub_types


def make_incompatibility(code: CompetitorCode, sides: list[CompetitorSide]) -> Difference:
    """For parts that we have one by one, but that do not go together."""
    named = [code.hardness, sides[0].hub, sides[1].hub]
    if code.spacer:
        named.append(code.competitor.spacer)
    return make_no_match(make_message("replace.design"), " + ".join(name for name in named if name))
