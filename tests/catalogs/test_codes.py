import pytest

import couplingcad as cc
from couplingcad.catalogs._code_search import find_code
from couplingcad.exports._atomic_writing import make_file_stem
from couplingcad.text._messages import Reader, render_message


@pytest.mark.parametrize(
    ("typed", "canonical"),
    [
        ("GESF38/45F35", "GESF 38/45 F35"),
        ("ges m 24/28 f20", "GESM 24/28 F20"),
        ("GESM 24-28 Ø20 c", "GESM 24/28 F20C"),
        ("GESM 24 ø19,05", "GESM 24/28 F19.05"),
        ("GESMC 19 F14.0", "GESMC 19/24 F14"),
        ("GES 2M 38–45 F35", "GES2M 38/45 F35"),
        ("GESAP 19/24 - 37,5 F16", "GESAP 19/24-37.5 F16"),
        ("aesp 24-50 r", "AESP 24/28-50 R"),
        ("SIT GESM 24/28 F20", "GESM 24/28 F20"),
        ("Gates EuroGrip 9902-04238", "9902-04238"),
        ("GESM_24-28_F20C", "GESM 24/28 F20C"),
        ("GESM_24-28_F19.05_simple_with_shafts.step", "GESM 24/28 F19.05"),
        ("GES 24", "GESS 24"),
        ("GESL38/45 LR1= 1200 mm", "GESL 38/45 LR1=1200"),
        ("geslr 38 dbse=1200,5", "GESLR 38/45 DBSE=1200.5"),
        ("gsp30mf20", "GSP 30 MF 20"),
        ("GSP 30 MF Ø20", "GSP 30 MF 20"),
        ("9902 04238", "9902-04238"),
        ("9902-04200-F35", "9902-04200 F35"),
        ("tb1615–38", "TB 1615-38"),
        ("GESA24F24+AES24R+\u00a0GESA24F20", "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"),
    ],
)
def test_parse_accepts_spelling_variants(typed, canonical):
    assert cc.parse(typed).order_code == canonical


@pytest.mark.parametrize(
    ("code", "reason"),
    [
        ("GESM 24/28 F35", "bore 35 mm is outside 10 to 32 mm for this size. GESM 28/38 takes 14 to 38 mm"),
        ("GESM 24/28 F2 0", "Nearest valid codes"),
        ("GESM 24/28", "Add the bore"),
        ("GESM_24-28_F20_earlier", "Unknown order code"),
        ("GESM 23 F20", "no size 23"),
        ("GESX 24/28 F32", "Nearest valid codes: GES"),
        ("AES 75 G", "comes in R"),
        ("AESP 24/28 G", "not made"),
        ("GESA 24/28 F24C", "has no keyway"),
        ("GESMC 24/28 F24C", "has no keyway"),
        ("GESM 7 F5C", "keys start at 6"),
        ("GESAP 24/28 F20", "25 mm bore only"),
        ("GESP 24/28 F20", "solid hub"),
        ("GESL 38/45 LR1=130", "outside 138 to 4000"),
        ("GESLR 38/45 DBSE=4001", "outside 169 to 4000"),
        ("TB 1215-38", "only with bores"),
        ("9902-04200 F45", "outside 12 to 42"),
        ("9902-04238 F40", "cannot be re-bored"),
        ("GSP 30 MF", "GSP 30 MF 30"),
        ("GESM 24/28 F24 + AES 28/38 R + GESM 24/28 F20", "one size"),
        ("GESM 24/28 F24 + GESM 24/28 F20", r"hub \+ spider \+ hub"),
        ("GESAP 24/28 F25 + AESP 24/28 R + GESA 24/28 F20", "only with each other"),
        ("GESAP 24/28-50 F24 + AESP 24/28 R + GESAP 24/28-50 F24", "one size"),
        ("GESM 24 F20 + AES 24 R + GESLR 24 DBSE=500 + AES 24 R + GES2M 24 F20", "only these hubs: GES2M"),
        ("GSP 30 MF 24 + AES 24/28 R + GSP 30 MF 20", "do not fit together"),
        ("TB 1215-30 + 9902-04201 + 9901-54201 + 9902-04242", "takes bush 1615"),
        ("TB 2017-50 + 9902-04801 + 9901-54801 + 9902-04848", "up to 48 mm"),
        ("AES 24/28 R +", "no part beside it"),
        ("", "line of text"),
        (None, "line of text"),
    ],
)
def test_invalid_code_raises_with_its_reason(code, reason):
    with pytest.raises(cc.InputError, match=reason):
        cc.parse(code)


@pytest.mark.parametrize("edition", ["current", pytest.param("earlier", marks=pytest.mark.sweep)])
def test_order_codes_round_trip(edition):
    catalog, count = cc.load_catalog(edition=edition), 0
    for line in catalog.ranges.values():
        for offer in line.list_offers():
            for part in line.list_samples(offer):
                for code in (part.order_code, line.make_sample_coupling(part).order_code):
                    assert cc.parse(code, catalog).order_code == code
                    assert cc.parse(code.lower().replace(" ", ""), catalog).order_code == code
                    assert cc.parse(make_file_stem(code), catalog).order_code == code
                    assert find_code(f"Coupling part {code}, 2 pcs", catalog) == code
                    count += 1
    assert count > 500


def get_parse_error(code):
    with pytest.raises(cc.InputError) as raised:
        cc.parse(code)
    return raised.value.notice


def test_customer_message_omits_the_hint():
    notice = get_parse_error("GESM 24/28 F35")
    problem = "GESM 24/28 F35: Die Bohrung 35 mm liegt außerhalb von 10 bis 32 mm für diese Baugröße."
    assert render_message(notice, "de", Reader.CUSTOMER) == problem
    assert render_message(notice, "de") == f"{problem} GESM 28/38 nimmt 14 bis 38 mm auf."


@pytest.mark.parametrize("reader", [Reader.FORM, Reader.CUSTOMER])
@pytest.mark.parametrize("code", ["xyz", "ROTEX GS 24 98 Sh A 2.5 Ø20 2.5 Ø24"])
def test_command_hint_is_limited_to_cli_and_python(code, reader):
    assert "`couplingcad" in get_parse_error(code)
    assert "`" not in render_message(get_parse_error(code), "en", reader)


def test_incompatible_parts_error_is_localized():
    text = render_message(get_parse_error("GESM 24/28 F24 + AES 28/38 R + GESM 24/28 F20"), "de")
    assert "Die Baugrößen 24/28 und 28/38 passen nicht zusammen" in text
