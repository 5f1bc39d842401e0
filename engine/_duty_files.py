"""Reading a duty from a YAML or JSON file, with overrides."""

import math
from collections.abc import Mapping
from typing import Any

from ..catalogs._catalog import Catalog, load_catalog
from ..text._documents import StrPath, read_mapping
from ..text._errors import locate_errors
from ..text._notices import Location
from ._duty import Duty
from .drive._motor_frames import parse_frame
from .parsing._reading import read_values


def _has_frame_shaft(values: dict[str, Any], catalog: Catalog | None) -> bool:
    if "motor_frame" not in values or values.get("gearhead_ratio", 1) != 1:
        return False
    return bool(parse_frame(values["motor_frame"], values.get("speed", 0), catalog or load_catalog()).source)


def load_duty(path: StrPath, catalog: Catalog | None = None, /, **overrides: Any) -> Duty:
    """The duty in a YAML or JSON file, with any keywords laid over it.

    Args:
        path: A file of keys and values, as `Duty` takes them.
        catalog: From `load_catalog`. It makes a company's own motors known.
        **overrides: Keys that replace the file's. `nominal_torque` also replaces the file's `power`, and
            `driver_shaft` its `motor_frame`; and the other way round.

    Returns:
        The `Duty`.

    Raises:
        InputError: The file cannot be read, or the duty is wrong or incomplete.

    >>> import pathlib, tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = pathlib.Path(folder, "pump.yaml")
    ...     _ = path.write_text("{power: 7.5 kW, speed: 1460, driver_shaft: 38, driven_shaft: 32}")
    ...     load_duty(path, speed=2900).to_dict()
    {'power': 7.5, 'speed': 2900, 'driver_shaft': 38, 'driven_shaft': 32}
    """
    values = read_duty_values(path, catalog, overrides)
    with locate_errors(Location(file=str(path))):
        return Duty(catalog, **values)


def read_duty_values(path: StrPath, catalog: Catalog | None, overrides: Mapping[str, Any]) -> dict[str, Any]:
    """As `load_duty`, but the keys need not make a whole duty."""
    document = read_mapping(path)
    changes = read_values(overrides)
    with locate_errors(Location(file=str(path))):
        values = read_values(document, has_load_class="load_class" in changes)
        return override_values(values, changes, catalog)


def override_values(values: dict[str, Any], changes: dict[str, Any], catalog: Catalog | None) -> dict[str, Any]:
    """`values` updated with `changes`, and without the keys that these supersede. Both come from `read_values`."""
    values = dict(values)
    frame_fixes_shaft = _has_frame_shaft(values | changes, catalog)
    _drop_overridden_alternative(values, changes, "nominal_torque", "power")
    if frame_fixes_shaft:
        _drop_overridden_alternative(values, changes, "driver_shaft", "motor_frame")
    if changes.get("temperature", math.inf) < values.get("lowest_temperature", -math.inf):
        del values["lowest_temperature"]
    for shaft in ("driver_shaft", "driven_shaft"):  # a fit belongs to the shaft that it was written with
        if shaft in values and shaft in changes and changes[shaft] != values[shaft]:
            values.pop(f"{shaft}_fit", None)
    return values | changes


def _drop_overridden_alternative(values: dict[str, Any], changes: dict[str, Any], key: str, other: str) -> None:
    """`key` and `other` set the same quantity. If `changes` adds one of them, remove the other from `values`."""
    if key in changes and key not in values:
        values.pop(other, None)
    if other in changes and other not in values:
        values.pop(key, None)
