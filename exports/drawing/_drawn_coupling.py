"""What a drawing shows of a coupling, before any scale: its views and the lengths to dimension."""

import math
from collections.abc import Callable, Sequence
from functools import cached_property
from typing import NamedTuple

from ...catalogs._coupling import Coupling, Part, Span, Step
from ...catalogs._standards import get_material
from ...geometry import _cached_shapes
from ...geometry._layout import InsertionDepths, PlacedProduct, list_shaft_seats, make_layout
from ...geometry._results import View
from ...text._messages import make_message, render_message
from ..pages._page import Arc, Item, Path, Point
from ._dimensioning import Notation

CENTRE_OVERRUN = 3  # mm on paper
VIEW_LETTERS = "Y", "Z"  # on the driver end and on the driven end; no catalogue has them for a dimension
_DRAWN_TUBE_RATIO = 1.5  # outside diameters of tube that a broken view keeps


def draw_curves(view: View, transform: Callable[[Point], Point], scale: float, layer: str = "VISIBLE") -> list[Item]:
    paths: list[Item] = [Path([transform(point) for point in path], layer) for path in view.paths]
    return paths + [Arc(transform(arc.centre), arc.radius * scale, layer, arc.start, arc.sweep) for arc in view.arcs]


class EndView(NamedTuple):
    visible: View
    screws: View
    parts: tuple[Part, ...]  # those to dimension
    row: list[PlacedProduct]


def _make_near_end_view(row: list[PlacedProduct], parts: tuple[Part, ...]) -> EndView:
    return EndView(_cached_shapes.get_end_view(row, False), _cached_shapes.get_screws_view(row), parts, row)


class DrawnCoupling:
    """A coupling as it is drawn: a long tube is shortened, so that all tube lengths share one set of cached views."""

    def __init__(self, coupling: Coupling, notation: Notation, insertion_depths: InsertionDepths = None) -> None:
        self.coupling = coupling
        self.seats = list_shaft_seats(coupling, insertion_depths)
        self.has_partial_insertion = self.seats != list_shaft_seats(coupling)
        self.notation = notation
        self.break_z = math.inf  # Z of the break in the tube
        self.omitted_length = 0.0  # how much of the tube is missing there
        row = make_layout(coupling)
        for index, member in enumerate(coupling.members):
            part = member.part
            tube = part.form.tube
            if not tube:
                continue
            drawn_length = 2 * tube.start + _DRAWN_TUBE_RATIO * coupling.outside_diameter
            if part.length > 1.1 * drawn_length:
                self.break_z = member.origin + drawn_length / 2
                self.omitted_length = part.length - drawn_length
                shortened = row[index].product._replace(form=part.form.shorten_to(drawn_length))
                row[index] = row[index]._replace(product=shortened)
        self.row = [placed._replace(origin=self.to_drawn_z(placed.origin)) for placed in row]

    def to_drawn_z(self, z: float) -> float:
        """Map a true `z` to the drawn one, in which the tube is shortened."""
        return round(z - self.omitted_length, 6) if z > self.break_z else z

    @property
    def drawn_length(self) -> float:
        return self.to_drawn_z(self.coupling.length)

    def translate(self, key: str, **values: object) -> str:
        return render_message(make_message(f"sheet.{key}", **values), self.notation.language)

    @cached_property
    def side(self) -> View:
        return _cached_shapes.get_side_view(self.row)

    @cached_property
    def isometric(self) -> View:
        return _cached_shapes.get_isometric_view(self.row)

    @cached_property
    def ends(self) -> list[EndView]:
        """The view on the driver end, and on the other if that looks different. Each shows only what is nearest."""
        coupling = self.coupling
        if coupling.is_part:
            views = [_make_near_end_view(self.row, coupling.parts)]
            if coupling.parts[0].ends_differ:
                views.append(EndView(_cached_shapes.get_end_view(self.row, True), View([], []), (), self.row))
            return views
        driver, driven = (end.parts for end in coupling.ends)
        # Flipped to the origin, the driven hub shares its cached view with every coupling that has it.
        reversed_row = [
            PlacedProduct(product, round(self.drawn_length - origin, 6), not flipped)
            for product, origin, flipped in reversed(self.row)
        ]
        return [
            _make_near_end_view(self.row[: len(driver)], driver),
            _make_near_end_view(reversed_row[: len(driven)], driven),
        ]

    @cached_property
    def model_mass(self) -> float:
        """In kg: the drawn solids, and the length of tube that the views leave out."""
        mass = sum(body.mass for placed in self.row for body in _cached_shapes.get_measures(placed.product))
        for part in self.coupling.parts:
            if tube := part.form.tube:
                area = math.pi * tube.wall * (tube.diameter - tube.wall)
                mass += area * self.omitted_length * get_material(tube.material).density * 1e-9
        return mass

    def map_letter(self, letter: str) -> str:
        return self.coupling.renamed.get(letter, letter)

    @property
    def body_letter(self) -> str:
        """The letter of the largest diameter without screw heads, as the side view has it."""
        widest = [step for step in self.outline if step.diameter == self.coupling.outside_diameter]
        letter = next((step.letter for step in widest if step.letter), "")
        return self.map_letter(letter) or letter

    def get_swing_letter(self, parts: Sequence[Part]) -> str:
        """The letter of the largest swing diameter among `parts`. It is empty if their table has none."""
        widest = max(parts, key=lambda part: part.swing_diameter)
        return self.map_letter(widest.swing[0]) if widest.swing else ""

    def make_swing_template(self, parts: Sequence[Part]) -> str:
        """The dimension text names the swing diameter, because other tables use the same letter for the body."""
        name = f"{self.translate('swing')} {self.get_swing_letter(parts)}".strip()
        return f"{name} = Ø<>"

    def mark_approximate(self, template: str) -> str:
        """Prefix `template` with `approx.`, for a size that is not in the catalogue. CAD fonts often lack ≈."""
        return self.translate("roughly", size=template)

    @cached_property
    def outline(self) -> list[Step]:
        return sorted(step for member in self.coupling.members for step in member.outline)

    def get_radius_at(self, z: float) -> float:
        return max(step.diameter for step in self.outline if step.start - 1e-6 <= z <= step.end + 1e-6) / 2

    @cached_property
    def spans(self) -> list[Span]:
        """Each length once, under the first letter that it has. A repeated inner part is dimensioned once."""
        coupling = self.coupling
        # The installed distance between the shaft ends replaces the catalogue's.
        spans = [span for span in coupling.own_spans if not (self.has_partial_insertion and span.letter == "DBSE")]
        for index, member in enumerate(coupling.members):
            if member.part in coupling.core and member.part in coupling.parts[:index]:
                continue
            for letter, start, end in member.part.spans:
                spans.append(Span(self.map_letter(letter), *member.to_coupling_interval(start, end)))
        spans += [Span("", 0, coupling.length), *self.shaft_spans]
        unique: dict[Point, Span] = {}
        for span in spans:
            unique.setdefault((round(span.start, 4), round(span.end, 4)), span)
        return list(unique.values())

    @property
    def shaft_spans(self) -> list[Span]:
        """The insertion depth of each shaft, followed by the distance between the shaft ends."""
        if self.coupling.is_part:
            return []
        spans = [Span("X", *seat.z_range) for seat in self.seats]
        if len(spans) == 2:
            spans.append(Span("DBSE", spans[0].end, spans[1].start))
        return spans

    def get_span_letter(self, span: Span) -> str:
        return next(other.letter for other in self.spans if math.dist(other[1:], span[1:]) < 1e-3)
