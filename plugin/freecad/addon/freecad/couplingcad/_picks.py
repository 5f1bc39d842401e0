"""References to shaft ends, and how they are resolved after the shaft has moved or changed."""

from __future__ import annotations

from contextlib import suppress
from typing import Any, NamedTuple

import FreeCAD
import Part
from FreeCAD import Vector

from ._messages import translate
from ._properties import OTHER_SIDE, is_coupling
from ._shafts import (
    ShaftEnd,
    ShaftError,
    find_largest_circle,
    find_tip,
    find_tip_candidates,
    measure_end_at,
    measure_shaft_end,
)
from .measuring._document_parts import find_hidden_container, get_visible_parts, is_standalone, transform
from .measuring._free_end import Tip, find_free_end

_TOLERANCE = 1e-3
# Measuring a whole motor is slow, and most recomputes do not change it.
_measurement_cache: dict[str, tuple[Any, ShaftEnd]] = {}
_MAX_CACHE_SIZE = 1000


class Pick(NamedTuple):
    """`anchor` is the end's position in the shaft's local frame, since `element` may be renumbered by a change."""

    shaft: Any
    element: str
    anchor: dict[str, Any]

    @property
    def exists(self) -> bool:
        """An undo may have deleted the shaft."""
        with suppress(ReferenceError, RuntimeError):
            return bool(self.shaft.Document.getObject(self.anchor["name"][0]))
        return False


def is_container(item: Any) -> bool:
    return item.isDerivedFrom("App::Part") or item.isDerivedFrom("App::DocumentObjectGroup")


def get_parent_placement(item: Any) -> Any:
    """The global placement of the frame that an object's own placement is given in."""
    parent = item.getParentGeoFeatureGroup()
    return parent.getGlobalPlacement() if parent else FreeCAD.Placement()


def _get_shape(shaft: Any, path: str, **options: bool) -> Any:
    # With FreeCAD 1.0's element names, each face of a part from another document would log a warning.
    return Part.getShape(shaft, path, noElementMap=True, **options)


def _get_shaft_shape(shaft: Any, element: str) -> Any:
    """The body's final shape: a keyway may be cut by a later feature than the selected one."""
    names = element.split(".")[:-1]
    for count in range(len(names) + 1):
        path = "".join(f"{name}." for name in names[:count])
        item = shaft.getSubObject(path, 1) if path else shaft
        if item and item.getLinkedObject(True).isDerivedFrom("PartDesign::Body"):
            return _get_shape(shaft, path)
    return _get_shape(shaft, "".join(f"{name}." for name in names))


def _get_element(shaft: Any, element: str) -> Any:
    with suppress(Part.OCCError, FreeCAD.Base.FreeCADError, IndexError, ValueError):
        picked_shape = _get_shape(shaft, element, needSubElement=True)
        if not picked_shape.isNull() and picked_shape.ShapeType in ("Face", "Edge"):
            return picked_shape
    raise ShaftError(translate("no_element", name=shaft.Label, element=element))


def _make_cache_key(pick: Pick) -> str:
    return f"{pick.shaft.Document.Name} {sorted(pick.anchor.items())}"


def _cache_measurement(pick: Pick, shaft_shape: Any, local_end: ShaftEnd) -> None:
    if len(_measurement_cache) >= _MAX_CACHE_SIZE:
        _measurement_cache.clear()
    _measurement_cache[_make_cache_key(pick)] = shaft_shape, local_end


def _resolve_innermost(shaft: Any, element: str) -> tuple[Any, str]:
    """A selection starts at the outermost part or assembly, which the shaft may later be moved out of."""
    while is_container(shaft) and "." in element:
        name, _, element = element.partition(".")
        shaft = shaft.getSubObject(f"{name}.", 1) or shaft
    # FreeCAD 1.0 puts a name of its own before the element's, which the link property does not give back.
    return shaft, ".".join(name for name in element.split(".") if not name.startswith(";"))


def make_pick(shaft: Any, element: str, near: Any = None) -> Pick:
    """Of a cylindrical face's two ends, the one nearer to the global point `near` is used."""
    shaft, element = _resolve_innermost(shaft, element)
    picked_shape = _get_element(shaft, element)
    shaft_shape = _get_shaft_shape(shaft, element)
    end = measure_shaft_end(
        shaft_shape, picked_shape, None if near is None else get_parent_placement(shaft).inverse().multVec(near)
    )
    local_end = end.transform(shaft_shape.Placement.inverse())
    is_tip = (find_tip(shaft_shape, end.centre, end.outwards) - end.centre).Length < _TOLERANCE
    anchor = {
        "name": [shaft.Name, element],
        "centre": list(local_end.centre),
        "outwards": list(local_end.outwards),
        "tip": is_tip,
    }
    pick = Pick(shaft, element, anchor)
    _cache_measurement(pick, shaft_shape, local_end)
    return pick


def _get_element_centre(shaft: Any, element: str) -> Any:
    return get_parent_placement(shaft).multVec(_get_element(shaft, element).CenterOfMass)


def _find_free_tip(shaft: Any, element: str, clicked: Any) -> Any:
    """The global centre of the end that a hub can reach."""
    picked_shape = _get_element(shaft, element)
    shaft_shape = _get_shaft_shape(shaft, element)
    parent_placement = get_parent_placement(shaft)
    tips = [
        Tip(parent_placement.multVec(centre), parent_placement.Rotation.multVec(axis))
        for centre, axis in find_tip_candidates(shaft_shape, picked_shape)
    ]
    if len(tips) == 1:
        return tips[0].centre
    radius = find_largest_circle(picked_shape).Radius
    search_box = FreeCAD.BoundBox(tips[0].centre, tips[0].centre)
    search_box.add(tips[1].centre)
    search_box.enlarge(2 * radius)
    solids = transform(shaft_shape, parent_placement).Solids
    for part in get_visible_parts(shaft.Document, find_hidden_container(shaft)):
        is_other = part.item != shaft and not is_coupling(part.item)
        if is_other and part.box.intersect(search_box) and is_standalone(part.item):
            solids += part.solids
    nearby_solids = [solid for solid in solids if solid.BoundBox.intersect(search_box)]
    return find_free_end(
        tips, radius, _get_element_centre(shaft, element) if clicked is None else clicked, nearby_solids
    ).centre


def make_picks(selections: dict[str, tuple[Any, str, Any]]) -> dict[str, Pick]:
    """Each value of `selections` is a shaft, its element and the clicked point.

    A cylindrical face selects the end that faces the other shaft, or the free end if there is no other shaft.
    """
    elements = {side: _resolve_innermost(shaft, element) for side, (shaft, element, _) in selections.items()}
    picks = {}
    for side, (shaft, element) in elements.items():
        if other := elements.get(OTHER_SIDE[side]):
            near = _get_element_centre(*other)
        else:
            near = _find_free_tip(shaft, element, clicked=selections[side][2])
        picks[side] = make_pick(shaft, element, near)
    return picks


def _relocate_end(pick: Pick, shaft_shape: Any) -> ShaftEnd:
    centre = shaft_shape.Placement.multVec(Vector(*pick.anchor["centre"]))
    outwards = shaft_shape.Placement.Rotation.multVec(Vector(*pick.anchor["outwards"]))
    if pick.anchor["tip"]:  # search the old axis first, since the element may be renumbered
        with suppress(ShaftError):
            return measure_end_at(shaft_shape, find_tip(shaft_shape, centre, outwards), outwards)
    named_end = measure_shaft_end(shaft_shape, _get_element(pick.shaft, pick.element), centre)
    along = named_end.outwards.dot(outwards)
    if pick.anchor["tip"]:  # the element gives the new axis, but may now be a shoulder or the other end
        outwards = named_end.outwards * (-1 if along < -0.5 else 1)
        return measure_end_at(shaft_shape, find_tip(shaft_shape, named_end.centre, outwards), outwards)
    if along < 0:
        raise ShaftError(translate("not_round"))
    return named_end


def _get_operands(item: Any) -> list[Any]:
    """The objects that an operation replaces. A cut's tool is excluded: it may be a shaft in its housing."""
    if item.isDerivedFrom("PartDesign::Body"):
        return [item.BaseFeature]
    if item.TypeId in ("Part::Fuse", "Part::Common"):
        return [item.Base, item.Tool]
    if item.isDerivedFrom("Part::Boolean") or item.isDerivedFrom("Part::FilletBase"):
        return [item.Base]
    if item.TypeId in ("Part::MultiFuse", "Part::MultiCommon"):
        return item.Shapes
    return []


def _require_valid_shape(shaft: Any) -> None:
    """An object keeps its last shape when it fails to recompute, and when an operation hides and replaces it."""
    source = shaft.getLinkedObject(True)
    features = source.Group if source.isDerivedFrom("PartDesign::Body") else []
    for item in [source, *features]:
        if "Invalid" in item.State:
            raise ShaftError(translate("shaft_broken", name=item.Label))
    for item in shaft.InList:
        if not shaft.Visibility and shaft in _get_operands(item):
            raise ShaftError(translate("shaft_consumed", name=shaft.Label, result=item.Label))


def measure_end(pick: Pick) -> ShaftEnd:
    """Measure the end at its current position, in global coordinates."""
    _require_valid_shape(pick.shaft)
    shaft_shape = _get_shaft_shape(pick.shaft, pick.element)
    if shaft_shape.isNull():
        raise ShaftError(translate("no_journal"))
    key = _make_cache_key(pick)
    if key not in _measurement_cache or not _measurement_cache[key][0].isPartner(shaft_shape):
        _cache_measurement(
            pick, shaft_shape, _relocate_end(pick, shaft_shape).transform(shaft_shape.Placement.inverse())
        )
    return _measurement_cache[key][1].transform(get_parent_placement(pick.shaft).multiply(shaft_shape.Placement))


def read_pick(link: Any, anchor: dict[str, Any] | None) -> Pick | None:
    """Read a link property. The user may have changed it, and FreeCAD may have renamed the element."""
    if not link or not link[0]:
        return None
    shaft = link[0]
    element = next(iter(link[1]), "")
    if anchor and anchor["name"] == [shaft.Name, element]:
        return Pick(shaft, element, anchor)
    try:
        placement = get_parent_placement(shaft).multiply(_get_shaft_shape(shaft, element).Placement)
        return make_pick(shaft, element, placement.multVec(Vector(*anchor["centre"])) if anchor else None)
    except ShaftError:
        if anchor and anchor["name"][0] == shaft.Name:
            return Pick(shaft, element, anchor)
        raise
