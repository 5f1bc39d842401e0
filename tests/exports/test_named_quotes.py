"""A quote's drive name, its choice by number, its comparison table, and two quotes in one directory."""

import json
import os
import re
import warnings

import pdfplumber
import pytest

import couplingcad as cc
from couplingcad.exports._drive_stem import make_drive_stem
from couplingcad.inputs.enquiry.rows._rows import LineRequest
from couplingcad.quoting._disclosure import get_drive_name

AXIS = {"motor": "SGM7J-04A", "driven_shaft": 12}
PRICES = "code,price,currency\nGESM 19/24 F14,20,EUR\nGESM 19/24 F12,21,EUR\nAES 19/24 R,5,EUR\n"
CLAMP = "GESM 19/24 F14 + AES 19/24 R + GESM 19/24 F12"


def read_pages(path):
    with pdfplumber.open(path) as document:
        return [" ".join(page.extract_text(use_text_flow=True).split()) for page in document.pages]


@pytest.fixture
def prices(tmp_path):
    path = tmp_path / "prices.csv"
    path.write_text(PRICES)
    return path


@pytest.fixture
def axis_file(root):
    return root / "examples/motor-on-screw-axis.yaml"


def test_drawing_and_calculation_name_the_drive(tmp_path):
    pack = cc.quote(AXIS | {"drive_name": "Förderband 2"}, tmp_path, "pdf,json", code=CLAMP)
    assert pack.paths[0].name == "Foerderband_2_GESM_19-24_F14+AES_19-24_R+GESM_19-24_F12.pdf"
    drawing, *calculation = read_pages(pack.paths[0])
    assert "Drive Förderband 2 Motor SGM7J-04A Nominal / peak torque 1.27 N·m / 4.46 N·m" in drawing
    assert all("Coupling selection: Förderband 2" in page for page in calculation)
    assert json.loads(pack.paths[1].read_text())["duty"]["drive_name"] == "Förderband 2"


NAMES = ["../../x", "C:\\x", "CON", "nul", "..", "-rf", "軸", "軸2", "a:b", "a*b", "é", "e", "x" * 300, "x" * 301]


def test_any_drive_name_gives_a_distinct_safe_stem():
    stems = [make_drive_stem(name) for name in NAMES]
    assert all(re.fullmatch(r"[A-Za-z0-9][A-Za-z0-9_-]{0,46}", stem) for stem in stems)
    assert {stem.lower() for stem in stems}.isdisjoint({"con", "nul"})
    assert len(set(stems)) == len(NAMES)


def test_short_names_stay_short_and_distinct_with_a_drive_name(tmp_path):
    names = ("X1", "Left conveyor of the second line", "Left conveyor of the second lift")
    stems = [cc.quote(AXIS | {"drive_name": name}, tmp_path, "json", short_names=True).paths[0].stem for name in names]
    assert stems[0].startswith("X1_GESM")
    assert max(map(len, stems)) <= 31
    assert len(set(stems)) == 3


def test_second_quote_keeps_the_first(cli, axis_file, tmp_path):
    arguments = ("quote", axis_file, "-o", tmp_path, "--format", "json,bom")
    cli(*arguments)
    first = {path.name: path.read_bytes() for path in tmp_path.iterdir()}
    status, _, errors = cli(*arguments, "--temperature", 45)
    assert status == 0
    assert str(tmp_path / "previous" / "1") in errors
    assert {path.name: path.read_bytes() for path in (tmp_path / "previous/1").iterdir()} == first
    assert json.loads(next(tmp_path.glob("*.json")).read_text())["duty"]["temperature"] == 45
    cli(*arguments, "--temperature", 46)
    assert json.loads(next(tmp_path.glob("previous/2/*.json")).read_text())["duty"]["temperature"] == 45


@pytest.mark.parametrize(("delay", "is_priced"), [(60, True), (3 * 86400, False)])
def test_same_quote_at_a_later_time_keeps_no_copy(tmp_path, monkeypatch, prices, delay, is_priced):
    options = {"code": CLAMP, "prices": prices if is_priced else None}
    first_time = int(os.environ["SOURCE_DATE_EPOCH"])
    paths = cc.quote(AXIS, tmp_path / "out", **options).paths
    for path in paths:
        os.utime(path, (first_time, first_time))
    monkeypatch.setenv("SOURCE_DATE_EPOCH", str(first_time + delay))
    with warnings.catch_warnings(action="error", category=UserWarning):
        cc.quote(AXIS, tmp_path / "out", **options)
    assert set((tmp_path / "out").iterdir()) == set(paths)


def test_quotation_for_another_quantity_is_kept(tmp_path, prices):
    cc.quote(AXIS | {"drive_name": "X1"}, tmp_path, "none", prices=prices)
    with pytest.warns(UserWarning, match="previous ones are in"):
        cc.quote(AXIS | {"drive_name": "X1"}, tmp_path, "none", prices=prices, quantity=2)
    assert sorted(path.name for path in tmp_path.glob("previous/1/*")) == ["X1_quotation.pdf", "X1_quotation.xlsx"]


@pytest.mark.sweep
def test_pick_takes_the_number_that_select_prints_at_any_width(cli, axis_file, tmp_path, monkeypatch, root):
    numbered = set()
    for columns, flags in (("45", ()), ("80", ()), ("200", ()), ("200", ("--verbose",))):
        monkeypatch.setenv("COLUMNS", columns)
        output = re.sub(r"\n {3,}(?=\S)", " ", cli("select", axis_file, *flags)[1])
        numbered |= set(re.findall(r"(?m)^ *(\d) +(G\S+ \S+ .+? \+ .+? \+ .+?12)\b", output))
    assert sorted(number for number, _ in numbered) == list("12345")
    for number, code in numbered:
        flags = ("--format", "json", "--json", "--prices", root / "examples/prices.csv")
        output = cli("quote", axis_file, "--pick", number, "-o", tmp_path / number, *flags)[1]
        assert json.loads(output)["order_code"] == code


@pytest.mark.parametrize("pick", [0, -1, 6, "2", True, 2.0])
def test_pick_outside_the_shortlist_writes_nothing(tmp_path, pick):
    with pytest.raises(cc.InputError, match="pick must be a whole number from 1 to 5"):
        cc.quote(AXIS, tmp_path, pick=pick)
    assert not list(tmp_path.iterdir())


def test_pick_excludes_code(tmp_path):
    with pytest.raises(cc.InputError, match="not both"):
        cc.quote(AXIS, tmp_path, pick=1, code=CLAMP)


def test_pick_without_a_candidate_explains_the_selection(tmp_path):
    with pytest.raises(cc.NothingFits):
        cc.quote(AXIS | {"max_diameter": 10}, tmp_path, pick=2)


def test_verbose_and_pdf_compare_the_candidates(cli, axis_file, tmp_path, prices):
    # Two hubs of 71 g and 0.181 kg·cm², and a spider of 10 g; the price is 20 + 5 + 21.
    row = f"{CLAMP} 40 × 66 0.152 0.362 990"
    assert f"1 {row} 2 " in " ".join(cli("select", axis_file, "--verbose")[1].split())
    output = cli("quote", axis_file, "--verbose", "--prices", prices, "--format", "pdf", "-o", tmp_path)[1]
    assert f"1 {row} 46.00 EUR" in " ".join(output.split())
    assert f"{row} 46.00 EUR" in " ".join(read_pages(next(tmp_path.glob("GESM*.pdf"))))
    assert "List price" not in " ".join(read_pages(tmp_path / "quotation.pdf"))


@pytest.mark.sweep
def test_batch_names_each_calculation_and_shares_the_product_files(tmp_path):
    sheet = tmp_path / "axes.csv"
    sheet.write_text("id,motor,driven_shaft,Drive name\nX1,SGM7J-04A,12,private\nX2,SGM7J-04A,12,private\n")
    prices = tmp_path / "prices.csv"
    prices.write_text(PRICES.replace("GESM", "GES2M"))
    rows = cc.batch(sheet, tmp_path / "out", "dxf,pdf", prices=prices, jobs=1).rows
    (first_dxf, first_pdf), (second_dxf, second_pdf) = ([entry["path"] for entry in row["files"]] for row in rows)
    assert first_dxf == second_dxf
    assert b"Nominal / peak" not in (tmp_path / "out" / first_dxf).read_bytes()
    for name, path in (("X1", first_pdf), ("X2", second_pdf)):
        text = " ".join(read_pages(tmp_path / "out" / path))
        assert f"Drive {name} Motor" in text
        assert "private" not in text
        assert re.search(r"each GES2M 19/24 F14 [^–]* 46\.00 EUR", text)  # the only priced coupling ranks first


def test_id_of_a_row_that_is_no_article_is_no_drive_name():
    assert get_drive_name(LineRequest(2, "X1")) == "X1"
    assert get_drive_name(LineRequest(2, "our margin", is_article=False)) == ""


@pytest.mark.parametrize(
    ("header", "cells", "columns", "expected"),
    [
        ("drive_name", "X1", None, "X1"),
        ("id,drive_name", "10,X1", None, "10"),
        ("drive_name,id", "X1,10", None, "10"),
        ("Station", "X1", {"Station": "drive_name"}, "X1"),
    ],
)
def test_column_drive_name_is_the_id_of_a_row_without_one(tmp_path, header, cells, columns, expected):
    sheet = tmp_path / "axes.csv"
    sheet.write_text(f"{header},order_code\n{cells},{CLAMP}\n")
    (row,) = cc.batch(sheet, tmp_path / "out", "none", columns=columns).rows
    assert (row["id"], row["status"]) == (expected, "ok")
