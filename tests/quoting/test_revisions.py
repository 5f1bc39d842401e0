"""The comparison of two revisions, the draft mark, and lines that are exempt from the discount."""

import io
import subprocess
import zipfile
from decimal import Decimal

import openpyxl
import pdfplumber
import pytest
from msgspec.structs import replace

import couplingcad as cc
from couplingcad.inputs.prices._price_list import read_prices
from couplingcad.plugin.batch._packs import make_draft_options, render_documents
from couplingcad.plugin.workers._result_cache import ResultCache
from couplingcad.quoting.drafts._checked_lines import LineCache, make_default_header, price_draft
from couplingcad.quoting.drafts._comparison import Snapshot, compare_revisions
from couplingcad.quoting.drafts._draft import Draft, Line

CATALOG = cc.load_catalog()
CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
DUTY = {"nominal_torque": 5.0, "peak_torque": 10.0, "speed": 3000.0, "driver_shaft": 24.0, "driven_shaft": 20.0}
COUPLING = Line(reference="X1", code=CLAMP, duty=DUTY, quantity=3)  # 3 × (2 × 30.15 + 7.50) = 203.40
SPIDER = Line(code="AES 24/28 R", quantity=2)  # 2 × 7.50 = 15.00
FREIGHT = Line(text="Freight", price=Decimal(45), is_discount_exempt=True)


@pytest.fixture(scope="module")
def prices(tmp_path_factory):
    path = tmp_path_factory.mktemp("prices") / "prices.csv"
    path.write_text("code,price EUR,lead_time_days\nGESM 24/28,30.15,7\nAES 24/28 R,7.50,0\n")
    return read_prices(path, CATALOG)


def make_draft(*lines, **header_fields):
    return Draft(header_fields=make_default_header(cc.Profile(), "en") | header_fields, lines=lines)


def price_with_options(draft, prices):
    options = make_draft_options(draft.header_fields, cc.Profile(), "B")
    return price_draft(draft, LineCache(CATALOG), prices, options.profile), options


def list_differences(before, after, prices, language="en"):
    snapshots = [Snapshot(price_with_options(draft, prices)[0].to_revision("A"), draft) for draft in (before, after)]
    return compare_revisions(*snapshots, language)


def render_files(draft, prices, **keywords):
    keywords = {"illustrated": False, "executor": None, "cache": ResultCache(), "progress": lambda *_: None} | keywords
    return render_documents(*price_with_options(draft, prices), CATALOG, **keywords).files


def extract_page_texts(files):
    with pdfplumber.open(io.BytesIO(files["quotation.pdf"])) as document:
        return ["".join(character["text"] for character in page.chars) for page in document.pages]


def test_an_unchanged_revision_has_no_difference(prices):
    assert list_differences(make_draft(COUPLING, SPIDER), make_draft(COUPLING, SPIDER), prices) == []


def test_a_removed_line_and_a_new_discount_are_differences(prices):
    assert list_differences(make_draft(COUPLING, SPIDER), make_draft(SPIDER, discount="10"), prices) == [
        ("Item 1 (X1) of A", "Removed", f"3 × {CLAMP} = 203.40", ""),
        ("", "Discount, %", "", "10"),
        ("", "Total", "218.40 EUR", "13.50 EUR"),
    ]


def test_an_added_line_is_a_difference_in_german(prices):
    differences = list_differences(make_draft(SPIDER), make_draft(SPIDER, FREIGHT), prices, "de")
    assert differences[0] == ("Pos. 2", "Hinzugefügt", "", "1 × Freight = 45,00")


@pytest.mark.parametrize(
    ("change", "expected"),
    [
        ({"quantity": 4}, ("Quantity", "3", "4")),
        ({"price": Decimal(60)}, ("Unit price", "67.80", "60.00")),
        ({"lead_time_days": 0}, ("Lead time, days", "7", "0")),
        ({"text": "Axis X"}, ("Text for the customer", "", "Axis X")),
        ({"duty": DUTY | {"speed": "2000"}}, ("Speed, rpm", "3000", "2000")),
        ({"is_discount_exempt": True}, ("Exempt from the discount", "no", "yes")),
    ],
)
def test_each_changed_field_of_a_line_is_a_difference(prices, change, expected):
    differences = list_differences(make_draft(COUPLING), make_draft(replace(COUPLING, **change)), prices)
    assert differences[0] == ("Item 1 (X1)", *expected)


@pytest.mark.parametrize("key", ["customer", "customer_address", "author", "tax", "valid_days"])
def test_each_changed_header_field_is_a_difference(prices, key):
    differences = list_differences(make_draft(SPIDER, **{key: "14"}), make_draft(SPIDER, **{key: "19"}), prices)
    assert differences[0][2:] == ("14", "19")


def test_only_the_changed_paragraph_of_the_terms_is_a_difference(prices):
    before, after = (make_draft(terms_en=f"Ex works.\nNet {days} days.\nSwiss law.") for days in (30, 14))
    assert list_differences(before, after, prices) == [("", "Terms", "Net 30 days.", "Net 14 days.")]


def test_every_page_of_a_draft_is_marked(prices):
    texts = extract_page_texts(render_files(make_draft(COUPLING), prices, is_draft=True))
    assert len(texts) > 1
    assert all("Draft, not issued" in text for text in texts)


def test_the_workbook_and_the_file_names_of_a_draft_are_marked(prices):
    files = render_files(make_draft(SPIDER, quote_number="Q-1"), prices, is_draft=True)
    assert openpyxl.load_workbook(io.BytesIO(files["quotation.xlsx"])).active["A1"].value == "Draft: Quotation Q-1"
    assert zipfile.ZipFile(io.BytesIO(files["pack.zip"])).namelist() == ["Draft_quotation.pdf", "Draft_quotation.xlsx"]


@pytest.mark.sweep
def test_a_drafts_separate_drawing_is_marked(prices):
    files = render_files(make_draft(SPIDER, quote_number="Q-1"), prices, illustrated=True, is_draft=True)
    with zipfile.ZipFile(io.BytesIO(files["pack.zip"])) as pack:
        (name,) = [name for name in pack.namelist() if name.endswith(".dxf")]
        assert name.startswith("Draft_1_")
        assert b"Draft: Q-1" in pack.read(name)


def test_an_issued_pdf_names_the_replaced_revision_and_has_no_mark(prices):
    (text,) = extract_page_texts(render_files(make_draft(SPIDER), prices, replaced_revision="A"))
    assert "This revision replaces revision A." in text
    assert "Draft" not in text


def test_a_german_calculation_has_a_german_date_and_wording(prices):
    text = "".join(extract_page_texts(render_files(make_draft(COUPLING, language="de"), prices))[1:])
    assert "14.11.2023" in text
    assert "2023-11-14" not in text
    assert "24 mm, zulässig 24 mm" in text


def test_exempt_freight_is_taxed_and_not_discounted(prices):
    draft = make_draft(COUPLING, FREIGHT, discount="10", tax="19")
    quotation = price_with_options(draft, prices)[0].quotation
    # 10 % of 203.40 is 20.34, and 19 % of 228.06 is 43.3314.
    assert [str(quotation.discount), str(quotation.tax), str(quotation.total)] == ["20.34", "43.33", "271.39"]
    assert "Discount 10 % on 203.40" in extract_page_texts(render_files(draft, prices))[0]


@pytest.mark.sweep
def test_libreoffice_recalculates_the_sums_of_the_workbook(prices, program, tmp_path):
    """The workbook holds values, so formulas over its cells are added beside them."""
    odd_price = replace(SPIDER, quantity=7, price=Decimal("1.2345"))  # 8.64
    files = render_files(make_draft(COUPLING, odd_price, FREIGHT, discount="7.5", tax="19"), prices)
    (tmp_path / "original.xlsx").write_bytes(files["quotation.xlsx"])
    book = openpyxl.load_workbook(tmp_path / "original.xlsx")
    first, second, freight = [cell.row for cell in book.active["A"] if isinstance(cell.value, int)]
    formulas = [
        *(f"=ROUND(E{row}*F{row},2)" for row in (first, second, freight)),
        None,
        f"=SUM(K{first}:K{freight})",
        f"=-ROUND(SUM(K{first}:K{second})*7.5%,2)",
        f"=K{freight + 2}+K{freight + 3}",
        f"=ROUND(K{freight + 4}*19%,2)",
        f"=K{freight + 4}+K{freight + 5}",
    ]
    for row, formula in enumerate(formulas, first):
        book.active[f"K{row}"] = formula
    book.save(tmp_path / "formulas.xlsx")
    command = [program("soffice"), f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}", "--headless"]
    command += ["--convert-to", "xlsx", "--outdir", "recalculated", "original.xlsx", "formulas.xlsx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)

    def read_amounts(name, column):
        sheet = openpyxl.load_workbook(tmp_path / "recalculated" / name, data_only=True).active
        return [cell.value for cell in sheet[column] if isinstance(cell.value, int | float)]

    expected = pytest.approx([203.40, 8.64, 45, 257.04, -15.90, 241.14, 45.82, 286.96], abs=1e-9)
    assert read_amounts("original.xlsx", "G") == expected
    assert read_amounts("formulas.xlsx", "K") == expected
