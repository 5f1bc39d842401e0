"""The data against its own laws, and against figures read from the printed catalogues."""

import math
from itertools import pairwise

import pytest

import couplingcad as cc
from couplingcad.catalogs import _standards as standards
from couplingcad.catalogs.families.jaw._tables import JawTables
from couplingcad.text._messages import list_languages, load_templates

EDITIONS = pytest.mark.parametrize("edition", ["current", "earlier"])


def get_tables(family="trasco-es", edition="current"):
    return cc.load_catalog(edition=edition).get_range(family).tables


def get_rating(code, name, edition="current"):
    return cc.parse(code, cc.load_catalog(edition=edition)).ratings[name]


@EDITIONS
def test_lengths_add_up(edition):
    jaw: JawTables = get_tables(edition=edition)
    assert all(size.M == size.N + 2 * size.S for size in jaw.sizes.values())
    for table in ("GESF", "GESM", "GESMC", "GESA", "GESAP"):
        assert all(row.L == 2 * row.I + jaw.get_size(name).M for name, row in jaw.get_rows(table).items())
    assert all(row.L == 2 * row.H + jaw.get_size(name).M == row.I2 + 2 * row.I for name, row in jaw.GES2M.items())
    assert all(row.C == row.V + 2 * jaw.get_size(name).M for name, row in jaw.GESS.items())
    assert all(row.L == 2 * row.LM + row.S for row in get_tables("servoplus").sizes.values())
    assert [row.C - row.B - 2 * row.F for row in get_tables("eurogrip").sizes.values()] == [2, 0, 0, 0, 0]


@EDITIONS
def test_torque_over_bore_is_constant_along_a_clamps_row(edition):
    jaw: JawTables = get_tables(edition=edition)
    large = [row for name, row in jaw.GESM_torque.items() if jaw.get_size(name).A >= 55]
    for row in [*jaw.GES2M_torque.values(), *large, *get_tables("servoplus").torque.values()]:
        ratio = sum(row.values()) / sum(row)
        for bore, torque in row.items():
            rounding = 0.5 if torque.is_integer() else 0.05
            assert abs(torque - ratio * bore) <= rounding + 0.005 * torque, row


@EDITIONS
def test_ratings_rise_with_hardness(edition):
    jaw: JawTables = get_tables(edition=edition)
    for size in jaw.sizes:
        for softer, harder in pairwise(jaw.AES[key] for grade in "BGRV" if (key := f"{size} {grade}") in jaw.AES):
            assert softer.T_KN < harder.T_KN and softer.T_Kmax < harder.T_Kmax
            assert softer.C_T < harder.C_T and softer.C_Tdyn < harder.C_Tdyn and softer.K_r >= harder.K_r


def test_there_are_48_spiders_and_a_green_size_7_only_in_the_earlier_edition():
    assert len(get_tables().AES) == 48
    assert get_rating("AES 7 V", "nominal_torque_nm", "earlier") == 2.4
    with pytest.raises(cc.InputError):
        cc.parse("AES 7 V")


def test_lr3_tube_inertia_fits_its_section():
    for row in get_tables().LR3.values():
        polar = math.pi / 32 * (row.dR**4 - (row.dR - 2 * row.wall) ** 4)
        assert pytest.approx(polar * 2700e-12, rel=0.1) == row.J3


@pytest.mark.parametrize(
    ("code", "edition", "torque"),
    [
        ("GESM 48 F25", "current", 254),
        ("GESM 48 F55", "current", 560),
        ("GESM 75 F40", "current", 769),
        ("GESM 75 F80", "current", 1538),
        ("GES2M 24/28 F10", "current", 23),
        ("GES2M 28/38 F38", "current", 158),
        ("GES2M 38/45 F45", "current", 187),
        ("GESM 24/28 F21", "current", 49),  # between Ø20 and Ø22
        ("GESM 19/24 F21", "current", 30),  # the row drops with the smaller screw
        ("GESM 28/38 F38", "current", None),
        ("GESA 14 F8", "current", None),
        ("GESA 55 F35", "current", None),
        ("GSP 38 MF 16", "current", None),
        ("GESF 9 F8", "current", None),
        ("GESF 14 F5", "current", None),
        ("GESF 38/45 F12", "current", 81),  # 200 · 12 · 1.5 · 45 / 2
        ("GESF 42 F40", "current", 750),  # steel: 250 · 40 · 3 · 50 / 2
        ("GESM 24/28 F20C", "current", 150),  # 200 · 20 · 2.5 · 30 / 2
        ("GESM 7 F6C", "current", 3.36),
        ("TB 1615-42", "current", 259.35),  # shallow: 250 · 42 · 1.3 · 38 / 2
        ("GESAP 48 F45", "current", 744),
        ("GESM 24/28 F20", "earlier", 45),
        ("GESM 42 F50", "earlier", 348),
    ],
)
def test_hub_torque(code, edition, torque):
    assert get_rating(code, "hub_torque_nm", edition) == (torque and pytest.approx(torque))


def test_corrections_are_applied_and_shown():
    hub = cc.parse("GESM 42 F40").to_dict()
    assert hub["swing_diameter_mm"] == 95 and hub["corrections"][0]["printed"] == "E = 78.8"
    assert cc.parse("GES2M 19/24 F20").inertia == 20e-6
    assert get_rating("AES 65 R", "nominal_torque_nm", "earlier") == 900
    small, large = (cc.parse(f"GESM 19/24 F{bore}").to_dict() for bore in (20, 22))
    assert [(hub["screws"][0]["size"], hub["screws"][0]["torque_nm"]) for hub in (small, large)] == [
        ("M6", 11),
        ("M5", None),
    ]
    assert large["swing_diameter_mm"] == 46.7


def test_the_json_of_a_clamp_coupling():
    shown = cc.parse("GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20").to_dict()
    assert (shown["length_mm"], shown["outside_diameter_mm"], shown["swing_diameter_mm"]) == (78, 55, 57.5)
    assert shown["dimensions"].items() >= {"A": 55, "L": 78, "I": 30, "M": 18, "N": 14, "S": 2, "E": 57.5}.items()
    assert list(shown["ratings"].values())[:4] == [60, 120, 49, 10600]
    assert shown["mass_kg"] == pytest.approx(0.33, abs=0.005)
    assert shown["parts"][0] == cc.parse("GESM 24/28 F24").to_dict()


def test_a_short_tube_is_no_faster_than_its_hubs():
    assert cc.parse("GESLR 14 DBSE=72").ratings["max_speed_rpm"] == 12700
    assert cc.parse("GESL 14 LR1=65").ratings["max_speed_rpm"] == 19000


def test_two_spider_couplings_follow_the_intermediate_shaft_formulas():
    line_shaft = cc.parse("GES2M 38/45 F35 + AES 38/45 V + GESLR 38/45 DBSE=1200 + AES 38/45 V + GES2M 38/45 F35")
    assert line_shaft.length == 1266
    # 1 / (2/25000 + 1.099/29290), and (1266 − 90 − 24) · tan 0.8°
    assert line_shaft.ratings["torsional_stiffness_nm_per_rad"] == pytest.approx(8509, abs=1)
    assert line_shaft.ratings["radial_misalignment_mm"] == pytest.approx(16.09, abs=0.01)
    cardanic = cc.parse("GESM 24/28 F20 + AES 24/28 G + GESS 24 + AES 24/28 G + GESM 24/28 F24")
    assert (cardanic.length, cardanic.dimensions["C"], cardanic.dimensions["E"]) == (112, 52, 55)
    assert cardanic.ratings["radial_misalignment_mm"] == pytest.approx(0.534, abs=0.001)  # 34 · tan 0.9°
    assert (cardanic.ratings["angular_misalignment_deg"], cardanic.ratings["axial_misalignment_mm"]) == (0.9, 1.4)
    steel = cc.parse("GESF 38/45 F35 + AES 38/45 V + GESL 38/45 LR1=1200 + AES 38/45 V + GESF 38/45 F35")
    assert (steel.length, steel.ratings["transmissible_torque_nm"]) == (1290, 123)


@pytest.mark.parametrize(
    ("shaft", "width", "depth"),
    [(6, 2, 1), (22, 6, 2.8), (22.5, 8, 3.3), (95, 25, 5.4), (19.05, 4.7625, 2.206), (25.4, 6.35, 2.899)],
)
def test_keyways(shaft, width, depth):
    keyway = standards.get_keyway(shaft)
    assert (keyway.width, keyway.depth) == pytest.approx((width, depth), abs=0.001)


def test_fits_take_the_row_up_to_and_including_the_size():
    assert (standards.get_fit_limits(18, "H7"), standards.get_fit_limits(18.5, "F7")) == ((0, 0.018), (0.02, 0.041))
    assert standards.get_keyway(5.9) is None


@pytest.mark.parametrize("language", list_languages())
def test_a_language_has_every_text_with_no_unknown_placeholder(language, root):
    from string import Formatter

    from couplingcad.text._documents import read_mapping

    def list_placeholders(template):
        return {name for _, name, _, _ in Formatter().parse(template) if name}

    for path in (root / "text/wording/en").iterdir():
        custom, english = read_mapping(path.parent.with_name(language) / path.name), load_templates("en", path.stem)
        for key in (key for key in english if not key.endswith("_also")):
            assert list_placeholders(custom[key]) <= list_placeholders(english[key]), key
