"""Detection of a sheet's decimal separator, which decides whether 1.500 is 1.5 or 1500."""

from collections.abc import Collection, Iterable, Mapping
from typing import NamedTuple

from ...text._units import detect_decimal_separator

_DEFAULT_SEPARATORS = {";": ",", ",": "."}  # a delimiter, and the decimal mark that goes with it


class DecimalSeparators(NamedTuple):
    """Each is empty where there is no evidence, or evidence for both."""

    column: str = ""  # implied by the column's own numbers
    confirmed: str = ""  # implied by two columns, or by one column and the delimiter
    suggested: str = ""  # implied by at least one column


def _get_unique(separators: Iterable[str]) -> str:
    distinct = set(separators)
    return distinct.pop() if len(distinct) == 1 else ""


def detect_decimal_separators(
    numbers_by_column: Mapping[int, Iterable[str]], delimiter: str | None, copied: Collection[int] = ()
) -> dict[int, DecimalSeparators]:
    """The separators for each numeric column. A decimal point in the columns `copied` says nothing of the others.

    >>> detect_decimal_separators({0: ["9.5"], 1: ["18.000"]}, ";")[1]
    DecimalSeparators(column='', confirmed='', suggested='.')
    """
    proven = {
        column: set(filter(None, map(detect_decimal_separator, texts))) for column, texts in numbers_by_column.items()
    }
    evidence = []
    for column, separators in proven.items():
        evidence += separators - {"."} if column in copied else separators
    hinted = _get_unique(evidence)
    delimiter_agrees = _DEFAULT_SEPARATORS.get(delimiter or "") == hinted
    settled = hinted if len(evidence) > 1 or delimiter_agrees else ""
    return {
        column: DecimalSeparators(_get_unique(separators), settled, hinted) for column, separators in proven.items()
    }
