"""The drawing of one shaft end: its views, a table of its features with their sources, and notes."""

from collections.abc import Iterator

from ...catalogs._coupling import Coupling
from ...text._errors import truncate_text
from ...text._messages import Reader, format_number, make_message, render_message
from .._options import Options
from ..drawing._dimensioning import Notation
from ..drawing._frame import TITLE_HEIGHT, TITLE_WIDTH, Subject, TitleField, draw_frame, draw_title_block, list_papers
from ..drawing._sheet_layout import SCALES, format_verdict_banner
from ..drawing._sheet_tables import draw_numbered_notes
from ..drawing._tolerances import format_deviations
from ..pages._page import RED, Box, Item, Page, compute_bounds, move_items
from ..pages._typesetting import draw_table, fit_text
from ._shaft_end import ShaftEnd, Source
from ._shaft_views import draw_shaft_views, mark_source

_MARGIN = 3
_BANNER_HEIGHT = 7


def _iter_feature_rows(shaft_end: ShaftEnd, language: str) -> Iterator[tuple[str, str, str]]:
    """The message keys of the feature and of its source, with the value between them."""

    def format_size(*values: float) -> str:
        return " × ".join(format_number(round(value, 4), language, 8) for value in values)

    yield "diameter", f"Ø{format_size(shaft_end.diameter)} {shaft_end.fit}", shaft_end.fit_source
    length = format_size(shaft_end.length)
    if shaft_end.length_source is Source.SUGGESTION:
        length = make_message("mounting.minimum", size=length)
    yield "seat_length", length, shaft_end.length_source
    yield "chamfer", f"{format_size(shaft_end.chamfer)} × 45°", Source.SUGGESTION
    if shaft_end.roughness:
        yield "roughness", f"Rt {format_size(shaft_end.roughness)} µm", Source.MAKER
    if keyway := shaft_end.keyway:
        standard = "metric_standard" if keyway.fit else "inch_standard"
        width = format_size(keyway.width)
        if keyway.width_limits and not keyway.fit:  # LibreCAD omits the deviations of a dimension
            width += f" {format_deviations(keyway.width_limits, language)}"
        yield "keyway_width", width, standard
        if keyway.fit:
            yield "keyway_fit", keyway.fit, Source.SUGGESTION
        depth = f"{format_size(keyway.depth)} {format_deviations((0, keyway.depth_tolerance), language)}"
        yield "keyway_depth", depth, standard
        yield "keyway_length", format_size(keyway.length), Source.SUGGESTION
        yield "key", format_size(keyway.width, keyway.key_height, keyway.key_length), Source.SUGGESTION


def _iter_notes(shaft_end: ShaftEnd, coupling: Coupling, options: Options) -> Iterator[str]:
    position = shaft_end.position
    seat = position.end.holder.seat
    assert seat
    yield make_message("sheet.dual_units" if options.profile.inches else "sheet.units")
    yield make_message("mounting.note_suggestion", maker=coupling.range.tables.manufacturer)
    yield make_message("mounting.note_insertion", depth=position.insertion_depth)
    if position.side == "driver":
        yield make_message("mounting.note_bought_motor")
    if seat.shaft_fit and seat.shaft_fit != shaft_end.fit:
        yield make_message("mounting.note_rated_fit", fit=seat.shaft_fit)
    if position.shaft and abs(position.shaft.diameter - shaft_end.diameter) > 0.01:
        yield make_message("mounting.note_other_diameter", diameter=position.shaft.diameter)
    if keyway := shaft_end.keyway:
        yield make_message("mounting.note_key")
        if position.keyway and position.keyway.shallow:
            yield make_message("mounting.note_shallow_key", depth=position.keyway.depth)
        if keyway.length > shaft_end.length:
            yield make_message("mounting.note_keyway_in_shoulder", length=round(keyway.length - shaft_end.length, 2))
    else:
        yield make_message("mounting.note_no_keyway")


def _fit_views(shaft_end: ShaftEnd, space: Box, notation: Notation) -> tuple[list[Item], float]:
    """The views, centred in `space` at the largest standard scale that fits, and that scale."""
    left, bottom, right, top = space
    for scale in SCALES:
        views = draw_shaft_views(shaft_end, scale, notation)
        views_left, views_bottom, views_right, views_top = compute_bounds(views)
        if (views_right - views_left <= right - left and views_top - views_bottom <= top - bottom) or scale == SCALES[
            -1
        ]:
            dx = (left + right - views_left - views_right) / 2
            dy = (bottom + top - views_bottom - views_top) / 2
            return move_items(views, dx, dy), scale
    raise AssertionError("the smallest scale is always accepted")


def draw_shaft_sheet(shaft_end: ShaftEnd, coupling: Coupling, options: Options) -> Page:
    language = options.language

    def translate(text: str) -> str:
        return render_message(text, language, Reader.CUSTOMER)

    def get_text(key: str, **values: object) -> str:
        return translate(make_message(f"mounting.{key}", **values))

    paper = list_papers(options)[0]
    left, bottom, right, top = paper.drawing_area
    title_left = right - TITLE_WIDTH
    rows = [[get_text("feature"), translate(make_message("sheet.value")), get_text("source")]]
    for feature, value, source in _iter_feature_rows(shaft_end, language):
        marked_value = mark_source(translate(value), source) if isinstance(source, Source) else value
        source_text = get_text(f"source_{source}", maker=coupling.range.tables.manufacturer)
        rows.append([get_text(feature), marked_value, source_text])
    table = move_items(draw_table(rows, (27, 30, title_left - left - 57), (0, 0, 0), 5), left, bottom)
    notes = draw_numbered_notes(map(translate, _iter_notes(shaft_end, coupling, options)), TITLE_WIDTH - 2 * _MARGIN)
    notes = move_items(notes, title_left + _MARGIN, bottom + TITLE_HEIGHT + _MARGIN)
    footer_top = compute_bounds([*table, *notes])[3]
    space = left + _MARGIN, footer_top + _MARGIN, right - _MARGIN, top - _BANNER_HEIGHT
    views, scale = _fit_views(shaft_end, space, Notation(language, options.profile.inches))
    position = shaft_end.position
    title = get_text("shaft_title" if coupling.is_part else f"{position.side}_shaft_title")
    if name := options.report and options.report.duty.drive_name:
        title = translate(make_message("quote.drive_title", title=title, name=truncate_text(name)))
    subject = Subject(
        title=title,
        document_type=translate(make_message("sheet.part")),
        heading=TitleField("for_coupling", 160, coupling.order_code, height=3, bold=True),
        details=[TitleField("for_hub", 160, " + ".join(part.order_code for part in position.end.parts))],
    )
    banner = format_verdict_banner(options.report, language)
    items = [
        *draw_frame(paper),
        *views,
        *table,
        *notes,
        *move_items(draw_title_block(subject, options, paper, scale), title_left, bottom),
        *fit_text(banner, (left, top - _BANNER_HEIGHT, right, top - 1), 3.5, True, 0.5, RED),
    ]
    return Page(paper.width, paper.height, items, scale, paper.media)
