"""Curved-jaw couplings by Rathi's method for RRJ, on p. 2 of its data sheet."""

from collections.abc import Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from ...catalogs._coupling import Coupling, End, NamedValues
from ...catalogs.families.curved_jaw._range import CurvedJawRange
from ...catalogs.families.curved_jaw._tables import Factors
from ...text._messages import make_message
from .._check import Check, compare, format_maximum, skip_check
from .._duty import Duty
from . import _conditions as conditions
from . import _demand as demand
from . import _general_purpose as general_purpose
from . import _shared_checks as shared
from ._conditions import Findings
from ._demand import Shaft
from ._size_options import HubOption, SizeOptions, clamp_dimension

SUPPORTED_KEYS = frozenset({"starts_per_hour", "key_pressure"})


def calculate_maximum_torque(
    design_torque: float, peak: float, temperature_factor: float, start_factor: float
) -> float:
    """What T_Kmax must reach, in N·m (RRJ, steps 2 and 3; the peak is our addition).

    max(T_K · SF1, T_peak) · SF2 · SF3, where `design_torque` is T_K · SF1 in N·m.

    >>> calculate_maximum_torque(100, 150, 1.5, 1)
    225.0
    """
    return max(design_torque, peak) * temperature_factor * start_factor


def look_up_factor(factor_by_threshold: dict[float, float], value: float) -> float:
    """The factor of the highest threshold that `value` reaches, or the first factor below all thresholds.

    >>> [look_up_factor({0: 1.0, 100: 1.5, 500: 2.0}, starts) for starts in (99, 100, 500)]
    [1.0, 1.5, 2.0]
    """
    reached = (threshold for threshold in factor_by_threshold if threshold <= value)
    return factor_by_threshold[max(reached, default=min(factor_by_threshold))]


class Requirements(NamedTuple):
    """The factors for a duty, and the torques in N·m that follow from them."""

    listed_service_factor: float
    service_factor: float  # SF1
    temperature_factor: float  # SF2
    start_factor: float  # SF3
    nominal_factors: dict[str, float]  # SF1 and the duty's DIN 740-2 factors, of which the largest counts
    nominal_torque: float
    maximum_torque: float
    hub_torque: float


def _get_requirements(factors: Factors, duty: Duty) -> Requirements:
    listed_factor = factors.service[general_purpose.get_load_class(duty)][duty.prime_mover]
    service_factor = general_purpose.get_service_factor(duty, listed_factor)
    temperature_factor = max(look_up_factor(factors.temperature, duty.temperature), duty.temperature_factor or 1)
    start_factor = max(look_up_factor(factors.starts, duty.starts_per_hour), duty.start_factor or 1)
    nominal_factors = {"SF1": service_factor} | demand.get_custom_nominal_factors(duty)
    nominal_torque = duty.steady_torque * max(nominal_factors.values())
    peak = demand.get_larger_peak(duty) * (duty.shock_factor or 1)
    maximum = calculate_maximum_torque(duty.steady_torque * service_factor, peak, temperature_factor, start_factor)
    return Requirements(
        listed_service_factor=listed_factor,
        service_factor=service_factor,
        temperature_factor=temperature_factor,
        start_factor=start_factor,
        nominal_factors=nominal_factors,
        nominal_torque=nominal_torque,
        maximum_torque=maximum,
        hub_torque=max(nominal_torque, peak),
    )


def _check_torques(coupling: Coupling, duty: Duty, required: Requirements) -> list[Check]:
    ratings = coupling.ratings
    nominal_inputs: NamedValues = {"T_K": duty.steady_torque, **required.nominal_factors}
    nominal_formula = f"T_KN ≥ T_K·{format_maximum(required.nominal_factors)}"
    peak_terms = {"T_peak": demand.get_larger_peak(duty)} | ({"S_A": duty.shock_factor} if duty.shock_factor else {})
    peak_inputs: NamedValues = {"T_K": duty.steady_torque, "SF1": required.service_factor, **peak_terms}
    peak_inputs |= {"SF2": required.temperature_factor, "SF3": required.start_factor}
    peak_formula = f"T_Kmax ≥ max(T_K·SF1, {'·'.join(peak_terms)})·SF2·SF3"
    return [
        compare(
            "nominal_torque",
            required.nominal_torque,
            ratings["nominal_torque_nm"],
            "Nm",
            nominal_formula,
            nominal_inputs,
        ),
        compare("peak_torque", required.maximum_torque, ratings["max_torque_nm"], "Nm", peak_formula, peak_inputs),
    ]


def run_checks(jaw_range: CurvedJawRange, coupling: Coupling, duty: Duty) -> list[Check]:
    factors = jaw_range.tables.factors
    required = _get_requirements(factors, duty)
    return [
        *_check_torques(coupling, duty, required),
        *general_purpose.check_vibration(duty, demand.has_inertias(duty), make_message("check.no_stiffness")),
        *shared.check_hub_torques(coupling, duty, required.hub_torque),
        shared.check_speed(coupling.ratings["max_speed_rpm"], duty),
        skip_check("critical_speed"),
        shared.check_temperature(duty, factors.coldest, factors.hottest),
        *general_purpose.check_backlash(duty),
    ]


def collect_findings(jaw_range: CurvedJawRange, coupling: Coupling, duty: Duty) -> Findings:
    factors = jaw_range.tables.factors
    required = _get_requirements(factors, duty)
    listed_temperature_factor = look_up_factor(factors.temperature, duty.temperature)
    listed_start_factor = look_up_factor(factors.starts, duty.starts_per_hour)
    assumptions = [
        *general_purpose.list_assumptions(duty, required.listed_service_factor, required.service_factor),
        *conditions.describe_defaults(duty, "starts_per_hour"),
        *conditions.describe_custom_factor(
            duty, "temperature_factor", listed_temperature_factor, required.temperature_factor
        ),
        *conditions.describe_custom_factor(duty, "start_factor", listed_start_factor, required.start_factor),
        *conditions.describe_foreign_factors(duty, "rigidity_factor", "shock_factor"),
        make_message("check.assume_added_terms", maker=jaw_range.tables.manufacturer),
    ]
    return Findings(assumptions, list(general_purpose.list_warnings(coupling, duty)), {})


@lru_cache(maxsize=4096)
def _list_hub_options(
    jaw_range: CurvedJawRange, size: str, hub_types: tuple[str, ...], shaft: Shaft
) -> list[HubOption]:
    options = []
    for rank, hub_type in enumerate(jaw_range.tables.list_hub_types(size)):
        if hub_type in hub_types:
            row = jaw_range.tables.hubs[f"{size} {hub_type}"]
            hub = jaw_range.get_hub(size, hub_type, clamp_dimension(shaft.diameter, (row.D_min, row.D_max)))
            options.append(HubOption(rank, End(hub)))
    return options


def list_size_options(jaw_range: CurvedJawRange, duty: Duty) -> Iterator[SizeOptions]:
    if not general_purpose.is_candidate(duty):
        return
    tables = jaw_range.tables
    required = _get_requirements(tables.factors, duty)
    hub_types = tables.select_hub_types(duty.hub)
    for size, row in tables.sizes.items():
        grades = [grade for grade in jaw_range.list_grades(size) if not duty.spider or grade in duty.spider]
        if grades:
            yield SizeOptions(
                cores=[(jaw_range.get_spider(size, grade),) for grade in grades],
                list_hubs=partial(_list_hub_options, jaw_range, size, hub_types),
                couple=jaw_range.couple,
                min_nominal_torque=required.nominal_torque,
                min_hub_torque=required.hub_torque,
                min_maximum_torque=required.maximum_torque,
                diameter=row.A,
                soft=True,
                general_purpose=True,
            )
