"""Our coupling for another maker's. What their code leaves out comes from the duty, or is named as an assumption."""

from collections.abc import Iterable, Iterator, Mapping
from itertools import product
from typing import Any, NamedTuple, TypeVar

from ...catalogs._catalog import Catalog, load_catalog
from ...catalogs._coupling import Coupling
from ...catalogs._range import Range
from ...catalogs.families.jaw._range import JawRange
from ...catalogs.families.jaw._tables import STANDARD_SPIDER
from ...text._errors import InputError
from ...text._messages import make_message
from ...text._notices import Notice
from .._check import PASS
from .._duty import Duty
from .._key_notices import make_incomplete_error, make_notice, make_question
from .._report import Report
from ..methods._demand import SIDES
from . import _counterparts as counterparts
from . import _differences as differences
from . import _pattern_match as pattern_match
from ._competitor_codes import CompetitorCode, parse_competitor_code
from ._competitor_sides import CompetitorSide
from ._counterparts import Combination
from ._differences import Difference, Severity
from ._shafts import SHAFT_KEYS, StatedShaft, complete_sides, resolve_duty_and_shafts

__all__ = ["SHAFT_KEYS", "Replacement", "find_replacement", "replace"]

_Key = TypeVar("_Key")


class Replacement(NamedTuple):
    theirs: str
    coupling: Coupling | None  # None if we have no match
    differences: tuple[Difference, ...]
    assumptions: tuple[str, ...]
    report: Report | None = None
    guesses: tuple[str, ...] = ()  # those of the assumptions that shape the order code

    @property
    def is_usable(self) -> bool:
        return self.coupling is not None and (self.report is None or self.report.verdict == PASS)

    @property
    def drawbacks(self) -> list[Difference]:
        return [difference for difference in self.differences if difference.severity <= Severity.WORSE]

    @property
    def headline(self) -> str:
        if self.coupling is None:
            return make_message("replace.unmatched", theirs=self.theirs)
        if self.drawbacks:
            return make_message("replace.with_drawbacks", theirs=self.theirs)
        return make_message("replace.nearest", theirs=self.theirs)

    def to_dict(self) -> dict[str, Any]:
        result: dict[str, Any] = {
            "order_code": self.coupling.order_code if self.coupling else None,
            "differences": [difference.to_dict() for difference in self.differences],
            "assumptions": [str(assumption) for assumption in self.assumptions],
        }
        if self.report:
            result["report"] = self.report.to_dict()
        return result


def replace(text: str, duty: Duty | Mapping[str, Any] | None = None, catalog: Catalog | None = None) -> dict[str, Any]:
    """Our nearest coupling to another maker's, with every known difference.

    Args:
        text: The other maker's code, whole or not, such as `ROTEX GS 24 98 Sh A 2.5 Ø20 2.5 Ø24`, `ROTEX 28/38` or
            `HRC 110 F/H`.
        duty: A `Duty`, or a dict of its keys. It supplies what the code leaves out, and our coupling is checked
            against it. A dict may also give only the shafts, in mm; then nothing is checked.
        catalog: From `load_catalog`. The default is the built-in one.

    Returns:
        A dict like the command's JSON: `order_code`, which is None if we have no match; `differences`, the worst
        first, each with `what`, `theirs` and `ours`; `assumptions`; and with a whole duty the `report`.

    Raises:
        InputError: The text names no coupling that we know, it contradicts itself or the stated shafts, the duty
            is wrong, or a plain ROTEX or an HRC lacks a bore.

    >>> import couplingcad as cc
    >>> cc.replace("ROTEX GS 24 98 Sh A 2.5 Ø20 2.5 Ø24")["order_code"]
    'GESM 24/28 F20 + AES 24/28 R + GESM 24/28 F24'
    """
    return find_replacement(text, duty, catalog).to_dict()


def find_replacement(text: str, duty: Duty | Mapping[str, Any] | None, catalog: Catalog | None) -> Replacement:
    code = parse_competitor_code(text)
    catalog = catalog or load_catalog()
    product_range = catalog.get_range(code.competitor.family)
    is_by_pattern = code.competitor.by_pattern
    unread = (make_notice("replace.unread", words=code.unread),) if code.unread else ()
    # No question about the shafts helps where the code itself has no match.
    if is_by_pattern and (obstacles := tuple(pattern_match.find_obstacles(code, product_range))):
        return Replacement(code.full_name, None, obstacles, unread)
    whole_duty, shafts = resolve_duty_and_shafts(duty, code, catalog)
    sides, guesses = complete_sides(code, shafts)
    if whole_duty is None:  # with a duty, the check of that bore fails
        _require_matching_shafts(guesses)
    if is_by_pattern:
        return _replace_by_pattern(code, sides, shafts, product_range, whole_duty, (*guesses, *unread))
    jaw_range = product_range
    assert isinstance(jaw_range, JawRange)
    title = code.full_name
    if obstacles := tuple(counterparts.find_obstacles(code, jaw_range)):
        return Replacement(title, None, obstacles, unread)

    couplings, mismatches = _list_couplings(code, sides, shafts, jaw_range, whole_duty)
    if not couplings:
        return Replacement(
            title, None, mismatches, (*unread, *counterparts.list_alternative_hub_notices(code, sides, jaw_range))
        )

    selected, report = _select_coupling(couplings, whole_duty)
    is_default = selected == next(iter(couplings))
    guesses += [*unread, *_list_assumed_parts(code, selected, sides, for_duty=not is_default)]
    guesses = tuple(dict.fromkeys(guesses))
    compared = make_message("replace.compared", maker=code.competitor.maker, source=code.competitor.source)
    return Replacement(
        theirs=title,
        coupling=couplings[selected],
        differences=_sort_by_severity(_list_differences(code, jaw_range, selected, couplings[selected])),
        assumptions=(*guesses, compared, make_message("replace.whole_only")),
        report=report,
        guesses=guesses,
    )


def _replace_by_pattern(
    code: CompetitorCode,
    sides: list[CompetitorSide],
    shafts: list[StatedShaft],
    product_range: Range,
    duty: Duty | None,
    guesses: tuple[Notice, ...],
) -> Replacement:
    """Raises `InputError` with a question for each missing bore, since these ranges have no unbored hubs."""
    if questions := [make_question(f"{name}_shaft") for name, side in zip(SIDES, sides, strict=True) if not side.bore]:
        raise make_incomplete_error(questions)
    couplings, obstacles = pattern_match.list_couplings(code, sides, product_range, duty)
    if not couplings:
        return Replacement(code.full_name, None, tuple(obstacles), guesses)
    coupling, report = _select_coupling({coupling: coupling for coupling in couplings}, duty)
    guesses = tuple(dict.fromkeys([*guesses, *pattern_match.list_guesses(code, sides, coupling)]))
    return Replacement(
        theirs=code.full_name,
        coupling=coupling,
        differences=_sort_by_severity(pattern_match.list_differences(code, sides, shafts, coupling)),
        assumptions=(
            *guesses,
            make_message("replace.not_compared", maker=code.competitor.maker),
            make_message("replace.whole_only"),
        ),
        report=report,
        guesses=guesses,
    )


def _require_matching_shafts(notices: list[Notice]) -> None:
    for notice in notices:
        if notice.key == "replace.other_shaft":
            # Either the code or the shaft is wrong, so the error names no field.
            raise InputError(Notice(notice.key, **notice.values))


def _list_couplings(
    code: CompetitorCode, sides: list[CompetitorSide], shafts: list[StatedShaft], jaw_range: JawRange, duty: Duty | None
) -> tuple[dict[Combination, Coupling], tuple[Difference, ...]]:
    """Each coupling that the code allows, the usual one first; and, for when there is none, the reasons."""
    requested_hubs = requested_spiders = ()
    if duty:
        requested_hubs = jaw_range.tables.select_hub_types(duty.hub) if duty.hub else ()
        requested_spiders = duty.spider or ()
    drivers, no_driver = counterparts.list_hub_choices(code, sides[0], shafts[0].keyed, jaw_range, requested_hubs)
    drivens, no_driven = counterparts.list_hub_choices(code, sides[1], shafts[1].keyed, jaw_range, requested_hubs)
    couplings = {}
    for parts in product(counterparts.list_hardnesses(code, jaw_range, requested_spiders), drivers, drivens):
        combination = Combination(*parts)
        if coupling := counterparts.build_coupling(code, jaw_range, combination):
            couplings[combination] = coupling
    mismatches = [mismatch for mismatch in (no_driver, no_driven) if mismatch]
    if not mismatches:
        mismatches = [counterparts.make_incompatibility(code, sides)]
    return couplings, tuple(dict.fromkeys(mismatches))


def _select_coupling(couplings: dict[_Key, Coupling], duty: Duty | None) -> tuple[_Key, Report | None]:
    """The first that passes `duty`, or else the first."""
    default = next(iter(couplings))
    if duty is None:
        return default, None
    for combination, coupling in couplings.items():
        report = Report.from_duty(coupling, duty)
        if report.verdict == PASS:
            return combination, report
    return default, Report.from_duty(couplings[default], duty)


def _list_differences(
    code: CompetitorCode, jaw_range: JawRange, selected: Combination, coupling: Coupling
) -> Iterator[Difference]:
    default = jaw_range.get_spider(
        STANDARD_SPIDER, coupling.size, counterparts.find_grade(code, jaw_range, selected.hardness)
    )
    yield from differences.compare_spider(code, selected.hardness, coupling.core[0], default)
    for choice in selected.hubs:
        yield from differences.compare_hub(code, choice.side, choice.sample)
    if code.spare_spider:
        yield Difference(
            Severity.WORSE,
            make_message("replace.asked_part"),
            make_message("duty.spider"),
            make_message("replace.whole"),
        )
    if code.atex:
        is_offered = not code.spacer and all(choice.sample.certifiable for choice in selected.hubs)
        ours = make_message("replace.to_order" if is_offered else "replace.none")
        yield Difference(Severity.WORSE, make_message("replace.atex"), make_message("duty.yes"), ours)
    if code.spacer:
        spacer = coupling.core[1].order_code
        yield Difference(Severity.UNKNOWN, make_message("replace.unconfirmed_spacer"), code.competitor.spacer, spacer)


def _sort_by_severity(all_differences: Iterable[Difference]) -> tuple[Difference, ...]:
    """A difference that both hubs have is listed once, with its higher severity."""
    unique: dict[tuple[object, ...], Difference] = {}
    for difference in sorted(all_differences, key=lambda difference: difference.severity):
        unique.setdefault((difference.what, difference.theirs, difference.ours), difference)
    return tuple(unique.values())


def _list_assumed_parts(
    code: CompetitorCode, selected: Combination, sides: list[CompetitorSide], for_duty: bool
) -> Iterator[Notice]:
    """`for_duty` says that the usual parts did not pass the duty, so that others were chosen."""
    if not code.hardness:
        yield make_notice("replace.no_spider_for_duty" if for_duty else "replace.no_spider", hardness=selected.hardness)
    for side, choice in zip(sides, selected.hubs, strict=True):
        values: dict[str, Any] = {"hub": choice.side.hub, "ours": choice.sample.execution}
        if side.hub is None and side.bore is None:
            yield make_notice("replace.no_hub_or_bore", **values)
        elif side.hub is None:
            yield make_notice("replace.no_hub_for_duty" if for_duty else "replace.no_hub", **values)
        elif side.bore is None:
            yield make_notice("replace.bored_later", **values)
        elif side.keyed is not None and side.keyed != code.competitor.hubs[side.hub].keyed:
            yield make_notice("replace.hub_decides_key", **values)
