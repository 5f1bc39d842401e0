"""scripts/run.py installs what a command needs, and no more."""

import runpy
from unittest.mock import Mock

import pytest


@pytest.fixture
def installs(root, tmp_path, monkeypatch):
    """Runs commands through the script with pip and the environment mocked, and returns what pip was asked for."""
    (tmp_path / "scripts").mkdir()
    (tmp_path / ".venv").mkdir()
    (tmp_path / "scripts/run.py").write_bytes((root / "scripts/run.py").read_bytes())
    (tmp_path / "pyproject.toml").write_text("first")
    main, call = runpy.run_path(str(tmp_path / "scripts/run.py"))["main"], Mock(return_value=0)
    monkeypatch.setattr("subprocess.call", call)
    monkeypatch.setattr("shutil.which", lambda name, path: name)

    def run(*commands):
        call.reset_mock()
        for command in commands:
            monkeypatch.setattr("sys.argv", ["run.py", *command.split()])
            assert main() == 0 and call.call_args.args[0] == command.split()
        return [item.args[0][-1] for item in call.call_args_list if "--editable" in item.args[0]]

    return run


def test_each_command_adds_only_what_it_needs(installs):
    assert installs("couplingcad quote duty.yaml", "python -m couplingcad export serve") == ["."]
    assert installs("couplingcad serve --port 9000") == [".[web]"]
    assert installs("couplingcad batch list.csv --scheduler=tcp://127.0.0.1:8786") == [".[web,dask]"]
    assert installs("pytest", "ruff check .", "pyright", "python -m pytest") == [".[dev]"]


def test_the_test_tools_serve_every_command_until_the_project_changes(installs, tmp_path):
    assert installs("ruff check .", "couplingcad serve", "couplingcad list") == [".[dev]"]
    (tmp_path / "pyproject.toml").write_text("second")
    assert installs("couplingcad list", "pytest") == [".", ".[dev]"]
