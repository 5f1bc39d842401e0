"""Flanged jaw couplings by Rathi's method for RFC, in tables 1 and 4 of its data sheet."""

from collections.abc import Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from ...catalogs._coupling import Coupling, End, NamedValues
from ...catalogs.families.flanged_jaw._range import FlangedJawRange
from ...catalogs.families.flanged_jaw._tables import BORED_HUB, BUSH_HUBS, Factors
from ...text._messages import make_message
from .._check import Check, compare, format_maximum, skip_check
from .._duty import Duty
from . import _conditions as conditions
from . import _demand as demand
from . import _dynamics as dynamics
from . import _general_purpose as general_purpose
from . import _shared_checks as shared
from ._conditions import Findings
from ._demand import Shaft
from ._size_options import HubOption, SizeOptions, clamp_dimension

SUPPORTED_KEYS = frozenset({"starts_per_hour", "hours_per_day", "key_pressure"})


def look_up_service_factor(factor_by_hours: dict[float, float], hours_per_day: float) -> float:
    """SF, from the first column that covers `hours_per_day` (RFC, table 1).

    >>> [look_up_service_factor({8: 1.6, 16: 1.8, 24: 2.0}, hours) for hours in (8, 16, 17)]
    [1.6, 1.8, 2.0]
    """
    covering = (hours for hours in factor_by_hours if hours_per_day <= hours)
    return factor_by_hours[min(covering, default=max(factor_by_hours))]


class Requirements(NamedTuple):
    """The factors for a duty, and the torques in N·m that follow from them."""

    listed_service_factor: float
    service_factor: float  # SF
    nominal_factors: dict[str, float]  # SF and the duty's DIN 740-2 factors, of which the largest counts
    condition_factors: demand.ConditionFactors
    nominal_torque: float
    maximum_torque: float

    @property
    def hub_torque(self) -> float:
        return max(self.nominal_torque, self.maximum_torque)


def _get_requirements(factors: Factors, duty: Duty) -> Requirements:
    table = factors.engine_service if demand.has_engine(duty) else factors.motor_service
    listed_factor = look_up_service_factor(table[general_purpose.get_load_class(duty)], duty.hours_per_day)
    service_factor = general_purpose.get_service_factor(duty, listed_factor, "hours_per_day")
    condition_factors = demand.get_condition_factors(duty, factors.warm)
    custom_factors = demand.get_custom_nominal_factors(duty)
    if "S_θ" in condition_factors.by_symbol:  # it multiplies the torque, and must not count twice
        custom_factors = {"S_D": duty.rigidity_factor} if duty.rigidity_factor else {}
    nominal_factors = {"SF": service_factor} | custom_factors
    return Requirements(
        listed_service_factor=listed_factor,
        service_factor=service_factor,
        nominal_factors=nominal_factors,
        condition_factors=condition_factors,
        nominal_torque=duty.steady_torque * max(nominal_factors.values()) * condition_factors.product,
        maximum_torque=demand.get_larger_peak(duty) * (duty.shock_factor or 1) * condition_factors.product,
    )


def _check_nominal_torque(coupling: Coupling, duty: Duty, required: Requirements) -> Check:
    factors = required.condition_factors
    inputs: NamedValues = {"T_K": duty.steady_torque, **required.nominal_factors, **factors.by_symbol}
    formula = f"T_KN ≥ T_K·{format_maximum(required.nominal_factors)}{factors.formula}"
    available = coupling.ratings["nominal_torque_nm"]
    return compare("nominal_torque", required.nominal_torque, available, "Nm", formula, inputs, factors.unknown)


def _check_peak_torque(coupling: Coupling, duty: Duty, required: Requirements) -> Check:
    factors = required.condition_factors
    inputs: NamedValues = {"T_peak": demand.get_larger_peak(duty)}
    if duty.shock_factor:
        inputs["S_A"] = duty.shock_factor
    inputs |= factors.by_symbol
    formula = f"T_Kmax ≥ {'·'.join(inputs)}"
    available = coupling.ratings["max_torque_nm"]
    return compare("peak_torque", required.maximum_torque, available, "Nm", formula, inputs, factors.unknown)


def run_checks(jaw_range: FlangedJawRange, coupling: Coupling, duty: Duty) -> list[Check]:
    factors = jaw_range.tables.factors
    required = _get_requirements(factors, duty)
    if coupling.ratings["dynamic_stiffness_nm_per_rad"]:
        may_resonate, note = (
            dynamics.find_nearby_resonance(coupling, duty) is not None,
            make_message("check.near_firing_order"),
        )
    else:
        may_resonate, note = demand.has_inertias(duty), make_message("check.no_stiffness")
    return [
        _check_nominal_torque(coupling, duty, required),
        _check_peak_torque(coupling, duty, required),
        *general_purpose.check_vibration(duty, may_resonate, note),
        *shared.check_hub_torques(coupling, duty, required.hub_torque),
        shared.check_speed(coupling.ratings["max_speed_rpm"], duty),
        skip_check("critical_speed"),
        shared.check_temperature(duty, factors.coldest, factors.hottest),
        *general_purpose.check_backlash(duty),
    ]


def collect_findings(jaw_range: FlangedJawRange, coupling: Coupling, duty: Duty) -> Findings:
    required = _get_requirements(jaw_range.tables.factors, duty)
    assumptions = general_purpose.list_assumptions(duty, required.listed_service_factor, required.service_factor)
    if required.service_factor != duty.service_factor:
        assumptions += conditions.describe_defaults(duty, "hours_per_day")
    if duty.axial_misalignment:
        assumptions.append(make_message("check.assume_axial_opening"))
    assumptions += conditions.describe_foreign_factors(duty, *conditions.DIN_FACTOR_KEYS)
    return Findings(assumptions, list(general_purpose.list_warnings(coupling, duty)), {})


@lru_cache(maxsize=4096)
def _list_hub_options(
    jaw_range: FlangedJawRange, size: str, hub_types: tuple[str, ...], shaft: Shaft
) -> list[HubOption]:
    tables = jaw_range.tables
    options = []
    if BORED_HUB in hub_types:
        row = tables.bored_hubs[size]
        hub = jaw_range.get_bored_hub(size, clamp_dimension(shaft.diameter, (row.min_bore, row.max_bore)))
        options.append(HubOption(0, End(hub)))
    nearest_bore = min(tables.list_bush_bores(size), key=lambda bore: abs(bore - shaft.diameter))
    for rank, hub_type in enumerate(BUSH_HUBS, 1):
        if hub_type in hub_types:
            bush = jaw_range.get_bush(tables.bush_hubs[size].bush, nearest_bore)
            options.append(HubOption(rank, End(jaw_range.get_bush_hub(size, hub_type), bush)))
    return options


def list_size_options(jaw_range: FlangedJawRange, duty: Duty) -> Iterator[SizeOptions]:
    if duty.spider or not general_purpose.is_candidate(duty):
        return
    required = _get_requirements(jaw_range.tables.factors, duty)
    hub_types = jaw_range.tables.select_hub_types(duty.hub)
    for size, row in jaw_range.tables.sizes.items():
        yield SizeOptions(
            cores=[(jaw_range.get_spider(size),)],
            list_hubs=partial(_list_hub_options, jaw_range, size, hub_types),
            couple=jaw_range.couple,
            min_nominal_torque=required.nominal_torque,
            min_hub_torque=required.hub_torque,
            min_maximum_torque=required.maximum_torque,
            diameter=row.A,
            soft=True,
            general_purpose=True,
            max_speed=jaw_range.tables.ratings[size].n_max,
        )
