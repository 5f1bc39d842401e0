"""Parser of a competitor's code, which may be incomplete. Unparsed text is kept for a notice."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from ...catalogs._competitors import Competitor, find_competitor_mention, load_competitors, normalize_text
from ...text._errors import InputError, truncate_text
from .._key_notices import make_notice
from ._competitor_sides import Sides, parse_sides

_MAX_LENGTH = 300
_SIGNS = str.maketrans(dict.fromkeys("⌀∅Φ", "Ø") | dict.fromkeys("‐‑‒–—−", "-") | {"_": " ", "×": "X", "⁄": "/"})
# As in 98 Sh A and 95/98 Shore, in Sh A 98, and in 98A. Each way has its own group for the figure and for the scale.
_HARDNESS = re.compile(
    r"(?:95/)?(?P<figure_1>\d\d)\s?°?[ -]?SH(?:ORE)?[ .-]*(?P<scale_1>[AD](?![A-Z\d]))?"
    r"|SH(?:ORE)?[ .-]*(?P<scale_2>[AD])[ -]?(?P<figure_2>\d\d)(?!\d)"
    r"|(?<![\d.Ø])(?P<figure_3>[6-9]\d)\s?°?(?P<scale_3>[AD])(?![A-Z\d=])"
)
_DECIMAL_COMMA = re.compile(r"(?<=\d),(?=\d)")
_SIZE = re.compile(r"[^\dØ|]{0,20}?(?P<size>\d+)(?!\.\d|\d)")  # the first whole number, if no bore comes before it
_SPIDER_WORD = re.compile(
    r"\b(?:SPIDERS?|INSERTS?|ELEMENTS?|(?:ERSATZ)?(?:ZAHNKRANZ|ZAHNKRÄNZE|STERN)|ELASTOMER(?:STERN)?)\b"
)
_FILLER = re.compile(
    r"\b(?:GS|X|AND|UND|SIZE|GR|GRÖSSE|COUPLINGS?|KUPPLUNG|JAW|SERVO|HUBS?|NABEN?|CLAMP|CLAMPING|KLEMMNABEN?|COMPLETE|KOMPLETT)\b"
)
_LOOSE_SIGNS = re.compile(r"(?<!\w)\W+|\W+(?!\w)")


class CompetitorCode(NamedTuple):
    title: str
    competitor: Competitor
    size: str
    hardness: str | None
    sides: Sides
    spacer: bool
    atex: bool
    spare_spider: bool  # the text may ask for a spider alone
    other_design: str | None
    unread: str
    material: str | None  # of the hubs
    bushes: tuple[str, ...]

    @property
    def full_name(self) -> str:
        return f"{self.title} {self.size}"

    @property
    def our_size(self) -> str:
        """Empty if we have none."""
        return self.competitor.sizes[self.size] or ""


def has_competitor_name(text: str) -> bool:
    return find_competitor_mention(text[: 10 * _MAX_LENGTH]) is not None


def parse_competitor_code(raw_text: str) -> CompetitorCode:
    """Each step removes its match from the text. A `|` in its position separates the adjacent numbers."""
    title, competitor, before, rest = _split_at_name(raw_text)
    hardness = _parse_hardness(f"{before} | {rest}", competitor, raw_text)
    if hardness:
        rest = _HARDNESS.sub(" | ", rest)
    rest, hub_in_words = _extract_hub_word(rest, competitor)
    rest, other_design = _extract_word(rest, competitor.other_designs)
    rest, spacer = _extract_word(rest, [competitor.spacer])
    rest, material = _extract_synonym(rest, competitor.materials)
    rest, bushes = _extract_bushes(rest, competitor)
    rest, size = _extract_size(rest, title, competitor, raw_text)
    rest, hardness_by_colour = _extract_synonym(rest, competitor.colours)
    if hardness is None:
        rest, hardness = _extract_bare_hardness(rest, competitor)
    rest, atex = _extract_word(rest, ["ATEX"])
    rest, (first, second) = parse_sides(rest, competitor, raw_text)
    sides = first._replace(hub=first.hub or hub_in_words), second._replace(hub=second.hub or hub_in_words)
    names_spider = bool(_SPIDER_WORD.search(f"{before} {rest}"))
    return CompetitorCode(
        title=title,
        competitor=competitor,
        size=size,
        hardness=hardness or hardness_by_colour,
        sides=sides,
        spacer=bool(spacer),
        atex=bool(atex) or "ATEX" in before,
        spare_spider=names_spider and not any(side.hub or side.bore for side in sides),
        other_design=other_design,
        unread=_get_unparsed_text(rest, competitor),
        material=material,
        bushes=bushes,
    )


def _split_at_name(raw_text: str) -> tuple[str, Competitor, str, str]:
    """The coupling's title and its maker, then the text before and after its name, in capitals."""
    if not isinstance(raw_text, str) or len(raw_text) > _MAX_LENGTH:
        raise InputError(make_notice("replace.error_text", value=truncate_text(raw_text), most=_MAX_LENGTH))
    shown = truncate_text(raw_text)
    mention = find_competitor_mention(raw_text)
    if mention is None:
        raise InputError(make_notice("replace.error_unknown", value=shown, known=", ".join(load_competitors())))
    title, competitor, name = mention
    text = _DECIMAL_COMMA.sub(".", normalize_text(raw_text).translate(_SIGNS))
    before = text[: name.start()]
    after = f"{name.groupdict().get('size') or ''} {text[name.end() :]}"
    if competitor.by_pattern and (
        size := _SIZE.match(after)
    ):  # each hub may repeat the name, as in HRC 90 F + HRC 90 H
        after = re.sub(rf"{title}\W?{size['size']}(?!\d)", " ", after)
    if find_competitor_mention(after.replace(competitor.maker.upper(), "")):
        raise InputError(make_notice("replace.error_two", value=shown))
    return title, competitor, before, after


def _remove_match(text: str, match: re.Match[str]) -> str:
    return f"{text[: match.start()]} {text[match.end() :]}"


def _extract_word(text: str, words: Iterable[str]) -> tuple[str, str | None]:
    any_word = "|".join(re.escape(word.upper()) for word in words)
    if any_word and (match := re.search(rf"(?<![A-Z])(?:{any_word})(?![A-Z])", text)):
        return _remove_match(text, match), match[0]
    return text, None


def _extract_synonym(text: str, synonyms: dict[str, list[str]]) -> tuple[str, str | None]:
    """`text` without the word, and the first key of `synonyms` that has a word in `text`."""
    for key, words in synonyms.items():
        rest, word = _extract_word(text, words)
        if word:
            return rest, key
    return text, None


def _extract_bushes(text: str, competitor: Competitor) -> tuple[str, tuple[str, ...]]:
    """`text` without the bush sizes, and those sizes. The number that follows one, as in 1610-38, becomes a bore."""
    if not competitor.bushes:
        return text, ()
    pattern = re.compile(rf"(?<![\d.])({'|'.join(competitor.bushes)})(?!\d)(\s?[-/X]\s?(?=\d{{1,2}}(?!\d))|)")
    bushes = tuple(dict.fromkeys(match[1] for match in pattern.finditer(text)))
    return pattern.sub(lambda match: " Ø" if match[2] else " ", text), bushes


def _parse_hardness(text: str, competitor: Competitor, raw_text: str) -> str | None:
    named = set()
    for match in _HARDNESS.finditer(text) if competitor.spiders else ():
        number = match["figure_1"] or match["figure_2"] or match["figure_3"]
        scale = match["scale_1"] or match["scale_2"] or match["scale_3"] or ""
        fitting = [name for name in competitor.spiders if name.startswith(number) and name.endswith(scale)]
        if not fitting:
            known = ", ".join(competitor.spiders)
            raise InputError(make_notice("replace.error_hardness", value=match[0].strip(" .-"), known=known))
        named.add(fitting[0])
    if len(named) > 1:
        raise InputError(make_notice("replace.error_two", value=truncate_text(raw_text)))
    return named.pop() if named else None


def _extract_bare_hardness(text: str, competitor: Competitor) -> tuple[str, str | None]:
    """Straight after the size, as in GS 24 98. With a unit, a fit or a second figure it is a bore."""
    for name in competitor.spiders:
        number = name.split()[0]
        if match := re.match(rf"[\s/-]*{number}(?![\d.]|\s*(?:MM|[FGH]\d|[/X]))", text):
            return text[match.end() :], name
    return text, None


def _extract_hub_word(text: str, competitor: Competitor) -> tuple[str, str | None]:
    """A hub that is named in words, and not by its number."""
    for name, hub in competitor.hubs.items():
        for word in hub.also:
            # A lone letter counts only straight after the name.
            start = r"^\W*" if len(word) == 1 else r"(?<![A-Z])"
            if match := re.search(rf"{start}{re.escape(word.upper())}N?(?![A-Z])", text):
                return _remove_match(text, match), name
    return text, None


def _extract_size(text: str, title: str, competitor: Competitor, raw_text: str) -> tuple[str, str]:
    match = _SIZE.match(text)
    if not match:
        raise InputError(make_notice("replace.error_no_size", value=truncate_text(raw_text), title=title))
    size = match["size"].lstrip("0")
    if size not in competitor.sizes:
        raise InputError(
            make_notice("replace.error_size", title=title, size=truncate_text(size), known=", ".join(competitor.sizes))
        )
    rest = text[match.end() :]
    if suffixes := competitor.size_suffixes.get(size):
        rest = re.sub(rf"^/(?:{'|'.join(suffixes)})(?![\d.])", "", rest)
    words_before = text[: match.start("size")]
    return f"{rest} | {words_before}", size


def _get_unparsed_text(rest: str, competitor: Competitor) -> str:
    """The remaining text, without filler words and punctuation."""
    rest = rest.replace(competitor.maker.upper(), "")
    for filler in competitor.fillers:
        rest = re.sub(rf"(?<![A-Z]){re.escape(filler)}(?![A-Z])", " ", rest)
    for pattern in (_SPIDER_WORD, _FILLER, _LOOSE_SIGNS):
        rest = pattern.sub(" ", rest)
    return " ".join(rest.split())
