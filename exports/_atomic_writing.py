"""Naming and writing files, so that none is ever half-written under its final name."""

import hashlib
import os
import re
import time
import uuid
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
from pathlib import Path

from ..text._documents import StrPath
from ..text._errors import InputError, SetupError
from ..text._messages import Message, MessageList, make_message
from ..text._notices import Notice

PENDING_SUFFIX = ".couplingcad-pending"
_MAX_STEM_LENGTH = 110
_RETRY_DELAYS = (0.02, 0.1, 0.3)  # seconds
_RESERVED_NAME = re.compile(r"(?i)(con|prn|aux|nul|com\d|lpt\d)(\.|$)")


def make_file_stem(name: str) -> str:
    """A file name for a model's name: stable, safe on Windows, and different for different order codes.

    >>> make_file_stem("GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20 (simple)")
    'GESM_24-28_F24+AES_24-28_R+GESM_24-28_F20_simple'
    """
    normalized = re.sub(r"[(),]", "", name.replace(" + ", "+")).translate(str.maketrans(" /=", "_--"))
    sanitized = re.sub(r"[^A-Za-z0-9_+.-]", "_", normalized).lstrip(".-+")[:_MAX_STEM_LENGTH]
    if sanitized == normalized and sanitized and not _RESERVED_NAME.match(sanitized):
        return sanitized
    return f"x{hashlib.sha256(name.encode('utf-8', 'replace')).hexdigest()[:10]}_{sanitized}"


def require_writable(output_directory: StrPath) -> None:
    """Raise `SetupError` if `output_directory` is not writable. It does not create the directory."""
    absolute_path = Path(output_directory).absolute()
    existing = next(path for path in (absolute_path, *absolute_path.parents) if os.path.lexists(path))
    if not existing.is_dir():
        raise SetupError(Notice("output.not_a_folder", folder=str(output_directory), existing=str(existing)))
    if not os.access(existing, os.W_OK | os.X_OK):
        raise SetupError(Notice("output.no_permission", folder=str(output_directory)))


def make_overwrite_error(path: StrPath) -> InputError:
    """The error for an input file whose `path` is also that of an output file."""
    return InputError(Notice("output.would_overwrite", path=str(path), hint=make_message("output.other_folder")))


def _make_temporary_path(path: Path) -> Path:
    return path.with_name(uuid.uuid4().hex[:12] + PENDING_SUFFIX)


def _retry_on_permission_error(move: Callable[[Path], object], target: Path) -> None:
    """Call `move(target)`. On Windows, retry while a virus scanner or the search index locks the file."""
    if os.name == "nt":
        for delay in _RETRY_DELAYS:
            with suppress(PermissionError):
                move(target)
                return
            time.sleep(delay)
    move(target)


def _make_write_error(path: Path | None, error: OSError, rollback_message: Message) -> SetupError:
    hint = rollback_message
    if isinstance(error, PermissionError):
        hint = MessageList([make_message("output.close_it"), rollback_message])
    reason = str(error.strerror or error).rstrip(".")
    return SetupError(Notice("output.file_failed", path=str(path), reason=reason, hint=hint))


def require_closed(paths: Iterable[Path]) -> None:
    """Raise `SetupError` if another process locks one of `paths`. Call it before writing in several steps."""
    for path in paths:
        try:
            _retry_on_permission_error(path.rename, path)
        except PermissionError as error:
            raise _make_write_error(path, error, make_message("output.unchanged")) from None
        except OSError:  # the file does not exist, or the write will report the error
            continue


def _roll_back(renamed: list[Path], backups: dict[Path, Path]) -> Message:
    """Delete the `renamed` files and restore the `backups`. Return a message that describes the result."""
    for target_path in renamed:
        with suppress(OSError):
            target_path.unlink()
    failures = []
    for target_path, backup in backups.items():
        try:
            _retry_on_permission_error(backup.rename, target_path)
        except OSError:
            failures.append(make_message("output.kept_aside", name=target_path.name, aside=str(backup)))
    return MessageList(failures) if failures else make_message("output.unchanged")


def _rename_all(pending: dict[Path, Path]) -> None:
    """Rename all `pending` files or none. Existing files are backed up first, which detects a locked one."""
    backups: dict[Path, Path] = {}
    renamed: list[Path] = []
    target_path = None
    try:
        if len(pending) > 1:  # a single file is replaced in one step
            for target_path in pending:
                backup = _make_temporary_path(target_path)
                with suppress(FileNotFoundError):
                    _retry_on_permission_error(target_path.rename, backup)
                    backups[target_path] = backup
        for target_path, temporary in pending.items():
            _retry_on_permission_error(temporary.replace, target_path)
            renamed.append(target_path)
    except BaseException as error:  # Ctrl-C too
        rollback_message = _roll_back(renamed, backups)
        if not isinstance(error, OSError):
            raise
        raise _make_write_error(target_path, error, rollback_message) from None
    for backup in backups.values():
        with suppress(OSError):
            backup.unlink()


def write_all(output_directory: StrPath, files: Mapping[str, bytes]) -> list[Path]:
    """Write `files` under temporary names in `output_directory`, and then rename them all."""
    pending = {Path(output_directory, name): _make_temporary_path(Path(output_directory, name)) for name in files}
    subdirectories = {Path(output_directory, parent) for name in files for parent in Path(name).parents[:-1]}
    new_directories = [directory for directory in subdirectories if not os.path.lexists(directory)]
    try:
        Path(output_directory).mkdir(parents=True, exist_ok=True)
        for (target_path, temporary), data in zip(pending.items(), files.values(), strict=True):
            if target_path.is_dir():
                raise SetupError(Notice("output.is_a_folder", path=str(target_path)))
            target_path.parent.mkdir(parents=True, exist_ok=True)
            temporary.write_bytes(data)
        _rename_all(pending)
        new_directories.clear()
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise SetupError(Notice("output.folder_failed", folder=str(output_directory), reason=str(reason))) from None
    finally:
        for temporary in pending.values():
            with suppress(OSError, ValueError):
                temporary.unlink()
        for directory in sorted(new_directories, reverse=True):
            with suppress(OSError, ValueError):
                directory.rmdir()
    return list(pending)
