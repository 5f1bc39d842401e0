"""Searches a shaft angle at which a hex key reaches a screw, and otherwise the line on which to drill."""

from __future__ import annotations

import math
from functools import partial
from typing import Any, NamedTuple

import FreeCAD
from FreeCAD import Placement, Rotation, Vector

from ._blocked_angles import STEP_ANGLE, Leg, compute_blocked_mask, list_free_arcs, make_arc_mask
from ._clearance import CONTACT_TOLERANCE, ClashDetector, Ring
from ._document_parts import MachinePart, is_standalone
from ._sweeps import get_axis_frame

_MAX_ATTEMPT_COUNT = 36  # angles that are tested for one path
_SKIPPED_STEP_COUNT = 40  # on each side of an angle that is blocked although the sections show it as free

Tool = dict  # radius: of the key. paths: the alternatives, each a list of legs as pairs of points.


class Obstruction(NamedTuple):
    tool: Tool
    labels: list[str]
    drill_line: tuple[Any, Any]  # in the coupling's local frame


class _Attempt(NamedTuple):
    step: int
    leg: Leg | None  # the first one that is blocked
    obstacles: list[MachinePart]
    masks: dict[MachinePart, int]  # the steps that each part near the path is known to block


def _make_box(legs: list[Leg]) -> Any:
    """It bounds `legs` at every shaft angle."""
    extent = max(leg.max_axis_distance for leg in legs)
    levels = [point[2] + sign * leg.radius for leg in legs for point in (leg.start, leg.end) for sign in (-1, 1)]
    return FreeCAD.BoundBox(-extent, -extent, min(levels), extent, extent, max(levels))


class _AccessChecker:
    def __init__(self, feature: Any, matrix: Any, parts: list[MachinePart]) -> None:
        self._feature = feature
        self._matrix = matrix
        self._parts = parts
        self._frame = get_axis_frame(matrix)
        self._detector = ClashDetector(parts, self._frame, feature, matrix)
        up = self._frame.Rotation.inverted().multVec(Vector(0, 0, 1))
        self._upward_step = round(math.atan2(round(-up.x, 6) + 0.0, round(up.y, 6) + 0.0) / STEP_ANGLE)

    def _get_global_points(self, leg: Leg, step: int) -> tuple[Any, Any]:
        placement = self._frame.multiply(
            Placement(Vector(), Rotation(Vector(0, 0, 1), math.degrees(step * STEP_ANGLE)))
        )
        return placement.multVec(Vector(*leg.start)), placement.multVec(Vector(*leg.end))

    def _get_global_box(self, legs: list[Leg]) -> Any:
        return _make_box(legs).transformed(self._frame.toMatrix())

    def _get_blocked_mask(self, part: MachinePart, leg: Leg) -> int:
        return (
            self._detector.evaluate(part, self._get_global_box([leg]), leg, partial(compute_blocked_mask, leg=leg)) or 0
        )

    def _test_angle(self, path: list[Leg], step: int, parts: list[MachinePart]) -> _Attempt:
        """The exact test is slower than the sections, so it runs only if they show a leg as free."""
        masks: dict[MachinePart, int] = {}
        for leg in path:
            start, end = self._get_global_points(leg, step)
            box = FreeCAD.BoundBox(start, start)
            box.add(end)
            box.enlarge(leg.radius)
            candidates = [part for part in parts if box.intersect(part.box) and is_standalone(part.item)]
            for part in candidates:
                masks[part] = masks.get(part, 0) | self._get_blocked_mask(part, leg)
            if obstacles := [part for part in candidates if masks[part] & make_arc_mask(step, step)]:
                return _Attempt(step, leg, obstacles, masks)
            frame = Placement(start, Rotation(Vector(0, 0, 1), end - start))
            ring = Ring(CONTACT_TOLERANCE, (end - start).Length - CONTACT_TOLERANCE, 0, leg.radius)
            if obstacles := ClashDetector(candidates, frame, self._feature, self._matrix).find_parts([ring]):
                masks[obstacles[0]] |= make_arc_mask(step - _SKIPPED_STEP_COUNT, step + _SKIPPED_STEP_COUNT)
                return _Attempt(step, leg, obstacles, masks)
        return _Attempt(step, None, [], masks)

    def _search_angles(self, path: list[Leg], parts: list[MachinePart]) -> list[_Attempt]:
        """Test upwards first, and then the middle of the widest arc that no known obstacle blocks."""
        attempts = [self._test_angle(path, self._upward_step, parts)]
        blocked = 0
        while attempts[-1].leg and len(attempts) < _MAX_ATTEMPT_COUNT:
            for mask in attempts[-1].masks.values():
                blocked |= mask
            if not (arcs := list_free_arcs(blocked)):
                break
            attempts.append(self._test_angle(path, sum(max(arcs, key=lambda arc: arc[1] - arc[0])) // 2, parts))
        return attempts

    def _choose_drilling(self, path: list[Leg], attempts: list[_Attempt], parts: list[MachinePart]) -> _Attempt | None:
        """An attempt in which only the last leg is blocked, by as few parts as possible."""
        if not any(attempt.leg == path[-1] and len(attempt.obstacles) == 1 for attempt in attempts):
            masks = [entry for attempt in attempts for entry in attempt.masks.items()]
            main_obstacle, _ = max(masks, key=lambda entry: bin(entry[1]).count("1"))
            retry = self._search_angles(path, [part for part in parts if part is not main_obstacle])
            attempts = [*attempts, self._test_angle(path, retry[-1].step, parts)]
        drillable = [attempt for attempt in attempts if attempt.leg == path[-1]]
        return min(drillable, key=lambda attempt: len(attempt.obstacles), default=None)

    def find_obstruction(self, tool: Tool) -> Obstruction | None:
        paths = [[Leg(tuple(start), tuple(end), tool["radius"]) for start, end in path] for path in tool["paths"]]
        box = self._get_global_box([leg for path in paths for leg in path])
        parts = [part for part in self._parts if box.intersect(part.box)]
        searches = []
        for path in paths:
            searches.append(self._search_angles(path, parts))
            if searches[-1][-1].leg is None:
                return None
        for path, attempts in zip(paths, searches):
            if attempt := self._choose_drilling(path, attempts, parts):
                start, end = map(self._matrix.inverse().multVec, self._get_global_points(path[-1], attempt.step))
                return Obstruction(tool, [part.item.Label for part in attempt.obstacles], (start, end))
        raise ValueError("The last of a tool's `paths` must have a single leg.")


def find_obstructions(feature: Any, matrix: Any, tools: list[Tool], parts: list[MachinePart]) -> list[Obstruction]:
    """One for each tool that is blocked at every shaft angle. `matrix` maps the coupling's frame to the global one."""
    checker = _AccessChecker(feature, matrix, parts)
    return [obstruction for obstruction in map(checker.find_obstruction, tools) if obstruction]
