"""Reading an uploaded or pasted enquiry into lines. A worker does this: a workbook can be slow to open."""

import re
import tempfile
from contextlib import chdir
from pathlib import Path
from typing import NamedTuple

from msgspec.structs import replace

from ...catalogs._catalog import Catalog
from ...inputs.enquiry._columns import parse_column_heading
from ...inputs.enquiry._enquiry import Enquiry, read_enquiry
from ...inputs.enquiry._pasted_text import make_unread_request, read_pasted_text
from ...inputs.enquiry.rows._rows import LineRequest, SkippedLine
from ...inputs.sheets._cells import SheetRow, get_cell_text
from ...inputs.sheets._table_loader import is_record_file, read_sheet
from ...inputs.sheets._table_search import Sheet
from ...text._errors import InputError
from ...text._messages import make_message
from ...text._notices import Audience, Location, Notice
from .._disclosure import list_left_out
from ._draft import MAX_LINES, ColumnPreview, ColumnQuestion, Line, Reading, SkippedRow, StoredNotice
from ._row_lines import make_line, make_lines

_SAMPLE_COUNT = 3
_SAMPLED_ROWS = 49
_MAX_SAMPLE_LENGTH = 40  # characters
# An error with one of these remedies is mended by choosing an encoding.
_ENCODING_REMEDIES = ("file.save_or_name_encoding", "file.other_encoding", "file.known_encodings")


class ReadResult(NamedTuple):
    reading: Reading
    lines: list[Line]


def _normalize_heading(cell: object) -> str:
    return " ".join(get_cell_text(cell).split())


def _find_table(path: Path, headings: set[str], sheet: str | None, encoding: str | None) -> Sheet | None:
    """The table under these headings, or without any, under the row that looks most like a header."""

    def score(row: SheetRow, _above: SheetRow | None) -> int:
        texts = set(map(_normalize_heading, row.cells))
        if headings:
            return len(texts & headings)
        words = [text for text in texts if re.match(r"[^\W\d]", text)]
        return len(words) if len(words) > 1 else 0

    if is_record_file(path):
        return None
    try:
        return read_sheet(path.read_bytes(), path, score, sheet, encoding)
    except InputError:
        return None


def _collect_samples(table: Sheet | None) -> dict[str, tuple[str, ...]]:
    """The first different values under each heading."""
    if table is None:
        return {}
    header, *rows = table.rows[table.header_index :]
    samples = {}
    for column, heading in enumerate(map(_normalize_heading, header.cells)):
        texts = [get_cell_text(row.get_cell(column))[:_MAX_SAMPLE_LENGTH] for row in rows[:_SAMPLED_ROWS]]
        if heading:
            samples[heading] = tuple(dict.fromkeys(filter(None, texts)))[:_SAMPLE_COUNT]
    return samples


def _make_failed_result(requested: Reading, error: Notice) -> ReadResult:
    """The headings are still shown, since naming them may be all that is needed."""
    needs_encoding = error.hint is not None and error.hint.key in _ENCODING_REMEDIES
    reading = replace(requested, error=StoredNotice.from_notice(error), needs_encoding=needs_encoding)
    table = _find_table(Path(requested.name), set(), requested.choices.sheet, requested.choices.encoding)
    if table is None:
        return ReadResult(reading, [])
    unnamed = tuple(ColumnPreview(heading, samples=samples) for heading, samples in _collect_samples(table).items())
    sheets = tuple(table.names)
    return ReadResult(replace(reading, columns=unnamed, sheets=sheets, sheet=table.name, encoding=table.encoding), [])


def _list_shown_columns(requested: Reading, enquiry: Enquiry) -> tuple[ColumnPreview, ...]:
    read = {column["heading"]: column for column in reversed(enquiry.to_dict()["columns"])}
    samples = _collect_samples(_find_table(Path(requested.name), set(read), enquiry.sheet, requested.choices.encoding))
    headings = dict.fromkeys(column.heading for column in enquiry.columns if column.heading in read)
    return tuple(ColumnPreview(name, read[name]["key"], read[name]["unit"], samples.get(name, ())) for name in headings)


def _make_column_question(question: Notice) -> ColumnQuestion:
    """Without its remedy, for which the page has buttons."""
    values = question.values
    return ColumnQuestion(
        values["column"], values["answer"] or "", StoredNotice.from_notice(question.with_hint(None)), values["answers"]
    )


def _read_table(requested: Reading, catalog: Catalog) -> ReadResult:
    choices = requested.choices
    try:
        enquiry = read_enquiry(
            requested.name,
            columns=choices.columns,
            sheet=choices.sheet,
            encoding=choices.encoding,
            catalog=catalog,
            replace=choices.replace,
        )
    except InputError as error:
        return _make_failed_result(requested, error.notice)
    reading = replace(
        requested,
        columns=_list_shown_columns(requested, enquiry),
        sheets=tuple(enquiry.sheets),
        sheet=enquiry.sheet,
        encoding=enquiry.encoding,
    )
    if len(enquiry.requests) > MAX_LINES:
        return _make_too_long_result(reading, len(enquiry.requests))
    shown_elsewhere = {*enquiry.questions, *(warning for request in enquiry.requests for warning in request.warnings)}
    skipped = [row for row in enquiry.skipped if not row.asks_for_coupling][:MAX_LINES]
    reading = replace(
        reading,
        questions=tuple(map(_make_column_question, enquiry.questions)),
        warnings=tuple(
            StoredNotice.from_notice(warning) for warning in enquiry.warnings if warning not in shown_elsewhere
        ),
        skipped=tuple(SkippedRow(row.row, row.text, StoredNotice.from_notice(row.reason)) for row in skipped),
        left_out=tuple(list_left_out(enquiry.skipped)[:MAX_LINES]),
    )
    return ReadResult(reading, make_lines(enquiry, catalog))


def _make_too_long_result(reading: Reading, count: int) -> ReadResult:
    error = Notice("enquiry.too_many_items", count=count, most=MAX_LINES, hint=make_message("enquiry.split_it"))
    return ReadResult(replace(reading, error=StoredNotice.from_notice(error)), [])


def _find_header_row(rows: dict[int, str]) -> int:
    """The number of the line that heads pasted cells, or 0. The reader would take any line above codes for one."""
    for number, row in rows.items():
        cells = re.split(r"[\t;,]" if number == 1 else r"[\t;]", row[:2000])
        if sum(bool(parse_column_heading(_normalize_heading(cell)).key) for cell in cells) > (0 if number == 1 else 1):
            return number
    return 0


def _read_pasted(requested: Reading, text: str, catalog: Catalog) -> ReadResult:
    """Cells under their headings are a table. The lines around it are free text, so that none is lost."""
    rows = {number: row for number, row in enumerate(text.split("\n"), 1) if row.strip(" \t;,\r")}
    header_row = _find_header_row(rows)
    reading, lines = _read_table(requested, catalog) if header_row else ReadResult(requested, [])
    if reading.error or any(line.row == header_row for line in lines):
        header_row, reading, lines = 0, requested, []
    table_rows = {
        number for number, row in rows.items() if header_row and number > header_row and re.search("[\t;]", row)
    }
    if header_row > 1:
        lines = [line for line in lines if line.row in table_rows]
    known = {header_row, *(line.row for line in lines)}
    # The table has skipped these rows. They stay open, but a code in them is not ordered.
    skipped_rows = ({row.row for row in reading.skipped} & rows.keys() if header_row == 1 else table_rows) - known
    requests = [make_unread_request(rows[number], number) for number in skipped_rows]
    free_text = "\n".join("" if n in known or n in skipped_rows else row for n, row in enumerate(text.split("\n"), 1))
    results = read_pasted_text(free_text, catalog, requested.choices.restored_rows)
    requests += [result for result in results if isinstance(result, LineRequest)]
    set_aside = [
        SkippedRow(row.row, row.text, StoredNotice.from_notice(row.reason))
        for row in results
        if isinstance(row, SkippedLine)
    ]
    lines += [make_line(request, catalog) for request in requests[: MAX_LINES + 1]]
    return ReadResult(
        replace(reading, skipped=tuple(set_aside[:MAX_LINES]), left_out=()), sorted(lines, key=lambda line: line.row)
    )


def _add_unit_problems(line: Line, columns: list[ColumnPreview]) -> Line:
    problems = []
    for column in columns:
        if column.key in line.duty:
            location = Location(key=column.key)
            notice = Notice(
                "draft.unit_unconfirmed", heading=column.heading, location=location, audience=Audience.OPERATOR
            )
            problems.append(StoredNotice.from_problem(notice, column.key))
    return replace(line, problems=(*line.problems, *problems))


def read_upload(requested: Reading, data: bytes, catalog: Catalog) -> ReadResult:
    """`requested` has the file's name and the seller's choices."""
    # From within the folder, so that messages name the file and not where the server put it.
    with tempfile.TemporaryDirectory(prefix="couplingcad-enquiry-") as directory, chdir(directory):
        Path(requested.name).write_bytes(data)
        if requested.is_pasted:
            reading, lines = _read_pasted(requested, data.decode(), catalog)
        else:
            reading, lines = _read_table(requested, catalog)
    if len(lines) > MAX_LINES:
        return _make_too_long_result(reading, len(lines))
    columns = reading.unconfirmed_columns
    return ReadResult(replace(reading, count=len(lines)), [_add_unit_problems(line, columns) for line in lines])
