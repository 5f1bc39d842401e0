"""A curved-jaw range (Rathi RRJ): its order codes, its maker's order line, its parts and its couplings."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from ....text._messages import make_message
from ....text._notices import Notice
from ....text._rounding import sum_or_none
from ... import _forms as forms
from ..._coupling import Coupling, End, Member, Part, Span, Step, make_torque_ratings, merge_hub_dimensions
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
from .. import _keyed_hubs as keyed_hubs
from .._keyed_hubs import SPIDER_EXECUTION
from ._tables import CurvedJawTables

_MATERIAL_CODES = {"aluminium": "AL", "cast_iron": "CI", "steel": "STEEL"}
_MATERIAL_ALIASES = {"ALUMINIUM": "AL", "ALUMINUM": "AL", "ALU": "AL", "CASTIRON": "CI", "C.I": "CI"}
_GRADE_ALIASES = {"ROT": "RED", "GELB": "YELLOW"}

# A comma has become a point in a normalized code.
_SEPARATOR = r"[-.;|]?"
_HUB_TYPE = r"[IVX]+"
_BORE = rf"F*({NUMBER})(?:MM)?"
# Spiders and materials that the range lacks match too, so that a search in other text cannot cut them off.
_OTHER_SPIDERS = r"GREEN|GRÜN|BLUE|BLAU|BLACK|WHITE|ORANGE|PURPLE|\d\d°?SH(?:ORE)?-?[AD]?"
_MATERIALS = r"ALUMINI?UM|ALU|AL|CASTIRON|C\.?I|STEEL|STAHL|STAINLESS|S\.?G\.?IRON|SGI?|SS"
_FILLERS = r"[-.;:|()]|WITH|MIT|SPIDER|STERN|HUBS?"
_MAX_OPTION_TOKENS = 12


class CurvedJawRange(Range):
    tables: CurvedJawTables

    def __init__(self, tables: CurvedJawTables) -> None:
        super().__init__(tables)
        self.prefix = tables.codes.get("prefix", "")
        self._normalized_prefix = normalize_code(self.prefix)
        self._grade_by_name = {grade.code: letter for letter, grade in tables.grades.items()}
        self._spider_pattern = "|".join([*self._grade_by_name, *_GRADE_ALIASES, _OTHER_SPIDERS])
        self._grade_by_name |= {normalize_code(grade.hardness): letter for letter, grade in tables.grades.items()}
        self.get_hub = lru_cache(maxsize=2048)(self._make_hub)
        self.get_spider = cache(self._make_spider)
        self.list_grades = cache(tables.list_grades)

    def find_faults(self) -> Iterator[Fault]:
        return self.tables.find_faults()

    def _strip_prefix(self, code: str) -> str:
        """The rest of a normalized code after this range's prefix. Empty for a code of another range."""
        prefix = self._normalized_prefix
        return code.removeprefix(prefix).removeprefix("-") if code.startswith(prefix) else ""

    def read(self, code: str) -> Part | None:
        fields = self._strip_prefix(code)
        pattern = rf"(\d+){_SEPARATOR}(?:({_HUB_TYPE})(?:-?{_BORE})?|({self._spider_pattern}))?"
        match = fields and re.fullmatch(pattern, fields)
        if not match:
            return None
        size, hub_type, raw_bore, raw_grade = match.groups()
        if hub_type:
            return self._read_hub(size, hub_type, raw_bore)
        keyed_hubs.require_size(self.prefix, size, self.tables.sizes)
        if raw_grade:
            return self._read_spider(size, raw_grade)
        coupling = self.make_sample_coupling(self._read_spider(size, None))
        hint = make_message(
            "order_code.hub_or_spider", hub=coupling.parts[0].order_code, spider=coupling.parts[1].order_code
        )
        raise make_code_error("order_code.no_part", hint, code=f"{self.prefix} {size}")

    def _read_hub(self, size: str, hub_type: str, raw_bore: str | None) -> Part:
        keyed_hubs.require_size(self.prefix, size, self.tables.sizes)
        hub_code = f"{self.prefix} {size} {hub_type}"
        hub_types = self.tables.list_hub_types(size)
        if hub_type not in hub_types:
            hint = make_message("order_code.hub_types", size=size, hub_types=", ".join(hub_types))
            raise make_code_error("order_code.hub_not_made", hint, code=hub_code)
        max_bore = self.tables.hubs[f"{size} {hub_type}"].D_max
        return self.get_hub(size, hub_type, keyed_hubs.parse_bore(hub_code, raw_bore, max_bore))

    def _read_spider(self, size: str, raw_grade: str | None) -> Part:
        """Without `raw_grade`, the standard spider."""
        grades = self.tables.list_grades(size)
        if not raw_grade:
            return self.get_spider(size, grades[0])
        name = re.sub(r"°?SH(?:ORE)?-?A?$", "SHA", raw_grade)
        grade = self._grade_by_name.get(_GRADE_ALIASES.get(name, name))
        if grade not in grades:
            codes = ", ".join(self.tables.grades[name].code for name in grades)
            hint = make_message("order_code.grades", size=size, grades=codes)
            raise make_code_error("order_code.spider_not_made", hint, code=f"{self.prefix} {size} {raw_grade}")
        return self.get_spider(size, grade)

    def read_order_line(self, code: str) -> Coupling | None:
        """Size, hub types, bores, spider and material, as in `RRJ-55 I/II 40/60 Red CI`. The last two are optional."""
        fields = self._strip_prefix(code)
        option = rf"({self._spider_pattern})|({_MATERIALS})|{_FILLERS}"
        head = _SEPARATOR.join([r"(\d+)", rf"({_HUB_TYPE})(?:/({_HUB_TYPE}))?", rf"{_BORE}/{_BORE}"])
        match = fields and re.fullmatch(rf"{head}((?:{option}){{0,{_MAX_OPTION_TOKENS}}})", fields)
        if not match:
            return None
        size, driver_type, driven_type, driver_bore, driven_bore, options = match.groups()[:6]
        driver = self._read_hub(size, driver_type, driver_bore)
        driven = self._read_hub(size, driven_type or driver_type, driven_bore)
        spiders: dict[Part, None] = {}
        for raw_grade, raw_material in re.findall(option, options):
            if raw_grade:
                spiders[self._read_spider(size, raw_grade)] = None
            if raw_material:
                self._require_material(driver, raw_material)
        spider, *other_spiders = spiders or [self._read_spider(size, None)]
        if other_spiders:
            raise make_code_error("order_code.two_codes", first=spider.order_code, second=other_spiders[0].order_code)
        return self.join([driver, spider, driven])

    def _require_material(self, hub: Part, raw_material: str) -> None:
        expected = _MATERIAL_CODES[hub.material]
        if _MATERIAL_ALIASES.get(raw_material, raw_material) != expected:
            code = f"{self.prefix} {hub.size}"
            raise make_code_error("order_code.other_hub_material", code=code, expected=expected, value=raw_material)

    def _format_order_line(self, hubs: tuple[Part, Part], spider: Part) -> str:
        hub_types = "/".join(hub.execution for hub in hubs)
        bores = "/".join(format_dimension(hub.dimensions["D"] or 0) for hub in hubs)
        material_code = _MATERIAL_CODES[hubs[0].material]
        colour = self.tables.grades[spider.grade].code.capitalize()
        return f"{self.prefix}-{spider.size} {hub_types} {bores} {colour} {material_code}"

    def _require_bore(self, code: str, size: str, hub_type: str, diameter: float) -> None:
        """The error names another hub type of this size that takes `diameter`, or else another size."""
        bore_ranges = {key: (row.D_min, row.D_max) for key, row in self.tables.hubs.items()}
        key = f"{size} {hub_type}"
        same_size = {f"{size} {name}": bore_ranges[f"{size} {name}"] for name in self.tables.list_hub_types(size)}
        fits_this_size = any(minimum <= diameter <= maximum for minimum, maximum in same_size.values())
        require_bore(code, diameter, key, same_size if fits_this_size else bore_ranges, self.prefix)

    def _make_hub(self, size: str, hub_type: str, diameter: float) -> Part:
        size_row = self.tables.sizes[size]
        row = self.tables.hubs[f"{size} {hub_type}"]
        code = f"{self.prefix} {size} {hub_type} F{format_dimension(diameter)}"
        if not row.D_min <= diameter <= row.D_max:
            self._require_bore(code, size, hub_type, diameter)
        seat = keyed_hubs.make_keyed_seat(code, diameter, row.N, (row.D_min, row.D_max))
        jaws = forms.Jaws(size_row.A, size_row.jaws, size_row.C, size_row.DBSE - size_row.G)
        length = row.N + jaws.height
        step = (row.M, row.B) if row.B < size_row.A else None
        outline = (Step(0, length, size_row.A, "A"),)
        spans = (Span("N", 0, row.N),)
        if step:
            outline = (Step(0, row.M, row.B, "B"), Step(row.M, length, size_row.A, "A"))
            spans += (Span("M", 0, row.M),)
        return Part(
            order_code=code,
            range=self,
            execution=hub_type,
            size=size,
            description=make_message("part.keyed_jaw_hub", hub_type=hub_type, size=size, bore=diameter),
            material=size_row.material,
            form=forms.JawHub(jaws, row.N, size_row.material, seat.bore, step=step),
            outline=outline,
            dimensions={"A": size_row.A, "B": row.B, "D": diameter, "M": row.M, "N": row.N},
            ratings={"max_speed_rpm": size_row.n_max},
            spans=spans,
            bore_letter="D",
            seat=seat,
            hub_type=hub_type,
            notes=(
                *keyed_hubs.make_bored_hub_notes(self.tables, code, size_row.material),
                keyed_hubs.make_code_note(self.tables),
            ),
            tables=("sizes", "hubs"),
        )

    def _make_spider(self, size: str, grade: str) -> Part:
        code = f"{self.prefix} {size} {self.tables.grades[grade].code}"
        row = self.tables.spiders[f"{size} {grade}"]
        size_row = self.tables.sizes[size]
        hardness = self.tables.grades[grade].hardness
        colour = self.tables.grades[grade].colour
        return Part(
            order_code=code,
            range=self,
            execution=SPIDER_EXECUTION,
            size=size,
            description=make_message(
                "part.open_spider", size=size, hardness=hardness, colour=make_message(f"part.{colour}")
            ),
            material="polyurethane",
            form=forms.Spider(forms.Jaws(size_row.A, size_row.jaws, size_row.C, size_row.F), web=0),
            outline=(Step(0, size_row.F, size_row.A, "A"),),
            dimensions={"A": size_row.A, "C": size_row.C, "F": size_row.F},
            ratings={
                "nominal_torque_nm": row.T_KN,
                "max_torque_nm": row.T_Kmax,
                "max_speed_rpm": size_row.n_max,
                "torsional_stiffness_nm_per_rad": None,
                "dynamic_stiffness_nm_per_rad": None,
                "axial_misalignment_mm": size_row.K_a,
                "radial_misalignment_mm": size_row.K_r,
                "angular_misalignment_deg": size_row.K_w,
            },
            spans=(Span("F", 0, size_row.F),),
            bore_letter="C",
            colour=colour,
            grade=grade,
            notes=(keyed_hubs.make_code_note(self.tables),),
            tables=("sizes", "spiders"),
        )

    def join(self, parts: Sequence[Part]) -> Coupling:
        if [part.execution == SPIDER_EXECUTION for part in parts] != [False, True, False]:
            raise make_code_error("order_code.curved_jaw_row")
        require_one_size(parts)
        return self.couple(End(parts[0]), (parts[1],), End(parts[2]))

    def couple(self, driver: End, core: tuple[Part, ...], driven: End) -> Coupling:
        spider = core[0]
        row = self.tables.sizes[spider.size]
        hubs = driver.hub, driven.hub
        gap_start = driver.hub.body_length
        length = gap_start + row.DBSE + driven.hub.body_length
        # W and J are printed for two equal hubs with the spider, so the mean is exact for two different ones.
        hub_rows = [self.tables.hubs[f"{hub.size} {hub.execution}"] for hub in hubs]
        dimensions = merge_hub_dimensions(driver.hub.dimensions, driven.hub.dimensions) | spider.dimensions
        torques = make_torque_ratings(
            (driver, driven), spider.ratings["nominal_torque_nm"], spider.ratings["max_torque_nm"]
        )
        return Coupling(
            members=(Member(driver.hub), Member(spider, gap_start + row.G), Member(driven.hub, length, flipped=True)),
            length=length,
            dimensions=dimensions | {"DBSE": row.DBSE, "G": row.G, "L": length},
            ratings=torques | spider.ratings,
            mass=sum_or_none(hub_row.W and hub_row.W / 2 for hub_row in hub_rows),
            inertia=sum_or_none(hub_row.J and hub_row.J / 2 for hub_row in hub_rows),
            description=make_message("part.coupling_jaw", name=self.tables.name, size=spider.size),
            ends=(driver, driven),
            core=core,
            shaft_gap=row.DBSE,
            own_spans=(
                Span("DBSE", gap_start, gap_start + row.DBSE),
                Span("G", gap_start, gap_start + row.G),
                Span("L", 0, length),
            ),
            own_notes=(Notice("part.curved_jaw_mass"), keyed_hubs.make_vertical_mounting_note(self.tables)),
            tabulated_dimensions=((make_message("part.spider_bore", letter="C"), row.C),),
            order_line=self._format_order_line(hubs, spider),
        )

    def list_offers(self) -> Iterator[Offer]:
        for key, hub in self.tables.hubs.items():
            size, _, hub_type = key.partition(" ")
            yield Offer(hub_type, size, "hub", (f"{self.prefix} {key} F{{}}",), (hub.D_min, hub.D_max))
        for key, spider in self.tables.spiders.items():
            size, _, grade = key.partition(" ")
            code = f"{self.prefix} {size} {self.tables.grades[grade].code}"
            yield Offer(SPIDER_EXECUTION, size, "element", (code,), nominal_torque=spider.T_KN)

    def make_sample_coupling(self, part: Part) -> Coupling:
        size = part.size
        if part.execution != SPIDER_EXECUTION:
            return self.join([part, self._read_spider(size, None), part])
        hub_type = self.tables.list_hub_types(size)[0]
        hub = self.get_hub(size, hub_type, self.tables.hubs[f"{size} {hub_type}"].D_max)
        return self.join([hub, part, hub])
