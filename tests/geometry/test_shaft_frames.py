"""The frames of the shaft ends, against catalogue lengths and the built solids."""

import pytest

import couplingcad as cc
from couplingcad import geometry

BELLOWS = "GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20"
SLEEVE = "9902-04200 F24 + 9901-54201 + 9902-04200 F20"
BUSHES = "TB 1615-24 + 9902-04201 + 9901-54201 + 9902-04202 + TB 1215-20"


def test_the_frames_of_every_family_are_the_shaft_gap_apart():
    for product_range in cc.load_catalog().ranges.values():
        for offer in product_range.list_offers():
            coupling = product_range.make_sample_coupling(next(iter(product_range.list_samples(offer))))
            driver, driven = (frame.toTuple()[0][2] for frame in geometry.get_shaft_frames(coupling))
            assert driven - driver == pytest.approx(coupling.shaft_gap), coupling.order_code


def test_a_sleeve_takes_each_shaft_for_the_length_of_its_end_piece():
    # EuroGrip 42: C = 80 overall, and D = 38 for each end piece.
    for code in (SLEEVE, BUSHES):
        assert [frame.toTuple()[0] for frame in geometry.get_shaft_frames(code)] == [(0, 0, 38), (0, 0, 42)]


@pytest.mark.parametrize("code", [BELLOWS, SLEEVE, BUSHES])
@pytest.mark.parametrize(("side", "diameter"), [(0, 24), (1, 20)])
def test_either_frame_puts_its_hub_on_a_shaft_end(code, side, diameter):
    import cadquery as cq

    shaft_end = cq.Location((60, 0, 0), (0, 1, 0), 90)
    shaft = cq.Solid.makeCylinder(diameter / 2, 60, (0, 0, 0), (1, 0, 0))
    coupling = cc.parse(code)
    location = shaft_end * geometry.get_shaft_frames(coupling)[side].inverse
    placed = cc.build(coupling, detail="envelope").toCompound().moved(location)
    assert placed.BoundingBox().xmin == pytest.approx(60 - coupling.ends[side].hub.body_length, abs=0.01)
    assert placed.BoundingBox().xlen == pytest.approx(coupling.length, abs=0.01)
    assert placed.intersect(shaft).Volume() == pytest.approx(0, abs=0.01)


def test_both_frames_point_their_y_axis_to_the_keyway():
    import cadquery as cq

    for frame in geometry.get_shaft_frames(SLEEVE):
        assert cq.Vertex.makeVertex(0, 1, 0).moved(frame).toTuple()[:2] == pytest.approx((0, 1))


def test_a_single_part_has_no_shaft_frames():
    with pytest.raises(cc.InputError, match="single part"):
        geometry.get_shaft_frames("AES 24/28 R")
