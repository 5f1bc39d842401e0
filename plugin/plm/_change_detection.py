"""What is new or changed since earlier manifests."""

import hashlib
from collections import Counter
from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

import msgspec

from ..._version import VERSION
from ...exports._options import Options
from ...exports._stable_checksum import get_base_edition, is_dated
from ...text._messages import make_message
from ...text._notices import Audience, Notice
from ._baseline import Baseline
from ._items import Item, ManifestRow
from ._stored_manifest import RemovedItem, StoredItem, StoredManifest

NEW = "new"
CHANGED = "changed"
UNCHANGED = "unchanged"
UNKNOWN = "unknown"
CHANGE_STATUSES = (NEW, CHANGED, UNCHANGED, UNKNOWN)
WITHDRAWN = "withdrawn"
ABSENT = "absent"
_EDITION = "CatalogEdition"
_DRAWINGS = ("dxf", "pdf", "svg")
# The kinds of file that a setting can change, where that is not every kind.
_AFFECTED_SUFFIXES = {
    "schema": ("step",),
    "short_names": ("step",),
    "profile": ("step", *_DRAWINGS),
    "language": _DRAWINGS,
    "projection": _DRAWINGS,
}

Settings = dict[str, str]
OutputValues = dict[str, dict[str, str | None]]  # the mapping's values that each import file uses


def extract_settings(options: Options) -> Settings:
    """The settings that change a file but not its name. The profile is hashed, since it holds commercial terms."""
    return {
        "release": VERSION,
        "schema": options.schema,
        "language": options.language,
        "projection": options.projection,
        "short_names": "yes" if options.short_names else "no",
        "profile": hashlib.sha256(ascii(options.profile).encode()).hexdigest(),
    }


def _iter_differences(previous: StoredItem, item: Item) -> Iterator[dict[str, Any]]:
    if previous.attributes is not None:
        for name in item["attributes"] | previous.attributes:
            old = previous.attributes.get(name)
            new = item["attributes"].get(name)
            if old != new:
                yield {"what": name, "before": old, "after": new}
    if previous.bom is not None and (bom := msgspec.to_builtins(previous.bom)) != item["bom"]:
        yield {"what": "BOM", "before": bom, "after": item["bom"]}


def _is_only_catalog_name_change(changes: list[dict[str, Any]]) -> bool:
    """A company's catalogue puts its name on a whole family, also on the items that it leaves as they are."""
    return all(
        change["what"] == _EDITION and get_base_edition(str(change["before"])) == get_base_edition(change["after"])
        for change in changes
    )


def _count_changes(entries: Iterable[dict[str, Any]]) -> dict[str, int]:
    counts = Counter(entry["change"] for entry in entries)
    return {status: counts[status] for status in CHANGE_STATUSES}


def _classify_file(baseline: Baseline, file: dict[str, str]) -> str:
    previous = baseline.files.get(file["path"])
    if previous is None:
        return NEW
    if previous.sha256 == file["sha256"]:
        return UNCHANGED
    if is_dated(file["path"]) and previous.undated_sha256 is None:
        return UNKNOWN
    is_same = (previous.undated_sha256 or previous.sha256) == file.get("undated_sha256", file["sha256"])
    return UNCHANGED if is_same else CHANGED


def _list_file_causes(baseline: Baseline, path: str, item: Item | None, settings: Settings) -> list[str]:
    """The attributes and settings that differ for a changed file."""
    causes = []
    if item and (previous := baseline.items.get(item["order_code"])):
        causes += [change["what"] for change in _iter_differences(previous, item)]
    previous_settings = baseline.file_settings[path]
    suffix = path.rpartition(".")[2]
    for name, value in settings.items():
        affects_file = name not in _AFFECTED_SUFFIXES or suffix in _AFFECTED_SUFFIXES[name]
        if affects_file and name in previous_settings and previous_settings[name] != value:
            causes.append(name)
    return causes or ["content"]


def _list_changed_outputs(baseline: Baseline, item: Item) -> list[str]:
    """The import files in which the item's lines differ. Empty if the earlier manifest has no such checksums."""
    previous = baseline.items.get(item["order_code"])
    if previous is None or previous.output_checksums is None:
        return []
    checksums = item.get("output_checksums", {})
    return [name for name, checksum in checksums.items() if previous.output_checksums.get(name) != checksum]


def _list_mapping_changes(
    baseline: Baseline, item: Item, values: OutputValues, has_other_cause: bool
) -> list[dict[str, Any]]:
    """The changed values of the mapping. Without one or another cause, the import file itself is named."""
    code = item["order_code"]
    changes = {}
    file_changes = []
    for file_name in _list_changed_outputs(baseline, item):
        old_values = baseline.item_manifests[code].values.get(file_name, {})
        for name, value in values.get(file_name, {}).items():
            if old_values.get(name, value) != value:
                changes[name] = {"what": name, "before": old_values[name], "after": value}
        old_checksum = (baseline.items[code].output_checksums or {}).get(file_name)
        file_changes.append({"what": file_name, "before": old_checksum, "after": item["output_checksums"][file_name]})
    return list(changes.values()) if changes or has_other_cause else file_changes


def _classify_item(baseline: Baseline, item: Item, values: OutputValues) -> dict[str, Any]:
    previous = baseline.items.get(item["order_code"])
    if previous is None:
        return {"change": NEW, "changed_in": []}
    changes = list(_iter_differences(previous, item))
    for file in item["files"]:
        if file["change"] in (NEW, CHANGED):
            old = baseline.files.get(file["path"])
            label = f"{file['path'].rpartition('.')[2].upper()} file"
            changes.append({"what": label, "before": old and old.sha256, "after": file["sha256"]})
    if _is_only_catalog_name_change(changes):
        changes = []
    changes += _list_mapping_changes(baseline, item, values, has_other_cause=bool(changes))
    if changes:
        return {"change": CHANGED, "changed_in": changes}
    if previous.attributes is None or any(file["change"] == UNKNOWN for file in item["files"]):
        return {"change": UNKNOWN, "changed_in": []}
    return {"change": UNCHANGED, "changed_in": []}


def _repeat_pending_changes(
    pending: StoredManifest, items: Mapping[str, Item], files: Iterable[dict[str, Any]]
) -> None:
    """Restore the change statuses of `pending`, which may not have been loaded."""
    for stored_item in pending.items or ():
        item = items.get(stored_item.order_code)
        if item is None or stored_item.change in (None, UNCHANGED):
            continue
        if stored_item.change == NEW or item["change"] == UNCHANGED:
            item |= {"change": stored_item.change, "changed_in": stored_item.changed_in}
        else:
            causes = {change["what"] for change in item["changed_in"]}
            item["changed_in"] += [change for change in stored_item.changed_in if change["what"] not in causes]
    stored_files = {file.path: file for row in pending.delivered_rows for file in row.files}
    for file in files:
        stored_file = stored_files.get(file["path"])
        if stored_file and stored_file.change and file["change"] == UNCHANGED:
            file["change"] = stored_file.change
            if stored_file.changed_in:
                file["changed_in"] = stored_file.changed_in


def _list_removed_items(baseline: Baseline, codes: Collection[str], rows: list[ManifestRow]) -> list[RemovedItem]:
    """The earlier items that are not in `codes`. A failed row's coupling may be unknown, so then none is withdrawn."""
    numbers = {code: item.item_number or None for code, item in baseline.items.items()}
    same_list_codes = set(baseline.same_list_codes)
    if (pending := baseline.pending) and pending.since:
        same_list_codes.update(
            item.order_code
            for item in pending.since.removed
            if item.change == WITHDRAWN or item.order_code not in numbers
        )
        numbers = {item.order_code: item.item_number for item in pending.since.removed} | numbers
    is_complete = all(row["status"] == "ok" for row in rows)
    return [
        RemovedItem(code, number, WITHDRAWN if is_complete and code in same_list_codes else ABSENT)
        for code, number in numbers.items()
        if code not in codes
    ]


def _iter_changed_rows(baseline: Baseline, rows: list[ManifestRow]) -> Iterator[dict[str, Any]]:
    """The rows whose id had another coupling. `after` is None for a row that now fails."""
    pending = baseline.pending
    pending_codes = {(row.id, row.row): row.before for row in pending.since.rows} if pending and pending.since else {}
    code_sets = {row_id: set(codes) for row_id, codes in baseline.codes_by_id.items()}
    occurrences: Counter[str] = Counter()  # several rows may have one id
    for row in rows:
        after = row["order_code"] if row["status"] == "ok" else None
        before = pending_codes.get((row["id"], row["row"]))
        if before is None and (codes := baseline.codes_by_id.get(row["id"])) and after not in code_sets[row["id"]]:
            before = codes[min(occurrences[row["id"]], len(codes) - 1)]
        occurrences[row["id"]] += 1
        if before not in (None, after):
            yield {"id": row["id"], "row": row["row"], "before": before, "after": after}


def mark_changes(
    baseline: Baseline,
    items: list[Item],
    rows: list[ManifestRow],
    settings: Settings,
    values: OutputValues,
    file_lists: Collection[str],
) -> dict[str, Any]:
    """Give each item and each file its `change`, and return the manifest's `since`.

    `file_lists` are the import files that have a line for each file of an item.
    """
    current_items = {item["order_code"]: item for item in items}
    files = []
    for entry in (*rows, *items):
        for file in entry["files"]:
            files.append(file)
            file["change"] = _classify_file(baseline, file)
            if file["change"] == CHANGED:
                item = current_items.get(entry["order_code"])
                file["changed_in"] = _list_file_causes(baseline, file["path"], item, settings)
    for item in items:
        item |= _classify_item(baseline, item, values)
        if causes := [name for name in _list_changed_outputs(baseline, item) if name in file_lists]:
            for file in item["files"]:
                if file["change"] == UNCHANGED:
                    file |= {"change": CHANGED, "changed_in": causes}
    pending = baseline.pending
    if pending:
        _repeat_pending_changes(pending, current_items, files)
    removed = _list_removed_items(baseline, current_items, rows)
    since = {
        "created": pending.since.created if pending and pending.since else baseline.created,
        "items": _count_changes(items),
        "files": _count_changes({file["path"]: file for file in files}.values()),
        "absent": [item.order_code for item in removed],
        "removed": msgspec.to_builtins(removed),
        "rows": list(_iter_changed_rows(baseline, rows)),
    }
    return since | ({"input_sha256": baseline.input_sha256} if baseline.input_sha256 else {})


def warn_of_unknown_changes(since: dict[str, Any]) -> Iterator[Notice]:
    """A warning if any item or file is marked unknown."""
    items = since["items"][UNKNOWN]
    files = since["files"][UNKNOWN]
    if items or files:
        hint = make_message("plm.load_again")
        yield Notice("plm.uncompared", items=items, files=files, hint=hint, audience=Audience.OPERATOR)
