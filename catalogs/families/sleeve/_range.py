"""A sleeve coupling range (Gates EuroGrip): tables, part numbers, parts and couplings."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, cached_property, lru_cache

import msgspec
from msgspec.structs import replace

from ....text._messages import make_message
from ....text._notices import Notice
from ....text._rounding import sum_or_none
from ... import _forms as forms
from ..._coupling import (
    Coupling,
    DrawingNote,
    End,
    Member,
    Part,
    Seat,
    Span,
    Step,
    list_seat_notes,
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
from ..._records import Count, Degrees, Fault, Positive, Record, Tables
from ..._standards import get_keyway, get_material
from .. import _taper_bushes as taper_bushes
from .._taper_bushes import BushRow


class Factors(Record, frozen=True):
    service: dict[str, dict[str, Positive]]
    coldest: Degrees
    hottest: Degrees
    rated_temperature: Degrees
    warm: Degrees
    K_r: Positive
    K_w: Positive
    twist_at_peak: Positive
    highest_listed_speed: Positive


class Size(Record, frozen=True, kw_only=True):
    A: Positive
    B: Positive
    C: Positive
    D: Positive
    E: Positive
    F: Positive
    over_teeth: Positive
    max_shaft: Positive
    pilot: Positive
    teeth: Count
    T_KN: Positive
    T_Kmax: Positive
    T_KW: Positive | None = None
    C_Tdyn: Positive | None = None
    psi: Positive | None = None
    P_W: Positive | None = None
    W_sleeve: Positive | None = None
    W: Positive | None = None
    J: Positive | None = None
    ogee_B: Positive | None = None
    ogee_A: Positive | None = None


class Numbers(Record, frozen=True):
    sleeve: str
    pilot: str
    bored: dict[Positive, str] = msgspec.field(default_factory=dict)
    back: str | None = None
    back_bush: str | None = None
    front: str | None = None
    front_bush: str | None = None


class SleeveTables(Tables, frozen=True, kw_only=True):
    factors: Factors
    sizes: dict[str, Size]
    numbers: dict[str, Numbers]
    bushes: dict[str, BushRow]

    def get_hub_names(self) -> dict[str, tuple[str, ...]]:
        return {hub_type: (hub_type,) for hub_type in ("plain_bore", "taper_bush")}


FOR_BUSH = ("back", "front")
_PartNumber = tuple[str, str, str, float | None]  # with its size, its execution and its standard bore


class SleeveRange(Range):
    tables: SleeveTables

    def __init__(self, tables: SleeveTables) -> None:
        super().__init__(tables)
        self.get_end_piece = lru_cache(maxsize=2048)(self._make_end_piece)
        self.get_sleeve = cache(self._make_sleeve)
        self.get_bush = cache(self._make_bush)

    def _list_part_numbers(self) -> Iterator[_PartNumber]:
        for size, row in self.tables.numbers.items():
            for execution in ("sleeve", "pilot", *FOR_BUSH):
                if number := getattr(row, execution):
                    yield number, size, execution, None
            for bore, number in row.bored.items():
                yield number, size, "bored", bore

    def find_faults(self) -> Iterator[Fault]:
        for name in self.tables.sizes.keys() ^ self.tables.numbers.keys():
            yield Fault("numbers", name, make_message("catalog.sizes_and_numbers"))
        for name, row in self.tables.sizes.items():
            if not (row.B + 2 * row.F <= row.C and 2 * row.F < 2 * row.D < row.C):
                yield Fault("sizes", name, make_message("catalog.sleeve_lengths"))
            if not row.pilot <= row.max_shaft < row.over_teeth < row.E <= row.A or row.T_Kmax < row.T_KN:
                yield Fault(
                    "sizes", name, make_message("catalog.must_rise", letters="pilot, max_shaft, over_teeth, E, A")
                )
        for name, row in self.tables.numbers.items():
            for side in FOR_BUSH:
                if getattr(row, side) and self.get_bush_size(name, side) not in self.tables.bushes:
                    yield Fault("numbers", name, make_message("catalog.name_a_bush"))

    def get_bush_size(self, size: str, execution: str) -> str:
        """The bush that this end piece takes, or "" if it takes none."""
        if execution not in FOR_BUSH:
            return ""
        return getattr(self.tables.numbers[size], f"{execution}_bush") or ""

    @cached_property
    def _part_number_index(self) -> list[tuple[int, re.Pattern[str], dict[str, _PartNumber]]]:
        """For each count of dashes: a pattern of the codes, and the parts by their numbers without dashes."""
        by_dash_count: dict[int, dict[str, _PartNumber]] = {}
        for entry in self._list_part_numbers():
            number = entry[0]
            by_dash_count.setdefault(number.count("-"), {}).setdefault(normalize_code(number).replace("-", ""), entry)
        return [
            (dash_count, re.compile(rf"({'|'.join(map(re.escape, entries))})(?:-?F+({NUMBER})(?:MM)?)?"), entries)
            for dash_count, entries in by_dash_count.items()
        ]

    def read(self, code: str) -> Part | None:
        if size_and_bore := taper_bushes.parse_bush_code(self, self.tables.bushes, code):
            return self.get_bush(*size_and_bore)
        for dash_count, pattern, entries in self._part_number_index:
            # A part number may be typed without its dashes.
            match = pattern.fullmatch(code.replace("-", "", dash_count))
            if not match:
                continue
            number, size, execution, standard_bore = entries[match[1]]
            if match[2]:
                return self._read_rebored(number, size, execution, match[2])
            if execution == "sleeve":
                return self.get_sleeve(size)
            return self.get_end_piece(size, execution, standard_bore)
        return None

    def _read_rebored(self, number: str, size: str, execution: str, bore: str) -> Part:
        if execution != "pilot":
            hint = make_message("order_code.rebore_pilot", example=f"{self.tables.numbers[size].pilot} F{bore}")
            raise make_code_error("order_code.not_reborable", hint, code=number)
        return self.get_end_piece(size, "rebored", float(bore))

    def _make_sleeve(self, size: str) -> Part:
        row = self.tables.sizes[size]
        factors = self.tables.factors
        return Part(
            self.tables.numbers[size].sleeve,
            self,
            "sleeve",
            size,
            make_message("part.sleeve", size=size),
            "rubber",
            forms.Sleeve(row.A, row.B, forms.Teeth(row.over_teeth, row.teeth)),
            (Step(0, row.B, row.A, "A"),),
            {"A": row.A, "B": row.B},
            {
                "nominal_torque_nm": row.T_KN,
                "max_torque_nm": row.T_Kmax,
                "max_speed_rpm": None,
                "alternating_torque_nm": row.T_KW,
                "torsional_stiffness_nm_per_rad": row.C_Tdyn,
                "dynamic_stiffness_nm_per_rad": row.C_Tdyn,
                "twist_at_max_torque_deg": factors.twist_at_peak,
                "damping": row.psi,
                "damping_power_w": row.P_W,
                "axial_misalignment_mm": None,
                "radial_misalignment_mm": factors.K_r,
                "angular_misalignment_deg": factors.K_w,
                "ogee_nominal_torque_nm": row.ogee_B,
                "ogee_overload_torque_nm": row.ogee_A,
            },
            (Span("B", 0, row.B),),
            mass=row.W_sleeve,
            notes=(Notice("part.sleeve_limits", speed=factors.highest_listed_speed),),
            tables=("sizes",),
        )

    def _make_end_piece(self, size: str, execution: str, diameter: float | None) -> Part:
        row = self.tables.sizes[size]
        numbers = self.tables.numbers[size]
        bush = self.get_bush_size(size, execution)
        form = forms.EndPiece(row.E, row.F, row.D, forms.Teeth(row.over_teeth, row.teeth))
        seat = None
        notes = []
        if diameter is not None:
            code = numbers.bored[diameter] if execution == "bored" else f"{numbers.pilot} F{format_dimension(diameter)}"
            ranges = {name: (other.pilot, other.max_shaft) for name, other in self.tables.sizes.items()}
            require_bore(code, diameter, size, ranges)
            bore = forms.Bore(diameter, get_keyway(diameter), "H7")
            seat = Seat(bore, row.D, ranges[size], made_to_order=execution == "rebored")
            form = replace(form, bore=bore)
            notes.append(Notice("part.key_torque", code=code, pressure=get_material("aluminium").key_pressure))
        elif execution == "pilot":
            code = numbers.pilot
            form = replace(form, bore=forms.Bore(row.pilot))
            notes.append(DrawingNote("part.pilot_bore"))
        else:
            code = getattr(numbers, execution)
            form = replace(form, taper=self._make_taper(bush), front_fixed=execution == "front")
        return Part(
            order_code=code,
            range=self,
            execution=execution,
            size=size,
            description=make_message(f"part.{execution}", size=size, bore=diameter or 0, bush=bush),
            material="aluminium",
            form=form,
            outline=(Step(0, row.F, row.E, "E"), Step(row.F, row.D, row.over_teeth)),
            dimensions={"D": row.D, "E": row.E, "F": row.F, "over_teeth": row.over_teeth},
            spans=(Span("D", 0, row.D), Span("F", 0, row.F)),
            mass=row.W,
            inertia=row.J,
            seat=seat,
            hub_type="taper_bush" if bush else "plain_bore",
            notes=(*notes, *list_seat_notes(seat, code, self.tables), Notice("part.end_piece_mass")),
            tables=("sizes", "numbers"),
        )

    def _list_end_pieces(self, bush: str) -> list[tuple[str, str]]:
        """Size and execution of each end piece that takes this bush, smallest first."""
        return [
            (size, side) for size in self.tables.sizes for side in FOR_BUSH if self.get_bush_size(size, side) == bush
        ]

    def _make_taper(self, name: str) -> forms.Taper:
        hub_lengths = [self.tables.sizes[size].D for size, _ in self._list_end_pieces(name)]
        return self.tables.bushes[name].make_taper(hub_lengths)

    def _make_bush(self, name: str, diameter: float) -> Part:
        return taper_bushes.make_bush(self, name, self.tables.bushes[name], self._make_taper(name), diameter)

    def join(self, parts: Sequence[Part]) -> Coupling:
        driver_bush, inner, driven_bush = taper_bushes.split_bushes(parts)
        is_sleeve = [part.execution == "sleeve" for part in inner]
        if is_sleeve != [False, True, False] or any(part.execution == "TB" for part in inner):
            raise make_code_error("order_code.sleeve_row")
        require_one_size(inner)
        driver = End(inner[0], driver_bush)
        driven = End(inner[2], driven_bush)
        for hub, bush in (driver, driven):
            if bush:
                self._require_bush_fits(hub, bush)
        return self.couple(driver, (inner[1],), driven)

    def _require_bush_fits(self, hub: Part, bush: Part) -> None:
        taper_bushes.require_bush_size(hub, bush, self.get_bush_size(hub.size, hub.execution))
        max_bore = self.tables.sizes[hub.size].max_shaft
        if bush.seat and bush.seat.bore.diameter > max_bore:
            raise make_code_error("order_code.bush_too_large", size=hub.size, most=max_bore, code=bush.order_code)

    def couple(self, driver: End, core: tuple[Part, ...], driven: End) -> Coupling:
        sleeve = core[0]
        row = self.tables.sizes[sleeve.size]
        members = [Member(driver.hub), Member(sleeve, (row.C - row.B) / 2), Member(driven.hub, row.C, True)]
        if driver.bush:
            front = driver.hub.execution == "front"
            members.insert(0, Member(driver.bush, row.D if front else 0, front))
        if driven.bush:
            front = driven.hub.execution == "front"
            members.append(Member(driven.bush, row.C - row.D if front else row.C, not front))
        return Coupling(
            tuple(members),
            row.C,
            sleeve.dimensions | {"C": row.C} | merge_hub_dimensions(driver.hub.dimensions, driven.hub.dimensions),
            make_torque_ratings((driver, driven), row.T_KN, row.T_Kmax) | sleeve.ratings,
            sum_or_none(member.part.mass for member in members),
            sum_or_none([driver.hub.inertia, driven.hub.inertia]),
            make_message("part.coupling_sleeve", name=self.tables.name, size=sleeve.size),
            (driver, driven),
            core,
            row.C - 2 * row.D,
            (Span("C", 0, row.C),),
        )

    def list_offers(self) -> Iterator[Offer]:
        for number, size, execution, bore in self._list_part_numbers():
            row = self.tables.sizes[size]
            if execution == "sleeve":
                yield Offer(execution, size, "element", (number,), nominal_torque=row.T_KN)
            else:
                yield Offer(execution, size, "hub", (number,), (bore, bore) if bore else None)
            if execution == "pilot":
                yield Offer("rebored", size, "hub", (number + " F{}",), (row.pilot, row.max_shaft))
        yield from taper_bushes.list_bush_offers(self, self.tables.bushes)

    def make_sample_coupling(self, part: Part) -> Coupling:
        if part.execution == "sleeve":
            side = [self.get_end_piece(part.size, "rebored", self.tables.sizes[part.size].max_shaft)]
        elif part.execution in FOR_BUSH:
            name = self.get_bush_size(part.size, part.execution)
            max_bore = self.tables.sizes[part.size].max_shaft
            side = [self.get_bush(name, max(bore for bore in self.tables.bushes[name].bores if bore <= max_bore)), part]
        elif part.execution == "TB":
            end_pieces = self._list_end_pieces(part.size)
            if not end_pieces:
                raise make_code_error("order_code.no_end_piece", code=part.order_code)
            size, execution = end_pieces[-1]
            side = [part, self.get_end_piece(size, execution, None)]
        else:
            side = [part]
        return self.join([*side, self.get_sleeve(side[-1].size), *side[::-1]])
