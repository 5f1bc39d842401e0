"""A bellows coupling range (SIT SERVOPLUS): tables, order codes, parts and couplings."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache

from ....text._messages import make_message
from ....text._notices import Notice
from ... import _forms as forms
from ..._coupling import (
    AxialDirection,
    Coupling,
    End,
    Fastener,
    Member,
    Part,
    ScrewType,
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
    is_unequal,
    make_code_error,
    normalize_code,
    require_bore,
    require_one_size,
)
from ..._records import Degrees, Fault, Positive, Record, Tables, TorqueByBore, get_torque_at_bore
from ..._standards import get_screw, load_detail, load_standards


class Factors(Record, frozen=True):
    service: dict[str, Positive]
    coldest: Degrees
    hottest: Degrees


class Size(Record, frozen=True, kw_only=True):
    pilot: Positive
    F_min: Positive
    F_max: Positive
    M: Positive
    Sv: Positive
    LM: Positive
    S: Positive
    L: Positive
    f: str
    t: Positive
    l: Positive  # noqa: E741 (the catalogue's letter)
    Ms: Positive | None = None
    c: str
    Ms_c: Positive | None = None
    T_KN: Positive
    T_Kmax: Positive
    n_max: Positive | None = None
    J: Positive | None = None
    W: Positive | None = None
    C_T: Positive | None = None
    C_a: Positive | None = None
    C_r: Positive | None = None
    K_a: Positive | None = None
    K_r: Positive | None = None
    K_w: Positive | None = None


class BellowsTables(Tables, frozen=True, kw_only=True):
    factors: Factors
    sizes: dict[str, Size]
    torque: dict[str, TorqueByBore]


class BellowsRange(Range):
    tables: BellowsTables

    def __init__(self, tables: BellowsTables) -> None:
        super().__init__(tables)
        self.prefix = tables.codes.get("GSP", "")
        self.get_hub = lru_cache(maxsize=2048)(self._make_hub)
        self.get_bellows = cache(self._make_bellows)

    def find_faults(self) -> Iterator[Fault]:
        if not self.prefix:
            yield Fault("codes", "GSP", make_message("catalog.range_prefix"))
        screws = load_standards().screws
        for name, row in self.tables.sizes.items():
            if is_unequal(row.L, 2 * row.LM + row.S):
                yield Fault(
                    "sizes", name, make_message("catalog.not_the_sum", letter="L", value=row.L, formula="2·LM + S")
                )
            if not row.pilot <= row.F_min <= row.F_max < row.M <= row.Sv or row.T_Kmax < row.T_KN:
                yield Fault("sizes", name, make_message("catalog.must_rise", letters="pilot, F_min, F_max, M, Sv"))
            for thread in (row.f, row.c):
                if thread not in screws:
                    yield Fault(
                        "sizes", name, make_message("catalog.unknown_screw", screw=thread, screws=", ".join(screws))
                    )
        for name in self.tables.torque.keys() - self.tables.sizes.keys():
            yield Fault("torque", name, make_message("catalog.not_listed", table="`sizes`"))

    def read(self, code: str) -> Part | None:
        match = re.fullmatch(rf"{normalize_code(self.prefix)}-?(\d+)-?(S|M|MF+)?-?({NUMBER})?(?:MM)?(C)?", code)
        if not match:
            return None
        size, kind, bore, keyed = match.groups()
        start = f"{self.prefix} {size}"
        if size not in self.tables.sizes:
            hint = make_message("order_code.sizes", sizes=", ".join(self.tables.sizes))
            raise make_code_error("order_code.no_size", hint, prefix=self.prefix, size=size)
        if keyed:
            raise make_code_error("order_code.bellows_keyway", code=start)
        if kind == "S" and not bore:
            return self.get_bellows(size)
        if kind == "M" and not bore:
            return self.get_hub(size, None)
        if kind and kind.startswith("MF") and bore:
            return self.get_hub(size, float(bore))
        hint = make_message(
            "order_code.bellows_parts", code=start, bore=bore or format_dimension(self.tables.sizes[size].F_max)
        )
        raise make_code_error("order_code.which_bellows_part", hint, code=start)

    def _make_hub(self, size: str, diameter: float | None) -> Part:
        """A finished hub with this bore, or one with a pilot bore."""
        row = self.tables.sizes[size]
        ratings = {"max_speed_rpm": row.n_max}
        notes = []
        if diameter is None:
            execution = "M"
            code = f"{self.prefix} {size} M"
            seat = None
            bore = forms.Bore(row.pilot)
            ratings["hub_torque_nm"] = None
        else:
            execution = "MF"
            code = f"{self.prefix} {size} MF {format_dimension(diameter)}"
            seat = self._make_seat(code, size, diameter)
            bore = seat.bore
            if seat.unrated:
                notes.append(seat.unrated)
        clamp = forms.Clamp(get_screw(row.f), row.t, row.Sv, slots=2, offset=row.l)
        return Part(
            order_code=code,
            range=self,
            execution=execution,
            size=size,
            description=make_message(f"part.{execution}", size=size, bore=bore.diameter),
            material="aluminium",
            form=forms.BellowsHub(row.M, row.LM, bore, clamp, get_screw(row.c).diameter),
            outline=(Step(0, row.LM, row.M, "M"),),
            dimensions={"M": row.M, "Sv": row.Sv, "LM": row.LM, "t": row.t, "l": row.l, "F": bore.diameter},
            ratings=ratings,
            spans=(Span("LM", 0, row.LM), Span("t", 0, row.t)),
            swing=("Sv", row.Sv),
            seat=seat,
            fasteners=(
                Fastener(make_message("part.clamp_screw"), row.f, 1, row.Ms),
                Fastener(make_message("part.set_screw"), row.c, None, row.Ms_c, ScrewType.SET_SCREW),
            ),
            screw_offset_letter="l",
            notes=(*notes, *list_seat_notes(seat, code, self.tables)),
            tables=("sizes", "torque"),
        )

    def _make_seat(self, code: str, size: str, diameter: float) -> Seat:
        ranges = {name: (row.F_min, row.F_max) for name, row in self.tables.sizes.items()}
        require_bore(code, diameter, size, ranges, self.prefix)
        friction = get_torque_at_bore(self.tables.torque.get(size), diameter)
        return Seat(
            bore=forms.Bore(diameter, fit="F7"),
            depth=self.tables.sizes[size].LM,
            bore_range=ranges[size],
            friction_torque=friction,
            unrated="" if friction else Notice("part.no_friction_torque", code=code),
            clamps=True,
            shaft_fit=self.tables.shaft_fit,
            made_to_order=not any(diameter in listed for listed in self.tables.torque.values()),
        )

    def _make_bellows(self, size: str) -> Part:
        row = self.tables.sizes[size]
        proportions = load_detail()
        return Part(
            f"{self.prefix} {size} S",
            self,
            "S",
            size,
            make_message("part.S", size=size),
            "stainless_steel",
            forms.Bellows(
                row.M,
                proportions.bellows_inside * row.M,
                row.S,
                proportions.convolutions,
                proportions.bellows_wall * row.M,
            ),
            (Step(0, row.S, row.M, "M"),),
            {"M": row.M, "S": row.S},
            {
                "nominal_torque_nm": row.T_KN,
                "max_torque_nm": row.T_Kmax,
                "max_speed_rpm": row.n_max,
                "torsional_stiffness_nm_per_rad": row.C_T,
                "dynamic_stiffness_nm_per_rad": row.C_T,
                "axial_stiffness_n_per_mm": row.C_a,
                "radial_stiffness_n_per_mm": row.C_r,
                "axial_misalignment_mm": row.K_a,
                "radial_misalignment_mm": row.K_r,
                "angular_misalignment_deg": row.K_w,
            },
            (Span("S", 0, row.S),),
            axial_direction=AxialDirection.BOTH,
            tables=("sizes", "factors"),
        )

    def join(self, parts: Sequence[Part]) -> Coupling:
        if [part.execution == "S" for part in parts] != [False, True, False]:
            raise make_code_error("order_code.bellows_row")
        require_one_size(parts)
        return self.couple(End(parts[0]), (parts[1],), End(parts[2]))

    def couple(self, driver: End, core: tuple[Part, ...], driven: End) -> Coupling:
        size = core[0].size
        row = self.tables.sizes[size]
        return Coupling(
            (Member(driver.hub), Member(core[0], row.LM), Member(driven.hub, row.L, True)),
            row.L,
            merge_hub_dimensions(driver.hub.dimensions, driven.hub.dimensions) | {"S": row.S, "L": row.L},
            make_torque_ratings((driver, driven), row.T_KN, row.T_Kmax) | core[0].ratings,
            row.W,
            row.J,
            make_message("part.coupling_bellows", name=self.tables.name, size=size),
            (driver, driven),
            core,
            row.S,
            (Span("L", 0, row.L),),
            (Notice("part.bellows_mass"),),
        )

    def list_offers(self) -> Iterator[Offer]:
        sizes = self.tables.sizes.items()
        for size in self.tables.sizes:
            yield Offer("M", size, "hub", (f"{self.prefix} {size} M",))
        for size, row in sizes:
            yield Offer("MF", size, "hub", (f"{self.prefix} {size} MF {{}}",), (row.F_min, row.F_max))
        for size, row in sizes:
            yield Offer("S", size, "element", (f"{self.prefix} {size} S",), nominal_torque=row.T_KN)

    def make_sample_coupling(self, part: Part) -> Coupling:
        hub = self.get_hub(part.size, self.tables.sizes[part.size].F_max) if part.execution == "S" else part
        return self.join([hub, self.get_bellows(part.size), hub])
