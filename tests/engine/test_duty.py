import pytest

import couplingcad as cc

BASE = {"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
TEXT = "".join(f"{key}: {value}\n" for key, value in BASE.items())


@pytest.mark.parametrize(
    ("key", "typed", "value"),
    [
        ("nominal_torque", "90 lbf in", 10.1686),
        ("nominal_torque", "7,5 N·m", 7.5),
        ("nominal_torque", "1.125", 1.125),
        ("nominal_torque", "1.234,5", 1234.5),
        ("nominal_torque", "10 ft-lb", 13.5582),
        ("speed", "1 460 min⁻¹", 1460),
        ("speed", "100 rad/s", 954.93),
        ("driver_shaft", "3/4 in", 19.05),
        ("driver_shaft", '1-1/8"', 28.575),
        ("driver_shaft", "1½ in", 38.1),
        ("driver_shaft", "15,875", 15.875),
        ("driver_shaft", "Ø24", 24),
        ("driver_inertia", "58 kg cm2", 0.0058),
        ("driver_inertia", "5.8e-3", 0.0058),
        ("driver_inertia", "135 x 10⁻⁶ kg·m²", 135e-6),
        ("temperature", "104 °F", 40),
        ("temperature", "−30", -30),
        ("temperature", "313.15 K", 40),
        ("shaft_distance", "1.255 m", 1255),
        ("starts_per_hour", "10/min", 600),
        ("angular_misalignment", "30 arcmin", 0.5),
        ("nominal_torque", "24 kg-cm", 2.3536),
        ("nominal_torque", "10 foot-pounds", 13.5582),
        ("nominal_torque", "16 oz-ft", 1.35582),
        ("nominal_torque", "2 Newton metres", 2),
        ("peak_torque", "300 %", 30),
        ("peak_torque", "20-25 Nm", 25),
        ("peak_torque", "n/a", 30),
        ("speed", "1,450 rpm", 1450),
        ("speed", "ca. 1500", 1500),
        ("driver_shaft", "φ14", 14),
        ("driver_inertia", "0.01 lb-in-sec²", 0.00112985),
        ("driver_inertia", "6.55 × 10-4 kg•m2", 6.55e-4),
        ("driver_inertia", "1.245x10-4", 1.245e-4),
        ("driver_inertia", "5.220 kg cm2", 5.22e-4),
        ("temperature", "max. 60 deg C", 60),
    ],
)
def test_a_figure_is_read_with_its_unit(key, typed, value):
    assert getattr(cc.Duty(**BASE | {key: typed}), key) == pytest.approx(value, rel=1e-5)


@pytest.mark.parametrize(
    ("key", "typed"),
    [
        ("speed", "3.000"),
        ("speed", "1.455"),
        ("nominal_torque", "1,250"),
        ("nominal_torque", "25,000"),
        ("load_inertia", "1,200 kg cm2"),
        ("load_inertia", "2.246 x 10⁻⁶"),
        ("axial_misalignment", "1,500 µm"),
        ("starts_per_hour", "1.255"),
        ("shaft_distance", "1.255"),
        ("key_pressure", "30,000 psi"),
    ],
)
def test_a_figure_that_reads_two_ways_is_refused(key, typed):
    with pytest.raises(cc.InputError, match=f"{key}.*two ways"):
        cc.Duty(**BASE | {key: typed})


@pytest.mark.parametrize(
    ("change", "problem"),
    [
        ({"nominal_torque": -1}, "nominal_torque: -1 must be above 0"),
        ({"speed": 0}, "speed: 0 must be above 0"),
        ({"speed": float("nan")}, "not a finite number"),
        ({"speed": "1e999"}, "not a finite number"),
        ({"speed": True}, "not a finite number"),
        ({"speed": "1,2,3"}, "not a finite number"),
        ({"speed": None}, "speed is missing"),
        ({"driver_shaft": "24/28"}, "is a fraction"),
        ({"power": "4/6 kW"}, "two figures"),
        ({"power": "15/22 hp"}, "two figures"),
        ({"speed": "1450-2900"}, "two figures"),
        ({"peak_torque": "TBD"}, "still to come"),
        ({"peak_torque": "10³"}, "unknown unit"),
        ({"peak_torque": "3 %"}, "less than the nominal"),
        ({"driver_shaft": "24h6", "driver_shaft_fit": "k6"}, "given twice"),
        ({"nominal_torque": "5 kW"}, "unknown unit 'kW'"),
        ({"nominal_torque": "5 MNm"}, "unknown unit"),
        ({"peak_torqe": 5}, "Did you mean peak_torque"),
        ({"shock": "huge"}, "light, medium, strong"),
        ({"keyway": "perhaps"}, "yes, no"),
        ({"hub": "GESX"}, "GESF"),
        ({"rigidity_factor": 0.5}, "from 1 to 100"),
        ({"power": 5}, "at most 5 % lower"),
        ({"motor_frame": "132S"}, "38 mm shaft"),
        ({"motor_frame": "NEMA 23", "driver_shaft": None}, "fixes no shaft"),
    ],
)
def test_bad_input_names_the_field(change, problem):
    with pytest.raises(cc.InputError, match=problem) as raised:
        cc.Duty(**BASE | change)
    assert raised.value.field


@pytest.mark.parametrize(
    ("key", "typed", "given"),
    [
        ("driver_shaft", "14h6", {"driver_shaft": 14, "driver_shaft_fit": "h6"}),
        ("driven_shaft", "Ø24 m6", {"driven_shaft": 24, "driven_shaft_fit": "m6"}),
        ("driven_shaft", "24 mm k6", {"driven_shaft": 24, "driven_shaft_fit": "k6"}),
        ("temperature", "20-40", {"temperature": 40, "lowest_temperature": 20}),
        ("temperature", "-4 to 104 °F", {"temperature": 40, "lowest_temperature": -20}),
        ("temperature", "-20°C...+40°C", {"temperature": 40, "lowest_temperature": -20}),
    ],
)
def test_one_value_may_give_two_keys(key, typed, given):
    duty = cc.Duty(**BASE | {key: typed})
    assert duty.to_dict() == BASE | given and cc.Duty(**duty.to_dict()) == duty


@pytest.mark.parametrize(("typed", "kilowatts"), [("750 Watt", 0.75), ("5 CV", 3.6775), ("1-1/2 hp", 1.11855)])
def test_a_power_is_read(typed, kilowatts):
    assert cc.Duty(**BASE | {"nominal_torque": None, "power": typed}).power == pytest.approx(kilowatts, rel=1e-5)


def test_power_and_motor_frame_stand_in_for_torque_and_shaft():
    duty = cc.Duty(power="7.5 hp", speed=1460, motor_frame="132 s", driven_shaft=42)
    assert duty.nominal_torque == pytest.approx(36.58, abs=0.01)  # 5.593 kW · 9549 / 1460
    assert (duty.driver_shaft, duty.driver_keyway, duty.driven_keyway) == (38, True, True)


def test_words_are_read_in_any_case_and_in_german():
    duty = cc.Duty(**BASE, shock="Leicht", keyway="JA", application="Machine Tool", hub="gesm gesa")
    assert (duty.shock, duty.driven_keyway, duty.backlash_free, duty.hub) == ("light", True, True, ("GESM", "GESA"))
    assert cc.Duty(**duty.to_dict()) == duty


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
def test_a_duty_file_is_read_in_any_encoding(tmp_path, encoding):
    (tmp_path / "duty.yaml").write_bytes((TEXT + "Temperature (°F): 104\n").replace("\n", "\r\n").encode(encoding))
    assert cc.load_duty(tmp_path / "duty.yaml") == cc.Duty(**BASE, temperature=40)


def test_yaml_does_not_turn_figures_into_octal_and_json_numbers_have_one_reading(tmp_path):
    (tmp_path / "duty.yaml").write_text(TEXT.replace("24", "024"))
    assert cc.load_duty(tmp_path / "duty.yaml").driver_shaft == 24
    (tmp_path / "duty.json").write_text(
        '{"nominal_torque": 12.500, "speed": 3e3, "driver_shaft": 24, "driven_shaft": 20}'
    )
    assert cc.load_duty(tmp_path / "duty.json").nominal_torque == 12.5


BOMB = "a0: &a0 [x, x]\n" + "".join(f"a{n}: &a{n} [*a{n - 1}, *a{n - 1}]\n" for n in range(1, 40))


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (TEXT + "speed: 1", "line 5: the key 'speed' is given twice"),
        ("speed: [1", "not valid YAML"),
        ("- 1", "key: value"),
        ("", "key: value"),
        ("a: " + "[" * 500 + "]" * 500, "nested more than"),
        (BOMB, "aliases"),
        ("#" * 2_000_001, "larger than the limit"),
    ],
    ids=lambda value: value[:12],
)
def test_a_bad_file_is_refused_by_name(tmp_path, text, problem):
    (tmp_path / "duty.yaml").write_text(text)
    with pytest.raises(cc.InputError, match=f"duty.yaml.*{problem}"):
        cc.load_duty(tmp_path / "duty.yaml")


def test_an_override_replaces_its_rival_key_but_completes_an_open_frame(tmp_path):
    (tmp_path / "a.yaml").write_text(TEXT)
    assert cc.load_duty(tmp_path / "a.yaml", power=6.2832).nominal_torque == pytest.approx(20, abs=0.001)
    (tmp_path / "b.yaml").write_text("{power: 45, speed: 1480, motor_frame: 225M, driven_shaft: 60}")
    assert cc.load_duty(tmp_path / "b.yaml", driver_shaft=60).driver_keyway


def test_a_yaml_error_names_no_break_spaces(tmp_path, example):
    (tmp_path / "duty.yaml").write_text(example.read_text("utf-8").replace(": ", ":\xa0"), "utf-8")
    with pytest.raises(cc.InputError, match="no-break spaces"):
        cc.load_duty(tmp_path / "duty.yaml")


@pytest.mark.parametrize(
    ("key", "text", "expected"),
    [
        ("motor_frame", "90SLA", {"driver_shaft": 24}),
        ("motor_frame", "112MU", {"driver_shaft": 28}),
        ("atex", "Ex-de IIB, T4, IP56", {"atex": True}),
        ("atex", "EEx db eb IIC T4", {"atex": True}),
        ("driver_shaft", "28 x 60", {"driver_shaft": 28, "driver_shaft_length": 60}),
        ("driver_shaft", "Ø28j6×60 mm", {"driver_shaft": 28, "driver_shaft_length": 60, "driver_shaft_fit": "j6"}),
        ("driver_shaft", "1 1/8 x 2.75 in", {"driver_shaft": 28.575, "driver_shaft_length": 69.85}),
    ],
)
def test_nameplate_notation_is_parsed(key, text, expected):
    shafts = {"driven_shaft": 20} if key == "motor_frame" else {"driver_shaft": 24, "driven_shaft": 20}
    duty = cc.Duty(power=1.5, speed=1450, **shafts | {key: text})
    assert {name: getattr(duty, name) for name in expected} == pytest.approx(expected)


def test_screw_diameter_by_lead_is_rejected_as_a_shaft():
    with pytest.raises(cc.InputError, match="16 x 5"):
        cc.Duty(power=1.5, speed=1450, driver_shaft=24, driven_shaft="16 x 5")
