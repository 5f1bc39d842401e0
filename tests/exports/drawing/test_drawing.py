import io
import subprocess
from collections import Counter
from itertools import combinations, pairwise
from xml.etree import ElementTree

import ezdxf
import numpy as np
import pdfplumber
import pytest
from PIL import Image

import couplingcad as cc
from couplingcad.exports._formats import Files
from couplingcad.exports._options import Options
from couplingcad.exports.pages import _fonts
from couplingcad.exports.pages._page import Label, Picture
from couplingcad.exports.pages._pdf import MissingGlyphs
from couplingcad.exports.quotation._calculation import render_calculation

CLAMP = "GESM 24/28 F24C + AES 24/28 R + GESM 24/28 F20"
LINE_SHAFT = "GES2M 38/45 F35 + AES 38/45 V + GESLR 38/45 DBSE=4000 + AES 38/45 V + GES2M 38/45 F35"
POINTS_PER_MM = 72 / 25.4


def find_collisions(page):
    """Texts that overlap each other, leave the page, or are crossed by any line of the frame, a table or a view."""
    items = [item for item in page.flatten() if not isinstance(item, Picture)]
    labels = [item for item in items if isinstance(item, Label)]
    collisions = [
        (a.text, b.text)
        for (a, p), (b, q) in combinations([(label, label.box) for label in labels], 2)
        if min(p[2], q[2]) - max(p[0], q[0]) > 0.05 and min(p[3], q[3]) - max(p[1], q[1]) > 0.05
    ]
    paths = [
        [*item.points, *item.points[:1] * getattr(item, "closed", False)]
        for item in items
        if not isinstance(item, Label)
    ]
    start, end = np.array([pair for path in paths for pair in pairwise(path)]).transpose(1, 0, 2)
    step = np.where(end == start, 1e-12, end - start)
    for label in labels:
        low, high = np.reshape(label.box, (2, 2))
        first, second = (low - start) / step, (high - start) / step
        enters, leaves = np.minimum(first, second).max(1).clip(0), np.maximum(first, second).min(1).clip(None, 1)
        if (enters < leaves).any() or low.min() < 5 or high[0] > page.width - 5 or high[1] > page.height - 5:
            collisions.append((label.text, "a line"))
    return collisions


def read_drawing(code, format="dxf", **options):
    return ezdxf.read(io.StringIO(Files(cc.parse(code), Options(**options)).render(format).decode()))


def list_measurements(document):
    """Each DIMENSION's letter, with what its definition points measure."""
    return [
        (
            entity.dxf.text.partition(" = ")[0] if " = " in entity.dxf.text else "",
            entity.get_measurement() * entity.override().get("dimlfac"),
        )
        for entity in document.modelspace().query("DIMENSION")
    ]


def list_texts(document):
    return [entity.plain_text() for entity in document.modelspace().query("TEXT")]


@pytest.mark.parametrize("alone", [False, True], ids=["coupling", "part"])
def test_sheet_is_valid_and_has_the_catalogue_dimensions(extreme_part, alone):
    part = cc.parse(extreme_part)
    coupling = part if alone else part.range.make_sample_coupling(part.parts[0])
    files = Files(coupling, Options(language="de" if alone else "en"))
    assert find_collisions(files._sheet) == []
    dual = cc.Profile(inches=True, customer="Example", revision="A")
    other = Options(language="en" if alone else "de", projection="third", profile=dual)
    assert find_collisions(Files(coupling, other)._sheet) == []
    data = files.render("dxf")
    document = ezdxf.read(io.StringIO(data.decode()))
    audit = document.audit()
    assert len(data) < 500_000 and not audit.errors and not audit.fixes
    sizes = list_measurements(document)
    for letter, value in sizes:
        if letter in coupling.dimensions:
            assert value == pytest.approx(coupling.dimensions[letter], abs=0.001), letter
    bores = [part.seat.bore.diameter for part in coupling.parts if part.seat]
    for expected in (coupling.length, coupling.outside_diameter, *bores):
        assert any(abs(value - expected) < 0.001 for _, value in sizes), expected
    assert coupling.order_code in " ".join(list_texts(document))


def test_sheet_has_the_interface_dimensions():
    document = read_drawing(CLAMP)
    sizes = {(letter, round(value, 3)) for letter, value in list_measurements(document)}
    assert sizes == {
        ("A", 55),
        ("Swing E", 57.5),
        ("L", 78),
        ("I", 30),
        ("M", 18),
        ("N", 14),
        ("S", 2),
        ("t", 12),
        ("", 24),
        ("", 20),
        ("", 8),
        ("", 27.3),
        ("", 19.8),  # the offsets of the clamp screws, which are not printed
        ("", 18.7),
    }
    templates = [entity.dxf.text for entity in document.modelspace().query("DIMENSION")]
    assert "%%c<> F7" in templates and "<> JS9" in templates
    assert {"60 N·m", "120 N·m", "216 N·m / 49 N·m", "11 N·m", "1.4 mm / 0.1 mm / 0.9°"} <= set(list_texts(document))
    assert "not for manufacture" in " ".join(list_texts(document))


def test_dxf_uses_only_portable_entities_and_settings():
    document = read_drawing(CLAMP)
    header, style, space = document.header, document.dimstyles.get("COUPLINGCAD"), document.modelspace()
    assert (header["$INSUNITS"], style.dxf.dimlfac, chr(style.dxf.dimdsep)) == (
        4,
        1,
        ".",
    ) and document.dxfversion >= "AC1021"
    assert (header["$DIMTXT"], header["$DIMASZ"], header["$DIMSCALE"]) == (2.5, 2.5, 1)
    assert all(entity.get_geometry_block().query("TEXT") for entity in space.query("DIMENSION"))
    kinds = Counter(entity.dxftype() for entity in space)
    assert not kinds.keys() & {"SPLINE", "INSERT", "ATTRIB"} and not len(document.paperspace())
    assert {12, 10, 27.5} <= {round(entity.dxf.radius, 2) for entity in space.query("ARC CIRCLE")}
    assert all(entity.dxf.extrusion == (0, 0, 1) for entity in space.query("ARC CIRCLE"))
    assert "⌀" not in "".join(list_texts(document))
    assert (header.custom_vars.get("OrderCode"), header.custom_vars.get("TransmissibleTorque_Nm")) == (CLAMP, "49")
    assert [document.layers.get(name).dxf.lineweight for name in ("VISIBLE", "HATCH")] == [35, 18]
    assert (
        len({(hatch.dxf.pattern_name, hatch.dxf.pattern_angle) for hatch in space.query("HATCH[layer=='HATCH']")}) >= 2
    )


@pytest.mark.parametrize(("projection", "driver_on_the_right"), [("first", True), ("third", False)])
def test_the_side_view_names_its_ends_and_the_end_views_follow_the_projection(projection, driver_on_the_right):
    page = Files(cc.parse(CLAMP), Options(projection=projection))._sheet
    x = {item.text: (item.box[0] + item.box[2]) / 2 for item in page.flatten() if isinstance(item, Label)}
    assert max(x["Driver end"], x["Y"]) < x["N = 14"] < min(x["Driven end"], x["Z"])
    assert (x["View Y (item 1)"] > x["Driven end"] > x["View Z (item 3)"]) == driver_on_the_right
    assert (x["View Y (item 1)"] < x["Driver end"] < x["View Z (item 3)"]) != driver_on_the_right
    assert (x["Ø24 F7 (+0.041/+0.020)"] > x["N = 14"]) == driver_on_the_right


def test_long_tube_is_shortened_on_the_sheet_but_not_in_the_bare_views():
    sheet, bare = read_drawing(LINE_SHAFT), read_drawing(LINE_SHAFT, "dxf-bare").modelspace()
    assert dict(list_measurements(sheet))["DBSE"] == pytest.approx(4000) and sheet.modelspace().query(
        "*[layer=='BREAK']"
    )
    assert "L = 4066" in [entity.dxf.text for entity in sheet.modelspace().query("DIMENSION")]
    upright = {
        round(line.dxf.start.x, 2)
        for line in bare.query("LINE[layer=='VISIBLE']")
        if line.dxf.start.x == line.dxf.end.x
    }
    assert {0, 4066} <= upright and not bare.query("DIMENSION TEXT")


@pytest.mark.parametrize(
    ("code", "row"),
    [
        ("GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20", "Torsional stiffness 14800"),
        ("9902-02824 + 9901-52801 + 9902-02828", "Dynamic torsional stiffness 2000"),
    ],
)
def test_only_a_sleeves_stiffness_is_called_dynamic(tmp_path, code, row):
    (path,) = cc.export(code, tmp_path, ["pdf"])
    with pdfplumber.open(path) as pdf:
        assert row in pdf.pages[0].extract_text()


def test_librecad_prints_the_dxf_on_its_paper_and_to_scale(tmp_path, program, monkeypatch):
    (path,) = cc.export(LINE_SHAFT, tmp_path, ["dxf"])  # at 1:2 on A3
    monkeypatch.setenv("QT_QPA_PLATFORM", "offscreen")
    monkeypatch.setenv("HOME", str(tmp_path))
    subprocess.run([program("librecad"), "dxf2pdf", path], check=True, capture_output=True, timeout=60)
    with pdfplumber.open(path.with_suffix(".pdf")) as pdf:
        assert len(pdf.pages[0].lines) + len(pdf.pages[0].curves) > 1000
        assert pdf.pages[0].width / POINTS_PER_MM == pytest.approx(420, abs=0.5)
        assert any(abs(line["width"] / POINTS_PER_MM - 390) < 0.5 for line in pdf.pages[0].lines)  # the frame


def read_quote_pdf(example, tmp_path, **options):
    (path,) = cc.quote(cc.load_duty(example), tmp_path, ["pdf"], **options).paths
    with pdfplumber.open(path) as pdf:
        return path, [" ".join(page.extract_text().split()) for page in pdf.pages]


def test_the_quote_is_searchable_embedded_and_to_scale(root, example, tmp_path, example_code):
    path, pages = read_quote_pdf(example, tmp_path, profile=cc.load_profile(root / "examples/profile.yaml"))
    assert example_code in pages[0] and all("Example Machine Tools" in page and "Q-0042" in page for page in pages)
    for expected_text in ("73.26 of 120", "Assumptions", "Torque amplification", "Alternatives", "Mounting"):
        assert expected_text in " ".join(pages[1:])
    data = path.read_bytes()
    assert data.count(b"/FontFile2") == data.count(b"/BaseFont") > 0 and b"/PrintScaling /None" in data
    with pdfplumber.open(path) as pdf:
        assert pdf.pages[0].width / POINTS_PER_MM == pytest.approx(297, abs=0.01)
        assert any(abs(line["width"] / POINTS_PER_MM - 78) < 0.01 for line in pdf.pages[0].lines)


@pytest.mark.parametrize(("language", "words"), [("en", "DOES NOT PASS"), ("de", "BESTEHT DEN LASTFALL NICHT")])
def test_failing_coupling_has_a_banner_on_every_page(example, tmp_path, language, words):
    _, pages = read_quote_pdf(example, tmp_path, code="GESM 24 F24 + AES 24 R + GESM 24 F20", language=language)
    assert len(pages) > 1 and all(words in page for page in pages)


def test_german_has_the_catalogues_terms_and_a_decimal_comma(example, tmp_path):
    text = " ".join(read_quote_pdf(example, tmp_path, language="de")[1])
    assert all(term in text for term in ("Nennmoment", "Elastomerstern", "Anzugsdrehmoment", "73,26 von 120"))
    assert not any(word in text for word in ("torque", "shaft", "Driver"))


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("name", ["servo-ball-screw", "bellows-rotary-table", "screw-compressor", "gantry-line-shaft"])
def test_long_names_a_logo_and_every_check_fit_their_pages(root, tmp_path, name, language):
    Image.new("RGB", (900, 200), "navy").save(tmp_path / "logo.png")
    long_fields = dict.fromkeys(
        ("company", "customer", "quote_number", "author", "revision", "approver"), "Общество Wide 株式会社 " * 12
    )
    selection = cc.select(duty := cc.load_duty(root / f"examples/{name}.yaml"))
    harder = duty.replace(
        alternating_torque=900, alternating_frequency=900, driver_inertia=1, load_inertia=1, max_diameter=9, max_twist=1
    )
    report = cc.check(selection.best.coupling, harder)
    history = [{"revision": f"WW{n}", "description": "Wide " * 24, "author": "Общество " * 4} for n in range(10)]
    profile = cc.Profile(**long_fields, logo=tmp_path / "logo.png", revisions=history, inches=language == "de")
    options = Options(language=language, profile=profile, report=report)
    for page in [Files(report.coupling, options)._sheet, *render_calculation(report, selection.shortlist(), options)]:
        assert find_collisions(page) == []
        assert any(isinstance(item, Picture) for item in page.items)


def test_user_text_is_escaped(tmp_path):
    customer = "<b>A&B</b> {x} 5%%d ^J Ромашка"
    dxf, svg, pdf = cc.export("AES 14 R", tmp_path, "dxf,svg,pdf", profile=cc.Profile(customer=customer + "\n\0"))
    assert "<b>A&B</b> {x} 5%%%%%%d ^ J Ромашка" in [
        text.dxf.text for text in ezdxf.readfile(dxf).modelspace().query("TEXT")
    ]
    assert customer in [element.text for element in ElementTree.parse(svg).iter()]
    with pdfplumber.open(pdf) as document:
        assert customer in document.pages[0].extract_text()


def test_missing_glyph_warns_unless_the_profile_font_has_it(tmp_path):
    rare = "\u2af8"  # in STIX, which comes with DejaVu, and in neither DejaVu nor a CJK font
    with pytest.warns(MissingGlyphs):
        cc.export("AES 14 R", tmp_path, "pdf", profile=cc.Profile(customer=rare))
    stix = _fonts.Path(_fonts.load_main_font(False).face.filename).with_name("STIXGeneral.ttf")
    with pdfplumber.open(
        cc.export("AES 14 R", tmp_path, "pdf", profile=cc.Profile(customer=rare, font=stix))[0]
    ) as pdf:
        assert rare in pdf.pages[0].extract_text()


def test_invalid_profile_raises_before_any_file_is_written(tmp_path):
    (tmp_path / "profile.yaml").write_text("compny: X")
    with pytest.raises(cc.InputError, match="Did you mean company"):
        cc.load_profile(tmp_path / "profile.yaml")
    for key in ("logo", "font"):
        with pytest.raises(cc.InputError, match="not a readable"):
            cc.export("AES 14 R", tmp_path / "out", "step,pdf", profile=cc.Profile(**{key: tmp_path / "profile.yaml"}))
    assert not (tmp_path / "out").exists()
