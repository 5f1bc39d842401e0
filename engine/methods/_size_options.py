"""A family's input to the search: its sizes, each with the hubs and cores that can be combined."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from ...catalogs._coupling import Coupling, End, Part
from ._demand import Shaft


class HubOption(NamedTuple):
    """A hub for one shaft, at the nearest bore that can be ordered. A lower rank is preferred."""

    rank: float
    end: End


class SizeOptions(NamedTuple):
    """One size in one arrangement."""

    cores: Sequence[tuple[Part, ...]]  # what may lie between the hubs, the preferred one first
    list_hubs: Callable[[Shaft], list[HubOption]]
    couple: Callable[[End, tuple[Part, ...], End], Coupling]
    # What the duty asks at the very least. Selection skips whatever is below, without a full check.
    min_nominal_torque: float
    min_hub_torque: float
    diameter: float
    next_diameter: float = 0  # of the next size. With 0, mixed hubs and uncommon parts cost no rank
    soft: bool = False  # it twists by degrees, not by tenths of one
    min_maximum_torque: float = 0  # what the core's T_Kmax must reach
    general_purpose: bool = False  # made for keyed mains drives, on which it ranks before the servo ranges
    uncommon_cores: frozenset[int] = frozenset()  # indexes into `cores`
    max_speed: float = math.inf  # rpm, above which no coupling of the size passes, whatever its hubs

    @property
    def spiders(self) -> int:
        return (len(self.cores[0]) + 1) // 2


def is_hub_allowed(requested: tuple[str, ...] | None, hub: str) -> bool:
    """`requested` are the hubs that the duty names. If it names none, any will do."""
    return not requested or hub in requested


def clamp_dimension(value: float, limits: tuple[float, float]) -> float:
    """The nearest figure that an order code can carry."""
    return round(min(max(value, limits[0]), limits[1]), 5)
