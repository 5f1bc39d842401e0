"""A sheet's tables, its notes and the customer's approval box."""

import math
from collections.abc import Iterable, Iterator
from itertools import accumulate

from ...catalogs._coupling import DrawingNote, Part
from ...catalogs._standards import find_inch_size, get_fit_limits, is_inch, load_standards
from ...catalogs._weakest_parts import find_weakest_parts, list_hub_limits
from ...engine._check import round_down, round_misalignment
from ...engine._report import Report
from ...inputs._revisions import MAX_LENGTHS, Revision
from ...text._clock import get_today
from ...text._errors import truncate_text
from ...text._messages import Message, format_number, make_message, render_message
from .._attributes import format_edition
from .._options import Options
from ..pages._page import GREY, Item, Label, make_rectangle
from ..pages._typesetting import LEADING, draw_table, fit_text, wrap_text
from ._drawn_coupling import DrawnCoupling
from ._screw_lines import find_screw_axes, find_screw_offsets
from ._tolerances import format_deviations, format_inch_fraction, format_inch_limit, format_inches, get_rated_shaft_fit

Row = tuple[str, str]

_NOTE_HEIGHT = 1.8
_NOTE_INDENT = 4.5
_ROW_HEIGHT = 4
_TITLES_WIDTH = 47
APPROVAL_HEIGHT = 17
_LENGTH_TOLERANCE = 0.05  # mm
_DEFAULT_BODY_LETTER = "A"

_UNITS = {
    "nominal_torque_nm": "N·m",
    "max_torque_nm": "N·m",
    "hub_torque_nm": "N·m",
    "transmissible_torque_nm": "N·m",
    "max_speed_rpm": "rpm",
    "torsional_stiffness_nm_per_rad": "N·m/rad",
    "axial_misalignment_mm": "mm",
    "radial_misalignment_mm": "mm",
    "angular_misalignment_deg": "°",
}


def draw_numbered_notes(notes: Iterable[str], width: float) -> list[Item]:
    """With the last baseline at Y = 0."""
    lines: list[tuple[str, str]] = []  # a note's number is on its first line only
    for position, note in enumerate(notes, 1):
        first, *others = wrap_text(note, width - _NOTE_INDENT, _NOTE_HEIGHT)
        lines.append((f"{position}.", first))
        lines += [("", line) for line in others]
    items: list[Item] = []
    for index, (number_text, line) in enumerate(lines):
        y = LEADING * _NOTE_HEIGHT * (len(lines) - 1 - index)
        if number_text:
            items.append(Label(number_text, (0, y), _NOTE_HEIGHT))
        items.append(Label(line, (_NOTE_INDENT, y), _NOTE_HEIGHT))
    return items


class SheetTables:
    """Each block has its lower left corner at the origin, and is empty if it has no content."""

    def __init__(self, drawn_coupling: DrawnCoupling, options: Options) -> None:
        self.drawn_coupling = drawn_coupling
        self.coupling = drawn_coupling.coupling
        self.options = options
        self.language = drawn_coupling.notation.language
        self.inches = drawn_coupling.notation.inches
        self.translate = drawn_coupling.translate
        self.ratings = self.coupling.ratings
        self.hub_limits = list_hub_limits(self.coupling)
        if report := options.report:
            self.ratings = self.ratings | {"transmissible_torque_nm": report.installation.torque}
            self.hub_limits = report.installation.hub_limits

    def format_quantity(self, value: float | None, unit: str) -> str:
        if value is None:
            return self.translate("not_given")
        digits = format_number(value, self.language, 4)
        if unit == "rpm":
            unit = render_message(make_message("check.rpm"), self.language)
        return f"{digits} {unit}"

    def format_lengths(self, *values: float, separator: str = " / ") -> str:
        text = separator.join(format_number(round(value, 4), self.language, 8) for value in values) + " mm"
        inches = separator.join(format_inches(value, self.language) for value in values)
        return f"{text} [{inches}]" if self.inches else text

    def format_torque(self, value: float | None) -> str:
        if not value:
            return render_message(make_message("check.unverified"), self.language)
        return self.format_quantity(round_down(value, 4), "N·m")

    def _format_misalignment(self, value: float, unit: str) -> str:
        limit = round_misalignment(value)
        digits = format_number(limit, self.language)
        if unit == "°":
            return digits + unit
        if self.inches:
            return f"{digits} mm [{format_inch_limit(limit, self.language)}]"
        return f"{digits} mm"

    def format_rating(self, name: str) -> str:
        """Each limit is rounded down."""
        if name not in self.ratings:
            return "–"
        value = self.ratings[name]
        unit = _UNITS[name]
        if unit == "N·m":
            return self.format_torque(value)
        if value and unit in ("mm", "°"):
            return self._format_misalignment(value, unit)
        if value and unit == "rpm":
            return self.format_quantity(round_down(value, 4), unit)
        return self.format_quantity(value, unit)

    def _describe_weakest_parts(self) -> str:
        """What sets the transmissible torque, as `key (item 1, 3)`."""
        positions = {part.order_code: position for position, (part, _) in enumerate(self.coupling.bom, 1)}
        texts = []
        for cause, parts in find_weakest_parts(self.coupling, self.hub_limits).items():
            items = ", ".join(str(positions[part.order_code]) for part in parts)
            texts.append(self.translate("limit_at", what=cause, items=items))
        return "; ".join(texts)

    def _list_rating_rows(self) -> list[Row]:
        ratings = self.coupling.ratings
        rows = [(self._get_rating_title(name), self.format_rating(name)) for name in _UNITS if name in ratings]
        if self.coupling.is_part:
            return rows
        hub_torques = " / ".join(self.format_torque(limit.torque) for limit in self.hub_limits)
        rows.insert(2, (self.translate("hub_torques"), hub_torques))
        if weakest := self._describe_weakest_parts():
            rows.insert(4, (self.translate("limited_by"), weakest))
        if not self.inches:  # with inches, the three misalignments are too long for one row
            misalignments = " / ".join(value for _, value in rows[-3:])
            rows[-3:] = [(self.translate("misalignment"), misalignments)]
        return rows

    def _get_rating_title(self, name: str) -> str:
        # Where a twist is printed in place of a static stiffness, the stiffness that we have is the dynamic one.
        if name == "torsional_stiffness_nm_per_rad" and "twist_at_max_torque_deg" in self.coupling.ratings:
            return self.translate("dynamic_stiffness")
        return self.translate(name)

    def _format_shaft_fit(self, part: Part) -> str:
        """The shaft that a hub's friction torque needs, as `Ø24 k6 (+0.015/+0.002)`."""
        fit = get_rated_shaft_fit(part)
        if not part.seat or not fit:
            return ""
        size = part.seat.bore.diameter
        text = f"Ø{format_number(size, self.language, 8)} {fit}"
        size_limits = get_fit_limits(size, fit)
        if self.inches:
            return f"{text} [{format_inches(size, self.language, size_limits)}]"
        return f"{text} ({format_deviations(size_limits, self.language)})" if size_limits else text

    def _list_diameter_rows(self) -> Iterator[Row]:
        """Name the letters of both diameters: the catalogue's E is the body in one table, and the swing in another."""
        body = self.coupling.outside_diameter
        swing = self.coupling.swing_diameter
        body_letter = self.drawn_coupling.body_letter
        if swing > body:
            title = self.translate(
                "body_and_swing", body=body_letter, swing=self.drawn_coupling.get_swing_letter(self.coupling.parts)
            )
            yield " ".join(title.split()), self.format_lengths(body, swing)
        elif body_letter and body_letter != _DEFAULT_BODY_LETTER:
            yield self.translate("body_diameter", letter=body_letter), self.format_lengths(body)

    def _list_size_rows(self) -> Iterator[Row]:
        coupling = self.coupling
        yield from self._list_diameter_rows()
        if coupling.is_part:
            holders = {"shaft": coupling.parts[0]}
        else:
            # A motor's shaft cannot be machined to order, nor can a shaft whose fit the duty states.
            report = self.options.report
            driven_key = "rated_driven_shaft" if report and report.duty.driven_shaft_fit else "driven_shaft"
            holders = {"rated_driver_shaft": coupling.ends[0].holder, driven_key: coupling.ends[1].holder}
        for key, part in holders.items():
            if shaft := self._format_shaft_fit(part):
                yield self.translate(key), shaft
        if len(self.drawn_coupling.shaft_spans) == 3:
            *insertions, gap = self.drawn_coupling.shaft_spans
            letters = " / ".join(dict.fromkeys(self.drawn_coupling.get_span_letter(span) for span in insertions))
            depths = [span.end - span.start for span in insertions]
            yield self.translate("insertion", letter=letters), self.format_lengths(*depths)
            yield (
                self.translate("shaft_gap", letter=self.drawn_coupling.get_span_letter(gap)),
                self.format_lengths(gap.end - gap.start),
            )
        for title, value in coupling.tabulated_dimensions:
            yield render_message(title, self.language), self.format_lengths(value)
        for part in coupling.parts:
            if tube := part.form.tube:
                key = "tube" if part.wall_is_printed else "tube_inferred"
                yield self.translate(key), self.format_lengths(tube.diameter, tube.wall, separator=" × ")
        # No end view shows the screws between the two hubs.
        inner_row = [placed for placed in self.drawn_coupling.row if placed.product.part in coupling.core]
        if offsets := find_screw_offsets(find_screw_axes(inner_row)):
            offset = self.format_lengths(round(math.hypot(*offsets[0]), 1))
            yield self.translate("inner_screw_offset"), self.drawn_coupling.mark_approximate(offset)

    def draw_data_table(self, width: float) -> list[Item]:
        coupling = self.coupling
        rows = [*self._list_rating_rows(), *self._list_size_rows()]
        if coupling.mass:
            rows.append((self.translate("mass"), self.format_quantity(coupling.mass, "kg")))
        else:
            rows.append(
                (self.translate("model_mass"), f"{format_number(self.drawn_coupling.model_mass, self.language, 3)} kg")
            )
        if coupling.inertia:
            rows.append((self.translate("inertia"), self.format_quantity(coupling.inertia * 1e4, "kg·cm²")))
        if coupling.order_line:
            rows.append((self.translate("order_line", maker=coupling.range.tables.manufacturer), coupling.order_line))
        header = self.translate("data"), self.translate("value")
        return draw_table(
            [header, *rows], (_TITLES_WIDTH, width - _TITLES_WIDTH), (0, 1), _ROW_HEIGHT, wrapped_columns=(1,)
        )

    def draw_drive_table(self, width: float) -> list[Item]:
        """The name, the motor and the duty of a drive that has a name."""
        duty = self.options.report and self.options.report.duty
        if not duty or not duty.drive_name:
            return []
        rows = [(self.translate("drive"), truncate_text(duty.drive_name))]
        motor_type = duty.motor_type and render_message(make_message(f"duty.{duty.motor_type}"), self.language)
        power = self.format_quantity(duty.power, "kW") if "power" in duty.given else None
        if motor := duty.motor or ", ".join(filter(None, [motor_type, power, duty.motor_frame])):
            rows.append((self.translate("motor"), truncate_text(motor)))
        torques = duty.nominal_torque, None if duty.has_open_peak else duty.peak_torque
        conditions = self.format_quantity(duty.speed, "rpm"), self.format_quantity(duty.temperature, "°C")
        rows += [
            (self.translate("duty_torques"), " / ".join(self.format_quantity(torque, "N·m") for torque in torques)),
            (self.translate("duty_conditions"), " / ".join(conditions)),
        ]
        return draw_table(rows, (_TITLES_WIDTH, width - _TITLES_WIDTH), (0, 1), _ROW_HEIGHT, wrapped_columns=(1,))

    def draw_screw_table(self, width: float) -> list[Item]:
        positions: dict[tuple[str, str, str], list[str]] = {}
        for position, (part, _) in enumerate(self.coupling.bom, 1):
            for kind, size, count, torque, _ in part.fasteners:
                if size and count:
                    size = f"{count} × {size}"
                screw = (
                    render_message(kind, self.language),
                    size or self.translate("not_given"),
                    self.format_quantity(torque, "N·m"),
                )
                positions.setdefault(screw, []).append(str(position))
        if not positions:
            return []
        header = [self.translate(key) for key in ("position", "screw", "screw_size", "tightening")]
        rows = [(", ".join(numbers), *screw) for screw, numbers in positions.items()]
        return draw_table([header, *rows], (10, 25, 24, width - 59), (0.5, 0, 0, 1), _ROW_HEIGHT)

    def draw_parts_list(self) -> list[Item]:
        rows = [[self.translate(key) for key in ("position", "quantity", "order_code", "description", "material")]]
        for position, (part, quantity) in enumerate(self.coupling.bom, 1):
            description = render_message(part.description, self.language)
            material = render_message(part.material_name, self.language)
            rows.append([str(position), str(quantity), part.order_code, description, material])
        return draw_table(rows, (10, 12, 44, 79, 35), (0.5, 0.5, 0, 0, 0))

    def draw_revision_table(self, width: float) -> list[Item]:
        """The profile's revisions, and the sheet's own if they do not list it. A description is never truncated."""
        profile = self.options.profile
        rows = [row for row in profile.revisions if isinstance(row, Revision)]
        if profile.revision and profile.revision not in [row.revision for row in rows]:
            author = profile.author if len(profile.author) <= MAX_LENGTHS["author"] else ""  # it is in the title block
            rows.append(Revision(profile.revision, get_today().isoformat(), self.translate("this_issue"), author))
        if not rows:
            return []
        header = [self.translate(key) for key in ("revision", "revision_date", "change", "revised_by")]
        widths = (11, 19, 0.68 * (width - 30), 0.32 * (width - 30))
        return draw_table([header, *rows], widths, (0.5, 0, 0, 0), _ROW_HEIGHT, wrapped_columns=(2, 3))

    def draw_approval_box(self, width: float) -> list[Item]:
        profile = self.options.profile
        is_enabled = bool(profile.customer) if profile.approval is None else profile.approval
        if not is_enabled:
            return []
        top = APPROVAL_HEIGHT
        items = [make_rectangle((0, 0, width, top), "TITLE_BLOCK")]
        items += fit_text(self.translate("approval"), (0, top - _ROW_HEIGHT, width, top), 1.8, bold=True)
        lefts = list(accumulate((0, 0.3 * width, 0.32 * width)))
        for left, right, key in zip(lefts, [*lefts[1:], width], ("as_drawn", "as_marked", "resubmit"), strict=True):
            items += [make_rectangle((left + 1.2, 9.8, left + 3.8, 12.4), "TABLES")]
            items += fit_text(self.translate(key), (left + 3.6, 9.1, right + 1, 13.1), 1.8)
        edges = 0, 0.34 * width, 0.56 * width, width
        for left, right, key in zip(edges, edges[1:], ("signer", "revision_date", "signature"), strict=False):
            items += [make_rectangle((left, 0, right, 8.8), "TABLES")]
            items += fit_text(self.translate(key), (left, 5.8, right, 8.5), 1.4, colour=GREY)
        return items

    def _list_inch_bore_notes(self) -> Iterator[str]:
        """The nominal size of each inch bore and of its key, which the views give in millimetres."""
        for item, (part, _) in enumerate(self.coupling.bom, 1):
            if part.seat and (inches := find_inch_size(part.seat.bore.diameter)):
                keyway = part.seat.bore.keyway
                width = find_inch_size(keyway.width) if keyway and is_inch(keyway) else None
                values = {"item": item, "bore": format_inch_fraction(inches)}
                if width:
                    yield self.translate("inch_bore_and_key", width=format_inch_fraction(width), **values)
                else:
                    yield self.translate("inch_bore", **values)

    def _list_keyway_notes(self) -> Iterator[str]:
        """An inch keyway has no fit to name its limits, and no maker here prints them."""
        for part in self.coupling.parts:
            if part.seat and (keyway := part.seat.bore.keyway) and is_inch(keyway):
                oversize = load_standards().inch_keyway_over
                yield self.translate("inch_keyway", width=oversize.width, depth=oversize.depth)

    def _list_bore_fit_notes(self) -> list[str]:
        """A note that lists the bores for which the catalogue gives no tolerance."""
        bored = [(item, part.seat.bore) for item, (part, _) in enumerate(self.coupling.bom, 1) if part.seat]
        items = ", ".join(str(item) for item, bore in bored if not bore.fit)
        return [self.translate("no_bore_fit", items=items)] if items else []

    def _is_drawing_note(self, note: str) -> bool:
        if not isinstance(note, Message):
            return False
        if note.key == "part.tube_speed":  # a short tube allows far more than the hubs do
            return note.values["speed"] <= (self.coupling.ratings.get("max_speed_rpm") or math.inf)
        return isinstance(note, DrawingNote)

    def _list_report_notes(self, report: Report) -> Iterator[str]:
        for warning in report.warnings:
            yield self.translate("warning", text=warning)
        if self.drawn_coupling.has_partial_insertion or self.hub_limits != list_hub_limits(self.coupling):
            yield self.translate("installed")
        distance = report.duty.shaft_distance
        if distance is not None and abs(distance - report.installation.shaft_distance) > _LENGTH_TOLERANCE:
            yield self.translate("other_distance", distance=self.format_lengths(distance))

    def _list_notes(self) -> Iterator[str]:
        coupling = self.coupling
        if self.options.report:
            yield from self._list_report_notes(self.options.report)
        units = self.translate("dual_units" if self.inches else "units")
        yield f"{units} {self.translate('approximate')}"
        yield self.translate("source", edition=self._format_edition())
        if self.drawn_coupling.omitted_length:
            yield self.translate("broken")
        if "radial_misalignment_mm" in coupling.ratings:
            yield self.translate("summed")
        if any(part.get_key_torque() for part in coupling.parts):
            yield self.translate("key_torque")
        yield from self._list_bore_fit_notes()
        yield from self._list_inch_bore_notes()
        yield from dict.fromkeys(self._list_keyway_notes())
        for note in coupling.notes:
            if self._is_drawing_note(note):
                yield render_message(note, self.language)

    def draw_notes(self, width: float) -> list[Item]:
        return draw_numbered_notes(self._list_notes(), width)

    def _format_edition(self) -> str:
        edition = self.coupling.range.tables.edition
        if edition in ("current", "earlier", "undated"):
            return f"{self.coupling.range.title}, {self.translate(edition)}"
        return format_edition(self.coupling)
