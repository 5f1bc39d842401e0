"""Decoding of users' text files."""

import pytest

import couplingcad as cc
from couplingcad.text._documents import decode_text

SYMBOL_TABLE = "≥10,AES 24/28 R,,≥10\r\nprice,≥10,40°C,speed"


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (SYMBOL_TABLE, "utf-8"),
        (SYMBOL_TABLE, "utf-8-sig"),
        (SYMBOL_TABLE, "utf-16"),
        (SYMBOL_TABLE, "utf-32"),
        ("Preis;Maß\n" + "5 €;½\n" * 300, "cp1252"),
        ("code;Größe\0\0\0\0\nAES 14 R;Süd\0\0\0\0\0\0\0\0\n", "cp1252"),
        ("company: Müller\ncsv: {encoding: cp1252}\n", "utf-8"),
        ("", "utf-8"),
    ],
    ids=range(8),
)
def test_text_is_decoded_unchanged_and_only_cp1252_is_assumed(text, encoding):
    decoded = decode_text(text.encode(encoding), "list.csv")
    assert decoded.text == text
    assert decoded.is_assumed == (encoding == "cp1252")


@pytest.mark.parametrize("encoding", ["utf-16-le", "utf-16-be"])
def test_utf16_without_byte_order_mark_needs_an_explicit_encoding(encoding):
    data = "torque,speed\n10,3000".encode(encoding)
    with pytest.raises(cc.InputError, match="byte order mark"):
        decode_text(data, "list.csv")
    assert decode_text(data, "list.csv", encoding).text == "torque,speed\n10,3000"


def test_profile_in_cp1252_logs_a_warning(tmp_path, caplog):
    (tmp_path / "profile.yaml").write_bytes("company: Müller".encode("cp1252"))
    assert cc.load_profile(tmp_path / "profile.yaml").company == "Müller"
    assert "profile.yaml: The file is not UTF-8, and was read as Windows-1252" in caplog.text


def test_select_without_a_file_imports_neither_charset_normalizer_nor_babel(python):
    script = """
import sys
from couplingcad.plugin.cli._main import run
run("select --motor SGM7J-04A --driven-shaft 12".split())
run("select --power 4 --speed 1440 --motor-frame 112M --driven-shaft 28".split())
print(sorted({"charset_normalizer", "babel"} & set(sys.modules)))"""
    assert python("-X", "utf8", "-c", script).stdout.splitlines()[-1] == "[]"
