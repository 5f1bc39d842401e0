"""A driven machine in more words than our list has for it, such as `centrifugal water pump`."""

import re
from collections.abc import Iterator
from functools import cache

from ...catalogs._drive_tables import load_machines
from ...text._messages import list_languages, load_templates
from ...text._vocabulary import split_words

_MAX_LENGTH = 100
# The machine itself stands before these. A `crusher with belt drive` is no belt drive.
_QUALIFIER_START = re.compile(r"(?i)[,(]|\b(?:with|for|of|on|in|mit|für|am|im)\b")
_NEGATIONS = {"no", "non", "not", "kein", "keine", "nicht"}
_MIN_COMPOUND_SUFFIX_LENGTH = 6  # letters; so long a word may end a German compound


@cache
def _list_machine_names() -> list[tuple[str, list[str]]]:
    """Each machine with the words of each of its names. The harshest machine comes first."""
    classes = load_machines().load_classes
    load_class = load_machines().harshest_class
    names = []
    for machine in sorted(load_class, key=lambda machine: -classes.index(load_class[machine])):
        for language in list_languages():
            messages = load_templates(language, "duty")
            for name in [messages[machine], *messages.get(f"{machine}_also", "").split(";")]:
                if words := split_words(name):
                    names.append((machine, words))
    return names


def _matches_word(words_of_text: str, listed: str) -> bool:
    return words_of_text == listed or (len(listed) >= _MIN_COMPOUND_SUFFIX_LENGTH and words_of_text.endswith(listed))


def _get_head_noun(text: str) -> str:
    """The word that says what the machine is."""
    words = split_words(_QUALIFIER_START.split(text[:_MAX_LENGTH])[0])
    return words[-1] if words else ""


def find_machine(text: str) -> str | None:
    """The harshest machine of which the text has every word, its noun among them. A longer name outweighs a part of it.

    >>> [find_machine(text) for text in ("centrifugal water pump", "shredder with belt drive", "small exhaust fan")]
    ['centrifugal_pump', None, 'small_fan']
    """
    words_of_text = split_words(text[:_MAX_LENGTH])
    if _NEGATIONS.intersection(words_of_text):
        return None
    noun = _get_head_noun(text)
    matches = [
        (machine, set(words))
        for machine, words in _list_machine_names()
        if any(_matches_word(noun, word) for word in words)
        and all(any(_matches_word(typed_word, word) for typed_word in words_of_text) for word in words)
    ]
    return next((machine for machine, words in matches if not any(words < longer for _, longer in matches)), None)


def _iter_machines_with_noun(noun: str) -> Iterator[str]:
    for machine, words in reversed(_list_machine_names()):
        if any(
            word == noun or (len(noun) >= _MIN_COMPOUND_SUFFIX_LENGTH - 1 and word.endswith(noun)) for word in words
        ):
            yield machine


def find_similar_machines(text: str) -> list[str]:
    """Those that a vaguer text may mean, such as all the pumps. The mildest comes first."""
    return list(dict.fromkeys(_iter_machines_with_noun(_get_head_noun(text))))
