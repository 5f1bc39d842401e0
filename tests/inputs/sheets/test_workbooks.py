"""XLSX, ODS and XLS show the same merges, formats, hidden rows and strike-through."""

import random
import re
import zipfile
from typing import NamedTuple
from xml.sax.saxutils import escape

import pytest
import xlsxwriter
import xlwt

import couplingcad as cc
from couplingcad.inputs.enquiry._enquiry import read_enquiry

HEADINGS = ["id", "torque", "speed", "driver_shaft", "driven_shaft", "peak_torque", "quantity"]


class Cell(NamedTuple):
    value: object
    format: str = "General"
    struck: bool = False
    rows: int = 1
    columns: int = 1


class Hidden(list):
    pass


def iter_cells(rows):
    for r, row in enumerate(rows):
        yield from ((r, c, v if isinstance(v, Cell) else Cell(v)) for c, v in enumerate(row) if v is not None)


def write_xlsx(path, sheets):
    with xlsxwriter.Workbook(path) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for r, c, cell in iter_cells(rows):
                style = book.add_format({"num_format": cell.format, "font_strikeout": cell.struck})
                if cell.rows * cell.columns > 1:
                    sheet.merge_range(r, c, r + cell.rows - 1, c + cell.columns - 1, "")
                sheet.write(r, c, cell.value, style)
                sheet.set_row(r, options={"hidden": isinstance(rows[r], Hidden)})


def write_xls(path, sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for r, c, cell in iter_cells(rows):
            style = xlwt.easyxf(f"font: struck_out {cell.struck}", cell.format)
            sheet.write_merge(r, r + cell.rows - 1, c, c + cell.columns - 1, cell.value, style)
            sheet.row(r).hidden = isinstance(rows[r], Hidden)
    book.save(path)


def write_ods(path, sheets):
    styles, body = [], ""
    for name, rows in sheets.items():
        body += f'<table:table table:name="{name}">'
        for row in rows:
            body += f'<table:table-row table:visibility="{"collapse" if isinstance(row, Hidden) else "visible"}">'
            for cell in (value if isinstance(value, Cell) else Cell(value) for value in row):
                n, unit = len(styles), cell.format.partition('"')[2].strip('"')
                styles.append(
                    f'<number:number-style style:name="N{n}"><number:number/><number:text> {unit}</number:text>'
                    f'</number:number-style><style:style style:name="c{n}" style:data-style-name="N{n}">'
                    f'<style:text-properties style:text-line-through-style="{"solid" if cell.struck else "none"}"/>'
                    "</style:style>"
                )
                kind = "percentage" if "%" in cell.format else "float" if isinstance(cell.value, int) else "string"
                body += (
                    f'<table:table-cell table:style-name="c{n}" table:number-rows-spanned="{cell.rows}" '
                    f'table:number-columns-spanned="{cell.columns}" office:value-type="{kind}" '
                    f'office:value="{cell.value}"><text:p>{escape(str(cell.value or ""))}</text:p></table:table-cell>'
                )
            body += '<table:table-cell table:number-columns-repeated="16000"/></table:table-row>'
        body += '<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row>'
        body += "</table:table>"
    names = {"office": "office", "table": "table", "text": "text", "style": "style", "number": "datastyle"}
    spaces = " ".join(f'xmlns:{a}="urn:oasis:names:tc:opendocument:xmlns:{b}:1.0"' for a, b in names.items())
    with zipfile.ZipFile(path, "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr(
            "content.xml",
            f"<office:document-content {spaces}><office:automatic-styles>{''.join(styles)}</office:automatic-styles>"
            f"<office:body><office:spreadsheet>{body}</office:spreadsheet></office:body></office:document-content>",
        )


@pytest.fixture(params=[write_xlsx, write_ods, write_xls])
def save_workbook(request, tmp_path):
    def save(**sheets):
        path = tmp_path / f"list.{request.param.__name__[6:]}"
        request.param(path, sheets)
        return path

    return save


def test_merged_cell_fills_its_whole_range(save_workbook):
    units = [None, "lb-ft", "rpm", Cell("in", columns=2)]
    first = ["A", 10, 3000, Cell(1, columns=2), None, Cell(60, rows=2), Cell(4, rows=2)]
    jobs = read_enquiry(
        save_workbook(Data=[[Cell("Enquiry", columns=7)], HEADINGS, units, first, ["B", 10, 3000, 1, 1]])
    ).requests
    duty = {"nominal_torque": 13.558, "speed": 3000, "driver_shaft": 25.4, "driven_shaft": 25.4, "peak_torque": 60}
    assert [(job.duty, job.quantity) for job in jobs] == [(pytest.approx(duty, rel=1e-4), 4)] * 2


def test_merged_header_levels_and_merged_rows_give_one_request(save_workbook):
    top = [
        Cell("Pos", rows=2),
        Cell("Drehmoment", columns=2),
        None,
        Cell("Drehzahl", rows=2),
        Cell("Welle", columns=2),
        None,
        "Note",
    ]
    tall = [*(Cell(value, rows=2) for value in (1, 5, 60, 3000, 24, 20)), "first"]
    rows = [top, [None, "Nenn", "Max", None, "Motor", "Last"], tall, [None] * 6 + ["second"]]
    (job,) = read_enquiry(save_workbook(Data=rows)).requests
    assert job.duty == {"nominal_torque": 5, "peak_torque": 60, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}


def test_a_format_gives_a_unit_or_per_cent(save_workbook):
    rows = [
        HEADINGS,
        ["A", Cell(10, '0 "lb-ft"'), 3000, 24, 24, None, Cell(2, '0 "pcs"')],
        ["B", 200, 3000, 24, 24, Cell(3, "0%")],
    ]
    first, second = read_enquiry(save_workbook(Data=rows)).requests
    assert (round(first.duty["nominal_torque"], 2), first.quantity, second.duty["peak_torque"]) == (13.56, 2, 600)


def test_hidden_and_struck_rows_are_skipped_and_one_struck_figure_stops_its_row(save_workbook):
    row = ["A", 5, 3000, 24, 24]
    rows = [HEADINGS, row, Hidden(row), [Cell(value, struck=True) for value in row], [*row, Cell(60, struck=True)]]
    enquiry = read_enquiry(save_workbook(Data=rows))
    assert [row[:2] for row in enquiry.skipped] == [(3, "It is hidden."), (4, "It is struck through.")]
    assert [(job.row, job.problem[:30]) for job in enquiry.requests] == [(2, ""), (5, "Cell F5: peak_torque is struck")]


def test_help_sheet_is_skipped_unless_it_is_selected(save_workbook):
    legend, data = [["order_code", "The code"], ["quantity", "How many"]], [HEADINGS, ["A", 5, 3000, 24, 24]]
    path = save_workbook(Columns=legend, Help=data, Data=data, More=data)
    assert [read_enquiry(path, sheet=name).sheet for name in (None, "more", "2")] == ["Data", "More", "Help"]
    with pytest.raises(cc.InputError, match="Did you mean Data"):
        read_enquiry(path, sheet="Date")


def test_transposed_questionnaire_is_read(save_workbook):
    values = [["Rated torque", 10, "lb-ft"], ["Peak torque", 30, "lb-ft"], ["Speed", 3000, "rpm"]]
    shafts = [["Shafts"], ["Motor shaft", 24, "mm"], ["Load shaft", 1, "in"], ["Quantity", 4]]
    enquiry = read_enquiry(
        save_workbook(Form=[[Cell("Questionnaire", columns=3)], ["Customer", "Acme"], *values, *shafts])
    )
    duty = {"nominal_torque": 13.558, "peak_torque": 40.675, "speed": 3000, "driver_shaft": 24, "driven_shaft": 25.4}
    assert [(job.duty, job.quantity) for job in enquiry.requests] == [(pytest.approx(duty, rel=1e-4), 4)]
    assert [column.cell for column in enquiry.columns if column.key == "speed"] == ["A5"]


def test_offset_table_skips_section_titles_totals_and_signature(save_workbook):
    row, total = ["A", 5, 3000, 24, 24], [None] * 5 + [1]
    rows = [HEADINGS, row, ["Subtotal", *total], ["Oven, 110 °C"], row, ["Total", *total], [], ["Regards"]]
    enquiry = read_enquiry(save_workbook(Data=[[None, None, *row] for row in rows]))
    assert [(job.problem, job.duty.get("temperature")) for job in enquiry.requests] == [("", None), ("", 110)]


def test_temperature_on_a_cover_sheet_is_reported(save_workbook):
    (job,) = read_enquiry(
        save_workbook(Cover=[["Ambient", 110, "°C"]], Data=[HEADINGS, ["A", 5, 3000, 24, 24]])
    ).requests
    assert job.problems[0].startswith("Sheet Cover, cell A1: the text says 'Ambient 110 °C'")


def test_unit_prefix_and_cell_comment_are_read(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADINGS)
        sheet.write_row(1, 0, ["A", None, 3000, None, 24])
        sheet.write(1, 1, 10, book.add_format({"num_format": '"lb-ft "0'}))
        sheet.write(1, 3, 0.875, book.add_format({"num_format": '# ?/8\\"'}))
        sheet.write_comment(1, 1, "peak 60 Nm")
    (job,) = read_enquiry(tmp_path / "list.xlsx").requests
    assert (round(job.duty["nominal_torque"], 2), job.duty["driver_shaft"]) == (13.56, 22.225)
    assert job.problems[0].startswith("Cell B2: the comment says 'peak 60 Nm'")


def test_more_than_200_columns_raise_input_error(save_workbook):
    with pytest.raises(cc.InputError, match="row 2: there are more than 200 columns"):
        read_enquiry(save_workbook(Data=[HEADINGS, ["A", 5, 3000, 24, 24, *[None] * 200, "far"]]))


def test_corrupt_workbook_raises_only_input_error(save_workbook):
    path, rng = save_workbook(Data=[HEADINGS, ["A", 5, 3000, 24, 24]]), random.Random(1)
    original, error_count = path.read_bytes(), 0
    for _ in range(20):
        offset = rng.randrange(len(original))
        path.write_bytes(original[:offset] + rng.randbytes(4) + original[offset + rng.choice([4, 400]) :])
        try:
            read_enquiry(path)
        except cc.InputError:
            error_count += 1
    assert error_count


def test_partly_struck_number_stops_its_row(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADINGS)
        sheet.write_row(1, 0, ["A", None, 3000, 24, 24])
        sheet.write_rich_string(1, 1, book.add_format({"font_strikeout": True}), "1", "5")
    assert "B2: nominal_torque is partly struck" in read_enquiry(tmp_path / "list.xlsx").requests[0].problem


def write_truncated_workbook(tmp_path):
    """`long.xlsx` declares no size, and breaks off after 5000 rows."""
    with xlsxwriter.Workbook(tmp_path / "short.xlsx") as book:
        book.add_worksheet().write_row(0, 0, HEADINGS)
    with zipfile.ZipFile(tmp_path / "short.xlsx") as short, zipfile.ZipFile(tmp_path / "long.xlsx", "w") as long:
        for name in short.namelist():
            text = re.sub(r"<dimension [^>]*>", "", short.read(name).decode())
            long.writestr(name, text.replace("</sheetData>", "<row><c><v>1</v></c></row>" * 5000 + "<damaged"))


def test_xlsx_row_limit_is_enforced_while_streaming(tmp_path, monkeypatch):
    monkeypatch.setattr("couplingcad.inputs.sheets._xlsx._MAX_SCANNED_ROWS", 200)
    write_truncated_workbook(tmp_path)
    with pytest.raises(cc.InputError, match="more than 100000 rows"):
        read_enquiry(tmp_path / "long.xlsx")


@pytest.mark.parametrize(
    ("limit", "message"), [("_MAX_ROW_ELEMENTS", "more than 100000 rows"), ("MAX_CELLS", "than 20 cells")]
)
def test_ods_limits_are_enforced_before_parsing(tmp_path, monkeypatch, limit, message):
    monkeypatch.setattr(f"couplingcad.inputs.sheets._ods.{limit}", 20)
    write_ods(tmp_path / "whole.ods", {"Data": [HEADINGS, *[["A", 5, 3000, 24, 24]] * 200]})
    with zipfile.ZipFile(tmp_path / "whole.ods") as original, zipfile.ZipFile(tmp_path / "cut.ods", "w") as cut:
        cut.writestr("content.xml", original.read("content.xml")[:-500])
    with pytest.raises(cc.InputError, match=message):
        read_enquiry(tmp_path / "cut.ods")


def test_xlsx_cell_limit_is_enforced_while_streaming(tmp_path, monkeypatch):
    monkeypatch.setattr("couplingcad.inputs.sheets._xlsx.MAX_CELLS", 2000)
    write_truncated_workbook(tmp_path)
    with pytest.raises(cc.InputError, match="more than 2000 cells"):
        read_enquiry(tmp_path / "long.xlsx")
