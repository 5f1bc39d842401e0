"""Keys, fits, screws and materials, and the proportions that we chose for unprinted detail."""

import math
from fractions import Fraction
from functools import cache
from pathlib import Path

from ..text._documents import read_mapping
from ..text._errors import make_unknown_choice_error
from ..text._messages import make_message
from ._forms import Bore, Keyway, Screw
from ._records import Positive, Record, validate_record

DATA = Path(__file__).parent / "data"
MM_PER_INCH = 25.4
ELASTOMERS = ("polyurethane", "rubber")

Limits = tuple[float, float]  # lower and upper deviation, in mm


class MetricKey(Record, frozen=True):
    to: Positive
    b: Positive
    h: Positive
    t1: Positive
    t2: Positive
    t2_over: Positive


class Oversize(Record, frozen=True):
    width: Positive
    depth: Positive


class Material(Record, frozen=True):
    density: Positive
    colour: str
    key_pressure: float = 0
    elastic_modulus: float = 0
    shear_modulus: float = 0


class Standards(Record, frozen=True):
    smallest_keyed_shaft: float
    metric_keys: list[MetricKey]
    inch_keys_over: float
    inch_key_clearance: float
    inch_keyway_over: Oversize
    inch_keys: dict[float, float]
    fits: dict[float, dict[str, tuple[float, float]]]
    screws: dict[str, Screw]
    materials: dict[str, Material]
    colours: dict[str, str]
    seat_slack: float
    shaft_diameters: list[Positive]


class Detail(Record, frozen=True):
    chamfer: float
    slot_width: float
    screw_play: float
    head_play: float
    least_wall: float
    tooth_root: float
    tooth_half_angles: tuple[float, float, float]
    jaw_play: float
    solid_spider_core: float
    spider_fill: float
    spacer_hole: float
    flanged_jaw_diameter: float
    flanged_jaw_height: float
    flange_rim_height: float
    flange_rim_play: float
    cross_slot: float
    bellows_set_screws: int
    ring_length: float
    ring_gap: float
    ring_cone: float
    head_sink: float
    tube_spigot: float
    convolutions: int
    bellows_inside: float
    bellows_wall: float
    bellows_ring: tuple[float, float]
    sleeve_tooth_root: float
    sleeve_tooth_half_angles: tuple[float, float]
    sleeve_play: float
    bush_taper: float
    bush_screw_length: float


@cache
def load_standards() -> Standards:
    return validate_record(read_mapping(DATA / "standards.yaml", "utf-8"), Standards, "standards.yaml")


@cache
def load_detail() -> Detail:
    return validate_record(read_mapping(DATA / "detail.yaml", "utf-8"), Detail, "detail.yaml")


def get_screw(name: str) -> Screw:
    if name not in load_standards().screws:
        raise make_unknown_choice_error(make_message("catalog.screw"), name, load_standards().screws)
    return load_standards().screws[name]


def get_material(name: str) -> Material:
    return load_standards().materials[name]


def find_inch_size(size: float) -> Fraction | None:
    """`size` in inches, if its millimetres are whole 32nds of an inch and no whole number.

    >>> find_inch_size(34.925), find_inch_size(9.5)
    (Fraction(11, 8), None)
    """
    inches = Fraction(round(size / MM_PER_INCH * 32), 32)
    return inches if abs(inches * MM_PER_INCH - size) < 0.0051 and size % 1 else None


def get_keyway(diameter: float) -> Keyway | None:
    """The hub keyway for a shaft: ANSI B17.1 for whole 32nds of an inch that are no whole mm, else DIN 6885-1."""
    tables = load_standards()
    inches = find_inch_size(diameter)
    if inches and inches > tables.inch_keys_over:
        return _get_inch_keyway(diameter, float(inches))
    for key in tables.metric_keys:
        if tables.smallest_keyed_shaft <= diameter <= key.to:
            return Keyway(width=key.b, depth=key.t2, bearing=key.h - key.t1, fit="JS9")
    return None


def _get_inch_keyway(diameter: float, inches: float) -> Keyway | None:
    tables = load_standards()
    width = next((width for to, width in tables.inch_keys.items() if inches <= to), None)
    if width is None:
        return None
    # From the far side of the bore to the keyway's floor, in inches.
    across = (inches + math.sqrt(inches**2 - width**2)) / 2 + width / 2 + tables.inch_key_clearance
    return Keyway(
        width=round(width * MM_PER_INCH, 5),
        depth=round(across * MM_PER_INCH - diameter, 3),
        bearing=width / 2 * MM_PER_INCH,
    )


def get_fit_limits(size: float, fit: str | None) -> Limits | None:
    """The deviations of an ISO 286 fit, or None for a size or a fit that the table lacks.

    >>> get_fit_limits(24, "k6")
    (0.002, 0.015)
    """
    row = next((row for to, row in load_standards().fits.items() if size <= to), {})
    return (row[fit][0] / 1000, row[fit][1] / 1000) if fit in row else None


def is_inch(hub_keyway: Keyway) -> bool:
    return hub_keyway.width not in {key.b for key in load_standards().metric_keys}


def get_keyway_limits(hub_keyway: Keyway) -> tuple[Limits | None, Limits | None]:
    """The deviations of a hub keyway's width, and of its depth. No standard covers a shallow keyway's depth."""
    if is_inch(hub_keyway):
        over = load_standards().inch_keyway_over
        width = (0, round(over.width * MM_PER_INCH, 4))
        deeper = round(over.depth * MM_PER_INCH, 4)
    else:
        width = get_fit_limits(hub_keyway.width, hub_keyway.fit)
        deeper = next(key.t2_over for key in load_standards().metric_keys if key.b == hub_keyway.width)
    return width, None if hub_keyway.shallow else (0, deeper)


def calculate_key_torque(bore: Bore, length: float, pressure: float) -> float | None:
    """Torque that a key's flank carries, in N·m (our own calculation; no catalogue rates a key).

    T = p · d · (h − t1) · l / 2, with the pressure p in N/mm² and lengths in mm.

    >>> calculate_key_torque(Bore(12, get_keyway(12)), 45, 200)
    81.0
    """
    return bore.keyway and round(pressure * bore.diameter * bore.keyway.bearing * length / 2000, 6)
