"""The enquiry page, on a real server and in a real browser."""

import http.client
import io
import json
import re
import shutil
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path
from urllib.parse import urlencode

import openpyxl
import pdfplumber
import pytest
from playwright.sync_api import expect

from couplingcad.plugin.web._guard import MAX_BODY, MAX_UPLOAD

pytestmark = pytest.mark.xdist_group("enquiry")


CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
MARKUP = "<img src=x onerror=alert(1)>"
MIXED = Path(__file__).with_name("mixed-enquiry.csv")


def start_server(serve, directory, root, *flags):
    """With a price list of its own, which a test may change."""
    shutil.copy(root / "examples/prices.csv", directory)
    terms = "--prices", "prices.csv", "--profile", root / "examples/profile.yaml"
    return serve("--jobs", "1", *terms, *flags, directory=directory)


def kill(server):
    server.stop(at_once=True)
    assert not list((server.directory / "temporary").glob("couplingcad-*"))  # no upload outlives the server


@pytest.fixture(scope="module")
def server(serve, tmp_path_factory, root):
    private = start_server(serve, tmp_path_factory.mktemp("private"), root)
    yield private.address
    kill(private)


@pytest.fixture(scope="module")
def team(serve, tmp_path_factory, root):
    return start_server(serve, tmp_path_factory.mktemp("team"), root, "--store", "quotations.db")


@pytest.fixture
def visit(browser, request):
    """Opens an address as a new visitor."""
    unexpected_events = []

    def call(address=None, locale="en-GB", width=1024):
        address = address or f"{request.getfixturevalue('server')}/enquiry"
        own = "/".join(address.split("/")[:3]), "data:"
        page = browser.new_context(viewport={"width": width, "height": 900}, locale=locale).new_page()
        page.set_default_timeout(120_000)
        page.on("request", lambda request: request.url.startswith(own) or unexpected_events.append(request.url))
        page.on("pageerror", lambda error: unexpected_events.append(error))
        page.goto(address)
        page.wait_for_function("window.did_handshake")
        return page

    yield call
    for context in browser.contexts:
        context.close()
    assert not unexpected_events


def upload_file(page, name, content):
    data = content.encode() if isinstance(content, str) else content
    page.locator("input[type=file]").set_input_files({"name": name, "mimeType": "text/plain", "buffer": data})


def choose(page, box, option):
    box.click()
    page.get_by_role("option", name=option, exact=True).click()


def press(where, name):
    where.get_by_role("button", name=name, exact=True).click()


def find_line(page, text):
    return page.locator(".line", has_text=text)


def fill_and_save(card, values):
    for label, value in values.items():
        card.get_by_label(label).fill(value)
    press(card, "Save")


def edit(page, text, values):
    press(find_line(page, text), "Edit")
    fill_and_save(page.locator(".editor"), values)


def confirm_dialog(page, action):
    press(page.get_by_role("dialog"), action)
    expect(page.get_by_role("dialog")).to_be_hidden()


def paste(page, text):
    page.fill("#paste", text)
    press(page, "Read the text")
    expect(page.locator(".line").first).to_be_visible()


def download_file(page, name):
    with page.expect_download() as download:
        page.get_by_role("link", name=name).first.click()
    return io.BytesIO(download.value.path().read_bytes())


def extract_text(pdf):
    with pdfplumber.open(pdf) as document:
        return " ".join(" ".join(page.extract_text() for page in document.pages[:3]).split())


def test_a_question_about_a_column_is_answered_with_one_click(visit):
    page = visit()
    upload_file(page, "pompe.csv", "Potenza (kW);Giri/min;Albero motore (mm);Albero pompa (mm)\n3;1440;28;25\n")
    press(page.locator(".column-question"), "Read it as: Driven shaft")
    expect(page.locator(".line .code")).to_contain_text(re.compile("[F-]25$"))
    expect(page.locator(".column-question")).to_have_count(0)


def test_questions_about_a_title_and_a_remark_are_answered_and_withdrawn_on_the_page(visit):
    page = visit()
    upload_file(
        page, "axes.csv", "Drives for 5 machines\ntorque;speed;d1;d2;Qty;Remarks\n5;3000;24;20;2;keyed shafts\n"
    )
    press(page.locator(".column-question", has_text="keyed shafts"), "Apply to the duty")
    expect(page.locator(".column-question")).to_have_count(1)
    press(page.locator(".column-question"), "Multiply the quantities")
    expect(page.locator(".line .quantity .value")).to_have_text("10")
    press(page.locator(".given-answer", has_text="A1"), "Undo")
    press(page.locator(".column-question"), "This does not apply")
    expect(page.locator(".line .quantity .value")).to_have_text("2")


@pytest.mark.sweep
def test_a_customer_from_the_configurator_reaches_the_draft_and_the_next_one_gets_another(visit, server):
    page = visit(server)
    for customer, lines in ("Alpha", 1), ("Alpha", 2), ("Beta", 1):
        page.goto(f"{server}/?{urlencode({'code': CLAMP, 'customer': customer, 'quote_number': 'Q-7'})}")
        page.wait_for_function("window.did_handshake")
        page.get_by_role("button", name="Add to quotation").click()
        page.locator(".added a").click()
        expect(page.locator(".title")).to_have_text(f"Q-7 · {customer}")
        expect(page.locator(".line")).to_have_count(lines)


@pytest.mark.sweep
def test_from_a_file_with_a_corrected_column_to_the_pack_which_no_other_visitor_gets(visit, server):
    page = visit()
    upload_file(page, "Müller.csv", f"id;order_code;Zahl;Margin\n{MARKUP};{CLAMP};4;secret\n2;GESM 24/28 F99;1;\n")
    expect(page.locator(".source")).to_have_text("Müller.csv: 2 lines")
    press(page, "Read it as: Quantity")
    expect(page.locator(".quantity .value").first).to_have_text("4")
    page.fill("#discount", "lots")
    press(page, "Make the quotation")
    expect(page.locator(".objection")).to_contain_text("must be per cent")
    expect(page.locator(".document-objection")).to_be_visible()
    page.fill("#discount", "5")
    page.fill("#customer", "Müller GmbH")
    page.get_by_text("Inches beside millimetres").click()
    press(page, "Make the quotation")
    expect(page.locator(".stage, .downloads")).to_be_visible()
    page.reload()
    # 4 × (30.00 + 7.50 + 28.50) = 264.00, less 13.20, plus 47.65
    expect(page.locator(".sums")).to_contain_text("Total (incomplete)298.45 EUR")
    expect(page.locator(".lines")).to_contain_text(MARKUP)
    expect(page.locator(".lines")).to_contain_text("bore 99 mm is outside")
    assert page.locator("img").count() == 0 and page.evaluate("document.documentElement.scrollWidth") <= 1024
    with zipfile.ZipFile(download_file(page, "Customer's pack")) as pack:
        model = "1_GESM_24-28_F24+AES_24-28_R+GESM_24-28_F20"
        assert pack.namelist() == ["quotation.pdf", "quotation.xlsx", f"{model}.step", f"{model}.dxf"]
        text = extract_text(io.BytesIO(pack.read("quotation.pdf")))
        assert "Müller GmbH" in text and "298.45" in text and "[3.071]" in text  # its length of 78 mm
        assert "secret" not in text and "Q-0042" not in text
    with zipfile.ZipFile(download_file(page, "Tables, for you only")) as tables:
        assert b"secret" in tables.read("lines.csv") and json.loads(tables.read("manifest.json"))["rows"]

    link = page.get_by_role("link", name="Customer's pack")
    other, address = visit(page.url), server + link.get_attribute("href")
    expect(other.locator(".complaint")).to_contain_text("That enquiry is not here")
    assert "Müller" not in other.content() and other.request.get(address).status == 404
    assert page.request.get(address).status == 200

    second_tab = page.context.new_page()
    second_tab.goto(page.url)
    second_tab.fill("#discount", "35")
    press(second_tab, "Make the quotation")
    expect(page.locator("#discount")).to_have_value("35")
    expect(page.locator(".sums")).to_contain_text("Discount 35 %")
    assert page.request.get(address).status == 404

    upload_file(page, "broken.xlsx", b"PK\x03\x04" + bytes(1000))
    expect(page.locator(".refusal", has_text="broken.xlsx")).to_be_visible()
    expect(link).to_be_visible()
    upload_file(page, "next.csv", "order_code\nAES 24/28 R\n")
    expect(page.get_by_text("next.csv: 1 line")).to_be_visible()
    expect(page.locator("#discount")).to_have_value("10")
    expect(page.locator("#customer")).to_have_value("")


def finish_the_mixed_enquiry(page):
    expect(page.locator(".unconfirmed")).to_have_count(0)
    press(find_line(page, "Ref. 30"), "This does not apply")
    fill_and_save(find_line(page, "Ref. 70"), {"Order code": "GESM 38/45 F42 + AES 38/45 R + GESM 38/45 F20"})
    fill_and_save(find_line(page, "Ref. 80"), {"Nominal torque": "20"})
    fill_and_save(find_line(page, "Ref. 100"), {"Order code": "GSP 30 MF 19 + GSP 30 S + GSP 30 MF 24"})
    fill_and_save(find_line(page, "Ref. 120"), {"Unit price": "21,50", "Lead time": "10"})
    fill_and_save(find_line(page, "Ref. 130"), {"Quantity": "3"})
    fill_and_save(find_line(page, "Ref. 140"), {"Driven shaft": "30"})
    press(find_line(page, "Ref. 110").locator(".cheaper"), "Take this one")
    press(find_line(page, "Crusher drive"), "Remove")
    confirm_dialog(page, "Remove")
    expect(page.locator(".outcome")).to_have_text("Every line has its price.")


@pytest.mark.sweep
def test_the_mixed_enquiry_is_finished_and_issued_and_after_a_kill_revised(visit, team):
    page = visit(f"{team.address}/enquiry")
    upload_file(page, MIXED.name, MIXED.read_bytes())
    expect(page.locator(".line")).to_have_count(14)
    expect(find_line(page, "Ref. 140")).to_contain_text("Please tell us the diameter of the driven shaft.")
    finish_the_mixed_enquiry(page)
    edit(page, "Ref. 20", {"Order code": "GESM 14 F14 + AES 14 R + GESM 14 F14"})
    expect(find_line(page, "Ref. 20")).to_contain_text("does not pass your duty")
    expect(page.locator(".sums")).to_contain_text("incomplete")
    edit(page, "Ref. 20", {"Order code": ""})
    expect(page.locator(".sums")).not_to_contain_text("incomplete")
    page.fill("#customer", "Größe & Söhne")
    page.get_by_text("With pictures").click()
    number = page.input_value("#quote_number")
    press(page, "Issue")
    confirm_dialog(page, "Issue")
    expect(page.locator(".state")).to_have_text("Revision A, issued")
    first = download_file(page, "Quotation (PDF)")
    text = extract_text(first)
    assert all(expected in text for expected in (number, "Pump P-101", "10 21.50 215.00 10 days", "60 (Crusher drive)"))
    assert not [
        expected for expected in ("incomplete", "cannot offer", "Cell", "push this", "55,00") if expected in text
    ]
    press(page, "Start revision B")
    edit(page, "Ref. 50", {"Quantity": "30"})
    expect(find_line(page, "Ref. 50").locator(".total .value")).to_have_text("192.00")  # 30 × 6.40
    page.close()

    kill(team)
    prices = team.directory / "prices.csv"
    prices.write_text(prices.read_text().replace("GSP 30 S,61.00", "GSP 30 S,71.00"))
    team.start()
    page = visit(f"{team.address}/enquiry")
    page.fill("#search", "GRÖSSE")
    page.locator(".entry", has_text=number).click()
    expect(find_line(page, "Ref. 50").locator(".total .value")).to_have_text("192.00")
    expect(page.locator(".since")).to_contain_text("another price than in revision A: 9, 12.")
    expect(find_line(page, "Ref. 130").locator(".changed")).to_contain_text(
        "was 165.00 in revision A, and is now 175.00"
    )
    press(page, "Issue")
    confirm_dialog(page, "Issue")
    expect(page.locator(".state")).to_have_text("Revision B, issued")
    assert "Revision B" in extract_text(download_file(page, "Quotation (PDF)"))
    kept = page.locator(".revision").last.get_by_role("link", name="Quotation (PDF)").get_attribute("href")
    assert page.request.get(team.address + kept).body() == first.getvalue()


@pytest.mark.sweep
def test_ten_sellers_at_once_get_ten_numbers(visit, team):
    pages = [visit(f"{team.address}/enquiry") for _ in range(10)]
    for page in pages:
        page.get_by_role("button", name="Start without an enquiry").dispatch_event("click")
    assert len({page.input_value("#quote_number") for page in pages}) == 10


@pytest.mark.sweep
def test_two_sellers_on_one_line_are_told_and_both_changes_stay_until_the_draft_is_deleted(visit, team):
    one = visit(f"{team.address}/enquiry", width=375)
    paste(one, f"Dear Sirs\n4 x {CLAMP}")
    one.locator(".set-aside").click()
    press(one, "Bring back")
    expect(find_line(one, "Dear Sirs")).to_contain_text("This text is no order code")
    assert one.evaluate("document.documentElement.scrollWidth") <= 375
    other = visit(one.url)
    press(find_line(one, CLAMP), "Edit")
    edit(other, CLAMP, {"Quantity": "7"})
    expect(find_line(other, CLAMP).locator(".quantity .value")).to_have_text("7")
    fill_and_save(one.locator(".editor"), {"Text for the customer": "현대모비스 \U00013000"})
    expect(one.locator(".editor .line-objection")).to_contain_text("Quantity is now: 7")
    press(one.locator(".editor"), "Save")
    expect(find_line(other, "현대모비스").locator(".quantity .value")).to_have_text("7")
    expect(other.locator(".cautions")).to_contain_text("The PDF will show boxes")
    press(other, "Add a line")
    fill_and_save(other.locator(".editor"), {"Order code": "AES 24/28 R", "Quantity": "few"})
    expect(other.locator(".editor")).to_contain_text("Give a whole number")
    fill_and_save(other.locator(".editor"), {"Quantity": "2"})
    expect(find_line(one, "Spider").locator(".total .value")).to_have_text(
        "15.00"
    )  # with 7 above, short of the break at 10
    press(other, "Delete the draft")
    confirm_dialog(other, "Delete the draft")
    expect(one.get_by_text("This draft has been deleted.")).to_be_visible()


OPEN_LINES = "id,order_code,nominal_torque,speed,driver_shaft,driven_shaft\n1,AES 14 R,,,,\n2,,5,3000,24,\n"


@pytest.fixture
def seller(visit, team):
    """The page of a shared draft. Its line 2 asks for the driven shaft."""
    page = visit(f"{team.address}/enquiry")
    paste(page, OPEN_LINES)
    return page


@pytest.fixture
def colleague(visit, seller):
    page = visit(seller.url)
    expect(page.locator(".line")).to_have_count(2)
    return page


@pytest.fixture
def network(network_to, team):
    return network_to(team.address)


@pytest.fixture
def remote_page(visit, team, network, seller):
    """The seller's draft, opened through `network`."""
    return visit(seller.url.replace(team.address, network.address))


def get_answer_field(page):
    return find_line(page, "Ref. 2").get_by_label("Driven shaft")


def remove_line(page, text):
    press(find_line(page, text), "Remove")
    confirm_dialog(page, "Remove")


def issue_revision(page):
    page.get_by_text("With pictures").click()
    press(page, "Issue")
    confirm_dialog(page, "Issue")
    expect(page.locator(".state")).to_contain_text("issued")


def click_twice(button):
    """Two clicks that the browser does not count as a double click, before the server has answered."""
    button.evaluate("button => { button.click(); button.click(); }")


def double_click(button):
    button.dblclick()


@pytest.mark.sweep
@pytest.mark.parametrize("repeat_click", [double_click, click_twice])
def test_a_repeated_click_starts_one_draft_and_adds_one_line(visit, repeat_click):
    page = visit()
    repeat_click(page.get_by_role("button", name="Start without an enquiry"))
    press(page, "Add a line")
    page.get_by_label("Order code").fill("AES 14 R")
    repeat_click(page.get_by_role("button", name="Save", exact=True))
    expect(page.get_by_role("dialog")).to_be_hidden()
    page.fill("#customer", "Alpha")  # queued after both clicks
    expect(page.locator(".title")).to_have_text("Alpha")
    expect(page.locator(".line")).to_have_count(1)
    page.get_by_role("link", name="Quotations").click()
    expect(page.locator(".entry")).to_have_count(1)


@pytest.mark.sweep
def test_an_answer_keeps_its_text_and_focus_while_a_colleague_changes_the_lines(seller, colleague):
    get_answer_field(seller).press_sequentially("2")
    remove_line(colleague, "Ref. 1")
    edit(colleague, "Ref. 2", {"Quantity": "7"})
    expect(seller.locator(".line .quantity .value")).to_have_text(["7"])
    seller.keyboard.type("0\n")
    expect(colleague.locator(".line .code")).to_contain_text("F20")
    expect(seller.locator(".answers input")).to_have_count(0)


@pytest.mark.sweep
def test_an_answer_to_a_question_that_a_colleague_has_answered_is_a_conflict(seller, colleague):
    get_answer_field(seller).fill("20")
    fill_and_save(find_line(colleague, "Ref. 2"), {"Driven shaft": "22"})
    expect(find_line(seller, "Ref. 2").locator(".code")).to_contain_text("F22")
    press(find_line(seller, "Ref. 2"), "Save")
    expect(find_line(seller, "Ref. 2")).to_contain_text("Driven shaft, mm is now: 22")
    expect(get_answer_field(seller)).to_have_value("20")


@pytest.mark.sweep
def test_a_removed_line_keeps_its_typed_answer_and_can_be_saved_again(seller, colleague):
    get_answer_field(seller).fill("20")
    remove_line(colleague, "Ref. 2")
    press(seller.locator(".line.removed"), "Save")
    expect(seller.locator(".line.removed")).to_contain_text("Save again to bring the line back")
    press(seller.locator(".line.removed"), "Save")
    expect(find_line(colleague, "Ref. 2").locator(".code")).to_contain_text("F20")


@pytest.mark.sweep
def test_two_sellers_in_one_field_get_a_conflict_and_no_mixture(seller, colleague):
    seller.locator("#customer_address").focus()
    colleague.locator("#customer_address").press_sequentially("Goods inwards gate 4")
    expect(seller.locator(".conflict:visible")).to_contain_text("Goods inwards gate 4")
    seller.keyboard.type("Leeds")
    press(seller, "Make the quotation")
    expect(seller.locator(".document-objection")).to_be_visible()
    expect(colleague.locator("#customer_address")).to_have_value("Goods inwards gate 4")
    colleague.locator("#customer_address").blur()
    press(seller, "Save my version")
    expect(colleague.locator("#customer_address")).to_have_value("Leeds")
    expect(seller.locator(".conflict:visible")).to_have_count(0)


@pytest.mark.sweep
def test_text_that_is_typed_while_a_colleague_issues_stays_on_the_page(network, remote_page, seller):
    typist = remote_page
    typist.locator("#terms_en").focus()
    network.cut()
    typist.fill("#terms_en", "Net 60 days")
    issue_revision(seller)
    network.restore()
    expect(typist.locator(".unsaved:visible")).to_contain_text("Net 60 days")
    press(typist, "Start revision B")
    press(typist, "Save my version")
    expect(seller.locator("#terms_en")).to_have_value("Net 60 days")


@pytest.mark.sweep
def test_issue_is_refused_with_a_message_if_a_colleague_has_saved_since_its_dialog_opened(seller, colleague):
    press(seller, "Issue")
    expect(seller.get_by_role("dialog")).to_be_visible()
    colleague.fill("#discount", "35")
    expect(seller.locator(".sums")).to_contain_text("Discount 35 %")
    confirm_dialog(seller, "Issue")
    expect(seller.locator(".document-objection")).to_contain_text("The revision was not issued")


@pytest.mark.sweep
def test_issue_waits_for_an_answer_that_is_typed_and_not_saved(seller):
    get_answer_field(seller).fill("20")
    press(seller, "Issue")
    expect(seller.locator(".document-objection")).to_contain_text("Driven shaft, mm: 20")
    press(find_line(seller, "Ref. 2"), "Save")
    expect(find_line(seller, "Ref. 2").locator(".code")).to_contain_text("F20")
    press(seller, "Issue")
    expect(seller.get_by_role("dialog")).to_be_visible()


@pytest.mark.sweep
def test_a_price_list_that_is_only_touched_does_not_cancel_issue(seller, team):
    seller.get_by_text("With pictures").click()
    press(seller, "Issue")
    expect(seller.get_by_role("dialog")).to_be_visible()
    (team.directory / "prices.csv").touch()
    confirm_dialog(seller, "Issue")
    expect(seller.locator(".state")).to_have_text("Revision A, issued")


@pytest.mark.sweep
def test_a_download_right_after_typing_is_refused_with_a_message(network, remote_page):
    page = remote_page
    page.get_by_text("With pictures").click()
    press(page, "Make the quotation")
    link = page.get_by_role("link", name="Quotation (PDF)")
    expect(link).to_be_visible()
    downloads = []
    page.on("download", downloads.append)
    network.cut()  # so that the link is still there when it is clicked
    page.fill("#discount", "35")
    link.click()
    network.restore()
    expect(page.locator("body")).to_contain_text(re.compile("since these files were made|before your click arrived"))
    assert downloads == []


@pytest.mark.sweep
def test_input_and_clicks_during_a_cut_connection_arrive_once(network, remote_page, seller):
    page = remote_page
    press(page, "Add a line")
    expect(page.locator(".editor")).to_be_visible()
    network.cut()
    fill_and_save(page.locator(".editor"), {"Order code": "AES 24/28 R", "Quantity": "3"})
    network.restore()
    expect(seller.locator(".line .quantity .value")).to_have_text(["1", "1", "3"])


@pytest.mark.sweep
def test_text_that_is_typed_while_the_server_restarts_is_shown_after_the_reload(network, remote_page, team):
    page = remote_page
    page.locator("#terms_en").focus()
    network.cut()
    page.fill("#terms_en", "Net 60 days")
    kill(team)
    team.start()
    network.server_port = team.port
    network.restore()
    expect(page.locator(".unsaved:visible")).to_contain_text("Net 60 days")


@pytest.mark.sweep
def test_a_locked_store_delays_only_the_edit_that_writes(visit, team, seller):
    with closing(sqlite3.connect(team.directory / "quotations.db")) as outsider:
        outsider.execute("BEGIN IMMEDIATE")
        fill_and_save(find_line(seller, "Ref. 2"), {"Driven shaft": "20"})
        expect(visit(seller.url).locator(".line")).to_have_count(2)
    expect(get_answer_field(seller)).to_have_count(0)
    expect(find_line(seller, "Ref. 2").locator(".code")).to_contain_text("F20")


@pytest.mark.sweep
def test_column_choices_come_back_for_a_sheet_with_the_same_headings(visit, team):
    page = visit(f"{team.address}/enquiry")
    upload_file(page, "first.csv", "order_code;Zahl\nAES 24/28 R;3\n")
    press(page, "Read it as: Quantity")
    expect(page.locator(".quantity .value")).to_have_text("3")
    colleague = visit(f"{team.address}/enquiry")
    upload_file(colleague, "second.csv", "order_code;Zahl\nAES 19/24 R;8\n")
    expect(colleague.locator(".quantity .value")).to_have_text("8")
    press(colleague, "Read without these choices")
    expect(colleague.locator(".quantity .value")).not_to_have_text("8")


@pytest.fixture
def second_sheet(visit, team, request, expand_section):
    """The page of a sheet whose headings Alpha has used with lbf·in. The parameter is its first heading."""
    sheet = f"{request.param},torque,speed,driver_shaft,driven_shaft\n1,50,1450,24,24\n"
    first = visit(f"{team.address}/enquiry")
    upload_file(first, "alpha.csv", sheet)
    first.fill("#customer", "Alpha")
    expand_section(first, "Columns and their meanings")
    choose(first, first.locator(".unit").first, "lbf·in")
    expect_torque(first, "5.649")
    page = visit(f"{team.address}/enquiry")
    upload_file(page, "second.csv", sheet)
    expect(page.locator(".column-question")).to_contain_text(re.compile("Alpha.*“torque” was in lbf·in"))
    return page


def expect_torque(page, text):
    expect(page.locator(".column-question")).to_have_count(0)
    press(page.locator(".line"), "Edit")
    expect(page.locator(".editor").get_by_label("Nominal torque")).to_have_value(re.compile(f"^{text}"))


@pytest.mark.sweep
@pytest.mark.parametrize("second_sheet", ["id"], indirect=True)
def test_a_remembered_unit_keeps_another_customers_lines_open_until_it_is_settled(second_sheet):
    expect(second_sheet.locator(".line")).to_contain_text("Confirm the unit of the column “torque”")
    second_sheet.fill("#customer", "Beta")
    press(second_sheet, "Read it in N·m")
    expect_torque(second_sheet, "50$")


@pytest.mark.sweep
@pytest.mark.parametrize("second_sheet", ["Pos"], indirect=True)
def test_a_remembered_unit_is_applied_for_the_same_customer(second_sheet):
    second_sheet.fill("#customer", "alpha")
    second_sheet.keyboard.press("Tab")
    expect_torque(second_sheet, "5.649")  # 50 lbf·in × 0.112985


@pytest.mark.sweep
def test_column_choices_are_used_for_a_second_sheet_of_the_workbook(visit):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    for sheet, quantity in (book.active, 3), (book.create_sheet("Spares"), 8):
        sheet.append(["order_code", "Zahl"])
        sheet.append(["AES 14 R", quantity])
    book.save(stream)
    page = visit()
    upload_file(page, "two.xlsx", stream.getvalue())
    press(page, "Read it as: Quantity")
    expect(page.locator(".quantity .value")).to_have_text("3")
    choose(page, page.locator(".sheet"), "Spares")
    expect(page.locator(".quantity .value")).to_have_text("8")


@pytest.mark.sweep
def test_bad_files_get_a_clear_message_and_unknown_headings_can_be_named(visit):
    page = visit()
    upload_file(page, "large.csv", b"x" * (MAX_UPLOAD + 1))
    expect(page.locator(".complaint")).to_contain_text("larger than the limit of 5 MB")
    upload_file(page, "empty.csv", b"")
    expect(page.locator(".complaint")).to_have_text("The file is empty.")
    upload_file(page, "broken.xlsx", b"PK\x03\x04" + bytes(100_000))
    expect(page.locator(".refusal")).to_contain_text("broken.xlsx: the workbook is damaged")
    assert "couplingcad-enquiry" not in page.content()
    upload_file(page, "long.csv", "order_code\n" + "AES 14 R\n" * 1001)
    expect(page.locator(".refusal")).to_contain_text("this page takes 1000")
    upload_file(page, "demande.csv", "Chose;Zahl\nHub;3\n")
    expect(page.locator(".refusal")).to_contain_text("no header row found")
    expect(page.get_by_role("button", name="Make the quotation")).to_be_hidden()
    choose(page, page.get_by_label("Meaning of Chose"), "Order code")
    expect(page.locator(".source")).to_have_text("demande.csv: 1 line")


@pytest.mark.sweep
def test_in_german_with_another_sheet_and_another_unit(visit):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["order_code"])
    book.active.append(["AES 14 R"])
    drives = book.create_sheet("Antriebe")
    drives.append(["order_code", "Menge", "Drehmoment", "Drehzahl", "driver_shaft", "driven_shaft"])
    drives.append([CLAMP, 100, 500, 3000, 24, 20])
    drives.append(["ROTEX GS 24 98 ShA 2.5-Ø24 2.5-Ø20", 1])
    book.save(stream)
    page = visit(locale="de-DE")
    upload_file(page, "anfrage.xlsx", stream.getvalue())
    choose(page, page.locator(".sheet"), "Antriebe")
    choose(page, page.locator(".unit").first, "N·cm")  # 500 N·m would fail
    # 100 × (27.00 + 6.40 + 28.50) = 6190.00
    expect(page.locator(".lines")).to_contain_text("6.190,00")
    expect(page.locator(".lines")).to_contain_text("Angeboten anstelle von ROTEX GS 24")
    expect(page.locator(".lines")).to_contain_text("Für Ihren Lastfall geprüft")


@pytest.mark.sweep
def test_the_german_page_has_no_english_for_a_bad_sheet_a_bad_code_or_a_bad_duty(visit, english_in):
    page = visit(locale="de-DE")

    def get_visible_text():
        page.add_style_tag(content=".q-icon { display: none }")  # an icon's text is its English name
        return re.sub("All prices and lead times.*", "", page.locator("body").inner_text())  # the price list's title

    upload_file(page, "kaputt.xls", "<html><body><table></table></body></html>")
    expect(page.locator(".refusal")).to_contain_text("kaputt.xls")
    assert english_in(get_visible_text()) == [] and "couplingcad-enquiry" not in page.content()
    upload_file(page, "fremd.csv", "Chose;Zahl\nDing;3\n")
    expect(page.locator(".refusal")).to_contain_text("fremd.csv")
    assert english_in(get_visible_text()) == []
    upload_file(
        page,
        "anfrage.csv",
        "Bestellbezeichnung;Menge;Drehmoment;Drehzahl;d1;d2;Bemerkung\n"
        "GESM 24/28 F99;1;;;;;\n"
        ";1;viel;3000;24;20;\n"
        ";1;10;;24;20;\n"
        f"{CLAMP};1;500;3000;24;20;\n"
        f"{CLAMP};1;;;;;ATEX Zone 1\n",
    )
    expect(page.locator(".source")).to_have_text("anfrage.csv: 5 Positionen")
    page.fill("#discount", "viel")
    page.get_by_role("button", name="Angebot erstellen").click()
    expect(page.locator(".objection")).to_contain_text("„Rabatt, %“ muss ein Prozentwert")
    page.fill("#discount", "5")
    page.get_by_text("Mit Bildern").click()
    page.get_by_role("button", name="Angebot erstellen").click()
    expect(page.locator(".downloads")).to_be_visible()
    expect(page.locator(".lines")).to_contain_text("außerhalb von 10 bis 32 mm")
    expect(page.locator(".lines")).to_contain_text("Bitte nennen Sie uns die Drehzahl")
    assert english_in(get_visible_text()) == []


@pytest.mark.sweep
def test_a_decoding_error_offers_a_choice_of_encodings(visit):
    page = visit()
    upload_file(page, "mixed.csv", "id,order_code\né,AES 14 R\n".encode() + b"\x81\x8d,AES 14 R\n")
    expect(page.locator(".refusal")).to_contain_text("choose its encoding in step 2")
    expect(page.locator(".encoding")).to_be_visible()


@pytest.mark.parametrize(("size", "status"), [(MAX_UPLOAD, 404), (MAX_UPLOAD + MAX_BODY + 1, 413)])
def test_the_server_enforces_the_upload_limit(server, size, status):
    with closing(http.client.HTTPConnection(server.removeprefix("http://"), timeout=120)) as connection:
        connection.request("POST", "/_nicegui/client/nobody/upload/1", bytes(size))
        assert connection.getresponse().status == status


def test_a_bad_price_list_stops_the_start(cli, tmp_path):
    (tmp_path / "prices.csv").write_text("code,price\nAES 14 R,cheap")
    status, _, errors = cli("serve", "--prices", tmp_path / "prices.csv")
    assert status == 2 and "cell B2" in errors
