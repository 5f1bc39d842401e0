"""The room that a hex key of a given size needs, in mm."""

import math
from functools import cache
from typing import NamedTuple

from ..text._documents import read_mapping
from ._records import Positive, Record, validate_record
from ._standards import DATA


class _Legs(Record, frozen=True):
    long: Positive
    short: Positive


class _HexKeyTables(Record, frozen=True):
    legs: dict[float, _Legs]
    hand_room: Positive
    drill_play: Positive


class HexKey(NamedTuple):
    radius: float  # over its corners
    reach: float  # the long leg, and a hand behind it
    short_leg: float
    drill_diameter: int


@cache
def _load_tables() -> _HexKeyTables:
    return validate_record(read_mapping(DATA / "hex-keys.yaml", "utf-8"), _HexKeyTables, "hex-keys.yaml")


def get_hex_key(size: float) -> HexKey:
    """`size` is the width across flats. A key beyond the table has the legs of its last row.

    >>> get_hex_key(5)
    HexKey(radius=2.887, reach=165.0, short_leg=33.0, drill_diameter=8)
    """
    tables = _load_tables()
    legs = tables.legs[min((limit for limit in tables.legs if size <= limit), default=max(tables.legs))]
    radius = round(size / math.sqrt(3), 3)
    return HexKey(radius, legs.long + tables.hand_room, legs.short, math.ceil(2 * radius + tables.drill_play))
