"""The user's price list.

An unreadable number raises `InputError`. A price that the list does not settle is on request, with a question.
"""

import re
from bisect import bisect
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, field
from datetime import date
from decimal import Decimal
from functools import cached_property
from typing import Any, NamedTuple

from ...catalogs._catalog import Catalog
from ...text._clock import get_today
from ...text._documents import StrPath, make_file_error
from ...text._errors import InputError, locate_errors, quote_value, truncate_text
from ...text._messages import MessageList, make_message
from ...text._notices import Location, Notice
from ...text._rounding import round_half_up
from ...text._vocabulary import is_keyword, normalize_word
from .._operator import make_operator_notice
from ..sheets._cells import SheetRow, get_cell_text, is_blank
from ..sheets._decimal_separators import DecimalSeparators, detect_decimal_separators
from ..sheets._table_loader import Records, open_table
from ..sheets._table_search import OTHER_SHEET, ReadOptions, Sheet, TableFinder
from ._price_basis import (
    Terms,
    find_currency_signs,
    is_other_number,
    is_plain_heading,
    may_be_gross,
    parse_basis_title,
    parse_piece_count,
    suggest_terms,
)
from ._price_cells import (
    find_currency_sign,
    get_format_text,
    parse_amount,
    parse_lead_time,
    parse_min_quantity,
    parse_percentage,
    strip_amount,
)
from ._price_codes import CodeIndex, get_code_index
from ._price_columns import IGNORE, ColumnMapping, Header, PriceColumn, has_codes, is_amount
from ._price_coverage import PriceCoverage
from ._price_currency import CurrencyResolver, get_precision
from ._price_dates import DATE_ORDERS, Period, may_exclude_date, parse_period
from ._price_questions import (
    NoticeLog,
    ask_about_text,
    find_column_questions,
    format_entry,
    format_location,
    locate_cell,
    make_question,
    quote_yaml,
)
from ._price_settings import PriceListSettings, read_settings
from ._price_words import get_price_words, has_price_word, list_currencies_for_sign

_MAX_DECIMALS = 4  # further digits are the floating-point error of a spreadsheet's formulas
_MAX_COMPARED_SHEETS = 10
_DITTOS = {'"', "''", "〃", "„", "”"}


class Price(NamedTuple):
    amount: Decimal | None = None  # None if it is on request
    per_metre: Decimal | None = None
    lead_time_days: int | None = None


@dataclass(frozen=True)
class PriceList:
    currency: str
    warnings: list[Notice]  # for the seller alone
    codes: CodeIndex = field(repr=False)
    breaks: dict[str, dict[int, Price]] = field(repr=False)  # by key, then by minimum quantity

    def find_price(self, keys: Sequence[str], quantity: int) -> tuple[str, Price] | None:
        """The first key that has a row for this quantity, with the highest break that the quantity reaches."""
        for key in keys:
            if reached := [minimum for minimum in self.breaks.get(key, ()) if minimum <= quantity]:
                return key, self.breaks[key][max(reached)]
        return None

    @cached_property
    def has_price(self) -> PriceCoverage:
        """A picklable predicate for `Catalog.copy_for_seller`."""
        has_amount_by_key = {
            key: any(price.amount or price.per_metre for price in prices.values())
            for key, prices in self.breaks.items()
        }
        return PriceCoverage(self.codes.catalog.original, has_amount_by_key)


def read_prices(path: StrPath, catalog: Catalog, currency: str = "", settings: object = None) -> PriceList:
    """The prices in force today. `currency` and `settings` are the profile's `currency` and `price_list`."""
    options = read_settings(settings)
    codes = get_code_index(catalog)
    finder = TableFinder(ColumnMapping(options.columns).score_header, is_code=lambda text: codes.has_code(text.strip()))

    def open_sheet(name: str | None) -> Sheet:
        table = open_table(
            path, finder, make_message("prices.needs"), ReadOptions(name, options.encoding, in_profile=True)
        )
        return _convert_records(table, path) if isinstance(table, Records) else table

    sheet = open_sheet(options.sheet)
    reader = _Reader(codes, options, currency, sheet)
    with locate_errors(Location(file=str(path), sheet=sheet.name or "")):
        reader.find_items()
        # Only one sheet is read, since another may hold last year's prices or the costs.
        for index, name in enumerate(sheet.unread_names):
            other_keys = None
            if index < _MAX_COMPARED_SHEETS:
                other_keys = _find_keys(codes, options, lambda name=name: open_sheet(name))
            reader.compare_sheet(name, other_keys)
        reader.read_prices()
    notices = reader.log.to_list()
    has_sheet_question = "sheet" in reader.log.by_subject
    for warning in sheet.warnings:
        if not (has_sheet_question and warning.key == OTHER_SHEET):
            notices.append(_wrap_notice("prices.of_the_file", warning))
    if not reader.items:
        raise make_file_error("prices.none_of_ours", path, MessageList([*notices[:3], make_message("prices.needs")]))
    return PriceList(reader.currency.get_name(), notices, codes, reader.breaks)


def _find_keys(codes: CodeIndex, options: PriceListSettings, open_sheet: Callable[[], Sheet]) -> set[str] | None:
    """The keys that another sheet prices, or None if it cannot be read."""
    try:
        reader = _Reader(codes, options, "", open_sheet())
        reader.find_items()
    except InputError as error:
        return set() if error.notice.key in ("prices.no_columns", "file.no_header") else None
    return {item.key for item in reader.items}


def _wrap_notice(key: str, problem: Notice, **values: Any) -> Notice:
    """Embeds `problem` in the message `key`, which takes over its remedy."""
    return make_operator_notice(key, problem=problem.with_hint(None), hint=problem.hint, **values)


def _convert_records(records: Records, path: StrPath) -> Sheet:
    rows = [SheetRow(0, list(records.headings), has_cells=False)]
    for number, record in enumerate(records.rows, 1):
        if not isinstance(record, dict):
            location = Location(file=str(path), row=number)
            raise InputError(make_operator_notice("file.row_is_no_object", location=location, text=quote_value(record)))
        rows.append(SheetRow(number, [record.get(heading) for heading in records.headings], has_cells=False))
    return Sheet(rows, 0, records.warnings, [])


def _split_tables(rows: list[SheetRow], interpretations: ColumnMapping) -> list[list[SheetRow]]:
    """Each header with its rows. A list may repeat its header for each family."""
    tables = [[rows[0]]]
    for row in rows[1:]:
        # From the right, since a code takes longer to test than an amount.
        if not any(map(is_amount, reversed(row.cells))) and interpretations.score_header(row):
            tables.append([])
        tables[-1].append(row)
    return tables


class _Title(NamedTuple):
    """A row without a price: above the header, between the rows, or below them."""

    location: Location
    text: str


@dataclass(eq=False)
class _Item:
    """A row that prices one of our parts."""

    key: str
    row: SheetRow
    header: Header
    marks: dict[int, DecimalSeparators]
    code_column: PriceColumn
    is_ambiguous: bool  # its code stands among words that may name another article
    is_hidden: bool
    min_quantity: int = 1
    is_on_request: bool = False
    title_terms: Terms = field(default_factory=Terms)  # from the titles above it, or the profile's answers to them
    row_terms: Terms = field(default_factory=Terms)  # from the profile's answers to the texts of this row

    def cell(self, column: PriceColumn | None) -> Any:
        return None if column is None else self.row.get_cell(column.column_index)

    def text(self, column: PriceColumn | None) -> str:
        return get_cell_text(self.cell(column))

    @property
    def unit_pieces(self) -> int:
        """The number of pieces in its price unit, or 0. Under a column that the profile names, any word may follow."""
        unit = self.header.others.get("price_unit")
        count, _, word = self.text(unit).partition(" ")
        is_count = unit and unit.is_configured and count.isdigit() and word.isalpha() and not is_other_number("", word)
        return parse_piece_count(count if is_count else self.text(unit)) or 0

    def locate(self, column: PriceColumn) -> Location:
        return locate_cell(self.row, column.column_index)


class _Reader:
    """Reads one sheet into `breaks`, and its questions and warnings into `log`."""

    def __init__(self, codes: CodeIndex, options: PriceListSettings, currency: str, sheet: Sheet) -> None:
        self.currency = CurrencyResolver(currency)
        self.log = NoticeLog()
        self.items: list[_Item] = []
        self.breaks: dict[str, dict[int, Price]] = {}
        self._codes = codes
        self._meanings = ColumnMapping(options.columns)
        self._hidden_rows = options.hidden_rows
        self._sheet = sheet
        self._today = get_today()
        self._titles: list[_Title] = []
        self._tables: list[tuple[Header, list[_Item]]] = []
        self._first_items: dict[tuple[str, int], _Item] = {}  # by key and minimum quantity
        self._contested_keys: set[str] = set()  # that another sheet prices too

    def _ask(self, subject: object, question: Notice, items: Iterable[_Item]) -> None:
        self.log.by_subject.setdefault(subject, question)
        for item in items:
            item.is_on_request = True

    # Finding the rows of our parts

    def find_items(self) -> None:
        rows, header_index = self._sheet.rows, self._sheet.header_index
        for row in rows[:header_index]:
            self._add_title(row)
        for header_row, *body in _split_tables(rows[header_index:], self._meanings):
            header = Header(header_row, body, self._meanings, self._codes.has_code)
            if not (header.codes and header.amounts):
                raise InputError(make_operator_notice("prices.no_columns", hint=make_message("prices.needs")))
            items = self._drop_accessories(list(self._find_table_items(header, body)))
            self._tables.append((header, items))
            self.items += items
            if not items:
                others = [column.heading for column in header.unused if has_codes(column, body, self._codes.has_code)]
                self.log.add_examples("other_codes", *others)

    def _add_title(self, row: SheetRow) -> None:
        if (indexes := row.filled_columns) and row.has_cells and not row.hidden:
            self._titles.append(_Title(locate_cell(row, indexes[0]), " ".join(map(row.get_text, indexes))))

    def _find_table_items(self, header: Header, rows: list[SheetRow]) -> Iterator[_Item]:
        marks = self._detect_decimal_marks(header, rows)
        match = None
        for row in rows:
            texts = {column: text for column in header.codes if (text := row.get_text(column.column_index))}
            # A further quantity break, or a later price, often leaves its code out.
            is_continuation = set(texts.values()) <= _DITTOS and header.has_price(row)
            if not (match and (is_continuation or (not texts and not is_blank(header.get_cell(row, "min_quantity"))))):
                match = self._match_code(header, row, texts)
            if not match:
                continue
            key, column, is_ambiguous = match
            is_struck = any(column.column_index in row.struck for column in (*header.codes, *header.prices))
            if is_struck:
                self.log.add_examples("rows_left_out", str(row.number))
            elif (delimiter := self._sheet.delimiter) and len(row.cells) > header.width:
                hint = make_message("prices.quote_figure", delimiter=repr(delimiter))
                raise InputError(make_operator_notice("prices.too_wide", location=Location(row=row.number), hint=hint))
            elif not (row.hidden and self._hidden_rows == IGNORE):
                yield _Item(key, row, header, marks, column, is_ambiguous, row.hidden and not self._hidden_rows)

    def _detect_decimal_marks(self, header: Header, rows: list[SheetRow]) -> dict[int, DecimalSeparators]:
        counts = [column for column in header.others.values() if column.key in ("min_quantity", "price_unit")]
        texts = {}
        for column in (*header.amounts, *header.adjustments, *counts):
            cells = [row.get_cell(column.column_index) for row in rows]
            # A number cell says nothing about the writer's decimal mark.
            texts[column.column_index] = {strip_amount(cell) for cell in cells if type(cell) is str}
        return detect_decimal_separators(texts, self._sheet.delimiter)

    def _match_code(
        self, header: Header, row: SheetRow, texts: dict[PriceColumn, str]
    ) -> tuple[str, PriceColumn, bool] | None:
        """The row's key, its column, and whether other words make it ambiguous. None for a row that is not ours."""
        if any(self._meanings.is_ignored(text) for text in texts.values()):
            return None
        is_priced = header.has_price(row)
        error = None
        for column, text in texts.items():
            try:
                if key := self._codes.find_key(text):
                    return key, column, False
            except InputError as code_error:
                error = error or code_error.notice
        for column, text in texts.items():
            if is_priced and (key := self._codes.find_embedded_key(text)):
                is_confirmed = column.is_configured or self._meanings.get_answer(text)
                return key, column, not (is_confirmed or self._codes.is_plain_description(text, key))
        if not is_priced:
            if len(texts) < 2 and not error:  # with a number and a description, it is an article without a price
                self._add_title(row)
        elif error:
            self.log.impossible_rows.append(
                make_operator_notice("prices.impossible_row", row=row.number, problem=error)
            )
        elif texts:
            self.log.add_examples("foreign_rows", f"{row.number} ({truncate_text(next(iter(texts.values())))})")
        else:
            self.log.add_examples("foreign_rows", make_message("prices.row_without_code", row=row.number))
        return None

    def _drop_accessories(self, items: list[_Item]) -> list[_Item]:
        """`GESM 24/28 F20 service kit` is another article, if that hub has an unambiguous row."""
        certain_keys = {item.key for item in items if not item.is_ambiguous}
        remaining = []
        for item in items:
            if item.is_ambiguous and item.key in certain_keys:
                self.log.add_examples(
                    "foreign_rows", f"{item.row.number} ({truncate_text(item.text(item.code_column))})"
                )
            else:
                remaining.append(item)
        return remaining

    # Questions

    def compare_sheet(self, name: str, other_keys: set[str] | None) -> None:
        """Asks which sheet counts for the parts that both price. `other_keys` is None if they are unknown."""
        keys = {item.key for item in self.items}
        if other_keys is None:
            contested = keys
        else:
            contested = {key for key in other_keys if not keys.isdisjoint(self._codes.list_fallback_keys(key))}
            contested |= {key for key in keys if not other_keys.isdisjoint(self._codes.list_fallback_keys(key))}
        if contested:
            self._contested_keys |= contested
            first, second = quote_yaml(self._sheet.name or ""), quote_yaml(name)
            hint = make_message("prices.answer_sheet", first=first, second=second)
            self._ask("sheet", make_operator_notice("prices.ask_sheet", hint=hint, first=first, second=second), ())

    def _check_header(self, header: Header, items: list[_Item]) -> None:
        for column in header.amounts:
            if column.currency:
                self.currency.add_sign(
                    column.currency, make_message("prices.the_heading", heading=repr(column.heading))
                )
        code_columns = dict.fromkeys(item.code_column for item in items)
        for column in (*code_columns, *header.prices, *header.others.values()):
            if column.column_index in header.row.hidden_columns and not column.is_configured:
                location = locate_cell(header.row, column.column_index)
                question = make_question("hidden_column", location, column.heading, column.heading, apply=column.key)
                self._ask(column.heading, question, items)
        if price := header.guessed_price:
            heading = price.heading
            has_heading = header.row.has_value(price.column_index)
            if not (
                is_plain_heading(heading) if has_heading else not header.list_notable_unused([i.row for i in items])
            ):
                terms = suggest_terms(heading, price.terms) or (
                    "price incl. 19 %" if may_be_gross(heading) else "price"
                )
                location = locate_cell(header.row if has_heading else items[0].row, price.column_index)
                kind = "price" if terms == "price" else "heading"
                self._ask(heading, make_question(kind, location, heading, heading, apply=terms, plain="price"), items)

    def _check_unused_columns(self, header: Header, items: list[_Item]) -> None:
        by_row = {item.row.number: item for item in items}
        rows = [item.row for item in items]
        requested = set()
        for column, row, kind, interpretations in find_column_questions(
            header, rows, [title.text for title in self._titles]
        ):
            item = by_row[row.number]
            item.is_on_request = True
            if column not in requested:
                cell = item.cell(column)
                cell_text = f"{cell * 100:g} %" if getattr(cell, "percent", False) else get_cell_text(cell)
                text = f"{column.heading}: {cell_text}"
                self._ask(
                    column.heading,
                    make_question(kind, item.locate(column), text, column.heading, **interpretations),
                    (),
                )
            requested.add(column)
        for column in header.unused:
            for item in items if column not in requested else ():
                self._check_text(item, column, item.text(column), is_unclear=is_keyword(item.text(column), "packs"))
        headings = [heading for heading in header.list_notable_unused(rows) if heading not in self.log.by_subject]
        self.log.add_examples("unused_columns", *headings)

    def _check_text(self, item: _Item, column: PriceColumn, text: str, is_unclear: bool = False) -> None:
        """Applies the profile's answer to a text in the row, or asks for one. `is_unclear` forces the question."""
        if not re.search(r"[^\W\d]", text) and not is_unclear:
            return
        if answer := self._meanings.get_answer(text):
            item.row_terms = answer.terms.with_defaults(item.row_terms)
        elif column.heading in self.log.by_subject and item.is_on_request:
            return
        elif question := ask_about_text(text, item.locate(column), item.header.amounts):
            self._ask(column.heading, question, [item])
        elif is_unclear:
            question = make_question("terms", item.locate(column), text, text, apply="price per 100")
            self._ask(column.heading, question, [item])

    def _check_row(self, item: _Item) -> None:
        header = item.header
        if item.is_ambiguous:
            column = item.code_column
            text = item.text(column) or column.heading
            question = make_question("article", item.locate(column), text, text, apply="price")
            hint = MessageList(
                [question.hint or "", make_message("prices.answer_all", apply=format_entry(column.heading, "code"))]
            )
            self._ask(("article", column.heading), question.with_hint(hint), [item])
        for column in header.codes:
            text = item.text(column)
            is_bare_code = sorted(text.split(" + ")) == item.key.split(" + ")
            if not is_bare_code or self._meanings.get_answer(text):  # a bare code states no terms
                self._check_text(item, column, text)
        for column in header.amounts:
            format_text = get_format_text(item.cell(column))
            if format_text and not (column.is_configured and column.terms != Terms()):
                self._check_text(item, column, format_text, is_unclear=True)
        for index, text in item.row.comments:
            self._check_text(item, PriceColumn(index, f"comment {index}"), text)
        unit = header.others.get("price_unit")
        if unit and (text := item.text(unit)) and not is_keyword(text, "empty") and not item.unit_pieces:
            self._check_text(item, unit, text, is_unclear=True)

    def _check_quantities(self, header: Header, items: list[_Item]) -> None:
        """A bare `Quantity` of 100 is a quantity break only if its part has a higher price for fewer pieces."""
        column = header.others.get("min_quantity")
        if not column or column.is_configured or normalize_word(column.heading) not in get_price_words("bare_quantity"):
            return
        first_amounts: dict[str, Decimal] = {}
        for item in sorted(items, key=lambda item: item.min_quantity):
            amount = Decimal(0)
            with suppress(InputError):  # it is raised where the price is read
                amount = self._parse_amount(header.amounts[0], item) or amount
            if item.min_quantity in (10, 100, 1000) and amount > first_amounts.get(item.key, 0):
                interpretations = {"apply": "price_unit", "plain": "min_quantity"}
                question = make_question(
                    "quantity", item.locate(column), item.text(column), column.heading, **interpretations
                )
                self._ask(column.heading, question, [item])
            else:
                first_amounts.setdefault(item.key, amount)

    def _apply_titles(self) -> None:
        """A title between the rows applies to those below it, and any other to the whole list."""
        first_row, last_row = self.items[0].row.number, self.items[-1].row.number
        has_sections = any(first_row < title.location.row < last_row for title in self._titles)
        header = self.items[0].header
        list_terms = Terms()
        section_terms: dict[int, Terms] = {}  # by the title's row
        open_from_row = last_row
        for title in self._titles:
            location, text = title
            is_section = has_sections and header.row.number < location.row < last_row
            answer = self._meanings.get_answer(text) or self._meanings.get_answer(location.cell)
            pieces = 0 if is_section else parse_basis_title(text)
            terms = Terms()
            if answer:
                terms = answer.terms
            elif question := self._check_title(title) or (
                not (pieces and list_terms.pieces in (0, pieces))
                and ask_about_text(text, location, header.amounts, not is_section)
            ):
                self._ask(location, question, ())
                open_from_row = min(open_from_row, location.row if first_row < location.row < last_row else -1)
            elif pieces:
                terms = Terms(pieces)
                self.log.by_subject[location] = make_operator_notice(
                    "prices.basis_applied", text=quote_value(text), count=pieces
                )
            elif not suggest_terms(text):  # else the profile has settled it for the price column
                self.log.add_examples("other_titles", quote_value(text))
            if is_section:
                section_terms[location.row] = terms
            else:
                list_terms = terms.with_defaults(list_terms)
        section_rows = sorted(section_terms)
        for item in self.items:
            index = bisect(section_rows, item.row.number)
            item.title_terms = section_terms[section_rows[index - 1]].with_defaults(list_terms) if index else list_terms
            item.is_on_request |= item.row.number > open_from_row

    def _check_title(self, title: _Title) -> Notice | None:
        """Takes its currency, and asks if it is unreadable, names several currencies, or excludes today."""
        is_encoding_assumed = any(warning.key == "file.assumed_encoding" for warning in self._sheet.warnings)
        if is_encoding_assumed and re.search("[À-ÿ]{4}", title.text):  # no Western word has such a run
            hint = make_message("prices.save_or_name_encoding")
            return make_operator_notice("prices.ask_encoding", hint=hint, where=format_location(title.location))
        signs = sorted(find_currency_signs(title.text))
        is_one_currency = not signs or bool(set.intersection(*(set(list_currencies_for_sign(sign)) for sign in signs)))
        for sign in signs if is_one_currency else ():
            self.currency.add_sign(sign, format_location(title.location))
        if may_exclude_date(title.text, self._today) or (not is_one_currency and has_price_word(title.text, "prices")):
            return make_question("validity", title.location, title.text, title.text)
        return None

    def _select_current(self, header: Header, items: list[_Item]) -> list[_Item]:
        """The rows that are in force today. Of several for one part and quantity, the latest start counts."""
        start, end = header.others.get("valid_from"), header.others.get("valid_until")
        if not (date_columns := [column for column in (start, end) if column]):
            return items
        orders = [column.date_order for column in date_columns if column.date_order][:1] or DATE_ORDERS
        readings = [{item: parse_period(item.cell(start), item.cell(end), order) for item in items} for order in orders]
        min_error_count = min(list(periods.values()).count(None) for periods in readings)
        readings = [periods for periods in readings if list(periods.values()).count(None) == min_error_count]
        selections = [self._select_latest(periods) for periods in readings]
        current = set.union(*selections)
        priced_keys = {item.key for item in current}
        for item in items:
            period = readings[0][item]
            is_early = period is not None and period.start > self._today
            column = date_columns[0 if is_early or not item.text(date_columns[-1]) else -1]
            if period is None:
                column = next((c for c in date_columns if not parse_period(item.cell(c), None, orders[0])), column)
                kind, interpretations = "date", {}
            elif len({item in selection for selection in selections}) > 1:
                kind, interpretations = "date_order", {order: f"{column.key} {order}" for order in DATE_ORDERS}
            elif item.key not in priced_keys:
                kind, interpretations = "period", {}
            else:
                continue
            question = make_question(kind, item.locate(column), item.text(column), column.heading, **interpretations)
            self._ask((kind, column.heading), question, [item])
        return [item for item in items if item in current]

    def _select_latest(self, periods: dict[_Item, Period | None]) -> set[_Item]:
        """Also keeps the rows whose period is unreadable."""
        latest_starts: dict[tuple[str, int], date] = {}
        for item, period in periods.items():
            if period and period.contains(self._today):
                group = item.key, item.min_quantity
                latest_starts[group] = max(period.start, latest_starts.get(group, date.min))
        return {
            item
            for item, period in periods.items()
            if not period
            or (period.end >= self._today and period.start == latest_starts.get((item.key, item.min_quantity)))
        }

    # Reading the prices

    def read_prices(self) -> None:
        if not self.items:
            return
        self._apply_titles()
        hidden_items = []
        for header, all_items in self._tables:
            if column := header.others.get("min_quantity"):
                for item in all_items:
                    self._read_min_quantity(column, item)
            items = self._select_current(header, all_items)
            hidden_items += [item for item in items if item.is_hidden]
            if not (items := [item for item in items if not item.is_hidden]):
                continue
            self._check_header(header, items)
            self._check_unused_columns(header, items)
            self._check_quantities(header, items)
            for item in items:
                self._check_row(item)
                self._add_prices(item)
        for item in hidden_items:
            if item.min_quantity in self.breaks.get(item.key, ()):
                self.log.add_examples("rows_left_out", str(item.row.number))
            else:  # a filter may hide it, and then a less exact row would give a wrong price
                self.breaks.setdefault(item.key, {})[item.min_quantity] = Price()
                hint = make_message("prices.answer_hidden_row")
                self._ask("hidden", make_operator_notice("prices.ask_hidden_row", hint=hint, row=item.row.number), ())
        self.breaks |= {key: {1: Price()} for key in self._contested_keys}

    @contextmanager
    def _locate_errors(self, column: PriceColumn, item: _Item) -> Iterator[Any]:
        """Yields the cell. An `InputError` in the block gains its location and heading."""
        try:
            yield item.cell(column)
        except InputError as error:
            problem = _wrap_notice(
                "prices.in_column", error.notice, location=item.locate(column), heading=column.heading
            )
            raise InputError(problem) from None

    def _read_min_quantity(self, column: PriceColumn, item: _Item) -> None:
        try:
            with self._locate_errors(column, item) as cell:
                item.min_quantity = parse_min_quantity(cell, self._get_decimal_mark(column, item))
        except InputError:
            if not item.is_hidden:
                raise

    def _get_decimal_mark(self, column: PriceColumn, item: _Item) -> str:
        marks = item.marks[column.column_index]
        return marks.column or marks.confirmed

    def _parse_amount(self, column: PriceColumn, item: _Item) -> Decimal | None:
        cell = item.cell(column)
        if sign := find_currency_sign(cell):
            self.currency.add_sign(sign, format_location(item.locate(column)))
        mark = self._get_decimal_mark(column, item)
        if not mark and re.search(r"\.\d{3}", item.text(column)) and get_precision(self.currency.get_name()) == 3:
            mark = "."
        with self._locate_errors(column, item):
            return parse_amount(cell, mark, per_metre=column.key == "price_per_metre")

    def _resolve_terms(self, column: PriceColumn, item: _Item) -> Terms:
        """Asks if the heading, a title and the row's price unit disagree on the number of pieces."""
        unit = item.header.others.get("price_unit")
        unit_pieces = 0 if self._meanings.is_ignored(item.text(unit)) else item.unit_pieces
        title_pieces = 0 if column.is_configured and column.terms.pieces else item.title_terms.pieces
        counts = {column.terms.pieces, title_pieces, unit_pieces} - {0}
        if len(counts) > 1 and not item.row_terms.pieces:
            source = unit if unit and unit_pieces else column
            self._check_text(item, source, item.text(unit) if unit_pieces else column.heading, is_unclear=True)
        terms = column.terms.with_defaults(item.title_terms)._replace(pieces=max(counts, default=1))
        return item.row_terms.with_defaults(terms)

    def _compute_net_price(self, column: PriceColumn, item: _Item, amount: Decimal | None) -> Decimal | None:
        """The price of one piece before tax, with the surcharges and discounts that the profile names."""
        terms = self._resolve_terms(column, item)
        if amount is None or item.is_on_request:
            return None
        adjusted = amount
        for other in item.header.adjustments:
            with self._locate_errors(other, item) as cell:
                percentage = parse_percentage(cell, other.is_percentage)
            if percentage is not None:
                change = amount * percentage / 100
            else:
                change = (column.key == "price" and amount and self._parse_amount(other, item)) or 0
            adjusted += -change if other.key == "discount" else change
        return round_half_up(terms.apply(adjusted), _MAX_DECIMALS) if adjusted >= 0 else None

    def _add_prices(self, item: _Item) -> None:
        header = item.header
        if sign := get_cell_text(header.get_cell(item.row, "currency")):
            self.currency.add_sign(sign, make_message("place.row", row=item.row.number))
        days = per_metre = None
        if column := header.others.get("lead_time_days"):
            with self._locate_errors(column, item) as cell:
                days = parse_lead_time(cell, column.period)
        if (column := header.others.get("price_per_metre")) and (text := item.text(column)):
            per_metre = self._compute_net_price(column, item, self._parse_amount(column, item))
            item.is_on_request |= per_metre is None and not is_keyword(text, "empty")
        default = Decimal(0) if per_metre else None  # a tube may be priced by the metre alone
        if not header.prices:
            self._store(item, item.min_quantity, Price(default, per_metre, days))
        for column in header.prices:
            if item.text(column):
                amount = self._compute_net_price(column, item, self._parse_amount(column, item))
            elif column.min_quantity > 1:  # the row has no such break
                continue
            else:
                amount = default
            self._store(item, max(item.min_quantity, column.min_quantity), Price(amount, per_metre, days))

    def _store(self, item: _Item, min_quantity: int, price: Price) -> None:
        first = self._first_items.setdefault((item.key, min_quantity), item)
        if self.breaks.setdefault(item.key, {}).setdefault(min_quantity, price) == price:
            return
        self.breaks[item.key][min_quantity] = Price()
        if first.is_on_request or item.is_on_request:  # the answer may tell them apart
            return
        rows = {"first": first.row.number, "second": item.row.number}
        code = item.key.replace("{}", "…")
        problem = make_operator_notice(
            "prices.priced_twice", hint=make_message("prices.keep_one"), code=code, least=min_quantity, **rows
        )
        text = item.text(item.code_column)
        if text and not self._codes.is_exact(text):  # other words may name a variant
            self._ask(item.key, _wrap_notice("prices.of_the_file", problem), ())
        elif not text and not item.text(item.header.others.get("min_quantity")):
            self._ask(
                "no code",
                make_operator_notice("prices.ask_no_code", hint=make_message("prices.answer_no_code"), **rows),
                (),
            )
        else:
            raise InputError(problem)
