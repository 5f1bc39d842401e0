"""Runs inside FreeCAD: calls the checks that the test names, and writes what happened as JSON."""

import functools
import json
import os
import runpy
import sys
import traceback

import FreeCAD

load_script = functools.lru_cache(runpy.run_path)


def clean_up():
    if FreeCAD.GuiUp and FreeCADGui.Control.activeDialog():
        sys.modules["widgets"].click_button("Cancel")
    for document in list(FreeCAD.listDocuments()):
        FreeCAD.closeDocument(document)


def main():
    results = {}
    sys.path.append(os.environ["SCRIPTS"])
    sys.dont_write_bytecode = True
    for script, name in json.loads(os.environ["CHECKS"]):
        try:
            load_script(script)[name]()
            results[name] = "ok"
        except Exception:
            results[name] = traceback.format_exc()
        clean_up()
    with open(os.path.join(os.environ["SCRATCH"], "results.json"), "w") as file:
        json.dump(results, file)
    sys.stdout.flush()
    # Without Python's own clean-up, as after a crash: the engine must end all the same.
    os._exit(0)


if FreeCAD.GuiUp:
    import FreeCADGui
    from PySide import QtCore

    # Meshing and drawing without a graphics card would be most of the cost. Only a photograph draws the window.
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/View").SetInt("AntiAliasing", 0)
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Part").SetFloat("MeshDeviation", 2)
    FreeCAD.ParamGet("User parameter:BaseApp/Preferences/Mod/Part").SetFloat("MeshAngularDeflection", 60)
    FreeCADGui.getMainWindow().setUpdatesEnabled(False)
    QtCore.QTimer.singleShot(500, main)
else:
    main()
