"""The interactive prompt for a duty's missing keys."""

import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

import click

from ...catalogs._catalog import Catalog
from ...catalogs._competitors import find_competitor_mention
from ...engine._duty import Duty
from ...engine._hints import format_hint
from ...engine._key_notices import get_questions
from ...engine._keys import FIELDS
from ...engine._selection import select
from ...engine.drive._form_layout import OLD_COUPLING, STARTS
from ...engine.drive._motor_names import read_motor
from ...engine.parsing._reading import read_values
from ...text._errors import InputError
from ...text._messages import Reader, make_message, render_message
from ...text._notices import Notice
from ._command_lines import (
    format_command_line,
    get_duty_flag_values,
    list_catalog_arguments,
    list_duty_arguments,
    list_provided_flags,
    quote_argument,
)
from ._output import ReplacementRequested
from .printing._summary_output import format_peak_limits
from .printing._text_layout import wrap_item, wrap_paragraph

_DRIVER_KEYS = (
    *("nominal_torque", "power", "motor", "motor_type", "holding_torque", "motor_frame"),
    *("mechanism", "moving_mass", "application", "prime_mover"),
)
_FIRST_KEY = {"servo": "motor", "stepper": "holding_torque", "frame": "motor_frame", "machine": "mechanism"}
# A value that is invalid for the first key is tried for the second.
_ALTERNATIVE_KEYS = {"nominal_torque": "power", "power": "nominal_torque", "driven_machine": "load_class"}
_PROMPT_MESSAGE_KEYS = {
    "nominal_torque": "terminal.torque_or_power",
    "power": "terminal.power_or_torque",
    "motor_type": "terminal.motor_type",
}


def _localize(text: str) -> str:
    """At the prompt, a key is called by its label, as in a form."""
    return render_message(text, "en", Reader.FORM)


def _read_line(label: str) -> str:
    return click.prompt(label, default="", show_default=False).strip()


def _is_valid_value(key: str, text: str) -> bool:
    try:
        return bool(read_values({key: text}))
    except InputError:
        return False


def _infer_values(text: str) -> dict[str, str]:
    """Infer a duty key from `text`, for a user who describes the drive instead of choosing a number."""
    if not any(character.isalpha() for character in text):
        return {}
    for key in ("nominal_torque", "power", "mechanism"):
        if _is_valid_value(key, text):
            return {key: text}
    if any(character.isdigit() for character in text):
        return {"motor": text}
    for key in ("motor_type", "application"):
        if _is_valid_value(key, text):
            return {key: text}
    return {}


def _ask_for_start() -> tuple[str, dict[str, str]]:
    """The forms' first question. The answer is a number, a part of a label, or the drive itself."""
    labels = {start: make_message(f"drive.start_{start}") for start in STARTS}
    click.echo(make_message("drive.start"))
    for position, label in enumerate(labels.values(), 1):
        click.echo(f"  {position} {label}")
    while True:
        answer = _read_line(make_message("terminal.your_choice"))
        for position, (start, label) in enumerate(labels.items(), 1):
            if answer.rstrip(".)") == str(position) or (len(answer) > 2 and answer.lower() in label.lower()):
                return start, {}
        if find_competitor_mention(answer):
            return OLD_COUPLING, {OLD_COUPLING: answer}
        if answers := _infer_values(answer):
            return "", answers
        click.echo(make_message("terminal.choose_a_number", most=len(labels)))


def _parse_answer(key: str, text: str) -> dict[str, str]:
    if key in _ALTERNATIVE_KEYS and not _is_valid_value(key, text) and _is_valid_value(_ALTERNATIVE_KEYS[key], text):
        return {key: "", _ALTERNATIVE_KEYS[key]: text}
    read_values({key: text})
    return {key: text}


def _ask_for_key(key: str, explanation: str = "") -> dict[str, str]:
    """The key with its answer, or nothing if the user only presses Enter."""
    field = FIELDS[key]
    if key in _PROMPT_MESSAGE_KEYS:
        explanation = make_message(_PROMPT_MESSAGE_KEYS[key])
    click.echo(wrap_item(explanation or _localize(format_hint(key, with_default=False)), "  ", "  "))
    if field.kind == "choice":
        click.echo(wrap_item(make_message("terminal.one_of", choices=", ".join(field.choices)), "  ", "  "))
    while text := _read_line(field.label):
        try:
            return _parse_answer(key, text)
        except InputError as error:
            click.echo(wrap_paragraph(_localize(error.notice)))
    return {}


def _is_motor_kind_unknown(motor: str, catalog: Catalog) -> bool:
    try:
        text = read_motor(motor, catalog)
    except InputError:  # it is asked for again
        return False
    return not (text.listed or text.kind or text.frame or text.nema_size)


def _ask_for_old_coupling(text: str | None) -> None:
    """Raises `ReplacementRequested`, unless we cannot read its code. The prompt then goes on to ask for the duty."""
    from ...engine.replacement._competitor_codes import parse_competitor_code

    if not text:
        click.echo(wrap_item(make_message("drive.hint_replace"), "  ", "  "))
        text = str(click.prompt(make_message("drive.start_replace")))
    try:
        code = parse_competitor_code(text)
    except InputError as error:
        click.echo(wrap_paragraph(f"{error.notice.render_problem('en')} {make_message('terminal.from_the_duty')}"))
        return
    parameters = click.get_current_context().params
    for key, side in zip(("driver_shaft", "driven_shaft"), code.sides, strict=True):
        if code.competitor.by_pattern and not (side.bore or parameters[key]):  # these ranges have no unbored hubs
            _store_answers(_ask_for_key(key), parameters)
    _print_command(
        "terminal.next_time", ["replace", quote_argument(text), *list_duty_arguments(), *list_catalog_arguments()]
    )
    raise ReplacementRequested(text, get_duty_flag_values())


def _ask_about_the_driver(catalog: Catalog) -> dict[str, str]:
    start, answers = _ask_for_start()
    if start == OLD_COUPLING:
        _ask_for_old_coupling(answers.get(OLD_COUPLING))
        return {}
    answers = answers or _ask_for_key(_FIRST_KEY.get(start, "nominal_torque"))
    if start == "frame":
        return answers | _ask_for_key("motor_type")
    if start in ("servo", "stepper") and not answers:
        return {"motor_type": start}
    if start == "servo" and _is_motor_kind_unknown(answers["motor"], catalog):
        return answers | {"motor_type": start}
    return answers


def _list_open_questions(build_duty: Callable[[], Duty]) -> tuple[Notice, ...]:
    """The duty's open questions. An `InputError` about one key counts as a question for that key."""
    try:
        return build_duty().open_questions
    except InputError as error:
        if questions := get_questions(error):
            return questions
        if error.field in FIELDS and not error.notice.location.file:
            return (error.notice,)
        raise


def _print_command(message_key: str, arguments: list[str]) -> None:
    # In one line, so that it is easy to copy.
    click.echo(f"\n{make_message(message_key)}\n{format_command_line(arguments, sys.maxsize, prefix='  ')}\n")


def _store_answers(answers: dict[str, str], parameters: dict[str, Any]) -> None:
    """Move each answered key to the end of `parameters`, so that the printed command keeps their order."""
    for key, text in answers.items():
        del parameters[key]
        parameters[key] = text


def _print_peak_limits(build_duty: Callable[[], Duty], catalog: Catalog) -> None:
    with suppress(InputError):  # then the typed peak itself is wrong
        for block in format_peak_limits(select(build_duty(), catalog)):
            click.echo(block)


def _ask_until_complete(build_duty: Callable[[], Duty], parameters: dict[str, Any], catalog: Catalog) -> bool:
    """False if the user leaves a question open."""
    announced: set[Notice] = set()
    skipped_questions = set()
    while questions := _list_open_questions(build_duty):
        if new_questions := [question for question in questions if question not in announced]:
            click.echo(
                "\n".join(
                    [make_message("terminal.still_needed"), *(wrap_item(_localize(entry)) for entry in new_questions)]
                )
            )
            announced.update(new_questions)
        # There is no other name to offer for an unknown motor, so its figures are asked for at once.
        skipped_questions.update(entry for entry in questions if entry.key == "drive.unknown_motor")
        current_question = next(
            entry for entry in questions if entry not in skipped_questions or entry is questions[-1]
        )
        can_use_motor_data = current_question.location.key == "motor" and len(questions) > 1
        key = current_question.location.key
        if key == "nominal_torque" and parameters["motor_frame"]:  # its nameplate has the power, and 7.5 would mean kW
            key = "power"
        if key == "peak_torque" and len(questions) == 1:
            _print_peak_limits(build_duty, catalog)
        answer = _ask_for_key(key, make_message("terminal.or_its_figures") if can_use_motor_data else "")
        if answer:
            _store_answers(answer, parameters)
        elif can_use_motor_data:
            skipped_questions.add(current_question)
        else:
            return False
    return True


def prompt_for_duty(build_duty: Callable[[], Duty], catalog: Catalog) -> Duty:
    """`build_duty` builds the duty from the command's parameters, into which the answers go."""
    context = click.get_current_context()
    parameters = context.params
    initial_parameters = dict(parameters)
    if not parameters["duty_file"] and not any(parameters[key] for key in _DRIVER_KEYS):
        _store_answers(_ask_about_the_driver(catalog), parameters)
    is_complete = _ask_until_complete(build_duty, parameters, catalog)
    if parameters != initial_parameters:
        arguments = [context.command.name or "", *list_duty_arguments(), *list_provided_flags()]
        _print_command("terminal.next_time" if is_complete else "terminal.so_far", arguments)
    return build_duty()
