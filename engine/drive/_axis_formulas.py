"""The mechanics of an axis, as seen from the coupling. The examples are Yaskawa's, from its Σ-II and Σ-V manuals."""

import math

GRAVITY = 9.80665  # m/s²


def compute_shaft_speed(linear_speed: float, lead: float, ratio: float) -> float:
    """Speed of the coupling, in rpm.

    n = 1000 · v · R / P, with v in m/min, the lead P in mm and the gear ratio R.

    >>> compute_shaft_speed(15, 10, 2)
    3000.0
    """
    return 1000 * linear_speed * ratio / lead


def compute_slide_inertia(mass: float, lead: float) -> float:
    """Inertia of a moving mass at the shaft that drives it, in kg·m².

    J = m · (P / 2π)², with m in kg and P in mm.

    >>> round(compute_slide_inertia(500, 10) * 1e4, 1)
    12.7
    """
    return mass * (lead / 1000 / (2 * math.pi)) ** 2


def compute_screw_inertia(diameter: float, length: float, density: float) -> float:
    """Inertia of a solid screw, in kg·m².

    J = π · ρ · L · d⁴ / 32, with d and L in mm and ρ in kg/m³.

    >>> round(compute_screw_inertia(40, 1400, 7850) * 1e4, 1)
    27.6
    """
    return math.pi * density * (length / 1000) * (diameter / 1000) ** 4 / 32


def compute_disc_inertia(mass: float, diameter: float) -> float:
    """Inertia of a uniform disc, in kg·m².

    J = m · D² / 8, with m in kg and D in mm.

    >>> round(compute_disc_inertia(50, 400), 3)
    1.0
    """
    return mass * (diameter / 1000) ** 2 / 8


def compute_resisting_force(mass: float, incline: float, friction: float, process_force: float) -> float:
    """Force that keeps a slide moving uphill, in N.

    m · g · (sin α + µ · cos α) + F, with m in kg, α in degrees and F in N.

    >>> round(compute_resisting_force(500, 0, 0.2, 0)), round(compute_resisting_force(10, 90, 0.2, 50))
    (981, 148)
    """
    angle = math.radians(incline)
    return mass * GRAVITY * (math.sin(angle) + friction * math.cos(angle)) + process_force


def compute_load_torque(force: float, lead: float, ratio: float, efficiency: float) -> float:
    """Torque at the coupling for a force at the slide, in N·m.

    T_L = F · P / (2π · R · η), with F in N and P in mm.

    >>> round(compute_load_torque(981, 10, 1, 0.9), 2)
    1.73
    """
    return force * lead / 1000 / (2 * math.pi * ratio * efficiency)


def compute_ramp_torque(inertia: float, speed: float, time: float) -> float:
    """Torque that brings an inertia to speed in a given time, in N·m (Newton's law).

    T = J · π · n / (30 · t), with J in kg·m², n in rpm and t in s.

    >>> round(compute_ramp_torque(0.004, 1500, 0.1), 2)
    6.28
    """
    return inertia * math.pi * speed / (30 * time)


def convert_twist_to_travel(angle: float, lead: float, ratio: float) -> float:
    """How far a slide lags for a twist of the coupling, in µm.

    Δs = 1000 · β · P / (360 · R), with β in degrees and P in mm.

    >>> round(convert_twist_to_travel(0.36, 10, 2), 1)
    5.0
    """
    return 1000 * angle * lead / (360 * ratio)


def convert_power_to_torque(power: float, speed: float) -> float:
    """Torque that carries a power, in N·m.

    T = 30000 · P / (π · n), with P in kW and n in rpm.

    >>> round(convert_power_to_torque(0.4, 3000), 2)
    1.27
    """
    return 30_000 * power / (math.pi * speed)
