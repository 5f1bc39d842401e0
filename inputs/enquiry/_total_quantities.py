"""Total quantities. A BOM gives each quantity for one assembly, and the order is for all assemblies."""

from collections.abc import Iterator
from contextlib import suppress
from math import prod
from typing import NamedTuple

from ...catalogs._catalog import parse
from ...text._errors import InputError, quote_value
from ...text._messages import make_message
from ...text._notices import Location, Notice
from .._operator import make_operator_notice
from ._cell_values import parse_quantity
from ._questions import (
    EMPTY_IS_ONE,
    IGNORE_OUTLINE,
    USE_OUTLINE,
    format_flag,
    make_column_hint,
    make_question,
)
from ._table import (
    CODE_SEARCH_KEYS,
    EXTRA_QUANTITY,
    FLAT,
    IGNORE,
    MULTIPLIER,
    OUTLINE,
    TOTAL_QUANTITY,
    Column,
    Outline,
    Table,
    filter_columns,
)
from .columns._unused_columns import SECOND_QUANTITY, is_per_unit
from .rows._rows import LineRequest, Row, SkippedLine

_MAX_QUANTITY = 10**6
# Quantities may be totals if each is a multiple of its assembly's, and chance would give that in one BOM of this many.
_MIN_ODDS_OF_TOTALS = 16
_QUANTITY = Location(key="quantity")


class Ancestry(NamedTuple):
    """What a row inherits from the assemblies above it."""

    assembly: Row | None = None
    use_count: int = 1  # how often that assembly is in the BOM
    problems: tuple[Notice, ...] = ()  # why `use_count` is not known
    multiplier: int = 1  # from a multiplier column, for the rows that leave it empty

    def get_total(self, row: Row) -> int | None:
        """None if the row's quantity, or that of an assembly above it, is not known."""
        if self.use_count == 0 or row.is_removed:
            return 0
        if self.problems or row.unit_quantity is None or self.use_count * row.unit_quantity > _MAX_QUANTITY:
            return None
        return self.use_count * row.unit_quantity


def compute_total_quantities(
    table: Table, results: dict[Row, LineRequest | SkippedLine]
) -> list[LineRequest | SkippedLine]:
    rows = {row.number: row for row in results}
    quantity = next(iter(filter_columns(table.columns, "quantity")), Column(""))
    ancestries = _compute_ancestries(rows, table.outline, quantity)
    totals = [_apply_ancestry(result, row, ancestries[row.number]) for row, result in results.items()]
    requests = [result for result in totals if isinstance(result, LineRequest)]
    if table.outline.parents:
        questions = dict(_ask_about_totals(table, quantity, rows, requests))
    else:
        questions = dict(_ask_about_outline(table, rows, requests))
    supplied = _find_assemblies(requests, table.outline)
    return [_finish_result(result, questions.get(result.row), result.row in supplied) for result in totals]


def _finish_result(
    result: LineRequest | SkippedLine, question: Notice | None, is_assembly: bool
) -> LineRequest | SkippedLine:
    if isinstance(result, SkippedLine):
        # A `Coupling assembly` asks for nothing more than the parts of ours that are listed under it.
        return result._replace(asks_for_coupling=result.asks_for_coupling and not is_assembly)
    return result.without_quantity(question) if question else result


def _compute_ancestries(rows: dict[int, Row], outline: Outline, quantity: Column) -> dict[int, Ancestry]:
    """By row number. Each row also gains the questions about its own quantity, before its parts inherit them."""
    ancestries: dict[int, Ancestry] = {}
    by_assembly: dict[int, Ancestry] = {}
    roots = [number for number in rows if number not in outline.parents]
    # The product that the whole BOM is for often has no quantity.
    product = roots[0] if len(roots) == 1 and outline.parents else None
    for number in (*roots, *outline.parents):
        row = rows[number]
        ancestry = Ancestry()
        if (parent := outline.parents.get(number)) is not None:
            if parent not in by_assembly:
                uses = [(rows[use], ancestries[use]) for use in outline.repeats.get(parent, [parent])]
                by_assembly[parent] = _inherit_ancestry(uses, quantity.is_total)
            ancestry = by_assembly[parent]
        if number in outline.unreadable:
            ancestry = ancestry._replace(problems=(_make_level_problem(row, outline),))
        if number != product:
            row.count_problems += _ask_about_empty_quantity(row, quantity)
        row.count_problems += list(_ask_about_second_quantities(row, quantity, ancestry))
        ancestries[number] = ancestry
    return ancestries


def _inherit_ancestry(uses: list[tuple[Row, Ancestry]], has_totals: bool) -> Ancestry:
    """`uses` are the rows that list one assembly. Its parts count for all of them."""
    assembly, above = uses[0]
    multiplier = assembly.multiplier or above.multiplier
    count = 0
    for row, ancestry in uses:
        total = ancestry.get_total(row)
        if has_totals:
            return Ancestry(assembly, int(total != 0), multiplier=multiplier)
        if total is None:  # the parts wait for the same answer as their assembly
            questions = tuple(p for p in (*ancestry.problems, *row.count_problems) if "answer" in p.values)
            problem = Notice("rows.parent_quantity", row=row.number, hint=make_message("rows.write_whole_number"))
            return Ancestry(assembly, problems=questions[:3] or (problem,))
        count += total
    return Ancestry(assembly, count, multiplier=multiplier)


def _ask_about_empty_quantity(row: Row, quantity: Column) -> list[Notice]:
    """An empty cell among filled ones is a question. Under the documented heading `quantity`, it counts 1."""
    if row.quantity is not None or row.count_problems or not quantity.texts or not row.cells.has_cells:
        return []
    is_sentence = (
        row.code_match.code
        and len(row.cells.filled_columns) == 1
        and row.get_text(row.code_match.column) != row.code_match.code
    )
    if (quantity.heading == "quantity" and not is_sentence) or row.get_answer(quantity) in (EMPTY_IS_ONE, IGNORE):
        return []
    subject = row.get_subject(quantity)
    location = row.get_location(quantity).with_defaults(_QUANTITY)
    cell = row.get_cell_name(quantity)
    question = make_question("rows.empty_quantity", subject, [EMPTY_IS_ONE], location=location, row=row.number)
    return [question.with_hint(make_message("rows.or_give_count", hint=question.hint, cell=cell))]


def _ask_about_second_quantities(row: Row, quantity: Column, ancestry: Ancestry) -> Iterator[Notice]:
    """A second column of quantities is consistent if it repeats the row's quantity or its total."""
    for column, ambiguity in row.ambiguities.items():
        if ambiguity.message_key != SECOND_QUANTITY or row.unit_quantity is None:
            continue
        with suppress(InputError):
            count = parse_quantity(row.get_cell(column), column.marks)
            consistent = {MULTIPLIER: (1,), EXTRA_QUANTITY: ()}
            expected = consistent.get(ambiguity.answers[0], (row.unit_quantity, ancestry.get_total(row)))
            if count and count not in expected:
                headings = {"heading": repr(column.heading), "first_heading": repr(quantity.heading)}
                combined = f"{row.unit_quantity} × {count} = {row.unit_quantity * count}"
                if EXTRA_QUANTITY in ambiguity.answers:
                    combined = f"{row.unit_quantity} + {count} = {row.unit_quantity + count}"
                readings = {"listed": row.unit_quantity, "count": count, "combined": combined}
                location = row.get_location(column).with_defaults(_QUANTITY)
                yield make_question(
                    ambiguity.message_key,
                    column.heading,
                    ambiguity.answers,
                    True,
                    location=location,
                    **headings,
                    **readings,
                )


def _make_level_problem(row: Row, outline: Outline) -> Notice:
    column = row.columns[outline.column]
    hint = make_column_hint(column) if column.key in ("level", "parent") else make_message("rows.format_as_text")
    if (cause := outline.unreadable[row.number]) != row.number:
        return Notice("rows.level_above", row=cause, hint=hint)
    return Notice(
        "rows.bad_level", location=row.get_location(column), text=quote_value(row.get_text(column)), hint=hint
    )


def _apply_ancestry(result: LineRequest | SkippedLine, row: Row, ancestry: Ancestry) -> LineRequest | SkippedLine:
    assembly = ancestry.assembly
    if assembly and ancestry.use_count == 0:
        return row.make_skipped(make_operator_notice("rows.skipped_with_assembly", row=assembly.number))._replace(
            quantity=0
        )
    total = ancestry.get_total(row)
    total = total and total * (row.multiplier or ancestry.multiplier) * row.list_multiplier
    if isinstance(result, SkippedLine):
        return result._replace(quantity=None if row.list_questions and total else total)
    if assembly and row.code in _get_part_codes(assembly):
        return row.make_skipped(make_operator_notice("rows.skipped_part", row=assembly.number))._replace(quantity=total)
    problems = [*ancestry.problems, *row.count_problems]
    for title in row.list_questions:
        readings = {"listed": total or 1, "multiplied": (total or 1) * title.factor}
        values = {"location": title.place.with_defaults(_QUANTITY), "text": quote_value(title.text), **readings}
        problems.append(make_question("rows.list_count", title.subject, [MULTIPLIER, IGNORE], **values))
    if problems or row.shift_problem:
        return result.without_quantity(*problems)
    return result._replace(quantity=(total or (row.unit_quantity or 0) * ancestry.use_count) + row.extra_quantity)


def _get_part_codes(row: Row) -> list[str]:
    """The codes of its parts, if the row is a whole coupling."""
    with suppress(InputError):
        if row.code and not (coupling := parse(row.code, row.catalog)).is_part:
            return [part.order_code for part in coupling.parts]
    return []


def _find_assemblies(requests: list[LineRequest], outline: Outline) -> set[int]:
    """The numbers of all rows above the requests."""
    assemblies = set()
    for request in requests:
        number = request.row
        while (number := outline.parents.get(number)) and number not in assemblies:
            assemblies.add(number)
    return assemblies


def _ask_about_totals(
    table: Table, quantity: Column, rows: dict[int, Row], requests: list[LineRequest]
) -> Iterator[tuple[int, Notice]]:
    """By row number, whether an ERP system has multiplied already. Else a warning reports the counting."""
    column = table.columns[table.outline.column]
    if quantity.is_explicit or column.is_explicit or table.outline.is_confirmed:
        return
    changed = [request for request in requests if request.quantity not in (None, rows[request.row].unit_quantity)]
    pairs = [
        (rows[number].unit_quantity, rows[parent].unit_quantity) for number, parent in table.outline.parents.items()
    ]
    pairs = [(part, assembly) for part, assembly in pairs if part and assembly]
    is_per_assembly = quantity.is_total or is_per_unit(quantity.heading) or any(part % whole for part, whole in pairs)
    questions = {}
    for request in () if is_per_assembly else changed:
        values = {"row": request.row, "multiplied": request.quantity, "listed": rows[request.row].unit_quantity}
        answers = ["quantity", TOTAL_QUANTITY]
        questions[request.row] = make_question(
            "rows.may_be_totals", quantity.heading, answers, location=_QUANTITY, **values
        )
    if questions and prod([whole for _, whole in pairs if whole > 1][:4]) >= _MIN_ODDS_OF_TOTALS:
        yield from questions.items()
        return
    if table.outline.is_by_shape and (column.role == OUTLINE or column.key in CODE_SEARCH_KEYS):
        hint = make_column_hint(column, "level") if column.role == OUTLINE else None
        table.warnings.append(make_operator_notice("rows.outline_by_shape", heading=repr(column.heading), hint=hint))
    message_key = "rows.totals_not_multiplied" if quantity.is_total else "rows.multiplied"
    hint = make_message("rows.if_totals", flag=format_flag(quantity.heading, TOTAL_QUANTITY)) if questions else None
    table.warnings.append(make_operator_notice(message_key, hint=hint))


def _ask_about_outline(table: Table, rows: dict[int, Row], requests: list[LineRequest]) -> Iterator[tuple[int, Notice]]:
    """By row number, a question about the first uncertain outline that would change a quantity."""
    for outline in table.outlines if table.outline is FLAT else ():
        heading = table.columns[outline.column].heading
        affected: set[int] = set()
        for number, parent_number in outline.parents.items():
            parent = rows[parent_number]
            # A hub of ours is no assembly, but a whole coupling is.
            if parent_number in affected or (_get_part_codes(parent) if parent.code else parent.unit_quantity != 1):
                affected.add(number)
        numbers = [request.row for request in requests if request.row in affected]
        for number in numbers:
            values = {
                "heading": repr(heading),
                "row": number,
                "assembly": outline.parents[number],
                "location": _QUANTITY,
            }
            yield number, make_question("rows.may_be_levels", heading, [USE_OUTLINE, IGNORE_OUTLINE], **values)
        if numbers:
            return
