"""Runs tasks on an executor, with a result cache, one retry after a worker crash, and progress reports."""

import hashlib
from collections.abc import Callable, Generator, Hashable, Mapping
from concurrent.futures import BrokenExecutor, CancelledError, Executor, Future
from contextlib import closing
from functools import partial
from queue import SimpleQueue
from typing import Any, Protocol, TypeVar

from ...text._clock import get_today
from ...text._errors import CouplingError, SetupError
from ...text._messages import make_message
from ...text._notices import Audience, Notice
from ._cluster import ClusterPool
from ._pool import WorkerCrashed

K = TypeVar("K", bound=Hashable)
Task = Callable[[], Any]


class Cache(Protocol):
    def get(self, key: str, /) -> Any: ...

    def __setitem__(self, key: str, result: Any, /) -> None: ...


def hash_call(task: "partial[Any]") -> str:
    """Hash the function's name, its positional arguments and the date, which drawings print.

    Keyword arguments are not hashed. Use them for what is constant during the cache's lifetime, such as the catalogue.
    """
    return hashlib.sha256(ascii((task.func.__name__, task.args, get_today())).encode()).hexdigest()


def _run_and_store(task: Task, store: Callable[[Any], Any]) -> Any:
    return store(task())


def _make_executor_error(message_key: str, **values: Any) -> SetupError:
    return SetupError(Notice(message_key, hint=make_message("batch.run_again"), audience=Audience.OPERATOR, **values))


def _get_task_error(future: Future[Any]) -> BaseException | None:
    """Return the task's own error. Raise `SetupError` for a failure that every other task would have too."""
    error = CancelledError() if future.cancelled() else future.exception()
    if isinstance(error, CancelledError):
        raise _make_executor_error("batch.cancelled")
    if isinstance(error, BrokenExecutor):
        raise _make_executor_error("batch.executor_ended", reason=type(error).__name__) from error
    if isinstance(error, SetupError):
        raise error
    return error


def _describe_error(error: BaseException) -> Notice:
    if isinstance(error, CouplingError):
        return error.notice
    return Notice("batch.files_failed", audience=Audience.OPERATOR, reason=repr(error))


class TaskRunner:
    """A task is a picklable callable without arguments. The runner never shuts `executor` down.

    Args:
        executor: Runs the tasks. With `None`, they run in this process and their exceptions propagate.
        progress: Is called with the finished count and the total after each task. It may raise to stop the run.
        cache: Tasks whose key is in it are skipped, and new results are added to it.
        get_cache_key: Returns a task's key in `cache`.
        store: Writes a task's result to the caller's file system, and returns the value that replaces that result.
    """

    def __init__(
        self,
        executor: Executor | None,
        progress: Callable[[int, int], None],
        cache: Cache | None = None,
        get_cache_key: Callable[[Any], str] = hash_call,
        store: Callable[[Any], Any] | None = None,
    ) -> None:
        self._executor = executor
        self._progress = progress
        self._cache = cache
        self._get_cache_key = get_cache_key
        self._store = store

    def run(self, tasks: Mapping[K, Task], *, in_process: bool = False) -> tuple[dict[K, Any], dict[K, Notice]]:
        """Submit `tasks` in their order. Return the results, and the error of each task that has none."""
        results = self._load_cached(tasks)
        pending = {key: task for key, task in tasks.items() if key not in results}
        errors: dict[K, Notice] = {}
        for is_last_attempt in (False, True):
            with closing(self._execute(pending, in_process)) as outcomes:
                crashed = {}
                for key, result, error in outcomes:
                    if isinstance(error, WorkerCrashed) and not is_last_attempt:  # such as an out-of-memory kill
                        crashed[key] = tasks[key]
                    elif error:
                        errors[key] = _describe_error(error)
                    else:
                        results[key] = result
                        if self._cache is not None:
                            self._cache[self._get_cache_key(tasks[key])] = result
                    self._progress(len(results) + len(errors), len(tasks))
            pending = crashed
        return results, errors

    def _load_cached(self, tasks: Mapping[K, Task]) -> dict[K, Any]:
        if self._cache is None:
            return {}
        cached = {key: self._cache.get(self._get_cache_key(task)) for key, task in tasks.items()}
        return {key: result for key, result in cached.items() if result is not None}

    def _with_store(self, task: Task) -> Task:
        return partial(_run_and_store, task, self._store) if self._store else task

    def _submit(self, executor: Executor, task: Task) -> Future[Any]:
        if self._store and isinstance(executor, ClusterPool):  # its workers do not share the caller's file system
            return executor.fetch(task, self._store)
        try:
            return executor.submit(self._with_store(task))
        except (RuntimeError, OSError) as error:
            raise _make_executor_error("batch.executor_ended", reason=type(error).__name__) from error

    def _execute(
        self, tasks: Mapping[K, Task], in_process: bool
    ) -> Generator[tuple[K, Any, BaseException | None], None, None]:
        """Yield each task's key, result and error as it finishes. Closing the generator cancels the other tasks."""
        if in_process or self._executor is None:
            yield from ((key, self._with_store(task)(), None) for key, task in tasks.items())
            return
        futures: dict[Future[Any], K] = {}
        # `as_completed` never yields a future that was cancelled by `Executor.shutdown`, but its callbacks run.
        finished: SimpleQueue[Future[Any]] = SimpleQueue()
        try:
            for key, task in tasks.items():
                future = self._submit(self._executor, task)
                futures[future] = key
                future.add_done_callback(finished.put)
            while futures:
                future = finished.get()
                error = _get_task_error(future)
                yield futures.pop(future), None if error else future.result(), error
        finally:
            for future in futures:
                future.cancel()
