"""FreeCAD runs this when its window opens."""

import FreeCADGui

from ._commands import COMMANDS, register, warm_up
from ._feature import ICON_DIRECTORY
from ._messages import translate


class CouplingWorkbench(FreeCADGui.Workbench):
    MenuText = translate("workbench")
    ToolTip = translate("workbench_tip")
    Icon = str(ICON_DIRECTORY / "coupling.svg")

    def Initialize(self) -> None:
        self.appendToolbar(self.MenuText, list(COMMANDS))
        self.appendMenu(self.MenuText, list(COMMANDS))

    def Activated(self) -> None:
        warm_up()

    def GetClassName(self) -> str:
        return "Gui::PythonWorkbench"


register()
FreeCADGui.addWorkbench(CouplingWorkbench())
