"""Every occurrence of a coupling in a document: the object itself, links, array elements, clones and mirror images."""

from __future__ import annotations

from collections import defaultdict
from typing import Any, Iterator, NamedTuple

from FreeCAD import Matrix, Placement, Rotation, Vector

from ._picks import is_container
from ._properties import is_coupling, read_state


class Instance(NamedTuple):
    """An occurrence of `item`. With no `copy`, it is the object itself."""

    item: Any
    matrix: Any  # from the item's local frame to the global one; None if it is not known
    is_visible: bool = True
    is_in_assembly: bool = False
    copy: Any = None  # the outermost link, array, clone or mirror through which it occurs
    copied_source: Any = None  # the source of the innermost one: the item, or a container that holds it

    def transform(self, matrix: Any) -> Any:
        return None if self.matrix is None or matrix is None else self.matrix.multiply(matrix)


def _get_matrix(item: Any) -> Any:
    return getattr(item, "Placement", Placement()).toMatrix()


def _is_assembly(item: Any) -> bool:
    return item.TypeId.startswith("Assembly::Assembly")


def _is_link(item: Any) -> bool:
    return item.isDerivedFrom("App::Link") or item.isDerivedFrom("App::LinkElement")


def _get_rigid_subassembly(link: Any) -> Any:
    """The sub-assembly that `link` is generated from, if that is copied as a rigid whole."""
    parent = link.getParentGeoFeatureGroup()
    return parent.LinkedObject if parent and parent.TypeId == "Assembly::AssemblyLink" and parent.Rigid else None


def _get_members(item: Any) -> list[Any]:
    """The objects that a part, assembly, group, compound or link array owns."""
    if is_container(item):
        return item.Group
    if item.isDerivedFrom("Part::Compound"):
        return item.Links
    return item.ElementList if "ElementList" in item.PropertiesList else []


def iter_descendants(item: Any) -> Iterator[Any]:
    for member in _get_members(item):
        yield member
        yield from iter_descendants(member)


def _drop_nested(items: list[Any]) -> list[Any]:
    """A part's `Group` also lists the members of its groups, compounds and arrays. Those count under their owner."""
    nested = {descendant for item in items for descendant in iter_descendants(item)}
    return [item for item in dict.fromkeys(items) if item not in nested]


def _get_link_copies(link: Any) -> list[tuple[Any, Any]]:
    source = link.LinkedObject
    matrix = Matrix()
    if isinstance(source, tuple):  # an object and a path within it
        root, path = source
        source = root.getSubObject(path, 1)
        if source:
            matrix = root.getSubObject(path, 4, Matrix(), link.LinkTransform)
    elif link.LinkTransform:
        matrix = _get_matrix(source)
    if "ElementCount" not in link.PropertiesList or not link.ElementCount:
        return [(source, matrix)]
    placements = [element.Placement for element in link.ElementList] or list(link.PlacementList)
    placements += [Placement()] * (link.ElementCount - len(placements))
    return [(source, placement.toMatrix().multiply(matrix)) for placement in placements]


def _get_array_copies(array: Any) -> list[tuple[Any, Any]]:
    """A Draft array's shape has one child for each element, unless the elements are fused or some are hidden."""
    children = [] if array.Shape.isNull() else array.Shape.childShapes(False, False)
    count = getattr(array, "Count", 0) or len(children)  # FreeCAD 0.20 sets it only for link arrays
    if len(children) != count or getattr(array, "Fuse", False):
        return [(array.Base, None)] * count
    return [(array.Base, child.Placement.toMatrix()) for child in children]


def _get_clone_copies(clone: Any) -> list[tuple[Any, Any]]:
    """A Draft clone of several objects keeps their placements."""
    scale = Matrix()
    scale.scale(clone.Scale)
    if len(clone.Objects) == 1:
        return [(clone.Objects[0], scale)]
    return [(source, _get_matrix(source).multiply(scale)) for source in clone.Objects]


def _get_mirror_copies(mirror: Any) -> list[tuple[Any, Any]]:
    reflection = Matrix()
    reflection.scale(1, 1, -1)
    plane = Placement(mirror.Base, Rotation(Vector(0, 0, 1), mirror.Normal)).toMatrix()
    matrix = plane.multiply(reflection).multiply(plane.inverse())
    return [(mirror.Source, matrix.multiply(_get_matrix(mirror.Source)))]


def get_copies(item: Any) -> list[tuple[Any, Any]]:
    """Each copy that `item` makes: its source, and the matrix from the source's local frame to that of `item`."""
    copies = []
    if _is_link(item):
        copies = _get_link_copies(item)
    elif item.isDerivedFrom("Part::Mirroring"):
        copies = _get_mirror_copies(item)
    elif item.isDerivedFrom("PartDesign::Body"):
        if item.Tip and item.Tip.TypeId == "PartDesign::FeatureBase":  # a Part Design clone
            copies = [(item.Tip.BaseFeature, _get_matrix(item.Tip))]
    elif item.TypeId == "Part::FeaturePython":
        names = set(item.PropertiesList)
        if "Base" in names and names & {"Count", "ArrayType"}:
            copies = _get_array_copies(item)
        elif {"Objects", "Scale"} <= names:
            copies = _get_clone_copies(item)
    return [(source, matrix) for source, matrix in copies if source]


class _Traversal:
    def __init__(self, document: Any) -> None:
        self._copies_by_source = defaultdict(set)
        for item in document.Objects:
            for source, _ in get_copies(item):
                self._copies_by_source[source].add(item)
            if item.TypeId == "Assembly::AssemblyLink":  # it holds a link to each member of its source
                self._copies_by_source[item.LinkedObject].add(item)

    def _is_template(self, member: Instance) -> bool:
        """Whether an object is only the source of its copies: it is hidden, or they are in an assembly and it is not.

        A hidden member of an assembly is still a part, unless an array, a clone or a mirror has replaced it.
        """
        copies = self._copies_by_source.get(member.item, ())
        if member.is_in_assembly:
            return not member.item.Visibility and any(copy.isDerivedFrom("Part::Feature") for copy in copies)
        had_copies = is_coupling(member.item) and read_state(member.item)["was_template"]
        if (copies or had_copies) and not member.is_visible:
            return True
        return any(_is_assembly(parent) for copy in copies for parent in copy.InListRecursive)

    def visit_members(self, owner: Instance, items: list[Any]) -> Iterator[Instance]:
        is_compound = owner.item is not None and owner.item.isDerivedFrom("Part::Compound")  # it hides its members
        for item in _drop_nested(items):
            is_visible = owner.is_visible and (item.Visibility or is_compound)
            member = owner._replace(item=item, matrix=owner.transform(_get_matrix(item)), is_visible=is_visible)
            if is_compound or not self._is_template(member):
                yield from self._visit(member)

    def _visit(self, instance: Instance) -> Iterator[Instance]:
        item = instance.item
        if is_coupling(item):
            yield instance
        elif copies := get_copies(item):
            subassembly = _get_rigid_subassembly(item)
            for source, matrix in copies:
                copy = instance._replace(item=source, matrix=instance.transform(matrix), copy=instance.copy or item)
                yield from self._visit(copy._replace(copied_source=subassembly or source))
        else:
            owner = instance._replace(is_in_assembly=instance.is_in_assembly or _is_assembly(item))
            yield from self.visit_members(owner, _get_members(item))


def find_instances(document: Any) -> list[Instance]:
    """Each coupling as often as the machine holds it."""
    return list(_Traversal(document).visit_members(Instance(None, Matrix()), document.Objects))
