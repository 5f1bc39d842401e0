"""The evaluation of the page's state: errors, questions, the candidates and the chosen coupling."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field

from ....catalogs._catalog import Catalog, parse
from ....catalogs._composer import get_choices, update_composition
from ....catalogs._coupling import Coupling
from ....engine._check import PASS
from ....engine._duty import Duty
from ....engine._key_notices import get_questions
from ....engine._keys import FIELDS
from ....engine._report import Report
from ....engine._selection import Selection, check, select
from ....engine.drive._form_layout import OLD_COUPLING, list_first_keys
from ....engine.parsing._reading import read_values
from ....engine.replacement._replacement import SHAFT_KEYS, Replacement, find_replacement
from ....engine.replacement._shafts import find_values_from_code
from ....text._errors import InputError
from ....text._messages import DutyKey
from ....text._notices import Location, Notice
from ._state import MAX_QUANTITY, State

# The field that each start is named for.
_FIRST_FIELDS = {
    "servo": "motor",
    "stepper": "holding_torque",
    "frame": "motor_frame",
    "machine": "mechanism",
    OLD_COUPLING: OLD_COUPLING,
}


@dataclass
class PageResult:
    errors: dict[str, Notice] = field(default_factory=dict)  # by field
    questions: dict[str, Notice] = field(default_factory=dict)  # by field: all that the duty still lacks
    duty: Duty | None = None  # None until it is complete
    selection: Selection | None = None
    coupling: Coupling | None = None
    report: Report | None = None
    replacement: Replacement | None = None
    values_from_code: dict[str, str] = field(default_factory=dict)  # the shafts that an old coupling's code gives

    @property
    def passes(self) -> bool:
        return self.report is not None and self.report.verdict == PASS

    @property
    def is_quotable(self) -> bool:
        """It passes, or there is no complete duty to check it against."""
        return self.coupling is not None and not self.errors and (self.passes or self.report is None)

    def get_duty_values(self, state: State) -> dict[str, str]:
        """The duty as typed, with the shafts that an old coupling's code has given."""
        values = state.get_values(*FIELDS)
        if self.replacement and values.keys() <= SHAFT_KEYS:  # they only complete the code
            return {}
        return self.values_from_code | values

    def list_answer_keys(self) -> list[str]:
        """The fields that answer the questions. An open question may name several, of which one is enough."""
        keys = list(self.questions)
        for question in self.duty.open_questions if self.duty else ():
            keys += [str(value) for value in question.values.values() if isinstance(value, DutyKey)]
        return keys


def _index_by_field(questions: tuple[Notice, ...]) -> dict[str, Notice]:
    return {question.location.key: question for question in questions}


def _validate_fields(raw_values: Mapping[str, str]) -> dict[str, Notice]:
    """Each field is read by itself, so that all wrong ones are marked at once."""
    errors = {}
    for key, text in raw_values.items():
        try:
            read_values({key: text}, has_load_class=bool(raw_values.get("load_class")))
        except InputError as error:
            errors[key] = error.notice
    return errors


def _list_initial_questions(first: str, state: State, catalog: Catalog) -> dict[str, Notice]:
    """For the field that the start is named for, and for what would be missing even with its answer."""
    questions = {first: Notice(f"web.ask_{first}", location=Location(key=first))}
    if first == OLD_COUPLING:  # its code is enough
        return questions
    raw_values = state.get_values(*FIELDS)
    open_keys = set(list_first_keys(state.start))
    if state.start == "stepper":
        raw_values.setdefault("motor_type", "stepper")
    if state.start == "servo":  # most listed motors have their shaft
        open_keys.discard("driver_shaft")
    try:
        Duty(catalog, **raw_values)
    except InputError as error:
        for key, question in _index_by_field(get_questions(error)).items():
            if key in open_keys:
                questions.setdefault(key, question)
    return questions


def _replace(result: PageResult, old_code: str, raw_values: dict[str, str], catalog: Catalog) -> None:
    # Until the duty is complete, the page shows the replacement unchecked.
    shafts = {key: text for key, text in raw_values.items() if key in SHAFT_KEYS and key not in result.errors}
    try:
        result.replacement = find_replacement(old_code, shafts, catalog)
    except InputError as error:
        if result.errors or not get_questions(error):  # the whole duty may supply a missing bore
            raise
    if result.errors:
        return
    result.values_from_code = {
        key: str(value).lower() for key, value in find_values_from_code(old_code, raw_values, catalog).items()
    }
    replacement = result.replacement = find_replacement(old_code, raw_values, catalog)
    if replacement.report:
        result.duty = replacement.report.duty
    elif not replacement.coupling and raw_values.keys() - SHAFT_KEYS:
        result.duty = Duty(catalog, **result.values_from_code, **raw_values)
    if result.duty and not replacement.is_usable:
        result.selection = select(result.duty, catalog)


def _replace_or_select(result: PageResult, state: State, catalog: Catalog) -> None:
    raw_values = state.get_values(*FIELDS)
    first = _FIRST_FIELDS.get(state.start)
    if old_code := state.get_values(OLD_COUPLING).get(OLD_COUPLING):
        _replace(result, old_code, raw_values, catalog)
    elif first and not state.get_values(first):
        result.questions = _list_initial_questions(first, state, catalog)
    elif not result.errors:
        duty = Duty(catalog, **raw_values)
        result.selection = select(duty, catalog)
        result.duty = duty


def _resolve_coupling(result: PageResult, code: str, catalog: Catalog) -> None:
    """The coupling of the code, or else the replacement, or else the best."""
    if code:
        try:
            result.coupling = parse(code, catalog)
        except InputError as error:
            result.errors["code"] = error.notice
            return
        if result.duty and not result.coupling.is_part:
            result.report = check(result.coupling, result.duty)
    elif result.replacement:
        result.coupling = result.replacement.coupling
        result.report = result.replacement.report
    elif result.selection and result.selection.best:
        result.report = result.selection.best
        result.coupling = result.report.coupling


def evaluate_state(state: State, catalog: Catalog) -> PageResult:
    result = PageResult(_validate_fields(state.get_values(*FIELDS)))
    try:
        _replace_or_select(result, state, catalog)
    except InputError as error:
        result.questions = _index_by_field(get_questions(error))
        if not result.questions:
            default_field = OLD_COUPLING if state.get_values(OLD_COUPLING) else "nominal_torque"
            result.errors[error.field or default_field] = error.notice
    if result.duty:
        result.questions = _index_by_field(result.duty.open_questions)
    if state.quantity is None:
        result.errors["quantity"] = Notice("web.bad_quantity", most=MAX_QUANTITY)
    _resolve_coupling(result, state.code, catalog)
    return result


def find_rebored_code(coupling: Coupling, duty: Duty, catalog: Catalog) -> str:
    """The code of the same coupling on the duty's shafts, if it passes with them. Else it is empty."""
    with suppress(InputError):
        if start := get_choices(coupling, catalog):
            bores = {"driver_bore": duty.driver_shaft, "driven_bore": duty.driven_shaft}
            code = update_composition(start, bores, catalog)["order_code"]
            if check(code, duty, catalog).verdict == PASS:
                return code
    return ""
