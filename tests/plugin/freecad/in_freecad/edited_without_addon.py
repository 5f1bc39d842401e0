"""Run in a FreeCAD without the add-on."""

import os

import FreeCAD


def check_a_colleague_thickens_a_shaft_and_saves():
    document = FreeCAD.openDocument(os.environ["SHARED"])
    document.Screw.Radius = 9
    document.Coupling001.Detail = "simple"
    document.recompute()
    assert document.Coupling.Proxy is None and document.Coupling.Verdict == "pass"
    document.save()
