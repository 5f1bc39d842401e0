"""A project's export: each drive's files, the machine's lists and PDF, and the state of the output directory."""

import csv
import json
from concurrent.futures import ThreadPoolExecutor

import pdfplumber
import pytest

import couplingcad as cc
from couplingcad.exports._options import Options
from couplingcad.exports.machine._overview import Overview
from couplingcad.exports.machine._parts_lists import MachineDrive, sum_parts
from couplingcad.exports.mounting._positions import is_flexible_element
from couplingcad.exports.pages._page import Label
from couplingcad.plugin.projects import _export
from couplingcad.plugin.projects._export_directory import publish_files

CLAMP = "GESM 19/24 F14 + AES 19/24 R + GESM 19/24 F12"
STEM = "GESM_19-24_F14+AES_19-24_R+GESM_19-24_F12"
AXIS = f"{{motor: SGM7J-04A, driven_shaft: 12, order_code: {CLAMP}"
MACHINE = f"""\
name: Mill
drives:
  X: {AXIS}, quantity: 2}}
  x: {AXIS}}}
  Overloaded: {AXIS}, peak_torque: 30}}
  "=Typo": {{speed: fast}}
  New: {{motor: SGM7J-04A, driven_shaft: 12}}
"""


def write_project(directory, text):
    path = directory / "machine.yaml"
    path.write_text(text, encoding="utf-8")
    return path


def read_rows(path):
    with open(path, encoding="utf-8", newline="") as file:
        return [(row["OrderCode"], row["Quantity"], row["Drives"]) for row in csv.DictReader(file)]


def read_files(directory):
    return {
        path.relative_to(directory).as_posix(): path.read_bytes() for path in directory.rglob("*") if path.is_file()
    }


@pytest.fixture
def in_process(monkeypatch):
    """Runs the tasks in this process, where a test can replace the formats and no worker must start."""
    monkeypatch.setattr(_export, "WorkerPool", lambda: ThreadPoolExecutor(1))
    monkeypatch.setattr(_export, "_FORMATS", ("json",))


@pytest.mark.sweep
def test_bad_drives_spoil_only_themselves(cli, tmp_path):
    output_directory = tmp_path / "out"
    status, output, _ = cli("project", "export", write_project(tmp_path, MACHINE), "-o", output_directory, "--json")
    assert status == 1
    upper, lower, overloaded, typo, new = (drive["files"] for drive in json.loads(output)["drives"])
    names = {path.removeprefix(str(output_directory)).replace("\\", "/").rpartition("/")[2] for path in upper}
    assert names >= {f"X_{STEM}{suffix}" for suffix in (".step", ".dxf", ".pdf", ".mounting.pdf")}
    assert {path.lower() for path in upper}.isdisjoint(path.lower() for path in lower)
    assert overloaded == [str(output_directory / "drives" / "Overloaded" / f"Overloaded_{STEM}.pdf")]
    assert (typo, new) == ([], [])
    omitted = ("", "", "Overloaded, =Typo, New")
    spider = ("AES 19/24 R", "3", "X, x")
    hubs = [("GESM 19/24 F12", "3", "X, x"), ("GESM 19/24 F14", "3", "X, x")]
    assert read_rows(output_directory / "Mill.bom.csv") == [spider, *hubs, omitted]
    assert read_rows(output_directory / "Mill.spares.csv") == [spider, omitted]
    with pdfplumber.open(output_directory / "Mill.pdf") as document:
        first_page = " ".join(document.pages[0].extract_text().split())
        page_numbers = {page.page_obj.pageid: page.page_number for page in document.pages}
        targets = [page_numbers[link["data"]["Dest"][0].objid] for link in document.pages[0].annots]
        assert "Drive Overloaded" in document.pages[targets[2] - 1].extract_text(use_text_flow=True)
    assert "passes: 2 of 5" in first_page
    assert f"Overloaded 1 {CLAMP} fail" in first_page
    assert "Utilisation 0 % 25 %" in first_page


def test_export_that_passes_has_status_0_and_leaves_the_project_unchanged(cli, tmp_path, in_process):
    text = f"drives:\n  X: {AXIS}}}\n"
    path = write_project(tmp_path, text)
    status, output, errors = cli("project", "export", path, "-o", tmp_path)
    assert (status, errors) == (0, "")
    assert str(tmp_path / "machine.pdf") in output
    assert path.read_text() == text


def test_removed_drive_leaves_no_file(tmp_path, in_process):
    cc.load_project(write_project(tmp_path, f"drives:\n  X: {AXIS}}}\n  Y: {AXIS}}}\n")).export(tmp_path / "out")
    export = cc.load_project(write_project(tmp_path, f"drives:\n  X: {AXIS}, temperature: 45}}\n")).export(
        tmp_path / "out"
    )
    assert export.warnings == []
    assert [path.name for path in (tmp_path / "out/drives").iterdir()] == ["X"]
    assert not (tmp_path / "out/previous").exists()


def test_drive_that_cannot_be_rendered_spoils_only_itself(tmp_path, in_process, monkeypatch):
    render_drive = _export._render_drive

    def fail_for_y(code, duty, *arguments):
        if duty.drive_name == "Y":
            raise ValueError("no solid")
        return render_drive(code, duty, *arguments)

    monkeypatch.setattr(_export, "_render_drive", fail_for_y)
    export = cc.load_project(write_project(tmp_path, f"drives:\n  Y: {AXIS}}}\n  X: {AXIS}}}\n")).export(
        tmp_path / "out"
    )
    assert not export.ok
    assert "no solid" in export.errors[0]
    assert list(export.drive_paths) == [1]


def publish(tmp_path, contents, index_name="index.json"):
    staging_directory = tmp_path / "staging"
    for name, data in contents.items():
        (staging_directory / name).parent.mkdir(parents=True, exist_ok=True)
        (staging_directory / name).write_bytes(data)
    return publish_files(staging_directory, list(contents), tmp_path / "out", index_name)[1]


def test_files_of_the_user_are_never_lost(tmp_path):
    publish(tmp_path, {"bom.csv": b"first", "drives/Y/y.dxf": b"first"})
    for name in ("bom.csv", "drives/Y/y.dxf", "notes.txt"):
        (tmp_path / "out" / name).write_bytes(b"edited")
    replaced, stale = publish(tmp_path, {"bom.csv": b"second"})
    files = read_files(tmp_path / "out")
    assert [files[name] for name in ("previous/1/bom.csv", "drives/Y/y.dxf", "notes.txt")] == [b"edited"] * 3
    assert files["bom.csv"] == b"second"
    assert "previous" in replaced
    assert "drives/Y/y.dxf" in stale


def test_another_project_in_the_directory_keeps_its_files(tmp_path):
    publish(tmp_path, {"drives/A/a.dxf": b"a"}, "first.json")
    publish(tmp_path, {"drives/B/b.dxf": b"b"}, "second.json")
    assert (tmp_path / "out/drives/A/a.dxf").read_bytes() == b"a"


def test_index_entry_outside_the_directory_is_ignored(tmp_path):
    publish(tmp_path, {"a.csv": b"same"})
    (tmp_path / "a.csv").write_bytes(b"same")
    index = tmp_path / "out/index.json"
    index.write_text(index.read_text().replace("a.csv", "../a.csv"))
    publish(tmp_path, {"b.csv": b"b"})
    assert (tmp_path / "a.csv").exists()


def test_failed_write_changes_no_file(tmp_path):
    publish(tmp_path, {"a.csv": b"first", "stale.csv": b"first"})
    (tmp_path / "out/b.csv").mkdir()
    before = read_files(tmp_path / "out")
    with pytest.raises(cc.SetupError):
        publish(tmp_path, {"a.csv": b"second", "b.csv": b"second"})
    assert read_files(tmp_path / "out") == before


def make_drive(name, report):
    return MachineDrive(name, 1, report.order_code, report.verdict, report, "", "")


@pytest.mark.parametrize("family", cc.load_catalog().families)
def test_each_family_has_its_flexible_element_as_a_spare(family):
    duty = {
        "nominal_torque": 5,
        "peak_torque": 10,
        "speed": 1400,
        "driver_shaft": 19,
        "driven_shaft": 19,
        "keyway": True,
    }
    report = cc.select(duty | {"family": family}).best
    assert [total.part for total in sum_parts([make_drive("X", report)], is_flexible_element)] == [
        *report.coupling.core
    ]


def test_long_german_overview_lists_every_drive_within_its_pages(english_in):
    report = cc.check(CLAMP, {"motor": "SGM7J-04A", "driven_shaft": 12})
    overview = Overview("Fräse", [make_drive(f"A{index}", report) for index in range(100)], Options(language="de"))
    labels = [item for page in overview.pages for item in page.items if isinstance(item, Label)]
    texts = [label.text for label in labels]
    assert all(texts.count(f"A{index}") == 2 for index in range(100))  # in the table and in the chart
    assert min(label.at[1] for label in labels) >= 20
    assert english_in(" ".join(texts)) == []


@pytest.mark.parametrize("defaults", ["", "defaults: {max_utilisation: 90}"])
def test_first_page_has_the_description_the_key_removal_and_only_a_legend_that_applies(tmp_path, in_process, defaults):
    drive = f"{{motor: SGM7J-04A7A61, driven_shaft: 12, order_code: {CLAMP}, description: Infeed belt}}"
    export = cc.load_project(write_project(tmp_path, f"{defaults}\ndrives:\n  X: {drive}\n")).export(tmp_path / "out")
    with pdfplumber.open(export.paths[0]) as document:
        text = " ".join(document.pages[0].extract_text().split())
    assert "Infeed belt" in text
    assert "X: GESM 19/24 F14 has no keyway. Take the key out of the driver shaft." in text
    assert ("orange mark" in text) == bool(defaults)
