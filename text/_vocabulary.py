"""The keywords of headings and cells, from `vocabulary.yaml` and `price-words.yaml`."""

import re
import unicodedata
from functools import cache, lru_cache
from itertools import pairwise
from pathlib import Path
from typing import Any

from ._documents import read_mapping

_MAX_SEARCH_LENGTH = 1000  # characters that are searched for words
_UMLAUTS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue"})


def normalize_word(name: str) -> str:
    """A name without case, accents, spaces or punctuation.

    >>> normalize_word("Q.tà"), normalize_word("Stück-Zahl")
    ('qta', 'stueckzahl')
    """
    if not name.isascii():
        transliterated = unicodedata.normalize("NFKC", name).casefold().translate(_UMLAUTS)
        name = unicodedata.normalize("NFD", transliterated)
    return "".join(filter(str.isalnum, name.lower()))


@cache
def _load_file(name: str) -> dict[str, Any]:
    return read_mapping(Path(__file__).with_name(f"{name}.yaml"), "utf-8")


def _split_words(text: str) -> tuple[str, ...]:
    return tuple(word.strip() for word in text.split(";"))


def get_word_list(name: str, file: str = "vocabulary") -> tuple[str, ...]:
    """One list of a file, split at semicolons."""
    return _split_words(_load_file(file)[name])


@cache
def get_word_lists(section: str, file: str = "vocabulary") -> dict[str, tuple[str, ...]]:
    """The lists of a section, by their names."""
    return {name: _split_words(text) for name, text in _load_file(file)[section].items()}


@cache
def index_synonyms(section: str) -> dict[str, str]:
    """For each word of a section, simplified, the name that it is listed under."""
    return {normalize_word(word): name for name, keywords in get_word_lists(section).items() for word in keywords}


def is_keyword(text: str, kind: str) -> bool:
    """Whether the text is nothing but such a mark. Punctuation counts: `n/a` is empty, and `#N/A` is an error."""
    return text.strip().lower() in _get_marks(kind)


@cache
def _get_marks(kind: str) -> frozenset[str]:
    return frozenset(get_word_lists("marks")[kind])


@cache
def get_keyword_pattern(kind: str) -> str:
    """A regular expression for any mark of this kind."""
    return "(?i:" + "|".join(map(re.escape, sorted(get_word_lists("marks")[kind], key=len, reverse=True))) + ")"


def split_words(text: str) -> list[str]:
    """
    >>> split_words("PeakTorque_max (Stoß)")
    ['peak', 'torque', 'max', 'stoss']
    """
    return [normalize_word(word) for word in re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z]{2})(?=[A-Z][a-z])", " ", text))]


@cache
def _split_words_and_stems(keywords: tuple[str, ...]) -> tuple[frozenset[str], list[str]]:
    whole_words = frozenset(normalize_word(word) for word in keywords if not word.endswith("*"))
    return whole_words, [normalize_word(word) for word in keywords if word.endswith("*")]


@lru_cache(maxsize=4096)
def _tokenize(text: str) -> tuple[list[str], set[str]]:
    tokens = split_words(text)
    unnumbered = [word.rstrip("0123456789") for word in tokens]
    return tokens, {*tokens, *unnumbered, *map("".join, pairwise(tokens))}


def contains_any_word(text: str, keywords: tuple[str, ...]) -> bool:
    """Whether the text has one of these words, or pairs of words. One that ends in `*` counts inside a compound too.

    >>> (contains_any_word("Losbrechmoment", ("moment*",)),
    ...  contains_any_word("E-stop 2", ("e stop",)), contains_any_word("Template", ("temp",)))
    (True, True, False)
    """
    whole_words, stems = _split_words_and_stems(keywords)
    tokens, with_pairs = _tokenize(text[:_MAX_SEARCH_LENGTH])
    return not whole_words.isdisjoint(with_pairs) or any(stem in word for stem in stems for word in tokens)


@lru_cache(maxsize=4096)
def contains_keyword(text: str, name: str) -> bool:
    """Whether the text has a word of this list, from the section `get_word_list`."""
    return contains_any_word(text, get_word_lists("words")[name])
