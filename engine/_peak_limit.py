"""The largest driver peak at which a coupling still passes a duty."""

from collections.abc import Sequence

from ..catalogs._coupling import Coupling
from ._check import PASS, Check, get_verdict, round_down
from ._duty import Duty
from ._keys import FIELDS
from .methods._registry import run_all_checks
from .methods._shared_checks import RESERVE_UNITS


def compute_peak_limit(coupling: Coupling, duty: Duty, checks: Sequence[Check]) -> float | None:
    """None if it passes with no peak at all. `checks` are those of the duty as it stands.

    Once the driver's peak outweighs all else, what each check requires rises in a straight line with it. Two trials
    give those lines, and the first one to reach its limit gives the edge. So a new check needs no formula here.
    """
    if get_verdict(checks) != PASS and get_verdict(run_all_checks(coupling, duty.with_peak(0))) != PASS:
        return None
    edge = trial = FIELDS["peak_torque"].maximum
    at_trial, at_double = (
        [check for check in run_all_checks(coupling, duty.with_peak(peak)) if check.id != "max_utilisation"]
        for peak in (trial, 2 * trial)
    )
    reserve = (duty.max_utilisation or 100) / 100
    for low, high in zip(at_trial, at_double, strict=True):
        if low.required and high.required and low.available and high.required > low.required:
            slope = (high.required - low.required) / trial
            offset = 2 * low.required - high.required
            allowed = low.available * (reserve if low.unit in RESERVE_UNITS else 1)
            edge = min(edge, (allowed - offset) / slope)
    return round_down(max(edge, duty.nominal_torque), 6)
