"""Notices about an input file are structured values, rendered for each reader."""

import json
import pickle
import re
from string import Formatter

import pytest
import yaml

import couplingcad as cc
from couplingcad.inputs.enquiry._enquiry import read_enquiry
from couplingcad.inputs.prices._price_list import read_prices
from couplingcad.inputs.sheets._table_loader import read_csv_table
from couplingcad.text._messages import Reader, render_message
from couplingcad.text._notices import Audience, Location

HEADER = "torque;speed;driver_shaft;driven_shaft"
ROW = "10;3000;24;20"


@pytest.fixture
def write_file(tmp_path):
    def write(text, name="list.csv", encoding="utf-8"):
        (tmp_path / name).write_bytes(text.encode(encoding))
        return tmp_path / name

    return write


def load_templates(root, language, section):
    return yaml.load((root / f"text/wording/{language}/{section}.yaml").read_bytes(), yaml.BaseLoader)


def list_placeholders(template):
    return {name for _, name, _, _ in Formatter().parse(template) if name}


@pytest.mark.parametrize("section", ["file", "rows", "prices", "batch"])
def test_german_has_every_entry_with_the_same_placeholders(root, section):
    english, german = (load_templates(root, language, section) for language in ("en", "de"))
    assert {key: list_placeholders(text) for key, text in english.items()} == {
        key: list_placeholders(text) for key, text in german.items()
    }


@pytest.mark.parametrize("language", ["en", "de"])
@pytest.mark.parametrize("section", ["file", "rows", "prices", "batch"])
def test_no_entry_shows_a_flag_on_a_page(root, language, section):
    entries = load_templates(root, language, section)
    form_templates = [
        entries.get(f"{key}_form", text) for key, text in entries.items() if not key.endswith("_terminal")
    ]
    assert [text for text in form_templates if re.search(r"--[a-z]|\{(flag|ignore|totals)}", text)] == []


def test_a_stopped_row_names_its_cell_and_gives_each_reader_its_own_remedy(write_file):
    (job,) = read_enquiry(write_file(f"{HEADER};Breakaway (Nm)\n{ROW};60")).requests
    (problem,) = pickle.loads(pickle.dumps(job)).problems
    assert (problem.key, problem.location) == ("rows.may_be_duty", Location(row=2, cell="E2"))
    assert '--column "Breakaway (Nm)=peak_torque"' in render_message(problem, "en", Reader.TERMINAL)
    assert render_message(problem, "de", Reader.FORM).endswith("der Spalte 'Breakaway (Nm)' in Schritt 2.")
    assert render_message(problem, "en", Reader.CUSTOMER).endswith("but the column is not understood.")


def test_an_unknown_column_is_for_the_operator_and_an_unchecked_condition_for_the_engineer(write_file):
    enquiry = read_enquiry(write_file("order_code;X1;Notes\nAES 14 R;0.7;ATEX zone 1"))
    assert enquiry.requests[0].warnings == (enquiry.warnings[1],)
    assert [(warning.key, warning.audience) for warning in enquiry.warnings] == [
        ("rows.unused_columns", Audience.OPERATOR),
        ("rows.remark_not_checked", Audience.ENGINEER),
    ]


def test_notice_in_a_transposed_sheet_names_the_original_cell(write_file):
    jobs = read_enquiry(write_file("torque;10;12\nspeed;3000;fast\ndriver_shaft;24;24\ndriven_shaft;20;20")).requests
    assert [problem.location.cell for job in jobs for problem in job.problems] == ["C2"]


def test_a_bad_price_names_its_file_and_cell(write_file):
    path = write_file("code;price\nAES 24/28 R;viel")
    with pytest.raises(cc.InputError) as raised:
        read_prices(path, cc.load_catalog())
    notice = raised.value.notice
    assert notice.location == Location(file=str(path), row=2, cell="B2")
    assert notice.render_problem("de") == "price: 'viel' ist keine einfache Zahl ab 0."


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("prices.csv", "code;price;note\nAES 24/28 R;5;Łożysko"),
        ("prices.yaml", "- {code: AES 24/28 R, price: 5, note: Łożysko}"),
    ],
)
def test_a_price_list_warns_of_a_guessed_encoding_and_names_no_flag(write_file, name, text):
    (warning,) = read_prices(write_file(text, name, "cp1250"), cc.load_catalog()).warnings
    assert warning.values["problem"].key == "file.assumed_encoding" and "--" not in warning


@pytest.mark.parametrize("read", [read_enquiry, lambda path: read_prices(path, cc.load_catalog())])
def test_a_list_in_json_has_the_limit_on_columns(write_file, read):
    rows = [{"code": "AES 24/28 R", "price": 5, f"note {number}": "x"} for number in range(200)]
    with pytest.raises(cc.InputError, match="more than 200 columns"):
        read(write_file(json.dumps(rows), "list.json"))


@pytest.mark.parametrize("start", ["", "sep=;\r\n"])
def test_own_table_delimiter_is_detected_from_its_headings(write_file, start):
    path = write_file(f"{start}Code;Number;Who, when, where, why\r\nAES 9 R;17;\r\n")
    table = read_csv_table(path, 1000, lambda heading: heading in ("Code", "Number"))
    assert [row.all_cells for row in table.rows] == [["Code", "Number", "Who, when, where, why"], ["AES 9 R", "17", ""]]


def test_a_batch_keeps_notices_in_its_rows_and_gives_plain_text_as_a_dict(write_file, tmp_path):
    result = cc.batch(write_file("order_code;quantity\nAES 24/28 R;2,5"), tmp_path / "out", "none")
    assert render_message(result.rows[0]["message"], "de", Reader.FORM) == "Zelle B2: Menge: 2,5 ist keine ganze Zahl."
    assert "Cell B2: quantity: 2,5 is not a whole number." in yaml.safe_dump(result.to_dict(), width=200)
