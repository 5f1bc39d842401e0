"""Parses a row into duty values. An unusable descriptive cell is carried, unless the selection depends on it."""

import math
import re
from collections.abc import Iterable
from contextlib import suppress
from typing import Any

from ....engine._duty import Duty
from ....engine._key_notices import get_questions
from ....engine._keys import FIELDS, NominalMultiple, WithUnit
from ....engine._rules import load_rules
from ....engine.drive._mechanisms import AXIS_KEYS, DIMENSIONS
from ....engine.parsing._headings import DUTY_QUANTITIES, MAX_SPEED, find_duty_quantity
from ....engine.parsing._reading import add_entries
from ....engine.replacement._replacement import SHAFT_KEYS
from ....text._errors import InputError, quote_value, truncate_text
from ....text._messages import Message, make_message
from ....text._notices import Audience, Location, Notice
from ....text._vocabulary import contains_any_word, get_word_lists
from .._cell_values import parse_duty_cell, parse_value_unit, resolve_row_units
from .._columns import parse_column_heading
from .._questions import add_hint, format_flag, make_column_hint, make_question
from .._remarks import Claim, find_claims
from .._table import BY_VALUES, IGNORE, SHAFTS, TORQUE_KEYS, Column, collect_keys, filter_columns
from ..tables._preamble import Preamble
from ._rows import Row

NOT_USED = "rows.column_not_used"
_RELATIVE_TOLERANCE = 0.02  # by which two columns may differ that give one figure, as kW and hp do when rounded
_MIN_SHAFT_DIAMETER = 3  # mm; a thinner shaft is more likely in inches
_AXIS = AXIS_KEYS | {"mechanism"}
_MOTOR = frozenset({"motor", "motor_brake"})
# Each changes the selection whatever else the row says, so an unreadable value is never dropped.
_SELECTION_KEYS = frozenset(
    {"motor_type", "reversing", "spider", "max_position_error"}
    | {f"{shaft}_{detail}" for shaft in SHAFTS for detail in ("fit", "length")}
)
_AXIS_DIMENSION_KEYS = frozenset({"moving_mass", *(key for keys in DIMENSIONS.values() for key in keys)})


def _make_column_notice(column: Column, key: str, /, **values: Any) -> Notice:
    return Notice(key, heading=repr(column.heading), bare_heading=truncate_text(column.heading), **values)


def _make_inch_hint(column: Column) -> Message:
    return make_message("rows.if_inches", flag=format_flag(column.heading, f"{column.key} (in)"))


class RowDuty:
    """`values` by duty key, `problems`, `warnings`, and the columns that were only `carried`."""

    def __init__(self, row: Row, is_replaced: bool) -> None:
        self.values: dict[str, Any] = {}
        self.problems = row.code_problems + row.count_problems
        self.warnings: list[Notice] = []
        self.carried: set[Column] = set()
        self._row = row
        self._is_replaced = is_replaced
        self._sources: dict[str, Column] = {}  # the column that each key came from
        self._unreadable: dict[Column, Notice] = {}  # cells that may only describe

    def read(self, preamble: Preamble, claims: Iterable[Claim] = ()) -> None:
        """`preamble` holds the values for all rows. `claims` come from remarks, and override cells."""
        units = {}
        try:
            units = resolve_row_units(self._row.columns, self._row.cells)
        except InputError as error:
            self.problems.append(error.notice)
        for column in self._row.filled:
            try:
                self._add_cell(column, units.get(column) or column.unit or preamble.get_unit(column))
            except InputError as error:
                self._reject_cell(column, error.notice)
        stated = preamble.stated
        # A condition alone does not turn the shafts of a replacement into a duty. It is named as a remark.
        if self._is_replaced and self.values.keys() <= SHAFT_KEYS and TORQUE_KEYS.isdisjoint(stated):
            stated = {key: value for key, value in stated.items() if key in SHAFT_KEYS}
        self.values = stated | self.values
        for key, value in claims:
            if key == "keyway":
                self.values = {name: retained for name, retained in self.values.items() if not name.endswith("_keyway")}
            self.values[MAX_SPEED if key == "speed" else key] = value
        self.problems += preamble.questions
        self._validate()
        # A lone `Rated speed` column is read as the speed, and it also answers a servo's question for its rated speed.
        source = self._sources.get("speed")
        if (
            source
            and parse_column_heading(source.heading).key == "rated_speed"
            and {"motor", "motor_type"} & self.values.keys()
        ):
            duty = self.build_reference_duty()
            if duty and any(question.location.key == "rated_speed" for question in duty.open_questions):
                self.values["rated_speed"] = self.values["speed"]

    def _add_cell(self, column: Column, unit: str) -> None:
        key = column.key
        assert key and column.field
        entries = parse_duty_cell(column.field, self._row.get_cell(column), unit, column.marks)
        if key == MAX_SPEED:
            entries = {MAX_SPEED: entries["speed"]}
        if key in entries and key in self.values and self._sources[key].key == key:
            entries[key] = self.values[key] = self._merge_values(self.values[key], entries[key], key, column)
        add_entries(self.values, entries)
        self._sources = dict.fromkeys(entries, column) | self._sources
        if (
            key in SHAFTS
            and entries[key] < _MIN_SHAFT_DIAMETER
            and not (unit or parse_value_unit(self._row.get_display_text(column)))
        ):
            answers = [f"{key} (in)", f"{key} (mm)"]
            values = {
                "heading": repr(column.heading),
                "text": quote_value(self._row.get_display_text(column)),
                "location": Location(key=key),
            }
            self._add_problem(column, make_question("rows.may_be_inches", column.heading, answers, **values))

    def _merge_values(self, first: Any, second: Any, key: str, column: Column) -> Any:
        if first == second:
            return first
        if key == "nominal_torque" and (column.is_standstill_torque or self._sources[key].is_standstill_torque):
            return max(first, second)
        if {type(first), type(second)} <= {float, WithUnit} and math.isclose(
            first, second, rel_tol=_RELATIVE_TOLERANCE
        ):
            return first if column.dimension == "length" else max(first, second)
        raise self._row.make_conflict_error(self._sources[key], column)

    def _reject_cell(self, column: Column, problem: Notice) -> None:
        text = self._row.get_display_text(column)
        # Whatever its heading, a torque or a speed is no mere description. A motor's size in kW may be.
        dimension = find_duty_quantity(parse_value_unit(text) or column.unit)
        affects_verdict = (
            column.key == "atex" or column.dimension in DUTY_QUANTITIES or dimension not in (None, "power")
        )
        if (column.may_be_descriptive or column.key == "driven_machine") and not affects_verdict:
            self._unreadable[column] = problem
        elif column.dimension == "length" and not column.unit and re.fullmatch(r"[\d -]+/\d+", text):
            self._add_problem(column, add_hint(problem, _make_inch_hint(column)))
        elif "answer" not in problem.values and (column.is_inferred or not (column.dimension or column.is_explicit)):
            self._add_problem(column, add_hint(problem, make_column_hint(column)))
        else:
            self._add_problem(column, problem)

    def _add_problem(self, column: Column, problem: Notice) -> None:
        self.problems.append(problem.with_location(self._row.get_location(column)))

    def _ask_to_ignore(self, column: Column, problem: Notice) -> None:
        """An unreadable value opens its row. It keeps the message that the same value gets as a flag."""
        question = make_question("rows.question", column.heading, [IGNORE], problem=problem)
        hint = make_message("rows.or_ignore_cell", hint=question.hint, cell=self._row.get_cell_name(column))
        answers = {name: question.values[name] for name in ("column", "answer", "answers")}
        notice = Notice(problem.key, location=problem.location, hint=problem.hint, **problem.values | answers)
        self._add_problem(column, add_hint(notice, hint))

    def carry_column(self, column: Column, reason: Message, audience: Audience = Audience.OPERATOR) -> None:
        self.carried.add(column)
        self.warnings.append(
            _make_column_notice(column, NOT_USED, column=column.heading, hint=reason, audience=audience)
        )

    def _validate(self) -> None:
        """Builds the duty, and drops descriptive keys or adds a problem until it is valid."""
        required = self._get_required_keys()
        for column, problem in self._unreadable.items():
            if column.key == "motor_type" and "prime_mover" in dict(find_claims(self._row.get_text(column))):
                self.carried.add(column)  # an engine, which the row's remarks ask about
            elif column.key in required:
                self._ask_to_ignore(column, problem)
            else:
                self.carry_column(column, problem)
        while not self.problems and (error := self._find_error()):
            if not self._drop_descriptive_keys(error, required):
                self._add_duty_error(error)
        if not self.problems and (MAX_SPEED in self.values or NominalMultiple in map(type, self.values.values())):
            self._resolve_relative_values()

    def _get_required_keys(self) -> frozenset[str]:
        """The keys that must not be dropped, since a weaker coupling might then pass."""
        provided = collect_keys(self._unreadable) | self.values.keys()
        has_torque = not TORQUE_KEYS.isdisjoint(self.values)
        required = frozenset({"gearhead_ratio", "holding_torque", "atex", "lowest_temperature"})
        if "mechanism" in self.values and not provided.isdisjoint(_AXIS_DIMENSION_KEYS):
            required |= _AXIS
        required |= _SELECTION_KEYS - {column.key for column in self._row.filled if column.role == BY_VALUES}
        if "load_class" not in self.values:
            required |= {"driven_machine"}
        if not has_torque:
            required |= _MOTOR | (AXIS_KEYS - {"efficiency", "friction"} if "motor" in provided else _AXIS)
        if "driver_shaft" not in self.values:
            required |= {"motor_frame"}
        return required

    def _has_motor_side_torque(self) -> bool:
        """Whether the torque is that at the motor's shaft, which a gear before the coupling would multiply."""
        if source := self._sources.get("nominal_torque"):
            return "motor" in source.heading.casefold()
        return self.values.get("speed", math.inf) >= load_rules().slowest_motor

    def _drop_descriptive_keys(self, error: InputError, required: frozenset[str]) -> bool:
        """Whether the error came from keys that only describe. They are then carried, or asked about."""
        for problem in get_questions(error) or [error.notice]:
            key = problem.location.key
            is_other_shaft = problem.key == "duty.error_frame_shaft"
            group = next(
                (group for group in (_AXIS, _MOTOR) if key in group), {"motor_frame" if is_other_shaft else key}
            )
            keys = [k for k in sorted(group) if k in self._sources and self._sources[k].may_be_descriptive]
            if keys and required.isdisjoint(keys):
                for key in keys:
                    value = self.values.pop(key)
                    column = self._sources.pop(key)
                    if key == "gear_ratio" and value != 1 and self._has_motor_side_torque():
                        text = quote_value(self._row.get_display_text(column))
                        self._ask_to_ignore(column, _make_column_notice(column, "rows.may_be_behind_gear", text=text))
                        continue
                    # Under another heading, a `200L` that does not fit the shaft is no frame at all.
                    is_a_frame = contains_any_word(column.heading, get_word_lists("resembling")["motor_frame"])
                    self.carry_column(column, problem, Audience.ENGINEER if is_a_frame else Audience.OPERATOR)
                return True
        return False

    def _add_duty_error(self, error: InputError) -> None:
        """Adds the error as a problem, located at the cell of its key."""
        keys = TORQUE_KEYS if error.field == "nominal_torque" else {error.field or ""}
        columns = filter_columns(self._row.columns, *keys)
        if error.field == "mechanism":
            columns += [column for key, column in self._sources.items() if key in AXIS_KEYS]
        if columns and columns[0].key in _SELECTION_KEYS and columns[0] in self._row.filled:
            self._ask_to_ignore(columns[0], error.notice)
        else:
            self.problems.append(
                error.notice.with_location(self._row.get_location(columns[0])) if columns else error.notice
            )

    def _build_duty(self, **missing: float) -> Duty:
        return Duty(self._row.catalog, **missing | {key: value for key, value in self.values.items() if key in FIELDS})

    def _find_error(self) -> InputError | None:
        """A replacement may take its shafts from the old code, and needs no duty at all."""
        try:
            self._build_duty()
        except InputError as error:
            optional = {"speed"} if MAX_SPEED in self.values else set()
            if self._is_replaced:
                optional |= set(SHAFTS)
            if self._is_replaced and self.values.keys().isdisjoint({*TORQUE_KEYS, "speed"}):
                optional |= {"nominal_torque", "speed"}
            missing_keys = {question.location.key for question in get_questions(error)}
            return None if missing_keys and missing_keys <= optional else error
        return None

    def _resolve_relative_values(self) -> None:
        """Per cent become N·m. Beside a rated speed, the highest is checked, with the torque of the rated one."""
        max_speed = self.values.pop(MAX_SPEED, 0)
        if max_speed and self.values.keys().isdisjoint(("speed", "power")):
            self.values["speed"] = max_speed
        try:
            duty = self._build_duty()
        except InputError as error:
            self.problems.append(error.notice)
            return
        self.values |= {key: getattr(duty, key) for key, value in self.values.items() if type(value) is NominalMultiple}
        if max_speed > duty.speed:
            if (duty.alternating_torque or duty.load_alternating_torque) and "alternating_frequency" not in self.values:
                self.problems.append(Notice("rows.row_for_each_speed"))
            self.values.pop("power", None)
            self.values |= {"nominal_torque": duty.nominal_torque, "speed": max_speed}

    def build_reference_duty(self) -> Duty | None:
        """The duty to compare remarks with, or None if it is incomplete. Missing shafts get a placeholder."""
        for missing in ({}, dict.fromkeys(SHAFTS, _MIN_SHAFT_DIAMETER)):
            with suppress(InputError):
                return self._build_duty(**missing)
        return None
