"""The rules that are ours and no maker's, from `rules.yaml`."""

from functools import cache

from ..catalogs._records import Positive, Record, validate_record
from ..catalogs._standards import DATA
from ..text._documents import read_mapping

SERVO_AXES = ("machine_tool", "positioning")
POSITIONING_MOTORS = ("servo", "stepper")
MAINS_MOTORS = ("direct_on_line", "inverter")


class RunUp(Record, frozen=True):
    driver: Positive
    load: Positive
    servo: Positive


class ServoAxis(Record, frozen=True):
    shock: str
    starts_per_hour: Positive


class ServoSpeeds(Record, frozen=True):
    usual: list[Positive]
    powers: list[Positive]

    def has_known_rating(self, power: float) -> bool:
        return round(power, 4) in self.powers


class ScrewSteel(Record, frozen=True):
    root_share: Positive
    elastic_modulus: Positive
    shear_modulus: Positive


class Rules(Record, frozen=True):
    assumed_peak_of: dict[str, Positive]
    encoder_peak: Positive
    least_geared_peak: Positive
    servo_speeds: ServoSpeeds
    mains_frequencies: tuple[Positive, Positive]
    induction_slip: Positive
    widest_speed_range: Positive
    thickest_shaft_option: Positive
    servo_axis: ServoAxis
    stepper_speed: Positive
    slowest_motor: Positive
    encoder_torque: Positive
    mains_band: tuple[Positive, Positive]
    least_fill: Positive
    coarsest_gripped_grade: dict[str, int]
    screw: ScrewSteel
    load_class_of_shock: dict[str, str]
    shock_of_load_class: dict[str, str]
    firing_orders: dict[str, tuple[Positive, Positive]]
    near_resonance: tuple[Positive, Positive]
    ordinary_starts: Positive
    longest_run_up: RunUp
    largest_inertia_ratio: Positive
    small_mass_factor: Positive
    assumed_friction: dict[str, Positive]
    assumed_efficiency: Positive
    least_dimensions: dict[str, Positive]
    servo_inertia_ratio: Positive
    shift_hours: list[Positive]

    def get_peak_multiple(self, kind: str | None, application: str | None, stated_backlash_free: bool | None) -> float:
        if kind:
            return self.assumed_peak_of[kind]
        if is_servo(application, stated_backlash_free):
            return self.assumed_peak_of["servo"]
        return self.encoder_peak if application == "encoder" else self.assumed_peak_of["direct_on_line"]


def is_servo(application: str | None, stated_backlash_free: bool | None) -> bool:
    return application in SERVO_AXES or bool(stated_backlash_free)


@cache
def load_rules() -> Rules:
    return validate_record(read_mapping(DATA / "rules.yaml", "utf-8"), Rules, "rules.yaml")
