"""What the ranges for general drives share: hubs that hold their shaft by a key alone, and their notes."""

from collections.abc import Collection

from ...text._messages import make_message
from ...text._notices import Notice
from .._coupling import DrawingNote, Seat
from .._forms import Bore
from .._range import format_dimension, make_code_error
from .._records import Tables
from .._standards import get_keyway, get_material, load_standards

BORED_HUB_GROUP = "plain_bore"
BUSH_HUB_GROUP = "taper_bush"
SPIDER_EXECUTION = "spider"


def require_size(prefix: str, size: str, sizes: Collection[str]) -> None:
    if size not in sizes:
        raise make_code_error(
            "order_code.no_size", make_message("order_code.sizes", sizes=", ".join(sizes)), prefix=prefix, size=size
        )


def parse_bore(hub_code: str, raw_bore: str | None, max_bore: float) -> float:
    """Raise `InputError` if the code of the hub `hub_code` came without a bore."""
    if raw_bore is None:
        hint = make_message("order_code.add_bore", example=f"{hub_code} F{format_dimension(max_bore)}")
        raise make_code_error("order_code.no_bore", hint, code=hub_code)
    return float(raw_bore)


def make_keyed_seat(
    code: str, diameter: float, depth: float, bore_range: tuple[float, float], fit: str | None = None
) -> Seat:
    slot = get_keyway(diameter)
    if slot is None:
        raise make_code_error("order_code.no_key", code=code, least=load_standards().smallest_keyed_shaft)
    return Seat(Bore(diameter, slot, fit), depth, bore_range)


def make_bored_hub_notes(tables: Tables, code: str, hub_material: str) -> tuple[Notice, ...]:
    return (
        Notice("part.key_torque", code=code, pressure=get_material(hub_material).key_pressure),
        DrawingNote("part.no_set_screw", maker=tables.manufacturer),
    )


def make_code_note(tables: Tables) -> Notice:
    return DrawingNote("part.unofficial_codes", maker=tables.manufacturer)


def make_vertical_mounting_note(tables: Tables) -> Notice:
    return DrawingNote("part.vertical_mounting", maker=tables.manufacturer)
