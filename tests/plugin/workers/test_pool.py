import os
import sys

import pytest

from couplingcad.plugin.workers._pool import WorkerPool


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux tells a process's size")
def test_a_worker_over_the_memory_limit_is_replaced_once():
    with WorkerPool(1) as pool:
        pool.submit(exec, "import sys; sys.ballast = b'x' * 530 * 2**20")
        ids = [pool.submit(os.getpid).result() for _ in range(50)]
    assert len(set(ids)) == 2
