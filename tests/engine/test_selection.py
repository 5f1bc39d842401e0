import random
import re
from itertools import product

import pytest

import couplingcad as cc

BASE = {"nominal_torque": 10, "speed": 1500, "driver_shaft": 24, "driven_shaft": 20}
BASE |= {"motor_type": "inverter", "keyway": False, "temperature": 30}
SEEDS = pytest.mark.parametrize("seed", range(40))


def get_best_code(**changes):
    return cc.select(BASE | changes).candidates[0].order_code


def make_random_duty(seed):
    generator = random.Random(seed)
    torque = 10 ** generator.uniform(-0.7, 2.6)
    shaft = max(4, round(10 * torque ** (1 / 3)))
    duty = {
        "nominal_torque": torque,
        "speed": generator.choice([500, 1500, 3000, 8000]),
        "keyway": generator.random() < 0.5,
    }
    duty |= {
        "driver_shaft": shaft,
        "driven_shaft": shaft + generator.choice([0, 1, 4]),
        "peak_torque": torque * generator.uniform(1, 3),
    }
    optional = [
        {"driver_inertia": torque * 4e-4, "load_inertia": torque * generator.uniform(1e-4, 2e-3)},
        {"temperature": generator.choice([-25, 50, 75])},
        {"radial_misalignment": generator.uniform(0, 0.4)},
        {"application": "machine_tool"},
        {"alternating_torque": torque / 20, "driver_inertia": 0.1, "load_inertia": 0.2},
    ]
    for more in optional:
        duty |= more if generator.random() < 0.25 else {}
    return duty


def iter_close_couplings(duty):
    """Every close coupling for these shafts, found by trying codes, without selection's help."""
    for line in cc.load_catalog().ranges.values():
        offers = list(line.list_offers())
        bushes = [offer.templates[0] for offer in offers if offer.role == "bush"]
        for element in (offer for offer in offers if offer.role == "element" and offer.execution != "AESP"):
            hubs = [
                t
                for o in offers
                if o.role == "hub" and o.size == element.size and o.execution != "GESAP"
                for t in o.templates
            ]
            sides = [[hub] for hub in hubs] + [
                [bush, hub] for bush in bushes for hub in hubs if hub.endswith(("01", "02"))
            ]
            for driver, driven in product(sides, sides):
                codes = [*(t.format(duty["driver_shaft"]) for t in driver), *element.templates]
                try:
                    yield cc.parse(" + ".join([*codes, *(t.format(duty["driven_shaft"]) for t in driven[::-1])]))
                except cc.InputError:
                    continue


def is_general_purpose(report):
    return report.coupling.range.tables.family in ("eurogrip", "rrj", "rfc")


def has_plain_rank(report):
    ends = report.coupling.ends
    is_uncommon = ends[0].hub.execution != ends[1].hub.execution or re.search("GES2M| V ", report.order_code)
    removes_key = report.duty.keyway and not all(end.holder.seat.bore.keyway for end in ends)
    is_soft = is_general_purpose(report) and report.duty.application != "general"
    in_band = any(warning.key == "warning.mains_start" for warning in report.warnings)
    return not (is_uncommon or removes_key or is_soft or in_band)


def test_named_hubs_are_mixed_where_that_gives_a_smaller_coupling():
    # 59.6 N·m: GESM holds 78 at Ø32, which GESA is not made for, but only 39 at Ø16.
    code = get_best_code(peak_torque=22, driver_shaft=32, driven_shaft=16, hub="GESM, GESA")
    assert code == "GESM 24/28 F32 + AES 24/28 G + GESA 24/28 F16"


def test_a_key_allows_the_set_screw_hub_unless_backlash_matters():
    assert (
        get_best_code(keyway=True, nominal_torque=5, family="trasco-es")
        == "GESF 19/24 F24 + AES 19/24 R + GESF 19/24 F20"
    )
    assert "GESF" not in get_best_code(keyway=True, nominal_torque=5, backlash_free=True)


def test_misalignment_calls_for_a_spacer_and_distance_for_a_tube():
    assert "GESS 24" in get_best_code(radial_misalignment=0.4)
    assert "GESS 24" in get_best_code(shaft_distance=53, nominal_torque=7, hub="GESM")
    assert "LR1=800" in get_best_code(shaft_distance=800, nominal_torque=5, driver_shaft=20)
    assert "DBSE=800" in get_best_code(
        shaft_distance=800, nominal_torque=50, driver_shaft=38, driven_shaft=38, peak_torque="35 Nm", shock="light"
    )
    assert all(len(report.coupling.core) == 1 for report in cc.select(BASE).candidates)


def test_spindle_hubs_come_only_when_asked_for():
    assert get_best_code(driven_shaft=24, hub="GESAP") == "GESAP 24/28-50 F24 + AESP 24/28-50 R + GESAP 24/28-50 F24"
    assert not any("GESAP" in report.order_code for report in cc.select(BASE | {"driven_shaft": 24}).candidates)


def test_an_odd_bore_is_a_rebored_pilot_end_piece():
    code = get_best_code(family="eurogrip", keyway=True, driver_shaft=28, driven_shaft=23)
    assert code == "9902-02828 + 9901-52801 + 9902-02800 F23"


def test_the_shortlist_is_short_and_has_each_family():
    shortlist = cc.select(BASE | {"keyway": True, "shock": "light"}).shortlist()
    assert len(shortlist) <= 5 and len({report.coupling.range for report in shortlist}) == 5


def test_when_nothing_fits_the_nearest_miss_says_by_how_much():
    selection = cc.select(BASE | {"family": "servoplus", "peak_torque": 70})  # k = 2, and size 45 holds 132 at Ø20
    assert not selection.candidates
    assert selection.rejected[0].to_dict()["summary"] == "Driven hub torque: needs 140 N·m, has 132 N·m (6.06 % over)."


def test_a_missing_key_is_a_nearer_miss_than_a_bore_too_small():
    selection = cc.select(BASE | {"nominal_torque": 36, "driver_shaft": 38, "driven_shaft": 42, "family": "eurogrip"})
    assert "9901-54201" in selection.rejected[0].order_code


@SEEDS
def test_every_candidate_passes_check_and_they_come_in_order(seed):
    duty = make_random_duty(seed)
    selection = cc.select(duty)
    assert all(cc.check(report.order_code, duty).verdict == "pass" for report in selection.candidates)
    assert all(report.verdict != "pass" for report in selection.rejected)
    # Uncommon combinations, hubs that need a key removed, sleeves where twist matters and the band of a mains start
    # have ranks of their own, which test_ranking covers.
    ordinary = [report for report in selection.candidates if has_plain_rank(report)]
    sizes = [
        (not is_general_purpose(report), len(report.coupling.core), report.coupling.outside_diameter)
        for report in ordinary
    ]
    assert sizes == sorted(sizes)
    assert selection.best == next(iter(selection.candidates), None)


@pytest.mark.sweep
@pytest.mark.parametrize("seed", range(12))
def test_no_smaller_coupling_passes(seed):
    duty = cc.Duty(**make_random_duty(seed))
    smallest, offered = {}, {}
    for coupling in iter_close_couplings(duty.to_dict()):
        if cc.check(coupling, duty).verdict == "pass":
            smallest[coupling.range] = min(smallest.get(coupling.range, 1e9), coupling.outside_diameter)
    for report in cc.select(duty).candidates:
        if len(report.coupling.core) == 1:
            offered[report.coupling.range] = min(
                offered.get(report.coupling.range, 1e9), report.coupling.outside_diameter
            )
    assert offered == smallest


@SEEDS
def test_more_load_never_turns_a_fail_into_a_pass(seed):
    duty = make_random_duty(seed)
    heavier = [
        {key: duty.get(key, 1) * 1.3}
        for key in ("nominal_torque", "peak_torque", "load_peak_torque", "radial_misalignment")
    ]
    heavier += [{"shock": "strong"}, {"starts_per_hour": 900}, {"load_class": "heavy"}]
    for report, more in product(cc.select(duty).rejected, heavier):
        assert cc.check(report.coupling, duty | more).verdict != "pass"


@SEEDS
def test_other_units_give_the_same_result(seed):
    duty = make_random_duty(seed)
    imperial = {key: f"{duty[key] / 0.112984829:.9e} lbf in" for key in ("nominal_torque", "peak_torque")}
    imperial |= {
        "driver_shaft": f"{duty['driver_shaft'] / 25.4:.9f} in",
        "temperature": f"{duty.get('temperature', 40) * 1.8 + 32} °F",
    }
    metric, other = ([report.order_code for report in cc.select(item).candidates] for item in (duty, duty | imperial))
    assert metric == other
