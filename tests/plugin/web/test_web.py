"""A real server on this machine, through its routes."""

import asyncio
import http.client
import io
import json
import os
import signal
import sys
import time
import zipfile
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from urllib.parse import urlencode

import pytest
from steputils import p21

import couplingcad as cc
from couplingcad.exports._options import Options
from couplingcad.plugin.web import _file_workers

pytestmark = pytest.mark.xdist_group("web")

DUTY = {"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"


class Client:
    def __init__(self, server):
        self.port = server.port
        self.address = server.address
        self.process = server.process

    def ask(self, path, body=None, headers=(), **query):
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=120)
        content = json.dumps(body) if isinstance(body, dict | list) else body
        connection.request("GET" if body is None else "POST", f"{path}?{urlencode(query)}", content, dict(headers))
        answer = connection.getresponse()
        data = answer.read()
        connection.close()
        return answer.status, json.loads(data) if answer.headers["content-type"] == "application/json" else data


@pytest.fixture(scope="module")
def server(serve):
    return Client(serve("--jobs", "2"))


def get_first_product(step):
    parsed = p21.loads(step.decode("ascii"))
    return next(item.entity.params[0] for item in parsed if hasattr(item, "entity") and item.entity.name == "PRODUCT")


def test_routes_answer_with_the_commands_json(server):
    assert server.ask("/api/show", code=CLAMP) == (200, [cc.parse(CLAMP).to_dict()])
    assert server.ask("/api/select", DUTY) == (200, cc.select(DUTY).to_dict())
    assert server.ask("/api/check", DUTY, code=CLAMP) == (200, cc.check(CLAMP, DUTY).to_dict())
    assert server.ask("/api/show", code=CLAMP.replace("+", " "))[1][0]["order_code"] == CLAMP
    described = server.ask("/openapi.json")[1]["paths"]
    assert {"/api/show", "/api/select", "/api/check", "/api/export"} <= described.keys()
    assert "nominal_torque" in json.dumps(described["/api/select"])


@pytest.mark.sweep
def test_mounting_sheet_and_shaft_drawing_equal_the_files_of_quote(server, tmp_path):
    pdf_path, _, driven_shaft_path = cc.quote(DUTY, tmp_path, "mounting", code=CLAMP).paths
    for format_name, path in (("mounting", pdf_path), ("dxf-driven-shaft", driven_shaft_path)):
        assert server.ask("/api/quote", code=CLAMP, format=format_name, **DUTY) == (200, path.read_bytes())


@pytest.mark.sweep
def test_the_quote_pack_is_a_zip_of_what_quote_writes(server, tmp_path):
    status, data = server.ask("/api/quote", code=CLAMP, customer="Müller", **DUTY)
    paths = cc.quote(DUTY, tmp_path, code=CLAMP, profile=cc.Profile(customer="Müller")).paths
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        assert status == 200 and {name: archive.read(name) for name in archive.namelist()} == {
            p.name: p.read_bytes() for p in paths
        }


@pytest.mark.parametrize(
    ("status", "path", "request_"),
    [
        (400, "/api/show", {}),
        (400, "/api/show", {"code": "GESM 24/28 F35"}),
        (400, "/api/select", {"body": "{broken"}),
        (400, "/api/select", {"body": [1]}),
        (400, "/api/select", {"body": DUTY | {"speed": -1}}),
        (400, "/api/select", {"body": "[" * 50_000}),
        (400, "/api/export", {"code": CLAMP, "format": "../../pyproject.toml"}),
        (400, "/api/export", {"code": CLAMP, "lang": "../en"}),
        (400, "/api/quote", {"code": CLAMP}),
        (400, "/api/quote", {"code": CLAMP, "quantity": 0, **DUTY}),
        (400, "/api/quote", {"code": CLAMP, "quantity": 2, **DUTY}),  # this server has no prices
        (400, "/picture", {"code": "GESM 24/28 F35"}),
        (400, "/api/export", {"code": CLAMP, "edition": "earlier"}),
        (400, "/api/select", {"body": DUTY, "speed": 1}),
        (404, "/api/other", {}),
        (413, "/api/select", {"body": " " * 70_000}),
        (414, "/api/show", {"code": "x" * 9000}),
        (400, "/api/show", {"code": CLAMP, "headers": {"Host": "elsewhere.example"}}),
        (403, "/api/select", {"body": DUTY, "headers": {"Origin": "http://elsewhere.example"}}),
        (403, "/api/export", {"code": CLAMP, "headers": {"Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "image"}}),
    ],
)
def test_a_bad_request_gets_a_4xx_with_an_error(server, status, path, request_):
    answer = server.ask(path, **request_)
    assert answer[0] == status and answer[1]["error"]


def test_no_file_is_served_and_no_foreign_page_gets_the_socket(server):
    assert server.ask("/errors.log")[0] == server.ask("/../errors.log")[0] == 404
    upgrade = {
        "Connection": "Upgrade",
        "Upgrade": "websocket",
        "Sec-WebSocket-Version": "13",
        "Sec-WebSocket-Key": "x" * 22 + "==",
    }
    assert (
        server.ask(
            "/_nicegui_ws/socket.io/",
            headers=upgrade | {"Origin": "http://elsewhere.example"},
            EIO=4,
            transport="websocket",
        )[0]
        == 403
    )


def test_ten_people_at_once_get_their_own_files_while_selection_goes_on(server):
    codes = [f"GESM 28/38 F{bore}.5" for bore in range(20, 30)]
    with ThreadPoolExecutor(10) as people:
        files = [people.submit(server.ask, "/api/export", code=code, format="step") for code in codes]
        assert server.ask("/api/select", DUTY)[0] == 200 and not all(file.done() for file in files)
    assert [get_first_product(file.result()[1]) for file in files] == codes


@pytest.mark.skipif(sys.platform != "linux", reason="it finds the workers through /proc")
def test_the_server_recovers_from_killed_workers(server):
    assert server.ask("/api/export", code="AES 14 R")[0] == 200
    workers = [
        int(status.parent.name)
        for status in Path("/proc").glob("[0-9]*/status")
        if status.exists() and f"\nPPid:\t{server.process.pid}\n" in status.read_text()
    ]
    # Python's own helper for semaphores is a child too.
    workers = [pid for pid in workers if b"_worker_process" in Path(f"/proc/{pid}/cmdline").read_bytes()]
    assert workers
    for worker in workers:
        os.kill(worker, signal.SIGKILL)
    time.sleep(0.5)
    assert get_first_product(server.ask("/api/export", code="AES 14 G")[1]) == "AES 14 G"


def test_the_task_queue_is_bounded(monkeypatch):
    monkeypatch.setattr(_file_workers, "MAX_WAITING", 2)
    workers = _file_workers.FileWorkers(cc.load_catalog(), cc.Profile(), 1)

    async def send_three_requests():
        return await asyncio.gather(
            *(workers.render_file("AES 14 R", "json", Options()) for _ in range(3)), return_exceptions=True
        )

    with workers.pool, ThreadPoolExecutor(1) as thread:
        answers = thread.submit(asyncio.run, send_three_requests()).result()
    assert [type(answer) for answer in answers] == [
        tuple,
        tuple,
        _file_workers.ServerBusyError,
    ] and workers.waiting == 0


def test_a_port_in_use_is_status_3(server, cli):
    status, _, errors = cli("serve", "--port", server.port)
    assert status == 3 and "Try another --port" in errors


def test_motors_and_replacements_are_served(server):
    old, servo = "ROTEX GS 19 2.5-Ø14 2.5-Ø12", {"motor": "HG-KN43"}
    assert server.ask("/api/replace", text=old) == (200, cc.replace(old))
    assert server.ask("/api/replace", servo, text=old) == (200, cc.replace(old, servo))
    assert server.ask("/api/replace", [1], text=old)[0] == server.ask("/api/replace", text="ROTEX 28")[0] == 400
    assert server.ask("/api/list", family="motors")[1][0]["name"] == "SGM7J-A5A"


def test_motors_are_searched_by_any_part_of_their_name(server):
    def search_motors(text):
        return [motor["name"] for motor in server.ask("/api/list", family="motors", search=text)[1]]

    assert search_motors("siemens 1fk7042 2af") == search_motors("1FK7042-2AF71-1RH0") == ["1FK7042-2AF7"]
    assert "SGM7J-04A" in search_motors("7j04") and search_motors("no such motor") == []
    assert server.ask("/api/list", search="GESM")[0] == 400


def test_an_incomplete_duty_gets_all_its_questions_with_their_fields(server):
    status, answer = server.ask("/api/select", {"motor": "NEMA 23"})
    fields = [question["field"] for question in answer["questions"]]
    assert status == 400 and fields == ["holding_torque", "driver_shaft", "driven_shaft"]


def test_a_stepper_is_sized_by_its_holding_torque(server):
    answer = server.ask("/api/select", {"holding_torque": 1.9, "driver_shaft": 6.35, "driven_shaft": 10})[1]
    assert answer["shortlist"][0].startswith("GSP 16")  # 1.5 × 1.9 = 2.85 < 5
