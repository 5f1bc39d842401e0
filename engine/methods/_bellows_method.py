"""Bellows couplings by SIT's method for SERVOPLUS."""

import math
from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from ...catalogs._coupling import Coupling, End, NamedValues
from ...catalogs.families.bellows._range import BellowsRange
from ...text._messages import make_message
from .._check import UNVERIFIED, Check, compare, format_maximum, skip_check
from .._duty import Duty
from . import _conditions as conditions
from . import _demand as demand
from . import _dynamics as dynamics
from . import _shared_checks as shared
from ._conditions import Findings
from ._demand import Shaft
from ._size_options import HubOption, SizeOptions, clamp_dimension

SUPPORTED_KEYS = frozenset({"starts_per_hour"})


def compute_required_torque(torque: float, factor: float) -> float:
    """What T_KN and each hub's friction must reach, in N·m (SERVOPLUS, coupling selection).

    k · T, where T is the nominal torque or the larger peak in N·m, not reduced by inertia.

    >>> compute_required_torque(20, 1.5)
    30.0
    """
    return factor * torque


def compute_acceleration_torque(peak: float, mass_factor: float, factor: float) -> float:
    """What a peak comes to at the coupling, in N·m (SERVOPLUS, coupling selection, with the mass factors corrected).

    T_S = T_AS · m_A · k, and the like for a load's peak.

    >>> compute_acceleration_torque(20, 0.25, 1.5)
    7.5
    """
    return peak * mass_factor * factor


class ServiceFactors(NamedTuple):
    listed: float  # the catalogue's k for this shock
    k: float
    on_nominal: float  # k, or the duty's temperature and rigidity factors if they give more
    on_peak: float  # k, or the duty's shock and start factors if they give more

    def compute_nominal(self, duty: Duty) -> float:
        return compute_required_torque(duty.steady_torque, self.on_nominal)

    def compute_peak(self, duty: Duty) -> float:
        return compute_required_torque(demand.get_larger_peak(duty), self.on_peak)


def _get_custom_peak_factors(duty: Duty) -> dict[str, float]:
    """The product of the duty's shock and start factors, under its symbol."""
    factors = {symbol: value for symbol, value in (("S_A", duty.shock_factor), ("S_Z", duty.start_factor)) if value}
    return {"·".join(factors): math.prod(factors.values())} if factors else {}


def _get_service_factors(bellows_range: BellowsRange, duty: Duty) -> ServiceFactors:
    listed = bellows_range.tables.factors.service[demand.get_shock(duty)]
    k = demand.choose_service_factor(duty, listed, demand.has_stated_harshness(duty))
    on_nominal = max([k, *demand.get_custom_nominal_factors(duty).values()])
    return ServiceFactors(listed, k, on_nominal, on_peak=max([k, *_get_custom_peak_factors(duty).values()]))


def _check_nominal_torque(rated: float | None, duty: Duty, service: ServiceFactors) -> Check:
    factors = {"k": service.k} | demand.get_custom_nominal_factors(duty)
    inputs: NamedValues = {"T_K": duty.steady_torque, **factors}
    return compare(
        "nominal_torque", service.compute_nominal(duty), rated, "Nm", f"T_KN ≥ {format_maximum(factors)}·T_K", inputs
    )


def _check_peaks(coupling: Coupling, duty: Duty, service: ServiceFactors) -> Iterator[Check]:
    factors = {"k": service.k} | _get_custom_peak_factors(duty)
    factor = format_maximum(factors)
    rated = coupling.ratings["nominal_torque_nm"]
    inputs: NamedValues = {"T_peak": demand.get_larger_peak(duty), **factors}
    yield compare("peak_torque", service.compute_peak(duty), rated, "Nm", f"T_KN ≥ {factor}·T_peak", inputs)
    if not demand.has_inertias(duty):
        yield skip_check("acceleration_torque")
        return
    source = dynamics.get_stronger_peak(coupling, duty)
    shares = dynamics.compute_mass_factors(coupling, duty)
    inputs = {
        "T_AS": demand.get_driver_peak(duty),
        "m_A": shares.driver,
        "T_LS": duty.load_peak_torque,
        "m_L": shares.load,
    }
    required = compute_acceleration_torque(source.torque, source.mass_factor, service.on_peak)
    formula = f"T_KN ≥ {factor}·max(T_AS·m_A, T_LS·m_L)"
    yield compare("acceleration_torque", required, rated, "Nm", formula, inputs | factors)


def _check_vibration(duty: Duty) -> list[Check]:
    """SIT rates no alternating torque, and an engine always makes one."""
    if demand.has_engine(duty):
        return shared.make_unverified_vibration_checks(make_message("check.not_for_engines"))
    if demand.has_alternating_torque(duty):
        return shared.make_unverified_vibration_checks(make_message("check.no_figure"))
    return [skip_check(id) for id in shared.VIBRATION_CHECKS]


def run_checks(bellows_range: BellowsRange, coupling: Coupling, duty: Duty) -> list[Check]:
    factors = bellows_range.tables.factors
    service = _get_service_factors(bellows_range, duty)
    return [
        _check_nominal_torque(coupling.ratings["nominal_torque_nm"], duty, service),
        *_check_peaks(coupling, duty, service),
        *_check_vibration(duty),
        *shared.check_hub_torques(coupling, duty, max(service.compute_nominal(duty), service.compute_peak(duty))),
        shared.check_speed(coupling.ratings["max_speed_rpm"], duty),
        skip_check("critical_speed"),
        shared.check_temperature(duty, factors.coldest, factors.hottest, colder=UNVERIFIED),
    ]


def collect_findings(bellows_range: BellowsRange, coupling: Coupling, duty: Duty) -> Findings:
    service = _get_service_factors(bellows_range, duty)
    assumptions = []
    if service.k != duty.service_factor:
        assumptions += conditions.describe_harshness(duty, "shock", "load_class", demand.get_shock(duty))
    if demand.get_min_temperature(duty) < 0:
        assumptions.append(make_message("check.assume_coldest", value=bellows_range.tables.factors.coldest))
    assumptions += conditions.describe_custom_factor(duty, "service_factor", service.listed, service.k)
    assumptions += conditions.describe_foreign_factors(duty, *conditions.DIN_FACTOR_KEYS)
    figures = {"transmission_error_deg": dynamics.compute_twist(coupling, demand.get_driver_peak(duty))}
    return Findings(assumptions, [], figures)


def _list_hub_options(bellows_range: BellowsRange, size: str, shaft: Shaft) -> list[HubOption]:
    row = bellows_range.tables.sizes[size]
    return [HubOption(0, End(bellows_range.get_hub(size, clamp_dimension(shaft.diameter, (row.F_min, row.F_max)))))]


def list_size_options(bellows_range: BellowsRange, duty: Duty) -> Iterator[SizeOptions]:
    if duty.hub or duty.spider:  # neither names a part of a bellows coupling
        return
    service = _get_service_factors(bellows_range, duty)
    required = max(service.compute_nominal(duty), service.compute_peak(duty))
    for size, row in bellows_range.tables.sizes.items():
        yield SizeOptions(
            cores=[(bellows_range.get_bellows(size),)],
            list_hubs=partial(_list_hub_options, bellows_range, size),
            couple=bellows_range.couple,
            min_nominal_torque=required,
            min_hub_torque=required,
            diameter=row.M,
        )
