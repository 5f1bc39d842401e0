"""Quotations in an SQLite file. Each change is one transaction, so a killed server loses nothing that it has shown."""

import secrets
import sqlite3
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager, suppress
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

import msgspec
from filelock import FileLock
from msgspec.structs import replace

from ...text._clock import get_current_time
from ...text._errors import SetupError
from ...text._notices import Audience, Notice
from ._comparison import Snapshot
from ._database import PRIVATE_MODE, Database, add_suffix, translate_errors
from ._draft import Draft, IssuedRevision
from ._editing import ConflictError
from ._migration import decode_draft
from ._name_search import SearchQuery
from ._numbering import (
    LogEntry,
    UsedRevision,
    allocate_number,
    append_to_log,
    get_last_issued_revision,
    get_next_revision,
    synchronize_log,
)
from ._schema import create_schema, create_store_file, migrate_schema, restrict_permissions, validate_format

MAX_SEARCH_RESULTS = 50
_REQUIRED_HEADER_KEYS = frozenset(
    (
        *("customer", "customer_address", "quote_number", "author", "discount", "tax", "valid_days"),
        *("language", "drawings", "inches"),
    )
)


class DamagedDraftError(SetupError):
    """The JSON of one quotation's current draft cannot be decoded. The rest of the store is usable."""


class StoredQuotation(NamedTuple):
    name: str  # the identifier in its URL
    version: int  # incremented by each write
    revision: str
    is_issued: bool
    draft: Draft
    issued: list[IssuedRevision]  # oldest first
    last_issued_revision: str = ""  # after a restore, it can be later than all in `issued`

    @property
    def next_revision(self) -> str:
        return get_next_revision(self.last_issued_revision)


class QuotationSummary(NamedTuple):
    name: str
    number: str
    customer: str
    revision: str
    is_issued: bool
    changed: str  # ISO 8601, in local time
    earlier_customers: tuple[str, ...] = ()  # those of its issued revisions, without `customer`


class _State(NamedTuple):
    """A quotation's columns, which are readable even if its draft is damaged."""

    number: str
    version: int
    revision: str
    is_issued: bool


def _encode_json(value: object) -> str:
    return msgspec.json.encode(value).decode()


def _copy_draft(draft: Draft) -> Draft:
    """The lines and the header, without the enquiry: its other rows and cells concern only the original."""
    lines = tuple(replace(line, row=0, cells={}) for line in draft.lines)
    return Draft(header_fields=draft.header_fields, lines=lines)


def _lock_setup(path: Path) -> FileLock:
    return FileLock(add_suffix(path, "-lock"), mode=PRIVATE_MODE)


class Store:
    """With `path=None` it uses a temporary database, which the system deletes when the process exits.

    Every method is thread-safe and can raise `SetupError`. A write waits up to `BUSY_TIMEOUT` for a lock.
    """

    def __init__(self, path: Path | None) -> None:
        path = path and path.resolve()
        if path and not path.exists():
            with translate_errors(path.name), _lock_setup(path):
                if not path.exists():  # another server may have created it
                    create_store_file(path)
        self._database = Database(path)
        self._fetch_rows = self._database.fetch_rows
        self._fetch_value = self._database.fetch_value
        self._begin_transaction = self._database.begin_write
        try:
            self._prepare_schema(path)
        except SetupError:
            self.close()
            raise

    def close(self) -> None:
        self._database.close()

    def _prepare_schema(self, path: Path | None) -> None:
        with self._database.connect() as connection:
            if path is None:
                return create_schema(connection)
            validate_format(connection, path.name)
            restrict_permissions(path)
            with _lock_setup(path):  # SQLite ignores its busy timeout if two connections switch the mode at once
                connection.execute("PRAGMA journal_mode = WAL")
            with self._begin_transaction():
                migrate_schema(connection, path.name)
                synchronize_log(connection, path)

    def _log_entry(self, entry: LogEntry) -> None:
        """Call it after the commit. If it fails, `synchronize_log` adds `entry` at the next start."""
        if self._database.path:
            with suppress(OSError):
                append_to_log(self._database.path, [entry])

    def create(self, owner: str, draft: Draft, upload: bytes | None, pattern: str | None, name: str = "") -> str:
        """Returns its name. With a `pattern`, the draft gets its number, and is revision A.

        A repeated call with the same `name` creates nothing.
        """
        name = name or secrets.token_urlsafe(16)
        with self._begin_transaction() as connection:
            if self.get_owner(name) is not None:
                return name
            used_number = allocate_number(connection, pattern) if pattern else None
            if used_number:
                draft = replace(draft, header_fields=draft.header_fields | {"quote_number": used_number.number})
            connection.execute("INSERT INTO quotations VALUES (?, ?, '', '', '', 0, 0, '', '')", (name, owner))
            _write_draft(connection, name, draft, "A" if used_number else "", is_issued=False)
            if upload is not None:
                connection.execute("INSERT INTO uploads VALUES (?, ?)", (name, upload))
        if used_number:
            self._log_entry(used_number)
        return name

    def copy(self, source: str, version: int, pattern: str, name: str = "") -> str:
        """Start revision A of a new number from `version` of the quotation `source`. `name` is as in `create`."""
        if name and self.get_owner(name) is not None:
            return name
        stored = self.get(source)
        if stored.version != version:
            raise ConflictError(Notice("draft.has_changed"))
        return self.create(self.get_owner(source) or "", _copy_draft(stored.draft), None, pattern, name)

    def get_owner(self, name: str) -> str | None:
        return self._fetch_value("SELECT owner FROM quotations WHERE name = ?", name)

    def get_version(self, name: str) -> int | None:
        return self._fetch_value("SELECT version FROM quotations WHERE name = ?", name)

    def get_number(self, name: str) -> str:
        return self._get_state(name).number

    def _get_state(self, name: str) -> _State:
        rows = self._fetch_rows("SELECT number, version, revision, is_issued FROM quotations WHERE name = ?", name)
        if not rows:
            raise ConflictError(Notice("draft.is_deleted"))
        number, version, revision, is_issued = rows[0]
        return _State(number, version, revision, bool(is_issued))

    @contextmanager
    def _translate_decode_errors(self, name: str, error_type: type[SetupError] = SetupError) -> Iterator[None]:
        try:
            yield
        except (msgspec.DecodeError, ValueError, KeyError):
            notice = Notice("store.damaged_draft", number=self.get_number(name), audience=Audience.OPERATOR)
            raise error_type(notice) from None

    def _load_draft(self, name: str, revision: str = "") -> Draft:
        """The current draft, or that of the issued `revision`."""
        if revision:
            query = "SELECT CAST(draft AS BLOB) FROM revisions WHERE quotation = ? AND revision = ?"
            document = self._fetch_value(query, name, revision)
        else:
            document = self._fetch_value("SELECT CAST(draft AS BLOB) FROM quotations WHERE name = ?", name)
        with self._translate_decode_errors(name, SetupError if revision else DamagedDraftError):
            draft = decode_draft((document or b"").decode())
            if missing_keys := _REQUIRED_HEADER_KEYS - draft.header_fields.keys():
                raise KeyError(missing_keys)
        return draft

    def _list_revisions(self, name: str) -> list[IssuedRevision]:
        """The issued ones, oldest first."""
        rows = self._fetch_rows("SELECT CAST(issued AS BLOB) FROM revisions WHERE quotation = ? ORDER BY rowid", name)
        with self._translate_decode_errors(name):
            return [msgspec.json.decode(row[0], type=IssuedRevision) for row in rows]

    def list_snapshots(self, stored: StoredQuotation) -> list[Snapshot]:
        """The issued revisions with their drafts, oldest first. One with a damaged draft is omitted."""
        snapshots = []
        for revision in stored.issued:
            with suppress(SetupError):
                snapshots.append(Snapshot(revision, self._load_draft(stored.name, revision.name)))
        return snapshots

    def get(self, name: str) -> StoredQuotation:
        with self._database.begin_read() as connection:
            number, version, revision, is_issued = self._get_state(name)
            draft, issued = self._load_draft(name), self._list_revisions(name)
            last_revision = get_last_issued_revision(connection, number)
        return StoredQuotation(name, version, revision, is_issued, draft, issued, last_revision)

    def _require_editable(self, name: str, version: int | None = None) -> _State:
        state = self._get_state(name)
        if state.is_issued:
            raise ConflictError(Notice("draft.is_issued", revision=state.revision))
        if version not in (None, state.version):
            raise ConflictError(Notice("draft.has_changed"))
        return state

    def update_draft(self, name: str, update: Callable[[Draft], Draft]) -> None:
        with self._begin_transaction() as connection:
            state = self._require_editable(name)
            stored_draft = self._load_draft(name)
            draft = update(stored_draft)
            if draft != stored_draft:
                _write_draft(connection, name, draft, state.revision, is_issued=False)

    def issue(self, name: str, version: int, issued: IssuedRevision, files: Mapping[str, bytes]) -> None:
        """`version` is the one that the files were made from."""
        with self._begin_transaction() as connection:
            number, _, revision, _ = self._require_editable(name, version)
            draft = self._load_draft(name)
            connection.execute(
                "INSERT INTO revisions VALUES (?, ?, ?, ?)", (name, revision, _encode_json(issued), _encode_json(draft))
            )
            connection.execute(
                "INSERT INTO issued_revisions VALUES (?, ?, ?)", (number, revision, draft.header_fields["customer"])
            )
            for file, content in files.items():
                connection.execute("INSERT INTO files VALUES (?, ?, ?, ?)", (name, revision, file, content))
            _write_draft(connection, name, draft, revision, is_issued=True)
        self._log_entry(UsedRevision(number, revision))

    def revise(self, name: str, version: int | None = None) -> None:
        """Open the next revision. It does nothing if that is open already."""
        with self._begin_transaction() as connection:
            stored = self.get(name)
            if not stored.is_issued:
                return
            if version not in (None, stored.version):
                raise ConflictError(Notice("draft.has_changed"))
            _write_draft(connection, name, stored.draft, stored.next_revision, is_issued=False)

    def delete_draft(self, name: str, version: int | None = None) -> None:
        """Issued revisions are kept, and the last becomes the current one. The draft may be damaged."""
        with self._begin_transaction() as connection:
            self._require_editable(name, version)
            last = self._fetch_value("SELECT revision FROM revisions WHERE quotation = ? ORDER BY rowid DESC", name)
            if last is None:
                connection.execute("DELETE FROM quotations WHERE name = ?", (name,))
            else:
                _write_draft(connection, name, self._load_draft(name, last), last, is_issued=True)

    def get_upload(self, name: str) -> bytes:
        return self._fetch_value("SELECT content FROM uploads WHERE quotation = ?", name) or b""

    def get_file(self, name: str, revision: str, file: str) -> bytes | None:
        query = "SELECT content FROM files WHERE quotation = ? AND revision = ? AND name = ?"
        return self._fetch_value(query, name, revision, file)

    def search(self, owner: str, words: str = "") -> list[QuotationSummary]:
        """The latest whose number and customer, now or in an issued revision, hold each of the words."""
        search_query = SearchQuery(words)
        query = """SELECT name, number, customer, revision, is_issued, changed, (
                SELECT json_group_array(DISTINCT issued.customer) FROM issued_revisions AS issued
                WHERE issued.number = quotations.number AND issued.customer NOT IN ('', quotations.customer))
            FROM quotations WHERE owner = ? ORDER BY changed DESC, rowid DESC"""
        summaries = []
        for name, number, customer, revision, is_issued, changed, customers in self._fetch_rows(query, owner):
            earlier_customers = tuple(msgspec.json.decode(customers))
            if any(search_query.matches(f"{number} {text}") for text in (customer, *earlier_customers)):
                local_time = datetime.fromisoformat(changed).astimezone().isoformat()
                summaries.append(
                    QuotationSummary(name, number, customer, revision, bool(is_issued), local_time, earlier_customers)
                )
            if len(summaries) == MAX_SEARCH_RESULTS:
                break
        return summaries

    def get_current(self, visitor: str) -> str | None:
        """The draft that this browser worked on last, unless it has been issued."""
        query = "SELECT name FROM browsers JOIN quotations ON quotation = name WHERE visitor = ? AND NOT is_issued"
        return self._fetch_value(query, visitor)

    def set_current(self, visitor: str, name: str) -> None:
        with self._begin_transaction() as connection:
            connection.execute(
                "INSERT OR REPLACE INTO browsers SELECT ?, name FROM quotations WHERE name = ?", (visitor, name)
            )

    def get_column_mapping(self, headings: Sequence[str]) -> dict[str, str]:
        columns = self._fetch_value(
            "SELECT columns FROM column_choices WHERE headings = ?", _encode_json(sorted(headings))
        )
        return msgspec.json.decode(columns or "{}")

    def save_column_mapping(self, headings: Sequence[str], columns: Mapping[str, str]) -> None:
        with self._begin_transaction() as connection:
            connection.execute(
                "INSERT OR REPLACE INTO column_choices VALUES (?, ?)",
                (_encode_json(sorted(headings)), _encode_json(columns)),
            )


def _write_draft(connection: sqlite3.Connection, name: str, draft: Draft, revision: str, is_issued: bool) -> None:
    number = draft.header_fields["quote_number"]
    customer = draft.header_fields["customer"]
    connection.execute(
        """UPDATE quotations SET number = ?, customer = ?, revision = ?, is_issued = ?, changed = ?, draft = ?,
        version = version + 1 WHERE name = ?""",
        (number, customer, revision, is_issued, get_current_time().isoformat(), _encode_json(draft), name),
    )
