"""What a duty key means, with its unit and default. The help, the page and the panel all show this one text."""

from functools import cache
from typing import Any

from ..text._messages import Message, MessageList, load_templates, make_message
from ._duty import DEFAULTS
from ._key_notices import get_unit
from ._rules import load_rules


@cache
def _get_default_values() -> dict[str, Any]:
    """The figures that the wording of a default may name."""
    rules = load_rules()
    return {
        "temperature": DEFAULTS["temperature"],
        "starts": DEFAULTS["starts_per_hour"],
        "hours": DEFAULTS["hours_per_day"],
        "shock": make_message(f"duty.{DEFAULTS['shock']}"),
        "load_class": make_message(f"duty.{DEFAULTS['load_class']}"),
        "servo_starts": rules.servo_axis.starts_per_hour,
        "servo_shock": make_message(f"duty.{rules.servo_axis.shock}"),
        "stepper_speed": rules.stepper_speed,
        "mains_peak": rules.assumed_peak_of["direct_on_line"],
        "inverter_peak": rules.assumed_peak_of["inverter"],
        "slide_friction": rules.assumed_friction["screw"],
        "table_friction": rules.assumed_friction["table"],
        "efficiency": rules.assumed_efficiency,
    }


def format_hint(key: str, with_default: bool = True) -> Message:
    """
    >>> format_hint("temperature")
    'The highest temperature at the coupling, or a range such as 20-40. In °C. Default: 40.'
    """
    sentences = [make_message(f"hint.{key}")]
    if unit := get_unit(key):
        sentences.append(make_message("hint.in_unit", unit=make_message("hint.degrees") if unit == "°" else unit))
    if with_default and f"{key}_default" in load_templates("en", "hint"):
        default = make_message(f"hint.{key}_default", **_get_default_values())
        sentences.append(make_message("hint.by_default", value=default))
    return MessageList(sentences)
