"""The command group `project`."""

from typing import Any

import click

from ...catalogs._catalog import Catalog
from ..projects._project import load_project
from ..projects._results import ERROR, ProjectResult
from . import _flags as flags
from . import _sheet_flags as sheet_flags
from ._command_lines import quote_argument
from ._help import Command, CommandGroup
from ._output import EXIT_OK, EXIT_REJECTED, format_written_paths, print_result, print_warnings
from ._project_export_command import export_project
from .printing._project_output import format_check_result, format_select_result


def get_exit_status(result: ProjectResult) -> int:
    return EXIT_OK if result.ok else EXIT_REJECTED


@click.group(cls=CommandGroup)
def project() -> None:
    """Keep a machine's couplings in one file: check them again, select and standardise them."""


@project.command("check", cls=Command)
@click.argument("file")
@flags.json_option
@flags.catalog_options
def check_project(file: str, as_json: bool, catalog: Catalog) -> int:
    """Check every drive, and name the replacement that changes the fewest parts. The file stays as it is."""
    result = load_project(file, catalog).check()
    print_result(as_json, result.to_dict, lambda: format_check_result(result, quote_argument(file)))
    return get_exit_status(result)


@project.command("select", cls=Command)
@click.argument("file")
@click.option("--standardise", "--standardize", is_flag=True, help="Select all anew, with the fewest distinct parts.")
@flags.json_option
@flags.catalog_options
def select_project(file: str, standardise: bool, as_json: bool, catalog: Catalog) -> int:
    """Write an order_code for each drive whose coupling is missing or fails."""
    loaded_project = load_project(file, catalog)
    result = loaded_project.select(standardise)
    loaded_project.save()
    print_result(as_json, result.to_dict, lambda: format_select_result(result, file, standardise))
    return get_exit_status(result)


@project.command("import", cls=Command)
@click.argument("source")
@click.option("-o", "--output", "output_path", metavar="FILE", required=True, help="The new project file.")
@click.option("--mapping", metavar="FILE", help="YAML whose `input` says what your columns mean.")
@sheet_flags.sheet_options
@flags.json_option
@flags.catalog_options
def import_project(source: str, output_path: str, as_json: bool, catalog: Catalog, **options: Any) -> int:
    """Write a new project file from a sheet, a batch's folder or a quote's JSON."""
    from ..projects._importing import import_drives
    from ..projects._writing import write_project

    imported = import_drives(source, catalog, **options)
    write_project(output_path, imported.drives)
    print_warnings(imported.warnings)
    result = load_project(output_path, catalog).check()
    print_result(
        as_json,
        lambda: result.to_dict() | {"files": [output_path], "warnings": imported.warnings},
        lambda: f"{format_check_result(result, quote_argument(output_path))}\n\n{format_written_paths([output_path])}",
    )
    return EXIT_REJECTED if any(drive.verdict == ERROR for drive in result.drives) else EXIT_OK


project.add_command(export_project)
