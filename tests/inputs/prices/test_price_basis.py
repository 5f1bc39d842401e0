"""A price is that of one piece before tax, or it stays open."""

import random
import re
from decimal import Decimal

import openpyxl
import pytest
import yaml

import couplingcad as cc
from couplingcad.inputs.prices._price_list import read_prices

SPIDER, HUB = "AES 24/28 R", "GESM 24/28 F20"
EXPECTED = Decimal("7.5")


@pytest.fixture
def read_list(tmp_path):
    def call(text, settings=None):
        (tmp_path / "prices.csv").write_text(text, "utf-8")
        return read_prices(tmp_path / "prices.csv", cc.load_catalog(), "EUR", settings)

    return call


def get_amount(prices, code=SPIDER, quantity=1000):
    result = prices.find_price(prices.codes.get_price_keys(cc.parse(code).parts[0]).keys, quantity)
    return result and result[1].amount


def parse_first_answer(warning):
    """The profile's entry that the warning shows."""
    return yaml.safe_load(re.search(r"price_list: (\{columns: \{.*?\}\})", warning)[1])


@pytest.mark.parametrize(
    ("text", "expected_warning"),
    [
        (f"Part No.,Description,Price\n1002,Spider {SPIDER} red,7.50", ""),
        (f"Item Code,Currency,Rate\n{SPIDER},EUR,7.50", ""),
        (f"Nro;Nimike;Hinta\n1002;{SPIDER};7,50", "not used: Nro"),
        (f"{SPIDER};7,50", ""),
        (f"Material,Price,Per\n{SPIDER},750.00,100", ""),
        (f"Material,Price,Per\n{SPIDER},750.00,C", ""),
        (f"All prices per 100 pieces\ncode,price\n{SPIDER},750.00", "divided by 100"),
        (f"code,price,Stock,Weight (g)\n{SPIDER},7.50,100,10", "Stock, Weight (g)"),
        (f"code,price\nTies 100 pcs,on request\nSpider {SPIDER},7.5E+00", "no part of ours: 2"),
        (f"code;price;IVA;Peso (g)\n{SPIDER};7,50;20;50", "IVA, Peso (g)"),
        (f"code;price;Taglia\n{SPIDER};7,50;24\nAES 55 R;40;55", "not used: Taglia"),
        (f"Référence;Désignation;Prix HT;Prix TTC\n{SPIDER};Anneau;7,50;9,00", "not used: Prix TTC"),
        (f"code;price\n{SPIDER};750,00\nAlle Preise je 100 Stück, exkl. MWST", "divided by 100"),
        (f"code;price;Stan\n{SPIDER};7,50;5\nAES 55 R;40;20", "not used: Stan"),
        (f"code;price;Warranty;Délai\n{SPIDER};7,50;12 months;5 jours", ""),
        (f"Artikel;Preis je Stück;VPE\n{SPIDER};7,50;10", "not used: VPE"),
        (f"Artikel;Preis;VPE\n{SPIDER};7,50;10\nPreise je Stück", "not used: VPE"),
        (f"Material,Amount,per,Valid from\n{SPIDER},75,10,01.01.2023", ""),
        (f"Codice;Sconto %;Importo\n{SPIDER};0,0;7,50", "not used: Sconto %"),
        (f"code,price,Replaces\n{SPIDER},7.50,{HUB}", ""),
        (f"code,Qty,price\n{SPIDER},1,9.00\n{SPIDER},100,7.50", ""),
        *(
            (f"{title}\ncode;price\n{SPIDER};7,50", title)
            for title in (
                "Price list 10/2026, valid for 100 days",
                "Prices in EUR plus 19 % VAT",
                "Prices do not include VAT",
                "Free delivery from 1000 EUR, VAT no. DE 123",
                "Preise zzgl. MwSt., Rabatt ab 100 Stück",
                "Try us, 100 Main Street",
            )
        ),
    ],
)
def test_settled_price_is_read_with_the_expected_warning(read_list, text, expected_warning):
    prices = read_list(text)
    assert (get_amount(prices), get_amount(prices, HUB)) == (EXPECTED, None)
    assert expected_warning in " ".join(prices.warnings) and bool(expected_warning) == bool(prices.warnings)


@pytest.mark.parametrize(
    ("text", "cell"),
    [
        (f"code,price,Pack Quantity\n{HUB},30,1\n{SPIDER},750.00,100", "C3"),
        (f"code;price;Hintayksikkö\n{SPIDER};750,00;100 kpl", "C2"),
        (f"code,Qty,price\n{SPIDER},100,750.00", "B2"),
        (f"code;price;Conditionnement\n{HUB};30;1\n{SPIDER};375,00;50", "C3"),
        (f"code;price;Opakowanie\n{SPIDER};90,00;12", "C2"),
        (f"Prix au cent\ncode,price\n{SPIDER},750.00", "A1"),
        (f"Prices per C\ncode,price\n{SPIDER},750.00", "A1"),
        (f"Ceny za 100 szt.\ncode,price\n{SPIDER},750.00", "A1"),
        (f"code,price\n{HUB},30\nSpiders (per 100)\n{SPIDER},750.00", "A3"),
        (f"All prices include 19 % VAT\ncode,price\n{SPIDER},8.9250", "A1"),
    ],
)
def test_ambiguous_basis_is_on_request_until_the_printed_entry_settles_it(read_list, text, cell):
    prices = read_list(text)
    assert get_amount(prices) is None and f"cell {cell} says" in prices.warnings[0]
    assert get_amount(prices, HUB) == (30 if HUB in text else None)
    assert get_amount(read_list(text, parse_first_answer(prices.warnings[0]))) == EXPECTED


@pytest.mark.parametrize("heading", ["Cena s DPH", "Fiyat (KDV dahil)", "Prezzo IVA inclusa", "Cena brutto"])
def test_gross_price_is_on_request_until_the_printed_entry_settles_it(read_list, heading):
    text = f"code;{heading}\n{SPIDER};8,9250"
    prices = read_list(text)
    assert get_amount(prices) is None
    assert get_amount(read_list(text, parse_first_answer(prices.warnings[0]))) == EXPECTED


@pytest.mark.parametrize("hubs_first", [True, False])
def test_answer_for_one_section_changes_no_other(read_list, hubs_first):
    sections = [f"Hubs (price each)\n{HUB},30,1", f"Prices per 100\n{SPIDER},750,100"][:: 1 if hubs_first else -1]
    rows = "\n".join(sections)
    before = read_list(f"code,price\n{re.sub(r'(?m),1(00)?$', '', rows)}")
    assert get_amount(before) is None and get_amount(before, HUB) in (30, None)
    settled = read_list(f"code,price,price_unit\n{rows}", parse_first_answer(before.warnings[0]))
    assert (get_amount(settled), get_amount(settled, HUB)) == (EXPECTED, 30)


def test_a_title_or_a_column_that_does_not_count_can_be_ignored(read_list):
    text = f"Prices for 100 years of service\ncode,price,Box\n{SPIDER},7.50,100"
    prices = read_list(text, {"columns": {"A1": "ignore", "box": "ignore"}})
    assert (get_amount(prices), prices.warnings) == (EXPECTED, [])


@pytest.mark.parametrize("title", ["All prices in USD", "Prices in US dollars", "Preise in £"])
def test_a_title_in_another_currency_refuses_the_list(read_list, title):
    with pytest.raises(cc.InputError, match=r"cell A1 says .*, but the profile says EUR"):
        read_list(f"{title}\ncode,price\n{SPIDER},7.50")


@pytest.mark.parametrize(
    ("text", "expected_error"),
    [
        (f"code;price;Valuta\n{SPIDER};7,50;USD", "says USD"),
        (f"Korvaa;Nimike;Price\n{HUB};{SPIDER};7,50", "lack a code"),
        (f"Part no;Price;Sopii\n1002;7,50;{SPIDER}", "our codes stand only under Sopii"),
        (f"code;Prezzo listino;Prezzo netto\n{SPIDER};9,50;7,50", "both 'Prezzo listino' and 'Prezzo netto'"),
    ],
)
def test_a_column_under_an_unknown_heading_never_gives_a_wrong_price(read_list, text, expected_error):
    with pytest.raises(cc.InputError, match=expected_error):
        read_list(text)


def test_accessory_row_does_not_price_its_part(read_list):
    rows = ["Clamp hub GESM 24/28 any bore;30", f"Screws for {HUB};2", f"{SPIDER};7,5", f"Label {SPIDER};1"]
    rows += ["Spider AES 19/24 R, pack of 10;60", "Spider AES 14 R;4", "Tool AES 14 R;90"]
    prices = read_list("\n".join(["Description;Price", *rows]))
    assert [get_amount(prices, code) for code in (HUB, SPIDER, "AES 19/24 R", "AES 14 R")] == [30, EXPECTED, None, 4]


def test_random_price_basis_gives_the_expected_price_or_none(read_list):
    rng = random.Random(1)
    phrases = ["per {}", "per {} pcs", "je {} Stück", "/{}", "pro {} St.", "par {} pièces", "za {} szt.", "x {} pz"]
    titles = ["Prices {}", "Alle Preise in EUR {}", "Prezzi {}", "Spiders are sold {}, hubs each", "{}"]
    headings = ["Per", "PE", "Price unit", "Pack Quantity", "Unit", "Qty", "Yksikkö", "Jedn. ceny", "Basis", "VPE"]
    for _ in range(150):
        pieces = rng.choice([10, 100, 1000])
        price = f"{EXPECTED * pieces:.2f}"
        phrase = rng.choice(phrases).format(pieces)
        title = rng.choice(titles).format(phrase)
        cell = rng.choice([pieces, phrase, f"{pieces} pcs"])
        text = rng.choice(
            [
                f"{title}\ncode;price\n{SPIDER};{price}",
                f"code;price\n{SPIDER};{price}\n\n{title}",
                f"code;price\n;{phrase}\n{SPIDER};{price}",
                f"code;{rng.choice(['Price', 'Prezzo', 'EUR'])} {phrase}\n{SPIDER};{price}",
                f"code;price;{rng.choice(headings)}\n{SPIDER};{price};{cell}",
                f"code;price\n{SPIDER};{price} {phrase}",
                f"description;price\nSpider {SPIDER} {phrase};{price}",
                f"{title}\ncode;Price {phrase};PE\n{SPIDER};{price};{pieces}",
            ]
        )
        try:
            result = get_amount(read_list(text))
        except cc.InputError:
            result = None
        assert result in (EXPECTED, None), text


def test_basis_in_a_number_format_is_on_request(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Code", "Price"], [SPIDER, 750]):
        book.active.append(row)
    book.active["B2"].number_format = '0.00 "€/100"'
    book.save(tmp_path / "prices.xlsx")
    assert get_amount(read_prices(tmp_path / "prices.xlsx", cc.load_catalog())) is None


def test_the_profile_names_the_encoding_and_the_columns(tmp_path):
    (tmp_path / "prices.csv").write_bytes(f"Артикул;Закупка;Цена\n{SPIDER};3,10;7,50".encode("cp1251"))
    (tmp_path / "list.csv").write_text(f"order_code,quantity\n{SPIDER},4")
    (tmp_path / "profile.yaml").write_text("price_list: {encoding: cp1251, columns: {Цена: price}}", "utf-8")
    files = tmp_path / "list.csv", tmp_path / "out", "none"
    with pytest.raises(cc.InputError, match=r"price_list: \{columns"):
        cc.batch(*files, prices=tmp_path / "prices.csv")
    result = cc.batch(*files, prices=tmp_path / "prices.csv", profile=cc.load_profile(tmp_path / "profile.yaml"))
    assert result.quotation["total"] == "30.00"


def test_the_profile_names_the_sheet(tmp_path):
    book = openpyxl.Workbook()
    for sheet, price in ((book.active, 9), (book.create_sheet("Now"), 7.5)):
        sheet.append(["code", "price"])
        sheet.append([SPIDER, price])
    book.save(tmp_path / "prices.xlsx")
    assert get_amount(read_prices(tmp_path / "prices.xlsx", cc.load_catalog())) is None
    assert get_amount(read_prices(tmp_path / "prices.xlsx", cc.load_catalog(), settings={"sheet": "Now"})) == EXPECTED


@pytest.mark.parametrize("entry", ["prices.csv", {"colums": {}}, {"columns": ["a"]}, {"columns": {"a": ["b"]}}])
def test_malformed_price_list_entry_raises_input_error(entry):
    with pytest.raises(cc.InputError, match="price_list"):
        cc.Profile(price_list=entry)
