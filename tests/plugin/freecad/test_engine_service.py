"""What the add-on asks of the engine. None of this needs FreeCAD."""

import json
import subprocess

import pytest

import couplingcad as cc
from couplingcad.catalogs._composer import compose
from couplingcad.plugin.freecad._engine_service import Service, serialize_error
from couplingcad.plugin.freecad._measurements import make_model_duty, make_shaft_model

CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
DUTY = {"nominal_torque": "3", "peak_torque": "5", "speed": "3000"}
MEASURED = {"driver_shaft": "24", "driven_shaft": "20", "shaft_distance": "18"}


@pytest.mark.parametrize("family", ["SIT TRASCO ES", "SIT SERVOPLUS", "Gates EuroGrip", "Rathi RRJ", "Rathi RFC"])
def test_every_choice_that_the_panel_offers_is_a_real_coupling_and_reads_back(family, request):
    catalog, sweep = cc.load_catalog(), request.config.getoption("sweep")
    sizes = compose({"family": family}, catalog)["options"]["size"]
    for size in sizes if sweep else sizes[::4]:
        start = {"family": family, "size": size, "driver_bore": 1, "driven_bore": 999}
        for key in ("element", "link", "driver", "driven"):
            for option in compose(start, catalog)["options"][key]:
                code = compose(start | {key: option}, catalog)["order_code"]
                assert cc.parse(code).order_code == code
                if sweep or key == "link":
                    assert Service().compose({}, code)["order_code"] == code


@pytest.mark.parametrize(
    ("code", "size", "expected"),
    [
        ("GESA 24/28 F24 + AES 24/28 V + GESM 24/28 F20C", "28/38", "GESA 28/38 F24 + AES 28/38 V + GESM 28/38 F20C"),
        ("9902-02800 F20 + 9901-52801 + 9902-02800 F16", "42", "9902-04200 F20 + 9901-54201 + 9902-04200 F16"),
        (
            "GESM 24/28 F20 + AES 24/28 R + GESS 24 + AES 24/28 R + GESM 24/28 F20",
            "28/38",
            "GESM 28/38 F20 + AES 28/38 R + GESS 28 + AES 28/38 R + GESM 28/38 F20",
        ),
    ],
)
def test_a_change_of_size_changes_only_the_size(code, size, expected):
    composed = Service().compose({"size": size}, code)
    assert (composed["order_code"], composed["adjusted"]) == (expected, [])


def test_a_hub_and_a_size_that_are_chosen_together_both_count():
    composed = Service().compose({"size": "28/38", "driver": "GESA 24/28 F…"}, CLAMP)
    assert composed["order_code"] == "GESA 28/38 F24 + AES 28/38 R + GESM 28/38 F20"


def test_a_bore_that_the_new_size_lacks_is_named():
    assert "Driver bore, mm: 24 does not exist here" in Service().compose({"size": "14"}, CLAMP)["adjusted"][0]


def test_entered_text_that_agrees_with_the_model_is_unchanged():
    typed = DUTY | {"driver_shaft": "24h6", "radial_misalignment": "0.05"}
    response = Service().check_coupling(CLAMP, typed, MEASURED | {"radial_misalignment": "0.01"})
    assert response["duty"] == MEASURED | typed and not any("model" in text for text in response["warnings"])


def test_a_measured_value_overrides_an_entered_one_with_a_warning():
    response = Service().check_coupling(CLAMP, DUTY | {"motor shaft": "22h6"}, MEASURED)
    assert (response["duty"]["driver_shaft"], response["duty"]["driver_shaft_fit"]) == ("24", "h6")
    assert "Driver shaft is given as 22h6, but the model has 24" in response["warnings"][-1]


def test_an_entered_distance_does_not_override_the_measured_one():
    response = Service().check_coupling(CLAMP, DUTY | {"shaft_distance": "18"}, MEASURED | {"shaft_distance": "35"})
    assert response["verdict"] == "fail" and "35" in response["summary"]
    assert "given as 18, but the model has 35" in response["warnings"][-1]


@pytest.mark.parametrize(("offset", "verdict"), [(0, "pass"), (1, "pass"), (-1, "pass"), (1.5, "fail"), (-1.5, "fail")])
def test_an_axial_offset_passes_only_while_both_shafts_are_seated(offset, verdict):
    # The seats are 18 mm apart, so each shaft ends 1 mm short of its own.
    assert Service().check_coupling(CLAMP, DUTY, MEASURED | {"shaft_distance": "20"}, offset)["verdict"] == verdict


def test_an_entered_length_is_used_only_if_shorter_than_the_measured_one():
    measured = MEASURED | {"driver_shaft_length": "40"}
    shorter, longer = (
        Service().check_coupling(CLAMP, DUTY | {"driver_shaft_length": n}, measured) for n in ("20", "50")
    )
    assert (shorter["verdict"], longer["verdict"], longer["duty"]["driver_shaft_length"]) == (
        "unverified",
        "pass",
        "40",
    )


def test_a_keyway_in_the_model_of_a_shaft_given_as_keyless_is_named():
    response = Service().check_coupling(CLAMP, DUTY | {"keyed": "no"}, MEASURED | {"driver_keyway": "yes"})
    assert "the model's driver shaft has a keyway" in response["warnings"][-1]


def test_advice_and_the_binding_limit_come_in_the_panel_s_language():
    english, german = (Service().select(DUTY | MEASURED | {"shaft_distance": "5"}, {}, lang) for lang in ("en", "de"))
    assert not english["candidates"] and english["binding_limit"] != german["binding_limit"]
    first, translated = english["advice"][0], german["advice"][0]
    assert first["text"] != translated["text"] and first["order_code"] == translated["order_code"]


def test_the_form_has_a_field_for_each_key_that_it_asks_for():
    form = Service().describe_form(["motor", "driven_shaft"])
    requested = {key for start in form["starts"] for keys in start["first_keys"].values() for key in keys}
    assert form["start"] == "servo" and requested <= {field["key"] for field in form["fields"]}


def test_a_replacement_takes_its_bores_from_the_model_without_a_duty():
    assert Service().replace("ROTEX GS 24 98 Sh-A 2.5", {}, MEASURED)["order_code"] == CLAMP


def test_without_a_duty_a_misfit_still_fails():
    assert Service().check_coupling(CLAMP, None, MEASURED)["verdict"] == "not checked"
    response = Service().check_coupling(CLAMP, None, MEASURED | {"driven_shaft": "22.5"}, language="de")
    assert (response["verdict"], response["summary"]) == (
        "fail",
        "Die Bohrung am Abtrieb hat 20 mm, ihre Welle aber 22,5 mm.",
    )


def test_the_installed_command_answers_one_json_request_per_line(cli, tmp_path):
    cli("install", "freecad", "--mod-dir", tmp_path)
    command = json.loads((tmp_path / "couplingcad/freecad/couplingcad/engine.json").read_text())["command"]
    responses = []
    with subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, cwd=tmp_path) as engine:
        for code in ("GESM 24/28 F99", CLAMP):
            request = {"operation": "verdict", "code": code, "duty": DUTY | MEASURED}
            engine.stdin.write(json.dumps(request).encode() + b"\n")
            engine.stdin.flush()
            responses.append(json.loads(engine.stdout.readline()))
    assert "99" in responses[0]["error"]
    assert responses[1]["result"]["verdict"] == "pass"


def test_a_selection_offers_only_what_clears_the_shoulders():
    service, short = Service(), MEASURED | {"driver_shaft_length": "28"}
    codes = [report["order_code"] for report in service.select(DUTY, short)["candidates"]]
    assert codes and {service.check_coupling(code, DUTY, short)["verdict"] for code in codes} == {"pass"}
    heavy = service.select(DUTY | {"nominal_torque": "10", "peak_torque": "22", "shock": "light"}, short)
    assert heavy["best"] is None and "28 mm long up to its shoulder" in heavy["binding_limit"]


def test_a_pinned_code_is_listed_only_while_it_passes():
    for peak, is_listed in (("5", True), ("50", False)):
        listed = Service().select(DUTY | {"peak_torque": peak}, MEASURED, pinned_code=CLAMP)["candidates"]
        assert (CLAMP in [report["order_code"] for report in listed]) == is_listed


def test_a_measured_shaft_wins_over_that_of_the_named_motor_and_the_difference_is_named():
    # The SGM7J-04A is listed with a shaft of Ø14.
    selection = Service().select({"motor": "SGM7J-04A"}, MEASURED | {"driver_shaft": "19", "driven_shaft": "16"})
    assert selection["best"].startswith("GESM 19/24 F19 +")
    assert any("listed with a Ø14 shaft" in text for text in selection["candidates"][0]["warnings"])


def test_an_incomplete_duty_is_refused_with_a_question_for_each_key():
    with pytest.raises(cc.InputError) as raised:
        Service().select({"motor": "NEMA 23"})
    questions = serialize_error(raised.value, "en")["questions"]
    assert [question["key"] for question in questions] == ["holding_torque", "driver_shaft", "driven_shaft"]


def test_a_sleeve_is_called_too_soft_where_other_parts_rule_out_the_stiff_couplings():
    duty = {"motor": "SGM7J-04A", "keyway": "yes", "driver_shaft": "14", "driven_shaft": "16"}
    free = Service().select(duty)
    assert free["binding_limit"] == ""
    stiff = [code for code in free["sweeps"] if "9901-" not in code]
    boxed_in = Service().select(duty, clashes=dict.fromkeys(stiff, "Guard"))
    assert boxed_in["binding_limit"].startswith("Only a rubber sleeve passes") and "Guard" in boxed_in["binding_limit"]


SHRINK = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
SERVO = {"motor_type": "servo", "nominal_torque": "3", "speed": "3000"}


@pytest.mark.parametrize(
    ("duty", "answer"),
    [
        (SERVO, {"peak_torque": "9"}),
        ({"motor": "850 W servo", "speed": "3000"}, {"rated_speed": "2000"}),
        ({"motor": "SEW R47 0.12 kW 1420 rpm VFD", "speed": "200"}, {"gearhead_ratio": "7.1"}),
        ({"motor": "Acme Z9 0.75 kW 3000 rpm"}, {"motor_type": "inverter"}),
        ({"motor": "1 hp gas engine 3000 rpm"}, {"prime_mover": "electric_motor"}),
        (SERVO | {"peak_torque": "9", "driver_inertia": "14.7"}, {"driver_inertia": "14.7 kg cm2"}),
    ],
    ids=lambda values: list(values)[-1],
)
def test_an_open_question_names_a_form_field_that_answers_it(duty, answer):
    service = Service()
    (key,) = answer
    (question,) = service.select(duty, MEASURED)["questions"]
    label = next(field["label"] for field in service.describe_form([])["fields"] if field["key"] == key)
    assert key in question["keys"]
    assert label in question["text"]
    assert service.check_coupling(SHRINK, duty, MEASURED)["verdict"] == "unverified"
    assert service.check_coupling(SHRINK, duty | answer, MEASURED)["verdict"] == "pass"


@pytest.mark.parametrize("start", ["torque", "frame"])
def test_the_torque_and_frame_starts_show_the_motor_type_first(start):
    starts = {entry["name"]: entry for entry in Service().describe_form([])["starts"]}
    assert "motor_type" in starts[start]["first_keys"][""]


@pytest.mark.parametrize(
    ("values", "measured", "expected_keyways"),
    [
        ({}, MEASURED, (False, False)),
        ({"driven_shaft": "20"}, {"driver_shaft": "24"}, (False, True)),
        ({}, MEASURED | {"driver_keyway": "yes"}, (True, False)),
        ({"keyway": "yes"}, MEASURED, (True, True)),
        ({"motor_frame": "90S"}, MEASURED, (True, False)),
    ],
)
def test_a_shaft_measured_without_a_keyway_is_not_assumed_keyed_in_the_stored_duty(values, measured, expected_keyways):
    stored = Service().check_coupling(SHRINK, {"power": "1.1", "speed": "1430"} | values, measured)["duty"]
    duty = cc.Duty(**stored)
    assert (duty.driver_keyway, duty.driven_keyway) == expected_keyways


def test_a_drive_name_alone_is_no_duty():
    assert Service().check_coupling(CLAMP, {"drive_name": "X1"}, MEASURED)["verdict"] == "not checked"


@pytest.mark.parametrize(("depth", "torque"), [(None, 118.75), (3.01, 118.75), (1, 47.5)])
def test_a_key_bears_on_no_more_than_the_measured_depth(depth, torque):
    # 200 N/mm² × 19 mm × min(2.5 mm, depth) × 25 mm / 2000
    measured = {"driver_shaft": "19", "driver_keyway": "yes", "driven_shaft": "16"}
    model = make_shaft_model(measured, {"driver": {"keyway": {"width": 6, "start": 0, "end": 30, "depth": depth}}})
    duty = make_model_duty(DUTY, measured, model, cc.load_catalog())
    checks = cc.check("GESF 19/24 F19 + AES 19/24 R + GESM 19/24 F16", duty).checks
    assert next(check.available for check in checks if check.id == "hub_torque_driver") == torque
