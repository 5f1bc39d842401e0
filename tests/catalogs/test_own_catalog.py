import re

import pytest

import couplingcad as cc
from couplingcad.catalogs._code_search import find_code
from couplingcad.geometry._layout import make_model_name


def load_custom_catalog(tmp_path, text):
    (tmp_path / "own.yaml").write_text(text, "utf-8")
    return cc.load_catalog(tmp_path / "own.yaml")


def test_derived_family_example_is_selected_and_exported(root, example, tmp_path, cli):
    custom = root / "examples/own-catalog.yaml"
    status, output, _ = cli("quote", example, "--family", "example-jaw", "--catalog", custom, "-o", tmp_path)
    assert status == 0 and output.startswith("EJC 25 F24 + EJS 25 R + EJC 25 F20")
    assert "'Manufacturer','Example Drives'" in next(tmp_path.glob("*.step")).read_text()


def test_override_changes_one_value_and_the_edition(tmp_path):
    catalog = load_custom_catalog(
        tmp_path, "family: trasco-es\nGESM:\n  24/28: {t: 11}\nGESM_torque:\n  24/28: {20: 40, 24: 45}"
    )
    hub = cc.parse("GESM 24/28 F24", catalog)
    assert (hub.ratings["hub_torque_nm"], hub.ratings["max_speed_rpm"]) == (45, 10600)
    assert cc.parse("GESM 24/28 F28", catalog).ratings["hub_torque_nm"] is None  # a torque row is replaced whole
    assert hub.to_dict()["edition"] == "current + own.yaml"
    assert "variant" in make_model_name(hub, "full")
    assert cc.parse("GESM 24/28 F24").ratings["hub_torque_nm"] == 59


def test_added_size_without_a_rating_is_unverified(tmp_path):
    row = "pilot: 9, F_min: 10, F_max: 25, M: 47, Sv: 52, LM: 21, S: 24, L: 66, "
    row += "f: M5, t: 6, l: 17, c: M3, T_KN: 25, T_Kmax: 50"
    catalog = load_custom_catalog(
        tmp_path, f"family: servoplus\nsizes:\n  25: {{{row}}}\ntorque:\n  25: {{10: 20, 25: 50}}"
    )
    duty = cc.Duty(nominal_torque=2, speed=3000, driver_shaft=20, driven_shaft=20)
    report = cc.check("GSP 25 MF 20 + GSP 25 S + GSP 25 MF 20", duty, catalog)
    assert (report.verdict, report.governing.id) == ("unverified", "speed")


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("family: trasco-es\nGESM: {24/28: {nmax: 1}}", "GESM, entry '24/28': unknown key `nmax`"),
        ("family: trasco-es\nAES: {24/28 R: {T_KN: -5}}", "AES, entry '24/28 R': T_KN"),
        ("family: trasco-es\nAES: {24/28 R: {T_KN: nan}}", "AES, entry '24/28 R': T_KN"),
        ("family: trasco-es\nAES: {24/28 R: {T_KN: 500}}", "T_Kmax is below T_KN"),
        ("family: trasco-es\nGESM: {24/28: {L: 80}}", r"GESM, entry '24/28': L = 80 is not 2·I \+ M"),
        ("family: trasco-es\nGESM: {24/28: {f: M7}}", "screw M7"),
        ("family: trasco-es\nGESM: {30: {F_min: 1}}", "GESM, entry '30': missing key"),
        ("family: trasco-es\nGSEM: {}", "unknown key `GSEM`"),
        ("family: trasco-es\nformat_version: 2", "format_version 2"),
        ("family: other", "`like`"),
        ("family: copy\nlike: servoplus\nmanufacturer: X\ncodes: {GSP: GSP}", "missing key `sizes`"),
        ("family: [", "line 2: not valid YAML"),
    ],
)
def test_an_error_names_the_file_and_the_entry(tmp_path, text, problem):
    with pytest.raises(cc.InputError, match=problem) as raised:
        load_custom_catalog(tmp_path, text)
    assert "own.yaml" in str(raised.value)


def test_derived_family_rejects_duplicate_codes(root, tmp_path):
    with pytest.raises(cc.InputError, match="a code of SIT TRASCO ES"):
        load_custom_catalog(
            tmp_path, (root / "examples/own-catalog.yaml").read_text().replace("GESM: EJC", "GESM: GESM")
        )


def test_one_factor_is_changed_and_the_others_stay(tmp_path):
    factors = (
        load_custom_catalog(tmp_path, "family: trasco-es\nfactors: {shock: {light: 1.6}}")
        .get_range("trasco-es")
        .tables.factors
    )
    assert factors.shock == {"light": 1.6, "medium": 1.8, "strong": 2.2}


LONG_CLAMP = """
family: trasco-es
hub_types:
  GESML: {prefix: GESML, fixing: clamp, keyway: optional, fit: F7, rank: 1.5, links: [GESS]}
GESML:
  24/28: {F_min: 12, F_max: 28, L: 98, I: 40, f: M6, Ms: 14, t: 12, E: 57.5, slots: 2, J: 99e-6, n_max: 9000}
GESML_torque:
  24/28: {12: 60, 20: 100, 28: 140}
"""


def test_new_hub_type_needs_only_data(tmp_path):
    catalog = load_custom_catalog(tmp_path, LONG_CLAMP)
    duty = {"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
    quote = cc.quote(duty, tmp_path, "step,svg,pdf", catalog=catalog)
    assert quote.report.order_code == "GESML 24/28 F24 + AES 24/28 R + GESML 24/28 F20"
    assert (quote.report.coupling.length, len(quote.paths)) == (98, 3)
    keyed = cc.parse("gesml 24 f20c", catalog).to_dict()
    assert keyed["description"] == "Clamp hub with keyway, size 24/28, bore 20"
    assert (keyed["bore"]["fit"], keyed["keyway"]["width_mm"]) == ("F7", 6)
    assert cc.parse("GESML 24 F20 + AES 24 R + GESS 24 + AES 24 R + GESM 24 F20", catalog).length == 40 + 52 + 30
    with pytest.raises(cc.InputError, match="takes only these hubs"):
        cc.parse("GESML 24 F20 + AES 24 R + GESL 24 LR1=500 + AES 24 R + GESM 24 F20", catalog)


@pytest.mark.parametrize(
    ("wrong", "problem"),
    [
        ("fixing: glue", "'glue' is not one of"),
        ("fixing: solid", "unknown key `GESML`"),
        ("fixing: clamp, inertia_of: GESX", "must name a bored hub"),
    ],
)
def test_invalid_hub_type_raises(tmp_path, wrong, problem):
    with pytest.raises(cc.InputError, match=problem):
        load_custom_catalog(tmp_path, LONG_CLAMP.replace("fixing: clamp", wrong))


def test_duplicate_hub_prefix_raises(tmp_path):
    with pytest.raises(cc.InputError, match="GESML, entry '24/28': GESM 24/28 F12 is a code of GESM"):
        load_custom_catalog(tmp_path, LONG_CLAMP.replace("prefix: GESML", "prefix: GESM"))


def test_hub_description_follows_its_fixing(tmp_path):
    # M is also the execution of a bellows hub.
    custom = (
        LONG_CLAMP.replace("GESML", "M").replace("optional", "standard, inertia_of: GESA").replace("J: 99e-6, ", "")
    )
    hub = cc.parse("M 24 F20", load_custom_catalog(tmp_path, custom)).to_dict()
    assert hub["description"] == "Clamp hub with keyway, size 24/28, bore 20"
    assert "The inertia of M is not printed. That of GESA stands in." in hub["notes"]


def test_a_hub_on_an_aluminium_tube_must_leave_the_ordered_distance_between_the_shafts(tmp_path):
    with pytest.raises(cc.InputError, match=r"GESML, entry '24/28': with LR3 .* H = 30 and I = 22"):
        load_custom_catalog(tmp_path, LONG_CLAMP.replace("[GESS]", "[LR3]"))
    split = "family: trasco-es\nhub_types: {GESH: {prefix: GESH, fixing: half_shell, links: [LR3]}}\n"
    split += "GESH: {24/28: {F_min: 10, F_max: 28, L: 78, H: 30, I: 22, I2: 34, f: M5, t: 10, e: 20, E: 57}}"
    with pytest.raises(cc.InputError, match="does not go on LR1"):
        load_custom_catalog(tmp_path, split.replace("LR3", "LR1"))
    code = "GESH 24 F20 + AES 24 R + GESLR 24 DBSE=1000 + AES 24 R + GES2M 24 F20"
    assert cc.parse(code, load_custom_catalog(tmp_path, split)).shaft_gap == 1000


SPINDLE = """
family: trasco-es
hub_types:
  GESAS: {prefix: GESAS, fixing: spindle}
GESAS:
  24/28: {F: 28, A: 55, L: 78, I: 30, I2: 25}
  65: {F: 60, A: 135, L: 185, I: 75, I2: 66}
GESAS_torque:
  65: {60: 1500}
"""


def test_custom_spindle_hub_uses_no_fallback_torque(tmp_path):
    catalog = load_custom_catalog(tmp_path, SPINDLE)
    assert cc.parse("GESAS 65 F60 + AESP 65 R + GESAS 65 F60", catalog).ratings["transmissible_torque_nm"] == 1500
    assert cc.parse("GESAS 24 F28", catalog).ratings["hub_torque_nm"] is None
    assert cc.parse("GESAP 24 F25", catalog).ratings["hub_torque_nm"] == 150  # T_Kmax of AESP 24/28 V
    with pytest.raises(cc.InputError, match="need the same A"):
        load_custom_catalog(tmp_path, SPINDLE.replace("A: 55", "A: 58"))
    with pytest.raises(cc.InputError, match="has no `links`"):
        load_custom_catalog(tmp_path, SPINDLE.replace("fixing: spindle", "fixing: spindle, links: [GESS]"))


def test_removing_a_hub_type_removes_its_tables(root, tmp_path):
    look_alike = (root / "examples/own-catalog.yaml").read_text() + "remove: {hub_types: [GESMC]}"
    assert "GESMC" not in load_custom_catalog(tmp_path, look_alike).get_range("example-jaw").tables.hub_types
    catalog = load_custom_catalog(tmp_path, "family: trasco-es\nremove: {hub_types: [GESMC]}")
    with pytest.raises(cc.InputError, match="Unknown order code"):
        cc.parse("GESMC 24 F20", catalog)


@pytest.mark.parametrize(
    ("removed", "left"), [("GESF: [75], GESM: [75]", "AES 75 R"), ("AES: [75 R, 75 V]", "GESF 75 F50")]
)
def test_incomplete_size_does_not_affect_other_sizes(tmp_path, example, example_code, removed, left):
    catalog, duty = load_custom_catalog(tmp_path, f"family: trasco-es\nremove: {{{removed}}}"), cc.load_duty(example)
    assert cc.select(duty, catalog).best.order_code == example_code
    assert cc.select({"nominal_torque": 9000, "speed": 100, "driver_shaft": 80, "driven_shaft": 80}, catalog).to_dict()
    with pytest.raises(cc.InputError, match="makes no coupling"):
        cc.check(left, duty, catalog)


def test_the_files_in_the_docs_load(root, tmp_path):
    blocks = re.findall(r"```yaml\n(.*?)```", (root / "docs/own-catalog.md").read_text("utf-8"), re.DOTALL)
    assert len(blocks) > 3 and all(load_custom_catalog(tmp_path, block).families for block in blocks)


def test_invalid_value_error_is_localized_and_names_the_file(tmp_path):
    with pytest.raises(cc.InputError) as raised:
        load_custom_catalog(tmp_path, "family: trasco-es\nAES: {24/28 R: {T_KN: -5}}")
    notice = raised.value.notice
    assert notice.location.file == str(tmp_path / "own.yaml")
    assert notice.render_problem("de") == "AES, Eintrag '24/28 R': T_KN: erwartet wird eine Zahl > 0.0, nicht '-5'."


CUSTOM_RANGE = """
family: acme
like: trasco-es
manufacturer: Acme
codes: {GESM: AC K, AES: AC S}
hub_types:
  LONG: {prefix: AC L, fixing: clamp}
grades:
  98A: {hardness: 98 Sh A, colour: black, coldest: -30, hottest: 90}
sizes:
  "25": {A: 50, G: 24, M: 18, N: 14, S: 2, P: 4, jaws: 4, material: aluminium}
AES:
  25 98A: {T_KN: 55, T_Kmax: 110, C_T: 3200, C_Tdyn: 7000, K_a: 1.2, K_r: 0.1, K_w: 0.9}
GESM:
  "25": {F_min: 12, F_max: 25, L: 74, I: 28, f: M6, Ms: 14, t: 10, E: 54, slots: 2, n_max: 11000}
GESM_torque:
  "25": {12: 46, 25: 96}
LONG:
  "25": {F_min: 12, F_max: 25, L: 98, I: 40, f: M6, Ms: 14, t: 10, E: 54, slots: 2, n_max: 11000}
LONG_torque:
  "25": {12: 46, 25: 96}
"""
SMALL_DUTY = {"nominal_torque": 3, "peak_torque": 6, "speed": 1500, "driver_shaft": 20, "driven_shaft": 16}


@pytest.mark.parametrize(
    ("keys", "prefix"),
    [
        ({"hub": "AC K"}, "AC K"),
        ({"hub": "ac l"}, "AC L"),
        ({"hub": "LONG"}, "AC L"),
        ({"spider": "98A"}, "AC K"),
        ({"spider": "schwarz"}, "AC K"),
        ({"spider": "98 Sh A", "hub": "GESM", "family": "acme"}, "AC K"),
    ],
)
def test_custom_hubs_and_grades_narrow_the_selection(tmp_path, keys, prefix):
    best = cc.select(SMALL_DUTY | keys, load_custom_catalog(tmp_path, CUSTOM_RANGE)).best
    assert best.order_code == f"{prefix} 25 F20 + AC S 25 98A + {prefix} 25 F16"
    assert not [warning for warning in best.warnings if warning.key == "warning.not_as_asked"]


def test_custom_hubs_and_grades_work_as_flags(tmp_path, cli):
    load_custom_catalog(tmp_path, CUSTOM_RANGE)
    flags = [f"--{key.replace('_', '-')}={value}" for key, value in SMALL_DUTY.items()]
    status, output, _ = cli("select", *flags, "--catalog", tmp_path / "own.yaml", "--hub", "AC L", "--spider", "98A")
    assert status == 0
    assert "AC L 25 F20 + AC S 25 98A + AC L 25 F16" in output


def test_unknown_hub_error_lists_the_custom_hubs(tmp_path):
    with pytest.raises(cc.InputError, match=r"AC K, .*AC L"):
        cc.Duty(load_custom_catalog(tmp_path, CUSTOM_RANGE), **SMALL_DUTY, hub="AC X")


@pytest.mark.parametrize("text", ["AC S 25 98A", "acs25-98a", "Spider AC_S_25_98A, black"])
def test_prefix_with_space_and_grade_with_digits_are_found(tmp_path, text):
    assert find_code(text, load_custom_catalog(tmp_path, CUSTOM_RANGE)) == "AC S 25 98A"


def test_motor_frames_need_no_family(tmp_path):
    catalog = load_custom_catalog(tmp_path, "motor_frames: {132M: 42}")
    assert cc.Duty(catalog, power=7.5, speed=1460, motor_frame="132M", driven_shaft=38).driver_shaft == 42


@pytest.mark.parametrize("family", ["eurogrip, servoplus", ["SERVOPLUS", "EuroGrip"]])
def test_family_takes_several_names(family):
    duty = SMALL_DUTY | {"driver_shaft": 14, "driven_shaft": 14, "keyway": True, "family": family}
    assert {report.to_dict()["family"] for report in cc.select(duty).candidates} == {"servoplus", "eurogrip"}
