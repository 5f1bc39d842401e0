"""Every file format: its name, its file suffix, and the function that makes its bytes."""

import json
from collections.abc import Callable, Iterable, Sequence
from functools import cached_property
from typing import TYPE_CHECKING, Any

from ..catalogs._coupling import Coupling
from ..engine._report import Report
from ..engine._selection import Selection
from ..geometry import _cached_shapes
from ..geometry._layout import make_layout, make_model_name
from ..text._errors import InputError, make_unknown_choice_error
from ..text._messages import make_message
from ..text._notices import Notice
from ..text._rounding import round_significant
from ._atomic_writing import make_file_stem
from ._attributes import build_attributes, get_report_attributes
from ._options import Options
from ._short_names import make_export_name, prepend_drive_name
from .mounting._positions import list_hub_positions
from .mounting._shaft_end import list_machined_shaft_ends, make_shaft_end

if TYPE_CHECKING:
    from .pages._page import Page

FORMAT_VERSION = 1
SUFFIXES = {
    "step": ".step",
    "dxf": ".dxf",
    "dxf-bare": ".views.dxf",
    "pdf": ".pdf",
    "mounting": ".mounting.pdf",
    "dxf-driver-shaft": ".driver-shaft.dxf",
    "dxf-driven-shaft": ".driven-shaft.dxf",
    "svg": ".svg",
    "json": ".json",
    "bom": ".bom.csv",
    "brep": ".brep",
    "stl": ".stl",
    "glb": ".glb",
    "png": ".png",
}
# These show the model, and so differ with its detail level.
MODEL_FORMATS = ("step", "brep", "stl", "glb", "png")
MOUNTING_FORMATS = ("mounting", "dxf-driver-shaft", "dxf-driven-shaft")
DEFAULT_FORMATS = ("step", "dxf")
QUOTE_FORMATS = ("step", "dxf", "pdf", "json", "bom")
_FORMAT_ALIASES = {"stp": "step", "csv": "bom"}


def parse_formats(formats: str | Iterable[str]) -> list[str]:
    if isinstance(formats, str):
        formats = formats.split(",")
    format_names = []
    for raw_name in formats:
        name = raw_name.strip().lower().lstrip(".")
        name = _FORMAT_ALIASES.get(name, name)
        if name and name not in SUFFIXES:
            raise make_unknown_choice_error(make_message("output.what_format"), name, SUFFIXES)
        if name and name not in format_names:
            format_names.append(name)
    if not format_names:
        raise InputError(Notice("output.no_format", formats=", ".join(SUFFIXES)))
    return format_names


def parse_optional_formats(formats: str | Iterable[str]) -> list[str]:
    names = formats if isinstance(formats, str) else ",".join(formats)
    return [] if names.strip().lower() in ("none", "") else parse_formats(names)


def to_json(value: Any) -> bytes:
    """Encode `value` in ASCII, so that the code page of the reader does not matter."""
    return json.dumps(value, indent=1, allow_nan=False).encode() + b"\n"


class Files:
    """The files of one coupling. Writers are imported when first used, since some take long to load."""

    def __init__(self, coupling: Coupling, options: Options, candidates: Sequence[Report] = ()) -> None:
        self.coupling = coupling
        self.options = options
        self.candidates = candidates  # a quote's coupling and its alternatives, in the order of their ranks
        self.selection: Selection | None = None  # from which a quote's coupling was selected
        self.quotation: dict[str, Any] | None = None  # of a quote with prices

    def get_file_name(self, format: str) -> str:
        if format in MODEL_FORMATS:
            name = make_model_name(self.coupling, self.options.detail, self.options.shafts)
        else:
            name = make_model_name(self.coupling, "full", False)
        if self.coupling.range.tables.edition.startswith("earlier"):
            name += " earlier"
        stem = make_file_stem(make_export_name(name, self.coupling.order_code, self.options))
        return prepend_drive_name(stem, self.options) + SUFFIXES[format]

    def render_all(self, formats: Iterable[str]) -> dict[str, bytes]:
        return {self.get_file_name(format): self.render(format) for format in self.expand_formats(formats)}

    def expand_formats(self, formats: Iterable[str]) -> list[str]:
        """`formats`, with the DXF of each shaft end on the mounting sheet after `mounting`."""
        expanded = []
        for format in formats:
            expanded.append(format)
            if format == "mounting":
                positions = list_hub_positions(self.coupling, self.options.report)
                expanded += [f"dxf-{end.position.side}-shaft" for end in list_machined_shaft_ends(positions)]
        return list(dict.fromkeys(expanded))

    def render(self, format: str) -> bytes:
        writer: Callable[[], bytes] = getattr(self, f"_render_{format.replace('-', '_')}")
        return writer()

    def to_dict(self) -> dict[str, Any]:
        """What the JSON file holds: the coupling, and in a quote also its duty and its report."""
        report = self.options.report
        coupling = self.coupling.to_dict()
        if report is None:
            return coupling
        coupling["ratings"]["installed_torque_nm"] = round_significant(report.installation.torque)
        document = {
            "format_version": FORMAT_VERSION,
            "order_code": report.order_code,
            "verdict": report.verdict,
            "coupling": coupling,
            "duty": report.duty.to_dict(),
            "report": report.to_dict(),
            "alternatives": [other.order_code for other in self.candidates if other.coupling != self.coupling],
        }
        if self.quotation:
            document["quotation"] = self.quotation
        return document

    @cached_property
    def _sheet(self) -> "Page":
        from .drawing._sheet_layout import draw_sheet

        return draw_sheet(self.coupling, self.options)

    @cached_property
    def pages(self) -> "list[Page]":
        """The drawing, and in a quote the calculation."""
        from .quotation._calculation import render_calculation

        report = self.options.report
        return [self._sheet, *(render_calculation(report, self.candidates, self.options) if report else [])]

    def _render_page_as_dxf(self, page: "Page") -> bytes:
        from .pages._dxf import render_dxf

        properties = build_attributes(self.coupling, self.options.item_numbers) | get_report_attributes(
            self.options.report
        )
        return render_dxf(page, properties, self.options.language)

    def _render_dxf(self) -> bytes:
        return self._render_page_as_dxf(self._sheet)

    def _render_dxf_bare(self) -> bytes:
        from .drawing._sheet_layout import draw_bare_views

        return self._render_page_as_dxf(draw_bare_views(self.coupling, self.options))

    def _render_pdf(self) -> bytes:
        from .pages._pdf import render_pdf

        return render_pdf(self.pages, self.coupling.order_code, self.options)

    def _render_mounting(self) -> bytes:
        from .mounting._sheet import render_mounting_pages
        from .pages._pdf import render_pdf

        return render_pdf(render_mounting_pages(self.coupling, self.options), self.coupling.order_code, self.options)

    def _render_shaft_dxf(self, side: str) -> bytes:
        from .mounting._shaft_sheet import draw_shaft_sheet
        from .pages._dxf import render_dxf

        positions = list_hub_positions(self.coupling, self.options.report)
        shaft_end = next((make_shaft_end(position) for position in positions if position.side == side), None)
        if shaft_end is None:
            raise InputError(Notice(f"mounting.no_{side}_shaft", code=self.coupling.order_code))
        return render_dxf(draw_shaft_sheet(shaft_end, self.coupling, self.options), {}, self.options.language)

    def _render_dxf_driver_shaft(self) -> bytes:
        return self._render_shaft_dxf("driver")

    def _render_dxf_driven_shaft(self) -> bytes:
        return self._render_shaft_dxf("driven")

    def _render_svg(self) -> bytes:
        from .pages._svg import render_svg

        return render_svg(self._sheet, self.coupling.order_code)

    def _render_json(self) -> bytes:
        return to_json(self.to_dict())

    def _render_bom(self) -> bytes:
        from ._tables import BOM_COLUMNS, build_bom_rows, make_table, to_csv

        return to_csv(make_table(BOM_COLUMNS, build_bom_rows(self.coupling, self.options.item_numbers)))

    def _render_step(self) -> bytes:
        from .models._step import render_step

        return render_step(self.coupling, self.options)

    def _render_brep(self) -> bytes:
        options = self.options
        return _cached_shapes.get_brep(
            make_layout(self.coupling, options.detail, options.shafts, options.insertion_depths)
        )

    def _render_stl(self) -> bytes:
        from .models._meshes import render_stl

        return render_stl(self.coupling, self.options)

    def _render_glb(self) -> bytes:
        from .models._meshes import render_glb

        return render_glb(self.coupling, self.options)

    def _render_png(self) -> bytes:
        from .models._png import render_png

        return render_png(self.coupling, self.options)
