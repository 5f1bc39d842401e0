"""The document's couplings as a spreadsheet, which keeps itself up to date."""

from __future__ import annotations

import json
import math
from collections import Counter
from typing import Any, Iterator

from ._copy_checks import InstanceCheck, check_instances
from ._messages import translate
from ._properties import read_state

_SHEET_NAME = "CouplingBOM"
_COLUMN_LETTERS = "ABCDEFGH"
_NAMED_VERDICTS = ("fail", "unverified")
_COLUMN_WIDTHS = {
    "item": 50,
    "quantity": 70,
    "code": 460,
    "description": 400,
    "nominal": 160,
    "transmissible": 200,
    "verdict": 220,
    "warnings": 400,
}


def _format_names(checks: list[InstanceCheck]) -> str:
    counts = Counter(check.name for check in checks)
    return ", ".join(name if count == 1 else f"{count} × {name}" for name, count in counts.items())


def _summarize_verdicts(checks: list[InstanceCheck]) -> str:
    """If the verdicts differ, each has its count, and `fail` and `unverified` name their drives."""
    by_verdict: dict[str, list[InstanceCheck]] = {}
    for check in checks:
        by_verdict.setdefault(check.verdict, []).append(check)
    if len(by_verdict) == 1:
        return translate(checks[0].verdict)
    return ", ".join(
        f"{len(group)} {translate(verdict)}" + (f" ({_format_names(group)})" if verdict in _NAMED_VERDICTS else "")
        for verdict, group in by_verdict.items()
    )


def _summarize_messages(checks: list[InstanceCheck]) -> str:
    """The reasons, and then the warnings. A message that does not apply to all of `checks` names its drives."""
    indices_by_message: dict[str, set[int]] = {check.message: set() for check in checks if check.message}
    for index, check in enumerate(checks):
        copy_clashes = read_state(check.feature)["copy_clashes"]  # each is the `message` of its own copy
        for message in (check.message, *(text for text in check.feature.Warnings if text not in copy_clashes)):
            if message:
                indices_by_message.setdefault(message, set()).add(index)
    lines = []
    for message, indices in indices_by_message.items():
        names = _format_names([checks[index] for index in sorted(indices)])
        lines.append(message if len(indices) == len(checks) else f"{names}: {message}")
    return " ".join(lines)


def _make_item_rows(position: int, checks: list[InstanceCheck]) -> Iterator[list[Any]]:
    """The row of one order code, and the rows of its parts."""
    first = checks[0].feature
    title = f"{_format_names(checks)}: {read_state(first).get('title', first.Description)}"
    transmissible = first.TransmissibleTorque_Nm
    if first.TransmissibleTorqueStatus:
        transmissible = translate(first.TransmissibleTorqueStatus)
    warnings = _summarize_messages(checks)
    ratings = first.NominalTorque_Nm, transmissible
    yield [str(position), len(checks), first.OrderCode, title, *ratings, _summarize_verdicts(checks), warnings]
    if len(first.Parts) > 1:
        for index, line in enumerate(first.Parts, 1):
            quantity, _, part = line.partition(" x ")
            yield [f"{position}.{index}", int(quantity) * len(checks), part]


def _make_rows(document: Any) -> list[list[Any]]:
    by_code: dict[str, list[InstanceCheck]] = {}
    for check in check_instances(document):
        by_code.setdefault(check.feature.OrderCode, []).append(check)
    rows: list[list[Any]] = [[translate(f"column_{name}") for name in _COLUMN_WIDTHS]]
    for position, code in enumerate(sorted(by_code), 1):
        rows += _make_item_rows(position, by_code[code])
    return rows


def _format_cell(value: Any) -> str:
    # The apostrophe stops 9902-04201 from being evaluated as a subtraction.
    if isinstance(value, str):
        return value and f"'{value}"
    return "" if math.isnan(value) else f"{value:g}"


def _fill_sheet(sheet: Any, rows: list[list[Any]]) -> None:
    """Only the generated columns are written, so the user's notes beside them stay."""
    if "Listed" not in sheet.PropertiesList:
        sheet.clearAll()  # this also removes dynamic properties
        sheet.addProperty("App::PropertyString", "Listed", "Base", "")
        sheet.setEditorMode("Listed", 2)
    sheet.clear(f"A1:{_COLUMN_LETTERS[-1]}{max(len(json.loads(sheet.Listed or '[]')), 1)}")
    for row_number, row in enumerate(rows, 1):
        for letter, cell in zip(_COLUMN_LETTERS, map(_format_cell, row)):
            if cell:
                sheet.set(f"{letter}{row_number}", cell)
    sheet.setStyle(f"A1:{_COLUMN_LETTERS[-1]}1", "bold")
    sheet.Listed = json.dumps(rows)
    sheet.recompute()


def write_bom(document: Any) -> Any:
    """Make the spreadsheet, or bring it up to date."""
    sheet = document.getObject(_SHEET_NAME) or document.addObject("Spreadsheet::Sheet", _SHEET_NAME)
    _fill_sheet(sheet, _make_rows(document))
    for letter, width in zip(_COLUMN_LETTERS, _COLUMN_WIDTHS.values()):
        sheet.setColumnWidth(letter, width)
    sheet.recompute()
    return sheet


def refresh_bom(document: Any) -> Any:
    """Return the sheet if it changed. A sheet without `Listed` may have notes in any cell, and is not refreshed."""
    sheet = document.getObject(_SHEET_NAME)
    if sheet and "Listed" in sheet.PropertiesList:
        rows = _make_rows(document)
        if json.dumps(rows) != sheet.Listed:
            _fill_sheet(sheet, rows)
            return sheet
    return None
