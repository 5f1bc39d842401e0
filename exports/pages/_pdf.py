"""Pages as PDF, to scale, with searchable text in embedded fonts."""

import io
import threading
import warnings
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from functools import cache, lru_cache
from typing import Any, NamedTuple

from reportlab import rl_config
from reportlab.lib.colors import toColor
from reportlab.lib.units import mm
from reportlab.lib.utils import ImageReader
from reportlab.pdfgen.canvas import Canvas

from ..._version import VERSION
from ...text._clock import get_current_time
from ...text._messages import make_message
from ...text._notices import Audience, Notice
from .._options import Options
from ._fonts import CAP_HEIGHT, WIDTH_FACTOR, load_custom_font, load_main_font, measure_text_width, split_by_font
from ._page import BLACK, LAYERS, Arc, Box, Label, Page, Path, Picture

_NO_GLYPH = "□"
_WRITE_LOCK = threading.Lock()


class MissingGlyphs(UserWarning):
    """No available font has some characters of a user's text. Its one argument is the notice."""


class Bookmark(NamedTuple):
    title: str
    page: int  # from 0
    level: int = 0


class Link(NamedTuple):
    page: int
    box: Box
    target: int


# Lines and text are written as PDF's own operators. ReportLab's calls for them take several times as long, which
# counts in a quotation of hundreds of pages.
@cache
def _format_rgb(colour: str) -> str:
    return " ".join(f"{channel:.4f}" for channel in toColor(colour).rgb())


def _draw_path(canvas: Canvas, item: Path | Arc) -> None:
    if isinstance(item, Arc):
        path: Any = canvas.beginPath()  # its stubs take whole degrees only
        x, y = item.centre
        radius = item.radius
        path.arc(x - radius, y - radius, x + radius, y + radius, item.start, item.sweep)
        return canvas.drawPath(path)
    outline = " ".join(f"{x:.3f} {y:.3f} {'l' if index else 'm'}" for index, (x, y) in enumerate(item.points))
    if item.closed:
        outline += " h"
    canvas.addLiteral(f"{_format_rgb(item.fill)} rg {outline} f*" if item.fill else f"{outline} S")


@lru_cache(maxsize=4096)
def _encode_glyphs(font: Any, text: str, size: float, document: Any) -> str:
    """The operators that show `text`. A font keeps its subsets by `document`."""
    return " ".join(
        f"{font.getSubsetInternalName(subset, document)} {size:.4f} Tf <{codes.hex()}> Tj"
        for subset, codes in font.splitString(text, document)
    )


def _draw_label(canvas: Any, label: Label, custom_font: str) -> None:
    document = canvas._doc  # noqa: SLF001
    x, y = label.at
    advance = -label.align * label.width if label.align else 0
    size = label.height / CAP_HEIGHT
    for font, run in split_by_font(label.text, label.bold, custom_font):
        matrix = f"0 1 -1 0 {x:.3f} {y + advance:.3f}" if label.upright else f"1 0 0 1 {x + advance:.3f} {y:.3f}"
        glyphs = _encode_glyphs(
            font or load_main_font(label.bold), run if font else _NO_GLYPH * len(run), size, document
        )
        text = f"{_format_rgb(label.colour)} rg BT {matrix} Tm {100 * WIDTH_FACTOR:g} Tz {glyphs} ET"
        if font is None:
            hint = make_message("sheet.name_a_font")
            notice = Notice("sheet.no_glyphs", audience=Audience.OPERATOR, hint=hint, characters=repr(run))
            warnings.warn(MissingGlyphs(notice), stacklevel=1)
            # ActualText keeps the replaced characters searchable.
            text = f"/Span <</ActualText <FEFF{run.encode('utf-16-be').hex()}>>> BDC {text} EMC"
        canvas.addLiteral(text)
        advance += measure_text_width(run, label.height, label.bold)


@contextmanager
def _lock_reportlab() -> Iterator[None]:
    """Lock ReportLab's process-wide fonts and settings, and disable ASCII85, which adds a quarter to the size."""
    with _WRITE_LOCK:
        previous_setting = rl_config.useA85
        rl_config.useA85 = 0
        try:
            yield
        finally:
            rl_config.useA85 = previous_setting
            _encode_glyphs.cache_clear()  # its keys hold the document


@_lock_reportlab()
def render_pdf(
    pages: Iterable[Page], title: str, options: Options, bookmarks: Sequence[Bookmark] = (), links: Sequence[Link] = ()
) -> bytes:
    custom_font = str(options.profile.font)
    if custom_font:
        load_custom_font(custom_font)  # raises for an invalid font even if no text uses it
    stream = io.BytesIO()
    canvas = _create_canvas(stream, title, options)
    # ReportLab keeps one title for each name, so bookmarks that share a page have names of their own.
    names: dict[int, list[str]] = {link.target: [f"page{link.target}"] for link in links}
    for index, bookmark in enumerate(bookmarks):
        names.setdefault(bookmark.page, []).append(f"mark{index}")
        canvas.addOutlineEntry(bookmark.title, f"mark{index}", bookmark.level, closed=True)
    links_by_page: dict[int, list[Link]] = {}
    for link in links:
        links_by_page.setdefault(link.page, []).append(link)
    for index, page in enumerate(pages):
        canvas.setPageSize((page.width * mm, page.height * mm))
        for name in names.get(index, ()):
            canvas.bookmarkPage(name)
        for link in links_by_page.get(index, ()):
            canvas.linkAbsolute("", f"page{link.target}", [edge * mm for edge in link.box], Border="[0 0 0]")
        _draw_page(canvas, page, custom_font)
        canvas.showPage()
    if bookmarks:
        canvas.showOutline()
    canvas.save()
    return stream.getvalue()


def _create_canvas(stream: io.BytesIO, title: str, options: Options) -> Canvas:
    date = get_current_time()
    # Named from the start, or every page would carry Helvetica, which is not embedded.
    font: Any = load_main_font(False).fontName
    canvas = Canvas(stream, invariant=True, pageCompression=1, initialFontName=font, lang=options.language)
    canvas.setDateFormatter(lambda *_: f"D:{date:%Y%m%d%H%M%S}+00'00'")
    canvas.setTitle(title)
    canvas.setAuthor(options.profile.author or options.profile.company)
    canvas.setSubject(options.profile.customer)
    canvas.setCreator(f"couplingcad {VERSION}")
    canvas.setViewerPreference("PrintScaling", "None")
    return canvas


def _draw_page(canvas: Canvas, page: Page, custom_font: str) -> None:
    canvas.scale(mm, mm)
    canvas.setLineCap(1)
    canvas.setLineJoin(1)
    pen = None
    for item in page.flatten():
        if isinstance(item, Label):
            _draw_label(canvas, item, custom_font)
        elif isinstance(item, Picture):
            left, bottom, right, top = item.box
            canvas.drawImage(ImageReader(io.BytesIO(item.data)), left, bottom, right - left, top - bottom, mask="auto")
        else:
            layer = LAYERS[item.layer]
            colour = item.colour if isinstance(item, Path) else BLACK
            if pen != (layer, colour):
                pen = (layer, colour)
                canvas.setLineWidth(layer.weight)
                canvas.setDash(list(layer.dashes))
                canvas.addLiteral(f"{_format_rgb(colour)} RG")
            _draw_path(canvas, item)
