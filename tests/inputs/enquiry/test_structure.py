"""A table is read by its structure, in any language: its codes, its quantities, its outline and its unused columns."""

import json
import random
import re
import zipfile

import openpyxl
import pytest
from openpyxl.styles import Alignment

import couplingcad as cc
from couplingcad.inputs.enquiry._enquiry import read_enquiry
from couplingcad.text._notices import Audience

HUB, SPIDER = "GESM 24/28 F20", "AES 24/28 R"
WHOLE = f"{HUB} + {SPIDER} + {HUB}"
H, ROW = "id;torque;speed;driver_shaft;driven_shaft;qty", "A;5;3000;24;24;1"


@pytest.fixture
def read(tmp_path):
    def call(text, name="list.csv", **options):
        (tmp_path / name).write_bytes(text if isinstance(text, bytes) else text.encode())
        return read_enquiry(tmp_path / name, **options)

    return call


def list_orders(enquiry):
    return [(line.problem or line.order_code, line.quantity) for line in enquiry.requests]


def list_keys(notices):
    return [notice.key.removeprefix("rows.") for notice in notices]


def save_workbook(path, **sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(path)
    return book


@pytest.mark.parametrize(
    ("text", "ordered"),
    [
        (f"Item,Qty\n{HUB},2", [(HUB, 2)]),
        (f"Part Name,Part Quantity\n{HUB},2", [(HUB, 2)]),
        (f"{HUB}\n{SPIDER}\n", [(HUB, 1), (SPIDER, 1)]),
        (f"Please quote\n4 x {HUB}\n{SPIDER} (2 pcs)", [(HUB, 4), (SPIDER, 2)]),
        (f"Zamówienie 7\n\nLp.;Nazwa;Ilość\n10;Śruba;8\n20;Piasta {HUB};2", [(HUB, 2)]),
        ("Nimike;Qty\n" + "Ruuvi M6;8\n" * 60 + f"{HUB};2", [(HUB, 2)]),
        (f"Part no,Description,Qty,Vendor code\n7,Hub,2,{HUB}", [(HUB, 2)]),
        (f"Part no,Qty,Used with\nS1,8,{HUB}\n{SPIDER},1,{HUB}", [(SPIDER, 1)]),
        (f"Part no,Qty,Usato con\nS1,8,{HUB}\n{SPIDER},1,{HUB}", [(SPIDER, 1)]),
        (f"Part no,Details,Qty\n{HUB},,2\n7,{SPIDER},3\n8,{HUB},1", [(HUB, 2), (SPIDER, 3), (HUB, 1)]),
        (f"Part no,Tuote,Qty\n{HUB},{HUB},2\n7,{SPIDER},3", [(HUB, 2), (SPIDER, 3)]),
        (f"Part no,Details,Qty\n{HUB},,2\nS1,screw for {SPIDER},3", [(HUB, 2)]),
        (f"Part no,Qty,Usato con\n{HUB},2,\nS1,8,{HUB}", [(HUB, 2)]),
        *((f"Part no,Qty,{h}\n{SPIDER},1,\nS1,8,{HUB}", [(SPIDER, 1)]) for h in ("Parent", "Used with", "Replaces")),
        (f"Item,Qty,Replaces\n{SPIDER},2,{HUB}", [(SPIDER, 2)]),
        ("File name,Qty\nGESM_24_28_F19_05.PRT,1\nGESM_24-28_F20_2.step,3", [("GESM 24/28 F19.05", 1), (HUB, 3)]),
        (
            f"Product,Quantity,BoM Lines/Component,BoM Lines/Quantity\nAxis,1,[P7] {HUB},4\n,,[P8] {SPIDER},2",
            [(HUB, 4), (SPIDER, 2)],
        ),
        (f"Part no,Qty\n{HUB},-\n{SPIDER},2\nAES 19/24 R,0", [(SPIDER, 2)]),
        (f"Level,Name,Qty\n1,Axis,-\n2,{HUB},2\n1,{SPIDER},1", [(SPIDER, 1)]),
    ],
)
def test_codes_and_quantities_are_found_by_what_the_cells_hold(read, text, ordered):
    enquiry = read(text)
    assert list_orders(enquiry) == ordered


def test_a_list_in_json_is_read_by_the_same_rules(read):
    rows = [{"Item": HUB, "Qty": 2}, {"Item": SPIDER, "Qty": 0}]
    enquiry = read(json.dumps(rows), "list.json")
    assert (list_orders(enquiry), list_keys(row.reason for row in enquiry.skipped)) == ([(HUB, 2)], ["skipped_none"])


def test_a_sheet_that_holds_our_codes_is_read_or_named(tmp_path):
    foreign = [["Nimike", "Kpl"], [HUB, 2]]
    save_workbook(tmp_path / "one.xlsx", Cover=[["Order 7"]], Osat=foreign)
    assert list_orders(read_enquiry(tmp_path / "one.xlsx", columns={"Kpl": "quantity"})) == [(HUB, 2)]
    save_workbook(
        tmp_path / "two.xlsx", First=[["order_code"], [SPIDER]], Osat=[["x"]] * 70 + foreign, Empty=[["Text"]]
    )
    assert [warning.values["other"] for warning in read_enquiry(tmp_path / "two.xlsx").warnings] == ["'Osat'"]


@pytest.mark.parametrize(
    ("text", "column"),
    [("kW,rpm,Motor shaft,Pump shaft,No. of pumps\n1.5,1430,24,24,3", "No. of pumps"), (f"{HUB};3", "B")],
)
def test_without_a_quantity_the_column_of_whole_numbers_is_a_question(read, text, column):
    (question,) = read(text).questions
    assert f'--column "{column}=quantity"' in question
    assert read(text, columns={column: "quantity"}).requests[0].quantity == 3


@pytest.mark.parametrize(
    ("text", "column", "answer"),
    [
        (f"Part,Qty/assy\n{HUB},2\n{SPIDER},3", "Qty/assy", "quantity"),
        (f"Level,Part,Qty/assy\n1,Axis,3\n2,{HUB},1\n2,{SPIDER},1", "Qty/assy", "quantity"),
        (f"{HUB},2\n{SPIDER},3", "B", "quantity"),
        (f"Part no,Qty,Tuote\n7,1,{HUB}\n8,2,{HUB}", "Tuote", "part_number"),
        (f"{H};Démarrages/h\n{ROW};600\n{ROW};10", "Démarrages/h", "starts_per_hour"),
        (f"{H};Załączenia/h\n{ROW};600\n{ROW};10", "Załączenia/h", "starts_per_hour"),
        (f"{H};Facteur de service\n{ROW};1,5\n{ROW};2", "Facteur de service", "service_factor"),
        ("kW;rpm;d1;d2;Absorbed power kW\n4;2890;28;24;3\n3;1440;28;25;2", "Absorbed power kW", "ignore"),
        ("kW;rpm;Motor shaft;Flow;Albero pompa\n4;2890;28;45;24\n3;1440;28;60;25", "Albero pompa", "driven_shaft"),
        ("kW;rpm;Poles;Motor shaft;Hřídel [mm]\n4;2890;2;28;24\n3;1440;4;28;25", "Hřídel [mm]", "driven_shaft"),
        ("Moc (kW);Speed;Motor shaft;Pump shaft\n4;2890;28;24\n3;1440;28;25", "Moc (kW)", "power"),
        ("kW;Fordulat;Motor shaft;Pump shaft\n4;2890;28;24\n3;1440;28;25", "Fordulat", "speed"),
        (f"{H};Duty\n{ROW};heavy\n{ROW};normal", "Duty", "load_class"),
        (f"Part no,Qty,Tuote\n{HUB},1,\n8,2,{SPIDER}", "Tuote", "part_number"),
        (f"Part no,Qty,Tuote\n{HUB},1,\n8,2,{HUB}", "Tuote", "part_number"),
        (f"Part no,Qty,Details\n{HUB},1,\nP8,2,Spider {SPIDER} red", "Details", "part_number"),
        (f"Order code,Qty,Tuote\n{HUB},1,\n,2,{SPIDER}", "Tuote", "part_number"),
        (f"{H};Ratio\n{ROW};5\n{ROW};1:10", "Ratio", "ignore"),
        (f"{H};Acceleration (rad/s²)\n{ROW};200\n{ROW};300", "Acceleration (rad/s²)", "ignore"),
        (f"{H};Bore\n{ROW};30\n{ROW};25", "Bore", "ignore"),
        ("Motor;d1;d2;Getriebe i\nSGM7J-04A;16;16;5\nSGM7J-08A;22;20;3", "Getriebe i", "gearhead_ratio"),
        (f"{H};Shore\n{ROW};98\n{ROW};64", "Shore", "spider"),
    ],
)
def test_what_the_structure_cannot_settle_is_one_question_with_its_likely_answer(read, text, column, answer):
    enquiry = read(text)
    (question,) = enquiry.questions
    assert (question.values["column"], question.values["answer"]) == (column, answer)
    assert (
        question.values["rows"] == tuple(line.row for line in enquiry.requests if line.problem)
        and question in enquiry.warnings
    )
    assert [line.problem for line in read(text, columns={column: answer}).requests] == ["", ""]


@pytest.mark.parametrize(
    ("heading", "asked", "harmless"),
    [
        ("Duty class", "II", "S1"),
        ("Duty class", "medium", "Standby"),
        ("Shore", "98", "off"),
        ("Ratio", "1:5", "fixed"),
    ],
)
def test_a_value_on_a_scale_that_we_cannot_read_is_a_question_too(read, heading, asked, harmless):
    assert [len(read(f"{H};{heading}\n{ROW};{cell}").questions) for cell in (asked, harmless)] == [1, 0]


def test_no_other_column_is_offered_as_the_quantity_while_one_is_asked_about(read):
    enquiry = read("Lp.;kW;rpm;Wał 1 [mm];Wał 2 [mm];Ilość [szt.]\n1;2;1420;28;25;6\n2;4;2900;28;24;2")
    assert [question.values["answer"] for question in enquiry.questions] == ["quantity", "driver_shaft", "driven_shaft"]


@pytest.mark.parametrize(
    "header",
    [
        "Мощность, кВт;Частота вращения, об/мин;Вал двигателя, мм;Вал насоса, мм",
        "Motor Gücü (kW);Devir (d/dk);Motor Mil Çapı (mm);Pompa Mil Çapı (mm)",
    ],
)
def test_a_header_in_another_language_is_known_by_its_units_and_one_round_of_answers_reads_it(read, header):
    text = f"{header}\n7,5;2900;32;28"
    answers = {question.values["column"]: question.values["answer"] for question in read(text).questions}
    assert read(text, columns=answers).requests[0].duty == {
        "power": 7.5,
        "speed": 2900,
        "driver_shaft": 32,
        "driven_shaft": 28,
    }


def test_the_only_column_that_lists_our_codes_is_read_and_announced(read):
    enquiry = read(f"Codice;Descrizione;Q.tà;Cod. fornitore\nC1;Mozzo;2;{HUB}\nC2;Anello;1;{SPIDER}\nC3;Vite;8;")
    assert (list_orders(enquiry), list_keys(enquiry.warnings)) == ([(HUB, 2), (SPIDER, 1)], ["codes_taken"])


@pytest.mark.parametrize(
    ("first", "second"), [("", "+ 2 washers"), ("zinc", "+ 2 washers"), ("zinc", "-"), ("", "> 60 HRC")]
)
@pytest.mark.parametrize("heading", ["Info", "Lisätiedot"])
def test_a_remark_that_begins_with_a_mark_is_no_outline(read, heading, first, second):
    enquiry = read(f"Name;Qty;{heading}\nPlate;4;{first}\n{SPIDER};2;{second}")
    assert list_orders(enquiry) == [(SPIDER, 2)]


def test_line_numbers_under_a_part_of_ours_are_no_levels(read):
    assert list_keys(read(f"Index,Name,Quantity\n1,Plate,1\n2,{HUB},2\n3,{SPIDER},1").warnings) == ["unused_columns"]


@pytest.mark.parametrize(
    ("heading", "note"), [("Obs.", "choques"), ("Misc.", "shocks"), ("Bem.", "Stöße"), ("备注", "需要防爆")]
)
def test_a_note_is_known_under_a_shortened_heading_and_in_a_script_without_spaces(read, heading, note):
    assert read(f"{H};{heading}\n{ROW};{note}").requests[0].notes == (note,)


@pytest.mark.parametrize(("sheet", "warned"), [("Notes", 1), ("Cover", 1), ("Instructions", 0)])
def test_a_condition_on_another_sheet_is_a_question_unless_that_only_explains_the_form(tmp_path, sheet, warned):
    drives = [H.split(";"), ROW.split(";")]
    save_workbook(tmp_path / "list.xlsx", Drives=drives, **{sheet: [["All couplings for an ambient of 80 °C"]]})
    assert len(read_enquiry(tmp_path / "list.xlsx").questions) == warned


def test_two_columns_of_codes_under_unknown_headings_are_a_question(read):
    text = f"Usato con;Pezzo;Qty\n{HUB};Vite;8\n{HUB};{SPIDER};2"
    assert [question.values["column"] for question in read(text).questions] == ["Usato con", "Pezzo"]
    assert list_orders(read(text, columns={"Pezzo": "part_number"})) == [(SPIDER, 2)]


def test_the_terminal_asks_once_and_shows_the_mapping_that_keeps_the_answer(cli, tmp_path):
    (tmp_path / "list.csv").write_text("kW;rpm;Motor shaft;Albero pompa\n" + "4;2890;28;24\n" * 3)
    command = "batch", tmp_path / "list.csv", "-o", tmp_path / "out", "--format", "none"
    status, output, errors = cli(*command)
    assert status == 1 and (output + errors).count('--column "Albero pompa=driven_shaft"') == 1 and "3 error" in output
    (tmp_path / "map.yaml").write_text(re.search(r"  input:\n.*", output)[0])
    assert cli(*command, "--mapping", tmp_path / "map.yaml")[0] == 0


def make_random_bom(generator):
    """Each row's path of item numbers, name and quantity, and the totals that they come to."""
    rows = []
    totals = {HUB: 0, SPIDER: 0}

    def add(path, times):
        for number in range(1, generator.choice([2, 3, 12]) + 1):
            count = generator.randint(1, 4)
            is_assembly = len(path) < 2 and (number == 1 or generator.random() < 0.2)
            name = "Assembly" if is_assembly else generator.choice([HUB, SPIDER, "Screw"]) if number > 1 else HUB
            rows.append(((*path, number), name, count))
            if is_assembly:
                add((*path, number), times * count)
            elif name in totals:
                totals[name] += times * count

    add((), 1)
    return rows, totals


def format_path(path):
    return ".".join(map(str, path))


def format_level_cells(path, text):
    return ";".join(text if level == len(path) else "" for level in (1, 2, 3))


STYLES = {
    "item numbers": ("Item", lambda path, name: (format_path(path), name)),
    "FreeCAD's": ("Index", lambda path, name: (format_path(path), name)),
    "saved as numbers": (
        "Rakenne",
        lambda path, name: (f"{float(format_path(path)):g}" if len(path) < 3 else format_path(path), name),
    ),
    "with dashes": ("Pos", lambda path, name: ("-".join(map(str, path)), name)),
    "levels": ("Level", lambda path, name: (len(path), name)),
    "levels from 0": ("BOM Level", lambda path, name: (f"{len(path) - 1}.0", name)),
    "item numbers as levels": ("Level", lambda path, name: (format_path(path), name)),
    "SAP's": ("Poziom", lambda path, name: ("." * len(path) + str(len(path)), name)),
    "arrows": ("Level", lambda path, name: ("> " * len(path), name)),
    "stars": ("Taso", lambda path, name: ("*" * (len(path) - 1), name)),
    "spaces": ("X", lambda path, name: ("", "   " * (len(path) - 1) + name)),
    "a tree in ASCII": ("X", lambda path, name: ("", "¦   " * (len(path) - 1) + "+-- " + name)),
    "Solid Edge's": ("Item Number", lambda path, name: (format_path(path), name)),
    "a column for each level": ("Taso 1;Taso 2;Taso 3", lambda path, name: (format_level_cells(path, "x"), name)),
    "a tree": ("X", lambda path, name: ("", "│  " * (len(path) - 1) + "├─ " + name)),
}


@pytest.mark.parametrize("style", STYLES)
def test_a_bom_has_the_same_totals_in_every_outline_style(read, style):
    heading, cells = STYLES[style]
    for seed in range(8):
        rows, totals = make_random_bom(random.Random(seed))
        lines = [";".join(map(str, (*cells(path, name), count))) for path, name, count in rows]
        requests = read("\n".join([f"{heading};Name;Quantity", *lines])).requests
        assert {code: sum(line.quantity for line in requests if line.order_code == code) for code in totals} == totals


def test_an_outline_known_by_its_shape_is_announced_and_a_coupling_s_parts_count_once(read):
    enquiry = read(f"Index,Name,Quantity\n1,Axis,3\n1.1,{WHOLE},2\n1.1.1,{HUB},2\n1.1.2,{SPIDER},1")
    assert (list_orders(enquiry), list_keys(enquiry.warnings)) == ([(WHOLE, 6)], ["outline_by_shape", "multiplied"])


def test_a_part_far_below_an_assembly_waits_for_the_question_about_its_quantity(read):
    enquiry = read(f"Level,Part,Qty/assy\n1,Axis,3\n2,Drive,1\n3,Shaft set,1\n4,{HUB},1")
    assert [line.quantity for line in enquiry.requests] == [None]
    assert [question.values["rows"] for question in enquiry.questions] == [(5,)]


def test_an_assembly_whose_cells_have_shifted_multiplies_nothing(read):
    _, line = read(f"Level,Part,Qty\n1,Axis 2,5,3\n2,{HUB},2").requests
    assert (line.quantity, list_keys(line.problems)) == (None, ["parent_quantity"])


@pytest.mark.parametrize("description", ["", ";Description"])
def test_the_codes_may_stand_in_the_columns_of_their_levels(read, description):
    text = f"Level 1;Level 2;Qty{description}\nDrive;;3\n;{HUB};2\n{SPIDER};;1"
    assert list_orders(read(text)) == [(HUB, 6), (SPIDER, 1)]


def test_of_two_possible_quantities_only_one_is_offered(read):
    enquiry = read(f"Part,Qty. per Parent,Qty. per Top Item\n{HUB},2,6")
    assert [question.values["answer"] for question in enquiry.questions] == ["quantity", None]


def test_a_heading_between_the_rows_makes_no_note_of_a_description(read):
    requests = read("No.;Machine;kW;rpm;d1;d2\nLine 1;;;;;\n1;Infeed conveyor;2;1440;28;25").requests
    assert (requests[-1].description, requests[-1].warnings) == ("Infeed conveyor", ())


def test_a_sorted_bom_finds_each_assembly_by_its_number(read):
    assert list_orders(read(f"Item,Name,Qty\n2.1,{HUB},2\n1,Axis,3\n2,Table,5\n1.1,{SPIDER},1")) == [
        (HUB, 10),
        (SPIDER, 3),
    ]


def test_a_workbook_may_indent_by_its_cells_format(tmp_path):
    book = save_workbook(tmp_path / "bom.xlsx", BOM=[["Name", "Qty"], ["Axis", 3], [HUB, 2], [SPIDER, 1]])
    book["BOM"]["A3"].alignment = Alignment(indent=1)
    book.save(tmp_path / "bom.xlsx")
    assert list_orders(read_enquiry(tmp_path / "bom.xlsx")) == [(HUB, 6), (SPIDER, 1)]


@pytest.mark.parametrize(
    ("heading", "cells", "warned"),
    [
        ("Rev", ("1", "1.1"), False),
        ("Weight (kg)", ("1", "1.1"), False),
        ("Critical", ("", "x"), False),
        ("Paino", ("1", "1.5"), True),
        ("Taso", ("1", "2"), True),
    ],
)
def test_figures_with_another_meaning_multiply_nothing_and_possible_levels_are_a_question(read, heading, cells, warned):
    enquiry = read(f"Name,Quantity,{heading}\nAxis,3,{cells[0]}\n{HUB},2,{cells[1]}")
    assert [line.quantity for line in enquiry.requests] == [None if warned else 2]
    assert len(enquiry.questions) == warned


@pytest.mark.parametrize(
    "rows",
    [
        f"Level,Name,Qty\n1,Axis,3\ntwo,{HUB},2",
        f"Level,Name,Qty\n1,Axis,3\n,{HUB},2\n2,Screw,1",
        f"Level,Name,Qty\n1,Axis,3\n?,Drive,2\n3,{HUB},2",
        f"Item,Name,Qty\n1,Axis,3\n01. Jan,{HUB},2",
        f"Item,Name,Qty\n,Axis,3\n1.1,{HUB},2\n2,Screw,8",
        f"Item,Name,Qty\n1,Axis,3\n1.2.1,{HUB},2",
    ],
)
def test_a_level_that_cannot_be_read_stops_its_row(read, rows):
    (line,) = read(rows).requests
    assert line.quantity is None and list_keys(line.problems) in (["bad_level"], ["level_above"])


@pytest.mark.parametrize("note", ["as last time", "max OD 40 mm", "3 off", "in Edelstahl"])
def test_a_note_is_repeated_to_the_operator_and_a_description_is_not(read, note):
    (line,) = read(f"Conveyor;{H};Remarks\nInfeed belt;{ROW};{note}").requests
    assert (line.problem, line.description, line.notes) == ("", "Infeed belt", (note,))
    assert [(warning.audience, warning.values["bare_text"]) for warning in line.warnings] == [(Audience.OPERATOR, note)]


def test_phrases_that_only_some_rows_have_are_notes_under_any_heading(read):
    requests = read(f"Uwagi;{H}\n;{ROW}\nduże udary;{ROW}").requests
    assert [(line.notes, line.description) for line in requests] == [((), ""), (("duże udary",), "")]


def test_renaming_an_unused_column_changes_no_result(read):
    generator = random.Random(1)
    columns = [["4", "2", "6"], ["IP55", "IP54", ""], ["3.4", "8.1", "14.6"], ["Duty", "Standby", "Duty"], ["600"] * 3]
    words = [
        "Poles",
        "Hub [mm]",
        "Duty/Standby",
        "Kostenstelle",
        "Żółć",
        "電圧",
        "Status",
        "Tower",
        "Shaft seal",
        "Frame",
    ]
    words += ["".join(generator.choices("bcdfgklmnprsaeiou", k=generator.randint(4, 9))) for _ in range(25)]
    tables = [(H, [ROW] * 3), ("Part no;Qty", ["Axis;3", f"{HUB};2", f"{SPIDER};1"])]
    for word in words:
        for header, rows in tables:
            lines = [f"{row};{cell}" for row, cell in zip(rows, generator.choice(columns), strict=True)]
            plain = read("\n".join([header, *rows]))
            renamed = read("\n".join([f"{header};{word}", *lines]))
            assert [line._replace(extra=None) for line in renamed.requests] == [
                line._replace(extra=None) for line in plain.requests
            ]
            assert repr(word) in renamed.warnings[0]


@pytest.mark.parametrize(
    ("heading", "cell"), [("Shock", "severe"), ("ATEX", "maybe"), ("Losbrechmoment", "TBD"), ("Temp. olio", "#N/A")]
)
def test_an_unreadable_value_of_what_a_verdict_rests_on_stops_its_row(read, heading, cell):
    assert "Cell G2" in read(f"{H};{heading}\n{ROW};{cell}").requests[0].problem


def test_yes_is_understood_in_other_languages(read):
    assert [line.duty["keyway"] for line in read(f"{H};Chiavetta\n{ROW};sì\n{ROW};non").requests] == [True, False]


def test_a_hub_that_is_always_keyed_gets_no_doubt_about_its_keyway(read):
    assert read("Bezeichnung;Menge\nNabe GESF 19/24 F14 mit Passfedernut;2").warnings == []


def test_a_skipped_row_that_names_a_coupling_or_its_maker_asks_for_one(read):
    rows = [
        f"1;{HUB};1;",
        "2;R+W EKL/60/A/19/24;80;",
        "3;Klauenkupplung 60 Nm, Bohrung 24/20;40;",
        "4;Type 940.5;2;Mayr",
        "5;Bearing 6204;8;SKF",
        "6;Coupling guard;1;",
        "7;Coupling assembly;2;",
        f"7.1;{SPIDER};1;",
        "7.2;Giunto elastico;3;",
    ]
    skipped = read("\n".join(["Pos;Description;Qty;Maker", *rows])).skipped
    assert [(row.id, row.quantity) for row in skipped if row.asks_for_coupling] == [
        ("2", 80),
        ("3", 40),
        ("4", 2),
        ("7.2", 6),
    ]
    assert skipped[3].text == "Bearing 6204"


@pytest.mark.parametrize(
    ("key", "written", "value"),
    [
        ("nominal_torque", "81.9N・m", 81.9),
        ("driver_shaft", "3/4 inch (19 mm)", 19.05),
        ("nominal_torque", "55 in.lb. (6.2 Nm)", 6.2142),
        ("temperature", "40 °C / 104 °F", 40),
        ("nominal_torque", "55 in.lb. (62 Nm)", None),
        ("nominal_torque", "60 Nm (61 Nm)", None),
    ],
)
def test_of_a_figure_and_its_conversion_the_first_counts_if_they_agree(key, written, value):
    duty = {"nominal_torque": 5, "speed": 3000, "driver_shaft": 24, "driven_shaft": 24, key: written}
    if value is None:
        with pytest.raises(cc.InputError):
            cc.Duty(**duty)
    else:
        assert getattr(cc.Duty(**duty), key) == pytest.approx(value, abs=1e-3)


@pytest.mark.parametrize(
    ("content", "kind"),
    [
        (b"%PDF-1.7\n\xe2\xe3\xcf\xd3", "a PDF"),
        (b"<meta charset=windows-1251><table><tr><td>\xcf\xf0\xe8\xe2\xee\xe4", "a web page"),
        (b"MIME-Version: 1.0\r\nX-Document-Type: Workbook", "a web page"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "protected with a password"),
        ({"xl/workbook.xml": '<workbook xmlns="http://purl.oclc.org/ooxml/spreadsheetml/main"/>'}, "Strict Open XML"),
        ({"META-INF/manifest.xml": "<manifest:encryption-data/>", "content.xml": "?"}, "protected with a password"),
        ({"word/document.xml": ""}, "a text document"),
    ],
    ids=range(7),
)
def test_a_file_without_a_table_is_named_for_what_it_is(tmp_path, content, kind):
    path = tmp_path / "list.xls"
    if isinstance(content, bytes):
        path.write_bytes(content)
    else:
        with zipfile.ZipFile(path, "w") as archive:
            for name, text in content.items():
                archive.writestr(name, text)
    with pytest.raises(cc.InputError, match=kind):
        read_enquiry(path)


@pytest.mark.parametrize(("item", "limit"), [("{}", "100000 rows"), ("10", "3000000 cells")])
def test_a_huge_json_list_is_refused_before_it_is_built(read, monkeypatch, item, limit):
    cc.load_catalog()
    monkeypatch.setattr(json, "loads", None)
    with pytest.raises(cc.InputError, match=f"more than {limit}"):
        read("[" + f"{item}," * 3_100_000 + "1]", "list.json")
