"""`Duty`: the given keys, the values derived from them, and the defaults for the other keys."""

import math
from collections.abc import Iterable, Mapping
from copy import copy
from typing import Any

from ..catalogs._catalog import Catalog, load_catalog
from ..text._errors import InputError, truncate_text
from ..text._messages import DutyKey
from ..text._notices import Audience, Notice
from ..text._rounding import round_significant
from ._key_notices import get_questions, make_incomplete_error, make_notice
from ._keys import FIELDS, NominalMultiple, WithUnit
from ._rules import MAINS_MOTORS, POSITIONING_MOTORS, SERVO_AXES, is_servo, load_rules
from ._shaft_model import NO_MODEL, ShaftModel
from .drive._derivation import Drive, derive_drive
from .drive._suspect_figures import find_suspect_figures
from .parsing._part_choices import resolve_part_choices
from .parsing._reading import omit_key, read_values

DEFAULTS = {
    "load_peak_torque": 0.0,
    "load_torque_during_peak": 0.0,
    "temperature": 40.0,
    "starts_per_hour": 60.0,
    "hours_per_day": 24.0,
    "shock": "medium",
    "application": "general",
    "prime_mover": "electric_motor",
    "load_class": "normal",
    "keyway": False,
    "reversing": False,
    "atex": False,
}
_ATTRIBUTE_DEFAULTS = dict.fromkeys(FIELDS) | DEFAULTS
_POWER_TOLERANCE = 0.05
_KEYWAY_KEYS = ("driver_keyway", "driven_keyway")
# Values for missing keys, with which an incomplete duty shows the questions that would follow its completion.
_PLACEHOLDERS = {"nominal_torque": 1.0, "speed": 3000.0, "driver_shaft": 1.0, "driven_shaft": 1.0}


class Duty:
    """What a drive asks of its coupling. It cannot be changed; `replace` makes a changed copy.

    A duty needs `nominal_torque` (N·m) or `power` (kW), `speed` (rpm), and the diameters `driver_shaft` and
    `driven_shaft` (mm). A `motor`, a `holding_torque`, a `motor_frame` or a `mechanism` supplies some of these.
    Every key is also an attribute, in its base unit. A key that was not given has its default, or else it is None.

    Args:
        catalog: From `load_catalog`, before the keywords. It makes a company's own motors known.
        **values: The keys, which docs/commands.md lists. A figure is a number in its base unit, or text with another
            unit. Base units are N·m, kW, rpm, mm, kg, kg·m², °C, degrees, N, s, Hz and m/min. None leaves a key out.

    Raises:
        InputError: A key is unknown or missing, a value cannot be read or is out of range, or two keys disagree.
            Its `field` names the key. If keys are missing, its message names them all.

    >>> duty = Duty(power="7.5 hp", speed=1460, driver_shaft="3/4 in", driven_shaft=20)
    >>> round(duty.nominal_torque, 1), duty.driver_shaft, duty.temperature
    (36.6, 19.05, 40.0)
    """

    nominal_torque: float
    power: float
    speed: float
    driver_shaft: float
    driven_shaft: float
    drive_name: str | None
    motor: str | None
    motor_type: str | None
    holding_torque: float | None
    rated_speed: float
    motor_brake: bool | None
    gearhead_ratio: float | None
    mechanism: str | None
    moving_mass: float | None
    screw_lead: float | None
    screw_diameter: float | None
    screw_length: float | None
    pulley_diameter: float | None
    table_diameter: float | None
    linear_speed: float | None
    ramp_time: float | None
    incline: float | None
    process_force: float | None
    gear_ratio: float | None
    extra_inertia: float | None
    friction: float | None
    efficiency: float | None
    axial_stiffness: float | None
    motor_frame: str | None
    keyway: bool
    driver_keyway: bool
    driven_keyway: bool
    driver_shaft_fit: str | None
    driven_shaft_fit: str | None
    driver_shaft_length: float | None
    driven_shaft_length: float | None
    shaft_distance: float | None
    peak_torque: float
    load_peak_torque: float
    load_torque_during_peak: float
    driver_inertia: float | None
    load_inertia: float | None
    temperature: float
    lowest_temperature: float | None
    starts_per_hour: float
    hours_per_day: float
    shock: str
    application: str
    backlash_free: bool
    reversing: bool
    atex: bool
    prime_mover: str
    driven_machine: str | None
    load_class: str
    rigidity_factor: float | None
    shock_factor: float | None
    temperature_factor: float | None
    start_factor: float | None
    service_factor: float | None
    key_pressure: float | None
    axial_misalignment: float | None
    radial_misalignment: float | None
    angular_misalignment: float | None
    alternating_torque: float | None
    load_alternating_torque: float | None
    alternating_frequency: float
    damping: float | None
    max_diameter: float | None
    max_length: float | None
    max_twist: float | None
    max_position_error: float | None
    max_utilisation: float | None
    family: str | None
    hub: tuple[str, ...] | None
    spider: tuple[str, ...] | None
    steady_torque: float  # T_K in the checks: the nominal torque, or what the machine asks beyond a motor's
    given: dict[str, Any]
    drive: Drive  # what follows from a motor, a frame or a machine
    suspect_figures: tuple[Notice, ...]  # also those that a unit has confirmed
    open_questions: tuple[Notice, ...]  # without their answers, no coupling can pass
    model: ShaftModel = NO_MODEL  # what a CAD model shows of the shafts, beyond the keys
    _catalog: Catalog | None

    def __init__(self, catalog: Catalog | None = None, /, **values: Any) -> None:
        if not isinstance(catalog, Catalog | None):
            raise TypeError("A Duty takes its keys as keywords.")
        given = _read_provided_values(values, catalog)
        given |= resolve_part_choices(given, catalog or load_catalog())
        try:
            vars(self).update(_derive_attributes(given, catalog), _catalog=catalog)
        except InputError as error:
            if missing := get_questions(error):
                raise make_incomplete_error([*missing, *_find_later_questions(given, missing, catalog)]) from None
            raise

    def __setattr__(self, name: str, value: Any) -> None:
        raise AttributeError("A Duty cannot be changed; use its replace().")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Duty):
            return False
        return (self.given, self.model, self.open_questions) == (other.given, other.model, other.open_questions)

    def __hash__(self) -> int:
        return hash(tuple(self.given.items()))

    def __repr__(self) -> str:
        return f"Duty({', '.join(f'{key}={value!r}' for key, value in self.to_dict().items())})"

    def replace(self, **changes: Any) -> "Duty":
        """A copy with these keys changed.

        Args:
            **changes: Keys and values, as for a new `Duty`. None takes a key away.

        Raises:
            InputError: The changed duty is wrong or incomplete.

        >>> duty = Duty(nominal_torque=10, speed=3000, driver_shaft=24, driven_shaft=20)
        >>> duty.replace(temperature="104 °F").temperature
        40.0
        """
        retained = {key: value for key, value in self.given.items() if key not in changes}
        changed = Duty(self._catalog, **retained | read_values(changes))
        return changed if self.model is NO_MODEL else changed.with_model(self.model)

    def with_model(self, model: ShaftModel) -> "Duty":
        """A copy that is checked on these shafts of a CAD model."""
        modelled = copy(self.drop_assumed_keyways(shaft is not None for shaft in model.shafts))
        vars(modelled).update(model=model)
        return modelled

    def drop_assumed_keyways(self, on_sides: Iterable[bool]) -> "Duty":
        """The duty with no default key in the marked shafts, the driver's first. A stated key stays."""
        marked = [key for key, is_marked in zip(_KEYWAY_KEYS, on_sides, strict=True) if is_marked]
        assumed = [key for key in marked if getattr(self, key) and not self.has_stated("keyway", key)]
        if not assumed:
            return self
        keyless = copy(self)
        vars(keyless).update(dict.fromkeys(assumed, False), keyway=False)
        return keyless

    def drop_keys(self, *keys: str) -> "Duty":
        return self.replace(**dict.fromkeys(keys))

    def with_blocked_load(self) -> "Duty":
        """An unvalidated copy without inertias, so that the mass factor is 1, as with a blocked load."""
        trial = copy(self)
        vars(trial).update(driver_inertia=None, load_inertia=None)
        return trial

    def with_peak(self, peak: float) -> "Duty":
        """An unvalidated copy with `peak` N·m as its `peak_torque`, which may be outside the key's range."""
        trial = copy(self)
        others = tuple(question for question in self.open_questions if question.location.key != "peak_torque")
        vars(trial).update(peak_torque=peak, given=self.given | {"peak_torque": peak}, open_questions=others)
        return trial

    def has_stated(self, *keys: str) -> bool:
        """Whether any of these keys comes from the user or from their drive, and not from a default."""
        return not (self.given.keys().isdisjoint(keys) and self.drive.figures.keys().isdisjoint(keys))

    @property
    def has_known_peak(self) -> bool:
        """Whether `peak_torque` is the driver's: neither assumed, nor derived from the machine's ramp."""
        return "peak_torque" in self.given or (self.has_stated("peak_torque") and not self.drive.peak_of_machine)

    @property
    def family_names(self) -> list[str]:
        """The names in `family`. An empty list allows every family."""
        return self.family.split(", ") if self.family else []

    @property
    def has_open_peak(self) -> bool:
        """Whether the peak is asked for. `peak_torque` is then only a lower bound."""
        return "peak_torque" not in self.given and self.drive.asks_for_peak

    @property
    def starts_on_mains(self) -> bool:
        """Whether the motor is started direct on line, or is assumed to be."""
        if self.motor_type:
            return self.motor_type == "direct_on_line"
        is_general = self.application == "general" and not self.is_servo
        return self.drive.on_mains or (is_general and self.prime_mover == "electric_motor")

    @property
    def is_servo_axis(self) -> bool:
        return self.application in SERVO_AXES

    @property
    def has_servo_factors(self) -> bool:
        """Whether the factors that it leaves out are those of SIT's servo example."""
        return self.motor_type in POSITIONING_MOTORS and self.is_servo_axis

    @property
    def is_servo(self) -> bool:
        return is_servo(self.application, self.backlash_free and self.has_stated("backlash_free"))

    def to_dict(self) -> dict[str, Any]:
        """The keys that were given, in base units. A figure that would be suspect without its unit is text with it."""
        values = {key: _to_plain_value(value) for key, value in self.given.items()}
        for key in (question.location.key for question in self.suspect_figures):
            if isinstance(self.given[key], WithUnit):
                values[key] = FIELDS[key].format_with_unit(self.given[key])
        return values


def _derive_attributes(given: dict[str, Any], catalog: Catalog | None) -> dict[str, Any]:
    if shares := {key: share for key, share in given.items() if isinstance(share, NominalMultiple)}:
        nominal = _complete_values(given, derive_drive(given, catalog))["nominal_torque"]
        given = given | read_values({key: f"{share * nominal:.15e} N·m" for key, share in shares.items()})
    drive = derive_drive(given, catalog)
    values = _complete_values(given, drive)
    suspects = find_suspect_figures(given, values, is_servo(values["application"], given.get("backlash_free")))
    unconfirmed = [question for question in suspects if not isinstance(given[question.location.key], WithUnit)]
    questions = {"suspect_figures": tuple(suspects), "open_questions": (*drive.open_questions, *unconfirmed)}
    return values | questions | {"given": given, "drive": drive}


def _find_later_questions(given: dict[str, Any], missing: tuple[Notice, ...], catalog: Catalog | None) -> list[Notice]:
    """The open questions that would follow the `missing` keys, so that all are asked in one round."""
    missing_keys = {question.location.key for question in missing}
    try:
        trial = _derive_attributes(
            given | {key: _PLACEHOLDERS[key] for key in missing_keys & _PLACEHOLDERS.keys()}, catalog
        )
    except InputError:
        return []
    has_real_figures = missing_keys.isdisjoint(("nominal_torque", "speed"))
    questions = trial["open_questions"] if has_real_figures else trial["drive"].open_questions
    return [question for question in questions if question.location.key not in missing_keys]


def _read_provided_values(values: Mapping[str, Any], catalog: Catalog | None) -> dict[str, Any]:
    """An unknown machine is asked about together with all else that the duty lacks."""
    try:
        return read_values(values)
    except InputError as error:
        if error.field != "driven_machine":
            raise
        which_machine = error
    try:
        questions = Duty(catalog, **omit_key(values, "driven_machine")).open_questions
    except InputError as error:
        questions = get_questions(error)
    raise make_incomplete_error([which_machine.notice, *questions]) if questions else which_machine


def _to_plain_value(value: Any) -> Any:
    if isinstance(value, float):
        return round_significant(value, 15)
    if isinstance(value, tuple):
        return list(value)
    return value


def _complete_values(typed_values: dict[str, Any], drive: Drive) -> dict[str, Any]:
    """Every attribute of a duty: what was typed, what follows from the drive, and the defaults for the rest."""
    derived = {key: figure.value for key, figure in drive.figures.items() if key in FIELDS}
    given: dict[str, Any] = typed_values | derived | dict(drive.names)
    given |= {key: float(value) for key, value in given.items() if isinstance(value, WithUnit)}
    values: dict[str, Any] = _ATTRIBUTE_DEFAULTS | given
    # The power holds at the rated speed, or else at the stated speed, even where the axis runs faster.
    ratio = values["gearhead_ratio"] or 1
    values["rated_speed"] = given.get("rated_speed", typed_values.get("speed", given["speed"]) * ratio)
    kilowatts_per_newton_metre = _compute_power_per_torque(values["rated_speed"] / ratio)
    if "power" in given and "nominal_torque" not in derived:
        from_power = given["power"] / kilowatts_per_newton_metre
        values["nominal_torque"] = given.get("nominal_torque", from_power)
        if "speed" in typed_values or "rated_speed" in given or "linear_speed" not in typed_values:
            _require_agreement(values["nominal_torque"], from_power)
    values["power"] = given.get("power", values["nominal_torque"] * kilowatts_per_newton_metre)
    values["steady_torque"] = max(values["nominal_torque"], drive.overload)
    lowest = given.get("lowest_temperature", -math.inf)
    highest = given.get("temperature", math.inf)
    if lowest > highest:
        raise InputError(make_notice("check.error_lowest", about="lowest_temperature", lowest=lowest, highest=highest))
    return values | {
        key: value for key, value in _get_dependent_defaults(given, values, drive).items() if key not in given
    }


def _get_dependent_defaults(given: dict[str, Any], values: dict[str, Any], drive: Drive) -> dict[str, Any]:
    """The defaults that depend on other keys."""
    kind, application = values["motor_type"], values["application"]
    peak_multiple = load_rules().get_peak_multiple(kind, application, given.get("backlash_free"))
    is_general = application == "general" and not given.get("backlash_free") and kind not in POSITIONING_MOTORS
    is_keyed = is_general and (kind in MAINS_MOTORS or drive.has_power_or_frame) and not drive.has_keyless_frame
    keyway = given.get("keyway", is_keyed)
    defaults = {
        "peak_torque": values["nominal_torque"] * (1 if drive.asks_for_peak else peak_multiple),
        "temperature": max(DEFAULTS["temperature"], given.get("lowest_temperature", -math.inf)),
        **dict.fromkeys(("keyway", *_KEYWAY_KEYS), keyway),
        "backlash_free": application != "general",
        "alternating_frequency": values["speed"] / 60,
    }
    if kind in POSITIONING_MOTORS and application in SERVO_AXES:
        defaults |= {"shock": load_rules().servo_axis.shock, "starts_per_hour": load_rules().servo_axis.starts_per_hour}
    if "load_class" in given:
        defaults["shock"] = load_rules().shock_of_load_class[given["load_class"]]
    return defaults


def _compute_power_per_torque(speed: float) -> float:
    return speed * math.pi / 30_000


def _require_agreement(stated: float, from_power: float) -> None:
    """A higher torque is allowed, as on a spindle that runs above its base speed."""
    if stated < (1 - _POWER_TOLERANCE) * from_power:
        problem = make_notice(
            "duty.error_disagree",
            about="power",
            nominal_torque=DutyKey("nominal_torque"),
            speed=DutyKey("speed"),
            stated=stated,
            from_power=round_significant(from_power, 4),
        )
        raise InputError(problem)


def as_duty(duty: Duty | Mapping[str, Any], catalog: Catalog | None = None) -> Duty:
    if isinstance(duty, Duty):
        return duty
    if not isinstance(duty, Mapping):
        raise InputError(
            make_notice("duty.error_not_a_duty", audience=Audience.OPERATOR, value=repr(truncate_text(duty)))
        )
    return Duty(catalog, **{str(key): value for key, value in duty.items()})
