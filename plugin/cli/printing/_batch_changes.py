"""What `batch` prints for --since and --dry-run."""

from collections import Counter
from collections.abc import Sequence
from typing import Any

from ....text._sanitizing import to_single_line

_MAX_LINES = 20  # of one list


def _format_list(title: str, lines: Sequence[str]) -> list[str]:
    if not lines:
        return []
    hidden_count = len(lines) - _MAX_LINES
    remainder = [f"  ... and {hidden_count} more. --json lists all."] if hidden_count > 0 else []
    return [title, *(f"  {to_single_line(line)}" for line in lines[:_MAX_LINES]), *remainder]


def _describe_item(item: dict[str, Any]) -> str:
    causes = ", ".join(change["what"] for change in item["changed_in"])
    return f"{item['order_code']}: {item['change']}" + (f" ({causes})" if causes else "")


def format_changes(manifest: dict[str, Any]) -> str:
    """The counts, the rows with another coupling and the withdrawn items. A dry run also names the changed items."""
    if "since" not in manifest:
        return ""
    since = manifest["since"]
    lines = [] if since["created"] else ["No earlier batch is loaded yet."]
    item_counts = since["items"] | Counter(item["change"] for item in since["removed"])
    for title, counts in (("Items", item_counts), ("Files", since["files"])):
        if texts := [f"{count} {status}" for status, count in counts.items() if count]:
            lines.append(f"{title}: {', '.join(texts)}.")
    rows = [f"{row['id']}: {row['after'] or 'no coupling'}, was {row['before']}" for row in since["rows"]]
    lines += _format_list("Rows whose coupling changed:", rows)
    withdrawn = [
        item["order_code"] + (f" ({item['item_number']})" if item["item_number"] else "")
        for item in since["removed"]
        if item["change"] == "withdrawn"
    ]
    lines += _format_list("Withdrawn:", withdrawn)
    if "dry_run" in manifest:
        lines += _format_list(
            "To load:", [_describe_item(item) for item in manifest["items"] if item["change"] != "unchanged"]
        )
    return "\n".join(lines)


def format_dry_run(plan: dict[str, Any]) -> str:
    """`plan` is the manifest's `dry_run`."""
    lines = _format_list(
        "Would add to the register:", [f"{number}: {code}" for code, number in plan["register"].items()]
    )
    lines += _format_list("Would write:", plan["write"])
    lines += _format_list("Would delete:", plan["delete"])
    return "\n".join([*lines, "Dry run: nothing was written."])
