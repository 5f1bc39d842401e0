"""The differences between two revisions of a quotation."""

from collections.abc import Iterator, Sequence
from decimal import Decimal
from difflib import SequenceMatcher
from itertools import pairwise
from typing import NamedTuple

from ...engine._keys import FIELDS
from ...text._messages import Reader, make_message, render_message
from .._money import format_amount
from ._draft import Draft, IssuedLine, IssuedRevision, Line
from ._editing import format_field

_HEADER_KEYS = ("customer", "customer_address", "author", "discount", "tax", "valid_days", "drawings", "inches")

_Value = str | bool | int | Decimal | None


class Snapshot(NamedTuple):
    """A revision's amounts, with the draft that they were computed from."""

    revision: IssuedRevision
    draft: Draft


class Difference(NamedTuple):
    """One row of a comparison, in the reader's language. An empty value did not exist in that revision."""

    subject: str  # the item; empty for the quotation as a whole
    field: str
    before: str
    after: str


class RevisionComparison(NamedTuple):
    before: str  # the name of the earlier revision
    after: str
    differences: list[Difference]


class _Comparison:
    def __init__(self, before: Snapshot, after: Snapshot, language: str) -> None:
        self.before = before
        self.after = after
        self.language = language

    def get_message(self, key: str, **values: object) -> str:
        return render_message(make_message(key, **values), self.language, Reader.FORM)

    def format_value(self, value: _Value) -> str:
        if isinstance(value, bool):
            return self.get_message("duty.yes" if value else "duty.no")
        if isinstance(value, Decimal | int):
            return format_amount(value, self.language)
        return value or ""

    def compare_values(self, subject: str, before: dict[str, _Value], after: dict[str, _Value]) -> Iterator[Difference]:
        """Both map a field's label to its value."""
        for label in before | after:
            old_value, new_value = before.get(label, ""), after.get(label, "")
            old_text, new_text = self.format_value(old_value), self.format_value(new_value)
            if old_value != new_value and old_text != new_text:
                yield Difference(subject, label, old_text, new_text)

    def get_line_values(self, issued: IssuedLine, line: Line) -> dict[str, _Value]:
        shown_notes = [note.to_customer.get(self.language, "") for note in line.notes if note.is_shown]
        values_by_key: dict[str, _Value] = {
            "draft.field_reference": issued.reference,
            "draft.field_text": issued.text,
            "draft.field_code": issued.order_code,
            "draft.field_quantity": issued.quantity,
            "draft.field_price": issued.unit_price,
            "comparison.line_total": issued.total,
            "draft.field_lead_time_days": issued.lead_time_days,
            "comparison.discount_exempt": line.is_discount_exempt,
            "quotation.remarks": "\n".join(shown_notes),
        }
        values = {self.get_message(key): value for key, value in values_by_key.items()}
        for key in filter(line.duty.__contains__, FIELDS):
            label = render_message(FIELDS[key].label, self.language, Reader.FORM)
            values[f"{label}, {FIELDS[key].unit}".rstrip(", ")] = format_field(line, key, self.language)
        return values

    def describe_line(self, line: IssuedLine) -> str:
        name = line.order_code or line.text or line.reference or self.get_message("quotation.open_item")
        text = name if line.quantity is None else f"{self.format_value(line.quantity)} × {name}"
        return text if line.total is None else f"{text} = {self.format_value(line.total)}"

    def format_item(self, position: int, line: IssuedLine) -> str:
        item = self.get_message("quotation.items_one", items=position)
        return f"{item} ({line.reference})" if line.reference else item

    def compare_lines(self) -> Iterator[Difference]:
        """Lines are matched by their key, so removing one does not mark those after it."""
        old_lines = {line.key: (position, line) for position, line in enumerate(self.before.revision.lines, 1)}
        old_inputs = {line.key: line for line in self.before.draft.lines}
        new_inputs = {line.key: line for line in self.after.draft.lines}
        for position, line in enumerate(self.after.revision.lines, 1):
            subject = self.format_item(position, line)
            if line.key not in old_lines:
                yield Difference(subject, self.get_message("comparison.added"), "", self.describe_line(line))
                continue
            old_values = self.get_line_values(old_lines.pop(line.key)[1], old_inputs[line.key])
            yield from self.compare_values(subject, old_values, self.get_line_values(line, new_inputs[line.key]))
        for position, line in old_lines.values():
            subject = self.get_message(
                "comparison.earlier_item", item=self.format_item(position, line), revision=self.before.revision.name
            )
            yield Difference(subject, self.get_message("comparison.removed"), self.describe_line(line), "")

    def get_header_values(self, snapshot: Snapshot) -> dict[str, _Value]:
        fields = snapshot.draft.header_fields
        values: dict[str, _Value] = {self.get_message(f"enquiry.{key}"): fields[key] for key in _HEADER_KEYS}
        language_name = render_message(make_message("enquiry.language_name"), str(fields["language"]))
        return values | {
            self.get_message("enquiry.language"): language_name,
            self.get_message("quotation.currency"): snapshot.revision.currency,
            self.get_message("comparison.left_out"): "\n".join(snapshot.draft.left_out),
        }

    def compare_terms(self) -> Iterator[Difference]:
        """Only the paragraphs that differ."""
        old_terms, new_terms = (_split_terms(snapshot.draft) for snapshot in (self.before, self.after))
        label = self.get_message("quotation.terms")
        for tag, old_start, old_end, new_start, new_end in SequenceMatcher(None, old_terms, new_terms).get_opcodes():
            if tag != "equal":
                old_text, new_text = "\n".join(old_terms[old_start:old_end]), "\n".join(new_terms[new_start:new_end])
                yield Difference("", label, old_text, new_text)

    def get_total_value(self, revision: IssuedRevision) -> dict[str, _Value]:
        total = f"{self.format_value(revision.total)} {revision.currency}".strip()
        text = total if revision.is_complete else self.get_message("comparison.incomplete", total=total)
        return {self.get_message("quotation.grand_total"): text}


def _split_terms(draft: Draft) -> list[str]:
    terms = str(draft.header_fields.get(f"terms_{draft.header_fields['language']}", ""))
    return [paragraph.strip() for paragraph in terms.splitlines() if paragraph.strip()]


def compare_revisions(before: Snapshot, after: Snapshot, language: str) -> list[Difference]:
    """The lines, then the header fields, the terms and the total. The date of issue is no difference."""
    comparison = _Comparison(before, after, language)
    return [
        *comparison.compare_lines(),
        *comparison.compare_values("", comparison.get_header_values(before), comparison.get_header_values(after)),
        *comparison.compare_terms(),
        *comparison.compare_values(
            "", comparison.get_total_value(before.revision), comparison.get_total_value(after.revision)
        ),
    ]


def compare_history(snapshots: Sequence[Snapshot], language: str) -> dict[str, RevisionComparison]:
    """Each revision but the first, by its name, compared with the one before it."""
    return {
        after.revision.name: RevisionComparison(
            before.revision.name, after.revision.name, compare_revisions(before, after, language)
        )
        for before, after in pairwise(snapshots)
    }
