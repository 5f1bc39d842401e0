"""The records of a draft. They are stored as JSON, so a renamed field keeps its key by `field(name=...)`."""

import secrets
from decimal import Decimal
from typing import Any, Self

from msgspec import Struct, field

from ...inputs.enquiry.rows._rows import LineRequest
from ...text._messages import Message, Reader, list_languages, render_message
from ...text._notices import Audience, Location, Notice
from .._disclosure import make_question

FORMAT_VERSION = 2  # of a draft, and of the store
MAX_LINES = 1000
CODE = "code"


class _LocalizedText(Message):
    """A message that is stored as one string for each language."""

    def __new__(cls, texts: dict[str, str]) -> Self:
        text = str.__new__(cls, texts["en"])
        text.key = ""
        text.values = texts
        return text

    def __getnewargs__(self) -> tuple[Any, ...]:
        return (self.values,)

    def render(self, language: str, reader: Reader) -> str:
        return self.values.get(language, str(self))


def localize(text: str, reader: Reader = Reader.CUSTOMER) -> dict[str, str]:
    return {language: render_message(text, language, reader) for language in list_languages()}


class StoredNotice(Struct, frozen=True):
    """A notice of the reader, stored as rendered text because message keys change between releases."""

    to_seller: dict[str, str]
    to_customer: dict[str, str] = {}
    field_name: str = field(name="about", default="")  # the field that answers it: a duty key, `quantity` or `code`
    is_shown: bool = False  # to the customer

    @classmethod
    def from_notice(cls, notice: Notice) -> "StoredNotice":
        """It is never shown by default. With a `to_customer`, the seller can tick it."""
        to_customer = {}
        if note_text := notice.values.get("bare_text"):
            to_customer = localize(Notice("draft.repeated", text=note_text))
        elif notice.audience is not Audience.OPERATOR:
            to_customer = localize(notice)
        return cls(localize(notice, Reader.FORM), to_customer)

    @classmethod
    def from_problem(cls, problem: Notice, about: str, request: LineRequest | None = None) -> "StoredNotice":
        return cls(localize(problem, Reader.FORM), localize(make_question(problem, request)), about, is_shown=True)

    @property
    def notice(self) -> Notice:
        return Notice(
            "draft.worded",
            location=Location(key=self.field_name),
            audience=Audience.ENGINEER if self.is_shown else Audience.OPERATOR,
            to_seller=_LocalizedText(self.to_seller),
            to_customer=_LocalizedText(self.to_customer or self.to_seller),
        )


class Line(Struct, frozen=True, kw_only=True, omit_defaults=True):
    key: str = field(default_factory=lambda: secrets.token_hex(6))  # stable across edits and revisions
    row: int = 0  # in the enquiry; 0 for a line that the seller added
    reference: str = ""
    text: str = ""
    quantity: int | None = 1
    code: str = ""  # ours or another maker's. Without one, the engine selects.
    duty: dict[str, Any] = {}
    problems: tuple[StoredNotice, ...] = field(
        name="doubts", default=()
    )  # what could not be read; with any, the line is open
    notes: tuple[StoredNotice, ...] = ()
    cells: dict[str, str | float] = {}  # the row's other cells, which only the seller sees
    price: Decimal | None = None  # overrides the price list
    lead_time_days: int | None = None  # overrides the price list
    priced_code: str = ""  # the order code for which `price` and `lead_time_days` were entered
    is_discount_exempt: bool = False
    dropped_price: StoredNotice | None = None  # names the `price` or `lead_time_days` that another coupling has cleared
    is_edited: bool = False
    as_read: "Line | None" = None  # the row before the seller's edits, so that a new reading can be merged with them
    is_free_text: bool = False  # a footer or a greeting, which no document repeats unless the seller ticks it
    selected_code: str | None = None  # the offered code that the seller last saw; empty if none, None if not recorded
    has_new_defaults: bool = (
        False  # its duty was stored under the defaults of 0.2.0, and the seller has not confirmed it
    )

    @property
    def is_custom_article(self) -> bool:
        """A text with the seller's price, such as freight or mounting. It asks for no coupling."""
        return bool(self.text) and self.price is not None and not (self.code or self.duty or self.priced_code)


def split_answer(answer: str) -> tuple[str, str]:
    """The key and the unit of a column's choice.

    >>> split_answer("speed (rpm)"), split_answer("driven_shaft in"), split_answer("quantity")
    (('speed', 'rpm'), ('driven_shaft', 'in'), ('quantity', ''))
    """
    key, _, unit = answer.partition(" ")
    return key, unit.removeprefix("(").removesuffix(")")


class ReadOptions(Struct, frozen=True):
    """How the seller wants the file to be read."""

    columns: dict[str, str] = {}
    sheet: str | None = None
    encoding: str | None = None
    replace: bool = True  # other makers' couplings
    names_left_out: bool = True  # the quotation says which rows it does not cover
    restored_rows: tuple[int, ...] = ()  # lines of pasted text that were set aside, and that the seller brought back
    # By heading, the answers with a unit that an earlier sheet got. Their rows stay open until the seller decides.
    proposed_units: dict[str, str] = {}
    proposed_customer: str = ""  # the customer of that sheet


class ColumnPreview(Struct, frozen=True):
    heading: str
    key: str | None = None
    unit: str | None = None
    samples: tuple[str, ...] = ()


class ColumnQuestion(Struct, frozen=True):
    """A question about a column's meaning. Its rows stay open until it is answered."""

    heading: str
    likely: str  # the proposed answer; empty without a proposal
    asked: StoredNotice
    answers: tuple[str, ...] = ()  # all that are offered


class SkippedRow(Struct, frozen=True):
    row: int
    text: str
    reason: StoredNotice


class Reading(Struct, frozen=True, kw_only=True):
    """How a file was read."""

    name: str
    choices: ReadOptions
    is_pasted: bool = False
    is_remembered: bool = False  # the choices are those of an earlier sheet
    headings: tuple[str, ...] = ()  # as first read; the choices are remembered under them
    columns: tuple[ColumnPreview, ...] = ()
    sheets: tuple[str, ...] = ()
    sheet: str | None = None
    encoding: str | None = None
    error: StoredNotice | None = None  # then it has no lines
    needs_encoding: bool = False
    count: int = 0  # of its lines
    questions: tuple[ColumnQuestion, ...] = ()
    warnings: tuple[StoredNotice, ...] = ()
    skipped: tuple[SkippedRow, ...] = ()
    left_out: tuple[str, ...] = ()

    @property
    def unconfirmed_columns(self) -> list[ColumnPreview]:
        """Those that are read in another unit than the proposed one."""
        proposals = {heading: split_answer(answer) for heading, answer in self.choices.proposed_units.items()}
        return [
            column
            for column in self.columns
            if (proposal := proposals.get(column.heading)) and column.key == proposal[0] and column.unit != proposal[1]
        ]

    def with_options(self, choices: ReadOptions) -> "Reading":
        """A request to read the same file with other `choices`."""
        return Reading(name=self.name, choices=choices, is_pasted=self.is_pasted, headings=self.headings)


class Draft(Struct, frozen=True, kw_only=True):
    header_fields: dict[str, str | bool] = field(name="particulars")  # customer, terms and language, as typed
    lines: tuple[Line, ...] = ()
    reading: Reading | None = None
    removed: dict[int, str] = {}  # rows of the enquiry, each as the customer named it; empty if it is no article
    format_version: int = FORMAT_VERSION

    def find_line(self, key: str) -> Line | None:
        return next((line for line in self.lines if line.key == key), None)

    @property
    def title(self) -> str:
        return "  ·  ".join(
            filter(None, [str(self.header_fields["quote_number"]), str(self.header_fields["customer"])])
        )

    @property
    def left_out(self) -> list[str]:
        if self.reading and not self.reading.choices.names_left_out:
            return []
        skipped = self.reading.left_out if self.reading else ()
        return [*skipped, *filter(None, self.removed.values())]


class IssuedLine(Struct, frozen=True):
    """A line as the customer got it."""

    key: str
    reference: str
    text: str
    order_code: str  # empty if none was offered
    quantity: int | None
    unit_price: Decimal | None
    total: Decimal | None
    lead_time_days: int | None


class IssuedRevision(Struct, frozen=True):
    name: str
    day: str
    currency: str
    total: Decimal
    is_complete: bool
    lines: tuple[IssuedLine, ...]
