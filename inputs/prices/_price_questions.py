"""The questions and warnings about a price list.

A question leaves prices on request, and prints the profile entries that answer it. A warning changes no price.
"""

import re
from collections.abc import Iterator, Sequence

from ...text._errors import quote_value
from ...text._messages import Message, MessageList, make_message
from ...text._notices import Location, Notice
from ...text._vocabulary import is_keyword
from .._operator import make_operator_notice
from ..sheets._cells import SheetRow
from ._price_basis import is_other_number, is_per_piece, may_be_gross, parse_piece_count, suggest_terms
from ._price_cells import strip_amount
from ._price_columns import IGNORE, Header, PriceColumn, is_amount, normalize_name
from ._price_words import has_price_word

_MAX_EXAMPLES = 5
_MAX_QUESTIONS = 10
_WARNING_KEYS = ("other_codes", "foreign_rows", "rows_left_out", "unused_columns", "other_titles")
_COUNT = r"(\d[., ']?000|\d{1,4})(?:[.,]0{1,3})?\s*(\D{0,12})"
_POWERS_OF_TEN = {1, 10, 100, 1000}
_SMALL_PACKS = (1, 2, 3, 4, 6, 8, 12, 16, 24, 36, 48, 72, 144)  # any other is a multiple of 5


class NoticeLog:
    """Keeps one question for each subject, and one warning of each kind with its first examples."""

    def __init__(self) -> None:
        self.by_subject: dict[object, Notice] = {}
        self.impossible_rows: list[Notice] = []
        self._examples: dict[str, list[str]] = {key: [] for key in _WARNING_KEYS}

    def add_examples(self, message_key: str, *names: str) -> None:
        self._examples[message_key] += names

    def to_list(self) -> list[Notice]:
        notices = [*list(self.by_subject.values())[:_MAX_QUESTIONS], *self.impossible_rows[:_MAX_EXAMPLES]]
        if (remainder := len(self.impossible_rows) - _MAX_EXAMPLES) > 0:
            notices.append(make_operator_notice("prices.more_impossible_rows", count=remainder))
        for key, names in self._examples.items():
            if names:
                notices.append(make_operator_notice(f"prices.{key}", names=join_examples(names)))
        return notices


def join_examples(texts: Sequence[str]) -> Message:
    distinct = list(dict.fromkeys(texts))
    names = MessageList(distinct[:_MAX_EXAMPLES], ", ")
    if len(distinct) > _MAX_EXAMPLES:
        return make_message("prices.and_more", names=names, count=len(distinct) - _MAX_EXAMPLES)
    return names


def quote_yaml(text: str) -> str:
    return "'" + text.replace("'", "''") + "'"


def format_entry(name: str, meaning: str) -> str:
    """
    >>> print(format_entry("Prix d'achat", "ignore"))
    price_list: {columns: {'Prix d''achat': ignore}}
    """
    return f"price_list: {{columns: {{{quote_yaml(normalize_name(name))}: {meaning}}}}}"


def format_location(location: Location) -> Message:
    return (
        make_message("place.cell", cell=location.cell) if location.cell else make_message("place.row", row=location.row)
    )


def locate_cell(row: SheetRow, column_index: int) -> Location:
    return row.locate_cell(column_index)._replace(row=row.number)


def make_question(kind: str, location: Location, text: str, name: str, **interpretations: str) -> Notice:
    """The question `prices.ask_<kind>` about `text`. Its answers give `name` each of `interpretations`, or `ignore`."""
    entries = {key: format_entry(name, meaning) for key, meaning in (interpretations | {"dismiss": IGNORE}).items()}
    hint = make_message(f"prices.answer_{kind}", **entries)
    return make_operator_notice(
        f"prices.ask_{kind}", hint=hint, where=format_location(location), text=quote_value(text)
    )


def ask_about_text(
    text: str, location: Location, columns: Sequence[PriceColumn], is_for_list: bool = False
) -> Notice | None:
    """The question about a title, a comment or a cell's text, if it may change the prices in `columns`."""
    for column in columns:
        if terms := suggest_terms(text, column.terms if column.is_configured else None):
            return make_question("terms", location, text, text, apply=terms)
    # A title of the whole list often says that earlier lists are withdrawn.
    if has_price_word(text, "purchase_prices") or (has_price_word(text, "withdrawn") and not is_for_list):
        return make_question("validity", location, text, text)
    return None


def find_column_questions(
    header: Header, rows: list[SheetRow], titles: Sequence[str]
) -> Iterator[tuple[PriceColumn, SheetRow, str, dict[str, str]]]:
    """Each cell of an unused column that may change its row's price, with the kind of question and its answers."""
    price = header.amounts[0]
    is_for_each = is_per_piece(price.heading) or any(map(is_per_piece, titles))
    for column in header.unused:
        heading = column.heading
        texts = [row.get_text(column.column_index) for row in rows]
        if key := _get_adjustment_key(heading):
            kind, interpretations = "adjustment", {"percent": f"{key} %", "amount": key}
            affected = [row for row, text in zip(rows, texts, strict=True) if re.search("[1-9]", text)]
        elif meaning := _get_price_meaning(column, texts):
            is_break = meaning != "price"
            if not is_break and (price.is_configured or _is_other_price(heading)):
                continue
            kind, interpretations = "rival", {"apply": meaning}
            affected = [row for row in rows if _has_other_amount(row, column, price)]
        elif not has_price_word(heading, "no_basis") and not (price.is_configured and price.terms.pieces):
            kind, interpretations = "pack", {"apply": "price_unit"}
            is_pack_column = has_price_word(heading, "basis") or (
                _may_count_pieces(column) and _are_pack_sizes(texts) and not _repeats_the_codes(header, rows, texts)
            )
            affected = [
                row
                for row, text in zip(rows, texts, strict=True)
                if is_pack_column and _may_be_pack(text, heading) and not (is_for_each and parse_piece_count(text))
            ]
        else:
            continue
        for row in affected:
            yield column, row, kind, interpretations


def _get_adjustment_key(heading: str) -> str | None:
    if has_price_word(heading, "groups"):
        return None
    return next((key for key in ("surcharge", "discount") if has_price_word(heading, key)), None)


def _get_price_meaning(column: PriceColumn, texts: list[str]) -> str | None:
    """The profile key of a column that may hold prices, such as `price 10+` for `Prezzo da 10 pz` or `10`."""
    heading = column.heading
    counts = [text for text in texts if text]
    if not any(map(is_amount, counts)) or (
        has_price_word(heading, "basis") and all(parse_piece_count(t) in _POWERS_OF_TEN for t in counts)
    ):
        return None
    match = re.search(r"(?<![\d.,])(?!20\d\d\b)([1-9]\d{0,4})(?![\d.,]| ?%)", heading)
    names_price = has_price_word(heading, "prices") or has_price_word(heading, "price_compounds")
    if match and not suggest_terms(heading) and not _is_other_price(heading):
        rest = heading.replace(match[0], "").strip("+>=≥ ")
        if names_price or not rest or is_keyword(rest, "pieces") or has_price_word(rest, "from"):
            return f"price {match[1]}+"
    return "price" if names_price else None


def _is_other_price(heading: str) -> bool:
    """A cost, a gross price, the price of a pack, or one that is only listed for reference."""
    is_excluded = any(has_price_word(heading, name) for name in ("no_selling_price", "reference_prices", "groups"))
    return is_excluded or may_be_gross(heading) or bool(suggest_terms(heading))


def _has_other_amount(row: SheetRow, column: PriceColumn, price: PriceColumn) -> bool:
    text = row.get_text(column.column_index)
    is_same = strip_amount(text) == strip_amount(row.get_text(price.column_index))
    return is_amount(text) and bool(re.search("[1-9]", text)) and not is_same


def _may_count_pieces(column: PriceColumn) -> bool:
    """False for a percentage, a tax, a measurement or a cost."""
    units = re.findall(r"[(\[](.*?)[)\]]", column.heading)
    is_measured = "%" in column.heading or any(is_other_number("", unit) for unit in units)
    return not (
        is_measured or has_price_word(column.heading, "tax") or has_price_word(column.heading, "no_selling_price")
    )


def _are_pack_sizes(texts: list[str]) -> bool:
    """Powers of ten are. Other round numbers may be a stock level or a lead time, unless the column also has a 1.

    >>> [_are_pack_sizes(texts) for texts in (["100 kpl"], ["1", "50"], ["5", "20"], ["12 months"], ["10 days"])]
    [True, True, False, False, False]
    """
    counts = []
    units = set()
    for text in texts:
        if match := re.fullmatch(_COUNT, text):
            counts.append(int(re.sub(r"\D", "", match[1])))
            units.add(match[2])
        elif re.search(r"\d", text):
            return False
    if any(is_other_number("", unit) for unit in units):
        return False
    if set(counts) <= _POWERS_OF_TEN:
        return True
    are_line_numbers = counts == list(range(1, len(counts) + 1))
    are_round = all(count in _SMALL_PACKS or count % 5 == 0 for count in counts)
    return are_round and 1 in counts and 0 not in counts and units == {""} and not are_line_numbers


def _repeats_the_codes(header: Header, rows: list[SheetRow], texts: list[str]) -> bool:
    """Whether the column holds the size or the bore of each row's code. A single distinct value may be chance."""
    if len(set(texts) - {""}) < 2:
        return False
    codes = (" ".join(row.get_text(column.column_index) for column in header.codes) for row in rows)
    return all(text in re.findall(r"\d+", code) for text, code in zip(texts, codes, strict=True) if text)


def _may_be_pack(text: str, heading: str) -> bool:
    if not text or parse_piece_count(text) == 1 or re.fullmatch(r"1\s*\D*", text):
        return False
    return text[0] in "123456789" or (
        has_price_word(heading, "basis") and (bool(re.search(r"\d", text)) or text in ("C", "M", "m"))
    )
