"""The papers, their frames and the ISO 7200 title block."""

from collections.abc import Callable
from itertools import pairwise
from typing import NamedTuple

from ...catalogs._coupling import Coupling
from ...text._clock import get_today
from ...text._messages import make_message, render_message
from .._options import Options
from ..pages._page import GREY, Arc, Box, Item, Label, Path, make_rectangle, move_items
from ..pages._typesetting import draw_logo, fit_text

TITLE_WIDTH = 180
TITLE_HEIGHT = 40
_OWNER_WIDTH = 45
_ROW_HEIGHT = 8
_GRID_FIELD_SIZE = 50  # of the grid reference


class Paper(NamedTuple):
    name: str
    width: float
    height: float
    margins: Box
    media: str  # the plotter's media name

    @property
    def drawing_area(self) -> Box:
        left, bottom, right, top = self.margins
        return left, bottom, self.width - right, self.height - top


_ISO_MARGINS = 20, 10, 10, 10  # ISO 5457
PAPERS = {
    "iso": (
        Paper("A4", 297, 210, _ISO_MARGINS, "ISO_full_bleed_A4_(297.00_x_210.00_MM)"),
        Paper("A3", 420, 297, _ISO_MARGINS, "ISO_full_bleed_A3_(420.00_x_297.00_MM)"),
    ),
    "ansi": (
        Paper("ANSI A", 279.4, 215.9, (6.35, 9.65, 6.35, 9.65), "ANSI_full_bleed_A_(11.00_x_8.50_Inches)"),
        Paper("ANSI B", 431.8, 279.4, (15.75, 9.65, 15.75, 9.65), "ANSI_full_bleed_B_(17.00_x_11.00_Inches)"),
    ),
}


def list_papers(options: Options) -> tuple[Paper, Paper]:
    """The small and the large paper of the profile's series."""
    default_series = "ansi" if options.profile.inches else "iso"
    return PAPERS[options.profile.paper or default_series]


def _list_grid_divisions(size: float, start: float, end: float) -> list[float]:
    """Fields of 50 mm from the centre outwards; the corner fields take the remainder."""
    positions = (size / 2 + _GRID_FIELD_SIZE * step for step in range(-4, 5))
    return [start, *(position for position in positions if start + 20 < position < end - 20), end]


def draw_frame(paper: Paper) -> list[Item]:
    """An ISO sheet has a grid reference. An ANSI A sheet has no room for one, so ANSI sheets have a plain border."""
    items: list[Item] = [make_rectangle(paper.drawing_area, "FRAME")]
    if paper in PAPERS["ansi"]:
        return items
    left, bottom, right, top = paper.drawing_area
    items.append(make_rectangle((left - 5, bottom - 5, right + 5, top + 5), "TABLES"))
    columns = _list_grid_divisions(paper.width, left, right)
    for edge, outwards in ((bottom, -5), (top, 5)):
        for x in columns[1:-1]:
            items.append(Path([(x, edge), (x, edge + outwards)], "FRAME" if x == paper.width / 2 else "TABLES"))
        for number, (start, end) in enumerate(pairwise(columns), 1):
            items.append(Label(str(number), ((start + end) / 2, edge + outwards / 2 - 1.25), 2.5, 0.5))
    rows = _list_grid_divisions(paper.height, bottom, top)
    for edge, outwards in ((left, -5), (right, 5)):
        for y in rows[1:-1]:
            items.append(Path([(edge, y), (edge + outwards, y)], "FRAME" if y == paper.height / 2 else "TABLES"))
        for letter, (start, end) in zip("ABCDEF", pairwise(reversed(rows)), strict=False):
            items.append(Label(letter, (edge + outwards / 2, (start + end) / 2 - 1.25), 2.5, 0.5))
    return items


def format_scale(scale: float) -> str:
    return f"{scale:g}:1" if scale >= 1 else f"1:{1 / scale:g}"


def _draw_projection_symbol(projection: str) -> list[Item]:
    """A cone with its small end on the left, and the view on that end: on the right in first angle."""
    cone, circles = (-7.5, 4.5) if projection == "first" else (1.5, -4.5)
    return [
        Path([(cone, -1.5), (cone + 6, -3), (cone + 6, 3), (cone, 1.5)], "TITLE_BLOCK", True),
        Arc((circles, 0), 1.5, "TITLE_BLOCK"),
        Arc((circles, 0), 3, "TITLE_BLOCK"),
        Path([(-8.7, 0), (8.7, 0)], "CENTRE"),
        Path([(circles, -4), (circles, 4)], "CENTRE"),
    ]


class TitleField(NamedTuple):
    key: str  # of its title in the wording
    width: float
    value: str
    height: float = 2.4  # of the value's text
    bold: bool = False


class Subject(NamedTuple):
    """The fields of a title block that describe what is drawn."""

    title: str
    document_type: str
    heading: TitleField  # the first row
    details: list[TitleField]  # the second row
    item_number: str = ""


def _translate(key: str, language: str) -> str:
    return render_message(make_message(f"sheet.{key}"), language)


def _describe_status(options: Options) -> str:
    if not options.report:
        return make_message("sheet.not_checked")
    verdict = make_message(f"check.{options.report.verdict}")
    return make_message("sheet.see_warnings", verdict=verdict) if options.report.warnings else verdict


def make_coupling_subject(coupling: Coupling, options: Options, format_rating: Callable[[str], str]) -> Subject:
    """`format_rating` gives a rating as text."""
    torque_key = "hub_torque_nm" if coupling.is_part else "transmissible_torque_nm"
    rating_names = "nominal_torque_nm", "max_torque_nm", torque_key, "max_speed_rpm"
    return Subject(
        title=render_message(coupling.description, options.language),
        document_type=_translate("part" if coupling.is_part else "assembly", options.language),
        heading=TitleField("order_code", 160, coupling.order_code, height=3, bold=True),
        details=[TitleField(name, 40, format_rating(name)) for name in rating_names],
        item_number=options.item_numbers.get(coupling.order_code, ""),
    )


def draw_title_block(subject: Subject, options: Options, paper: Paper, scale: float) -> list[Item]:
    """With its lower left corner at the origin."""
    profile = options.profile
    language = options.language
    document = [
        TitleField("title", 80, subject.title, bold=True),
        TitleField("type", 28, subject.document_type),
        TitleField("status", 27, render_message(_describe_status(options), language)),
    ]
    order = [
        TitleField("customer", 70, profile.customer),
        TitleField("quote_number", 33, profile.quote_number),
        TitleField("item_number", 32, subject.item_number),
    ]
    issue = [
        TitleField("author", 30, profile.author),
        TitleField("approver", 25, profile.approver),
        TitleField("revision", 12, profile.revision),
        TitleField("date", 22, get_today().isoformat()),
        TitleField("language", 11, language),
        TitleField("scale", 12, format_scale(scale)),
        TitleField("sheet", 23, f"1/1 {paper.name}"),
    ]
    return [
        make_rectangle((0, 0, TITLE_WIDTH, TITLE_HEIGHT), "FRAME"),
        Path([(0, 24), (TITLE_WIDTH, 24)], "TITLE_BLOCK"),
        *_draw_row([subject.heading], 0, 0, language),
        *_draw_row(subject.details, 1, 0, language),
        *_draw_row(document, 2, _OWNER_WIDTH, language),
        *_draw_row(order, 3, _OWNER_WIDTH, language),
        *_draw_row(issue, 4, _OWNER_WIDTH, language),
        *_draw_owner(options),
        *move_items(_draw_projection_symbol(options.projection), 170, 32),
    ]


def _draw_row(fields: list[TitleField], rows_above: int, left: float, language: str) -> list[Item]:
    top = TITLE_HEIGHT - _ROW_HEIGHT * rows_above
    items: list[Item] = []
    for field in fields:
        right = left + field.width
        items.append(make_rectangle((left, top - _ROW_HEIGHT, right, top), "TABLES"))
        items += fit_text(_translate(field.key, language), (left, top - 3, right, top - 0.3), 1.4, colour=GREY)
        items += fit_text(field.value, (left, top - _ROW_HEIGHT + 0.5, right, top - 2.9), field.height, field.bold)
        left = right
    return items


def _draw_owner(options: Options) -> list[Item]:
    """The company's logo and name. If one is missing, the other fills the field."""
    profile = options.profile
    items = fit_text(_translate("owner", options.language), (0, 21, _OWNER_WIDTH, 23.7), 1.4, colour=GREY)
    items += draw_logo(profile, (2, 8.5 if profile.company else 2, _OWNER_WIDTH - 2, 20.5))
    if profile.logo:
        return items + fit_text(profile.company, (0, 1, _OWNER_WIDTH, 8), 2.2, bold=True, align=0.5)
    return items + fit_text(profile.company, (0, 1, _OWNER_WIDTH, 20.5), 3.2, bold=True, align=0.5)
