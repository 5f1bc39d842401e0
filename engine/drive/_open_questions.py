"""Questions about the driver that leave a duty valid, but `unverified` until they are answered."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...catalogs._drive_tables import load_frames
from ...text._errors import truncate_text
from ...text._messages import DutyKey, MessageList, make_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from .._key_notices import make_question
from .._keys import FIELDS
from .._rules import MAINS_MOTORS, is_servo, load_rules
from . import _described_figures as described
from ._derived import Derivation
from ._driver import Driver
from ._missing_keys import is_mains_motor
from ._motor_frames import is_stepper_frame, is_stepper_size

_TORQUE_KEYS = ("nominal_torque", "holding_torque")


def find_open_questions(given: Mapping[str, Any], driver: Driver, drive: Derivation) -> list[Notice]:
    """At most one question for each key. `given` has the typed keys, and `drive` also the derived ones."""
    questions: dict[str, Notice] = {}
    for ask in (
        _ask_for_kind,
        _ask_for_ratio,
        _ask_for_rated_speed,
        _ask_for_torque,
        _ask_for_shaft,
        _ask_for_vibration,
    ):
        for open_question in ask(given, driver, drive):
            questions.setdefault(open_question.location.key, open_question)
    return list(questions.values())


def _has_stated_torque(given: Mapping[str, Any], driver: Driver) -> bool:
    return not given.keys().isdisjoint(_TORQUE_KEYS) or bool(driver.text.described.get_figure("torque"))


def _is_kind_known(given: Mapping[str, Any], driver: Driver, drive: Derivation) -> bool:
    has_mains_frame = driver.text.frame or (driver.frame and not is_stepper_frame(driver.frame))
    if driver.listed or has_mains_frame or driver.text.described.is_induction:
        return True
    return (
        "motor_type" in drive.given or "prime_mover" in drive.given or given.get("application") not in (None, "general")
    )


def _ask_for_kind(given: Mapping[str, Any], driver: Driver, drive: Derivation) -> Iterator[Notice]:
    text = driver.text
    if text.described.mentions_engine and "prime_mover" not in drive.given:
        yield make_question("prime_mover", "drive.error_engine", choices=", ".join(FIELDS["prime_mover"].choices))
        return
    if _is_kind_known(given, driver, drive):
        return
    values: dict[str, Any] = {key: DutyKey(key) for key in ("motor_type", "prime_mover", "peak_torque")}
    values["choices"] = ", ".join(FIELDS["motor_type"].choices)
    if text.has_unread_words:
        is_electric = text.described.is_electric or text.described.has_gear or text.described.names_servo_maker
        key = "motor_type" if driver.frame or is_electric else "prime_mover"
        yield make_question(key, "drive.ask_kind", value=truncate_text(given["motor"]), **values)
    elif drive.may_have_backlash and _has_stated_torque(given, driver) and "peak_torque" not in drive.given:
        yield make_question("motor_type", "drive.ask_kind_on_axis", **values)


def _ask_for_ratio(given: Mapping[str, Any], driver: Driver, drive: Derivation) -> Iterator[Notice]:
    """A gear that the duty does not name multiplies the motor's torque."""
    text = driver.text
    if "gearhead_ratio" in drive.given or not described.has_motor_torque(given, text):
        return
    if described.needs_ratio(given, text):
        yield make_question("gearhead_ratio", "drive.error_no_ratio")
    elif evidence := next(_find_gear_evidence(given, driver, drive), None):
        yield make_question("gearhead_ratio", "drive.ask_ratio", evidence=evidence)


def _find_gear_evidence(given: Mapping[str, Any], driver: Driver, drive: Derivation) -> Iterator[str]:
    text = driver.text
    shaft = drive.get("driver_shaft")
    rated_speed = described.get_rated_speed(given, text)
    is_on_listed_shaft = False
    if driver.listed:
        motor = driver.listed.motor
        rated_speed = motor.speed
        is_on_listed_shaft = shaft == motor.shaft
        if motor.shaft and shaft > load_rules().thickest_shaft_option * motor.shaft:
            yield make_message("drive.gear_by_shaft", shaft=shaft, usual=motor.shaft)
        if (torque := text.described.get_figure("torque")) and torque > described.ROUNDING_FACTOR * motor.peak_torque:
            yield make_message("drive.gear_by_torque", torque=round_significant(torque, 3), peak=motor.peak_torque)
    is_slow = rated_speed and "speed" in given and rated_speed > load_rules().widest_speed_range * given["speed"]
    if is_slow and not is_on_listed_shaft and drive.get("motor_type") != "stepper":
        yield make_message("drive.gear_by_speed", rated=rated_speed, speed=given["speed"])
    power = given.get("power") or text.described.get_figure("power")
    is_electric = drive.get("prime_mover") in (None, "electric_motor") and not text.described.mentions_engine
    if not (power and is_electric and text.has_unread_words) or described.is_output_speed(
        rated_speed or drive.get("speed")
    ):
        return
    thickest = load_frames().get_thickest_shaft(power)
    if thickest and shaft > thickest and not driver.frame:
        yield make_message("drive.gear_by_shaft", shaft=shaft, usual=thickest)
    elif text.described.names_gear_series and not load_frames().is_iec_shaft(shaft):
        yield make_message("drive.gear_by_name")


def _ask_for_rated_speed(given: Mapping[str, Any], driver: Driver, drive: Derivation) -> Iterator[Notice]:
    text = driver.text
    power = given.get("power") or text.described.get_figure("power")
    if not power or driver.listed or "rated_speed" in given or _has_stated_torque(given, driver):
        return
    servos = load_rules().servo_speeds
    if driver.is_servo and servos.has_known_rating(power):
        return
    rated_speed = described.get_rated_speed(given, text)
    if rated_speed:
        is_unknown = driver.is_servo and rated_speed > max(servos.usual)  # more likely the top speed
    elif "speed" in drive.given:
        is_unknown = driver.is_servo and drive.given["speed"] > min(servos.usual)
    else:
        is_unknown = True  # only an axis gives the speed
    if is_unknown and driver.is_servo:
        typical = MessageList([make_message("drive.number", value=speed) for speed in servos.usual], ", ")
        yield make_question("rated_speed", "drive.ask_servo_rated_speed", usual=typical)
    elif is_unknown:
        yield make_question("rated_speed", "drive.ask_rated_speed")


def _ask_for_torque(given: Mapping[str, Any], driver: Driver, drive: Derivation) -> Iterator[Notice]:
    """No multiple of a servo's torque is safe as its peak, and a machine does not tell what its motor can give."""
    kind = drive.get("motor_type")
    application = drive.get("application")
    if driver.listed or "peak_torque" in drive.given or kind == "stepper" or application == "encoder":
        return
    description = driver.text.described
    has_torque = _has_stated_torque(given, driver)
    if has_torque or "power" in drive.given:
        may_be_servo = kind == "servo" or (kind is None and is_servo(application, drive.get("backlash_free")))
        if may_be_servo and (has_torque or description.has_high_peak):
            yield make_question("peak_torque", "drive.ask_peak", nominal_torque=DutyKey("nominal_torque"))
        elif description.has_unread_torque:
            yield make_question("peak_torque", "drive.ask_peak_among_torques")
    elif driver.frame or is_mains_motor(drive.given, driver):
        yield make_question("power", "drive.ask_power")
    elif "motor" in given:
        yield make_question("peak_torque", "drive.ask_motor_peak", power=DutyKey("power"))
    else:
        yield make_question("motor", "drive.ask_motor", power=DutyKey("power"), peak_torque=DutyKey("peak_torque"))


def _ask_for_shaft(given: Mapping[str, Any], driver: Driver, drive: Derivation) -> Iterator[Notice]:
    """NEMA 42 is a mains motor's frame and a stepper's size."""
    frame = driver.frame
    if not frame or is_stepper_frame(frame) or not is_stepper_size(frame) or "driver_shaft" in drive.given:
        return
    kind = drive.get("motor_type")
    if kind not in MAINS_MOTORS and (kind or "power" not in drive.given):
        yield make_question("driver_shaft", "drive.ask_stepper_shaft", frame=frame.name, shaft=frame.diameter)


def _ask_for_vibration(given: Mapping[str, Any], driver: Driver, drive: Derivation) -> Iterator[Notice]:
    """No maker's service factor covers a single-cylinder engine."""
    if drive.get("prime_mover") == "single_cylinder":
        for key in ("alternating_torque", "driver_inertia", "load_inertia"):
            if drive.get(key) is None:
                yield make_question(key, "drive.ask_engine_figure")
