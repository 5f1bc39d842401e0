"""A page as DXF. The views are full size in model space, and the frame is enlarged or reduced around them."""

import hashlib
import io
import math
import re
import uuid
from typing import Any

from ezdxf.enums import TextEntityAlignment
from ezdxf.filemanagement import new
from ezdxf.tools.juliandate import juliandate

from ...catalogs._standards import MM_PER_INCH
from ...text._clock import get_current_time
from ...text._messages import format_number, load_templates
from .._attributes import Attributes
from ..drawing import _dimensioning as sizes
from ..drawing._tolerances import INCH_DECIMALS, INCH_LIMIT_DECIMALS, count_decimals
from ._fonts import WIDTH_FACTOR
from ._page import BLACK, LAYERS, RED, Arc, Dimension, Hatch, Item, Label, Page, Path, Picture, Point, compute_bounds

_STYLE_NAME = "COUPLINGCAD"
_COPIES_LAYER = "DIMENSION_COPIES"
# LibreCAD selects a line type by these names.
_LINE_TYPES = {"HIDDEN": "HIDDEN2", "CENTRE": "CENTER2", "SWING": "DIVIDE2", "SHAFTS": "DIVIDE2"}
_ALIGNMENTS = {0: TextEntityAlignment.LEFT, 0.5: TextEntityAlignment.CENTER, 1: TextEntityAlignment.RIGHT}
_BLACK_THRESHOLD = 48  # of 255
_PATTERN_SPACING = 3.175  # of ANSI31 at scale 1
_GUID = re.compile(r"(GUID\n  2\n)\{[^\n]*")

# Codes of the DXF reference.
_MILLIMETRES = 4
_COLOUR_RED = 1
_COLOUR_BY_LAYER = 256
_EXCLUSIVE_BLOCK = 32
_USER_TEXT_LOCATION = 128
_PLOT_LIMITS = 2


class _Writer:
    def __init__(self, page: Page, language: str) -> None:
        self.paper_to_model = 1 / page.scale
        self.document = new("R2010", units=_MILLIMETRES)
        self.document.styles.add(_STYLE_NAME, font="arial.ttf").dxf.width = WIDTH_FACTOR
        self.document.styles.add(f"{_STYLE_NAME}_BOLD", font="arialbd.ttf").dxf.width = WIDTH_FACTOR
        for name, layer in LAYERS.items():
            if layer.dashes and _LINE_TYPES[name] not in self.document.linetypes:
                signed_lengths = [length * (-1) ** index for index, length in enumerate(layer.dashes)]
                self.document.linetypes.add(_LINE_TYPES[name], [sum(layer.dashes), *signed_lengths])
            self.document.layers.add(
                name, linetype=_LINE_TYPES.get(name, "Continuous"), lineweight=round(100 * layer.weight)
            )
        style = {
            "dimscale": self.paper_to_model,
            "dimtxt": sizes.TEXT_HEIGHT,
            "dimasz": sizes.ARROW_LENGTH,
            "dimexo": sizes.GAP,
            "dimexe": sizes.OVERSHOOT,
            "dimgap": sizes.GAP,
            "dimlfac": 1,
            "dimdec": 4,
            "dimzin": 8,
            "dimtad": 1,
            "dimtih": 0,
            "dimtoh": 0,
            "dimdsep": ord(load_templates(language, "part")["decimal_mark"]),
            "dimtxsty": _STYLE_NAME,
            "dimtfac": 0.7,
            "dimtolj": 1,
            "dimtzin": 0,
        }
        if any(isinstance(item, Dimension) and item.inches for item in page.items):
            style |= {"dimalt": 1, "dimaltf": 1 / MM_PER_INCH, "dimaltd": INCH_DECIMALS}
        self.document.dimstyles.new(_STYLE_NAME, dxfattribs=dict(style))
        # LibreCAD takes its sizes from the header, not from the style.
        header = {f"${name.upper()}": value for name, value in style.items()}
        header |= {"$DIMSTYLE": _STYLE_NAME, "$LTSCALE": self.paper_to_model, "$LWDISPLAY": 1, "$MEASUREMENT": 1}
        for name, value in header.items():
            self.document.header[name] = value

    def ensure_layer(self, name: str) -> str:
        """Add a layer that only some files have, and return `name`."""
        if name not in self.document.layers:
            self.document.layers.add(name, lineweight=round(100 * LAYERS["DIMENSIONS"].weight))
        return name

    def to_model(self, point: Point) -> Point:
        # Adding 0.0 turns -0.0 into 0.0.
        return round(point[0] * self.paper_to_model, 5) + 0.0, round(point[1] * self.paper_to_model, 5) + 0.0

    def add_item(self, layout: Any, item: Item) -> None:
        match item:
            case Path():
                self.add_path(layout, item)
            case Arc():
                self.add_arc(layout, item)
            case Label():
                self.add_label(layout, item)
            case Hatch():
                self.add_hatch(layout, item, "HATCH")
            case Dimension():
                self.add_dimension(layout, item)
            case Picture():
                self.add_picture(layout, item)

    def add_path(self, layout: Any, path: Path) -> None:
        points = [self.to_model(point) for point in path.points]
        attributes = {"layer": path.layer}
        if path.fill == BLACK and len(points) == 3:
            layout.add_solid(points, attributes)
        elif path.fill:
            self.add_hatch(layout, Hatch([path.points], (), 1), path.layer)
        elif len(points) == 2:
            layout.add_line(*points, attributes)
        else:
            vertices = [(round(x, 3), round(y, 3)) for x, y in points]
            layout.add_lwpolyline(vertices, close=path.closed, dxfattribs=attributes)

    def add_arc(self, layout: Any, arc: Arc) -> None:
        centre = self.to_model(arc.centre)
        radius = round(arc.radius * self.paper_to_model, 5)
        if arc.sweep == 360:
            layout.add_circle(centre, radius, {"layer": arc.layer})
        else:
            end_angle = round((arc.start + arc.sweep) % 360, 3)
            layout.add_arc(centre, radius, arc.start, end_angle, dxfattribs={"layer": arc.layer})

    def add_label(self, layout: Any, label: Label) -> None:
        attributes = {
            "layer": label.layer,
            "style": f"{_STYLE_NAME}_BOLD" if label.bold else _STYLE_NAME,
            "width": WIDTH_FACTOR,
            "height": round(label.height * self.paper_to_model, 4),
            "rotation": 90 if label.upright else 0,
            "color": _COLOUR_RED if label.colour == RED else _COLOUR_BY_LAYER,
        }
        text = layout.add_text(_escape_text(label.text), dxfattribs=attributes)
        text.set_placement(self.to_model(label.at), align=_ALIGNMENTS[round(2 * label.align) / 2])

    def add_picture(self, layout: Any, picture: Picture) -> None:
        """DXF can only refer to an image in another file, so `picture` is traced into filled areas."""
        from ._tracing import trace_picture

        for colour, loops in trace_picture(picture):
            hatch = layout.add_hatch(_COLOUR_BY_LAYER, {"layer": self.ensure_layer("LOGO")})
            if max(colour) > _BLACK_THRESHOLD:  # black takes the layer's colour, which also shows on a dark screen
                hatch.rgb = colour
            for index, loop in enumerate(loops):
                points = [(round(x, 3), round(y, 3)) for x, y in map(self.to_model, loop)]
                hatch.paths.add_polyline_path(points, is_closed=True, flags=int(index == 0))

    def add_hatch(self, layout: Any, item: Hatch, layer: str) -> None:
        # Cross-hatching is two plain hatches, since LibreCAD has no crossed pattern and would leave it blank.
        for angle in item.angles or (None,):
            hatch = layout.add_hatch(_COLOUR_BY_LAYER, {"layer": layer})
            if angle is not None:
                scale = round(item.spacing * self.paper_to_model / _PATTERN_SPACING, 4)
                hatch.set_pattern_fill("ANSI31", _COLOUR_BY_LAYER, angle=angle - 45, scale=scale)
            for loop in item.loops:
                hatch.paths.add_polyline_path([self.to_model(point) for point in loop], is_closed=True)

    def add_dimension(self, layout: Any, item: Dimension) -> None:
        """A DIMENSION entity. Its block holds the same strokes as the PDF and the SVG."""
        label = item.label
        block = self.document.blocks.new_anonymous_block("D")
        for piece in item.primitives:
            self.add_item(block, piece)
        axis = 1 if label.upright else 0  # the coordinate that it measures
        drawn_length = abs(item.second[axis] - item.first[axis]) * self.paper_to_model
        angle = 90 if label.upright else 0
        line_point = (item.line, item.second[1]) if label.upright else (item.second[0], item.line)
        if item.oblique_line:
            drawn_length = math.dist(item.first, item.second) * self.paper_to_model
            angle = round(math.degrees(math.atan2(item.second[1] - item.first[1], item.second[0] - item.first[0])), 4)
            line_point = item.second[0] + item.oblique_line[0], item.second[1] + item.oblique_line[1]
        is_shortened = not math.isclose(drawn_length, item.value, abs_tol=1e-3)
        left, bottom, right, top = label.box
        text = label.text if is_shortened else item.template  # not every reader applies DIMLFAC
        attributes = {
            "layer": "DIMENSIONS",
            "dimstyle": _STYLE_NAME,
            "dimtype": _EXCLUSIVE_BLOCK | _USER_TEXT_LOCATION,
            "geometry": block.name,
            "angle": angle,
            "defpoint": self.to_model(line_point),
            "defpoint2": self.to_model(item.first),
            "defpoint3": self.to_model(item.second),
            "text_midpoint": self.to_model(((left + right) / 2, (bottom + top) / 2)),
            "text": text.replace("Ø", "%%c"),
            "actual_measurement": round(item.value, 5),
        }
        override = layout.new_entity("DIMENSION", attributes).override()
        if is_shortened:
            override["dimlfac"] = item.value / drawn_length
        if item.limits:
            lower, upper = item.limits
            # DIMTM counts downwards: a lower deviation above the size is negative there.
            override.update({"dimtol": 1, "dimtp": upper, "dimtm": 0.0 - lower, "dimtdec": count_decimals(item.limits)})
        if item.limits and item.inches:
            override.update({"dimaltd": INCH_LIMIT_DECIMALS, "dimalttd": INCH_LIMIT_DECIMALS})
        if is_shortened or item.limits:
            override.commit()
        self.add_dimension_copies(layout, item, axis)

    def add_dimension_copies(self, layout: Any, item: Dimension, axis: int) -> None:
        """LibreCAD redraws a dimension without its inches and without the line out to its text. Both are repeated."""
        low, high = sorted((item.first[axis], item.second[axis]))
        text_position = item.label.at[axis]
        if not item.oblique_line and not low <= text_position <= high:
            nearest_end = low if text_position < low else high
            points = [(nearest_end, item.line), (text_position, item.line)]
            if item.label.upright:
                points = [(x, y) for y, x in points]
            self.add_path(layout, Path(points, self.ensure_layer(_COPIES_LAYER)))
        if item.inches:
            self.add_label(layout, item.inches._replace(layer=self.ensure_layer(_COPIES_LAYER)))

    def set_up_plot(self, page: Page) -> None:
        """Plot the whole sheet on its own paper, at the scale in its title block."""
        paper = {"paper_size": page.media, "paper_width": page.width, "paper_height": page.height}
        paper |= {f"{side}_margin": 0 for side in ("left", "bottom", "right", "top")}
        paper |= {"plot_configuration_file": "DWG To PDF.pc3", "plot_paper_units": 1, "plot_rotation": 0}
        for layout in self.document.layouts:
            layout.dxf_layout.update_dxf_attribs(paper | {"limmax": (page.width, page.height)})
        model_space = self.document.modelspace()
        model_space.reset_limits((0, 0), self.to_model((page.width, page.height)))
        model_space.set_plot_type(_PLOT_LIMITS)
        model_space.use_standard_scale(False)
        model_space.dxf_layout.update_dxf_attribs({"scale_numerator": page.scale, "scale_denominator": 1})
        # LibreCAD takes its paper from the header.
        header = {"$PLIMMIN": (0, 0), "$PLIMMAX": (page.width, page.height), "$PSVPSCALE": page.scale}
        for name, value in header.items():
            self.document.header[name] = value


def _escape_text(text: str) -> str:
    """`text` on one line, with nothing that a reader takes for a control code or a field."""
    text = text.replace("\r", "").replace("\n", "")
    text = text.replace("min⁻¹", "1/min")  # the fonts of CAD systems often lack a superscript minus
    text = re.sub(r"%(?=[%<])|(?<=%)%", "%%%", text).replace("^", "^ ")
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text)


def _make_reproducible(text: str) -> str:
    """Replace ezdxf's clock times by `get_current_time()`, and its random GUIDs by a hash of the content."""
    date = get_current_time()
    text = re.sub(r"(\$TDU?(?:CREATE|UPDATE)\n 40\n)[^\n]*", rf"\g<1>{juliandate(date):.6f}", text)
    text = re.sub(r"(\n  1\n[\w.]+ @ )\d{4}-\d\d-\d\dT[\d:.]+\+00:00\n", rf"\g<1>{date.isoformat()}\n", text)
    guid = uuid.UUID(bytes=hashlib.sha256(_GUID.sub("", text).encode()).digest()[:16])
    return _GUID.sub(rf"\g<1>{{{str(guid).upper()}}}", text)


def render_dxf(page: Page, properties: Attributes, language: str) -> bytes:
    writer = _Writer(page, language)
    document = writer.document
    model_space = document.modelspace()
    # Lines and text come last, so that they lie on top of the hatching.
    for item in sorted(page.items, key=lambda item: isinstance(item, Path | Arc | Label)):
        writer.add_item(model_space, item)
    for name, value in properties.items():
        document.header.custom_vars.append(
            name, value[:255] if isinstance(value, str) else format_number(value, digits=8)
        )
    extents = compute_bounds([item for item in page.items if isinstance(item, Path)])
    low = writer.to_model(extents[:2])
    high = writer.to_model(extents[2:])
    model_space.reset_extents((*low, 0), (*high, 0))
    model_space.reset_limits(low, high)
    if page.media:
        writer.set_up_plot(page)
    centre = (low[0] + high[0]) / 2, (low[1] + high[1]) / 2
    document.set_modelspace_vport(1.05 * max(high[1] - low[1], (high[0] - low[0]) / 1.4), centre)
    # ezdxf adds the classes in the order of a set, which differs from run to run.
    document.classes.add_required_classes(document.dxfversion)
    document.classes.classes = type(document.classes.classes)(sorted(document.classes.classes.items()))
    stream = io.StringIO()
    document.write(stream)
    return _make_reproducible(stream.getvalue()).encode()
