"""Updates a coupling's shape, verdict and placement from its properties and its shafts."""

from __future__ import annotations

import json
import math
import re
from contextlib import suppress
from typing import Any, NamedTuple

import FreeCAD
import Part

from . import _properties as properties
from ._drill_lines import store_obstructions
from ._engine import EngineError, engine, get_engine_fingerprint
from ._messages import translate
from ._picks import Pick, get_parent_placement, measure_end, read_pick
from ._properties import NOT_CHECKED, OTHER_SIDE, SHAFT_PROPERTIES, read_state, set_if_changed, update_state
from ._references import is_jointed, replace_shape
from ._shafts import Seating, ShaftError
from .measuring._document_parts import find_hidden_container, get_visible_parts
from .measuring._sweeps import CandidateTester, find_clashing_parts
from .measuring._tool_access import find_obstructions

_PLACEMENT_TOLERANCE = 1e-7
_SEAT_TOLERANCE = 0.01  # mm
_UNBOUNDED = re.compile(r"\de\+\d{3}|\d{100}")  # as each version of the kernel writes 2e100


class Shafts(NamedTuple):
    """The current state of a coupling's shafts."""

    picks: dict[str, Pick]
    seating: Seating
    error_message: str = ""  # set if an attached end cannot be found

    @classmethod
    def from_picks(cls, picks: dict[str, Pick]) -> Shafts:
        """Measure newly selected ends. Raise `ShaftError` if no coupling could join them."""
        seating = Seating(**{side: measure_end(pick) for side, pick in picks.items()})
        if any(properties.is_coupling(pick.shaft.getLinkedObject(True)) for pick in picks.values()):
            raise ShaftError(translate("own_shape"))
        if seating.get_alignment_error():
            raise ShaftError(seating.get_alignment_error())
        return cls(picks, seating)

    def remeasure(self) -> Shafts:
        """The same ends with new measurements."""
        try:
            for side, pick in self.picks.items():
                if not pick.exists:
                    raise ShaftError(translate("shaft_lost", side=translate(side)))
            return Shafts(self.picks, Seating(**{side: measure_end(pick) for side, pick in self.picks.items()}))
        except ShaftError as error:
            return self._replace(error_message=str(error))

    def flip(self) -> Shafts:
        picks = {OTHER_SIDE[side]: pick for side, pick in self.picks.items()}
        return self._replace(picks=picks, seating=Seating(*self.seating[::-1]))


def get_shafts(feature: Any) -> Shafts:
    anchors = read_state(feature)["marks"]
    picks = {}
    ends = {}
    error_message = ""
    for side, name in SHAFT_PROPERTIES.items():
        try:
            pick = read_pick(getattr(feature, name), anchors.get(side))
            if pick:
                ends[side] = measure_end(pick)
                picks[side] = pick
        except ShaftError as error:
            error_message = f"{translate('shaft_lost', side=translate(side))} {error}"
        if side in anchors and side not in picks and not error_message:
            error_message = translate("shaft_lost", side=translate(side))
    return Shafts(picks, Seating(**ends), error_message)


def store_shafts(feature: Any, picks: dict[str, Pick]) -> None:
    for side, name in SHAFT_PROPERTIES.items():
        setattr(feature, name, (picks[side].shaft, [picks[side].element]) if side in picks else None)
    update_state(feature, marks={side: pick.anchor for side, pick in picks.items()})


def make_verdict_request(
    code: str, typed: dict[str, Any] | None, seating: Seating, offset: float = 0
) -> dict[str, Any]:
    """Every input of a verdict, as the engine's arguments."""
    return {
        "code": code,
        "duty": typed or {},
        "measured": seating.get_duty_values(),
        "cuts": seating.get_cuts(),
        "offset": offset,
    }


def _add_engine_fingerprint(request: dict[str, Any]) -> dict[str, Any]:
    return json.loads(json.dumps({**request, "engine": get_engine_fingerprint()}))


def load_shape(response: dict[str, Any]) -> Any:
    """Load the solids from the response to a `model` request."""
    shape = Part.Shape()
    with suppress(Part.OCCError, FreeCAD.Base.FreeCADError, KeyError, TypeError):
        shape.importBrepFromString(response["brep"], False)
        if not shape.isNull() and len(shape.Solids) == len(response["colours"]):
            return shape
    raise EngineError(f"{translate('no_model')} {translate('engine_remedy')}")


def apply_response(feature: Any, request: dict[str, Any], response: dict[str, Any], shape: Any = None) -> None:
    """Store the `response` to `request`, and `shape` if there is one. The placement does not change."""
    old_code = json.loads(feature.Built)[0] if feature.Built else ""
    values = response["attributes"]
    if shape is not None:
        broken_labels = replace_shape(feature, shape, values["Length_mm"])
        set_if_changed(feature, Detail=response["detail"], Message="", Colours=json.dumps(response["colours"]))
        if broken_labels:
            _append_message(feature, translate("references_lost", names=", ".join(broken_labels)))
    properties.set_ratings(feature, values)
    properties.set_choices(feature, response["choices"])
    duty = json.dumps(response["duty"]) if response["duty"] else ""
    set_if_changed(feature, OrderCode=values["OrderCode"], Parts=response["parts"], Duty=duty)
    set_if_changed(feature, Built=json.dumps([feature.OrderCode, feature.Detail, feature.Duty]))
    update_state(
        feature,
        typed=request["duty"],
        measured=request["measured"],
        checked=_add_engine_fingerprint({**request, "code": feature.OrderCode}),
        outcome=[response["verdict"], response["summary"]],
        **{name: response[name] for name in ("seated", "sweep", "choices", "warnings", "misfit", "title")},
    )
    properties.update_labels(feature, old_code)
    properties.update_verdict(feature)
    properties.update_editor_modes(feature)


def _rebuild_shape(feature: Any) -> None:
    """Rebuild the same solids. Face indices do not change, so references stay valid."""
    code, detail, _ = json.loads(feature.Built)
    model = engine.request("model", code=code, detail=detail, duty=None)
    shape = load_shape(model)
    shape.Placement = feature.Placement
    feature.Shape = shape
    set_if_changed(feature, Colours=json.dumps(model["colours"]))


def repair_unbounded_shape(feature: Any) -> None:
    """Version 0.1 made spiders with an unbounded surface, which FreeCAD 1.1 cannot load after saving."""
    if not feature.Shape.isNull() and _UNBOUNDED.search(feature.Shape.exportBrepToString()):
        with suppress(EngineError):  # the old shape stays usable, and the next load retries
            _rebuild_shape(feature)


def _append_message(feature: Any, message: str) -> None:
    feature.Message = f"{feature.Message} {message}".strip()
    FreeCAD.Console.PrintWarning(f"{feature.Label}: {message}\n")


def _compute_seat_placement(feature: Any, seating: Seating) -> Any:
    """The placement on the shafts, or None without shafts."""
    depths = read_state(feature)["seated"]
    if not any(seating) or not depths:
        return None
    placement = seating.compute_placement(feature.Length_mm, depths, feature.Angle.Value, feature.AxialOffset.Value)
    return get_parent_placement(feature).inverse().multiply(placement)


def seat_coupling(feature: Any, seating: Seating) -> None:
    """Move the coupling onto its shafts, unless joints place it. This needs no engine."""
    placement = _compute_seat_placement(feature, seating)
    off_seat = 0
    if placement is not None:
        deviation = feature.Placement.inverse().multiply(placement)
        if deviation.Base.Length > _PLACEMENT_TOLERANCE or abs(deviation.Rotation.Q[3]) < 1 - _PLACEMENT_TOLERANCE**2:
            if not is_jointed(feature):
                feature.Placement = placement
            elif deviation.Base.Length > _SEAT_TOLERANCE:
                off_seat = round(deviation.Base.Length, 2)
    update_state(feature, off_seat=off_seat)


def is_placed(feature: Any) -> bool:
    """False for a coupling without shafts that is at the origin, or is hidden as a source for links."""
    if read_state(feature)["marks"]:
        return True
    return feature.Visibility and (not feature.Placement.isIdentity() or is_jointed(feature))


def update_clashes(features: list[Any]) -> None:
    """Find each coupling's clashes, or else its unreachable screws, and update its verdict. This needs no engine."""
    for feature in features:
        state = read_state(feature)
        clashes = []
        obstructions = []
        if state["checked"] and state["sweep"] and is_placed(feature):
            parts = get_visible_parts(feature.Document, find_hidden_container(feature))
            matrix = get_parent_placement(feature).multiply(feature.Placement).toMatrix()
            clashes = find_clashing_parts(feature, matrix, state["sweep"], get_shafts(feature).seating, parts)
            if not clashes:
                obstructions = find_obstructions(feature, matrix, state["sweep"].get("tools", []), parts)
        update_state(feature, clashes=clashes)
        store_obstructions(feature, obstructions)
        properties.update_verdict(feature)
        properties.update_editor_modes(feature)


def find_candidate_clashes(sweeps: dict[str, Any], shafts: Shafts, feature: Any) -> dict[str, str]:
    """For each order code that would hit something on these shafts, the names of those parts."""
    if shafts.error_message or not shafts.picks:
        return {}
    shaft = next(iter(shafts.picks.values())).shaft
    return CandidateTester(
        shafts.seating, get_visible_parts(shaft.Document, find_hidden_container(shaft)), feature
    ).find_clashes_by_code(sweeps)


def _measure_joint_offset(feature: Any, seating: Seating) -> tuple[float, str]:
    """The axial offset from the seat that joints cause, and an error message if they hold it off the axis."""
    placement = _compute_seat_placement(feature, seating)
    if placement is None:
        return 0, ""
    deviation = placement.inverse().multiply(feature.Placement)
    ends = deviation.Base, deviation.multVec(FreeCAD.Vector(0, 0, feature.Length_mm))
    radial_offset = max(math.hypot(point.x, point.y) for point in ends)
    is_reversed = ends[1].z < ends[0].z
    is_seated = max(radial_offset, abs(deviation.Base.z)) <= _SEAT_TOLERANCE and not is_reversed
    if is_seated or not is_jointed(feature):
        return 0, ""
    # Joints on the driven shaft move it by the shafts' misalignment, which is checked separately.
    tolerance = _SEAT_TOLERANCE
    if alignment := seating.alignment:
        tolerance += alignment.radial + feature.Length_mm * math.radians(alignment.angle)
    shift = round(deviation.Base.z, 2)
    if is_reversed or radial_offset > tolerance:
        return shift, translate("off_axis")
    return shift, ""


def add_shaft_sizes(selected: dict[str, Any], seating: Seating) -> dict[str, Any]:
    """Default the bores to the shaft diameters, and a new tube's length to the shaft distance."""
    sizes = {f"{side}_bore": end.diameter for side, end in seating._asdict().items() if end}
    if "link" in selected and seating.alignment:
        sizes["length"] = seating.alignment.distance
    return {**sizes, **selected}


def has_edits(feature: Any) -> bool:
    edited = [feature.OrderCode, feature.Detail, feature.Duty]
    return edited != json.loads(feature.Built) or bool(
        properties.get_changed_choices(feature, read_state(feature)["choices"])
    )


def _apply_edits(feature: Any, shafts: Shafts) -> None:
    """Apply the property editor's changes, or revert them on an error."""
    state = read_state(feature)
    built_code, built_detail, built_duty = json.loads(feature.Built)
    seating = shafts.seating
    selected = properties.get_changed_choices(feature, state["choices"])
    try:
        _require_supported_format(feature)
        code = feature.OrderCode
        typed = state["typed"]
        adjusted = []
        if feature.Duty != built_duty:
            edited = (properties.get_duty(feature) or {}).items()
            typed = {key: value for key, value in edited if state["measured"].get(key) != value}
        if selected:
            composed = engine.request("compose", code=code, chosen=add_shaft_sizes(selected, seating))
            code = composed["order_code"]
            adjusted = composed["adjusted"]
        request = make_verdict_request(code, typed, seating, feature.AxialOffset.Value)
        if shafts.error_message or seating.get_alignment_error():  # keep the last values that could be measured
            request["measured"] = {**state["measured"], **request["measured"]}
        model = engine.request("model", detail=feature.Detail, **request)
        apply_response(feature, request, model, load_shape(model))
        for message in adjusted:
            _append_message(feature, message)
    except Exception as error:
        # Revert the code on any error, so that it always matches the shape and the verdict.
        set_if_changed(feature, OrderCode=built_code, Detail=built_detail, Duty=built_duty)
        properties.set_choices(feature, state["choices"])
        feature.Message = translate("stays", reason=error, code=feature.OrderCode)
        FreeCAD.Console.PrintError(f"{feature.Label}: {feature.Message}\n")


def _require_supported_format(feature: Any) -> None:
    if feature.FormatVersion > properties.FORMAT_VERSION:
        raise EngineError(translate("newer"))


def _set_local_verdict(feature: Any, verdict: str, reason: str) -> None:
    update_state(feature, checked=None, outcome=[verdict, reason])


def _migrate_detached_duty(feature: Any, request: dict[str, Any]) -> dict[str, Any]:
    """Version 0.2 stored no keyway value for a detached coupling's keyless shafts. A missing one may now mean keyed."""
    inherited = read_state(feature)["inherited"]
    keys = [f"{side}_shaft" for side in SHAFT_PROPERTIES]
    measured = {key: inherited[key] for key in keys if key in inherited and request["duty"].get(key) == inherited[key]}
    if not measured:
        return request
    duty = engine.request("verdict", code=request["code"], duty=request["duty"], measured=measured)["duty"] or {}
    keyways = {key: value for key, value in duty.items() if key not in request["duty"]}
    update_state(feature, inherited={**inherited, **keyways})
    return {**request, "duty": {**request["duty"], **keyways}}


def _refresh_verdict(feature: Any, shafts: Shafts) -> None:
    state = read_state(feature)
    shift, axis_error = _measure_joint_offset(feature, shafts.seating)
    request = make_verdict_request(feature.OrderCode, state["typed"], shafts.seating, feature.AxialOffset.Value + shift)
    try:
        if feature.Shape.isNull():  # FreeCAD could not read it from the file
            _rebuild_shape(feature)
        if shafts.error_message:
            _set_local_verdict(feature, NOT_CHECKED, shafts.error_message)
        elif reason := shafts.seating.get_alignment_error() or axis_error:
            _set_local_verdict(feature, "fail", reason)
        elif _add_engine_fingerprint(request) != state["checked"] or not state["sweep"]:
            _require_supported_format(feature)
            request = _migrate_detached_duty(feature, request)
            apply_response(feature, request, engine.request("verdict", **request))
    except EngineError as error:
        _set_local_verdict(feature, NOT_CHECKED, str(error))


def update(feature: Any) -> None:
    """Call the engine only if an input has changed, so that a document recomputes without it."""
    shafts = get_shafts(feature)
    update_state(
        feature, marks={**read_state(feature)["marks"], **{side: pick.anchor for side, pick in shafts.picks.items()}}
    )
    if has_edits(feature):
        _apply_edits(feature, shafts)
    depths = read_state(feature)["seated"]
    _refresh_verdict(feature, shafts)
    if read_state(feature)["seated"] != depths:  # joints now hold it at another distance from its seat
        _refresh_verdict(feature, shafts)
    if not shafts.error_message:
        seat_coupling(feature, shafts.seating)
    properties.update_verdict(feature)
    properties.update_editor_modes(feature)


def _is_plain_number(value: Any) -> bool:
    return str(value).replace(".", "", 1).isdigit()


def attach(feature: Any, shafts: Shafts) -> None:
    """The new shafts replace the diameters and the distance of the old ones, and all that was measured on those."""
    state = read_state(feature)
    typed = state["typed"]
    still_inherited = {}
    for key, value in state["inherited"].items():
        is_remeasured = len(shafts.picks) == len(SHAFT_PROPERTIES) or key.startswith(tuple(shafts.picks))
        if not is_remeasured:
            still_inherited[key] = value
        elif typed.get(key) == value:
            typed.pop(key, None)
    for key in shafts.seating.get_duty_values().keys() & {"driver_shaft", "driven_shaft", "shaft_distance"}:
        if _is_plain_number(typed.get(key)):  # a value with a fit is kept
            del typed[key]
    update_state(feature, typed=typed, inherited=still_inherited)
    store_shafts(feature, shafts.picks)
    update(feature)
    update_clashes([feature])


def detach(feature: Any) -> None:
    """The last measured values stay in the duty, as entered values."""
    state = read_state(feature)
    duty = properties.get_duty(feature) or {}
    inherited = {key: value for key, value in duty.items() if state["typed"].get(key) != value}
    update_state(feature, typed=duty, inherited={**state["inherited"], **inherited})
    store_shafts(feature, {})
    feature.Angle = feature.AxialOffset = 0
    update(feature)


def reselect_coupling(feature: Any) -> bool:
    """Select the best coupling, or without a duty adapt the bores to the shafts. Return False if none fits."""
    shafts = get_shafts(feature)
    typed = read_state(feature)["typed"]
    if shafts.error_message or shafts.seating.get_alignment_error():
        raise ShaftError(shafts.error_message or shafts.seating.get_alignment_error())
    if feature.Duty:
        request = {"duty": typed, "measured": shafts.seating.get_duty_values(), "cuts": shafts.seating.get_cuts()}
        clashes = find_candidate_clashes(engine.request("select", **request)["sweeps"], shafts, feature)
        code = engine.request("select", clashes=clashes, **request)["best"]
    elif any(shafts.seating):
        selected = add_shaft_sizes({"link": feature.Spacer}, shafts.seating)
        composed = engine.request("compose", code=feature.OrderCode, chosen=selected)
        code = None if composed["adjusted"] else composed["order_code"]
    else:
        raise EngineError(translate("no_basis", name=feature.Label))
    if code:
        feature.OrderCode = code
        update(feature)
        update_clashes([feature])
    return bool(code) and feature.Verdict != "fail"
