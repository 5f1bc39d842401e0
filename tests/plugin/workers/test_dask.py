"""Batches on Dask clusters that the tests start on the loopback address."""

import json
import os
import runpy
import shutil
import signal
import socket
import subprocess
import sys
import time
import tracemalloc
from concurrent.futures import Executor, Future
from functools import partial
from pathlib import Path

import pytest
from distributed import Client
from PIL import Image

import couplingcad as cc
from couplingcad.plugin.workers import _cluster
from couplingcad.plugin.workers._cluster import ClusterPool

pytestmark = pytest.mark.xdist_group("dask")

CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
CODES = [f"GESF 19/24 F{bore}" for bore in range(8, 20)]
ON_LOOPBACK = "--host", "127.0.0.1", "--no-dashboard", "--dashboard-address", "127.0.0.1:0"


class Cluster:
    """A scheduler and its workers, each a process of its own that starts in `directory`."""

    def __init__(self, directory):
        self.directory = directory
        self.processes = []
        self.scheduler = self._start("dask_scheduler", "--port", "0", "--scheduler-file", "scheduler.json")
        while not self._read_scheduler_file():
            assert self.scheduler.poll() is None
            time.sleep(0.05)
        self.address = json.loads(self._read_scheduler_file())["address"]

    def _read_scheduler_file(self):
        path = self.directory / "scheduler.json"
        text = path.read_text() if path.exists() else ""
        return text if text.endswith("\n}") else ""

    def _start(self, program, *arguments):
        command = [sys.executable, "-m", f"distributed.cli.{program}", *arguments, *ON_LOOPBACK]
        environment = os.environ | {"SOURCE_DATE_EPOCH": ""}  # the caller's date must travel too
        self.processes.append(subprocess.Popen(command, cwd=self.directory, env=environment, stderr=subprocess.DEVNULL))
        return self.processes[-1]

    def add_worker(self):
        return self._start("dask_worker", self.address, "--nthreads", "1", "--no-nanny", "--local-directory", ".")

    def __enter__(self):
        return self

    def __exit__(self, *_):
        for process in self.processes:
            process.kill()
            process.wait()


@pytest.fixture(scope="module")
def cluster(tmp_path_factory):
    with Cluster(tmp_path_factory.mktemp("cluster")) as started:
        started.add_worker()
        yield started


@pytest.fixture
def sheet(tmp_path):
    (tmp_path / "in.csv").write_text("\n".join(["order_code", *CODES]))
    return tmp_path / "in.csv"


def read_checksums(directory):
    """The manifest's checksums, after asserting that exactly its files exist."""
    manifest = json.loads((directory / "manifest.json").read_text())
    files = [file for row in manifest["rows"] for file in row["files"]]
    assert {f"files/{path.name}" for path in (directory / "files").iterdir()} == {file["path"] for file in files}
    return {file["path"]: file["sha256"] for file in files + manifest["tables"]}


@pytest.mark.skipif(
    sys.platform != "linux", reason="only Linux has a path that means another directory in each process"
)
@pytest.mark.sweep
def test_workers_without_a_shared_file_system_make_the_same_files(cluster, cli, root, tmp_path, monkeypatch):
    from couplingcad.exports.pages._fonts import load_main_font

    monkeypatch.chdir(tmp_path)
    Image.new("RGB", (40, 20), "red").save("logo.png")
    shutil.copy(load_main_font(True).face.filename, "own.ttf")
    shutil.copy(root / "examples/own-catalog.yaml", "own.yaml")
    Path("profile.yaml").write_text("{company: Müller, logo: logo.png, font: own.ttf}", "utf-8")
    Path("prices.csv").write_text("code,price EUR\nAES 9 R,5")
    rows = "EJS 25 R,,,,", f"{CLAMP},4,3000,24,20"
    Path("in.csv").write_text("\n".join(["order_code,torque,speed,driver_shaft,driven_shaft", *rows]))
    cwd_link = Path("/proc/self/cwd")  # for a worker, this is its own empty directory

    def run(directory, *arguments):
        files = "--catalog", cwd_link / "own.yaml", "--profile", cwd_link / "profile.yaml", "--prices", "prices.csv"
        status, output, errors = cli(
            "batch", "in.csv", "-o", cwd_link / directory, "--format", "step,pdf", *files, *arguments
        )
        assert status == 0 and "lacks its drawing" not in errors, output + errors
        return read_checksums(tmp_path / directory)

    assert run("there", "--scheduler", cluster.address) == run("here", "--jobs", 1)
    assert not (cluster.directory / "there").exists()


def test_the_example_runs_and_an_invalid_row_fails_alone(cluster, root, tmp_path, capsys):
    (tmp_path / "in.csv").write_text("order_code\nAES 9 R\nAES 75 G")
    main = runpy.run_path(str(root / "examples/dask_batch.py"))["main"]
    assert main(str(tmp_path / "in.csv"), str(tmp_path / "out"), cluster.address) == 1
    assert capsys.readouterr().out.startswith("2 ok AES 9 R\n3 error") and len(list(tmp_path.glob("out/files/*"))) == 2


def test_the_caller_holds_only_a_few_results_at_a_time(cluster):
    with ClusterPool(cluster.address, 120) as pool:
        tracemalloc.start()
        futures = [pool.fetch(partial(os.urandom, 10**6), len) for _ in range(60)]
        sizes = [future.result() for future in futures]
        _, peak = tracemalloc.get_traced_memory()
        tracemalloc.stop()
    assert sum(sizes) == 60 * 10**6 and peak < 20 * 10**6


def test_the_tasks_of_a_killed_worker_are_retried(cluster):
    killed = cluster.add_worker()
    with Client(cluster.address, set_as_default=False) as client, ClusterPool(cluster.address, 120) as pool:
        client.wait_for_workers(2)
        (worker_address,) = (worker for worker, process in client.run(os.getpid).items() if process == killed.pid)
        futures = [pool.submit(time.sleep, 0.5) for _ in range(6)]
        while not client.processing()[worker_address]:
            time.sleep(0.01)
        killed.kill()
        assert [future.result(timeout=120) for future in futures] == [None] * 6


@pytest.mark.sweep
def test_a_crash_or_timeout_fails_only_its_task(cluster):
    with ClusterPool(cluster.address, 120) as pool:
        crash, after = pool.submit(os._exit, 1), pool.submit(pow, 2, 5)
        assert after.result() == 32 and "crashed" in str(crash.exception())
    with ClusterPool(cluster.address, 1) as pool:
        assert "longer than 1 s" in str(pool.submit(time.sleep, 600).exception())


def test_a_worker_of_another_release_stops_the_batch(cluster, sheet, tmp_path, monkeypatch):
    monkeypatch.setattr(_cluster, "VERSION", "0.0.1")
    with pytest.raises(cc.SetupError, match=r"this machine has 0\.0\.1"):
        cc.batch(sheet, tmp_path / "out", "json", scheduler=cluster.address)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows cannot suspend a process by a signal")
@pytest.mark.parametrize("signal_name", ["SIGKILL", "SIGSTOP"])
@pytest.mark.sweep
def test_a_lost_scheduler_stops_the_batch_and_the_next_run_resumes(cluster, sheet, tmp_path, monkeypatch, signal_name):
    def signal_scheduler(stage, done, total):
        if (stage, done) == ("files", 2):
            monkeypatch.setattr(_cluster, "_RESPONSE_TIMEOUT", 1)
            killed.scheduler.send_signal(getattr(signal, signal_name))

    out = tmp_path / "out"
    with Cluster(tmp_path) as killed, pytest.raises(cc.SetupError, match=r"was lost.*same command again"):
        killed.add_worker()
        cc.batch(sheet, out, "json", scheduler=killed.address, progress=signal_scheduler)
    monkeypatch.undo()
    finished_files = {path: path.stat().st_mtime_ns for path in out.glob("files/*")}
    assert 2 <= len(finished_files) < len(CODES) and not (out / "manifest.json").exists()
    result = cc.batch(sheet, out, "json", scheduler=cluster.address, jobs=4)
    assert result.ok and len(list(out.glob("files/*"))) == len(CODES) and "jobs is not used" in result.warnings[0]
    assert {path: path.stat().st_mtime_ns for path in finished_files} == finished_files


def test_an_unreachable_scheduler_gives_status_3_before_any_work(cli, sheet, tmp_path, monkeypatch):
    monkeypatch.setattr(_cluster, "_CONNECT_TIMEOUT", 0.5)
    with socket.socket() as silent_socket:
        silent_socket.bind(("127.0.0.1", 0))
        address = f"tcp://127.0.0.1:{silent_socket.getsockname()[1]}"
        status, _, errors = cli("batch", sheet, "-o", tmp_path / "out", "--scheduler", address)
    assert status == 3 and errors.startswith(f"Error: No Dask scheduler answers at {address}.")
    assert not (tmp_path / "out").exists()


def test_a_cluster_without_workers_times_out(sheet, tmp_path):
    with Cluster(tmp_path) as empty, pytest.raises(cc.SetupError, match="no worker for 1 s"):
        cc.batch(sheet, tmp_path / "out", "json", scheduler=empty.address, timeout=1)


@pytest.mark.parametrize("address", ["", "127.0.0.1", "tcp://127.0.0.1:99999", "two words"])
def test_an_invalid_address_gives_status_2(cli, sheet, tmp_path, address):
    status, _, errors = cli("batch", sheet, "-o", tmp_path / "out", "--scheduler", address)
    assert status == 2 and "tcp://HOST:PORT" in errors


def test_without_dask_the_error_names_the_extra(cluster, cli, sheet, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    status, _, errors = cli("batch", sheet, "-o", tmp_path / "out", "--scheduler", cluster.address)
    assert status == 3 and "couplingcad[dask]" in errors


def test_an_executor_that_cancels_its_tasks_raises_a_setup_error(sheet, tmp_path):
    class CancellingExecutor(Executor):
        def submit(self, *_):
            future = Future()
            future.cancel()
            future.set_running_or_notify_cancel()
            return future

    with pytest.raises(cc.SetupError, match="cancelled"):
        cc.batch(sheet, tmp_path / "out", "json", executor=CancellingExecutor())


@pytest.mark.sweep
def test_a_cluster_with_no_worker_gets_a_task_to_scale_for(tmp_path):
    with Cluster(tmp_path) as empty, Client(empty.address) as client, ClusterPool(empty.address, 120) as pool:
        future = pool.submit(pow, 2, 5)
        while not client.sync(client.scheduler.adaptive_target):  # the worker count that `adapt()` asks for
            assert not future.done()
            time.sleep(0.05)
        empty.add_worker()
        assert future.result() == 32
