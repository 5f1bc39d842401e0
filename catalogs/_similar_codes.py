"""The known order codes that are most similar to a mistyped one."""

from collections import Counter
from collections.abc import Iterable

from ._range import Range, normalize_code

_MAX_SUGGESTIONS = 3
_MIN_SIMILARITY = 0.5
_MAX_COMPARED_LENGTH = 200


def _number_characters(code: str) -> frozenset[str]:
    """The characters as a multiset: two such sets share as many elements as their codes share characters.

    >>> sorted(_number_characters("ABA"))
    ['A0', 'A1', 'B0']
    """
    return frozenset(f"{character}{index}" for character, count in Counter(code).items() for index in range(count))


class SimilarCodeIndex:
    """The sample codes of all offers in `ranges`."""

    def __init__(self, ranges: Iterable[Range]) -> None:
        self._order_codes = {
            normalize_code(part.order_code): part.order_code
            for product_range in ranges
            for offer in product_range.list_offers()
            for part in product_range.list_samples(offer)
        }
        self._characters = [(code, _number_characters(code)) for code in self._order_codes]

    def find_similar(self, normalized_code: str) -> list[str]:
        """The result of `difflib.get_close_matches`, which would compute the similarity of most codes.

        The shared characters are an upper bound of the similarity, so the search ends when that falls below the
        similarity of the last suggestion.
        """
        from difflib import SequenceMatcher

        normalized_code = normalized_code[:_MAX_COMPARED_LENGTH]
        characters = _number_characters(normalized_code)
        upper_bounds = [
            (2 * len(characters & other) / (len(characters) + len(other)), code) for code, other in self._characters
        ]
        matcher = SequenceMatcher(b=normalized_code)
        best: list[tuple[float, str]] = []
        threshold = _MIN_SIMILARITY
        for upper_bound, code in sorted((entry for entry in upper_bounds if entry[0] >= threshold), reverse=True):
            if upper_bound < threshold:
                break
            matcher.set_seq1(code)
            if (similarity := matcher.ratio()) >= threshold:
                best = sorted([*best, (similarity, code)], reverse=True)[:_MAX_SUGGESTIONS]
                if len(best) == _MAX_SUGGESTIONS:
                    threshold = best[-1][0]
        return [self._order_codes[code] for _, code in best]
