"""Property tests: duties round-trip in any notation, and arbitrary text raises only `InputError`."""

import csv
import io
from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import couplingcad as cc
from couplingcad.catalogs._code_search import find_code
from couplingcad.engine._keys import FIELDS
from couplingcad.engine.parsing._reading import read_values
from couplingcad.inputs.enquiry._enquiry import read_enquiry
from couplingcad.text import _units as units

quick = settings(max_examples=150, derandomize=True, deadline=None, database=None)

HEADINGS = {
    "nominal_torque": ["nominal_torque", "Rated torque", "Nennmoment", "Motor torque"],
    "peak_torque": ["Peak torque", "Max. torque", "Spitzenmoment", "Maximalmoment"],
    "speed": ["speed", "Rated Speed", "Motordrehzahl"],
    "driver_shaft": ["driver_shaft", "Motor shaft Ø", "Antriebswelle"],
    "driven_shaft": ["Driven shaft", "Load shaft dia", "Abtriebswelle"],
    "load_inertia": ["load_inertia", "Lastträgheit", "J_L"],
    "shaft_distance": ["DBSE", "Distance between shafts"],
    "temperature": ["Temperature", "Ambient temp", "Umgebungstemperatur"],
}


def convert_to_unit(value, key, unit):
    return value / units.UNITS[FIELDS[key].kind][unit] + {"°F": 32, "K": 273.15}.get(unit, 0)


@pytest.fixture(scope="module")
def file(tmp_path_factory):
    return tmp_path_factory.mktemp("properties") / "list.csv"


@quick
@given(st.data())
def test_duty_round_trips_in_any_unit_heading_and_layout(file, data):
    def draw_choice(*choices):
        return data.draw(st.sampled_from(choices))

    keys = data.draw(st.permutations(list(HEADINGS)))
    duty = {key: data.draw(st.integers(10, 900)) / 10 for key in keys}
    delimiter, layout = draw_choice(",", ";", "\t"), draw_choice("heading", "above", "below", "cell", "column")
    is_transposed = layout in ("heading", "below", "cell") and draw_choice(False, True)
    decimal_separator, written = "." if delimiter == "," else draw_choice(".", ","), []
    for key in keys:
        heading, unit = draw_choice(*HEADINGS[key]), draw_choice(*units.UNITS[FIELDS[key].kind])
        number = f"{convert_to_unit(duty[key], key, unit):.12f}".replace(".", decimal_separator)
        written += {
            "heading": [(draw_choice("{} ({})", "{} [{}]", "{} in {}", "{}, {}").format(heading, unit), number)],
            "above": [(unit, heading, number)],
            "below": [(heading, unit, number)],
            "cell": [(heading, f"{number} {unit}")],
            "column": [(heading, number), ("Unit", unit)],
        }[layout]
    stream = io.StringIO()
    rows = written if is_transposed else zip(*written, strict=True)
    csv.writer(stream, delimiter=delimiter).writerows([*draw_choice([], [["Enquiry"], []]), *rows])
    file.write_text(stream.getvalue(), draw_choice("utf-8", "utf-8-sig", "utf-16"), newline="")
    (job,) = read_enquiry(file).requests
    assert (job.problem, job.duty) == ("", pytest.approx(duty, rel=1e-6))


# The size of each unit, from the definitions of inch, pound and standard gravity.
SIZES = """
torque N·m 1 kN·m 1000 daN·m 10 mN·m .001 N·cm .01 N·mm .001 kgf·m 9.80665 kgf·cm .0980665 kgf·mm .00980665
torque gf·cm 9.80665e-5 lbf·in .1129848 lbf·ft 1.355818 ozf·in .007061552 ozf·ft .08473862
power kW 1 W .001 hp .7456999 PS .7354988
speed rpm 1 rad/s 9.549297 1/s 60
length mm 1 cm 10 m 1000 µm .001 in 25.4 ft 304.8
inertia kg·m² 1 kg·cm² 1e-4 kg·mm² 1e-6 g·m² 1e-3 g·cm² 1e-7 g·mm² 1e-9 lb·in² 2.926397e-4 lb·ft² .04214011
inertia oz·in² 1.828998e-5 lbf·in·s² .1129848 lbf·ft·s² 1.355818 ozf·in·s² .007061552 kgf·m·s² 9.80665
inertia kgf·cm·s² .0980665 gf·cm·s² 9.80665e-5
mass kg 1 g .001 t 1000 lb .4535924 oz .02834952
force N 1 daN 10 kN 1000 kgf 9.80665 lbf 4.448222 ozf .2780139
time s 1 ms .001 min 60
linear_speed m/min 1 m/s 60 mm/s .06 mm/min .001 in/s 1.524 in/min .0254 ft/s 18.288 ft/min .3048
fine_length µm 1 mm 1000 in 25400 thou 25.4
"""


def test_each_unit_has_its_defined_size():
    sizes = {}
    for quantity, *pairs in map(str.split, SIZES.strip().splitlines()):
        sizes.setdefault(quantity, {}).update(zip(pairs[::2], map(float, pairs[1::2]), strict=True))
    for quantity, expected in sizes.items():
        read = {unit: units.parse_quantity(f"10 {unit}", quantity) / 10 for unit in units.UNITS[quantity]}
        assert read == pytest.approx(expected, rel=1e-6)


def make_text_strategy(*pieces, max_count=8):
    return st.lists(st.sampled_from(pieces) | st.text(max_size=3), max_size=max_count).map("".join)


NUMBERS = (
    "1",
    "0",
    "24",
    "1.500",
    ",",
    ".",
    "/",
    "-",
    " ",
    "e",
    "x10",
    "^",
    "⁻⁴",
    "²",
    "½",
    "%",
    "h6",
    "Nm",
    "in",
    "ca.",
)
CODES = "GESM", "AES", "GSP", "TB", "9902", "SIT", "24/28", "F", "20", "R", "+", " ", "_", "-", ".step", "DBSE"
CELLS = "\n", "\n", ",", ",", ";", '"', "torque", "speed", "qty", "unit", "Nm", "Part no", "code", "Level", "AES 24 R"


@quick
@given(st.sampled_from(list(FIELDS)), make_text_strategy(*NUMBERS))
def test_any_value_raises_input_error_or_round_trips(key, text):
    try:
        values = read_values({key: text})
    except cc.InputError as error:
        assert error.field == key
    else:
        assert read_values(values) == values


@quick
@given(make_text_strategy(*CODES))
def test_any_code_raises_input_error_or_is_valid(text):
    result = None
    with suppress(cc.InputError):
        result = find_code(text, cc.load_catalog())
        result = cc.parse(text).order_code
    assert result is None or cc.parse(result).order_code == result


@quick
@given(
    st.sampled_from(["", "torque,speed,unit,qty\n", "Item,Part no,qty\n"]),
    make_text_strategy(*CELLS, *NUMBERS, max_count=40),
)
def test_any_sheet_raises_input_error_or_yields_each_row_once(file, header, text):
    file.write_text(header + text, "utf-8")
    with suppress(cc.InputError):
        enquiry = read_enquiry(file)
        numbers = [row.row for row in (*enquiry.requests, *enquiry.skipped)]
        assert len(set(numbers)) == len(numbers)
