"""Run a command in the project's virtual environment, which is made and filled when needed.

python scripts/run.py couplingcad quote examples/servo-ball-screw.yaml
python scripts/run.py pytest

`couplingcad` gets the product alone, `couplingcad serve` its web server too, and `--scheduler` also Dask.
Any other command gets the test tools.
"""

import hashlib
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
ACTIVATE = r".venv\Scripts\activate" if os.name == "nt" else "source .venv/bin/activate"
# What pip is asked for. Each includes those before it.
PRODUCT, WEB, DASK, TOOLS = LEVELS = (".", ".[web]", ".[web,dask]", ".[dev]")
# pip would spend most of its time compiling files that are never imported. This compiles those that are: all that our
# modules import at their top, and the libraries that are loaded later or by the tests.
WARM_UP = """
import contextlib, importlib, pathlib
paths = [path for top in pathlib.Path().glob("[a-z]*/__init__.py") for path in top.parent.rglob("_[a-z]*.py")]
ours = [".".join(("couplingcad", *path.with_suffix("").parts)) for path in paths if "addon" not in path.parts]
others = "babel.dates babel.units charset_normalizer distributed filelock hypothesis jsonschema pdfplumber"
others += " playwright.sync_api pytest xdist.plugin xlsxwriter"
for name in [*ours, *others.split()]:
    with contextlib.suppress(Exception):  # it is not installed, or its first use will say what it lacks
        importlib.import_module(name)
"""


def select_install_level(command: list[str]) -> str:
    if command[:2] == ["python", "-m"]:
        command = command[2:]
    if command[:1] != ["couplingcad"]:
        return TOOLS
    if any(argument.partition("=")[0] == "--scheduler" for argument in command):
        return DASK
    return WEB if command[1:2] == ["serve"] else PRODUCT


def install(level: str) -> None:
    stamp = VENV / "installed"
    project = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    sufficient_stamps = [f"{project} {other}" for other in LEVELS[LEVELS.index(level) :]]
    if stamp.is_file() and stamp.read_text() in sufficient_stamps:
        return
    if not (3, 11) <= sys.version_info[:2] <= (3, 14):
        sys.exit("couplingcad needs Python 3.11 to 3.14.")
    print(f"Installing couplingcad{level[1:]} into .venv. The first time takes a few minutes.", file=sys.stderr)
    if not shutil.which("pip", path=str(BIN)):
        venv.create(VENV, with_pip=True)
    pip = [str(BIN / "python"), "-m", "pip", "install", "--quiet", "--no-compile", "--disable-pip-version-check"]
    if subprocess.call([*pip, "--editable", level], cwd=ROOT, stdout=sys.stderr):
        sys.exit("The installation failed; pip's reason is above.")
    subprocess.call([pip[0], "-m", "compileall", "-q", "-x", r"[/\\]\.", str(ROOT)], stdout=sys.stderr)
    environment = os.environ | {"PYTHONDONTWRITEBYTECODE": ""}
    subprocess.call([pip[0], "-P", "-W", "ignore", "-c", WARM_UP], cwd=ROOT, env=environment, stdout=sys.stderr)
    stamp.write_text(f"{project} {level}")


def main() -> int:
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    install(select_install_level(sys.argv[1:]))
    path = f"{BIN}{os.pathsep}{os.environ.get('PATH', '')}"
    program = shutil.which(sys.argv[1], path=path) or sys.exit(f"No such command: {sys.argv[1]}")
    try:
        status = subprocess.call([program, *sys.argv[2:]], env={**os.environ, "PATH": path, "VIRTUAL_ENV": str(VENV)})
    except KeyboardInterrupt:
        return 130
    if sys.argv[1] == "couplingcad" and sys.stderr.isatty() and not shutil.which("couplingcad"):
        print(f"To type couplingcad without this script, first run: {ACTIVATE}", file=sys.stderr)
    return status


if __name__ == "__main__":
    sys.exit(main())
