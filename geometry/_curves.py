"""Fits lines and arcs to sampled edges."""

import math
from collections.abc import Iterable
from functools import partial

from ._results import Arc, Point, View

DECIMALS = 2


def fit_curves(curves: Iterable[list[Point]]) -> View:
    """Lines and arcs wherever the points allow, since the kernel returns many of them as splines."""
    lines = []
    paths = {}
    arcs = {}
    for points in curves:
        start = max(points, key=partial(math.dist, points[0]))
        end = max(points, key=partial(math.dist, start))
        if (length := math.dist(start, end)) < 0.02:
            continue
        if all(abs(_cross_product(start, end, point)) < 2e-3 * length for point in points):
            lines.append((start, end))
        elif arc := _fit_arc(points):
            arcs[arc] = None
        else:
            rounded = [(round(x, DECIMALS), round(y, DECIMALS)) for x, y in points]
            paths[frozenset((rounded[0], rounded[-1], rounded[len(rounded) // 2]))] = rounded
    return View([*_merge_lines(lines), *paths.values()], _merge_arcs(list(arcs)))


def _cross_product(origin: Point, a: Point, b: Point) -> float:
    return (a[0] - origin[0]) * (b[1] - origin[1]) - (a[1] - origin[1]) * (b[0] - origin[0])


def _fit_arc(points: list[Point]) -> Arc | None:
    a, b, c = (complex(*points[index * len(points) // 3]) for index in range(3))
    ratio = (c - a) / (b - a) if b != a else 0j
    if abs(ratio.imag) < 1e-9 or len(points) < 5:
        return None
    centre = a + (b - a) * (ratio - abs(ratio) ** 2) / (2j * ratio.imag)
    if ratio.imag < 0:  # an arc runs anticlockwise
        points = points[::-1]
    radius_vectors = [complex(*point) - centre for point in points]
    radius = abs(radius_vectors[0])
    if any(abs(abs(radius_vector) - radius) > 2e-3 for radius_vector in radius_vectors):
        return None
    start, end = (
        math.degrees(math.atan2(radius_vector.imag, radius_vector.real))
        for radius_vector in (radius_vectors[0], radius_vectors[-1])
    )
    sweep = round((end - start) % 360, 2) % 360 or 360
    rounded_centre = round(centre.real, DECIMALS) + 0.0, round(centre.imag, DECIMALS) + 0.0
    return Arc(rounded_centre, round(radius, DECIMALS), round(start % 360, 2) if sweep < 360 else 0, sweep)


def _merge_lines(lines: list[tuple[Point, Point]]) -> list[list[Point]]:
    """Merge collinear lines that overlap or touch."""
    collinear_groups: dict[tuple[float, float], list[list[Point]]] = {}
    for ends in lines:
        start, end = sorted((round(x, DECIMALS) + 0.0, round(y, DECIMALS) + 0.0) for x, y in ends)
        angle = math.atan2(end[1] - start[1], end[0] - start[0])
        key = round(angle, 3), round(start[1] * math.cos(angle) - start[0] * math.sin(angle), 2)
        collinear_groups.setdefault(key, []).append([start, end])
    merged: list[list[Point]] = []
    for segments in collinear_groups.values():
        first, *others = sorted(segments)
        merged.append(first)
        for start, end in others:
            if start <= merged[-1][1] or math.dist(start, merged[-1][1]) < 0.015:
                merged[-1][1] = max(merged[-1][1], end)
            else:
                merged.append([start, end])
    return merged


def _merge_arcs(arcs: list[Arc]) -> list[Arc]:
    """Merge concentric arcs of equal radius that overlap or touch."""
    circles: dict[tuple[Point, float], list[Point]] = {}
    for arc in sorted(arcs, key=lambda arc: -arc.sweep):  # the longest arc has the most accurate centre
        matching_circles = (key for key in circles if math.dist(key[0], arc.centre) + abs(key[1] - arc.radius) < 0.015)
        circles.setdefault(next(matching_circles, (arc.centre, arc.radius)), []).append(
            (arc.start, arc.start + arc.sweep)
        )
    merged = []
    for (centre, radius), segments in circles.items():
        angle_tolerance = math.degrees(0.02 / radius) + 0.02
        intervals: list[list[float]] = []
        for start, end in sorted(segments):
            if intervals and start <= intervals[-1][1] + angle_tolerance:
                intervals[-1][1] = max(intervals[-1][1], end)
            else:
                intervals.append([start, end])
        while len(intervals) > 1 and intervals[0][0] + 360 <= intervals[-1][1] + angle_tolerance:
            intervals[-1][1] = max(intervals[-1][1], intervals.pop(0)[1] + 360)
        for start, end in intervals:
            is_full_circle = end - start >= 360 - angle_tolerance
            merged.append(
                Arc(centre, radius, 0, 360) if is_full_circle else Arc(centre, radius, start, round(end - start, 2))
            )
    return merged
