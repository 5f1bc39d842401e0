"""A jaw coupling range (SIT TRASCO ES): its order codes, and which parts make a coupling."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, lru_cache, partial
from typing import NamedTuple

from ....text._messages import make_message
from ..._coupling import Coupling, End, Part
from ..._range import (
    NUMBER,
    Offer,
    Range,
    format_dimension,
    join_with_and,
    make_code_error,
    normalize_code,
    require_one_size,
)
from ..._records import Fault
from . import _parts as make
from ._couplings import couple
from ._hubs import make_hub, make_hub_code
from ._tables import LINKS, ORDERED_BY, SPIDERS, JawTables
from ._validation import find_faults

_SIZE = r"(?P<size>\d[\d/.-]*?)"
_HUB_TAIL = rf"(?:-?F+(?P<value>{NUMBER})(?:MM)?-?(?P<keyed>C)?)?"
_TAILS = {
    "GESS": "",
    "LR1": rf"(?:LR1[=-]?(?P<value>{NUMBER})(?:MM)?)?",
    "LR3": rf"(?:DBSE[=-]?(?P<value>{NUMBER})(?:MM)?)?",
}


class _CodeMatch(NamedTuple):
    execution: str
    size: str
    groups: dict[str, str | None]


class JawRange(Range):
    tables: JawTables
    misspelt_code_pattern = r"[A-Z]{3,5}[\s_]*\d+/\d+[\s_]*F\d"

    def __init__(self, tables: JawTables) -> None:
        super().__init__(tables)
        self.get_hub = lru_cache(maxsize=8192)(partial(make_hub, self))
        self.get_line_shaft = lru_cache(maxsize=256)(partial(make.make_line_shaft, self))
        self.couple = lru_cache(maxsize=4096)(partial(couple, tables))
        self.get_spider = cache(partial(make.make_spider, self))
        self.get_spacer = cache(partial(make.make_spacer, self))
        self.get_bore_ranges = cache(tables.get_bore_ranges)
        self.list_grades = cache(tables.list_grades)

    def find_faults(self) -> Iterator[Fault]:
        return find_faults(self.tables)

    def list_sizes(self, execution: str) -> list[str]:
        if execution not in self.tables.codes:
            return []
        if execution == "AES":
            return list(self.tables.sizes)
        if execution == "AESP":
            return list(self.tables.get_spindle_rows())
        return list(self.tables.get_rows(execution))

    def _is_solid(self, execution: str) -> bool:
        return self.tables.hub_types[execution].fixing == "solid"

    @cached_property
    def _grade_names(self) -> dict[str, str]:
        """The key in `list_grades` for each grade as a normalized code spells it."""
        return {normalize_code(name): name for name in self.tables.grades}

    @cached_property
    def _code_patterns(self) -> dict[str, re.Pattern[str]]:
        """By execution. Any single letter matches as a grade, so that an unknown one gets a specific error."""
        any_grade = "|".join([*map(re.escape, self._grade_names), "[A-Z]"])
        tails = _TAILS | dict.fromkeys(SPIDERS, f"-?(?P<grade>{any_grade})?")
        patterns = {}
        for execution, prefix in self.tables.codes.items():
            # The catalogue's order form drops the spacer's last S.
            spelling = "GESS?" if prefix == "GESS" else normalize_code(prefix)
            patterns[execution] = re.compile(f"{spelling}-?{_SIZE}{tails.get(execution, _HUB_TAIL)}")
        return patterns

    def _match_code(self, code: str) -> _CodeMatch | None:
        for execution, pattern in self._code_patterns.items():
            if match := pattern.fullmatch(code):
                return _CodeMatch(execution, self._read_size(execution, match["size"]), match.groupdict())
        return None

    def read(self, code: str) -> Part | None:
        match = self._match_code(code)
        return self._read_part(*match) if match else None

    def read_order_code(self, code: str) -> str | None:
        """A hub is validated but not built, since a price list may have a row for each bore."""
        match = self._match_code(code)
        if match and match.execution in self.tables.hub_types:
            return make_hub_code(self.tables, match.execution, match.size, *self._read_bore(*match))
        return super().read_order_code(code)

    def get_links(self, size: str, shaft_distance: float | None) -> Iterator[Part]:
        """The spacer of this size, and with a `shaft_distance` each line shaft at the nearest length."""
        if size in self.list_sizes("GESS"):
            yield self.get_spacer(size)
        for execution in ORDERED_BY:
            if shaft_distance and size in self.list_sizes(execution):
                minimum, maximum = self.tables.get_length_range(execution, size)
                yield self.get_line_shaft(execution, size, round(min(max(shaft_distance, minimum), maximum), 5))

    def _read_size(self, execution: str, raw_size: str) -> str:
        """The size, which may be typed as 24/28, 24-28 or 24."""
        sizes = self.list_sizes(execution)
        for size in sizes:
            base, dash, slim = size.partition("-")
            short = base.partition("/")[0] + dash + slim
            if raw_size.replace("/", "-") in (size.replace("/", "-"), short):
                return size
        if sizes:
            hint = make_message("order_code.sizes", sizes=", ".join(sizes))
        else:
            hint = make_message("order_code.not_in_edition", edition=self.tables.edition)
        raise make_code_error("order_code.no_size", hint, prefix=self.tables.codes[execution], size=raw_size)

    def _read_part(self, execution: str, size: str, groups: dict[str, str | None]) -> Part:
        start = f"{self.tables.codes[execution]} {size}"
        if execution == "GESS":
            return self.get_spacer(size)
        if execution in SPIDERS:
            if not groups["grade"]:
                hint = make_message("order_code.add_grade", grades=", ".join(self.list_grades(execution, size)))
                raise make_code_error("order_code.no_grade", hint, code=start)
            return self.get_spider(execution, size, self._grade_names.get(groups["grade"], groups["grade"]))
        if execution in LINKS:
            if not groups["value"]:
                hint = make_message("order_code.add_length", example=f"{start} {ORDERED_BY[execution]}=1200")
                raise make_code_error("order_code.no_length", hint, code=start)
            return self.get_line_shaft(execution, size, float(groups["value"]))
        return self.get_hub(execution, size, *self._read_bore(execution, size, groups))

    def _read_bore(self, execution: str, size: str, groups: dict[str, str | None]) -> tuple[float | None, bool]:
        """A hub's bore diameter, which is None for a solid hub, and whether its code asks for a keyway."""
        start = f"{self.tables.codes[execution]} {size}"
        value = float(groups["value"]) if groups["value"] else None
        if self._is_solid(execution) and value is not None:
            bored = self.tables.codes.get(self.tables.hub_types[execution].figures_of or "")
            raise make_code_error(
                "order_code.solid_hub", make_message("order_code.bored_hub", prefix=bored), code=start
            )
        if not self._is_solid(execution) and value is None:
            _, largest = self.get_bore_ranges(execution)[size]
            hint = make_message("order_code.add_bore", example=f"{start} F{format_dimension(largest)}")
            raise make_code_error("order_code.no_bore", hint, code=start)
        return value, bool(groups["keyed"])

    def join(self, parts: Sequence[Part]) -> Coupling:
        roles = [self._get_role(part.execution) for part in parts]
        if roles not in (["hub", "element", "hub"], ["hub", "element", "link", "element", "hub"]):
            raise make_code_error("order_code.jaw_row")
        require_one_size(parts)
        if len({self._get_spider_type(part) for part in parts}) > 1:
            hubs = join_with_and(self._list_hub_prefixes("AESP"))
            raise make_code_error("order_code.spindle_pairs", hubs=hubs, spider=self.tables.codes.get("AESP", "AESP"))
        if "link" in roles:
            link = parts[2].execution
            if not {parts[0].execution, parts[-1].execution} <= set(self.tables.list_hub_types(link)):
                hubs = ", ".join(self._list_hub_prefixes(link))
                raise make_code_error("order_code.link_hubs", link=self.tables.codes[link], hubs=hubs)
        return self.couple(End(parts[0]), tuple(parts[1:-1]), End(parts[-1]))

    def _get_role(self, execution: str) -> str:
        if execution in SPIDERS:
            return "element"
        return "link" if execution in LINKS else "hub"

    def _list_hub_prefixes(self, execution: str) -> list[str]:
        codes = self.tables.codes
        return [codes[name] for name in self.tables.list_hub_types(execution) if name in codes]

    def _get_spider_type(self, part: Part) -> str:
        if part.execution in self.tables.hub_types:
            return self.tables.hub_types[part.execution].spider
        return part.execution if part.execution in SPIDERS else "AES"

    def list_offers(self) -> Iterator[Offer]:
        for execution in (*self.tables.hub_types, *SPIDERS, *LINKS):
            for size in self.list_sizes(execution):
                yield from self._list_size_offers(execution, size)

    def _list_size_offers(self, execution: str, size: str) -> Iterator[Offer]:
        start = f"{self.tables.codes[execution]} {size}"
        if execution in SPIDERS:
            for grade in self.list_grades(execution, size):
                torque = self.get_spider(execution, size, grade).ratings["nominal_torque_nm"]
                yield Offer(execution, size, "element", (f"{start} {grade}",), nominal_torque=torque)
        elif execution == "GESS":
            yield Offer(execution, size, "link", (self.get_spacer(size).order_code,))
        elif execution in LINKS:
            template = f"{start} {ORDERED_BY[execution]}={{}}"
            yield Offer(execution, size, "link", (template,), self.tables.get_length_range(execution, size))
        elif self._is_solid(execution):
            yield Offer(execution, size, "hub", (start,))
        else:
            templates = [start + " F{}"]
            if self.tables.hub_types[execution].keyway == "optional":
                templates.append(start + " F{}C")
            yield Offer(execution, size, "hub", tuple(templates), self.get_bore_ranges(execution)[size])

    def make_sample_coupling(self, part: Part) -> Coupling:
        role = self._get_role(part.execution)
        hub = part if role == "hub" else self._get_default_hub(part)
        spider = part if role == "element" else self._get_default_spider(part)
        if not hub or not spider:
            raise make_code_error("order_code.no_partners", code=part.order_code)
        if role == "link":
            return self.join([hub, spider, part, spider, hub])
        return self.join([hub, spider, hub])

    def _get_default_hub(self, part: Part) -> Part | None:
        """A hub for this spider or link, with its largest bore: a clamp hub, if there is one."""
        bored = [name for name in self.tables.list_hub_types(part.execution) if not self._is_solid(name)]
        available = [name for name in bored if part.size in self.list_sizes(name)]
        if not available:
            return None
        clamps = [name for name in available if self.tables.hub_types[name].fixing == "clamp"]
        execution = clamps[0] if clamps else available[-1]
        _, largest = self.get_bore_ranges(execution)[part.size]
        return self.get_hub(execution, part.size, largest, False)

    def _get_default_spider(self, part: Part) -> Part | None:
        """The second hardest spider for this hub or link, or the only one."""
        execution = self._get_spider_type(part)
        grades = self.list_grades(execution, part.size)
        if not grades or execution not in self.tables.codes:
            return None
        return self.get_spider(execution, part.size, grades[-2] if len(grades) > 1 else grades[0])
