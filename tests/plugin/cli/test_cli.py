import json
import re

import pytest

import couplingcad as cc

FLAGS = ("--nominal-torque", "90 lbf in", "--speed", "3000", "--driver-shaft", "24", "--driven-shaft", "20")
CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"


def test_quote_prints_the_checks_and_writes_the_pack(cli, example, example_code, tmp_path):
    status, output, errors = cli("quote", example, "-o", tmp_path, "--customer", "Müller", "--verbose")
    assert (status, errors) == (0, "") and output.startswith(example_code)
    assert all(figure in output.split() for figure in ("48.0", "60", "73.26", "120", "113", "92"))
    assert sorted(path.suffix for path in tmp_path.iterdir()) == [".csv", ".dxf", ".json", ".pdf", ".step"]
    assert all(str(path) in output for path in tmp_path.iterdir())
    saved = json.loads(next(tmp_path.glob("*.json")).read_text())
    assert saved["coupling"]["ratings"].pop("installed_torque_nm") == 92
    assert saved["coupling"] == cc.parse(example_code).to_dict()
    assert saved["report"] == cc.check(example_code, saved["duty"]).to_dict()


def test_json_equals_the_python_api(cli, example, example_code):
    duty = cc.load_duty(example, speed=2000)
    assert json.loads(cli("select", example, "--speed", 2000, "--json")[1]) == cc.select(duty).to_dict()
    assert json.loads(cli("check", CLAMP, example, "--speed", 2000, "--json")[1]) == cc.check(CLAMP, duty).to_dict()
    assert json.loads(cli("show", CLAMP, "AES 7 R", "--json")[1]) == [
        cc.parse(code).to_dict() for code in (CLAMP, "AES 7 R")
    ]
    assert [family["family"] for family in json.loads(cli("list", "--json")[1])] == [
        "trasco-es",
        "servoplus",
        "eurogrip",
        "rrj",
        "rfc",
    ]


def test_show_and_list_are_readable(cli):
    output = cli("show", CLAMP, "GESM 48 F50")[1]
    assert "Transmissible torque" in output and "printed Ø24 = 254" in output
    assert "GESM 24/28 F…, GESM 24/28 F…C" in cli("list", "TRASCO ES")[1]
    assert "AES 7 V" in cli("list", "--edition", "earlier")[1]


def test_rejection_exits_with_status_1(cli, example, tmp_path):
    assert cli("check", CLAMP, example)[0] == 1
    assert cli("check", CLAMP, *FLAGS, "--temperature", 85, "--peak-torque", 11)[0] == 1
    status, output, _ = cli("quote", example, "--nominal-torque", 5000, "--peak-torque", 9000, "-o", tmp_path / "none")
    assert status == 1 and "% over" in output and not (tmp_path / "none").exists()
    assert cli("quote", example, "--code", CLAMP, "-o", tmp_path, "--format", "json")[0] == 1


@pytest.mark.parametrize(
    "arguments",
    [
        ("show", "GESM 24/28 F35"),
        ("export", "AES 14 R", "nonsense"),
        ("export", "AES 14 R", "--format", "step,iges"),
        ("export", "AES 14 R", "--lang", "xx"),
        ("quote", *FLAGS, "--speed", "nan"),
        ("quote", *FLAGS, "--family", "rotex"),
        ("check", CLAMP, *FLAGS, "--family", "rotex"),
        ("quote", "missing.yaml"),
        ("select",),
        ("select", "--sped", "1"),
        ("batch", "missing.csv"),
    ],
)
def test_bad_input_gets_one_message_and_no_file(cli, tmp_path, monkeypatch, arguments):
    monkeypatch.chdir(tmp_path)
    status, output, errors = cli(*arguments)
    assert (status, output) == (2, "") and errors.startswith("Error: ") and errors.count("\n") == 1
    assert not list(tmp_path.iterdir())
    # JSON names a duty's key as a key, and the terminal as a flag.
    assert json.loads(cli(*arguments, "--json")[1]) == {
        "error": errors[7:-1].replace("--speed:", "speed:").replace("--family:", "family:")
    }


def test_a_key_is_named_as_a_flag_unless_it_came_from_a_file(cli, tmp_path):
    path = tmp_path / "duty.yaml"
    path.write_text("{nominal_torque: 10, speed: 3000, driver_shaft: 24, driven_shaft: 20, lowest_temperature: 50}")
    problem = "is 50 °C, which is above the temperature of 20 °C.\n"
    typed = cli("select", *FLAGS, "--lowest-temperature", 50, "--temperature", 20)
    assert typed[2] == f"Error: --lowest-temperature {problem}"
    path.write_text(path.read_text().replace("}", ", temperature: 20}"))
    assert cli("select", path)[2] == f"Error: {path}: lowest_temperature {problem}"
    assert cli("replace", "ROTEX GS 24 98 ShA", path)[2] == f"Error: {path}: lowest_temperature {problem}"
    assert cli("select", path, "--speed", "x")[2].startswith("Error: --speed: 'x'")


def test_hint_names_a_flag_at_the_terminal_and_a_key_elsewhere(cli, tmp_path):
    duty = {"motor_frame": "NEMA 42", "nominal_torque": 2, "speed": 1000, "driven_shaft": 12}
    flags = [text for key, value in duty.items() for text in ("--" + key.replace("_", "-"), value)]
    (tmp_path / "duty.json").write_text(json.dumps(duty))
    assert "Give --driver-shaft in mm" in " ".join(cli("select", *flags)[1].split())
    assert "Give driver_shaft in mm" in cli("select", *flags, "--json")[1]
    assert "Give driver_shaft in mm" in " ".join(cli("select", tmp_path / "duty.json")[1].split())


def test_unwritable_directory_exits_with_status_3(cli, tmp_path):
    (tmp_path / "file").touch()
    status, _, errors = cli("export", "AES 14 R", "-o", tmp_path / "file/out")
    assert status == 3 and "not a folder" in errors


def test_a_full_disk_leaves_no_file_and_keeps_the_old_one(cli, tmp_path, monkeypatch):
    cc.export("AES 14 R", tmp_path, ["json", "bom"])
    (tmp_path / "AES_14_R.json").write_text("old")
    before, write, calls = sorted(tmp_path.iterdir()), type(tmp_path).write_bytes, []

    def fill_up(path, data):
        calls.append(write(path, data[:10]))
        if len(calls) == 2:
            raise OSError(28, "No space left on device")

    monkeypatch.setattr(type(tmp_path), "write_bytes", fill_up)
    status, _, errors = cli("export", "AES 14 R", "-o", tmp_path, "--format", "json,bom")
    assert status == 3 and "No space left" in errors
    assert sorted(tmp_path.iterdir()) == before and (tmp_path / "AES_14_R.json").read_text() == "old"


WITHOUT_KERNEL = """
import sys
class Blocked:
    def find_spec(self, name, *_):
        if name.partition('.')[0] in ('cadquery', 'OCP'):
            raise ImportError('libGL.so.1: cannot open shared object file')
sys.meta_path.insert(0, Blocked())
from couplingcad.plugin.cli._main import main
main()
"""


def test_selection_boms_and_a_second_quote_need_no_kernel(python, example, example_code, tmp_path):
    cc.quote(cc.load_duty(example), tmp_path)
    for arguments in (
        ("select", example),
        ("check", example_code, example),
        ("show", CLAMP),
        ("export", "AES 12 B", "--format", "bom,json"),
        ("quote", example, "--customer", "Another"),
    ):
        assert python("-c", WITHOUT_KERNEL, *arguments, cwd=tmp_path, PYTHONIOENCODING="ascii").returncode == 0
    done = python("-c", WITHOUT_KERNEL, "export", CLAMP, cwd=tmp_path, COUPLINGCAD_CACHE_DIR=tmp_path / "empty")
    assert done.returncode == 3 and "libgl1" in done.stderr and "Traceback" not in done.stderr


def test_a_code_without_quotes_is_read_as_one(cli):
    assert cli("show", "GESM", "24/28", "F20") == cli("show", "GESM 24/28 F20")
    assert "outside 10 to 32 mm" in cli("show", "GESM", "24/28", "F35")[2]


def test_error_messages_name_the_flag_or_value(cli, root, example, tmp_path):
    assert "after the order code" in cli("check", example)[2]
    assert "--keyway or --no-keyway" in cli("select", *FLAGS, "--keyway", "no")[2]
    assert "7/8 in" in cli("select", example, "--driver-shaft", "3/4")[2]
    (tmp_path / "map.yaml").write_text("csv: {delimiter: tab}")
    _, _, errors = cli("batch", root / "examples/enquiry.csv", "--mapping", tmp_path / "map.yaml", "-o", tmp_path)
    assert """csv.delimiter: 'tab' is not one of ",", ";", "\\t", "|".""" in errors


def test_a_load_class_settles_an_unknown_machine_in_a_duty_file_and_a_project(cli, tmp_path):
    duty = "power: 0.37, speed: 30, driver_shaft: 25, driven_shaft: 25, driven_machine: chip conveyor"
    path = tmp_path / "duty.yaml"
    path.write_text(f"{{{duty}}}", "utf-8")
    assert cli("select", path)[0] == 2
    assert cli("select", path, "--load-class", "normal")[0] == 0
    path.write_text(f"{{{duty}, load_class: normal}}", "utf-8")
    assert cli("select", path)[0] == 0
    path.write_text(f"format_version: 1\nname: Mill\ndrives:\n  Conveyor: {{{duty}, load_class: normal}}\n", "utf-8")
    assert cli("project", "select", path)[0] == 0


def test_the_synonym_of_a_key_gets_its_flag(cli):
    status, _, errors = cli("select", "--motor-inertia", "1.5e-4")
    assert status == 2
    assert re.findall(r"--[a-z-]+", errors) == ["--motor-inertia", "--driver-inertia", "--help"]


def test_the_short_answer_marks_a_bore_that_is_made_to_order(cli):
    code = "GESA 19/24 F19 + AES 19/24 R + GESA 19/24 F12"  # the tables list 11 and 14
    _, output, _ = cli(
        "check", code, "--nominal-torque", 2, "--speed", 3000, "--driver-shaft", 19, "--driven-shaft", 12
    )
    assert "bore 19; " in output
    assert "bore 12 (made to order)" in output
