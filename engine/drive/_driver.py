"""What a duty tells of its motor: which one it is, its frame, and its kind."""

from collections.abc import Mapping
from contextlib import suppress
from typing import Any, NamedTuple

from ...catalogs._catalog import Catalog
from ...catalogs._drive_tables import load_frames
from ...text._errors import InputError, truncate_text
from ...text._messages import DutyKey, make_message
from ...text._notices import Notice
from .._key_notices import make_notice
from .._rules import SERVO_AXES
from ._derived import Derived
from ._described_figures import derive_described_figures, get_rated_speed, is_output_speed
from ._motor_frames import Frame, has_shaft, is_stepper_frame, matches_frame_syntax, parse_frame
from ._motor_names import MotorText, NamedMotor, read_motor

_MAX_NAME_COUNT = 12  # in a sentence


class Driver(NamedTuple):
    text: MotorText  # of the duty's `motor`
    frame: Frame | None
    kind: Derived | None  # None where the duty states it, or tells none
    from_text: list[Derived]  # the figures in the motor's text, at the coupling
    is_servo: bool  # by its kind, or by the axis that it drives

    @property
    def listed(self) -> NamedMotor | None:
        return self.text.listed


def _find_frame(given: Mapping[str, Any], text: MotorText, speed: float, catalog: Catalog) -> Frame | None:
    """The frame in `motor_frame`, or in `motor` if that holds only a frame."""
    if "motor_frame" in given:
        return parse_frame(given["motor_frame"], speed, catalog)
    if text.listed is None and "motor" in given:
        raw_value = f"NEMA {text.nema_size}" if text.nema_size else given["motor"]
        if matches_frame_syntax(raw_value):
            with suppress(InputError):  # then it is a name like any other
                return parse_frame(raw_value, speed, catalog)
    return None


def _find_described_frame(given: Mapping[str, Any], text: MotorText, speed: float, catalog: Catalog) -> Frame | None:
    """A gear motor has a frame too, but the coupling sits on another shaft."""
    if not text.frame or text.described.has_gear or is_output_speed(speed or None):
        return None
    try:
        frame = parse_frame(text.frame, speed, catalog)
    except InputError:
        return None
    shaft = given.get("driver_shaft") or text.described.get_figure("shaft")
    return frame if has_shaft(frame, shaft) else None


def _derive_kind(given: Mapping[str, Any], text: MotorText, frame: Frame | None) -> Derived | None:
    if "motor_type" in given:
        return None
    if text.listed:
        kind = text.listed.motor.motor_type
        return Derived("motor_type", kind, make_message(f"drive.of_listed_{kind}")) if kind else None
    if text.kind:
        return Derived("motor_type", text.kind, make_message("drive.of_motor_text"))
    if text.starts or text.extends:
        return Derived("motor_type", "servo", make_message("drive.of_motor_text"))
    if "holding_torque" in given:
        return Derived("motor_type", "stepper", make_message("drive.of_holding_torque"))
    if frame and is_stepper_frame(frame) and not text.has_unread_words:
        return Derived("motor_type", "stepper", make_message("drive.of_stepper_frame", frame=frame.name))
    return None


def identify_driver(given: Mapping[str, Any], axis_speed: float | None, catalog: Catalog) -> Driver:
    text = read_motor(given["motor"], catalog) if "motor" in given else MotorText(is_a_name=False)
    speed = get_rated_speed(given, text) or given.get("speed") or axis_speed or 0
    frame = _find_frame(given, text, (text.listed.motor.speed or 0) if text.listed else speed, catalog)
    if frame and "motor_frame" not in given and not text.nema_size:
        text = MotorText(is_a_name=False)
    frame = frame or _find_described_frame(given, text, speed, catalog)
    if text.frame and frame is None:  # so that the answer names what was not used
        text = text._replace(is_a_name=True)
    kind = _derive_kind(given, text, frame)
    motor_type = kind.value if kind else given.get("motor_type")
    is_servo = motor_type == "servo" if motor_type else _is_likely_servo(given, text, frame)
    return Driver(
        text, frame, kind, derive_described_figures(given, text, "servo" if is_servo else motor_type), is_servo
    )


def _is_likely_servo(given: Mapping[str, Any], text: MotorText, frame: Frame | None) -> bool:
    """Only for lowering a stated speed to the rated one. Without a speed, the rated speed is asked for."""
    if frame or text.described.is_induction or not (given.get("speed") or get_rated_speed(given, text)):
        return False
    if "application" in given:
        return given["application"] in SERVO_AXES
    return given.get("mechanism") == "screw" or given.get("driven_machine") == "ball_screw"


def join_names(names: tuple[str, ...]) -> str:
    if len(names) > _MAX_NAME_COUNT:
        return ", ".join(names[: _MAX_NAME_COUNT - 1]) + f", … {names[-1]}"
    return ", ".join(names)


def describe_unlisted_motor(raw_value: str, text: MotorText) -> Notice:
    """Why a name gave no motor, and what may have been meant."""
    value = truncate_text(raw_value)
    if text.starts:
        return make_notice("drive.which_motor", about="motor", value=value, names=join_names(text.starts))
    if text.extends:
        ratio = DutyKey("gearhead_ratio")
        return make_notice("drive.unread_ending", about="motor", value=value, motor=text.extends, gearhead_ratio=ratio)
    if len(text.similar) == 1:
        return make_notice("drive.one_near_motor", about="motor", value=value, names=text.similar[0])
    if text.similar:
        return make_notice("drive.near_motor", about="motor", value=value, names=join_names(text.similar))
    return make_notice("drive.unknown_motor", about="motor", value=value)


def get_typical_shafts(frame: Frame | None) -> list[float]:
    """Those of a stepper of this size, where we know them."""
    return load_frames().stepper_shafts.get(frame.name.removeprefix("NEMA "), []) if frame else []
