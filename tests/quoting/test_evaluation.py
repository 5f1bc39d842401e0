"""Rows that start from a motor, a machine or a competitor's code."""

import csv
import json

import jsonschema
import pytest

import couplingcad as cc

ENQUIRY = """Pos;Description;Qty;Nominal torque;Speed;Driver shaft;Driven shaft
1;Kupplung ROTEX GS19 64ShD;2;;;14;12
2;ROTEX GS 24 98 Sh-A-GS 2.5-Ø24 1.0-Ø20;1;6;3000;;
3;ROTEX GS 19 2.5-Ø12 2.5-Ø12;1;30;3000;;
4;ROTEX GS 16;1;;;;
5;ROTEX 28/38;1;;;;
"""


def test_replace_gives_each_row_its_coupling_or_its_reason(tmp_path, root, cli):
    (tmp_path / "enquiry.csv").write_text(ENQUIRY, "utf-8")
    status, *_ = cli(
        "batch", tmp_path / "enquiry.csv", "--replace", "--format", "json", "--jobs", 1, "-o", tmp_path / "out"
    )
    manifest = json.loads((tmp_path / "out/manifest.json").read_text("utf-8"))
    jsonschema.validate(manifest, json.loads((root / "plugin/manifest.schema.json").read_text("utf-8")))
    rows = manifest["rows"]
    assert status == 1 and [(row["status"], row["verdict"]) for row in rows] == [
        ("ok", None),
        ("ok", "pass"),
        ("rejected", "fail"),
        ("rejected", None),
        ("error", None),
    ]
    assert (
        rows[0]["order_code"] == "GESM 19/24 F14 + AES 19/24 V + GESM 19/24 F12" and "weaker" in rows[0]["warnings"][0]
    )
    quoted = json.loads((tmp_path / "out" / rows[1]["files"][0]["path"]).read_text("utf-8"))
    assert (quoted["duty"]["driver_shaft"], quoted["duty"]["driven_keyway"]) == (24, True)
    results = list(csv.DictReader((tmp_path / "out/results.csv").open(encoding="utf-8-sig")))
    assert list(results[0])[-2:] == ["Replaces", "Differences"] and "Theirs: 26. Ours: 21." in results[0]["Differences"]


def test_a_companys_motor_reaches_the_rows_and_their_files(tmp_path):
    (tmp_path / "own.yaml").write_text("motors: {M1: {nominal_torque: 2, peak_torque: 6, inertia: 1e-4, speed: 3000}}")
    (tmp_path / "axes.csv").write_text("Motor,Driver shaft,Driven shaft\nM1,14,12\nSGM7J-04A,14,12\n")
    result = cc.batch(
        tmp_path / "axes.csv", tmp_path / "out", "json", jobs=1, catalog=cc.load_catalog(tmp_path / "own.yaml")
    )
    reports = [
        json.loads((tmp_path / "out" / row["files"][0]["path"]).read_text("utf-8"))["report"] for row in result.rows
    ]
    assert [report["checks"][0]["required"] for report in reports] == pytest.approx([2 * 4 * 1.2, 1.27 * 4 * 1.2])


@pytest.mark.parametrize(
    ("heading", "cell", "status", "words"),
    [
        ("Machine", "punch", "error", "Machine=driven_machine"),
        ("Machine", "Line 3", "ok", ""),
        ("Vertical", "yes", "error", "Vertical=incline"),
        ("Vertical", "no", "ok", ""),
        ("Brake", "yes", "ok", ""),
    ],
)
def test_a_duty_value_under_an_ambiguous_heading_is_not_ignored(tmp_path, heading, cell, status, words):
    head = "Motor,Mechanism,Moving mass,Pulley diameter,Driver shaft,Driven shaft"
    (tmp_path / "axes.csv").write_text(f"{head},{heading}\nHG-KN73,belt,3,50,19,20,{cell}\n")
    (row,) = cc.batch(tmp_path / "axes.csv", tmp_path / "out", "none").rows
    stated = row["message"] + " ".join(row["warnings"])
    assert row["status"] == status and words in stated and bool(words) == bool(stated)
