"""The text output of the `project` commands."""

from collections.abc import Iterable

from ....text._sanitizing import to_single_line
from ...projects._results import ERROR, MISSING, DriveResult, ProjectResult
from ._text_layout import VerdictCell, format_table, wrap_item

_MAX_NAME_COUNT = 8  # of the drives that share one message


def format_messages(title: str, messages: Iterable[tuple[str, str]]) -> str:
    """Each distinct message once, after the labels of its drives. Keys stay keys, since a project has no flags."""
    labels_by_message: dict[str, list[str]] = {}
    for label, message in messages:
        labels_by_message.setdefault(message, []).append(label)
    items = []
    for message, labels in labels_by_message.items():
        names = ", ".join(labels[:_MAX_NAME_COUNT])
        if len(labels) > _MAX_NAME_COUNT:
            names += f" and {len(labels) - _MAX_NAME_COUNT} more"
        items.append(wrap_item(to_single_line(f"{names}: {message}")))
    return "\n".join([f"{title}:", *items]) if items else ""


def _get_label(drive: DriveResult) -> str:
    return f"{drive.name} (line {drive.request.row})" if drive.verdict == ERROR else drive.name


def _needs_explanation(drive: DriveResult) -> bool:
    return bool(drive.message) and not (drive.verdict == MISSING and drive.replacement)


def _format_drives(result: ProjectResult) -> list[str]:
    """The table, the reasons of the drives that do not pass, and the warnings of those that do."""
    header, rows = result.make_table()
    cells = [[to_single_line(row[0]), to_single_line(row[1]), VerdictCell(row[2]), *row[3:]] for row in rows]
    problems = [(_get_label(drive), drive.message) for drive in result.drives if _needs_explanation(drive)]
    warnings = [(drive.name, warning) for drive in result.drives for warning in drive.warnings]
    return [
        format_table(cells, header, right_aligned=[3]),
        format_messages("Problems", problems),
        format_messages("Warnings", warnings),
    ]


def _format_summary(result: ProjectResult) -> str:
    drive_count = "1 drive" if len(result.drives) == 1 else f"{len(result.drives)} drives"
    return f"{drive_count}: {result.describe_verdicts()}. Distinct parts: {result.part_count}."


def format_check_result(result: ProjectResult, file_argument: str) -> str:
    summary = _format_summary(result)
    if any(drive.replacement and drive.verdict != ERROR for drive in result.drives):
        summary += f"\nTo write the replacements: couplingcad project select {file_argument}"
    return "\n\n".join(filter(None, [*_format_drives(result), summary]))


def _format_part_comparison(before: dict[str, int], after: dict[str, int]) -> str:
    rows = [[code, before.get(code, "-"), after.get(code, "-")] for code in sorted(before | after)]
    rows.append(["Distinct parts", len(before), len(after)])
    return format_table(rows, ["Part", "Before", "After"], right_aligned=[1, 2])


def format_select_result(result: ProjectResult, path: str, is_standardised: bool) -> str:
    assert result.previous is not None
    drive_pairs = zip(result.previous.drives, result.drives, strict=True)
    changes = [(before, after) for before, after in drive_pairs if before.order_code != after.order_code]
    blocks = _format_drives(result)
    if is_standardised:
        blocks.append(_format_part_comparison(result.baseline_parts, result.parts))
    replaced = [(before.name, f"was {before.order_code}") for before, _ in changes if before.order_code]
    blocks.append(format_messages("Replaced", replaced))
    status = f"Order codes written to {path}: {len(changes)}." if changes else f"{path} is unchanged."
    return "\n\n".join(filter(None, [*blocks, f"{_format_summary(result)}\n{status}"]))
