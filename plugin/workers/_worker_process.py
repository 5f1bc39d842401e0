"""A worker process: it runs pickled calls from standard input, and ends as soon as its parent does."""

import gc
import os
import pickle
import queue
import signal
import sys
import threading
from collections.abc import Callable
from typing import IO, Any, BinaryIO

from ...geometry._kernel_loader import configure_dedicated_process, disable_kernel_threads


def redirect_stdout() -> BinaryIO:
    """Return a private copy of standard output, and redirect what libraries print to standard error."""
    channel = os.fdopen(os.dup(sys.stdout.fileno()), "wb")
    os.dup2(sys.stderr.fileno(), sys.stdout.fileno())
    return channel


def start_input_reader(read: Callable[[IO[bytes]], Any]) -> "queue.SimpleQueue[Any]":
    """Queue the messages from standard input. At end of file the parent has exited, so this process exits at once."""
    messages: queue.SimpleQueue[Any] = queue.SimpleQueue()
    # On Windows, loading a library blocks while another thread waits on descriptor 0, so wait on a copy.
    source = os.fdopen(os.dup(0), "rb")
    os.dup2(os.open(os.devnull, os.O_RDONLY), 0)

    def read_messages() -> None:
        try:
            while message := read(source):
                messages.put(message)
        finally:
            os._exit(0)

    threading.Thread(target=read_messages, daemon=True).start()
    return messages


def send(stream: IO[bytes], payload: bytes) -> None:
    stream.write(len(payload).to_bytes(8, "big") + payload)
    stream.flush()


def receive(stream: IO[bytes]) -> bytes:
    """The next payload, or empty bytes if the peer has closed the stream."""
    size = int.from_bytes(stream.read(8), "big")
    payload = stream.read(size)
    return payload if len(payload) == size else b""


def main() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is the parent's to handle
    configure_dedicated_process()
    disable_kernel_threads()
    channel = redirect_stdout()
    calls = start_input_reader(receive)
    while True:
        try:
            function, arguments, keywords = pickle.loads(calls.get())
            response = pickle.dumps((True, function(*arguments, **keywords)))
        except Exception as error:
            # Not every exception survives pickling, above all the kernel's.
            is_picklable = type(error).__module__.startswith("couplingcad")
            response = pickle.dumps(
                (False, error if is_picklable else RuntimeError(f"{type(error).__name__}: {error}"))
            )
        send(channel, response)
        gc.collect()  # a drawing has many reference cycles, which would stay in memory for many tasks


if __name__ == "__main__":
    main()
