"""Item numbers from a pattern, kept in a register so that a code has the same one in every run."""

import csv
import hashlib
import io
import os
import re
import sys
from collections.abc import Callable, Collection, Iterable, Mapping
from contextlib import nullcontext, suppress
from functools import cache, lru_cache, partial
from pathlib import Path
from typing import Annotated, NamedTuple

import msgspec

from ...catalogs._catalog import Catalog, try_parse
from ...catalogs._records import Record
from ...exports._tables import escape_formula, unescape_formula
from ...inputs.sheets._cells import SheetRow
from ...inputs.sheets._table_loader import CsvTable, read_csv_table
from ...text._documents import read_bytes
from ...text._errors import InputError, SetupError, locate_errors, truncate_text
from ...text._messages import make_message
from ...text._notices import Audience, Location, Notice
from ...text._sanitizing import to_single_line
from ._number_checks import NO_EARLIER_NUMBERS, EarlierNumbers, require_stable_numbers
from ._register_file import lock_file, save_file

HEADINGS = ["OrderCode", "ItemNumber"]
_KEYS: tuple[str, str] = ("ordercode", "itemnumber")
_PATTERN = re.compile(r"([^{}]*)\{n(?::0([1-9]|1[0-8]))?\}([^{}]*)")
_MAX_REGISTER_BYTES = 50_000_000
_LOCK_TIMEOUT = 60  # seconds to wait for another run


class NumberPattern(NamedTuple):
    prefix: str
    digits: int  # 0 for no zero padding
    suffix: str

    def format_number(self, count: int) -> str:
        """
        >>> NumberPattern("CPL-", 5, "").format_number(17)
        'CPL-00017'
        """
        return f"{self.prefix}{count:0{self.digits}}{self.suffix}"

    def parse_counter(self, number: str) -> int:
        """0 for a number of another form. Most systems ignore case, so this does too."""
        match = _compile_pattern(self).fullmatch(number)
        return int(match[1]) if match else 0


@lru_cache(maxsize=16)
def _compile_pattern(pattern: NumberPattern) -> re.Pattern[str]:
    digits = "[0-9]" * pattern.digits or "[0-9]{1,18}"
    return re.compile(f"(?i){re.escape(pattern.prefix)}({digits}){re.escape(pattern.suffix)}")


class Numbering(Record, frozen=True):
    pattern: Annotated[str, msgspec.Meta(max_length=100)]
    register: Annotated[str, msgspec.Meta(min_length=1, max_length=1000)]
    start: Annotated[int, msgspec.Meta(ge=1, lt=10**17)] = 1

    def parse_pattern(self) -> NumberPattern:
        match = _PATTERN.fullmatch(to_single_line(self.pattern))
        if not match:
            raise InputError(Notice("plm.bad_pattern", pattern=repr(self.pattern)))
        return NumberPattern(match[1], int(match[2] or 0), match[3])


def _normalize_heading(heading: str) -> str:
    return re.sub(r"[\W_]", "", heading.lower())


def _normalize_code(catalog: Catalog, code: str) -> str:
    """A code of another catalogue keeps its text, and so its number."""
    coupling = try_parse(code, catalog)
    return coupling.order_code if coupling else code


def _hash_file(path: Path) -> bytes | None:
    return hashlib.sha256(read_bytes(path, _MAX_REGISTER_BYTES)).digest() if path.exists() else None


class _Register:
    """The file's text, and the number of each code. Lines are only ever added, so a person's own columns stay."""

    def __init__(self, path: Path, normalize_code: Callable[[str], str]) -> None:
        self.path = path
        self._normalize_code = normalize_code
        self._checksum = _hash_file(path)
        self.numbers: dict[str, str] = {}
        self.added: list[str] = []  # the codes that are not in the file yet
        self._codes_by_number: dict[str, str] = {}
        table = CsvTable("", ",", [])
        if path.exists():
            table = read_csv_table(path, _MAX_REGISTER_BYTES, lambda heading: _normalize_heading(heading) in _KEYS)
        self.is_new = not table.rows
        if self.is_new:
            table = CsvTable(",".join(HEADINGS) + "\r\n", ",", [SheetRow(1, HEADINGS, width=len(HEADINGS))])
        self._text = table.text
        self._encoding = table.encoding
        self._delimiter = table.delimiter
        header, *rows = table.rows
        self._headings = [_normalize_heading(cell) for cell in header.all_cells]
        with locate_errors(Location(file=str(path), row=header.number)):
            if any(self._headings.count(name) != 1 for name in _KEYS):
                raise InputError(Notice("plm.no_register"))
        for row in rows:
            with locate_errors(Location(file=str(path), row=row.number)):
                self._read_entry(dict(zip(self._headings, row.cells, strict=False)))

    def is_current(self) -> bool:
        """Whether the file still has the content that was read."""
        return self._checksum == _hash_file(self.path)

    def has_number(self, number: str) -> bool:
        return number.casefold() in self._codes_by_number

    def _read_entry(self, cells: dict[str, str]) -> None:
        code, number = (to_single_line(unescape_formula(cells.get(name, ""))) for name in _KEYS)
        if not code or not number:
            raise InputError(Notice("plm.half_entry"))
        self._add_entry(self._normalize_code(code), number)

    def _add_entry(self, code: str, number: str) -> None:
        first_code = self._codes_by_number.setdefault(number.casefold(), code)
        if first_code != code:
            raise InputError(Notice("plm.number_taken", number=truncate_text(number), holder=first_code, code=code))
        first_number = self.numbers.setdefault(code, number)
        if first_number != number:
            raise InputError(
                Notice("plm.second_number", code=code, own=truncate_text(first_number), number=truncate_text(number))
            )

    def add(self, code: str, number: str) -> None:
        if code not in self.numbers:
            self.added.append(code)
        self._add_entry(code, number)

    def save(self) -> None:
        """Must complete before any number is used, or a crash could let the same number be assigned twice."""
        lines = io.StringIO()
        writer = csv.writer(lines, delimiter=self._delimiter, lineterminator="\r\n" if "\r" in self._text else "\n")
        for code in self.added:
            cells = dict(zip(_KEYS, (code, self.numbers[code]), strict=True))
            writer.writerow(escape_formula(cells.get(name, "")) for name in self._headings)
        text = self._text.rstrip("\r\n") + writer.dialect.lineterminator + lines.getvalue()
        # A file read as cp1252 may be in another code page. Encoding it as cp1252 again preserves its bytes.
        is_code_page = self._encoding == "cp1252" and lines.getvalue().isascii()
        save_file(self.path, text.encode("cp1252" if is_code_page or text.isascii() else "utf-8-sig"))


def _check_leading_zeros(register: _Register, pattern: NumberPattern, fixed_numbers: Mapping[str, str]) -> None:
    """A spreadsheet saves 000017 as 17, after which 000017 would go to a second code."""
    for code, number in register.numbers.items():
        if number.isdecimal() and code not in fixed_numbers:
            padded = number.zfill(len(pattern.format_number(1)))
            if padded != number and pattern.parse_counter(padded):
                notice = Notice(
                    "plm.lost_zeros", number=number, code=code, padded=padded, hint=make_message("plm.restore_zeros")
                )
                raise InputError(notice.with_location(Location(str(register.path))))


def _require_earlier_numbers(register: _Register, pattern: NumberPattern, earlier_numbers: Mapping[str, str]) -> None:
    """A register that lacks a number of its pattern is lost or outdated, and would assign that number again."""
    missing = [
        (code, number)
        for code, number in earlier_numbers.items()
        if not register.has_number(number) and pattern.parse_counter(number)
    ]
    if missing:
        code, number = missing[0]
        values = {"path": str(register.path), "count": len(missing), "code": code, "number": truncate_text(number)}
        raise InputError(Notice("plm.register_lacks_numbers", hint=make_message("plm.restore_register"), **values))


def _allocate_numbers(
    register: _Register,
    numbering: Numbering,
    codes: Iterable[str],
    fixed_numbers: Mapping[str, str],
    earlier_numbers: EarlierNumbers,
) -> str:
    """Returns the highest number that was ever assigned."""
    pattern = numbering.parse_pattern()
    try:
        for code, number in fixed_numbers.items():
            register.add(code, number)
    except InputError as error:
        raise InputError(Notice("plm.numbers_disagree", register=str(register.path), problem=error.notice)) from None
    _check_leading_zeros(register, pattern, fixed_numbers)
    _require_earlier_numbers(register, pattern, earlier_numbers.list_unconfirmed(fixed_numbers))
    count = max(
        [numbering.start - 1, *map(pattern.parse_counter, [*register.numbers.values(), earlier_numbers.highest])]
    )
    for code in codes:
        if code not in register.numbers:
            count += 1
            if pattern.digits and count >= 10**pattern.digits:
                hint = make_message("plm.more_digits")
                raise InputError(Notice("plm.numbers_used_up", pattern=numbering.pattern, code=code, hint=hint))
            register.add(code, pattern.format_number(count))
    return pattern.format_number(count)


class Assignment(NamedTuple):
    numbers: dict[str, str]  # the whole register
    added_codes: list[str]
    warnings: list[str]
    highest_number: str


def assign_item_numbers(
    numbering: Numbering,
    codes: Collection[str],
    fixed_numbers: Mapping[str, str],
    catalog: Catalog,
    earlier_numbers: EarlierNumbers = NO_EARLIER_NUMBERS,
    dry_run: bool = False,
) -> Assignment:
    """Enter `codes` and `fixed_numbers` into the register. With `dry_run`, the file is neither locked nor written."""
    # Resolved, so that runs which reach the register by different links share one lock.
    path = Path(os.path.realpath(numbering.register))
    if not path.parent.is_dir():
        raise InputError(Notice("plm.no_register_folder", folder=str(path.parent)))
    normalize_code = cache(partial(_normalize_code, catalog))
    register = None
    # Parse before locking, so that other runs do not wait for it. An error may come from a concurrent write.
    if sys.platform != "win32":  # there, a reader would prevent the lock's holder from replacing the file
        with suppress(InputError, OSError):
            register = _Register(path, normalize_code)
    lock = Path(f"{path}.lock")
    try:
        with nullcontext() if dry_run else lock_file(lock, _LOCK_TIMEOUT):
            if register is None or not register.is_current():
                register = _Register(path, normalize_code)
            highest_number = _allocate_numbers(register, numbering, codes, fixed_numbers, earlier_numbers)
            require_stable_numbers(earlier_numbers.loaded, codes, register.numbers, fixed_numbers)
            if register.added and not dry_run:
                register.save()
    except TimeoutError:
        notice = Notice("plm.register_held", path=str(path), seconds=_LOCK_TIMEOUT, hint=make_message("plm.try_again"))
        raise SetupError(notice) from None
    except OSError as error:
        reason = str(error.strerror or error)
        hint = make_message("plm.share_register") if isinstance(error, PermissionError) else None
        if str(error.filename) == str(lock):
            raise SetupError(Notice("plm.lock_unusable", path=str(lock), reason=reason, hint=hint)) from None
        raise SetupError(Notice("plm.register_unwritable", path=str(path), reason=reason, hint=hint)) from None
    warnings: list[str] = []
    if register.is_new and register.added and not dry_run:
        hint = make_message("plm.keep_register")
        warnings.append(Notice("plm.register_begun", path=str(path), hint=hint, audience=Audience.OPERATOR))
    return Assignment(register.numbers, register.added, warnings, highest_number)
