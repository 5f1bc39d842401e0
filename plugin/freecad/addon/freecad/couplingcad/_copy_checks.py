"""Verdicts for the copies of a coupling. A copy is checked for clashes, but not against the shafts that it sits on."""

from __future__ import annotations

from typing import Any, NamedTuple

import FreeCAD

from . import _properties as properties
from ._drive_names import get_instance_name
from ._instances import Instance, find_instances, get_copies, iter_descendants
from ._messages import translate
from ._shafts import Seating
from ._updating import get_shafts, is_placed
from .measuring._document_parts import get_visible_parts
from .measuring._sweeps import find_clashing_parts

# By document name, the clashes that the report view has shown.
_reported_clashes: dict[str, set[str]] = {}


class InstanceCheck(NamedTuple):
    feature: Any
    name: str  # of the drive
    verdict: str
    message: str = ""  # the reason for a verdict other than `pass`
    has_clash: bool = False


def _is_copied_with_shafts(instance: Instance) -> bool:
    """Whether a whole container is copied, in which the coupling was checked."""
    feature = instance.item
    members = set(iter_descendants(instance.copied_source))
    links = [getattr(feature, name) for name in properties.SHAFT_PROPERTIES.values()]
    return feature in members and is_placed(feature) and all(link[0] in members for link in links if link)


def _check_instance(instance: Instance, document: Any) -> InstanceCheck:
    feature = instance.item
    name = get_instance_name(feature, instance.copy, is_container_copy=instance.copied_source != feature)
    if instance.copy is None:
        problem = feature.GoverningCheck if feature.Verdict != "pass" else ""
        return InstanceCheck(feature, name, feature.Verdict, problem)
    state = properties.read_state(feature)
    has_shafts = _is_copied_with_shafts(instance)
    if state["sweep"] and instance.is_visible and instance.matrix is not None:
        seating = get_shafts(feature).seating if has_shafts and not feature.Document.Partial else Seating()
        if labels := find_clashing_parts(
            feature, instance.matrix, state["sweep"], seating, get_visible_parts(document)
        ):
            message = translate("copy_clash", name=instance.copy.Label, names=", ".join(labels))
            return InstanceCheck(feature, name, "fail", message, has_clash=True)
    verdict, reason = state["outcome"] or (feature.Verdict, feature.GoverningCheck)  # without the source's clashes
    if verdict == "pass" and not (has_shafts and instance.matrix is not None):
        return InstanceCheck(feature, name, properties.NOT_CHECKED, translate("copy_not_checked"))
    return InstanceCheck(feature, name, verdict, reason if verdict != "pass" else "")


def check_instances(document: Any) -> list[InstanceCheck]:
    return [_check_instance(instance, document) for instance in find_instances(document)]


def report_copy_clashes(features: list[Any]) -> None:
    """Show each clash of a copy in the report view, and among its source's warnings if that is in the same document."""
    dependents = {item for feature in properties.find_couplings(partial=True) for item in feature.InListRecursive}
    documents = {item.Document for item in dependents if get_copies(item) and not item.Document.Partial}
    messages: dict[Any, list[str]] = {feature: [] for feature in features}
    for document in documents:
        clashes = [check for check in check_instances(document) if check.has_clash]
        current = {check.message for check in clashes}
        for message in sorted(current - _reported_clashes.get(document.Name, set())):
            FreeCAD.Console.PrintWarning(f"{document.Label}: {message}\n")
        _reported_clashes[document.Name] = current
        for check in clashes:
            if check.feature in messages and check.feature.Document == document:
                messages[check.feature].append(check.message)
    for feature in features:
        copy_clashes = list(dict.fromkeys(messages[feature]))
        if copy_clashes != properties.read_state(feature)["copy_clashes"]:
            properties.update_state(feature, copy_clashes=copy_clashes)
            properties.update_verdict(feature)
            properties.update_editor_modes(feature)
