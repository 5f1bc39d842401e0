"""Programs written against a release keep working, and what it stored opens whole.

`version-1/` holds what commit 96991b8 read and wrote. `d1952f7/` and `5378e34/` hold the same for those commits.
Nothing in them is ever edited. Their FreeCAD documents are opened in `tests/plugin/freecad/`.
"""

import csv
import json
import runpy
import shutil
from pathlib import Path

import jsonschema
import pytest

import couplingcad as cc

FIRST = Path(__file__).parent / "version-1"
SECOND = Path(__file__).parent / "d1952f7"
THIRD = Path(__file__).parent / "5378e34"


# The keys that restore the results of version 0.2.0 for each duty in its `reports.json`, besides `OLD_TEMPERATURE`.
OLD_TEMPERATURE = {"temperature": 30}
OLD_GENERAL_DRIVE = {"peak_torque": "200 %", "driven_keyway": False}
RESTORING_KEYS = {
    "servo_by_torque": {"peak_torque": "350 %"},
    "listed_servo": {},
    "servo_by_power_above_rated_speed": {"rated_speed": 6000},
    "stepper": {},
    "general_by_torque": {"peak_torque": "200 %"},
    "general_by_frame": OLD_GENERAL_DRIVE,
    "general_by_power": {"peak_torque": "200 %", "keyway": False},
    "inverter": {"driven_keyway": False},
    "light_machine": OLD_GENERAL_DRIVE | {"shock": "medium"},
    "suspect_inertia": {"driver_inertia": "14.7 kg m2"},
    "frequent_starts": {"start_factor": 1},
}


def load_sample(name, release=FIRST):
    return json.loads((release / name).read_text("utf-8"))


def add_duty_columns(source, target, values_by_id):
    """Copy an enquiry, with further duty values in the rows that `values_by_id` names."""
    rows = list(csv.DictReader(source.read_text("utf-8").splitlines()))
    rows = [row | values_by_id.get(row["id"], {}) for row in rows]
    with target.open("w", encoding="utf-8", newline="") as file:
        writer = csv.DictWriter(file, list({heading: None for row in rows for heading in row}))
        writer.writeheader()
        writer.writerows(rows)
    return target


def restore_first_enquiry(release, directory):
    """The first two releases stored the same enquiry."""
    compressor = OLD_TEMPERATURE | {"peak_torque": 72, "family": "trasco-es"}
    values = {"0018": OLD_TEMPERATURE, "0019": OLD_TEMPERATURE, "0020": compressor}
    return add_duty_columns(release / "enquiry.csv", directory / "enquiry.csv", values)


@pytest.fixture(scope="module")
def current_surface(tmp_path_factory):
    surface = runpy.run_path(str(FIRST.parent / "surface.py"))["collect_surface"]
    return surface("couplingcad.plugin.cli._main", tmp_path_factory.mktemp("surface"))


@pytest.mark.xdist_group("surface")
@pytest.mark.parametrize("kind", load_sample("surface.json"))
@pytest.mark.parametrize("release", [FIRST, SECOND, THIRD], ids=lambda release: release.name)
def test_what_was_released_still_exists(current_surface, release, kind):
    released = load_sample("surface.json", release)[kind]
    assert released and sorted(set(released) - set(current_surface[kind])) == []


def test_a_quote_opens_and_its_duty_gives_the_same_checks():
    quote = load_sample("quote.json")
    assert cc.load_duty(FIRST / "duty.yaml") == cc.Duty(**quote["duty"])
    rechecked = cc.check(quote["order_code"], quote["duty"]).to_dict()
    assert rechecked["checks"] == quote["report"]["checks"]


def test_a_duty_with_a_motor_frame_opens():
    duty = cc.load_duty(FIRST / "framed-duty.yaml")
    assert (duty.motor_frame, duty.driver_shaft, duty.driver_keyway, duty.hub) == ("132S", 38, True, ("taper_bush",))


def test_a_profile_opens_whole():
    profile = cc.load_profile(FIRST / "profile.yaml")
    values = profile.company, profile.customer, profile.quote_number, profile.author, profile.revision
    assert values == ("Example Drives Ltd", "Example Machine Tools", "Q-0042", "Sales", "A")


def test_catalogue_files_open_whole():
    catalog = cc.load_catalog(*(FIRST / f"{name}-catalog.yaml" for name in ("own", "changed", "sleeve")))
    assert cc.parse("EJC 25 F20 + EJS 25 R + EJC 25 F25", catalog).ratings["transmissible_torque_nm"] == 77
    assert cc.parse("GESM 24/28 F20", catalog).ratings["hub_torque_nm"] == 40
    assert cc.parse("GESC 24/28 F20", catalog).ratings["hub_torque_nm"] == 45
    assert cc.parse("9901-52801", catalog).ratings["nominal_torque_nm"] == 65
    for removed in ("AES 24/28 B", "GES2M 14 F10"):
        with pytest.raises(cc.InputError):
            cc.parse(removed, catalog)


def test_a_batch_resumes_in_a_directory_with_the_old_manifest_and_journal(root, tmp_path):
    old = load_sample("batch/manifest.json")
    jsonschema.validate(old, json.loads((root / "plugin/manifest.schema.json").read_text("utf-8")))
    directory = shutil.copytree(FIRST / "batch", tmp_path / "batch")
    new = cc.batch(restore_first_enquiry(FIRST, tmp_path), directory, "bom", mapping=FIRST / "mapping.yaml", jobs=1)
    compared_keys = ("row", "id", "quantity", "status", "order_code", "verdict", "extra", "files")
    assert [[row[key] for key in compared_keys] for row in new.rows] == [
        [row[key] for key in compared_keys] for row in old["rows"]
    ]
    items = (directory / "items.csv").read_text("utf-8-sig")
    assert items.startswith("Artikelnummer;Bestellbezeichnung;Benennung;Gewicht\n004700;")


def get_check_values(checks):
    return [[check[key] for key in ("id", "status", "required", "available")] for check in checks]


def get_amounts(quotation):
    lines = [[line[key] for key in ("order_code", "quantity", "unit_price", "total")] for line in quotation["lines"]]
    return lines, quotation["subtotal"], quotation["total"]


def test_a_priced_quote_is_made_again_from_its_duty_price_list_and_profile(tmp_path):
    old, profile = load_sample("quote.json", SECOND), cc.load_profile(SECOND / "profile.yaml")
    new = cc.quote(old["duty"], tmp_path, "json", prices=SECOND / "prices.csv", profile=profile).to_dict()
    assert new["order_code"] == old["order_code"]
    assert get_check_values(new["report"]["checks"]) == get_check_values(old["report"]["checks"])
    assert get_amounts(new["quotation"]) == get_amounts(old["quotation"])


def test_a_register_keeps_its_numbers_and_a_manifest_is_compared_with(root, tmp_path):
    directory = shutil.copytree(SECOND, tmp_path / "stored")
    old = load_sample("batch/manifest.json", directory)
    jsonschema.validate(old, json.loads((root / "plugin/manifest.schema.json").read_text("utf-8")))
    options = {"mapping": directory / "mapping.yaml", "since": directory / "batch/manifest.json"}
    new = cc.batch(restore_first_enquiry(SECOND, tmp_path), tmp_path / "new", "bom", jobs=1, **options)
    compared_keys = ("row", "id", "quantity", "status", "order_code", "verdict")
    assert [[row[key] for key in compared_keys] for row in new.rows] == [
        [row[key] for key in compared_keys] for row in old["rows"]
    ]
    assert (directory / "item-numbers.csv").read_bytes() == (SECOND / "item-numbers.csv").read_bytes()


@pytest.mark.parametrize("name", load_sample("reports.json", THIRD))
def test_a_stored_duty_loads_with_all_its_keys(name):
    values = load_sample("reports.json", THIRD)[name]["duty"]
    assert cc.Duty(**values).to_dict().keys() == values.keys()


def test_a_stored_machine_without_a_motor_asks_for_the_motor():
    sample = load_sample("reports.json", THIRD)["machine_without_motor"]
    report = cc.check(sample["report"]["order_code"], sample["duty"])
    assert report.verdict == "unverified"
    assert [question.location.key for question in report.duty.open_questions] == ["motor"]


@pytest.mark.parametrize("name", RESTORING_KEYS)
def test_the_restoring_keys_give_the_checks_of_version_0_2(name):
    sample = load_sample("reports.json", THIRD)[name]
    old = sample["report"]
    new = cc.check(old["order_code"], sample["duty"] | OLD_TEMPERATURE | RESTORING_KEYS[name]).to_dict()
    assert get_check_values(new["checks"]) == get_check_values(old["checks"])
    assert new["verdict"] == old["verdict"] == "pass"


def test_a_quote_without_a_servo_peak_asks_for_it_and_is_restored_by_it(tmp_path):
    old, profile = load_sample("quote.json", THIRD), cc.load_profile(THIRD / "profile.yaml")
    assert cc.check(old["order_code"], old["duty"]).verdict == "unverified"
    duty = old["duty"] | OLD_TEMPERATURE | RESTORING_KEYS["servo_by_torque"]
    new = cc.quote(duty, tmp_path, "json", prices=THIRD / "prices.csv", profile=profile).to_dict()
    assert get_check_values(new["report"]["checks"]) == get_check_values(old["report"]["checks"])
    assert get_amounts(new["quotation"]) == get_amounts(old["quotation"])


def test_a_manifest_of_version_0_2_is_compared_with_and_its_rows_are_restored(root, tmp_path):
    old = load_sample("batch/manifest.json", THIRD)
    jsonschema.validate(old, json.loads((root / "plugin/manifest.schema.json").read_text("utf-8")))
    names = {"X1": "servo_by_torque", "X2": "listed_servo", "Pump": "general_by_frame", "Fan": "inverter"}
    values = {row_id: OLD_TEMPERATURE | RESTORING_KEYS[name] for row_id, name in names.items()}
    enquiry = add_duty_columns(THIRD / "enquiry.csv", tmp_path / "enquiry.csv", values)
    new = cc.batch(enquiry, tmp_path / "new", "bom", jobs=1, since=THIRD / "batch/manifest.json")
    compared_keys = ("row", "id", "quantity", "status", "order_code", "verdict")
    assert [[row[key] for key in compared_keys] for row in new.rows] == [
        [row[key] for key in compared_keys] for row in old["rows"]
    ]


def test_the_upgrade_page_names_each_restoring_key(root):
    page = (root / "docs/upgrading.md").read_text("utf-8")
    keys = {*OLD_TEMPERATURE, *(key for values in RESTORING_KEYS.values() for key in values)}
    keys.remove("driver_inertia")  # it is restored by its unit, and is no new key
    assert [key for key in sorted(keys) if f"`{key}" not in page] == []
