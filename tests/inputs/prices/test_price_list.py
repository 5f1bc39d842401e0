"""Price lists as people keep them."""

from decimal import Decimal

import openpyxl
import pytest
from openpyxl.styles import Font

import couplingcad as cc
from couplingcad.inputs.prices._price_list import read_prices

HUB = "GESM 24/28 F20"


@pytest.fixture
def read_list(tmp_path):
    def call(text, currency="", name="prices.csv", encoding="utf-8"):
        (tmp_path / name).write_text(text, encoding=encoding)
        return read_prices(tmp_path / name, cc.load_catalog(), currency)

    return call


def get_price(prices, code=HUB, quantity=1):
    match = prices.find_price(prices.codes.get_price_keys(cc.parse(code).parts[0]).keys, quantity)
    return match and match[1]


@pytest.mark.parametrize(
    ("listed", "covered", "not_covered"),
    [
        ("GESM 24/28", "GESM 24/28 F19.05C", "GESMC 24/28 F20"),
        ("sit gesm 24-28 F..", HUB, "GESM 28/38 F20"),
        ("GESM 24 Fxx", HUB, "GESA 24/28 F20"),
        ("GESM 24/28 F…C", HUB + "C", HUB),
        ("gesm24/28ø20", HUB, HUB + "C"),
        ("GESM 24/28 F2", None, HUB),
        ("GSP 30 MF", "GSP 30 MF 24", "GSP 30 M"),
        ("GSP 30 M", "GSP 30 M", "GSP 30 MF 24"),
        ("GESLR 24/28", "GESLR 24/28 DBSE=900", "GESL 24/28 LR1=900"),
        ("GESL 14 LR1=", "GESL 14 LR1=500", "GESLR 14 DBSE=500"),
        ("TB 1008", "TB 1008-12", "TB 1108-12"),
        ("9902-01900", "9902-01900 F12", "9902-01914"),
        ("9902-01900 F", "9902-01900 F12", "9902-01900"),
        ("AES 24/28", None, "AES 24/28 R"),
    ],
)
def test_listed_code_covers_only_its_parts(read_list, listed, covered, not_covered):
    prices = read_list(f"code,price\nGESS 7,1\n{listed},30\n")
    assert get_price(prices, not_covered) is None
    assert get_price(prices, covered).amount == 30 if covered else "row 3 is not used" in prices.warnings[0]


def test_every_part_has_a_code_without_its_bore_that_covers_it(read_list):
    ranges = cc.load_catalog().ranges.values()
    offers = [(product_range, offer) for product_range in ranges for offer in product_range.list_offers()]
    codes = dict.fromkeys(template.replace("{}", "…") for _, offer in offers for template in offer.templates)
    prices = read_list("code,price\n" + "".join(f"{code},5\n" for code in codes))
    parts = [part for product_range, offer in offers for part in product_range.list_samples(offer)]
    assert not prices.warnings and all(prices.find_price(prices.codes.get_price_keys(part).keys, 1) for part in parts)


def test_exact_code_takes_precedence_from_its_minimum_quantity(read_list):
    prices = read_list(f"code,price,min_quantity\nGESM 24/28,30,\n,20,50\n{HUB},35,5\nGESM 24/28 F22,on request,\n")
    assert [get_price(prices, HUB, count).amount for count in (4, 5, 50)] == [30, 35, 35]
    assert [get_price(prices, "GESM 24/28 F24", count).amount for count in (49, 50)] == [30, 20]
    assert get_price(prices, "GESM 24/28 F22").amount is None


@pytest.mark.parametrize(
    ("cell", "amount"),
    [
        ("1.234,50 €", "1234.5"),
        ("EUR 1,234.50", "1234.5"),
        ("1\xa0234,5", "1234.5"),
        ("1'234.50", "1234.5"),
        ("12,-", "12"),
        ("3,000E+01", "30"),
        ("€0,125", "0.125"),
        ("4.20 each", "4.2"),
        ("auf Anfrage", None),
        ("", None),
    ],
)
def test_amount_notations_are_parsed(read_list, cell, amount):
    assert get_price(read_list(f"code;price\n{HUB};{cell}\n")).amount == (amount and Decimal(amount))


def test_german_erp_export_is_read(read_list):
    prices = read_list(
        "Preisliste 2026\n\nArt.-Nr.;Bezeichnung;EK;Listenpreis in EUR;PE;ab Menge;Lieferzeit (Wochen);Rabattgruppe\n"
        "Naben\n100200;GESM 24/28;11,10;1.250;1;;2;A\n100201;AES 24/28 R;2,00;640,00;100;1.000;ab Lager;A\n"
        "200300;Schraubensatz für GESM 24/28 F20;1,00;2,50;1;;1;B\n",
        encoding="cp1252",
    )
    assert (prices.currency, get_price(prices)) == ("EUR", (1250, None, 14))
    assert [get_price(prices, "AES 24/28 R", count) for count in (999, 1000)] == [None, (Decimal("6.4"), None, 0)]
    assert "no part of ours: 7 (200300)" in prices.warnings[0] and "Rabattgruppe" in prices.warnings[1]


@pytest.mark.parametrize("heading", ["List price (net)", "Preis netto €/Stk", "Unit price excl. VAT", "EUR", "VK 2026"])
def test_price_heading_synonyms_are_recognised(read_list, heading):
    assert get_price(read_list(f"Artikel;{heading}\n{HUB};30\n")).amount == 30


def test_quantity_breaks_may_be_columns(read_list):
    prices = read_list(f"Part No.,Price 1-9,Price 10+,from 100 pcs,Lead time\n{HUB},$30,27,,3-4 weeks\n")
    assert [get_price(prices, HUB, count).amount for count in (9, 10, 100)] == [30, 27, 27]
    assert (prices.currency, get_price(prices).lead_time_days) == ("$", 28)


def test_a_workbook_keeps_its_digits_and_its_struck_and_hidden_rows_do_not_count(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Code", "Price"], [HUB, 99], [HUB, 98], [HUB, 1.005], ["AES 14 R", 0.1 + 0.2]):
        book.active.append(row)
    book.active["B2"].font, book.active.row_dimensions[3].hidden = Font(strike=True), True
    book.active["B4"].number_format = '#,##0.000 "CHF"'
    book.save(tmp_path / "prices.xlsx")
    prices = read_prices(tmp_path / "prices.xlsx", cc.load_catalog())
    assert (get_price(prices).amount, get_price(prices, "AES 14 R").amount) == (Decimal("1.005"), Decimal("0.3"))
    assert prices.currency == "CHF" and "not used: 2, 3" in prices.warnings[0]


def test_a_json_number_has_a_decimal_point(read_list):
    assert get_price(read_list(f'[{{"code": "{HUB}", "price": 1.500}}]', name="prices.json")).amount == Decimal("1.5")


@pytest.mark.parametrize(
    ("text", "expected_error"),
    [
        (f"code,price\n{HUB},1.500", "cell B2.*thousands or decimals"),
        (f"code,price\n{HUB},-5", "cell B2"),
        (f"code,price\n{HUB},NaN", "cell B2"),
        (f"code,price\n{HUB},1e3", "cell B2"),
        (f"code,price\n{HUB},10-12", "cell B2"),
        (f"code,price\n{HUB},12,50", "row 2: the row has more cells"),
        (f"code,price,min_quantity\n{HUB},12,2.5", "cell C2.*whole"),
        (f"code,price,lead_time_days\n{HUB},12,KW 12", "cell C2.*no lead time"),
        (f"code,price\n{HUB},12\ngesm 24 f20,13", "rows 2 and 3"),
        (f"code,price\n{HUB},$12", r"cell B2 says \$, but the profile says EUR"),
        (f"code,price,currency\n{HUB},12,GBP", "row 2 says GBP"),
        (f"code,list price,net price\n{HUB},12,10", "both 'list price' and 'net price'"),
        (f"code,cost\n{HUB},12", "needs the columns code and price"),
        ("code,price\nV-belt,12", "prices none of our parts"),
        ("", "needs the columns code and price"),
    ],
)
def test_invalid_value_raises_input_error_with_its_location(read_list, text, expected_error):
    with pytest.raises(cc.InputError, match=f"prices.csv.*{expected_error}"):
        read_list(text, "EUR")
