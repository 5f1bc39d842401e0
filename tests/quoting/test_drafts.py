"""Drafts: how their lines are read, edited and checked, and how they are kept."""

import io
import sqlite3
import zipfile
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from decimal import Decimal
from types import SimpleNamespace

import pytest

import couplingcad as cc
from couplingcad.exports.quotation import _annexes
from couplingcad.exports.quotation._phrases import list_remarks
from couplingcad.inputs.prices._price_list import read_prices
from couplingcad.plugin.batch import _packs
from couplingcad.plugin.batch._packs import make_draft_options
from couplingcad.plugin.web.enquiry import _sessions
from couplingcad.plugin.workers._result_cache import ResultCache
from couplingcad.quoting.drafts import _editing as editing
from couplingcad.quoting.drafts._checked_lines import LineCache, check_line, make_default_header, price_draft
from couplingcad.quoting.drafts._draft import Draft, IssuedRevision, Line, Reading, ReadOptions
from couplingcad.quoting.drafts._enquiry_reading import read_upload
from couplingcad.quoting.drafts._merging import merge_reading
from couplingcad.quoting.drafts._store import Store

CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
DUTY = {"nominal_torque": 5.0, "speed": 3000.0, "driver_shaft": 24.0, "driven_shaft": 20.0}
HEADINGS = "id,nominal_torque,speed,driver_shaft,driven_shaft,temperature,Remarks\n"
CATALOG = cc.load_catalog()
ISSUED = IssuedRevision("A", "2023-11-14", "EUR", Decimal(0), True, ())


def read(text, is_pasted=False, **choices):
    return read_upload(
        Reading(name="sent.csv", choices=ReadOptions(**choices), is_pasted=is_pasted), text.encode(), CATALOG
    )


def make_draft(*lines, reading=None):
    return Draft(header_fields=make_default_header(cc.Profile(), "en"), lines=lines, reading=reading)


def edit(line, **raw_values):
    return editing.edit_line(line, raw_values, CATALOG)


def is_offered(line):
    return check_line(line, CATALOG).priced.coupling is not None


def test_an_unreadable_cell_keeps_its_line_open_until_its_field_is_set():
    (line,) = read(f"{HEADINGS}1,5,3000,24,20,hot,").lines
    assert not is_offered(line) and not is_offered(edit(line, speed="1500", code=CLAMP))
    assert is_offered(edit(line, temperature="40")) and not is_offered(edit(line, temperature="400", code=CLAMP))


def test_a_line_keeps_more_problems_than_its_message_names():
    (line,) = read(f"{HEADINGS}1,TBD,TBD,TBD,20,hot,").lines
    assert not is_offered(edit(line, nominal_torque="5", speed="3000", driver_shaft="24"))


SHAFTS = {"driver_shaft": 19, "driven_shaft": 16}
SERVO = SHAFTS | {"motor_type": "servo", "nominal_torque": 4, "speed": 3000}
OPEN_DUTIES = [
    (SERVO, "peak_torque", "12"),
    (SHAFTS | {"motor": "850 W servo", "speed": 3000}, "rated_speed", "1500"),
    (SHAFTS | {"motor": "0.37 kW 1420 rpm VFD", "speed": 200}, "gearhead_ratio", "1"),
    (SERVO | {"peak_torque": 12, "driver_inertia": 14.7, "load_inertia": 0.004}, "driver_inertia", "14.7 kg cm2"),
]


def make_csv(duty):
    return f"{';'.join(duty)}\n{';'.join(map(str, duty.values()))}"


@pytest.mark.parametrize(("duty", "key", "value"), OPEN_DUTIES)
def test_an_open_question_of_a_duty_is_shown_on_its_line_and_its_answer_is_accepted(duty, key, value):
    (line,) = read(make_csv(duty)).lines
    checked = check_line(line, CATALOG)
    assert key in [problem.location.key for problem in checked.problems]
    assert checked.priced.text.questions
    assert is_offered(edit(line, **{key: value}))


@pytest.mark.parametrize(("duty", "key", "value"), OPEN_DUTIES)
def test_a_batch_row_names_its_open_question_and_accepts_the_answer_in_a_column(tmp_path, duty, key, value):
    rows = []
    for values in (duty, duty | {key: value}):
        (tmp_path / "a.csv").write_text(make_csv(values))
        rows += cc.batch(tmp_path / "a.csv", tmp_path / "out", "none").rows
    assert [row["status"] for row in rows] == ["rejected", "ok"]
    assert key in rows[0]["message"]


def test_a_unit_in_a_heading_still_answers_its_question_after_the_draft_is_stored(store):
    lines = read(make_csv(SHAFTS | {"nominal_torque": 4, "speed": 1460, "peak_torque (Nm)": 2.5})).lines
    (line,) = store.get(store.create("", make_draft(*lines), None, None)).draft.lines
    assert is_offered(line)


def test_an_open_question_is_asked_together_with_an_unreadable_cell():
    (line,) = read(make_csv(SERVO | {"temperature": "hot"})).lines
    assert [problem.location.key for problem in check_line(line, CATALOG).problems] == ["temperature", "peak_torque"]


def test_a_note_reaches_the_customer_only_if_the_seller_chooses():
    (line,) = read(f"{HEADINGS}1,5,3000,24,20,,as last time").lines

    def format_remarks(line):
        return " ".join(remark.text for remark in list_remarks(check_line(line, CATALOG).priced, "de"))

    assert "as last time" not in format_remarks(line)
    assert "„as last time“ ist nicht geprüft" in format_remarks(editing.set_note_shown(line, line.notes[0], True))


def test_a_coupling_that_fails_is_not_offered_at_any_price():
    line = edit(Line(code=CLAMP, duty=DUTY), price="10", nominal_torque="500")
    item = check_line(line, CATALOG).priced
    assert item.coupling is None and item.manual_price is None


@pytest.mark.parametrize("code", ["", CLAMP, "AES 24/28 R", "ROTEX GS 24 98 Sh A", "ROTEX GS 90"])
@pytest.mark.parametrize("typed", [{"family": "none such"}, {"motor": "XYZ 1"}, {"power": "900"}, {"speed": ""}])
@pytest.mark.parametrize("torque", ["5", "5000"])
def test_any_line_that_can_be_saved_is_offered_or_says_why_not(code, typed, torque):
    item = check_line(edit(Line(duty=DUTY), code=code, nominal_torque=torque, **typed), CATALOG).priced
    assert bool(item.coupling) != bool(item.text.questions or item.text.reasons)
    assert torque == "5" or item.coupling is None


def test_a_manual_price_is_cleared_when_the_coupling_changes():
    line = edit(Line(code=CLAMP), price="49,50", lead_time_days="3")
    assert edit(line, quantity="2").price == Decimal("49.50")
    other = edit(line, code="AES 24/28 R")
    assert (other.price, other.lead_time_days) == (None, None)


@pytest.mark.parametrize(
    ("field", "text"),
    [("quantity", "0"), ("quantity", "2-3"), ("price", "-5"), ("price", "1.500"), ("price", "5 USD"), ("code", "X"),
     ("speed", "fast"), ("lead_time_days", "9999"), ("text", "x" * 301)],
)  # fmt: skip
def test_a_value_that_cannot_be_read_is_refused_at_its_field(field, text):
    with pytest.raises(cc.InputError) as raised:
        edit(Line(code=CLAMP), **{field: text})
    assert raised.value.field == field


def test_pasted_codes_are_read_with_plain_counts_and_all_else_is_left_open():
    pasted = f"Hello, please quote\n4 x {CLAMP}\nAES 24/28 R\t6\n\naes 19/24 r\n7\tAES 24/28 R\nAES 24/28 R or similar"
    result = [(line.code, line.quantity, line.text) for line in read(pasted, is_pasted=True).lines]
    assert result == [
        (CLAMP, 4, ""),
        ("AES 24/28 R", 6, ""),
        ("AES 19/24 R", 1, ""),
        ("AES 24/28 R", None, ""),  # a position, or a count
        ("AES 24/28 R", None, ""),
    ]


@pytest.mark.parametrize(
    ("pasted", "expected"),
    [
        ("3. 10 x GESM 24/28 F20", ("3", "GESM 24/28 F20", 10, "")),
        ("- AES 24/28 R, 5 Stück", ("", "AES 24/28 R", 5, "")),
        ("2 x 9902-01900", ("", "9902-01900", 2, "")),
        ("4) 3 pcs ROTEX GS 28", ("4", "ROTEX GS 28", 3, "")),
        ("We need 3 pcs of ROTEX GS 28", ("", "ROTEX GS 28", 3, "")),
        ("1. 2 pcs coupling for a pump", ("1", "", 2, "coupling for a pump")),
        ("8 x 7 key", ("", "", None, "8 x 7 key")),
    ],
)
def test_a_pasted_list_keeps_its_numbers_and_counts(pasted, expected):
    (line,) = read(pasted, is_pasted=True).lines
    assert (line.reference, line.code, line.quantity, line.text) == expected


def test_a_text_with_the_sellers_price_is_offered_and_counts_in_the_total(root):
    (line,) = read("2 x Mounting on site", is_pasted=True).lines
    draft = make_draft(edit(line, price="425"))
    prices = read_prices(root / "examples/prices.csv", CATALOG, "EUR")
    quotation = price_draft(draft, LineCache(CATALOG), prices, cc.Profile()).quotation
    assert quotation.complete and quotation.total == 850
    assert not list_remarks(quotation.lines[0], "en")


def test_a_manual_price_is_not_shared_between_a_custom_article_and_a_coupling():
    assert edit(edit(Line(text="Freight"), price="20"), code=CLAMP).price is None
    emptied = edit(edit(Line(text="Pump", code=CLAMP), price="20"), code="")
    assert not check_line(emptied, CATALOG).priced.is_offered


def test_the_seller_may_keep_left_out_rows_out_of_the_quotation():
    text = "Pos,Description,Qty,Order code\n1,Spare,2,AES 14 R\n2,Belt,1,"
    for is_named, expected in (True, ["2 (Belt)"]), (False, []):
        reading, lines = read(text, names_left_out=is_named)
        assert editing.remove_line(make_draft(*lines, reading=reading), lines[1]).left_out == expected


def test_a_pasted_greeting_is_set_aside_until_it_is_restored():
    text = f"Dear Sirs\n4 x {CLAMP}"
    reading, lines = read(text, is_pasted=True)
    assert ([row.text for row in reading.skipped], [line.code for line in lines]) == (["Dear Sirs"], [CLAMP])
    assert [line.text for line in read(text, is_pasted=True, restored_rows=(1,)).lines] == ["Dear Sirs", ""]


def test_pasted_cells_within_an_email_are_a_table():
    text = f"Hello,\nplease quote, as usual:\n\nPos\tDescription\tQty\n10\t{CLAMP}\t2\n\nAlso 3 x AES 14 R\nRegards"
    reading, lines = read(text, is_pasted=True)
    assert [(line.reference, line.code, line.quantity) for line in lines] == [("10", CLAMP, 2), ("", "AES 14 R", 3)]
    assert [row.row for row in reading.skipped] == [1, 2, 8]


def test_pasted_cells_under_headings_are_a_table_and_no_row_is_lost():
    lines = read(f"Pos\tDescription\tQty\n10\t{CLAMP}\t2\n20\tBelt\t1", is_pasted=True).lines
    assert [(line.code, line.quantity, is_offered(line)) for line in lines] == [(CLAMP, 2, True), ("", None, False)]


def test_reading_again_keeps_what_was_edited_added_and_removed():
    text = "order_code,Zahl\nAES 14 R,2\nAES 19/24 R,3\nAES 24/28 R,4"
    reading, (first, second, third) = read(text, columns={"Zahl": "ignore"})
    draft = make_draft(edit(first, quantity="9"), second, third, Line(code=CLAMP), reading=reading)
    draft = merge_reading(
        editing.remove_line(draft, second), reading, *read(text, columns={"Zahl": "quantity"}), CATALOG
    )
    assert [(line.code, line.quantity) for line in draft.lines] == [("AES 14 R", 9), ("AES 24/28 R", 4), (CLAMP, 1)]


def read_again(line, text, first_reading, **choices):
    return merge_reading(make_draft(line, reading=first_reading), first_reading, *read(text, **choices), CATALOG).lines[
        0
    ]


def test_a_column_answer_reaches_a_corrected_line_which_keeps_its_edits():
    text = "id,torque,Starting torque,speed,driver_shaft,driven_shaft,temperature\n1,5,30,3000,24,TBD,50"
    reading, (line,) = read(text)
    corrected = edit(line, driven_shaft="20", quantity="4", temperature="")
    merged = read_again(corrected, text, reading, columns={"Starting torque": "peak_torque"})
    assert merged.duty == DUTY | {"driven_shaft": "20", "peak_torque": 30}
    assert merged.quantity == 4
    assert is_offered(merged)


def test_a_corrected_unit_reaches_an_edited_line():
    text = "id,torque,speed,driver_shaft,driven_shaft\n1,500,3000,24,20"
    reading, (line,) = read(text)
    merged = read_again(edit(line, quantity="4"), text, reading, columns={"torque": "nominal_torque (N·cm)"})
    assert merged.duty == DUTY


def test_a_dropped_own_price_is_named_until_the_line_is_confirmed():
    line = edit(edit(Line(code=CLAMP), price="55.50"), code=CLAMP.replace("F20", "F22"))
    (notice,) = check_line(line, CATALOG).selection_notices
    assert f"{CLAMP} no longer apply: unit price 55.50" in notice
    assert check_line(editing.record_selection(line, CATALOG), CATALOG).selection_notices == []


def test_an_unlisted_motors_line_closes_once_its_figures_are_entered():
    (line,) = read("id,motor,driven_shaft\n1,ACME ZX-900,14").lines
    line = edit(line, nominal_torque="2", speed="3000", driver_shaft="14")
    assert not is_offered(line)  # its kind and its peak are still open
    assert is_offered(edit(line, motor_type="servo", peak_torque="6"))


def test_our_code_in_place_of_a_competitors_keeps_the_shafts_that_theirs_gave():
    line = Line(code="ROTEX GS 24 98 Sh A 2.5 Ø24 2.5 Ø20", duty={"nominal_torque": 5.0, "speed": 3000.0})
    assert edit(line, code=CLAMP).duty == DUTY


def test_a_cached_draft_has_the_prices_of_a_fresh_one_across_a_quantity_break(root):
    prices = read_prices(root / "examples/prices.csv", CATALOG, "EUR")

    def list_prices(lines, cache):
        priced = price_draft(make_draft(*lines), cache, prices, cc.Profile())
        alternatives = [[other.unit_price for other in checked.alternatives] for checked in priced.lines]
        return priced.quotation.to_dict(), priced.quotation.warnings, alternatives

    cache = LineCache(CATALOG)
    spider, drive, unpriced = Line(code="AES 24/28 R"), Line(duty=DUTY, quantity=2), Line(code="GSP 38 S")
    for quantity in 1, 7, 8, 200, 7:  # the spider's break is at 10
        for lines in [unpriced, edit(spider, quantity=str(quantity)), drive], [drive]:
            assert list_prices(lines, cache) == list_prices(lines, LineCache(CATALOG))


def test_an_edit_prices_only_its_own_line(root):
    prices = read_prices(root / "examples/prices.csv", CATALOG, "EUR")
    cache = LineCache(CATALOG)
    first, second = Line(code=CLAMP), Line(code=CLAMP)
    before = price_draft(make_draft(first, second), cache, prices, cc.Profile())
    after = price_draft(make_draft(edit(first, quantity="2"), second), cache, prices, cc.Profile())
    assert after.lines[1] is before.lines[1]


def test_a_new_line_is_added_only_once():
    line = Line(code=CLAMP)
    assert editing.save_line(editing.save_line(make_draft(), None, line), None, line).lines == (line,)


def test_an_edit_of_a_stale_value_raises_a_conflict():
    line = Line(code=CLAMP)
    draft = editing.save_line(make_draft(line), line, edit(line, quantity="2"))
    draft = editing.set_header_field(draft, "discount", "", "5")
    with pytest.raises(editing.ConflictError):
        editing.save_line(draft, line, edit(line, quantity="3"))
    with pytest.raises(editing.ConflictError):
        editing.remove_line(draft, line)
    with pytest.raises(editing.ConflictError):
        editing.set_header_field(draft, "discount", "", "35")


@pytest.fixture
def store(tmp_path):
    with closing(Store(tmp_path / "store.db")) as opened:
        yield opened


def allocate_number(store, pattern="Q-{year}-{number:03}"):
    return store.get(store.create("", make_draft(), None, pattern)).draft.header_fields["quote_number"]


def test_deleting_a_draft_erases_its_upload_and_keeps_its_number_allocated(store, tmp_path):
    name = store.create("", make_draft(), b"a secret upload", "Q{number}")
    store.delete_draft(name)
    assert b"secret upload" not in (tmp_path / "store.db").read_bytes() and store.search("") == []
    assert allocate_number(store, "Q{number:01}") == "Q2"  # not even by another pattern


@pytest.mark.parametrize("pattern", ["Q-1", "{number}{number}", "{day}{number}", "{number.real}", "{number:999999}"])
def test_a_pattern_needs_its_number_once_and_nothing_unknown(pattern):
    with pytest.raises(cc.InputError, match="number_pattern"):
        cc.Profile(number_pattern=pattern)


def test_an_issued_revision_cannot_change_and_outlives_the_next_draft(store):
    line = Line(code=CLAMP, price=Decimal("1.50"))
    name = store.create("", make_draft(line), None, "{number}")
    with pytest.raises(editing.ConflictError):
        store.issue(name, store.get_version(name) - 1, ISSUED, {})
    store.issue(name, store.get_version(name), ISSUED, {"quotation.pdf": b"A"})
    for change in (lambda: store.update_draft(name, lambda draft: make_draft()), lambda: store.delete_draft(name)):
        with pytest.raises(editing.ConflictError):
            change()
    store.revise(name)
    store.revise(name)  # a colleague, a moment later
    store.update_draft(name, lambda draft: editing.remove_line(draft, line))
    assert store.get(name).revision == "B"
    store.delete_draft(name)
    stored = store.get(name)
    assert (stored.revision, stored.is_issued, stored.draft.lines) == ("A", True, (line,))
    assert store.get_file(name, "A", "quotation.pdf") == b"A"


@pytest.mark.parametrize(
    ("statement", "expected_message"),
    [("PRAGMA user_version = 3", "format version 3"), ("PRAGMA application_id = 7", "another")],
)
def test_a_newer_store_and_another_programs_database_are_refused_untouched(
    store, tmp_path, statement, expected_message
):
    path = tmp_path / "store.db"
    with closing(sqlite3.connect(path)) as other:
        other.execute(statement)
    before = path.read_bytes()
    with pytest.raises(cc.SetupError, match=expected_message):
        Store(path)
    assert path.read_bytes() == before


def test_a_file_that_is_no_database_is_refused(tmp_path):
    (tmp_path / "prices.csv").write_text("code,price\n" * 50)
    with pytest.raises(cc.SetupError, match=r"prices\.csv cannot be used"):
        Store(tmp_path / "prices.csv")


def test_without_a_store_drafts_are_private_limited_and_deleted_when_idle(monkeypatch):
    monkeypatch.setattr(_sessions, "MAX_SESSIONS", 7)
    monkeypatch.setattr(_sessions, "MAX_DRAFTS_PER_VISITOR", 6)
    sessions = _sessions.Sessions(SimpleNamespace(profile=cc.Profile(), catalog=CATALOG), None)
    first, *custom = [sessions.create("a", "en") for _ in range(6)]
    other = sessions.create("b", "en", upload=b"y")
    with pytest.raises(cc.CouplingError, match="This browser has 6 drafts"):
        sessions.create("a", "en")
    assert sessions.find("a", first)
    assert not sessions.find("b", custom[0])
    with pytest.raises(_sessions.ServerBusyError):
        sessions.create("c", "en")
    sessions.find("b", other).last_access -= 60 * _sessions.IDLE_TIMEOUT_MINUTES
    sessions.clear_idle()
    assert sessions.store.get_upload(other) == b"" and sessions.find("a", custom[0])


def test_only_a_changed_line_is_made_again_and_a_failed_model_is_named(root, monkeypatch):
    rendered_codes = []

    def render_fake_cad_files(code, *_, catalog):
        rendered_codes.append(code)
        return {"model.step": bytes(1 // (code != "AES 14 R"))}

    monkeypatch.setattr(_packs, "_render_cad_files", render_fake_cad_files)
    monkeypatch.setattr(
        _annexes, "render_annex", lambda code, *_, catalog: rendered_codes.append(code) or _annexes.Annex(b"", {}, b"")
    )
    prices, cache = read_prices(root / "examples/prices.csv", CATALOG), ResultCache()

    def render_draft_documents(draft):
        rendered_codes.clear()
        options = make_draft_options(draft.header_fields, cc.Profile(), "A")
        priced = price_draft(draft, LineCache(CATALOG), prices, options.profile)
        with ThreadPoolExecutor(1) as pool:
            how = {"illustrated": True, "executor": pool, "cache": cache, "progress": lambda *_: None}
            return _packs.render_documents(priced, options, CATALOG, **how)

    render_draft_documents(make_draft(Line(code=CLAMP), Line(code="AES 24/28 R")))
    changed = make_draft(Line(code=CLAMP, quantity=5), Line(code="AES 14 R"))
    result = render_draft_documents(editing.set_header_field(changed, "discount", "", "5"))
    assert rendered_codes == ["AES 14 R"] * 2  # its model and its annex
    assert [lack.values["position"] for lack in result.failures] == [2]
    with zipfile.ZipFile(io.BytesIO(result.files[_packs.PACK])) as pack:
        assert pack.namelist() == ["quotation.pdf", "quotation.xlsx", "1_model.step"]
