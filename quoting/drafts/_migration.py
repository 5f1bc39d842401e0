"""Decoding of stored drafts. One of format version 1 is migrated on each read, so issued revisions are never rewritten.

Version 1 stored notices as sentences, without their keys. The constants below are those sentences, and must not change.
"""

import re

import msgspec
from msgspec.structs import replace

from .._disclosure import make_generic_question
from ._draft import FORMAT_VERSION, Draft, Line, Reading, StoredNotice, localize

_OPT_IN_NOTE_PREFIX = "The note “"  # only the seller could tick such a note
_DEFAULT_QUANTITY_NOTE = "The row has no quantity, so it counts 1."
_OTHER_ARTICLE_REASON = "It has none of our order codes."
_NUMBERED_ENTRY = re.compile(r"\S*\d\S* \((?P<description>.*)\)")


class _Header(msgspec.Struct):
    format_version: int = 1


def decode_draft(document: str) -> Draft:
    draft = msgspec.json.decode(document, type=Draft)
    if msgspec.json.decode(document, type=_Header).format_version == FORMAT_VERSION:
        return draft
    return replace(
        draft,
        lines=tuple(map(_migrate_line, draft.lines)),
        reading=draft.reading and _migrate_reading(draft.reading),
        removed={row: entry if _NUMBERED_ENTRY.fullmatch(entry) else "" for row, entry in draft.removed.items()},
    )


def _migrate_line(line: Line) -> Line:
    has_no_quantity = (line.quantity is None and not line.code) or any(
        _DEFAULT_QUANTITY_NOTE in note.to_seller["en"] for note in line.notes
    )
    return replace(
        line,
        notes=tuple(map(_untick_automatic_note, line.notes)),
        # A stored question may quote a cell.
        problems=tuple(
            replace(problem, to_customer=localize(make_generic_question(problem.field_name)))
            for problem in line.problems
        ),
        is_free_text=has_no_quantity and not (line.is_edited or line.duty),
        has_new_defaults=bool(line.duty),
        selected_code=line.priced_code or None,
    )


def _untick_automatic_note(note: StoredNotice) -> StoredNotice:
    return replace(note, is_shown=note.is_shown and note.to_customer.get("en", "").startswith(_OPT_IN_NOTE_PREFIX))


def _migrate_reading(reading: Reading) -> Reading:
    """Version 1 named every skipped row and stored no quantities. Only numbered articles stay named."""
    articles = {row.text for row in reading.skipped if row.reason.to_seller["en"] == _OTHER_ARTICLE_REASON}
    matches = filter(None, map(_NUMBERED_ENTRY.fullmatch, reading.left_out))
    return replace(reading, left_out=tuple(match[0] for match in matches if match["description"] in articles))
