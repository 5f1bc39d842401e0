"""What a form asks, and in which order: first what the user knows, then only the keys that go with that.

The page and FreeCAD's panel are both made from this.
"""

from collections.abc import Collection
from typing import Any

from ...catalogs._catalog import Catalog
from ...text._messages import make_message, render_message
from ._mechanisms import DIMENSIONS, get_mechanism_keys
from ._motor_frames import list_frame_names

OLD_COUPLING = "replace"  # no key of a duty: the text of a competitor's code

# What the user may know, and the keys that then describe the driver.
STARTS = {
    "torque": ("motor_type", "nominal_torque", "power", "speed", "peak_torque"),
    "servo": ("motor", "motor_brake", "gearhead_ratio"),
    "stepper": ("holding_torque", "speed"),
    "frame": ("motor_type", "motor_frame", "power", "speed", "driven_machine"),
    "machine": ("motor", "peak_torque"),
    OLD_COUPLING: (OLD_COUPLING, "nominal_torque", "speed"),
}
_WITH_MECHANISM = ("servo", "stepper", "machine")
# These have a default or are seldom known, so a form folds them away.
_RARE_KEYS = ("gear_ratio", "extra_inertia", "process_force", "friction", "efficiency", "max_position_error")
_RARE_KEYS += ("axial_stiffness",)


def choose_start(given: Collection[str]) -> str:
    """Where a form opens for a duty that has these keys."""
    start_by_key = {OLD_COUPLING: OLD_COUPLING, "holding_torque": "stepper", "motor": "servo"}
    start_by_key |= {"motor_frame": "frame", "mechanism": "machine"}
    return next((start for key, start in start_by_key.items() if key in given), "torque")


def list_first_keys(start: str, mechanism: str = "") -> list[str]:
    """The first screen, in order."""
    keys = list(STARTS[start])
    if start in _WITH_MECHANISM:
        keys += ["mechanism", *(key for key in list_machine_keys(mechanism) if key not in _RARE_KEYS)]
    if start == "machine" and mechanism == "table":
        keys.append("speed")
    if start != "frame":
        keys.append("driver_shaft")
    return [*keys, "driven_shaft", "keyway"]


def list_machine_keys(mechanism: str) -> list[str]:
    """A table's speed is that of its shaft, so a form does not ask for that of its rim."""
    if mechanism not in DIMENSIONS:
        return []
    keys = list(get_mechanism_keys(mechanism))
    if mechanism == "table":
        keys.remove("linear_speed")
    return keys


def list_suggestions(catalog: Catalog) -> dict[str, list[str]]:
    """Names to offer in a field that also takes any text."""
    return {"motor": list(catalog.motors), "motor_frame": list_frame_names()}


def describe_form(catalog: Catalog, language: str) -> dict[str, Any]:
    """All of the above as plain data."""
    mechanisms = ("", *DIMENSIONS)
    return {
        "question": render_message(make_message("drive.start"), language),
        "starts": [
            {
                "name": start,
                "label": render_message(make_message(f"drive.start_{start}"), language),
                "hint": render_message(make_message(f"drive.hint_{start}"), language),
                "first_keys": {mechanism: list_first_keys(start, mechanism) for mechanism in mechanisms},
            }
            for start in STARTS
        ],
        "machine_keys": {mechanism: list_machine_keys(mechanism) for mechanism in mechanisms},
        "suggestions": list_suggestions(catalog),
    }
