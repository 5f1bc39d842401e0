"""The part of a file name that stands for a drive's name."""

import hashlib
import re
import unicodedata

from ._atomic_writing import make_file_stem

_MAX_LENGTH = 40
_TRANSLITERATION = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "Ä": "Ae", "Ö": "Oe", "Ü": "Ue", "ß": "ss"})
_SEPARATORS = str.maketrans(" ./", "_--")


def hash_name(name: str) -> str:
    return hashlib.sha256(name.encode(errors="replace")).hexdigest()[:6]


def make_drive_stem(name: str) -> str:
    """ASCII letters, digits, `_` and `-`, valid on every file system. If characters are lost, a hash is appended.

    >>> [make_drive_stem(name) for name in ("X1", "Förderband 2.1", "../X")]
    ['X1', 'Foerderband_2-1', 'X-720ef6']
    """
    normalized = name.translate(_TRANSLITERATION).translate(_SEPARATORS)
    unaccented = unicodedata.normalize("NFKD", normalized).encode("ascii", "ignore").decode()
    stem = re.sub(r"[^A-Za-z0-9_-]+", "_", unaccented)[:_MAX_LENGTH].strip("_-")
    if stem == normalized and make_file_stem(stem) == stem:  # Windows reserves names such as CON
        return stem
    return f"{stem or 'drive'}-{hash_name(name)}"
