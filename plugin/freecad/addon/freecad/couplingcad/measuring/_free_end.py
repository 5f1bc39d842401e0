"""Finds a shaft's free end. In a vendor's motor model, the other end is inside the housing."""

from __future__ import annotations

import math
from typing import Any, NamedTuple

import Part
from FreeCAD import Rotation, Vector

from ._axis_geometry import MEASURING_TOLERANCE, MIN_HUB_RATIO, get_depth_range

_PROBE_COUNT = 4  # lines along the shaft, where a hub would be
_MIN_BLOCKED_COUNT = 3  # a housing blocks this many; a foot or a bracket blocks fewer


class Tip(NamedTuple):
    centre: Any
    outwards: Any


def _measure_clear_length(tip: Tip, radius: float, length: float, solids: list[Any]) -> float:
    """How far a hub could be pushed on from this end."""
    rotation = Rotation(Vector(0, 0, 1), tip.outwards)
    depths = []
    for index in range(_PROBE_COUNT):
        angle = 2 * math.pi * (index + 0.5) / _PROBE_COUNT
        start = tip.centre + rotation.multVec(Vector(math.cos(angle), math.sin(angle), 0)) * (MIN_HUB_RATIO * radius)
        line = Part.makeLine(start, start - tip.outwards * length)
        blocked = [edge for solid in solids for edge in line.common(solid).Edges]
        depths.append(min((get_depth_range(edge, *tip)[0] for edge in blocked), default=length))
    return sorted(depths)[_MIN_BLOCKED_COUNT - 1]


def _is_capped(tip: Tip, solids: list[Any]) -> bool:
    """Whether a solid around this end also covers its front. The opposite shaft only covers the front."""
    for solid in solids:
        if solid.BoundBox.isInside(tip.centre - tip.outwards * MEASURING_TOLERANCE):
            ahead = Part.makeLine(tip.centre, tip.centre + tip.outwards * solid.BoundBox.DiagonalLength)
            if ahead.common(solid).Length > MEASURING_TOLERANCE:
                return True
    return False


def find_free_end(tips: list[Tip], radius: float, picked_point: Any, solids: list[Any]) -> Tip:
    """The end that is open, then the one from which a hub could reach the picked point, then the nearer."""
    length = (tips[0].centre - tips[1].centre).Length

    def rank_tip(tip: Tip) -> tuple[bool, bool, float]:
        clear_length = _measure_clear_length(tip, radius, length, solids)
        pick_depth = (tip.centre - picked_point).dot(tip.outwards)
        is_open = clear_length > MEASURING_TOLERANCE and not _is_capped(tip, solids)
        return is_open, clear_length > pick_depth - MEASURING_TOLERANCE, -pick_depth

    return max(tips, key=rank_tip)
