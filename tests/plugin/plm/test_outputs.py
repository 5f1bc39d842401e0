import hashlib
import json
import re
from xml.etree import ElementTree

import openpyxl
import pytest

import couplingcad as cc
from couplingcad.plugin.plm._items import abbreviate_code

SYMMETRIC_CODE = "GESF 14 F8 + AES 14 R + GESF 14 F8"
LONG = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
NUMBERING = 'numbering: {pattern: "{n:05}", register: numbers.csv}\n'


def read_sheets(path):
    return {sheet.title: [list(row) for row in sheet.values] for sheet in openpyxl.load_workbook(path)}


def test_windchill_gets_a_part_sheet_and_an_indented_bom_under_five_lines(batch, tmp_path):
    batch(
        [SYMMETRIC_CODE, "AES 9 R"], mapping=f"extends: windchill\n{NUMBERING}values: {{Location: /Default/Couplings}}"
    )
    parts, bom = read_sheets(tmp_path / "out/windchill.xlsx").values()
    assert (parts[0][0], bom[0][0]) == ("ImportSheetType=PART", "ImportSheetType=BOM")
    assert not any(cell for sheet in (parts, bom) for row in sheet[1:5] for cell in row)
    assert dict(zip(parts[5], parts[6], strict=True)) == {
        "Action": "Add",
        "Type": "wt.part.WTPart",
        "Name": SYMMETRIC_CODE,
        "Number": "00001",
        "End Item": "false",
        "Trace Code": "0",
        "Generic Type": "standard",
        "Assembly Mode": "separable",
        "Location": "/Default/Couplings",
        "Revision": "A",
        "Source": "buy",
        "Default Unit": "ea",
        "View": "Design",
    }
    assert [row[7] for row in parts[7:]] == ["component"] * 3
    assert bom[5:] == [
        ["Action", "Level", "Number", "Trace Code", "Revision", "View", "Quantity", "Unit of Measure"],
        ["Add", 0, "00001", "0", "A", "Design", None, "ea"],
        ["Add", 1, "00002", "0", "A", "Design", 2, "ea"],
        ["Add", 1, "00003", "0", "A", "Design", 1, "ea"],
    ]


def test_a_preset_alone_gives_short_numbers_that_depend_on_the_code_only(batch, tmp_path):
    def get_item_numbers(codes):
        batch(codes, mapping="Windchill")
        return {row[2]: row[3] for row in read_sheets(tmp_path / "out/windchill.xlsx")["Parts"][6:]}

    first = get_item_numbers([LONG])
    assert len(LONG) > 40 and {len(number) for number in first.values()} == {16} and len({*first.values()}) == 4
    assert first.items() < get_item_numbers(["AES 9 R", LONG]).items()


def test_a_column_added_to_a_preset_has_its_caption_in_the_last_line_above(batch, tmp_path):
    custom = "outputs: {BOM: ~, Parts: {columns: {mass: {Mass_kg}}, captions: {mass: Mass in kg}}}"
    batch(["GESM 24/28 F24"], mapping=f"extends: windchill\n{custom}")
    (parts,) = read_sheets(tmp_path / "out/windchill.xlsx").values()
    assert [row[13] for row in parts[3:]] == [None, "Mass in kg", "mass", 0.156]


def test_long_code_is_shortened_to_the_windchill_limit(batch, tmp_path):
    shaft = "GESF 38/45 F35 + AES 38/45 V + GESL 38/45 LR1=1200 + AES 38/45 V + GESF 38/45 F{}"
    bushed = "TB 1215-24 + 9902-04202 + 9901-54201 + 9902-04202 + TB 1215-20"
    assert batch([shaft.format(35), shaft.format(38), bushed], mapping="windchill").ok
    names = [row[2] for row in read_sheets(tmp_path / "out/windchill.xlsx")["Parts"][6:]]
    assert names[0] == "GESF 38/45 F35+AES V+GESL LR1=1200+AES V+GESF F35" and bushed.replace(" + ", "+") in names
    cut = [abbreviate_code(f"{'X' * 70} F{bore}") for bore in (20, 22)]
    assert len({*names, *cut}) == len(names) + 2 and max(map(len, names + cut)) == 60


def test_odoo_has_the_parents_cells_on_its_first_line_and_ids_that_lead_to_the_products(batch, lines):
    batch([SYMMETRIC_CODE, LONG], mapping=f"extends: odoo\n{NUMBERING}csv: {{delimiter: ;, decimal: ','}}")
    headings, *products = lines("out/odoo-products.csv")
    ids = {row[1]: row[0] for row in products}
    assert headings == ["id", "name", "default_code"] and len({*ids.values()}) == 7
    # Odoo made this id itself, when release 0.1's `couplingcad_KEY` was imported as a variant.
    key = hashlib.sha256(b"GESM 24/28 F24").hexdigest()[:12].upper()
    assert products[4] == [f"couplingcad_{key}_product_template", "GESM 24/28 F24", "00005"]
    assert [products[4][0], "0.156"] in lines("out/odoo-weights.csv")
    _, first, second, third, *_ = bom = lines("out/odoo-boms.csv")
    assert first[1:6] == [ids[SYMMETRIC_CODE], "normal", "1", "00002", "2"]
    assert second[:6] == ["", "", "", "", "00003", "1"] and third[1] == ids[LONG]
    assert len({row[6] for row in bom}) == len(bom) == 6


def test_odoo_gets_no_empty_weight_and_no_file_without_lines(batch, lines, tmp_path):
    batch([SYMMETRIC_CODE, "GSP 30 S"], mapping="odoo")
    assert [weight for _, weight in lines("out/odoo-weights.csv")] == ["weight", "0.0425", "0.019"]  # of 4 products
    assert batch(["GSP 30 S"], mapping="odoo").warnings == []
    assert [path.name for path in (tmp_path / "out").glob("odoo-*")] == ["odoo-products.csv"]


def test_a_unit_that_a_mapping_names_still_reaches_odoo(batch, lines):
    batch(["AES 9 R"], mapping="extends: odoo\nvalues: {Unit: Stück}")
    assert [row[3] for row in lines("out/odoo-products.csv")] == ["uom_id", "Stück"]


def test_solidworks_pdm_gets_a_document_for_each_item_and_asks_for_its_vault(batch, tmp_path):
    assert "has no Vault" in batch([LONG], mapping="solidworks-pdm").warnings[0]
    assert batch([LONG], mapping="extends: solidworks-pdm\nvalues: {Vault: Design}").warnings == []
    root = ElementTree.parse(tmp_path / "out/solidworks-pdm.xml").getroot()
    (transaction,) = root.findall("transactions/transaction")
    assert root.tag == "xml" and len(transaction) == 4
    assert transaction.attrib == {"date": "1700000000", "type": "wf_import_document_attributes", "vaultname": "Design"}
    assert list(transaction[0].attrib) == ["aliasset", "pdmweid", "idattribute", "id", "idcfgname"]
    assert (transaction[0].get("idcfgname"), transaction[0][0].get("name")) == ("", "@")
    card = {item.get("name"): item.get("value") for item in transaction[1].findall("configuration/attribute")}
    assert (transaction[1].get("id"), card["Weight"], "Number" in card) == ("GESM 24/28 F24", "0.156", False)


@pytest.mark.parametrize("text", ["=1+1", "007", "<r>&amp;</r>", '"/><a b="]]>', "{Key} {0}", "Müller 株式会社", "@A1"])
def test_a_users_text_stays_text_in_every_preset(batch, lines, tmp_path, text):
    quoted = json.dumps(text)
    custom = f"item_numbers: {{AES 14 R: {quoted}}}\nvalues: {{Vault: {quoted}}}"
    batch([SYMMETRIC_CODE], mapping=f"extends: [windchill, odoo, solidworks-pdm]\n{custom}")
    book = openpyxl.load_workbook(tmp_path / "out/windchill.xlsx")
    assert {(cell.value, cell.data_type) for cell in (book["Parts"]["D9"], book["BOM"]["C9"])} == {(text, "s")}
    assert lines("out/odoo-products.csv")[3][2] == "'" * (text[0] in "=@") + text
    transaction = ElementTree.parse(tmp_path / "out/solidworks-pdm.xml").find("*/transaction")
    assert transaction.get("vaultname") == transaction[2].find(".//*[@name='Number']").get("value") == text


def test_with_since_a_preset_holds_only_what_is_new_or_changed_and_each_bom_whole(batch, tmp_path):
    batch([LONG, "AES 14 R"], "first", mapping=NUMBERING)
    batch([LONG, SYMMETRIC_CODE], mapping=f"extends: windchill\n{NUMBERING}", since=tmp_path / "first")
    parts, bom = read_sheets(tmp_path / "out/windchill.xlsx").values()
    assert [row[2] for row in parts[6:]] == [SYMMETRIC_CODE, "GESF 14 F8"]
    assert [row[1:3] for row in bom[6:]] == [[0, "00006"], [1, "00007"], [1, "00005"]]


def test_custom_output_has_constants_values_and_leading_lines(batch, lines, tmp_path):
    mapping = """
csv: {delimiter: ";", decimal: ","}
values: {Plant: "0100"}
outputs:
  bom:
    file: erp.csv
    table: structure
    above: [[IMPORT, "{Date}"], ~, "=Plant {Plant}"]
    columns: {Plant: "{Plant}", Level: {Level}, Text: "{{{OrderCode}}} {Mass_kg} kg", Free: ~, Unit: PCE}
  documents: {file: documents.tsv, table: files, header: false, columns: {Of: "{OrderCode}", File: "{FileName}"}}
  rows: {file: rows.xml, table: results, columns: {Id: "{Id}", Note: "{note}"}}
"""
    batch([{"order_code": LONG, "id": "007", "note": "a\x01<b>"}], formats="json", mapping=mapping)
    assert lines("out/erp.csv", delimiter=";")[:6] == [
        ["IMPORT", "2023-11-14"],
        [],
        ["'=Plant 0100"],
        ["Plant", "Level", "Text", "Free", "Unit"],
        ["0100", "0", f"{{{LONG}}} 0,333 kg", "", "PCE"],
        ["0100", "1", "{GESM 24/28 F24} 0,156 kg", "", "PCE"],
    ]
    assert lines("out/documents.tsv", delimiter="\t") == [[LONG, "GESM_24-28_F24+AES_24-28_R+GESM_24-28_F20.json"]]
    (row,) = ElementTree.parse(tmp_path / "out/rows.xml").getroot()
    assert [(cell.tag, cell.text) for cell in row] == [("Id", "007"), ("Note", "a <b>")]


def make_output(name="a", **keys):
    return json.dumps({name: {"file": "a.csv", "table": "items", "columns": {"A": "x"}} | keys})[1:-1]


@pytest.mark.parametrize(
    ("outputs", "problem"),
    [
        (make_output(file="../a.csv"), "plain name"),
        (make_output(file="nul.csv"), "plain name"),
        (make_output(file="a.exe"), "plain name"),
        (make_output(file="Items.csv"), "of its own"),
        (make_output(table="parts"), "entry 'a': Unknown table"),
        (make_output(colums={}), "entry 'a'.*colums"),
        (make_output(columns={"A": "{Ordercode}"}), "Did you mean OrderCode"),
        (make_output(columns={"A": "{OrderCode"}), "stray brace"),
        (make_output(columns={"A": "{Key.__class__}"}), "Unknown column"),
        (make_output(above=["{OrderCode}"]), "Unknown column or value"),
        (make_output(longest={"B": 3}), "Unknown heading"),
        (make_output(once=["A"]), "bom and structure"),
        (make_output(xml={}), "does not apply"),
        (make_output(file="a.xml", columns={"A B": "x"}), "no name in XML"),
        (make_output(file="a.xml", xml={"row": {"r": {"a='1' b": "x"}}}), "no name in XML"),
        (make_output("a/b", file="a.xlsx"), "sheet's name"),
        (f"{make_output()}, {make_output('b')}", "Only a workbook"),
        (f"{make_output(file='a.xlsx')}, {make_output('A', file='a.xlsx')}", "another output"),
        (make_output(columns={"A": "{Number}"}, longest={"A": 4}), "takes 4 characters; '00001' has 5"),
    ],
)
def test_invalid_output_raises_before_export_and_numbering(batch, tmp_path, outputs, problem):
    with pytest.raises(cc.InputError, match=f"map.yaml.*{problem}"):
        batch([SYMMETRIC_CODE], mapping=f"{NUMBERING}outputs: {{{outputs}}}")
    assert sorted(path.name for path in tmp_path.iterdir()) == ["list.json", "map.yaml"]


def test_overlong_cell_raises_instead_of_being_truncated(batch, tmp_path):
    with pytest.raises(cc.InputError, match=r"takes 40 characters.*has 45"):
        batch([LONG], mapping=f"outputs: {{{make_output(columns={'A': '{OrderCode}'}, longest={'A': 40})}}}")
    assert not list((tmp_path / "out").glob("*.*"))


@pytest.mark.parametrize(
    ("mapping", "problem"),
    [
        ("windchil", "Did you mean windchill. Presets: odoo, solidworks-pdm, windchill"),
        ("gone.yaml", "gone.yaml: Cannot read the file"),
        ("extends: map.yaml", "circle"),
        ("extends: {a: b}", "takes a preset's name"),
        ("extends: odoo\nvalues: {Key: x}", "Key is a column"),
    ],
)
def test_missing_or_circular_mapping_is_reported(batch, mapping, problem):
    with pytest.raises(cc.InputError, match=problem):
        batch([SYMMETRIC_CODE], mapping=mapping)


def test_register_path_is_relative_to_its_mapping(batch, tmp_path):
    (tmp_path / "company").mkdir()
    (tmp_path / "company/base.yaml").write_text(NUMBERING)
    batch([SYMMETRIC_CODE], mapping="extends: company/base.yaml")
    assert (tmp_path / "company/numbers.csv").exists() and not (tmp_path / "numbers.csv").exists()


def test_duplicate_item_number_gives_a_warning(batch):
    assert (
        "same item number" in batch([SYMMETRIC_CODE], mapping="item_numbers: {AES 9 R: '1', AES 9 G: '1'}").warnings[0]
    )


def test_the_mappings_in_the_docs_work(batch, root, tmp_path):
    blocks = re.findall(r"```yaml\n(.*?)```", (root / "docs/batch.md").read_text("utf-8"), re.DOTALL)
    assert len(blocks) == 3 and all(batch([SYMMETRIC_CODE], formats="json", mapping=block).ok for block in blocks)
    assert [len(rows) for rows in read_sheets(tmp_path / "out/erp.xlsx").values()] == [6, 2]
