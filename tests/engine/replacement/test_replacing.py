"""Our coupling for a ROTEX GS. Expected figures are KTR's and SIT's."""

import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import couplingcad as cc
from couplingcad.catalogs._competitors import load_competitors

WHOLE = "ROTEX GS 24 98 Sh-A-GS 2.5-Ø24 1.0-Ø20"
DUTY = {"nominal_torque": 10, "peak_torque": 15, "speed": 3000}


def get_first_difference(text):
    return tuple(cc.replace(text)["differences"][0].values())


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (WHOLE, "GESM 24/28 F24 + AES 24/28 R + GESF 24/28 F20"),
        ("ROTEX GS19 64ShD", "GESP 19/24 + AES 19/24 V + GESP 19/24"),
        ("KTR ROTEX GS28", "GESP 28/38 + AES 28/38 R + GESP 28/38"),
        ("Kupplung-ROTEX-GS-19-gelb", "GESP 19/24 + AES 19/24 R + GESP 19/24"),  # a colour tells nothing
        ("rotex® gs 24/28 92 shore a d=10H7 d=12", "GESM 24/28 F10 + AES 24/28 G + GESM 24/28 F12"),
        ("ROTEX GS 48 98ShA 2,6 Ø40 / 6.0 light Ø38", "GESM 48 F40C + AES 48 R + GESA 48 F38"),
        ("ROTEX GS 24 92 2.5/1.0 ⌀24/20", "GESM 24/28 F24 + AES 24/28 G + GESF 24/28 F20"),
        ('ROTEX GS 19 Ø3/4" x 14 keyway', "GESM 19/24 F19.05C + AES 19/24 R + GESM 19/24 F14C"),
        ("ROTEX GS 24 98ShA 2xØ20", "GESM 24/28 F20 + AES 24/28 R + GESM 24/28 F20"),
        ("ROTEX GS 14 98ShA 6.0/8.0", "GESM 14 F6 + AES 14 R + GESM 14 F8"),
        ("ROTEX GS 24 Ø20 Nut DIN 6885 Ø24 ohne Nut", "GESM 24/28 F20C + AES 24/28 R + GESM 24/28 F24"),
        ("ROTEX GS 24 Spannringnabe Ø20 Ø24", "GESA 24/28 F20 + AES 24/28 R + GESA 24/28 F24"),
        ("ROTEX GS 28 98 Sh-A, bores 24 and 28", "GESM 28/38 F24 + AES 28/38 R + GESM 28/38 F28"),
        ("ROTEX GS 19 Ø12 Ø14", "GESM 19/24 F12 + AES 19/24 R + GESM 19/24 F14"),
        ("ROTEX GS Compact 24 20x22", "GESMC 24/28 F20 + AES 24/28 R + GESMC 24/28 F22"),
        ("ROTEX GS 24 6.0 P-Ø25 6.0 P-Ø25", "GESAP 24/28 F25 + AESP 24/28 R + GESAP 24/28 F25"),
        ("ROTEX GS 24 DKM 7.5-20 7.6-24", "GES2M 24/28 F20 + AES 24/28 R + GESS 24 + AES 24/28 R + GES2M 24/28 F24C"),
    ],
)
def test_competitor_code_spelling_variants_are_parsed(text, code):
    result = cc.replace(text)
    assert result["order_code"] == code and list(result) == ["order_code", "differences", "assumptions"]
    assert "equivalent" not in json.dumps(result).lower()


@pytest.mark.parametrize(
    ("text", "words", "theirs", "ours"),
    [
        ("ROTEX GS 19 80 Sh A 1.0-Ø14 1.0-Ø14", "weaker", 6, 5),
        ("ROTEX GS 19 98 Sh A 2.5-Ø14 2.5-Ø14", "weaker", 21, 17),
        ("ROTEX GS 65 64 Sh D 1.0-Ø50 1.0-Ø50", "weaker", 1175, 1040),
        ("ROTEX GS 24 2.5-Ø20 2.5-Ø12", "at Ø12, N·m: ours is weaker", 35.1, 29),
        ("ROTEX GS 65 92 Sh A 2.5-Ø50 2.5-Ø50", "larger", 124, 139),
        ("ROTEX GS 38", "Smallest bore", 12, 18),
        ("ROTEX GS 24 2.5-Ø20 2.5-Ø20", "Clamping torque", "at least 35.1", 49),
        ("ROTEX GS 28 98 Sh-A-GS 2.5-Ø14 2.5-Ø19", "at Ø14, N·m: ours is weaker", "at least 76.7", 58),
        ("ROTEX GS 9 1.0-Ø8 1.0-Ø8", "Keyway", "yes", "no"),
        ("ROTEX GS 24 7.5 Ø20 7.5 Ø24 ATEX", "ATEX", "yes", "none"),
    ],
)
def test_the_worst_difference_comes_first(text, words, theirs, ours):
    what, *figures = get_first_difference(text)
    assert words in what and figures == [theirs, ours]


def test_higher_rating_is_listed_as_a_difference():
    assert {"what": "Nominal torque, N·m: ours is stronger", "theirs": 12.5, "ours": 13} in cc.replace("ROTEX GS 14")[
        "differences"
    ]


@pytest.mark.parametrize(
    ("text", "theirs", "ours"),
    [
        ("ROTEX GS 19 2.0-Ø8 2.0-Ø10", 8, "10 to 24"),
        ("ROTEX GS 55 1.0-Ø50 1.0-Ø74", 74, "25 to 70"),
        ("ROTEX GS 16", "16", "none"),
        ("ROTEX GS 7 64 Sh D", "64 Sh D", "98 Sh A, 92 Sh A, 80 Sh A"),
        ("ROTEX GS 75 72 Sh D", "72 Sh D", "98 Sh A, 64 Sh D"),
        ("ROTEX GS 24 ZR3", "ZR3", "none"),
        ("ROTEX GS 24 1.1-Ø20 1.1-Ø20", "1.1", "none"),
    ],
)
def test_without_a_match_there_is_no_code(text, theirs, ours):
    what, *figures = get_first_difference(text)
    assert cc.replace(text)["order_code"] is None and "no match" in what and figures == [theirs, ours]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("Lovejoy L095", "We know: ROTEX GS"),
        ("ROTEX GS", "lacks the size"),
        ("ROTEX GS 25", "no size 25"),
        ("ROTEX GS 24 90 Sh A", "no hardness"),
        ("ROTEX GS 24 or ROTEX GS 28", "two couplings"),
        ("ROTEX GS 24 Ø20 Ø22 Ø24", "more than two"),
        ("ROTEX GS 24" + " " * 300, "at most 300"),
    ],
)
def test_invalid_competitor_code_raises_with_its_reason(text, words):
    with pytest.raises(cc.InputError, match=words):
        cc.replace(text)


def test_missing_and_unparsed_parts_are_reported():
    messages = " ".join(cc.replace("ROTEX GS 19 balanced 4711")["assumptions"])
    assert all(
        words in messages for words in ("bore is missing", "hardness is missing", "hub is missing", "BALANCED 4711")
    )


def test_a_duty_completes_the_code_and_is_checked():
    # 30 · 2 needs the 60 N·m of the red spider, and 31 · 2 the green one. Only a shrink disc then holds the peak.
    shafts = {
        "driver_shaft": 24,
        "driven_shaft": 20,
        "speed": 1500,
        "peak_torque": "31 Nm",
        "temperature": 30,
        "shock": "light",
        "keyway": True,
    }
    results = [cc.replace("ROTEX GS 24", shafts | {"nominal_torque": torque}) for torque in (30, 31, 38)]
    assert [(r["order_code"].split(" + ")[1], r["report"]["verdict"]) for r in results] == [
        ("AES 24/28 R", "pass"),
        ("AES 24/28 V", "pass"),
        ("AES 24/28 R", "fail"),
    ]
    only_shafts = cc.replace("ROTEX GS 24", {"driver_shaft": 24, "driven_shaft": 20, "keyway": "yes"})
    assert (
        only_shafts["order_code"] == "GESM 24/28 F24C + AES 24/28 R + GESM 24/28 F20C" and "report" not in only_shafts
    )


def test_code_supplies_missing_shafts_without_overriding():
    assert cc.replace(WHOLE, DUTY)["report"]["verdict"] == "pass"
    swapped = cc.replace(WHOLE, cc.Duty(**DUTY, driver_shaft=20, driven_shaft=24))
    assert swapped["order_code"].startswith("GESF 24/28 F20") and swapped["report"]["verdict"] == "pass"
    assert [
        cc.replace(WHOLE, DUTY | messages)["report"]["verdict"]
        for messages in ({"driver_shaft": 22}, {"keyway": False})
    ] == ["fail"] * 2


def test_each_matched_size_and_hub_of_the_data_exists_in_ours():
    maker = load_competitors()["ROTEX GS"]
    assert all(cc.replace(f"ROTEX GS {size}")["order_code"] for size, ours in maker.sizes.items() if ours)
    assert all(cc.replace(f"ROTEX GS 24 {hub}-Ø25 {hub}-Ø25")["order_code"] for hub in maker.hubs)


WORDS = [
    "ROTEX",
    "GS",
    "24",
    "19/24",
    "7",
    "98",
    "Sh-A",
    "64ShD",
    "2.5",
    "1.0",
    "6.0 P",
    "Ø20",
    "Ø0",
    '3/4"',
    "1/3 in",
    "x",
    "/",
    "-",
    "DKM",
    "H7",
    "Nut",
    "ß",
    "½",
]


@settings(max_examples=300, derandomize=True, deadline=None, database=None)
@given(st.lists(st.sampled_from(WORDS) | st.text(max_size=3), max_size=9), st.sampled_from(["", " "]))
def test_any_text_returns_a_result_or_raises_input_error(words, gap):
    try:
        code = cc.replace("ROTEX GS" + gap.join(["", *words]))["order_code"]
    except cc.InputError:
        return
    assert code is None or cc.parse(code).order_code == code


def test_replace_command_prints_the_result(cli):
    status, out, _ = cli(
        "replace", "ROTEX GS19 64ShD", "--driver-shaft", "14", "--driven-shaft", "12", "--motor", "HG-KN43"
    )
    assert status == 0 and out.index("ours is weaker") < out.index("Verdict: pass")
    assert cli("replace", "ROTEX GS 16")[0] == 1
    assert json.loads(cli("replace", WHOLE, "--json")[1]) == cc.replace(WHOLE)
    status, _, error = cli("show", "ROTEX GS 24")
    assert status == 2 and "couplingcad replace" in error


def test_code_and_duty_are_reconciled():
    assert (
        cc.replace("ROTEX GS 24 7.5 Ø20 7.5 Ø24 ATEX", DUTY | {"nominal_torque": 5})["report"]["verdict"]
        == "unverified"
    )
    framed = cc.replace("ROTEX GS 28 2.6 Ø25 2.6 Ø28", {"power": 2.2, "speed": 1450, "motor_frame": "100L"})
    assert framed["order_code"].startswith("GESM 28/38 F28C") and framed["report"]["verdict"] == "pass"
    requested = DUTY | {"driver_shaft": 19, "driven_shaft": 22, "spider": "V", "hub": "GESA"}
    assert cc.replace("ROTEX GS 24", requested)["order_code"] == "GESA 24/28 F19 + AES 24/28 V + GESA 24/28 F22"
    assert "Spider" in [item["theirs"] for item in cc.replace("Zahnkranz ROTEX GS 24 92 ShA")["differences"]]
    with pytest.raises(cc.InputError, match="the stated shaft is Ø19"):
        cc.replace(WHOLE, {"driver_shaft": 19})
