"""Solids of a jaw coupling: hubs, spider, spacer and line shafts.

A spider tooth stands at +Y, with the jaws half a pitch beside it. A hub rotated 180° about Y therefore meshes with an
unrotated one, and both keyways point the same way.

Most of a hub's cost is where its jaws and screw holes cross the chamfers. So a size's blank is built once, cached,
and bored last. Booleans mutate their arguments, so they get a copy, and the result does not depend on earlier builds.
"""

import math
from functools import lru_cache

from cadquery import Location, Solid
from msgspec.structs import replace

from ...catalogs._forms import (
    Bore,
    Clamp,
    FlangedJawHub,
    HalfShell,
    JawHub,
    Jaws,
    LineShaft,
    SetScrews,
    ShrinkDisc,
    Spacer,
    Spider,
)
from ...catalogs._standards import load_detail
from .._screw_positions import get_chamfer_size
from . import _machining as machining
from ._bush_solids import make_seat_tools
from ._machining import OVERRUN, Body, Fitting, Point, cut_and_validate, polar_to_cartesian, require_buildable

# Flanks run a little past the rim, so that they cut it cleanly.
_FLANK_OVERRUN_FACTOR = 1.02


def _get_root_radius(jaws: Jaws) -> float:
    recess = (jaws.recess or load_detail().solid_spider_core * jaws.outside_diameter) / 2
    return recess + load_detail().tooth_root * (jaws.outside_diameter / 2 - recess)


def _compute_jaw_flanks(jaws: Jaws, index: int, clearance: float) -> tuple[list[Point], list[Point], Point]:
    """The two concave flanks of the jaw after tooth `index`, each from root to tip, and the middle of its root."""
    pitch = math.pi / jaws.count
    root = _get_root_radius(jaws) + clearance
    tip = _FLANK_OVERRUN_FACTOR * jaws.outside_diameter / 2
    centre = math.pi / 2 + (index + 0.5) * pitch
    radii = zip((root, (root + tip) / 2, tip), load_detail().tooth_half_angles, strict=True)
    halves = [(radius, (0.5 - tooth) * pitch - clearance / radius) for radius, tooth in radii]
    leading_flank = [polar_to_cartesian(radius, centre - half) for radius, half in halves]
    trailing_flank = [polar_to_cartesian(radius, centre + half) for radius, half in halves]
    return leading_flank, trailing_flank, polar_to_cartesian(root, centre)


def _make_jaw_gap_tool(jaws: Jaws, start: float, end: float) -> Solid:
    """The tool that removes the material between the jaws."""
    pitch = math.pi / jaws.count
    outline = []
    for index in range(0, 2 * jaws.count, 2):
        leading_flank, trailing_flank, middle = _compute_jaw_flanks(
            jaws, index, load_detail().jaw_play * jaws.outside_diameter
        )
        outer_points = [
            polar_to_cartesian(jaws.outside_diameter, math.pi / 2 + (index + step) * pitch) for step in (0.9, 1.5, 2.1)
        ]
        outline += [
            leading_flank[2],
            (leading_flank[1], leading_flank[0]),
            (middle, trailing_flank[0]),
            (trailing_flank[1], trailing_flank[2]),
            *outer_points,
        ]
    return machining.extrude_outline(outline, start, end)


def _make_tooth(jaws: Jaws, chamfer_size: float) -> Solid:
    """The spider's tooth at +Y, from the core outwards."""
    root = _get_root_radius(jaws)
    radius = jaws.outside_diameter / 2
    width = jaws.height
    leading_flank = _compute_jaw_flanks(jaws, -1, 0)[1]
    trailing_flank = _compute_jaw_flanks(jaws, 0, 0)[0]
    outline = [
        leading_flank[0],
        (leading_flank[1], leading_flank[2]),
        (0, 2 * radius),
        trailing_flank[2],
        (trailing_flank[1], trailing_flank[0]),
        ((0, root), leading_flank[0]),
    ]
    overrun = min(OVERRUN, root / 4)
    chamfer = chamfer_size + overrun if chamfer_size else 0
    rim = machining.make_rim_points(radius, -overrun, width + overrun, chamfer, chamfer)
    return (
        machining.extrude_outline(outline, 0, width)
        .intersect(machining.revolve_profile([(0, -overrun), *rim, (0, width + overrun)]))
        .Solids()[0]
    )


def build_spider(form: Spider, full: bool) -> list[Body]:
    """One tooth is made and copied round the core: where flanks cross chamfers, a boolean is slow."""
    jaws = form.jaws
    width = form.jaws.height
    root = _get_root_radius(form.jaws)
    recess = (jaws.recess or 0) / 2
    depth = (width - form.web) / 2
    inside = [(0, width), (0, 0)]
    if not form.web:
        inside = [(recess, width), (recess, 0)]
    elif recess and depth:
        far = width - depth
        inside = [(recess, width), (recess, far), (0, far), (0, depth), (recess, depth), (recess, 0)]
    core = machining.revolve_profile([(root, 0), (root, width), *inside])
    tooth = _make_tooth(jaws, get_chamfer_size(1.5 * jaws.outside_diameter, width, full))
    teeth = [tooth.rotate((0, 0, 0), (0, 0, 1), 180 * index / jaws.count) for index in range(2 * jaws.count)]
    return [Body(cut_and_validate(machining.clean_shape(core.fuse(*teeth, glue=True)), []), form.material)]


def _make_outer_profile(hub: JawHub, start: float, full: bool) -> list[Point]:
    """The turning profile from the shaft-side face, or from `start`, to the jaw tips."""
    radius = hub.jaws.outside_diameter / 2
    end = hub.length + hub.jaws.height
    chamfer_size = get_chamfer_size(2 * radius, min(hub.length - start, hub.jaws.height), full)
    if not hub.step:
        return machining.make_rim_points(radius, start, end, chamfer_size, chamfer_size)
    step_length, step_diameter = hub.step
    turned_down = machining.make_rim_points(step_diameter / 2, 0, step_length, chamfer_size, 0)
    shoulder_edge = min(chamfer_size, (radius - step_diameter / 2) / 2)
    return turned_down + machining.make_rim_points(radius, step_length, end, shoulder_edge, chamfer_size)


def _get_body_diameter(hub: JawHub) -> float:
    return hub.step[1] if hub.step else hub.jaws.outside_diameter


def _make_hub_jaw_tool(hub: JawHub) -> Solid:
    return _make_jaw_gap_tool(hub.jaws, hub.length, hub.length + hub.jaws.height + OVERRUN)


def _get_plain_radius(hub: JawHub) -> float:
    """The radius within which a bore meets neither a jaw nor a chamfer."""
    return min(_get_root_radius(hub.jaws), _make_outer_profile(hub, 0, True)[0][0])


def _strip_to_blank_form(hub: JawHub) -> JawHub:
    """`hub` without material, bore and fixing: the cache key of its blank."""
    return replace(hub, material="", bore=None, fixing=None)


@lru_cache(maxsize=16)
def _make_blank(size: JawHub, full: bool) -> Solid:
    profile = [(0, 0), *_make_outer_profile(size, 0, full), (0, size.length + size.jaws.height)]
    return cut_and_validate(machining.revolve_profile(profile), [_make_hub_jaw_tool(size)])


def build_hub(form: JawHub, full: bool) -> list[Body]:
    if not form.bore:
        return [Body(_make_blank(_strip_to_blank_form(form), full), form.material)]
    machining.require_wall(form.bore, _get_body_diameter(form))
    fixing = form.fixing if full else None
    bore = form.bore.diameter / 2
    fitting = Fitting()
    if isinstance(fixing, ShrinkDisc):
        return _build_shrink_disc_hub(form, form.bore, fixing)
    if isinstance(fixing, HalfShell):
        return _build_split_hub(form, form.bore, fixing)
    if isinstance(fixing, SetScrews):
        require_buildable(
            fixing.diameter / 2 < fixing.position < form.length - fixing.diameter / 2, "model.set_screw_too_thick"
        )
        tip = bore + load_detail().screw_play
        fitting = machining.make_radial_screws(
            fixing.diameter, fixing.position, fixing.angles, _get_body_diameter(form) / 2, tip, 0.13 * bore
        )
    elif isinstance(fixing, Clamp):
        fitting = machining.make_clamp_fitting(fixing, _get_body_diameter(form), form.length, 2 * bore)
    solid = machining.cut_bore(
        _make_blank(_strip_to_blank_form(form), full), form.bore, form.length, _get_plain_radius(form), fitting.cuts
    )
    return [Body(solid, form.material), *fitting.bodies]


@lru_cache(maxsize=16)
def _make_flanged_blank(form: FlangedJawHub, full: bool) -> Solid:
    """The pockets between the jaws are wider than the jaws, so that the other hub's jaws clear the rim."""
    assert form.step
    step_length, step_diameter = form.step
    jaws = form.jaws
    rim_end = form.length + form.rim_height
    jaw_end = form.length + jaws.height
    jaw_radius = jaws.outside_diameter / 2
    chamfer_size = get_chamfer_size(form.flange_diameter, form.rim_height, full)
    step_edge = min(chamfer_size, (form.flange_diameter - step_diameter) / 8)
    profile = [
        (0, 0),
        *machining.make_rim_points(step_diameter / 2, 0, step_length, chamfer_size, 0),
        *machining.make_rim_points(form.flange_diameter / 2, step_length, rim_end, step_edge, step_edge),
        (jaw_radius, rim_end),
        (jaw_radius, jaw_end),
        (0, jaw_end),
    ]
    pocket_limit = machining.make_cylinder(
        jaws.outside_diameter * (1 + load_detail().flange_rim_play), 0, jaw_end + 2 * OVERRUN
    )
    return cut_and_validate(machining.revolve_profile(profile), [_make_hub_jaw_tool(form).intersect(pocket_limit)])


def build_flanged_hub(form: FlangedJawHub, full: bool) -> list[Body]:
    blank = _make_flanged_blank(replace(form, bore=None, taper=None, front_fixed=False), full)
    if form.bore:
        machining.require_wall(form.bore, _get_body_diameter(form))
        return [Body(machining.cut_bore(blank, form.bore, form.length, _get_plain_radius(form)), form.material)]
    assert form.taper
    approach = form.jaws.height if form.front_fixed else 0
    tools = make_seat_tools(form.taper, form.length, form.front_fixed, full, approach)
    return [Body(cut_and_validate(blank.copy(), tools), form.material)]


def _build_split_hub(form: JawHub, bore: Bore, shell: HalfShell) -> list[Body]:
    size = form.jaws.outside_diameter
    require_buildable(shell.screw.head_diameter / 2 < shell.position, "model.head_wider_than_shell")
    slot = load_detail().slot_width * size
    seat = machining.require_head_seat(shell.screw, shell.offset, size / 2, bore.diameter, shell.swing_diameter, slot)
    body, half, screws = _make_split_blanks(_strip_to_blank_form(form), shell, *seat)
    end = form.length + form.jaws.height + OVERRUN
    return [
        Body(cut_and_validate(body.copy(), [machining.make_bore_tool(bore, -OVERRUN, end)]), form.material),
        Body(cut_and_validate(half.copy(), [machining.make_cylinder(bore.diameter, -OVERRUN, end)]), form.material),
        *screws,
    ]


@lru_cache(maxsize=8)
def _make_split_blanks(size: JawHub, shell: HalfShell, seat: float, head: float) -> tuple[Solid, Solid, list[Body]]:
    """Body, half shell and screws. The half shell lies opposite the keyway."""
    outside = size.jaws.outside_diameter
    gap = load_detail().slot_width * outside / 2
    fitting = machining.make_tangential_screw(shell.screw, shell.offset, shell.position, outside / 2, seat, head)
    translation = Location((-2 * shell.offset, 0, 0))
    screws = (fitting + Fitting([fitting.cuts[0].moved(translation)], [fitting.screws[0].moved(translation)])).rotate(
        180
    )
    recess = machining.make_box((-outside, outside), (-outside, gap / 2), (-OVERRUN, shell.length))
    chamfer_size = get_chamfer_size(outside, min(size.length, size.jaws.height), True)
    disc = machining.revolve_profile(
        [
            (0, 0),
            *machining.make_rim_points(outside / 2, 0, shell.length - gap, chamfer_size, 0),
            (0, shell.length - gap),
        ]
    )
    other_half = machining.make_box((-outside, outside), (-gap / 2, outside), (-OVERRUN, shell.length))
    body = cut_and_validate(_make_blank(size, True).copy(), [recess, *screws.cuts])
    return body, cut_and_validate(disc, [other_half, *screws.cuts]), screws.bodies


def _get_flange_start(hub: JawHub, disc: ShrinkDisc) -> float:
    return disc.ring_length + load_detail().ring_gap * hub.length


def _get_screw_circle_radius(hub: JawHub, disc: ShrinkDisc) -> float:
    return 0.97 * hub.jaws.outside_diameter / 2 - disc.screw.head_diameter / 2 - load_detail().head_play


def _build_shrink_disc_hub(form: JawHub, bore: Bore, disc: ShrinkDisc) -> list[Body]:
    """A steel ring on a conical neck, pulled towards the flange by screws from the spider's side."""
    proportions = load_detail()
    flange = _get_flange_start(form, disc)
    circle = _get_screw_circle_radius(form, disc)
    require_buildable(flange < form.length - 1, "model.no_flange")
    inside = bore.diameter / 2
    radial_space = circle - disc.screw.diameter / 2 - inside
    require_buildable(radial_space > 4 * proportions.least_wall, "model.ring_screws_no_room")
    large = inside + 0.7 * radial_space
    small = max(large - flange * math.tan(math.radians(proportions.ring_cone)), inside + 0.3 * radial_space)
    disc_blank, ring_blank, screws = _make_shrink_disc_blanks(_strip_to_blank_form(form), disc)
    neck = machining.revolve_profile([(0, 0), (small, 0), (large, flange), (0, flange)])
    clear_of_heads = circle - disc.screw.head_diameter / 2 - proportions.head_play
    body = disc_blank.copy().fuse(neck, glue=True).Solids()[0]
    body = machining.cut_bore(body, bore, form.length, min(_get_plain_radius(form), small, clear_of_heads))
    clearance = proportions.screw_play / 2
    cone_end = small + (large - small) * disc.ring_length / flange
    cone = machining.revolve_profile(
        [(0, 0), (small + clearance, 0), (cone_end + clearance, disc.ring_length), (0, disc.ring_length)]
    )
    return [
        Body(body, form.material),
        Body(cut_and_validate(machining.cut_with_glue(ring_blank, cone), []), "steel"),
        *screws,
    ]


@lru_cache(maxsize=8)
def _make_shrink_disc_blanks(size: JawHub, disc: ShrinkDisc) -> tuple[Solid, Solid, list[Body]]:
    """The flange with its jaws, the ring without its cone, and the screws."""
    screw = disc.screw
    radius = size.jaws.outside_diameter / 2
    flange = _get_flange_start(size, disc)
    head = min(screw.head_height, load_detail().head_sink * (size.length - flange))
    # Each screw sits under a spider tooth, clear of the jaws.
    teeth = 2 * size.jaws.count
    angles = [360 / teeth * round(index * teeth / disc.count) for index in range(disc.count)]
    require_buildable(len(set(angles)) == disc.count, "model.too_many_screws")
    screw_spacing = 2 * _get_screw_circle_radius(size, disc) * math.sin(math.pi / teeth * (teeth // disc.count))
    require_buildable(screw_spacing > screw.head_diameter + 2 * load_detail().head_play, "model.ring_screws_touch")
    location = Location((0, _get_screw_circle_radius(size, disc), size.length))
    shank = size.length - head - 0.1 * disc.ring_length
    counterbore = machining.make_cylinder(screw.head_diameter + 2 * load_detail().head_play, -head, OVERRUN / 10)
    fitting = Fitting([counterbore.moved(location)], [machining.make_cap_screw(screw, shank, head).moved(location)])
    screws = sum((fitting.rotate(angle) for angle in angles), Fitting())

    def drill_screw_holes(blank: Solid, start: float, end: float) -> Solid:
        hole = machining.make_cylinder(
            screw.diameter + 2 * load_detail().screw_play, start - size.length, end - size.length
        ).moved(location)
        return machining.cut_with_glue(blank, *(hole.rotate((0, 0, 0), (0, 0, 1), angle) for angle in angles))

    body = machining.revolve_profile(
        [(0, flange), *_make_outer_profile(size, flange, True), (0, size.length + size.jaws.height)]
    )
    chamfer_size = get_chamfer_size(2 * radius, size.length - flange, True)
    ring = machining.revolve_profile(
        [
            (0, 0),
            *machining.make_rim_points(radius, 0, disc.ring_length, chamfer_size, chamfer_size),
            (0, disc.ring_length),
        ]
    )
    body = cut_and_validate(
        drill_screw_holes(body, flange, size.length - head / 2), [_make_hub_jaw_tool(size), *screws.cuts]
    )
    return body, drill_screw_holes(ring, 0, disc.ring_length), screws.bodies


def _get_centre_hole_radius(jaws: Jaws) -> float:
    return load_detail().spacer_hole * (jaws.recess or 0) / 2


def build_spacer(form: Spacer, full: bool) -> list[Body]:
    jaws = form.jaws
    hole = _get_centre_hole_radius(form.jaws)
    length = form.body_length + 2 * jaws.height
    chamfer_size = get_chamfer_size(jaws.outside_diameter, jaws.height, full)
    blank = machining.revolve_profile(
        [
            (hole, 0),
            *machining.make_rim_points(jaws.outside_diameter / 2, 0, length, chamfer_size, chamfer_size),
            (hole, length),
        ]
    )
    far = _make_jaw_gap_tool(jaws, length - jaws.height, length + OVERRUN)
    return [Body(cut_and_validate(blank, [far, far.moved(machining.make_location(length, True))]), "aluminium")]


def build_line_shaft(form: LineShaft, full: bool) -> list[Body]:
    end = form.end
    outer = form.tube_diameter / 2
    inner = form.tube_diameter / 2 - form.wall
    if end.bore:
        start = end.jaws.height
        ends = build_hub(end, full)
    else:
        start = form.end_length
        hole = _get_centre_hole_radius(end.jaws)
        spigot = min(load_detail().tube_spigot * form.tube_diameter, 0.4 * (form.length - 2 * start))
        outside = _make_outer_profile(end, 0, full)
        blank = machining.revolve_profile(
            [(hole, -spigot), (inner, -spigot), (inner, 0), *outside, (hole, form.end_length)]
        )
        ends = [Body(cut_and_validate(blank, [_make_hub_jaw_tool(end)]), end.material)]
    stop = form.length - start
    tube = machining.revolve_profile([(inner, start), (outer, start), (outer, stop), (inner, stop)])
    locations = (
        machining.make_location(form.end_length, True),
        machining.make_location(form.length - form.end_length, False),
    )
    return [
        Body(tube, form.material),
        *(Body(body.solid.moved(location), body.material) for location in locations for body in ends),
    ]
