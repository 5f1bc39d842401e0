import json
from pathlib import Path

import pytest

from couplingcad.plugin.freecad._installer import find_mod_directories


@pytest.mark.parametrize(
    ("platform", "environment", "directory"),
    [
        ("linux", {}, "home/.local/share/FreeCAD/Mod"),
        ("linux", {"FREECAD_USER_HOME": "own"}, "own/Mod"),
        ("darwin", {}, "home/Library/Application Support/FreeCAD/Mod"),
        ("win32", {"APPDATA": "roaming"}, "roaming/FreeCAD/Mod"),
    ],
)
def test_each_platform_has_its_mod_directory(platform, environment, directory):
    assert find_mod_directories(platform, Path("home"), environment) == [Path(directory)]


def test_a_versioned_freecad_directory_is_a_target(tmp_path):
    (tmp_path / "FreeCAD/v1-1").mkdir(parents=True)
    assert tmp_path / "FreeCAD/v1-1/Mod" in find_mod_directories("win32", tmp_path, {"APPDATA": str(tmp_path)})


def test_remove_deletes_the_addon_but_not_a_foreign_directory(cli, tmp_path):
    assert cli("install", "freecad", "--mod-dir", tmp_path)[0] == 0
    assert (tmp_path / "couplingcad/package.xml").is_file()
    assert cli("install", "freecad", "--mod-dir", tmp_path, "--remove")[0] == 0
    assert not list(tmp_path.iterdir())
    (tmp_path / "couplingcad").mkdir()
    (tmp_path / "couplingcad/notes.txt").write_text("mine")
    assert cli("install", "freecad", "--mod-dir", tmp_path)[0] == 3
    cli("install", "freecad", "--mod-dir", tmp_path, "--remove")
    assert (tmp_path / "couplingcad/notes.txt").read_text() == "mine"


@pytest.mark.parametrize(("directory", "kind"), [("snap/freecad", "Snap"), (".var/app/org.freecad.FreeCAD", "Flatpak")])
def test_a_sandboxed_freecad_is_named_as_one_that_cannot_use_the_addon(cli, tmp_path, monkeypatch, directory, kind):
    monkeypatch.setattr(Path, "home", lambda: tmp_path)
    monkeypatch.setenv("FREECAD_USER_DATA", str(tmp_path / "native"))
    (tmp_path / directory).mkdir(parents=True)
    status, _, errors = cli("install", "freecad")
    assert status == 3 and f"FreeCAD from {kind} cannot use" in errors and not (tmp_path / "native").exists()
    (tmp_path / "native").mkdir()
    status, _, errors = cli("install", "freecad")
    assert status == 0 and f"Warning: FreeCAD from {kind}" in errors


def test_another_catalogue_edition_changes_the_engine_fingerprint(cli, tmp_path):
    fingerprints = set()
    for edition in ("current", "earlier", "current"):
        cli("install", "freecad", "--mod-dir", tmp_path, "--edition", edition)
        fingerprints.add(json.loads((tmp_path / "couplingcad/freecad/couplingcad/engine.json").read_text())["mark"])
    assert len(fingerprints) == 2
