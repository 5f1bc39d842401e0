"""Reading a duty's keys and values as people write them."""

import re
from collections.abc import Mapping
from typing import Any

from ...text import _units as units
from ...text._errors import InputError, find_close_matches, truncate_text
from ...text._messages import DutyKey, MessageList, make_message
from ...text._notices import Audience
from ...text._sanitizing import to_single_line
from ...text._vocabulary import get_keyword_pattern, is_keyword, normalize_word
from .._key_notices import make_notice
from .._keys import FIELDS, Field
from ._figures import make_value_error, read_figures
from ._headings import find_field, get_spellings
from ._machine_words import find_machine, find_similar_machines
from ._motor_kinds import extract_motor_kind

_MOTOR_KIND_KEYS = ("motor_type", "prime_mover", "application")
_CHOICE_SEPARATOR = re.compile(r"[,;|/+]")


def read_values(values: Mapping[str, Any], *, has_load_class: bool = False) -> dict[str, Any]:
    """Values under their proper keys and in base units, without the empty ones.

    An unknown `driven_machine` is dropped if `values` has a `load_class`, or if `has_load_class` is true.
    """
    try:
        return _read_each_value(values)
    except InputError as error:
        if error.field == "driven_machine":
            others = _read_each_value(omit_key(values, "driven_machine"))
            if has_load_class or "load_class" in others:
                return others
        raise


def omit_key(values: Mapping[str, Any], key: str) -> dict[str, Any]:
    """`values` without any spelling of `key`."""
    return {name: value for name, value in values.items() if not (match := find_field(name)) or match[0].key != key}


def _read_each_value(values: Mapping[str, Any]) -> dict[str, Any]:
    read: dict[str, Any] = {}
    named = set()
    for name, value in values.items():
        match = find_field(name)
        if match is None:
            raise make_unknown_key_error(name)
        field, unit = match
        if entries := read_entries(field, value, unit):
            if field.key in named:
                raise InputError(make_notice("duty.error_twice", about=field.key))
            named.add(field.key)
            add_entries(read, entries)
    return {key: read[key] for key in FIELDS if key in read}


def is_empty(value: Any) -> bool:
    """Whether this is nothing, or a mark for nothing such as `-` and `n/a`."""
    if not isinstance(value, str):
        return value is None
    return not value.strip() or (not value[-1].isdigit() and is_keyword(value, "empty"))


def read_entries(field: Field, value: Any, unit: str = "", decimal_separator: str | None = None) -> dict[str, Any]:
    """All that one written value says, by key, or an error that names field, value and what is allowed.

    >>> read_entries(FIELDS["driver_shaft"], "Ø14h6"), read_entries(FIELDS["peak_torque"], "n/a")
    ({'driver_shaft': 14.0, 'driver_shaft_fit': 'h6'}, {})
    """
    if field.key == "drive_name":
        return _read_drive_name(field, value)
    if is_empty(value):
        return {}
    if isinstance(value, str) and not value[-1].isdigit() and is_keyword(value, "pending"):
        raise make_value_error(field, "pending", value)
    if field.kind in units.UNITS:
        return read_figures(field, value, unit, decimal_separator)
    if field.key in _MOTOR_KIND_KEYS and isinstance(value, str) and not _match_choice(value, field.choices):
        return _read_motor_kind(field, value)
    return {field.key: _read_text_value(field, value)}


def _read_drive_name(field: Field, value: Any) -> dict[str, Any]:
    """Any text is a name, also `NA` or `TBD`. YAML reads a name such as `1.2` as a number."""
    if not isinstance(value, str | int | float | None) or isinstance(value, bool):
        raise make_value_error(field, "text", value)
    name = "" if value is None else to_single_line(value)
    return {field.key: name} if name else {}


def _read_motor_kind(field: Field, text: str) -> dict[str, Any]:
    """Read a motor kind that stands under `prime_mover` or `application`, or a name under `motor_type`."""
    kind, other_words = extract_motor_kind(text)
    if field.key == "motor_type" and any(character.isdigit() for character in text):
        return {"motor": text.strip()}
    if kind is None:
        return {field.key: _read_choice(field, text, field.choices)}
    if choice := _match_choice(" ".join(other_words), field.choices):  # as in `servo, machine tool`
        return {"motor_type": kind, field.key: choice}
    if not get_spellings("beside_a_kind").issuperset(other_words):
        return {field.key: _read_choice(field, text, field.choices)}
    return {"motor_type": kind}


def add_entries(read: dict[str, Any], entries: dict[str, Any]) -> None:
    """A range and a lowest temperature may stand side by side, and so may `14h6` and its fit."""
    for key, value in entries.items():
        if key == "lowest_temperature":
            read[key] = min(value, read.get(key, value))
        elif read.setdefault(key, value) != value:
            raise InputError(make_notice("duty.error_twice", about=key))


def make_unknown_key_error(name: object) -> InputError:
    close = find_close_matches(str(name).lower(), FIELDS, cutoff=0)[0]
    # The key was written in a file or a call, so it is named as it is written there, and never as a flag.
    return InputError(make_notice("duty.error_key", close, Audience.OPERATOR, name=truncate_text(name), nearest=close))


def _read_text_value(field: Field, value: Any) -> Any:
    """The value of a field that takes no figure."""
    if field.kind == "choices":
        return _split_names(field, value)
    if field.key == "family":
        return ", ".join(_split_names(field, value))
    if field.kind == "flag":
        return _read_flag(field, value)
    if field.kind == "choice":
        return _read_choice(field, value, field.choices)
    if not isinstance(value, str | int) or isinstance(value, bool):
        raise make_value_error(field, "text", value)
    return str(value).strip()


def _read_flag(field: Field, value: Any) -> bool:
    if isinstance(value, bool):
        return value
    if field.key == "atex" and _is_explosive_zone(str(value)):
        return True
    return _read_choice(field, value, ("yes", "no")) == "yes"


def _is_explosive_zone(text: str) -> bool:
    """Whether the text is a zone or a marking, such as `Zone 1`, `Ex II 2G` or `Ex-de IIB, T4`."""
    return bool(
        re.match(rf"{get_keyword_pattern('explosive')}[\s.-]*(?:\d|II|(?:[a-z]{{1,2}}[\s-]*){{1,4}}A?[\s,]*II)", text)
    )


def _split_names(field: Field, value: Any) -> tuple[str, ...]:
    """The names in a list, or in a text such as `red, blue`. They are resolved later, against a catalogue."""
    items = value if isinstance(value, list | tuple | set | frozenset) and value else [value]
    if not all(isinstance(item, str | int) and not isinstance(item, bool) for item in items):
        raise make_value_error(field, "text", value)
    return tuple(dict.fromkeys(name.strip() for item in items for name in _CHOICE_SEPARATOR.split(str(item))))


def _match_choice(text: str, choices: tuple[str, ...]) -> str | None:
    word = normalize_word(text)
    for choice in choices:
        if word and word in get_spellings(choice):
            return choice
    return None


def _read_choice(field: Field, value: Any, choices: tuple[str, ...]) -> str:
    if isinstance(value, str) and value in choices:
        return value
    is_numpy_bool = type(value).__name__ == "bool"  # told by its name, so that selection need not import NumPy
    is_word = isinstance(value, str | int) or is_numpy_bool
    if is_word and (choice := _match_choice(str(value), choices)):
        return choice
    allowed = ", ".join(choices)
    if field.key == "driven_machine":
        return _read_machine(field, str(value))
    raise make_value_error(field, "choice", value, choices=allowed)


def _read_machine(field: Field, text: str) -> str:
    if machine := find_machine(text):
        return machine
    if like := find_similar_machines(text):
        choices = MessageList([make_message(f"duty.{machine}") for machine in like], "; ")
        raise make_value_error(field, "which_machine", text, choices=choices, load_class=DutyKey("load_class"))
    raise make_value_error(field, "machine", text, load_class=DutyKey("load_class"))
