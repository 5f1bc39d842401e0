"""Checking one coupling, and finding the best ones across all families."""

from collections.abc import Mapping
from functools import cached_property
from typing import Any

from ..catalogs._catalog import Catalog, load_catalog, parse
from ..catalogs._coupling import Coupling
from ..text._errors import InputError
from ..text._html_table import render_html_list, render_html_table
from ..text._messages import MessageList, make_message
from ._advice import Advice, describe_binding_limit, generate_advice, has_sleeve
from ._check import format_utilisation
from ._comparison import format_comparison_cells
from ._duty import Duty, as_duty
from ._key_notices import make_notice
from ._report import Report
from ._search import Budget, Search

_SHORTLIST_DIAMETER_RATIO = 1.5  # times the best one's diameter


def check(code: str | Coupling, duty: Duty | Mapping[str, Any], catalog: Catalog | None = None) -> Report:
    """Every check of one coupling against a duty, by its maker's method.

    Args:
        code: The order code of a whole coupling, or a `Coupling`. Its first hub sits on the driver shaft.
        duty: A `Duty`, or a dict of its keys.
        catalog: From `load_catalog`. The default is the built-in one.

    Returns:
        A `Report`. A coupling that fails raises nothing, so look at its `verdict`.

    Raises:
        InputError: The code is unknown or names a single part, or the duty is wrong or incomplete.

    >>> duty = {"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
    >>> check("GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20", duty).verdict
    'pass'
    """
    coupling = parse(code, catalog)
    duty = as_duty(duty, catalog)
    # A family does not limit a check, but a misspelt one is an error.
    if duty.family and isinstance(code, str):
        (catalog or load_catalog()).select_ranges(duty.family_names)
    if coupling.is_part:
        whole = coupling.range.make_sample_coupling(coupling.parts[0])
        raise InputError(make_notice("check.error_part", code=str(coupling), whole=str(whole)))
    # A hub without a keyway shows that its shaft has no default key.
    seats = (end.holder.seat for end in coupling.ends)
    return Report.from_duty(coupling, duty.drop_assumed_keyways(bool(seat and not seat.bore.keyway) for seat in seats))


class Selection:
    """The couplings that pass a duty, best first, and for every other size the nearest miss.

    `select` makes it. Each member is worked out when it is first used.

    Attributes:
        duty: The `Duty` that was searched for.

    >>> duty = Duty(nominal_torque=10, speed=3000, driver_shaft=24, driven_shaft=20, max_diameter=30)
    >>> selection = select(duty)
    >>> selection.best, selection.advice[0].text
    (None, 'Largest diameter: allow 55 mm.')
    """

    def __init__(self, duty: Duty, catalog: Catalog) -> None:
        self.duty = duty
        self._search = Search(duty, catalog)

    def __repr__(self) -> str:
        name = f" for {self.duty.drive_name!r}" if self.duty.drive_name else ""
        if self.best is None:
            return f"<Selection{name}: no candidate. {self.binding_limit}>"
        return f"<Selection{name}: {len(self.candidates)} passing, best {self.best.order_code!r}>"

    def _repr_html_(self) -> str:
        """The shortlist, numbered as for `pick`; or else the rejected couplings and the advice."""
        caption = MessageList(list(filter(None, [self.duty.drive_name, self.binding_limit])), ": ")
        remarks = [make_message("advice.line", text=advice.text, code=advice.order_code) for advice in self.advice]
        if self.best is None:
            rows = [(report.order_code, report.verdict, report.reason) for report in self.list_relevant_rejections()]
            return render_html_table(("Order code", "Verdict", "Reason"), rows, caption) + render_html_list(remarks)
        headers = ["", "Order code", "Governing check", "Used", *format_comparison_cells(self.best.coupling)]
        rows = []
        for number, report in enumerate(self.shortlist(), 1):
            used = format_utilisation(report.utilisation)
            cells = format_comparison_cells(report.coupling).values()
            rows.append((number, report.order_code, report.governing.title, used, *cells))
            remarks += [f"{number}: {warning}" for warning in report.warnings]
        return render_html_table(headers, rows, caption) + render_html_list(remarks)

    @cached_property
    def candidates(self) -> list[Report]:
        """For each size, the first combination that passes and the other kinds of hub that do too, best first."""
        passing = self._search.passing
        # Offer a spacer only if the plain coupling of that size does not pass.
        plain = {_get_size(report) for report in passing if len(report.coupling.core) == 1}
        return [report for report in passing if len(report.coupling.core) == 1 or _get_size(report) not in plain]

    @property
    def best(self) -> Report | None:
        """The first candidate, found without searching for the rest. None if nothing passes."""
        return self._search.first.report if self._search.first else None

    @property
    def rejected(self) -> list[Report]:
        """The best attempt of each size that gave no candidate: first those that take the shafts, nearest first."""
        return self._search.rejections

    @cached_property
    def _failed_search(self) -> Search | None:
        """The search without a candidate, for which advice is computed. None if there is a suitable candidate."""
        first = self._search.first
        if first is None:
            return self._search
        if not (first.rank.too_soft and _is_servo_duty(self.duty)):
            return None
        stiff = Search(self.duty, self._search.catalog, stiff_only=True)
        return stiff if stiff.list_nearest_rejections(1) else None  # else the duty itself asks for a sleeve

    @cached_property
    def advice(self) -> list[Advice]:
        """If nothing passes, the smallest changes to the duty with which something does.

        Where only a rubber sleeve passes a servo's duty, they are those with which a stiff coupling passes.

        Each piece has a `text`, the `change` to lay over the duty, and the `order_code` that then passes.
        """
        return list(generate_advice(self._failed_search)) if self._failed_search else []

    @property
    def binding_limit(self) -> str:
        """If nothing passes, what stops the nearest miss, in a sentence.

        Beside a sleeve that is too soft, it says so, and what stops the others. Otherwise it is empty.
        """
        if self._failed_search is None:
            return ""
        if self.duty.open_questions:
            return MessageList(self.duty.open_questions)
        if not (nearest := self._failed_search.list_nearest_rejections(1)):
            return make_message("check.nothing_offered")
        limit = describe_binding_limit(nearest[0])
        if self.best is None:
            return limit
        return make_message("advice.only_soft" if has_sleeve(self.best) else "advice.only_elastic", limit=limit)

    @cached_property
    def _too_soft_codes(self) -> set[str]:
        """The order codes of the rubber sleeves, where the duty needs a stiff coupling."""
        return {candidate.report.order_code for candidate in self._search.ranked if candidate.rank.too_soft}

    def is_too_soft(self, candidate: Report) -> bool:
        """Whether this candidate is a rubber sleeve on a servo axis."""
        if not _is_servo_duty(self.duty):
            return False
        return candidate.order_code in self._too_soft_codes

    def shortlist(self, count: int = 5, among: list[Report] | None = None) -> list[Report]:
        """The best few that really differ: each family's best, then other hubs, then the next size."""
        candidates = self.candidates if among is None else among
        selected: list[Report] = []
        near = [report for report in candidates if _is_near(report, candidates[0], self._too_soft_codes)]
        for trait, reports in ((_get_family, candidates), (_get_executions, near), (_get_size, near)):
            for report in reports:
                if len(selected) < count and trait(report) not in map(trait, selected):
                    selected.append(report)
        return [report for report in candidates if any(report is other for other in selected)]

    def list_relevant_rejections(self, count: int = 4) -> list[Report]:
        """The rejected couplings that are no larger than the best one, or whose family has no candidate."""
        if self.best is None:
            return self._search.list_nearest_rejections(count)
        size = self.best.coupling.outside_diameter
        served = {report.coupling.range for report in self.candidates}
        rejections = []
        for report in self.rejected:
            if report.coupling.outside_diameter <= size or report.coupling.range not in served:
                rejections.append(report)
                served.add(report.coupling.range)
        return rejections[:count]

    def describe_failure(self, count: int = 3) -> str:
        """A message with the binding limit, the first advice and `count` rejected couplings."""
        if self.duty.open_questions:
            limits = [make_message("advice.line", text=entry.text, code=entry.order_code) for entry in self.advice]
            return MessageList([self.binding_limit, *limits])
        sentences = [make_message("check.nothing_fits"), self.binding_limit]
        if first := next(generate_advice(self._search), None):
            sentences.append(make_message("advice.line", text=first.text, code=first.order_code))
        for rejection in self._search.list_nearest_rejections(count):
            sentences.append(MessageList([rejection.order_code, rejection.labelled_reason], ": "))
        return MessageList(sentences)

    def to_dict(self) -> dict[str, Any]:
        """The whole selection as plain values, as in the JSON of the command `select`."""
        return {
            "candidates": [report.to_dict() for report in self.candidates],
            "rejected": [report.to_dict() for report in self.rejected],
            "shortlist": [report.order_code for report in self.shortlist()],
            "binding_limit": str(self.binding_limit) or None,
            "advice": [entry.to_dict() for entry in self.advice],
        }


def select(duty: Duty | Mapping[str, Any], catalog: Catalog | None = None) -> Selection:
    """Search every family for the couplings that pass, each by its maker's method.

    Args:
        duty: A `Duty`, or a dict of its keys.
        catalog: From `load_catalog`. The default is the built-in one.

    Returns:
        A `Selection`. If nothing passes, its `candidates` are empty and its `generate_advice` says what would.

    Raises:
        InputError: The duty is wrong or incomplete, or its `family` is unknown.

    >>> select({"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}).best.order_code
    'GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20'
    """
    return Selection(as_duty(duty, catalog), catalog or load_catalog())


def list_candidates(duty: Duty, catalog: Catalog, budget: Budget | None = None) -> list[Report]:
    """The `candidates` of `select`. With a `budget`, the sizes that exceed it are not searched."""
    selection = Selection(duty, catalog)
    if budget:
        selection._search.drop_sizes_over_budget(budget)  # noqa: SLF001 (no part of the public class)
    return selection.candidates


def list_alternatives(selected: Report, selection: Selection, count: int) -> list[Report]:
    """The others of the shortlist that differ most. A sleeve that is too soft is none, unless the best is one."""
    soft = selection._too_soft_codes  # noqa: SLF001  It is no part of the public class.
    among = selection.shortlist()
    if among and among[0].order_code not in soft:
        among = [report for report in among if report.order_code not in soft]
    others = [report for report in selection.shortlist(count + 1, among) if report.order_code != selected.order_code]
    return others[:count]


def number_shortlist(selection: Selection) -> dict[str, int]:
    """The number of each order code in the output of `select`, whichever of them a screen has room for."""
    return {report.order_code: number for number, report in enumerate(selection.shortlist(), 1)}


def _is_servo_duty(duty: Duty) -> bool:
    return duty.is_servo or duty.motor_type == "servo"


def _is_near(report: Report, best: Report, soft: set[str]) -> bool:
    """Whether `report` is close to `best` in diameter. A too soft coupling is not, unless `best` is one."""
    if report.order_code in soft and best.order_code not in soft:
        return False
    return report.coupling.outside_diameter <= _SHORTLIST_DIAMETER_RATIO * best.coupling.outside_diameter


def _get_family(report: Report) -> object:
    return report.coupling.range


def _get_size(report: Report) -> tuple[object, ...]:
    return report.coupling.range, report.coupling.size


def _get_executions(report: Report) -> tuple[object, ...]:
    coupling = report.coupling
    return frozenset(end.hub.execution for end in coupling.ends), *(part.execution for part in coupling.core)
