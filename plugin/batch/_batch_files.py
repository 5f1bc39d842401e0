"""Writes a batch's files. A journal in the output directory lets a second run skip the finished ones."""

import hashlib
import json
import os
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import Executor
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import cached_property, partial
from operator import attrgetter
from pathlib import Path
from typing import Any, NamedTuple, Self

from ...catalogs._catalog import Catalog
from ...catalogs._coupling import Coupling
from ...exports._api import prepare_files
from ...exports._atomic_writing import PENDING_SUFFIX, write_all
from ...exports._options import Options
from ...exports._short_names import MAX_NAME_LENGTH
from ...exports._stable_checksum import Replacements, compute_undated_sha256, is_dated, list_edition_replacements
from ...geometry._cache import compute_fingerprint
from ...text._clock import get_current_time
from ...text._notices import Notice
from ..workers._runner import TaskRunner
from ._output_directory import STAGING_DIRECTORY, convert_os_errors

_FILES_DIRECTORY = "files"
_JOURNAL_NAME = ".couplingcad-journal"

FileEntries = list[dict[str, str]]  # each file's entry in the manifest


def _hash_bytes(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def _hash_repr(value: object) -> str:
    return _hash_bytes(repr(value).encode())


class _RenderedFiles(NamedTuple):
    contents: dict[str, bytes]  # by path, relative to the output directory
    entries: FileEntries


@dataclass(frozen=True)
class FileTask:
    """Renders the files of one coupling. With a `duty` they are its quote, and their names hold the duty's hash."""

    order_code: str
    formats: tuple[str, ...]
    options: Options
    catalog: Catalog
    duty: dict[str, Any] | None
    outside_diameter: float
    catalog_names: Replacements

    @classmethod
    def from_coupling(
        cls,
        coupling: Coupling,
        formats: Sequence[str],
        options: Options,
        catalog: Catalog,
        duty: dict[str, Any] | None = None,
    ) -> Self:
        codes = coupling.order_code, *(part.order_code for part in coupling.parts)
        numbers = {code: options.item_numbers[code] for code in codes if code in options.item_numbers}
        options = replace(options, item_numbers=numbers)
        names = list_edition_replacements(coupling, options.language)
        return cls(coupling.order_code, tuple(formats), options, catalog, duty, coupling.outside_diameter, names)

    @cached_property
    def key(self) -> str:
        """Equal for tasks of one batch that give the same files."""
        return _hash_repr((self.order_code, self.formats, self.options, self.duty))

    def __call__(self) -> _RenderedFiles:
        start_time = get_current_time()
        rendered = prepare_files(self.order_code, self.duty, self.options, self.catalog).render_all(self.formats)
        contents = {f"{_FILES_DIRECTORY}/{self._make_file_name(name)}": data for name, data in rendered.items()}
        dates = {f"{time:%Y-%m-%d}" for time in (start_time, get_current_time())}  # they differ if midnight has passed
        entries = []
        for path, data in contents.items():
            entry = {"path": path, "sha256": _hash_bytes(data)}
            if is_dated(path) or self.catalog_names:
                entry["undated_sha256"] = compute_undated_sha256(path, data, dates, self.catalog_names)
            entries.append(entry)
        return _RenderedFiles(contents, entries)

    def _make_file_name(self, name: str) -> str:
        if not self.duty:
            return name
        if not self.options.short_names:
            return f"quote_{_hash_repr(self.duty)[:10]}_{name}"
        # The stem is truncated, so the hash must cover it too.
        stem, _, suffix = name.partition(".")
        prefixed = f"quote_{_hash_repr((self.duty, stem))[:10]}_{stem}"
        return f"{prefixed[:MAX_NAME_LENGTH]}.{suffix}"


def hash_environment(options: Options, catalog: Catalog) -> str:
    """A checksum of what files depend on besides their task: the program, the catalogue, the logo and the font."""
    input_paths = [*catalog.files, *filter(None, (options.profile.logo, options.profile.font))]
    input_hashes = [_hash_bytes(Path(path).read_bytes()) for path in input_paths]
    families = options.profile.families  # they decide which alternatives a calculation lists
    return _hash_repr((compute_fingerprint(), catalog.edition, families, input_hashes))


def _has_checksum(path: Path, sha256: str) -> bool:
    return path.is_file() and _hash_bytes(path.read_bytes()) == sha256


def list_staged_names(output_directory: Path, entries: Iterable[dict[str, str]]) -> list[str]:
    """The paths of those `entries` whose file is in the staging directory."""
    checksums = {entry["path"]: entry["sha256"] for entry in entries}
    staging_directory = output_directory / STAGING_DIRECTORY
    return [name for name, sha256 in checksums.items() if _has_checksum(staging_directory / name, sha256)]


def list_changed_names(output_directory: Path, entries: Iterable[dict[str, str]]) -> list[str]:
    """The paths of those `entries` whose file is missing from `output_directory`, or has other content."""
    checksums = {entry["path"]: entry["sha256"] for entry in entries}
    return [name for name, sha256 in checksums.items() if not _has_checksum(output_directory / name, sha256)]


class _Journal:
    """The runner's cache: one JSON line for each finished task. An entry counts only while its files are unchanged."""

    def __init__(self, output_directory: Path, environment_hash: str, is_read_only: bool) -> None:
        self._path = output_directory / _JOURNAL_NAME
        self._directories = output_directory, output_directory / STAGING_DIRECTORY
        self._is_read_only = is_read_only
        self._key_prefix = _hash_repr((environment_hash, os.environ.get("SOURCE_DATE_EPOCH")))[:16]
        self._entries: dict[str, FileEntries] = {}
        with suppress(FileNotFoundError):
            for line in self._path.read_bytes().splitlines():
                with suppress(ValueError, TypeError):  # a truncated line
                    key, entries = json.loads(line)
                    self._entries[key] = entries

    def get(self, key: str) -> FileEntries | None:
        with suppress(KeyError, TypeError, OSError):
            entries = self._entries[self._key_prefix + key]
            if all(
                any(_has_checksum(directory / entry["path"], entry["sha256"]) for directory in self._directories)
                for entry in entries
            ):
                return entries
        return None

    def __setitem__(self, key: str, entries: FileEntries) -> None:
        if self._is_read_only:
            return
        with open(self._path, "a", encoding="ascii") as file:
            file.write("\n" + json.dumps([self._key_prefix + key, entries]))


def _store_files(output_directory: Path, rendered: _RenderedFiles) -> FileEntries:
    """The manifest in `output_directory` may list an existing file, so its replacement is staged."""
    is_replacement = any((output_directory / name).exists() for name in rendered.contents)
    write_all(output_directory / STAGING_DIRECTORY if is_replacement else output_directory, rendered.contents)
    return rendered.entries


def _discard_contents(rendered: _RenderedFiles) -> FileEntries:
    return rendered.entries


def _remove_partial_files(output_directory: Path) -> None:
    for pattern in (f"*{PENDING_SUFFIX}", f"{_FILES_DIRECTORY}/*{PENDING_SUFFIX}"):
        for path in output_directory.glob(pattern):
            with suppress(OSError):
                path.unlink()


def write_files(
    tasks: Iterable[FileTask],
    output_directory: Path,
    environment_hash: str,
    executor: Executor,
    progress: Callable[[int, int], None],
    dry_run: bool,
) -> tuple[dict[str, FileEntries], dict[str, Notice]]:
    """Run each distinct task once. Return the files and the errors, both by `FileTask.key`."""
    output_directory = output_directory.absolute()
    # In this order, couplings that share blanks and parts are adjacent, and so run in the same worker.
    distinct_tasks = {task.key: task for task in sorted(tasks, key=attrgetter("outside_diameter", "order_code"))}
    with convert_os_errors(output_directory):
        journal = _Journal(output_directory, environment_hash, is_read_only=dry_run)
        if dry_run:
            return TaskRunner(executor, progress, journal, attrgetter("key"), _discard_contents).run(distinct_tasks)
        _remove_partial_files(output_directory)
        runner = TaskRunner(executor, progress, journal, attrgetter("key"), partial(_store_files, output_directory))
        result = runner.run(distinct_tasks)
        _remove_partial_files(output_directory)  # of crashed workers
    return result
