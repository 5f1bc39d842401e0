"""Competitors' couplings that can be replaced, and detection of their names in a text."""

import re
import unicodedata
from functools import cache
from typing import NamedTuple

import msgspec

from ..text._documents import read_mapping
from ._records import Positive, Record, TorqueByBore, validate_record
from ._standards import DATA


class CompetitorHub(Record, frozen=True):
    ours: str
    keyed: bool = False
    confirmed: bool = True
    usual: bool = False
    also: tuple[str, ...] = ()  # words that stand for this hub
    alternatives: tuple[str, ...] = ()  # our hub types of the same length, for a bore that `ours` does not take


class HubFigures(Record, frozen=True):
    friction_torque: dict[str, TorqueByBore] = msgspec.field(default_factory=dict)
    smallest_bore: dict[str, Positive] = msgspec.field(default_factory=dict)
    largest_bore: dict[str, Positive] = msgspec.field(default_factory=dict)
    swing_diameter: dict[str, Positive] = msgspec.field(default_factory=dict)


def _make_dict_field() -> dict:
    return msgspec.field(default_factory=dict)


class Competitor(Record, frozen=True):
    """`competitors.yaml` explains the fields."""

    maker: str
    family: str
    name: str
    sizes: dict[str, str | None]
    hubs: dict[str, CompetitorHub]
    by_pattern: bool = False
    source: str = ""
    other_designs: tuple[str, ...] = ()
    fillers: tuple[str, ...] = ()
    size_suffixes: dict[str, list[str]] = _make_dict_field()
    spiders: tuple[str, ...] = ()
    grades: dict[str, str] = _make_dict_field()
    colours: dict[str, list[str]] = _make_dict_field()
    materials: dict[str, list[str]] = _make_dict_field()
    bushes: tuple[str, ...] = ()
    spacer: str = ""
    spiders_not_made: dict[str, list[str]] = _make_dict_field()
    nominal_torque: dict[str, dict[str, Positive]] = _make_dict_field()
    hub_figures: dict[str, HubFigures] = _make_dict_field()


@cache
def load_competitors() -> dict[str, Competitor]:
    entries = read_mapping(DATA / "competitors.yaml", "utf-8")
    return {title: validate_record(raw, Competitor, f"competitors.yaml: {title}") for title, raw in entries.items()}


class Mention(NamedTuple):
    title: str
    competitor: Competitor
    name: re.Match[str]


def normalize_text(text: str) -> str:
    return unicodedata.normalize("NFKC", re.sub("[®™]", "", text)).upper()


def find_competitor_mention(text: str) -> Mention | None:
    text = normalize_text(text)
    for title, competitor in load_competitors().items():
        if name := re.search(competitor.name, text):
            return Mention(title, competitor, name)
    return None
