"""The changes that might let a duty pass. Each strategy lists its steps, the smallest first; `_advice` tries them.

None waives what the user said about the drive's nature, such as its shocks, its reversing or an explosive atmosphere.
"""

import math
from collections.abc import Callable, Iterator
from contextlib import suppress
from functools import partial
from typing import Any, NamedTuple

from ..catalogs._standards import load_standards
from ..text._errors import InputError
from ..text._messages import make_message
from ..text._rounding import round_significant
from ..text._units import to_datasheet_inertia
from ._check import Check, round_down
from ._duty import Duty
from ._keys import FIELDS
from ._report import Report
from ._rules import load_rules
from ._search import Search
from .methods import _demand as demand
from .methods._formulas import compute_run_up_time
from .methods._seating import get_duty_window

# Each limit that a duty may set, and the check that holds a coupling to it.
_LIMITS = {
    "max_diameter": "max_diameter",
    "max_length": "max_length",
    "max_twist": "twist",
    "max_position_error": "position_error",
    "max_utilisation": "max_utilisation",
}
_MISALIGNMENTS = ("axial_misalignment", "radial_misalignment", "angular_misalignment")
_FRACTIONS = (0.95, 0.9, 0.8, 0.7, 0.6, 0.5, 0.4, 0.3, 0.2, 0.1)
_INERTIA_RATIOS = (10, 5, 3, 2, 1, 0.5)  # of load to driver
_EXAMPLE_RUN_UP = 0.05  # seconds for a motor alone, from which an example's inertia is made
_MAX_SHAFT_RATIO = 3  # times the diameter
_MIN_SPEED = 1  # rpm; no step of `reduce_speed` is lower


class Step(NamedTuple):
    text: str
    change: dict[str, Any]  # None removes a key


Strategy = Callable[[Search], Iterator[Step]]


def _make_step(key: str, value: float, message_key: str) -> Step:
    field = FIELDS[key]
    return Step(
        make_message(f"advice.{message_key}", what=field.label, value=value, unit=field.unit),
        {key: round_significant(value)},
    )


def _round_up(value: float) -> float:
    decimals = 2 - math.floor(math.log10(value))
    return round(math.ceil(round(value * 10**decimals, 9)) / 10**decimals, decimals)


def _remove_key(search: Search, key: str) -> Search:
    return search.copy_for_duty(search.duty.drop_keys(key))


def _list_checks(reports: list[Report], *ids: str) -> Iterator[Check]:
    for report in reports:
        for check in report.checks:
            if check.id in ids:
                yield check


def remove_filters(search: Search) -> Iterator[Step]:
    catalog = search.catalog
    changes: dict[str, Any] = {key: None for key in ("spider", "hub", "family") if key in search.duty.given}
    if catalog.default_families:  # removing `family` would fall back to these
        changes["family"] = ", ".join(catalog.families)
    for key, value in changes.items():
        yield Step(make_message(f"advice.any_{key}"), {key: value})
    if len(changes) > 1:
        yield Step(make_message("advice.any_coupling"), changes)


def add_keyways(search: Search) -> Iterator[Step]:
    sides = [shaft.side for shaft in demand.get_shafts(search.duty) if not shaft.keyed]
    for side in sides:
        yield Step(make_message(f"advice.key_{side}"), {f"{side}_keyway": True})
    if len(sides) == 2:
        per_side_changes = {key: True for key in ("driver_keyway", "driven_keyway") if key in search.duty.given}
        yield Step(make_message("advice.key_both"), {"keyway": True} | per_side_changes)


def _change_shafts(search: Search, thicker: bool) -> Iterator[Step]:
    """The shaft that is furthest off changes first, and the other joins it. A named motor or frame keeps its shaft."""
    duty = search.duty
    diameters = {key: getattr(duty, key) for key in ("driver_shaft", "driven_shaft")}
    free = dict(diameters)
    if "driver_shaft" not in duty.given or duty.motor_frame or (duty.drive.top_speed and not duty.gearhead_ratio):
        del free["driver_shaft"]
    direction = "thicker" if thicker else "thinner"
    for size in sorted(load_standards().shaft_diameters, reverse=not thicker):
        if thicker:
            keys = [key for key, diameter in free.items() if diameter < size]
        else:
            keys = [key for key, diameter in free.items() if diameter > size]
        if any(max(size / free[key], free[key] / size) > _MAX_SHAFT_RATIO for key in keys):
            return
        changes: dict[str, dict[str, Any]] = {key: {key: round_significant(size)} for key in keys}
        if len(keys) == 2:
            changes["both_shafts"] = dict.fromkeys(keys, round_significant(size))
        for name, change in changes.items():
            may_change_torques = "driver_shaft" in change and "motor" in duty.given  # by the motor's frame
            if may_change_torques or search.may_pass_with_shafts(*(diameters | change).values()):
                yield Step(make_message(f"advice.{direction}_{name}", value=size), change)


def enlarge_shafts(search: Search) -> Iterator[Step]:
    return _change_shafts(search, thicker=True)


def reduce_shafts(search: Search) -> Iterator[Step]:
    for step in _change_shafts(search, thicker=False):
        if not any(map(_is_strong_with_small_bore, search.rejections)):  # then no thinner shaft helps
            return
        yield step


def _is_strong_with_small_bore(report: Report) -> bool:
    is_strong = all(check.shortfall == 0 for check in _list_checks([report], "nominal_torque", "peak_torque"))
    return is_strong and any((bore.required or 0) > (bore.available or 0) for bore in report.bore_mismatches)


def lengthen_shafts(search: Search) -> Iterator[Step]:
    for index, side in enumerate(demand.SIDES):
        key = f"{side}_shaft_length"
        if key not in search.duty.given:
            continue
        seats = [report.coupling.ends[index].holder.seat for report in _remove_key(search, key).passing]
        for depth in sorted({seat.depth for seat in seats if seat}):
            yield _make_step(key, depth, "longer_shaft")


def add_inertias(search: Search) -> Iterator[Step]:
    """With both inertias only a share of the peak counts. The figures that the duty lacks are an example."""
    duty = search.duty
    if demand.has_inertias(duty):
        return
    typical_inertia = _EXAMPLE_RUN_UP / compute_run_up_time(1, duty.speed, duty.nominal_torque)
    for ratio in _INERTIA_RATIOS:
        driver = duty.driver_inertia
        load = duty.load_inertia
        change = {}
        if driver is None:
            driver = round_significant(load / ratio if load else typical_inertia, 2) or 0
            change["driver_inertia"] = driver
        if load is None:
            load = round_significant(ratio * driver, 3) or 0
            change["load_inertia"] = load
        yield Step(make_message("advice.inertias", driver=_format_inertia(driver), load=_format_inertia(load)), change)


def _format_inertia(kg_m2: float) -> str:
    value, unit = to_datasheet_inertia(kg_m2)
    return make_message("advice.inertia", value=round_significant(value, 3), unit=unit)


def reduce_peak(search: Search) -> Iterator[Step]:
    duty = search.duty
    if duty.peak_torque <= duty.nominal_torque:
        return
    # Whatever passes with no peak at all has a limit. The strongest of them holds the highest peak.
    limits = [report.peak_limit or 0 for report in search.copy_for_duty(duty.with_peak(0)).passing]
    if limits and (limit := round_down(max(limits), 3)) > duty.nominal_torque:
        message_key = "lower_peak" if duty.has_known_peak else "state_peak"
        yield Step(make_message(f"advice.{message_key}", value=limit), {"peak_torque": round_significant(limit)})


def set_light_shock(search: Search) -> Iterator[Step]:
    if not demand.has_stated_harshness(search.duty) and search.duty.shock != "light":
        yield Step(make_message("advice.light_shocks"), {"shock": "light"})


def limit_daily_hours(search: Search) -> Iterator[Step]:
    if "hours_per_day" not in search.duty.given:
        for hours in load_rules().shift_hours:
            yield Step(make_message("advice.state_hours", value=hours), {"hours_per_day": round_significant(hours)})


def _relax_limit(key: str, search: Search) -> Iterator[Step]:
    if key not in search.duty.given:
        return
    unlimited = search.copy_for_duty(search.duty.replace(**{key: FIELDS[key].maximum}))
    requirements = [check.required for check in _list_checks(unlimited.passing, _LIMITS[key]) if check.required]
    if requirements:
        yield _make_step(key, _round_up(min(requirements)), "allow")
    yield Step(make_message("advice.no_limit", what=FIELDS[key].label), {key: None})


def change_shaft_distance(search: Search) -> Iterator[Step]:
    distance = search.duty.shaft_distance
    if distance is None:
        return
    nearest = set()
    for report in [*search.rejections, *_remove_key(search, "shaft_distance").passing]:
        window = get_duty_window(report.coupling, search.duty)
        nearest.add(round(min(max(distance, window.minimum), window.maximum), 2))
    # A tube's bending speed falls with the square of its length.
    for miss in search.rejections:
        for check in _list_checks([miss], "critical_speed"):
            if check.shortfall > 1:
                nearest.add(
                    round_down(get_duty_window(miss.coupling, search.duty).minimum / math.sqrt(check.shortfall), 2)
                )
    for other in sorted(nearest - {distance}, key=lambda other: abs(other - distance)):
        yield _make_step("shaft_distance", other, "distance")
    yield Step(make_message("advice.any_distance"), {"shaft_distance": None})


def reduce_misalignment(search: Search) -> Iterator[Step]:
    given = {key: value for key in _MISALIGNMENTS if (value := getattr(search.duty, key))}
    if not given:
        return
    for fraction in _FRACTIONS:
        change = {key: round_significant(fraction * value) for key, value in given.items()}
        yield Step(make_message("advice.align", share=round(100 * fraction)), change)
    yield Step(make_message("advice.align_fully"), dict.fromkeys(given, 0))


def _list_factor_thresholds(search: Search, table: str) -> list[float]:
    """The highest values below each change of a factor, in any family that has this table, in descending order.

    A column holds up to its value in some families, and from its value in others, so the value below it counts too.
    """
    columns = set()
    for product_range in search.catalog.ranges.values():
        factors = getattr(product_range.tables, "factors", None)
        columns.update(getattr(factors, table, ()))
    return sorted({value for column in columns for value in (column, column - 1) if value > 0}, reverse=True)


def reduce_temperature(search: Search) -> Iterator[Step]:
    duty = search.duty
    # The default temperature seldom binds, so it is not worth a check of the sizes that do not take the shafts.
    rejections = search.rejections if "temperature" in duty.given else search.rejections_with_matching_bores
    hottest = [check.available for check in _list_checks(rejections, "temperature") if check.available]
    for limit in sorted({*hottest, *_list_factor_thresholds(search, "temperature")}, reverse=True):
        if max(duty.lowest_temperature or 0, 0) < limit < duty.temperature:
            yield _make_step("temperature", limit, "cooler")


def raise_lowest_temperature(search: Search) -> Iterator[Step]:
    duty = search.duty
    if demand.get_min_temperature(duty) >= 0:
        return
    key = "temperature" if duty.lowest_temperature is None else "lowest_temperature"
    coldest = {check.inputs["θ_min"] or 0 for check in _list_checks(search.rejections, "temperature") if check.inputs}
    for limit in sorted(coldest):
        if demand.get_min_temperature(duty) < limit < 0:
            step = _make_step(key, limit, "warmer")
            if duty.temperature < limit:
                step.change["temperature"] = limit
            yield step


def reduce_starts(search: Search) -> Iterator[Step]:
    for limit in _list_factor_thresholds(search, "starts"):
        if limit < search.duty.starts_per_hour:
            yield _make_step("starts_per_hour", limit, "fewer_starts")


def _has_derived_values(duty: Duty) -> bool:
    """Whether another speed or torque may change further values of `duty`, such as a shaft or a keyway."""
    return bool(duty.drive.figures) or any(key in duty.given for key in ("power", "motor", "motor_frame"))


def reduce_speed(search: Search) -> Iterator[Step]:
    duty = search.duty
    if not _has_derived_values(duty):  # this test costs far less than `rejections`
        with suppress(InputError):  # _MIN_SPEED may contradict another key
            slowest = search.copy_for_duty(duty.replace(speed=_MIN_SPEED))
            if not slowest.may_pass_with_shafts(duty.driver_shaft, duty.driven_shaft):
                return
    missed = [check for check in _list_checks(search.rejections, "speed", "critical_speed") if check.shortfall]
    limits = {math.floor(check.available or 0) for check in missed}
    for limit in sorted(limits - {0}, reverse=True):
        if duty.linear_speed and "speed" not in duty.given:
            yield _make_step("linear_speed", round_down(duty.linear_speed * limit / duty.speed, 3), "slower_slide")
            continue
        step = _make_step("speed", limit, "slower")
        if "power" in duty.given:  # the same power would be more torque
            step.change.update(power=None, nominal_torque=round_significant(duty.nominal_torque))
        yield step


def reduce_torque(search: Search) -> Iterator[Step]:
    duty = search.duty
    torques = [key for key in FIELDS if key in duty.given and FIELDS[key].kind in ("torque", "power")]
    if not torques:
        return
    if not (search.rejections_with_matching_bores or _has_derived_values(duty)):  # no size takes the shafts
        return
    likely = _estimate_torque_fractions(search)
    smaller = [fraction for fraction in _FRACTIONS if fraction < min(likely, default=1)]
    for fraction in likely + smaller:
        text = make_message(
            "advice.lower_torque",
            share=round_significant(100 * fraction),
            value=round_significant(fraction * duty.nominal_torque, 3),
        )
        yield Step(text, {key: round_significant(fraction * duty.given[key]) for key in torques})


def _estimate_torque_fractions(search: Search) -> list[float]:
    """The three largest fractions of the torques at which a rejected coupling would pass."""
    fractions = set()
    for miss in search.rejections_with_matching_bores:
        if miss.bore_mismatches:
            continue
        shortfall = max(check.shortfall for check in miss.checks if check.unit == "Nm")
        if 1 < shortfall <= 100:
            fractions.add(round_down(1 / shortfall, 2))
    return sorted(fractions, reverse=True)[:3]


# The last step of each of these is the strategy's largest change, so they can be combined.
BOUNDED_STRATEGIES: tuple[Strategy, ...] = (
    remove_filters,
    add_keyways,
    *(partial(_relax_limit, key) for key in _LIMITS),
    change_shaft_distance,
    reduce_misalignment,
    reduce_temperature,
    raise_lowest_temperature,
    reduce_starts,
)
OTHER_STRATEGIES: tuple[Strategy, ...] = (
    enlarge_shafts,
    reduce_shafts,
    lengthen_shafts,
    add_inertias,
    reduce_peak,
    set_light_shock,
    limit_daily_hours,
    reduce_speed,
)
