"""How much of a hub's rated torque holds on a shaft that is short, or may be too thin. These rules are ours."""

import re

from ...catalogs._coupling import Part
from ...catalogs._forms import BellowsHub, Bush, Clamp, HalfShell, JawHub, SetScrews, ShrinkDisc
from ...catalogs._standards import load_standards
from ...text._messages import make_message
from .._rules import load_rules
from ._demand import BORE_TOLERANCE, Shaft

_FIT = re.compile(r"(?P<letters>[a-z]{1,2})\s?(?P<grade>\d{1,2})")


def is_short(length: float | None, depth: float) -> bool:
    """Whether a shaft fills less than nine tenths of its seat. An unknown length is taken to fill it."""
    return length is not None and length < (1 - load_standards().seat_slack) * depth - BORE_TOLERANCE


def _has_cone(holder: Part) -> bool:
    """A cone compresses the whole seat, so the shaft must support all of it."""
    form = holder.form
    return isinstance(form, Bush) or (isinstance(form, JawHub) and isinstance(form.fixing, ShrinkDisc))


def _get_screw_depth(holder: Part) -> float:
    """How deep a shaft must go to lie under the whole of its hub's screw, in mm."""
    form = holder.form
    fixing = None
    if isinstance(form, BellowsHub):
        fixing = form.clamp
    elif isinstance(form, JawHub):
        fixing = form.fixing
    if isinstance(fixing, Clamp | HalfShell):
        return fixing.position + fixing.screw.diameter / 2
    if isinstance(fixing, SetScrews):
        return fixing.position + fixing.diameter / 2
    return 0


def get_full_length(depth: float) -> float:
    """The shortest shaft that counts as filling this seat."""
    return (1 - load_standards().seat_slack) * depth


def get_min_length(holder: Part, depth: float) -> float:
    """The shortest shaft on which this part is rated at all."""
    if _has_cone(holder):
        return get_full_length(depth)
    return min(get_full_length(depth), max(load_rules().least_fill * depth, _get_screw_depth(holder)))


def describe_short_shaft(holder: Part, shaft: Shaft, recess: float = 0) -> str:
    """Empty if the shaft is long enough. `recess` is the length of shaft in front of the seat."""
    if holder.seat is None or shaft.length is None:
        return ""
    minimum = recess + get_min_length(holder, holder.seat.depth)
    if shaft.length >= minimum - BORE_TOLERANCE:
        return ""
    return make_message("check.short_shaft", length=shaft.length, depth=recess + holder.seat.depth, least=minimum)


def get_friction_torque(holder: Part, shaft: Shaft) -> float | None:
    """A short shaft holds its share of the seat's torque."""
    seat = holder.seat
    if seat is None or seat.friction_torque is None:
        return None
    if shaft.length is not None and is_short(shaft.length, seat.depth):
        return seat.friction_torque * shaft.length / seat.depth
    return seat.friction_torque


def is_undersize_fit(fit: str | None) -> bool:
    """Whether a shaft of this ISO 286 fit may be thinner than one of h7. So may one whose fit we cannot read.

    >>> [is_undersize_fit(fit) for fit in ("k6", "h7", "g6", "h8", "f7", "js9")]
    [False, False, False, True, True, True]
    """
    if not fit:
        return False
    match = _FIT.fullmatch(fit.strip().lower())
    if match is None:
        return True
    if match["letters"] in load_rules().coarsest_gripped_grade:
        return int(match["grade"]) > load_rules().coarsest_gripped_grade[match["letters"]]
    return match["letters"] < "h"
