"""The misalignment limits for installation, which are a fixed fraction of the maker's operating limits."""

import math
from typing import NamedTuple

from ...catalogs._coupling import AxialDirection, Coupling
from ...catalogs._mounting import load_mounting_rules
from ...engine._check import round_down, round_misalignment
from ...text._messages import MessageList, make_message

_RATING_NAMES = {
    "axial": "axial_misalignment_mm",
    "radial": "radial_misalignment_mm",
    "angular": "angular_misalignment_deg",
}
_SLOPE_LENGTH = 100  # mm, as in the message `mounting.slope`


class AlignmentLimit(NamedTuple):
    """In mm, or in degrees if `name` is `angular`. Both limits are None if the maker prints no operating limit."""

    name: str
    operating: float | None
    installation: float | None


def _round_limit(value: float) -> float:
    """Down to three significant digits, and to at most three decimals."""
    return round_down(value, max(1, min(3, 4 + math.floor(math.log10(value)))))


def list_alignment_limits(coupling: Coupling) -> list[AlignmentLimit]:
    """Axial, radial and angular. The operating limits are rounded as on the drawing."""
    fraction = load_mounting_rules().installation_fraction
    limits = []
    for name, rating_name in _RATING_NAMES.items():
        rating = coupling.ratings[rating_name]
        operating = round_misalignment(rating) if rating else None
        limits.append(AlignmentLimit(name, operating, _round_limit(fraction * operating) if operating else None))
    return limits


def describe_limit(coupling: Coupling, name: str, value: float | None) -> str:
    """`value` with its unit. An axial limit also has its sign: + moves the hubs apart."""
    if value is None:
        return make_message("mounting.not_printed")
    if name == "angular":
        return make_message("mounting.degrees", value=value)
    if name == "radial":
        return make_message("mounting.millimetres", value=value)
    if coupling.core[0].axial_direction is AxialDirection.OPENING:
        return make_message("mounting.opening_limit", value=value)
    return make_message("mounting.symmetric_limit", value=value)


def describe_slope(angle: float) -> str:
    """`angle`, in degrees, as the reading of a dial gauge or a laser."""
    return make_message("mounting.slope", value=round_down(_SLOPE_LENGTH * math.tan(math.radians(angle)), 2))


def describe_installation_limits(coupling: Coupling) -> str:
    """Such as `axial ±0.35 mm, radial 0.025 mm, angular 0.225°`."""
    phrases = [
        make_message(f"mounting.{limit.name}_phrase", limit=describe_limit(coupling, limit.name, limit.installation))
        for limit in list_alignment_limits(coupling)
        if limit.installation
    ]
    return MessageList(phrases, ", ") if phrases else make_message("mounting.not_printed")
