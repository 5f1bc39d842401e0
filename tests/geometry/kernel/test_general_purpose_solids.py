"""Solids and drawings of Rathi RRJ and RFC against their data sheets."""

from itertools import combinations

import ezdxf
import pytest

import couplingcad as cc
from couplingcad.exports._attributes import compute_model_attributes
from couplingcad.geometry._layout import make_layout
from couplingcad.geometry.kernel._bodies import build_placed_bodies

RRJ_CODE = "RRJ 55 I F40 + RRJ 55 RED + RRJ 55 II F60"
RFC_CODE = "RFC 13 B F42 + RFC 13 SPIDER + RFC 13 F + TB 1610-38"
RRJ_HUBS = cc.load_catalog().get_range("rrj").tables.hubs


def build_solids(code, detail="full"):
    return [body.solid for body in build_placed_bodies(make_layout(cc.parse(code), detail))]


@pytest.mark.parametrize(
    "hub",
    [
        pytest.param(hub, marks=() if hub in ("19 II", "55 I") else pytest.mark.sweep)
        for hub, row in RRJ_HUBS.items()
        if row.W
    ],
)
def test_rrj_model_mass_is_within_15_percent(hub):
    row = RRJ_HUBS[hub]
    coupling = cc.parse(f"RRJ-{hub} {row.D_max:g}/{row.D_max:g}")
    assert compute_model_attributes(coupling)["ModelMass_kg"] == pytest.approx(row.W, rel=0.15)


@pytest.mark.parametrize(("code", "detail"), [(RRJ_CODE, "simple"), (RFC_CODE, "simple"), (RFC_CODE, "full")])
def test_solids_do_not_overlap(code, detail):
    assert max(first.intersect(second).Volume() for first, second in combinations(build_solids(code, detail), 2)) < 0.01


@pytest.mark.parametrize("code", [RRJ_CODE, RFC_CODE])
def test_jaws_engage_the_spider(code):
    hub, spider, *_ = build_solids(code, "simple")
    assert hub.intersect(spider.rotate((0, 0, 0), (0, 0, 1), 1)).Volume() > 50


def test_flange_rim_encloses_the_spider():
    hub, spider, *_ = build_solids(RFC_CODE)
    assert spider.isInside((0, 55, 60))
    assert hub.isInside((0, 62, 60))


@pytest.mark.parametrize(("hub_type", "bush_start", "large_end_z"), [("F", 1.1, 26.5), ("H", 0, 0)])
def test_bush_enters_from_the_side_of_its_hub_type(hub_type, bush_start, large_end_z):
    bush = build_solids(f"TB 1610-38 + RFC 13 {hub_type} + RFC 13 SPIDER + RFC 13 B F42")[0]
    assert bush.BoundingBox().zmin == pytest.approx(bush_start, abs=0.01)
    assert pytest.approx(large_end_z, abs=0.01) == max(bush.Vertices(), key=lambda vertex: vertex.X**2 + vertex.Y**2).Z


def test_shaft_ends_at_the_hub_face_and_not_at_the_jaw_tips():
    driver_shaft, driven_shaft = (
        child.toCompound().BoundingBox() for child in cc.build(RFC_CODE, shafts=True).children[-2:]
    )
    assert (driver_shaft.zmax, driven_shaft.zmin) == pytest.approx((55, 55 + 36), abs=0.01)


@pytest.mark.parametrize(
    ("code", "expected_dimensions", "expected_texts"),
    [
        (
            RRJ_CODE,
            {
                ("A", 120),
                ("B", 98),
                ("B", 118),
                ("D", 40),
                ("D", 60),
                ("DBSE", 30),
                ("F", 22),
                ("G", 4),
                ("L", 160),
                ("M", 52),
                ("N", 65),
            },
            {"Spider bore C", "RRJ-55 I/II 40/60 Red CI", "For vertical mounting, ask Rathi."},
        ),
        (
            RFC_CODE,
            {
                ("A", 130),
                ("B", 105),
                ("C", 46),
                ("C", 17.5),
                ("D", 55),
                ("D", 26.5),
                ("F", 54),
                ("G", 36),
                ("L", 117.5),
            },
            {"Spider bore E", "Wrench clearance J", "For vertical mounting, ask Rathi."},
        ),
    ],
)
def test_drawing_has_the_data_sheets_letters(tmp_path, code, expected_dimensions, expected_texts):
    modelspace = ezdxf.readfile(cc.export(code, tmp_path, ["dxf"])[0]).modelspace()
    dimensions = {
        (entity.dxf.text.partition(" = ")[0], round(entity.get_measurement() * entity.override().get("dimlfac", 1), 2))
        for entity in modelspace.query("DIMENSION")
        if " = " in entity.dxf.text
    }
    assert dimensions == expected_dimensions
    assert expected_texts <= {entity.dxf.text for entity in modelspace.query("TEXT")}
