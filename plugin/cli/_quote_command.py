"""The command that selects a coupling and writes its files."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

import click

from ...catalogs._catalog import Catalog
from ...engine._check import PASS
from ...engine._duty import Duty
from ...engine._selection import number_shortlist, select
from ...exports import _api
from ...exports._formats import QUOTE_FORMATS, SUFFIXES
from . import _flags as flags
from . import _output_flags as output_flags
from ._duty_commands import format_selection_result, handle_replacement_request
from ._help import Command
from ._output import EXIT_OK, EXIT_REJECTED, format_quotation_total, format_written_paths, print_result, print_warnings
from .printing import _next_steps as next_steps
from .printing import _summary_output as short
from .printing import _verbose_output as full
from .printing._text_layout import get_terminal_width

_SUFFIXES = sorted(SUFFIXES.values(), key=len, reverse=True)  # .views.dxf before .dxf


def _format_paths_by_stem(paths: Sequence[Path]) -> str:
    """Paths that differ only in their suffix share one line."""
    suffixes_by_stem: dict[str, list[str]] = {}
    for path in paths:
        suffix = next((suffix for suffix in _SUFFIXES if path.name.endswith(suffix)), "")
        suffixes_by_stem.setdefault(str(path).removesuffix(suffix), []).append(suffix)
    lines = ["Written:"]
    for stem, (first, *others) in suffixes_by_stem.items():
        name = f"{stem}{first}"
        if not others:
            lines.append(f"  {name}")
        elif len(line := f"  {name} and {', '.join(others)}") <= get_terminal_width():
            lines.append(line)
        else:
            lines += [f"  {name}", f"    and {', '.join(others)}"]
    return "\n".join(lines)


def _format_quote(pack: _api.Quote, verbose: bool, catalog: Catalog) -> str:
    report = pack.report
    files = _api.get_files(pack)
    selection = files.selection
    assert selection
    # A seller's ranking may differ from that of `select`, whose numbers `--pick` takes.
    is_reranked = bool(pack.quotation or files.options.profile.families)
    numbers = number_shortlist(select(selection.duty, catalog) if is_reranked else selection)
    total = format_quotation_total(pack.quotation)
    if verbose:
        header_blocks = short.format_stiffness_limit(selection) if report is selection.best else []
        comparison = full.format_comparison_table(files.candidates, numbers, files.options.candidate_prices)
        blocks = [*header_blocks, full.format_report(report), comparison, total, format_written_paths(pack.paths)]
        return "\n\n".join(filter(None, blocks))
    footer = "\n".join(filter(None, [total, _format_paths_by_stem(pack.paths), next_steps.suggest_after_quote(report)]))
    return short.format_report(report, footer, selection, numbers)


@click.command(cls=Command)
@click.option("--code", metavar="CODE", help="Check and quote this coupling, and do not select one.")
@click.option("--pick", type=int, metavar="N", help="Quote the coupling that select numbers N.")
@output_flags.output_option
@output_flags.make_format_option(QUOTE_FORMATS, "none (with --prices)")
@output_flags.prices_option
@click.option("--quantity", type=int, default=1, show_default=True, help="The number of couplings in the quotation.")
@flags.verbose_option
@flags.json_option
@output_flags.style_options
@flags.catalog_options
@handle_replacement_request
@flags.prompted_duty_options
def quote(
    duty: Duty, folder: str, formats: str, as_json: bool, verbose: bool, style: dict[str, Any], **options: Any
) -> int:
    """Select a coupling, and write its model, drawing, data and parts list.

    DUTY is a YAML or JSON file. Flags can replace it or change it. In a terminal, you are asked for what is missing.
    """
    try:
        pack = _api.quote(duty, folder, formats, **style, **options)
    except _api.NothingFits as error:
        selection = error.selection
        print_result(as_json, selection.to_dict, lambda: format_selection_result(selection, verbose))
        return EXIT_REJECTED
    print_warnings(pack.price_warnings)
    print_result(as_json, pack.to_dict, lambda: _format_quote(pack, verbose, options["catalog"]))
    return EXIT_OK if pack.report.verdict == PASS else EXIT_REJECTED
