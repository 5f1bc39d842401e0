"""The kind of motor, motors by a part of their name, and drives that must not pass. Figures are worked by hand."""

import pytest
from pytest import approx

import couplingcad as cc
from couplingcad.engine._key_notices import get_questions

PLAIN = {"nominal_torque": 2, "speed": 3000, "driver_shaft": 14, "driven_shaft": 12}
BY_POWER = {"nominal_torque": None, "power": 0.4}  # 1.2732 N·m at 3000 rpm
SCREW = {"screw_diameter": 16, "screw_length": 600, "moving_mass": 40}
JAW = "GESM 19/24 F14 + AES 19/24 R + GESM 19/24 F12"


def get_message_keys(notices):
    return [notice.key for notice in notices]


def get_missing_keys(**keys):
    with pytest.raises(cc.InputError) as raised:
        cc.Duty(**keys)
    return [question.location.key for question in get_questions(raised.value)]


def find_check(report, id):
    return next(check for check in report.checks if check.id == id)


@pytest.mark.parametrize(
    ("stated", "kind", "peak"),
    [
        ({}, None, 6),
        (BY_POWER | {"motor_type": "servo"}, "servo", 3.5 * 1.2732),
        (BY_POWER | {"application": "servo"}, "servo", 3.5 * 1.2732),
        (BY_POWER | {"motor": "AC servo motor"}, "servo", 3.5 * 1.2732),
        ({"prime_mover": "stepper"}, "stepper", 2),
        ({"motor_frame": "NEMA 34"}, "stepper", 2),
        ({"motor_type": "DOL"}, "direct_on_line", 6),
        ({"motor_type": "star-delta"}, "direct_on_line", 6),
        ({"motor_type": "soft starter"}, "direct_on_line", 6),
        ({"motor_type": "VFD"}, "inverter", 4),
        ({"motor_type": "servo", "peak_torque": 5}, "servo", 5),
    ],
)
def test_the_kind_of_motor_sets_an_unstated_peak(stated, kind, peak):
    duty = cc.Duty(**PLAIN | stated)
    assert (duty.motor_type, duty.peak_torque) == (kind, approx(peak, rel=1e-4))


def test_a_servo_gets_the_factors_of_sits_example_and_a_bellows_does_not():
    servo = PLAIN | {"motor_type": "servo", "peak_torque": 7, "temperature": 30}
    jaw = cc.check(JAW, servo)
    assert (jaw.duty.shock, jaw.duty.starts_per_hour, jaw.checks[0].required) == ("light", 600, approx(2 * 4))
    bellows = cc.check("GSP 20 MF 14 + GSP 20 S + GSP 20 MF 12", servo)
    assert bellows.checks[0].required == approx(2 * 1.5)
    assert bellows.warnings == ()
    assert cc.check(JAW, servo | {"rigidity_factor": 8}).checks[0].required == approx(16)


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"holding_torque": 1.9, "driver_shaft": 6.35, "driven_shaft": 10}, "GSP 16 MF 6.35 + GSP 16 S + GSP 16 MF 10"),
        # At 40 °C, a clamp hub of 19/24 would need 34 N·m. The bellows needs 1.5 · 8.36.
        ({"motor": "SGM7J-08A", "driven_shaft": 16}, "GSP 20 MF 19 + GSP 20 S + GSP 20 MF 16"),
        (
            {"motor_type": "servo", "nominal_torque": 43, "peak_torque": 144, "speed": 3000, "temperature": 40}
            | {"driver_inertia": 0.0108, "load_inertia": 0.0064, "driver_shaft": 32, "driven_shaft": 30},
            "GESA 38/45 F32 + AES 38/45 R + GESA 38/45 F30",
        ),
    ],
)
def test_an_ordinary_drive_gets_its_coupling_without_a_warning_on_the_peak(keys, code):
    best = cc.select(keys).best
    assert best.order_code == code and not [item for item in best.warnings if "assumed" in item]


def test_an_encoder_needs_no_torque():
    assert cc.Duty(application="encoder", speed=3000, driver_shaft=6, driven_shaft=6).nominal_torque == 0.05


def test_all_that_is_missing_is_asked_for_at_once():
    assert get_missing_keys() == ["nominal_torque", "speed", "driver_shaft", "driven_shaft"]
    assert get_missing_keys(power=4, driven_machine="pump", driver_shaft=28) == [
        "driven_machine",
        "speed",
        "driven_shaft",
    ]
    assert get_missing_keys(motor="NEMA 23") == ["holding_torque", "driver_shaft", "driven_shaft"]
    assert get_missing_keys(motor="400 W servo", driven_shaft=10) == ["speed", "driver_shaft"]
    assert get_missing_keys(motor="SGM7J-04A", screw_lead=5) == [
        "driven_shaft",
        "moving_mass",
        "screw_diameter",
        "screw_length",
    ]


@pytest.mark.parametrize(
    ("typed", "name", "shaft"),
    [
        ("1FK7042-2AF71", "1FK7042-2AF7", 19),
        ("Siemens 1fk7042-2af71-1rh0", "1FK7042-2AF7", 19),
        ("AM8031-1D21", "AM8031-0D", 14),
        ("AM8032", "AM8032", 14),
        ("SGM7J-04", "SGM7J-04A", 14),
    ],
)
def test_a_motor_is_found_by_a_part_or_a_whole_number_and_brings_its_shaft(typed, name, shaft):
    duty = cc.Duty(motor=typed, driven_shaft=12)
    assert (duty.motor, duty.driver_shaft) == (name, shaft)


def test_a_part_of_a_name_takes_the_harshest_of_its_motors_and_says_so():
    motors = [motor for name, motor in cc.load_catalog().motors.items() if name.startswith("1FK7060")]
    duty = cc.Duty(motor="1FK7060", driven_shaft=20)
    assert len(motors) > 1 and duty.peak_torque == max(motor.peak_torque for motor in motors)
    assert "drive.assume_harshest" in get_message_keys(duty.drive.assumptions)


@pytest.mark.parametrize("name", ["1FK70", "1FK7042-2AF71-1RH0-Z", "SGM7J-05A"])
def test_a_name_in_doubt_is_a_question_and_beside_figures_a_label_with_a_warning(name):
    assert get_missing_keys(motor=name, driven_shaft=12)[0] == "motor"
    assert get_message_keys(cc.Duty(motor=name, **PLAIN).drive.warnings) == ["drive.label_near_a_name"]


def test_a_stated_shaft_takes_the_listed_length_and_fit_away():
    listed = cc.Duty(motor="1FK7042-2AF7", driven_shaft=12)
    other = listed.replace(driver_shaft=16)
    assert (listed.driver_shaft_length, other.driver_shaft_length, other.driver_shaft_fit) == (40, None, None)


def test_motors_load_only_when_one_is_named(python):
    script = "import couplingcad as cc; from couplingcad.catalogs._motors import load_motor_list as m\n"
    script += f"cc.select({PLAIN | {'motor_type': 'servo'}}).to_dict(); print(m.cache_info().currsize)"
    assert python("-c", script).stdout.strip() == "0"


@pytest.mark.parametrize(
    ("keys", "question", "answer"),
    [
        (
            {"motor_frame": "90L", "speed": 1450, "driven_shaft": 19, "keyway": True, "mechanism": "belt"}
            | {"gear_ratio": 20, "moving_mass": 300, "pulley_diameter": 200, "ramp_time": 2},
            "power",
            1.5,
        ),
        (
            SCREW | {"power": "400 W", "driver_shaft": 14, "driven_shaft": 12, "screw_lead": 5, "linear_speed": 30},
            "rated_speed",
            3000,
        ),
    ],
)
def test_nothing_passes_while_the_motors_torque_is_unknown(keys, question, answer):
    selection = cc.select(keys)
    assert selection.best is None and selection.rejected[0].verdict == "unverified"
    assert [item.location.key for item in selection.duty.open_questions] == [question]
    assert cc.select(keys | {question: answer}).best


def test_a_power_holds_at_the_rated_speed_and_the_higher_speed_is_checked():
    axis = SCREW | {"screw_lead": 5, "linear_speed": 30, "driver_shaft": 14, "driven_shaft": 12}
    duty = cc.Duty(power="400 W", speed=3000, **axis)
    assert (duty.nominal_torque, duty.speed) == approx((1.273, 6000), rel=1e-3)


def test_a_start_on_the_mains_near_the_natural_frequency_is_warned_of():
    keys = {"power": 15, "speed": 1470, "motor_frame": "160L", "driven_shaft": 42, "keyway": True}
    keys |= {"driver_inertia": 0.1, "load_inertia": 2, "load_class": "light", "family": "eurogrip"}
    assert "warning.mains_start" in get_message_keys(cc.select(keys).best.warnings)
    assert "warning.mains_start" not in get_message_keys(cc.select(keys | {"motor_type": "inverter"}).best.warnings)


def test_a_motor_that_can_outrun_a_long_tube_is_told_its_limit():
    best = cc.select({"motor": "SGM7J-04A", "driven_shaft": 14, "shaft_distance": 1200}).best
    warning = next(item for item in best.warnings if item.key == "warning.faster_motor")
    assert (warning.values["top"], warning.values["limit"]) == (6000, approx(0.75 * 4609, abs=2))


@pytest.mark.parametrize(
    ("fit", "verdict"), [("h6", "pass"), ("h7", "pass"), ("k6", "pass"), ("h9", "unverified"), ("d11", "unverified")]
)
def test_friction_needs_a_shaft_that_is_never_thinner_than_h7(fit, verdict):
    assert cc.check(JAW, PLAIN | {"driven_shaft_fit": fit}).verdict == verdict


def test_a_short_shaft_holds_its_share_in_a_clamp_hub_but_nothing_in_a_shrink_disc():
    compact = "GESMC 19/24 F14 + AES 19/24 R + GESMC 19/24 F10"  # its seat is 17 mm deep
    keys = {"motor": "SGM7J-04A", "driven_shaft": 10}
    whole = find_check(cc.check(compact, keys), "hub_torque_driven").available
    short = cc.check(compact, keys | {"driven_shaft_length": 15})
    assert find_check(short, "hub_torque_driven").available == approx(whole * 15 / 17)
    assert short.verdict == "pass" and "warning.short_shaft" in get_message_keys(short.warnings)
    assert cc.check(compact, keys | {"driven_shaft_length": 12.7}).verdict == "unverified"
    shrink = "GESA 19/24 F14 + AES 19/24 R + GESA 19/24 F10"  # 25 mm
    assert [cc.check(shrink, keys | {"driven_shaft_length": length}).verdict for length in (22, 22.5)] == [
        "unverified",
        "pass",
    ]


def test_the_whole_axis_is_three_springs_in_series(root):
    duty = cc.load_duty(root / "examples/motor-on-screw-axis.yaml")
    figures = cc.check(JAW, duty).figures
    # 1/49.9 + 1/174.6 + 1/390.8 = 1/35.3 N/µm, on 40 kg
    assert (figures["axis_stiffness_n_per_um"], figures["axis_frequency_hz"]) == approx((35.3, 149.5), rel=1e-3)
    assert figures["coupling_share"] == approx(35.3 / 390.8, rel=1e-2)
    with_nut = cc.check(JAW, duty.replace(axial_stiffness=100)).figures
    assert with_nut["axis_stiffness_n_per_um"] == approx(1 / (1 / 35.29 + 1 / 100), rel=1e-3)


def test_a_position_error_that_only_the_coupling_meets_is_warned_of(root):
    duty = cc.load_duty(root / "examples/motor-on-screw-axis.yaml")
    alone = cc.check(JAW, duty).figures["position_error_um"]
    report = cc.check(JAW, duty.replace(max_position_error=2 * alone))
    assert report.verdict == "pass" and "drive.soft_axis" in get_message_keys(report.warnings)


def test_a_servo_that_only_a_sleeve_passes_gets_the_sleeve_and_advice_for_a_stiff_coupling():
    keys = {"motor": "SGM7J-04A", "gearhead_ratio": 10, "driver_shaft": 14, "driven_shaft": 16, "keyway": True}
    selection = cc.select(keys)
    assert selection.best.to_dict()["family"] == "eurogrip" and selection.binding_limit.key == "advice.only_soft"
    for piece in selection.advice:
        report = cc.check(piece.order_code, keys | piece.change)
        assert report.verdict == "pass" and report.to_dict()["family"] != "eurogrip"
    assert selection.advice


def test_a_machine_may_have_more_words_than_gatess_and_a_bare_pump_is_a_question():
    assert cc.Duty(**PLAIN, driven_machine="centrifugal water pump").load_class == "light"
    with pytest.raises(cc.InputError, match=r"centrifugal pump; .*plunger pump"):
        cc.Duty(**PLAIN, driven_machine="pump")


def test_a_servo_may_run_below_its_rated_speed_without_a_warning():
    assert cc.check(JAW, {"motor": "SGM7J-04A", "speed": 1000, "driven_shaft": 12}).warnings == ()
