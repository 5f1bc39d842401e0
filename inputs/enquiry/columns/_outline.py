"""A BOM's outline, which tells the assembly that each row belongs to. It is known by its shape."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise

from ....text._vocabulary import contains_keyword, get_keyword_pattern
from ...sheets._cells import SheetRow, UnusableCell, is_blank
from .._columns import ColumnMapping, is_notes_heading
from .._questions import IGNORE_OUTLINE, USE_OUTLINE
from .._table import CODE_SEARCH_KEYS, FLAT, Column, Outline, Table, filter_columns
from ._named_outline import find_named_outlines

Item = tuple[int, ...]  # 2.1 is (2, 1)

_ITEM = r"\d{1,6}(?:[.,/-]\d{1,6}){0,20}\.?"
_INDENT = r"(?:[\s.·>»→+_*#=|¦`\\─-╿–—-])*"
_CERTAIN_INDENT = r"[.·>»→_|¦─-╿\t\xa0]|  "  # one `-`, `+` or `*` may be a bullet, and one space a slip


def find_outlines(table: Table, mapping: ColumnMapping) -> list[Outline]:
    """The outlines that the table may have, the most trusted first."""
    outlines = []
    for outline in _generate_outlines(table) if table.items else ():
        answer = mapping.get_answer(table.columns[outline.column].heading)
        if (outline.parents or outline.unreadable) and answer != IGNORE_OUTLINE:
            outlines.append(outline._replace(is_certain=True, is_confirmed=True) if answer == USE_OUTLINE else outline)
    return outlines


def _generate_outlines(table: Table) -> Iterator[Outline]:
    columns = table.columns
    rows = table.items
    ids = [column.index for column in filter_columns(columns, "id")]
    unassigned = [index for index, column in enumerate(columns) if _has_no_other_meaning(column)]
    for column in filter_columns(columns, "level"):
        yield _build_from_item_numbers(rows, column.index) or _build_from_levels(rows, column.index)
    for index in ids + unassigned:
        if outline := _build_from_item_numbers(rows, index):
            yield outline._replace(is_certain=index in ids or _is_sequential(rows, index))
    for column in filter_columns(
        columns, "part_number"
    ):  # as under `Item Number`; 100-1 is more likely a variant of 100
        if rows[0].get_text(column.index) == "1" and _is_sequential(rows, column.index):
            yield _build_from_item_numbers(rows, column.index) or FLAT
    if steps := find_level_columns(columns, rows):
        yield _build_from_level_columns(rows, steps)
    for index in [column.index for column in filter_columns(columns, *CODE_SEARCH_KEYS)] + ids:
        yield _build_from_indents(rows, index, ids)
    for index in unassigned:
        if _may_be_indented([row.get_text(index) for row in rows]):
            yield _build_from_indents(rows, index, ids)
    yield from find_named_outlines(table)
    for index in unassigned:
        if _is_level_sequence([row.get_text(index) for row in rows]):
            yield _build_from_levels(rows, index)._replace(is_certain=False)
    for index in ids:  # rows without an item number may be parts of the numbered row above
        yield _build_from_depths(rows, index, [int(not row.has_value(index)) for row in rows])._replace(
            is_certain=False
        )


def _has_no_other_meaning(column: Column) -> bool:
    has_a_unit = column.unit or re.search(r"[(\[]", column.heading)
    is_known = any(contains_keyword(column.heading, name) for name in ("harmless", "measures", "quantities"))
    return column.is_unused and not (column.role or has_a_unit or is_known or is_notes_heading(column.heading))


def _may_be_indented(texts: list[str]) -> bool:
    """An outline has marks alone, or a name in every row. `+ 2 spare` and `> 60 °C` are remarks."""
    named = [text for text in texts if re.search(r"[^\W_]", text)]
    has_a_remark = any(re.match(r"[+>→] ?\d+\W*[^\W\d]", text) for text in named)
    return len(named) in (0, len(texts)) and not has_a_remark


def _build_from_depths(rows: list[SheetRow], index: int, depths: Sequence[int | None]) -> Outline:
    """A row belongs to the nearest one above it that is less deep."""
    outline = Outline(index, {}, {})
    top = min((depth for depth in depths if depth is not None), default=0)
    open_rows: list[tuple[int, int]] = []  # the depth and number of each assembly that the next row may be in
    unreadable_row = None
    for row, depth in zip(rows, depths, strict=True):
        if depth is None:
            unreadable_row = outline.unreadable[row.number] = row.number
            continue
        while open_rows and open_rows[-1][0] >= depth:
            open_rows.pop()
        if depth == top:
            unreadable_row = None
        elif unreadable_row:
            outline.unreadable[row.number] = unreadable_row
        elif open_rows:
            outline.parents[row.number] = open_rows[-1][1]
        open_rows.append((depth, row.number))
    return outline


def _build_from_levels(rows: list[SheetRow], index: int) -> Outline:
    """`2`, `..2`, `L2` or `> >`. The top assembly may have an empty cell."""
    texts = [re.sub(r"(?<=\d)[.,]0+$", "", row.get_text(index)) for row in rows]
    if len(set(texts)) == 1:
        return FLAT
    if not any(re.search(r"\w", text) for text in texts):
        return _build_from_depths(rows, index, [len(text) for text in texts])
    is_dotted = any(re.fullmatch(r"[1-9]\d*(?:\.\d+)+", text) for text in texts)
    # A line with one cell and no level is a heading between the rows.
    levels = [(row, text) for row, text in zip(rows, texts, strict=True) if text or sum(map(bool, row.cells)) > 1]
    depths = [
        None if isinstance(row.get_cell(index), UnusableCell) else _parse_depth(text, is_dotted) for row, text in levels
    ]
    if levels[0][1] == "":
        depths[0] = -1
    return _build_from_depths([row for row, _ in levels], index, depths)


def _parse_depth(level: str, is_dotted: bool) -> int | None:
    if is_dotted and re.fullmatch(_ITEM, level):
        return level.rstrip(".").count(".")
    match = re.fullmatch(r"(?:\D*|0\.+)(\d{1,3})\D{0,3}", level)
    return int(match[1]) if match else None


def _parse_item_numbers(rows: list[SheetRow], index: int) -> Iterator[tuple[SheetRow, Item]]:
    """Some write the parent of 2.1 as 2.0 or `2.`, and some 2.1 as 2-1. As a number, 1.10 has lost its zero."""
    last_child: dict[Item, int] = {}
    for row in rows:
        text = row.get_text(index)
        if isinstance(row.get_cell(index), UnusableCell) or not re.fullmatch(_ITEM, text):
            continue
        *path, last = map(int, re.findall(r"\d+", re.sub(r"(?:[.,]0+)+$", "", text)))
        following = last_child.get(tuple(path), 0) + 1
        if path and following in (last * 10, last * 100):
            last = following
        last_child[tuple(path)] = last
        yield row, (*path, last)


def _build_from_item_numbers(rows: list[SheetRow], index: int) -> Outline | None:
    """2.1 is part of 2, wherever that stands. None if no row is part of another."""
    items = list(_parse_item_numbers(rows, index))
    numbers = {item: row.number for row, item in reversed(items)}
    links = []
    unreadable = {row.number: row.number for row in rows if _is_converted_to_date(row, index)}
    has_assemblies = any(len(item) == 1 for item in numbers)
    unnumbered = _find_unnumbered_parents(rows, items)
    for row, item in items:
        numbers[item] = row.number  # of two with one number, the nearest above counts
        if item[:-1] in numbers:
            links.append((len(item), row.number, numbers[item[:-1]]))
        elif len(item) > 1 and item[:1] in numbers:  # an assembly between the two is missing
            unreadable[row.number] = row.number
        elif len(item) > 1 and has_assemblies and item[:1] in unnumbered:
            unreadable[row.number] = unnumbered[item[:1]]
    if not links and not (unreadable and numbers):
        return None
    return Outline(index, {number: parent for _, number, parent in sorted(links)}, unreadable)


def _find_unnumbered_parents(rows: list[SheetRow], items: list[tuple[SheetRow, Item]]) -> dict[Item, int]:
    """A filled row without an item number, straight above 2.1, may be the assembly 2."""
    by_row = {row.number: item for row, item in items}
    parents = {}
    for above, row in pairwise(rows):
        if row.number in by_row and above.number not in by_row and len(above.filled_columns) > 1:
            parents[by_row[row.number][:-1]] = above.number
    return parents


def _is_converted_to_date(row: SheetRow, index: int) -> bool:
    """A spreadsheet makes `01. Jan` of 1.1."""
    month = get_keyword_pattern("months")
    in_words = re.fullmatch(rf"\d\d?[.-] ?{month}\.?|{month}[. -]+\d\d", row.get_text(index))
    return isinstance(row.get_cell(index), UnusableCell) or bool(in_words)


def _is_sequential(rows: list[SheetRow], index: int) -> bool:
    """Whether the item numbers count up in sequence, which weights such as 1 and 1.5 do not."""
    items = [item for _, item in _parse_item_numbers(rows, index)]
    known = set(items)
    follows = all(len(item) == 1 or item[-1] in (1, 10) or (*item[:-1], item[-1] - 1) in known for item in items)
    return follows and any(len(item) > 1 for item in items)


def find_level_columns(columns: list[Column], rows: list[SheetRow]) -> list[Column]:
    """`Level 1`, `Level 2` and so on, of which every row fills just one. Empty if the table has no such columns."""
    by_name: dict[str, list[Column]] = {}
    for column in columns:
        if column.has_heading and not column.field and (match := re.fullmatch(r"(\D*)\d+", column.heading)):
            by_name.setdefault(match[1], []).append(column)
    for steps in by_name.values():
        if len(steps) > 1 and all(sum(row.has_value(step.index) for step in steps) == 1 for row in rows):
            return steps
    return []


def _build_from_level_columns(rows: list[SheetRow], steps: list[Column]) -> Outline:
    depths = [depth for row in rows for depth, step in enumerate(steps) if row.has_value(step.index)]
    return _build_from_depths(rows, steps[0].index, depths) if _is_valid_nesting(depths) else FLAT


def _build_from_indents(rows: list[SheetRow], index: int, ids: list[int]) -> Outline:
    """Spaces or marks before a name or a level's number, or marks alone."""
    indents = [_get_indent(row.get_cell(index)) for row in rows]
    depths = [len(indent) for indent in indents]
    steps = sorted(set(depths))
    if len(steps) < 2 or not _is_valid_nesting([steps.index(depth) for depth in depths]):
        return FLAT
    deeper = [(row, indent[steps[0] :]) for row, indent in zip(rows, indents, strict=True) if len(indent) > steps[0]]
    are_unnumbered = bool(ids) and all(is_blank(row.get_cell(ids[0])) for row, _ in deeper)
    is_repeated = len(steps) > 2 or bool(indents[0].strip())
    is_sure = are_unnumbered or is_repeated or all(re.search(_CERTAIN_INDENT, marks) for _, marks in deeper)
    return _build_from_depths(rows, index, depths)._replace(is_certain=is_sure)


def _is_valid_nesting(levels: list[int]) -> bool:
    return levels[0] == min(levels) and all(below <= above + 1 for above, below in pairwise(levels))


def _get_indent(cell: object) -> str:
    """The marks of `..2` are one, but the sign of -5 and the point of .5 are not."""
    text = cell[:200] if isinstance(cell, str) else ""
    rest = re.sub(f"^{_INDENT}", "", text)
    indent = text.removesuffix(rest)
    rest = rest.strip()
    if not rest:
        return indent.rstrip()
    marks = len(indent.strip())
    is_number = re.fullmatch(r"[\d.,]+", rest) and not (marks and rest in (str(marks), str(marks + 1)))
    return "" if is_number else indent


def _is_level_sequence(texts: list[str]) -> bool:
    if not all(re.fullmatch(r"\d", text) for text in texts) or texts[0] not in "01":
        return False
    levels = [int(text) for text in texts]
    only_counts = len(levels) > 4 and levels == sorted(set(levels))
    return _is_valid_nesting(levels) and not only_counts
