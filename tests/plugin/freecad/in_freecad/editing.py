"""Checks of editing, undo, cancel and the commands, run in FreeCAD's window."""

import json
import os
import time

import FreeCAD
import FreeCADGui
from drive import (
    CLAMP,
    COMPACT,
    DUTY,
    SCRATCH,
    SHRINK,
    create_document,
    get_x_range,
    make_drive,
    override_engine_command,
)
from FreeCAD import Vector
from freecad.couplingcad import _commands, _engine, insert_coupling
from freecad.couplingcad._listing import write_bom
from freecad.couplingcad._qt import QtCore
from widgets import (
    click_button,
    edit_coupling,
    enter_values,
    error_messages,
    open_panel,
    process_events_for,
    run_command,
    wait_while,
)

TYPED = {key: str(value) for key, value in DUTY.items()}
SHAFTS = (24, 0, 0, "Face2"), (20, 98, 0, "Face3")


def get_icon_name(coupling):
    return os.path.basename(coupling.ViewObject.Proxy.getIcon())


def check_an_edited_coupling_is_repositioned_and_keeps_its_transparency():
    document, coupling = make_drive(detail="full")
    coupling.ViewObject.Transparency = 60
    panel = edit_coupling(coupling)
    enter_values(panel, {"nominal_torque": "3", "peak_torque": "5"})
    panel.choices.code.textEdited.emit(COMPACT)
    panel.tabs.setCurrentIndex(1)
    wait_while(lambda: panel.is_busy)
    click_button("Ok")
    assert (coupling.OrderCode, coupling.Verdict, get_x_range(coupling)) == (COMPACT, "pass", (64, 114))
    view = coupling.ViewObject
    transparencies = (
        [look.Transparency for look in view.ShapeAppearance]
        if hasattr(view, "ShapeAppearance")
        else [colour[3] for colour in view.DiffuseColor]
    )
    assert view.Transparency == 60 and {round(value, 2) for value in transparencies} == {0.6}, set(transparencies)
    assert len(set(view.DiffuseColor)) == 3
    document.undo()
    process_events_for()
    assert (coupling.OrderCode, coupling.Verdict, get_x_range(coupling)) == (SHRINK, "pass", (50, 128))


def check_the_order_code_tab_starts_from_the_current_code():
    coupling = insert_coupling(create_document(), SHRINK, detail="simple")
    panel = edit_coupling(coupling)
    assert panel.choices.inputs["driver"].currentText() == "GESA 24/28 F…"
    panel.choices.inputs["size"].setCurrentText("28/38")
    wait_while(lambda: panel.is_busy)
    click_button("Ok")
    assert coupling.OrderCode == SHRINK.replace("24/28", "28/38")


def check_typed_text_is_kept_untouched_and_a_cleared_distance_comes_back():
    document, panel = open_panel(*SHAFTS)
    enter_values(panel, {**TYPED, "driver_shaft": "24h6", "shaft_distance": ""})
    click_button("Ok")
    assert json.loads(document.Coupling.Duty)["shaft_distance"] == "18"
    values = edit_coupling(document.Coupling).duty.get_values()
    assert (values["driver_shaft"], values["shaft_distance"]) == ("24h6", "18")
    click_button("Cancel")


def check_after_an_undo_ok_inserts_and_cancel_changes_nothing():
    for button, count in (("Ok", 3), ("Cancel", 2)):
        document, panel = open_panel(*SHAFTS)
        enter_values(panel, TYPED)
        document.undo()
        assert len(document.Objects) == 2
        click_button(button)
        assert len(document.Objects) == count and not FreeCADGui.Control.activeDialog()


def check_closing_the_document_closes_the_panel():
    document, panel = open_panel(*SHAFTS)
    enter_values(panel, TYPED)
    FreeCAD.closeDocument(document.Name)
    process_events_for()
    assert not FreeCADGui.Control.activeDialog() and panel.reject()


def check_the_icon_follows_the_verdict_without_a_recompute():
    document, coupling = make_drive()
    document.Screw.Placement.Base = Vector(118, 0, 0)
    process_events_for()
    assert get_icon_name(coupling) == "coupling-fails.svg"
    document.Screw.Placement.Base, document.Screw.Radius = Vector(98, 0, 0), 11
    document.recompute()
    run_command("Coupling_Reselect", coupling)
    assert (coupling.Verdict, coupling.DrivenBore_mm) == ("pass", 22) and "fails" not in get_icon_name(coupling)
    document.removeObject("Screw")
    process_events_for()
    assert get_icon_name(coupling) == "coupling-unknown.svg"
    run_command("Coupling_Quote", coupling)
    assert "shaft's end is gone" in error_messages.pop()
    panel = edit_coupling(coupling)
    assert "Not checked" in panel.status.text(), panel.status.text()
    click_button("Ok")
    run_command("Coupling_Detach", coupling)
    assert coupling.Verdict == "pass" and coupling.DriverShaft is None


def check_the_panel_shows_advice_when_nothing_passes():
    _, panel = open_panel(*SHAFTS)
    enter_values(panel, {**TYPED, "max_diameter": "30"})
    assert "No coupling passes" in panel.status.text() and "What would pass" in panel.candidates.advice.text()
    click_button("Cancel")


def check_a_coupling_of_the_first_release_is_attached_by_the_command():
    document = FreeCAD.openDocument(os.environ["FIRST_DOCUMENT"])
    coupling = document.Coupling001
    run_command("Coupling_Attach", coupling)
    assert "Select a coupling, the driver" in error_messages.pop()
    run_command("Coupling_Attach", coupling, (document.Motor, "Face3"), (document.Screw, "Face2"))
    assert get_x_range(coupling) == (50, 128) and coupling.DrivenShaft[0] == document.Screw
    document.undo()
    process_events_for()
    assert coupling.Placement.Base == Vector(0, 100, 0) and not error_messages


def check_a_link_and_an_array_can_be_quoted():
    document, coupling = make_drive()
    link = document.addObject("App::Link", "Link")
    link.setLink(coupling)
    for link.ElementCount in (0, 2):
        directory = SCRATCH / f"pack{link.ElementCount}"
        _commands.choose_directory = lambda _last, directory=directory: str(directory)
        run_command("Coupling_Quote", link)
        wait_while(lambda: _commands.get_async_client().is_busy)
        assert len(list(directory.iterdir())) == 5


def check_a_coupling_that_does_not_sit_on_its_shafts_is_not_quoted_as_passing():
    document, coupling = make_drive()
    coupling.AxialOffset = 10
    document.recompute()
    run_command("Coupling_Quote", coupling)
    assert error_messages.pop().startswith("Fail. With this axial offset")


def check_the_user_s_choice_stays_while_it_passes_and_flips_with_its_shafts():
    _, coupling = make_drive()
    panel = edit_coupling(coupling)
    enter_values(panel, {"speed": "2900"})
    assert coupling.OrderCode == SHRINK == panel.candidates.list.currentItem().text(0).splitlines()[0]
    enter_values(panel, {"spider": "V"})
    assert "AES 24/28 V" in coupling.OrderCode
    enter_values(panel, {"spider": ""})
    panel.tabs.setCurrentIndex(1)
    panel.choices.code.textEdited.emit(SHRINK)
    panel.flip.click()
    wait_while(lambda: panel.is_busy)
    assert (coupling.OrderCode, coupling.Verdict) == ("GESA 24/28 F20 + AES 24/28 R + GESA 24/28 F24", "pass")
    click_button("Cancel")


def check_editing_a_hidden_source_does_not_add_it_to_the_count():
    document, coupling = make_drive()
    document.addObject("App::Link", "Link").setLink(coupling)
    coupling.Visibility = False
    edit_coupling(coupling)
    click_button("Ok")
    assert write_bom(document).get("B2") == 1


def check_the_open_panel_follows_a_shaft_that_moves():
    document, coupling = make_drive()
    panel = edit_coupling(coupling)
    document.Screw.Placement.Base.x = 128
    process_events_for()
    wait_while(lambda: panel.is_busy)
    assert "Fail" in panel.status.text() and "48 mm apart" in panel.shafts.text()
    assert panel.duty.get_values()["shaft_distance"] == "48" and not coupling.Warnings
    document.removeObject("Screw")
    process_events_for()
    wait_while(lambda: panel.is_busy)
    assert "driven shaft's end is gone" in panel.status.text()
    click_button("Cancel")


def check_the_window_is_painted_while_the_engine_starts():
    document, coupling = make_drive()
    command, ticks, timer = json.loads(_engine._SETTINGS.read_text())["command"], [], QtCore.QTimer()
    timer.timeout.connect(lambda: ticks.append(time.time()))
    with override_engine_command("sh", "-c", 'sleep 1; exec "$@"', "sh", *command):
        timer.start(20)
        coupling.OrderCode = CLAMP
        document.recompute()
        timer.stop()
    assert coupling.OrderCode == CLAMP and len(ticks) > 5


def check_the_panel_gives_the_reason_of_a_failed_start():
    _, coupling = make_drive()
    with override_engine_command("sh", "-c", "echo DLL load failed >&2; exit 1"):
        _, panel = open_panel(*SHAFTS)
        assert "DLL load failed" in panel.status.text()
        click_button("Cancel")
        FreeCADGui.setActiveDocument(coupling.Document.Name)
        edit_coupling(coupling)
        click_button("Cancel")
    assert coupling.Visibility


def check_the_panel_is_translated_to_german():
    FreeCADGui.setLocale("German")
    try:
        document, panel = open_panel(*SHAFTS)
        enter_values(panel, {**TYPED, "shock": "leicht", "nominal_torque": "9,5"})
        assert (panel.form.windowTitle(), panel.tabs.tabText(0)) == ("Kupplung einfügen", "Nach Lastfall")
        assert "Bestanden" in panel.status.text() and "used" not in panel.status.text()
        assert "Enden 18 mm auseinander" in panel.shafts.text() and document.Coupling.Verdict == "pass"
        assert "kupplung" in write_bom(document).get("D2")
        enter_values(panel, {"speed": "schnell"})
        assert "Zahl" in panel.status.text(), panel.status.text()
        enter_values(panel, {"speed": ""})
        assert panel.status.text().startswith("Die Angabe „Drehzahl“ fehlt"), panel.status.text()
        click_button("Cancel")
    finally:
        FreeCADGui.setLocale("English")
