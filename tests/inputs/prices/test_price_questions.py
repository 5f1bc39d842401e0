"""A price that the list does not settle is on request, until the printed profile entry settles it."""

import re
from datetime import date
from decimal import Decimal

import openpyxl
import pytest
import yaml

import couplingcad as cc
from couplingcad.inputs.prices._price_list import read_prices

SPIDER, HUB = "AES 24/28 R", "GESM 24/28 F20"
EXPECTED = Decimal("7.5")


@pytest.fixture(autouse=True)
def _set_date(monkeypatch):
    monkeypatch.setenv("SOURCE_DATE_EPOCH", "1804939200")  # 2027-03-13


@pytest.fixture
def read_list(tmp_path):
    """`source` is the text of a CSV file, or a workbook."""

    def read(source, settings=None, currency="EUR"):
        if isinstance(source, str):
            (path := tmp_path / "prices.csv").write_text(source, "utf-8")
        else:
            source.save(path := tmp_path / "prices.xlsx")
        return read_prices(path, cc.load_catalog(), currency, settings)

    return read


def make_workbook(*rows, number_format="General"):
    book = openpyxl.Workbook()
    for row in rows:
        book.active.append(row)
    book.active["B2"].number_format = number_format
    return book


def get_amount(prices, code=SPIDER, quantity=10):
    match = prices.find_price(prices.codes.get_price_keys(cc.parse(code).parts[0]).keys, quantity)
    return match and match[1].amount


def parse_answers(prices):
    """The profile entries that the first question prints."""
    return [yaml.safe_load(entry) for entry in re.findall(r"price_list: (\{.*?\}+)", prices.warnings[0])]


def assert_answers(read_list, source, expected_amounts):
    prices = read_list(source)
    assert get_amount(prices) is None
    answered = [read_list(source, answer) for answer in parse_answers(prices)]
    assert [get_amount(result) for result in answered] == [amount and Decimal(amount) for amount in expected_amounts]
    assert [result.warnings for result in answered] == [[]] * len(answered)


@pytest.mark.parametrize(
    ("text", "expected_amounts"),
    [
        (f"Prices in cents\ncode,price\n{SPIDER},750", ["7.5", "750"]),
        (f"Alle Preise in Cent\ncode;price\n{SPIDER};750", ["7.5", "750"]),
        (f"code,Price (cents)\n{SPIDER},750", ["7.5", "750"]),
        (f"Prices in thousands\ncode,price\n{SPIDER},0.0075", ["7.5", "0.0075"]),
        (f"Prices per 100 incl. 20 % VAT\ncode,price\n{SPIDER},900", ["7.5", "900"]),
        (f"Prices per 100 Stück netto ab Werk\ncode,Price 1-9,Price 10+\n{SPIDER},900,750", ["7.5", "750"]),
        (f"code;price\n{SPIDER};6,00\nzzgl. 25 % Teuerungszuschlag", ["7.5", "6"]),
        (f"code,price,Surcharge\n{SPIDER},6.00,1.50", ["6.09", "7.5", "6"]),
        (f"code,price,Alloy surcharge\n{SPIDER},6.00,25%", ["7.5", "7.5", "6"]),
        (f"Codice;Prezzo;Sconto %\n{SPIDER};10,00;25", ["7.5", "7.5", "10"]),
        (f"code,price,Special price\n{SPIDER},9.00,7.50", ["7.5", "9"]),
        (f"code;price;Selling price\n{SPIDER};5,00;7,50", ["7.5", "5"]),
        (f"Codice;Prezzo;Da 10 pz\n{SPIDER};9,00;7,50", ["7.5", "9"]),
        (f"code,price,10\n{SPIDER},9.00,7.50", ["7.5", "9"]),
        (f"code;Spalte 2\n{SPIDER};7,50", ["7.5"]),
        (f"code,price,Status\n{SPIDER},7.50,discontinued", ["7.5"]),
        (f"code,price,Price List\n{SPIDER},7.50,Standard Buying", ["7.5"]),
        (f"code,price,Note\n{SPIDER},75.00,bag of 10", ["7.5", "75"]),
        (f"code,price,price_unit\n{SPIDER},750,box", ["7.5", "750"]),
        (f"code,Price per 100,price_unit\n{SPIDER},750,1", ["7.5", "7.5"]),
        (f"Einkaufspreise 2027\ncode;price\n{SPIDER};7,50", ["7.5"]),
        (f"Prices in USD at 1.10 to the EUR\ncode;price\n{SPIDER};7,50", ["7.5"]),
        (f"Valid until 31 December 2026\ncode,price\n{SPIDER},7.50", ["7.5"]),
        (f"Gültig 01.01.2026 - 31.12.2026\ncode;price\n{SPIDER};7,50", ["7.5"]),
        (f"Preisliste gültig ab 1. April 2027\ncode;price\n{SPIDER};7,50", ["7.5"]),
        (f"code,price,Valid to\n{SPIDER},7.50,2027-03-12", ["7.5"]),
        (f"code,price,Valid from,Valid to\n{SPIDER},7.50,2027-03-14,2027-12-31", ["7.5"]),
        (f"code,price,Valid to\n{HUB},30,2027-12-31\n{SPIDER},7.50,Q3/27", ["7.5"]),
        (f"Description;Price\n{HUB};30\n{SPIDER} service set;7,50", ["7.5", None, "7.5"]),
    ],
)
def test_each_printed_answer_gives_its_price_and_leaves_no_warning(read_list, text, expected_amounts):
    assert_answers(read_list, text, expected_amounts)


@pytest.mark.parametrize(
    "text",
    [
        f"code,price,Surcharge\n{SPIDER},7.50,0\n{HUB},30,2",
        f"Codice;Prezzo;Massa\n{SPIDER};7,50;0,05",
        f"code,price,Discount group\n{SPIDER},7.50,12",
        f"code,price,List price,Cost price,Price incl. VAT\n{SPIDER},7.50,9.00,3.10,8.93",
        f"Artikel;Preis pro Stück;Preis pro VE;VE\n{SPIDER};7,50;75,00;10",
        f"Prices include all surcharges\ncode,price\n{SPIDER},7.50\nEarlier lists are no longer valid",
        f"Valid from 01/02/2027 until further notice\ncode,price\n{SPIDER},7.50",
        f"Valid from 1 January 2027 to 13 March 2027\ncode,price\n{SPIDER},7.50",
        f"Désignation;Prix unitaire HT\nAnneau élastique {SPIDER} rouge 98 ShA;7,50",
        f"Item,Price,Valid From,Valid Upto\n{SPIDER},5.10,2023-01-01,2023-12-31\n{SPIDER},7.50,2024-01-01,2099-12-31",
        f"code;price;gültig ab\n{SPIDER};5,10;01.01.26\n;7,50;01.01.27\n{SPIDER};9,00;01.01.28",
        f"code,price,From,To\n{SPIDER},7.50,20270101,99991231\n{SPIDER},5.10,20260101,20261231",
        f"code,price,Start date\n{SPIDER},7.50,03/04/2027\n{SPIDER},5.10,12/31/2025",
        f"code,price,Start (MM/DD/YYYY)\n{SPIDER},7.50,03/04/2027\n{SPIDER},5.10,01/01/2025",
        f"code,price,Valid to\n{SPIDER},7.50,01/12/2028",
        f"Item No.,Unit Price,Starting Date,Ending Date\n{SPIDER},7.50,1/1/2027,\n{SPIDER},7.00,1/1/2026,12/31/2026",
        f"Internal Reference,Name,Sales Price,Cost,Quantity On Hand\n{SPIDER},Spider red,7.5,3.1,100.0",
        f"Material\tBetrag\tEinheit\tpro\tME\tGültig bis\n{SPIDER}\t750,00\tEUR\t100\tST\t31.12.9999",
        f"code,price,Validity\n{SPIDER},7.50,1-Jan-27 to 31-Dec-27\n{SPIDER},9,1-Jan-28 to 31-Dec-28",
        f"code,price,min_quantity,Valid to\n{SPIDER},7.50,1,\n{SPIDER},4.00,10,2026-12-31",
    ],
)
def test_list_that_settles_its_price_gets_no_question(read_list, text):
    assert get_amount(read_list(text)) == EXPECTED


def test_ambiguous_date_order_is_a_question_if_it_changes_the_price(read_list):
    text = f"code,price,Valid from\n{SPIDER},7.50,03/04/2027\n{SPIDER},5.10,01/01/2025"
    prices = read_list(text)
    assert get_amount(prices) is None
    day_first, month_first, _ = parse_answers(prices)
    assert get_amount(read_list(text, day_first)) == Decimal("5.1")
    assert get_amount(read_list(text, month_first)) == EXPECTED


def test_date_cells_and_serial_numbers_select_the_current_price(read_list):
    rows = [SPIDER, 5.1, date(2026, 1, 1), 46387], [SPIDER, 7.5, date(2027, 1, 1), 46752]
    assert get_amount(read_list(make_workbook(["code", "price", "Valid from", "Valid to"], *rows))) == EXPECTED


@pytest.mark.parametrize("columns", [{"Preis pro Stück": "price"}, {"Preis pro VE": "price", "VE": "price_unit"}])
def test_profile_chooses_between_piece_price_and_pack_price(read_list, columns):
    prices = read_list(f"Artikel;Preis pro Stück;Preis pro VE;VE\n{SPIDER};7,50;75,00;10", {"columns": columns})
    assert get_amount(prices) == EXPECTED


def test_price_column_in_the_profile_settles_a_title(read_list):
    prices = read_list(f"Prices in cents\ncode,price\n{SPIDER},750", {"columns": {"price": "price per 100"}})
    assert (get_amount(prices), prices.warnings) == (EXPECTED, [])


@pytest.mark.parametrize("number_format", ["[$£-809]#,##0.00", '"£"#,##0.00', "£#,##0.00", "[$GBP]\\ #,##0.00"])
def test_currency_in_the_number_format_counts(read_list, number_format):
    book = make_workbook(["code", "price"], [SPIDER, 7.5], number_format=number_format)
    assert read_list(book, currency="").currency == "GBP"
    with pytest.raises(cc.InputError, match=r"cell B2 says .*, but the profile says EUR"):
        read_list(book)


@pytest.mark.parametrize("format_id", [7, 8, 44])
def test_built_in_currency_format_names_no_currency(read_list, format_id):
    number_format = openpyxl.styles.numbers.BUILTIN_FORMATS[format_id]
    prices = read_list(make_workbook(["code", "price"], [SPIDER, 7.5], number_format=number_format))
    assert (get_amount(prices), prices.warnings) == (EXPECTED, [])


@pytest.mark.parametrize("number_format", ['0.00 "€/100"', '0 "ct"', "[$₦-470]0.00"])
def test_unknown_text_in_the_number_format_is_a_question(read_list, number_format):
    book = make_workbook(["code", "price"], [SPIDER, 750], number_format=number_format)
    assert_answers(read_list, book, ["7.5", "750"])


def test_hidden_price_column_is_a_question(read_list):
    book = make_workbook(["code", "price", "Sell"], [SPIDER, 3.1, 7.5])
    book.active.column_dimensions["B"].hidden = True
    assert_answers(read_list, book, ["3.1", "7.5"])
    prices = read_list(book, {"columns": {"Sell": "price"}})
    assert (get_amount(prices), prices.warnings) == (EXPECTED, [])


def test_hidden_row_without_a_visible_replacement_is_a_question(read_list):
    book = make_workbook(["code", "price", "min_quantity"], [SPIDER, 9, 1], [SPIDER, 7.5, 10])
    book.active.row_dimensions[3].hidden = True
    assert_answers(read_list, book, ["7.5", "9"])


def test_second_sheet_is_a_question_only_for_the_parts_that_both_price(read_list):
    book = make_workbook(["code", "price"], [SPIDER, 5.1], [HUB, 30])
    second_sheet = book.create_sheet("2027")
    for row in (["code", "price"], [SPIDER, 7.5]):
        second_sheet.append(row)
    assert get_amount(read_list(book), HUB) == 30
    assert_answers(read_list, book, ["5.1", "7.5"])


def test_price_without_a_code_below_our_row_is_a_question(read_list):
    text = f"Codice;Prezzo;Quantità minima\n{SPIDER};9,00;1\n;7,50;7"
    assert get_amount(read_list(text)) is None
    assert get_amount(read_list(text, {"columns": {"Quantità minima": "min_quantity"}})) == EXPECTED


def test_price_per_metre_on_request_leaves_the_tube_on_request(read_list):
    prices = read_list("code,price,price_per_metre\nGESLR 24/28,50,on request")
    assert get_amount(prices, "GESLR 24/28 DBSE=900") is None


def test_three_decimals_are_decimals_in_a_currency_that_has_three(read_list):
    assert get_amount(read_list(f"code,price\n{SPIDER},7.500", currency="KWD")) == EXPECTED


def test_title_in_another_code_page_is_a_question(tmp_path):
    (tmp_path / "prices.csv").write_bytes(f"Цены с НДС\ncode;price\n{SPIDER};9,00".encode("cp1251"))
    prices = read_prices(tmp_path / "prices.csv", cc.load_catalog())
    assert get_amount(prices) is None
    assert parse_answers(prices) == [{"encoding": "cp1251"}]
