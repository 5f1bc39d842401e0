"""The words and currencies that a price list may use. They live in `text/price-words.yaml`."""

import re
from functools import cache

from ...text._vocabulary import contains_any_word, get_word_list, get_word_lists, normalize_word

_FILE = "price-words"


@cache
def get_price_words(name: str) -> frozenset[str]:
    return frozenset(map(normalize_word, get_word_list(name, _FILE)))


def has_price_word(text: str, name: str) -> bool:
    """Whether the text has a word of this list."""
    return contains_any_word(text, _get_words(name))


@cache
def _get_words(name: str) -> tuple[str, ...]:
    return get_word_list(name, _FILE)


@cache
def get_word_pattern(name: str) -> str:
    """A regular expression for any word of this list."""
    return rf"(?<![^\W\d])(?i:{'|'.join(map(re.escape, _get_words(name)))})(?![^\W\d])"


@cache
def index_section(section: str) -> dict[str, tuple[str, int]]:
    """For each word of a section, simplified: what it names, and its index in that list."""
    index = {}
    for name, spellings in get_word_lists(section, _FILE).items():
        for rank, word in enumerate(spellings):
            index[normalize_word(word)] = name, rank
    return index


@cache
def _get_currency_signs() -> dict[str, list[str]]:
    """The currencies that each sign may mean. A currency's code is a sign too."""
    signs = {}
    codes = list(get_word_list("other_currencies", _FILE))
    for sign, currencies in get_word_lists("signs", _FILE).items():
        signs[sign] = list(currencies)
        codes += currencies
    return signs | {code.lower(): [code] for code in codes}


@cache
def get_currency_pattern() -> re.Pattern[str]:
    signs = "|".join(map(re.escape, sorted(_get_currency_signs(), key=len, reverse=True)))
    return re.compile(rf"(?<![^\W\d_])(?:{signs})(?![^\W\d_])(?:\.(?!\d))?", re.IGNORECASE)


def list_currencies_for_sign(sign: str) -> list[str]:
    """
    >>> list_currencies_for_sign("€"), list_currencies_for_sign("¥"), list_currencies_for_sign("Taler")
    (['EUR'], ['JPY', 'CNY'], ['TALER'])
    """
    return _get_currency_signs().get(sign.lower().rstrip("."), [sign.upper()])
