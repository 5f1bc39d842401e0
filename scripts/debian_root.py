"""A Debian 13 root, in which `wine_tests.py` runs a newer Wine. The root is made when needed, and kept.

It needs debootstrap, and root's rights or sudo. COUPLINGCAD_DEBIAN_ROOT names another directory for it.
"""

import os
import shlex
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterable, Sequence
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
ROOT = Path(os.environ.get("COUPLINGCAD_DEBIAN_ROOT") or "/var/tmp/couplingcad-trixie").absolute()


def _get_sudo_prefix() -> list[str]:
    return ["sudo", "--preserve-env"] if os.geteuid() else []


def _capture_output(*command: str) -> str:
    return subprocess.run(command, capture_output=True, text=True).stdout


def _bootstrap() -> None:
    """From the mirror that this machine uses itself."""
    if not shutil.which("debootstrap", path=f"{os.environ.get('PATH', '')}:/usr/sbin"):
        sys.exit("debootstrap is missing. Install it with: apt-get install debootstrap")
    subprocess.run([*_get_sudo_prefix(), "apt-get", "update", "-qq"], check=True, stdout=sys.stderr)
    mirrors = _capture_output(
        "apt-get", "indextargets", "--format", "$(REPO_URI)", "Origin: Debian", "Label: Debian"
    ).split()
    print(f"Making {ROOT}. This takes a few minutes, once.", file=sys.stderr)
    command = [
        *_get_sudo_prefix(),
        "unshare",
        "-m",
        "debootstrap",
        "--variant=minbase",
        "trixie",
        str(ROOT),
        *mirrors[:1],
    ]
    subprocess.run(command, check=True, stdout=subprocess.DEVNULL)


def install_packages(packages: Sequence[str]) -> None:
    """Make the root and install these packages, unless that is done already."""
    if sys.platform != "linux":
        sys.exit("A Debian root needs Linux.")
    # debootstrap removes its own directory last, so that directory marks an interrupted run.
    if not (ROOT / "usr/bin/apt-get").exists() or (ROOT / "debootstrap").exists():
        _bootstrap()
    states = _capture_output(
        "dpkg-query", f"--admindir={ROOT}/var/lib/dpkg", "-Wf", "${db:Status-Status}\n", *packages
    ).split()
    if states.count("installed") < len(packages):
        apt = ["env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", "-o", "Dpkg::Options::=--force-unsafe-io"]
        for step in (["update"], ["install", "-y", "--no-install-recommends", *packages]):
            subprocess.run(wrap_in_chroot([*apt, *step], as_root=True), check=True, stdout=subprocess.DEVNULL)


def _list_mount_paths(extra_paths: Iterable[Path]) -> list[Path]:
    """What this Python and the checkout need, without anything that lies within another of them."""
    candidates = [
        sys.prefix,
        sys.base_prefix,
        sys.executable,
        *filter(None, sys.path),
        CHECKOUT,
        Path.cwd(),
        *extra_paths,
    ]
    candidates += ["/proc", "/dev", "/tmp", tempfile.gettempdir()]
    paths = {form for name in candidates for form in (Path(name).absolute(), Path(name).resolve()) if form.exists()}
    # The root keeps its own system. Of a Python in /usr, the program and its library are enough.
    paths = {path for path in paths if path != Path("/usr") and not ROOT.is_relative_to(path)} | {Path("/tmp")}
    return sorted(path for path in paths if not paths.intersection(path.parents))


def wrap_in_chroot(command: Sequence[str], shared: Iterable[Path] = (), as_root: bool = False) -> list[str]:
    """The command line that runs `command` in the root. Its mounts are private, and end with it."""
    steps = []
    for path in _list_mount_paths(shared):
        target = ROOT / path.relative_to("/")
        if not os.path.lexists(target):
            steps.append(shlex.join(["mkdir", "-p", str(target if path.is_dir() else target.parent)]))
            steps.append(shlex.join(["touch", str(target)]))
        steps.append(shlex.join(["mount", "--rbind", str(path), str(target)]))
    user = "--userspec=0:0" if as_root else f"--userspec={os.getuid()}:{os.getgid()}"
    steps.append("exec " + shlex.join(["chroot", user, str(ROOT), "env", "-C", str(Path.cwd()), *command]))
    return [*_get_sudo_prefix(), "unshare", "-m", "sh", "-c", " && ".join(steps)]
