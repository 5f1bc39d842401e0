"""Maps headings to column keys, from the vocabulary or from the user's `--column` options."""

import re
from collections.abc import Mapping
from dataclasses import replace
from functools import lru_cache

from ...engine._keys import FIELDS, Field
from ...engine.drive._mechanisms import AXIS_KEYS
from ...engine.parsing._figures import accepts_percentage
from ...engine.parsing._headings import (
    MAX_SPEED,
    find_duty_quantity,
    find_fallback_heading,
    get_spellings,
    is_unit_of,
    iter_splits,
    parse_heading,
)
from ...text import _units as units
from ...text._errors import InputError, make_unknown_choice_error, quote_value
from ...text._messages import make_message
from ...text._vocabulary import (
    contains_any_word,
    contains_keyword,
    get_keyword_pattern,
    get_word_lists,
    index_synonyms,
    is_keyword,
    normalize_word,
    split_words,
)
from .._operator import make_operator_notice
from ._questions import ColumnKey, is_cell_name, is_content_answer
from ._table import (
    EXTRA_QUANTITY,
    IGNORE,
    LINE_KEYS,
    MULTIPLIER,
    PARENT,
    STRUCTURE_KEYS,
    TORQUE_KEYS,
    TOTAL_QUANTITY,
    Column,
    collect_keys,
)

LIKELY_KEYS = {"torque": "peak_torque", "speed": MAX_SPEED, "inertia": "load_inertia"}  # else the quantity's name
_NON_DUTY_QUANTITIES = {"mass", "force", "time", "linear_speed", "pressure"}


def is_unit(text: str) -> bool:
    return len(text) < 40 and bool(units.find_quantities(text))


def is_same_unit(one: str, other: str, field: Field) -> bool:
    quantities = [field.kind, "share"] if accepts_percentage(field) else [field.kind]
    return all(units.find_unit(one, kind) == units.find_unit(other, kind) for kind in quantities)


@lru_cache(maxsize=4096)
def parse_column_heading(heading: str) -> Column:
    heading = " ".join(heading.split())
    if not heading or len(heading) > 100:
        return Column(heading, has_heading=bool(heading))
    for key in LINE_KEYS:
        if normalize_word(heading) in get_spellings(key):
            return Column(heading, key)
    if match := parse_heading(heading):
        return Column(heading, *match)
    use = (
        "id"
        if heading in ("#", "drive_name")
        else index_synonyms("columns").get(normalize_word(heading)) or _parse_count_heading(heading)
    )
    if use == TOTAL_QUANTITY:
        return Column(heading, "quantity", is_inferred=True, is_total=True)
    return Column(heading, use, is_inferred=True) if use in (*LINE_KEYS, *STRUCTURE_KEYS) else Column(heading)


def _parse_count_heading(heading: str) -> str | None:
    """`Part Quantity`, `Qty (pcs)` and SolidWorks's `Default/QTY.`, but not Inventor's `Unit QTY`, which is a unit."""
    if heading.endswith("/QTY."):
        return "quantity"
    for split in iter_splits(heading):
        if heading.startswith(split.words) and (not split.unit or is_keyword(split.unit, "pieces")):
            name = re.sub(f"^(?:{_build_alternatives('parts')})+", "", normalize_word(split.words))
            if (use := index_synonyms("columns").get(name)) in ("quantity", TOTAL_QUANTITY):
                return use
    return None


def _build_alternatives(name: str) -> str:
    return "|".join(map(normalize_word, get_word_lists("words")[name]))


def is_part_heading(heading: str) -> bool:
    """
    >>> is_part_heading("Vendor code"), is_part_heading("Lieferantenartikel"), is_part_heading("Mating part")
    (True, True, False)
    """
    return bool(
        re.fullmatch(
            f"(?:{_build_alternatives('parts')}|{_build_alternatives('names')}|s)+", normalize_word(heading[:100])
        )
    )


def is_notes_heading(heading: str) -> bool:
    """
    >>> is_notes_heading("Remarks"), is_notes_heading("Obs."), is_notes_heading("No.")
    (True, True, False)
    """
    if contains_keyword(heading, "notes") or contains_keyword(heading, "other_notes"):
        return True
    match = re.fullmatch(r"(\w{3,5})\.", heading)
    return match is not None and any(word.startswith(match[1].lower()) for word in get_word_lists("words")["notes"])


def get_bracketed_unit(heading: str) -> str:
    return next((split.unit for split in iter_splits(heading[:200]) if split.bracketed), "")


def is_irrelevant_heading(heading: str) -> bool:
    """Whether the heading names a price, a date or the like. `Torque acc. to drawing` names a torque."""
    name = re.split(rf"[(\[]|\s{get_keyword_pattern('according')}\s", heading[:200])[0]
    has_irrelevant_suffix = contains_keyword("".join(split_words(name)[-1:]), "harmless_endings")
    return (
        contains_keyword(name, "harmless")
        or contains_keyword(name, "notes")
        or has_irrelevant_suffix
        or bool(re.search("[€$£]", heading))
    )


def guess_duty_key(heading: str) -> str | None:
    """The likely key, if the heading or its unit names a value that affects the verdict.

    >>> [guess_duty_key(heading) for heading in ("Breakaway (Nm)", "Torque drawing", "Belt speed (m/s)", "Poles")]
    ['peak_torque', None, None, None]
    """
    unit = get_bracketed_unit(heading)
    quantity = find_duty_quantity(unit)
    if not quantity:
        if (
            is_irrelevant_heading(heading)
            or unit in ("V", "A")
            or _NON_DUTY_QUANTITIES.intersection(units.find_quantities(unit))
        ):
            return None
        for key, listed in get_word_lists("verdict_words").items():
            if contains_any_word(heading, listed):
                return key
        if "KW" in heading and contains_keyword(heading, "weeks"):  # in German, it is also the calendar week
            return None
        candidates = [split.unit for split in iter_splits(heading[:200])] + split_words(heading[:200])
        quantity = next(filter(None, map(find_duty_quantity, candidates)), None)
    if not quantity and re.search(r"[^\W\d]{7}\s?/\s?h\W*$", heading):  # events in an hour, in any language
        return "starts_per_hour"
    for other, key in (("rate", "starts_per_hour"), ("angle", "angular_misalignment")):
        if units.find_unit(unit, other) and not quantity:
            return key
    return LIKELY_KEYS.get(quantity or "", quantity)


def apply_fallback_keys(columns: list[Column], replacing: bool) -> list[Column]:
    """Assigns a missing shaft key to a vague heading such as `d1` or `Screw shaft`, in a table of duties.

    Likewise for `Lead` and `Mass` in a table of axes.
    """
    keys = collect_keys(columns)
    of_axes = not keys.isdisjoint(("mechanism", "moving_mass", "screw_lead", "pulley_diameter"))
    has_torque = not keys.isdisjoint(TORQUE_KEYS)
    used_keys = keys if of_axes and not has_torque else keys | AXIS_KEYS
    resolved = [_apply_fallback_key(column, used_keys) for column in columns]
    # With a power alone it may be a BOM, with the sizes of its parts.
    has_a_drive = has_torque and any(column.dimension == "speed" for column in resolved)
    has_a_motor = "holding_torque" in keys or ("motor" in keys and not has_torque)
    return resolved if has_a_drive or has_a_motor or of_axes or replacing else columns


def _apply_fallback_key(column: Column, used_keys: set[str | None]) -> Column:
    fallback = find_fallback_heading(column.heading) if column.is_unused else None
    if fallback is None or fallback.key in used_keys:
        return column
    return replace(column, key=fallback.key, unit=column.unit or fallback.unit, is_inferred=True)


def parse_column_option(heading: str, meaning: str) -> Column:
    """`meaning` is a key, perhaps with a unit, or `ignore`. Without a unit, the heading's own holds."""
    if normalize_word(meaning) == IGNORE:
        return Column(heading, is_explicit=True)
    if (key := meaning.strip().lower()) in (PARENT, MULTIPLIER, EXTRA_QUANTITY):
        return Column(heading, key, is_explicit=True)
    if is_content_answer(key):
        return parse_column_heading(heading)
    column = parse_column_heading(meaning)
    if column.key is None:
        raise make_unknown_choice_error(
            make_message("rows.a_key_for", heading=quote_value(heading)),
            meaning,
            [IGNORE, *LINE_KEYS, TOTAL_QUANTITY, *STRUCTURE_KEYS, *FIELDS],
        )
    unit = column.unit
    if (field := column.field) and column.dimension:
        if unit and not is_unit_of(unit, field):
            names = {"heading": quote_value(heading), "name": ColumnKey(column.key), "unit": repr(unit)}
            raise InputError(make_operator_notice("rows.column_cannot_be", **names))
        unit = unit or _find_heading_unit(heading, field)
    return Column(heading, column.key, unit, is_explicit=True, is_total=column.is_total)


def _find_heading_unit(heading: str, field: Field) -> str:
    candidates = [split for split in iter_splits(heading[:100]) if split.unit]
    # What only looks like a unit is kept too, so that reading a figure in it is refused.
    compatible = [
        split.unit
        for split in candidates
        if is_unit_of(split.unit, field) and (split.bracketed or len(split.unit) > 1 or split.unit == "%")
    ]
    ambiguous = [split.unit for split in candidates if split.bracketed and units.has_unit_word(split.unit)]
    return next(iter(compatible + ambiguous), "")


def _normalize_heading(heading: str) -> str:
    return re.sub(r"[\s_]+", " ", heading).strip().casefold()


class ColumnMapping:
    """The user's keys and answers by heading, with the vocabulary as the fallback."""

    def __init__(self, required: Mapping[str, str], defaults: Mapping[str, str], replace: bool = False) -> None:
        """Each heading in `required` must be in the file. Those in `defaults`, from a mapping, need not be.

        `replace` says that the file lists a competitor's couplings, whose shafts may stand without a duty.
        """
        self.replace = replace
        if not isinstance(required, Mapping) or not all(isinstance(t, str) for pair in required.items() for t in pair):
            raise InputError(make_operator_notice("rows.columns_not_a_mapping"))
        self._chosen = {
            _normalize_heading(name): parse_column_option(name, key)
            for name, key in (*defaults.items(), *required.items())
        }
        self._answers = {
            _normalize_heading(name): key.strip().lower() for name, key in (*defaults.items(), *required.items())
        }
        self._required = list(required)
        self._used: set[str] = set()
        self.has_cell_answers = any(is_cell_name(name.upper()) for name in self._answers)
        self.ignored_cells = {
            name for name in required if is_cell_name(name) and self._answers[_normalize_heading(name)] == IGNORE
        }

    def get_answer(self, subject: str) -> str:
        """The user's answer for a heading, a label or a cell name of this file. Empty if there is none."""
        answer = self._answers.get(_normalize_heading(subject), "") if self._answers else ""
        if answer:
            self._used.add(_normalize_heading(subject))
        return answer

    def get_column(self, heading: str) -> Column:
        selected = self._chosen.get(_normalize_heading(heading)) if self._chosen else None
        return replace(selected, heading=" ".join(heading.split())) if selected else parse_column_heading(heading)

    def require_headings(self, headings: list[str]) -> None:
        present = self._used.union(map(_normalize_heading, headings))
        for name in self._required:
            if _normalize_heading(name) not in present:
                raise make_unknown_choice_error(make_message("rows.a_column"), name, dict.fromkeys(headings[:200]))
