"""The warnings for screws that no hex key reaches, and the lines on which to drill for them."""

from __future__ import annotations

from typing import Any

import Part
from FreeCAD import Vector

from ._messages import translate
from ._picks import get_parent_placement
from ._properties import set_if_changed, update_state
from .measuring._tool_access import Obstruction

_LINE_COLOUR = (0.9, 0.1, 0.1)
_LINE_WIDTH = 3  # pixels


def _format_names(obstructions: list[Obstruction]) -> str:
    return ", ".join(dict.fromkeys(label for obstruction in obstructions for label in obstruction.labels))


def _format_hole(tool: dict[str, Any]) -> str:
    offset, _, position = tool["paths"][0][0][0]
    values = {"diameter": float(tool["drill_diameter"]), "position": round(float(position), 1)}
    return translate("offset_hole" if offset else "radial_hole", offset=round(float(abs(offset)), 1), **values)


def _format_warnings(obstructions: list[Obstruction]) -> list[str]:
    """One for all clamp screws and set screws, and one for each bush."""
    warnings = []
    if screws := [obstruction for obstruction in obstructions if not obstruction.tool["wrench_clearance"]]:
        holes = "; ".join(dict.fromkeys(_format_hole(obstruction.tool) for obstruction in screws))
        warnings.append(translate("no_key_access", names=_format_names(screws), holes=holes))
    for obstruction in obstructions:
        if clearance := obstruction.tool["wrench_clearance"]:
            values = {"side": translate(obstruction.tool["side"]), "names": _format_names([obstruction])}
            warnings.append(translate("no_wrench_access", clearance=float(clearance), **values))
    return warnings


def store_obstructions(feature: Any, obstructions: list[Obstruction]) -> None:
    points = [point for obstruction in obstructions for point in obstruction.drill_line]
    set_if_changed(feature, DrillLines=[Vector(*(round(value, 6) for value in point)) for point in points])
    update_state(feature, access_warnings=_format_warnings(obstructions))


def add_drill_lines(feature: Any) -> Any:
    """Add the coupling's `DrillLines` to its document as edges, to which a sketch or a cylinder can be attached."""
    placement = get_parent_placement(feature).multiply(feature.Placement)
    points = [placement.multVec(point) for point in feature.DrillLines]
    lines = feature.Document.addObject("Part::Feature", "DrillLines")
    lines.Shape = Part.makeCompound([Part.makeLine(start, end) for start, end in zip(points[::2], points[1::2])])
    if lines.ViewObject:
        lines.ViewObject.LineColor = _LINE_COLOUR
    return lines


class DrillLineOverlay:
    """Draws `DrillLines` in the 3D view. They are no part of the shape, so no drawing or export has them."""

    def __init__(self, view: Any) -> None:
        from pivy import coin

        self._points = coin.SoCoordinate3()
        self._lines = coin.SoLineSet()
        self._lines.numVertices.setNum(0)
        colour = coin.SoBaseColor()
        colour.rgb = _LINE_COLOUR
        style = coin.SoDrawStyle()
        style.lineWidth = _LINE_WIDTH
        light_model = coin.SoLightModel()
        light_model.model = coin.SoLightModel.BASE_COLOR
        pick_style = coin.SoPickStyle()
        pick_style.style = coin.SoPickStyle.UNPICKABLE
        root = coin.SoSeparator()
        for node in (pick_style, light_model, colour, style, self._points, self._lines):
            root.addChild(node)
        view.RootNode.addChild(root)

    def set_points(self, points: list[Any]) -> None:
        self._lines.numVertices.setNum(0)
        if points:
            self._points.point.setValues(0, len(points), [tuple(point) for point in points])
            self._lines.numVertices.setValues(0, len(points) // 2, [2] * (len(points) // 2))
