import pytest

import couplingcad as cc
from couplingcad.catalogs._competitors import find_competitor_mention, load_competitors

SHAFTS = {"driver_shaft": 38, "driven_shaft": 32}


@pytest.mark.parametrize(
    ("text", "shafts", "expected"),
    [
        ("ROTEX 38 GJL 92 Sh-A 1a Ø45 1 Ø25", None, "RRJ 38 II F45 + RRJ 38 YELLOW + RRJ 38 I F25"),
        ("ROTEX 28/38", SHAFTS, "RRJ 28 II F38 + RRJ 28 RED + RRJ 28 II F32"),
        ("Rotex GR28 gelb d1=38 d2=24", None, "RRJ 28 II F38 + RRJ 28 YELLOW + RRJ 28 I F24"),
        ("KTR ROTEX® 24 AL-D 98ShA T-PUR 1.0-Ø24 1.0-Ø20", None, "RRJ 24 I F24 + RRJ 24 RED + RRJ 24 I F20"),
        ("ROTEX 38 1b-Ø38 1a-Ø20", None, "RRJ 38 III F38 + RRJ 38 RED + RRJ 38 I F20"),
        ("HRC 110", SHAFTS, "RFC 11 B F38 + RFC 11 SPIDER + RFC 11 B F32"),
        ("Fenner HRC-90 B42 H7 B38 H7", None, "RFC 9 B F42 + RFC 9 SPIDER + RFC 9 B F38"),
        ("HRC110F", SHAFTS, "TB 1610-38 + RFC 11 F + RFC 11 SPIDER + RFC 11 F + TB 1610-32"),
        ("HRC 130 taper lock 1610", SHAFTS, "TB 1610-38 + RFC 13 F + RFC 13 SPIDER + RFC 13 F + TB 1610-32"),
        (
            "HRC 150 F 2012-42 + HRC 150 H 2012-38",
            None,
            "TB 2012-42 + RFC 15 F + RFC 15 SPIDER + RFC 15 H + TB 2012-38",
        ),
        ("HRC 280 FH 60/70", None, "TB 3525-60 + RFC 28A F + RFC 28A SPIDER + RFC 28A H + TB 3525-70"),
    ],
)
def test_code_maps_to_the_same_size(text, shafts, expected):
    result = cc.replace(text, shafts)
    assert result["order_code"] == expected
    assert any("by pattern" in difference["what"] for difference in result["differences"])
    assert not any("is not read" in assumption for assumption in result["assumptions"])


@pytest.mark.parametrize("title", ["ROTEX", "HRC"])
def test_every_matched_size_has_a_coupling(title):
    maker = load_competitors()[title]
    offers = list(cc.load_catalog().get_range(maker.family).list_offers())
    for size, our_size in maker.sizes.items():
        bore = next((offer.limits[1] for offer in offers if offer.size == our_size), 20)
        code = cc.replace(f"{title} {size} Ø{bore} Ø{bore}")["order_code"]
        assert (code and cc.parse(code).size) == our_size


@pytest.mark.parametrize(
    ("text", "theirs"),
    [
        ("ROTEX 38 64 Sh D", "64 Sh D"),
        ("ROTEX 38/45 Zahnkranz grün", "64 Sh D"),
        ("ROTEX 100", "100"),
        ("ROTEX 28 DKM", "DKM"),
        ("ROTEX 28 2.5 Ø20 2.5 Ø24", "2.5"),
        ("ROTEX 24 1b Ø20 Ø20", "1b"),
        ("ROTEX 28 Ø20 Ø24 ohne Nut", "without a keyway"),
        ("ROTEX 28 Ø45 Ø24", 45),
        ("HRC 70 F 28/24", 28),
    ],
)
def test_unmatched_feature_is_named(text, theirs):
    result = cc.replace(text)
    assert result["order_code"] is None
    assert [difference["theirs"] for difference in result["differences"]] == [theirs]


@pytest.mark.parametrize(
    ("text", "theirs"),
    [("ROTEX 28 St Ø24 Ø24", "steel"), ("HRC 280 F 3535-60 F 3535-70", "3535"), ("HRC 110 ATEX 38/32", "yes")],
)
def test_drawback_is_the_first_difference(text, theirs):
    assert cc.replace(text)["differences"][0]["theirs"] == theirs


@pytest.mark.parametrize(("text", "field"), [("ROTEX 28/38", "driver_shaft"), ("HRC 110 F Ø38", "driven_shaft")])
def test_missing_bore_is_a_question(text, field):
    with pytest.raises(cc.InputError) as error:
        cc.replace(text)
    assert error.value.field == field


def test_duty_is_checked_on_keyed_shafts():
    # T_K = 49.1 N·m needs T_Kmax ≥ 3 · 1.5 · T_K = 221 N·m. Red has 320 and yellow 190.
    duty = {"nominal_torque": 49.1, "speed": 1460}
    assert cc.replace("ROTEX 28 Ø38 Ø32", duty)["report"]["verdict"] == "pass"
    assert cc.replace("ROTEX 28 92 Sh A Ø38 Ø32", duty)["report"]["verdict"] == "fail"


def test_gs_after_the_size_means_the_backlash_free_range():
    assert cc.replace("ROTEX 24 98 Sh-A-GS 2.5 Ø20 2.5 Ø24")["order_code"].startswith("GESM 24/28")


@pytest.mark.parametrize("text", ["Shaft, 58 HRC", "HRC 58-62", "HRC 70A fuse", "60 HRC 110 mm long", "Protex 28"])
def test_hardness_and_fuse_are_no_coupling(text):
    assert find_competitor_mention(text) is None
