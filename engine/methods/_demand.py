"""A duty's loads and conditions, translated between the makers' terms for all families."""

import math
from functools import lru_cache
from typing import NamedTuple

from ...text._messages import MessageList
from .._duty import Duty
from .._key_notices import make_notice
from .._keys import FIELDS
from .._rules import load_rules

SIDES = ("driver", "driven")
# Takes 5/16 in as 7.938 or 7.9375.
BORE_TOLERANCE = 0.0051


class Shaft(NamedTuple):
    side: str
    diameter: float
    keyed: bool
    fit: str | None
    length: float | None


_make_shaft = lru_cache(maxsize=256)(Shaft)


def get_shafts(duty: Duty) -> tuple[Shaft, Shaft]:
    return (
        _make_shaft("driver", duty.driver_shaft, duty.driver_keyway, duty.driver_shaft_fit, duty.driver_shaft_length),
        _make_shaft("driven", duty.driven_shaft, duty.driven_keyway, duty.driven_shaft_fit, duty.driven_shaft_length),
    )


def get_driver_peak(duty: Duty) -> float:
    """A peak below the nominal torque counts as the nominal torque."""
    return max(duty.peak_torque, duty.nominal_torque)


def get_larger_peak(duty: Duty) -> float:
    return max(get_driver_peak(duty), duty.load_peak_torque, duty.load_torque_during_peak)


def _choose_harsher(key: str, *choices: str) -> str:
    return max(choices, key=FIELDS[key].choices.index)


def get_shock(duty: Duty) -> str:
    """The duty's shock, or what its stated load class means if that is harsher. A default is never translated."""
    if not duty.has_stated("load_class"):
        return duty.shock
    return _choose_harsher("shock", duty.shock, load_rules().shock_of_load_class[duty.load_class])


def get_load_class(duty: Duty) -> str:
    """The duty's load class, or what its stated shock means if that is harsher."""
    if not duty.has_stated("shock"):
        return duty.load_class
    return _choose_harsher("load_class", duty.load_class, load_rules().load_class_of_shock[duty.shock])


def has_stated_harshness(duty: Duty) -> bool:
    return duty.has_stated("shock") or duty.has_stated("load_class")


def choose_service_factor(duty: Duty, listed: float, listed_for_stated_keys: bool) -> float:
    """The duty's own factor replaces a default one, but never lowers what the duty's other words give."""
    if duty.service_factor is None:
        return listed
    return max(duty.service_factor, listed) if listed_for_stated_keys else duty.service_factor


def get_custom_nominal_factors(duty: Duty) -> dict[str, float]:
    """S_θ · S_D under its symbol, if the duty gives either, for a method that has neither."""
    if not (duty.temperature_factor or duty.rigidity_factor):
        return {}
    return {"S_θ·S_D": (duty.temperature_factor or 1) * (duty.rigidity_factor or 1)}


class ConditionFactors(NamedTuple):
    """The duty's own factors for heat and starts, in an elastomer's method that prints none."""

    by_symbol: dict[str, float]  # they multiply every required torque
    unknown: str  # why the required torques are only a lower bound; empty if they are not

    @property
    def product(self) -> float:
        return math.prod(self.by_symbol.values())

    @property
    def formula(self) -> str:
        """What to append to a product, such as `·S_Z`."""
        return "".join(f"·{symbol}" for symbol in self.by_symbol)


def get_condition_factors(duty: Duty, max_temperature: float) -> ConditionFactors:
    """A temperature above `max_temperature`, in °C, needs a factor. So do many starts, if they are stated."""
    factors = {}
    missing = []
    if duty.temperature > max_temperature:
        if duty.temperature_factor:
            factors["S_θ"] = duty.temperature_factor
        else:
            missing.append(make_notice("check.needs_temperature_factor", "temperature_factor", value=duty.temperature))
    if duty.start_factor:
        factors["S_Z"] = duty.start_factor
    elif duty.has_stated("starts_per_hour") and duty.starts_per_hour > load_rules().ordinary_starts:
        missing.append(make_notice("check.needs_start_factor", "start_factor", value=duty.starts_per_hour))
    return ConditionFactors(factors, MessageList(missing) if missing else "")


def get_min_temperature(duty: Duty) -> float:
    return duty.temperature if duty.lowest_temperature is None else duty.lowest_temperature


def has_engine(duty: Duty) -> bool:
    return duty.prime_mover != "electric_motor"


def needs_zero_backlash(duty: Duty) -> bool:
    return duty.backlash_free or duty.reversing


def is_precise(duty: Duty) -> bool:
    """Whether the coupling's twist matters: a machine tool, a positioning axis or an encoder."""
    return duty.application != "general"


def has_alternating_torque(duty: Duty) -> bool:
    return bool(duty.alternating_torque or duty.load_alternating_torque)


def is_misaligned(duty: Duty) -> bool:
    return bool(duty.axial_misalignment or duty.radial_misalignment or duty.angular_misalignment)


def has_inertias(duty: Duty) -> bool:
    return duty.driver_inertia is not None and duty.load_inertia is not None
