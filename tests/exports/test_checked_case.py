"""A quote's files show the case that its report checked."""

import io
import json

import ezdxf
import pytest

import couplingcad as cc
from couplingcad.exports._formats import Files
from couplingcad.exports._options import Options
from couplingcad.exports.pages._page import Label, Path
from couplingcad.exports.quotation._calculation import render_calculation
from couplingcad.geometry._layout import make_layout

# Each hub has a seat of 30 mm and holds 49 N·m by friction. The coupling is 78 mm long.
CLAMP = "GESM 24/28 F20 + AES 24/28 R + GESM 24/28 F20"
KEYED = "GESF 24/28 F20 + AES 24/28 R + GESF 24/28 F20"
DUTY = {"nominal_torque": 3, "peak_torque": 6, "speed": 1500, "driver_shaft": 20, "driven_shaft": 20}
FIGURE_NAMES = ("driver_insertion_mm", "driven_insertion_mm", "shaft_distance_mm")


def make_files(code, options=None, **duty):
    report = cc.check(code, DUTY | duty)
    return Files(report.coupling, Options(report=report, **options or {}))


def list_texts(page):
    return [item.text for item in page.flatten() if isinstance(item, Label)]


def get_cell(files, title_prefix):
    texts = list_texts(files._sheet)
    return next(texts[index + 1] for index, text in enumerate(texts) if text.startswith(title_prefix))


@pytest.mark.parametrize(
    ("duty", "expected"),
    [
        ({}, (30, 30, 18)),
        ({"shaft_distance": 20}, (29, 29, 20)),
        ({"driven_shaft_length": 23}, (30, 23, 25)),
        ({"driven_shaft_length": 23, "shaft_distance": 28}, (27, 23, 28)),
        ({"driver_shaft_length": 29}, (29, 30, 19)),
        ({"driver_shaft_length": 29, "driven_shaft_length": 23, "shaft_distance": 25}, (30, 23, 25)),
        ({"driver_shaft_length": 50}, (30, 30, 18)),
        ({"shaft_distance": 200}, (27, 27, 24)),
        ({"shaft_distance": 5}, (30, 30, 18)),
    ],
)
def test_report_gives_insertion_depths_and_shaft_distance(duty, expected):
    figures = cc.check(CLAMP, DUTY | duty).to_dict()["figures"]
    assert tuple(figures[name] for name in FIGURE_NAMES) == expected


def test_installation_is_consistent_with_the_checks_in_every_execution(any_part):
    part = cc.parse(any_part)
    coupling = part.range.make_sample_coupling(part.parts[0])
    if not all(end.holder.seat for end in coupling.ends):
        pytest.skip("an unbored hub takes no shaft")
    driver, driven = (end.holder.seat for end in coupling.ends)
    duty = DUTY | {"driver_shaft": driver.bore.diameter, "driven_shaft": driven.bore.diameter}
    duty |= {"driver_keyway": bool(driver.bore.keyway), "driven_keyway": bool(driven.bore.keyway)}

    figures = cc.check(coupling, duty).figures
    assert figures["shaft_distance_mm"] == pytest.approx(coupling.shaft_gap)
    assert figures["installed_torque_nm"] == coupling.ratings["transmissible_torque_nm"]

    for fraction in (0.95, 0.8):
        length = round(fraction * driven.depth, 2)
        figures = cc.check(coupling, duty | {"driven_shaft_length": length}).figures
        assert sum(figures[name] for name in FIGURE_NAMES) == pytest.approx(coupling.length)
        assert figures["driven_insertion_mm"] == length
        report = cc.check(coupling, duty | {"driven_shaft_length": length, "shaft_distance": figures[FIGURE_NAMES[2]]})
        assert [check.status for check in report.checks if check.id == "shaft_distance"] == ["pass"]
        assert report.figures["driven_insertion_mm"] == pytest.approx(length, abs=0.011)


def test_sheet_shows_the_torque_and_position_of_a_short_shaft():
    files = make_files(CLAMP, driven_shaft_length=23)
    assert get_cell(files, "Hub torque") == "49 N·m / 37.56 N·m"  # 49 × 23 / 30, rounded down
    assert list_texts(files._sheet).count("37.56 N·m") == 2  # the data table and the title block
    assert get_cell(files, "Shaft insertion depth") == "30 / 23 mm"
    assert get_cell(files, "Distance between shaft ends") == "25 mm"
    assert sum(isinstance(item, Path) and item.layer == "SHAFTS" for item in files._sheet.items) == 2


@pytest.mark.parametrize(
    ("length", "status", "key_length"), [(28, "pass", 22.2), (26, "pass", 20.2), (24, "unverified", 18.2)]
)
def test_bush_at_the_inner_face_grips_only_the_shaft_that_reaches_it(length, status, key_length):
    # The hub is 28 mm long and its bush 22.2 mm, so the first 5.8 mm of the shaft lie outside the bush.
    code = "TB 1008-20 + 9902-02802 + 9901-52801 + 9902-02802 + TB 1008-20"
    report = cc.check(code, DUTY | {"keyway": True, "driver_shaft_length": length})
    check = next(check for check in report.checks if check.id == "hub_torque_driver")
    assert (check.status, check.inputs["l"]) == (status, key_length)


def test_sheet_shows_the_key_torque_at_the_stated_pressure():
    # 80 N/mm² × 20 mm × 2.5 mm × 30 mm / 2
    files = make_files(KEYED, keyway=True, key_pressure=80)
    assert get_cell(files, "Hub torque") == "60 N·m / 60 N·m"
    assert get_cell(files, "Transmissible torque limited by") == "key (item 1)"


def test_sheet_names_a_shaft_distance_that_the_coupling_cannot_bridge():
    assert "The duty has 200 mm" in " ".join(list_texts(make_files(CLAMP, shaft_distance=200)._sheet))
    assert "The duty has" not in " ".join(list_texts(make_files(CLAMP, shaft_distance=20)._sheet))


def test_sheet_requires_no_fit_of_an_existing_shaft():
    files = make_files(CLAMP, driven_shaft_fit="h6")
    assert get_cell(files, "Driver hub rated for shaft") == "Ø20 k6 (+0.015/+0.002)"
    assert not [text for text in list_texts(files._sheet) if "Required" in text or "need k6" in text]


def test_attributes_add_the_installed_torque_to_the_catalogue_torque():
    files = make_files(CLAMP, driven_shaft_length=23)
    document = ezdxf.read(io.StringIO(files.render("dxf").decode()))
    assert document.header.custom_vars.get("TransmissibleTorque_Nm") == "49"
    assert document.header.custom_vars.get("InstalledTorque_Nm") == "37.5667"
    assert 25 in [round(dimension.get_measurement(), 3) for dimension in document.modelspace().query("DIMENSION")]
    ratings = json.loads(files.render("json"))["coupling"]["ratings"]
    assert (ratings["transmissible_torque_nm"], ratings["installed_torque_nm"]) == (49, 37.5667)
    step = files.render("step").decode()
    assert step.count("REAL_REPRESENTATION_ITEM('InstalledTorque_Nm',37.5667)") == 1
    assert "max 120 Nm; transmissible on these shafts 37.5667 Nm;" in step


def test_installed_torque_is_unverified_on_a_shaft_without_a_friction_rating():
    files = make_files(CLAMP, driven_shaft_fit="f7")
    assert get_cell(files, "Hub torque") == "49 N·m / unverified"
    step = files.render("step").decode()
    assert "InstalledTorque_Nm" not in step
    assert "DESCRIPTIVE_REPRESENTATION_ITEM('InstalledTorqueStatus','unverified')" in step


def test_jam_warning_compares_the_peak_with_the_installed_torque():
    duty = DUTY | {"peak_torque": 40, "driver_inertia": 0.01, "load_inertia": 0.001}
    assert not any("37.6" in warning for warning in cc.check(CLAMP, duty).warnings)
    assert any("37.6" in warning for warning in cc.check(CLAMP, duty | {"driven_shaft_length": 23}).warnings)


def test_shaft_stubs_end_at_the_checked_depths():
    files = make_files(CLAMP, {"detail": "simple", "shafts": True}, driven_shaft_length=23)
    stubs = make_layout(files.coupling, "simple", True, files.options.insertion_depths)[-2:]
    assert [(stub.product.name, stub.origin) for stub in stubs] == [("SHAFT 20x50", -20), ("SHAFT 20x43", 98)]
    step = files.render("step").decode()
    assert "PRODUCT('SHAFT 20x43'" in step
    assert "(simple, with shafts, inserted 30 and 23)" in step


def test_calculation_lists_checks_without_input_as_not_checked():
    files = make_files(CLAMP, radial_misalignment=0.05)
    text = " ".join(
        text for page in render_calculation(files.options.report, (), files.options) for text in list_texts(page)
    )
    sentence = text.partition("Not checked, because the duty lacks their input: ")[2].partition(".")[0]
    assert sentence.split(", ") == ["Passing through resonance", "Alternating torque", "Shaft distance"]
