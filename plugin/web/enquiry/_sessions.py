"""Server-side sessions of drafts. With a store file they are shared; without one, each belongs to one browser."""

import asyncio
import re
import secrets
import threading
import time
import traceback
from collections.abc import Callable, Sequence
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from dataclasses import dataclass, field
from datetime import date
from pathlib import Path
from typing import Any, NamedTuple

from msgspec.structs import replace

from ....catalogs._catalog import Catalog
from ....exports._options import Options
from ....exports.quotation._rendering import PDF, XLSX
from ....inputs.prices._price_codes import get_code_index
from ....inputs.prices._price_list import PriceList
from ....quoting.drafts._checked_lines import LineCache, PricedDraft, make_default_header, price_draft
from ....quoting.drafts._column_memory import list_reusable_choices, recall_choices, save_choices
from ....quoting.drafts._comparison import Snapshot
from ....quoting.drafts._draft import Draft, Line, Reading, ReadOptions, StoredNotice
from ....quoting.drafts._editing import ConflictError, record_selection
from ....quoting.drafts._enquiry_reading import ReadResult, read_upload
from ....quoting.drafts._numbering import DEFAULT_NUMBER_PATTERN
from ....quoting.drafts._store import Store, StoredQuotation
from ....text._clock import get_today
from ....text._errors import CouplingError
from ....text._notices import Notice
from ...batch._packs import PACK, TABLES, Documents, make_draft_options, render_documents
from ...workers._result_cache import ResultCache
from .._file_workers import FileWorkers, ServerBusyError
from .._price_file import PriceFile

PAGE_PATH = "/enquiry"
IDLE_TIMEOUT_MINUTES = 60
MAX_SESSIONS = 100
DOWNLOADS = (PACK, PDF, XLSX, TABLES)
UPLOAD = "upload"  # in a download's URL, the enquiry as it was received
MAX_DRAFTS_PER_VISITOR = 20  # without a store
_MAX_CONCURRENT_RUNS = 2
_SHARED_OWNER = ""  # the owner of all that is in a store


class _RunCancelledError(Exception):
    pass


class InputVersion(NamedTuple):
    """The inputs of a draft's documents. A change invalidates them."""

    version: int | None
    price_digest: str
    day: date


class View(NamedTuple):
    """A quotation as a page shows it. An issued one has no `options` and no `priced`."""

    input_version: InputVersion
    stored: StoredQuotation
    options: Options | None = None
    priced: PricedDraft | None = None
    error: str = ""  # why it cannot be priced
    history: Sequence[Snapshot] = ()  # the issued revisions, and then the draft if it is priced


@dataclass
class Run:
    view: View
    is_issuing: bool = False
    accepted_failures: Sequence[Notice] = ()  # those that the seller saw before they chose to issue
    token: str = field(default_factory=lambda: secrets.token_hex(8))
    files: ResultCache = field(default_factory=ResultCache)
    progress: tuple[str, int, int] = ("waiting", 0, 0)
    failures: Sequence[Notice] = ()
    is_done: bool = False
    error: str = ""
    stopped: bool = False

    @property
    def is_running(self) -> bool:
        return not (self.is_done or self.error or self.stopped)

    def report_progress(self, stage: str, done: int, total: int) -> None:
        if self.stopped:
            raise _RunCancelledError
        self.progress = (stage, done, total)


@dataclass
class Session:
    """The caches and the current run of an open draft. The draft itself is in the store."""

    name: str
    owner: str
    lines: LineCache
    cache: ResultCache = field(default_factory=ResultCache)
    last_access: float = field(default_factory=time.monotonic)
    run: Run | None = None

    def stop(self) -> None:
        if self.run:
            self.run.stopped = True
        self.run = None


class _ThrottledExecutor(ThreadPoolExecutor):
    """Limits one run's pending tasks in the shared pool, so that other requests are not starved."""

    def __init__(self, workers: Executor, tasks: int) -> None:
        super().__init__(tasks)
        self._workers = workers

    def submit(self, fn: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        return super().submit(lambda: self._workers.submit(fn, *args, **kwargs).result())


def _read_and_select(request: Reading, data: bytes, catalog: Catalog) -> ReadResult:
    """It runs in a worker."""
    reading, lines = read_upload(request, data, catalog)
    return ReadResult(reading, [record_selection(line, catalog) for line in lines])


def sanitize_file_name(uploaded_name: str) -> str:
    """A recognisable form of the name that is valid on every file system.

    >>> sanitize_file_name("../../con.csv"), sanitize_file_name("nul")
    ('_.._con.csv', '_nul')
    """
    name = re.sub(r"[^\w .()-]", "_", uploaded_name)[-60:].strip(" .")
    return f"_{name}" if re.fullmatch(r"(?i)|(con|prn|aux|nul|com\d|lpt\d) *(\..*)?", name) else name


def make_draft_url(name: str, language: str) -> str:
    return f"{PAGE_PATH}?lang={language}&desk={name}" if name else f"{PAGE_PATH}?lang={language}"


class Sessions:
    """The methods without `async` use the store or the price list. Call them from a thread, not on the event loop."""

    def __init__(self, workers: FileWorkers, prices: PriceFile | None, store: Path | None = None) -> None:
        self.workers = workers
        self.prices = prices
        self.is_shared = store is not None
        self.store = Store(store)
        self._sessions: dict[str, Session] = {}
        self._run_slots = threading.Semaphore(_MAX_CONCURRENT_RUNS)
        self._lock = threading.RLock()  # for `_sessions` and each session's `run`; never held during a write

    def get_owner(self, visitor: str) -> str:
        return _SHARED_OWNER if self.is_shared else visitor

    def find(self, visitor: str, name: str) -> Session | None:
        owner = self.store.get_owner(name)
        if owner is None or not secrets.compare_digest(owner.encode(), self.get_owner(visitor).encode()):
            return None
        with self._lock:
            if name not in self._sessions:
                self._sessions[name] = Session(name, owner, LineCache(self.workers.catalog))
            session = self._sessions[name]
        session.last_access = time.monotonic()
        return session

    def create(
        self,
        visitor: str,
        language: str,
        lines: Sequence[Line] = (),
        reading: Reading | None = None,
        upload: bytes | None = None,
    ) -> str:
        """A new draft, which is now this browser's current one. Returns its name."""
        profile = self.workers.profile
        pattern = None
        if self.is_shared:
            pattern = profile.number_pattern or DEFAULT_NUMBER_PATTERN
        else:
            self._require_capacity(visitor)
        draft = Draft(header_fields=make_default_header(profile, language), lines=tuple(lines), reading=reading)
        name = self.store.create(self.get_owner(visitor), draft, upload, pattern)
        self.store.set_current(visitor, name)
        self.find(visitor, name)
        return name

    def copy(self, stored: StoredQuotation, name: str) -> None:
        """Copy `stored` to a new number, as the draft `name`. A repeated call copies nothing."""
        pattern = self.workers.profile.number_pattern or DEFAULT_NUMBER_PATTERN
        self.store.copy(stored.name, stored.version, pattern, name)

    def _require_capacity(self, visitor: str) -> None:
        if sum(session.owner == visitor for session in list(self._sessions.values())) >= MAX_DRAFTS_PER_VISITOR:
            raise ServerBusyError(Notice("enquiry.too_many_drafts", count=MAX_DRAFTS_PER_VISITOR))
        if len(self._sessions) >= MAX_SESSIONS:
            raise ServerBusyError(Notice("enquiry.server_full"))

    def delete(self, name: str, version: int | None = None) -> None:
        self.store.delete_draft(name, version)
        self._drop_session(name)

    def _drop_session(self, name: str) -> None:
        if session := self._sessions.pop(name, None):
            session.stop()

    def clear_idle(self, minutes: float = IDLE_TIMEOUT_MINUTES) -> None:
        for session in list(self._sessions.values()):
            if session.run and session.run.is_running and minutes:
                session.last_access = time.monotonic()
            elif time.monotonic() - session.last_access < 60 * minutes:
                continue
            elif self.is_shared:
                self._drop_session(session.name)
            else:
                self.delete(session.name)

    async def _read(self, request: Reading, data: bytes) -> ReadResult:
        catalog = self.workers.catalog
        try:
            return await self.workers.call(_read_and_select, request, data, catalog)
        except (CouplingError, RuntimeError, OSError) as error:
            problem = error.notice if isinstance(error, CouplingError) else str(error)
            return ReadResult(
                replace(request, error=StoredNotice.from_notice(Notice("enquiry.not_read", problem=problem))), []
            )

    async def _read_sheet(self, request: Reading, data: bytes, previous: Reading | None = None) -> ReadResult:
        """With the column choices of `previous` or of the store's last sheet, if that has the same headings."""
        plain = await self._read(request, data)
        reading = replace(plain.reading, headings=tuple(column.heading for column in plain.reading.columns))
        if previous and reading.headings and sorted(reading.headings) == sorted(previous.headings):
            columns = list_reusable_choices(previous.choices.columns)
            choices = replace(previous.choices, columns=columns, sheet=request.choices.sheet)
            choices = replace(choices, encoding=request.choices.encoding)
        else:
            choices = await asyncio.to_thread(recall_choices, self.store, reading)
        if choices.columns or choices.proposed_units:
            read = await self._read(reading.with_options(choices), data)
            if not read.reading.error:
                return read._replace(reading=replace(read.reading, is_remembered=bool(choices.columns)))
        return plain._replace(reading=reading)

    async def read_first(self, name: str, data: bytes, is_pasted: bool) -> ReadResult:
        request = Reading(name=sanitize_file_name(name), choices=ReadOptions(), is_pasted=is_pasted)
        return await self._read_sheet(request, data)

    async def read_again(
        self, previous: Reading, choices: ReadOptions, data: bytes, draft_name: str = ""
    ) -> ReadResult:
        if choices.sheet != previous.choices.sheet or choices.encoding != previous.choices.encoding:
            request = previous.with_options(replace(choices, columns={}, proposed_units={}))
            return await self._read_sheet(request, data, previous)
        read = await self._read(previous.with_options(choices), data)
        has_new_columns = choices.columns != previous.choices.columns
        if self.is_shared and has_new_columns and read.reading.headings and not read.reading.error:
            await asyncio.to_thread(save_choices, self.store, read.reading.headings, choices.columns, draft_name)
        return read

    def get_input_version(self, name: str) -> InputVersion:
        return InputVersion(self.store.get_version(name), self.prices.get_digest() if self.prices else "", get_today())

    def _load_price_list(self) -> PriceList:
        """Without a list, the seller types each price."""
        if self.prices is None:
            return PriceList(self.workers.profile.currency, [], get_code_index(self.workers.catalog), {})
        return self.prices.load()

    def load_view(self, session: Session) -> View:
        input_version = self.get_input_version(session.name)
        stored = self.store.get(session.name)
        history = self.store.list_snapshots(stored)
        view = View(input_version._replace(version=stored.version), stored, history=history)
        if stored.is_issued:
            return view
        try:
            options = make_draft_options(stored.draft.header_fields, self.workers.profile, stored.revision)
            prices = self._load_price_list()
        except CouplingError as error:
            return view._replace(error=error.notice)
        priced = price_draft(stored.draft, session.lines, prices, options.profile)
        snapshot = Snapshot(priced.to_revision(stored.revision), stored.draft)
        return view._replace(options=options, priced=priced, history=[*history, snapshot])

    def strip_server_paths(self, text: str) -> str:
        """Replace the price list's path by its file name."""
        return text.replace(str(self.prices.path), self.prices.path.name) if self.prices else text

    def get_run(self, name: str) -> Run | None:
        """A run with stale inputs is discarded, so that downloads always match the page."""
        session = self._sessions.get(name)
        if session is None:
            return None
        with self._lock:
            if session.run and session.run.view.input_version != self.get_input_version(name):
                session.stop()
            return session.run

    def start(self, session: Session, view: View, then_issue: bool = False) -> None:
        """A run that already does this continues, so that a second click or seller cancels nothing."""
        with self._lock:
            self._require_current(session, view)
            run = self.get_run(session.name)
            if run and run.is_running and (run.is_issuing or not then_issue):
                return
            session.stop()
            session.run = Run(view, then_issue, run.failures if run else ())
            threading.Thread(target=self._execute_run, args=(session, session.run), daemon=True).start()

    def _require_current(self, session: Session, view: View) -> None:
        if view.input_version != self.get_input_version(session.name):
            raise ConflictError(Notice("draft.has_changed"))

    def issue(self, session: Session, view: View) -> None:
        """Start a run that renders `view` without the draft mark, and stores it as an issued revision."""
        self.start(session, view, then_issue=True)

    def _try_issue(self, session: Session, run: Run) -> bool:
        """False if there are failures that the seller must first see. Unmarked files go nowhere but into the store."""
        stored = run.view.stored
        assert run.view.priced
        files, failures = self._render_documents(session, run, is_draft=False)
        if run.stopped or not all(failure in run.accepted_failures for failure in failures):
            return False
        self._require_current(session, run.view)
        self.store.issue(stored.name, stored.version, run.view.priced.to_revision(stored.revision), files)
        return True

    def _execute_run(self, session: Session, run: Run) -> None:
        try:
            if not (run.is_issuing and self._try_issue(session, run)):
                files, run.failures = self._render_documents(session, run, is_draft=self.is_shared)
                for name, content in files.items():
                    run.files[name] = content
            run.is_done = True
        except CouplingError as error:
            run.error = error.notice
        except OSError as error:  # such as a full disk
            run.error = Notice("draft.files_not_written", reason=error.strerror or str(error))
        except Exception:
            if not run.stopped:
                traceback.print_exc()
            run.error = Notice("web.failed")

    def _render_documents(self, session: Session, run: Run, is_draft: bool) -> Documents:
        view = run.view
        assert view.priced and view.options
        with self._run_slots, _ThrottledExecutor(self.workers.pool, self.workers.jobs) as executor:
            run.report_progress("pack", 0, 0)
            return render_documents(
                view.priced,
                view.options,
                self.workers.catalog,
                illustrated=bool(view.stored.draft.header_fields["drawings"]),
                executor=executor,
                cache=session.cache,
                progress=run.report_progress,
                is_draft=is_draft,
                replaced_revision=view.stored.last_issued_revision,
            )
