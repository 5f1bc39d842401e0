"""Taper bushes, which several ranges offer under the same order codes."""

import re
from collections.abc import Iterator, Mapping, Sequence

import msgspec
from msgspec.structs import replace

from ...text._messages import make_message
from ...text._notices import Notice
from .. import _forms as forms
from .._coupling import DrawingNote, Fastener, Part, RangeProtocol, ScrewType, Seat, Step
from .._range import NUMBER, Offer, format_dimension, make_code_error, normalize_code
from .._records import Count, Positive, Record
from .._standards import get_keyway, get_material

BUSH_EXECUTION = "TB"


class BushRow(Record, frozen=True):
    large_end: Positive
    length: Positive
    screw_circle: Positive
    screw: str
    screw_diameter: Positive
    Ms: Positive
    bores: list[Positive]
    W: Positive | None = None
    screw_count: Count | None = 2
    shallow: dict[Positive, Positive] = msgspec.field(default_factory=dict)
    shallow_printed: bool = True  # False if the depths in `shallow` are assumed

    def make_taper(self, hub_lengths: Sequence[float]) -> forms.Taper:
        """One order code has one solid, so the bush is no longer than the shortest hub that takes it."""
        return forms.Taper(self.large_end, min([self.length, *hub_lengths]), self.screw_circle, self.screw_diameter)


def _get_code_prefix(product_range: RangeProtocol) -> str:
    return product_range.tables.codes.get(BUSH_EXECUTION, BUSH_EXECUTION)


def parse_bush_code(product_range: RangeProtocol, rows: Mapping[str, BushRow], code: str) -> tuple[str, float] | None:
    """The bush size and bore in a normalized code. None for a size outside `rows`, which another range may have."""
    prefix = _get_code_prefix(product_range)
    match = re.fullmatch(rf"{normalize_code(prefix)}-?(\d{{4}})(?:[-/XF]*({NUMBER})(?:MM)?)?", code)
    if not match or match[1] not in rows:
        return None
    size, bore = match.groups()
    if not bore:
        example = f"{prefix} {size}-{format_dimension(max(rows[size].bores))}"
        raise make_code_error(
            "order_code.no_bore", make_message("order_code.add_bore", example=example), code=f"{prefix} {size}"
        )
    return size, float(bore)


def make_bush(product_range: RangeProtocol, size: str, row: BushRow, taper: forms.Taper, diameter: float) -> Part:
    code = f"{_get_code_prefix(product_range)} {size}-{format_dimension(diameter)}"
    slot = get_keyway(diameter)
    if diameter not in row.bores or not slot:
        raise make_code_error("order_code.bush_bores", code=code, bores=", ".join(map(format_dimension, row.bores)))
    notes = [Notice("part.key_torque", code=code, pressure=get_material("cast_iron").key_pressure)]
    if depth := row.shallow.get(diameter):
        slot = replace(slot, depth=depth, bearing=depth, shallow=True)
        message_key = "part.shallow_key" if row.shallow_printed else "part.assumed_shallow_key"
        notes.append(DrawingNote(message_key, code=code, depth=depth))
    if row.screw_count is None:
        notes.append(DrawingNote("part.unknown_screw_count", code=code))
    bore = forms.Bore(diameter, slot)
    return Part(
        order_code=code,
        range=product_range,
        execution=BUSH_EXECUTION,
        size=size,
        description=make_message("part.TB", size=size, bore=diameter),
        material="cast_iron",
        form=forms.Bush(taper, bore),
        outline=(Step(0, taper.length, taper.large_end),),
        dimensions={"large_end": row.large_end, "length": taper.length, "bore": diameter},
        swing=("", row.screw_circle + row.screw_diameter),
        mass=row.W,
        seat=Seat(bore, taper.length, (min(row.bores), max(row.bores))),
        fasteners=(
            Fastener(make_message("part.bush_screw"), row.screw, row.screw_count, row.Ms, ScrewType.BUSH_SCREW),
        ),
        notes=tuple(notes),
        tables=("bushes",),
    )


def list_bush_offers(product_range: RangeProtocol, rows: Mapping[str, BushRow]) -> Iterator[Offer]:
    for size, row in rows.items():
        template = f"{_get_code_prefix(product_range)} {size}-{{}}"
        yield Offer(BUSH_EXECUTION, size, "bush", (template,), (min(row.bores), max(row.bores)), tuple(row.bores))


def split_bushes(parts: Sequence[Part]) -> tuple[Part | None, list[Part], Part | None]:
    """The driver's bush, the parts between the bushes, and the driven side's bush."""
    inner_parts = list(parts)
    driver_bush = inner_parts.pop(0) if inner_parts[0].execution == BUSH_EXECUTION else None
    driven_bush = inner_parts.pop() if inner_parts and inner_parts[-1].execution == BUSH_EXECUTION else None
    return driver_bush, inner_parts, driven_bush


def require_bush_size(hub: Part, bush: Part, expected_size: str) -> None:
    """Raise `InputError` unless `bush` has `expected_size`, which is empty for a hub that takes no bush."""
    if not expected_size:
        raise make_code_error("order_code.takes_no_bush", code=hub.order_code, given=bush.size)
    if expected_size != bush.size:
        raise make_code_error("order_code.other_bush", code=hub.order_code, takes=expected_size, given=bush.size)
