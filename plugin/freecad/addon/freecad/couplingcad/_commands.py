"""The workbench's commands, and the observer that updates couplings after GUI changes."""

from __future__ import annotations

import os
from typing import Any, Callable

import FreeCAD
import FreeCADGui

from . import _updating as updating
from ._drill_lines import add_drill_lines
from ._drive_names import get_drive_name
from ._engine import EngineError, engine
from ._feature import ICON_DIRECTORY, CouplingView, undo_transaction
from ._link_conversion import convert_link
from ._listing import write_bom
from ._messages import translate
from ._panel import open_panel
from ._project import list_drives, write_project
from ._properties import find_couplings, get_duty, is_coupling, read_state
from ._qt import AsyncClient, create_timer, process_paint_events, wait_for_threads, widgets
from ._selection import get_selected_couplings, get_selected_occurrence, get_selected_shafts, get_valid_shafts
from ._shafts import ShaftError
from ._synchronizer import synchronizer

_PREFERENCES = "User parameter:BaseApp/Preferences/Mod/couplingcad"
_DEBOUNCE_DELAY = 300  # ms without a change, before couplings follow a shaft that is being dragged

_async_client: AsyncClient | None = None


def _show_status(text: str) -> None:
    FreeCAD.Console.PrintMessage(text + "\n")
    FreeCADGui.getMainWindow().statusBar().showMessage(text, 15_000)


def show_error(text: str) -> None:
    FreeCAD.Console.PrintError(f"{text}\n")
    widgets.QMessageBox.warning(FreeCADGui.getMainWindow(), translate("workbench"), text)


def _handle_error(operation: str, error: EngineError) -> None:
    """A failed quote gets a dialog. A failed warm-up gets only a status message."""
    if operation == "quote":
        show_error(str(error))
    else:
        _show_status(str(error))


def get_async_client() -> AsyncClient:
    global _async_client
    if _async_client is None:
        _async_client = AsyncClient(_handle_error)
    return _async_client


def warm_up() -> None:
    """Start the engine before the first request."""
    if not engine.process and not get_async_client().is_busy:
        get_async_client().request("warm", lambda _: None)


def _insert_coupling() -> None:
    shafts, shaft_error = get_valid_shafts()
    open_panel(FreeCAD.ActiveDocument or FreeCAD.newDocument(), shafts, shaft_error=shaft_error)


def edit_coupling(feature: Any) -> None:
    shafts = updating.get_shafts(feature)
    open_panel(feature.Document, shafts, feature, shafts.error_message or shafts.seating.get_alignment_error())


def _reselect_couplings() -> None:
    features = get_selected_couplings()
    unresolved = []
    with undo_transaction(features[0].Document, translate("reselect")):
        for feature in features:
            old = feature.OrderCode
            if updating.reselect_coupling(feature):
                _show_status(translate("replaced", old=old, new=feature.OrderCode))
            else:
                unresolved.append(feature)
        features[0].Document.recompute()
    if unresolved:  # the panel says why, and what would pass
        edit_coupling(unresolved[0])


def _attach_coupling() -> None:
    item = get_selected_occurrence()
    document = item.Document
    shafts = get_selected_shafts()
    if not shafts.picks or any(pick.shaft.Document != document for pick in shafts.picks.values()):
        raise ShaftError(f"{translate('attach_tip')}.")
    with undo_transaction(document, translate("attach")):
        if is_coupling(item):
            updating.attach(item, shafts)
        else:
            convert_link(item, shafts)
        document.recompute()


def _get_attached_couplings() -> list[Any]:
    return [feature for feature in get_selected_couplings() if read_state(feature)["marks"]]


def _detach_couplings() -> None:
    features = _get_attached_couplings()
    with undo_transaction(features[0].Document, translate("detach")):
        for feature in features:
            updating.detach(feature)
        features[0].Document.recompute()


def _get_obstructed_couplings() -> list[Any]:
    return [feature for feature in get_selected_couplings() if getattr(feature, "DrillLines", None)]


def _add_drill_lines() -> None:
    features = _get_obstructed_couplings()
    with undo_transaction(features[0].Document, translate("drill")):
        for feature in features:
            add_drill_lines(feature)
        features[0].Document.recompute()


def choose_directory(last_directory: str) -> str:
    return widgets.QFileDialog.getExistingDirectory(
        FreeCADGui.getMainWindow(), translate("quote_folder"), last_directory
    )


def _write_quote() -> None:
    feature = get_selected_couplings()[0]
    preferences = FreeCAD.ParamGet(_PREFERENCES)
    synchronizer.synchronize()
    state = read_state(feature)
    # A quote checks the duty alone, and could pass what is unchecked or does not fit in the model.
    if not state["checked"] or ((state["misfit"] or state["clashes"]) and feature.Duty):
        raise EngineError(f"{translate(feature.Verdict).capitalize()}. {feature.GoverningCheck}")
    directory = choose_directory(preferences.GetString("QuoteFolder"))
    if directory:
        preferences.SetString("QuoteFolder", directory)
        _show_status(translate("quote_busy"))
        get_async_client().request(
            "quote",
            lambda paths: _show_status(translate("quote_done", count=len(paths), folder=directory)),
            code=feature.OrderCode,
            duty=get_duty(feature),
            drive_name=get_drive_name(feature),
            output_directory=directory,
            detail=feature.Detail,
            profile=preferences.GetString("Profile"),
            **{name: state["checked"][name] for name in ("measured", "cuts", "offset")},
        )


def _show_bom() -> None:
    with undo_transaction(FreeCAD.ActiveDocument, translate("list")):
        sheet = write_bom(FreeCAD.ActiveDocument)
    sheet.ViewObject.doubleClicked()


def choose_project_path(suggested_path: str) -> str:
    dialog = widgets.QFileDialog
    arguments = FreeCADGui.getMainWindow(), translate("project"), suggested_path, "YAML (*.yaml *.yml)"
    return dialog.getSaveFileName(*arguments, options=dialog.DontConfirmOverwrite)[0]


def _write_project() -> None:
    """Ask for a path until it names a new file, or the user cancels."""
    document = FreeCAD.ActiveDocument
    synchronizer.synchronize()
    list_drives(document)  # raises before the dialog opens if there are none
    path = f"{os.path.splitext(document.FileName)[0] or document.Name}.yaml"
    while path := choose_project_path(path):
        if not path.lower().endswith((".yaml", ".yml")):
            path += ".yaml"
        if not os.path.lexists(path):
            _show_status(translate("project_done", count=write_project(document, path), path=path))
            return
        show_error(translate("project_exists", path=path))


class _Command:
    def __init__(self, name: str, icon: str, run: Callable[[], Any], is_enabled: Callable[[], Any]) -> None:
        self._name = name
        self._icon = icon
        self._run = run
        self._is_enabled = is_enabled

    def GetResources(self) -> dict[str, str]:
        icon = str(ICON_DIRECTORY / f"{self._icon}.svg")
        return {"Pixmap": icon, "MenuText": translate(self._name), "ToolTip": translate(f"{self._name}_tip")}

    def IsActive(self) -> bool:
        return bool(self._is_enabled()) and not FreeCADGui.Control.activeDialog()

    def Activated(self) -> None:
        try:
            self._run()
        except EngineError as error:
            show_error(str(error))


COMMANDS = {
    "Coupling_Insert": _Command("insert", "coupling", _insert_coupling, lambda: True),
    "Coupling_Edit": _Command(
        "edit", "edit", lambda: edit_coupling(get_selected_couplings()[0]), get_selected_couplings
    ),
    "Coupling_Reselect": _Command("reselect", "reselect", _reselect_couplings, get_selected_couplings),
    "Coupling_Attach": _Command("attach", "attach", _attach_coupling, get_selected_couplings),
    "Coupling_Detach": _Command("detach", "detach", _detach_couplings, _get_attached_couplings),
    "Coupling_DrillLines": _Command("drill", "drill", _add_drill_lines, _get_obstructed_couplings),
    "Coupling_Quote": _Command("quote", "quote", _write_quote, get_selected_couplings),
    "Coupling_BOM": _Command("list", "bom", _show_bom, lambda: FreeCAD.ActiveDocument),
    "Coupling_Project": _Command("project", "project", _write_project, lambda: FreeCAD.ActiveDocument),
}


class _ChangeObserver:
    """Dragging, deleting, undoing and opening recompute nothing, yet may leave a verdict stale."""

    def __init__(self) -> None:
        self.timer = create_timer(self._synchronize)

    def _synchronize(self) -> None:
        if engine.is_waiting or any(
            document.Recomputing or document.Restoring for document in FreeCAD.listDocuments().values()
        ):
            self._schedule_update()
        elif find_couplings():
            synchronizer.synchronize()

    def _schedule_update(self, *_: Any) -> None:
        if not synchronizer.is_busy:
            self.timer.start(_DEBOUNCE_DELAY)

    def slotChangedObject(self, _item: Any, name: str) -> None:
        if name in ("Placement", "Shape", "Visibility", "Group", "Label"):
            self._schedule_update()

    slotCreatedObject = slotDeletedObject = slotUndoDocument = slotRedoDocument = _schedule_update

    def addSelection(self, *_: Any) -> None:
        if get_selected_couplings():
            warm_up()


change_observer = _ChangeObserver()


def register() -> None:
    """Register the commands and observers, which couplings need in any workbench."""
    for name, command in COMMANDS.items():
        FreeCADGui.addCommand(name, command)
    CouplingView.editor = edit_coupling
    engine.process_events = process_paint_events
    synchronizer.wait_for_drawings = wait_for_threads
    FreeCAD.addDocumentObserver(change_observer)
    FreeCADGui.Selection.addObserver(change_observer)
