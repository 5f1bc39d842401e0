"""A table as HTML, for the `_repr_html_` of a notebook."""

import html
from collections.abc import Iterable, Sequence


def _escape(value: object) -> str:
    """Escape HTML, and wrap each `$` in an element: a notebook would typeset the text between two as a formula."""
    return html.escape(str(value)).replace("$", "<span>$</span>")


def render_html_table(headers: Sequence[str], rows: Iterable[Sequence[object]], caption: str = "") -> str:
    """Every value is escaped.

    >>> render_html_table(["Drive"], [["<X>"]])
    '<table><thead><tr><th>Drive</th></tr></thead><tbody><tr><td>&lt;X&gt;</td></tr></tbody></table>'
    """

    def render_row(tag: str, cells: Sequence[object]) -> str:
        return "<tr>" + "".join(f"<{tag}>{_escape(cell)}</{tag}>" for cell in cells) + "</tr>"

    caption_html = f"<caption>{_escape(caption)}</caption>" if caption else ""
    body = "".join(render_row("td", row) for row in rows)
    return f"<table>{caption_html}<thead>{render_row('th', headers)}</thead><tbody>{body}</tbody></table>"


def render_html_list(texts: Iterable[str]) -> str:
    """Empty if there are no `texts`."""
    items = "".join(f"<li>{_escape(text)}</li>" for text in texts)
    return f"<ul>{items}</ul>" if items else ""
