"""Each expected figure is from a catalogue's worked example, or worked by hand as the comment shows."""

import pytest

import couplingcad as cc

SHRINK = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
BELLOWS = "GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20"
SLEEVE = "9902-04238 + 9901-54201 + 9902-04242"
LIGHT = {"nominal_torque": 5, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
LIGHT |= {"peak_torque": 10, "temperature": 30}
PUMP = {"nominal_torque": 36, "speed": 1500, "driver_shaft": 38, "driven_shaft": 42, "keyway": True}
# With the GESA hubs, 0.01 kg·m² on each side: n_R = 30/π · √(8130 · 200) = 12177 rpm.
EVEN = {"driver_inertia": 0.009865, "load_inertia": 0.009865}


def get_checks(code, duty, **changes):
    return {check.id: check for check in cc.check(code, duty | changes).checks}


def get_status_and_values(check):
    return check.status, pytest.approx(check.required, rel=1e-3), pytest.approx(check.available, rel=1e-3)


def test_sits_worked_example(example):
    report = cc.select(cc.load_duty(example)).candidates[0]
    result = {check.id: check for check in report.checks}
    assert (report.order_code, report.verdict) == (SHRINK, "pass")
    assert get_status_and_values(result["nominal_torque"]) == ("pass", 48, 60)
    assert get_status_and_values(result["peak_torque"]) == ("pass", 73.26, 120)
    assert result["peak_torque"].inputs["T_S"] == pytest.approx(13.16, abs=0.005)
    assert (result["hub_torque_driver"].available, result["hub_torque_driven"].available) == (113, 92)
    # The catalogue's last line has 12.5 for T_K.
    assert get_checks(SHRINK, report.duty.to_dict(), nominal_torque=12.5)["peak_torque"].required == pytest.approx(
        85.26, abs=0.005
    )


def test_gatess_worked_example(root):
    report = cc.select(cc.load_duty(root / "examples/screw-compressor.yaml")).candidates[0]
    result = {check.id: check for check in report.checks}
    assert report.order_code == "TB 1615-38 + 9902-04201 + 9901-54201 + 9902-04201 + TB 1615-42"
    assert get_status_and_values(result["nominal_torque"]) == ("pass", 61.16, 150)
    assert result["design_power"].required == pytest.approx(9.35)
    assert any("TB 1615-42 needs a shallow key" in note for note in report.notes)


@pytest.mark.parametrize(
    ("speed", "printed"),
    [
        (100, [0.19, 0.73, 1.57, 3.14, 5.24]),
        (730, [1.38, 5.35, 11.5, 22.9, 38.2]),
        (1460, [2.75, 10.7, 22.9, 45.9, 76.4]),
        (3200, [6.03, 23.5, 50.3, 101, 168]),
        (6000, [11.31, 44, 94.2, 188, 314]),
    ],
)
def test_gatess_table_9_follows_from_its_torques(speed, printed):
    codes = [f"9902-0{size}00 + 9901-5{size}01 + 9902-0{size}00" for size in (19, 28, 42, 48, 60)]
    assert [get_checks(code, PUMP, speed=speed)["design_power"].available for code in codes] == pytest.approx(
        printed, rel=0.01
    )


def test_the_larger_of_driver_and_load_peak_governs():
    # Load: 50 · 0.5 · 1.8 + 3 = 48, beside the driver's 10 · 0.5 · 1.8 + 3; then + 5 · 2.
    result = get_checks(SHRINK, LIGHT | EVEN, load_peak_torque=50, load_torque_during_peak=3)
    assert get_status_and_values(result["peak_torque"]) == ("pass", 58, 120)


def test_without_both_inertias_the_whole_peak_counts():
    assert get_checks(SHRINK, LIGHT, driver_inertia=1)["peak_torque"].required == pytest.approx(28)  # 10 · 1.8 + 10


@pytest.mark.parametrize(("temperature", "factor"), [(-30, 1), (30, 1), (30.1, 1.2), (40, 1.2), (41, 1.4), (80, 1.8)])
def test_between_two_columns_the_higher_factor_holds(temperature, factor):
    assert get_checks(SHRINK, LIGHT, temperature=temperature)["nominal_torque"].required == pytest.approx(10 * factor)


def test_alternating_torque_below_resonance():
    # 50 Hz: V_fi = √(1.01621 / (0.93930² + 0.01621)) = 1.0635; S_f = √5; 2 · 0.5 · 1.0635 · 2.2361 · 2.
    result = get_checks(SHRINK, LIGHT | EVEN, alternating_torque=2)
    assert get_status_and_values(result["alternating_torque"]) == ("pass", 4.756, 15)
    assert result["resonance"].status == "skipped"


def test_passing_through_resonance_loads_the_hubs_too():
    # V_R = √(1 + 0.01621) / 0.12732 = 7.917; 22 · 0.5 · 7.917 + 10.
    result = get_checks(SHRINK, LIGHT | EVEN, load_alternating_torque=22, alternating_frequency=600)
    assert get_status_and_values(result["resonance"]) == ("pass", 97.09, 120)
    assert get_status_and_values(result["hub_torque_driven"]) == ("fail", 97.09, 92)


def test_a_report_gives_the_servo_figures():
    result = cc.check(SHRINK, LIGHT | EVEN | {"radial_misalignment": 0.05}).figures
    assert result["natural_frequency_hz"] == pytest.approx(202.9, abs=0.1)
    assert result["total_inertia_kgm2"] == pytest.approx(0.02)
    assert result["twist_at_nominal_deg"] == pytest.approx(0.07743, rel=1e-3)  # 5 / 3700 rad
    assert (result["radial_force_n"], result["axial_force_n"]) == (147, None)


@pytest.mark.parametrize(
    ("code", "duty", "id", "status"),
    [
        (SHRINK, LIGHT | {"temperature": 85}, "temperature", "unverified"),
        (SHRINK, LIGHT | {"temperature": 85, "temperature_factor": 2}, "temperature", "unverified"),
        (SHRINK, LIGHT | {"temperature": 85, "temperature_factor": 1.5}, "temperature", "unverified"),
        (SHRINK, LIGHT | {"temperature": 91, "temperature_factor": 2}, "temperature", "fail"),
        (SHRINK, LIGHT | {"temperature": -35}, "temperature", "fail"),
        (SHRINK.replace(" R ", " G "), LIGHT | {"temperature": -35}, "temperature", "unverified"),
        (SHRINK.replace(" R ", " V "), LIGHT | {"temperature": -25}, "temperature", "unverified"),
        (SHRINK, LIGHT | {"starts_per_hour": 1601}, "peak_torque", "unverified"),
        (SHRINK, LIGHT | {"starts_per_hour": 1601, "peak_torque": 500}, "peak_torque", "fail"),
        (SHRINK, LIGHT | {"alternating_torque": 1}, "alternating_torque", "unverified"),
        (SHRINK, LIGHT | {"speed": 15501}, "speed", "fail"),
        (SHRINK.replace("GESA 24/28 F20", "GES2M 24/28 F20"), LIGHT | {"speed": 7000}, "speed", "fail"),
        (SHRINK, LIGHT | {"driven_shaft": 19}, "bore_driven", "fail"),
        (SHRINK.replace("GESA 24/28 F20", "GESP 24/28"), LIGHT, "bore_driven", "fail"),
        (SHRINK.replace("GESA", "GESF"), LIGHT, "bore_driver", "fail"),
        (SHRINK.replace("GESA", "GESF"), LIGHT | {"keyway": True, "application": "machine_tool"}, "backlash", "fail"),
        (SHRINK.replace("GESA", "GESF"), LIGHT | {"keyway": True, "key_pressure": 30}, "hub_torque_driven", "fail"),
        (SHRINK, LIGHT | {"axial_misalignment": 0.7, "radial_misalignment": 0.049}, "misalignment", "pass"),
        (SHRINK, LIGHT | {"axial_misalignment": 0.7, "radial_misalignment": 0.05}, "misalignment", "fail"),
        (SHRINK, LIGHT | {"shaft_distance": 24}, "shaft_distance", "pass"),  # 18 + 3 + 3
        (SHRINK, LIGHT | {"shaft_distance": 24.1}, "shaft_distance", "fail"),
        (SHRINK, LIGHT | {"shaft_distance": 17.9}, "shaft_distance", "fail"),
        (SHRINK, LIGHT | {"max_length": 77}, "max_length", "fail"),
        (BELLOWS, LIGHT | {"max_diameter": 56}, "max_diameter", "fail"),  # it swings 58
        (BELLOWS, LIGHT | {"temperature": 300}, "temperature", "pass"),
        (BELLOWS, LIGHT | {"temperature": 301}, "temperature", "fail"),
        (BELLOWS, LIGHT | {"temperature": -50}, "temperature", "unverified"),
        (BELLOWS, LIGHT | EVEN | {"alternating_torque": 1}, "alternating_torque", "unverified"),
        (BELLOWS, LIGHT | {"load_torque_during_peak": 400}, "peak_torque", "fail"),
        (SLEEVE, PUMP | {"load_torque_during_peak": 400}, "peak_torque", "fail"),
        (SLEEVE, PUMP | {"speed": 6001}, "speed", "unverified"),
        (SLEEVE, PUMP | {"axial_misalignment": 0.1}, "misalignment", "unverified"),
        (SLEEVE, PUMP | {"radial_misalignment": 0.5, "angular_misalignment": 2.6}, "misalignment", "fail"),
        (SLEEVE, PUMP | {"temperature": -26}, "temperature", "fail"),
        (SLEEVE, PUMP | {"keyway": False}, "bore_driver", "fail"),
        (SLEEVE, PUMP | {"alternating_torque": 5}, "resonance", "unverified"),
        (SLEEVE, PUMP | {"peak_torque": 250, "max_twist": 6.9}, "twist", "fail"),  # Gates prints 7° at T_Kmax
    ],
)
def test_a_checks_status_decides_the_verdict(code, duty, id, status):
    assert get_checks(code, duty)[id].status == status
    assert cc.check(code, duty).verdict == status


def test_above_30_m_per_s_the_report_asks_for_balancing():
    slow, fast = (" ".join(cc.check(SHRINK, LIGHT | {"speed": speed}).warnings) for speed in (10400, 10500))
    assert "balanced" in fast and "balanced" not in slow


def test_a_line_shaft_is_held_to_its_bending_speed_and_inner_hubs():
    code = "GESF 38/45 F35 + AES 38/45 V + GESL 38/45 LR1=2024 + AES 38/45 V + GESF 38/45 F35"
    result = get_checks(code, PUMP, driver_shaft=35, driven_shaft=35, peak_torque=72, temperature=30)
    # 2 m between the spiders: 0.75 · 30π/4 · 0.012806 m · 5172 m/s. The peak is 72 · 1.8 + 72.
    assert get_status_and_values(result["critical_speed"]) == ("fail", 1500, 1170.5)
    assert get_status_and_values(result["inner_hub_torque"]) == ("fail", 201.6, 123)
    assert get_status_and_values(result["speed"]) == ("pass", 1500, 7100)
    assert cc.parse(code).ratings["max_speed_rpm"] == 1170


def test_the_earlier_edition_prints_no_speed_for_split_hubs():
    code = "GES2M 24 F24 + AES 24 R + GESLR 24 DBSE=500 + AES 24 R + GES2M 24 F20"
    assert cc.check(code, LIGHT).verdict == "pass"
    assert cc.check(code, LIGHT, cc.load_catalog(edition="earlier")).verdict == "unverified"


def test_a_bellows_takes_the_whole_peak_times_k():
    duty = LIGHT | {"peak_torque": 20, "shock": "light", "driver_inertia": 0.00293, "load_inertia": 0.00093}
    result = get_checks(BELLOWS, duty)
    assert get_status_and_values(result["peak_torque"]) == ("pass", 30, 35)
    assert get_status_and_values(result["hub_torque_driven"]) == ("pass", 30, 45.2)
    assert get_status_and_values(result["acceleration_torque"]) == ("pass", 7.5, 35)  # J_L / (J_A + J_L) = 1/4
    assert cc.check(BELLOWS, duty).figures["transmission_error_deg"] == pytest.approx(0.07743, rel=1e-3)
    assert get_checks(BELLOWS, duty, shock="strong")["peak_torque"].required == 80


def test_a_sleeve_is_held_to_its_alternating_torque_and_heat():
    result = get_checks(SLEEVE, PUMP, alternating_torque=25, alternating_frequency=1000)
    assert get_status_and_values(result["alternating_torque"]) == ("pass", 25, 30)
    assert get_status_and_values(result["damping_heat"]) == ("fail", 53.57, 48)  # 1.2 · 625 · 1000 / 14000


def test_a_sleeve_near_resonance_sees_more_than_the_given_torque():
    # 1 kg·m² a side: 18.83 Hz. V_R = √(1 + 0.03648) / 0.19099 = 5.331; 15 · 0.5 · 5.331.
    result = get_checks(
        SLEEVE,
        PUMP,
        alternating_torque=15,
        driver_inertia=0.999531,
        load_inertia=0.999531,
        alternating_frequency=18.832,
    )
    assert get_status_and_values(result["alternating_torque"]) == ("fail", 39.98, 30)
    assert get_status_and_values(result["resonance"]) == ("pass", 75.98, 250)


def test_a_single_cylinder_engine_carries_its_factor_and_warning():
    report = cc.check(SLEEVE, PUMP | {"prime_mover": "single_cylinder", "load_class": "very_heavy"})
    assert report.checks[1].required == 144 and "Ask Gates" in " ".join(report.warnings)


def test_every_default_is_listed_and_no_given_value_is(example):
    assumed = " ".join(
        cc.check(SHRINK, LIGHT | {"driven_keyway": True, "peak_torque": None, "temperature": None}).assumptions
    )
    for words in (
        "3 times the nominal",
        "40 °C",
        "60 starts",
        "medium",
        "S_D = 2",
        "mass factor 1",
        "driver shaft has no key",
    ):
        assert words in assumed
    assert "times the nominal" not in " ".join(cc.check(SHRINK, cc.load_duty(example)).assumptions)


def test_a_single_part_cannot_be_checked():
    with pytest.raises(cc.InputError, match="single part"):
        cc.check("AES 24/28 R", LIGHT)


@pytest.mark.parametrize("grades", ["RV", "VR"])
def test_each_of_two_spiders_is_held_to_its_own_temperature_range(grades):
    # A red spider is rated down to −30 °C, and a green one only to −20 °C.
    code = "GESA 24/28 F24 + AES 24/28 {} + GESS 24 + AES 24/28 {} + GESA 24/28 F20"
    assert get_checks(code.format(*"RR"), LIGHT, temperature=-25)["temperature"].status == "pass"
    assert get_checks(code.format(*grades), LIGHT, temperature=-25)["temperature"].status == "unverified"
