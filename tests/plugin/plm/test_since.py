import json
import re
import shutil
from xml.etree import ElementTree

import jsonschema
import pytest

import couplingcad as cc

SYMMETRIC_CODE = "GESF 14 F8 + AES 14 R + GESF 14 F8"
CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
DUTY = {
    "order_code": SYMMETRIC_CODE,
    "nominal_torque": 1,
    "peak_torque": 1,
    "temperature": 30,
    "speed": 1000,
    "driver_shaft": 8,
    "driven_shaft": 8,
    "keyway": True,
}
ALL_FORMATS = "step,dxf,dxf-bare,pdf,svg,json,bom,brep,stl,glb,png"


def get_item_changes(result):
    return {
        item["order_code"]: (item["change"], *(change["what"] for change in item["changed_in"]))
        for item in result.to_dict()["items"]
    }


def get_file_changes(result):
    return {file["path"].rpartition(".")[2]: file["change"] for row in result.rows for file in row["files"]}


@pytest.fixture
def advance_clock(monkeypatch):
    return lambda: monkeypatch.setenv("SOURCE_DATE_EPOCH", "1812345678")


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_later_date_alone_is_no_change_in_any_format(batch, tmp_path, advance_clock, language):
    rows, formats = ["AES 14 R", DUTY], ALL_FORMATS if language == "en" else "dxf,pdf,svg"
    first = batch(rows, "first", formats, language=language)
    shutil.rmtree(tmp_path / "first/files")
    advance_clock()
    second = batch(rows, "second", formats, language=language, since=tmp_path / "first/manifest.json")
    files = [file for row in second.rows for file in row["files"]]
    assert first.ok and [file["path"] for file in files if file["change"] != "unchanged"] == []
    assert set(get_item_changes(second).values()) == {("unchanged",)} and len(files) == 2 * len(formats.split(","))
    assert first.rows[0]["files"][0]["sha256"] != files[0]["sha256"]


def test_another_date_on_the_page_is_a_change(batch, tmp_path, advance_clock):
    batch(["AES 14 R"], "out", "step,dxf,pdf,svg", profile=cc.Profile(revision="2021-01-05"))
    advance_clock()
    result = batch(
        ["AES 14 R"], "out", "step,dxf,pdf,svg", profile=cc.Profile(revision="2021-02-05"), since=tmp_path / "out"
    )
    assert get_file_changes(result) == {"step": "unchanged", "dxf": "changed", "pdf": "changed", "svg": "changed"}
    assert get_item_changes(result) == {"AES 14 R": ("changed", "DXF file", "PDF file", "SVG file")}


def test_changed_attribute_is_reported_on_part_and_assembly(batch, lines, tmp_path, root, tested_at):
    batch([CLAMP, "AES 9 G"], "first", catalog=tested_at(49))
    result = batch([CLAMP, CLAMP, "AES 9 R"], since=tmp_path / "first", catalog=tested_at(40))
    manifest = json.loads((tmp_path / "out/manifest.json").read_text())
    jsonschema.validate(manifest, json.loads((root / "plugin/manifest.schema.json").read_text("utf-8")))
    assert get_item_changes(result) == {
        CLAMP: ("changed", "TransmissibleTorque_Nm"),
        "GESM 24/28 F24": ("unchanged",),
        "AES 24/28 R": ("unchanged",),
        "GESM 24/28 F20": ("changed", "TransmissibleTorque_Nm"),
        "AES 9 R": ("new",),
    }
    assert manifest["items"][0]["changed_in"] == [{"what": "TransmissibleTorque_Nm", "before": 49, "after": 40}]
    assert manifest["since"]["items"] == {"new": 1, "changed": 2, "unchanged": 2, "unknown": 0}
    assert manifest["since"]["absent"] == ["AES 9 G"]
    assert lines("out/changes.csv")[1] == [CLAMP, "", "", "changed", "TransmissibleTorque_Nm"]
    assert [line[-2:] for line in lines("out/items.csv")[::5]] == [["Change", "ChangedIn"], ["new", ""]]


def test_a_parts_new_number_changes_the_bom_and_the_files_that_show_it(batch, tmp_path):
    batch([SYMMETRIC_CODE], formats="step,json")
    result = batch(
        [SYMMETRIC_CODE], formats="step,json,bom", mapping="item_numbers: {AES 14 R: '7'}", since=tmp_path / "out"
    )
    assert get_item_changes(result) == {
        SYMMETRIC_CODE: ("changed", "BOM", "STEP file", "CSV file"),
        "GESF 14 F8": ("unchanged",),
        "AES 14 R": ("changed", "ItemNumber"),
    }
    assert get_file_changes(result) == {"step": "changed", "json": "unchanged", "csv": "new"}


def test_of_several_manifests_the_latest_counts_and_a_rejected_row_never(batch, tmp_path, advance_clock, cli):
    batch(["AES 14 R", "AES 9 R"], "range")
    advance_clock()
    batch(["AES 14 R", DUTY | {"nominal_torque": 500}], "project", mapping=(mapping := "item_numbers: {AES 14 R: '7'}"))
    result = batch([SYMMETRIC_CODE, "AES 9 R"], mapping=mapping, since=[tmp_path / "project", tmp_path / "range"])
    assert [change for (change,) in get_item_changes(result).values()] == ["new", "new", "unchanged", "unchanged"]
    since = "--since", tmp_path / "range", "--since", tmp_path / "project"
    output = cli("batch", tmp_path / "list.json", "-o", tmp_path / "out", "--format", "none", *since)[1]
    assert "Items: 2 new, 1 changed, 1 unchanged." in output


def test_released_manifest_is_compared_on_the_fields_that_it_has(root, tmp_path):
    stored = root / "tests/released/version-1"
    text = (stored / "enquiry.csv").read_text("utf-8") + "0022,AES 9 R,1,,,,,,,\n"
    # Name the codes that version 0.1 selected, so that today's defaults do not matter.
    text = re.sub("0018,.*", "0018,GESA 24/28 F24 + AES 24/28 G + GESA 24/28 F20,2", text)
    text = re.sub("0020,.*", "0020,GESF 38/45 F38 + AES 38/45 G + GESF 38/45 F42,1", text)
    (tmp_path / "list.csv").write_text(text, "utf-8")
    options = {"mapping": stored / "mapping.yaml", "since": stored / "batch/manifest.json", "jobs": 1}
    result = cc.batch(tmp_path / "list.csv", tmp_path, "bom", **options)
    assert [file["change"] for row in result.rows for file in row["files"]] == ["unchanged"] * 5 + ["new"]
    found = get_item_changes(result)
    assert found.pop("AES 9 R") == ("new",) and set(found.values()) == {("unknown",)} and "GSP 30 S" in found
    assert "marked unknown" in result.warnings[-1]


def test_manifest_without_items_falls_back_to_adjacent_files(batch, tmp_path, advance_clock):
    manifest = batch([SYMMETRIC_CODE], "first", "step,svg").to_dict()
    del manifest["items"]
    for file in manifest["rows"][0]["files"]:
        del file["undated_sha256"]
    (tmp_path / "first/manifest.json").write_text(json.dumps(manifest), "utf-16")
    advance_clock()
    result = batch([SYMMETRIC_CODE], "out", "step,svg", since=tmp_path / "first")
    assert {*get_item_changes(result).values()} == {("unchanged",)} and {*get_file_changes(result).values()} == {
        "unchanged"
    }
    assert get_item_changes(batch([SYMMETRIC_CODE], mapping="item_numbers: {AES 14 R: '7'}", since=tmp_path / "first"))[
        SYMMETRIC_CODE
    ][1:] == ("BOM",)
    next((tmp_path / "first/files").glob("*.svg")).write_text("edited")
    result = batch([SYMMETRIC_CODE], "out", "step,svg", since=tmp_path / "first")
    assert get_file_changes(result) == {"step": "unchanged", "svg": "unknown"} and get_item_changes(result)[
        SYMMETRIC_CODE
    ] == ("unknown",)


@pytest.mark.parametrize(
    "text",
    [None, "", "[]", '{"format_version": 2, "rows": []}', '{"format_version": 1, "rows": [{"sta', "[" * 100_000],
    ids=["missing", "empty", "a list", "a later format", "cut off", "nested"],
)
def test_invalid_manifest_raises_before_export(batch, tmp_path, text):
    if text is not None:
        (tmp_path / "old.json").write_text(text)
    with pytest.raises(cc.InputError, match=r"old\.json"):
        batch([SYMMETRIC_CODE], since=tmp_path / "old.json")
    assert not (tmp_path / "out").exists()


@pytest.mark.parametrize("language", ["en", "de"])
def test_a_companys_catalogue_changes_only_the_items_whose_data_it_changes(
    batch, tmp_path, advance_clock, tested_at, language
):
    rows, formats = ["GESM 24/28 F20", "AES 14 R"], "step,dxf,dxf-bare,pdf,svg,json"
    batch(rows, "first", formats, language=language)
    advance_clock()
    result = batch(rows, "out", formats, language=language, since=tmp_path / "first", catalog=tested_at(40))
    assert {file["path"]: file["change"] for file in result.rows[1]["files"] if file["change"] != "unchanged"} == {}
    assert get_item_changes(result)["AES 14 R"] == ("unchanged",)
    assert get_item_changes(result)["GESM 24/28 F20"][:4] == (
        "changed",
        "TransmissibleTorque_Nm",
        "CatalogEdition",
        "STEP file",
    )
    assert result.rows[0]["files"][0]["changed_in"] == ["TransmissibleTorque_Nm", "CatalogEdition"]
    assert get_item_changes(batch(rows[1:], "back", "step", since=tmp_path / "out")) == {"AES 14 R": ("unchanged",)}


def test_another_edition_is_a_change(batch, tmp_path):
    (tmp_path / "own.yaml").write_text("family: trasco-es\nformat_version: 1\nedition: '2027'")
    batch(["AES 14 R"], formats="json")
    result = batch(["AES 14 R"], formats="json", since=tmp_path / "out", catalog=cc.load_catalog(tmp_path / "own.yaml"))
    assert get_item_changes(result) == {"AES 14 R": ("changed", "CatalogEdition", "JSON file")}


def test_changed_file_lists_its_causes(batch, lines, tmp_path, root):
    batch(["AES 14 R"], formats="step,svg,json")
    options = {"since": tmp_path / "out", "schema": "ap214", "language": "de", "profile": cc.Profile(company="Acme")}
    batch(["AES 14 R"], formats="step,svg,json", **options)
    assert [line[3:] for line in lines("out/changes.csv")[2:]] == [
        ["changed", "schema, profile"],
        ["changed", "language, profile"],
        ["unchanged", ""],
    ]
    manifest = (tmp_path / "out/manifest.json").read_text()
    jsonschema.validate(json.loads(manifest), json.loads((root / "plugin/manifest.schema.json").read_text("utf-8")))
    assert "Acme" not in manifest


def test_earlier_items_csv_is_read_in_any_dialect(batch, tmp_path):
    manifest = batch([SYMMETRIC_CODE], mapping="csv: {delimiter: ';', decimal: ',', encoding: utf-16}").to_dict()
    del manifest["items"]
    (tmp_path / "out/manifest.json").write_text(json.dumps(manifest))
    assert {*get_item_changes(batch([SYMMETRIC_CODE], since=tmp_path / "out")).values()} == {("unchanged",)}


def test_removed_attribute_is_cleared_from_the_data_card(batch, tmp_path):
    (tmp_path / "own.yaml").write_text("family: trasco-es\nformat_version: 1\nremove: {GESM_torque: [24/28]}")
    batch(["GESM 24/28 F20"], "first")
    catalog = cc.load_catalog(tmp_path / "own.yaml")
    batch(["GESM 24/28 F20"], mapping="solidworks-pdm", since=tmp_path / "first", catalog=catalog)
    attributes = ElementTree.parse(tmp_path / "out/solidworks-pdm.xml").iter("attribute")
    card = {item.get("name"): item.get("value") for item in attributes}
    assert (card["TransmissibleTorque_Nm"], card["TransmissibleTorqueStatus"]) == ("", "unverified")
    assert "Number" not in card


def test_a_step_file_of_the_last_release_changed_with_the_release_and_nothing_else(root, batch, tmp_path):
    stored = root / "tests/released/d1952f7"
    profile = cc.load_profile(stored / "profile.yaml")
    manifest = batch([SYMMETRIC_CODE], "first", "step,json", profile=profile).to_dict()
    manifest["settings"] = json.loads((stored / "batch/manifest.json").read_text("utf-8"))["settings"]
    manifest["rows"][0]["files"][0] |= {"sha256": "0" * 64, "undated_sha256": "0" * 64}
    (tmp_path / "first/manifest.json").write_text(json.dumps(manifest))
    step, data = batch([SYMMETRIC_CODE], "out", "step,json", since=tmp_path / "first", profile=profile).rows[0]["files"]
    assert (step["change"], step["changed_in"], data["change"]) == ("changed", ["release"], "unchanged")
