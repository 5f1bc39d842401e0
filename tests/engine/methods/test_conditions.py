"""Every family hears the whole duty, and a report says what its verdict rests on."""

import pytest

import couplingcad as cc
from couplingcad.engine._keys import FIELDS
from couplingcad.engine.methods import _conditions

JAW = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
SET_SCREWS = "GESF 24/28 F24 + AES 24/28 R + GESF 24/28 F20"
BELLOWS = "GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20"
SLEEVE = "9902-02824 + 9901-52801 + 9902-02800 F20"
CURVED_JAW = "RRJ 24 I F24 + RRJ 24 RED + RRJ 24 I F20"
FLANGED_JAW = "RFC 7 B F24 + RFC 7 SPIDER + RFC 7 B F20"
DUTY = {"nominal_torque": 5, "peak_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20, "keyway": True}
DUTY |= {"temperature": 30}
INERTIAS = {"driver_inertia": 0.01, "load_inertia": 0.02}
VIBRATING = INERTIAS | {"alternating_torque": 1}
UNSTATED = {"nominal_torque": None, "peak_torque": None, "speed": None}
SERVO = UNSTATED | {"motor": "SGM7A-15A"}
AXIS = UNSTATED | {"moving_mass": 100, "linear_speed": 20, "ramp_time": 0.1}
SCREW = AXIS | {"mechanism": "screw", "screw_lead": 10, "screw_diameter": 20, "screw_length": 1000}

# For each key, a value that is harsher than DUTY's, and the keys that it needs beside it.
PROBES = {
    "nominal_torque": (6, {}),
    "power": (2, {"nominal_torque": None, "power": 1}),
    "speed": (3500, {}),
    "driver_shaft": (25, {}),
    "driven_shaft": (22, {}),
    "motor_frame": ("100L", {"driver_shaft": None, "motor_frame": "90S"}),
    "keyway": (False, {}),
    "driver_keyway": (False, {}),
    "driven_keyway": (False, {}),
    "driver_shaft_fit": ("f7", {}),
    "driven_shaft_fit": ("f7", {}),
    "shaft_distance": (70, {}),
    "peak_torque": (12, {}),
    "load_peak_torque": (12, {}),
    "load_torque_during_peak": (12, {}),
    "driver_inertia": (0.001, VIBRATING),
    "load_inertia": (0.1, VIBRATING),
    "temperature": (70, {}),
    "lowest_temperature": (-60, {}),
    "starts_per_hour": (900, {}),
    "hours_per_day": (8, {}),
    "shock": ("strong", {}),
    "application": ("positioning", {"peak_torque": None}),
    "backlash_free": (True, {"peak_torque": None}),
    "reversing": (True, {}),
    "atex": (True, {}),
    "prime_mover": ("multi_cylinder", {}),
    "load_class": ("very_heavy", {}),
    "rigidity_factor": (6, {}),
    "shock_factor": (5, {}),
    "temperature_factor": (3, {}),
    "service_factor": (5, {}),
    "key_pressure": (50, {}),
    "axial_misalignment": (0.1, {}),
    "radial_misalignment": (0.05, {}),
    "angular_misalignment": (0.1, {}),
    "alternating_torque": (1, {}),
    "load_alternating_torque": (1, {}),
    "alternating_frequency": (200, {}),
    "damping": (0.3, {}),
    "max_diameter": (30, {}),
    "max_length": (30, {}),
    "max_twist": (0.01, {}),
    "family": ("another", {}),
    "hub": ("GESMC", {}),
    "spider": ("V", {}),
    "motor": ("SGM7A-20A", SERVO),
    "motor_brake": (True, SERVO | {"load_inertia": 0.002, "alternating_torque": 1}),
    "gearhead_ratio": (2, SERVO),
    "mechanism": ("screw", {}),
    "moving_mass": (200, SCREW),
    "screw_lead": (20, SCREW),
    "screw_diameter": (32, SCREW),
    "screw_length": (2000, SCREW),
    "pulley_diameter": (60, AXIS | {"mechanism": "belt", "pulley_diameter": 50}),
    "table_diameter": (200, AXIS | {"mechanism": "table", "table_diameter": 100}),
    "linear_speed": (30, SCREW),
    "ramp_time": (0.05, SCREW),
    "incline": (30, SCREW),
    "process_force": (500, SCREW),
    "gear_ratio": (2, SCREW),
    "extra_inertia": (0.001, SCREW),
    "friction": (0.3, SCREW),
    "efficiency": (0.5, SCREW),
    "driver_shaft_length": (8, {}),
    "driven_shaft_length": (8, {}),
    "driven_machine": ("punch", {}),
    "max_position_error": (0.01, SCREW),
    "motor_type": ("inverter", {"peak_torque": None}),
    "rated_speed": (1500, {"nominal_torque": None, "power": 1}),
    "start_factor": (3, {}),
    "max_utilisation": (5, {}),
    "holding_torque": (6, {"nominal_torque": None, "peak_torque": None, "holding_torque": 5}),
    "axial_stiffness": (1, SCREW | {"max_position_error": 300}),
}
# A bellows hub grips by friction alone and has no play, so it meets these whatever they say.
# SIT prints no limit for its starts.
MET_BY_A_BELLOWS = {"keyway", "driver_keyway", "driven_keyway", "reversing", "starts_per_hour"}
# Their probes have an alternating torque, with which RRJ and RFC are unverified at any inertia.
INERTIA_KEYS = {"driver_inertia", "load_inertia", "motor_brake"}


def check_coupling(code, **keys):
    return cc.check(cc.parse(code), DUTY | keys)


def get_required(code, id, **keys):
    return pytest.approx(next(check.required for check in check_coupling(code, **keys).checks if check.id == id))


def get_added_assumptions(code, catalog=None, **keys):
    plain = cc.check(code, DUTY).assumptions
    return [line for line in cc.check(code, DUTY | keys, catalog).assumptions if line not in plain]


@pytest.mark.parametrize("key", [key for key in FIELDS if key != "drive_name"])
def test_each_key_changes_a_check_or_gets_a_warning_in_every_family(key):
    assert key in PROBES, "a new duty key needs a probe here, to show that every method hears it"
    value, beside = PROBES[key]
    general_purpose = [] if key in INERTIA_KEYS else [CURVED_JAW, FLANGED_JAW]
    for code in (SET_SCREWS, SLEEVE, *general_purpose, *([] if key in MET_BY_A_BELLOWS else [BELLOWS])):
        changed = SCREW if key == "mechanism" else beside | {key: value}  # a mechanism comes with its dimensions
        before, after = check_coupling(code, **beside), check_coupling(code, **changed)
        assert before.checks != after.checks or set(after.warnings) - set(before.warnings), code


def test_a_key_that_no_method_claims_gets_a_warning(monkeypatch):
    monkeypatch.setattr(_conditions, "COMMON_KEYS", _conditions.COMMON_KEYS - {"max_length"})
    assert check_coupling(JAW, max_length=90).warnings == (
        "Largest length is left out: the method for TRASCO ES does not use it.",
    )


@pytest.mark.parametrize(
    ("code", "id", "keys", "torque"),
    [
        (SLEEVE, "nominal_torque", {"shock": "light"}, 5 * 1.7),
        (SLEEVE, "nominal_torque", {"shock": "medium"}, 5 * 2.3),
        (SLEEVE, "nominal_torque", {"shock": "strong", "load_class": "light"}, 5 * 2.8),
        (SLEEVE, "nominal_torque", {"load_class": "light"}, 5 * 1.0),  # the default shock is not translated
        (BELLOWS, "peak_torque", {"load_class": "very_heavy", "shock": "light"}, 10 * 4),
        (BELLOWS, "peak_torque", {"load_class": "normal"}, 10 * 1.5),  # an unstated shock follows the load class
        (BELLOWS, "peak_torque", {"load_class": "normal", "shock": "medium"}, 10 * 2),
        (BELLOWS, "peak_torque", {"shock": "light"}, 10 * 1.5),
        (JAW, "peak_torque", {"load_class": "very_heavy"}, 10 * 2.2 + 5 * 2),
        (JAW, "nominal_torque", {"service_factor": 5}, 25),
        (JAW, "nominal_torque", {"service_factor": 1.2}, 10),
        (JAW, "hub_torque_driver", {"service_factor": 9}, 45),
        (BELLOWS, "peak_torque", {"service_factor": 1.2}, 12),
        (BELLOWS, "peak_torque", {"service_factor": 1.2, "shock": "strong"}, 40),
        (SLEEVE, "nominal_torque", {"service_factor": 1.2}, 6),
        (SLEEVE, "nominal_torque", {"service_factor": 1.2, "load_class": "heavy"}, 11.5),
        (SLEEVE, "nominal_torque", {"service_factor": 1.2, "prime_mover": "multi_cylinder"}, 10),
        (SLEEVE, "nominal_torque", {"temperature_factor": 1.5, "rigidity_factor": 4}, 30),
        (BELLOWS, "nominal_torque", {"temperature_factor": 1.5, "rigidity_factor": 4}, 30),
        (BELLOWS, "hub_torque_driven", {"temperature_factor": 1.5, "rigidity_factor": 4}, 30),
        (BELLOWS, "peak_torque", {"shock_factor": 3}, 30),
        (BELLOWS, "peak_torque", {"shock_factor": 1.5}, 20),
        (SLEEVE, "peak_torque", {"shock_factor": 1.5}, 15),
        (JAW, "peak_torque", {"peak_torque": 1}, 5 * 1.8 + 10),  # below the nominal torque
        (BELLOWS, "peak_torque", {"peak_torque": None}, 2 * 15),
        (BELLOWS, "peak_torque", {"shock_factor": 1.5, "start_factor": 2}, 30),
        (JAW, "peak_torque", {"starts_per_hour": 2000, "start_factor": 2.5}, 10 * 1.8 * 2.5 + 10),
        (JAW, "peak_torque", {"starts_per_hour": 2000, "start_factor": 1}, 10 * 1.8 * 1.8 + 10),
        (SLEEVE, "peak_torque", {"starts_per_hour": 300, "start_factor": 1.4}, 14),
        (SLEEVE, "nominal_torque", {"temperature": 70, "temperature_factor": 1.5, "start_factor": 2}, 5 * 1.7 * 3),
        (SLEEVE, "hub_torque_driver", {"temperature": 70, "temperature_factor": 1.5}, 15),
        (BELLOWS, "peak_torque", {"peak_torque": None, "application": "encoder"}, 2 * 10),
    ],
)
def test_a_key_means_the_same_in_every_family(code, id, keys, torque):
    assert torque == get_required(code, id, **keys)


ENGINE = {
    "nominal_torque": None,
    "peak_torque": 92,
    "power": 9.5,
    "speed": 1970,
    "driver_shaft": 28,
    "driven_shaft": 28,
}
ENGINE |= {"prime_mover": "single_cylinder", "driver_inertia": 0.4, "load_inertia": 0.7}
KEYED_CLAMPS = "GESM 24/28 F16C + AES 24/28 R + GESM 24/28 F16C"
TIGHT = {"nominal_torque": 10, "speed": 1000, "driver_shaft": 16, "driven_shaft": 16, "shock": "light"}
HOT = {"nominal_torque": 200, "peak_torque": 200, "speed": 1000, "driver_shaft": 48, "driven_shaft": 48}
# With 0.5 kg·m² on each side, the sleeve resonates at 30/π · √(2000 · 4) = 854 rpm.
FLYWHEELS = {"driver_inertia": "0.5 kg m2", "load_inertia": 0.5}


@pytest.mark.parametrize(
    ("code", "keys", "verdict"),
    [
        (SLEEVE, {"nominal_torque": 40, "peak_torque": None, "shock": "strong"}, "fail"),  # 112 against 70
        ("GESF 28/38 F28 + AES 28/38 R + GESF 28/38 F28", ENGINE, "unverified"),
        (JAW, VIBRATING | {"prime_mover": "multi_cylinder", "alternating_frequency": 50}, "pass"),
        (JAW, VIBRATING | {"prime_mover": "multi_cylinder"}, "fail"),  # it fires at 150 Hz, near the resonance
        (BELLOWS, {"prime_mover": "multi_cylinder"}, "unverified"),
        (SLEEVE, {"prime_mover": "multi_cylinder"}, "pass"),
        (SLEEVE, FLYWHEELS | {"prime_mover": "multi_cylinder", "speed": 900}, "unverified"),
        (SLEEVE, {"prime_mover": "single_cylinder"}, "unverified"),
        (SLEEVE, FLYWHEELS | {"prime_mover": "single_cylinder", "alternating_torque": 5}, "pass"),
        (SLEEVE, {"temperature": 61}, "unverified"),
        (SLEEVE, {"temperature": 61, "temperature_factor": 1.5}, "pass"),
        (SLEEVE, {"starts_per_hour": 101}, "unverified"),
        (SLEEVE, {"starts_per_hour": 101, "start_factor": 1.2}, "pass"),
        (BELLOWS, {"starts_per_hour": 5000, "temperature": 90}, "pass"),
        (JAW, {"starts_per_hour": 2000}, "unverified"),
        (JAW, {"starts_per_hour": 2000, "start_factor": 2}, "pass"),
        (SET_SCREWS, {"reversing": True}, "fail"),
        (KEYED_CLAMPS, TIGHT | {"peak_torque": 45}, "pass"),
        (KEYED_CLAMPS, TIGHT | {"peak_torque": 45, "backlash_free": True}, "fail"),  # friction holds 39
        (KEYED_CLAMPS, TIGHT | {"peak_torque": 45, "reversing": True}, "fail"),
        (KEYED_CLAMPS, TIGHT | {"peak_torque": 39, "reversing": True}, "pass"),
        (JAW, {"atex": True}, "pass"),
        (JAW.replace("GESA 24/28 F20", "GESMC 24/28 F20"), {"atex": True}, "unverified"),
        (JAW.replace("AES 24/28 R", "AES 24 R + GESS 24 + AES 24 R"), {"atex": True}, "unverified"),
        (BELLOWS, {"atex": True}, "unverified"),
        (SLEEVE, {"atex": True}, "unverified"),
        (
            BELLOWS,
            {"nominal_torque": None, "power": 3, "rated_speed": 3000, "peak_torque": None, "motor_type": "servo"},
            "fail",
        ),
        ("GESF 42 F48 + AES 42 R + GESF 42 F48", HOT | {"temperature": 85}, "fail"),  # 200 · 1.8 · 2 against 450
        ("GESF 42 F48 + AES 42 R + GESF 42 F48", HOT | {"temperature": 85, "temperature_factor": 1}, "fail"),
        (JAW, {"starts_per_hour": 2000, "peak_torque": 30}, "fail"),  # 30 · 1.8 · 1.8 + 10 against a hub's 92
        (JAW.replace(" R ", " V "), {"temperature": 120}, "unverified"),
        (JAW.replace(" R ", " V "), {"temperature": 121}, "fail"),
        (JAW, {"lowest_temperature": -31, "temperature": 20}, "fail"),
        (SLEEVE, {"lowest_temperature": -26}, "fail"),
        (BELLOWS, {"lowest_temperature": -31}, "unverified"),
    ],
)
def test_verdicts(code, keys, verdict):
    assert check_coupling(code, **keys).verdict == verdict


@pytest.mark.parametrize(
    ("code", "keys", "words"),
    [
        (BELLOWS, {"peak_torque": None}, "holds a peak of up to 17.5 N·m"),  # 35 / 2
        (JAW, {"peak_torque": None}, "holds a peak of up to 45.5 N·m"),  # (92 − 10) / 1.8
        (JAW, {"speed": 1722, "nominal_torque": 10} | FLYWHEELS, "resonance at 1722 rpm"),  # 30/π · √(8130 · 4)
        (JAW, {"speed": 10500}, "balanced"),
        (JAW.replace("AES 24/28 R", "AES 24 R + GESS 24 + AES 24 R"), {}, "no speed limit for the spacer"),
        (JAW, {"atex": True}, "certificate"),
        (JAW, {"driven_shaft_fit": "h6"}, "hold for k6"),
        (BELLOWS, {"driven_shaft_fit": "k6"}, "hold for h6"),
        (JAW, {"shock": "strong", "shock_factor": 1.2}, "below the catalogue's 2.2"),
        (JAW, {"application": "positioning", "rigidity_factor": 2}, "below the catalogue's 3"),
        (JAW, {"load_class": "very_heavy", "driver_inertia": 0.045, "load_inertia": 0.0045}, "only 9.3 %"),
        (SLEEVE, {"prime_mover": "multi_cylinder"}, "resonance is unchecked"),
        (SLEEVE, {"damping": 0.5}, "Damping is left out"),
    ],
)
def test_a_condition_gets_one_short_warning(code, keys, words):
    (warning,) = check_coupling(code, **keys).warnings
    assert words in warning and len(warning) < 140


@pytest.mark.parametrize(
    ("code", "keys"),
    [
        (JAW, {"driver_shaft_fit": "k6", "shock": "strong", "starts_per_hour": 300, "rigidity_factor": 1.5}),
        (JAW, INERTIAS),
        (JAW, {"nominal_torque": 0.01, "application": "encoder", "driver_inertia": 2, "load_inertia": 1e-6}),
        (BELLOWS, {"application": "positioning", "load_class": "normal", "prime_mover": "electric_motor"}),
        (SLEEVE, {"temperature": 60, "starts_per_hour": 100}),
    ],
)
def test_an_ordinary_duty_gets_no_warning(code, keys):
    assert check_coupling(code, **keys).warnings == ()


@pytest.mark.parametrize(
    ("code", "keys", "line"),
    [
        (JAW, {"shock_factor": 1}, "Shock factor 1 is the duty's own, in place of the catalogue's 1.8."),
        (BELLOWS, {"service_factor": 1.2}, "Service factor 1.2 is the duty's own, in place of the catalogue's 2."),
        (SLEEVE, {"service_factor": 1.2}, "Service factor 1.2 is the duty's own, in place of the catalogue's 1.7."),
        (SLEEVE, {"shock": "strong"}, "Shocks are strong, so the load class counts as very heavy. This rule is ours."),
        (
            JAW,
            {"load_class": "very_heavy"},
            "The load class is very heavy, so shocks count as strong. This rule is ours.",
        ),
        (
            JAW,
            {"service_factor": 10},
            "Service factor 10 is not part of this maker's method. By our rule it counts where it asks for more.",
        ),
        (
            JAW,
            {"temperature": 85, "temperature_factor": 2},
            "Temperature factor 2 is the duty's own. The catalogue has none for this case.",
        ),
    ],
)
def test_a_rule_or_factor_that_is_not_the_makers_is_listed(code, keys, line):
    assert get_added_assumptions(code, **keys) == [line]


def test_a_companys_own_figures_are_named(tmp_path):
    (tmp_path / "own.yaml").write_text("family: trasco-es\nGESA: {24/28: {n_max: 9000}}")
    catalog = cc.load_catalog(tmp_path / "own.yaml")
    assert get_added_assumptions(JAW, catalog) == ["The figures are those of the edition “current + own.yaml”."]


def test_a_look_alike_does_not_inherit_the_certificate(root):
    catalog = cc.load_catalog(root / "examples/own-catalog.yaml")
    assert cc.check("EJC 25 F24 + EJS 25 R + EJC 25 F20", DUTY | {"atex": True}, catalog).verdict == "unverified"


@pytest.mark.parametrize(
    ("code", "words", "noted"),
    [
        ("GESM 24/28 F20", "k6 shafts", True),
        ("GESF 24/28 F20", "k6 shafts", False),
        ("GSP 30 MF 20", "h6 shafts with Rt 16 µm", True),
        ("GESM 24/28 F21", "made to order", True),
        ("GESF 24/28 F19.05", "made to order", True),
        ("GSP 30 MF 22", "made to order", True),
        ("GESF 24/28 F20", "made to order", False),
    ],
)
def test_what_a_bore_needs_is_a_note(code, words, noted):
    assert any(words in note for note in cc.parse(code).notes) == noted


@pytest.mark.parametrize(("bore", "width"), [(63.5, 15.875), (50.8, 12.7), (64, 18), (62.5, 18)])
def test_whole_sixteenths_of_an_inch_get_an_inch_key(bore, width):
    assert cc.parse(f"GESF 65 F{bore}").to_dict()["keyway"]["width_mm"] == width
