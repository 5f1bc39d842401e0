"""Modelling operations that all parts share: revolving, boring, slotting and screws."""

import math
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple

from cadquery import BoundBox, Edge, Face, Location, Shape, Solid, Vector, Wire
from OCP.Bnd import Bnd_Box
from OCP.BOPAlgo import BOPAlgo_GlueShift
from OCP.BRep import BRep_Tool
from OCP.BRepAlgoAPI import BRepAlgoAPI_Cut
from OCP.BRepBndLib import BRepBndLib
from OCP.BRepTools import BRepTools
from OCP.Geom import Geom_RectangularTrimmedSurface
from OCP.Precision import Precision
from OCP.TopLoc import TopLoc_Location
from OCP.TopTools import TopTools_ListOfShape

from ...catalogs._forms import Bore, Clamp, Screw
from ...catalogs._standards import load_detail
from ...text._errors import InputError
from ...text._messages import Message, make_message
from ...text._notices import Notice
from .._screw_positions import compute_head_seat, get_clamp_screw_offset, locate_cross_slot

Point = tuple[float, float]
# A corner, or the middle and the end of an arc.
Path = Sequence[Point | tuple[Point, Point]]

OVERRUN = 1.0  # how far a tool reaches past the face that it cuts, so that the two are never flush


class Body(NamedTuple):
    solid: Solid
    material: str

    @property
    def is_screw(self) -> bool:
        return self.material == "screw_steel"


class Fitting(NamedTuple):
    """The tools to cut from a body, and the screws in those cuts."""

    cuts: Sequence[Shape] = ()
    screws: Sequence[Solid] = ()

    def __add__(self, other: "Fitting") -> "Fitting":  # type: ignore[override]
        return Fitting([*self.cuts, *other.cuts], [*self.screws, *other.screws])

    def rotate(self, degrees: float) -> "Fitting":
        rotation = Location((0, 0, 0), (0, 0, 1), degrees)
        return Fitting([cut.moved(rotation) for cut in self.cuts], [screw.moved(rotation) for screw in self.screws])

    @property
    def bodies(self) -> list[Body]:
        return [Body(screw, "screw_steel") for screw in self.screws]


def make_build_error(problem: str, hint: Message | None = None) -> InputError:
    return InputError(Notice("model.cannot_build", hint=hint, problem=problem))


def require_buildable(condition: bool, message_key: str, **values: float) -> None:
    if not condition:
        raise make_build_error(make_message(message_key, **values))


def polar_to_cartesian(radius: float, angle: float) -> Point:
    return radius * math.cos(angle), radius * math.sin(angle)


def make_location(origin: float, flipped: bool) -> Location:
    return Location((0, 0, origin), (0, 1, 0), 180 if flipped else 0)


def make_face(path: Path, in_xz_plane: bool, z: float = 0) -> Face:
    def to_vector(point: Point) -> Vector:
        return Vector(point[0], 0, point[1]) if in_xz_plane else Vector(*point, z)

    edges = []
    start = to_vector(path[0])  # type: ignore[arg-type]
    for step in [*path[1:], path[0]]:
        end = to_vector(step[1] if isinstance(step[0], tuple) else step)  # type: ignore[arg-type]
        if isinstance(step[0], tuple):
            edges.append(Edge.makeThreePointArc(start, to_vector(step[0]), end))
        elif (end - start).Length > 1e-6:
            edges.append(Edge.makeLine(start, end))
        else:
            continue
        start = end
    return Face.makeFromWires(Wire.assembleEdges(edges))


def revolve_profile(profile: Path) -> Solid:
    """The solid of revolution about Z of a closed profile of (radius, z)."""
    return Solid.revolve(make_face(profile, in_xz_plane=True), 360, (0, 0, 0), (0, 0, 1))


def extrude_outline(outline: Path, start: float, end: float) -> Solid:
    return Solid.extrudeLinear(make_face(outline, in_xz_plane=False, z=start), Vector(0, 0, end - start))


def make_box(x: Point, y: Point, z: Point) -> Solid:
    return Solid.makeBox(x[1] - x[0], y[1] - y[0], z[1] - z[0], (x[0], y[0], z[0]))


def make_cylinder(diameter: float, start: float, end: float) -> Solid:
    return Solid.makeCylinder(diameter / 2, end - start, (0, 0, start))


def make_rim_points(radius: float, start: float, end: float, first: float, last: float) -> list[Point]:
    """The outer edge of a turning profile, with a chamfer at its start and one at its end."""
    return [(radius - first, start), (radius, start + first), (radius, end - last), (radius - last, end)]


def estimate_bounding_box(shape: Shape) -> BoundBox:
    """A conservative bounding box, which is much faster to compute than the exact one."""
    bounds = Bnd_Box()
    BRepBndLib.Add_s(shape.wrapped, bounds, False)
    return BoundBox(bounds)


def cut_and_validate(blank: Shape, cuts: Iterable[Shape]) -> Solid:
    """Subtract `cuts` from `blank`. A boolean can fail silently, so the result must be one valid solid."""
    tools = list(cuts)
    for tolerance in (None, 1e-4):
        result = blank.cut(*tools, tol=tolerance) if tools else blank
        solids = result.Solids()
        if len(solids) == 1 and solids[0].isValid():
            return solids[0]
    raise make_build_error(make_message("model.not_one_solid"))


def _trim_infinite_surface(
    surface: Geom_RectangularTrimmedSurface, uv_bounds: tuple[float, float, float, float]
) -> None:
    """Trim `surface` in place, since the face's edges refer to this object."""
    u_first, u_last, v_first, v_last = surface.Bounds()
    if Precision.IsInfinite_s(u_last - u_first):
        u_first = uv_bounds[0] - OVERRUN
        u_last = uv_bounds[1] + OVERRUN
    if Precision.IsInfinite_s(v_last - v_first):
        v_first = uv_bounds[2] - OVERRUN
        v_last = uv_bounds[3] + OVERRUN
    surface.SetTrim(u_first, u_last, v_first, v_last)


def clean_shape(shape: Shape) -> Shape:
    """Remove redundant edges from `shape`, and give every trimmed surface finite bounds.

    Where the kernel merges faces into a whole cylinder, it trims that to a length of ±2e100. FreeCAD 1.1 cannot read
    such a solid back from its own file.
    """
    merged = shape.clean()
    for merged_face in merged.Faces():
        surface = BRep_Tool.Surface_s(merged_face.wrapped, TopLoc_Location())
        if isinstance(surface, Geom_RectangularTrimmedSurface):
            _trim_infinite_surface(surface, BRepTools.UVBounds_s(merged_face.wrapped))
    return merged


def cut_with_glue(blank: Solid, *inner_tools: Solid) -> Solid:
    """Subtract `inner_tools`, which lie within `blank` and touch its surface only with flush planar ends.

    Glue mode skips the search for face intersections, which is most of the cost of a boolean.
    """
    cut = BRepAlgoAPI_Cut()
    blanks = TopTools_ListOfShape()
    tools = TopTools_ListOfShape()
    blanks.Append(blank.copy().wrapped)
    for punch in inner_tools:
        tools.Append(punch.wrapped)
    cut.SetArguments(blanks)
    cut.SetTools(tools)
    cut.SetGlue(BOPAlgo_GlueShift)
    cut.Build()
    return Shape.cast(cut.Shape()).Solids()[0]


def get_bore_extent(bore: Bore) -> float:
    """The radius of the bore, or of its keyway's corners."""
    radius = bore.diameter / 2
    return math.hypot(bore.keyway.width / 2, radius + bore.keyway.depth) if bore.keyway else radius


def require_wall(bore: Bore | None, outside_diameter: float) -> None:
    if bore:
        require_buildable(
            bore.diameter < 0.95 * outside_diameter, "model.no_wall", bore=bore.diameter, outside=outside_diameter
        )
        require_buildable(get_bore_extent(bore) < outside_diameter / 2, "model.keyway_breaks_through")


def make_bore_tool(bore: Bore, start: float, end: float) -> Solid:
    """The bore with its keyway, which is towards +Y."""
    if not bore.keyway:
        return make_cylinder(bore.diameter, start, end)
    radius = bore.diameter / 2
    half = bore.keyway.width / 2
    foot = math.sqrt(radius**2 - half**2)
    floor = radius + bore.keyway.depth
    return extrude_outline([(-half, foot), ((0, -radius), (half, foot)), (half, floor), (-half, floor)], start, end)


def cut_bore(blank: Solid, bore: Bore, length: float, plain_radius: float, cuts: Sequence[Shape] = ()) -> Solid:
    """Subtract `bore` and `cuts` from `blank`, which is solid within `plain_radius` from 0 to `length`."""
    if get_bore_extent(bore) < plain_radius - 0.01:
        return cut_and_validate(cut_with_glue(blank, make_bore_tool(bore, 0, length)), cuts)
    return cut_and_validate(
        blank.copy(), [make_bore_tool(bore, -OVERRUN, estimate_bounding_box(blank).zmax + OVERRUN), *cuts]
    )


def _make_hex_socket(across_flats: float, depth: float) -> Solid:
    corners = [polar_to_cartesian(across_flats / math.sqrt(3), math.pi * (index / 3 + 1 / 12)) for index in range(6)]
    return extrude_outline(corners, -depth, 0)


@lru_cache(maxsize=32)
def make_cap_screw(screw: Screw, shank: float, head: float) -> Solid:
    """Along Z, with the top of its head at 0 and its shank below."""
    outer = screw.head_diameter / 2
    inner = screw.diameter / 2
    blank = revolve_profile(
        [(0, 0), (outer, 0), (outer, -head), (inner, -head), (inner, -head - shank), (0, -head - shank)]
    )
    return cut_and_validate(
        cut_with_glue(blank, _make_hex_socket(screw.socket, min(screw.socket_depth, 0.6 * head))), []
    )


@lru_cache(maxsize=32)
def make_grub_screw(diameter: float, length: float) -> Solid:
    """Along Z, with its top at 0."""
    return cut_and_validate(
        cut_with_glue(
            make_cylinder(diameter, -length, 0), _make_hex_socket(diameter / 2, min(diameter / 2, length / 2))
        ),
        [],
    )


def make_screw_hole(screw: Screw, head: float, depth: float, above: float) -> Solid:
    """The stepped hole for `make_cap_screw`: `depth` deep below the head, and open for `above` over it."""
    outer = screw.head_diameter / 2 + load_detail().head_play
    inner = screw.diameter / 2 + load_detail().screw_play
    return revolve_profile(
        [(0, above), (outer, above), (outer, -head), (inner, -head), (inner, -head - depth), (0, -head - depth)]
    )


def _make_y_axis_location(x: float, y: float, z: float) -> Location:
    return Location((x, y, z), (1, 0, 0), -90)


def make_radial_screws(
    diameter: float, z: float, angles: Iterable[float], outer: float, tip: float, bottom: float
) -> Fitting:
    """Set screws from the rim at radius `outer` in to `tip`, in holes that end at `bottom`. Angles are from +Y."""
    require_buildable(diameter < outer, "model.set_screw_thicker_than_hub")
    top = min(math.sqrt(outer**2 - (diameter / 2) ** 2), tip + 2 * diameter)
    require_buildable(top - tip > 0.2, "model.wall_too_thin")
    hole = make_cylinder(diameter + 2 * load_detail().screw_play, bottom, outer + OVERRUN).moved(
        _make_y_axis_location(0, 0, z)
    )
    fitting = Fitting([hole], [make_grub_screw(diameter, top - tip).moved(_make_y_axis_location(0, top, z))])
    return sum((fitting.rotate(angle) for angle in angles), Fitting())


def require_head_seat(screw: Screw, offset: float, radius: float, bore: float, swing: float, gap: float) -> Point:
    """`compute_head_seat` for a slot of width `gap`. Raise `InputError` if the screw does not fit."""
    hole = screw.diameter / 2 + load_detail().screw_play
    seat, head = compute_head_seat(screw, offset, radius, bore, swing)
    require_buildable(offset - hole > bore / 2 and offset + hole < radius, "model.clamp_screw_no_room")
    fits = seat > gap / 2 + load_detail().least_wall and head > screw.head_height / 4
    require_buildable(fits, "model.head_beyond_swing")
    return seat, head


def make_tangential_screw(screw: Screw, offset: float, z: float, radius: float, seat: float, head: float) -> Fitting:
    """A clamp screw along Y at X = `offset`, with its head on the +Y side."""
    tip = min(math.sqrt(radius**2 - (offset + screw.diameter / 2) ** 2), 2.5 * screw.diameter)
    location = _make_y_axis_location(offset, seat + head, z)
    cut = make_screw_hole(screw, head, seat + radius, radius)
    return Fitting([cut.moved(location)], [make_cap_screw(screw, seat + tip, head).moved(location)])


def make_clamp_fitting(clamp: Clamp, outside_diameter: float, length: float, bore: float) -> Fitting:
    """Slots and screw of a clamp hub, laid out along +X and then turned to their angle from the keyway."""
    radius = outside_diameter / 2
    gap = load_detail().slot_width * outside_diameter
    head = clamp.screw.head_diameter / 2
    require_buildable(head < clamp.position < length - head, "model.head_wider_than_hub")
    reach = outside_diameter
    end = length + OVERRUN / 10
    slots = []
    if clamp.slots == 2:
        start, end = locate_cross_slot(clamp, outside_diameter, length)
        slots.append(make_box((-0.07 * bore, reach), (-reach, reach), (start, end)))
        end -= gap / 2
    slots.append(make_box((0, reach), (-gap / 2, gap / 2), (-OVERRUN, end)))
    offset = get_clamp_screw_offset(clamp, outside_diameter, bore)
    seat = require_head_seat(clamp.screw, offset, radius, bore, clamp.swing_diameter, gap)
    screw = make_tangential_screw(clamp.screw, offset, clamp.position, radius, *seat)
    return (Fitting(slots) + screw).rotate(90 + clamp.angle)
