"""The routes of the enquiry page and its downloads, and the cookie that identifies a browser."""

import asyncio
import re
import secrets
from pathlib import Path
from urllib.parse import quote

from fastapi import FastAPI, Request, Response
from nicegui import app as pages
from nicegui import ui
from starlette.datastructures import MutableHeaders
from starlette.exceptions import HTTPException
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ....exports._atomic_writing import make_file_stem
from ...batch._packs import DRAFT_MARK
from .._actions import RECONNECT_TIMEOUT, RESPONSE_TIMEOUT
from .._file_workers import FileWorkers
from .._price_file import PriceFile
from ._enquiry_page import EnquiryPage
from ._sessions import DOWNLOADS, PAGE_PATH, UPLOAD, Sessions

# Under these names, a request's scope has its visitor and the server's sessions.
VISITOR = "couplingcad_browser"
SESSIONS = "couplingcad_sessions"
_MEDIA_TYPES = {
    ".zip": "application/zip",
    ".pdf": "application/pdf",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
}


class _VisitorMiddleware:
    """Gives each browser a random token. Without a store, a draft's URL works only with its owner's token."""

    def __init__(self, app: ASGIApp, sessions: Sessions) -> None:
        self.app = app
        self.sessions = sessions

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http" or not (scope["path"] == "/" or scope["path"].startswith(PAGE_PATH)):
            return await self.app(scope, receive, send)
        cookie = Request(scope).cookies.get(VISITOR, "")
        visitor = cookie if re.fullmatch("[0-9a-f]{32}", cookie) else secrets.token_hex(16)
        scope[VISITOR] = visitor
        scope[SESSIONS] = self.sessions

        async def send_with_cookie(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                headers["Cache-Control"] = "no-store"
                if visitor != cookie:
                    headers.append("Set-Cookie", f"{VISITOR}={visitor}; Path=/; HttpOnly; SameSite=Lax")
            await send(message)

        await self.app(scope, receive, send_with_cookie)


def _make_download_name(number: str, *parts: str) -> str:
    plain_number = re.sub(r"[^A-Za-z0-9.-]+", "-", number).strip("-.")
    return make_file_stem("_".join(filter(None, [plain_number[:60], *parts])))


def _find_download(sessions: Sessions, name: str, file: str, made: str, revision: str) -> tuple[str, bytes] | None:
    """The file's name and content. `made` is a run's token, so that a stale link returns no file."""
    store = sessions.store
    if file == UPLOAD:
        reading = store.get(name).draft.reading
        return reading and ("enquiry.txt" if reading.is_pasted else reading.name, store.get_upload(name))
    if file not in DOWNLOADS:
        return None
    number = store.get_number(name)
    if revision:
        content = store.get_file(name, revision, file)
        return None if content is None else (_make_download_name(number, revision, file), content)
    run = sessions.get_run(name)
    if not (run and run.is_done and made in ("", run.token) and (content := run.files.get(file))):
        return None
    mark = DRAFT_MARK if sessions.is_shared else ""
    return _make_download_name(number, run.view.stored.revision, mark, file), content


def mount_enquiries(app: FastAPI, workers: FileWorkers, prices: PriceFile | None, store: Path | None = None) -> None:
    sessions = Sessions(workers, prices, store)
    app.add_middleware(_VisitorMiddleware, sessions=sessions)
    pages.timer(60, lambda: asyncio.to_thread(sessions.clear_idle))
    pages.on_shutdown(lambda: sessions.clear_idle(0))

    @ui.page(PAGE_PATH, reconnect_timeout=RECONNECT_TIMEOUT, response_timeout=RESPONSE_TIMEOUT)
    async def page(request: Request) -> None:
        await EnquiryPage(request, sessions, request.scope[VISITOR]).build()

    @app.get(PAGE_PATH + "/{name}/{file}", include_in_schema=False)
    def download(request: Request, name: str, file: str, made: str = "", revision: str = "") -> Response:
        is_accessible = sessions.find(request.scope[VISITOR], name) is not None
        match = _find_download(sessions, name, file, made, revision) if is_accessible else None
        if match is None:
            raise HTTPException(404, f"This file is out of date, or has been deleted. Make it again at {PAGE_PATH}.")
        download_name, content = match
        encoded_name = quote(download_name)
        parameter = (
            f'filename="{download_name}"' if encoded_name == download_name else f"filename*=UTF-8''{encoded_name}"
        )
        headers = {"Content-Security-Policy": "sandbox", "Content-Disposition": f"attachment; {parameter}"}
        media_type = _MEDIA_TYPES.get(Path(file).suffix, "application/octet-stream")
        return Response(content, headers=headers, media_type=media_type)
