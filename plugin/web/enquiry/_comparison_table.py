"""The table of the differences between two revisions."""

from nicegui import ui

from ....exports.quotation._phrases import DETAIL
from ....quoting.drafts._comparison import Difference, RevisionComparison
from ._page_parts import Translator, add_note

_PAGE_SIZE = 50


def show_comparison(comparison: RevisionComparison, word: Translator, is_open: bool) -> None:
    before, after, differences = comparison
    if not differences:
        add_note(word("comparison.no_changes", revision=before), DETAIL).classes("comparison")
        return
    labels = ["", word("comparison.field"), *(word("comparison.revision", revision=name) for name in (before, after))]
    columns = [
        {"name": field, "field": field, "label": label, "align": "left"}
        for field, label in zip(Difference._fields, labels, strict=True)
    ]
    rows = [
        difference._asdict() | {"id": index, "before": difference.before or "–", "after": difference.after or "–"}
        for index, difference in enumerate(differences)
    ]
    title = word("comparison.title", revision=before, count=len(differences))
    with ui.expansion(title, value=is_open).props("dense").classes("comparison fold w-full"):
        table = ui.table(columns=columns, rows=rows, pagination=_PAGE_SIZE if len(rows) > _PAGE_SIZE else None)
        table.props("dense flat wrap-cells").classes("w-full")
