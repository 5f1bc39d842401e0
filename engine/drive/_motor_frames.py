"""The shaft that an IEC or NEMA frame fixes."""

import re
from typing import Any, NamedTuple

from ...catalogs._catalog import Catalog
from ...catalogs._drive_tables import load_frames
from ...text._errors import InputError, truncate_text
from ...text._messages import DutyKey, make_message
from ...text._vocabulary import normalize_word
from .._key_notices import make_notice
from ._derived import Derivation, Derived

_INCH = 25.4
_SHAFT_TOLERANCE = 0.03  # mm; takes 1 1/8 in as 28.6
_FILLER = re.compile(r"FRAME|SIZE|BAUGROESSE|MOTOR|STEPPER|^BG")
# After the height may come the core's length, the poles, and the mounting, as in 132SB-4 B5.
# After S, M or L, makers use any letter for the core, as in 112MU. After a digit, 56H is a NEMA frame.
_IEC = re.compile(
    r"D?(?P<name>(?P<height>\d+)(?:SM|SL|ML|S|M|L)?)(?:[A-C]|(?<=[SML])[D-Z])?"
    r"(?P<poles>[2468])?(?:IM)?(?:[BV]\d{1,2})?"
)
_WRITTEN_AS_FRAME = re.compile(r"(?:NEMA|IEC)\W*\d.*|\d{2,3}\s?(?:[SML]|T[SC]{0,2}|C)", re.IGNORECASE)
_SECOND_FRAME = re.compile(r"(?:(?<=(?P<first>\d\d)\d)/(?P=first)?\d)(?=T)", re.IGNORECASE)  # 182/4T has one shaft


class Frame(NamedTuple):
    name: str
    diameter: float | None = None  # None for a stepper
    length: float | None = None
    keyed: bool = False
    source: str = ""  # empty where nothing has confirmed the figures


def list_frame_names() -> list[str]:
    names = [f"IEC {height}" for height in load_frames().iec]
    for row in load_frames().nema:
        names += [_format_nema_name(frame) for frame in row.frames]
    return names


def parse_frame(raw_value: str, speed: float, catalog: Catalog) -> Frame:
    """The frame that this text names. The speed, in rpm, tells a two-pole motor, whose shaft may be thinner."""
    one_frame = _SECOND_FRAME.sub("", raw_value[:100])
    text = _FILLER.sub("", normalize_word(one_frame).upper())
    bare = text.replace("NEMA", "").replace("IEC", "")
    nema = None if "IEC" in text else _find_nema_frame(bare, has_nema_prefix="NEMA" in text)
    iec = None if "NEMA" in text else _find_iec_frame(bare, speed, catalog)
    if nema and iec and bare.isdigit():
        raise InputError(make_notice("drive.error_frame_either", about="motor_frame", frame=bare))
    if match := nema or iec:
        return match
    shaft_key = DutyKey("driver_shaft")
    raise InputError(
        make_notice("drive.error_frame", about="motor_frame", value=truncate_text(raw_value), driver_shaft=shaft_key)
    )


def _format_nema_name(frame: str) -> str:
    """A bare number could be an IEC frame too."""
    return f"NEMA {frame}" if frame.isdigit() else frame


def _find_nema_frame(text: str, has_nema_prefix: bool) -> Frame | None:
    for row in load_frames().nema:
        if text.removesuffix("C") in row.frames:
            diameter, length = (round(_INCH * inches, 5) for inches in row.shaft)
            return Frame(_format_nema_name(text), diameter, length, row.keyed, make_message(load_frames().nema_source))
    if has_nema_prefix and text.lstrip("0") in load_frames().stepper_sizes:
        return Frame(f"NEMA {text}")
    return None


def _find_iec_frame(text: str, speed: float, catalog: Catalog) -> Frame | None:
    listed = load_frames()
    match = _IEC.fullmatch(text)
    if not match or match["height"] not in listed.iec:
        return None
    row = listed.iec[match["height"]]
    name = match["name"]
    if _find_nema_frame(name, has_nema_prefix=False):
        name = f"IEC {name}"
    has_two_poles = match["poles"] == "2" if match["poles"] else speed > listed.two_poles_above
    diameter, length = row.shaft
    if has_two_poles and row.two_poles:
        diameter, length = row.two_poles
    custom = catalog.frame_shafts.get(name)
    if custom and custom.diameter not in (None, diameter):
        return Frame(name, custom.diameter, length=None, keyed=True, source=custom.source)
    source = make_message(listed.iec_source) if row.confirmed else ""
    return Frame(name, diameter, length, keyed=True, source=source)


def matches_frame_syntax(text: str) -> bool:
    """A bare number does not: as a motor's name it may be anything."""
    return bool(_WRITTEN_AS_FRAME.fullmatch(text.strip()))


def is_stepper_frame(frame: Frame) -> bool:
    return frame.diameter is None


def is_stepper_size(frame: Frame) -> bool:
    return frame.name.removeprefix("NEMA ") in load_frames().stepper_sizes


def determines_shaft(frame: Frame, stated: float | None) -> bool:
    """NEMA 42 is a mains motor's frame and a stepper's size. Another shaft than the frame's tells which."""
    return frame.diameter is not None and not (is_stepper_size(frame) and _is_other_diameter(stated, frame.diameter))


def has_shaft(frame: Frame, stated: float | None) -> bool:
    """Whether the frame has a shaft, and the stated one is no other."""
    return frame.diameter is not None and not _is_other_diameter(stated, frame.diameter)


def derive_shaft(frame: Frame, drive: Derivation) -> None:
    """Adds the driver shaft's diameter, length and key, as far as the frame fixes them."""
    stated = drive.given.get("driver_shaft")
    if frame.diameter is None:  # it has told the kind of motor, and tells no more
        return
    if not determines_shaft(frame, stated):
        drive.warn("drive.frame_of_stepper", about="motor_frame", frame=frame.name)
        return
    if drive.gearhead_ratio != 1:
        drive.warn("drive.frame_of_gearhead", about="motor_frame", frame=frame.name)
        return
    differs = _is_other_diameter(stated, frame.diameter)
    message_values: dict[str, Any] = {"frame": frame.name, "shaft": frame.diameter}
    if differs and frame.source:
        message_values |= {"stated": stated, "motor_frame": DutyKey("motor_frame")}
        raise InputError(make_notice("duty.error_frame_shaft", about="driver_shaft", **message_values))
    origin = make_message("drive.of_frame", frame=frame.name, source=frame.source or make_message("drive.unconfirmed"))
    drive.add(Derived("driver_shaft", frame.diameter, origin))
    if frame.length and not differs:
        drive.add(Derived("driver_shaft_length", frame.length, origin))
    if frame.keyed and drive.given.get("keyway") is not False:
        drive.add(Derived("driver_keyway", True, origin))
    if stated is None and not frame.source:
        drive.warn("drive.frame_unconfirmed", about="motor_frame", **message_values)


def _is_other_diameter(stated: float | None, diameter: float) -> bool:
    return stated is not None and abs(stated - diameter) > _SHAFT_TOLERANCE
