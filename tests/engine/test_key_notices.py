"""The engine's warnings and errors, as each reader gets them."""

import re

import pytest

import couplingcad as cc
from couplingcad.text._messages import Reader, render_message
from couplingcad.text._notices import Audience, Notice

BASE = {"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
NO_DRIVER = {"nominal_torque": None, "speed": None}
SCREW = {"mechanism": "screw", "moving_mass": 50, "screw_lead": 10, "screw_diameter": 25, "screw_length": 900}
TABLE = {"mechanism": "table", "moving_mass": 50, "table_diameter": 400}
SHRINK = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
JARGON = re.compile(r"--[a-z]|`|[a-z]_[a-z]|[{}]")  # a flag, a command, a key or an unfilled place

WRONG = [
    *(({key: None}, key) for key in BASE),
    *((SCREW | {key: None}, key) for key in SCREW if key != "mechanism"),
    ({"moving_mass": 50}, "mechanism"),
    (TABLE | {"table_diameter": None}, "table_diameter"),
    (TABLE | NO_DRIVER, "speed"),
    (TABLE | {"incline": 10}, "incline"),
    (TABLE | {"max_position_error": 10}, "max_position_error"),
    (TABLE | {"screw_lead": 10}, "screw_lead"),
    ({"mechanism": "belt", "moving_mass": 5}, "pulley_diameter"),
    (SCREW | NO_DRIVER, "linear_speed"),
    (SCREW | {"linear_speed": 9000, "screw_lead": 1, "speed": None}, "mechanism"),
    ({"power": 30}, "power"),
    ({"temperature": 20, "lowest_temperature": 25}, "lowest_temperature"),
    *(({"speed": value}, "speed") for value in ("fast", "1.500", "3 furlongs", "tbd", "1460/2900", -1)),
    ({"driver_shaft": "7/8"}, "driver_shaft"),
    ({"peak_torque": "50 %"}, "peak_torque"),
    ({"prime_mover": "horse"}, "prime_mover"),
    ({"driven_machine": "loom"}, "driven_machine"),
    *(({"gearhead_ratio": value}, "gearhead_ratio") for value in (5, "1:5")),
    *((NO_DRIVER | {"motor": name}, "motor") for name in ("SGM7J-04AXYZ", "SGM7J-05", "SGM7J-04A 2 kW", "1FK70")),
    ({"motor": "132S"}, "driver_shaft"),
    (NO_DRIVER | {"motor": "NEMA 23"}, "holding_torque"),
    ({"motor": "HG-KN43B", "motor_brake": False}, "motor_brake"),
    *(({"motor_frame": name}, "motor_frame") for name in ("999", "56")),
    ({"motor_frame": "132S"}, "driver_shaft"),
    ({"motor_frame": "NEMA 23", "driver_shaft": None}, "driver_shaft"),
    ({"motor": "HG-KN43", "gearhead_ratio": 5, "motor_frame": "132S", "driver_shaft": None}, "driver_shaft"),
]


def get_error_notice(change):
    with pytest.raises(cc.InputError) as raised:
        cc.Duty(**BASE | change)
    return raised.value.notice


def test_a_missing_figure_is_a_key_a_flag_a_field_or_a_question():
    notice = get_error_notice({"driven_shaft": None})
    assert [render_message(notice, "en", reader) for reader in Reader] == [
        "driven_shaft is missing. Give it in mm.",
        "--driven-shaft is missing. Give it in mm.",
        "Driven shaft is missing. Give it in mm.",
        "Please tell us the diameter of the driven shaft.",
    ]
    assert render_message(notice, "de", Reader.CUSTOMER) == "Bitte nennen Sie uns den Durchmesser der Abtriebswelle."


@pytest.mark.parametrize("change, key", WRONG)
def test_an_error_knows_its_key_and_shows_no_jargon_to_a_customer(change, key):
    notice = get_error_notice(change)
    assert notice.location.key == key
    english, german = (render_message(notice, language, Reader.CUSTOMER) for language in ("en", "de"))
    assert english != german and not JARGON.search(english + german)
    assert not re.search("--[a-z]|`", render_message(notice, "de", Reader.FORM))


def test_a_misspelt_key_in_a_file_is_the_operators_to_mend(tmp_path):
    path = tmp_path / "duty.yaml"
    path.write_text("speeed: 3000")
    with pytest.raises(cc.InputError) as raised:
        cc.load_duty(path)
    notice = raised.value.notice
    assert (notice.location.file, notice.audience) == (str(path), Audience.OPERATOR)
    assert render_message(notice, "de").endswith("keine Angabe 'speeed'. Meinten Sie „speed“?")


def test_every_warning_is_a_notice_whose_remedy_a_customer_does_not_get():
    rough = {"shock": "strong", "driver_inertia": 0.01, "load_inertia": 0.001, "speed": 12000, "atex": True}
    warnings = cc.check(SHRINK, BASE | rough).warnings
    assert all(isinstance(warning, Notice) for warning in warnings)
    shocks = next(warning for warning in warnings if warning.location.key == "load_peak_torque")
    assert render_message(shocks, "en", Reader.TERMINAL).endswith("give --load-peak-torque.")
    assert render_message(shocks, "en", Reader.CUSTOMER).endswith("please tell us its peak torque.")


def test_a_checks_note_names_the_lacking_keys_for_its_reader():
    report = cc.check(SHRINK, BASE | {"prime_mover": "multi_cylinder", "driver_inertia": 0.01})
    assert report.format_reason("en", Reader.TERMINAL).endswith("Give --alternating-torque, --load-inertia.")
    assert report.format_reason("de", Reader.FORM).endswith("Wechseldrehmoment, Massenträgheitsmoment Last.")


def test_why_nothing_passes_can_be_said_in_german():
    german = render_message(cc.select(BASE | {"max_diameter": 30}).describe_failure(), "de")
    assert german.startswith("Keine Kupplung besteht") and "nicht bestanden" in german


def test_a_source_of_ours_is_cited_in_the_readers_language():
    origin = cc.Duty(motor_frame="132S", power=5.5, speed=1460, driven_shaft=38).drive.figures["driver_shaft"].origin
    assert render_message(origin, "de") == "Baugröße 132S: EuroGrip-Katalog, Tabelle 8"


def test_customer_question_for_a_missing_bore_has_no_jargon():
    with pytest.raises(cc.InputError, match="driver_shaft") as raised:
        cc.replace("ROTEX 24")
    assert not JARGON.search(render_message(raised.value.notice, "en", Reader.CUSTOMER))
