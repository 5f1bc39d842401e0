"""Parsing of numbers and units."""

import math
import re
import unicodedata
from decimal import Decimal
from functools import cache, lru_cache
from itertools import permutations
from typing import NamedTuple

from ._vocabulary import get_word_lists

_LBF = 4.4482216152605  # N
_INCH = 0.0254  # m
_POUND = 0.45359237  # kg
_GRAVITY = 9.80665  # m/s²
_MAX_LENGTH = 60  # characters of a figure or a unit

# Each quantity's units, the base unit first, with the size of each in base units.
UNITS: dict[str, dict[str, float]] = {
    "torque": {
        "N·m": 1,
        "kN·m": 1e3,
        "daN·m": 10,
        "mN·m": 1e-3,
        "N·cm": 1e-2,
        "N·mm": 1e-3,
        "kgf·m": _GRAVITY,
        "kgf·cm": _GRAVITY / 100,
        "kgf·mm": _GRAVITY / 1000,
        "gf·cm": _GRAVITY / 1e5,
        "lbf·in": _LBF * _INCH,
        "lbf·ft": _LBF * _INCH * 12,
        "ozf·in": _LBF * _INCH / 16,
        "ozf·ft": _LBF * _INCH * 12 / 16,
    },
    "power": {"kW": 1, "W": 1e-3, "hp": 550 * _LBF * _INCH * 12 / 1000, "PS": 75 * _GRAVITY / 1000},
    "speed": {"rpm": 1, "rad/s": 30 / math.pi, "1/s": 60},
    "length": {"mm": 1, "cm": 10, "m": 1e3, "µm": 1e-3, "in": 25.4, "ft": 304.8},
    "inertia": {
        "kg·m²": 1,
        "kg·cm²": 1e-4,
        "kg·mm²": 1e-6,
        "g·m²": 1e-3,
        "g·cm²": 1e-7,
        "g·mm²": 1e-9,
        "lb·in²": _POUND * _INCH**2,
        "lb·ft²": _POUND * (_INCH * 12) ** 2,
        "oz·in²": _POUND * _INCH**2 / 16,
        "lbf·in·s²": _LBF * _INCH,
        "lbf·ft·s²": _LBF * _INCH * 12,
        "ozf·in·s²": _LBF * _INCH / 16,
        "kgf·m·s²": _GRAVITY,
        "kgf·cm·s²": _GRAVITY / 100,
        "gf·cm·s²": _GRAVITY / 1e5,
    },
    "temperature": {"°C": 1, "°F": 5 / 9, "K": 1},
    "angle": {"°": 1, "rad": 180 / math.pi, "mrad": 0.18 / math.pi, "arcmin": 1 / 60, "arcsec": 1 / 3600},
    "frequency": {"Hz": 1, "1/min": 1 / 60},
    "pressure": {"N/mm²": 1, "bar": 0.1, "psi": _LBF / 25.4**2, "ksi": 1000 * _LBF / 25.4**2},
    "rate": {"1/h": 1, "1/min": 60},
    "daily_hours": {"h": 1},
    "factor": {"": 1},
    "share": {"": 1, "%": 0.01},
    "percentage": {"%": 1},
    "mass": {"kg": 1, "g": 1e-3, "t": 1e3, "lb": _POUND, "oz": _POUND / 16},
    "force": {"N": 1, "daN": 10, "kN": 1e3, "kgf": _GRAVITY, "lbf": _LBF, "ozf": _LBF / 16},
    "time": {"s": 1, "ms": 1e-3, "min": 60},
    "linear_speed": {
        "m/min": 1,
        "m/s": 60,
        "mm/s": 0.06,
        "mm/min": 1e-3,
        "in/s": _INCH * 60,
        "in/min": _INCH,
        "ft/s": _INCH * 12 * 60,
        "ft/min": _INCH * 12,
    },
    "axial_stiffness": {"N/µm": 1, "kN/µm": 1e3, "N/mm": 1e-3, "kN/mm": 1, "kgf/µm": _GRAVITY, "lbf/in": _LBF / 25_400},
    "fine_length": {"µm": 1, "mm": 1e3, "in": 25_400, "thou": 25.4},
}
_ZERO_CELSIUS = {"°F": 32, "K": 273.15}
_OTHER_SPELLINGS = {
    "kg·m²": ("N m s2",),
    "lbf·ft·s²": ("slug ft2",),
    "rpm": ("1/min", "min-1", "r/min", "rev/min", "U/min", "/min", "Upm", "U min-1", "r min-1", "t/min", "tpm"),
    "1/min": ("/min", "min-1", "cpm"),
    "1/s": ("s-1", "rps", "rev/s", "U/s", "r/s"),
    "mm": ("mm/rev", "mm/U"),  # of a screw's lead
    "in": ('"', "”", "″", "''", "in/rev"),
    "°C": ("C", "degC", "°", "oC"),
    "°F": ("F", "degF"),
    "arcmin": ("'", "′"),
    "N/mm²": ("MPa",),
    "1/h": ("/h", "h-1", "S/h", "c/h", "starts/h"),
    "h": ("h/d", "h/day", "h/Tag", "h a day"),
    "in/s": ("ips",),
    "in/min": ("ipm",),
    "ft/min": ("fpm",),
    "thou": ("mil", "mils"),
}
# Patterns are compiled when first used, since a plain figure needs none.
# A power of ten before or after a unit, as in `10^-4 kg m2` and `kgm² ×10⁻⁴`.
_SCALE = r"(?:10\s*(?:\^|(?=-))\s*\(?(?P<exponent>[+-]?\d{1,2})\)?|1?[eE](?P<e>[+-]\d{1,2})|1(?P<zeros>0{3}))"
_SCALED = (
    rf"(?a)[x×·*]?\s*{_SCALE}(?!\d)[\s·*]*(?P<unit>.*)",
    rf"(?a)(?P<unit>.*?)[\sx×·*]+{_SCALE}",
)

_NUMBER = (
    r"(?as)(?P<sign>[+-]?)\s*(?:"
    r"(?:(?P<whole>\d+)[ -])?(?P<top>\d+)/(?P<bottom>\d+)"  # 1 3/8
    r"|(?P<digits>\d{1,3}(?:[ '’]\d{3})+(?![\d/])(?:[.,]\d+)?|[.,]?\d[\d.,]*)"  # 1 460,5 or 1.460,5
    r"(?:(?:[eE]|\s*[xX×·⋅•*]\s*10\s*(?:\^|(?=[+-])))(?P<power>[+-]?\d{1,3}))?"  # e-4 or × 10^-4
    r")(?P<unit>.*)"
)
_AMBIGUOUS_NUMBER = r"(?a)[1-9]\d{0,2}[.,]\d{3}"
_WHOLE_PART = r"(?a)\d*|[1-9]\d{0,2}(?:[., '’]\d{3})+"
_LAKHS = r"(?a)[1-9]\d?(?:,\d{2})+,\d{3}"  # the Indian way: 1,23,456


class NumberParseError(ValueError):
    """`problem` is number, fraction, two_figures, unit or ambiguous."""

    def __init__(self, problem: str, detail: str = "") -> None:
        super().__init__(problem)
        self.problem = problem
        self.detail = detail


def get_base_unit(quantity: str) -> str:
    return next(iter(UNITS[quantity]))


class Unit(NamedTuple):
    name: str
    exponent: int = 0

    def __str__(self) -> str:
        return f"10^{self.exponent} {self.name}" if self.exponent else self.name


_SYMBOL_REPLACEMENTS = str.maketrans("−–‐‑⁄•∙⋅・", "----/····")


def _normalize_symbols(text: str) -> str:
    if text.isascii():
        return text.strip()
    spaced = re.sub(r"(?<=\d)(?=[¼-¾⅐-⅞])", " ", text.replace("º", "°").replace("˚", "°").replace("″", '"'))
    # Else 10³ would become 103.
    with_exponents = re.sub(r"(?<=[0-9])(?=[⁺⁻⁰¹²³⁴-⁹])", "^", spaced)
    return unicodedata.normalize("NFKC", with_exponents).translate(_SYMBOL_REPLACEMENTS).strip()


@cache
def _get_unit_symbols() -> dict[str, str]:
    return {
        word: _normalize_symbols(symbol).lower()
        for symbol, words in get_word_lists("unit_words").items()
        for word in words
    }


def _make_unit_key(unit: str) -> str:
    in_symbols = re.sub(
        r"[^\W\d_]+", lambda word: _get_unit_symbols().get(word[0], word[0]), _normalize_symbols(unit).lower()
    )
    return re.sub(r"[\s·*^._]|-(?!1)", "", in_symbols)


def _list_spellings(unit: str) -> list[str]:
    """A unit of weight goes with or without its f, and before or after the length: lbf·ft, ft-lb."""
    spellings = [unit, *_OTHER_SPELLINGS.get(unit, ())]
    weight, *rest = unit.split("·")
    if weight in ("kgf", "gf", "lbf", "ozf"):
        for name in (weight, weight[:-1]):
            spellings += [" ".join((*pair, *rest[1:])) for pair in permutations((name, *rest[:1]))]
    return spellings


@cache
def _index_spellings(quantity: str) -> dict[str, str]:
    return {_make_unit_key(spelling): unit for unit in UNITS[quantity] for spelling in _list_spellings(unit)}


@lru_cache(maxsize=1024)
def _split_scale(spelling: str) -> tuple[str, str, int]:
    """The unit as written, the key to look it up by, and its power of ten."""
    spelling = _normalize_symbols(re.sub(r"[()\[\]]", " ", spelling))
    exponent = 0
    if scaled := re.fullmatch(_SCALED[0], spelling) or re.fullmatch(_SCALED[1], spelling):
        spelling = scaled["unit"]
        exponent = int(scaled["exponent"] or scaled["e"] or len(scaled["zeros"]))
    return spelling, _make_unit_key(spelling), exponent


@lru_cache(maxsize=4096)
def find_unit(spelling: str, quantity: str) -> Unit | None:
    """
    >>> print(find_unit("foot-pounds", "torque"), find_unit("x10-4 kgm2", "inertia"))
    lbf·ft 10^-4 kg·m²
    """
    if spelling in UNITS[quantity]:
        return Unit(spelling)
    if len(spelling) > _MAX_LENGTH:
        return None
    spelling, key, exponent = _split_scale(spelling)
    name = _index_spellings(quantity).get(key)
    if name is None:
        return None
    if name == "mN·m" and spelling.startswith("M"):  # case is ignored, but mega is never read as milli
        return None
    if quantity == "share" and not name:  # a footnote's star is no sign of a share
        return None
    if quantity == "inertia" and exponent > 0:  # `J × 10⁴` heads figures that have been multiplied already
        return None
    return Unit(name, exponent)


def find_quantities(spelling: str) -> list[str]:
    """The physical quantities that have a unit with this spelling."""
    if len(spelling) > _MAX_LENGTH or not (key := _split_scale(spelling)[1]):
        return []
    return [quantity for quantity in UNITS if key in _index_spellings(quantity) and find_unit(spelling, quantity)]


def has_unit_word(text: str) -> bool:
    """Whether the text may be a unit that we do not know, such as `tonne metres`."""
    return any(len(word) > 1 and find_quantities(word) for word in re.findall(r"[^\W\d_]+", text[:_MAX_LENGTH]))


def extract_unit(text: str) -> str | None:
    """The text after the leading number, or None if there is no leading number."""
    match = re.fullmatch(_NUMBER, _normalize_symbols(text[:100]))
    return match["unit"].strip() if match else None


def _match_number(text: str) -> re.Match[str] | None:
    return re.fullmatch(_NUMBER, _normalize_symbols(text).lstrip("Øø⌀ "))


def _has_e_notation(text: str) -> bool:
    return bool(re.search(r"\d[eE][+-]?\d", text))


def _extract_separated_digits(text: str) -> str:
    """The digits of a number, if it may have a thousands separator. Otherwise empty."""
    if "." not in text and "," not in text and text.isascii():
        return ""
    match = _match_number(text[:100])
    if not match or _has_e_notation(text):
        return ""
    return match["digits"] or ""


def has_ambiguous_separator(text: str) -> bool:
    """Whether the number is like 1.500 or 1,500, whose separator may be for decimals or for thousands."""
    return bool(re.fullmatch(_AMBIGUOUS_NUMBER, _extract_separated_digits(text)))


def detect_decimal_separator(text: str) -> str | None:
    """The decimal separator that this number implies, or None if it is ambiguous."""
    digits = _extract_separated_digits(text)
    separators = re.findall("[.,]", digits)
    if not separators or re.fullmatch(_AMBIGUOUS_NUMBER, digits) or not digits[-1].isdigit():
        return None
    last = separators[-1]
    if separators.count(last) == 1:
        return last
    return "," if last == "." else "."  # a repeated separator is the thousands separator


def parse_decimal(digits: str, decimal_separator: str | None, lakhs: bool = False) -> Decimal:
    """Parses digits with thousands and decimal separators, but without a sign or a unit.

    `decimal_separator` is optional. Only a number such as 1.500 needs it.
    `lakhs` also allows Indian grouping, which outside money is more likely a list of numbers.

    >>> print(parse_decimal("1.460,5", None), parse_decimal("1.500", ","), parse_decimal("1,23,456", None, lakhs=True))
    1460.5 1500 123456
    """
    if not re.fullmatch(_AMBIGUOUS_NUMBER, digits):
        decimal_separator = detect_decimal_separator(digits) or "."
    elif not decimal_separator:
        raise NumberParseError("ambiguous", digits)
    whole, _, fraction = digits.partition(decimal_separator)
    has_valid_grouping = re.fullmatch(_WHOLE_PART, whole) or (lakhs and re.fullmatch(_LAKHS, whole))
    if not (whole or fraction) or not has_valid_grouping or not re.fullmatch("[0-9]*", fraction):
        raise NumberParseError("number")
    return Decimal(f"0{re.sub('[^0-9]', '', whole)}.{fraction}")


def parse_quantity(text: str, quantity: str, unit: str = "", decimal_mark: str | None = None) -> float:
    """Parses a number and converts it to the quantity's base unit. `unit` applies if the text names none.

    >>> parse_quantity("3/4 in", "length"), parse_quantity("104 °F", "temperature"), parse_quantity("1.460,5", "speed")
    (19.05, 40.0, 1460.5)
    """
    match = _match_number(text) if len(text) <= _MAX_LENGTH else None
    if not match or (match["bottom"] and not int(match["bottom"])):
        raise NumberParseError("number")
    parsed_unit = _resolve_unit(match["unit"].strip(), unit, quantity)
    if parsed_unit.exponent and match["power"] and not re.search(r"\d[eE]", text):
        raise NumberParseError("number")  # the power of ten may be meant once or twice
    if digits := match["digits"]:
        if not _extract_separated_digits(text):  # in e-notation, the one mark is the decimal mark
            decimal_mark = "," if "," in digits else "."
        value = float(parse_decimal(digits, decimal_mark))
        if match["power"]:
            value = float(f"{value:.20f}e{match['power']}")
    else:
        value = _evaluate_fraction(match, parsed_unit, quantity)
    if match["sign"] == "-":
        value = -value
    return to_base_unit(value, parsed_unit, quantity)


def _resolve_unit(cell_unit: str, heading_unit: str, quantity: str) -> Unit:
    spelling = cell_unit or heading_unit
    if not spelling:
        return Unit(get_base_unit(quantity))
    if parsed_unit := find_unit(spelling, quantity):
        return parsed_unit
    is_second_number = re.match(r"(?:[-/;&~]|\.\.+|to|bis)\s*\d", cell_unit)
    raise NumberParseError("two_figures" if is_second_number else "unit", spelling)


def _evaluate_fraction(match: re.Match[str], unit: Unit, quantity: str) -> float:
    numerator = int(match["top"])
    denominator = int(match["bottom"])
    if _is_fraction(numerator, denominator, unit.name):
        return int(match["whole"] or 0) + numerator / denominator
    if quantity == "length" and unit.name != "in":
        raise NumberParseError("fraction")
    raise NumberParseError("two_figures")


def to_base_unit(value: float, unit: Unit, quantity: str) -> float:
    value *= 10.0**unit.exponent
    value -= _ZERO_CELSIUS.get(unit.name, 0)
    return round(value * UNITS[quantity][unit.name], 12) + 0.0  # adding 0.0 turns -0.0 into 0.0


def _is_fraction(numerator: int, denominator: int, unit: str) -> bool:
    """24/28 is a size, not 0.86 mm, and 15/22 is a motor with two speeds."""
    if unit == "in":
        return denominator in (2, 4, 8, 16, 32, 64)
    if unit == "hp":
        is_proper = numerator < denominator and math.gcd(numerator, denominator) == 1
        return is_proper and (numerator == 1 or denominator in (3, 4, 8))
    return False


def to_datasheet_inertia(kg_m2: float) -> tuple[float, str]:
    """An inertia in the unit that a datasheet would use for it.

    >>> to_datasheet_inertia(0.0002), to_datasheet_inertia(2.5)
    ((2.0, 'kg·cm²'), (2.5, 'kg·m²'))
    """
    if kg_m2 < 0.1:
        return kg_m2 / UNITS["inertia"]["kg·cm²"], "kg·cm²"
    return kg_m2, "kg·m²"
