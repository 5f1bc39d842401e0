"""What the columns of a price list mean: by the profile, by their headings, or else by what they hold."""

import re
from collections.abc import Callable, Sequence
from itertools import product
from typing import Any, NamedTuple

from ...text._errors import InputError, make_unknown_choice_error, quote_value
from ...text._messages import make_message
from ...text._vocabulary import contains_keyword, get_keyword_pattern, normalize_word, split_words
from .._operator import make_operator_notice
from ..sheets._cells import MAX_COLUMNS, SheetRow, format_cell_name, get_cell_text
from ._price_basis import Terms, extract_basis, find_currency_signs, is_plain_heading, may_be_gross, parse_terms
from ._price_cells import find_currency_sign, is_placeholder, strip_amount
from ._price_dates import has_date
from ._price_words import get_currency_pattern, get_price_words, has_price_word, index_section

IGNORE = "ignore"
_PRICES = ("price", "price_per_metre")
_DATES = ("valid_from", "valid_until")
_ADJUSTMENTS = ("surcharge", "discount")
_LAST_RANK = 1000  # after every heading that we know
_KEYS = (IGNORE, "code", *_PRICES, "min_quantity", "price_unit", "lead_time_days", "currency", *_DATES, *_ADJUSTMENTS)


class PriceColumn(NamedTuple):
    column_index: int  # from 0
    heading: str
    key: str = ""
    rank: int = 0  # 0 under the key's own name
    currency: str = ""
    period: str = "day"  # of a lead time
    min_quantity: int = 0  # the quantity from which a price holds, where its heading says: `Price 10+`
    terms: Terms = Terms()  # as its heading or the profile states them: `Price per 100`
    date_order: str = ""  # `dmy` or `mdy`
    is_percentage: bool = False  # of a surcharge or a discount
    is_configured: bool = False  # in the profile


def _get_pieces_pattern() -> str:
    return rf"\s*(?:{get_keyword_pattern('pieces')}\.?)?"


def _extract_quantities(column: PriceColumn, any_count: bool) -> tuple[PriceColumn, str]:
    """The column with the break or the number of pieces that its heading gives, and the heading's other words."""
    text = re.sub(get_currency_pattern(), " ", column.heading).lower()
    text = re.sub(r"(?<![0-9])20[2-9][0-9](?![0-9+])", "", text).strip(" ()[]")  # the list's year
    from_quantity = r"(?:\b(?:from|ab)|>=|≥)\s*([0-9]{1,6})|([0-9]{1,6})(?:\+|[-–][0-9]+)"
    if match := re.search(rf"(?:{from_quantity}){_get_pieces_pattern()}$", text):
        return column._replace(min_quantity=max(1, int(match[1] or match[2]))), text[: match.start()] or "price"
    text, pieces = extract_basis(text, any_count)
    # `EUR` and `€/m` are headings of prices too.
    if column.currency and normalize_word(text) in ("", "m"):
        text = f"price {text}"
    return column._replace(terms=Terms(pieces)), text


def _strip_net_words(words: list[str]) -> list[str]:
    """`List price excl. VAT` is a price. One `incl. VAT` is not, since the tax is added later."""
    for start, length in product(range(1, len(words)), (2, 1)):
        if "".join(words[start : start + length]) in get_price_words("before_tax"):
            return words[:start] + words[start + length :]
    return words


def _parse_heading(position: int, heading: str, any_count: bool = False) -> PriceColumn:
    column, text = _extract_quantities(PriceColumn(position, heading, currency=find_currency_sign(heading)), any_count)
    all_words = [word for word in split_words(text) if word != "in"]
    words = _strip_net_words(all_words)
    # A known name, and after it nothing but a unit.
    for cut in range(len(words), 0, -1):
        key, rank = index_section("columns").get("".join(words[:cut]), ("", 0))
        if words != all_words:
            rank += 1  # `Net price` is not the key's own name
        unit = "".join(words[cut:])
        if key == "lead_time_days" and unit in index_section("periods"):
            return column._replace(key=key, rank=rank, period=index_section("periods")[unit][0])
        in_pieces = key in ("min_quantity", "price") and re.fullmatch(_get_pieces_pattern(), unit)
        if key and (not unit or in_pieces) and (key == "price" or not column.min_quantity):
            return column._replace(key=key, rank=rank)
    return column


def _parse_profile_entry(heading: str, meaning: str) -> PriceColumn:
    """`meaning` is written like a heading, as in `price per 100`, and may add further terms or a date order."""
    date_order = _find_date_order(meaning)
    for key in (IGNORE, *_ADJUSTMENTS, *_DATES):
        if normalize_word(meaning) in (normalize_word(key), normalize_word(key) + date_order):
            return PriceColumn(
                0, heading, key, -1, date_order=date_order, is_percentage="%" in meaning, is_configured=True
            )
    terms, rest = parse_terms(meaning)
    column = _parse_heading(0, rest, any_count=True)
    if not column.key:
        raise make_unknown_choice_error(make_message("prices.a_key_for", heading=quote_value(heading)), meaning, _KEYS)
    return column._replace(rank=-1, is_configured=True, terms=terms.with_defaults(column.terms))


def _find_date_order(text: str) -> str:
    """
    >>> _find_date_order("valid_from mdy"), _find_date_order("Valid to (DD/MM/YYYY)"), _find_date_order("Valid")
    ('mdy', 'dmy', '')
    """
    match = re.search(r"(?i)\b(?:(d+\W?m+)|m+\W?d+)\W?y", text)
    return ("dmy" if match[1] else "mdy") if match else ""


def normalize_name(text: str) -> str:
    """A heading, a title or a cell's text as a key of the profile's `columns`."""
    return " ".join("".join(filter(str.isprintable, " ".join(text[:1000].split()))).split())[:100].rstrip()


class ColumnMapping:
    """Headings as the profile maps them, or else as we recognise them."""

    def __init__(self, entries: Sequence[tuple[str, str]]) -> None:
        self._entries = {
            normalize_name(name).casefold(): _parse_profile_entry(name, meaning) for name, meaning in entries
        }

    def get_answer(self, text: str) -> PriceColumn | None:
        """The profile's entry for a heading, a title, a cell's name or a cell's text."""
        return self._entries.get(normalize_name(text).casefold()) if self._entries else None

    def is_ignored(self, text: str) -> bool:
        answer = self.get_answer(text)
        return answer is not None and answer.key == IGNORE

    def resolve_column(self, position: int, heading: str) -> PriceColumn:
        detected = _parse_heading(position, heading)._replace(
            date_order=_find_date_order(heading), is_percentage="%" in heading
        )
        configured = self.get_answer(heading)
        if configured is None:
            return detected
        # The heading supplies what the profile does not state.
        names = ("currency", "min_quantity", "date_order", "is_percentage")
        values = {name: getattr(configured, name) or getattr(detected, name) for name in names}
        period = detected.period if configured.period == "day" else configured.period
        terms = configured.terms.with_defaults(detected.terms)
        return configured._replace(column_index=position, heading=heading, period=period, terms=terms, **values)

    def resolve_columns(self, row: SheetRow, width: int = 0) -> list[PriceColumn]:
        """A column without a heading is named by its letter."""
        columns = []
        for position in range(min(max(width, len(row.cells)), MAX_COLUMNS)):
            heading = normalize_name(row.get_text(position))
            if position not in row.merged:
                columns.append(self.resolve_column(position, heading or format_cell_name(position, 0)[:-1]))
        return columns

    def score_header(self, row: SheetRow, _above: SheetRow | None = None) -> int:
        keys = {column.key for column in self.resolve_columns(row) if row.get_text(column.column_index)} - {"", IGNORE}
        return len(keys) if "code" in keys and not keys.isdisjoint(_PRICES) else 0


class Header:
    """Several columns may hold a row's code, since an ERP system has its own number beside ours."""

    def __init__(
        self, row: SheetRow, rows: list[SheetRow], interpretations: ColumnMapping, is_code: Callable[[str], bool]
    ) -> None:
        self.row = row
        self.width = _count_columns(row, rows)
        columns = interpretations.resolve_columns(row, self.width)
        columns = [
            _detect_date_column(_detect_currency_column(column, rows), rows)
            for column in _detect_code_column(columns, rows, is_code)
        ]
        self.guessed_price = _detect_price_column(columns, rows)
        if guessed := self.guessed_price:
            columns = [guessed if column.column_index == guessed.column_index else column for column in columns]
        columns = sorted((column for column in columns if column.key != IGNORE), key=lambda column: column.rank)
        self.codes = [column for column in columns if column.key == "code"]
        self.adjustments = [column for column in columns if column.key in _ADJUSTMENTS]
        best = _select_best_columns(columns)
        self.prices = [column for column in best if column.key == "price"]
        self.others = {column.key: column for column in best if column.key != "price"}
        self.amounts = [column for column in best if column.key in _PRICES]
        self.unused = [
            column._replace(key="") for column in columns if column not in best + self.codes + self.adjustments
        ]

    def get_cell(self, row: SheetRow, key: str) -> Any:
        return row.get_cell(self.others[key].column_index) if key in self.others else None

    def has_price(self, row: SheetRow) -> bool:
        """An amount, or words such as `on request`."""
        cells = [cell for column in self.amounts if get_cell_text(cell := row.get_cell(column.column_index))]
        return any(is_amount(cell) or is_placeholder(cell) for cell in cells)

    def list_notable_unused(self, rows: list[SheetRow]) -> list[str]:
        """The headings of the unused columns that hold numbers, or that the seller may expect to count."""
        is_price_chosen = self.amounts[0].is_configured
        return [
            column.heading
            for column in self.unused
            if not (
                is_price_chosen
                and (has_price_word(column.heading, "prices") or has_price_word(column.heading, "price_compounds"))
            )
            and (
                (
                    any(word in normalize_word(column.heading) for word in get_price_words("bear_on_price"))
                    and any(row.has_value(column.column_index) for row in rows)
                )
                or any(is_amount(row.get_cell(column.column_index)) for row in rows)
            )
        ]


def _count_columns(header: SheetRow, rows: list[SheetRow]) -> int:
    """Only in a text file does the header say how many columns there are."""
    return header.width or max(len(row.cells) for row in (header, *rows))


def is_amount(cell: Any) -> bool:
    text = strip_amount(get_cell_text(cell))
    is_a_date = re.fullmatch(r"\d\d?\.\d\d?\.\d\d(?:\d\d)?", text)
    return bool(re.fullmatch(r"[\d.,' ]*\d(?:[eE][+-]\d+)?", text)) and not is_a_date


def _detect_code_column(
    columns: list[PriceColumn], rows: list[SheetRow], is_code: Callable[[str], bool]
) -> list[PriceColumn]:
    """Where no heading names the codes, the one column that holds ours does."""
    if any(column.key == "code" for column in columns):
        return columns
    candidates = [column for column in columns if has_codes(column, rows, is_code)]
    return [column._replace(key="code") if [column] == candidates else column for column in columns]


def has_codes(column: PriceColumn, rows: list[SheetRow], is_code: Callable[[str], bool]) -> bool:
    if column.key or contains_keyword(column.heading, "parents"):
        return False
    return any(map(is_code, {row.get_text(column.column_index) for row in rows}))


def _detect_currency_column(column: PriceColumn, rows: list[SheetRow]) -> PriceColumn:
    """A column of nothing but `USD` gives the currency, under any heading."""
    texts = {row.get_text(column.column_index) for row in rows} - {""}
    if (
        column.key
        or not texts
        or not all(get_currency_pattern().fullmatch(text) and find_currency_signs(text) for text in texts)
    ):
        return column
    return column._replace(key="currency", rank=_LAST_RANK + column.column_index)


def _detect_date_column(column: PriceColumn, rows: list[SheetRow]) -> PriceColumn:
    """A column of dates limits the validity if its heading says `from`, `until` or `valid`."""
    heading = column.heading
    if column.is_configured or column.key not in ("", "min_quantity"):
        return column
    is_validity = has_price_word(heading, "valid") and not column.key
    key = next((key for key in reversed(_DATES) if has_price_word(heading, key)), "valid_until" if is_validity else "")
    if key and any(
        has_date(row.get_cell(column.column_index))
        or (
            is_validity and is_amount(row.get_cell(column.column_index)) and len(row.get_text(column.column_index)) == 5
        )
        for row in rows
    ):
        return column._replace(key=key, rank=(0 if is_validity else _LAST_RANK) + column.column_index)
    return column


def _detect_price_column(columns: list[PriceColumn], rows: list[SheetRow]) -> PriceColumn | None:
    """If no heading names the price, the only column of amounts is the price. Decimals rule out a count."""
    if any(column.key in _PRICES for column in columns):
        return None
    candidates = []
    with_cents = []
    for column in columns:
        cells = [cell for row in rows if not is_placeholder(cell := row.get_cell(column.column_index))]
        is_percentage = "%" in column.heading and not has_price_word(column.heading, "prices")
        is_other = (
            column.key
            or is_percentage
            or any(has_price_word(column.heading, name) for name in ("no_selling_price", *_ADJUSTMENTS))
        )
        if is_other or 2 * sum(map(is_amount, cells)) <= len(cells):
            continue
        candidates.append(column)
        if any(find_currency_sign(cell) or re.search(r"[.,]\d\d?\b", get_cell_text(cell)) for cell in cells):
            with_cents.append(column)
    named_prices = [
        column for column in candidates if is_plain_heading(column.heading) and has_price_word(column.heading, "prices")
    ]
    candidates = named_prices or with_cents or candidates
    before_tax = [column for column in candidates if not may_be_gross(column.heading)]
    # Beside a gross price, a column may as well be the tax or the cost, unless it says that it is net.
    if len(before_tax) == 1 and has_price_word(before_tax[0].heading, "excluding"):
        candidates = before_tax
    return _select_best_column([column._replace(key="price") for column in candidates]) if candidates else None


def _select_best_columns(columns: list[PriceColumn]) -> list[PriceColumn]:
    competitors: dict[tuple[str, int], list[PriceColumn]] = {}  # by key and quantity break
    for column in columns:
        if column.key not in ("", "code", *_ADJUSTMENTS):
            competitors.setdefault((column.key, column.min_quantity or 1), []).append(column)
    return [_select_best_column(group) for group in competitors.values()]


def _select_best_column(competitors: Sequence[PriceColumn]) -> PriceColumn:
    """The best of several columns for one key. Raises `InputError` for a list price beside a net price."""
    if len(competitors) == 1:
        return competitors[0]
    first, second = competitors[:2]
    is_a_price_by_another_name = first.key in _PRICES and first.rank > 0
    if first.rank == second.rank or is_a_price_by_another_name:
        raise InputError(
            make_operator_notice(
                "prices.rival_columns",
                hint=make_message("prices.name_one", heading=repr(first.heading), name=first.key),
                first=repr(first.heading),
                second=repr(second.heading),
                name=first.key,
            )
        )
    return first
