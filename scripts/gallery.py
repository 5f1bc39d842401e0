"""Draw the pictures in docs/images: every execution whole and cut open, and those of the README and the tutorial.

python scripts/run.py python scripts/gallery.py
"""

import os
import tempfile
from pathlib import Path

import pypdfium2
from PIL import Image, ImageDraw, ImageFont

import couplingcad as cc
from couplingcad.exports.models._meshes import Triangles, load_triangles
from couplingcad.exports.models._picture import render_shaded
from couplingcad.geometry._layout import PlacedProduct, make_layout
from couplingcad.geometry.kernel._bodies import build_placed_bodies
from couplingcad.geometry.kernel._machining import make_box
from couplingcad.geometry.kernel._measures import mesh_shape

ROOT = Path(__file__).resolve().parent.parent
IMAGES = ROOT / "docs/images"
TILE, CAPTION, ACROSS = (330, 240), 26, 2

# Each part is shown in a coupling of its own.
GALLERIES = {
    "jaw-hubs": [
        "GESP 24/28",
        "GESF 9 F8",
        "GESF 28/38 F30",
        "GESM 19/24 F16",
        "GESM 24/28 F24C",
        "GESMC 24/28 F20",
        "GES2M 28/38 F25",
        "GESA 28/38 F28",
        "GESAP 24/28-50 F24",
        "GESM 75 F60",
    ],
    "spiders-and-links": [
        "AES 14 B",
        "AES 42 G",
        "AES 75 V",
        "GESS 24",
        "GESL 24/28 LR1=200",
        "GESLR 24/28 DBSE=200",
    ],
    "bellows-and-sleeves": [
        "GSP 20 M",
        "GSP 30 MF 24",
        "9902-01914",
        "9902-02800",
        "9902-04201",
        "9902-04802",
    ],
    "general-purpose": ["RRJ 55 I F48", "RRJ 42 III F42", "RFC 13 B F42", "RFC 15 F"],
}


def cut_open(coupling: cc.Coupling) -> list[Triangles]:
    quarter, solids = make_box((-999, 0), (0, 999), (-999, 9999)), []
    for placed in make_layout(coupling):
        rest = [(body.solid.cut(quarter), body.material) for body in build_placed_bodies([placed])]
        solids += load_triangles(
            PlacedProduct(placed.product), [mesh_shape(*piece) for piece in rest if piece[0].Solids()]
        )
    return solids


def draw_gallery(codes: list[str]) -> Image.Image:
    width, height = 2 * TILE[0], TILE[1] + CAPTION
    page = Image.new("RGB", (ACROSS * width, -(-len(codes) // ACROSS) * height), "white")
    for index, code in enumerate(codes):
        part = cc.parse(code)
        coupling = part.range.make_sample_coupling(part.parts[0])
        x, y = index % ACROSS * width, index // ACROSS * height
        page.paste(
            render_shaded([solid for placed in make_layout(coupling) for solid in load_triangles(placed)], TILE), (x, y)
        )
        page.paste(render_shaded(cut_open(coupling), TILE, (-1, 0.6, -0.35)), (x + TILE[0], y))
        caption = f"{code}: {part.description}"
        ImageDraw.Draw(page).text((x + TILE[0], y + TILE[1]), caption, "black", ImageFont.load_default(15), "mt")
    return page


def render_first_page(pdf: Path) -> Image.Image:
    return pypdfium2.PdfDocument(pdf.read_bytes())[0].render(scale=2).to_pil()


def write_samples(folder: Path) -> dict[str, Image.Image]:
    """What the commands of the README, the tutorial and the page on quotations write."""
    os.environ.setdefault("SOURCE_DATE_EPOCH", "1797811200")
    examples = ROOT / "examples"
    (sheet,) = cc.quote({"motor": "SGM7J-04A", "driven_shaft": 12}, folder, "pdf").paths
    axis = cc.load_duty(examples / "motor-on-screw-axis.yaml", driven_shaft_length=15)
    profile = cc.load_profile(examples / "profile.yaml")
    model, *others = cc.quote(axis, folder, "png", profile=profile, prices=examples / "prices.csv", quantity=4).paths
    quotation = render_first_page(next(path for path in others if path.suffix == ".pdf"))
    upper_part = (0, 0, quotation.width, round(0.7 * quotation.height))
    cc.batch(examples / "enquiry.csv", folder / "batch", profile=profile, prices=examples / "prices.csv")
    return {
        "quotation": render_first_page(folder / "batch/quotation.pdf"),
        "sheet": render_first_page(sheet),
        "tutorial-model": Image.open(model).convert("RGB"),
        "tutorial-quotation": quotation.crop(upper_part),
    }


if __name__ == "__main__":
    IMAGES.mkdir(exist_ok=True)
    pictures = {name: draw_gallery(codes) for name, codes in GALLERIES.items()}
    with tempfile.TemporaryDirectory() as scratch:
        pictures |= write_samples(Path(scratch))
    for name, picture in pictures.items():
        picture.quantize(255, Image.Quantize.MAXCOVERAGE).save(IMAGES / f"{name}.png", optimize=True)
