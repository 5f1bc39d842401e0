"""The lock on the output directory, and its state after a kill."""

import hashlib
import json
import os
import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

import couplingcad as cc


def run_batch(directory, codes, item_number, **options):
    """The item number is in the format `bom`, so a new one replaces a file that the previous manifest lists."""
    (directory / "list.csv").write_text("\n".join(["order_code", *codes]))
    (directory / "map.yaml").write_text(f"extends: odoo\nitem_numbers: {{AES 14 R: {item_number}}}")
    output_directory = directory / "out"
    options |= {"mapping": directory / "map.yaml", "since": output_directory}
    with ThreadPoolExecutor(1) as executor:
        return cc.batch(directory / "list.csv", output_directory, "bom", executor=executor, **options)


def assert_manifest_matches_files(directory):
    manifest = json.loads((directory / "manifest.json").read_text())
    for file in [*manifest["tables"], *(file for row in manifest["rows"] for file in row["files"])]:
        assert hashlib.sha256((directory / file["path"]).read_bytes()).hexdigest() == file["sha256"]


def read_files(directory):
    paths = [path for path in directory.rglob("*") if path.is_file() and path.name != ".couplingcad-journal"]
    return {path.relative_to(directory): path.read_bytes() for path in paths}


def test_second_batch_into_a_locked_directory_ends_with_status_3(cli, tmp_path):
    (tmp_path / "other.csv").write_text("order_code\nAES 9 G")
    outcomes = []

    def start_second_batch(*_):
        outcomes.append(cli("batch", tmp_path / "other.csv", "-o", tmp_path / "out", "--format", "none"))

    run_batch(tmp_path, ["AES 9 R"], "A", progress=start_second_batch)
    assert {status for status, _, _ in outcomes} == {3}
    assert "Another batch is writing" in outcomes[0][2]
    assert_manifest_matches_files(tmp_path / "out")
    start_second_batch()
    assert outcomes[-1][0] == 0


@pytest.mark.skipif(os.name == "nt", reason="a locked file cannot be copied")
@pytest.mark.parametrize("is_first_run", [False, pytest.param(True, marks=pytest.mark.sweep)])
def test_after_a_kill_at_any_step_the_manifest_is_true_and_a_rerun_finishes(tmp_path, monkeypatch, is_first_run):
    """A copy of the directory before each rename and deletion is what a kill at that moment leaves."""
    output_directory = tmp_path / "out"
    codes = ["GESF 14 F8 + AES 14 R + GESF 14 F8", "GSP 30 S"]
    if not is_first_run:
        run_batch(tmp_path, [codes[0], "AES 9 R"], "A")
    snapshots = []

    def with_snapshot(operation):
        def call(*arguments, **keywords):
            if str(arguments[0]).startswith(str(output_directory)):
                snapshots.append(shutil.copytree(output_directory, tmp_path / f"snapshot-{len(snapshots)}"))
            return operation(*arguments, **keywords)

        return call

    with monkeypatch.context() as patch:
        for name in ("rename", "replace", "unlink"):
            patch.setattr(os, name, with_snapshot(getattr(os, name)))
        run_batch(tmp_path, codes, "B")
    expected = read_files(output_directory)
    distinct_snapshots = {frozenset(read_files(path).items()): path for path in snapshots}
    assert len(distinct_snapshots) > 12
    for snapshot in distinct_snapshots.values():
        if (snapshot / "manifest.json").exists():
            assert_manifest_matches_files(snapshot)
        shutil.rmtree(output_directory)
        snapshot.rename(output_directory)
        run_batch(tmp_path, codes, "B")
        assert read_files(output_directory) == expected


def test_interrupted_batch_leaves_the_previous_delivery_whole(tmp_path):
    codes = ["GESF 14 F8 + AES 14 R + GESF 14 F8"]
    run_batch(tmp_path, codes, "A")

    def interrupt(stage, *_):
        if stage == "files":
            raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        run_batch(tmp_path, codes, "B", progress=interrupt)
    assert_manifest_matches_files(tmp_path / "out")


def test_terminal_separates_the_customers_files_from_internal_ones(cli, root, tmp_path):
    (tmp_path / "list.csv").write_text("order_code\nAES 9 R")
    arguments = "-o", tmp_path / "out", "--format", "none", "--prices", root / "examples/prices.csv"
    output = cli("batch", tmp_path / "list.csv", *arguments)[1]
    customer_part, internal_part = output.partition("For the customer:")[2].split("Internal.")
    assert [os.path.basename(line) for line in customer_part.strip().splitlines()] == [
        "quotation.pdf",
        "quotation.xlsx",
    ]
    assert "results.xlsx" in internal_part
    assert "manifest.json" in internal_part
