"""Each term of a formula, and each side of a rule, against a figure worked by hand from the catalogue."""

import pytest

import couplingcad as cc

SHRINK = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
BELLOWS = "GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20"
SLEEVE = "9902-04238 + 9901-54201 + 9902-04242"
TUBE = "GES2M 24/28 F24 + AES 24/28 B + GESLR 24/28 DBSE=3000 + AES 24/28 B + GES2M 24/28 F20"
LIGHT = {"nominal_torque": 5, "speed": 300, "driver_shaft": 24, "driven_shaft": 20, "temperature": 30}
PUMP = {"nominal_torque": 36, "speed": 1500, "driver_shaft": 38, "driven_shaft": 42, "keyway": True}
# With their GES2M hubs of 76.3e-6, the sides have 0.002 and 0.001 kg·m².
# The tube is 2.926 m long, so it has 2 · 0.04481e-3 + 2.926 · 0.693e-3 = 0.0021173 kg·m².
ON_TUBE = LIGHT | {"driver_inertia": 0.002 - 76.3e-6, "load_inertia": 0.001 - 76.3e-6}


def approximate(value):
    return pytest.approx(value, rel=2e-4)


def get_checks(code, duty, **changes):
    return {check.id: check for check in cc.check(code, duty | changes).checks}


def get_warning_values(code, duty, **changes):
    return {warning.key: warning.values for warning in cc.check(code, duty | changes).warnings}


def get_questions(duty, **changes):
    return {question.key: question.values for question in cc.Duty(**duty | changes).open_questions}


def get_assumption_keys(code, duty, **changes):
    return [assumption.key for assumption in cc.check(code, duty | changes).assumptions]


def get_candidate_codes(duty, **changes):
    return [report.order_code for report in cc.select(duty | changes).candidates]


def test_a_tube_adds_to_the_inertia_that_the_drivers_peak_must_move():
    # m_A = (0.001 + 0.0021173) / 0.0051173 = 0.60917, and 20 · 0.60917 · 1.8 + 5 · 2 = 31.93. Without the tube: 22.
    assert get_checks(TUBE, ON_TUBE, peak_torque=20)["peak_torque"].required == approximate(31.93)


def test_a_tube_adds_to_the_inertia_that_the_loads_peak_must_move():
    # m_L = (0.002 + 0.0021173) / 0.0051173 = 0.80459, and 20 · 0.80459 · 1.8 + 5 · 2 = 38.97, above T_Kmax = 34.
    peak = get_checks(TUBE, ON_TUBE, load_peak_torque=20)["peak_torque"]
    assert (peak.status, peak.required) == ("fail", approximate(38.965))


def test_half_of_a_tube_swings_with_each_side():
    # C = 1 / (2/1390 + 2.926/6632) = 531.9, J_1 = 0.0030587, J_2 = 0.0020587, f = √(C · (1/J_1 + 1/J_2)) / 2π.
    table = {"mechanism": "table", "moving_mass": 0.1, "table_diameter": 100, "peak_torque": 10}
    derived = {figure["key"]: figure for figure in cc.check(TUBE, ON_TUBE | table).to_dict()["derived"]}
    frequency = derived["natural_frequency_hz"]
    assert frequency["value"] == approximate(104.64)
    assert frequency["inputs"] == {
        "C_Tdyn": approximate(531.9),
        "J_1": approximate(0.0030587),
        "J_2": approximate(0.0020587),
    }


def test_a_tube_bends_between_the_middles_of_its_spiders():
    # Each spider's middle lies 30 − 22 + 18/2 = 17 mm from its shaft's end.
    assert get_checks(TUBE, LIGHT)["critical_speed"].inputs["L"] == 3000 - 2 * 17


def test_a_sleeves_hubs_must_hold_the_torque_in_resonance():
    # m_A = 0.5, and n_R = 3573 rpm lies below 100 Hz. V_R = 5.3306 at ψ = 1.2, and 36 + 45 · 0.5 · 5.3306 = 155.94.
    vibration = {"driver_inertia": 0.1, "load_inertia": 0.1, "alternating_torque": 45, "alternating_frequency": 100}
    result = get_checks(SLEEVE, PUMP | vibration)
    assert [result[id].required for id in ("resonance", "hub_torque_driver", "hub_torque_driven")] == [
        approximate(155.94)
    ] * 3


@pytest.mark.parametrize("key, symbol", [("alternating_torque", "T_AI"), ("load_alternating_torque", "T_LI")])
def test_a_side_without_an_alternating_torque_excites_nothing(key, symbol):
    inputs = get_checks(SHRINK, LIGHT, driver_inertia=0.01, load_inertia=0.01, **{key: 0.2})[
        "alternating_torque"
    ].inputs
    assert inputs[symbol] == 0.2


@pytest.mark.parametrize("own, required", [(5, 5 * 5), (3, 4 * 5)])
def test_the_higher_of_the_own_and_the_listed_service_factor_counts(own, required):
    # SERVOPLUS lists k = 4 for strong shocks.
    assert get_checks(BELLOWS, LIGHT, shock="strong", service_factor=own)["nominal_torque"].required == required


@pytest.mark.parametrize("known", ["driver_inertia", "load_inertia"])
def test_one_inertia_is_as_good_as_none(known):
    report = cc.check(SHRINK, LIGHT | {known: 0.001})
    assert (report.figures["total_inertia_kgm2"], report.figures["inertia_ratio"]) == (None, None)
    assert "check.assume_whole_peak" in get_assumption_keys(SHRINK, LIGHT, **{known: 0.001})
    assert get_checks(BELLOWS, LIGHT, **{known: 0.001})["acceleration_torque"].status == "skipped"


def test_a_hub_without_a_printed_inertia_adds_none_and_the_other_keeps_its_own():
    # The GESA has 135e-6, so one side has 0.001 kg·m² and the other 0.003.
    driver_solid = "GESP 24/28 + AES 24/28 R + GESA 24/28 F20"
    peak = get_checks(driver_solid, LIGHT, driver_inertia=0.001, load_inertia=0.003 - 135e-6)["peak_torque"]
    assert peak.inputs["m_A"] == approximate(0.75)
    driven_solid = "GESA 24/28 F24 + AES 24/28 R + GESP 24/28"
    peak = get_checks(driven_solid, LIGHT, driver_inertia=0.001 - 135e-6, load_inertia=0.003)["peak_torque"]
    assert peak.inputs["m_A"] == approximate(0.75)


def test_selection_keeps_a_spider_that_passes_only_thanks_to_the_hubs_inertia():
    # With 74.9e-6 a hub, m_A = 174.9 / 250.8, and 20 · 0.697 · 1.8 + 2 · 2 = 29.1 is below 34. Without: 39.6.
    duty = LIGHT | {"nominal_torque": 2, "peak_torque": 20, "driver_inertia": 1e-6, "load_inertia": 1e-4}
    assert "GESM 24/28 F24 + AES 24/28 B + GESM 24/28 F20" in get_candidate_codes(duty, hub="GESM")


def test_a_key_in_aluminium_is_rated_at_200_newtons_a_square_millimetre():
    # The 8 × 7 key stands 3 mm in a hub of 30 mm: 200 · 24 · 3 · 30 / 2 = 216 000 N·mm.
    hub = get_checks("GESF 24/28 F24 + AES 24/28 R + GESF 24/28 F20", LIGHT, keyway=True)["hub_torque_driver"]
    assert (hub.inputs["p"], hub.available) == (200, approximate(216))


@pytest.mark.parametrize("temperature, limit", [(25, 90), (-10, -30), (-35, -30)])
def test_the_temperature_shows_the_spiders_limit_on_its_own_side_of_freezing(temperature, limit):
    assert get_checks(SHRINK, LIGHT, temperature=temperature)["temperature"].available == limit


def test_on_keyed_shafts_hubs_with_a_keyway_come_first():
    result = get_candidate_codes(LIGHT, keyway=True, spider="R", hub="GESM, GESMC, GES2M")
    drivers = [code.split(" + ")[0] for code in result if "24/28" in code]
    assert drivers == ["GESM 24/28 F24C", "GES2M 24/28 F24C", "GESM 24/28 F24", "GESMC 24/28 F24", "GES2M 24/28 F24"]


def test_an_end_piece_that_is_sold_with_the_bore_is_not_also_offered_rebored():
    assert [code for code in get_candidate_codes(PUMP, hub="plain_bore") if "9901-54201" in code] == [SLEEVE]


def test_an_assumed_peak_is_named_to_three_digits_with_its_multiple():
    figures = get_warning_values(SHRINK, LIGHT, nominal_torque=1.2347)["warning.assumed_peak"]
    assert (figures["value"], figures["times"]) == (3.7, 3)


@pytest.mark.parametrize(
    "stated, keys",
    [
        ({}, ["check.assume_keyless"]),
        ({"driver_keyway": False}, ["check.assume_driven_keyless"]),
        ({"keyway": False}, []),
    ],
)
def test_only_an_unstated_key_is_assumed_away(stated, keys):
    assert [key for key in get_assumption_keys(SHRINK, LIGHT | stated) if key.endswith("keyless")] == keys


def test_a_shafts_fit_on_an_unbored_hub_is_unchecked():
    assert "warning.unchecked_fit" in get_warning_values(
        "GESP 24/28 + AES 24/28 R + GESA 24/28 F20", LIGHT, driver_shaft_fit="m6"
    )


def test_a_typed_load_inertia_far_above_a_motors_is_doubted_and_a_derived_one_is_not():
    # The motor has 0.486e-4 kg·m². Through a gearhead of 100 it has 0.486, which is 2000 times 2.43e-4.
    geared = {"motor": "SGM7J-04A", "gearhead_ratio": 100, "driver_shaft": 24, "driven_shaft": 20}
    assert get_questions(geared, load_inertia=2.43e-4)["drive.suspect_inertia_ratio"]["ratio"] == 2000
    assert get_questions(geared, mechanism="table", moving_mass=0.1, table_diameter=100) == {}
    assert get_questions(LIGHT, driver_inertia=1e-5, load_inertia=0.02)["drive.suspect_inertia_ratio"]["ratio"] == 2000


def test_a_run_up_is_timed_with_a_motors_rated_torque_but_with_a_bare_machines_peak():
    # 0.02 kg·m² · 314.16 rad/s ÷ 1.27 N·m = 4.95 s, more than a servo's 3 s. With 4.46 N·m it is 1.4 s.
    axis = {"mechanism": "screw", "moving_mass": 50, "screw_lead": 10, "load_inertia": 0.02}
    axis |= {"driver_shaft": 24, "driven_shaft": 20}
    assert get_questions(axis, motor="SGM7J-04A")["drive.suspect_inertia"]["seconds"] == 4.95
    assert get_questions(axis, speed=3000, peak_torque=4.46) == {}
