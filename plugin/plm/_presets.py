"""Finding a mapping by its path or a preset's name, and merging it with those that it extends."""

import os
from pathlib import Path
from typing import Any

from ...text._documents import StrPath, read_mapping
from ...text._errors import InputError, find_close_matches, truncate_text
from ...text._messages import make_message
from ...text._notices import Location, Notice

_PRESET_DIRECTORY = Path(__file__).with_name("presets")
_MAX_FILES = 20


def list_preset_names() -> list[str]:
    return sorted(path.stem for path in _PRESET_DIRECTORY.glob("*.yaml"))


def _locate_mapping(name: StrPath, directory: Path) -> Path:
    """A file takes precedence over a preset of the same name."""
    path = directory / name
    preset_name = os.fspath(name).lower()
    if os.path.isfile(path):
        return path
    if preset_name in (presets := list_preset_names()):
        return _PRESET_DIRECTORY / f"{preset_name}.yaml"
    if os.path.lexists(path) or path.suffix or Path(name).name != os.fspath(name):
        return path  # reading it says what is wrong
    hint = make_message("plm.presets", presets=", ".join(presets))
    if matches := find_close_matches(preset_name, presets):
        hint = make_message("plm.nearest_preset", nearest=matches[0], presets=", ".join(presets))
    raise InputError(Notice("plm.no_mapping", name=repr(truncate_text(name)), hint=hint))


def _merge_mappings(base: Any, overrides: Any) -> Any:
    """
    >>> _merge_mappings({"csv": {"decimal": ",", "delimiter": ";"}}, {"csv": {"delimiter": "|"}})
    {'csv': {'decimal': ',', 'delimiter': '|'}}
    """
    if isinstance(base, dict) and isinstance(overrides, dict):
        return base | {key: _merge_mappings(base.get(key), value) for key, value in overrides.items()}
    return overrides


def _read_with_bases(path: Path, visited_paths: list[Path]) -> dict[str, Any]:
    visited_paths.append(path)
    if len(visited_paths) > _MAX_FILES:
        raise InputError(Notice("plm.extends_circle", most=_MAX_FILES, location=Location(str(visited_paths[0]))))
    overrides = read_mapping(path)
    numbering = overrides.get("numbering")
    if isinstance(numbering, dict) and numbering.get("register") and isinstance(numbering["register"], str):
        numbering["register"] = str(path.absolute().parent / os.path.expanduser(numbering["register"]))
    bases = overrides.pop("extends", None) or []
    if not isinstance(bases, list):
        bases = [bases]
    merged = {}
    for base in bases:
        if not isinstance(base, str):
            raise InputError(Notice("plm.extends_no_name", location=Location(str(path))))
        merged = _merge_mappings(merged, _read_with_bases(_locate_mapping(base, path.parent), visited_paths))
    return _merge_mappings(merged, overrides)


def read_extended_mapping(name: StrPath) -> dict[str, Any]:
    """Relative paths resolve against the directory of the file that contains them."""
    return _read_with_bases(_locate_mapping(name, Path()), [])
