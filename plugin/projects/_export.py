"""A project's export: the files of each drive, and the machine's BOM, spares and PDF."""

import tempfile
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path

from ...catalogs._catalog import Catalog, parse
from ...engine._check import PASS
from ...engine._duty import Duty
from ...engine._selection import check
from ...exports._atomic_writing import require_writable, write_all
from ...exports._drive_stem import hash_name, make_drive_stem
from ...exports._formats import Files
from ...exports._options import Options
from ...exports.machine._machine_pdf import render_machine_pdf
from ...exports.machine._parts_lists import MachineDrive, list_omitted_names, render_parts_csv, sum_parts
from ...exports.mounting._positions import is_flexible_element
from ...exports.quotation._annexes import Annex, pack_annex
from ...exports.quotation._calculation import render_calculation
from ...text._documents import StrPath
from ...text._notices import Notice
from ...text._sanitizing import to_single_line
from ..workers._pool import WorkerPool
from ..workers._runner import TaskRunner
from ._export_directory import publish_files
from ._export_result import ProjectExport
from ._results import DriveResult, ProjectResult

_FORMATS = ("step", "dxf", "pdf", "mounting")
_FAILING_FORMATS = ("pdf",)  # each of its pages says that the coupling does not pass
_DRIVES_DIRECTORY = "drives"

_DriveFiles = tuple[list[str], Annex]  # the relative paths, and the pages for the machine's PDF


def _render_drive(
    order_code: str, duty: Duty, directory: str, options: Options, staging_directory: Path, catalog: Catalog
) -> _DriveFiles:
    """In a worker: write one drive's files to `directory` in `staging_directory`."""
    report = check(parse(order_code, catalog), duty, catalog)
    files = Files(report.coupling, replace(options, report=report))
    contents = files.render_all(_FORMATS if report.verdict == PASS else _FAILING_FORMATS)
    contents = {f"{directory}/{name}": data for name, data in contents.items()}
    write_all(staging_directory, contents)
    calculation = render_calculation(report, (), files.options, numbered=False)
    return list(contents), pack_annex({"drawing": [files.pages[0]], "calculation": calculation})


def _make_directory_names(drives: Sequence[DriveResult]) -> list[str]:
    """Names that would share a directory, also where case is ignored, each get a hash."""
    stems = [make_drive_stem(to_single_line(drive.name)) for drive in drives]
    name_counts = Counter(stem.casefold() for stem, _ in {*zip(stems, (drive.name for drive in drives), strict=True)})
    return [
        f"{_DRIVES_DIRECTORY}/{stem}" + (f"-{hash_name(drive.name)}" if name_counts[stem.casefold()] > 1 else "")
        for stem, drive in zip(stems, drives, strict=True)
    ]


def _render_drives(
    drives: Sequence[DriveResult],
    options: Options,
    catalog: Catalog,
    staging_directory: Path,
    progress: Callable[[int, int], None],
) -> tuple[dict[int, _DriveFiles], dict[int, Notice]]:
    """The files and the errors, by index in `drives`. A drive whose coupling was not checked has neither."""
    tasks: dict[int, Callable[[], _DriveFiles]] = {}
    first_indexes: dict[str, int] = {}
    for index, (drive, directory) in enumerate(zip(drives, _make_directory_names(drives), strict=True)):
        if drive.report:
            code, duty = drive.report.order_code, drive.report.duty.replace(drive_name=drive.name)
            tasks[index] = partial(_render_drive, code, duty, directory, options, staging_directory, catalog)
            first_indexes.setdefault(code, index)
    # One drive of each coupling runs first and fills the geometry cache, so that no two workers build the same solids.
    first_round = {first_indexes[code]: tasks[first_indexes[code]] for code in sorted(first_indexes)}
    second_round = {index: task for index, task in tasks.items() if index not in first_round}
    pool = WorkerPool()
    try:
        files, errors = TaskRunner(pool, lambda count, _: progress(count, len(tasks))).run(first_round)
        runner = TaskRunner(pool, lambda count, _: progress(len(first_round) + count, len(tasks)))
        more_files, more_errors = runner.run(second_round)
    finally:
        pool.shutdown(cancel_futures=True)
    return files | more_files, errors | more_errors


def _render_machine_files(
    result: ProjectResult, annexes: Mapping[int, Annex], errors: Mapping[int, Notice], options: Options
) -> dict[str, bytes]:
    """The contents by suffix."""
    drives = [
        MachineDrive(
            to_single_line(drive.name),
            drive.quantity,
            to_single_line(drive.order_code or ""),
            drive.verdict,
            drive.report,
            drive.message or errors.get(index, ""),
            drive.replacement or "",
            to_single_line(drive.request.description),
            drive.warnings,
        )
        for index, drive in enumerate(result.drives)
    ]
    omitted_names = list_omitted_names(drives)
    return {
        ".pdf": render_machine_pdf(to_single_line(result.name), drives, annexes, options),
        ".bom.csv": render_parts_csv(sum_parts(drives), omitted_names, options.language),
        ".spares.csv": render_parts_csv(sum_parts(drives, is_flexible_element), omitted_names, options.language),
    }


def export_project(
    result: ProjectResult,
    output_directory: StrPath,
    options: Options,
    catalog: Catalog,
    progress: Callable[[int, int], None] | None = None,
) -> ProjectExport:
    """Render everything in a temporary directory, and then write all of it to `output_directory` or nothing."""
    require_writable(output_directory)
    stem = make_drive_stem(to_single_line(result.name))
    with tempfile.TemporaryDirectory(prefix="couplingcad-") as directory:
        staging_directory = Path(directory)
        rendered, errors = _render_drives(
            result.drives, options, catalog, staging_directory, progress or (lambda *_: None)
        )
        annexes = {index: annex for index, (_, annex) in rendered.items()}
        contents = _render_machine_files(result, annexes, errors, options)
        machine_files = {stem + suffix: data for suffix, data in contents.items()}
        write_all(staging_directory, machine_files)
        drive_names = {index: rendered[index][0] for index in sorted(rendered)}
        names = [*machine_files, *(name for names in drive_names.values() for name in names)]
        paths, warnings = publish_files(staging_directory, names, Path(output_directory), f".couplingcad-{stem}.json")
    drive_paths = {index: [Path(output_directory, name) for name in names] for index, names in drive_names.items()}
    return ProjectExport(result, paths, drive_paths, errors, warnings)
