"""Standard output and error that stay readable, whatever encoding their reader takes them to have."""

import codecs
import io
import os
import sys
import unicodedata
from collections.abc import Mapping

_TRANSLITERATE = "couplingcad_spell_out"  # an error handler, and the codec that uses it for all but ASCII
_UTF8_CODE_PAGE = 65001
_ASCII_REPLACEMENTS = str.maketrans(
    dict.fromkeys("‐‑‒–—−⁻", "-")
    | dict.fromkeys("Ø⌀∅", "dia ")
    | dict.fromkeys("·⋅•", "*")
    | dict.fromkeys("“”„″", '"')
    | {"≤": "<=", "≥": ">=", "±": "+/-", "×": "x", "÷": "/", "⁄": "/", "√": "sqrt", "°": "deg", "µ": "u", "’": "'"}
    | {"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss", "²": "^2", "³": "^3", "→": "->"}
)


def _transliterate_character(character: str) -> str:
    name = unicodedata.name(character, "").split()
    if name[:1] == ["GREEK"] and len(name) == 4:
        return name[-1].lower() if character.islower() else name[-1].title()
    letters = "".join(part for part in unicodedata.normalize("NFKD", character) if not unicodedata.combining(part))
    return letters.translate(_ASCII_REPLACEMENTS).encode("ascii", "backslashreplace").decode()


def to_ascii(text: str) -> str:
    """Transliterate symbols and accented letters. Any other non-ASCII character is backslash-escaped.

    >>> to_ascii("Ø24, θ ≤ 90 °C, 60 N·m")
    'dia 24, theta <= 90 degC, 60 N*m'
    """
    return "".join(map(_transliterate_character, text.translate(_ASCII_REPLACEMENTS)))


def _handle_encode_error(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeEncodeError)
    return to_ascii(error.object[error.start : error.end]), error.end


def _find_codec(name: str) -> codecs.CodecInfo | None:
    """ASCII under another name, since click takes a stream in "ascii" for a mistake and writes UTF-8 to it."""
    if name != _TRANSLITERATE:
        return None
    ascii_codec = codecs.lookup("ascii")
    return codecs.CodecInfo(
        ascii_codec.encode,
        ascii_codec.decode,
        incrementalencoder=ascii_codec.incrementalencoder,
        incrementaldecoder=ascii_codec.incrementaldecoder,
        name=name,
    )


codecs.register_error(_TRANSLITERATE, _handle_encode_error)
codecs.register(_find_codec)


def _get_console_code_page() -> int:
    if sys.platform != "win32":
        return _UTF8_CODE_PAGE
    import ctypes

    return ctypes.windll.kernel32.GetConsoleOutputCP()


def choose_encoding(is_terminal: bool, code_page: int, environment: Mapping[str, str]) -> str | None:
    """None keeps the user's choice. On Windows, `more`, PowerShell and Excel each assume another code page."""
    if "PYTHONIOENCODING" in environment:
        return None
    if is_terminal or code_page == _UTF8_CODE_PAGE or environment.get("PYTHONUTF8") == "1":
        return "utf-8"
    return "ascii"


def configure_stream(stream: object) -> None:
    if isinstance(stream, io.TextIOWrapper):
        encoding = choose_encoding(stream.isatty(), _get_console_code_page(), os.environ) or stream.encoding
        is_ascii = codecs.lookup(encoding).name == "ascii"
        stream.reconfigure(encoding=_TRANSLITERATE if is_ascii else encoding, errors=_TRANSLITERATE)
