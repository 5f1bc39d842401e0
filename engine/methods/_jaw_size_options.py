"""What a jaw coupling range offers to selection."""

from collections.abc import Callable, Iterator
from functools import lru_cache, partial
from typing import NamedTuple

from ...catalogs._coupling import End, Part
from ...catalogs._standards import get_keyway
from ...catalogs.families.jaw._range import JawRange
from ...catalogs.families.jaw._tables import SPIDERS, STANDARD_SPIDER
from .._duty import Duty
from . import _demand as demand
from ._demand import Shaft
from ._formulas import compute_mass_factor
from ._jaw_method import compute_peak_at_coupling, get_service_factors
from ._size_options import HubOption, SizeOptions, clamp_dimension


@lru_cache(maxsize=8192)
def _list_hub_options(jaw_range: JawRange, size: str, allowed: tuple[str, ...], shaft: Shaft) -> list[HubOption]:
    """A hub with its optional keyway ranks just after the same hub without."""
    options = []
    for execution in allowed:
        kind = jaw_range.tables.hub_types[execution]
        bore_ranges = jaw_range.get_bore_ranges(execution)
        if size in bore_ranges:
            bore = clamp_dimension(shaft.diameter, bore_ranges[size])
            options.append(HubOption(2 * kind.rank, End(jaw_range.get_hub(execution, size, bore, False))))
            if kind.keyway == "optional" and shaft.keyed and get_keyway(bore):
                options.append(HubOption(2 * kind.rank + 1, End(jaw_range.get_hub(execution, size, bore, True))))
    return options


def _select_hub_types(jaw_range: JawRange, part: str, requested: tuple[str, ...] | None) -> tuple[str, ...]:
    """The bored hubs that go with this spider or link. Spindle hubs come only when asked for."""
    fixings = {name: jaw_range.tables.hub_types[name].fixing for name in jaw_range.tables.list_hub_types(part)}
    bored = [name for name, fixing in fixings.items() if fixing != "solid"]
    if requested:
        return tuple(name for name in jaw_range.tables.select_hub_types(requested) if name in bored)
    return tuple(name for name in bored if fixings[name] != "spindle")


class _Size(NamedTuple):
    """What one size offers, whatever the torques."""

    cores: list[tuple[Part, ...]]
    hubs_for: Callable[[Shaft], list[HubOption]]
    diameter: float
    next_diameter: float
    max_hub_inertia: float  # kg·m², of any type
    uncommon_cores: frozenset[int]


@lru_cache(maxsize=64)
def _list_sizes(
    jaw_range: JawRange, hubs: tuple[str, ...] | None, grades: tuple[str, ...] | None, is_servo_axis: bool
) -> list[_Size]:
    sizes = []
    for spider_type in SPIDERS:
        hub_types = _select_hub_types(jaw_range, spider_type, hubs)
        if not hub_types:
            continue
        for size in jaw_range.list_sizes(spider_type):
            spiders = _list_spiders(jaw_range, spider_type, size, grades, is_servo_axis)
            if not spiders:
                continue
            diameter = spiders[0].outside_diameter
            sizes.append(
                _Size(
                    cores=[(spider,) for spider in spiders],
                    hubs_for=partial(_list_hub_options, jaw_range, size, hub_types),
                    diameter=diameter,
                    next_diameter=_get_next_diameter(jaw_range, diameter),
                    max_hub_inertia=_get_max_hub_inertia(jaw_range, size),
                    uncommon_cores=frozenset(
                        index for index, spider in enumerate(spiders) if jaw_range.tables.grades[spider.grade].uncommon
                    ),
                )
            )
    return sizes


def _list_spiders(
    jaw_range: JawRange, spider_type: str, size: str, requested: tuple[str, ...] | None, is_servo_axis: bool
) -> list[Part]:
    """The softest comes first, since it damps best and allows most misalignment. A servo axis gets the usual one."""
    grades = [grade for grade in jaw_range.list_grades(spider_type, size) if not requested or grade in requested]
    if is_servo_axis:
        grades.sort(key=lambda grade: grade != jaw_range.tables.factors.servo_grade)
    return [jaw_range.get_spider(spider_type, size, grade) for grade in grades]


def _get_next_diameter(jaw_range: JawRange, diameter: float) -> float:
    """That of the next size. The largest size keeps its own."""
    return min((row.A for row in jaw_range.tables.sizes.values() if diameter < row.A), default=diameter)


def _get_max_hub_inertia(jaw_range: JawRange, size: str) -> float:
    rows = [jaw_range.tables.get_rows(hub_type).get(size) for hub_type in jaw_range.tables.hub_types]
    return max((row.J or 0 for row in rows if row), default=0)


def _estimate_min_peak(duty: Duty, max_hub_inertia: float) -> float:
    """A lower bound of the peak at the coupling. Hub inertia on a peak's own side reduces its mass factor."""
    from_driver = demand.get_driver_peak(duty)
    from_load = duty.load_peak_torque
    if duty.driver_inertia and duty.load_inertia:
        from_driver *= compute_mass_factor(duty.driver_inertia + max_hub_inertia, duty.load_inertia)
        from_load *= compute_mass_factor(duty.load_inertia + max_hub_inertia, duty.driver_inertia)
    return max(from_driver, from_load)


def list_size_options(jaw_range: JawRange, duty: Duty) -> Iterator[SizeOptions]:
    service = get_service_factors(jaw_range.tables.factors, duty)
    nominal = service.compute_governing_nominal(duty)
    may_need_a_link = duty.shaft_distance or duty.radial_misalignment
    for size in _list_sizes(jaw_range, duty.hub, duty.spider, duty.is_servo_axis):
        peak = _estimate_min_peak(duty, size.max_hub_inertia)
        maximum = service.compute_maximum(
            duty, compute_peak_at_coupling(peak, 1, service.shock, duty.load_torque_during_peak)
        )
        plain = SizeOptions(
            cores=size.cores,
            list_hubs=size.hubs_for,
            couple=jaw_range.couple,
            min_nominal_torque=nominal,
            min_hub_torque=max(nominal, maximum),
            diameter=size.diameter,
            next_diameter=size.next_diameter,
            min_maximum_torque=maximum,
            uncommon_cores=size.uncommon_cores,
        )
        yield plain
        if may_need_a_link:
            yield from _list_link_options(jaw_range, plain, duty)


def _list_link_options(jaw_range: JawRange, plain: SizeOptions, duty: Duty) -> Iterator[SizeOptions]:
    """The same size with a spacer or a tube between two spiders."""
    spiders = [core[0] for core in plain.cores]
    if spiders[0].execution != STANDARD_SPIDER:
        return
    size = spiders[0].size
    for link in jaw_range.get_links(size, duty.shaft_distance):
        hubs = _select_hub_types(jaw_range, link.execution, duty.hub)
        cores = [(spider, link, spider) for spider in spiders]
        yield plain._replace(cores=cores, list_hubs=partial(_list_hub_options, jaw_range, size, hubs))
