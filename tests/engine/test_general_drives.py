"""Ranking and advice where the general-purpose ranges compete with the servo ranges."""

import pytest

import couplingcad as cc
from couplingcad.engine._keys import FIELDS

PUMP = {"power": 30, "speed": 1470, "motor_frame": "200L", "driven_shaft": 48}


def list_families(duty):
    return [report.to_dict()["family"] for report in cc.select(duty).candidates]


def test_general_purpose_ranges_precede_servo_ranges_on_keyed_shafts():
    families = list_families(PUMP)
    assert set(families[: families.index("trasco-es")]) == {"rrj", "rfc", "eurogrip"}
    assert set(families[families.index("trasco-es") :]) == {"trasco-es"}


def test_general_purpose_ranges_are_sorted_by_diameter():
    diameters = [report.coupling.outside_diameter for report in cc.select(PUMP | {"family": "rrj,rfc"}).candidates]
    assert diameters[0] == 95
    assert diameters == sorted(diameters)


def test_mixed_hub_types_cost_no_rank():
    assert cc.select(PUMP | {"driven_shaft": 35}).best.order_code == "RRJ 42 II F55 + RRJ 42 RED + RRJ 42 I F35"


def test_keyless_shaft_gets_a_servo_range():
    assert set(list_families(PUMP | {"driven_keyway": False})) == {"trasco-es"}


@pytest.mark.parametrize(
    ("keys", "change"),
    [
        # SF2 is 2 from 70 °C, and SF3 is 1.5 from 100 starts.
        ({"family": "rrj", "max_diameter": 110, "temperature": 75}, {"temperature": 69}),
        ({"family": "rrj", "max_diameter": 110, "starts_per_hour": 600}, {"starts_per_hour": 99}),
        # RFC 13 has T_KN = 315. At 26 kW, T_K = 169 needs 338 for 24 hours, and 304 for 16.
        ({"family": "rfc", "max_diameter": 130, "power": 26}, {"hours_per_day": 16}),
    ],
)
def test_advice_names_the_last_value_below_a_factor_step(keys, change):
    assert change in [advice.change for advice in cc.select(PUMP | keys).advice]


def test_soft_jaw_coupling_on_a_servo_is_not_called_a_sleeve():
    selection = cc.select({"motor": "HG-SR702", "driven_shaft": 20, "keyway": True, "backlash_free": False})
    assert selection.best.order_code.startswith("RRJ")
    assert selection.binding_limit.startswith("Only a general-purpose coupling passes")


def test_hub_b_is_not_the_blue_spider():
    assert [FIELDS[key].get_choice_label("B", "en") for key in ("hub", "spider")] == ["B", "blue, 80 Sh A"]
    with pytest.raises(cc.InputError, match="blue"):
        cc.Duty(**PUMP, hub="blue")
