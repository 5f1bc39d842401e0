"""`store backup` and `store restore`."""

import json
import os
import shutil
import sqlite3
import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from itertools import count

import pytest

from couplingcad.quoting.drafts._backup import back_up_store, restore_store

# It exits in a transaction, which leaves the journal of the mode in argv[2].
CRASHING_WRITER = """
import os, sqlite3, sys
connection = sqlite3.connect(sys.argv[1], isolation_level=None)
connection.execute(f"PRAGMA journal_mode = {sys.argv[2]}")
connection.execute("PRAGMA cache_size = 1")
connection.execute("INSERT INTO numbers VALUES ('Q-7', 'Q-{number}', 7)")
connection.execute("UPDATE quotations SET customer = 'Committed'")
connection.execute("BEGIN")
connection.execute("UPDATE quotations SET customer = hex(zeroblob(500000))")
os._exit(0)
"""


@pytest.fixture
def backup_path(seller, store_path, tmp_path):
    """It holds Q-1 for Acme. The store also holds Q-2."""
    seller.create_draft(customer="Acme")
    back_up_store(store_path, tmp_path / "backup.db")
    seller.create_draft()
    return tmp_path / "backup.db"


def restore_and_restart(seller, backup_path):
    seller.store.close()
    result = restore_store(backup_path, seller.path)
    seller.restart()
    return result


def test_a_backup_during_edits_is_consistent(seller, store_path, tmp_path, execute_sql):
    name = seller.create_draft()
    is_done = threading.Event()

    def edit_continuously():
        for index in count():
            seller.set_header_fields(name, customer=str(index))
            if is_done.is_set():
                return

    query = "SELECT customer = json_extract(draft, '$.particulars.customer') FROM quotations"
    with ThreadPoolExecutor(1) as pool:
        edits = pool.submit(edit_continuously)
        try:
            for _ in range(10):
                back_up_store(store_path, tmp_path / "backup.db")
                assert execute_sql(tmp_path / "backup.db", query) == [(1,)]
        finally:
            is_done.set()
        edits.result()


def test_a_backup_does_not_wait_for_an_open_write(seller, store_path, tmp_path):
    seller.create_draft()
    with closing(sqlite3.connect(store_path, isolation_level=None)) as writer:
        writer.execute("BEGIN IMMEDIATE")
        writer.execute("DELETE FROM quotations")
        assert back_up_store(store_path, tmp_path / "backup.db") == 1


@pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions")
def test_a_backup_is_one_private_file(backup_path, tmp_path):
    assert {file.name: file.stat().st_mode & 0o777 for file in tmp_path.glob("*backup*")} == {"backup.db": 0o600}


def test_a_restore_keeps_the_numbers_of_the_replaced_store(seller, backup_path, store_path, cli):
    seller.store.close()
    store_path.with_name("store.db-numbers").unlink()
    status, output, _ = cli("store", "restore", backup_path, store_path, "--json")
    assert (status, json.loads(output)["reserved_numbers"]) == (0, ["Q-2"])
    seller.restart()
    assert seller.search_numbers() == ["Q-1"]
    assert seller.allocate_number() == "Q-3"


@pytest.mark.parametrize("size", [0, 5000])
def test_a_restore_over_a_truncated_store_keeps_its_numbers(seller, backup_path, store_path, size):
    seller.store.close()
    os.truncate(store_path, size)
    restore_and_restart(seller, backup_path)
    assert seller.allocate_number() == "Q-3"


def test_a_restore_warns_if_the_replaced_numbers_are_unknown(seller, backup_path, tmp_path, cli):
    (tmp_path / "other.db").write_bytes(b"damaged" * 1000)
    status, _, errors = cli("store", "restore", backup_path, tmp_path / "other.db")
    assert status == 0
    assert "number_pattern" in errors


def test_a_revision_that_was_issued_after_the_backup_is_not_used_again(seller, backup_path):
    name = seller.store.search("", "acme")[0].name
    seller.issue(name)
    restore_and_restart(seller, backup_path)
    stored = seller.store.get(name)
    assert (stored.revision, stored.is_issued, stored.last_issued_revision) == ("B", False, "A")


def test_a_restored_store_is_in_wal_mode(seller, backup_path, tmp_path, execute_sql):
    restore_store(backup_path, tmp_path / "new.db")
    assert execute_sql(tmp_path / "new.db", "PRAGMA journal_mode") == [("wal",)]


def test_the_replaced_store_is_kept(seller, backup_path, execute_sql):
    result = restore_and_restart(seller, backup_path)
    assert execute_sql(result.replaced_path, "SELECT number FROM quotations ORDER BY 1") == [("Q-1",), ("Q-2",)]


@pytest.mark.parametrize(("journal_mode", "suffix"), [("WAL", "-wal"), ("DELETE", "-journal")])
def test_the_journal_of_a_crash_does_not_reach_the_restored_store(seller, backup_path, python, journal_mode, suffix):
    seller.store.close()
    python("-c", CRASHING_WRITER, seller.path, journal_mode)
    assert seller.path.with_name(f"store.db{suffix}").stat().st_size
    restore_and_restart(seller, backup_path)
    assert seller.search_numbers("acme") == ["Q-1"]
    assert seller.allocate_number() == "Q-8"


def test_a_released_store_is_restored_whole(root, tmp_path, execute_sql):
    released_path = shutil.copy(root / "tests/released/5378e34/quotations.sqlite", tmp_path / "released.db")
    restore_store(released_path, tmp_path / "new.db")
    for query in ("SELECT * FROM quotations", "SELECT * FROM revisions", "SELECT * FROM files"):
        assert execute_sql(tmp_path / "new.db", query) == execute_sql(released_path, query)


def test_a_store_in_use_is_not_restored(seller, backup_path, store_path, cli):
    status, _, errors = cli("store", "restore", backup_path, store_path)
    assert (status, errors) == (3, "Error: The store store.db is in use. Stop the server, and then restore it.\n")
    assert seller.search_numbers() == ["Q-1", "Q-2"]


@pytest.mark.parametrize("size", [0, 50, 20_000])
def test_a_truncated_backup_is_not_restored(seller, backup_path, store_path, cli, size):
    seller.store.close()
    os.truncate(backup_path, size)
    content = store_path.read_bytes()
    status, _, errors = cli("store", "restore", backup_path, store_path)
    assert status == 3
    assert "backup.db" in errors
    assert store_path.read_bytes() == content


@pytest.mark.parametrize(
    ("source", "target"),
    [
        ("backup.db", "store.db"),
        ("store.db", "store.db"),
        ("store.db", "store.db-numbers"),
        ("store.db", "prices.csv"),
        ("missing.db", "backup.db"),
        ("store.db", "missing/backup.db"),
    ],
)
def test_a_backup_with_wrong_arguments_changes_no_file(seller, backup_path, tmp_path, cli, source, target):
    seller.store.close()
    (tmp_path / "prices.csv").write_text("code,price\n" * 50)
    contents = {file: file.read_bytes() for file in tmp_path.iterdir()}
    assert cli("store", "backup", tmp_path / source, tmp_path / target)[0] == 2
    assert {file: file.read_bytes() for file in tmp_path.iterdir()} == contents
