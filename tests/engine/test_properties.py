"""What must hold for any duty, in every family."""

from unittest import mock

import pytest
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

import couplingcad as cc
from couplingcad.engine.methods import _jaw_size_options

ORDER = ("fail", "unverified", "pass")
SHOCKS = ("light", "medium", "strong")
LOAD_CLASSES = ("light", "normal", "heavy", "very_heavy")
SHAFTS = (5, 6.35, 8, 10, 12, 14, 16, 19, 20, 24, 25, 28, 32, 38, 42, 48, 55, 60, 75)
FACTORS = ("service_factor", "shock_factor", "temperature_factor", "rigidity_factor")


def make_settings(examples):
    return settings(
        max_examples=examples, derandomize=True, database=None, deadline=None, suppress_health_check=list(HealthCheck)
    )


@st.composite
def draw_duty(draw):
    """A torque that suits the shafts more or less, and each other key now and then."""
    index = draw(st.integers(0, len(SHAFTS) - 2))
    torque = (SHAFTS[index] / 10) ** 3 * draw(st.floats(0.1, 2.5))
    duty = {
        "nominal_torque": torque,
        "speed": draw(st.sampled_from([400, 1460, 3000, 7000])),
        "keyway": draw(st.booleans()),
    }
    duty |= {"driver_shaft": SHAFTS[index], "driven_shaft": SHAFTS[index + draw(st.integers(0, 1))]}
    options = {
        "peak_torque": st.floats(0.5 * torque, 5 * torque),
        "load_peak_torque": st.floats(0, 4 * torque),
        "load_torque_during_peak": st.floats(0, torque),
        "alternating_torque": st.floats(0.01 * torque, 0.3 * torque),
        "temperature": st.floats(0, 125),
        "starts_per_hour": st.floats(0, 2000),
        "shock": st.sampled_from(SHOCKS),
        "load_class": st.sampled_from(LOAD_CLASSES),
        "application": st.sampled_from(["machine_tool", "positioning", "encoder"]),
        "prime_mover": st.sampled_from(["multi_cylinder", "single_cylinder"]),
        "axial_misalignment": st.floats(0, 1),
        "radial_misalignment": st.floats(0, 0.4),
        "angular_misalignment": st.floats(0, 2),
        "shaft_distance": st.floats(5, 1500),
        "driver_shaft_length": st.floats(5, 60),
        "max_diameter": st.floats(20, 120),
        "max_twist": st.floats(0.05, 3),
        "family": st.sampled_from(["trasco-es", "servoplus", "eurogrip"]),
        **dict.fromkeys(["backlash_free", "reversing", "atex"], st.just(True)),
        **dict.fromkeys(FACTORS, st.floats(1, 4)),
    }
    duty |= {key: draw(options[key]) for key in draw(st.lists(st.sampled_from(sorted(options)), max_size=5))}
    if draw(st.booleans()):
        duty |= {"driver_inertia": torque * 4e-4, "load_inertia": torque * draw(st.floats(1e-4, 1e-1))}
    return cc.Duty(**duty)


def iter_couplings(duty):
    """Some that pass and the nearest misses, of each family."""
    for family in ("trasco-es", "servoplus", "eurogrip"):
        selection = cc.select(duty.replace(family=family))
        yield from (report.coupling for report in [*selection.candidates[:2], *selection.rejected[:2]])


def iter_harsher_changes(duty, times):
    stated = duty.to_dict()
    for key in ("nominal_torque", "peak_torque", "load_peak_torque", "load_torque_during_peak", "starts_per_hour"):
        if key != "peak_torque" or not duty.open_questions:  # else the change is an answer
            yield {key: max(getattr(duty, key), 0.01) * times}
    for key in ("axial_misalignment", "radial_misalignment", "angular_misalignment"):
        yield {key: max(getattr(duty, key) or 0, 0.02) * times}
    yield {"temperature": duty.temperature + 20 * times}
    yield from ({key: stated[key] * times} for key in (*FACTORS, "alternating_torque") if key in stated)
    yield from ({"shock": shock} for shock in SHOCKS[SHOCKS.index(duty.shock) :])
    # An unstated shock follows a stated load class, also to the milder side.
    yield from (
        {"load_class": name, "shock": duty.shock} for name in LOAD_CLASSES[LOAD_CLASSES.index(duty.load_class) + 1 :]
    )
    # `backlash_free` without a peak opens a question, and its lower bound is milder than a general drive's default.
    if not duty.has_open_peak:
        peak = duty.given.get("peak_torque", duty.peak_torque)
        yield {"backlash_free": True, "peak_torque": peak}
    yield from ({key: True} for key in ("reversing", "atex"))


@make_settings(80)
@given(draw_duty(), st.floats(1, 3))
def test_a_harsher_duty_never_gets_a_better_verdict(duty, times):
    harsh = [duty.replace(**change) for change in iter_harsher_changes(duty, times)]
    for coupling in iter_couplings(duty):
        before = ORDER.index(cc.check(coupling, duty).verdict)
        assert [other for other in harsh if ORDER.index(cc.check(coupling, other).verdict) > before] == [], coupling


@make_settings(150)
@given(draw_duty(), st.sampled_from([("medium", "heavy"), ("strong", "very_heavy")]))
def test_a_shock_and_its_load_class_say_the_same(duty, pair):
    both = duty.replace(shock=pair[0], load_class=pair[1])
    for item in (both.replace(shock=None), both.replace(load_class=None)):
        if best := cc.select(item).best:
            assert cc.check(best.coupling, both).verdict == "pass"


@pytest.mark.sweep
@make_settings(100)
@given(draw_duty())
def test_each_piece_of_advice_passes(duty):
    selection = cc.select(duty)
    assert not (selection.best and selection.advice)
    for piece in selection.advice:
        assert cc.check(piece.order_code, duty.to_dict() | piece.change).verdict == "pass", piece


@make_settings(100)
@given(draw_duty())
def test_the_peak_limit_is_the_true_edge(duty):
    for coupling in iter_couplings(duty):
        limit = cc.check(coupling, duty).to_dict()["figures"]["peak_torque_limit_nm"]
        if limit is None:
            assert cc.check(coupling, duty.replace(peak_torque="0 Nm")).verdict != "pass"
        else:
            assert cc.check(coupling, duty.replace(peak_torque=f"{limit:.9e} Nm")).verdict == "pass"
            assert cc.check(coupling, duty.replace(peak_torque=limit * 1.0001)).verdict == "fail"


@make_settings(60)
@given(draw_duty(), st.floats(1e-7, 1e-3))
def test_the_searchs_short_cut_loses_no_candidate(duty, inertia):
    duty = duty.replace(driver_inertia=inertia, load_inertia=duty.load_inertia or 2 * inertia)
    with mock.patch.object(_jaw_size_options, "_estimate_min_peak", return_value=0):
        every = [report.order_code for report in cc.select(duty).candidates]
    assert [report.order_code for report in cc.select(duty).candidates] == every
