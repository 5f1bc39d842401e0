"""The stiffness of a screw axis with the motor held, and the coupling's share of its compliance."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ...catalogs._coupling import Coupling, NamedValues
from ...text._messages import make_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from .._duty import Duty
from .._key_notices import make_notice
from .._rules import load_rules
from ..drive._derived import Derived
from . import _dynamics as dynamics


def compute_axial_stiffness(modulus: float, root: float, length: float) -> float:
    """Stiffness of a screw along its axis, in N/µm.

    k_a = E · π · d² / (4 · L), with E in N/mm², and the root diameter d and the length L in mm.

    >>> round(compute_axial_stiffness(206_000, 13.6, 600), 1)
    49.9
    """
    return modulus * math.pi * root**2 / (4 * length) / 1000


def compute_torsional_stiffness(modulus: float, root: float, length: float) -> float:
    """Torsional stiffness of a screw, in N·m/rad.

    C = G · π · d⁴ / (32 · L), with G in N/mm², and d and L in mm.

    >>> round(compute_torsional_stiffness(79_000, 13.6, 600))
    442
    """
    return modulus * math.pi * root**4 / (32 * length) / 1000


def compute_stiffness_at_slide(torsional: float, lead: float, ratio: float) -> float:
    """The linear stiffness at the slide that a torsional spring gives, in N/µm.

    k = C · (2π · R / P)², with C in N·m/rad, the lead P in mm and the gear ratio R between spring and screw.

    >>> round(compute_stiffness_at_slide(990, 10, 1), 1)
    390.8
    """
    return torsional * (2 * math.pi * ratio / lead) ** 2


def compute_slide_frequency(stiffness: float, mass: float) -> float:
    """Natural frequency of a mass on a spring, in Hz.

    f = √(K / m) / 2π, with K in N/µm and m in kg.

    >>> round(compute_slide_frequency(35.3, 40), 1)
    149.5
    """
    return math.sqrt(1e6 * stiffness / mass) / (2 * math.pi)


class WholeAxis(NamedTuple):
    springs: dict[str, float]  # in N/µm, by symbol
    mass: float

    @property
    def stiffness(self) -> float:
        return 1 / sum(1 / spring for spring in self.springs.values())

    @property
    def frequency(self) -> float:
        return compute_slide_frequency(self.stiffness, self.mass)

    @property
    def coupling_share(self) -> float:
        """Of the axis's compliance, from 0 to 1."""
        return self.stiffness / self.springs["k_c"]


def make_whole_axis(coupling: Coupling, duty: Duty) -> WholeAxis | None:
    """None unless the duty gives a screw with its size."""
    axis = duty.drive.axis
    of_coupling = dynamics.get_static_stiffness(coupling)
    if not (axis and duty.screw_diameter and duty.screw_length and duty.moving_mass and of_coupling):
        return None
    screw = load_rules().screw
    root = screw.root_share * duty.screw_diameter
    torsion = compute_torsional_stiffness(screw.shear_modulus, root, duty.screw_length)
    springs = {
        "k_a": compute_axial_stiffness(screw.elastic_modulus, root, duty.screw_length),
        "k_t": compute_stiffness_at_slide(torsion, axis.lead, 1),
        "k_c": compute_stiffness_at_slide(of_coupling, axis.lead, axis.ratio),
    }
    if duty.axial_stiffness:
        springs["k_n"] = duty.axial_stiffness
    return WholeAxis(springs, duty.moving_mass)


def get_figures(axis: WholeAxis | None) -> NamedValues:
    return {
        "axis_stiffness_n_per_um": axis.stiffness if axis else None,
        "axis_frequency_hz": axis.frequency if axis else None,
        "coupling_share": axis.coupling_share if axis else None,
    }


def derive_figures(axis: WholeAxis | None) -> Iterator[Derived]:
    if axis is None:
        return
    origin = make_message("drive.of_whole_axis")
    in_series = " + ".join(f"1/{symbol}" for symbol in axis.springs)
    yield Derived("axis_stiffness_n_per_um", axis.stiffness, origin, f"1/K = {in_series}", dict(axis.springs))
    yield Derived("axis_frequency_hz", axis.frequency, origin, "f = √(K/m)/2π", {"K": axis.stiffness, "m": axis.mass})
    yield Derived(
        "coupling_share", axis.coupling_share, origin, "K/k_c", {"K": axis.stiffness, "k_c": axis.springs["k_c"]}
    )


def list_assumptions(axis: WholeAxis | None) -> Iterator[str]:
    if axis is None:
        return
    screw = load_rules().screw
    yield make_message("drive.assume_nut_at_far_end")
    yield make_message(
        "drive.assume_screw", root=screw.root_share, elastic=screw.elastic_modulus, shear=screw.shear_modulus
    )
    if "k_n" not in axis.springs:
        yield make_notice("drive.assume_rigid_nut", about="axial_stiffness")


def list_warnings(coupling: Coupling, duty: Duty) -> Iterator[Notice]:
    axis = make_whole_axis(coupling, duty)
    if axis is None:
        if duty.axial_stiffness:
            yield make_notice("drive.no_screw_size", about="axial_stiffness")
        return
    alone = dynamics.compute_position_errors(coupling, duty)["position_error_um"]
    if alone and duty.max_position_error and (whole := alone / axis.coupling_share) > duty.max_position_error:
        message_values = {
            "whole": round_significant(whole, 3),
            "alone": round_significant(alone, 2),
            "limit": duty.max_position_error,
        }
        yield make_notice("drive.soft_axis", "max_position_error", **message_values)
