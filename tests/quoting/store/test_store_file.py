"""The store's file: its journal, its permissions, locks, a full disk and damage."""

import os
import shutil
import sqlite3
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

import couplingcad as cc
from couplingcad.quoting.drafts import _database
from couplingcad.quoting.drafts._store import DamagedDraftError, Store

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs POSIX permissions and time zones")


def get_modes(path):
    return {file.name: file.stat().st_mode & 0o777 for file in path.parent.iterdir()}


@posix_only
def test_a_new_store_and_its_journal_files_are_private(seller, store_path):
    seller.create_draft()
    modes = get_modes(store_path)
    assert {"store.db", "store.db-wal", "store.db-shm", "store.db-numbers"} <= modes.keys()
    assert set(modes.values()) == {0o600}


@posix_only
@pytest.mark.parametrize(("initial_mode", "expected_mode"), [(0o644, 0o600), (0o660, 0o660)])
def test_a_released_store_is_closed_to_other_users(root, store_path, initial_mode, expected_mode):
    shutil.copy(root / "tests/released/5378e34/quotations.sqlite", store_path)
    store_path.chmod(initial_mode)
    with closing(Store(store_path)):
        assert get_modes(store_path)["store.db"] == expected_mode
        assert get_modes(store_path)["store.db-wal"] == expected_mode


def test_an_open_read_from_outside_does_not_block_an_edit(seller, store_path):
    name = seller.create_draft()
    with closing(sqlite3.connect(store_path, isolation_level=None)) as reader:
        reader.execute("BEGIN")
        reader.execute("SELECT * FROM quotations").fetchall()
        seller.set_header_fields(name, customer="Acme")
    assert seller.store.get(name).draft.header_fields["customer"] == "Acme"


def test_a_read_does_not_wait_for_a_write_in_another_thread(seller):
    name = seller.create_draft(customer="Acme")
    has_started, may_finish = threading.Event(), threading.Event()

    def block_update(draft):
        has_started.set()
        may_finish.wait(60)
        return draft

    with ThreadPoolExecutor(1) as pool:
        write = pool.submit(seller.store.update_draft, name, block_update)
        has_started.wait(60)
        assert seller.search_numbers("acme") == ["Q-1"]
        assert not write.done()
        may_finish.set()


def test_a_write_to_a_locked_store_names_the_lock(seller, store_path, monkeypatch):
    monkeypatch.setattr(_database, "BUSY_TIMEOUT", 0)
    seller.restart()
    with closing(sqlite3.connect(store_path, isolation_level=None)) as writer:
        writer.execute("BEGIN IMMEDIATE")
        with pytest.raises(cc.SetupError, match=r"locked the store store\.db"):
            seller.create_draft()
    assert seller.allocate_number() == "Q-1"


def test_a_full_disk_is_named_and_saves_nothing(seller):
    seller.create_draft()
    seller.store._database.fetch_rows("PRAGMA max_page_count = 1")  # SQLite raises it to the current size
    with pytest.raises(cc.SetupError, match="The disk is full"):
        seller.create_draft(upload=bytes(100_000))
    assert seller.search_numbers() == ["Q-1"]


def test_the_main_file_alone_holds_every_commit(seller, store_path, tmp_path, execute_sql):
    seller.create_draft(customer="Acme")
    assert execute_sql(shutil.copy(store_path, tmp_path / "copy.db"), "SELECT customer FROM quotations") == [("Acme",)]


def test_a_deleted_upload_is_in_none_of_the_files(seller, tmp_path):
    seller.store.delete_draft(seller.create_draft(upload=b"a secret upload"))
    assert [file.name for file in tmp_path.iterdir() if b"secret upload" in file.read_bytes()] == []


def test_a_store_of_0_bytes_is_refused_at_the_start(store_path):
    store_path.touch()
    with pytest.raises(cc.SetupError, match="0 bytes"):
        Store(store_path)


def test_a_store_that_is_truncated_while_open_allocates_no_number(seller, store_path):
    seller.create_draft()
    os.truncate(store_path, 0)
    with pytest.raises(cc.SetupError, match="0 bytes"):
        seller.create_draft()


@posix_only
def test_a_store_that_is_deleted_while_open_accepts_no_edit(seller, store_path):
    store_path.unlink()
    with pytest.raises(cc.SetupError, match="deleted or replaced"):
        seller.create_draft()


def test_a_new_store_continues_the_numbers_of_a_deleted_one(seller, store_path):
    seller.create_draft()
    seller.store.close()
    store_path.unlink()
    seller.restart()
    assert seller.allocate_number() == "Q-2"


@pytest.mark.parametrize("value", ["substr(draft, 1, 40)", "''", "x'ff00'", """'{"particulars": {}}'"""])
def test_a_damaged_draft_is_named_and_can_be_deleted(seller, store_path, execute_sql, value):
    name = seller.create_draft()
    execute_sql(store_path, f"UPDATE quotations SET draft = {value}")
    with pytest.raises(DamagedDraftError, match="Q-1 is damaged"):
        seller.store.get(name)
    seller.store.delete_draft(name)
    assert seller.search_numbers() == []


def test_damage_in_an_issued_revision_leaves_the_current_draft_usable(seller, store_path, execute_sql):
    name = seller.create_draft()
    seller.issue(name)
    seller.store.revise(name)
    execute_sql(store_path, "UPDATE revisions SET draft = '{'")
    assert seller.store.list_snapshots(seller.store.get(name)) == []


def test_concurrent_servers_allocate_distinct_numbers(seller, store_path):
    def allocate_number(_):
        other = type(seller)(store_path.with_name("new.db"))
        with closing(other.store):
            return other.allocate_number("Q-{year}-{number:03}")

    with ThreadPoolExecutor(10) as pool:
        assert sorted(pool.map(allocate_number, range(10))) == [f"Q-2023-{count:03}" for count in range(1, 11)]


@posix_only
def test_a_number_has_the_local_year(seller):
    try:
        with pytest.MonkeyPatch.context() as patch:
            patch.setenv("SOURCE_DATE_EPOCH", "1798759800")  # 2026-12-31 23:30 UTC
            patch.setenv("TZ", "CET-1")
            time.tzset()
            assert seller.allocate_number("{year}-{month}-{number}") == "2027-01-1"
            assert seller.store.search("")[0].changed == "2027-01-01T00:30:00+01:00"
    finally:
        time.tzset()
