"""The visible parts of a document, in global coordinates."""

from __future__ import annotations

from contextlib import suppress
from functools import cached_property
from typing import Any, Iterator, NamedTuple

import FreeCAD
import Part

from .._properties import is_coupling
from ._axis_geometry import MEASURING_TOLERANCE

_GLOBAL = FreeCAD.Placement()
_GEOMETRY_PROPERTIES = ("Shape", "Placement", "Visibility")
_UNSCALED = FreeCAD.Vector(1, 1, 1)
# The properties that hold the objects that an operation replaces.
_OPERAND_PROPERTIES = {
    "Part::Boolean": ("Base", "Tool"),
    "Part::MultiFuse": ("Shapes",),
    "Part::MultiCommon": ("Shapes",),
    "Part::FilletBase": ("Base",),
    "Part::Compound": ("Links",),
    "Part::Offset": ("Source",),
    "Part::Thickness": ("Faces",),
    "PartDesign::Body": ("BaseFeature",),
}


class Signature(NamedTuple):
    """Identifies a solid in its position, so that a link or a clone at the same position is recognised."""

    vertex_count: int
    points: list[Any]

    def matches(self, other: Signature) -> bool:
        distances = ((first - second).Length for first, second in zip(self.points, other.points))
        return self.vertex_count == other.vertex_count and all(distance < MEASURING_TOLERANCE for distance in distances)


def get_signature(solid: Any) -> Signature:
    vertices = solid.Vertexes
    return Signature(len(vertices), [vertex.Point for vertex in vertices[:2]])


class MachinePart:
    """It is valid until the document changes. `frame` is its container's global placement, and `box` bounds it."""

    def __init__(self, item: Any, frame: Any, box: Any) -> None:
        self.item = item
        self.frame = frame
        self.box = box
        self._signatures: dict[int, Signature] = {}

    @cached_property
    def solids(self) -> list[Any]:
        return transform(_get_shape(self.item), self.frame).Solids

    @cached_property
    def solid_boxes(self) -> list[Any]:
        return [self.box] if len(self.solids) == 1 else [solid.BoundBox for solid in self.solids]

    def get_signature(self, index: int) -> Signature:
        if index not in self._signatures:
            self._signatures[index] = get_signature(self.solids[index])
        return self._signatures[index]


def find_hidden_container(item: Any) -> Any:
    """The innermost hidden container of `item`. It is a source for links, and is checked on its own."""
    while item := item.getParentGeoFeatureGroup():
        if not item.Visibility:
            return item
    return None


def _iter_operands(operation: Any) -> Iterator[Any]:
    for type_id, names in _OPERAND_PROPERTIES.items():
        if operation.isDerivedFrom(type_id):
            for name in names:
                value = getattr(operation, name)
                if isinstance(value, (list, tuple)):
                    yield from value
                else:
                    yield value


def is_standalone(item: Any) -> bool:
    """False if `item` is displayed only through another object, or is in a hidden group."""
    for owner in item.InList:
        if item in getattr(owner, "ElementList", ()):
            return False
        # The window hides an operation's operands. Without it they stay marked as visible.
        if not FreeCAD.GuiUp and item in _iter_operands(owner):
            return False
    while item := item.getParentGroup():
        if not item.Visibility:
            return False
    return True


class _ContainerPlacements:
    """Caches the global placement of each container whose contents are visible."""

    def __init__(self, scope: Any) -> None:
        self._placements = {scope.Name: scope.getGlobalPlacement()} if scope else {}
        self._outermost = None if scope else _GLOBAL

    def get_parent_placement(self, item: Any) -> Any:
        """None if a container hides `item`."""
        parent = item.getParentGeoFeatureGroup()
        if parent is None:
            return self._outermost
        if parent.Name not in self._placements:
            # A body shows its features as its own shape.
            shows_contents = parent.Visibility and parent.isDerivedFrom("App::Part")
            outer = self.get_parent_placement(parent) if shows_contents else None
            self._placements[parent.Name] = None if outer is None else outer.multiply(parent.Placement)
        return self._placements[parent.Name]


def _get_shape(item: Any) -> Any:
    if item.isDerivedFrom("Part::Feature"):
        return item.Shape
    with suppress(Part.OCCError, FreeCAD.Base.FreeCADError):
        return Part.getShape(item, noElementMap=True)
    return Part.Shape()


def transform(shape: Any, placement: Any) -> Any:
    """Apply `placement` to `shape` without copying its geometry."""
    if placement.isIdentity():
        return shape
    placed = Part.makeCompound([shape])
    placed.Placement = placement
    return placed


def _get_plain_source(link: Any) -> Any:
    """The source of `link` if that is a single unscaled copy of a shape, and otherwise None."""
    if link.ElementCount or link.LinkTransform or link.ScaleVector != _UNSCALED:
        return None
    source = link.LinkedObject
    if source is None or isinstance(source, tuple) or not source.isDerivedFrom("Part::Feature"):
        return None
    return source


class _PartCache:
    """Bounding boxes dominate the cost in a large assembly, so they are cached until their objects change."""

    def __init__(self) -> None:
        self._boxes: dict[Any, Any] = {}  # of each Part::Feature, within its container
        self._parts: dict[tuple[Any, Any], list[MachinePart]] = {}  # by document and scope

    def _get_feature_box(self, feature: Any) -> Any:
        if feature not in self._boxes:
            self._boxes[feature] = feature.Shape.BoundBox
        return self._boxes[feature]

    def _get_box(self, item: Any) -> Any:
        """The bounding box in the container's frame, or None if `item` has no shape."""
        if item.isDerivedFrom("Part::Feature"):
            return self._get_feature_box(item)
        if item.TypeId == "App::Link" and (source := _get_plain_source(item)):
            box = self._get_feature_box(source)
            return box.transformed(item.Placement.multiply(source.Placement.inverse()).toMatrix())
        if item.isDerivedFrom("App::Link") or item.isDerivedFrom("App::LinkGroup"):
            return _get_shape(item).BoundBox
        return None

    def _iter_parts(self, document: Any, scope: Any) -> Iterator[MachinePart]:
        frames = _ContainerPlacements(scope)
        for item in document.Objects:
            if not item.Visibility or (frame := frames.get_parent_placement(item)) is None:
                continue
            box = self._get_box(item)
            if box is None or not box.isValid():
                continue
            if frame is not _GLOBAL:
                box = box.transformed(frame.toMatrix())
            yield MachinePart(item, frame, box)

    def get_parts(self, document: Any, scope: Any) -> list[MachinePart]:
        if (document, scope) not in self._parts:
            self._parts[document, scope] = list(self._iter_parts(document, scope))
        return self._parts[document, scope]

    def slotChangedObject(self, item: Any, name: str) -> None:
        if name in _GEOMETRY_PROPERTIES or (self._parts and name != "_GroupTouched" and not is_coupling(item)):
            self.slotDeletedObject(item)

    def slotDeletedObject(self, item: Any) -> None:
        self._boxes.pop(item, None)
        self._parts.clear()

    slotCreatedObject = slotDeletedObject

    def slotDeletedDocument(self, _document: Any) -> None:
        self._boxes.clear()
        self._parts.clear()

    # Loading a file or an undo may change a shape without an event.
    slotCreatedDocument = slotUndoDocument = slotRedoDocument = slotAbortTransaction = slotDeletedDocument


_part_cache = _PartCache()
FreeCAD.addDocumentObserver(_part_cache)


def get_visible_parts(document: Any, scope: Any = None) -> list[MachinePart]:
    """The parts of `document`, or of the hidden container `scope`. Filter them with `is_standalone`."""
    return _part_cache.get_parts(document, scope)
