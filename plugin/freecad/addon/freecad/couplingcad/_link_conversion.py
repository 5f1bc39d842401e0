"""Replaces a link to a coupling with a coupling of its own."""

from __future__ import annotations

from typing import Any

from . import _properties as properties
from ._engine import engine
from ._feature import add_feature
from ._updating import Shafts, apply_response, attach, load_shape, make_verdict_request
from .measuring._document_parts import find_hidden_container


def _substitute(value: Any, old: Any, new: Any) -> Any:
    """The value of a link property, with `new` wherever it has `old`."""
    if isinstance(value, (list, tuple)):
        return type(value)(_substitute(entry, old, new) for entry in value)
    return new if value is old else value


def _list_references(link: Any) -> list[tuple[Any, str, Any]]:
    """Each property that refers to `link`, as its owner, its name and its value. A container has one: `Group`."""
    return [
        (owner, name, value)
        for owner in dict.fromkeys(link.InList)
        for name in owner.PropertiesList
        if "Link" in owner.getTypeIdOfProperty(name) and _substitute(value := getattr(owner, name), link, None) != value
    ]


def convert_link(link: Any, shafts: Shafts) -> Any:
    """Return a coupling on `shafts` with the code and the entered duty of the link's source, which stays where it is.

    It takes the link's name, label, container and references. An `EngineError` leaves the document unchanged.
    """
    source = link.getLinkedObject(True)
    state = properties.read_state(source)
    request = make_verdict_request(source.OrderCode, None, shafts.seating)
    model = engine.request("model", detail=source.Detail, **request)
    shape = load_shape(model)

    document, name, label = link.Document, link.Name, link.Label
    has_custom_label = label != name and not properties.is_generated_label(label, source.OrderCode)
    placeholder = object()
    references = [(owner, key, _substitute(value, link, placeholder)) for owner, key, value in _list_references(link)]
    if source.Document == document and (not source.Visibility or find_hidden_container(source)):
        properties.update_state(source, was_template=True)
    document.removeObject(name)
    feature = add_feature(document, name)
    apply_response(feature, request, model, shape)
    for owner, key, value in references:
        setattr(owner, key, _substitute(value, placeholder, feature))
    if has_custom_label:
        feature.Label = label
    typed = {key: value for key, value in state["typed"].items() if key != "drive_name"}
    properties.update_state(feature, typed=typed, inherited=state["inherited"], checked=None)
    attach(feature, shafts)
    return feature
