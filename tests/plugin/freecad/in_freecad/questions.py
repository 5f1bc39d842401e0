"""Checks of the panel's questions: a motor, a machine, the old coupling, and figures as people write them."""

import json
import os

import FreeCAD
from drive import MEASURED, SCRATCH
from freecad.couplingcad._qt import QtCore, widgets
from PySide import QtGui
from visibility import is_in_view
from widgets import (
    click_button,
    edit_coupling,
    enter_values,
    open_panel,
    process_events_for,
    save_screenshot,
    wait_while,
)

SHAFTS = (24, 0, 0, "Face2"), (20, 98, 0, "Face3")
SCREW = {"moving_mass": "40", "screw_lead": "10", "screw_diameter": "16", "screw_length": "600", "linear_speed": "20"}


def select_start(panel, label):
    panel.duty.start.setCurrentText(label)
    wait_while(lambda: panel.is_busy)


def get_visible_keys(panel):
    return {key for key, row in panel.duty.rows.items() if row.box.isVisible()}


def check_a_servo_and_its_screw_are_a_whole_duty_that_is_there_again_when_editing():
    document, panel = open_panel((14, 0, 0, "Face2"), (12, 96, 0, "Face3"))
    assert {"nominal_torque", "keyway"} <= get_visible_keys(panel) and not {"motor", "moving_mass"} & get_visible_keys(
        panel
    )
    select_start(panel, "Servo motor")
    enter_values(panel, {"motor": "SGM7J-04A", "mechanism": "screw"})
    assert SCREW.keys() <= get_visible_keys(panel) and not {"nominal_torque", "pulley_diameter"} & get_visible_keys(
        panel
    )
    enter_values(panel, SCREW)
    # 20 m/min over a lead of 10 mm
    assert document.Coupling.Verdict == "pass" and "Speed: 2000 rpm" in panel.candidates.derived.text()
    assert "µm" in panel.candidates.facts.text() and "friction" in panel.candidates.assumptions.text()
    click_button("Ok")
    panel = edit_coupling(document.Coupling)
    assert panel.duty.start.currentText() == "Servo motor" and SCREW.items() <= panel.duty.get_values().items()
    click_button("Cancel")


def check_hidden_fields_are_stashed_and_filled_fields_stay_visible():
    document, panel = open_panel(*SHAFTS)
    panel.duty.more.setChecked(True)
    enter_values(
        panel, {"power": "1.5 hp", "speed": "1450 1/min", "driver_shaft": "Ø24 k6", "temperature": "-10...+40 °C"}
    )
    panel.duty.more.setChecked(False)
    assert "temperature" in get_visible_keys(panel) and "shock" not in get_visible_keys(panel)
    assert [panel.duty.rows[key].unit.text() for key in ("power", "driver_shaft")] == ["", "mm"]
    assert document.Coupling.Verdict == "pass" and "holds a peak of up to" in panel.warnings.text()
    select_start(panel, "Machine")
    enter_values(panel, {"mechanism": "screw", "screw_lead": "5"})
    enter_values(panel, {"mechanism": "belt"})
    assert panel.duty.get_values().keys() - MEASURED.keys() == {"mechanism", "temperature"}
    select_start(panel, "Torque")
    assert panel.duty.get_values().keys() - MEASURED.keys() == {"power", "speed", "temperature"}
    click_button("Ok")
    assert json.loads(document.Coupling.Duty)["power"] == "1.5 hp" and document.Coupling.Warnings


def check_an_old_rotex_is_replaced_with_its_drawbacks_first():
    document, panel = open_panel()
    select_start(panel, "Old coupling")
    enter_values(panel, {"replace": "ROTEX GS 24 98 Sh-A 1.0 Ø24 2.5 Ø20"})
    coupling = document.Coupling
    assert (coupling.OrderCode, coupling.Verdict) == ("GESF 24/28 F24 + AES 24/28 R + GESM 24/28 F20", "not checked")
    assert "ROTEX GS 24" in panel.warnings.text() + panel.candidates.differences.text()
    enter_values(panel, {"nominal_torque": "5", "speed": "1500"})  # the old bores and key stand in for the shafts
    assert coupling.Verdict == "pass" and json.loads(coupling.Duty)["driven_shaft"] == 20
    enter_values(panel, {"replace": "ROTEX GS 90 Ø60 Ø60"})
    click_button("Ok")
    assert "We have no coupling" in panel.status.text() and not coupling.Visibility, panel.status.text()
    click_button("Cancel")


def press_keys(line, text):
    line.setFocus()
    for letter in text:
        widgets.QApplication.sendEvent(line, QtGui.QKeyEvent(QtCore.QEvent.KeyPress, 0, QtCore.Qt.NoModifier, letter))
    process_events_for()


def check_the_motor_field_finds_motors_without_an_error_while_typing():
    document, panel = open_panel((14, 0, 0, "Face2"), (12, 96, 0, "Face3"))
    select_start(panel, "Servo motor")
    line = panel.duty.rows["motor"].line
    press_keys(line, "yaskawa 7j04")
    matches = line.completer()
    assert matches.popup().isVisible() and matches.model().stringList() == ["SGM7J-04A", "SGM7J-04D"]
    assert panel.status.text() == panel.duty.hint
    line.clear()
    press_keys(line, "sgm7j-04a")
    wait_while(lambda: panel.is_busy)
    assert document.Coupling.Verdict == "pass" and "400 W servo" in panel.duty.rows["motor"].box.toolTip()
    assert "In °C. Default: 40." in panel.duty.rows["temperature"].box.toolTip()


def check_all_that_is_missing_is_asked_at_once_and_each_question_has_its_field():
    document, panel = open_panel()
    select_start(panel, "Servo motor")
    default_keys = get_visible_keys(panel)
    enter_values(panel, {"motor": "400 W servo"})
    assert [line.split(" is ")[0] for line in panel.status.text().splitlines()] == [
        "• Speed",
        "• Driver shaft",
        "• Driven shaft",
    ]
    assert get_visible_keys(panel) - default_keys == {"speed"}
    enter_values(panel, {"motor": "SGM7J-04A", "driven_shaft": "12"})
    assert document.Coupling.Verdict == "pass" and get_visible_keys(panel) == default_keys
    enter_values(panel, {"motor": ""})
    select_start(panel, "Machine")
    enter_values(panel, {"mechanism": "screw"})
    enter_values(panel, {**SCREW, "power": "400 W", "driver_shaft": "14"})
    assert "rated speed" in panel.status.text() and "rated_speed" in get_visible_keys(panel), panel.status.text()


def check_a_stepper_is_asked_for_its_holding_torque_and_the_document_keeps_its_keys():
    document, panel = open_panel((8, 0, 0, "Face2"), (10, 93, 0, "Face3"))
    select_start(panel, "Stepper motor")
    enter_values(panel, {"speed": "600"})
    assert panel.status.text().startswith("Holding torque is missing") and "nominal_torque" not in get_visible_keys(
        panel
    )
    typed = {"holding_torque": "0.9", "motor_type": "stepper", "mechanism": "screw", "axial_stiffness": "120"}
    enter_values(panel, {"speed": "", **typed, **SCREW})
    assert document.Coupling.Verdict == "pass", panel.status.text()
    click_button("Ok")
    document.saveAs(str(SCRATCH / "stepper.FCStd"))
    FreeCAD.closeDocument(document.Name)
    coupling = FreeCAD.openDocument(str(SCRATCH / "stepper.FCStd")).Coupling
    assert typed.items() <= json.loads(coupling.Duty).items()
    panel = edit_coupling(coupling)
    assert panel.duty.start.currentText() == "Stepper motor" and typed.items() <= panel.duty.get_values().items()


def check_where_only_a_soft_sleeve_passes_that_and_the_advice_come_first():
    _, panel = open_panel()
    select_start(panel, "Servo motor")
    enter_values(panel, {"motor": "SGM7J-04A", "gearhead_ratio": "10", "keyway": "yes"})
    enter_values(panel, {"driver_shaft": "14", "driven_shaft": "16"})
    save_screenshot("soft")
    assert (
        panel.stiffness_label.text().startswith("Only a rubber sleeve passes")
        and panel.stiffness_label.y() < panel.status.y()
    )
    assert is_in_view(panel.candidates.list)
    assert panel.warnings.visibleRegion().boundingRect().height() > 50
    assert "• Use thicker shafts, both Ø18." in panel.stiffness_label.text()
    enter_values(panel, {"driver_shaft": "18", "driven_shaft": "18"})
    assert not panel.stiffness_label.isVisible()


def check_each_open_question_shows_its_field_and_the_answer_gives_a_pass():
    servo = {"motor_type": "servo", "nominal_torque": "3", "speed": "3000"}
    cases = [
        ("Torque", servo, "peak_torque", "9"),
        ("Torque", {"motor_type": "servo", "power": "850 W", "speed": "3000"}, "rated_speed", "2000"),
        ("Torque", {"motor": "SEW R47 0.12 kW 1420 rpm VFD", "speed": "200"}, "gearhead_ratio", "7.1"),
        ("Servo motor", {"motor": "Acme Z9 0.75 kW 3000 rpm"}, "motor_type", "inverter"),
        ("Torque", {**servo, "peak_torque": "9", "driver_inertia": "14.7"}, "driver_inertia", "14.7 kg cm2"),
    ]
    for start_label, values, key, answer in cases:
        document, panel = open_panel(*SHAFTS)
        panel.detail.setCurrentText("envelope")
        select_start(panel, start_label)
        enter_values(panel, values)
        assert panel.duty.rows[key].field["label"] in panel.status.text(), panel.status.text()
        assert key in get_visible_keys(panel), key
        assert not document.getObject("Coupling"), key
        enter_values(panel, {key: answer})
        assert document.Coupling.Verdict == "pass", panel.status.text()
        click_button("Ok")
        assert json.loads(document.Coupling.Duty)[key] == answer


def check_the_motor_type_is_on_the_first_screen_and_the_rarer_keys_are_offered():
    _, panel = open_panel(*SHAFTS)
    for start_label in ("Motor frame", "Torque"):
        select_start(panel, start_label)
        assert "motor_type" in get_visible_keys(panel), start_label
    enter_values(panel, {"motor_type": "servo", "nominal_torque": "3", "speed": "3000"})
    save_screenshot("peak")
    assert "If the peak torque is at most" in panel.candidates.advice.text()
    assert not panel.candidates.rejected.isVisible()
    panel.duty.more.setChecked(True)
    assert {"rated_speed", "start_factor", "max_utilisation", "hours_per_day"} <= get_visible_keys(panel)


def check_a_stored_servo_without_a_peak_is_asked_for_it_in_the_panel():
    coupling = FreeCAD.openDocument(os.environ["THIRD_DOCUMENT"]).Coupling
    code = coupling.OrderCode
    panel = edit_coupling(coupling)
    assert panel.status.text().startswith(f"{code}\nUnverified."), panel.status.text()
    assert "peak_torque" in get_visible_keys(panel)
    enter_values(panel, {"peak_torque": "14"})
    click_button("Ok")
    assert (coupling.OrderCode, coupling.Verdict) == (code, "pass")
