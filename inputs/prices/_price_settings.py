"""The profile's `price_list` entry: what a company says about its list, where the list does not say it itself."""

from collections.abc import Mapping
from typing import NamedTuple

from ...text._errors import InputError, make_unknown_choice_error
from ...text._messages import make_message
from .._operator import make_operator_notice

_MAX_COLUMNS = 200


class PriceListSettings(NamedTuple):
    columns: tuple[tuple[str, str], ...] = ()  # a heading or a title's cell, and its key or `ignore`
    sheet: str | None = None
    encoding: str | None = None
    hidden_rows: str | None = None  # `use` or `ignore`


def read_settings(raw_value: object) -> PriceListSettings:
    """
    >>> read_settings({"columns": {"Rate": "price"}, "sheet": 2})
    PriceListSettings(columns=(('Rate', 'price'),), sheet='2', encoding=None, hidden_rows=None)
    """
    if isinstance(raw_value, PriceListSettings):
        return raw_value
    if not raw_value:
        return PriceListSettings()
    if not isinstance(raw_value, Mapping):
        raise _make_format_error()
    for name in raw_value:
        if name not in PriceListSettings._fields:
            raise make_unknown_choice_error(make_message("prices.a_setting"), name, PriceListSettings._fields)
    columns = raw_value.get("columns") or {}
    if not isinstance(columns, Mapping) or len(columns) > _MAX_COLUMNS:
        raise _make_format_error()
    pairs = tuple((_parse_text(heading), _parse_text(key)) for heading, key in columns.items())
    settings = PriceListSettings(
        pairs, *(_parse_text(raw_value.get(name)) or None for name in PriceListSettings._fields[1:])
    )
    if settings.hidden_rows not in (None, "use", "ignore"):
        raise _make_format_error()
    return settings


def _parse_text(value: object) -> str:
    if not isinstance(value, str | int | None):
        raise _make_format_error()
    return "" if value is None else str(value).strip()


def _make_format_error() -> InputError:
    return InputError(make_operator_notice("prices.bad_settings", most=_MAX_COLUMNS))
