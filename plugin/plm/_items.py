"""A batch's distinct assemblies and parts, as the manifest lists them and as tables."""

import hashlib
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ...catalogs._coupling import Coupling
from ...exports import _attributes
from ...exports._tables import BOM_COLUMNS, Row

Item = dict[str, Any]  # an entry of the manifest's `items`
ManifestRow = dict[str, Any]

ITEM_COLUMNS = (*_attributes.ATTRIBUTE_NAMES[:2], "Kind", "TotalQuantity", *_attributes.ATTRIBUTE_NAMES[2:])
CHANGE_STATUS_COLUMNS = ("Change", "ChangedIn")
CHANGE_COLUMNS = ("OrderCode", "ItemNumber", "File", *CHANGE_STATUS_COLUMNS)
_CALCULATION_PATH = re.compile("files/quote_[0-9a-f]{10}_")
_MAX_BRIEF_CODE_LENGTH = 60  # as a part's name in Windchill
_IDS = ("Number", "Key")
_PARENT_IDS = ("ParentNumber", "ParentKey")
_ITEM_FIELDS = (*ITEM_COLUMNS, *_IDS, *CHANGE_STATUS_COLUMNS, "BriefCode")
# All that a mapping's outputs may use of each table.
COLUMNS = {
    "items": _ITEM_FIELDS,
    "bom": (*BOM_COLUMNS, *_PARENT_IDS, "ChildNumber", "ChildKey", *CHANGE_STATUS_COLUMNS),
    "structure": ("Level", "Position", "Quantity", *BOM_COLUMNS[:2], *_PARENT_IDS, *_ITEM_FIELDS),
    "files": ("OrderCode", "ItemNumber", *_IDS, "File", "FileName", "Sha256", *CHANGE_STATUS_COLUMNS),
    "changes": CHANGE_COLUMNS,
}


def hash_order_code(code: str) -> str:
    """A short name for an order code that needs no register.

    >>> hash_order_code("AES 24/28 R") == hashlib.sha256(b"AES 24/28 R").hexdigest()[:12].upper()
    True
    """
    return hashlib.sha256(code.encode()).hexdigest()[:12].upper()


def abbreviate_code(code: str) -> str:
    """The order code if it has up to 60 characters. A longer one gives its size only once, or else is cut.

    >>> abbreviate_code("GESM 24/28 F20 + AES 24/28 R + GESS 24 + AES 24/28 R + GESM 24/28 F22")
    'GESM 24/28 F20+AES R+GESS 24+AES R+GESM F22'
    """
    if len(code) <= _MAX_BRIEF_CODE_LENGTH:
        return code
    first, *others = (part.split() for part in code.split(" + "))
    size = first[1:-1]
    parts = [first]
    for words in others:
        parts.append([words[0], words[-1]] if size and words[1:-1] == size else words)
    brief = "+".join(" ".join(words) for words in parts)
    if len(brief) <= _MAX_BRIEF_CODE_LENGTH:
        return brief
    suffix = f"... {hash_order_code(code)}"
    return brief[: _MAX_BRIEF_CODE_LENGTH - len(suffix)] + suffix


def expand_parts(couplings: Iterable[Coupling]) -> dict[str, Coupling]:
    """Each coupling followed by its parts, once each."""
    distinct: dict[str, Coupling] = {}
    for coupling in couplings:
        distinct.setdefault(coupling.order_code, coupling)
        for part in coupling.parts:
            if part.order_code not in distinct:
                distinct[part.order_code] = Coupling.from_part(part)
    return distinct


def _make_item(coupling: Coupling, numbers: Mapping[str, str]) -> Item:
    """Without its quantity and files, which the rows add."""
    bom = []
    if not coupling.is_part:
        for part, quantity in coupling.bom:
            bom.append(
                {"order_code": part.order_code, "item_number": numbers.get(part.order_code), "quantity": quantity}
            )
    return {
        "order_code": coupling.order_code,
        "kind": "part" if coupling.is_part else "assembly",
        "total_quantity": 0,
        "attributes": _attributes.build_attributes(coupling, numbers),
        "bom": bom,
        "files": [],
    }


def build_items(rows: list[ManifestRow], couplings: Mapping[str, Coupling], numbers: Mapping[str, str]) -> list[Item]:
    """The distinct items of `rows`, which must all have the status `ok`."""
    distinct = expand_parts(couplings[row["order_code"]] for row in rows)
    items = {code: _make_item(coupling, numbers) for code, coupling in distinct.items()}
    for row in rows:
        item = items[row["order_code"]]
        item["total_quantity"] += row["quantity"]
        for line in item["bom"]:
            items[line["order_code"]]["total_quantity"] += row["quantity"] * line["quantity"]
        # A calculation belongs to its row's duty, not to the item.
        item_files = [file for file in row["files"] if not _CALCULATION_PATH.match(file["path"])]
        item["files"] += [file for file in item_files if file not in item["files"]]
    return list(items.values())


def _make_item_row(item: Item) -> Row:
    key = hash_order_code(item["order_code"])
    return item["attributes"] | {
        "Kind": item["kind"],
        "TotalQuantity": item["total_quantity"],
        "Number": item["attributes"].get("ItemNumber") or f"CPL-{key}",
        "Key": key,
        "BriefCode": abbreviate_code(item["order_code"]),
        "Change": item.get("change"),
        "ChangedIn": ", ".join(change["what"] for change in item.get("changed_in", ())),
    }


def _iter_structure_rows(items: list[Item], by_code: Mapping[str, Row]) -> Iterator[Row]:
    """An indented BOM. Every line has its assembly's change status, so that a BOM is loaded whole or not at all."""
    for item in items:
        if item["bom"]:
            parent = by_code[item["order_code"]]
            parent_cells = {f"Parent{name}": parent.get(name) for name in ("ItemNumber", *_IDS)}
            parent_cells |= {"Parent": item["order_code"]} | {name: parent[name] for name in CHANGE_STATUS_COLUMNS}
            yield {**parent, "Level": 0}
            for position, line in enumerate(item["bom"], 1):
                position_cells = {"Level": 1, "Position": position, "Quantity": line["quantity"]}
                yield {**by_code[line["order_code"]], **parent_cells, **position_cells}


def _make_bom_row(line: Row) -> Row:
    return {**line, "Child": line["OrderCode"]} | {f"Child{name}": line.get(name) for name in ("ItemNumber", *_IDS)}


def _iter_file_rows(rows: list[ManifestRow], by_code: Mapping[str, Row]) -> Iterator[Row]:
    owned = {file["path"]: (row["order_code"], file) for row in rows for file in row["files"]}
    for path, (code, file) in owned.items():
        owner = {name: by_code[code].get(name) for name in ("OrderCode", "ItemNumber", *_IDS)}
        name = path.rpartition("/")[2]
        change_cells = {"Change": file.get("change"), "ChangedIn": ", ".join(file.get("changed_in", ()))}
        yield owner | {"File": path, "FileName": name, "Sha256": file["sha256"]} | change_cells


def build_tables(items: list[Item], rows: list[ManifestRow]) -> dict[str, list[Row]]:
    """The tables that COLUMNS describes, from the items and the rows that are `ok`."""
    by_code = {item["order_code"]: _make_item_row(item) for item in items}
    structure = list(_iter_structure_rows(items, by_code))
    files = list(_iter_file_rows(rows, by_code))
    return {
        "items": list(by_code.values()),
        "bom": [_make_bom_row(line) for line in structure if line["Level"]],
        "structure": structure,
        "files": files,
        "changes": [*by_code.values(), *files],
    }


def make_removed_rows(removed_items: Iterable[dict[str, Any]]) -> list[Row]:
    """The lines of the table `changes` for the manifest's `since.removed`."""
    return [
        {"OrderCode": item["order_code"], "ItemNumber": item["item_number"], "Change": item["change"]}
        for item in removed_items
    ]
