"""Notes, titles and headings pass without a word, unless they ask more of a coupling than its row does."""

import pytest

from couplingcad.inputs.enquiry._enquiry import read_enquiry
from couplingcad.text._notices import Audience

H, ROW = "id;torque;speed;driver_shaft;driven_shaft", "A;5;3000;24;24"
HUB = "GESM 24/28 F20"
ROTEX = "ROTEX GS 24 98 Sh-A 2.5-Ø24 2.5-Ø20"


@pytest.fixture
def read(tmp_path):
    def call(text, **options):
        (tmp_path / "list.csv").write_text(text, "utf-8")
        enquiry = read_enquiry(tmp_path / "list.csv", **options)
        assert [line.problem for line in enquiry.requests if line.problem] == []
        return enquiry

    return call


@pytest.mark.parametrize("note", ["bitte ATEX", "Umgebung 140 °C", "peak 600 Nm", "mit Passfeder", "in Edelstahl"])
@pytest.mark.parametrize(
    "table",
    [
        f"order_code;Note\n{HUB};",
        f"Artikel;Menge;Bemerkung\n{HUB};2;",
        f"Artikel;Menge;Bemerkung\n{ROTEX};2;",
        f"order_code;driver_shaft;driven_shaft;Note\n{ROTEX};24;20;",
    ],
)
def test_a_note_beside_a_code_without_a_duty_is_a_warning(read, table, note):
    (warning,) = read(table + note, replace=True).requests[0].warnings
    assert f"{note!r}, which was not checked" in warning


@pytest.mark.parametrize(
    "text",
    [
        f"order_code;Note\n{HUB};Ship by 5 May, not ATEX, no certificate, 20 °C",
        f"order_code;Note\n{HUB}C;with keyway",
        "order_code;Material\nGSP 30 S;Stainless steel",
        f"ATEX: false\n\norder_code;qty\n{HUB};1",
        f"order_code;torque;speed;peak_torque;Note\n{ROTEX};5;3000;20;peak 20 Nm",
    ],
)
def test_a_note_that_asks_for_nothing_more_than_the_order_stays_with_the_operator(read, text):
    assert all(warning.audience is Audience.OPERATOR for warning in read(text, replace=True).warnings)


@pytest.mark.parametrize("title", ["All couplings ATEX zone 1", "Ambient temperature:;110 °C", "Reversing: yes"])
@pytest.mark.parametrize("table", [f"order_code;qty\n{HUB};1", f"order_code;driver_shaft;driven_shaft\n{ROTEX};24;20"])
def test_a_condition_above_the_table_is_named_for_an_order_without_a_duty(read, title, table):
    (line,) = read(f"{title}\n\n{table}", replace=True).requests
    (warning,) = line.warnings
    assert set(line.duty or ()) <= {"driver_shaft", "driven_shaft"}
    assert warning.startswith("Cell A1: the text says") and "give its duty with" in warning


@pytest.mark.parametrize(
    ("text", "quantity"),
    [
        (f"order_code;qty\n{HUB};some", None),
        (f"order_code;qty\n{HUB};-2", None),
        (f"order_code;Qty/machine\n{HUB};4", None),
        (f"Description;Qty\n2x {HUB};3", None),
        (f"order_code,qty\n{HUB},1,500", None),
        (f"Level;Description;Qty\n1;Axis;some\n2;{HUB};2", None),
        ("Level;Description;Qty\n1;Axis;3\n2;GESM 24/28 F99;2", 6),
        (f"{H};qty\nA;quantity;3000;24;24;5", 5),
    ],
)
def test_a_refused_row_has_a_quantity_only_if_that_is_sure(tmp_path, text, quantity):
    (tmp_path / "list.csv").write_text(text)
    (line,) = read_enquiry(tmp_path / "list.csv").requests
    assert line.problem and line.quantity == quantity


def test_a_note_that_the_duty_covers_leaves_no_warning(read):
    (line,) = read(f"{H};peak_torque;temp;atex;Notes\n{ROW};60;20-80;yes;ATEX, peak 60 Nm, 20-80 °C").requests
    assert line.warnings == ()


@pytest.mark.parametrize(
    ("text", "key", "value"),
    [
        ("All drives ATEX zone 1", "atex", True),
        ("Service factor 2.5 for all", "service_factor", 2.5),
        ("Dryer line, ambient up to 110 °C", "temperature", 110),
        ("Shock:;strong", "shock", "strong"),
        ("Reversing: yes", "reversing", True),
    ],
)
def test_a_condition_above_the_table_holds_for_its_rows(read, text, key, value):
    enquiry = read(f"{text}\n\n{H}\n{ROW}")
    assert enquiry.requests[0].duty[key] == value and "Cell A1" in enquiry.warnings[0]
    assert key not in read(f"{text}\n\n{H}\n{ROW}", columns={"A1": "ignore"}).requests[0].duty


def test_a_title_never_makes_a_duty_milder(read):
    enquiry = read(f"Cold room at 5 °C\nApplication: Line 3\n\n{H}\n{ROW}")
    assert len(enquiry.requests[0].duty) == 4
    assert enquiry.warnings == []


def test_a_heading_between_rows_holds_up_to_the_next_and_prose_is_skipped(read):
    enquiry = read(f"{H}\n{ROW}\nOven (110 °C);;;;\n{ROW}\nPacking line\n{ROW}\n\nRegards;;;;")
    assert [line.duty.get("temperature") for line in enquiry.requests] == [None, 110, None]
    assert [row.row for row in enquiry.skipped] == [3, 5, 8]


@pytest.mark.parametrize("row", ["Cooling water pump;;;;;", ";;;;;peak 60 Nm"])
def test_a_drive_without_figures_or_the_rest_of_a_note_is_no_heading(tmp_path, row):
    (tmp_path / "list.csv").write_text(f"{H};note\n{ROW};\n{row}\n{ROW};")
    assert [bool(line.problem) for line in read_enquiry(tmp_path / "list.csv").requests] == [False, True, False]


def test_a_family_name_without_a_code_is_reported(read):
    (warning,) = read(f"Description;Qty\nTrasco ES coupling;1\n{HUB};1").warnings
    assert "Cell A2: the text names Trasco, but no order code" in warning


def test_a_calendar_week_is_no_unit(read):
    assert read(f"Liefertermin: KW 08/2027\n\n{H}\n{ROW}").warnings == []
