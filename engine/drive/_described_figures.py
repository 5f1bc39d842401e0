"""The figures at the coupling that follow from a motor's description. Those in it are the motor's own."""

import math
from collections.abc import Mapping
from typing import Any

from ...text._errors import InputError, truncate_text
from ...text._messages import DutyKey, make_message
from ...text._rounding import round_significant
from .._key_notices import make_notice
from .._rules import load_rules
from ._axis_formulas import convert_power_to_torque
from ._derived import Derivation, Derived
from ._motor_names import MotorText

_TORQUE_KEYS = ("nominal_torque", "power", "holding_torque")
_VARIABLE_SPEED_KINDS = ("servo", "inverter")
ROUNDING_FACTOR = 1.08  # between two figures that a datasheet rounds


def is_output_speed(speed: float | None) -> bool:
    """Whether `speed`, in rpm, is below any motor's rated speed, and so is that of a gear's output."""
    return speed is not None and speed < load_rules().slowest_motor


def get_rated_speed(given: Mapping[str, Any], text: MotorText) -> float | None:
    """The motor's own speed in rpm, where the key or the description gives it."""
    return given.get("rated_speed") or text.described.get_figure("speed")


def _make_described(key: str, value: Any) -> Derived:
    return Derived(key, value, make_message("drive.of_motor_text"))


def _make_geared(key: str, value: float, ratio: float, formula: str) -> Derived:
    if ratio == 1:
        return _make_described(key, value)
    return _make_described(key, value * ratio)._replace(formula=formula, inputs={"T_M": value, "i": ratio})


def _get_sizing_power(given: Mapping[str, Any], text: MotorText) -> float | None:
    """The power, where it is what gives the torque."""
    if "power" in given:
        return given["power"]
    if text.described.get_figure("torque"):
        return None
    return text.described.get_figure("power")


def has_motor_torque(given: Mapping[str, Any], text: MotorText) -> bool:
    """Whether the torque is the motor's own, so that a gear multiplies it. A nominal torque is the coupling's."""
    if text.listed or "holding_torque" in given:
        return True
    if "nominal_torque" in given or given.keys().isdisjoint(("motor", "rated_speed")):
        return False
    return bool(_get_sizing_power(given, text) or text.described.get_figure("torque"))


def needs_ratio(given: Mapping[str, Any], text: MotorText) -> bool:
    """For a motor with its own torque and no ratio. A power with the speed of the gear's output needs none."""
    if not text.described.has_gear:
        return False
    speed = get_rated_speed(given, text) or given.get("speed")
    has_power = given.get("power") or text.described.get_figure("power")
    return not (has_power and not text.listed and "holding_torque" not in given and is_output_speed(speed))


def _get_ratio(given: Mapping[str, Any], text: MotorText) -> float:
    described_ratio = text.described.get_figure("ratio")
    stated = given.get("gearhead_ratio")
    if described_ratio and stated and described_ratio != stated:
        raise InputError(
            make_notice("drive.error_two_ratios", about="gearhead_ratio", told=described_ratio, stated=stated)
        )
    if described_ratio and has_motor_torque(given, text):
        return described_ratio
    return stated or 1


def _to_coupling_speed(speed: float, ratio: float) -> float:
    if is_output_speed(speed):
        return speed
    return speed / ratio


def _get_speed_as_rated(given: Mapping[str, Any], text: MotorText, kind: str | None, ratio: float) -> float | None:
    """The duty's speed, where a power must be turned into a torque at it, or be compared with one."""
    has_torque = "nominal_torque" in given or text.described.get_figure("torque")
    if has_torque and kind in _VARIABLE_SPEED_KINDS:  # it may run at any speed
        return None
    if has_torque or ratio != 1:
        return given.get("speed")
    return None


def _get_servo_rated_speed(given: Mapping[str, Any], text: MotorText, kind: str | None) -> float | None:
    """For a servo whose power tells its rated speed. A lower stated speed counts, unless a torque is stated too."""
    power = given.get("power") or text.described.get_figure("power")
    servos = load_rules().servo_speeds
    if kind != "servo" or text.listed or "rated_speed" in given or not (power and servos.has_known_rating(power)):
        return None
    stated = text.described.get_figure("speed") or ("nominal_torque" not in given and given.get("speed"))
    return min(max(servos.usual), stated or math.inf)


def _derive_torque_from_power(
    given: Mapping[str, Any], text: MotorText, kind: str | None, ratio: float
) -> Derived | None:
    """A power holds at the motor's rated speed, however fast the coupling turns."""
    if "power" in given and "nominal_torque" in given:  # the duty itself holds these to each other
        return None
    power = given.get("power") or text.described.get_figure("power")
    rated = get_rated_speed(given, text) or _get_speed_as_rated(given, text, kind, ratio)
    if "nominal_torque" not in given and not text.described.get_figure("torque"):
        rated = _get_servo_rated_speed(given, text, kind) or rated
    if not power or not rated:
        return None
    speed = _to_coupling_speed(rated, ratio)
    if ratio == 1 and kind not in _VARIABLE_SPEED_KINDS:  # then only a gear that nobody named makes it slower
        speed = min(speed, given.get("speed", speed))
    origin = make_message("drive.of_power" if "power" in given else "drive.of_motor_text")
    return Derived(
        "nominal_torque", convert_power_to_torque(power, speed), origin, "T_K = 9549·P/n", {"P": power, "n": speed}
    )


def _derive_nominal_torque(given: Mapping[str, Any], text: MotorText, kind: str | None, ratio: float) -> Derived | None:
    """Of a torque and a power, the harsher counts."""
    from_power = _derive_torque_from_power(given, text, kind, ratio)
    torque = text.described.get_figure("torque")
    if not torque or (from_power and from_power.value > torque * ratio * ROUNDING_FACTOR):
        return from_power
    return _make_geared("nominal_torque", torque, ratio, "T_K = T_M·i")


def _derive_torques(given: Mapping[str, Any], text: MotorText, kind: str | None, ratio: float) -> list[Derived]:
    """Of a motor that is not listed. A stepper's torque is its holding torque."""
    torque = text.described.get_figure("torque")
    if kind == "stepper":
        return [_make_described("holding_torque", torque)] if torque else []
    figures = []
    power = text.described.get_figure("power")
    is_the_torque = given.keys().isdisjoint(_TORQUE_KEYS) and not torque
    if power and (is_the_torque or "power" in given):  # a stated power is compared with it
        figures.append(_make_described("power", power))
    if nominal := _derive_nominal_torque(given, text, kind, ratio):
        figures.append(nominal)
    return figures


def derive_described_figures(given: Mapping[str, Any], text: MotorText, kind: str | None) -> list[Derived]:
    """All that the text and the rated speed tell, whether or not a key says the same."""
    described = text.described
    ratio = _get_ratio(given, text)
    figures = []
    if ratio != 1:
        figures.append(_make_described("gearhead_ratio", ratio))
    rated_speed = get_rated_speed(given, text)
    if speed := described.get_figure("top_speed") or rated_speed:
        origin = make_message("drive.of_rated_speed" if speed == given.get("rated_speed") else "drive.of_motor_text")
        figures.append(Derived("speed", _to_coupling_speed(speed, ratio), origin))
    if servo_speed := _get_servo_rated_speed(given, text, kind):
        figures.append(Derived("rated_speed", servo_speed, make_message("drive.of_servo_power")))
    elif rated_speed and not is_output_speed(rated_speed):
        figures.append(_make_described("rated_speed", rated_speed))
    has_own_shaft = ratio == 1 and not described.has_gear
    figures += [
        _make_described(key, value) for key, value in described.conditions if has_own_shaft or key != "driver_keyway"
    ]
    if peak := described.get_figure("peak"):
        figures.append(_make_geared("peak_torque", peak, ratio, "T_AS = T_M·i"))
    # With a gear, a described shaft may be the motor's or the gear's, so it is not used.
    if (shaft := described.get_figure("shaft")) and has_own_shaft:
        figures.append(_make_described("driver_shaft", shaft))
    if not text.listed:
        figures += _derive_torques(given, text, kind, ratio)
    return figures


def _warn_about_unused_torque(text: MotorText, drive: Derivation) -> None:
    torque = text.described.get_figure("torque")
    if not torque or not text.listed:
        return
    motor = text.listed.motor
    listed = (motor.nominal_torque, motor.rated_torque or motor.nominal_torque, motor.peak_torque)
    if all(max(torque / item, item / torque) > ROUNDING_FACTOR for item in listed):
        drive.warn("drive.other_torque", about="motor", motor=text.listed.name, value=round_significant(torque, 3))


def _report_gear(given: Mapping[str, Any], text: MotorText, drive: Derivation) -> None:
    """For a described motor behind a gear: a stated figure may have been meant as the motor's."""
    ratio = drive.gearhead_ratio
    is_rated = "speed" in given and not get_rated_speed(given, text) and not is_output_speed(given["speed"])
    if is_rated and _get_sizing_power(given, text):
        value = drive.get("rated_speed") or given["speed"]
        drive.warn("drive.speed_of_motor", about="speed", value=value, rated_speed=DutyKey("rated_speed"))
    if "peak_torque" in given:
        if given["peak_torque"] < (drive.get("nominal_torque") or 0):
            raise InputError(make_notice("drive.error_peak_before_gear", about="peak_torque", ratio=ratio))
        drive.warn("drive.peak_behind_gear", about="peak_torque", ratio=ratio)
    drive.add_assumption("drive.assume_motors_own", about="gearhead_ratio", ratio=ratio)


def report_interpretation(given: Mapping[str, Any], text: MotorText, figures: list[Derived], drive: Derivation) -> None:
    """Add a warning or an assumption for each described value that is overridden or unused."""
    for figure in figures:
        if figure.key in given and figure.key not in ("speed", "rated_speed"):
            drive.compare(figure, given[figure.key])
    _warn_about_unused_torque(text, drive)
    if not has_motor_torque(given, text):
        if text.described.has_gear:
            drive.warn("drive.gear_left_out", about="motor", value=truncate_text(given["motor"]))
    elif drive.gearhead_ratio != 1 and not text.listed and drive.get("holding_torque") is None:
        _report_gear(given, text, drive)
