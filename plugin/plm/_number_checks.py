"""Rejects item numbers with which an import would renumber or overwrite an item of an earlier batch."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from ...text._errors import InputError, truncate_text
from ...text._messages import make_message
from ...text._notices import Notice
from ._stored_manifest import StoredItem


class EarlierNumbers(NamedTuple):
    """Item numbers by order code."""

    loaded: Mapping[str, str]  # in the manifests of `since`
    written: Mapping[str, str]  # in the manifest of the output directory
    highest: str = ""  # in the register at that time; it may be that of an item which is withdrawn since

    def list_unconfirmed(self, fixed_numbers: Mapping[str, str]) -> dict[str, str]:
        """Without the codes whose number the mapping states, which is how a user renumbers an item."""
        return {code: number for code, number in {**self.written, **self.loaded}.items() if code not in fixed_numbers}


NO_EARLIER_NUMBERS = EarlierNumbers({}, {})


def get_item_numbers(items: Iterable[StoredItem]) -> dict[str, str]:
    return {item.order_code: item.item_number for item in items if item.item_number}


def require_stable_numbers(
    loaded_numbers: Mapping[str, str],
    codes: Iterable[str],
    numbers: Mapping[str, str],
    fixed_numbers: Mapping[str, str],
) -> None:
    """Raise `InputError` if `numbers` renumbers one of `codes`, or gives it the loaded number of another code.

    A change is intended if `fixed_numbers` has the code that held the number.
    """
    codes_by_number = {number.casefold(): code for code, number in loaded_numbers.items()}
    hint = make_message("plm.keep_numbers")
    for code in codes:
        number = numbers.get(code, "")
        loaded_number = loaded_numbers.get(code, "")
        if number.casefold() == loaded_number.casefold():
            continue
        previous_code = codes_by_number.get(number.casefold())
        if previous_code and previous_code not in fixed_numbers:
            raise InputError(
                Notice("plm.number_reused", hint=hint, number=truncate_text(number), holder=previous_code, code=code)
            )
        if loaded_number and code not in fixed_numbers:
            before = truncate_text(loaded_number)
            if not number:
                raise InputError(Notice("plm.number_dropped", hint=hint, code=code, before=before))
            raise InputError(
                Notice("plm.number_changed", hint=hint, code=code, before=before, after=truncate_text(number))
            )
