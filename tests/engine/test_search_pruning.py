"""What the search skips to save time never hides a coupling that passes."""

import pytest

import couplingcad as cc
from couplingcad.engine._search import Budget, Search
from couplingcad.engine._selection import list_candidates

DUTY = {"nominal_torque": 10, "speed": 1450, "driver_shaft": 24, "driven_shaft": 20, "keyway": True}


@pytest.mark.parametrize(("family", "max_speed"), [("eurogrip", 6000), ("rfc", 9100)])
def test_a_size_passes_at_exactly_its_speed_limit(family, max_speed):
    duty = DUTY | {"family": family}
    assert cc.select(duty | {"speed": max_speed}).best.order_code == cc.select(duty).best.order_code
    assert cc.select(duty | {"speed": max_speed + 1}).best is None


def test_a_size_passes_at_exactly_its_outside_diameter():
    best = cc.select(DUTY | {"keyway": False, "hub": "GESA", "max_diameter": 55}).best
    assert best.order_code.startswith("GESA 24/28 F24")


def test_a_budget_keeps_every_candidate_within_it():
    duty, catalog = cc.Duty(**DUTY), cc.load_catalog()
    budget = Budget(200, lambda part: part.outside_diameter)
    candidates = cc.select(duty).candidates
    expected = [item.order_code for item in candidates if sum(map(budget.get_min_cost, item.coupling.parts)) <= 200]
    codes = [item.order_code for item in list_candidates(duty, catalog, budget)]
    assert expected
    assert [code for code in codes if code in expected] == expected
    assert len(codes) < len(candidates)


def test_shafts_that_are_ruled_out_have_no_coupling():
    duty = DUTY | {"nominal_torque": 150, "keyway": False}
    search = Search(cc.Duty(**duty), cc.load_catalog())
    ruled_out = [shaft for shaft in (4, 8, 12, 19, 28, 42, 200) if not search.may_pass_with_shafts(shaft, shaft)]
    assert 4 in ruled_out
    assert 42 not in ruled_out
    assert not any(cc.select(duty | {"driver_shaft": shaft, "driven_shaft": shaft}).best for shaft in ruled_out)


def test_a_lower_speed_is_advised_where_only_the_speed_fails():
    advice = cc.select(DUTY | {"family": "eurogrip", "speed": 8000}).advice
    assert {"speed": 6000} in [entry.change for entry in advice]


@pytest.mark.parametrize("change", [{}, {"driven_shaft": 38}, {"nominal_torque": 0.5, "driven_shaft": 6}])
def test_the_best_coupling_is_the_first_of_all_candidates(change):
    """`best` stops each size at the best rank so far, and `candidates` does not."""
    catalog = cc.load_catalog().copy_for_seller((), lambda coupling: coupling.outside_diameter > 90)
    selection = cc.select(DUTY | change, catalog)
    assert selection.best.order_code == selection.candidates[0].order_code
