"""A set of files is replaced whole or not at all, also while another program holds one of them."""

import os
from contextlib import contextmanager
from pathlib import Path

import pytest

import couplingcad as cc
from couplingcad.exports._atomic_writing import require_closed, write_all

OLD = {"a.step": b"old", "b.pdf": b"old", "c.dxf": b"old"}
NEW = dict.fromkeys([*OLD, "d.json"], b"new")


def read_directory(directory):
    return {path.name: path.read_bytes() for path in directory.iterdir()}


@contextmanager
def lock_file(path, monkeypatch):
    """Windows refuses to move or replace an open file. On other systems that is simulated."""

    def wrap_move(move):
        def move_unless_locked(source, target):
            if path in (source, target):
                raise PermissionError(13, "Access is denied")
            return move(source, target)

        return move_unless_locked

    with path.open("rb"), monkeypatch.context() as patch:
        for name in ("rename", "replace") if os.name != "nt" else ():
            patch.setattr(Path, name, wrap_move(getattr(Path, name)))
        yield


@pytest.mark.parametrize("name", OLD)
def test_locked_file_raises_and_leaves_all_files_unchanged(tmp_path, monkeypatch, name):
    write_all(tmp_path, OLD)
    with lock_file(tmp_path / name, monkeypatch), pytest.raises(cc.SetupError) as raised:
        write_all(tmp_path, NEW)
    assert name in str(raised.value) and "close it" in str(raised.value) and read_directory(tmp_path) == OLD
    write_all(tmp_path, NEW)
    assert read_directory(tmp_path) == NEW


def test_require_closed_detects_a_locked_file(tmp_path, monkeypatch):
    write_all(tmp_path, OLD)
    paths = [tmp_path / name for name in NEW]
    require_closed(paths)
    with lock_file(tmp_path / "b.pdf", monkeypatch), pytest.raises(cc.SetupError, match=r"b\.pdf"):
        require_closed(paths)
    assert read_directory(tmp_path) == OLD


def test_interrupt_during_renames_restores_the_old_files(tmp_path, monkeypatch):
    write_all(tmp_path, OLD)
    replace = Path.replace

    def replace_or_interrupt(source, target):
        if target.name == "d.json":
            raise KeyboardInterrupt
        return replace(source, target)

    monkeypatch.setattr(Path, "replace", replace_or_interrupt)
    with pytest.raises(KeyboardInterrupt):
        write_all(tmp_path, NEW)
    assert read_directory(tmp_path) == OLD


def test_quote_with_a_locked_bom_leaves_the_previous_quote_unchanged(cli, tmp_path, monkeypatch, example):
    arguments = ["quote", example, "--output", tmp_path, "--format", "bom,json"]
    assert cli(*arguments)[0] == 0
    first, table = read_directory(tmp_path), next(tmp_path.glob("*.csv"))
    with lock_file(table, monkeypatch):
        status, _, errors = cli(*arguments, "--speed", "2900")
    assert status == 3 and table.name in errors and read_directory(tmp_path) == first
