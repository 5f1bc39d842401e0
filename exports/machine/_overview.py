"""The first pages of a machine's PDF: the table of its drives, their chart, what is open, the BOM and the spares."""

from collections.abc import Sequence

from ...engine._check import FAIL, PASS, UNVERIFIED, format_utilisation
from ...text._errors import truncate_text
from ...text._messages import Reader, make_message, render_message
from .._colours import WARNING_COLOUR
from .._options import Options
from ..mounting._blocks import add_heading, draw_list_item, draw_paragraph, draw_ruled_rows
from ..mounting._positions import is_flexible_element
from ..pages._blocks import LEFT, RIGHT, Block, Flow, make_gap, stack_blocks, sum_heights
from ..pages._page import GREY, RED, Box, Page
from ..pages._page_header import draw_page_header
from ..quotation._calculation import STATUS_COLOURS
from ._chart import draw_chart_rows
from ._parts_lists import MachineDrive, PartTotal, list_omitted_names, sum_parts

_TOP = 265
_BOTTOM = 20
_MAX_NAME_COUNT = 12  # in one cell or sentence; the CSV files name every drive


class Overview:
    """`pages` lack their footers. `sections` has each heading's page index, and `row_boxes` each drive's row."""

    def __init__(self, machine_name: str, drives: Sequence[MachineDrive], options: Options) -> None:
        self._drives = drives
        self._language = options.language
        self._flow = Flow(_TOP, _BOTTOM)
        self.sections: dict[str, int] = {}
        self.title = self.get_message("title", name=truncate_text(machine_name))
        self.row_boxes = self._add_drive_table()
        self._add_chart()
        self._add_section("problems", self._draw_problems())
        self._add_section("warnings", self._draw_warnings())
        self._add_parts_table("bom", sum_parts(drives))
        self._add_parts_table("spares", sum_parts(drives, is_flexible_element))
        self.pages: list[Page] = self._flow.pages
        header = draw_page_header(self.title, options)
        for page in self.pages:
            page.items[:0] = header

    def get_message(self, key: str, **values: object) -> str:
        return self._localize(make_message(f"machine.{key}", **values))

    def _localize(self, text: str) -> str:
        return render_message(text, self._language, Reader.PLAIN)

    def _format_verdict(self, drive: MachineDrive) -> str:
        section = "check" if drive.verdict in (PASS, FAIL, UNVERIFIED) else "machine"
        return self._localize(make_message(f"{section}.{drive.verdict}"))

    def _format_names(self, names: Sequence[str]) -> str:
        text = ", ".join(map(truncate_text, names[:_MAX_NAME_COUNT]))
        if len(names) <= _MAX_NAME_COUNT:
            return text
        return self._localize(make_message("output.and_more", named=text, count=len(names) - _MAX_NAME_COUNT))

    def _add_section(self, key: str, blocks: Sequence[Block], header: Block | None = None) -> list[tuple[int, Box]]:
        """`header` is repeated on each page. Return the page index and the box of each of `blocks`."""
        flow = self._flow
        headers = [header] if header else []
        positions = []
        for index, block in enumerate(blocks):
            leading_blocks = [] if index else add_heading(self.get_message(key), [stack_blocks(headers)])
            if not flow.has_space(stack_blocks(leading_blocks).height + block.height):
                flow.add_page(_TOP)
                leading_blocks = leading_blocks or headers
            self.sections.setdefault(self.get_message(key), flow.page_index)
            flow.add_block(stack_blocks([*leading_blocks, block]))
            positions.append((flow.page_index, (LEFT, flow.y, RIGHT, flow.y + block.height)))
        return positions

    def _draw_note(self, text: str, colour: str = GREY) -> Block:
        return stack_blocks([make_gap(2), draw_paragraph(text, colour)])

    def _add_drive_table(self) -> list[tuple[int, Box]]:
        passing_count = sum(drive.verdict == PASS for drive in self._drives)
        summary = self.get_message("summary", passing=passing_count, total=len(self._drives))
        colour = STATUS_COLOURS[PASS] if passing_count == len(self._drives) else RED
        self._flow.add_block(stack_blocks([make_gap(1), draw_paragraph(summary, colour, bold=True)]))
        rows = [[self.get_message(key) for key in ("drive", "quantity", "coupling", "verdict", "used")]]
        for drive in self._drives:
            used = format_utilisation(drive.report and drive.report.utilisation)
            name, order_code = truncate_text(drive.name), truncate_text(drive.order_code)
            if drive.description:
                order_code = f"{order_code}\n{truncate_text(drive.description)}".strip()
            rows.append([name, str(drive.quantity), order_code, self._format_verdict(drive), used])
        header, *blocks = draw_ruled_rows(rows, (31, 12, 88, 29, 15))
        return self._add_section("drives", blocks, header)

    def _add_chart(self) -> None:
        axis, *bars = draw_chart_rows(self._drives, [self._format_verdict(drive) for drive in self._drives])
        note = self.get_message("chart_note")
        if any(drive.report and drive.report.duty.max_utilisation for drive in self._drives):
            note += " " + self.get_message("chart_mark")
        bars[-1] = stack_blocks([bars[-1], self._draw_note(note)])
        self._add_section("chart", bars, axis)

    def _draw_problems(self) -> list[Block]:
        blocks = []
        for drive in self._drives:
            if drive.problem:
                text = f"{truncate_text(drive.name)}: {self._localize(drive.problem)}"
                if drive.replacement:
                    text += " " + self.get_message("replacement", code=drive.replacement)
                blocks.append(draw_list_item("!", text, RED))
        return blocks

    def _draw_warnings(self) -> list[Block]:
        names_by_warning: dict[str, list[str]] = {}
        for drive in self._drives:
            for warning in drive.warnings:
                names_by_warning.setdefault(self._localize(warning), []).append(drive.name)
        return [
            draw_list_item("!", f"{self._format_names(names)}: {warning}", WARNING_COLOUR)
            for warning, names in names_by_warning.items()
        ]

    def _add_parts_table(self, key: str, totals: Sequence[PartTotal]) -> None:
        if not totals:
            return
        rows = [[self.get_message(heading) for heading in ("quantity", "order_code", "description", "drives")]]
        for total in totals:
            description = self._localize(total.part.description)
            rows.append(
                [str(total.quantity), total.part.order_code, description, self._format_names(total.drive_names)]
            )
        header, *blocks = draw_ruled_rows(rows, (12, 42, 69, 52))
        notes = [self._draw_note(self.get_message(f"{key}_note", count=len(totals)))]
        if omitted_names := list_omitted_names(self._drives):
            notes.append(draw_paragraph(self.get_message("omitted", names=self._format_names(omitted_names)), RED))
        blocks[-1] = stack_blocks([blocks[-1], *notes])
        height = sum_heights(add_heading(self.get_message(key), [header, *blocks]))
        if height <= _TOP - _BOTTOM and not self._flow.has_space(height):  # a list that fits one page is not split
            self._flow.add_page(_TOP)
        self._add_section(key, blocks, header)
