"""From a form to its solids, and from a layout to a CadQuery assembly."""

from collections import Counter
from collections.abc import Callable
from functools import lru_cache
from typing import Any

from cadquery import Assembly, Color, Compound
from OCP.Standard import Standard_Failure

from ...catalogs import _forms as forms
from .._layout import PlacedProduct
from . import _bellows_solids, _bush_solids, _jaw_solids, _sleeve_solids
from ._machining import Body, clean_shape, cut_and_validate, make_build_error, make_location, revolve_profile


def _build_revolved(form: forms.Turned, _full: bool) -> list[Body]:
    outside = [(diameter / 2, z) for start, end, diameter, _ in form.steps for z in (start, end)]
    inside = [(bore / 2, z) for start, end, _, bore in form.steps for z in (start, end)]
    return [Body(cut_and_validate(clean_shape(revolve_profile(outside + inside[::-1])), []), "steel")]


_BUILDERS: dict[type, Callable[[Any, bool], list[Body]]] = {
    forms.JawHub: _jaw_solids.build_hub,
    forms.FlangedJawHub: _jaw_solids.build_flanged_hub,
    forms.Spider: _jaw_solids.build_spider,
    forms.Spacer: _jaw_solids.build_spacer,
    forms.LineShaft: _jaw_solids.build_line_shaft,
    forms.BellowsHub: _bellows_solids.build_hub,
    forms.Bellows: _bellows_solids.build_bellows,
    forms.Sleeve: _sleeve_solids.build_sleeve,
    forms.EndPiece: _sleeve_solids.build_end_piece,
    forms.Bush: _bush_solids.build_bush,
    forms.Turned: _build_revolved,
}


@lru_cache(maxsize=64)
def build_bodies(form: forms.Form, detail: str) -> tuple[Body, ...]:
    """The form's solids, the main one first. They are shared: copy one before meshing it or exposing it."""
    try:
        return tuple(_BUILDERS[type(form)](form, detail == "full"))
    except (Standard_Failure, ValueError) as error:
        raise make_build_error(str(error)) from None


def build_placed_bodies(row: list[PlacedProduct]) -> list[Body]:
    return [
        Body(body.solid.moved(make_location(origin, flipped)), body.material)
        for product, origin, flipped in row
        for body in build_bodies(product.form, product.detail)
    ]


def build_assembly(
    name: str, row: list[PlacedProduct], metadata: Callable[[PlacedProduct], dict[str, Any]]
) -> Assembly:
    """Each product as a child. CadQuery needs unique names, so a repeated part gets `:2`."""
    root = Assembly(name=name)
    name_counts = Counter[str]()
    for placed in row:
        product = placed.product
        solids = build_bodies(product.form, product.detail)
        name_counts[product.name] += 1
        count = name_counts[product.name]
        child = Assembly(
            Compound.makeCompound([body.solid.copy() for body in solids]),
            name=product.name if count == 1 else f"{product.name}:{count}",
            loc=make_location(placed.origin, placed.flipped),
            color=Color(*product.get_colour(solids[0].material)),
            metadata=metadata(placed),
        )
        if len(row) == 1:
            return child
        root.add(child)
    return root
