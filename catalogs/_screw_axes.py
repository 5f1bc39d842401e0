"""A screw's centre line, for each way in which a screw can lie. It always runs through the screw's centroid."""

import math
from typing import NamedTuple

Position = tuple[float, float, float]


class ScrewAxis(NamedTuple):
    """From one side of the metal to the other."""

    start: Position
    end: Position
    head_diameter: float

    @property
    def is_axial(self) -> bool:
        return self.start[2] != self.end[2]


def make_axial_axis(centroid: Position, length: float, head_diameter: float) -> ScrewAxis:
    """Along the shaft, from the part's face."""
    x, y, _ = centroid
    return ScrewAxis((x, y, 0), (x, y, length), head_diameter)


def make_radial_axis(centroid: Position, bore: float, outside_diameter: float, head_diameter: float) -> ScrewAxis:
    """From the bore to the outside."""
    x, y, z = centroid
    inner = bore / 2 / math.hypot(x, y)
    outer = outside_diameter / 2 / math.hypot(x, y)
    return ScrewAxis((inner * x, inner * y, z), (outer * x, outer * y, z), head_diameter)


def make_tangential_axis(centroid: Position, turn: float, swing_diameter: float, head_diameter: float) -> ScrewAxis:
    """The chord of the swing circle that runs `turn` degrees from Y."""
    x, y, z = centroid
    dx = -math.sin(math.radians(turn))
    dy = math.cos(math.radians(turn))
    along = x * dx + y * dy
    x -= along * dx  # now at the middle of the chord
    y -= along * dy
    half = math.sqrt(max(swing_diameter**2 / 4 - x**2 - y**2, 0))
    return ScrewAxis((x - half * dx, y - half * dy, z), (x + half * dx, y + half * dy, z), head_diameter)
