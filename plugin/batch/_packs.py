"""A draft's downloads. The customer's pack holds the quotation, drawings and models. The tables are the seller's."""

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from ...catalogs._catalog import Catalog, parse
from ...exports._archive import make_zip
from ...exports._formats import DEFAULT_FORMATS, Files, to_json
from ...exports._options import Options
from ...exports._tables import Cell, Table, to_csv, to_xlsx
from ...exports.quotation._annexes import make_drawing_options
from ...exports.quotation._rendering import render_quotation
from ...inputs._profile import Profile, get_terms
from ...inputs.enquiry._enquiry import Enquiry
from ...inputs.enquiry.rows._rows import LineRequest
from ...quoting._pricing import PricedLine
from ...quoting.drafts._checked_lines import PROFILE_KEYS, CheckedLine, PricedDraft, get_terms_key
from ...text._clock import get_current_time
from ...text._messages import make_message, render_message
from ...text._notices import Audience, Notice
from ..plm._change_detection import extract_settings
from ..plm._delivery import Delivery, TargetSystem
from ..plm._stored_manifest import MANIFEST
from ..workers._result_cache import ResultCache
from ..workers._runner import TaskRunner
from ._manifest import make_manifest, make_manifest_row, make_results_columns, make_results_row

PACK = "pack.zip"
TABLES = "tables.zip"
DRAFT_MARK = "Draft"  # in file names
_LINE_COLUMNS = (
    "Item",
    "Id",
    "Text",
    "Quantity",
    "OrderCode",
    "UnitPrice",
    "Total",
    "LeadTimeDays",
    "Open",
    "Warnings",
)


def make_draft_options(header_fields: dict[str, Any], profile: Profile, revision: str) -> Options:
    language = header_fields["language"]
    overrides = {key: header_fields[key] for key in (*PROFILE_KEYS, "inches")}
    overrides["terms"] = header_fields.get(get_terms_key(language), get_terms(profile, language))
    return Options(language=language, profile=replace(profile, revision=revision or profile.revision, **overrides))


class Documents(NamedTuple):
    files: dict[str, bytes]
    failures: list[Notice]  # the drawings and models that could not be rendered


def _render_cad_files(code: str, options: Options, catalog: Catalog) -> dict[str, bytes]:
    return Files(parse(code, catalog), options).render_all(DEFAULT_FORMATS)


def _render_models(priced: PricedDraft, options: Options, catalog: Catalog, runner: TaskRunner) -> Documents:
    """Each line's model and drawing, named by its position and its code."""
    codes = {line.position: line.offered_code for line in priced.quotation.lines if line.coupling}
    tasks = {
        code: partial(_render_cad_files, code, make_drawing_options(options, code), catalog=catalog)
        for code in sorted(codes.values())
    }
    files, errors = runner.run(tasks)
    digits = len(str(len(priced.lines)))
    models = Documents({}, [])
    for position, code in codes.items():
        for name, data in files.get(code, {}).items():
            models.files[f"{position:0{digits}}_{name}"] = data
        if code in errors:
            failure = Notice("draft.lacks_model", position=position, problem=errors[code], audience=Audience.OPERATOR)
            models.failures.append(failure)
    return models


def _make_line_row(checked: CheckedLine) -> dict[str, Cell]:
    line, priced = checked.line, checked.priced
    amounts = [None if amount is None else float(amount) for amount in (priced.unit_price, priced.total)]
    warnings = [*priced.result.request.warnings, *(priced.result.engine_warnings if priced.coupling else ())]
    cells = [
        *(priced.position, line.reference or None, priced.text.description or line.text, priced.quantity),
        *(priced.offered_code or None, *amounts, priced.lead_time_days, " ".join(checked.problems), " ".join(warnings)),
    ]
    input_cells = {f"input {heading}": cell for heading, cell in line.cells.items()}
    return dict(zip(_LINE_COLUMNS, cells, strict=True)) | input_cells


def _render_line_tables(lines: Sequence[CheckedLine]) -> dict[str, bytes]:
    """All lines, with the input's other columns."""
    columns = {name: name for name in _LINE_COLUMNS}
    for checked in lines:
        for heading in checked.line.cells:
            columns[f"input {heading}"] = f"{heading} (input)" if heading in _LINE_COLUMNS else heading
    table = Table(columns, list(map(_make_line_row, lines)))
    return {"lines.csv": to_csv(table), "lines.xlsx": to_xlsx(table, "Lines")}


def _render_batch_tables(lines: Sequence[PricedLine], catalog: Catalog) -> dict[str, bytes]:
    """The tables and the manifest of a batch that orders the offered couplings, with its rows numbered from 1."""
    couplings = {line.offered_code: line.coupling for line in lines if line.coupling}
    if not couplings:
        return {}
    rows = []
    table = []
    for number, line in enumerate((line for line in lines if line.coupling), 1):
        request = LineRequest(number, line.result.request.id, quantity=line.quantity)
        rows.append(make_manifest_row(replace(line.result, request=request, replacement=None)))
        table.append(make_results_row(rows[-1], request, {}))
    created = get_current_time()
    settings = extract_settings(Options())
    delivery = Delivery(TargetSystem(), None, make_results_columns((), has_replacements=False), None, created)
    tables, items = delivery.build_files(rows, table, couplings, settings)
    manifest = make_manifest(
        source="offered.json",
        created=created,
        edition=catalog.edition,
        settings=settings,
        enquiry=Enquiry([], [], [], [], []),
        warnings=(),
        rows=rows,
        items=items,
        tables=tables,
    )
    return tables | {MANIFEST: to_json(manifest)}


def _mark_as_draft(options: Options) -> Options:
    """A separate drawing shows the mark in its title block, before the quotation's number."""
    number = make_message("quotation.draft_title", title=options.profile.quote_number)
    return replace(options, profile=replace(options.profile, quote_number=render_message(number, options.language)))


def render_documents(
    priced: PricedDraft,
    options: Options,
    catalog: Catalog,
    *,
    illustrated: bool,
    executor: Executor | None,
    cache: ResultCache,
    progress: Callable[[str, int, int], None],
    is_draft: bool = False,
    replaced_revision: str = "",
) -> Documents:
    """Tasks whose result is in `cache` are skipped. `is_draft` marks each page, and each file name in the pack."""
    models = Documents({}, [])
    if illustrated:
        model_runner = TaskRunner(executor, partial(progress, "files"), cache)
        models = _render_models(priced, _mark_as_draft(options) if is_draft else options, catalog, model_runner)
    runner = TaskRunner(executor, partial(progress, "quotation"), cache)
    # With warnings of its own, since the page still shows `priced`.
    quotation = replace(priced.quotation, warnings=[], is_draft=is_draft, replaced_revision=replaced_revision)
    rendered = render_quotation(quotation, options, catalog, illustrated=illustrated, runner=runner)
    progress("pack", 0, 0)
    if illustrated:  # a run without drawings must not evict them
        cache.drop_unused()
    tables = _render_line_tables(priced.lines) | _render_batch_tables(quotation.lines, catalog)
    prefix = f"{DRAFT_MARK}_" if is_draft else ""
    pack_files = {prefix + name: data for name, data in (rendered.files | models.files).items()}
    archives = {PACK: make_zip(pack_files, compression_level=1), TABLES: make_zip(tables)}
    return Documents(rendered.files | archives, rendered.failures + models.failures)
