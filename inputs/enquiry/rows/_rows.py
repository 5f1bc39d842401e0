"""A parsed row, and its two results: `LineRequest` and `SkippedLine`."""

import re
from collections.abc import Callable, Iterable
from typing import Any, NamedTuple

from ....catalogs._catalog import Catalog
from ....engine.parsing._reading import is_empty
from ....engine.replacement._competitor_codes import has_competitor_name
from ....text._errors import InputError, quote_value
from ....text._messages import MessageList, make_message
from ....text._notices import Location, Notice
from ....text._vocabulary import contains_keyword, split_words
from ...sheets._cells import STRUCK, SheetRow, UnusableCell, format_cell_name, get_cell_text, make_unusable_cell
from .._cell_values import get_display_text, parse_quantity
from .._codes import match_code, search_row
from .._columns import ColumnMapping
from .._questions import ColumnKey, add_hint, is_count, make_column_question
from .._table import (
    BY_VALUES,
    CODE_SEARCH_KEYS,
    DESCRIBES,
    EXTRA_QUANTITY,
    IGNORE,
    MULTIPLIER,
    PARENT,
    Column,
    filter_columns,
)
from ..columns._unused_columns import HIDDEN, PACKS, QUANTITY
from ..tables._preamble import ListCount

_MAX_PROBLEMS = 3  # that are named for one row
_MAX_PART_CODE_LENGTH = 24  # a longer cell that holds a shorter code is a sentence
CellValues = dict[str, str | float]


class LineRequest(NamedTuple):
    row: int
    id: str = ""
    order_code: str = ""
    quantity: int | None = None
    duty: dict[str, Any] | None = None
    extra: CellValues | None = None
    problems: tuple[Notice, ...] = ()  # why the row cannot be worked on
    warnings: tuple[Notice, ...] = ()
    used_cells: CellValues | None = (
        None  # cells that were used, under a heading of the user's own; the results repeat them
    )
    replaces: str = ""  # the cell that names a competitor's coupling; `duty` may then be shafts alone
    description: str = ""  # the customer's own words for the row, such as `Infeed belt`
    is_article: bool = True  # False for free text, such as a footer or a greeting; no customer's document repeats it
    notes: tuple[str, ...] = ()  # they may be the seller's own; each has a warning, which says whom it is for

    @property
    def problem(self) -> str:
        """Its first problems as one text, which can still be translated. Empty if it has none."""
        return MessageList(self.problems[:_MAX_PROBLEMS]) if self.problems else ""

    def with_warnings(self, *warnings: Notice) -> "LineRequest":
        return self._replace(warnings=self.warnings + warnings)

    def without_quantity(self, *problems: Notice) -> "LineRequest":
        """A copy without a quantity, and with the problems that explain why."""
        return self._replace(problems=tuple(dict.fromkeys(self.problems + problems)), quantity=None)


class SkippedLine(NamedTuple):
    row: int
    reason: Notice
    text: str = ""  # its part number and description
    id: str = ""
    quantity: int | None = None  # in the whole BOM; None if it cannot be read
    asks_for_coupling: bool = False  # it has none of our codes, but names a coupling or a maker of couplings
    description: str = ""  # as in `LineRequest`
    is_article: bool = False  # another supplier's article; not a total, a note, or a hidden or cancelled row
    has_quantity: bool = False  # its quantity is stated, and not the default of 1


class Row:
    """A row's cells, with its code, quantity and ambiguities parsed."""

    def __init__(self, cells: SheetRow, columns: list[Column], mapping: ColumnMapping, catalog: Catalog) -> None:
        self.number = cells.number
        self.mapping = mapping
        self.cells = _mark_struck_cells(_clear_ignored_cells(cells, columns, mapping))
        self.code_match = search_row(columns, self.cells, catalog)  # the code in its part number or description
        self.columns = columns
        self.catalog = catalog
        self.filled = [column for column in columns if column.field and self.has_value(column)]
        self.ambiguities = {
            c: c.ambiguity
            for c in columns
            if c.ambiguity and self.has_value(c) and c.ambiguity.applies_to(self.get_display_text(c))
        }
        self.id = "".join(map(self.get_text, self.get_filled_columns("id")))
        self.order_code, self.code_problems = self._read_consistent_value("order_code", self._read_code)
        self.quantity, self.count_problems = self._read_consistent_value("quantity", self._read_quantity)
        self.multiplier, problems = self._read_consistent_value(MULTIPLIER, self._read_quantity)
        self.count_problems += problems
        self.extra_quantity = 0
        for column in self.get_filled_columns(EXTRA_QUANTITY):
            try:
                self.extra_quantity += self._read_quantity(column) or 0
            except InputError as error:
                self.count_problems.append(error.notice.with_location(self.get_location(column)))
        for column, ambiguity in self.ambiguities.items():
            if ambiguity.message_key in (PACKS, QUANTITY) or (
                ambiguity.message_key == HIDDEN and column.key in ("quantity", "level", PARENT)
            ):
                self.count_problems.append(self.make_question(column).with_location(Location(key="quantity")))
        self.cell_answers = [mapping.get_answer(self.get_cell_name(c)) for c in columns if mapping.has_cell_answers]
        if count := next(filter(is_count, self.cell_answers), None):
            self.quantity = int(count)
            self.extra_quantity = 0
            self.count_problems = []
        self.is_removed = False  # cancelled, together with its parts
        self.list_multiplier = 1  # from titles such as `BOM for 5 machines`, if the user has confirmed them
        self.list_questions: list[ListCount] = []  # the unconfirmed ones
        self.shift_problem: Notice | None = None  # why its cells may not stand under their headings

    def get_cell(self, column: Column) -> Any:
        return self.cells.get_cell(column.index)

    def get_text(self, column: Column) -> str:
        return self.cells.get_text(column.index)

    def get_display_text(self, column: Column) -> str:
        return get_display_text(self.get_cell(column))

    def is_filled(self, column: Column) -> bool:
        return self.cells.has_value(column.index)

    def has_value(self, column: Column) -> bool:
        """False for a blank cell, a dash or `n/a`."""
        return self.is_filled(column) and not is_empty(self.get_cell(column))

    def get_location(self, column: Column) -> Location:
        return self.cells.locate_cell(column.index)

    def get_cell_name(self, column: Column) -> str:
        """The name by which `--column` addresses the cell. An entry of a JSON list counts as a sheet's row."""
        return self.get_location(column).cell or format_cell_name(column.index, self.number)

    def get_answer(self, column: Column) -> str:
        """The user's answer for this cell, or else for its column."""
        return self.mapping.get_answer(self.get_cell_name(column)) or self.mapping.get_answer(column.heading)

    def get_subject(self, column: Column) -> str:
        """A question about cell contents is asked once for the column, unless its heading has an answer already."""
        return self.get_cell_name(column) if self.mapping.get_answer(column.heading) else column.heading

    def get_filled_columns(self, *keys: str | None) -> list[Column]:
        """The columns with these keys that the row fills."""
        return list(filter(self.is_filled, filter_columns(self.columns, *keys)))

    def has_ambiguity(self, kind: str) -> bool:
        return any(ambiguity.message_key == kind for ambiguity in self.ambiguities.values())

    @property
    def code(self) -> str:
        return self.order_code or self.code_match.code

    @property
    def unit_quantity(self) -> int | None:
        """Its quantity in one assembly. None if that is not sure."""
        if self.count_problems or self.shift_problem:
            return None
        return 1 if self.quantity is None else self.quantity

    @property
    def competitor(self) -> str:
        """The text that names a competitor's coupling: in a column for codes before any other, and then the fullest."""
        named = []
        for column, cell in zip(self.columns, self.cells.cells, strict=False):
            is_searched = column.is_unused or column.key in ("order_code", *CODE_SEARCH_KEYS)
            if is_searched and isinstance(cell, str) and has_competitor_name(cell):
                named.append((bool(column.key), len(cell), get_cell_text(cell)))
        return max(named)[-1] if named else ""

    def _join_texts(self, columns: Iterable[Column]) -> str:
        return ", ".join(dict.fromkeys(text for text in map(self.get_text, columns) if not is_empty(text)))

    @property
    def description(self) -> str:
        """A customer's document repeats it, so it holds no column whose meaning is only guessed."""
        return self._join_texts(filter(_is_description, self.columns))

    @property
    def is_article(self) -> bool:
        """Whether the row has the cells of an item. Free text, such as a footer, fills one cell or has no figure."""
        filled = [c for c in self.columns if (c.key or _is_description(c)) and self.has_value(c)]
        if len(filled) < 2:
            return False
        values = (self.get_text(column) for column in filled if column.field or column.key == "quantity")
        has_value = any(re.fullmatch(r"\W*\d.{0,15}|\S+", text) for text in values)
        is_numbered = bool(re.fullmatch(r"(?=.*\d)\w[\w./-]*", self.id)) and not filter_columns(
            self.columns, "quantity"
        )
        if has_value or is_numbered:
            return True
        match = match_code(self.order_code or "", self.catalog)
        return bool(match) and len(self.order_code) <= max(len(match.code), _MAX_PART_CODE_LENGTH)

    def make_skipped(self, reason: Notice) -> SkippedLine:
        text = self._join_texts(c for c in self.columns if c.key in CODE_SEARCH_KEYS or c.role == DESCRIBES)
        text = text or self.order_code or ", ".join(filter(None, map(get_cell_text, self.cells.cells[:3])))
        skipped = SkippedLine(self.number, reason, text, self.id, self.unit_quantity)
        return skipped._replace(description=self.description, has_quantity=bool(self.quantity))

    def make_question(self, column: Column) -> Notice:
        kind, answers, _ = self.ambiguities[column]
        question = make_column_question(
            kind, column, answers, text=quote_value(self.get_display_text(column)), location=self.get_location(column)
        )
        if kind == PACKS:
            return add_hint(question, make_message("rows.or_count_pieces", cell=self.get_cell_name(column)))
        return question

    def make_conflict_error(self, first: Column, second: Column) -> InputError:
        ambiguous = first if first.is_inferred and not second.is_inferred else second
        names = {"first_heading": repr(first.heading), "second_heading": repr(second.heading)}
        texts = {"first": quote_value(self.get_text(first)), "second": quote_value(self.get_text(second))}
        name = ColumnKey(second.key or "")
        return InputError(make_column_question("rows.given_twice", ambiguous, [IGNORE], name=name, **names, **texts))

    def _read_consistent_value(self, key: str, read_value: Callable[[Column], Any]) -> tuple[Any, list[Notice]]:
        """The value of the columns with this key, or None, and their problems."""
        first = source = None
        problems = []
        for column in self.get_filled_columns(key):
            try:
                value = read_value(column)
                if source is None and value is not None:
                    first = value
                    source = column
                elif source and value not in (None, first):
                    raise self.make_conflict_error(source, column)
            except InputError as error:
                problems.append(error.notice.with_location(self.get_location(column)))
        return first, problems

    def _read_code(self, column: Column) -> str | None:
        if isinstance(cell := self.get_cell(column), UnusableCell):
            raise cell.make_error(ColumnKey("order_code"))
        return self.get_text(column) if self.has_value(column) else None

    def _read_quantity(self, column: Column) -> int | None:
        return parse_quantity(self.get_cell(column), column.marks)


def _is_description(column: Column) -> bool:
    """Whether the user or the heading says that the column names the item."""
    if column.is_explicit or (column.ambiguity and column.ambiguity.message_key == HIDDEN):
        return column.is_explicit and column.key in CODE_SEARCH_KEYS
    if contains_keyword(column.heading, "internal") or contains_keyword(column.heading, "notes"):
        return False
    if column.role == DESCRIBES or (column.role == BY_VALUES and column.key in CODE_SEARCH_KEYS):
        return all(contains_keyword(word, "item_names") for word in split_words(column.heading))
    return column.key in CODE_SEARCH_KEYS


def _clear_ignored_cells(row: SheetRow, columns: list[Column], mapping: ColumnMapping) -> SheetRow:
    """`--column G3=ignore` empties that cell, unless it names or counts the item, or a column has the heading `G3`."""
    if not mapping.ignored_cells:
        return row
    names = mapping.ignored_cells - {column.heading.upper() for column in columns}
    cells = list(row.cells)
    for column in columns[: len(cells)]:
        name = row.locate_cell(column.index).cell or format_cell_name(column.index, row.number)
        if name in names and (column.field or not column.key):
            cells[column.index] = None
    return row._replace(cells=cells)


def _mark_struck_cells(row: SheetRow) -> SheetRow:
    if not row.struck:
        return row
    return row._replace(
        cells=[make_unusable_cell(get_cell_text(c), STRUCK) if i in row.struck else c for i, c in enumerate(row.cells)]
    )
