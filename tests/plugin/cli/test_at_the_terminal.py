"""The short answer, the help, and the prompt in a real pseudo-terminal."""

import os
import re
import select
import shlex
import shutil
import subprocess
import sys

import pytest

import couplingcad as cc
from couplingcad.engine._hints import format_hint
from couplingcad.engine._keys import FIELDS
from couplingcad.plugin.cli import _help, _main
from couplingcad.text._messages import Reader, render_message

SERVO = {"motor": "400 W servo", "speed": 3000, "driver_shaft": 14, "driven_shaft": 10, "driven_shaft_length": 15}
DUTIES = [
    {"motor": "1FK7042-2AF71", "driven_shaft": 15},
    {"holding_torque": 1.9, "driver_shaft": 6.35, "driven_shaft": 10},
    SERVO,
    {"motor": "SGM7J-04A", "driven_shaft": 14, "shaft_distance": 1200},
    {"motor": "SGM7J-04A", "gearhead_ratio": 10, "driver_shaft": 14, "driven_shaft": 16, "keyway": True},
    {"power": "7.5 kW", "speed": 1460, "motor_frame": "132M", "driven_shaft": 32, "keyway": True},
    {"nominal_torque": 50, "speed": 3000, "driver_shaft": 8, "driven_shaft": 8},
]


def to_flags(duty):
    words = []
    for key, value in duty.items():
        words.append("--" + key.replace("_", "-"))
        if value is not True:
            words.append(value)
    return words


def join_lines(text):
    return " ".join(text.split())


def parse_next_command(output):
    return shlex.split(output[output.rindex("  couplingcad ") :].replace("\\\n", ""))[1:]


@pytest.mark.parametrize("duty", DUTIES)
def test_the_short_answer_fits_a_screen_with_every_warning_and_a_next_command_that_works(cli, duty, tmp_path):
    _, output, _ = cli("select", *to_flags(duty))
    lines = output.splitlines()
    wrapped = lines[:-1] if os.name == "nt" else lines  # no way to break a command suits all of Windows's shells
    assert len(lines) <= 25 and max(map(len, wrapped)) <= 100
    if best := cc.select(duty).best:
        assert best.order_code in lines
        for warning in best.warnings:
            assert render_message(warning, "en", Reader.TERMINAL) in join_lines(output)
    command = parse_next_command(output)
    if command[0] == "quote":
        command += ["-o", tmp_path, "--format", "json"]
    status, output, _ = cli(*command)
    assert status == 0 and len(output.splitlines()) <= 25
    assert cli(*parse_next_command(output)[:1], "--help")[0] == 0


def test_warnings_are_printed_beyond_the_line_limit(cli, monkeypatch):
    monkeypatch.setenv("COLUMNS", "40")
    duty = SERVO | {"driver_shaft_fit": "h6", "damping": 1, "motor_brake": True, "atex": True}
    code = "GESM 19/24 F14 + AES 19/24 R + GESMC 19/24 F10"
    output = cli("check", code, *to_flags(duty))[1]
    warnings = cc.check(code, duty).warnings
    assert len(warnings) >= 4 and len(output.splitlines()) > 25
    assert all(render_message(warning, "en", Reader.TERMINAL) in join_lines(output) for warning in warnings)


def test_stiffness_limit_is_printed_first(cli):
    for more in ([], ["--verbose"]):
        assert cli("select", *to_flags(DUTIES[4]), *more)[1].startswith("Only a rubber sleeve passes")


def test_a_screw_axis_shows_what_a_bellows_would_gain(cli, root):
    output = cli("select", root / "examples/motor-on-screw-axis.yaml")[1]
    assert "Whole axis: 149 Hz" in output and re.search(r"GSP .* whole axis 15\d Hz", output)


def test_inertias_are_shown_in_the_unit_of_a_datasheet(cli):
    output = cli("select", "--motor", "SGM7J-04A", "--driven-shaft", 12, "-v")[1]
    assert "0.486 kg·cm²" in output and "kg·cm²" in cli("show", "GESM 19/24 F14")[1]


def test_without_a_terminal_one_error_lists_all_that_is_missing(cli):
    status, output, errors = cli("select", "--motor", "NEMA 23")
    assert (status, output, errors.count("Error")) == (2, "", 1)
    assert re.findall(r"(?m)^  (--\S+) is missing", errors) == ["--holding-torque", "--driver-shaft", "--driven-shaft"]


def test_each_flag_of_the_duty_is_explained_by_its_hint_under_its_group(cli):
    text = cli("select", "--help")[1]
    assert text.index("Common flags:") < text.index("--motor TEXT") < text.index("Options:") < text.index("Machine:")
    without_breaks = re.sub(r"\s", "", text)
    assert [key for key in FIELDS if re.sub(r"\s", "", format_hint(key)) not in without_breaks] == []


def test_command_list_is_not_truncated(cli):
    text = join_lines(cli("--help")[1]).partition("Commands:")[2]
    for command in _main.cli.commands.values():
        assert join_lines(command.help.partition("\n\n")[0]) in text


@pytest.mark.parametrize("name", _main.cli.commands)
def test_the_example_in_each_commands_help_runs(cli, name, root, tmp_path, monkeypatch):
    shown = cli(name, "--help")[1].partition("Example:\n")[2].partition("\n\n")[0]
    arguments = parse_next_command(shown)
    assert arguments == _help.get_example_arguments(name)
    shutil.copytree(root / "examples", tmp_path / "examples")
    monkeypatch.chdir(tmp_path)
    if name == "install":
        arguments += ["--mod-dir", tmp_path / "Mod"]
    if name == "store":
        shutil.copy(root / "tests/released/5378e34/quotations.sqlite", tmp_path / "quotations.db")
    if name == "serve":  # it would run for ever
        monkeypatch.setattr("couplingcad.plugin.web._server.serve", lambda **options: None)
    status, _, errors = cli(*arguments)
    assert status == 0, errors


def test_the_shell_completes_flags_and_their_choices(python):
    script = "from couplingcad.plugin.cli._main import main; main()"
    requested = {
        "_COUPLINGCAD_COMPLETE": "bash_complete",
        "COMP_WORDS": "couplingcad select --shock s",
        "COMP_CWORD": 3,
    }
    assert python("-c", script, **requested).stdout.split() == ["plain,strong"]


def run_in_terminal(arguments, answers=(), **environment):
    """Types each answer once its prompt stands on the screen. Gives the exit status and the screen's text."""
    pty = pytest.importorskip("pty", reason="Windows has no pseudo-terminal of this kind")
    ours, theirs = pty.openpty()
    command = [sys.executable, "-P", "-m", "couplingcad", *map(str, arguments)]
    environment = os.environ | {"NO_COLOR": "", "COLUMNS": "100"} | environment
    process = subprocess.Popen(command, stdin=theirs, stdout=theirs, stderr=theirs, env=environment)
    os.close(theirs)
    screen = b""
    waiting = list(answers)
    try:
        while select.select([ours], [], [], 60)[0] and (more := os.read(ours, 4096)):
            screen += more
            if waiting and screen.endswith(f"{waiting[0][0]}: ".encode()):
                os.write(ours, f"{waiting.pop(0)[1]}\n".encode())
    except OSError:  # Linux ends a terminal whose program has ended with an error
        pass
    finally:
        os.close(ours)
    status = process.wait(60)
    assert not waiting, screen.decode()
    return status, screen.decode().replace("\r\n", "\n")


def parse_printed_command(screen):
    return screen.partition("Next time, type:\n")[2].partition("\n")[0].strip()


def test_the_prompt_begins_with_the_forms_question_and_prints_the_whole_command(cli):
    answers = [("Your choice", "9"), ("Your choice", "2"), ("Motor", "400 W servo"), ("Speed", "fast")]
    answers += [("Speed", "3000"), ("Driver shaft", "14"), ("Driven shaft", "1/2 in")]
    status, screen = run_in_terminal(["select", "--edition", "current"], answers)
    assert status == 0 and screen.startswith("What do you know?")
    assert "Speed is missing" in screen.partition("Speed: ")[0] and "Driven shaft is" in screen.partition("Speed: ")[0]
    command = parse_printed_command(screen)
    typed = '--motor "400 W servo" --speed 3000 --driver-shaft 14 --driven-shaft "1/2 in" --edition current'
    assert command == f"couplingcad select {typed}"
    assert cli(*shlex.split(command)[1:])[1].splitlines()[0] in screen


def test_quote_asks_only_for_what_is_missing_and_takes_a_bare_figure_beside_a_frame_as_its_power(tmp_path):
    arguments = ["quote", "--speed", 1450, "--motor-frame", "112M", "-o", tmp_path, "--format", "json"]
    status, screen = run_in_terminal(arguments, [("Power", "4"), ("Driven shaft", "24")])
    assert status == 0 and "What do you know?" not in screen and len(list(tmp_path.iterdir())) == 1
    assert "--power 4 --driven-shaft 24" in parse_printed_command(screen)


def test_an_open_question_is_asked_too_and_no_answer_ends_with_the_error():
    axis = to_flags({"moving_mass": 40, "screw_lead": 5, "screw_diameter": 16, "screw_length": 600, "linear_speed": 30})
    servo = to_flags(SERVO | {"motor": "500 W servo", "speed": "", "driven_shaft_length": ""})
    status, screen = run_in_terminal(["select", *servo, *axis], [("Rated speed", "3000")])
    assert status == 0 and "--rated-speed 3000" in parse_printed_command(screen)
    status, screen = run_in_terminal(["select", "--holding-torque", 1], [("Driver shaft", "8"), ("Driven shaft", "")])
    assert status == 2 and "--holding-torque 1 --driver-shaft 8" in screen and "--driven-shaft is missing" in screen


def test_the_old_coupling_is_an_answer_to_the_first_question():
    status, screen = run_in_terminal(["select"], [("Your choice", "old"), ("Old coupling", "ROTEX GS 24")])
    assert status == 0 and parse_printed_command(screen) == 'couplingcad replace "ROTEX GS 24"'


def test_prompt_asks_for_the_bores_of_an_hrc():
    answers = [("Your choice", "HRC 110"), ("Driver shaft", "38"), ("Driven shaft", "32")]
    status, screen = run_in_terminal(["select"], answers)
    assert status == 0
    assert "RFC 11 B F38 + RFC 11 SPIDER + RFC 11 B F32" in screen


def test_unknown_old_coupling_falls_back_to_the_duty_prompt():
    answers = [("Your choice", "ROTEX 27"), ("Nominal torque", "3 kW"), ("Speed", "1450")]
    status, screen = run_in_terminal(["select"], [*answers, ("Driver shaft", "28"), ("Driven shaft", "25")])
    assert status == 0 and parse_printed_command(screen).startswith('couplingcad select --power "3 kW"')


def test_after_a_frame_the_prompt_asks_how_the_motor_starts():
    answers = [("Your choice", "frame"), ("Motor frame", "132M"), ("Kind of motor", "DOL"), ("Power", "7,5")]
    status, screen = run_in_terminal(["select"], [*answers, ("Speed", "1460"), ("Driven shaft", "32")])
    assert status == 0 and "49.1 N·m, peak 147 N·m" in screen  # 9550 × 7.5 / 1460, and three times that


def test_the_short_answer_names_the_assumed_start_on_the_mains(cli):
    output = join_lines(cli("select", "--motor", "7.5 kW 1460 rpm 132M", "--driven-shaft", 32)[1])
    assert "peak 147 N·m" in output
    assert "starts direct on line. An inverter peaks lower, and a servo higher. (--motor-type)" in output


def test_the_short_answer_names_a_key_that_must_come_out_and_the_screws_swing(cli):
    code = "GESM 19/24 F14 + AES 19/24 R + GESM 19/24 F12C"
    duty = {"nominal_torque": 1, "speed": 3000, "driver_shaft": 14, "driven_shaft": 12, "keyway": True}
    output = cli("check", code, *to_flags(duty))[1]
    assert re.findall(r"- (.*) has no keyway", output) == ["GESM 19/24 F14"] and "sweep Ø45.7 mm" in output


def test_first_prompt_accepts_a_drive_description():
    answers = [("Your choice", "10 hp 1750 rpm 215T"), ("Driven shaft", "1 1/8 in keyed")]
    status, screen = run_in_terminal(["select"], answers)
    assert status == 0 and "Drive: 40.7 N·m" in screen and "Ø34.925 and Ø28.575" in screen
    assert "no key" not in screen and "(--motor-type)" in screen


def test_an_unknown_servo_stays_a_servo_and_its_name_is_not_asked_for_again():
    answers = [("Your choice", "2"), ("Motor", "Acme Q7"), ("Nominal torque", "2"), ("Speed", "3000")]
    status, screen = run_in_terminal(
        ["select"], [*answers, ("Driver shaft", "19"), ("Driven shaft", "20"), ("Peak torque", "7")]
    )
    assert status == 0 and '--motor "Acme Q7" --motor-type servo' in parse_printed_command(screen)
    assert "Drive: servo, 2 N·m, peak 7 N·m" in screen


def test_an_unlisted_machine_is_answered_with_its_load_class():
    arguments = ["select", *to_flags(DUTIES[5]), "--driven-machine", "shredder"]
    status, screen = run_in_terminal(arguments, [("Driven machine", "normal")])
    assert status == 0 and parse_printed_command(screen).endswith("--keyway --load-class normal")


def test_advice_gives_inertias_in_the_unit_of_a_datasheet(cli):
    output = cli(
        "select", "--motor", "SGM7J-04A", "--driven-shaft", 12, "--max-diameter", 34, "--temperature", 30, "-v"
    )[1]
    assert "example has driver 0.486 kg·cm² and load 0.486 kg·cm²" in join_lines(output)


def test_summary_has_no_duplicate_text(cli):
    assert cli("select", *to_flags(DUTIES[6]))[1].count("hub torque") <= 1
    output = cli("select", "--motor", "HG-KR43", "--driver-shaft", 14, "--driven-shaft", 14)[1]
    assert "unconfirmed" in output and "Also" not in output


def test_json_is_never_prompted_for():
    status, screen = run_in_terminal(["select", "--json", "--speed", 1000])
    assert status == 2 and '{"error": "nominal_torque is missing.' in screen


def test_a_verdict_is_coloured_unless_no_color_is_set():
    arguments = ["select", *to_flags(DUTIES[1])]
    assert "\x1b[32m" in run_in_terminal(arguments)[1]
    assert "\x1b" not in run_in_terminal(arguments, NO_COLOR="1")[1]
