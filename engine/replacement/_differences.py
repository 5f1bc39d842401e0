"""Every way in which our coupling differs from theirs, as far as their figures were read. The worst comes first."""

from collections.abc import Iterator
from enum import IntEnum
from typing import Any, NamedTuple

from ...catalogs._competitors import HubFigures
from ...catalogs._coupling import Part
from ...text._messages import make_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from ._competitor_codes import CompetitorCode
from ._competitor_sides import CompetitorSide


class Severity(IntEnum):
    NO_MATCH = 0
    WORSE = 1  # ours is weaker or larger
    UNKNOWN = 2
    HARMLESS = 3


class Difference(NamedTuple):
    severity: Severity
    what: str
    theirs: str | float
    ours: str | float

    @property
    def line(self) -> Notice:
        return Notice("replace.line", what=self.what, theirs=self.theirs, ours=self.ours)

    def to_dict(self) -> dict[str, Any]:
        return {"what": str(self.what), "theirs": _to_json_value(self.theirs), "ours": _to_json_value(self.ours)}


def _to_json_value(value: str | float) -> str | float:
    return str(value) if isinstance(value, str) else value


def make_no_match(what: str, theirs: str | float, ours: str | float = "") -> Difference:
    return Difference(
        Severity.NO_MATCH, make_message("replace.no_match", what=what), theirs, ours or make_message("replace.none")
    )


def _make_difference(weight: Severity, what: str, theirs: float, ours: float) -> Difference:
    return Difference(weight, what, round_significant(theirs) or 0, round_significant(ours) or 0)


def _compare_torque(what: str, theirs: float | None, ours: float | None) -> Iterator[Difference]:
    if not theirs or not ours:
        return
    if ours < theirs:
        yield _make_difference(Severity.WORSE, make_message("replace.weaker", what=what), theirs, ours)
    elif ours > theirs:
        yield _make_difference(Severity.HARMLESS, make_message("replace.stronger", what=what), theirs, ours)


def _compare_size(what: str, theirs: float | None, ours: float | None) -> Iterator[Difference]:
    if not theirs or not ours:
        return
    if ours > theirs:
        yield _make_difference(Severity.WORSE, make_message("replace.larger", what=what), theirs, ours)
    elif ours < theirs:
        yield _make_difference(Severity.HARMLESS, make_message("replace.smaller", what=what), theirs, ours)


def compare_spider(code: CompetitorCode, hardness: str, spider: Part, standard_spider: Part) -> Iterator[Difference]:
    """`standard_spider` is our plain spider of that size, whose torque is theirs wherever no other is listed."""
    if code.size in code.competitor.spiders_not_made.get(hardness, ()):
        yield Difference(
            Severity.UNKNOWN, make_message("replace.spider_not_made"), make_message("replace.none"), hardness
        )
        return
    listed = code.competitor.nominal_torque.get(code.size, {}).get(hardness)
    theirs = listed or standard_spider.ratings["nominal_torque_nm"]
    yield from _compare_torque(make_message("replace.nominal_torque"), theirs, spider.ratings["nominal_torque_nm"])


def compare_hub(code: CompetitorCode, side: CompetitorSide, hub: Part) -> Iterator[Difference]:
    """`side` names their hub. Without a bore, `hub` is any of that type, and only what all bores share is compared."""
    assert side.hub and hub.seat
    their_hub = code.competitor.hubs[side.hub]
    figures = code.competitor.hub_figures.get(hub.execution) or HubFigures()
    if not their_hub.confirmed:
        yield Difference(Severity.UNKNOWN, make_message("replace.unconfirmed_hub"), side.hub, hub.execution)
    what = make_message("replace.swing_diameter", hub=hub.execution)
    yield from _compare_size(what, figures.swing_diameter.get(code.size), hub.swing_diameter)
    # The range of bores matters only until the bore is known to fit.
    weight = Severity.HARMLESS if side.bore else Severity.WORSE
    minimum, maximum = hub.seat.bore_range
    their_minimum = figures.smallest_bore.get(code.size, minimum)
    if their_minimum != minimum:
        yield _make_difference(weight, make_message("replace.smallest_bore", hub=hub.execution), their_minimum, minimum)
    their_maximum = figures.largest_bore.get(code.size, maximum)
    if their_maximum != maximum:
        yield _make_difference(weight, make_message("replace.largest_bore", hub=hub.execution), their_maximum, maximum)
    if side.bore:
        yield from _compare_bore(figures.friction_torque.get(code.size, {}), side, their_hub.keyed, hub)


def _compare_bore(friction: dict[float, float], side: CompetitorSide, keyed: bool, hub: Part) -> Iterator[Difference]:
    """`friction` is their clamping torque for each bore that they list."""
    seat = hub.seat
    bore = side.bore
    assert seat and bore
    if keyed and not seat.bore.keyway:
        yield Difference(
            Severity.WORSE,
            make_message("replace.keyway_at", bore=bore),
            make_message("duty.yes"),
            make_message("duty.no"),
        )
    if side.fit and side.fit != seat.bore.fit:
        our_fit = seat.bore.fit or make_message("replace.unrated")
        yield Difference(Severity.UNKNOWN, make_message("replace.fit", bore=bore), side.fit, our_fit)
    if seat.backlash_free:  # a set screw has no friction torque to compare
        yield from _compare_friction(friction, bore, seat.friction_torque)


def _compare_friction(friction: dict[float, float], bore: float, ours: float | None) -> Iterator[Difference]:
    """Between two of their bores, the lower torque counts. Beyond the last, they hold at least its torque."""
    what = make_message("replace.friction_torque", bore=bore)
    below = [listed for listed in friction if listed <= bore]
    above = [listed for listed in friction if listed >= bore]
    if ours is None:
        theirs = friction.get(bore) or make_message("replace.not_read")
        yield Difference(Severity.WORSE, what, theirs, make_message("replace.unrated"))
    elif below and above:
        yield from _compare_torque(what, min(friction[max(below)], friction[min(above)]), ours)
    elif below:
        minimum = friction[max(below)]
        theirs = make_message("replace.at_least", value=minimum)
        if ours < minimum:
            yield Difference(
                Severity.WORSE, make_message("replace.weaker", what=what), theirs, round_significant(ours) or 0
            )
        else:
            yield Difference(Severity.UNKNOWN, what, theirs, round_significant(ours) or 0)
    else:
        yield Difference(Severity.UNKNOWN, what, make_message("replace.not_read"), round_significant(ours) or 0)
