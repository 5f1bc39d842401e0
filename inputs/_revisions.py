"""The rows of a drawing's revision table, as a profile gives them."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from ..text._errors import InputError, make_unknown_choice_error
from ..text._messages import make_message
from ..text._notices import Notice

MAX_REVISION_COUNT = 10
# In characters. Within these, a row is shown whole.
MAX_LENGTHS = {"revision": 6, "date": 12, "description": 120, "author": 40}


class Revision(NamedTuple):
    revision: str
    date: str = ""
    description: str = ""
    author: str = ""


def read_revisions(entries: object, as_text: Callable[[object], str]) -> tuple[Revision, ...]:
    """From a list of mappings, oldest first."""
    if not entries:
        return ()
    if not isinstance(entries, list | tuple):
        raise InputError(Notice("profile.revisions_no_list"))
    if len(entries) > MAX_REVISION_COUNT:
        hint = make_message("profile.keep_latest")
        raise InputError(Notice("profile.revisions_too_many", count=len(entries), most=MAX_REVISION_COUNT, hint=hint))
    rows = tuple(_read_revision(entry, number, as_text) for number, entry in enumerate(entries, 1))
    names = [row.revision for row in rows]
    for name in names:
        if names.count(name) > 1:
            raise InputError(Notice("profile.revision_twice", revision=name))
    return rows


def _read_revision(entry: object, number: int, as_text: Callable[[object], str]) -> Revision:
    given = entry._asdict() if isinstance(entry, Revision) else entry
    if not isinstance(given, Mapping):
        raise InputError(Notice("profile.revision_no_pairs", entry=number, keys=", ".join(MAX_LENGTHS)))
    texts = {}
    for key, value in given.items():
        name = str(key).lower()
        if name not in MAX_LENGTHS:
            problem = make_unknown_choice_error(make_message("profile.what_revision_key"), str(key), MAX_LENGTHS).notice
            raise InputError(Notice("profile.in_revision", entry=number, problem=problem))
        texts[name] = "" if value is None else as_text(value)
        if isinstance(value, dict | list) or len(texts[name]) > MAX_LENGTHS[name]:
            raise InputError(Notice("profile.revision_too_long", entry=number, name=name, characters=MAX_LENGTHS[name]))
    if not texts.get("revision"):
        raise InputError(Notice("profile.revision_unnamed", entry=number))
    return Revision(**texts)
