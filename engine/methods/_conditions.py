"""The assumptions and warnings that all families share."""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

from ...catalogs._coupling import Coupling, NamedValues
from ...text._messages import make_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from .._duty import DEFAULTS, Duty
from .._key_notices import make_notice
from .._keys import FIELDS
from ..drive._derivation import DRIVE_KEYS
from . import _demand as demand
from . import _dynamics as dynamics
from . import _grip as grip
from . import _seating as seating
from . import _whole_axis as whole_axis
from ._dynamics import Vibration
from ._shared_checks import is_certifiable

# The keys that bear on every family, through `_demand`, the shared checks or the warnings below. Each method adds its
# own. A stated key in neither set gets a warning, so a new one cannot be ignored silently.
COMMON_KEYS = frozenset(
    {
        *("nominal_torque", "power", "speed", "peak_torque", "load_peak_torque", "load_torque_during_peak"),
        *("driver_shaft", "driven_shaft", "driver_shaft_fit", "driven_shaft_fit", "motor_frame", "shaft_distance"),
        *("keyway", "driver_keyway", "driven_keyway", "driver_inertia", "load_inertia"),
        *("temperature", "lowest_temperature", "shock", "load_class", "prime_mover", "application"),
        *("backlash_free", "reversing", "atex"),
        *("rigidity_factor", "shock_factor", "temperature_factor", "start_factor", "service_factor"),
        *("axial_misalignment", "radial_misalignment", "angular_misalignment"),
        *("alternating_torque", "load_alternating_torque", "alternating_frequency"),
        *("max_diameter", "max_length", "max_twist", "max_utilisation", "family", "hub", "spider"),
        *("driver_shaft_length", "driven_shaft_length"),
        "drive_name",  # a label: no check depends on it
        *DRIVE_KEYS,  # they become the keys above
    }
)
DIN_FACTOR_KEYS = ("rigidity_factor", "shock_factor", "temperature_factor", "start_factor")
_PLAIN_EDITIONS = ("current", "undated")


class Findings(NamedTuple):
    """The results of a maker's method other than its checks."""

    assumptions: list[str]
    warnings: list[Notice]
    figures: NamedValues
    vibration: Vibration | None = None


def describe_defaults(duty: Duty, *keys: str) -> list[str]:
    """The assumption for each of these keys that the duty leaves out."""
    assumptions = []
    for key in keys:
        if duty.has_stated(key):
            continue
        value = getattr(duty, key)
        if isinstance(value, float):
            assumptions.append(make_notice(f"check.assume_{key}", about=key, value=round_significant(value, 4)))
        elif isinstance(value, str):
            assumptions.append(make_notice(f"check.assume_{key}", about=key, value=make_message(f"duty.{value}")))
        else:
            assumptions.append(make_notice(f"check.assume_{key}", about=key))
    return assumptions


def describe_harshness(duty: Duty, key: str, other: str, effective: str) -> list[str]:
    """The origin of the effective shock or load class, if `key` does not state it."""
    follows_load_class = key == "shock" and duty.has_stated("load_class") and not duty.has_stated("shock")
    if effective == getattr(duty, key) and not follows_load_class:
        return describe_defaults(duty, key)
    message_values = {"other": make_message(f"duty.{getattr(duty, other)}"), "heard": make_message(f"duty.{effective}")}
    return [make_message(f"check.{key}_from_{other}", **message_values)]


def describe_custom_factor(duty: Duty, key: str, listed: float | None, used: float) -> list[str]:
    """A factor of the duty's beside the catalogue's."""
    value = getattr(duty, key)
    what = FIELDS[key].label
    if value is None or value == listed:
        return []
    if listed is None:
        return [make_message("check.own_factor_unlisted", what=what, value=value)]
    message_key = "check.own_factor" if used == value else "check.own_factor_lower"
    return [make_message(message_key, what=what, value=value, listed=listed)]


def describe_foreign_factors(duty: Duty, *keys: str) -> list[str]:
    """Factors of another maker's method, which count here by our rule."""
    given = [key for key in keys if getattr(duty, key)]
    return [
        make_message("check.borrowed_factor", what=make_message(f"duty.{key}"), value=getattr(duty, key))
        for key in given
    ]


def describe_excitation(duty: Duty) -> list[str]:
    """The assumed frequency of an alternating torque."""
    if demand.has_engine(duty) and not duty.has_stated("alternating_frequency"):
        return [make_notice("check.assume_firing_frequency", about="alternating_frequency")]
    return describe_defaults(duty, "alternating_frequency")


def list_assumptions(coupling: Coupling, duty: Duty, of_method: list[str]) -> list[str]:
    assumptions = list(duty.drive.assumptions)
    if not duty.has_stated("peak_torque") and not duty.has_open_peak:
        assumptions.append(_describe_assumed_peak(duty))
    elif duty.peak_torque < duty.nominal_torque and not duty.open_questions:
        assumptions.append(
            make_notice(
                "check.assume_nominal_as_peak", about="peak_torque", value=round_significant(duty.nominal_torque, 4)
            )
        )
    assumptions += [*describe_defaults(duty, "load_peak_torque", "temperature"), *of_method]
    if (edition := coupling.range.tables.edition) not in _PLAIN_EDITIONS:
        assumptions.append(make_message("check.other_edition", edition=edition))
    assumptions += _describe_assumed_keys(duty)
    if duty.key_pressure is None and any(end.holder.seat and end.holder.seat.bore.keyway for end in coupling.ends):
        assumptions.append(make_message("check.assume_key_pressure"))
    assumptions += _describe_removed_keys(coupling, duty)
    assumptions += _describe_assumed_lengths(coupling, duty)
    assumptions += describe_defaults(duty, "shaft_distance")
    if not duty.has_stated("axial_misalignment", "radial_misalignment", "angular_misalignment"):
        assumptions.append(make_message("check.assume_aligned"))
    return assumptions + list(whole_axis.list_assumptions(whole_axis.make_whole_axis(coupling, duty)))


def _describe_assumed_peak(duty: Duty) -> Notice:
    if duty.motor_type:
        kind = make_message(f"duty.{duty.motor_type}")
        return make_notice("check.assume_peak_of_kind", about="peak_torque", kind=kind, **_get_peak_values(duty))
    message_key = "check.assume_servo_peak" if duty.is_servo else "check.assume_peak_torque"
    return make_notice(message_key, about="peak_torque", **_get_peak_values(duty))


def _describe_assumed_keys(duty: Duty) -> list[Notice]:
    unstated = [shaft for shaft in demand.get_shafts(duty) if not duty.has_stated("keyway", f"{shaft.side}_keyway")]
    states = ["keyed" if shaft.keyed else "keyless" for shaft in unstated]
    if len(unstated) == 2 and states[0] == states[1]:
        return [make_notice(f"check.assume_{states[0]}", about="keyway")]
    return [
        make_notice(f"check.assume_{shaft.side}_{state}", about=f"{shaft.side}_keyway")
        for shaft, state in zip(unstated, states, strict=True)
    ]


def _describe_removed_keys(coupling: Coupling, duty: Duty) -> Iterator[Notice]:
    for shaft, end in zip(demand.get_shafts(duty), coupling.ends, strict=True):
        seat = end.holder.seat
        if shaft.keyed and seat and not seat.bore.keyway:
            yield make_notice(f"check.assume_{shaft.side}_key_out", code=end.holder.order_code)


def _describe_assumed_lengths(coupling: Coupling, duty: Duty) -> Iterator[Notice]:
    for side, (shaft, end) in enumerate(zip(demand.get_shafts(duty), coupling.ends, strict=True)):
        seat = end.holder.seat
        if seat and shaft.length is None:
            recess = seating.get_bush_recess(coupling, side)
            minimum = math.ceil(round(10 * (recess + grip.get_full_length(seat.depth)), 6)) / 10
            depth = recess + seat.depth
            yield make_notice(
                f"check.assume_{shaft.side}_length", f"{shaft.side}_shaft_length", least=minimum, depth=depth
            )


def _get_peak_values(duty: Duty) -> dict[str, Any]:
    return {
        "value": round_significant(duty.peak_torque, 3),
        "times": round_significant(duty.peak_torque / duty.nominal_torque, 3),
    }


def _warn_about_assumed_peak(duty: Duty, limit: float | None) -> Notice:
    if not limit:
        return make_notice("warning.assumed_peak_alone", about="peak_torque", **_get_peak_values(duty))
    message_key = "warning.assumed_peak_with_inertias" if demand.has_inertias(duty) else "warning.assumed_peak"
    return make_notice(message_key, about="peak_torque", limit=limit, **_get_peak_values(duty))


def list_peak_warnings(duty: Duty, limit: float | None) -> Iterator[Notice]:
    """`limit` is the largest driver peak that the coupling holds, in N·m, if it holds any."""
    if duty.has_open_peak:
        if limit:
            yield make_notice("warning.peak_limit", about="peak_torque", limit=limit)
    elif not duty.has_stated("peak_torque"):
        yield _warn_about_assumed_peak(duty, limit)
    elif not duty.has_known_peak:
        if limit:
            yield make_notice(
                "drive.jam", about="peak_torque", value=round_significant(duty.peak_torque, 3), limit=limit
            )
        else:
            yield make_notice("drive.jam_alone", about="peak_torque", value=round_significant(duty.peak_torque, 3))


def _warn_about_fits(coupling: Coupling, duty: Duty) -> Iterator[Notice]:
    requested = coupling.range.tables.shaft_fit
    for shaft, end in zip(demand.get_shafts(duty), coupling.ends, strict=True):
        if not shaft.fit or shaft.fit == requested:
            continue
        key = f"{shaft.side}_shaft_fit"
        what = make_message(f"duty.{shaft.side}_shaft")
        if end.holder.seat and end.holder.seat.shaft_fit:
            yield make_notice("warning.other_fit", about=key, what=what, fit=shaft.fit, asked=requested or "")
        elif key in duty.given:  # no warning for a fit that comes from the motor list
            yield make_notice("warning.unchecked_fit", about=key, what=what, fit=shaft.fit)


def _warn_about_short_shafts(coupling: Coupling, duty: Duty) -> Iterator[Notice]:
    for shaft, end in zip(demand.get_shafts(duty), coupling.ends, strict=True):
        seat = end.holder.seat
        if seat is None or shaft.length is None or grip.describe_short_shaft(end.holder, shaft):
            continue
        key = f"{shaft.side}_shaft_length"
        message_values: dict[str, Any] = {
            "what": FIELDS[f"{shaft.side}_shaft"].label,
            "length": shaft.length,
            "depth": seat.depth,
        }
        if grip.is_short(shaft.length, seat.depth):
            yield make_notice(
                "warning.short_shaft", about=key, share=round(100 * shaft.length / seat.depth), **message_values
            )


def _warn_about_top_speed(coupling: Coupling, duty: Duty) -> Iterator[Notice]:
    """A coupling may pass at the duty's speed, on a motor that can run faster than it may."""
    top = duty.drive.top_speed
    limit = coupling.ratings.get("max_speed_rpm")
    if top and limit and duty.speed <= limit < top:
        yield make_notice("warning.faster_motor", about="speed", top=round(top), limit=math.floor(limit))


def _warn_about_flats(coupling: Coupling, duty: Duty) -> Iterator[Notice]:
    for side, shaft in enumerate(duty.model.shafts):
        if shaft and shaft.flat and seating.compute_length_in_hub(coupling, side, duty.model, shaft.flat):
            yield make_notice(
                "fit.flat", side=make_message(f"fit.{demand.SIDES[side]}"), maker=coupling.range.tables.manufacturer
            )


def _warn_about_unused_keys(coupling: Coupling, duty: Duty, supported_keys: frozenset[str]) -> Iterator[Notice]:
    for key, value in duty.given.items():
        if key not in COMMON_KEYS and key not in supported_keys:
            if value != DEFAULTS.get(key):
                yield make_notice(
                    "warning.left_out", about=key, what=FIELDS[key].label, name=coupling.range.tables.name
                )
        elif key in ("alternating_frequency", "damping") and not demand.has_alternating_torque(duty):
            yield make_notice("warning.nothing_alternates", about=key, what=FIELDS[key].label)


def _warn_about_filter_mismatches(coupling: Coupling, duty: Duty) -> Iterator[Notice]:
    """These keys narrow a selection. A coupling that is named may lie outside them."""
    tables = coupling.range.tables
    if duty.family and not any(map(tables.has_name, duty.family_names)):
        yield _make_mismatch_notice("family", duty.family)
    if duty.hub and any(end.hub.hub_type not in tables.select_hub_types(duty.hub) for end in coupling.ends):
        yield _make_mismatch_notice("hub", ", ".join(duty.hub))
    if duty.spider and any(spider.grade not in duty.spider for spider in coupling.core[::2]):
        yield _make_mismatch_notice("spider", ", ".join(duty.spider))


def _make_mismatch_notice(key: str, requested: str) -> Notice:
    return make_notice("warning.not_as_asked", about=key, what=FIELDS[key].label, asked=requested)


def list_warnings(
    coupling: Coupling, duty: Duty, supported_keys: frozenset[str], installed_torque: float | None
) -> Iterator[Notice]:
    yield from duty.drive.warnings
    if resonance := dynamics.find_nearby_resonance(coupling, duty):
        yield make_notice("warning.near_resonance", about="speed", speed=round(resonance))
    if frequency := dynamics.find_mains_resonance(coupling, duty):
        yield make_notice("warning.mains_start", about="motor_type", frequency=round_significant(frequency, 2))
    yield from _warn_about_top_speed(coupling, duty)
    # With inertias, a method may pass a peak that the coupling cannot carry whole.
    if installed_torque and duty.has_known_peak and demand.has_inertias(duty) and duty.peak_torque > installed_torque:
        peak = round_significant(duty.peak_torque, 3)
        yield make_notice("warning.jam", about="peak_torque", peak=peak, holds=round_significant(installed_torque, 3))
    if duty.atex and is_certifiable(coupling):
        yield make_notice("warning.certificate", about="atex", maker=coupling.range.tables.manufacturer)
    yield from _warn_about_fits(coupling, duty)
    yield from _warn_about_short_shafts(coupling, duty)
    yield from _warn_about_flats(coupling, duty)
    yield from whole_axis.list_warnings(coupling, duty)
    yield from _warn_about_unused_keys(coupling, duty, supported_keys)
    yield from _warn_about_filter_mismatches(coupling, duty)
