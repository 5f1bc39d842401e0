"""The registry of methods by kind of coupling."""

from collections.abc import Callable, Iterator
from typing import Any, NamedTuple

from ...catalogs._coupling import Coupling
from .._check import Check
from .._duty import Duty
from . import _bellows_method as bellows
from . import _curved_jaw_method as curved_jaw
from . import _flanged_jaw_method as flanged_jaw
from . import _jaw_method as jaw
from . import _jaw_size_options as jaw_sizes
from . import _sleeve_method as sleeve
from ._conditions import Findings
from ._shared_checks import check_open_questions, check_reserve, run_fit_checks
from ._size_options import SizeOptions


class Method(NamedTuple):
    """Each function takes the maker's range first."""

    run_checks: Callable[[Any, Coupling, Duty], list[Check]]
    collect_findings: Callable[[Any, Coupling, Duty], Findings]
    list_size_options: Callable[[Any, Duty], Iterator[SizeOptions]]
    supported_keys: frozenset[str]  # the duty keys that it uses beyond `HEARD_BY_ALL`


METHODS = {
    "jaw": Method(jaw.run_checks, jaw.collect_findings, jaw_sizes.list_size_options, jaw.SUPPORTED_KEYS),
    "bellows": Method(bellows.run_checks, bellows.collect_findings, bellows.list_size_options, bellows.SUPPORTED_KEYS),
    "sleeve": Method(sleeve.run_checks, sleeve.collect_findings, sleeve.list_size_options, sleeve.SUPPORTED_KEYS),
    "curved_jaw": Method(
        curved_jaw.run_checks, curved_jaw.collect_findings, curved_jaw.list_size_options, curved_jaw.SUPPORTED_KEYS
    ),
    "flanged_jaw": Method(
        flanged_jaw.run_checks, flanged_jaw.collect_findings, flanged_jaw.list_size_options, flanged_jaw.SUPPORTED_KEYS
    ),
}


def get_method(coupling: Coupling) -> Method:
    return METHODS[coupling.range.tables.kind]


def run_all_checks(coupling: Coupling, duty: Duty) -> tuple[Check, ...]:
    checks = [*get_method(coupling).run_checks(coupling.range, coupling, duty), *run_fit_checks(coupling, duty)]
    return (*check_open_questions(duty), *checks, *check_reserve(checks, duty))
