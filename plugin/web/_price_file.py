"""The server's price list, which is read again when its content or the date has changed."""

import hashlib
import threading
from datetime import date
from pathlib import Path

from ...catalogs._catalog import Catalog
from ...inputs._profile import Profile
from ...inputs.prices._price_list import PriceList, read_prices
from ...text._clock import get_today
from ...text._errors import InputError
from ...text._notices import Notice


class PriceFile:
    """Its methods read the disk, so call them from a thread and not on the event loop."""

    def __init__(self, path: Path, catalog: Catalog, profile: Profile) -> None:
        self.path = path
        self._catalog = catalog
        self._profile = profile
        self._lock = threading.Lock()
        self._cached_digest: tuple[tuple[int, int], str] | None = None  # by the file's time and size
        self._cached_list: tuple[tuple[str, date], PriceList | Notice] | None = None

    def get_digest(self) -> str:
        """A hash of the content, so that a file which is only touched invalidates nothing. Empty without a file."""
        try:
            status = self.path.stat()
            stamp = status.st_mtime_ns, status.st_size
            if self._cached_digest is None or self._cached_digest[0] != stamp:
                self._cached_digest = stamp, hashlib.sha256(self.path.read_bytes()).hexdigest()
        except OSError:
            return ""
        return self._cached_digest[1]

    def load(self) -> PriceList:
        """Raises `InputError` while the file cannot be read, since an old price would be worse than none."""
        with self._lock:
            key = self.get_digest(), get_today()
            if self._cached_list is None or self._cached_list[0] != key:
                self._cached_list = key, self._read()
            result = self._cached_list[1]
        if isinstance(result, Notice):
            raise InputError(result)
        return result

    def _read(self) -> PriceList | Notice:
        try:
            return read_prices(self.path, self._catalog, self._profile.currency, self._profile.price_list)
        except InputError as error:
            return error.notice
