"""The output directory of a project's export. An index in it lists our files, so that stale ones can be removed."""

import hashlib
import os
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

import msgspec

from ...exports._atomic_writing import require_closed, write_all
from ...exports._formats import to_json
from ...exports._previous_files import copy_replaced_files
from ...text._notices import Audience, Notice


class _Index(msgspec.Struct):
    sha256: dict[str, str]  # by path, relative to the output directory
    format_version: int = 1


class _StagedFiles(Mapping[str, bytes]):
    """Reads each file when it is needed: those of 1,000 drives would fill the memory."""

    def __init__(self, directory: Path, names: Sequence[str]) -> None:
        self._directory = directory
        self._names = names

    def __getitem__(self, name: str) -> bytes:
        return (self._directory / name).read_bytes()

    def __iter__(self) -> Iterator[str]:
        return iter(self._names)

    def __len__(self) -> int:
        return len(self._names)


def _hash_file(path: Path) -> str | None:
    with suppress(OSError, ValueError):
        return hashlib.sha256(path.read_bytes()).hexdigest() if path.is_file() else None
    return None


def _read_index(path: Path) -> dict[str, str]:
    """The entries that lie inside the directory. Without a readable index, no file counts as ours."""
    with suppress(OSError, ValueError, msgspec.DecodeError):
        entries = msgspec.json.decode(path.read_bytes(), type=_Index).sha256
        directory = path.parent.resolve()
        return {name: sha256 for name, sha256 in entries.items() if directory in (directory / name).resolve().parents}
    return {}


def _remove_files(paths: Sequence[Path], output_directory: Path) -> None:
    """Also removes the directories that become empty."""
    for path in paths:
        with suppress(OSError):
            path.unlink()
            for directory in path.parents:
                if directory == output_directory:
                    break
                directory.rmdir()


def publish_files(
    staging_directory: Path, names: Sequence[str], output_directory: Path, index_name: str
) -> tuple[list[Path], list[Notice]]:
    """Copy all `names` to `output_directory` or none, and remove the previous export's other files.

    A file that is not in the index with its present content belongs to the user. It is never lost.

    Returns:
        The paths written, and the warnings.
    """
    index = _read_index(output_directory / index_name)
    unmodified = {name for name, sha256 in index.items() if _hash_file(output_directory / name) == sha256}
    foreign_names = [name for name in names if name not in unmodified]
    copies, notice = copy_replaced_files(output_directory, _StagedFiles(staging_directory, foreign_names))
    hashes = {name: _hash_file(staging_directory / name) or "" for name in names}
    additions = copies | {index_name: to_json(msgspec.to_builtins(_Index(hashes)))}
    write_all(staging_directory, additions)

    # Where file names ignore case, a drive that was renamed from x1 to X1 has its new files at the old paths.
    paths_by_folded_name = {name.casefold(): output_directory / name for name in names}

    def is_stale(name: str) -> bool:
        path, new_path = output_directory / name, paths_by_folded_name.get(name.casefold())
        return os.path.isfile(path) and not (new_path and new_path.exists() and new_path.samefile(path))

    stale_names = [name for name in index if is_stale(name)]
    removable = [output_directory / name for name in stale_names if name in unmodified]
    require_closed(removable)
    paths = write_all(output_directory, _StagedFiles(staging_directory, [*names, *additions]))
    _remove_files(removable, output_directory)
    warnings = [notice] if notice else []
    if edited_names := [name for name in stale_names if name not in unmodified]:
        warnings.append(Notice("machine.edited_files", audience=Audience.OPERATOR, files=", ".join(edited_names)))
    return paths[: len(names)], warnings
