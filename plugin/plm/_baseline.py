"""The baseline of `since`: what the earlier batches delivered."""

import os
from collections.abc import Sequence
from pathlib import Path

from ...text._documents import StrPath
from ...text._errors import InputError
from ...text._notices import Notice
from ._stored_manifest import (
    BACKUP_MANIFEST,
    MANIFEST,
    StoredFile,
    StoredItem,
    StoredManifest,
    complete_manifest,
    locate_manifest,
    read_manifest,
)

_MAX_MANIFESTS = 1000


class Baseline:
    """Where several manifests hold an item, a file or a row's id, the latest counts.

    It is read whole at the start, since the batch may overwrite the earlier directory.

    Args:
        paths: The manifests or their directories.
        output_directory: Of this batch.
        previous: The manifest that `output_directory` holds.
        source: The name of this batch's input file.
        input_sha256: The checksum of everything that this batch's results depend on.

    Attributes:
        is_retry: Whether `previous` is one of `paths`, and the result of the same command with the same input.
        pending: `previous`, if it is one of `paths` and may not be loaded: on a retry, or if it has a failed row.
    """

    def __init__(
        self,
        paths: Sequence[StrPath],
        output_directory: Path,
        previous: StoredManifest | None,
        source: str,
        input_sha256: str,
    ) -> None:
        if len(paths) > _MAX_MANIFESTS:
            raise InputError(Notice("plm.too_many_manifests", most=_MAX_MANIFESTS))
        self.items: dict[str, StoredItem] = {}
        self.files: dict[str, StoredFile] = {}
        self.item_manifests: dict[str, StoredManifest] = {}  # by order code
        self.file_settings: dict[str, dict[str, str]] = {}  # by path
        self.codes_by_id: dict[str, list[str]] = {}
        self.same_list_codes: set[str] = set()  # the items of earlier batches of this list
        self.created: list[str] = []
        self.input_sha256: str | None = None  # set only if the next batch needs it to detect a retry
        self.is_retry = False
        self.pending: StoredManifest | None = None
        output_directory = Path(os.path.realpath(output_directory))
        own_paths = (output_directory, output_directory / MANIFEST, output_directory / BACKUP_MANIFEST)
        manifests = []
        for path in map(locate_manifest, map(Path, paths)):
            real_path = Path(os.path.realpath(path))
            if real_path in own_paths:
                self.input_sha256 = input_sha256
            if _is_first_run(real_path, output_directory, previous):
                continue
            manifest = previous if previous and real_path in own_paths else read_manifest(path)
            complete_manifest(manifest, path)
            manifests.append((manifest, manifest.source == source or real_path.parent == output_directory))
        for manifest, is_same_list in sorted(manifests, key=lambda pair: pair[0].created):
            self._add_manifest(manifest, is_same_list)
        if self.input_sha256 and previous and previous.since:
            self.is_retry = previous.since.input_sha256 == input_sha256
            if self.is_retry or any(row.status != "ok" for row in previous.rows):
                self.pending = previous

    def _add_manifest(self, manifest: StoredManifest, is_same_list: bool) -> None:
        items = {item.order_code: item for item in manifest.items or ()}
        files = {file.path: file for row in manifest.delivered_rows for file in row.files}
        self.items |= items
        self.files |= files
        self.item_manifests |= dict.fromkeys(items, manifest)
        self.file_settings |= dict.fromkeys(files, {"short_names": "no"} | manifest.settings)
        self.created.append(manifest.created)
        if is_same_list:
            self.same_list_codes.update(items)
        codes_by_id: dict[str, list[str]] = {}
        for row in manifest.delivered_rows:
            if row.id and row.order_code:
                codes_by_id.setdefault(row.id, []).append(row.order_code)
        self.codes_by_id |= codes_by_id


def _is_first_run(manifest_path: Path, output_directory: Path, previous: StoredManifest | None) -> bool:
    """Whether `manifest_path` is missing because no batch has been loaded yet. Any other missing path may be a typo."""
    if os.path.lexists(manifest_path) or (previous and previous.since and previous.since.created):
        return False
    directory = manifest_path.parent
    if output_directory in (manifest_path, directory):
        return True
    return manifest_path.name == MANIFEST and os.path.isdir(directory) and not os.listdir(directory)
