"""The worksheets of an XLSX workbook, read as a stream."""

import io
import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import IO, Any
from xml.etree.ElementTree import iterparse

from openpyxl.cell.rich_text import CellRichText
from openpyxl.packaging.relationship import get_dependents, get_rels_path
from openpyxl.reader.excel import ExcelReader
from openpyxl.styles.numbers import is_builtin
from openpyxl.styles.stylesheet import apply_stylesheet
from openpyxl.utils.cell import coordinate_to_tuple, range_boundaries
from openpyxl.utils.escape import unescape
from openpyxl.worksheet._read_only import ReadOnlyWorksheet

from ._cells import (
    HAS_ERROR,
    HAS_NO_RESULT,
    IS_DATE,
    MAX_CELLS,
    MAX_COLUMNS,
    MAX_ROWS,
    MergedRange,
    SheetRow,
    Worksheet,
    apply_indent,
    clean_comment,
    count_tags,
    fill_merged_ranges,
    join_text_runs,
    make_limit_error,
    make_number_cell,
    make_unusable_cell,
)

_LAST_ROW = 2**20  # that Excel can write
_MAX_SCANNED_ROWS = MAX_ROWS + 1000
_PREVIEW_ROW_COUNT = 100  # enough to tell whether it is the sheet to read


@dataclass
class _SheetMetadata:
    """What openpyxl's stream of cells leaves out. Loading the whole sheet instead would fill in every merged range."""

    needs_recalculation: bool  # the writer asks for it, and so may have stored 0 for each formula
    hidden: set[int] = field(default_factory=set)
    hidden_columns: frozenset[int] = frozenset()
    merges: dict[int, list[MergedRange]] = field(default_factory=dict)
    overrides: dict[tuple[int, int], Any] = field(default_factory=dict)  # values by row and column
    uncomputed_arrays: dict[int, tuple[int, str]] = field(default_factory=dict)  # last row and formula, by column
    last_row: int = 0  # that holds something
    last_column: int = 0
    filled_rows: int = 0

    def scan_row(self, element: Any, row: int) -> None:
        if _is_hidden(element, "ht"):
            self.hidden.add(row)
        column = 0
        for cell in element:
            name = cell.get("r")
            column = coordinate_to_tuple(name)[1] if name else column + 1
            if len(cell) == 0:
                continue
            if row > self.last_row and cell.findtext("{*}v", "inline"):
                self.filled_rows += 1
            self.last_row = max(row, self.last_row)
            self.last_column = max(column, self.last_column)
            if cell[0].tag.endswith("}f"):
                self._scan_formula(cell, row, column)
            elif cell[0].tag.endswith("}is") and cell[0].find("{*}r") is not None:
                self.overrides[row, column] = CellRichText.from_tree(cell[0])
            last_array_row, formula = self.uncomputed_arrays.get(column, (0, ""))
            if row <= last_array_row:
                self.overrides[row, column] = formula

    def _scan_formula(self, cell: Any, row: int, column: int) -> None:
        result = cell.findtext("{*}v")
        is_empty_string = result == "" and cell.get("t") == "str"
        if result not in (None, "", "0") or ((result or is_empty_string) and not self.needs_recalculation):
            return
        formula = self.overrides[row, column] = make_unusable_cell(f"={cell[0].text or ''}", HAS_NO_RESULT)
        if cell[0].get("t") == "array":
            _, _, right, bottom = (edge or 1 for edge in range_boundaries(cell[0].get("ref", "A1")))
            self.uncomputed_arrays |= dict.fromkeys(range(column, min(right, MAX_COLUMNS) + 1), (bottom, formula))


def _is_hidden(element: Any, size_attribute: str) -> bool:
    return element.get("hidden") in ("1", "true") or float(element.get(size_attribute, 1)) == 0


class _UnsizedWorksheet(ReadOnlyWorksheet):
    def _get_size(self) -> None:
        """The size that a sheet declares is often wrong. If it declares none, openpyxl would parse all its rows."""


def load_xlsx_worksheets(data: bytes) -> list[Worksheet]:
    reader = ExcelReader(io.BytesIO(data), read_only=True, data_only=True, keep_links=False, rich_text=True)
    reader.read_manifest()
    reader.read_strings()
    reader.read_workbook()
    apply_stylesheet(reader.archive, reader.wb)
    # openpyxl's own attribute defaults to True.
    workbook_xml = reader.archive.read(reader.parser.workbook_part_name)
    needs_recalculation = bool(re.search(rb"fullCalcOnLoad=.(?:1|true)", workbook_xml))
    pages = []
    for entry, link in reader.parser.find_sheets():
        if link.target in reader.valid_files and "chartsheet" not in link.Type:
            sheet = _UnsizedWorksheet(reader.wb, entry.name, link.target, reader.shared_strings)
            rows = _iter_rows(sheet, reader.archive, link.target, needs_recalculation)
            pages.append(Worksheet(entry.name, rows, entry.state != "visible"))
    return pages


def _scan_sheet(source: IO[bytes], max_rows: int, needs_recalculation: bool) -> _SheetMetadata:
    metadata = _SheetMetadata(needs_recalculation)
    row = 0
    for _, element in iterparse(source):
        if element.tag.endswith("}row"):
            row = int(float(element.get("r", row + 1)))
            if row > _LAST_ROW:
                raise ValueError(f"row {row} > {_LAST_ROW}")
            metadata.scan_row(element, row)
            element.clear()
            if metadata.filled_rows > max_rows:  # if this sheet is the one to read, it is refused
                break
        elif element.tag.endswith("}col") and _is_hidden(element, "width"):
            first, last = int(element.get("min", 1)), int(element.get("max", 1))
            metadata.hidden_columns |= set(range(max(first, 1) - 1, min(last, MAX_COLUMNS)))
        elif element.tag.endswith("}mergeCell"):
            left, top, right, bottom = (edge or 1 for edge in range_boundaries(element.get("ref", "")))
            metadata.merges.setdefault(top, []).append(MergedRange(bottom, range(left - 1, right)))
    return metadata


def _read_comments(archive: Any, part: str) -> dict[int, dict[int, str]]:
    """By row and column index. A thread replaces its plain copy, which starts with Excel's boilerplate."""
    if get_rels_path(part) not in archive.NameToInfo:
        return {}
    texts: dict[str, dict[str, list[str]]] = {"comment": {}, "threadedComment": {}}  # by tag and cell name
    for link in get_dependents(archive, get_rels_path(part)):
        if not link.Type.endswith(("/comments", "/threadedComment")) or link.target not in archive.NameToInfo:
            continue
        with archive.open(link.target) as source:
            for _, element in iterparse(source):
                if (tag := element.tag.rpartition("}")[2]) in texts:
                    text = clean_comment(_decode_escapes("".join(element.itertext())))
                    texts[tag].setdefault(element.get("ref", ""), []).append(text)
                    element.clear()
    comments: dict[int, dict[int, str]] = {}
    for name, thread in (texts["comment"] | texts["threadedComment"]).items():
        row, column = coordinate_to_tuple(name)
        comments.setdefault(row, {})[column - 1] = "\n".join(thread)
    return comments


def _decode_escapes(text: str) -> str:
    """Decodes escapes such as `_x000D_`, each of which is a UTF-16 code unit."""
    if "_x" not in text:
        return text
    return unescape(text).encode("utf-16", "surrogatepass").decode("utf-16", "replace").replace("\r\n", "\n")


def _iter_rows(sheet: Any, archive: Any, part: str, needs_recalculation: bool) -> Iterator[SheetRow]:
    has_too_many_cells = count_tags(archive, part, b"<v>") + count_tags(archive, part, b"<is>") > MAX_CELLS
    with archive.open(part) as source:
        metadata = _scan_sheet(
            source, _PREVIEW_ROW_COUNT if has_too_many_cells else _MAX_SCANNED_ROWS, needs_recalculation
        )
    if not metadata.last_row:
        return
    # One stray cell far to the right must not pad every row out to there.
    last_column = metadata.last_column if metadata.last_column < 256 else None
    stream = sheet.iter_rows(max_row=metadata.last_row, max_col=last_column)
    rows = (_convert_row(number, cells, metadata) for number, cells in enumerate(stream, 1))
    comments = _read_comments(archive, part)
    is_too_long = metadata.filled_rows > _MAX_SCANNED_ROWS
    for row in islice(fill_merged_ranges(rows, metadata.merges), _PREVIEW_ROW_COUNT if is_too_long else None):
        yield row._replace(comments=tuple(comments.get(row.number, {}).items()))
    if is_too_long:
        raise make_limit_error("rows", MAX_ROWS)
    if has_too_many_cells:
        raise make_limit_error("cells", MAX_CELLS)


def _convert_row(number: int, cells: tuple[Any, ...], metadata: _SheetMetadata) -> SheetRow:
    values = []
    struck = set()
    for index, cell in enumerate(cells):
        value = metadata.overrides.get((number, index + 1), cell.value)
        if value is None:
            values.append(None)
            continue
        is_struck = bool(cell.font.strike)
        if cell.data_type == "e":
            value = make_unusable_cell(value, HAS_ERROR)
        elif type(value) is str:
            value = _decode_escapes(value)
        elif isinstance(value, CellRichText):
            runs = [(str(run), is_struck if isinstance(run, str) else bool(run.font.strike)) for run in value]
            value, is_struck = join_text_runs([(_decode_escapes(text), is_run_struck) for text, is_run_struck in runs])
        elif isinstance(value, int | float) and not isinstance(value, bool):
            number_format = cell.number_format or ""
            if is_builtin(number_format):  # its $ stands for the viewer's currency
                number_format = number_format.replace('"$"', "")
            value = make_number_cell(value, number_format)
        elif not isinstance(value, str | bool):
            value = make_unusable_cell(str(value).removesuffix(" 00:00:00"), IS_DATE)
        values.append(apply_indent(value, int(cell.alignment.indent)))
        if is_struck:
            struck.add(index)
    return SheetRow(
        number, values, number in metadata.hidden, frozenset(struck), hidden_columns=metadata.hidden_columns
    )
