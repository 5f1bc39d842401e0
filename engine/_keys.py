"""The keys of a duty: what each takes, and what it is called.

Flags, batch columns and the forms in FreeCAD and the browser are all made from `FIELDS`.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from ..catalogs._catalog import Catalog, load_catalog
from ..catalogs._drive_tables import load_machines
from ..text import _units as units
from ..text._messages import load_templates, make_message


@dataclass(frozen=True)
class Field:
    key: str
    kind: str  # a quantity of `UNITS`, or choice, choices, flag or text
    group: str
    minimum: float = 0
    maximum: float = 1e6
    zero_allowed: bool = False
    options: tuple[str, ...] | Callable[[], tuple[str, ...]] = ()
    thousands_up_to: float = 100  # a figure like 1.500 may mean thousands if that gives no more than this
    is_integral: bool = False  # three decimals are implausible
    catalog_options: Callable[[Catalog], tuple[str, ...]] | None = None

    @property
    def choices(self) -> tuple[str, ...]:
        return self.get_choices(None)

    def get_choices(self, catalog: Catalog | None) -> tuple[str, ...]:
        """The allowed values. Those of `hub` and `spider` depend on `catalog`; None is the built-in one."""
        if self.catalog_options:
            return self.catalog_options(catalog or load_catalog())
        return self.options() if callable(self.options) else self.options

    def get_choice_label(self, choice: str, language: str) -> str:
        """A maker's hub name stays untranslated: hub B is not the blue spider B."""
        if self.key == "hub" and choice.isupper():
            return choice
        return load_templates(language, "duty").get(choice, choice)

    @property
    def is_multiple(self) -> bool:
        """Whether the key takes several names."""
        return self.kind == "choices" or self.key == "family"

    @property
    def unit(self) -> str:
        return units.get_base_unit(self.kind) if self.kind in units.UNITS else ""

    @property
    def label(self) -> str:
        return make_message(f"duty.{self.key}")

    def format_with_unit(self, value: float) -> str:
        """Text that is read back as the same `WithUnit`. It never has three decimals, which may read as thousands."""
        digits = f"{value:.15g}"
        padding = "0" if len(digits.partition(".")[2]) == 3 and "e" not in digits else ""
        return f"{digits}{padding} {self.unit}"


class NominalMultiple(float):
    """A torque given as a multiple of the nominal torque: a peak of 300 % is 3."""


class WithUnit(float):
    """A value in its base unit that was written with a unit, so that its magnitude is never suspected."""


# The keys whose magnitude may be suspected. Only their values become `WithUnit`.
UNIT_SENSITIVE_KEYS = frozenset(
    {
        *("peak_torque", "driver_inertia", "load_inertia"),
        *("screw_lead", "screw_diameter", "screw_length", "pulley_diameter", "table_diameter"),
    }
)


@cache
def _list_machines() -> tuple[str, ...]:
    return tuple(load_machines().harshest_class)


def _make_torque_field(key: str, group: str, zero_allowed: bool = True) -> Field:
    return Field(key, "torque", group, zero_allowed=zero_allowed, thousands_up_to=1e6)


FIELDS = {
    field.key: field
    for field in (
        _make_torque_field("nominal_torque", "drive", zero_allowed=False),
        Field("power", "power", "drive", thousands_up_to=1e4),
        Field("speed", "speed", "drive", thousands_up_to=1e6, is_integral=True),
        Field("driver_shaft", "length", "drive", maximum=1000),
        Field("driven_shaft", "length", "drive", maximum=1000),
        Field("motor", "text", "motor"),
        _make_torque_field("holding_torque", "motor", zero_allowed=False),
        Field("rated_speed", "speed", "motor", thousands_up_to=1e6, is_integral=True),
        Field("motor_brake", "flag", "motor"),
        Field("gearhead_ratio", "factor", "motor", minimum=1, maximum=10_000),
        Field("mechanism", "choice", "machine", options=("screw", "belt", "rack", "table")),
        Field("moving_mass", "mass", "machine", thousands_up_to=1e6),
        Field("screw_lead", "length", "machine", maximum=1000),
        Field("screw_diameter", "length", "machine", maximum=1000),
        Field("screw_length", "length", "machine", maximum=100_000, thousands_up_to=1e5, is_integral=True),
        Field("pulley_diameter", "length", "machine", maximum=10_000),
        Field("table_diameter", "length", "machine", maximum=100_000, thousands_up_to=1e5, is_integral=True),
        Field("linear_speed", "linear_speed", "machine", maximum=10_000),
        Field("ramp_time", "time", "machine", minimum=1e-4, maximum=3600),
        Field("incline", "angle", "machine", maximum=90, zero_allowed=True),
        Field(
            "process_force", "force", "machine", maximum=1e8, zero_allowed=True, thousands_up_to=1e8, is_integral=True
        ),
        Field("gear_ratio", "factor", "machine", minimum=0.01, maximum=10_000),
        Field("extra_inertia", "inertia", "machine", zero_allowed=True, thousands_up_to=1e4),
        Field("friction", "factor", "machine", maximum=10, zero_allowed=True),
        Field("efficiency", "share", "machine", minimum=0.01, maximum=1),
        Field("axial_stiffness", "axial_stiffness", "machine", thousands_up_to=1e5),
        Field("motor_frame", "text", "shafts"),
        Field("keyway", "flag", "shafts"),
        Field("driver_keyway", "flag", "shafts"),
        Field("driven_keyway", "flag", "shafts"),
        Field("driver_shaft_fit", "text", "shafts"),
        Field("driven_shaft_fit", "text", "shafts"),
        Field("driver_shaft_length", "length", "shafts", maximum=10_000),
        Field("driven_shaft_length", "length", "shafts", maximum=10_000),
        Field("shaft_distance", "length", "shafts", zero_allowed=True, thousands_up_to=1e5, is_integral=True),
        _make_torque_field("peak_torque", "loads"),
        _make_torque_field("load_peak_torque", "loads"),
        _make_torque_field("load_torque_during_peak", "loads"),
        Field("driver_inertia", "inertia", "loads", minimum=1e-12, thousands_up_to=1e4),
        Field("load_inertia", "inertia", "loads", minimum=1e-12, thousands_up_to=1e4),
        Field("drive_name", "text", "service"),
        Field("temperature", "temperature", "service", minimum=-273.15, maximum=2000, thousands_up_to=2000),
        Field("lowest_temperature", "temperature", "service", minimum=-273.15, maximum=2000, thousands_up_to=2000),
        Field("starts_per_hour", "rate", "service", zero_allowed=True, thousands_up_to=1e6, is_integral=True),
        Field("hours_per_day", "daily_hours", "service", maximum=24),
        Field("motor_type", "choice", "service", options=("servo", "stepper", "direct_on_line", "inverter")),
        Field("shock", "choice", "service", options=("light", "medium", "strong")),
        Field("application", "choice", "service", options=("general", "machine_tool", "positioning", "encoder")),
        Field("backlash_free", "flag", "service"),
        Field("reversing", "flag", "service"),
        Field("atex", "flag", "service"),
        Field(
            "prime_mover",
            "choice",
            "service",
            options=("electric_motor", "multi_cylinder", "two_three_cylinder", "single_cylinder"),
        ),
        Field("driven_machine", "choice", "service", options=_list_machines),
        Field("load_class", "choice", "service", options=("light", "normal", "heavy", "very_heavy")),
        # A factor below 1 would rate a coupling above its catalogue.
        Field("rigidity_factor", "factor", "factors", minimum=1, maximum=100),
        Field("shock_factor", "factor", "factors", minimum=1, maximum=100),
        Field("temperature_factor", "factor", "factors", minimum=1, maximum=100),
        Field("start_factor", "factor", "factors", minimum=1, maximum=100),
        Field("service_factor", "factor", "factors", minimum=1, maximum=100),
        Field("key_pressure", "pressure", "factors", maximum=2000, thousands_up_to=2000),
        Field("axial_misalignment", "length", "misalignment", maximum=1000, zero_allowed=True),
        Field("radial_misalignment", "length", "misalignment", maximum=1000, zero_allowed=True),
        Field("angular_misalignment", "angle", "misalignment", maximum=90, zero_allowed=True),
        _make_torque_field("alternating_torque", "vibration"),
        _make_torque_field("load_alternating_torque", "vibration"),
        Field("alternating_frequency", "frequency", "vibration", thousands_up_to=10_000),
        Field("damping", "factor", "vibration", minimum=1e-3, maximum=10),
        Field("max_diameter", "length", "limits", thousands_up_to=1e4),
        Field("max_length", "length", "limits", thousands_up_to=10_000),
        Field("max_twist", "angle", "limits", maximum=360),
        Field("max_position_error", "fine_length", "limits", thousands_up_to=1e4),
        Field("max_utilisation", "percentage", "limits", minimum=1, maximum=100),
        Field("family", "text", "limits"),
        Field("hub", "choices", "limits", catalog_options=lambda catalog: catalog.hub_names),
        Field("spider", "choices", "limits", catalog_options=lambda catalog: catalog.spider_grades),
    )
}
