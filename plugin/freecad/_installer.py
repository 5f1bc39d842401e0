"""Installs the add-on into FreeCAD's Mod directories, and removes it."""

import hashlib
import json
import os
import re
import shutil
import sys
import warnings
from collections.abc import Mapping
from pathlib import Path

from ...catalogs._catalog import Catalog
from ...exports._atomic_writing import write_all
from ...geometry._cache import compute_fingerprint
from ...text._errors import SetupError
from ...text._messages import list_languages, load_templates, make_message
from ...text._notices import Audience, Notice

_SOURCE_DIRECTORY = Path(__file__).parent / "addon"
_ADDON_NAME = "couplingcad"
_SETTINGS_PATH = "freecad/couplingcad/engine.json"
_MESSAGES_PATH = "freecad/couplingcad/words.json"
_SANDBOXES = {
    "snap/freecad": "Snap",
    ".var/app/org.freecad.FreeCAD": "Flatpak",
    ".var/app/org.freecadweb.FreeCAD": "Flatpak",
}


def find_mod_directories(platform: str, home: Path, environment: Mapping[str, str]) -> list[Path]:
    """The user's Mod directory, and that of each version from FreeCAD 1.1 on."""
    if custom_directory := environment.get("FREECAD_USER_DATA") or environment.get("FREECAD_USER_HOME"):
        data = Path(custom_directory)
    elif platform == "win32":
        data = Path(environment.get("APPDATA") or home / "AppData/Roaming", "FreeCAD")
    elif platform == "darwin":
        data = home / "Library/Application Support/FreeCAD"
    else:
        data = Path(environment.get("XDG_DATA_HOME") or home / ".local/share", "FreeCAD")
    versions = sorted(directory for directory in data.glob("v*") if re.fullmatch(r"v\d+-\d+", directory.name))
    return [directory / "Mod" for directory in (data, *versions)]


def _get_targets(mod_dir: str | None) -> list[Path]:
    if mod_dir:
        return [Path(mod_dir, _ADDON_NAME)]
    return [directory / _ADDON_NAME for directory in find_mod_directories(sys.platform, Path.home(), os.environ)]


def _has_addon(target: Path) -> bool:
    return (target / _SETTINGS_PATH).is_file()


def _check_sandboxes(home: Path, targets: list[Path]) -> None:
    """A FreeCAD in a sandbox neither reads the usual Mod folder nor may start the engine, which lies outside it."""
    kinds = sorted({kind for directory, kind in _SANDBOXES.items() if (home / directory).is_dir()})
    if not kinds:
        return
    problem = Notice("panel.sandboxed", audience=Audience.OPERATOR, kinds=" / ".join(kinds))
    has_other_freecad = targets[0].parent.parent.is_dir()
    if not has_other_freecad:
        raise SetupError(problem.with_hint(make_message("panel.sandboxed_remedy")))
    warnings.warn(problem.with_hint(make_message("panel.installed_for_other")), stacklevel=1)


def _require_overwritable(target: Path) -> None:
    has_files = any(path.is_file() for path in target.rglob("*"))
    if has_files and not _has_addon(target):
        hint = make_message("panel.foreign_folder_remedy")
        raise SetupError(Notice("panel.foreign_folder", audience=Audience.OPERATOR, hint=hint, folder=str(target)))


def _compute_fingerprint(catalog: Catalog) -> str:
    """A hash of all inputs of a verdict besides the duty. If it changes, saved couplings are checked again."""
    catalog_bytes = b"".join(path.read_bytes() for path in catalog.files)
    return hashlib.sha256(f"{compute_fingerprint()}{catalog.edition}".encode() + catalog_bytes).hexdigest()[:16]


def _collect_files(catalog: Catalog) -> dict[str, bytes]:
    """The add-on's source, the command that starts the engine, and the add-on's words."""
    sources = [path for path in sorted(_SOURCE_DIRECTORY.rglob("*")) if path.suffix in (".py", ".xml", ".svg")]
    files = {path.relative_to(_SOURCE_DIRECTORY).as_posix(): path.read_bytes() for path in sources}
    command = [sys.executable, "-P", "-m", f"{__package__}._engine_service", catalog.edition, *map(str, catalog.files)]
    settings = {"format_version": 1, "command": command, "mark": _compute_fingerprint(catalog)}
    files[_SETTINGS_PATH] = json.dumps(settings, indent=1).encode()
    files[_MESSAGES_PATH] = json.dumps(
        {language: load_templates(language, "panel") for language in list_languages()}, indent=1
    ).encode()
    return files


def install(mod_dir: str | None, catalog: Catalog) -> list[Path]:
    targets = _get_targets(mod_dir)
    if not mod_dir:
        _check_sandboxes(Path.home(), targets)
    for target in targets:
        _require_overwritable(target)
    files = _collect_files(catalog)
    for target in targets:
        written = write_all(target, files)
        for stale in set(target.rglob("*.py")) - set(written):
            stale.unlink()
    return targets


def remove(mod_dir: str | None) -> list[Path]:
    targets = [target for target in _get_targets(mod_dir) if _has_addon(target)]
    for target in targets:
        shutil.rmtree(target)
    return targets
