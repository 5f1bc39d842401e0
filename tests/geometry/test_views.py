"""The composed views against the kernel's exact hidden-line removal of the whole row."""

import math

import numpy as np
import pytest
from cadquery import Compound, Shape
from msgspec.structs import replace
from OCP.BRepAdaptor import BRepAdaptor_Curve
from OCP.BRepLib import BRepLib
from OCP.GCPnts import GCPnts_TangentialDeflection
from OCP.GeomAbs import GeomAbs_Line
from OCP.gp import gp_Ax2, gp_Dir, gp_Pnt
from OCP.HLRAlgo import HLRAlgo_Projector
from OCP.HLRBRep import HLRBRep_Algo, HLRBRep_HLRToShape
from scipy.spatial import KDTree

import couplingcad as cc
from couplingcad.catalogs._forms import LineShaft
from couplingcad.exports.drawing._drawn_coupling import DrawnCoupling
from couplingcad.geometry import _cached_shapes
from couplingcad.geometry.kernel._bodies import build_placed_bodies
from couplingcad.geometry.kernel._machining import estimate_bounding_box, make_box

# Along an exact axis, edges coincide and the kernel needs seconds to tell them apart. Tilted, it drops some edges of
# faces that are edge-on, and which ones depends on the side. So a line of ours may be found from either side.
TILTS = 1e-5, -1e-5
# Without --sweep: every kind of hub and of middle part, in mixed pairs.
MIXED_CODES = [
    "GESA 24/28 F24 + AES 24/28 R + GES2M 24/28 F20C",
    "GESF 14 F10 + AES 14 R + GESL 14 LR1=500 + AES 14 R + GESM 14 F15C",
    "GSP 16 MF 8 + GSP 16 S + GSP 16 MF 11",
    "TB 1615-28 + 9902-04201 + 9901-54201 + 9902-04200 F31",
]


def list_extreme_codes():
    """Its smallest size at the least bore, and its largest at the greatest."""
    for product_range in cc.load_catalog().ranges.values():
        executions = {}
        for offer in product_range.list_offers():
            executions.setdefault(offer.execution, []).append(offer)
        for offers in executions.values():
            yield from (
                product_range.make_sample_coupling(product_range.list_samples(offers[end])[end]).order_code
                for end in (0, -1)
            )


def pytest_generate_tests(metafunc):
    if "code" in metafunc.fixturenames:
        extra_codes = dict.fromkeys(list_extreme_codes()) if metafunc.config.getoption("sweep") else ()
        metafunc.parametrize("code", [*MIXED_CODES, *extra_codes])


def build_reference_bodies(row):
    """Tubes are 0.01 mm thinner: the kernel's hidden-line removal fails on a surface that coincides with a bore."""

    def shrink_tube(product):
        form = product.form
        thinner = isinstance(form, LineShaft) and form.end.bore
        return product._replace(form=replace(form, tube_diameter=form.tube_diameter - 0.01)) if thinner else product

    return build_placed_bodies([placed._replace(product=shrink_tube(placed.product)) for placed in row])


def sample_edge(edge, size):
    curve = BRepAdaptor_Curve(edge.wrapped)
    if curve.GetType() == GeomAbs_Line:
        return [curve.Value(curve.FirstParameter()).Coord(), curve.Value(curve.LastParameter()).Coord()]
    sampler = GCPnts_TangentialDeflection(curve, 0.35, size / 2000, 5)
    return [sampler.Value(index + 1).Coord() for index in range(sampler.NbPoints())]


def project_shapes(shapes, towards_viewer, right):
    if not shapes:
        return []
    compound = Compound.makeCompound(shapes).copy()
    algorithm = HLRBRep_Algo()
    algorithm.Add(compound.wrapped)
    algorithm.Projector(HLRAlgo_Projector(gp_Ax2(gp_Pnt(), gp_Dir(*towards_viewer), gp_Dir(*right))))
    algorithm.Update()
    algorithm.Hide()
    result, size = HLRBRep_HLRToShape(algorithm), estimate_bounding_box(compound).ylen
    curves = []
    for visible in (result.VCompound(), result.OutLineVCompound()):
        if not visible.IsNull():
            BRepLib.BuildCurves3d_s(visible, 1e-4)
            curves += [[point[:2] for point in sample_edge(edge, size)] for edge in Shape.cast(visible).Edges()]
    return curves


def project_isometric(bodies):
    yield project_shapes([body.solid for body in bodies], (-1, 1, -1), (-1, 0, 1))


def project_end(bodies, sign):
    for tilt in TILTS:
        yield project_shapes([body.solid for body in bodies], (0.7 * tilt, tilt, sign), (sign, 0, -0.7 * tilt))


def project_side(shapes):
    for tilt in TILTS:
        curves = project_shapes(shapes, (-1, tilt, 0.7 * tilt), (0.7 * tilt, 0, 1))
        yield [curve for curve in curves if any(abs(y) > 0.005 for _, y in curve)]


def cut_quarter(bodies):
    """The solids with a quarter cut away, and the area of each section."""
    quarter, shapes, areas = make_box((-1e4, 0), (0, 1e4), (-1e4, 1e4)), [], []
    for body in bodies:
        bounds = body.solid.BoundingBox()
        if body.is_screw and abs(bounds.center.x) < 1e-3 < bounds.ymin:
            shapes.append(body.solid)
        elif (rest := body.solid.copy().cut(quarter)).Solids():
            shapes.append(rest)
            flats = [face for face in rest.Faces() if face.geomType() == "PLANE" and face.normalAt().x < -0.999999]
            areas += filter(None, [sum(f.Area() for f in flats if abs(f.Center().x) < 1e-5 < f.Center().y)])
    return shapes, areas


def compute_cut_area(cut):
    """A loop within another is a hole."""

    def is_inside(point, loop):
        (x, y), (next_x, next_y) = np.subtract(loop, point).T, np.subtract(np.roll(loop, -1, axis=0), point).T
        return abs(np.arctan2(x * next_y - y * next_x, x * next_x + y * next_y).sum()) > 6

    def compute_signed_area(loop):
        x, y = np.transpose(loop)
        hole = any(is_inside(loop[0], other) for other in cut.loops if other is not loop)
        return (-1) ** hole * abs(x @ np.roll(y, 1) - y @ np.roll(x, 1)) / 2

    return sum(map(compute_signed_area, cut.loops))


def to_polylines(view):
    turns = [
        np.radians(np.linspace(arc.start, arc.start + arc.sweep, math.ceil(arc.sweep / 2) + 1)) for arc in view.arcs
    ]
    arcs = [arc.centre + arc.radius * np.c_[np.cos(t), np.sin(t)] for arc, t in zip(view.arcs, turns, strict=True)]
    return [*view.paths, *arcs]


def resample_curves(curves, spacing):
    points = [np.zeros((0, 2))]
    for curve in map(np.array, curves):
        run = np.r_[0, np.cumsum(np.hypot(*np.diff(curve, axis=0).T))]
        distances = np.linspace(0, run[-1], math.ceil(run[-1] / spacing) + 1)
        points.append(np.c_[np.interp(distances, run, curve[:, 0]), np.interp(distances, run, curve[:, 1])])
    return np.concatenate(points)


def find_differences(view, exact, tolerance):
    """Our points that are off the kernel's lines, and the kernel's that are off ours."""
    actual_points = extra = resample_curves(to_polylines(view), tolerance / 2)
    missing = None
    for curves in exact:
        reference_points = resample_curves(curves, tolerance / 2)
        missing = (
            reference_points[KDTree(actual_points).query(reference_points)[0] > tolerance]
            if missing is None
            else missing
        )
        extra = extra[KDTree(reference_points).query(extra)[0] > tolerance]
        if not len(extra):
            break
    return extra, missing


def pair_views(code):
    """Each view of the coupling's drawing and of its first part's, with the kernel's curves for it."""
    row = DrawnCoupling(cc.parse(code), "en").row
    bodies, hub = build_reference_bodies(row), build_reference_bodies(row[:1])
    shapes, areas = cut_quarter(bodies)
    side = _cached_shapes.get_side_view(row)
    # Points are rounded to 0.01 mm, which changes the area of a thin wall.
    assert [compute_cut_area(cut) for cut in side.cuts] == pytest.approx(areas, rel=0.03, abs=0.05)
    return {
        "side": (side, project_side(shapes)),
        "isometric": (_cached_shapes.get_isometric_view(row), project_isometric(bodies)),
        "near end": (_cached_shapes.get_end_view(row[:1], False), project_end(hub, -1)),
        "far end": (_cached_shapes.get_end_view(row[:1], True), project_end(hub, 1)),
        "screws": (_cached_shapes.get_screws_view(row[:1]), project_end([body for body in hub if body.is_screw], -1)),
    }


@pytest.mark.sweep
def test_views_match_exact_hidden_line_removal(code):
    tolerance = max(0.03, cc.parse(code).outside_diameter / 1000)
    for name, (view, exact) in pair_views(code).items():
        extra, missing = find_differences(view, exact, tolerance)
        assert (extra.tolist(), missing.tolist()) == ([], []), name


def test_comparison_detects_missing_and_extra_lines():
    row = DrawnCoupling(cc.parse("GESP 7"), "en").row
    view = _cached_shapes.get_isometric_view(row)
    view.paths.remove(max(view.paths, key=lambda path: math.dist(path[0], path[-1])))
    view.paths.append([(0, 0), (1, 0)])
    assert all(map(len, find_differences(view, project_isometric(build_reference_bodies(row)), 0.03)))


def test_cached_parts_export_identical_bytes_without_the_kernel(tmp_path, python, monkeypatch):
    pairs = [("GESM 14 F8", "AES 14 R", "GESF 14 F10"), ("GSP 16 MF 8", "GSP 16 S", "GSP 16 MF 11")]
    codes, formats = [" + ".join(pair) for pair in pairs], "step,dxf,pdf"
    monkeypatch.setenv("COUPLINGCAD_CACHE_DIR", str(tmp_path / "parts"))
    for part in (part for pair in pairs for part in pair):
        cc.export(part, tmp_path / "known", "step,dxf")
    script = f"""
import sys, couplingcad as cc
sys.modules["OCP"] = sys.modules["cadquery"] = None
for code in {codes}: cc.export(code, "new", "{formats}")"""
    done = python("-c", script, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    monkeypatch.setenv("COUPLINGCAD_CACHE_DIR", str(tmp_path / "empty"))
    fresh = [path for code in codes for path in cc.export(code, tmp_path / "fresh", formats)]
    assert [path.name for path in fresh if path.read_bytes() != (tmp_path / "new" / path.name).read_bytes()] == []
