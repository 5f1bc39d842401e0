"""A screw, belt, rack or rotary table, as the inertia, torque and speed that it means at the coupling."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ...catalogs._coupling import NamedValues
from ...catalogs._standards import get_material
from ...text._errors import InputError
from ...text._messages import DutyKey, make_message
from ...text._notices import Notice
from .._key_notices import make_notice, make_question
from .._rules import load_rules
from . import _axis_formulas as formulas
from ._derived import Derivation, Derived

# The dimensions of each mechanism. The first one gives its lead.
DIMENSIONS = {
    "screw": ("screw_lead", "screw_diameter", "screw_length"),
    "belt": ("pulley_diameter",),
    "rack": ("pulley_diameter",),
    "table": ("table_diameter",),
}
_COMMON_KEYS = ("moving_mass", "linear_speed", "ramp_time", "gear_ratio", "process_force", "friction", "efficiency")
# These keys are for a slide. Each has the key that a rotary table takes in its place.
_SLIDE_KEYS = {"incline": "process_force", "max_position_error": "max_twist"}
_ALL_DIMENSIONS = [key for keys in DIMENSIONS.values() for key in keys]
AXIS_KEYS = frozenset({*_COMMON_KEYS, *_SLIDE_KEYS, *_ALL_DIMENSIONS, "extra_inertia", "axial_stiffness"})


def get_mechanism_keys(mechanism: str) -> tuple[str, ...]:
    keys = (*DIMENSIONS[mechanism], *_COMMON_KEYS, "extra_inertia")
    if mechanism == "table":
        return keys
    if mechanism == "screw":
        return (*keys, *_SLIDE_KEYS, "axial_stiffness")
    return (*keys, *_SLIDE_KEYS)


class Axis(NamedTuple):
    mechanism: str
    lead: float  # mm of travel in a turn; of a table, at its rim
    ratio: float  # of the gear between coupling and mechanism

    @property
    def origin(self) -> str:
        return make_message(f"drive.of_{self.mechanism}")

    @property
    def symbols(self) -> NamedValues:
        return {"P": self.lead, "R": self.ratio}


def infer_mechanism(given: Mapping[str, Any]) -> str | None:
    """The mechanism to which a given dimension belongs. A belt and a rack have the same formulas."""
    return next((mechanism for mechanism, keys in DIMENSIONS.items() if not given.keys().isdisjoint(keys)), None)


def ask_for_required_keys(given: Mapping[str, Any]) -> Iterator[Notice]:
    """A question for each key that the mechanism lacks. A key that it has no use for is an error."""
    mechanism = given.get("mechanism")
    stated = [key for key in given if key in AXIS_KEYS]
    if mechanism is None:
        if stated:
            choices = ", ".join(DIMENSIONS)
            yield make_notice("drive.error_no_mechanism", about="mechanism", stated=DutyKey(stated[0]), choices=choices)
        return
    for key in stated:
        if key not in get_mechanism_keys(mechanism) and given[key]:
            raise _make_foreign_key_error(key, mechanism)
    for key in _list_required_keys(mechanism, given):
        if key not in given:
            yield make_question(key, "drive.error_needed", mechanism=make_message(f"duty.{mechanism}"))


def make_axis(given: Mapping[str, Any]) -> Axis | None:
    """None if the duty describes no mechanism, or lacks the dimension that gives its lead."""
    mechanism = given.get("mechanism")
    if mechanism is None or DIMENSIONS[mechanism][0] not in given:
        return None
    dimension = given[DIMENSIONS[mechanism][0]]
    # A pulley, a pinion or a table travels its circumference in a turn.
    lead = dimension if mechanism == "screw" else dimension * math.pi
    return Axis(mechanism, lead, given.get("gear_ratio", 1.0))


def _make_foreign_key_error(key: str, mechanism: str) -> InputError:
    if key in _SLIDE_KEYS:
        return InputError(make_notice(f"drive.error_table_{key}", about=key, instead=DutyKey(_SLIDE_KEYS[key])))
    return InputError(make_notice("drive.error_foreign", about=key, mechanism=make_message(f"duty.{mechanism}")))


def _list_required_keys(mechanism: str, given: Mapping[str, Any]) -> list[str]:
    first, *others = DIMENSIONS[mechanism]
    if "load_inertia" in given:  # then a screw's own size changes nothing
        return ["moving_mass", first]
    return ["moving_mass", first, *others]


def derive_speed(axis: Axis, linear_speed: float) -> Derived:
    value = formulas.compute_shaft_speed(linear_speed, axis.lead, axis.ratio)
    return Derived("speed", value, axis.origin, "n = v·R/P", {"v": linear_speed, **axis.symbols})


def derive_inertia(axis: Axis, given: Mapping[str, Any]) -> Derived:
    mass = given["moving_mass"]
    if axis.mechanism == "table":
        terms = {"m·D²/8": formulas.compute_disc_inertia(mass, given["table_diameter"])}
        inputs: NamedValues = {"m": mass, "D": given["table_diameter"], "R": axis.ratio}
    else:
        terms = {"m·(P/2π)²": formulas.compute_slide_inertia(mass, axis.lead)}
        inputs = {"m": mass, **axis.symbols}
    if "screw_diameter" in given and "screw_length" in given:
        diameter = given["screw_diameter"]
        length = given["screw_length"]
        density = get_material("steel").density
        terms["π·ρ·L·d⁴/32"] = formulas.compute_screw_inertia(diameter, length, density)
        inputs |= {"ρ": density, "L": length, "d": diameter}
    if "extra_inertia" in given:
        terms["J_x"] = inputs["J_x"] = given["extra_inertia"]
    formula = f"J_L = ({' + '.join(terms)})/R²"
    return Derived("load_inertia", sum(terms.values()) / axis.ratio**2, axis.origin, formula, inputs)


def derive_load_torque(axis: Axis, given: Mapping[str, Any]) -> Derived:
    mass = given["moving_mass"]
    incline = given.get("incline", 0.0)
    process = given.get("process_force", 0.0)
    friction = given.get("friction", load_rules().assumed_friction[axis.mechanism])
    efficiency = given.get("efficiency", load_rules().assumed_efficiency)
    force = formulas.compute_resisting_force(mass, incline, friction, process)
    inputs: NamedValues = {"m": mass, "α": incline, "µ": friction, "F": process, **axis.symbols, "η": efficiency}
    formula = "T_L = (m·g·(sin α + µ·cos α) + F)·P/(2π·R·η)"
    value = formulas.compute_load_torque(force, axis.lead, axis.ratio, efficiency)
    return Derived("load_torque_during_peak", value, axis.origin, formula, inputs)


def add_assumptions(axis: Axis, drive: Derivation) -> None:
    given = drive.given
    if "friction" not in given:
        drive.add_assumption(
            "drive.assume_friction", about="friction", value=load_rules().assumed_friction[axis.mechanism]
        )
    if "efficiency" not in given:
        drive.add_assumption("drive.assume_efficiency", about="efficiency", value=load_rules().assumed_efficiency)
    if axis.mechanism == "table":
        drive.add_assumption("drive.assume_disc")
    elif "incline" not in given:
        drive.add_assumption("drive.assume_level", about="incline")
    if "process_force" not in given:
        drive.add_assumption("drive.assume_no_force", about="process_force")
    has_wheels = axis.mechanism in ("belt", "rack") or axis.ratio != 1
    if has_wheels and "extra_inertia" not in given and "load_inertia" not in given:
        drive.add_assumption("drive.assume_no_wheels", about="extra_inertia")
    if given.get("incline"):
        drive.warn("drive.lifts", about="incline")
