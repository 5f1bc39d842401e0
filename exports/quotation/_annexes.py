"""A line's annex, which a worker renders: its picture, its drawing and its calculation."""

import pickle
import zlib
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import NamedTuple, Protocol

from ...catalogs._catalog import Catalog, parse
from ...engine._duty import Duty
from ...engine._selection import check
from ...geometry._layout import make_layout
from ...quoting._pricing import PricedLine
from ...text._notices import Notice
from .._options import Options
from ..models._png import get_row_png
from ..pages._page import Page
from ._calculation import render_calculation, render_comparison
from ._phrases import truncate_text

PICTURE_PIXELS = 240, 168  # 20 mm wide at 300 dpi


class AnnexKey(NamedTuple):
    """Items with the same coupling, for the same duty and in place of the same coupling, share their annex."""

    order_code: str
    duty: str
    replaces: str


class Annex(NamedTuple):
    picture: bytes
    page_counts: dict[str, int]  # how many pages its `drawing`, its `comparison` and its `calculation` have, if any
    compressed_pages: bytes  # the pages; hundreds of them as objects would fill the memory

    def load_pages(self) -> list[Page]:
        return pickle.loads(zlib.decompress(self.compressed_pages))


class AnnexRunner(Protocol):
    """The task runner, which the caller supplies."""

    def run(
        self, tasks: Mapping[AnnexKey, Callable[[], Annex]], *, in_process: bool = False
    ) -> tuple[dict[AnnexKey, Annex], dict[AnnexKey, Notice]]: ...


def get_annex_key(line: PricedLine) -> AnnexKey:
    return AnnexKey(line.offered_code, repr(line.result.duty), line.text.replaces)


def render_annex(
    code: str,
    duty: Duty | None,
    replaced: tuple[str, tuple[str, ...]],
    options: Options,
    illustrated: bool,
    catalog: Catalog,
) -> Annex:
    """`replaced` is the other maker's coupling, and how ours compares with it."""
    from ..drawing._sheet_layout import draw_sheet

    report = check(parse(code, catalog), duty, catalog) if duty else None
    options = replace(options, report=report)
    parts: dict[str, list[Page]] = {}
    picture = b""
    if illustrated:
        parts["drawing"] = [draw_sheet(parse(code, catalog), options)]
        picture = get_row_png(make_layout(parse(code, catalog)), PICTURE_PIXELS)
    replaced_code, comparison = replaced
    if comparison:
        parts["comparison"] = render_comparison(code, replaced_code, comparison, options)
    if report:  # alternatives are left out: they have no price here
        parts["calculation"] = render_calculation(report, (), options, numbered=False)
    return pack_annex(parts, picture)


def pack_annex(parts: Mapping[str, list[Page]], picture: bytes = b"") -> Annex:
    pages = [page for section_pages in parts.values() for page in section_pages]
    return Annex(
        picture,
        {name: len(section_pages) for name, section_pages in parts.items()},
        zlib.compress(pickle.dumps(pages), 1),
    )


def make_drawing_options(options: Options, code: str) -> Options:
    """Without the values that drawings do not show, so that a new discount does not invalidate their cache."""
    codes = (code, *code.split(" + "))
    numbers = {entry: options.item_numbers[entry] for entry in codes if entry in options.item_numbers}
    profile = replace(options.profile, discount=None, tax=None, valid_days=None, terms="", customer_address="")
    return replace(options, item_numbers=numbers, profile=profile)


def render_annexes(
    lines: Sequence[PricedLine], options: Options, catalog: Catalog, illustrated: bool, runner: AnnexRunner | None
) -> tuple[dict[AnnexKey, Annex], dict[AnnexKey, Notice]]:
    """Each annex, and for those that lack their drawing, the reason."""
    lines_by_key = {get_annex_key(line): line for line in lines if line.coupling}

    def make_task(key: AnnexKey, with_drawing: bool) -> Callable[[], Annex]:
        line = lines_by_key[key]
        replaced = truncate_text(line.text.replaces), line.text.comparison
        section_pages = make_drawing_options(options, key.order_code)
        return partial(
            render_annex, key.order_code, line.result.duty, replaced, section_pages, with_drawing, catalog=catalog
        )

    def run_tasks(keys: list[AnnexKey], with_drawing: bool) -> tuple[dict[AnnexKey, Annex], dict[AnnexKey, Notice]]:
        tasks = {key: make_task(key, with_drawing) for key in keys}
        if runner is None:
            return {key: call() for key, call in tasks.items()}, {}
        return runner.run(tasks, in_process=not with_drawing)  # only a drawing loads the kernel

    annexes, errors = run_tasks(sorted(lines_by_key) if illustrated else [], with_drawing=True)
    keys_without_drawing = [
        key for key, line in lines_by_key.items() if key not in annexes and (line.result.duty or line.text.replaces)
    ]
    annexes |= run_tasks(keys_without_drawing, with_drawing=False)[0]
    return {key: entry for key, entry in annexes.items() if entry.page_counts}, errors
