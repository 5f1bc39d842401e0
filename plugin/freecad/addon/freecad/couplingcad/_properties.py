"""What a coupling object stores and shows: its properties, drop-downs and label."""

from __future__ import annotations

import json
import math
import re
from itertools import count
from typing import Any, Iterator

import FreeCAD

from ._messages import translate

FORMAT_VERSION = 1
DETAILS = ["full", "simple", "envelope"]
NOT_CHECKED = "not checked"
SHAFT_PROPERTIES = {"driver": "DriverShaft", "driven": "DrivenShaft"}
OTHER_SIDE = {"driver": "driven", "driven": "driver"}

_READ_ONLY = 1
_HIDDEN = 2
_FITS = [f"{side}{prefix}Fit" for side in ("", "Driver", "Driven") for prefix in ("Bore", "Shaft")]
_TEXT_RATINGS = ("Manufacturer", "Description", "Material", "CatalogEdition", "TransmissibleTorqueStatus", *_FITS)
_NUMERIC_RATINGS = (
    "NominalTorque_Nm",
    "MaxTorque_Nm",
    "TransmissibleTorque_Nm",
    "MaxSpeed_rpm",
    "TorsionalStiffness_Nm_per_rad",
    "Mass_kg",
    "Inertia_kgm2",
    "OutsideDiameter_mm",
    "SwingDiameter_mm",
    "Length_mm",
    "Bore_mm",
    "DriverBore_mm",
    "DrivenBore_mm",
    "ScrewTorque_Nm",
)
# FreeCAD shows two decimals, so these are shown as text: the text's name, a factor and the unit.
_SCALED_RATINGS = {"Mass_kg": ("Mass", 1, "kg"), "Inertia_kgm2": ("Inertia", 1e6, "× 10⁻⁶ kg·m²")}
# The engine's name for each choice, and its property.
_ENUM_CHOICES = {
    "family": "Family",
    "size": "Size",
    "element": "Element",
    "link": "Spacer",
    "driver": "DriverHub",
    "driven": "DrivenHub",
}
_LENGTH_CHOICES = {"driver_bore": "DriverBore", "driven_bore": "DrivenBore", "length": "SpacerLength"}
# Name, type, group, editor mode and the tooltip's message key.
_PROPERTIES = [
    ("OrderCode", "String", "Coupling", 0, "tip_OrderCode"),
    ("Detail", "Enumeration", "Coupling", 0, "tip_Detail"),
    ("Message", "String", "Coupling", _READ_ONLY, "tip_Message"),
    ("Parts", "StringList", "Coupling", _READ_ONLY, "tip_Parts"),
    *((name, "Enumeration", "Choices", _HIDDEN, f"choice_{key}") for key, name in _ENUM_CHOICES.items()),
    *((name, "Length", "Choices", _HIDDEN, f"choice_{key}") for key, name in _LENGTH_CHOICES.items()),
    *((name, "String", "Check", _READ_ONLY, f"tip_{name}") for name in ("Duty", "Verdict", "GoverningCheck")),
    ("Warnings", "StringList", "Check", _READ_ONLY, "tip_Warnings"),
    ("DrillLines", "VectorList", "Check", _HIDDEN, ""),  # the start and the end of each, in the local frame
    # As plain links they would hide the shafts from a document's BOM, and close a circle with joints.
    *((name, "LinkSubHidden", "Shafts", 0, f"tip_{name}") for name in SHAFT_PROPERTIES.values()),
    ("Angle", "Angle", "Shafts", 0, "tip_Angle"),
    ("AxialOffset", "Distance", "Shafts", 0, "tip_AxialOffset"),
    ("FormatVersion", "Integer", "Coupling", _HIDDEN, ""),
    ("Built", "String", "Coupling", _HIDDEN, ""),  # order code, detail and duty of the shape and the ratings
    ("Colours", "String", "Coupling", _HIDDEN, ""),
    ("Memory", "String", "Coupling", _HIDDEN, ""),  # see `read_state`
    *((name, "String", "Ratings", _READ_ONLY, "tip_rating") for name in (*_TEXT_RATINGS, "Mass", "Inertia")),
    *((name, "Float", "Ratings", _READ_ONLY, "tip_rating") for name in _NUMERIC_RATINGS),
]


def is_coupling(item: Any) -> bool:
    """A link forwards its source's properties, so `TypeId` must be checked too."""
    return item.TypeId == "Part::FeaturePython" and "Built" in item.PropertiesList and hasattr(item, "OrderCode")


def find_couplings(partial: bool = False) -> list[Any]:
    """The couplings of all open documents. `partial` includes partially loaded documents, which are read-only."""
    features = []
    for document in FreeCAD.listDocuments().values():
        if not document.Restoring and (partial or not document.Partial):
            features += filter(is_coupling, document.findObjects("Part::Feature"))
    return features


def set_if_changed(feature: Any, **values: Any) -> None:
    """Skip unchanged values, since any assignment marks the document as modified."""
    for name, value in values.items():
        old = getattr(feature, name)
        if old != value and not (isinstance(value, float) and math.isnan(value) and math.isnan(old)):
            setattr(feature, name, value)


def add_properties(feature: Any) -> None:
    """Add the missing properties: all for a new object, some for one that an earlier version saved."""
    for name, kind, group, mode, tooltip_key in _PROPERTIES:
        if name not in feature.PropertiesList:
            feature.addProperty(f"App::Property{kind}", name, group, translate(tooltip_key) if tooltip_key else "")
            feature.setEditorMode(name, mode)
            if name == "Detail":
                feature.Detail = DETAILS  # a list sets the choices
                feature.Detail = DETAILS[0]


def get_duty(feature: Any) -> dict[str, Any] | None:
    return json.loads(feature.Duty) if feature.Duty else None


def read_state(feature: Any) -> dict[str, Any]:
    """The JSON in the property `Memory`, with defaults. Documents store these keys, so they must not be renamed.

    typed, measured: the entered and the measured duty values. Without a state, the whole duty counts as entered.
    inherited: the measured values that became entered ones when the coupling was detached.
    marks: the anchor of each shaft end. seated: the insertion depths. choices: the drop-downs' options and values.
    checked: the request of the current verdict, or None. built: the value of `Built` that this state belongs to.
    outcome: the verdict and its reason, without clashes. misfit: whether it fails for its position on the shafts.
    sweep: the volume that it needs. clashes: the labels of the parts in it. copy_clashes: the messages for its copies.
    access_warnings: the messages for the screws that no hex key reaches.
    was_template: whether it was hidden when a link to it became a coupling. While hidden, it is then not listed.
    off_seat: the distance in mm at which joints hold it from its seat. title: `Description` in the user's language.
    description: the last text written to `Label2`. announced: the last reason printed to the report view.
    """
    state = {"measured": {}, "marks": {}, "seated": None, "choices": None, "checked": None, "warnings": []}
    state.update(misfit=False, inherited={}, sweep=None, outcome=None, off_seat=0, announced="")
    state.update(clashes=[], copy_clashes=[], access_warnings=[], was_template=False)
    state.update(json.loads(feature.Memory or "{}"))
    if state.get("built") != feature.Built:
        duty = json.loads(feature.Built)[2] if feature.Built else ""
        state.update(typed=json.loads(duty or "{}"), checked=None, built=feature.Built)
    return state


def update_state(feature: Any, **entries: Any) -> None:
    set_if_changed(feature, Memory=json.dumps({**read_state(feature), **entries}, sort_keys=True))


def set_ratings(feature: Any, values: dict[str, Any]) -> None:
    set_if_changed(feature, **{name: values.get(name, "") for name in _TEXT_RATINGS})
    set_if_changed(feature, **{name: float(values.get(name, math.nan)) for name in _NUMERIC_RATINGS})
    for rating, (name, factor, unit) in _SCALED_RATINGS.items():
        set_if_changed(feature, **{name: f"{values[rating] * factor:g} {unit}" if rating in values else ""})


def get_ratings(feature: Any) -> dict[str, Any]:
    numbers = {name: getattr(feature, name) for name in _NUMERIC_RATINGS if not math.isnan(getattr(feature, name))}
    return {**numbers, **{name: getattr(feature, name) for name in _TEXT_RATINGS}}


def _format_problems(feature: Any) -> str:
    """The verdict and the warnings on one line. It is empty for a pass without warnings."""
    lines = [translate("warning", text=warning) for warning in feature.Warnings]
    if feature.Verdict != "pass" and feature.GoverningCheck:
        lines.insert(0, f"{translate(feature.Verdict).capitalize()}: {feature.GoverningCheck}")
    return " ".join(lines)


def update_verdict(feature: Any) -> None:
    """Set the verdict properties, and the tree's description unless the user has edited it."""
    state = read_state(feature)
    verdict, reason = state["outcome"]
    warnings = [*state["warnings"], *state["access_warnings"]] if state["checked"] else []
    warnings += state["copy_clashes"]
    if state["off_seat"]:
        warnings.append(translate("off_seat", distance=state["off_seat"]))
    if state["clashes"] and state["checked"]:
        clash = translate("clash", names=", ".join(state["clashes"]))
        reason = f"{reason} {clash}" if verdict == "fail" else clash
        verdict = "fail"
    set_if_changed(feature, Verdict=verdict, GoverningCheck=reason, Warnings=warnings)
    if feature.Label2 in ("", state.get("description")):
        set_if_changed(feature, Label2=_format_problems(feature))
        update_state(feature, description=feature.Label2)


def report_problems(feature: Any) -> None:
    """Print each new reason for a verdict other than `pass` to the report view, once."""
    reason = feature.GoverningCheck if feature.Verdict != "pass" else ""
    if reason and reason != read_state(feature)["announced"]:
        FreeCAD.Console.PrintWarning(f"{feature.Label}: {_format_problems(feature)}\n")
    update_state(feature, announced=reason)


def _set_visible(feature: Any, name: str, is_visible: object, mode: int = 0) -> None:
    feature.setEditorMode(name, mode if is_visible else mode | _HIDDEN)


def update_editor_modes(feature: Any) -> None:
    """Hide the properties that do not apply. A rating that the catalogue lacks is NaN."""
    state = read_state(feature)
    choices = state["choices"]
    for name in _NUMERIC_RATINGS:
        _set_visible(feature, name, name not in _SCALED_RATINGS and not math.isnan(getattr(feature, name)), _READ_ONLY)
    for name in (*_TEXT_RATINGS, "Mass", "Inertia", "Message", "Warnings"):
        _set_visible(feature, name, getattr(feature, name), _READ_ONLY)
    for key, name in {**_ENUM_CHOICES, **_LENGTH_CHOICES}.items():
        _set_visible(feature, name, choices and choices["values"][key] is not None)
    for name in ("Angle", "AxialOffset"):
        _set_visible(feature, name, state["marks"])


def set_choices(feature: Any, choices: dict[str, Any] | None) -> None:
    if choices:
        for key, name in _ENUM_CHOICES.items():
            if feature.getEnumerationsOfProperty(name) != choices["options"][key]:
                setattr(feature, name, choices["options"][key])
            set_if_changed(feature, **{name: choices["values"][key]})
        for key, name in _LENGTH_CHOICES.items():
            if getattr(feature, name).Value != (choices["values"][key] or 0):
                setattr(feature, name, choices["values"][key] or 0)


def get_changed_choices(feature: Any, choices: dict[str, Any] | None) -> dict[str, Any]:
    if not choices:
        return {}
    current = {key: getattr(feature, name) for key, name in _ENUM_CHOICES.items()}
    current.update({key: getattr(feature, name).Value for key, name in _LENGTH_CHOICES.items()})
    return {key: value for key, value in current.items() if value != (choices["values"][key] or 0)}


def iter_links(feature: Any) -> Iterator[Any]:
    for item in feature.InListRecursive:
        if item.TypeId == "App::Link" and item.getLinkedObject(False).getLinkedObject(True) == feature:
            yield item


def is_generated_label(label: str, code: str) -> bool:
    """Whether `label` is `code` with an optional counter, or a code whose last bore FreeCAD has incremented."""
    if re.fullmatch(re.escape(code) + r"( #\d+)?", label):
        return True
    is_like_a_code = label.count(" + ") > 1 or label.rstrip("0123456789") in code
    return is_like_a_code and bool(re.search(r"\d{3}$", label))


def _update_label(item: Any, old_code: str, code: str) -> None:
    """FreeCAD makes a label unique by incrementing its last digits, so a counter follows the last bore."""
    if old_code and not is_generated_label(item.Label, old_code):  # a custom label keeps its other text
        set_if_changed(item, Label=re.sub(rf"{re.escape(old_code)}(?![\w.])", lambda _: code, item.Label))
    elif not item.Label.startswith(f"{code} #"):
        used_labels = {other.Label for other in item.Document.Objects}
        item.Label = next(label for number in count(1) if (label := f"{code} #{number}") not in used_labels)


def update_labels(feature: Any, old_code: str, items: list[Any] | None = None) -> None:
    """Relabel `items`, by default the coupling and its links. `old_code` is empty for a new coupling."""
    if items is None:
        items = [feature, *iter_links(feature)]
    for item in items:
        _update_label(item, old_code, feature.OrderCode)
