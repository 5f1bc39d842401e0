"""A question for each required key that a duty does not give."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...text._messages import DutyKey, MessageList, make_message
from ...text._notices import Notice
from .._key_notices import make_question
from .._rules import load_rules
from ._driver import Driver, describe_unlisted_motor, get_typical_shafts
from ._mechanisms import ask_for_required_keys
from ._motor_frames import determines_shaft


def _ask_for_torque(stated: Mapping[str, Any], driver: Driver) -> Iterator[Notice]:
    if driver.listed or "nominal_torque" in stated or "holding_torque" in stated:
        return
    if stated.get("motor_type") == "stepper":  # its power says little of the torque that it can hold
        yield make_question("holding_torque")
    elif "power" in stated or stated.get("application") == "encoder":
        return
    elif "mechanism" in stated and ("ramp_time" in stated or "peak_torque" in stated or not driver.text.is_a_name):
        return  # the machine gives a torque, and the motor's own is an open question
    elif driver.text.described.mentions_encoder and "motor_type" not in stated:  # it may also be a motor that has one
        yield make_question("nominal_torque", "drive.error_encoder_torque", application=DutyKey("application"))
    elif _has_motor_name(stated, driver):
        yield make_question("nominal_torque", "drive.error_motor_torque", power=DutyKey("power"))
    else:
        yield make_question("nominal_torque", "duty.error_no_torque", power=DutyKey("power"))


def _has_motor_name(stated: Mapping[str, Any], driver: Driver) -> bool:
    """Whether `motor` is given and is no mains motor, so that a message must not ask for its name."""
    return "motor" in stated and not is_mains_motor(stated, driver)


def is_mains_motor(stated: Mapping[str, Any], driver: Driver) -> bool:
    """A frame with no kind is taken for a mains motor."""
    if "motor_type" in stated:
        return stated["motor_type"] == "direct_on_line"
    return (
        driver.listed is None
        and driver.frame is not None
        and determines_shaft(driver.frame, stated.get("driver_shaft"))
    )


def _ask_for_speed(stated: Mapping[str, Any], driver: Driver) -> Iterator[Notice]:
    if driver.listed or "speed" in stated or "linear_speed" in stated or stated.get("motor_type") == "stepper":
        return
    if poles := driver.text.described.poles:
        yield make_question(
            "speed", "drive.error_speed_of_poles", poles=poles, speeds=_describe_induction_speeds(poles)
        )
    elif stated.get("mechanism") in (None, "table") or "power" in stated or _has_motor_name(stated, driver):
        yield make_question("speed")
    else:
        yield make_question("linear_speed", "drive.error_no_speed")


def _describe_induction_speeds(poles: int) -> str:
    speeds = []
    for frequency in load_rules().mains_frequencies:
        synchronous = 120 * frequency / poles
        rated = round((1 - load_rules().induction_slip) * synchronous, -1)
        speeds.append(
            make_message("drive.speed_at_frequency", rated=rated, synchronous=synchronous, frequency=frequency)
        )
    return MessageList(speeds, "; ")


def _ask_for_driver_shaft(stated: Mapping[str, Any], driver: Driver) -> Iterator[Notice]:
    frame = driver.frame
    if "driver_shaft" in stated:
        return
    if stated.get("gearhead_ratio", 1) != 1 or driver.text.described.has_gear:
        yield make_question("driver_shaft", "drive.error_gearhead_shaft")
    elif sizes := get_typical_shafts(frame):
        assert frame
        typical = MessageList([make_message("drive.diameter", value=size) for size in sizes], ", ")
        yield make_question("driver_shaft", "drive.error_usual_shaft", frame=frame.name, usual=typical)
    elif frame and not determines_shaft(frame, None):
        yield make_question("driver_shaft", "drive.error_stepper_shaft", frame=frame.name)
    elif frame is None and driver.text.shaft_option == "other":
        yield make_question("driver_shaft", "drive.error_special_shaft")
    elif frame is None and driver.listed is None:
        yield make_question("driver_shaft")
    elif frame is None and driver.listed and not driver.listed.motor.shaft:
        yield make_question("driver_shaft", "drive.error_unlisted_shaft", motor=driver.listed.name)


def find_missing_keys(stated: Mapping[str, Any], driver: Driver) -> list[Notice]:
    """One for each key that is missing. `stated` has the duty's keys, and those that the motor's text tells."""
    questions = [
        *_ask_for_torque(stated, driver),
        *_ask_for_speed(stated, driver),
        *_ask_for_driver_shaft(stated, driver),
    ]
    # A name that we know would have given these.
    if questions and driver.listed is None and driver.text.is_a_name:
        questions.insert(0, describe_unlisted_motor(stated["motor"], driver.text))
    if "driven_shaft" not in stated:
        questions.append(make_question("driven_shaft"))
    return questions + list(ask_for_required_keys(stated))
