"""Opening a user's table of any kind: a text file, a workbook, or a list in JSON or YAML."""

import io
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any, NamedTuple

from ...text._documents import DecodedText, StrPath, decode_text, make_file_error, parse_document, read_bytes
from ...text._errors import InputError, truncate_text
from ...text._messages import Message, make_message
from ...text._notices import Location, Notice
from .._operator import make_operator_notice
from . import _unsupported_formats as other_files
from ._cells import (
    MAX_BYTES,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    MAX_UNPACKED_BYTES,
    SheetRow,
    Worksheet,
    count_tags,
    make_limit_error,
    transpose_rows,
)
from ._delimited import detect_delimiter, find_declared_delimiter, parse_rows, score_width_consistency
from ._table_search import (
    ROWS_ABOVE_HEADER,
    HeaderNotFoundError,
    HeaderScorer,
    ReadOptions,
    Sheet,
    TableFinder,
    find_table,
    score_header_rows,
)

_MAX_LINE_LENGTH = 1_000_000  # characters
_MAX_BRACKETS = 5 * MAX_ROWS  # a row of a list may have a duty, and lists of hubs and spiders
_LIST_SUFFIXES = (".json", ".yaml", ".yml")
_ZIP_SIGNATURE = b"PK\x03\x04"  # of XLSX and ODS
_XLS_SIGNATURE = b"\xd0\xcf\x11\xe0"


class Records(NamedTuple):
    """The list of a JSON or YAML file."""

    rows: list[Any]  # each should be a dict
    headings: list[str]  # the keys of all rows
    encoding: str
    warnings: list[Notice]


def open_table(
    path: StrPath, finder: TableFinder, missing_table_hint: Message, choices: ReadOptions
) -> Sheet | Records:
    """The table in a CSV, TSV, XLSX, ODS, XLS, JSON or YAML file.

    JSON and YAML are detected by the file's suffix, and the other formats by its content. `missing_table_hint` names
    the required columns in the error.
    """
    data = read_bytes(path, MAX_BYTES)
    other_files.reject_by_signature(data, path)
    if is_record_file(path):
        return _read_records(data, path, choices)
    with suppress(HeaderNotFoundError):
        return _read_table(data, path, finder, choices, transpose=False)
    if finder.transposed_score:
        with suppress(HeaderNotFoundError):
            return _read_table(data, path, finder._replace(score=finder.transposed_score), choices, transpose=True)
    try:
        return _read_table(data, path, finder._replace(score=None), choices, transpose=False)
    except HeaderNotFoundError as error:
        raise InputError(error.notice.with_hint(missing_table_hint)) from None


def is_record_file(path: StrPath) -> bool:
    """Whether the file's name says JSON or YAML."""
    return Path(path).suffix.lower() in _LIST_SUFFIXES


class CsvTable(NamedTuple):
    text: str
    delimiter: str
    rows: list[SheetRow]  # non-empty; the first is the header
    encoding: str = "utf-8"


def read_csv_table(path: StrPath, limit: int, is_heading: Callable[[str], bool]) -> CsvTable:
    """A CSV file that we wrote, and that a spreadsheet may have saved since. `limit` is in bytes."""
    text, encoding, _ = decode_text(read_bytes(path, limit), path)

    def count_known_headings(rows: list[SheetRow]) -> int:
        return sum(is_heading(cell.lstrip()) for row in rows for cell in row.cells)

    delimiter = detect_delimiter(text, count_known_headings, 1)
    rows = [row._replace(cells=[cell.lstrip(" ") for cell in row.cells]) for row in parse_rows(text, delimiter, path)]
    if find_declared_delimiter(text):
        del rows[0]
    return CsvTable(text, delimiter, rows, encoding)


def _read_records(data: bytes, path: StrPath, choices: ReadOptions) -> Records:
    decoded = _decode(data, path, choices)
    _check_value_count(decoded.text, path)
    document = parse_document(decoded.text, path)
    rows = document.get("rows") if isinstance(document, dict) else document
    if not isinstance(rows, list):
        raise make_file_error("file.no_list_of_rows", path)
    if len(rows) > MAX_ROWS:
        raise make_limit_error("rows", MAX_ROWS, path)
    headings: dict[str, None] = {}
    for row in rows:
        if isinstance(row, dict):
            headings |= dict.fromkeys(row)
    if len(headings) > MAX_COLUMNS:
        raise make_file_error("file.too_many_columns", path, most=MAX_COLUMNS)
    return Records(rows, list(headings), decoded.encoding, _get_encoding_warnings(decoded, choices))


def _check_value_count(text: str, path: StrPath) -> None:
    """Counts in the text, since a list takes many times its size in memory once it is built."""
    if len(text) <= MAX_CELLS:
        return
    if text.count("{") + text.count("[") > _MAX_BRACKETS:
        raise make_limit_error("rows", MAX_ROWS, path)
    if text.count(",") > MAX_CELLS:
        raise make_limit_error("cells", MAX_CELLS, path)


def _check_cell_count(text: str, path: StrPath) -> None:
    """Rows are counted as they are read. This only rejects what would exhaust the memory before that."""
    if len(text) <= _MAX_LINE_LENGTH:
        return
    if text.count('"') > 2 * MAX_CELLS:
        raise make_limit_error("cells", MAX_CELLS, path)
    for start in range(0, len(text) - _MAX_LINE_LENGTH, _MAX_LINE_LENGTH):
        if (
            text.find("\n", start, start + _MAX_LINE_LENGTH) < 0
            and text.find("\r", start, start + _MAX_LINE_LENGTH) < 0
        ):
            raise make_file_error("file.too_many_columns", path, most=MAX_COLUMNS)


def _decode(data: bytes, path: StrPath, choices: ReadOptions) -> DecodedText:
    if choices.sheet is not None:
        raise make_file_error("file.no_sheets", path, choices.make_hint("leave_out_sheet"))
    hint = choices.make_hint("other_encoding" if choices.encoding else "save_or_name_encoding")
    return decode_text(data, path, choices.encoding, hint)


def _get_encoding_warnings(decoded: DecodedText, choices: ReadOptions) -> list[Notice]:
    if not decoded.is_assumed:
        return []
    return [make_operator_notice("file.assumed_encoding", hint=choices.make_hint("if_letters_wrong_name"))]


def read_sheet(
    data: bytes, path: StrPath, score: HeaderScorer, sheet: str | None = None, encoding: str | None = None
) -> Sheet:
    """As `open_table`, for the bytes of a text file or a workbook."""
    other_files.reject_by_signature(data, path)
    return _read_table(data, path, TableFinder(score), ReadOptions(sheet, encoding), transpose=False)


def _read_table(data: bytes, path: StrPath, finder: TableFinder, choices: ReadOptions, transpose: bool) -> Sheet:
    """`transpose` reads each column as a row."""

    def orient_rows(rows: Iterable[SheetRow]) -> Iterator[SheetRow]:
        return transpose_rows(rows) if transpose else iter(rows)

    def score_rows(rows: list[SheetRow]) -> int:
        if finder.score is None:
            return score_width_consistency(rows)
        return max(score_header_rows(list(orient_rows(rows)), finder.score), default=0)

    if data.startswith((_ZIP_SIGNATURE, _XLS_SIGNATURE)):
        with _open_workbook(data, path, choices.encoding) as pages:
            pages = [page._replace(rows=orient_rows(page.rows)) for page in pages]
            return find_table(pages, path, finder, choices)._replace(is_transposed=transpose)
    other_files.reject_web_page(data, path)
    decoded = _decode(data, path, choices)
    _check_cell_count(decoded.text, path)
    delimiter = detect_delimiter(decoded.text, score_rows, ROWS_ABOVE_HEADER)
    page = Worksheet(None, orient_rows(parse_rows(decoded.text, delimiter, path)))
    return find_table([page], path, finder, choices)._replace(
        encoding=decoded.encoding,
        delimiter=None if transpose else delimiter,
        warnings=_get_encoding_warnings(decoded, choices),
        is_transposed=transpose,
    )


@contextmanager
def _open_workbook(data: bytes, path: StrPath, encoding: str | None) -> Iterator[list[Worksheet]]:
    """Worksheets are read lazily, so this converts any exception of the block into an `InputError`."""
    try:
        with warnings.catch_warnings(action="ignore"):
            yield _load_worksheets(data, path, encoding)
    except ImportError:
        raise
    except InputError as error:
        raise type(error)(error.notice.with_location(Location(file=str(path)))) from None
    except MemoryError:
        raise make_file_error("file.needs_memory", path, make_message("file.split_it")) from None
    except Exception as error:
        key = "file.bad_workbook"
        if data.startswith(_XLS_SIGNATURE):
            key = "file.bad_xls"
            other_files.reject_by_streams(data, path)
            if "encrypted" in str(error):  # xlrd has no other way to tell it
                other_files.reject_format("protected", path)
        raise make_file_error(key, path, make_message("file.save_again"), reason=truncate_text(error)) from None


def _load_worksheets(data: bytes, path: StrPath, encoding: str | None) -> list[Worksheet]:
    """Each library is loaded only for its own kind of file."""
    if data.startswith(_XLS_SIGNATURE):
        from ._xls import load_xls_worksheets

        return load_xls_worksheets(data, encoding)
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(member.file_size for member in archive.infolist()) > MAX_UNPACKED_BYTES:
            raise make_file_error("file.unpacks_too_large", path, megabytes=MAX_UNPACKED_BYTES // 10**6)
        other_files.reject_by_members(archive, path)
        if count_tags(archive, "xl/sharedStrings.xml", b"<si>") > MAX_CELLS:
            raise make_limit_error("cells", MAX_CELLS, path)
        is_ods = "content.xml" in archive.namelist()
    if is_ods:
        from ._ods import load_ods_worksheets

        return load_ods_worksheets(data)
    from ._xlsx import load_xlsx_worksheets

    return load_xlsx_worksheets(data)
