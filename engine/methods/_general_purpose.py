"""What the methods of the jaw couplings for general drives share: backlash, reversing and unrated vibration."""

from collections.abc import Iterator

from ...catalogs._coupling import Coupling
from ...text._messages import make_message
from ...text._notices import Notice
from .._check import FAIL, UNVERIFIED, Check, skip_check
from .._duty import Duty
from .._key_notices import make_notice
from .._keys import FIELDS
from . import _conditions as conditions
from . import _demand as demand
from . import _shared_checks as shared


def get_load_class(duty: Duty) -> str:
    """The duty's load class, or the next harsher one for a reversing drive."""
    load_classes = FIELDS["load_class"].choices
    index = load_classes.index(demand.get_load_class(duty)) + duty.reversing
    return load_classes[min(index, len(load_classes) - 1)]


def get_service_factor(duty: Duty, listed_factor: float, *table_keys: str) -> float:
    """`table_keys` are further duty keys on which `listed_factor` depends."""
    is_stated = (
        demand.has_stated_harshness(duty) or demand.has_engine(duty) or duty.reversing or duty.has_stated(*table_keys)
    )
    return demand.choose_service_factor(duty, listed_factor, is_stated)


def is_candidate(duty: Duty) -> bool:
    """A search for a backlash-free coupling skips these ranges, unless the duty names a family or a hub."""
    return not duty.backlash_free or bool(duty.family or duty.hub)


def check_backlash(duty: Duty) -> list[Check]:
    return [Check("backlash", FAIL, note=make_message("check.jaws_have_backlash"))] if duty.backlash_free else []


def check_vibration(duty: Duty, may_resonate: bool, resonance_note: str) -> list[Check]:
    """No alternating torque is rated. `may_resonate` says that an engine's resonance cannot be ruled out."""
    if demand.has_alternating_torque(duty):
        return shared.make_unverified_vibration_checks(make_message("check.no_alternating_rating"))
    resonance = skip_check("resonance")
    if duty.prime_mover == "single_cylinder":
        resonance = Check("resonance", UNVERIFIED, unit="Nm", note=make_message("check.not_for_engines"))
    elif demand.has_engine(duty) and may_resonate:
        resonance = Check("resonance", UNVERIFIED, unit="Nm", note=resonance_note)
    return [resonance, skip_check("alternating_torque")]


def list_assumptions(duty: Duty, listed_factor: float, service_factor: float) -> list[str]:
    assumptions = []
    if service_factor != duty.service_factor:
        assumptions += conditions.describe_defaults(duty, "prime_mover")
        assumptions += conditions.describe_harshness(duty, "load_class", "shock", demand.get_load_class(duty))
        if get_load_class(duty) != demand.get_load_class(duty):
            assumptions.append(
                make_message("check.load_class_from_reversing", value=make_message(f"duty.{get_load_class(duty)}"))
            )
    if demand.is_misaligned(duty):
        assumptions.append(make_message("check.assume_summed"))
    return assumptions + conditions.describe_custom_factor(duty, "service_factor", listed_factor, service_factor)


def list_warnings(coupling: Coupling, duty: Duty) -> Iterator[Notice]:
    if demand.has_engine(duty) and not demand.has_inertias(duty):
        yield make_notice("warning.resonance_unchecked", about="prime_mover")
    if duty.reversing:
        yield make_notice("warning.key_play", about="reversing", maker=coupling.range.tables.manufacturer)
