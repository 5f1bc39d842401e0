import io
import re

import ezdxf
from ezdxf.enums import TextEntityAlignment
from ezdxf.tools.juliandate import calendardate

import couplingcad as cc
from couplingcad.exports.pages._dxf import render_dxf
from couplingcad.exports.pages._page import BLACK, RED, Arc, Label, Page, Path

CORNERS = [(0, 0), (1.5, -2), (3, 7)]


def read_entities(items, scale=1):
    content = render_dxf(Page(100, 100, items, scale), {}, "en")
    return list(ezdxf.read(io.StringIO(content.decode())).modelspace())


def test_each_item_becomes_the_native_entity_of_its_shape():
    paths = [Path(CORNERS[1:], "VISIBLE"), Path(CORNERS, "VISIBLE"), Path(CORNERS, "VISIBLE", fill=BLACK)]
    entities = read_entities([*paths, Arc((1, 2), 3, "VISIBLE"), Arc((1, 2), 3, "VISIBLE", 350, 20.5)])
    assert [entity.dxftype() for entity in entities] == ["LINE", "LWPOLYLINE", "SOLID", "CIRCLE", "ARC"]
    assert (entities[-1].dxf.start_angle, entities[-1].dxf.end_angle) == (350, 10.5)


def test_label_on_a_sheet_at_half_scale_has_twice_its_paper_size():
    label = Label("Ø24\r\n H7", (4, 5), 2, align=1, upright=True, colour=RED)
    _, text = read_entities([Path(CORNERS, "FRAME"), label], scale=0.5)
    assert (text.dxf.text, text.dxf.height, text.dxf.rotation, text.dxf.color) == ("Ø24 H7", 4, 90, 1)
    assert text.get_placement()[:2] == (TextEntityAlignment.RIGHT, (8, 10, 0))


def test_sheet_has_the_source_date_and_passes_the_audit(tmp_path):
    (path,) = cc.export("GESM 14 F8", tmp_path, "dxf")
    days = float(re.search(r"\$TDCREATE\n 40\n(.*)", path.read_text("utf-8"))[1])
    assert f"{calendardate(days):%Y-%m-%d %H:%M}" == "2023-11-14 22:13"  # the tests' SOURCE_DATE_EPOCH
    auditor = ezdxf.readfile(path).audit()
    assert not auditor.errors
    assert not auditor.fixes


def test_same_page_gives_the_same_bytes():
    page = Page(100, 100, [Path(CORNERS, "VISIBLE")])
    assert render_dxf(page, {}, "en") == render_dxf(page, {}, "en")
