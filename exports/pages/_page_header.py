"""The header of an A4 page: its title, the order, and the company with its logo."""

from ...text._clock import get_today
from ...text._messages import make_message, render_message
from .._colours import BRAND
from .._options import Options
from .._report_formatting import format_numeric_date
from ._blocks import LEFT, RIGHT
from ._page import GREY, Item, Path
from ._typesetting import draw_logo, fit_text

_FONT_SIZE = 2.3


def draw_page_header(title: str, options: Options) -> list[Item]:
    profile = options.profile

    def format_labelled_field(key: str) -> str:
        value = getattr(profile, key)
        return value and f"{render_message(make_message(f'sheet.{key}'), options.language)}: {value}"

    details = [
        *map(format_labelled_field, ("quote_number", "revision", "author")),
        format_numeric_date(get_today(), options.language),
    ]
    return [
        *fit_text(title, (LEFT - 1.2, 279.5, 150, 287), 4.5, True, colour=BRAND),
        *fit_text(format_labelled_field("customer"), (LEFT - 1.2, 273.8, 140, 279.3), _FONT_SIZE),
        *fit_text("  ·  ".join(filter(None, details)), (LEFT - 1.2, 268.8, 140, 273.8), _FONT_SIZE, colour=GREY),
        *draw_logo(profile, (150, 275.5, RIGHT, 288), 1),
        *fit_text(profile.company, (140, 268.8, RIGHT + 1.2, 275 if profile.logo else 286), 2.6, True, 1),
        Path([(LEFT, 268), (RIGHT, 268)], "VISIBLE", colour=BRAND),
    ]
