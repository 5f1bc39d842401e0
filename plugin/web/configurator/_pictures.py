"""The small picture beside each candidate."""

import asyncio
from contextlib import suppress
from urllib.parse import urlencode

from fastapi import FastAPI, Request, Response
from nicegui import ui
from starlette.requests import ClientDisconnect

from ....catalogs._catalog import Catalog, parse
from .._file_workers import FileWorkers

_ROUTE = "/picture"
_SIZE = (224, 168)  # twice what the page shows, for a sharp screen
_MAX_CACHED = 500
_NO_CONTENT = 204
_SEQUENTIAL_LOAD_SCRIPT = """
await Vue.nextTick();
for (const image of document.querySelectorAll("img[data-address]")) {
  if (!image.isConnected) return;
  image.src = image.dataset.address;
  await image.decode().catch(() => {});
}"""


def add_placeholder(code: str) -> None:
    """It stays empty until `load_sequentially`."""
    width, height = _SIZE
    url = f"{_ROUTE}?{urlencode({'code': code})}"
    ui.element("img").props.update({"data-address": url, "alt": "", "width": width, "height": height})


def load_sequentially() -> None:
    """A browser has six connections to a server. Parallel picture requests would block the page."""
    ui.run_javascript(f"(async () => {{{_SEQUENTIAL_LOAD_SCRIPT}}})()")


def _render_picture(code: str, catalog: Catalog) -> bytes:
    """In a worker. A long tube is shortened as on a drawing, so that its hubs stay visible."""
    from ....exports.drawing._dimensioning import Notation
    from ....exports.drawing._drawn_coupling import DrawnCoupling
    from ....exports.models._png import get_row_png

    return get_row_png(DrawnCoupling(parse(code, catalog), Notation("en")).row, _SIZE)


class _PictureCache:
    def __init__(self, workers: FileWorkers) -> None:
        self._workers = workers
        self._cached: dict[str, bytes] = {}  # by order code, oldest first
        self._render_lock = asyncio.Lock()  # so that a download never waits behind a row of pictures

    async def get_picture(self, code: str, request: Request) -> bytes | None:
        """None if the client disconnects before rendering starts."""
        if code in self._cached:
            return self._cached[code]
        await request.body()  # only after it can a request tell that its sender is gone
        async with self._render_lock:
            if await request.is_disconnected():
                return None
            if code not in self._cached:
                self._cached[code] = await self._workers.call(_render_picture, code, self._workers.catalog)
            picture = self._cached[code]
            if len(self._cached) > _MAX_CACHED:
                del self._cached[next(iter(self._cached))]
            return picture


def add_picture_route(app: FastAPI, workers: FileWorkers) -> None:
    pictures = _PictureCache(workers)

    @app.get(_ROUTE, include_in_schema=False)
    async def picture(request: Request, code: str) -> Response:
        png = None
        with suppress(asyncio.CancelledError, ClientDisconnect):  # the server stops, or the visitor has gone
            png = await pictures.get_picture(parse(code, workers.catalog).order_code, request)
        if png is None:
            return Response(status_code=_NO_CONTENT)
        return Response(png, media_type="image/png", headers={"Cache-Control": "private, max-age=3600"})
