"""The fonts that pages are measured and set in."""

import hashlib
import os
from contextlib import suppress
from functools import cache, lru_cache
from importlib.util import find_spec
from itertools import groupby
from pathlib import Path

from reportlab.pdfbase import pdfmetrics
from reportlab.pdfbase.ttfonts import TTFont

from ...text._errors import InputError, SetupError
from ...text._messages import make_message
from ...text._notices import Audience, Notice

CAP_HEIGHT = 0.729  # of DejaVu Sans, as a fraction of its size. Drawings give text by the height of its capitals.
WIDTH_FACTOR = 0.9  # DejaVu is wide; at this width it looks like the fonts that CAD systems substitute for it.

# TrueType fonts with Chinese, Japanese and Korean, which DejaVu lacks. Each is tried if the system has it.
_WINDOWS_FONT_DIRECTORY = Path(os.environ.get("WINDIR", "C:/Windows"), "Fonts")
_SYSTEM_FONTS = (
    *(_WINDOWS_FONT_DIRECTORY / name for name in ("msyh.ttc", "msgothic.ttc", "malgun.ttf")),
    Path("/System/Library/Fonts/Supplemental/Arial Unicode.ttf"),
    Path("/usr/share/fonts/truetype/wqy/wqy-microhei.ttc"),
    Path("/usr/share/fonts/truetype/droid/DroidSansFallbackFull.ttf"),
)


@cache
def _load_font(path: Path) -> TTFont:
    font = TTFont("F" + hashlib.sha256(path.name.encode()).hexdigest()[:8], str(path))
    pdfmetrics.registerFont(font)
    return font


@cache
def load_main_font(bold: bool) -> TTFont:
    # Found without importing matplotlib, which takes a third of a second.
    package = find_spec("matplotlib")
    if not package or not package.origin:
        raise SetupError(Notice("sheet.no_fonts", audience=Audience.OPERATOR, hint=make_message("sheet.install_fonts")))
    name = "DejaVuSans-Bold.ttf" if bold else "DejaVuSans.ttf"
    return _load_font(Path(package.origin).parent / "mpl-data/fonts/ttf" / name)


def load_custom_font(path: str) -> TTFont:
    try:
        return _load_font(Path(path))
    except Exception as error:  # a damaged font fails in many ways
        raise InputError(Notice("sheet.bad_font", audience=Audience.OPERATOR, path=path, reason=str(error))) from None


def _has_glyph(font: TTFont, character: str) -> bool:
    return ord(character) in font.face.charToGlyph


@lru_cache(maxsize=4096)
def _find_font(character: str, bold: bool, custom_font: str) -> TTFont | None:
    fonts = [load_main_font(bold)]
    if custom_font:
        fonts.append(load_custom_font(custom_font))
    for font in fonts:
        if _has_glyph(font, character):
            return font
    for path in _SYSTEM_FONTS:
        with suppress(Exception):
            if path.is_file() and _has_glyph(_load_font(path), character):
                return _load_font(path)
    return None


def split_by_font(text: str, bold: bool, custom_font: str = "") -> list[tuple[TTFont | None, str]]:
    """Split `text` into runs of one font. The font is None if no font has the characters."""
    main_font = load_main_font(bold)
    if text and main_font.face.charToGlyph.keys() >= set(map(ord, text)):
        return [(main_font, text)]
    return [
        (font, "".join(run)) for font, run in groupby(text, lambda character: _find_font(character, bold, custom_font))
    ]


@lru_cache(maxsize=8192)
def _measure_ems(text: str, bold: bool) -> float:
    # A character from another font counts as one em, so that a page is laid out alike on every machine.
    widths = load_main_font(bold).face.charWidths
    return sum(widths.get(ord(character), 1000) for character in text) / 1000


def measure_text_width(text: str, height: float, bold: bool = False) -> float:
    return _measure_ems(str(text), bold) * height / CAP_HEIGHT * WIDTH_FACTOR
