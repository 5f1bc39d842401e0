"""A page as SVG, to scale, with a group for each layer."""

import base64
from xml.etree.ElementTree import Element, SubElement, tostring

from ._fonts import CAP_HEIGHT
from ._page import LAYERS, Arc, Label, Page, Path, Picture, Point


def render_svg(page: Page, title: str) -> bytes:
    size = {"width": f"{page.width}mm", "height": f"{page.height}mm", "viewBox": f"0 0 {page.width} {page.height}"}
    style = {"stroke-linecap": "round", "stroke-linejoin": "round", "font-family": "DejaVu Sans, Arial, sans-serif"}
    root = Element("svg", {"xmlns": "http://www.w3.org/2000/svg"} | size | style)
    SubElement(root, "title").text = title
    SubElement(root, "rect", width="100%", height="100%", fill="#fff")
    groups = {}
    for name, layer in LAYERS.items():
        pen = {"id": name, "fill": "none", "stroke": "#000", "stroke-width": _format_number(layer.weight)}
        if layer.dashes:
            pen["stroke-dasharray"] = " ".join(map(_format_number, layer.dashes))
        groups[name] = SubElement(root, "g", pen)
    for item in page.flatten():
        if isinstance(item, Picture):
            root.append(_make_image(item, page))
        elif isinstance(item, Label):
            groups[item.layer].append(_make_text(item, page))
        elif isinstance(item, Arc):
            groups[item.layer].append(_make_arc(item, page))
        else:
            groups[item.layer].append(_make_path(item, page))
    return tostring(root, "utf-8", xml_declaration=True)


def _format_number(value: float) -> str:
    return f"{round(value, 3) + 0.0:g}"


def _format_point(point: Point, page: Page) -> str:
    """In SVG, Y runs down from the top."""
    return f"{_format_number(point[0])} {_format_number(page.height - point[1])}"


def _make_image(picture: Picture, page: Page) -> Element:
    left, bottom, right, top = picture.box
    x, y = _format_point((left, top), page).split()
    data = "data:image/png;base64," + base64.b64encode(picture.data).decode()
    return Element(
        "image", x=x, y=y, width=_format_number(right - left), height=_format_number(top - bottom), href=data
    )


def _make_text(label: Label, page: Page) -> Element:
    transform = f"translate({_format_point(label.at, page)})"
    if label.upright:
        transform += " rotate(-90)"
    attributes = {
        "transform": transform,
        "x": _format_number(-label.align * label.width),
        # The length is fixed, so that the text has the same width in whatever font the viewer has.
        "textLength": _format_number(label.width),
        "lengthAdjust": "spacingAndGlyphs",
        "font-size": _format_number(label.height / CAP_HEIGHT),
        "font-weight": "bold" if label.bold else "normal",
    }
    text = Element("text", attributes, fill=label.colour, stroke="none")
    text.text = label.text
    return text


def _make_arc(arc: Arc, page: Page) -> Element:
    radius = _format_number(arc.radius)
    if arc.sweep == 360:
        x, y = _format_point(arc.centre, page).split()
        return Element("circle", cx=x, cy=y, r=radius)
    start, *_, end = arc.points
    is_large = arc.sweep > 180
    return Element(
        "path", d=f"M{_format_point(start, page)}A{radius} {radius} 0 {is_large:d} 0 {_format_point(end, page)}"
    )


def _make_path(path: Path, page: Page) -> Element:
    outline = "M" + "L".join(_format_point(point, page) for point in path.points)
    if path.closed:
        outline += "Z"
    if path.fill:
        return Element("path", fill=path.fill, stroke="none", d=outline)
    return Element("path", d=outline)
