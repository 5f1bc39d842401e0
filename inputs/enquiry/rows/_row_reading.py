"""Turns each row into a `LineRequest`, or into a `SkippedLine` with its reason."""

import re
from collections import Counter
from itertools import pairwise
from math import prod

from ....catalogs._catalog import Catalog
from ....engine.parsing._headings import get_spellings
from ....text._errors import quote_value
from ....text._messages import make_message
from ....text._notices import Notice
from ....text._vocabulary import contains_keyword, is_keyword
from ..._operator import make_operator_notice
from .._codes import CodeMatch, match_code
from .._columns import ColumnMapping
from .._questions import SKIP_ROW, format_flag, make_question
from .._table import CODE_SEARCH_KEYS, OF_PARENT, REQUIRED_KEYS, Column, Table
from ..columns._unused_columns import CODE, collect_likely_keys
from ..tables._preamble import Preamble, split_sections
from ._line_requests import TO_REPLACE, build_line_request
from ._rows import LineRequest, Row, SkippedLine

_MAX_LIST_QUESTIONS = 3


def read_rows(
    table: Table, preamble: Preamble, mapping: ColumnMapping, catalog: Catalog
) -> dict[Row, LineRequest | SkippedLine]:
    """`preamble` holds the values for all rows."""
    widths = Counter(row.width for row in table.items)
    has_duties = "driven_shaft" in collect_likely_keys(table.columns)
    results: dict[Row, LineRequest | SkippedLine] = {}
    for section, section_preamble in split_sections(table, preamble, mapping):
        table.warnings += section_preamble.warnings
        for cells in section:
            row = Row(cells, table.columns, mapping, catalog)
            row.list_multiplier = prod(title.factor for title in section_preamble.counts if title.is_confirmed)
            row.list_questions = [title for title in section_preamble.counts if not title.is_confirmed][
                :_MAX_LIST_QUESTIONS
            ]
            row.shift_problem = _detect_shifted_cells(row, table, widths)
            results[row] = _read_row(row, table, section_preamble, mapping.replace, has_duties and bool(row.filled))
    return results


def _read_row(
    row: Row, table: Table, section_preamble: Preamble, replace: bool, has_duty: bool
) -> LineRequest | SkippedLine:
    is_replaced = replace and not row.code_match.code and bool(row.competitor)
    if reason := _find_skip_reason(row, table, bool(row.code_match) or is_replaced):
        return row.make_skipped(reason)
    is_ours = (
        row.code_match or is_replaced or has_duty or row.get_filled_columns("order_code") or row.has_ambiguity(CODE)
    )
    may_hide_code = row.shift_problem and any(re.search(r"\d", str(cell)) for cell in row.cells.cells)
    if table.is_bom and not is_ours and not may_hide_code:
        return _skip_foreign_row(row, table)
    # Beside a duty, a code in the row's description does not order it.
    orders = table.is_bom and not is_replaced and (not has_duty or row.code_match.column.key == "part_number")
    request = build_line_request(row, row.code_match if orders else CodeMatch(), section_preamble, replace)
    if row.shift_problem:
        return request._replace(problems=(row.shift_problem,), quantity=None)
    column = row.code_match.column
    if has_duty and row.code_match.code and not orders and not column.is_explicit:
        if contains_keyword(column.heading, "parents"):  # the heading says that it is the old coupling
            return request.with_warnings(
                Notice("rows.selected_instead", code=row.code_match.code, hint=make_message("rows.to_check"))
            )
        values = {"location": row.get_location(column), "code": row.code_match.code}
        question = make_question("rows.check_or_select", column.heading, CODE_SEARCH_KEYS, **values)
        return request._replace(problems=(*request.problems, question))
    return request


def _is_cancelled(row: Row, column: Column) -> bool:
    """`cancelled` under any unused heading, or a tick under the heading `Cancelled`."""
    text = row.get_text(column)
    is_ticked = is_keyword(column.heading, "withdrawn") and text.lower() in (*get_spellings("yes"), "x")
    return column.is_unused and (is_keyword(text, "withdrawn") or is_ticked)


def _find_skip_reason(row: Row, table: Table, names_a_coupling: bool) -> Notice | None:
    if row.number in table.totals:
        table.warnings.append(make_operator_notice("rows.totals_left_out", row=row.number))
        return make_operator_notice("rows.skipped_totals")
    if message_key := _find_exclusion_key(row):
        if row.cells.hidden and row.code:
            table.warnings.append(make_operator_notice("rows.code_in_hidden_row", row=row.number, code=row.code))
        return make_operator_notice(message_key)
    if SKIP_ROW in row.cell_answers:
        row.is_removed = True
        return make_operator_notice("rows.skipped_by_answer")
    for column in row.columns:
        if _is_cancelled(row, column):
            row.is_removed = True
            return make_operator_notice(
                "rows.skipped_cancelled", heading=repr(column.heading), text=quote_value(row.get_text(column))
            )
    if row.number in table.notes and not names_a_coupling:
        return make_operator_notice("rows.skipped_note")
    if row.unit_quantity == 0 and not row.extra_quantity:
        return make_operator_notice("rows.skipped_none")
    return None


def _find_exclusion_key(row: Row) -> str:
    """The message key for a hidden, struck or merged row; else an empty string."""
    cells = row.cells
    if cells.hidden:
        return "rows.skipped_hidden"
    if not (cells.struck or cells.merged):
        return ""
    filled = {column.index: column for column in row.columns if column.key and row.is_filled(column)}
    significant = {
        index for index, column in filled.items() if column.field or column.key in ("order_code", *CODE_SEARCH_KEYS)
    }
    if cells.struck and cells.struck.issuperset(significant or filled):
        return "rows.skipped_struck"
    return "rows.skipped_merged" if filled and cells.merged.issuperset(filled) else ""


def _skip_foreign_row(row: Row, table: Table) -> SkippedLine:
    """A BOM's row without a code of ours. It gets a warning if its text hints at one."""
    is_coupling = bool(row.competitor)
    skipped = row.make_skipped(
        make_operator_notice("rows.skipped_foreign", hint=make_message(TO_REPLACE) if is_coupling else None)
    )
    for column in table.columns:
        text = row.get_text(column)
        if column.key in CODE_SEARCH_KEYS and (family := _find_family_name(text, row.catalog)):
            table.warnings.append(
                make_operator_notice("rows.family_without_code", location=row.get_location(column), family=family)
            )
            is_coupling = True
        elif column.is_unused and not column.ambiguity and (code := match_code(text, row.catalog).code):
            if not (contains_keyword(column.heading, "parents") or column.role == OF_PARENT):
                hint = make_message(
                    "rows.to_order", heading=repr(column.heading), flag=format_flag(column.heading, "description")
                )
                warning = make_operator_notice(
                    "rows.code_in_note", location=row.get_location(column), hint=hint, code=code
                )
                table.warnings.append(warning)
        elif column.key in CODE_SEARCH_KEYS or (column.is_unused and not column.is_annotation):
            is_coupling = is_coupling or _names_shaft_coupling(text)
    skipped = skipped._replace(is_article=row.is_article)
    return skipped._replace(asks_for_coupling=is_coupling and not contains_keyword(skipped.text, "accessories"))


def _names_shaft_coupling(text: str) -> bool:
    """
    >>> [_names_shaft_coupling(text) for text in ("Shaft coupler 5x8", "Optocoupler PC817", "Coupling nut M8")]
    [True, False, False]
    """
    is_other_kind = contains_keyword(text, "other_couplings") and not contains_keyword(text, "shaft_coupling_kinds")
    return contains_keyword(text, "couplings") and not is_other_kind


def _find_family_name(text: str, catalog: Catalog) -> str:
    match = re.search("|".join(re.escape(name.partition("-")[0]) for name in catalog.ranges), text[:200], re.IGNORECASE)
    return match[0] if match else ""


def _detect_shifted_cells(row: Row, table: Table, widths: Counter[int]) -> Notice | None:
    """Why the row's cells may not stand under their headings. `widths` are those of all rows."""
    count = len(table.columns)
    cell_count = len(row.cells.cells)
    # An unquoted comma shifts the later cells. The row's width hides that if the last cell is optional.
    may_be_split = cell_count == count and table.delimiter == "," and table.columns[-1].key not in REQUIRED_KEYS
    if cell_count > count or (may_be_split and _is_wider_than_the_others(row, table, widths)):
        width = max(row.cells.width, cell_count)
        return Notice("rows.too_wide", hint=make_message("rows.comma_not_quoted"), count=width, header=count)
    return _detect_split_number(row) if may_be_split and len(widths) > 1 else None


def _is_wider_than_the_others(row: Row, table: Table, widths: Counter[int]) -> bool:
    if row.cells.width <= max(table.header.width, len(table.columns)):
        return False
    has_no_reference_row = widths.total() == 1 or not table.columns[-1].key
    ends_in_number = row.get_text(table.columns[-1]).isdigit() and bool(row.filled)
    return len(widths) > 1 or (ends_in_number and has_no_reference_row)


def _detect_split_number(row: Row) -> Notice | None:
    for left, right in pairwise(row.columns):
        pair = f"{row.get_cell(left)},{row.get_cell(right)}"
        if left.dimension and right.dimension and re.fullmatch(r" *[1-9]\d*,0\d+", pair):
            return Notice(
                "rows.split_figure",
                location=row.get_location(right),
                hint=make_message("rows.put_in_quotes"),
                text=pair,
            )
    return None
