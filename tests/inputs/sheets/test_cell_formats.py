"""A workbook's cell is read as the spreadsheet displays it, or it is unusable."""

import zipfile

import openpyxl
import pytest
import xlsxwriter
import xlwt

from couplingcad.inputs.enquiry._enquiry import read_enquiry
from couplingcad.inputs.sheets._cells import HAS_ERROR, HAS_NO_RESULT, PARTLY_STRUCK, make_number_cell, transpose_rows
from couplingcad.inputs.sheets._ods import load_ods_worksheets
from couplingcad.inputs.sheets._xls import load_xls_worksheets
from couplingcad.inputs.sheets._xlsx import load_xlsx_worksheets

BOILERPLATE = "[Threaded comment]\n\nAbout old versions: https://go.microsoft.com/fwlink/?linkid=870924\n\nComment:\n  "


@pytest.fixture
def read_xlsx_row(tmp_path):
    """Reads a row whose `<c>` elements are `cells`. `parts` replaces or adds members of the archive."""

    def read(cells, needs_recalculation=False, parts=None):
        with xlsxwriter.Workbook(tmp_path / "base.xlsx") as book:
            book.add_worksheet().write(0, 0, 1)
        with zipfile.ZipFile(tmp_path / "base.xlsx") as base, zipfile.ZipFile(tmp_path / "new.xlsx", "w") as new:
            for name, text in ({name: base.read(name).decode() for name in base.namelist()} | (parts or {})).items():
                text = text if needs_recalculation else text.replace('fullCalcOnLoad="1"', "")
                new.writestr(name, text.replace('<c r="A1"><v>1</v></c>', f'{cells}<c r="B1"><v>1</v></c>'))
        return next(load_xlsx_worksheets((tmp_path / "new.xlsx").read_bytes())[0].rows)

    return read


@pytest.fixture
def read_ods_row(tmp_path):
    def read(cells, styles="", columns=""):
        names = {"office": "office", "table": "table", "text": "text", "style": "style", "number": "datastyle"}
        namespaces = " ".join(f'xmlns:{a}="urn:oasis:names:tc:opendocument:xmlns:{b}:1.0"' for a, b in names.items())
        with zipfile.ZipFile(tmp_path / "list.ods", "w") as archive:
            archive.writestr(
                "content.xml",
                f"<office:document-content {namespaces}><office:automatic-styles>{styles}</office:automatic-styles>"
                f"<office:body><office:spreadsheet><table:table>{columns}<table:table-row>{cells}</table:table-row>"
                "</table:table></office:spreadsheet></office:body></office:document-content>",
            )
        return next(load_ods_worksheets((tmp_path / "list.ods").read_bytes())[0].rows)

    return read


@pytest.mark.parametrize(
    ("value", "number_format", "expected"),
    [
        (7500, '0.0, "kW"', ("", 7.5, "kW")),
        (7500, '#,##0 "W"', ("", 7500, "W")),
        (2_500_000, '#,##0.0,,"MW"', ("", 2.5, "MW")),
        (750, '[>=1000]0.0, "kW";0 "W"', ("", 750, "W")),
        (0, '0 "Nm";-0 "Nm";"none"', ("", 0, "Nm")),
        (7.5, "[$£-809]#,##0.00", ("£", 7.5, "")),
        (7.5, '_-"£"* #,##0.00_-;\\-"£"* #,##0.00_-;_-"£"* "-"??_-;_-@_-', ("£", 7.5, "")),
        (7.5, "[$-409]0.00", ("", 7.5, "")),
    ],
)
def test_number_format_gives_prefix_scale_and_suffix(value, number_format, expected):
    cell = make_number_cell(value, number_format)
    assert (cell.prefix, cell, cell.suffix) == expected


def test_formula_stored_as_zero_stops_its_row(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, ["torque", "speed", "driver_shaft", "driven_shaft", "temperature", "quantity"])
        sheet.write_row(1, 0, [10, 3000, 24, 20, "=40+45", 1])
        sheet.write_row(2, 0, [10, 3000, 24, 20, 30, "=2*2"])
    rows = read_enquiry(tmp_path / "list.xlsx").requests
    assert [[problem.location.cell for problem in row.problems] for row in rows] == [["E2"], ["F3"]]


@pytest.mark.parametrize(
    ("cell", "needs_recalculation", "expected"),
    [
        ('<c r="A1"><f>40+45</f><v>0</v></c>', True, HAS_NO_RESULT),
        ('<c r="A1"><f>40+45</f><v>85</v></c>', True, 85),
        ('<c r="A1"><f>5-5</f><v>0</v></c>', False, 0),
        ('<c r="A1" t="str"><f>C1</f></c>', False, HAS_NO_RESULT),
        ('<c r="A1" t="str"><f>C1</f><v></v></c>', True, HAS_NO_RESULT),
        ('<c r="A1" t="str"><f>""</f><v></v></c>', False, None),
        ('<c r="A1" t="e"><f>NA()</f><v>#N/A</v></c>', False, HAS_ERROR),
        ('<c r="A1" t="inlineStr"><is><t>AES 14 R_x000D_\nred</t></is></c>', False, "AES 14 R\nred"),
        (
            '<c r="A1" t="inlineStr"><is><r><rPr><strike/></rPr><t>1</t></r><r><t>5</t></r></is></c>',
            False,
            PARTLY_STRUCK,
        ),
    ],
)
def test_xlsx_cell_gives_its_value_or_the_reason_why_it_has_none(read_xlsx_row, cell, needs_recalculation, expected):
    value = read_xlsx_row(cell, needs_recalculation).cells[0]
    assert getattr(value, "reason", value) == expected


def test_uncomputed_array_formula_covers_its_whole_range(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write_array_formula("A1:A2", "{=C1:C2*2}")
        sheet.write("A3", 0)
    rows = load_xlsx_worksheets((tmp_path / "list.xlsx").read_bytes())[0].rows
    assert [getattr(row.cells[0], "reason", None) for row in rows] == [HAS_NO_RESULT, HAS_NO_RESULT, None]


def test_struck_inline_string_is_struck(read_xlsx_row):
    row = read_xlsx_row('<c r="A1" t="inlineStr"><is><r><rPr><strike/></rPr><t>AES 14 R</t></r></is></c>')
    assert row.struck == {0}


def test_threaded_comment_is_read_with_its_replies(read_xlsx_row):
    link = '<Relationship Id="r{0}" Type="http://example.com/{0}" Target="../{0}.xml"/>'
    parts = {
        "xl/worksheets/_rels/sheet1.xml.rels": (
            '<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">'
            f"{link.format('threadedComment')}{link.format('comments')}</Relationships>"
        ),
        "xl/comments.xml": '<a xmlns="a"><comment ref="B1">[Threaded comment] Boilerplate</comment></a>',
        "xl/threadedComment.xml": (
            '<a xmlns="a"><threadedComment ref="B1"><text>peak 60 Nm</text></threadedComment>'
            '<threadedComment ref="B1"><text>confirmed</text></threadedComment></a>'
        ),
    }
    assert read_xlsx_row("", parts=parts).comments == ((1, "peak 60 Nm\nconfirmed"),)


def test_plain_copy_of_a_threaded_comment_loses_its_boilerplate(tmp_path):
    with xlsxwriter.Workbook(tmp_path / "list.xlsx") as book:
        sheet = book.add_worksheet()
        sheet.write(0, 0, 1)
        sheet.write_comment(0, 0, f"{BOILERPLATE}peak: 60 Nm")
    assert next(load_xlsx_worksheets((tmp_path / "list.xlsx").read_bytes())[0].rows).comments == ((0, "peak: 60 Nm"),)


def test_xlsx_hidden_column_becomes_a_hidden_row_when_transposed(tmp_path):
    book = openpyxl.Workbook()
    book.active.append(["a", "b", "c", "d"])
    book.active.column_dimensions.group("B", "C", hidden=True)
    book.save(tmp_path / "list.xlsx")
    (row,) = load_xlsx_worksheets((tmp_path / "list.xlsx").read_bytes())[0].rows
    assert row.hidden_columns == {1, 2}
    assert [column.hidden for column in transpose_rows([row])] == [False, True, True, False]


def test_xls_hidden_column_is_reported(tmp_path):
    book = xlwt.Workbook()
    sheet = book.add_sheet("Data")
    sheet.write(0, 1, "price")
    sheet.col(1).hidden = True
    book.save(tmp_path / "list.xls")
    assert next(load_xls_worksheets((tmp_path / "list.xls").read_bytes(), None)[0].rows).hidden_columns == {1}


def test_ods_hidden_column_is_reported(read_ods_row):
    columns = '<table:table-column table:number-columns-repeated="2"/><table:table-column table:visibility="collapse"/>'
    assert read_ods_row("<table:table-cell><text:p>a</text:p></table:table-cell>", "", columns).hidden_columns == {2}


@pytest.mark.parametrize(
    ("paragraph", "expected"),
    [
        ("<text:p>#N/A</text:p>", HAS_ERROR),
        ("<text:p>Err:502</text:p>", HAS_ERROR),
        ("", HAS_NO_RESULT),
        ("<text:p>0</text:p>", 0),
    ],
)
def test_ods_formula_stored_as_zero_counts_only_if_it_displays_zero(read_ods_row, paragraph, expected):
    attributes = 'table:formula="of:=B1" office:value-type="float" office:value="0"'
    value = read_ods_row(f"<table:table-cell {attributes}>{paragraph}</table:table-cell>").cells[0]
    assert getattr(value, "reason", value) == expected


def test_ods_style_map_selects_unit_and_scale(read_ods_row):
    styles = (
        '<number:number-style style:name="P0"><number:number number:display-factor="1000"/>'
        '<number:text> kW</number:text></number:number-style><number:number-style style:name="N"><number:number/>'
        '<number:text> W</number:text><style:map style:condition="value()&gt;=1000" style:apply-style-name="P0"/>'
        '</number:number-style><style:style style:name="c" style:data-style-name="N"/>'
    )
    cell = '<table:table-cell table:style-name="c" office:value-type="float" office:value="{}"/>'
    row = read_ods_row(cell.format(7500) + cell.format(750), styles)
    assert [(cell, cell.suffix) for cell in row.cells] == [(7.5, "kW"), (750, "W")]


def test_ods_currency_attribute_is_the_prefix(read_ods_row):
    row = read_ods_row('<table:table-cell office:value-type="currency" office:currency="GBP" office:value="7.5"/>')
    assert row.cells[0].prefix == "GBP"
