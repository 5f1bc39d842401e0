"""A disk cache for the kernel's results. Processes may share it, and it may be deleted at any time."""

import hashlib
import os
import time
import uuid
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from typing import Any, TypeVar

import msgspec

from ..text._errors import InputError
from ..text._notices import Audience, Notice

T = TypeVar("T")

DEFAULT_LIMIT_MB = 1000
_PACKAGE_DIRECTORY = Path(__file__).parent.parent
_ENTRY_SUFFIX = ".entry"
_PENDING_SUFFIX = ".pending"  # while it is being written
_PENDING_TIMEOUT = 3600  # seconds

_bytes_since_pruning = float("inf")


def get_cache_directory() -> Path:
    if configured := os.environ.get("COUPLINGCAD_CACHE_DIR"):
        return Path(configured)
    import platformdirs

    return platformdirs.user_cache_path("couplingcad", appauthor=False)


def get_size_limit() -> int:
    text = os.environ.get("COUPLINGCAD_CACHE_MB") or DEFAULT_LIMIT_MB
    try:
        return int(float(text) * 1e6)
    except (ValueError, OverflowError):
        raise InputError(Notice("model.cache_limit", audience=Audience.OPERATOR, value=repr(text))) from None


@cache
def compute_fingerprint() -> str:
    """Changes with our code, our data and the libraries that affect the results."""
    from importlib.metadata import PackageNotFoundError, version

    digest = hashlib.sha256()
    for name in ("text", "catalogs", "engine", "inputs", "quoting", "geometry", "exports"):
        for path in sorted(path for path in (_PACKAGE_DIRECTORY / name).rglob("*") if path.suffix in (".py", ".yaml")):
            digest.update(path.read_bytes())
    for library in ("cadquery", "cadquery-ocp", "ezdxf", "reportlab"):
        with suppress(PackageNotFoundError):
            digest.update(version(library).encode())
    return digest.hexdigest()


def get_or_compute(key: object, result_type: type[T] | Any, compute: Callable[[], T]) -> T:
    """The stored result for `key`, whose repr must cover all inputs of the result. On a miss, `compute()`."""
    path = get_cache_directory() / (
        hashlib.sha256(f"{compute_fingerprint()}{key!r}".encode()).hexdigest()[:40] + _ENTRY_SUFFIX
    )
    with suppress(OSError, msgspec.DecodeError):
        stored = path.read_bytes()
        if stored[:32] == _compute_checksum(path, stored[32:]):
            result = msgspec.msgpack.decode(stored[32:], type=result_type)
            with suppress(OSError):
                os.utime(path)
            return result
    payload = msgspec.msgpack.encode(compute())
    _write_entry(path, _compute_checksum(path, payload) + payload)
    # Decode the payload, so that a miss and a hit return identical types and values.
    return msgspec.msgpack.decode(payload, type=result_type)


def _compute_checksum(path: Path, payload: bytes) -> bytes:
    return hashlib.sha256(path.name.encode() + payload).digest()


def _write_entry(path: Path, data: bytes) -> None:
    """Write errors are ignored: the result is then recomputed next time."""
    global _bytes_since_pruning
    pending = path.with_name(uuid.uuid4().hex + _PENDING_SUFFIX)
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        pending.write_bytes(data)
        pending.replace(path)
    except OSError:
        with suppress(OSError):
            pending.unlink()
        return
    _bytes_since_pruning += len(data)
    if _bytes_since_pruning > get_size_limit() / 20:
        _bytes_since_pruning = 0
        prune_entries(int(0.9 * get_size_limit()))


def list_entries() -> list[tuple[float, int, Path]]:
    """Last use, size and path of each cache file, oldest first. Unrelated files in the directory are excluded."""
    stored_entries = []
    with suppress(OSError):
        for path in get_cache_directory().iterdir():
            with suppress(OSError):
                status = path.stat()
                is_abandoned = path.suffix == _PENDING_SUFFIX and status.st_mtime < time.time() - _PENDING_TIMEOUT
                if path.suffix == _ENTRY_SUFFIX or is_abandoned:
                    stored_entries.append((status.st_mtime, status.st_size, path))
    return sorted(stored_entries)


def prune_entries(max_bytes: int) -> None:
    """Delete the least recently used entries until `max_bytes` bytes or fewer are left."""
    stored_entries = list_entries()
    size = sum(entry[1] for entry in stored_entries)
    for _, length, path in stored_entries:
        if size > max_bytes or max_bytes == 0 or path.suffix == _PENDING_SUFFIX:
            with suppress(OSError):
                path.unlink()
            size -= length
