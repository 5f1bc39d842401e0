"""A motor by its name, as people type it: `Yaskawa sgm7j04a7a6c`, `HG-KN43 with brake`, `AM8032`, `400 W servo`."""

import re
from functools import lru_cache
from typing import Any, NamedTuple

import msgspec

from ...catalogs._catalog import Catalog
from ...catalogs._motors import Motor, ShaftOption, load_motor_list, normalize_motor_name
from ...text._errors import InputError, find_close_matches, truncate_text
from ...text._messages import make_message
from .._key_notices import make_notice
from .._rules import POSITIONING_MOTORS
from ..parsing._motor_kinds import extract_motor_kind
from ._axis_formulas import convert_power_to_torque
from ._motor_descriptions import (
    Description,
    extract_description,
    extract_frame,
    extract_stepper_size,
    find_series_kind,
    remove_nameplate_words,
)

_MAX_LENGTH = 100
_MIN_PREFIX_LENGTH = 5  # characters of a name that may stand for the whole
_MAX_SIMILAR_NAMES = 12
_POWER_TOLERANCE = 0.08
_NO_BRAKE = re.compile(r"(?<![^\W_])(?:without|no|w/o|ohne|keine)\s+(?:a\s+)?(?:holding\s+|halte)?(?:brake|bremse)\b")
_BRAKE = re.compile(r"(?<![^\W_])(?:(?:with|w/|mit|and|und)\s*)?(?:a\s+)?(?:holding\s+|halte)?(?:braked?|bremse)\b")
_FILLER = re.compile(r"\b(?:ac|servo[\s-]*motor|servo|motor|type?|typ|model)\b")
_STEPPER_WORDS = re.compile(r"\b(?:stepper(?:motor)?|stepping|schrittmotor|nema[\s-]*\d\d)\b")


class NamedMotor(NamedTuple):
    name: str
    motor: Motor
    brake: bool | None = None  # None where the name does not say
    stands_for: tuple[str, ...] = ()  # the listed names, where only a part of one was typed
    shaft_is_coded: bool = False  # the part number has the character that tells the shaft


class MotorText(NamedTuple):
    """The parsed text of a duty's `motor`."""

    listed: NamedMotor | None = None
    kind: str | None = None
    described: Description = Description()
    frame: str = ""  # a word of it that is written as a mains motor's frame
    nema_size: str = ""
    is_a_name: bool = True  # and not only a description, such as `400 W servo`
    starts: tuple[str, ...] = ()  # listed names that begin with it, but differ in their shafts
    extends: str = ""  # the listed name that it begins with, and then has an ending that we cannot read
    similar: tuple[str, ...] = ()
    shaft_option: ShaftOption | None = None  # None where the part number has no character for the shaft

    @property
    def has_unread_words(self) -> bool:
        """A maker's name alone tells neither a motor nor its kind."""
        return self.listed is None and (self.is_a_name or self.described.names_servo_maker)


@lru_cache(maxsize=4)
def _index_motors(catalog: Catalog) -> dict[str, NamedMotor]:
    return {normalize_motor_name(name): NamedMotor(name, motor) for name, motor in catalog.motors.items()}


def _strip_maker_names(text: str, catalog: Catalog) -> str:
    """Without the makers' names that stand before or after the type."""
    names = {motor.maker for motor in catalog.motors.values()}
    for of_maker in load_motor_list().makers.values():
        names.update(of_maker)
    keys = sorted({normalize_motor_name(name) for name in names} - {""}, key=len, reverse=True)
    any_name = "|".join(r"[\W_]*".join(map(re.escape, key)) for key in keys)
    return re.sub(rf"^[\W_]*(?:(?:{any_name})[\W_]*)+|(?:[\W_]*(?:{any_name}))+[\W_]*$", "", text)


def _normalize_variant(key: str) -> str:
    """With a 0 where a series allows any character."""
    for series in load_motor_list().series:
        if series.variant:
            key = re.sub(series.variant, "0", key)
    return key


def _get_suffix(text: str, name_key: str) -> str:
    """What follows a name in this text, in capitals and with one dash for each gap."""
    after_name = re.sub(rf"^(?:[\W_]*[^\W_]){{{len(name_key)}}}", "", text)
    return re.sub(r"[\W_]+", "-", after_name).rstrip("-").upper()


def _match_part_number(text: str, key: str, listed: dict[str, NamedMotor]) -> NamedMotor | None:
    """Matches only a known suffix, since an unknown one may mean a built-in gear."""
    for name_key, entry in listed.items():
        series = load_motor_list().find_code_series(entry.name, entry.motor.maker) if key.startswith(name_key) else None
        if series is None or not series.ending:
            continue
        suffix = _get_suffix(text, name_key)
        if match := re.fullmatch(series.ending, suffix if series.dashes_count else suffix.replace("-", "")):
            if "brake" in match.groupdict():
                return entry._replace(brake=bool(match["brake"]))
            return entry
    return None


def _merge_worst_case(motors: list[Motor]) -> Motor:
    """The worst case of each value. The lowest inertia passes the largest fraction of the peak to the coupling."""

    def get_minimum(name: str) -> float | None:
        values = [getattr(motor, name) for motor in motors]
        return None if None in values else min(values)

    return msgspec.structs.replace(
        motors[0],
        nominal_torque=max(motor.nominal_torque for motor in motors),
        peak_torque=max(motor.peak_torque for motor in motors),
        speed=max(motor.speed or 0 for motor in motors),
        max_speed=max(motor.max_speed or motor.speed or 0 for motor in motors),
        inertia=get_minimum("inertia"),
        inertia_with_brake=get_minimum("inertia_with_brake"),
        shaft_length=get_minimum("shaft_length"),
        usable_shaft_length=get_minimum("usable_shaft_length"),
        shaft_fit=motors[0].shaft_fit if len({motor.shaft_fit for motor in motors}) == 1 else None,
    )


def _filter_by_prefix(key: str, listed: dict[str, NamedMotor]) -> list[NamedMotor]:
    return [entry for name_key, entry in listed.items() if key and name_key.startswith(key)]


def _match_prefix(text: str, key: str, listed: dict[str, NamedMotor]) -> NamedMotor | None:
    """Steppers are excluded: the list has few of each series, so a prefix does not identify one."""
    matches = [match for match in _filter_by_prefix(key, listed) if not match.motor.stepper]
    for entry in matches:
        series = load_motor_list().find_code_series(entry.name, entry.motor.maker)
        if series and series.usual_voltage and normalize_motor_name(entry.name) == key + series.usual_voltage.lower():
            return entry
    lacks_last_letter = [
        entry for entry in matches if normalize_motor_name(entry.name)[:-1] == key and entry.name[-1].isalpha()
    ]
    if len(lacks_last_letter) == 1 and key[-1].isdigit():
        return lacks_last_letter[0]
    if not matches or len(key) < _MIN_PREFIX_LENGTH or key.isalpha():
        return None
    names = tuple(entry.name for entry in matches)
    if len(matches) == 1:
        return matches[0]._replace(stands_for=names)
    shafts = {entry.motor.shaft for entry in matches}
    if len(shafts) > 1 or None in shafts:
        return None
    return NamedMotor(
        text.strip(" ,()").upper(), _merge_worst_case([entry.motor for entry in matches]), stands_for=names
    )


def _require_matching_power(entry: NamedMotor, kilowatts: float, raw_text: str, catalog: Catalog) -> None:
    for name in entry.stands_for or (entry.name,):
        motor = catalog.motors[name]
        rated = motor.rated_torque or motor.nominal_torque
        if not motor.speed or abs(convert_power_to_torque(kilowatts, motor.speed) / rated - 1) <= _POWER_TOLERANCE:
            return
    raise InputError(make_notice("drive.error_power", about="motor", value=truncate_text(raw_text), motor=entry.name))


def make_brake_conflict_error(raw_text: str, about: str) -> InputError:
    return InputError(make_notice("drive.error_brake", about=about, value=raw_text))


def _apply_brake(entry: NamedMotor, mentions_brake: bool, denies_brake: bool, raw_text: str) -> NamedMotor:
    with_brake = mentions_brake or entry.brake is True
    without_brake = denies_brake or entry.brake is False
    if with_brake and without_brake:
        raise make_brake_conflict_error(truncate_text(raw_text), about="motor")
    if with_brake or without_brake:
        return entry._replace(brake=with_brake)
    return entry


def _read_unlisted(raw_text: str, text: str, key: str, listed: dict[str, NamedMotor]) -> MotorText:
    """`text` is what is left of the typed one without figures, fillers and makers."""
    kind, _ = extract_motor_kind(raw_text)
    kind = kind or find_series_kind(raw_text.casefold())
    text, size = extract_stepper_size(text)
    frame = ""
    if kind not in POSITIONING_MOTORS:
        text, frame = extract_frame(text)
    _, other_words = extract_motor_kind(remove_nameplate_words(text))
    read = MotorText(kind=kind, frame=frame, nema_size=size, is_a_name=bool(other_words))
    if not other_words:
        return read
    if starts := [entry.name for entry in _filter_by_prefix(key, listed) if len(key) >= _MIN_PREFIX_LENGTH - 1]:
        return read._replace(starts=tuple(starts))
    if extended := [entry.name for name_key, entry in listed.items() if key.startswith(name_key)]:
        return read._replace(extends=max(extended, key=len))
    if kind == "stepper":  # similar names differ in torque
        return read
    within = [name_key for name_key in listed if len(key) >= _MIN_PREFIX_LENGTH - 1 and key in name_key]
    similar = within[:_MAX_SIMILAR_NAMES] or find_close_matches(key, listed, count=3, cutoff=0.75)
    return read._replace(similar=tuple(listed[name_key].name for name_key in similar))


def _find_listed(text: str, listed: dict[str, NamedMotor]) -> NamedMotor | None:
    key = _normalize_variant(normalize_motor_name(text))
    return listed.get(key) or _match_part_number(text, key, listed) or _match_prefix(text, key, listed)


def _remove_other_nameplate_data(text: str) -> str:
    """Removes data such as `2.5 A IP67` around the longest word, which is taken for the part number."""
    before, part_number, after = text.partition(max(text.split(), key=len, default=" "))
    return f"{remove_nameplate_words(before)} {part_number} {remove_nameplate_words(after)}".strip(" ,;")


def _find_stepper(text: str, catalog: Catalog) -> NamedMotor | None:
    """A listed stepper whose name stands beside words such as `NEMA 17 stepper`."""
    match = _index_motors(catalog).get(normalize_motor_name(_strip_maker_names(_STEPPER_WORDS.sub(" ", text), catalog)))
    return match if match and match.motor.stepper else None


def _replace_figures(named: NamedMotor, **changes: Any) -> NamedMotor:
    return named._replace(motor=msgspec.structs.replace(named.motor, **changes))


@lru_cache(maxsize=256)
def read_motor(raw_text: str, catalog: Catalog) -> MotorText:
    listed = _index_motors(catalog)
    if exact := listed.get(normalize_motor_name(raw_text)):
        return MotorText(exact)
    if len(raw_text) > _MAX_LENGTH:
        raise InputError(make_notice("drive.error_long_motor", about="motor", most=_MAX_LENGTH))
    text, denies_brake = _NO_BRAKE.subn(" ", raw_text.casefold())
    text, mentions_brake = _BRAKE.subn(" ", text)
    text, described = extract_description(text)
    text = re.sub(rf"\b(?:{'|'.join(load_motor_list().words['type_label'])})\b", " ", text)
    text = _strip_maker_names(_FILLER.sub(" ", text), catalog)
    key = _normalize_variant(normalize_motor_name(text))
    part_number = text
    entry = _find_listed(text, listed)
    if entry is None:
        part_number = _remove_other_nameplate_data(text)
        entry = _find_listed(part_number, listed) or _find_stepper(part_number, catalog)
    # A listed name stands for all shaft options, even where it has a placeholder at that position.
    shaft_option = (
        None if normalize_motor_name(part_number) in listed else load_motor_list().read_shaft_option(part_number)
    )
    if entry is None:
        return _read_unlisted(raw_text, text, key, listed)._replace(described=described, shaft_option=shaft_option)
    if shaft_option == "other":
        entry = _replace_figures(entry, shaft=None, shaft_length=None, usable_shaft_length=None, shaft_fit=None)
    # Several sellers use one stepper name, so the seller's torque counts where it is higher.
    if entry.motor.stepper and (torque := described.get_figure("torque") or 0) > entry.motor.nominal_torque:
        entry = _replace_figures(
            entry, nominal_torque=torque, peak_torque=torque, source=make_message("drive.of_motor_text")
        )
    if power := described.get_figure("power"):
        _require_matching_power(entry, power, raw_text, catalog)
    entry = _apply_brake(entry, bool(mentions_brake), bool(denies_brake), raw_text)
    return MotorText(entry._replace(shaft_is_coded=bool(shaft_option)), described=described, shaft_option=shaft_option)
