"""Install the FreeCADs that the add-on is tested in, from conda-forge. Each takes about 3.5 GB, and is kept.

python scripts/conda_freecad.py          installs all of them
python scripts/conda_freecad.py 1.1      installs one, and prints the directory with its programs

It needs micromamba. COUPLINGCAD_FREECADS names another directory for them.
"""

import os
import shutil
import subprocess
import sys
from pathlib import Path

HOME = Path(os.environ.get("COUPLINGCAD_FREECADS") or Path.home() / ".cache/couplingcad-tests").absolute()
# Pinned, since conda-forge's newest is a weekly build.
PACKAGES = {
    "1.0": ["freecad=1.0.0", "python=3.11", "pivy=0.6.9"],
    "1.1": ["freecad=1.1.3"],
}
NO_MICROMAMBA = "micromamba is missing. It installs FreeCAD 1.0 and 1.1 for the tests: put it on the PATH."


def ensure_bin_directory(version: str) -> Path:
    """The directory with `freecad` and `freecadcmd`. Installs that version if it is missing."""
    prefix = HOME / f"freecad-{version}"
    stamp = prefix / "installed"  # written last, so that an interrupted installation is repeated
    package_list = " ".join(PACKAGES[version])
    if not stamp.is_file() or stamp.read_text() != package_list:
        micromamba = shutil.which("micromamba") or sys.exit(NO_MICROMAMBA)
        print(f"Installing FreeCAD {version} in {prefix}. This takes a few minutes, once.", file=sys.stderr)
        shutil.rmtree(prefix, ignore_errors=True)
        options = ["--yes", "--quiet", "--override-channels", "--channel", "conda-forge", "--prefix", str(prefix)]
        subprocess.run([micromamba, "create", *options, *PACKAGES[version]], check=True, stdout=sys.stderr)
        stamp.write_text(package_list)
    return prefix / "bin"


if __name__ == "__main__":
    if unknown_versions := set(sys.argv[1:]) - set(PACKAGES):
        sys.exit(f"No such version: {', '.join(sorted(unknown_versions))}. Choose among {', '.join(PACKAGES)}.")
    for selected_version in sys.argv[1:] or PACKAGES:
        print(ensure_bin_directory(selected_version))
