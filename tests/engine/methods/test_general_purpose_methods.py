"""Rathi's methods for RRJ and RFC, against worked examples and hand calculations."""

import pytest

import couplingcad as cc
from couplingcad.text._messages import render_message

RRJ_CODE = "RRJ 42 I F42 + RRJ 42 RED + RRJ 42 I F42"
RFC_CODE = "RFC 15 B F42 + RFC 15 SPIDER + RFC 15 B F42"
BOTH_CODES = pytest.mark.parametrize("code", [RRJ_CODE, RFC_CODE])
BASE_DUTY = {"nominal_torque": 100, "peak_torque": 250, "speed": 1500, "driver_shaft": 42, "driven_shaft": 42}
HOIST = {"power": 70, "speed": 1440, "driver_shaft": 70, "driven_shaft": 75, "driven_machine": "hoist", "family": "rfc"}


def run_check(code, **changes):
    return cc.check(code, cc.Duty(**BASE_DUTY | {"keyway": True} | changes))


def get_check(report, check_id):
    return next(check for check in report.checks if check.id == check_id)


@pytest.mark.parametrize(
    ("power", "speed", "shaft", "required_peak", "size", "hub_type"),
    [
        (0.75, 1420, 19, 22.7, 19, "I"),
        (7.5, 1460, 38, 221, 28, "II"),
        (15, 1460, 42, 441, 38, "II"),
        (30, 1470, 55, 877, 42, "II"),
    ],
)
def test_rrj_selection_matches_hand_calculation(power, speed, shaft, required_peak, size, hub_type):
    report = cc.select(cc.Duty(power=power, speed=speed, driver_shaft=shaft, driven_shaft=shaft, family="rrj")).best
    hub = f"RRJ {size} {hub_type} F{shaft}"
    assert report.order_code == f"{hub} + RRJ {size} RED + {hub}"
    assert get_check(report, "peak_torque").required == pytest.approx(required_peak, rel=0.003)


def test_sati_example_selects_size_18_with_bored_hubs():
    report = cc.select(cc.Duty(**HOIST, hours_per_day=17)).best
    assert report.order_code == "RFC 18 B F70 + RFC 18 SPIDER + RFC 18 B F75"
    assert get_check(report, "nominal_torque").inputs["SF"] == 2
    assert get_check(report, "nominal_torque").required == pytest.approx(928.4, abs=0.1)


def test_sati_example_selects_size_23_with_bushes():
    report = cc.select(cc.Duty(**HOIST, hub="taper_bush")).best
    assert report.order_code == "TB 3020-70 + RFC 23 F + RFC 23 SPIDER + RFC 23 F + TB 3020-75"


def test_fenner_example_selects_size_23_behind_a_diesel():
    report = cc.select(cc.Duty(**HOIST | {"speed": 1200}, prime_mover="multi_cylinder", keyway=True)).best
    assert report.coupling.size == "23"
    assert get_check(report, "nominal_torque").inputs["SF"] == 2.5


@pytest.mark.parametrize(
    ("frame", "power", "speed"),
    [
        *[("71", 0.37, 1370), ("80", 0.75, 1420), ("90S", 1.1, 1420), ("90L", 1.5, 1430), ("100L", 3, 1440)],
        *[("112M", 4, 1440), ("132S", 5.5, 1455), ("132M", 7.5, 1460), ("160M", 11, 1460), ("160L", 15, 1460)],
        *[("180M", 18.5, 1470), ("180L", 22, 1470), ("200L", 30, 1470), ("225S", 37, 1475), ("225M", 45, 1475)],
        *[("250M", 55, 1480), ("280S", 75, 1485), ("280M", 90, 1485), ("225M", 45, 2960), ("280M", 90, 2975)],
    ],
)
def test_every_iec_frame_with_a_centrifugal_pump_gets_a_coupling(frame, power, speed):
    values = {"motor_frame": frame, "power": power, "speed": speed, "driven_machine": "centrifugal pump"}
    shaft = cc.Duty(**values, driven_shaft=20).driver_shaft
    best = cc.select(cc.Duty(**values, driven_shaft=shaft, motor_type="direct_on_line")).best
    assert best.verdict == "pass"
    assert best.duty.temperature == 40


def test_45_kw_pump_with_a_42_mm_shaft_gets_a_coupling():
    # T_K = 291.3 N·m. Size 55 holds 4.5·T_K = 1311 of 1370, and its Ø42 key 250·42·3·65/2 = 1024 for 3·T_K = 874.
    duty = cc.Duty(power=45, speed=1475, motor_frame="225M", driven_shaft=42, driven_machine="centrifugal pump")
    assert cc.select(duty).best.order_code == "RRJ 55 I F60 + RRJ 55 RED + RRJ 55 I F42"


@pytest.mark.parametrize(
    ("changes", "expected_factors"),
    [
        ({}, (2, 1.5, 1)),
        ({"temperature": 29, "starts_per_hour": 99, "load_class": "light"}, (1.5, 1, 1)),
        ({"temperature": 30, "starts_per_hour": 100}, (2, 1.5, 1.5)),
        ({"temperature": 70, "starts_per_hour": 500, "load_class": "very_heavy"}, (3, 2, 2)),
        ({"reversing": True}, (2.5, 1.5, 1)),
        ({"reversing": True, "load_class": "very_heavy"}, (3, 1.5, 1)),
        ({"prime_mover": "multi_cylinder", "shock": "medium"}, (3, 1.5, 1)),
        ({"prime_mover": "two_three_cylinder"}, (3, 1.5, 1)),
        ({"temperature_factor": 1.2, "start_factor": 1.8}, (2, 1.5, 1.8)),
        ({"service_factor": 1.1, "reversing": True}, (2.5, 1.5, 1)),
    ],
)
def test_rrj_factors_follow_the_sheet(changes, expected_factors):
    report = run_check(RRJ_CODE, **changes)
    service, temperature, starts = expected_factors
    peak_check = get_check(report, "peak_torque")
    assert tuple(peak_check.inputs[symbol] for symbol in ("SF1", "SF2", "SF3")) == expected_factors
    assert peak_check.required == pytest.approx(max(100 * service, 250) * temperature * starts)
    assert get_check(report, "nominal_torque").required == pytest.approx(100 * service)
    assert get_check(report, "hub_torque_driver").required == pytest.approx(max(100 * service, 250))


@pytest.mark.parametrize(
    ("changes", "expected_factor"),
    [
        ({}, 2),
        ({"hours_per_day": 8}, 1.6),
        ({"hours_per_day": "24/7"}, 2),
        ({"hours_per_day": "8-12 hours per day"}, 1.8),
        ({"hours_per_day": "16 h"}, 1.8),
        ({"hours_per_day": 8.5, "load_class": "light"}, 1.12),
        ({"load_class": "very_heavy"}, 3.12),
        ({"reversing": True}, 3.12),
        ({"prime_mover": "multi_cylinder", "hours_per_day": 12}, 2.24),
        ({"hours_per_day": 24, "service_factor": 1.2}, 2),
    ],
)
def test_rfc_service_factor_follows_the_sheet(changes, expected_factor):
    report = run_check(RFC_CODE, **changes)
    assert get_check(report, "nominal_torque").required == pytest.approx(100 * expected_factor)
    assert get_check(report, "peak_torque").required == 250
    assert get_check(report, "hub_torque_driven").required == pytest.approx(max(100 * expected_factor, 250))


@pytest.mark.parametrize("hours", [0, 25])
def test_hours_per_day_outside_a_day_is_rejected(hours):
    with pytest.raises(cc.InputError) as error:
        cc.Duty(**BASE_DUTY, hours_per_day=hours)
    assert error.value.field == "hours_per_day"


@pytest.mark.parametrize(
    ("condition", "factor"),
    [({"temperature": 61}, "temperature_factor"), ({"starts_per_hour": 101}, "start_factor")],
)
def test_rfc_needs_a_factor_for_heat_or_many_starts(condition, factor):
    assert run_check(RFC_CODE, **condition).verdict == "unverified"
    report = run_check(RFC_CODE, **condition, **{factor: 1.5})
    assert report.verdict == "pass"
    assert [get_check(report, name).required for name in ("nominal_torque", "peak_torque")] == [300, 375]


@BOTH_CODES
@pytest.mark.parametrize(
    ("changes", "check_id", "status"),
    [
        ({"backlash_free": True}, "backlash", "fail"),
        ({"application": "positioning"}, "backlash", "fail"),
        ({"atex": True}, "atex", "unverified"),
        ({"keyway": False}, "bore_driver", "fail"),
        ({"speed": 6001}, "speed", "fail"),
        ({"temperature": 101}, "temperature", "fail"),
        ({"lowest_temperature": -41}, "temperature", "fail"),
        ({"radial_misalignment": 0.2, "angular_misalignment": 0.5}, "misalignment", "fail"),
        ({"alternating_torque": 5}, "alternating_torque", "unverified"),
        ({"prime_mover": "single_cylinder"}, "resonance", "unverified"),
    ],
)
def test_unsupported_duty_does_not_pass(code, changes, check_id, status):
    assert get_check(run_check(code, **changes), check_id).status == status


@BOTH_CODES
def test_reversing_drive_passes(code):
    assert run_check(code, reversing=True).verdict == "pass"


def test_rrj_is_unverified_where_its_stiffness_is_needed():
    inertias = {"driver_inertia": 0.5, "load_inertia": 0.08}
    assert run_check(RRJ_CODE, max_twist=10).verdict == "unverified"
    assert run_check(RRJ_CODE, prime_mover="multi_cylinder", **inertias).verdict == "unverified"
    assert run_check(RRJ_CODE, prime_mover="multi_cylinder").verdict == "pass"
    assert run_check(RRJ_CODE, **inertias).verdict == "pass"


@pytest.mark.parametrize(("load_inertia", "verdict"), [(0.08, "unverified"), (0.005, "pass")])
def test_rfc_behind_an_engine_is_unverified_near_a_firing_order(load_inertia, verdict):
    # 176 N·m per degree is 10084 N·m/rad: 61 Hz and 227 Hz. The engine fires at 50 to 75 Hz.
    report = run_check(RFC_CODE, prime_mover="multi_cylinder", driver_inertia=0.5, load_inertia=load_inertia)
    assert report.verdict == verdict


def test_rfc_twist_uses_the_printed_stiffness():
    assert run_check(RFC_CODE).figures["twist_at_peak_deg"] == pytest.approx(250 / 176)


@pytest.mark.parametrize(
    ("code", "shaft", "expected"),
    [
        ("RRJ-28 II 38/38", 38, 200 * 38 * 3 * 35 / 2000),
        (RRJ_CODE, 42, 250 * 42 * 3 * 50 / 2000),
        ("TB 1610-38 + RFC 13 F + RFC 13 SPIDER + RFC 13 B F38", 38, 250 * 38 * 3 * 25.4 / 2000),
        ("RFC 28A B F125 + RFC 28A SPIDER + RFC 28A B F125", 125, 250 * 125 * 7 * 105 / 2000),
    ],
)
def test_key_torque_uses_the_hub_material_and_length(code, shaft, expected):
    report = run_check(code, driver_shaft=shaft, driven_shaft=shaft)
    assert get_check(report, "hub_torque_driver").available == pytest.approx(expected)


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({"family": "rrj", "spider": "yellow"}, "RRJ 42 I F42 + RRJ 42 YELLOW + RRJ 42 I F42"),
        ({"hub": "III"}, "RRJ 38 III F42 + RRJ 38 RED + RRJ 38 III F42"),
        ({"hub": "H"}, "TB 2012-42 + RFC 15 H + RFC 15 SPIDER + RFC 15 H + TB 2012-42"),
    ],
)
def test_hub_and_spider_narrow_the_selection(changes, expected):
    assert cc.select(cc.Duty(**BASE_DUTY, keyway=True, **changes)).best.order_code == expected


@BOTH_CODES
def test_report_is_translated_into_german(code, english_in):
    report = run_check(code, reversing=True, backlash_free=True, axial_misalignment=0.1, prime_mover="multi_cylinder")
    notes = [check.note for check in report.checks]
    texts = [*report.assumptions, *report.notes, *notes, *(part.description for part in report.coupling.parts)]
    assert english_in(" ".join(render_message(text, "de") for text in texts)) == []
