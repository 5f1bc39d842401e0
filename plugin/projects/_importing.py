"""Reading the drives of a new project from a sheet, a batch's directory or a quote's JSON."""

import json
from collections.abc import Iterable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import msgspec

from ...catalogs._catalog import Catalog, parse
from ...engine._duty import Duty
from ...engine._key_notices import get_questions
from ...engine._keys import FIELDS, NominalMultiple, WithUnit
from ...inputs.enquiry._enquiry import read_enquiry
from ...inputs.enquiry.rows._rows import LineRequest
from ...inputs.sheets._table_loader import MAX_BYTES
from ...text._documents import StrPath, make_file_error, read_bytes
from ...text._errors import InputError
from ...text._messages import MessageList, make_message
from ...text._notices import Location, Notice
from ..batch._mapping import load_mappings
from ..plm._stored_manifest import MANIFEST
from ._enquiry import read_project_enquiry
from ._writing import NewDrive

MAX_DRIVE_COUNT = 5_000  # a longer project file may exceed the limits of `parse_yaml`


class ImportedDrives(NamedTuple):
    drives: list[NewDrive]
    warnings: list[str]


class _Quote(msgspec.Struct):
    order_code: str
    duty: dict[str, Any]
    quotation: dict[str, Any] | None = None


class _File(msgspec.Struct):
    path: str


class _ManifestRow(msgspec.Struct):
    row: int
    status: str
    files: list[_File]
    id: str | None = None
    quantity: int | None = None
    order_code: str | None = None
    verdict: str | None = None
    message: str = ""
    duty: dict[str, Any] | None = None


class _Manifest(msgspec.Struct):
    rows: list[_ManifestRow]


def _decode_json(path: Path, record_type: type) -> Any:
    """None if the file is not JSON of this type."""
    try:
        return msgspec.convert(json.loads(read_bytes(path, MAX_BYTES)), record_type)
    except (ValueError, RecursionError, msgspec.ValidationError):
        return None


def _is_single_part(order_code: str | None, catalog: Catalog) -> bool:
    try:
        return bool(order_code) and parse(order_code, catalog).is_part
    except InputError:
        return False


def _skip_single_parts(drives: Iterable[tuple[int, NewDrive]], catalog: Catalog) -> ImportedDrives:
    """`drives` have their row numbers. A row that orders one part, without a duty, is no drive."""
    imported = ImportedDrives([], [])
    for row, drive in drives:
        if not drive.duty and _is_single_part(drive.order_code, catalog):
            imported.warnings.append(Notice("project.single_part", location=Location(row=row), code=drive.order_code))
        else:
            imported.drives.append(drive._replace(name=drive.name or make_message("project.row_name", row=row)))
    return imported


def _convert_quote(quote: _Quote) -> NewDrive:
    name = str(quote.duty.get("drive_name") or "")
    lines = (quote.quotation or {}).get("lines")
    quantity = lines[0].get("quantity") if isinstance(lines, list) and lines and isinstance(lines[0], dict) else None
    return NewDrive(name, quote.duty, quote.order_code, None if quantity == 1 else quantity)


def _find_row_duty(row: _ManifestRow, directory: Path) -> dict[str, Any] | None:
    """A manifest of release 0.2.0 has no `duty`, but the row's own JSON file has."""
    if row.duty is not None:
        return row.duty
    paths = [directory / "files" / Path(file.path).name for file in row.files if file.path.endswith(".json")]
    quotes = (_decode_json(path, _Quote) for path in paths if path.is_file())
    return next((quote.duty for quote in quotes if quote), None)


def _convert_manifest(manifest: _Manifest, directory: Path, catalog: Catalog) -> ImportedDrives:
    drives = []
    for row in manifest.rows:
        duty = _find_row_duty(row, directory)
        question = ""
        if duty is None and row.status != "ok":
            question = row.message
        elif duty is None and row.verdict:
            question = make_message("project.duty_not_in_manifest")
        drives.append((row.row, NewDrive(row.id or "", duty, row.order_code or "", row.quantity, question=question)))
    return _skip_single_parts(drives, catalog)


def _format_duty_value(key: str, value: Any) -> Any:
    if isinstance(value, NominalMultiple):
        return f"{100 * value:.6g} %"
    return FIELDS[key].format_with_unit(value) if isinstance(value, WithUnit) else value


def _convert_request(request: LineRequest, catalog: Catalog) -> NewDrive:
    values = {key: value for key, value in (request.duty or {}).items() if key in FIELDS}
    try:
        duty = Duty(catalog, **values).to_dict()
    except InputError:
        duty = {key: _format_duty_value(key, value) for key, value in values.items()}
    # `check` asks for missing keys itself. Any other problem concerns a cell that `duty` lacks.
    problems = [problem for problem in request.problems if not get_questions(InputError(problem))]
    # The hint of a question names `--column`, which does not apply to a project file.
    problems = [problem.with_hint(None) if "answer" in problem.values else problem for problem in problems]
    return NewDrive(
        request.id or request.description,
        duty,
        request.order_code,
        request.quantity,
        request.description if request.id and request.description != request.order_code else "",
        tuple(request.warnings),
        MessageList(problems),
    )


def _read_directory(directory: Path, catalog: Catalog) -> ImportedDrives:
    if (directory / MANIFEST).is_file():
        if manifest := _decode_json(directory / MANIFEST, _Manifest):
            return _convert_manifest(manifest, directory, catalog)
        raise make_file_error("project.invalid_manifest", directory / MANIFEST)
    quotes = (_decode_json(path, _Quote) for path in sorted(directory.glob("*.json")) if path.is_file())
    return ImportedDrives([_convert_quote(quote) for quote in quotes if quote], [])


def _read_file(path: Path, catalog: Catalog, **options: Any) -> ImportedDrives:
    if path.suffix.lower() == ".json":
        if quote := _decode_json(path, _Quote):
            return ImportedDrives([_convert_quote(quote)], [])
        if manifest := _decode_json(path, _Manifest):
            return _convert_manifest(manifest, path.parent, catalog)
    if read_project_enquiry(path, options["encoding"], catalog):
        raise make_file_error("project.already_a_project", path)
    enquiry = read_enquiry(path, catalog=catalog, **options)
    imported = _skip_single_parts(((line.row, _convert_request(line, catalog)) for line in enquiry.requests), catalog)
    skipped = [make_message("rows.was_skipped", row=line.row, reason=line.reason) for line in enquiry.skipped]
    return imported._replace(warnings=[*enquiry.warnings, *skipped, *imported.warnings])


def import_drives(
    source: StrPath,
    catalog: Catalog,
    mapping: StrPath | None = None,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
) -> ImportedDrives:
    """The options after `catalog` apply to a sheet, as in `batch`. Nothing is selected."""
    path = Path(source)
    if path.is_dir():
        imported = _read_directory(path, catalog)
    else:
        options = {"columns": columns, "sheet": sheet, "encoding": encoding}
        default_columns = load_mappings([mapping] if mapping else [], catalog).input
        imported = _read_file(path, catalog, default_columns=default_columns, **options)
    if not imported.drives:
        raise make_file_error("project.nothing_to_import", source, make_message("project.import_sources"))
    if len(imported.drives) > MAX_DRIVE_COUNT:
        raise make_file_error("project.too_many_drives", source, count=len(imported.drives), maximum=MAX_DRIVE_COUNT)
    return imported
