"""Two Unix users and one register. The users are bare numeric ids, so these tests need root."""

import os
import stat
import subprocess
import sys
import tempfile
from pathlib import Path

import filelock
import pytest

import couplingcad as cc

pytestmark = pytest.mark.skipif(sys.platform == "win32" or os.geteuid() != 0, reason="only root can act as other users")

FIRST, SECOND, TEAM = 61001, 61002, 61100
HEADINGS = "OrderCode,ItemNumber\n"
SCRIPT = """
import sys
import couplingcad as cc
from couplingcad.plugin.plm import _item_numbers

_item_numbers._LOCK_TIMEOUT = 0.2
numbering = _item_numbers.Numbering(pattern="{n}", register="numbers.csv")
try:
    print(_item_numbers.assign_item_numbers(numbering, sys.argv[1:], {}, cc.load_catalog())[0][sys.argv[1]])
except cc.SetupError as error:
    print(error)
"""


@pytest.fixture
def shared_directory():
    with tempfile.TemporaryDirectory() as name:  # other users cannot read pytest's tmp_path
        os.chmod(name, 0o777)
        yield Path(name)


@pytest.fixture(scope="module")
def run_as():
    """With our Python, or with the system's of the same version if ours lies in root's home."""
    paths = [str(Path(cc.__file__).parent.parent), *filter(None, sys.path)]

    def run(python, user, *arguments, cwd="/"):
        user_id = {"user": user, "group": user, "extra_groups": [TEAM], "umask": 0o022}
        environment = {"PYTHONPATH": os.pathsep.join(paths)}
        return subprocess.run(
            [python, "-c", *arguments], cwd=cwd, env=environment, capture_output=True, text=True, **user_id
        )

    for python in (sys.executable, "/usr/bin/python{}.{}".format(*sys.version_info)):
        try:
            if run(python, FIRST, "import couplingcad, filelock, msgspec").returncode == 0:
                break
        except OSError:
            continue
    else:
        pytest.skip("no other user can run this installation")

    def number(user, code, shared_directory):
        process = run(python, user, SCRIPT, code, cwd=shared_directory)
        assert process.stderr == ""
        return process.stdout.strip()

    return number


def create_file(path, mode, text=""):
    path.write_text(text)
    os.chown(path, FIRST, TEAM)
    path.chmod(mode)
    return path


def test_two_users_can_append_to_one_register(run_as, shared_directory):
    turns = (FIRST, "AES 9 R"), (SECOND, "AES 9 G"), (FIRST, "AES 9 V")
    assert [run_as(user, code, shared_directory) for user, code in turns] == ["1", "2", "3"]


@pytest.mark.parametrize("directory_mode", [0o777, 0o1777], ids=["open", "sticky"])
def test_a_groups_register_keeps_its_owner_group_and_mode(run_as, shared_directory, directory_mode):
    shared_directory.chmod(directory_mode)
    register = create_file(shared_directory / "numbers.csv", 0o660, HEADINGS)
    assert [run_as(FIRST, "AES 9 R", shared_directory), run_as(SECOND, "AES 9 G", shared_directory)] == ["1", "2"]
    status = register.stat()
    assert (status.st_uid, status.st_gid, stat.S_IMODE(status.st_mode)) == (FIRST, TEAM, 0o660)
    assert register.read_text() == f"{HEADINGS}AES 9 R,1\nAES 9 G,2\n"


def test_read_only_lock_file_still_locks(run_as, shared_directory):
    create_file(shared_directory / "numbers.csv", 0o666, HEADINGS)
    lock = create_file(shared_directory / "numbers.csv.lock", 0o644)
    with filelock.FileLock(lock, mode=0o644):
        assert "Another run has held" in run_as(SECOND, "AES 9 R", shared_directory)
    create_file(lock, 0o644)
    assert run_as(SECOND, "AES 9 R", shared_directory) == "1"


def test_unreadable_lock_file_is_named_in_the_error(run_as, shared_directory):
    create_file(shared_directory / "numbers.csv", 0o666, HEADINGS)
    lock = create_file(shared_directory / "numbers.csv.lock", 0o600)
    assert f"lock file {lock}: Permission denied" in run_as(SECOND, "AES 9 R", shared_directory)
