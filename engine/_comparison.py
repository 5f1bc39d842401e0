"""The catalogue values by which the terminal, the PDF and a notebook compare couplings."""

from collections.abc import Mapping

from ..catalogs._coupling import Coupling
from ..text._messages import format_number, make_message, render_message
from ..text._rounding import round_significant

_MISSING_VALUE = "–"
_KG_CM2_PER_KG_M2 = 1e4


def format_comparison_cells(
    coupling: Coupling, language: str = "en", prices: Mapping[str, str] | None = None
) -> dict[str, str]:
    """The cells by heading. A heading has its unit on a second line.

    `prices` holds formatted unit prices by order code. If it is empty, there is no price column.

    >>> import couplingcad as cc
    >>> list(format_comparison_cells(cc.parse("GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20")))[1]
    'Mass\\nkg'
    """

    def format_value(value: float | None, digits: int = 3) -> str:
        return format_number(round_significant(value, digits) or 0, language) if value else _MISSING_VALUE

    cells = {
        "size": f"{format_value(coupling.outside_diameter, 4)} × {format_value(coupling.length, 6)}",
        "mass": format_value(coupling.mass),
        "inertia": format_value(coupling.inertia and coupling.inertia * _KG_CM2_PER_KG_M2),
        "stiffness": format_value(coupling.ratings.get("torsional_stiffness_nm_per_rad"), 4),
    }
    if prices:
        cells["price"] = prices.get(coupling.order_code) or _MISSING_VALUE
    return {render_message(make_message(f"quote.column_{key}"), language): cell for key, cell in cells.items()}
