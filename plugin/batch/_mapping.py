"""A receiving system's mapping: what a batch writes for it, and what its own headings mean."""

from collections.abc import Iterable, Sequence
from typing import Literal, TypeVar

import msgspec

from ...catalogs._catalog import Catalog, parse
from ...catalogs._records import validate_record
from ...exports._tables import Dialect
from ...inputs.enquiry._columns import parse_column_option
from ...text._documents import StrPath
from ...text._errors import InputError, locate_errors
from ...text._notices import Audience, Location, Notice
from ...text._sanitizing import to_single_line
from ..plm._delivery import TargetSystem
from ..plm._outputs import TEXT_SUFFIXES, Output
from ..plm._presets import read_extended_mapping

T = TypeVar("T")


class Mapping(TargetSystem, frozen=True):
    format_version: Literal[1] = 1
    input: dict[str, str] = msgspec.field(default_factory=dict)


def load_mappings(paths: Sequence[StrPath], catalog: Catalog) -> Mapping:
    """One mapping with the outputs of all `paths`, each with the `values` and `csv` of its own mapping.

    The `values` and `csv` of a mapping without outputs apply to all others.
    """
    mappings = [_load_mapping(path, catalog) for path in paths]
    if len(mappings) < 2:
        return mappings[0] if mappings else Mapping()
    shared_mappings = [mapping for mapping in mappings if not mapping.outputs]
    shared_values = _merge_sections("values", (mapping.values for mapping in shared_mappings))
    shared_dialect = _find_dialect(shared_mappings)
    outputs: dict[str, Output | None] = {}
    for number, mapping in enumerate(mappings, 1):
        for name, output in mapping.outputs.items():
            if output is None:
                continue
            csv = (output.csv or shared_dialect or mapping.csv) if output.suffix in TEXT_SUFFIXES else output.csv
            values = mapping.values | shared_values | output.values
            scoped_output = msgspec.structs.replace(output, sheet=output.sheet or name, values=values, csv=csv)
            if scoped_output not in outputs.values():
                outputs[f"{name} ({number})" if name in outputs else name] = scoped_output
    numberings = ({"register": mapping.numbering} for mapping in mappings if mapping.numbering)
    return Mapping(
        csv=shared_dialect or _find_dialect(mappings) or Dialect(),
        columns=_merge_sections("columns", (mapping.columns for mapping in mappings)),
        item_numbers=_merge_sections("item_numbers", (mapping.item_numbers for mapping in mappings)),
        numbering=_merge_sections("numbering", numberings).get("register"),
        outputs=outputs,
        input=_merge_sections("input", (mapping.input for mapping in mappings)),
    )


def _find_dialect(mappings: Iterable[Mapping]) -> Dialect | None:
    """The first `csv` that is not the default."""
    return next((mapping.csv for mapping in mappings if mapping.csv != Dialect()), None)


def _merge_sections(key: str, sections: Iterable[dict[str, T]]) -> dict[str, T]:
    """The union of the mappings' sections named `key`. Raise `InputError` if two give one entry different values."""
    merged: dict[str, T] = {}
    for section in sections:
        for name, value in section.items():
            if merged.setdefault(name, value) != value:
                raise InputError(Notice("batch.mappings_conflict", audience=Audience.OPERATOR, section=key, name=name))
    return merged


def _load_mapping(path: StrPath, catalog: Catalog) -> Mapping:
    """The mapping of this file or preset, with its order codes written canonically."""
    mapping = validate_record(read_extended_mapping(path), Mapping, str(path))
    numbers: dict[str, str] = {}
    with locate_errors(Location(file=str(path))):
        for heading, column_key in mapping.input.items():
            parse_column_option(heading, column_key)  # validates it, so that the error names the mapping file
        for raw_code, raw_number in mapping.item_numbers.items():
            code = parse(raw_code, catalog).order_code
            number = to_single_line(raw_number)
            if numbers.setdefault(code, number) != number:
                raise InputError(Notice("batch.two_item_numbers", audience=Audience.OPERATOR, code=code))
    # Drop empty numbers: a later run could not parse them in a register.
    return msgspec.structs.replace(mapping, item_numbers={code: number for code, number in numbers.items() if number})
