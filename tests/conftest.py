import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

import couplingcad as cc
from couplingcad.plugin.cli._main import run

ROOT = Path(__file__).resolve().parent.parent


def pytest_addoption(parser):
    parser.addoption("--sweep", action="store_true", help="test every size of every execution, not a spread of them")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("sweep"):
        for item in items:
            if item.get_closest_marker("sweep"):
                item.add_marker(pytest.mark.skip(reason="runs with --sweep"))


def _list_sample_codes(select_offers):
    """Sample parts of each execution. `select_offers` filters that execution's sizes."""
    parts = []
    for product_range in cc.load_catalog().ranges.values():
        executions = {}
        for offer in product_range.list_offers():
            executions.setdefault(offer.execution, []).append(offer)
        for index, offers in enumerate(executions.values()):
            parts += [
                part.order_code for offer in select_offers(offers, index) for part in product_range.list_samples(offer)
            ]
    return parts


def _deduplicate_couplings(codes):
    """Spiders of each colour, and hubs of each bore, give couplings that mesh alike. The largest bore counts."""
    by_kind = {}
    for code in codes:
        part = cc.parse(code)
        coupling = part.range.make_sample_coupling(part.parts[0])
        kind = coupling.size, *(member.execution for member in coupling.parts)
        if part.parts[0].seat or kind not in by_kind:
            by_kind[kind] = code
    return list(by_kind.values())


def pytest_generate_tests(metafunc):
    """`any_part` gives parts at their minimum and maximum bore, `extreme_part` the smallest and largest sizes.

    `meshing_part` gives one part for each size of each kind of coupling.
    """
    sweep = metafunc.config.getoption("sweep")
    if "any_part" in metafunc.fixturenames:
        codes = _list_sample_codes(lambda offers, index: offers if sweep else [offers[index % len(offers)]])
        metafunc.parametrize("any_part", codes)
    if "meshing_part" in metafunc.fixturenames:
        metafunc.parametrize("meshing_part", _deduplicate_couplings(_list_sample_codes(lambda offers, _: offers)))
    if "extreme_part" in metafunc.fixturenames:
        codes = _list_sample_codes(lambda offers, index: [offers[0], offers[-1]] if sweep else [offers[-(index % 2)]])
        metafunc.parametrize("extreme_part", codes if sweep else codes[::2])


@pytest.fixture(scope="session", autouse=True)
def _isolate_cache_and_clock(tmp_path_factory):
    base = tmp_path_factory.getbasetemp()
    shared = base.parent if "PYTEST_XDIST_WORKER" in os.environ else base
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("COUPLINGCAD_CACHE_DIR", str(shared / "cache"))
        patch.setenv("SOURCE_DATE_EPOCH", "1700000000")
        yield


@pytest.fixture(scope="session")
def root():
    return ROOT


@pytest.fixture(scope="session")
def example():
    return ROOT / "examples/servo-ball-screw.yaml"


@pytest.fixture(scope="session")
def example_code():
    return "GESA 24/28 F24 + AES 24/28 R + GESA 24/28 F20"


@pytest.fixture(scope="session")
def english_in():
    """Finds the common words of English sentences, and the flags and keys, in a text that should be German."""
    words = "the|is|are|not|and|of|or|to|it|its|has|for|with|give|this|that|row|cell|file|column|unknown|needs"
    return re.compile(rf"(?i)\b(?:{words})\b|--[a-z]+|\b[a-z]+_[a-z_]+\b").findall


@pytest.fixture
def cli(capsys, monkeypatch):
    """Runs the command line in this process, and returns status, output and errors."""
    monkeypatch.setenv("COLUMNS", "120")  # as in a pipe, whatever terminal the tests run in

    def call(*arguments):
        status = run([str(argument) for argument in arguments])
        return status, *capsys.readouterr()

    return call


@pytest.fixture(scope="session")
def python():
    """Runs Python in a new process."""

    def call(*arguments, cwd=None, **environment):
        command = [sys.executable, *map(str, arguments)]
        env = os.environ | {name: str(value) for name, value in environment.items()}
        return subprocess.run(command, capture_output=True, encoding="utf-8", cwd=cwd, env=env, timeout=300)

    return call


@pytest.fixture(scope="session")
def program():
    """The path of an outside program. Without it a test is skipped, but in CI it fails."""

    def find(*names):
        path = next(filter(None, map(shutil.which, names)), None)
        if not path:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
        return path

    return find
