import json

import pytest

import couplingcad as cc


def list_codes(cli, *arguments):
    status, output, errors = cli("list", "--codes", *arguments)
    heading, *codes = output.splitlines()
    assert (status, errors, heading) == (0, "", "order_code")
    return codes


def test_a_hub_is_listed_at_each_bore_of_its_familys_tables_keyed_and_keyless(cli):
    codes = list_codes(cli, "trasco-es")
    bores = 10, 11, 12, 14, 15, 16, 17, 18, 19, 20, 22, 24
    assert [code for code in codes if code.startswith("GESM 19/24 ")] == [
        f"GESM 19/24 F{bore}{key}" for bore in bores for key in ("", "C")
    ]
    assert "GESM 7 F3" in codes and "GESM 7 F3C" not in codes  # DIN 6885 has no key that small
    assert not [code for code in codes if "=" in code or code.startswith(("GSP", "TB"))]


def test_every_offer_without_a_length_is_listed_once(cli):
    codes = list_codes(cli)
    lines = cc.load_catalog().ranges.values()
    samples = {part.order_code for line in lines for offer in line.list_offers() for part in line.list_samples(offer)}
    assert len(set(codes)) == len(codes) and all("=" in code for code in samples - set(codes))
    assert [row["order_code"] for row in json.loads(cli("list", "--codes", "--json")[1])] == codes


@pytest.mark.sweep
def test_code_list_is_valid_batch_input(cli, tmp_path):
    (tmp_path / "range.csv").write_text(cli("list", "--codes")[1])
    result = cc.batch(tmp_path / "range.csv", tmp_path / "out", "none")
    assert result.ok and not result.skipped and not result.warnings
    assert [row["order_code"] for row in result.rows] == list_codes(cli)


def test_custom_catalog_is_listed(cli, root):
    codes = list_codes(cli, "--catalog", root / "examples/own-catalog.yaml")
    assert len(set(codes)) == len(codes) and {"EJC 25 F20", "EJS 25 R"} < set(codes)


def test_range_without_listed_bores_uses_common_shaft_diameters(cli):
    codes = [code for code in list_codes(cli, "rrj") if code.startswith("RRJ 28 II ")]
    assert codes == [f"RRJ 28 II F{bore}" for bore in (28, 30, 32, 35, 38)]
