"""Rendering of a priced quotation as PDF and XLSX."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from ...catalogs._catalog import Catalog
from ...inputs._profile import Profile
from ...quoting._pricing import Quotation
from ...text._documents import StrPath
from ...text._notices import Audience, Notice
from .._atomic_writing import make_overwrite_error
from .._options import Options
from ._annexes import AnnexRunner, get_annex_key, render_annexes
from ._phrases import Phrases
from ._quotation_pdf import render_pdf
from ._workbook import render_xlsx

PDF = "quotation.pdf"
XLSX = "quotation.xlsx"


class QuotationFiles(NamedTuple):
    quotation: Quotation
    files: dict[str, bytes]
    failures: list[Notice]  # the drawings that could not be rendered


def require_not_overwritten(path: StrPath, folder: StrPath, names: Sequence[str] = ()) -> None:
    if Path(path).resolve() in [Path(folder, name).resolve() for name in (PDF, XLSX, *names)]:
        raise make_overwrite_error(path)


def render_quotation(
    quotation: Quotation, options: Options, catalog: Catalog, *, illustrated: bool, runner: AnnexRunner | None = None
) -> QuotationFiles:
    """Also appends what the seller must know of the files to `quotation.warnings`."""
    rendered, errors = render_annexes(quotation.lines, options, catalog, illustrated, runner)
    failures = [
        Notice("output.lacks_drawing", position=line.position, problem=error, audience=Audience.OPERATOR)
        for line in quotation.lines
        if (error := errors.get(get_annex_key(line)))
    ]
    quotation.warnings.extend([*list_terms_warnings(options.profile, options.language), *failures])
    phrases = Phrases(quotation, options.language)
    files = {PDF: render_pdf(phrases, rendered, options), XLSX: render_xlsx(phrases)}
    return QuotationFiles(quotation, files, failures)


def list_terms_warnings(profile: Profile, language: str) -> list[Notice]:
    if isinstance(profile.terms, str) or not profile.terms or language in profile.terms:
        return []
    return [Notice("quotation.other_terms", language=language, audience=Audience.OPERATOR)]
