"""A project file as the enquiry of a batch."""

from ...catalogs._catalog import Catalog
from ...inputs.enquiry._enquiry import Enquiry
from ...inputs.sheets._table_loader import is_record_file
from ...text._documents import StrPath, decode_text, read_bytes
from ...text._errors import InputError
from ._document import parse_source
from ._drives import is_project_document, read_outline, read_requests


def read_project_enquiry(path: StrPath, encoding: str | None, catalog: Catalog) -> Enquiry | None:
    """A request for each drive. None if `path` is not a project file."""
    if not is_record_file(path):
        return None
    try:
        decoded = decode_text(read_bytes(path), path, encoding)
        document = parse_source(decoded.text, path)
    except InputError:  # `read_enquiry` has higher limits, and reports all other errors itself
        return None
    if not is_project_document(document):
        return None
    requests = read_requests(read_outline(document, path), path, catalog)
    return Enquiry(requests, [], decoded.list_warnings(path), [], [], encoding=decoded.encoding)
