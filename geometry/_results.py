"""Results computed from solids, as serializable data that can be cached and used without the kernel."""

import msgspec

from ..catalogs._standards import get_material

Point = tuple[float, float]


class Measure(msgspec.Struct, frozen=True):
    material: str
    volume: float  # mm³
    centroid: tuple[float, float, float]
    polar_moment: float  # mm⁵, about Z
    area: float = 0  # mm², of its whole surface

    @property
    def mass(self) -> float:
        return self.volume * get_material(self.material).density * 1e-9

    @property
    def inertia(self) -> float:
        return self.polar_moment * get_material(self.material).density * 1e-15


class Mesh(msgspec.Struct, frozen=True):
    """Little-endian triples: float32 points and normals, uint32 corners."""

    material: str
    points: bytes
    normals: bytes
    triangles: bytes


class Arc(msgspec.Struct, frozen=True, array_like=True):
    """Anticlockwise, in degrees. A circle sweeps 360."""

    centre: Point
    radius: float
    start: float
    sweep: float


class Cut(msgspec.Struct, frozen=True):
    """The faces of one body in the section plane."""

    material: str
    loops: list[list[Point]]
    member: int = 0  # its part's index in the row


class View(msgspec.Struct, frozen=True):
    """Visible edges, full size. A path of two points is a line."""

    paths: list[list[Point]]
    arcs: list[Arc]
    cuts: list[Cut] = []


class BellowsViews(msgspec.Struct, frozen=True):
    """A bellows alone, from Z = 0. It looks the same either way round."""

    wall: list[Point]  # its section, as (z, radius)
    side: list[list[Point]]
    isometric: list[list[Point]]
