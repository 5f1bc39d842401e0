import pytest

import couplingcad as cc
from couplingcad.catalogs._standards import get_fit_limits, get_keyway, get_keyway_limits
from couplingcad.exports.drawing._tolerances import format_inches, get_rated_shaft_fit


@pytest.mark.parametrize(
    ("code", "fit"),
    [("GESM 24/28 F20", "k6"), ("GESA 24/28 F20", "k6"), ("GSP 30 MF 24", "h6"), ("GESF 24/28 F20", None)],
)
def test_only_a_hub_that_grips_by_friction_requires_a_shaft_fit(code, fit):
    assert get_rated_shaft_fit(cc.parse(code).parts[0]) == fit


def test_shaft_fits_have_their_limits_and_an_unlisted_fit_has_none():
    assert [get_fit_limits(18, "k6"), get_fit_limits(19, "k6"), get_fit_limits(35, "h6")] == [
        (0.001, 0.012),
        (0.002, 0.015),
        (-0.016, 0),
    ]
    assert [get_fit_limits(20, "g6"), get_fit_limits(181, "k6"), get_fit_limits(20, None)] == [None] * 3


def test_a_keyway_has_the_limits_of_its_own_standard():
    assert get_keyway_limits(get_keyway(22)) == ((-0.015, 0.015), (0, 0.1))
    assert get_keyway_limits(get_keyway(24)) == ((-0.018, 0.018), (0, 0.2))
    assert get_keyway_limits(get_keyway(25.4)) == ((0, 0.0508), (0, 0.254))  # 0.002 in and 0.010 in


def test_limits_in_inches_never_lie_outside_those_in_millimetres():
    assert format_inches(20, "en", (0, 0.021)) == "0.7875-0.7882"  # 0.78740 to 0.78823
    assert format_inches(6.35, "de", (0, 0.0508)) == "0,2500-0,2520"
