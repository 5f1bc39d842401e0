"""Measure the CPU time of whole processes, and print each as a ratio to a baseline from the same run.

python scripts/run.py python benchmarks/run.py [--rounds N] [--list] [NAME]...

A NAME selects the row of that name, or else the rows that contain it, and their baselines. It needs Linux.
"""

import argparse
import compileall
import os
import platform
import re
import shutil
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import NamedTuple

from cases import ROOT, Case, list_cases

_MAX_REPEATED_SECONDS = 4  # a row that takes longer, with its warm-up, runs once


class Measurement(NamedTuple):
    cpu_seconds: float  # of the process and its workers
    elapsed_seconds: float
    peak_megabytes: float  # of the largest process


def measure_case(case: Case, work_directory: Path) -> Measurement:
    environment = os.environ | {"COUPLINGCAD_CACHE_DIR": str(work_directory / "cache")}
    command = case.make_command()
    shutil.rmtree(work_directory / "cache", ignore_errors=True)
    if case.make_warm_up_command:
        subprocess.run(
            case.make_warm_up_command(), cwd=work_directory, env=environment, capture_output=True, check=True
        )
    shutil.rmtree(work_directory / "out", ignore_errors=True)
    with tempfile.TemporaryFile("w+") as output:
        start_time = time.perf_counter()
        process = subprocess.Popen(command, cwd=work_directory, env=environment, stdout=output, stderr=output)
        _, wait_status, usage = os.wait4(process.pid, 0)
        elapsed_seconds = time.perf_counter() - start_time
        process.returncode = os.waitstatus_to_exitcode(wait_status)
        output.seek(0)
        text = output.read()
    if process.returncode != case.exit_status or "Traceback (most recent call last)" in text:
        sys.exit(f"{case.name}: exit status {process.returncode}, expected {case.exit_status}.\n{text[-2000:]}")
    cpu_seconds = float(text.split()[-1]) if case.prints_cpu_time else usage.ru_utime + usage.ru_stime
    return Measurement(cpu_seconds, elapsed_seconds, usage.ru_maxrss / 1024)


def select_cases(all_cases: list[Case], names: list[str]) -> list[Case]:
    selected_names = set()
    for name in names:
        matches = [case for case in all_cases if case.name == name] or [case for case in all_cases if name in case.name]
        if not matches:
            sys.exit(f"No row contains {name!r}. --list prints their names.")
        selected_names.update(*((case.name, case.baseline) for case in matches))
    return [case for case in all_cases if not names or case.name in selected_names]


def run_rounds(cases: list[Case], round_count: int, work_directory: Path) -> dict[str, Measurement]:
    """The minimum times and the maximum memory of each case.

    Other load on the machine only adds time, and would improve a ratio if it slowed a baseline.
    """
    baseline_names = {"import cadquery", "plain script"}
    measurements: dict[str, list[Measurement]] = {case.name: [] for case in cases}
    long_case_names = set()
    for _ in range(round_count):
        for case in cases:
            if case.name in long_case_names:
                continue
            start_time = time.perf_counter()
            measurements[case.name].append(measure_case(case, work_directory))
            if time.perf_counter() - start_time > _MAX_REPEATED_SECONDS and case.name not in baseline_names:
                long_case_names.add(case.name)
    results = {}
    for name, samples in measurements.items():
        cpu_times, elapsed_times, peaks = zip(*samples, strict=True)
        results[name] = Measurement(min(cpu_times), min(elapsed_times), max(peaks))
    return results


def format_row(case: Case, results: dict[str, Measurement]) -> str:
    result = results[case.name]
    ratio = ""
    if baseline := results.get(case.baseline):
        elapsed_ratio = result.elapsed_seconds / case.row_count / baseline.elapsed_seconds
        ratio = f"{elapsed_ratio if case.row_count > 1 else result.cpu_seconds / baseline.cpu_seconds:.3g}"
    baseline_label = f"{case.baseline}, elapsed time per row" if case.row_count > 1 else case.baseline
    cells = (
        case.name,
        f"{result.cpu_seconds:.3g}",
        ratio,
        case.target or "",
        baseline_label,
        f"{result.peak_megabytes:.0f}",
    )
    return f"| {' | '.join(map(str, cells))} |"


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("names", nargs="*", metavar="NAME")
    parser.add_argument("--rounds", type=int, default=3, choices=range(1, 100), metavar="N")
    parser.add_argument("--list", action="store_true", help="print the names of the rows")
    arguments = parser.parse_args()
    with tempfile.TemporaryDirectory() as directory:
        cases = select_cases(list_cases(Path(directory)), arguments.names)
        if arguments.list:
            print(*(case.name for case in cases), sep="\n")
            return
        # As after an installation; the baselines have their byte code too.
        compileall.compile_dir(ROOT, quiet=1, rx=re.compile(r"[/\\]\."))
        results = run_rounds(cases, arguments.rounds, Path(directory))
    print(f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores, Python {platform.python_version()}\n")
    print("| Work | CPU seconds | Ratio | Target | Against | Peak MB |\n|---|--:|--:|--:|---|--:|")
    for case in cases:
        print(format_row(case, results))


if __name__ == "__main__":
    main()
