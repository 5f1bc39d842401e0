"""Reading and saving a project file."""

import json
import os
import re

import pytest

import couplingcad as cc
from couplingcad.plugin.projects._writing import NewDrive, write_project

DUTY = "nominal_torque: 10, speed: 3000, driver_shaft: 24, driven_shaft: 20"
CODE = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"  # the first choice for DUTY
WEAK_CODE = "GESA 24/28 F24 + AES 24/28 B + GESA 24/28 F20"  # T_KN is 17 N·m, and DUTY needs 24
DEFAULTS = f"defaults: {{{DUTY}}}\n"


def check_drives(path):
    return cc.load_project(path).check().drives


def select_and_save(path):
    project = cc.load_project(path)
    project.select()
    project.save()


def test_a_drive_overrides_a_default_under_any_spelling_and_unit(write_file):
    text = f"defaults: {{{DUTY}, temperature: 45}}\ndrives:\n  A:\n  B: {{Temperature (°F): 140, Quantity: 2 pcs}}\n"
    first, second = check_drives(write_file(text))
    assert (first.duty.temperature, first.quantity) == (45, 1)
    assert (second.duty.temperature, second.quantity) == (pytest.approx(60), 2)


@pytest.mark.parametrize("null", ["null", "~", "", "n/a"])
def test_null_removes_a_default(write_file, null):
    text = f"defaults: {{{DUTY}, max_utilisation: 50}}\ndrives:\n  A:\n    max_utilisation: {null}\n  B:\n"
    assert [drive.duty.max_utilisation for drive in check_drives(write_file(text))] == [None, 50]


def test_a_drives_power_replaces_the_default_torque(write_file):
    (drive,) = check_drives(write_file(DEFAULTS + "drives: {A: {power: 1.5 kW}}"))
    assert drive.duty.nominal_torque == pytest.approx(4.775, abs=0.001)  # 1500 W at 3000 rpm


def test_names_stay_text(write_file):
    names = ["010", "1.10", "no", "null", "1:30", "Förderer 2"]
    path = write_file(DEFAULTS + "drives:\n" + "".join(f"  {name}: {{}}\n" for name in names))
    select_and_save(path)
    assert [(drive.name, drive.verdict) for drive in check_drives(path)] == [(name, "pass") for name in names]


@pytest.mark.parametrize(
    ("drive", "expected"),
    [
        ("B: {speeed: 1}", "speeed"),
        ("B: {temperature: hot}", "'hot'"),
        ("B: {speed: 1000, speed: 2000}", "the key 'speed' is given twice"),
        ("B: {nominal_torque: 7,5}", "a comma ends the value of nominal_torque before '5'"),
        ("B: {speed:1440}", "'speed:1440' needs a space after the colon"),
        ("B: {C: {speed: 1}}", "'C' has keys of its own"),
        ("B: GESM 24/28", "Expected indented `key: value` pairs"),
        ("B: {driven_shaft: null}", "driven_shaft is missing"),
        ("B: {quantity: 0}", "at least 1"),
        ("B: {quantity: 1.5}", "1.5"),
        ("B: {order_code: GESM 99}", "GESM"),
        ("B: {order_code: AES 24/28 R}", "AES 24/28 R"),
        ("B: {order_code: [a]}", "order_code must be a single value"),
        ("B: {open_question: Which shaft is it}", "Which shaft is it"),
        ("A: {speed: 1000}", "The drive in line 3 has the same name"),
    ],
)
def test_an_invalid_drive_affects_no_other(write_file, cli, drive, expected):
    path = write_file(f"{DEFAULTS}drives:\n  A: {{}}\n  {drive}\n  Z: {{}}\n")
    status, output, _ = cli("project", "select", path)
    assert status == 1
    assert f"- {drive[0]} (line 4): " in output
    assert f"\n  {drive}\n" in path.read_text("utf-8")
    drives = check_drives(path)
    assert [drive.verdict for drive in drives] == ["pass", "error", "pass"]
    assert expected in drives[1].message


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("", "the file has no drives"),
        ("drives:\n  - name: A\n", "without a dash"),
        ("drives:\n\tA: {}\n", "line 2: .* Indent with spaces"),
        ("format_version: 2\ndrives: {A: {}}", "format_version is '2'"),
        ("default: {temperature: 80}\ndrives: {A: {}}", "line 1: .*'default'.*defaults"),
        ("drives:\n  A: {}\nB: {speed: 1}", "line 3: .* indent it under"),
        ("drives: {A: {}}\ndrives: {B: {}}", "line 2: the key 'drives' is given twice"),
        ("name: M\ndefaults: {temperature: hot}\ndrives: {A: {}}", "line 2: .*'hot'"),
    ],
)
def test_an_invalid_file_names_the_cause(write_file, text, expected):
    with pytest.raises(cc.InputError, match=expected):
        cc.load_project(write_file(text))


# «…» marks the text that `select` adds, and ‹…› the text that it removes.
@pytest.mark.parametrize("line_break", ["\n", "\r\n"])
@pytest.mark.parametrize(
    "drives",
    [
        "  A: {temperature: 40,   shock: medium«, order_code: CODE»}  # Ø → Ü\n",
        "  A: {temperature: 40«, order_code: CODE», }\n",
        "    A:\n        speed:\t3000  # rpm«\n        order_code: CODE»\n\n    # next\n    B:« {order_code: CODE}»",
        "  A:\n    description: |\n      one\n      two«\n    order_code: CODE»\n  B: {«order_code: CODE»}\n",
        "  A:\n    hub:\n      - GESA«\n    order_code: CODE»\n  # end\n",
        "  A:\n    temperature:«\n    order_code: CODE»\n",
        "  A:\n    order_code:« CODE»  # later\n    quantity: 2\n",
        "  A:\n    Order code: ‹null›«CODE»\n",
        "  A:\n    order_code: ‹tbd›«CODE»\n",
        '  A: {description: Ø😀, order_code: "‹WEAK›«CODE»", quantity: 2}\n',
        "  A: {order_code: gesa24 f24+aes24r+gesa24 f20}\n",
        "  A: &a {quantity: 2«, order_code: CODE»}\n  B: «{<<: »*a«, order_code: CODE}»\n",
        "  A: &a {order_code: ‹WEAK›«CODE»}\n  B: {<<: *a, nominal_torque: 2«, order_code: WEAK»}\n",
        "  A: {order_code: &c ‹WEAK›«CODE»}\n  B: {nominal_torque: 2, order_code: ‹*c›«WEAK»}\n",
        "  A: &a {quantity: 1«, order_code: CODE»}\n  B: {<<: *a, driven_shaft: 900«, order_code: null»}\n",
    ],
)
def test_saving_changes_only_the_order_codes(write_file, drives, line_break):
    marked = f"# Machine\n{DEFAULTS}drives:\n{drives}".replace("\n", line_break)
    marked = marked.replace("CODE", CODE).replace("WEAK", WEAK_CODE)
    path = write_file(re.sub("«[^»]*»|[‹›]", "", marked))
    select_and_save(path)
    assert path.read_bytes().decode() == re.sub("‹[^›]*›|[«»]", "", marked)


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_saving_keeps_the_encoding(write_file, encoding):
    text = DEFAULTS + "drives:\n  Kühler: {temperature: 40 °C%s}\n"
    path = write_file((text % "").encode(encoding))
    select_and_save(path)
    assert path.read_bytes() == (text % f", order_code: {CODE}").encode(encoding)


def test_a_json_project_stays_json(write_file):
    duty = {"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
    path = write_file(json.dumps({"drives": {"A": duty}}, indent=1), "machine.json")
    select_and_save(path)
    assert json.loads(path.read_bytes()) == {"drives": {"A": duty | {"order_code": CODE}}}


def test_saving_does_not_overwrite_a_newer_file(write_file):
    path = write_file(DEFAULTS + "drives: {A: {}}")
    project = cc.load_project(path)
    project.select()
    write_file("edited")
    with pytest.raises(cc.InputError, match="has changed since it was loaded"):
        project.save()
    assert path.read_text() == "edited"


def test_a_failed_write_leaves_the_file_and_no_temporary_file(write_file, tmp_path, monkeypatch):
    def fail_to_replace(*_):
        raise OSError(28, "No space left on device")

    path = write_file(DEFAULTS + "drives: {A: {}}")
    monkeypatch.setattr(type(path), "replace", fail_to_replace)
    with pytest.raises(cc.SetupError, match="No space left"):
        select_and_save(path)
    assert list(tmp_path.iterdir()) == [path]
    assert path.read_text() == DEFAULTS + "drives: {A: {}}"


def test_a_read_only_file_is_not_replaced(write_file):
    path = write_file(DEFAULTS + "drives: {A: {}}")
    path.chmod(0o444)
    with pytest.raises(cc.SetupError, match="read-only"):
        select_and_save(path)


@pytest.mark.skipif(os.name == "nt", reason="POSIX modes and links")
def test_saving_keeps_the_mode_and_the_symbolic_link(write_file, tmp_path):
    path = write_file(DEFAULTS + "drives: {A: {}}")
    path.chmod(0o640)
    (tmp_path / "link.yaml").symlink_to(path)
    select_and_save(tmp_path / "link.yaml")
    assert CODE in path.read_text()
    assert path.stat().st_mode & 0o777 == 0o640


def test_a_new_file_has_unique_names_and_the_same_duties(tmp_path):
    duty = cc.Duty(power=4, speed=1440, driver_shaft="28 k6", driven_shaft=1.125, driver_inertia=2e-5, keyway=False)
    names = ["A", "A", "A (2)", "", "007", "a: #b"]
    drives = [NewDrive(name, duty.to_dict(), comments=("two\nlines",)) for name in names]
    loaded = check_drives(write_project(tmp_path / "new.yaml", drives))
    assert [drive.name for drive in loaded] == ["A", "A (3)", "A (2)", "Drive 4", "007", "a: #b"]
    assert {drive.duty for drive in loaded} == {duty}


@pytest.mark.sweep
def test_a_thousand_drives_are_selected_saved_and_checked(write_file):
    drives = "".join(f"  D{index}: {{nominal_torque: {1 + index / 100:.2f}}}\n" for index in range(1000))
    path = write_file(f"{DEFAULTS}drives:\n{drives}")
    select_and_save(path)
    assert cc.load_project(path).check().describe_verdicts() == "1000 pass"
