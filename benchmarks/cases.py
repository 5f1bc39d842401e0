"""The rows of the benchmark. A row writes its input files only when it runs."""

import sys
from collections.abc import Callable, Sequence
from functools import cache
from pathlib import Path
from typing import NamedTuple

import workloads

ROOT = Path(__file__).resolve().parent.parent
_COMMAND = sys.executable, "-m", "couplingcad"
_IMPORT = "import cadquery"
_PLAIN_SCRIPT = "plain script"
_EXAMPLE_PRICES = str(ROOT / "examples/prices.csv")
_PRICE_FLAGS = "--prices", _EXAMPLE_PRICES, "--profile", str(ROOT / "examples/profile.yaml")
_COUPLING_CODE = "GESM 24/28 F20 + AES 24/28 R + GESM 24/28 F22"
_SCALING_TARGET = 11

CommandFactory = Callable[[], Sequence[str]]


class Case(NamedTuple):
    name: str
    make_command: CommandFactory
    baseline: str = ""
    target: float = 0
    row_count: int = 1  # above 1, the ratio is of elapsed time per row, since two workers share the rows
    exit_status: int = 0  # 1 if some rows of a batch fail
    make_warm_up_command: CommandFactory | None = None  # fills the cache, untimed. Without it the cache is empty
    prints_cpu_time: bool = False  # of its timed section, as the last word of its output


def _make_cli_factory(*arguments: str) -> CommandFactory:
    return lambda: (*_COMMAND, *arguments)


def _make_script_command(name: str, *arguments: str) -> Sequence[str]:
    return sys.executable, str(ROOT / "benchmarks" / name), *arguments


def _list_single_cases() -> list[Case]:
    flags = "--nominal-torque 10 --speed 3000 --driver-shaft 24 --driven-shaft 20 --keyway"
    motor = "--motor 1FK7042-2AF71 --driven-shaft 15"
    quote = "quote", str(ROOT / "examples/servo-ball-screw.yaml")
    bellows = str(ROOT / "examples/bellows-rotary-table.yaml")
    export = "export", "--format", "step,dxf,pdf"
    hubs = "GESA 24/28 F24", "GESM 24/28 F20C"
    return [
        Case(_IMPORT, lambda: (sys.executable, "-c", "import cadquery")),
        Case(_PLAIN_SCRIPT, lambda: _make_script_command("plain_cadquery.py", "out")),
        Case("select", _make_cli_factory("select", *flags.split()), _IMPORT, 0.09),
        Case("select, with a motor", _make_cli_factory("select", *motor.split()), _IMPORT, 0.11),
        Case("quote", _make_cli_factory(*quote), _PLAIN_SCRIPT, 0.45),
        Case("quote, bellows", _make_cli_factory("quote", bellows), _PLAIN_SCRIPT, 0.45),
        Case(
            "quote again",
            _make_cli_factory(*quote, "--customer", "Another"),
            _IMPORT,
            0.35,
            make_warm_up_command=_make_cli_factory(*quote),
        ),
        Case(
            "new pair of known parts",
            _make_cli_factory(*export, " + AES 24/28 R + ".join(hubs)),
            _IMPORT,
            0.5,
            make_warm_up_command=_make_cli_factory(*export, *(f"{hub} + AES 24/28 R + {hub}" for hub in hubs)),
        ),
    ]


def _list_batch_cases(work_directory: Path) -> list[Case]:
    def make_batch_command(sheet: str, formats: str = "none", *flags: str) -> Sequence[str]:
        return *_COMMAND, "batch", sheet, "--format", formats, "--jobs", "2", *flags

    def make_duty_factory(generate: Callable[[int], list[workloads.Row]], count: int, *flags: str) -> CommandFactory:
        path = work_directory / f"{generate.__name__}-{count}.csv"
        return cache(lambda: make_batch_command(workloads.write_sheet(path, generate(count)), *flags))

    def make_code_factory(generate: Callable[[int], list[str]], count: int, *flags: str) -> CommandFactory:
        path = work_directory / f"{generate.__name__}-{count}.csv"
        return cache(lambda: make_batch_command(workloads.write_codes(path, generate(count)), *flags))

    def make_one_row_factory(flag: str, write_file: Callable[[], str]) -> CommandFactory:
        path = work_directory / "one-row.csv"
        return lambda: make_batch_command(workloads.write_codes(path, [_COUPLING_CODE]), "none", flag, write_file())

    def make_register_factory(generate: Callable[[int], list[str]], count: int) -> CommandFactory:
        path = work_directory / "mapping.yaml"
        return make_one_row_factory("--mapping", lambda: workloads.write_mapping_with_register(path, generate(count)))

    duties = workloads.generate_duties
    couplings = workloads.generate_selected_couplings
    pictures = make_code_factory(workloads.generate_part_codes, 60, "png")
    return [
        Case("1,000 duties", make_duty_factory(duties, 1000), _IMPORT, 1.2, exit_status=1),
        Case(
            "1,000 duties that fail",
            make_duty_factory(workloads.generate_failing_duties, 1000),
            _IMPORT,
            3.5,
            exit_status=1,
        ),
        Case(
            "1,000 duties with prices",
            make_duty_factory(duties, 1000, "none", *_PRICE_FLAGS),
            _IMPORT,
            3,
            exit_status=1,
        ),
        Case("10,000 order codes", make_code_factory(workloads.generate_coupling_codes, 10_000), _IMPORT, 2.5),
        Case(
            "1,000 mistyped codes",
            make_code_factory(workloads.generate_mistyped_codes, 1000),
            _IMPORT,
            1.5,
            exit_status=1,
        ),
        Case(
            "register of 4,000 foreign items",
            make_register_factory(workloads.generate_foreign_codes, 4000),
            _IMPORT,
            0.4,
        ),
        Case(
            "register of 50,000 couplings",
            make_register_factory(workloads.generate_coupling_codes, 50_000),
            _IMPORT,
            1.5,
        ),
        Case(
            "price list of 50,000 rows",
            make_one_row_factory("--prices", lambda: workloads.write_price_list(work_directory / "prices.csv", 50_000)),
            _IMPORT,
            2,
        ),
        Case("60 cached parts as PNG", pictures, _IMPORT, 1, make_warm_up_command=pictures),
        Case("100 couplings", make_code_factory(couplings, 100, "step,dxf"), _PLAIN_SCRIPT, 0.05, row_count=100),
        Case("10,000 duties", make_duty_factory(duties, 10_000), "1,000 duties", _SCALING_TARGET, exit_status=1),
        Case("20 couplings", make_code_factory(couplings, 20, "step,dxf")),
        Case("200 couplings", make_code_factory(couplings, 200, "step,dxf"), "20 couplings", _SCALING_TARGET),
        Case("quotation of 10 duties", make_duty_factory(duties, 10, "dxf", *_PRICE_FLAGS), exit_status=1),
        Case(
            "quotation of 100 duties",
            make_duty_factory(duties, 100, "dxf", *_PRICE_FLAGS),
            "quotation of 10 duties",
            _SCALING_TARGET,
            exit_status=1,
        ),
    ]


def _list_server_cases(work_directory: Path) -> list[Case]:
    def make_case(
        name: str, script: str, get_argument: Callable[[], str], baseline: str = "", target: float = 0
    ) -> Case:
        return Case(name, lambda: _make_script_command(script, get_argument()), baseline, target, prints_cpu_time=True)

    return [
        make_case("edit in a draft of 30 lines", "draft_edit.py", lambda: "30"),
        make_case("edit in a draft of 300 lines", "draft_edit.py", lambda: "300", "edit in a draft of 30 lines", 1.5),
        make_case("second pack, example prices", "second_pack.py", lambda: _EXAMPLE_PRICES),
        make_case(
            "second pack, 5,000 prices",
            "second_pack.py",
            lambda: workloads.write_price_list(work_directory / "prices.csv", 5000),
            "second pack, example prices",
            1.2,
        ),
    ]


def list_cases(work_directory: Path) -> list[Case]:
    return [*_list_single_cases(), *_list_batch_cases(work_directory), *_list_server_cases(work_directory)]
