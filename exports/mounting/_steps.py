"""The steps to mount and to remove a coupling. They follow from the forms of its parts."""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from ...catalogs._coupling import Coupling, Fastener, Part, ScrewType
from ...catalogs._forms import Bellows, BellowsHub, Bush, Clamp, HalfShell, JawHub, SetScrews, ShrinkDisc, Sleeve
from ...engine._report import Report
from ...text._messages import MessageList, make_message
from ._alignment import describe_installation_limits
from ._positions import (
    HubPosition,
    compute_element_clearance,
    get_item_number,
    get_shaft_distance,
    list_hub_positions,
    make_gauge,
)

_LENGTH_TOLERANCE = 0.05  # mm


class Fixing(StrEnum):
    """How a part holds its shaft. The values are parts of message keys."""

    UNBORED = "unbored"
    KEY = "key"
    SET_SCREW = "set_screw"
    CLAMP = "clamp"
    HALF_SHELL = "half_shell"
    SHRINK_DISC = "shrink_disc"
    BUSH = "bush"


class Instruction(NamedTuple):
    text: str
    tightened: tuple[tuple[Part, Fastener], ...] = ()  # the screws that get their torque in this step


_FIXINGS: dict[type, Fixing] = {
    SetScrews: Fixing.SET_SCREW,
    Clamp: Fixing.CLAMP,
    HalfShell: Fixing.HALF_SHELL,
    ShrinkDisc: Fixing.SHRINK_DISC,
}


def get_fixing(part: Part) -> Fixing:
    if part.seat is None:
        return Fixing.UNBORED
    if isinstance(part.form, Bush):
        return Fixing.BUSH
    if isinstance(part.form, BellowsHub):
        return Fixing.CLAMP
    if isinstance(part.form, JawHub):
        return _FIXINGS.get(type(part.form.fixing), Fixing.KEY)
    return Fixing.KEY


def list_crosswise_order(screw_count: int) -> list[int]:
    """The tightening order of screws that are numbered around their circle.

    >>> list_crosswise_order(4), list_crosswise_order(6), list_crosswise_order(8)
    ([1, 3, 2, 4], [1, 4, 2, 5, 3, 6], [1, 5, 3, 7, 2, 6, 4, 8])
    """
    half = (screw_count + 1) // 2
    first_half = [*range(1, half + 1, 2), *range(2, half + 1, 2)] if half % 2 == 0 else range(1, half + 1)
    return [screw for first in first_half for screw in (first, first + half) if screw <= screw_count]


def describe_tightening_order(part: Part, fastener: Fastener) -> str:
    """Empty if the order does not matter: for one screw, and for the two screws at opposite ends of a tube."""
    if get_fixing(part) is Fixing.SHRINK_DISC:
        if fastener.quantity is None:
            return make_message("mounting.order_crosswise")
        sequence = "-".join(map(str, list_crosswise_order(fastener.quantity)))
        return make_message("mounting.order_sequence", sequence=sequence)
    return "" if fastener.quantity == 1 or part.form.tube else make_message("mounting.order_alternating")


def _make_sentence(key: str, **values: object) -> str:
    return make_message(f"mounting.{key}", **values)


def _make_step(*sentences: str) -> Instruction:
    return Instruction(MessageList([sentence for sentence in sentences if sentence]))


class Procedure:
    def __init__(self, coupling: Coupling, report: Report | None) -> None:
        self.coupling = coupling
        self.report = report
        self.positions = list_hub_positions(coupling, report)
        self.fixings = [get_fixing(position.end.holder) for position in self.positions]
        self.has_bellows = any(isinstance(part.form, Bellows) for part in coupling.core)
        # Two split hubs are laid onto the shafts from the side, so the machines stay in place.
        self.is_radial = self.fixings == [Fixing.HALF_SHELL, Fixing.HALF_SHELL]
        self.link = coupling.core[1] if len(coupling.core) == 3 else None

    def _format_items(self, *parts: Part) -> str:
        """Such as `item 1` or `items 1, 2 and 3`."""
        *first_numbers, last_number = sorted({get_item_number(self.coupling, part) for part in parts})
        if not first_numbers:
            return _make_sentence("one_item", number=last_number)
        return _make_sentence("several_items", first=", ".join(map(str, first_numbers)), last=last_number)

    def _describe_action(self, key: str, position: HubPosition, **values: object) -> str:
        """A sentence that may name the shaft and the item numbers of the hub and its holder."""
        return _make_sentence(
            key,
            shaft=_make_sentence("any_shaft" if self.coupling.is_part else f"{position.side}_shaft"),
            hub=self._format_items(position.end.hub),
            item=self._format_items(position.end.holder),
            maker=self.coupling.range.tables.manufacturer,
            **values,
        )

    def _describe_torque(self, fastener: Fastener) -> str:
        if fastener.torque is None:
            return _make_sentence("unprinted_torque", maker=self.coupling.range.tables.manufacturer)
        return _make_sentence("torque", value=fastener.torque)

    def _describe_key(self, position: HubPosition) -> str:
        if position.keyway:
            key = "fit_shallow_key" if position.keyway.shallow else "fit_bush_key" if position.has_bush else "fit_key"
            return self._describe_action(key, position)
        has_unused_key = position.shaft and position.shaft.keyed and position.end.holder.seat
        return self._describe_action("remove_key", position) if has_unused_key else ""

    def _needs_depth_mark(self, position: HubPosition) -> bool:
        """Whether the assembled coupling covers the shaft end, and there is no shoulder to measure from."""
        has_shoulder = position.shoulder_distance is not None and position.shoulder_distance >= 0
        return (self.has_bellows or self.is_radial) and not has_shoulder

    def _describe_depth(self, position: HubPosition) -> str:
        """The insertion depth, as a distance that is accessible while the hub is on the shaft."""
        sentences = [self._describe_action("set_depth", position, depth=position.insertion_depth)]
        if position.shoulder_distance is not None and position.shoulder_distance > 0:
            sentences.append(_make_sentence("at_shoulder_distance", distance=position.shoulder_distance))
        elif position.shoulder_distance == 0:
            sentences.append(_make_sentence("at_shoulder"))
        elif self._needs_depth_mark(position):
            sentences.append(_make_sentence("at_depth_mark"))
        elif position.inner_face_distance > 0:
            sentences.append(_make_sentence("below_inner_face", distance=position.inner_face_distance))
        elif position.inner_face_distance == 0:
            sentences.append(_make_sentence("flush"))
        return MessageList(sentences)

    def _make_tightening_step(self, position: HubPosition) -> Instruction:
        holder = position.end.holder
        fixing = get_fixing(holder)
        if fixing in (Fixing.KEY, Fixing.UNBORED):
            return _make_step(self._describe_action("secure_hub", position))
        fastener = holder.fasteners[0]
        key = "tighten_set_screws" if fixing is Fixing.SET_SCREW and fastener.quantity != 1 else f"tighten_{fixing}"
        order = describe_tightening_order(holder, fastener)
        text = self._describe_action(key, position, torque=self._describe_torque(fastener), order=order)
        return Instruction(text, ((holder, fastener),))

    def _iter_hub_steps(self, position: HubPosition) -> Iterator[Instruction]:
        fixing = get_fixing(position.end.holder)
        if fixing is Fixing.BUSH:
            face = "_lone" if self.coupling.is_part else "_front" if position.is_front_fixed else "_back"
            yield _make_step(self._describe_action(f"insert{face}_bush", position), _make_sentence("oil_bush_screws"))
        key = "place_half_shell" if fixing is Fixing.HALF_SHELL else "slide_hub"
        yield _make_step(
            self._describe_key(position),
            _make_sentence("oil_shaft") if fixing is Fixing.SHRINK_DISC else "",
            self._describe_action(key, position),
            self._describe_depth(position),
        )
        yield self._make_tightening_step(position)

    def _iter_link_steps(self) -> Iterator[Instruction]:
        """The screws of a tube's inner hubs."""
        if self.link and self.link.fasteners:
            fastener = self.link.fasteners[0]
            text = _make_sentence(
                "tighten_inner_hubs",
                item=self._format_items(self.link),
                length=self.link.length,
                torque=self._describe_torque(fastener),
            )
            yield Instruction(text, ((self.link, fastener),))

    def _describe_gauge(self) -> str:
        gauge = make_gauge(self.coupling)
        span = gauge.spans[0]
        clearance = compute_element_clearance(self.coupling)
        sentences = [_make_sentence(f"set_{gauge.name}", length=round(span.end - span.start, 6))]
        if isinstance(self.coupling.core[0].form, Sleeve):
            sentences.append(_make_sentence("sleeve_clearance" if clearance else "sleeve_contact", clearance=clearance))
        elif clearance and gauge.name != "flange_width":
            sentences.append(_make_sentence("spider_clearance", clearance=clearance))
        return MessageList(sentences)

    def _make_alignment_step(self) -> Instruction:
        return _make_step(_make_sentence("align", limits=describe_installation_limits(self.coupling)))

    def _describe_shaft_distance(self) -> str:
        return _make_sentence("set_shaft_distance", distance=get_shaft_distance(self.coupling, self.report))

    def _describe_tube_support(self) -> str:
        return _make_sentence("support_tube") if self.link and self.link.form.tube else ""

    def _iter_axial_steps(self) -> Iterator[Instruction]:
        """Each hub goes onto its shaft, and then the machines are moved together."""
        core = self.coupling.core
        for position in self.positions:
            yield from self._iter_hub_steps(position)
        yield from self._iter_link_steps()
        if self.link:
            insertion = _make_sentence(
                "insert_link", elements=self._format_items(core[0], core[2]), link=self._format_items(self.link)
            )
        else:
            key = "insert_sleeve" if isinstance(core[0].form, Sleeve) else "insert_spider"
            insertion = _make_sentence(key, item=self._format_items(core[0]))
        yield _make_step(insertion, self._describe_tube_support())
        yield _make_step(_make_sentence("close"), self._describe_gauge())
        yield self._make_alignment_step()

    def _iter_radial_steps(self) -> Iterator[Instruction]:
        yield _make_step(self._describe_shaft_distance(), *map(self._describe_key, self.positions))
        yield self._make_alignment_step()
        yield from self._iter_link_steps()
        hubs = self._format_items(*(position.end.hub for position in self.positions))
        yield _make_step(_make_sentence("preassemble", hubs=hubs, core=self._format_items(*self.coupling.core)))
        has_key = any(position.keyway for position in self.positions)
        yield _make_step(
            _make_sentence("turn_keys") if has_key else "",
            _make_sentence("place_assembly"),
            self._describe_tube_support(),
        )
        driver, driven = self.positions
        yield _make_step(self._describe_depth(driver))
        yield self._make_tightening_step(driver)
        yield _make_step(self._describe_gauge(), self._describe_depth(driven))
        yield self._make_tightening_step(driven)

    def _make_bellows_step(self) -> Instruction:
        hubs = [position.end.hub for position in self.positions]
        screws = [(hub, screw) for hub in hubs for screw in hub.fasteners if screw.screw_type is ScrewType.SET_SCREW]
        text = _make_sentence(
            "join_bellows", hubs=self._format_items(*hubs), torque=self._describe_torque(screws[0][1])
        )
        return Instruction(text, tuple(screws))

    def _iter_bellows_steps(self) -> Iterator[Instruction]:
        """The second hub is tightened last, so that the bellows keeps its free length."""
        driver, driven = self.positions
        yield self._make_bellows_step()
        yield _make_step(
            self._describe_key(driver), self._describe_action("slide_coupling", driver), self._describe_depth(driver)
        )
        yield self._make_tightening_step(driver)
        yield _make_step(
            self._describe_key(driven), self._describe_action("insert_shaft", driven), self._describe_depth(driven)
        )
        yield self._make_alignment_step()
        yield _make_step(_make_sentence("relax_bellows"), self._describe_gauge())
        yield self._make_tightening_step(driven)

    def list_warnings(self) -> list[str]:
        """What may keep a hub from its position: the shaft distance, a shoulder, or too little room for a wrench."""
        warnings = []
        distance = self.report.duty.shaft_distance if self.report else None
        if distance is not None and abs(distance - get_shaft_distance(self.coupling, self.report)) > _LENGTH_TOLERANCE:
            warnings.append(_make_sentence("other_distance", distance=distance))
        for position in self.positions:
            clearance = position.shoulder_distance
            hub = position.end.hub
            item = get_item_number(self.coupling, hub)
            if clearance is not None and clearance < 0:
                warnings.append(_make_sentence("overhang", item=item, length=-clearance))
            elif clearance == 0:
                warnings.append(_make_sentence("shoulder_contact", item=item))
            if hub.wrench_clearance and not position.is_front_fixed and (clearance or 0) < hub.wrench_clearance:
                warnings.append(_make_sentence("wrench_clearance", item=item, length=hub.wrench_clearance))
        return list(dict.fromkeys(warnings))

    def list_mounting_steps(self) -> list[Instruction]:
        """Empty for a single part without a seat."""
        if not self.positions:
            return []
        steps = [_make_step(_make_sentence("lock_out"), _make_sentence("clean"))]
        if marks := [
            self._describe_action("mark_depth", position, depth=position.insertion_depth)
            for position in self.positions
            if self._needs_depth_mark(position)
        ]:
            steps.append(_make_step(*marks))
        unbored_hubs = [position.end.hub for position in self.positions if position.end.holder.seat is None]
        if unbored_hubs:
            steps.append(_make_step(_make_sentence("finish_bore", items=self._format_items(*unbored_hubs))))
        if self.coupling.is_part:
            steps += self._iter_hub_steps(self.positions[0])
            if isinstance(self.coupling.parts[0].form, BellowsHub):
                steps.append(self._make_bellows_step())
        elif self.has_bellows:
            steps += self._iter_bellows_steps()
        elif self.is_radial:
            steps += self._iter_radial_steps()
        else:
            steps += self._iter_axial_steps()
        steps.append(_make_step(_make_sentence("guard", diameter=self.coupling.swing_diameter)))
        if Fixing.BUSH in self.fixings:
            has_front_bush = any(position.is_front_fixed for position in self.positions)
            steps.append(_make_step(_make_sentence("retighten"), _make_sentence("reopen") if has_front_bush else ""))
        return steps

    def list_removal_steps(self) -> list[str]:
        if not self.positions:
            return []
        steps = [_make_step(_make_sentence("lock_out"), _make_sentence("secure_load"), self._describe_tube_support())]
        if self.is_radial:
            steps.append(_make_step(_make_sentence("lift_assembly")))
        elif self.has_bellows:
            steps += [_make_step(_make_sentence(key)) for key in ("remove_bellows_coupling", "remove_bellows_only")]
        else:
            if not self.coupling.is_part:
                steps.append(_make_step(_make_sentence("separate", core=self._format_items(*self.coupling.core))))
            for fixing in dict.fromkeys(self.fixings):
                holders = [hub.end.holder for hub in self.positions if get_fixing(hub.end.holder) is fixing]
                key = "remove_key_hub" if fixing in (Fixing.KEY, Fixing.UNBORED) else f"remove_{fixing}"
                maker = self.coupling.range.tables.manufacturer
                steps.append(_make_step(_make_sentence(key, items=self._format_items(*holders), maker=maker)))
        return [step.text for step in steps]
