"""The quotation: its arithmetic by hand, and its files as a customer reads them."""

import json
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from itertools import combinations

import jsonschema
import openpyxl
import pdfplumber
import pytest

import couplingcad as cc
from couplingcad.exports.pages._page import Label
from couplingcad.exports.quotation import _annexes
from couplingcad.exports.quotation._letter import Letter
from couplingcad.exports.quotation._phrases import Phrases
from couplingcad.inputs.enquiry.rows._rows import LineRequest
from couplingcad.inputs.prices._price_list import read_prices
from couplingcad.plugin.batch._batch_files import FileTask
from couplingcad.plugin.workers._pool import WorkerCrashed
from couplingcad.quoting import _pricing
from couplingcad.quoting._disclosure import CustomerText
from couplingcad.quoting._evaluation import LineResult, Status
from couplingcad.quoting._pricing import PricedLine, price_quotation
from couplingcad.text._notices import Notice

CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
DUTY = {"nominal_torque": 5, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
PRICES = """code,price,min_quantity,price_per_metre,lead_time_days,cost
GESM 24/28,22.00,,,5,7.77
GESM 24/28,20.00,10,,12,7.77
AES 24/28 R,6.00,,,0,
AES 14 R,0.125,,,,
GESLR 24/28,100.00,,85.50,21,
GSP 30 S,4321.09,,,,
"""
TERMS = {"currency": "EUR", "discount": 10, "tax": 19, "valid_days": 30, "company": "Seller", "customer": "Buyer"}
MIXED = f"""id,order_code,quantity,nominal_torque,speed,driver_shaft,driven_shaft
007,{CLAMP},40,5,3000,24,20
=1+1,GESA 14 F10,2,,,,
C,{CLAMP},1,500,3000,24,20
D,GESM 24/28 F99,1,,,,
E,,1,90000,3000,24,20
F,AES 14 R,many,,,,
"""


@pytest.fixture
def batch(tmp_path):
    def call(enquiry, prices=PRICES, formats="none", language="en", executor=None, replace=False, **terms):
        (tmp_path / "enquiry.csv").write_text(enquiry, "utf-8")
        (tmp_path / "prices.csv").write_text(prices, "utf-8")
        options = {"profile": cc.Profile(**TERMS | terms), "language": language, "executor": executor}
        options["replace"] = replace
        return cc.batch(tmp_path / "enquiry.csv", tmp_path / "out", formats, prices=tmp_path / "prices.csv", **options)

    return call


def make_csv(*lines):
    return "order_code,quantity\n" + "".join(f"{code},{quantity}\n" for code, quantity in lines)


def list_amounts(result):
    return [(line["unit_price"], line["total"]) for line in result.quotation["lines"]]


def list_sums(result):
    return [result.quotation[name] for name in ("subtotal", "discount", "tax", "total")]


def extract_pages(path):
    with pdfplumber.open(path) as document:
        return [" ".join(page.extract_text().split()) for page in document.pages]


def test_a_coupling_costs_its_parts_and_tax_is_on_what_the_discount_leaves(batch, root):
    result = batch(make_csv((CLAMP, 4)))
    assert list_amounts(result) == [("50.00", "200.00")] and list_sums(result) == ["200.00", "20.00", "34.20", "214.20"]
    assert result.quotation["complete"] and result.quotation["lines"][0]["lead_time_days"] == 5
    jsonschema.validate(result.to_dict(), json.loads((root / "plugin/manifest.schema.json").read_text("utf-8")))


def test_each_step_rounds_half_up(batch):
    # 5 × 0.125 = 0.625 → 0.63; half of it is 0.315 → 0.32; half of the 0.31 left is 0.155 → 0.16.
    result = batch(make_csv(("AES 14 R", 5)), discount=50, tax=50)
    assert list_amounts(result) == [("0.125", "0.63")] and list_sums(result) == ["0.63", "0.32", "0.16", "0.47"]


def test_yen_have_no_cents(batch):
    assert list_sums(batch(make_csv((CLAMP, 1)), currency="JPY")) == ["50", "5", "9", "54"]


def test_dinars_have_three_decimals(batch):
    # 5 × 0.125 = 0.625; 10 % is 0.0625 → 0.063; 19 % of 0.562 is 0.10678 → 0.107.
    assert list_sums(batch(make_csv(("AES 14 R", 5)), currency="KWD")) == ["0.625", "0.063", "0.107", "0.669"]


def test_list_price_of_zero_is_on_request(batch):
    result = batch(make_csv(("AES 14 R", 5)), "code,price\nAES 14 R,0.00")
    assert list_amounts(result) == [(None, None)]
    assert "price is 0 for AES 14 R" in result.price_warnings[0]


def test_a_break_counts_one_order_code_over_all_lines_and_both_ends(batch):
    both = "GESM 24/28 F20 + AES 24/28 R + GESM 24/28 F20"
    result = batch(make_csv((both, 2), (CLAMP, 5), ("gesm 24 f20", 1)))  # ten of F20, five of F24
    assert [unit for unit, _ in list_amounts(result)] == ["46.00", "48.00", "20.00"]
    assert result.quotation["lines"][1]["lead_time_days"] == 12


def test_a_line_that_is_not_offered_counts_towards_no_break(batch):
    enquiry = (
        f"order_code,quantity,nominal_torque,speed,driver_shaft,driven_shaft\n{CLAMP},1\n{CLAMP},50,500,3000,24,20"
    )
    assert list_amounts(batch(enquiry)) == [("50.00", "50.00"), (None, None)]


def test_a_tube_costs_its_ordered_length_to_the_cent(batch):
    # 100 + 1.234 m × 85.50 = 205.507
    assert list_amounts(batch(make_csv(("GESLR 24/28 DBSE=1234", 2)))) == [("205.51", "411.02")]


def test_a_price_for_the_whole_coupling_wins_either_way_round(batch):
    prices = PRICES + "GESM 24/28 F20 + AES 24/28 R + GESM 24/28 F24,45.00\n"
    assert list_amounts(batch(make_csv((CLAMP, 1)), prices)) == [("45.00", "45.00")]


def test_one_part_without_a_price_leaves_its_coupling_on_request_and_tells_the_seller(batch):
    result = batch(make_csv((CLAMP.replace("28 R", "28 G"), 1), ("AES 24/28 R", 1)))
    assert list_amounts(result) == [(None, None), ("6.00", "6.00")] and not result.quotation["complete"]
    assert "The list has no price for AES 24/28 G." in result.price_warnings


def test_every_line_is_printed_with_its_own_problem(batch, tmp_path):
    result = batch(MIXED, quote_number="Q-1", terms="Ex works.", customer_address="Main Street 1")
    lines = result.quotation["lines"]
    assert [line["offered"] for line in lines] == [True, True, False, False, False, False]
    assert [line["quantity"] for line in lines] == [40, 2, 1, 1, 1, None]
    text = " ".join(extract_pages(tmp_path / "out/quotation.pdf"))
    in_order = [
        *("Seller", "Buyer", "Valid until 14 December 2023", "Quotation Q-1"),
        *("007", "40 46.00 1,840.00 12 days", CLAMP, "Warning: The peak is assumed", "Calculation: page"),
        *("=1+1", "2 on request on request", "GESA 14 F10"),
        *("does not pass your duty", "bore 99 mm is outside", "Please confirm what you need"),
        *("We cannot offer this item", "No coupling passes", "Please tell us the quantity that you need."),
        *("Discount 10 % -184.00", "Tax 19 % 314.64", "Total (incomplete) 1,970.64 EUR", "Ex works."),
        "This coupling passes",
    ]
    index = 0
    for expected in in_order:
        index = text.index(expected, index)
    assert "Main Street 1" in text and "--" not in text


def test_german_has_its_own_words_numbers_and_dates(batch, tmp_path):
    batch(MIXED, language="de", discount="2,5")
    text = " ".join(extract_pages(tmp_path / "out/quotation.pdf"))
    for expected in (
        "14.12.2023",
        "1.840,00",
        "auf Anfrage",
        "Rabatt 2,5 % -46,00",
        "(unvollständig)",
        "die benötigte Menge",
    ):
        assert expected in text
    assert [word for word in (" the ", " not ", "Page", "Warning", "days") if word in text] == []


def test_the_workbook_has_the_same_lines_with_numbers_as_numbers_and_text_as_text(batch, tmp_path):
    batch(MIXED)
    table = list(openpyxl.load_workbook(tmp_path / "out/quotation.xlsx").active.iter_rows())
    first = next(index for index, row in enumerate(table) if row[0].value == 1)
    assert [cell.value for cell in table[first][:8]] == [
        1,
        "007",
        "TRASCO ES 24/28 jaw coupling",
        CLAMP,
        40,
        46,
        1840,
        12,
    ]
    assert [(cell.value, cell.data_type) for cell in table[first + 1][1::4]] == [("=1+1", "s"), ("on request", "s")]
    assert [row[0].value for row in table[first : first + 7]] == [1, 2, 3, 4, 5, 6, None]
    assert {row[5].value: row[6].value for row in table}["Total (incomplete)"] == 1970.64


def test_the_price_list_reaches_no_file(batch, tmp_path):
    result = batch(MIXED, PRICES + "Secret belt,55.55\n")
    assert any("Secret belt" in warning for warning in result.price_warnings)
    written = " ".join(extract_pages(tmp_path / "out/quotation.pdf"))
    for path in (tmp_path / "out").glob("*"):
        if path.suffix == ".xlsx":
            written += str([list(sheet.values) for sheet in openpyxl.load_workbook(path)])
        elif path.suffix != ".pdf":
            written += path.read_text("utf-8")
    assert [
        text for text in ("Secret", "55.55", "7.77", "4321", "4,321", "22.00", "prices.csv") if text in written
    ] == []


@pytest.fixture
def prices(tmp_path):
    (tmp_path / "prices.csv").write_text(PRICES)
    return read_prices(tmp_path / "prices.csv", cc.load_catalog(), "EUR")


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_customer_reads_no_flag_no_key_and_no_place_of_a_warning(batch, tmp_path, english_in, language):
    enquiry = (
        "order_code,nominal_torque,speed,motor_frame,driven_shaft,Colour temp,remark\n"
        ",2,1000,NEMA 42,12,,\n"
        f"{CLAMP},,,,,5,ATEX Zone 1\n"
        "GESM 24/28 F99,,,,,,\n"
    )
    result = batch(enquiry, language=language)
    for_seller = " ".join([*result.warnings, *(text for row in result.rows for text in row["warnings"])])
    assert "--column" in for_seller
    assert "driver_shaft" in result.rows[0]["message"]
    sheet = openpyxl.load_workbook(tmp_path / "out/quotation.xlsx").active
    cells = " ".join(str(cell.value) for row in sheet for cell in row if cell.value)
    for text in (" ".join(extract_pages(tmp_path / "out/quotation.pdf")), cells):
        assert "GESM 24/28 F99" in text
        assert "ATEX Zone 1" not in text
        assert re.findall(r"--[a-z]+|\b[a-z]+_[a-z_]+\b|`|enquiry\.csv|(?i:cell|zelle) [A-Z]+\d", text) == []
        assert language == "en" or english_in(text.replace("Colour temp", "")) == []


def test_a_replacement_shows_what_it_replaces_and_each_difference_once(batch, tmp_path):
    theirs = "ROTEX GS 24 98 ShA 2.5-Ø24 2.5-Ø20"
    row = batch(make_csv((theirs, 1)), replace=True).rows[0]
    text = extract_pages(tmp_path / "out/quotation.pdf")[0]
    assert f"in place of {theirs}" in text and row["order_code"] in text and "equivalent" not in text
    whole = " ".join(extract_pages(tmp_path / "out/quotation.pdf"))
    assert row["differences"] and all(whole.count(f"{item['what']}. Theirs:") == 1 for item in row["differences"])
    assert "Theirs:" not in text and "KTR" not in text and "Comparison: page 2" in text  # it has no drawback


@pytest.mark.parametrize("language", ["en", "de"])
def test_two_hundred_lines_keep_to_their_pages_and_no_text_covers_another(prices, language):
    long = "Wwwwwwwwwwww " * 40
    lines = [
        PricedLine(
            LineResult(
                LineRequest(n, quantity=10**6 if n % 7 == 0 else n),
                Status.OK if n % 9 else Status.REJECTED,
                cc.parse(CLAMP),
            ),
            CustomerText(long if n % 50 == 0 else f"K{n}", warnings=[long * (20 if n == 33 else 1)] * (n % 11 == 0)),
        )
        for n in range(1, 201)
    ]
    texts = dict.fromkeys(("company", "customer", "address", "customer_address", "quote_number", "author"), long)
    profile = cc.Profile(**TERMS | texts, terms=f"{long}\n" * 30)
    phrases = Phrases(price_quotation(lines, prices, profile), language)
    letter = Letter(phrases, {}, set())
    labels = [[item for item in page.items if isinstance(item, Label)] for page in letter.pages]
    for page in labels:
        boxes = [label.box for label in page]
        assert not [box for box in boxes if not (19.9 < box[0] < box[2] < 195.1 and 18 < box[1] < box[3] < 290)]
        assert not [
            (a, b) for a, b in combinations(boxes, 2) if a[0] < b[2] and b[0] < a[2] and a[1] < b[3] and b[1] < a[3]
        ]
    numbers = [[label.text for label in page if label.at[0] == 21] for page in labels]
    assert [text for page in numbers for text in page if text.isdigit()] == [str(n) for n in range(1, 201)]
    assert all(page[0] == phrases.get_message("position") for page in numbers if page)
    assert "200" in numbers[letter.sums_page]


def test_lines_have_pictures_and_their_links_and_bookmarks_lead_to_their_own_pages(batch, tmp_path):
    enquiry = "id,order_code,nominal_torque,speed,driver_shaft,driven_shaft\n"
    with ThreadPoolExecutor(1) as executor:
        batch(f"{enquiry}A,AES 24/28 R\nB,{CLAMP},5,3000,24,20\nC,AES 24/28 R", formats="json", executor=executor)
    texts = extract_pages(tmp_path / "out/quotation.pdf")
    with pdfplumber.open(tmp_path / "out/quotation.pdf") as document:
        numbers = {page.page_obj.pageid: page.page_number for page in document.pages}
        marks = [(title, numbers[target[0].objid]) for _, title, target, *_ in document.doc.get_outlines()]
        links = [numbers[link["data"]["Dest"][0].objid] for link in document.pages[0].annots]
        assert len(document.pages[0].images) == 3
    assert marks[2:] == [
        *(("Item 1 (A): AES 24/28 R", 2), (f"Item 2 (B): {CLAMP}", 3)),
        *(("Drawing", 3), ("Calculation", 4), ("Item 3 (C): AES 24/28 R", 2)),
    ]
    assert links == [2, 3, 2] and "Drawing and calculation: page 3" in texts[0]
    assert "Assembly drawing" in texts[2] and texts[3].count("Page ") == 1 and f"Page 4 of {len(texts)}" in texts[3]


def test_a_line_keeps_its_price_if_its_drawing_fails(batch, monkeypatch):
    monkeypatch.setattr(_annexes, "render_annex", lambda *_, catalog: 1 / 0)
    with ThreadPoolExecutor(1) as executor:
        result = batch(make_csv((CLAMP, 4)), formats="json", executor=executor)
    assert (
        list_amounts(result) == [("50.00", "200.00")] and "Item 1 of the quotation lacks" in result.price_warnings[-1]
    )


@pytest.mark.parametrize(("kills", "status"), [(1, "ok"), (2, "error")])
def test_a_killed_worker_gets_a_second_try_and_never_costs_the_line_its_price(batch, monkeypatch, kills, status):
    produce, lost = FileTask.__call__, [WorkerCrashed(Notice("output.worker_crashed"))] * kills

    def fail_rendering(*arguments):
        if lost:
            raise lost.pop()
        return produce(*arguments)

    monkeypatch.setattr(FileTask, "__call__", fail_rendering)
    monkeypatch.setattr(_annexes, "render_annex", lambda *_, catalog: _annexes.Annex(b"", {}, b""))
    with ThreadPoolExecutor(1) as executor:
        result = batch(make_csv((CLAMP, 4)), formats="json", executor=executor)
    assert result.rows[0]["status"] == status and list_amounts(result) == [("50.00", "200.00")]


def test_missing_duty_keys_are_merged_into_one_question(batch, tmp_path):
    enquiry = (
        "Pos,Description,Qty,nominal_torque,speed,driver_shaft,driven_shaft,Our note\n"
        "10,Mixer,1,25,,28,,\n20,Pump P-101,1,5,3000,24,20,push this one\n30,Fan,1,TBD,1450,24,,\n"
    )
    lines = batch(enquiry).quotation["lines"]
    requested = "Please tell us the speed of the drive and the diameter of the driven shaft."
    assert lines[0]["questions"] == [requested] and lines[1]["questions"] == []
    assert lines[2]["questions"][1:] == ["Please tell us the diameter of the driven shaft."]
    text = " ".join(extract_pages(tmp_path / "out/quotation.pdf"))
    assert f"Our questions Item 1 (your ref. 10): {requested}" in text and "Pump P-101" in text
    assert "cannot offer" not in text and "push this" not in text


def test_a_skipped_row_that_asks_for_a_coupling_is_open_and_others_are_named_as_the_customer_did(batch, tmp_path):
    result = batch(f"Pos;Description;Qty\n10;Klauenkupplung 60 Nm;40\n20;{CLAMP};1\n30;Timing belt;2\n")
    lines = [(line["id"], line["position"], line["offered"]) for line in result.quotation["lines"]]
    assert lines == [("20", 2, True), ("10", 1, False)] and not result.quotation["complete"]
    assert "Row 4 is not in the quotation: Timing belt" in result.price_warnings
    text = extract_pages(tmp_path / "out/quotation.pdf")[0]
    assert "Klauenkupplung 60 Nm 40 open" in text and "30 (Timing belt)" in text and "Row" not in text
    assert "Please tell us the torque, the speed and both shaft diameters" in text


def test_the_seller_is_told_of_a_cheaper_coupling_that_is_no_slower_and_the_choice_stays(root, tmp_path):
    duty = DUTY | {"nominal_torque": 10, "peak_torque": 20, "temperature": 30}
    result = cc.quote(duty, tmp_path, "none", prices=root / "examples/prices.csv")
    assert result.report.order_code == cc.select(duty).best.order_code
    # 60.00 + 7.50 + 60.00, against 2 × 40.80 + 10.20
    assert "It costs 91.80 with a lead time of 5 days, against 127.50 and 14 days." in result.price_warnings[-1]
    assert "91.80" not in " ".join(extract_pages(tmp_path / "quotation.pdf"))
    slower = (root / "examples/prices.csv").read_text().replace("GESM 28/38,40.80,,,5", "GESM 28/38,40.80,,,15")
    (tmp_path / "slower.csv").write_text(slower)
    assert "91.80" not in " ".join(cc.quote(duty, tmp_path, "none", prices=tmp_path / "slower.csv").price_warnings)


def test_each_language_has_its_terms_and_a_missing_one_is_named(batch, tmp_path):
    batch(make_csv((CLAMP, 1)), language="de", terms={"en": "Ex works.", "de": "Ab Werk."})
    text = extract_pages(tmp_path / "out/quotation.pdf")[0]
    assert "Ab Werk." in text and "Ex works." not in text
    assert (
        "no terms for the language de"
        in batch(make_csv((CLAMP, 1)), language="de", terms={"en": "X"}).price_warnings[-1]
    )
    with pytest.raises(cc.InputError, match="language of the terms"):
        cc.Profile(terms={"fr": "Départ usine."})


def test_quote_prices_a_quantity_and_never_a_coupling_that_fails(cli, tmp_path, prices):
    flags = [text for key, value in DUTY.items() for text in ("--" + key.replace("_", "-"), value)]
    flags += [
        "--code",
        CLAMP,
        "--prices",
        tmp_path / "prices.csv",
        "--format",
        "none",
        "-o",
        tmp_path / "out",
        "--json",
    ]
    status, output, errors = cli("quote", *flags, "--quantity", 10)
    assert (status, json.loads(output)["quotation"]["total"]) == (0, "460.00") and "no company" in errors
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == ["quotation.pdf", "quotation.xlsx"]
    status, output, _ = cli("quote", *flags, "--peak-torque", 900)
    assert (status, json.loads(output)["quotation"]["lines"][0]["total"]) == (1, None)


def test_without_pictures_the_kernel_is_not_loaded_and_the_bytes_repeat(tmp_path, prices):
    script = f"""import sys, couplingcad as cc
made = [cc.quote({DUTY}, out, "none", prices="prices.csv").paths for out in "ab"]
assert [path.read_bytes() for path in made[0]] == [path.read_bytes() for path in made[1]]
assert "OCP" not in sys.modules"""
    subprocess.run([sys.executable, "-c", script], cwd=tmp_path, check=True)


def test_bad_prices_a_clash_of_names_and_too_many_lines_are_refused_before_any_file(batch, tmp_path, monkeypatch):
    with pytest.raises(cc.InputError, match="cell B2"):
        batch(make_csv((CLAMP, 1)), "code,price\nAES 14 R,cheap")
    with pytest.raises(cc.InputError, match="would be overwritten"):
        cc.batch(tmp_path / "enquiry.csv", tmp_path / "out", "none", prices=tmp_path / "out/quotation.xlsx")
    with pytest.raises(cc.InputError, match="Give --prices"):
        cc.quote(DUTY, tmp_path / "out", quantity=3)
    monkeypatch.setattr(_pricing, "MAX_LINES", 1)
    with pytest.raises(cc.InputError, match="up to 1 lines"):
        batch(make_csv((CLAMP, 1), (CLAMP, 1)))
    assert not (tmp_path / "out").exists()


def test_the_example_list_says_that_it_is_made_up_and_prices_the_example_enquiry(root, tmp_path):
    examples = root / "examples"
    profile = cc.load_profile(examples / "profile.yaml")
    result = cc.batch(examples / "enquiry.csv", tmp_path, "none", prices=examples / "prices.csv", profile=profile)
    assert result.quotation["complete"]
    assert {warning.key for warning in result.price_warnings} == {"quotation.cheaper"}
    assert "made up" in (examples / "prices.csv").read_text("utf-8").splitlines()[0]


OPEN_ROWS = f"""Pos;Bezeichnung;Artikel;Menge;Nenndrehmoment;Drehzahl;Antriebswelle;Abtriebswelle;X1;Bemerkung
1;Altanlage;ROTEX GS 24 98 Sh-A 2.5-Ø24 2.5-Ø20;2;;;;;;{"Wie besprochen. " * 8}Bitte ATEX
2;Achse;;1;5;3000;24;20;17;
3;Pumpe P-101;;einige;5;3000;24;20;;
4;Nabe;GESM 24/28 F99;1;;;;;;
5;Lüfter;;1;viel;3000;24;20;;
"""


def test_a_german_quotation_names_refused_lines_without_english(batch, tmp_path):
    result = batch(OPEN_ROWS, language="de", replace=True)
    text = " ".join(extract_pages(tmp_path / "out/quotation.pdf"))
    for expected in ("Pumpe P-101 – offen", "Nabe, GESM 24/28 F99"):
        assert expected in text
    assert "X1" not in text and "X1" in result.warnings[0]  # an unused column is for the seller
    assert not {"and", "the", "not", "editions"} & set(text.split())
    assert [row["quantity"] for row in result.rows] == [2, 1, None, 1, 1] and "atex" in result.rows[0]["warnings"][0]


def test_the_customer_reads_none_of_our_keys(batch, tmp_path):
    batch(OPEN_ROWS, replace=True)
    text = " ".join(extract_pages(tmp_path / "out/quotation.pdf")[:1])
    assert "Please tell us the nominal torque or the power" in text
    assert re.findall(r"_|--|Cell|Row|cannot offer", text) == []


def test_a_long_company_name_stays_on_one_line(batch, tmp_path):
    name = "Müller Antriebstechnik und Maschinenbau GmbH & Co. KG"
    batch(make_csv((CLAMP, 1)), company=name)
    with pdfplumber.open(tmp_path / "out/quotation.pdf") as document:
        assert document.pages[0].extract_text().splitlines()[0] == name


def test_a_german_calculation_names_the_sources_of_motors_frames_and_machines_in_german(batch, tmp_path):
    motors = "1;SGM7J-04A;;;;14;12;\n2;HG-KN43;;;;14;12;\n3;;IEC 132;5.5;1450;;38;centrifugal pump"
    batch(f"id;motor;motor_frame;power;speed;driver_shaft;driven_shaft;driven_machine\n{motors}", language="de")
    text = " ".join(extract_pages(tmp_path / "out/quotation.pdf"))
    assert all(source in text for source in ("Produkthandbuch", "Motordaten", "Tabelle 8", "Tabelle 6"))
