import random

from couplingcad.plugin.workers._backlog import Backlog


def make_backlog(count):
    backlog = Backlog()
    for task in range(count):
        backlog.put(task)
    backlog.close()
    return backlog


def test_each_worker_gets_consecutive_tasks():
    backlog = make_backlog(100)
    tasks = [backlog.take(worker) for worker in "ab" * 20]
    for worker_tasks in (tasks[::2], tasks[1::2]):
        assert worker_tasks == list(range(worker_tasks[0], worker_tasks[0] + 20))


def test_every_task_is_taken_once_whichever_worker_asks():
    backlog, generator = make_backlog(500), random.Random(1)
    assert sorted(backlog.take(generator.choice("aaabbcd")) for _ in range(500)) == list(range(500))
