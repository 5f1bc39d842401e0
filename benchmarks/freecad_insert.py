"""The CPU time of inserting a coupling into a large assembly, against the last commit that looked for no clashes.

python scripts/run.py python benchmarks/freecad_insert.py

It needs Linux, git, and FreeCAD 1.1 from `scripts/conda_freecad.py`. Both add-ons talk to this checkout's engine.
"""

import os
import re
import runpy
import statistics
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
BASELINE = "d1952f7"
ADDON = "plugin/freecad/addon"
REPETITIONS = 3


def install_addon(home: Path, commit: str | None = None) -> dict[str, str]:
    """The environment of a FreeCAD that has the checkout's add-on, or that of a commit."""
    home.mkdir()
    environment = os.environ | {"FREECAD_USER_HOME": str(home), "LANG": "C.UTF-8"}
    environment.pop("VIRTUAL_ENV", None)  # FreeCAD would try to enter it
    command = [sys.executable, "-P", "-m", "couplingcad", "install", "freecad"]
    subprocess.run(command, env=environment, check=True, capture_output=True)
    if commit:
        archive = subprocess.run(["git", "-C", ROOT, "archive", f"{commit}:{ADDON}"], check=True, capture_output=True)
        subprocess.run(["tar", "-x", "-C", home / "Mod/couplingcad"], input=archive.stdout, check=True)
    return environment


def time_insertion(freecad: Path, environment: dict[str, str]) -> float:
    script = ROOT / "benchmarks/freecad_assembly.py"
    process = subprocess.run([freecad, script], env=environment, capture_output=True, text=True)
    match = re.search(r"seconds: ([\d.]+)", process.stdout) or sys.exit(process.stderr)
    return float(match[1])


def main() -> None:
    freecad = runpy.run_path(str(ROOT / "scripts/conda_freecad.py"))["ensure_bin_directory"]("1.1") / "freecadcmd"
    with tempfile.TemporaryDirectory() as directory:
        baseline = install_addon(Path(directory, "baseline"), BASELINE)
        current = install_addon(Path(directory, "present"))
        pairs = [(time_insertion(freecad, baseline), time_insertion(freecad, current)) for _ in range(REPETITIONS)]
    before, now = map(statistics.median, zip(*pairs, strict=True))
    print(f"{BASELINE}: {before:.3f} s. Now: {now:.3f} s, which is {now / before:.2f} times that.")


if __name__ == "__main__":
    main()
