"""Serializes verdicts and selections for the add-on, in the user's language."""

from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from ...catalogs._catalog import Catalog, parse
from ...catalogs._coupling import Coupling
from ...engine._advice import Advice
from ...engine._check import FAIL
from ...engine._duty import Duty, as_duty
from ...engine._fitting import (
    FittedSelection,
    Move,
    find_depth_mismatches,
    find_move,
    find_shaft_mismatches,
    is_fitting,
)
from ...engine._report import Report
from ...engine._selection import check
from ...engine._shaft_model import ShaftModel
from ...engine.methods._demand import SIDES
from ...engine.methods._seating import compute_seated_depths
from ...engine.parsing._reading import read_values
from ...geometry._key_paths import list_key_access
from ...geometry._layout import make_envelope
from ...text._errors import InputError
from ...text._messages import DutyKey, Reader, make_message, render_message
from ...text._notices import Notice
from ._measurements import is_duty, merge_duty

NOT_CHECKED = "not checked"
_MAX_CANDIDATE_COUNT = 8
_MAX_MOVE_COUNT = 6

Json = dict[str, Any]


def localize(text: str, language: str) -> str:
    return render_message(text, language, Reader.FORM)


def localize_all(texts: Iterable[str], language: str) -> list[str]:
    return [localize(text, language) for text in texts]


def _list_answering_keys(question: Notice) -> list[str]:
    named_keys = [str(value) for value in question.values.values() if isinstance(value, DutyKey)]
    return list(dict.fromkeys([question.location.key, *named_keys]))


def serialize_questions(questions: Iterable[Notice], language: str) -> list[Json]:
    """`key` is the duty key that a question is about, and `keys` adds the others that its text offers as answers."""
    return [
        {"key": question.location.key, "keys": _list_answering_keys(question), "text": localize(question, language)}
        for question in questions
    ]


def _serialize_bore(holder: Any) -> Json:
    if holder.seat is None:
        return {"diameter": 0, "key_width": 0}
    bore = holder.seat.bore
    return {"diameter": bore.diameter, "key_width": bore.keyway.width if bore.keyway else 0}


def serialize_sweep(coupling: Coupling, model: ShaftModel) -> Json:
    """The volume that the rotating coupling needs, and its insertion depths. The add-on tests it for clashes."""
    holders = [end.holder for end in coupling.ends] or coupling.parts
    return {
        "steps": [[start, end, outside] for start, end, outside, _ in make_envelope(coupling).steps],
        "bores": [_serialize_bore(holder) for holder in holders],
        "seated": compute_seated_depths(coupling, model),
    }


def _serialize_tools(coupling: Coupling) -> list[Json]:
    """The paths of each hex key. The add-on searches a shaft angle at which one of them is free."""
    return [
        {
            "radius": access.key.radius,
            "drill_diameter": access.key.drill_diameter,
            "paths": access.paths,
            "side": SIDES[access.side],
            "wrench_clearance": access.wrench_clearance,
        }
        for access in list_key_access(coupling)
    ]


def _serialize_details(report: Report, language: str) -> Json:
    """The derived values with their formulas, the assumptions, and the open questions."""
    derived = [
        {
            "text": f"{localize(value.label, language)}: {value.format_value(language)}",
            "how": ". ".join(filter(None, [value.formula, localize(value.origin, language)])),
        }
        for value in report.derived
    ]
    return {
        "derived": derived,
        "facts": localize_all(report.facts, language),
        "assumptions": localize_all(report.assumptions, language),
        "questions": serialize_questions(report.duty.open_questions, language),
    }


def serialize_verdict(
    coupling: Coupling, typed: Json, measured: dict[str, str], model: ShaftModel, catalog: Catalog, language: str
) -> Json:
    """The verdict, its reason and warnings, the checked duty, and the insertion depths without the axial offset."""
    duty, warnings = merge_duty(typed, measured, catalog)
    misfits = list(find_depth_mismatches(coupling, model))
    verdict = NOT_CHECKED
    reasons: list[str] = []
    details: Json = {}
    if not is_duty(duty):
        misfits = [*find_shaft_mismatches(coupling, read_values(duty)), *misfits]
    elif coupling.is_part:
        reasons.append(make_message("panel.only_a_part"))
    else:
        report = check(coupling, as_duty(duty, catalog).with_model(model), catalog)
        verdict = report.verdict
        warnings = [*report.warnings, *warnings]
        details = _serialize_details(report, language)
        if verdict == FAIL or not misfits:
            reasons.append(report.reason)
        if not model.offset and not is_fitting(report) and (move := find_move(coupling, report.duty)):
            reasons.append(move.text)
    if misfits:
        verdict = FAIL
    return details | {
        "duty": duty if is_duty(duty) else None,
        "verdict": verdict,
        "misfit": bool(misfits),
        "summary": " ".join(localize_all([*misfits, *reasons], language)),
        "warnings": localize_all(warnings, language),
        "seated": compute_seated_depths(coupling, model),
        "sweep": serialize_sweep(coupling, model) | {"tools": _serialize_tools(coupling)},
    }


def _serialize_report(report: Report, language: str) -> Json:
    return report.to_dict() | {
        "description": localize(report.coupling.description, language),
        "summary": localize(report.reason, language),
        "labelled": localize(report.labelled_reason, language),
        "facts": localize_all(report.facts, language),
        "warnings": localize_all(report.warnings, language),
        "cautions": localize_all(report.cautions, language),
    }


class PanelSelection:
    """The panel's candidates for a duty. The add-on tests each of `sweeps`, and requests again with the clashes."""

    def __init__(self, duty: Duty, pinned_code: str, catalog: Catalog) -> None:
        """`pinned_code` is listed as long as it passes, or would after a move."""
        self._duty = duty
        self._catalog = catalog
        self._fitted = FittedSelection(duty, catalog)
        self._pinned_reports: list[Report] = []
        self._pinned_moves: list[Move] = []
        with suppress(InputError):  # no code, or one that the user is still typing
            report = check(pinned_code, duty, catalog)
            if is_fitting(report):
                self._pinned_reports.append(report)
            elif move := find_move(report.coupling, duty):
                self._pinned_moves.append(move)

    def _get_advice(self) -> list[Advice]:
        """Advice on `shaft_distance` alone is dropped if there are moves, which give it for each coupling."""
        advice = self._fitted.selection.advice
        if not self._fitted.moves:
            return advice
        return [advice_item for advice_item in advice if set(advice_item.change) != {"shaft_distance"}]

    def _serialize_sweeps(self) -> Json:
        """`apart` marks one that does not bridge the shafts as they stand, so that each half is tried on its own."""
        sweeps = {}
        for advice_item in self._get_advice():
            coupling = parse(advice_item.order_code, self._catalog)
            sweeps[advice_item.order_code] = serialize_sweep(coupling, self._duty.model) | {"apart": True}
        for report, *_ in [*self._fitted.moves, *self._pinned_moves]:
            sweeps[report.order_code] = serialize_sweep(report.coupling, report.duty.model) | {"apart": True}
        for report in [*self._fitted.fitting, *self._pinned_reports]:
            sweeps[report.order_code] = serialize_sweep(report.coupling, self._duty.model) | {"apart": False}
        return sweeps

    def _list_candidates(self, clashes: dict[str, str]) -> list[Report]:
        clash_free = [report for report in self._fitted.fitting if report.order_code not in clashes]
        listed = self._fitted.selection.shortlist(_MAX_CANDIDATE_COUNT, clash_free)
        excluded_codes = {*clashes, *(report.order_code for report in listed)}
        return listed + [report for report in self._pinned_reports if report.order_code not in excluded_codes]

    def _list_moves(self, clashes: dict[str, str]) -> list[Move]:
        clash_free = [move for move in self._fitted.moves if move.report.order_code not in clashes]
        listed = self._fitted.select_best_moves(clash_free, _MAX_MOVE_COUNT)
        excluded_codes = {*clashes, *(move.report.order_code for move in listed)}
        return listed + [move for move in self._pinned_moves if move.report.order_code not in excluded_codes]

    def _find_obstructed(self, clashes: dict[str, str]) -> list[tuple[Report, str]]:
        """The best coupling that fails only for a shoulder, and the best that fails only for a clash, with reasons."""
        obstructed = []
        best = self._fitted.selection.best
        if best and (reason := next(find_depth_mismatches(best.coupling, self._duty.model), None)):
            obstructed.append((best, reason))
        passing = [*self._fitted.fitting, *(move.report for move in self._fitted.moves)]
        if report := next((report for report in passing if report.order_code in clashes), None):
            obstructed.append((report, make_message("panel.clash", names=clashes[report.order_code])))
        return obstructed

    def _describe_binding_limit(self, candidates: list[Report], obstructed: list[tuple[Report, str]]) -> str:
        """Why nothing passes. Beside candidates it is empty, unless they are only sleeves that are too soft."""
        selection = self._fitted.selection
        if not obstructed:
            return selection.binding_limit
        report, reason = obstructed[0]
        limit = make_message("advice.binds", coupling=report.coupling.description, summary=reason)
        if not candidates:
            return limit
        if selection.is_too_soft(candidates[0]) and report.coupling.range is not candidates[0].coupling.range:
            return make_message("advice.only_soft", limit=limit)
        return selection.binding_limit

    def to_dict(self, clashes: dict[str, str], language: str) -> Json:
        """`clashes` maps an order code to the labels of the parts that it would hit."""
        selection = self._fitted.selection
        candidates = self._list_candidates(clashes)
        moves = self._list_moves(clashes)
        obstructed = self._find_obstructed(clashes)
        rejected = [
            _serialize_report(report, language) | {"labelled": localize(reason, language)}
            for report, reason in obstructed
        ]
        rejected += [_serialize_report(report, language) for report in selection.list_relevant_rejections()]
        advice = [advice_item for advice_item in self._get_advice() if advice_item.order_code not in clashes]
        return {
            "candidates": [_serialize_report(report, language) for report in candidates],
            "moves": [
                _serialize_report(move.report, language)
                | {"move_mm": move.displacement, "move": localize(move.text, language)}
                for move in moves
            ],
            "rejected": [] if self._duty.open_questions else rejected,  # each would only repeat the question
            "best": candidates[0].order_code if candidates else None,
            "advice": [
                advice_item.to_dict() | {"text": localize(advice_item.text, language)} for advice_item in advice
            ],
            "binding_limit": localize(self._describe_binding_limit(candidates, obstructed), language),
            "questions": serialize_questions(self._duty.open_questions, language),
            "sweeps": self._serialize_sweeps(),
        }
