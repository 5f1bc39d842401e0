"""A flanged jaw range (Rathi RFC): its order codes, its parts and its couplings."""

import math
import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from msgspec.structs import replace

from ....text._messages import make_message
from ....text._notices import Notice
from ... import _forms as forms
from ..._coupling import (
    AxialDirection,
    Coupling,
    DrawingNote,
    End,
    Member,
    Part,
    Seat,
    Span,
    Step,
    make_torque_ratings,
    merge_hub_dimensions,
)
from ..._range import (
    NUMBER,
    Offer,
    Range,
    format_dimension,
    make_code_error,
    normalize_code,
    require_bore,
    require_one_size,
)
from ..._records import Fault
from ..._standards import load_detail
from .. import _keyed_hubs as keyed_hubs
from .. import _taper_bushes as taper_bushes
from .._keyed_hubs import SPIDER_EXECUTION
from .._taper_bushes import BUSH_EXECUTION
from ._tables import BORED_HUB, BUSH_HUBS, FRONT_BUSH_HUB, FlangedJawTables

_HUB_MATERIAL = "cast_iron"
_PART_PATTERN = rf"-?(\d+A?)-?(?:(SPIDER)|([BFH])(?:-?F*({NUMBER})(?:MM)?)?)?"


class FlangedJawRange(Range):
    tables: FlangedJawTables

    def __init__(self, tables: FlangedJawTables) -> None:
        super().__init__(tables)
        self.prefix = tables.codes.get("prefix", "")
        self._normalized_prefix = normalize_code(self.prefix)
        self.get_bored_hub = lru_cache(maxsize=2048)(self._make_bored_hub)
        self.get_bush_hub = cache(self._make_bush_hub)
        self.get_bush = cache(self._make_bush)
        self.get_spider = cache(self._make_spider)

    def find_faults(self) -> Iterator[Fault]:
        return self.tables.find_faults()

    def read(self, code: str) -> Part | None:
        if size_and_bore := taper_bushes.parse_bush_code(self, self.tables.bushes, code):
            return self.get_bush(*size_and_bore)
        match = code.startswith(self._normalized_prefix) and re.fullmatch(self._normalized_prefix + _PART_PATTERN, code)
        if not match:
            return None
        size, spider, hub_type, raw_bore = match.groups()
        keyed_hubs.require_size(self.prefix, size, self.tables.sizes)
        stem = f"{self.prefix} {size}"
        max_bore = self.tables.bored_hubs[size].max_bore
        if spider:
            return self.get_spider(size)
        if hub_type == BORED_HUB:
            return self.get_bored_hub(size, keyed_hubs.parse_bore(f"{stem} {hub_type}", raw_bore, max_bore))
        if hub_type is None:
            hub_code = self.get_bored_hub(size, max_bore).order_code
            hint = make_message("order_code.hub_or_spider", hub=hub_code, spider=self.get_spider(size).order_code)
            raise make_code_error("order_code.no_part", hint, code=stem)
        if raw_bore:
            bush_code = f"{self.tables.codes.get('TB', 'TB')} {self.tables.bush_hubs[size].bush}-{raw_bore}"
            hint = make_message("order_code.bush_or_bored_hub", bush=bush_code, hub=f"{stem} {BORED_HUB} F{raw_bore}")
            raise make_code_error("order_code.bush_hub_with_bore", hint, code=f"{stem} {hub_type}")
        return self.get_bush_hub(size, hub_type)

    def _make_jaws(self, size: str, height: float) -> forms.Jaws:
        row = self.tables.sizes[size]
        return forms.Jaws(round(load_detail().flanged_jaw_diameter * row.A, 1), row.jaws, row.E, height)

    def _make_taper(self, bush_size: str) -> forms.Taper:
        hub_lengths = [row.D for row in self.tables.bush_hubs.values() if row.bush == bush_size]
        return self.tables.bushes[bush_size].make_taper(hub_lengths)

    def _make_bush(self, bush_size: str, diameter: float) -> Part:
        row = self.tables.bushes[bush_size]
        return taper_bushes.make_bush(self, bush_size, row, self._make_taper(bush_size), diameter)

    def _make_bored_hub(self, size: str, diameter: float) -> Part:
        code = f"{self.prefix} {size} {BORED_HUB} F{format_dimension(diameter)}"
        bore_ranges = {name: (row.min_bore, row.max_bore) for name, row in self.tables.bored_hubs.items()}
        require_bore(code, diameter, size, bore_ranges, self.prefix)
        depth = self.tables.bored_hubs[size].D
        seat = keyed_hubs.make_keyed_seat(code, diameter, depth, bore_ranges[size], self.tables.bore_fit)
        description = make_message("part.keyed_jaw_hub", hub_type=BORED_HUB, size=size, bore=diameter)
        return self._make_hub(code, size, BORED_HUB, description, seat)

    def _make_bush_hub(self, size: str, hub_type: str) -> Part:
        message_key = "part.front_bush_hub" if hub_type == FRONT_BUSH_HUB else "part.back_bush_hub"
        description = make_message(message_key, hub_type=hub_type, size=size, bush=self.tables.bush_hubs[size].bush)
        return self._make_hub(f"{self.prefix} {size} {hub_type}", size, hub_type, description, None)

    def _make_hub(self, code: str, size: str, hub_type: str, description: str, seat: Seat | None) -> Part:
        """`seat` is None for a hub that takes a bush."""
        size_row = self.tables.sizes[size]
        row = self.tables.bored_hubs[size] if seat else self.tables.bush_hubs[size]
        gap = self.tables.get_hub_gap(size)
        form = forms.FlangedJawHub(
            jaws=self._make_jaws(size, round(load_detail().flanged_jaw_height * gap, 1)),
            length=row.D,
            material=_HUB_MATERIAL,
            bore=seat and seat.bore,
            step=(row.C, size_row.B),
            flange_diameter=size_row.A,
            rim_height=round(load_detail().flange_rim_height * gap, 1),
            taper=None if seat else self._make_taper(self.tables.bush_hubs[size].bush),
            front_fixed=hub_type == FRONT_BUSH_HUB,
        )
        rim_end = row.D + form.rim_height
        dimensions = {"A": size_row.A, "B": size_row.B, "C": row.C, "D": row.D}
        notes = keyed_hubs.make_bored_hub_notes(self.tables, code, _HUB_MATERIAL) if seat else ()
        return Part(
            order_code=code,
            range=self,
            execution=hub_type,
            size=size,
            description=description,
            material=_HUB_MATERIAL,
            form=form,
            outline=(
                Step(0, row.C, size_row.B, "B"),
                Step(row.C, rim_end, size_row.A, "A"),
                Step(rim_end, row.D + form.jaws.height, form.jaws.outside_diameter),
            ),
            dimensions=dict(dimensions) if seat else {**dimensions, "J": size_row.J},
            ratings={"max_speed_rpm": self.tables.ratings[size].n_max},
            spans=(Span("D", 0, row.D), Span("C", 0, row.C)),
            seat=seat,
            wrench_clearance=None if seat else size_row.J,
            hub_type=hub_type,
            notes=(*notes, DrawingNote("part.approximate_jaws"), keyed_hubs.make_code_note(self.tables)),
            tables=("sizes", "bored_hubs" if seat else "bush_hubs"),
        )

    def _make_spider(self, size: str) -> Part:
        row = self.tables.sizes[size]
        ratings = self.tables.ratings[size]
        jaws = self._make_jaws(size, row.G)
        stiffness = ratings.C_T and ratings.C_T / math.radians(1)
        return Part(
            order_code=f"{self.prefix} {size} SPIDER",
            range=self,
            execution=SPIDER_EXECUTION,
            size=size,
            description=make_message("part.nitrile_spider", size=size),
            material="rubber",
            form=forms.Spider(jaws, web=0, material="rubber"),
            outline=(Step(0, row.G, jaws.outside_diameter),),
            dimensions={"E": row.E, "G": row.G},
            ratings={
                "nominal_torque_nm": ratings.T_KN,
                "max_torque_nm": ratings.T_Kmax,
                "max_speed_rpm": ratings.n_max,
                "torsional_stiffness_nm_per_rad": stiffness,
                "dynamic_stiffness_nm_per_rad": stiffness,
                "axial_misalignment_mm": ratings.K_a,
                "radial_misalignment_mm": ratings.K_r,
                "angular_misalignment_deg": self.tables.factors.K_w,
            },
            spans=(Span("G", 0, row.G),),
            bore_letter="E",
            axial_direction=AxialDirection.OPENING,
            notes=(
                DrawingNote("part.axial_opening_only"),
                Notice("part.single_stiffness"),
                DrawingNote("part.approximate_jaws"),
                keyed_hubs.make_code_note(self.tables),
            ),
            tables=("sizes", "ratings"),
        )

    def join(self, parts: Sequence[Part]) -> Coupling:
        driver_bush, inner_parts, driven_bush = taper_bushes.split_bushes(parts)
        executions = [part.execution for part in inner_parts]
        if [name == SPIDER_EXECUTION for name in executions] != [False, True, False] or BUSH_EXECUTION in executions:
            raise make_code_error("order_code.flanged_jaw_row")
        require_one_size(inner_parts)
        ends = End(inner_parts[0], driver_bush), End(inner_parts[2], driven_bush)
        for hub, bush in ends:
            if bush:
                self._require_bush_fits(hub, bush)
        return self.couple(ends[0], (inner_parts[1],), ends[1])

    def _require_bush_fits(self, hub: Part, bush: Part) -> None:
        row = self.tables.bush_hubs[hub.size]
        taper_bushes.require_bush_size(hub, bush, row.bush if hub.execution in BUSH_HUBS else "")
        if bush.dimensions["bore"] not in self.tables.list_bush_bores(hub.size):
            limits = {"minimum": row.min_bore, "maximum": row.max_bore}
            raise make_code_error(
                "order_code.bush_bore_outside", None, hub=hub.order_code, code=bush.order_code, **limits
            )

    def couple(self, driver: End, core: tuple[Part, ...], driven: End) -> Coupling:
        spider = core[0]
        row = self.tables.sizes[spider.size]
        ratings = self.tables.ratings[spider.size]
        gap = self.tables.get_hub_gap(spider.size)
        gap_start = driver.hub.body_length
        gap_end = gap_start + gap
        length = gap_end + driven.hub.body_length
        members = [Member(driver.hub), Member(spider, gap_start + (gap - row.G) / 2), Member(driven.hub, length, True)]
        if driver.bush:
            is_front = driver.hub.execution == FRONT_BUSH_HUB
            members.insert(0, Member(driver.bush, gap_start if is_front else 0, is_front))
        if driven.bush:
            is_front = driven.hub.execution == FRONT_BUSH_HUB
            members.append(Member(driven.bush, gap_end if is_front else length, not is_front))
        bush_hub_count = sum(end.hub.execution in BUSH_HUBS for end in (driver, driven))
        has_printed_mass = bool(driver.bush and driven.bush)
        tabulated_dimensions = [(make_message("part.spider_bore", letter="E"), row.E)]
        if bush_hub_count:
            tabulated_dimensions.append((make_message("part.wrench_clearance", letter="J"), row.J))
        flange_start = driver.hub.outline[0].end
        dimensions = merge_hub_dimensions(driver.hub.dimensions, driven.hub.dimensions) | spider.dimensions
        return Coupling(
            members=tuple(members),
            length=length,
            dimensions=dimensions | {"F": row.F, "L": length},
            ratings=make_torque_ratings((driver, driven), ratings.T_KN, ratings.T_Kmax) | spider.ratings,
            mass=ratings.W if has_printed_mass else None,
            inertia=ratings.inertia if has_printed_mass else None,
            description=make_message("part.coupling_jaw", name=self.tables.name, size=spider.size),
            ends=(driver, driven),
            core=core,
            shaft_gap=gap,
            own_spans=(Span("F", flange_start, flange_start + row.F), Span("L", 0, length)),
            own_notes=(Notice("part.flanged_jaw_mass"), keyed_hubs.make_vertical_mounting_note(self.tables)),
            tabulated_dimensions=tuple(tabulated_dimensions),
        )

    def list_offers(self) -> Iterator[Offer]:
        for size, row in self.tables.bored_hubs.items():
            template = f"{self.prefix} {size} {BORED_HUB} F{{}}"
            yield Offer(BORED_HUB, size, "hub", (template,), (row.min_bore, row.max_bore))
        for hub_type in BUSH_HUBS:
            for size in self.tables.bush_hubs:
                yield Offer(hub_type, size, "hub", (f"{self.prefix} {size} {hub_type}",))
        for size, ratings in self.tables.ratings.items():
            code = f"{self.prefix} {size} SPIDER"
            yield Offer(SPIDER_EXECUTION, size, "element", (code,), nominal_torque=ratings.T_KN)
        usable_bushes = {
            hub.bush: replace(self.tables.bushes[hub.bush], bores=self.tables.list_bush_bores(size))
            for size, hub in self.tables.bush_hubs.items()
        }
        yield from taper_bushes.list_bush_offers(self, usable_bushes)

    def make_sample_coupling(self, part: Part) -> Coupling:
        if part.execution == SPIDER_EXECUTION:
            side = [self.get_bored_hub(part.size, self.tables.bored_hubs[part.size].max_bore)]
        elif part.execution in BUSH_HUBS:
            max_bore = max(self.tables.list_bush_bores(part.size))
            side = [self.get_bush(self.tables.bush_hubs[part.size].bush, max_bore), part]
        elif part.execution == BUSH_EXECUTION:
            sizes = [size for size, row in self.tables.bush_hubs.items() if row.bush == part.size]
            if not sizes:
                raise make_code_error("order_code.no_partners", code=part.order_code)
            side = [part, self.get_bush_hub(sizes[-1], FRONT_BUSH_HUB)]
        else:
            side = [part]
        return self.join([*side, self.get_spider(side[-1].size), *reversed(side)])
