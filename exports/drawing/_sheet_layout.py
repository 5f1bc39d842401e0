"""The drawing: views, tables and notes laid out on the smallest sheet that shows them at the largest scale."""

from collections.abc import Sequence
from typing import NamedTuple

from ...catalogs._coupling import Coupling
from ...engine._check import PASS
from ...engine._report import Report
from ...text._messages import make_message, render_message
from .._options import Options
from ..pages._page import RED, Box, Item, Page, Point, compute_bounds, list_boxes, merge_boxes, move_items
from ..pages._typesetting import fit_text
from ._dimensioning import Notation
from ._drawn_coupling import DrawnCoupling, draw_curves
from ._end_view import add_captions, draw_end_view
from ._frame import TITLE_HEIGHT, TITLE_WIDTH, Paper, draw_frame, draw_title_block, list_papers, make_coupling_subject
from ._sheet_tables import APPROVAL_HEIGHT, SheetTables
from ._side_view import draw_dimensioned_section, draw_section

SCALES = (10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05)  # ISO 5455
_DATA_WIDTH = 87
_MARGIN = 2.5
_BANNER_HEIGHT = 7
_VIEW_SPACING = 6
_SMALL_ISOMETRIC_WIDTH = 42
_SMALL_ISOMETRIC_HEIGHT = 22  # at least
_LARGE_ISOMETRIC_HEIGHT = 48


class _Footer(NamedTuple):
    """The tables, notes and isometric view along the bottom of a sheet."""

    items: list[Item]
    isometric: Box
    occupied: list[Box]  # the views are placed above these boxes
    reserved: list[Box]  # for the approval box, if this sheet has none


def format_verdict_banner(report: Report | None, language: str) -> str:
    """The banner on every page of a coupling that does not pass. It is empty otherwise."""
    if report is None or report.verdict == PASS:
        return ""
    return render_message(make_message(f"sheet.banner_{report.verdict}", check=report.governing.title), language)


def _arrange_views(
    drawn_coupling: DrawnCoupling, scale: float, projection: str, dimensioned: bool = True
) -> list[Item]:
    """The views, all on one axis. In first-angle projection, the view from the left is on the right."""
    views = (
        draw_dimensioned_section(drawn_coupling, scale)
        if dimensioned
        else draw_section(drawn_coupling, scale, true_length=True)
    )
    left, _, right, _ = compute_bounds(views)
    sides = [1, -1] if projection == "first" else [-1, 1]
    ends = [
        draw_end_view(drawn_coupling, index, scale, dimensioned, sides[index])
        for index in range(len(drawn_coupling.ends))
    ]
    if dimensioned:
        ends = add_captions(drawn_coupling, ends)
    for end, side in zip(ends, sides, strict=False):
        end_left, _, end_right, _ = compute_bounds(end)
        if side > 0:
            views += move_items(end, right + _VIEW_SPACING - end_left, 0)
        else:
            views += move_items(end, left - _VIEW_SPACING - end_right, 0)
    return views


def _stack_blocks(blocks: Sequence[list[Item]], left: float, bottom: float) -> tuple[list[Item], float]:
    """Stack `blocks` upwards from (`left`, `bottom`). Return their items and the top of the stack."""
    items: list[Item] = []
    for block in filter(None, blocks):
        items += move_items(block, left, bottom)
        bottom += compute_bounds(block)[3]
    return items, bottom


def _lay_out_footer(tables: SheetTables, paper: Paper) -> _Footer:
    """Data on the left, parts and notes over the title block. A large sheet has room between the two for the rest."""
    left, bottom, right, _ = paper.drawing_area
    title = right - TITLE_WIDTH
    width = min(_DATA_WIDTH, title - left)
    between = title - left - width
    data = [tables.draw_screw_table(width), tables.draw_data_table(width), tables.draw_drive_table(width)]
    parts, parts_top = _stack_blocks([tables.draw_parts_list()], title, bottom + TITLE_HEIGHT)
    parts_top += _MARGIN
    reserved = []
    if between > _DATA_WIDTH:
        first, top = _stack_blocks(data, left, bottom)
        middle, middle_top = _stack_blocks(
            [tables.draw_approval_box(between), tables.draw_revision_table(between)], left + width, bottom
        )
        notes = move_items(tables.draw_notes(TITLE_WIDTH - 2 * _MARGIN), title + _MARGIN, parts_top)
        if middle_top <= top + 20:
            isometric = _get_large_isometric_box(left + width, title, middle_top)
        else:  # the revision table is too tall, so the view goes above the data table
            isometric = _get_large_isometric_box(left, left + width, top)
    else:
        approval = tables.draw_approval_box(width)
        first, top = _stack_blocks([*data, approval, tables.draw_revision_table(width)], left, bottom)
        if not approval:
            reserved.append((left, top, left + width, top + APPROVAL_HEIGHT))
        middle = []
        middle_top = bottom
        notes = move_items(
            tables.draw_notes(TITLE_WIDTH - 2 * _MARGIN - _SMALL_ISOMETRIC_WIDTH), title + _MARGIN, parts_top
        )
        isometric_top = max(parts_top + _SMALL_ISOMETRIC_HEIGHT, compute_bounds(notes)[3])
        isometric = (right - _SMALL_ISOMETRIC_WIDTH, parts_top, right - _MARGIN, isometric_top)
    occupied = [
        (left, bottom, left + width, top),
        (left + width, bottom, title, middle_top),
        (title, bottom, right, parts_top),
    ]
    return _Footer(
        [*first, *middle, *parts, *notes], isometric, [*occupied, compute_bounds(notes), isometric], reserved
    )


def _get_large_isometric_box(left: float, right: float, bottom: float) -> Box:
    return left + 12, bottom + 4, right - 12, bottom + 4 + _LARGE_ISOMETRIC_HEIGHT


def _centre_views(views: Sequence[Box], occupied: Sequence[Box], space: Box) -> tuple[Point, float]:
    """The offset that centres `views` above the `occupied` boxes, and the minimum clearance that remains."""
    left, bottom, right, top = space
    first, _, last, views_top = merge_boxes(views)
    offset_x = (left + right - first - last) / 2
    obstacles = [*occupied, (left, bottom, right, bottom)]
    minimum_offsets = []
    for view_left, view_bottom, view_right, _ in views:
        for box_left, _, box_right, box_top in obstacles:
            if view_left + offset_x < box_right + _MARGIN and view_right + offset_x > box_left - _MARGIN:
                minimum_offsets.append(box_top - view_bottom)
    lowest = max(minimum_offsets)
    highest = top - views_top
    clearance = min(right - left - last + first, highest - lowest)
    return (offset_x, (lowest + highest) / 2), clearance


def _centre_views_above(footer: _Footer, views: Sequence[Box], space: Box) -> tuple[Point, float]:
    """Avoid the reserved boxes too if possible, so that adding a customer's name does not move the views."""
    offset, clearance = _centre_views(views, [*footer.occupied, *footer.reserved], space)
    if clearance >= 2 * _MARGIN or not footer.reserved:
        return offset, clearance
    return _centre_views(views, footer.occupied, space)


def _draw_isometric(drawn_coupling: DrawnCoupling, box: Box) -> list[Item]:
    view = drawn_coupling.isometric
    left, bottom, right, top = compute_bounds(draw_curves(view, lambda point: point, 1))
    scale = min((box[2] - box[0]) / (right - left), (box[3] - box[1]) / (top - bottom))
    x = (box[0] + box[2] - scale * (left + right)) / 2
    y = (box[1] + box[3] - scale * (bottom + top)) / 2
    return draw_curves(view, lambda point: (x + scale * point[0], y + scale * point[1]), scale, "ISOMETRIC")


class _Arrangement(NamedTuple):
    scale: float
    paper: Paper
    views: list[Item]  # in paper coordinates
    footer: _Footer


def _compute_max_scale(drawn_coupling: DrawnCoupling, paper: Paper) -> float:
    """The scale above which even the undimensioned views are wider than `paper`."""
    left, _, right, _ = paper.drawing_area
    available_width = right - left - 2 * _MARGIN - _VIEW_SPACING * len(drawn_coupling.ends)
    views = drawn_coupling.drawn_length
    for end in drawn_coupling.ends:
        views += max(part.swing_diameter for part in end.parts or drawn_coupling.coupling.parts)
    return available_width / views


def _choose_arrangement(
    drawn_coupling: DrawnCoupling, tables: SheetTables, options: Options, top_margin: float
) -> _Arrangement:
    """The largest scale that fits on any paper, and the smallest paper for it. `top_margin` stays free at the top."""
    papers = list_papers(options)
    max_scale = papers[-1].width / (
        drawn_coupling.drawn_length + drawn_coupling.coupling.outside_diameter * len(drawn_coupling.ends)
    )
    max_scale = min(max_scale, _compute_max_scale(drawn_coupling, papers[-1]))
    scales = [scale for scale in SCALES if scale < max_scale] or SCALES[-1:]
    footers: dict[Paper, _Footer] = {}
    for scale in scales:
        views = _arrange_views(drawn_coupling, scale, options.projection)
        boxes = list_boxes(views)
        for paper in papers:
            if paper not in footers:
                footers[paper] = _lay_out_footer(tables, paper)
            left, bottom, right, top = paper.drawing_area
            offset, clearance = _centre_views_above(footers[paper], boxes, (left, bottom, right, top - top_margin))
            is_last_option = scale == SCALES[-1] and paper == papers[-1]
            if clearance >= 2 * _MARGIN or is_last_option:
                return _Arrangement(scale, paper, move_items(views, *offset), footers[paper])
    raise AssertionError("the smallest scale is always accepted")


def draw_sheet(coupling: Coupling, options: Options) -> Page:
    drawn_coupling = DrawnCoupling(
        coupling, Notation(options.language, options.profile.inches), options.insertion_depths
    )
    tables = SheetTables(drawn_coupling, options)
    banner = format_verdict_banner(options.report, options.language)
    scale, paper, views, footer = _choose_arrangement(drawn_coupling, tables, options, _BANNER_HEIGHT if banner else 0)
    left, bottom, right, top = paper.drawing_area
    banner_bottom = top - _BANNER_HEIGHT
    subject = make_coupling_subject(coupling, options, tables.format_rating)
    items = [
        *draw_frame(paper),
        *views,
        *footer.items,
        *_draw_isometric(drawn_coupling, footer.isometric),
        *move_items(draw_title_block(subject, options, paper, scale), right - TITLE_WIDTH, bottom),
        *fit_text(banner, (left, banner_bottom, right, banner_bottom + _BANNER_HEIGHT - 1), 3.5, True, 0.5, RED),
    ]
    return Page(paper.width, paper.height, items, scale, paper.media)


def draw_bare_views(coupling: Coupling, options: Options) -> Page:
    """The views alone at full size, with the coupling's origin at the page's."""
    items = _arrange_views(
        DrawnCoupling(coupling, Notation(options.language)), 1, options.projection, dimensioned=False
    )
    left, bottom, right, top = compute_bounds(items)
    return Page(right - left, top - bottom, items)
