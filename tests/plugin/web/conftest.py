"""A real server on loopback, and a real browser."""

import os
import socket
import subprocess
import sys
import threading
import time
from contextlib import suppress

import pytest
from playwright.sync_api import expect, sync_playwright


class Server:
    def __init__(self, directory, flags, variables):
        self.directory = directory
        self.flags = flags
        # NiceGUI behaves differently if it thinks that pytest runs it.
        self.environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTEST")}
        self.environment |= variables | {"TMPDIR": str(directory / "temporary")}
        (directory / "temporary").mkdir()
        self.start()

    def start(self):
        with socket.create_server(("127.0.0.1", 0)) as probe:
            self.port = probe.getsockname()[1]
        self.address = f"http://127.0.0.1:{self.port}"
        command = [sys.executable, "-m", "couplingcad", "serve", "--port", str(self.port), *self.flags]
        with (self.directory / "errors.log").open("a") as log:
            self.process = subprocess.Popen(
                command, cwd=self.directory, env=self.environment, stdout=subprocess.PIPE, stderr=log, text=True
            )
        assert self.address in self.process.stdout.readline()

    def stop(self, at_once=False):
        with self.process:
            if at_once:
                self.process.kill()
            else:
                self.process.terminate()
        assert "Traceback" not in (self.directory / "errors.log").read_text()


@pytest.fixture(scope="module")
def serve(tmp_path_factory):
    """Starts a server with these flags, in a directory of its own. It runs until the module's last test."""
    started = []

    def start(*flags, directory=None, **variables):
        started.append(Server(directory or tmp_path_factory.mktemp("server"), flags, variables))
        return started[-1]

    yield start
    for server in started:
        server.stop()


@pytest.fixture(scope="module")
def browser(program):
    quiet = ["--disable-background-networking", "--disable-component-update", "--disable-quic"]
    path = program("chromium", "chromium-browser")
    expect.set_options(timeout=120_000)
    with sync_playwright() as playwright:
        # Only the 3D view may use the imitated graphics card, which is slow.
        drawing = ["--disable-gpu", "--enable-unsafe-swiftshader"]
        running = playwright.chromium.launch(executable_path=path, args=[*quiet, *drawing])
        yield running
        running.close()


class Network:
    """A TCP relay on loopback between the browser and a test's server, which can delay or lose data."""

    def __init__(self, server_address):
        self.server_port = int(server_address.rpartition(":")[2])
        self.latency = 0  # seconds
        self.is_cut = False
        self.connections = []
        self.listener = socket.create_server(("127.0.0.1", 0))
        self.address = f"http://127.0.0.1:{self.listener.getsockname()[1]}"
        threading.Thread(target=self.accept_connections, daemon=True).start()

    def accept_connections(self):
        with suppress(OSError):
            while True:
                client, _ = self.listener.accept()
                with suppress(OSError):
                    self.connections.append(client)
                    server = socket.create_connection(("127.0.0.1", self.server_port))
                    self.connections.append(server)
                    for pair in (client, server), (server, client):
                        threading.Thread(target=self.relay, args=pair, daemon=True).start()

    def relay(self, source, target):
        with suppress(OSError):
            while data := source.recv(1 << 20):
                time.sleep(self.latency)
                if not self.is_cut:
                    target.sendall(data)
            target.shutdown(socket.SHUT_RDWR)

    def cut(self):
        """From now on all data is lost, and neither side notices."""
        self.is_cut = True

    def close_connections(self):
        connections, self.connections = self.connections, []
        for connection in connections:
            with suppress(OSError), connection:
                connection.shutdown(socket.SHUT_RDWR)

    def restore(self):
        self.is_cut = False
        self.close_connections()


@pytest.fixture
def network_to():
    """Creates a `Network` to the server at an address."""
    networks = []

    def create(server_address):
        networks.append(Network(server_address))
        return networks[-1]

    yield create
    for network in networks:
        with network.listener:
            network.listener.shutdown(socket.SHUT_RDWR)
        network.close_connections()


@pytest.fixture
def expand_section():
    """Opens a collapsed section, and waits for the end of its animation, during which a click can miss its target."""

    def call(page, title):
        heading = page.get_by_text(title, exact=True)
        heading.click()
        section = page.locator(".q-expansion-item", has=heading).last
        content = section.locator(".q-expansion-item__content").first.element_handle()
        page.wait_for_function("node => node.clientHeight > 0 && node.clientHeight >= node.scrollHeight", arg=content)

    return call
