import re
from itertools import product

import pytest
from steputils import p21

import couplingcad as cc
from couplingcad.catalogs._enumeration import list_all_parts
from couplingcad.exports._formats import Files
from couplingcad.exports._options import Options
from couplingcad.exports._short_names import make_export_name

CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
LINE_SHAFT = "GESF 38/45 F35 + AES 38/45 V + GESL 38/45 LR1=1200 + AES 38/45 V + GESF 38/45 F35"
SHORT = Options(short_names=True)
QUALIFIERS = "", " (simple)", " (envelope)", " (with shafts)", " (simple, with shafts, variant 0a1b2c)", " earlier"
is_valid_name = re.compile(r"[A-Za-z0-9][A-Za-z0-9_-]{0,30}").fullmatch


def list_entity_params(path, name):
    step = p21.readfile(str(path))
    return [item.entity.params for item in step if hasattr(item, "entity") and item.entity.name == name]


@pytest.mark.parametrize(
    ("code", "marks", "name"),
    [
        ("GESM 24/28 F20", "", "GESM_24-28_F20"),
        ("GESM 24/28 F12.7", " (simple)", "GESM_24-28_F12p7_simple"),
        ("GESL 38/45 LR1=1200", "", "GESL_38-45_LR1-1200"),
        # These stand in users' vaults, so they must never change.
        (CLAMP, "", "GESM_24-28_F24_R_F20_PVE5F3Y"),
        (CLAMP, " (simple)", "GESM_24-28_F24_R_F20_S_Z6J53NY"),
        (LINE_SHAFT, "", "GESF_38-45_F35_1200_F35_UJHKCFF"),
    ],
)
def test_a_short_name_can_be_read_and_is_the_same_in_every_run(code, marks, name):
    assert make_export_name(code + marks, code, SHORT) == name


@pytest.mark.sweep
def test_no_two_geometries_of_the_range_share_a_short_name_even_without_case():
    codes = {part.order_code for entry in cc.load_catalog().ranges.values() for part in list_all_parts(entry)}
    hubs = [code for code in codes if re.match(r"GES\w+ 24/28 F", code)]
    codes |= {f"{driver} + AES 24/28 {grade} + {driven}" for driver, driven, grade in product(hubs[:60], hubs, "RV")}
    codes |= {LINE_SHAFT.replace("1200", str(length)) for length in range(300, 3000)}
    names = [make_export_name(code + marks, code, SHORT) for code in codes for marks in QUALIFIERS]
    assert len({name.lower() for name in names}) == len(names) > 50_000
    assert all(map(is_valid_name, names))


def test_item_numbers_give_valid_and_distinct_names():
    def make_name(number, marks=""):
        return make_export_name(CLAMP + marks, CLAMP, Options(short_names=True, item_numbers={CLAMP: number}))

    assert (make_name("004700"), make_name("004700", " (simple)")) == ("004700", "004700_simple")
    numbers = "10-200", "10.200", "10/200", "10 200", "CON", "../up", "-1", "株式", "会社", "7" * 40, "7" * 41
    names = [make_name(number, marks) for number in numbers for marks in QUALIFIERS]
    assert len(set(names)) == len(names) and all(map(is_valid_name, names))
    assert make_name("10.200").startswith("10-200_") and make_name("CON") != "CON"


def test_a_part_of_another_shape_has_another_name(tmp_path):
    (tmp_path / "own.yaml").write_text("family: trasco-es\nGESM: {24/28: {t: 11}}")
    options = Options(short_names=True, item_numbers={"GESM 24/28 F20": "4711"})
    custom_part = cc.parse("GESM 24/28 F20", cc.load_catalog(tmp_path / "own.yaml"))
    assert re.fullmatch(r"4711_variant_\w{6}\.step", Files(custom_part, options).get_file_name("step"))


@pytest.mark.parametrize("flags", [["--shafts"], ["--detail", "envelope"], ["--detail", "envelope", "--shafts"]])
def test_file_and_product_names_are_short_and_the_order_code_is_preserved(cli, tmp_path, flags):
    assert cli("export", CLAMP, "--short-names", *flags, "--format", "step,json,bom", "-o", tmp_path)[0] == 0
    (path,) = tmp_path.glob("*.step")
    products = list_entity_params(path, "PRODUCT")
    named = [*products, *list_entity_params(path, "NEXT_ASSEMBLY_USAGE_OCCURRENCE")]
    names = [name for entry in named for name in entry[:2]] + [
        entry[0] for entry in list_entity_params(path, "MANIFOLD_SOLID_BREP")
    ]
    assert all(map(is_valid_name, names + [file.name.partition(".")[0] for file in tmp_path.iterdir()]))
    assert len({entry[0] for entry in products}) == len(products) and products[0][0] == path.stem
    assert products[0][2].startswith(f"{CLAMP}; ") and f"('OrderCode','{CLAMP}')" in path.read_text()


def test_batch_gives_distinct_names_to_codes_with_the_same_item_number(tmp_path):
    (tmp_path / "map.yaml").write_text(f"item_numbers: {{{CLAMP}: K-1, AES 24/28 R: K-2, AES 9 R: a1, AES 9 G: A1}}")
    rows = [f"{CLAMP},4,3000,24,20", f"{CLAMP},5,3000,24,20", "AES 9 R,,,,", "AES 9 G,,,,"]
    (tmp_path / "list.csv").write_text("\n".join(["order_code,torque,speed,driver_shaft,driven_shaft", *rows]))
    result = cc.batch(
        tmp_path / "list.csv", tmp_path, "step,json", mapping=tmp_path / "map.yaml", short_names=True, jobs=1
    )
    files = {path.name.lower() for path in (tmp_path / "files").iterdir()}
    assert result.ok and len(files) == 7 and all(is_valid_name(name.partition(".")[0]) for name in files)
    products = [entry[0] for entry in list_entity_params(tmp_path / "files/K-1.step", "PRODUCT")]
    assert products == ["K-1", "GESM_24-28_F24", "K-2", "GESM_24-28_F20"]
    assert [file["path"] for file in result.to_dict()["items"][0]["files"]] == ["files/K-1.step"]
