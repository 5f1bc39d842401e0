"""Renders files in a pool of preloaded workers, with a bounded queue."""

import asyncio
from collections.abc import Callable
from dataclasses import replace
from typing import Any

from ...catalogs._catalog import Catalog
from ...exports._api import prepare_files
from ...exports._archive import make_zip
from ...exports._formats import QUOTE_FORMATS, SUFFIXES
from ...exports._options import Options
from ...geometry._kernel_loader import load_kernel
from ...inputs._profile import Profile
from ...text._errors import CouplingError
from ...text._notices import Notice
from ..workers._pool import WorkerPool, get_default_job_count

MAX_WAITING = 100
PACK = "zip"

File = tuple[str, bytes]


class ServerBusyError(CouplingError):
    """The task queue or the session table is full."""


def _load_worker_kernel() -> None:
    load_kernel()


def _render_file(code: str, format: str, options: Options, catalog: Catalog, duty: dict[str, Any] | None) -> File:
    files = prepare_files(code, duty, options, catalog)
    if format != PACK:
        return files.get_file_name(format), files.render(format)
    return files.get_file_name("pdf").removesuffix(SUFFIXES["pdf"]) + ".zip", make_zip(files.render_all(QUOTE_FORMATS))


class FileWorkers:
    def __init__(self, catalog: Catalog, profile: Profile, jobs: int | None) -> None:
        self.catalog = catalog
        # A server serves many customers, so the profile's customer is cleared.
        self.profile = replace(profile, customer="", customer_address="", quote_number="")
        self.jobs = jobs or get_default_job_count()
        self.pool = WorkerPool(self.jobs)
        self.waiting = 0

    def warm_up(self) -> None:
        for _ in range(self.jobs):
            self.pool.submit(_load_worker_kernel)

    async def render_file(self, code: str, format: str, options: Options, duty: dict[str, Any] | None = None) -> File:
        return await self.run(_render_file, code, format, options, self.catalog, duty)

    async def run(self, work: Callable[..., File], *arguments: Any) -> File:
        if self.waiting >= MAX_WAITING:
            raise ServerBusyError(Notice("web.busy"))
        self.waiting += 1
        try:
            return await self.call(work, *arguments)
        finally:
            self.waiting -= 1

    async def call(self, work: Callable[..., Any], *arguments: Any) -> Any:
        """`submit` pickles the catalogue, which may read the price list, so it runs in a thread."""
        return await asyncio.wrap_future(await asyncio.to_thread(self.pool.submit, work, *arguments))
