"""Merging a new reading of the enquiry into a draft, whose lines the seller may have edited."""

from collections.abc import Sequence

from msgspec.structs import replace

from ...catalogs._catalog import Catalog
from ...text._notices import Notice
from .._evaluation import TORQUE_OR_POWER
from ._checked_lines import get_offered_code
from ._draft import Draft, Line, Reading
from ._editing import ConflictError, bind_price_to_code, validate_line_count

# The fields of a line that the reader fills and that hold one value.
_READ_FIELDS = ("reference", "text", "quantity", "code", "is_free_text")


def _inherit_state(line: Line, previous: Line) -> Line:
    """Reading a row again confirms nothing."""
    line = replace(line, key=previous.key, has_new_defaults=previous.has_new_defaults and bool(line.duty))
    if previous.selected_code and (line.code, line.duty) == (previous.code, previous.duty) and not line.problems:
        return replace(line, selected_code=previous.selected_code)
    return line


def _merge_line(edited: Line, read: Line, catalog: Catalog) -> Line:
    """A three-way merge: each value in which `edited` differs from its `as_read` stays, and `read` gives the rest."""
    base = edited.as_read or Line(quantity=None)  # without a record of the row, every value counts as an edit
    values = {name: getattr(edited, name) for name in _READ_FIELDS if getattr(edited, name) != getattr(base, name)}
    edited_keys = {key for key in (*base.duty, *edited.duty) if base.duty.get(key) != edited.duty.get(key)}
    duty = {key: value for key, value in read.duty.items() if key not in edited_keys}
    duty |= {key: value for key, value in edited.duty.items() if key in edited_keys}
    answered_fields = {name for name, value in values.items() if value} | (edited_keys & duty.keys())
    if answered_fields & TORQUE_OR_POWER:
        answered_fields |= TORQUE_OR_POWER
    settled = [problem for problem in base.problems if problem not in edited.problems]
    shown_notes = [note.to_seller for note in edited.notes if note.is_shown]
    merged = replace(
        edited,
        **{name: getattr(read, name) for name in _READ_FIELDS} | values,
        duty=duty,
        problems=tuple(
            problem for problem in read.problems if problem not in settled and problem.field_name not in answered_fields
        ),
        notes=tuple(replace(note, is_shown=note.to_seller in shown_notes) for note in read.notes),
        cells=read.cells,
        as_read=read,
    )
    if (merged.code, merged.duty, merged.problems) == (edited.code, edited.duty, edited.problems):
        return merged
    offered_code = get_offered_code(merged, catalog)
    return bind_price_to_code(replace(merged, selected_code=offered_code), (), offered_code)


def merge_reading(draft: Draft, expected: Reading, reading: Reading, lines: Sequence[Line], catalog: Catalog) -> Draft:
    """Replace the draft's lines by `lines`. The seller's edits, additions and removals stay."""
    if draft.reading != expected:
        raise ConflictError(Notice("draft.reading_has_changed"))
    by_row = {line.row: line for line in draft.lines if line.row}
    removed = draft.removed
    added_lines = [line for line in draft.lines if not line.row]
    if reading.sheet != expected.sheet:  # row numbers refer to another sheet
        added_lines = [replace(line, row=0, as_read=None) for line in draft.lines if line.is_edited or not line.row]
        by_row = {}
        removed = {}
    read_rows = {line.row for line in lines}
    merged = [line for line in by_row.values() if line.is_edited and line.row not in read_rows]
    for line in lines:
        previous = by_row.get(line.row)
        if line.row in removed:
            continue
        if previous and previous.is_edited:
            merged.append(_merge_line(previous, line, catalog))
        else:
            merged.append(_inherit_state(line, previous) if previous else line)
    merged.sort(key=lambda line: line.row)
    validate_line_count(len(merged) + len(added_lines))
    return replace(draft, reading=reading, lines=(*merged, *added_lines), removed=removed)
