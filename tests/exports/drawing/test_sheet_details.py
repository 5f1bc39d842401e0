import io
import math
import pickle
from dataclasses import replace

import ezdxf
import numpy as np
import pytest
from PIL import Image, ImageDraw

import couplingcad as cc
from couplingcad.exports._attributes import compute_model_attributes
from couplingcad.exports._formats import Files
from couplingcad.exports._options import Options
from couplingcad.exports.drawing._screw_lines import find_screw_axes
from couplingcad.exports.drawing._sheet_layout import draw_bare_views
from couplingcad.exports.pages._page import Arc, Dimension, Label, Path
from couplingcad.exports.pages._tracing import trace_picture
from couplingcad.geometry._layout import make_layout
from couplingcad.geometry.kernel._bodies import build_placed_bodies

CLAMP = "GESM 24/28 F24C + AES 24/28 R + GESM 24/28 F20"
SHRINK = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
LINE_SHAFT = "GES2M 38/45 F35 + AES 38/45 V + GESLR 38/45 DBSE=4000 + AES 38/45 V + GES2M 38/45 F35"
HISTORY = [
    {"revision": "A", "date": "2026-01-05", "description": "First issue", "author": "Sales"},
    {
        "revision": "B",
        "date": "2026-02-09",
        "description": "Driven bore changed from 19 to 20 mm, as the customer asked",
    },
]


def make_files(code, **profile):
    return Files(cc.parse(code), Options(profile=cc.Profile(**profile)))


def list_texts(code, **profile):
    return [item.text for item in make_files(code, **profile)._sheet.flatten() if isinstance(item, Label)]


def get_text_after(texts, title):
    return texts[texts.index(title) + 1]


def read_dxf(code, **profile):
    return ezdxf.read(io.StringIO(make_files(code, **profile).render("dxf").decode()))


def read_tolerances(document):
    """Upper and lower deviation of each dimension that has its own, by what it measures."""
    styles = {
        round(entity.get_measurement(), 3): entity.override() for entity in document.modelspace().query("DIMENSION")
    }
    return {
        size: (override.get("dimtp"), -override.get("dimtm"))
        for size, override in styles.items()
        if override.get("dimtol")
    }


def test_tolerances_are_dimension_style_overrides():
    document = read_dxf(CLAMP)
    assert read_tolerances(document) == {24: (0.041, 0.02), 20: (0.041, 0.02), 8: (0.018, -0.018), 27.3: (0.2, 0)}
    assert not any(
        "+" in entity.dxf.text or "±" in entity.dxf.text for entity in document.modelspace().query("DIMENSION")
    )


def test_an_inch_keyway_has_limits_and_names_their_standard():
    # 1 in shaft, 1/4 in key: (1 + √(1 − 1/16)) / 2 + 1/8 + 0.005 = 1.1141 in
    assert read_tolerances(read_dxf("GESF 24/28 F25.4")) == {25.4: (0.021, 0), 6.35: (0.0508, 0), 28.299: (0.254, 0)}
    texts = list_texts("GESF 24/28 F25.4", inches=True)
    assert "[0.2500-0.2520]" in texts and "ANSI B17.1" in " ".join(texts)


def test_the_required_shaft_is_given_for_each_end_that_grips_by_friction():
    texts = list_texts("GESF 24/28 F24 + AES 24/28 R + GESM 24/28 F18")
    assert (
        get_text_after(texts, "Required driven shaft") == "Ø18 k6 (+0.012/+0.001)"
        and "Required driver shaft" not in texts
    )
    assert get_text_after(list_texts("GSP 30 MF 24"), "Required shaft") == "Ø24 h6 (0/-0.013)"


def test_line_shaft_sheet_has_the_wall_thickness_and_the_full_mass():
    texts = list_texts(LINE_SHAFT)
    mass = float(get_text_after(texts, "Mass, from the model").removesuffix(" kg"))
    assert mass == pytest.approx(compute_model_attributes(cc.parse(LINE_SHAFT))["ModelMass_kg"], abs=0.05)
    assert mass > math.pi * 65 * 5 * 3899 * 2.7e-6  # the tube alone
    assert get_text_after(texts, "Tube Ø × wall (wall inferred)") == "70 × 5 mm" and "approx. 5" in texts
    assert {"25 × 2.5 mm", "2.5"} <= set(list_texts("GESL 24/28 LR1=900"))


def test_the_tubes_speed_is_noted_only_where_it_is_the_limit():
    assert ["bending" in " ".join(list_texts(code)) for code in (LINE_SHAFT, "GESL 14 LR1=200")] == [True, False]


def test_dimension_text_avoids_the_extension_lines_of_another_dimension():
    page = make_files("GESMC 24/28 F20 + AES 24/28 R + GESMC 24/28 F20")._sheet
    sizes = {item.label.text: item for item in page.items if isinstance(item, Dimension)}
    assert not sizes["N = 14"].first[0] < sizes["S = 2"].label.at[0] < sizes["N = 14"].second[0]


@pytest.mark.parametrize(
    "code",
    [
        CLAMP,
        SHRINK,
        "GESF 9 F8",
        "GESM 9 F8",
        "GESM 14 F10",
        "GES2M 38/45 F35",
        "GESL 14 LR1=200",
        "GSP 30 MF 24",
        "TB 1615-42",
    ],
)
def test_each_centre_line_is_the_axis_of_its_screw(code):
    row = make_layout(cc.parse(code))
    screws = [body.solid for body in build_placed_bodies(row) if body.is_screw]
    for axis, screw in zip(find_screw_axes(row), screws, strict=True):
        along = np.subtract(axis.end, axis.start) / math.dist(axis.end, axis.start)
        circles = [edge for edge in screw.Edges() if edge.geomType() == "CIRCLE"]
        distances = [
            np.linalg.norm(np.cross(np.subtract(edge.arcCenter().toTuple(), axis.start), along)) for edge in circles
        ]
        assert len(circles) > 1 and max(distances) < 0.01


def test_the_views_have_pitch_circles_and_screws_centre_lines():
    def list_centre_lines(code, kind):
        items = draw_bare_views(cc.parse(code), Options()).items
        return [item for item in items if isinstance(item, kind) and item.layer == "CENTRE"]

    assert [arc.radius for arc in list_centre_lines("TB 1615-42", Arc)] == [27, 27]
    assert len(list_centre_lines("9902-04802", Arc)) == 1  # its holes open to one end
    assert len(list_centre_lines(SHRINK, Arc)) == 2 and not list_centre_lines(CLAMP, Arc)
    upright = {line.points[0][0] for line in list_centre_lines(CLAMP, Path) if line.points[0][0] == line.points[1][0]}
    assert {12, 78 - 12} <= upright  # t from each end
    # A screw that points at the viewer gets a cross.
    crossing = [
        line for line in list_centre_lines("GESM 14 F10", Path) if sum(x for x, _ in line.points) == pytest.approx(11)
    ]
    assert len(crossing) == 2


@pytest.mark.parametrize(
    ("code", "profile", "paper", "scale"),
    [
        (SHRINK, {}, (297, 210), 1),
        (LINE_SHAFT, {}, (420, 297), 0.5),
        (SHRINK, {"paper": "ANSI"}, (279.4, 215.9), 1),
        (LINE_SHAFT, {"inches": True}, (431.8, 279.4), 0.5),
        (LINE_SHAFT, {"inches": True, "paper": "iso"}, (420, 297), 0.5),
    ],
)
def test_the_dxf_is_set_up_for_the_paper_of_its_sheet(code, profile, paper, scale):
    document = read_dxf(code, **profile)
    assert {(layout.dxf.paper_width, layout.dxf.paper_height) for layout in document.layouts} == {paper}
    model = document.modelspace().dxf
    assert model.scale_numerator / model.scale_denominator == scale == document.header["$PSVPSCALE"]
    assert tuple(document.header["$LIMMAX"]) == pytest.approx((paper[0] / scale, paper[1] / scale))
    assert tuple(document.header["$PLIMMAX"]) == paper


def test_dimensions_have_inches_only_on_request():
    assert not any("[" in text for text in list_texts(CLAMP))
    texts = list_texts(CLAMP, inches=True)
    assert (get_text_after(texts, "L = 78"), get_text_after(texts, "Ø24 F7 (+0.041/+0.020)")) == (
        "[3.071]",
        "[0.9457-0.9464]",
    )
    assert "18 mm [0.709]" in texts
    document = read_dxf(CLAMP, inches=True)
    style, space = document.dimstyles.get("COUPLINGCAD").dxf, document.modelspace()
    assert (style.dimalt, style.dimaltf, document.header["$INSUNITS"]) == (1, pytest.approx(1 / 25.4), 4)
    assert len(space.query("TEXT[layer=='DIMENSION_COPIES']")) == len(space.query("DIMENSION"))


def test_revision_table_lists_the_history_and_then_the_current_revision():
    texts = list_texts(SHRINK, revisions=HISTORY)
    assert all(value in " ".join(texts) for row in HISTORY for value in row.values())
    assert texts[len(texts) - texts[::-1].index("Rev.")] == "B" and "This issue" not in texts  # in the title block
    texts = list_texts(SHRINK, revisions=HISTORY, revision="C")
    assert texts[texts.index("This issue") - 2 :][:2] == ["C", "2023-11-14"]
    assert "Change" not in list_texts(SHRINK)


@pytest.mark.parametrize(
    ("profile", "shown"),
    [({}, False), ({"customer": "X"}, True), ({"customer": "X", "approval": "no"}, False), ({"approval": True}, True)],
)
def test_approval_box_defaults_to_whether_a_customer_is_named(profile, shown):
    assert ({"Customer's approval", "Signature"} <= set(list_texts(SHRINK, **profile))) == shown


@pytest.mark.parametrize("name", ["profile.yaml", "profile.json"])
def test_a_profile_file_gives_the_drawings_keys(tmp_path, name):
    text = '{"customer": "X", "approval": false, "inches": true, "revisions": [{"revision": 1.10, "Date": "5.1.26"}]}'
    (tmp_path / name).write_text(text)
    profile = cc.load_profile(tmp_path / name)
    assert (profile.approval, profile.inches, profile.revision) == (False, True, "1.10")
    assert replace(profile) == profile == pickle.loads(pickle.dumps(profile))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"revisions": "A"}, "must be a list"),
        ({"revisions": ["A"]}, "entry 1 must hold"),
        ({"revisions": [{"date": "today"}]}, "needs its `revision`"),
        ({"revisions": [{"revision": "A", "descripton": "x"}]}, "Did you mean description"),
        ({"revisions": [{"revision": "A", "description": "x" * 121}]}, "at most 120"),
        ({"revisions": [{"revision": "A"}] * 2}, "A twice"),
        ({"revisions": [{"revision": n} for n in range(11)]}, "takes 10"),
        ({"inches": "perhaps"}, "yes or no"),
        ({"paper": "letter"}, "ansi"),
    ],
)
def test_error_names_the_invalid_profile_key(keys, message):
    with pytest.raises(cc.InputError, match=message):
        cc.Profile(**keys)


def test_a_logo_is_traced_into_the_dxf_with_its_colours_and_holes(tmp_path):
    image = Image.new("RGBA", (400, 100))
    pen = ImageDraw.Draw(image)
    pen.rectangle((0, 0, 99, 99), "#c82020")
    pen.rectangle((25, 25, 74, 74), (0, 0, 0, 0))
    pen.rectangle((200, 0, 399, 49), "black")
    image.save(tmp_path / "logo.png")
    logo = {"logo": tmp_path / "logo.png"}
    red, black = sorted(
        read_dxf(SHRINK, **logo).modelspace().query("HATCH[layer=='LOGO']"), key=lambda entity: not entity.rgb
    )
    assert (red.rgb, black.rgb) == ((200, 32, 32), None)
    ring, hole, bar = (np.array(path.vertices)[:, :2] for path in (*red.paths, *black.paths))
    # The logo's box is 41 mm wide.
    assert np.ptp([*ring, *bar], axis=0) == pytest.approx((41, 10.25), abs=0.1)
    assert np.ptp(hole, axis=0) == pytest.approx((5.125, 5.125), abs=0.1) and bar[:, 1].min() > ring[:, 1].mean() - 0.5
    first = make_files(SHRINK, **logo).render("dxf")
    trace_picture.cache_clear()
    assert make_files(SHRINK, **logo).render("dxf") == first


@pytest.mark.parametrize("kind", ["noise", "white", "dot"])
def test_any_logo_gives_a_valid_dxf_under_700_kb(tmp_path, kind):
    noise = np.random.default_rng(1).integers(0, 256, (100, 200, 3), dtype="uint8")
    pictures = {"noise": Image.fromarray(noise), "white": Image.new("L", (9, 9), 255), "dot": Image.new("L", (1, 1))}
    pictures[kind].save(tmp_path / "logo.jpg")
    data = make_files(SHRINK, logo=tmp_path / "logo.jpg").render("dxf")
    document = ezdxf.read(io.StringIO(data.decode()))
    assert len(data) < 700_000 and not document.audit().errors
    assert bool(document.modelspace().query("HATCH[layer=='LOGO']")) == (kind != "white")


def test_flags_override_the_profile(tmp_path, cli):
    (tmp_path / "profile.yaml").write_text("customer: X\ninches: yes\n")
    command = "export", "AES 14 R", "--format", "svg", "-o", tmp_path, "--profile", tmp_path / "profile.yaml"
    sheets = []
    for flags in ((), ("--no-inches", "--no-approval", "--approver", "Chief"), ("--paper", "iso", "--inches")):
        assert cli(*command, *flags)[0] == 0
        text = next(tmp_path.glob("*.svg")).read_text("utf-8")
        sheets.append([word in text for word in ("[1.181]", "1/1 ANSI", "Signature", "Chief")])
    assert sheets == [[True, True, True, False], [False, False, False, True], [True, False, True, False]]


def test_a_note_names_the_bores_that_have_no_tolerance():
    assert "Item 3: the catalogue gives no tolerance for the bore." in list_texts(
        "GESM 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
    )
    assert not any("no tolerance" in text for text in list_texts(CLAMP))


STEEL_TUBE = "GESF 38/45 F35 + AES 38/45 R + GESL 38/45 LR1=1200 + AES 38/45 R + GESF 38/45 F40"
CARDANIC = "GESM 24/28 F24 + AES 24/28 R + GESS 24 + AES 24/28 R + GESM 24/28 F20"
BELLOWS = "GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20"


@pytest.mark.parametrize("code", [STEEL_TUBE, CARDANIC, CLAMP, SHRINK, LINE_SHAFT, BELLOWS, "GESL 38/45 LR1=1200"])
def test_swing_diameter_is_dimensioned(code):
    sizes = [
        item.value for item in make_files(code)._sheet.items if isinstance(item, Dimension) and "Ø" in item.template
    ]
    assert max(sizes) == cc.parse(code).swing_diameter


@pytest.mark.parametrize(
    ("code", "title", "value", "dimension"),
    [
        (STEEL_TUBE, "Body Ø E / swing Ø", "80 / 83.3 mm", "Swing = Ø83.3"),
        (CARDANIC, "Body Ø E / swing Ø", "55 / 57.5 mm", "Swing = Ø57.5"),
        (CLAMP, "Body Ø A / swing Ø E", "55 / 57.5 mm", "Swing E = Ø57.5"),
        ("GESS 24", "Body diameter E", "55 mm", "E = Ø55"),
    ],
)
def test_a_sheet_says_whether_e_is_the_body_or_the_swing(code, title, value, dimension):
    texts = list_texts(code)
    assert get_text_after(texts, title) == value and dimension in texts


@pytest.mark.parametrize(
    ("code", "limit"),
    [
        (STEEL_TUBE, "inner hubs on the tube (item 3)"),  # 123 N·m, beside hubs of 472 and 540
        (CARDANIC, "grip on the shaft (item 4)"),  # 49 N·m on Ø20
        ("GESF 38/45 F12 + AES 38/45 R + GESF 38/45 F40", "key (item 1)"),
        ("GESA 24/28 F24 + AES 24/28 B + GESA 24/28 F20", "flexible element (item 2)"),  # 34 N·m
    ],
)
def test_a_sheet_names_what_limits_the_transmissible_torque(code, limit):
    assert get_text_after(list_texts(code), "Transmissible torque limited by") == limit


def test_a_limit_is_rounded_down_to_what_can_be_measured():
    title = "Misalignment axial / radial / angular"
    assert get_text_after(list_texts(CARDANIC), title) == "1.4 mm / 0.53 mm / 0.9°"  # 34 · tan 0.9° = 0.5341
    assert get_text_after(list_texts(STEEL_TUBE), title) == "1.8 mm / 18.4 mm / 0.9°"  # 1176 · tan 0.9° = 18.47
    assert get_text_after(list_texts(CARDANIC, inches=True), "Radial misalignment") == "0.53 mm [0.020]"  # 0.02087 in


def test_inch_bore_and_its_key_are_named_in_inches():
    # ANSI B17.1: a shaft of 7/8 in has a key of 3/16 in.
    labels = make_files("GESF 24/28 F22.225 + AES 24/28 R + GESM 24/28 F12.7")._sheet.flatten()
    text = " ".join(item.text for item in labels if isinstance(item, Label))
    assert "Item 1: the bore is 7/8 in, and the key is 3/16 in wide." in text
    assert "Item 3: the bore is 1/2 in." in text
