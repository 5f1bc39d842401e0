"""A coupling is a row of parts along +Z. Everything after the catalogues works on this row."""

from dataclasses import dataclass, field
from enum import StrEnum
from functools import cached_property, lru_cache
from typing import Any, NamedTuple, Protocol

import msgspec

from ..text._messages import make_message
from ..text._notices import Notice
from ..text._rounding import min_or_none, round_significant
from ._forms import Bore, Form, JawHub
from ._records import Correction, Tables
from ._standards import calculate_key_torque, get_material

NamedValues = dict[str, float | None]


class RangeProtocol(Protocol):
    """What a part knows of the range that it belongs to."""

    @property
    def tables(self) -> Tables: ...

    @property
    def title(self) -> str: ...

    def make_sample_coupling(self, part: "Part") -> "Coupling": ...


class DrawingNote(Notice):
    """A note that changes what is ordered or how it is mounted. A drawing prints it too."""


class Span(NamedTuple):
    """A length along the axis that belongs on a drawing."""

    letter: str
    start: float
    end: float


class Step(NamedTuple):
    """An axial section of a part's outline. A letter puts its diameter on the drawing."""

    start: float
    end: float
    diameter: float
    letter: str = ""


class ScrewType(StrEnum):
    """With the thread, it determines the size of the hex key."""

    CAP_SCREW = "cap_screw"
    SET_SCREW = "set_screw"
    BUSH_SCREW = "bush_screw"


class AxialDirection(StrEnum):
    """The sign with which a maker prints the axial misalignment limit."""

    UNSIGNED = "unsigned"
    BOTH = "both"
    OPENING = "opening"  # the hubs may only move apart


class Fastener(NamedTuple):
    kind: str
    size: str | None
    quantity: int | None
    torque: float | None
    screw_type: ScrewType = ScrewType.CAP_SCREW


@dataclass(frozen=True)
class Seat:
    """How a part holds a shaft."""

    bore: Bore
    depth: float  # how far the shaft goes in
    bore_range: tuple[float, float]
    friction_torque: float | None = None
    backlash_free: bool = True
    unrated: str = ""  # why there is no torque
    clamps: bool = False  # it grips by friction, with or without a key
    shaft_fit: str | None = None  # that its friction torque needs
    made_to_order: bool = False  # the maker's tables do not list this bore


@dataclass(frozen=True, eq=False)
class Part:
    """One orderable item. Its own frame has the shaft-side face at Z = 0."""

    order_code: str
    range: RangeProtocol = field(repr=False)
    execution: str
    size: str
    description: str
    material: str
    form: Form = field(repr=False)
    outline: tuple[Step, ...] = field(repr=False)
    dimensions: NamedValues = field(default_factory=dict, repr=False)
    ratings: NamedValues = field(default_factory=dict, repr=False)
    spans: tuple[Span, ...] = field(default=(), repr=False)
    bore_letter: str = ""  # the catalogue's letter for the bore, if a drawing shows it
    swing: tuple[str, float] | None = None  # letter and diameter, where a screw head is the widest point
    mass: float | None = None
    inertia: float | None = None
    seat: Seat | None = field(default=None, repr=False)
    fasteners: tuple[Fastener, ...] = ()
    screw_offset_letter: str = ""  # the catalogue's letter for the clamp screw's offset from the axis, if it prints one
    wrench_clearance: float | None = None  # mm that the wrench of this hub's bush needs, if printed
    axial_direction: AxialDirection = AxialDirection.UNSIGNED  # of a flexible element's limit
    colour: str | None = None  # where it is not the material's
    grade: str = ""
    hub_type: str = ""  # as a duty's `hub` names it
    mounting: str = ""  # a jaw hub's `fixing`, as its range's `hub_types` names it
    certifiable: bool = False  # the maker offers it with an ATEX certificate
    notes: tuple[str, ...] = field(default=(), repr=False)
    tables: tuple[str, ...] = field(default=(), repr=False)  # where its figures come from

    @property
    def length(self) -> float:
        return self.outline[-1].end

    @property
    def body_length(self) -> float:
        """The length without jaws."""
        return self.form.length if isinstance(self.form, JawHub) else self.length

    @property
    def material_name(self) -> str:
        return self.form.describe_materials() or make_message(f"part.{self.material}")

    @property
    def printed_bore(self) -> Bore | None:
        """The bore that a drawing may dimension. A pilot bore that we chose is not one."""
        if self.seat:
            return self.seat.bore
        pilot: Bore | None = getattr(self.form, "bore", None)
        return pilot if pilot and pilot.diameter in self.dimensions.values() else None

    @property
    def wall_is_printed(self) -> bool:
        """Whether the catalogue gives the wall of the form's tube. If not, we inferred it."""
        return "wall" in self.dimensions

    @property
    def ends_differ(self) -> bool:
        """Whether a drawing needs a view on each end."""
        has_shoulder = len(self.outline) == 2
        has_jaws_at_one_end = self.body_length < self.length
        return self.seat is not None or has_shoulder or has_jaws_at_one_end

    @cached_property
    def outside_diameter(self) -> float:
        return max(step.diameter for step in self.outline)

    @property
    def swing_diameter(self) -> float:
        return max(self.outside_diameter, self.swing[1] if self.swing else 0)

    @property
    def corrections(self) -> list[Correction]:
        return [
            correction
            for correction in self.range.tables.corrections
            if correction.table in self.tables and (not correction.sizes or self.size in correction.sizes)
        ]

    def get_key_torque(self, pressure: float | None = None) -> float | None:
        if not self.seat:
            return None
        allowed = pressure or get_material(self.material).key_pressure
        return calculate_key_torque(self.seat.bore, self.seat.depth, allowed)

    def get_hub_torque(self, key_pressure: float | None = None) -> float | None:
        """The larger of friction and key torque, or None where neither is known."""
        return self._calculate_hub_torque(key_pressure) if key_pressure else self._default_hub_torque

    @cached_property
    def _default_hub_torque(self) -> float | None:
        return self._calculate_hub_torque(None)

    def _calculate_hub_torque(self, key_pressure: float | None) -> float | None:
        friction = self.seat.friction_torque if self.seat else None
        return max(friction or 0, self.get_key_torque(key_pressure) or 0) or None

    @property
    def all_ratings(self) -> NamedValues:
        ratings: NamedValues = {}
        if self.seat:
            ratings["hub_torque_nm"] = self.get_hub_torque()
        ratings |= self.ratings
        if self.fasteners:
            ratings["screw_torque_nm"] = self.fasteners[0].torque
        return ratings

    def to_dict(self) -> dict[str, Any]:
        """The part as plain values, as `couplingcad show --json` gives it. Each key names its unit.

        >>> import couplingcad as cc
        >>> cc.parse("GESM 24/28 F20").parts[0].to_dict()["bore"]
        {'diameter_mm': 20, 'fit': 'F7'}
        """
        bore = self.seat and self.seat.bore
        keyway = bore and bore.keyway
        return _make_summary(self, self.all_ratings) | {
            "execution": self.execution,
            "material": self.material,
            "bore": bore and {"diameter_mm": round_significant(bore.diameter, 7), "fit": bore.fit},
            "keyway": keyway
            and {
                "width_mm": round_significant(keyway.width),
                "depth_mm": round_significant(keyway.depth),
                "fit": keyway.fit,
            },
            "screws": [
                {
                    "kind": str(screw.kind),
                    "size": screw.size,
                    "count": screw.quantity,
                    "torque_nm": round_significant(screw.torque),
                }
                for screw in self.fasteners
            ],
            "sources": [text for table in self.tables if (text := self.range.tables.sources.get(table))],
        }


class Member(NamedTuple):
    """A positioned part. A flipped one is rotated 180° about Y, so that its keyway still points to +Y."""

    part: Part
    origin: float = 0
    flipped: bool = False

    def to_coupling_z(self, local: float) -> float:
        return self.origin - local if self.flipped else self.origin + local

    def to_coupling_interval(self, start: float, end: float) -> tuple[float, float]:
        """An axial interval of the part in the coupling's frame, lower Z first."""
        if self.flipped:
            return self.to_coupling_z(end), self.to_coupling_z(start)
        return self.to_coupling_z(start), self.to_coupling_z(end)

    @property
    def outline(self) -> list[Step]:
        """The part's outline in the coupling's frame."""
        return [
            Step(*self.to_coupling_interval(step.start, step.end), step.diameter, step.letter)
            for step in self.part.outline
        ]


class End(NamedTuple):
    """One side of a coupling: its hub, and the bush inside it if there is one."""

    hub: Part
    bush: Part | None = None

    @property
    def holder(self) -> Part:
        return self.bush or self.hub

    @property
    def parts(self) -> tuple[Part, ...]:
        return (self.bush, self.hub) if self.bush else (self.hub,)


@dataclass(frozen=True, eq=False)
class Coupling:
    """What an order code stands for: a row of parts along the axis, driver side first, or a single part.

    Get one from `parse`, or as a report's `coupling`. Two are equal if they have the same order code and edition.
    A figure that the catalogue does not give is `None`.

    Attributes:
        description: One line in English, such as "TRASCO ES 24/28 jaw coupling".
        length: The overall length, in mm.
        shaft_gap: The distance between the two shaft ends when both are fully inserted, in mm. None for a single part.
        mass: In kg.
        inertia: The moment of inertia about the axis, in kg·m².
        dimensions: The catalogue's dimensions by their letters, in mm. Where the driven hub differs from the driver's,
            its letter ends in `_driven`.
        ratings: Torques, speed, stiffness and misalignment. Each key ends in its unit, as `nominal_torque_nm` does.

    >>> import couplingcad as cc
    >>> coupling = cc.parse("GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20")
    >>> coupling.length, coupling.shaft_gap, coupling.dimensions["F_driven"], coupling.ratings["nominal_torque_nm"]
    (78.0, 18.0, 20.0, 60.0)
    """

    members: tuple[Member, ...] = field(repr=False)
    length: float
    dimensions: NamedValues = field(repr=False)
    ratings: NamedValues = field(repr=False)
    mass: float | None
    inertia: float | None
    description: str
    ends: tuple[End, ...] = field(default=(), repr=False)  # driver and driven; none for a single part
    core: tuple[Part, ...] = field(default=(), repr=False)  # what lies between them
    shaft_gap: float | None = None  # between the two shaft seats
    own_spans: tuple[Span, ...] = field(default=(), repr=False)
    own_notes: tuple[str, ...] = field(default=(), repr=False)
    renamed: dict[str, str] = field(default_factory=dict, repr=False)  # where its table has other letters than a part's
    # Catalogue dimensions that no view can show, each with its title.
    tabulated_dimensions: tuple[tuple[str, float], ...] = field(default=(), repr=False)
    order_line: str = field(default="", repr=False)  # the maker's own notation for the whole coupling, if it has one

    @classmethod
    def from_part(cls, part: Part) -> "Coupling":
        return cls(
            members=(Member(part),),
            length=part.length,
            dimensions=part.dimensions,
            ratings=part.all_ratings,
            mass=part.mass,
            inertia=part.inertia,
            description=part.description,
        )

    def __str__(self) -> str:
        return self.order_code

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Coupling) and self._identity == other._identity

    def __hash__(self) -> int:
        return hash(self._identity)

    @property
    def _identity(self) -> tuple[str, str]:
        return self.order_code, self.range.tables.edition

    @property
    def parts(self) -> tuple[Part, ...]:
        """Each part in the order of the row, with its own `order_code` and `to_dict()`.

        >>> import couplingcad as cc
        >>> [part.order_code for part in cc.parse("GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20").parts]
        ['GSP 30 MF 24', 'GSP 30 S', 'GSP 30 MF 20']
        """
        return tuple(member.part for member in self.members)

    @property
    def order_code(self) -> str:
        """The parts' codes as the catalogue writes them, joined by ` + `.

        >>> import couplingcad as cc
        >>> cc.parse("gesm24 f20").order_code
        'GESM 24/28 F20'
        """
        return " + ".join(member.part.order_code for member in self.members)

    @property
    def range(self) -> RangeProtocol:
        return self.members[0].part.range

    @property
    def size(self) -> str:
        """The catalogue's name for the size.

        >>> import couplingcad as cc
        >>> cc.parse("AES 24 R").size
        '24/28'
        """
        return (self.core or self.parts)[0].size

    @property
    def is_part(self) -> bool:
        """Whether this is a single part, and not a whole coupling.

        >>> import couplingcad as cc
        >>> cc.parse("AES 24/28 R").is_part
        True
        """
        return not self.ends

    @property
    def outside_diameter(self) -> float:
        """The largest diameter of the bodies, without screw heads, in mm.

        >>> import couplingcad as cc
        >>> cc.parse("GESM 24/28 F20").outside_diameter
        55.0
        """
        return max(part.outside_diameter for part in self.parts)

    @property
    def swing_diameter(self) -> float:
        """The diameter that the turning coupling sweeps, with its screw heads, in mm.

        >>> import couplingcad as cc
        >>> cc.parse("GESM 24/28 F20").swing_diameter
        57.5
        """
        return max(part.swing_diameter for part in self.parts)

    @property
    def notes(self) -> tuple[str, ...]:
        """What the buyer should know, in English: figures that are not printed, and what the shafts must be like.

        >>> import couplingcad as cc
        >>> cc.parse("GESL 24/28 LR1=900").notes[0]
        "The steel tube's stiffness and inertia are our own calculation."
        """
        return tuple(dict.fromkeys([*(note for part in self.parts for note in part.notes), *self.own_notes]))

    @property
    def corrections(self) -> list[Correction]:
        corrections = [correction for part in self.parts for correction in part.corrections]
        return [correction for index, correction in enumerate(corrections) if correction not in corrections[:index]]

    @property
    def bom(self) -> list[tuple[Part, int]]:
        """Each distinct part with its quantity, in the order of the row."""
        codes = [part.order_code for part in self.parts]
        return [(self.parts[codes.index(code)], codes.count(code)) for code in dict.fromkeys(codes)]

    def to_dict(self) -> dict[str, Any]:
        """The coupling as plain values, as `couplingcad show --json` gives it. Each key names its unit.

        >>> import couplingcad as cc
        >>> values = cc.parse("GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20").to_dict()
        >>> values["length_mm"], len(values["parts"])
        (78, 3)
        """
        if self.is_part:
            return self.parts[0].to_dict()
        parts = [part.to_dict() for part in self.parts]
        return _make_summary(self, self.ratings) | {"shaft_gap_mm": round_significant(self.shaft_gap), "parts": parts}


def _make_summary(item: Part | Coupling, ratings: NamedValues) -> dict[str, Any]:
    tables = item.range.tables
    return {
        "order_code": item.order_code,
        "family": tables.family,
        "manufacturer": tables.manufacturer,
        "edition": tables.edition,
        "size": item.size,
        "description": str(item.description),
        "length_mm": round_significant(item.length, 8),
        "outside_diameter_mm": round_significant(item.outside_diameter),
        "swing_diameter_mm": round_significant(item.swing_diameter),
        "mass_kg": round_significant(item.mass),
        "inertia_kgm2": round_significant(item.inertia),
        "dimensions": {letter: round_significant(value, 8) for letter, value in item.dimensions.items()},
        "ratings": {name: round_significant(value) for name, value in ratings.items()},
        "notes": [str(note) for note in item.notes],
        "corrections": [msgspec.to_builtins(correction) for correction in item.corrections],
    }


@lru_cache(maxsize=64)
def _make_shaft_fit_note(fit: str, roughness: float) -> DrawingNote:
    return DrawingNote("part.shaft_fit_and_finish" if roughness else "part.shaft_fit", fit=fit, roughness=roughness)


def list_seat_notes(seat: Seat | None, code: str, tables: Tables) -> list[str]:
    """What the buyer must know of a bore. These go on the drawing too."""
    notes: list[str] = []
    if seat and seat.shaft_fit:
        notes.append(_make_shaft_fit_note(seat.shaft_fit, tables.shaft_roughness or 0))
    if seat and seat.made_to_order:
        notes.append(DrawingNote("part.made_to_order", code=code))
    return notes


def make_torque_ratings(
    ends: tuple[End, End], nominal: float | None, maximum: float | None, *links: float | None
) -> NamedValues:
    """The element's torques, and the minimum torque capacity of all parts."""
    weakest = min_or_none([maximum, *links, *(end.holder.get_hub_torque() for end in ends)])
    return {"nominal_torque_nm": nominal, "max_torque_nm": maximum, "transmissible_torque_nm": weakest}


def merge_hub_dimensions(driver: NamedValues, driven: NamedValues) -> NamedValues:
    """The driver hub's letters, and the driven hub's with `_driven` where they differ."""
    differing = {f"{k}_driven": value for k, value in driven.items() if k in driver and driver[k] != value}
    return driven | driver | differing
