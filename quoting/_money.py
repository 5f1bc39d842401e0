"""Rounding and formatting of amounts of money."""

from decimal import Decimal

from ..text._rounding import round_half_up


def _count_decimals(amount: Decimal) -> int:
    return max(0, -int(amount.as_tuple().exponent))


def pad_decimals(amount: Decimal, min_decimals: int) -> Decimal:
    """The same amount with `min_decimals` decimals, or more if they are not 0.

    >>> print(pad_decimals(Decimal(50), 2), pad_decimals(Decimal("0.1250"), 2))
    50.00 0.125
    """
    return round_half_up(amount, max(min_decimals, _count_decimals(amount.normalize())))


def format_amount(amount: Decimal | int, language: str) -> str:
    """Formats the amount with exactly its own decimals.

    >>> format_amount(Decimal("1234.50"), "en"), format_amount(Decimal("1234.500"), "de"), format_amount(1200, "de")
    ('1,234.50', '1.234,500', '1.200')
    """
    from babel.numbers import format_decimal

    pattern = f"#,##0.{'0' * _count_decimals(Decimal(amount))}".rstrip(".")
    return format_decimal(amount, pattern, locale=language)
