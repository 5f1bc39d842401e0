"""Copies of the files that new ones would replace, so that a second quote in a directory loses nothing."""

import io
import os
import zipfile
from collections.abc import Iterable, Mapping
from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from ..text._clock import get_today
from ..text._documents import StrPath
from ..text._errors import SetupError
from ..text._notices import Audience, Notice
from ._stable_checksum import compute_undated_sha256

_PREVIOUS_DIRECTORY = "previous"
_XLSX_PROPERTIES = "docProps/core.xml"  # holds the creation time


class FilesReplaced(UserWarning):
    """Files with other content were replaced, and copies were kept. Its one argument is the notice."""


def _list_sheet_checksums(workbook: bytes) -> list[tuple[str, int]] | None:
    try:
        members = zipfile.ZipFile(io.BytesIO(workbook)).infolist()
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        return None
    return [(member.filename, member.CRC) for member in members if member.filename != _XLSX_PROPERTIES]


def _has_same_content(path: Path, existing: bytes, new: bytes) -> bool:
    """Whether the `existing` bytes of `path` differ from the `new` ones only in their time of creation."""
    if path.suffix == ".xlsx":
        return _list_sheet_checksums(existing) == _list_sheet_checksums(new)
    modified = datetime.fromtimestamp(path.stat().st_mtime, UTC)
    days = [day.isoformat() for day in (modified.date(), modified.astimezone().date(), get_today())]
    return compute_undated_sha256(path.name, existing, days) == compute_undated_sha256(path.name, new, days)


def _read_existing_files(output_directory: StrPath, names: Iterable[str]) -> dict[str, bytes]:
    """The content of each file of `names` that exists. Raise `SetupError` if one cannot be read."""
    try:
        paths = {name: Path(output_directory, name) for name in names}
        return {name: path.read_bytes() for name, path in paths.items() if os.path.isfile(path)}
    except OSError as error:
        raise SetupError(Notice("output.file_failed", path=str(error.filename), reason=str(error.strerror))) from None


def find_previous_directory(output_directory: StrPath) -> str:
    """The first of `previous/1`, `previous/2`, ... that does not exist in `output_directory`."""
    names = (f"{_PREVIOUS_DIRECTORY}/{number}" for number in count(1))
    return next(name for name in names if not os.path.lexists(Path(output_directory, name)))


def copy_replaced_files(
    output_directory: StrPath, contents: Mapping[str, bytes], previous_directory: str = ""
) -> tuple[dict[str, bytes], Notice | None]:
    """The copies to write along with `contents`, by their relative paths, and the notice that names their directory.

    If any existing file differs, all of them are copied, so that the previous set stays complete.
    """
    existing = _read_existing_files(output_directory, contents)
    if all(_has_same_content(Path(output_directory, name), data, contents[name]) for name, data in existing.items()):
        return {}, None
    directory = previous_directory or find_previous_directory(output_directory)
    notice = Notice(
        "output.previous_kept", audience=Audience.OPERATOR, directory=str(Path(output_directory, directory))
    )
    return {f"{directory}/{name}": data for name, data in existing.items()}, notice
