import pytest

import couplingcad as cc


def make_duty(motor, **keys):
    return cc.Duty(motor=motor, driven_shaft=12, **keys)


@pytest.mark.parametrize(
    ("part_number", "diameter", "is_keyed"),
    [
        ("SGM7J-04AFA61", 14, True),
        ("YASKAWA AC SERVO MOTOR SGM7J-04A7C6S", 14, True),
        ("SGM7J-04AFA61 400W 3000 min-1 200V 2.5A IP67", 14, True),
        ("SGM7J-04AFA21", 14, False),
        ("sgmah-08aaf41", 16, True),
        ("1P 1FK2104-4AF10-1MA0", 19, True),
        ("SIMOTICS S-1FK2 1FK2 104-4AF10-1MA0", 19, True),
        ("SIEMENS 3~ Mot. 1FK2104-4AF10-0MA0", 19, False),
        ("1FL6044-1AF61-2LA1", 19, True),
        ("1FL60441AF612LG1", 19, False),
        ("1FK7042-2AF71-1RA0", 19, False),  # the second generation's code is unknown
        ("AM8043-1E20-0000", 19, True),
        ("Beckhoff AM8043-2E21", 19, False),
        ("HG-KR43BK", 14, True),
        ("HG-KR43B", 14, False),
    ],
)
def test_part_number_sets_the_driver_key_only(part_number, diameter, is_keyed):
    duty = make_duty(part_number)
    assert (duty.driver_shaft, duty.driver_keyway, duty.driven_keyway) == (diameter, is_keyed, False)


@pytest.mark.parametrize(
    "part_number",
    ["1FK2104-4AF10-2MA0", "SGM7J-04AFAK1", "1FL6044-1AF61-2LX1", "AM8043-5E20", "MS2N04-B0BTN-CMSH0-NNNNE-NN"],
)
def test_other_shaft_code_asks_for_the_shaft(part_number):
    with pytest.raises(cc.InputError, match="shaft code") as error:
        make_duty(part_number)
    assert error.value.field == "driver_shaft"
    duty = make_duty(part_number, driver_shaft=14)
    assert duty.driver_shaft_length is None
    assert not duty.drive.warnings


def test_unlisted_part_number_sets_the_driver_key():
    assert make_duty("1FK7042-5AF71-1DA0", nominal_torque=3, peak_torque=10, speed=3000, driver_shaft=19).driver_keyway


@pytest.mark.parametrize(
    ("part_number", "keys", "is_keyed"),
    [
        ("SGM7J-04AFA61", {"driver_keyway": False}, False),
        ("SGM7J-04AFA61", {"gearhead_ratio": 5, "driver_shaft": 16}, False),
        ("SGM7J-04AFA21", {"keyway": True}, False),
        ("SGM7J-04AFA21", {"driver_keyway": True}, True),
        ("AM8043-0E", {"keyway": True}, True),  # the listed name stands for every shaft option
    ],
)
def test_precedence_of_shaft_code_and_duty_keys(part_number, keys, is_keyed):
    assert make_duty(part_number, **keys).driver_keyway is is_keyed


@pytest.mark.parametrize(
    ("motor", "length"),
    [("HG-KR43", 26), ("HK-MT13W", 19.5), ("HK-RT353W", 48), ("HG-JR103", 30), ("1FL6064-1AC", 50), ("SGM7A-15A", 37)],
)
def test_shaft_length_ends_at_the_shoulder(motor, length):
    assert make_duty(motor).driver_shaft_length == length


def test_shaft_and_ratings_name_their_own_sources():
    origins = {key: str(figure.origin) for key, figure in make_duty("HG-KR43").drive.figures.items()}
    assert "STEP model" in origins["driver_shaft"]
    assert "unconfirmed" in origins["peak_torque"]


@pytest.mark.parametrize(
    ("motor", "keys", "torque"),
    [
        ("17HS4401", {}, 0.4),
        ("NEMA 17 stepper motor 17HS4401", {}, 0.4),
        ("17HS4401 45 Ncm", {}, 0.45),
        ("17HS4401", {"holding_torque": 0.5}, 0.5),
        ("StepperOnline 34HS59-6004D-E1000", {"load_inertia": 0.001}, 12),
    ],
)
def test_listed_stepper_peaks_at_its_holding_torque(motor, keys, torque):
    duty = make_duty(motor, **keys)
    assert (duty.motor_type, duty.nominal_torque, duty.peak_torque) == ("stepper", torque, torque)
    assert cc.select(duty).best


def test_prefix_does_not_identify_a_stepper():
    with pytest.raises(cc.InputError, match="holding_torque"):
        make_duty("17HS19")
