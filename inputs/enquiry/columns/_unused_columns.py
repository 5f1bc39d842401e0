"""Unused columns. One that may change a verdict or a quantity gets an `Ambiguity`, which opens the rows that fill it.

`_RULES` are tried in order, and the first that returns an ambiguity wins.
"""

import re
from collections.abc import Sequence
from contextlib import suppress
from difflib import SequenceMatcher
from functools import cache

from ....catalogs._catalog import Catalog
from ....catalogs._drive_tables import load_machines
from ....engine._keys import FIELDS
from ....engine.parsing._headings import (
    MAX_SPEED,
    find_concepts,
    find_duty_quantity,
    find_fallback_heading,
    get_spellings,
)
from ....text import _units as units
from ....text._vocabulary import (
    contains_any_word,
    contains_keyword,
    get_keyword_pattern,
    get_word_lists,
    index_synonyms,
    is_keyword,
    normalize_word,
    split_words,
)
from .._cell_values import is_parsable, parse_value_unit
from .._codes import CodeOwner, classify_code_column, match_code
from .._columns import (
    LIKELY_KEYS,
    get_bracketed_unit,
    guess_duty_key,
    is_irrelevant_heading,
    is_notes_heading,
    is_unit,
    parse_column_heading,
)
from .._remarks import is_heavy_machine
from .._table import (
    CODE_SEARCH_KEYS,
    DESCRIBES,
    EXTRA_QUANTITY,
    IGNORE,
    MULTIPLIER,
    NOTES,
    SHAFTS,
    TORQUE_KEYS,
    TOTAL_QUANTITY,
    Ambiguity,
    Column,
    Table,
    collect_keys,
    filter_columns,
)

# The message keys of the ambiguities.
DUTY = "rows.may_be_duty"
QUANTITY = "rows.may_be_quantity"
SECOND_QUANTITY = "rows.second_quantity"
HIDDEN = "rows.hidden_column"
PACKS = "rows.counts_packs"
CODE = "rows.may_be_code"

_TYPICAL_RANGES = {"speed": (50, 30_000), "driver_shaft": (3, 200), "driven_shaft": (3, 200)}  # rpm and mm
_INTEGER = r"[x×]? ?(?!0\d)\d{1,4}(?:[.,]0+)?(?: [^\W\d]{2,6}\.?|x)?"  # 3, 3.0 or `3 szt.`
_MORE_THAN_ONE = r"(?:[02-9]|\d{2,9}|\d{1,3}[.,]\d{3})(?:[.,]0+)?(?![\d.,])"
_DRIVE_KEYS = (*TORQUE_KEYS, "motor", "moving_mass")  # a table of duties has one of these
_TORQUE_DERIVATION_KEYS = (
    "gearhead_ratio",
    "ramp_time",
)  # beside a given torque, they ask whether that is the coupling's
_WORD = r"[\u3040-\u9fff]|[^\W\d]{2,}"  # Chinese and Japanese have no spaces
_GRADE = r"[1-5]|I{1,3}|IV|[A-Z]"
_MIN_SIMILARITY = 0.85  # how like a key a heading must be: `Sped` is, and `Status` is no `starts`
Keys = set[str | None]  # of the table's other columns


def _prefer_missing_key(key: str, keys: Keys) -> str:
    """In a table without a torque or a speed, an unknown one is more likely that than a peak."""
    if key == "peak_torque" and keys.isdisjoint((*_DRIVE_KEYS, "order_code")):
        return "nominal_torque"
    if key == "power" and key in keys:  # such as the absorbed power, beside the rated one
        return IGNORE
    return "speed" if key == MAX_SPEED and "speed" not in keys else key


def _check_duty_heading(column: Column, keys: Keys) -> Ambiguity | None:
    key = guess_duty_key(column.title)
    if key == "peak_torque" and column.is_standstill_torque:
        # A servo's stall torque is continuous. That of a mains or DC motor is its peak.
        is_servo = key in keys or (keys.isdisjoint(("power", "motor_frame")) and "nominal_torque" in keys)
        return Ambiguity(DUTY, ("nominal_torque",) if is_servo else ("nominal_torque", key))
    if key == "load_inertia" and key not in keys and "driver_inertia" not in keys:
        words = set(map(index_synonyms("ideas").get, split_words(column.title)))
        return Ambiguity(DUTY, (key,) if "driven" in words else ("driver_inertia", key))
    if key == "load_inertia" and key in keys:
        key = IGNORE if "driver_inertia" in keys else "driver_inertia"
    return Ambiguity(DUTY, (_prefer_missing_key(key, keys),)) if key else None


def _check_pack_units(column: Column, keys: Keys) -> Ambiguity | None:
    """`2` and `pair` are not 2 pieces."""
    if index_synonyms("columns").get(normalize_word(column.title)) != "unit":
        return None
    return Ambiguity(PACKS, (IGNORE,), lambda text: is_keyword(text, "packs") or _is_piece_count(text))


def _is_piece_count(text: str) -> bool:
    return bool(re.fullmatch(rf"(?:[2-9]|[1-9]\d+)\s?{get_keyword_pattern('pieces')}\.?", text))


def _check_keyway(column: Column, keys: Keys) -> Ambiguity | None:
    if contains_keyword(column.title, "keyways") and "keyway" not in keys:
        return Ambiguity(DUTY, ("keyway",), _is_not_negative)
    if is_keyword(column.title, "shaft_key"):  # `Key` may as well head a database's keys, and `Nut` a fastener
        return Ambiguity(DUTY, ("keyway",), lambda text: re.match(r"[\d/ ]+[x×]\s?\d", text) or _is_affirmative(text))
    return None


def _is_not_negative(text: str) -> bool:
    return normalize_word(text) not in get_spellings("no")


def _is_affirmative(text: str) -> bool:
    return text != "1" and (normalize_word(text) in get_spellings("yes") or is_keyword(text, "yes"))


@cache
def _get_long_spellings() -> dict[str, str]:
    return {name: key for key in (*FIELDS, "quantity") for name in sorted(get_spellings(key)) if len(name) > 4}


def _find_misspelt_key(heading: str) -> str | None:
    normalized = normalize_word(re.split(r"[(\[]", heading[:100])[0])
    for name, key in _get_long_spellings().items():
        is_near = normalized != name and normalized[:1] == name[0] and abs(len(normalized) - len(name)) < 3
        if is_near and (
            sorted(normalized) == sorted(name) or SequenceMatcher(None, normalized, name).ratio() >= _MIN_SIMILARITY
        ):
            return key
    return None


def _check_similar_key(column: Column, keys: Keys) -> Ambiguity | None:
    """It counts only if one of its values could be that key's: `Duty` with `heavy`, but not with `Standby`."""
    resembled = [key for key, listed in get_word_lists("resembling").items() if contains_any_word(column.title, listed)]
    for key in (_find_misspelt_key(column.title), *resembled):
        if key not in FIELDS or FIELDS[key].kind == "text" or not _is_relevant(key, column, keys):
            continue
        is_readable = any(is_parsable(FIELDS[key], text, get_bracketed_unit(column.title)) for text in column.texts)
        if is_readable or _is_on_another_scale(key, column.texts):
            is_usable = key not in _TORQUE_DERIVATION_KEYS or (is_readable and _is_torque_derived(keys))
            return Ambiguity(DUTY, (key if is_usable else IGNORE,), _is_not_negative)
    return None


def _is_on_another_scale(key: str, texts: Sequence[str]) -> bool:
    """We cannot read a ratio of `1:5`, an acceleration of `2 g` or a class `II`, but each bears on the duty."""
    if key in (*_TORQUE_DERIVATION_KEYS, "spider"):
        return any(re.search(r"\d", text) for text in texts)
    words = [word for text in texts for word in split_words(text)]
    if key == "load_class" and any(is_parsable(FIELDS[scale], word) for scale in (key, "shock") for word in words):
        return True
    are_grades = key == "load_class" and all(re.fullmatch(_GRADE, text) for text in texts)
    return are_grades or any(is_keyword(word, "severe") for word in words)


def _is_torque_derived(keys: Keys) -> bool:
    return keys.isdisjoint(TORQUE_KEYS) and not keys.isdisjoint(("motor", "moving_mass"))


def _is_relevant(key: str, column: Column, keys: Keys) -> bool:
    if key in ("shaft_distance", "driven_shaft_length"):
        return contains_keyword(column.title, "shafts")
    if key in ("motor_brake", "incline"):
        return _is_torque_derived(keys)
    if key in (*_TORQUE_DERIVATION_KEYS, "spider"):  # a BOM has them too, for its gearboxes and buffers
        return not keys.isdisjoint(_DRIVE_KEYS)
    return True


def _check_backlash(column: Column, keys: Keys) -> Ambiguity | None:
    """`Backlash` with `none` is `backlash_free` the other way round, so no key can be offered."""
    if normalize_word(column.title) != "backlash":
        return None
    return Ambiguity(DUTY, (IGNORE,), lambda text: text == "0" or contains_keyword(text, "denials"))


def _check_third_shaft(column: Column, keys: Keys) -> Ambiguity | None:
    """A `Bore` beside both shafts may be the one that the hub needs."""
    ideas = find_concepts(re.sub(r"\d|[(\[].*", "", column.title[:100])) or frozenset()
    if ideas - {"diameter"} == {"shaft"} and keys.issuperset(SHAFTS) and _is_typical("driven_shaft", column):
        return Ambiguity(DUTY, (IGNORE,))
    return None


def _check_quantity(column: Column, keys: Keys) -> Ambiguity | None:
    """Without a quantity column, one whose heading or cells speak of a quantity may be it."""
    if "quantity" in keys:
        return None
    if _is_quantity_heading(column):
        return Ambiguity(QUANTITY, ("quantity",), lambda text: re.match(_MORE_THAN_ONE, text))
    return Ambiguity(QUANTITY, ("quantity",), _is_piece_count) if any(map(_is_piece_count, column.texts)) else None


def _is_quantity_heading(column: Column) -> bool:
    is_vague = index_synonyms("columns").get(normalize_word(column.title)) == "maybe_quantity"
    is_named_so = (
        is_vague or contains_keyword(column.title, "quantities") or _find_misspelt_key(column.title) == "quantity"
    )
    return is_named_so and not _is_other_number(column)


def _is_other_number(column: Column) -> bool:
    return is_unit(column.unit or get_bracketed_unit(column.heading)) or contains_keyword(
        column.heading, "other_numbers"
    )


def _check_duty_units(column: Column, keys: Keys) -> Ambiguity | None:
    quantities = {text: find_duty_quantity(parse_value_unit(text) or "") for text in column.texts}
    dimensions = [quantity for quantity in quantities.values() if quantity]
    if not dimensions:
        return None
    key = _prefer_missing_key(LIKELY_KEYS.get(dimensions[0], dimensions[0]), keys)
    return Ambiguity(DUTY, (key,), bool if 2 * len(dimensions) >= len(quantities) else quantities.get)


def _check_machine(column: Column, keys: Keys) -> Ambiguity | None:
    """Any value under `Application` may be the driven machine. Under another heading, only a heavy one's name may."""
    if keys.isdisjoint({*TORQUE_KEYS, "motor"}) or not keys.isdisjoint(("load_class", "driven_machine")):
        return None
    if normalize_word(column.title) not in get_spellings("application"):
        return Ambiguity(DUTY, ("driven_machine",), lambda text: normalize_word(text) in _get_heavy_machine_names())
    return Ambiguity(DUTY, ("driven_machine", "application"))


@cache
def _get_heavy_machine_names() -> frozenset[str]:
    return frozenset().union(*map(get_spellings, filter(is_heavy_machine, load_machines().harshest_class)))


def _check_axis_load(column: Column, keys: Keys) -> Ambiguity | None:
    """A `Weight` beside the moving mass is more likely that of the whole axis."""
    if (
        "moving_mass" not in keys
        or not contains_keyword(column.title, "axis_loads")
        or find_fallback_heading(column.title)
    ):
        return None
    return Ambiguity(DUTY, (IGNORE,), lambda text: parse_value_unit(text) is not None)


_RULES = (
    _check_duty_heading,
    _check_pack_units,
    _check_keyway,
    _check_backlash,
    _check_similar_key,
    _check_third_shaft,
    _check_quantity,
    _check_duty_units,
    _check_axis_load,
    _check_machine,
)


def _find_ambiguity(column: Column, keys: Keys) -> Ambiguity | None:
    if is_irrelevant_heading(column.title) and not find_duty_quantity(get_bracketed_unit(column.title)):
        return None
    for rule in _RULES:
        if (ambiguity := rule(column, keys)) and any(map(ambiguity.applies_to, column.texts)):
            return ambiguity
    return None


def _is_typical(key: str, column: Column) -> bool:
    minimum, maximum = _TYPICAL_RANGES[key]
    unit = get_bracketed_unit(column.title)
    if key == "speed" and not is_unit(unit):  # each language has its own, but all write mm
        unit = ""
    for text in column.texts[:20]:
        with suppress(units.NumberParseError):
            if minimum <= units.parse_quantity(text, FIELDS[key].kind, unit, "," if "," in text else ".") <= maximum:
                is_other = contains_keyword(column.title, "measures") or contains_keyword(column.title, "other_numbers")
                return not (is_other or is_irrelevant_heading(column.title))
    return False


def _propose_missing_keys(unused: list[Column], table: Table) -> None:
    """Any column may be a shaft or a speed that a table of duties lacks."""
    keys = collect_likely_keys(table.columns)
    lists_parts = (table.is_bom or "order_code" in keys) and keys.isdisjoint({*_TYPICAL_RANGES, "motor"})
    if keys.isdisjoint(_DRIVE_KEYS) or lists_parts:
        return
    known = min((column.index for column in filter_columns(table.columns, *SHAFTS)), default=0)

    def rank(column: Column) -> tuple[bool, bool, int]:
        return (
            not contains_keyword(column.title, "shafts"),
            not get_bracketed_unit(column.title),
            abs(column.index - known - 1),
        )

    missing = [key for key in reversed(SHAFTS) if key not in keys]
    shafts = sorted((column for column in unused if _is_typical("driven_shaft", column)), key=rank)
    if not keys.isdisjoint(("motor", "motor_frame")):  # it may bring its shaft, unless a heading speaks of one more
        needed = missing.count("driven_shaft")
        shafts[needed:] = [column for column in shafts[needed:] if contains_keyword(column.title, "shafts")]
    from_the_right = sorted(shafts[: len(missing)], key=lambda column: -column.index)
    for column, key in zip(from_the_right, missing, strict=False):
        has_unit = any(units.find_unit(word, "length") for word in re.findall(r"\w{2,}", column.title))
        is_likely = has_unit or contains_keyword(column.title, "shafts")
        column.ambiguity = Ambiguity(DUTY, (key,) if is_likely else SHAFTS)
    if keys.isdisjoint(("speed", "rated_speed", "motor", "linear_speed", "holding_torque")):
        speeds = [column for column in unused if not column.ambiguity and _is_typical("speed", column)]
        if speeds:
            speeds[0].ambiguity = Ambiguity(DUTY, ("speed",))


def collect_likely_keys(columns: list[Column]) -> Keys:
    """Those that the table has once its questions are answered as we expect."""
    return collect_keys(columns) | {key for column in columns if column.ambiguity for key in column.ambiguity.answers}


def classify_unused_columns(table: Table, catalog: Catalog) -> None:
    """Sets `ambiguity` on each unused column that has one, and `role` on those with free text."""
    keys = collect_keys(table.columns)
    unused = [column for column in table.columns if column.is_unused and not column.role]
    for column in unused:
        if ambiguity := column.ambiguity or _find_ambiguity(column, keys):
            column.ambiguity = ambiguity
        elif classify_code_column(column, table, catalog) is not CodeOwner.OTHER_PARTS:
            column.ambiguity = Ambiguity(CODE, ("part_number",), lambda text: match_code(text, catalog))
        elif is_notes_heading(column.heading) and table.is_bom and any(_is_bare_code(t, catalog) for t in column.texts):
            column.ambiguity = Ambiguity(CODE, ("part_number",), lambda text: _is_bare_code(text, catalog))
        elif table.delimiter == "," and not table.header.number:  # `F19,05` is one bore, or 5 pieces
            column.ambiguity = Ambiguity(QUANTITY, ("quantity",), str.isdigit)
    _propose_missing_keys([column for column in unused if not column.ambiguity], table)
    _find_quantity_candidates([column for column in unused if not column.ambiguity], table)
    for column in [column for column in unused if column.ambiguity and column.ambiguity.answers == ("quantity",)][1:]:
        # Only one can be the quantity.
        answers = (MULTIPLIER,) if contains_keyword(column.heading, "multipliers") else (EXTRA_QUANTITY, MULTIPLIER)
        column.ambiguity = column.ambiguity and column.ambiguity._replace(answers=answers)
    _find_free_texts(unused, table)


def _is_bare_code(text: str, catalog: Catalog) -> bool:
    return normalize_word(text) == normalize_word(match_code(text, catalog).code or "?")


def _has_counts(column: Column, row_count: int) -> bool:
    """Whether most values are whole numbers that are no line numbers, and the heading gives them no other meaning."""
    if (
        is_irrelevant_heading(column.heading)
        or _is_other_number(column)
        or contains_keyword(column.heading, "measures")
    ):
        return False
    if find_fallback_heading(column.heading):  # a dimension, such as `d1`
        return False
    counts = [text for text in column.texts if re.fullmatch(_INTEGER, text) and not parse_value_unit(text)]
    sequences = ([str(step * number) for number in range(1, row_count + 1)] for step in (1, 10))
    is_numbering = (column.index == 0 or row_count > 3) and any(column.texts == sequence for sequence in sequences)
    return bool(counts) and 2 * len(counts) >= len(column.texts) and not is_numbering


def _find_quantity_candidates(unused: list[Column], table: Table) -> None:
    """A column of whole numbers may be the missing quantity, a second one, or the number of machines."""
    quantities = filter_columns(table.columns, "quantity")
    has_candidate = any(column.ambiguity and column.ambiguity.message_key == QUANTITY for column in table.columns)
    is_for_one_unit = all(is_per_unit(column.heading) for column in quantities) and not filter_columns(
        table.columns, MULTIPLIER
    )
    row_count = len(table.items)
    for column in unused:
        counts_machines = contains_keyword(column.heading, "multipliers")
        if (not quantities and has_candidate and not counts_machines) or not _has_counts(column, row_count):
            continue
        if not quantities:
            column.ambiguity = Ambiguity(
                QUANTITY, ("quantity",), lambda text: re.search(rf"^\W?x?{_MORE_THAN_ONE}", text)
            )
        elif counts_machines:
            column.ambiguity = Ambiguity(SECOND_QUANTITY, (MULTIPLIER, "quantity", IGNORE))
        elif contains_keyword(column.heading, "spares"):
            column.ambiguity = Ambiguity(SECOND_QUANTITY, (EXTRA_QUANTITY, "quantity", IGNORE))
        elif _is_quantity_heading(column) or is_for_one_unit:
            key = TOTAL_QUANTITY if parse_column_heading(column.heading).is_total else "quantity"
            column.ambiguity = Ambiguity(SECOND_QUANTITY, (key, MULTIPLIER, IGNORE))


def is_per_unit(heading: str) -> bool:
    """
    >>> [is_per_unit(heading) for heading in ("Qty per unit", "Menge/Maschine", "BoM Lines/Quantity")]
    [True, True, False]
    """
    before, *after = re.split(r"(?i)/|\b(?:per|pro|je|par|por)\b", heading)
    return bool(after) and contains_keyword(before, "quantities")


def _find_free_texts(unused: list[Column], table: Table) -> None:
    """Text left of the duty columns gets the role DESCRIBES. Sparse or trailing phrases get NOTES."""
    first_value_index = next((column.index for column in table.columns if column.field), 0)
    is_described = bool(filter_columns(table.columns, *CODE_SEARCH_KEYS))
    rows = [row for row in table.items if len(row.filled_columns) > 1]  # a heading between them fills no column
    for column in unused:
        texts = [row.get_text(column.index) for row in rows]
        may_be_a_duty = column.ambiguity and column.ambiguity.message_key == DUTY
        if _has_notes(column, texts, column is table.columns[-1]) and not may_be_a_duty:
            column.role = NOTES
        elif column.index < first_value_index and not is_described and any(re.match(r"[^\W\d]{3}", t) for t in texts):
            column.role = DESCRIBES
            is_described = True


def _has_notes(column: Column, texts: list[str], is_last: bool) -> bool:
    if is_notes_heading(column.heading):
        return True
    words = max((len(re.findall(_WORD, text[:100])) for text in texts), default=0)
    is_sparse = "" in texts
    return not (is_irrelevant_heading(column.heading) or column.is_annotation) and (
        words > 1 if is_sparse else is_last and words > 2
    )
