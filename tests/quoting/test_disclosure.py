"""Nothing of an enquiry reaches the customer, apart from the allowed fields."""

import csv
import io
import random
import re
import zipfile

import openpyxl
import pdfplumber
import pytest
from openpyxl.comments import Comment

import couplingcad as cc
from couplingcad.exports.quotation._phrases import Phrases, list_remarks
from couplingcad.inputs.enquiry.rows._rows import LineRequest
from couplingcad.inputs.prices._price_list import read_prices
from couplingcad.plugin.batch._packs import PACK, make_draft_options, render_documents
from couplingcad.plugin.workers._result_cache import ResultCache
from couplingcad.quoting._disclosure import disclose_line, extract_code
from couplingcad.quoting._evaluation import evaluate_line
from couplingcad.quoting.drafts import _editing as editing
from couplingcad.quoting.drafts._checked_lines import LineCache, check_line, make_default_header, price_draft
from couplingcad.quoting.drafts._draft import Draft, Reading, ReadOptions
from couplingcad.quoting.drafts._enquiry_reading import read_upload
from couplingcad.text._notices import Notice

CATALOG = cc.load_catalog()
CLAMP = "GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20"
ROTEX = "ROTEX GS 24 98 ShA 2.5-Ø24 2.5-Ø20"
# Each confidential text holds the word, and each of its figures holds the digits, so a part of it is found too.
SECRET_WORD = "zqxsecret"
SECRET_DIGITS = "7319"
SECRET_TEMPLATES = (
    "Do not tell customer {word}: cracked at {figure} Nm, margin 45 %",
    "{word} ambient {figure} °C",
    "INTERNAL: {word} we can go down to {figure} % discount",
    "ATEX zone 1 {word}",
    "keyed shafts {word}",
    "{word} runs at {figure} rpm; peak {figure} Nm",
    "{word} buys ROTEX GS 19 elsewhere at EUR {figure}",
    "{word}: AES 24/28 R costs us {figure}",
    "coupling {word} failed twice",
    "cancelled {word}",
    "{word}",
)
SECRET_HEADINGS = (
    *("Internal notes", "Remarks", "Bemerkung", "Info", "Our margin", "Status", "Sales tactics", "X1", ""),
    *(
        "Supplier",
        "Text",
        "Machine history",
        "Internal description",
        "Internal ref",
        "Internal name",
        "Machine (internal)",
        f"Column {SECRET_WORD}",
    ),
)
DUTY_HEADINGS = ["Torque (Nm)", "Speed (rpm)", "Driver shaft", "Driven shaft"]
# Each layout has its headings and the rows to draw from, after the position and the quantity.
LAYOUTS = (
    (["Order code"], [[CLAMP], ["AES 24/28 R"], ["GESM 24/28 F99"], [ROTEX], ["EKL/60/A"]]),
    (["Description"], [[CLAMP], ["Timing belt"], ["Jaw coupling for the mixer"], [ROTEX], ["Spider AES 24/28 R"]]),
    (DUTY_HEADINGS, [[5, 3000, 24, 20], [5, "", 24, 20], [90000, 3000, 24, 20]]),
    (
        ["Description", "Order code", *DUTY_HEADINGS],
        [["Pump", "", 5, 3000, 24, 20], ["Spare", CLAMP, "", "", "", ""], ["Mixer", CLAMP, 500, 3000, 24, 20]],
    ),
)


def make_secret(rng):
    figure = rng.choice([SECRET_DIGITS, f"{SECRET_DIGITS}0"])
    return rng.choice(SECRET_TEMPLATES).format(word=SECRET_WORD, figure=figure)


def make_enquiry(seed):
    """A file with confidential text in other columns, comments, titles, footers and hidden rows."""
    rng = random.Random(seed)
    headings, samples = LAYOUTS[seed % len(LAYOUTS)]
    table = [["Pos", "Qty", *headings]]
    table += [[10 * number, rng.randint(1, 9), *rng.choice(samples)] for number in range(1, 4)]
    table.append([40, 2, *samples[0]])
    for heading in rng.sample(SECRET_HEADINGS, 2):
        index = rng.randint(0, len(table[0]))
        density = rng.choice([0.5, 1])
        for row in table:
            row.insert(index, heading if row is table[0] else make_secret(rng) if rng.random() < density else "")
    width = len(table[0])
    titles = [[make_secret(rng)] for _ in range(rng.randint(0, 2))]
    footers = [[""] * rng.randrange(width) + [make_secret(rng)] for _ in range(rng.randint(1, 3))]
    footers.append([rng.choice(["Note:", "INTERNAL", "Total", "1)", "*1"]), make_secret(rng)])
    rows = [*titles, *table, *[[]] * rng.randint(0, 1), *footers]
    if rng.random() < 0.5:
        stream = io.StringIO()
        csv.writer(stream, delimiter=";").writerows(rows)
        return "enquiry.csv", stream.getvalue().encode()
    book = openpyxl.Workbook()
    sheet = book.active
    sheet.title = SECRET_WORD
    for row in rows:
        sheet.append([cell or None for cell in row])
    for _ in range(3):
        cell = sheet.cell(len(titles) + rng.randint(1, len(table)), rng.randint(1, width))
        cell.comment = Comment(make_secret(rng), SECRET_WORD)
    hidden_row = len(titles) + 2
    sheet.cell(hidden_row, table[0].index(headings[0]) + 1, make_secret(rng))
    sheet.row_dimensions[hidden_row].hidden = True
    stream = io.BytesIO()
    book.save(stream)
    return f"{SECRET_WORD}.xlsx", stream.getvalue()


def extract_text(name, data):
    """The name and all text of a file, with its metadata."""
    if name.endswith(".zip"):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return " ".join(extract_text(member, archive.read(member)) for member in archive.namelist())
    if name.endswith(".xlsx"):
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            return " ".join(re.sub("<[^>]*>", " ", archive.read(member).decode()) for member in archive.namelist())
    if name.endswith(".pdf"):
        with pdfplumber.open(io.BytesIO(data)) as document:
            bookmarks = [title for _, title, *_ in document.doc.get_outlines()]
            pages = ["".join(char["text"] for char in page.chars) for page in document.pages]
            return " ".join([str(document.metadata), *bookmarks, *pages])
    return f"{name} {data.decode()}"


def find_secrets(text):
    return re.findall(rf"(?i).{{0,60}}(?:{SECRET_WORD}|(?<![\d.,#]){SECRET_DIGITS}0? ).{{0,30}}", text)


def read_draft(name, data, is_pasted=False):
    reading, lines = read_upload(Reading(name=name, choices=ReadOptions(), is_pasted=is_pasted), data, CATALOG)
    assert reading.error is None
    return Draft(header_fields=make_default_header(cc.Profile(), "en"), lines=tuple(lines), reading=reading)


@pytest.fixture(scope="module")
def price(root):
    prices = read_prices(root / "examples/prices.csv", CATALOG, "EUR")
    return lambda draft: price_draft(draft, LineCache(CATALOG), prices, cc.Profile())


def render_pack(priced, draft, illustrated=False):
    options = make_draft_options(draft.header_fields, cc.Profile(), "A")
    arguments = {"executor": None, "cache": ResultCache(), "progress": lambda *_: None}
    return extract_text(
        PACK, render_documents(priced, options, CATALOG, illustrated=illustrated, **arguments).files[PACK]
    )


def list_customer_texts(priced):
    phrases = Phrases(priced.quotation, "en")
    texts = [remark.text for remark in phrases.list_closing_remarks()]
    for line in priced.quotation.lines:
        texts += [
            line.text.reference,
            phrases.get_description(line),
            *(remark.text for remark in phrases.list_remarks(line)),
        ]
    return texts


SEEDS = [pytest.param(seed, marks=[pytest.mark.sweep] * (seed >= 8)) for seed in range(48)]


@pytest.mark.parametrize("seed", SEEDS)
def test_the_pack_of_a_draft_repeats_no_other_column_comment_title_or_footer(price, seed):
    draft = read_draft(*make_enquiry(seed))
    # The seller removes some lines, which the quotation then lists as not covered.
    for line in draft.lines[4::2]:
        draft = editing.remove_line(draft, line)
    text = render_pack(price(draft), draft)
    assert "40" in [line.reference for line in draft.lines]
    assert find_secrets(text) == []


@pytest.mark.parametrize("seed", SEEDS)
def test_the_quotation_of_a_batch_repeats_no_other_column_comment_title_or_footer(root, tmp_path, seed):
    name, data = make_enquiry(100 + seed)
    (tmp_path / name).write_bytes(data)
    options = {"replace": seed % 3 > 0, "language": "de" if seed % 5 == 0 else "en"}
    result = cc.batch(tmp_path / name, tmp_path / "out", "none", prices=root / "examples/prices.csv", **options)
    assert "40" in [line["id"] for line in result.quotation["lines"]]
    for file_name in ("quotation.pdf", "quotation.xlsx"):
        assert find_secrets(extract_text(file_name, (tmp_path / "out" / file_name).read_bytes())) == []


@pytest.mark.sweep
def test_drawings_and_models_repeat_no_note_until_the_seller_ticks_it(price):
    draft = read_draft("a.csv", f"Pos;Qty;Order code;Internal notes\n1;2;{CLAMP};{SECRET_WORD} at 50 Nm".encode())
    text = render_pack(price(draft), draft, illustrated=True)
    assert ".step" in text
    assert find_secrets(text) == []
    (line,) = draft.lines
    draft = editing.save_line(draft, line, editing.set_note_shown(line, line.notes[0], True))
    assert len(find_secrets(render_pack(price(draft), draft))) == 2  # the PDF and the workbook


def test_a_field_that_is_not_allowed_changes_no_customer_text():
    request = LineRequest(2, "10", CLAMP, 4, description="Spare")
    confidential = request._replace(extra={"Margin": "45 %"}, warnings=(Notice("place.verbatim", text="45 %"),))
    texts = [disclose_line(evaluate_line(item, CATALOG), CATALOG) for item in (request, confidential)]
    assert texts[0] == texts[1]
    assert (texts[0].reference, texts[0].description) == ("10", "Spare")


def test_every_warning_of_the_report_reaches_the_customer():
    duty = {"nominal_torque": 5, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20, "driver_shaft_fit": "m6"}
    result = evaluate_line(LineRequest(2, order_code=CLAMP, duty=duty), CATALOG)
    warnings = disclose_line(result, CATALOG).warnings
    assert warnings == result.report.warnings
    assert "m6" in " ".join(warnings)


@pytest.mark.parametrize("code", ["ROTEX GS 19 64 ShD", "ROTEX GS 24 DKM 1.0-Ø20 H7 6.0-Ø24 ATEX", "ROTEX GS 28 Ø20"])
def test_every_difference_and_assumption_of_a_replacement_reaches_the_customer(code):
    result = evaluate_line(LineRequest(2, replaces=code), CATALOG)
    text = disclose_line(result, CATALOG)
    expected = {*(difference.line for difference in result.replacement.differences), *result.replacement.assumptions}
    assert {*text.warnings, *text.comparison} == expected


def test_an_unreadable_duty_cell_is_asked_for_and_not_quoted(price):
    text = f"Pos;Qty;{';'.join(DUTY_HEADINGS)};Temperature\n1;1;5;3000;24;20;hot, says {SECRET_WORD}"
    texts = list_customer_texts(price(read_draft("a.csv", text.encode())))
    assert "Please tell us or confirm: Temperature." in texts
    assert find_secrets(" ".join(texts)) == []


def test_only_articles_with_a_quantity_are_named_as_left_out(price):
    rows = ["Pos;Description;Qty", "1;AES 24/28 R;2", "2;Timing belt;3", "3;Deliver to gate 4;", ";Total;5"]
    assert price(read_draft("a.csv", "\n".join(rows).encode())).quotation.left_out == ["2 (Timing belt)"]


def test_a_removed_footer_is_not_named_and_a_removed_article_is():
    rows = ["Pos;Order code;Qty", "1;AES 24/28 R;2", "2;EKL/60;3", ";INTERNAL: we can go down to 25 % discount;"]
    draft = read_draft("a.csv", "\n".join(rows).encode())
    for line in draft.lines[1:]:
        draft = editing.remove_line(draft, line)
    assert draft.left_out == ["2 (EKL/60)"]


def test_free_text_is_withheld_until_the_seller_approves_it():
    draft = read_draft("a.csv", b"Pos;Description;Qty\n1;AES 24/28 R;2\n;Spare AES 19/24 R for the old line;")
    line = draft.lines[1]
    assert check_line(line, CATALOG).priced.text.description == ""
    assert check_line(editing.edit_line(line, {"quantity": "2"}, CATALOG), CATALOG).priced.text.description == ""
    approved = check_line(editing.approve_text(line), CATALOG).priced
    assert approved.text.description == "Spare AES 19/24 R for the old line"


def test_a_pasted_e_mail_repeats_no_sentence(price):
    text = f"Hi {SECRET_WORD},\n4 x {CLAMP}\nWe also need {SECRET_WORD} {ROTEX}\nMargin {SECRET_DIGITS} {SECRET_WORD}"
    texts = list_customer_texts(price(read_draft("pasted.csv", text.encode(), is_pasted=True)))
    assert find_secrets(" ".join(texts)) == []


@pytest.mark.parametrize("text", [f"We also need 6 couplings {ROTEX}", f"{ROTEX}, qty 12", f"{ROTEX} (pays too much)"])
def test_a_replaced_coupling_is_named_by_its_code_alone(price, text):
    (line,) = price(read_draft("a.csv", f"Pos;Description;Qty\n1;{text};12".encode())).quotation.lines[:1]
    customer_text = " ".join([*(remark.text for remark in list_remarks(line, "en")), *line.text.comparison])
    assert re.search(r"ROTEX GS 24 98 Sh ?A 2.5-Ø24 2.5-Ø20", customer_text + line.text.description)
    assert not re.search("(?i)also need|qty|pays|not read", customer_text + line.text.description)


def test_text_without_a_competitor_keeps_its_code():
    assert extract_code("EKL/60/A") == "EKL/60/A"
