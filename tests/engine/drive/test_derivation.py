"""Motors, frames and machines become the figures of a duty. Expected values are the makers' or worked by hand."""

import json
import math
import pickle
import re

import pytest
from pytest import approx

import couplingcad as cc
from couplingcad.engine._keys import FIELDS
from couplingcad.engine.drive import _form_layout as questions

SHAFTS = {"driver_shaft": 14, "driven_shaft": 12}
SCREW = {"mechanism": "screw", "moving_mass": 40, "screw_lead": 10, "screw_diameter": 16, "screw_length": 600}
AXIS = SHAFTS | SCREW | {"motor": "SGM7J-04A", "linear_speed": 20}
NO_MOTOR = AXIS | {"motor": None, "ramp_time": 0.1}
# The ramp asks 0.069 + 1.316e-4 · 209.4 / 0.02 = 1.45 N·m, more than twice the nominal torque.
HARD_RAMP = {"motor": None, "motor_type": "inverter", "nominal_torque": 0.5, "ramp_time": 0.02}
JAW = "GESM 19/24 F14 + AES 19/24 R + GESM 19/24 F12"
MAINS = {"power": 4, "speed": 1450, "driven_shaft": 28, "keyway": True}


def join_warnings(keys):
    return " ".join(cc.check(JAW, keys).warnings)


@pytest.mark.parametrize(
    ("keys", "speed", "torque", "inertia"),
    [
        ({"moving_mass": 500, "screw_diameter": 40, "screw_length": 1400}, 1500, 1.73, 12.7e-4 + 27.7e-4),
        ({"moving_mass": 250, "screw_diameter": 20, "screw_length": 1000, "gear_ratio": 2}, 3000, 0.43, 1.89e-4),
    ],
    ids=["Sigma-II", "Sigma-V"],
)
def test_yaskawas_published_examples(keys, speed, torque, inertia):
    duty = cc.Duty(**NO_MOTOR | {"friction": 0.2, "efficiency": "90 %", "linear_speed": 15} | keys)
    assert (duty.speed, duty.nominal_torque, duty.load_inertia) == approx((speed, torque, inertia), rel=0.01)
    assert duty.peak_torque == approx(torque + inertia * speed * math.pi / 30 / 0.1, rel=0.01)
    assert duty.load_torque_during_peak == duty.nominal_torque


@pytest.mark.parametrize(
    ("keys", "speed", "torque", "inertia"),
    [
        # 20 kg on a Ø50 pulley: 20 · 0.025², and 20 · 9.807 · 0.1 · 0.025 / 0.9
        ({"mechanism": "belt", "pulley_diameter": 50}, 382, 0.5448, 0.0125),
        ({"mechanism": "rack", "pulley_diameter": 50, "gear_ratio": 5}, 1910, 0.10896, 0.0005),
        ({"mechanism": "belt", "pulley_diameter": 50, "incline": 90, "process_force": 100}, 382, 8.226, 0.0125),
        ({"mechanism": "belt", "pulley_diameter": 50, "efficiency": 0.45, "extra_inertia": 0.01}, 382, 1.0896, 0.0225),
        # 20 · 0.4² / 8 / 10², and 20 · 9.807 · 0.02 · 0.2 / (10 · 0.9)
        ({"mechanism": "table", "table_diameter": 400, "gear_ratio": 10}, 477.5, 0.08717, 0.004),
    ],
)
def test_each_mechanism_by_hand(keys, speed, torque, inertia):
    duty = cc.Duty(**SHAFTS, moving_mass=20, linear_speed="1 m/s", ramp_time="200 ms", **keys)
    assert (duty.speed, duty.nominal_torque, duty.load_inertia) == approx((speed, torque, inertia), rel=1e-3)
    assert duty.application == "general"


def test_a_named_motor_on_a_screw_gets_a_whole_answer():
    report = cc.select(AXIS).best
    duty, figures = report.duty, report.figures
    assert (duty.nominal_torque, duty.peak_torque, duty.driver_inertia, duty.speed) == (1.27, 4.46, 0.486e-4, 2000)
    assert (report.order_code, duty.application, report.warnings) == (JAW, "positioning", ())
    assert figures["position_error_um"] == approx(4.46 / 990 / (2 * math.pi) * 10_000)
    assert figures["inertia_ratio"] == approx(1.316 / 0.486, rel=1e-3)
    assert "The friction coefficient is 0.1." in report.assumptions
    derived = {figure["key"]: figure for figure in report.to_dict()["derived"]}
    assert "Yaskawa" in derived["peak_torque"]["origin"] and derived["speed"]["formula"] == "n = v·R/P"
    assert derived["natural_frequency_hz"]["value"] == approx(figures["natural_frequency_hz"], rel=1e-5)
    assert duty.to_dict() == AXIS and pickle.loads(pickle.dumps(duty)) == duty


def test_a_table_winds_up_in_arcminutes():
    keys = SHAFTS | {
        "motor": "SGM7J-04A",
        "mechanism": "table",
        "moving_mass": 5,
        "table_diameter": 200,
        "gear_ratio": 4,
    }
    figures = cc.check(JAW, keys).figures
    assert figures["position_error_arcmin"] == approx(math.degrees(4.46 / 990) * 60 / 4)
    assert figures["position_error_um"] is None


def test_a_limit_on_the_position_error_chooses_a_stiffer_coupling_or_gives_advice():
    assert cc.check(JAW, AXIS | {"max_position_error": 7}).governing.id == "position_error"
    assert cc.select(AXIS | {"max_position_error": "0.002 mm"}).best.figures["position_error_um"] <= 2
    first = cc.select(AXIS | {"max_position_error": 0.001}).advice[0]
    assert (
        list(first.change) == ["max_position_error"]
        and cc.check(first.order_code, AXIS | first.change).verdict == "pass"
    )


def test_a_gearhead_multiplies_torque_and_squares_inertia():
    duty = cc.Duty(motor="HG-KN43", gearhead_ratio=10, **SHAFTS)
    assert (duty.nominal_torque, duty.peak_torque, duty.speed, duty.driver_inertia) == approx((13, 38, 300, 0.375e-2))


@pytest.mark.parametrize(
    ("typed", "name", "inertia"),
    [
        ("sgm7j04a", "SGM7J-04A", 0.486),
        ("Yaskawa Σ-7 SGM7J 04A servo motor", "SGM7J-04A", 0.486),
        ("SGM7J-04", "SGM7J-04A", 0.486),
        ("SGM7J-04A7A61", "SGM7J-04A", 0.486),
        ("SGM7J-04AFA6C", "SGM7J-04A", 0.556),
        ("SGM7J–04A + brake", "SGM7J-04A", 0.556),
        ("SGM7J-04A mit Bremse", "SGM7J-04A", 0.556),
        ("SGM7J-04A (no brake)", "SGM7J-04A", 0.486),
        ("Mitsubishi HG-KN43BJ-S100", "HG-KN43", 0.397),
        ("SGM7J-04A (400 W)", "SGM7J-04A", 0.486),
        ("hg kn43j", "HG-KN43", 0.375),
    ],
)
def test_a_motors_name_is_read_as_people_type_it(typed, name, inertia):
    duty = cc.Duty(motor=typed, **SHAFTS)
    assert (duty.motor, duty.driver_inertia) == (name, approx(inertia * 1e-4))


def test_each_yaskawa_motors_figures_agree_with_the_power_in_its_name():
    watts = {"A5": 50, "C2": 150, "1A": 11000, "1E": 15000}
    yaskawa = {name: motor for name, motor in cc.load_catalog().motors.items() if name.startswith("SGM7")}
    assert len(yaskawa) > 40
    for name, motor in yaskawa.items():
        size = name[-3:-1]
        rated = watts.get(size) or 100 * int(size)
        assert motor.rated_torque * motor.speed * math.pi / 30 == approx(rated, rel=0.12), name
        assert 2.2 < motor.peak_torque / motor.nominal_torque < 3.55 and motor.source, name


@pytest.mark.parametrize(
    ("keys", "field", "words"),
    [
        (AXIS | {"motor": "SGM7J-05A"}, "motor", "nearest names are SGM7J"),
        (AXIS | {"motor": "SGM7J-04A7AH121"}, "motor", "may mean a built-in gear"),
        (AXIS | {"motor": "SGM7J-04A, 0.75 kW"}, "motor", "another power"),
        (AXIS | {"motor": "HG-KX4"}, "motor", "not in our list"),
        (AXIS | {"motor": "HG-KN43B", "motor_brake": False}, "motor_brake", "with and without"),
        (NO_MOTOR | {"driver_shaft": None}, "driver_shaft", "missing"),
        (AXIS | {"screw_lead": None}, "screw_lead", "a screw axis needs it"),
        (AXIS | {"screw_length": None}, "screw_length", "missing"),
        (AXIS | {"moving_mass": None}, "moving_mass", "in kg"),
        (SHAFTS | {"motor": "SGM7J-04A", "moving_mass": 40}, "mechanism", "moving_mass needs it"),
        (AXIS | {"pulley_diameter": 40}, "pulley_diameter", "does not belong"),
        (AXIS | {"efficiency": 90}, "efficiency", "to 1"),
        (AXIS | {"screw_lead": 0.001}, "mechanism", "speed of 20000000"),
        (NO_MOTOR | {"linear_speed": None}, "linear_speed", "missing"),
        (SHAFTS | {"power": 1, "speed": 1450, "gearhead_ratio": 10}, "gearhead_ratio", "torques × 10"),
        (MAINS | {"motor_frame": "56"}, "motor_frame", "IEC 56 or NEMA 56"),
        (MAINS | {"motor_frame": "NEMA 23"}, "holding_torque", "fixes no shaft"),
        (MAINS | {"motor_frame": "315S"}, "motor_frame", "no known frame"),
        (MAINS | {"motor_frame": "184T", "driver_shaft": 28}, "driver_shaft", "28.575 mm shaft"),
        (MAINS | {"motor_frame": "90L", "driven_machine": "blower"}, "driven_machine", "centrifugal blower; pos"),
    ],
)
def test_what_is_missing_or_cannot_be_used_is_named(keys, field, words):
    with pytest.raises(cc.InputError, match=words) as raised:
        cc.Duty(**keys)
    assert raised.value.field == field


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"peak_torque": 3}, "Peak torque: the stated 3 N·m counts, but is milder than the 4.46 N·m"),
        ({"power": 0.2}, "the stated 0.6366 N·m counts"),  # at the motor's 3000 rpm
        ({"speed": 1000}, "milder than the 2000 rpm"),
        ({"load_inertia": 1e-5}, "Load inertia: the stated"),
        ({"driver_inertia": 1e-4}, "Driver inertia: the stated"),
        (
            {"driven_machine": "press", "load_class": "heavy"},
            "the stated heavy counts, but is milder than the very heavy",
        ),
        ({"process_force": 800}, "steady 1.48 N·m"),  # (39.2 + 800) · 0.01 / (2π · 0.9)
        ({"ramp_time": 0.005}, "The ramp asks 7.62 N·m"),  # 0.069 + 1.802e-4 · 209.4 / 0.005
        ({"linear_speed": 61}, "6100 rpm"),
        ({"extra_inertia": 0.0014}, "31.5 times"),
        ({"incline": 90}, "lets it fall"),
        (HARD_RAMP, "In a jam the motor's own peak counts, and this coupling holds up to"),
    ],
)
def test_a_doubtful_drive_gets_one_warning(keys, words):
    (warning,) = cc.check(JAW, AXIS | keys).warnings
    assert words in warning


def test_the_users_figure_wins_and_a_harsher_one_needs_no_warning():
    keys = AXIS | {"peak_torque": "400 %", "speed": 2500, "application": "machine_tool", "power": 0.4}
    duty = cc.Duty(**keys)
    assert (duty.nominal_torque, duty.peak_torque) == approx((1.528, 6.112), rel=1e-3)
    assert (duty.speed, duty.application, join_warnings(keys)) == (2500, "machine_tool", "")


@pytest.mark.parametrize(("ramp", "peak"), [(1, 2 * 5), (0.05, 0.5448 + 0.0125 * 40 / 0.05)])
def test_beside_the_users_torque_the_machine_never_lowers_the_assumed_peak(ramp, peak):
    belt = {"mechanism": "belt", "pulley_diameter": 50, "moving_mass": 20, "linear_speed": 60, "ramp_time": ramp}
    assert cc.Duty(**SHAFTS, **belt, nominal_torque=5, motor_type="inverter").peak_torque == approx(peak, rel=1e-3)


@pytest.mark.parametrize(
    ("typed", "speed", "name", "shaft", "length", "keyed"),
    [
        ("IEC 63", 1450, "63", 11, 23, True),
        ("iec56", 1450, "IEC 56", 9, 20, True),
        ("D132SB-4 B5", 1450, "132S", 38, 80, True),
        ("100", 1450, "100", 28, 60, True),
        ("225M", 2950, "225M", 55, 110, True),
        ("225 S/M", 1480, "225SM", 60, 140, True),
        ("280S", 1480, "280S", 75, 140, True),
        ("184TC", 1750, "184TC", 28.575, 69.85, True),
        ("NEMA 56", 1750, "NEMA 56", 15.875, 47.752, True),
        ("56C", 1750, "56C", 15.875, 47.752, True),
        ("182/4T", 1750, "182T", 28.575, 69.85, True),
        ("225M-2", 1500, "225M", 55, 110, True),
        ("326TS", 3550, "326TS", 47.625, 95.25, True),
        ("48", 1750, "NEMA 48", 12.7, 38.1, False),
    ],
)
def test_a_frame_gives_the_shaft(typed, speed, name, shaft, length, keyed):
    duty = cc.Duty(power=1, speed=speed, motor_frame=typed, driven_shaft=20)
    assert (duty.motor_frame, duty.driver_shaft, duty.driver_shaft_length, duty.driver_keyway) == (
        name,
        shaft,
        length,
        keyed,
    )


def test_an_unconfirmed_shaft_says_so_and_yields_to_a_stated_one():
    keys = {"power": 30, "speed": 1480, "motor_frame": "225M", "driven_shaft": 55, "keyway": True, "peak_torque": 400}
    assert "unconfirmed" in " ".join(cc.select(keys).best.warnings)
    stated = cc.Duty(**keys, driver_shaft=55)
    assert (stated.driver_shaft, stated.driver_shaft_length, stated.drive.warnings) == (55, None, ())


def test_a_shaft_must_fill_three_quarters_of_its_seat():
    # This hub's seat is 25 mm deep, and 0.75 · 25 = 18.75.
    keys = {"nominal_torque": 2, "speed": 1400, "motor_frame": "IEC 56", "driven_shaft": 20, "keyway": True}
    code = "GESF 19/24 F9 + AES 19/24 R + GESF 19/24 F20"
    report = cc.check(code, keys | {"driver_shaft_length": 18})
    assert (report.verdict, report.governing.id) == ("unverified", "hub_torque_driver")
    assert [cc.check(code, keys | {"driver_shaft_length": length}).verdict for length in (18.7, 18.75)] == [
        "unverified",
        "pass",
    ]
    assert cc.check(code, keys | {"nominal_torque": 500}).verdict == "fail"
    short = {"nominal_torque": 2, "speed": 1400, "driver_shaft": 20, "driven_shaft": 20, "driver_shaft_length": 16}
    assert cc.select(short).best.coupling.ends[0].holder.seat.depth <= 16 / 0.75
    assert any("driver_shaft_length" in piece.change for piece in cc.select(short | {"driver_shaft_length": 5}).advice)


@pytest.mark.parametrize(
    ("typed", "load_class"),
    [
        ("Centrifugal pumps", "light"),
        ("Schraubenverdichter", "normal"),
        ("Piston pumps 6 cyl.", "heavy"),
        ("large fan", "heavy"),
        ("press", "very_heavy"),
    ],
)
def test_a_machine_gives_the_load_class_to_every_family(typed, load_class):
    by_name, by_class = (
        cc.select(MAINS | {"driver_shaft": 28} | stated)
        for stated in ({"driven_machine": typed}, {"load_class": load_class})
    )
    assert by_name.duty.load_class == load_class
    assert [r.checks for r in by_name.candidates] == [r.checks for r in by_class.candidates]


OWN = """
motors:
  Lathe 2.2: {nominal_torque: 7, peak_torque: 210 kgf cm, inertia: 20 kg cm2, speed: 3000, shaft: 19, shaft_length: 40}
  sgm7j-04a: {nominal_torque: 1.3, peak_torque: 4, inertia: 0.5e-4, speed: 3000, servo: false}
"""


def test_a_company_adds_and_corrects_motors(tmp_path):
    (tmp_path / "own.yaml").write_text(OWN)
    catalog = cc.load_catalog(tmp_path / "own.yaml")
    duty = cc.select({"motor": "lathe 2.2", "driven_shaft": 20}, catalog).duty
    assert (duty.peak_torque, duty.driver_inertia, duty.driver_shaft) == approx((20.594, 0.002, 19), rel=1e-4)
    assert duty.replace(gearhead_ratio=2, driver_shaft=22).nominal_torque == 14
    assert duty.drive.figures["peak_torque"].origin == "Lathe 2.2: own.yaml"
    corrected = cc.Duty(catalog, motor="SGM7J-04A", **SHAFTS)
    assert (corrected.peak_torque, corrected.application, len(catalog.motors)) == (4, "general", 433)
    with pytest.raises(cc.InputError, match="not in our list"):
        cc.Duty(catalog, motor="Lathe 22", **SHAFTS)
    assert catalog.get_range("trasco-es").tables.edition == "current"


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("motors: [A]", "must map"),
        ("motors: {A: {nominal_torque: 1, peak_torque: 3, speed: 3000}}", "entry 'A': missing key `inertia`"),
        ("motors: {A: {nominal_torque: 3, peak_torque: 1, inertia: 1, speed: 3000}}", "peak_torque is below"),
        ("motors: {A: {nominal_torque: 1 kg, peak_torque: 3, inertia: 1, speed: 3000}}", "no plain figure in N·m"),
        ("motors: {A: {nominal_torque: 1, peak_torque: 3, inertia: 1, speed: 3.000}}", "speed: '3.000'"),
        (OWN + "  SGM7J 04A: {nominal_torque: 1, peak_torque: 3, inertia: 1, speed: 3000}", "cannot be told from"),
    ],
)
def test_a_wrong_motor_list_is_refused(tmp_path, text, words):
    (tmp_path / "own.yaml").write_text(text)
    with pytest.raises(cc.InputError, match=words):
        cc.load_catalog(tmp_path / "own.yaml")


def test_each_first_screen_is_short_and_asks_for_keys():
    form = questions.describe_form(cc.load_catalog(), "de")
    screens = [keys for start in form["starts"] for keys in start["first_keys"].values()]
    assert all(keys[-1] == "keyway" and len(keys) <= 14 and {*keys} <= {*FIELDS, "replace"} for keys in screens)
    assert all(cc.Duty(**MAINS, motor_frame=name).driver_shaft for name in form["suggestions"]["motor_frame"])


@pytest.mark.parametrize("columns", ["80", "120"])
def test_the_command_line_knows_a_companys_motors_and_shows_each_formula(cli, tmp_path, monkeypatch, columns):
    monkeypatch.setenv("COLUMNS", columns)
    (tmp_path / "own.yaml").write_text(OWN)
    custom = ("--catalog", tmp_path / "own.yaml")
    assert re.search(r"Lathe 2.2 +7 +20.59 +20 ", cli("list", "motors", *custom)[1])
    assert len(json.loads(cli("list", "motors", "--json")[1])) == 432
    flags = [part for key, value in SCREW.items() for part in ("--" + key.replace("_", "-"), value)]
    status, out, _ = cli("select", "--motor", "lathe 2.2", "--driven-shaft", 20, *flags, *custom, "--verbose")
    assert status == 0 and "Lathe 2.2: own.yaml" in out and "J_L = (m·(P/2π)² + π·ρ·L·d⁴/32)/R²" in out


def test_a_motor_that_is_too_weak_does_not_lower_what_the_coupling_carries():
    # (39.2 + 2000) N · 0.01 m / (2π · 0.9) = 3.606 N·m, times S_D = 4 for a servo
    report = cc.check(JAW, AXIS | {"process_force": 2000, "temperature": 30})
    assert (report.duty.nominal_torque, report.checks[0].required) == (1.27, approx(14.42, rel=1e-3))
    assert cc.check(JAW, AXIS | {"process_force": 2000}).verdict == "fail"  # 17.3 N·m at 40 °C; the spider has 17


def test_in_a_jam_no_inertia_lessens_the_peak():
    ramp = AXIS | HARD_RAMP
    assert join_warnings(ramp | {"driver_inertia": 1e-4}).split("holds")[1] == join_warnings(ramp).split("holds")[1]
    geared = AXIS | {"gearhead_ratio": 10, "linear_speed": 3}
    assert "the whole peak of 44.6 N·m arrives, and this coupling gives way above 29 N·m" in join_warnings(geared)


def test_the_users_word_on_the_shaft_wins_over_a_frame():
    assert not cc.Duty(**MAINS | {"motor_frame": "112M", "keyway": False}).driver_keyway
    assert cc.Duty(**MAINS, motor_frame="NEMA 42", driver_shaft=19).driver_shaft == 19
