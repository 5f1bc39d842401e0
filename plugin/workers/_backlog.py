"""A task queue that gives each worker consecutive tasks, so that they can share cached solids."""

import threading
from bisect import bisect_left
from collections.abc import Hashable
from itertools import pairwise
from typing import Generic, TypeVar

T = TypeVar("T")


class Backlog(Generic[T]):
    """A worker continues with the task after its last one.

    If that is taken, it gets the oldest task. If another worker is about to get that one, it steals the second half of
    the longest run. So no worker is idle while a task is pending.
    """

    def __init__(self) -> None:
        self._tasks: dict[int, T] = {}  # by index, in order
        self._count = 0
        self._next_indices: dict[Hashable, int] = {}  # for each busy worker, the index after that of its task
        self._closed = False
        self._condition = threading.Condition()

    def put(self, task: T) -> None:
        with self._condition:
            self._tasks[self._count] = task
            self._count += 1
            self._condition.notify()

    def close(self) -> None:
        with self._condition:
            self._closed = True
            self._condition.notify_all()

    def take(self, worker: Hashable) -> T | None:
        """Block until a task is available. Return None once the backlog is closed and empty."""
        with self._condition:
            index = self._next_indices.pop(worker, -1)
            self._condition.wait_for(lambda: self._tasks or self._closed)
            if not self._tasks:
                return None
            if index not in self._tasks:
                index = self._choose_start()
            self._next_indices[worker] = index + 1
            return self._tasks.pop(index)

    def _choose_start(self) -> int:
        pending_indices = list(self._tasks)
        if pending_indices[0] not in self._next_indices.values():
            return pending_indices[0]
        boundaries = sorted(
            {bisect_left(pending_indices, index) for index in self._next_indices.values()} | {len(pending_indices)}
        )
        start, end = max(pairwise(boundaries), key=lambda run: run[1] - run[0])
        return pending_indices[(start + end) // 2]
