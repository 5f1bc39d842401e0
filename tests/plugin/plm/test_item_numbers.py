import os
from concurrent.futures import ThreadPoolExecutor

import filelock
import pytest

import couplingcad as cc
from couplingcad.plugin.plm import _item_numbers

SYMMETRIC_CODE = "GESF 14 F8 + AES 14 R + GESF 14 F8"
NUMBERING = 'numbering: {pattern: "C-{n:03}", register: numbers.csv}\n'


def get_numbers(result):
    return {item["order_code"]: item["attributes"]["ItemNumber"] for item in result.to_dict()["items"]}


def test_a_code_keeps_its_number_in_every_later_run(batch, lines):
    first = batch([SYMMETRIC_CODE, "AES 75 G"], mapping=NUMBERING)
    assert get_numbers(first) == {SYMMETRIC_CODE: "C-001", "GESF 14 F8": "C-002", "AES 14 R": "C-003"}
    assert "new register" in first.warnings[0]
    second = batch(["AES 9 R", "aes14r"], "other", mapping=NUMBERING)
    assert get_numbers(second) == {"AES 9 R": "C-004", "AES 14 R": "C-003"} and second.warnings == []
    assert (
        lines("numbers.csv")[:2] == [["OrderCode", "ItemNumber"], [SYMMETRIC_CODE, "C-001"]]
        and len(lines("numbers.csv")) == 5
    )


def test_a_number_reaches_the_tables_and_the_files(batch, lines, tmp_path):
    (file,) = batch([SYMMETRIC_CODE], formats="bom", mapping=NUMBERING).rows[0]["files"]
    assert lines("out/bom.csv") == lines(f"out/{file['path']}")
    assert lines("out/bom.csv")[1][:6] == [SYMMETRIC_CODE, "C-001", "1", "GESF 14 F8", "C-002", "2"]
    assert lines("out/results.csv")[1][5] == lines("out/items.csv")[1][1] == "C-001"


def test_fixed_numbers_are_registered_and_never_reassigned(batch):
    fixed_numbers = 'item_numbers: {AES 9 G: c-007, AES 9 V: "=1+1"}'
    assert get_numbers(batch(["AES 9 R"], mapping=NUMBERING + fixed_numbers)) == {"AES 9 R": "C-008"}
    assert get_numbers(batch(["AES 9 G", "AES 9 V"], mapping=NUMBERING)) == {"AES 9 G": "c-007", "AES 9 V": "=1+1"}


def test_numbering_runs_from_start_to_the_digit_limit(batch, tmp_path):
    mapping = 'numbering: {pattern: "{n:02}.A", register: numbers.csv, start: 98}'
    with pytest.raises(cc.InputError, match="no number left for AES 14 R"):
        batch([SYMMETRIC_CODE], mapping=mapping)
    assert not (tmp_path / "numbers.csv").exists()
    assert get_numbers(batch(["AES 9 R", "AES 9 G"], mapping=mapping)) == {"AES 9 R": "98.A", "AES 9 G": "99.A"}


@pytest.mark.parametrize(
    ("note", "encoding", "saved_encoding"),
    [
        ("für Müller", "utf-8-sig", "utf-8-sig"),
        ("für Müller", "utf-16", "utf-8-sig"),
        ("für Müller", "cp1252", "cp1252"),
        ("Привод", "cp1251", "cp1251"),
    ],
)
def test_an_edited_register_keeps_its_content(batch, tmp_path, note, encoding, saved_encoding):
    text = f"OrderCode;ItemNumber;Note\r\naes 24 r; C-041 ;{note}\r\n;;\r\nXY 1;C-050;another maker's"
    (tmp_path / "numbers.csv").write_bytes(text.encode(encoding))
    assert get_numbers(batch(["AES 24/28 R", "AES 9 R"], mapping=NUMBERING)) == {
        "AES 24/28 R": "C-041",
        "AES 9 R": "C-051",
    }
    assert (tmp_path / "numbers.csv").read_bytes().decode(saved_encoding) == f"{text}\r\nAES 9 R;C-051;\r\n"


def test_register_columns_may_have_any_order(batch, lines, tmp_path):
    (tmp_path / "numbers.csv").write_text("Plant,Item number,order_code\n0100,C-041,AES 9 G\n")
    assert get_numbers(batch(["AES 9 G", "AES 9 R"], mapping=NUMBERING)) == {"AES 9 G": "C-041", "AES 9 R": "C-042"}
    assert lines("numbers.csv")[2] == ["", "C-042", "AES 9 R"]


@pytest.mark.parametrize(
    ("register", "mapping", "problem"),
    [
        ("AES 9 G,C-001\nAES 9 V,c-001", NUMBERING, "row 3: c-001 belongs to AES 9 G"),
        ("AES 24 R,C-001\nAES 24/28 R,C-002", NUMBERING, "row 3: AES 24/28 R has the number C-001"),
        ("AES 9 G", NUMBERING, "row 2: it needs an order code and an item number"),
        ('AES 9 G,"C-0', NUMBERING, "row 2"),
        ("AES 9 G,C-001", NUMBERING + "item_numbers: {AES 9 G: X}", "disagree.*AES 9 G has the number C-001"),
        ("AES 9 G,C-001", NUMBERING + "item_numbers: {AES 9 V: C-001}", "disagree.*belongs to AES 9 G"),
        ("AES 9 G,17", NUMBERING.replace("C-", ""), "lost the leading zeros of 017"),
        ("", NUMBERING.replace("{n:03}", "###"), "needs one counter"),
        ("", NUMBERING.replace("{n:03}", "{n}{n}"), "needs one counter"),
        ("", NUMBERING.replace("numbers.csv", "gone/numbers.csv"), "does not exist"),
        ("", NUMBERING.replace("numbers.csv", "map.yaml"), "is no register"),
        ("", NUMBERING.replace("numbers.csv", "out/items.csv"), "would be overwritten"),
    ],
)
def test_number_conflict_raises_and_leaves_the_register_unchanged(batch, tmp_path, register, mapping, problem):
    (tmp_path / "numbers.csv").write_text(text := f"OrderCode,ItemNumber\n{register}")
    with pytest.raises(cc.InputError, match=problem):
        batch(["AES 9 R"], mapping=mapping)
    assert (tmp_path / "numbers.csv").read_text() == text and not (tmp_path / "out").exists()


def test_a_full_disk_leaves_the_register_as_it_was(batch, tmp_path, monkeypatch):
    batch(["AES 9 R"], mapping=NUMBERING)
    before = (tmp_path / "numbers.csv").read_bytes()

    def raise_disk_full(_):
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(os, "fsync", raise_disk_full)
    with pytest.raises(cc.SetupError, match="No space left"):
        batch(["AES 9 G"], "other", mapping=NUMBERING)
    assert (tmp_path / "numbers.csv").read_bytes() == before and not list(tmp_path.glob("*pending*"))


def test_lock_timeout_raises_setup_error(batch, tmp_path, monkeypatch):
    monkeypatch.setattr(_item_numbers, "_LOCK_TIMEOUT", 0.1)
    with filelock.FileLock(tmp_path / "numbers.csv.lock"), pytest.raises(cc.SetupError, match="Another run"):
        batch(["AES 9 R"], mapping=NUMBERING)


def test_concurrent_runs_assign_distinct_numbers(tmp_path, python, lines):
    script = """
import pathlib, sys, time
import couplingcad as cc
from couplingcad.plugin.plm._item_numbers import Numbering, assign_item_numbers as assign

numbering, catalog = Numbering(pattern="{n}", register="numbers.csv"), cc.load_catalog()
pathlib.Path(f"ready {sys.argv[1]}").touch()
while len(list(pathlib.Path().glob("ready *"))) < 3:
    time.sleep(0.01)
for bore in range(10, 30):
    codes = f"{sys.argv[1]} 24/28 F{bore}", f"GESF 28/38 F{bore}"
    numbers = assign(numbering, codes, {}, catalog).numbers
    print(*(f"{code},{numbers[code]}" for code in codes), sep="\\n")
"""
    with ThreadPoolExecutor(3) as runs:
        process = list(runs.map(lambda hub: python("-c", script, hub, cwd=tmp_path), ("GESF", "GESM", "GESMC")))
    used = {tuple(line.split(",")) for run in process for line in run.stdout.splitlines()}
    assert used == set(map(tuple, lines("numbers.csv")[1:]))
    assert sorted(int(number) for _, number in used) == list(range(1, 81))


@pytest.mark.parametrize("empty", ['""', '" "'])
def test_an_empty_number_in_the_mapping_is_none_and_leaves_the_register_readable(batch, empty):
    for _ in range(2):
        result = batch(["AES 9 R"], mapping=f"{NUMBERING}item_numbers: {{AES 9 R: {empty}}}")
        assert get_numbers(result) == {"AES 9 R": "C-001"}
