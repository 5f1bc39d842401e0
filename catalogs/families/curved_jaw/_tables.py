"""The tables of a curved-jaw range, and the rules that their figures must satisfy."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Literal

import msgspec

from ....text._messages import make_message
from ..._range import is_unequal
from ..._records import Count, Degrees, Fault, Positive, Record, SpiderGrade, Tables
from .._keyed_hubs import BORED_HUB_GROUP

FactorByThreshold = Annotated[dict[float, Positive], msgspec.Meta(min_length=1)]


class Factors(Record, frozen=True):
    service: dict[str, dict[str, Positive]]
    temperature: FactorByThreshold
    starts: FactorByThreshold
    coldest: Degrees
    hottest: Degrees


class Grade(Record, frozen=True):
    code: Annotated[str, msgspec.Meta(pattern=r"^[A-Z]+$")]
    hardness: str
    colour: Literal["blue", "yellow", "red", "green", "black"]


class SizeRow(Record, frozen=True):
    A: Positive
    C: Positive
    DBSE: Positive
    F: Positive
    G: Positive
    n_max: Positive
    K_a: Positive
    K_r: Positive
    K_w: Positive
    jaws: Count
    material: Literal["aluminium", "cast_iron", "steel"]


class HubRow(Record, frozen=True):
    D_min: Positive
    D_max: Positive
    B: Positive
    L: Positive
    M: Positive
    N: Positive
    W: Positive | None = None
    J: Positive | None = None


class SpiderRow(Record, frozen=True):
    T_KN: Positive
    T_Kmax: Positive


class CurvedJawTables(Tables, frozen=True, kw_only=True):
    factors: Factors
    grades: dict[str, Grade]
    sizes: dict[str, SizeRow]
    hubs: dict[str, HubRow]  # by "SIZE TYPE"
    spiders: dict[str, SpiderRow]  # by "SIZE GRADE"

    def get_hub_names(self) -> dict[str, tuple[str, ...]]:
        hub_types = (key.partition(" ")[2] for key in self.hubs)
        return {hub_type: (hub_type, BORED_HUB_GROUP) for hub_type in hub_types}

    def get_spider_grades(self) -> dict[str, SpiderGrade]:
        return {name: SpiderGrade(grade.colour, grade.hardness) for name, grade in self.grades.items()}

    def list_hub_types(self, size: str) -> list[str]:
        return _list_variants(self.hubs, size)

    def list_grades(self, size: str) -> list[str]:
        return _list_variants(self.spiders, size)

    def find_faults(self) -> Iterator[Fault]:
        for size, row in self.sizes.items():
            if is_unequal(row.DBSE, row.F + 2 * row.G):
                yield Fault("sizes", size, make_message("catalog.must_hold", rule="DBSE = F + 2·G"))
            if not self.list_hub_types(size) or not self.list_grades(size):
                yield Fault("sizes", size, make_message("catalog.needs_rows", tables="hubs, spiders"))
        for key, hub in self.hubs.items():
            row = self.sizes.get(key.partition(" ")[0])
            if row is None:
                yield Fault("hubs", key, make_message("catalog.needs_rows", tables="sizes"))
            elif is_unequal(hub.L, 2 * hub.N + row.DBSE):
                yield Fault("hubs", key, make_message("catalog.must_hold", rule="L = 2·N + DBSE"))
            elif not (hub.D_min <= hub.D_max < hub.B <= row.A and hub.M < hub.N and row.C < row.A):
                yield Fault("hubs", key, make_message("catalog.must_hold", rule="D_min ≤ D_max < B ≤ A, M < N, C < A"))
        for key, spider in self.spiders.items():
            size, _, grade = key.partition(" ")
            if size not in self.sizes or grade not in self.grades:
                yield Fault("spiders", key, make_message("catalog.needs_rows", tables="sizes, grades"))
            elif spider.T_Kmax < spider.T_KN:
                yield Fault("spiders", key, make_message("catalog.must_hold", rule="T_KN ≤ T_Kmax"))


def _list_variants(rows: Mapping[str, object], size: str) -> list[str]:
    return [key.partition(" ")[2] for key in rows if key.startswith(f"{size} ")]
