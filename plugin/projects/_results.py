"""The evaluation of a project's drives, and its result."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from ...catalogs._catalog import Catalog, try_parse
from ...catalogs._coupling import Coupling
from ...engine._check import PASS, UNVERIFIED
from ...engine._duty import Duty
from ...engine._report import Report
from ...engine._selection import select
from ...engine.methods._demand import get_shafts
from ...inputs.enquiry.rows._rows import LineRequest
from ...quoting._evaluation import LineResult, Status, evaluate_line
from ...text._html_table import render_html_table
from ...text._messages import MessageList, make_message
from ...text._notices import Notice
from ...text._rounding import round_significant
from ._replacement import find_closest_replacement

MISSING = "missing"  # the drive has no order code
ERROR = "error"  # the drive or its order code is invalid


@dataclass(frozen=True, repr=False)
class DriveResult:
    """One drive with the coupling that the project gives it."""

    request: LineRequest  # `id` is the drive's name, and `row` is its line in the file
    verdict: str  # of `report`, or `MISSING` or `ERROR`
    coupling: Coupling | None = None
    report: Report | None = None
    duty: Duty | None = None
    replacement_report: Report | None = None  # a passing coupling, if the verdict is not `pass`
    message: str = ""  # why the verdict is not `pass`

    @property
    def name(self) -> str:
        return self.request.id

    @property
    def quantity(self) -> int:
        return self.request.quantity or 1

    @property
    def order_code(self) -> str | None:
        return self.coupling.order_code if self.coupling else self.request.order_code or None

    @property
    def utilisation(self) -> float | None:
        return self.report.utilisation if self.report else None

    @property
    def replacement(self) -> str | None:
        return self.replacement_report.order_code if self.replacement_report else None

    @property
    def warnings(self) -> tuple[str, ...]:
        """What a person must read before trusting a pass."""
        if self.report is None or self.duty is None or self.verdict != PASS:
            return ()
        warnings: list[str] = list(self.report.warnings)
        # A report lists this among its assumptions, which a project does not print.
        for side, shaft, end in zip(
            ("driver", "driven"), get_shafts(self.duty), self.report.coupling.ends, strict=True
        ):
            if shaft.keyed and end.holder.seat and not end.holder.seat.bore.keyway:
                warnings.append(make_message(f"check.assume_{side}_key_out", code=end.holder.order_code))
        return tuple(warnings)

    def __repr__(self) -> str:
        return f"DriveResult({self.name!r}, {self.order_code!r}, verdict={self.verdict!r})"

    def to_dict(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "line": self.request.row,
            "quantity": self.quantity,
            "order_code": self.order_code,
            "verdict": self.verdict,
            "utilisation": round_significant(self.utilisation, 4),
            "governing_check": self.report.governing.id if self.report else None,
            "replacement": self.replacement,
            "message": str(self.message) or None,
            "warnings": [str(warning) for warning in self.warnings],
        }


def _evaluate_without_code(request: LineRequest, catalog: Catalog) -> LineResult:
    return evaluate_line(request._replace(order_code="", duty=request.duty or {}), catalog)


def evaluate_drive(request: LineRequest, catalog: Catalog) -> DriveResult:
    """Check the drive's coupling. If it is missing or does not pass, also search for a replacement."""
    line = evaluate_line(request, catalog)
    if line.status is Status.ERROR:
        selected = _evaluate_without_code(request, catalog) if request.order_code else line
        message = line.message
        if selected.report:  # only the order code is invalid
            message = MessageList([message, make_message("project.delete_invalid_code")])
        coupling = try_parse(request.order_code, catalog) if request.order_code else None
        return DriveResult(request, ERROR, coupling, None, selected.duty, selected.report, message)
    if not request.order_code:
        message = line.message or make_message("project.no_order_code")
        return DriveResult(request, MISSING, None, None, line.duty, line.report, message)
    if line.coupling is None or line.report is None:
        return DriveResult(request, UNVERIFIED, line.coupling, message=Notice("project.no_duty"))
    # `line.duty` lacks an assumed key where the existing hub has no keyway. The search needs the unchanged duty.
    duty = Duty(catalog, **request.duty or {})
    if line.status is Status.OK:
        return DriveResult(request, PASS, line.coupling, line.report, duty)
    replacement = find_closest_replacement(line.coupling, duty, catalog)
    message = line.message
    if duty.open_questions:
        message = MessageList(duty.open_questions)
    elif replacement is None:
        message = MessageList([message, select(duty, catalog).describe_failure(0)])
    return DriveResult(request, line.report.verdict, line.coupling, line.report, duty, replacement, message)


def _count_parts(couplings: Iterable[tuple[Coupling | None, int]]) -> dict[str, int]:
    """`couplings` have their quantities."""
    quantities: Counter[str] = Counter()
    for coupling, quantity in couplings:
        for part in coupling.parts if coupling else ():
            quantities[part.order_code] += quantity
    return dict(sorted(quantities.items()))


def _format_parts(quantities: dict[str, int], key_prefix: str = "") -> dict[str, Any]:
    parts = [{"order_code": order_code, "quantity": quantity} for order_code, quantity in quantities.items()]
    return {f"{key_prefix}part_count": len(parts), f"{key_prefix}parts": parts}


@dataclass(frozen=True, repr=False)
class ProjectResult:
    """The result of `Project.check` and `Project.select`.

    Attributes:
        drives: For each drive, its `name`, `order_code`, `verdict`, `utilisation`, `replacement`, `message`,
            `quantity` and `report`.
        previous: After `select`, the result before it. Otherwise None.
    """

    name: str
    drives: tuple[DriveResult, ...]
    previous: "ProjectResult | None" = None

    @property
    def ok(self) -> bool:
        """Whether every drive has a coupling that passes."""
        return all(drive.verdict == PASS for drive in self.drives)

    @property
    def parts(self) -> dict[str, int]:
        """The machine's quantity of each distinct part, by order code."""
        return _count_parts((drive.coupling, drive.quantity) for drive in self.drives)

    @property
    def baseline_parts(self) -> dict[str, int]:
        """`parts` before `select`. A drive that had no coupling counts with its first choice."""
        drives = (self.previous or self).drives
        return _count_parts(
            (drive.coupling or (drive.replacement_report and drive.replacement_report.coupling), drive.quantity)
            for drive in drives
        )

    @property
    def part_count(self) -> int:
        """The number of distinct parts."""
        return len(self.parts)

    def to_dict(self) -> dict[str, Any]:
        """The result as plain values, as in the JSON of the `project` commands."""
        drives = [drive.to_dict() for drive in self.drives]
        values = {"name": self.name, "ok": self.ok, "drives": drives, **_format_parts(self.parts)}
        if self.previous:
            for drive, previous_drive in zip(drives, self.previous.drives, strict=True):
                drive["previous_order_code"] = previous_drive.order_code
            values |= _format_parts(self.baseline_parts, "previous_")
        return values

    def describe_verdicts(self) -> str:
        """Such as `10 pass, 2 fail`."""
        counts = Counter(drive.verdict for drive in self.drives)
        return ", ".join(f"{count} {verdict}" for verdict, count in counts.most_common())

    def make_table(self) -> tuple[list[str], list[list[str]]]:
        """The header and the rows. The replacement column is left out if it is empty."""
        column_count = 5 if any(drive.replacement for drive in self.drives) else 4
        keys = ("drive", "coupling", "verdict", "utilisation", "replacement")
        rows = []
        for drive in self.drives:
            utilisation = "" if drive.utilisation is None else f"{100 * drive.utilisation:.0f} %"
            rows.append([drive.name, drive.order_code or "", drive.verdict, utilisation, drive.replacement or ""])
        header: list[str] = [make_message(f"project.{key}_heading") for key in keys]
        return header[:column_count], [row[:column_count] for row in rows]

    def __repr__(self) -> str:
        return f"<ProjectResult {self.name!r}: {self.describe_verdicts()}; {self.part_count} distinct parts>"

    def _repr_html_(self) -> str:
        header, rows = self.make_table()
        if not self.ok:
            header.append(make_message("project.message_heading"))
            rows = [[*row, drive.message] for row, drive in zip(rows, self.drives, strict=True)]
        return render_html_table(header, rows, self.name)
