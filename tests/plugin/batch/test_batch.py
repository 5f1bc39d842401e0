import csv
import hashlib
import json
import os
import signal
import subprocess
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import ezdxf
import jsonschema
import openpyxl
import pytest

import couplingcad as cc
from couplingcad.exports._atomic_writing import make_file_stem
from couplingcad.plugin.batch._batch_files import FileTask
from couplingcad.plugin.workers._pool import WorkerLost, WorkerPool

CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
MIXED = f"""id,order_code,quantity,nominal_torque,speed,driver_shaft,driven_shaft,note
007,{CLAMP},3,,,,,=1+1
../../up,,2,5,3000,24,20,-30
@A,{CLAMP},,50,3000,24,20,<r>x</r>
,GESM 24/28 F35,,,,,,

CON,,,9000,3000,24,20,
,aes 24 r,10,,,,,
,,1.5,5,3000,24,20,
"""


@pytest.fixture
def here():
    with ThreadPoolExecutor(1) as executor:
        yield executor


def write_sheet(tmp_path, text=MIXED):
    (tmp_path / "list.csv").write_text(text)
    return tmp_path / "list.csv"


def read_csv_rows(path, **dialect):
    with open(path, encoding="utf-8-sig", newline="") as file:
        return list(csv.DictReader(file, **dialect))


def read_verified_manifest(directory):
    """The manifest, once each of its files has been found intact."""
    manifest = json.loads((directory / "manifest.json").read_text())
    for file in (file for row in manifest["rows"] for file in row["files"]):
        assert hashlib.sha256((directory / file["path"]).read_bytes()).hexdigest() == file["sha256"]
    return manifest


def test_an_invalid_row_does_not_affect_other_rows(cli, tmp_path, root):
    status, output, errors = cli("batch", write_sheet(tmp_path), "-o", tmp_path / "out", "--jobs", 1, "--json")
    manifest = read_verified_manifest(tmp_path / "out")
    assert (status, errors, json.loads(output)) == (1, "", manifest)  # and no progress in a pipe
    jsonschema.validate(manifest, json.loads((root / "plugin/manifest.schema.json").read_text()))
    assert [(row["row"], row["status"], row["verdict"], len(row["files"])) for row in manifest["rows"]] == [
        (2, "ok", None, 2),
        (3, "ok", "pass", 2),
        (4, "rejected", "fail", 0),
        (5, "error", None, 0),
        (7, "rejected", None, 0),
        (8, "ok", None, 2),
        (9, "error", None, 0),
    ]
    assert all(bool(row["message"]) == (row["status"] != "ok") for row in manifest["rows"])
    assert sorted(path.name for path in tmp_path.iterdir()) == ["list.csv", "out"]


def test_tables_have_each_item_once_and_keep_text_as_text(tmp_path):
    cc.batch(write_sheet(tmp_path), tmp_path, "none")
    items = {row["OrderCode"]: row for row in read_csv_rows(tmp_path / "items.csv")}
    assert len(items) == len(read_csv_rows(tmp_path / "items.csv"))
    assert (items[CLAMP]["TotalQuantity"], items["AES 24/28 R"]["TotalQuantity"]) == ("3", "13")
    assert items["GESM 24/28 F24"]["Inertia_kgm2"] == "0.0000749"
    assert [
        (row["Position"], row["Child"], row["Quantity"])
        for row in read_csv_rows(tmp_path / "bom.csv")
        if row["Parent"] == CLAMP
    ] == [
        ("1", "GESM 24/28 F24", "1"),
        ("2", "AES 24/28 R", "1"),
        ("3", "GESM 24/28 F20", "1"),
    ]
    results = read_csv_rows(tmp_path / "results.csv")
    assert [(row["Id"], row["note"]) for row in results[:3]] == [
        ("007", "'=1+1"),
        ("../../up", "-30"),
        ("'@A", "<r>x</r>"),
    ]
    cells = openpyxl.load_workbook(tmp_path / "results.xlsx").active
    assert [(cells[name].value, cells[name].data_type) for name in ("B2", "C2", "L2", "L4")] == [
        ("007", "s"),
        (3, "n"),
        ("=1+1", "s"),
        ("<r>x</r>", "s"),
    ]


def test_a_mapping_shapes_the_tables_and_its_item_numbers_reach_the_files(root, tmp_path, here):
    result = cc.batch(
        write_sheet(tmp_path, f"order_code\n{CLAMP}"), tmp_path, mapping=root / "examples/mapping.yaml", executor=here
    )
    assert (
        (tmp_path / "items.csv")
        .read_bytes()
        .startswith(b"\xef\xbb\xbfArtikelnummer;Bestellbezeichnung;Benennung;Gewicht\r\n004700;")
    )
    assert read_csv_rows(tmp_path / "items.csv", delimiter=";")[1]["Gewicht"] == "0,156"
    step, dxf = (tmp_path / file["path"] for file in result.rows[0]["files"])
    assert all(f"('ItemNumber','{number}')" in step.read_text() for number in ("004700", "004711"))
    assert ezdxf.readfile(dxf).modelspace().query("TEXT[text=='004700']")


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("columns: {items: {Ordercode: X}}", "Did you mean OrderCode"),
        ("columns: {item: {}}", "Did you mean items"),
        ("csv: {delimiter: x}", "delimiter"),
        ("item_numbers: {AES 75 G: '1'}", "not made"),
        ("item_numbers: {AES 24 R: '1', AES 24/28 R: '2'}", "two item numbers"),
    ],
)
def test_a_bad_mapping_is_refused_before_any_work(tmp_path, text, problem):
    (tmp_path / "map.yaml").write_text(text)
    with pytest.raises(cc.InputError, match=f"map.yaml.*{problem}"):
        cc.batch(write_sheet(tmp_path), tmp_path / "out", mapping=tmp_path / "map.yaml")
    assert not (tmp_path / "out").exists()


def test_the_input_is_never_overwritten(tmp_path):
    (tmp_path / "items.csv").write_text(MIXED)
    with pytest.raises(cc.InputError, match="would be overwritten"):
        cc.batch(tmp_path / "items.csv", tmp_path, "none")


def test_each_duty_gets_its_own_calculation(tmp_path, here):
    rows = "".join(f"{CLAMP},{torque},3000,24,20\n" for torque in (4, 5))
    result = cc.batch(
        write_sheet(tmp_path, "order_code,torque,speed,driver_shaft,driven_shaft\n" + rows),
        tmp_path,
        "json,bom",
        executor=here,
    )
    (bom, first), (same_bom, second) = ([file["path"] for file in row["files"]] for row in result.rows)
    assert bom == same_bom and [
        json.loads((tmp_path / path).read_text())["duty"]["nominal_torque"] for path in (first, second)
    ] == [4, 5]


def test_file_names_are_safe_and_never_collide():
    codes = {
        part.order_code
        for line in cc.load_catalog().ranges.values()
        for offer in line.list_offers()
        for part in line.list_samples(offer)
    }
    names = [make_file_stem(name) for name in (*codes, "CON", "nul.x", "../up", "a:b", "a?b", "x" * 300, "x" * 301)]
    assert len({name.lower() for name in names}) == len(names)
    assert all(
        len(name) < 130 and not set(name) & set('<>:"/\\|?* ') and name.split(".")[0].upper() not in ("CON", "NUL", "")
        for name in names
    )


def test_a_second_run_redoes_only_what_is_missing_damaged_or_changed(tmp_path, here, monkeypatch):
    rendered, render = [], FileTask.__call__
    monkeypatch.setattr(FileTask, "__call__", lambda task: rendered.append(task.order_code) or render(task))

    def run(**options):
        rendered.clear()
        return cc.batch(
            write_sheet(tmp_path, "order_code\nAES 9 R\nAES 9 G\nAES 9 V\naes 9 r"),
            tmp_path,
            "json",
            executor=here,
            **options,
        ).ok, rendered

    assert run() == (True, ["AES 9 G", "AES 9 R", "AES 9 V"])
    assert run() == (True, [])
    (tmp_path / "files/AES_9_G.json").unlink()
    (tmp_path / "files/AES_9_V.json").write_text("damaged")
    assert run() == (True, ["AES 9 G", "AES 9 V"])
    assert len(run(language="de")[1]) == 3


def test_a_failed_task_fails_its_row_and_a_full_disk_aborts_the_run(tmp_path, here, monkeypatch):
    render, failure = FileTask.__call__, WorkerLost("The worker crashed.")

    def run_or_crash(task):
        if task.order_code == "AES 9 G":
            raise failure
        return render(task)

    monkeypatch.setattr(FileTask, "__call__", run_or_crash)
    path = write_sheet(tmp_path, "order_code\nAES 9 R\nAES 9 G\nAES 9 V")
    assert [row["status"] for row in cc.batch(path, tmp_path / "a", "json", executor=here).rows] == [
        "ok",
        "error",
        "ok",
    ]
    failure = cc.SetupError("No space left")
    with pytest.raises(cc.SetupError):
        cc.batch(path, tmp_path / "b", "json", executor=here)
    assert not (tmp_path / "b/manifest.json").exists()


def test_a_crashed_or_hung_worker_fails_only_its_task():
    with WorkerPool(1) as pool:
        crash, after = pool.submit(os.abort), pool.submit(pow, 2, 5)
        assert after.result() == 32 and "crashed" in str(crash.exception())
        assert isinstance(pool.submit(cc.parse, "AES 75 G").exception(), cc.InputError)
    with WorkerPool(1, timeout=3) as pool:
        hang, after = pool.submit(time.sleep, 600), pool.submit(pow, 2, 5)
        assert after.result() == 32 and "longer than 3 s" in str(hang.exception())


@pytest.mark.sweep
@pytest.mark.skipif(sys.platform != "linux", reason="it watches the processes through /proc")
@pytest.mark.parametrize("how", ["SIGKILL", "SIGINT"])
def test_after_a_kill_no_file_is_half_written_and_a_second_run_finishes(tmp_path, python, how):
    path = write_sheet(tmp_path, "order_code\n" + "".join(f"GESF 24/28 F{bore}\n" for bore in range(8, 24)))
    arguments = "-m", "couplingcad", "batch", str(path), "-o", str(tmp_path / "out"), "--format", "step", "--jobs", "1"
    environment = os.environ | {"COUPLINGCAD_CACHE_DIR": str(tmp_path / "cache")}
    journal = tmp_path / "out/.couplingcad-journal"
    with subprocess.Popen(
        [sys.executable, *arguments],
        env=environment,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        while process.poll() is None and not (journal.exists() and journal.stat().st_size):
            time.sleep(0.01)
        process.send_signal(getattr(signal, how))
        # The workers share this pipe, so it closes only when the last of them has ended.
        assert "Traceback" not in process.communicate(timeout=60)[1]
    early = sorted((tmp_path / "out/files").glob("*.step"), key=lambda file: file.stat().st_mtime_ns)
    assert 0 < len(early) < 16 and all(file.read_text().endswith("END-ISO-10303-21;\n") for file in early)
    first_written = early[0].stat().st_mtime_ns
    assert python(*arguments, COUPLINGCAD_CACHE_DIR=tmp_path / "cache").returncode == 0
    assert len(read_verified_manifest(tmp_path / "out")["rows"]) == len(list((tmp_path / "out/files").iterdir())) == 16
    assert early[0].stat().st_mtime_ns == first_written


@pytest.mark.sweep
def test_two_runs_share_a_cache(tmp_path, python):
    path = write_sheet(tmp_path, "order_code\nAES 14 R\nGESF 14 F8\nGESM 14 F8")

    def run(name):
        python(
            "-m",
            "couplingcad",
            "batch",
            path,
            "-o",
            tmp_path / name,
            "--jobs",
            1,
            COUPLINGCAD_CACHE_DIR=tmp_path / "cache",
        )
        return read_verified_manifest(tmp_path / name)

    with ThreadPoolExecutor(2) as both:
        first, second = both.map(run, "ab")
    assert first == second and all(row["status"] == "ok" for row in first["rows"])


def test_a_terminal_shows_progress(cli, tmp_path, monkeypatch):
    monkeypatch.setattr(sys.stderr, "isatty", lambda: True)
    assert "7/7" in cli("batch", write_sheet(tmp_path), "-o", tmp_path / "out", "--format", "none")[2]


@pytest.mark.parametrize("name", ["results.csv", "results.xlsx"])
def test_results_that_are_read_again_are_not_ok_without_a_check(tmp_path, name):
    rows = f"X,{CLAMP},4,3000,24,20\nY,{CLAMP},400,3000,24,20\nZ,AES 9 R,,,,"
    (tmp_path / "list.csv").write_text(f"id,order_code,nominal_torque,speed,driver_shaft,driven_shaft\n{rows}")
    cc.batch(tmp_path / "list.csv", tmp_path / "first", "none")
    result = cc.batch(tmp_path / "first" / name, tmp_path / "second", "none")
    assert [row["status"] for row in result.rows] == ["error", "error", "ok"]
    assert "no duty to check again" in result.rows[0]["message"]
