"""The frames of a coupling's shaft ends, which place it in a CadQuery assembly."""

from typing import TYPE_CHECKING

from ..catalogs._catalog import parse
from ..catalogs._coupling import Coupling, End
from ..text._errors import InputError
from ..text._notices import Notice
from ._kernel_loader import load_kernel

if TYPE_CHECKING:
    from cadquery import Location


def _get_insertion_depth(end: End) -> float:
    """A hub with a bush, or without a finished bore, takes its shaft for its whole length."""
    return end.hub.seat.depth if end.hub.seat else end.hub.body_length


def get_shaft_frames(coupling: str | Coupling) -> tuple["Location", "Location"]:
    """Return the ends of the driver shaft and the driven shaft, in the frame of `build`.

    Each origin is the centre of the end face of a fully inserted shaft, so the two are `shaft_gap` apart. Z points
    out of that shaft, towards the other one. Y points to the keyway.

    Args:
        coupling: An order code, or a coupling from `parse`.

    Returns:
        Two `cadquery.Location`s, in mm. For a shaft end at `shaft_end`, add the coupling to an assembly with
        `loc=shaft_end * frame.inverse`.

    Raises:
        InputError: The code is wrong, or names a single part.
        SetupError: The CAD kernel does not load.

    >>> driver, driven = get_shaft_frames("GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20")
    >>> driver.toTuple()[0], driven.toTuple()[0]
    ((0.0, 0.0, 30.0), (0.0, 0.0, 48.0))
    """
    coupling = parse(coupling)
    if coupling.is_part:
        raise InputError(Notice("fit.no_shaft_frames", code=coupling.order_code))
    driver_depth, driven_depth = map(_get_insertion_depth, coupling.ends)
    load_kernel()
    from .kernel._machining import make_location

    return make_location(driver_depth, flipped=False), make_location(coupling.length - driven_depth, flipped=True)
