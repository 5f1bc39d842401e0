"""Factories for the engine's notices, most of which concern one duty key."""

from functools import lru_cache
from typing import Any

from ..text._errors import InputError
from ..text._messages import DutyKey, MessageList, load_templates, make_message
from ..text._notices import Audience, Location, Notice
from ._keys import FIELDS

_QUESTIONS_KEY = "duty.questions"


@lru_cache(maxsize=1024, typed=True)  # advice makes many duties, each with the same assumptions
def make_notice(message_key: str, /, about: str = "", audience: Audience = Audience.ENGINEER, **values: Any) -> Notice:
    """The notice with this wording key. If the wording has an entry `<name>_remedy`, that is its remedy.

    `about` is the duty key that the notice concerns. The wording may name it as `{key}`.

    >>> missing_speed = make_notice("duty.error_missing", about="speed", unit="rpm")
    >>> missing_speed.render_problem(), missing_speed.hint, missing_speed.location.key
    ('speed is missing.', 'Give it in rpm.', 'speed')
    """
    if about:
        values["key"] = DutyKey(about)
    section_name, _, entry = message_key.partition(".")
    hint = None
    if f"{entry}_remedy" in load_templates("en", section_name):
        hint = make_message(f"{message_key}_remedy", **values)
    return Notice(message_key, location=Location(key=about), audience=audience, hint=hint, **values)


def make_question(key: str, message_key: str = "duty.error_missing", /, **values: Any) -> Notice:
    """For a figure that the duty lacks. A customer is asked for it in the words of `duty.wanted_<key>`."""
    requested = make_message(f"duty.wanted_{key}")
    return make_notice(message_key, about=key, unit=get_unit(key), wanted=requested, **values)


def get_unit(key: str) -> str:
    unit = FIELDS[key].unit
    return make_message("check.rpm") if unit == "rpm" else unit


def make_incomplete_error(questions: list[Notice]) -> InputError:
    """One error that asks for all that is missing. Its `field` is the first one's key."""
    return InputError(
        Notice(_QUESTIONS_KEY, location=Location(key=questions[0].location.key), questions=MessageList(questions))
    )


def get_questions(error: InputError) -> tuple[Notice, ...]:
    """What an incomplete duty still needs, each with its key as its place. Any other error has none."""
    if error.notice.key != _QUESTIONS_KEY:
        return ()
    return error.notice.values["questions"].values["texts"]
