"""Sleeve couplings by Gates's method for EuroGrip, with DIN 740-2 for vibration."""

from collections.abc import Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from ...catalogs._coupling import Coupling, End, NamedValues
from ...catalogs.families.sleeve._range import FOR_BUSH, SleeveRange
from ...text._messages import make_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from .._check import FAIL, UNVERIFIED, Check, compare, format_maximum, skip_check
from .._duty import Duty
from .._key_notices import make_notice
from . import _conditions as conditions
from . import _demand as demand
from . import _dynamics as dynamics
from . import _shared_checks as shared
from ._conditions import Findings
from ._demand import Shaft
from ._dynamics import Vibration
from ._formulas import compute_power
from ._size_options import HubOption, SizeOptions, clamp_dimension, is_hub_allowed

SUPPORTED_KEYS = frozenset({"starts_per_hour", "key_pressure"})


def compute_design_torque(torque: float, service_factor: float) -> float:
    """What T_KN must reach, in N·m (EuroGrip, step 2 of the design procedure).

    T_K · SF, with the nominal torque T_K in N·m and SF from table 6.

    >>> round(compute_design_torque(35.97, 1.7), 1)
    61.1
    """
    return torque * service_factor


def compute_resonance_torque(nominal: float, excitation: float, gain: float) -> float:
    """What T_Kmax must reach while the drive passes through resonance, in N·m (DIN 740-2, to which Gates refers).

    T_K + T_AI · m_A · V_R, where `excitation` is T_AI · m_A in N·m.

    >>> round(compute_resonance_torque(36, 7.5, 5.331), 2)
    75.98
    """
    return nominal + excitation * gain


def compute_damping_heat(damping: float, amplitude: float, frequency: float, stiffness: float) -> float:
    """Power that an alternating torque turns into heat in the sleeve, in W (DIN 740-2, with EuroGrip's table 7).

    P_W = ψ · T_W² · f / (2 · C_Tdyn), with T_W in N·m, f in Hz and C_Tdyn in N·m/rad.

    >>> round(compute_damping_heat(1.2, 25, 1000, 7000), 2)
    53.57
    """
    return damping * amplitude**2 * frequency / (2 * stiffness)


class ServiceFactors(NamedTuple):
    listed: float  # the catalogue's SF for this load class and prime mover
    factor: float  # SF
    on_nominal: dict[str, float]  # SF and the duty's own factors, of which the largest counts
    on_peak: float  # 1, or the duty's shock factor
    conditions: demand.ConditionFactors

    def compute_nominal(self, duty: Duty) -> float:
        return compute_design_torque(duty.steady_torque, max(self.on_nominal.values())) * self.conditions.product

    def compute_peak(self, duty: Duty) -> float:
        return demand.get_larger_peak(duty) * self.on_peak * self.conditions.product


def _get_service_factors(sleeve_range: SleeveRange, duty: Duty) -> ServiceFactors:
    listed = sleeve_range.tables.factors.service[demand.get_load_class(duty)][duty.prime_mover]
    factor = demand.choose_service_factor(duty, listed, demand.has_stated_harshness(duty) or demand.has_engine(duty))
    condition_factors = demand.get_condition_factors(duty, sleeve_range.tables.factors.warm)
    own_factors = demand.get_custom_nominal_factors(duty)
    if "S_θ" in condition_factors.by_symbol:
        own_factors = {"S_D": duty.rigidity_factor} if duty.rigidity_factor else {}
    return ServiceFactors(listed, factor, {"SF": factor} | own_factors, duty.shock_factor or 1, condition_factors)


def _check_nominal_torque(coupling: Coupling, duty: Duty, service: ServiceFactors) -> list[Check]:
    rated = coupling.ratings["nominal_torque_nm"] or 0
    design = service.compute_nominal(duty)
    factors = service.on_nominal | service.conditions.by_symbol
    symbols = format_maximum(service.on_nominal) + service.conditions.formula
    unknown = service.conditions.unknown
    as_torque: NamedValues = {"T_K": duty.steady_torque, **factors}
    as_power: NamedValues = {
        "P": compute_power(duty.steady_torque, duty.speed),
        **factors,
        "T_KN": rated,
        "n": duty.speed,
    }
    needed = compute_power(design, duty.speed)
    carried = compute_power(rated, duty.speed)
    return [
        compare("nominal_torque", design, rated, "Nm", f"T_KN ≥ T_K·{symbols}", as_torque, unknown),
        compare("design_power", needed, carried, "kW", f"T_KN·n/9549 ≥ P·{symbols}", as_power, unknown),
    ]


def _check_peak(coupling: Coupling, duty: Duty, service: ServiceFactors) -> Check:
    inputs: NamedValues = {"T_peak": demand.get_larger_peak(duty)}
    if duty.shock_factor:
        inputs["S_A"] = duty.shock_factor
    inputs |= service.conditions.by_symbol
    formula = f"T_Kmax ≥ {'·'.join(inputs)}"
    rated = coupling.ratings["max_torque_nm"]
    return compare("peak_torque", service.compute_peak(duty), rated, "Nm", formula, inputs, service.conditions.unknown)


def _check_resonance(coupling: Coupling, duty: Duty, service: ServiceFactors, vibration: Vibration | None) -> Check:
    if not demand.has_alternating_torque(duty):
        # Gates's factors cover an engine, but it sends a single cylinder to its engineers, and none covers resonance.
        rough = duty.prime_mover == "single_cylinder" or dynamics.find_nearby_resonance(coupling, duty)
        if demand.has_engine(duty) and rough:
            return Check("resonance", UNVERIFIED, unit="Nm", note=shared.describe_missing_engine_data(duty))
        return skip_check("resonance")
    if vibration is None:
        return Check("resonance", UNVERIFIED, unit="Nm", note=shared.describe_missing_vibration_data(duty))
    critical = vibration.resonance_speed
    if 60 * dynamics.get_excitation_frequency(coupling, duty) < critical:
        return skip_check("resonance", make_message("check.below_resonance", speed=round(critical)))
    source = dynamics.get_stronger_excitation(coupling, duty)
    gain = vibration.get_amplification(critical)
    torque = f"T_{source.side}I"
    share = f"m_{source.side}"
    inputs: NamedValues = {"T_K": duty.steady_torque, torque: source.torque, share: source.mass_factor}
    inputs |= {"V_R": gain, "n_R": critical, **service.conditions.by_symbol}
    required = compute_resonance_torque(duty.steady_torque, source.at_coupling, gain) * service.conditions.product
    terms = f"T_K + {torque}·{share}·V_R"
    formula = f"T_Kmax ≥ ({terms}){service.conditions.formula}" if service.conditions.by_symbol else f"T_Kmax ≥ {terms}"
    return compare("resonance", required, coupling.ratings["max_torque_nm"], "Nm", formula, inputs)


def _check_alternating_torque(
    coupling: Coupling, duty: Duty, service: ServiceFactors, vibration: Vibration | None
) -> list[Check]:
    if not demand.has_alternating_torque(duty):
        return [skip_check("alternating_torque"), skip_check("damping_heat")]
    ratings = coupling.ratings
    hertz = dynamics.get_excitation_frequency(coupling, duty)
    # Gates rates the torque as given. Near resonance the sleeve sees more than that.
    amplitude = max(duty.alternating_torque or 0, duty.load_alternating_torque or 0)
    inputs: NamedValues = {"T_I": amplitude}
    formula = "T_KW ≥ T_W = T_I"
    if vibration:
        source = dynamics.get_stronger_excitation(coupling, duty)
        gain = vibration.get_amplification(60 * hertz)
        amplitude = max(amplitude, source.at_coupling * gain)
        inputs |= {f"T_{source.side}I": source.torque, f"m_{source.side}": source.mass_factor, "V_fi": gain}
        formula = f"T_KW ≥ T_W = max(T_I, T_{source.side}I·m_{source.side}·V_fi)"
    damping = ratings["damping"]
    stiffness = ratings["dynamic_stiffness_nm_per_rad"]
    heat = compute_damping_heat(damping, amplitude, hertz, stiffness) if damping and stiffness else None
    heat_inputs = {"ψ": damping, "T_W": amplitude, "f": hertz, "C_Tdyn": stiffness}
    required = amplitude
    if heat_factor := service.conditions.by_symbol.get("S_θ"):
        required *= heat_factor
        inputs["S_θ"] = heat_factor
        formula = formula.replace("T_W = ", "T_W·S_θ; T_W = ")
    return [
        compare(
            "alternating_torque",
            required,
            ratings["alternating_torque_nm"],
            "Nm",
            formula,
            inputs,
        ),
        compare("damping_heat", heat, ratings["damping_power_w"], "W", "P_KW ≥ ψ·T_W²·f/(2·C_Tdyn)", heat_inputs),
    ]


def _check_speed(duty: Duty, highest: float) -> Check:
    check = compare("speed", duty.speed, highest, "rpm", "n_listed ≥ n", {"n": duty.speed})
    if check.status == FAIL:  # the table ends, but Gates names no limit
        return check._replace(
            status=UNVERIFIED, utilisation=None, note=make_message("check.beyond_table", speed=highest)
        )
    return check


def run_checks(sleeve_range: SleeveRange, coupling: Coupling, duty: Duty) -> list[Check]:
    factors = sleeve_range.tables.factors
    service = _get_service_factors(sleeve_range, duty)
    vibration = dynamics.make_vibration(coupling, duty, coupling.ratings["damping"])
    resonance = _check_resonance(coupling, duty, service, vibration)
    at_hubs = max(service.compute_nominal(duty), service.compute_peak(duty), resonance.required or 0)
    return [
        *_check_nominal_torque(coupling, duty, service),
        _check_peak(coupling, duty, service),
        resonance,
        *_check_alternating_torque(coupling, duty, service, vibration),
        *shared.check_hub_torques(coupling, duty, at_hubs),
        _check_speed(duty, factors.highest_listed_speed),
        skip_check("critical_speed"),
        shared.check_temperature(duty, factors.coldest, factors.hottest),
    ]


def _list_assumptions(duty: Duty, service: ServiceFactors) -> list[str]:
    assumptions = []
    if service.factor != duty.service_factor:
        assumptions += conditions.describe_defaults(duty, "prime_mover")
        assumptions += conditions.describe_harshness(duty, "load_class", "shock", demand.get_load_class(duty))
    if demand.has_alternating_torque(duty):
        assumptions += conditions.describe_excitation(duty)
    if demand.is_misaligned(duty):
        assumptions.append(make_message("check.assume_summed"))
    assumptions += conditions.describe_custom_factor(duty, "service_factor", service.listed, service.factor)
    return assumptions + conditions.describe_foreign_factors(duty, *conditions.DIN_FACTOR_KEYS)


def _list_warnings(sleeve_range: SleeveRange, coupling: Coupling, duty: Duty) -> Iterator[Notice]:
    maker = sleeve_range.tables.manufacturer
    if duty.prime_mover == "single_cylinder":
        yield make_notice("warning.consult", about="prime_mover", maker=maker)
    if demand.has_engine(duty) and not demand.has_inertias(duty):
        yield make_notice("warning.resonance_unchecked", about="prime_mover")
    if demand.is_precise(duty):
        angle = dynamics.compute_twist(coupling, demand.get_larger_peak(duty))
        application = make_message(f"duty.{duty.application}")
        yield make_notice(
            "warning.soft_sleeve", about="application", angle=round_significant(angle, 2), application=application
        )
    if demand.needs_zero_backlash(duty):
        yield make_notice("warning.key_play", about="backlash_free", maker=maker)


def collect_findings(sleeve_range: SleeveRange, coupling: Coupling, duty: Duty) -> Findings:
    vibration = dynamics.make_vibration(coupling, duty, coupling.ratings["damping"])
    return Findings(
        _list_assumptions(duty, _get_service_factors(sleeve_range, duty)),
        list(_list_warnings(sleeve_range, coupling, duty)),
        {},
        vibration,
    )


@lru_cache(maxsize=1024)
def _list_hub_options(
    sleeve_range: SleeveRange, size: str, requested: tuple[str, ...] | None, shaft: Shaft
) -> list[HubOption]:
    row = sleeve_range.tables.sizes[size]
    numbers = sleeve_range.tables.numbers[size]
    bore = clamp_dimension(shaft.diameter, (row.pilot, row.max_shaft))
    options = []
    if is_hub_allowed(requested, "plain_bore") and bore in numbers.bored:
        options.append(HubOption(0, End(sleeve_range.get_end_piece(size, "bored", bore))))
    for rank, side in enumerate(FOR_BUSH, 1):
        if is_hub_allowed(requested, "taper_bush") and getattr(numbers, side):
            name = sleeve_range.get_bush_size(size, side)
            bores = [listed for listed in sleeve_range.tables.bushes[name].bores if listed <= row.max_shaft]
            bush = sleeve_range.get_bush(name, min(bores, key=lambda listed: abs(listed - shaft.diameter)))
            options.append(HubOption(rank, End(sleeve_range.get_end_piece(size, side, None), bush)))
    if is_hub_allowed(requested, "plain_bore") and bore not in numbers.bored:
        options.append(HubOption(3, End(sleeve_range.get_end_piece(size, "rebored", bore))))
    return options


def list_size_options(sleeve_range: SleeveRange, duty: Duty) -> Iterator[SizeOptions]:
    if duty.spider:
        return
    service = _get_service_factors(sleeve_range, duty)
    nominal = service.compute_nominal(duty)
    at_hubs = max(nominal, service.compute_peak(duty))
    for size, row in sleeve_range.tables.sizes.items():
        yield SizeOptions(
            cores=[(sleeve_range.get_sleeve(size),)],
            list_hubs=partial(_list_hub_options, sleeve_range, size, duty.hub),
            couple=sleeve_range.couple,
            min_nominal_torque=nominal,
            min_hub_torque=at_hubs,
            diameter=row.A,
            soft=True,
            general_purpose=True,
            max_speed=sleeve_range.tables.factors.highest_listed_speed,
        )
