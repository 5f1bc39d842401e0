"""What the user has selected in the window: couplings, and the ends of shafts."""

from __future__ import annotations

from typing import Any, NamedTuple

import FreeCADGui

from ._instances import get_copies
from ._messages import translate
from ._picks import make_picks
from ._properties import SHAFT_PROPERTIES, is_coupling
from ._shafts import ShaftError
from ._updating import Shafts


class ElementSelection(NamedTuple):
    item: Any
    path: str  # from the item to a face or an edge
    point: Any  # None if it was not picked in the 3D view


def _get_source_coupling(item: Any) -> Any:
    """The coupling that an object is, or is a link to or an array of."""
    source = item.getLinkedObject(True)
    if source.TypeId == "App::Link" and source.LinkedObject and source.ElementCount:
        return _get_source_coupling(source.LinkedObject)
    return source if is_coupling(source) else None


def get_selected_couplings() -> list[Any]:
    sources = [_get_source_coupling(item) for item in FreeCADGui.Selection.getSelection()]
    return [source for source in dict.fromkeys(sources) if source]


def _resolve_selection_path(root: Any, path: str) -> list[Any]:
    """The objects from `root` down to the selected one."""
    names = path.split(".")[:-1]
    return [root.getSubObject("".join(f"{name}." for name in names[:count]), 1) for count in range(len(names) + 1)]


def get_selected_occurrence() -> Any:
    """The first selected coupling, or single link to one. Raise `ShaftError` if it is part of another copy."""
    for selected in FreeCADGui.Selection.getSelectionEx("", 0):
        for path in selected.SubElementNames or [""]:
            *parents, item = _resolve_selection_path(selected.Object, path)
            if not item or not _get_source_coupling(item):
                continue
            copies = [parent for parent in parents if get_copies(parent) or parent.TypeId == "Assembly::AssemblyLink"]
            if not is_coupling(item) and (item.TypeId != "App::Link" or item.ElementCount):
                copies.append(item)
            if copies:
                raise ShaftError(translate("part_of_copy", name=copies[0].Label))
            return item
    raise ShaftError(f"{translate('attach_tip')}.")


def get_selected_elements() -> list[ElementSelection]:
    """The selected faces and edges, except those of couplings."""
    selections = []
    for selected in FreeCADGui.Selection.getSelectionEx("", 0):
        points = list(selected.PickedPoints) or [None] * len(selected.SubElementNames)
        for path, point in zip(selected.SubElementNames, points):
            is_element = path and not path.endswith(".")
            if is_element and not _get_source_coupling(selected.Object.getSubObject(path, 1)):
                is_picked = point is not None and point.Length
                selections.append(ElementSelection(selected.Object, path, point if is_picked else None))
    return selections


def get_selected_shafts() -> Shafts:
    """The driver's end is the one that was selected first."""
    selections = get_selected_elements()
    if len(selections) > len(SHAFT_PROPERTIES):
        raise ShaftError(translate("too_many", count=len(selections)))
    return Shafts.from_picks(make_picks(dict(zip(SHAFT_PROPERTIES, selections))))


def add_selection(shafts: Shafts, selection: ElementSelection) -> Shafts:
    """Add the selected end on the side that has none. An error names the selected object."""
    ends = {side: ElementSelection(pick.shaft, pick.element, None) for side, pick in shafts.picks.items()}
    free_side = next(side for side in SHAFT_PROPERTIES if side not in ends)
    try:
        return Shafts.from_picks(make_picks({**ends, free_side: selection}))
    except ShaftError as error:
        raise ShaftError(f"{selection.item.getSubObject(selection.path, 1).Label}: {error}") from None


def get_valid_shafts() -> tuple[Shafts, str]:
    """The selected shafts up to the first invalid selection, and the error message for that one."""
    selections = get_selected_elements()
    shafts = Shafts.from_picks({})
    try:
        return get_selected_shafts(), ""
    except ShaftError as error:
        reason = str(error)
    if len(selections) <= len(SHAFT_PROPERTIES):
        try:
            for selection in selections:
                shafts = add_selection(shafts, selection)
        except ShaftError as error:
            reason = str(error)
    return shafts, reason
