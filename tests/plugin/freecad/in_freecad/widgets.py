"""Driving FreeCAD's window."""

import time

import FreeCAD
import FreeCADGui
import Part
from drive import SCRATCH
from FreeCAD import Vector
from freecad.couplingcad import _commands, _panel
from freecad.couplingcad._qt import widgets

error_messages = []
_commands.show_error = error_messages.append
window = FreeCADGui.getMainWindow()
window.setGeometry(0, 0, 1400, 900)
FreeCADGui.activateWorkbench("CouplingWorkbench")


def wait_while(busy):
    deadline = time.time() + 120
    while busy():
        assert time.time() < deadline, "no answer"
        widgets.QApplication.processEvents()
        time.sleep(0.02)


def open_panel(*shafts):
    """A panel on a document with these shafts along X, each as diameter, start, offset and the element to select."""
    document = FreeCAD.newDocument()
    FreeCADGui.Selection.clearSelection()
    for diameter, start, offset, element in shafts:
        shaft = document.addObject("Part::Feature", "Shaft")
        shaft.Shape = Part.makeCylinder(diameter / 2, 80, Vector(start, offset, 0), Vector(1, 0, 0))
        FreeCADGui.Selection.addSelection(shaft, element)
    document.recompute()
    FreeCADGui.runCommand("Coupling_Insert")
    panel = _panel.current_panel
    wait_while(lambda: panel.is_busy)
    return document, panel


def enter_values(panel, values):
    for key, text in values.items():
        panel.form.findChild(widgets.QLineEdit, key).setText(text)
    wait_while(lambda: panel.is_busy)


def click_button(name):
    boxes = [box for box in window.findChildren(widgets.QDialogButtonBox) if box.isVisible()]
    boxes[-1].button(getattr(widgets.QDialogButtonBox, name)).click()
    widgets.QApplication.processEvents()


def process_events_for(seconds=0.6):
    end = time.time() + seconds
    wait_while(lambda: time.time() < end)


def edit_coupling(coupling):
    coupling.ViewObject.doubleClicked()
    wait_while(lambda: _panel.current_panel.is_busy)
    return _panel.current_panel


def run_command(command, *selection):
    FreeCADGui.Selection.clearSelection()
    for item in selection:
        FreeCADGui.Selection.addSelection(*(item if isinstance(item, tuple) else (item,)))
    FreeCADGui.runCommand(command)


def save_screenshot(name):
    view = FreeCADGui.ActiveDocument.ActiveView
    view.setAnimationEnabled(False)
    view.viewIsometric()
    view.fitAll()
    window.setUpdatesEnabled(True)
    process_events_for(1)
    widgets.QApplication.primaryScreen().grabWindow(0).save(str(SCRATCH / f"{name}.png"))
    window.setUpdatesEnabled(False)
