import csv
import json
from concurrent.futures import ThreadPoolExecutor

import pytest

import couplingcad as cc


@pytest.fixture
def batch(tmp_path):
    """Runs a batch of order codes into a subdirectory of `tmp_path`. `mapping` is YAML, or a preset's name."""

    def run(codes, directory="out", formats="none", mapping=None, **options):
        rows = [code if isinstance(code, dict) else {"order_code": code} for code in codes]
        (tmp_path / "list.json").write_text(json.dumps(rows))
        if mapping and ":" in mapping:
            (tmp_path / "map.yaml").write_text(mapping, "utf-8")
            mapping = tmp_path / "map.yaml"
        with ThreadPoolExecutor(1) as executor:
            return cc.batch(
                tmp_path / "list.json", tmp_path / directory, formats, mapping=mapping, executor=executor, **options
            )

    return run


@pytest.fixture
def lines(tmp_path):
    def read(name, **dialect):
        with open(tmp_path / name, encoding="utf-8-sig", newline="") as file:
            return list(csv.reader(file, **dialect))

    return read


@pytest.fixture
def tested_at(tmp_path):
    """A catalogue in which GESM 24/28 F20 holds this torque."""

    def load(torque):
        table = f"GESM_torque: {{24/28: {{20: {torque}, 24: 59}}}}"
        (tmp_path / "tested.yaml").write_text(f"format_version: 1\nfamily: trasco-es\n{table}")
        return cc.load_catalog(tmp_path / "tested.yaml")

    return load
