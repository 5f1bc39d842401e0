"""Decoding of text files, and parsing of YAML and JSON.

Scalars stay text, so that `010`, `1:30`, `no` and `1.500` reach the field that knows how to read them.
"""

import codecs
import json
import math
import os
import re
from collections.abc import Iterator
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from ._errors import InputError, quote_value
from ._messages import Message, make_message
from ._notices import Audience, Location, Notice

StrPath = str | os.PathLike[str]

MAX_BYTES = 2_000_000
MAX_DEPTH = 20
MAX_VALUES = 200_000

_NULLS = {"", "~", "null", "Null", "NULL"}
_DETECTED_ENCODINGS = ["ascii", "utf_8", "utf_16", "utf_32", "cp1252"]  # in order of priority


class JsonNumber(str):
    """The digits of an unquoted JSON number or of a workbook's number cell, whose dot can only be a decimal point."""


def make_file_error(
    key: str, path: StrPath, hint: Message | None = None, /, *, line: int = 0, **values: Any
) -> InputError:
    """An `InputError` located at `path`. `key` is the message key."""
    location = Location(file=str(path), line=line)
    return InputError(Notice(key, location=location, audience=Audience.OPERATOR, hint=hint, **values))


def read_bytes(path: StrPath, limit: int = MAX_BYTES) -> bytes:
    try:
        with open(path, "rb") as file:
            data = file.read(limit + 1)
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or str(error)
        raise make_file_error("file.unreadable", path, reason=reason) from None
    if len(data) > limit:
        raise make_file_error("file.too_large", path, megabytes=limit / 1e6)
    return data


class DecodedText(NamedTuple):
    text: str
    encoding: str
    is_assumed: bool = False  # detected as Windows-1252, which nearly all bytes are valid in

    def list_warnings(self, path: StrPath) -> list[Notice]:
        hint = make_message("file.if_letters_wrong_save")
        return [Notice("file.assumed_encoding", location=Location(str(path)), hint=hint)] if self.is_assumed else []

    def log_warnings(self, path: StrPath) -> None:
        for warning in self.list_warnings(path):
            import logging

            logging.getLogger("couplingcad").warning(warning)


def decode_text(data: bytes, path: StrPath, encoding: str | None = None, hint: Message | None = None) -> DecodedText:
    """Decodes `data` as `encoding`, or else as UTF-8, as UTF-16 or UTF-32 with a byte order mark, or as Windows-1252.

    `hint` is the remedy of the error for undecodable bytes.
    """
    codec = encoding or _detect_encoding(data)
    if codec is None:
        raise make_file_error("file.not_text", path, hint or make_message("file.save_as_utf8"))
    try:
        text = data.decode(codec).lstrip("\ufeff").rstrip("\x1a")
    except UnicodeError:
        raise make_file_error("file.wrong_encoding", path, hint, encoding=codec) from None
    except (LookupError, ValueError):
        raise make_file_error(
            "file.unknown_encoding", path, make_message("file.known_encodings"), encoding=quote_value(codec)
        ) from None
    if "\0" in text[:2]:  # UTF-16 without a byte order mark is valid UTF-8
        raise make_file_error("file.not_text", path, hint or make_message("file.save_as_utf8"))
    name = "utf-8" if codec == "ascii" else codecs.lookup(codec).name
    return DecodedText(text, name, is_assumed=not encoding and name == "cp1252")


def _detect_encoding(data: bytes) -> str | None:
    from charset_normalizer import from_bytes

    # The library scores text as prose. On tables full of symbols, its default `threshold` rejects valid files, and
    # `best()` can prefer cp1252 to valid UTF-8. `preemptive_behaviour` would obey a profile's `encoding: cp1252`.
    matches = from_bytes(data, cp_isolation=_DETECTED_ENCODINGS, threshold=math.inf, preemptive_behaviour=False)
    return min((match.encoding for match in matches), key=_DETECTED_ENCODINGS.index, default=None)


def read_mapping(path: StrPath, encoding: str | None = None) -> dict[str, Any]:
    """A YAML or JSON file as nested dicts, lists, strings and None.

    Pass `encoding` for package data, so that the detection library is not imported.
    """
    decoded = decode_text(read_bytes(path), path, encoding)
    decoded.log_warnings(path)
    document = parse_document(decoded.text, path)
    if not isinstance(document, dict):
        raise make_file_error("file.no_mapping", path, _get_syntax_hint(decoded.text))
    return document


def _get_syntax_hint(text: str) -> Message | None:
    if "\xa0" in text:
        return make_message("file.replace_no_break_spaces")
    return make_message("file.replace_tabs") if re.search(r"(?m)^ *\t", text) else None


def parse_document(text: str, path: StrPath) -> Any:
    """As JSON if the file's name says so, and else as YAML."""
    if Path(path).suffix.lower() == ".json":
        return parse_json(text, path)
    return parse_yaml(text, path)


def parse_json(text: str, name: StrPath) -> Any:
    def build_unique_mapping(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        mapping = {}
        for key, value in pairs:
            if key in mapping:
                raise make_file_error("file.key_twice", name, name=quote_value(key))
            mapping[key] = value
        return mapping

    try:
        return json.loads(
            text, object_pairs_hook=build_unique_mapping, parse_float=JsonNumber, parse_int=str, parse_constant=str
        )
    except json.JSONDecodeError as error:
        raise make_file_error("file.bad_json", name, line=error.lineno, reason=error.msg) from None
    except RecursionError:
        raise make_file_error("file.nested_too_deeply", name) from None


def parse_yaml(text: str, name: StrPath, builder_class: "type[DocumentBuilder] | None" = None) -> Any:
    try:
        events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        builder = (builder_class or DocumentBuilder)(events, name)
        documents = [value for value in builder.iter_documents() if value is not None]
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else 0
        raise make_file_error(
            "file.bad_yaml", name, _get_syntax_hint(text), line=line, reason=str(error.problem)
        ) from None
    except yaml.YAMLError:
        raise make_file_error("file.control_characters", name) from None
    if len(documents) > 1:
        raise make_file_error(
            "file.several_documents", name, make_message("file.keep_one_document"), count=len(documents)
        )
    return documents[0] if documents else None


class DocumentBuilder:
    """Builds values from parser events, which lets it reject deep nesting, alias bombs and repeated keys."""

    def __init__(self, events: Iterator[Any], name: StrPath) -> None:
        self.events = events
        self.name = name
        self.anchors: dict[str, tuple[Any, int]] = {}
        self.count = 0

    def iter_documents(self) -> Iterator[Any]:
        for event in self.events:
            if isinstance(event, yaml.DocumentStartEvent):
                yield self.build_value(next(self.events), 0)

    def make_error(self, event: Any, key: str, **values: Any) -> InputError:
        return make_file_error(key, self.name, line=event.start_mark.line + 1, **values)

    def build_value(self, event: Any, depth: int) -> Any:
        start_count = self.count
        self.count += 1
        if depth > MAX_DEPTH:
            raise self.make_error(event, "file.nested_beyond", most=MAX_DEPTH)
        if isinstance(event, yaml.ScalarEvent):
            is_null = not event.style and event.value in _NULLS
            value = None if is_null else event.value
        elif isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise self.make_error(event, "file.alias_without_anchor", name=event.anchor)
            value, size = self.anchors[event.anchor]
            self.count += size
        elif isinstance(event, yaml.SequenceStartEvent):
            value = [self.build_value(item, depth + 1) for item in self.iter_until(yaml.SequenceEndEvent)]
        else:
            value = self.build_mapping(depth + 1)
        if self.count > MAX_VALUES:
            raise self.make_error(event, "file.too_many_values", most=MAX_VALUES)
        if event.anchor:
            self.anchors[event.anchor] = (value, self.count - start_count)
        return value

    def iter_until(self, end: type) -> Iterator[Any]:
        while not isinstance(event := next(self.events), end):
            yield event

    def build_mapping(self, depth: int) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        for event in self.iter_until(yaml.MappingEndEvent):
            key = self.build_value(event, depth)
            if not isinstance(key, str):
                raise self.make_error(event, "file.key_not_text")
            if key in mapping:
                raise self.make_error(event, "file.key_twice", name=quote_value(key))
            mapping[key] = self.build_value(next(self.events), depth)
        if isinstance(mapping.get("<<"), dict):  # YAML's merge key
            inherited = mapping.pop("<<")
            return inherited | mapping
        return mapping
