"""The profile's commercial keys."""

from decimal import Decimal

import pytest

import couplingcad as cc


def load_profile_text(tmp_path, text):
    (tmp_path / "profile.yaml").write_text(text, encoding="utf-8")
    return cc.load_profile(tmp_path / "profile.yaml")


def test_terms_are_read_as_people_write_them(tmp_path):
    read = load_profile_text(
        tmp_path,
        "currency: eur\ndiscount: 7,5 %\ntax: 8.875\nValid days: 30 Tage\n"
        "address: [Werkstraße 1, 01067 Dresden]\nterms: |\n  Ex works.\n\n  Payment: 30 days.\n",
    )
    assert (read.currency, read.discount, read.tax, read.valid_days) == ("EUR", Decimal("7.5"), Decimal("8.875"), 30)
    assert (read.address, read.terms) == ("Werkstraße 1\n01067 Dresden", "Ex works.\n\nPayment: 30 days.")


def test_a_float_share_keeps_its_digits_and_zero_differs_from_none():
    assert (cc.Profile(discount=0.1).discount, cc.Profile(tax=0).tax, cc.Profile().tax) == (Decimal("0.1"), 0, None)


@pytest.mark.parametrize(
    "line",
    [
        "discount: 101",
        "discount: -5",
        "tax: NaN",
        "tax: [19]",
        "valid_days: 0",
        "valid_days: 4 weeks",
        "currency: 100 EUR",
        "terms:\n  - Payment: 30 days",
        "address: [a, b, c, d, e, f, g, h, i]",
    ],
)
def test_a_wrong_term_is_refused_by_name(tmp_path, line):
    with pytest.raises(cc.InputError, match=line.partition(":")[0]):
        load_profile_text(tmp_path, line)
