"""Keeps references to a coupling's bores, bore mouths and end faces valid when its shape is replaced.

FreeCAD identifies an edge by its index, which differs in every size. So references in open documents are rewritten. A
document that refers to an external coupling also records each element's role, and is updated when it is opened.
"""

from __future__ import annotations

import json
import re
from typing import Any, Dict, Iterator, NamedTuple, Tuple

import FreeCAD
import Part

from ._properties import find_couplings, iter_links, update_labels

_TOLERANCE = 1e-4
_META_KEY = "couplingcad references"  # in a document's Meta
_ELEMENT = re.compile(r"(.*?)((?:Face|Edge|Vertex)\d+)")
_JOINT_LOOKUP_PROPERTIES = (
    "Reference1",
    "Reference2",
    "Offset1",
    "Offset2",
)  # a change makes a joint look up its elements

ElementRoles = Dict[str, Tuple[str, Tuple[float, ...]]]


def _get_coaxial_radius(edge: Any) -> float | None:
    curve: Any = None if edge.Degenerated else edge.Curve
    if isinstance(curve, Part.Circle) and abs(curve.Center.x) + abs(curve.Center.y) < _TOLERANCE:
        return curve.Radius if abs(curve.Axis.z) > 1 - _TOLERANCE else None
    return None


def _get_rotation(element: Any) -> Any:
    """The rotation of a joint on this element."""
    return (element.Curve if element.ShapeType == "Edge" else element.Surface).Rotation


def _get_z_direction(element: Any) -> int:
    return round(_get_rotation(element).multVec(FreeCAD.Vector(0, 0, 1)).z)


def _is_end_face(face: Any, z: float) -> bool:
    surface = face.Surface
    if not isinstance(surface, Part.Plane):
        return False
    is_across = abs(surface.Axis.z) > 1 - _TOLERANCE
    return is_across and abs(surface.Position.z - z) < _TOLERANCE and any(map(_get_coaxial_radius, face.Edges))


def _is_bore(face: Any, mouth: list[Any]) -> bool:
    if not isinstance(face.Surface, Part.Cylinder):
        return False
    return any(edge.isSame(arc) for edge in face.Edges for arc in mouth)


def _find_roles_at(shape: Any, z: float, inwards: int) -> dict[str, list[str]]:
    """The elements at one end of the shape. `inwards` is the sign of the Z direction into the coupling."""
    edges = {f"Edge{index}": edge for index, edge in enumerate(shape.Edges, 1)}
    faces = {f"Face{index}": face for index, face in enumerate(shape.Faces, 1)}
    radii = {}
    for name, edge in edges.items():
        radius = _get_coaxial_radius(edge)
        if radius and abs(edge.Curve.Center.z - z) < _TOLERANCE:
            radii[name] = radius
    if not radii:
        return {}

    # A joint takes its frame from the element, so a circle whose axis points inwards comes first.
    circles = sorted(radii, key=lambda name: (_get_z_direction(edges[name]) == -inwards, radii[name]))
    rim = [name for name in circles if radii[name] > radii[circles[0]] + _TOLERANCE]
    mouth = [name for name in circles if name not in rim]
    arcs = [edges[name] for name in mouth]

    # An end face's axis points outwards, except on a bush that enters from the sleeve's side.
    ends = [name for name, face in faces.items() if _is_end_face(face, z)]
    ends.sort(key=lambda name: _get_z_direction(faces[name]) == inwards)
    bores = [name for name, face in faces.items() if _is_bore(face, arcs)]
    return {"Mouth": mouth, "Rim": rim or mouth, "End": ends, "Bore": bores}


def _find_roles(shape: Any, length: float) -> dict[str, list[str]]:
    """The elements of a shape in its own frame that have each role, such as DriverMouth. The first is the best."""
    roles = {}
    for side, z, inwards in (("Driver", 0, 1), ("Driven", length, -1)):
        for role, elements in _find_roles_at(shape, z, inwards).items():
            if elements:
                roles[side + role] = elements
    return roles


def _get_local_shape(feature: Any) -> Any:
    shape = Part.Shape(feature.Shape)
    shape.Placement = FreeCAD.Placement()
    return shape


def _get_element_roles(feature: Any) -> ElementRoles:
    """The role of each element that has one, and its frame as a quaternion."""
    shape = _get_local_shape(feature)
    element_roles = {}
    for role, names in _find_roles(shape, feature.Length_mm).items():
        for name in names:
            element_roles.setdefault(name, (role, _get_rotation(shape.getElement(name)).Q))
    return element_roles


class _Reference(NamedTuple):
    owner: Any
    name: str
    value: Any  # (object, paths), or a list of those

    @property
    def paths(self) -> list[str]:
        return [path for _, paths in _normalize_links(self.value) for path in paths]

    def make_key(self, feature: Any) -> str:
        return f"{self.owner.Name}.{self.name} {feature.Name}"


def _resolves_to(feature: Any, root: Any, path: str) -> bool:
    match = _ELEMENT.fullmatch(path)
    item = match and root and (root.getSubObject(match[1], 1) if match[1] else root)
    return bool(item) and item.getLinkedObject(True) == feature


def _normalize_links(value: Any) -> list[tuple[Any, list[str]]]:
    entries = value if isinstance(value, list) else [value]
    pairs = [entry for entry in entries if isinstance(entry, tuple)]
    return [(root, [paths] if isinstance(paths, str) else list(paths)) for root, paths in pairs]


def _iter_references(feature: Any, documents: list[Any]) -> Iterator[_Reference]:
    # Joints are hidden links, which no list of dependents shows.
    for owner in (owner for document in documents for owner in document.Objects):
        for name in owner.PropertiesList:
            if "LinkSub" in owner.getTypeIdOfProperty(name):
                value = getattr(owner, name)
                if any(_resolves_to(feature, root, path) for root, paths in _normalize_links(value) for path in paths):
                    yield _Reference(owner, name, value)


def _is_joint_active(joint: Any) -> bool:
    """FreeCAD 1.0 has `Activated`, and 1.1 `Suppressed`."""
    return getattr(joint, "Activated", True) and not getattr(joint, "Suppressed", False)


def _iter_joint_ends(joint: Any) -> Iterator[tuple[Any, str]]:
    for name in ("Reference1", "Reference2"):
        for root, paths in _normalize_links(getattr(joint, name, None)):
            for path in paths:
                yield root, path


def _is_on_a_coupling(item: Any) -> bool:
    if not hasattr(item, "Detach1"):
        return False
    return any(
        _resolves_to(feature, root, path)
        for feature in find_couplings(partial=True)
        for root, path in _iter_joint_ends(item)
    )


def is_jointed(feature: Any) -> bool:
    """Whether an assembly's joints place this very object, rather than a link to it."""
    for item in feature.Document.findObjects("App::FeaturePython"):
        if not _is_joint_active(item):
            continue
        if getattr(item, "ObjectToGround", None) == feature:
            return True
        if hasattr(item, "JointType"):
            for root, path in _iter_joint_ends(item):
                if root == feature or feature.Name in path.split("."):
                    return True
    return False


def _find_centre_edge(face: Any) -> str:
    """A joint names a face's centre by the number, within that face, of a circle about it."""
    return next(f"Edge{index}" for index, edge in enumerate(face.Edges, 1) if _get_coaxial_radius(edge))


def _rename_paths(paths: list[str], is_joint: bool, successors: dict[str, str], shape: Any) -> list[str] | None:
    """None if an element has no successor."""
    parts = [match.groups() for match in map(_ELEMENT.fullmatch, paths) if match]
    if is_joint and parts and parts[0][1] in successors:
        prefix, old = parts[0]
        point = parts[-1][1]
        new = successors[old]
        # The centre of gravity of a slotted end face is off the axis, and in another place in every size.
        is_flat = new.startswith("Face") and isinstance(shape.getElement(new).Surface, Part.Plane)
        if new.startswith("Face") and (is_flat or point.startswith("Edge")):
            return [prefix + new, prefix + _find_centre_edge(shape.getElement(new))]
        return [prefix + new] * 2
    if all(element in successors for _, element in parts):
        return [prefix + successors[element] for prefix, element in parts]
    return None


def _compensate_rotation(joint: Any, name: str, old: Any, new: Any) -> None:
    """Add the rotation between the old and the new element to the joint's offset, so that no part rotates."""
    offset = name.replace("Reference", "Offset")
    rotation = new.inverted().multiply(old)
    if offset != name and abs(rotation.Q[3]) < 1 - _TOLERANCE**2:
        setattr(joint, offset, FreeCAD.Placement(FreeCAD.Vector(), rotation).multiply(getattr(joint, offset)))


class _UndoGuard:
    """An undo restores a shape, a joint's reference and its offset one by one, in no fixed order.

    After each, the joint looks up its element, which the shape may lack at that moment. So the joint is detached during
    the change. Its frames need no recompute, since the undo restores them too.
    """

    def __init__(self) -> None:
        self._detached: dict[str, list[str]] = {}

    def slotBeforeChangeObject(self, joint: Any, name: str) -> None:
        if name in _JOINT_LOOKUP_PROPERTIES and joint.Document.Transacting and _is_on_a_coupling(joint):
            flags = [flag for flag in ("Detach1", "Detach2") if not getattr(joint, flag)]
            self._detached[joint.FullName] = flags
            for flag in flags:
                setattr(joint, flag, True)

    def slotChangedObject(self, joint: Any, name: str) -> None:
        if name in _JOINT_LOOKUP_PROPERTIES:
            for flag in self._detached.pop(joint.FullName, []):
                setattr(joint, flag, False)


FreeCAD.addDocumentObserver(_UndoGuard())


def _rewrite_references(feature: Any, references: list[tuple[_Reference, ElementRoles]], length: float) -> list[str]:
    """Map `references` from the previous shape to the current one. Return the labels of those that cannot be mapped."""
    if not references:
        return []
    shape = _get_local_shape(feature)
    broken_labels = []
    frames = []
    roles = _find_roles(shape, length)
    for reference, element_roles in references:
        owner, name, value = reference
        successors = {element: roles[role][0] for element, (role, _) in element_roles.items() if role in roles}
        is_joint = hasattr(owner, "JointType")
        entries = []
        for root, paths in _normalize_links(value):
            coupling_paths = [path for path in paths if _resolves_to(feature, root, path)]
            new = _rename_paths(coupling_paths, is_joint, successors, shape)
            if new is None:
                broken_labels.append(owner.Label)
            replacements = iter(coupling_paths if new is None else new)
            entries.append((root, [next(replacements) if path in coupling_paths else path for path in paths]))
        setattr(owner, name, entries if isinstance(value, list) else entries[0])
        element = reference.paths[0].rpartition(".")[2]
        if is_joint and element in successors:
            old = FreeCAD.Rotation(*element_roles[element][1])
            frames.append((owner, name, old, _get_rotation(shape.getElement(successors[element]))))
    for frame in frames:  # last, since a new offset starts the solver
        _compensate_rotation(*frame)
    return list(dict.fromkeys(broken_labels))


def replace_shape(feature: Any, shape: Any, length: float) -> list[str]:
    """Set `shape`, given in the local frame. Return the labels of the objects whose references broke."""
    # Nothing can refer to a coupling that is being inserted, and a large assembly takes a while to search.
    references = []
    if feature.Built:
        references = list(_iter_references(feature, list(FreeCAD.listDocuments().values())))
    element_roles = _get_element_roles(feature) if references else {}
    shape.Placement = feature.Placement
    feature.Shape = shape
    for reference in references:
        document = reference.owner.Document
        _save_records(
            document,
            {key: record for key, record in _load_records(document).items() if key != reference.make_key(feature)},
        )
    return _rewrite_references(feature, [(reference, element_roles) for reference in references], length)


def _load_records(document: Any) -> dict[str, Any]:
    return json.loads(document.Meta.get(_META_KEY, "{}"))


def _save_records(document: Any, records: dict[str, Any]) -> None:
    if records != _load_records(document):
        document.Meta = {**document.Meta, _META_KEY: json.dumps(records)}


def _get_shape_signature(feature: Any) -> list[Any]:
    return [*json.loads(feature.Built)[:2], len(feature.Shape.Edges)]


def _find_external_couplings(document: Any) -> list[Any]:
    return [feature for feature in find_couplings(partial=True) if feature.Document != document and feature.Built]


def _find_links(document: Any, feature: Any) -> dict[str, Any]:
    """The links to `feature`, by record key. Their labels hold the order code."""
    return {f"{link.Name}.Label {feature.Name}": link for link in iter_links(feature) if link.Document == document}


def record_external_references(document: Any) -> None:
    """Before saving, record the role of each element of an external coupling that `document` refers to."""
    records = _load_records(document)  # records for closed documents are kept
    for feature in _find_external_couplings(document):
        references = list(_iter_references(feature, [document]))
        element_roles = _get_element_roles(feature) if references else {}
        for reference in references:
            elements = [path.rpartition(".")[2] for path in reference.paths]
            used_roles = {element: list(element_roles[element]) for element in elements if element in element_roles}
            records[reference.make_key(feature)] = {
                "shape": _get_shape_signature(feature),
                "paths": reference.paths,
                "meant": used_roles,
            }
        records.update({key: {"shape": _get_shape_signature(feature)} for key in _find_links(document, feature)})
    _save_records(document, records)


def update_external_references(document: Any) -> list[str]:
    """Apply the changes made while `document` was closed. Return the labels of the broken references."""
    records = _load_records(document)
    if not records or document.Restoring:
        return []
    broken_labels = []
    for feature in _find_external_couplings(document):
        signature = _get_shape_signature(feature)
        outdated = {
            key for key, record in records.items() if key.endswith(f" {feature.Name}") and record["shape"] != signature
        }
        if not outdated:
            continue
        for key, link in _find_links(document, feature).items():
            if key in outdated:
                update_labels(feature, records.pop(key)["shape"][0], [link])
        unchanged = []  # since they were recorded; the user has reselected the others
        for reference in _iter_references(feature, [document]):
            if reference.make_key(feature) in outdated:
                record = records.pop(reference.make_key(feature))
                if record["paths"] == reference.paths:
                    unchanged.append((reference, record["meant"]))
        broken_labels += _rewrite_references(feature, unchanged, feature.Length_mm)
    _save_records(document, records)
    return broken_labels
