"""Searching the catalogue for a duty: what passes in each size, and what comes nearest where nothing does."""

import heapq
import math
from collections.abc import Callable, Iterator
from enum import IntEnum
from functools import cached_property, lru_cache
from itertools import product
from typing import NamedTuple

from ..catalogs._catalog import Catalog
from ..catalogs._coupling import Coupling, End, Part
from ._check import FAIL, PASS, RELATIVE_TOLERANCE, UNVERIFIED
from ._duty import Duty
from ._ranking import Rank, get_best_rank, rank_core, rank_coupling, rank_hubs, score_rejection
from ._report import Report
from .methods import _demand as demand
from .methods import _grip as grip
from .methods._demand import BORE_TOLERANCE, Shaft
from .methods._registry import METHODS
from .methods._shared_checks import VIBRATION_CHECKS
from .methods._size_options import HubOption, SizeOptions

# A core that fails one of these checks fails it with any hubs.
_CORE_CHECKS = {"nominal_torque", "temperature", "twist", "position_error", "critical_speed", "atex"}
_CORE_CHECKS |= {"misalignment", "motor_torque", "suspect_figure"}
# Two hubs that fail one of these checks fail it with any core of their size.
_HUB_CHECKS = {"shaft_distance", "speed", "max_diameter", "max_length", "friction_driver", "friction_driven"}


class Candidate(NamedTuple):
    rank: Rank
    report: Report


class Budget(NamedTuple):
    max_cost: float  # of a coupling
    get_min_cost: Callable[[Part], float]


class HubScore(NamedTuple):
    """How well a hub suits its shaft, most significant field first. Higher is better."""

    has_its_key: bool
    takes_the_shaft: bool
    short_enough: bool
    tight_enough: bool
    certifiable: bool
    fast_enough: bool
    bore_closeness: float
    torque: float

    @property
    def suffice(self) -> bool:
        """In all but the torque."""
        fits = self.has_its_key and self.takes_the_shaft and self.short_enough and self.tight_enough
        return fits and self.certifiable and self.fast_enough


class _HubRequirements(NamedTuple):
    """All that a hub's score depends on. Most changes that advice tries leave it equal, so scores are cached."""

    shaft: Shaft
    needs_zero_backlash: bool
    atex: bool
    speed: float
    key_pressure: float | None


def _get_hub_requirements(duty: Duty) -> list[_HubRequirements]:
    shared = demand.needs_zero_backlash(duty), duty.atex, duty.speed, duty.key_pressure
    return [_HubRequirements(shaft, *shared) for shaft in demand.get_shafts(duty)]


@lru_cache(maxsize=32_768)
def _score_hub(holder: Part, requirements: _HubRequirements) -> HubScore:
    seat = holder.seat
    assert seat is not None
    shaft = requirements.shaft
    miss = abs(seat.bore.diameter - shaft.diameter)
    return HubScore(
        has_its_key=shaft.keyed or not seat.bore.keyway,
        takes_the_shaft=miss <= BORE_TOLERANCE,
        short_enough=not grip.describe_short_shaft(holder, shaft),
        tight_enough=seat.backlash_free or not requirements.needs_zero_backlash,
        certifiable=holder.certifiable or not requirements.atex,
        fast_enough=(holder.ratings.get("max_speed_rpm") or math.inf) >= requirements.speed,
        bore_closeness=-max(miss, BORE_TOLERANCE),
        torque=holder.get_hub_torque(requirements.key_pressure) or 0,
    )


def _list_usable_hubs(size: SizeOptions, requirements: _HubRequirements) -> list[HubOption]:
    minimum = size.min_hub_torque / (1 + RELATIVE_TOLERANCE)
    usable = []
    for option in size.list_hubs(requirements.shaft):
        holder = option.end.holder
        if (holder.get_hub_torque(requirements.key_pressure) or 0) >= minimum and _score_hub(
            holder, requirements
        ).suffice:
            usable.append(option)
    return usable


def _list_adequate_cores(size: SizeOptions) -> list[int]:
    minimum = size.min_nominal_torque / (1 + RELATIVE_TOLERANCE)
    return [index for index, core in enumerate(size.cores) if (core[0].ratings["nominal_torque_nm"] or 0) >= minimum]


def _fails_with_any_hubs(report: Report, failed_ids: set[str]) -> bool:
    """Whether this core fails with any other hubs too."""
    if failed_ids & _CORE_CHECKS:
        return True
    return any(check.status == UNVERIFIED and check.id in VIBRATION_CHECKS for check in report.checks)


def _list_usable_cores(size: SizeOptions, duty: Duty) -> list[int]:
    """The indexes of the cores that no torque, speed or diameter rules out without a full check."""
    if duty.speed > size.max_speed * (1 + RELATIVE_TOLERANCE):
        return []
    cores = _list_adequate_cores(size)
    if minimum := size.min_maximum_torque / (1 + RELATIVE_TOLERANCE):
        cores = [index for index in cores if (size.cores[index][0].ratings["max_torque_nm"] or 0) >= minimum]
    if duty.max_diameter:
        cores = [
            index
            for index in cores
            if size.cores[index][0].swing_diameter <= duty.max_diameter * (1 + RELATIVE_TOLERANCE)
        ]
    return cores


def _list_hub_pairs(size: SizeOptions, duty: Duty) -> list[tuple[HubOption, HubOption]]:
    driver_requirements, driven_requirements = _get_hub_requirements(duty)
    drivers = _list_usable_hubs(size, driver_requirements)
    return list(product(drivers, _list_usable_hubs(size, driven_requirements))) if drivers else []


class _Stage(IntEnum):
    """How much of a combination's rank is known. No later stage can improve the rank."""

    HUBS = 0
    CORE = 1
    COUPLING = 2


def _generate_candidates(
    size: SizeOptions, start: Rank, duty: Duty, catalog: Catalog, rank_limit: Rank | None = None
) -> Iterator[Candidate]:
    """In rank order: the first combination that passes, mixed hubs included, then each pair of like hubs that does.

    A best-first search: a combination's rank is completed only when its lower bound is the best in the queue.
    With `rank_limit`, only the combinations that rank before it are checked.
    """
    cores = _list_usable_cores(size, duty)
    pairs = _list_hub_pairs(size, duty) if cores else []
    queue = [(rank_hubs(size, start, *pair, duty), _Stage.HUBS, index) for index, pair in enumerate(pairs)]
    heapq.heapify(queue)
    has_passed = False
    settled_pairs = set()  # that have passed, or fail with any core
    while queue and cores:
        rank, stage, pair = heapq.heappop(queue)
        if rank_limit and rank >= rank_limit:
            return
        driver, driven = pairs[pair]
        if pair in settled_pairs or (has_passed and driver.rank != driven.rank):
            continue
        if stage is _Stage.HUBS:
            for index in cores:
                heapq.heappush(queue, (rank_core(size, rank, index, duty), _Stage.CORE, pair))
            continue
        if rank.core not in cores:
            continue
        coupling = size.couple(driver.end, size.cores[rank.core], driven.end)
        if stage is _Stage.CORE and (final_rank := rank_coupling(rank, coupling, duty, catalog)) != rank:
            heapq.heappush(queue, (final_rank, _Stage.COUPLING, pair))
            continue
        report = Report.from_duty(coupling, duty)
        failed_ids = {check.id for check in report.checks if check.status in (FAIL, UNVERIFIED)}
        if not failed_ids or failed_ids & _HUB_CHECKS:
            settled_pairs.add(pair)
        if not failed_ids:
            has_passed = True
            yield Candidate(rank, report)
        elif _fails_with_any_hubs(report, failed_ids):
            cores.remove(rank.core)


def _select_nearest_hubs(size: SizeOptions, requirements: list[_HubRequirements]) -> list[End] | None:
    """The hub with the best score for each shaft, or None if the size has none for one of them."""
    ends = []
    for of_shaft in requirements:
        if not (options := size.list_hubs(of_shaft.shaft)):
            return None
        scores = [_score_hub(option.end.holder, of_shaft) for option in options]
        ends.append(options[scores.index(max(scores))].end)
    return ends


def _find_nearest_rejection(size: SizeOptions, ends: list[End], duty: Duty) -> Report:
    strongest = max(range(len(size.cores)), key=lambda index: size.cores[index][0].ratings["nominal_torque_nm"] or 0)
    attempts = []
    for index in _list_adequate_cores(size) or [strongest]:
        attempts.append(Report.from_duty(size.couple(ends[0], size.cores[index], ends[1]), duty))
        if attempts[-1].bore_mismatches or attempts[-1].governing.id in _HUB_CHECKS:
            break
    return min(attempts, key=score_rejection) if len(attempts) > 1 else attempts[0]


class Search:
    """A search whose results are computed lazily."""

    def __init__(self, duty: Duty, catalog: Catalog, stiff_only: bool = False) -> None:
        self.duty = duty
        self.catalog = catalog
        self._stiff_only = stiff_only
        ranges = catalog.select_ranges(duty.family_names or catalog.default_families)
        self._sizes: list[tuple[Rank, SizeOptions]] = []  # each with the best rank that it can reach
        for family, product_range in enumerate(ranges):
            for size in METHODS[product_range.tables.kind].list_size_options(product_range, duty):
                if not (stiff_only and size.soft):
                    self._sizes.append((get_best_rank(size, family, duty), size))
        self._sizes.sort(key=lambda entry: entry[0])

    def copy_for_duty(self, duty: Duty) -> "Search":
        """The same search for another duty."""
        return Search(duty, self.catalog, self._stiff_only)

    def drop_sizes_over_budget(self, budget: Budget) -> None:
        """Drops each size whose cheapest hubs and core exceed `budget`. Call it before any result is read."""
        if any(size.spiders > 1 for _, size in self._sizes):  # a dropped plain size would no longer hide its spacers
            return
        requirements = _get_hub_requirements(self.duty)
        max_cost, get_min_cost = budget

        def is_within_budget(size: SizeOptions) -> bool:
            cores = _list_usable_cores(size, self.duty)
            cost = min((get_min_cost(size.cores[index][0]) for index in cores), default=math.inf)
            for of_shaft in requirements:
                if cost <= max_cost:
                    hubs = _list_usable_hubs(size, of_shaft)
                    cost += min((get_min_cost(option.end.hub) for option in hubs), default=math.inf)
            return cost <= max_cost

        self._sizes = [(start, size) for start, size in self._sizes if is_within_budget(size)]

    @cached_property
    def _sizes_with_cores(self) -> list[SizeOptions]:
        return [size for _, size in self._sizes if _list_usable_cores(size, self.duty)]

    def may_pass_with_shafts(self, driver_diameter: float, driven_diameter: float) -> bool:
        """False if no size has a usable core and a usable hub for both diameters. It costs far less than a search."""
        driver, driven = (
            requirements._replace(shaft=requirements.shaft._replace(diameter=diameter))
            for requirements, diameter in zip(
                _get_hub_requirements(self.duty), (driver_diameter, driven_diameter), strict=True
            )
        )
        return any(
            _list_usable_hubs(size, driver) and _list_usable_hubs(size, driven) for size in self._sizes_with_cores
        )

    @cached_property
    def first(self) -> Candidate | None:
        if self.duty.open_questions:
            return None
        first: Candidate | None = None
        for start, size in self._sizes:
            rank_limit = first.rank if first else None
            if rank_limit and start > rank_limit:
                break
            first = next(_generate_candidates(size, start, self.duty, self.catalog, rank_limit), first)
        return first

    def list_combinations(self, include_size: Callable[[SizeOptions], bool]) -> list[Coupling]:
        """Every coupling of the included sizes that may pass, mixed hubs included, best first. None is checked.

        Sizes that are too soft for the duty are left out if a stiff coupling passes.
        """
        ranked = []
        for start, size in self._sizes:
            if start.too_soft and self.first and not self.first.rank.too_soft:
                continue
            if not (include_size(size) and (cores := _list_usable_cores(size, self.duty))):
                continue
            for driver, driven in _list_hub_pairs(size, self.duty):
                hub_rank = rank_hubs(size, start, driver, driven, self.duty)
                for index in cores:
                    coupling = size.couple(driver.end, size.cores[index], driven.end)
                    rank = rank_core(size, hub_rank, index, self.duty)
                    ranked.append((rank_coupling(rank, coupling, self.duty, self.catalog), coupling))
        return [coupling for _, coupling in sorted(ranked, key=lambda entry: entry[0])]

    @cached_property
    def _by_size(self) -> list[list[Candidate]]:
        if self.first is None:
            return [[] for _ in self._sizes]
        return [list(_generate_candidates(size, start, self.duty, self.catalog)) for start, size in self._sizes]

    @cached_property
    def ranked(self) -> list[Candidate]:
        return sorted(
            (candidate for of_size in self._by_size for candidate in of_size), key=lambda candidate: candidate.rank
        )

    @property
    def passing(self) -> list[Report]:
        return [candidate.report for candidate in self.ranked]

    @cached_property
    def _failed_sizes(self) -> list[tuple[SizeOptions, list[End], bool]]:
        """Each size in which nothing passes, its nearest hubs, and whether their bores equal the shafts."""
        requirements = _get_hub_requirements(self.duty)
        failed_sizes = []
        for (_, size), candidates in zip(self._sizes, self._by_size, strict=True):
            if not candidates and (ends := _select_nearest_hubs(size, requirements)):
                scores = map(_score_hub, (end.holder for end in ends), requirements)
                failed_sizes.append((size, ends, all(score.takes_the_shaft for score in scores)))
        return failed_sizes

    def _list_rejections(self, has_matching_bores: bool) -> list[Report]:
        attempts = [
            _find_nearest_rejection(size, ends, self.duty)
            for size, ends, matches in self._failed_sizes
            if matches == has_matching_bores
        ]
        return sorted((report for report in attempts if report.verdict != PASS), key=score_rejection)

    @cached_property
    def rejections_with_matching_bores(self) -> list[Report]:
        """The first entries of `rejections`. Most sizes are not among them, and need no check for this."""
        return self._list_rejections(has_matching_bores=True)

    @cached_property
    def rejections(self) -> list[Report]:
        """The best attempt of each size in which nothing passes: first those that take the shafts, nearest first."""
        return self.rejections_with_matching_bores + self._list_rejections(has_matching_bores=False)

    def list_nearest_rejections(self, count: int) -> list[Report]:
        """`rejections[:count]`."""
        matching = self.rejections_with_matching_bores
        return (matching if len(matching) >= count else self.rejections)[:count]
