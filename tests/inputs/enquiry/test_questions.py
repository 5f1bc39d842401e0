"""What a file settles is computed. What it does not settle is one question, and each offered answer closes it."""

import openpyxl
import pytest

import couplingcad as cc
from couplingcad.inputs.enquiry._enquiry import read_enquiry

HUB, SPIDER = "GESM 24/28 F20", "AES 24/28 R"
HEADER, ROW = "id;torque;speed;driver_shaft;driven_shaft", "A;5;3000;24;24"
PUMP_HEADER, PUMP = "id;power;speed;driver_shaft;driven_shaft", "P;7.5;1460;38;38"


@pytest.fixture
def read(tmp_path):
    def call(text, replace=False, **columns):
        (tmp_path / "list.csv").write_text(text, "utf-8")
        return read_enquiry(tmp_path / "list.csv", columns=columns, replace=replace)

    return call


def get_quantities(enquiry):
    assert [line.problem for line in enquiry.requests if line.problem] == []
    return [line.quantity for line in enquiry.requests]


@pytest.mark.parametrize(
    ("note", "proposal", "expected"),
    [
        ("peak 60 Nm at start", "peak_torque = 60 N·m", {"peak_torque": 60}),
        ("Überlast 400 %", "peak_torque = 400 %", {"peak_torque": 20}),
        ("measured 9 Nm", "nominal_torque = 9 N·m", {"nominal_torque": 9}),
        ("near the oven (230°F)", "temperature = 110 °C", {"temperature": 110}),
        ("outdoors, -40 °C", "lowest_temperature = -40 °C", {"lowest_temperature": -40}),
        ("may run at 6000 1/min", "speed = 6000 rpm", {"speed": 6000, "nominal_torque": 5}),
        ("Class I, Div 2", "atex = yes", {"atex": True}),
        ("temp. 90 gradi", "temperature = 90 °C", {"temperature": 90}),
        ("ambient 85C", "temperature = 85 °C", {"temperature": 85}),
        ("Frantoio primario", "driven_machine = crusher", {"driven_machine": "crusher"}),
        ("Zone 21", "atex = yes", {"atex": True}),
        ("motor is Ex db IIB T4", "atex = yes", {"atex": True}),
        ("reversierend", "reversing = yes", {"reversing": True}),
        ("600 starts/h", "starts_per_hour = 600", {"starts_per_hour": 600}),
        ("Service factor: 2,5", "service_factor = 2.5", {"service_factor": 2.5}),
        ("4 cylinder diesel engine", "prime_mover = multi_cylinder", {"prime_mover": "multi_cylinder"}),
        ("keyed shafts", "keyway = yes", {"driver_keyway": True, "driven_keyway": True}),
        ("mit Passfedernut", "keyway = yes", {"driver_keyway": True, "driven_keyway": True}),
        ("heavy shock loads", "shock = strong", {"shock": "strong"}),
        ("stone crusher", "driven_machine = crusher", {"load_class": "very_heavy"}),
        ("DBSE 140 mm", "shaft_distance = 140 mm", {"shaft_distance": 140}),
    ],
)
def test_harsher_remark_opens_its_row_until_it_is_applied_or_dismissed(read, note, proposal, expected):
    text = f"{HEADER};Notes\n{ROW};{note}\n{ROW};"
    (question,) = read(text).questions
    assert question.values["rows"] == (2,)
    assert proposal in question
    applied = read(text, Notes="apply_remarks")
    duty = cc.Duty(**applied.requests[0].duty)
    assert {key: getattr(duty, key) for key in expected} == pytest.approx(expected)
    dismissed = read(text, Notes="ignore_remarks")
    assert dismissed.requests[0].duty == dismissed.requests[1].duty
    for enquiry in (applied, dismissed):
        assert (enquiry.warnings, enquiry.requests[0].warnings, enquiry.requests[0].problems) == ([], (), ())


@pytest.mark.parametrize(
    "note",
    [
        "no ATEX",
        "pas de zone ATEX",
        "ambient 25 °C",
        "peak 12 Nm",
        "cooling zone 2",
        "ohne Passfeder",
        "safe area",
        "for paper mill",
    ],
)
def test_remark_that_the_duty_covers_is_no_question(read, note):
    assert read(f"{HEADER};Notes\n{ROW};{note}").questions == ()


def test_cell_answer_overrides_the_column_answer(read):
    text = f"{HEADER};Zone/Category\n{ROW};Zone 1\n{ROW};Zone 2"
    enquiry = read(text, **{"Zone/Category": "apply_remarks", "F3": "ignore"})
    assert [line.duty.get("atex") for line in enquiry.requests] == [True, None]
    assert enquiry.warnings == []


def test_answer_about_a_description_keeps_the_description(read):
    (line,) = read(f"Description;{HEADER}\nOven conveyor 140 °C;{ROW}", Description="apply_remarks").requests
    assert (line.description, line.duty["temperature"]) == ("Oven conveyor 140 °C", 140)


def test_description_that_is_a_machine_name_sets_the_machine(read):
    (line,) = read(f"Description;{PUMP_HEADER}\nCrusher drive;{PUMP}").requests
    assert (line.problems, line.duty["driven_machine"]) == ((), "crusher")


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("driven_machine", "Pump P-101"),
        ("driven_machine", "log splitter"),
        ("Application", "log splitter"),
        ("motor_type", "diesel engine"),
        ("motor_type", "water wheel"),
        ("Reversing", "seldom"),
        ("Spider", "spare"),
    ],
)
def test_unreadable_duty_value_is_a_question_that_ignore_closes(read, heading, cell):
    text = f"{PUMP_HEADER};{heading}\n{PUMP};{cell}"
    (question,) = read(text).questions
    assert question.values["column"] == heading
    assert read(text, **{heading: "ignore"}).warnings == []
    assert get_quantities(read(text, F2="ignore")) == [1]


def test_listed_machine_under_application_is_the_driven_machine(read):
    listed, unlisted = read(f"{PUMP_HEADER};Application\n{PUMP};Jaw crusher\n{PUMP};Log splitter").requests
    assert (listed.problems, listed.duty["driven_machine"]) == ((), "crusher")
    assert unlisted.problems[0].location.key == "driven_machine"


def test_stall_torque_is_proposed_as_nominal_torque_and_the_greater_one_counts(read):
    text = f"{HEADER};Stall torque [Nm]\n{ROW};6\n{ROW};4.5"
    assert read(text).questions[0].values["answer"] == "nominal_torque"
    answered = read(text, **{"Stall torque [Nm]": "nominal_torque"})
    assert [line.duty["nominal_torque"] for line in answered.requests] == [6, 5]


def test_standstill_torque_is_read_without_a_question(read):
    assert read(f"{HEADER};Stillstandsmoment [Nm]\n{ROW};6").requests[0].duty["nominal_torque"] == 6


def test_pole_pairs_are_not_offered_as_a_shaft(read):
    assert read("torque;speed;driver_shaft;Pole pairs\n5;3000;19;4").questions == ()


def test_question_without_a_likely_key_lists_the_choices(read):
    (question,) = read(f"{HEADER};Inertia [kgcm2]\n{ROW};3.1").questions
    assert question.values["answer"] is None
    assert question.values["answers"] == ("driver_inertia", "load_inertia", "ignore")


@pytest.mark.parametrize(
    ("text", "subject", "quantities"),
    [
        (f"Part;Quantity;Qty (Items)\n{HUB};3;4", "Qty (Items)", {"quantity": 4, "multiplier": 12, "ignore": 3}),
        (f"Part;Qty;Total qty\n{HUB};2;10", "Total qty", {"total_quantity": 10, "multiplier": 20, "ignore": 2}),
        (
            f"Part;Qty per unit;Units ordered\n{HUB};2;10",
            "Units ordered",
            {"multiplier": 20, "quantity": 10, "ignore": 2},
        ),
        (f"Poz.;Part;Qty per unit;Gesamt\n1;{HUB};2;20", "Gesamt", {"quantity": 20, "multiplier": 40, "ignore": 2}),
        (f"BOM for 5 machines\nPart;Qty\n{HUB};2", "A1", {"multiplier": 10, "ignore": 2}),
        (f"Part;Qty\n{HUB};2\nWe build 5 packaging machines", "A3", {"multiplier": 10, "ignore": 2}),
        (f"Number of machines:;3\n\n{HEADER}\n{ROW}", "A1", {"multiplier": 3, "ignore": 1}),
        (f"Filler F-20 (build 4 off)\nPart;Qty\n{HUB};2", "A1", {"multiplier": 8, "ignore": 2}),
        (f"Part;Qty;Spares\n{HUB};4;4", "Spares", {"extra_quantity": 8, "quantity": 4, "ignore": 4}),
        (f"Part;Qty;Remarks\n{HUB};2;+ 5 Stk Reserve", "C2", {"7": 7, "2": 2}),
        (f"Part;Kpl\n{HUB};6", "Kpl", {"quantity": 6, "ignore": 1}),
        (f"Part;Qty\nScrew;8\n{HUB};", "Qty", {"empty_is_one": 1}),
        (f"Description\n{HUB} we need 12", "A2", {"1": 1}),
        (f"Description;Qty\n2x {HUB};3", "A2", {"3": 3, "2": 2}),
        (f"Part;Remarks\n{HUB};4 pcs please", "B2", {"4": 4, "1": 1}),
        (f"Name;Qty;Taso\nAxis;3;1\n{HUB};2;2", "Taso", {"outline": 6, "no_outline": 2}),
        (f"Pos;Name;Qty\n1;Axis;3\n;{HUB};2", "Pos", {"outline": 6, "no_outline": 2}),
        (f"Level;Name;Qty\n1;Axis;4\n2;Screw;32\n2;{HUB};8", "Qty", {"quantity": 32, "total_quantity": 8}),
    ],
)
def test_each_answer_to_a_quantity_question_gives_its_reading(read, text, subject, quantities):
    enquiry = read(text)
    (question,) = enquiry.questions
    assert (question.values["column"], question.values["answers"]) == (subject, tuple(quantities))
    assert [line.quantity for line in enquiry.requests] == [None]
    for answer, expected in quantities.items():
        assert f'--column "{subject}={answer}"' in question
        answered = read(text, **{subject: answer})
        assert get_quantities(answered) == [expected]
        assert [warning for warning in answered.warnings if subject in warning or "multiplied" in warning] == []


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f"Parent;Part;Qty\n;M-100;1\nM-100;A-200;4\nA-200;{HUB};2\nM-100;{SPIDER};3", [8, 3]),
        (f"Part;Qty;Used in\n{HUB};2;A-200\nA-200;4;M-100\nM-100;3;", [24]),
        (f"Parent;Part;Qty\nM;X;2\nM;Y;3\nX;Drive;1\nY;Drive;2\nDrive;{HUB};2", [16]),
        (f"Parent;Part;Qty\nM;X;2\nX;Drive;1\nDrive;{HUB};2\nM;Y;3\nY;Drive;2\nDrive;{HUB};2", [4, 12]),
        (f"Quantity;Part Number\n3;Drive\n\nBill of Material: Drive\nQuantity;Part Number\n2;{HUB}", [6]),
        (f"Part;Qty\nA-200;3\nAssembly A-200\n{HUB};2\nRecapitulation of M-1\n{HUB};6", [6]),
        (f"Part;Qty\nMotor;3\nMotor spares\n{HUB};2", [2]),
        (f"Level;Part;Qty;Total qty\n1;Axis;3;3\n2;{HUB};2;6", [6]),
        (f"Part;Qty;Pack qty;Qty in stock\n{HUB};2;10;7", [2]),
        (f"Part;Qty;Status\n{HUB};2;cancelled\n{SPIDER};3;open", [3]),
        (f"Level;Part;Qty;Status\n1;Axis;3;storniert\n2;{HUB};2;\n1;{SPIDER};1;", [1]),
        (f"order_code;quantity\n{HUB};\n{SPIDER};3", [1, 3]),
        (f"We need 8 {HUB}\n10 pcs of {SPIDER}", [8, 10]),
    ],
)
def test_quantities_that_the_file_settles_are_computed(read, text, expected):
    assert get_quantities(read(text)) == expected


def test_assembly_that_contains_itself_opens_its_parts(read):
    (line,) = read(f"Parent;Part;Qty\nB;A;2\nA;B;2\nA;{HUB};1").requests
    assert line.quantity is None


def test_cancelled_row_is_named(read):
    (skipped,) = read(f"Part;Qty;Status\n{HUB};2;Cancelled\n{SPIDER};3;").skipped
    assert (skipped.text, str(skipped.reason)) == (HUB, "'Status' says 'Cancelled'.")


@pytest.mark.parametrize("row", [f"Guard for {HUB};2;", f"{HUB};2;on hold"])
def test_row_that_may_order_nothing_is_a_question(read, row):
    text = f"Description;Qty;Status\n{row}\n{SPIDER};3;"
    cell = read(text).questions[0].values["column"]
    assert get_quantities(read(text, **{cell: "skip_row"})) == [3]
    assert get_quantities(read(text, **{cell: "order_row"})) == [2, 3]


def test_value_above_the_table_is_a_question_for_each_duty(read):
    text = f"Starting torque: 60 Nm\n\n{HEADER}\n{ROW}"
    assert read(text).questions[0].values["answer"] == "peak_torque"
    answered = read(text, **{"Starting torque": "peak_torque"})
    assert (answered.requests[0].duty["peak_torque"], answered.warnings) == (60, [])


def test_shaft_under_three_millimetres_is_a_question_about_its_unit(read):
    text = f"{HEADER}\nA;5;3000;24;0.875"
    assert read(text).questions[0].values["answers"] == ("driven_shaft (in)", "driven_shaft (mm)")
    assert read(text, driven_shaft="driven_shaft (in)").requests[0].duty["driven_shaft"] == pytest.approx(22.225)


def test_only_shaft_couplings_of_other_makers_become_open_lines(read):
    others = ["Stepper driver TB6600", "Optocoupler PC817", "EtherCAT coupler", "Hose coupling 1/2", "Coupling nut M8"]
    enquiry = read("\n".join(["Description;Qty", *(f"{text};3" for text in others), "Shaft coupler 8x10;2"]))
    assert [(line.description, line.quantity) for line in enquiry.requests] == [("Shaft coupler 8x10", 2)]
    assert "Shaft coupler 8x10" in enquiry.requests[0].problem


def test_competitor_code_is_cut_out_of_its_sentence(read):
    (line,) = read("Part\nWe also need 6 couplings ROTEX GS 24 98ShA 2.5-Ø24 2.5-Ø20", replace=True).requests
    assert (line.replaces, line.quantity) == ("ROTEX GS 24 98ShA 2.5-Ø24 2.5-Ø20", 6)


@pytest.fixture
def workbook(tmp_path):
    book = openpyxl.Workbook()
    for row in (["Part", "Qty"], [HUB, 2], [SPIDER, 3]):
        book.active.append(row)
    return book, tmp_path / "list.xlsx"


def test_code_in_a_hidden_row_is_named(workbook):
    book, path = workbook
    book.active.row_dimensions[2].hidden = True
    book.save(path)
    assert read_enquiry(path).warnings == [f"Row 2 names {HUB}, but it is hidden and was skipped."]


def test_hidden_column_that_would_be_used_is_a_question(workbook):
    book, path = workbook
    book.active.column_dimensions["B"].hidden = True
    book.save(path)
    assert read_enquiry(path).questions[0].values["answers"] == ("quantity", "ignore")
    assert get_quantities(read_enquiry(path, columns={"Qty": "quantity"})) == [2, 3]


@pytest.mark.parametrize(
    "headings",
    [
        "Speed;Rated speed",
        "Betriebsdrehzahl;Nenndrehzahl [1/min]",
        "Vitesse;Vitesse nominale (tr/min)",
        "Giri;Velocità nominale",
        "Velocidad de trabajo;Velocidad nominal",
    ],
)
def test_rated_speed_beside_a_speed_is_its_own_key(read, headings):
    (line,) = read(f"power;driver_shaft;driven_shaft;{headings}\n4;28;28;2400;1450").requests
    assert (line.duty["speed"], line.duty["rated_speed"]) == (2400, 1450)


def test_lone_rated_speed_is_the_speed_and_answers_a_servo(read):
    (line,) = read("power;motor_type;driver_shaft;driven_shaft;Rated speed\n1;servo;24;24;2000").requests
    duty = cc.Duty(**line.duty)
    assert (duty.speed, list(duty.open_questions)) == (2000, [])


@pytest.mark.parametrize(("heading", "question_count"), [("Motor inertia", 1), ("Motor inertia (kg m2)", 0)])
def test_unit_in_a_heading_answers_a_suspect_inertia(read, heading, question_count):
    header = f"motor_type;torque;peak_torque;speed;driver_shaft;driven_shaft;load_inertia;{heading}"
    (line,) = read(f"{header}\nservo;11;35;3000;24;20;0.004;14.7").requests
    assert len(cc.Duty(**line.duty).open_questions) == question_count


@pytest.mark.parametrize(
    "headings",
    [
        "Starting factor;Max. utilisation (%);Hours/day",
        "Anlauffaktor;Max. Auslastung [%];Betriebsstunden/Tag",
        "Facteur de démarrage;Utilisation maximale (%);Heures par jour",
        "Fattore di avviamento;Utilizzo massimo %;Ore/giorno",
        "Factor de arranque;Utilización máxima;Horas por día",
    ],
)
def test_start_factor_utilisation_and_hours_are_read_in_each_language(read, headings):
    (line,) = read(f"{HEADER};{headings}\n{ROW};1,4;80;16").requests
    assert [line.duty[key] for key in ("start_factor", "max_utilisation", "hours_per_day")] == [1.4, 80, 16]


@pytest.mark.parametrize(
    ("note", "key", "expected"),
    [("motor will be upgraded to 30 kW", "power", 30), ("volle Leistung ab 500 U/min", "rated_speed", 500)],
)
def test_a_remark_that_raises_the_torque_of_a_power_is_a_question(read, note, key, expected):
    text = f"{PUMP_HEADER};Remarks\n{PUMP};{note}"
    assert [problem.location.key for problem in read(text).requests[0].problems] == [key]
    assert read(text, Remarks="apply_remarks").requests[0].duty[key] == expected


@pytest.mark.parametrize(
    ("heading", "cell", "answer", "expected"),
    [
        ("Remarks", "Menge auf 5 erhöht", "5", [5, 1]),
        ("Remarks", "per skid, 3 skids", "12", [12, 1]),
        ("Remarks", "customer supplied - do not quote", "skip_row", [1]),
        ("Remarks", "Alternative zu Pos. 2", "order_row", [4, 1]),
        ("Remarks", "deleted in rev B", "skip_row", [1]),
        ("Remarks", "lt. Mail gelöscht", "skip_row", [1]),
        ("Quote?", "no", "skip_row", [1]),
    ],
)
def test_a_cell_that_changes_or_withdraws_a_quantity_is_a_question(read, heading, cell, answer, expected):
    text = f"order_code;quantity;{heading}\n{HUB};4;{cell}\n{SPIDER};1;"
    assert answer in read(text).requests[0].problems[0].values["answers"]
    assert get_quantities(read(text, C2=answer)) == expected


def test_a_kind_of_motor_in_an_unused_column_is_read_or_asked_about(read):
    rows = [f"{ROW};{text}" for text in ("servo", "pump", "servo axis with brake")]
    servo, pump, axis = read("\n".join([f"{HEADER};Type", *rows])).requests
    assert (servo.duty["motor_type"], pump.duty.get("motor_type")) == ("servo", None)
    assert [problem.location.key for problem in axis.problems] == ["motor_type"]


def test_a_claim_that_another_cell_settles_is_no_question(read):
    (line,) = read(f"Description;{HEADER};Type\nX axis servo;{ROW};servo").requests
    assert (line.duty["motor_type"], line.problems) == ("servo", ())


def test_an_applied_remark_does_not_close_a_harsher_one(read):
    text = f"{HEADER};Notes;Remarks\n{ROW};ambient 60 °C;ambient 90 °C"
    assert [problem.location.key for problem in read(text, Notes="apply_remarks").requests[0].problems] == [
        "temperature"
    ]


@pytest.mark.parametrize("text", ["Power kW;Motor speed;{}\n1.5;1420;{}", "Motor torque;Speed;{}\n10;1420;{}"])
def test_a_gear_ratio_beside_the_motors_torque_is_a_question(read, text):
    text = text.format("Gear ratio;d1;d2", "15;35;35")
    (question,) = read(text).questions
    assert question.values["column"] == "Gear ratio"
    assert get_quantities(read(text, **{"Gear ratio": "ignore"})) == [1]


def test_a_power_at_the_output_speed_needs_no_gear_ratio(read):
    assert get_quantities(read("Power kW;Speed;Gear ratio;d1;d2\n1.5;95;15;35;35")) == [1]


def test_a_question_about_packs_takes_the_number_of_pieces(read):
    text = f"order_code;Menge;Einheit\n{SPIDER};3;Pack"
    assert '--column "C2=NUMBER"' in read(text).questions[0]
    assert get_quantities(read(text, C2="30")) == [30]
