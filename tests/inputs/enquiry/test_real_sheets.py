"""Every cell that could bear on a verdict or a quantity is used, or it stops its row and is named."""

import csv
import json
import re

import jsonschema
import pytest

import couplingcad as cc
from couplingcad.inputs.enquiry._enquiry import read_enquiry

H, ROW = "id,torque,speed,driver_shaft,driven_shaft", "A,5,3000,24,24"
BASE = {"nominal_torque": 5, "speed": 3000, "driver_shaft": 24, "driven_shaft": 24}
LBF_FT = 1.355818


@pytest.fixture
def read(tmp_path):
    def call(text, **options):
        (tmp_path / "list.csv").write_bytes(text if isinstance(text, bytes) else text.encode())
        return read_enquiry(tmp_path / "list.csv", **options)

    return call


def list_duties(enquiry):
    assert [line_request.problem for line_request in enquiry.requests if line_request.problem] == []
    return [pytest.approx(line_request.duty, rel=1e-3) for line_request in enquiry.requests]


@pytest.mark.parametrize(
    ("heading", "cell", "expected"),
    [
        *(
            (name, 60, {"peak_torque": 60})
            for name in ("Peak Nm", "Tmax (Nm)", "Maximalmoment", "Max torque", "M max [Nm]")
        ),
        *((name, 60, {"peak_torque": 60}) for name in ("Torque (peak)", "MotorPeakTorque", "max. Drehmoment in Nm")),
        ("Torque (max) [lb-ft]", 10, {"peak_torque": 10 * LBF_FT}),
        ("Peak torque (%)", 300, {"peak_torque": 15}),
        ("Peak %", "", {}),
        ("peak_torque", "250 %", {"peak_torque": 12.5}),
        ("peak_torque", "n/a", {}),
        ("Ambient °C", 110, {"temperature": 110}),
        ("Tmax (°F)", 104, {"temperature": 40}),
        ("Umgebungstemp.", "20-40", {"temperature": 40, "lowest_temperature": 20}),
        ("Max rpm", 6000, {"speed": 6000}),
        ("SF", 2, {"service_factor": 2}),
        ("Motor inertia (x10-4 kgm2)", 6.55, {"driver_inertia": 6.55e-4}),
        ("Starts/min", 5, {"starts_per_hour": 300}),
        ("Radialversatz", "±0.1", {"radial_misalignment": 0.1}),
        ("Torque (lb-ft)", 3.69, {"nominal_torque": 5.003}),
        ("ATEX", "Zone 1", {"atex": True}),
        ("Explosion proof", "yes", {"atex": True}),
        ("Keyed", "x", {"keyway": True}),
        *((name, 60, {"peak_torque": 60}) for name in ("Couple maxi", "Coppia di picco", "Par máximo", "Piekkoppel")),
        ("Temp", "40 °C max.", {"temperature": 40}),
        ("peak_torque", "3 x Tn", {"peak_torque": 15}),
        ("Temp", "68±9 °F", {"temperature": 25, "lowest_temperature": 15}),
    ],
)
def test_a_column_is_understood_by_its_words_and_unit(read, heading, cell, expected):
    enquiry = read(f"{H},{heading}\n{ROW},{cell}")
    assert list_duties(enquiry) == [BASE | expected] and enquiry.warnings == []


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        *(
            (name, 60)
            for name in ("Inertia", "Starting torque", "Losbrechmoment", "Spunto (Nm)", "Nm Anlauf", "Temprature")
        ),
        *(
            (name, 60)
            for name in ("Supplier torque", "Plant temperature", "Starts per day", "Overload %", "Motor torque")
        ),
        *((name, 12) for name in ("Qty/machine", "Amount", "Quantitiy")),
        *((name, 3) for name in ("Ma/Mn", "最大トルク", "Макс. момент", "Ex zone", "Sets")),
        ("X1", "60 Nm"),
        ("Application", "log splitter"),
        ("Gap between shafts", 140),
        ("Schiefstellung (°)", 2),
        ("Backlash", "none"),
        ("Delivery qty", 4),
        ("Key", "8x7"),
        ("Max. torque acc. to drawing", 60),
        ("Order", "12 pcs"),
        ("peak_torque", "60*"),
        ("Shock loads", "heavy"),
        ("peak_torque", "TBD"),
        ("peak_torque", "#N/A"),
        ("unit", "imperial"),
    ],
)
def test_a_doubtful_cell_stops_its_row_and_only_that(read, heading, cell):
    text = f"{H},{heading}\n{ROW},{cell}\n{ROW},"
    stopped, other = read(text).requests
    assert "Cell F2" in stopped.problem and not other.problem
    assert list_duties(read(text, columns={heading: "ignore"})) == [BASE, BASE]


def test_tmax_without_a_unit_is_a_question_unless_another_column_settles_it(read):
    (question,) = read(f"{H},Tmax\n{ROW},60").questions
    assert question.values["answers"] == ("peak_torque", "temperature", "ignore")
    assert list_duties(read(f"{H},Tmax,Ambient\n{ROW},60,35")) == [BASE | {"peak_torque": 60, "temperature": 35}]


def test_a_keyway_that_only_the_description_has_gets_a_warning(read):
    requests = read(
        "Description,Qty\nGESM 24/28 F20 with keyway,1\nGESM 24/28 F20C keyed,1\nGESM 24 F20 ohne Nut,1"
    ).requests
    assert [bool(line_request.warnings) for line_request in requests] == [True, False, False]


def test_the_flag_in_the_message_settles_the_column(read):
    text = f"{H},Spunto (lb-ft)\n{ROW},10"
    heading, key = re.search(r'--column "(.*?)=(.*?)"', read(text).requests[0].problem).groups()
    assert list_duties(read(text, columns={heading: key})) == [BASE | {"peak_torque": 10 * LBF_FT}]
    assert list_duties(read(text, columns={heading: "peak_torque (kNm)"})) == [BASE | {"peak_torque": 10_000}]
    with pytest.raises(cc.InputError, match="Unknown column 'Copia'"):
        read(text, columns={"Copia": "ignore"})
    with pytest.raises(cc.InputError, match="Did you mean peak_torque"):
        read(text, columns={heading: "peak_torqe"})


ORDINARY = {
    "Price (EUR)": "12.50",
    "Price per kW": "3",
    "Einzelpreis": "3",
    "Delivery date": "2026-05-10",
    "Needed by": "10.05.2026",
    "Shaft drawing": "100234",
    "Drawing No.": "4711",
    "Zeichnungsnummer": "4711",
    "Weight (kg)": "2.5",
    "Lead time": "14",
    "Status": "open",
    "Template": "B",
    "Room": "101",
    "Unit": "Pump 3",
    "Power supply": "400 V",
    "Shaft material": "C45",
    "Gewährleistung": "24",
    "Last change": "2026-01-02",
    "Qty in stock": "40",
    "Description": "Feed pump",
    "Part number": "100-200",
    "Level": "2",
    "Liefertermin KW": "12",
    "Key": "K-1",
    "Start": "2026-03-01",
    "MwSt": "19",
    "Warengruppe": "4711",
    "Hub [mm]": "600",
    "Duty/Standby": "Standby",
    "Poles": "4",
    "Tank": "200L",
    "FLC (A)": "3.4",
    "Peak current (A)": "12",
    "Belt speed (m/s)": "1.2",
    "Radial load (N)": "300",
    "Family": "Pumps",
    "Delivery": "direct",
    "Gearbox ratio": "fixed",
    "Use": "Not ATEX; as the 4 Nm drive; stored at 20 °C; turn by 90 deg",
}


@pytest.mark.parametrize("heading", ORDINARY)
def test_an_ordinary_column_is_carried_and_stands_on_no_row(read, heading):
    enquiry = read(f"{H},{heading},qty\n{ROW},{ORDINARY[heading]},1")
    (line_request,) = enquiry.requests
    assert (list_duties(enquiry), line_request.warnings, line_request.extra) == (
        [BASE],
        (),
        {heading: ORDINARY[heading]},
    )
    assert [warning.key for warning in enquiry.warnings] in ([], ["rows.unused_columns"])


@pytest.mark.parametrize(("heading", "cell"), [("X1", "60.5"), ("Gap (mm)", "3"), ("Poles", "4"), ("Voltage", "400")])
def test_numbers_that_are_no_quantity_are_carried_with_a_warning(read, heading, cell):
    enquiry = read(f"{H},{heading}\n{ROW},{cell}")
    assert (
        list_duties(enquiry) == [BASE]
        and heading in enquiry.warnings[0]
        and enquiry.requests[0].extra == {heading: cell}
    )


TEN = BASE | {"nominal_torque": 10 * LBF_FT}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        (f",lb-ft,rpm,mm,mm\n{H}\nA,10,3000,24,24", [TEN]),
        (f"{H}\n,lb-ft,,,\nA,10,3000,24,24", [TEN]),
        (f"{H},unit\nA,10,3000,24,24,lb-ft\n{ROW},Nm\n{ROW},", [TEN, BASE, BASE]),
        ("torque,Einheit,speed,Einheit,driver_shaft,driven_shaft\n10,lb-ft,50,1/s,24,24", [TEN]),
        ("torque,,speed,driver_shaft,driven_shaft\n10,lb-ft,3000,24,24", [TEN]),
        (f"{H},Torque unit,peak_torque\nA,10,3000,24,24,ft-lb,20", [TEN | {"peak_torque": 20 * LBF_FT}]),
        (f"{H},SF\n,lb-ft,rpm,mm,mm,1\nA,10,3000,24,24,2", [TEN | {"service_factor": 2}]),
        (f"{ROW}\n{H}\n{ROW}", [BASE] * 2),
        (f"{H}\nA,10,3000,24,24\nAll torques in lb-ft", [TEN]),
        (f"All torques in lb-ft\n{H}\nA,10,3000,24,24", [TEN]),
        (f"Customer:,ACME\nAmbient temperature:,80 °C\n\n{H}\n{ROW}", [BASE | {"temperature": 80}]),
        (f"Peak loads for 5 hp pumps\n{H}\n{ROW}", [BASE]),
        (f"{H}\n{ROW}\n\nid,speed,Torque (lb-ft),driver_shaft,driven_shaft,qty\nB,3000,10,24,24,1", [BASE, TEN]),
        (f"{H}\n{ROW}\n,lb-ft,rpm,mm,mm\nB,10,3000,24,24", [BASE, TEN]),
        (f"{H}\n,lb-ft,,,\nA,10,3000,24,24\n{H}\nB,10,3000,24,24", [TEN, TEN]),
        (f"{H},J_A\n,lb-ft,rpm,mm,mm,10^-4 kg m2\nA,10,3000,24,24,5", [TEN | {"driver_inertia": 5e-4}]),
        (f"{H},Peak\n,Nm,rpm,mm,mm,lb-ft\n{ROW},10", [BASE | {"peak_torque": 10 * LBF_FT}]),
        ("Pos,Torque (Nm),,Speed,Shaft,\n,rated,peak,,motor,load\n1,5,60,3000,24,24", [BASE | {"peak_torque": 60}]),
        (
            ",Motor,,,Load,\nid,Torque,Speed,Shaft,Shaft,Inertia\n,Nm,rpm,mm,mm,kgcm²\n1,5,3000,24,24,9",
            [BASE | {"load_inertia": 9e-4}],
        ),
        ("Antrieb;;;Abtrieb\nDrehmoment;Drehzahl;Welle;Welle\n5;3000;24;24", [BASE]),
        ("Pos;Nr;Nennmoment;Drehzahl;Motorwelle;Abtriebswelle\n1;4711;5;ca. 3000;φ24;24", [BASE]),
        ("Nm,Rated Speed (rpm),Driver shaft Ø mm,Ø Abtriebswelle\n5,3000,24,24", [BASE]),
        ("M [Nm],n [1/min],Motor shaft dia.,Pump shaft (mm)\n5,3000,24,24", [BASE]),
        (
            'HP,rpm,driver_shaft,driven_shaft\n1/3,"1,450",24,24',
            [{"power": 0.2486, "speed": 1450, "driver_shaft": 24, "driven_shaft": 24}],
        ),
        ("kW,rpm,Max rpm,driver_shaft,driven_shaft\n0.7854,1500,3000,24,24", [BASE]),
        (f'{H},note\n{ROW},oil\n{ROW},"\n{ROW},"\n{ROW},"a,\nb"', [BASE] * 4),
        (f'note,{H}\n",{ROW}\n",{ROW}', [BASE] * 2),
        (f"{H},note\n{ROW},x,\n{ROW},y,", [BASE] * 2),
        (f"{H}\nA,10,3000,24,24\n,lb-ft,rpm,mm,mm", [TEN]),
        (f"{H}\n{ROW}\nTorques in lb-ft\nA,10,3000,24,24\nSecond line\nA,10,3000,24,24", [BASE, TEN, TEN]),
        (f"Peak torque,10,lb-ft\n\n{H}\n{ROW}", [BASE | {"peak_torque": 10 * LBF_FT}]),
        (f"Reversing:,yes,Motor:,none\n{H}\n{ROW}", [BASE | {"reversing": True}]),
        (f"Outdoors, -30...+100 °C\n{H}\n{ROW}", [BASE | {"temperature": 100, "lowest_temperature": -30}]),
        (f"Pumps (1000 rpm)\n{H}\n{ROW}", [BASE]),
        (
            "torque,speed,driver_shaft,driven_shaft\n1000 Nm,1000 rpm,1000,90\n5,3000,24,24",
            [{"nominal_torque": 1000, "speed": 1000, "driver_shaft": 1000, "driven_shaft": 90}, BASE],
        ),
        ("Pos;Md [Nm];n;Ø1;Ø2\n1;5;3000;24;24", [BASE]),
        ("Torque,Speed,Bore A (in),Bore B (in)\n5,3000,0.94488,0.94488", [BASE]),
        ("Torque,Speed,Motor shaft,Ball screw shaft dia.\n5,3000,24,24", [BASE]),
        (f"{H},d1\n{ROW},55", [BASE]),
        ("Couple (Nm);Vitesse (tr/min);Arbre moteur;Arbre récepteur\n5;3000;24;24", [BASE]),
        ("Axis;X;Y\nTorque;5;10 lb-ft\nSpeed;3000;3000\nMotor shaft;24;24\nLoad shaft;24;24", [BASE, TEN]),
        ("Torque,10,lb-ft\nSpeed,3000,rpm\nMotor shaft,24,mm\nLoad shaft,24,mm", [TEN]),
        ("Torque,10,lb-ft,5,Nm\nSpeed,3000,rpm,50,1/s\nMotor shaft,24,mm,24,mm\nLoad shaft,24,mm,24,mm", [TEN, BASE]),
        ("Data,Unit,X\nTorque,lb-ft,10\nSpeed,rpm,3000\nMotor shaft,mm,24\nLoad shaft,mm,24", [TEN]),
    ],
)
def test_a_layout_is_read(read, text, expected):
    assert list_duties(read(text)) == expected


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        ("id;torque;speed;driver_shaft;driven_shaft\nA;9.5;18.000;24;24", "C2.*two ways"),
        ("id;torque;speed;driver_shaft;driven_shaft\nA;9,5;1,450;24;24", "C2.*two ways"),
        (f"{H}\nA,1.500,3000,22.225,19.05", "B2.*two ways"),
        ("power,speed,driver_shaft,driven_shaft\n15/22,1500,24,24", "A2.*two figures"),
        (f",tonne m,,,\n{H}\n{ROW}", "unknown unit 'tonne m'"),
        (f"{H},qty,Quantity to Buy\n{ROW},2,12", "G2: quantity is given twice"),
        (f"{H},note\nA,9,5,300,24,24,", "Is a comma not quoted"),
        (f"{H},note\nA,9,3000,19,05,24\n{ROW}", "19,05 may be one figure"),
        (f"{H},Peak\n,Nm,rpm,mm,mm,mm\n{ROW},10", "F3.*not understood"),
        ("id,Torque (Nm),speed,driver_shaft,driven_shaft,unit\nA,5,3000,24,24,lb-ft", "F2.*differs from its heading"),
        (f",,,,,Load\n{H},Torque\n{ROW},50", "F3"),
        (f"{H}\nA,TBD,rpm,mm,mm\n{ROW}", "Cell B2.*still to come"),
        (f"{H}\nA,a,b,c,d\n{ROW}", "Cell B2"),
        (f"{H}\nA,5,,24,24", "Cell C2: speed is missing"),
        (f"{H}\nA,5,3000,1-1/8,24", r'--column "driver_shaft=driver_shaft \(in\)"'),
        (f"{H},Application\n{ROW},Line 3\n{ROW},positioning", '--column "Application=ignore"'),
        ("Torque,5\nSpeed,fast\nMotor shaft,24\nLoad shaft,24", "Cell B2: speed"),
        ("Axis,X\nTorque,5\nSpeed,fast\nMotor shaft,24\nLoad shaft,24", "Cell B3: speed"),
        ("Part,Qty,Unit\nGESM 24/28 F20,2,pair", "Cell C2: 'Unit' holds 'pair'"),
        ("Description,Qty\n2x GESM 24/28 F20,1", "Cell A2: the text asks for 2 pieces"),
    ],
)
def test_what_cannot_be_told_stops_the_row(read, text, problem):
    assert re.search(problem, read(text).requests[0].problem)


@pytest.mark.parametrize(
    ("heading", "cell"), [("Qty (pcs)", 12), ("Quantity to Buy", 12), ("Menge", "12 Stk."), ("QTY.", "12 x")]
)
def test_a_quantity_is_read(read, heading, cell):
    assert read(f"{H},{heading}\n{ROW},{cell}").requests[0].quantity == 12


@pytest.mark.parametrize(
    ("note", "encoding"),
    [
        ("Čerpadlo", "cp1250"),
        ("Łożysko", "cp1250"),
        ("ポンプ", "shift_jis"),
        ("Привод", "cp1251"),
    ],
)
def test_a_guessed_encoding_is_named_and_can_be_corrected(read, note, encoding):
    data = f"{H},note\n{ROW},{note}".encode(encoding)
    assert (guess := read(data)).encoding in guess.warnings[0]
    assert (explicit := read(data, encoding=encoding)).requests[0].extra == {"note": note} and not explicit.warnings


HUB, SPIDER = "GESM 24/28 F20", "AES 24/28 R"
WHOLE = f"{HUB} + {SPIDER} + {HUB}"


@pytest.mark.parametrize(
    ("text", "ordered", "skipped"),
    [
        (
            f"ITEM NO.,PART NUMBER,DESCRIPTION,QTY.\n1,ISO 4762 M6x20,Screw,8\n"
            f"2,GESM_24-28_F20,Hub GESM 24/28,2\n3,100-7,Spider SIT {SPIDER} red,1",
            [(HUB, 2), (SPIDER, 1)],
            [2],
        ),
        (
            f"Item,Part Number,BOM Structure,Unit QTY,QTY,Stock Number,Description,REV\n"
            f"1,6204-2RS,Purchased,Each,2,,Bearing,\n2,A7,Purchased,Each,3,,{WHOLE},B",
            [(WHOLE, 3)],
            [2],
        ),
        (
            f"Item,Quantity,Part number,Name,Material\n1,3,A-1,Axis,\n1.1,2,A-2,Drive,\n1.1.1,2,,{HUB},Al\n"
            f"2,1,,{SPIDER},",
            [(HUB, 12), (SPIDER, 1)],
            [2, 3],
        ),
        (f"Item,Qty,Part name\n1,2,{WHOLE}\n1.1,2,{HUB}\n1.2,1,{SPIDER}", [(WHOLE, 2)], [3, 4]),
        (
            f"Stufe;Pos.;Komponente;Objektkurztext;Menge (KME);ME\n.1;0010;1001;Achse;2,000;ST\n"
            f"..2;0010;1002;Nabe {HUB};2,000;ST\n.1;0020;1003;Fett;0,050;KG",
            [(HUB, 4)],
            [2, 4],
        ),
        (f"2,Screw,8\n1.1,{HUB},2\n1,Axis,3\nITEM NO.,PART NUMBER,Default/QTY.", [(HUB, 6)], [1, 3]),
        (f"Item,Part,Qty\n1.0,Axis,3\n1.1,{HUB},2\n2.0,{SPIDER},1", [(HUB, 6), (SPIDER, 1)], [2]),
        (f"Pos,Part,Qty\n1,Axis,3\n1-1,{HUB},2", [(HUB, 6)], [2]),
        (f"Level,Code,Description,Total qty\n1,1001,Axis,2\n2,1002,{HUB},4", [(HUB, 4)], [2]),
        (
            f"Part no,Description,Qty,Power,Parent\nM1,Motor,1,5.5,{WHOLE}\n{HUB},Hub,1,,\nX,Gestell 2 TB 12,1,,",
            [(HUB, 1)],
            [2, 4],
        ),
        (
            "Part no,Description,Qty\n9902-04238,End piece,1\n9902,Washer,1\nGESLR_38-45_DBSE-1200.step,,1",
            [("9902-04238", 1), ("GESLR 38/45 DBSE=1200", 1)],
            [3],
        ),
    ],
)
def test_a_bom_goes_in_as_it_is(read, text, ordered, skipped):
    enquiry = read(text)
    assert [
        (line_request.problem or line_request.order_code, line_request.quantity) for line_request in enquiry.requests
    ] == ordered
    assert [row.row for row in enquiry.skipped] == skipped


@pytest.mark.parametrize(
    "text",
    [
        "GESM 24/28 F35",
        "Hub GESM 24/28",
        "GESX 24/28 F20",
        "GSEM 24/28 F20",
        "9902-04200 F99",
        "9902-04299",
        f"{HUB} + AES 24/28 X + {HUB}",
        f"{HUB} or GESF 24/28 F20",
        "GESM 24/28 F20X",
    ],
)
def test_what_only_looks_like_our_code_is_an_error_and_never_skipped(read, text):
    assert read(f"Part number,Description,Qty\n100,{text},1").requests[0].problem.startswith("Cell B2")


def test_the_batch_says_how_it_read_the_file_and_takes_corrections(cli, tmp_path, root):
    (tmp_path / "list.csv").write_text(
        "Kus,Otacky,Kroutici,driver_shaft,driven_shaft,X1\n2,3000,10,24,24,7\n1,3000,5,24,24,8"
    )
    (tmp_path / "map.yaml").write_text("input: {Kus: quantity, Otacky: speed, Absent: ignore}")
    options = "--mapping", tmp_path / "map.yaml", "--column", "Kroutici=torque (lb-ft)", "--format", "none"
    status, output, errors = cli("batch", tmp_path / "list.csv", "-o", tmp_path / "out", *options)
    assert status == 0 and all(
        text in output for text in ("utf-8", "Kroutici: nominal_torque in lbf·ft", "carried: X1")
    )
    assert errors.count("'X1'") == 1 and output.count("Rows 2, 3") == output.count("peak is assumed") == 1
    manifest = json.loads((tmp_path / "out/manifest.json").read_text("utf-8"))
    jsonschema.validate(manifest, json.loads((root / "plugin/manifest.schema.json").read_text()))
    assert manifest["rows"][0]["quantity"] == 2 and "'X1'" in manifest["warnings"][0]
    with open(tmp_path / "out/results.csv", encoding="utf-8") as file:
        assert next(csv.reader(file))[-5:] == ["Kus", "Otacky", "Kroutici", "X1", "Warnings"]
