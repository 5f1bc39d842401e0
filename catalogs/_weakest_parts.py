"""Which parts set a coupling's transmissible torque."""

from collections.abc import Sequence
from typing import NamedTuple

from ..text._messages import Message, make_message
from ..text._rounding import min_or_none
from ._coupling import Coupling, Part


class TorqueLimit(NamedTuple):
    """The torque in N·m at which a part slips or is overloaded. It is None where there is no rating."""

    part: Part
    torque: float | None
    cause: Message  # what slips or is overloaded


def make_hub_limit(holder: Part, torque: float | None, friction_torque: float | None) -> TorqueLimit:
    return TorqueLimit(
        holder, torque, make_message("sheet.limit_friction" if torque == friction_torque else "sheet.limit_key")
    )


def list_hub_limits(coupling: Coupling) -> list[TorqueLimit]:
    """The catalogue's limits of the driver and the driven hub, on shafts that fill their seats."""
    holders = [end.holder for end in coupling.ends]
    return [make_hub_limit(part, part.get_hub_torque(), part.seat and part.seat.friction_torque) for part in holders]


def _list_limits(coupling: Coupling, hub_limits: Sequence[TorqueLimit]) -> list[TorqueLimit]:
    limits = list(hub_limits)
    for part in coupling.core:
        if "hub_torque_nm" in part.ratings:
            limits.append(TorqueLimit(part, part.ratings["hub_torque_nm"], make_message("sheet.limit_inner_hubs")))
        elif "max_torque_nm" in part.ratings:
            limits.append(TorqueLimit(part, part.ratings["max_torque_nm"], make_message("sheet.limit_element")))
    return limits


def compute_transmissible_torque(coupling: Coupling, hub_limits: Sequence[TorqueLimit]) -> float | None:
    """The minimum of `hub_limits` and the limits of the core, or None if any of them is unknown."""
    torques = [limit.torque for limit in _list_limits(coupling, hub_limits)]
    return min_or_none([coupling.ratings["max_torque_nm"], *torques])


def find_weakest_parts(coupling: Coupling, hub_limits: Sequence[TorqueLimit]) -> dict[Message, list[Part]]:
    """The parts at the transmissible torque, by cause. Empty for a single part, and where that torque is unknown."""
    torque = None if coupling.is_part else compute_transmissible_torque(coupling, hub_limits)
    limits = [limit for limit in _list_limits(coupling, hub_limits) if torque and limit.torque == torque]
    parts_by_cause: dict[Message, list[Part]] = {}
    for part, _ in coupling.bom:
        for cause in dict.fromkeys(limit.cause for limit in limits if limit.part.order_code == part.order_code):
            parts_by_cause.setdefault(cause, []).append(part)
    return parts_by_cause
