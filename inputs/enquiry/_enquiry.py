"""Reads an enquiry or a BOM into line requests, warnings and questions. `_read_tables` has the steps."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ...catalogs._catalog import Catalog, load_catalog
from ...text._documents import StrPath, make_file_error
from ...text._errors import InputError, locate_errors, quote_value
from ...text._messages import Message, MessageList, make_message
from ...text._notices import Audience, Location, Notice
from ...text._vocabulary import contains_keyword
from .._operator import make_operator_notice
from ..sheets._cells import MAX_COLUMNS, SheetRow, get_cell_text, transpose_cell_name
from ..sheets._table_loader import Records, open_table
from ..sheets._table_search import OTHER_SHEET, ReadOptions, Sheet, TableFinder
from ._codes import match_code
from ._columns import ColumnMapping, apply_fallback_keys
from ._questions import ColumnKey
from ._remarks import NOTE
from ._table import BY_VALUES, Column, Table
from ._total_quantities import compute_total_quantities
from .columns._inference import infer_columns
from .columns._unused_columns import CODE, DUTY, HIDDEN, PACKS, QUANTITY
from .rows._row_duty import NOT_USED
from .rows._row_reading import read_rows
from .rows._row_remarks import REMARK_QUESTION
from .rows._rows import LineRequest, SkippedLine
from .tables._header_rows import find_tables, score_header_column, score_header_row
from .tables._preamble import Preamble, find_sheet_conditions, mark_notes_and_totals, read_preamble, take_footnotes

_MAX_WARNINGS = 200
_CODE_WARNINGS = (OTHER_SHEET, "rows.code_in_note", "rows.code_in_hidden_row")
_MAX_PROBLEMS_IN_QUESTION = 12
_COLUMN_QUESTIONS = (DUTY, QUANTITY, CODE, HIDDEN, PACKS, "rows.given_twice")


class Enquiry(NamedTuple):
    requests: list[LineRequest]
    columns: list[Column]
    warnings: list[Notice]
    skipped: list[SkippedLine]
    sheets: list[str]
    sheet: str | None = None
    encoding: str | None = None
    # What the file does not settle. Each is among the warnings too. Its values hold those that `_questions.py`
    # describes, and the `rows` that wait for it. `columns={column: answer}` closes it.
    questions: tuple[Notice, ...] = ()

    @property
    def extra_columns(self) -> list[str]:
        """The headings that the results repeat."""
        filled = {heading for request in self.requests for heading in request.extra or ()}
        repeated = (c.heading for c in self.columns if c.stays_in_results and (c.has_heading or c.heading in filled))
        return list(dict.fromkeys(repeated))

    def to_dict(self) -> dict[str, Any]:
        """How the file was read, as the manifest has it."""
        repeated = set(self.extra_columns)
        return {
            "sheet": self.sheet,
            "sheets": self.sheets,
            "encoding": self.encoding,
            "columns": [column.to_dict() for column in self.columns if column.key or column.heading in repeated],
            "skipped": [{"row": row.row, "reason": row.reason, "text": row.text} for row in self.skipped],
            "warnings": self.warnings,
            "questions": [
                {"text": question} | {name: question.values[name] for name in ("column", "answer", "answers", "rows")}
                for question in self.questions
            ],
        }


def read_enquiry(
    path: StrPath,
    *,
    columns: Mapping[str, str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    default_columns: Mapping[str, str] | None = None,
    catalog: Catalog | None = None,
    replace: bool = False,
) -> Enquiry:
    """`columns` gives headings of this file their keys. Those in `default_columns` may be absent.

    With `replace`, a row that names a competitor's coupling and none of ours is a request that `replaces` it.
    """
    mapping = ColumnMapping(columns or {}, default_columns or {}, replace)
    loaded_catalog = catalog or load_catalog()
    finder = TableFinder(
        score=lambda row, above: score_header_row(row, above, mapping),
        transposed_score=lambda row, _: score_header_column(row, mapping),
        is_code=lambda text: bool(match_code(text, loaded_catalog)),
    )
    opened = open_table(
        path, finder, make_message("rows.needs"), ReadOptions(None if sheet is None else str(sheet), encoding)
    )
    if isinstance(opened, Records):
        with locate_errors(Location(file=str(path))):
            enquiry = _read_records(opened, mapping, loaded_catalog)
    else:
        with locate_errors(Location(file=str(path), sheet=opened.name or "")):
            enquiry = _read_sheet(opened, mapping, loaded_catalog)
    if not enquiry.requests:
        enquiry = _open_foreign_couplings(enquiry)
    if not enquiry.requests:
        raise _make_no_rows_error(path, enquiry)
    return enquiry


def _open_foreign_couplings(enquiry: Enquiry) -> Enquiry:
    """In a BOM without any of our codes, the rows that name another coupling are the whole enquiry."""
    requests = []
    for row in enquiry.skipped:
        if row.asks_for_coupling:
            hint = MessageList([make_message("rows.give_duty_for", text=quote_value(row.text)), row.reason.hint or ""])
            problem = Notice("rows.neither_code_nor_duty", hint=hint)
            request = LineRequest(row.row, row.id, quantity=row.quantity, duty={}, problems=(problem,))
            requests.append(request._replace(description=row.description, is_article=row.is_article))
    return enquiry._replace(requests=requests, skipped=[row for row in enquiry.skipped if not row.asks_for_coupling])


def _skip_summary(results: list[LineRequest | SkippedLine]) -> list[LineRequest | SkippedLine]:
    """A report may repeat its parts under a title such as `Recapitulation`. Those rows are not ordered again."""
    codes = set()
    title_row = 0
    for index, result in enumerate(results):
        if isinstance(result, SkippedLine):
            if codes and not result.has_quantity and contains_keyword(result.text, "summaries"):
                title_row = result.row
        elif not title_row:
            codes.add(result.order_code)
        elif result.order_code and result.order_code in codes:
            results[index] = SkippedLine(
                result.row, make_operator_notice("rows.skipped_summary", row=title_row), result.order_code
            )
    return results


def _make_no_rows_error(path: StrPath, enquiry: Enquiry) -> InputError:
    """The message names the first skipped rows, those with a hint first, and other locations of our codes."""
    by_relevance = sorted(enquiry.skipped, key=lambda row: row.reason.hint is None)
    reasons: list[str] = [make_message("rows.was_skipped", row=row.row, reason=row.reason) for row in by_relevance[:3]]
    reasons += [warning for warning in enquiry.warnings if warning.key in _CODE_WARNINGS][:3]
    return make_file_error("rows.no_rows", path, MessageList(reasons) if reasons else None)


def _read_records(records: Records, mapping: ColumnMapping, catalog: Catalog) -> Enquiry:
    """A list in JSON or YAML is a table whose headings are its keys."""
    indexes: dict[str, int] = {}
    rows = []
    invalid = []
    for number, record in enumerate(records.rows, 1):
        try:
            values = {indexes.setdefault(name, len(indexes)): value for name, value in _flatten_record(record).items()}
        except InputError as error:
            invalid.append(LineRequest(number, problems=(error.notice,)))
            continue
        if len(indexes) > MAX_COLUMNS:
            raise InputError(make_operator_notice("file.too_many_columns", most=MAX_COLUMNS))
        rows.append(SheetRow(number, [values.get(i) for i in range(max(values, default=-1) + 1)], has_cells=False))
    columns = apply_fallback_keys([mapping.get_column(name) for name in indexes], mapping.replace)
    table = Table(columns, rows, SheetRow(0, [], has_cells=False))
    opened = Enquiry(invalid, [], list(records.warnings), [], [], encoding=records.encoding)
    return _read_tables(opened, [table], read_preamble([], mapping), mapping, catalog)


def _flatten_record(record: Any) -> dict[str, Any]:
    """A row's keys and values, followed by those under its `duty`."""
    if not isinstance(record, dict):
        raise InputError(Notice("file.row_is_no_object", text=quote_value(record)))
    duty = record["duty"] if isinstance(record.get("duty"), dict) else {}
    values = {name: value for name, value in record.items() if value is not None and value is not duty}
    if duplicates := values.keys() & duty.keys():
        raise InputError(Notice("file.key_twice", name=quote_value(min(duplicates))))
    return values | duty


def _read_sheet(sheet: Sheet, mapping: ColumnMapping, catalog: Catalog) -> Enquiry:
    above, tables = find_tables(sheet, mapping)
    preamble = read_preamble(above + take_footnotes(tables[-1], mapping), mapping)
    preamble.remarks.update(find_sheet_conditions(sheet.other_sheets))
    has_duties = any(table.has_duty_columns for table in tables)
    warnings = sheet.warnings + (preamble.warnings if has_duties else [])
    for row in above:
        for index, cell in enumerate(row.cells):
            if code := match_code(get_cell_text(cell), catalog).code:
                warnings.append(make_operator_notice("rows.code_in_note", location=row.locate_cell(index), code=code))
    if sheet.is_transposed:
        warnings.insert(0, make_operator_notice("rows.turned"))
    opened = Enquiry([], [], warnings, [], sheet.names, sheet.name, sheet.encoding)
    enquiry = _read_tables(opened, tables, preamble, mapping, catalog)
    if sheet.is_transposed:  # each heading's cell gets the name that it has in the file
        for column in enquiry.columns:
            column.cell = column.cell and transpose_cell_name(column.cell)
    return enquiry


def _read_tables(
    opened: Enquiry, tables: list[Table], preamble: Preamble, mapping: ColumnMapping, catalog: Catalog
) -> Enquiry:
    """For each table: infer the columns, read the rows, and compute the total quantities."""
    results: list[LineRequest | SkippedLine] = []
    for table in tables:
        mark_notes_and_totals(table, mapping)
        infer_columns(table, mapping, catalog)
        rows = read_rows(table, preamble, mapping, catalog)
        results += compute_total_quantities(table, rows)

    results = _skip_summary(sorted([*opened.requests, *results], key=lambda result: result.row))
    columns = _collect_distinct_columns(tables, preamble)
    mapping.require_headings([column.heading for column in columns])
    enquiry = opened._replace(
        requests=[result for result in results if isinstance(result, LineRequest)],
        skipped=[result for result in results if isinstance(result, SkippedLine)],
        columns=columns,
        warnings=opened.warnings + [warning for table in tables for warning in table.warnings],
    )
    return _add_notices(_clear_unused_keys(enquiry), mapping)


def _collect_distinct_columns(tables: list[Table], preamble: Preamble) -> list[Column]:
    columns: dict[tuple[str, str | None, str], Column] = {}
    for table in tables:
        for column in table.columns:
            column.unit = column.unit or preamble.get_unit(column)
            columns.setdefault((column.heading, column.key, column.unit), column)
    return list(columns.values())


def _clear_unused_keys(enquiry: Enquiry) -> Enquiry:
    """Clears the key of a column that no row uses, so that it gets one warning in place of one for each row."""

    def carried(warning: Notice) -> str | None:
        return warning.values["column"] if warning.key == NOT_USED and warning.audience is Audience.OPERATOR else None

    filled = Counter(heading for request in enquiry.requests for heading in request.extra or ())
    carried_counts = Counter(carried(warning) for request in enquiry.requests for warning in request.warnings)
    always_carried = {heading for heading, count in filled.items() if carried_counts[heading] == count}
    for column in enquiry.columns:
        if column.heading in always_carried:
            column.set_inferred_key(None)
            column.unit = ""
    requests = [
        request._replace(warnings=tuple(w for w in request.warnings if carried(w) not in always_carried))
        for request in enquiry.requests
    ]
    return enquiry._replace(requests=requests)


def _add_notices(enquiry: Enquiry, mapping: ColumnMapping) -> Enquiry:
    """Adds the grouped questions, and the column and row warnings without duplicates."""
    questions = tuple(_group_questions(enquiry.requests))
    row_warnings = [warning for request in enquiry.requests for warning in request.warnings if warning.key != NOTE]
    # For a column that some rows do not use, only the first warning is kept.
    first_warnings = {w.values["column"] if w.key == NOT_USED else w: w for w in reversed(row_warnings)}
    named = {question.values["column"] for question in questions} | first_warnings.keys()
    filled = {heading for request in enquiry.requests for heading in request.extra or ()} - named
    unused = [
        c.heading
        for c in enquiry.columns
        if c.is_unused and c.heading in filled and not contains_keyword(c.heading, "notes")
    ]
    unused = [heading for heading in unused if not mapping.get_answer(heading)]
    warnings = [*questions, *_make_column_warnings(enquiry.columns, unused), *enquiry.warnings]
    warnings += reversed(first_warnings.values())
    return enquiry._replace(warnings=list(dict.fromkeys(warnings))[:_MAX_WARNINGS], questions=questions)


def _group_questions(requests: list[LineRequest]) -> Iterator[Notice]:
    """One question for all problems with the same subject and answers."""
    groups: dict[tuple[str, tuple[str, ...]], list[tuple[int, Notice]]] = {}
    for request in requests:
        for problem in request.problems:
            if "answer" in problem.values:
                groups.setdefault((problem.values["column"], problem.values["answers"]), []).append(
                    (request.row, problem)
                )
    for group in groups.values():
        first = group[0][1]
        values = {name: first.values[name] for name in ("column", "answer", "answers")}
        values["rows"] = tuple(dict.fromkeys(row for row, _ in group))
        if first.key in _COLUMN_QUESTIONS:
            text = make_message("rows.column_question", heading=repr(values["column"]), problem=first.with_hint(None))
        else:
            text = _list_problems([problem for _, problem in group])
        yield make_operator_notice("rows.question", problem=text, hint=first.hint, **values)


def _list_problems(problems: list[Notice]) -> Message:
    """The answer applies to all remarks of a column, so each different one is shown. Else the first problem is."""
    is_listed = problems[0].key == REMARK_QUESTION or not problems[0].key.startswith("rows.")
    distinct: dict[str, Notice] = {}
    for problem in problems if is_listed else problems[:1]:
        distinct.setdefault(problem.render_problem(), problem)
    texts: list[str] = [problem.with_hint(None) for problem in distinct.values()]
    if (hidden := len(texts) - _MAX_PROBLEMS_IN_QUESTION) > 0:
        texts[_MAX_PROBLEMS_IN_QUESTION:] = [make_message("rows.more_problems", count=hidden)]
    return MessageList([*texts, ""] if len(texts) > 1 else texts, "\n")


def _make_column_warnings(columns: list[Column], unused: list[str]) -> Iterator[Notice]:
    if unused:
        yield make_operator_notice("rows.unused_columns", names=", ".join(map(repr, dict.fromkeys(unused))))
    for column in columns:
        if column.role == BY_VALUES and column.field:
            yield make_operator_notice(
                "rows.read_by_values", heading=repr(column.heading), name=ColumnKey(column.field.key)
            )
