"""An order code and its quantity within free text, such as `We need 8 GESM 24/28 F20` or `AES 24/28 R, qty 12`."""

import re
from collections.abc import Callable
from functools import cache, lru_cache
from typing import NamedTuple

from ...catalogs._catalog import Catalog
from ...catalogs._competitors import find_competitor_mention
from ...engine.replacement._competitor_codes import has_competitor_name, parse_competitor_code
from ...text._errors import InputError
from ...text._vocabulary import contains_keyword, get_keyword_pattern, get_word_lists, index_synonyms, normalize_word
from ._codes import match_code

MAX_LENGTH = 300
_CODE = "\0"  # stands for the order code in the text around it
_COUNT = r"(?<![\w/.,Ø–-])(?P<count>[1-9]\d{0,2}(?:[.,']\d{3})|[1-9]\d{0,5})(?![.,/-]?\d)"
_TOKEN = re.compile(r"(?:[^\s,;:()]|(?<=\d),(?=\d))+")


class OrderText(NamedTuple):
    code: str  # ours in canonical form, or a competitor's as written; empty if the text has none
    quantity: int | None
    remainder: str  # the text without the code and the quantity
    is_ambiguous: bool  # it has a number that was not used, or a quantity for one machine only


def _build_word_pattern(name: str) -> str:
    return rf"(?<![^\W\d]){get_keyword_pattern(name)}(?![^\W\d])\.?"


@cache
def _get_marked_patterns() -> list[re.Pattern[str]]:
    """A quantity with a label or a unit, anywhere in the text."""
    label, unit = map(_build_word_pattern, ("count_labels", "count_units"))
    return [re.compile(rf"{label}\s*[:=]?\s*{_COUNT}(?:\s?{unit})?"), re.compile(rf"{_COUNT}\s?{unit}")]


@cache
def _get_positional_patterns() -> list[re.Pattern[str]]:
    """A quantity that is known by its position beside the code, or by the noun after it."""
    verb, filler, noun, unit = map(_build_word_pattern, ("requests", "request_fillers", "counted_parts", "count_units"))
    patterns = (
        rf"{_COUNT}\s?[xX×]\s*(?:[^\W\d]+[\s,:]+){{0,4}}(?={_CODE})",
        rf"(?<={_CODE})[\s,:(–-]*[xX×]\s?{_COUNT}(?=\W*$)",
        rf"(?<={_CODE})[\s,;:(–-]*{_COUNT}\s?[xX×](?=\W*$)",
        rf"(?<={_CODE})(?:\s*[\t;,]|\s[–-]\s|\s+{unit})\s*{_COUNT}(?=[\s;,]*$)",
        rf"{_COUNT}\s+{noun}",
        rf"{verb}:?\s+(?:{filler}\s+){{0,3}}{_COUNT}\s+(?=(?:{filler}\s+){{0,3}}{_CODE})",
    )
    return list(map(re.compile, patterns))


def _take_counts(text: str, patterns: list[re.Pattern[str]], counts: set[int]) -> str:
    """Adds the matched quantities to `counts`, and returns the text without them."""

    def take(match: re.Match[str]) -> str:
        counts.add(int(re.sub(r"\D", "", match["count"])))
        return ", "

    for pattern in patterns:
        text = pattern.sub(take, text)
    return text


def _parse_competitor(text: str) -> object:
    try:
        return parse_competitor_code(text)._replace(unread="")
    except InputError:
        return None


def _find_span(text: str, parse: Callable[[str], object]) -> tuple[int, int] | None:
    """The shortest run of tokens that parses to the same value as the longest prefix that parses at all."""
    tokens = list(_TOKEN.finditer(text))
    expected = next(filter(None, (parse(text[: token.end()]) for token in reversed(tokens))), None)
    if not expected:
        return None
    end = next(token.end() for token in tokens if parse(text[: token.end()]) == expected)
    return next((t.start() for t in reversed(tokens) if parse(text[t.start() : end]) == expected), 0), end


def _find_competitor_span(text: str) -> tuple[int, int]:
    """A code that cannot be parsed runs from the maker's name to the next comma."""
    first = next(token for token in _TOKEN.finditer(text) if find_competitor_mention(text[: token.end()]))
    last = re.compile(r"[,;]\s|\t|$").search(text, first.start())
    return _find_span(text, _parse_competitor) or (first.start(), last.start() if last else len(text))


def _replace_number_word(match: re.Match[str]) -> str:
    return index_synonyms("number_words").get(normalize_word(match[0]), match[0])


@lru_cache(maxsize=4096)
def parse_order_text(text: str, catalog: Catalog) -> OrderText:
    """
    >>> from ...catalogs._catalog import load_catalog
    >>> parse_order_text("We need 8 GESM 24/28 F20 soon", load_catalog())
    OrderText(code='GESM 24/28 F20', quantity=8, remainder='We soon', is_ambiguous=False)
    """
    counts: set[int] = set()
    is_truncated = len(text) > MAX_LENGTH
    text = re.sub(r"^(\d+[xX×])(?=[A-Z]{3})", r"\1 ", text[:MAX_LENGTH].replace(_CODE, " "))
    text = _take_counts(text, _get_marked_patterns(), counts)
    span = None
    if code := match_code(text, catalog).code:
        span = _find_span(text, lambda part: match_code(part, catalog).code)
    elif has_competitor_name(text):
        span = _find_competitor_span(text)
        code = text[slice(*span)].rstrip(".?!")
    if span:
        text = f"{text[: span[0]]}{_CODE}{text[span[1] :]}"
    text = re.sub(rf"\b{get_keyword_pattern('single')}\s+(?={_CODE})", "1 x ", text)
    text = re.sub(r"[^\W\d]+", _replace_number_word, text)
    text = _take_counts(text, _get_marked_patterns() + _get_positional_patterns(), counts)
    # In `ROTEX GS 24 x 20`, the last number is a bore or a quantity.
    ends_in_count = not counts and has_competitor_name(code) and re.search(r"(?:[\t;]|, | [xX×])\s*\d+$", code)
    is_ambiguous = is_truncated or len(counts) > 1 or ends_in_count or re.search(r"\d", text)
    remainder = " ".join(text.replace(_CODE, " ").replace(",", " ").split())
    quantity = counts.pop() if len(counts) == 1 else None
    return OrderText(code, quantity, remainder, bool(is_ambiguous) or contains_keyword(text, "per_assembly"))


def find_marked_count(text: str) -> int | None:
    """
    >>> find_marked_count("urgent, qty: 12"), find_marked_count("1,000 pcs"), find_marked_count("2x M6")
    (12, 1000, None)
    """
    counts: set[int] = set()
    _take_counts(text[:MAX_LENGTH], _get_marked_patterns(), counts)
    return max(counts, default=None)


def find_spare_count(text: str) -> int | None:
    """
    >>> find_spare_count("+ 5 Stk Reserve"), find_spare_count("plus 2 spare"), find_spare_count("spares")
    (5, 2, None)
    """
    pattern = (
        rf"{_COUNT}\s?(?:{_build_word_pattern('count_units')}|x)?\s*(?:as |als )?{get_keyword_pattern('spares')}\b"
    )
    match = re.search(pattern, text[:MAX_LENGTH])
    return int(re.sub(r"\D", "", match["count"])) if match else None


def find_revised_count(text: str, quantity: int) -> int | None:
    """The count that a note gives for a row of `quantity` pieces.

    >>> [find_revised_count(text, 4) for text in ("Menge auf 5 erhöht", "per skid; 3 skids", "3 weeks")]
    [5, 12, None]
    """
    text = text[:MAX_LENGTH].lower()
    if match := re.search(rf"\b{get_keyword_pattern('count_labels')}\b\D{{0,20}}(\d{{1,6}})\b", text):
        return int(match[1])
    for unit in re.findall(r"\b(?:per|pro|je|each)\s+([^\W\d]{3,})", text):
        if match := re.search(rf"\b(\d{{1,4}})\s+{unit}", text):
            return quantity * int(match[1])
    return None


def has_number(text: str) -> bool:
    return bool(re.search(r"\d", re.sub(r"[^\W\d]+", _replace_number_word, text)))


def has_only_fillers(text: str) -> bool:
    """Whether the text consists of the words of a request, such as `We also need`."""
    fillers = [
        word for name in ("requests", "request_fillers", "counted_parts") for word in get_word_lists("marks")[name]
    ]
    return set(re.findall(r"\w+", text.lower())).issubset(fillers)
