"""Import the Odoo preset's files into a real Odoo 19, as a German administrator would, and read everything back.

python scripts/run.py python scripts/odoo_check.py

It needs what `real_odoo.py` needs, and this repository's history for the files of release 0.1. The first run installs
Odoo. Each run makes a new database on loopback, and takes some minutes.
"""

import csv
import io
import os
import subprocess
import sys
import tarfile
import tempfile
from pathlib import Path

import real_odoo

CHECKOUT = Path(__file__).resolve().parent.parent
RELEASE = "d1952f7"
# Those of the first list are imported with the release's preset too. GSP 30 S has no mass.
EARLIER = ["GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20", "GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20"]
LATER = [
    "GESF 14 F8 + AES 14 R + GESF 14 F8",
    "GESF 38/45 F35 + AES 38/45 V + GESL 38/45 LR1=1200 + AES 38/45 V + GESF 38/45 F35",
    "TB 1215-24 + 9902-04202 + 9901-54201 + 9902-04202 + TB 1215-20",
]
MAPPING = 'extends: odoo\nnumbering: {pattern: "{n:06}", register: numbers.csv}\n'


def run_couplingcad(directory: Path, *arguments: str, path: Path | None = None) -> str:
    """Runs the installed couplingcad, or the one in `path`."""
    command = [sys.executable, "-P", "-m", "couplingcad", *arguments]
    return subprocess.check_output(command, cwd=directory, env=os.environ | {"PYTHONPATH": str(path or "")}, text=True)


def run_batch(directory: Path, name: str, codes: list[str], *options: str, path: Path | None = None) -> None:
    (directory / f"{name}.csv").write_text("\n".join(["order_code", *codes]))
    run_couplingcad(directory, "batch", f"{name}.csv", "-o", name, "--format", "none", *options, path=path)


def make_batches(directory: Path) -> None:
    release = directory / "release"
    archive = subprocess.check_output(["git", "archive", RELEASE], cwd=CHECKOUT)
    with tarfile.open(fileobj=io.BytesIO(archive)) as files:
        files.extractall(release / "couplingcad", filter="data")
    (directory / "mapping.yaml").write_text(MAPPING)
    parts = [row["order_code"] for row in csv.DictReader(run_couplingcad(directory, "list", "--codes").splitlines())]
    all_codes = [*EARLIER, *LATER, *parts]
    run_batch(directory, "released", EARLIER, "--mapping", "odoo", path=release)
    run_batch(directory, "today", all_codes, "--mapping", "mapping.yaml")
    added_code = "GESM 24/28 F22 + AES 24/28 R + GESM 24/28 F20"
    run_batch(directory, "changes", [*EARLIER, added_code], "--mapping", "mapping.yaml", "--since", "today")


def run_checks(server: dict[str, str], directory: Path) -> int:
    steps = str(Path(__file__).resolve().with_name("odoo_steps.py"))
    script = f"import runpy; runpy.run_path({steps!r})['main'](env, {str(directory)!r})"
    return real_odoo.run_odoo(server, "shell", script=script)


def main() -> int:
    real_odoo.install()
    with tempfile.TemporaryDirectory() as directory, real_odoo.start_postgres() as server:
        make_batches(Path(directory))
        print("Making Odoo's database.", file=sys.stderr)
        if real_odoo.run_odoo(server, "server", "--init=mrp,base_import", "--load-language=de_DE", "--stop-after-init"):
            sys.exit("Odoo could not make its database.")
        return run_checks(server, Path(directory))


if __name__ == "__main__":
    sys.exit(main())
