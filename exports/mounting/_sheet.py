"""The pages of the format `mounting`: those for the fitter, followed by a drawing of each machined shaft end."""

from collections.abc import Iterable, Iterator

from ...catalogs._coupling import AxialDirection, Coupling, DrawingNote, ScrewType
from ...catalogs._forms import Bellows
from ...catalogs._mounting import get_hex_key_size, load_mounting_rules
from ...engine._check import PASS
from ...text._errors import truncate_text
from ...text._messages import Reader, format_number, make_message, render_message
from .._colours import RULE, WARNING_COLOUR
from .._options import Options
from ..drawing._dimensioning import Notation
from ..drawing._drawn_coupling import DrawnCoupling
from ..drawing._sheet_layout import format_verdict_banner
from ..drawing._tolerances import format_inch_limit, format_inches
from ..pages._blocks import LEFT, RIGHT, Block, Flow, make_gap, stack_blocks
from ..pages._page import BLACK, GREY, RED, Item, Label, Page, Path
from ..pages._page_header import draw_page_header
from ..pages._typesetting import fit_text
from ..quotation._phrases import drop_operator_notices
from ._alignment import AlignmentLimit, describe_limit, describe_slope, list_alignment_limits
from ._blocks import TEXT_WIDTH, add_heading, centre_figure, draw_list_item, draw_paragraph, draw_ruled_table
from ._figures import draw_exploded_view, draw_position_section
from ._positions import HubPosition, get_item_number, get_shaft_distance, is_flexible_element, make_gauge
from ._shaft_end import list_machined_shaft_ends
from ._shaft_sheet import draw_shaft_sheet
from ._steps import Procedure, describe_tightening_order

_TOP = 265
_BANNER_HEIGHT = 6
_BOTTOM = 19
_BLANK_ROW_HEIGHT = 9


class _MountingSheet:
    def __init__(self, coupling: Coupling, options: Options) -> None:
        self.coupling = coupling
        self.options = options
        self.report = options.report
        self.language = options.language
        self.maker = coupling.range.tables.manufacturer
        self.is_rejected = bool(self.report and self.report.verdict != PASS)
        self.procedure = Procedure(coupling, self.report)
        self.positions = self.procedure.positions
        self.steps = self.procedure.list_mounting_steps()
        notation = Notation(self.language, options.profile.inches)
        self.drawn_coupling = DrawnCoupling(coupling, notation, options.insertion_depths)

    def translate(self, text: str) -> str:
        return render_message(text, self.language, Reader.CUSTOMER)

    def get_text(self, key: str, **values: object) -> str:
        return self.translate(make_message(f"mounting.{key}", maker=self.maker, **values))

    def get_drawing_texts(self, *keys: str) -> list[str]:
        return [self.drawn_coupling.translate(key) for key in keys]

    def format_length(self, length: float) -> str:
        text = f"{format_number(round(length, 4), self.language, 8)} mm"
        return f"{text} [{format_inches(length, self.language)}]" if self.options.profile.inches else text

    def draw_notes(self, texts: Iterable[str], marker: str = "•", colour: str = BLACK) -> list[Block]:
        return [draw_list_item(marker, self.translate(text), colour) for text in texts]

    def draw_numbered_list(self, texts: Iterable[str]) -> list[Block]:
        """One block, so that a sequence of steps stays on one page."""
        blocks = [draw_list_item(f"{number}.", self.translate(text)) for number, text in enumerate(texts, 1)]
        return [stack_blocks(blocks)] if blocks else []

    def draw_status(self) -> Block:
        coupling = self.coupling
        items = fit_text(coupling.order_code, (LEFT - 1.2, -8, RIGHT, 0), 4, True)
        items += fit_text(f"{self.translate(coupling.description)}, {self.maker}", (LEFT - 1.2, -13, RIGHT, -8), 2.6)
        if self.report is None:
            status = draw_paragraph(self.get_text("single_part" if coupling.is_part else "no_duty"), WARNING_COLOUR)
        elif self.is_rejected:
            status = draw_paragraph(f"{self.get_text('rejected')} {self.translate(self.report.reason)}", RED, bold=True)
        else:
            duty = self.report.duty
            torque, speed = (format_number(value, self.language, 3) for value in (duty.nominal_torque, duty.speed))
            status = draw_paragraph(self.get_text("passed", torque=torque, speed=speed))
        return stack_blocks([Block(items, 14), status, make_gap(1)])

    def draw_parts(self) -> list[Block]:
        rows = [self.get_drawing_texts("position", "quantity", "order_code", "description")]
        for number, (part, quantity) in enumerate(self.coupling.bom, 1):
            rows.append([str(number), str(quantity), part.order_code, self.translate(part.description)])
        figure = centre_figure(draw_exploded_view(self.drawn_coupling, self.positions, TEXT_WIDTH))
        return [figure, draw_ruled_table(rows, (12, 15, 56, 92))]

    def describe_shoulder_distance(self, position: HubPosition) -> str:
        distance = position.shoulder_distance
        return self.get_text("no_shoulder") if distance is None else self.format_length(distance)

    def draw_positions(self) -> list[Block]:
        if self.coupling.is_part:
            return []
        driver, driven = self.positions
        shaft_distance = get_shaft_distance(self.coupling, self.report)
        terms = (driver.insertion_depth, shaft_distance, driven.insertion_depth)
        rows = [
            [
                "",
                *self.get_drawing_texts("driver_end"),
                self.get_text("between"),
                *self.get_drawing_texts("driven_end"),
            ],
            [self.get_text("depths"), *map(self.format_length, terms)],
            [
                self.get_text("shoulder_to_hub"),
                self.describe_shoulder_distance(driver),
                "",
                self.describe_shoulder_distance(driven),
            ],
            [
                self.get_text("end_to_inner_face"),
                self.format_length(driver.inner_face_distance),
                "",
                self.format_length(driven.inner_face_distance),
            ],
        ]
        sums = [self.format_sum("length_sum", terms)]
        if driver.shoulder_distance is not None and driven.shoulder_distance is not None:
            terms = (driver.shoulder_distance, self.coupling.length, driven.shoulder_distance)
            sums.append(self.format_sum("shoulder_sum", terms))
        figure = centre_figure(draw_position_section(self.drawn_coupling, self.positions, TEXT_WIDTH))
        return [figure, stack_blocks([draw_ruled_table(rows, (67, 36, 36, 36)), draw_paragraph(" ".join(sums))])]

    def format_sum(self, key: str, terms: tuple[float, ...]) -> str:
        addition = " + ".join(format_number(round(term, 4), self.language, 8) for term in terms).replace("+ -", "− ")
        return self.get_text(key, terms=addition, total=self.format_length(sum(terms)))

    def draw_screws(self) -> list[Block]:
        header = [self.get_text(key) for key in ("screw_count", "thread", "hex_key", "screw_torque", "order", "step")]
        rows = [[*self.get_drawing_texts("position", "screw"), *header]]
        not_printed = self.get_text("not_printed")
        notes = [self.get_text("hex_key_source")]
        for number, (part, _) in enumerate(self.coupling.bom, 1):
            for fastener in part.fasteners:
                key_size = get_hex_key_size(fastener)
                key_text = self.get_text("millimetres", value=key_size) if key_size else "–"
                if key_size and fastener.screw_type is ScrewType.BUSH_SCREW:
                    key_text = self.drawn_coupling.mark_approximate(key_text)
                    notes.append(self.get_text("bush_key_source"))
                if None in (fastener.quantity, fastener.size, fastener.torque):
                    notes.append(self.get_text("ask_maker"))
                step_numbers = [
                    str(step_number)
                    for step_number, step in enumerate(self.steps, 1)
                    if any((other.order_code, screw) == (part.order_code, fastener) for other, screw in step.tightened)
                ]
                rows.append(
                    [
                        str(number),
                        self.translate(fastener.kind),
                        str(fastener.quantity or not_printed),
                        fastener.size or not_printed,
                        key_text,
                        self.get_text("torque", value=fastener.torque) if fastener.torque else not_printed,
                        self.translate(describe_tightening_order(part, fastener)) or "–",
                        ", ".join(step_numbers) or "–",
                    ]
                )
        if len(rows) == 1:
            return []
        table = draw_ruled_table(rows, (11, 29, 21, 21, 26, 23, 30, 14), bold_column=5)
        return [stack_blocks([table, draw_paragraph(" ".join(dict.fromkeys(notes)), GREY)])]

    def format_limit(self, name: str, value: float | None) -> str:
        text = self.translate(describe_limit(self.coupling, name, value))
        if value and name == "angular":
            return f"{text}\n{self.translate(describe_slope(value))}"
        if value and self.options.profile.inches:
            return f"{text} [{format_inch_limit(value, self.language)}]"
        return text

    def get_duty_offset(self, limit: AlignmentLimit) -> float:
        return (getattr(self.report.duty, f"{limit.name}_misalignment") or 0) if self.report else 0

    def iter_alignment_notes(self, limits: list[AlignmentLimit]) -> Iterator[str]:
        yield self.get_text("installation_rule", percentage=100 * load_mounting_rules().installation_fraction)
        if limits[0].operating is None:
            yield self.get_text("no_axial_limit")
        elif self.coupling.core[0].axial_direction is AxialDirection.UNSIGNED:
            yield f"{self.get_text('axial_sign')} {self.get_text('unsigned_axial_limit')}"
        else:
            yield self.get_text("axial_sign")
        yield self.get_text("dial_reading")
        if stated_limits := [limit for limit in limits if self.get_duty_offset(limit)]:
            offsets = [
                self.get_text(
                    f"{limit.name}_phrase",
                    limit=self.get_text(
                        "degrees" if limit.name == "angular" else "millimetres", value=self.get_duty_offset(limit)
                    ),
                )
                for limit in stated_limits
            ]
            yield self.get_text("duty_offsets", offsets=", ".join(offsets))

    def draw_alignment(self) -> list[Block]:
        """One block, so that the limits, the measured values and the signature are on one page."""
        if self.coupling.is_part:
            return []
        limits = list_alignment_limits(self.coupling)
        gauge = make_gauge(self.coupling)
        rows = [[self.get_text(key) for key in ("offset", "operating_limit", "installation_limit", "measured")]]
        for limit in limits:
            reference = self.get_text(gauge.name, length=self.format_length(gauge.length))
            values = [self.format_limit(limit.name, value) for value in (limit.operating, limit.installation)]
            rows.append([self.get_text(f"{limit.name}_offset", reference=reference), *values, ""])
        blocks = [draw_ruled_table(rows, (57, 44, 45, 29), _BLANK_ROW_HEIGHT, bold_column=2)]
        blocks += [*self.draw_notes(self.iter_alignment_notes(limits)), make_gap(1)]
        if self.is_rejected:
            blocks.append(draw_paragraph(self.get_text("no_signature"), RED, bold=True))
        else:
            header = [self.get_text("machine"), *self.get_drawing_texts("signer", "revision_date", "signature")]
            blocks.append(draw_paragraph(self.get_text("confirmation")))
            blocks.append(draw_ruled_table([header, ["", "", "", ""]], (45, 45, 30, 55), _BLANK_ROW_HEIGHT + 2))
        return [stack_blocks(blocks)]

    def draw_spares(self) -> list[Block]:
        spares = [(part, quantity) for part, quantity in self.coupling.bom if is_flexible_element(part)]
        if not spares:
            return []
        rows = [self.get_drawing_texts("position", "quantity", "order_code", "description")]
        notes = [self.get_text("no_wear_limit")]
        for part, quantity in spares:
            code = part.order_code
            if item_number := self.options.item_numbers.get(code):
                code += f"\n{item_number}"
            number = get_item_number(self.coupling, part)
            rows.append([str(number), str(quantity), code, self.translate(part.description)])
            if isinstance(part.form, Bellows):
                notes.append(self.get_text("bellows_damage"))
            if torque := part.ratings.get("ogee_nominal_torque_nm"):
                notes.append(self.get_text("indicator_lines", torque=torque))
        table = draw_ruled_table(rows, (12, 15, 56, 92), bold_column=2)
        return [stack_blocks([table, draw_paragraph(" ".join(notes))])]

    def draw_sections(self) -> list[Block]:
        warnings = drop_operator_notices(self.report.warnings) if self.report else []
        warnings += self.procedure.list_warnings()
        notes = [note for note in self.coupling.notes if isinstance(note, DrawingNote)]
        sections = {
            "warnings": self.draw_notes(warnings, "!", WARNING_COLOUR),
            "parts": self.draw_parts(),
            "positions": self.draw_positions(),
            "screws": self.draw_screws(),
            "mounting": self.draw_numbered_list(step.text for step in self.steps),
            "alignment": self.draw_alignment(),
            "removal": self.draw_numbered_list(self.procedure.list_removal_steps()),
            "spares": self.draw_spares(),
            "notes": self.draw_notes(notes),
        }
        blocks = [self.draw_status()]
        for key, section in sections.items():
            blocks += add_heading(self.get_text(f"heading_{key}"), section)
        return blocks

    def draw_page_frame(self, page_number: int, page_count: int) -> list[Item]:
        banner = format_verdict_banner(self.report, self.language)
        page_text = self.translate(make_message("quote.page", page=page_number, pages=page_count))
        title = self.get_text("title")
        if name := self.report and self.report.duty.drive_name:
            title = self.translate(make_message("quote.drive_title", title=title, name=truncate_text(name)))
        return [
            *draw_page_header(title, self.options),
            *fit_text(banner, (LEFT, 260.5, RIGHT, 267), 3, True, 0.5, RED),
            Path([(LEFT, 17), (RIGHT, 17)], "TABLES", colour=RULE),
            *fit_text(self.coupling.order_code, (LEFT - 1.2, 13, RIGHT - 25, 16.5), 1.8, True, colour=GREY),
            *fit_text(self.get_text("disclaimer"), (LEFT - 1.2, 8, RIGHT, 13), 1.8, colour=GREY),
            Label(page_text, (RIGHT, 13.8), 1.8, 1, colour=GREY),
        ]


def render_mounting_pages(coupling: Coupling, options: Options) -> list[Page]:
    sheet = _MountingSheet(coupling, options)
    top = _TOP - _BANNER_HEIGHT if sheet.is_rejected else _TOP
    flow = Flow(top, _BOTTOM)
    for block in sheet.draw_sections():
        if not flow.has_space(block.height):
            flow.add_page(top)
        flow.add_block(block)
    drawings = [draw_shaft_sheet(end, coupling, options) for end in list_machined_shaft_ends(sheet.positions)]
    for page_number, page in enumerate(flow.pages, 1):
        page.items[:0] = sheet.draw_page_frame(page_number, len(flow.pages) + len(drawings))
    return [*flow.pages, *drawings]
