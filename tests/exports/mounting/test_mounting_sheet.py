"""The mounting sheet's content. Expected values are the makers' printed figures, or follow from them by hand."""

import io
import re
from concurrent.futures import ThreadPoolExecutor

import ezdxf
import pypdfium2
import pytest

import couplingcad as cc
from couplingcad.catalogs._mounting import get_hex_key_size
from couplingcad.exports._formats import Files
from couplingcad.exports._options import Options
from couplingcad.exports.mounting._alignment import describe_installation_limits
from couplingcad.exports.mounting._positions import list_hub_positions, make_gauge
from couplingcad.exports.mounting._shaft_end import Source, list_machined_shaft_ends
from couplingcad.exports.mounting._shaft_sheet import draw_shaft_sheet
from couplingcad.exports.mounting._sheet import render_mounting_pages
from couplingcad.exports.mounting._steps import Procedure
from couplingcad.exports.pages._page import Dimension, Label
from couplingcad.inputs._profile import Profile
from couplingcad.text._messages import render_message

CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
SHRINK_DISC = "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"
SPINDLE = "GESAP 28/38 F35 + AESP 28/38 R + GESAP 28/38 F35"
SPACER = "GESF 9 F6 + AES 9 R + GESS 9 + AES 9 G + GESP 9"
STEEL_TUBE = "GESF 24/28 F19.05 + AES 24/28 R + GESL 24/28 LR1=900 + AES 24/28 R + GESM 24/28 F20C"
ALUMINIUM_TUBE = "GES2M 28/38 F25 + AES 28/38 R + GESLR 28/38 DBSE=1800 + AES 28/38 R + GES2M 28/38 F25"
BELLOWS = "GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20"
SLEEVE = "TB 1615-38 + 9902-04201 + 9901-54201 + 9902-04201 + TB 1615-42"
CURVED_JAW = "RRJ 55 I F40 + RRJ 55 RED + RRJ 55 II F60"
FLANGED_JAW = "TB 1610-35 + RFC 13 F + RFC 13 SPIDER + RFC 13 H + TB 1610-38"
COUPLINGS = [CLAMP, SHRINK_DISC, SPINDLE, SPACER, STEEL_TUBE, ALUMINIUM_TUBE, BELLOWS, SLEEVE, CURVED_JAW, FLANGED_JAW]
DUTY = {"nominal_torque": 5, "peak_torque": 10, "speed": 1500, "driver_shaft": 24, "driven_shaft": 20}


def make_files(code, duty=None, **options):
    return Files(cc.parse(code), Options(report=cc.check(code, duty) if duty else None, **options))


def list_page_texts(code, duty=None, **options):
    files = make_files(code, duty, **options)
    pages = render_mounting_pages(files.coupling, files.options)
    return [" ".join(item.text for item in page.flatten() if isinstance(item, Label)) for page in pages]


def get_sheet_text(code, duty=None, **options):
    return " ".join(list_page_texts(code, duty, **options))


def list_steps(code, duty=None):
    procedure = Procedure(cc.parse(code), cc.check(code, duty) if duty else None)
    return [str(step.text) for step in procedure.list_mounting_steps()]


def read_first_page(path):
    return pypdfium2.PdfDocument(path.read_bytes())[0].get_textpage().get_text_range()


def find_step(steps, text):
    return next(index for index, step in enumerate(steps) if text in step)


def list_shaft_ends(code, duty=None):
    return list_machined_shaft_ends(list_hub_positions(cc.parse(code), cc.check(code, duty) if duty else None))


def test_positions_add_up_from_shoulder_to_shoulder():
    # 21 mm is 3 mm more than the gap M, so each shaft is 1.5 mm short of its 30 mm seat.
    text = get_sheet_text(CLAMP, DUTY | {"driver_shaft_length": 50, "driven_shaft_length": 36, "shaft_distance": 21})
    assert "28.5 + 21 + 28.5 = 78 mm" in text
    assert "21.5 + 78 + 7.5 = 107 mm" in text  # 50 + 21 + 36


def test_unknown_shoulder_gets_no_distance():
    text = get_sheet_text(CLAMP, DUTY | {"driver_shaft_length": 50})
    assert "20 mm shoulder not known" in text
    assert "Shoulder to shoulder" not in text


def test_hub_that_overhangs_its_shoulder_gets_a_warning():
    text = get_sheet_text(CLAMP, DUTY | {"driven_shaft_length": 28, "shaft_distance": 18})
    assert "Item 3 reaches 2 mm past the shoulder" in text


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (CLAMP, "axial ±0.35 mm, radial 0.025 mm, angular 0.225°"),  # of 1.4, 0.10 and 0.9
        (BELLOWS, "axial ±0.2 mm, radial 0.062 mm, angular 0.5°"),  # of ±0.8, 0.25 and 2
        (SLEEVE, "radial 0.25 mm, angular 1.25°"),  # of 1 and 5; no axial limit is printed
        (CURVED_JAW, "axial ±0.75 mm, radial 0.087 mm, angular 0.25°"),  # of 3.0, 0.35 and 1
        (FLANGED_JAW, "axial +0.197/0 mm, radial 0.1 mm, angular 0.25°"),  # of +0.79, 0.4 and 1
        (STEEL_TUBE, "axial ±0.35 mm, radial 3.45 mm, angular 0.225°"),  # (900 − 18) · tan 0.9° = 13.8
    ],
)
def test_installation_limits_are_a_quarter_of_the_operating_limits(code, expected):
    assert describe_installation_limits(cc.parse(code)) == expected


@pytest.mark.parametrize(
    ("code", "expected"),
    [(CLAMP, 18), (STEEL_TUBE, 36), (BELLOWS, 27), (SLEEVE, 80), (CURVED_JAW, 30), (FLANGED_JAW, 54)],
)
def test_gauge_is_a_printed_dimension(code, expected):
    assert make_gauge(cc.parse(code)).length == expected


@pytest.mark.parametrize(
    ("code", "expected"),
    [("GESM 24/28 F20", [5]), ("GESF 28/38 F20", [3]), ("GSP 30 MF 24", [5, 2]), ("GESAP 28/38 F35", [None])],
)
def test_hex_key_follows_thread_and_screw_type(code, expected):
    assert [get_hex_key_size(screw) for screw in cc.parse(code).parts[0].fasteners] == expected


def test_every_printed_thread_has_a_hex_key():
    screws = {
        screw
        for product_range in cc.load_catalog().ranges.values()
        for offer in product_range.list_offers()
        for part in product_range.list_samples(offer)
        for screw in part.fasteners
    }
    assert {screw.size for screw in screws if not get_hex_key_size(screw)} == {None}


@pytest.mark.parametrize("code", COUPLINGS)
def test_every_screw_is_tightened_in_a_step(code):
    coupling = cc.parse(code)
    steps = Procedure(coupling, None).list_mounting_steps()
    tightened = {(part.order_code, screw) for step in steps for part, screw in step.tightened}
    assert tightened == {(part.order_code, screw) for part in coupling.parts for screw in part.fasteners}


@pytest.mark.parametrize("code", COUPLINGS)
def test_steps_are_german(code, english_in):
    procedure = Procedure(cc.parse(code), None)
    texts = [step.text for step in procedure.list_mounting_steps()] + procedure.list_removal_steps()
    assert english_in(" ".join(render_message(text, "de") for text in texts)) == []


def test_shrink_disc_is_tightened_crosswise_before_the_spider_covers_it():
    steps = list_steps(SHRINK_DISC)
    tightening = find_step(steps, "item 3 crosswise 1-3-2-4, in several rounds, until each holds 6 N·m")
    assert tightening < find_step(steps, "Press the spider")


def test_split_hubs_are_mounted_without_moving_the_machines():
    steps = list_steps(ALUMINIUM_TUBE)
    assert find_step(steps, "1800 mm apart") < find_step(steps, "from the side")
    assert not any("move the machines" in step.lower() for step in steps)


def test_second_bellows_hub_is_tightened_after_the_alignment():
    steps = list_steps(BELLOWS)
    assert find_step(steps, "Align") < find_step(steps, "clamp screw of item 3 to 10 N·m")


def test_each_bush_enters_from_its_own_side():
    steps = " ".join(list_steps(FLANGED_JAW))
    assert "(item 1) into the hub (item 2) from the inner face" in steps
    assert "(item 5) into the hub (item 4) from the outer face" in steps


def test_key_is_removed_for_a_hub_without_keyway():
    assert "Take the key out of the driver shaft" in " ".join(list_steps(CLAMP, DUTY | {"driver_keyway": True}))


def test_unprinted_torque_is_not_invented():
    steps = list_steps("GESM 19/24 F22")
    assert "it is not printed" in steps[find_step(steps, "clamp screw")]
    assert not re.search(r"\d N·m", " ".join(steps))


def test_hub_without_printed_screw_gets_none():
    assert not any("Tighten" in step for step in list_steps(CURVED_JAW))


def test_sheet_lists_screws_spares_and_a_signature():
    text = get_sheet_text(CLAMP, DUTY)
    assert "1 Clamp screw 1 M6 5 mm 11 N·m – 3" in text
    assert re.search(r"Spares .* 2 1 AES 24/28 R ", text)
    assert "This rule is ours" in text
    assert "Signature" in text


@pytest.mark.parametrize("changes", [{"nominal_torque": 90, "peak_torque": 200}, {"temperature": 85}])
def test_coupling_that_does_not_pass_has_a_banner_on_every_page_and_no_signature(changes):
    pages = list_page_texts(CLAMP, DUTY | changes)
    assert ["DOES NOT PASS" in page for page in pages] == [True] * len(pages)
    assert "Signature" not in " ".join(pages)


def test_sheet_without_duty_says_that_it_is_unchecked():
    assert "Not checked against a duty" in get_sheet_text(CLAMP)


def test_calculation_gives_the_installation_limits():
    pages = make_files(CLAMP, DUTY).pages[1:]
    text = " ".join(item.text for page in pages for item in page.flatten() if isinstance(item, Label))
    assert "axial ±0.35 mm, radial 0.025 mm, angular 0.225°" in text
    assert "within the limits on the drawing" not in text


@pytest.mark.parametrize(
    ("changes", "expected"),
    [({}, ["driver", "driven"]), ({"motor_frame": "90S"}, ["driven"]), ({"motor_type": "servo"}, ["driven"])],
)
def test_bought_motor_gets_no_shaft_drawing(changes, expected):
    assert [end.position.side for end in list_shaft_ends(CLAMP, DUTY | changes)] == expected


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        (CLAMP, ("k6", Source.MAKER, None)),
        (BELLOWS, ("h6", Source.MAKER, 16)),
        (CURVED_JAW, ("k6", Source.SUGGESTION, None)),
        (SLEEVE, ("h8", Source.SUGGESTION, None)),
    ],
)
def test_fit_and_roughness_have_their_source(code, expected):
    shaft_end = list_shaft_ends(code)[1]
    assert (shaft_end.fit, shaft_end.fit_source, shaft_end.roughness) == expected


def test_stated_fit_and_length_are_drawn_unmarked():
    files = make_files(CLAMP, DUTY | {"driven_shaft_fit": "h7", "driven_shaft_length": 400})
    shaft_end = list_machined_shaft_ends(list_hub_positions(files.coupling, files.options.report))[1]
    page = draw_shaft_sheet(shaft_end, files.coupling, files.options)
    assert {item.label.text for item in page.items if isinstance(item, Dimension)} == {"400", "Ø20 h7 (0/-0.021)"}


def test_shallow_key_is_lower_in_a_keyway_of_standard_depth():
    keyway = list_shaft_ends(SLEEVE)[1].keyway  # Ø42: 12 × 8 with t2 = 3.3, and 1.3 in the bush
    assert (keyway.width, keyway.depth, keyway.key_height) == (12, 5, 6)


def test_inch_keyway_depth_includes_the_chord_height():
    keyway = list_shaft_ends(STEEL_TUBE)[0].keyway  # 3/4 in with a 3/16 in key: 0.644 in remain
    assert (19.05 - keyway.depth) / 25.4 == pytest.approx(0.644, abs=0.001)


def test_shaft_dxf_has_true_dimensions_with_tolerances():
    document = ezdxf.read(io.StringIO(make_files(CURVED_JAW).render("dxf-driver-shaft").decode()))
    dimensions = {
        (
            round(entity.get_measurement(), 3),
            entity.dxf.text,
            entity.override().get("dimtp"),
            entity.override().get("dimtm"),
        )
        for entity in document.modelspace().query("DIMENSION")
    }
    assert dimensions == {
        (40, "%%c<> k6*", 0.018, -0.002),
        (12, "<> N9*", 0, 0.043),
        (35, "<>", 0, 0.2),  # t1 = 5
        (71, "<>*", 0, 0),  # the hub's 65 mm and the round end
        (73, "min. <>*", 0, 0),
    }
    assert not document.audit().has_errors


def test_shaft_dxf_of_an_unbored_hub_is_refused():
    with pytest.raises(cc.InputError, match="no finished bore on the driven side"):
        make_files(SPACER).render("dxf-driven-shaft")


def test_quote_writes_the_pdf_and_a_dxf_for_each_machined_shaft(tmp_path):
    paths = cc.quote(DUTY | {"motor_type": "servo"}, tmp_path, "mounting", code=CLAMP, language="de").paths
    assert [path.name.partition(".")[2] for path in paths] == ["mounting.pdf", "driven-shaft.dxf"]
    assert "Montageblatt" in read_first_page(paths[0])


def test_batch_gives_each_duty_its_own_sheet(tmp_path):
    source = tmp_path / "drives.csv"
    rows = [f"{CLAMP},5,10,1500,24,20,{length}" for length in (40, 50)]
    header = "order_code,nominal_torque,peak_torque,speed,driver_shaft,driven_shaft,driver_shaft_length"
    source.write_text("\n".join([header, *rows]), "utf-8")
    with ThreadPoolExecutor(1) as executor:
        cc.batch(source, tmp_path / "out", "mounting", executor=executor)
    texts = [read_first_page(path) for path in (tmp_path / "out").rglob("*.mounting.pdf")]
    assert sorted(re.search(r"outer face\s+(\d+) mm", text)[1] for text in texts) == ["10", "20"]


@pytest.mark.sweep
@pytest.mark.parametrize("code", [*COUPLINGS, "AES 24/28 R", "GSP 30 MF 24", "TB 1615-42"])
def test_text_stays_on_the_page_and_is_not_truncated(code):
    files = make_files(code, language="de", profile=Profile(inches=True))
    for page in render_mounting_pages(files.coupling, files.options):
        labels = [item for item in page.flatten() if isinstance(item, Label)]
        assert [label.text for label in labels if label.text.endswith("…")] == []
        assert [label.text for label in labels if min(label.box) < 5 or label.box[2] > page.width - 5] == []


@pytest.mark.parametrize(("code", "expected"), [("GSP 30 MF 24", "l = 20"), ("GES2M 28/38 F25", "e = 25")])
def test_drawing_dimensions_the_printed_screw_offset(code, expected):
    assert expected in [item.label.text for item in make_files(code).pages[0].items if isinstance(item, Dimension)]


def test_oblique_screw_offset_is_measurable_and_marked_approximate():
    document = ezdxf.read(io.StringIO(make_files("GESM 19/24 F14").render("dxf").decode()))
    (offset,) = (entity for entity in document.modelspace().query("DIMENSION") if entity.dxf.text == "approx. <>")
    assert offset.dxf.angle % 90 == pytest.approx(60, abs=0.1)  # the slot is at 120°
    assert offset.get_measurement() == pytest.approx(offset.dxf.actual_measurement, abs=1e-3)
    assert 7 + 3 < offset.get_measurement() < 20 - 3  # the M6 screw lies between the bore and the rim


def test_back_fixed_bush_needs_the_printed_wrench_clearance():
    assert Procedure(cc.parse(FLANGED_JAW), None).list_warnings() == [
        "Keep 38 mm free behind item 4, for the wrench of its bush."
    ]


@pytest.mark.sweep
def test_data_table_gives_the_offset_of_the_inner_clamp_screws():
    texts = [item.text for item in make_files(STEEL_TUBE).pages[0].items if isinstance(item, Label)]
    offset = re.fullmatch(r"approx\. ([\d.]+) mm", texts[texts.index("Inner clamp screws from the axis") + 1])[1]
    assert 12.5 + 3 < float(offset) < 27.5 - 3  # the M6 screw lies between the tube and the rim
