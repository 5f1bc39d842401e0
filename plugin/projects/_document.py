"""Parsing of a project file into mappings that keep the source position of each entry."""

import codecs
from collections.abc import Iterator
from typing import Any, NamedTuple

import yaml

from ...text._documents import DocumentBuilder, StrPath, decode_text, parse_yaml

MERGE_KEY = "<<"


class Entry(NamedTuple):
    """One `key: value` pair as it is written. The events have the source positions."""

    key: str
    value: Any
    key_event: Any
    first_event: Any  # of the value
    last_event: Any  # the last one of the value that has source text

    @property
    def line(self) -> int:
        return self.key_event.start_mark.line + 1


class SourceMapping(NamedTuple):
    """A YAML mapping in which a key may be repeated, so that the error can be limited to one drive."""

    entries: list[Entry]
    merged_entries: list[Entry]  # without `<<`, and followed by those that it inherits


def _list_parents(entry: Entry) -> list[SourceMapping]:
    parents = entry.value if isinstance(entry.value, list) else [entry.value]
    is_merge = entry.key == MERGE_KEY and all(isinstance(parent, SourceMapping) for parent in parents)
    return parents if is_merge else []


def _merge_entries(entries: list[Entry]) -> list[Entry]:
    merged = [entry for entry in entries if not _list_parents(entry)]
    for parent in (parent for entry in entries for parent in _list_parents(entry)):
        keys = {entry.key for entry in merged}
        merged += [entry for entry in parent.merged_entries if entry.key not in keys]
    return merged


class _SourceBuilder(DocumentBuilder):
    def __init__(self, events: Iterator[Any], name: StrPath) -> None:
        super().__init__(self.track_events(events), name)
        self.last_event: Any = None

    def track_events(self, events: Iterator[Any]) -> Iterator[Any]:
        for event in events:
            # The end of a block collection is empty, and lies behind the comments that follow it.
            if not isinstance(event, yaml.CollectionEndEvent) or event.start_mark.index != event.end_mark.index:
                self.last_event = event
            yield event

    def build_mapping(self, depth: int) -> Any:
        entries = []
        for key_event in self.iter_until(yaml.MappingEndEvent):
            if not isinstance(key_event, yaml.ScalarEvent):
                raise self.make_error(key_event, "file.key_not_text")
            first_event = next(self.events)
            value = self.build_value(first_event, depth)
            entries.append(Entry(key_event.value, value, key_event, first_event, self.last_event))
        return SourceMapping(entries, _merge_entries(entries))


def parse_source(text: str, path: StrPath) -> Any:
    """Nested `SourceMapping`s, lists, strings and None."""
    return parse_yaml(text, path, _SourceBuilder)


def to_plain_value(value: Any) -> Any:
    """`value` with a dict for each `SourceMapping`."""
    if isinstance(value, SourceMapping):
        return {entry.key: to_plain_value(entry.value) for entry in value.merged_entries}
    return [to_plain_value(item) for item in value] if isinstance(value, list) else value


def decode_source(data: bytes, path: StrPath) -> tuple[str, str]:
    """The text, and the encoding that writes it back with the same byte order mark."""
    decoded = decode_text(data, path)
    decoded.log_warnings(path)
    return decoded.text, "utf-8-sig" if data.startswith(codecs.BOM_UTF8) else decoded.encoding
