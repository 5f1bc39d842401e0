"""The item data that STEP, DXF, BOMs and FreeCAD all carry, under the same names."""

from collections.abc import Mapping

from ..catalogs._coupling import Coupling, Seat
from ..engine._report import Report
from ..geometry import _cached_shapes
from ..geometry._layout import make_layout
from ..text._rounding import round_significant

Attributes = dict[str, str | float]

ATTRIBUTE_NAMES = (
    "OrderCode",
    "ItemNumber",
    "Manufacturer",
    "Description",
    "NominalTorque_Nm",
    "MaxTorque_Nm",
    "TransmissibleTorque_Nm",
    "TransmissibleTorqueStatus",
    "MaxSpeed_rpm",
    "TorsionalStiffness_Nm_per_rad",
    "Mass_kg",
    "Inertia_kgm2",
    "OutsideDiameter_mm",
    "SwingDiameter_mm",
    "Length_mm",
    "Bore_mm",
    "DriverBore_mm",
    "DrivenBore_mm",
    "ScrewTorque_Nm",
    "CatalogEdition",
    "Material",
    "BoreFit",
    "ShaftFit",
    "DriverBoreFit",
    "DriverShaftFit",
    "DrivenBoreFit",
    "DrivenShaftFit",
)
UNVERIFIED = "unverified"


def format_edition(coupling: Coupling) -> str:
    return f"{coupling.range.title}, {coupling.range.tables.edition}"


def build_attributes(coupling: Coupling, item_numbers: Mapping[str, str] | None = None) -> Attributes:
    """The catalogue's values. An attribute that does not apply, or is not in the catalogue, is omitted."""
    ratings = coupling.ratings
    seats = _get_seats_by_prefix(coupling)
    transmissible = ratings.get("hub_torque_nm" if coupling.is_part else "transmissible_torque_nm")
    # Without this status, the element's torque could be taken for the torque of the hubs too.
    is_unverified = transmissible is None and (bool(seats) or not coupling.is_part)
    values = {
        "OrderCode": coupling.order_code,
        "ItemNumber": (item_numbers or {}).get(coupling.order_code),
        "Manufacturer": coupling.range.tables.manufacturer,
        "Description": str(coupling.description),
        "NominalTorque_Nm": ratings.get("nominal_torque_nm"),
        "MaxTorque_Nm": ratings.get("max_torque_nm"),
        "TransmissibleTorque_Nm": transmissible,
        "TransmissibleTorqueStatus": UNVERIFIED if is_unverified else None,
        "MaxSpeed_rpm": ratings.get("max_speed_rpm"),
        "TorsionalStiffness_Nm_per_rad": ratings.get("torsional_stiffness_nm_per_rad"),
        "Mass_kg": coupling.mass,
        "Inertia_kgm2": coupling.inertia,
        "OutsideDiameter_mm": coupling.outside_diameter,
        "SwingDiameter_mm": coupling.swing_diameter,
        "Length_mm": coupling.length,
        **{f"{side}Bore_mm": seat.bore.diameter for side, seat in seats.items()},
        "ScrewTorque_Nm": ratings.get("screw_torque_nm"),
        "CatalogEdition": format_edition(coupling),
        "Material": "; ".join(dict.fromkeys(part.material_name for part in coupling.parts)),
    }
    for side, seat in seats.items():
        values[f"{side}BoreFit"] = seat.bore.fit
        values[f"{side}ShaftFit"] = seat.shaft_fit
    return {name: _round_attribute(name, value) for name, value in values.items() if value is not None}


def get_report_attributes(report: Report | None) -> Attributes:
    """What a quote adds to the coupling's own attributes. These hold for one duty only."""
    if report is None:
        return {}
    torque = round_significant(report.installation.torque)
    installed = {"InstalledTorqueStatus": UNVERIFIED} if torque is None else {"InstalledTorque_Nm": torque}
    return {"Verdict": report.verdict, **installed}


def _get_seats_by_prefix(coupling: Coupling) -> dict[str, Seat]:
    """The shaft seats, by the prefix of their attribute names. For a single hub the prefix is empty."""
    seats = {}
    if coupling.is_part:
        seats[""] = coupling.parts[0].seat
    for side, end in zip(("Driver", "Driven"), coupling.ends, strict=False):
        seats[side] = end.holder.seat
    return {side: seat for side, seat in seats.items() if seat}


def _round_attribute(name: str, value: str | float) -> str | float:
    if isinstance(value, str):
        return value
    digits = 8 if name.endswith("_mm") else 6
    return round_significant(value, digits) or 0


def compute_model_attributes(coupling: Coupling) -> Attributes:
    """Mass and inertia of our full model at the ordered bores, whatever the detail level of the file."""
    measures = [measure for placed in make_layout(coupling) for measure in _cached_shapes.get_measures(placed.product)]
    return {
        "ModelMass_kg": round_significant(sum(measure.mass for measure in measures), 4) or 0,
        "ModelInertia_kgm2": round_significant(sum(measure.inertia for measure in measures), 4) or 0,
    }
