"""Finding our order codes inside other text, such as the description in a BOM."""

import re
from functools import lru_cache

from ..text._errors import truncate_text
from ..text._messages import make_message
from ._catalog import Catalog, parse
from ._range import make_code_error, normalize_code

_MAX_PART_LENGTH = 45
_MAX_TEXT_LENGTH = 2000
_START = r"(?<![^\W_])"
# A code may end before a space or a sign, but not inside a figure such as 19,05 or 24/28.
_END = re.compile(r"(?<=[^\W_])(?![^\W_]|[.,/-]\d)")
_BORE_IN_A_FILE_NAME = re.compile(r"(?i)(F_?)(\d{1,3})_(\d{1,4})(?!\d)")
_PLUS = re.compile(r"[\s_]*[+＋][\s_]*")


@lru_cache(maxsize=8)
def _compile_start_pattern(catalog: Catalog) -> re.Pattern[str]:
    """Matches the start of a code of `catalog`, or of a misspelt one."""
    patterns = {product_range.misspelt_code_pattern for product_range in catalog.ranges.values()} - {""}
    for product_range in catalog.ranges.values():
        for offer in product_range.list_offers():
            for template in offer.templates:
                patterns.update(_list_start_patterns(template))
    return re.compile(f"{_START}(?:{'|'.join(sorted(patterns))})", re.IGNORECASE)


def _list_start_patterns(template: str) -> list[str]:
    # The words of a prefix such as `EJ C` form one stem.
    stem, *rest = re.split(r"[ -]", re.sub(r"^\D+(?= \d)", lambda prefix: prefix[0].replace(" ", ""), template))
    digits = len(rest[0]) if rest else 0
    if stem.isdigit():  # a part number
        return [rf"{stem}(?:[\s_–-]\d{{{digits}}}|-\d{{3}})"]
    if len(stem) < 3:  # too short to be told from other abbreviations, but for its size
        # An unlisted size counts only with a bore after it: TB6600 is a stepper driver.
        return [rf"{re.escape(stem)}[\s_-]*(?:{re.escape(rest[0])}(?!\d)|\d{{{digits}}}-\d)"]
    spaced_out = r"[\s_]?".join(map(re.escape, stem)) + r"[\s_-]*\d"
    misspelt = rf"{re.escape(stem[:3])}[A-Z0-9]{{0,2}}[\s_]*\d+(?:[/-]\d+(?![^\s_])|[\s_]*F\d)"
    return [spaced_out, misspelt]


def _find_part_end(text: str, start: int, catalog: Catalog) -> int:
    """The end index of the longest match, so that an invalid bore is never truncated to a valid one."""
    last = min(start + _MAX_PART_LENGTH, len(text))
    ends = [end.start() for end in _END.finditer(text, start + 1, last + 2) if end.start() <= last]
    for end in reversed(ends):
        # A comma before a space is no decimal mark. It may separate the fields of an order line.
        code = normalize_code(text[start:end].replace(", ", ";"))
        if any(product_range.recognizes_code(code) for product_range in catalog.ranges.values()):
            return end
    clause_end = start + len(text[start:last].partition(", ")[0])
    return max((end for end in ends if end <= clause_end), default=clause_end)


def _restore_decimal_point(match: re.Match[str]) -> str:
    """Restores the decimal point of an inch bore such as F19_05, and of F20_5 in a fully sanitized file name.

    Any other number after a bore is a file's copy index.
    """
    bore = float(f"{match[2]}.{match[3]}")
    sixteenths = bore / 25.4 * 16
    is_in_inches = abs(sixteenths - round(sixteenths)) < 0.005 and not bore.is_integer()
    has_lost_signs = re.search(r"\d_\d+_$", match.string[: match.start()]) and match[3] in ("5", "50")
    return f"{match[1]}{match[2]}.{match[3]}" if is_in_inches or has_lost_signs else match[0]


def find_code(text: str, catalog: Catalog) -> str | None:
    """The one order code in the text, written canonically. An error if there are two, or if it only looks like one.

    >>> from ._catalog import load_catalog
    >>> find_code("Hub, SIT gesm 24-28 F20, aluminium", load_catalog()), find_code("Screw M6x20", load_catalog())
    ('GESM 24/28 F20', None)
    """
    text = _BORE_IN_A_FILE_NAME.sub(_restore_decimal_point, text)
    start_pattern = _compile_start_pattern(catalog)
    codes = []
    end = 0
    while (match := start_pattern.search(text, end)) and len(codes) < 10:
        if len(text) > _MAX_TEXT_LENGTH:
            raise make_code_error("order_code.too_long", value=repr(truncate_text(text)))
        end = _find_part_end(text, match.start(), catalog)
        while (plus := _PLUS.match(text, end)) and start_pattern.match(text, plus.end()):
            end = _find_part_end(text, plus.end(), catalog)
        codes.append(parse(text[match.start() : end], catalog).order_code)
    distinct = list(dict.fromkeys(codes))
    if len(distinct) > 1:
        raise make_code_error(
            "order_code.two_codes", make_message("order_code.join_or_split"), first=distinct[0], second=distinct[1]
        )
    return codes[0] if codes else None
