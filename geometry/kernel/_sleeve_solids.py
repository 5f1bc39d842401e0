"""Solids of a sleeve coupling: the toothed sleeve and its end pieces."""

import math
from functools import lru_cache

from cadquery import Solid
from msgspec.structs import replace

from ...catalogs._forms import EndPiece, Sleeve, Teeth
from ...catalogs._standards import load_detail
from .._screw_positions import get_chamfer_size
from . import _machining as machining
from ._bush_solids import make_seat_tools
from ._machining import Body, cut_and_validate, polar_to_cartesian, require_buildable


def _make_toothed_prism(teeth: Teeth, clearance: float, start: float, end: float) -> Solid:
    """An end piece's toothed shank, with a tooth at +Y; with play, the hole for it in the sleeve."""
    pitch = 2 * math.pi / teeth.count
    tip = teeth.diameter / 2 + clearance
    root = load_detail().sleeve_tooth_root * teeth.diameter / 2 + clearance
    wide, narrow = (fraction * pitch + clearance / root for fraction in load_detail().sleeve_tooth_half_angles)
    outline = [polar_to_cartesian(root, math.pi / 2 - wide)]
    for index in range(teeth.count):
        centre = math.pi / 2 + index * pitch
        outline += [
            polar_to_cartesian(tip, centre - narrow),
            (polar_to_cartesian(tip, centre), polar_to_cartesian(tip, centre + narrow)),
            polar_to_cartesian(root, centre + wide),
            (polar_to_cartesian(root, centre + pitch / 2), polar_to_cartesian(root, centre + pitch - wide)),
        ]
    return machining.extrude_outline(outline, start, end)


def build_sleeve(form: Sleeve, full: bool) -> list[Body]:
    chamfer_size = get_chamfer_size(form.outside_diameter, form.length, full)
    clearance = load_detail().sleeve_play
    blank = machining.revolve_profile(
        [
            (0, 0),
            *machining.make_rim_points(form.outside_diameter / 2, 0, form.length, chamfer_size, chamfer_size),
            (0, form.length),
        ]
    )
    require_buildable(
        form.teeth.diameter / 2 + clearance < form.outside_diameter / 2 - chamfer_size, "model.no_sleeve_wall"
    )
    return [
        Body(
            cut_and_validate(
                machining.cut_with_glue(blank, _make_toothed_prism(form.teeth, clearance, 0, form.length)), []
            ),
            "rubber",
        )
    ]


@lru_cache(maxsize=8)
def _make_blank(form: EndPiece, full: bool) -> Solid:
    chamfer_size = get_chamfer_size(form.shoulder_diameter, form.shoulder_length, full)
    shoulder = machining.revolve_profile(
        [
            (0, 0),
            *machining.make_rim_points(form.shoulder_diameter / 2, 0, form.shoulder_length, chamfer_size, 0),
            (0, form.shoulder_length),
        ]
    )
    return cut_and_validate(
        machining.clean_shape(shoulder.fuse(_make_toothed_prism(form.teeth, 0, form.shoulder_length / 2, form.length))),
        [],
    )


def build_end_piece(form: EndPiece, full: bool) -> list[Body]:
    blank = _make_blank(replace(form, bore=None, taper=None, front_fixed=False), full)
    core = load_detail().sleeve_tooth_root * form.teeth.diameter
    machining.require_wall(form.bore, core)
    cuts = make_seat_tools(form.taper, form.length, form.front_fixed, full) if form.taper else []
    if form.bore:
        return [Body(machining.cut_bore(blank, form.bore, form.length, core / 2, cuts), "aluminium")]
    return [Body(cut_and_validate(blank.copy(), cuts), "aluminium")]
