"""Suggestions for a mistyped order code, and parsing without them."""

from difflib import get_close_matches

import pytest

import couplingcad as cc
from couplingcad.catalogs._catalog import try_parse
from couplingcad.catalogs._range import normalize_code
from couplingcad.catalogs._similar_codes import SimilarCodeIndex


@pytest.mark.parametrize("text", ["GXSM 24/28 F20", "AEZ 42 R", "9920-2813", "RJR 38 I F20", "Screw M6x20", "X" * 300])
def test_suggestions_equal_those_of_difflib(text):
    ranges = cc.load_catalog().ranges.values()
    samples = [part.order_code for item in ranges for offer in item.list_offers() for part in item.list_samples(offer)]
    codes = {normalize_code(code): code for code in samples}
    expected = [codes[match] for match in get_close_matches(normalize_code(text), codes, 3, 0.5)]
    assert SimilarCodeIndex(ranges).find_similar(normalize_code(text)) == expected


@pytest.mark.parametrize("text", ["Screw M6x20", "GESM 24/28 F99", "GESM 24/28 F20 + AES 19/24 R + GESM 24/28 F20", ""])
def test_try_parse_returns_none_where_parse_raises(text):
    with pytest.raises(cc.InputError):
        cc.parse(text)
    assert try_parse(text, cc.load_catalog()) is None
