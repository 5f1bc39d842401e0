"""A coupling on the shafts of a CAD model: whether it suits them, and how far a shaft must move so that it does."""

import math
from collections.abc import Iterator, Mapping
from typing import Any, NamedTuple

from ..catalogs._catalog import Catalog
from ..catalogs._coupling import Coupling
from ..text._messages import make_message
from ..text._notices import Notice
from ._check import PASS
from ._duty import Duty
from ._key_notices import make_notice
from ._report import Report
from ._selection import Selection
from ._shaft_model import ShaftModel
from .methods import _seating as seating
from .methods._demand import BORE_TOLERANCE, SIDES
from .methods._seating import Window
from .methods._shared_checks import matches_diameter

_STEPS_PER_MM = 10  # a move is given in tenths


class Move(NamedTuple):
    """A coupling that passes with the shaft ends `distance` mm apart, an increase of `displacement` mm."""

    report: Report
    distance: float
    displacement: float

    @property
    def text(self) -> str:
        return make_message(
            "fit.move_apart" if self.displacement > 0 else "fit.move_closer",
            by=abs(self.displacement),
            distance=self.distance,
        )


def find_shaft_mismatches(coupling: Coupling, shafts: Mapping[str, Any]) -> Iterator[Notice]:
    """Where bores or gap do not suit the shafts. This is for a coupling without a duty, which has no checks."""
    for side, end in zip(SIDES, coupling.ends, strict=False):
        key = f"{side}_shaft"
        diameter = shafts.get(key)
        if diameter is None:
            continue
        seat = end.holder.seat
        if seat is None:
            yield make_notice("fit.unbored", about=key, side=make_message(f"fit.{side}"), shaft=diameter)
        elif not matches_diameter(seat, diameter):
            yield make_notice(
                "fit.wrong_bore", about=key, side=make_message(f"fit.{side}"), bore=seat.bore.diameter, shaft=diameter
            )
    distance = shafts.get("shaft_distance")
    if distance is not None and coupling.shaft_gap is not None:
        lengths = shafts.get("driver_shaft_length"), shafts.get("driven_shaft_length")
        window = seating.get_shaft_window(coupling, lengths)
        if not window.contains(distance):
            minimum, maximum = window
            yield make_notice(
                "check.wrong_distance", about="shaft_distance", distance=distance, least=minimum, most=maximum
            )


def find_depth_mismatches(coupling: Coupling, model: ShaftModel) -> Iterator[Notice]:
    """Where a hub would cut into a shoulder, or an axial offset unseats a shaft."""
    seats = seating.get_seat_depths(coupling)
    slacks = seating.get_slacks(coupling, seating.get_model_lengths(model))
    for index, depth in enumerate(seating.compute_actual_depths(coupling, model)):
        shaft = model.shafts[index]
        if shaft is None:
            continue
        side = make_message(f"fit.{SIDES[index]}")
        allowed = Window(seats[index] - slacks[index], seats[index])
        if shaft.length and shaft.length < seats[index] and depth > shaft.length + BORE_TOLERANCE:
            yield make_notice("fit.at_shoulder", side=side, length=shaft.length, depth=depth)
        elif model.offset and not allowed.contains(depth):
            yield make_notice("fit.wrong_depth", side=side, depth=depth, least=allowed.minimum, most=allowed.maximum)


def is_fitting(report: Report) -> bool:
    """Whether it passes its duty, and sits on the duty's shafts."""
    return report.verdict == PASS and not any(find_depth_mismatches(report.coupling, report.duty.model))


def _list_trial_distances(coupling: Coupling, duty: Duty, present: float) -> list[float]:
    """The nearest distance that it bridges, and then the one at which the shafts sit deepest."""
    window = seating.get_duty_window(coupling, duty)
    deepest = max(window.minimum, (coupling.shaft_gap or 0) + sum(seating.get_overhangs(coupling, duty.model)))
    if present < deepest:
        rounded = present + math.ceil(round((deepest - present) * _STEPS_PER_MM, 6)) / _STEPS_PER_MM
        return [rounded, deepest]
    if present > window.maximum:
        rounded = present - math.ceil(round((present - window.maximum) * _STEPS_PER_MM, 6)) / _STEPS_PER_MM
        return [rounded, deepest]
    return [deepest]


def find_move(coupling: Coupling, duty: Duty) -> Move | None:
    """The least move of a shaft after which this coupling passes and fits. Each move is tried."""
    present = duty.shaft_distance
    if present is None:
        return None
    for distance in _list_trial_distances(coupling, duty, present):
        distance = round(distance, 4)
        moved = duty.replace(shaft_distance=distance)
        if duty.model.distance is not None:
            moved = moved.with_model(duty.model._replace(distance=distance, offset=0))
        report = Report.from_duty(coupling, moved)
        if distance != present and is_fitting(report):
            return Move(report, distance, round(distance - present, 4))
    return None


class FittedSelection:
    """A selection for shafts that are drawn already: what fits them as they stand, and what would if one moved."""

    def __init__(self, duty: Duty, catalog: Catalog) -> None:
        self.selection = Selection(duty, catalog)
        self.fitting = [report for report in self.selection.candidates if is_fitting(report)]
        self.moves: list[Move] = []
        self._at_any_distance = self.selection
        if duty.shaft_distance is None:
            return
        free = duty.drop_keys("shaft_distance").with_model(duty.model._replace(distance=None))
        self._at_any_distance = Selection(free, catalog)
        for report in self._at_any_distance.candidates:
            if not is_fitting(Report.from_duty(report.coupling, duty)) and (move := find_move(report.coupling, duty)):
                self.moves.append(move)

    def select_best_moves(self, among: list[Move], count: int) -> list[Move]:
        """The best few that really differ, best first."""
        listed = self._at_any_distance.shortlist(count, [move.report for move in among])
        return [move for move in among if any(move.report is report for report in listed)]
