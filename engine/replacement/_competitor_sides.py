"""The hubs, bores and keyways in another maker's code. Each number is classified as a hub, a bore or noise."""

import re
from enum import Enum, auto
from typing import NamedTuple

from ...catalogs._competitors import Competitor
from ...text import _units as units
from ...text._errors import InputError, truncate_text
from .._key_notices import make_notice

_NUMBER = r"\d{1,3}(?:\.\d{1,4})?(?![\d.]*\d)"
_INCHES = r"(?:\d[ -])?\d{1,2}/\d{1,2}\s*(?:\"|″|''|IN\b|INCH\b)|\d(?:\.\d+)?\s*(?:\"|″|''|IN\b|INCH\b)"
# A figure with what belongs to it: Ø20 H7, D1=24 mm, 3/4", 6.0 LIGHT.
_VALUE = re.compile(
    r"(?:(?P<mark>Ø|(?<![A-Z])(?:D[12]\s*[=:]|D\s*[=:]?|DIA\.?|BORES?:?|BOHRUNG(?:EN)?:?))\s*Ø?)?"
    rf"(?<![\d.])(?:(?P<inches>{_INCHES})|(?P<number>{_NUMBER}))"
    r"(?P<mm>\s*MM)?(?:\s*(?P<fit>[FGH][678])(?!\d))?(?:[ -]?(?P<kind>LIGHT|P)(?![A-Z]))?"
)
_KEY_WORDS = r"KEYWAYS?|KEYED|KEYS?|PASSFEDER(?:NUT)?|NUT"
_KEY = re.compile(
    rf"\b(?:(?P<none>(?:WITHOUT|NO|W/O|OHNE)\s+(?:{_KEY_WORDS})|KEYLESS)"
    rf"|(?:(?:WITH|MIT)\s+)?(?:(?:{_KEY_WORDS})(?:\s*DIN\s?6885(?:/1)?)?|DIN\s?6885(?:/1)?))\b"
)
_BOTH_BORES = re.compile(rf"(?<![\d.Ø])(?:2\s*X|BOTH|BEIDSEITIG|BEIDE)\s*Ø\s*({_NUMBER})")
_ONLY_SIGNS = re.compile(r"[\s/X:=-]*|\s*(?:AND|UND|&)\s*")
_PAIR_SIGN = re.compile(r"\s*[/X]\s*")  # as in 19/24 and 19 X 24
_WORD_OR_OTHER_UNIT = re.compile(r"(?!X\s*[\dØ])[A-Z]|\s*(?:NM|PCS?|ST|RPM|KW|X(?!\s*[\dØ]))")  # as after 5 PCS
_LIKE_A_HUB = re.compile(r"\d\.\d")


class CompetitorSide(NamedTuple):
    hub: str | None = None
    bore: float | None = None
    fit: str | None = None
    keyed: bool | None = None  # said in words, and not by a hub's number


Sides = tuple[CompetitorSide, CompetitorSide]


class _Role(Enum):
    HUB = auto()
    BORE = auto()
    NOISE = auto()


class _Token(NamedTuple):
    role: _Role
    match: re.Match[str]


def parse_sides(text: str, competitor: Competitor, raw_text: str) -> tuple[str, Sides]:
    """The text that is left, and both sides in the code's order. `raw_text` is the whole code, for an error."""
    text = _BOTH_BORES.sub(r"Ø\1 Ø\1", text)
    if letters := "".join(name for name in competitor.hubs if name.isalpha()):  # FH stands for two hubs
        text = re.sub(rf"(?<![A-Z])([{letters}])([{letters}])(?![A-Z])", r"\1/\2", text)
    key_words = list(_KEY.finditer(text))
    text = _blank_matches(text, key_words)
    tokens = _tokenize(text, competitor)
    sides = _pair_sides(_group_tokens(tokens, competitor), raw_text)
    bores = [token.match for token in tokens if token.role is _Role.BORE]
    rest = _blank_matches(text, [token.match for token in tokens])
    return rest, _apply_keyways(sides, bores, key_words, raw_text)


def _blank_matches(text: str, matches: list[re.Match[str]]) -> str:
    """Replaces each match with spaces, so that all other indexes stay valid."""
    for match in matches:
        text = text[: match.start()] + " " * len(match[0]) + text[match.end() :]
    return text


def _compile_token_pattern(competitor: Competitor) -> re.Pattern[str]:
    """Matches a figure, or in the group `hub` a hub name that ends in a letter, such as 1a or F. H7 is a fit."""
    names = "|".join(name.upper() for name in competitor.hubs if re.fullmatch(r"\d?[A-Za-z]", name)) or "(?!)"
    return re.compile(rf"(?<![A-Z])(?<![\d.](?=\d))(?P<hub>{names})(?![A-Z]|[678](?!\d))|{_VALUE.pattern}")


def _tokenize(text: str, competitor: Competitor) -> list[_Token]:
    value_matches = list(_compile_token_pattern(competitor).finditer(text))
    tokens: list[_Token] = []
    for value_match, following in zip(value_matches, [*value_matches[1:], None], strict=False):
        previous = tokens[-1].match if tokens else None
        role = _classify_token(value_match, previous, following, competitor)
        if role is not _Role.NOISE:
            tokens.append(_Token(role, value_match))
    return tokens


def _classify_token(
    value_match: re.Match[str], previous: re.Match[str] | None, following: re.Match[str] | None, competitor: Competitor
) -> _Role:
    """The first rule that applies decides. `previous` is the last hub or bore, and `following` the next figure."""
    if value_match["mark"] or value_match["mm"] or value_match["fit"] or value_match["inches"]:
        return _Role.BORE
    if value_match["hub"] or _is_hub(value_match, following, competitor):
        return _Role.HUB
    if _WORD_OR_OTHER_UNIT.match(value_match.string, value_match.end()):
        return _Role.NOISE
    # A bare figure is a bore only beside a hub, a bore or another figure.
    if previous and _ONLY_SIGNS.fullmatch(_get_text_between(previous, value_match)):
        return _Role.BORE
    if following and _PAIR_SIGN.fullmatch(_get_text_between(value_match, following)):
        return _Role.BORE
    return _Role.NOISE


def _get_text_between(first: re.Match[str], second: re.Match[str]) -> str:
    return first.string[first.end() : second.start()]


def _is_hub(value_match: re.Match[str], following: re.Match[str] | None, competitor: Competitor) -> bool:
    name = _get_hub_name(value_match, competitor)
    if following is None:
        return name in competitor.hubs
    if following["mark"] and _LIKE_A_HUB.fullmatch(name):  # even one that we do not know, as in 9.9 Ø20
        return True
    # In 6.0/6.35 both figures are bores, though 6.0 is also a hub.
    number = following["number"] or ""
    before_a_decimal_bore = "." in number and number not in competitor.hubs
    if before_a_decimal_bore and _PAIR_SIGN.fullmatch(_get_text_between(value_match, following)):
        return False
    return name in competitor.hubs


def _get_hub_name(value_match: re.Match[str], competitor: Competitor) -> str:
    """As the maker spells it, if the maker has such a hub."""
    name = value_match["hub"] or value_match["number"]
    if value_match["kind"]:
        name = f"{name} {value_match['kind']}"
    for known in competitor.hubs:
        if known.upper() == name:
            return known
    return name


def _parse_bore(value_match: re.Match[str]) -> float:
    try:
        if value_match["inches"]:
            bore = units.parse_quantity(value_match["inches"].lower(), "length", decimal_mark=".")
        else:
            bore = float(value_match["number"])
    except units.NumberParseError:
        bore = 0
    if not bore:
        raise InputError(make_notice("replace.error_bore", value=value_match[0].strip()))
    return round(bore, 5)


def _group_tokens(tokens: list[_Token], competitor: Competitor) -> list[CompetitorSide]:
    """A bore belongs to the hub straight before it."""
    sides: list[CompetitorSide] = []
    for role, value_match in tokens:
        if role is _Role.HUB:
            sides.append(CompetitorSide(hub=_get_hub_name(value_match, competitor)))
        elif sides and sides[-1].bore is None:
            sides[-1] = sides[-1]._replace(bore=_parse_bore(value_match), fit=value_match["fit"])
        else:
            sides.append(CompetitorSide(bore=_parse_bore(value_match), fit=value_match["fit"]))
    return sides


def _pair_sides(sides: list[CompetitorSide], raw_text: str) -> Sides:
    hubs = [side.hub for side in sides if side.hub]
    bored = [side for side in sides if side.bore]
    if len(hubs) > 2 or len(bored) > 2:
        raise InputError(make_notice("replace.error_sides", value=truncate_text(raw_text)))
    one_bore_then_its_hub = len(sides) == 2 and len(hubs) == 1 and len(bored) == 1
    if len(sides) <= 2 and not one_bore_then_its_hub:
        return _pad_to_pair(sides)
    # Hubs and bores are listed apart: the first hub goes with the first bore.
    first, second = _pad_to_pair(bored)
    second_hub = hubs[1] if len(hubs) == 2 else None
    return first._replace(hub=hubs[0]), second._replace(hub=second_hub)


def _pad_to_pair(sides: list[CompetitorSide]) -> Sides:
    padded = [*sides, CompetitorSide(), CompetitorSide()]
    return padded[0], padded[1]


def _apply_keyways(sides: Sides, bores: list[re.Match[str]], key_words: list[re.Match[str]], raw_text: str) -> Sides:
    """Words on a keyway hold for both sides. If some stand between two bores, each bore has the words after it."""
    if not key_words:
        return sides
    keyed_after: dict[int, bool] = {}  # by the number of bores before the words
    for words in key_words:
        bores_before = sum(bore.end() <= words.start() for bore in bores)
        keyed_after[bores_before] = not words["none"]
    first, second = sides
    if len(bores) == 2 and 1 in keyed_after:
        return first._replace(keyed=keyed_after[1]), second._replace(keyed=keyed_after.get(2))
    flags = {not words["none"] for words in key_words}
    if len(flags) > 1:
        raise InputError(make_notice("replace.error_keyway", value=truncate_text(raw_text)))
    keyed = flags.pop()
    return first._replace(keyed=keyed), second._replace(keyed=keyed)
