"""Groups of flags that several commands share. Each passes one parsed value to its command."""

import os
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from functools import partial, wraps
from typing import Any

import click

from ...catalogs._catalog import EDITIONS, Catalog, load_catalog
from ...engine._duty import Duty
from ...engine._duty_files import load_duty, read_duty_values
from ...engine._keys import FIELDS, Field
from ...text._errors import InputError
from ...text._messages import make_message
from ...text._notices import Location, Notice
from ...text._units import UNITS
from ._command_lines import get_duty_flag_values, to_flag
from ._help import DutyOption

Command = Callable[..., Any]


def make_option_group(
    name: str, flags: list[Callable[[Command], Command]], build_value: Callable[[dict[str, Any]], Any]
) -> Callable[[Command], Command]:
    """`build_value` pops the group's raw values from the keywords; its result is passed on as `name`."""

    def decorate(command: Command) -> Command:
        @wraps(command)
        def call_with_value(**keywords: Any) -> Any:
            value = build_value(keywords)
            return command(**keywords, **{name: value})

        for flag in reversed(flags):
            flag(call_with_value)
        return call_with_value

    return decorate


def _make_duty_option(field: Field) -> Callable[[Command], Command]:
    flag = to_flag(field.key)
    if field.kind == "flag":
        return click.option(f"{flag}/--no-{flag[2:]}", default=None, cls=DutyOption)
    metavar = "NUMBER" if field.kind in UNITS else "TEXT"
    return click.option(flag, metavar=metavar, multiple=field.is_multiple, cls=DutyOption)


def _pop_duty_file(keywords: dict[str, Any]) -> str | None:
    """Remove the duty's flags and `duty_file` from `keywords`, and return `duty_file`."""
    for key in FIELDS:
        del keywords[key]
    path = keywords.pop("duty_file")
    # `--keyway yes` would be parsed as the flag and a duty file named yes.
    if path and path.lower() in ("yes", "no", "true", "false") and not os.path.exists(path):
        raise InputError(Notice("terminal.stray_answer", word=repr(path)))
    return path


def _build_duty(path: str | None, catalog: Catalog) -> Duty:
    if path:
        return load_duty(path, catalog, **get_duty_flag_values())
    return Duty(catalog, **get_duty_flag_values())


def _require_duty(keywords: dict[str, Any]) -> Duty:
    """The catalogue's decorator runs first, so `keywords` already holds the catalogue with any custom motors."""
    path = _pop_duty_file(keywords)
    if path is None and not any(get_duty_flag_values().values()):
        takes_code = click.get_current_context().info_name == "check"
        key = "terminal.no_duty_after_code" if takes_code else "terminal.no_duty"
        raise InputError(Notice(key, flags=make_message("terminal.least_flags")))
    return _build_duty(path, keywords["catalog"])


def _prompt_for_duty(keywords: dict[str, Any]) -> Duty:
    is_at_terminal = sys.stdin is not None and sys.stdin.isatty() and sys.stdout.isatty()
    if keywords["as_json"] or not is_at_terminal:
        return _require_duty(keywords)
    from ._prompt import prompt_for_duty

    return prompt_for_duty(partial(_build_duty, _pop_duty_file(keywords), keywords["catalog"]), keywords["catalog"])


def _read_duty_values(keywords: dict[str, Any]) -> dict[str, Any]:
    path = _pop_duty_file(keywords)
    return read_duty_values(path, keywords["catalog"], get_duty_flag_values()) if path else get_duty_flag_values()


@contextmanager
def attribute_errors_to_duty_file() -> Iterator[None]:
    """Add the duty file's path to an `InputError` about a key that no flag provided."""
    parameters = click.get_current_context().params
    try:
        yield
    except InputError as error:
        if parameters["duty_file"] and error.field in FIELDS and parameters[error.field] in (None, ()):
            raise InputError(error.notice.with_location(Location(parameters["duty_file"])), error.field) from None
        raise


def make_choice_option(flag: str, choices: tuple[str, ...], help: str) -> Callable[[Command], Command]:
    return click.option(
        flag, type=click.Choice(choices, case_sensitive=False), default=choices[0], show_default=True, help=help
    )


_DUTY_FLAGS = [click.argument("duty_file", metavar="[DUTY]", required=False), *map(_make_duty_option, FIELDS.values())]
duty_options = make_option_group("duty", _DUTY_FLAGS, _require_duty)
prompted_duty_options = make_option_group("duty", _DUTY_FLAGS, _prompt_for_duty)
partial_duty_options = make_option_group("values", _DUTY_FLAGS, _read_duty_values)

catalog_options = make_option_group(
    "catalog",
    [
        click.option(
            "--catalog",
            "catalog_files",
            metavar="FILE",
            multiple=True,
            help="A company's own YAML catalogue or motor list.",
        ),
        make_choice_option("--edition", EDITIONS, "Edition of each catalogue that has several."),
    ],
    lambda keywords: load_catalog(*keywords.pop("catalog_files"), edition=keywords.pop("edition")),
)

verbose_option = click.option("-v", "--verbose", is_flag=True, help="Print every check, derived figure and assumption.")
json_option = click.option("--json", "as_json", is_flag=True, help="Print JSON and nothing else.")
