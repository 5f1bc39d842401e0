"""The worksheets of an OpenDocument spreadsheet.

The file is read as a stream, since its whole tree takes a kilobyte for each cell. Rows and cells are walked as they
are stored, since one element may stand for a million empty ones.
"""

import io
import re
import zipfile
from collections.abc import Iterable, Iterator
from functools import cache
from typing import IO, Any, NamedTuple
from xml.etree.ElementTree import Element, iterparse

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
    is_blank,
    join_text_runs,
    make_limit_error,
    make_number_cell,
    make_unusable_cell,
)

_NAMESPACES = {
    prefix: f"urn:oasis:names:tc:opendocument:xmlns:{name}:1.0"
    for prefix, name in (
        ("office", "office"),
        ("table", "table"),
        ("text", "text"),
        ("style", "style"),
        ("number", "datastyle"),
        ("fo", "xsl-fo-compatible"),
    )
}
_SHEET_DEPTH = 4  # within the document, its body and its spreadsheet
_MAX_KEPT_ROWS = MAX_ROWS + 1000  # rows of one sheet; more than MAX_ROWS, so that the selected sheet is rejected
_MAX_ROW_ELEMENTS = 2**20  # elements for rows, empty ones too
_MAX_SPACE_COUNT = 100  # spaces in a row
_NUMBER_TYPES = ("float", "percentage", "currency")
_ERROR_TEXT = re.compile(r"#(?:N/?[A-Z]|[A-ZÀ-Ý/0.]+[!?])|(?:Err|Fehler) ?:\d{3}")
_INDENT_STEPS_PER_UNIT = {"mm": 0.283, "cm": 2.83, "in": 7.2, "pt": 0.1}  # one step of indent is 10 pt


class _CellStyle(NamedTuple):
    struck: bool | None = None
    number_format: str = ""
    hidden: bool = False
    indent: int = 0  # in steps


@cache
def _qualify_name(name: str) -> str:
    """The name of a tag or an attribute, as ElementTree spells it."""
    prefix, _, local_name = name.partition(":")
    return f"{{{_NAMESPACES[prefix]}}}{local_name}"


def _get_attribute(element: Element, attribute: str) -> str | None:
    return element.get(_qualify_name(attribute))


def _get_count(element: Element, attribute: str) -> int:
    return max(1, int(_get_attribute(element, attribute) or 1))


def _get_property(style: Element, group: str, attribute: str) -> str | None:
    properties = style.find(group, _NAMESPACES)
    return None if properties is None else _get_attribute(properties, attribute)


def _is_hidden(row_or_column: Element) -> bool:
    return _get_attribute(row_or_column, "table:visibility") in ("collapse", "filter")


class _Styles:
    def __init__(self) -> None:
        self.styles: dict[str | None, Element] = {}
        self.resolved_styles: dict[str | None, _CellStyle] = {None: _CellStyle()}

    def add_styles(self, element: Element) -> None:
        """Keeps the styles, if this element is a list of them."""
        if element.tag in (_qualify_name("office:styles"), _qualify_name("office:automatic-styles")):
            self.styles |= {_get_attribute(style, "style:name"): style for style in element}

    def resolve(self, name: str | None) -> _CellStyle:
        if name not in self.resolved_styles:
            self.resolved_styles[name] = _CellStyle()  # for a style that is missing, or its own ancestor
            if (style := self.styles.get(name)) is not None:
                parent = self.resolve(_get_attribute(style, "style:parent-style-name"))
                strike = _get_property(style, "style:text-properties", "style:text-line-through-style")
                self.resolved_styles[name] = _CellStyle(
                    strike != "none" if strike else parent.struck,
                    self._convert_format(_get_attribute(style, "style:data-style-name")) or parent.number_format,
                    _get_property(style, "style:table-properties", "table:display") == "false",
                    _parse_indent(_get_property(style, "style:paragraph-properties", "fo:margin-left") or ""),
                )
        return self.resolved_styles[name]

    def _convert_format(self, name: str | None) -> str:
        """The data style as an Excel number format. Each `style:map` becomes a section with a condition."""
        if not name or name not in self.styles:
            return ""
        sections = []
        for mapping in self.styles[name].findall("style:map", _NAMESPACES):
            condition = (_get_attribute(mapping, "style:condition") or "").removeprefix("value()").replace("!=", "<>")
            style = self.styles.get(_get_attribute(mapping, "style:apply-style-name"), ())
            sections.append(f"[{condition}]{_convert_section(style)}")
        return ";".join([*sections, _convert_section(self.styles[name])])


def _convert_section(style: Iterable[Element]) -> str:
    """Keeps the text, the currency, the leading zeros and the scale."""
    pieces = []
    for part in style:
        if part.tag in (_qualify_name("number:text"), _qualify_name("number:currency-symbol")):
            pieces += [f"\\{character}" for character in part.text or ""]
        elif part.tag.endswith(("number", "fraction")):
            pieces.append("0" * min(_get_count(part, "number:min-integer-digits"), 30))
            if _get_attribute(part, "number:decimal-places") not in ("0", None):
                pieces.append(".0")
            pieces.append("," * (_get_attribute(part, "number:display-factor") or "").partition(".")[0].count("000"))
    return "".join(pieces)


def _parse_indent(margin: str) -> int:
    match = re.fullmatch(r"(\d{1,4}(?:\.\d+)?)(mm|cm|in|pt)", margin)
    return round(float(match[1]) * _INDENT_STEPS_PER_UNIT[match[2]]) if match else 0


class _SheetBuilder:
    """Gathers the rows of one table. `room` is the number of cells that the file may still have."""

    def __init__(self, styles: _Styles, remaining_cells: int) -> None:
        self.remaining_cells = remaining_cells
        self._styles = styles
        self._column_styles: list[str | None] = []
        self._hidden_columns: frozenset[int] = frozenset()
        self._rows: list[SheetRow] = []
        self._merges: dict[int, list[MergedRange]] = {}
        self._next_number = 1

    def add_column(self, column: Element) -> None:
        repeats = min(_get_count(column, "table:number-columns-repeated"), MAX_COLUMNS - len(self._column_styles))
        if _is_hidden(column):
            self._hidden_columns |= set(range(len(self._column_styles), len(self._column_styles) + repeats))
        self._column_styles += [_get_attribute(column, "table:default-cell-style-name")] * repeats

    def add_row(self, row: Element) -> None:
        first = self._next_number
        self._next_number += _get_count(row, "table:number-rows-repeated")
        if len(self._rows) == _MAX_KEPT_ROWS:
            return
        cells, struck, spans = _read_cells(row, self._styles, self._column_styles)
        if not cells:
            return
        numbers = range(first, self._next_number)[: _MAX_KEPT_ROWS - len(self._rows)]
        self.remaining_cells -= len(cells) * len(numbers)
        if self.remaining_cells < 0:
            raise make_limit_error("cells", MAX_CELLS)
        comments = tuple(_iter_comments(row, self._styles))
        template = SheetRow(
            0, [], _is_hidden(row), frozenset(struck), comments=comments, hidden_columns=self._hidden_columns
        )
        for number in numbers:
            if spans:
                self._merges[number] = [MergedRange(number + height - 1, columns) for height, columns in spans]
            self._rows.append(template._replace(number=number, cells=list(cells)))

    def build_worksheet(self, table: Element) -> Worksheet:
        hidden = self._styles.resolve(_get_attribute(table, "table:style-name")).hidden
        return Worksheet(
            _get_attribute(table, "table:name") or "", fill_merged_ranges(self._rows, self._merges), hidden
        )


def load_ods_worksheets(data: bytes) -> list[Worksheet]:
    styles = _Styles()
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if count_tags(archive, "content.xml", b"<table:table-row") > _MAX_ROW_ELEMENTS:
            raise make_limit_error("rows", MAX_ROWS)
        if count_tags(archive, "content.xml", b"office:value-type=") > MAX_CELLS:
            raise make_limit_error("cells", MAX_CELLS)
        if "styles.xml" in archive.namelist():
            with archive.open("styles.xml") as source:
                for _, element in iterparse(source):
                    styles.add_styles(element)
        with archive.open("content.xml") as source:
            return list(_iter_worksheets(source, styles))


def _iter_worksheets(source: IO[bytes], styles: _Styles) -> Iterator[Worksheet]:
    table, column, row = (_qualify_name(f"table:{tag}") for tag in ("table", "table-column", "table-row"))
    sheet = _SheetBuilder(styles, MAX_CELLS)
    depth = 0
    for event, element in iterparse(source, ("start", "end")):
        if event == "start":
            depth += 1
            continue
        if element.tag == row:
            sheet.add_row(element)
            element.clear()
        elif element.tag == column:
            sheet.add_column(element)
        elif element.tag == table and depth == _SHEET_DEPTH:
            yield sheet.build_worksheet(element)
            sheet = _SheetBuilder(styles, sheet.remaining_cells)
            element.clear()
        elif depth < _SHEET_DEPTH:
            styles.add_styles(element)
        depth -= 1


def _iter_comments(row: Element, styles: _Styles) -> Iterator[tuple[int, str]]:
    column = 0
    for cell in row:
        if paragraphs := cell.findall("office:annotation/text:p", _NAMESPACES):
            lines = ("".join(text for text, _ in _iter_text_runs(paragraph, styles, False)) for paragraph in paragraphs)
            yield column, clean_comment(" ".join(lines))
        column += _get_count(cell, "table:number-columns-repeated")


def _read_cells(
    row: Element, styles: _Styles, column_styles: list[str | None]
) -> tuple[list[Any], set[int], list[tuple[int, range]]]:
    """A row's values, the columns that are struck through, and the height and columns of its merged ranges."""
    values: list[Any] = []
    struck = set()
    spans = []
    start = 0
    row_style = _get_attribute(row, "table:default-cell-style-name")
    for cell in row:
        repeats = _get_count(cell, "table:number-columns-repeated")
        # One cell past the limit is enough to have the row refused.
        first = min(start, MAX_COLUMNS)
        start += repeats
        if cell.tag != _qualify_name("table:table-cell"):
            continue
        for column in range(first, min(first + repeats, MAX_COLUMNS + 1)):
            inherited = row_style or (column_styles[column] if column < len(column_styles) else None)
            value, is_struck = _read_value(cell, styles, _get_attribute(cell, "table:style-name") or inherited)
            if is_blank(value):
                break
            values += [None] * (column - len(values)) + [value]
            if is_struck:
                struck.add(column)
            height = _get_count(cell, "table:number-rows-spanned")
            width = _get_count(cell, "table:number-columns-spanned")
            if height > 1 or width > 1:
                spans.append((height, range(column, column + width)))
    return values, struck, spans


def _read_value(cell: Element, styles: _Styles, style: str | None) -> tuple[Any, bool]:
    kind = _get_attribute(cell, "office:value-type")
    cell_style = styles.resolve(style)
    struck = bool(cell_style.struck)
    paragraphs = cell.findall("text:p", _NAMESPACES)
    if formula := _get_attribute(cell, "table:formula"):
        displayed = "".join(paragraphs[0].itertext()) if paragraphs else ""
        if _ERROR_TEXT.fullmatch(displayed):
            return make_unusable_cell(displayed, HAS_ERROR), struck
        if not paragraphs and (
            not kind or (kind in _NUMBER_TYPES and not float(_get_attribute(cell, "office:value") or 0))
        ):
            return make_unusable_cell(formula, HAS_NO_RESULT), struck
    if kind in _NUMBER_TYPES:
        number = make_number_cell(
            float(_get_attribute(cell, "office:value") or ""),
            "0%" if kind == "percentage" else cell_style.number_format,
        )
        if kind == "currency":
            number.prefix = _get_attribute(cell, "office:currency") or number.prefix
        return number, struck
    if kind == "boolean":
        return _get_attribute(cell, "office:boolean-value") == "true", struck
    if kind in ("date", "time"):
        return make_unusable_cell(_get_attribute(cell, f"office:{kind}-value") or "", IS_DATE), struck
    runs: list[tuple[str, bool]] = []
    for paragraph in paragraphs:
        if runs:
            runs.append(("\n", struck))
        runs += _iter_text_runs(paragraph, styles, struck)
    text, struck = join_text_runs(runs or [(_get_attribute(cell, "office:string-value") or "", struck)])
    return apply_indent(text, cell_style.indent), struck


def _iter_text_runs(element: Element, styles: _Styles, struck: bool) -> Iterator[tuple[str, bool]]:
    if element.tag in map(_qualify_name, ("text:s", "text:tab", "text:line-break")):
        yield " " * min(_get_count(element, "text:c"), _MAX_SPACE_COUNT), struck
        return
    is_style_struck = styles.resolve(_get_attribute(element, "text:style-name")).struck
    struck = struck if is_style_struck is None else is_style_struck
    yield element.text or "", struck
    for child in element:
        yield from _iter_text_runs(child, styles, struck)
        yield child.tail or "", struck
