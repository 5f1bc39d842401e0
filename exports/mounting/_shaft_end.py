"""The dimensions of the shaft end for a hub, each with its source. Lengths are in mm."""

import math
from enum import StrEnum
from typing import NamedTuple

from ...catalogs._coupling import Seat
from ...catalogs._forms import Keyway
from ...catalogs._mounting import load_mounting_rules
from ...catalogs._standards import MM_PER_INCH, Limits, get_fit_limits, is_inch, load_standards
from ._positions import HubPosition


class Source(StrEnum):
    """The values are parts of message keys."""

    MAKER = "maker"
    DUTY = "duty"
    SUGGESTION = "suggestion"


class ShaftKeyway(NamedTuple):
    """It is open at the shaft end, and has one round end."""

    width: float
    fit: str | None  # None for an inch keyway
    width_limits: Limits | None
    depth: float  # t1, from the top of the uncut shaft
    depth_tolerance: float  # by which it may be deeper
    length: float  # including the round end
    key_height: float
    key_length: float


class ShaftEnd(NamedTuple):
    position: HubPosition
    diameter: float
    fit: str
    fit_source: Source
    length: float  # up to the shoulder; a minimum if it is a suggestion
    length_source: Source
    chamfer: float
    roughness: float | None  # Rt in µm, where the maker prints it
    keyway: ShaftKeyway | None

    @property
    def limits(self) -> Limits | None:
        return get_fit_limits(self.diameter, self.fit)


def _make_keyway(position: HubPosition, seat: Seat, hub_keyway: Keyway) -> ShaftKeyway:
    """The flanks span the whole seat, because the key's torque is calculated for that length."""
    rules = load_mounting_rules().shaft_end
    width = hub_keyway.width
    flank_length = position.insertion_depth - position.bush_recess
    length = math.ceil(round(2 * flank_length + width, 6)) / 2
    key_length = round(min(flank_length, seat.depth), 2)
    if is_inch(hub_keyway):
        radius = seat.bore.diameter / 2
        depth = round(radius - math.sqrt(radius**2 - width**2 / 4) + width / 2, 2)
        width_limits = 0, round(load_standards().inch_keyway_over.width * MM_PER_INCH, 4)
        tolerance = round(rules.inch_keyway_depth_tolerance * MM_PER_INCH, 4)
        return ShaftKeyway(width, None, width_limits, depth, tolerance, length, width, key_length)
    key = next(key for key in load_standards().metric_keys if key.b == width)
    # A shallow key is lower by as much as the hub's keyway is, so that it keeps the standard top clearance.
    key_height = round(key.h - (key.t2 - hub_keyway.depth), 2)
    width_limits = get_fit_limits(width, rules.keyway_fit)
    return ShaftKeyway(width, rules.keyway_fit, width_limits, key.t1, key.t2_over, length, key_height, key_length)


def _choose_fit(position: HubPosition, seat: Seat) -> tuple[str, Source]:
    if position.shaft and position.shaft.fit:
        return position.shaft.fit.lower().replace(" ", ""), Source.DUTY
    if seat.shaft_fit:
        return seat.shaft_fit, Source.MAKER
    rules = load_mounting_rules().shaft_end
    return rules.bush_fit if position.has_bush else rules.keyed_fit, Source.SUGGESTION


def _suggest_length(position: HubPosition, keyway: ShaftKeyway | None) -> float:
    """Long enough for the keyway, and for the wrench of a bush that is tightened from the outer face."""
    clearance = load_mounting_rules().shaft_end.shoulder_clearance
    wrench_clearance = 0 if position.is_front_fixed else position.end.hub.wrench_clearance or 0
    hub_end = position.insertion_depth + max(clearance, wrench_clearance)
    return math.ceil(round(max(hub_end, keyway.length + clearance if keyway else 0), 6))


def make_shaft_end(position: HubPosition) -> ShaftEnd | None:
    """None if the hub has no finished bore."""
    holder = position.end.holder
    seat = holder.seat
    if seat is None:
        return None
    diameter = seat.bore.diameter
    keyway = _make_keyway(position, seat, position.keyway) if position.keyway else None
    fit, fit_source = _choose_fit(position, seat)
    chamfers = load_mounting_rules().shaft_end.chamfers
    return ShaftEnd(
        position=position,
        diameter=diameter,
        fit=fit,
        fit_source=fit_source,
        length=position.shaft_length or _suggest_length(position, keyway),
        length_source=Source.DUTY if position.shaft_length else Source.SUGGESTION,
        chamfer=next(chamfer for max_diameter, chamfer in chamfers.items() if diameter <= max_diameter),
        roughness=holder.range.tables.shaft_roughness if seat.shaft_fit else None,
        keyway=keyway,
    )


def list_machined_shaft_ends(positions: list[HubPosition]) -> list[ShaftEnd]:
    """The shaft ends that do not belong to a bought motor."""
    shaft_ends = [make_shaft_end(position) for position in positions if not position.is_bought_shaft]
    return [shaft_end for shaft_end in shaft_ends if shaft_end]
