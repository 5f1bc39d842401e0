"""The shaft angles at which a part blocks one leg of a hex key, from planar sections of that part.

A section can miss material beside its plane, so a free angle is only a candidate for an exact test.
"""

from __future__ import annotations

import math
import re
from typing import Any, Iterator, NamedTuple

from FreeCAD import Vector

from ._clearance import CONTACT_TOLERANCE, LocalSolids

STEP_COUNT = 7200  # in one revolution
STEP_ANGLE = 2 * math.pi / STEP_COUNT


class Leg(NamedTuple):
    """A cylinder in the coupling's frame, at shaft angle 0. It runs along +Y, or from X = 0 along ±Z."""

    start: tuple[float, ...]
    end: tuple[float, ...]
    radius: float

    @property
    def is_axial(self) -> bool:
        return self.start[2] != self.end[2]

    @property
    def max_axis_distance(self) -> float:
        return math.hypot(*self.end[:2]) + self.radius


def make_arc_mask(first: int, last: int) -> int:
    """A bit mask with the steps from `first` to `last` set. Both are taken modulo `STEP_COUNT`."""
    bits = ((1 << max(last - first + 1, 0)) - 1) << first % STEP_COUNT
    return (bits | bits >> STEP_COUNT) & ((1 << STEP_COUNT) - 1)


def list_free_arcs(mask: int) -> list[tuple[int, int]]:
    """The first and the last step of each run of unset bits. `last` may exceed `STEP_COUNT`."""
    bits = f"{mask:0{STEP_COUNT}b}"[::-1]
    origin = max(bits.find("1"), 0)
    runs = re.finditer("0+", bits[origin:] + bits[:origin])
    return [(origin + run.start(), origin + run.end() - 1) for run in runs]


def _clamped_acos(value: float) -> float:
    return math.acos(max(-1.0, min(1.0, value)))


def _iter_blocked_intervals(leg: Leg, points: list[Any]) -> Iterator[tuple[float, float]]:
    """For each point, the shaft angles in radians at which it lies inside `leg`."""
    offset = leg.start[0]
    inner = math.hypot(*leg.start[:2])
    outer = math.hypot(*leg.end[:2])
    for point in points:
        distance = math.hypot(point.x, point.y)
        angle = math.atan2(point.y, point.x)
        if leg.is_axial and abs(distance - inner) < leg.radius:
            half = _clamped_acos((distance**2 + inner**2 - leg.radius**2) / (2 * distance * inner))
            yield angle - math.pi / 2 - half, angle - math.pi / 2 + half
        elif not leg.is_axial and inner < distance < outer:
            yield (
                angle - _clamped_acos((offset - leg.radius) / distance),
                angle - _clamped_acos((offset + leg.radius) / distance),
            )


def _compute_section_mask(solids: LocalSolids, leg: Leg, z: float) -> int:
    mask = 0
    for edge in solids.make_section(z, leg.max_axis_distance):
        points = edge.discretize(math.ceil(edge.Length / leg.radius) + 2)
        for first, last in _iter_blocked_intervals(leg, points):
            mask |= make_arc_mask(math.ceil(first / STEP_ANGLE), math.floor(last / STEP_ANGLE))
    if leg.is_axial:  # between two edges, the leg is either wholly inside the material or wholly outside
        for first, last in list_free_arcs(mask):
            angle = (first + last) / 2 * STEP_ANGLE
            if solids.contains(Vector(-leg.start[1] * math.sin(angle), leg.start[1] * math.cos(angle), z)):
                mask |= make_arc_mask(first, last)
    return mask


def compute_blocked_mask(solids: LocalSolids, leg: Leg) -> int:
    """Bit n is set if `solids` block `leg` at a shaft angle of n steps."""
    if not leg.is_axial:
        return _compute_section_mask(solids, leg, leg.start[2])
    lower, upper = sorted((leg.start[2], leg.end[2]))
    lower = max(lower, solids.box.ZMin) + CONTACT_TOLERANCE
    upper = min(upper, solids.box.ZMax) - CONTACT_TOLERANCE
    if lower > upper:
        return 0
    mask = 0
    for z in (lower, (lower + upper) / 2, upper):
        mask |= _compute_section_mask(solids, leg, z)
    return mask
