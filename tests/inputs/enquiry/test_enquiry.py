"""A file as people really save it reads like a clean one."""

import datetime
import json
import zipfile

import openpyxl
import pytest

import couplingcad as cc
from couplingcad.inputs.enquiry._enquiry import read_enquiry
from couplingcad.inputs.sheets import _table_loader

CLEAN = (
    "id,nominal_torque,speed,driver_shaft,driven_shaft,keyway,shock\n"
    "007,10.5,3000,24,20,no,light\n008,1200,1500,60,55,yes,strong\n"
)
SEMICOLONS = CLEAN.replace(",", ";").replace("10.5", "10,5")


def read_requests(tmp_path, content, name="list.csv"):
    (tmp_path / name).write_bytes(content if isinstance(content, bytes) else content.encode())
    return read_enquiry(tmp_path / name).requests


def summarize_requests(result):
    return [
        (
            line_request.id,
            line_request.problem,
            {key: pytest.approx(v) if isinstance(v, float) else v for key, v in line_request.duty.items()},
        )
        for line_request in result
    ]


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode("utf-8-sig"),
        CLEAN.replace(",", "\t").replace("\n", "\r\n").encode("utf-16"),
        CLEAN.replace("\n", "\r"),
        ("Anfrage März;;\n\n" + SEMICOLONS.replace("\n008", "\n;;;\n\n008")).encode("cp1252"),
        "sep=|\n" + CLEAN.replace(",", "|"),
        SEMICOLONS.replace("1200", "1.200").replace("3000", "3.000"),
        CLEAN.replace("1200", '"1,200"'),
        CLEAN.replace("10.5", '"10,5" '),
        CLEAN.upper().replace("_", " ").replace(",", " , "),
        CLEAN.replace("nominal_torque", "Torque (lbf in)").replace("10.5", "92.93283").replace("1200", "1.2 kNm"),
        CLEAN.replace("speed", "speed_rpm").replace("driver_shaft", "Driver shaft in mm"),
        "Pos.;Nennmoment [Nm];Drehzahl (1/min);Motorwelle;Abtriebswelle;Passfeder;Art des Stoßes\n"
        "007;10,5;3000;24;20;nein;leicht\n008;1200;1500;60;55;Ja;stark",
        CLEAN.replace("nominal_torque", "Torque （kNm）").replace("10.5", "0.0105").replace("1200", "1.2"),
        CLEAN.replace("shock\n", "shock\nNo.,[kNm],1/min,mm,-,,\n").replace("10.5", "0.0105").replace("1200", "1.2"),
        CLEAN.replace("007", "007\0\0"),
        CLEAN + "Summe:,1210.5,4500,84,75,,\n",
    ],
    ids=range(16),
)
def test_a_saved_csv_reads_like_the_clean_one(tmp_path, saved):
    assert summarize_requests(read_requests(tmp_path, saved, "list.txt")) == summarize_requests(
        read_requests(tmp_path, CLEAN)
    )


def write_workbook(tmp_path, *rows):
    book = openpyxl.Workbook()
    book.active["A1"] = "Cover"
    sheet = book.create_sheet()
    for row in (["Enquiry"], [], CLEAN.splitlines()[0].split(","), *rows):
        sheet.append(row)
    sheet["A4"].number_format = "000"
    book.save(tmp_path / "list.xlsx")
    return read_enquiry(tmp_path / "list.xlsx").requests


def test_xlsx_and_json_read_like_the_csv(tmp_path):
    rows = [7, 10.5, 3000, 24, 20, False, "light"], ["008", "1200 Nm", 1500, 60, 55, 1, "strong"]
    clean = summarize_requests(read_requests(tmp_path, CLEAN))
    assert summarize_requests(result := write_workbook(tmp_path, *rows)) == clean and [
        line_request.row for line_request in result
    ] == [
        4,
        5,
    ]
    keys = CLEAN.splitlines()[0].split(",")
    listed = [
        dict(zip(keys, rows[0], strict=True)) | {"id": "007"},
        {"id": "008", "duty": dict(zip(keys[1:], rows[1][1:], strict=True))},
    ]
    assert summarize_requests(read_requests(tmp_path, json.dumps(listed), "list.json")) == clean


def test_a_date_or_an_uncomputed_formula_spoils_its_row(tmp_path):
    first, second = write_workbook(tmp_path, [1, datetime.date(2026, 5, 10), 3000, 24, 20], [2, "=2*5", 3000, 24, 20])
    assert first.problem.startswith("Cell B4: nominal_torque was turned into a date")
    assert second.problem.startswith("Cell B5: nominal_torque holds a formula")


@pytest.mark.parametrize("figure", ["1.500", "1,500", "1.255"])
def test_a_figure_that_the_file_does_not_settle_is_refused_by_cell(tmp_path, figure):
    first, second = read_requests(tmp_path, SEMICOLONS.replace("10,5", "10").replace("1200", figure))
    assert not first.problem and second.problem.startswith("Cell B3") and "two ways" in second.problem


def test_an_unquoted_decimal_comma_does_not_shift_the_columns(tmp_path):
    assert read_requests(tmp_path, "speed,driver_shaft,driven_shaft,nominal_torque\n3000,24,20,10,5")[
        0
    ].problem.startswith("The row has 5 cells")


def test_an_unknown_unit_under_the_header_spoils_the_figures_below_it(tmp_path):
    result = read_requests(tmp_path, CLEAN.replace("shock\n", "shock\n,tonne metres,,,,,\n"))
    assert [line_request.row for line_request in result if "tonne metres" in line_request.problem] == [3, 4]


@pytest.mark.parametrize(
    "first", ["006,n/a,n/a,n/a,n/a", ",10 Nm,rpm,24,20", "006,-,-,-,-", ",-,-,-,-,,", ",TBD,TBD,TBD,TBD"]
)
def test_a_bad_first_row_is_not_taken_for_units(tmp_path, first):
    bad, *others = read_requests(tmp_path, CLEAN.replace("shock\n", f"shock\n{first}\n"))
    assert bad.problem and summarize_requests(others) == summarize_requests(read_requests(tmp_path, CLEAN))


def test_a_margin_column_is_dropped_and_a_totals_row_gets_a_warning(tmp_path):
    (tmp_path / "list.csv").write_text(",order_code,,quantity\n,AES 14 R,spare,2\n,Total,,2")
    enquiry = read_enquiry(tmp_path / "list.csv")
    assert (len(enquiry.requests), enquiry.extra_columns) == (1, ["C1"])
    assert enquiry.warnings[1:] == ["Row 3 holds totals, and was left out."]


def test_western_text_is_not_taken_for_another_encoding(tmp_path):
    note = "„Maß“ Ø20 ±0,1 – Größe ———— ação"
    assert read_requests(tmp_path, f"order_code;note\nAES 14 R;{note}".encode("cp1252"))[0].extra == {"note": note}


def test_unknown_columns_are_carried_and_a_misspelt_one_is_a_question(tmp_path):
    (tmp_path / "list.csv").write_text("order_code,Project,peak_torqe\nAES 14 R,0042,5")
    enquiry = read_enquiry(tmp_path / "list.csv")
    assert enquiry.requests[0].extra == {"Project": "0042", "peak_torqe": "5"}
    assert "'Project'" in enquiry.warnings[1]
    assert [question.values["answer"] for question in enquiry.questions] == ["peak_torque"]


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        (b"", "no header row"),
        (b"a,b\n1,2", "no header row"),
        (b"order_code\n", "no rows"),
        (b"torque,nominal_torque,speed\n1,2,3", "both mean nominal_torque"),
        (b'order_code\nAES 14 R\n"AES 14 G\nAES 14 V', "row 3: a quotation mark"),
        (b"PK\x03\x04broken", "not a readable XLSX"),
        (b"\xd0\xcf\x11\xe0old", "Save it as XLSX"),
        (b"order_code\n" + b"x\n" * 100_001, "more than 100000 rows"),
        (b"Torque (Nm),speed\nkNm,rpm\n1,2", "cell A2: the unit 'kNm' differs"),
        ("order_code,note\nAES 14 R,síť".encode("cp1250"), "name its encoding, as in --encoding"),
        ("order_code\nAES 14 R".encode("utf-16-le"), "name its encoding, as in --encoding"),
    ],
    ids=range(11),
)
def test_a_file_that_cannot_be_read_is_refused(tmp_path, content, problem):
    with pytest.raises(cc.InputError, match=problem):
        read_requests(tmp_path, content)


def test_a_workbook_that_unpacks_beyond_the_limit_is_refused(tmp_path, monkeypatch):
    monkeypatch.setattr(_table_loader, "MAX_UNPACKED_BYTES", 10**6)
    with zipfile.ZipFile(tmp_path / "list.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/sharedStrings.xml", " " * 2 * 10**6)
    with pytest.raises(cc.InputError, match="unpacks to more"):
        read_enquiry(tmp_path / "list.xlsx")


@pytest.mark.parametrize(
    ("heading", "value", "is_asked"),
    [
        ("Starting torque", 150, True),
        ("Max torque (Nm)", 150, True),
        ("Peak (Nm)", 150, True),
        ("Motor speed", 30000, True),
        ("motor", "SGM7J-04A", True),
        ("Motor shaft dia", 14, True),
        ("Verdict", "pass", True),
        ("Motor shaft dia", 8, False),
        ("motor", "the old one", False),
        ("Price (EUR)", 150, False),
        ("Note", 150, False),
    ],
)
def test_part_of_a_duty_beside_a_code_is_a_question(tmp_path, heading, value, is_asked):
    (tmp_path / "list.csv").write_text(f"order_code,{heading}\nGESF 14 F8,{value}")
    questions = read_enquiry(tmp_path / "list.csv").questions
    assert [question.values["column"] for question in questions] == [heading] * is_asked
    assert read_enquiry(tmp_path / "list.csv", columns={heading: "ignore"}).requests[0].problems == ()
