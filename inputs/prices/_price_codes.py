"""What a price list's code covers: one part, a part at any bore or length, or a whole coupling."""

import re
from functools import lru_cache
from typing import NamedTuple

from ...catalogs._catalog import Catalog, parse
from ...catalogs._code_search import find_code
from ...catalogs._coupling import Coupling, Part
from ...catalogs._range import NUMBER, format_dimension, normalize_code
from ...text._errors import InputError
from ...text._vocabulary import contains_keyword, get_keyword_pattern, split_words
from ._price_words import get_price_words, has_price_word

_MAX_CODE_LENGTH = 300
_MAX_WORDS = 12
_PLACEHOLDER = "{}"


class PriceKeys(NamedTuple):
    keys: tuple[str, ...]  # under which a list may price a part, the most exact first
    length: str = ""  # mm, as the code has it


class _Template(NamedTuple):
    code: str  # with {} for its bore or its length
    has_length: bool


def make_coupling_key(coupling: Coupling) -> str:
    """The key does not depend on the order of the parts."""
    return " + ".join(sorted(part.order_code for part in coupling.parts))


def _normalize_template(text: str) -> str:
    """A code without its signs, and without whatever stands in for its bore: `F…`, `Fxx`, `F*`."""
    return re.sub(r"(?<!\d)-|-(?!\d)|[.=*?{}#®]|X+(?=C?$)", "", normalize_code(text).replace("/", "-"))


class CodeIndex:
    """Gives a price list's codes and our parts the same keys."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog = catalog
        self._templates: dict[tuple[str, str], list[_Template]] = {}  # by range and execution
        self._templates_by_spelling: dict[
            str, str
        ] = {}  # the template for each way to write a code without its bore or length
        self._sample_codes: dict[str, str] = {}  # each template at its largest bore or length
        titles: set[str] = set()
        for product_range in catalog.ranges.values():
            tables = product_range.tables
            titles.update((tables.manufacturer, tables.name, tables.family))
            for offer in product_range.list_offers():
                for code in offer.templates:
                    if _PLACEHOLDER in code and offer.limits:
                        self._sample_codes[code] = code.format(format_dimension(offer.limits[1]))
                        template = _Template(code, has_length=offer.role == "link")
                        self._templates.setdefault((product_range.title, offer.execution), []).append(template)
                        self._templates_by_spelling |= dict.fromkeys(_list_spellings(code, offer.size), code)
        self._name_words = {word for name in titles for word in split_words(name)}
        any_name = "|".join(map(re.escape, sorted(map(_normalize_template, titles), key=len, reverse=True)))
        self._maker_prefix = re.compile(rf"\A(?:{any_name})+")
        self.get_price_keys = lru_cache(maxsize=8192)(self._make_price_keys)

    def find_key(self, text: str) -> str | None:
        """None for another product's code, and an error for one of ours that cannot exist."""
        if not text or len(text) > _MAX_CODE_LENGTH:
            return None
        first, plus, _ = text.partition("+")
        try:
            # A part's own code comes first: a pilot-bored end piece has that of the re-bored one without its bore.
            readings = (
                product_range.read_named_order_code(normalize_code(first))
                for product_range in self.catalog.ranges.values()
            )
            order_code = next(filter(None, readings), None)
        except InputError:
            if template := self._get_template(text):
                return template
            raise
        if order_code is None:
            couplings = (
                product_range.read_named_order_line(normalize_code(text))
                for product_range in self.catalog.ranges.values()
            )
            return next(map(make_coupling_key, filter(None, couplings)), None) or self._get_template(text)
        return make_coupling_key(parse(text, self.catalog)) if plus else order_code

    def _get_template(self, text: str) -> str | None:
        """The template that `text` spells, with or without a maker's name in front."""
        spelling = _normalize_template(text)
        templates = self._templates_by_spelling
        return templates.get(spelling) or templates.get(self._maker_prefix.sub("", spelling))

    def find_embedded_key(self, text: str) -> str | None:
        """The key of a code among other words, as in `Spider AES 24/28 R red`. None for an accessory."""
        try:
            code = find_code(text[:_MAX_CODE_LENGTH], self.catalog)
            key = code and self.find_key(code)
        except InputError:
            key = self._find_template(text.split()[:_MAX_WORDS])
        if not key:
            return None
        before = re.split(re.escape(key[:3]), text, maxsplit=1, flags=re.IGNORECASE)[0]
        is_accessory = re.search(rf"\b{get_keyword_pattern('for')}\s", before) or has_price_word(before, "accessories")
        adds_a_keyway = (
            contains_keyword(text, "keyways") and not contains_keyword(text, "denials") and not self._is_keyed(key)
        )
        return None if is_accessory or adds_a_keyway else key

    def _is_keyed(self, key: str) -> bool:
        """Whether the part, or a part of the coupling, that `key` stands for has a keyway."""
        parts = parse(self._sample_codes.get(key, key), self.catalog).parts
        return any(part.seat and part.seat.bore.keyway for part in parts)

    def is_plain_description(self, text: str, key: str) -> bool:
        """Whether all words beside the code are known to describe the part itself, as `Spider` and `red` do."""
        known_words = get_price_words("part_words") | self._name_words | set(split_words(re.sub(r"[\d_]", " ", key)))
        return all(len(word) < 3 or word in known_words for word in split_words(re.sub(r"[\d_]", " ", text)))

    def is_exact(self, text: str) -> bool:
        """Whether the text is a code and nothing else."""
        try:
            return bool(self.find_key(text))
        except InputError:
            return False

    def _find_template(self, words: list[str]) -> str | None:
        """A code without its bore, with no other number beside it."""
        with_digits = [index for index, word in enumerate(words) if re.search(r"\d", word)] or [0]
        for end in reversed(range(with_digits[-1] + 1, len(words) + 1)):
            for start in range(with_digits[0] + 1):
                if template := self._templates_by_spelling.get(
                    _normalize_template(" ".join(words[start:end]).rstrip(",;"))
                ):
                    return template
        return None

    def has_code(self, text: str) -> bool:
        try:
            return bool(self.find_key(text) or self.find_embedded_key(text))
        except InputError:
            return True

    def list_fallback_keys(self, key: str) -> tuple[str, ...]:
        """The keys under which a list may price the part of this key."""
        if _PLACEHOLDER in key or "+" in key:
            return (key,)
        return self.get_price_keys(parse(key, self.catalog).parts[0]).keys

    def _make_price_keys(self, part: Part) -> PriceKeys:
        for template, has_length in self._templates.get((part.range.title, part.execution), ()):
            before, _, after = template.partition(_PLACEHOLDER)
            if match := re.fullmatch(f"{re.escape(before)}({NUMBER}){re.escape(after)}", part.order_code):
                keys = part.order_code, template, before + _PLACEHOLDER, _get_stem(template)
                return PriceKeys(tuple(dict.fromkeys(keys)), match[1] if has_length else "")
        return PriceKeys((part.order_code,))


def _get_stem(template: str) -> str:
    """
    >>> [_get_stem(code) for code in ("GESM 24/28 F{}C", "GESLR 14 DBSE={}", "TB 1008-{}", "GSP 30 MF {}")]
    ['GESM 24/28', 'GESLR 14', 'TB 1008', 'GSP 30 MF']
    """
    return re.sub(r"(?: F| \w+=|[ -])$", "", template.partition(_PLACEHOLDER)[0])


def _list_spellings(template: str, size: str) -> set[str]:
    before, _, after = template.partition(_PLACEHOLDER)
    full_codes = {before + after, _get_stem(template) + after}
    short_size = re.sub(r"/\d+", "", size)
    return {
        _normalize_template(code) for spelling in full_codes for code in (spelling, spelling.replace(size, short_size))
    }


@lru_cache(maxsize=4)
def get_code_index(catalog: Catalog) -> CodeIndex:
    return CodeIndex(catalog)
