"""Both sides of each rule by which a motor, a frame or a machine completes a duty."""

import pytest

import couplingcad as cc
from couplingcad.engine.drive._form_layout import choose_start

SHAFTS = {"driver_shaft": 14, "driven_shaft": 14}
SCREW = SHAFTS | {"mechanism": "screw", "moving_mass": 50, "screw_lead": 10, "screw_diameter": 40, "screw_length": 1000}
SERVO_SCREW = SCREW | {"motor": "SGM7J-04A"}
BELT = SHAFTS | {"mechanism": "belt", "moving_mass": 10, "pulley_diameter": 50, "linear_speed": 60, "ramp_time": 0.1}


def get_warning_keys(duty, **changes):
    return [warning.key for warning in cc.Duty(**duty | changes).drive.warnings]


def get_assumption_keys(duty, **changes):
    return [assumption.key for assumption in cc.Duty(**duty | changes).drive.assumptions]


def test_a_screw_axis_has_the_inertia_of_its_slide_and_its_screw():
    # 50 · (0.01/2π)² = 1.266515e-4, and π · 7850 · 1 · 0.04⁴ / 32 = 19.729202e-4.
    assert cc.Duty(**SERVO_SCREW).load_inertia == pytest.approx(20.995717e-4, rel=1e-6)


def test_a_machine_with_a_stated_peak_needs_no_ramp():
    # 50 · 9.80665 · 0.1 N · 0.01 m ÷ (2π · 0.9) = 0.08671 N·m.
    duty = cc.Duty(**SCREW, linear_speed=30, peak_torque=4)
    assert (duty.nominal_torque, duty.peak_torque) == (pytest.approx(0.08671, rel=1e-4), 4)


def test_a_motor_may_run_at_its_highest_speed_but_not_above():
    # 60 m/min on a lead of 10 mm is 6000 rpm, the motor's highest.
    assert "drive.fast_motor" not in get_warning_keys(SERVO_SCREW, linear_speed=60)
    assert "drive.fast_motor" in get_warning_keys(SERVO_SCREW, linear_speed=60.1)


def test_a_ratio_of_one_is_no_gear():
    assert get_warning_keys(SHAFTS, nominal_torque=5, speed=3000, gearhead_ratio=1) == []
    assert "drive.assume_no_wheels" not in get_assumption_keys(SERVO_SCREW, gear_ratio=1)
    assert "drive.assume_no_wheels" in get_assumption_keys(SERVO_SCREW, gear_ratio=2)


def test_an_axis_is_assumed_level_only_without_an_incline():
    assert "drive.assume_level" in get_assumption_keys(BELT)
    assert "drive.assume_level" not in get_assumption_keys(BELT, incline=0)


def test_a_belt_axis_warns_of_play_until_the_duty_speaks_of_it():
    belt = BELT | {"peak_torque": 10}
    assert get_warning_keys(belt) == ["drive.may_have_play"]
    assert get_warning_keys(belt, backlash_free=False) == get_warning_keys(belt, reversing=True) == []


@pytest.mark.parametrize("frame, shaft, length", [("160M", 42, 110), ("NEMA 42", 9.525, 28.448)])
def test_a_frame_beside_its_own_shaft_still_gives_the_shafts_length(frame, shaft, length):
    duty = cc.Duty(motor_frame=frame, driver_shaft=shaft, driven_shaft=14, nominal_torque=1, speed=1460)
    assert (duty.driver_shaft_length, duty.drive.warnings) == (length, ())


def test_a_motors_name_cannot_say_both_with_and_without_a_brake():
    with pytest.raises(cc.InputError, match="both with and without a brake"):
        cc.Duty(**SHAFTS, motor="HG-KN43B without brake")


def test_a_screw_axis_winds_up_at_its_slide_and_has_no_table():
    derived = {figure.key: figure for figure in cc.select(SERVO_SCREW).best.derived}
    assert "position_error_um" in derived and "position_error_arcmin" not in derived
    assert (derived["speed"].format_value("de"), derived["nominal_torque"].format_value("de")) == (
        "3000 min⁻¹",
        "1,27 N·m",
    )


def test_a_form_opens_where_the_duty_describes_its_driver():
    assert [choose_start(keys) for keys in (["motor", "mechanism"], ["mechanism"], ["speed"])] == [
        "servo",
        "machine",
        "torque",
    ]
