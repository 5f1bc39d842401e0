"""The client of the couplingcad process, which starts on demand and exits with FreeCAD."""

from __future__ import annotations

import atexit
import contextlib
import json
import os
import signal
import subprocess
import threading
from collections import deque
from concurrent.futures import ThreadPoolExecutor, wait
from pathlib import Path
from typing import IO, Any, Callable

from ._messages import get_language, translate

_SETTINGS = Path(__file__).with_name("engine.json")
_TIMEOUT = 120  # seconds
_REPAINT_DELAY = 0.2  # seconds
_REPAINT_INTERVAL = 0.03  # seconds
_MAX_RESPONSE_SIZE = 100_000_000  # bytes; the largest model takes a few million
_MAX_STDERR_LINE_SIZE = 2000  # bytes of one line of error output
_MAX_REASON_LENGTH = 500  # characters of that output in our message
# FreeCAD sets these for its own Python and libraries, which would break the engine's.
_FREECAD_VARIABLES = ("PYTHONHOME", "PYTHONPATH", "LD_LIBRARY_PATH", "DYLD_LIBRARY_PATH", "DYLD_FALLBACK_LIBRARY_PATH")


class EngineError(Exception):
    """The engine rejected a request or is unavailable. `field` is the duty key that caused the error, if any.

    An incomplete duty has `questions`, each with the `key` that is missing and a `text` that asks for it.
    """

    def __init__(self, message: str, field: str | None = None, questions: list[dict[str, str]] | None = None) -> None:
        super().__init__(message)
        self.field = field
        self.questions = questions or []


class _EngineUnavailableError(Exception):
    """The engine did not respond. `args` are a message key and its values: only the GUI thread may translate."""


def get_engine_fingerprint() -> str:
    """A fingerprint of the engine and its catalogues. A saved verdict with another fingerprint is checked again."""
    try:
        return json.loads(_SETTINGS.read_text(encoding="utf-8"))["mark"]
    except (OSError, ValueError, KeyError):
        return ""


def _kill_process_group(process: subprocess.Popen[bytes]) -> None:
    """Child processes are killed too, since they could keep the pipes open."""
    if hasattr(os, "killpg") and process.returncode is None:
        with contextlib.suppress(OSError):
            os.killpg(process.pid, signal.SIGKILL)
    process.kill()


def _collect_lines(stream: IO[bytes], lines: deque[bytes]) -> None:
    with contextlib.suppress(OSError, ValueError):
        while line := stream.readline(_MAX_STDERR_LINE_SIZE):
            lines.append(line)


class _Engine:
    def __init__(self) -> None:
        self.process: subprocess.Popen[bytes] | None = None
        # `process_events` keeps the GUI responsive while `request` blocks, which `is_waiting` reports.
        self.process_events: Callable[[], None] | None = None
        self.is_waiting = False
        self._lock = threading.Lock()
        self._stderr_lines: deque[bytes] = deque(maxlen=3)
        self._stderr_reader = threading.Thread()

    def _ensure_process(self) -> subprocess.Popen[bytes]:
        if self.process and self.process.poll() is None:
            return self.process
        self.stop()
        try:
            self.process = subprocess.Popen(
                json.loads(_SETTINGS.read_text(encoding="utf-8"))["command"],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                stderr=subprocess.PIPE,
                env={name: value for name, value in os.environ.items() if name not in _FREECAD_VARIABLES},
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                start_new_session=True,  # so that no signal to its group reaches FreeCAD
            )
        except (OSError, ValueError, KeyError) as error:
            raise _EngineUnavailableError("engine_missing", {"reason": error}) from None
        self._stderr_lines.clear()
        self._stderr_reader = threading.Thread(
            target=_collect_lines, args=(self.process.stderr, self._stderr_lines), daemon=True
        )
        self._stderr_reader.start()
        return self.process

    def _send_once(self, request: bytes) -> dict[str, Any]:
        process = self._ensure_process()
        timed_out = threading.Event()
        line = b""
        assert process.stdin and process.stdout

        def kill_on_timeout() -> None:
            timed_out.set()
            _kill_process_group(process)

        timer = threading.Timer(_TIMEOUT, kill_on_timeout)
        timer.daemon = True
        timer.start()
        try:
            with contextlib.suppress(OSError, ValueError, RecursionError):
                process.stdin.write(request)
                process.stdin.flush()
                line = process.stdout.readline(_MAX_RESPONSE_SIZE)
                response = json.loads(line)
                if isinstance(response, dict) and response.keys() & {"result", "error"}:
                    return response
        finally:
            timer.cancel()
        with contextlib.suppress(subprocess.TimeoutExpired):
            process.wait(1)
        _kill_process_group(process)
        self._stderr_reader.join(1)
        self.stop()
        if timed_out.is_set():
            raise _EngineUnavailableError("engine_slow", {"seconds": _TIMEOUT})
        output = b" ".join([*self._stderr_lines, line[:_MAX_STDERR_LINE_SIZE]]).decode("utf-8", "replace")
        reason = " ".join(output.split())[-_MAX_REASON_LENGTH:]
        raise _EngineUnavailableError("engine_stopped", {"status": process.returncode, "reason": reason or "–"})

    def send(self, request: bytes) -> dict[str, Any] | _EngineUnavailableError:
        """Return the input for `parse_response`. This is thread-safe."""
        with self._lock:
            try:
                return self._send_once(request)
            except _EngineUnavailableError as error:
                if error.args[0] != "engine_stopped":
                    return error
            try:  # the process has exited, so retry once with a new one
                return self._send_once(request)
            except _EngineUnavailableError as error:
                return error

    def request(self, operation: str, **arguments: Any) -> Any:
        request = make_request(operation, arguments)
        if not self.process_events or self.is_waiting or threading.current_thread() is not threading.main_thread():
            return parse_response(self.send(request))
        with ThreadPoolExecutor(1) as thread:
            future = thread.submit(self.send, request)
            self.is_waiting = True
            try:
                wait([future], _REPAINT_DELAY)
                while not wait([future], _REPAINT_INTERVAL).done:
                    self.process_events()
            finally:
                self.is_waiting = False
        return parse_response(future.result())

    def stop(self) -> None:
        process = self.process
        self.process = None
        if process:
            with contextlib.suppress(OSError), process:
                _kill_process_group(process)


def make_request(operation: str, arguments: dict[str, Any]) -> bytes:
    try:
        return json.dumps({"operation": operation, "language": get_language(), **arguments}).encode() + b"\n"
    except TypeError:
        raise EngineError(translate("bad_duty")) from None


def parse_response(response: dict[str, Any] | _EngineUnavailableError) -> Any:
    if isinstance(response, _EngineUnavailableError):
        message_key, values = response.args
        raise EngineError(f"{translate(message_key, **values).rstrip('.')}. {translate('engine_remedy')}")
    if "error" in response:
        raise EngineError(response["error"], response.get("field"), response.get("questions"))
    return response["result"]


# Python ignores this signal, but FreeCAD 1.1 does not: there a write to an engine that has ended would end FreeCAD.
if hasattr(signal, "SIGPIPE") and threading.current_thread() is threading.main_thread():
    signal.signal(signal.SIGPIPE, signal.SIG_IGN)

engine = _Engine()
# If FreeCAD crashes instead, the engine sees its input close and ends by itself.
atexit.register(engine.stop)
