"""A jaw coupling from parts that are known to fit together: its row, its letters and its ratings."""

import math

from ....text._messages import make_message
from ....text._notices import Notice
from ....text._rounding import min_or_none, sum_or_none
from ..._coupling import Coupling, End, Member, NamedValues, Part, Span, make_torque_ratings, merge_hub_dimensions
from ..._standards import get_material, load_detail
from ._link_formulas import calculate_radial_misalignment, calculate_series_stiffness
from ._tables import JawTables

# The tables of these two links use other letters than a hub's own table. An empty letter is not printed there.
_RENAMED = {"GESS": {"A": "E", "E": ""}, "LR1": {"A": "E", "E": "", "I": "H"}}
_MASS_NOTES = (Notice("part.jaw_mass"),)
_NO_MASS_NOTES = (Notice("part.jaw_no_mass"),)


def couple(tables: JawTables, driver: End, core: tuple[Part, ...], driven: End) -> Coupling:
    """`core` is one spider, or two with a link between them."""
    size = tables.get_size(driver.hub.size)
    link = core[1] if len(core) == 3 else None
    start = driver.hub.body_length  # where the gap between the two hubs' bodies begins
    between = link.length + 2 * size.S if link else size.M
    length = start + between + driven.hub.body_length
    shaft_gap = length - (_get_shaft_depth(driver.hub) + _get_shaft_depth(driven.hub))
    shaft_ends = ((length - shaft_gap) / 2, (length + shaft_gap) / 2)

    members = [Member(driver.hub), Member(core[0], start + size.S)]
    spans = [Span("M", start, start + size.M), Span("S", start, start + size.S)]
    letters = merge_hub_dimensions(driver.hub.dimensions, driven.hub.dimensions) | {"L": length}
    letters.pop("L_driven", None)
    if link:
        members.append(Member(link, start + size.S))
        members.append(Member(core[2], start + between - size.S - size.N))
        letters = _get_link_dimensions(link, letters)
        spans += _list_link_spans(link, (start, start + between), shaft_ends)
    elif driver.hub.mounting == driven.hub.mounting == "half_shell":
        spans.append(Span("I2", *shaft_ends))
    elif "half_shell" in (driver.hub.mounting, driven.hub.mounting):
        del letters["I2"]  # it is printed for two split hubs
    members.append(Member(driven.hub, length, flipped=True))

    arrangement = link.execution if link else "jaw"
    spans.append(Span("LZR1" if arrangement == "LR1" else "L", 0, length))
    metal_parts = [driver.hub, link, driven.hub] if link else [driver.hub, driven.hub]
    spiders = core[::2]
    mass = _estimate_mass(metal_parts, spiders)
    ratings = _combine_ratings((driver, driven), spiders, link)
    if link:
        ratings |= _rate_two_spiders(tables, spiders, link, between - size.M)
    return Coupling(
        members=tuple(members),
        length=length,
        dimensions=letters,
        ratings=ratings,
        mass=mass,
        inertia=sum_or_none(part.inertia for part in metal_parts),
        description=make_message(f"part.coupling_{arrangement}", name=tables.name, size=driver.hub.size),
        ends=(driver, driven),
        core=core,
        shaft_gap=shaft_gap,
        own_spans=tuple(spans),
        own_notes=_MASS_NOTES if mass else _NO_MASS_NOTES,
        renamed=_RENAMED.get(arrangement, {}),
    )


def _get_shaft_depth(hub: Part) -> float:
    return hub.seat.depth if hub.seat else hub.body_length


def _estimate_mass(metal_parts: list[Part], spiders: tuple[Part, ...]) -> float | None:
    """The printed masses, and our estimate for the spiders, to three digits."""
    metal = sum_or_none(part.mass for part in metal_parts)
    if not metal:
        return None
    spider = spiders[0]
    volume = math.pi / 4 * spider.outside_diameter**2 * spider.length * load_detail().spider_fill
    spider_mass = volume * (get_material(spider.material).density * 1e-9)
    return float(f"{metal + spider_mass * len(spiders):.3g}")


def _combine_ratings(ends: tuple[End, End], spiders: tuple[Part, ...], link: Part | None) -> NamedValues:
    """Each rating is that of the weakest part."""
    weakest = spiders[0].ratings
    if spiders[-1] is not spiders[0]:
        weakest = {name: min_or_none(spider.ratings[name] for spider in spiders) for name in weakest}
    speeds = [end.hub.ratings["max_speed_rpm"] for end in ends]
    inner_hubs = math.inf
    if link:
        speeds.append(link.ratings.get("max_speed_rpm", math.inf))
        inner_hubs = link.ratings.get("hub_torque_nm", math.inf)
    torques = make_torque_ratings(ends, weakest["nominal_torque_nm"], weakest["max_torque_nm"], inner_hubs)
    return torques | {"max_speed_rpm": min_or_none(speeds)} | weakest


def _rate_two_spiders(tables: JawTables, spiders: tuple[Part, ...], link: Part, between_spiders: float) -> NamedValues:
    """Two spiders are springs in series, and take a radial offset by each taking an angle."""
    ratings: NamedValues = {}
    tube = link.ratings.get("torsional_stiffness_nm_per_rad") or math.inf
    for name in ("torsional_stiffness_nm_per_rad", "dynamic_stiffness_nm_per_rad"):
        first = spiders[0].ratings[name]
        second = spiders[1].ratings[name]
        ratings[name] = calculate_series_stiffness(first, second, tube) if first and second else None
    angles = [spider.ratings["angular_misalignment_deg"] for spider in spiders]
    angle = min_or_none([*angles, tables.factors.two_spider_angle])
    ratings["angular_misalignment_deg"] = angle
    ratings["radial_misalignment_mm"] = calculate_radial_misalignment(between_spiders, angle) if angle else None
    ratings["radial_stiffness_n_per_mm"] = None
    return ratings


def _get_link_dimensions(link: Part, hubs: NamedValues) -> NamedValues:
    """Each two-spider table has its own letters: in two of them E is the outside diameter."""
    if link.execution == "LR3":
        return {letter: value for letter, value in hubs.items() if letter != "I2"} | link.dimensions
    if link.execution == "LR1":
        letters = {"M": hubs["M"], "N": hubs["N"], "S": hubs["S"], "H": hubs["I"]}
        if "I_driven" in hubs:
            letters["H_driven"] = hubs["I_driven"]
        return letters | link.dimensions | {"LZR1": hubs["L"]}
    shared = {letter: hubs[letter] for letter in ("A", "L", "M", "N", "S", "I", "I_driven") if letter in hubs}
    return shared | link.dimensions


def _list_link_spans(link: Part, hub_faces: tuple[float, float], shaft_ends: tuple[float, float]) -> list[Span]:
    if link.execution == "LR3":
        return [Span("DBSE", *shaft_ends), Span("B", 0, link.dimensions["B"] or 0)]
    return [Span("C" if link.execution == "GESS" else "LR1", *hub_faces)]
