"""The motor list: built-in motors from `motors.yaml`, and custom ones."""

import re
from collections.abc import Mapping
from functools import cache
from typing import Any, Literal, NamedTuple

import msgspec

from ..text import _units as units
from ..text._documents import read_mapping
from ..text._errors import truncate_text
from ..text._messages import Message, make_message
from ..text._vocabulary import normalize_word
from ._records import Fault, Positive, Record, make_file_error, validate_record
from ._standards import DATA

# A company's list may write these with a unit, as a datasheet does.
_QUANTITIES = {
    "nominal_torque": "torque",
    "peak_torque": "torque",
    "rated_torque": "torque",
    "inertia": "inertia",
    "inertia_with_brake": "inertia",
    "speed": "speed",
    "max_speed": "speed",
    "shaft": "length",
    "shaft_length": "length",
    "usable_shaft_length": "length",
}
_MAX_NAME_LENGTH = 60


class Motor(Record, frozen=True):
    nominal_torque: Positive
    peak_torque: Positive
    inertia: Positive | None  # None only for a stepper
    speed: Positive | None  # rated; None only for a stepper
    max_speed: Positive | None = None
    inertia_with_brake: Positive | None = None
    shaft: Positive | None = None
    shaft_length: Positive | None = None  # from the flange
    shaft_fit: str | None = None
    rated_torque: Positive | None = None  # at the rated speed, where that is less than the nominal torque
    servo: bool = True
    maker: str = ""
    source: str = ""
    stepper: bool = False  # its nominal torque is its holding torque
    usable_shaft_length: Positive | None = None  # up to the shoulder, where that is less than `shaft_length`
    shaft_source: str = ""  # where it is not `source`

    @property
    def motor_type(self) -> str | None:
        """The value for the duty key of this name."""
        if self.stepper:
            return "stepper"
        return "servo" if self.servo else None

    def to_dict(self, name: str) -> dict[str, Any]:
        return {
            "name": name,
            "maker": self.maker or None,
            "nominal_torque_nm": self.nominal_torque,
            "peak_torque_nm": self.peak_torque,
            "inertia_kgm2": self.inertia,
            "inertia_with_brake_kgm2": self.inertia_with_brake,
            "speed_rpm": self.speed,
            "max_speed_rpm": self.max_speed,
            "shaft_mm": self.shaft,
            "shaft_length_mm": self.shaft_length,
            "source": str(self.source),
            "shaft_fit": self.shaft_fit,
            "motor_type": self.motor_type,
            "usable_shaft_length_mm": self.usable_shaft_length or self.shaft_length,
            "shaft_source": str(self.shaft_source or self.source) if self.shaft else None,
        }


class _CustomMotors(Record, frozen=True):
    motors: dict[str, Motor]


class _Row(NamedTuple):
    rated_torque: Positive
    standstill_torque: Positive | None
    peak_torque: Positive
    inertia: Positive  # kg·cm²
    inertia_with_brake: Positive | None
    speed: Positive
    max_speed: Positive | None
    shaft: Positive | None
    shaft_length: Positive | None
    shaft_fit: str | None


class _StepperRow(NamedTuple):
    holding_torque: Positive
    inertia: Positive | None  # kg·cm²
    shaft: Positive
    shaft_length: Positive
    shaft_fit: str | None


class ShaftCode(Record, frozen=True):
    """`motors.yaml` explains each field."""

    pattern: str
    plain: str
    keyed: str


ShaftOption = Literal["plain", "keyed", "other"]


class Series(Record, frozen=True):
    """`motors.yaml` explains each field."""

    maker: str
    source: str
    motors: dict[str, _Row] = msgspec.field(default_factory=dict)
    steppers: dict[str, _StepperRow] = msgspec.field(default_factory=dict)
    standing: Literal["first_hand", "second_hand", "unconfirmed"] = "second_hand"
    note: str = ""
    ending: str = ""
    dashes_count: bool = False
    variant: str = ""
    usual_voltage: str = ""
    shaft_source: str = ""
    shaft_note: str = ""
    usable_lengths: dict[Positive, Positive] = msgspec.field(default_factory=dict)

    def __contains__(self, name: str) -> bool:
        return name in self.motors or name in self.steppers

    def build_motors(self) -> dict[str, Motor]:
        servos = {name: self._build_servo(row) for name, row in self.motors.items()}
        return servos | {name: self._build_stepper(row) for name, row in self.steppers.items()}

    def _build_stepper(self, row: _StepperRow) -> Motor:
        return Motor(
            nominal_torque=row.holding_torque,
            peak_torque=row.holding_torque,
            inertia=row.inertia and _to_kg_m2(row.inertia),
            speed=None,
            shaft=row.shaft,
            shaft_length=row.shaft_length,
            shaft_fit=row.shaft_fit,
            servo=False,
            stepper=True,
            maker=self.maker,
            source=make_message(self.source),
        )

    def _build_servo(self, row: _Row) -> Motor:
        """Its nominal torque is the greater of rated and standstill torque."""
        return Motor(
            nominal_torque=max(row.rated_torque, row.standstill_torque or 0),
            rated_torque=row.rated_torque,
            peak_torque=row.peak_torque,
            inertia=_to_kg_m2(row.inertia),
            inertia_with_brake=row.inertia_with_brake and _to_kg_m2(row.inertia_with_brake),
            speed=row.speed,
            max_speed=row.max_speed,
            shaft=row.shaft,
            shaft_length=row.shaft_length,
            shaft_fit=row.shaft_fit,
            usable_shaft_length=self.usable_lengths.get(row.shaft or 0),
            maker=self.maker,
            source=make_message(self.source),
            shaft_source=self.shaft_source and make_message(self.shaft_source),
        )


def _to_kg_m2(inertia: float) -> float:
    return round(inertia * units.UNITS["inertia"]["kg·cm²"], 12)


class MotorList(Record, frozen=True):
    makers: dict[str, list[str]]
    kinds: dict[str, list[str]]
    words: dict[str, list[str]]
    shaft_codes: list[ShaftCode]
    series: list[Series]

    @property
    def motors(self) -> dict[str, Motor]:
        return {name: motor for series in self.series for name, motor in series.build_motors().items()}

    def read_shaft_option(self, part_number: str) -> ShaftOption | None:
        """The shaft that `part_number` orders, or None if it has no character for that.

        >>> [load_motor_list().read_shaft_option(code) for code in ("SGM7J-04AFA61", "1FK2104-4AF10-2MA0", "SGM7J-04A")]
        ['keyed', 'other', None]
        """
        for code in self.shaft_codes:
            if match := re.match(code.pattern, normalize_motor_name(part_number)):
                if match[1] in code.plain:
                    return "plain"
                return "keyed" if match[1] in code.keyed else "other"
        return None

    def find_code_series(self, name: str, maker: str) -> Series | None:
        """The series whose part number format applies. For a custom motor, its maker's first series."""
        of_maker = [series for series in self.series if series.maker == maker]
        listing = [series for series in of_maker if name in series]
        return next(iter(listing + of_maker), None)

    def find_source_series(self, name: str, source: str) -> Series | None:
        """The series that lists this motor with this `source`. None for a custom motor."""
        key = source.key if isinstance(source, Message) else None
        return next((series for series in self.series if name in series and series.source == key), None)


def normalize_motor_name(name: str) -> str:
    """A name without case, spaces and signs, but for a decimal mark: 2.2 is not 22."""
    return ".".join(map(normalize_word, re.split(r"(?<=\d)[.,](?=\d)", name)))


def search_motors(query: str, motors: Mapping[str, Motor]) -> list[str]:
    """The names that a search for this text lists. Each word must stand in the name or the maker.

    Names that begin with the text come first, and so does a name that a whole part number begins with.

    >>> search_motors("siemens 1fk7042 2af", load_motor_list().motors)
    ['1FK7042-2AF7']
    """
    whole = normalize_motor_name(query)
    if not whole:
        return []
    words = [normalize_motor_name(word) for word in query.split()]
    first = []
    others = []
    for name, motor in motors.items():
        key = normalize_motor_name(name)
        maker = normalize_motor_name(motor.maker)
        if key.startswith(whole) or whole.startswith(key):
            first.append(name)
        elif all(word in key or word in maker for word in words):
            others.append(name)
    return first + others


@cache
def load_motor_list() -> MotorList:
    return validate_record(read_mapping(DATA / "motors.yaml", "utf-8"), MotorList, "motors.yaml")


def read_custom_motors(rows: Any, source: str, file_name: str) -> dict[str, Motor]:
    """The `motors:` of a company's file. One that names no source has the file as its source."""
    if not isinstance(rows, dict):
        raise make_file_error(source, "catalog.motors_shape")
    in_base_units = {name: _to_base_units(name, row, source) for name, row in rows.items()}
    motors = validate_record({"motors": in_base_units}, _CustomMotors, source).motors
    first_spellings: dict[str, str] = {}
    for name, motor in motors.items():
        first_spelling = first_spellings.setdefault(normalize_motor_name(name), name)
        problem = (
            _find_problem(name, motor)
            if first_spelling == name
            else make_message("catalog.motor_twin", other=repr(first_spelling))
        )
        if problem:
            raise Fault("motors", truncate_text(name), problem).to_error(source)
    return {name: msgspec.structs.replace(row, source=row.source or file_name) for name, row in motors.items()}


def _to_base_units(name: str, row: Any, source: str) -> Any:
    if not isinstance(row, dict):
        return row
    converted = dict(row)
    for key, quantity in _QUANTITIES.items():
        text = row.get(key)
        if not isinstance(text, str):
            continue
        # A speed has no three decimals, so 3.000 is ambiguous and raises an error.
        decimal_mark = None if quantity == "speed" or "," in text else "."
        try:
            converted[key] = units.parse_quantity(text, quantity, decimal_mark=decimal_mark)
        except units.NumberParseError:
            allowed = ", ".join(units.UNITS[quantity])
            problem = make_message("catalog.motor_figure", name=key, value=repr(truncate_text(text)), units=allowed)
            raise Fault("motors", name, problem).to_error(source) from None
    return converted


def _find_problem(name: str, motor: Motor) -> Message | None:
    if not normalize_word(name) or len(name) > _MAX_NAME_LENGTH:
        return make_message("catalog.motor_name", most=_MAX_NAME_LENGTH)
    if motor.speed is None or motor.inertia is None:
        return make_message("catalog.missing_key", name="inertia" if motor.speed else "speed")
    if motor.peak_torque < motor.nominal_torque:
        return make_message("catalog.below", high="peak_torque", low="nominal_torque")
    if motor.max_speed and motor.max_speed < motor.speed:
        return make_message("catalog.below", high="max_speed", low="speed")
    if motor.inertia_with_brake and motor.inertia_with_brake < motor.inertia:
        return make_message("catalog.below", high="inertia_with_brake", low="inertia")
    return None
