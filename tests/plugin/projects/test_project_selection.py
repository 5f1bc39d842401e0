"""Replacements and standardisation, compared with brute force."""

import random
from collections import Counter
from contextlib import suppress
from functools import cache
from itertools import product

import pytest

import couplingcad as cc
from couplingcad.plugin.projects._set_cover import Option, choose_options
from couplingcad.plugin.projects._standardisation import list_options
from couplingcad.plugin.projects._writing import NewDrive, write_project

SIZES = ("7", "9", "12", "14", "19/24", "24/28", "28/38", "38/45")


def make_duty(torque, driver_shaft, driven_shaft, **keys):
    shafts = {"driver_shaft": driver_shaft, "driven_shaft": driven_shaft}
    return cc.Duty(nominal_torque=torque, speed=3000, family="trasco-es", **shafts, **keys)


def load_drives(tmp_path, *drives):
    """Each of `drives` is a duty and an order code."""
    new_drives = [NewDrive("", duty and duty.to_dict(), order_code) for duty, order_code in drives]
    return cc.load_project(write_project(tmp_path / "machine.yaml", new_drives))


def list_valid_codes(codes):
    valid_codes = []
    for code in codes:
        with suppress(cc.InputError):
            valid_codes.append(cc.parse(code).order_code)
    return valid_codes


@cache
def list_passing_couplings(duty):
    """Every TRASCO ES coupling without a spacer that passes, spelled out as order codes without the search."""
    tables = cc.parse("AES 24/28 R").range.tables
    hub_types = [name for name, hub_type in tables.hub_types.items() if hub_type.fixing not in ("solid", "spindle")]
    couplings = []
    for size in SIZES:
        drivers, drivens = (
            list_valid_codes(f"{name} {size} F{shaft:g}{key}" for name in hub_types for key in ("", "C"))
            for shaft in (duty.driver_shaft, duty.driven_shaft)
        )
        spiders = list_valid_codes(f"AES {size} {grade}" for grade in tables.grades)
        codes = list_valid_codes(map(" + ".join, product(drivers, spiders, drivens)))
        couplings += [report.coupling for code in set(codes) if (report := cc.check(code, duty)).verdict == "pass"]
    return couplings


def get_part_codes(coupling):
    return [part.order_code for part in coupling.parts]


@pytest.mark.parametrize("seed", range(25))
def test_the_solver_finds_the_fewest_parts_and_then_the_least_cost(seed):
    generator = random.Random(seed)
    free_parts = frozenset(generator.sample("abcdefghij", seed % 3))
    drives = [
        tuple(Option(frozenset(generator.sample("abcdefghijklm", generator.randint(2, 3))), cost) for cost in range(5))
        for _ in range(4)
    ]
    drives.append(drives[0])

    def get_objective(options):
        return len(free_parts.union(*(option.parts for option in options))), sum(option.cost for option in options)

    selected = [options[index] for options, index in zip(drives, choose_options(drives, free_parts), strict=True)]
    assert get_objective(selected) == min(map(get_objective, product(*drives)))


@pytest.mark.parametrize(
    "duties",
    [
        [make_duty(1, 14, 12), make_duty(4, 14, 14), make_duty(5, 19, 14)],
        pytest.param([make_duty(2, 19, 12, keyway=True), make_duty(10, 19, 20, keyway=True)], marks=pytest.mark.sweep),
    ],
)
def test_standardising_equals_brute_force_over_the_catalogue(tmp_path, duties):
    part_sets = []
    for duty in duties:
        max_diameter = 1.5 * cc.select(duty).best.coupling.outside_diameter
        couplings = [coupling for coupling in list_passing_couplings(duty) if coupling.outside_diameter <= max_diameter]
        assert set(list_options(duty, cc.load_catalog())) == {coupling.order_code for coupling in couplings}
        part_sets.append({frozenset(get_part_codes(coupling)) for coupling in couplings})
    result = load_drives(tmp_path, *((duty, "") for duty in duties)).select(standardise=True)
    assert result.ok
    assert result.part_count == min(len(frozenset().union(*choice)) for choice in product(*part_sets))
    assert result.part_count < len(result.baseline_parts)


def test_standardising_keeps_the_first_choices_if_no_part_can_be_saved(tmp_path):
    duties = [make_duty(0.2, 5, 5), make_duty(100, 38, 38)]
    result = load_drives(tmp_path, *((duty, "") for duty in duties)).select(standardise=True)
    assert [drive.order_code for drive in result.drives] == [cc.select(duty).best.order_code for duty in duties]


def test_standardising_shares_the_parts_of_a_drive_that_it_cannot_select_for(tmp_path):
    code = "GESM 24/28 F24 + AES 24/28 V + GESM 24/28 F20"
    result = load_drives(tmp_path, (None, code), (make_duty(5, 24, 20), "")).select(standardise=True)
    assert [(drive.order_code, drive.verdict) for drive in result.drives] == [(code, "unverified"), (code, "pass")]


def test_standardising_without_any_valid_drive_changes_nothing(tmp_path):
    assert load_drives(tmp_path, (None, "")).select(standardise=True).drives[0].order_code is None


@pytest.mark.parametrize(
    ("duty", "code"),
    [
        (make_duty(5, 19, 14), "GESM 24/28 F14 + AES 24/28 V + GESM 24/28 F14"),
        (make_duty(5, 19, 14), "GESF 24/28 F19 + AES 24/28 B + GESM 24/28 F14"),
        (make_duty(5, 19, 14), "GESM 19/24 F19 + AES 19/24 R + GESM 19/24 F14"),
        (make_duty(4, 14, 14), "GESM 19/24 F12 + AES 19/24 B + GESM 19/24 F14"),
    ],
)
def test_the_replacement_changes_as_few_parts_as_brute_force(tmp_path, duty, code):
    def count_new_parts(coupling):
        return (Counter(get_part_codes(coupling)) - Counter(code.split(" + "))).total()

    (drive,) = load_drives(tmp_path, (duty, code)).check().drives
    assert drive.verdict == "fail"
    assert cc.check(drive.replacement, duty).verdict == "pass"
    assert count_new_parts(cc.parse(drive.replacement)) == min(map(count_new_parts, list_passing_couplings(duty)))


def test_the_replacement_keeps_a_spacer_that_the_duty_does_not_ask_for(tmp_path):
    code = "GESM 24/28 F19 + AES 24/28 R + GESS 24 + AES 24/28 R + GESM 24/28 F20"
    (drive,) = load_drives(tmp_path, (make_duty(5, 24, 20), code)).check().drives
    assert drive.replacement == cc.parse(code.replace("F19", "F24")).order_code


def test_select_leaves_a_passing_coupling_and_a_drive_for_which_nothing_passes(tmp_path):
    code = "GESM 38/45 F24 + AES 38/45 R + GESM 38/45 F20"
    result = load_drives(tmp_path, (make_duty(5, 24, 20), code), (make_duty(5000, 24, 20), code)).select()
    assert [(drive.order_code, drive.verdict) for drive in result.drives] == [(code, "pass"), (code, "fail")]
    assert result.drives[1].replacement is None


def test_a_hub_without_a_keyway_on_a_keyed_shaft_gives_a_warning(tmp_path):
    duty = cc.Duty(power=4, speed=1450, driver_shaft=28, driven_shaft=28)
    (drive,) = load_drives(tmp_path, (duty, "GESA 28/38 F28 + AES 28/38 R + GESA 28/38 F28")).check().drives
    assert "GESA 28/38 F28 has no keyway. Take the key out of the driver shaft." in drive.warnings
