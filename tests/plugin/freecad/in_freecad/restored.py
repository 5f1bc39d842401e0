"""Checks of a document that comes back from a FreeCAD without the add-on."""

import os

import FreeCAD


def check_proxies_are_restored_and_verdicts_updated_on_opening():
    document = FreeCAD.openDocument(os.environ["SHARED"])
    coupling, by_hand = document.Coupling, document.Coupling001
    assert coupling.Verdict == "fail" and "18 mm" in coupling.GoverningCheck
    assert document.CouplingBOM.get("G2") == "fail"
    assert len(by_hand.Shape.Solids) == 3 and by_hand.Placement.Base.y == 200
    if FreeCAD.GuiUp:
        assert coupling.ViewObject.Proxy.getIcon().endswith("coupling-fails.svg")
    coupling.DrivenBore = 18
    document.recompute()
    assert (coupling.Verdict, coupling.DrivenBore_mm) == ("pass", 18)
