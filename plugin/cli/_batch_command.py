"""The batch command, and what it prints."""

import json
import sys
from collections import Counter
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import click

from ...exports._formats import DEFAULT_FORMATS
from ...text._errors import quote_value
from ...text._messages import Message
from . import _flags as flags
from . import _output_flags as output_flags
from . import _sheet_flags as sheet_flags
from ._help import Command
from ._output import (
    EXIT_OK,
    EXIT_REJECTED,
    format_quotation_total,
    format_written_paths,
    print_progress,
    print_result,
    print_warnings,
)
from .printing._batch_changes import format_changes, format_dry_run


def _format_summary(manifest: dict[str, Any], max_count: int = 20) -> str:
    """The first rows that need attention, and the counts. Rows with an open question are listed with it."""
    rows, questions = manifest["rows"], manifest["questions"]
    is_project = not manifest["columns"]  # its rows are named drives
    pending_rows = {number for question in questions for number in question["rows"]}
    rows_by_problem: dict[tuple[str, str], list[int]] = {}
    for row in rows:
        if row["status"] != "ok" and row["row"] not in pending_rows:
            message = f"{row['id']}: {row['message']}" if is_project and row["id"] else row["message"]
            rows_by_problem.setdefault((row["status"], message), []).append(row["row"])
    lines = [
        f"{_format_row_numbers(numbers)}, {status}: {message}" for (status, message), numbers in rows_by_problem.items()
    ]
    if len(lines) > max_count:
        lines[max_count:] = [
            f"... and {sum(map(len, list(rows_by_problem.values())[max_count:]))} more, in results.csv."
        ]
    counts = Counter(row["status"] for row in rows)
    total = "1 row" if len(rows) == 1 else f"{len(rows)} rows"
    lines.append(f"{total}: {counts['ok']} ok, {counts['rejected']} rejected, {counts['error']} error.")
    return "\n".join(lines)


def _format_questions(questions: Sequence[dict[str, Any]]) -> str:
    """Each question with its rows, followed by a mapping that stores the proposed answers."""
    from ...inputs.enquiry._questions import is_cell_name

    lines = []
    for question in questions:
        lines.append("Question: " + question["text"].replace("\n", "\n  "))
        lines.append(f"  Waiting for the answer: {_format_row_numbers(question['rows']).lower()}.")
    # An answer for one cell would be wrong in the next file.
    proposals = {q["column"]: q["answer"] for q in questions if q["answer"] and not is_cell_name(q["column"])}
    if proposals:
        lines += [
            "To keep your answers for the next file, put them into a YAML file and add --mapping FILE:",
            "  input:",
        ]
        lines += [f"    {json.dumps(heading, ensure_ascii=False)}: {answer}" for heading, answer in proposals.items()]
    return "\n".join(lines)


def _format_row_numbers(numbers: Sequence[int], max_count: int = 8) -> str:
    if len(numbers) == 1:
        return f"Row {numbers[0]}"
    text = f"Rows {', '.join(map(str, numbers[:max_count]))}"
    if len(numbers) > max_count:
        text += f" and {len(numbers) - max_count} more"
    return text


def _group_messages(messages: Iterable[tuple[int, str]], max_count: int = 10) -> list[str]:
    """One line for each kind of message, with its row numbers and the text of its first row."""
    kinds: dict[object, list[tuple[int, str]]] = {}
    for number, text in messages:
        kind = (text.key, text.values.get("what"), text.values.get("bare_text")) if isinstance(text, Message) else text
        kinds.setdefault(kind, []).append((number, text))
    lines = []
    for group in list(kinds.values())[:max_count]:
        first_row, text = group[0]
        rows = _format_row_numbers(list(dict.fromkeys(number for number, _ in group)))
        if any(other != text for _, other in group):
            rows += f" (as in row {first_row})"
        lines.append(f"{rows}: {text}")
    if len(kinds) > max_count:
        lines.append(f"... and {len(kinds) - max_count} more, in manifest.json.")
    return lines


def _format_input_summary(manifest: dict[str, Any]) -> str:
    """The source, its column mapping and its skipped rows."""
    source = [manifest["source"], manifest["sheet"] and f"sheet {manifest['sheet']}", manifest["encoding"]]
    lines = [f"Read {', '.join(filter(None, source))}:"]
    unmapped_headings = []
    for column in manifest["columns"]:
        if column["key"]:
            unit = f" in {column['unit']}" if column["unit"] else ""
            lines.append(f"  {column['heading']}: {column['key']}{unit}")
        elif column["heading"] not in unmapped_headings:
            unmapped_headings.append(column["heading"])
    if unmapped_headings:
        lines.append(f"  Only carried: {', '.join(unmapped_headings)}")
    return "\n".join([*dict.fromkeys(lines), *_format_skipped_rows(manifest["skipped"])])


def _format_skipped_rows(rows: Sequence[dict[str, Any]], max_count: int = 20) -> list[str]:
    """Each reason once, and under it the text of its rows."""
    by_reason: dict[str, list[dict[str, Any]]] = {}
    for row in rows[:max_count]:
        by_reason.setdefault(row["reason"], []).append(row)
    lines = []
    for reason, group in by_reason.items():
        lines.append(f"{_format_row_numbers([row['row'] for row in group])}: skipped. {reason}")
        lines += [f"  {row['row']}: {quote_value(row['text'])}" for row in group if row["text"]]
    if len(rows) > max_count:
        lines.append(f"... and {len(rows) - max_count} more skipped rows, in manifest.json.")
    return lines


def _format_row_warnings(rows: list[dict[str, Any]], file_warnings: list[str]) -> str:
    """The rows' warnings, without those in `file_warnings`."""
    file_warning_set = set(file_warnings)
    messages = ((row["row"], text) for row in rows for text in row["warnings"] if text not in file_warning_set)
    return "\n".join(f"Warning: {line}" for line in _group_messages(messages))


def _format_file_count(rows: Sequence[dict[str, Any]]) -> str:
    count = len({file["path"] for row in rows for file in row["files"]})
    return f"The rows' own files are in the subfolder files: {count} in all." if count else ""


def _format_paths(paths: Sequence[Path], has_quotation: bool) -> str:
    if not has_quotation:
        return format_written_paths(paths)
    from ...exports.quotation._rendering import PDF, XLSX

    lines = ["Written:", "  For the customer:"]
    lines += [f"    {path}" for path in paths if path.name in (PDF, XLSX)]
    lines.append("  Internal. Do not send these, because the results and the manifest repeat the enquiry's notes:")
    lines += [f"    {path}" for path in paths if path.name not in (PDF, XLSX)]
    return "\n".join(lines)


@click.command(cls=Command)
@click.argument("file")
@output_flags.output_option
@output_flags.make_format_option(DEFAULT_FORMATS, "none")
@click.option(
    "--mapping",
    metavar="FILE|PRESET",
    multiple=True,
    help="YAML with your columns, item numbers and import files; or odoo, solidworks-pdm or windchill. Repeatable.",
)
@click.option("--since", metavar="MANIFEST", multiple=True, help="Mark what is new or changed since this batch.")
@sheet_flags.sheet_options
@click.option("--jobs", type=click.IntRange(1, 256), help="Worker processes.  [default: the cores, up to 8]")
@click.option("--scheduler", metavar="ADDRESS", help="Make the files on this Dask cluster, which you must trust.")
@click.option("--timeout", type=float, help="Seconds that one coupling may take.  [default: 120]")
@click.option("--replace", is_flag=True, help="Give our nearest coupling for each ROTEX GS, ROTEX or HRC.")
@click.option("--dry-run", is_flag=True, help="Print what would change, and write nothing.")
@output_flags.prices_option
@flags.json_option
@output_flags.style_options
@flags.catalog_options
def batch(file: str, timeout: float | None, as_json: bool, style: dict[str, Any], **options: Any) -> int:
    """Work through a sheet (CSV, XLSX, ODS, XLS), a BOM or a JSON list of order codes and duties."""
    from ..batch import _batch

    limit = _batch.DEFAULT_TIMEOUT if timeout is None else timeout
    result = _batch.batch(
        file, timeout=limit, progress=print_progress if sys.stderr.isatty() else None, **style, **options
    )
    manifest = result.to_dict()
    question_texts = [] if as_json else [question["text"] for question in manifest["questions"]]
    print_warnings([warning for warning in (*result.warnings, *result.price_warnings) if warning not in question_texts])
    parts = [
        _format_input_summary(manifest),
        _format_row_warnings(result.rows, result.warnings),
        _format_questions(manifest["questions"]),
        _format_summary(manifest),
        format_changes(manifest),
        format_quotation_total(result.quotation),
    ]
    if "dry_run" in manifest:
        parts.append(format_dry_run(manifest["dry_run"]))
    else:
        parts += [_format_paths(result.paths, bool(result.quotation)), _format_file_count(result.rows)]
    print_result(as_json, result.to_dict, lambda: "\n\n".join(filter(None, parts)))
    return EXIT_OK if result.ok else EXIT_REJECTED
