"""Plain dimensions of everything that `geometry` can build, in mm. A form alone decides its solid.

A form also says what a drawing must show of it, so that no drawing asks which kind of form it has.
"""

from typing import NamedTuple

from msgspec import Struct
from msgspec.structs import replace

from ..text._messages import make_message
from ._records import Positive, Record
from ._screw_axes import Position, ScrewAxis, make_axial_axis, make_radial_axis, make_tangential_axis


class Tube(NamedTuple):
    """The uniform section of a long part, which a drawing may shorten."""

    start: float
    end: float
    diameter: float
    wall: float
    material: str


class Form(Struct, frozen=True):
    """The base of all forms. A subclass overrides the queries that apply to it."""

    @property
    def tube(self) -> Tube | None:
        return None

    def shorten_to(self, length: float) -> "Form":
        """The same form with less of its `tube`."""
        raise NotImplementedError(f"A {type(self).__name__} has no tube to shorten to {length} mm.")

    def get_screw_axis(self, centroid: Position) -> ScrewAxis:
        """The centre line of the screw whose solid has this centroid."""
        raise NotImplementedError(f"A {type(self).__name__} has no screw at {centroid}.")

    def get_hole_circle(self, far_end: bool) -> float | None:
        """The pitch diameter of the holes for another part's screws that open to this end."""
        return None

    def describe_materials(self) -> str | None:
        """Its materials in words, if it has more than one. Screws do not count."""
        return None


class Screw(Record, frozen=True):
    diameter: Positive
    head_diameter: Positive
    head_height: Positive
    socket: Positive
    socket_depth: Positive


class Keyway(Struct, frozen=True):
    width: float
    depth: float  # t2: from the bore's edge to the keyway's floor
    bearing: float  # height of the flank that carries the torque
    fit: str | None = None
    shallow: bool = False


class Bore(Struct, frozen=True):
    diameter: float
    keyway: Keyway | None = None
    fit: str | None = None


class Jaws(Struct, frozen=True):
    outside_diameter: float
    count: int
    recess: float | None
    height: float


class SetScrews(Struct, frozen=True):
    diameter: float
    position: float
    angles: tuple[float, ...]  # from the keyway


class Clamp(Struct, frozen=True):
    screw: Screw
    position: float
    swing_diameter: float
    slots: int = 1
    angle: float = 90  # of the slot, from the keyway
    offset: float | None = None  # of the screw from the axis, where printed

    def get_screw_axis(self, centroid: Position, flipped: bool = False) -> ScrewAxis:
        """The screw is perpendicular to the slot. A flipped hub is rotated 180° about Y."""
        turn = 90 + self.angle
        return make_tangential_axis(centroid, -turn if flipped else turn, self.swing_diameter, self.screw.head_diameter)


class HalfShell(Struct, frozen=True):
    screw: Screw
    position: float
    swing_diameter: float
    offset: float
    length: float


class ShrinkDisc(Struct, frozen=True):
    screw: Screw
    count: int
    ring_length: float


class JawHub(Form, frozen=True):
    jaws: Jaws
    length: float
    material: str
    bore: Bore | None = None
    fixing: SetScrews | Clamp | HalfShell | ShrinkDisc | None = None
    step: tuple[float, float] | None = None  # length and diameter of a turned-down end

    def get_screw_axis(self, centroid: Position) -> ScrewAxis:
        fixing = self.fixing
        if isinstance(fixing, Clamp):
            return fixing.get_screw_axis(centroid)
        if isinstance(fixing, HalfShell):
            return make_tangential_axis(centroid, 0, fixing.swing_diameter, fixing.screw.head_diameter)
        if isinstance(fixing, ShrinkDisc):
            return make_axial_axis(centroid, self.length, fixing.screw.head_diameter)
        if isinstance(fixing, SetScrews) and self.bore:
            return make_radial_axis(centroid, self.bore.diameter, self.jaws.outside_diameter, fixing.diameter)
        return super().get_screw_axis(centroid)

    def describe_materials(self) -> str | None:
        if isinstance(self.fixing, ShrinkDisc) and self.material != "steel":
            return make_message("part.ringed", hub=make_message(f"part.{self.material}"))
        return None


class Spider(Form, frozen=True):
    jaws: Jaws  # their height is the spider's width
    web: float  # 0 if the recess is a through bore
    material: str = "polyurethane"

    @property
    def bore(self) -> Bore | None:
        return Bore(self.jaws.recess) if self.jaws.recess and not self.web else None


class Spacer(Form, frozen=True):
    jaws: Jaws
    body_length: float


class LineShaft(Form, frozen=True):
    """A tube with jaws at both ends. A bored end clamps the tube; an unbored one is plugged into it."""

    end: JawHub
    length: float
    tube_diameter: float
    wall: float
    material: str

    @property
    def end_length(self) -> float:
        return self.end.length + self.end.jaws.height

    @property
    def tube(self) -> Tube:
        return Tube(self.end_length, self.length - self.end_length, self.tube_diameter, self.wall, self.material)

    def shorten_to(self, length: float) -> "LineShaft":
        return replace(self, length=length)

    def get_screw_axis(self, centroid: Position) -> ScrewAxis:
        if not isinstance(self.end.fixing, Clamp):
            return super().get_screw_axis(centroid)
        in_first_hub = centroid[2] < self.length / 2
        return self.end.fixing.get_screw_axis(centroid, flipped=in_first_hub)

    def describe_materials(self) -> str | None:
        if self.end.material != self.material:
            return make_message("part.inner_hubs", tube=make_message(f"part.{self.material}"))
        return None


class BellowsHub(Form, frozen=True):
    outside_diameter: float
    length: float
    bore: Bore
    clamp: Clamp
    set_screw_diameter: float

    def get_screw_axis(self, centroid: Position) -> ScrewAxis:
        is_clamp_screw = abs(centroid[2] - self.clamp.position) < 0.01
        if is_clamp_screw:
            return self.clamp.get_screw_axis(centroid)
        return make_radial_axis(centroid, self.bore.diameter, self.outside_diameter, self.set_screw_diameter)


class Bellows(Form, frozen=True):
    outside_diameter: float
    inside_diameter: float
    length: float
    convolutions: int
    wall: float


class Teeth(Struct, frozen=True):
    diameter: float
    count: int


class Sleeve(Form, frozen=True):
    outside_diameter: float
    length: float
    teeth: Teeth


class Taper(Struct, frozen=True):
    large_end: float
    length: float
    screw_circle: float
    screw_diameter: float


class EndPiece(Form, frozen=True):
    shoulder_diameter: float
    shoulder_length: float
    length: float
    teeth: Teeth
    bore: Bore | None = None
    taper: Taper | None = None
    front_fixed: bool = False

    def get_hole_circle(self, far_end: bool) -> float | None:
        if self.taper and self.front_fixed == far_end:
            return self.taper.screw_circle
        return None


class FlangedJawHub(JawHub, frozen=True, kw_only=True):
    """The flange is wider than the jaws, and its rim encloses half of the spider. It has a `bore` or a `taper`."""

    flange_diameter: float
    rim_height: float
    taper: Taper | None = None
    front_fixed: bool = False

    def get_hole_circle(self, far_end: bool) -> float | None:
        return self.taper.screw_circle if self.taper and self.front_fixed == far_end else None


class Bush(Form, frozen=True):
    taper: Taper
    bore: Bore

    def get_screw_axis(self, centroid: Position) -> ScrewAxis:
        return make_axial_axis(centroid, 2 * centroid[2], self.taper.screw_diameter)


class Turned(Form, frozen=True):
    """A solid of revolution: each step is (start, end, outside diameter, bore diameter)."""

    steps: tuple[tuple[float, float, float, float], ...]
