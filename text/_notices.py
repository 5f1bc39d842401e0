"""A warning, a question and an input error are one kind of value, which each front end only renders."""

from enum import Enum
from typing import Any, NamedTuple, Self

from ._messages import Message, Reader, render_message, render_template


class Audience(Enum):
    """Whom a notice is for."""

    OPERATOR = "operator"  # the user who runs the program; never printed in a customer's document
    ENGINEER = "engineer"  # the user who relies on the coupling; always shown with its row or verdict


class Location(NamedTuple):
    """The source location of a notice. Unknown fields are empty."""

    file: str = ""
    sheet: str = ""
    line: int = 0  # of a text file
    row: int = 0
    cell: str = ""
    key: str = ""  # of the duty; the sentence names it where that helps

    def with_defaults(self, outer: "Location") -> "Location":
        """This location, with its empty fields taken from `outer`."""
        return Location._make(inner_value or outer_value for inner_value, outer_value in zip(self, outer, strict=True))

    def render(self, language: str) -> str:
        """
        >>> Location("pumps.csv", line=3).render("en"), Location(row=15, cell="I15").render("de")
        ('pumps.csv, line 3', 'Zelle I15')
        """
        parts = []
        if self.sheet:
            parts.append(render_template("place.sheet", {"sheet": self.sheet}, language))
        if self.cell:
            parts.append(render_template("place.cell", {"cell": self.cell}, language))
        elif self.row:
            parts.append(render_template("place.row", {"row": self.row}, language))
        elif self.line:
            parts.append(render_template("place.line", {"line": self.line}, language))
        if self.file:
            return ", ".join([self.file, *parts])
        text = ", ".join(parts)
        return text[:1].upper() + text[1:]


UNKNOWN_LOCATION = Location()


class Notice(Message):
    """A problem with its location, its audience and a hint for fixing it.

    As a string it is the whole English message, which is what JSON and Python get. Code reads its `key`, `values`
    and `location`, and never reads that string.

    `hint` is a text of its own, so that a customer is not told of flags and files. It stands after the problem.
    """

    location: Location
    audience: Audience
    hint: Message | None

    def __new__(
        cls,
        key: str,
        /,
        *,
        location: Location = UNKNOWN_LOCATION,
        audience: Audience = Audience.ENGINEER,
        hint: Message | None = None,
        **values: Any,
    ) -> Self:
        notice = str.__new__(cls, _compose_message(render_template(key, values), location, hint, "en", Reader.PLAIN))
        notice.key = key
        notice.values = values
        notice.location = location
        notice.audience = audience
        notice.hint = hint
        return notice

    def __getnewargs_ex__(self) -> tuple[tuple[str], dict[str, Any]]:
        return (self.key,), self.values | {"location": self.location, "audience": self.audience, "hint": self.hint}

    def render(self, language: str, reader: Reader) -> str:
        problem = self.render_problem(language, reader)
        if reader is Reader.CUSTOMER:
            return problem
        return _compose_message(problem, self.location, self.hint, language, reader)

    def render_problem(self, language: str = "en", reader: Reader = Reader.PLAIN) -> str:
        """The problem alone, without the location and the hint."""
        return render_template(self.key, self.values, language, reader)

    def with_location(self, location: Location) -> "Notice":
        """A copy whose empty location fields are filled in."""
        return self._copy_with(self.location.with_defaults(location), self.hint)

    def with_hint(self, hint: Message | None) -> "Notice":
        return self._copy_with(self.location, hint)

    def _copy_with(self, location: Location, hint: Message | None) -> "Notice":
        return Notice(self.key, location=location, audience=self.audience, hint=hint, **self.values)


def to_notice(text: str) -> Notice:
    """Wraps a plain string in a `Notice`."""
    if isinstance(text, Notice):
        return text
    return Notice("place.verbatim", text=text)


def _compose_message(problem: str, location: Location, hint: Message | None, language: str, reader: Reader) -> str:
    text = problem
    if prefix := location.render(language):
        text = f"{prefix}: {text}"
    if hint:
        text = f"{text} {render_message(hint, language, reader)}"
    return text
