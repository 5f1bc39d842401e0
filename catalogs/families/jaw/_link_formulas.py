"""The formulas that rate a jaw coupling with two spiders, and the spacer or tube between them."""

import math


def calculate_series_stiffness(first: float, second: float, tube: float) -> float:
    """Torsional stiffness of two spiders and a tube, in N·m/rad (springs in series).

    C = 1 / (1/C_1 + 1/C_2 + 1/C_tube), all in N·m/rad. A spacer counts as rigid.

    >>> round(calculate_series_stiffness(25000, 25000, 50000))
    10000
    """
    return 1 / (1 / first + 1 / second + 1 / tube)


def calculate_radial_misalignment(between_spiders: float, angle: float) -> float:
    """Radial misalignment that two spiders allow by each taking an angle, in mm (geometry).

    ΔK_r = L · tan ΔK_w, with L in mm between the spiders' middles and ΔK_w in degrees.

    >>> round(calculate_radial_misalignment(34, 0.9), 3)
    0.534
    """
    return between_spiders * math.tan(math.radians(angle))


def calculate_polar_moment(diameter: float, wall: float) -> float:
    """Polar moment of a tube's section, in mm⁴ (strength of materials).

    I_p = π/32 · (D⁴ − d⁴), with the outside and inside diameters in mm.

    >>> round(calculate_polar_moment(40, 4))
    148384
    """
    return math.pi / 32 * (diameter**4 - (diameter - 2 * wall) ** 4)


def calculate_tube_stiffness(polar: float, length: float, shear_modulus: float) -> float:
    """Torsional stiffness of a tube, in N·m/rad (strength of materials).

    C_T = G · I_p / L, with G in N/mm², I_p in mm⁴ and L in mm.

    >>> round(calculate_tube_stiffness(150000, 1000, 80000))
    12000
    """
    return shear_modulus * polar / length / 1000


def calculate_tube_inertia(polar: float, length: float, density: float) -> float:
    """Moment of inertia of a tube about its axis, in kg·m² (mechanics).

    J = ρ · I_p · L, with ρ in kg/m³, I_p in mm⁴ and L in mm.

    >>> round(calculate_tube_inertia(100000, 1000, 7850), 6)
    0.000785
    """
    return density * polar * length * 1e-15


def calculate_bending_speed(span: float, diameter: float, wall: float, modulus: float, density: float) -> float:
    """First bending speed of a tube that is pinned at both ends, in rpm (Euler–Bernoulli beam).

    n_b = 30π/L² · √(E·I/(ρ·A)), with lengths in mm, E in N/mm² and ρ in kg/m³.

    >>> round(calculate_bending_speed(1000, 40, 4, 210000, 7850), -1)
    6240.0
    """
    gyration = math.hypot(diameter, diameter - 2 * wall) / 4000  # √(I/A), in m
    return 30 * math.pi / (span / 1000) ** 2 * gyration * math.sqrt(modulus * 1e6 / density)
