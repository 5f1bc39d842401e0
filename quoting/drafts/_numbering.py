"""Quotation numbers and revision names. None is used twice, even after a restore or the loss of the store.

Each is also appended to a log beside the store, as one JSON array on a line. The log names no customer and no price.
"""

import os
import sqlite3
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

import msgspec

from ...text._clock import get_current_time
from ._database import PRIVATE_MODE, add_suffix

DEFAULT_NUMBER_PATTERN = "Q-{year}-{number:04}"
LOG_SUFFIX = "-numbers"


class UsedNumber(msgspec.Struct, frozen=True, array_like=True, tag="number"):
    number: str
    series: str
    count: int


class UsedRevision(msgspec.Struct, frozen=True, array_like=True, tag="revision"):
    number: str
    revision: str


LogEntry = UsedNumber | UsedRevision


def get_next_revision(name: str) -> str:
    """
    >>> get_next_revision("A"), get_next_revision("Z"), get_next_revision("AZ")
    ('B', 'AA', 'BA')
    """
    if not name:
        return "A"
    if name[-1] == "Z":
        return get_next_revision(name[:-1]) + "A"
    return name[:-1] + chr(ord(name[-1]) + 1)


def get_last_issued_revision(connection: sqlite3.Connection, number: str) -> str:
    """Empty if none was issued."""
    query = "SELECT revision FROM issued_revisions WHERE number = ? ORDER BY length(revision) DESC, revision DESC"
    row = connection.execute(query, (number,)).fetchone()
    return row[0] if row else ""


def allocate_number(connection: sqlite3.Connection, pattern: str) -> UsedNumber:
    """`{year}` and `{month}` are those of the local time."""
    today = get_current_time().astimezone()
    series = pattern.replace("{year}", f"{today:%Y}").replace("{month}", f"{today:%m}")
    count = (connection.execute("SELECT max(count) FROM numbers WHERE series = ?", (series,)).fetchone()[0] or 0) + 1
    while connection.execute("SELECT 1 FROM numbers WHERE number = ?", (series.format(number=count),)).fetchone():
        count += 1  # allocated under an earlier pattern
    entry = UsedNumber(series.format(number=count), series, count)
    connection.execute("INSERT INTO numbers VALUES (?, ?, ?)", msgspec.structs.astuple(entry))
    return entry


def list_used_numbers(connection: sqlite3.Connection) -> list[UsedNumber]:
    return [UsedNumber(*row) for row in connection.execute("SELECT number, series, count FROM numbers")]


def list_used_revisions(connection: sqlite3.Connection) -> list[UsedRevision]:
    """It also reads a store of format version 1."""
    query = "SELECT number, revision FROM issued_revisions"
    if connection.execute("PRAGMA user_version").fetchone()[0] == 1:
        query = "SELECT number, revisions.revision FROM revisions JOIN quotations ON quotation = name"
    return [UsedRevision(*row) for row in connection.execute(query)]


def reserve_entries(connection: sqlite3.Connection, entries: Iterable[LogEntry]) -> None:
    """Mark `entries` as used. A draft whose revision is among them gets the next free one."""
    for entry in entries:
        table = "numbers VALUES (?, ?, ?)" if isinstance(entry, UsedNumber) else "issued_revisions VALUES (?, ?, '')"
        connection.execute(f"INSERT OR IGNORE INTO {table}", msgspec.structs.astuple(entry))
    query = "SELECT name, number FROM quotations JOIN issued_revisions USING (number, revision) WHERE NOT is_issued"
    for name, number in connection.execute(query).fetchall():
        revision = get_next_revision(get_last_issued_revision(connection, number))
        connection.execute("UPDATE quotations SET revision = ?, version = version + 1 WHERE name = ?", (revision, name))


def read_log(store_path: Path) -> list[LogEntry]:
    path = add_suffix(store_path, LOG_SUFFIX)
    decoder = msgspec.json.Decoder(LogEntry)
    entries = []
    for line in path.read_bytes().splitlines() if path.exists() else ():
        with suppress(ValueError, msgspec.DecodeError):  # a line that a crash or a full disk has truncated
            entries.append(decoder.decode(line))
    return entries


def append_to_log(store_path: Path, entries: Iterable[LogEntry]) -> None:
    """A new log gets the permissions of the store."""
    mode = store_path.stat().st_mode & 0o660 | PRIVATE_MODE
    with open(add_suffix(store_path, LOG_SUFFIX), "ab", opener=lambda path, flags: os.open(path, flags, mode)) as log:
        log.write(b"".join(b"\n" + msgspec.json.encode(entry) for entry in entries))
        log.flush()
        os.fsync(log.fileno())


def synchronize_log(connection: sqlite3.Connection, store_path: Path) -> None:
    """Give the store and its log the entries that only the other has."""
    logged_entries = set(read_log(store_path))
    stored_entries = {*list_used_numbers(connection), *list_used_revisions(connection)}
    reserve_entries(connection, logged_entries - stored_entries)
    if missing_entries := stored_entries - logged_entries:
        append_to_log(store_path, missing_entries)
