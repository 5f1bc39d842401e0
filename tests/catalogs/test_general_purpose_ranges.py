"""Rathi RRJ and RFC: order codes, the maker's order line, and figures from the data sheets."""

import math
import re

import pytest

import couplingcad as cc
from couplingcad.catalogs._code_search import find_code
from couplingcad.text._messages import render_message

RRJ_CODE = "RRJ 55 I F40 + RRJ 55 RED + RRJ 55 II F60"
RRJ_YELLOW_CODE = RRJ_CODE.replace("RED", "YELLOW")
RFC_CODE = "RFC 13 B F42 + RFC 13 SPIDER + RFC 13 F + TB 1610-38"


def get_tables(family):
    return cc.load_catalog().get_range(family).tables


@pytest.mark.parametrize(
    ("raw_code", "expected"),
    [
        (RRJ_CODE, RRJ_CODE),
        (RFC_CODE, RFC_CODE),
        ("rrj-55 iii Ø40 mm", "RRJ 55 III F40"),
        ("Rathi RRJ 28 II 34,925", "RRJ 28 II F34.925"),
        ("rrj55 gelb", "RRJ 55 YELLOW"),
        ("rfc28a f", "RFC 28A F"),
        ("Rathi RFC-28A B 125", "RFC 28A B F125"),
        ("tb3525/90", "TB 3525-90"),
        ("RRJ-55 I/II 40/60 Red CI", RRJ_CODE),
        ("Rathi RRJ 55 I / II Ø40 / Ø60", RRJ_CODE),
        ("RRJ-55, I/II, 40/60, Yellow, CI", RRJ_YELLOW_CODE),
        ("RRJ-55 I/II 40/60 cast iron 92 Shore A", RRJ_YELLOW_CODE),
        ("RRJ-24 I 19,05/24 Red AL", "RRJ 24 I F19.05 + RRJ 24 RED + RRJ 24 I F24"),
    ],
)
def test_parse_normalizes_codes_and_order_lines(raw_code, expected):
    assert cc.parse(raw_code).order_code == expected


@pytest.mark.parametrize(
    ("raw_code", "message"),
    [
        ("RRJ 56 I F40", "RRJ has no size 56"),
        ("RRJ 55", "Write RRJ 55 I F60 for a hub"),
        ("RRJ 55 I", "the bore is missing"),
        ("RRJ 55 I F70", "RRJ 55 II takes 55 to 74 mm"),
        ("RRJ 55 I F78", "RRJ 65 II takes 65 to 80 mm"),
        ("RRJ 28 III F20", "hub types I, II."),
        ("RRJ 55 GREEN", "comes in RED, YELLOW"),
        ("RRJ 55 I F40 + RRJ 48 RED + RRJ 55 I F40", "sizes 55 and 48"),
        ("RRJ 55 I F40 + RRJ 55 I F40", "hub + spider + hub"),
        ("RRJ 42 I F40 + AES 42 R + RRJ 42 I F40", "do not fit together"),
        ("RRJ-55 I/II 40/60 Red Steel", "no figures for STEEL"),
        ("RRJ-28 I/I 20/20 Red CI", "has hubs of AL"),
        ("RRJ-55 I/II 40/60 64 Sh D", "spider is not made"),
        ("RRJ-55 I/II 40/60 Red 92 Sh A", "both RRJ 55 RED and RRJ 55 YELLOW"),
        ("RRJ-55 I/II 40/50", "outside 55 to 74 mm"),
        ("RFC 13 F38", "Add TB 1610-38 as a part"),
        ("RFC 13 B F61", "RFC 15 takes 20 to 70 mm"),
        ("TB 3525-100", "only with bores"),
        (RFC_CODE.replace("1610", "2012"), "takes bush 1610, not 2012"),
        (RFC_CODE.replace("13 F +", "13 B F38 +"), "takes no bush"),
        ("TB 1008-9 + RFC 7 H + RFC 7 SPIDER + RFC 7 B F20", "takes shafts of 10 to 25 mm"),
        ("RFC 13 F + TB 1610-38 + RFC 13 SPIDER + RFC 13 F", "each taper bush outermost"),
    ],
)
def test_invalid_code_raises_in_both_languages(raw_code, message, english_in):
    with pytest.raises(cc.InputError, match=re.escape(message)) as error:
        cc.parse(raw_code)
    assert english_in(render_message(error.value.notice, "de")) == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Pump coupling RRJ-55 I/II 40/60 Red CI, 2 pcs", RRJ_CODE),
        ("RRJ-55 I/II 40/60, 2 pcs", RRJ_CODE),
        ("Coupling RRJ-55 I/II 40/60, yellow, for P-101", RRJ_YELLOW_CODE),
        ("RRJ-55 I/II 40/60 with yellow spider", RRJ_YELLOW_CODE),
        (f"Conveyor: {RFC_CODE}, painted", RFC_CODE),
        ("Spare spider Rathi RRJ 42 RED for pump 3", "RRJ 42 RED"),
    ],
)
def test_find_code_reads_the_whole_code_in_a_sentence(text, expected):
    assert find_code(text, cc.load_catalog()) == expected


def test_order_line_round_trips_for_every_hub():
    product_range = cc.load_catalog().get_range("rrj")
    couplings = [
        product_range.make_sample_coupling(part)
        for offer in product_range.list_offers()
        for part in product_range.list_samples(offer)
    ]
    assert [cc.parse(coupling.order_line) for coupling in couplings] == couplings
    assert cc.parse(RRJ_CODE).order_line == "RRJ-55 I/II 40/60 Red CI"


def test_rrj_torques_match_the_printed_power_ratings():
    # The sheet prints kW at 100 rpm as a hundredth of the torque.
    red = [0.17, 0.6, 1.6, 3.25, 4.5, 5.25, 6.85, 9.4, 19.2, 36]
    yellow = [0.1, 0.35, 0.95, 1.9, 2.65, 3.1, 4.1, 6.25, 12.8, 24]
    tables = get_tables("rrj")
    for grade, powers in (("R", red), ("G", yellow)):
        assert [tables.spiders[f"{size} {grade}"].T_KN / 100 for size in tables.sizes] == pytest.approx(powers)


def test_rfc_torques_match_the_printed_power_ratings():
    powers = [row.T_KN * 100 * math.pi / 30_000 for row in get_tables("rfc").ratings.values()]
    assert powers == pytest.approx([0.33, 0.84, 1.68, 3.3, 6.28, 9.95, 20.9, 33, 33], rel=0.005)


def test_rfc_mixed_hubs_have_the_printed_length_L2():
    codes = [
        f"RFC {size} B F{row.max_bore:g} + RFC {size} SPIDER + RFC {size} H"
        for size, row in get_tables("rfc").bored_hubs.items()
    ]
    assert [cc.parse(code).length for code in codes] == [68, 78.5, 101, 117.5, 134, 166, 201, 270, 246]


def test_rrj_mixed_hubs_average_the_printed_mass_and_inertia():
    coupling = cc.parse(RRJ_CODE)
    assert (coupling.length, coupling.shaft_gap) == (160, 30)
    assert (coupling.mass, coupling.inertia) == pytest.approx(((6.6 + 7.5) / 2, (0.0123 + 0.0173) / 2))


def test_rrj_misprints_are_corrected():
    assert cc.parse("RRJ 75 III F80").dimensions["M"] == 94
    assert cc.parse("RRJ-48 III/I 40/40").mass is None


def test_rfc_mass_is_given_only_with_two_bushes():
    assert cc.parse(RFC_CODE).mass is None
    assert cc.parse("TB 1610-28 + RFC 13 H + RFC 13 SPIDER + RFC 13 F + TB 1610-28").mass == 5.46


def test_rfc_stiffness_is_converted_from_degrees():
    assert cc.parse(RFC_CODE).ratings["torsional_stiffness_nm_per_rad"] == pytest.approx(4812.8, abs=0.1)


@pytest.mark.parametrize("code", ["TB 1008-20", "TB 1108-28", "TB 2517-60"])
def test_shared_bush_is_identical_in_both_ranges(code):
    catalog = cc.load_catalog()
    sleeve_bush, jaw_bush = (catalog.get_range(name).read_valid_codes([code])[0] for name in ("eurogrip", "rfc"))
    assert sleeve_bush.form == jaw_bush.form
    assert sleeve_bush.all_ratings == jaw_bush.all_ratings


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ('family: rrj\nhubs: {"55 I": {N: 70}}', "L = 2·N + DBSE"),
        ('family: rrj\nspiders: {"55 V": {T_KN: 1, T_Kmax: 2}}', "matching entry in sizes, grades"),
        ('family: rfc\nbush_hubs: {"13": {C: 20}}', "L = 2·C + F"),
        ('family: rfc\nbush_hubs: {"13": {bush: "1615"}}', "matching entry in bushes"),
        ('family: rfc\nremove: {ratings: ["13"]}', "matching entry in ratings"),
    ],
)
def test_inconsistent_custom_catalog_is_rejected(tmp_path, content, message):
    path = tmp_path / "catalog.yaml"
    path.write_text(content, "utf-8")
    with pytest.raises(cc.InputError, match=re.escape(message)):
        cc.load_catalog(path)


@pytest.mark.parametrize(("family", "size", "code"), [("rrj", "55", RRJ_CODE), ("rfc", "13", RFC_CODE)])
def test_custom_catalog_removes_a_size(tmp_path, family, size, code):
    path = tmp_path / "catalog.yaml"
    path.write_text(f'family: {family}\nremove: {{sizes: ["{size}"]}}', "utf-8")
    with pytest.raises(cc.InputError, match=f"has no size {size}"):
        cc.parse(code, cc.load_catalog(path))


def test_bush_bore_added_to_one_range_is_not_rejected_by_the_other(tmp_path):
    path = tmp_path / "catalog.yaml"
    path.write_text('family: eurogrip\nbushes: {"1008": {bores: [20, 21]}}', "utf-8")
    assert cc.parse("TB 1008-21", cc.load_catalog(path)).order_code == "TB 1008-21"
