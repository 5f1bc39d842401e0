"""A machine's BOM and its list of spares. Only the couplings that pass are in them."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...catalogs._coupling import Part
from ...engine._check import PASS
from ...engine._report import Report
from ...text._messages import make_message, render_message
from .._tables import Row, make_table, to_csv

_COLUMNS = ("Position", "OrderCode", "Quantity", "Description", "Material", "Manufacturer", "Drives")


class MachineDrive(NamedTuple):
    name: str
    quantity: int
    order_code: str
    verdict: str
    report: Report | None
    problem: str  # why it does not pass, or why it has no files
    replacement: str
    description: str = ""
    warnings: Sequence[str] = ()

    @property
    def passing_report(self) -> Report | None:
        return self.report if self.verdict == PASS else None


@dataclass
class PartTotal:
    part: Part
    quantity: int = 0
    drive_names: list[str] = field(default_factory=list)


def sum_parts(drives: Sequence[MachineDrive], is_included: Callable[[Part], bool] = bool) -> list[PartTotal]:
    """Each distinct part with its quantity in the machine, sorted by order code."""
    totals: dict[str, PartTotal] = {}
    for drive in drives:
        for part, quantity in drive.passing_report.coupling.bom if drive.passing_report else ():
            if is_included(part):
                total = totals.setdefault(part.order_code, PartTotal(part))
                total.quantity += quantity * drive.quantity
                total.drive_names.append(drive.name)
    return [totals[order_code] for order_code in sorted(totals)]


def list_omitted_names(drives: Sequence[MachineDrive]) -> list[str]:
    return [drive.name for drive in drives if not drive.passing_report]


def render_parts_csv(totals: Sequence[PartTotal], omitted_names: Sequence[str], language: str) -> bytes:
    """A last row without an order code names the drives that are left out, so that the list is not taken as whole."""
    rows: list[Row] = [
        {
            "Position": position,
            "OrderCode": total.part.order_code,
            "Quantity": total.quantity,
            "Description": render_message(total.part.description, language),
            "Material": render_message(total.part.material_name, language),
            "Manufacturer": total.part.range.tables.manufacturer,
            "Drives": ", ".join(total.drive_names),
        }
        for position, total in enumerate(totals, 1)
    ]
    if omitted_names:
        description = render_message(make_message("machine.omitted_row"), language)
        rows.append({"Description": description, "Drives": ", ".join(omitted_names)})
    return to_csv(make_table(_COLUMNS, rows))
