"""The formulas that more than one maker uses: DIN 740-2's two masses on a spring, and plain mechanics."""

import math


def compute_mass_factor(near_inertia: float, far_inertia: float) -> float:
    """Share of a torque that reaches the coupling (DIN 740-2; TRASCO ES, p. 47).

    m = J_far / (J_near + J_far), with inertias in kg·m². The side that makes the torque spends the rest on itself.

    >>> round(compute_mass_factor(0.005935, 0.003935), 3)
    0.399
    """
    return far_inertia / (near_inertia + far_inertia)


def compute_resonance_speed(stiffness: float, driver_inertia: float, load_inertia: float) -> float:
    """Speed at which an excitation once a turn meets the natural frequency, in rpm (TRASCO ES, p. 47).

    n_R = 30/π · √(C_Tdyn · (J_A + J_L) / (J_A · J_L)), with C_Tdyn in N·m/rad and inertias in kg·m².

    >>> round(compute_resonance_speed(10800, 0.4, 0.7))
    1967
    """
    return 30 / math.pi * math.sqrt(stiffness * (driver_inertia + load_inertia) / (driver_inertia * load_inertia))


def compute_amplification(excitation: float, resonance: float, damping: float) -> float:
    """Factor by which an alternating torque grows in the coupling (TRASCO ES, p. 47).

    V_fi = √((1 + (ψ/2π)²) / ((1 − n²/n_R²)² + (ψ/2π)²)), with n and n_R in cycles a minute. At n = n_R it is V_R.

    >>> round(compute_amplification(1000, 1000, 0.8), 2)
    7.92
    """
    loss = (damping / (2 * math.pi)) ** 2
    return math.sqrt((1 + loss) / ((1 - (excitation / resonance) ** 2) ** 2 + loss))


def compute_twist_angle(torque: float, stiffness: float) -> float:
    """Angle by which one hub lags the other, in degrees (SERVOPLUS, transmission error).

    β = 180 · T / (π · C_T), with T in N·m and C_T in N·m/rad.

    >>> round(compute_twist_angle(20, 14800), 4)
    0.0774
    """
    return math.degrees(torque / stiffness)


def compute_misalignment_utilisation(*offsets_and_limits: tuple[float, float]) -> float:
    """How much of a coupling's freedom is taken, in per cent (SERVOPLUS; for the other families the rule is ours).

    Δa/ΔK_a + Δr/ΔK_r + Δw/ΔK_w, each offset in the unit of its limit. It must stay under 100 %.

    >>> round(compute_misalignment_utilisation((0.2, 0.8), (0.1, 0.25), (0.5, 2)))
    90
    """
    return math.fsum(100 * offset / limit for offset, limit in offsets_and_limits)


def compute_rim_speed(diameter: float, speed: float) -> float:
    """Speed of the outer surface, in m/s (TRASCO ES, p. 45).

    v = π · d · n / 60000, with d in mm and n in rpm.

    >>> round(compute_rim_speed(55, 10500), 1)
    30.2
    """
    return math.pi * diameter * speed / 60_000


def compute_power(torque: float, speed: float) -> float:
    """Power that a torque carries, in kW (EuroGrip, table 9).

    P = T · n · π / 30000, with T in N·m and n in rpm.

    >>> round(compute_power(70, 1460), 1)
    10.7
    """
    return torque * speed * math.pi / 30_000


def compute_run_up_time(inertia: float, speed: float, torque: float) -> float:
    """Time in which a steady torque brings an inertia to speed, in s (Newton's law).

    t = J · n · π / (30 · T), with J in kg·m², n in rpm and T in N·m.

    >>> round(compute_run_up_time(1.74, 3000, 5))
    109
    """
    return inertia * speed * math.pi / (30 * torque)
