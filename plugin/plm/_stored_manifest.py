"""Reads the manifest of an earlier batch, of any release."""

import hashlib
import os
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import suppress
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Literal

import msgspec

from ...exports._stable_checksum import compute_undated_sha256, is_dated
from ...exports._tables import unescape_formula
from ...inputs.sheets._table_loader import read_csv_table
from ...text._documents import decode_text, read_bytes
from ...text._errors import InputError
from ...text._notices import Notice
from ._items import ITEM_COLUMNS

MANIFEST = "manifest.json"
BACKUP_MANIFEST = ".couplingcad-manifest-backup"  # the previous manifest, while a batch replaces its files
MAX_MANIFEST_BYTES = 300_000_000
_MAX_FILE_BYTES = 50_000_000


class StoredFile(msgspec.Struct):
    path: str
    sha256: str
    undated_sha256: str | None = None
    change: str | None = None
    changed_in: list[str] = []


class StoredRow(msgspec.Struct):
    status: str
    order_code: str | None
    files: list[StoredFile]
    id: str | None = None


class StoredBomLine(msgspec.Struct):
    order_code: str
    item_number: str | None
    quantity: int


class StoredItem(msgspec.Struct):
    """What a manifest does not hold is None."""

    order_code: str
    attributes: dict[str, str | int | float] | None = None
    bom: list[StoredBomLine] | None = None
    output_checksums: dict[str, str] | None = None
    change: str | None = None
    changed_in: list[dict[str, Any]] = []

    @property
    def item_number(self) -> str:
        return str((self.attributes or {}).get("ItemNumber", ""))


class RemovedItem(msgspec.Struct):
    order_code: str
    item_number: str | None
    change: str


class ChangedRow(msgspec.Struct):
    id: str
    row: int
    before: str


class StoredSince(msgspec.Struct):
    created: list[str] = []
    removed: list[RemovedItem] = []
    rows: list[ChangedRow] = []
    input_sha256: str | None = None


class StoredManifest(msgspec.Struct):
    format_version: Literal[1]
    rows: list[StoredRow]
    created: str = ""
    source: str = ""
    items: list[StoredItem] | None = None
    settings: dict[str, str] = {}
    values: dict[str, dict[str, str | None]] = {}
    tables: list[StoredFile] = []
    since: StoredSince | None = None
    highest_item_number: str = ""

    @property
    def delivered_rows(self) -> list[StoredRow]:
        return [row for row in self.rows if row.status == "ok" and row.order_code]


def locate_manifest(path: Path) -> Path:
    """The manifest for a file's or a directory's `path`. After a killed batch, that may be its backup."""
    if os.path.isdir(path):
        path /= MANIFEST
    backup_path = path.parent / BACKUP_MANIFEST
    return backup_path if path.name == MANIFEST and not os.path.exists(path) and os.path.exists(backup_path) else path


def read_manifest(path: Path) -> StoredManifest:
    try:
        return msgspec.json.decode(decode_text(read_bytes(path, MAX_MANIFEST_BYTES), path).text, type=StoredManifest)
    except (msgspec.DecodeError, RecursionError) as error:
        raise InputError(Notice("plm.bad_manifest", path=str(path), reason=str(error))) from None


def find_manifest(directory: Path) -> StoredManifest | None:
    """The manifest in `directory`, or None if it is missing or damaged."""
    with suppress(InputError):
        return read_manifest(locate_manifest(directory / MANIFEST))
    return None


def complete_manifest(manifest: StoredManifest, path: Path) -> None:
    """Add the items and undated checksums that version 0.1 did not store, from the files beside `path`."""
    if manifest.items is None:
        manifest.items = _derive_items(manifest.delivered_rows, path)
    for row in manifest.delivered_rows:
        for file in row.files:
            if is_dated(file.path) and not file.undated_sha256:
                file.undated_sha256 = _compute_undated_checksum(file, path, manifest.created)


def _read_item_attributes(manifest: Path) -> dict[str, dict[str, Any]]:
    """The attributes in the items.csv beside a manifest. Empty if a mapping has changed its columns."""
    with suppress(InputError, ValueError):
        table = read_csv_table(manifest.with_name("items.csv"), _MAX_FILE_BYTES, lambda text: text in ITEM_COLUMNS)
        headings, *rows = (row.all_cells for row in table.rows)
        if "Material" in headings and tuple(headings) == ITEM_COLUMNS[: len(headings)]:
            return {cells[0]: dict(_parse_attributes(zip(headings, cells, strict=True))) for cells in rows}
    return {}


def _parse_attributes(cells: Iterable[tuple[str, str]]) -> Iterator[tuple[str, str | float]]:
    for name, text in cells:
        if text and name not in ("Kind", "TotalQuantity"):
            is_numeric = "_" in name  # which has its unit in its name
            yield name, float(text.replace(",", ".")) if is_numeric else unescape_formula(text)


def _derive_items(rows: list[StoredRow], manifest: Path) -> list[StoredItem]:
    """For a manifest of version 0.1, which has no `items`. An order code names its parts."""
    attributes_by_code = _read_item_attributes(manifest)
    items = []
    for code in dict.fromkeys(row.order_code or "" for row in rows):
        parts = Counter(code.split(" + ")) if " + " in code else {}
        bom = [
            StoredBomLine(part, attributes_by_code.get(part, {}).get("ItemNumber"), count)
            for part, count in parts.items()
        ]
        items.append(StoredItem(code, attributes_by_code.get(code), bom if code in attributes_by_code else None))
        items += [StoredItem(part, attributes_by_code.get(part), []) for part in parts]
    return items


def _compute_undated_checksum(file: StoredFile, manifest: Path, created: str) -> str | None:
    """Computed from the file beside the manifest. None if that is missing or modified."""
    with suppress(InputError, OSError, ValueError):
        path = manifest.parent / "files" / Path(file.path).name
        if not path.is_file():
            return None
        data = read_bytes(path, _MAX_FILE_BYTES)
        if hashlib.sha256(data).hexdigest() == file.sha256:
            modified_date = f"{datetime.fromtimestamp(path.stat().st_mtime, UTC):%Y-%m-%d}"
            return compute_undated_sha256(file.path, data, {created[:10] or modified_date, modified_date})
    return None
