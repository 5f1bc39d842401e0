"""The configurator, on a real server with the example prices and profile, and in a real browser."""

import io
import re
import shutil
import zipfile
from urllib.parse import urlencode

import pdfplumber
import pytest
from playwright.sync_api import expect
from steputils import p21

import couplingcad as cc
from couplingcad.engine.drive._form_layout import list_first_keys
from couplingcad.plugin.web.configurator._duty_form import load_examples
from couplingcad.plugin.web.configurator._evaluation import evaluate_state
from couplingcad.plugin.web.configurator._list_prices import ListPrices
from couplingcad.plugin.web.configurator._part_names import get_short_name
from couplingcad.plugin.web.configurator._state import State
from couplingcad.text._messages import list_languages, load_templates

pytestmark = pytest.mark.xdist_group("configurator")

DUTY = {"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
SHRINK = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"  # the best candidate for `DUTY`
SECOND = "GESA 28/38 F24 + AES 28/38 B + GESA 28/38 F20"
ROTEX = "ROTEX GS 24 98 Sh A 2.5 Ø24 2.5 Ø20"
PHONE = {"width": 375, "height": 700}


@pytest.fixture(scope="module")
def server(serve, root):
    terms = "--prices", root / "examples/prices.csv", "--profile", root / "examples/profile.yaml"
    return serve("--jobs", "1", *terms).address


@pytest.fixture
def page(server, browser):
    tab, requests, errors = browser.new_page(viewport={"width": 1366, "height": 900}, locale="en-GB"), [], []
    tab.set_default_timeout(60_000)
    tab.on("request", lambda request: requests.append(request.url))
    tab.on("pageerror", lambda error: errors.append(error))
    yield tab
    tab.close()
    assert not errors and all(url.startswith(("http://127.0.0.1:", "blob:", "data:")) for url in requests)


def open_page(page, address, with_3d=False, **query):
    if not with_3d:  # drawn in software, it takes a whole core
        page.add_init_script("HTMLCanvasElement.prototype.getContext = () => null")
    page.goto(f"{address}/?{urlencode(query)}" if query else address)
    page.wait_for_function("window.did_handshake")


def choose(page, key, option):
    page.locator(f"label[for={key}]").click()
    page.get_by_role("option", name=option).first.click()
    expect(page.locator(".q-menu")).to_have_count(0)


def download_file(page, label):
    with page.expect_download() as download:
        page.get_by_role("link", name=label).click()
    return download.value.path().read_bytes()


def get_text(pdf):
    with pdfplumber.open(io.BytesIO(pdf)) as document:
        return "\n".join(sheet.extract_text() for sheet in document.pages)


def get_first_product(step):
    parsed = p21.loads(step.decode("ascii"))
    return next(item.entity.params[0] for item in parsed if hasattr(item, "entity") and item.entity.name == "PRODUCT")


def test_the_pages_examples_are_the_example_files(root):
    assert all(
        cc.Duty(**duty) == cc.load_duty(root / f"examples/{name}.yaml") for name, duty in load_examples().items()
    )


@pytest.mark.sweep
def test_example_gives_a_step_download_and_a_shareable_url(server, page, example, example_code, expand_section):
    open_page(page, server)
    for fold in ("Peaks and inertia", "Service", "Own factors", "Limits and preferences"):
        expand_section(page, fold)
    duty = cc.load_duty(example).to_dict() | {"driver_inertia": "58 kg cm2"}
    for key, option in {"shock": "light", "application": "machine tool", "family": "TRASCO ES"}.items():
        del duty[key]
        page.locator(f"label[for={key}]").click()
        page.get_by_role("option", name=option, exact=True).click()
    for key, value in duty.items():
        page.fill(f"#{key}", str(value))
    expect(page.locator(".checks")).to_contain_text("73.26 of 120")
    expect(page.locator(".order-code")).to_have_text(example_code)
    assert get_first_product(download_file(page, "STEP full")) == example_code

    page.locator(".candidate").nth(1).click()
    expect(page.locator(".order-code")).to_contain_text("GESM 28/38")
    page.wait_for_url("**code=GESM*")
    open_page(page, page.url.replace("lang=en", "lang=de"))
    expect(page.locator(".order-code")).to_contain_text("GESM 28/38")
    expect(page.locator(".verdict")).to_contain_text("besteht den Lastfall")
    page.get_by_role("tab", name="Zeichnung").click()
    page.wait_for_function("document.querySelector('img.drawing')?.naturalWidth > 0")


@pytest.mark.sweep
def test_the_3d_view_loads_its_model(server, page):
    with page.expect_response("**/api/export?*format=glb*") as model:
        open_page(page, server, with_3d=True, code="AES 14 R")
    assert model.value.status == 200
    expect(page.locator("canvas")).to_be_visible()


@pytest.mark.sweep
def test_errors_appear_at_their_field_and_are_escaped(server, page):
    markup = "<img src=x onerror=alert(1)>"
    page.set_viewport_size({"width": 768, "height": 1024})
    open_page(page, f"{server}/?{urlencode(DUTY | {'speed': markup, 'code': markup})}")
    expect(page.locator("label[for=speed]")).to_contain_text(f"'{markup}' is not a finite number")
    expect(page.locator("label[for=code]")).to_contain_text("Unknown order code")
    assert page.locator("img").count() == 0
    page.fill("#speed", "3.000")
    expect(page.locator("label[for=speed]")).to_contain_text("Write 3000 or 3")
    page.fill("#speed", "30000")
    page.fill("#code", "gesm 24 f24 + aes 24 r + gesm 24 f20")
    expect(page.locator(".verdict")).to_contain_text("does not pass")
    assert page.evaluate("document.documentElement.scrollWidth") <= 768


@pytest.mark.parametrize(
    ("typed", "field", "expected_message"),
    [
        ({"code": "GESM 24/28 F99"}, "code", "außerhalb von 10 bis 32 mm"),
        ({"code": "Unsinn"}, "code", "Unsinn"),
        ({"speed": "schnell"}, "speed", "'schnell'"),
        ({"temperature": 20, "lowest_temperature": 50}, "lowest_temperature", "50 °C"),
    ],
)
@pytest.mark.sweep
def test_the_german_form_has_no_english_for_a_bad_code_or_duty(
    server, page, english_in, typed, field, expected_message
):
    open_page(page, f"{server}/?{urlencode(DUTY | typed | {'lang': 'de'})}")
    expect(page.locator(f"label[for={field}]")).to_contain_text(expected_message)
    page.add_style_tag(content=".q-icon { display: none }")  # an icon's text is its English name
    assert english_in(page.locator("body").inner_text()) == []


@pytest.mark.sweep
def test_the_form_asks_only_for_what_goes_with_the_start(server, page):
    open_page(page, server)
    page.fill("#power", "7.5 hp")
    expect(page.locator("label[for=power]")).not_to_contain_text("kW")
    expect(page.locator("label[for=keyway]")).to_be_visible()
    page.get_by_role("button", name="Servo motor").click()
    expect(page.locator("#power")).to_be_hidden()
    page.locator("label[for=mechanism]").click()
    page.get_by_role("option", name="screw axis").click()
    expect(page.locator("#screw_lead")).to_be_visible()
    assert page.locator("#pulley_diameter").count() == 0
    for key, value in load_examples()["motor-on-screw-axis"].items():
        if key != "mechanism":
            page.fill(f"#{key}", value)
    expect(page.locator(".derived")).to_contain_text("7.17 µm")  # 4.46 / 990 rad, on a lead of 10 mm
    assert "power=" not in page.url

    page.fill("#driver_shaft", "14")
    page.get_by_role("button", name="Old coupling").click()
    page.fill("#replace", "ROTEX GS19 64ShD")
    expect(page.locator(".differences")).to_contain_text("ours is weaker")
    expect(page.locator(".order-code")).to_have_text("GESM 19/24 F14 + AES 19/24 V + GESM 19/24 F12")
    expect(page.locator(".verdict")).to_contain_text("Not checked")
    page.get_by_role("button", name="Torque", exact=True).click()
    expect(page.locator("#power")).to_have_value("7.5 hp")


@pytest.mark.sweep
def test_candidates_have_a_picture_their_hubs_names_a_price_and_a_lead_time(server, page):
    open_page(page, server, **DUTY)
    best = page.locator(".candidate").first
    expect(best).to_contain_text("Shrink disc hub · Spider, red")
    expect(best.locator(".price")).to_have_text("127.50 EURin 14 days")  # 60 + 7.50 + 60
    page.wait_for_function("[...document.querySelectorAll('.candidate img')].every((image) => image.naturalWidth)")
    page.fill("#quantity", "10")
    expect(best.locator(".amount")).to_have_text("126.40 EUR")  # the spider costs 6.40 from ten

    with zipfile.ZipFile(io.BytesIO(download_file(page, "Quote pack"))) as pack:
        texts = {name: get_text(pack.read(name)) for name in pack.namelist() if name.endswith(".pdf")}
    assert "1,264.00" in texts["quotation.pdf"] and "Discount" not in texts["quotation.pdf"] and len(texts) == 2
    for text in [*texts.values(), get_text(download_file(page, "PDF"))]:
        assert "Example Drives Ltd" in text and not re.search("Example Machine Tools|Q-0042|Sampleville", text)

    page.fill("#quantity", "2.5")
    expect(page.locator("label[for=quantity]")).to_contain_text("whole number")
    expect(page.get_by_role("link", name="Quote pack")).to_have_count(0)


@pytest.mark.sweep
def test_couplings_are_added_to_one_quotation_unless_they_fail(server, page):
    open_page(page, server, quantity=10, **DUTY)
    add = page.get_by_role("button", name="Add to quotation")
    add.click()
    expect(page.locator(".added")).to_contain_text("quantity of 10")
    page.fill("#code", SHRINK.replace("F20", "F22"))
    expect(add).to_be_disabled()
    page.locator(".candidate").nth(1).click()
    add.click()
    page.get_by_role("link", name="Open the quotation").click()
    page.wait_for_url("**/enquiry*")
    for text in (SHRINK, SECOND, "1,264.00"):
        expect(page.locator("body")).to_contain_text(text)


def test_price_list_is_reloaded_after_an_edit(root, tmp_path):
    path = shutil.copy(root / "examples/prices.csv", tmp_path / "prices.csv")
    prices, spider = ListPrices(path, cc.load_catalog(), cc.Profile()), cc.parse("AES 24/28 G")
    assert prices.price_coupling(spider, 1)[0].unit_price == 7.5
    path.write_text("code,price\nAES 24/28 G,9.00\n")
    assert prices.price_coupling(spider, 1)[0].unit_price == 9
    path.write_text("nothing here")
    assert prices.price_coupling(spider, 1) is None


def test_every_part_has_a_name_without_its_size(any_part):
    part = cc.parse(any_part).parts[0]
    assert part.execution == "TB" or get_short_name(part).key.startswith("part.name_")


@pytest.mark.sweep
def test_the_range_is_browsed_without_a_code(server, page, expand_section):
    open_page(page, server)
    expand_section(page, "Or compose one from the range")
    page.get_by_role("button", name="Show this coupling").click()
    expect(page.locator(".order-code")).to_contain_text("24/28")
    choose(page, "compose_driver", "Shrink disc hub")
    expect(page.locator(".order-code")).to_contain_text("GESA 24/28 F20")
    page.fill("#compose_driver_bore", "99")
    page.keyboard.press("Enter")
    expect(page.locator(".adjusted")).to_contain_text("99 does not exist here, and became 28")
    expect(page.locator("#compose_driver_bore")).to_be_focused()
    choose(page, "compose_family", "SERVOPLUS")
    expect(page.locator(".order-code")).to_have_text("GSP 30 MF 28 + GSP 30 S + GSP 30 MF 20")
    expect(page.locator(".verdict")).to_contain_text("Not checked")


@pytest.mark.sweep
def test_a_shared_code_follows_the_shafts_and_back_undoes_each_edit(server, page):
    open_page(page, server, code=SHRINK, temperature=30, peak_torque=20, **DUTY)
    page.fill("#driven_shaft", "22")
    expect(page.locator(".order-code")).to_have_text(SHRINK.replace("F20", "F22"))
    expect(page.locator(".note")).to_contain_text("its bores have changed")
    page.fill("#driver_shaft", "35")  # beyond size 24/28
    expect(page.locator(".note")).to_contain_text("no longer chosen")
    expect(page.locator(".verdict")).to_contain_text("passes")
    page.go_back()
    expect(page.locator("#driver_shaft")).to_have_value("24")
    expect(page.locator("#driven_shaft")).to_have_value("22")
    page.go_back()
    expect(page.locator("#driven_shaft")).to_have_value("20")
    expect(page.locator(".order-code")).to_have_text(SHRINK)


@pytest.mark.sweep
def test_entered_code_is_checked_and_offers_a_fix(server, page):
    open_page(page, server, temperature=30, peak_torque=20, **DUTY)
    page.fill("#code", SHRINK)
    expect(page.locator(".order-code")).to_have_text(SHRINK)
    page.fill("#driven_shaft", "22")
    expect(page.locator(".verdict")).to_contain_text("does not pass")
    page.get_by_role("button", name="Change its bores to my shafts").click()
    expect(page.locator(".order-code")).to_have_text(SHRINK.replace("F20", "F22"))


@pytest.mark.sweep
def test_submit_scrolls_to_the_results_and_preserves_keyboard_focus(server, page):
    page.set_viewport_size(PHONE)
    open_page(page, server)
    for key, value in DUTY.items():
        page.fill(f"#{key}", str(value))
    page.get_by_role("button", name="Select coupling").click()
    candidates = page.locator(".candidate")
    expect(candidates.first.locator(".amount")).to_be_in_viewport(ratio=1)
    expect(page.locator(".results")).to_be_focused()
    for key in ("Tab", "Tab", "Enter"):
        page.keyboard.press(key)
    expect(page.locator(".order-code")).to_have_text(SECOND)
    expect(candidates.nth(1)).to_have_attribute("aria-pressed", "true")
    expect(candidates.nth(1)).to_be_focused()
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]


def test_the_motor_field_searches_as_one_types_and_takes_any_text(server, page):
    open_page(page, server, start="servo", driven_shaft=15)
    page.fill("#motor", "siemens 7042 2a")
    expect(page.get_by_role("option")).to_have_text([re.compile(f"1FK7042-2A{kind}7.*Ø19") for kind in "CFK"])
    expect(page.locator("#motor-hint")).to_be_visible()
    for key in ("ArrowDown", "ArrowDown", "Enter"):
        page.keyboard.press(key)
    expect(page.locator("#motor")).to_have_value("1FK7042-2AF7")
    expect(page.locator(".order-code")).to_contain_text("19")
    page.fill("#motor", "sgm7j08")
    page.get_by_role("option", name="SGM7J-08A").click()
    expect(page.locator("#motor")).to_have_value("SGM7J-08A")

    page.fill("#motor", "NEMA 23")
    expect(page.locator(".questions .q-btn")).to_have_text(["Holding torque", "Driver shaft"])
    expect(page.locator(".asked input")).to_have_count(2)
    page.get_by_role("button", name="Holding torque").click()
    expect(page.locator("#holding_torque")).to_be_focused()
    page.keyboard.type("1.9")
    page.fill("#driver_shaft", "6.35")
    page.fill("#driven_shaft", "10")
    expect(page.locator(".order-code")).to_contain_text("GSP 16")
    expect(page.locator("#holding_torque")).to_be_visible()


@pytest.mark.sweep
def test_open_question_promotes_only_its_own_field(server, page):
    axis = {"mechanism": "belt", "gear_ratio": 20, "moving_mass": 300, "pulley_diameter": 200, "ramp_time": 2}
    open_page(page, server, start="machine", motor_frame="90L", speed=1450, driven_shaft=19, keyway="yes", **axis)
    expect(page.locator(".questions")).to_contain_text("motor's own torque is not known")
    expect(page.locator(".asked #power")).to_be_visible()
    expect(page.locator(".candidates, .advice-card")).to_have_count(0)
    page.fill("#power", "1.5")
    expect(page.locator(".verdict")).to_contain_text("passes")

    open_page(page, server, motor="400 W servo")
    expect(page.locator(".asked-for #speed")).to_be_visible()
    expect(page.locator("#load_inertia")).to_be_hidden()
    page.fill("#motor", "SGM7J-04A")
    expect(page.locator("#speed")).to_be_hidden()


@pytest.mark.parametrize(
    ("start", "asked"),
    [
        ("torque", ["nominal_torque", "speed", "driver_shaft", "driven_shaft"]),
        ("servo", ["motor", "driven_shaft"]),
        ("stepper", ["holding_torque", "driver_shaft", "driven_shaft"]),
        ("frame", ["motor_frame", "speed", "driven_shaft"]),
    ],
)
def test_each_start_asks_at_once_for_all_that_it_needs(start, asked):
    assert list(evaluate_state(State.from_query({"start": start}), cc.load_catalog()).questions) == asked


@pytest.mark.sweep
def test_where_only_a_soft_sleeve_passes_that_and_the_advice_come_first(server, page):
    open_page(page, server, motor="SGM7J-04A", gearhead_ratio=10, driver_shaft=14, driven_shaft=16, keyway="yes")
    first_card = page.locator(".results .q-card").first
    expect(first_card).to_contain_text("Only a soft coupling passes")
    expect(page.locator(".candidate").first).to_contain_text("Rubber sleeve")
    promised = first_card.locator(".advice > div").first.inner_text()
    first_card.locator(".advice a").first.click()
    expect(page.locator(".candidates")).to_contain_text(promised)


@pytest.mark.sweep
def test_the_whole_axis_shows_beside_the_coupling_alone(server, page):
    open_page(page, server, spider="R", **load_examples()["motor-on-screw-axis"])
    chosen = page.locator(".chosen")
    expect(chosen).to_contain_text("Natural frequency of the whole axis149 Hz")  # 35.3 N/µm and 40 kg
    expect(chosen).to_contain_text("Natural frequency, coupling alone")
    expect(chosen).to_contain_text("Wind-up at the slide, coupling alone")


def get_add_button(page):
    return page.get_by_role("button", name="Add to quotation")


def open_quotation(page):
    page.get_by_role("link", name="Open the quotation").click()
    page.wait_for_url("**/enquiry*")


@pytest.mark.sweep
def test_a_download_right_after_typing_has_the_typed_bore(server, page):
    open_page(page, server, **DUTY)
    page.fill("#driven_shaft", "22")
    assert get_first_product(download_file(page, "STEP envelope")) == SHRINK.replace("F20", "F22 (envelope)")


@pytest.mark.sweep
def test_a_repeated_click_right_after_typing_adds_one_line_with_the_typed_quantity(server, page):
    open_page(page, server, **DUTY)
    page.fill("#quantity", "7")
    get_add_button(page).focus()
    get_add_button(page).evaluate("button => { button.click(); button.click(); }")
    get_add_button(page).dblclick()
    open_quotation(page)
    expect(page.locator(".line .quantity .value")).to_have_text(["7"])


@pytest.mark.sweep
def test_without_a_customer_the_add_button_names_a_new_draft_and_offers_the_others(server, page):
    open_page(page, server, code=SHRINK, customer="Alpha")
    get_add_button(page).click()
    expect(get_add_button(page)).to_contain_text("Add to quotation: Alpha")
    page.fill("#customer", "")
    expect(get_add_button(page)).to_contain_text("Add to quotation (new)")
    choose(page, "target", "Alpha")
    expect(get_add_button(page)).to_contain_text("Add to quotation: Alpha")
    get_add_button(page).click()
    open_quotation(page)
    expect(page.locator(".line")).to_have_count(2)


@pytest.mark.sweep
def test_looking_at_a_draft_does_not_select_it(server, page, expand_section):
    open_page(page, server, code=SHRINK)
    get_add_button(page).click()
    first_draft = page.get_by_role("link", name="Open the quotation").get_attribute("href")
    expand_section(page, "For the quote")
    page.fill("#customer", "Beta")
    expect(page.locator(".added")).to_be_empty()
    choose(page, "target", "A new one")
    get_add_button(page).click()
    expect(get_add_button(page)).to_contain_text("Beta")
    page.goto(server + first_draft)
    expect(page.locator(".line")).to_have_count(1)
    open_page(page, server, code=SHRINK, customer="Beta")
    expect(get_add_button(page)).to_contain_text("Add to quotation: Beta")


@pytest.mark.sweep
def test_a_picked_candidate_survives_a_bore_that_is_typed_slowly(server, page):
    open_page(page, server, **DUTY)
    page.locator(".candidate").nth(1).click()
    expect(page.locator(".order-code")).to_have_text(SECOND)
    page.fill("#driven_shaft", "2")
    expect(page.locator(".note")).to_contain_text("no longer chosen")
    page.keyboard.type("2")
    expect(page.locator(".order-code")).to_have_text(SECOND.replace("F20", "F22"))


@pytest.mark.sweep
def test_a_typed_code_stays_after_a_reload(server, page):
    open_page(page, server, **DUTY)
    page.fill("#code", SECOND)
    page.wait_for_url("**code=GESA*")
    open_page(page, page.url)
    page.fill("#driven_shaft", "22")
    expect(page.locator(".verdict")).to_contain_text("does not pass")
    expect(page.locator(".order-code")).to_have_text(SECOND)


@pytest.mark.sweep
def test_the_focus_survives_two_quick_tabs(server, page):
    open_page(page, server, **DUTY)
    page.fill("#quantity", "10")
    for _ in range(2):
        page.keyboard.press("Tab")
    expect(page.locator(".sale .amount")).to_have_text("126.40 EUR")
    expect(page.get_by_role("link", name="Quote pack")).to_be_focused()


@pytest.mark.sweep
def test_a_value_that_is_typed_during_a_cut_connection_arrives(server, page, network_to):
    network = network_to(server)
    open_page(page, network.address, **DUTY)
    network.cut()
    page.fill("#driven_shaft", "22")
    page.keyboard.press("Tab")
    network.restore()
    expect(page.locator(".order-code")).to_have_text(SHRINK.replace("F20", "F22"))


@pytest.mark.sweep
def test_typing_over_a_slow_connection_loses_no_character(server, page, network_to):
    network = network_to(server)
    open_page(page, network.address, **DUTY)
    network.latency = 0.3
    page.fill("#driven_shaft", "")
    page.keyboard.type("22 mm", delay=400)  # each key outlasts the debounce, so answers arrive between them
    expect(page.locator(".order-code")).to_have_text(SHRINK.replace("F20", "F22"))
    expect(page.locator("#driven_shaft")).to_have_value("22 mm")


@pytest.mark.sweep
def test_a_failing_replacement_offers_a_coupling_that_passes_without_its_differences(server, page):
    open_page(page, server, replace=ROTEX, nominal_torque=10, speed=3000)
    expect(page.locator(".verdict")).to_contain_text("does not pass")
    page.get_by_role("button", name="Show the best coupling").click()
    expect(page.locator(".order-code")).to_have_text(SHRINK)
    expect(page.locator(".differences")).to_have_count(0)


@pytest.mark.sweep
def test_a_replacement_with_a_torque_is_added_with_the_shafts_of_its_code(server, page):
    open_page(page, server, replace=ROTEX, nominal_torque=4)
    get_add_button(page).click()
    open_quotation(page)
    expect(page.locator(".answers .q-field__label")).to_have_text([re.compile("Speed")])


@pytest.mark.sweep
def test_a_servos_peak_is_asked_for_with_the_couplings_by_peak(server, page):
    open_page(page, server, **DUTY)
    choose(page, "motor_type", "servo")
    expect(page.locator(".peak-limits")).to_contain_text(re.compile(r"up to [\d.]+ N·mGES"))
    page.locator(".asked #peak_torque").fill("30")
    expect(page.locator(".verdict")).to_contain_text("passes")


SHAFTS = {"driver_shaft": 19, "driven_shaft": 19}


@pytest.mark.sweep
@pytest.mark.parametrize(
    ("duty", "key", "answer"),
    [
        ({"motor": "850 W servo", "speed": 3000}, "rated_speed", "1500"),
        ({"motor": "SEW R37 0.12 kW 1420 rpm VFD", "speed": 284, "start": "torque"}, "gearhead_ratio", "5"),
        (
            {"nominal_torque": 2, "peak_torque": 6, "speed": 3000, "driver_inertia": 14.7, "load_inertia": 0.004},
            "driver_inertia",
            "14.7 kg cm2",
        ),
    ],
)
def test_an_open_question_shows_its_folded_field_and_accepts_the_answer(server, page, duty, key, answer):
    open_page(page, server, **SHAFTS, **duty)
    page.locator(f".asked #{key}").fill(answer)
    expect(page.locator(".verdict")).to_contain_text("passes")


@pytest.mark.sweep
def test_the_question_for_the_kind_of_driver_offers_each_field_that_answers_it(server, page):
    open_page(page, server, motor="ACME ZX-900", nominal_torque=2, speed=3000, **SHAFTS)
    expect(page.locator(".asked #prime_mover")).to_be_visible()
    choose(page, "motor_type", "inverter")
    expect(page.locator(".verdict")).to_contain_text("passes")


@pytest.mark.parametrize("start", ["torque", "frame"])
def test_the_start_asks_for_the_kind_of_motor_first(start):
    assert list_first_keys(start)[0] == "motor_type"


@pytest.mark.parametrize("language", list_languages())
def test_no_text_for_a_form_names_a_flag_or_a_command(language):
    names = "advice check drive duty enquiry file hint order_code part prices quote replace rows warning web"
    guilty = []
    for name in names.split():
        texts = load_templates(language, name)
        for key in texts:
            shown = texts.get(f"{key}_form", texts[key])
            if not key.endswith("_terminal") and re.search(r"--[a-z]|`(couplingcad|select|batch)", shown):
                guilty.append(f"{name}.{key}")
    assert guilty == []
