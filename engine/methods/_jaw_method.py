"""Jaw couplings by DIN 740-2, as SIT applies it to TRASCO ES on p. 47 of its catalogue."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...catalogs._coupling import Coupling, NamedValues
from ...catalogs._forms import LineShaft, Spacer
from ...catalogs.families.jaw._range import JawRange
from ...catalogs.families.jaw._tables import Factors, Grade
from ...text._messages import make_message
from ...text._notices import Notice
from ...text._rounding import min_or_none, round_significant
from .._check import FAIL, PASS, UNVERIFIED, Check, compare, skip_check
from .._duty import Duty
from .._key_notices import make_notice
from .._rules import load_rules
from . import _conditions as conditions
from . import _demand as demand
from . import _dynamics as dynamics
from . import _shared_checks as shared
from ._conditions import Findings
from ._dynamics import Vibration
from ._formulas import compute_rim_speed

SUPPORTED_KEYS = frozenset({"starts_per_hour", "damping", "key_pressure"})


def compute_required_nominal_torque(torque: float, temperature_factor: float, rigidity_factor: float) -> float:
    """What T_KN must reach, in N·m (TRASCO ES, p. 47).

    T_K · S_θ · S_D, with the nominal torque T_K in N·m.

    >>> compute_required_nominal_torque(10, 1.2, 4)
    48.0
    """
    return torque * temperature_factor * rigidity_factor


def compute_peak_at_coupling(peak: float, mass_factor: float, shock_factor: float, load_torque: float) -> float:
    """What a torque peak comes to at the coupling, in N·m (TRASCO ES, p. 47).

    T_S = T_AS · m_A · S_A + T_L, and the like for a load's peak. In resonance, V_R takes the place of S_A.

    >>> round(compute_peak_at_coupling(22, 0.3987, 1.5, 0), 2)
    13.16
    """
    return peak * mass_factor * shock_factor + load_torque


def compute_required_maximum_torque(
    at_coupling: float, start_factor: float, temperature_factor: float, nominal: float
) -> float:
    """What T_Kmax must reach, in N·m (TRASCO ES, p. 47).

    T_S · S_Z · S_θ + T_K · S_θ · S_D, where the second term is the required nominal torque.

    >>> round(compute_required_maximum_torque(13.157, 1.6, 1.2, 48), 2)
    73.26
    """
    return at_coupling * start_factor * temperature_factor + nominal


def compute_frequency_factor(frequency: float, knee: float) -> float:
    """S_f (TRASCO ES, p. 47).

    S_f = 1 up to the knee of 10 Hz, and √(f/10) above it.

    >>> compute_frequency_factor(5, 10), compute_frequency_factor(40, 10)
    (1.0, 2.0)
    """
    return math.sqrt(max(frequency / knee, 1))


def compute_required_alternating_torque(
    amplitude: float, temperature_factor: float, frequency: float, rigidity: float
) -> float:
    """What T_KW must reach, in N·m (TRASCO ES, p. 47).

    T_W · S_θ · S_f · S_D, with T_W = T_AI · m_A · V_fi in N·m.

    >>> compute_required_alternating_torque(1.5, 1.0, 2, 2)
    6.0
    """
    return amplitude * temperature_factor * frequency * rigidity


class Lookup(NamedTuple):
    factor: float
    is_in_table: bool  # else the table has ended, and its last factor is the least that the true one can be


def _look_up_factor(table: dict[float, float], value: float) -> Lookup:
    """Between two columns the higher one counts."""
    for column in sorted(table):
        if value <= column:
            return Lookup(table[column], True)
    return Lookup(table[max(table)], False)


class ServiceFactors(NamedTuple):
    """The factors for a duty."""

    temperature: float  # S_θ
    starts: float  # S_Z
    shock: float  # S_A, S_L
    rigidity: float  # S_D
    # Why a factor is only the least that it can be. A check that uses it can fail, but cannot pass.
    temperature_note: str
    starts_note: str

    @property
    def unknown(self) -> str:
        return self.temperature_note or self.starts_note

    def compute_nominal(self, duty: Duty) -> float:
        return compute_required_nominal_torque(duty.steady_torque, self.temperature, self.rigidity)

    def compute_governing_nominal(self, duty: Duty) -> float:
        """By our rule, a service factor holds beside the maker's factors."""
        return max(self.compute_nominal(duty), duty.steady_torque * (duty.service_factor or 0))

    def compute_maximum(self, duty: Duty, at_coupling: float) -> float:
        return compute_required_maximum_torque(at_coupling, self.starts, self.temperature, self.compute_nominal(duty))


def _get_listed_rigidity(factors: Factors, duty: Duty) -> float:
    general = factors.rigidity[duty.application]
    return factors.servo_rigidity.get(duty.application, general) if duty.has_servo_factors else general


def get_service_factors(factors: Factors, duty: Duty) -> ServiceFactors:
    heat = _look_up_factor(factors.temperature, duty.temperature)
    temperature_factor = duty.temperature_factor or heat.factor
    no_temperature = ""
    if not heat.is_in_table:
        temperature_factor = max(temperature_factor, heat.factor)
        no_temperature = make_message("check.no_temperature_factor", value=duty.temperature)
    elif demand.get_min_temperature(duty) < factors.lowest_temperature:
        no_temperature = make_message("check.no_temperature_factor", value=demand.get_min_temperature(duty))
    starts = _look_up_factor(factors.starts, duty.starts_per_hour)
    start_factor = duty.start_factor or starts.factor
    no_starts = ""
    if not starts.is_in_table:
        start_factor = max(start_factor, starts.factor)
        if not duty.start_factor:
            no_starts = make_notice("check.needs_start_factor", "start_factor", value=duty.starts_per_hour)
    return ServiceFactors(
        temperature=temperature_factor,
        starts=start_factor,
        shock=duty.shock_factor or factors.shock[demand.get_shock(duty)],
        rigidity=duty.rigidity_factor or _get_listed_rigidity(factors, duty),
        temperature_note=no_temperature,
        starts_note=no_starts,
    )


class Load(NamedTuple):
    """A check of the spider, and the torque that the hubs must hold with it."""

    check: Check
    torque: float = 0


def _check_nominal_torque(coupling: Coupling, duty: Duty, service: ServiceFactors) -> Load:
    formula = "T_KN ≥ T_K·S_θ·S_D"
    inputs: NamedValues = {"T_K": duty.steady_torque, "S_θ": service.temperature, "S_D": service.rigidity}
    if duty.service_factor:
        formula = "T_KN ≥ T_K·max(S_θ·S_D, SF)"
        inputs["SF"] = duty.service_factor
    required = service.compute_governing_nominal(duty)
    rated = coupling.ratings["nominal_torque_nm"]
    return Load(compare("nominal_torque", required, rated, "Nm", formula, inputs, service.temperature_note), required)


def _check_maximum_torque(
    id: str, coupling: Coupling, duty: Duty, service: ServiceFactors, terms: dict[str, float], more: NamedValues
) -> Load:
    """The check of T_Kmax. `terms` are the torque, its mass factor and what raises it, under their symbols."""
    torque, mass_factor, raised_by = terms.values()
    at_coupling = compute_peak_at_coupling(torque, mass_factor, raised_by, duty.load_torque_during_peak)
    required = service.compute_maximum(duty, at_coupling)
    inputs = {**terms, **more, "T_L": duty.load_torque_during_peak, "T_S": at_coupling, "S_Z": service.starts}
    inputs |= {"T_K": duty.steady_torque, "S_θ": service.temperature, "S_D": service.rigidity}
    formula = f"T_Kmax ≥ T_S·S_Z·S_θ + T_K·S_θ·S_D; T_S = {'·'.join(terms)} + T_L"
    rated = coupling.ratings["max_torque_nm"]
    return Load(compare(id, required, rated, "Nm", formula, inputs, service.unknown), required)


def _check_peak(coupling: Coupling, duty: Duty, service: ServiceFactors) -> Load:
    side, torque, mass_factor = dynamics.get_stronger_peak(coupling, duty)
    terms = {f"T_{side}S": torque, f"m_{side}": mass_factor, f"S_{side}": service.shock}
    return _check_maximum_torque("peak_torque", coupling, duty, service, terms, {})


def _check_resonance(coupling: Coupling, duty: Duty, service: ServiceFactors, vibration: Vibration) -> Load:
    critical = vibration.resonance_speed
    if 60 * dynamics.get_excitation_frequency(coupling, duty) < critical:
        return Load(skip_check("resonance", make_message("check.below_resonance", speed=round(critical))))
    side, torque, mass_factor = dynamics.get_stronger_excitation(coupling, duty)
    terms = {f"T_{side}I": torque, f"m_{side}": mass_factor, "V_R": vibration.get_amplification(critical)}
    return _check_maximum_torque("resonance", coupling, duty, service, terms, {"n_R": critical, "ψ": vibration.damping})


def _check_alternating_torque(
    coupling: Coupling, duty: Duty, factors: Factors, service: ServiceFactors, vibration: Vibration
) -> Load:
    source = dynamics.get_stronger_excitation(coupling, duty)
    hertz = dynamics.get_excitation_frequency(coupling, duty)
    gain = vibration.get_amplification(60 * hertz)
    for_frequency = compute_frequency_factor(hertz, factors.frequency_knee)
    amplitude = source.at_coupling * gain
    required = compute_required_alternating_torque(amplitude, service.temperature, for_frequency, service.rigidity)
    rated = factors.alternating_share * (coupling.ratings["nominal_torque_nm"] or 0)
    inputs: NamedValues = {f"T_{source.side}I": source.torque, f"m_{source.side}": source.mass_factor}
    inputs |= {"n_R": vibration.resonance_speed, "ψ": vibration.damping, "f": hertz, "V_fi": gain, "T_W": amplitude}
    inputs |= {"S_f": for_frequency, "S_θ": service.temperature, "S_D": service.rigidity}
    formula = f"T_KW ≥ T_W·S_θ·S_f·S_D; T_W = T_{source.side}I·m_{source.side}·V_fi"
    return Load(
        compare("alternating_torque", required, rated, "Nm", formula, inputs, service.temperature_note), required
    )


def _check_vibration(coupling: Coupling, duty: Duty, factors: Factors, service: ServiceFactors) -> list[Load]:
    if not demand.has_alternating_torque(duty):
        if demand.has_engine(duty):
            return [
                Load(check)
                for check in shared.make_unverified_vibration_checks(shared.describe_missing_engine_data(duty))
            ]
        return [Load(skip_check(id)) for id in shared.VIBRATION_CHECKS]
    vibration = dynamics.make_vibration(coupling, duty, duty.damping or factors.damping)
    if vibration is None:
        return [
            Load(check)
            for check in shared.make_unverified_vibration_checks(shared.describe_missing_vibration_data(duty))
        ]
    return [
        _check_resonance(coupling, duty, service, vibration),
        _check_alternating_torque(coupling, duty, factors, service, vibration),
    ]


def _get_hub_speed_limit(coupling: Coupling) -> float | None:
    """The printed limit. A tube's own has its own check."""
    inner = [part.ratings["hub_speed_rpm"] for part in coupling.core if "hub_speed_rpm" in part.ratings]
    return min_or_none([*(end.hub.ratings["max_speed_rpm"] for end in coupling.ends), *inner])


def _check_tube(coupling: Coupling, duty: Duty, factors: Factors, required: float, unknown: str) -> Iterator[Check]:
    link = coupling.core[len(coupling.core) // 2]
    if not isinstance(tube := link.form, LineShaft):
        yield skip_check("critical_speed")
        return
    span = link.length - coupling.core[0].length
    bending = link.ratings["bending_speed_rpm"] or 0
    share = factors.bending_speed_share
    inputs: NamedValues = {"n_b": bending, "k_b": share, "L": span, "dR": tube.tube_diameter, "s": tube.wall}
    formula = "k_b·n_b ≥ n; n_b = 30π/L²·√(E·I/(ρ·A))"
    yield compare(
        "critical_speed", duty.speed, share * bending, "rpm", formula, inputs, note=make_message("check.own_bending")
    )
    if "hub_torque_nm" in link.ratings:
        inputs = {"T_req": None if unknown else required}
        yield compare("inner_hub_torque", required, link.ratings["hub_torque_nm"], "Nm", "M_T ≥ T_req", inputs, unknown)


def _check_temperature(grade: Grade, duty: Duty, factors: Factors, service: ServiceFactors) -> Check:
    if not grade.printed and duty.temperature > factors.brief_peak_temperature:
        return shared.check_temperature(duty, grade.coldest, factors.brief_peak_temperature, colder=UNVERIFIED)
    outside = FAIL if grade.printed else UNVERIFIED
    check = shared.check_temperature(duty, grade.coldest, grade.hottest, outside, outside)
    if check.status == PASS and service.temperature_note:
        return check._replace(status=UNVERIFIED, note=service.temperature_note)
    return check


def run_checks(jaw_range: JawRange, coupling: Coupling, duty: Duty) -> list[Check]:
    factors = jaw_range.tables.factors
    service = get_service_factors(factors, duty)
    loads = [
        _check_nominal_torque(coupling, duty, service),
        _check_peak(coupling, duty, service),
        *_check_vibration(coupling, duty, factors, service),
    ]
    at_hubs = max(load.torque for load in loads)
    grades = [jaw_range.tables.grades[spider.grade] for spider in coupling.core[::2]]
    return [
        *(load.check for load in loads),
        *shared.check_hub_torques(coupling, duty, at_hubs, service.unknown),
        shared.check_speed(_get_hub_speed_limit(coupling), duty),
        *_check_tube(coupling, duty, factors, at_hubs, service.unknown),
        shared.get_worst_check(*(_check_temperature(grade, duty, factors, service) for grade in grades)),
    ]


def _list_assumptions(duty: Duty, factors: Factors, vibration: Vibration | None) -> list[str]:
    service = get_service_factors(factors, duty)
    heat = _look_up_factor(factors.temperature, duty.temperature)
    assumptions = conditions.describe_defaults(duty, "load_torque_during_peak", "starts_per_hour")
    if not duty.shock_factor:
        assumptions += conditions.describe_harshness(duty, "shock", "load_class", demand.get_shock(duty))
    if not duty.rigidity_factor:
        is_servo_factor = service.rigidity != factors.rigidity[duty.application]
        message_key = "check.assume_servo_rigidity" if is_servo_factor else "check.assume_rigidity"
        assumptions.append(
            make_notice(
                message_key,
                about="application",
                value=service.rigidity,
                application=make_message(f"duty.{duty.application}"),
            )
        )
    if not duty.has_stated("backlash_free") and not duty.reversing:
        assumptions.append(make_message("check.assume_no_backlash" if duty.backlash_free else "check.assume_backlash"))
    if not demand.has_inertias(duty):
        assumptions.append(make_message("check.assume_whole_peak"))
    if demand.has_alternating_torque(duty):
        assumptions += conditions.describe_excitation(duty)
    if vibration and not duty.damping:
        assumptions.append(make_message("check.assume_damping", value=vibration.damping))
    if demand.is_misaligned(duty):
        assumptions.append(make_message("check.assume_summed"))
    assumptions += conditions.describe_custom_factor(
        duty, "rigidity_factor", _get_listed_rigidity(factors, duty), service.rigidity
    )
    assumptions += conditions.describe_custom_factor(
        duty, "shock_factor", factors.shock[demand.get_shock(duty)], service.shock
    )
    assumptions += conditions.describe_custom_factor(
        duty, "temperature_factor", heat.factor if heat.is_in_table else None, service.temperature
    )
    starts = _look_up_factor(factors.starts, duty.starts_per_hour)
    assumptions += conditions.describe_custom_factor(
        duty, "start_factor", starts.factor if starts.is_in_table else None, service.starts
    )
    return assumptions + conditions.describe_foreign_factors(duty, "service_factor")


def _list_warnings(coupling: Coupling, duty: Duty, factors: Factors) -> Iterator[Notice]:
    rim = compute_rim_speed(coupling.outside_diameter, duty.speed)
    if rim > factors.balancing_rim_speed:
        yield make_notice(
            "warning.balance", about="speed", rim=round_significant(rim, 3), limit=factors.balancing_rim_speed
        )
    if any(isinstance(part.form, Spacer) for part in coupling.core):
        yield make_notice("warning.spacer_speed", about="speed")
    is_rough = duty.shock == "strong" or duty.load_class in ("heavy", "very_heavy")
    share = dynamics.compute_mass_factors(coupling, duty).driver
    if is_rough and share < load_rules().small_mass_factor and not duty.has_stated("load_peak_torque"):
        yield make_notice("warning.shocks_of_load", about="load_peak_torque", share=round_significant(100 * share, 2))
    if duty.rigidity_factor or duty.shock_factor or duty.temperature_factor or duty.start_factor:
        yield from _warn_about_low_factors(duty, factors)


def _warn_about_low_factors(duty: Duty, factors: Factors) -> Iterator[Notice]:
    # SIT gives the rigidity factor as a range, but the others as fixed figures.
    service = get_service_factors(factors, duty)
    listed = get_service_factors(factors, duty.drop_keys("shock_factor", "temperature_factor", "start_factor"))
    least_rigidity = factors.least_rigidity.get(duty.application, 1)
    if service.rigidity < least_rigidity:
        yield _make_low_factor_notice("rigidity_factor", service.rigidity, least_rigidity)
    if service.shock < listed.shock and demand.has_stated_harshness(duty):
        yield _make_low_factor_notice("shock_factor", service.shock, listed.shock)
    if service.temperature < listed.temperature:
        yield _make_low_factor_notice("temperature_factor", service.temperature, listed.temperature)
    if service.starts < listed.starts:
        yield _make_low_factor_notice("start_factor", service.starts, listed.starts)


def _make_low_factor_notice(key: str, value: float, listed: float) -> Notice:
    return make_notice("warning.low_factor", about=key, what=make_message(f"duty.{key}"), value=value, listed=listed)


def collect_findings(jaw_range: JawRange, coupling: Coupling, duty: Duty) -> Findings:
    factors = jaw_range.tables.factors
    vibration = dynamics.make_vibration(coupling, duty, duty.damping or factors.damping)
    return Findings(
        _list_assumptions(duty, factors, vibration), list(_list_warnings(coupling, duty, factors)), {}, vibration
    )
