"""Search in names, however their accents and umlauts are typed."""

import unicodedata

_MAX_TERM_COUNT = 10
_TRANSLITERATIONS = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "oe", "å": "aa"})
_UNDECOMPOSABLE_LETTERS = str.maketrans({"ø": "o", "æ": "ae", "œ": "oe", "ł": "l", "đ": "d", "ı": "i"})


def _remove_diacritics(text: str) -> str:
    decomposed = unicodedata.normalize("NFKD", text.translate(_UNDECOMPOSABLE_LETTERS))
    return "".join(character for character in decomposed if not unicodedata.combining(character))


def list_spellings(text: str) -> set[str]:
    """
    >>> sorted(list_spellings("Müller"))
    ['mueller', 'muller']
    """
    folded = unicodedata.normalize("NFC", text.casefold())
    if folded.isascii():
        return {folded}
    return {_remove_diacritics(folded), _remove_diacritics(folded.translate(_TRANSLITERATIONS))}


class SearchQuery:
    def __init__(self, words: str) -> None:
        self._terms = [list_spellings(word) for word in words.split()[:_MAX_TERM_COUNT]]

    def matches(self, text: str) -> bool:
        """Whether `text` contains each word in one of its spellings."""
        haystack = " ".join(list_spellings(text))
        return all(any(spelling in haystack for spelling in term) for term in self._terms)
