"""Rounding of numbers, and aggregates over values that may be unknown."""

from collections.abc import Iterable
from decimal import ROUND_HALF_UP, Decimal
from typing import Any


def round_half_up(amount: Decimal, decimals: int) -> Decimal:
    """Rounds half up.

    >>> print(round_half_up(Decimal("2.665"), 2))
    2.67
    """
    return amount.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP)


def round_significant(value: float | None, digits: int = 6) -> float | None:
    """Rounds to `digits` significant digits. A whole result is an `int`."""
    if value is None:
        return None
    result = float(f"{value:.{digits}g}")
    return int(result) if result.is_integer() else result


def min_or_none(values: Iterable[float | None]) -> float | None:
    """The minimum, or None if any value is None."""
    items: list[Any] = list(values)
    return None if None in items else min(items)


def sum_or_none(values: Iterable[float | None]) -> float | None:
    """The sum, or None if any value is None."""
    items: list[Any] = list(values)
    return None if None in items else sum(items)
