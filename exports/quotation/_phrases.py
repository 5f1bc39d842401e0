"""What the quotation says, in the customer's language. The PDF, the workbook and the web page only lay it out."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import TYPE_CHECKING, Any, NamedTuple

from ...inputs._profile import get_terms
from ...quoting._money import format_amount
from ...text._messages import MessageList, Reader, load_templates, make_message, render_message
from ...text._notices import Audience, to_notice
from ...text._sanitizing import to_single_line

if TYPE_CHECKING:  # a quote without prices needs these phrases, but not the reader of price lists
    from ...quoting._pricing import PricedLine, Quotation

# The kinds of remark.
DESCRIPTION = "own-words"
QUESTION = "question"
REPLACEMENT = "replacement"
WARNING = "warning"
DETAIL = "detail"
_MAX_TEXT_LENGTH = 300
_MAX_REFERENCES = 8


class Remark(NamedTuple):
    kind: str
    text: str


class Sum(NamedTuple):
    label: str
    amount: Decimal


def truncate_text(text: object, max_length: int = _MAX_TEXT_LENGTH) -> str:
    line = to_single_line(text)
    return line if len(line) <= max_length else line[: max_length - 1] + "…"


def drop_operator_notices(texts: Iterable[str]) -> list[str]:
    """Without the notices for `Audience.OPERATOR`."""
    return [text for text in texts if to_notice(text).audience is not Audience.OPERATOR]


def format_ranges(numbers: Iterable[int]) -> str:
    """
    >>> format_ranges([1, 2, 3, 5, 6, 9])
    '1–3, 5, 6, 9'
    """
    runs: list[list[int]] = []
    for number in numbers:
        if runs and number == runs[-1][-1] + 1:
            runs[-1].append(number)
        else:
            runs.append([number])
    parts = []
    for run in runs:
        if len(run) > 2:
            parts.append(f"{run[0]}–{run[-1]}")
        else:
            parts += map(str, run)
    return ", ".join(parts)


def format_date(day: date, language: str) -> str:
    """
    >>> format_date(date(2027, 1, 8), "en"), format_date(date(2027, 1, 8), "de")
    ('8 January 2027', '08.01.2027')
    """
    from babel.dates import format_date

    return format_date(day, load_templates(language, "quotation")["date_format"], locale=language)


def format_lead_time(days: int | None, language: str) -> str:
    """A lead time.

    >>> format_lead_time(1, "en"), format_lead_time(14, "de"), format_lead_time(None, "en")
    ('1 day', '14 Tage', 'on request')
    """
    from babel.units import format_unit

    if days:
        return format_unit(days, "duration-day", format="0", locale=language)
    return render_message(make_message("quotation.on_request" if days is None else "quotation.in_stock"), language)


def select_plural_key(stem: str, count: int, language: str) -> str:
    """The message key with the CLDR plural category of `count`, such as `items_one` or `items_other`."""
    from babel import Locale

    return f"{stem}_{Locale.parse(language).plural_form(count)}"


def _iter_remarks(line: PricedLine) -> Iterator[Remark]:
    text = line.text
    if text.description and not (text.questions or line.is_custom_article):  # these show it as their title
        yield Remark(DESCRIPTION, truncate_text(text.description))
    if text.replaces:
        yield Remark(REPLACEMENT, make_message("quotation.replaces", text=truncate_text(text.replaces)))
    if text.reasons:
        yield Remark(DETAIL, MessageList(list(text.reasons)))
    if text.questions:
        yield Remark(QUESTION, MessageList(list(text.questions)))
    for warning in text.warnings:
        yield Remark(WARNING, make_message("quotation.warning", text=warning))


def list_remarks(line: PricedLine, language: str) -> list[Remark]:
    """What the customer reads under a line."""
    remarks = (
        Remark(kind, to_single_line(render_message(text, language, Reader.CUSTOMER)))
        for kind, text in _iter_remarks(line)
    )
    return list(dict.fromkeys(remarks))


class Phrases:
    def __init__(self, quotation: Quotation, language: str) -> None:
        self.quotation = quotation
        self.language = language

    def get_message(self, key: str, **values: Any) -> str:
        return render_message(make_message(f"quotation.{key}", **values), self.language)

    def format_amount(self, amount: Decimal | int) -> str:
        return format_amount(amount, self.language)

    def format_date(self, day: date) -> str:
        return format_date(day, self.language)

    @property
    def title(self) -> str:
        title = f"{self.get_message('title')} {self.quotation.profile.quote_number}".strip()
        return self.get_message("draft_title", title=title) if self.quotation.is_draft else title

    def describe_replaced_revision(self) -> str:
        """Empty for a first revision."""
        revision = self.quotation.replaced_revision
        return revision and self.get_message("replaces_revision", revision=revision)

    def list_header_fields(self) -> list[tuple[str, str | date]]:
        quotation = self.quotation
        profile = quotation.profile
        values = {
            "number": profile.quote_number,
            "revision": profile.revision,
            "date": quotation.issued,
            "valid_until": quotation.valid_until,
            "contact": profile.author,
            "currency": quotation.currency,
        }
        return [(self.get_message(key), value) for key, value in values.items() if value]

    def get_description(self, priced: PricedLine) -> str:
        if priced.coupling:
            return render_message(priced.coupling.description, self.language)
        if priced.text.questions or priced.is_custom_article:
            return truncate_text(priced.text.description) or self.get_message("open_item")
        return self.get_message("not_offered")

    def format_price(self, priced: PricedLine, amount: Decimal | None) -> str:
        if priced.text.questions:
            return self.get_message("open")
        if not priced.is_offered:
            return "–"
        return self.get_message("on_request") if amount is None else self.format_amount(amount)

    def format_lead_time(self, priced: PricedLine) -> str:
        if priced.coupling or priced.lead_time_days is not None:
            return format_lead_time(priced.lead_time_days, self.language)
        return "–"

    def list_remarks(self, priced: PricedLine) -> list[Remark]:
        remarks = list_remarks(priced, self.language)
        if priced.is_discount_exempt and self.quotation.profile.discount:
            remarks.append(Remark(DETAIL, self.get_message("not_discounted")))
        return remarks

    def describe_basis(self, priced: PricedLine) -> str:
        """Who makes what is offered, and whether it was checked. A single part cannot be."""
        coupling = priced.coupling
        if not coupling:
            return ""
        maker = self.get_message("maker", name=truncate_text(coupling.range.tables.manufacturer, 24))
        if coupling.is_part:
            return maker
        return f"{maker} {self.get_message('checked' if priced.result.report else 'unchecked')}"

    def list_sums(self) -> list[Sum]:
        """The last is the total."""
        quotation = self.quotation
        profile = quotation.profile
        sums = []
        if profile.discount or profile.tax is not None:
            sums.append(Sum(self.get_message("subtotal"), quotation.subtotal))
        if profile.discount:
            label = self.get_message(
                "discount" if quotation.discount_base == quotation.subtotal else "discount_on",
                share=self._format_percentage(profile.discount),
                amount=self.format_amount(quotation.discount_base),
            )
            sums.append(Sum(label, 0 - quotation.discount))
        if profile.discount and profile.tax is not None:
            sums.append(Sum(self.get_message("net"), quotation.net))
        if profile.tax is not None:
            sums.append(Sum(self.get_message("tax", share=self._format_percentage(profile.tax)), quotation.tax))
        sums.append(
            Sum(self.get_message("grand_total" if quotation.complete else "grand_total_incomplete"), quotation.total)
        )
        return sums

    def _format_percentage(self, percentage: Decimal | float | str) -> str:
        return self.format_amount(Decimal(percentage).normalize())

    def list_closing_remarks(self) -> list[Remark]:
        """What the sums leave out."""
        quotation = self.quotation
        excluded_positions: dict[str, list[int]] = {"lacks_answer": [], "lacks_price": [], "lacks_offer": []}
        for priced in quotation.lines:
            if priced.text.questions:
                excluded_positions["lacks_answer"].append(priced.position)
            elif not priced.is_offered:
                excluded_positions["lacks_offer"].append(priced.position)
            elif priced.total is None:
                excluded_positions["lacks_price"].append(priced.position)
        remarks = []
        for key, positions in excluded_positions.items():
            if positions:
                remarks.append(Remark(WARNING, self.get_message(key, items=self.format_positions(positions))))
        if quotation.profile.tax is None:
            remarks.append(Remark(DETAIL, self.get_message("without_tax")))
        if quotation.left_out:
            names = "; ".join(truncate_text(name, 60) for name in quotation.left_out)
            remarks.append(Remark(DETAIL, self.get_message("left_out", names=truncate_text(names, 1000))))
        return remarks

    def format_positions(self, positions: list[int]) -> str:
        """Items by their positions, and a few of them also by the customer's references."""
        name = self.get_message(
            select_plural_key("items", len(positions), self.language), items=format_ranges(positions)
        )
        references = [truncate_text(self.quotation.lines[position - 1].text.reference, 40) for position in positions]
        if len(positions) > _MAX_REFERENCES or not all(references) or references == list(map(str, positions)):
            return name
        return self.get_message("with_references", items=name, references=", ".join(references))

    def list_questions(self) -> list[str]:
        """Each question once, with the items that wait for its answer."""
        positions_by_question: dict[str, list[int]] = {}
        for priced in self.quotation.lines:
            if priced.text.questions:
                question = render_message(MessageList(list(priced.text.questions)), self.language, Reader.CUSTOMER)
                positions_by_question.setdefault(to_single_line(question), []).append(priced.position)
        return [
            f"{self.format_positions(positions)}: {question}" for question, positions in positions_by_question.items()
        ]

    def get_sections(self) -> dict[str, str]:
        """What follows the sums, by its heading."""
        texts = {
            "questions": "\n".join(self.list_questions()),
            "terms": get_terms(self.quotation.profile, self.language),
        }
        return {self.get_message(key): text for key, text in texts.items() if text}
