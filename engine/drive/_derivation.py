"""The figures at the coupling that follow from a duty's motor, frame, mechanism and driven machine."""

from typing import Any, NamedTuple

from ...catalogs._catalog import Catalog, load_catalog
from ...catalogs._drive_tables import load_machines
from ...text._errors import InputError, truncate_text
from ...text._messages import DutyKey, make_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from .._key_notices import make_incomplete_error, make_notice
from .._keys import FIELDS
from .._rules import POSITIONING_MOTORS, load_rules
from . import _described_figures as described
from . import _mechanisms as mechanisms
from . import _missing_keys as lacking
from . import _motor_figures as motor_figures
from ._axis_formulas import compute_ramp_torque, compute_shaft_speed, convert_power_to_torque
from ._derived import Derivation, Derived
from ._driver import Driver, describe_unlisted_motor, identify_driver
from ._mechanisms import AXIS_KEYS, Axis
from ._motor_frames import derive_shaft, is_stepper_frame
from ._open_questions import find_open_questions

_DRIVER_KEYS = {"motor", "motor_type", "holding_torque", "motor_brake", "gearhead_ratio", "motor_frame"}
DRIVE_KEYS = AXIS_KEYS | _DRIVER_KEYS | {"rated_speed", "driven_machine", "mechanism"}
_MOTOR_FIGURE_KEYS = ("nominal_torque", "power", "peak_torque", "speed", "driver_inertia")
_MIN_TORQUE = 1e-9  # an axis without friction still needs a nominal torque to divide by


class Drive(NamedTuple):
    figures: dict[str, Derived]
    assumptions: tuple[str, ...] = ()
    warnings: tuple[Notice, ...] = ()
    names: tuple[tuple[str, str], ...] = ()  # the motor and the frame, as our lists spell them
    axis: Axis | None = None
    peak_of_machine: bool = False  # the peak is what the machine asks, and the motor's own is unknown
    overload: float = 0  # the machine's steady torque, where the motor gives the nominal one
    open_questions: tuple[Notice, ...] = ()  # without their answers, no coupling can pass
    on_mains: bool = False
    has_power_or_frame: bool = False
    has_keyless_frame: bool = False
    top_speed: float | None = None  # that a listed motor can reach, at the coupling

    @property
    def asks_for_peak(self) -> bool:
        return any(question.location.key in ("peak_torque", "motor", "power") for question in self.open_questions)


def _derive_implied_values(given: dict[str, Any], catalog: Catalog) -> tuple[Driver, dict[str, Derived]]:
    """The driver, and the keys that follow from the mechanism's dimensions or the motor's description."""
    implied = {}
    if "mechanism" not in given and (mechanism := mechanisms.infer_mechanism(given)):
        implied["mechanism"] = Derived("mechanism", mechanism, make_message("drive.of_dimensions"))
    given = given | {key: figure.value for key, figure in implied.items()}
    axis = mechanisms.make_axis(given)
    axis_speed = None
    if axis and "linear_speed" in given:
        axis_speed = compute_shaft_speed(given["linear_speed"], axis.lead, axis.ratio)
    driver = identify_driver(given, axis_speed, catalog)
    if driver.kind:
        implied["motor_type"] = driver.kind
    return driver, implied | {figure.key: figure for figure in driver.from_text if figure.key not in given}


def derive_drive(given: dict[str, Any], catalog: Catalog | None) -> Drive:
    """Each step may use the figures of the steps before it, so their order matters."""
    driver, implied = _derive_implied_values(given, catalog or load_catalog())
    stated = given | {key: figure.value for key, figure in implied.items()}
    drive = Derivation(stated)
    if not driver.listed:
        _validate_motor_options(given, driver, drive)
    if questions := lacking.find_missing_keys(stated, driver):
        raise make_incomplete_error(questions)
    described.report_interpretation(given, driver.text, driver.from_text, drive)
    axis = mechanisms.make_axis(stated)
    if axis and "linear_speed" in stated:
        _derive_from_linear_speed(axis, given, drive)
    _derive_from_driver(driver, drive)
    _derive_application(axis, drive)
    # Whether the motor has given its own peak, so that the machine only has to be compared with it.
    knows_motor = driver.listed is not None or stated.get("motor_type") == "stepper"
    if axis:
        _derive_from_axis(axis, knows_motor, drive)
    elif drive.get("nominal_torque") is None and "power" not in stated:
        _derive_encoder_torque(drive)
    if "driven_machine" in stated:
        _derive_load_class(stated["driven_machine"], drive)
    if driver.listed:
        motor_figures.warn_of_motor_limits(driver.listed, drive)
    _require_within_limits(drive)
    is_overloaded = axis and knows_motor and "nominal_torque" not in stated
    open_questions = find_open_questions(given, driver, drive)
    if drive.may_have_backlash and not open_questions:
        drive.warn("drive.may_have_play", about="application")
    frame = driver.frame if driver.frame and not is_stepper_frame(driver.frame) else None
    has_power = "power" in given or driver.text.described.get_figure("power")
    return Drive(
        figures=implied | drive.figures,
        assumptions=tuple(drive.assumptions),
        warnings=tuple(drive.warnings),
        names=tuple(_get_canonical_names(given, driver).items()),
        axis=axis,
        peak_of_machine=not knows_motor and "peak_torque" in drive.figures,
        overload=drive.get("load_torque_during_peak") if is_overloaded else 0,
        open_questions=tuple(open_questions),
        on_mains=lacking.is_mains_motor(stated, driver),
        has_power_or_frame=bool(frame or (has_power and not driver.listed)),
        has_keyless_frame=bool(frame and not frame.keyed),
        top_speed=_get_top_speed(driver, drive),
    )


def _get_canonical_names(given: dict[str, Any], driver: Driver) -> dict[str, str]:
    names = {}
    if driver.listed:
        names["motor"] = driver.listed.name
    if driver.frame and "motor_frame" in given:
        names["motor_frame"] = driver.frame.name
    return names


def _get_top_speed(driver: Driver, drive: Derivation) -> float | None:
    if driver.listed and driver.listed.motor.max_speed:
        return driver.listed.motor.max_speed / drive.gearhead_ratio
    return None


def _derive_from_linear_speed(axis: Axis, given: dict[str, Any], drive: Derivation) -> None:
    """A motor's rated speed may be below the axis's. The higher of the two is checked."""
    of_axis = mechanisms.derive_speed(axis, given["linear_speed"])
    if "speed" not in drive.given or ("speed" in given and "power" not in drive.given):
        drive.add(of_axis)
    elif of_axis.value > drive.given["speed"]:
        drive.figures["speed"] = of_axis


def _derive_from_driver(driver: Driver, drive: Derivation) -> None:
    given = drive.given
    if driver.listed:
        motor_figures.derive_from_listed_motor(driver.listed, drive, has_frame=driver.frame is not None)
    elif driver.text.is_a_name:
        _report_unlisted_name(driver, drive)
    if "holding_torque" in given:
        motor_figures.derive_from_holding_torque(drive)
    if driver.listed.motor.stepper if driver.listed else given.get("motor_type") == "stepper":
        motor_figures.derive_from_stepper(drive)
    motor_figures.derive_motor_key(driver.text, drive)
    if drive.gearhead_ratio != 1 and (driver.listed or "holding_torque" in given or "nominal_torque" in given):
        drive.add_assumption("drive.assume_ideal_gearhead", about="gearhead_ratio")
    if driver.frame:
        derive_shaft(driver.frame, drive)


def _report_unlisted_name(driver: Driver, drive: Derivation) -> None:
    """Report an unlisted motor name, whose figures come from the other keys."""
    raw_value = drive.given["motor"]
    text = driver.text
    if text.starts or text.extends or text.similar:
        problem = describe_unlisted_motor(raw_value, text)
        drive.warn("drive.label_near_a_name", about="motor", problem=problem)
    else:
        drive.add_assumption("drive.assume_label", about="motor", value=truncate_text(raw_value))


def _derive_application(axis: Axis | None, drive: Derivation) -> None:
    kind = drive.given.get("motor_type")
    if kind in POSITIONING_MOTORS:
        drive.add(
            Derived("application", "positioning", make_message("drive.of_kind", kind=make_message(f"duty.{kind}")))
        )
    elif (axis and axis.mechanism == "screw") or drive.given.get("driven_machine") == "ball_screw":
        drive.add(Derived("application", "positioning", make_message("drive.of_screw_axis")))


def _derive_encoder_torque(drive: Derivation) -> None:
    drive.add(Derived("nominal_torque", load_rules().encoder_torque, make_message("drive.of_encoder")))
    drive.add_assumption("drive.assume_encoder_torque", about="nominal_torque", value=load_rules().encoder_torque)


def _derive_load_class(machine: str, drive: Derivation) -> None:
    power = drive.get("power") or drive.get("nominal_torque") / convert_power_to_torque(1, drive.get("speed"))
    origin = make_message(
        "drive.of_machine",
        machine=make_message(f"duty.{machine}"),
        source=make_message(load_machines().get_source(machine)),
    )
    drive.add(Derived("load_class", load_machines().get_load_class(machine, power), origin))


def _validate_motor_options(given: dict[str, Any], driver: Driver, drive: Derivation) -> None:
    """A duty's own torque and speed are those at the coupling. Beside a gearhead, they may be meant as the motor's.

    A holding torque, and the figures in a motor's description, are always the motor's own.
    """
    if drive.gearhead_ratio != 1 and not described.has_motor_torque(given, driver.text):
        if any(key in given for key in _MOTOR_FIGURE_KEYS):
            raise InputError(make_notice("drive.error_gearhead", about="gearhead_ratio", ratio=drive.gearhead_ratio))
        drive.warn("drive.no_motor", about="gearhead_ratio", what=FIELDS["gearhead_ratio"].label)
    if given.get("motor_brake"):
        drive.warn("drive.no_motor", about="motor_brake", what=FIELDS["motor_brake"].label)


def _compute_machine_peak(axis: Axis, steady: float, drive: Derivation) -> Derived | None:
    """What the driver must give during the ramp, its own inertia included where that is known."""
    time = drive.given.get("ramp_time")
    if not time:
        return None
    inertias = {}
    if drive.get("driver_inertia"):
        inertias["J_A"] = drive.get("driver_inertia")
    if drive.get("load_inertia"):
        inertias["J_L"] = drive.get("load_inertia")
    speed = drive.get("speed")
    value = steady + compute_ramp_torque(sum(inertias.values()), speed, time)
    symbols = "(J_A + J_L)" if len(inertias) == 2 else "J_L"
    inputs = {"T_L": steady, **inertias, "n": speed, "t": time}
    return Derived("machine_peak", value, axis.origin, f"T_L + {symbols}·π·n/(30·t)", inputs)


def _derive_from_axis(axis: Axis, knows_motor: bool, drive: Derivation) -> None:
    given = drive.given
    steady = mechanisms.derive_load_torque(axis, given)
    drive.add(mechanisms.derive_inertia(axis, given))
    drive.add(steady)
    mechanisms.add_assumptions(axis, drive)
    machine_peak = _compute_machine_peak(axis, steady.value, drive)
    as_nominal = Derived("nominal_torque", max(steady.value, _MIN_TORQUE), axis.origin, "T_K = T_L")
    if knows_motor:
        _warn_about_weak_motor(steady.value, machine_peak, drive)
    elif drive.get("nominal_torque") or "power" in given:
        _compare_with_stated_torque(as_nominal, machine_peak, drive)
    else:
        _derive_machine_torques(as_nominal, machine_peak, drive)


def _as_driver_peak(machine_peak: Derived) -> Derived:
    return machine_peak._replace(key="peak_torque", formula=f"T_AS = {machine_peak.formula}")


def _compare_with_stated_torque(nominal: Derived, machine_peak: Derived | None, drive: Derivation) -> None:
    """The user's torque is a motor's. Its unstated peak is assumed as usual, unless the machine asks more."""
    given = drive.given
    stated = drive.get("nominal_torque") or convert_power_to_torque(
        given["power"], given.get("speed", drive.get("speed"))
    )
    drive.compare(nominal, stated)
    if machine_peak is None:
        return
    multiple = load_rules().get_peak_multiple(
        given.get("motor_type"), drive.get("application"), given.get("backlash_free")
    )
    assumed_peak = stated * multiple
    if "peak_torque" not in given and machine_peak.value <= assumed_peak:
        drive.add(machine_peak)
    else:
        drive.add(_as_driver_peak(machine_peak))


def _derive_machine_torques(nominal: Derived, machine_peak: Derived | None, drive: Derivation) -> None:
    """Use the machine's steady and ramp torques where the duty has no motor torque."""
    drive.add(nominal)
    if machine_peak:
        drive.add(_as_driver_peak(machine_peak))


def _warn_about_weak_motor(steady: float, machine_peak: Derived | None, drive: Derivation) -> None:
    nominal = drive.get("nominal_torque")
    if steady > nominal:
        message_key = "drive.weak_drive" if "nominal_torque" in drive.given else "drive.weak_motor"
        drive.warn(
            message_key, about="nominal_torque", asked=round_significant(steady, 3), given=round_significant(nominal, 3)
        )
    if machine_peak is None:
        return
    drive.add(machine_peak)
    peak = drive.get("peak_torque")
    if machine_peak.value > peak:
        drive.warn(
            "drive.slow_motor",
            about="ramp_time",
            asked=round_significant(machine_peak.value, 3),
            given=round_significant(peak, 3),
        )


def _require_within_limits(drive: Derivation) -> None:
    """A derived figure has the same limit as a stated one."""
    for key, figure in drive.figures.items():
        if key in FIELDS and isinstance(figure.value, float) and figure.value > FIELDS[key].maximum:
            problem = make_notice(
                "drive.error_beyond",
                about="mechanism" if "mechanism" in drive.given else "motor",
                figure=DutyKey(key),
                value=round_significant(figure.value, 3),
                unit=figure.unit,
                most=FIELDS[key].maximum,
            )
            raise InputError(problem)
