"""The command that backs up and restores the store of quotations."""

from pathlib import Path

import click

from ...text._messages import make_message
from . import _flags as flags
from ._help import Command
from ._output import EXIT_OK, print_result

_MAX_LISTED_NUMBERS = 6


def _run_backup(store_path: Path, backup_path: Path, as_json: bool) -> None:
    from ...quoting.drafts._backup import back_up_store

    count = back_up_store(store_path, backup_path)
    print_result(
        as_json,
        lambda: {"backup": str(backup_path), "quotation_count": count},
        lambda: make_message("store.backed_up", name=str(backup_path), count=count),
    )


def _run_restore(backup_path: Path, store_path: Path, as_json: bool) -> None:
    from ...quoting.drafts._backup import restore_store

    result = restore_store(backup_path, store_path)
    lines = [make_message("store.restored", name=str(store_path), count=result.quotation_count)]
    if numbers := result.reserved_numbers:
        listed_numbers = numbers if len(numbers) <= _MAX_LISTED_NUMBERS else [numbers[0], "…", numbers[-1]]
        lines.append(make_message("store.reserved", numbers=", ".join(listed_numbers)))
    if result.replaced_path:
        lines.append(make_message("store.moved_aside", name=str(result.replaced_path)))
    if result.has_unknown_numbers:
        click.echo(f"Warning: {make_message('store.unknown_numbers')}", err=True)
    summary = {
        "store": str(store_path),
        "quotation_count": result.quotation_count,
        "reserved_numbers": numbers,
        "replaced_store": result.replaced_path and str(result.replaced_path),
    }
    print_result(as_json, lambda: summary, lambda: "\n".join(lines))


@click.command(cls=Command)
@click.argument("action", type=click.Choice(["backup", "restore"]))
@click.argument("source", type=click.Path(path_type=Path))
@click.argument("target", type=click.Path(path_type=Path))
@flags.json_option
def store(action: str, source: Path, target: Path, as_json: bool) -> int:
    """Back up or restore the quotations of `serve --store`.

    `store backup STORE FILE` works while the server runs. For `store restore FILE STORE`, stop the server first.
    """
    run_action = _run_backup if action == "backup" else _run_restore
    run_action(source, target, as_json)
    return EXIT_OK
