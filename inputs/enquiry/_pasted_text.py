"""Pasted text, such as an e-mail, as line requests. No line is dropped: it is read, left open or set aside."""

import re
from collections.abc import Collection

from ...catalogs._catalog import Catalog
from ...engine.replacement._competitor_codes import has_competitor_name
from ...text._errors import quote_value
from ...text._messages import make_message
from ...text._notices import Location, Notice
from ...text._sanitizing import to_single_line
from ...text._vocabulary import contains_keyword, get_keyword_pattern
from .._operator import make_operator_notice
from ._codes import is_accessory_text, is_keyed, match_code
from ._quantity_text import MAX_LENGTH, find_marked_count, has_number, has_only_fillers, parse_order_text
from ._remarks import find_claims, is_harsher, make_remark_warning
from .rows._rows import LineRequest, SkippedLine

NOT_UNDERSTOOD = "rows.text_not_understood"
_QUANTITY = Location(key="quantity")
_LEADING_COUNT = re.compile(r"([1-9]\d{0,5}) ?[xX×] +(?!\d)(.*)")  # but `8 x 7 key` begins with a size


def read_pasted_text(
    text: str, catalog: Catalog, restored_rows: Collection[int] = ()
) -> list[LineRequest | SkippedLine]:
    """One result for each line that is not blank. The lines in `restored_rows` are never set aside."""
    results: list[LineRequest | SkippedLine] = []
    for row, raw_line in enumerate(text.split("\n"), 1):
        line = raw_line.lstrip("> \t").strip()
        if not line.strip(" \t;,"):
            continue
        if row not in restored_rows and _is_prose(line, catalog):
            results.append(
                SkippedLine(row, make_operator_notice("rows.skipped_prose"), to_single_line(line)[:MAX_LENGTH])
            )
        elif not _attach_count(line, results[-1] if results else None, results, catalog):
            results.append(_read_line(line, row, catalog))
    # `5 pcs of each:` may be the quantity of the bare codes, so they count 1 only in a text without such a line.
    has_loose_count = any(
        isinstance(result, LineRequest) and _is_unread(result) and _may_count_other_lines(result.description)
        for result in results
    )
    open_lines = [result for result in results if isinstance(result, LineRequest) and _is_unread(result)]
    disputed_codes = {parse_order_text(result.description, catalog).code for result in open_lines} - {""}
    return [_reopen_if_disputed(_set_default_quantity(result, has_loose_count), disputed_codes) for result in results]


def _reopen_if_disputed(result: LineRequest | SkippedLine, disputed_codes: set[str]) -> LineRequest | SkippedLine:
    """An open line such as `12 pcs CODE instead of 8` may correct another line with that code."""
    if isinstance(result, SkippedLine) or result.order_code not in disputed_codes or result.problems:
        return result
    return result.without_quantity(Notice("rows.code_in_open_line", location=_QUANTITY, code=result.order_code))


def _is_prose(line: str, catalog: Catalog) -> bool:
    """Whether the line is a mail header, a phone number, or text with no number, code or duty condition."""
    if match_code(line, catalog) or has_competitor_name(line) or find_claims(line):
        return False
    return not has_number(line) or bool(
        re.match(rf"{get_keyword_pattern('contact_labels')}(?:\.?\s*:|\.?\s+[+(\d])", line)
    )


def _is_unread(request: LineRequest) -> bool:
    return not (request.order_code or request.replaces)


def _may_count_other_lines(text: str) -> bool:
    return text.endswith(":") or contains_keyword(text, "each") or find_marked_count(text) is not None


def _attach_count(
    line: str, previous: LineRequest | SkippedLine | None, results: list[LineRequest | SkippedLine], catalog: Catalog
) -> bool:
    """A line such as `Qty: 12` completes the code above it, unless such lines stand before their codes."""
    if not isinstance(previous, LineRequest) or _is_unread(previous) or previous.quantity or previous.problems:
        return False
    before = results[-2] if len(results) > 1 else None
    if isinstance(before, LineRequest) and _is_unread(before) and find_marked_count(before.description):
        return False
    order = parse_order_text(line, catalog)
    if order.code or order.quantity is None or re.search(r"\w", order.remainder):
        return False
    results[-1] = previous._replace(quantity=order.quantity)
    return True


def _set_default_quantity(result: LineRequest | SkippedLine, has_loose_count: bool) -> LineRequest | SkippedLine:
    """A code that stands alone counts 1. In a sentence, its quantity stays open."""
    if isinstance(result, SkippedLine) or result.quantity or result.problems or result.warnings or has_loose_count:
        return result
    return result._replace(quantity=1)


def _read_line(line: str, row: int, catalog: Catalog) -> LineRequest:
    reference = ""
    if mark := re.match(
        rf"(?:{get_keyword_pattern('item_labels')}\.?\s*(\d{{1,4}})[.):]?|(\d{{1,4}})[.)]|[-*•–])\s+", line
    ):
        reference = mark[1] or mark[2] or ""
        line = line[mark.end() :]
    order = parse_order_text(line, catalog)
    is_ours = not has_competitor_name(order.code)
    is_negated = contains_keyword(order.remainder, "negations")
    has_second_code = is_ours and has_competitor_name(order.remainder)
    if not order.code or is_negated or has_second_code or (is_ours and is_accessory_text(line, order.code)):
        return _make_open_line(line, row, reference, catalog)
    request = LineRequest(row, reference, order.code if is_ours else "", order.quantity)
    request = request._replace(replaces="" if is_ours else order.code)
    if order.is_ambiguous:
        return request.without_quantity(Notice("rows.unused_number", location=_QUANTITY, text=quote_value(line)))
    if has_only_fillers(order.remainder) and (order.quantity or not order.remainder):
        return request
    keys = [key for key, value in find_claims(order.remainder) if is_harsher(key, value, None)]
    keys = [key for key in keys if not (key == "keyway" and is_keyed(order.code, catalog))]
    return request.with_warnings(make_remark_warning(line, keys, source=make_message("rows.in_line")))


def _make_open_line(line: str, row: int, reference: str, catalog: Catalog) -> LineRequest:
    """A leading quantity is kept, so that the seller need only enter a code, a duty or a price."""
    quantity = None
    unit_count = re.fullmatch(rf"([1-9]\d{{0,5}}) ?{get_keyword_pattern('count_units')}\.? +(.*)", line)
    if (match := unit_count or _LEADING_COUNT.fullmatch(line)) and not _may_count_other_lines(match[2]):
        quantity = int(match[1])
        line = match[2]
    request = make_unread_request(line, row)._replace(id=reference, quantity=quantity, is_article=bool(quantity))
    problem = match_code(line, catalog).problem
    return request._replace(problems=(problem,)) if problem else request


def make_unread_request(line: str, row: int) -> LineRequest:
    description = to_single_line(line)[:MAX_LENGTH]
    return LineRequest(row, problems=(Notice(NOT_UNDERSTOOD),), description=description, is_article=False)
