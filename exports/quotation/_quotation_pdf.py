"""The quotation as one PDF: the letter, then the annexes, with page numbers, bookmarks and links."""

from collections.abc import Iterator, Mapping

from .._options import Options
from ..pages import _pdf
from ..pages._blocks import RIGHT
from ..pages._page import GREY, RED, Label, Page
from ..pages._pdf import Bookmark, Link
from ._annexes import Annex, AnnexKey, get_annex_key
from ._letter import Letter, draw_annex_reference, draw_footer
from ._phrases import Phrases, format_ranges, select_plural_key, truncate_text


def _describe_annex(annex: Annex, phrases: Phrases) -> str:
    """Such as `Drawing and calculation`."""
    *first, last = [phrases.get_message(f"in_annex_{name}") for name in annex.page_counts]
    text = phrases.get_message("and", first=", ".join(first), second=last) if first else last
    return text[0].upper() + text[1:]


class _Document:
    def __init__(self, phrases: Phrases, annexes: Mapping[AnnexKey, Annex]) -> None:
        self.phrases = phrases
        self.annexes = annexes
        self.keys: dict[int, AnnexKey] = {}  # of each position that has an annex
        self.positions: dict[AnnexKey, list[int]] = {}  # that share each annex
        pictures = {}
        for priced in phrases.quotation.lines:
            key = get_annex_key(priced)
            if priced.coupling and key in annexes:
                self.keys[priced.position] = key
                self.positions.setdefault(key, []).append(priced.position)
                if annexes[key].picture:
                    pictures[priced.position] = annexes[key].picture
        self.letter = Letter(phrases, pictures, set(self.keys))
        self.first_page_indexes: dict[AnnexKey, int] = {}  # the first page of each annex, from 0
        self.page_count = len(self.letter.pages)
        for key in self.positions:
            self.first_page_indexes[key] = self.page_count
            self.page_count += sum(annexes[key].page_counts.values())

    def link_annexes(self) -> list[Link]:
        """Writes on each item where its annex is."""
        links = []
        for position, key in self.keys.items():
            anchor = self.letter.references[position]
            text = self.phrases.get_message(
                "see", what=_describe_annex(self.annexes[key], self.phrases), page=self.first_page_indexes[key] + 1
            )
            label = draw_annex_reference(text, anchor)
            self.letter.pages[anchor.page].items.append(label)
            links.append(Link(anchor.page, label.box, self.first_page_indexes[key]))
        return links

    def list_bookmarks(self) -> list[Bookmark]:
        get_message = self.phrases.get_message
        bookmarks = [
            Bookmark(truncate_text(self.phrases.title), 0),
            Bookmark(get_message("sums"), self.letter.sums_page),
        ]
        for position, key in self.keys.items():
            annex = self.annexes[key]
            start = self.first_page_indexes[key]
            title = get_message("items_one", items=position)
            reference_text = self.phrases.quotation.lines[position - 1].text.reference
            if reference_text and reference_text != str(position):
                title += f" ({truncate_text(reference_text, 40)})"
            bookmarks.append(Bookmark(f"{title}: {key.order_code}", start))
            if len(annex.page_counts) > 1:
                for name, count in annex.page_counts.items():
                    bookmarks.append(Bookmark(get_message(name), start, 1))
                    start += count
        return bookmarks

    def _format_page_number(self, index: int) -> str:
        return self.phrases.get_message("page", page=index + 1, pages=self.page_count)

    def iter_pages(self) -> Iterator[Page]:
        """Each annex is unpacked only while it is written."""
        quotation = self.phrases.quotation
        footer_texts = [quotation.profile.company, self.phrases.title, self.phrases.format_date(quotation.issued)]
        for index, page in enumerate(self.letter.pages):
            page.items += draw_footer(
                "  ·  ".join(truncate_text(text, 100) for text in footer_texts if text), self._format_page_number(index)
            )
            yield page
        for key, positions in self.positions.items():
            message_key = select_plural_key("items", len(positions), self.phrases.language)
            items = self.phrases.get_message(message_key, items=truncate_text(format_ranges(positions), 50))
            caption = f"{truncate_text(self.phrases.title, 50)}  ·  {items}"
            for offset, page in enumerate(self.annexes[key].load_pages()):
                number = self._format_page_number(self.first_page_indexes[key] + offset)
                if offset < self.annexes[key].page_counts.get("drawing", 0):  # outside its frame, in the filing margin
                    page.items.append(Label(f"{caption}  ·  {number}", (11, 12), 2.3, upright=True, colour=GREY))
                else:
                    page.items.append(Label(number, (RIGHT, 12), 1.8, 1, colour=GREY))
                    page.items.append(Label(caption, (RIGHT, 7), 1.8, 1, colour=GREY))
                yield page


def _add_draft_mark(page: Page, text: str) -> Page:
    """In the left margin, which is free on a letter, a calculation and a drawing."""
    page.items.append(Label(text, (11.5, page.height - 14), 4, 1, bold=True, upright=True, colour=RED))
    return page


def render_pdf(phrases: Phrases, annexes: Mapping[AnnexKey, Annex], options: Options) -> bytes:
    document = _Document(phrases, annexes)
    links = document.link_annexes()
    pages = document.iter_pages()
    if phrases.quotation.is_draft:
        pages = (_add_draft_mark(page, phrases.get_message("draft_mark")) for page in pages)
    return _pdf.render_pdf(pages, phrases.title, options, document.list_bookmarks(), links)
