"""What the words around a motor's name tell, as in `750 W servo, 3000 rpm, 5:1 gearbox` or `10 hp 215T`."""

import re
from contextlib import suppress
from functools import cache
from typing import Any, NamedTuple

from ...catalogs._motors import load_motor_list
from ...text._errors import InputError
from .._keys import FIELDS
from ..parsing._figures import read_figures

_NUMBER = r"(?:\d{1,5}(?:[.,]\d{1,4})?|[.]\d{1,4})"
_TIMES = r"[\s·.*-]?"
_TORQUE_UNIT = rf"[mk]?n{_TIMES}c?m|kgf?{_TIMES}cm|(?:lbf?s?|oz){_TIMES}(?:in|ft)|(?:in|ft){_TIMES}(?:lbf?s?|oz)"
_TORQUE = rf"{_NUMBER}\s?(?:{_TORQUE_UNIT})"
# The whole part of a mixed number is no NEMA frame, as in `NEMA 56 1/2 hp`.
_FRACTION = r"(?:(?!42|48|56)\d{1,2}[ -])?\d{1,2}/(?:[23468]|1[0256]|2[05]|32)|(?:\d{1,2} ?)?[¼-¾⅓⅔⅛⅜⅝⅞]"
_LENGTH = rf"(?:{_FRACTION}|{_NUMBER})\s?(?:mm|inch|in|\")"
_SPEED = rf"{_NUMBER}\s?(?:rpm|[u1r]?/min|tr/min|upm|min\^?[-⁻][1¹])"
_DEGREES = r"[+-]?\d{1,3}(?:[.,]\d)?"
_TEMPERATURE = (
    rf"(?:{_DEGREES}\s?(?:°\s?[cf])?\s?(?:\.{{2,3}}|…|to|bis|-|–)\s?)?{_DEGREES}\s?(?:°\s?[cf]|deg\.?\s?[cf]|℃)"
)
_POLES = r"(?<![\d/])(\d{1,2})[\s-]?(?:poles?|polig|p)"
_ELECTRICAL = r"\d{2,3}(?:[/-]\d{2,3}){0,2}\s?(?:v(?:ac|dc|olts?)?|hz)|\d{1,2}[\s-]?(?:poles?|polig|phase|ph)"
_FRAME = r"(?:iec|nema|frame|bg|baugröße)[\s-]*\d{2,3}[a-z]{0,3}|\d{2,3}(?:[sml][a-z]{0,2}(?:-?[2468])?|t[sc]{0,2}|c)"
_STEPPER_SIZE = re.compile(r"\bnema[\s-]*(\d{1,2})\b")
# The duty key as which each figure is read.
_KEY_OF_FIGURE = {
    "peak": "peak_torque",
    "torque": "nominal_torque",
    "power": "power",
    "top_speed": "speed",
    "speed": "speed",
    "shaft": "driver_shaft",
    "ratio": "gear_ratio",
}


class Description(NamedTuple):
    figures: tuple[tuple[str, float], ...] = ()  # those of `_KEY_OF_FIGURE`, in base units
    conditions: tuple[tuple[str, Any], ...] = ()  # duty keys, such as `atex` and `temperature`
    poles: int | None = None
    has_gear: bool = False
    names_gear_series: bool = False
    mentions_encoder: bool = False
    mentions_engine: bool = False
    is_electric: bool = False
    is_induction: bool = False
    names_servo_maker: bool = False
    has_high_peak: bool = False  # its maker's servos peak at over 3.5 times the torque of their power
    has_unread_torque: bool = False

    def get_figure(self, name: str) -> float | None:
        return dict(self.figures).get(name)


def _compile_token(pattern: str) -> re.Pattern[str]:
    """Compile `pattern` so that it matches only whole tokens, and no part of a type designation."""
    return re.compile(rf"(?<![^\s(,;@+])(?:{pattern})(?![^\s),;.@])")


def _join_word_patterns(list_name: str) -> str:
    return f"(?:{'|'.join(load_motor_list().words[list_name])})"


@cache
def _compile_figure_patterns() -> list[tuple[str, re.Pattern[str]]]:
    """In the order in which they are tried. Each has the figure as its group."""
    peak = _join_word_patterns("peak")
    shaft = _join_word_patterns("shaft")
    no_length = rf"(?!\s*{_join_word_patterns('length')})"
    maximum = _join_word_patterns("maximum")
    patterns = [
        ("peak", rf"{peak}:?\s*({_TORQUE})"),
        ("peak", rf"({_TORQUE})\s*{peak}"),
        ("torque", f"({_TORQUE})"),
        ("power", rf"((?:{_FRACTION}|{_NUMBER})[\s-]?(?:k?w(?:atts?)?|b?hp|ps|cv|horsepower))"),
        ("top_speed", rf"{maximum}:?\s*({_SPEED})"),
        ("top_speed", rf"({_SPEED})\s*{maximum}(?!\W*(?:torque\W*)?\d)"),
        ("speed", f"({_SPEED})"),
        ("shaft", rf"{shaft}:?\s*ø?({_LENGTH}){no_length}"),
        ("shaft", rf"ø?({_LENGTH})\s*{shaft}{no_length}"),
        ("ratio", rf"(?:ratio\s*)?({_NUMBER})\s?:\s?1"),
        ("ratio", rf"(?:ratio\s*)?1\s?:\s?({_NUMBER})"),
        ("ratio", rf"(?:i\s?=|ratio)\s?({_NUMBER})"),
    ]
    return [(name, _compile_token(pattern)) for name, pattern in patterns]


def _read_figure(key: str, text: str) -> dict[str, Any]:
    """As the flag for `key` reads the lower-case `text`. Empty if it cannot."""
    with suppress(InputError):
        return read_figures(FIELDS[key], re.sub(r"(?<=[\d\s])n", "N", text))
    return {}


def _extract_figures(text: str) -> tuple[str, dict[str, float]]:
    """Remove and read each quantity that occurs once. One that occurs twice is ambiguous, and stays."""
    figures = {}
    for name, pattern in _compile_figure_patterns():
        matches = pattern.findall(text)
        # Beside a peak, two torques are the rated and the standstill torque, of which the greater counts.
        max_count = 2 if name == "torque" and "peak" in figures else 1
        if name in figures or not 0 < len(matches) <= max_count:
            continue
        key = _KEY_OF_FIGURE[name]
        values = [_read_figure(key, match).get(key, 0) for match in matches]
        if all(values):
            figures[name] = float(max(values))
            text = pattern.sub(" ", text)
    if "peak" in figures and "torque" in figures:  # the word stood between them, and may belong to either
        figures["torque"], figures["peak"] = sorted((figures["torque"], figures["peak"]))
    return text, figures


def _extract_conditions(text: str) -> tuple[str, dict[str, Any]]:
    """The duty keys that the text states beside the motor's figures."""
    conditions: dict[str, Any] = {}
    for key in ("atex", "reversing", "backlash_free", "driver_keyway"):
        text, denial_count = re.subn(
            rf"\b{_join_word_patterns('no')}[\s-]+(?:a\s+)?{_join_word_patterns(key)}(?!\w)", " ", text
        )
        text, count = re.subn(rf"(?<![\w-]){_join_word_patterns(key)}(?!\w)", " ", text)
        if count or denial_count:
            conditions[key] = bool(count)
    text, count = re.subn(rf"\b{_join_word_patterns('keyless')}\b", " ", text)
    if count:
        conditions["driver_keyway"] = False
    for prime_mover in FIELDS["prime_mover"].choices[1:]:
        text, count = re.subn(rf"(?<![\w.,/-]){_join_word_patterns(prime_mover)}(?!\w)", " ", text)
        if count:
            conditions["prime_mover"] = prime_mover
    text = re.sub(_join_word_patterns("winding_temperature"), " ", text)
    temperature = _compile_token(f"({_TEMPERATURE})")
    readings = [_read_figure("temperature", matches) for matches in temperature.findall(text)]
    if readings and all(readings):
        temperatures = sorted({value for reading in readings for value in reading.values()})
        conditions["temperature"] = temperatures[-1]
        if len(temperatures) > 1:
            conditions["lowest_temperature"] = temperatures[0]
        text = temperature.sub(" ", text)
    starts = _compile_token(rf"(\d{{1,5}})\s?{_join_word_patterns('starts_per_hour')}")
    if counts := starts.findall(text):
        conditions["starts_per_hour"] = max(map(float, counts))
    return starts.sub(" ", text), conditions


def _has_word(text: str, list_name: str) -> bool:
    return bool(re.search(rf"\b{_join_word_patterns(list_name)}", text))


def extract_description(text: str) -> tuple[str, Description]:
    """The lower-case text without what describes the motor, and what that tells.

    >>> rest, told = extract_description("xy12 7 1/2 hp reversing with 5:1 gearbox")
    >>> rest.split(), round(told.get_figure("power"), 2), told.get_figure("ratio"), told.conditions
    (['xy12'], 5.59, 5.0, (('reversing', True),))
    """
    whole_text = text
    text = re.sub(rf"(?<!\w){_join_word_patterns('symbol')}\s?[=:]\s?", " ", text)
    text, conditions = _extract_conditions(text)
    text, figures = _extract_figures(text)
    text = re.sub(rf"\b{_join_word_patterns('no')}\s+(?:a\s+)?{_join_word_patterns('gear')}\b", " ", text)
    text, gear_words = re.subn(rf"\b{_join_word_patterns('gear')}\b", " ", text)
    pole_counts = [int(count) for count in _compile_token(_POLES).findall(text) if int(count)]
    poles = pole_counts[0] if len(pole_counts) == 1 else None
    is_electric = bool(_compile_token(_ELECTRICAL).search(text)) or _has_word(text, "electric")
    text = _compile_token(f"{_ELECTRICAL}|{_join_word_patterns('plain')}").sub(" ", text)
    maker_names = [name.casefold() for names in load_motor_list().makers.values() for name in names]
    return text, Description(
        figures=tuple(figures.items()),
        conditions=tuple(conditions.items()),
        poles=poles,
        has_gear=bool(gear_words or "ratio" in figures or re.search(_join_word_patterns("unread_gear"), text)),
        names_gear_series=_has_word(text, "gear_series"),
        mentions_encoder=bool(re.search(_join_word_patterns("encoder"), text)),
        mentions_engine=bool(re.search(_join_word_patterns("engine"), text)),
        is_electric=is_electric,
        is_induction=_has_word(whole_text, "induction") or bool(poles and "power" in figures),
        names_servo_maker=any(name in text for name in maker_names),
        has_high_peak=_has_word(text, "high_peak"),
        has_unread_torque=bool(re.search(rf"(?<!\w){_TORQUE}", text)),
    )


def remove_nameplate_words(text: str) -> str:
    """`text` without the markings that no coupling depends on, such as `IP55`. A listed name may contain these."""
    return _compile_token(
        f"{_POLES}|{_join_word_patterns('induction')}|{_join_word_patterns('engine')}|{_join_word_patterns('nameplate')}"
    ).sub(" ", text)


def extract_frame(text: str) -> tuple[str, str]:
    """The text without the one word that is written as a mains motor's frame, and that word."""
    pattern = _compile_token(_FRAME)
    matches = pattern.findall(text)
    if len(matches) != 1:
        return text, ""
    return pattern.sub(" ", text), matches[0]


def extract_stepper_size(text: str) -> tuple[str, str]:
    """The text without `NEMA 23`, and that size. A type such as 23HS45 tells it too, and stays."""
    if match := _STEPPER_SIZE.search(text):
        return _STEPPER_SIZE.sub(" ", text), match[1]
    if match := re.search(rf"\b{_join_word_patterns('sized_stepper')}", text):
        return text, match[0][:2]
    return text, ""


def find_series_kind(text: str) -> str | None:
    """For a motor that we have no figures of.

    >>> find_series_kind("kollmorgen akm42g"), find_series_kind("23hs45-4204s"), find_series_kind("1la7096")
    ('servo', 'stepper', None)
    """
    for kind, beginnings in load_motor_list().kinds.items():
        if re.search(rf"\b(?:{'|'.join(beginnings)})", text):
            return kind
    return None
