"""Measuring shaft ends, and placing a coupling on them."""

from __future__ import annotations

import math
from typing import Any, Iterator, NamedTuple

import Part
from FreeCAD import Placement, Rotation, Vector

from ._engine import EngineError
from ._messages import translate
from .measuring._axis_geometry import (
    MEASURING_TOLERANCE,
    MIN_HUB_RATIO,
    TOLERANCE,
    get_depth_range,
    get_edge_hashes,
    get_radial_offset,
    shares_edge,
)
from .measuring._cuts import Cuts, Flat, Keyway
from .measuring._free_end import Tip

_MAX_ANGLE = 10  # degrees; far beyond any coupling, so the wrong faces must be selected
_MAX_GROOVE_WIDTH = 0.5  # radii; a hub bridges a circlip's groove, but not a waist
_PROBE_COUNT = 12  # points around a shaft's end, most of which must lie on its cylinder


class ShaftError(EngineError):
    """The selection is not one or two shaft ends that a coupling could join."""


class ShaftEnd(NamedTuple):
    centre: Any
    outwards: Any
    upwards: Any  # to the keyway, or else any direction that turns with the shaft
    diameter: float
    length: float  # at this diameter, up to a shoulder
    keyway: Keyway | None
    flat: Flat | None

    @property
    def keyed(self) -> bool:
        return self.keyway is not None and self.keyway.is_near_the_end(self.diameter)

    @property
    def cuts(self) -> dict[str, Any]:
        return {name: cut._asdict() for name, cut in (("keyway", self.keyway), ("flat", self.flat)) if cut}

    @property
    def frame(self) -> Any:
        """Z points out of the shaft, from the centre of its end."""
        return Placement(self.centre, Rotation(Vector(0, 0, 1), self.outwards))

    def transform(self, placement: Any) -> ShaftEnd:
        rotate = placement.Rotation.multVec
        return self._replace(
            centre=placement.multVec(self.centre), outwards=rotate(self.outwards), upwards=rotate(self.upwards)
        )


def _is_journal(face: Any, centre: Any, axis: Any) -> bool:
    """Whether this is the outside of a cylinder about the axis."""
    surface = face.Surface
    if not isinstance(surface, Part.Cylinder) or surface.Axis.cross(axis).Length > TOLERANCE:
        return False
    u, _, v, _ = face.ParameterRange
    outward = face.normalAt(u, v).dot(get_radial_offset(face.valueAt(u, v), centre, axis)) > 0
    return outward and get_radial_offset(surface.Center, centre, axis).Length < 10 * TOLERANCE


def _get_max_chamfer(radius: float) -> float:
    return 0.5 + radius / 3


def _get_depth(face: Any, centre: Any, axis: Any) -> float:
    return min(abs((vertex.Point - centre).dot(axis)) for vertex in face.Vertexes)


def _is_shoulder(face: Any, centre: Any, outwards: Any, radius: float) -> bool:
    """A flat ring close about the shaft that a hub would run into. The end of a key is no ring."""
    if not isinstance(face.Surface, Part.Plane) or face.normalAt(0, 0).dot(outwards) < 1 - TOLERANCE:
        return False
    arcs = [edge for edge in face.Edges if not edge.Degenerated and isinstance(edge.Curve, Part.Circle)]
    coaxial_arcs = [
        arc for arc in arcs if get_radial_offset(arc.Curve.Center, centre, outwards).Length < MEASURING_TOLERANCE
    ]
    arc_angle = sum(arc.Length / arc.Curve.Radius for arc in coaxial_arcs if arc.Curve.Radius < MIN_HUB_RATIO * radius)
    max_radius = max(get_radial_offset(vertex.Point, centre, outwards).Length for vertex in face.Vertexes)
    return arc_angle > math.pi - MEASURING_TOLERANCE and max_radius > radius + MEASURING_TOLERANCE


def _is_transition(face: Any, rim: set[int], centre: Any, outwards: Any, radius: float) -> bool:
    """A cone or a fillet at which the diameter increases."""
    return (
        isinstance(face.Surface, (Part.Cone, Part.Toroid))
        and face.Surface.Axis.cross(outwards).Length < TOLERANCE
        and shares_edge(face, rim)
        and any(
            get_radial_offset(vertex.Point, centre, outwards).Length > radius + MEASURING_TOLERANCE
            for vertex in face.Vertexes
        )
    )


def _measure_free_length(shaft_shape: Any, seat_faces: list[Any], centre: Any, outwards: Any) -> float:
    """The length up to a shoulder or a housing. A narrow groove does not limit it."""
    radius = seat_faces[0].Surface.Radius
    rim = get_edge_hashes(seat_faces)
    (_, furthest), *others = sorted(get_depth_range(face, centre, outwards) for face in seat_faces)
    for start, end in others:
        if start <= furthest + _MAX_GROOVE_WIDTH * radius:
            furthest = max(furthest, end)
    depths = [
        get_depth_range(face, centre, outwards)[0]
        for face in shaft_shape.Faces
        if _is_shoulder(face, centre, outwards, radius) or _is_transition(face, rim, centre, outwards, radius)
    ]
    return min([furthest, *(depth for depth in depths if depth > MEASURING_TOLERANCE)])


def _is_round(seat_faces: list[Any], centre: Any, outwards: Any) -> bool:
    """Whether the cylinder is what a hub would grip, and not a taper, a square or a spline in front of it."""
    radius = seat_faces[0].Surface.Radius
    depth = min(_get_depth(face, centre, outwards) for face in seat_faces)
    ring = Part.Circle(centre - outwards * (depth + 0.05), outwards, radius).discretize(_PROBE_COUNT + 1)[1:]
    hits = sum(any(face.isInside(point, MEASURING_TOLERANCE, True) for face in seat_faces) for point in ring)
    return depth <= _get_max_chamfer(radius) and hits >= _PROBE_COUNT / 2


class _Cylinder(NamedTuple):
    radius: float
    start: float
    end: float

    def encloses(self, other: _Cylinder) -> bool:
        overlap = min(self.end, other.end) - max(self.start, other.start)
        return other.radius * MIN_HUB_RATIO < self.radius and overlap > MEASURING_TOLERANCE


def _find_journals(shape: Any, centre: Any, outwards: Any) -> list[Any]:
    """The cylindrical faces about this axis, except those that enclose a thinner one of the same solid."""
    journals = []
    for solid in shape.Solids or [shape]:
        faces = [face for face in solid.Faces if _is_journal(face, centre, outwards)]
        cylinders = [_Cylinder(face.Surface.Radius, *get_depth_range(face, centre, outwards)) for face in faces]
        for face, cylinder in zip(faces, cylinders):
            if not any(map(cylinder.encloses, cylinders)):
                journals.append(face)
    return journals


def measure_end_at(shaft_shape: Any, centre: Any, outwards: Any) -> ShaftEnd:
    # The end face is smaller than the shaft if it has a chamfer, so the diameter is that of the nearest cylinder.
    journals = _find_journals(shaft_shape, centre, outwards)
    if not journals:
        raise ShaftError(translate("no_journal"))
    radius = min(journals, key=lambda face: _get_depth(face, centre, outwards)).Surface.Radius
    seat_faces = [
        face
        for face in journals
        if abs(face.Surface.Radius - radius) < TOLERANCE
        and get_depth_range(face, centre, outwards)[1] > MEASURING_TOLERANCE
    ]
    if not seat_faces or not _is_round(seat_faces, centre, outwards):
        raise ShaftError(translate("not_cylindrical"))
    length = _measure_free_length(shaft_shape, seat_faces, centre, outwards)
    cuts = Cuts(shaft_shape, seat_faces, centre, outwards, length)
    keyway, upwards = cuts.find_keyway()
    if upwards is None:
        local_rotation = shaft_shape.Placement.Rotation
        upwards = local_rotation.multiply(
            Rotation(Vector(0, 0, 1), local_rotation.inverted().multVec(outwards))
        ).multVec(Vector(0, 1, 0))
    return ShaftEnd(centre, outwards, upwards, round(2 * radius, 4), round(length, 4), keyway, cuts.find_flat())


def find_tip(shaft_shape: Any, centre: Any, outwards: Any) -> Any:
    """The furthest point of the shaft along this axis."""
    solids = shaft_shape.Solids or [shaft_shape]
    shafts = [solid for solid in solids if any(_is_journal(face, centre, outwards) for face in solid.Faces)]
    if not shafts:
        raise ShaftError(translate("no_journal"))
    shaft = shafts[0]
    if len(shafts) > 1:  # the distance is slow to find
        shaft = min(shafts, key=lambda solid: solid.distToShape(Part.Vertex(centre))[0])
    # A foot or a bell housing may reach further, but away from the axis.
    last = min(_find_journals(shaft, centre, outwards), key=lambda face: get_depth_range(face, centre, outwards)[0])
    points = [vertex.Point for vertex in shaft.Vertexes]
    near = [
        point
        for point in points
        if get_radial_offset(point, centre, outwards).Length < MIN_HUB_RATIO * last.Surface.Radius
    ]
    return centre + outwards * max((point - centre).dot(outwards) for point in near)


def _continues_beyond(shaft_shape: Any, centre: Any, outwards: Any) -> bool:
    """Whether the shaft goes on beyond this point, as it does at a shoulder or the bottom of a hole."""
    spans = [
        (face.Surface.Radius, *get_depth_range(face, centre, outwards))
        for face in _find_journals(shaft_shape, centre, outwards)
    ]
    return any(start < -MEASURING_TOLERANCE and end > -_get_max_chamfer(radius) for radius, start, end in spans)


def find_largest_circle(picked_shape: Any) -> Any:
    circles = [
        edge.Curve for edge in picked_shape.Edges if not edge.Degenerated and isinstance(edge.Curve, Part.Circle)
    ]
    if not circles:
        raise ShaftError(translate("not_round"))
    return max(circles, key=lambda curve: curve.Radius)


def find_tip_candidates(shaft_shape: Any, picked_shape: Any) -> list[Tip]:
    """One tip if `picked_shape` identifies the end, and otherwise both ends of its shaft."""
    circle = find_largest_circle(picked_shape)
    if picked_shape.ShapeType == "Face" and isinstance(picked_shape.Surface, Part.Plane):
        outwards = picked_shape.normalAt(0, 0)
        if _continues_beyond(shaft_shape, circle.Center, outwards):
            return [Tip(find_tip(shaft_shape, circle.Center, outwards), outwards)]
        return [Tip(circle.Center, outwards)]
    tips = [Tip(find_tip(shaft_shape, circle.Center, axis), axis) for axis in (circle.Axis, circle.Axis * -1)]
    at_chamfer = [
        candidate
        for candidate in tips
        if get_depth_range(picked_shape, *candidate)[1] <= _get_max_chamfer(circle.Radius)
    ]
    return at_chamfer or tips


def measure_shaft_end(shaft_shape: Any, picked_shape: Any, near: Any = None) -> ShaftEnd:
    """The shaft end that a picked face or edge belongs to. `near` tells which end of a long face is meant."""
    reference_point = picked_shape.CenterOfMass if near is None else near
    return measure_end_at(
        shaft_shape,
        *min(
            find_tip_candidates(shaft_shape, picked_shape),
            key=lambda candidate: (candidate.centre - reference_point).Length,
        ),
    )


def make_flip_placement(length: float) -> Any:
    return Placement(Vector(0, 0, length), Rotation(Vector(0, 1, 0), 180))


class Alignment(NamedTuple):
    distance: float  # along the driver's axis
    radial: float
    angle: float  # degrees


class Seating(NamedTuple):
    """The ends that a coupling sits on: none, one or both."""

    driver: ShaftEnd | None = None
    driven: ShaftEnd | None = None

    @property
    def alignment(self) -> Alignment | None:
        first, second = self
        if not first or not second:
            return None
        distance = (second.centre - first.centre).dot(first.outwards)
        radial = get_radial_offset(second.centre, first.centre, first.outwards).Length
        angle = math.degrees(first.outwards.getAngle(second.outwards * -1))
        return Alignment(*(round(value, 4) + 0.0 for value in (distance, radial, angle)))

    def get_alignment_error(self) -> str:
        """An error message if no coupling could join these ends, and otherwise an empty string."""
        alignment = self.alignment
        if not alignment or not self.driver:
            return ""
        max_offset = max(self.driver.diameter / 2, alignment.distance * math.tan(math.radians(_MAX_ANGLE)))
        if alignment.distance < -MEASURING_TOLERANCE or alignment.angle > _MAX_ANGLE or alignment.radial > max_offset:
            return translate("out_of_line", figures=translate("alignment", **alignment._asdict()))
        return ""

    def _describe_cuts(self) -> Iterator[str]:
        for side, end in self._asdict().items():
            if end and end.keyed:
                yield translate("has_keyway", side=translate(side), **end.keyway._asdict())
            if end and end.flat:
                yield translate("has_flat", side=translate(side), **end.flat._asdict())

    def _describe_ends(self) -> str:
        alignment = self.alignment
        if not (alignment and self.driver and self.driven):
            return next((translate("one_shaft", diameter=end.diameter) for end in self if end), "")
        sizes = {"driver": self.driver.diameter, "driven": self.driven.diameter}
        if max(alignment.radial, alignment.angle) < MEASURING_TOLERANCE:
            return translate("in_line", distance=alignment.distance, **sizes)
        return translate("misaligned", figures=translate("alignment", **alignment._asdict()), **sizes)

    def describe(self) -> str:
        return " ".join([self._describe_ends(), *self._describe_cuts()])

    def get_duty_values(self) -> dict[str, str]:
        """The measured duty values, formatted for the form's fields."""
        values = {}
        for side, end in self._asdict().items():
            if end:
                values[f"{side}_shaft"] = _format_number(end.diameter)
                if end.keyed:
                    values[f"{side}_keyway"] = "yes"
                if end.length >= MEASURING_TOLERANCE:
                    values[f"{side}_shaft_length"] = _format_number(end.length)
        alignment = self.alignment
        if alignment and not self.get_alignment_error():
            values["shaft_distance"] = _format_number(max(alignment.distance, 0))
            if alignment.radial >= MEASURING_TOLERANCE:
                values["radial_misalignment"] = _format_number(alignment.radial)
            if alignment.angle >= MEASURING_TOLERANCE:
                values["angular_misalignment"] = _format_number(alignment.angle)
        return values

    def get_cuts(self) -> dict[str, Any]:
        """The keyway and the flat of each side, for which a duty has no keys."""
        return {side: end.cuts for side, end in self._asdict().items() if end and end.cuts}

    def compute_placement(self, length: float, depths: list[float], angle: float = 0, offset: float = 0) -> Any:
        """The placement of a coupling with these insertion `depths`. Its keyway, at +Y, faces the driver's."""
        end = self.driver or self.driven
        assert end
        upwards = next((other.upwards for other in self if other and other.keyed), end.upwards)
        if upwards.cross(end.outwards).Length < TOLERANCE:  # the other shaft is perpendicular to this one
            upwards = end.upwards
        rotation = Rotation(upwards.cross(end.outwards), upwards, end.outwards, "ZYX")
        seated = Placement(end.centre - end.outwards * depths[0 if self.driver else -1], rotation)
        if not self.driver:
            seated = seated.multiply(make_flip_placement(length))
        return seated.multiply(Placement(Vector(0, 0, offset), Rotation(Vector(0, 0, 1), angle)))


def _format_number(value: float) -> str:
    """Never with exactly three decimals, which could be taken for thousands."""
    text = f"{value:.4f}".rstrip("0").rstrip(".")
    return f"{text}0" if len(text.partition(".")[2]) == 3 else text
