"""The quotation's own pages: the letter head, the items, the sums and the terms."""

from collections.abc import Mapping
from datetime import date
from decimal import Decimal
from typing import NamedTuple

from ...quoting._pricing import PricedLine
from .._colours import BRAND, BRAND_TINT, RULE, WARNING_COLOUR
from ..pages._blocks import HEIGHT, LEFT, RIGHT, Block, Flow, make_gap, overlay_blocks, stack_blocks, sum_heights
from ..pages._fonts import measure_text_width
from ..pages._page import BLACK, GREY, Item, Label, Path, Picture, make_rectangle, move_items
from ..pages._typesetting import LEADING, draw_logo, fit_text, wrap_text
from ._annexes import PICTURE_PIXELS
from ._phrases import DESCRIPTION, DETAIL, QUESTION, REPLACEMENT, WARNING, Phrases, truncate_text

_TOP = 272
_BOTTOM = 21
_FONT_SIZE = 2.3
_SMALL_FONT_SIZE = 2.0
COLOURS = {DESCRIPTION: BLACK, QUESTION: BRAND, REPLACEMENT: BRAND, WARNING: WARNING_COLOUR, DETAIL: GREY}
# Where each column of text starts.
_ID = 29
_AFTER_ID = 47
# Where each column of figures ends.
_QUANTITY = 129
_UNIT_PRICE = 151
_TOTAL = 174
_LEAD_TIME = RIGHT - 1
_PICTURE_WIDTH = 20
_CARRY_HEIGHT = 6.5
_MIN_TABLE_HEIGHT = 50  # with the head of the table
_MAX_REFERENCE_LENGTH = 80


class Anchor(NamedTuple):
    page: int  # from 0
    y: float


def _draw_text(
    text: str,
    left: float,
    right: float,
    size: float = _FONT_SIZE,
    colour: str = BLACK,
    bold: bool = False,
    align: float = 0,
) -> list[Block]:
    """A block for each line."""
    at = left + align * (right - left), -size
    blocks = []
    for paragraph in text.split("\n"):
        for line in wrap_text(paragraph, right - left, size, bold):
            if line:
                blocks.append(Block([Label(line, at, size, align, bold, colour=colour)], LEADING * size))
            else:
                blocks.append(make_gap(LEADING * size))
    return blocks


def _draw_rule(left: float = LEFT, colour: str = RULE) -> Block:
    return Block([Path([(left, 0), (RIGHT, 0)], "TABLES", colour=colour)], 0)


def _draw_number(text: str, right: float, max_width: float, colour: str = BLACK, bold: bool = False) -> Block:
    """A figure is made smaller to fit its column, but never broken or cut short."""
    size = min(_FONT_SIZE, _FONT_SIZE * max_width / max(measure_text_width(text, _FONT_SIZE, bold), 1))
    return Block([Label(text, (right, -_FONT_SIZE), size, 1, bold, colour=colour)], LEADING * _FONT_SIZE)


def _wrap_order_code(code: str, width: float) -> list[str]:
    """An order code breaks only between its parts."""
    lines = [""]
    for part in code.replace(" + ", " +\n").split("\n"):
        if lines[-1] and measure_text_width(f"{lines[-1]} {part}", _FONT_SIZE, True) > width:
            lines.append("")
        lines[-1] = f"{lines[-1]} {part}".strip()
    return lines


class Letter:
    """`pictures` are by position. Each item in `annexed` keeps room for a reference, which `references` locates."""

    def __init__(self, phrases: Phrases, pictures: Mapping[int, bytes], annexed: set[int]) -> None:
        self._phrases = phrases
        self._pictures = pictures
        self._annexed = annexed
        self._profile = phrases.quotation.profile
        self._get_message = phrases.get_message
        self._left = _AFTER_ID  # of the description
        if pictures:
            self._left += _PICTURE_WIDTH + 2
        self._carried = Decimal(0)
        self._flow = Flow(HEIGHT - 12, _BOTTOM)
        self.pages = self._flow.pages
        self.references: dict[int, Anchor] = {}
        self._flow.add_block(self._draw_letterhead())
        if not self._flow.has_space(_MIN_TABLE_HEIGHT):
            self._break_page(in_table=False)
        self._flow.add_block(self._draw_table_header())
        self._add_lines_and_sums()
        self._add_closing()

    def _break_page(self, in_table: bool) -> None:
        if in_table:
            self._flow.add_block(self._draw_carry_row("carried"))
        head = [
            *fit_text(self._phrases.title, (LEFT - 1.2, 277, 115, 286), 3, True, colour=BRAND),
            *fit_text(self._profile.company, (115, 277, RIGHT + 1.2, 286), 2.6, True, 1),
            Path([(LEFT, 276), (RIGHT, 276)], "VISIBLE", colour=BRAND),
        ]
        self._flow.add_page(_TOP, head)
        if in_table:
            self._flow.add_block(
                stack_blocks([self._draw_table_header(), self._draw_carry_row("brought"), _draw_rule()])
            )

    def _draw_letterhead(self) -> Block:
        profile = self._profile
        phrases = self._phrases
        company = truncate_text(profile.company, 120)
        # Beside the logo. A name a little too long is set smaller, so that its `KG` or `Ltd` does not stand alone.
        left = LEFT + 65
        size = min(3.2, 3.2 * (RIGHT - left - 1) / max(measure_text_width(company, 3.2, True), 1))
        sender = [
            *_draw_text(company, left, RIGHT, max(size, 2.6), BRAND, True, 1),
            *_draw_text(profile.address, 112, RIGHT, colour=GREY, align=1),
        ]
        top = overlay_blocks(stack_blocks(sender), Block(draw_logo(profile, (LEFT, -22, LEFT + 60, 0), 0), 38))
        # The customer stands where the window of an envelope is (DIN 5008, form B).
        customer = [
            *_draw_text(truncate_text(profile.customer, 160), LEFT + 5, 105, 2.6, bold=True),
            *_draw_text(profile.customer_address, LEFT + 5, 105, 2.6),
        ]
        replacement = phrases.describe_replaced_revision()
        header_rows = []
        for label, value in phrases.list_header_fields():
            text = phrases.format_date(value) if isinstance(value, date) else truncate_text(value, 100)
            name = stack_blocks(_draw_text(label, 122, 150, colour=GREY))
            header_rows.append(overlay_blocks(name, stack_blocks(_draw_text(text, 150, RIGHT)), make_gap(4.4)))
        return stack_blocks(
            [
                top,
                make_gap(max(3, 52 - top.height)),
                overlay_blocks(stack_blocks(customer), stack_blocks(header_rows), make_gap(26)),
                make_gap(5),
                *_draw_text(truncate_text(phrases.title, 60), LEFT, RIGHT, 4.5, BRAND, True),
                make_gap(1),
                *(_draw_text(replacement, LEFT, RIGHT, bold=True) if replacement else ()),
                *_draw_text(self._get_message("opening"), LEFT, RIGHT),
                make_gap(3),
            ]
        )

    def _draw_table_header(self) -> Block:
        starts = {"position": LEFT + 1, "id": _ID, "description": self._left}
        ends = {"quantity": _QUANTITY, "unit_price": _UNIT_PRICE, "total": _TOTAL, "lead_time": _LEAD_TIME}
        currency = self._phrases.quotation.currency
        height = 9.2 if currency else 6.2
        items: list[Item] = [make_rectangle((LEFT, -height, RIGHT, 0), "TABLES", BRAND_TINT)]
        for key, x in (starts | ends).items():
            align = 1 if key in ends else 0
            items.append(Label(self._get_message(key), (x, -4.1), _SMALL_FONT_SIZE, align, bold=True, colour=BRAND))
        if currency:
            items += [Label(currency, (x, -7.4), _SMALL_FONT_SIZE, 1, colour=BRAND) for x in (_UNIT_PRICE, _TOTAL)]
        return Block(items, height)

    def _draw_carry_row(self, key: str) -> Block:
        label = _draw_number(self._get_message(key), _UNIT_PRICE - 3, 60, GREY)
        amount = _draw_number(self._phrases.format_amount(self._carried), _TOTAL, 24, GREY)
        return Block(move_items(label.items + amount.items, 0, -2), _CARRY_HEIGHT)

    def _draw_order_details(self, priced: PricedLine) -> Block:
        """What an item needs to be ordered: its description, its figures and its order code."""
        phrases = self._phrases
        description = _draw_text(
            phrases.get_description(priced), self._left, _QUANTITY - 10, bold=not priced.is_offered
        )
        quantity = "–" if priced.quantity is None else phrases.format_amount(priced.quantity)
        has_price = priced.total is not None
        colour = BLACK if has_price else GREY
        columns = overlay_blocks(
            stack_blocks(description),
            _draw_number(quantity, _QUANTITY, 9.5),
            _draw_number(phrases.format_price(priced, priced.unit_price), _UNIT_PRICE, 20, colour),
            _draw_number(phrases.format_price(priced, priced.total), _TOTAL, 21, colour, bold=has_price),
            _draw_number(phrases.format_lead_time(priced), _LEAD_TIME, 18),
        )
        blocks = [columns, make_gap(0.3)]
        if priced.coupling:
            for line in _wrap_order_code(priced.offered_code, RIGHT - self._left):
                blocks += _draw_text(line, self._left, RIGHT, bold=True)
        return stack_blocks(blocks)

    def _draw_remarks(self, priced: PricedLine) -> list[Block]:
        blocks = []
        for remark in self._phrases.list_remarks(priced):
            blocks += [
                make_gap(0.5),
                *_draw_text(remark.text, self._left, RIGHT, _SMALL_FONT_SIZE, COLOURS[remark.kind]),
            ]
        basis = self._phrases.describe_basis(priced)
        if basis or priced.position in self._annexed:
            blocks += [make_gap(0.5), *_draw_text(basis, self._left, RIGHT, _SMALL_FONT_SIZE, GREY)]
        return blocks

    def _draw_margin(self, priced: PricedLine) -> Block:
        """What stands left of the description: the position, the customer's reference and the picture."""
        size = _FONT_SIZE if priced.position < 1000 else 1.7
        position = Block([Label(str(priced.position), (LEFT + 1, -_FONT_SIZE), size)], 0)
        reference = stack_blocks(
            _draw_text(truncate_text(priced.text.reference, _MAX_REFERENCE_LENGTH), _ID, _AFTER_ID - 1)
        )
        return overlay_blocks(position, reference, self._draw_picture(priced))

    def _draw_line(self, priced: PricedLine) -> tuple[list[Block], float]:
        """An item's blocks, and how far above their end the last baseline is."""
        blocks = [self._draw_order_details(priced), *self._draw_remarks(priced)]
        margin = self._draw_margin(priced)
        # What stands beside the picture and the id stays on their page.
        count = 1
        while count < len(blocks) and sum_heights(blocks[:count]) < margin.height:
            count += 1
        head = stack_blocks([make_gap(2.2), overlay_blocks(margin, stack_blocks(blocks[:count]))])
        below_text = 0.8 + max(0, margin.height - sum_heights(blocks))
        return [head, *blocks[count:], make_gap(0.8), _draw_rule()], below_text + (LEADING - 1) * _SMALL_FONT_SIZE

    def _draw_picture(self, priced: PricedLine) -> Block:
        picture = self._pictures.get(priced.position)
        if not picture:
            return make_gap(0)
        height = _PICTURE_WIDTH * PICTURE_PIXELS[1] / PICTURE_PIXELS[0]
        return Block([Picture(picture, (_AFTER_ID, 1 - height, _AFTER_ID + _PICTURE_WIDTH, 1))], height - 1)

    def _add_lines_and_sums(self) -> None:
        flow = self._flow
        items = self._phrases.quotation.lines
        sums = self._draw_sums()
        page_capacity = _TOP - _BOTTOM - self._draw_table_header().height - 2 * _CARRY_HEIGHT
        for priced in items:
            blocks, baseline = self._draw_line(priced)
            # The sums never stand on a page without an item.
            following_height = sums.height if priced is items[-1] else _CARRY_HEIGHT
            height = sum_heights(blocks) + following_height
            if not flow.has_space(height) and height <= page_capacity:
                self._break_page(in_table=True)
            for block in blocks:
                required_height = block.height + _CARRY_HEIGHT if block.height else 0
                if block.items and not flow.has_space(required_height):
                    self._break_page(in_table=True)
                flow.add_block(block)
            self.references[priced.position] = Anchor(flow.page_index, flow.y + baseline)
            self._carried += priced.total or 0
        if not flow.has_space(sums.height):
            self._break_page(in_table=True)
        self.sums_page = flow.page_index
        flow.add_block(sums)

    def _draw_sums(self) -> Block:
        phrases = self._phrases
        blocks = [make_gap(3)]
        *amount_rows, total = phrases.list_sums()
        for amount_row in amount_rows:
            amount = _draw_number(phrases.format_amount(amount_row.amount), _TOTAL, 30)
            blocks.append(overlay_blocks(stack_blocks(_draw_text(amount_row.label, 90, 143)), amount, make_gap(5)))
        label = stack_blocks(_draw_text(total.label, 90, 147, 2.5, BRAND, True))
        amount = _draw_number(phrases.format_amount(total.amount), _TOTAL, 27, BRAND, True)
        currency = stack_blocks(_draw_text(phrases.quotation.currency, _TOTAL + 2, RIGHT, _FONT_SIZE, BRAND, True))
        band = Block([make_rectangle((88, -5, RIGHT, 2.4), "TABLES", BRAND_TINT)], 8)
        return stack_blocks([*blocks, make_gap(2), overlay_blocks(band, label, amount, currency)])

    def _add_closing(self) -> None:
        blocks = []
        for remark in self._phrases.list_closing_remarks():
            blocks += [*_draw_text(remark.text, LEFT, RIGHT, colour=COLOURS[remark.kind]), make_gap(1)]
        for title, text in self._phrases.get_sections().items():
            lines = _draw_text(text, LEFT, RIGHT)
            heading = [make_gap(4), *_draw_text(title, LEFT, RIGHT, 3, BRAND, True), make_gap(1)]
            blocks += [stack_blocks([*heading, *lines[:3]]), *lines[3:]]
        for block in blocks:
            if block.items and not self._flow.has_space(block.height):
                self._break_page(in_table=False)
            self._flow.add_block(block)


def draw_footer(text: str, number: str) -> list[Item]:
    return [
        *move_items(_draw_rule().items, 0, 17),
        *fit_text(text, (LEFT - 1.2, 9.5, RIGHT - 28, 16.3), 1.8, colour=GREY),
        Label(number, (RIGHT, 12), 1.8, 1, colour=GREY),
    ]


def draw_annex_reference(text: str, anchor: Anchor) -> Label:
    return Label(text, (RIGHT - 1, anchor.y), _SMALL_FONT_SIZE, 1, colour=BRAND)
