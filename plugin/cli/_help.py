"""The help: flags in the groups of the forms, each with its meaning, and an example for every command."""

import inspect
import shlex
from typing import TYPE_CHECKING

import click

from ...engine._keys import FIELDS
from ...text._messages import make_message
from ._command_lines import format_command_line, quote_argument

if TYPE_CHECKING:
    from click.shell_completion import CompletionItem

COMMON_KEYS = (
    *("motor", "nominal_torque", "power", "speed", "peak_torque", "holding_torque"),
    *("driver_shaft", "driven_shaft", "keyway"),
)
PROFILE_NAMES = ("company", "customer", "quote_number", "author", "revision", "approver", "logo")
SHEET_NAMES = ("inches", "paper", "approval")
STYLE_NAMES = ("detail", "schema", "shafts", "short_names", "projection", "language", *SHEET_NAMES, *PROFILE_NAMES)
_MAX_FLAG_WIDTH = 32  # columns


class DutyOption(click.Option):
    """The flag for a key of the duty. Its help text is built only when it is printed."""

    def get_help_record(self, ctx: click.Context) -> tuple[str, str] | None:
        from ...engine._hints import format_hint

        field = FIELDS[self.name or ""]
        self.help = format_hint(field.key)
        if field.choices:
            self.help += " " + make_message("terminal.one_of", choices=", ".join(field.choices))
        return super().get_help_record(ctx)

    def shell_complete(self, ctx: click.Context, incomplete: str) -> list["CompletionItem"]:
        return click.Choice(FIELDS[self.name or ""].choices).shell_complete(ctx, self, incomplete)


def _get_heading(parameter: click.Parameter) -> str:
    if parameter.name in STYLE_NAMES:
        return make_message("terminal.group_style")
    if not isinstance(parameter, DutyOption):
        return make_message("terminal.group_options")
    if parameter.name in COMMON_KEYS:
        return make_message("terminal.group_common")
    return make_message(f"duty.group_{FIELDS[parameter.name or ''].group}")


def _get_sort_key(parameter: click.Parameter) -> tuple[int, int]:
    """The common keys, the command's own flags, the other keys, and last the flags of style."""
    if parameter.name in STYLE_NAMES:
        return 3, 0
    if not isinstance(parameter, DutyOption):
        return 1, 0
    if parameter.name in COMMON_KEYS:
        return 0, COMMON_KEYS.index(parameter.name)
    return 2, list(FIELDS).index(parameter.name or "")


def get_example_arguments(*command_names: str) -> list[str]:
    """The arguments of the example in the help of a command, or of a group's subcommand."""
    return [*command_names, *shlex.split(make_message(f"examples.{'_'.join(command_names)}"))]


def _list_command_names(context: click.Context) -> list[str]:
    """The names from the root command to this one, without the root's."""
    return [*_list_command_names(context.parent), context.command.name or ""] if context.parent else []


def _write_example(context: click.Context, formatter: click.HelpFormatter) -> None:
    arguments = []
    for argument in get_example_arguments(*_list_command_names(context) or ["select"]):
        if arguments and arguments[-1].startswith("-") and " " not in arguments[-1] and not argument.startswith("-"):
            arguments[-1] += f" {quote_argument(argument)}"  # a flag stays in one line with its value
        else:
            arguments.append(quote_argument(argument))
    with formatter.section("Example"):
        formatter.write(format_command_line(arguments, formatter.width, prefix="  ") + "\n")


class Command(click.Command):
    def format_options(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        _write_example(ctx, formatter)
        groups: dict[str, list[tuple[str, str]]] = {}
        for parameter in sorted(self.get_params(ctx), key=_get_sort_key):
            if isinstance(parameter, click.Option) and (record := parameter.get_help_record(ctx)):
                groups.setdefault(_get_heading(parameter), []).append(record)
        for heading, records in groups.items():
            with formatter.section(heading):
                formatter.write_dl(records, col_max=_MAX_FLAG_WIDTH)


class CommandGroup(click.Group):
    """Lists its commands in the order in which they were added, each with its whole first paragraph."""

    def format_commands(self, ctx: click.Context, formatter: click.HelpFormatter) -> None:
        rows = []
        for name, command in self.commands.items():
            first_paragraph = inspect.cleandoc(command.help or "").partition("\n\n")[0]
            rows.append((name, first_paragraph))
        with formatter.section("Commands"):
            formatter.write_dl(rows)
        _write_example(ctx, formatter)
