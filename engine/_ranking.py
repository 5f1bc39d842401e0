"""The sort keys of passing and of rejected couplings."""

import math
from functools import lru_cache
from typing import NamedTuple

from ..catalogs._catalog import Catalog
from ..catalogs._coupling import Coupling, End
from ..catalogs._forms import HalfShell, JawHub
from ._check import FAIL, UNVERIFIED, Check
from ._duty import Duty
from ._report import Report
from .methods import _demand as demand
from .methods._dynamics import find_mains_resonance
from .methods._grip import is_short
from .methods._size_options import HubOption, SizeOptions


class Rank(NamedTuple):
    """Lower is better, and an earlier field outweighs all later ones."""

    too_soft: bool  # an elastic coupling where twist or backlash matters
    lacks_price: bool
    removes_key: bool  # a hub without a keyway on a keyed shaft
    in_mains_band: bool
    is_needless_servo_range: bool  # on a general drive with keyed shafts
    spiders: int
    diameter: float  # that of the next size for an uncommon combination
    uncommon_count: int  # of mixed hubs, a split hub and an uncommon spider
    family: int  # in the catalogue's order
    short_shafts: int = 0  # that do not fill their seats
    # Of two mixed hubs, the less preferred one counts first.
    later_hub: float = 0
    earlier_hub: float = 0
    core: int = 0

    @property
    def is_low(self) -> bool:
        return self.too_soft or self.removes_key


def get_best_rank(size: SizeOptions, family: int, duty: Duty) -> Rank:
    """No coupling of the size ranks before this."""
    needs_stiffness = demand.is_precise(duty) or duty.backlash_free
    is_general_keyed_drive = not needs_stiffness and duty.driver_keyway and duty.driven_keyway
    too_soft = size.soft and needs_stiffness
    return _make_best_rank(
        too_soft, is_general_keyed_drive and not size.general_purpose, size.spiders, size.diameter, family
    )


@lru_cache(maxsize=1024)
def _make_best_rank(too_soft: bool, is_needless_servo_range: bool, spiders: int, diameter: float, family: int) -> Rank:
    return Rank(
        too_soft=too_soft,
        lacks_price=False,
        removes_key=False,
        in_mains_band=False,
        is_needless_servo_range=is_needless_servo_range,
        spiders=spiders,
        diameter=diameter,
        uncommon_count=0,
        family=family,
    )


def _is_split(end: End) -> bool:
    return isinstance(end.hub.form, JawHub) and isinstance(end.hub.form.fixing, HalfShell)


def _add_uncommon(rank: Rank, size: SizeOptions, count: int) -> Rank:
    if not count or not size.next_diameter:
        return rank
    return rank._replace(diameter=size.next_diameter, uncommon_count=rank.uncommon_count + count)


def rank_hubs(size: SizeOptions, start: Rank, driver: HubOption, driven: HubOption, duty: Duty) -> Rank:
    """Mixed hubs and a split hub come after the common couplings of the next size, unless the duty names its hubs."""
    short_shafts = 0
    removes_key = False
    for shaft, option in zip(demand.get_shafts(duty), (driver, driven), strict=True):
        if seat := option.end.holder.seat:
            short_shafts += is_short(shaft.length, seat.depth)
            removes_key |= shaft.keyed and not seat.bore.keyway
    rank = start._replace(
        removes_key=removes_key,
        short_shafts=short_shafts,
        later_hub=max(driver.rank, driven.rank),
        earlier_hub=min(driver.rank, driven.rank),
    )
    if duty.hub:
        return rank
    is_mixed = driver.end.hub.hub_type != driven.end.hub.hub_type
    return _add_uncommon(rank, size, is_mixed + (_is_split(driver.end) or _is_split(driven.end)))


def rank_core(size: SizeOptions, of_hubs: Rank, index: int, duty: Duty) -> Rank:
    """The rank of two hubs around the size's core with this `index`, before `rank_coupling`."""
    rank = of_hubs._replace(core=index) if index else of_hubs
    return _add_uncommon(rank, size, index in size.uncommon_cores and not duty.spider)


def rank_coupling(rank: Rank, coupling: Coupling, duty: Duty, catalog: Catalog) -> Rank:
    """`rank` with the fields that need the assembled coupling."""
    if demand.has_inertias(duty) and duty.starts_on_mains and find_mains_resonance(coupling, duty) is not None:
        rank = rank._replace(in_mains_band=True)
    if catalog.has_price and not catalog.has_price(coupling):
        rank = rank._replace(lacks_price=True)
    return rank


class RejectionScore(NamedTuple):
    """Lower is nearer to passing."""

    misfit: bool  # a bore check fails
    wrong_bore: bool  # it fails for the diameter, and not for a missing key
    distance: float


def _score_check(check: Check) -> float:
    if check.id == "atex":  # no change of the drive makes it pass
        return 3
    return 0.5 if check.status == UNVERIFIED else 1 + math.log(check.shortfall)


def score_rejection(report: Report) -> RejectionScore:
    """Each kind of failed check counts once, weighted by its shortfall."""
    by_kind: dict[str, float] = {}
    for check in report.checks:
        if check.status in (FAIL, UNVERIFIED):
            kind = check.id.removesuffix("_driver").removesuffix("_driven")
            by_kind[kind] = max(by_kind.get(kind, 0), _score_check(check))
    misfits = report.bore_mismatches
    wrong_bore = any(abs((check.required or 0) - (check.available or 0)) > demand.BORE_TOLERANCE for check in misfits)
    return RejectionScore(bool(misfits), wrong_bore, sum(by_kind.values()))
