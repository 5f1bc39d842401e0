"""The interface of a range of couplings, and the normalization of order codes."""

import re
import unicodedata
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import Any

from ..text._errors import InputError
from ..text._messages import Message, make_message
from ..text._notices import Notice
from ..text._rounding import round_significant
from ._coupling import Coupling, Part
from ._records import Fault, Tables

NUMBER = r"\d{1,6}(?:\.\d{1,6})?"
_SPELLINGS = str.maketrans(dict.fromkeys("‐‑‒–—−", "-") | dict.fromkeys("Ø⌀∅Φ", "F") | {",": ".", "⁄": "/"})


@lru_cache(maxsize=256)
def normalize_code(text: str) -> str:
    """One part's code in the form that ranges match: upper case, plain signs, no spaces.

    A space between two digits becomes a dash, so that it can never join them into another number.
    """
    # Our file names have an underscore for a space.
    plain = unicodedata.normalize("NFKC", text).upper().translate(_SPELLINGS).replace("_", " ")
    return re.sub(r"[\s\u200b\ufeff]+", "", re.sub(r"(?<=\d)\s+(?=\d)", "-", plain))


def format_dimension(value: float) -> str:
    """A bore or length as an order code writes it."""
    return f"{value:.5f}".rstrip("0").rstrip(".")


@dataclass(frozen=True)
class Offer:
    """One line of `couplingcad list`: an execution in one size."""

    execution: str
    size: str
    role: str  # hub, element, link or bush
    templates: tuple[str, ...]  # order codes; {} stands for a bore or a length
    limits: tuple[float, float] | None = None
    steps: tuple[float, ...] = ()  # the allowed values, if they are discrete
    nominal_torque: float | None = None

    def to_dict(self) -> dict[str, Any]:
        minimum, maximum = self.limits or (None, None)
        kind = "length" if self.role == "link" else "bore"
        return {
            "execution": self.execution,
            "size": self.size,
            "role": self.role,
            "order_codes": list(self.templates),
            f"min_{kind}_mm": round_significant(minimum),
            f"max_{kind}_mm": round_significant(maximum),
            "bores_mm": [round_significant(step) for step in self.steps] or None,
            "nominal_torque_nm": round_significant(self.nominal_torque),
        }


class Range(ABC):
    """One maker's range. A subclass serves every range of its kind; the figures come from `tables`."""

    misspelt_code_pattern = ""  # matches the start of a code of this range whose prefix is mistyped

    def __init__(self, tables: Tables) -> None:
        self.tables = tables

    @property
    def title(self) -> str:
        return f"{self.tables.manufacturer} {self.tables.name}"

    @cached_property
    def _name_patterns(self) -> list[re.Pattern[str]]:
        """The maker's name alone, since a code may begin with the range's name; then any run of both names."""
        maker, *others = (self.tables.manufacturer, self.tables.name, self.tables.family)
        alternatives = (
            "|".join(re.escape(normalize_code(name)) for name in names) for names in ([maker], [maker, *others])
        )
        return [re.compile(rf"\A(?:(?:{names})[-:.]?)+") for names in alternatives]

    def _strip_names(self, code: str) -> list[str]:
        """`code`, and `code` without the names that may stand in front of it."""
        if "®" not in code and not self._name_patterns[-1].match(code):
            return [code]
        return list(dict.fromkeys([code, *(pattern.sub("", code.replace("®", "")) for pattern in self._name_patterns)]))

    def read_named(self, code: str) -> Part | None:
        """As `read`, but the maker's name and the range's may stand in front."""
        return self.read(code) or next(filter(None, map(self.read, self._strip_names(code)[1:])), None)

    def read_order_code(self, code: str) -> str | None:
        """The order code of the part that `read` returns, with the same errors. A subclass may skip building it."""
        part = self.read(code)
        return part.order_code if part else None

    def read_named_order_code(self, code: str) -> str | None:
        """As `read_order_code`, but the maker's name and the range's may stand in front."""
        return next(filter(None, map(self.read_order_code, self._strip_names(code))), None)

    def read_named_order_line(self, code: str) -> Coupling | None:
        """As `read_order_line`, but the maker's name and the range's may stand in front."""
        return next(filter(None, map(self.read_order_line, self._strip_names(code))), None)

    def read_order_line(self, code: str) -> Coupling | None:
        """The coupling for a normalized order line in the maker's own notation, or None if `code` is no such line."""
        return None

    def recognizes_code(self, code: str) -> bool:
        """Whether a normalized code has this range's syntax, even if no such part exists."""
        try:
            return (self.read(code) or self.read_order_line(code)) is not None
        except InputError:
            return True

    @abstractmethod
    def read(self, code: str) -> Part | None:
        """The part for a normalized code; None if the code is not of this range; an error if it cannot exist."""

    @abstractmethod
    def join(self, parts: Sequence[Part]) -> Coupling:
        """The coupling of these parts, driver side first, or an error that says why they do not fit together."""

    @abstractmethod
    def list_offers(self) -> Iterator[Offer]:
        """Everything that can be ordered."""

    @abstractmethod
    def make_sample_coupling(self, part: Part) -> Coupling:
        """A symmetric coupling that holds this part."""

    @abstractmethod
    def find_faults(self) -> Iterator[Fault]:
        """Each entry whose figures contradict each other."""

    def list_samples(self, offer: Offer) -> list[Part]:
        """The offer's parts at their least and greatest bore or length."""
        values = offer.limits or (0,)
        codes = dict.fromkeys(code.format(format_dimension(value)) for code in offer.templates for value in values)
        return self.read_valid_codes(codes)

    def read_valid_codes(self, codes: Iterable[str]) -> list[Part]:
        """The parts of those codes that can be made."""
        parts = []
        for code in codes:
            try:
                part = self.read(normalize_code(code))
            except InputError:  # no key exists for the smallest bores
                continue
            if part:
                parts.append(part)
        return parts

    def to_dict(self) -> dict[str, Any]:
        tables = self.tables
        return {
            "family": tables.family,
            "name": tables.name,
            "manufacturer": tables.manufacturer,
            "edition": tables.edition,
            "parts": [offer.to_dict() for offer in self.list_offers()],
        }


def make_code_error(message_key: str, hint: Message | None = None, **values: Any) -> InputError:
    """The error for an order code that cannot be read, or whose part is not made."""
    return InputError(Notice(message_key, hint=hint, **values))


def join_with_and(names: Iterable[str]) -> str:
    """The names with "and" between them, in a text that can be translated."""
    joined, *others = names
    for name in others:
        joined = make_message("order_code.both", first=joined, second=name)
    return joined


def require_bore(code: str, bore: float, size: str, ranges: dict[str, tuple[float, float]], prefix: str = "") -> None:
    """Raises `InputError` if `bore` is outside the range of `size`. The hint names the nearest size that fits."""
    minimum, maximum = ranges[size]
    if minimum <= bore <= maximum:
        return
    fitting = [name for name, (low, high) in ranges.items() if low <= bore <= high]
    hint = None
    if fitting:
        other = fitting[0] if bore > maximum else fitting[-1]
        name = f"{prefix} {other}" if prefix else make_message("order_code.size", size=other)
        hint = make_message("order_code.other_size_takes", name=name, least=ranges[other][0], most=ranges[other][1])
    raise make_code_error(
        "order_code.bore_outside", hint, code=code, bore=format_dimension(bore), least=minimum, most=maximum
    )


def require_one_size(parts: Iterable[Part]) -> None:
    sizes = dict.fromkeys(part.size for part in parts)
    if len(sizes) > 1:
        raise make_code_error("order_code.mixed_sizes", sizes=join_with_and(sizes))


def is_unequal(left: float, right: float) -> bool:
    return abs(left - right) > 0.01
