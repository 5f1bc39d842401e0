"""A coupling as it is installed on a duty's shafts: the case that a report checks, and that a quote's files show."""

from collections.abc import Iterable
from typing import NamedTuple

from ..catalogs._coupling import Coupling, NamedValues
from ..catalogs._weakest_parts import TorqueLimit, compute_transmissible_torque, make_hub_limit
from ._check import Check
from ._duty import Duty
from .methods import _demand as demand
from .methods import _grip as grip
from .methods import _seating as seating


class Installation(NamedTuple):
    """Lengths are in mm. The two insertion depths and the shaft distance add up to the coupling's length."""

    insertion_depths: tuple[float, float]  # driver, driven
    shaft_distance: float
    hub_limits: list[TorqueLimit]  # driver, driven
    torque: float | None  # the transmissible torque in N·m; None if a hub has no rating on its shaft

    def to_figures(self) -> NamedValues:
        driver_depth, driven_depth = self.insertion_depths
        return {
            "driver_insertion_mm": driver_depth,
            "driven_insertion_mm": driven_depth,
            "shaft_distance_mm": self.shaft_distance,
            "installed_torque_nm": self.torque,
        }


def compute_installation(coupling: Coupling, duty: Duty, checks: Iterable[Check]) -> Installation:
    """The hub torques are those of `checks`, so that a drawing cannot differ from its calculation."""
    available_torques = {check.id: check.available for check in checks}
    hub_limits = []
    for shaft, end in zip(demand.get_shafts(duty), coupling.ends, strict=True):
        torque = available_torques[f"hub_torque_{shaft.side}"]
        hub_limits.append(make_hub_limit(end.holder, torque, grip.get_friction_torque(end.holder, shaft)))
    depths = seating.compute_insertion_depths(coupling, duty)
    shaft_distance = round(coupling.length - sum(depths), 6)
    return Installation(depths, shaft_distance, hub_limits, compute_transmissible_torque(coupling, hub_limits))
