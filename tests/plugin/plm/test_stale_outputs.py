import couplingcad as cc

CODES = ["AES 14 R"]


def test_stale_change_tables_are_removed_without_since(batch, tmp_path):
    batch(CODES)
    batch(CODES, since=tmp_path / "out")
    result = batch(CODES)
    tables = {table["path"] for table in result.to_dict()["tables"]}
    assert tables == {f"{name}.{suffix}" for name in ("results", "items", "bom") for suffix in ("csv", "xlsx")}
    assert {path.name for path in (tmp_path / "out").iterdir()} == {*tables, "manifest.json"} and result.warnings == []


def test_import_file_or_edited_table_is_retained_with_a_warning(batch, tmp_path):
    batch(["AES 9 R"])
    batch(CODES, mapping="windchill", since=tmp_path / "out")
    (tmp_path / "out/changes.csv").write_text("my notes")
    (warning,) = batch(CODES).warnings
    assert warning.endswith(": changes.csv, windchill.xlsx.")
    assert (tmp_path / "out/changes.csv").read_text() == "my notes" and (tmp_path / "out/windchill.xlsx").exists()
    assert not (tmp_path / "out/changes.xlsx").exists()


def test_the_input_is_never_removed(batch, tmp_path):
    batch(CODES)
    batch(CODES, since=tmp_path / "out")
    assert cc.batch(tmp_path / "out/changes.csv", tmp_path / "out", "none").ok
    assert (tmp_path / "out/changes.csv").exists()


def test_a_file_that_no_batch_wrote_stays_beside_a_damaged_manifest(batch, tmp_path):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/changes.csv").write_text("mine")
    (tmp_path / "out/manifest.json").write_bytes(b'{"tables": [{"path": "\xff')
    assert batch(CODES).warnings == [] and (tmp_path / "out/changes.csv").read_text() == "mine"
