"""Our order codes in the cells of a BOM, and what the text beside one says."""

import re
from contextlib import suppress
from enum import Enum, auto
from functools import lru_cache
from typing import Any, NamedTuple

from ...catalogs._catalog import Catalog, parse
from ...catalogs._code_search import find_code
from ...text._errors import InputError
from ...text._messages import make_message
from ...text._notices import Notice
from ...text._vocabulary import contains_keyword, get_keyword_pattern, is_keyword, normalize_word
from ..sheets._cells import SheetRow, UnusableCell, get_cell_text
from ._table import CODE_SEARCH_KEYS, Column, Table, filter_columns


class CodeOwner(Enum):
    ROW = auto()
    LIKELY_ROW = auto()
    OTHER_PARTS = auto()  # as under `Used with`, in any language
    UNKNOWN = auto()


class CodeMatch(NamedTuple):
    code: str = ""
    problem: Notice | None = None  # of a text that only looks like a code
    column: Column = Column("")

    def __bool__(self) -> bool:
        return bool(self.code or self.problem)


@lru_cache(maxsize=4096)
def match_code(text: str, catalog: Catalog) -> CodeMatch:
    try:
        return CodeMatch(find_code(text, catalog) or "")
    except InputError as error:
        return CodeMatch(problem=error.notice)


def has_codes(column: Column, catalog: Catalog) -> bool:
    return any(match_code(text, catalog) for text in column.texts)


def _match_cell(row: SheetRow, column: Column, catalog: Catalog) -> CodeMatch:
    cell = row.get_cell(column.index)
    match = match_code(get_cell_text(cell), catalog)
    if match.code and isinstance(cell, UnusableCell):
        match = CodeMatch(problem=cell.make_error(make_message("file.the_text")).notice)
    return CodeMatch(match.code, match.problem and match.problem.with_location(row.locate_cell(column.index)), column)


def search_row(columns: list[Column], row: SheetRow, catalog: Catalog) -> CodeMatch:
    """The row's code: in its part number, or else in its description, or else in its id. An order code needs none."""
    if not filter_columns(columns, *CODE_SEARCH_KEYS) or any(
        row.has_value(column.index) for column in filter_columns(columns, "order_code")
    ):
        return CodeMatch()
    matches_by_key = {key: [] for key in (*CODE_SEARCH_KEYS, "id")}
    for column in columns:
        if column.key in matches_by_key and (match := _match_cell(row, column, catalog)):
            matches_by_key[column.key].append(match)
    # A description may name the size alone, beside a part number that is complete. A wrong part number stays wrong.
    first = next(filter(None, matches_by_key.values()), [CodeMatch()])
    best = min(first, key=lambda match: match.problem is None)
    for other in first + matches_by_key["description"]:
        if best.code and other.code not in ("", best.code):
            other_values: dict[str, Any] = {
                "other_cell": row.locate_cell(other.column.index).cell,
                "other_code": other.code,
            }
            problem = Notice("rows.codes_differ", code=best.code, hint=make_message("rows.correct_one"), **other_values)
            return CodeMatch(problem=problem.with_location(row.locate_cell(best.column.index)), column=best.column)
    return best


def classify_code_column(column: Column, table: Table, catalog: Catalog) -> CodeOwner:
    """What the codes in a column under an unknown heading are, where other columns name the rows' parts."""
    if column.is_annotation or not has_codes(column, catalog):
        return CodeOwner.OTHER_PARTS
    name_columns = filter_columns(table.columns, "order_code", "id", *CODE_SEARCH_KEYS)
    listed = set()
    agrees = False
    lone_codes = {}  # each text with its code
    lone_names = []  # in the rows of those texts
    for row in table.items:
        names = [row.get_text(other.index) for other in name_columns]
        row_codes = {match_code(name, catalog).code for name in names} - {""}
        listed |= row_codes
        text = row.get_text(column.index)
        match = match_code(text, catalog)
        if match.code in row_codes:
            agrees = True
        elif match and row_codes:
            return CodeOwner.OTHER_PARTS
        elif match:
            lone_codes[text] = match.code
            lone_names += names
    may_name_its_rows = agrees or contains_keyword(column.heading, "other_notes")
    return _classify_lone_codes(lone_codes, lone_names, listed, may_name_its_rows)


def _classify_lone_codes(
    codes: dict[str, str], names: list[str], listed: set[str], may_name_its_rows: bool
) -> CodeOwner:
    """`codes` stand in rows with these `names` and no other code. The other rows order those that are `listed`."""
    if not codes or (listed and all(map(is_accessory_text, codes, codes.values()))):
        return CodeOwner.OTHER_PARTS
    are_bare = all(normalize_word(text) == normalize_word(code) for text, code in codes.items())
    if are_bare and may_name_its_rows:
        return CodeOwner.ROW
    if are_bare and len(codes) > 1 and not listed:  # as under `Supplier's code`
        return CodeOwner.LIKELY_ROW
    # A screw is used with the hub of another row.
    if listed.intersection(codes.values()) and any(name and not name.isdigit() for name in names):
        return CodeOwner.OTHER_PARTS
    return CodeOwner.UNKNOWN


def is_accessory_text(text: str, code: str) -> bool:
    """
    >>> [is_accessory_text(text, "AES 14 R") for text in ("Guard for AES 14 R", "Price for 10 AES 14 R")]
    [True, False]
    """
    stem = re.escape(re.split(r"[\s-]", code)[0])
    match = re.search(rf"(?i)(\w*)\W*\b{get_keyword_pattern('for')}\s+(?:\w+\s+)?{stem}", text[:300])
    return match is not None and not is_keyword(match[1], "requests")


def is_keyed(code: str, catalog: Catalog) -> bool:
    """Whether a remark on a keyway asks for nothing that the order lacks."""
    with suppress(InputError):
        return any(part.seat.bore.keyway for part in parse(code, catalog).parts if part.seat)
    return False
