"""The paths on which a hex key reaches the screws of a mounted coupling. Needs no kernel.

A path is turned about the axis until the key leaves along +Y, since the shaft can be turned to any angle. The screws of
a shrink disc, and of a bush that is fitted from the inner face, are tightened before the two halves are joined.
"""

import math
from collections.abc import Iterator
from typing import NamedTuple

from ..catalogs._coupling import Coupling, Member, Part
from ..catalogs._forms import BellowsHub, Clamp, HalfShell, JawHub, LineShaft, SetScrews
from ..catalogs._hex_keys import HexKey, get_hex_key
from ..catalogs._mounting import get_hex_key_size
from ..catalogs._screw_axes import Position
from ._screw_positions import get_clamp_screw_offset, locate_bellows_set_screws

Leg = tuple[Position, Position]


class KeyAccess(NamedTuple):
    """One of `paths` must be free. The last one is a single straight leg."""

    key: HexKey
    paths: list[list[Leg]]
    side: int  # 0 for the driver's half, and 1 for the driven one
    wrench_clearance: float | None = None  # behind a bush


class _CrossScrew(NamedTuple):
    """A screw in a plane across the axis, with its head towards +Y."""

    x: float
    z: float
    key_size: float | None


def _iter_jaw_hub_screws(hub: JawHub, part: Part) -> Iterator[_CrossScrew]:
    fixing = hub.fixing
    if isinstance(fixing, SetScrews):
        yield _CrossScrew(0, fixing.position, get_hex_key_size(part.fasteners[0]))
    elif isinstance(fixing, HalfShell):
        for sign in (1, -1):
            yield _CrossScrew(sign * fixing.offset, fixing.position, fixing.screw.socket)
    elif isinstance(fixing, Clamp) and hub.bore:
        body_diameter = hub.step[1] if hub.step else hub.jaws.outside_diameter
        offset = get_clamp_screw_offset(fixing, body_diameter, hub.bore.diameter)
        yield _CrossScrew(offset, fixing.position, fixing.screw.socket)


def _iter_cross_screws(part: Part) -> Iterator[_CrossScrew]:
    form = part.form
    if isinstance(form, JawHub):
        yield from _iter_jaw_hub_screws(form, part)
    elif isinstance(form, LineShaft):
        for screw in _iter_jaw_hub_screws(form.end, part):
            yield screw._replace(x=-screw.x, z=form.end_length - screw.z)
            yield screw._replace(z=form.length - form.end_length + screw.z)
    elif isinstance(form, BellowsHub):
        offset = get_clamp_screw_offset(form.clamp, form.outside_diameter, form.bore.diameter)
        yield _CrossScrew(offset, form.clamp.position, form.clamp.screw.socket)
        yield _CrossScrew(0, locate_bellows_set_screws(form), get_hex_key_size(part.fasteners[-1]))


def _iter_cross_screw_access(member: Member, coupling_length: float) -> Iterator[KeyAccess]:
    """Each path begins at the hub's surface."""
    for screw in _iter_cross_screws(member.part):
        if screw.key_size is None:
            continue
        key = get_hex_key(screw.key_size)
        radius = max(step.diameter for step in member.part.outline if step.start <= screw.z <= step.end) / 2
        x = -screw.x if member.flipped else screw.x
        y = math.sqrt(radius**2 - x**2)
        z = member.to_coupling_z(screw.z)
        yield KeyAccess(key, [[((x, y, z), (x, y + key.reach, z))]], side=int(z > coupling_length / 2))


def _iter_bush_access(coupling: Coupling) -> Iterator[KeyAccess]:
    """The key's short leg stands in the screw and its long leg points outwards, or a long key runs along the shaft."""
    for side, end in enumerate(coupling.ends):
        member = coupling.members[-side]
        taper = getattr(member.part.form, "taper", None)
        is_outer = member.flipped == bool(side)
        if not (end.bush and taper and is_outer) or (size := get_hex_key_size(end.bush.fasteners[0])) is None:
            continue
        key = get_hex_key(size)
        clearance = end.hub.wrench_clearance or key.short_leg
        y = taper.screw_circle / 2
        face, back, bend, far = map(member.to_coupling_z, (0, -clearance, key.radius - clearance, -key.reach))
        bent_path: list[Leg] = [((0, y, face), (0, y, back)), ((0, y, bend), (0, y + key.reach, bend))]
        yield KeyAccess(key, [bent_path, [((0, y, face), (0, y, far))]], side, clearance)


def list_key_access(coupling: Coupling) -> list[KeyAccess]:
    """One entry for each clamp screw, each hub's set screws and each outer bush, in the coupling's frame."""
    screws = [access for member in coupling.members for access in _iter_cross_screw_access(member, coupling.length)]
    return [*sorted(screws, key=lambda access: access.paths[0][0][0][2]), *_iter_bush_access(coupling)]
