"""Conversion of a project file's drives into line requests. An invalid drive gives a request with a problem."""

import re
from typing import Any, NamedTuple

from ...catalogs._catalog import Catalog
from ...engine._duty_files import override_values
from ...engine.parsing._headings import find_field
from ...engine.parsing._reading import is_empty, read_values
from ...inputs.enquiry._cell_values import parse_quantity
from ...inputs.enquiry.rows._rows import LineRequest
from ...text._documents import StrPath, make_file_error
from ...text._errors import InputError, locate_errors, make_unknown_choice_error, quote_value
from ...text._messages import make_message
from ...text._notices import Location, Notice
from ...text._vocabulary import is_keyword
from ._document import Entry, SourceMapping, to_plain_value

FORMAT_VERSION = 1
ORDER_CODE = "order_code"
OPEN_QUESTION = "open_question"
_TOP_LEVEL_KEYS = ("format_version", "name", "defaults", "drives")
_LINE_KEYS = (ORDER_CODE, "quantity", "description", OPEN_QUESTION)  # the keys of a drive that are not duty keys


class Outline(NamedTuple):
    """The validated top level of a project file."""

    name: str
    defaults: Entry | None
    drives: list[Entry]


def is_project_document(document: Any) -> bool:
    """Whether `drives` maps names to drives. A list of rows under `drives` is an enquiry."""
    entries = document.entries if isinstance(document, SourceMapping) else []
    return any(entry.key == "drives" and isinstance(entry.value, SourceMapping) for entry in entries)


def read_outline(document: Any, path: StrPath) -> Outline:
    entries: dict[str, Entry] = {}
    for entry in document.entries if isinstance(document, SourceMapping) else []:
        if entries.setdefault(entry.key, entry) is not entry:
            raise make_file_error("file.key_twice", path, line=entry.line, name=quote_value(entry.key))
    version = entries.get("format_version")
    if version and version.value not in (str(FORMAT_VERSION), f"{FORMAT_VERSION}.0"):
        value = quote_value(to_plain_value(version.value))
        raise make_file_error("project.unknown_version", path, line=version.line, value=value, version=FORMAT_VERSION)
    if "drives" not in entries:
        raise make_file_error("project.no_drives", path, make_message("project.drives_syntax"))
    for entry in entries.values():
        if entry.key not in _TOP_LEVEL_KEYS:
            with locate_errors(Location(str(path), line=entry.line)):
                if isinstance(entry.value, SourceMapping) and not entry.key.lower().startswith("default"):
                    raise InputError(Notice("project.unindented_drive", name=quote_value(entry.key)))
                raise make_unknown_choice_error(make_message("project.top_level_key"), entry.key, _TOP_LEVEL_KEYS)
    drives = entries["drives"]
    if not isinstance(drives.value, SourceMapping) or not drives.value.entries:
        raise make_file_error("project.no_drives", path, make_message("project.drives_syntax"), line=drives.line)
    name = entries.get("name")
    if name and not isinstance(name.value, str | None):
        raise make_file_error("project.not_text", path, line=name.line, name="name")
    return Outline((name and name.value) or "", entries.get("defaults"), drives.value.entries)


def normalize_key(name: str) -> str:
    """The key for one of its spellings, such as `Speed (rpm)`. An unknown `name` is returned unchanged."""
    snake_case_name = re.sub(r"[ -]", "_", name.lower())
    if snake_case_name in _LINE_KEYS:
        return snake_case_name
    match = find_field(name)
    return match[0].key if match else name


def _is_unset(key: str, value: Any) -> bool:
    """Whether `value` is null, or a placeholder such as `tbd` for an order code that is still to be selected."""
    return is_empty(value) or (key == ORDER_CODE and is_keyword(value, "pending"))


def list_entries(owner: Entry) -> list[Entry]:
    """The entries of a drive or of `defaults`, including the inherited ones."""
    if isinstance(owner.value, SourceMapping):
        return owner.value.merged_entries
    if owner.value is None:
        return []
    raise InputError(Notice("project.not_a_mapping", value=quote_value(to_plain_value(owner.value))))


def _read_raw_values(owner: Entry) -> dict[str, Any]:
    """The values by their names as written."""
    values: dict[str, Any] = {}
    previous: Entry | None = None
    for entry in list_entries(owner):
        with locate_errors(Location(line=entry.line)):
            if entry.key in values:
                raise InputError(Notice("file.key_twice", name=quote_value(entry.key)))
            if entry.value is None and previous and re.match(r"\d", entry.key):
                raise InputError(Notice("project.comma_in_value", name=previous.key, rest=quote_value(entry.key)))
            if entry.value is None and ":" in entry.key:
                raise InputError(Notice("project.no_space_after_colon", text=quote_value(entry.key)))
            if isinstance(entry.value, SourceMapping):
                raise InputError(Notice("project.nested_mapping", name=quote_value(entry.key)))
        values[entry.key] = to_plain_value(entry.value)
        previous = entry
    return values


def _split_values(values: dict[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
    """The parsed values of `_LINE_KEYS`, and those of the duty keys."""
    line_values: dict[str, Any] = {}
    duty_values = {}
    for name, value in values.items():
        key = normalize_key(name)
        if key not in _LINE_KEYS:
            duty_values[name] = value
        elif key in line_values:
            raise InputError(Notice("file.key_twice", name=quote_value(key)))
        elif not isinstance(value, str | None):
            raise InputError(Notice("project.not_text", name=key))
        elif _is_unset(key, value):
            line_values[key] = None
        else:
            line_values[key] = parse_quantity(value, None) if key == "quantity" else value
    return line_values, read_values(duty_values)


def _make_request(drive: Entry, defaults: dict[str, Any], catalog: Catalog) -> LineRequest:
    values = _read_raw_values(drive)
    null_keys = {normalize_key(name) for name, value in values.items() if is_empty(value)}
    inherited = {name: value for name, value in defaults.items() if normalize_key(name) not in null_keys}
    default_line_values, default_duty_values = _split_values(inherited)
    line_values, duty_values = _split_values(values)
    line_values = default_line_values | line_values
    duty_values = override_values(default_duty_values, duty_values, catalog)
    if question := line_values.get(OPEN_QUESTION):
        raise InputError(Notice("project.open_question", question=question))
    if line_values.get("quantity") == 0:
        raise InputError(Notice("project.zero_quantity"))
    order_code = line_values.get(ORDER_CODE) or ""
    return LineRequest(
        drive.line,
        drive.key,
        order_code,
        line_values.get("quantity") or 1,
        duty=None if order_code and not duty_values else duty_values,
        description=line_values.get("description") or "",
    )


def find_order_code(drive: Entry) -> str:
    """The order code as written, even if the drive is invalid."""
    entries = drive.value.merged_entries if isinstance(drive.value, SourceMapping) else []
    value = next((entry.value for entry in entries if normalize_key(entry.key) == ORDER_CODE), None)
    return value if isinstance(value, str) and not _is_unset(ORDER_CODE, value) else ""


def read_requests(outline: Outline, path: StrPath, catalog: Catalog) -> list[LineRequest]:
    """A request for each drive. Its `id` is the drive's name, and its `row` is the drive's line in the file."""
    defaults = {}
    if outline.defaults:
        with locate_errors(Location(str(path), line=outline.defaults.line)):
            defaults = _read_raw_values(outline.defaults)
            _split_values(defaults)
    requests = []
    first_drives: dict[str, Entry] = {}
    for drive in outline.drives:
        try:
            first_drive = first_drives.setdefault(drive.key.strip(), drive)
            if not drive.key.strip():
                raise InputError(Notice("project.empty_name"))
            if first_drive is not drive:
                raise InputError(Notice("project.duplicate_name", line=first_drive.line))
            requests.append(_make_request(drive, defaults, catalog))
        except InputError as error:
            requests.append(LineRequest(drive.line, drive.key, find_order_code(drive), problems=(error.notice,)))
    return requests
