"""`Check`, the result of one comparison, which tables, JSON, PDF, panel and web page render."""

import math
import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import Any, NamedTuple

from ..catalogs._coupling import NamedValues
from ..text._messages import format_number, make_message
from ..text._rounding import round_significant

PASS, FAIL, UNVERIFIED, SKIPPED = "pass", "fail", "unverified", "skipped"
# A floating-point rounding error must not fail 10 × 1.2 × 5 against 60.
RELATIVE_TOLERANCE = 1e-9

# Formulas write a subscript after an underscore, as in T_KN.
SUBSCRIPT = re.compile(r"(?<=[^\W_])_([^\W_]+)")

_DISPLAY_UNITS = {"Nm": "N·m", "deg": "°", "degC": "°C"}


class Check(NamedTuple):
    """One comparison of what a duty needs with what a coupling has. A `Report` lists them in its `checks`.

    Attributes:
        id: A fixed name for programs, such as `nominal_torque` or `bore_driver`.
        status: `pass`, `fail`, `skip_check` without input or relevance, or `unverified` if a figure is lacking.
        required: What the duty needs, in `unit`. None if that is not known.
        available: What the coupling has, in `unit`. None if the catalogue gives no figure.
        unit: `Nm`, `rpm`, `mm`, `µm`, `deg`, `degC`, `kW`, `W` or `%`. Empty for a check without figures.
        formula: The comparison in symbols, with a subscript after an underscore.
        inputs: The value of each symbol in the formula. None for a check without a formula.
        note: Why the check fails or is unverified, or that its rule is ours. It may be empty.
        utilisation: `required` divided by `available`, so 1 is the limit. None where a share of a limit has no
            meaning, as for a bore.

    >>> import couplingcad as cc
    >>> duty = cc.Duty(nominal_torque=10, speed=3000, driver_shaft=24, driven_shaft=20)
    >>> check = cc.check("GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20", duty).checks[0]
    >>> check.id, check.status, check.available, check.unit
    ('nominal_torque', 'pass', 60.0, 'Nm')
    """

    id: str
    status: str
    required: float | None = None
    available: float | None = None
    unit: str = ""
    formula: str = ""
    inputs: NamedValues | None = None
    note: str = ""
    utilisation: float | None = None

    @property
    def title(self) -> str:
        """The check's name for people, such as `Nominal torque`."""
        return make_message(f"check.{self.id}")

    @property
    def display_unit(self) -> str:
        return make_message("check.rpm") if self.unit == "rpm" else _DISPLAY_UNITS.get(self.unit, self.unit)

    @property
    def shortfall(self) -> float:
        """How far from passing: below 1 for a pass, and larger the worse the failure."""
        if self.status == UNVERIFIED:
            return 1
        if self.status != FAIL:
            return 0
        if self.required and self.available and self.required != self.available:
            return max(abs(self.required / self.available), abs(self.available / self.required))
        return 1.1  # a missing key or the like: no figure is exceeded

    @property
    def summary(self) -> str:
        """The outcome in a line: what it needs, what it has, and by how much it misses."""
        is_percentage = self.unit == "%"  # its note has the figures that the user knows
        if self.status == FAIL and self.utilisation and self.required is not None and not is_percentage:
            figures = {
                "required": round_significant(self.required, 4),
                "available": round_significant(self.available, 4),
            }
            over = round_significant(100 * (self.utilisation - 1), 3)
            return make_message("check.over", title=self.title, unit=self.display_unit, over=over, **figures)
        if self.status == PASS and self.utilisation is not None:
            return make_message("check.used", title=self.title, share=round(100 * self.utilisation))
        return make_message("check.because", title=self.title, note=self.note or make_message(f"check.{self.status}"))

    def to_dict(self) -> dict[str, Any]:
        """The attributes and the title as plain values, as in the command's JSON."""
        return {
            "id": self.id,
            "title": str(self.title),
            "status": self.status,
            "required": round_significant(self.required),
            "available": round_significant(self.available),
            "unit": self.unit,
            "utilisation": round_significant(self.utilisation, 4),
            "formula": str(self.formula),
            "inputs": {symbol: round_significant(value) for symbol, value in (self.inputs or {}).items()},
            "note": str(self.note),
        }


def compare(
    id: str,
    required: float | None,
    available: float | None,
    unit: str,
    formula: str,
    inputs: NamedValues,
    unknown: str = "",
    note: str = "",
) -> Check:
    """Passes if `available` reaches `required`.

    `unknown` says why `required` is only the least that it can be. Such a check can fail, but never pass.
    """
    if required is None or available is None:
        return Check(
            id,
            UNVERIFIED,
            None if unknown else required,
            available,
            unit,
            formula,
            inputs,
            unknown or note or make_message("check.no_figure"),
        )
    if required > available * (1 + RELATIVE_TOLERANCE):
        return Check(id, FAIL, required, available, unit, formula, inputs, unknown or note, required / available)
    if unknown:
        return Check(id, UNVERIFIED, None, available, unit, formula, inputs, unknown)
    return Check(id, PASS, required, available, unit, formula, inputs, note, required / available)


@lru_cache(maxsize=256)
def skip_check(id: str, note: str = "") -> Check:
    return Check(id, SKIPPED, note=note)


def format_maximum(symbols: Collection[str]) -> str:
    """For a formula.

    >>> format_maximum(["k"]), format_maximum(["k", "S_A"])
    ('k', 'max(k, S_A)')
    """
    return f"max({', '.join(symbols)})" if len(symbols) > 1 else "".join(symbols)


def get_verdict(checks: Iterable[Check]) -> str:
    statuses = {check.status for check in checks}
    if FAIL in statuses:
        return FAIL
    if UNVERIFIED in statuses:
        return UNVERIFIED
    return PASS


def round_down(value: float, digits: int) -> float:
    """To so many significant digits, for a limit that must hold as it is written.

    >>> round_down(31.279, 3), round_down(0.1 + 0.7, 3)
    (31.2, 0.8)
    """
    decimals = digits - 1 - math.floor(math.log10(value))
    return round(math.floor(value * (1 + RELATIVE_TOLERANCE / 10) * 10**decimals) / 10**decimals, decimals)


def round_misalignment(misalignment: float) -> float:
    """An allowed misalignment, in mm or degrees, down to the hundredths that a fitter can measure.

    >>> round_misalignment(0.5341), round_misalignment(18.47), round_misalignment(0.29), round_misalignment(0.004)
    (0.53, 18.4, 0.29, 0.004)
    """
    if misalignment < 0.1:
        return round_down(misalignment, 1)
    if misalignment < 1:
        return round_down(misalignment, 2)
    return round_down(misalignment, 3)


def format_value(value: float | None, language: str = "en") -> str:
    return "–" if value is None else format_number(value, language, 4)


def format_utilisation(fraction: float | None) -> str:
    return "" if fraction is None else f"{100 * fraction:.0f} %"
