"""Validity periods in the cells and titles of a price list."""

import re
from contextlib import suppress
from datetime import date, timedelta
from functools import cache
from typing import Any, NamedTuple

from ...text._vocabulary import get_word_list, normalize_word
from ..sheets._cells import NumberCell, get_cell_text
from ._price_words import has_price_word

DATE_ORDERS = ("dmy", "mdy")  # of a date such as 03/04/2027
_EXCEL_EPOCH = date(1899, 12, 30)
_DATE = re.compile(
    r"(?<![\d.])(?:(?P<iso>(?:\d{4}[-/.年]\d\d?[-/.月]\d\d?|(?:19|20|99)\d{6}))"
    r"|(?P<numeric>\d\d?(?:[-/]|\. ?)\d\d?(?:[-/]|\. ?)(?:\d{4}|\d\d))"
    r"|(?:\d\d?\w{0,2}[-. ]{1,2}[^\W\d]{3,10}|[^\W\d]{3,10}\.? \d\d?\w{0,2})[-., ]{1,2}(?:\d{4}|(?<=-)\d\d))(?!\d)"
)


class Period(NamedTuple):
    start: date = date.min
    end: date = date.max

    def contains(self, day: date) -> bool:
        return self.start <= day <= self.end


@cache
def _get_month_names() -> list[tuple[str, int]]:
    from babel.dates import get_month_names

    locales = get_word_list("month_locales", "price-words")
    return [
        (normalize_word(name), month) for locale in locales for month, name in get_month_names(locale=locale).items()
    ]


def _parse_date(match: re.Match[str], order: str) -> date:
    """Raises ValueError if the match is no date in this `order`. A date with dots always has its day first."""
    numbers = [int(digits) for digits in re.findall(r"\d+", match[0])]
    if match["iso"]:
        return date(*numbers) if numbers[1:] else date.fromisoformat(match[0])
    if match["numeric"]:
        day, month = numbers[:2] if order == "dmy" or "." in match[0] else numbers[1::-1]
    else:
        name = normalize_word(max(re.findall(r"[^\W\d]+", match[0]), key=len))
        (month,) = {month for full_name, month in _get_month_names() if full_name.startswith(name)}
        day = numbers[0]
    return date(numbers[-1] + 2000 * (numbers[-1] < 100), month, day)


def has_date(cell: Any) -> bool:
    return bool(_DATE.search(get_cell_text(cell)[:100]))


def parse_period(start_cell: Any, end_cell: Any, order: str) -> Period | None:
    """None if a cell cannot be read. A cell without digits, such as `until further notice`, sets no limit.

    >>> [str(day) for day in parse_period("03/04/2027", "31 Dec 2027", "mdy")]
    ['2027-03-04', '2027-12-31']
    """
    try:
        starts, ends = _parse_cell(start_cell, order), _parse_cell(end_cell, order)
    except ValueError:
        return None
    # One cell may hold the whole period.
    return Period(max(starts[:1] + ends[:-1], default=date.min), min(starts[1:] + ends[-1:], default=date.max))


def _parse_cell(cell: Any, order: str) -> list[date]:
    if isinstance(cell, NumberCell) and 30_000 < cell < 80_000:  # a date cell that has lost its format
        return [_EXCEL_EPOCH + timedelta(int(cell))]
    text = get_cell_text(cell)[:100]
    if not re.search("[1-9]", text) and not has_price_word(text, "withdrawn"):
        return []
    if dates := [_parse_date(match, order) for match in _DATE.finditer(text)]:
        return dates
    raise ValueError(text)


def may_exclude_date(title: str, today: date) -> bool:
    """Whether the title states a validity that, in some date order, does not contain `today`.

    >>> [may_exclude_date(f"Valid {text}", date(2027, 1, 8)) for text in ("to 31.12.26", "from 1.1.26", "for 2026")]
    [True, False, True]
    """
    if not has_price_word(title, "valid"):
        return False
    matches = list(_DATE.finditer(title[:300]))
    for index, match in enumerate(matches):
        label = " ".join(title[: match.start()].split()[-3:])
        is_end = has_price_word(label, "valid_until") or (index > 0 and label.endswith(("-", "–")))
        for order in DATE_ORDERS:
            with suppress(ValueError):
                day = _parse_date(match, order)
                if day < today if is_end else day > today:
                    return True
    years = [] if matches or has_price_word(title, "valid_from") else re.findall(r"(?<!\d)20\d\d(?!\d)", title)
    return bool(years) and int(max(years)) < today.year
