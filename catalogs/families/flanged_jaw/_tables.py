"""The tables of a flanged jaw range, and the rules that their figures must satisfy."""

from collections.abc import Iterator
from typing import Annotated

import msgspec

from ....text._messages import make_message
from ..._range import is_unequal
from ..._records import Count, Degrees, Fault, Positive, Record, Tables
from .._keyed_hubs import BORED_HUB_GROUP, BUSH_HUB_GROUP
from .._taper_bushes import BushRow

BORED_HUB = "B"
FRONT_BUSH_HUB = "F"  # its bush enters from the jaw side
BUSH_HUBS = (FRONT_BUSH_HUB, "H")

FactorByHours = Annotated[dict[Positive, Positive], msgspec.Meta(min_length=1)]


class Factors(Record, frozen=True):
    motor_service: dict[str, FactorByHours]
    engine_service: dict[str, FactorByHours]
    coldest: Degrees
    hottest: Degrees
    warm: Degrees
    K_w: Positive


class SizeRow(Record, frozen=True):
    A: Positive
    B: Positive
    E: Positive
    F: Positive
    G: Positive
    J: Positive
    jaws: Count


class HubRow(Record, frozen=True):
    min_bore: Positive
    max_bore: Positive
    C: Positive
    D: Positive
    L: Positive


class BushHubRow(HubRow, frozen=True, kw_only=True):
    bush: str


class RatingRow(Record, frozen=True):
    n_max: Positive
    T_KN: Positive
    T_Kmax: Positive
    K_r: Positive
    K_a: Positive
    C_T: Positive | None = None  # N·m per degree
    inertia: Positive | None = None
    W: Positive | None = None


class FlangedJawTables(Tables, frozen=True, kw_only=True):
    factors: Factors
    sizes: dict[str, SizeRow]
    bored_hubs: dict[str, HubRow]
    bush_hubs: dict[str, BushHubRow]
    ratings: dict[str, RatingRow]
    bushes: dict[str, BushRow]
    bore_fit: str | None = None

    def get_hub_names(self) -> dict[str, tuple[str, ...]]:
        return {BORED_HUB: (BORED_HUB, BORED_HUB_GROUP)} | {name: (name, BUSH_HUB_GROUP) for name in BUSH_HUBS}

    def get_hub_gap(self, size: str) -> float:
        """The distance between the two hubs' bodies, in mm."""
        hub = self.bored_hubs[size]
        return self.sizes[size].F - 2 * (hub.D - hub.C)

    def list_bush_bores(self, size: str) -> list[float]:
        """The bores of this size's bush that its hubs allow."""
        hub = self.bush_hubs[size]
        return [bore for bore in self.bushes[hub.bush].bores if hub.min_bore <= bore <= hub.max_bore]

    def find_faults(self) -> Iterator[Fault]:
        tables = {"sizes": self.sizes, "bored_hubs": self.bored_hubs, "bush_hubs": self.bush_hubs}
        tables |= {"ratings": self.ratings}
        for name, table in tables.items():
            for size in table:
                if missing := [other for other in tables if size not in tables[other]]:
                    yield Fault(name, size, make_message("catalog.needs_rows", tables=", ".join(missing)))
                    return
        for size in self.sizes:
            yield from self._find_size_faults(size)

    def _find_size_faults(self, size: str) -> Iterator[Fault]:
        row = self.sizes[size]
        gap = self.get_hub_gap(size)
        for name, hub in (("bored_hubs", self.bored_hubs[size]), ("bush_hubs", self.bush_hubs[size])):
            if is_unequal(hub.L, 2 * hub.C + row.F) or is_unequal(hub.L, 2 * hub.D + gap):
                yield Fault(name, size, make_message("catalog.must_hold", rule="L = 2·C + F, D − C = const."))
            if not (hub.min_bore <= hub.max_bore < row.B < row.A and hub.C < hub.D):
                yield Fault(name, size, make_message("catalog.must_hold", rule="min_bore ≤ max_bore < B < A, C < D"))
        if gap < row.G or row.E >= row.B:
            yield Fault("sizes", size, make_message("catalog.must_hold", rule="G ≤ F − 2·(D − C), E < B"))
        if self.bush_hubs[size].bush not in self.bushes or not self.list_bush_bores(size):
            yield Fault("bush_hubs", size, make_message("catalog.needs_rows", tables="bushes"))
        if self.ratings[size].T_Kmax < self.ratings[size].T_KN:
            yield Fault("ratings", size, make_message("catalog.must_hold", rule="T_KN ≤ T_Kmax"))
