"""The tables of a jaw coupling range (SIT TRASCO ES)."""

from types import GenericAlias
from typing import Annotated, Any, Literal, Protocol, cast

import msgspec

from ....text._messages import make_message
from ..._coupling import RangeProtocol
from ..._records import Count, Degrees, Fault, Positive, Record, SpiderGrade, Tables, TorqueByBore, validate_record

Metal = Literal["aluminium", "steel"]


class Factors(Record, frozen=True):
    lowest_temperature: Degrees
    temperature: dict[Degrees, Positive]
    starts: dict[Positive, Positive]
    shock: dict[str, Positive]
    rigidity: dict[str, Positive]
    brief_peak_temperature: Degrees
    servo_grade: str
    frequency_knee: Positive
    alternating_share: Positive
    balancing_rim_speed: Positive
    two_spider_angle: Positive
    longest_shaft: Positive
    damping: Positive
    bending_speed_share: Positive
    least_rigidity: dict[str, Positive] = msgspec.field(default_factory=dict)
    servo_rigidity: dict[str, Positive] = msgspec.field(default_factory=dict)


class Grade(Record, frozen=True):
    hardness: str
    colour: Literal["blue", "yellow", "red", "green", "black"]
    coldest: Degrees
    hottest: Degrees
    printed: bool = True
    uncommon: bool = False
    spindle: bool = False  # spindle hubs take this grade


class Size(Record, frozen=True):
    A: Positive
    G: Positive | None
    M: Positive
    N: Positive
    S: Positive
    P: Positive
    jaws: Count
    material: Metal
    H: Positive | None = None
    a: Positive | None = None


class Torques(Record, frozen=True):
    T_KN: Positive
    T_Kmax: Positive


class SpiderRow(Torques, frozen=True):
    C_T: Positive | None = None
    C_Tdyn: Positive | None = None
    C_r: Positive | None = None
    K_a: Positive | None = None
    K_r: Positive | None = None
    K_w: Positive | None = None


class HubRow(Record, frozen=True, kw_only=True):
    L: Positive
    I: Positive  # noqa: E741 (the catalogue's letter)
    Ms: Positive | None = None
    W: Positive | None = None
    J: Positive | None = None
    n_max: Positive | None = None
    material: Metal | None = None

    @property
    def body(self) -> tuple[str, float]:
        """The letter and the length of the hub without its jaws."""
        return "I", self.I


class BoredRow(HubRow, frozen=True, kw_only=True):
    F_min: Positive
    F_max: Positive


class SetScrewRow(BoredRow, frozen=True, kw_only=True):
    c: str
    t: Positive
    keyway: bool = True


class ClampRow(BoredRow, frozen=True, kw_only=True):
    f: str
    t: Positive
    E: Positive
    alpha: Positive | None = None
    slots: Literal[1, 2] = 1
    above: Positive | None = None
    f_above: str | None = None
    E_above: Positive | None = None


class SplitRow(BoredRow, frozen=True, kw_only=True):
    H: Positive
    I2: Positive
    f: str
    t: Positive
    e: Positive
    E: Positive

    @property
    def body(self) -> tuple[str, float]:
        """Here I is only the length of the half shell."""
        return "H", self.H


class ShrinkRow(BoredRow, frozen=True, kw_only=True):
    f: str
    screws: Count


class SpindleRow(HubRow, frozen=True, kw_only=True):
    F: Positive
    A: Positive
    I2: Positive
    F1: Positive | None = None
    F2: Positive | None = None
    F3: Positive | None = None
    spindle: str | None = None


class SpacerRow(Record, frozen=True):
    E: Positive
    C: Positive
    V: Positive
    W: Positive | None = None
    J: Positive | None = None


class SteelTubeRow(Record, frozen=True):
    f: str
    Ms: Positive
    M_T: Positive
    LR1_min: Positive
    dR: Positive
    wall: Positive
    L2: Positive | None = None


class AluminiumTubeRow(Record, frozen=True):
    B: Positive
    DBSE_min: Positive
    dR: Positive
    wall: Positive
    J2: Positive
    J3: Positive
    C_T: Positive


_ROWS: dict[str, type[HubRow]] = {
    "set_screw": SetScrewRow,
    "clamp": ClampRow,
    "half_shell": SplitRow,
    "shrink_disc": ShrinkRow,
    "spindle": SpindleRow,
}
STANDARD_SPIDER = "AES"
SPACER = "GESS"
SPIDERS = (STANDARD_SPIDER, "AESP")
LINKS = (SPACER, "LR1", "LR3")
# The length that a line shaft is ordered by: between the outer hubs for LR1, between the shaft ends for LR3.
ORDERED_BY = {"LR1": "LR1", "LR3": "DBSE"}


class HubType(Record, frozen=True):
    """The properties of a hub type. Its prefix is among the range's `codes`."""

    fixing: Literal["solid", "set_screw", "clamp", "half_shell", "shrink_disc", "spindle"]
    keyway: Literal["none", "optional", "standard"] = "none"
    fit: Literal["H6", "H7", "F7"] | None = None
    rank: Positive = 100
    links: list[Literal["GESS", "LR1", "LR3"]] = msgspec.field(default_factory=list)
    material: Metal | None = None  # where it is not that of the size
    atex: bool = False
    code_printed: bool = True
    figures_of: str | None = None  # for a solid hub, which has no table of its own
    inertia_of: str | None = None  # the type whose inertia stands in where its own is not printed
    torques_of: str | None = None  # for a spindle hub without torques: its spider's stands in, or else this type's

    @property
    def spider(self) -> str:
        """A spindle hub takes its own spiders, and pairs only with its like."""
        return "AESP" if self.fixing == "spindle" else "AES"


class _HubTypes(Record, frozen=True):
    hub_types: dict[Annotated[str, msgspec.Meta(pattern=r"^[A-Z][A-Z0-9]*$")], HubType]


def _make_dict_field() -> dict:
    return msgspec.field(default_factory=dict)


class JawTables(Tables, frozen=True, kw_only=True):
    """Beside these, each hub type has a table of its name, and one of torques."""

    hub_types: dict[str, HubType]
    factors: Factors
    grades: dict[str, Grade]
    sizes: dict[str, Size]
    AES: dict[str, SpiderRow]
    AESP: dict[str, Torques] = _make_dict_field()
    GESS: dict[str, SpacerRow] = _make_dict_field()
    LR1: dict[str, SteelTubeRow] = _make_dict_field()
    LR3: dict[str, AluminiumTubeRow] = _make_dict_field()

    @classmethod
    def read(cls, raw: dict[str, Any], source: str) -> "JawTables":
        fields = []
        for name, hub in validate_record({"hub_types": raw.get("hub_types")}, _HubTypes, source).hub_types.items():
            if name in (*SPIDERS, *LINKS):
                raise Fault("hub_types", name, make_message("catalog.name_taken")).to_error(source)
            if hub.fixing != "solid":
                fields.append((name, GenericAlias(dict, (str, _ROWS[hub.fixing])), _make_dict_field()))
            if hub.fixing not in ("solid", "set_screw"):
                fields.append((f"{name}_torque", dict[str, TorqueByBore], _make_dict_field()))
        record = msgspec.defstruct(cls.__name__, fields, bases=(cls,), frozen=True, kw_only=True)
        return validate_record(raw, cast(type[JawTables], record), source)

    @property
    def bored_hub_types(self) -> list[str]:
        return [name for name, hub in self.hub_types.items() if hub.fixing != "solid"]

    def get_hub_names(self) -> dict[str, tuple[str, ...]]:
        return {name: (name, self.codes.get(name, name)) for name in self.bored_hub_types}

    def get_spider_grades(self) -> dict[str, SpiderGrade]:
        offered = {split_spider_name(name)[1] for name in self.AES}
        return {name: SpiderGrade(row.colour, row.hardness) for name, row in self.grades.items() if name in offered}

    def get_rows(self, execution: str) -> dict[str, Any]:
        hub = self.hub_types.get(execution)
        if hub and hub.figures_of:
            execution = hub.figures_of
        return getattr(self, execution, {})

    def get_spindle_rows(self) -> dict[str, SpindleRow]:
        """A spindle hub of each size, whose spider has its diameter."""
        return {size: row for name in self.list_hub_types("AESP") for size, row in self.get_rows(name).items()}

    def get_torques(self, execution: str) -> dict[str, TorqueByBore]:
        return getattr(self, f"{execution}_torque", {})

    def collect_bores(self, execution: str) -> set[float]:
        """The bores in this hub's torque table, or for a hub without one, those in any."""
        hubs = [execution] if self.get_torques(execution) else self.hub_types
        bores: set[float] = set()
        for name in hubs:
            bores.update(*self.get_torques(name).values())
        return bores

    def get_bore_ranges(self, execution: str) -> dict[str, tuple[float, float]]:
        ranges = {}
        for size, row in self.get_rows(execution).items():
            ranges[size] = (row.F, row.F) if isinstance(row, SpindleRow) else (row.F_min, row.F_max)
        return ranges

    def get_length_range(self, execution: str, size: str) -> tuple[float, float]:
        min_length = self.LR1[size].LR1_min if execution == "LR1" else self.LR3[size].DBSE_min
        return min_length, self.factors.longest_shaft

    def list_grades(self, execution: str, size: str) -> list[str]:
        """The spiders of this size, softest first."""
        available = [grade for grade in self.grades if f"{get_base_size(size)} {grade}" in self.AES]
        return [grade for grade in available if execution == "AES" or self.grades[grade].spindle]

    def list_hub_types(self, part: str) -> list[str]:
        """The hub types that take this kind of spider, or that may stand outside this link."""
        return [name for name, hub in self.hub_types.items() if part in (hub.spider, *hub.links)]

    def get_size(self, name: str) -> Size:
        """A slim size such as 24/28-50 shares the gap and spider width of 24/28."""
        return self.sizes[get_base_size(name)]


class JawRangeProtocol(RangeProtocol, Protocol):
    @property
    def tables(self) -> JawTables: ...


def get_base_size(name: str) -> str:
    return name.partition("-")[0]


def split_spider_name(name: str) -> tuple[str, str]:
    """The size and the grade in a key of a spider table, such as `24/28 R`."""
    size, _, grade = name.partition(" ")
    return size, grade
