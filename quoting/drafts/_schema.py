"""The store's tables: their creation, and their migration from format version 1."""

import os
import sqlite3
import stat
import tempfile
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from ._database import JOURNAL_SUFFIXES, PRIVATE_MODE, add_suffix, make_store_error, open_connection
from ._draft import FORMAT_VERSION

APPLICATION_ID = 0x43504C51  # CPLQ
_QUOTATION_FOREIGN_KEY = "quotation TEXT NOT NULL REFERENCES quotations (name) ON DELETE CASCADE"
_VERSION_1_SCHEMA = (
    """CREATE TABLE quotations (
        name TEXT PRIMARY KEY, owner TEXT NOT NULL, number TEXT NOT NULL, customer TEXT NOT NULL,
        revision TEXT NOT NULL, is_issued INTEGER NOT NULL, version INTEGER NOT NULL, changed TEXT NOT NULL,
        draft TEXT NOT NULL)""",
    f"CREATE TABLE uploads ({_QUOTATION_FOREIGN_KEY} PRIMARY KEY, content BLOB NOT NULL)",
    f"""CREATE TABLE revisions (
        {_QUOTATION_FOREIGN_KEY}, revision TEXT NOT NULL, issued TEXT NOT NULL, draft TEXT NOT NULL,
        PRIMARY KEY (quotation, revision))""",
    f"""CREATE TABLE files (
        {_QUOTATION_FOREIGN_KEY}, revision TEXT NOT NULL, name TEXT NOT NULL, content BLOB NOT NULL,
        PRIMARY KEY (quotation, revision, name))""",
    f"CREATE TABLE browsers (visitor TEXT PRIMARY KEY, {_QUOTATION_FOREIGN_KEY})",
    # A number stays here when its draft is deleted. `series` is the pattern with its year and month filled in.
    "CREATE TABLE numbers (number TEXT PRIMARY KEY, series TEXT NOT NULL, count INTEGER NOT NULL)",
    "CREATE TABLE column_choices (headings TEXT PRIMARY KEY, columns TEXT NOT NULL)",
    f"PRAGMA application_id = {APPLICATION_ID}",
)
# `decode_draft` migrates the drafts themselves.
_VERSION_2_MIGRATION = (
    # A revision stays here when a restore drops its documents. Its `customer` is then empty.
    """CREATE TABLE issued_revisions (
        number TEXT NOT NULL, revision TEXT NOT NULL, customer TEXT NOT NULL, PRIMARY KEY (number, revision))""",
    """INSERT OR IGNORE INTO issued_revisions
        SELECT number, revisions.revision, coalesce(
            CASE WHEN json_valid(revisions.draft) THEN json_extract(revisions.draft, '$.particulars.customer') END, '')
        FROM revisions JOIN quotations ON quotation = name""",
    f"PRAGMA user_version = {FORMAT_VERSION}",
)


def create_schema(connection: sqlite3.Connection) -> None:
    for statement in (*_VERSION_1_SCHEMA, *_VERSION_2_MIGRATION):
        connection.execute(statement)


def validate_format(connection: sqlite3.Connection, name: str) -> int:
    """Return the format version. Raise `SetupError` for another program's database, or a newer store."""
    if connection.execute("PRAGMA application_id").fetchone()[0] != APPLICATION_ID:
        raise make_store_error("store.not_a_store", name=name)
    version = connection.execute("PRAGMA user_version").fetchone()[0]
    if version not in (1, FORMAT_VERSION):
        raise make_store_error("store.newer_format", name=name, version=version, known=FORMAT_VERSION)
    return version


def migrate_schema(connection: sqlite3.Connection, name: str) -> None:
    """Call it inside a write transaction."""
    if validate_format(connection, name) == 1:
        for statement in _VERSION_2_MIGRATION:
            connection.execute(statement)


@contextmanager
def create_temporary_file(target: Path) -> Iterator[Path]:
    """An empty file beside `target` with `PRIVATE_MODE`. Unless the block renames it, it is deleted."""
    descriptor, name = tempfile.mkstemp(".tmp", f".{target.name}.", target.parent)
    os.close(descriptor)
    try:
        yield Path(name)
    finally:
        for suffix in ("", *JOURNAL_SUFFIXES):
            Path(name + suffix).unlink(missing_ok=True)


def delete_journal_files(path: Path) -> None:
    """SQLite would apply the journal of an earlier database to the next file at `path`."""
    for suffix in JOURNAL_SUFFIXES:
        add_suffix(path, suffix).unlink(missing_ok=True)


def create_store_file(path: Path) -> None:
    """The file appears with its tables, so an empty file always means damage."""
    with create_temporary_file(path) as temporary_path:
        with closing(open_connection(temporary_path)) as connection, connection:
            connection.execute("BEGIN")
            create_schema(connection)
        delete_journal_files(path)
        temporary_path.replace(path)


def restrict_permissions(path: Path) -> None:
    """Make a store private if every local user can access it. Access for a group alone is deliberate, and stays."""
    for suffix in ("", *JOURNAL_SUFFIXES):
        file = add_suffix(path, suffix)
        with suppress(FileNotFoundError, PermissionError):  # only its owner can change a file's mode
            if file.stat().st_mode & stat.S_IRWXO:
                file.chmod(PRIVATE_MODE)
