"""An executor on a Dask cluster whose workers share no file system with the caller.

Dask's own executor submits all tasks at once, and hangs if the scheduler is lost while a result is fetched.
"""

import asyncio
import logging
import pickle
import re
import threading
import time
from collections import deque
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Executor, Future
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any, NamedTuple

from ..._version import VERSION
from ...text._errors import InputError, SetupError, quote_value
from ...text._messages import make_message
from ...text._notices import Audience, Notice
from ._payload import PayloadPacker, run_payload
from ._pool import WorkerCrashed

_ADDRESS = re.compile(r"(?:(?:tcp|tls)://)?(?:[\w.-]+|\[[0-9A-Fa-f:.]+\]):(?P<port>[0-9]{1,5})")
_DASK_LOGGERS = ("distributed.client", "distributed.batched", "distributed.core")
_MAX_PORT = 65535
_TASKS_PER_THREAD = 2  # one running, and one in transit
_RETRY_COUNT = 2  # of a task whose process crashes
# In seconds.
_CONNECT_TIMEOUT = 10
_RESPONSE_TIMEOUT = 30
_CLOSE_TIMEOUT = 3
_HEALTH_CHECK_INTERVAL = 1
_POLL_INTERVAL = 0.05


class _Call(NamedTuple):
    future: Future[Any]
    task: Callable[[], Any]
    store: Callable[[Any], Any]


def _make_setup_error(key: str, hint_key: str, **values: Any) -> SetupError:
    return SetupError(Notice(key, hint=make_message(hint_key), audience=Audience.OPERATOR, **values))


@contextmanager
def _suppress_dask_logs() -> Iterator[None]:
    """In this thread only. Dask logs many tracebacks for a lost scheduler, which the `SetupError` already reports."""
    thread = threading.get_ident()

    def is_from_other_thread(record: logging.LogRecord) -> bool:
        return record.thread != thread

    for name in _DASK_LOGGERS:
        logging.getLogger(name).addFilter(is_from_other_thread)
    try:
        yield
    finally:
        for name in _DASK_LOGGERS:
            logging.getLogger(name).removeFilter(is_from_other_thread)


class ClusterPool(Executor):
    """Submits a few tasks at a time, and stores each result before it submits more.

    If the cluster fails, every unfinished future gets the same `SetupError`.
    """

    def __init__(self, address: str, timeout: float) -> None:
        match = _ADDRESS.fullmatch(address)
        if not match or int(match["port"]) > _MAX_PORT:
            raise InputError(Notice("batch.bad_scheduler", address=quote_value(address), audience=Audience.OPERATOR))
        try:
            import distributed
        except ImportError:
            raise _make_setup_error("batch.no_dask", "batch.install_dask") from None
        self._dask: Any = distributed
        self._address = address
        self._timeout = timeout
        self._packer = PayloadPacker()
        self._pending: deque[_Call] = deque()
        self._running: dict[asyncio.Task[None], _Call] = {}
        self._lock = threading.Lock()  # no call may join the queue once it has been failed
        self._error: BaseException | None = None
        self._closed = False
        self._connect_finished = threading.Event()  # set after success and after failure
        self._thread = threading.Thread(target=self._run_event_loop, daemon=True)
        self._thread.start()
        self._connect_finished.wait()
        if self._error:
            raise self._error

    def submit(self, fn: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        return self.fetch(partial(fn, *args, **kwargs), lambda result: result)

    def fetch(self, task: Callable[[], Any], store: Callable[[Any], Any]) -> Future[Any]:
        """`task` runs on the cluster, and `store` here on its result. The future holds the return value of `store`."""
        call = _Call(Future(), task, store)
        with self._lock:
            if self._error:
                raise self._error
            self._pending.append(call)
        return call.future

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """Unfinished tasks are always cancelled."""
        self._closed = True
        if wait:
            self._thread.join()

    def _run_event_loop(self) -> None:
        error: BaseException = self._make_lost_error()
        try:
            with _suppress_dask_logs():
                asyncio.run(self._serve())
        except SetupError as setup_error:
            error = setup_error
        except Exception as unexpected:
            error = _make_setup_error(
                "batch.cluster_failed", "batch.same_release", address=self._address, reason=repr(unexpected)
            )
        finally:
            with self._lock:
                self._error = error
            self._connect_finished.set()
            for call in (*self._running.values(), *self._pending):
                if call.future.running() or (not call.future.done() and call.future.set_running_or_notify_cancel()):
                    call.future.set_exception(error)

    def _make_lost_error(self) -> SetupError:
        return _make_setup_error("batch.scheduler_lost", "batch.run_again", address=self._address)

    async def _serve(self) -> None:
        client = self._dask.Client(self._address, asynchronous=True, set_as_default=False, timeout=_CONNECT_TIMEOUT)
        try:
            try:
                await asyncio.wait_for(client, _CONNECT_TIMEOUT)
            except Exception:  # nothing listens there, or something else does
                raise _make_setup_error("batch.no_scheduler", "batch.check_scheduler", address=self._address) from None
            self._connect_finished.set()
            await self._dispatch(client)
        finally:
            for task in self._running:
                task.cancel()
            with suppress(Exception):
                await asyncio.wait_for(client.close(), _CLOSE_TIMEOUT)

    async def _dispatch(self, client: Any) -> None:
        last_worker_time = time.monotonic()  # when it last had a worker or no task
        while not self._closed:
            thread_count = await self._count_threads(client)
            check_time = time.monotonic()
            if thread_count or not (self._pending or self._running):
                last_worker_time = check_time
            if check_time - last_worker_time > self._timeout:
                raise _make_setup_error(
                    "batch.no_workers", "batch.run_again", address=self._address, seconds=self._timeout
                )
            while time.monotonic() - check_time < _HEALTH_CHECK_INTERVAL and not self._closed:
                # Also without a worker: an adaptive cluster scales up only for a queued task.
                self._start_tasks(client, _TASKS_PER_THREAD * max(thread_count, 1))
                await self._collect_finished()

    async def _count_threads(self, client: Any) -> int:
        """This request also detects a scheduler that no longer responds but keeps its connections open."""
        if client.status != "running":
            raise self._make_lost_error()
        try:
            return sum((await asyncio.wait_for(client.nthreads(), _RESPONSE_TIMEOUT)).values())
        except OSError:  # includes TimeoutError
            raise self._make_lost_error() from None

    def _start_tasks(self, client: Any, max_running: int) -> None:
        while self._pending and len(self._running) < max_running:
            call = self._pending.popleft()
            if call.future.set_running_or_notify_cancel():
                self._running[asyncio.create_task(self._run_call(client, call))] = call

    async def _collect_finished(self) -> None:
        if not self._running:
            await asyncio.sleep(_POLL_INTERVAL)
            return
        done, _ = await asyncio.wait(self._running, timeout=_POLL_INTERVAL, return_when=asyncio.FIRST_COMPLETED)
        for task in done:
            task.result()  # raises if the cluster has failed
            del self._running[task]

    async def _run_call(self, client: Any, call: _Call) -> None:
        payload = self._packer.pack(call.task)
        succeeded, result = await self._run_once(client, payload)
        for _ in range(_RETRY_COUNT):
            if isinstance(result, WorkerCrashed):  # which may only mean that its machine is being shut down
                succeeded, result = await self._run_once(client, payload)
        if not succeeded:
            call.future.set_exception(result)
            return
        try:
            call.future.set_result(call.store(result))
        except Exception as error:
            call.future.set_exception(error)

    async def _run_once(self, client: Any, payload: bytes) -> tuple[bool, Any]:
        try:
            return pickle.loads(await client.submit(run_payload, payload, VERSION, self._timeout, pure=False))
        except self._dask.KilledWorker:
            return False, WorkerCrashed(Notice("output.worker_crashed"))
        except CancelledError:
            raise self._make_lost_error() from None
        except Exception:
            await self._count_threads(client)  # a lost scheduler is the likeliest cause, and has its own message
            raise
