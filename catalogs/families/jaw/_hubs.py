"""The hubs of a jaw coupling range. A hub is defined by its type and its table row, never by its name."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from msgspec.structs import replace

from ....text._messages import load_templates, make_message
from ....text._notices import Notice
from ... import _forms as forms
from ..._coupling import DrawingNote, Fastener, NamedValues, Part, ScrewType, Seat, Span, Step, list_seat_notes
from ..._range import format_dimension, make_code_error, require_bore
from ..._records import get_torque_at_bore
from ..._standards import get_keyway, get_material, get_screw, load_detail, load_standards
from ._tables import (
    ClampRow,
    HubRow,
    JawRangeProtocol,
    JawTables,
    SetScrewRow,
    ShrinkRow,
    SpindleRow,
    SplitRow,
    get_base_size,
)

# The shrink disc hub that stands in for a spindle hub, whose screws are not printed.
_PLAIN_SHRINK_DISC = "GESA"


@dataclass(frozen=True)
class _Fixing:
    """The form, fasteners and dimensions that a fixing adds to a hub."""

    form: forms.SetScrews | forms.Clamp | forms.HalfShell | forms.ShrinkDisc | None = None
    fasteners: tuple[Fastener, ...] = ()
    letters: NamedValues = field(default_factory=dict)
    spans: tuple[Span, ...] = ()
    swing: tuple[str, float] | None = None
    notes: tuple[str, ...] = ()
    screw_offset_letter: str = ""


def make_jaws(tables: JawTables, size: str) -> forms.Jaws:
    row = tables.get_size(size)
    return forms.Jaws(row.A, row.jaws, row.G, row.M - row.S)


def get_gap_dimensions(tables: JawTables, size: str) -> NamedValues:
    row = tables.get_size(size)
    return {"M": row.M, "N": row.N, "S": row.S, "G": row.G, "P": row.P}


def make_clamp(tables: JawTables, size: str, row: ClampRow, name: str, swing: float) -> forms.Clamp:
    shared = tables.get_size(size)
    # A single slot runs the whole length, so it must come out between two jaws.
    angle = row.alpha or (90 if row.slots == 2 else 360 / shared.jaws)
    return forms.Clamp(get_screw(name), row.t, max(swing, shared.a or shared.A), row.slots, angle)


def make_hub_code(tables: JawTables, execution: str, size: str, diameter: float | None, keyed: bool) -> str:
    """The order code of the hub that `make_hub` builds. Raises `InputError` if its bore or keyway is not made."""
    code = f"{tables.codes[execution]} {size}"
    if diameter is None:
        return code
    code += f" F{format_dimension(diameter)}C" if keyed else f" F{format_dimension(diameter)}"
    kind = tables.hub_types[execution]
    row = tables.get_rows(execution)[size]
    if keyed and kind.keyway != "optional":
        problem = "order_code.always_keyed" if kind.keyway == "standard" else "order_code.no_keyway"
        raise make_code_error(problem, make_message("order_code.write", code=code.removesuffix("C")), code=code)
    if isinstance(row, SpindleRow) and diameter != row.F:
        raise make_code_error("order_code.one_bore", code=code, bore=row.F)
    require_bore(code, diameter, size, tables.get_bore_ranges(execution), tables.codes[execution])
    if keyed and not get_keyway(diameter):
        raise make_code_error("order_code.no_key", code=code, least=load_standards().smallest_keyed_shaft)
    return code


def make_hub(product_range: JawRangeProtocol, execution: str, size: str, diameter: float | None, keyed: bool) -> Part:
    """A hub with this bore, or a solid one without. `keyed` asks for the keyway that a C in the code stands for."""
    tables = product_range.tables
    kind = tables.hub_types[execution]
    row = tables.get_rows(execution)[size]
    shared = tables.get_size(size)
    metal = row.material or kind.material or shared.material

    code = make_hub_code(tables, execution, size, diameter, keyed)
    ratings: NamedValues = {"max_speed_rpm": row.n_max}
    if diameter is None:
        seat = None
        fixing = _Fixing()
        ratings["hub_torque_nm"] = None
    else:
        seat = _make_seat(tables, code, execution, size, diameter, keyed)
        fixing = _make_fixing(tables, size, row, seat.bore)

    jaws = make_jaws(tables, size)
    if isinstance(row, SpindleRow):
        jaws = replace(jaws, outside_diameter=row.A)
    length_letter, length = row.body
    letters = {"A": jaws.outside_diameter, "L": row.L, "I": row.I} | get_gap_dimensions(tables, size) | fixing.letters
    spans = [Span(length_letter, 0, length), *fixing.spans]
    outline = (Step(0, length + jaws.height, jaws.outside_diameter, "A"),)
    turned_down = None
    if shared.H and shared.a:
        turned_down = (shared.H, shared.a)
        letters |= {"H": shared.H, "a": shared.a}
        spans.append(Span("H", 0, shared.H))
        outline = (Step(0, shared.H, shared.a, "a"), outline[0]._replace(start=shared.H))
    if seat:
        letters["F"] = diameter

    notes = [
        *_list_spindle_notes(tables, execution, size),
        *fixing.notes,
        *_list_rating_notes(tables, execution, code, seat, metal),
    ]
    inertia = row.J
    if inertia is None and kind.inertia_of and size in tables.get_rows(kind.inertia_of):
        inertia = tables.get_rows(kind.inertia_of)[size].J
        notes.append(Notice("part.borrowed_inertia", code=tables.codes[execution], other=tables.codes[kind.inertia_of]))
    return Part(
        order_code=code,
        range=product_range,
        execution=execution,
        size=size,
        description=_describe_hub(execution, kind.fixing, size, seat),
        material=metal,
        form=forms.JawHub(jaws, length, metal, seat and seat.bore, fixing.form, turned_down),
        outline=outline,
        dimensions=letters,
        ratings=ratings,
        spans=tuple(spans),
        swing=fixing.swing,
        mass=row.W if seat else None,  # printed for the largest bore, far from a solid hub's
        inertia=inertia if seat else None,
        seat=seat,
        fasteners=fixing.fasteners,
        screw_offset_letter=fixing.screw_offset_letter,
        hub_type=execution,
        mounting=kind.fixing,
        certifiable=kind.atex,
        notes=(*notes, *list_seat_notes(seat, code, tables)),
        tables=("sizes", kind.figures_of or execution),
    )


def _describe_hub(execution: str, fixing: str, size: str, seat: Seat | None) -> str:
    """A type is described by its fixing, unless a message exists for that type."""
    suffix = "_keyed" if seat and seat.bore.keyway else ""
    name = f"hub_{execution}{suffix}"
    if name not in load_templates("en", "part"):
        name = f"hub_{fixing}{suffix}"
    return make_message(f"part.{name}", size=size, bore=seat.bore.diameter if seat else 0)


def _uses_fallback_torque(tables: JawTables, execution: str, size: str) -> bool:
    """Whether this is a spindle hub for which no friction torque is printed, and another figure stands in."""
    return bool(tables.hub_types[execution].torques_of) and size not in tables.get_torques(execution)


def _list_spindle_notes(tables: JawTables, execution: str, size: str) -> Iterator[str]:
    if not _uses_fallback_torque(tables, execution, size):
        return
    if spindle := tables.get_rows(execution)[size].spindle:
        yield Notice("part.spindle_rating", spindle=spindle)
    else:
        yield Notice("part.spindle_as_shrink")


def _list_rating_notes(tables: JawTables, execution: str, code: str, seat: Seat | None, metal: str) -> Iterator[str]:
    if not tables.hub_types[execution].code_printed:
        yield DrawingNote("part.confirm_code", code=tables.codes[execution])
    if seat and seat.bore.keyway:
        yield Notice("part.key_torque", code=code, pressure=get_material(metal).key_pressure)
    elif seat and seat.unrated:
        yield seat.unrated


def _make_seat(tables: JawTables, code: str, execution: str, size: str, diameter: float, keyed: bool) -> Seat:
    kind = tables.hub_types[execution]
    row = tables.get_rows(execution)[size]
    always_keyed = kind.keyway == "standard" and getattr(row, "keyway", True)
    slot = get_keyway(diameter) if keyed or always_keyed else None

    clamps = kind.fixing != "set_screw"
    friction = _get_friction_torque(tables, execution, size, diameter)
    unrated = ""
    if not friction:
        unrated = Notice("part.no_friction_torque" if clamps else "part.set_screws_only", code=code)
    return Seat(
        bore=forms.Bore(diameter, slot, kind.fit),
        depth=row.I,
        bore_range=tables.get_bore_ranges(execution)[size],
        friction_torque=friction,
        backlash_free=clamps,
        unrated=unrated,
        clamps=clamps,
        shaft_fit=tables.shaft_fit if clamps else None,
        made_to_order=not isinstance(row, SpindleRow) and diameter not in tables.collect_bores(execution),
    )


def _get_friction_torque(tables: JawTables, execution: str, size: str, diameter: float) -> float | None:
    if not _uses_fallback_torque(tables, execution, size):
        return get_torque_at_bore(tables.get_torques(execution).get(size), diameter)
    spiders = [f"{size} {grade}" for grade, row in tables.grades.items() if row.spindle]
    rated = [tables.AESP[name].T_Kmax for name in spiders if name in tables.AESP]
    if rated:
        return max(rated)
    fallback_type = tables.hub_types[execution].torques_of or execution
    return get_torque_at_bore(tables.get_torques(fallback_type).get(size), diameter)


def _make_fixing(tables: JawTables, size: str, row: HubRow, bore: forms.Bore) -> _Fixing:
    if isinstance(row, SetScrewRow):
        angles = (180,) if row.keyway else (180, 300)
        return _Fixing(
            forms.SetScrews(get_screw(row.c).diameter, row.t, angles),
            (Fastener(make_message("part.set_screw"), row.c, len(angles), row.Ms, ScrewType.SET_SCREW),),
            letters={"t": row.t},
            spans=(Span("t", 0, row.t),),
        )
    if isinstance(row, ClampRow):
        return _make_clamp_fixing(tables, size, row, bore)
    if isinstance(row, SplitRow):
        return _Fixing(
            forms.HalfShell(get_screw(row.f), row.t, max(row.E, tables.get_size(size).A), row.e, row.I),
            (Fastener(make_message("part.clamp_screw"), row.f, 2, row.Ms),),
            letters={"H": row.H, "I2": row.I2, "t": row.t, "e": row.e, "E": row.E},
            spans=(Span("I", 0, row.I), Span("t", 0, row.t)),
            swing=("E", row.E),
            screw_offset_letter="e",
        )
    if isinstance(row, ShrinkRow):
        return _Fixing(
            forms.ShrinkDisc(get_screw(row.f), row.screws, load_detail().ring_length * row.I),
            (Fastener(make_message("part.ring_screw"), row.f, row.screws, row.Ms),),
        )
    assert isinstance(row, SpindleRow)
    reference_row = tables.get_rows(_PLAIN_SHRINK_DISC)[get_base_size(size)]
    return _Fixing(
        forms.ShrinkDisc(get_screw(reference_row.f), reference_row.screws, row.I2),
        (Fastener(make_message("part.ring_screw"), None, None, row.Ms),),
        letters={"I2": row.I2, "F1": row.F1, "F2": row.F2, "F3": row.F3},
        spans=(Span("I2", 0, row.I2),),
    )


def _make_clamp_fixing(tables: JawTables, size: str, row: ClampRow, bore: forms.Bore) -> _Fixing:
    name = row.f
    swing = row.E
    tightening = row.Ms
    notes = ()
    if row.f_above and row.above and bore.diameter > row.above:
        # A large bore leaves room only for a smaller screw.
        name = row.f_above
        swing = row.E_above or row.E
        tightening = None
        notes = (Notice("part.smaller_screw", screw=name),)
    return _Fixing(
        make_clamp(tables, size, row, name, swing),
        (Fastener(make_message("part.clamp_screw"), name, 1, tightening),),
        letters={"t": row.t, "E": swing},
        spans=(Span("t", 0, row.t),),
        swing=("E", swing),
        notes=notes,
    )
