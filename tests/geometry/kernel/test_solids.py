"""Solids against the catalogue's dimensions, measured on what a STEP reader gets back."""

import math
from itertools import combinations

import cadquery as cq
import pytest
from OCP.BRepAdaptor import BRepAdaptor_Surface

import couplingcad as cc
from couplingcad import geometry
from couplingcad.catalogs import _forms as forms
from couplingcad.geometry._layout import make_layout
from couplingcad.geometry.kernel._bodies import build_bodies, build_placed_bodies
from couplingcad.geometry.kernel._measures import measure_bodies

TOLERANCE = 0.01


def make_coupling_around(code):
    part = cc.parse(code)
    return part.range.make_sample_coupling(part.parts[0])


def list_face_heights(shape):
    """The heights of all flat faces across the axis."""
    flat = [face for face in shape.Faces() if face.geomType() == "PLANE" and abs(face.normalAt().z) > 0.999999]
    return sorted({round(face.Center().z, 4) for face in flat})


def list_diameters(shape):
    """Those of all cylinders about the axis."""
    cylinders = [
        BRepAdaptor_Surface(face.wrapped).Cylinder() for face in shape.Faces() if face.geomType() == "CYLINDER"
    ]
    centred = [
        c
        for c in cylinders
        if abs(c.Axis().Direction().Z()) > 0.999999 and math.hypot(*c.Location().Coord()[:2]) < 1e-4
    ]
    return sorted({round(2 * cylinder.Radius(), 4) for cylinder in centred})


def contains_close(values, expected):
    return any(abs(value - expected) < TOLERANCE for value in values)


def measure_max_diameter(shape):
    points = [point for edge in shape.Edges() for point in edge.positions([n / 12 for n in range(13)])]
    return 2 * max(math.hypot(point.x, point.y) for point in points)


def measure_overlap(first, second):
    a, b = first.BoundingBox(), second.BoundingBox()
    apart = any(
        min(getattr(a, f"{n}max"), getattr(b, f"{n}max")) - max(getattr(a, f"{n}min"), getattr(b, f"{n}min")) < 1e-4
        for n in "xyz"
    )
    return 0 if apart else first.intersect(second).Volume()


def test_step_round_trip_keeps_catalogue_dimensions(any_part, tmp_path):
    coupling = cc.parse(any_part)
    part, letters = coupling.parts[0], coupling.dimensions
    shape = cq.importers.importStep(str(cc.export(any_part, tmp_path, ["step"])[0])).val()
    built = [body.solid for body in build_bodies(part.form, "full")]
    assert build_bodies(part.form, "full")[0].material == part.material
    assert len(shape.Solids()) == len(built) and all(solid.isValid() for solid in [*shape.Solids(), *built])
    assert shape.Volume() == pytest.approx(sum(solid.Volume() for solid in built), rel=1e-3)
    heights, cylinder_diameters = list_face_heights(shape), list_diameters(shape)
    assert (heights[0], heights[-1]) == pytest.approx((0, part.length), abs=TOLERANCE)
    assert part.outside_diameter - TOLERANCE < measure_max_diameter(shape) < part.swing_diameter + TOLERANCE
    if part.range.tables.kind == "jaw" and isinstance(part.form, forms.JawHub):
        body = letters["H" if part.execution == "GES2M" else "I"]
        assert (
            contains_close(cylinder_diameters, letters["A"])
            and contains_close(heights, letters["I"])
            and contains_close(heights, body)
        )
        assert heights[-1] == pytest.approx(body + letters["M"] - letters["S"], abs=TOLERANCE)
    assert all(contains_close(heights, span.end) for span in part.spans if span.letter in ("C", "D", "M", "N"))
    assert all(
        contains_close(cylinder_diameters, step.diameter)
        for step in part.outline
        if step.letter in ("A", "B") and part.hub_type
    )
    if seat := part.seat:
        assert cylinder_diameters[0] == pytest.approx(seat.bore.diameter, abs=TOLERANCE)
        shaft = cq.Solid.makeCylinder(seat.bore.diameter / 2 - 0.001, seat.depth)
        assert all(measure_overlap(shaft, solid) < TOLERANCE for solid in built), "something reaches into the bore"
    if seat and (keyway := seat.bore.keyway):
        floor, z = seat.bore.diameter / 2 + keyway.depth, part.length / 50
        assert not built[0].isInside((keyway.width / 2 - TOLERANCE, floor - TOLERANCE, z))
        assert built[0].isInside((0, floor + TOLERANCE, z)) and built[0].isInside(
            (keyway.width / 2 + TOLERANCE, floor - TOLERANCE, z)
        )


@pytest.mark.sweep
def test_no_two_solids_of_a_coupling_overlap(meshing_part):
    coupling = make_coupling_around(meshing_part)
    solids = [body.solid for body in build_placed_bodies(make_layout(coupling))]
    assert max(measure_overlap(*pair) for pair in combinations(solids, 2)) < TOLERANCE
    heights, letters = list_face_heights(cq.Compound.makeCompound(solids)), coupling.dimensions
    overall = letters.get("LZR1") or letters.get("L") or letters["C"]
    assert (heights[0], heights[-1]) == pytest.approx((0, overall), abs=TOLERANCE)
    if coupling.range.tables.kind == "jaw":
        hub, spider = (
            list_face_heights(build_placed_bodies([placed])[0].solid) for placed in make_layout(coupling)[:2]
        )
        face = coupling.parts[0].body_length
        assert contains_close(hub, face) and contains_close(heights, face + letters["M"])
        assert (spider[0] - face, spider[-1] - spider[0]) == pytest.approx((letters["S"], letters["N"]), abs=TOLERANCE)


def build_solids(code):
    """The solids of a part or coupling in their places: those of its bodies, and those of its screws."""
    placed = build_placed_bodies(make_layout(cc.parse(code)))
    return [body.solid for body in placed if not body.is_screw], [body.solid for body in placed if body.is_screw]


def measure_shank(screw):
    """A screw's diameter, and the point of its axis that is nearest to the origin."""
    cylinders = [
        BRepAdaptor_Surface(face.wrapped).Cylinder() for face in screw.Faces() if face.geomType() == "CYLINDER"
    ]
    thinnest = min(cylinders, key=lambda cylinder: cylinder.Radius())
    point, direction = cq.Vector(thinnest.Location()), cq.Vector(thinnest.Axis().Direction())
    nearest = point - direction * point.dot(direction)
    return {"thread": 2 * thinnest.Radius(), "from_axis": math.hypot(nearest.x, nearest.y), "z": nearest.z}


def get_z_range(shape):
    heights = list_face_heights(shape)
    return heights[0], heights[-1]


def approx(expected):
    return pytest.approx(expected, abs=TOLERANCE)


@pytest.mark.parametrize(
    ("code", "A", "G", "N", "P"),
    [("AES 24/28 R", 55, 27, 14, 4), ("AES 42 R", 95, 46, 20, 5.6), ("AESP 24/28-50 R", 50, 27, 14, 4)],
)
def test_a_spider_has_its_web_P_in_the_middle_of_its_recess_G(code, A, G, N, P):
    (spider,), _ = build_solids(code)
    assert list_face_heights(spider) == approx([0, (N - P) / 2, (N + P) / 2, N])
    assert (list_diameters(spider)[0], list_diameters(spider)[-1]) == approx((G, A))


def test_the_size_75_hub_is_turned_down_to_a_over_its_first_H():
    (hub,), _ = build_solids("GESP 75")
    assert list_face_heights(hub) == approx([0, 53, 85, 85 + 40 - 5])
    assert contains_close(list_diameters(hub), 135) and list_diameters(hub)[-1] == approx(160)
    envelope = cc.build("GESP 75", detail="envelope").toCompound()
    assert (list_face_heights(envelope), list_diameters(envelope)) == (approx([0, 53, 120]), approx([135, 160]))


def test_a_set_screw_has_its_thread_c_and_stands_at_t():
    (hub,), (screw,) = build_solids("GESF 24/28 F20")
    assert list_face_heights(hub) == approx([0, 30, 30 + 18 - 2])
    assert measure_shank(screw) == approx({"thread": 5, "from_axis": 0, "z": 10})


def test_a_clamp_screw_has_its_thread_f_stands_at_t_and_sweeps_E():
    _, (screw,) = build_solids("GESM 24/28 F32")
    assert (measure_shank(screw)["thread"], measure_shank(screw)["z"]) == approx((6, 12))
    assert measure_max_diameter(screw) == pytest.approx(57.5, abs=0.3)


def test_a_split_hub_has_a_shell_of_length_I_and_its_screws_at_e_and_t():
    (hub, shell), screws = build_solids("GES2M 24/28 F20")
    assert list_face_heights(hub) == approx([0, 22, 30, 30 + 18 - 2])
    assert list_diameters(shell) == approx([20, 55])
    assert [measure_shank(screw) for screw in screws] == [approx({"thread": 6, "from_axis": 20, "z": 10.5})] * 2
    assert measure_max_diameter(screws[0]) == pytest.approx(57, abs=0.3)


def test_a_slim_spindle_hub_has_its_own_A_and_a_ring_of_length_I2():
    (hub, ring), _ = build_solids("GESAP 24/28-50 F24")
    assert get_z_range(ring) == approx((0, 25)) and get_z_range(hub) == approx((0, 30 + 18 - 2))
    assert (list_diameters(hub)[-1], list_diameters(ring)[-1]) == approx((50, 50))


def test_a_spacer_has_its_body_V_between_two_gaps_M():
    (hub, first, spacer, second, other), _ = build_solids("GESP 24 + AES 24 R + GESS 24 + AES 24 R + GESP 24")
    assert list_face_heights(spacer) == approx([32, 48, 64, 80]) and list_diameters(spacer)[-1] == approx(55)
    assert (get_z_range(first), get_z_range(second)) == (approx((32, 46)), approx((66, 80)))
    assert list_face_heights(other)[1] - list_face_heights(hub)[1] == approx(52)  # C


def test_a_steel_tube_has_its_dR_and_wall_and_is_LR1_less_two_gaps_long():
    code = "GESP 24 + AES 24 R + GESL 24 LR1=500 + AES 24 R + GESP 24"
    (hub, _, tube, near, far, spider, other), screws = build_solids(code)
    assert list_face_heights(other)[1] - list_face_heights(hub)[1] == approx(500)
    assert list_diameters(tube) == approx([25 - 2 * 2.5, 25]) and get_z_range(tube) == approx((30 + 18, 530 - 18))
    assert (get_z_range(near), get_z_range(far), get_z_range(spider)) == (
        approx((32, 78)),
        approx((482, 528)),
        approx((514, 528)),
    )
    assert (list_diameters(near)[0], list_diameters(near)[-1]) == approx((25, 55))
    assert [measure_shank(screw)["z"] for screw in screws] == approx([78 - 12, 482 + 12])
    assert measure_max_diameter(screws[0]) == pytest.approx(57.5, abs=0.3)  # E of the GESM inner hub


def test_an_aluminium_tube_has_its_dR_and_begins_at_B():
    code = "GES2M 24 F20 + AES 24 R + GESLR 24 DBSE=500 + AES 24 R + GES2M 24 F20"
    (_, _, _, tube, near, far, _, other, _), _ = build_solids(code)
    overall = 500 + 2 * 22
    assert list_diameters(tube) == approx([50 - 2 * 3, 50]) and get_z_range(tube) == approx((59, overall - 59))
    assert (get_z_range(near)[0], get_z_range(far)[1], get_z_range(other)[1]) == approx((32, overall - 32, overall))
    assert (
        contains_close(list_face_heights(near), 30 + 18)
        and contains_close(list_face_heights(near), 59)
        and list_diameters(near)[-1] == approx(55)
    )


def test_a_bellows_coupling_has_its_M_LM_and_S_and_its_clamp_screw_at_l_and_t():
    (hub, bellows, other), (clamp_screw, set_screw, *_) = build_solids("GSP 30 MF 30 + GSP 30 S + GSP 30 M")
    assert (get_z_range(hub), get_z_range(bellows), get_z_range(other)) == (
        approx((0, 22.5)),
        approx((22.5, 49.5)),
        approx((49.5, 72)),
    )
    assert (list_diameters(hub), list_diameters(other)) == (approx([30, 55]), approx([9.5, 55]))
    assert bellows.BoundingBox().xlen == approx(55)
    assert measure_shank(clamp_screw) == approx({"thread": 6, "from_axis": 20, "z": 6.5})
    assert measure_max_diameter(clamp_screw) == pytest.approx(58, abs=0.3)
    assert measure_shank(set_screw)["thread"] == approx(4)


def test_a_sleeve_of_A_by_B_lies_between_shoulders_of_E_by_F():
    code = "9902-04200 + 9901-54201 + 9902-04242"
    (piece, sleeve, other), _ = build_solids(code)
    assert cc.parse(code).shaft_gap == approx(get_z_range(other)[0] - get_z_range(piece)[1])
    assert (list_face_heights(piece), list_face_heights(sleeve), list_face_heights(other)) == (
        approx([0, 16, 38]),
        approx([16, 64]),
        approx([42, 64, 80]),
    )
    assert list_diameters(piece)[-2:] == approx([84, 96])  # over the teeth, and E
    assert list_diameters(sleeve)[-2:] == pytest.approx([84, 102], abs=0.11)  # its teeth have 0.05 mm of play
    assert (list_diameters(piece)[0], list_diameters(other)[0]) == approx((12, 42))


@pytest.mark.parametrize(("number", "large_end_at"), [("9902-04202", 38), ("9902-04201", 0)])
def test_taper_bush_large_end_is_on_its_fixing_side(number, large_end_at):
    piece = cc.parse(number).parts[0]
    (bush, *_, other_bush), _ = build_solids(piece.range.make_sample_coupling(piece))
    assert (get_z_range(bush), get_z_range(other_bush)) == (approx((0, 38)), approx((42, 80)))
    for solid, z in ((bush, large_end_at), (other_bush, 80 - large_end_at)):
        assert approx(z) == max(solid.Vertices(), key=lambda corner: math.hypot(corner.X, corner.Y)).Z


def test_a_taper_bush_has_its_large_end_and_two_screws_on_their_circle():
    (bush,), screws = build_solids("TB 1215-20")
    assert measure_max_diameter(bush) == approx(47.5)
    assert [measure_shank(screw) for screw in screws] == [approx({"thread": 9.525, "from_axis": 44.5 / 2, "z": 0})] * 2


def test_jaws_and_teeth_interlock():
    hub, spider, other = (body.solid for body in build_placed_bodies(make_layout(make_coupling_around("GESP 24/28"))))
    for jaws, degrees in ((hub, 1), (hub, -1), (other, 1), (other, -1)):
        assert measure_overlap(jaws, spider.rotate((0, 0, 0), (0, 0, 1), degrees)) > 50


def test_reduced_details_keep_the_frame_and_envelope_contains_all_solids(extreme_part):
    coupling = make_coupling_around(extreme_part)
    simple, (envelope,) = (cc.build(coupling, detail=detail).toCompound().Solids() for detail in ("simple", "envelope"))
    assert all(solid.isValid() for solid in [*simple, envelope])
    assert not any(body.is_screw for body in build_placed_bodies(make_layout(coupling, "simple")))
    for heights in (list_face_heights(cq.Compound.makeCompound(simple)), list_face_heights(envelope)):
        assert (heights[0], heights[-1]) == pytest.approx((0, coupling.length), abs=TOLERANCE)
    assert list_diameters(envelope)[-1] == pytest.approx(coupling.swing_diameter)
    assert all(
        contains_close(list_diameters(envelope), end.holder.seat.bore.diameter)
        for end in coupling.ends
        if end.holder.seat
    )
    corners = [
        vertex.toTuple() for body in build_placed_bodies(make_layout(coupling)) for vertex in body.solid.Vertices()
    ]
    assert all(envelope.isInside(corner, 0.01) for corner in corners[::15])


def test_an_envelopes_volume_is_that_of_its_cylinders():
    envelope = cc.build("GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20", detail="envelope").toCompound()
    assert envelope.Volume() == pytest.approx(math.pi / 4 * (57.5**2 * 60 + 55**2 * 18 - 24**2 * 30 - 20**2 * 30))


def test_a_measure_has_the_area_of_the_whole_surface():
    (tube,) = measure_bodies(forms.Turned(((0, 30, 20, 10),)), "full")
    assert tube.area == pytest.approx(math.pi * (20 * 30 + 10 * 30 + 2 * (10**2 - 5**2)))


def test_shaft_stubs_stand_at_their_insertion_depth():
    assembly = cc.build("GESM 24/28 F24 + AES 24/28 R + GES2M 24/28 F20", shafts=True)
    assert [list_face_heights(child.toCompound()) for child in assembly.children[-2:]] == [[-24, 30], [56, 98]]


def test_repeated_part_gets_a_unique_assembly_name():
    names = [child.name for child in cc.build(make_coupling_around("GESP 24/28")).children]
    assert names == ["GESP 24/28", "AES 24/28 R", "GESP 24/28:2"]


def test_a_bellows_is_a_thin_convoluted_wall():
    solid = cc.build("GSP 30 S").toCompound()
    assert solid.Volume() < 0.12 * math.pi / 4 * 55**2 * 27
    assert sum(face.geomType() == "TORUS" for face in solid.Faces()) >= 24


@pytest.mark.parametrize(
    ("fixing", "solids"), [(None, 1), ("set_screw", 2), ("clamp", 2), ("split", 4), ("shrink_disc", 8)]
)
def test_custom_hub_meshes_with_its_spider(fixing, solids):
    shared = {"outside_diameter": 60, "jaws": 3, "recess_diameter": 26}
    hub = geometry.jaw_hub(length=32, jaw_height=17, bore=22, fixing=fixing, **shared)
    spider = geometry.spider(width=15, **shared).translate(cq.Vector(0, 0, 34))
    assert hub.isValid() and len(hub.Solids()) == solids and list_face_heights(hub)[-1] == 49
    assert measure_overlap(hub.Solids()[0], spider) < TOLERANCE


@pytest.mark.parametrize(
    ("builder", "dimensions", "problem"),
    [
        (geometry.jaw_hub, {"bore": 60}, "leaves no wall"),
        (geometry.jaw_hub, {"bore": 50, "keyway": True, "outside_diameter": 56}, "keyway breaks through"),
        (geometry.jaw_hub, {"bore": 50, "fixing": "clamp", "screw": "M8"}, "screw does not fit"),
        (geometry.jaw_hub, {"bore": 20, "fixing": "shrink_disc", "jaws": 12}, "beside each other"),
        (geometry.jaw_hub, {"bore": 20, "fixing": "glue"}, "Unknown fixing"),
        (geometry.jaw_hub, {"length": float("nan")}, "length must be"),
        (geometry.jaw_hub, {"jaws": 1}, "jaws must be"),
        (geometry.spider, {"width": 10, "web": 11}, "more than the width"),
        (geometry.bellows, {"inside_diameter": 70, "length": 30}, "wider than they are deep"),
        (geometry.bellows, {"inside_diameter": 40, "length": 30, "wall": 3}, "too thick"),
    ],
)
def test_invalid_dimensions_raise_input_error(builder, dimensions, problem):
    defaults = {"length": 32, "jaw_height": 17} if builder is geometry.jaw_hub else {}
    with pytest.raises(cc.InputError, match=problem):
        builder(**{"outside_diameter": 60} | defaults | dimensions)
