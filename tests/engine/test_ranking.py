"""The first choice is what an application engineer would offer, and "nothing passes" says what would."""

import pytest

import couplingcad as cc
from couplingcad.engine._ranking import get_best_rank, rank_hubs
from couplingcad.engine._search import Search
from couplingcad.engine.methods._demand import get_shafts
from couplingcad.engine.methods._jaw_size_options import list_size_options

SERVO = {"nominal_torque": 4.77, "peak_torque": 14.3, "speed": 2000, "driver_shaft": 19, "driven_shaft": 15}
SERVO |= {"keyway": True, "application": "positioning"}
BASE = {"nominal_torque": 10, "peak_torque": 20, "speed": 1500, "driver_shaft": 24, "driven_shaft": 24}
BASE |= {"temperature": 30}
THIN = {"nominal_torque": 45, "peak_torque": 136, "speed": 400, "driver_shaft": 22, "driven_shaft": 20}
THIN |= {"application": "positioning", "shock": "light", "temperature": 30}


def list_codes(duty):
    return [report.order_code for report in cc.select(duty).candidates]


@pytest.mark.parametrize("application", ["machine_tool", "positioning", "encoder"])
def test_sleeve_ranks_last_for_a_precise_application(application):
    is_sleeve = ["9901-" in code for code in list_codes(SERVO | {"application": application})]
    assert is_sleeve == sorted(is_sleeve) and set(is_sleeve) == {False, True}


def test_a_servo_axis_gets_the_red_spider_unless_the_duty_names_others():
    light = BASE | {"nominal_torque": 2, "peak_torque": 6, "driver_shaft": 28, "family": "trasco-es"}
    assert "AES 24/28 B" in list_codes(light)[0]
    assert "AES 24/28 R" in list_codes(light | {"application": "machine_tool"})[0]
    assert "AES 24/28 G" in list_codes(light | {"application": "machine_tool", "spider": "V, yellow"})[0]
    assert all(" V + " in code for code in list_codes(BASE | {"keyway": True, "spider": "V"}))


def test_on_keys_plain_hubs_one_size_up_come_before_shrink_discs():
    # At 16,000 rpm size 19/24 needs shrink discs, and nothing larger is fast enough.
    fast = BASE | {"speed": 16000, "driver_shaft": 20, "driven_shaft": 20, "nominal_torque": 5, "peak_torque": 10}
    assert list_codes(fast | {"keyway": True})[0].startswith("GESA 19/24")
    # 18.4 N·m at Ø14: size 14's key holds 30.8 at 200 N/mm², but 15.4 at 100; its shrink disc holds 22.
    small = {"nominal_torque": 3.3, "speed": 1500, "driver_shaft": 14, "driven_shaft": 14, "key_pressure": 100}
    small |= {"peak_torque": 6.6, "temperature": 30}
    assert list_codes(small)[0].startswith("GESA 14")
    keyed = list_codes(small | {"keyway": True, "hub": "GESF, GESA"})
    assert keyed[0].startswith("GESF 19/24") and any(code.startswith("GESA 14") for code in keyed)


def test_a_service_factor_counts_in_the_family_that_has_none():
    best = cc.select(
        {"power": 7.5, "speed": 1460, "driver_shaft": 38, "driven_shaft": 38, "keyway": True, "service_factor": 5}
    ).best
    assert best.coupling.ratings["nominal_torque_nm"] >= 245


def test_friction_on_a_thin_shaft_is_named_and_a_sleeve_is_advised_last():
    selection = cc.select(THIN)
    assert selection.binding_limit.startswith("Friction on the Ø20 shaft is the limit.")
    # 136 · 1.5 + 45 · 8 = 564 N·m, which GESA 42 holds from Ø38. GSP 45 holds 132 at Ø20, which is 1.5 · 88.
    changes = [piece["change"] for piece in selection.to_dict()["advice"]]
    assert changes == [{"driver_shaft": 38, "driven_shaft": 38}, {"peak_torque": 88}, {"keyway": True}]


def test_rejections_with_matching_bores_come_first():
    misses = cc.select(
        {"nominal_torque": "425 oz-in", "speed": 600, "driver_shaft": '1/4"', "driven_shaft": 8}
    ).rejected
    assert misses[0].coupling.size == "14" and misses[0].governing.id == "hub_torque_driver"
    misfits = [any(check.id.startswith("bore") and check.status == "fail" for check in miss.checks) for miss in misses]
    assert misfits == sorted(misfits)


@pytest.mark.parametrize(
    ("keys", "change"),
    [
        ({"max_diameter": 50}, {"max_diameter": 55}),  # GESA 24/28
        ({"max_length": 50}, {"max_length": 62}),  # GESMC 28/38 is 62 long; GESMC 24/28 holds 54 of the 56 N·m
        ({"family": "eurogrip"}, {"keyway": True}),
        ({"family": "trasco-es", "temperature": 85}, {"temperature": 80}),
        ({"family": "trasco-es", "starts_per_hour": 2000}, {"starts_per_hour": 1600}),
        ({"temperature": -45}, {"temperature": -30}),
        ({"speed": 20000}, {"speed": 15500}),
        ({"driver_shaft": 100, "driven_shaft": 90, "keyway": True, "family": "trasco-es"}, {"driver_shaft": 95}),
        ({"shaft_distance": 4500, "speed": 100}, {"shaft_distance": 4000}),
    ],
)
def test_the_smallest_change_is_offered(keys, change):
    changes = [piece.change for piece in cc.select(BASE | keys).advice]
    assert any(offered == pytest.approx(change, rel=0.005) for offered in changes), changes


def test_two_changes_are_combined_where_neither_is_enough():
    (piece,) = cc.select(BASE | {"max_diameter": 30, "temperature": -45, "backlash_free": True}).advice
    assert piece.change == {"max_diameter": 55, "temperature": -30}


def test_a_selection_with_a_candidate_has_no_advice():
    assert cc.select(BASE).to_dict()["advice"] == []


PLAIN = {"nominal_torque": 20, "speed": 1500, "driver_shaft": 24, "driven_shaft": 24}
PLAIN |= {"motor_type": "inverter", "keyway": False, "temperature": 30}
FRICTION = {"nominal_torque": 45, "peak_torque": 136, "speed": 400, "application": "positioning", "shock": "light"}


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"keyway": True, "atex": True, "temperature": 85}, "no temperature factor for 85"),
        ({"hub": "GESF"}, "needs a keyed shaft"),
        (FRICTION | {"driver_shaft": 35, "driven_shaft": 35}, "Friction on the Ø35 shaft is the limit"),
        ({"prime_mover": "multi_cylinder", "driver_inertia": 0.1, "load_inertia": 0.2}, "Give alternating_torque."),
    ],
)
def test_binding_limit_names_a_correctable_check(keys, words):
    assert words in cc.select(PLAIN | keys).binding_limit


@pytest.mark.parametrize(
    ("keys", "key", "least", "most"),
    [
        ({"shaft_distance": 3000}, "shaft_distance", 2700, 2900),  # 3000 · √(1401 / 1500) = 2899
        # RRJ 90 has T_KN = 3600, and SF1 is 2.
        (
            {"nominal_torque": 5000, "keyway": True, "driver_shaft": 80, "driven_shaft": 80},
            "nominal_torque",
            1700,
            1800,
        ),
    ],
)
def test_advice_is_close_to_the_minimal_change(keys, key, least, most):
    assert least <= cc.select(PLAIN | keys).advice[0].change[key] <= most


def test_a_sleeve_on_keys_comes_last_where_no_backlash_is_allowed():
    result = cc.select(
        PLAIN | {"keyway": True, "backlash_free": True, "nominal_torque": 30, "peak_torque": 100}
    ).candidates
    families = [report.to_dict()["family"] for report in result]
    assert families[0] != "eurogrip" and families[-1] == "eurogrip"


def test_of_two_mixed_hubs_the_less_preferred_one_decides():
    duty = cc.Duty(nominal_torque=5, speed=1500, driver_shaft=20, driven_shaft=20)
    size = next(
        size for size in list_size_options(cc.load_catalog().get_range("trasco-es"), duty) if size.diameter == 55
    )
    hubs = {option.end.hub.execution: option for option in size.list_hubs(get_shafts(duty)[0])}

    def rank(driver, driven):
        return rank_hubs(size, get_best_rank(size, 0, duty), hubs[driver], hubs[driven], duty)

    # The catalogue's order is GESM, GESMC, GES2M, GESA.
    assert rank("GESMC", "GESMC") < rank("GESM", "GESA") < rank("GESMC", "GESA") == rank("GESA", "GESMC")


@pytest.mark.parametrize(("application", "expected"), [("general", True), ("positioning", False)])
def test_the_combinations_for_a_servo_axis_leave_out_soft_couplings(application, expected):
    search = Search(cc.Duty(**BASE, keyway=True, application=application), cc.load_catalog())
    codes = [coupling.order_code for coupling in search.list_combinations(lambda size: True)]
    assert any("9901-" in code for code in codes) == expected
