"""A field's figure as a datasheet or an enquiry writes it: rounded, bounded, as a range, a share or with a fit."""

import math
import numbers
import re
from collections.abc import Callable
from typing import Any

from ...text import _units as units
from ...text._documents import JsonNumber
from ...text._errors import InputError, truncate_text
from ...text._vocabulary import get_keyword_pattern, is_keyword
from .._key_notices import make_notice
from .._keys import FIELDS, UNIT_SENSITIVE_KEYS, Field, NominalMultiple, WithUnit

_PLAIN = re.compile(r"\d{1,9}(?:\.(?:\d{1,2}|\d{4,9}))?|0\.\d{3}", re.ASCII)
# The other patterns are compiled when first used, since a plain figure needs none.
# More of these is always harder on a coupling, so a range or an upper bound stands for its top.
_UPPER_BOUND_KEYS = r".*(peak_torque|alternating_torque|_misalignment|_factor)|starts_per_hour|hours_per_day"
_UNSIGNED_KEYS = r".*(peak_torque|alternating_torque|_misalignment)"
# A shaft with its fit, such as 14h6 or 14 mm (k6).
_FIT = r"(?P<size>.*?[\d\s]|.*\d\s*mm)[(/-]?(?P<fit>(?i:js|[a-hjkmnpr-u])(?:[4-9]|1[0-3]))\)?(?P<unit>\s*mm)?"
# A shaft's diameter and length, such as 28 x 60 or 28j6 x 60 mm.
_DIAMETER_BY_LENGTH = r"(?P<diameter>.*?\d[^xX×]*?)\s*[xX×]\s*(?P<length>\d[\d.,/ -]*)(?P<unit>[^\d^⁻]*)"
# A temperature such as 20 ±5 °C.
_TOLERANCE = (
    r"(?P<middle>[+−-]?\d[\d.,]*)\s*(?P<unit>°?\s?[CF]?)\s*(?:±|\+/?-)\s*"
    r"(?P<step>\d[\d.,]*)\s*(?P<last_unit>°?\s?[CF]?)"
)
_RANGE_END = r"[+−–-]?\s?\d[\d.,]*?"
_PLUS_MINUS_PREFIX = r"^(?:±|\+/?-)\s*"
_DAYS_PER_WEEK = r"\s*/\s*[1-7]$"  # 24/7 is no fraction
_MAX_SUFFIX = r"(?i)\s*max\.?$"
_RATIO_AFFIXES = r"^[iI]\s*[=:]?\s*|\s*[:/]\s*1$"  # i = 10, and 10:1
_INVERSE_RATIO = r"1\s*[:/]\s*(\d[\d.,]*)"  # 1:10
_DOT_AND_THREE_DIGITS = r"\d\.\d{3}"
_TIMES_TEN = r"\d\s*[xX×·•*]\s*10"
_TEN_TO_MINUS_SIX = r"10\^?[-−⁻][6⁶]"
_ENDS_IN_ZERO = r"\.\d\d0"
_ENDS_IN_TWO_ZEROS = r"\.\d00"
_WITH_CONVERSION = (
    r"(?P<first>.*\d.*?)\s*(?:[(\[]|\s[/=])\s*(?P<second>[~≈]?\s*[+−-]?\.?\d[^()]*?)[)\]]?"  # 3/4 in (19 mm)
)
_CONVERSION_TOLERANCE = 0.02  # by which a figure and its conversion may differ
_MAX_LENGTH = 100


def make_value_error(field: Field, problem: str, value: Any, **details: Any) -> InputError:
    return InputError(make_notice(f"duty.error_{problem}", about=field.key, value=truncate_text(value), **details))


def read_figures(field: Field, value: Any, unit: str = "", decimal_separator: str | None = None) -> dict[str, Any]:
    """The figure in the field's own unit, and under other keys whatever else the value says."""
    if isinstance(value, NominalMultiple | WithUnit):
        return {field.key: value}
    if isinstance(value, bool) or not isinstance(value, (float, str, numbers.Number)):
        raise make_value_error(field, "number", value)
    if not isinstance(value, str) or is_plain(value):
        return {field.key: _read_number(field, value, value, unit, decimal_separator)}
    if len(value) > _MAX_LENGTH:
        raise make_value_error(field, "number", value)
    if isinstance(value, JsonNumber):
        decimal_separator = "."

    def read(figure: str) -> float:
        return _read_number(field, figure, value, unit, decimal_separator)

    text = _strip_conversion(field, strip_qualifiers(field, value), read)
    if f"{field.key}_fit" in FIELDS:
        return _read_shaft(field, text, read)
    if field.kind == "temperature":
        return _read_temperatures(field, text, read)
    if re.fullmatch(_UPPER_BOUND_KEYS, field.key):
        return {field.key: _read_upper_bound(text, read)}
    if field.key.endswith("_ratio"):
        return {field.key: read(_normalize_ratio(field, text, value))}
    if field.key == "incline":
        return {field.key: read(_normalize_incline(text))}
    return {field.key: read(text)}


def _strip_conversion(field: Field, text: str, read: Callable[[str], float]) -> str:
    """Of a figure and the same in another unit, the first. Two that disagree are an error."""
    parts = re.fullmatch(_WITH_CONVERSION, text)
    if not parts:
        return text
    figures = [parts["first"], parts["second"].lstrip("~≈ ")]
    named = [units.find_unit(units.extract_unit(figure) or "?", field.kind) for figure in figures]
    if None in named or named[0] == named[1]:
        return text
    first, second = map(read, figures)
    whole_degree = 0.6 if field.kind == "temperature" else 0
    if not math.isclose(first, second, rel_tol=_CONVERSION_TOLERANCE, abs_tol=whole_degree):
        raise make_value_error(field, "two_figures", text)
    return parts["first"]


def _read_shaft(field: Field, text: str, read: Callable[[str], float]) -> dict[str, Any]:
    if keyed := re.fullmatch(rf"(.*?\d[^,(]*?)[\s,(]+{get_keyword_pattern('keyed')}\)?", text):
        # A denial stays with the size, which then cannot be read.
        return _read_shaft(field, keyed[1], read) | {field.key.replace("shaft", "keyway"): True}
    if match := re.fullmatch(_DIAMETER_BY_LENGTH, text):
        has_unit = re.search(r"(?i)mm|in|\"", match["diameter"])
        entries = _read_shaft(field, match["diameter"] + ("" if has_unit else f" {match['unit']}".rstrip()), read)
        length = read(match["length"] + match["unit"])
        if length < entries[field.key]:  # a screw's 16 x 5 or a key's 8 x 7
            raise make_value_error(field, "number", text)
        return entries | {f"{field.key}_length": length}
    if parts := re.fullmatch(_FIT, text):
        diameter = read(parts["size"] + (parts["unit"] or ""))
        return {field.key: diameter, f"{field.key}_fit": parts["fit"]}
    return {field.key: read(text)}


def _read_temperatures(field: Field, text: str, read: Callable[[str], float]) -> dict[str, Any]:
    """A tolerance or a range also gives the lowest temperature."""
    if parts := re.fullmatch(_TOLERANCE, text):
        unit = parts["unit"] or parts["last_unit"]
        middle = read(f"{parts['middle']} {unit}")
        # The step is a difference. In °F it must not be shifted by the scale's zero.
        zero = read(f"0 {unit}")
        step = read(f"{parts['step']} {unit}")
        return {field.key: middle + step - zero, "lowest_temperature": middle - step + zero}
    if ends := _split_range(text):
        temperatures = [read(end) for end in ends]
        return {field.key: max(temperatures), "lowest_temperature": min(temperatures)}
    return {field.key: read(text)}


def _read_upper_bound(text: str, read: Callable[[str], float]) -> float:
    if ends := _split_range(text):
        first, last = map(read, ends)
        # A share of the nominal torque and a torque in N·m make no range.
        if first < last and type(first) is type(last):
            return last
    return read(text)


def _normalize_incline(text: str) -> str:
    if is_keyword(text, "vertical"):
        return "90 °"
    if is_keyword(text, "horizontal"):
        return "0"
    return text


def is_plain(text: str) -> bool:
    """Whether `text` is a number without a unit or an ambiguous separator."""
    return bool(_PLAIN.fullmatch(text))


def strip_qualifiers(field: Field, text: str) -> str:
    """Without the words and signs that change nothing for this field."""
    text = text.strip()
    if is_plain(text):
        return text
    if not text[:1].isdigit():
        text = re.sub(rf"^{get_keyword_pattern('about')}\s*", "", text)
        if _accepts_upper_bound(field):
            text = re.sub(rf"^{get_keyword_pattern('at_most')}\s*", "", text)
        if re.fullmatch(_UNSIGNED_KEYS, field.key):
            text = re.sub(_PLUS_MINUS_PREFIX, "", text)
    # The end is looked at first, since the pattern is slow on a long text.
    if "max" in text[-4:].lower() and _accepts_upper_bound(field):
        text = re.sub(_MAX_SUFFIX, "", text)
    if field.kind == "daily_hours":
        text = re.sub(_DAYS_PER_WEEK, "", text)
    if field.kind == "length":
        text = re.sub(rf"^{get_keyword_pattern('diameter')}\s*|\s+{get_keyword_pattern('diameter')}$", "", text)
    return text


def _accepts_upper_bound(field: Field) -> bool:
    return field.key == "temperature" or bool(re.fullmatch(_UPPER_BOUND_KEYS, field.key))


def _normalize_ratio(field: Field, text: str, raw_text: str) -> str:
    """
    >>> [_normalize_ratio(FIELDS["gear_ratio"], text, text) for text in ("i = 10", "2,5:1", "direct")]
    ['10', '2,5', '1']
    """
    text = re.sub(_RATIO_AFFIXES, "", text)
    if parts := re.fullmatch(_INVERSE_RATIO, text):
        raise make_value_error(field, "ratio", raw_text, figure=parts[1])
    return "1" if is_keyword(text, "no_gear") else text


def _split_range(text: str) -> tuple[str, str] | None:
    """Both ends of a range, each with its unit.

    >>> _split_range("-20...+40 °C"), _split_range("1e-3")
    (('-20 °C', '+40 °C'), None)
    """
    between = rf"{get_keyword_pattern('to')}|/(?=\s*\+)"
    parts = re.fullmatch(rf"({_RANGE_END})\s*([^\d\s.,eE+-]*?)\s*(?:{between})\s*({_RANGE_END})\s*([^\d.,].*)?", text)
    if not parts:
        return None
    first, first_unit, last, last_unit = parts.groups("")
    return f"{first} {first_unit or last_unit}", f"{last} {last_unit or first_unit}"


def accepts_percentage(field: Field) -> bool:
    """Whether the field may be given in per cent of the nominal torque."""
    return field.kind == "torque" and field.key != "nominal_torque"


def _read_number(field: Field, figure: Any, raw_text: Any, unit: str, decimal_separator: str | None) -> float:
    """One figure in the field's own unit. `raw_text` is the whole value, for an error."""
    try:
        value = _convert_to_base_unit(field, figure, unit, decimal_separator)
    except units.NumberParseError as error:
        if error.problem == "ambiguous":
            raise make_ambiguity_error(field, raw_text, error.detail) from None
        allowed = ", ".join(filter(None, units.UNITS[field.kind])) or "-"
        raise make_value_error(field, error.problem, raw_text, unit=error.detail, units=allowed) from None
    except (OverflowError, TypeError, ValueError):
        raise make_value_error(field, "number", raw_text) from None
    _require_within_limits(field, value, raw_text)
    if field.key == "peak_torque" and isinstance(value, NominalMultiple) and value < 1:
        raise make_value_error(field, "share", raw_text)
    if field.key in UNIT_SENSITIVE_KEYS and not isinstance(value, NominalMultiple):
        has_unit = unit or (isinstance(figure, str) and units.extract_unit(figure))
        return WithUnit(value) if has_unit else value
    return value


def _convert_to_base_unit(field: Field, figure: Any, unit: str, decimal_separator: str | None) -> float:
    if not isinstance(figure, str) or is_plain(figure):
        if not unit:
            return float(figure)
        if named := units.find_unit(unit, field.kind):
            return units.to_base_unit(float(figure), named, field.kind)
    text = figure if isinstance(figure, str) else f"{figure:.15e}"
    separator = decimal_separator or _infer_decimal_separator(field, text, unit)
    if accepts_percentage(field) and (share := _read_multiple(text, unit, separator)) is not None:
        return NominalMultiple(share)
    return units.parse_quantity(text, field.kind, unit, separator)


def _read_multiple(text: str, unit: str, separator: str | None) -> float | None:
    """
    >>> _read_multiple("300 %", "", None), _read_multiple("2.5 x Tn", "", None), _read_multiple("60 Nm", "%", None)
    (3.0, 2.5, None)
    """
    if multiple := re.fullmatch(
        rf"([\d.,]+)[\s-]*{get_keyword_pattern('times')}(?:\s*{get_keyword_pattern('nominal')})?", text
    ):
        return units.parse_quantity(multiple[1], "factor", "", separator)
    spelling = units.extract_unit(text) or unit
    if spelling and units.find_unit(spelling, "share"):
        return units.parse_quantity(text, "share", unit, separator)
    return None


def make_ambiguity_error(field: Field, raw_text: Any, digits: str) -> InputError:
    whole, fraction = re.split("[.,]", digits)
    # With any other number of decimals than three, the mark can only be a decimal one.
    decimals = fraction.rstrip("0") if fraction.endswith("0") else fraction + "0"
    decimal = f"{whole}.{decimals}".rstrip(".")
    return make_value_error(field, "ambiguous", raw_text, thousands=whole + fraction, decimal=decimal)


def _require_within_limits(field: Field, figure: float, raw_text: Any) -> None:
    if not math.isfinite(figure):
        raise make_value_error(field, "number", raw_text)
    minimum = field.minimum
    if minimum == 0 and not field.zero_allowed:
        minimum = 1e-9  # far below any real drive; it keeps divisions finite
    if not minimum <= figure <= field.maximum:
        problem = "positive" if 0 < minimum <= 1e-6 else "range"
        raise make_value_error(
            field, problem, raw_text, least=minimum, most=field.maximum, unit=f" {field.unit}".rstrip()
        )


def is_plausible_as_thousands(field: Field, text: str, unit: str = "") -> bool:
    """Whether a figure like 1.500 makes sense for this field with its mark as a thousands mark."""
    if not units.has_ambiguous_separator(text):
        return False
    other_separator = "," if "." in text else "."
    try:
        return 0 < units.parse_quantity(text, field.kind, unit, other_separator) <= field.thousands_up_to
    except units.NumberParseError:
        return False


def is_integral(field: Field, text: str, unit: str = "") -> bool:
    """Whether three decimals are implausible for this value, as for a speed or a distance in mm."""
    spelling = units.extract_unit(text) or unit
    return field.is_integral and (not spelling or units.find_unit(spelling, field.kind) == units.Unit(field.unit))


def _infer_decimal_separator(field: Field, text: str, unit: str) -> str | None:
    """The decimal mark of a figure like 1.500 that stands alone, in a file or a flag. None if it stays open."""
    if not units.has_ambiguous_separator(text):
        return None
    separator = "." if re.search(_DOT_AND_THREE_DIGITS, text) else ","
    if not is_plausible_as_thousands(field, text, unit):
        return separator
    if is_integral(field, text, unit):
        # 1,500 rpm is 1500. A dot is the decimal mark in a file or a flag, so 1.500 rpm stays open.
        return "." if separator == "," else None
    if separator == "," or _has_thousands_pattern(field, text):
        return None
    return "."


def _has_thousands_pattern(field: Field, text: str) -> bool:
    """Whether the dot in `text` is likely a thousands separator, as in 1.500 with its trailing zeros."""
    if re.search(_TIMES_TEN, text):
        return bool(re.search(_TEN_TO_MINUS_SIX, text))  # `2.246 x 10⁻⁶` is how SIT's catalogue writes 2246
    if field.kind == "inertia":
        return bool(re.search(_ENDS_IN_TWO_ZEROS, text))  # datasheets do pad an inertia to 5.220
    return bool(re.search(_ENDS_IN_ZERO, text))
