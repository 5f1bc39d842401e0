"""The team's password. Every server here listens on loopback."""

import base64
import http.client
from contextlib import closing

import pytest
from playwright.sync_api import expect

from couplingcad.plugin.web import _password, _server

pytestmark = pytest.mark.xdist_group("password")

PASSWORD = "grün: 28/38"
SOCKET = "/_nicegui_ws/socket.io/?EIO=4&transport="
UPGRADE = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": "x" * 22 + "==",
}


def make_basic_header(credentials):
    return {"Authorization": "Basic " + base64.b64encode(credentials.encode()).decode()}


@pytest.fixture(scope="module")
def port(serve):
    return serve("--jobs", "1", "--store", "quotes.db", COUPLINGCAD_PASSWORD=PASSWORD).port


def ask(port, path, headers=(), method="GET"):
    with closing(http.client.HTTPConnection("127.0.0.1", port, timeout=60)) as connection:
        connection.request(method, path, headers=dict(headers))
        answer = connection.getresponse()
        return answer.status, answer.getheader("WWW-Authenticate", "")


@pytest.mark.parametrize("path", ["/", "/enquiry", "/api/list", "/openapi.json", "/favicon.ico", SOCKET + "polling"])
def test_every_page_and_route_asks_for_the_password_and_takes_any_user_name(port, path):
    status, challenge = ask(port, path)
    assert status == 401 and challenge.startswith("Basic ")
    assert ask(port, path, method="POST")[0] == 401
    assert (
        ask(port, path, make_basic_header(f"anna:{PASSWORD}"))[0]
        == ask(port, path, make_basic_header(f":{PASSWORD}"))[0]
        == 200
    )


@pytest.mark.parametrize(
    "headers",
    [
        make_basic_header("anna:"),
        make_basic_header("anna:grün"),
        make_basic_header(f"{PASSWORD}"),
        {"Authorization": "Basic ä?"},
        {"Authorization": "x"},
    ],
)
def test_a_wrong_or_broken_password_is_asked_for_again(port, headers):
    assert ask(port, "/api/list", headers)[0] == 401


def test_the_socket_opens_only_with_the_password(port):
    assert ask(port, SOCKET + "websocket", UPGRADE)[0] == 403
    assert ask(port, SOCKET + "websocket", UPGRADE | make_basic_header(f"anna:{PASSWORD}"))[0] == 101


def test_the_page_works_in_a_browser_that_gave_the_password(port, browser):
    page = browser.new_page(http_credentials={"username": "seller", "password": PASSWORD}, locale="en-GB")
    page.goto(f"http://127.0.0.1:{port}/", timeout=60_000)
    page.wait_for_function("window.did_handshake", timeout=60_000)
    page.get_by_role("button", name="Stepper motor").click()
    expect(page.locator("#holding_torque")).to_be_visible()
    page.close()


class WouldListen(Exception):
    pass


@pytest.fixture
def unplugged(monkeypatch):
    """No socket is opened and no name is looked up: where the server would listen, it stops."""
    names = {"localhost": ["127.0.0.1", "::1"], "sales.example": ["192.0.2.7"], "both.example": ["::1", "192.0.2.7"]}

    def raise_would_listen(host, port):
        raise WouldListen

    def resolve_addresses(host, *_, **__):
        return [(0, 0, 0, "", (address, 0)) for address in names.get(host, [host])]

    monkeypatch.setattr(_server, "_open_listener", raise_would_listen)
    monkeypatch.setattr(_password.socket, "getaddrinfo", resolve_addresses)
    monkeypatch.setenv("COUPLINGCAD_PASSWORD", "")


@pytest.mark.parametrize("host", ["0.0.0.0", "::", "", "192.0.2.7", "sales.example", "both.example"])
def test_a_store_is_not_opened_to_a_network_without_a_password(unplugged, cli, tmp_path, host):
    status, _, errors = cli("serve", "--host", host, "--store", tmp_path / "quotes.db")
    assert status == 2 and "COUPLINGCAD_PASSWORD" in errors and not list(tmp_path.iterdir())


@pytest.mark.parametrize(
    ("host", "has_store", "password"),
    [("localhost", True, ""), ("::1", True, ""), ("0.0.0.0", True, PASSWORD), ("0.0.0.0", False, "")],
)
def test_any_other_server_goes_on_to_listen(unplugged, monkeypatch, cli, tmp_path, host, has_store, password):
    monkeypatch.setenv("COUPLINGCAD_PASSWORD", password)
    store = ["--store", tmp_path / "quotes.db"] if has_store else []
    with pytest.raises(WouldListen):
        cli("serve", "--host", host, *store)
