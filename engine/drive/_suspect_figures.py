"""Typed figures that were likely meant in another unit. Each is an open question, which a unit in the value answers."""

from collections.abc import Iterator, Mapping
from typing import Any

from ...text._notices import Notice
from ...text._rounding import round_significant
from .._key_notices import make_notice
from .._keys import FIELDS
from .._rules import load_rules
from ._axis_formulas import compute_ramp_torque

_ROUNDED_PEAK = 0.99  # a peak of this fraction is the nominal torque, rounded
_INERTIA_KEYS = ("driver_inertia", "load_inertia")


def find_suspect_figures(given: Mapping[str, Any], values: Mapping[str, Any], is_servo: bool) -> list[Notice]:
    """A question for each suspect key of `given`, whether or not it has a unit. `values` is the completed duty."""
    inertias = list(_find_slow_inertias(given, values, is_servo)) or list(_find_unlike_inertias(given, values))
    return [*_find_low_peak(given, values), *inertias, *_find_tiny_dimensions(given)]


def _find_low_peak(given: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Notice]:
    if "peak_torque" not in given:
        return
    peak = round_significant(given["peak_torque"])
    nominal = values["nominal_torque"]
    ratio = values["gearhead_ratio"] or 1
    if ratio != 1 and given["peak_torque"] < load_rules().least_geared_peak * nominal:
        yield make_notice("drive.suspect_geared_peak", about="peak_torque", value=peak, ratio=ratio)
    elif given["peak_torque"] < _ROUNDED_PEAK * nominal:
        yield make_notice("drive.suspect_peak", about="peak_torque", value=peak, nominal=round_significant(nominal, 4))


def _find_slow_inertias(given: Mapping[str, Any], values: Mapping[str, Any], is_servo: bool) -> Iterator[Notice]:
    """A lost unit changes the mass factor, and with it the torque that the coupling is checked for."""
    run_up_limits = load_rules().longest_run_up
    limits = {"driver_inertia": run_up_limits.driver, "load_inertia": run_up_limits.load}
    if values["application"] == "encoder":  # its torque does not turn the machine that drives it
        del limits["driver_inertia"]
    torque = values["nominal_torque"]
    if values["mechanism"] and not values["motor"]:  # a machine's steady torque says nothing of its acceleration
        torque = max(torque, values["peak_torque"])
    for key, limit in limits.items():
        if key not in given:
            continue
        seconds = compute_ramp_torque(given[key], values["speed"], 1) / torque
        if seconds > (run_up_limits.servo if is_servo else limit):
            yield _make_notice("drive.suspect_inertia", key, given, seconds=round_significant(seconds, 3))


def _find_unlike_inertias(given: Mapping[str, Any], values: Mapping[str, Any]) -> Iterator[Notice]:
    """The question is about the larger of the typed inertias."""
    inertias = [values[key] for key in _INERTIA_KEYS]
    typed_keys = [key for key in _INERTIA_KEYS if key in given]
    if typed_keys and all(inertias) and values["application"] != "encoder":
        ratio = max(inertias) / min(inertias)
        if ratio > load_rules().largest_inertia_ratio:
            key = max(typed_keys, key=given.__getitem__)
            yield _make_notice("drive.suspect_inertia_ratio", key, given, ratio=round_significant(ratio, 3))


def _find_tiny_dimensions(given: Mapping[str, Any]) -> Iterator[Notice]:
    for key, minimum in load_rules().least_dimensions.items():
        if given.get(key, minimum) < minimum:
            yield _make_notice("drive.suspect_dimension", key, given)


def _make_notice(message_key: str, key: str, given: Mapping[str, Any], **values: Any) -> Notice:
    return make_notice(message_key, about=key, what=FIELDS[key].label, value=round_significant(given[key]), **values)
