"""A machine's PDF: the overview, then each drive's drawing and calculation, with bookmarks and links."""

from collections.abc import Iterator, Mapping, Sequence

from ...text._errors import truncate_text
from .._options import Options
from ..pages._blocks import RIGHT
from ..pages._page import GREY, Label, Page
from ..pages._pdf import Bookmark, Link, render_pdf
from ..quotation._annexes import Annex
from ._overview import Overview
from ._parts_lists import MachineDrive


def render_machine_pdf(
    machine_name: str, drives: Sequence[MachineDrive], annexes: Mapping[int, Annex], options: Options
) -> bytes:
    """`annexes` holds the pages of a drive by its index in `drives`."""
    overview = Overview(machine_name, drives, options)
    bookmarks = [Bookmark(title, page_index) for title, page_index in overview.sections.items()]
    links = []
    page_count = len(overview.pages)
    for index in sorted(annexes):
        bookmarks.append(Bookmark(f"{truncate_text(drives[index].name)}: {drives[index].order_code}", page_count))
        links.append(Link(*overview.row_boxes[index], page_count))
        page_count += sum(annexes[index].page_counts.values())

    def iter_pages() -> Iterator[tuple[Page, bool]]:
        """Each page, and whether it is a drawing. An annex is unpacked only while it is written."""
        yield from ((page, False) for page in overview.pages)
        for index in sorted(annexes):
            yield from ((page, offset == 0) for offset, page in enumerate(annexes[index].load_pages()))

    def iter_numbered_pages() -> Iterator[Page]:
        for page_number, (page, is_drawing) in enumerate(iter_pages(), 1):
            footer = overview.get_message(
                "footer", name=truncate_text(machine_name), page=page_number, pages=page_count
            )
            if is_drawing:  # outside its frame, in the filing margin
                page.items.append(Label(footer, (11, 12), 2.3, upright=True, colour=GREY))
            else:
                page.items.append(Label(footer, (RIGHT, 7), 1.8, 1, colour=GREY))
            yield page

    return render_pdf(iter_numbered_pages(), overview.title, options, bookmarks, links)
