"""Run in a FreeCAD that has neither the add-on nor the engine."""

import os

import FreeCAD


def check_a_saved_document_opens_whole():
    document = FreeCAD.openDocument(os.environ["SAVED"])
    coupling = document.getObject("Coupling")
    coupling.touch()
    document.recompute()
    assert len(coupling.Shape.Solids) == 13 and coupling.Shape.isValid()
    assert (coupling.NominalTorque_Nm, coupling.Verdict, coupling.FormatVersion) == (60, "pass", 1)
    assert coupling.OrderCode == "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
    if FreeCAD.GuiUp:
        assert coupling.ViewObject.isVisible() and len(set(coupling.ViewObject.DiffuseColor)) == 4
