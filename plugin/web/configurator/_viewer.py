"""The 3D view: one model for each part, so that they can be pulled apart along the axis."""

import math
from urllib.parse import urlencode

from nicegui import ui

from ....catalogs._coupling import Coupling
from ._state import State

# The scene has Z up. This lays the coupling's axis along X, with its keyway on top.
_AXIS_ROTATION = [[0.0, 0.0, 1.0], [1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]
_FIELD_OF_VIEW = 25
_HEIGHT = 340
# The viewer's own light is nearly all ambient, in which metal has no shape.
_LIGHTING = """const view = getElement(%d);
const [ambient, key] = view.scene.children.filter((child) => child.isLight);
const fill = key.clone();
[ambient.intensity, key.intensity, fill.intensity] = [0.8, 2.0, 0.9];
key.position.set(-1, -2, 3);
fill.position.set(2, 1, -1);
view.scene.add(fill);"""


def draw_viewer(coupling: Coupling, state: State) -> None:
    size = math.hypot(coupling.length, coupling.swing_diameter)
    camera = ui.scene.perspective_camera(fov=_FIELD_OF_VIEW, near=0.02, far=100)
    with ui.scene(height=_HEIGHT, grid=False, camera=camera, background_color="#f1f5f9", fps=30) as scene:
        scene.classes("w-full rounded")
        # In the scene's units the coupling's diagonal is 1, whatever its size.
        with scene.group().rotate_R(_AXIS_ROTATION).scale(1 / size):
            models = [
                scene.gltf("/api/export?" + urlencode({"code": member.part.order_code, "format": "glb"}))
                .scale(1000)
                .rotate(0, math.pi if member.flipped else 0, 0)
                for member in coupling.members
            ]
    distance = 1.45 + 1.5 * coupling.swing_diameter / size
    scene.move_camera(-0.45 * distance, -0.82 * distance, 0.35 * distance, 0, 0, 0, duration=0)
    scene.on("init", lambda: ui.run_javascript(_LIGHTING % scene.id))

    def explode(fraction: float) -> None:
        step = 0.55 * coupling.outside_diameter * fraction
        for index, (member, model) in enumerate(zip(coupling.members, models, strict=True)):
            model.move(0, 0, member.origin - coupling.length / 2 + step * (index - (len(models) - 1) / 2))

    explode(0)
    with ui.row().classes("w-full items-center no-wrap"):
        ui.label(state.translate("turn")).classes("grow text-xs text-slate-500")
        if len(models) > 1:
            ui.label(state.translate("explode")).classes("text-sm")
            slider = ui.slider(min=0, max=1, step=0.02, value=0, on_change=lambda event: explode(event.value or 0))
            slider.classes("mr-3").style("width: 10rem")
