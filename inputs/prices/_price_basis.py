"""What a text says about the terms of prices: the number of pieces, included tax, the scale and a surcharge."""

import re
from decimal import Decimal
from functools import lru_cache
from typing import NamedTuple

from ...text._units import find_quantities
from ...text._vocabulary import get_keyword_pattern, is_keyword, normalize_word, split_words
from ._price_words import get_currency_pattern, get_price_words, get_word_pattern, has_price_word, index_section

_NUMBER = r"(?<![A-Za-z\d.,/-])(?:1[., ']?000|\d{1,4})(?![.,/-]?\d)"
_POWERS_OF_TEN = (10, 100, 1000)
_MAX_TEXT_LENGTH = 300
_SCALES = {"cents": Decimal("0.01"), "thousands": Decimal(1000)}


class Terms(NamedTuple):
    """What a listed amount means. A field is 0 if it is not stated."""

    pieces: int = 0
    tax: Decimal = Decimal(0)  # per cent that the amount includes
    scale: Decimal = Decimal(0)  # currency units for each unit of the amount, such as 0.01 for cents
    surcharge: Decimal = Decimal(0)  # per cent to add

    def with_defaults(self, defaults: "Terms") -> "Terms":
        if not any(self):
            return defaults
        return Terms._make(value or default for value, default in zip(self, defaults, strict=True))

    def apply(self, amount: Decimal) -> Decimal:
        """The price of one piece before tax."""
        return amount * (self.scale or 1) * (100 + self.surcharge) / (100 + self.tax) / (self.pieces or 1)


def parse_terms(meaning: str) -> tuple[Terms, str]:
    """The terms in a profile's entry such as `price in cents incl. 19 %`, and its other words."""
    percentage = r"\s*(\d\d?(?:[.,]\d\d?)?)\s*%"
    values = {}
    for name, pattern in (
        ("tax", rf"in[ck]l\w*\.?{percentage}\s*(?:vat|tax|mwst\.?)?"),
        ("surcharge", f"plus{percentage}"),
    ):
        if match := re.search(rf"(?i)\b{pattern}", meaning):
            values[name] = Decimal(match[1].replace(",", "."))
            meaning = meaning.replace(match[0], "")
    for phrase, scale in _SCALES.items():
        if f"in {phrase}" in meaning:
            values["scale"] = scale
            meaning = meaning.replace(f"in {phrase}", "")
    return Terms(**values), meaning


@lru_cache(maxsize=1024)  # descriptions repeat from row to row
def suggest_terms(text: str, settled: Terms | None = None) -> str:
    """The profile's entry for what the text may say, apart from what is `settled`. Empty if it says nothing.

    >>> suggest_terms("Prices in cents per 10, incl. 20 % VAT"), suggest_terms("Prices plus VAT")
    ('price per 10 in cents incl. 20 %', '')
    """
    text = text[:_MAX_TEXT_LENGTH]
    settled = settled or Terms()
    percentage = re.search(r"(?<![\d.,])(\d\d?(?:[.,]\d\d?)?) ?%", text)
    scale = next((name for name in _SCALES if has_price_word(text, f"in_{name}")), None)
    phrases = []
    if not settled.pieces and may_state_basis(re.sub(get_word_pattern(f"in_{scale}"), "", text) if scale else text):
        count = re.search(rf"(?:{get_word_pattern('per')}|{get_word_pattern('many')}\s+\w+|/)\s*({_NUMBER})", text)
        phrases.append(f"per {_parse_count(count[1]) if count else 100}")
    if scale and not (settled.scale or settled.pieces):
        phrases.append(f"in {scale}")
    if not settled.tax and includes_tax(text):
        phrases.append(f"incl. {percentage[1].replace(',', '.') if percentage else 19} %")
    if not settled.surcharge and _has_surcharge(text):
        phrases.append(f"plus {percentage[1].replace(',', '.') if percentage else 5} %")
    return " ".join(["price", *phrases]) if phrases else ""


def _has_surcharge(text: str) -> bool:
    """
    >>> [_has_surcharge(text) for text in ("Surcharge not included", "Prices include all surcharges", "No surcharge")]
    [True, False, False]
    """
    for clause in re.split(r"[,;.]\s", text):
        is_included = has_price_word(clause, "included") and not (
            has_price_word(clause, "excluding") or has_price_word(clause, "tax")
        )
        is_denied = re.search(rf"{get_word_pattern('none')}\s", clause) and not re.search(r"\d", clause)
        if has_price_word(clause, "surcharge") and not (is_included or is_denied):
            return True
    return False


def is_plain_heading(heading: str) -> bool:
    """Whether the heading only names a selling price before tax, in a language that `price-words.yaml` lists.

    >>> [is_plain_heading(text) for text in ("Prix de vente HT", "Rate", "Cena s DPH", "Peso", "Prezzo 2027 (€)")]
    [True, True, False, False, True]
    """
    text, _ = extract_basis(get_currency_pattern().sub(" ", heading))
    names = ("plain_heading", "plain_title", "prices", "each", "per", "tax", "excluding")
    are_known = all(
        re.fullmatch(r"20\d\d", word) or any(has_price_word(word, name) for name in names) for word in split_words(text)
    )
    return are_known and not may_be_gross(heading) and not suggest_terms(text)


def _get_pieces_pattern() -> str:
    return rf"(?:{get_keyword_pattern('pieces')}\.?(?![^\W\d]))"


def _parse_count(digits: str) -> int:
    return int(re.sub(r"\D", "", digits))


def parse_piece_count(text: str) -> int | None:
    """The number of pieces in a cell under `Per` or `Price unit`, or None if it cannot be read.

    >>> [parse_piece_count(text) for text in ("100", "per 1.000 pcs", "each", "C", "box")]
    [100, 1000, 1, 100, None]
    """
    rest = re.sub(rf"^(?:{get_word_pattern('per')}|/)\s*", "", text.strip())
    if match := re.fullmatch(rf"(1[., ']?000|[1-9]\d{{0,3}})(?:[.,]00?)?\s*{_get_pieces_pattern()}?", rest):
        return _parse_count(match[1])
    if is_keyword(rest, "pieces") or rest in ("E", "0"):
        return 1
    return 100 if rest == "C" else None  # M is a thousand, or a metre


def extract_basis(text: str, any_count: bool = False) -> tuple[str, int]:
    """The text without its `per 100 pieces`, and that number or 0. Only a power of ten matches without `any_count`."""
    count = "1[., ']?000|" + (r"[1-9]\d{0,3}" if any_count else "10{0,2}")
    match = re.search(rf"(?:{get_word_pattern('per')}|/)\s*({count})(?![.,/-]?\d)\s*{_get_pieces_pattern()}?", text)
    if not match:
        return text, 0
    return f"{text[: match.start()]} {text[match.end() :]}", _parse_count(match[1])


def parse_basis_title(title: str) -> int:
    """The number of pieces in a title that says nothing else, such as `All prices in EUR per 100 pieces`, or 0."""
    rest, pieces = extract_basis(title[:_MAX_TEXT_LENGTH])
    unknown_words = set(split_words(get_currency_pattern().sub(" ", rest))) - get_price_words("plain_title")
    if has_price_word(rest, "tax") and not may_be_gross(rest):
        unknown_words = {
            word for word in unknown_words if not (has_price_word(word, "tax") or has_price_word(word, "excluding"))
        }
    return 0 if unknown_words else pieces


def is_per_piece(text: str) -> bool:
    """Whether a heading or a title only says that prices are per piece. A `Unit price` may be that of a pack.

    >>> [is_per_piece(text) for text in ("Preis je Stück", "All prices each", "Unit price", "Hubs (price each)")]
    [True, True, False, False]
    """
    words = set(split_words(get_currency_pattern().sub(" ", text[:_MAX_TEXT_LENGTH])))
    return bool(words & get_price_words("each")) and words <= get_price_words("each") | get_price_words(
        "per"
    ) | get_price_words("plain_title")


def may_state_basis(text: str) -> bool:
    """
    >>> [may_state_basis(text) for text in ("Ceny za 100 szt.", "Sold per pair", "Free from 100 EUR", "List 10/2026")]
    [True, True, False, False]
    """
    text = text[:_MAX_TEXT_LENGTH]
    if re.search(
        rf"{get_word_pattern('per')}\s+{get_word_pattern('many')}|{get_word_pattern('many')}\s+(?:of|à|zu|mit)\s+\d",
        text,
    ):
        return True
    if re.search(r"\bper [CM]\b", text) or (has_price_word(text, "prices") and has_price_word(text, "in_hundreds")):
        return True
    for match in re.finditer(_NUMBER, re.sub(r"(?<!\d)/", "/ ", text)):
        before = match.string[: match.start()].rstrip()
        after = match.string[match.end() :].lstrip()
        if _parse_count(match[0]) > 1 and not is_other_number(before, after):
            is_per = re.search(rf"(?:{get_word_pattern('per')}|/)$", before) and (
                _parse_count(match[0]) in _POWERS_OF_TEN or not after
            )
            if (
                is_per
                or re.match(_get_pieces_pattern(), after)
                or (_parse_count(match[0]) in _POWERS_OF_TEN[1:] and has_price_word(text, "prices"))
            ):
                return True
    return False


def is_other_number(before: str, after: str) -> bool:
    """Whether the number between `before` and `after` is an amount, a percentage, a time, a measurement or a break."""
    word = re.split(r"[\s.,;)]", after, maxsplit=1)[0]
    has_a_unit = (
        normalize_word(word) in index_section("periods") or after.startswith("%") or bool(find_quantities(word))
    )
    is_an_amount = get_currency_pattern().fullmatch(word) or re.search("[€$£]$", before)
    return has_a_unit or bool(is_an_amount or re.search(rf"{get_word_pattern('from')}\.?$|[≥>]=?$", before))


def includes_tax(text: str) -> bool:
    """
    >>> [includes_tax(text) for text in ("Prezzi IVA inclusa", "Prices do not include VAT", "VAT no. GB 123")]
    [True, False, False]
    """
    for clause in re.split(r"[,;]\s", text[:_MAX_TEXT_LENGTH]):
        names_tax = has_price_word(clause, "tax") and (has_price_word(clause, "including") or "%" in clause)
        if (
            (names_tax or has_price_word(clause, "gross"))
            and not has_price_word(clause, "excluding")
            and "+" not in clause
        ):
            return True
    return False


def may_be_gross(heading: str) -> bool:
    """
    >>> [may_be_gross(heading) for heading in ("Cena s DPH", "Prix TTC", "Pris exkl. moms", "Rate")]
    [True, True, False, False]
    """
    return includes_tax(heading) or (has_price_word(heading, "tax") and not has_price_word(heading, "excluding"))


def find_currency_signs(title: str) -> set[str]:
    """The currency signs and codes in a title. In a sentence, `try` and `Ron` are words."""
    signs = get_currency_pattern().findall(title[:_MAX_TEXT_LENGTH])
    return {sign for sign in signs if sign.isupper() or len(sign) > 3 or not sign.rstrip(".").isalpha()}
