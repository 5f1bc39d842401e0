"""The quotation of a batch."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from ...catalogs._catalog import Catalog
from ...engine._selection import select
from ...exports._api import list_candidates
from ...exports._options import Options
from ...exports.quotation._rendering import QuotationFiles, render_quotation
from ...inputs.enquiry.rows._rows import SkippedLine
from ...inputs.prices._price_list import PriceList
from ...quoting._alternatives import list_cheaper_notices
from ...quoting._candidate_prices import format_candidate_prices
from ...quoting._disclosure import CustomerText, list_left_out
from ...quoting._evaluation import LineResult, evaluate_line, make_open_request
from ...quoting._pricing import PricedLine, Pricer, price_quotation
from ...text._errors import InputError, truncate_text
from ...text._notices import Audience, Notice
from ..workers._runner import TaskRunner

_MAX_NAMED_ROWS = 50  # a machine's BOM may have thousands of skipped rows


def quote_results(
    results: Sequence[LineResult],
    skipped: Sequence[SkippedLine],
    prices: PriceList,
    options: Options,
    catalog: Catalog,
    illustrated: bool,
    runner: TaskRunner,
) -> QuotationFiles:
    """The quotation has a line for each result, and an open one for each skipped row that asks for a coupling."""
    lines = [PricedLine.from_result(result, catalog) for result in results]
    for row in skipped:
        if row.asks_for_coupling:
            line = PricedLine.from_result(evaluate_line(make_open_request(row), catalog), catalog)
            lines.append(replace(line, was_skipped=True))
    lines.sort(key=lambda line: line.result.request.row)
    quotation = price_quotation(lines, prices, options.profile, list_left_out(skipped))
    rendered = render_quotation(quotation, options, catalog, illustrated=illustrated, runner=runner)
    quotation.warnings.extend(_iter_skipped_notices(skipped))
    quotation.warnings.extend(_iter_free_text_notices(quotation.lines))
    quotation.warnings.extend(list_cheaper_notices(quotation, prices, catalog))
    return rendered


def price_candidates(
    results: Sequence[LineResult], prices: PriceList, catalog: Catalog, language: str
) -> Iterator[dict[str, str]]:
    """For each result that offers a coupling, the prices in its calculation, with the quotation's quantity breaks."""
    lines = [PricedLine(result, CustomerText()) for result in results if result.offered_coupling]
    pricer = Pricer(lines, prices)
    for line in lines:
        report = line.result.report
        try:
            candidates = list_candidates(report, select(report.duty, catalog)) if report else []
        except InputError:  # an unknown `family`, which `check` ignores
            candidates = []
        yield format_candidate_prices(line, candidates, pricer, language)


def _iter_skipped_notices(skipped: Sequence[SkippedLine]) -> Iterator[Notice]:
    rows = [row for row in skipped if row.text and not row.asks_for_coupling]
    for row in rows[:_MAX_NAMED_ROWS]:
        yield Notice("quotation.not_an_item", row=row.row, text=truncate_text(row.text), audience=Audience.OPERATOR)
    if len(rows) > _MAX_NAMED_ROWS:
        yield Notice("quotation.more_left_out", count=len(rows) - _MAX_NAMED_ROWS, audience=Audience.OPERATOR)


def _iter_free_text_notices(lines: Sequence[PricedLine]) -> Iterator[Notice]:
    withheld = [line for line in lines if not (line.result.request.is_article or line.is_offered)]
    for line in withheld[:_MAX_NAMED_ROWS]:
        row = line.result.request.row
        yield Notice("quotation.text_withheld", position=line.position, row=row, audience=Audience.OPERATOR)
