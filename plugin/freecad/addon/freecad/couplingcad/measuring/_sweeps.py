"""The volume that a coupling needs on its shafts, from the engine's `sweep`, and the parts that clash with it."""

from __future__ import annotations

import math
from typing import Any, Iterator

from FreeCAD import Placement, Rotation, Vector

from .._picks import get_parent_placement
from .._shafts import Seating, ShaftEnd
from ._clearance import CONTACT_TOLERANCE, ClashDetector, Ring
from ._document_parts import MachinePart

Sweep = dict  # steps: start, end and diameter along the axis. bores: of each side. seated: how deep each shaft sits.


def _get_shaft_radius(end: ShaftEnd | None, bore: dict[str, float]) -> float:
    """The radius that holds the shaft and its key. A key protrudes by less than half its width."""
    diameter = max(bore["diameter"], end.diameter if end else 0)
    key_width = max(bore["key_width"], end.keyway.width if end and end.keyway else 0)
    return math.hypot(diameter / 2 + key_width / 2, key_width / 2)


def _get_shaft_radii(sweep: Sweep, seating: Seating) -> tuple[float, float]:
    """The driven radius allows for misalignment, which is checked separately."""
    driver = _get_shaft_radius(seating.driver, sweep["bores"][0])
    driven = _get_shaft_radius(seating.driven, sweep["bores"][-1])
    if alignment := seating.alignment:
        driven += alignment.radial + sweep["steps"][-1][1] * math.radians(alignment.angle)
    return driver, driven


def _iter_rings(steps: list[list[float]], start: float, end: float, inner: float) -> Iterator[Ring]:
    """The steps from `start` to `end`, each reduced by the contact tolerance."""
    for step_start, step_end, diameter in steps:
        ring = Ring(
            max(step_start, start) + CONTACT_TOLERANCE,
            min(step_end, end) - CONTACT_TOLERANCE,
            inner + CONTACT_TOLERANCE,
            diameter / 2 - CONTACT_TOLERANCE,
        )
        if ring.start < ring.end and ring.inner < ring.outer:
            yield ring


def _make_rings(sweep: Sweep, seating: Seating, shift: float = 0) -> list[Ring]:
    """From the driver-side face, which lies at `shift`. The driver's half ends where the driven shaft begins."""
    steps = [[start + shift, end + shift, diameter] for start, end, diameter in sweep["steps"]]
    driver, driven = _get_shaft_radii(sweep, seating)
    middle = (shift + steps[-1][1]) / 2
    if alignment := seating.alignment:
        middle = min(middle, shift + sweep["seated"][0] + alignment.distance / 2)
    return [*_iter_rings(steps, -math.inf, middle, driver), *_iter_rings(steps, middle, math.inf, driven)]


def _reverse_sweep(sweep: Sweep) -> Sweep:
    length = sweep["steps"][-1][1]
    steps = [[length - end, length - start, diameter] for start, end, diameter in reversed(sweep["steps"])]
    return {"steps": steps, "bores": sweep["bores"][::-1], "seated": sweep["seated"][::-1]}


def get_axis_frame(matrix: Any) -> Any:
    """A placement with the origin and the Z axis of `matrix`. It does not depend on a rotation about that axis."""
    origin = matrix.multVec(Vector())
    return Placement(origin, Rotation(Vector(0, 0, 1), matrix.multVec(Vector(0, 0, 1)) - origin))


def find_clashing_parts(
    feature: Any, matrix: Any, sweep: Sweep, seating: Seating, parts: list[MachinePart]
) -> list[str]:
    """The labels of the parts that a coupling would hit. `matrix` maps its local frame to the global one."""
    return ClashDetector(parts, get_axis_frame(matrix), feature, matrix).find_clashes(_make_rings(sweep, seating))


class CandidateTester:
    """Tests candidates for clashes without building them. `coupling` is the object that they would replace."""

    def __init__(self, seating: Seating, parts: list[MachinePart], coupling: Any) -> None:
        self._seating = seating
        matrix = coupling and get_parent_placement(coupling).multiply(coupling.Placement).toMatrix()
        self._detectors = {
            side: ClashDetector(parts, end.frame, coupling, matrix) for side, end in seating._asdict().items() if end
        }

    def _find_hub_clashes(self, side: str, sweep: Sweep, gap: float) -> list[str]:
        """One hub on its shaft, with as much of the rest as reaches the middle of the present gap."""
        depth = sweep["seated"][0]
        steps = [[start - depth, end - depth, diameter] for start, end, diameter in sweep["steps"]]
        inner = _get_shaft_radius(getattr(self._seating, side), sweep["bores"][0])
        return self._detectors[side].find_clashes(list(_iter_rings(steps, -math.inf, gap / 2, inner)))

    def find_clashes(self, sweep: Sweep) -> list[str]:
        seating = self._seating
        if sweep["apart"] and seating.alignment:  # either shaft may move, with all that belongs to it
            gap = seating.alignment.distance
            labels = self._find_hub_clashes("driver", sweep, gap) + self._find_hub_clashes(
                "driven", _reverse_sweep(sweep), gap
            )
            return list(dict.fromkeys(labels))
        if seating.driver:
            return self._detectors["driver"].find_clashes(_make_rings(sweep, seating, -sweep["seated"][0]))
        reversed_sweep = _reverse_sweep(sweep)
        return self._detectors["driven"].find_clashes(
            _make_rings(reversed_sweep, Seating(seating.driven), -reversed_sweep["seated"][0])
        )

    def find_clashes_by_code(self, sweeps: dict[str, Sweep]) -> dict[str, str]:
        """For each order code that would hit something, the names of those parts."""
        labels_by_code = {code: self.find_clashes(sweep) for code, sweep in sweeps.items()}
        return {code: ", ".join(labels) for code, labels in labels_by_code.items() if labels}
