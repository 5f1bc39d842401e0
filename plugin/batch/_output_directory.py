"""Locks a batch's output directory, and replaces its content so that `manifest.json` never describes other files.

A file that would overwrite another is written to the staging directory. `commit` renames the manifest to
`BACKUP_MANIFEST`, moves the files, and writes the new manifest last.
"""

import os
import shutil
from collections.abc import Iterator, Mapping, Sequence
from contextlib import ExitStack, contextmanager, suppress
from itertools import takewhile
from pathlib import Path

from ...exports._atomic_writing import PENDING_SUFFIX, require_closed, require_writable, write_all
from ...text._errors import SetupError
from ...text._messages import make_message
from ...text._notices import Audience, Location, Notice
from ..plm._register_file import lock_file
from ..plm._stored_manifest import BACKUP_MANIFEST, MANIFEST

STAGING_DIRECTORY = ".couplingcad-staging"
_LOCK_NAME = ".couplingcad-lock"


@contextmanager
def convert_os_errors(output_directory: Path) -> Iterator[None]:
    """Raise `SetupError` in place of an `OSError`."""
    try:
        yield
    except OSError as error:
        location = Location(file=str(output_directory))
        reason = error.strerror or str(error)
        raise SetupError(
            Notice("batch.cannot_write", location=location, audience=Audience.OPERATOR, reason=reason)
        ) from None


@contextmanager
def lock_output_directory(output_directory: Path) -> Iterator[None]:
    """Raise `SetupError` if another batch holds the lock. Directories created here are removed if they stay empty."""
    require_writable(output_directory)
    path = output_directory.absolute()
    created_directories = list(takewhile(lambda directory: not os.path.lexists(directory), (path, *path.parents)))
    with ExitStack() as stack:
        for directory in reversed(created_directories):
            stack.callback(_remove_if_empty, directory)
        with convert_os_errors(output_directory):
            path.mkdir(parents=True, exist_ok=True)
            try:
                stack.enter_context(lock_file(path / _LOCK_NAME, timeout=0))
            except TimeoutError:
                hint = make_message("batch.wait_or_change_directory")
                notice = Notice(
                    "batch.directory_locked", directory=str(output_directory), hint=hint, audience=Audience.OPERATOR
                )
                raise SetupError(notice) from None
        # Before the release: FileLock discards a lock on an unlinked file, so no two batches can hold one.
        stack.callback(_remove_file, path / _LOCK_NAME)
        yield


def _remove_if_empty(directory: Path) -> None:
    with suppress(OSError):
        directory.rmdir()


def _remove_file(path: Path) -> None:
    with suppress(OSError):
        path.unlink()


def commit(
    output_directory: Path,
    tables: Mapping[str, bytes],
    manifest: bytes,
    staged_names: Sequence[str],
    outdated_paths: Sequence[Path],
) -> None:
    """Write `tables`, move `staged_names` out of the staging directory, and delete `outdated_paths`."""
    staging_directory = output_directory / STAGING_DIRECTORY
    manifest_path = output_directory / MANIFEST
    backup_path = output_directory / BACKUP_MANIFEST
    require_closed([*outdated_paths, *(output_directory / name for name in (*staged_names, MANIFEST))])
    with convert_os_errors(output_directory):
        has_manifest = manifest_path.is_file()
        if not has_manifest:  # the staged manifest of a killed batch may be the only record of these files
            for path in outdated_paths:
                path.unlink(missing_ok=True)
        write_all(staging_directory, {MANIFEST: manifest})
        if has_manifest:
            manifest_path.replace(backup_path)
        try:
            write_all(output_directory, tables)
        except SetupError:  # `write_all` has restored the previous tables, unless a temporary file remains
            if has_manifest and not any(output_directory.glob(f"*{PENDING_SUFFIX}")):
                backup_path.replace(manifest_path)
            raise
        for path in outdated_paths:
            path.unlink(missing_ok=True)
        for name in staged_names:
            (staging_directory / name).replace(output_directory / name)
        (staging_directory / MANIFEST).replace(manifest_path)
    _remove_file(backup_path)
    shutil.rmtree(staging_directory, ignore_errors=True)
