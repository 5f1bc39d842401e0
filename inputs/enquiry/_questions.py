"""Questions about what a file does not settle, and the `--column` answers that close them.

A question is a row's problem whose values hold its subject (`column`: a heading or a cell name), the proposed `answer`
(None without a proposal) and all offered `answers`. Rows with the same subject and answers share one question.
"""

import re
from collections.abc import Sequence
from typing import Any

from ...engine._keys import FIELDS
from ...text._messages import DutyKey, Message, MessageList, Reader, make_message, render_message
from ...text._notices import Notice
from ._table import IGNORE, MULTIPLIER, Column

# These answers decide a question about cell contents. They leave the meaning of the column as it is.
APPLY_REMARKS = "apply_remarks"
IGNORE_REMARKS = "ignore_remarks"
EMPTY_IS_ONE = "empty_is_one"
USE_OUTLINE = "outline"
IGNORE_OUTLINE = "no_outline"
SKIP_ROW = "skip_row"
ORDER_ROW = "order_row"
_CONTENT_ANSWERS = (APPLY_REMARKS, IGNORE_REMARKS, EMPTY_IS_ONE, USE_OUTLINE, IGNORE_OUTLINE, SKIP_ROW, ORDER_ROW)


class ColumnKey(DutyKey):
    """A column's key within a message. It is a label on a page and for a customer, but it is never a flag.

    >>> (render_message(ColumnKey("driven_shaft"), "en", Reader.TERMINAL),
    ...  render_message(ColumnKey("quantity"), "de", Reader.FORM))
    ('driven_shaft', 'Menge')
    """

    def render(self, language: str, reader: Reader) -> str:
        if reader in (Reader.PLAIN, Reader.TERMINAL):
            return str(self)
        if self in FIELDS:
            return super().render(language, reader)
        return render_message(make_message(f"rows.key_{self}"), language)


def is_count(answer: str) -> bool:
    """Whether the answer is a number, which sets the quantity of a cell's row."""
    return bool(re.fullmatch(r"[0-9]{1,6}", answer))


def is_content_answer(answer: str) -> bool:
    return answer in _CONTENT_ANSWERS or is_count(answer)


def is_cell_name(subject: str) -> bool:
    return bool(re.fullmatch(r"(?:.+!)?[A-Z]{1,3}\d+", subject))


def is_file_specific(subject: str, answer: str) -> bool:
    """Whether the answer depends on one file's contents, so that another file with the same headings must ask again."""
    return is_content_answer(answer) or (is_cell_name(subject) and answer in (IGNORE, MULTIPLIER))


def format_flag(subject: str, answer: str) -> str:
    escaped = subject.replace('"', '\\"')
    return f'--column "{escaped}={answer}"'


def describe_answer(subject: str, answer: str) -> Message | None:
    """The effect of an answer in words. None for a column's key, which explains itself."""
    if is_count(answer):
        return make_message("rows.answer_count", count=int(answer))
    if answer == IGNORE and is_cell_name(subject):
        answer = IGNORE_REMARKS
    return make_message(f"rows.answer_{answer}") if answer in (*_CONTENT_ANSWERS, MULTIPLIER) else None


def make_column_hint(column: Column, key: str = IGNORE) -> Message:
    """How to assign the column a key, or to ignore it. `key` is the proposed one."""
    values = {"heading": repr(column.heading), "ignore": format_flag(column.heading, IGNORE)}
    if key == IGNORE:
        return make_message("rows.ignore_or_name", **values)
    return make_message("rows.name_or_ignore", name=ColumnKey(key), flag=format_flag(column.heading, key), **values)


def make_question(
    message_key: str, subject: str, answers: Sequence[str], /, has_proposal: bool = True, **values: Any
) -> Notice:
    """A problem that one of `answers` closes. With `has_proposal`, the first of them is the likely one."""
    options = []
    for answer in answers:
        effect = describe_answer(subject, answer)
        argument = format_flag(subject, answer)
        options.append(make_message("rows.option", argument=argument, effect=effect) if effect else argument)
    hint = make_message("rows.answer_with", flag=MessageList(options, "; "))
    proposal = answers[0] if has_proposal else None
    return Notice(message_key, hint=hint, column=subject, answer=proposal, answers=tuple(answers), **values)


def make_column_question(message_key: str, column: Column, answers: Sequence[str], /, **values: Any) -> Notice:
    """A question about the meaning of a column. `ignore` is always offered. Of several keys, none is proposed."""
    keys = [key for key in answers if key != IGNORE]
    question = make_question(
        message_key, column.heading, [*keys, IGNORE], len(keys) < 2, heading=repr(column.heading), **values
    )
    return question.with_hint(make_column_hint(column, *keys)) if len(keys) < 2 else question


def add_hint(notice: Notice, hint: Message) -> Notice:
    """The notice with one more hint after its own."""
    return notice.with_hint(MessageList([notice.hint, hint]) if notice.hint else hint)
