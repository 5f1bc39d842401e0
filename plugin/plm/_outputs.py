"""Files in a receiving system's own layout, as a mapping's `outputs` describe them."""

import re
from collections.abc import Collection, Iterator, Mapping
from datetime import datetime
from typing import Annotated, Literal

import msgspec

from ...catalogs._records import Record
from ...exports._atomic_writing import make_file_stem
from ...exports._tables import Cell, Dialect, Row, Table, to_csv, to_workbook
from ...text._errors import InputError, make_unknown_choice_error, truncate_text
from ...text._messages import make_message
from ...text._notices import Audience, Notice
from ._change_detection import UNCHANGED
from ._templates import Template, TemplateText, fill_template, format_cell, list_field_names, validate_template
from ._xml import XmlLayout, iter_templates, to_xml

_MAX_OUTPUTS = 20
TEXT_SUFFIXES = ("csv", "tsv", "txt")
_SUFFIXES = (*TEXT_SUFFIXES, "xlsx", "xml")
_NUMBER_COLUMNS = ("Number", "ItemNumber", "ParentNumber", "ParentItemNumber", "ChildNumber", "ChildItemNumber")
_SHEET_NAME = re.compile(r"(?!')[^\[\]:*?/\\\x00-\x1f]{1,31}(?<!')")
_Line = Annotated[list[Template], msgspec.Meta(max_length=200)] | TemplateText | None


class Output(Record, frozen=True):
    """One table of a file. Outputs that name the same workbook are its sheets."""

    file: str
    table: str
    columns: Annotated[dict[TemplateText, Template], msgspec.Meta(min_length=1, max_length=200)]
    above: Annotated[list[_Line], msgspec.Meta(max_length=50)] = msgspec.field(default_factory=list)
    captions: dict[str, TemplateText] = msgspec.field(default_factory=dict)
    header: bool = True
    translate: dict[str, dict[str, TemplateText | None]] = msgspec.field(default_factory=dict)
    once: list[str] = msgspec.field(default_factory=list)
    longest: dict[str, Annotated[int, msgspec.Meta(ge=1)]] = msgspec.field(default_factory=dict)
    needs: list[str] = msgspec.field(default_factory=list)
    optional: list[str] = msgspec.field(default_factory=list)
    only_changes: bool = False
    skip_empty: bool | Literal["file"] = False  # "file" keeps an empty sheet if another sheet has lines
    sheet: str | None = None  # in a workbook; None for the output's name
    values: dict[str, TemplateText | None] = msgspec.field(default_factory=dict)  # they override those of the mapping
    csv: Dialect | None = None
    xml: XmlLayout | None = None

    @property
    def suffix(self) -> str:
        return self.file.rpartition(".")[2].lower()

    @property
    def lines_above(self) -> list[list[Template]]:
        return [line if isinstance(line, list) else [line] for line in self.above]

    def list_outer_templates(self) -> list[Template]:
        """Those outside the rows, which can use values but no columns."""
        around = iter_templates(self.xml.around) if self.xml else ()
        return [*(cell for line in self.lines_above for cell in line), *around]

    def list_row_templates(self) -> list[Template]:
        return [*self.columns.values(), *(iter_templates(self.xml.row) if self.xml else ())]

    def list_used_names(self) -> list[str]:
        """The distinct columns and values that its templates use."""
        templates = *self.list_outer_templates(), *self.list_row_templates()
        return list(dict.fromkeys(name for template in templates for name in list_field_names(template)))


def make_run_values(started: datetime) -> dict[str, Cell]:
    return {"Date": f"{started:%Y-%m-%d}", "UnixTime": int(started.timestamp())}


def _validate_names(name: str, output: Output) -> None:
    if output.suffix not in _SUFFIXES or "." not in output.file or make_file_stem(output.file) != output.file:
        suffixes = ", ".join(f".{suffix}" for suffix in _SUFFIXES)
        raise InputError(Notice("plm.bad_file_name", file=repr(truncate_text(output.file)), endings=suffixes))
    if output.suffix == "xlsx" and not _SHEET_NAME.fullmatch(output.sheet or name):
        raise InputError(Notice("plm.bad_sheet_name"))


def _validate_keys(output: Output) -> None:
    is_xml = output.suffix == "xml"
    applies = {"csv": output.suffix in TEXT_SUFFIXES, "xml": is_xml, "above": not is_xml, "captions": not is_xml}
    for key in applies:
        if getattr(output, key) and not applies[key]:
            raise InputError(Notice("plm.not_for_ending", key=key, ending=output.suffix))
    if output.once and output.table not in ("bom", "structure"):
        raise InputError(Notice("plm.once_misplaced"))
    if output.only_changes and output.table == "results":
        raise InputError(Notice("plm.only_changes_misplaced"))


def _validate_references(output: Output, columns: Collection[str], values: Collection[str]) -> None:
    for value in values:
        if value in columns and output.table != "results":
            raise InputError(Notice("plm.value_is_column", name=value))
    for heading in (
        *output.captions,
        *output.translate,
        *output.once,
        *output.longest,
        *output.needs,
        *output.optional,
    ):
        if heading not in output.columns:
            raise make_unknown_choice_error(make_message("plm.what_heading"), heading, output.columns)
    for template in output.list_outer_templates():
        validate_template(template, values)
    for template in output.list_row_templates():
        validate_template(template, [*columns, *values])
    if output.suffix == "xml":
        (output.xml or XmlLayout()).validate_names(output.columns)


def _check_number_length(number: str, output: Output) -> None:
    """The item number must fit every column that holds one."""
    numbers: dict[str, Cell] = dict.fromkeys(_NUMBER_COLUMNS, number)
    _check_lengths(output, {heading: fill_template(output.columns[heading], numbers) for heading in output.longest})


def _check_unique_target(name: str, output: Output, previous_outputs: Mapping[str, Output]) -> None:
    """Names are compared without case, as on Windows and macOS."""
    for other_name, other in previous_outputs.items():
        if other.file.lower() != output.file.lower():
            continue
        has_another_name = (other.sheet or other_name).lower() != (output.sheet or name).lower()
        is_another_sheet = output.suffix == "xlsx" and other.file == output.file and has_another_name
        if not is_another_sheet:
            raise InputError(Notice("plm.place_taken", file=output.file))


def validate_outputs(
    outputs: Mapping[str, Output], columns: Mapping[str, Collection[str]], values: Collection[str], number: str
) -> None:
    """Validates the outputs before any export. `number` is its longest item number."""
    if len(outputs) > _MAX_OUTPUTS:
        raise InputError(Notice("plm.too_many_outputs", most=_MAX_OUTPUTS))
    checked: dict[str, Output] = {}
    for name, output in outputs.items():
        try:
            if output.table not in columns:
                raise make_unknown_choice_error(make_message("plm.what_table"), output.table, columns)
            _validate_names(name, output)
            _validate_keys(output)
            _validate_references(output, columns[output.table], [*values, *output.values])
            _check_number_length(number, output)
            _check_unique_target(name, output, checked)
        except InputError as error:
            raise InputError(Notice("plm.in_output", name=repr(truncate_text(name)), problem=error.notice)) from None
        checked[name] = output


def warn_of_unset_values(outputs: Mapping[str, Output], values: Mapping[str, Cell]) -> Iterator[Notice]:
    """A warning for each value that is used but that the mapping does not set."""
    for output in outputs.values():
        for name in output.list_used_names():
            if {**values, **output.values}.get(name, "") is None:
                yield Notice(
                    "plm.value_unset",
                    file=output.file,
                    name=name,
                    hint=make_message("plm.give_value"),
                    audience=Audience.OPERATOR,
                )


def _check_lengths(output: Output, cells: Row) -> None:
    """Raises `InputError` for a cell that is too long, since a truncated value could equal another item's."""
    for heading, max_length in output.longest.items():
        text = format_cell(cells.get(heading))
        if len(text) > max_length:
            quoted_text = repr(truncate_text(text))
            raise InputError(
                Notice(
                    "plm.cell_too_long",
                    heading=heading,
                    file=output.file,
                    most=max_length,
                    text=quoted_text,
                    length=len(text),
                )
            )


def iter_rows(output: Output, rows: list[Row], values: Row, decimal: str) -> Iterator[tuple[Row, Row]]:
    """Each row that passes the output's filters, with its rendered cells."""
    for row in rows:
        if output.only_changes and row.get("Change") == UNCHANGED:
            continue
        variables = {**values, **row}
        cells = {heading: fill_template(template, variables, decimal) for heading, template in output.columns.items()}
        for heading, translations in output.translate.items():
            cells[heading] = translations.get(format_cell(cells[heading]), cells[heading])
        if not all(format_cell(cells[heading]) for heading in output.needs):
            continue
        _check_lengths(output, cells)
        # In the table `structure`, a BOM opens with its assembly, which has no position.
        first_position = 1 if output.table == "bom" else None
        if row.get("Position") != first_position:
            cells |= dict.fromkeys(output.once)
        yield row, cells


def _iter_xml_rows(output: Output, rows: list[Row], values: Row) -> Iterator[tuple[Row, Row]]:
    """Omits empty cells, unless their value has changed: the receiving system would keep the old value."""
    for row, cells in iter_rows(output, rows, values, "."):
        changed = set(format_cell(row.get("ChangedIn")).split(", "))
        output_cells = {}
        for heading, cell in cells.items():
            if format_cell(cell) or changed.intersection(list_field_names(output.columns[heading])):
                output_cells[heading] = cell
        yield row, output_cells


def _insert_captions(line: list[Cell], headings: list[str], output: Output) -> list[Cell]:
    """Each caption stands over its column, in place of what the line has there."""
    cells = dict(enumerate(line))
    for column, heading in enumerate(headings):
        if heading in output.captions:
            cells[column] = output.captions[heading]
    return [cells.get(column) for column in range(max(cells, default=0) + 1)]


def _build_table(output: Output, rows: list[Row], values: Row, decimal: str = ".") -> Table:
    lines = [cells for _, cells in iter_rows(output, rows, values, decimal)]
    unused = [heading for heading in output.optional if not any(format_cell(cells[heading]) for cells in lines)]
    headings = [heading for heading in output.columns if heading not in unused]
    above = [[fill_template(cell, values, decimal) for cell in line] for line in output.lines_above]
    if output.captions:
        last_line = above.pop() if above else []
        above.append(_insert_captions(last_line, headings, output))
    return Table({heading: heading for heading in headings}, lines, above, output.header)


def render_outputs(
    outputs: Mapping[str, Output],
    tables: Mapping[str, list[Row]],
    shared_values: Row,
    dialect: Dialect,
    created: datetime,
) -> dict[str, bytes]:
    files: dict[str, bytes] = {}
    workbooks: dict[str, dict[str, Table]] = {}
    has_lines = {
        name: any(iter_rows(output, tables[output.table], {**shared_values, **output.values}, "."))
        for name, output in outputs.items()
    }
    required_files = {output.file for name, output in outputs.items() if has_lines[name] or not output.skip_empty}
    for name, output in outputs.items():
        rows = tables[output.table]
        values = {**shared_values, **output.values}
        if output.file not in required_files or (output.skip_empty is True and not has_lines[name]):
            continue
        if output.suffix == "xml":
            files[output.file] = to_xml(output.xml or XmlLayout(), _iter_xml_rows(output, rows, values), values)
        elif output.suffix == "xlsx":
            workbooks.setdefault(output.file, {})[output.sheet or name] = _build_table(output, rows, values)
        else:
            output_dialect = output.csv or dialect
            if output.suffix == "tsv":
                output_dialect = msgspec.structs.replace(output_dialect, delimiter="\t")
            files[output.file] = to_csv(_build_table(output, rows, values, output_dialect.decimal), output_dialect)
    return files | {file: to_workbook(sheets, created) for file, sheets in workbooks.items()}
