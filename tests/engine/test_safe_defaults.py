"""A pass holds under the defaults, and a doubt is a question. Torques are 9549·P/n or the catalogue's, by hand."""

import json
import math
import pickle

import pytest
from pytest import approx

import couplingcad as cc
from couplingcad.engine._key_notices import get_questions

SHAFTS = {"driver_shaft": 19, "driven_shaft": 20}
MAINS = {"power": 4, "speed": 1440, "driver_shaft": 28, "driven_shaft": 28}
SERVO = {"motor_type": "servo", "nominal_torque": 1.27, "speed": 3000, "driver_shaft": 14, "driven_shaft": 12}
SCREW = {"moving_mass": 50, "screw_lead": 5, "screw_diameter": 16, "screw_length": 800, "linear_speed": 10}
GEARED = {"motor": "SEW R47 1.5 kW 1420 rpm VFD", "speed": 71, "driver_shaft": 30, "driven_shaft": 30}
CLAMPS = "GESM 19/24 F14 + AES 19/24 R + GESM 19/24 F12"


def get_asked_keys(values):
    try:
        questions = cc.Duty(**values).open_questions
    except cc.InputError as error:
        questions = get_questions(error)
    return [question.location.key for question in questions]


def get_codes(values, catalog=None):
    return [report.order_code for report in cc.select(values, catalog).candidates]


def test_a_general_drive_is_checked_for_a_mains_start_at_40_degrees():
    duty = cc.Duty(**MAINS)
    assert duty.temperature == 40
    assert duty.peak_torque == approx(3 * 26.53, rel=1e-3)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, (True, True)),
        ({"power": None, "nominal_torque": 26}, (False, False)),
        ({"power": None, "nominal_torque": 26, "motor_type": "inverter"}, (True, True)),
        ({"power": None, "motor": "4 kW"}, (True, True)),
        ({"keyway": False}, (False, False)),
        ({"driven_keyway": False}, (True, False)),
        ({"application": "positioning"}, (False, False)),
        ({"power": 0.2, "driver_shaft": None, "motor_frame": "NEMA 48"}, (False, False)),
    ],
)
def test_a_mains_drive_has_keyed_shafts(changes, expected):
    duty = cc.Duty(**MAINS | changes)
    assert (duty.driver_keyway, duty.driven_keyway) == expected


def test_a_given_hub_without_a_keyway_shows_that_its_shaft_has_no_key():
    duty = cc.check("GESF 28/38 F28 + AES 28/38 R + GESA 28/38 F28", MAINS).duty
    assert (duty.driver_keyway, duty.driven_keyway) == (True, False)


def test_a_replaced_hub_without_a_keyway_is_replaced_by_one_without():
    result = cc.replace("ROTEX GS 28 98 Sh A 2.5 Ø28 2.5 Ø28", {"power": 1.5, "speed": 1440})
    assert result["order_code"] == "GESM 28/38 F28 + AES 28/38 R + GESM 28/38 F28"


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        (SERVO, ["peak_torque"]),
        (SERVO | {"motor_type": None, "application": "machine_tool"}, ["peak_torque"]),
        (SERVO | {"motor_type": None, "backlash_free": True}, ["peak_torque"]),
        (SERVO | {"motor_type": "stepper"}, []),
        (SERVO | {"application": "encoder"}, []),
        (SERVO | {"driven_shaft": None}, ["driven_shaft", "peak_torque"]),
        (SHAFTS | {"motor": "750 W servo", "speed": 3000}, []),
        (SHAFTS | {"motor": "Beckhoff servo 750 W", "speed": 3000}, ["peak_torque"]),
        (SHAFTS | {"motor": "750 W servo 3000 rpm 2.4 Nm 12 Nm"}, ["peak_torque"]),
        (SHAFTS | SCREW | {"ramp_time": 0.2}, ["motor"]),
        (SHAFTS | SCREW, ["motor"]),
        (SHAFTS | SCREW | {"peak_torque": 4}, []),
        (
            SHAFTS | {"mechanism": "belt", "moving_mass": 9, "pulley_diameter": 50, "nominal_torque": 2, "speed": 900},
            ["motor_type"],
        ),
        (SHAFTS | {"motor": "10 hp gas engine 3000 rpm"}, ["prime_mover"]),
        (SHAFTS | {"motor": "13 hp Honda GX390 3600 rpm"}, ["prime_mover"]),
        (SHAFTS | {"motor": "13 hp Honda GX390 3600 rpm", "prime_mover": "multi_cylinder"}, []),
        (
            SHAFTS | {"motor": "1 cyl diesel 7 kW 3600 rpm", "driver_inertia": 0.1},
            ["alternating_torque", "load_inertia"],
        ),
        (SHAFTS | {"motor": "Yaskawa 750 W 3000 rpm"}, ["motor_type"]),
        ({"motor": "3~Mot 132S 5,5 kW 400/690V 50Hz 1455/min cos 0,82 IE3", "driven_shaft": 32}, []),
        ({"motor": "Drehstrommotor 0,25 kW 1370 U/min BG 71", "driven_shaft": 14}, []),
        (SHAFTS | {"motor": "Servo M0 12 Nm, Mmax 43 Nm, 3000 U/min"}, []),
        (SHAFTS | {"motor": "Getriebemotor 1,5 kW n2=28 1/min M2=490 Nm"}, []),
        (SHAFTS | {"motor": "SEW R77 DRN100L4 3 kW 62 rpm 460 Nm"}, []),
        (SHAFTS | {"nominal_torque": 2, "speed": 3000, "driven_machine": "Kugelgewindetrieb"}, ["peak_torque"]),
        (SHAFTS | {"motor": "NEMA 23 BLDC 0.6 Nm 3000 rpm"}, ["motor_type"]),
        (SHAFTS | {"motor": "NEMA 23 1.9 Nm 2.8 A 1.8°"}, []),
        (SHAFTS | {"motor": "0.75 kW 1420 rpm 230/400 V 50 Hz IP55 B3 class F"}, []),
        ({"motor": "Siemens 1LE1003 7.5 kW 1460 rpm 132M IE3", "driven_shaft": 38}, []),
        (GEARED, ["gearhead_ratio"]),
        (GEARED | {"gearhead_ratio": 1}, []),
        (GEARED | {"motor": "SEW R47 DRN90L4 1.5 kW 1420 rpm VFD", "speed": None}, ["gearhead_ratio"]),
        (
            GEARED | {"motor": "SEW R37 DRN90L4 1.5 kW 1420 rpm VFD", "speed": None, "driver_shaft": 25},
            ["gearhead_ratio"],
        ),
        (GEARED | {"motor": None, "power": 1.5, "rated_speed": 1420}, ["gearhead_ratio"]),
        ({"motor": "SGM7J-04A", "speed": 300, "driven_shaft": 12}, []),
        ({"motor": "SGM7J-04A", "speed": 300, "driver_shaft": 16, "driven_shaft": 12}, ["gearhead_ratio"]),
        ({"motor": "SGM7J-04A", "driver_shaft": 22, "driven_shaft": 20}, ["gearhead_ratio"]),
        (SHAFTS | {"motor": "850 W servo", "speed": 3000}, ["rated_speed"]),
        (SHAFTS | {"motor": "850 W servo", "speed": 1500}, []),
        ({"motor_frame": "NEMA 42", "holding_torque": 20, "driven_shaft": 20}, ["driver_shaft"]),
        (MAINS | {"driven_machine": "shredder", "speed": None}, ["driven_machine", "speed"]),
        (MAINS | {"driven_machine": "shredder", "load_class": "heavy"}, []),
    ],
)
def test_a_duty_is_asked_only_what_it_does_not_settle(values, expected):
    assert get_asked_keys(values) == expected


def test_an_open_question_selects_nothing_and_passes_nothing():
    assert cc.select(SERVO).best is None
    assert cc.check(CLAMPS, SERVO).verdict == "unverified"


def test_the_question_for_a_peak_lists_the_couplings_by_the_peak_that_they_hold():
    advice = cc.select(SERVO).advice
    # The clamp hub holds 29 N·m at Ø12: (29 − 1.27 · 1.2 · 4) / (1.5 · 1.6 · 1.2) = 7.95.
    assert (advice[0].order_code, advice[0].change) == (CLAMPS, {"peak_torque": 7.95})
    assert {cc.check(piece.order_code, SERVO | piece.change).verdict for piece in advice} == {"pass"}


@pytest.mark.parametrize(
    ("motor", "key", "expected"),
    [
        ("7 1/2 HP 1750 rpm", "power", 5.5927),
        ("7-1/2HP 1,750 RPM", "nominal_torque", 30.518),
        ("1½ hp 1750 rpm", "power", 1.1185),
        ("frame 56 1/2 hp 1750 rpm", "power", 0.37285),
        ("3 cylinder diesel 18 kW 2600 rpm", "prime_mover", "two_three_cylinder"),
        ("4-Zylinder Dieselmotor 18 kW 2600 U/min", "prime_mover", "multi_cylinder"),
        ("0.55 kW 920 rpm DOL ATEX", "atex", True),
        ("0,55 kW 920 U/min Ex d IIB T4", "atex", True),
        ("0.55 kW 920 rpm DOL non-ATEX", "atex", False),
        ("0.55 kW 920 rpm DOL 80 °C", "temperature", 80),
        ("0.55 kW 920 rpm DOL -20...+50 °C", "lowest_temperature", -20),
        ("0.55 kW 920 rpm DOL class F 155 °C", "temperature", 40),
        ("0.55 kW 920 rpm DOL reversing", "reversing", True),
        ("0.55 kW 920 rpm DOL 600 starts/h", "starts_per_hour", 600),
        ("Servo M0=12 Nm Mn=9 Nm Mmax=43 Nm 3000 rpm", "nominal_torque", 12),
        ("400 W servo 6000 rpm", "nominal_torque", 1.2732),
        ("1 kW servo 2000 rpm, max 3000 rpm", "nominal_torque", 4.7746),
        ("1 kW servo 2000 rpm, max 3000 rpm", "speed", 3000),
    ],
)
def test_a_description_states_what_its_flag_would(motor, key, expected):
    value = getattr(cc.Duty(motor=motor, **SHAFTS), key)
    assert value == (approx(expected, rel=1e-4) if isinstance(expected, float) else expected)


@pytest.mark.parametrize(
    ("values", "torque", "speed"),
    [
        ({"motor": "400 W servo", "speed": 6000}, 1.2732, 6000),
        ({"power": 0.4, "motor_type": "servo", "speed": 1000}, 3.8197, 1000),
        ({"motor": "850 W servo", "speed": 3000, "rated_speed": 1500}, 5.4113, 3000),
        ({"power": 4, "rated_speed": 1440}, 26.526, 1440),
        ({"power": 1.5, "rated_speed": 1420, "gearhead_ratio": 20}, 201.75, 71),
        ({"motor": "1.5 kW 1420 rpm VFD", "speed": 71, "gearhead_ratio": 20}, 201.75, 71),
        ({"power": 7.5, "speed": 8000, "nominal_torque": 48}, 48, 8000),
    ],
)
def test_a_power_holds_at_the_rated_speed(values, torque, speed):
    duty = cc.Duty(**SHAFTS | values)
    assert (duty.nominal_torque, duty.speed) == approx((torque, speed), rel=1e-4)


def test_the_question_for_a_speed_offers_those_of_the_poles():
    with pytest.raises(cc.InputError, match=r"1460 rpm at 50 Hz.*1750 rpm at 60 Hz"):
        cc.Duty(motor="7.5 kW 4-pole 132M", driven_shaft=38)


@pytest.mark.parametrize(
    ("machine", "power", "load_class", "shock"),
    [
        ("belt conveyor", 4, "light", "light"),
        ("Zahnradpumpe", 4, "normal", "light"),
        ("fan", 7.5, "light", "light"),
        ("fan", 11, "heavy", "medium"),
        ("Roots blower", 4, "heavy", "medium"),
        ("hammer mill", 4, "very_heavy", "strong"),
        ("6 cylinder piston pump", 4, "heavy", "medium"),
        ("jaw crusher", 4, "very_heavy", "strong"),
    ],
)
def test_a_machine_gives_its_load_class_and_its_shock(machine, power, load_class, shock):
    duty = cc.Duty(**MAINS | {"power": power, "driven_machine": machine})
    assert (duty.load_class, duty.shock) == (load_class, shock)


@pytest.mark.parametrize("machine", ["pump", "compressor", "blower", "conveyor", "mixer"])
def test_a_bare_machine_is_asked_about(machine):
    with pytest.raises(cc.InputError, match="does not name one machine"):
        cc.Duty(**MAINS, driven_machine=machine)


@pytest.mark.parametrize(
    ("values", "key", "answer"),
    [
        (SERVO | {"peak_torque": 4, "driver_inertia": 14.7, "load_inertia": 0.004}, "driver_inertia", "14.7 kg m2"),
        (MAINS | {"peak_torque": 2.5}, "peak_torque", "2.5 Nm"),
        (MAINS | {"peak_torque": 2.125}, "peak_torque", "2.125 Nm"),
        (SHAFTS | SCREW | {"peak_torque": 4, "screw_length": 0.8}, "screw_length", "0.8 mm"),
        ({"motor": "SGM7J-04A", "gearhead_ratio": 3, "peak_torque": 4.46} | SHAFTS, "peak_torque", "4.46 Nm"),
    ],
)
def test_a_unit_answers_for_a_suspect_figure_in_every_form(values, key, answer):
    assert get_asked_keys(values) == [key]
    duty = cc.Duty(**values | {key: answer})
    stored = cc.Duty(**json.loads(json.dumps(duty.to_dict())))
    copies = [duty, stored, duty.replace(temperature=50), pickle.loads(pickle.dumps(duty))]
    assert [copy.open_questions for copy in copies] == [()] * 4
    assert stored == duty != cc.Duty(**values)


def test_a_unit_in_the_key_answers_for_a_suspect_figure():
    assert get_asked_keys(MAINS | {"Peak torque (Nm)": 2.5}) == []


def test_many_starts_do_not_select_the_family_without_a_start_factor():
    codes = get_codes(MAINS | {"reversing": True, "starts_per_hour": 1200})
    assert codes
    assert not any("9901-" in code for code in codes)


@pytest.mark.parametrize(("speed", "expected"), [(1500, "unverified"), (600, "pass")])
def test_an_engine_excites_its_firing_orders(speed, expected):
    # The sleeve resonates at 50.6 Hz, and more than three cylinders fire at 2 to 3 times the speed.
    engine = {"nominal_torque": 60, "speed": speed, "prime_mover": "multi_cylinder", "keyway": True}
    engine |= {"driver_inertia": 0.5, "load_inertia": 0.08, "driver_shaft": 38, "driven_shaft": 42}
    sleeve = "9902-04238 + 9901-54201 + 9902-04242"
    assert cc.check(sleeve, engine).verdict == expected
    heat = next(check for check in cc.check(sleeve, engine | {"alternating_torque": 20}).checks if check.unit == "W")
    assert heat.inputs["f"] == approx(min(50.6, 3 * speed / 60), rel=2e-3)


def test_a_candidate_in_the_band_of_a_mains_start_ranks_after_those_outside():
    duty = MAINS | {"driver_inertia": 0.02, "load_inertia": 0.2, "hub": "GESF, plain_bore"}
    duty["family"] = "trasco-es, eurogrip, rfc"  # RRJ has no stiffness
    in_band = [35 <= report.figures["natural_frequency_hz"] <= 90 for report in cc.select(duty).candidates]
    assert in_band == sorted(in_band)
    assert set(in_band) == {False, True}


def test_a_ranges_own_rigidity_factor_holds_for_a_servo(tmp_path):
    (tmp_path / "own.yaml").write_text("family: trasco-es\nfactors: {rigidity: {positioning: 9}}")
    report = cc.check(CLAMPS, SERVO | {"peak_torque": 4}, cc.load_catalog(tmp_path / "own.yaml"))
    assert report.checks[0].required == approx(1.27 * 1.2 * 9)


def test_mixed_hubs_a_split_hub_and_a_green_spider_rank_one_size_larger():
    servo = {"motor": "1FK7042-2AF71", "driven_shaft": 15}
    assert get_codes(servo)[0] == "GESA 24/28 F19 + AES 24/28 R + GESA 24/28 F15"
    light = {"nominal_torque": 7, "peak_torque": 14, "temperature": 30, "speed": 1500, "keyway": True} | SHAFTS
    assert get_codes(light | {"hub": "GESF"})[0] == "GESF 24/28 F19 + AES 24/28 G + GESF 24/28 F20"
    assert (
        get_codes(light | {"spider": "G, V", "family": "trasco-es"})[0]
        == "GESF 19/24 F19 + AES 19/24 V + GESF 19/24 F20"
    )


def test_a_hub_that_needs_the_key_removed_ranks_last():
    candidates = cc.select(MAINS).candidates
    removes_key = [not all(end.holder.seat.bore.keyway for end in report.coupling.ends) for report in candidates]
    assert removes_key == sorted(removes_key)
    assert set(removes_key) == {False, True}


def test_max_utilisation_leaves_out_candidates_and_fails_a_check():
    # The clamp hub holds 29 N·m at Ø12, and needs 4.46 · 1.5 · 1.6 · 1.2 + 1.27 · 1.2 · 4 = 18.94, which is 65 %.
    servo = {"motor": "SGM7J-04A", "driven_shaft": 12}
    reports = [cc.check(CLAMPS, servo | {"max_utilisation": limit}) for limit in (66, "65 %")]
    assert [report.verdict for report in reports] == ["pass", "fail"]
    assert [report.utilisation for report in reports] == approx([0.6531, 0.6531], rel=1e-3)
    assert max(report.utilisation for report in cc.select(servo | {"max_utilisation": 50}).candidates) <= 0.5
    assert reports[0].peak_limit == approx((0.66 * 29 - 6.096) / 2.88, rel=1e-4)


@pytest.mark.parametrize("form", ["power", "torque"])
def test_a_described_servo_gets_a_question_or_a_coupling_that_passes_its_own_data(form):
    failures = []
    answer_count = 0
    for name, motor in cc.load_catalog().motors.items():
        if not motor.servo:
            continue
        shaft = motor.shaft or round(9 * motor.peak_torque ** (1 / 3))  # as the listed shafts grow
        rating = f"{motor.rated_torque} Nm"
        if form == "power":
            rating = f"{float(f'{motor.rated_torque * motor.speed * math.pi / 30:.2g}'):.0f} W"
        maker = "" if motor.maker in ("Yaskawa", "Mitsubishi", "Delta") else motor.maker
        drive = {"speed": motor.max_speed or motor.speed, "driver_shaft": shaft, "driven_shaft": shaft}
        duty = cc.Duty(motor=f"{maker} {rating} servo", **drive)
        if [question.location.key for question in duty.open_questions] == ["rated_speed"]:
            duty = duty.replace(rated_speed=motor.speed)
        if best := cc.select(duty).best:
            answer_count += 1
            own_data = drive | {
                "motor_type": "servo",
                "nominal_torque": motor.nominal_torque,
                "peak_torque": motor.peak_torque,
            }
            if cc.check(best.coupling, own_data).verdict != "pass":
                failures.append(name)
    # These are rated slower than our rule takes them: one of 750 W at 2000 rpm, and four at 1000 rpm.
    exceptions = ["HK-ST7M2UW", "HG-SR51", "HG-SR121", "HG-SR301", "HG-SR421"]
    assert failures == (exceptions if form == "power" else [])
    assert (answer_count > 50) == (form == "power")
