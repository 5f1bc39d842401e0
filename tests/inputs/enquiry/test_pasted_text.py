import pytest

import couplingcad as cc
from couplingcad.inputs.enquiry._pasted_text import read_pasted_text
from couplingcad.inputs.enquiry.rows._rows import SkippedLine

HUB, SPIDER = "GESM 24/28 F20", "AES 24/28 R"
ROTEX = "ROTEX GS 19 98ShA 2.5-Ø14 2.5-Ø16"


def read_orders(text):
    results = read_pasted_text(text, cc.load_catalog())
    return [(line.order_code or line.replaces, line.quantity) for line in results if not isinstance(line, SkippedLine)]


@pytest.mark.parametrize("code", [HUB, ROTEX])
@pytest.mark.parametrize(
    "template",
    [
        "We need 8 {}",
        "{}, qty 8",
        "8 pcs of {}",
        "{} (8 pcs)",
        "8 x {},",
        "8x {}",
        "{} x 8",
        "{} pz 8",
        "{}\t8",
        "> - {} - 8 Stück",
        "Pos. 3: {}, Menge: 8",
        "We also need 8 couplings {}.",
        "Bitte bieten Sie uns acht {} an.",
        "Please quote for 8 {}",
        "{}\nQuantity: 8",
    ],
)
def test_quantity_is_read_beside_the_code(template, code):
    assert read_orders(template.format(code)) == [(code, 8)]


@pytest.mark.parametrize(
    "text",
    [
        f"7 {HUB}",
        f"nr. 6 {HUB}",
        f"{HUB} for machine 3",
        f"10-20 pcs {HUB}",
        f"10 or 20 pcs {HUB}",
        f"3 boxes of {HUB}",
        f"a dozen {HUB}",
        f"2 x {HUB} per machine",
        f"2 x {HUB}, qty 5",
        f"Last year we bought {HUB}",
        f"5 pcs of each:\n{HUB}",
        "ROTEX GS 19 14 x 16",
    ],
)
def test_line_with_an_unused_number_has_no_quantity(text):
    assert read_orders(text)[-1][1] is None


@pytest.mark.parametrize("text", [f"Please cancel the {HUB}", f"2 x guard for {HUB}", f"{HUB} or {SPIDER}"])
def test_code_that_may_not_be_ordered_is_left_to_the_seller(text):
    assert read_orders(text)[0][0] == ""


def test_prose_is_set_aside_unless_it_is_restored_or_states_a_condition():
    text = f"Dear Sirs,\n\n4 x {HUB}\nAll parts for ATEX\nRegards\nTel. +49 30 1234"

    def get_set_aside(restored_rows):
        results = read_pasted_text(text, cc.load_catalog(), restored_rows)
        return [line.row for line in results if isinstance(line, SkippedLine)]

    assert get_set_aside(()) == [1, 5, 6]
    assert get_set_aside((5,)) == [1, 6]


def test_a_correction_reopens_the_quoted_line_with_its_code():
    text = "make that 12 pcs GESM 24/28 F20 instead of 8\n> 8 pcs GESM 24/28 F20\n> 4 pcs AES 24/28 R"
    assert [line.quantity for line in read_pasted_text(text, cc.load_catalog())] == [None, None, 4]


def test_a_line_with_our_code_and_a_competitors_stays_open():
    text = "Each needs 2 x ROTEX GS 24 98ShA 2.5-Ø20 2.5-Ø24. Please add 4 spare spiders AES 24/28 R in total."
    (line,) = read_pasted_text(text, cc.load_catalog())
    assert (line.order_code, line.replaces) == ("", "")
