"""Hex key sizes, the installation rule and the suggestions for a shaft end, from `data/mounting.yaml`."""

from functools import cache

from ..text._documents import read_mapping
from ._coupling import Fastener, ScrewType
from ._records import Positive, Record, validate_record
from ._standards import DATA, load_standards


class ShaftEndRules(Record, frozen=True):
    keyed_fit: str
    bush_fit: str
    keyway_fit: str
    inch_keyway_depth_tolerance: Positive
    shoulder_clearance: Positive
    chamfers: dict[Positive, Positive]


class MountingRules(Record, frozen=True):
    hex_keys: dict[ScrewType, dict[str, Positive]]
    installation_fraction: Positive
    shaft_end: ShaftEndRules


@cache
def load_mounting_rules() -> MountingRules:
    return validate_record(read_mapping(DATA / "mounting.yaml", "utf-8"), MountingRules, "mounting.yaml")


def get_hex_key_size(fastener: Fastener) -> float | None:
    """The width across flats in mm. None if `fastener.size` is not printed, or is in no table.

    >>> get_hex_key_size(Fastener("", "M6", 1, 11)), get_hex_key_size(Fastener("", "M6", 1, 4, ScrewType.SET_SCREW))
    (5.0, 3.0)
    """
    if fastener.size is None:
        return None
    if fastener.screw_type is ScrewType.CAP_SCREW:
        screw = load_standards().screws.get(fastener.size)
        return screw.socket if screw else None
    return load_mounting_rules().hex_keys[fastener.screw_type].get(fastener.size)
