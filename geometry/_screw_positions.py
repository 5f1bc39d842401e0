"""The positions of the screws that the makers do not dimension, in mm. Needs no kernel."""

import math

from ..catalogs._forms import BellowsHub, Clamp, Screw
from ..catalogs._standards import load_detail


def get_chamfer_size(outside_diameter: float, length: float, full: bool) -> float:
    return min(load_detail().chamfer * outside_diameter, length / 8) if full else 0


def compute_head_seat(screw: Screw, offset: float, radius: float, bore: float, swing: float) -> tuple[float, float]:
    """How far from the slot a tangential screw's head sits, and how high it is.

    Its counterbore must miss the bore, and its top stay within the swing diameter. Where a standard head cannot do
    both, it is lowered.
    """
    head = screw.head_diameter / 2
    reach = math.sqrt(max((swing / 2 - 0.01) ** 2 - (offset + head) ** 2, 0))
    clear = math.sqrt(
        max((bore / 2 + load_detail().least_wall) ** 2 - max(offset - head - load_detail().head_play, 0) ** 2, 0)
    )
    seat = max(min(reach - screw.head_height, 0.8 * math.sqrt(max(radius**2 - offset**2, 0))), clear)
    return seat, min(screw.head_height, round(reach - seat, 6))


def _optimize_screw_offset(clamp: Clamp, radius: float, bore: float, gap: float) -> float:
    """The screw's distance from the axis that maximizes its head's height, and then the thinnest wall."""
    hole = clamp.screw.diameter / 2

    def score_offset(offset: float) -> tuple[bool, float, float]:
        seat, head = compute_head_seat(clamp.screw, offset, radius, bore, clamp.swing_diameter)
        walls = min(offset - hole - bore / 2, radius - offset - hole, seat - gap / 2)
        return walls > load_detail().least_wall, head, walls

    return round(max((radius * step / 100 for step in range(30, 96)), key=score_offset), 3)


def locate_cross_slot(clamp: Clamp, outside_diameter: float, length: float) -> tuple[float, float]:
    """Where the second slot starts and ends along the axis."""
    gap = load_detail().slot_width * outside_diameter
    start = max(load_detail().cross_slot * length - gap / 2, clamp.position + clamp.screw.head_diameter / 2 + 0.5)
    return start, start + gap


def get_clamp_screw_offset(clamp: Clamp, outside_diameter: float, bore: float) -> float:
    """The screw's distance from the axis: the printed one, or else ours."""
    gap = load_detail().slot_width * outside_diameter
    return clamp.offset or _optimize_screw_offset(clamp, outside_diameter / 2, bore, gap)


def locate_bellows_set_screws(hub: BellowsHub) -> float:
    """Their Z: the middle of the collar behind the cross slot."""
    chamfer = get_chamfer_size(hub.outside_diameter, hub.length, full=True)
    return (locate_cross_slot(hub.clamp, hub.outside_diameter, hub.length)[1] + hub.length - chamfer) / 2
