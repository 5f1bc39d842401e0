"""Zip archives whose bytes depend only on their files and on the clock."""

import io
import zipfile
from collections.abc import Mapping

from ..text._clock import get_current_time

_EARLIEST_ZIP_DATE = (1980, 1, 1, 0, 0, 0)


def make_zip(files: Mapping[str, bytes], compression_level: int | None = None) -> bytes:
    stream = io.BytesIO()
    date = max(get_current_time().timetuple()[:6], _EARLIEST_ZIP_DATE)
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in files.items():
            archive.writestr(zipfile.ZipInfo(name, date), data, zipfile.ZIP_DEFLATED, compression_level)
    return stream.getvalue()
