"""The command `project export`."""

import sys
from functools import partial
from typing import Any

import click

from ...catalogs._catalog import Catalog
from ..projects._export_result import ProjectExport
from ..projects._project import load_project
from . import _flags as flags
from . import _output_flags as output_flags
from ._command_lines import quote_argument
from ._help import Command
from ._output import EXIT_OK, EXIT_REJECTED, format_written_paths, print_progress, print_result, print_warnings
from .printing._project_output import format_check_result, format_messages


def _format_export(export: ProjectExport, file: str) -> str:
    drive_paths = [path for paths in export.drive_paths.values() for path in paths]
    written: list[object] = list(export.paths[: len(export.paths) - len(drive_paths)])
    if drive_paths:
        written.append(f"{drive_paths[0].parents[1]}: {len(drive_paths)} files, in a folder for each drive")
    errors = [(export.result.drives[index].name, error) for index, error in sorted(export.errors.items())]
    blocks = [format_check_result(export.result, quote_argument(file)), format_messages("No files", errors)]
    return "\n\n".join(filter(None, [*blocks, format_written_paths(written)]))


@click.command("export", cls=Command)
@click.argument("file")
@output_flags.output_option
@flags.json_option
@output_flags.style_options
@flags.catalog_options
def export_project(file: str, folder: str, as_json: bool, style: dict[str, Any], catalog: Catalog) -> int:
    """Write each drive's model, drawing, calculation and mounting sheet, and the machine's BOM, spares and PDF."""
    progress = partial(print_progress, "drives") if sys.stderr.isatty() else None
    export = load_project(file, catalog).export(folder, progress=progress, **style)
    print_warnings(export.warnings)
    print_result(as_json, export.to_dict, lambda: _format_export(export, file))
    return EXIT_OK if export.ok else EXIT_REJECTED
