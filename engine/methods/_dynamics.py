"""A coupling between its two machines: what each side's torque does to it, its resonance and its twist."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...catalogs._coupling import Coupling, NamedValues
from ...text._messages import make_message
from .._duty import Duty
from .._rules import load_rules
from ..drive._axis_formulas import convert_twist_to_travel
from ..drive._derived import Derived
from . import _demand as demand
from . import _formulas as formulas


class Inertias(NamedTuple):
    """In kg·m². Each side includes its hub."""

    driver: float
    load: float
    between: float  # a spacer or a tube

    def as_two_masses(self) -> tuple[float, float]:
        """For resonance, half of the inertia of a spacer or tube counts on each side."""
        return self.driver + self.between / 2, self.load + self.between / 2


class MassFactors(NamedTuple):
    driver: float
    load: float


class Source(NamedTuple):
    """A torque from one side, and the share of it that reaches the coupling."""

    side: str  # as DIN 740-2 writes it: A for the driver, L for the load
    torque: float
    mass_factor: float

    @property
    def at_coupling(self) -> float:
        return self.torque * self.mass_factor


class Vibration(NamedTuple):
    """Driver and load as two masses on the coupling's spring."""

    resonance_speed: float  # rpm
    damping: float  # ψ

    def get_amplification(self, excitation: float) -> float:
        return formulas.compute_amplification(excitation, self.resonance_speed, self.damping)


def get_inertias(coupling: Coupling, duty: Duty) -> Inertias | None:
    if duty.driver_inertia is None or duty.load_inertia is None:
        return None
    driver, driven = (end.hub.inertia for end in coupling.ends)
    if driver is None and driven is None:  # printed for the whole coupling, if at all
        driver = driven = (coupling.inertia or 0) / 2
    between = sum(part.inertia or 0 for part in coupling.core)
    return Inertias(duty.driver_inertia + (driver or 0), duty.load_inertia + (driven or 0), between)


def compute_mass_factors(coupling: Coupling, duty: Duty) -> MassFactors:
    """A spacer or tube lies beyond the nearer spider. Without both inertias, the whole torque arrives."""
    masses = get_inertias(coupling, duty)
    if masses is None:
        return MassFactors(1, 1)
    return MassFactors(
        formulas.compute_mass_factor(masses.driver, masses.load + masses.between),
        formulas.compute_mass_factor(masses.load, masses.driver + masses.between),
    )


def _choose_stronger_source(coupling: Coupling, duty: Duty, from_driver: float, from_load: float) -> Source:
    factors = compute_mass_factors(coupling, duty)
    driver = Source("A", from_driver, factors.driver)
    load = Source("L", from_load, factors.load)
    return driver if driver.at_coupling >= load.at_coupling else load


def get_stronger_peak(coupling: Coupling, duty: Duty) -> Source:
    return _choose_stronger_source(coupling, duty, demand.get_driver_peak(duty), duty.load_peak_torque)


def get_stronger_excitation(coupling: Coupling, duty: Duty) -> Source:
    return _choose_stronger_source(coupling, duty, duty.alternating_torque or 0, duty.load_alternating_torque or 0)


def get_resonance_speed(coupling: Coupling, duty: Duty) -> float | None:
    masses = get_inertias(coupling, duty)
    stiffness = coupling.ratings["dynamic_stiffness_nm_per_rad"]
    if masses is None or stiffness is None:
        return None
    return formulas.compute_resonance_speed(stiffness, *masses.as_two_masses())


def find_nearby_resonance(coupling: Coupling, duty: Duty) -> float | None:
    """The resonance speed, if the running speed or the excitation is near it."""
    resonance = get_resonance_speed(coupling, duty)
    if not resonance:
        return None
    below, above = load_rules().near_resonance
    for speed in (duty.speed, 60 * duty.alternating_frequency, _get_nearest_firing_speed(duty, resonance)):
        if below < speed / resonance < above:
            return resonance
    return None


def _get_nearest_firing_speed(duty: Duty, resonance: float) -> float:
    """The engine's firing frequency that is nearest to `resonance`, both in rpm. An electric motor has its speed."""
    lowest, highest = load_rules().firing_orders.get(duty.prime_mover, (1, 1))
    return min(max(resonance, lowest * duty.speed), highest * duty.speed)


def get_excitation_frequency(coupling: Coupling, duty: Duty) -> float:
    """In Hz. Unless the duty states it, an engine excites at its speed or a firing order: the nearer to resonance."""
    if duty.has_stated("alternating_frequency") or not demand.has_engine(duty):
        return duty.alternating_frequency
    resonance = get_resonance_speed(coupling, duty)
    if resonance is None:
        return max(duty.speed, _get_nearest_firing_speed(duty, math.inf)) / 60
    speeds = duty.speed, _get_nearest_firing_speed(duty, resonance)
    return min(speeds, key=lambda speed: abs(1 - (speed / resonance) ** 2)) / 60


def find_mains_resonance(coupling: Coupling, duty: Duty) -> float | None:
    """The natural frequency in Hz, if a start on the mains excites it."""
    resonance = get_resonance_speed(coupling, duty) if duty.starts_on_mains else None
    low, high = load_rules().mains_band
    return resonance / 60 if resonance and low <= resonance / 60 <= high else None


def make_vibration(coupling: Coupling, duty: Duty, damping: float | None) -> Vibration | None:
    speed = get_resonance_speed(coupling, duty)
    return Vibration(speed, damping) if speed and damping else None


def get_static_stiffness(coupling: Coupling) -> float | None:
    """A sleeve is printed with its dynamic stiffness only. Its twist at T_Kmax shows a far lower static one."""
    ratings = coupling.ratings
    angle = ratings.get("twist_at_max_torque_deg")
    torque = ratings["max_torque_nm"]
    if angle and torque:
        return torque / math.radians(angle)
    return ratings["torsional_stiffness_nm_per_rad"]


def compute_twist(coupling: Coupling, torque: float) -> float | None:
    stiffness = get_static_stiffness(coupling)
    return stiffness and formulas.compute_twist_angle(torque, stiffness)


def compute_position_errors(coupling: Coupling, duty: Duty) -> NamedValues:
    """What the twist at the peak means at the slide, or at the table."""
    axis = duty.drive.axis
    angle = compute_twist(coupling, demand.get_larger_peak(duty))
    at_slide = at_table = None
    if axis and angle and axis.mechanism == "table":
        at_table = 60 * angle / axis.ratio
    elif axis and angle:
        at_slide = convert_twist_to_travel(angle, axis.lead, axis.ratio)
    return {"position_error_um": at_slide, "position_error_arcmin": at_table}


def compute_axis_figures(coupling: Coupling, duty: Duty) -> NamedValues:
    ratio = None
    if duty.driver_inertia and duty.load_inertia:
        ratio = duty.load_inertia / duty.driver_inertia
    return compute_position_errors(coupling, duty) | {"inertia_ratio": ratio}


def derive_figures(coupling: Coupling, duty: Duty) -> Iterator[Derived]:
    """Position error, natural frequency and inertia ratio, for a duty with a motor or a mechanism."""
    result = compute_axis_figures(coupling, duty)
    masses = get_inertias(coupling, duty)
    axis = duty.drive.axis
    twisted: NamedValues = {"T": demand.get_larger_peak(duty), "C_T": get_static_stiffness(coupling)}
    if axis and (value := result["position_error_um"]):
        yield Derived(
            "position_error_um", value, make_message("drive.of_twist"), "Δs = T·P/(2π·C_T·R)", twisted | axis.symbols
        )
    if axis and (value := result["position_error_arcmin"]):
        yield Derived(
            "position_error_arcmin",
            value,
            make_message("drive.of_twist"),
            "Δφ = T/(C_T·R)",
            twisted | {"R": axis.ratio},
        )
    if not masses or not (axis or duty.motor):
        return
    if resonance := get_resonance_speed(coupling, duty):
        first, second = masses.as_two_masses()
        inputs = {"C_Tdyn": coupling.ratings["dynamic_stiffness_nm_per_rad"], "J_1": first, "J_2": second}
        formula = "f = √(C_Tdyn·(J_1 + J_2)/(J_1·J_2))/2π"
        yield Derived("natural_frequency_hz", resonance / 60, make_message("drive.of_two_masses"), formula, inputs)
    inputs = {"J_L": duty.load_inertia, "J_A": duty.driver_inertia}
    yield Derived("inertia_ratio", result["inertia_ratio"], make_message("drive.of_inertias"), "J_L/J_A", inputs)


def compute_figures(coupling: Coupling, duty: Duty) -> NamedValues:
    def compute_force(rate: str, offset: float | None) -> float | None:
        stiffness = coupling.ratings.get(rate)
        return None if stiffness is None or offset is None else stiffness * offset

    resonance = get_resonance_speed(coupling, duty)
    total_inertia = None
    if coupling.inertia and duty.driver_inertia and duty.load_inertia:
        total_inertia = duty.driver_inertia + duty.load_inertia + coupling.inertia
    return {
        "coupling_inertia_kgm2": coupling.inertia,
        "total_inertia_kgm2": total_inertia,
        "torsional_stiffness_nm_per_rad": get_static_stiffness(coupling),
        "dynamic_stiffness_nm_per_rad": coupling.ratings["dynamic_stiffness_nm_per_rad"],
        "natural_frequency_hz": resonance and resonance / 60,
        "resonance_speed_rpm": resonance,
        "twist_at_nominal_deg": compute_twist(coupling, duty.steady_torque),
        "twist_at_peak_deg": compute_twist(coupling, demand.get_larger_peak(duty)),
        "radial_force_n": compute_force("radial_stiffness_n_per_mm", duty.radial_misalignment),
        "axial_force_n": compute_force("axial_stiffness_n_per_mm", duty.axial_misalignment),
    }
