import pytest

import couplingcad as cc
from couplingcad.geometry._variant_hash import hash_forms


@pytest.mark.parametrize(
    ("code", "expected"),
    [
        ("GESF 24/28 F20 + AES 24/28 R + GESS 24 + AES 24/28 R + GES2M 24/28 F20C", "c075b8"),
        ("GESA 24/28 F20 + AES 24/28 R + GESL 24/28 LR1=900 + AES 24/28 R + GESM 24/28 F20", "d508f5"),
        ("GSP 30 MF 24 + GSP 30 S + GSP 30 MF 20", "cc068a"),
        ("TB 1108-28 + 9902-02801 + 9901-52801 + 9902-02824", "dad252"),
    ],
)
def test_hash_equals_that_of_version_0_2_0(code, expected):
    assert hash_forms(part.form for part in cc.parse(code).parts) == expected


def test_hash_tells_all_offered_forms_apart():
    ranges = cc.load_catalog().ranges.values()
    part_forms = {part.form for item in ranges for offer in item.list_offers() for part in item.list_samples(offer)}
    assert len({hash_forms([form]) for form in part_forms}) == len(part_forms)
