"""The axial positions that a fitter sets and measures. Lengths are in mm."""

from typing import NamedTuple

from ...catalogs._coupling import Coupling, End, Part, Span
from ...catalogs._forms import Bellows, Bush, FlangedJawHub, Keyway, Sleeve, Spider
from ...engine._duty import Duty
from ...engine._report import Report
from ...engine.methods import _demand as demand
from ...engine.methods import _seating as seating

# A duty with one of these keys has a bought motor, gearhead or engine on the driver side.
_BOUGHT_DRIVER_KEYS = ("motor", "motor_frame", "motor_type", "holding_torque", "gearhead_ratio", "prime_mover")


class HubPosition(NamedTuple):
    """One end of a coupling on its shaft."""

    side: str  # `driver` or `driven`
    end: End
    insertion_depth: float  # from the hub's outer face to the shaft end
    bush_recess: float = 0  # from the hub's outer face to a bush that is fitted from the inner face
    shaft: demand.Shaft | None = None  # as the duty states it
    is_bought_shaft: bool = False

    @property
    def shaft_length(self) -> float | None:
        return self.shaft.length if self.shaft else None

    @property
    def shoulder_distance(self) -> float | None:
        """From the shaft's shoulder to the hub's outer face. It is negative if the hub overhangs the shoulder."""
        return None if self.shaft_length is None else round(self.shaft_length - self.insertion_depth, 6)

    @property
    def inner_face_distance(self) -> float:
        """From the shaft end to the hub's inner face. It is 0 if they are flush."""
        return round(self.end.hub.body_length - self.insertion_depth, 6)

    @property
    def keyway(self) -> Keyway | None:
        """The hub's keyway, unless the hub clamps a shaft that has none."""
        seat = self.end.holder.seat
        if seat is None or (seat.clamps and self.shaft and not self.shaft.keyed):
            return None
        return seat.bore.keyway

    @property
    def has_bush(self) -> bool:
        return isinstance(self.end.holder.form, Bush)

    @property
    def is_front_fixed(self) -> bool:
        """Whether the bush enters the hub from the inner face."""
        return self.end.hub.form.get_hole_circle(far_end=True) is not None


class Gauge(NamedTuple):
    """The accessible lengths by which a fitter sets the axial position. The axial limit applies to their sum."""

    name: str  # `hub_gap`, `joint_gaps` or `flange_width`
    spans: tuple[Span, ...]

    @property
    def length(self) -> float:
        return round(sum(span.end - span.start for span in self.spans), 6)


def is_flexible_element(part: Part) -> bool:
    return isinstance(part.form, Spider | Sleeve | Bellows)


def get_item_number(coupling: Coupling, part: Part) -> int:
    """The number of `part` in the drawing's parts list."""
    return [listed.order_code for listed, _ in coupling.bom].index(part.order_code) + 1


def _has_bought_driver(duty: Duty) -> bool:
    return any(key in duty.given for key in _BOUGHT_DRIVER_KEYS)


def list_hub_positions(coupling: Coupling, report: Report | None) -> list[HubPosition]:
    """Driver first. Without `report`, each shaft fills its seat. A single part has one position if it has a seat."""
    if coupling.is_part:
        part = coupling.parts[0]
        return [HubPosition("driven", End(part), part.seat.depth)] if part.seat else []
    depths = report.installation.insertion_depths if report else seating.get_seat_depths(coupling)
    return [
        HubPosition(
            side=side,
            end=coupling.ends[index],
            insertion_depth=depths[index],
            bush_recess=seating.get_bush_recess(coupling, index),
            shaft=demand.get_shafts(report.duty)[index] if report else None,
            is_bought_shaft=bool(report and side == "driver" and _has_bought_driver(report.duty)),
        )
        for index, side in enumerate(demand.SIDES)
    ]


def get_shaft_distance(coupling: Coupling, report: Report | None) -> float:
    if report:
        return report.installation.shaft_distance
    return round(coupling.length - sum(seating.get_seat_depths(coupling)), 6)


def compute_element_clearance(coupling: Coupling) -> float:
    """The axial clearance between the driver's hub and the flexible element."""
    hub = coupling.ends[0].hub
    element = next(member for member in coupling.members if member.part is coupling.core[0])
    hub_face = hub.outline[0].end if isinstance(element.part.form, Sleeve) else hub.body_length
    return round(element.origin - hub_face, 6)


def make_gauge(coupling: Coupling) -> Gauge:
    driver, driven = (end.hub for end in coupling.ends)
    if isinstance(driver.form, FlangedJawHub) or isinstance(coupling.core[0].form, Sleeve):
        # The inner faces are covered, so the gauge runs over the widest step of both hubs.
        start, end = (max(hub.outline, key=lambda step: step.diameter).start for hub in (driver, driven))
        return Gauge("flange_width", (Span("", start, coupling.length - end),))
    start = driver.body_length
    end = coupling.length - driven.body_length
    if len(coupling.core) == 1:
        return Gauge("hub_gap", (Span("", start, end),))
    gap = coupling.core[0].length + 2 * compute_element_clearance(coupling)
    return Gauge("joint_gaps", (Span("", start, start + gap), Span("", end - gap, end)))
