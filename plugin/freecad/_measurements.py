"""Merges the values that the add-on measured with those that the user entered."""

from contextlib import suppress
from typing import Any, NamedTuple

from ...catalogs._catalog import Catalog
from ...engine._duty import Duty, as_duty
from ...engine._keys import FIELDS
from ...engine._shaft_model import AxialInterval, ModelKeyway, ModelShaft, ShaftModel
from ...engine.methods._demand import BORE_TOLERANCE, SIDES
from ...engine.parsing._reading import find_field, read_values
from ...text._errors import InputError
from ...text._messages import make_message
from ...text._notices import Notice

_MISALIGNMENT_KEYS = ("radial_misalignment", "angular_misalignment")
_LENGTH_KEYS = ("driver_shaft_length", "driven_shaft_length")
BORE_KEYS = ("keyway", *(f"{side}_{key}" for side in SIDES for key in ("shaft", "keyway", "shaft_fit")))
# These alone are no duty.
SHAFT_KEYS = (*BORE_KEYS, "shaft_distance", *_LENGTH_KEYS, *_MISALIGNMENT_KEYS)

Json = dict[str, Any]


class MergedDuty(NamedTuple):
    duty: Json
    warnings: list[str]


def _resolve_key(name: str) -> str:
    match = find_field(name)
    return match[0].key if match else name


def is_duty(values: Json) -> bool:
    return any(_resolve_key(name) not in (*SHAFT_KEYS, "drive_name") for name in values)


def _is_compatible(key: str, entered: float, measured: float) -> bool:
    """An entered misalignment or length may be more severe than the model's, which seldom shows service conditions."""
    if key in _MISALIGNMENT_KEYS:
        return entered >= measured
    if key in _LENGTH_KEYS:
        return entered <= measured + BORE_TOLERANCE
    return abs(entered - measured) <= BORE_TOLERANCE


def _is_keyless(keyway: Any) -> bool:
    return read_values({"keyway": keyway}).get("keyway") is False


def merge_duty(typed: Json, measured: dict[str, str], catalog: Catalog) -> MergedDuty:
    """Measured values override entered ones, with a warning. Entered text that agrees is kept unchanged."""
    duty = dict(typed)
    warnings: list[str] = []
    names = {_resolve_key(name): name for name in typed}
    for key, text in measured.items():
        name = names.get(key, key)
        parsed = read_values({name: typed.get(name)})
        if key in parsed:
            if _is_compatible(key, parsed[key], read_values({key: text})[key]):
                continue
            warnings.append(Notice("panel.overruled", what=FIELDS[key].label, typed=str(typed[name]), measured=text))
            if fit := parsed.get(f"{key}_fit"):
                duty[f"{key}_fit"] = fit
        elif key.endswith("_keyway") and _is_keyless(typed.get(names.get("keyway", ""))):
            warnings.append(Notice("panel.keyed_after_all", side=make_message(f"fit.{key.removesuffix('_keyway')}")))
        duty.pop(name, None)
        duty[key] = text
    return MergedDuty(_add_keyless_shafts(duty, measured, catalog), warnings)


def _make_model_shaft(side: str, measured: dict[str, str], cuts: Json) -> ModelShaft | None:
    if f"{side}_shaft" not in measured:
        return None
    shaft = ModelShaft()
    if length := measured.get(f"{side}_shaft_length"):
        shaft = shaft._replace(length=float(length))
    if keyway := cuts.get("keyway"):
        flanks = AxialInterval(keyway["start"], keyway["end"])
        shaft = shaft._replace(keyway=ModelKeyway(keyway["width"], flanks, keyway.get("depth")))
    if flat := cuts.get("flat"):
        shaft = shaft._replace(flat=AxialInterval(flat["start"], flat["end"]))
    return shaft


def make_shaft_model(measured: dict[str, str], cuts: Json | None = None, offset: float = 0) -> ShaftModel:
    """`cuts` has the keyway and the flat of each side, where the add-on found any."""
    driver, driven = (_make_model_shaft(side, measured, (cuts or {}).get(side, {})) for side in SIDES)
    distance = float(measured["shaft_distance"]) if "shaft_distance" in measured else None
    return ShaftModel(driver, driven, distance, offset)


def _add_keyless_shafts(values: Json, measured: dict[str, str], catalog: Catalog) -> Json:
    """Add `no` for each keyway that is only a default, on a shaft that was measured without one.

    The stored duty then gives the same verdict without the model, as in a quote's JSON or after detaching.
    """
    with suppress(InputError):  # the caller's check reports it
        duty = as_duty(values, catalog)
        keyless = duty.drop_assumed_keyways(f"{side}_shaft" in measured for side in SIDES)
        keys = [f"{side}_keyway" for side in SIDES]
        return values | {key: "no" for key in keys if getattr(duty, key) and not getattr(keyless, key)}
    return values


def make_model_duty(typed: Json, measured: dict[str, str], model: ShaftModel, catalog: Catalog) -> Duty:
    return as_duty(merge_duty(typed, measured, catalog).duty, catalog).with_model(model)
