"""The server behind a real nginx with TLS, on loopback, with the configuration that docs/web.md prints."""

import base64
import http.client
import json
import os
import re
import socket
import ssl
import subprocess
import time
import zipfile
from contextlib import closing, suppress
from urllib.parse import quote

import openpyxl
import pytest
from playwright.sync_api import expect
from websockets.sync.client import connect

pytestmark = [pytest.mark.xdist_group("proxy"), pytest.mark.sweep]

PASSWORD = "a long secret"
AUTHORIZATION = {"Authorization": "Basic " + base64.b64encode(f"seller:{PASSWORD}".encode()).decode()}
DUTY = json.dumps({"holding_torque": 1.9, "driver_shaft": 6.35, "driven_shaft": 10})
TIMEOUT = 120  # seconds
TRANSPORT_NAME = "window.socket.io.engine.transport.name"
POLLING_PATH = "/_nicegui_ws/socket.io/?EIO=4&transport=polling"
MAIN_CONFIGURATION = """
daemon off; master_process off; pid nginx.pid; events {}
http {
    access_log off;
    client_body_temp_path body; proxy_temp_path proxy;
    fastcgi_temp_path fastcgi; uwsgi_temp_path uwsgi; scgi_temp_path scgi;
    include site.conf;
}
"""
# Without DNS and a proxy, Firefox's own services reach no other host.
FIREFOX_PREFERENCES = {"network.dns.disabled": True, "network.proxy.type": 0, "network.trr.mode": 5}


class Proxy:
    def __init__(self, port, certificate_path):
        self.port = port
        self.address = f"https://127.0.0.1:{port}"
        self.tls_context = ssl.create_default_context(cafile=certificate_path)

    def send_request(self, path, body=None, headers=AUTHORIZATION):
        connection = http.client.HTTPSConnection("127.0.0.1", self.port, timeout=TIMEOUT, context=self.tls_context)
        with closing(connection):
            connection.request("POST" if body else "GET", path, body, headers)
            response = connection.getresponse()
            return response.status, response.read().decode()


def make_site_configuration(root, replacements):
    configuration = re.search(r"```nginx\n(.*?)```", (root / "docs/web.md").read_text("utf-8"), re.DOTALL)[1]
    for documented, actual in replacements.items():
        assert documented in configuration
        configuration = configuration.replace(documented, actual)
    return configuration


@pytest.fixture(scope="module")
def proxy(serve, program, root, tmp_path_factory):
    nginx = program("nginx", "/usr/sbin/nginx")
    directory = tmp_path_factory.mktemp("nginx")
    command = "req -x509 -newkey rsa:2048 -nodes -keyout sales.key -out sales.pem -subj /CN=sales -addext"
    arguments = [program("openssl"), *command.split(), "subjectAltName=IP:127.0.0.1"]
    subprocess.run(arguments, cwd=directory, check=True, capture_output=True)
    server = serve("--jobs", "1", "--store", "quotes.db", COUPLINGCAD_PASSWORD=PASSWORD)
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    replacements = {"443 ": f"127.0.0.1:{port} ", ":8080;": f":{server.port};", "/etc/ssl": str(directory)}
    (directory / "site.conf").write_text(make_site_configuration(root, replacements))
    (directory / "nginx.conf").write_text(MAIN_CONFIGURATION)
    with subprocess.Popen([nginx, "-p", directory, "-c", "nginx.conf", "-e", "error.log"]) as process:
        try:
            while not (directory / "nginx.pid").exists():  # nginx writes it once it listens
                assert process.poll() is None, (directory / "error.log").read_text()
                time.sleep(0.05)
            yield Proxy(port, directory / "sales.pem")
        finally:
            process.terminate()


@pytest.fixture
def enquiry_path(tmp_path):
    """A workbook of 2 MB, which is above nginx's default limit."""
    path = tmp_path / "enquiry.xlsx"
    workbook = openpyxl.Workbook()
    workbook.active.append(["order_code", "quantity"])
    workbook.active.append(["AES 24/28 R", 4])
    workbook.save(path)
    with zipfile.ZipFile(path, "a") as archive:
        archive.writestr("xl/media/image1.png", bytes(2_000_000))
    return path


class Firefox:
    """One tab, controlled through WebDriver BiDi. Playwright sends commands that Debian's Firefox lacks."""

    def __init__(self, connection):
        self.connection = connection
        self.send_command("session.new", capabilities={"alwaysMatch": {"acceptInsecureCerts": True}})
        self.context = self.send_command("browsingContext.create", type="tab")["context"]

    def send_command(self, method, **parameters):
        self.connection.send(json.dumps({"id": 1, "method": method, "params": parameters}))
        response = json.loads(self.connection.recv(TIMEOUT))
        assert response["type"] == "success", response
        return response["result"]

    def navigate(self, url):
        self.send_command("browsingContext.navigate", context=self.context, url=url, wait="complete")

    def wait_for_result(self, expression):
        """The first result of `expression` that is an element, or a true value."""
        deadline = time.monotonic() + TIMEOUT
        while time.monotonic() < deadline:
            with suppress(AssertionError):  # a navigation destroys the script's realm
                target = {"context": self.context}
                response = self.send_command("script.evaluate", expression=expression, target=target, awaitPromise=True)
                if response.get("result", {}).get("value"):
                    return response["result"]
            time.sleep(0.1)
        pytest.fail(f"{expression} has no result after {TIMEOUT} s")


@pytest.fixture
def firefox(program, tmp_path):
    profile = tmp_path / "profile"
    profile.mkdir()
    preferences = [f'user_pref("{key}", {json.dumps(value)});' for key, value in FIREFOX_PREFERENCES.items()]
    (profile / "user.js").write_text("\n".join(preferences))
    command = [program("firefox-esr"), "--headless", "--profile", profile, "--remote-debugging-port", "0"]
    environment = os.environ | {"HOME": str(tmp_path)}
    with subprocess.Popen(command, env=environment, stderr=subprocess.PIPE, text=True) as process:
        try:
            address = next(line.split()[-1] for line in process.stderr if "BiDi listening on" in line)
            with connect(f"{address}/session", proxy=None, open_timeout=TIMEOUT) as connection:
                yield Firefox(connection)
        finally:
            process.terminate()


def test_a_request_without_the_password_is_refused(proxy):
    assert proxy.send_request("/enquiry", headers={})[0] == 401


@pytest.mark.parametrize(
    ("origin", "fetch_site", "expected_status"),
    [
        ("https://127.0.0.1:{port}", "same-origin", 200),
        ("https://127.0.0.1:1", "same-site", 403),
        ("https://elsewhere.example:{port}", "", 403),
    ],
)
def test_only_the_proxys_origin_is_accepted(proxy, origin, fetch_site, expected_status):
    headers = AUTHORIZATION | {"Origin": origin.format(port=proxy.port), "Sec-Fetch-Site": fetch_site}
    assert proxy.send_request("/api/select", DUTY, headers | {"Sec-Fetch-Dest": "document"})[0] == expected_status


def test_a_polling_post_of_300_kb_delivers_all_its_100_packets(proxy):
    session_id = json.loads(proxy.send_request(POLLING_PATH)[1][1:])["sid"]
    path = f"{POLLING_PATH}&sid={session_id}"
    packets = [f'42["unknown","{"x" * 3000}"]'] * 99 + ["40/last,"]
    assert proxy.send_request(path, "\x1e".join(packets))[0] == 200
    assert "/last" in proxy.send_request(path)[1]  # the response to the last packet


def test_chromium_uploads_an_enquiry_with_the_password(proxy, browser, enquiry_path):
    credentials = {"username": "seller", "password": PASSWORD}
    with closing(browser.new_page(http_credentials=credentials, ignore_https_errors=True)) as page:
        page.set_default_timeout(1000 * TIMEOUT)
        page.goto(f"{proxy.address}/enquiry")
        page.wait_for_function("window.did_handshake")
        assert page.evaluate(TRANSPORT_NAME) == "websocket"
        page.locator("input[type=file]").set_input_files(enquiry_path)
        expect(page.locator(".line .code")).to_have_text("AES 24/28 R")


def test_firefox_uploads_an_enquiry_with_the_password(proxy, firefox, enquiry_path):
    firefox.navigate(f"https://seller:{quote(PASSWORD)}@127.0.0.1:{proxy.port}/api/list")  # in place of its prompt
    firefox.navigate(f"{proxy.address}/enquiry")
    assert firefox.wait_for_result(f"window.did_handshake && {TRANSPORT_NAME}")["value"] == "websocket"
    element = {"sharedId": firefox.wait_for_result("document.querySelector('input[type=file]')")["sharedId"]}
    firefox.send_command("input.setFiles", context=firefox.context, element=element, files=[str(enquiry_path)])
    assert firefox.wait_for_result("document.querySelector('.line .code')?.textContent")["value"] == "AES 24/28 R"
