"""Checks of the task panel, run in FreeCAD's window by driving its widgets."""

import FreeCAD
import FreeCADGui
from drive import MEASURED, SCRATCH, SHRINK, get_x_range
from freecad.couplingcad import _commands, _panel, insert_coupling
from widgets import click_button, enter_values, open_panel, wait_while

DUTY = {
    "nominal_torque": "10",
    "peak_torque": "22",
    "speed": "3000",
    "application": "machine_tool",
    "temperature": "30",
}


def check_two_shafts_give_the_duty_and_the_placement():
    document, panel = open_panel((24, 0, 0, "Face2"), (20, 98, 0, "Edge3"))
    assert panel.duty.get_values() == MEASURED
    enter_values(panel, {**DUTY, "shock": "light"})
    coupling = document.getObject("Coupling")
    assert (coupling.OrderCode, coupling.Verdict) == (SHRINK, "pass")
    assert get_x_range(coupling) == (50, 128)  # each shaft 30 mm deep
    assert len(set(coupling.ViewObject.DiffuseColor)) == 4
    assert "Why others fail" in panel.candidates.rejected.text()
    click_button("Ok")
    assert not FreeCADGui.Control.activeDialog()
    document.saveAs(str(SCRATCH / "saved.FCStd"))
    document.undo()
    assert not document.getObject("Coupling")


def check_flip_makes_the_other_shaft_drive():
    document, panel = open_panel((24, 0, 0, "Face2"), (20, 100, 0, "Face3"))
    enter_values(panel, {**DUTY, "shock": "light"})
    panel.flip.click()
    wait_while(lambda: panel.is_busy)
    coupling = document.getObject("Coupling")
    assert coupling.OrderCode == "GESA 24/28 F20 + AES 24/28 R + GESA 24/28 F24"
    assert get_x_range(coupling) == (51, 129) and round(coupling.Placement.Base.x) == 129  # 2 mm of slack, shared
    click_button("Cancel")
    assert not document.getObject("Coupling")


def check_one_shaft_seats_the_driver_hub_and_choices_offer_what_exists():
    document, panel = open_panel((24, 0, 0, "Face2"))
    panel.tabs.setCurrentIndex(1)
    wait_while(lambda: panel.is_busy)
    assert get_x_range(document.getObject("Coupling")) == (50, 128)
    choices = panel.choices.inputs
    choices["size"].setCurrentText("75")
    wait_while(lambda: panel.is_busy)
    assert [choices["element"].itemText(n) for n in range(choices["element"].count())] == ["AES 75 R", "AES 75 V"]
    assert "its shaft is 24 mm" in panel.status.text()
    panel.choices.code.textEdited.emit("GESM 24/28 F35")
    wait_while(lambda: panel.is_busy)
    assert "outside 10 to 32 mm" in panel.status.text()
    click_button("Ok")
    assert FreeCADGui.Control.activeDialog(), "a bad code was accepted"
    click_button("Cancel")


def check_a_draft_shows_first_and_ok_waits_for_the_full_model():
    document, panel = open_panel()
    panel.tabs.setCurrentIndex(1)
    wait_while(lambda: panel.is_busy)
    coupling, code = document.getObject("Coupling"), "GESA 19/24 F19 + AES 19/24 R + GESA 19/24 F14"
    panel.choices.code.textEdited.emit(code)
    wait_while(lambda: coupling.OrderCode != code)
    assert len(coupling.Shape.Solids) == 3
    click_button("Ok")
    wait_while(FreeCADGui.Control.activeDialog)
    assert len(coupling.Shape.Solids) == 1 + 2 * (2 + 6)  # the spider; each hub with its ring and six screws


def check_misalignment_comes_from_the_model():
    _, panel = open_panel((24, 0, 0, "Face2"), (20, 98, 0.5, "Face3"))
    assert "radial offset 0.5 mm" in panel.shafts.text()
    enter_values(panel, DUTY)
    assert "No coupling passes" in panel.status.text()
    assert "Misalignment" in panel.candidates.rejected.text()
    enter_values(panel, {"speed": "fast"})
    assert "Speed: 'fast'" in panel.status.text()
    click_button("Cancel")


def check_editing_keeps_the_code_and_cancel_restores_it():
    document = FreeCAD.newDocument()
    larger = "GESA 28/38 F24 + AES 28/38 V + GESA 28/38 F20"
    coupling = insert_coupling(document, larger, {**DUTY, "driver_shaft": 24, "driven_shaft": 20})
    coupling.ViewObject.doubleClicked()
    panel = _panel.current_panel
    wait_while(lambda: panel.is_busy)
    assert coupling.OrderCode == larger
    enter_values(panel, {"nominal_torque": "1e5"})
    assert not coupling.Visibility
    click_button("Cancel")
    assert (coupling.OrderCode, coupling.Visibility, coupling.Verdict) == (larger, True, "pass")


def check_the_commands_write_the_quote_and_the_bom():
    document = FreeCAD.newDocument()
    coupling = insert_coupling(document, SHRINK, {**DUTY, "driver_shaft": 24, "driven_shaft": 20})
    coupling.Label = "Feeder"
    FreeCADGui.Selection.addSelection(coupling)
    _commands.choose_directory = lambda _last: str(SCRATCH / "pack")
    FreeCADGui.runCommand("Coupling_Quote")
    wait_while(lambda: _commands.get_async_client().is_busy)
    assert sorted(path.suffix for path in (SCRATCH / "pack").iterdir()) == [".csv", ".dxf", ".json", ".pdf", ".step"]
    assert "Feeder" in next((SCRATCH / "pack").glob("*.pdf")).name
    FreeCADGui.runCommand("Coupling_BOM")
    assert document.getObject("CouplingBOM").get("C2") == SHRINK
