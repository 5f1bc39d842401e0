"""Setting `order_code` in the text of a project file. No other character changes.

A YAML library's round trip would change indentation, alignment and nulls, and put a new key behind the comment that
belongs to the next drive.
"""

import json
import re
from collections.abc import Mapping
from itertools import accumulate
from typing import Any, NamedTuple

import yaml

from ...text._documents import StrPath, make_file_error
from ...text._errors import quote_value
from ._document import MERGE_KEY, Entry, SourceMapping, parse_source, to_plain_value
from ._drives import ORDER_CODE, find_order_code, normalize_key, read_outline

_LINE = re.compile("([^\r\n\x85\u2028\u2029]*)(\r\n|[\r\n\x85\u2028\u2029]|)")  # YAML's line breaks
_PLAIN_SCALAR = re.compile(r"[A-Za-z][\w /+.=()-]*")


class _Edit(NamedTuple):
    start: int
    end: int
    text: str


class _Editor:
    """Computes the edit that gives one drive of `text` its order code."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.lines = _LINE.findall(text)
        self.line_offsets = [0, *accumulate(len(content) + len(line_break) for content, line_break in self.lines)]

    def get_offset(self, mark: Any) -> int:
        return self.line_offsets[mark.line] + mark.column

    def make_edit(self, drive: Entry, order_code: str) -> _Edit:
        value = order_code if _PLAIN_SCALAR.fullmatch(order_code) else json.dumps(order_code or None)
        pair = f"{ORDER_CODE}: {value}"
        if isinstance(drive.first_event, yaml.AliasEvent):
            return self.replace_value(drive, f"{{{MERGE_KEY}: *{drive.first_event.anchor}, {pair}}}")
        if not isinstance(drive.value, SourceMapping) or not drive.value.entries:
            return self.replace_value(drive, f"{{{pair}}}")
        entries = drive.value.entries
        for entry in entries:
            if normalize_key(entry.key) == ORDER_CODE:
                is_quoted = getattr(entry.first_event, "style", None) == '"'
                return self.replace_value(entry, json.dumps(order_code) if is_quoted else value)
        if entries[-1].key_event.style == '"':  # a JSON file stays valid JSON
            pair = f'"{ORDER_CODE}": {json.dumps(order_code)}'
        end_mark = entries[-1].last_event.end_mark
        if drive.first_event.flow_style:
            return _Edit(self.get_offset(end_mark), self.get_offset(end_mark), f", {pair}")
        line_index = end_mark.line if end_mark.column else end_mark.line - 1  # a block scalar includes its line break
        offset = self.line_offsets[line_index] + len(self.lines[line_index][0])
        line_break = self.lines[line_index][1] or self.lines[0][1] or "\n"
        return _Edit(offset, offset, line_break + " " * entries[0].key_event.start_mark.column + pair)

    def replace_value(self, entry: Entry, value: str) -> _Edit:
        start, end = self.get_offset(entry.first_event.start_mark), self.get_offset(entry.last_event.end_mark)
        if start == end:  # an empty value, which may lack its colon
            return _Edit(self.get_offset(entry.key_event.end_mark), end, f": {value}")
        if entry.first_event.anchor and not isinstance(entry.first_event, yaml.AliasEvent):
            value = f"&{entry.first_event.anchor} {value}"
        return _Edit(start, start + len(self.text[start:end].rstrip()), value)

    def apply_edits(self, edits: list[_Edit]) -> str:
        pieces = []
        offset = 0
        for edit in edits:
            pieces += [self.text[offset : edit.start], edit.text]
            offset = edit.end
        return "".join([*pieces, self.text[offset:]])


def _list_other_values(drive: Entry) -> list[tuple[str, Any]]:
    entries = drive.value.merged_entries if isinstance(drive.value, SourceMapping) else []
    return [(entry.key, to_plain_value(entry.value)) for entry in entries if normalize_key(entry.key) != ORDER_CODE]


def set_order_codes(text: str, path: StrPath, order_codes: Mapping[int, str]) -> str:
    """`text` with the `order_codes`, whose keys are indexes of drives. All other drives keep theirs."""
    original_drives = drives = read_outline(parse_source(text, path), path).drives
    expected_codes = [order_codes.get(index, find_order_code(drive)) for index, drive in enumerate(drives)]
    edited_indexes: set[int] = set()
    # An edit also changes the drives that refer to the edited one by an alias. The next iteration restores those.
    while indexes := [
        index
        for index, drive in enumerate(drives)
        if find_order_code(drive) != expected_codes[index] and index not in edited_indexes
    ]:
        editor = _Editor(text)
        text = editor.apply_edits([editor.make_edit(drives[index], expected_codes[index]) for index in indexes])
        edited_indexes.update(indexes)
        drives = read_outline(parse_source(text, path), path).drives
    for original, drive, expected_code in zip(original_drives, drives, expected_codes, strict=True):
        if find_order_code(drive) != expected_code or _list_other_values(drive) != _list_other_values(original):
            raise make_file_error("project.not_editable", path, line=original.line, name=quote_value(original.key))
    return text
