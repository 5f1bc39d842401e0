"""Spiders, spacers and line shafts of a jaw coupling range, from its tables."""

import math
from typing import NamedTuple

from ....text._messages import Message, MessageList, make_message
from ....text._notices import Notice
from ....text._rounding import min_or_none
from ... import _forms as forms
from ..._coupling import DrawingNote, Fastener, NamedValues, Part, Span, Step
from ..._range import format_dimension, make_code_error
from ..._standards import get_material
from ._hubs import get_gap_dimensions, make_clamp, make_jaws
from ._link_formulas import (
    calculate_bending_speed,
    calculate_polar_moment,
    calculate_tube_inertia,
    calculate_tube_stiffness,
)
from ._tables import ORDERED_BY, JawRangeProtocol, JawTables, get_base_size


def make_spider(product_range: JawRangeProtocol, execution: str, size: str, grade: str) -> Part:
    tables = product_range.tables
    code = f"{tables.codes[execution]} {size} {grade}"
    if grade not in tables.list_grades(execution, size):
        raise make_code_error(
            "order_code.spider_not_made", _describe_available_grades(tables, execution, size), code=code
        )
    row = tables.AES[f"{get_base_size(size)} {grade}"]
    shared = tables.get_size(size)
    kind = tables.grades[grade]
    torques = row
    diameter = shared.A
    if execution == "AESP":
        torques = tables.AESP.get(f"{size} {grade}", row)
        diameter = tables.get_spindle_rows()[size].A
    stiffnesses = {
        "torsional_stiffness_nm_per_rad": row.C_T,
        "dynamic_stiffness_nm_per_rad": row.C_Tdyn,
        "radial_stiffness_n_per_mm": row.C_r,
    }
    notes = ()
    is_slim = size != get_base_size(size)
    if is_slim:
        stiffnesses = dict.fromkeys(stiffnesses, None)
        notes = (DrawingNote("part.confirm_code", code=code), Notice("part.slim_stiffness"))
    return Part(
        order_code=code,
        range=product_range,
        execution=execution,
        size=size,
        description=make_message(
            f"part.{execution}", size=size, hardness=kind.hardness, colour=make_message(f"part.{kind.colour}")
        ),
        material="polyurethane",
        form=forms.Spider(forms.Jaws(diameter, shared.jaws, shared.G, shared.N), shared.P),
        outline=(Step(0, shared.N, diameter, "A"),),
        dimensions={"A": diameter, "N": shared.N, "G": shared.G, "P": shared.P},
        ratings={
            "nominal_torque_nm": torques.T_KN,
            "max_torque_nm": torques.T_Kmax,
            **stiffnesses,
            "axial_misalignment_mm": row.K_a,
            "radial_misalignment_mm": row.K_r,
            "angular_misalignment_deg": row.K_w,
        },
        spans=(Span("N", 0, shared.N),),
        colour=kind.colour,
        grade=grade,
        notes=notes,
        tables=("sizes", execution),
    )


def _describe_available_grades(tables: JawTables, execution: str, size: str) -> Message:
    grade_labels: list[str] = [
        make_message("order_code.grade", letter=grade, colour=make_message(f"part.{tables.grades[grade].colour}"))
        for grade in tables.list_grades(execution, size)
    ]
    if not grade_labels:
        return make_message("order_code.no_grades", size=size)
    return make_message("order_code.grades", size=size, grades=MessageList(grade_labels, ", "))


def make_spacer(product_range: JawRangeProtocol, size: str) -> Part:
    row = product_range.tables.GESS[size]
    jaws = make_jaws(product_range.tables, size)
    return Part(
        f"{product_range.tables.codes['GESS']} {size.partition('/')[0]}",
        product_range,
        "GESS",
        size,
        make_message("part.GESS", size=size),
        "aluminium",
        forms.Spacer(jaws, row.V),
        (Step(0, row.V + 2 * jaws.height, row.E, "E"),),
        {"E": row.E, "C": row.C, "V": row.V} | get_gap_dimensions(product_range.tables, size),
        spans=(Span("V", jaws.height, jaws.height + row.V),),
        mass=row.W,
        inertia=row.J,
        tables=("sizes", "GESS"),
    )


class _Tube(NamedTuple):
    """What differs between the two kinds of line shaft."""

    form: forms.LineShaft
    diameter_letter: str
    dimensions: NamedValues
    ratings: NamedValues
    inertia: float | None
    swing: tuple[str, float] | None = None
    fasteners: tuple[Fastener, ...] = ()
    notes: tuple[str, ...] = ()


def make_line_shaft(product_range: JawRangeProtocol, execution: str, size: str, order_length: float) -> Part:
    """LR1 is ordered by the distance between the outer hubs, LR3 by that between the shaft ends."""
    tables = product_range.tables
    code = f"{tables.codes[execution]} {size} {ORDERED_BY[execution]}={format_dimension(order_length)}"
    min_length, max_length = tables.get_length_range(execution, size)
    if not min_length <= order_length <= max_length:
        raise make_code_error(
            "order_code.length_outside",
            code=code,
            length=format_dimension(order_length),
            least=min_length,
            most=max_length,
        )
    tube = (
        _make_steel_tube(tables, size, order_length)
        if execution == "LR1"
        else _make_aluminium_tube(tables, size, order_length)
    )
    form = tube.form
    outside = form.end.jaws.outside_diameter
    outline = (
        Step(0, form.end_length, outside, tube.diameter_letter),
        Step(form.end_length, form.length - form.end_length, form.tube_diameter, "dR"),
        Step(form.length - form.end_length, form.length, outside),
    )
    metal = get_material(form.material)
    between_spiders = form.length - tables.get_size(size).N
    bending = calculate_bending_speed(
        between_spiders, form.tube_diameter, form.wall, metal.elastic_modulus, metal.density
    )
    allowed = math.floor(tables.factors.bending_speed_share * bending)
    highest = min_or_none([allowed, tube.ratings["hub_speed_rpm"]])
    return Part(
        order_code=code,
        range=product_range,
        execution=execution,
        size=size,
        description=make_message(f"part.{execution}", size=size, length=order_length),
        material=form.material,
        form=form,
        outline=outline,
        dimensions=tube.dimensions,
        ratings=tube.ratings | {"max_speed_rpm": highest, "bending_speed_rpm": bending},
        swing=tube.swing,
        inertia=tube.inertia,
        fasteners=tube.fasteners,
        notes=(*tube.notes, Notice("part.tube_speed", speed=allowed)),
        tables=(execution,),
    )


def _make_steel_tube(tables: JawTables, size: str, between_hubs: float) -> _Tube:
    row = tables.LR1[size]
    inner_hub = tables.get_rows("GESM")[size]
    shared = tables.get_size(size)
    fixing = make_clamp(tables, size, inner_hub, row.f, inner_hub.E)
    end = forms.JawHub(make_jaws(tables, size), inner_hub.I, shared.material, forms.Bore(row.dR), fixing)
    steel = get_material("steel")
    tube_length = between_hubs - 2 * shared.M
    polar = calculate_polar_moment(row.dR, row.wall)
    return _Tube(
        form=forms.LineShaft(end, between_hubs - 2 * shared.S, row.dR, row.wall, "steel"),
        diameter_letter="E",
        dimensions={"E": shared.A, "LR1": between_hubs, "L2": row.L2, "dR": row.dR, "wall": row.wall},
        ratings={
            "hub_torque_nm": row.M_T,
            "hub_speed_rpm": inner_hub.n_max,
            "torsional_stiffness_nm_per_rad": calculate_tube_stiffness(polar, tube_length, steel.shear_modulus),
        },
        inertia=inner_hub.J and 2 * inner_hub.J + calculate_tube_inertia(polar, tube_length, steel.density),
        swing=("", inner_hub.E),
        fasteners=(Fastener(make_message("part.clamp_screw"), row.f, 2, row.Ms),),
        notes=(Notice("part.steel_tube"),),
    )


def _make_aluminium_tube(tables: JawTables, size: str, between_shafts: float) -> _Tube:
    row = tables.LR3[size]
    outer_hub = tables.get_rows("GES2M")[size]
    shared = tables.get_size(size)
    end = forms.JawHub(make_jaws(tables, size), row.B - outer_hub.H - shared.M, "aluminium")
    overall = between_shafts + 2 * outer_hub.I
    metres = (overall - 2 * row.B) / 1000
    return _Tube(
        form=forms.LineShaft(end, overall - 2 * (outer_hub.H + shared.S), row.dR, row.wall, "aluminium"),
        diameter_letter="A",
        dimensions={"A": shared.A, "B": row.B, "DBSE": between_shafts, "dR": row.dR},
        ratings={"hub_speed_rpm": outer_hub.n_max, "torsional_stiffness_nm_per_rad": row.C_T / metres},
        inertia=2 * row.J2 + row.J3 * metres,
    )
