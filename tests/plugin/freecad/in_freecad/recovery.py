"""Checks of released and damaged documents, and of invalid engine responses."""

import json
import os
import re
import zipfile

import FreeCAD
from drive import CLAMP, SCRATCH, create_document, get_x_range, make_drive, override_engine_command
from FreeCAD import Vector
from freecad.couplingcad import EngineError, _updating, insert_coupling

SERVO = "GESM 19/24 F19 + AES 19/24 R + GESM 19/24 F16"  # 66 mm long, with seats of 25 mm
UNBOUNDED = re.compile(rb"2e\+100|2\d{100}")


def reopen(document):
    path = str(SCRATCH / "again.FCStd")
    document.saveAs(path)
    FreeCAD.closeDocument(document.Name)
    return FreeCAD.openDocument(path)


def assert_intact(coupling):
    assert (coupling.OrderCode, coupling.Verdict, get_x_range(coupling)) == (SERVO, "pass", (55, 121))
    assert len(coupling.Shape.Solids) == 5 and coupling.Shape.isValid()


def check_a_released_document_with_an_unbounded_spider_is_repaired():
    document = FreeCAD.openDocument(os.environ["SECOND_DOCUMENT"])
    assert_intact(document.Coupling)
    document = reopen(document)
    assert_intact(document.Coupling)
    with zipfile.ZipFile(document.FileName) as saved:
        shapes = b"".join(saved.read(name) for name in saved.namelist() if name.endswith(".brp"))
    assert not UNBOUNDED.search(shapes)


def check_a_coupling_that_lost_its_shape_does_not_pass_until_it_has_one_again():
    emptied = SCRATCH / "emptied.FCStd"
    with zipfile.ZipFile(os.environ["SECOND_DOCUMENT"]) as source, zipfile.ZipFile(emptied, "w") as target:
        for name in source.namelist():
            target.writestr(name, b"" if UNBOUNDED.search(source.read(name)) else source.read(name))
    with override_engine_command(str(SCRATCH / "gone")):
        document = FreeCAD.openDocument(str(emptied))
        assert document.Coupling.Shape.isNull() and document.Coupling.Verdict == "not checked"
    document.recompute()
    assert_intact(document.Coupling)


def check_an_invalid_engine_response_raises_and_adds_no_object():
    responses = ["5", "{}", '{"result": null}', '{"result": {"brep": "x", "colours": []}}']
    scripts = ["exit 7", "kill -9 0", "exec <&-; sleep 0.2", "read line; yes | tr -d '\\n'"]
    scripts += [f"read line; echo '{response}'" for response in responses]
    for script in scripts:
        document = create_document()
        with override_engine_command("sh", "-c", script):
            try:
                insert_coupling(document, CLAMP, {"family": "x" * 200_000})  # more than a pipe holds
            except EngineError as error:
                assert "couplingcad install freecad" in str(error) and not document.Objects, script
            else:
                raise AssertionError(f"{script} gave a coupling")


def check_a_coupling_that_was_placed_by_hand_is_saved_for_a_colleague():
    document = FreeCAD.openDocument(os.environ["SECOND_DOCUMENT"])
    insert_coupling(document, CLAMP).Placement.Base = Vector(0, 200, 0)
    document.recompute()
    document.saveAs(str(SCRATCH / "shared.FCStd"))


def check_a_document_of_version_0_2_opens_whole_and_is_checked_with_the_new_defaults():
    document = FreeCAD.openDocument(os.environ["THIRD_DOCUMENT"])
    for _ in range(2):
        servo, pump, fan, listed = document.findObjects("Part::FeaturePython")
        assert servo.OrderCode == "GESA 24/28 F19 + AES 24/28 R + GESA 24/28 F16"
        assert (servo.Label, get_x_range(servo), json.loads(servo.Duty)["nominal_torque"]) == ("Servo", (50, 128), 4)
        assert servo.Verdict == "unverified", servo.GoverningCheck
        assert "Give Peak torque" in servo.GoverningCheck
        assert [len(coupling.Shape.Solids) for coupling in (servo, pump, fan, listed)] == [3, 3, 3, 3]
        assert (pump.Verdict, fan.Verdict, listed.Verdict) == ("pass", "pass", "pass")
        assert json.loads(fan.Duty) == json.loads(pump.Duty)  # the same drive, but the fan's coupling is detached
        assert json.loads(fan.Duty)["driven_keyway"] == "no"
        assert [document.CouplingBOM.get(cell) for cell in ("B2", "G2")] == [1, "unverified"]
        document = reopen(document)
    servo = document.Coupling
    servo.Duty = json.dumps({**json.loads(servo.Duty), "peak_torque": 14, "temperature": 30})
    document.recompute()
    assert (servo.Verdict, servo.GoverningCheck) == ("pass", "Driven hub torque: 69 % used.")  # as it was saved


def check_detaching_does_not_make_keyless_shafts_keyed():
    _, coupling = make_drive(duty={"power": 1.1, "speed": 1430})
    before = coupling.Verdict, coupling.Warnings
    _updating.detach(coupling)
    assert (coupling.Verdict, coupling.Warnings) == before
    assert json.loads(coupling.Duty)["driver_keyway"] == "no"
