"""The pages of a quote that follow the drawing: duty, checks, alternatives and mounting notes."""

import math
from collections.abc import Sequence

from ...catalogs._coupling import NamedValues
from ...engine._check import FAIL, PASS, SKIPPED, SUBSCRIPT, UNVERIFIED, Check, format_value
from ...engine._comparison import format_comparison_cells
from ...engine._keys import FIELDS
from ...engine._report import Report
from ...engine.drive._derived import Derived
from ...text._errors import truncate_text
from ...text._messages import Message, Reader, format_number, make_message, render_message
from .._colours import BRAND, RULE, WARNING_COLOUR
from .._options import Options
from .._report_formatting import (
    describe_unchecked,
    format_comparison,
    format_inputs,
    format_other_figures,
    list_visible_checks,
)
from ..drawing._sheet_layout import format_verdict_banner
from ..mounting._steps import Procedure
from ..pages._blocks import LEFT, RIGHT, Block, Flow, make_gap, stack_blocks
from ..pages._fonts import measure_text_width
from ..pages._page import BLACK, GREY, RED, Item, Label, Page, Path, make_rectangle, move_items
from ..pages._page_header import draw_page_header
from ..pages._typesetting import LEADING, fit_text, wrap_text
from ._phrases import drop_operator_notices

_TOP = 259
_BOTTOM = 20
_BASELINE = -4.2  # of a table's row
_TEXT_WIDTH = RIGHT - LEFT
_FONT_SIZE = 2.3
_LINE_HEIGHT = LEADING * _FONT_SIZE
_COMPARISON_COLUMN_WIDTH = 20
_BAR_BACKGROUND = "#e6e9ed"
STATUS_COLOURS = {PASS: "#1e7a3c", FAIL: RED, UNVERIFIED: WARNING_COLOUR, SKIPPED: GREY}


# The notices that hold a symbol. In any other, an underscore belongs to a name.
_MESSAGES_WITH_SYMBOLS = ("check.assume_rigidity", "check.assume_servo_rigidity")


def _draw_subscripted(text: str, x: float, y: float, colour: str) -> list[Item]:
    """A line in which T_KN is set with a subscript."""
    items: list[Item] = []
    for index, segment in enumerate(SUBSCRIPT.split(text)):
        is_subscript = index % 2 == 1
        size = 0.75 * _FONT_SIZE if is_subscript else _FONT_SIZE
        baseline_offset = 0.25 * _FONT_SIZE if is_subscript else 0
        if words := segment.strip():
            indent = measure_text_width(segment[: segment.index(words)], size)
            items.append(Label(words, (x + indent, y - baseline_offset), size, colour=colour))
        x += measure_text_width(segment, size)
    return items


def _draw_paragraph(text: str, x: float = LEFT, colour: str = BLACK, symbols: bool = False) -> Block:
    lines = wrap_text(text, RIGHT - x, _FONT_SIZE)
    items: list[Item] = []
    for index, line in enumerate(lines):
        y = -_FONT_SIZE - _LINE_HEIGHT * index
        if symbols:
            items += _draw_subscripted(line, x, y, colour)
        else:
            items.append(Label(line, (x, y), _FONT_SIZE, colour=colour))
    return Block(items, _LINE_HEIGHT * len(lines))


def _draw_rule(y: float) -> Path:
    return Path([(LEFT, y), (RIGHT, y)], "TABLES", colour=RULE)


def _draw_footnote(text: str) -> Block:
    """The grey text under a table."""
    return stack_blocks([Block([_draw_rule(-0.4)], 2), _draw_paragraph(text, colour=GREY)])


def _draw_cell(text: str, left: float, right: float, bold: bool = False, colour: str = BLACK) -> list[Item]:
    return fit_text(text, (left, _BASELINE - 1, right, _BASELINE + 3.3), _FONT_SIZE, bold, colour=colour)


def _draw_utilisation_bar(utilisation: float | None, status: str) -> list[Item]:
    if utilisation is None:
        return []
    left = RIGHT - 44
    right = RIGHT - 14
    bar_end = left + (right - left) * min(utilisation, 1)
    y = _BASELINE
    return [
        make_rectangle((left, y - 0.2, right, y + 2.5), "TABLES", _BAR_BACKGROUND),
        make_rectangle((left, y - 0.2, bar_end, y + 2.5), "TABLES", STATUS_COLOURS[status]),
        *fit_text(f"{100 * utilisation:.0f} %", (right - 0.5, y - 0.8, RIGHT + 1.2, y + 3.1), _FONT_SIZE, align=1),
    ]


class _Calculation:
    def __init__(self, report: Report, candidates: Sequence[Report], options: Options) -> None:
        self.report = report
        self.candidates = candidates
        self.alternatives = [other for other in candidates if other.order_code != report.order_code]
        self.options = options
        self.language = options.language

    def translate(self, text: str) -> str:
        return render_message(text, self.language, Reader.CUSTOMER)

    def get_message(self, key: str, **values: object) -> str:
        return self.translate(make_message(f"quote.{key}", **values))

    def draw_section(self, key: str, blocks: list[Block]) -> list[Block]:
        """A heading stays with what follows it."""
        if not blocks:
            return []
        heading = Block([Label(self.get_message(key), (LEFT, -7.5), 3, bold=True, colour=BRAND)], 10.5)
        return [stack_blocks([heading, blocks[0]]), *blocks[1:]]

    def draw_bullet(self, text: str, marker: str, colour: str = BLACK) -> Block:
        has_symbols = isinstance(text, Message) and text.key in _MESSAGES_WITH_SYMBOLS
        paragraph = _draw_paragraph(self.translate(text), LEFT + 5, colour, has_symbols)
        return Block(
            [Label(marker, (LEFT, -_FONT_SIZE), _FONT_SIZE, colour=colour), *paragraph.items], paragraph.height + 0.6
        )

    def draw_bullets(self, texts: Sequence[str], marker: str = "•", colour: str = BLACK) -> list[Block]:
        return [self.draw_bullet(text, marker, colour) for text in drop_operator_notices(texts)]

    def draw_value_table(self, rows: Sequence[tuple[str, str]]) -> list[Block]:
        """Names and values in two columns."""
        half = math.ceil(len(rows) / 2)
        column = (_TEXT_WIDTH - 7) / 2
        blocks: list[Block] = []
        for index in range(half):
            items: list[Item] = []
            for x, (name, value) in zip((LEFT, RIGHT - column), rows[index::half], strict=False):
                split = x + column - min(measure_text_width(value, _FONT_SIZE, True) + 3, column / 2)
                items += fit_text(name, (x - 1.2, -4.6, split, 0), _FONT_SIZE)
                items += fit_text(value, (split, -4.6, x + column + 1.2, 0), _FONT_SIZE, True, 1)
                items.append(Path([(x, -4.7), (x + column, -4.7)], "TABLES", colour=RULE))
            blocks.append(Block(items, 4.8))
        return blocks

    def draw_result(self) -> Block:
        report = self.report
        items = fit_text(report.order_code, (LEFT - 1.2, -9, RIGHT, 0), 4, True)
        items += fit_text(
            self.translate(report.coupling.description) + f", {report.coupling.range.tables.manufacturer}",
            (LEFT - 1.2, -14, RIGHT, -9),
            2.6,
        )
        summary = f"{self.get_message(f'verdict_{report.verdict}')} {self.translate(report.reason)}"
        return stack_blocks([Block(items, 16), _draw_paragraph(summary, colour=STATUS_COLOURS[report.verdict])])

    def draw_duty(self) -> list[Block]:
        duty = self.report.duty
        rows = []
        for key, field in FIELDS.items():
            # These two are always shown: here, unless they stand among the derived figures.
            is_essential = key in ("nominal_torque", "driver_shaft") and key not in duty.drive.figures
            if key in duty.given or is_essential:
                rows.append((self.translate(field.label), self.format_duty_value(key)))
        return self.draw_value_table(rows)

    def format_duty_value(self, key: str) -> str:
        field = FIELDS[key]
        value = getattr(self.report.duty, key)
        if key == "family":
            return self.report.coupling.range.tables.name
        if isinstance(value, bool):
            return self.translate(make_message("duty.yes" if value else "duty.no"))
        if isinstance(value, float):
            unit = self.translate(make_message("check.rpm")) if field.kind == "speed" else field.unit
            digits = 5 if field.kind == "length" else 4  # a shaft in inches has five, as 28.575
            return f"{format_number(value, self.language, digits)} {unit}".strip()
        if field.kind == "text":
            return value
        choices = value if isinstance(value, tuple) else [value]
        return ", ".join(field.get_choice_label(choice, self.language) for choice in choices)

    def draw_derived_values(self) -> list[Block]:
        blocks = [self.draw_derived_value(derived) for derived in self.report.derived]
        if any(derived.inputs for derived in self.report.derived):
            blocks.append(_draw_footnote(self.translate(make_message("drive.units"))))
        return blocks

    def draw_derived_value(self, derived: Derived) -> Block:
        origin = _draw_paragraph(self.translate(derived.origin), LEFT + 86, GREY)
        row = [
            _draw_rule(-0.4),
            *_draw_cell(self.translate(derived.label), LEFT - 1.2, LEFT + 54),
            *_draw_cell(derived.format_value(self.language), LEFT + 54, LEFT + 84, bold=True),
            *move_items(origin.items, 0, _BASELINE + _FONT_SIZE),
        ]
        return stack_blocks(
            [Block(row, origin.height + 2.4), *self.draw_formula(derived.formula, derived.inputs), make_gap(0.4)]
        )

    def draw_formula(self, formula: str, inputs: NamedValues | None) -> list[Block]:
        substitutions = ";  ".join(format_inputs(inputs, self.language))
        formula = formula.replace("; ", ";  ")
        single_line = f"{formula}   {self.get_message('with')}  {substitutions}" if substitutions else formula
        lines = (
            [single_line] if measure_text_width(single_line, _FONT_SIZE) < _TEXT_WIDTH - 4 else [formula, substitutions]
        )
        return [_draw_paragraph(line, LEFT + 4, GREY, symbols=True) for line in lines if line]

    def draw_check(self, check: Check) -> Block:
        row = [_draw_rule(-0.4), *_draw_cell(self.translate(check.title), LEFT - 1.2, LEFT + 48, bold=True)]
        if figures := format_comparison(check, self.language):
            row += _draw_cell(figures, LEFT + 48, LEFT + 96)
        status = self.translate(make_message(f"check.{check.status}"))
        row += _draw_cell(status, LEFT + 96, RIGHT - 45, bold=True, colour=STATUS_COLOURS[check.status])
        row += _draw_utilisation_bar(check.utilisation, check.status)
        blocks = [Block(row, 6), *self.draw_formula(check.formula, check.inputs)]
        if check.note:
            blocks.append(_draw_paragraph(self.translate(check.note), LEFT + 4, GREY))
        return stack_blocks([*blocks, make_gap(0.4)])

    def draw_checks(self) -> list[Block]:
        blocks = [self.draw_check(check) for check in list_visible_checks(self.report)]
        if unchecked := describe_unchecked(self.report):
            blocks.append(_draw_footnote(self.translate(unchecked)))
        return blocks

    def draw_resonance_plot(self) -> list[Block]:
        """The amplification over the speed, with a mark at the speed in service."""
        vibration = self.report.vibration
        if vibration is None:
            return []
        running_speed = 60 * self.report.duty.alternating_frequency
        critical_speed = vibration.resonance_speed
        highest_speed = max(2 * critical_speed, 1.15 * running_speed)
        highest_gain = vibration.get_amplification(critical_speed)
        speed_step = _round_up_tick_step(highest_speed / 6)
        gain_step = _round_up_tick_step(highest_gain / 4)
        columns = math.ceil(highest_speed / speed_step)
        rows = math.ceil(1.02 * highest_gain / gain_step)
        last_speed = columns * speed_step
        last_gain = rows * gain_step
        left = LEFT + 13
        right = RIGHT - 6
        top = -5
        bottom = -45

        def to_point(speed: float, gain: float) -> tuple[float, float]:
            return left + (right - left) * speed / last_speed, bottom + (top - bottom) * gain / last_gain

        items: list[Item] = []
        for column in range(columns + 1):
            speed = speed_step * column
            items.append(Path([to_point(speed, 0), to_point(speed, last_gain)], "TABLES", colour=RULE))
            items.append(Label(format_number(speed, self.language), (to_point(speed, 0)[0], bottom - 4), 2, 0.5))
        for row in range(rows + 1):
            gain = gain_step * row
            items.append(Path([to_point(0, gain), to_point(last_speed, gain)], "TABLES", colour=RULE))
            items.append(Label(format_number(gain, self.language), (left - 2, to_point(0, gain)[1] - 1), 2, 1))
        uniform_speeds = {last_speed * step / 200 for step in range(201)}
        near_resonance = {critical_speed * per_cent / 100 for per_cent in range(70, 131)}
        curve = [
            to_point(speed, vibration.get_amplification(speed)) for speed in sorted(uniform_speeds | near_resonance)
        ]
        items.append(Path(curve, "VISIBLE", colour=BRAND))
        x = to_point(running_speed, 0)[0]
        marker = self.get_message(
            "running",
            speed=round(running_speed),
            gain=format_value(vibration.get_amplification(running_speed), self.language),
        )
        items += [
            Path([(x, bottom), (x, top)], "VISIBLE", colour=WARNING_COLOUR),
            Label(marker, (x, top + 1.5), 2, (x - left) / (right - left), colour=WARNING_COLOUR),
            Label(self.get_message("plot_x"), ((left + right) / 2, bottom - 8.5), 2, 0.5),
            Label(self.get_message("plot_y"), (LEFT + 2, (top + bottom) / 2), 2, 0.5, upright=True),
        ]
        return [Block(items, 10 - bottom)]

    def draw_alternative(self, alternative: Report) -> Block:
        row = [
            _draw_rule(-0.4),
            *fit_text(alternative.order_code, (LEFT - 1.2, -5.4, RIGHT - 45, -0.8), _FONT_SIZE, True),
            *_draw_utilisation_bar(alternative.utilisation, alternative.verdict),
        ]
        facts = ", ".join(self.translate(fact) for fact in (alternative.coupling.description, *alternative.facts))
        blocks = [Block(row, 6), _draw_paragraph(f"{facts}. {self.translate(alternative.reason)}", LEFT + 4, GREY)]
        for warning in drop_operator_notices(alternative.cautions):
            if warning not in self.report.cautions:
                blocks.append(_draw_paragraph(self.translate(warning), LEFT + 4, WARNING_COLOUR))
        return stack_blocks(blocks)

    def draw_comparison_table(self) -> list[Block]:
        """One block, so that the table stays on one page."""
        if not self.alternatives:
            return []

        def draw_row(code: str, cells: Sequence[str], bold: bool = False, colour: str = BLACK) -> list[Item]:
            left = RIGHT + 1.2 - _COMPARISON_COLUMN_WIDTH * len(cells)
            items = fit_text(code, (LEFT - 1.2, -6, left, -0.6), 2, bold, colour=colour)
            for index, cell in enumerate(cells):
                x = left + _COMPARISON_COLUMN_WIDTH * index
                items += fit_text(cell, (x, -5.2, x + _COMPARISON_COLUMN_WIDTH, -1.4), 2, bold, 1, colour)
            return items

        prices = self.options.candidate_prices
        rows = [format_comparison_cells(report.coupling, self.language, prices) for report in self.candidates]
        titles, units = zip(*(heading.split("\n") for heading in rows[0]), strict=True)
        blocks = [
            Block(draw_row(self.get_message("column_code"), titles, colour=GREY), 3.4),
            Block(draw_row("", units, colour=GREY), 5.6),
        ]
        for report, cells in zip(self.candidates, rows, strict=True):
            is_quoted = report.order_code == self.report.order_code
            blocks.append(Block([_draw_rule(-0.4), *draw_row(report.order_code, list(cells.values()), is_quoted)], 6))
        return [stack_blocks([*blocks, _draw_footnote(self.get_message("comparison_note"))])]

    def draw_mounting_steps(self) -> list[Block]:
        """The steps of the mounting sheet, as one block. A coupling that does not pass has none."""
        if self.report.verdict != PASS:
            return [_draw_paragraph(self.translate(make_message("mounting.rejected")), colour=RED)]
        procedure = Procedure(self.report.coupling, self.report)
        blocks = self.draw_bullets(procedure.list_warnings(), "!", WARNING_COLOUR)
        for number, step in enumerate(procedure.list_mounting_steps(), 1):
            blocks.append(self.draw_bullet(step.text, f"{number}."))
        return [stack_blocks([*blocks, _draw_footnote(self.translate(make_message("mounting.calculation_rule")))])]

    def draw_other_values(self) -> list[Block]:
        """One block, so that the two columns stay on one page."""
        rows = format_other_figures(self.report, self.language)
        return [stack_blocks(self.draw_value_table(rows))] if rows else []

    def draw_sections(self) -> list[Block]:
        report = self.report

        return [
            self.draw_result(),
            *self.draw_section("warnings", self.draw_bullets(report.warnings, "!", WARNING_COLOUR)),
            *self.draw_section("duty", self.draw_duty()),
            *self.draw_section("derived", self.draw_derived_values()),
            *self.draw_section("assumptions", self.draw_bullets(report.assumptions)),
            *self.draw_section("checks", self.draw_checks()),
            *self.draw_section("figures", self.draw_other_values()),
            *self.draw_section("plot", self.draw_resonance_plot()),
            *self.draw_section("candidates", self.draw_comparison_table()),
            *self.draw_section(
                "alternatives", [self.draw_alternative(alternative) for alternative in self.alternatives]
            ),
            *self.draw_section("notes", self.draw_bullets(report.notes)),
            *self.draw_section("mounting", self.draw_mounting_steps()),
        ]

    def draw_page_number(self, page: int, pages: int) -> Item:
        return Label(self.get_message("page", page=page, pages=pages), (RIGHT, 12), 1.8, 1, colour=GREY)

    def draw_header_and_footer(self) -> list[Item]:
        title = self.get_message("title")
        if name := self.report.duty.drive_name:
            title = self.get_message("drive_title", title=title, name=truncate_text(name))
        return [
            *draw_page_header(title, self.options),
            *fit_text(format_verdict_banner(self.report, self.language), (LEFT, 260.5, RIGHT, 267), 3, True, 0.5, RED),
            _draw_rule(17),
            *fit_text(self.get_message("disclaimer"), (LEFT - 1.2, 9.5, RIGHT - 25, 16.3), 1.8, colour=GREY),
        ]


def _round_up_tick_step(raw_step: float) -> float:
    """The next of 1, 2, 5, 10, ... times a power of ten."""
    power = 10 ** math.floor(math.log10(raw_step))
    return next(step * power for step in (1, 2, 5, 10) if step * power >= raw_step)


def render_calculation(
    report: Report, candidates: Sequence[Report], options: Options, numbered: bool = True
) -> list[Page]:
    """The pages that follow the drawing, which is page 1. A quotation numbers its pages itself."""
    content = _Calculation(report, candidates, options)
    top = _TOP + 5 if report.verdict == PASS else _TOP  # a pass has no banner
    flow = Flow(top, _BOTTOM)
    for block in content.draw_sections():
        if not flow.has_space(block.height):
            flow.add_page(top)
        flow.add_block(block)
    for page_number, page in enumerate(flow.pages, 2):
        frame = content.draw_header_and_footer()
        if numbered:
            frame.append(content.draw_page_number(page_number, len(flow.pages) + 1))
        page.items[:0] = frame
    return flow.pages


def render_comparison(code: str, replaced_code: str, texts: Sequence[str], options: Options) -> list[Page]:
    """How our coupling differs from the one that it replaces. A quotation numbers these pages itself."""

    def localize(text: str) -> str:
        return render_message(text, options.language, Reader.CUSTOMER)

    top = _TOP + 5
    blocks = [
        Block(fit_text(code, (LEFT - 1.2, -9, RIGHT, 0), 4, True), 10),
        _draw_paragraph(localize(make_message("quotation.replaces", text=replaced_code)), colour=BRAND),
        make_gap(3),
    ]
    for text in texts:
        bullet = Block([Label("•", (LEFT, -_FONT_SIZE), _FONT_SIZE)], 0)
        blocks.append(stack_blocks([bullet, _draw_paragraph(localize(text), LEFT + 5), make_gap(1)]))
    flow = Flow(top, _BOTTOM)
    for block in blocks:
        if not flow.has_space(block.height):
            flow.add_page(top)
        flow.add_block(block)
    for page in flow.pages:
        page.items[:0] = [
            *draw_page_header(localize(make_message("quotation.comparison_title")), options),
            _draw_rule(17),
        ]
    return flow.pages
