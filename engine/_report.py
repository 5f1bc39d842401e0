"""A report: every check of one coupling against one duty, and what the verdict rests on."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

from ..catalogs._coupling import Coupling, NamedValues
from ..text._html_table import render_html_list, render_html_table
from ..text._messages import MessageList, Reader, make_message, render_message
from ..text._notices import Notice
from ..text._rounding import round_significant
from ._check import (
    FAIL,
    PASS,
    SKIPPED,
    Check,
    format_utilisation,
    format_value,
    get_verdict,
    round_down,
    round_misalignment,
)
from ._duty import Duty
from ._installation import Installation, compute_installation
from ._peak_limit import compute_peak_limit
from .drive._derived import Derived
from .methods import _conditions as conditions
from .methods import _dynamics as dynamics
from .methods import _whole_axis as whole_axis
from .methods._registry import get_method, run_all_checks

__all__ = ["PASS", "Report"]


@dataclass(frozen=True, repr=False)
class Report:
    """Every check of one coupling against one duty, and what the verdict rests on. `check` and `select` make it.

    Attributes:
        coupling: The `Coupling` that was checked.
        duty: The `Duty` that it was checked against.
        checks: Each `Check` of the maker's method, then those of the bores and of the duty's own limits.

    >>> import couplingcad as cc
    >>> duty = cc.Duty(nominal_torque=10, speed=3000, driver_shaft=24, driven_shaft=20)
    >>> report = cc.check("GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F19", duty)
    >>> report.verdict, report.governing.summary
    ('fail', 'Driven bore: The bore is 19 mm, but the shaft is 20 mm.')
    """

    # Selection tries many couplings and keeps few, so all but the checks is worked out when it is asked for.

    coupling: Coupling
    duty: Duty
    checks: tuple[Check, ...]

    def __repr__(self) -> str:
        name = f" for {self.duty.drive_name!r}" if self.duty.drive_name else ""
        governing = f"{self.governing.id} {format_utilisation(self.utilisation)}".strip()
        return f"<Report{name}: {self.order_code!r}, {self.verdict}, {governing}>"

    def _repr_html_(self) -> str:
        """The checks that were made, and the warnings."""
        headers = ("Check", "Required", "Available", "Unit", "Used", "Status", "Note")
        rows = []
        for check in self.checks:
            if check.status != SKIPPED:
                values = format_value(check.required), format_value(check.available), check.display_unit
                rows.append(
                    (check.title, *values, format_utilisation(check.utilisation), check.status, check.note or "")
                )
        caption = ": ".join(filter(None, [self.duty.drive_name, self.order_code, self.verdict]))
        return render_html_table(headers, rows, caption) + render_html_list(self.warnings)

    @classmethod
    def from_duty(cls, coupling: Coupling, duty: Duty) -> "Report":
        return cls(coupling, duty, run_all_checks(coupling, duty))

    @property
    def order_code(self) -> str:
        """The coupling's order code."""
        return self.coupling.order_code

    @property
    def verdict(self) -> str:
        """`fail` if any check fails, else `unverified` if any is unverified, else `pass`."""
        return get_verdict(self.checks)

    @property
    def governing(self) -> Check:
        """The check that fails worst, or else one that is unverified, or else the one with least reserve."""
        return max(self.checks, key=lambda check: (check.shortfall, check.utilisation or 0))

    @property
    def utilisation(self) -> float | None:
        """That of the governing check; 1 is the limit. None if that check has none."""
        return self.governing.utilisation

    @property
    def bore_mismatches(self) -> list[Check]:
        """The bores that do not take their shafts."""
        return [check for check in self.checks if check.id.startswith("bore") and check.status == FAIL]

    @cached_property
    def _findings(self) -> conditions.Findings:
        return get_method(self.coupling).collect_findings(self.coupling.range, self.coupling, self.duty)

    @cached_property
    def _whole_axis(self) -> whole_axis.WholeAxis | None:
        return whole_axis.make_whole_axis(self.coupling, self.duty)

    @property
    def vibration(self) -> dynamics.Vibration | None:
        return self._findings.vibration

    @cached_property
    def installation(self) -> Installation:
        return compute_installation(self.coupling, self.duty, self.checks)

    @cached_property
    def peak_limit(self) -> float | None:
        return compute_peak_limit(self.coupling, self.duty, self.checks)

    @property
    def rounded_peak_limit(self) -> float | None:
        """`peak_limit` rounded down to three digits. If the peak comes from the machine, the load is blocked."""
        limit = self.peak_limit
        if limit and self.duty.drive.peak_of_machine and self.duty.driver_inertia:
            jammed = self.duty.with_blocked_load()
            limit = compute_peak_limit(self.coupling, jammed, run_all_checks(self.coupling, jammed))
        return limit and round_down(limit, 3)

    @cached_property
    def figures(self) -> NamedValues:
        """Figures of the coupling in this drive, such as `twist_at_peak_deg`. Each name ends with its unit.

        A figure is None where the duty or the catalogue lacks what it needs.
        """
        shared = dynamics.compute_figures(self.coupling, self.duty)
        limit = {"peak_torque_limit_nm": self.peak_limit}
        of_axis = dynamics.compute_axis_figures(self.coupling, self.duty) | whole_axis.get_figures(self._whole_axis)
        return shared | self._findings.figures | limit | of_axis | self.installation.to_figures()

    @cached_property
    def derived(self) -> tuple[Derived, ...]:
        """What follows from the motor and the machine, each with its formula and origin."""
        of_coupling = dynamics.derive_figures(self.coupling, self.duty)
        return (*self.duty.drive.figures.values(), *of_coupling, *whole_axis.derive_figures(self._whole_axis))

    @property
    def other_figures(self) -> dict[str, float]:
        """Those that are known, and do not stand among the derived ones."""
        derived = {figure.key for figure in self.derived}
        return {name: value for name, value in self.figures.items() if value is not None and name not in derived}

    @cached_property
    def assumptions(self) -> tuple[str, ...]:
        """What was assumed where the duty says nothing, a sentence each."""
        return tuple(conditions.list_assumptions(self.coupling, self.duty, self._findings.assumptions))

    @cached_property
    def cautions(self) -> tuple[Notice, ...]:
        """The warnings, but for that on the peak, which a list of couplings shows as a figure."""
        shared = conditions.list_warnings(
            self.coupling, self.duty, get_method(self.coupling).supported_keys, self.installation.torque
        )
        return tuple(dict.fromkeys([*shared, *self._findings.warnings]))

    @cached_property
    def warnings(self) -> tuple[Notice, ...]:
        """What a person must read before trusting a pass. Each one is a `str`."""
        limit = None if self.duty.has_known_peak else self.rounded_peak_limit
        return (*self.cautions, *conditions.list_peak_warnings(self.duty, limit))

    @property
    def notes(self) -> tuple[str, ...]:
        """The notes on the coupling itself, which hold for any duty."""
        return self.coupling.notes

    @property
    def facts(self) -> list[str]:
        """Short phrases with the size, misalignment limits, twist and peak limit, to compare candidates."""
        size = make_message("quote.size", diameter=self.coupling.outside_diameter, length=self.coupling.length)
        facts = [size, self._describe_misalignment()]
        twist = self.figures["twist_at_peak_deg"]
        if twist and self.twist_matters:
            facts.append(make_message("quote.twists", angle=round_significant(twist, 2)))
        for unit in ("um", "arcmin"):
            if lag := self.figures[f"position_error_{unit}"]:
                facts.append(make_message(f"drive.winds_up_{unit}", value=round_significant(lag, 2)))
        if axis := self._whole_axis:
            share = round_significant(100 * axis.coupling_share, 2)
            facts.append(make_message("drive.whole_axis", frequency=round_significant(axis.frequency, 3), share=share))
        if self.rounded_peak_limit and not self.duty.has_known_peak:
            facts.append(make_message("quote.holds", limit=self.rounded_peak_limit))
        return facts

    def _describe_misalignment(self) -> str:
        axial, radial, angular = self.allowed_misalignment
        if not radial or not angular:
            message_key = "quote.allows_unrated"
        elif axial:
            message_key = "quote.allows"
        else:
            message_key = "quote.allows_no_axial"
        return make_message(message_key, axial=axial or 0, radial=radial or 0, angular=angular or 0)

    @property
    def twist_matters(self) -> bool:
        duty = self.duty
        return duty.backlash_free or duty.application != "general" or bool(duty.max_twist or duty.max_position_error)

    @property
    def allowed_misalignment(self) -> list[float | None]:
        """Axial and radial in mm, and angular in degrees, each by itself."""
        names = "axial_misalignment_mm", "radial_misalignment_mm", "angular_misalignment_deg"
        limits = [self.coupling.ratings[name] for name in names]
        return [limit and round_misalignment(limit) for limit in limits]

    @property
    def reason(self) -> str:
        """The summary of the governing check, followed by that of a failed bore check if there is one."""
        checks = [self.governing]
        if self.bore_mismatches and self.governing not in self.bore_mismatches:
            checks.append(self.bore_mismatches[0])
        return MessageList([check.summary for check in checks])

    @property
    def labelled_reason(self) -> str:
        """For a list of misses, in which `fail` and `unverified` must be told apart."""
        return MessageList([make_message(f"check.{self.verdict}"), self.reason], ". ")

    def format_reason(self, language: str = "en", reader: Reader = Reader.PLAIN) -> str:
        return render_message(self.reason, language, reader)

    def format_labelled_reason(self, language: str = "en", reader: Reader = Reader.PLAIN) -> str:
        return render_message(self.labelled_reason, language, reader)

    def to_dict(self) -> dict[str, Any]:
        """The whole report as plain values, as in the JSON of the command `check`."""
        coupling = self.coupling
        return {
            "order_code": self.order_code,
            "family": coupling.range.tables.family,
            "description": str(coupling.description),
            "outside_diameter_mm": round_significant(coupling.outside_diameter),
            "length_mm": round_significant(coupling.length, 8),
            "verdict": self.verdict,
            "governing_check": self.governing.id,
            "utilisation": round_significant(self.utilisation, 4),
            "summary": self.format_reason(),
            "checks": [check.to_dict() for check in self.checks],
            "figures": {
                name: round_significant(value, 8 if name.endswith("_mm") else 6) for name, value in self.figures.items()
            },
            "assumptions": [str(assumption) for assumption in self.assumptions],
            "notes": [str(note) for note in self.notes],
            "warnings": [str(warning) for warning in self.warnings],
            "derived": [figure.to_dict() for figure in self.derived],
        }
