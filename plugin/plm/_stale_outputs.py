"""The tables that an earlier batch left in an output directory, where they could be mistaken for this batch's."""

import hashlib
import os
from collections.abc import Collection, Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from ...text._documents import StrPath, read_bytes
from ...text._errors import InputError
from ...text._notices import Audience, Notice
from ._stored_manifest import MAX_MANIFEST_BYTES, StoredFile

# Any other file may be meant to stay, such as a quotation or the import file of a second system.
_CHANGE_TABLES = ("changes.csv", "changes.xlsx")


class StaleOutputs(NamedTuple):
    outdated: list[Path]  # to be removed
    warnings: list[str]  # of those that stay


def list_table_checksums(tables: Mapping[str, bytes]) -> list[dict[str, str]]:
    """The manifest's `tables`."""
    return [{"path": name, "sha256": hashlib.sha256(data).hexdigest()} for name, data in tables.items()]


def _is_unmodified(path: Path, checksums: Collection[str]) -> bool:
    with suppress(InputError):
        return hashlib.sha256(read_bytes(path, MAX_MANIFEST_BYTES)).hexdigest() in checksums
    return False


def find_stale_outputs(
    output_directory: Path,
    previous_tables: Iterable[StoredFile],
    written_names: Collection[str],
    inputs: Iterable[StrPath],
    optional_names: Collection[str],
) -> StaleOutputs:
    """The `previous_tables` that are not in `written_names`. Inputs and edited files are retained.

    `optional_names` are the names that this batch writes if it has lines for them.
    """
    input_paths = {os.path.realpath(path) for path in inputs}
    checksums: dict[str, list[str]] = {}
    for table in previous_tables:
        checksums.setdefault(table.path, []).append(table.sha256)
    outdated = []
    retained = []
    for name in checksums:
        path = output_directory / name
        if name in written_names or not os.path.isfile(path):
            continue
        if (
            name in (*_CHANGE_TABLES, *optional_names)
            and os.path.realpath(path) not in input_paths
            and _is_unmodified(path, checksums[name])
        ):
            outdated.append(path)
        else:
            retained.append(name)
    warnings: list[str] = []
    if retained:
        warnings.append(Notice("plm.stale_outputs", files=", ".join(retained), audience=Audience.OPERATOR))
    return StaleOutputs(outdated, warnings)
