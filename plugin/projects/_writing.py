"""Writing a new project file, and replacing an existing one atomically."""

import io
import os
import stat
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, NamedTuple

from ...exports._atomic_writing import write_all
from ...text._documents import StrPath, make_file_error
from ...text._errors import SetupError
from ...text._messages import make_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from ._drives import FORMAT_VERSION, OPEN_QUESTION, ORDER_CODE


class NewDrive(NamedTuple):
    """A drive for `write_project`."""

    name: str
    duty: Mapping[str, Any] | None = None  # as from `Duty.to_dict`; it may be incomplete
    order_code: str = ""
    quantity: int | None = None
    description: str = ""
    comments: tuple[str, ...] = ()  # written above the drive
    question: str = ""  # the drive is an error until the user deletes this key


def replace_file(path: StrPath, data: bytes) -> None:
    """Write `data` atomically. An existing file keeps its mode, and a symbolic link keeps its target."""
    target = Path(os.path.realpath(path))
    mode = target.stat().st_mode if target.is_file() else None
    if mode is not None and not (mode & stat.S_IWUSR and os.access(target, os.W_OK)):
        raise SetupError(Notice("project.read_only", path=str(path)))
    write_all(target.parent, {target.name: data})
    if mode is not None:
        with suppress(PermissionError):  # some network shares have no modes
            target.chmod(stat.S_IMODE(mode))


def _make_unique_names(names: list[str]) -> list[str]:
    """An empty name becomes `Drive N`, and a repeated one gets ` (2)`, ` (3)` and so on."""
    names = [" ".join(name.split()) or f"Drive {number}" for number, name in enumerate(names, 1)]
    reserved_names = set(names)
    counts: dict[str, int] = {}
    unique_names = []
    for name in names:
        unique_name = name
        if name in counts:
            while unique_name in reserved_names:
                counts[name] += 1
                unique_name = f"{name} ({counts[name]})"
            reserved_names.add(unique_name)
        counts.setdefault(name, 1)
        unique_names.append(unique_name)
    return unique_names


def _to_yaml_value(value: Any) -> Any:
    if isinstance(value, list | tuple):
        return ", ".join(map(str, value))
    if isinstance(value, float):
        return round_significant(float(value), 12)
    return str(value) if isinstance(value, str) else value


def format_project(drives: Iterable[NewDrive], name: str = "") -> str:
    """The text of a project file."""
    from ruamel.yaml import YAML
    from ruamel.yaml.comments import CommentedMap

    drives = list(drives)
    mapping = CommentedMap()
    for drive_name, drive in zip(_make_unique_names([drive.name for drive in drives]), drives, strict=True):
        values = {"description": drive.description, **(drive.duty or {})}
        values |= {"quantity": drive.quantity, ORDER_CODE: drive.order_code, OPEN_QUESTION: drive.question}
        values.pop("drive_name", None)
        mapping[drive_name] = {key: _to_yaml_value(value) for key, value in values.items() if value not in (None, "")}
        if drive.comments:
            lines = [" ".join(filter(str.isprintable, comment.split())) for comment in drive.comments]
            mapping.yaml_set_comment_before_after_key(drive_name, "\n".join(lines), indent=2)
    document = {"format_version": FORMAT_VERSION, **({"name": str(name)} if name else {}), "drives": mapping}
    writer = YAML()
    writer.width = 10_000  # no line wrapping
    stream = io.StringIO()
    writer.dump(document, stream)
    return stream.getvalue()


def write_project(path: StrPath, drives: Iterable[NewDrive], name: str = "", overwrite: bool = False) -> Path:
    """Write a new project file atomically. Raise `InputError` if `path` exists, unless `overwrite` is set."""
    if not overwrite and os.path.lexists(path):
        raise make_file_error("project.file_exists", path, make_message("project.other_file_name"))
    replace_file(path, format_project(drives, name).encode("utf-8"))
    return Path(path)
