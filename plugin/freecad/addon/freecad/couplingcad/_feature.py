"""The coupling as one parametric object. Documents store this module's class names: do not rename them."""

from __future__ import annotations

import json
from contextlib import contextmanager
from pathlib import Path
from typing import Any, Callable, Iterator

import FreeCAD

from . import _properties as properties
from ._drill_lines import DrillLineOverlay
from ._engine import EngineError, engine
from ._messages import translate
from ._picks import make_picks
from ._shafts import ShaftError
from ._updating import (
    Shafts,
    apply_response,
    load_shape,
    make_verdict_request,
    seat_coupling,
    store_shafts,
    update,
    update_clashes,
)

ICON_DIRECTORY = Path(__file__).parent

# The full names of the restored couplings that have not been updated yet.
restored_names: set[str] = set()


class _Stateless:
    """All state is in properties, which FreeCAD restores even without the add-on. 0.20 uses the first pair."""

    def __getstate__(self) -> None:
        return None

    def __setstate__(self, _state: Any) -> None:
        return None

    dumps, loads = __getstate__, __setstate__


class Coupling(_Stateless):
    def execute(self, feature: Any) -> None:
        if feature.Built:
            update(feature)

    def onDocumentRestored(self, feature: Any) -> None:
        """FreeCAD also calls this after a paste."""
        is_touched = "Touched" in feature.State
        restored_names.add(feature.FullName)
        properties.add_properties(feature)
        properties.set_ratings(feature, properties.get_ratings(feature))
        properties.update_labels(feature, feature.OrderCode)
        properties.update_editor_modes(feature)
        if feature.ViewObject and not isinstance(feature.ViewObject.Proxy, CouplingView):
            # It was made without a window, or saved without the add-on.
            feature.ViewObject.Proxy = CouplingView()
            feature.ViewObject.Proxy.attach(feature.ViewObject)  # FreeCAD does that only for a view's first proxy
            _apply_colours(feature)
        if not is_touched:
            feature.purgeTouched()


class CouplingView(_Stateless):
    # Opens the panel. The workbench injects it, since the panel imports this module.
    editor: Callable[[Any], Any] | None = None
    _overlay: DrillLineOverlay | None = None

    def attach(self, view: Any) -> None:
        self._view = view
        self._update_drill_lines(view)

    def onChanged(self, view: Any, name: str) -> None:
        if name == "Visibility":
            self._update_drill_lines(view)

    def _update_drill_lines(self, view: Any) -> None:
        points = getattr(view.Object, "DrillLines", []) if view.Visibility else []
        if points and self._overlay is None:
            self._overlay = DrillLineOverlay(view)
        if self._overlay:
            self._overlay.set_points(points)

    def getIcon(self) -> str:
        feature = self._view.Object if hasattr(self, "_view") else None
        verdict = getattr(feature, "Verdict", "")
        name = "coupling"
        if verdict == "fail":
            name = "coupling-fails"
        elif verdict != "pass" and getattr(feature, "GoverningCheck", ""):
            name = "coupling-unknown"
        elif getattr(feature, "Warnings", None):
            name = "coupling-warns"
        return str(ICON_DIRECTORY / f"{name}.svg")

    def updateData(self, feature: Any, name: str) -> None:
        if name in ("Shape", "Colours"):
            _apply_colours(feature)
        elif name == "DrillLines" and feature.ViewObject:
            self._update_drill_lines(feature.ViewObject)
        elif name in ("Verdict", "GoverningCheck", "Warnings") and feature.ViewObject:
            feature.ViewObject.signalChangeIcon()

    def setupContextMenu(self, _view: Any, menu: Any) -> None:
        import FreeCADGui

        for message_key, command in (("edit", "Coupling_Edit"), ("reselect", "Coupling_Reselect")):
            menu.addAction(translate(message_key), lambda command=command: FreeCADGui.runCommand(command))

    def doubleClicked(self, view: Any) -> bool:
        if CouplingView.editor:
            CouplingView.editor(view.Object)
        return True


def _apply_colours(feature: Any) -> None:
    view = feature.ViewObject
    solids = feature.Shape.Solids
    colours = json.loads(getattr(feature, "Colours", "") or "[]")
    if view and solids and len(solids) == len(colours):
        transparency = view.Transparency
        view.DiffuseColor = [tuple(rgb) for solid, rgb in zip(solids, colours) for _ in solid.Faces]
        if transparency:  # new colours are opaque, and FreeCAD applies only a changed value
            view.Transparency = 0
            view.Transparency = transparency


def _get_active_container(document: Any) -> Any:
    import FreeCADGui

    view = FreeCADGui.getDocument(document.Name).ActiveView
    if not hasattr(view, "getActiveObject"):  # a page or a spreadsheet
        return None
    for key in ("assembly", "part"):
        active = view.getActiveObject(key)
        if active and active.Document == document:
            return active
    return None


def _find_container(document: Any, shafts: Shafts) -> Any:
    """The active part or assembly, or else the one that holds the shafts."""
    if FreeCAD.GuiUp and (active := _get_active_container(document)):
        return active
    if not shafts.picks:
        return None
    parent_parts = [list(_iter_parent_parts(pick.shaft)) for pick in shafts.picks.values()]
    return next((part for part in parent_parts[0] if part in parent_parts[-1]), None)


def _iter_parent_parts(item: Any) -> Iterator[Any]:
    """The innermost first. A sub-assembly's link is rebuilt from its source, so nothing can be added to it."""
    while item := item.getParentGeoFeatureGroup():
        if item.isDerivedFrom("App::Part") and item.TypeId != "Assembly::AssemblyLink":
            yield item


def add_feature(document: Any, name: str) -> Any:
    """A coupling object that has no shape and no order code yet."""
    feature = document.addObject("Part::FeaturePython", name)
    properties.add_properties(feature)
    feature.FormatVersion = properties.FORMAT_VERSION
    feature.Proxy = Coupling()
    if feature.ViewObject:
        feature.ViewObject.Proxy = CouplingView()
        feature.ViewObject.LineWidth = 1
    return feature


def create_feature(document: Any, request: dict[str, Any], model: dict[str, Any], shafts: Shafts) -> Any:
    shape = load_shape(model)
    feature = add_feature(document, "Coupling")
    container = _find_container(document, shafts)
    if container:
        container.addObject(feature)
    store_shafts(feature, shafts.picks)
    apply_response(feature, request, model, shape)
    seat_coupling(feature, shafts.seating)
    update_clashes([feature])
    feature.purgeTouched()
    return feature


@contextmanager
def undo_transaction(document: Any, name: str) -> Iterator[None]:
    """Open an undo transaction, unless the caller has one open."""
    owns_transaction = not (document.HasPendingTransaction or FreeCAD.getActiveTransaction())
    if owns_transaction:
        document.openTransaction(name)
    try:
        yield
    finally:
        if owns_transaction:
            document.commitTransaction()


def _validate_shaft_argument(document: Any, argument: Any) -> tuple[Any, str, None]:
    if not isinstance(argument, (tuple, list)) or len(argument) != 2:
        raise ShaftError(translate("bad_pick"))
    shaft, element = argument
    if isinstance(element, (tuple, list)) and len(element) == 1:  # as a link property gives it
        element = element[0]
    if getattr(shaft, "Document", None) != document or not isinstance(element, str):
        raise ShaftError(translate("bad_pick"))
    return shaft, element, None


def insert_coupling(
    document: Any,
    code: str,
    duty: dict[str, Any] | None = None,
    detail: str = "full",
    driver: tuple[Any, str] | None = None,
    driven: tuple[Any, str] | None = None,
) -> Any:
    """Add the coupling with this order code, and return the new object.

    `driver` and `driven` are shaft ends, such as `(motor, "Face2")`. The coupling follows them, and they supply the
    duty's diameters, lengths, keys, distance and misalignment. Without them it stands at the origin, along +Z.
    With a duty, its `Verdict` says whether it passes. Bad input raises `EngineError` and adds nothing.
    """
    if not isinstance(duty or {}, dict):
        raise EngineError(translate("bad_duty"))
    arguments = {"driver": driver, "driven": driven}
    shafts = Shafts.from_picks(
        make_picks(
            {side: _validate_shaft_argument(document, end) for side, end in arguments.items() if end is not None}
        )
    )
    measured = shafts.seating.get_duty_values()
    # A value equal to the measured one is dropped, so that it follows the shaft when that changes.
    typed = {key: value for key, value in (duty or {}).items() if not _equals_measured(value, measured.get(key))}
    request = make_verdict_request(code, typed, shafts.seating)
    model = engine.request("model", detail=detail, **request)
    with undo_transaction(document, translate("insert")):
        return create_feature(document, request, model, shafts)


def _equals_measured(value: Any, measured: str | None) -> bool:
    try:
        return measured is not None and float(value) == float(measured)
    except (TypeError, ValueError):
        return False
