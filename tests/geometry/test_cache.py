import pytest

from couplingcad.geometry import _cache


@pytest.fixture(autouse=True)
def cache_directory(tmp_path, monkeypatch):
    monkeypatch.setenv("COUPLINGCAD_CACHE_DIR", str(tmp_path))
    return tmp_path


def get_or_store(key, value):
    return _cache.get_or_compute(key, str, lambda: value)


def test_result_is_computed_once():
    assert [get_or_store("a", "first"), get_or_store("a", "second"), get_or_store("b", "third")] == [
        "first",
        "first",
        "third",
    ]


@pytest.mark.parametrize(
    "damage", [lambda data: data[:-3], lambda data: b"", lambda data: data.replace(b"first", b"fjrst")]
)
def test_corrupt_entry_is_recomputed(cache_directory, damage):
    get_or_store("a", "first")
    (entry,) = cache_directory.iterdir()
    entry.write_bytes(damage(entry.read_bytes()))
    assert [get_or_store("a", "second"), get_or_store("a", "third")] == ["second", "second"]


def test_code_data_or_kernel_change_invalidates_entries(cache_directory, monkeypatch):
    (cache_directory / "catalogs").mkdir()
    monkeypatch.setattr(_cache, "_PACKAGE_DIRECTORY", cache_directory)
    monkeypatch.setattr(_cache, "compute_fingerprint", _cache.compute_fingerprint.__wrapped__)
    assert get_or_store("a", "first") == "first"
    for name in ("code.py", "data.yaml"):
        (cache_directory / "catalogs" / name).write_text(name)
        assert get_or_store("a", name) == name
    monkeypatch.setattr("importlib.metadata.version", lambda _: "99")
    assert get_or_store("a", "kernel") == "kernel"


def test_size_limit_and_clear_affect_only_cache_files(cache_directory, monkeypatch, cli):
    monkeypatch.setenv("COUPLINGCAD_CACHE_MB", "0.1")
    for key in range(30):
        get_or_store(key, "x" * 10_000)
    assert 50_000 < sum(path.stat().st_size for path in cache_directory.iterdir()) <= 100_000
    (cache_directory / "mine.txt").write_text("keep")
    assert cli("cache", "clear")[0] == 0
    assert [path.name for path in cache_directory.iterdir()] == ["mine.txt"]


def test_unwritable_cache_recomputes_results(cache_directory, monkeypatch):
    (cache_directory / "file").touch()
    monkeypatch.setenv("COUPLINGCAD_CACHE_DIR", str(cache_directory / "file"))
    assert [get_or_store("a", "first"), get_or_store("a", "second")] == ["first", "second"]
