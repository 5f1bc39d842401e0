"""Names that no CAD system truncates. Creo is the strictest: 31 letters, digits, `_` and `-`, in one case.

An abbreviated name ends in a checksum of the full name. So it still identifies one geometry, and depends only on
that geometry's model name and item number.
"""

import base64
import hashlib
import re

from ._atomic_writing import make_file_stem
from ._drive_stem import make_drive_stem
from ._options import Options

MAX_NAME_LENGTH = 31
_CHECKSUM_LENGTH = 7
_MAX_PREFIX_LENGTH = MAX_NAME_LENGTH - _CHECKSUM_LENGTH - 1  # before a checksum
_VALID_NAME = re.compile(rf"[A-Za-z0-9][A-Za-z0-9_-]{{0,{MAX_NAME_LENGTH - 1}}}")
_DECIMAL_POINT = re.compile(r"(?<=[0-9])\.(?=[0-9])")
_SEPARATOR_TABLE = str.maketrans(" /=", "_--")
_QUALIFIER_LETTERS = {"simple": "S", "envelope": "E", "shafts": "W", "variant": "V"}


def make_export_name(name: str, code: str, options: Options) -> str:
    """The name of a product or a file. `name` is the model name: the order `code`, followed by any qualifiers."""
    if not options.short_names:
        return name
    qualifiers = [word for word in re.findall(r"\w+", name.removeprefix(code)) if word != "with"]
    item_number = options.item_numbers.get(code)
    if item_number:
        full_name = "_".join([item_number, *qualifiers])
        if _is_valid_name(full_name) and item_number.casefold() not in options.shared_numbers:
            return full_name
        return _abbreviate([item_number], qualifiers, f"{item_number} {name}")
    full_name = "_".join([_encode_code(code), *qualifiers])
    if _is_valid_name(full_name):  # never that of an assembly, with its plus signs
        return full_name
    return _abbreviate(_list_abbreviations(code), qualifiers, name)


def prepend_drive_name(stem: str, options: Options) -> str:
    """The stem of a quote's file, which begins with the name of its drive if it has one."""
    if not options.drive_name:
        return stem
    full_name = f"{make_drive_stem(options.drive_name)}_{stem}"
    if options.short_names and not _is_valid_name(full_name):
        return _abbreviate([full_name], [], full_name)
    return full_name


def append_suffix(name: str, suffix: str, options: Options) -> str:
    """The name of an instance or a body, which adds `suffix` to that of its product."""
    if not options.short_names:
        return name + suffix
    suffix = re.sub(r"\W", "_", suffix)
    if _is_valid_name(name + suffix):
        return name + suffix
    return f"{name[: _MAX_PREFIX_LENGTH - len(suffix)]}_{_compute_checksum(name)}{suffix}"


def _is_valid_name(name: str) -> bool:
    return bool(_VALID_NAME.fullmatch(name)) and make_file_stem(name) == name  # Windows reserves names such as CON


def _encode_code(code: str) -> str:
    """
    >>> _encode_code("GESM 24/28 F12.7")
    'GESM_24-28_F12p7'
    """
    return _DECIMAL_POINT.sub("p", code).translate(_SEPARATOR_TABLE)


def _list_abbreviations(code: str) -> list[str]:
    """Abbreviations of `code`, longest first: its first part, and the last word of each other part.

    >>> _list_abbreviations("GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20")
    ['GESM_24-28_F24_R_F20', 'GESM_24-28_F24_F20']
    """
    first, *others = code.split(" + ")
    words = [re.split("[ =]", part)[-1] for part in others]  # a bore, a grade or a length
    abbreviations = [_encode_code(" ".join([first, *words]))]
    while len(words) > 1:
        words.remove(min(words[:-1], key=len))
        abbreviations.append(_encode_code(" ".join([first, *words])))
    return abbreviations


def _abbreviate(abbreviations: list[str], qualifiers: list[str], full_name: str) -> str:
    """The first abbreviation that fits, or the last one truncated; then the qualifiers' letters and the checksum."""
    letters = "".join(_QUALIFIER_LETTERS.get(qualifier, "") for qualifier in qualifiers)
    suffix = f"_{letters}" if letters else ""
    max_length = _MAX_PREFIX_LENGTH - len(suffix)
    abbreviation = next(
        (abbreviation for abbreviation in abbreviations if len(abbreviation) <= max_length), abbreviations[-1]
    )
    readable = re.sub(r"[^A-Za-z0-9_-]+", "-", abbreviation)[:max_length].strip("_-") or "X"
    return f"{readable}{suffix}_{_compute_checksum(full_name)}"


def _compute_checksum(text: str) -> str:
    digest = hashlib.sha256(text.encode(errors="replace")).digest()
    return base64.b32encode(digest).decode()[:_CHECKSUM_LENGTH]
