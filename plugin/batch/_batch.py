"""The batch: a spreadsheet in; files, a manifest, results, items and a BOM out."""

import dataclasses
import hashlib
import os
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Executor
from contextlib import nullcontext
from datetime import datetime
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

import msgspec

from ...catalogs._catalog import Catalog, load_catalog
from ...catalogs._coupling import Coupling
from ...exports._atomic_writing import require_writable
from ...exports._formats import DEFAULT_FORMATS, MOUNTING_FORMATS, parse_optional_formats, to_json
from ...exports._options import Options
from ...inputs._profile import Profile
from ...inputs.enquiry._enquiry import read_enquiry
from ...inputs.enquiry.rows._rows import LineRequest
from ...quoting._disclosure import get_drive_name
from ...quoting._evaluation import LineResult, Status, evaluate_line
from ...text._clock import get_current_time
from ...text._documents import StrPath
from ...text._errors import InputError
from ...text._notices import Audience, Notice
from ..plm._baseline import Baseline
from ..plm._change_detection import extract_settings
from ..plm._delivery import Delivery, TargetSystem
from ..plm._items import ManifestRow
from ..plm._stale_outputs import find_stale_outputs
from ..plm._stored_manifest import MANIFEST, find_manifest
from ..projects._enquiry import read_project_enquiry
from ..workers._cluster import ClusterPool
from ..workers._pool import DEFAULT_TIMEOUT, WorkerPool
from ..workers._runner import TaskRunner
from ._batch_files import FileTask, hash_environment, list_changed_names, list_staged_names, write_files
from ._batch_result import Batch
from ._manifest import make_manifest, make_manifest_row, make_results_columns, make_results_row
from ._mapping import load_mappings
from ._output_directory import STAGING_DIRECTORY, commit, lock_output_directory

_MAX_TIMEOUT = 1e6  # seconds

# For a row with a duty, these hold its calculation. All other files are shared by the rows of one coupling.
_QUOTE_FORMATS = ("pdf", "json", *MOUNTING_FORMATS)


class _Order(NamedTuple):
    """What the files of an `ok` row depend on. It is far smaller than a `LineResult`, which holds every check."""

    row: ManifestRow
    coupling: Coupling
    duty: dict[str, Any] | None
    candidate_prices: Mapping[str, str] | None = None


def _get_named_duty(result: LineResult) -> dict[str, Any] | None:
    """The duty of a row's calculation, with the row's `id` as its `drive_name`."""
    name = get_drive_name(result.request)
    duty = result.duty_values
    return duty | {"drive_name": name} if duty and name else duty


def _iter_tasks(order: _Order, formats: list[str], options: Options, catalog: Catalog) -> Iterator[FileTask]:
    duty_formats = [name for name in formats if order.duty and name in _QUOTE_FORMATS]
    shared_formats = [name for name in formats if name not in duty_formats]
    if shared_formats:
        yield FileTask.from_coupling(order.coupling, shared_formats, options, catalog)
    if duty_formats:
        options = dataclasses.replace(options, candidate_prices=order.candidate_prices or {})
        yield FileTask.from_coupling(order.coupling, duty_formats, options, catalog, order.duty)


def _write_row_files(
    orders: list[_Order],
    formats: list[str],
    output_directory: Path,
    options: Options,
    catalog: Catalog,
    executor: Executor,
    progress: Callable[[int, int], None],
    dry_run: bool,
) -> None:
    """Fill the `files` of each order's row. If a task fails, the row's status becomes `error`."""
    row_tasks = [(order.row, task) for order in orders for task in _iter_tasks(order, formats, options, catalog)]
    tasks = [task for _, task in row_tasks]
    files, errors = write_files(
        tasks, output_directory, hash_environment(options, catalog), executor, progress, dry_run
    )
    for row, task in row_tasks:
        if task.key in errors:
            row["status"] = Status.ERROR.value
            row["message"] = errors[task.key]
        else:
            row["files"] += files[task.key]


def _create_pool(scheduler: str | None, jobs: int | None, timeout: float) -> Executor:
    if scheduler is None:
        return WorkerPool(jobs, timeout)
    return ClusterPool(scheduler, timeout)


def _iter_unused_option_warnings(scheduler: str | None, jobs: int | None) -> Iterator[Notice]:
    if scheduler and jobs:
        yield Notice("batch.jobs_unused", audience=Audience.OPERATOR)


def _list_paths(paths: StrPath | Iterable[StrPath] | None) -> list[StrPath]:
    return [paths] if isinstance(paths, str | os.PathLike) else list(paths or ())


def _hash_input(
    requests: Sequence[LineRequest], mapping: TargetSystem, formats: list[str], options: Options, catalog: Catalog
) -> str:
    """Equal for a retry of a batch. It omits the register's path, so that a job's directory may be moved."""
    pattern = mapping.numbering and mapping.numbering.pattern
    portable_mapping = msgspec.structs.replace(mapping, numbering=None)
    inputs = requests, portable_mapping, pattern, formats, options, hash_environment(options, catalog)
    return hashlib.sha256(ascii(inputs).encode()).hexdigest()


def _evaluate_requests(
    requests: Sequence[LineRequest], catalog: Catalog, keep_results: bool, progress: Callable[[int, int], None]
) -> tuple[list[ManifestRow], list[_Order], list[LineResult]]:
    """`keep_results` is for a quotation, which has far fewer rows than a batch may."""
    rows = []
    orders = []
    results = []
    for request in requests:
        result = evaluate_line(request, catalog)
        rows.append(make_manifest_row(result))
        if result.offered_coupling:
            orders.append(_Order(rows[-1], result.offered_coupling, _get_named_duty(result)))
        if keep_results:
            results.append(result)
        progress(len(rows), len(requests))
    return rows, orders, results


def _ignore_progress(_stage: str, _done: int, _total: int) -> None:
    """The default progress callback."""


def batch(
    path: StrPath,
    folder: StrPath = "out",
    formats: str | Iterable[str] = DEFAULT_FORMATS,
    *,
    mapping: StrPath | Iterable[StrPath] | None = None,
    since: StrPath | Iterable[StrPath] | None = None,
    columns: dict[str, str] | None = None,
    sheet: str | None = None,
    encoding: str | None = None,
    jobs: int | None = None,
    timeout: float = DEFAULT_TIMEOUT,
    executor: Executor | None = None,
    scheduler: str | None = None,
    progress: Callable[[str, int, int], None] | None = None,
    detail: str = "full",
    schema: str = "ap242",
    shafts: bool = False,
    short_names: bool = False,
    language: str = "en",
    projection: str = "first",
    profile: Profile | None = None,
    catalog: Catalog | None = None,
    prices: StrPath | None = None,
    replace: bool = False,
    dry_run: bool = False,
) -> Batch:
    r"""Work through an enquiry list or a BOM, and write its files, its tables and `manifest.json`.

    A row with an order code is made. A row with a duty gets the best coupling. A row with both is checked.
    A row that fails does not stop the others: the result names it.

    Args:
        path: A CSV, TSV, XLSX, ODS, XLS, JSON or YAML file of up to 50 MB and 100,000 rows.
        folder: Where to write. It is made if it does not exist. Files that an earlier run finished there are kept.
        formats: What to make of each coupling, as for `export`. With `none`, only the tables are written.
        mapping: A mapping file or a preset's name, which shapes the tables for the receiving system, or several.
        since: The manifest or the folder of an earlier batch, or several. Items are then marked new or changed.
            It may be `folder`, or a file in it, also before the first run.
        columns: The key for each heading that is not understood, such as `{"M2": "peak_torque (lb-ft)"}`, or `ignore`.
        sheet: The name of the workbook's sheet to read, or its number from 1. Left out, it is the first with a table.
        encoding: Of a text file, such as `cp1250`. Left out, it is detected.
        jobs: How many local processes make the files. Left out, it follows from the machine.
        timeout: The seconds that a process may take for one coupling's files.
        executor: Your own executor, in place of the local processes. Its workers must see `folder`.
            `timeout` does not apply, and the batch does not shut it down.
        scheduler: The address of a Dask scheduler that you trust, such as `tcp://scheduler:8786`. Its workers make
            the files in place of the local processes, and need none of your folders.
        progress: Is called with the stage (`rows`, `files` or `quotation`), the count done and the total.
        detail: Of the 3D models: `full`, `simple` or `envelope`.
        schema: The STEP protocol, `ap242` or `ap214`.
        shafts: Whether the 3D models have a stub of each shaft.
        short_names: Whether STEP products and files get names of at most 31 letters, digits, `_` and `-`.
        language: Of the drawings and the quotation, `en` or `de`. The manifest and the tables are in English.
        projection: The drawings' projection angle, `first` or `third`.
        profile: The company, customer, logo and terms for the title block and the quotation.
        catalog: The catalogue to select from. Left out, it is the built-in one.
        prices: A price list. With it, the rows are also written as one quotation.
        replace: Whether a row that names a competitor's coupling gets our nearest.
        dry_run: Whether to write nothing, and leave the register as it is. `paths` is then empty, and `to_dict()`
            has what would change under `dry_run`.

    Returns:
        A `Batch`, which has the outcome of each row.

    Raises:
        InputError: A file cannot be read as a whole, an option is wrong, or an item of `since` would be renumbered.
        SetupError: The folder cannot be written or is in use, the CAD kernel does not load, or the cluster is lost.

    >>> import tempfile
    >>> from pathlib import Path
    >>> import couplingcad as cc
    >>> text = "id,Torque (Nm),peak_torque,speed,driver_shaft,driven_shaft\nX axis,10,22,3000,24,20"
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     _ = Path(folder, "list.csv").write_text(text)
    ...     result = cc.batch(Path(folder, "list.csv"), folder, "none")
    >>> [(row["id"], row["status"], row["verdict"]) for row in result.rows]
    [('X axis', 'ok', 'pass')]
    """
    # Validate all input first, so that an error wastes no work and allocates no item number.
    format_names = parse_optional_formats(formats)
    if (jobs is not None and jobs < 1) or not 0 < timeout < _MAX_TIMEOUT:
        raise InputError(Notice("batch.jobs_and_timeout", audience=Audience.OPERATOR))
    if scheduler is not None and executor is not None:
        raise InputError(Notice("batch.scheduler_and_executor", audience=Audience.OPERATOR))
    catalog = catalog or load_catalog()
    progress = progress or _ignore_progress
    start_time = get_current_time()
    output_directory = Path(folder)
    mapping_paths = _list_paths(mapping)
    loaded_mapping = load_mappings(mapping_paths, catalog)
    enquiry = read_project_enquiry(path, encoding, catalog) or read_enquiry(
        path,
        columns=columns,
        sheet=sheet,
        encoding=encoding,
        default_columns=loaded_mapping.input,
        catalog=catalog,
        replace=replace,
    )
    options = Options(
        detail=detail,
        schema=schema,
        shafts=shafts,
        short_names=short_names,
        language=language,
        projection=projection,
        profile=profile or Profile(),
    )
    require_writable(folder)
    with nullcontext() if dry_run else lock_output_directory(output_directory):
        previous = find_manifest(output_directory)
        baseline = None
        if since_paths := _list_paths(since):
            input_sha256 = _hash_input(enquiry.requests, loaded_mapping, format_names, options, catalog)
            baseline = Baseline(since_paths, output_directory, previous, Path(path).name, input_sha256)
            if previous and baseline.is_retry:  # so that the tables get the same bytes
                start_time = datetime.fromisoformat(previous.created)
        results_columns = make_results_columns(enquiry.extra_columns, replace)
        delivery = Delivery(loaded_mapping, ", ".join(map(str, mapping_paths)), results_columns, baseline, start_time)
        options = dataclasses.replace(options, item_numbers=delivery.numbers, shared_numbers=delivery.shared_numbers)
        delivery.check_inputs_not_overwritten(folder, path)
        inputs = [path]
        price_list = None
        if prices is not None:
            from ...exports.quotation._rendering import require_not_overwritten  # which loads the PDF writer
            from ...inputs.prices._price_list import read_prices
            from ...quoting._pricing import validate_line_count

            inputs.append(prices)
            for input_path in inputs:
                require_not_overwritten(input_path, folder, delivery.file_names)
            validate_line_count(len(enquiry.requests))
            price_list = read_prices(prices, catalog, options.profile.currency, options.profile.price_list)
        catalog = catalog.copy_for_seller(options.profile.families, price_list.has_price if price_list else None)

        rows, orders, results = _evaluate_requests(
            enquiry.requests, catalog, price_list is not None, partial(progress, "rows")
        )
        if price_list is not None and not set(format_names).isdisjoint(_QUOTE_FORMATS):
            from ._quoting import price_candidates

            price_tables = price_candidates(results, price_list, catalog, options.language)
            orders = [order._replace(candidate_prices=table) for order, table in zip(orders, price_tables, strict=True)]
        couplings = {order.coupling.order_code: order.coupling for order in orders}
        quotation_files = None
        pool = executor or _create_pool(scheduler, jobs, timeout)
        try:
            delivery.assign_numbers(couplings.values(), catalog, previous, dry_run)
            _write_row_files(
                orders, format_names, output_directory, options, catalog, pool, partial(progress, "files"), dry_run
            )
            if price_list is not None:
                from ._quoting import quote_results

                runner = TaskRunner(pool, partial(progress, "quotation"))
                quotation_files = quote_results(
                    results, enquiry.skipped, price_list, options, catalog, bool(format_names), runner
                )
        finally:
            if pool is not executor:
                pool.shutdown(cancel_futures=True)

        settings = extract_settings(options)
        table = [
            make_results_row(row, request, delivery.numbers)
            for row, request in zip(rows, enquiry.requests, strict=True)
        ]
        files, items = delivery.build_files(rows, table, couplings, settings)
        if quotation_files:
            files = quotation_files.files | files
        uncommitted = find_manifest(output_directory / STAGING_DIRECTORY)  # of a killed batch
        previous_tables = [file for stored in (previous, uncommitted) if stored for file in stored.tables]
        stale = find_stale_outputs(output_directory, previous_tables, files, inputs, delivery.file_names)
        manifest = make_manifest(
            source=Path(path).name,
            created=start_time,
            edition=catalog.edition,
            settings=settings,
            enquiry=enquiry,
            warnings=[*delivery.warnings, *stale.warnings, *_iter_unused_option_warnings(scheduler, jobs)],
            rows=rows,
            items=items,
            tables=files,
        )
        price_warnings = []
        if quotation_files:
            manifest["quotation"] = quotation_files.quotation.to_dict()
            price_warnings = quotation_files.quotation.warnings
        row_files = [file for row in rows for file in row["files"]]
        if dry_run:
            manifest["dry_run"] = {
                "write": [*list_changed_names(output_directory, [*manifest["tables"], *row_files]), MANIFEST],
                "delete": [stale_path.name for stale_path in stale.outdated],
                "register": {code: delivery.numbers[code] for code in delivery.added_codes},
            }
            return Batch([], manifest, price_warnings)
        commit(
            output_directory, files, to_json(manifest), list_staged_names(output_directory, row_files), stale.outdated
        )
    return Batch([output_directory / name for name in (*files, MANIFEST)], manifest, price_warnings)
