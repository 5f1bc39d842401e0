"""Run the test suite with a Windows Python under Wine. Wine is not Windows, but it has its paths, pipes and file locks.

python scripts/wine_tests.py [PYTEST ARGUMENTS]

It needs micromamba and what `debian_root.py` needs. Wine goes into that script's root, and conda-forge's Python
for Windows into a directory beside it. Both are kept. The tests run on a copy of the checkout.
"""

import os
import shutil
import subprocess
import sys

from debian_root import CHECKOUT, ROOT, install_packages, wrap_in_chroot

WORK = ROOT.with_name(f"{ROOT.name}-wine")
# On an older Python, Dask waits for five equal readings of Windows's coarse clock, which Wine never gives.
VERSION = "3.13"
PYTHON, COPY, TOOLS = WORK / f"python-{VERSION}", WORK / "checkout", WORK / "tools"
NOT_COPIED = (".git", ".venv", ".*_cache", ".hypothesis", "__pycache__", "*.egg-info", "out", "build")
# No .NET, browser or debugger; and Microsoft's C runtime from beside the Python, since Wine's lacks what SciPy calls.
LIBRARIES = "mscoree,mshtml,winedbg.exe=;ucrtbase=n,b"
PIP = [sys.executable, "-m", "pip", "--quiet", "--disable-pip-version-check"]


def install_python() -> None:
    micromamba = shutil.which("micromamba") or sys.exit("micromamba is needed, to fetch Python for Windows.")
    options = ["--yes", "--quiet", "--platform", "win-64", "--override-channels", "--channel", "conda-forge"]
    subprocess.run([micromamba, "create", *options, "--prefix", PYTHON, f"python={VERSION}"], check=True)


def install_checkout() -> None:
    """With uv, because pip would choose the dependencies of this system rather than those of Windows."""
    if not (TOOLS / "bin/uv").exists():
        subprocess.run([*PIP, "install", "--target", TOOLS, "uv"], check=True)
    shutil.rmtree(COPY, ignore_errors=True)
    shutil.copytree(CHECKOUT, COPY, ignore=shutil.ignore_patterns(*NOT_COPIED))
    windows = ["--python-platform", "windows", "--python-version", VERSION, "--target", PYTHON / "Lib/site-packages"]
    options = ["--quiet", "--system-certs", "--python", sys.executable, "--reinstall-package", "couplingcad"]
    subprocess.run([TOOLS / "bin/uv", "pip", "install", *options, *windows, ".[dev]"], cwd=COPY, check=True)


def main() -> int:
    install_packages(["wine", "wine64"])
    WORK.mkdir(exist_ok=True)
    if not (PYTHON / "python.exe").exists():
        install_python()
    install_checkout()
    os.chdir(COPY)
    environment = {"PATH": "/usr/sbin:/usr/bin:/sbin:/bin", "HOME": str(WORK), "LANG": "C.UTF-8"}
    environment |= {"WINEPREFIX": str(WORK / "prefix"), "WINEDEBUG": "-all", "WINEDLLOVERRIDES": LIBRARIES}
    environment["PYTHON_CPU_COUNT"] = str(os.cpu_count() or 1)  # Wine tells Python none, and Dask needs one
    command = wrap_in_chroot(["wine", str(PYTHON / "python.exe"), "-m", "pytest", *sys.argv[1:]], [WORK])
    # Through a pipe, since Python under Wine cannot start on every kind of Linux output.
    with subprocess.Popen(
        command, env=environment, stdin=subprocess.DEVNULL, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    ) as tests:
        assert tests.stdout
        while output := os.read(tests.stdout.fileno(), 4096):
            os.write(sys.stdout.fileno(), output)
    return tests.returncode


if __name__ == "__main__":
    sys.exit(main())
