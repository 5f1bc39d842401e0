"""A pool of long-lived worker processes, in which a crash or a timeout fails only one task.

The standard process pool fails all its tasks when one worker dies, cannot stop one that hangs, and runs the caller's
main script again in each worker.
"""

import mmap
import os
import pickle
import subprocess
import sys
import threading
from collections.abc import Callable
from concurrent.futures import Executor, Future
from contextlib import suppress
from pathlib import Path
from typing import Any

from ...text._errors import CouplingError
from ...text._notices import Notice
from ._backlog import Backlog
from ._worker_process import receive, send

DEFAULT_TIMEOUT = 120
_MAX_DEFAULT_JOBS = 8  # each worker holds the kernel, at half a gigabyte
# The kernel never frees memory, so a process is restarted by its resident size (on Linux) and by its task count.
_MAX_RESIDENT_MB = 505  # between tasks, which leaves room for one more below 600
_MIN_TASK_COUNT = 20  # where the kernel alone is that large, it must not be loaded for every task
_MAX_TASK_COUNT = 200


class WorkerLost(CouplingError):
    """The process that ran a task crashed or timed out."""


class WorkerCrashed(WorkerLost):
    """The process exited before its timeout."""


def get_default_job_count() -> int:
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(cores, _MAX_DEFAULT_JOBS)


def _get_resident_mb(process_id: int) -> float:
    try:
        pages = int(Path(f"/proc/{process_id}/statm").read_text().split()[1])
    except OSError:
        return 0
    return pages * mmap.PAGESIZE / 2**20


class Worker:
    """One process, which is started and replaced as needed."""

    def __init__(self, timeout: float) -> None:
        self.timeout = timeout
        self.process: subprocess.Popen[bytes] | None = None
        self.task_count = 0

    def needs_restart(self, process: "subprocess.Popen[bytes]") -> bool:
        is_too_large = self.task_count >= _MIN_TASK_COUNT and _get_resident_mb(process.pid) > _MAX_RESIDENT_MB
        return is_too_large or self.task_count >= _MAX_TASK_COUNT or process.poll() is not None

    def _ensure_process(self) -> "subprocess.Popen[bytes]":
        if self.process is None or self.needs_restart(self.process):
            self.stop()
            environment = os.environ | {
                "PYTHONPATH": os.pathsep.join(filter(None, sys.path)),
                "OPENBLAS_NUM_THREADS": "1",
            }
            command = [sys.executable, "-P", "-m", f"{__package__}._worker_process"]
            self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment)
            self.task_count = 0
        return self.process

    def run(self, call: bytes) -> Any:
        process = self._ensure_process()
        assert process.stdin and process.stdout
        self.task_count += 1
        timed_out = threading.Event()

        def kill_on_timeout() -> None:
            timed_out.set()
            process.kill()

        timer = threading.Timer(self.timeout, kill_on_timeout)
        timer.daemon = True
        timer.start()
        response = b""
        with suppress(OSError):
            send(process.stdin, call)
            response = receive(process.stdout)
        timer.cancel()
        if not response:
            self.stop()
            if timed_out.is_set():
                raise WorkerLost(Notice("output.worker_late", seconds=self.timeout))
            raise WorkerCrashed(Notice("output.worker_crashed"))
        succeeded, result = pickle.loads(response)
        if not succeeded:
            raise result
        return result

    def kill(self) -> None:
        if process := self.process:
            process.kill()

    def stop(self) -> None:
        self.kill()
        if self.process:
            with suppress(OSError), self.process:  # closes the pipes and waits
                self.process = None


class WorkerPool(Executor):
    """Processes start with their first task, so a run that needs none starts none.

    Tasks that are submitted one after another mostly go to the same process, which keeps the solids that they share.
    """

    def __init__(self, jobs: int | None = None, timeout: float = DEFAULT_TIMEOUT) -> None:
        self._tasks = Backlog[tuple[Future[Any], bytes]]()
        self._workers = [Worker(timeout) for _ in range(jobs or get_default_job_count())]
        self._is_cancelled = False
        self._threads = [threading.Thread(target=self._serve, args=(worker,), daemon=True) for worker in self._workers]
        for thread in self._threads:
            thread.start()

    def _serve(self, worker: Worker) -> None:
        while task := self._tasks.take(worker):
            future, call = task
            if self._is_cancelled:
                future.cancel()
            if future.set_running_or_notify_cancel():
                try:
                    future.set_result(worker.run(call))
                except Exception as error:
                    future.set_exception(error)
        worker.stop()

    def submit(self, fn: Callable[..., Any], /, *args: Any, **kwargs: Any) -> Future[Any]:
        future: Future[Any] = Future()
        self._tasks.put((future, pickle.dumps((fn, args, kwargs))))
        return future

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        """With `cancel_futures`, running tasks are stopped too."""
        self._is_cancelled = cancel_futures
        self._tasks.close()
        if cancel_futures:
            for worker in self._workers:
                worker.kill()
        if wait:
            for thread in self._threads:
                thread.join()
