"""The current time, which `SOURCE_DATE_EPOCH` overrides."""

import os
from datetime import UTC, date, datetime

from ._errors import InputError
from ._notices import Notice

_LOCAL_DATES_VARIABLE = "COUPLINGCAD_LOCAL_DATES"


def get_current_time() -> datetime:
    """The timestamp of every output file, in UTC."""
    epoch = os.environ.get("SOURCE_DATE_EPOCH")
    try:
        return datetime.fromtimestamp(int(epoch), UTC) if epoch else datetime.now(UTC).replace(microsecond=0)
    except (ValueError, OverflowError, OSError):
        raise InputError(Notice("output.bad_epoch", value=repr(epoch))) from None


def enable_local_dates() -> None:
    """Make `get_today` follow the local time zone, in this process and in the workers that it starts."""
    os.environ[_LOCAL_DATES_VARIABLE] = "1"


def get_today() -> date:
    """The date that documents print and prices are valid on. It is in UTC, unless `enable_local_dates` was called."""
    time = get_current_time()
    return (time.astimezone() if os.environ.get(_LOCAL_DATES_VARIABLE) else time).date()
