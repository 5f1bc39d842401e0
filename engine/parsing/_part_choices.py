"""Resolves the duty keys `hub` and `spider` against a catalogue, which may include a company's own ranges."""

from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from ...catalogs._catalog import Catalog
from ...text._messages import list_languages, load_templates
from ...text._vocabulary import normalize_word
from .._keys import FIELDS
from ._figures import make_value_error
from ._headings import get_spellings


def resolve_part_choices(values: Mapping[str, Any], catalog: Catalog) -> dict[str, tuple[str, ...]]:
    """The catalogue's names for the `hub` and `spider` in `values`, in catalogue order.

    >>> from ...catalogs._catalog import load_catalog
    >>> resolve_part_choices({"hub": ("gesa GESM",), "spider": ("green", "98 Sh A")}, load_catalog())
    {'hub': ('GESM', 'GESA'), 'spider': ('R', 'V')}
    """
    return {key: _resolve_names(key, values[key], catalog) for key in ("hub", "spider") if key in values}


def _resolve_names(key: str, texts: Iterable[str], catalog: Catalog) -> tuple[str, ...]:
    choices = FIELDS[key].get_choices(catalog)
    selected: set[str] = set()
    for text in texts:
        matches = [_match_names(key, text, catalog)]
        if not matches[0]:  # several names that only spaces separate
            matches = [_match_names(key, word, catalog) for word in text.split()]
        if not matches or not all(matches):
            raise make_value_error(FIELDS[key], "choice", text, choices=", ".join(choices))
        selected.update(*matches)
    return tuple(choice for choice in choices if choice in selected)


def _match_names(key: str, text: str, catalog: Catalog) -> list[str]:
    """An exact name takes precedence over labels, colours and hardnesses, which may match in several ranges."""
    word = normalize_word(text)
    choices = FIELDS[key].get_choices(catalog)
    if exact := [choice for choice in choices if normalize_word(choice) == word]:
        return exact
    matches = [choice for choice in choices if word and word in get_spellings(choice)]
    if key == "hub":  # upper-case names are makers' own, and share no spelling with a spider of the same letter
        return [choice for choice in matches if not choice.isupper()]
    return [*matches, *_match_grades(word, catalog)]


def _match_grades(word: str, catalog: Catalog) -> Iterator[str]:
    """The grades that have this colour or hardness."""
    for product_range in catalog.ranges.values():
        for name, (colour, hardness) in product_range.tables.get_spider_grades().items():
            colours = [load_templates(language, "part").get(colour, colour) for language in list_languages()]
            if word in map(normalize_word, (hardness, hardness.replace("Sh", ""), *colours)):
                yield name
