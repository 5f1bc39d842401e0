import threading
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from functools import partial

import pytest

import couplingcad as cc
from couplingcad.plugin.workers._pool import WorkerCrashed, WorkerLost
from couplingcad.plugin.workers._result_cache import ResultCache
from couplingcad.plugin.workers._runner import TaskRunner


@pytest.fixture
def executor():
    with ThreadPoolExecutor(1) as executor:
        yield executor


def make_failing_task(*errors):
    """A task that raises each of `errors` in turn, and then returns 'done'."""
    remaining = list(errors)

    def run_task():
        if remaining:
            raise remaining.pop(0)
        return "done"

    return run_task


def ignore_progress(*_):
    pass


def test_cached_tasks_are_skipped_and_count_as_finished(executor):
    arguments, progress = [], []

    def square(value):
        arguments.append(value)
        return value**2

    runner = TaskRunner(executor, lambda *counts: progress.append(counts), ResultCache())
    assert runner.run({"a": partial(square, 2)}) == ({"a": 4}, {})
    assert runner.run({"b": partial(square, 2), "c": partial(square, 3)}) == ({"b": 4, "c": 9}, {})
    assert arguments == [2, 3]
    assert progress == [(1, 1), (2, 2)]


def test_only_a_worker_crash_is_retried_and_only_once(executor):
    crash = WorkerCrashed("crashed")
    tasks = {
        "one crash": make_failing_task(crash),
        "two crashes": make_failing_task(crash, crash),
        "timeout": make_failing_task(WorkerLost("timed out")),
        "exception": make_failing_task(ValueError("bad value")),
    }
    results, errors = TaskRunner(executor, ignore_progress).run(tasks)
    assert results == {"one crash": "done"}
    assert errors == {
        "two crashes": "crashed",
        "timeout": "timed out",
        "exception": "The files could not be made: ValueError('bad value')",
    }


@pytest.mark.parametrize("error", [cc.SetupError("no kernel"), BrokenProcessPool()])
def test_a_failure_that_affects_every_task_stops_the_run(executor, error):
    with pytest.raises(cc.SetupError):
        TaskRunner(executor, ignore_progress).run({1: make_failing_task(error), 2: make_failing_task()})


def test_an_exception_in_progress_cancels_the_pending_tasks():
    futures = []

    class FirstTaskOnlyExecutor(Executor):
        def submit(self, task):
            futures.append(Future())
            if len(futures) == 1:
                futures[0].set_result(task())
            return futures[-1]

    with pytest.raises(KeyboardInterrupt):
        TaskRunner(FirstTaskOnlyExecutor(), lambda *_: make_failing_task(KeyboardInterrupt())()).run({1: int, 2: int})
    assert [future.cancelled() for future in futures] == [False, True]


def test_in_process_tasks_run_in_the_calling_thread(executor):
    results, _ = TaskRunner(executor, ignore_progress).run({1: threading.get_ident}, in_process=True)
    assert results == {1: threading.get_ident()}


def test_a_batch_leaves_the_callers_executor_open_and_rejects_a_closed_one(executor, tmp_path):
    enquiry = tmp_path / "enquiry.csv"
    enquiry.write_text("order_code\nAES 9 R")
    assert cc.batch(enquiry, tmp_path / "first", "json", executor=executor).ok
    assert executor.submit(pow, 2, 5).result() == 32
    executor.shutdown()
    with pytest.raises(cc.SetupError, match=r"no more tasks \(RuntimeError\).*same command again"):
        cc.batch(enquiry, tmp_path / "second", "json", executor=executor)
    assert not (tmp_path / "second/manifest.json").exists()
