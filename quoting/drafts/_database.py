"""Thread-safe access to an SQLite file in WAL mode. A read never waits for a write."""

import os
import queue
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from ...text._errors import SetupError
from ...text._notices import Audience, Notice

BUSY_TIMEOUT = 10  # seconds that a write waits for another one
JOURNAL_SUFFIXES = ("-wal", "-shm", "-journal")
PRIVATE_MODE = 0o600  # SQLite gives its journal files the mode of the database
_CHECKPOINT_TIMEOUT_MS = 50
_MESSAGE_KEYS = {
    sqlite3.SQLITE_BUSY: "store.locked",
    sqlite3.SQLITE_FULL: "store.disk_full",
    sqlite3.SQLITE_IOERR: "store.io_error",
    sqlite3.SQLITE_CORRUPT: "store.damaged",
}


def make_store_error(key: str, **values: Any) -> SetupError:
    return SetupError(Notice(key, audience=Audience.OPERATOR, **values))


def get_result_code(error: sqlite3.Error) -> int:
    """The primary code, such as `SQLITE_BUSY`. It is 0 for an error that Python's wrapper raised."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


@contextmanager
def translate_errors(name: str) -> Iterator[None]:
    """Raise a `SetupError` that names the file for each error of SQLite or the file system."""
    try:
        yield
    except sqlite3.Error as error:
        key = _MESSAGE_KEYS.get(get_result_code(error), "store.failed")
        raise make_store_error(key, name=name, reason=str(error)) from None
    except OSError as error:
        raise make_store_error("store.failed", name=name, reason=error.strerror or str(error)) from None


def add_suffix(path: Path, suffix: str) -> Path:
    return path.with_name(path.name + suffix)


def open_connection(path: Path | None) -> sqlite3.Connection:
    """It never creates `path`. With None, it opens a temporary database."""
    uri = f"{path.absolute().as_uri()}?mode=rw" if path else ""
    connection = sqlite3.connect(uri, timeout=BUSY_TIMEOUT, isolation_level=None, check_same_thread=False, uri=True)
    connection.execute("PRAGMA foreign_keys = ON")
    connection.execute("PRAGMA secure_delete = ON")
    return connection


class Database:
    """A pool of connections. A temporary database has exactly one, since no other can open it."""

    def __init__(self, path: Path | None) -> None:
        self.path = path
        self.name = path.name if path else ""
        self._idle_connections = queue.LifoQueue[sqlite3.Connection]()
        self._thread_state = threading.local()
        with translate_errors(self.name):
            self._initial_status = path and path.stat()
            self._require_intact_file()
            self._idle_connections.put(open_connection(path))

    def close(self) -> None:
        """A later call raises `SetupError`, since the closed connections stay in the pool."""
        for connection in list(self._idle_connections.queue):
            connection.close()

    def _require_intact_file(self) -> None:
        """SQLite would take an empty file for a new database, and would go on writing to a deleted one."""
        if not (self.path and self._initial_status):
            return
        if not (self.path.exists() and os.path.samestat(status := self.path.stat(), self._initial_status)):
            raise make_store_error("store.replaced", name=self.name)
        if status.st_size == 0:
            raise make_store_error("store.empty", name=self.name)

    @contextmanager
    def connect(self) -> Iterator[sqlite3.Connection]:
        """Nested calls in one thread get the same connection, and so share its transaction."""
        if connection := getattr(self._thread_state, "connection", None):
            yield connection
            return
        with translate_errors(self.name):
            self._require_intact_file()
            try:
                connection = self._idle_connections.get(block=self.path is None)
            except queue.Empty:
                connection = open_connection(self.path)
            self._thread_state.connection = connection
            try:
                yield connection
            finally:
                self._thread_state.connection = None
                self._idle_connections.put(connection)

    @contextmanager
    def begin_read(self) -> Iterator[sqlite3.Connection]:
        """All queries in the block see one snapshot."""
        with self.connect() as connection:
            if connection.in_transaction:
                yield connection
                return
            with connection:
                connection.execute("BEGIN")
                yield connection

    @contextmanager
    def begin_write(self) -> Iterator[sqlite3.Connection]:
        with self.connect() as connection:
            with connection:
                connection.execute("BEGIN IMMEDIATE")
                yield connection
            _truncate_wal(connection)

    def fetch_rows(self, query: str, *values: object) -> list[tuple]:
        with self.connect() as connection:
            return connection.execute(query, values).fetchall()

    def fetch_value(self, query: str, *values: object) -> Any:
        rows = self.fetch_rows(query, *values)
        return rows[0][0] if rows else None


def _truncate_wal(connection: sqlite3.Connection) -> None:
    """Keep the main file complete after a crash, and deleted uploads out of the WAL.

    The commit is durable already. If a reader or a full disk prevents this checkpoint, a later one does its work.
    """
    connection.execute(f"PRAGMA busy_timeout = {_CHECKPOINT_TIMEOUT_MS}")
    with suppress(sqlite3.OperationalError):
        connection.execute("PRAGMA wal_checkpoint(TRUNCATE)").fetchall()
    connection.execute(f"PRAGMA busy_timeout = {BUSY_TIMEOUT * 1000}")
