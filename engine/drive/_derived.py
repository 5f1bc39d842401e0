"""Derived values with their formulas and origins, and the state of a derivation."""

from dataclasses import dataclass, field
from typing import Any, NamedTuple

from ...catalogs._coupling import NamedValues
from ...text._messages import format_number, make_message, render_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from ...text._units import to_datasheet_inertia
from .._key_notices import make_notice
from .._keys import FIELDS

# A given value within this fraction of the derived one counts as equal to it.
_ROUNDING_TOLERANCE = 0.025


class Derived(NamedTuple):
    key: str  # of a duty, or of a report's figures
    value: Any
    origin: str
    formula: str = ""
    inputs: NamedValues | None = None

    @property
    def label(self) -> str:
        return FIELDS[self.key].label if self.key in FIELDS else make_message(f"drive.{self.key}")

    @property
    def unit(self) -> str:
        return FIELDS[self.key].unit if self.key in FIELDS else str(make_message(f"drive.{self.key}_unit"))

    def format_value(self, language: str = "en") -> str:
        """The value with its unit."""
        if isinstance(self.value, bool):
            return render_message(make_message("duty.yes" if self.value else "duty.no"), language)
        if isinstance(self.value, str) and not FIELDS[self.key].choices:
            return self.value
        if isinstance(self.value, str):
            return render_message(make_message(f"duty.{self.value}"), language)
        value = self.value
        unit = self.unit
        digits = 5 if unit == "mm" else 3  # a shaft in inches has five, as 28.575
        if unit == "rpm":
            unit = render_message(make_message("check.rpm"), language)
        elif unit == "kg·m²":
            value, unit = to_datasheet_inertia(value)
        return f"{format_number(value, language, digits)} {unit}".strip()

    def to_dict(self) -> dict[str, Any]:
        return {
            "key": self.key,
            "value": self.value if isinstance(self.value, bool | str) else round_significant(self.value),
            "unit": self.unit,
            "formula": self.formula,
            "inputs": {symbol: round_significant(value) for symbol, value in (self.inputs or {}).items()},
            "origin": str(self.origin),
        }


@dataclass
class Derivation:
    """What the user gave, and what follows from it. A given figure wins over one that is added."""

    given: dict[str, Any]
    figures: dict[str, Derived] = field(default_factory=dict)
    assumptions: list[str] = field(default_factory=list)
    warnings: list[Notice] = field(default_factory=list)

    @property
    def gearhead_ratio(self) -> float:
        return self.given.get("gearhead_ratio", 1.0)

    @property
    def may_have_backlash(self) -> bool:
        """Whether this is an axis of which nothing says that it positions or reverses."""
        is_settled = self.get("application") or "backlash_free" in self.given or "reversing" in self.given
        return "mechanism" in self.given and not is_settled

    def get(self, key: str) -> Any:
        if key in self.figures:
            return self.figures[key].value
        return self.given.get(key)

    def warn(self, message_key: str, /, about: str = "", **values: Any) -> None:
        self.warnings.append(make_notice(message_key, about, **values))

    def add_assumption(self, message_key: str, /, about: str = "", **values: Any) -> None:
        self.assumptions.append(make_notice(message_key, about, **values))

    def add(self, figure: Derived) -> None:
        if figure.key not in self.given:
            self.figures[figure.key] = figure
        else:
            self.compare(figure, self.given[figure.key])

    def compare(self, figure: Derived, custom: Any) -> None:
        """Warn if the given value loads the coupling less than the derived `figure`."""
        if _is_milder(figure.key, custom, figure.value):
            unit = f" {figure.unit}".rstrip()
            derived_value = _to_message_value(figure.value)
            custom = _to_message_value(custom)
            self.warn("drive.milder", about=figure.key, what=figure.label, own=custom, ours=derived_value, unit=unit)


def _to_message_value(value: Any) -> Any:
    if isinstance(value, bool):
        return make_message("duty.yes" if value else "duty.no")
    if isinstance(value, str):
        return make_message(f"duty.{value}")
    return round_significant(value, 4)


def _is_milder(key: str, custom: Any, derived_value: Any) -> bool:
    if key == "load_class":
        return FIELDS[key].choices.index(custom) < FIELDS[key].choices.index(derived_value)
    if key in ("atex", "reversing", "backlash_free"):
        return derived_value and not custom
    if key == "lowest_temperature":
        return custom > derived_value
    if isinstance(derived_value, bool | str):
        return False
    # A heavier driver keeps more of its own peak, and a longer shaft fills more hubs.
    if key in ("driver_inertia", "driver_shaft_length"):
        return custom > derived_value * (1 + _ROUNDING_TOLERANCE)
    return key != "driver_shaft" and custom < derived_value * (1 - _ROUNDING_TOLERANCE)
