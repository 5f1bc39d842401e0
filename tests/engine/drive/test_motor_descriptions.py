"""What people write around a motor's name is used, or it is named. Torques are 9549·P/n, worked by hand."""

import pytest
from pytest import approx

import couplingcad as cc
from couplingcad.engine._key_notices import get_questions

SHAFTS = {"driver_shaft": 22, "driven_shaft": 20}
FAST_SCREW = {"screw_lead": 5, "screw_diameter": 16, "screw_length": 500, "moving_mass": 30, "linear_speed": 30}


def get_questions_by_key(**keys):
    try:
        notices = cc.Duty(**keys).open_questions
    except cc.InputError as error:
        notices = get_questions(error)
    return {question.location.key: question for question in notices}


def get_warning_keys(duty):
    return [warning.key for warning in duty.drive.warnings]


@pytest.mark.parametrize(
    ("motor", "keys", "torque", "speed"),
    [
        ("750W servo 3000 rpm with 5:1 planetary gearbox", {}, 11.94, 600),
        ("750W servo, i=5", {"speed": 600}, 11.94, 600),
        ("400W servo 3000 rpm", {"gearhead_ratio": 10}, 12.73, 300),
        ("servo 1.3 Nm 3000 rpm, ratio 10", {}, 13, 300),
        ("NEMA 23 1.9Nm 10:1 gearbox", {}, 19, 300),
        ("SGM7J-04A + 1:10 Planetengetriebe", {}, 12.7, 300),
        ("gear motor 0.75 kW 56 rpm", {}, 127.9, 56),
        ("R37 0.75 kW 56 rpm i=25", {}, 127.9, 56),
        ("750W servo 3000rpm, no gearbox", {}, 2.387, 3000),
    ],
)
def test_a_gear_in_the_motors_text_multiplies_its_torque(motor, keys, torque, speed):
    duty = cc.Duty(motor=motor, **SHAFTS | keys)
    assert (duty.nominal_torque, duty.speed) == approx((torque, speed), rel=1e-3)


def test_a_speed_that_may_be_on_either_side_of_the_gear_counts_the_harsh_way_for_both():
    duty = cc.Duty(motor="750W servo 5:1", speed=3000, **SHAFTS)
    assert (duty.nominal_torque, duty.speed) == approx((11.94, 3000), rel=1e-3)
    assert get_warning_keys(duty) == ["drive.speed_of_motor"]


@pytest.mark.parametrize(
    "motor",
    [
        "750W servo 3000rpm with gearbox",
        "SGM7J-04A with gearhead",
        "geared stepper 2 Nm",
        "17HS19-1684S-PG27 44Ncm",
        "400W 3000rpm servo 10/1",
        "400W 3000rpm servo 5:1 and 3:1",
    ],
)
def test_a_gear_without_its_ratio_is_a_question(motor):
    assert list(get_questions_by_key(motor=motor, **SHAFTS)) == ["gearhead_ratio"]


def test_two_ratios_and_a_peak_from_in_front_of_the_gear_are_refused():
    with pytest.raises(cc.InputError, match="both as 5 and as 10"):
        cc.Duty(motor="SGM7J-04A 5:1", gearhead_ratio=10, **SHAFTS)
    with pytest.raises(cc.InputError, match="peak at the gear's output"):
        cc.Duty(motor="400W servo 3000 rpm 10:1", peak_torque=4.5, **SHAFTS)


@pytest.mark.parametrize(
    ("motor", "keys", "torque", "speed"),
    [
        ("servo 750W 3000rpm", {"speed": 6000}, 2.387, 6000),
        ("servo 750W 3000rpm", {"speed": 1000}, 2.387, 1000),
        ("servo 400W 3000rpm", FAST_SCREW, 1.273, 6000),
        ("7.5kW 1450 rpm VFD", {"speed": 2900}, 49.39, 2900),
        ("R37 0.75kW 1400rpm", {"speed": 56}, 127.9, 56),
    ],
)
def test_a_power_holds_at_the_rated_speed_beside_it_unless_only_a_gear_explains_a_lower_one(motor, keys, torque, speed):
    duty = cc.Duty(motor=motor, **SHAFTS | keys)
    assert (duty.nominal_torque, duty.speed) == approx((torque, speed), rel=1e-3)


@pytest.mark.parametrize("torques", ["2.4Nm peak 9.5Nm", "9.5Nm peak 2.4Nm rated", "rated 2.4 Nm, max. 9.5 Nm"])
def test_a_peak_is_read_beside_the_rated_torque(torques):
    duty = cc.Duty(motor=f"servo {torques} 3000rpm", **SHAFTS)
    assert (duty.nominal_torque, duty.peak_torque) == (2.4, 9.5)


@pytest.mark.parametrize(
    ("motor", "shaft", "keyed"),
    [
        ("10 hp 1750 rpm 215T", 34.925, True),
        ("1/2 hp 1725 rpm NEMA 56C TEFC 230/460V", 15.875, True),
        ("4kW 4 pole 1450 rpm IEC 112M VFD", 28, True),
        ("1.5kW servo 2000rpm 22mm shaft", 22, False),
        ('NEMA 23 closed loop 425 oz-in, 1/4" shaft', 6.35, False),
    ],
)
def test_a_frame_or_a_shaft_in_a_description_gives_the_driver_shaft(motor, shaft, keyed):
    duty = cc.Duty(motor=motor, driven_shaft=20)
    assert (duty.driver_shaft, duty.driver_keyway) == (approx(shaft), keyed)
    assert "drive.assume_label" not in [item.key for item in duty.drive.assumptions]


@pytest.mark.parametrize(
    "motor", ["R37 80M 0.75kW 56 rpm", "servo 1 kW 3000 rpm, shaft 40 mm long", "servo 1 kW 3000 rpm 14mm shaft 5:1"]
)
def test_a_figure_that_may_not_be_the_couplings_shaft_is_not_taken_for_it(motor):
    assert "driver_shaft" in get_questions_by_key(motor=motor, driven_shaft=20)


@pytest.mark.parametrize(
    ("motor", "kind"),
    [
        ("Allen-Bradley VPL-B1003T", "servo"),
        ("Rexroth MSK050C-0600", "servo"),
        ("Kollmorgen AKM42G", "servo"),
        ("ClearPath CPM-SDSK-3421S-RLN", "servo"),
        ("panasonic a6", "servo"),
        ("23HS45-4204S", "stepper"),
        ("Fanuc spindle on a VFD", "inverter"),
        ("Siemens 1LE1003", None),
    ],
)
def test_a_well_known_series_tells_the_kind_of_an_unlisted_motor(motor, kind):
    assert cc.Duty(motor=motor, nominal_torque=3, speed=3000, **SHAFTS).motor_type == kind


@pytest.mark.parametrize(
    ("motor", "keys", "warning"),
    [
        ("servo 5Nm 3000rpm", {"nominal_torque": 2}, "drive.milder"),
        ("4 kW", {"power": 1.5, "speed": 1450}, "drive.milder"),
        ("4 kW", {"nominal_torque": 5, "speed": 1450}, "drive.milder"),
        ("SGM7J-04A 9 Nm", {"driver_shaft": 14}, "drive.other_torque"),
        ("R37 i=25", {"nominal_torque": 120, "speed": 56}, "drive.gear_left_out"),
    ],
)
def test_a_figure_of_the_text_that_does_not_count_is_named(motor, keys, warning):
    assert get_warning_keys(cc.Duty(motor=motor, **SHAFTS | keys)) == [warning]


def test_of_a_torque_and_a_power_the_harsher_counts():
    assert cc.Duty(motor="servo 0.4 Nm 750W 3000rpm", **SHAFTS).nominal_torque == approx(2.387, rel=1e-3)
    assert cc.Duty(motor="servo 4 Nm 750W 3000rpm", **SHAFTS).nominal_torque == 4


def test_a_servos_running_speed_makes_no_torque_of_its_power_where_the_torque_is_known():
    assert cc.Duty(motor="servo 1.3 Nm 400 W", speed=1000, **SHAFTS).nominal_torque == 1.3
    assert get_warning_keys(cc.Duty(motor="400 W servo", nominal_torque=1.3, speed=1000, **SHAFTS)) == []


def test_a_diesel_is_never_sized_as_an_electric_motor():
    assert list(get_questions_by_key(motor="diesel 20 hp 3000 rpm", **SHAFTS)) == ["prime_mover"]


def test_each_question_suits_the_motor_that_is_named():
    assert "Ø6.35" in get_questions_by_key(motor="23HS45-4204S")["driver_shaft"]
    assert "not its shaft" in get_questions_by_key(motor="HF-KP73B")["driver_shaft"]
    assert "to encoder" in get_questions_by_key(motor="ROD 426 encoder")["nominal_torque"]
    on_a_screw = get_questions_by_key(motor="Omron R88M-1M40030T", **SHAFTS | FAST_SCREW | {"linear_speed": None})
    assert list(on_a_screw) == ["motor", "nominal_torque", "speed", "peak_torque"]


def test_a_shaft_may_be_written_with_its_key_but_a_denial_is_never_read_as_one():
    plain = {"nominal_torque": 5, "speed": 1450, "driver_shaft": 19}
    duty = cc.Duty(**plain, driven_shaft="20h6, with key")
    assert (duty.driven_shaft_fit, duty.driven_keyway, duty.driver_keyway) == ("h6", True, False)
    for denial in ("20 no keyway", "20 not keyed", "20 mm without keyway"):
        with pytest.raises(cc.InputError):
            cc.Duty(**plain, driven_shaft=denial)
