"""A store in a temporary directory, and a seller who works in it."""

import sqlite3
from contextlib import closing
from decimal import Decimal

import pytest
from msgspec.structs import replace

import couplingcad as cc
from couplingcad.quoting.drafts._checked_lines import make_default_header
from couplingcad.quoting.drafts._draft import Draft, IssuedRevision
from couplingcad.quoting.drafts._store import Store


class Seller:
    def __init__(self, path):
        self.path = path
        self.store = Store(path)

    def restart(self):
        self.store.close()
        self.store = Store(self.path)

    def create_draft(self, *lines, upload=None, pattern="Q-{number}", **header_fields):
        draft = Draft(header_fields=make_default_header(cc.Profile(), "en") | header_fields, lines=lines)
        return self.store.create("", draft, upload, pattern)

    def allocate_number(self, pattern="Q-{number}"):
        return self.store.get_number(self.create_draft(pattern=pattern))

    def set_header_fields(self, name, **values):
        self.store.update_draft(name, lambda draft: replace(draft, header_fields=draft.header_fields | values))

    def issue(self, name):
        stored = self.store.get(name)
        revision = IssuedRevision(stored.revision, "2023-11-14", "EUR", Decimal(0), True, ())
        self.store.issue(name, stored.version, revision, {"quotation.pdf": stored.revision.encode()})

    def search_numbers(self, words=""):
        return sorted(summary.number for summary in self.store.search("", words))


@pytest.fixture
def store_path(tmp_path):
    return tmp_path / "store.db"


@pytest.fixture
def seller(store_path):
    seller = Seller(store_path)
    yield seller
    seller.store.close()


@pytest.fixture
def execute_sql():
    """Runs one statement as another program would."""

    def execute(path, statement):
        with closing(sqlite3.connect(path, isolation_level=None)) as connection:
            return connection.execute(statement).fetchall()

    return execute
