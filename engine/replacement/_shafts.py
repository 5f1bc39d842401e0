"""Reconciles the bores in a competitor's code with the duty's shafts. Each supplies what the other lacks."""

from collections.abc import Mapping
from typing import Any, NamedTuple

from ...catalogs._catalog import Catalog
from ...text._errors import InputError
from ...text._messages import make_message
from ...text._notices import Notice
from .._duty import Duty, as_duty
from .._key_notices import make_notice
from ..drive._motor_frames import parse_frame
from ..methods._demand import BORE_TOLERANCE, SIDES
from ..parsing._reading import read_values
from ._competitor_codes import CompetitorCode, parse_competitor_code
from ._competitor_sides import CompetitorSide, Sides

# With no other keys, these only complete the code, and nothing is checked.
SHAFT_KEYS = frozenset(
    {"keyway", "driver_shaft", "driver_keyway", "driver_shaft_fit", "driven_shaft", "driven_keyway", "driven_shaft_fit"}
)


class StatedShaft(NamedTuple):
    diameter: float | None = None
    keyed: bool | None = None


def resolve_duty_and_shafts(
    duty: Duty | Mapping[str, Any] | None, code: CompetitorCode, catalog: Catalog
) -> tuple[Duty | None, list[StatedShaft]]:
    """The whole duty, or None if no more than shafts are given. The driver shaft comes first."""
    if duty is None:
        return None, [StatedShaft(), StatedShaft()]
    if isinstance(duty, Mapping):
        values = read_values({str(key): value for key, value in duty.items()})
        if values.keys() <= SHAFT_KEYS:
            return None, [_read_shaft(values, side) for side in SIDES]
        full_duty = as_duty(_add_shafts_from_code(values, code, catalog), catalog)
    else:
        full_duty = as_duty(duty)
        full_duty = full_duty.replace(**_add_shafts_from_code(dict(full_duty.given), code, catalog))
    sides = (
        _swap_sides(code.sides)
        if _is_swapped(code.sides, [full_duty.driver_shaft, full_duty.driven_shaft])
        else code.sides
    )
    full_duty = full_duty.drop_assumed_keyways(_is_keyed(code, side) is False for side in sides)
    driver = StatedShaft(full_duty.driver_shaft, full_duty.driver_keyway)
    driven = StatedShaft(full_duty.driven_shaft, full_duty.driven_keyway)
    return full_duty, [driver, driven]


def find_values_from_code(text: str, raw_values: Mapping[str, Any], catalog: Catalog) -> dict[str, Any]:
    """The duty values that the competitor's code `text` adds to `raw_values`, which may be an incomplete duty.

    With them, the duty stays the same when one of our codes takes the place of `text`.
    """
    code = parse_competitor_code(text)
    try:
        duty, _ = resolve_duty_and_shafts(raw_values, code, catalog)
        values = duty.given if duty else {}
    except InputError:
        values = _add_shafts_from_code(read_values(raw_values), code, catalog)
    return {key: value for key, value in values.items() if key in (*SHAFT_KEYS, "atex") and key not in raw_values}


def _read_shaft(values: dict[str, Any], side: str) -> StatedShaft:
    keyed = values.get(f"{side}_keyway", values.get("keyway"))
    return StatedShaft(values.get(f"{side}_shaft"), keyed)


def _add_shafts_from_code(values: dict[str, Any], code: CompetitorCode, catalog: Catalog) -> dict[str, Any]:
    """The code's bores and keyways tell what the duty leaves out."""
    of_frame = None
    if "motor_frame" in values and "gearhead_ratio" not in values:
        of_frame = parse_frame(values["motor_frame"], values.get("speed", 0), catalog).diameter
    if code.atex:
        values.setdefault("atex", True)
    sides = code.sides
    if _is_swapped(sides, [values.get("driver_shaft") or of_frame, values.get("driven_shaft")]):
        sides = _swap_sides(sides)
    for name, side in zip(SIDES, sides, strict=True):
        if side.bore and not (name == "driver" and of_frame):
            values.setdefault(f"{name}_shaft", side.bore)
        if _is_keyed(code, side) and "keyway" not in values:
            values.setdefault(f"{name}_keyway", True)
    return values


def _is_keyed(code: CompetitorCode, side: CompetitorSide) -> bool | None:
    hub = code.competitor.hubs.get(side.hub or "")
    return hub.keyed if hub else code.competitor.by_pattern or side.keyed


def _swap_sides(sides: Sides) -> Sides:
    return sides[1], sides[0]


def _is_swapped(sides: Sides, diameters: list[float | None]) -> bool:
    """Whether the code names the driven side first."""
    return _count_matching_bores(_swap_sides(sides), diameters) > _count_matching_bores(sides, diameters)


def _count_matching_bores(sides: Sides, diameters: list[float | None]) -> int:
    count = 0
    for side, diameter in zip(sides, diameters, strict=True):
        if side.bore and diameter and abs(side.bore - diameter) <= BORE_TOLERANCE:
            count += 1
    return count


def complete_sides(code: CompetitorCode, shafts: list[StatedShaft]) -> tuple[list[CompetitorSide], list[Notice]]:
    """Both sides, the driver's first, and what was assumed for them."""
    assumed = []
    sides = code.sides
    only_hub = sides[0].hub or sides[1].hub
    if _is_swapped(sides, [shaft.diameter for shaft in shafts]):
        sides = _swap_sides(sides)
        assumed.append(make_notice("replace.swapped"))
    completed = []
    for name, side, shaft in zip(SIDES, sides, shafts, strict=True):
        if on_bore := _make_bore_notice(f"{name}_shaft", side.bore, shaft.diameter):
            assumed.append(on_bore)
        if side.hub is None and only_hub:
            assumed.append(make_notice("replace.same_hub", hub=only_hub))
        completed.append(side._replace(hub=side.hub or only_hub, bore=side.bore or shaft.diameter))
    return completed, assumed


def _make_bore_notice(key: str, bore: float | None, diameter: float | None) -> Notice | None:
    label = make_message(f"duty.{key}")
    if bore is None and diameter is None:
        return make_notice("replace.no_bore", about=key, shaft=label)
    if bore is None:
        return make_notice("replace.bore_from_duty", about=key, shaft=label, value=diameter)
    if diameter and abs(bore - diameter) > BORE_TOLERANCE:
        return make_notice("replace.other_shaft", about=key, shaft=label, bore=bore, value=diameter)
    return None
