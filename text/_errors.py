"""The exception classes. Each carries a `Notice`, which every front end renders for its own reader."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from ._messages import make_message
from ._notices import Location, Notice, to_notice

_MAX_DISPLAY_LENGTH = 80  # characters of a user's value
_MAX_COMPARED_LENGTH = 200


class CouplingError(Exception):
    """Base of every error that couplingcad raises on purpose. `str(error)` is its message in English.

    >>> import couplingcad as cc
    >>> try:
    ...     cc.parse("GESM 24/28 F99")
    ... except cc.CouplingError as error:
    ...     print(type(error).__name__)
    InputError
    """

    @property
    def notice(self) -> Notice:
        if len(self.args) == 1 and isinstance(self.args[0], str):
            return to_notice(self.args[0])
        return to_notice(str(self))


class InputError(CouplingError):
    """A code, duty, file or option is wrong.

    Args:
        message: What is wrong.
        field: The duty key that caused it, if there is one. It is kept as the attribute `field`.

    >>> InputError("The speed is missing.", "speed").field
    'speed'
    """

    def __init__(self, message: str, field: str | None = None) -> None:
        super().__init__(message)
        if field is None and isinstance(message, Notice):
            field = message.location.key or None
        self.field = field

    @property
    def notice(self) -> Notice:
        return super().notice.with_location(Location(key=self.field or ""))


class SetupError(CouplingError):
    """An I/O, kernel or cluster failure, such as a file that cannot be written or a CAD kernel that does not load.

    >>> issubclass(SetupError, CouplingError)
    True
    """


@contextmanager
def locate_errors(location: Location) -> Iterator[None]:
    """Adds the location to any `InputError` that the block raises."""
    try:
        yield
    except InputError as error:
        error.args = (error.notice.with_location(location),)
        raise


def find_close_matches(word: str, choices: Iterable[str], count: int = 1, cutoff: float = 0.6) -> list[str]:
    from difflib import get_close_matches

    return get_close_matches(word[:_MAX_COMPARED_LENGTH], list(choices), count, cutoff)


def make_unknown_choice_error(what: str, word: object, choices: Iterable[str], field: str | None = None) -> InputError:
    """The error for a word that is not among the choices. `what` names the kind of word."""
    allowed = list(choices)
    hint = make_message("place.allowed", choices=", ".join(allowed))
    if matches := find_close_matches(str(word), allowed):
        hint = make_message("place.nearest_and_allowed", nearest=matches[0], choices=", ".join(allowed))
    return InputError(Notice("place.unknown", what=what, word=repr(truncate_text(word)), hint=hint), field)


def truncate_text(value: object) -> str:
    text = str(value)
    if len(text) <= _MAX_DISPLAY_LENGTH:
        return text
    return text[: _MAX_DISPLAY_LENGTH - 3] + "..."


def quote_value(value: object) -> str:
    """A user's value for a message: truncated, in quotes, and with its control characters escaped."""
    return repr(truncate_text(value))
