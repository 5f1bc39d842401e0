"""Runs the scripts of `in_freecad/` in this machine's FreeCAD, and with --sweep in 1.0 and 1.1 as well."""

import json
import os
import re
import runpy
import subprocess
import tempfile
from pathlib import Path

import pytest
from filelock import FileLock

SCRIPTS = Path(__file__).parent / "in_freecad"


def find_checks(script):
    """Each as its file and its name. `script` is a path, a script's name, or `name::part of one check's name`."""
    name, _, part = str(script).partition("::")
    path = (SCRIPTS / name).with_suffix(".py")
    names = re.findall(rf"^def (check_\w*{part}\w*)", path.read_text("utf-8"), re.MULTILINE)
    assert len(names) == 1 or (names and not part), script
    return [(str(path), name) for name in names]


@pytest.fixture
def sweep_only(request):
    if not request.config.getoption("sweep"):
        pytest.skip("only with --sweep")


@pytest.fixture(params=["installed", "1.0", "1.1"])
def launcher(request, program, root):
    """The command line for FreeCAD with or without its window."""
    if request.param == "installed":
        return lambda window: [program("freecad", "FreeCAD") if window else program("freecadcmd", "FreeCADCmd")]
    request.getfixturevalue("sweep_only")
    program("micromamba")
    with FileLock(Path(tempfile.gettempdir(), "couplingcad-freecads.lock")):
        programs = runpy.run_path(str(root / "scripts/conda_freecad.py"))["ensure_bin_directory"](request.param)
    return lambda window: [programs / ("freecad" if window else "freecadcmd")]


@pytest.fixture
def freecad(launcher, program, python, tmp_path):
    """Runs these checks in one FreeCAD with a home of its own."""

    def run(*scripts, window=False, addon=True, **variables):
        command = launcher(window)
        if window:
            command = [program("xvfb-run"), "-a", "-s", "-screen 0 1400x900x24", *command]
        home = tmp_path / ("with" if addon else "without")
        home.mkdir(exist_ok=True)
        checks = [check for script in scripts for check in find_checks(script)]
        variables_by_name = {"HOME": home, "XDG_DATA_HOME": home / "data", "XDG_CONFIG_HOME": home / "config"}
        variables_by_name |= {
            "XDG_CACHE_HOME": home / "cache",
            "SCRATCH": tmp_path,
            "CHECKS": json.dumps(checks),
            "SCRIPTS": SCRIPTS,
        }
        if addon:
            assert python("-m", "couplingcad", "install", "freecad", **variables_by_name).returncode == 0
        environment = os.environ | {name: str(value) for name, value in (variables_by_name | variables).items()}
        environment |= {"QTWEBENGINE_DISABLE_SANDBOX": "1", "LANG": "C.UTF-8"}
        environment |= {"LP_NUM_THREADS": "0", "MESA_SHADER_CACHE_DIR": str(tmp_path.parent / "shaders")}
        environment.pop("VIRTUAL_ENV", None)  # FreeCAD would try to enter it
        (tmp_path / "results.json").unlink(missing_ok=True)
        process = subprocess.run(
            [*command, SCRIPTS / "harness.py"], env=environment, capture_output=True, text=True, timeout=1200
        )
        output = re.sub(r"\s*\(\d+ %\)\s*|Recompute\.+\s*", "", process.stdout + process.stderr)
        (tmp_path / "output.txt").write_text(output)
        assert (tmp_path / "results.json").exists(), output
        results = json.loads((tmp_path / "results.json").read_text())
        failures = [f"{name}\n{text}" for name, text in results.items() if text != "ok"]
        assert not failures, "\n".join(failures)
        assert list(results) == [name for _, name in checks]
        assert not addon or not re.search("Traceback|Corrupted|resizeDocks", output), output

    return run
