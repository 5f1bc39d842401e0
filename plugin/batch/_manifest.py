"""The manifest and the table of results. No other module turns a `LineResult` into a row."""

from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import Any

from ..._version import VERSION
from ...exports._tables import Row
from ...inputs.enquiry._enquiry import Enquiry
from ...inputs.enquiry.rows._rows import LineRequest
from ...quoting._evaluation import LineResult
from ...text._messages import make_message
from ...text._rounding import round_significant
from ..plm._change_detection import Settings
from ..plm._items import ManifestRow
from ..plm._stale_outputs import list_table_checksums

FORMAT_VERSION = 1
_RESULT_COLUMNS = {
    "row": "Row",
    "id": "Id",
    "quantity": "Quantity",
    "status": "Status",
    "order_code": "OrderCode",
    "item_number": "ItemNumber",
    "verdict": "Verdict",
    "governing_check": "GoverningCheck",
    "utilisation": "Utilisation",
    "message": "Message",
    "paths": "Files",
}


def make_manifest_row(result: LineResult) -> ManifestRow:
    """`message` and `warnings` are English strings that can still be translated. The batch fills `files`."""
    request = result.request
    report = result.report
    row: ManifestRow = {
        "row": request.row,
        "id": request.id or None,
        "quantity": request.quantity,
        "status": result.status.value,
        "order_code": result.coupling and result.coupling.order_code,
        "verdict": report and report.verdict,
        "governing_check": report and report.governing.id,
        "utilisation": report and round_significant(report.governing.utilisation, 4),
        "message": result.message,
        "files": [],
        "extra": request.extra or {},
        "warnings": [*request.warnings, *result.engine_warnings],
    }
    if result.duty:
        row["duty"] = result.duty.to_dict()
    if request.replaces:
        row["replaces"] = request.replaces
    if replacement := result.replacement:
        # `Difference.to_dict` gives plain strings, which cannot be translated.
        row["differences"] = [{"what": d.what, "theirs": d.theirs, "ours": d.ours} for d in replacement.differences]
        row["assumptions"] = list(replacement.assumptions)
    return row


def make_results_row(row: ManifestRow, request: LineRequest, item_numbers: Mapping[str, str]) -> Row:
    """A row of the manifest as a row of the table of results."""
    cells = dict(row)
    cells["item_number"] = item_numbers.get(row["order_code"])
    cells["paths"] = " ".join(file["path"] for file in row["files"])
    cells["warnings"] = " ".join(row["warnings"])
    cells["replaces"] = row.get("replaces")
    cells["differences"] = " ".join(
        make_message("replace.line", **difference) for difference in row.get("differences", ())
    )
    for heading, value in (row["extra"] | (request.used_cells or {})).items():
        cells[f"extra {heading}"] = value
    return cells


def make_results_columns(extra_headings: Iterable[str], has_replacements: bool) -> dict[str, str]:
    """The key and the heading of each column of the results. `extra_headings` are those repeated from the input."""
    trailing = {"warnings": "Warnings"}
    if has_replacements:
        trailing |= {"replaces": "Replaces", "differences": "Differences"}
    reserved = {heading.lower() for heading in (_RESULT_COLUMNS | trailing).values()}
    extra = {f"extra {name}": f"{name} (input)" if name.lower() in reserved else name for name in extra_headings}
    return _RESULT_COLUMNS | extra | trailing


def make_manifest(
    *,
    source: str,
    created: datetime,
    edition: str,
    settings: Settings,
    enquiry: Enquiry,
    warnings: Iterable[str],
    rows: list[ManifestRow],
    items: dict[str, Any],
    tables: Mapping[str, bytes],
) -> dict[str, Any]:
    """`items` and `tables` are what `Delivery.finish` returns."""
    return {
        "format_version": FORMAT_VERSION,
        "generator": f"couplingcad {VERSION}",
        "created": f"{created:%Y-%m-%dT%H:%M:%SZ}",
        "source": source,
        "edition": edition,
        "settings": settings,
        **enquiry.to_dict(),
        "warnings": [*enquiry.warnings, *warnings],
        "rows": rows,
        **items,
        "tables": list_table_checksums(tables),
    }
