"""A coupling on shafts that a CAD model shows."""

import pytest

import couplingcad as cc
from couplingcad.engine._fitting import FittedSelection, find_move, is_fitting
from couplingcad.engine._shaft_model import AxialInterval, ModelKeyway, ModelShaft, ShaftModel

KEYED = "GESF 19/24 F19 + AES 19/24 R + GESF 19/24 F19"  # seats of 25 mm, 16 mm apart
CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"  # seats of 30 mm, 18 mm apart
LIGHT = {"nominal_torque": 3, "peak_torque": 5, "speed": 3000}


def check_on_keyways(width, start, end, code=KEYED, diameter=19, **model):
    shaft = ModelShaft(keyway=ModelKeyway(width, AxialInterval(start, end)))
    duty = cc.Duty(**LIGHT, driver_shaft=diameter, driven_shaft=diameter, keyway=True)
    report = cc.check(code, duty.with_model(ShaftModel(shaft, shaft, **model)))
    return report, {check.id: check for check in report.checks}


@pytest.mark.parametrize(("start", "end", "length"), [(0, 40, 25), (5, 35, 20), (3, 13, 10), (24, 50, 1)])
def test_a_key_carries_for_the_length_that_lies_in_the_hub(start, end, length):
    _, checks = check_on_keyways(6, start, end)
    # A 6 × 6 key bears 2.5 mm high, at 200 N/mm² in aluminium: 200 × 19 × 2.5 / 2 = 4.75 N·m a millimetre.
    assert checks["hub_torque_driver"].available == checks["hub_torque_driven"].available == 4.75 * length


def test_a_gap_and_an_offset_draw_the_key_out_of_its_hub():
    _, checks = check_on_keyways(6, 5, 35, distance=18, offset=0.5)  # the shafts sit 23.5 and 24.5 mm deep
    assert [checks[f"hub_torque_{side}"].inputs["l"] for side in ("driver", "driven")] == [18.5, 19.5]


def test_a_bush_holds_only_the_key_that_lies_within_its_own_length():
    code = "TB 1215-24 + 9902-04202 + 9901-54201 + 9902-04202 + TB 1215-24"
    _, checks = check_on_keyways(8, 0, 200, code, 24)
    length = cc.parse("TB 1215-24").length
    assert [checks[f"hub_torque_{side}"].inputs["l"] for side in ("driver", "driven")] == [length, length]


@pytest.mark.parametrize(("slot", "reason"), [((6, 25, 50), "outside the hub"), ((3, 0, 4), "is 3 mm wide")])
def test_a_slot_outside_the_hub_or_of_another_width_is_no_keyway(slot, reason):
    report, checks = check_on_keyways(*slot)
    assert report.verdict == checks["bore_driver"].status == "fail" and reason in checks["bore_driver"].note


def test_selection_takes_a_hub_that_needs_no_key_where_the_keyway_is_out_of_reach():
    report, _ = check_on_keyways(6, 120, 140)  # beyond the longest hub
    assert not any(
        end.holder.seat.bore.keyway for item in cc.select(report.duty).candidates for end in item.coupling.ends
    )


def test_a_plain_shaft_of_a_model_is_not_blamed_on_the_duty():
    duty = cc.Duty(**LIGHT, driver_shaft=19, driven_shaft=19, driven_keyway=True)
    assert (
        "the model's shaft has no keyway" in cc.check(KEYED, duty.with_model(ShaftModel(ModelShaft()))).format_reason()
    )


@pytest.mark.parametrize(("flat", "count"), [(AxialInterval(0, 15), 1), (AxialInterval(30, 50), 0)])
def test_a_flat_is_warned_of_only_inside_the_hub(flat, count):
    duty = cc.Duty(**LIGHT, driver_shaft=24, driven_shaft=20).with_model(ShaftModel(ModelShaft(flat=flat)))
    report = cc.check(CLAMP, duty)
    assert (report.verdict, sum("flat" in warning for warning in report.warnings)) == ("pass", count)


def make_modelled_duty(distance, driver_length=80):
    duty = cc.Duty(**LIGHT, driver_shaft=24, driven_shaft=20, shaft_distance=distance)
    return duty.with_model(ShaftModel(ModelShaft(driver_length), ModelShaft(80), distance))


# It bridges 18 to 24 mm. A shoulder 28 mm behind the end keeps the driver shaft 2 mm short of its seat.
@pytest.mark.parametrize(("distance", "length", "by"), [(5, 80, 13), (30.04, 80, -6.1), (18, 28, 2), (5, 28, 15)])
def test_a_move_is_the_least_after_which_the_coupling_fits(distance, length, by):
    assert find_move(cc.parse(CLAMP), make_modelled_duty(distance, length)).displacement == by


def test_moves_are_listed_apart_from_what_fits_and_each_one_works():
    fitted = FittedSelection(make_modelled_duty(18), cc.load_catalog())
    fitting = {report.order_code for report in fitted.fitting}
    assert fitting and fitted.moves and fitting.isdisjoint(move.report.order_code for move in fitted.moves)
    assert all(
        is_fitting(cc.check(move.report.order_code, make_modelled_duty(18 + move.displacement)))
        for move in fitted.moves
    )
