"""Taper bushes, and the tools that cut their seat into a hub."""

import math

from cadquery import Location, Shape

from ...catalogs._forms import Bush, Taper
from ...catalogs._standards import load_detail
from . import _machining as machining
from ._machining import OVERRUN, Body, Fitting


def _get_cone_radius(taper: Taper, z: float) -> float:
    return taper.large_end / 2 - z * math.tan(math.radians(load_detail().bush_taper))


def _make_screws(taper: Taper, approach: float = 0) -> Fitting:
    """Two grub screws, each half in the bush and half in the hub. Their holes begin `approach` before the face."""
    length = load_detail().bush_screw_length * taper.screw_diameter
    location = Location((taper.screw_circle / 2, 0, 0))
    hole_diameter = taper.screw_diameter + 2 * load_detail().screw_play
    hole = machining.make_cylinder(hole_diameter, -approach - OVERRUN, length + load_detail().screw_play)
    if approach:  # the cylinder's seam must not split the notch that the hole cuts into a jaw
        hole = hole.rotate((0, 0, 0), (0, 0, 1), 180)
    screw = machining.make_grub_screw(taper.screw_diameter, length).moved(location * machining.make_location(0, True))
    fitting = Fitting([hole.moved(location)], [screw])
    return fitting + fitting.rotate(180)


def make_seat_tools(taper: Taper, hub_length: float, front_fixed: bool, full: bool, approach: float = 0) -> list[Shape]:
    """The cone, and at full detail the screw holes. `approach` extends both through jaws on the entry side."""
    far_end = hub_length + OVERRUN
    cone_end = taper.length if taper.length < hub_length - OVERRUN else far_end
    large, small = (_get_cone_radius(taper, z) + load_detail().screw_play / 2 for z in (-OVERRUN, cone_end))
    start = -approach - OVERRUN
    profile = [(0, start), (large, start), (large, -OVERRUN), (small, cone_end), (small, far_end), (0, far_end)]
    tools: list[Shape] = [machining.revolve_profile(profile)]
    if full:
        tools += _make_screws(taper, approach).cuts
    location = machining.make_location(hub_length if front_fixed else 0, front_fixed)
    return [tool.moved(location) for tool in tools]


def build_bush(form: Bush, full: bool) -> list[Body]:
    taper = form.taper
    fitting = Fitting()
    small = _get_cone_radius(taper, taper.length)
    machining.require_wall(form.bore, 2 * small)
    blank = machining.revolve_profile([(0, 0), (taper.large_end / 2, 0), (small, taper.length), (0, taper.length)])
    if full:
        half_width = load_detail().slot_width * taper.large_end / 2
        slit = machining.make_box((-half_width, half_width), (-taper.large_end, 0), (-OVERRUN, taper.length + OVERRUN))
        fitting += Fitting([slit]) + _make_screws(taper)
    return [Body(machining.cut_bore(blank, form.bore, taper.length, small, fitting.cuts), "cast_iron"), *fitting.bodies]
