"""Rejects requests that lack the password, that a page on another site could make, or that are too large."""

import ipaddress
import re
from collections.abc import Iterable

from starlette.datastructures import Headers, MutableHeaders
from starlette.responses import JSONResponse
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from ._password import CHALLENGE, is_authorized

MAX_BODY = 65_536
MAX_SOCKET_MESSAGE = 1_000_000  # the limit that Socket.IO announces to the browser, for both transports
MAX_UPLOAD = 5_000_000
MAX_URL_LENGTH = 8192
_UPLOAD_PATH = re.compile(r"/_nicegui/client/[\w-]+/upload/\d+")
_SOCKET_PATH = "/_nicegui_ws/"
_FOREIGN_SITES = ("cross-site", "same-site")
_LOCAL_HOSTS = ("localhost", "127.0.0.1", "::1")


def _is_ip_address(name: str) -> bool:
    try:
        ipaddress.ip_address(name)
    except ValueError:
        return False
    return True


def _get_body_limit(path: str) -> int:
    if _UPLOAD_PATH.fullmatch(path):
        return MAX_BODY + MAX_UPLOAD
    return MAX_SOCKET_MESSAGE if path.startswith(_SOCKET_PATH) else MAX_BODY


def _is_same_origin(origin: str, host: str, fetch_site: str | None) -> bool:
    """nginx's `Host $host` omits the port. Then the names must match, and the browser must report no other origin.

    >>> _is_same_origin("https://sales:8443", "sales", None), _is_same_origin("https://sales:8443", "sales:81", None)
    (True, False)
    """
    if origin in (f"http://{host}", f"https://{host}"):
        return True
    return fetch_site not in _FOREIGN_SITES and bool(re.fullmatch(rf"https?://{re.escape(host)}:\d+", origin))


class Guard:
    """`any_address` is for a server that listens on all interfaces: unlike a name, an address cannot be rebound."""

    def __init__(self, app: ASGIApp, names: Iterable[str] = (), any_address: bool = False, password: str = "") -> None:
        self.password = password
        self.app = app
        self.any_address = any_address
        self.names = {*_LOCAL_HOSTS, *(name.lower() for name in names)}

    def _find_rejection(self, scope: Scope) -> tuple[int, str] | None:
        headers = Headers(scope=scope)
        host = headers.get("host", "").lower()
        origin = headers.get("origin")
        name = host[1:].partition("]")[0] if host.startswith("[") else host.partition(":")[0]
        if name not in self.names and not (self.any_address and _is_ip_address(name)):
            return 400, "This server does not answer to that host name. Whoever runs it can allow the name."
        fetch_site = headers.get("sec-fetch-site")
        if origin is not None and not _is_same_origin(origin.lower(), host, fetch_site):
            return 403, "Requests from another site are refused."
        # An image tag sends no Origin. A top-level navigation is allowed.
        if fetch_site in _FOREIGN_SITES and headers.get("sec-fetch-dest") != "document":
            return 403, "Requests from another site are refused."
        if self.password and not is_authorized(headers.get("authorization", ""), self.password):
            return 401, "This server needs its password. Any user name will do."
        if len(scope["path"]) + len(scope["query_string"]) > MAX_URL_LENGTH:
            return 414, f"The address is longer than {MAX_URL_LENGTH} characters."
        return None

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self.app(scope, receive, send)
        rejection = self._find_rejection(scope)
        if scope["type"] == "websocket":
            if rejection:
                return await send({"type": "websocket.close", "code": 1008})
            return await self.app(scope, receive, send)
        # Counted as it arrives, since a request need not declare its length.
        body = b""
        has_more_body = True
        limit = _get_body_limit(scope["path"])
        while has_more_body and not rejection:
            message = await receive()
            body += message.get("body", b"")
            has_more_body = message.get("more_body", False)
            if len(body) > limit:
                rejection = 413, f"The request is larger than {limit} bytes."
        if rejection:
            status, reason = rejection
            challenge = CHALLENGE if status == 401 else None
            return await JSONResponse({"error": reason}, status, challenge)(scope, receive, send)
        unread: list[Message] = [{"type": "http.request", "body": body}]

        async def replay() -> Message:
            return unread.pop() if unread else await receive()

        async def send_with_security_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                MutableHeaders(scope=message).update({"X-Content-Type-Options": "nosniff", "X-Frame-Options": "DENY"})
            await send(message)

        await self.app(scope, replay, send_with_security_headers)
