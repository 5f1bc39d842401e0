"""The store of version 0.2.0 opens whole, and a draft says when its selected coupling changes."""

import shutil
import sqlite3
from contextlib import closing
from decimal import Decimal

import msgspec
import pytest
from msgspec.structs import replace

import couplingcad as cc
from couplingcad.exports.quotation._phrases import list_remarks
from couplingcad.quoting.drafts import _editing as editing
from couplingcad.quoting.drafts._checked_lines import check_line
from couplingcad.quoting.drafts._draft import Draft, Line
from couplingcad.quoting.drafts._enquiry_reading import read_upload
from couplingcad.quoting.drafts._merging import merge_reading
from couplingcad.quoting.drafts._migration import decode_draft
from couplingcad.quoting.drafts._store import Store

CATALOG = cc.load_catalog()
CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
DUTY = {"nominal_torque": 5.0, "peak_torque": 10.0, "speed": 3000.0, "driver_shaft": 24.0, "driven_shaft": 20.0}


@pytest.fixture
def path(root, tmp_path):
    return shutil.copy(root / "tests/released/5378e34/quotations.sqlite", tmp_path / "store.db")


@pytest.fixture
def store(path):
    with closing(Store(path)) as opened:
        yield opened


def get_stored(store, number):
    (listed,) = store.search("", number)
    return store.get(listed.name)


def get_line(draft, reference):
    return next(line for line in draft.lines if line.reference == reference)


def query(path, statement):
    with closing(sqlite3.connect(path)) as connection:
        return connection.execute(statement).fetchall()


def list_notice_keys(line):
    return [notice.key for notice in check_line(line, CATALOG).selection_notices]


def get_customer_text(line):
    return " ".join(remark.text for remark in list_remarks(check_line(line, CATALOG).priced, "en"))


def test_an_old_draft_keeps_its_lines_prices_and_header(store):
    stored = get_stored(store, "0001")
    assert (stored.revision, [revision.name for revision in stored.issued]) == ("C", ["A", "B"])
    assert stored.draft.header_fields["customer"] == "Example Machine Tools"
    assert [(line.reference, line.quantity, line.price, line.lead_time_days) for line in stored.draft.lines] == [
        ("X1", 5, Decimal("61.50"), None),
        ("X2", 1, None, None),
        ("Pump", 1, None, 21),
        ("Fan", 3, None, None),
        ("Spare", 4, None, None),
        ("Spider", 10, None, None),
        ("", 1, Decimal(45), None),
    ]


def test_issued_revisions_and_their_files_are_never_rewritten(path):
    tables = ["SELECT * FROM revisions", "SELECT * FROM files", "SELECT * FROM uploads"]
    before = [query(path, statement) for statement in tables]
    with closing(Store(path)) as store:
        name = get_stored(store, "0001").name
        store.update_draft(name, lambda draft: editing.remove_line(draft, draft.lines[0]))
        store.delete_draft(name)
        store.revise(name)
    assert [query(path, statement) for statement in tables] == before
    assert query(path, "PRAGMA user_version") == [(2,)]


def test_an_automatic_tick_is_removed_and_the_sellers_tick_stays(store):
    draft = get_stored(store, "0001").draft
    assert "margin" not in get_customer_text(get_line(draft, "Spare"))
    assert "Ask Purchasing about stock" in get_customer_text(get_line(draft, "Spider"))


def test_a_revision_that_starts_from_an_old_issued_one_is_migrated_too(store):
    name = get_stored(store, "0001").name
    store.delete_draft(name)
    store.revise(name)
    draft = store.get(name).draft
    assert not get_line(draft, "Spare").notes[0].is_shown
    assert get_line(draft, "Fan").has_new_defaults


def test_a_note_that_is_ticked_after_the_migration_stays_ticked(store):
    stored = get_stored(store, "0002")
    line = get_line(stored.draft, "Spare")
    ticked = editing.set_note_shown(line, line.notes[0], True)
    store.update_draft(stored.name, lambda draft: editing.save_line(draft, line, ticked))
    assert "margin" in get_customer_text(get_line(store.get(stored.name).draft, "Spare"))


def test_each_old_duty_line_is_marked_until_it_is_confirmed(store):
    stored = get_stored(store, "0002")
    assert [line.reference for line in stored.draft.lines if list_notice_keys(line)] == ["X1", "X2", "Pump", "Fan"]
    line = get_line(stored.draft, "X2")
    assert list_notice_keys(editing.edit_line(line, {"quantity": "7"}, CATALOG)) == ["draft.selected_again"]
    store.update_draft(
        stored.name, lambda draft: editing.save_line(draft, line, editing.record_selection(line, CATALOG))
    )
    lines = store.get(stored.name).draft.lines
    assert [line.reference for line in lines if list_notice_keys(line)] == ["X1", "Pump", "Fan"]
    assert lines[1].selected_code == cc.select(line.duty).best.order_code


def test_reading_the_file_again_confirms_no_line(store):
    stored = get_stored(store, "0002")
    reading = stored.draft.reading
    read = read_upload(reading.with_options(reading.choices), store.get_upload(stored.name), CATALOG)
    assert get_line(merge_reading(stored.draft, reading, *read, CATALOG), "Fan").has_new_defaults


def test_a_new_line_stores_its_selected_code_and_has_no_notice():
    line = editing.edit_line(Line(duty=DUTY), {}, CATALOG)
    assert line.selected_code == cc.select(DUTY).best.order_code
    assert list_notice_keys(line) == []
    assert list_notice_keys(editing.edit_line(line, {"driven_shaft": "22"}, CATALOG)) == []


def test_a_changed_selection_names_the_earlier_code_until_it_is_confirmed():
    line = editing.edit_line(Line(duty=DUTY, selected_code="GESM 7 F5"), {"quantity": "3"}, CATALOG)
    assert check_line(line, CATALOG).selection_notices == ["Before, this line offered GESM 7 F5."]
    assert list_notice_keys(editing.record_selection(line, CATALOG)) == []


def test_old_questions_footers_and_left_out_rows_are_withheld():
    def localize(text):
        return {"en": text, "de": text}

    def make_skipped(text, reason):
        return {"row": 9, "text": text, "reason": {"to_seller": localize(reason)}}

    question = {"to_seller": localize("'secret'"), "to_customer": localize("'secret'"), "about": "speed"}
    no_quantity = {"to_seller": localize("The row has no quantity, so it counts 1.")}
    document = {
        "particulars": {},
        "lines": [
            {"key": "a", "row": 2, "duty": DUTY, "doubts": [question | {"is_shown": True}]},
            {"key": "b", "row": 3, "code": "INTERNAL: secret", "notes": [no_quantity]},
        ],
        "reading": {
            "name": "a.csv",
            "choices": {},
            "skipped": [make_skipped("Belt", "It has none of our order codes."), make_skipped("Old", "It is hidden.")],
            "left_out": ["30 (Belt)", "40 (Old)", "Total"],
        },
        "removed": {"5": "60 (Crusher drive)", "6": "INTERNAL: secret"},
    }
    draft = decode_draft(msgspec.json.encode(document).decode())
    assert draft.left_out == ["30 (Belt)", "60 (Crusher drive)"]
    texts = [check_line(line, CATALOG).priced.text.description + get_customer_text(line) for line in draft.lines]
    assert texts == [
        "Please tell us the speed of the drive.",
        "Please tell us which coupling you need, or its torque, speed and shaft diameters.",
    ]


def test_a_current_draft_is_decoded_unchanged():
    draft = replace(Draft(header_fields={}, lines=(Line(code=CLAMP, duty=DUTY),)), removed={3: "Belt"})
    assert decode_draft(msgspec.json.encode(draft).decode()) == draft
