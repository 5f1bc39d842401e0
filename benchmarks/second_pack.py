"""Prints the CPU seconds that a server and its worker take for a priced pack, after the first one. It needs Linux.

python benchmarks/second_pack.py PRICE_LIST
"""

import socket
import subprocess
import sys
import time
from pathlib import Path
from urllib.parse import urlencode
from urllib.request import ProxyHandler, build_opener

_START_TIMEOUT = 120  # seconds
_REPETITIONS = 5
_QUERY = {"code": "GESM 24/28 F20 + AES 24/28 R + GESM 24/28 F22", "format": "zip"}


def find_free_port() -> int:
    with socket.create_server(("127.0.0.1", 0)) as listener:
        return listener.getsockname()[1]


def get_cpu_seconds(process_id: int) -> float:
    """Of all threads of the process and of its descendants."""
    seconds = 0.0
    for thread in Path(f"/proc/{process_id}/task").iterdir():
        seconds += int((thread / "schedstat").read_text().split()[0]) / 1e9
        seconds += sum(get_cpu_seconds(int(child)) for child in (thread / "children").read_text().split())
    return seconds


def download_pack(port: int, quantity: int) -> None:
    url = f"http://127.0.0.1:{port}/api/export?{urlencode(_QUERY | {'quantity': quantity})}"
    with build_opener(ProxyHandler({})).open(url) as response:
        response.read()


def wait_until_listening(server: subprocess.Popen[bytes], port: int) -> None:
    deadline = time.monotonic() + _START_TIMEOUT
    while server.poll() is None and time.monotonic() < deadline:
        with socket.socket() as client:
            if client.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    sys.exit(f"The server does not listen on port {port}.")


def main() -> None:
    port = find_free_port()
    flags = "--port", str(port), "--no-browser", "--jobs", "1", "--prices", sys.argv[1]
    with subprocess.Popen([sys.executable, "-m", "couplingcad", "serve", *flags], stdout=subprocess.DEVNULL) as server:
        try:
            wait_until_listening(server, port)
            download_pack(port, quantity=1)
            durations = []
            for quantity in range(2, 2 + _REPETITIONS):
                start = get_cpu_seconds(server.pid)
                download_pack(port, quantity)
                durations.append(get_cpu_seconds(server.pid) - start)
        finally:
            server.terminate()
    print(min(durations))


if __name__ == "__main__":
    main()
