"""What every catalogue file has in common, and how its tables become validated records."""

import json
import re
from typing import Annotated, Any, Literal, NamedTuple, TypeVar, get_args, get_origin, get_type_hints

import msgspec

from ..text._documents import StrPath
from ..text._errors import InputError, find_close_matches
from ..text._messages import Message, make_message
from ..text._notices import Audience, Location, Notice

# The upper bounds exclude infinity and NaN.
Positive = Annotated[float, msgspec.Meta(gt=0, lt=1e9)]
Degrees = Annotated[float, msgspec.Meta(ge=-273, lt=2000)]
Count = Annotated[int, msgspec.Meta(ge=1, le=24)]
TorqueByBore = Annotated[dict[Positive, Positive], msgspec.Meta(min_length=1)]


class Record(msgspec.Struct, frozen=True, forbid_unknown_fields=True, kw_only=True):
    """A row or a block of a YAML file. Its fields are the file's keys."""


class Correction(Record, frozen=True):
    table: str
    sizes: list[str]
    printed: str
    used: str
    reason: str


class SpiderGrade(NamedTuple):
    colour: str
    hardness: str


class Tables(Record, frozen=True):
    format_version: int
    family: Annotated[str, msgspec.Meta(pattern=r"^[a-z0-9][a-z0-9-]*$")]
    kind: str
    name: str
    manufacturer: str
    edition: str
    codes: dict[str, Annotated[str, msgspec.Meta(pattern=r"^[A-Z][A-Z0-9]*( [A-Z0-9]+)*$")]]
    sources: dict[str, str] = {}
    corrections: list[Correction] = []
    shaft_fit: str | None = None  # for which the friction torques hold
    shaft_roughness: Positive | None = None  # Rt in µm, likewise

    @classmethod
    def read(cls, raw: dict[str, Any], source: str) -> "Tables":
        return validate_record(raw, cls, source)

    def get_hub_names(self) -> dict[str, tuple[str, ...]]:
        """For each `Part.hub_type` of this range, the names by which a duty's `hub` selects it."""
        return {}

    def get_spider_grades(self) -> dict[str, SpiderGrade]:
        """Each `Part.grade` of this range. A duty's `spider` selects among them."""
        return {}

    def select_hub_types(self, names: tuple[str, ...] | None) -> tuple[str, ...]:
        """The hub types that a duty's `hub` selects, or all of them if `names` is empty."""
        hub_names = self.get_hub_names()
        return tuple(hub_type for hub_type in hub_names if not names or set(names) & set(hub_names[hub_type]))

    def has_name(self, name: str) -> bool:
        return _normalize_name(name) in (_normalize_name(self.family), _normalize_name(self.name))


def _normalize_name(name: str) -> str:
    return "".join(filter(str.isalnum, name.lower()))


R = TypeVar("R", bound=Record)


class Fault(NamedTuple):
    """What is wrong with one entry of a table."""

    table: str
    entry: str
    problem: Message
    hint: Message | None = None

    def to_error(self, file: StrPath) -> InputError:
        return make_file_error(
            file, "catalog.in_entry", self.hint, table=self.table, entry=repr(self.entry), problem=self.problem
        )


def make_file_error(file: StrPath, message_key: str, hint: Message | None = None, **values: Any) -> InputError:
    """An `InputError` for an invalid data file, addressed to the operator."""
    return InputError(
        Notice(message_key, location=Location(str(file)), audience=Audience.OPERATOR, hint=hint, **values)
    )


def validate_record(raw: Any, record: type[R], source: str) -> R:
    """`raw` as a record, or an error that names the file, the table and the entry."""
    try:
        return msgspec.convert(raw, record, strict=False, str_keys=True)
    except msgspec.ValidationError as error:
        if fault := _find_invalid_entry(raw, record):
            raise fault.to_error(source) from None
        problem, hint = _translate_error(error, record, raw)
        raise make_file_error(source, "catalog.in_file", hint, problem=problem) from None


def _find_invalid_entry(raw: Any, record: type[Record]) -> Fault | None:
    """msgspec does not name a dict's key, so find the entry that fails by itself."""
    if not isinstance(raw, dict):
        return None
    for field in msgspec.structs.fields(record):
        table = raw.get(field.name)
        if get_origin(field.type) is not dict or not isinstance(table, dict):
            continue
        row_type = get_args(field.type)[1]
        for entry, row in table.items():
            try:
                msgspec.convert(row, row_type, strict=False, str_keys=True)
            except msgspec.ValidationError as error:
                return Fault(field.name, entry, *_translate_error(error, row_type, row))
    return None


def _translate_error(error: msgspec.ValidationError, record: Any, raw: Any) -> tuple[Message, Message | None]:
    """The localized problem and hint. They are parsed from msgspec's message, which has no structured fields."""
    message, _, path = str(error).partition(" - at ")
    key = path.replace("`", "").replace("$.", "").replace("$", "")
    hint = None
    if match := re.match(r"Object contains unknown field `(.*)`", message):
        problem = make_message("catalog.unknown_key", name=match[1])
        if similar := find_close_matches(match[1], getattr(record, "__slots__", ())):
            hint = make_message("catalog.nearest_key", name=similar[0])
    elif match := re.match(r"Object missing required field `(.*)`", message):
        problem = make_message("catalog.missing_key", name=match[1])
    elif (match := re.match(r"Invalid enum value (.*)", message)) and (allowed := _list_choices(record, key)):
        problem = make_message("catalog.not_a_choice", value=match[1], choices=", ".join(map(json.dumps, allowed)))
    elif match := re.fullmatch(r"Expected (.*?)(?:, got (.*))?", message):
        problem = _describe_type_error(match[1], match[2], raw, key)
    else:
        problem = make_message("place.verbatim", text=message)
    if key:
        problem = make_message("catalog.at_key", name=key, problem=problem)
    return problem, hint


def _describe_type_error(expected: str, got: str | None, raw: Any, key: str) -> Message:
    if expected.startswith("`float`"):
        expected = make_message("catalog.a_number", limits=expected.removeprefix("`float`"))
    if isinstance(raw, dict) and key in raw:
        got = repr(raw[key])
    if got is None:
        return make_message("catalog.expected_only", expected=expected)
    return make_message("catalog.expected", expected=expected, value=got)


def _list_choices(record: Any, key: str) -> tuple[Any, ...]:
    """The values that the field at this dotted key allows."""
    for name in key.split("."):
        if not isinstance(record, type):
            return ()
        record = get_type_hints(record).get(name)
    return get_args(record) if get_origin(record) is Literal else ()


def get_torque_at_bore(torques: dict[float, float] | None, bore: float) -> float | None:
    """The listed torque, the lower of the two neighbours for a bore between them, or None outside the row."""
    if not torques or not min(torques) <= bore <= max(torques):
        return None
    below = max(listed for listed in torques if listed <= bore)
    above = min(listed for listed in torques if listed >= bore)
    return min(torques[below], torques[above])
