"""Which key a name stands for, and in which unit: `peak_torque`, `Spitzenmoment [Nm]`, `Peak Nm`, `HP`.

A name is understood only if every word of it is. `Starting torque` is therefore no `torque`.
"""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from typing import NamedTuple

from ...text import _units as units
from ...text._messages import list_languages, load_templates
from ...text._vocabulary import get_word_lists, index_synonyms, normalize_word, split_words
from .._keys import FIELDS, Field
from ._figures import accepts_percentage

# A unit of one of these says by itself that a figure belongs to a duty. A length or a mass does not.
DUTY_QUANTITIES = ("torque", "power", "speed", "inertia", "temperature")
MAX_SPEED = "max_speed"  # no key of a duty, but a sheet may have it beside the rated speed
# The keys that a heading can name. A row's `id` is its `drive_name`, so that no other cell reaches a customer as one.
COLUMN_KEYS = tuple(key for key in FIELDS if key != "drive_name")
_MAX_LENGTH = 100
_OTHER_BRACKETS = str.maketrans("（）［］{}_", "()[]() ")
# Patterns are compiled when first used, since a key under its own name needs none.
_BRACKETS_AT_THE_END = r"(?s)(?P<words>.*?)[(\[](?P<unit>.*)[)\]]"
_IN_BEFORE_A_UNIT = r"^in\s+(?=\S{2})(?!lb|oz|pound)"  # (in Nm), but not the inch of (in lb)
_IN_AFTER_WORDS = r"\sin\s*$"  # Torque in Nm
_GAP = r"[\s,/:-]+|(?=[(\[°%])|(?<=[a-z]{3})(?=[A-Z])"  # where a unit may begin
_DIAMETER_SIGN = "[Øø⌀∅φΦ]"
_NUMBERED_DIAMETER_SIGN = r"[Øø⌀∅φΦ](?=\s?\d)"  # Ø2 means d2
_UNIT_SIGN = "[%°\"″']"


class Heading(NamedTuple):
    key: str
    unit: str = ""
    inferred: bool = False  # from its words or its unit; else it is one of the key's names


@cache
def get_spellings(name: str) -> frozenset[str]:
    """A key or a choice, with its label and other names in every language."""
    words = [name]
    for language in list_languages():
        messages = load_templates(language, "duty")
        words += [messages.get(name, name), *messages.get(f"{name}_also", name).split(";")]
    return frozenset(map(normalize_word, words))


@cache
def _index_keys_by_spelling() -> dict[str, str]:
    return {spelling: key for key in reversed(COLUMN_KEYS) for spelling in get_spellings(key)}


def get_field(key: str) -> Field:
    return FIELDS["speed" if key == MAX_SPEED else key]


def find_field(name: str) -> tuple[Field, str] | None:
    """The field for a key or a label, and the unit that it gives, as in `Torque (lbf in)`."""
    if name in FIELDS:
        return FIELDS[name], ""
    heading = parse_heading(name)
    if heading and heading.key in FIELDS:
        return FIELDS[heading.key], heading.unit
    return None


def is_unit_of(unit: str, field: Field) -> bool:
    """Whether the field's figures can be in this unit."""
    if not unit or field.kind not in units.UNITS:
        return False
    if units.find_unit(unit, field.kind):
        return True
    return accepts_percentage(field) and units.find_unit(unit, "share") is not None


@lru_cache(maxsize=4096)
def find_duty_quantity(unit: str) -> str | None:
    """The duty quantity that `unit` measures. A single letter or a degree sign is ambiguous, and gives None."""
    if len(unit.strip("()[] .")) < 2 and unit.strip("()[] ") not in ("W", "℃", "℉"):
        return None
    return next((quantity for quantity in DUTY_QUANTITIES if units.find_unit(unit, quantity)), None)


class Split(NamedTuple):
    words: str
    unit: str
    bracketed: bool = False


def iter_splits(name: str) -> Iterator[Split]:
    """Each way to take a name apart into words and what may be a unit, the longest unit first."""
    name = name.translate(_OTHER_BRACKETS).strip(" :*")
    yield Split(name, "")
    if match := re.fullmatch(_BRACKETS_AT_THE_END, name):
        yield Split(match["words"], re.sub(_IN_BEFORE_A_UNIT, "", match["unit"].strip()), bracketed=True)
    yield Split("", name)
    for gap in re.finditer(_GAP, name):
        words = name[: gap.start()]
        unit = name[gap.end() :]
        yield Split(re.sub(_IN_AFTER_WORDS, "", words), unit)
        if "/" in gap[0]:
            yield Split(words, f"/{unit}")
        yield Split(unit, words.strip("()[]"))  # `kW motor`


def find_concepts(words: str) -> frozenset[str] | None:
    """The ideas that these words stand for. None if one of them is unknown.

    >>> sorted(find_concepts("Motornenndrehzahl")), find_concepts("Starting torque")
    (['driver', 'nominal', 'speed'], None)
    """
    text = normalize_word(re.sub(_DIAMETER_SIGN, "diameter", words))
    known = index_synonyms("ideas")
    # For each place, the ideas of the text after it. The longest word wins: a moment of inertia is no torque.
    after: dict[int, frozenset[str]] = {len(text): frozenset()}
    for start in reversed(range(len(text))):
        if end := next((end for end in after if text[start:end] in known), None):
            after[start] = after[end] | {known[text[start:end]]}
    if 0 not in after:
        return None
    return after[0] - {"filler"}


@cache
def _index_keys_by_symbol() -> dict[str, list[str]]:
    keys: dict[str, list[str]] = {}
    for key, symbols in get_word_lists("symbols").items():
        for symbol in symbols:
            keys.setdefault(normalize_word(symbol), []).append(key)
    return keys


def _find_keys(split: Split) -> list[str]:
    symbol = normalize_word(split.words)
    if keys := _index_keys_by_symbol().get(symbol):
        # PN is a part number, unless a unit says otherwise.
        is_clear = len(symbol) > 1 and symbol != "pn"
        return keys if is_clear or split.unit else []
    concepts = find_concepts(split.words)
    if concepts is None or (not concepts and len(split.unit) < 2):
        return []
    if quantity := find_duty_quantity(split.unit):
        concepts |= {quantity}
    keys = []
    for key, patterns in get_word_lists("headings").items():
        for pattern in patterns:
            needed, _, optional = pattern.partition("/")
            if set(needed.split()) <= concepts <= {*needed.split(), *optional.split()}:
                keys.append(key)
    return keys


@lru_cache(maxsize=4096)
def find_fallback_heading(name: str) -> Heading | None:
    """The required key that this name stands for, if nothing else gives it.

    >>> find_fallback_heading("Ø2 [mm]"), find_fallback_heading("Ball screw dia.")
    (Heading(key='driven_shaft', unit='mm', inferred=True), None)
    """
    for split in iter_splits(name[:_MAX_LENGTH]):
        text = re.sub(_DIAMETER_SIGN, "", re.sub(_NUMBERED_DIAMETER_SIGN, "d", split.words))
        words = [word for word in split_words(text) if index_synonyms("ideas").get(word) != "diameter"]
        key = index_synonyms("stand_ins").get("".join(words))
        if key and (not split.unit or is_unit_of(split.unit, FIELDS[key])):
            return Heading(key, split.unit, inferred=True)
    return None


@lru_cache(maxsize=4096)
def parse_heading(name: str) -> Heading | None:
    """
    >>> parse_heading("Peak Nm"), parse_heading("Weight (kg)")
    (Heading(key='peak_torque', unit='Nm', inferred=True), None)
    """
    if name in COLUMN_KEYS:  # `Motor type` is a heading for `motor`, but `motor_type` is a key of its own
        return Heading(name)
    if len(name) > _MAX_LENGTH:
        return None
    candidates = list(iter_splits(name))
    return _match_name(candidates) or _match_concepts(candidates) or _match_name_with_wrong_unit(candidates)


def _find_named_key(split: Split) -> str | None:
    return _index_keys_by_spelling().get(normalize_word(split.words))


def _match_name(candidates: list[Split]) -> Heading | None:
    """One of a key's own names, alone or with a unit that fits."""
    for split in candidates:
        if key := _find_named_key(split):
            # Without its sign, `Peak torque (%)` would be the bare name.
            is_bare = not split.unit and not re.search(_UNIT_SIGN, split.words)
            if is_bare or is_unit_of(split.unit, FIELDS[key]):
                return Heading(key, split.unit)
    return None


def _match_concepts(candidates: list[Split]) -> Heading | None:
    """What the words and the unit mean together. The ways with a unit are tried first."""
    for split in sorted(candidates, key=lambda split: not split.unit):
        if split.unit and not units.find_quantities(split.unit):
            continue
        for key in _find_keys(split):
            if not split.unit or is_unit_of(split.unit, get_field(key)):
                return Heading(key, split.unit, inferred=True)
    return None


def _match_name_with_wrong_unit(candidates: list[Split]) -> Heading | None:
    """A wrong unit in brackets is kept, so that reading a figure in it is refused."""
    for split in sorted(candidates, key=lambda split: not split.bracketed):
        key = _find_named_key(split)
        if key is None or (split.unit and not split.bracketed):
            continue
        # The brackets may hold a dash, or the key's name again, as in `Speed (Drehzahl)`.
        if split.unit == "-" or normalize_word(split.unit) in get_spellings(key):
            return Heading(key)
        return Heading(key, split.unit)
    return None
