"""Backup and restore of a store. Both copy through SQLite, and rename the copy only when it is complete and valid."""

import os
import sqlite3
from contextlib import ExitStack, closing, suppress
from itertools import count
from pathlib import Path
from typing import NamedTuple

from ...text._errors import InputError
from ...text._notices import Notice
from ._database import (
    JOURNAL_SUFFIXES,
    add_suffix,
    get_result_code,
    make_store_error,
    open_connection,
    translate_errors,
)
from ._numbering import LOG_SUFFIX, LogEntry, list_used_numbers, list_used_revisions, read_log, reserve_entries
from ._schema import create_temporary_file, delete_journal_files, migrate_schema, restrict_permissions, validate_format

_UNREADABLE_CODES = (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB)


class RestoreResult(NamedTuple):
    quotation_count: int
    reserved_numbers: list[str]  # allocated after the backup was made
    replaced_path: Path | None  # where the replaced store is now
    has_unknown_numbers: bool  # the replaced store was unreadable, and had no log


def _validate_paths(source: Path, target: Path) -> None:
    if not source.is_file():
        raise InputError(Notice("store.not_found", name=str(source)))
    if target.is_dir() or not target.parent.is_dir():
        raise InputError(Notice("store.bad_target", name=str(target)))
    source_files = [add_suffix(source, suffix) for suffix in ("", LOG_SUFFIX, *JOURNAL_SUFFIXES)]
    if target in source_files or (target.exists() and target.samefile(source)):
        raise InputError(Notice("store.same_file", name=str(target)))
    if source.stat().st_size == 0:
        raise make_store_error("store.empty", name=source.name)


def _copy_database(source: Path, copy: sqlite3.Connection, target_name: str) -> int:
    """Copy one snapshot of `source`, with what its journal holds. Return the count of its quotations."""
    with translate_errors(source.name), closing(open_connection(source)) as connection:
        connection.execute("BEGIN")  # `backup` would wait for a lock without any timeout
        validate_format(connection, source.name)
        if connection.execute("PRAGMA integrity_check(1)").fetchone()[0] != "ok":
            raise make_store_error("store.damaged", name=source.name)
        with translate_errors(target_name):
            connection.backup(copy)
        return connection.execute("SELECT count(*) FROM quotations").fetchone()[0]


def back_up_store(store_path: Path, backup_path: Path) -> int:
    """Return the count of quotations. It replaces an earlier backup, and no other file."""
    store_path, backup_path = store_path.resolve(), backup_path.resolve()
    _validate_paths(store_path, backup_path)
    if backup_path.exists() and backup_path.stat().st_size and not _is_backup(backup_path):
        raise InputError(Notice("store.not_a_backup", name=str(backup_path)))
    with translate_errors(backup_path.name), create_temporary_file(backup_path) as temporary_path:
        with closing(open_connection(temporary_path)) as copy:
            quotation_count = _copy_database(store_path, copy, backup_path.name)
            copy.execute("PRAGMA journal_mode = DELETE")  # one file, which also opens in a read-only directory
        delete_journal_files(backup_path)
        temporary_path.replace(backup_path)
    return quotation_count


def _is_backup(path: Path) -> bool:
    """A working store has a log or is in WAL mode, so swapped arguments do not overwrite it."""
    if add_suffix(path, LOG_SUFFIX).exists():
        return False
    with suppress(sqlite3.DatabaseError), closing(open_connection(path)) as connection:
        validate_format(connection, path.name)
        return connection.execute("PRAGMA journal_mode").fetchone()[0] != "wal"
    return False


def _lock_and_read_entries(path: Path, cleanup: ExitStack) -> tuple[list[LogEntry], bool]:
    """The used numbers and revisions, and whether all could be read. The lock fails while a server has `path` open."""
    entries: list[LogEntry] = []
    try:
        connection = cleanup.enter_context(closing(open_connection(path)))
        connection.execute("PRAGMA busy_timeout = 1000")
        connection.execute("PRAGMA locking_mode = EXCLUSIVE")
        connection.execute("BEGIN EXCLUSIVE")
        if path.stat().st_size == 0:
            return entries, False
        validate_format(connection, path.name)
        entries += list_used_numbers(connection)
        entries += list_used_revisions(connection)
    except sqlite3.DatabaseError as error:
        if get_result_code(error) == sqlite3.SQLITE_BUSY:
            raise make_store_error("store.in_use", name=path.name) from None
        if get_result_code(error) not in _UNREADABLE_CODES:
            raise
        return entries, False
    return entries, True


def _move_aside(path: Path) -> Path:
    """Rename the store with its journal files, so that it still opens under the returned path."""
    candidates = (add_suffix(path, f".replaced-{index}") for index in count(1))
    new_path = next(candidate for candidate in candidates if not candidate.exists())
    restrict_permissions(path)
    for suffix in ("", *JOURNAL_SUFFIXES):
        with suppress(FileNotFoundError):
            add_suffix(path, suffix).rename(add_suffix(new_path, suffix))
    return new_path


def _copy_ownership(source: Path, target: Path) -> None:
    """After a restore by an administrator, the server's account must still open the store."""
    status = source.stat()
    target.chmod(status.st_mode & 0o777)
    if hasattr(os, "chown"):
        with suppress(PermissionError):
            os.chown(target, status.st_uid, status.st_gid)
    restrict_permissions(target)


def restore_store(backup_path: Path, store_path: Path) -> RestoreResult:
    """The numbers and revisions that the replaced store has used stay used. That store is kept under another name."""
    backup_path, store_path = backup_path.resolve(), store_path.resolve()
    _validate_paths(backup_path, store_path)
    with translate_errors(store_path.name), create_temporary_file(store_path) as temporary_path:
        with ExitStack() as cleanup:
            copy = cleanup.enter_context(closing(open_connection(temporary_path)))
            quotation_count = _copy_database(backup_path, copy, store_path.name)
            entries, is_complete = _lock_and_read_entries(store_path, cleanup) if store_path.exists() else ([], True)
            logged_entries = read_log(store_path)
            backup_numbers = set(list_used_numbers(copy))
            with copy:
                copy.execute("BEGIN")
                migrate_schema(copy, backup_path.name)
                reserve_entries(copy, [*entries, *logged_entries])
            reserved_numbers = sorted(entry.number for entry in set(list_used_numbers(copy)) - backup_numbers)
            copy.execute("PRAGMA journal_mode = WAL")
        replaced_path = None
        if store_path.exists():
            _copy_ownership(store_path, temporary_path)
            replaced_path = _move_aside(store_path)
        delete_journal_files(store_path)
        temporary_path.replace(store_path)
    return RestoreResult(quotation_count, reserved_numbers, replaced_path, not (is_complete or logged_entries))
