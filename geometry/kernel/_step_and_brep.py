"""A solid's boundary as ISO 10303-21 entities, and whole models as BREP. The rest of a STEP file needs no kernel."""

import io
import re
from collections.abc import Iterator
from contextlib import contextmanager
from functools import lru_cache

from cadquery import Compound, Location, Solid
from OCP.BRepBuilderAPI import BRepBuilderAPI_Transform
from OCP.BRepTools import BRepTools
from OCP.IFSelect import IFSelect_RetDone
from OCP.Interface import Interface_Static
from OCP.Message import Message
from OCP.STEPControl import STEPControl_Controller, STEPControl_ManifoldSolidBrep, STEPControl_Writer
from OCP.TopTools import TopTools_FormatVersion_VERSION_1

from ...catalogs._forms import Bush, Form, Turned
from ...text._errors import SetupError
from ...text._notices import Audience, Notice
from .._layout import PlacedProduct
from ._bodies import build_bodies, build_placed_bodies
from ._machining import clean_shape, make_location

_ENTITY_REFERENCE = re.compile(r"#(\d+)")
_WRITER_SETTINGS = {
    "write.step.schema": "AP214IS",  # solids are spelt alike in AP242
    "write.step.unit": "MM",
    "xstep.cascade.unit": "MM",
    "write.step.nonmanifold": "Off",
    "write.step.tessellated": "Off",
    "write.surfacecurve.mode": "Off",  # readers work these curves out, and the file is a third of the size
}


@contextmanager
def _suppress_kernel_output() -> Iterator[None]:
    """The kernel reports each transfer on standard output, which would corrupt JSON output."""
    printers = list(Message.DefaultMessenger_s().Printers())
    for printer in printers:
        Message.DefaultMessenger_s().RemovePrinter(printer)
    try:
        yield
    finally:
        for printer in printers:
            Message.DefaultMessenger_s().AddPrinter(printer)


@contextmanager
def _override_writer_settings() -> Iterator[None]:
    """The writer's settings are process-wide. The host's values are restored on exit."""
    STEPControl_Controller.Init_s()
    previous_settings = {name: Interface_Static.CVal_s(name) for name in _WRITER_SETTINGS}
    try:
        for name, value in _WRITER_SETTINGS.items():
            Interface_Static.SetCVal_s(name, value)
        yield
    finally:
        for name, value in previous_settings.items():
            Interface_Static.SetCVal_s(name, value)


def _write_step(solid: Solid) -> str:
    with _override_writer_settings(), _suppress_kernel_output():
        writer = STEPControl_Writer()
        stream = io.BytesIO()
        writer.Model().SetLocalLengthUnit(1)
        transferred = writer.Transfer(solid.wrapped, STEPControl_ManifoldSolidBrep)
        if transferred != IFSelect_RetDone or writer.WriteStream(stream) != IFSelect_RetDone:
            raise SetupError(Notice("model.no_step", audience=Audience.OPERATOR))
    return stream.getvalue().decode("ascii")


def _extract_entities(solid: Solid) -> str:
    """One entity a line, numbered from #1, which is the MANIFOLD_SOLID_BREP."""
    data = "".join(_write_step(solid).split())
    # The kernel numbers depth first, so all that the solid needs stands between it and the units.
    start = data.rindex("#", 0, data.index("=MANIFOLD_SOLID_BREP"))
    end = data.rindex("#", 0, data.index("=(GEOMETRIC_REPRESENTATION_CONTEXT", start))
    solid_data = data[start:end].replace(";", ";\n")
    pieces = _ENTITY_REFERENCE.split(solid_data)
    first = int(pieces[1])
    count = solid_data.count("\n")
    numbers = {str(first + index): f"#{index + 1}" for index in range(count)}
    pieces[1::2] = [numbers[old] for old in pieces[1::2]]
    return "".join(pieces)


def serialize_step_solids(form: Form, detail: str) -> list[str]:
    return [_serialize_step_solid(body.solid) for body in build_bodies(form, detail)]


@lru_cache(maxsize=32)  # the bores of a size share their screws
def _serialize_step_solid(solid: Solid) -> str:
    return _extract_entities(_bake_location(solid))


def _bake_location(solid: Solid) -> Solid:
    """A copy with its location applied to the geometry. Else it would be written in its local frame."""
    transformation = solid.location().wrapped.Transformation()
    return Solid(BRepBuilderAPI_Transform(solid.located(Location()).wrapped, transformation, True).Shape())


def _revolve_from_both_ends(form: Turned) -> Solid:
    """The same solid, with its far half revolved about the reversed axis, as a driven hub is."""
    length = form.steps[-1][1]
    reversed_steps = [(length - end, length - start, outside, bore) for start, end, outside, bore in form.steps[::-1]]
    near = _revolve_up_to(length / 2, form)
    far = _revolve_up_to(length / 2, Turned(tuple(reversed_steps)))
    return clean_shape(near.fuse(far.moved(make_location(length, True)))).Solids()[0]


def _revolve_up_to(z: float, form: Turned) -> Solid:
    steps = tuple((start, min(end, z), outside, bore) for start, end, outside, bore in form.steps if start < z)
    return build_bodies(Turned(steps), "envelope")[0].solid


def _orient_end_circles(row: list[PlacedProduct]) -> Iterator[Solid]:
    """The row's solids, with the circles at both ends running about an axis that points into the coupling.

    A joint takes its frame from such a circle. If its axis flipped with a change of hub or detail, so would its offset.
    """
    for index, placed in enumerate(row):
        form = placed.product.form
        main, *screws = [body.solid for body in build_placed_bodies([placed])]
        if isinstance(form, Turned) and len(row) == 1:
            main = _revolve_from_both_ends(form)
        elif isinstance(form, Bush) and placed.flipped == (index == 0):  # it enters from the sleeve's side
            main = main.mirror("YZ").Solids()[0]
        yield from (main, *screws)


def serialize_brep(row: list[PlacedProduct]) -> bytes:
    """A compound of all solids in the row's order, in the format version that every host reads."""
    stream = io.BytesIO()
    compound = Compound.makeCompound([solid.copy() for solid in _orient_end_circles(row)])
    BRepTools.Write_s(compound.wrapped, stream, False, False, TopTools_FormatVersion_VERSION_1)
    return stream.getvalue()
