"""Detection of unsupported file formats by their content, so that the error can name the format."""

import re
from zipfile import ZipFile

from ...text._documents import StrPath, make_file_error
from ...text._messages import make_message

_SIGNATURES = {
    b"%PDF": "pdf",
    b"\x89PNG": "picture",
    b"\xff\xd8\xff": "picture",
    b"GIF8": "picture",
    b"{\\rtf": "document",
}
# Within an old Office file, these name its streams.
_STREAMS = {"EncryptedPackage": "protected", "WordDocument": "document"}
_MEMBERS = {"word/document.xml": "document", "xl/workbook.bin": "binary_workbook"}
# A member of a workbook, and a text near its start.
_MARKED_MEMBERS = (
    ("xl/workbook.xml", b"purl.oclc.org/ooxml", "strict_workbook"),
    ("META-INF/manifest.xml", b"encryption-data", "protected"),
    ("mimetype", b"opendocument.text", "document"),
)
_WEB_PAGE = r"(?is)\s*(?:<[?!a-z][^<>]*>\s*<|<(?:\?xml|html|!doctype|!--|table)|MIME-Version:)"
_SAMPLE_LENGTH = 10_000  # bytes or characters


def reject_format(kind: str, path: StrPath) -> None:
    raise make_file_error(f"file.is_{kind}", path, make_message(f"file.is_{kind}_remedy"))


def reject_by_signature(data: bytes, path: StrPath) -> None:
    for start, kind in _SIGNATURES.items():
        if data.startswith(start):
            reject_format(kind, path)


def reject_by_streams(data: bytes, path: StrPath) -> None:
    """For an old Office file that has failed to open as XLS. A protected XLSX is wrapped in one."""
    for name, kind in _STREAMS.items():
        if name.encode("utf-16-le") in data:
            reject_format(kind, path)


def reject_by_members(archive: ZipFile, path: StrPath) -> None:
    names = set(archive.namelist())
    for name, kind in _MEMBERS.items():
        if name in names:
            reject_format(kind, path)
    for name, marker, kind in _MARKED_MEMBERS:
        if name in names:
            with archive.open(name) as member:
                if marker in member.read(_SAMPLE_LENGTH):
                    reject_format(kind, path)


def reject_web_page(data: bytes, path: StrPath) -> None:
    """Before the text is decoded, since a page names its own encoding, which we may not know."""
    start = data[:_SAMPLE_LENGTH].replace(b"\0", b"").decode("ascii", "ignore")
    if re.match(_WEB_PAGE, start):
        reject_format("web_page", path)
