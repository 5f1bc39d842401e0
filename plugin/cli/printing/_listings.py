"""Catalogue listings: motors, one coupling's data, a whole range, and the differences from a competitor's."""

from typing import TYPE_CHECKING

from ....catalogs._coupling import Coupling, Part
from ....catalogs._motors import Motor
from ....catalogs._range import Range
from ....engine._check import format_value
from ....text._messages import format_number, make_message
from ....text._units import to_datasheet_inertia
from ._text_layout import format_list, format_table, wrap_paragraph

if TYPE_CHECKING:
    from ....engine.replacement._replacement import Replacement

_RATING_UNITS = {
    "_nm_per_rad": "N·m/rad",
    "_n_per_mm": "N/mm",
    "_nm": "N·m",
    "_rpm": "rpm",
    "_mm": "mm",
    "_deg": "°",
    "_w": "W",
}


def format_differences(result: "Replacement") -> list[str]:
    """The blocks that say what our coupling is, and how it differs from theirs."""

    def format_cell(value: str | float) -> str:
        return value if isinstance(value, str) else format_number(value)

    headline = wrap_paragraph(result.headline)
    if result.coupling:
        headline = f"{result.coupling.order_code}\n{headline}"
    if not result.differences:
        return [headline, make_message("replace.no_differences")]
    rows = [
        (difference.what, format_cell(difference.theirs), format_cell(difference.ours))
        for difference in result.differences
    ]
    headers = [make_message(f"replace.head_{name}") for name in ("what", "theirs", "ours")]
    return [headline, format_table(rows, headers)]


def format_motors(motors_by_name: dict[str, Motor]) -> str:
    def format_inertia(value: float | None) -> str:
        return format_value(value and value * 1e4)

    rows = [
        (
            name,
            motor.maker,
            format_value(motor.nominal_torque),
            format_value(motor.peak_torque),
            format_inertia(motor.inertia),
            format_inertia(motor.inertia_with_brake),
            format_value(motor.speed),
            format_value(motor.max_speed),
            format_value(motor.shaft),
            format_value(motor.shaft_length),
        )
        for name, motor in motors_by_name.items()
    ]
    headers = (
        "\nMotor",
        "\nMaker",
        "Nominal\nN·m",
        "Peak\nN·m",
        "Inertia\nkg·cm²",
        "With brake\nkg·cm²",
        "Rated\nrpm",
        "Highest\nrpm",
        "Shaft\nmm",
        "Length\nmm",
    )
    sources = dict.fromkeys(motor.source for motor in motors_by_name.values())
    return "\n\n".join([format_table(rows, headers, range(2, 10)), *format_list("Sources", sources)])


def _make_rating_row(name: str, value: float | None) -> tuple[str, str, str]:
    """Label, value and unit. A rating's name ends in its unit."""
    suffix = next((suffix for suffix in _RATING_UNITS if name.endswith(suffix)), "")
    label = name.removesuffix(suffix).replace("_", " ").capitalize()
    if value is not None:
        return label, format_value(value), _RATING_UNITS.get(suffix, "")
    if name in ("hub_torque_nm", "transmissible_torque_nm"):
        return label, "unverified", ""
    return label, "not given", ""


def _make_part_row(part: Part, quantity: int) -> tuple[object, ...]:
    hub_torque = ""
    if part.seat:
        _, hub_torque, _ = _make_rating_row("hub_torque_nm", part.get_hub_torque())
    screws = "; ".join(
        f"{screw.size or 'size not given'} at {format_value(screw.torque)} N·m" for screw in part.fasteners
    )
    return quantity, part.order_code, part.description, hub_torque, screws


def format_coupling(coupling: Coupling) -> str:
    rows = [_make_rating_row(name, value) for name, value in coupling.ratings.items()]
    rows.append(("Swing diameter", format_value(coupling.swing_diameter), "mm"))
    rows.append(("Length", format_number(coupling.length), "mm"))
    if coupling.mass:
        rows.append(("Mass", format_number(coupling.mass, digits=3), "kg"))
    if coupling.inertia:
        inertia, unit = to_datasheet_inertia(coupling.inertia)
        rows.append(("Inertia", format_number(inertia, digits=3), unit))
    dimensions = [f"{letter}={format_number(size)}" for letter, size in coupling.dimensions.items() if size is not None]
    parts = [_make_part_row(part, quantity) for part, quantity in coupling.bom]
    edition = coupling.range.tables.edition
    corrections = [
        f"{correction.table}: printed {correction.printed}; used {correction.used}. {correction.reason}"
        for correction in coupling.corrections
    ]
    return "\n\n".join(
        [
            f"{coupling.order_code}\n{coupling.description}. {coupling.range.title}, {edition} edition.",
            format_table(rows, right_aligned=(1,)),
            *format_list("Dimensions, mm", [", ".join(dimensions)]),
            format_table(parts, ("Qty", "Part", "Description", "Hub N·m", "Screws"), right_aligned=(0, 3)),
            *format_list("Notes", coupling.notes),
            *format_list("Corrections to the printed catalogue", corrections),
        ]
    )


def format_range(product_range: Range) -> str:
    rows = []
    for offer in product_range.list_offers():
        codes = ", ".join(template.format("…") for template in offer.templates)
        steps = ", ".join(map(format_number, offer.steps))
        limits = " to ".join(dict.fromkeys(map(format_number, offer.limits or ())))
        torque = "" if offer.nominal_torque is None else format_value(offer.nominal_torque)
        rows.append((offer.execution, offer.size, codes, steps or limits, torque))
    tables = product_range.tables
    headers = ("Execution", "Size", "Order code", "Bore or length, mm", "T_KN, N·m")
    return f"{product_range.title} ({tables.family}), {tables.edition} edition\n\n{format_table(rows, headers)}"
