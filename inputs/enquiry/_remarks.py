"""Duty conditions in free text: `peak 60 Nm` in a note, `All drives ATEX` in a title."""

import re
from collections.abc import Iterator
from contextlib import suppress
from functools import cache, lru_cache
from typing import Any

from ...catalogs._drive_tables import load_machines
from ...engine._duty import DEFAULTS, Duty
from ...engine._keys import FIELDS, NominalMultiple
from ...engine._rules import POSITIONING_MOTORS
from ...engine.parsing._headings import find_duty_quantity, parse_heading
from ...engine.parsing._machine_words import find_machine, find_similar_machines
from ...engine.parsing._motor_kinds import extract_motor_kind
from ...engine.parsing._reading import read_entries
from ...text._errors import InputError, quote_value
from ...text._messages import Message, make_message
from ...text._notices import Notice
from ...text._vocabulary import (
    contains_keyword,
    get_keyword_pattern,
    get_word_lists,
    index_synonyms,
    normalize_word,
    split_words,
)
from .._operator import make_operator_notice
from ._questions import ColumnKey

Claim = tuple[str, Any]  # a duty key and its value

NOTE = "rows.note_not_checked"
_MAX_LENGTH = 1000
_NUMBER = r"\d{1,6}(?:[.,]\d{1,3})?"
# A sign counts after a space or a bracket. In `20-40 °C` it is a dash.
_NUMBER_WITH_UNIT = re.compile(rf"((?:(?<![^\s(])[-−])?(?<![\w.,]){_NUMBER})\s?(?=((?:[^\W\d]|°|1/)[^,;()]{{0,20}}))")
# `Zone 1` with nothing before it, but not `cooling zone 1`; `Class I Div 2`; `Ex d IIB`.
_HAZARDOUS_AREA = re.compile(
    r"(?i)(?:^\W*|\b(?:ex|gas|dust|staub|in|for|für|area)\W+)zon[ea]\s?(?:2?[012])\b"
    r"|(?:^|\bclass\s+(?:I{1,2}|[12])\W+)div(?:ision)?\W*[12]\b|\bE?Ex[\s-]*(?:[a-z]{1,2}[\s-]*){0,4}II[ABCI]"
)
_ROUNDING_FACTOR = 1.1  # a motor of 1420 rpm is called one of 1500
_PHRASE_VALUES = {"shock": "strong", "motor_type": "direct_on_line"}  # any other phrase sets a flag
_LIMIT_KEYS = ("shaft_distance", "max_diameter", "max_length")
_LABELLED_KEYS = (*_LIMIT_KEYS, "axial_misalignment", "radial_misalignment", "angular_misalignment")


@cache
def _build_phrase_pattern(key: str) -> str:
    phrases = sorted(get_word_lists("remarks")[key], key=len, reverse=True)
    whole_words = (re.escape(phrase) + (r"\b" if len(phrase) < 4 else "") for phrase in phrases)
    return rf"(?<![^\W\d])(?:{'|'.join(whole_words)})"


@cache
def _compile_claim_pattern(key: str) -> re.Pattern[str]:
    phrase = _build_phrase_pattern(key)
    with_value = {
        "service_factor": rf"{phrase}(?:\W+(?:of|von|is|min))?\W{{0,3}}({_NUMBER})",
        "starts_per_hour": rf"({_NUMBER})\s?{phrase}\b",
        "peak_torque": rf"{phrase}\D{{0,30}}({_NUMBER}\s?(?:%|{get_keyword_pattern('times')}(?!\w)))",
    }
    return re.compile(with_value.get(key, phrase), re.IGNORECASE)


@cache
def _compile_any_phrase() -> re.Pattern[str]:
    return re.compile("|".join(map(_build_phrase_pattern, get_word_lists("remarks"))), re.IGNORECASE)


def split_clauses(text: str) -> list[str]:
    return re.split(r"[,;]\s|\.\s(?!\d)|\n", text[:_MAX_LENGTH])


def _find_measurements(clause: str, with_drive: bool) -> Iterator[tuple[str, str]]:
    is_peak = re.search(_build_phrase_pattern("peak_torque"), clause.lower()) or contains_keyword(
        clause, "upper_limits"
    )
    keys = {"torque": "peak_torque" if is_peak else "nominal_torque", "speed": "speed", "temperature": "temperature"}
    if with_drive:
        keys["power"] = "power"
        keys["speed"] = "rated_speed" if contains_keyword(clause, "full_power") else "speed"
    for match in _NUMBER_WITH_UNIT.finditer(clause):
        words = match[2].split()
        units = (" ".join(words[:count]).rstrip(".!") for count in (2, 1))
        unit = next((unit for unit in units if find_duty_quantity(unit) in keys), None)
        is_angle = unit and re.fullmatch(r"(?i)deg\w*|grad\w*", unit) and not contains_keyword(clause, "heat")
        if unit and not is_angle:
            yield keys[find_duty_quantity(unit) or ""], f"{match[1]} {unit}"
    if match := re.search(
        rf"(?<![^\s(:])([-−]{_NUMBER})\s*(?:{get_keyword_pattern('to')}|/)\s*\+?{_NUMBER}\s?(°\s?[CF])", clause
    ):
        yield "temperature", f"{match[1]} {match[2]}"
    if contains_keyword(clause, "heat") and (match := re.search(r"(?<![\w-])(\d{2,3}) ?([CF])\b", clause)):
        yield "temperature", f"{match[1]} °{match[2]}"
    if match := re.fullmatch(rf"\s*(\D{{3,40}}?)[\s:=]+({_NUMBER}\s?(?:mm|°|in))\W*", clause):
        heading = parse_heading(match[1])
        if heading and heading.key in _LABELLED_KEYS:
            yield heading.key, match[2]


def _find_phrases(clause: str) -> Iterator[tuple[str, str]]:
    is_denied = contains_keyword(clause, "denials")
    if _HAZARDOUS_AREA.search(clause) and not is_denied:
        yield "atex", "yes"
    if re.search(r"(?i)\d ?[x×] ?\d+ ?(?:mm )?key\b", clause):
        yield "keyway", "yes"
    for key in get_word_lists("remarks") if _compile_any_phrase().search(clause) else ():
        match = _compile_claim_pattern(key).search(clause)
        if match and match.groups():
            yield key, match[1]
        elif match and not _is_denied(clause, match):
            yield key, _get_engine_class(clause) if key == "prime_mover" else _PHRASE_VALUES.get(key, "yes")


def _is_denied(clause: str, match: re.Match[str]) -> bool:
    """`no keyway` and `ATEX not required` are denials; `ATEX motor with no brake` is none."""
    nearby = clause[: match.start()].split()[-3:] + clause[match.start() :].split()[: len(match[0].split()) + 2]
    return contains_keyword(" ".join(nearby), "denials")


def _get_engine_class(clause: str) -> str:
    """Without a cylinder count, the harshest class."""
    match = re.search(r"(?i)(\d+)[\s-]*[cz][yi]l", clause)
    count = int(match[1]) if match else 1
    return "single_cylinder" if count < 2 else "two_three_cylinder" if count < 4 else "multi_cylinder"


def strip_machine_name(text: str) -> str:
    """
    >>> strip_machine_name("Crusher drive CR-101")
    'Crusher'
    """
    name = " ".join(word for word in text[:100].split() if not re.search(r"\d", word))
    return re.sub(rf"\s*{get_keyword_pattern('drives')}$", "", name)


def _get_load_rank(load_class: str) -> int:
    return list(load_machines().load_classes).index(load_class)


def is_heavy_machine(machine: str, load_class: str = "normal") -> bool:
    """Whether the machine's class is harsher than `load_class`."""
    return _get_load_rank(load_machines().harshest_class[machine]) > _get_load_rank(load_class)


@lru_cache(maxsize=4096)
def _is_machine_word(word: str) -> bool:
    """A cached test that spares most texts the search through all machine names."""
    return bool(word in index_synonyms("foreign_machines") or find_machine(word) or find_similar_machines(word))


def _find_machine(clause: str) -> Iterator[tuple[str, str]]:
    """A vague name counts only if each machine that it may mean is heavy. The harshest is then proposed."""
    name = strip_machine_name(clause)
    if any(map(_is_machine_word, split_words(name))) and not contains_keyword(name, "plants"):
        machine = find_machine(name) or index_synonyms("foreign_machines").get(normalize_word(name.split()[0]))
        candidates = [machine] if machine else find_similar_machines(name)
        if candidates and is_heavy_machine(candidates[0]):
            yield "driven_machine", candidates[-1]


def _find_positioning_motor(clause: str) -> Iterator[tuple[str, str]]:
    if contains_keyword(clause, "positioning_motors") and not contains_keyword(clause, "denials"):
        kind = extract_motor_kind(clause)[0]
        yield "motor_type", kind if kind in POSITIONING_MOTORS else "servo"


@lru_cache(maxsize=4096)
def find_claims(text: str, with_machines: bool = False) -> tuple[Claim, ...]:
    """
    >>> find_claims("Oven, 110 °C, reversing"), find_claims("Not ATEX; ship by 5 May")
    ((('temperature', 110.0), ('reversing', True)), ())
    """
    claims: list[Claim] = []
    for clause in split_clauses(text):
        machine = (*_find_machine(clause), *_find_positioning_motor(clause)) if with_machines else ()
        for key, value in (*_find_measurements(clause, with_machines), *_find_phrases(clause), *machine):
            with suppress(InputError):
                claims += read_entries(FIELDS[key], value).items()
    claims = [("lowest_temperature" if key == "temperature" and value < 0 else key, value) for key, value in claims]
    return tuple(dict.fromkeys(claims))


def is_harsher(key: str, value: Any, duty: Duty | None) -> bool:
    """Whether the claim asks more than `duty`. Without a duty, every claim does but a room temperature."""
    if duty is None:
        return key not in ("motor_type", "power", "rated_speed") and (key != "temperature" or value > DEFAULTS[key])
    if key in ("peak_torque", "nominal_torque"):
        torque = value * duty.nominal_torque if isinstance(value, NominalMultiple) else value
        is_peak_known = duty.has_stated("peak_torque") or (key == "peak_torque" and not duty.drive.asks_for_peak)
        if key == "peak_torque" and is_peak_known:
            return torque > max(duty.peak_torque, duty.load_peak_torque) * 1.001
        return torque > duty.nominal_torque * _ROUNDING_FACTOR
    if key == "power":  # beside a torque, a power may be that of a motor in front of a gear
        return "power" in duty.given and value > duty.power * _ROUNDING_FACTOR
    if key == "rated_speed":
        return "power" in duty.given and value * _ROUNDING_FACTOR < duty.rated_speed
    if key == "lowest_temperature":
        return value < (duty.temperature if duty.lowest_temperature is None else duty.lowest_temperature)
    if key == "keyway":  # a remark may be about one shaft, if the row states the other's
        is_stated = {side: side in duty.given for side in ("driver_keyway", "driven_keyway")}
        is_keyed = [getattr(duty, side) for side in is_stated]
        return not all(is_keyed) and not (any(is_keyed) and all(is_stated.values()))
    if key == "driven_machine":
        return not ("load_class" in duty.given or duty.is_servo_axis) and is_heavy_machine(value, duty.load_class)
    if key == "prime_mover":
        return duty.prime_mover == DEFAULTS[key]
    if key == "motor_type" and value in POSITIONING_MOTORS:
        return duty.motor_type is None and duty.application == "general"
    if key == "motor_type":  # the default peak is that of a mains start, but such a motor's shaft is keyed
        return duty.motor_type == "inverter" or not (duty.motor_type or duty.driver_keyway or duty.has_stated("keyway"))
    if key in ("shock", *_LIMIT_KEYS):
        return value != getattr(duty, key)
    return value > (getattr(duty, key) or 0) * (_ROUNDING_FACTOR if key == "speed" else 1)


def format_claim(key: str, value: Any) -> Message:
    """
    >>> format_claim("temperature", 140.0), format_claim("atex", True)
    ('temperature = 140 °C', 'atex = yes')
    """
    if isinstance(value, NominalMultiple):
        return make_message("rows.claim", name=ColumnKey(key), value=100 * value, unit=" %")
    if isinstance(value, float):
        return make_message("rows.claim", name=ColumnKey(key), value=value, unit=f" {FIELDS[key].unit}".rstrip())
    choice = "yes" if value is True else value
    return make_message("rows.choice_claim", name=ColumnKey(key), choice=choice, label=make_message(f"duty.{choice}"))


def make_remark_warning(text: str, keys: list[str], **values: Any) -> Notice:
    """`keys` are the conditions that the text states for a row without a duty. Without any, it is a plain note."""
    values |= {"text": quote_value(text), "bare_text": text[:_MAX_LENGTH]}
    if not keys:
        return make_operator_notice(NOTE, **values)
    names: Message = ColumnKey(keys[0])
    for key in dict.fromkeys(keys[1:]):
        names = make_message("rows.and", first=names, second=ColumnKey(key))
    return Notice("rows.remark_not_checked", hint=make_message("rows.give_duty_with_keys", names=names), **values)
