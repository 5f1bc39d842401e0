"""The torques, speed, inertia and shaft that a listed motor or a stepper gives at the coupling."""

from ...catalogs._coupling import NamedValues
from ...catalogs._motors import load_motor_list
from ...text._messages import make_message
from ...text._rounding import round_significant
from .._rules import load_rules
from ._axis_formulas import convert_power_to_torque
from ._derived import Derivation, Derived
from ._driver import join_names
from ._motor_names import MotorText, NamedMotor, make_brake_conflict_error


def _describe_origin(named: NamedMotor, message_key: str = "drive.of_motor") -> str:
    return make_message(message_key, motor=named.name, source=named.motor.source)


def _derive_geared(
    drive: Derivation, key: str, value: float, formula: str, inputs: NamedValues, origin: str
) -> Derived:
    """A figure at the coupling. Only behind a gearhead is there a formula to show."""
    if drive.gearhead_ratio == 1:
        return Derived(key, value, origin)
    return Derived(key, value, origin, formula, inputs | {"i": drive.gearhead_ratio})


def _has_brake(named: NamedMotor, drive: Derivation) -> bool | None:
    """By the motor's name or by the duty's key. None if neither says."""
    stated = drive.given.get("motor_brake")
    if stated is None:
        return named.brake
    if named.brake is not None and named.brake != stated:
        raise make_brake_conflict_error(drive.given["motor"], about="motor_brake")
    return stated


def _get_inertia(named: NamedMotor, drive: Derivation) -> tuple[float | None, str]:
    """With its origin. A rotor without a brake keeps less of its own peak, so that is the safe side."""
    motor = named.motor
    has_brake = _has_brake(named, drive)
    if has_brake:
        drive.add_assumption("drive.assume_gentle_brake", about="motor_brake")
        if motor.inertia_with_brake is not None:
            return motor.inertia_with_brake, _describe_origin(named, "drive.of_braked_motor")
        drive.warn("drive.brake_unlisted", about="motor_brake", motor=named.name)
    elif has_brake is None and motor.inertia_with_brake:
        drive.add_assumption("drive.assume_no_brake", about="motor_brake")
    return motor.inertia, _describe_origin(named)


def _derive_nominal_torque(named: NamedMotor, drive: Derivation) -> Derived:
    given = drive.given
    torque = named.motor.nominal_torque
    ratio = drive.gearhead_ratio
    nominal = _derive_geared(
        drive, "nominal_torque", torque * ratio, "T_K = T_M·i", {"T_M": torque}, _describe_origin(named)
    )
    if "power" not in given or "nominal_torque" in given:
        return nominal
    # A power beside a motor's name is its rated power, so it holds at the rated speed and not at the axis's.
    rated_speed = given.get("rated_speed", named.motor.speed or load_rules().stepper_speed) / ratio
    speed = min(rated_speed, given.get("speed", rated_speed))
    stated = convert_power_to_torque(given["power"], speed)
    drive.compare(nominal, stated)
    return Derived(
        "nominal_torque", stated, make_message("drive.of_power"), "T_K = 9549·P/n", {"P": given["power"], "n": speed}
    )


def _derive_shaft(named: NamedMotor, drive: Derivation) -> None:
    """The length and the fit belong to the listed diameter."""
    motor = named.motor
    origin = make_message("drive.of_motor", motor=named.name, source=motor.shaft_source or motor.source)
    drive.add(Derived("driver_shaft", motor.shaft, origin))
    if drive.get("driver_shaft") != motor.shaft:
        drive.warn("drive.other_shaft", about="driver_shaft", motor=named.name, shaft=motor.shaft)
        return
    if length := motor.usable_shaft_length or motor.shaft_length:
        drive.add(Derived("driver_shaft_length", length, origin))
    if motor.shaft_fit:
        drive.add(Derived("driver_shaft_fit", motor.shaft_fit, origin))


def _report_source(named: NamedMotor, drive: Derivation) -> None:
    if len(named.stands_for) > 1:
        drive.add_assumption(
            "drive.assume_harshest", about="motor", motor=named.name, names=join_names(named.stands_for)
        )
    elif named.stands_for:
        drive.add_assumption("drive.assume_only_match", about="motor", value=drive.given["motor"], motor=named.name)
    series = load_motor_list().find_source_series(
        named.stands_for[0] if named.stands_for else named.name, named.motor.source
    )
    if series is None:  # a company's own
        return
    if series.standing == "unconfirmed":
        drive.warn("drive.motor_unconfirmed", about="motor", motor=named.name)
    elif series.standing == "second_hand":
        drive.add_assumption("drive.assume_second_hand", about="motor", motor=named.name, source=named.motor.source)
    if series.note:
        drive.add_assumption(series.note, about="motor")
    if series.shaft_note and not named.shaft_is_coded and "driver_shaft" not in drive.given:
        drive.add_assumption(series.shaft_note, about="motor")


def derive_motor_key(text: MotorText, drive: Derivation) -> None:
    """Sets `driver_keyway` from the part number, unless the coupling sits on a gear's shaft."""
    if drive.gearhead_ratio != 1 or text.described.has_gear:
        return
    origin = make_message("drive.of_part_number")
    if text.shaft_option == "keyed" and drive.given.get("keyway") is not False:
        drive.add(Derived("driver_keyway", True, origin))
    elif text.shaft_option == "plain" and drive.given.get("keyway"):
        drive.add(Derived("driver_keyway", False, origin))


def derive_from_listed_motor(named: NamedMotor, drive: Derivation, has_frame: bool) -> None:
    motor = named.motor
    ratio = drive.gearhead_ratio
    origin = _describe_origin(named)
    # Running below the rated speed is ordinary. A coupling that the motor could outrun has a warning of its own.
    if motor.speed and "linear_speed" not in drive.given and "speed" not in drive.given:
        drive.add(_derive_geared(drive, "speed", motor.speed / ratio, "n = n_M/i", {"n_M": motor.speed}, origin))
    drive.add(_derive_nominal_torque(named, drive))
    if not motor.stepper:  # `from_stepper` gives that peak
        peak = motor.peak_torque
        drive.add(_derive_geared(drive, "peak_torque", peak * ratio, "T_AS = T_Mmax·i", {"T_Mmax": peak}, origin))
    inertia, of_inertia = _get_inertia(named, drive)
    if inertia:
        drive.add(
            _derive_geared(drive, "driver_inertia", inertia * ratio**2, "J_A = J_M·i²", {"J_M": inertia}, of_inertia)
        )
    if ratio == 1 and motor.shaft and not has_frame:
        _derive_shaft(named, drive)
    _report_source(named, drive)


def derive_from_holding_torque(drive: Derivation) -> None:
    """It is what any motor gives at rest, so it is a nominal torque unless the motor's own is higher."""
    holding = drive.given["holding_torque"]
    origin = make_message("drive.of_holding_torque")
    nominal = _derive_geared(
        drive, "nominal_torque", holding * drive.gearhead_ratio, "T_K = T_H·i", {"T_H": holding}, origin
    )
    present = drive.figures.get("nominal_torque")
    if present is None or present.value < nominal.value:
        drive.add(nominal)


def derive_from_stepper(drive: Derivation) -> None:
    """A stepper stalls at its holding torque, so it has no peak above that."""
    holding = drive.given.get("holding_torque", 0) * drive.gearhead_ratio
    peak = max(holding, drive.get("nominal_torque"))
    drive.add(Derived("peak_torque", peak, make_message("drive.of_stepper")))
    if drive.get("speed") is None:
        speed = load_rules().stepper_speed / drive.gearhead_ratio
        drive.add(Derived("speed", speed, make_message("drive.of_stepper_speed")))
        drive.add_assumption("drive.assume_stepper_speed", about="speed", value=round_significant(speed, 4))


def warn_of_motor_limits(named: NamedMotor, drive: Derivation) -> None:
    speed = drive.get("speed") * drive.gearhead_ratio
    highest = named.motor.max_speed
    if highest and speed > highest * (1 + 1e-9):
        drive.warn("drive.fast_motor", about="speed", asked=round(speed), given=highest)
    ratio = (drive.get("load_inertia") or 0) / drive.get("driver_inertia") if named.motor.servo else 0
    limit = load_rules().servo_inertia_ratio
    if ratio > limit:
        drive.warn("drive.heavy_load", about="load_inertia", ratio=round_significant(ratio, 3), limit=limit)
