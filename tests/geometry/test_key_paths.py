"""The hex key's paths, against the catalogues and the screws of the built solids."""

import math

import pytest

import couplingcad as cc
from couplingcad.geometry._key_paths import list_key_access
from couplingcad.geometry._layout import make_layout


def list_starts(code):
    """The offset from the axis and the Z of each screw."""
    starts = [access.paths[0][0][0] for access in list_key_access(cc.parse(code))]
    return sorted((round(x, 2), round(z, 2)) for x, _, z in starts)


def measure_sockets(code):
    """The same for each screw of the solids, turned until its socket opens towards +Y."""
    import cadquery as cq

    from couplingcad.geometry.kernel._bodies import build_bodies
    from couplingcad.geometry.kernel._machining import make_location

    sockets = set()
    for product, origin, flipped in make_layout(cc.parse(code)):
        for body in build_bodies(product.form, "full"):
            if body.is_screw:
                faces = body.solid.moved(make_location(origin, flipped)).Faces()
                floor = next(face for face in faces if len(face.Edges()) == 6 and not face.innerWires())
                offset = floor.Center().dot(floor.normalAt().cross(cq.Vector(0, 0, 1)))
                sockets.add((round(offset, 2), round(floor.Center().z, 2)))
    return sorted(sockets)


@pytest.mark.parametrize(
    "code",
    [
        "GESM 24/28 F24 + AES 24/28 R + GESF 24/28 F20",
        pytest.param("GES2M 24/28 F24 + AES 24/28 R + GESMC 24/28 F20", marks=pytest.mark.sweep),
        pytest.param("GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20", marks=pytest.mark.sweep),
        pytest.param("GESL 24/28 LR1=900", marks=pytest.mark.sweep),
    ],
)
def test_each_path_begins_over_a_socket_of_the_model(code):
    assert list_starts(code) == measure_sockets(code)


def test_every_screw_that_is_tightened_in_place_has_a_path():
    for product_range in cc.load_catalog().ranges.values():
        for offer in product_range.list_offers():
            part = next(iter(product_range.list_samples(offer)))
            kinds = {str(fastener.kind) for fastener in part.fasteners} & {"Clamp screw", "Set screw"}
            assert len(list_key_access(cc.parse(part.order_code))) >= len(kinds), part.order_code


def test_an_outer_bush_needs_a_short_leg_behind_its_hub_and_an_inner_one_has_no_path():
    (access,) = list_key_access(cc.parse("TB 1215-24 + 9902-04202 + 9901-54201 + 9902-04201 + TB 1615-20"))
    assert access.side == 1
    assert access.key.radius == pytest.approx(5 / math.sqrt(3), abs=0.15)
    assert access.paths[0][0] == ((0, 27, 80), (0, 27, 80 + 33))


def test_a_printed_wrench_clearance_replaces_the_short_leg():
    coupling = cc.parse("TB 1108-28 + RFC 9 H + RFC 9 SPIDER + RFC 9 H + TB 1108-28")
    assert [access.wrench_clearance for access in list_key_access(coupling)] == [29, 29]
