"""The add-on in a real FreeCAD. The checks themselves are in `in_freecad/`, since they run in FreeCAD's Python."""

import re
import time
from pathlib import Path

import pytest

import couplingcad as cc
from couplingcad.geometry._cached_shapes import get_brep
from couplingcad.geometry._layout import DETAILS, make_layout

RELEASED = Path(__file__).parents[2] / "released"
DOCUMENTS = {"FIRST_DOCUMENT": RELEASED / "version-1/drive.FCStd", "SECOND_DOCUMENT": RELEASED / "d1952f7/drive.FCStd"}
DOCUMENTS |= {"THIRD_DOCUMENT": RELEASED / "5378e34/drive.FCStd"}

# Starting FreeCAD and its engine costs more than most checks, so each start runs many. `objects` must come last.
WITHOUT_WINDOW = ["following", "clashes", "references", "instances", "access", "drives", "recovery", "objects"]
IN_WINDOW = ["window", "questions", "visibility", "editing", "commands", "assembly"]
IN_WINDOW += ["recovery::a_released_document", "recovery::lost_its_shape", "recovery::saved_for_a_colleague"]

# What is run without --sweep.
QUICK_WITHOUT_WINDOW = [
    "following::the_shafts_supply_the_duty",
    "following::it_still_follows_after_saving",
    "following::a_document_of_the_first_release",
    "clashes::a_housing_must_clear",
    "clashes::cells_and_expressions",
    "access::a_closed_housing",
    "drives::the_project_file",
    "instances::nested_groups",
    "instances::does_not_inherit",
    "recovery::a_released_document",
    "recovery::version_0_2",
    "recovery::saved_for_a_colleague",
    "objects::a_saved_coupling_can_be_changed",
    "objects::the_engine_is_left_running",
]
QUICK_IN_WINDOW = ["window::two_shafts_give_the_duty"]

# Every check runs in 1.1. The older versions differ in their kernel, element names, links, undo and saved files.
OLDER_WITHOUT_WINDOW = [
    "following::the_faces_are_renumbered",
    "following::a_body_is_measured",
    "following::a_deleted_shaft",
    "clashes::runs_on_inside_its_motor",
    "clashes::where_their_links_and_containers",
    "references::mouths_and_end_faces",
    "references::the_list_counts_links",
    "instances::each_kind_of_copy",
    "instances::clones_are_counted",
    "access::a_taper_bush",
    "drives::an_attached_link",
    "objects::undo_and_redo",
    *QUICK_WITHOUT_WINDOW,
]
# Their windows also differ in Qt and its docks, selection, colours, TechDraw and joints.
IN_OLDER_WINDOWS = [
    *QUICK_IN_WINDOW,
    "questions::the_motor_field_finds",
    "visibility::a_motor_a_screw_and_a_housing",
    "visibility::shafts_can_be_clicked",
    "visibility::a_page_shows_the_coupling",
    "commands::drill_lines",
    "commands::attaching_a_link",
    "editing::keeps_its_transparency",
    "editing::translated_to_german",
]
JOINTS_OF_1_0 = [
    "assembly::joints_on_both_end_faces",
    "assembly::inserted_into_the_active_assembly",
    "assembly::bodies_of_another_document",
    "assembly::a_suppressed_joint",
    "assembly::a_jointed_coupling_can_be_undone",
    "assembly::the_list_agrees",
]


def assert_engine_exits(pid):
    status = Path(f"/proc/{pid}/status")
    deadline = time.time() + 30
    while status.exists() and "zombie" not in status.read_text():
        assert time.time() < deadline, "the engine outlived FreeCAD"
        time.sleep(0.1)


def test_couplings_update_in_freecadcmd_and_survive_a_freecad_without_the_addon(
    freecad, tmp_path, example_code, request
):
    if request.node.callspec.params["launcher"] == "1.1":
        freecad(*WITHOUT_WINDOW, **DOCUMENTS)
    elif request.config.getoption("sweep"):
        freecad(*OLDER_WITHOUT_WINDOW, **DOCUMENTS)
    else:
        freecad(*QUICK_WITHOUT_WINDOW, **DOCUMENTS)
    assert_engine_exits((tmp_path / "engine.pid").read_text())
    drives = cc.load_project(tmp_path / "machine.yaml").check().drives
    expected = [("X: feed #1", 1, "pass"), ("Y", 1, "fail"), ("Rollers", 3, "pass")]
    assert [(drive.name, drive.quantity, drive.verdict) for drive in drives] == expected
    (step,) = cc.export(example_code, tmp_path, ["step"])
    files = {"SAVED": tmp_path / "saved.FCStd", "SHARED": tmp_path / "shared.FCStd", "STEP": step}
    freecad(
        "opened_without_addon",
        "edited_without_addon",
        "step",
        addon=False,
        VOLUME=cc.build(example_code).toCompound().Volume(),
        **files,
    )
    freecad("restored", **files)


@pytest.mark.parametrize("launcher", ["1.1"], indirect=True)
def test_the_panel_pages_and_joints_in_the_window_of_1_1(freecad, tmp_path):
    freecad(*IN_WINDOW, window=True, **DOCUMENTS)
    files = {"SAVED": tmp_path / "saved.FCStd", "SHARED": tmp_path / "shared.FCStd"}
    freecad("opened_without_addon", "edited_without_addon", window=True, addon=False, **files)
    freecad("restored", window=True, **files)


@pytest.mark.parametrize("launcher", ["1.0"], indirect=True)
def test_the_panel_pages_and_joints_in_the_window_of_1_0(freecad):
    freecad(*IN_OLDER_WINDOWS, *JOINTS_OF_1_0, window=True)


@pytest.mark.parametrize("launcher", ["installed"], indirect=True)
def test_the_panel_in_the_window_of_this_machine_s_freecad(freecad, request):
    freecad(*(IN_OLDER_WINDOWS if request.config.getoption("sweep") else QUICK_IN_WINDOW), window=True)


@pytest.mark.parametrize("launcher", ["1.1"], indirect=True)
def test_every_part_at_every_detail_survives_saving_and_opening(freecad, tmp_path):
    shapes, seen = tmp_path / "shapes", set()
    shapes.mkdir()
    for maker in cc.load_catalog().ranges.values():
        for part in (part for offer in maker.list_offers() for part in maker.list_samples(offer)):
            # An envelope is one solid for the whole coupling, and is made in a way of its own.
            rows = [make_layout(cc.parse(part.order_code), detail) for detail in DETAILS]
            rows.append(make_layout(maker.make_sample_coupling(part), "envelope"))
            for row in rows:
                product = row[0].product
                if (product.form, product.detail) not in seen:
                    seen.add((product.form, product.detail))
                    (shapes / f"{len(seen)} {product.name.replace('/', '-')}.brep").write_bytes(get_brep(row))
    assert [path.name for path in shapes.iterdir() if re.search(rb"e\+\d\d", path.read_bytes())] == []
    freecad("every_part", addon=False, SHAPES=shapes)
