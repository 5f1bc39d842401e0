"""Locking and saving a register's file, which several users may share."""

import os
import shutil
import sys
import time
import uuid
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from ...exports._atomic_writing import PENDING_SUFFIX

_LOCK_FILE_MODE = 0o666  # a lock holds no data; the register's own mode says who may give out numbers
_POLL_INTERVAL = 0.05  # seconds


@contextmanager
def lock_file(path: Path, timeout: float) -> Iterator[None]:
    """Holds the lock file of this path. Raises TimeoutError if another run holds it for longer than `timeout`."""
    from filelock import FileLock

    with ExitStack() as stack:
        if _has_other_owner(path):
            mode = "r+b" if os.access(path, os.W_OK) else "rb"  # only NFS locks no file that is open for reading
            _acquire_flock(stack.enter_context(open(path, mode)).fileno(), timeout)
        else:
            stack.enter_context(FileLock(path, timeout=timeout, mode=_LOCK_FILE_MODE))
        yield


def _has_other_owner(path: Path) -> bool:
    return sys.platform != "win32" and path.exists() and path.stat().st_uid != os.geteuid()


def _acquire_flock(descriptor: int, timeout: float) -> None:
    """Takes the same `flock` as FileLock, but without writing to the file, which another user may own."""
    import fcntl

    deadline = time.monotonic() + timeout
    while True:
        with suppress(BlockingIOError):
            fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
            return
        if time.monotonic() >= deadline:
            raise TimeoutError
        time.sleep(_POLL_INTERVAL)


def save_file(path: Path, data: bytes) -> None:
    """Writes and syncs `data`. On failure the file keeps its previous content."""
    if _needs_in_place_write(path):
        _write_in_place(path, data)
    else:
        _replace_atomically(path, data)


def _needs_in_place_write(path: Path) -> bool:
    """Whether we may write the file but not replace it: its owner would change, or its directory is read-only."""
    return os.access(path, os.W_OK) and (_has_other_owner(path) or not os.access(path.parent, os.W_OK))


def _write_in_place(path: Path, data: bytes) -> None:
    original_data = path.read_bytes()
    try:
        _write_and_sync(path, "r+b", data)
    except BaseException:  # Ctrl-C too
        with suppress(OSError):
            _write_and_sync(path, "r+b", original_data)
        raise


def _replace_atomically(path: Path, data: bytes) -> None:
    # Not PENDING at the end: a batch clears such files from its output directory, which may hold the register.
    pending = path.with_name(f"{uuid.uuid4().hex[:12]}{PENDING_SUFFIX}.csv")
    try:
        _write_and_sync(pending, "xb", data)
        if path.exists():
            _copy_permissions(path, pending)
        pending.replace(path)
    finally:
        pending.unlink(missing_ok=True)


def _copy_permissions(source: Path, target: Path) -> None:
    if sys.platform != "win32":
        with suppress(PermissionError):  # we are not of that group
            os.chown(target, -1, source.stat().st_gid)
    shutil.copystat(source, target)  # with the access list, on Linux
    os.utime(target)


def _write_and_sync(path: Path, mode: str, data: bytes) -> None:
    with open(path, mode) as file:
        file.write(data)
        file.truncate()
        file.flush()
        os.fsync(file.fileno())
