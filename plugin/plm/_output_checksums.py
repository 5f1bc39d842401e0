"""A checksum of each item's lines in each import file, by which a later batch detects a changed mapping."""

import hashlib
import json
from collections.abc import Iterable, Mapping

import msgspec

from ...exports._stable_checksum import get_base_edition
from ...exports._tables import Row
from ._change_detection import OutputValues
from ._outputs import Output, iter_rows
from ._templates import fill_template, format_cell

_ITEM_TABLES = ("items", "bom", "structure", "files")
# These fields vary between runs although the item is the same, or are compared elsewhere.
_VOLATILE_FIELDS: Row = dict.fromkeys(("TotalQuantity", "Sha256", "Change", "ChangedIn"), "-")
_RUN_VALUES: Row = dict.fromkeys(("Date", "UnixTime"), "-")


def list_used_values(outputs: Iterable[Output], values: Mapping[str, str | None]) -> OutputValues:
    """The manifest's `values`."""
    used_values: OutputValues = {}
    for output in outputs:
        output_values = {**values, **output.values}
        for name in output.list_used_names():
            if name in output_values:
                used_values.setdefault(output.file, {})[name] = output_values[name]
    return used_values


def _normalize_row(row: Row) -> Row:
    return {**row, **_VOLATILE_FIELDS, "CatalogEdition": get_base_edition(format_cell(row.get("CatalogEdition")))}


def compute_output_checksums(
    outputs: Iterable[Output], tables: Mapping[str, list[Row]], values: Mapping[str, str | None]
) -> dict[str, dict[str, str]]:
    """The checksums by order code and file name. A BOM's lines belong to its assembly."""
    lines: dict[tuple[str, str], list[object]] = {}
    for output in outputs:
        if output.table not in _ITEM_TABLES:
            continue
        output_values = {**_RUN_VALUES, **values, **output.values}
        xml_templates = output.list_row_templates()[len(output.columns) :]
        outer_cells = [fill_template(template, output_values) for template in output.list_outer_templates()]
        rows = [_normalize_row(row) for row in tables[output.table]]
        for row, cells in iter_rows(msgspec.structs.replace(output, longest={}), rows, output_values, "."):
            attributes = [fill_template(template, {**output_values, **row}) for template in xml_templates]
            filled_cells = sorted((heading, text) for heading, cell in cells.items() if (text := format_cell(cell)))
            key = format_cell(row.get("Parent") or row["OrderCode"]), output.file
            lines.setdefault(key, []).append((outer_cells, attributes, filled_cells))
    checksums: dict[str, dict[str, str]] = {}
    for (code, file_name), item_lines in lines.items():
        checksums.setdefault(code, {})[file_name] = hashlib.sha256(json.dumps(item_lines).encode()).hexdigest()[:16]
    return checksums
