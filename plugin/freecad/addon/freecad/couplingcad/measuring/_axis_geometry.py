"""Positions of faces and points relative to a shaft's axis."""

from __future__ import annotations

from typing import Any

TOLERANCE = 1e-4
MEASURING_TOLERANCE = 1e-3  # mm or degrees
MIN_HUB_RATIO = 1.5  # radii; every hub is larger than this


def get_radial_offset(point: Any, centre: Any, axis: Any) -> Any:
    """The perpendicular vector from the axis to `point`."""
    offset = point - centre
    return offset - axis * offset.dot(axis)


def get_depth_range(shape: Any, centre: Any, outwards: Any) -> tuple[float, float]:
    """The minimum and maximum depth of `shape` behind `centre`."""
    depths = [(centre - vertex.Point).dot(outwards) for vertex in shape.Vertexes]
    return min(depths), max(depths)


def get_edge_hashes(faces: list[Any]) -> set[int]:
    return {edge.hashCode() for face in faces for edge in face.Edges}


def shares_edge(face: Any, edges: set[int]) -> bool:
    return any(edge.hashCode() in edges for edge in face.Edges)
