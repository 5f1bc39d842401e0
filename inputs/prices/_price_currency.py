"""The one currency of a price list."""

from ...text._errors import InputError, truncate_text
from ...text._messages import Message, make_message
from .._operator import make_operator_notice
from ._price_words import list_currencies_for_sign


class CurrencyResolver:
    """A sign such as ¥ may mean several, and each further sign narrows them down."""

    def __init__(self, profile_currency: str) -> None:
        self._profile_currency = profile_currency
        self._first_sign = profile_currency
        self._first_source = make_message("prices.the_profile")
        self._candidates = set(list_currencies_for_sign(profile_currency))

    def get_name(self) -> str:
        if self._profile_currency or len(self._candidates) != 1:
            return self._first_sign
        (code,) = self._candidates
        return code

    def add_sign(self, sign: str, source: Message) -> None:
        """Narrows the candidates, or raises `InputError` on a conflict. `source` locates the sign."""
        currencies = set(list_currencies_for_sign(sign))
        if not self._first_sign:
            self._first_sign = sign
            self._first_source = source
            self._candidates = currencies
        if self._candidates.isdisjoint(currencies):
            raise InputError(
                make_operator_notice(
                    "prices.other_currency",
                    source=source,
                    sign=truncate_text(sign),
                    first_source=self._first_source,
                    first_sign=self._first_sign,
                )
            )
        self._candidates &= currencies


def get_precision(sign: str) -> int:
    """The number of decimals of a currency. A sign of several currencies gets the most.

    >>> [get_precision(sign) for sign in ("EUR", "JPY", "KWD", "₩", "¥", "")]
    [2, 0, 3, 0, 2, 2]
    """
    from babel.numbers import get_currency_precision

    return max(map(get_currency_precision, list_currencies_for_sign(sign)))
