"""Revisions, copies and store failures on the enquiry page."""

import io
import sqlite3
from contextlib import closing

import pdfplumber
import pytest
from playwright.sync_api import expect

pytestmark = [pytest.mark.xdist_group("revisions"), pytest.mark.sweep]

ENQUIRY = b"order_code,quantity\nAES 24/28 R,4\nAES 19/24 R,2\n"


@pytest.fixture(scope="module")
def server(serve, root):
    """Its clock is at 22:13 UTC on 14 November 2023, which is the 15th in its time zone."""
    return serve("--jobs", "1", "--store", "quotes.db", "--prices", root / "examples/prices.csv", TZ="JST-9")


@pytest.fixture
def page(server, browser):
    """A new draft for `ENQUIRY`, without drawings."""
    with closing(browser.new_page(locale="en-GB")) as page:
        page.set_default_timeout(120_000)
        page.goto(f"{server.address}/enquiry")
        page.wait_for_function("window.did_handshake")
        file = {"name": "Anfrage Müller.csv", "mimeType": "text/csv", "buffer": ENQUIRY}
        page.locator("input[type=file]").set_input_files(file)
        page.get_by_role("checkbox", name="With pictures").click()
        yield page


def press(parent, name):
    parent.get_by_role("button", name=name, exact=True).click()


def press_and_confirm(page, parent, name):
    press(parent, name)
    press(page.get_by_role("dialog"), name)
    expect(page.get_by_role("dialog")).to_be_hidden()


def issue(page):
    press_and_confirm(page, page, "Issue")
    expect(page.locator(".state")).to_contain_text("issued")


def download_file(page, link_name):
    with page.expect_download() as download:
        page.get_by_role("link", name=link_name).first.click()
    return download.value.suggested_filename, download.value.path().read_bytes()


def download_pdf_text(page):
    name, content = download_file(page, "PDF")
    with pdfplumber.open(io.BytesIO(content)) as document:
        return name, document.pages[0].extract_text()


def get_number(page):
    return page.locator(".title").inner_text()


def test_the_draft_mark_is_on_the_files_until_they_are_issued(page):
    press(page, "Make the quotation")
    name, text = download_pdf_text(page)
    assert name == f"{get_number(page)}_A_Draft_quotation.pdf"
    assert "Draft: Quotation" in text
    issue(page)
    name, text = download_pdf_text(page)
    assert name == f"{get_number(page)}_A_quotation.pdf"
    assert "Draft" not in text


def test_a_quotation_has_the_servers_local_date(page):
    issue(page)
    assert "Date 15 November 2023" in download_pdf_text(page)[1]


def test_the_next_revision_lists_its_changes_and_names_the_replaced_one(page):
    issue(page)
    press(page, "Start revision B")
    expect(page.locator(".comparison")).to_have_text("Nothing has changed since revision A.")
    press_and_confirm(page, page.locator(".line", has_text="AES 19/24 R"), "Remove")
    page.fill("#discount", "10")
    expected_fields = ["Removed", "Discount, %", "Entries named as not covered", "Total"]
    expect(page.locator(".comparison td:nth-child(2)")).to_have_text(expected_fields)
    issue(page)
    expect(page.locator(".revision .comparison")).to_contain_text("Changes since revision A (4)")
    assert "This revision replaces revision A." in download_pdf_text(page)[1]


def test_an_issued_quotation_offers_its_upload(page):
    issue(page)
    assert download_file(page, "The enquiry") == ("Anfrage Müller.csv", ENQUIRY)


def test_a_double_click_makes_one_copy(page, server):
    number = get_number(page)
    expected_number = f"Q-2023-{int(number[-4:]) + 1:04}"
    page.get_by_role("button", name="Copy to a new number").dblclick()
    expect(page.locator(".title")).to_have_text(expected_number)
    expect(page.locator(".line")).to_have_count(2)
    with closing(sqlite3.connect(server.directory / "quotes.db")) as connection:
        assert connection.execute("SELECT max(number) FROM numbers").fetchone() == (expected_number,)


def test_freight_is_exempted_from_the_discount(page):
    page.fill("#discount", "10")
    press(page, "Add a line")
    page.locator(".editor").get_by_label("Text for the customer").fill("Freight")
    page.locator(".editor").get_by_label("Unit price").fill("45")
    press(page.locator(".editor"), "Save")
    page.get_by_role("checkbox", name="Exempt from the discount").click()
    expect(page.locator(".sums")).to_contain_text("Discount 10 % on ")


def test_a_damaged_draft_is_named_and_can_be_deleted(page, server):
    number = get_number(page)
    issue(page)
    press(page, "Start revision B")
    expect(page.locator(".state")).to_have_text("Revision B, draft")
    with closing(sqlite3.connect(server.directory / "quotes.db")) as connection, connection:
        connection.execute("UPDATE quotations SET draft = '{' WHERE number = ?", (number,))
    page.reload()
    expect(page.locator(".store-problem")).to_contain_text(f"{number} is damaged")
    press_and_confirm(page, page, "Delete the draft")
    expect(page.locator(".state")).to_have_text("Revision A, issued")
