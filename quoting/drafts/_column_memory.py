"""Column choices that are used again for a sheet with the same headings.

A meaning is applied. A unit is only proposed, since another customer may write other units under the same heading.
"""

from collections.abc import Mapping, Sequence

from msgspec.structs import replace

from ...engine._keys import FIELDS
from ...inputs.enquiry._questions import is_file_specific
from ...text._errors import CouplingError
from ._draft import Reading, ReadOptions, split_answer
from ._store import Store

# Units have a record of their own, so that one customer's sheet without them does not erase them for the other.
_UNITS_RECORD = "\tunits"
_SOURCE_KEY = ""  # in that record, the name of the draft in which the units were chosen


def list_reusable_choices(columns: Mapping[str, str]) -> dict[str, str]:
    return {heading: answer for heading, answer in columns.items() if not is_file_specific(heading, answer)}


def _filter_units(columns: Mapping[str, str]) -> dict[str, str]:
    return {
        heading: answer
        for heading, answer in columns.items()
        if all(split_answer(answer)) and split_answer(answer)[0] in FIELDS
    }


def save_choices(store: Store, headings: Sequence[str], columns: Mapping[str, str], draft_name: str) -> None:
    reusable = list_reusable_choices(columns)
    store.save_column_mapping(headings, reusable)
    if units := _filter_units(reusable):
        store.save_column_mapping([*headings, _UNITS_RECORD], units | {_SOURCE_KEY: draft_name})


def _get_customer(store: Store, draft_name: str) -> str:
    """Empty if the draft has been deleted or is damaged."""
    try:
        return str(store.get(draft_name).draft.header_fields["customer"]).strip()
    except CouplingError:
        return ""


def recall_choices(store: Store, reading: Reading) -> ReadOptions:
    """`reading` is the sheet as it is read without column choices."""
    columns = store.get_column_mapping(reading.headings)
    unit_record = store.get_column_mapping([*reading.headings, _UNITS_RECORD])
    units = _filter_units(columns) | _filter_units(unit_record)
    default_keys = {column.heading: column.key for column in reading.columns}
    for heading, answer in _filter_units(columns).items():
        columns[heading] = split_answer(answer)[0]
        if columns[heading] == default_keys.get(heading):
            del columns[heading]
    customer = _get_customer(store, unit_record.get(_SOURCE_KEY, "")) if units else ""
    return replace(reading.choices, columns=columns, proposed_units=units, proposed_customer=customer)
