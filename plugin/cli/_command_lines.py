"""Commands for the user to type: the next step, and the whole command after a prompt."""

import os
import re
import shlex
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import click

from ...engine._keys import FIELDS
from ...text._messages import format_number

_NEEDS_NO_QUOTES = re.compile(r"[\w@%+=:,./-]+")
_SPECIAL_IN_DOUBLE_QUOTES = re.compile(r'["$`\\!]')
_CATALOG_PARAMETERS = ("catalog_files", "edition")


def to_flag(key: str) -> str:
    return "--" + key.replace("_", "-")


def quote_argument(argument: str) -> str:
    """Quote `argument` for a shell. Double quotes are preferred, because every shell accepts them."""
    if _NEEDS_NO_QUOTES.fullmatch(argument):
        return argument
    if os.name == "nt":
        return '"' + argument.replace('"', '""') + '"'
    if _SPECIAL_IN_DOUBLE_QUOTES.search(argument):
        return shlex.quote(argument)
    return f'"{argument}"'


def format_flags(values: Mapping[str, Any]) -> Iterator[str]:
    """A duty's keys as they are typed, each flag with its value.

    >>> list(format_flags({"speed": 1450.0, "keyway": True, "motor": "400 W servo", "hub": None}))
    ['--speed 1450', '--keyway', '--motor "400 W servo"']
    """
    for key, value in values.items():
        if value is None or value == "":
            continue
        if isinstance(value, bool):
            yield to_flag(key if value else f"no_{key}")
        elif isinstance(value, int | float):
            yield f"{to_flag(key)} {format_number(value, digits=12)}"
        elif isinstance(value, str):
            yield f"{to_flag(key)} {quote_argument(value)}"
        elif value:
            yield f"{to_flag(key)} {quote_argument(','.join(value))}"


def _format_option(option: click.Option, value: Any) -> Iterator[str]:
    flag = max(option.opts, key=len)
    if option.is_flag:
        yield flag if value else option.secondary_opts[0]
        return
    if not option.multiple:
        value = [value]
    for item in value:
        yield f"{flag} {quote_argument(str(item))}"


def list_provided_flags(names: Sequence[str] | None = None) -> Iterator[str]:
    """The flags of the running command that the user provided, except the duty's. `names` filters them."""
    context = click.get_current_context()
    for option in context.command.params:
        name = option.name or ""
        is_provided = context.get_parameter_source(name) is click.ParameterSource.COMMANDLINE
        is_included = name not in FIELDS and (names is None or name in names)
        if isinstance(option, click.Option) and is_provided and is_included:
            yield from _format_option(option, context.params[name])


def get_duty_flag_values() -> dict[str, Any]:
    """The running command's duty flags by key. One that was not typed is None or empty."""
    parameters = click.get_current_context().params
    values = {key: parameters[key] for key in FIELDS}
    for key, value in values.items():
        if isinstance(value, tuple):  # a flag that may be repeated
            values[key] = ",".join(value)
    return values


def list_duty_arguments(changes: Mapping[str, Any] | None = None) -> list[str]:
    """The running command's duty file and duty flags, with these keys changed."""
    parameters = click.get_current_context().params
    values = get_duty_flag_values() | dict(changes or {})
    # The command reads best in the order in which it was typed, with the changes at its end.
    keys = sorted(values, key=lambda key: (values[key] != parameters[key], list(parameters).index(key)))
    arguments = list(format_flags({key: values[key] for key in keys}))
    if parameters["duty_file"]:
        arguments.insert(0, quote_argument(parameters["duty_file"]))
    return arguments


def list_catalog_arguments() -> list[str]:
    return list(list_provided_flags(_CATALOG_PARAMETERS))


def format_command_line(arguments: Sequence[str], columns: int, prefix: str = "") -> str:
    """Wrap at `columns` with line continuations, except on Windows, whose shells share no such syntax."""
    lines = [f"{prefix}couplingcad"]
    for argument in arguments:
        if os.name != "nt" and len(f"{lines[-1]} {argument} \\") > columns:
            lines[-1] += " \\"
            lines.append("   ")
        lines[-1] += f" {argument}"
    return "\n".join(lines)
