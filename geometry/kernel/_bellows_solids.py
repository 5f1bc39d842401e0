"""Solids of a bellows coupling: the clamp hub and the convoluted bellows."""

import math

from ...catalogs._forms import Bellows, BellowsHub
from ...catalogs._standards import load_detail
from ...text._messages import make_message
from .._screw_positions import get_chamfer_size, locate_bellows_set_screws
from . import _machining as machining
from ._machining import Body, Fitting, Path, Point, cut_and_validate, require_buildable


def build_hub(form: BellowsHub, full: bool) -> list[Body]:
    radius = form.outside_diameter / 2
    bore = form.bore.diameter / 2
    chamfer = get_chamfer_size(form.outside_diameter, form.length, full)
    blank = machining.revolve_profile(
        [(bore, 0), *machining.make_rim_points(radius, 0, form.length, chamfer, chamfer), (bore, form.length)]
    )
    fitting = Fitting()
    if full:
        collar = locate_bellows_set_screws(form)
        tip = max(radius - 1.5 * form.set_screw_diameter, bore + 1)
        count = load_detail().bellows_set_screws
        angles = [360 * index / count for index in range(count)]
        fitting = machining.make_clamp_fitting(form.clamp, form.outside_diameter, form.length, 2 * bore)
        fitting += machining.make_radial_screws(form.set_screw_diameter, collar, angles, radius, tip, tip)
    return [Body(cut_and_validate(blank, fitting.cuts), "aluminium"), *fitting.bodies]


def _list_wall_points(form: Bellows, start: float, bend: float, offset: float) -> list[Point]:
    """Points along one face of the wall, from trough to trough: start, middle and end of each bend."""
    trough = form.inside_diameter / 2 + form.wall / 2 + bend
    crest = form.outside_diameter / 2 - form.wall / 2 - bend
    inner = bend - offset
    outer = bend + offset
    slant = inner * math.sqrt(0.5)
    points = [(trough - inner, start)]
    for index in range(form.convolutions):
        first = start + 4 * bend * index
        middle = first + 2 * bend
        last = first + 4 * bend
        if index == 0:
            points += [(trough - slant, first + slant), (trough, first + inner)]
        points += [(crest, middle - outer), (crest + outer, middle), (crest, middle + outer), (trough, last - inner)]
        if index < form.convolutions - 1:
            points += [(trough - inner, last), (trough, last + inner)]
        else:
            points += [(trough - slant, last - slant), (trough - inner, last)]
    return points


def _make_wall_path(points: list[Point]) -> list[Point | tuple[Point, Point]]:
    """Every three points are an arc, and a straight flank joins it to the next."""
    return [
        step for index in range(0, len(points), 3) for step in (points[index], (points[index + 1], points[index + 2]))
    ]


def make_profile(form: Bellows) -> tuple[Path, Path]:
    """The outside from the first end to the far one, and the inside back again."""
    ring_length = load_detail().bellows_ring[0] * form.length
    inside = form.inside_diameter / 2
    bend = (form.length - 2 * ring_length) / form.convolutions / 4
    require_buildable(form.wall < 1.5 * bend, "model.wall_too_thick", wall=form.wall, count=form.convolutions)
    depth = (form.outside_diameter - form.inside_diameter) / 2
    if depth <= 2.1 * bend + form.wall:
        raise machining.make_build_error(
            make_message("model.shallow_convolutions"), make_message("model.deepen_convolutions")
        )
    ring = inside + load_detail().bellows_ring[1] * depth
    far = form.length - ring_length
    outer_face = _list_wall_points(form, ring_length, bend, form.wall / 2)
    inner_face = _list_wall_points(form, ring_length, bend, -form.wall / 2)[::-1]
    outside = [(ring, 0), (ring, ring_length), *_make_wall_path(outer_face), (ring, far), (ring, form.length)]
    return outside, [(inside, form.length), *_make_wall_path(inner_face), (inside, 0)]


def build_bellows(form: Bellows, _full: bool) -> list[Body]:
    outside, inside = make_profile(form)
    return [Body(cut_and_validate(machining.revolve_profile([*outside, *inside]), []), "stainless_steel")]
