"""How deep each shaft sits in its hub, and how much of its key the hub then holds. Lengths are in mm."""

from typing import NamedTuple

from ...catalogs._coupling import Coupling, End
from ...catalogs._standards import load_standards
from .._duty import Duty
from .._shaft_model import AxialInterval, ModelKeyway, ModelShaft, ShaftModel
from ._demand import BORE_TOLERANCE
from ._grip import is_short


class Window(NamedTuple):
    minimum: float
    maximum: float

    def contains(self, value: float) -> bool:
        return self.minimum - BORE_TOLERANCE <= value <= self.maximum + BORE_TOLERANCE


Lengths = tuple[float | None, float | None]  # of the two shafts, where they are known


def get_model_lengths(model: ShaftModel) -> Lengths:
    driver, driven = (shaft.length if shaft else None for shaft in model.shafts)
    return driver, driven


def _get_unfilled_lengths(coupling: Coupling, lengths: Lengths) -> list[float]:
    """How much of each seat a short shaft leaves empty. Nothing for a shaft that counts as filling it."""
    pairs = zip(get_seat_depths(coupling), lengths, strict=False)
    return [depth - length if length and is_short(length, depth) else 0 for depth, length in pairs]


def get_slacks(coupling: Coupling, lengths: Lengths) -> list[float]:
    """How far short of its seat each shaft may end."""
    hub_lengths = [end.hub.body_length for end in coupling.ends] or [coupling.length]
    empty = _get_unfilled_lengths(coupling, lengths)
    return [max(load_standards().seat_slack * length, left) for length, left in zip(hub_lengths, empty, strict=True)]


def get_shaft_window(coupling: Coupling, lengths: Lengths = (None, None)) -> Window:
    """The distances between the shaft ends that the coupling can bridge. A short shaft goes in up to its shoulder."""
    gap = coupling.shaft_gap or 0
    return Window(
        gap + sum(_get_unfilled_lengths(coupling, lengths)), round(gap + sum(get_slacks(coupling, lengths)), 9)
    )


def _get_seat_depth(end: End) -> float:
    if end.bush:
        return end.hub.body_length
    if end.hub.seat:
        return end.hub.seat.depth
    return end.hub.body_length  # an unbored hub counts with its whole length


def get_seat_depths(coupling: Coupling) -> list[float]:
    """How deep each side's shaft can go in."""
    if coupling.is_part:
        seat = coupling.parts[0].seat
        return [seat.depth if seat else 0]
    return [_get_seat_depth(end) for end in coupling.ends]


def get_overhangs(coupling: Coupling, model: ShaftModel) -> list[float]:
    """By how much each seat is deeper than its shaft is long."""
    overhangs = []
    for depth, shaft in zip(get_seat_depths(coupling), model.shafts, strict=False):
        length = shaft.length if shaft and shaft.length else depth
        overhangs.append(max(0.0, depth - length))
    return overhangs


def _compute_shortfalls(coupling: Coupling, model: ShaftModel) -> list[float]:
    """How far short of its seat each shaft ends. Shafts a little too far apart share that, clear of their shoulders."""
    lower_bounds = get_overhangs(coupling, model)
    lengths = get_model_lengths(model)
    if model.distance is None or coupling.shaft_gap is None:
        return lower_bounds
    if not Window(coupling.shaft_gap, get_shaft_window(coupling, lengths).maximum).contains(model.distance):
        return lower_bounds
    spare = model.distance - coupling.shaft_gap
    # Both hubs clear their shoulders if `spare` allows it. If not, a shaft that counts as short still does.
    if sum(lower_bounds) > spare + BORE_TOLERANCE:
        lower_bounds = _get_unfilled_lengths(coupling, lengths)
    slack = get_slacks(coupling, lengths)
    at_driver = spare * slack[0] / sum(slack)
    if sum(lower_bounds) <= spare + BORE_TOLERANCE:
        at_driver = max(at_driver, lower_bounds[0])
        at_driver = min(at_driver, spare - lower_bounds[1])
    return [at_driver, spare - at_driver]


def compute_seated_depths(coupling: Coupling, model: ShaftModel) -> list[float]:
    """How deep each shaft sits while the coupling has no axial offset."""
    return [
        depth - short
        for depth, short in zip(get_seat_depths(coupling), _compute_shortfalls(coupling, model), strict=True)
    ]


def compute_actual_depths(coupling: Coupling, model: ShaftModel) -> list[float]:
    """How deep each shaft sits with the offset, which draws the driver's out and pushes the driven one in."""
    shifts = (-model.offset, model.offset)
    return [depth + shift for depth, shift in zip(compute_seated_depths(coupling, model), shifts, strict=False)]


def get_bush_recess(coupling: Coupling, side: int) -> float:
    """The length of shaft between the hub's outer face and a bush that is fitted from the inner face. Else 0."""
    end = coupling.ends[side]
    if not end.bush:
        return 0
    entry = (0, coupling.length)[side]
    bush = (coupling.members[0], coupling.members[-1])[side]
    return round(min(abs(bush.to_coupling_z(local) - entry) for local in (0, end.bush.length)), 6)


def _get_gripped_interval(coupling: Coupling, side: int, model: ShaftModel) -> AxialInterval:
    """The part of the shaft that lies within the bore. A bush may be shorter than its hub."""
    end = coupling.ends[side]
    depth = compute_actual_depths(coupling, model)[side]
    if not end.bush:
        return AxialInterval(depth - _get_seat_depth(end), depth)
    depth -= get_bush_recess(coupling, side)
    return AxialInterval(depth - end.bush.length, depth)


def compute_length_in_hub(coupling: Coupling, side: int, model: ShaftModel, interval: AxialInterval) -> float:
    """How much of this stretch of a shaft lies within its hub. `side` is 0 for the driver, and 1 for the driven one."""
    gripped = _get_gripped_interval(coupling, side, model)
    return round(max(0.0, min(interval.end, gripped.end) - max(interval.start, gripped.start)), 4)


def get_model_keyway(model: ShaftModel, side: int) -> ModelKeyway | None:
    shaft = model.shafts[side]
    return shaft.keyway if shaft else None


def _get_shaft_lengths(duty: Duty) -> Lengths:
    """A model shows where a shoulder is. A shorter length that is typed beside it only lessens the grip."""
    modelled = get_model_lengths(duty.model)
    return modelled[0] or duty.driver_shaft_length, modelled[1] or duty.driven_shaft_length


def get_duty_window(coupling: Coupling, duty: Duty) -> Window:
    return get_shaft_window(coupling, _get_shaft_lengths(duty))


def compute_insertion_depths(coupling: Coupling, duty: Duty) -> tuple[float, float]:
    """The depths of the driver and the driven shaft at the duty's `shaft_distance`.

    Without that key, each shaft goes in up to its seat or its shoulder. A distance outside the coupling's window
    fails its check, and counts here as the nearest limit of the window.
    """
    distance = duty.model.distance if duty.shaft_distance is None else duty.shaft_distance
    if distance is not None:
        window = get_duty_window(coupling, duty)
        distance = min(max(distance, window.minimum), window.maximum)
    driver, driven = map(ModelShaft, _get_shaft_lengths(duty))
    driver_depth, driven_depth = compute_actual_depths(
        coupling, ShaftModel(driver, driven, distance, duty.model.offset)
    )
    # A fitter sets hundredths at best. The driven side takes the rounding difference, so that the sum is exact.
    rounded_depth = round(driver_depth, 2) if distance is not None else driver_depth
    return round(rounded_depth, 6), round(driver_depth + driven_depth - rounded_depth, 6)
