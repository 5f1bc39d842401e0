"""The solids of a model and their positions. Needs no kernel."""

from contextlib import suppress
from itertools import pairwise
from typing import NamedTuple

from ..catalogs._catalog import parse
from ..catalogs._coupling import Coupling, Part, Step
from ..catalogs._forms import Form, Turned
from ..catalogs._range import format_dimension
from ..catalogs._screw_axes import Position
from ..catalogs._standards import get_material, load_standards
from ..text._errors import InputError, make_unknown_choice_error
from ..text._messages import make_message
from ._variant_hash import hash_forms

DETAILS = ("full", "simple", "envelope")


class Product(NamedTuple):
    """One geometry under one name. `part` is None for an envelope of several parts, and for a shaft stub."""

    name: str
    form: Form
    detail: str
    part: Part | None = None
    colour: str | None = None

    def get_colour(self, body_material: str) -> tuple[float, float, float]:
        """sRGB, from 0 to 1."""
        red, green, blue = bytes.fromhex(load_standards().colours[self.colour or get_material(body_material).colour])
        return red / 255, green / 255, blue / 255


class PlacedProduct(NamedTuple):
    """A positioned product. A flipped one is rotated 180° about Y."""

    product: Product
    origin: float = 0
    flipped: bool = False

    def transform_point(self, local: Position) -> Position:
        """A point of the product, in the coupling's frame."""
        x, y, z = local
        if self.flipped:
            return -x, y, self.origin - z
        return x, y, self.origin + z


class ShaftSeat(NamedTuple):
    diameter: float
    depth: float
    entry: float  # Z of the face where the shaft goes in
    from_far_end: bool

    @property
    def z_range(self) -> tuple[float, float]:
        if self.from_far_end:
            return self.entry - self.depth, self.entry
        return 0, self.depth


InsertionDepths = tuple[float, float] | None  # of the driver and the driven shaft; None if they fill their seats


def make_model_name(coupling: Coupling, detail: str, shafts: bool = False, depths: InsertionDepths = None) -> str:
    """CAD systems mix up components of one name, so a name must mean one geometry."""
    qualifiers = []
    if detail != "full":
        qualifiers.append(detail)
    if shafts:
        qualifiers.append("with shafts")
        if depths and list_shaft_seats(coupling, depths) != list_shaft_seats(coupling):
            qualifiers.append(f"inserted {format_dimension(depths[0])} and {format_dimension(depths[1])}")
    forms = [part.form for part in coupling.parts]
    with suppress(InputError):  # a look-alike's code is its own
        if forms != [part.form for part in parse(coupling.order_code).parts]:
            qualifiers.append("variant " + hash_forms(forms))
    if not qualifiers:
        return coupling.order_code
    return f"{coupling.order_code} ({', '.join(qualifiers)})"


def make_layout(
    coupling: Coupling, detail: str = "full", shafts: bool = False, depths: InsertionDepths = None
) -> list[PlacedProduct]:
    if detail not in DETAILS:
        raise make_unknown_choice_error(make_message("model.detail"), detail, DETAILS)
    row = []
    if detail == "envelope":
        part = coupling.parts[0] if coupling.is_part else None
        row.append(
            PlacedProduct(
                Product(make_model_name(coupling, detail), make_envelope(coupling), detail, part, "aluminium")
            )
        )
    else:
        for part, origin, flipped in coupling.members:
            product = Product(make_model_name(Coupling.from_part(part), detail), part.form, detail, part, part.colour)
            row.append(PlacedProduct(product, origin, flipped))
    if shafts:
        row += [_make_shaft_stub(seat) for seat in list_shaft_seats(coupling, depths)]
    return row


def list_shaft_seats(coupling: Coupling, depths: InsertionDepths = None) -> list[ShaftSeat]:
    """Where each shaft goes in, the driver's first. A hub without a finished bore has no seat."""
    if coupling.is_part:
        seat = coupling.parts[0].seat
        return [ShaftSeat(seat.bore.diameter, seat.depth, 0, False)] if seat else []
    shaft_seats = []
    for index, (end, entry) in enumerate(zip(coupling.ends, (0, coupling.length), strict=True)):
        if seat := end.holder.seat:
            depth = end.hub.body_length if end.bush else seat.depth
            if depths and abs(depths[index] - depth) > 1e-5:
                depth = depths[index]
            shaft_seats.append(ShaftSeat(seat.bore.diameter, depth, entry, from_far_end=entry > 0))
    return shaft_seats


def _make_shaft_stub(seat: ShaftSeat) -> PlacedProduct:
    """A shaft stub that protrudes from the hub by its diameter."""
    length = seat.depth + seat.diameter
    name = f"SHAFT {format_dimension(seat.diameter)}x{format_dimension(length)}"
    product = Product(name, Turned(((0, length, seat.diameter, 0),)), "full", colour="shaft")
    if seat.from_far_end:
        return PlacedProduct(product, seat.entry + seat.diameter, flipped=True)
    return PlacedProduct(product, seat.entry - seat.diameter)


def make_envelope(coupling: Coupling) -> Turned:
    """The space that the turning coupling sweeps, less its bores."""
    outer = []
    for member in coupling.members:
        for step in _list_swept_steps(member.part):
            outer.append(Step(*member.to_coupling_interval(step.start, step.end), step.diameter))
    bores = [Step(*seat.z_range, seat.diameter) for seat in list_shaft_seats(coupling)]
    step_positions = {round(z, 6) for step in outer + bores for z in (step.start, step.end)}
    steps: list[tuple[float, float, float, float]] = []
    for start, end in pairwise(sorted(step_positions)):
        outside = _get_max_diameter((start + end) / 2, outer)
        bore = _get_max_diameter((start + end) / 2, bores)
        if steps and steps[-1][2:] == (outside, bore):
            start = steps.pop()[0]
        steps.append((start, end, outside, bore))
    return Turned(tuple(steps))


def _list_swept_steps(part: Part) -> list[Step]:
    """The part's outline, and the rings that its screw heads sweep."""
    steps = list(part.outline)
    if not part.swing:
        return steps
    _, swing = part.swing
    if tube := part.form.tube:  # it has screws at both ends
        return [*steps, Step(0, tube.start, swing), Step(tube.end, part.length, swing)]
    return [*steps, Step(0, min(part.body_length, steps[0].end), swing)]


def _get_max_diameter(z: float, steps: list[Step]) -> float:
    return max((step.diameter for step in steps if step.start < z < step.end), default=0)
