"""The kind of motor that a text tells, as in `400 W servo`, `star-delta` or `VFD driven`."""

from ...text._vocabulary import split_words
from ._headings import get_spellings

# Where a text names two, as `servo inverter` does, the first one counts. It has the higher peak.
KINDS = ("servo", "direct_on_line", "inverter", "stepper")
_MAX_WORD_COUNT = 3  # in one name of a kind
_MAX_LENGTH = 100


def extract_motor_kind(text: str) -> tuple[str | None, list[str]]:
    """
    >>> extract_motor_kind("Star-delta start"), extract_motor_kind("SGM7J")
    (('direct_on_line', ['start']), (None, ['sgm7j']))
    """
    words = split_words(text[:_MAX_LENGTH])
    kinds = set()
    used = set()
    for start in range(len(words)):
        for end in range(start + 1, min(start + _MAX_WORD_COUNT, len(words)) + 1):
            for kind in KINDS:
                if "".join(words[start:end]) in get_spellings(kind):
                    kinds.add(kind)
                    used.update(range(start, end))
    others = [word for index, word in enumerate(words) if index not in used]
    return next((kind for kind in KINDS if kind in kinds), None), others
