"""Detects the keyway and the flat of a shaft end. The engine checks whether they suit a hub."""

from __future__ import annotations

from itertools import combinations
from typing import Any, Iterator, NamedTuple

import Part

from ._axis_geometry import (
    MEASURING_TOLERANCE,
    MIN_HUB_RATIO,
    TOLERANCE,
    get_depth_range,
    get_edge_hashes,
    get_radial_offset,
    shares_edge,
)

_MAX_KEYWAY_DEPTH = 1.5  # diameters from the end; a keyway that starts further back is for something else
_CENTRING_TOLERANCE = 0.1  # mm by which a keyway's two flanks may differ in their distance from the axis


class Keyway(NamedTuple):
    """`start` and `end` bound its straight flanks, behind the shaft's end."""

    width: float
    start: float
    end: float
    depth: float | None = None  # the mean height of its flanks; None for a key that is modelled without its slot

    def is_near_the_end(self, diameter: float) -> bool:
        return self.start < _MAX_KEYWAY_DEPTH * diameter


class Flat(NamedTuple):
    start: float
    end: float


class _AxialFace(NamedTuple):
    """A flat face that runs along the axis."""

    face: Any
    normal: Any
    middle: Any  # from the axis
    start: float
    end: float
    on_cylinder: bool  # it shares an edge with the shaft's cylinder

    @property
    def height(self) -> float:
        """Of its plane above the axis. It is negative for a face that looks towards the axis."""
        return self.middle.dot(self.normal)


class _KeywayMatch(NamedTuple):
    keyway: Keyway
    upwards: Any
    is_key: bool  # it stands proud of the shaft


class Cuts:
    """`seat_faces` are the faces of the shaft's cylinder, and `length` is how far that runs."""

    def __init__(self, shaft_shape: Any, seat_faces: list[Any], centre: Any, outwards: Any, length: float) -> None:
        self._centre = centre
        self._axis = outwards
        self._radius = seat_faces[0].Surface.Radius
        self._sides = [
            side
            for side in self._iter_axial_faces(shaft_shape, get_edge_hashes(seat_faces))
            if side.end > 0 and side.start < length
        ]

    def _iter_axial_faces(self, shaft_shape: Any, rim: set[int]) -> Iterator[_AxialFace]:
        for face in shaft_shape.Faces:
            if isinstance(face.Surface, Part.Plane) and abs(face.normalAt(0, 0).dot(self._axis)) < TOLERANCE:
                middle = get_radial_offset(face.CenterOfMass, self._centre, self._axis)
                start, end = get_depth_range(face, self._centre, self._axis)
                yield _AxialFace(face, face.normalAt(0, 0), middle, start, end, shares_edge(face, rim))

    def _is_flank(self, side: _AxialFace) -> bool:
        """The side of a keyway, or of a key that stands proud."""
        if side.height < 0:
            return side.on_cylinder and side.middle.Length > self._radius / 2
        radii = [get_radial_offset(vertex.Point, self._centre, self._axis).Length for vertex in side.face.Vertexes]
        return min(radii) < self._radius + MEASURING_TOLERANCE < max(radii) < MIN_HUB_RATIO * self._radius

    def _iter_keyways(self) -> Iterator[_KeywayMatch]:
        """Each has two flanks that face opposite ways, on one side of the axis. A slot right across the end has not."""
        for first, second in combinations(filter(self._is_flank, self._sides), 2):
            are_opposite = first.normal.dot(second.normal) < TOLERANCE - 1
            is_centred = abs(first.height - second.height) < _CENTRING_TOLERANCE
            start = max(first.start, second.start)
            end = min(first.end, second.end)
            if (
                are_opposite
                and is_centred
                and first.middle.dot(second.middle) > 0
                and end - start > MEASURING_TOLERANCE
            ):
                is_key = first.height > 0
                depth = min(round(side.face.Area / (side.end - side.start), 2) for side in (first, second))
                width = round(abs(first.height + second.height), 4)
                keyway = Keyway(width, round(start, 4), round(end, 4), None if is_key else depth)
                upwards = (first.middle - first.normal * first.height).normalize()
                yield _KeywayMatch(keyway, upwards, is_key)

    def find_keyway(self) -> tuple[Keyway | None, Any]:
        """The largest near the end, with its direction. A key may be shorter than its keyway, so it comes first."""

        def rank_match(match: _KeywayMatch) -> tuple[bool, bool, float]:
            keyway = match.keyway
            return keyway.is_near_the_end(2 * self._radius), match.is_key, keyway.width * (keyway.end - keyway.start)

        matches = sorted(self._iter_keyways(), key=rank_match, reverse=True)
        if not matches:
            return None, None
        keyway, upwards, _ = matches[0]
        depths = (
            match.keyway.depth
            for match in matches
            if not match.is_key
            and match.upwards.dot(upwards) > 1 - TOLERANCE
            and match.keyway.start < keyway.end
            and keyway.start < match.keyway.end
        )
        return keyway._replace(depth=next(depths, None)), upwards

    def find_flat(self) -> Flat | None:
        """The one nearest to the end."""
        flats = [
            Flat(round(side.start, 4), round(side.end, 4))
            for side in self._sides
            if side.on_cylinder and -MEASURING_TOLERANCE < side.height < self._radius and not self._is_flank(side)
        ]
        return min(flats, default=None)
