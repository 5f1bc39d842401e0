"""Piped text is readable in whatever code page its reader assumes."""

import json
import os

import pytest

from couplingcad.plugin.cli._streams import choose_encoding, to_ascii


@pytest.mark.parametrize(
    ("is_terminal", "code_page", "environment", "expected"),
    [
        (False, 850, {}, "ascii"),
        (False, 65001, {}, "utf-8"),
        (True, 850, {}, "utf-8"),
        (False, 850, {"PYTHONUTF8": "1"}, "utf-8"),
        (False, 850, {"PYTHONIOENCODING": "cp1252"}, None),
    ],
)
def test_a_pipe_gets_ascii_unless_its_encoding_is_known(is_terminal, code_page, environment, expected):
    assert choose_encoding(is_terminal, code_page, environment) == expected


def test_character_without_a_transliteration_is_escaped():
    assert to_ascii("Größe Δθ 軸 é") == "Groesse Deltatheta \\u8ef8 e"


@pytest.mark.parametrize("encoding", ["ascii", "cp1252", *([None] if os.name == "nt" else [])])
def test_piped_check_output_drops_no_character(python, example, example_code, monkeypatch, encoding):
    monkeypatch.delenv("PYTHONIOENCODING", raising=False)
    monkeypatch.delenv("PYTHONUTF8", raising=False)
    script = "import subprocess as s, sys; print(list(s.check_output([sys.executable, *sys.argv[1:]])))"
    selected = {"PYTHONIOENCODING": encoding} if encoding else {}
    piped = python("-c", script, "-m", "couplingcad", "check", example_code, example, "-v", **selected).stdout
    text = bytes(json.loads(piped)).decode(encoding or "ascii")
    assert "theta" in text and ("N·m" if encoding == "cp1252" else "N*m") in text
    assert "?" not in text and "\\u" not in text
