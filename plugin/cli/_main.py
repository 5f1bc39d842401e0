"""The command line. Exit status: 0 done, 1 nothing passes, 2 bad input, 3 the environment failed."""

import gc
import json
import sys
import warnings
from collections.abc import Iterator, Mapping, Sequence
from importlib import import_module

import click

from ..._version import VERSION
from ...engine._key_notices import get_questions
from ...engine.parsing._headings import find_field
from ...geometry._kernel_loader import configure_dedicated_process
from ...text._errors import CouplingError, InputError
from ...text._notices import Location, Notice
from ._command_lines import to_flag
from ._help import CommandGroup
from ._output import EXIT_BAD_INPUT, EXIT_ENVIRONMENT, EXIT_INTERRUPTED, EXIT_OK, localize_for_terminal
from ._streams import configure_stream
from .printing._text_layout import MAX_WIDTH, wrap_item

# Each command with its module, in the order of the help.
_MODULES = {
    "select": "_duty_commands",
    "quote": "_quote_command",
    "check": "_duty_commands",
    "replace": "_duty_commands",
    "show": "_part_commands",
    "list": "_part_commands",
    "export": "_part_commands",
    "batch": "_batch_command",
    "project": "_project_commands",
    "cache": "_setup_commands",
    "install": "_setup_commands",
    "serve": "_setup_commands",
    "store": "_store_command",
}


class _LazyCommands(Mapping[str, click.Command]):
    """The commands by name. Each module is imported on first use, which keeps `select` fast."""

    def __getitem__(self, name: str) -> click.Command:
        module = import_module(f".{_MODULES[name]}", __package__)
        return next(
            member for member in vars(module).values() if isinstance(member, click.Command) and member.name == name
        )

    def __iter__(self) -> Iterator[str]:
        return iter(_MODULES)

    def __len__(self) -> int:
        return len(_MODULES)


@click.group(
    cls=CommandGroup,
    commands=_LazyCommands(),
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": MAX_WIDTH},
)
@click.version_option(VERSION, prog_name="couplingcad")
def cli() -> None:
    """Select, check, model and draw shaft couplings.

    A duty is what the drive asks of its coupling: torque, speed and two shafts, or a motor's name and a shaft. To
    begin, type `couplingcad select` and answer its questions. docs/commands.md says how the Tab key can complete
    commands and flags.
    """


def _format_missing_keys(error: InputError) -> str:
    """The missing keys of an incomplete duty, one on each line. Empty for one question, or another error."""
    questions = get_questions(error)
    if len(questions) < 2:
        return ""
    if file := error.notice.location.file:
        heading = Notice("terminal.incomplete", location=Location(file))
        return "\n".join([heading, *(wrap_item(str(question), "  ") for question in questions)])
    return "\n".join([Notice("terminal.incomplete"), *(wrap_item(question, "  ") for question in questions)])


def _report_error(message: str, status: int, arguments: Sequence[str], display_text: str = "") -> int:
    click.echo(f"Error: {display_text or localize_for_terminal(message)}", err=True)
    if "--json" in arguments:
        click.echo(json.dumps({"error": message}))
    return status


def _format_usage_error(error: click.ClickException) -> str:
    """Click suggests flags by their spelling. A synonym of a duty key, such as `--motor-inertia`, names one exactly."""
    if isinstance(error, click.NoSuchOption) and error.ctx:
        match = find_field(error.option_name.lstrip("-"))
        if match and any(option.name == match[0].key for option in error.ctx.command.params):
            error = click.NoSuchOption(error.option_name, possibilities=[to_flag(match[0].key)])
    return f"{error.format_message()} See --help."


def run(arguments: Sequence[str]) -> int:
    try:
        with warnings.catch_warnings():
            warnings.showwarning = lambda message, *_, **__: click.echo(f"Warning: {message}", err=True)
            return cli.main(list(arguments), "couplingcad", standalone_mode=False) or EXIT_OK
    except click.exceptions.NoArgsIsHelpError as error:
        error.show()
        return EXIT_BAD_INPUT
    except click.ClickException as error:
        return _report_error(_format_usage_error(error), EXIT_BAD_INPUT, arguments)
    except InputError as error:
        return _report_error(error.notice, EXIT_BAD_INPUT, arguments, _format_missing_keys(error))
    except CouplingError as error:
        return _report_error(error.notice, EXIT_ENVIRONMENT, arguments)
    except OSError as error:
        return _report_error(str(error), EXIT_ENVIRONMENT, ())
    except click.Abort:
        return _report_error("Interrupted.", EXIT_INTERRUPTED, arguments)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        configure_stream(stream)
    configure_dedicated_process()
    status = run(sys.argv[1:])
    gc.freeze()
    sys.exit(status)
