"""The duty key `drive_name` is a label: it is kept as text, and changes no result."""

import pytest

import couplingcad as cc

DUTY = {"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}


@pytest.mark.parametrize(
    ("raw_value", "expected"),
    [("X1", "X1"), ("NA", "NA"), ("TBD", "TBD"), (7, "7"), (1.2, "1.2"), (" Pump\n2\x1b", "Pump 2"), ("  ", None)],
)
def test_drive_name_is_one_line_of_text(raw_value, expected):
    assert cc.Duty(**DUTY, drive_name=raw_value).drive_name == expected


def test_drive_name_rejects_a_list():
    with pytest.raises(cc.InputError) as error:
        cc.Duty(**DUTY, drive_name=["X1"])
    assert error.value.field == "drive_name"


def test_drive_name_changes_no_report():
    assert cc.select(DUTY | {"drive_name": "X1"}).to_dict() == cc.select(DUTY).to_dict()


def test_repr_names_the_drive_and_the_result(example, example_code):
    selection = cc.select(cc.load_duty(example, drive_name="X1"))
    assert repr(selection) == f"<Selection for 'X1': {len(selection.candidates)} passing, best {example_code!r}>"
    assert repr(selection.best) == f"<Report for 'X1': {example_code!r}, pass, nominal_torque 80 %>"  # 48 of 60 N·m


def test_repr_of_an_empty_selection_names_the_limit():
    selection = cc.select(DUTY | {"max_diameter": 30})
    assert repr(selection) == f"<Selection: no candidate. {selection.binding_limit}>"
    assert "Largest diameter: allow 55 mm." in selection._repr_html_()


def test_notebook_tables_escape_the_drive_name(example, example_code):
    selection = cc.select(cc.load_duty(example, drive_name="<script>&$x$"))
    for html in (selection._repr_html_(), selection.best._repr_html_()):
        assert "<caption>&lt;script&gt;&amp;<span>$</span>x<span>$</span>" in html
    assert f"<td>1</td><td>{example_code}</td>" in selection._repr_html_()
    assert "<td>Nominal torque</td><td>48</td><td>60</td>" in selection.best._repr_html_()
