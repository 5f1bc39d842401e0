"""Copying and finding quotations."""

import shutil
from contextlib import closing
from decimal import Decimal

import pytest

from couplingcad.quoting.drafts._draft import Line
from couplingcad.quoting.drafts._editing import ConflictError
from couplingcad.quoting.drafts._store import Store

SPIDER = Line(row=2, code="AES 24/28 R", quantity=4, price=Decimal("7.10"), cells={"Margin": "40 %"})


def copy_quotation(seller, source, name=""):
    return seller.store.copy(source, seller.store.get_version(source), "Q-{number}", name)


def test_a_copy_is_an_unissued_revision_a_with_a_new_number(seller):
    source = seller.create_draft(SPIDER, discount="5")
    seller.issue(source)
    copy = seller.store.get(copy_quotation(seller, source))
    assert (copy.revision, copy.is_issued, copy.issued, copy.last_issued_revision) == ("A", False, [], "")
    assert (copy.draft.header_fields["quote_number"], copy.draft.header_fields["discount"]) == ("Q-2", "5")
    assert [(line.code, line.quantity, line.price) for line in copy.draft.lines] == [(SPIDER.code, 4, SPIDER.price)]


def test_a_copy_has_nothing_else_of_the_enquiry(seller):
    name = copy_quotation(seller, seller.create_draft(SPIDER, upload=b"enquiry"))
    assert seller.store.get_upload(name) == b""
    assert seller.store.get(name).draft.lines[0].cells == {}


def test_a_repeated_copy_action_allocates_one_number(seller):
    source = seller.create_draft()
    assert [copy_quotation(seller, source, "action"), copy_quotation(seller, source, "action")] == ["action"] * 2
    assert seller.search_numbers() == ["Q-1", "Q-2"]


def test_an_outdated_version_is_not_copied(seller):
    source = seller.create_draft()
    version = seller.store.get_version(source)
    seller.set_header_fields(source, customer="Acme")
    with pytest.raises(ConflictError):
        seller.store.copy(source, version, "Q-{number}")


@pytest.mark.parametrize(
    ("customer", "words"),
    [
        ("Müller GmbH", "Mueller"),
        ("Müller GmbH", "muller q-1"),
        ("Mu\u0308ller GmbH", "MÜLLER"),
        ("Mueller GmbH", "Müller"),
        ("Größer & Söhne", "groesser sohne"),
        ("Ørsted", "Oersted"),
        ("Société Łódź", "societe lodz"),
    ],
)
def test_a_customer_is_found_in_another_spelling(seller, customer, words):
    seller.create_draft(customer=customer)
    seller.create_draft(customer="Miller Ltd")
    assert seller.search_numbers(words) == ["Q-1"]


def test_a_quotation_is_found_by_the_customer_that_it_was_issued_to(seller):
    name = seller.create_draft(customer="Acme")
    seller.issue(name)
    seller.store.revise(name)
    seller.set_header_fields(name, customer="Bolt")
    (summary,) = seller.store.search("", "acme")
    assert (summary.customer, summary.earlier_customers) == ("Bolt", ("Acme",))


def test_a_released_stores_revision_is_found_by_its_customer(root, store_path, execute_sql):
    shutil.copy(root / "tests/released/5378e34/quotations.sqlite", store_path)
    execute_sql(store_path, "UPDATE quotations SET customer = 'Bolt'")
    with closing(Store(store_path)) as store:
        assert [summary.number[-4:] for summary in store.search("", "Example Machine")] == ["0001"]
