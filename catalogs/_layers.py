"""Catalogue files as plain mappings, and the merging of an edition or a custom file into them."""

from functools import cache
from pathlib import Path
from typing import Any

from ..text._documents import StrPath, read_mapping
from ..text._messages import make_message
from ._records import make_file_error
from ._standards import DATA

FORMAT_VERSION = 1

# A derived family inherits its base's method and standard parts, but never a size or a rating.
_INHERITED_TABLES = ("kind", "factors", "hub_types", "grades", "bushes")

Raw = dict[str, Any]


@cache
def read_built_in_file(name: str) -> Raw:
    return _move_prefixes_to_codes(read_mapping(DATA / f"{name}.yaml", "utf-8"))


def read_custom_file(path: Path) -> Raw:
    layer = _move_prefixes_to_codes(read_mapping(path))
    version = str(layer.get("format_version", FORMAT_VERSION))
    if version != str(FORMAT_VERSION):
        raise make_file_error(path, "catalog.format_version", version=version, known=FORMAT_VERSION)
    factors = layer.get("factors")
    if isinstance(factors, dict) and "rigidity" in factors:  # a file's own S_D also holds for servos
        factors.setdefault("servo_rigidity", factors["rigidity"])
    return layer


def _move_prefixes_to_codes(raw: Raw) -> Raw:
    """A hub type's prefix counts among the range's `codes`, which a derived family does not inherit."""
    hub_types = raw.get("hub_types")
    codes = raw.get("codes") or {}
    if not isinstance(hub_types, dict) or not isinstance(codes, dict):
        return raw
    prefixes = {}
    for name, row in hub_types.items():
        if isinstance(row, dict) and "prefix" in row:
            prefixes[name] = row.pop("prefix")
    return raw | {"codes": prefixes | codes}


def apply_custom_file(raws: dict[str, Raw], layer: Raw, path: Path) -> Raw:
    """The family that a company's file changes, or the look-alike that it adds."""
    family = str(layer.get("family"))
    model = layer.pop("like", None)
    if family in raws and not model:
        return _override_family(raws[family], layer, path)
    if family not in raws and str(model) in raws:
        return _derive_family(raws[str(model)], family, layer, path)
    raise make_file_error(path, "catalog.which_family", make_message("catalog.give_family", families=", ".join(raws)))


def _override_family(base: Raw, layer: Raw, path: Path) -> Raw:
    # Files and drawings name their edition, and must not present custom values as the maker's.
    merged = merge_layer(base, {"edition": f"{base['edition']} + {path.name}"} | layer, path)
    merged["corrections"] = base.get("corrections", []) + (layer.get("corrections") or [])
    return merged


def _derive_family(model: Raw, family: str, layer: Raw, path: Path) -> Raw:
    base = {key: value for key, value in model.items() if key in _INHERITED_TABLES}
    if "hub_types" in base:  # an ATEX certificate is not inherited
        base["hub_types"] = {name: row | {"atex": False} for name, row in base["hub_types"].items()}
    base |= {"format_version": FORMAT_VERSION, "edition": path.name, "name": family}
    return merge_layer(base, layer, path)


def merge_layer(base: Raw, layer: Raw, source: StrPath) -> Raw:
    """`layer` removes and adds entries, and changes single figures."""
    merged = _apply_removals(base, layer.get("remove") or {}, source)
    for table, rows in layer.items():
        if isinstance(rows, dict) and isinstance(merged.get(table), dict):
            merged[table] = _merge_table(table, merged[table], rows)
        elif table != "remove":
            merged[table] = rows
    return merged


def _merge_table(table: str, old: Raw, new: Raw) -> Raw:
    if table.endswith("torque"):  # a torque-by-bore row is only ever replaced whole
        return old | new
    merged = old | new
    for entry, row in new.items():
        if isinstance(row, dict) and isinstance(old.get(entry), dict):
            merged[entry] = old[entry] | row
    return merged


def _apply_removals(base: Raw, removals: Any, source: StrPath) -> Raw:
    if not isinstance(removals, dict) or not all(isinstance(names, list) for names in removals.values()):
        raise make_file_error(source, "catalog.remove_shape")
    remaining = dict(base)
    for table, names in removals.items():
        for name in map(str, names):
            if not isinstance(base.get(table), dict) or name not in base[table]:
                raise make_file_error(source, "catalog.nothing_to_remove", table=table, entry=repr(name))
            _remove(remaining, table, name)
    return remaining


def _remove(raw: Raw, table: str, name: str) -> None:
    """Removes an entry with its dependents: a size's rows, a hub's torques, or a hub type's tables and prefix."""
    if table == "sizes":
        dependent_tables = [other for other in raw if other not in _INHERITED_TABLES]
    elif table == "hub_types":
        raw.pop(name, None)
        raw.pop(f"{name}_torque", None)
        dependent_tables = ["hub_types", "codes"]
    else:
        dependent_tables = [table, f"{table}_torque"]
    for other in dependent_tables:
        if isinstance(raw.get(other), dict):
            raw[other] = {entry: row for entry, row in raw[other].items() if not _is_entry_of(entry, table, name)}


def _is_entry_of(entry: str, table: str, name: str) -> bool:
    """Size 24/28 also has the spider `24/28 R` and the slim size `24/28-50`."""
    return entry == name or (table == "sizes" and entry.startswith((f"{name} ", f"{name}-")))
