"""A checksum of a file without its creation date and the name of a company's catalogue.

With it a later run can detect that nothing else has changed.
"""

import hashlib
import re
import zlib
from collections.abc import Callable, Iterable
from datetime import date

from ..catalogs._coupling import Coupling
from ..text._messages import list_languages, make_message, render_message
from ._attributes import format_edition
from ._report_formatting import format_numeric_date

_STEP_NAME = re.compile(rb"(FILE_NAME\('(?:[^']|'')*',)'[^']*'(.*?)(?:'couplingcad [^']*',){2}")
_DXF_STAMPS = re.compile(rb"\n(?:\$TDU?(?:CREATE|UPDATE)\n 40|\$\w+GUID\n  2|  1\n[\w.]+ @)[\n ][^\n]*")
_PDF_STREAM = re.compile(rb"(?s)stream\r?\n(.*?)endstream")
# The lengths and offsets follow from how well the date's digits compress.
_PDF_STAMPS = re.compile(rb"(?s)/(?:CreationDate|ModDate|Creator) \([^)]*\)|/Length \d+|\nxref\n.*")
_SVG_WIDTHS = re.compile(rb' textLength="[^"]*"')  # which follow from the text
_LOCALIZED_EDITIONS = ("current", "earlier", "undated")  # those that a drawing gives in its own language

Replacements = tuple[tuple[str, str], ...]


def _strip_step_stamps(data: bytes) -> bytes:
    return _STEP_NAME.sub(rb"\1\2", data, count=1)


def _strip_dxf_stamps(data: bytes) -> bytes:
    return _DXF_STAMPS.sub(b"", data)


def _strip_svg_widths(data: bytes) -> bytes:
    return _SVG_WIDTHS.sub(b"", data)


def _decompress(stream: bytes) -> bytes:
    try:
        return zlib.decompress(stream)
    except zlib.error:  # such as a JPEG logo
        return stream


def _strip_pdf_stamps(data: bytes) -> bytes:
    pieces = _PDF_STREAM.split(data)
    return b"".join([_PDF_STAMPS.sub(b"", b"".join(pieces[::2])), *map(_decompress, pieces[1::2])])


_NORMALIZERS: dict[str, Callable[[bytes], bytes]] = {
    "step": _strip_step_stamps,
    "dxf": _strip_dxf_stamps,
    "pdf": _strip_pdf_stamps,
    "svg": _strip_svg_widths,
}


def is_dated(path: str) -> bool:
    return path.rpartition(".")[2] in _NORMALIZERS


def get_base_edition(edition: str) -> str:
    """
    >>> get_base_edition("current + own.yaml")
    'current'
    """
    return edition.partition(" + ")[0]


def list_edition_replacements(coupling: Coupling, language: str) -> Replacements:
    """Each text by which a file names a company's catalogue, with the text that it has without one."""
    custom_edition = coupling.range.tables.edition
    base_edition = get_base_edition(custom_edition)
    if custom_edition == base_edition:
        return ()
    if base_edition not in _LOCALIZED_EDITIONS:
        return ((custom_edition, base_edition),)
    localized = f"{coupling.range.title}, {render_message(make_message(f'sheet.{base_edition}'), language)}"
    custom_note = render_message(make_message("sheet.source", edition=format_edition(coupling)), language)
    base_note = render_message(make_message("sheet.source", edition=localized), language)
    return (custom_note, base_note), (custom_edition, base_edition)


def compute_undated_sha256(path: str, data: bytes, days: Iterable[str], names: Replacements = ()) -> str:
    """`days` are the ISO dates on which the file may have been made; any other date counts."""
    suffix = path.rpartition(".")[2]

    def encode_text(text: str) -> bytes:
        """Our PDF has its text as hex strings."""
        encoded = text.encode(errors="replace")
        return encoded.hex().encode() if suffix == "pdf" else encoded

    data = _NORMALIZERS.get(suffix, bytes)(data)
    for custom_edition, base_edition in names:
        data = data.replace(encode_text(custom_edition), encode_text(base_edition))
    if is_dated(path) and suffix != "step":  # the others show the day on their page
        for day in days:
            for language in list_languages():
                data = data.replace(encode_text(format_numeric_date(date.fromisoformat(day), language)), b"YYYY-MM-DD")
    return hashlib.sha256(data).hexdigest()
