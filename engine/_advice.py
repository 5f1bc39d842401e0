"""When nothing passes: the limit that binds, and the smallest changes that work. Each one is tried."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

from ..catalogs._forms import Sleeve
from ..text._errors import InputError
from ..text._messages import MessageList, make_message
from ._advice_steps import BOUNDED_STRATEGIES, OTHER_STRATEGIES, Step, Strategy, reduce_torque
from ._check import FAIL, round_down
from ._report import Report
from ._search import Candidate, Search
from .methods._demand import SIDES

_FIRST_PEAK_MULTIPLE = 3  # of the nominal torque; few servos peak lower
_PEAK_STEP = 1.3
_PEAK_LIMIT_COUNT = 3


class Advice(NamedTuple):
    """With `change` applied to the duty, `order_code` passes."""

    text: str
    change: dict[str, Any]
    order_code: str

    def to_dict(self) -> dict[str, Any]:
        return {"text": str(self.text), "change": self.change, "order_code": self.order_code}


class _Success(NamedTuple):
    step: Step
    found: Candidate

    @property
    def advice(self) -> Advice:
        text = self.step.text
        if self.found.rank.too_soft:
            text = make_message(
                "advice.though_soft" if has_sleeve(self.found.report) else "advice.though_elastic", step=text
            )
        return Advice(text, self.step.change, self.found.report.order_code)


def has_sleeve(report: Report) -> bool:
    return isinstance(report.coupling.core[0].form, Sleeve)


def describe_binding_limit(miss: Report) -> str:
    """The binding check of a rejected coupling, as a message. A shaft that does not fit comes before any torque."""
    check = miss.governing
    if miss.bore_mismatches and check not in miss.bore_mismatches:
        check = miss.bore_mismatches[0]
    values = {"coupling": miss.coupling.description, "summary": check.summary}
    for side, end in zip(SIDES, miss.coupling.ends, strict=True):
        seat = end.holder.seat
        if seat and check.status == FAIL and check.id in (f"hub_torque_{side}", f"friction_{side}"):
            grip = "friction" if check.available == seat.friction_torque else "key"
            return make_message(f"advice.{grip}_binds", bore=seat.bore.diameter, **values)
    return make_message("advice.binds", **values)


def _merge_changes(steps: Iterable[Step]) -> dict[str, Any]:
    change = {}
    for step in steps:
        change |= step.change
    return change


def _apply_steps(search: Search, steps: Iterable[Step]) -> Search | None:
    try:
        return search.copy_for_duty(search.duty.replace(**_merge_changes(steps)))
    except InputError:  # the step leaves a key's range, or contradicts another key
        return None


def _find_smallest_step(search: Search, strategy: Strategy) -> _Success | None:
    """The first step that works. One that leads to a coupling of low rank counts only if no later one does better."""
    fallback = None
    for step in strategy(search):
        if (trial := _apply_steps(search, [step])) and trial.first:
            if not trial.first.rank.too_soft:
                return _Success(step, trial.first)
            fallback = fallback or _Success(step, trial.first)
    return fallback


def _combine_steps(search: Search) -> _Success | None:
    """If no single step works: applies all steps, then removes or reduces each while the duty still passes."""
    steps = _list_largest_steps(search)
    changed = _apply_steps(search, steps.values()) if steps else None
    if changed is None or changed.first is None:
        return None
    candidate = changed.first
    for strategy in reversed(list(steps)):
        without = _apply_steps(search, [step for other, step in steps.items() if other is not strategy])
        if without is None:
            continue
        if without.first:
            del steps[strategy]
            candidate = without.first
        elif reduced := _find_smallest_step(without, strategy):
            steps[strategy] = reduced.step
            candidate = reduced.found
    text = MessageList([step.text for step in steps.values()])
    return _Success(Step(text, _merge_changes(steps.values())), candidate)


def _list_largest_steps(search: Search) -> dict[Strategy, Step]:
    """The last step of each bounded strategy; if those do not suffice, also the first other step that works."""
    steps = {}
    for strategy in BOUNDED_STRATEGIES:
        if listed := list(strategy(search)):
            steps[strategy] = listed[-1]
    widest = _apply_steps(search, steps.values()) if steps else None
    if widest is None:
        return {}
    if widest.first:
        return steps
    for strategy in (*OTHER_STRATEGIES, reduce_torque):
        if success := _find_smallest_step(widest, strategy):
            return steps | {strategy: success.step}
    return steps


def _list_peak_limits(search: Search) -> Iterator[Advice]:
    """Where only the peak is unknown: the first choices for rising peaks, each with the highest peak that it holds."""
    duty = search.duty
    if not duty.has_open_peak:
        return
    peak = _FIRST_PEAK_MULTIPLE * duty.nominal_torque
    for _ in range(_PEAK_LIMIT_COUNT):
        candidate = search.copy_for_duty(duty.with_peak(peak)).first
        if candidate is None or candidate.rank.too_soft or not candidate.report.peak_limit:
            return
        limit = round_down(candidate.report.peak_limit, 3)
        yield Advice(
            make_message("advice.peak_up_to", value=limit), {"peak_torque": limit}, candidate.report.order_code
        )
        peak = _PEAK_STEP * limit


def generate_advice(search: Search) -> Iterator[Advice]:
    """For a search that found nothing. It is lazy, since a batch needs only the first item."""
    if search.duty.open_questions:  # only their answers can help
        yield from _list_peak_limits(search)
        return
    deferred: list[_Success] = []  # these lead to a coupling of low rank, or are a last resort
    has_good_result = False
    for strategy in (*BOUNDED_STRATEGIES, *OTHER_STRATEGIES):
        success = _find_smallest_step(search, strategy)
        if success is None:
            continue
        if success.found.rank.is_low:
            deferred.append(success)
        else:
            has_good_result = True
            yield success.advice
    # A smaller drive is seldom an option, so it is offered only where nothing else gives a good coupling.
    if not has_good_result:
        for success in (_combine_steps(search), _find_smallest_step(search, reduce_torque)):
            if success and all(success.step.change != other.step.change for other in deferred):
                deferred.append(success)
    deferred.sort(key=lambda success: (success.found.rank.too_soft, success.found.rank.is_low))
    for success in deferred:
        yield success.advice
