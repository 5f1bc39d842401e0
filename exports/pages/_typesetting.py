"""Fitting text, tables and a logo into boxes."""

import io
from collections.abc import Sequence
from functools import lru_cache

from ...inputs._profile import Profile
from ...text._errors import InputError
from ...text._notices import Audience, Notice
from ._fonts import measure_text_width
from ._page import BLACK, Box, Item, Label, Path, Picture, make_rectangle

LEADING = 1.6  # from baseline to baseline, in text heights
MIN_TEXT_HEIGHT = 1.4
_PADDING = 1.2
_CELL_TEXT_HEIGHT = 1.8  # the height of a table's text
_LOGO_PIXELS = 800


@lru_cache(maxsize=1024)  # most sentences of a quotation's calculations repeat
def wrap_text(text: str, width: float, height: float, bold: bool = False) -> tuple[str, ...]:
    """Lines no wider than `width`. A word is broken only if it is wider than that by itself."""

    def fits_width(line: str) -> bool:
        return measure_text_width(line, height, bold) <= width

    lines = [""]
    for word in text.split(" "):
        if lines[-1] and fits_width(f"{lines[-1]} {word}"):
            lines[-1] += f" {word}"
            continue
        if lines[-1]:
            lines.append("")
        if fits_width(word):
            lines[-1] = word
            continue
        for character in word:
            if lines[-1] and not fits_width(lines[-1] + character):
                lines.append("")
            lines[-1] += character
    return tuple(lines)


def fit_text(
    text: str, box: Box, height: float, bold: bool = False, align: float = 0, colour: str = BLACK
) -> list[Item]:
    """Fit `text` into `box` by wrapping and shrinking it. At MIN_TEXT_HEIGHT it is truncated."""
    if not text:
        return []
    left, bottom, right, top = box
    width = right - left - 2 * _PADDING
    while True:
        lines = wrap_text(text, width, height, bold)
        max_lines = max(1, int((top - bottom + 0.15 * height) / (1.4 * height)))
        if len(lines) <= max_lines or height <= MIN_TEXT_HEIGHT:
            break
        height = max(MIN_TEXT_HEIGHT, round(height - 0.1, 2))
    if len(lines) > max_lines:
        lines = [*lines[: max_lines - 1], lines[max_lines - 1][:-2] + "…"]
    first = (top + bottom + height * (1.4 * (len(lines) - 1) - 1)) / 2
    if len(lines) > 1:
        first += 0.08 * height  # a full box must still hold the last line's descenders
    x = left + _PADDING + align * width
    return [
        Label(line, (x, first - 1.4 * height * n), height, align, bold, colour=colour) for n, line in enumerate(lines)
    ]


def draw_table(
    rows: Sequence[Sequence[str]],
    widths: Sequence[float],
    aligns: Sequence[float],
    row_height: float = 4.2,
    wrapped_columns: Sequence[int] = (),
) -> list[Item]:
    """A ruled table with its lower left corner at the origin. The first row is its header.

    A row grows as high as the texts in its `wrapped_columns` columns need.
    """
    heights = []
    for row in rows:
        lines = [
            len(wrap_text(row[column], widths[column] - 2 * _PADDING, _CELL_TEXT_HEIGHT)) for column in wrapped_columns
        ]
        heights.append(row_height + 1.4 * _CELL_TEXT_HEIGHT * (max(lines, default=1) - 1))
    top = sum(heights)
    right = sum(widths)
    edges = [sum(widths[:index]) for index in range(len(widths) + 1)]
    items: list[Item] = [make_rectangle((0, 0, right, top), "TITLE_BLOCK")]
    items += [Path([(x, 0), (x, top)], "TABLES") for x in edges[1:-1]]
    for index, (row, height) in enumerate(zip(rows, heights, strict=True)):
        y = sum(heights[index + 1 :])
        if index < len(rows) - 1:
            items.append(Path([(0, y), (right, y)], "TABLES"))
        for column, text in enumerate(row):
            items += fit_text(
                text, (edges[column], y, edges[column + 1], y + height), _CELL_TEXT_HEIGHT, index == 0, aligns[column]
            )
    return items


def draw_logo(profile: Profile, box: Box, align: float = 0.5) -> list[Item]:
    if not profile.logo:
        return []
    from PIL import Image

    try:
        with Image.open(io.BytesIO(profile.logo_bytes()), formats=["PNG", "JPEG"]) as opened:
            opened.thumbnail((_LOGO_PIXELS, _LOGO_PIXELS))
            picture = opened.convert("RGBA")
    except (OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise InputError(Notice("sheet.bad_logo", audience=Audience.OPERATOR, path=str(profile.logo))) from None
    stream = io.BytesIO()
    picture.save(stream, "PNG")
    left, bottom, right, top = box
    scale = min((right - left) / picture.width, (top - bottom) / picture.height)
    x = left + align * (right - left - scale * picture.width)
    y = (bottom + top - scale * picture.height) / 2
    return [Picture(stream.getvalue(), (x, y, x + scale * picture.width, y + scale * picture.height))]
