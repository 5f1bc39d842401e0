"""Put the product's real output into the README and the manual.

python scripts/run.py python scripts/doc_outputs.py

A page marks a command with a comment. The next `text` block holds what that command prints. A page's commands
run in order, in one temporary directory.
"""

import os
import re
import shlex
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGES = (ROOT / "README.md", ROOT / "docs/tutorial.md", ROOT / "docs/projects.md")
SAMPLE = re.compile(r"(?P<start><!-- output of: (?P<command>.*?) -->\n.*?```text\n).*?(?=```)", re.DOTALL)


def capture_output(command: str, directory: str) -> str:
    environment = os.environ | {"COLUMNS": "100", "PYTHONIOENCODING": "utf-8"}
    arguments = [sys.executable, "-m", *shlex.split(command)]
    process = subprocess.run(arguments, cwd=directory, env=environment, encoding="utf-8", stdout=subprocess.PIPE)
    if process.returncode != 1 or not process.stdout:  # status 1 with output is a coupling that fails
        process.check_returncode()
    return process.stdout


def render_page(page: Path) -> str:
    with tempfile.TemporaryDirectory() as directory:
        shutil.copytree(ROOT / "examples", Path(directory, "examples"))
        text = page.read_text("utf-8")
        return SAMPLE.sub(lambda sample: sample["start"] + capture_output(sample["command"], directory), text)


if __name__ == "__main__":
    for page in PAGES:
        page.write_text(render_page(page), "utf-8", newline="\n")
