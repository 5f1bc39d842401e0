"""Outlines in which assemblies are named: by a parent column, or by the title over each assembly's own list."""

from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise

from ....text._vocabulary import contains_any_word, contains_keyword
from ...sheets._cells import SheetRow
from .._table import CODE_SEARCH_KEYS, PARENT, Column, Outline, Table, filter_columns

_MAX_TITLE_WORDS = 12
RowsByName = dict[str, list[int]]


def _normalize_name(text: str) -> str:
    return " ".join(text.casefold().split())


def _index_rows(rows: list[SheetRow], columns: list[Column]) -> RowsByName:
    """The numbers of the rows that hold each name. Of two columns with one name, the first counts."""
    index: RowsByName = {}
    for column in reversed(columns):
        direct_rows: RowsByName = {}
        for row in rows:
            if row.has_value(column.index) and len(row.filled_columns) > 1:
                direct_rows.setdefault(_normalize_name(row.get_text(column.index)), []).append(row.number)
        index |= direct_rows
    return index


def _is_parent_column(column: Column) -> bool:
    is_named_so = contains_keyword(column.heading, "assemblies") and not contains_keyword(column.heading, "quantities")
    return column.key == PARENT or (column.is_unused and not column.role and is_named_so)


def find_named_outlines(table: Table) -> Iterator[Outline]:
    rows = table.items
    if parent_columns := list(filter(_is_parent_column, table.columns)):
        others = [column for column in table.columns if column.is_unused and column not in parent_columns]
        names = [column for key in (*CODE_SEARCH_KEYS, "id") for column in filter_columns(table.columns, key)]
        index = _index_rows(rows, names + [column for column in others if contains_keyword(column.heading, "parts")])
        for column in sorted(parent_columns, key=lambda column: not column.is_explicit):
            parent_names = {row.number: _normalize_name(row.get_text(column.index)) for row in rows}
            # Under `Assembly`, 1 and 2 may number something other than the items.
            is_sure = (
                column.is_explicit
                or contains_any_word(column.heading, ("parent*",))
                or not all(map(str.isdigit, column.texts))
            )
            yield _link_rows(parent_names, index, column.index)._replace(is_certain=is_sure)
    if any(len(row.filled_columns) == 1 for row in rows) and (
        names := filter_columns(table.columns, *CODE_SEARCH_KEYS)
    ):
        index = _index_rows(rows, names)
        yield _link_rows(_assign_titles(table, index), index, names[0].index)


def _find_name_in_title(title: str, index: RowsByName) -> str:
    """The longest run of the title's words that names a row."""
    words = _normalize_name(title.replace(":", " ")).split()[:_MAX_TITLE_WORDS]
    runs = (" ".join(words[start:end]).strip("(),") for end in range(len(words) + 1) for start in range(end))
    name = max((run for run in runs if run in index), key=len, default="")
    # `Motor parts` over some rows is not the list of the row `Motor`.
    is_specific = name == " ".join(words) or any(map(str.isdigit, name)) or contains_keyword(title, "list_titles")
    return name if is_specific else ""


def _assign_titles(table: Table, index: RowsByName) -> dict[int, str]:
    """By row number, the name of the assembly in whose list the row stands."""
    parent_names = {}
    current = _find_name_in_title(table.title, index)
    for row in table.items:
        if len(direct_rows := row.filled_columns) > 1:
            parent_names[row.number] = current
        elif direct_rows:
            title = row.get_text(direct_rows[0])
            name = _find_name_in_title(title, index)
            if name or contains_keyword(title, "list_titles") or contains_keyword(title, "summaries"):
                current = "" if contains_keyword(title, "summaries") else name
    return parent_names


def _link_rows(parent_names: dict[int, str], index: RowsByName, column_index: int) -> Outline:
    """An assembly that is used twice either has its parts under each use, or has them listed once for all uses."""
    next_parent = {first: parent_names[second] for first, second in pairwise(parent_names)}
    repeats = {}
    expanded: dict[int, str] = {}  # the uses that have their own parts under them
    for name in set(parent_names.values()) & index.keys():
        uses = [number for number in index[name] if parent_names.get(number) != name]
        if len(uses) > 1 and all(next_parent.get(number) == name for number in uses):
            expanded |= dict.fromkeys(uses, name)
        elif uses:
            repeats[name] = uses
    current = {name: uses[0] for name, uses in repeats.items()}
    parents = {}
    for number, name in parent_names.items():
        if name in current and number not in index[name][:1]:
            parents[number] = current[name]
        if number in expanded:
            current[expanded[number]] = number
    by_first_use = {uses[0]: uses for uses in repeats.values()}
    # A negative node stands for all uses of an assembly, which keeps the graph linear in size.
    graph = {number: [-parent] for number, parent in parents.items()}
    graph |= {-parent: by_first_use.get(parent, [parent]) for parent in set(parents.values())}
    try:
        ordered = {number: parents[number] for number in TopologicalSorter(graph).static_order() if number in parents}
    except CycleError:  # an assembly contains itself
        return Outline(column_index, {}, {number: number for number in parents}, is_by_shape=False)
    return Outline(column_index, ordered, {}, is_by_shape=False, repeats=by_first_use)
