"""Draw the glossary's figure: the catalogue's letters on a jaw and a bellows coupling, from our own models.

python scripts/run.py python scripts/letters_figure.py
"""

from pathlib import Path

import pypdfium2
from PIL import Image

import couplingcad as cc
from couplingcad.exports._options import Options
from couplingcad.exports.drawing._dimensioning import Measurement, Notation, stack_dimensions
from couplingcad.exports.drawing._drawn_coupling import DrawnCoupling
from couplingcad.exports.drawing._end_view import draw_end_view
from couplingcad.exports.drawing._side_view import draw_section
from couplingcad.exports.pages._page import Arc, Item, Label, Page, compute_bounds, move_items
from couplingcad.exports.pages._pdf import render_pdf

PICTURE = Path(__file__).resolve().parent.parent / "docs/images/letters.png"
JAW = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
BELLOWS = "GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20"
NOTATION = Notation("en")
MARGIN = 6  # mm
PIXELS_PER_POINT = 1.8


def measure_diameter(letter: str, size: float, at: float) -> Measurement:
    return Measurement((-size / 2, at), (size / 2, at), letter, size)


def draw_side_view(subject: DrawnCoupling) -> list[Item]:
    """Half in section. The lengths stand below it, and the body's diameter to its left."""
    coupling = subject.coupling
    radius = coupling.outside_diameter / 2
    lengths = []
    for letter, start, end in subject.spans:
        lengths.append(Measurement((start, -radius), (end, -radius), letter, end - start))
    body = measure_diameter(subject.body_letter, coupling.outside_diameter, 0)
    return [
        *draw_section(subject, 1),
        *stack_dimensions(lengths, -radius, -1, NOTATION),
        *stack_dimensions([body], -2, -1, NOTATION, upright=True),
    ]


def dimension_spider(coupling: cc.Coupling) -> list[Item]:
    """The recess in a spider's middle, and the web in that. A bellows has neither."""
    member = coupling.members[1]
    letters = member.part.dimensions
    if "G" not in letters:
        return []
    middle = member.to_coupling_z(member.part.length / 2)
    top = letters["G"] / 2
    web = Measurement((middle - letters["P"] / 2, top), (middle + letters["P"] / 2, top), "P", letters["P"])
    recess = measure_diameter("G", letters["G"], member.to_coupling_z(member.part.length))
    return [
        *stack_dimensions([web], coupling.outside_diameter / 2 - 2, 1, NOTATION),
        *stack_dimensions([recess], coupling.length, 1, NOTATION, upright=True),
    ]


def draw_driver_end(subject: DrawnCoupling) -> list[Item]:
    """With the bore, and the circle that the screw head sweeps."""
    hub = subject.coupling.ends[0].hub
    radius = hub.swing_diameter / 2
    bore = measure_diameter("F", hub.dimensions["F"], 0)
    swing = measure_diameter(subject.get_swing_letter([hub]), hub.swing_diameter, 0)
    screw = []
    if offset := hub.dimensions.get("l"):
        screw.append(Measurement((0, 0), (offset, 0), "l", offset))
    return [
        *stack_dimensions(screw, radius - 1, 1, NOTATION),
        *draw_end_view(subject, 0, 1, dimensioned=False, outwards=1),
        Arc((0, 0), radius, "SWING"),
        *stack_dimensions([bore], -radius - 1, -1, NOTATION),
        *stack_dimensions([swing], radius + 1, 1, NOTATION, upright=True),
    ]


def draw_labelled_views(code: str) -> list[Item]:
    coupling = cc.parse(code)
    subject = DrawnCoupling(coupling, NOTATION)
    end = move_items(draw_driver_end(subject), coupling.length + 18 + coupling.swing_diameter / 2, 0)
    title = Label(coupling.description, (0, coupling.swing_diameter / 2 + 11), 3, bold=True)
    return [*draw_side_view(subject), *dimension_spider(coupling), *end, title]


def render_figure() -> Image.Image:
    items: list[Item] = []
    top = MARGIN
    for code in (BELLOWS, JAW):  # from the foot of the page
        views = draw_labelled_views(code)
        left, bottom, _, _ = compute_bounds(views)
        items += move_items(views, MARGIN - left, top - bottom)
        top = compute_bounds(items)[3] + MARGIN
    page = Page(compute_bounds(items)[2] + MARGIN, top, items)
    document = pypdfium2.PdfDocument(render_pdf([page], "The catalogue's letters", Options()))
    return document[0].render(scale=PIXELS_PER_POINT).to_pil().convert("L")


if __name__ == "__main__":
    render_figure().save(PICTURE, optimize=True)
