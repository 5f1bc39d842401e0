"""Starting the server."""

import asyncio
import ipaddress
import os
import socket
import sys
import webbrowser
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import uvicorn
from engineio.payload import Payload
from fastapi import Request
from nicegui import app as pages
from nicegui import ui

from ...catalogs._catalog import Catalog
from ...inputs._profile import Profile
from ...inputs.prices._price_list import read_prices
from ...text._clock import enable_local_dates
from ...text._errors import SetupError
from ...text._messages import make_message
from ...text._notices import Audience, Notice
from ._actions import RECONNECT_TIMEOUT, RESPONSE_TIMEOUT
from ._file_workers import FileWorkers
from ._guard import MAX_SOCKET_MESSAGE, Guard
from ._password import PASSWORD_VARIABLE, get_password, require_password_for_store
from ._price_coverage import CurrentPriceCoverage
from ._routes import create_app
from .configurator._configurator import Configurator
from .configurator._list_prices import ListPrices
from .configurator._pictures import add_picture_route
from .enquiry._enquiry_routes import mount_enquiries

_ICON = Path(__file__).parent.parent / "freecad/addon/freecad/couplingcad/coupling.svg"
_MAX_CONNECTIONS = 500
_MAX_PACKETS_PER_POST = 10_000  # Engine.IO's default of 16 drops the keystrokes that queue on a slow connection
# Seconds. NiceGUI's heartbeat follows from it. Its default of 3 disconnects a busy browser, which loses input.
_RECONNECT_TIMEOUT = 40


def _open_listener(host: str, port: int) -> socket.socket:
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except OSError as error:
        reason = os.strerror(error.errno) if error.errno and error.errno > 0 else str(error)
        hint = make_message("terminal.other_port")
        raise SetupError(Notice("terminal.cannot_listen", address=f"{host}:{port}", reason=reason, hint=hint)) from None


def _enlarge_default_executor() -> None:
    """A write that waits for a locked store occupies a thread of `asyncio.to_thread`. Others must not wait for it."""
    asyncio.get_running_loop().set_default_executor(ThreadPoolExecutor(_MAX_CONNECTIONS))


def serve(
    host: str,
    port: int,
    names: Sequence[str],
    jobs: int | None,
    browser: bool,
    profile: Profile,
    catalog: Catalog,
    prices: str | None = None,
    store: str | None = None,
) -> None:
    password = get_password()
    if store is not None:
        require_password_for_store(host, password)
    if prices is not None:  # so that a bad list stops the start. Each enquiry reads it anew.
        for warning in read_prices(prices, catalog, profile.currency, profile.price_list).warnings:
            print(f"Warning: {warning}", file=sys.stderr)
    list_prices = ListPrices(Path(prices).absolute(), catalog, profile) if prices else None
    catalog = catalog.copy_for_seller(profile.families, list_prices and CurrentPriceCoverage(list_prices, catalog))
    listener = _open_listener(host, port)
    enable_local_dates()
    Payload.max_decode_packets = _MAX_PACKETS_PER_POST
    pages.on_startup(_enlarge_default_executor)
    workers = FileWorkers(catalog, profile, jobs)
    bound = ipaddress.ip_address(listener.getsockname()[0])
    app = create_app(workers, list_prices)
    add_picture_route(app, workers)
    mount_enquiries(app, workers, list_prices and list_prices.file, Path(store) if store else None)

    @ui.page("/", reconnect_timeout=RECONNECT_TIMEOUT, response_timeout=RESPONSE_TIMEOUT)
    async def page(request: Request) -> None:
        await Configurator(request, catalog, list_prices).build()

    icon = _ICON.read_text("utf-8")
    ui.run_with(
        app, title="couplingcad", favicon=icon, show_welcome_message=False, reconnect_timeout=_RECONNECT_TIMEOUT
    )
    url_host = f"[{host}]" if ":" in host else host
    if bound.is_unspecified:
        url_host = "127.0.0.1"
    if not bound.is_loopback:
        warning_key = "web.password_in_clear" if password else "web.no_password"
        print(
            f"Warning: {Notice(warning_key, host=host, variable=PASSWORD_VARIABLE, audience=Audience.OPERATOR)}",
            file=sys.stderr,
        )
    print(f"couplingcad is at http://{url_host}:{port}/ (Ctrl-C stops it)", flush=True)
    print(f"Enquiries go to http://{url_host}:{port}/enquiry", flush=True)
    settings = uvicorn.Config(
        Guard(app, [host, *names], bound.is_unspecified, password),
        log_level="warning",
        ws="wsproto",
        ws_max_size=MAX_SOCKET_MESSAGE,
        limit_concurrency=_MAX_CONNECTIONS,
        timeout_graceful_shutdown=2,
    )
    try:
        workers.warm_up()
        if browser:
            webbrowser.open(f"http://{url_host}:{port}/")
        uvicorn.Server(settings).run([listener])
    except KeyboardInterrupt:
        pass  # the usual way to stop
    finally:
        workers.pool.shutdown(cancel_futures=True)
