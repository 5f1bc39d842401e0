"""The `project` commands, `batch` on a project, and the notebook table."""

import json
import shutil

import pytest

import couplingcad as cc
from couplingcad.plugin.cli._help import get_example_arguments

CODE = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
DUTY = {"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
SHEET = "id,quantity,Torque (Nm),speed,driver_shaft,driven_shaft,temperature\nX,2,10,3000,24,20,\n"


@pytest.fixture
def labeller(root, tmp_path):
    return shutil.copy(root / "examples/labeller.yaml", tmp_path / "labeller.yaml")


def run_json(cli, *arguments):
    status, output, _ = cli("project", *arguments, "--json")
    return status, json.loads(output)


def test_check_names_the_failing_drive_and_changes_nothing(cli, labeller):
    content = labeller.read_bytes()
    status, result = run_json(cli, "check", labeller)
    assert status == 1
    assert [(drive["name"], drive["verdict"], drive["replacement"]) for drive in result["drives"]] == [
        ("X", "pass", None),
        ("Z", "fail", "GESM 24/28 F14 + AES 24/28 R + GESA 24/28 F16"),
        ("Flap", "pass", None),
    ]
    assert result["part_count"] == 9
    assert labeller.read_bytes() == content
    assert result == cc.load_project(labeller).check().to_dict()


def test_check_passes_after_select(cli, labeller):
    assert cli("project", "select", labeller)[0] == 0
    assert cli("project", "check", labeller)[0] == 0


def test_standardising_reports_the_parts_before_and_after_and_is_idempotent(cli, labeller):
    _, result = run_json(cli, "select", labeller, "--standardise")
    assert (result["previous_part_count"], result["part_count"]) == (9, 4)
    assert {"order_code": "AES 19/24 R", "quantity": 4} in result["parts"]
    assert "is unchanged" in cli("project", "select", labeller, "--standardise")[1]


@pytest.mark.parametrize("drive", [f"{{order_code: {CODE}}}", json.dumps(DUTY), f"{{order_code: {CODE}, speed: 1}}"])
def test_check_fails_without_a_whole_duty_or_without_a_coupling(cli, write_file, drive):
    assert cli("project", "check", write_file(f"drives:\n  A: {drive}"))[0] == 1


@pytest.mark.parametrize("name", ["select", "import"])
def test_the_example_in_the_help_runs(cli, root, tmp_path, monkeypatch, name):
    shutil.copytree(root / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    arguments = get_example_arguments("project", name)
    assert " ".join(arguments) in cli("project", name, "--help")[1]
    assert cli(*arguments)[0] == 0


def test_a_project_has_a_repr_and_an_escaped_table(write_file):
    project = cc.load_project(write_file(f"name: Mill\ndrives:\n  <X>: {json.dumps(DUTY)}\n"))
    assert repr(project) == "<Project 'Mill': 1 drive, 0 with an order code>"
    assert repr(project.select()) == "<ProjectResult 'Mill': 1 pass; 3 distinct parts>"
    assert f"<td>&lt;X&gt;</td><td>{CODE}</td><td>pass</td>" in project._repr_html_()


def test_only_standardising_imports_scipy(python, labeller):
    script = "import sys; from couplingcad.plugin.cli._main import run; run(sys.argv[1:]); print(*sys.modules)"
    modules = python("-c", script, "project", "select", labeller).stdout.split()
    assert "couplingcad.plugin.projects._project" in modules
    assert {"scipy", "ruamel.yaml", "cadquery"}.isdisjoint(modules)


def test_a_sheets_unreadable_cell_blocks_its_drive_until_it_is_answered(cli, write_file, tmp_path):
    sheet = write_file(SHEET + "Y,1,10,3000,24,20,hot\nZ,1,10,3000,24,,\n", "axes.csv")
    path = tmp_path / "new.yaml"
    assert run_json(cli, "import", sheet, "-o", path)[0] == 1
    assert path.read_text("utf-8").count("open_question") == 1  # `check` asks for the missing shaft itself
    x, y, z = cc.load_project(path).select().drives
    assert (x.name, x.quantity, x.order_code, x.duty) == ("X", 2, CODE, cc.Duty(**DUTY))
    assert (y.verdict, z.verdict) == ("error", "error")
    assert "'hot'" in y.message
    assert "driven_shaft" in z.message


@pytest.mark.parametrize("source", ["out", "out/manifest.json"])
def test_import_takes_the_codes_and_duties_of_a_batch(cli, write_file, tmp_path, source):
    cc.batch(write_file(SHEET + "Y,1,10,3000,24,20,hot\n", "axes.csv"), tmp_path / "out", "none")
    cli("project", "import", tmp_path / source, "-o", tmp_path / "new.yaml")
    x, y = cc.load_project(tmp_path / "new.yaml").check().drives
    assert (x.name, x.quantity, x.order_code, x.verdict, x.duty) == ("X", 2, CODE, "pass", cc.Duty(**DUTY))
    assert "'hot'" in y.message


@pytest.mark.parametrize(("has_file", "expected"), [(True, "pass"), (False, "error")])
def test_import_takes_the_duty_of_an_earlier_manifest_from_the_rows_file(cli, write_file, tmp_path, has_file, expected):
    row = {"row": 2, "id": "X", "status": "ok", "order_code": CODE, "verdict": "pass"}
    write_file(json.dumps({"rows": [row | {"files": [{"path": "files/q.json"}]}]}), "manifest.json")
    if has_file:
        (tmp_path / "files").mkdir()
        write_file(json.dumps({"order_code": CODE, "duty": DUTY}), "files/q.json")
    assert run_json(cli, "import", tmp_path, "-o", tmp_path / "new.yaml")[1]["drives"][0]["verdict"] == expected


def test_import_takes_a_quote_with_its_drive_name(cli, tmp_path):
    (path,) = cc.quote(DUTY | {"drive_name": "X axis"}, tmp_path / "out", "json").paths
    status, result = run_json(cli, "import", path, "-o", tmp_path / "new.yaml")
    assert status == 0
    assert [(drive["name"], drive["order_code"], drive["verdict"]) for drive in result["drives"]] == [
        ("X axis", CODE, "pass")
    ]


def test_import_does_not_overwrite_a_file(cli, write_file, labeller):
    content = labeller.read_bytes()
    assert cli("project", "import", write_file(SHEET, "axes.csv"), "-o", labeller)[0] == 2
    assert labeller.read_bytes() == content


def test_batch_gives_each_drive_the_projects_verdict(labeller, tmp_path):
    with labeller.open("a") as file:
        file.write("  Bad: {speeed: 1}\n  New: {motor: SGM7J-04A, driven_shaft: 12, peak_torque: 300 %}\n")
    rows = cc.batch(labeller, tmp_path / "out", "none").rows
    assert [(row["id"], row["quantity"], row["status"]) for row in rows] == [
        ("X", 2, "ok"),
        ("Z", 1, "rejected"),
        ("Flap", 1, "ok"),
        ("Bad", None, "error"),
        ("New", 1, "ok"),
    ]
    assert rows[0]["utilisation"] == cc.load_project(labeller).check().to_dict()["drives"][0]["utilisation"]


def test_the_manual_shows_the_example_file_unchanged(root):
    assert (root / "examples/labeller.yaml").read_text("utf-8") in (root / "docs/projects.md").read_text("utf-8")


def test_batch_names_the_failing_drive(cli, labeller, tmp_path):
    assert "rejected: Z: Driver bore" in cli("batch", labeller, "--format", "none", "-o", tmp_path / "out")[1]


def test_the_parts_of_a_drive_with_an_invalid_duty_are_counted(cli, write_file):
    _, result = run_json(cli, "check", write_file(f"drives:\n  A: {{speeed: 1, order_code: {CODE}}}"))
    assert (result["drives"][0]["verdict"], result["part_count"]) == ("error", 3)
