"""An unattended import: its exit status, and what `since` gives it to load."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import jsonschema
import openpyxl
import pytest

import couplingcad as cc
from couplingcad.catalogs import _catalog
from couplingcad.plugin.plm import _item_numbers

ASSEMBLY = "GESF 14 F8 + AES 14 R + GESF 14 F8"
NUMBERING = 'numbering: {pattern: "C-{n}", register: numbers.csv}\n'
ODOO = f"extends: odoo\n{NUMBERING}"


def get_changes(result):
    return {
        item["order_code"]: (item["change"], *(change["what"] for change in item["changed_in"]))
        for item in result.to_dict()["items"]
    }


def read_tree(directory):
    return {path: path.is_file() and path.read_bytes() for path in directory.rglob("*")}


@pytest.mark.parametrize(
    ("register", "mapping", "message"),
    [
        (None, ODOO, "lost or outdated. It lacks 2 "),
        ("", ODOO, "lost or outdated"),
        ("AES 9 R,C-1", ODOO, "lacks 1 .* C-2 for AES 9 G"),
        ("AES 9 G,C-1\nAES 9 R,C-2", ODOO, "C-1 was the number of AES 9 R, and is given to AES 9 G"),
        (None, ODOO.replace("C-", "D-"), "AES 9 G was loaded with the number C-2, and would get D-1"),
        (None, "odoo", "AES 9 G was loaded with the number C-2, and this mapping gives it none"),
        (None, "item_numbers: {AES 9 V: C-1}", "C-1 was the number of AES 9 R"),
    ],
    ids=["lost", "emptied", "old backup", "begun again", "other pattern", "no numbering", "fixed number"],
)
def test_renumbering_raises_and_writes_nothing(batch, tmp_path, register, mapping, message):
    batch(["AES 9 R", "AES 9 G"], "first", mapping=ODOO)
    path = tmp_path / "numbers.csv"
    path.unlink()
    if register is not None:
        path.write_text(f"OrderCode,ItemNumber\n{register}")
    before = path.exists() and path.read_bytes()
    with pytest.raises(cc.InputError, match=message):
        batch(["AES 9 G", "AES 9 V"], "new/out", mapping=mapping, since=tmp_path / "first")
    assert not (tmp_path / "new").exists()
    assert (path.exists() and path.read_bytes()) == before


def test_lost_register_is_detected_without_since_and_restored_from_items_csv(batch, tmp_path):
    batch(["AES 9 R"], mapping=ODOO)
    (tmp_path / "numbers.csv").unlink()
    with pytest.raises(cc.InputError, match="lost or outdated"):
        batch(["AES 9 G"], mapping=ODOO)
    shutil.copy(tmp_path / "out/items.csv", tmp_path / "numbers.csv")
    assert batch(["AES 9 G"], mapping=ODOO).to_dict()["items"][0]["attributes"]["ItemNumber"] == "C-2"


def test_item_numbers_confirm_a_renumbering(batch, tmp_path):
    batch(["AES 9 R"], mapping=ODOO)
    (tmp_path / "numbers.csv").write_text("OrderCode,ItemNumber\nAES 9 R,X-7")
    result = batch(["AES 9 R"], mapping=ODOO + "item_numbers: {AES 9 R: X-7}", since=tmp_path / "out")
    assert get_changes(result) == {"AES 9 R": ("changed", "ItemNumber")}


def test_register_is_parsed_before_the_lock_and_without_suggestions(batch, tmp_path, monkeypatch):
    (tmp_path / "numbers.csv").write_text("OrderCode,ItemNumber\nBolt M8,C-5\naes 9 r,C-6")
    parsed_codes = []

    def record_parse(code, catalog):
        assert not (tmp_path / "numbers.csv.lock").exists()
        parsed_codes.append(code)
        return _catalog.try_parse(code, catalog)

    monkeypatch.setattr(_item_numbers, "try_parse", record_parse)
    assert batch(["AES 9 R"], mapping=NUMBERING).to_dict()["items"][0]["attributes"]["ItemNumber"] == "C-6"
    assert parsed_codes == ["Bolt M8", "aes 9 r"]


def test_retry_gives_the_same_bytes_on_a_later_day(batch, tmp_path, monkeypatch, lines):
    options = {"mapping": f"extends: [odoo, windchill, solidworks-pdm]\n{NUMBERING}", "since": tmp_path / "out"}
    batch([{"id": "X", "order_code": "AES 9 R"}, "AES 9 V"], **options)
    rows = [{"id": "X", "order_code": "AES 9 G"}, "AES 9 R"]
    batch(rows, **options)
    expected = read_tree(tmp_path / "out")
    assert [line[1] for line in lines("out/odoo-products.csv")] == ["name", "AES 9 G"]
    for epoch in ("1800000000", "1900000000"):
        monkeypatch.setenv("SOURCE_DATE_EPOCH", epoch)
        batch(rows, **options)
        assert read_tree(tmp_path / "out") == expected
    assert get_changes(batch([*rows, "AES 14 R"], **options)) == {
        "AES 9 G": ("unchanged",),
        "AES 9 R": ("unchanged",),
        "AES 14 R": ("new",),
    }


def test_changes_of_a_batch_with_a_failed_row_are_repeated(batch, tmp_path):
    options = {"mapping": "odoo", "since": tmp_path / "out"}
    batch(["AES 9 R", "AES 9 V"], **options)
    failed = batch(["AES 9 R", "AES 9 G", "AES 15 R"], **options)
    assert [item["change"] for item in failed.to_dict()["since"]["removed"]] == ["absent"]
    result = batch(["AES 9 R", "AES 9 G", "AES 14 R"], **options)
    assert get_changes(result) == {"AES 9 R": ("unchanged",), "AES 9 G": ("new",), "AES 14 R": ("new",)}
    assert [item["change"] for item in result.to_dict()["since"]["removed"]] == ["withdrawn"]


@pytest.mark.parametrize("since", ["out", "out/manifest.json", "out/loaded.json", "empty"])
def test_first_run_marks_everything_new(batch, tmp_path, since):
    (tmp_path / "empty").mkdir()
    for _ in range(2):
        assert get_changes(batch(["AES 9 R"], since=tmp_path / since)) == {"AES 9 R": ("new",)}


def test_missing_baseline_raises_after_the_first_run(batch, tmp_path):
    batch(["AES 9 R"], since=tmp_path / "out/loaded.json")
    shutil.copy(tmp_path / "out/manifest.json", tmp_path / "out/loaded.json")
    batch(["AES 9 R"], since=tmp_path / "out/loaded.json")
    (tmp_path / "out/loaded.json").unlink()
    with pytest.raises(cc.InputError, match=r"loaded\.json"):
        batch(["AES 9 R"], since=tmp_path / "out/loaded.json")


@pytest.mark.parametrize(
    ("before", "after", "assembly_change", "part_change"),
    [
        ("windchill", "extends: windchill\nvalues: {Location: /X}", ("changed", "Location"), ("changed", "Location")),
        ("odoo", "extends: odoo\nvalues: {BomType: phantom}", ("changed", "BomType"), ("unchanged",)),
        ("odoo", "extends: odoo\nvalues: {Unused: x}", ("unchanged",), ("unchanged",)),
        ("solidworks-pdm", "extends: solidworks-pdm\nvalues: {Vault: V}", ("changed", "Vault"), ("changed", "Vault")),
        (
            "windchill",
            "extends: windchill\noutputs: {Parts: {translate: {Assembly Mode: {assembly: inseparable}}}}",
            ("changed", "windchill.xlsx"),
            ("unchanged",),
        ),
        ("odoo", "extends: [odoo, windchill]", ("changed", "windchill.xlsx"), ("changed", "windchill.xlsx")),
    ],
)
def test_mapping_change_marks_only_the_affected_items(batch, tmp_path, before, after, assembly_change, part_change):
    batch([ASSEMBLY], "first", mapping=before)
    changes = get_changes(batch([ASSEMBLY], mapping=after, since=tmp_path / "first"))
    assert changes == {ASSEMBLY: assembly_change, "GESF 14 F8": part_change, "AES 14 R": part_change}


def test_mapping_change_reaches_a_list_of_files(batch, tmp_path, lines):
    mapping = 'outputs: {a: {file: a.csv, table: files, only_changes: true, columns: {Path: "{Root}/{FileName}"}}}'
    batch(["AES 9 R"], "first", "json", mapping=f"{mapping}\nvalues: {{Root: old}}")
    batch(["AES 9 R"], "out", "json", mapping=f"{mapping}\nvalues: {{Root: new}}", since=tmp_path / "first")
    assert lines("out/a.csv") == [["Path"], ["new/AES_9_R.json"]]


def test_no_preset_writes_a_file_without_changes(batch, tmp_path, monkeypatch):
    mapping = "extends: [odoo, windchill, solidworks-pdm]"
    batch([ASSEMBLY], mapping=mapping)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    batch([{"order_code": ASSEMBLY, "quantity": 5}], mapping=mapping, since=tmp_path / "out")
    assert {path.stem for path in (tmp_path / "out").iterdir()} == {"results", "items", "bom", "changes", "manifest"}


def test_several_mappings_keep_their_own_values_and_dialects(cli, tmp_path, monkeypatch, lines):
    monkeypatch.chdir(tmp_path)
    Path("list.csv").write_text("order_code\nAES 9 R")
    Path("numbers.yaml").write_text(NUMBERING)
    output = 'products: {file: erp.csv, table: items, columns: {N: "{Number}", L: "{Location}"}}'
    Path("erp.yaml").write_text(f"values: {{Location: Hall}}\ncsv: {{delimiter: '|'}}\noutputs: {{{output}}}")
    mappings = [f"--mapping={name}" for name in ("odoo", "windchill", "erp.yaml", "numbers.yaml", "odoo")]
    assert cli("batch", "list.csv", "--format", "none", *mappings)[0] == 0
    assert lines("out/erp.csv") == [["N|L"], ["C-1|Hall"]]
    assert lines("out/odoo-products.csv")[1][1:] == ["AES 9 R", "C-1"]
    workbook = openpyxl.load_workbook("out/windchill.xlsx")
    assert workbook.sheetnames == ["Parts", "BOM"]
    assert workbook["Parts"]["I7"].value == "/Default"
    Path("other.yaml").write_text(NUMBERING.replace("C-", "D-"))
    status, _, errors = cli("batch", "list.csv", "--format", "none", *mappings, "--mapping=other.yaml")
    assert status == 2
    assert "different values under `numbering`" in errors


def test_terminal_and_changes_name_withdrawn_items_and_changed_rows(cli, tmp_path, monkeypatch, lines, root):
    monkeypatch.chdir(tmp_path)
    Path("map.yaml").write_text(ODOO)
    command = "batch", "list.csv", "--format", "none", "--mapping", "map.yaml", "--since", "out"
    Path("list.csv").write_text("id,order_code\nX,AES 9 R\nY,AES 9 G\nZ,AES 9 G")
    assert "No earlier batch" in cli(*command)[1]
    Path("list.csv").write_text("id,order_code\nZ,AES 9 G\nY,AES 9 V")
    output = cli(*command)[1]
    assert "Items: 1 new, 1 unchanged, 1 withdrawn." in output
    assert "Rows whose coupling changed:\n  Y: AES 9 V, was AES 9 G\nWithdrawn:\n  AES 9 R (C-1)\n" in output
    assert lines("out/changes.csv")[-1] == ["AES 9 R", "C-1", "", "withdrawn", ""]
    schema = json.loads((root / "plugin/manifest.schema.json").read_text("utf-8"))
    jsonschema.validate(json.loads(Path("out/manifest.json").read_text()), schema)


def test_items_of_another_list_are_absent_and_not_withdrawn(batch, tmp_path, lines):
    batch(["AES 9 R"], "range")
    (tmp_path / "project.csv").write_text("order_code\nAES 9 G")
    cc.batch(tmp_path / "project.csv", tmp_path / "out", "none", since=tmp_path / "range")
    assert lines("out/changes.csv")[-1] == ["AES 9 R", "", "", "absent", ""]


def test_dry_run_writes_nothing_and_predicts_the_real_run(batch, cli, tmp_path):
    options = {"formats": "json", "mapping": ODOO, "since": tmp_path / "out"}
    assert batch([ASSEMBLY], dry_run=True, **options).paths == []
    assert {path.name for path in tmp_path.iterdir()} == {"list.json", "map.yaml"}
    batch([ASSEMBLY], **options)
    before = read_tree(tmp_path / "out"), (tmp_path / "numbers.csv").read_bytes()
    predicted = batch([ASSEMBLY, "AES 9 R"], dry_run=True, **options).to_dict()
    arguments = "-o", tmp_path / "out", "--since", tmp_path / "out", "--mapping", tmp_path / "map.yaml"
    output = cli("batch", tmp_path / "list.json", *arguments, "--format", "none", "--dry-run")[1]
    assert "To load:\n  AES 9 R: new\n" in output
    assert "Would add to the register:\n  C-4: AES 9 R\n" in output
    assert (read_tree(tmp_path / "out"), (tmp_path / "numbers.csv").read_bytes()) == before
    plan = predicted.pop("dry_run")
    assert [name for name in plan["write"] if name.startswith("files/")] == ["files/AES_9_R.json"]
    assert "odoo-boms.csv" in plan["delete"]
    assert batch([ASSEMBLY, "AES 9 R"], **options).to_dict() == predicted


@pytest.mark.skipif(sys.platform == "win32", reason="it runs a POSIX shell script")
def test_documented_nightly_script_loads_every_item_once(root, tmp_path):
    manual = (root / "docs/batch.md").read_text("utf-8")
    (tmp_path / "nightly.sh").write_text(re.findall(r"```bash\n(#!/bin/sh.*?)```", manual, re.DOTALL)[0])
    (tmp_path / "company.yaml").write_text(ODOO)
    programs = {
        "couplingcad": f'exec "{sys.executable}" -P -m couplingcad "$@" --format none',
        "load-into-erp": 'test ! -e erp-is-down && cut -d, -f2 "$1"/odoo-products.csv >> erp.txt',
    }
    (tmp_path / "bin").mkdir()
    for name, command in programs.items():
        (tmp_path / "bin" / name).write_text(f"#!/bin/sh\n{command}\n")
        (tmp_path / "bin" / name).chmod(0o755)
    environment = os.environ | {"PATH": f"{tmp_path / 'bin'}{os.pathsep}{os.environ['PATH']}"}

    def run_night(*codes):
        (tmp_path / "range.csv").write_text("\n".join(["order_code", *codes]))
        return subprocess.run(["sh", "nightly.sh"], cwd=tmp_path, env=environment, capture_output=True).returncode

    assert run_night("AES 9 R") == 0
    (tmp_path / "erp-is-down").touch()
    assert run_night("AES 9 R", "AES 9 G") == 1
    (tmp_path / "erp-is-down").unlink()
    assert run_night("AES 9 R", "AES 9 G", "AES 9 V") == 0
    (tmp_path / "numbers.csv").unlink()
    assert run_night("AES 14 R") == 2
    assert (tmp_path / "erp.txt").read_text().splitlines() == ["name", "AES 9 R", "name", "AES 9 G", "AES 9 V"]


def test_a_register_rebuilt_from_the_last_items_reuses_no_withdrawn_number(batch, tmp_path):
    batch(["AES 9 R", "AES 9 G"], "roll", mapping=ODOO)
    batch(["AES 9 R"], "roll", mapping=ODOO)
    (tmp_path / "numbers.csv").write_text("OrderCode,ItemNumber\nAES 9 R,C-1\n")
    batch(["AES 9 R", "AES 9 V"], "roll", mapping=ODOO)
    assert (tmp_path / "numbers.csv").read_text().split()[-1] == "V,C-3"
