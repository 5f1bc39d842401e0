"""Sizes with their fits and limits, as a drawing writes them in millimetres and in inches."""

import math
from fractions import Fraction

from ...catalogs._coupling import Part
from ...catalogs._standards import MM_PER_INCH, Limits
from ...text._messages import load_templates

_MICROMETRE_DECIMALS = 3  # decimals
INCH_DECIMALS = 3
INCH_LIMIT_DECIMALS = 4


def get_rated_shaft_fit(part: Part) -> str | None:
    """The ISO 286 fit of the shaft for which the friction torque of `part` is rated, or None."""
    return part.seat.shaft_fit if part.seat else None


def _format_fixed(value: float, decimals: int, language: str, sign: str = "") -> str:
    return f"{value:{sign}.{decimals}f}".replace(".", load_templates(language, "part")["decimal_mark"])


def count_decimals(limits: Limits) -> int:
    """Both deviations get the same decimals. Whole tenths stay tenths; others go at least to the micrometre."""
    needed = max(len(f"{value:.4f}".rstrip("0").partition(".")[2]) for value in limits)
    return 1 if needed <= 1 else max(needed, _MICROMETRE_DECIMALS)


def format_deviations(limits: Limits, language: str) -> str:
    """Upper deviation first. A zero has no sign and no decimals.

    >>> format_deviations((0.02, 0.041), "en"), format_deviations((-0.018, 0.018), "de")
    ('+0.041/+0.020', '±0,018')
    >>> format_deviations((0, 0.2), "en")
    '+0.2/0'
    """
    lower, upper = (_format_fixed(value, count_decimals(limits), language, "+") if value else "0" for value in limits)
    return f"±{upper[1:]}" if limits[0] == -limits[1] else f"{upper}/{lower}"


def format_inch_fraction(inches: Fraction) -> str:
    """
    >>> [format_inch_fraction(Fraction(eighths, 8)) for eighths in (3, 8, 11)]
    ['3/8', '1', '1 3/8']
    """
    return " ".join(str(term) for term in divmod(inches, 1) if term)


def format_inch_limit(limit: float, language: str) -> str:
    """An upper limit, rounded down.

    >>> format_inch_limit(0.53, "en")
    '0.020'
    """
    steps = 10**INCH_DECIMALS
    return _format_fixed(math.floor(round(limit / MM_PER_INCH * steps, 6)) / steps, INCH_DECIMALS, language)


def format_inches(size: float, language: str, limits: Limits | None = None) -> str:
    """`size` in inches, or its minimum and maximum. These are rounded inwards, to stay within `limits`.

    >>> format_inches(78, "en"), format_inches(24, "en", (0.02, 0.041))
    ('3.071', '0.9457-0.9464')
    """
    if not limits:
        return _format_fixed(size / MM_PER_INCH, INCH_DECIMALS, language)
    steps = 10**INCH_LIMIT_DECIMALS
    minimum, maximum = (round((size + deviation) / MM_PER_INCH * steps, 6) for deviation in limits)
    return "-".join(
        _format_fixed(n / steps, INCH_LIMIT_DECIMALS, language) for n in (math.ceil(minimum), math.floor(maximum))
    )
