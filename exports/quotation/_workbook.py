"""The quotation as XLSX: the PDF's items, with numbers as numbers and all else as text."""

import io
import textwrap
from collections.abc import Iterable
from datetime import date
from decimal import Decimal
from typing import Any

from xlsxwriter import Workbook

from ...quoting._pricing import PricedLine
from ...text._clock import get_current_time
from ...text._sanitizing import to_single_line
from .._colours import BRAND, BRAND_TINT, RULE
from .._tables import write_text
from ._phrases import Phrases

_COLUMN_WIDTHS = {
    "position": 7,
    "id": 14,
    "description": 40,
    "order_code": 52,
    "quantity": 9,
    "unit_price": 14,
    "total": 16,
    "lead_time_days": 17,
    "remarks": 70,
}
_COLUMNS = list(_COLUMN_WIDTHS)
_ROW_HEIGHT = 15  # points
_MAX_ROW_HEIGHT = 409

Value = str | int | Decimal | date | None


def _get_alignment(key: str) -> dict[str, Any]:
    is_numeric = key in ("quantity", "unit_price", "total", "lead_time_days")
    return {"align": "right" if is_numeric else "left", "indent": 1 if key == "remarks" else 0}


def _format_party(name: str, address: str) -> str:
    return f"{name}\n{address}".strip().replace("\n", ", ")


def _count_wrapped_lines(text: str, width: int) -> int:
    return sum(len(textwrap.wrap(paragraph, width)) or 1 for paragraph in text.split("\n"))


class _SheetWriter:
    def __init__(self, book: Workbook, phrases: Phrases) -> None:
        self.book = book
        self.phrases = phrases
        self.row = 0
        self.sheet = book.add_worksheet(phrases.get_message("title"))
        self.formats: dict[str, Any] = {}

    def _get_format(self, **style: Any) -> Any:
        if (key := repr(style)) not in self.formats:
            self.formats[key] = self.book.add_format({"valign": "top"} | style)
        return self.formats[key]

    def write_cell(self, column: int, value: Value, **style: Any) -> None:
        if isinstance(value, date):
            number_format = self.phrases.get_message("cell_date_format")
            cell_format = self._get_format(num_format=number_format, align="left", **style)
            self.sheet.write_datetime(self.row, column, value, cell_format)  # pyright: ignore[reportArgumentType]
        elif isinstance(value, Decimal | int):
            decimals = max(0, -int(Decimal(value).as_tuple().exponent))
            number_format = f"#,##0.{'0' * decimals}" if decimals else "#,##0"
            self.sheet.write_number(self.row, column, float(value), self._get_format(num_format=number_format, **style))
        elif value:
            text = "\n".join(map(to_single_line, value.split("\n")))
            cell_format = self._get_format(num_format="@", **style) if len(text) < 256 else self._get_format(**style)
            write_text(self.sheet, self.row, column, text, cell_format)
        elif style:
            self.sheet.write_blank(self.row, column, None, self._get_format(**style))

    def write_header(self) -> None:
        phrases = self.phrases
        profile = phrases.quotation.profile
        self.write_cell(0, phrases.title, bold=True, font_size=14, font_color=BRAND)
        if phrases.quotation.is_draft:
            self.sheet.set_header(f"&C&B{phrases.get_message('draft_mark')}")
        self.row += 1
        self.write_cell(0, phrases.describe_replaced_revision())
        self.row += 1
        parties = [
            (phrases.get_message("sender"), _format_party(profile.company, profile.address)),
            (phrases.get_message("customer"), _format_party(profile.customer, profile.customer_address)),
        ]
        for label, value in (*parties, *phrases.list_header_fields()):
            if value:
                self.write_cell(0, label, bold=True)
                self.write_cell(2, value)
                self.row += 1
        self.row += 1

    def _list_cells(self, priced: PricedLine) -> list[Value]:
        """An item's cells, in the order of the columns. Words stand in for a figure that is not known."""
        phrases = self.phrases
        no_price = phrases.format_price(priced, None)
        remarks = [remark.text for remark in phrases.list_remarks(priced)] + [phrases.describe_basis(priced)]
        return [
            priced.position,
            priced.text.reference,
            phrases.get_description(priced),
            priced.offered_code,
            priced.quantity,
            no_price if priced.unit_price is None else priced.unit_price,
            no_price if priced.total is None else priced.total,
            phrases.format_lead_time(priced) if priced.lead_time_days is None else priced.lead_time_days,
            "\n".join(filter(None, remarks)),
        ]

    def write_lines(self) -> None:
        phrases = self.phrases
        for column, (key, width) in enumerate(_COLUMN_WIDTHS.items()):
            self.write_cell(
                column,
                phrases.get_message(key),
                bold=True,
                bg_color=BRAND_TINT,
                font_color=BRAND,
                **_get_alignment(key),
            )
            self.sheet.set_column(column, column, width)
        self.sheet.repeat_rows(self.row)
        for priced in phrases.quotation.lines:
            self.row += 1
            values = self._list_cells(priced)
            for column, value in enumerate(values):
                self.write_cell(
                    column, value, text_wrap=True, bottom=1, bottom_color=RULE, **_get_alignment(_COLUMNS[column])
                )
            self._fit_row_height(zip(values, _COLUMN_WIDTHS.values(), strict=True))
        self.row += 1

    def _fit_row_height(self, cells: Iterable[tuple[Value, int]]) -> None:
        """Not every spreadsheet fits a row to its text. Each cell comes with its width in characters."""
        lines = max(_count_wrapped_lines(str(value or ""), width) for value, width in cells)
        self.sheet.set_row(self.row, min(_ROW_HEIGHT * lines, _MAX_ROW_HEIGHT))

    def write_sums_and_terms(self) -> None:
        phrases = self.phrases
        sums = phrases.list_sums()
        for amount_row in sums:
            self.row += 1
            self.write_cell(_COLUMNS.index("unit_price"), amount_row.label, align="right", bold=amount_row is sums[-1])
            self.write_cell(_COLUMNS.index("total"), amount_row.amount, bold=amount_row is sums[-1])
        self.write_cell(_COLUMNS.index("total") + 1, phrases.quotation.currency, bold=True, indent=1)
        self.row += 1
        for remark in phrases.list_closing_remarks():
            self.write_paragraph(remark.text)
        for title, section in phrases.get_sections().items():
            self.row += 2
            self.write_cell(0, title, bold=True)
            for text in section.split("\n"):
                self.write_paragraph(text)

    def write_paragraph(self, text: str) -> None:
        self.row += 1
        last = _COLUMNS.index("total")
        self.sheet.merge_range(self.row, 0, self.row, last, "", self._get_format(text_wrap=True))
        self.write_cell(0, text, text_wrap=True)
        self._fit_row_height([(text, sum(list(_COLUMN_WIDTHS.values())[: last + 1]))])


def render_xlsx(phrases: Phrases) -> bytes:
    stream = io.BytesIO()
    profile = phrases.quotation.profile
    with Workbook(stream, {"in_memory": True}) as book:
        book.set_properties(
            {"created": get_current_time().replace(tzinfo=None), "author": profile.company or "couplingcad"}
        )
        writer = _SheetWriter(book, phrases)
        writer.write_header()
        writer.write_lines()
        writer.write_sums_and_terms()
        writer.sheet.set_landscape()
        writer.sheet.set_paper(9)  # A4
        writer.sheet.fit_to_pages(1, 0)
        writer.sheet.hide_gridlines(2)
    return stream.getvalue()
