"""Checks of the commands for links, drill lines and project files, in the window."""

import FreeCAD
import FreeCADGui
from drive import CLAMP, LIGHT, SCRATCH, add_part, get_x_range, make_drive, make_tube
from drives import add_axis, add_link
from freecad.couplingcad import _commands
from widgets import error_messages, run_command, wait_while


def count_drawn_lines(coupling):
    return coupling.ViewObject.Proxy._overlay._lines.numVertices.getNum()


def check_attaching_a_link_leaves_its_source_and_an_array_is_refused():
    document, source = make_drive()
    ends = add_axis(document, "Y", 1)
    link, array = add_link(source), add_link(source)
    array.Label, array.ElementCount = "Rollers", 2
    array.Placement.Base.z = 500
    document.recompute()
    placement = source.Placement
    for selection in (array, (array, "1.Face1")):
        run_command("Coupling_Attach", selection, *ends)
        assert "copy Rollers" in error_messages.pop()
    run_command("Coupling_Attach", (link, "Face1"), *ends)
    assert source.Placement == placement
    assert (document.Link.TypeId, document.Link.Verdict) == ("Part::FeaturePython", "pass")
    assert get_x_range(document.Link) == (50, 128)
    document.undo()
    assert document.Link.TypeId == "App::Link"


def check_drill_lines_are_drawn_while_they_are_needed():
    document, coupling = make_drive(CLAMP, LIGHT)
    housing = add_part(document, "Housing", make_tube(70, 80, 40, 140))
    document.recompute()
    assert count_drawn_lines(coupling) == 2
    run_command("Coupling_DrillLines", coupling)
    assert len(document.DrillLines.Shape.Edges) == 2
    document.saveAs(str(SCRATCH / "closed.FCStd"))
    FreeCAD.closeDocument(document.Name)
    document = FreeCAD.openDocument(str(SCRATCH / "closed.FCStd"))
    coupling, housing = document.Coupling, document.Housing
    assert count_drawn_lines(coupling) == 2
    coupling.Visibility = False
    assert count_drawn_lines(coupling) == 0
    coupling.Visibility = True
    assert count_drawn_lines(coupling) == 2
    housing.Visibility = False
    wait_while(lambda: count_drawn_lines(coupling))


def check_the_project_command_asks_again_for_a_file_that_exists():
    make_drive()
    existing = SCRATCH / "existing.yaml"
    existing.write_text("# my note\n")
    paths = iter([str(existing), str(SCRATCH / "existing"), str(SCRATCH / "new")])
    _commands.choose_project_path = lambda _: next(paths)
    FreeCADGui.runCommand("Coupling_Project")
    assert [error_messages.pop().endswith("Choose another name.") for _ in range(2)] == [True, True]
    assert existing.read_text() == "# my note\n"
    assert "Motor - Screw:" in (SCRATCH / "new.yaml").read_text("utf-8")
