"""Composition of an order code from drop-down choices, each limited to valid options.

FreeCAD's panel and the web page both make their drop-downs from this. Choices and answers are plain data, since the
panel gets them as JSON.
"""

import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from ..text._errors import InputError
from ..text._messages import make_message
from ._catalog import Catalog, parse
from ._coupling import Coupling, Part
from ._range import NUMBER, Offer, Range, format_dimension
from ._standards import load_standards

Choices = dict[str, Any]
Limits = tuple[float, float]

NO_LINK = "–"
_ONLY_ELEMENT = "only"
_PARTS = ("element", "link", "driver", "driven")
_DEFAULT_LENGTH = 1000


class _Option(NamedTuple):
    """One entry of a drop-down: a part, or a bush with its hub. Its value is its bore or its length."""

    templates: tuple[str, ...]  # outermost first; {} stands for the value
    limits: Limits | None = None  # None if it has no bore or length
    steps: tuple[float, ...] = ()  # the allowed values, if they are discrete
    kind: str = ""  # the same in every size

    @property
    def name(self) -> str:
        return " + ".join(self.templates).format("…") or NO_LINK

    def clamp(self, requested: float | None) -> float | None:
        """The allowed value nearest to `requested`, or the maximum if `requested` is None."""
        if not self.limits:
            return None
        minimum, maximum = self.limits
        value = min(max(requested or maximum, minimum), maximum)
        if self.steps:
            return min(self.steps, key=lambda step: abs(step - value))
        return value

    def get_deviation(self, requested: float | None) -> float:
        if not requested:
            return 0
        return abs((self.clamp(requested) or 0) - requested)

    def get_extremes(self) -> tuple[float | None, float | None] | None:
        if not self.limits:
            return None
        minimum, maximum = self.limits
        return self.clamp(minimum), self.clamp(maximum)

    def format_codes(self, requested: float | None = None) -> list[str]:
        text = format_dimension(self.clamp(requested) or 0)
        return [template.format(text) for template in self.templates]

    def match(self, parts: Sequence[Part]) -> re.Match[str] | None:
        """Whether these parts are this option. Its group, if any, is their bore or length."""
        pattern = re.escape(" + ".join(self.templates)).replace(r"\{\}", f"({NUMBER})")
        return re.fullmatch(pattern, " + ".join(part.order_code for part in parts))


_WITHOUT_LINK = _Option((), kind=NO_LINK)


class _SizeOptions:
    """The options that one size of a range has."""

    def __init__(self, product_range: Range, size: str, catalog: Catalog) -> None:
        self._range = product_range
        self._size = size
        self._catalog = catalog
        self._offers = list(product_range.list_offers())

    def _list_offers(self, role: str) -> list[Offer]:
        return [offer for offer in self._offers if offer.role == role and offer.size == self._size]

    def _is_valid(self, codes: Sequence[str]) -> bool:
        try:
            parse(" + ".join(codes), self._catalog)
        except InputError:
            return False
        return True

    def accepts_bore(self, bore: float) -> bool:
        bore_ranges = [offer.limits for offer in self._list_offers("hub") if offer.limits]
        return any(minimum <= bore <= maximum for minimum, maximum in bore_ranges)

    def list_elements(self) -> list[_Option]:
        offers = self._list_offers("element")
        if len(offers) == 1:  # its code may spell the size in a way of its own
            return [_Option(offers[0].templates, kind=_ONLY_ELEMENT)]
        return [_Option(offer.templates, kind=offer.templates[0].replace(f" {self._size}", "")) for offer in offers]

    def list_links(self) -> list[_Option]:
        return [_Option(offer.templates, offer.limits, kind=offer.execution) for offer in self._list_offers("link")]

    def list_usable_links(self, element: str) -> list[_Option]:
        """No link, and then each link with which some hub makes a coupling."""
        usable = [link for link in self.list_links() if self.list_hubs([element, *link.format_codes(), element])]
        return [_WITHOUT_LINK, *usable]

    def list_hubs(self, core: list[str]) -> list[_Option]:
        """Those that fit this core. Bored hubs come first, so that one of them is the default."""
        options = []
        for offer in self._list_offers("hub"):
            sample = self._range.make_sample_coupling(self._range.list_samples(offer)[0])
            if bush := sample.ends[0].bush:
                options.append(self._make_bush_option(offer, bush, core))
            else:
                options += self._list_bored_options(offer)
        fitting = [option for option in options if self._is_compatible(option, core)]
        return sorted(fitting, key=lambda option: option.limits is None)

    def _is_compatible(self, hub: _Option, core: list[str], bore: float | None = None) -> bool:
        end = hub.format_codes(bore)
        return self._is_valid([*end, *core, *reversed(end)])

    def _make_bush_option(self, hub: Offer, bush: Part, core: list[str]) -> _Option:
        bushes = next(offer for offer in self._offers if offer.role == "bush" and offer.size == bush.size)
        option = _Option((*bushes.templates, *hub.templates), bushes.limits, bushes.steps, hub.execution)
        bores = tuple(bore for bore in option.steps if self._is_compatible(option, core, bore))
        return option._replace(steps=bores)

    def _list_bored_options(self, hub: Offer) -> list[_Option]:
        options = []
        for index, template in enumerate(hub.templates):
            limits = hub.limits
            if limits and not self._is_valid([template.format(format_dimension(limits[0]))]):
                limits = (load_standards().smallest_keyed_shaft, limits[1])  # a keyed hub starts at the smallest key
            options.append(_Option((template,), limits, kind=f"{hub.execution} {index}"))
        return options


class _Composition:
    """Resolves the drop-downs in order, and collects their options, values and limits."""

    def __init__(self, choices: Choices, family: str, size: str) -> None:
        self._choices = choices
        self.options: dict[str, list[str]] = {}
        self.samples: dict[str, dict[str, str]] = {}
        self.values: Choices = {"family": family, "size": size, "kinds_of": family}
        self.limits: dict[str, Any] = {}
        self.adjusted: list[str] = []

    def _record_adjustment(self, key: str, requested: Any) -> None:
        what = make_message(f"panel.choice_{key}")
        self.adjusted.append(make_message("panel.adjusted", what=what, wanted=requested, value=self.values[key]))

    def select_option(self, key: str, options: list[_Option], bore: float | None = None) -> _Option:
        """The chosen option; else that of the same `kind` in this size; else the first nearest to `bore`."""
        matching = [option for option in options if option.name == self._choices.get(key)]
        if not matching:
            matching = [option for option in options if option.kind == self._choices.get(f"{key}_kind")]
        selected = min(matching or options, key=lambda option: option.get_deviation(bore))
        self.options[key] = [option.name for option in options]
        self.samples[key] = {option.name: option.format_codes()[-1] for option in options if option.templates}
        self.values[key] = selected.name
        self.values[f"{key}_kind"] = selected.kind
        is_same_family = self._choices.get("kinds_of") == self.values["family"]
        if is_same_family and not matching:
            self._record_adjustment(key, str(self._choices.get(key)))
        return selected

    def select_value(self, key: str, option: _Option, default: float | None = None) -> list[str]:
        """The option's codes at the bore or length that was chosen under this key."""
        requested = self._choices.get(key)
        self.values[key] = option.clamp(requested or default)
        self.limits[key] = option.get_extremes()
        if option.limits and option.get_deviation(requested):
            self._record_adjustment(key, requested)
        return option.format_codes(self.values[key])

    def select_end(self, side: str, hubs: list[_Option]) -> list[str]:
        hub = self.select_option(side, hubs, self._choices.get(f"{side}_bore"))
        return self.select_value(f"{side}_bore", hub)


def _select_size(choices: Choices, sizes: list[str], product_range: Range, catalog: Catalog) -> str:
    """The size chosen, or in another family the smallest that takes both bores."""
    if choices.get("size") in sizes:
        return choices["size"]
    bores = [choices[key] for key in ("driver_bore", "driven_bore") if choices.get(key)]
    for name in sizes:
        size = _SizeOptions(product_range, name, catalog)
        if all(size.accepts_bore(bore) for bore in bores):
            return name
    return sizes[0]


def compose(choices: Choices, catalog: Catalog) -> dict[str, Any]:
    """The order code nearest to these choices, with the options, the value and the limits of each choice.

    `adjusted` names each choice that could not be kept. `samples` has the code of one real part for each option.
    """
    ranges = {product_range.title: product_range for product_range in catalog.ranges.values()}
    product_range = ranges.get(choices.get("family", "")) or next(iter(ranges.values()))
    sizes = list(dict.fromkeys(offer.size for offer in product_range.list_offers() if offer.role == "element"))
    size_name = _select_size(choices, sizes, product_range, catalog)
    size = _SizeOptions(product_range, size_name, catalog)
    composition = _Composition(choices, product_range.title, size_name)

    (element,) = composition.select_option("element", size.list_elements()).format_codes()
    link = composition.select_option("link", size.list_usable_links(element))
    core = [element]
    if link_codes := composition.select_value("length", link, _DEFAULT_LENGTH):
        core += [*link_codes, element]
    hubs = size.list_hubs(core)
    driver = composition.select_end("driver", hubs)
    driven = composition.select_end("driven", hubs)
    return {
        "order_code": " + ".join([*driver, *core, *reversed(driven)]),
        "options": {"family": list(ranges), "size": sizes} | composition.options,
        "values": composition.values,
        "limits": composition.limits,
        "adjusted": composition.adjusted,
        "samples": composition.samples,
    }


def update_composition(start: dict[str, Any], choices: Choices, catalog: Catalog) -> dict[str, Any]:
    """Applies `choices` to the result `start`. A part's name contains its size, so parts are applied first."""
    parts = {key: value for key, value in choices.items() if key in _PARTS}
    if parts and choices.keys() & {"family", "size"}:
        start = compose(start["values"] | parts, catalog)
        choices = {key: value for key, value in choices.items() if key not in parts}
    return compose(start["values"] | choices, catalog)


def get_choices(coupling: Coupling, catalog: Catalog) -> dict[str, Any] | None:
    """The result of `compose` for the choices that make this coupling. A single part has none."""
    if coupling.is_part:
        return None
    product_range = catalog.ranges[coupling.range.tables.family]
    size = _SizeOptions(product_range, coupling.size, catalog)
    choices: Choices = {"family": product_range.title, "size": coupling.size, "element": coupling.core[0].order_code}
    for link in (_WITHOUT_LINK, *size.list_links()):
        match = link.match(coupling.core[1:2])
        if match:
            choices["link"] = link.name
        if match and match.groups():
            choices["length"] = float(match[1])
    hubs = size.list_hubs([part.order_code for part in coupling.core])
    for side, end in zip(("driver", "driven"), coupling.ends, strict=True):
        choices[side] = next((hub.name for hub in hubs if hub.match(end.parts)), None)
        choices[f"{side}_bore"] = end.holder.seat and end.holder.seat.bore.diameter
    return compose(choices, catalog)
