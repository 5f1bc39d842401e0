"""Builds the files for the receiving system from a batch's rows: item numbers, tables and custom outputs."""

import os
from collections import Counter
from collections.abc import Iterable, Mapping
from datetime import datetime
from pathlib import Path
from typing import Any

import msgspec

from ...catalogs._catalog import Catalog
from ...catalogs._coupling import Coupling
from ...catalogs._records import Record
from ...exports._atomic_writing import make_overwrite_error
from ...exports._tables import BOM_COLUMNS, Dialect, Row, Table, to_csv, to_workbook
from ...text._documents import StrPath
from ...text._errors import InputError, locate_errors, make_unknown_choice_error, truncate_text
from ...text._messages import make_message
from ...text._notices import Audience, Location, Notice
from . import _items
from ._baseline import Baseline
from ._change_detection import Settings, mark_changes, warn_of_unknown_changes
from ._item_numbers import Numbering, assign_item_numbers
from ._number_checks import EarlierNumbers, get_item_numbers, require_stable_numbers
from ._output_checksums import compute_output_checksums, list_used_values
from ._outputs import Output, make_run_values, render_outputs, validate_outputs, warn_of_unset_values
from ._stored_manifest import StoredManifest
from ._templates import TemplateText

_MAX_WARNINGS = 20  # of one kind
_TABLES = ("results", "items", "bom", "changes")
_TABLE_FILES = tuple(f"{table}.{suffix}" for table in _TABLES for suffix in ("csv", "xlsx"))
_OTHER_FILES = ("manifest.json", "quotation.xlsx", "quotation.pdf")


class TargetSystem(Record, frozen=True):
    """The keys of a mapping that shape what a batch writes."""

    csv: Dialect = msgspec.field(default_factory=Dialect)
    columns: dict[str, dict[str, str | None]] = msgspec.field(default_factory=dict)
    item_numbers: dict[str, str] = msgspec.field(default_factory=dict)
    numbering: Numbering | None = None
    values: dict[str, TemplateText | None] = msgspec.field(default_factory=dict)
    outputs: dict[str, Output | None] = msgspec.field(default_factory=dict)


class Delivery:
    """The constructor validates the mapping, before any export or numbering.

    `results` has our key and its heading for each column of the results, which depend on the input.
    """

    def __init__(
        self,
        receiver: TargetSystem,
        name: StrPath | None,
        results: Mapping[str, str],
        baseline: Baseline | None,
        started: datetime,
    ) -> None:
        self._receiver = receiver
        self._results = results
        self._outputs = {name: output for name, output in receiver.outputs.items() if output}
        self._values = make_run_values(started) | receiver.values
        with locate_errors(Location(str(name or ""))):
            self._validate_mapping()
        self._baseline = baseline
        self._start_time = started
        self.added_codes: list[str] = []  # those that `assign_numbers` entered into the register
        self.numbers = dict(receiver.item_numbers)
        self._highest_number = ""
        counts = Counter(number.casefold() for number in receiver.item_numbers.values())
        self.shared_numbers = tuple(number for number, count in counts.items() if count > 1)
        self.warnings: list[str] = list(dict.fromkeys(warn_of_unset_values(self._outputs, self._values)))
        self.warnings += _warn_of_shared_numbers(receiver.item_numbers)

    def _validate_mapping(self) -> None:
        receiver = self._receiver
        known_columns = _items.COLUMNS | {"results": tuple(self._results.values())}
        for table, columns in receiver.columns.items():
            if table not in _TABLES:
                raise make_unknown_choice_error(make_message("plm.what_table"), table, _TABLES)
            for column in columns:
                if column not in known_columns[table]:
                    raise make_unknown_choice_error(
                        make_message("plm.what_column", table=table), column, known_columns[table]
                    )
        for output in self._outputs.values():
            if output.file.lower() in (*_TABLE_FILES, *_OTHER_FILES):
                raise InputError(Notice("plm.own_file", file=output.file, hint=make_message("plm.other_name")))
        first = receiver.numbering.parse_pattern().format_number(receiver.numbering.start) if receiver.numbering else ""
        longest_number = max([first, *receiver.item_numbers.values()], key=len)
        validate_outputs(self._outputs, known_columns, self._values, longest_number)

    def _get_table_columns(self) -> dict[str, Iterable[str]]:
        """The tables that are written as CSV and XLSX, with their default columns."""
        tables = {"results": self._results.values(), "items": _items.ITEM_COLUMNS, "bom": BOM_COLUMNS}
        if self._baseline:
            tables["items"] = (*_items.ITEM_COLUMNS, *_items.CHANGE_STATUS_COLUMNS)
            tables["changes"] = _items.CHANGE_COLUMNS
        return tables

    @property
    def file_names(self) -> list[str]:
        tables = [f"{table}.{suffix}" for table in self._get_table_columns() for suffix in ("csv", "xlsx")]
        return [*tables, *(output.file for output in self._outputs.values()), "manifest.json"]

    def check_inputs_not_overwritten(self, output_directory: StrPath, source: StrPath) -> None:
        """Raises `InputError` if an output file would overwrite `source` or the register."""
        # Without case, as on Windows and macOS.
        output_paths = {os.path.realpath(Path(output_directory, name)).lower() for name in self.file_names}
        inputs = [source]
        if self._receiver.numbering:
            inputs.append(self._receiver.numbering.register)
        for path in inputs:
            if os.path.realpath(path).lower() in output_paths:
                raise make_overwrite_error(path)

    def assign_numbers(
        self, couplings: Iterable[Coupling], catalog: Catalog, previous: StoredManifest | None, dry_run: bool
    ) -> None:
        """Add these couplings and their parts to `numbers`, in place: the export options hold that same dict.

        `previous` is the manifest in the output directory.
        """
        codes = _items.expand_parts(couplings)
        fixed_numbers = self._receiver.item_numbers
        earlier_numbers = EarlierNumbers(
            loaded=get_item_numbers(self._baseline.items.values() if self._baseline else ()),
            written=get_item_numbers((previous and previous.items) or ()),
            highest=previous.highest_item_number if previous else "",
        )
        if numbering := self._receiver.numbering:
            assignment = assign_item_numbers(numbering, codes, fixed_numbers, catalog, earlier_numbers, dry_run)
            self.numbers.update(assignment.numbers)
            self.added_codes = assignment.added_codes
            self.warnings += assignment.warnings
            self._highest_number = assignment.highest_number
        else:
            # Without an import file, a number that the mapping no longer has reaches no system.
            checked_codes = codes if self._outputs else [code for code in codes if code in fixed_numbers]
            require_stable_numbers(earlier_numbers.loaded, checked_codes, fixed_numbers, fixed_numbers)

    def build_files(
        self, rows: list[_items.ManifestRow], results: list[Row], couplings: Mapping[str, Coupling], settings: Settings
    ) -> tuple[dict[str, bytes], dict[str, Any]]:
        """The files by name, and the manifest's `items` and `since`. With `since` it marks the files of `rows`."""
        delivered = [row for row in rows if row["status"] == "ok"]
        items = _items.build_items(delivered, couplings, self.numbers)
        manifest: dict[str, Any] = {"items": items}
        if self._highest_number:
            manifest["highest_item_number"] = self._highest_number
        outputs = self._outputs.values()
        values = list_used_values(outputs, self._receiver.values)
        if outputs:
            manifest["values"] = values
            item_tables = _items.build_tables(items, rows=items)  # so without the calculations of duties
            checksums = compute_output_checksums(outputs, item_tables, self._receiver.values)
            for item in items:
                item["output_checksums"] = checksums.get(item["order_code"], {})
        if self._baseline:
            file_lists = {output.file for output in outputs if output.table == "files"}
            manifest["since"] = mark_changes(self._baseline, items, rows, settings, values, file_lists)
            self.warnings += warn_of_unknown_changes(manifest["since"])
        result_rows: list[Row] = [{heading: row.get(key) for key, heading in self._results.items()} for row in results]
        tables = _items.build_tables(items, delivered) | {"results": result_rows}
        if self._baseline:
            tables["changes"] += _items.make_removed_rows(manifest["since"]["removed"])
        files = {}
        for name, default_columns in self._get_table_columns().items():
            selected_columns = self._receiver.columns.get(name) or dict.fromkeys(default_columns)
            table = Table(
                {ours: custom_heading or ours for ours, custom_heading in selected_columns.items()}, tables[name]
            )
            files[f"{name}.csv"] = to_csv(table, self._receiver.csv)
            files[f"{name}.xlsx"] = to_workbook({name: table}, self._start_time)
        return files | render_outputs(
            self._outputs, tables, self._values, self._receiver.csv, self._start_time
        ), manifest


def _warn_of_shared_numbers(numbers: Mapping[str, str]) -> list[Notice]:
    """A warning for each number that the mapping gives to two codes. Most systems ignore case."""
    codes_by_number: dict[str, str] = {}
    warnings = []
    for code, number in numbers.items():
        first_code = codes_by_number.setdefault(number.casefold(), code)
        if first_code != code:
            warnings.append(
                Notice(
                    "plm.number_shared",
                    first=first_code,
                    second=code,
                    number=truncate_text(number),
                    audience=Audience.OPERATOR,
                )
            )
    return warnings[:_MAX_WARNINGS]
