"""The import example against a real Tryton on loopback.

Tryton is under the GPL. It runs as a program from an environment of its own, which the test makes unless
TRYTON_ENVIRONMENT names one.
"""

import base64
import json
import os
import runpy
import secrets
import socket
import subprocess
import sys
import time
import xmlrpc.client
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from types import SimpleNamespace

import pytest

import couplingcad as cc

pytestmark = pytest.mark.xdist_group("tryton")

PACKAGES = ("trytond~=8.2.0", "trytond_production~=8.2.0", "trytond_product_attribute~=8.2.0")
CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
EVEN = "GESF 14 F8 + AES 14 R + GESF 14 F8"
MODELS = (
    *("product.template", "product.product", "product.identifier", "product.attribute", "product.attribute.set"),
    *("production.bom", "production.bom.input", "production.bom.output", "product.product-production.bom"),
    "ir.attachment",
)


def run(*command, **environment):
    process = subprocess.run(command, capture_output=True, text=True, env=os.environ | environment, timeout=900)
    assert process.returncode == 0, process.stderr[-3000:]


def install_tryton(directory):
    if not (environment := os.environ.get("TRYTON_ENVIRONMENT")):
        run(sys.executable, "-m", "venv", environment := directory / "environment")
        run(Path(environment, "bin/python"), "-m", "pip", "install", "--quiet", *PACKAGES)
    return Path(environment, "bin")


def wait_for_server(port, process, log):
    for _ in range(1200):
        assert process.poll() is None, log.read_text()
        with socket.socket() as probe:
            if probe.connect_ex(("127.0.0.1", port)) == 0:
                return
        time.sleep(0.1)
    pytest.fail("Tryton did not start")


@pytest.fixture(scope="module")
def server(request, tmp_path_factory):
    if not request.config.getoption("sweep") or sys.platform == "win32":
        pytest.skip("Tryton is started with --sweep, and not on Windows")
    directory, password = tmp_path_factory.mktemp("tryton"), secrets.token_hex(12)
    tools, settings, log = install_tryton(directory), directory / "trytond.conf", directory / "log"
    (directory / "plm.sqlite").touch()
    (directory / "password").write_text(password)
    settings.write_text(f"[database]\nuri = sqlite://\npath = {directory}\n")
    modules = "-u", "production", "product_attribute", "--activate-dependencies"
    arguments = "-c", settings, "-d", "plm"
    run(
        tools / "trytond-admin",
        *arguments,
        "--email",
        "test@example.invalid",
        *modules,
        TRYTONPASSFILE=str(directory / "password"),
    )
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    settings.write_text(f"{settings.read_text()}[web]\nlisten = 127.0.0.1:{port}\n")
    with log.open("w") as output, subprocess.Popen([tools / "trytond", *arguments], stderr=output) as process:
        try:
            wait_for_server(port, process, log)
            yield SimpleNamespace(url=f"http://127.0.0.1:{port}/plm", password=password)
        finally:
            process.kill()


@pytest.fixture(scope="module")
def read(server):
    """Reads over XML-RPC, so with none of the example's code."""
    with xmlrpc.client.ServerProxy(f"{server.url}/rpc/", allow_none=True) as proxy:
        user, key = proxy.common.db.login("admin", {"password": server.password})[:2]
    session = base64.b64encode(f"admin:{user}:{key}".encode()).decode()
    options = {"allow_none": True, "use_builtin_types": True, "headers": [("Authorization", f"Session {session}")]}
    with xmlrpc.client.ServerProxy(f"{server.url}/rpc/", **options) as proxy:
        yield lambda model, domain, *fields: getattr(proxy, f"model.{model}.search_read")(
            domain, 0, None, [["id", "ASC"]], fields, {}
        )


@pytest.fixture
def load(server, root, python, monkeypatch):
    monkeypatch.setenv("no_proxy", "127.0.0.1")

    def call(directory, password=server.password):
        script = root / "examples/import_into_tryton.py"
        return python(script, directory / "manifest.json", server.url, "admin", TRYTON_PASSWORD=password)

    return call


def run_batch(directory, codes, formats="step,dxf", mapping="{}", **options):
    directory.mkdir(exist_ok=True)
    (directory / "list.json").write_text(json.dumps([{"order_code": code} for code in codes]))
    (directory / "map.yaml").write_text(mapping, "utf-8")
    with ThreadPoolExecutor(1) as executor:
        cc.batch(
            directory / "list.json", directory, formats, mapping=directory / "map.yaml", executor=executor, **options
        )
    return directory


def read_state(read):
    return {model: read(model, [], "create_date", "write_date") for model in MODELS}


def read_product(read, code):
    (matches,) = read(
        "product.product", [["name", "=", code]], "code", "attributes", "identifiers", "boms", "description"
    )
    return matches


def read_bom(read, code):
    (link,) = read("product.product-production.bom", [["product", "=", read_product(read, code)["id"]]], "bom")
    sides = [
        read(f"production.bom.{side}", [["bom", "=", link["bom"]]], "product.name", "quantity")
        for side in ("input", "output")
    ]
    return [[(line["product."]["name"], line["quantity"]) for line in lines] for lines in sides]


def read_attachments(read, code):
    resource = f"product.product,{read_product(read, code)['id']}"
    return sorted(
        (item["name"], item["data"]) for item in read("ir.attachment", [["resource", "=", resource]], "name", "data")
    )


def read_files(directory, start):
    return sorted((path.name, path.read_bytes()) for path in (directory / "files").glob(f"{start}*"))


def test_a_batch_is_read_back_whole_and_only_a_change_is_loaded_again(load, read, tmp_path, monkeypatch, tested_at):
    codes, odd = [CLAMP, "AES 24/28 R"], "=0047 <Müller> & 'Söhne'"
    mapping = f'numbering: {{pattern: "T-{{n:04}}", register: ../numbers.csv}}\nitem_numbers: {{AES 24/28 R: "{odd}"}}'
    first = run_batch(tmp_path / "first", codes, mapping=mapping, catalog=tested_at(49))
    process = load(first)
    assert process.returncode == 0 and "product.template created: 4" in process.stdout, process.stderr
    for item in json.loads((first / "manifest.json").read_text())["items"]:
        stored = read_product(read, item["order_code"])
        assert stored["attributes"] | {"ItemNumber": stored["code"]} == item["attributes"]
        (identifier,) = read("product.identifier", [["product", "=", stored["id"]]], "type", "code")
        assert (identifier["type"], identifier["code"]) == ("mpn", item["order_code"])
    hub, spider = read_product(read, "GESM 24/28 F24"), read_product(read, "AES 24/28 R")
    assert (hub["code"], hub["attributes"]["Inertia_kgm2"], spider["code"]) == ("T-0002", 74.9e-6, odd)
    types = {item["name"]: item["type_"] for item in read("product.attribute", [], "name", "type_")}
    assert (types["NominalTorque_Nm"], types["Mass_kg"], types["BoreFit"]) == ("float", "float", "char")
    assert read_bom(read, CLAMP) == [[("GESM 24/28 F24", 1), ("AES 24/28 R", 1), ("GESM 24/28 F20", 1)], [(CLAMP, 1)]]
    assert read_attachments(read, CLAMP) == read_files(first, "GESM") and len(read_files(first, "GESM")) == 2
    assert read_attachments(read, "AES 24/28 R") == read_files(first, "AES")

    before = read_state(read)
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1800000000")
    for directory in (first, run_batch(tmp_path / "later", codes, mapping=mapping, catalog=tested_at(49))):
        assert load(directory).stdout == "Nothing changed.\n" and read_state(read) == before

    changed = run_batch(tmp_path / "changed", codes, mapping=mapping, catalog=tested_at(40))
    assert load(changed).returncode == 0
    assert [read_product(read, code)["attributes"]["TransmissibleTorque_Nm"] for code in (CLAMP, "GESM 24/28 F20")] == [
        40,
        40,
    ]
    assert read_attachments(read, CLAMP) == read_files(changed, "GESM") != read_files(first, "GESM")
    after = read_state(read)
    assert all(len(after[model]) == len(before[model]) for model in MODELS)
    assert read_product(read, "AES 24/28 R") == spider and read_attachments(read, "AES 24/28 R") == read_files(
        first, "AES"
    )


def test_import_interrupted_after_any_write_can_be_repeated(server, load, read, root, tmp_path):
    example, directory = (
        runpy.run_path(str(root / "examples/import_into_tryton.py")),
        run_batch(tmp_path, [EVEN], "bom,json"),
    )
    manifest, cuts = json.loads((directory / "manifest.json").read_text()), 0

    class CutOff(example["Tryton"]):
        def call(self, method, *params):
            result = super().call(method, *params)
            if method.endswith((".create", ".write")):
                raise ConnectionError
            return result

    tryton = CutOff(server.url, "admin", server.password)
    while cuts < 100:
        try:
            example["load"](tryton, manifest, directory)
            break
        except ConnectionError:
            cuts += 1
    assert 8 <= cuts < 100 and load(directory).stdout == "Nothing changed.\n"
    assert read_bom(read, EVEN) == [[("GESF 14 F8", 2), ("AES 14 R", 1)], [(EVEN, 1)]]
    assert (
        read_attachments(read, EVEN) == read_files(directory, "GESF")
        and len(read("production.bom", [["name", "=", EVEN]], "id")) == 1
    )


def test_wrong_password_corrupt_file_and_failed_row_are_reported(load, read, tmp_path):
    directory, before = run_batch(tmp_path, ["AES 9 R", "AES 75 G"], "json"), read_state(read)
    assert "TRYTON_PASSWORD" in load(directory, "").stderr
    rejected = load(directory, "not the password")
    assert rejected.returncode == 1 and "401" in rejected.stderr and "not the password" not in rejected.stderr
    assert read_state(read) == before
    intact = (path := directory / "files/AES_9_R.json").read_bytes()
    path.write_text("damaged")
    assert (
        "is not the file that the manifest lists" in load(directory).stderr and read_attachments(read, "AES 9 R") == []
    )
    path.write_bytes(intact)
    process = load(directory)
    assert (process.returncode, process.stdout) == (1, "ir.attachment created: 1\n") and "rows 2." in process.stderr
