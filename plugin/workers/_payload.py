"""Serializes a call together with the files of its catalogue and profile, and runs it on another machine."""

import hashlib
import io
import os
import pickle
import threading
from collections.abc import Callable
from dataclasses import fields
from functools import lru_cache
from pathlib import Path
from typing import Any, NamedTuple

from ..._version import VERSION
from ...catalogs._catalog import Catalog, load_catalog
from ...exports._atomic_writing import write_all
from ...inputs._profile import Profile
from ...text._errors import SetupError
from ...text._messages import make_message
from ...text._notices import Audience, Notice
from ._pool import Worker

_EPOCH_VARIABLE = "SOURCE_DATE_EPOCH"
_thread_state = threading.local()  # the worker process of each of Dask's threads


class _File(NamedTuple):
    name: str  # preserved, since drawings print a catalogue's file name
    data: bytes

    def write_to(self, directory: str) -> Path:
        path = Path(directory, hashlib.sha256(self.data).hexdigest()[:16], self.name)
        if not path.exists():
            write_all(path.parent, {self.name: self.data})
        return path


class PayloadPacker:
    """Reads each file once, so that all tasks of a batch get the same content."""

    def __init__(self) -> None:
        self._files: dict[Path, _File] = {}

    def pack(self, call: Callable[[], Any]) -> bytes:
        stream = io.BytesIO()
        _Pickler(stream, self._read_file).dump(call)
        return pickle.dumps((stream.getvalue(), os.environ.get(_EPOCH_VARIABLE, "")))

    def _read_file(self, path: Path) -> _File:
        if path not in self._files:
            self._files[path] = _File(path.name, path.read_bytes())
        return self._files[path]


class _Pickler(pickle.Pickler):
    """Embeds the files of a catalogue and a profile, which would otherwise be pickled as paths."""

    def __init__(self, stream: io.BytesIO, read: Callable[[Path], _File]) -> None:
        super().__init__(stream)
        self._read = read

    def persistent_id(self, obj: object) -> _File | None:
        return self._read(obj.path) if isinstance(obj, _EmbeddedPath) else None

    def reducer_override(self, obj: object) -> Any:
        if isinstance(obj, Catalog) and obj.original is obj:
            return _load_catalog, (tuple(map(_EmbeddedPath, obj.files)), obj.edition)
        if isinstance(obj, Profile):
            values = {field.name: getattr(obj, field.name) for field in fields(obj)}
            files = {name: _EmbeddedPath(Path(values[name])) for name in ("logo", "font") if values[name]}
            return _make_profile, (values | files,)
        return NotImplemented


class _EmbeddedPath(NamedTuple):
    """A path that is unpickled as the path of a local copy of the file."""

    path: Path


class _Unpickler(pickle.Unpickler):
    def __init__(self, data: bytes, directory: str) -> None:
        super().__init__(io.BytesIO(data))
        self._directory = directory

    def persistent_load(self, pid: _File) -> Path:
        return pid.write_to(self._directory)


@lru_cache(maxsize=4)
def _load_catalog(files: tuple[Path, ...], edition: str) -> Catalog:
    return load_catalog(*files, edition=edition)


def _make_profile(values: dict[str, Any]) -> Profile:
    return Profile(**values)


def _unpack_and_call(payload: bytes, directory: str) -> Any:
    call, os.environ[_EPOCH_VARIABLE] = pickle.loads(payload)
    return _Unpickler(call, directory).load()()


def run_payload(payload: bytes, version: str, timeout: float) -> bytes:
    """The Dask task. Return the pickled result or error of the call.

    The call runs in a `Worker` process, as it does without a cluster. So it has a timeout, and neither a crash nor its
    memory use ends the Dask worker.
    """
    from distributed import get_worker

    try:
        if version != VERSION:
            hint = make_message("batch.same_release")
            notice = Notice("batch.other_release", theirs=VERSION, ours=version, hint=hint, audience=Audience.OPERATOR)
            raise SetupError(notice)
        if not hasattr(_thread_state, "worker"):
            _thread_state.worker = Worker(timeout)
        _thread_state.worker.timeout = timeout
        directory = os.path.join(get_worker().local_directory, "couplingcad")  # Dask removes it with the worker
        return pickle.dumps(
            (True, _thread_state.worker.run(pickle.dumps((_unpack_and_call, (payload, directory), {}))))
        )
    except SetupError as error:  # it concerns the worker's machine, so name that
        notice = Notice(
            "batch.on_worker", worker=get_worker().address, problem=error.notice, audience=Audience.OPERATOR
        )
        return pickle.dumps((False, SetupError(notice)))
    except Exception as error:
        return pickle.dumps((False, error))
