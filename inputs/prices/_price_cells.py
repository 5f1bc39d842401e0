"""One cell of a price list as an amount, a count or a lead time. Money never passes through a float's arithmetic."""

import math
import re
import unicodedata
from decimal import Decimal
from functools import lru_cache
from typing import Any

from ...text._documents import JsonNumber
from ...text._errors import InputError, quote_value
from ...text._messages import make_message
from ...text._units import NumberParseError, parse_decimal
from ...text._vocabulary import get_keyword_pattern, is_keyword, normalize_word, split_words
from .._operator import make_operator_notice
from ..sheets._cells import NumberCell, UnusableCell, get_cell_text, is_blank
from ._price_words import get_currency_pattern, get_price_words, index_section

_MAX_PRICE = 10**9
_MAX_COUNT = 10**7
_MAX_LEAD_TIME = 3650
_PLAIN_NUMBER = re.compile(r"[0-9]{1,12}(?:[.,][0-9]{1,12})?")  # the usual cell, which has no words to strip
# At most two decimals, or with an exponent as a spreadsheet exports it. Neither can have a thousands separator.
_UNAMBIGUOUS_NUMBER = re.compile(r"[0-9]{1,9}(?:[.,][0-9]{1,2})?|[0-9](?:[.,][0-9]+)?[eE][+-][0-9]{1,2}")
_DAYS_PER_PERIOD = {"day": Decimal(1), "working_day": Decimal("1.4"), "week": Decimal(7)}


def is_placeholder(cell: Any) -> bool:
    """Whether the cell is empty, or has a placeholder such as `on request`."""
    text = get_cell_text(cell)
    return (
        is_blank(cell)
        or is_keyword(text, "empty")
        or is_keyword(text, "pending")
        or normalize_word(text) in get_price_words("no_price")
    )


def find_currency_sign(cell: Any) -> str:
    if type(cell) is str and _PLAIN_NUMBER.fullmatch(cell):
        return ""
    match = get_currency_pattern().search(
        f"{cell.prefix} {cell.suffix}" if isinstance(cell, NumberCell) else get_cell_text(cell)[:100]
    )
    return match[0] if match else ""


def get_format_text(cell: Any) -> str:
    """The text of a number's format, unless it only names a known currency, one piece, a metre or a net price."""
    if not isinstance(cell, NumberCell) or not (text := f"{cell.prefix} {cell.suffix}".strip()):
        return ""
    rest = get_currency_pattern().sub(" ", text)
    has_unknown_symbol = any(unicodedata.category(character) == "Sc" for character in rest)
    known_words = get_price_words("plain_title") | get_price_words("each") | get_price_words("per") | {"m", "ht"}
    is_plain = all(word in known_words or is_keyword(word, "pieces") for word in split_words(rest))
    return "" if is_plain and not has_unknown_symbol else text


def parse_percentage(cell: Any, is_percentage: bool) -> Decimal | None:
    """None unless the cell, or its column by `is_percentage`, says that it is one."""
    if isinstance(cell, NumberCell) and cell.percent:
        return _parse_number(JsonNumber(f"{cell * 100:.15g}"), "", "")
    text = get_cell_text(cell)
    if is_placeholder(cell) or not (is_percentage or "%" in text or "%" in getattr(cell, "suffix", "")):
        return None
    return _parse_number(cell, text.strip("+% \xa0").replace(",", "."), ".")


def strip_amount(text: str) -> str:
    """
    >>> strip_amount("EUR 1 234,50"), strip_amount("12,- €"), strip_amount("$4.20 each")
    ('1 234,50', '12', '4.20')
    """
    if _PLAIN_NUMBER.fullmatch(text):
        return text
    plain = get_currency_pattern().sub("", unicodedata.normalize("NFKC", text[:100]), count=1).strip()
    plain = re.sub(rf"\s*(?:/|per|pro|je)?\s*{get_keyword_pattern('pieces')}\.?$", "", plain)
    return re.sub(r"[.,][-–—]+$", "", plain)


def _make_cell_error(key: str, cell: Any, **values: Any) -> InputError:
    return InputError(make_operator_notice(key, text=quote_value(get_cell_text(cell)), **values))


def _parse_number(cell: Any, text: str, decimal_separator: str) -> Decimal:
    """`text` is the cell's number alone. `decimal_separator` is empty if the list does not imply one."""
    if isinstance(cell, UnusableCell):
        raise cell.make_error(make_message("file.the_value"))
    if isinstance(cell, NumberCell | JsonNumber):
        value = float(cell)
        if not math.isfinite(value) or value < 0 or (isinstance(cell, NumberCell) and cell.percent):
            raise _make_cell_error("prices.no_figure", cell)
        return abs(Decimal(f"{value:.15g}"))
    if _UNAMBIGUOUS_NUMBER.fullmatch(text):
        return Decimal(text.replace(",", "."))
    try:
        return parse_decimal(text, decimal_separator, lakhs=True)
    except NumberParseError as error:
        if error.problem == "ambiguous":
            raise _make_cell_error("prices.two_ways", cell, hint=make_message("prices.write_one_way")) from None
        raise _make_cell_error("prices.no_figure", cell) from None


def parse_amount(cell: Any, decimal_separator: str, per_metre: bool = False) -> Decimal | None:
    if is_placeholder(cell):
        return None
    text = get_cell_text(cell)
    if per_metre:
        text = re.sub(r"\s*(?:/|per |pro |je )\s*m(?:et(?:re|er))?$", "", text)
    amount = _parse_number(cell, strip_amount(text), decimal_separator)
    if amount >= _MAX_PRICE:
        raise _make_cell_error("prices.too_high", cell, millions=_MAX_PRICE // 10**6)
    return amount


def parse_min_quantity(cell: Any, decimal_separator: str) -> int:
    """The minimum quantity of a row. For a range, this is its start.

    >>> (parse_min_quantity("ab 10 Stk.", ""), parse_min_quantity("25+", ""),
    ...  parse_min_quantity("10-49", ""), parse_min_quantity("", ""))
    (10, 25, 10, 1)
    """
    if is_blank(cell) or is_keyword(get_cell_text(cell), "empty"):
        return 1
    text = re.sub(r"^(?:from|ab|min\.?|>=|≥)\s*", "", strip_amount(get_cell_text(cell)).lower())
    count = _parse_number(
        cell, re.sub(rf"\s*(?:\+|{get_keyword_pattern('to')}\s*[\d.,]+)$", "", text), decimal_separator
    )
    if count > _MAX_COUNT or count != int(count):
        raise _make_cell_error("prices.no_count", cell, millions=_MAX_COUNT // 10**6)
    return max(1, int(count))


def parse_lead_time(cell: Any, period: str) -> int | None:
    """A lead time in calendar days. For a range, this is its end. `period` is the unit in the heading.

    >>> (parse_lead_time("3-4 Wochen", "day"), parse_lead_time("2", "week"),
    ...  parse_lead_time("10 workdays", "day"), parse_lead_time("stock", "day"))
    (28, 14, 14, 0)
    """
    if is_placeholder(cell):
        return None
    if isinstance(cell, UnusableCell):
        raise cell.make_error(make_message("file.the_value"))
    text = f"{cell:.15g} {cell.suffix}" if isinstance(cell, NumberCell) else get_cell_text(cell)[:100]
    return _parse_lead_time_text(text, period, get_cell_text(cell))


@lru_cache(maxsize=256)  # a list has few distinct lead times
def _parse_lead_time_text(text: str, period: str, cell: str) -> int:
    """`cell` is the cell's text for an error message."""
    if normalize_word(text) in get_price_words("in_stock"):
        return 0
    start = rf"(?:{get_keyword_pattern('about')}\s*)?(?:[0-9]+\s*{get_keyword_pattern('to')}\s*)?"
    match = re.fullmatch(rf"{start}([0-9]{{1,4}}(?:[.,][0-9]{{1,2}})?)\s*(\D*)", text)
    word = normalize_word(match[2]) if match else ""
    if not match or (word and word not in index_section("periods")):
        raise _make_cell_error("prices.no_lead_time", cell, hint=make_message("prices.write_days"))
    if word:
        period, _ = index_section("periods")[word]
    days = math.ceil(Decimal(match[1].replace(",", ".")) * _DAYS_PER_PERIOD[period])
    if days > _MAX_LEAD_TIME:
        raise _make_cell_error("prices.too_late", cell, most=_MAX_LEAD_TIME)
    return days
