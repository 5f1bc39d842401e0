"""Motors and machines in sheets: used where we know them, carried where they describe, and stopped where they count."""

import re

import pytest

import couplingcad as cc
from couplingcad.inputs.enquiry._enquiry import read_enquiry

H, ROW = "id;torque;speed;driver_shaft;driven_shaft", "A;5;3000;24;24"
BASE = {"nominal_torque": 5, "speed": 3000, "driver_shaft": 24, "driven_shaft": 24}
SERVO = {"motor": "SGM7J-04A", "driver_shaft": 14, "driven_shaft": 12}
SCREW = {"moving_mass": 50, "screw_lead": 10, "screw_diameter": 20, "screw_length": 800}
AXIS = "Motor;Driven shaft;Mechanism;Moving mass;Screw lead;Screw diameter;Screw length;Driver shaft"
AXIS_ROW = "SGM7J-04A;12;screw;50;10;20;800;14"


@pytest.fixture
def read_request(tmp_path):
    def call(text, **options):
        (tmp_path / "list.csv").write_text(text, "utf-8")
        (only,) = read_enquiry(tmp_path / "list.csv", **options).requests
        return only

    return call


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Motor;Motor shaft;Screw shaft\nSGM7J-04A;14;12", SERVO),
        ("Motor;Gearhead;d1;d2\nSGM7J-04A;10:1;16;12", SERVO | {"gearhead_ratio": 10, "driver_shaft": 16}),
        (f"{AXIS}\n{AXIS_ROW}", SERVO | SCREW | {"mechanism": "screw"}),
        (
            "Motor;Driven shaft;Load mass (lb);Lead (mm/rev);Screw dia.;Screw length (m);Speed (m/s);Accel time (ms);"
            "Force (kN);Efficiency (%);Orientation;d1\nSGM7J-04A;12;110.231;10;20;0.8;0.25;100;0.2;90;vertical;14",
            SERVO
            | SCREW
            | {"linear_speed": 15, "ramp_time": 0.1, "process_force": 200, "efficiency": 0.9, "incline": 90},
        ),
        (
            "Motortyp;Spindelzapfen;Mechanik;Masse [kg];Steigung;Spindeldurchmesser;Spindellänge;Eilgang;Reibwert;d1\n"
            "SGM7J-04A;12;Kugelgewindetrieb;50;10;20;800;15;0,01;14",
            SERVO | SCREW | {"mechanism": "screw", "linear_speed": 15, "friction": 0.01},
        ),
        (f"{H};Driven equipment\n{ROW};Centrifugal pump P-101", BASE | {"driven_machine": "centrifugal_pump"}),
        (
            "Motor;Speed;Shaft 1;Shaft 2\nkW;rpm;mm;mm\n4;3000;24;24",
            {"power": 4, "speed": 3000, "driver_shaft": 24, "driven_shaft": 24},
        ),
        (f"{H};Weight (kg);Lead\n{ROW};3;Smith", BASE),
    ],
)
def test_a_motor_or_machine_is_read_by_its_usual_headings(read_request, text, expected):
    read = read_request(text)
    rounded = {key: round(value, 3) if isinstance(value, float) else value for key, value in read.duty.items()}
    assert (read.problem, read.warnings, rounded) == ("", (), expected)


@pytest.mark.parametrize(
    ("headings", "cells"),
    [
        ("Efficiency", "IE3"),
        ("Efficiency", "92 %"),
        ("Gear ratio", "10"),
        ("Mechanism", "ball screw"),
        ("Mechanism;Moving mass", "cam;50"),
        ("Efficiency;Gear ratio", "0.9;fixed"),
    ],
)
def test_a_description_beside_a_whole_duty_is_an_unused_column(tmp_path, headings, cells):
    (tmp_path / "list.csv").write_text(f"{H};qty;{headings}\n{ROW};1;{cells}")
    enquiry = read_enquiry(tmp_path / "list.csv")
    (read,) = enquiry.requests
    assert (read.problem, read.duty, read.warnings) == ("", BASE, ())
    assert read.extra == dict(zip(headings.split(";"), cells.split(";"), strict=True))
    assert [warning.values["names"] for warning in enquiry.warnings] == [", ".join(map(repr, read.extra))]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"{H};Motor\n{ROW};Siemens 1LE1", {"motor": "Siemens 1LE1", "nominal_torque": 5}),
        (f"{H};Starter\n{ROW};DOL", {"motor_type": "direct_on_line", "peak_torque": 15}),
        (f"{H};Avviamento\n{ROW};VFD", {"motor_type": "inverter", "peak_torque": 10}),
        (f"{H};Drive\n{ROW};servo", {"motor_type": "servo"}),
        (f"{H};Motor;Motor type\n{ROW};M1;stepper", {"motor_type": "stepper", "peak_torque": 5}),
        (f"{H};motor_type\n{ROW};servo", {"motor_type": "servo"}),
        ("Motor;Speed;d1;d2\n400 W servo;3000;14;12", {"motor_type": "servo", "power": 0.4}),
        ("Motor;Screw shaft\nAM8032;12", {"motor_type": "servo", "driver_shaft": 14}),
        ("Silnik;Speed;Driven shaft\nSGM7J-04A;3000;12", {"motor_type": "servo", "driver_shaft": 14}),
        ("Holding torque (Ncm);d1;d2\n190;6.35;10", {"motor_type": "stepper", "nominal_torque": 1.9}),
        (f"{AXIS};Axial stiffness (N/µm)\n{AXIS_ROW};300", {"axial_stiffness": 300}),
        (f"{H};Frame\n{ROW};90L", {"motor_frame": "90L", "driver_keyway": True}),
        (f"{H};Grandezza\n{ROW};90S", {"motor_frame": "90S"}),
        ("Motor;Screw shaft;Brake\nSGM7J-04A;12;yes", {"motor_brake": True}),
    ],
)
def test_a_kind_of_motor_or_a_frame_is_used_under_any_heading(read_request, text, expected):
    read = read_request(text)
    assert (read.problem, read.warnings) == ("", ())
    assert {key: getattr(cc.Duty(**read.duty), key) for key in expected} == pytest.approx(expected)


def test_a_frame_that_differs_from_the_stated_shaft_is_named_and_does_not_stop_the_row(read_request):
    read = read_request(f"{H};Frame\n{ROW};112M")
    assert (read.problem, read.duty) == ("", BASE) and "28" in read.warnings[0]


def test_a_description_beside_an_order_passes_without_a_word_and_a_known_motor_is_checked(read_request):
    order = read_request("order_code;Motor;Driven machine\nAES 24/28 R;Siemens 1LE1;Pump P-101")
    assert (order.problem, order.duty, order.warnings) == ("", None, ())
    assert read_request("order_code;Motor;Servo shaft;Pump shaft\nAES 24/28 R;SGM7J-04A;14;12").duty == SERVO


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("Motor;Driven shaft\nSGM7J-4A;12", "Cell A2: motor.*SGM7J-04A"),
        (f"{AXIS}\n{AXIS_ROW.replace(';10;', ';;')}", "Cell E2: screw_lead is missing"),
        (f"{AXIS};Process force\n{AXIS_ROW};high", "Cell I2: process_force"),
        (f"{AXIS};Workpiece\n{AXIS_ROW};20", "Cell I2: 'Workpiece'"),
        (f"{H};Mechanism;Moving mass\n{ROW};screw;50", "screw_lead is missing"),
        (f"{H};Gearhead ratio\n{ROW};10", "Cell F2: gearhead_ratio"),
        (f"{H};Friction\n{ROW};30 Nm", "Cell F2: friction"),
        ("Motor;Driven shaft;Gear ratio\nSGM7J-04A;12;10", "Cell C2: mechanism is missing"),
        ("Motor;d1;d2;Gearhead ratio\nSGM7J-04A;16;12;1:10", "Cell D2.*two ways. Write 10"),
    ],
)
def test_a_cell_that_the_torque_depends_on_stops_its_row(read_request, text, problem):
    assert re.search(problem, read_request(text).problem)


def test_the_file_warns_once_of_a_column_and_each_row_of_its_own_cell(tmp_path):
    (tmp_path / "list.csv").write_text(
        f"{H};load_class;Driven machine\n{ROW};light;Pump P-101\n{ROW};light;Log splitter\n{ROW};;Centrifugal pump"
    )
    enquiry = read_enquiry(tmp_path / "list.csv")
    assert len(enquiry.warnings) == 1 and "Log splitter" in enquiry.requests[1].warnings[0]


def test_a_company_s_own_motor_is_known(read_request, tmp_path):
    figures = "nominal_torque: 2, peak_torque: 6, inertia: 1e-4, speed: 3000, shaft: 14"
    (tmp_path / "motors.yaml").write_text(f"motors:\n  OWN-1: {{{figures}}}")
    read = read_request(
        "Motor;Driven shaft;Peak torque (%)\nOWN-1;12;400", catalog=cc.load_catalog(tmp_path / "motors.yaml")
    )
    assert (read.problem, read.duty) == ("", {"motor": "OWN-1", "driven_shaft": 12, "peak_torque": 8})


ROTEX = "ROTEX GS 24 98 Sh-A 2.5-Ø24 2.5-Ø20"


@pytest.mark.parametrize(
    ("text", "quantity", "duty"),
    [
        (f"order_code;qty\n{ROTEX};2", 2, None),
        (f"Item;Part number;Description;Qty\n1;A-1;Axis;3\n1.1;ROTEX;{ROTEX};2", 6, None),
        (f"Coupling;Qty;driver_shaft;driven_shaft\n{ROTEX};2;24;20", 2, {"driver_shaft": 24, "driven_shaft": 20}),
    ],
)
def test_a_competitor_s_coupling_is_a_job_to_replace_and_else_names_the_flag(read_request, text, quantity, duty):
    read = read_request(text, replace=True)
    assert (read.problem, read.order_code, read.replaces, read.quantity, read.duty) == ("", "", ROTEX, quantity, duty)
    try:
        message = read_request(text).problem
    except cc.InputError as error:
        message = str(error)
    assert "--replace" in message


def test_a_note_may_name_the_coupling_to_replace_unless_the_row_orders_ours(read_request):
    assert read_request(f"{H};Note\n{ROW};{ROTEX}", replace=True).replaces == ROTEX
    assert read_request(f"Coupling;Qty;d1;d2\n{ROTEX};1;24;20", replace=True).duty == {
        "driver_shaft": 24,
        "driven_shaft": 20,
    }
    assert read_request(f"order_code;Note\nAES 24/28 R;was {ROTEX}", replace=True).replaces == ""
