"""The profile: sender, customer and commercial terms of a drawing or a quotation."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, fields
from decimal import Decimal
from pathlib import Path
from typing import Any

from ..text._documents import StrPath, read_bytes, read_mapping
from ..text._errors import InputError, locate_errors, make_unknown_choice_error, truncate_text
from ..text._messages import list_languages, make_message
from ..text._notices import Location, Notice
from ..text._sanitizing import to_single_line
from ._revisions import Revision, read_revisions
from .prices._price_settings import PriceListSettings, read_settings

PAPER_SERIES = ("iso", "ansi")
_YES = ("yes", "true", "on", "1", "ja")
_NO = ("no", "false", "off", "0", "nein")
_SHORT_TEXTS = ("company", "customer", "quote_number", "author", "revision", "approver")
_FILES = ("logo", "font")
_MAX_TEXT_LENGTH = 1000
_MAX_LOGO_SIZE = 10_000_000
_MAX_CURRENCY_LENGTH = 8
_MAX_VALID_DAYS = 3650
_MAX_PATTERN_LENGTH = 60
_NUMBER_PLACEHOLDERS = re.compile(r"\{(?:year|month|number(?::0[1-9])?)\}")
# The texts that keep their line breaks, each with its limits of lines and characters.
_PARAGRAPHS = {"address": (8, 600), "customer_address": (8, 600), "terms": (200, 20_000)}


def _read_paragraphs(name: str, value: str | Sequence[str] | None) -> str:
    """Text whose line breaks are kept. A list gives a line for each entry."""
    entries = value if isinstance(value, list | tuple) else [value]
    if any(isinstance(entry, dict | list) for entry in entries):
        raise InputError(Notice("profile.not_lines", name=name, hint=make_message("profile.quote_colon")))
    joined = "\n".join("" if entry is None else str(entry) for entry in entries)
    text = "\n".join(to_single_line(line) for line in joined.splitlines()).strip()
    lines, characters = _PARAGRAPHS[name]
    if text.count("\n") >= lines or len(text) > characters:
        raise InputError(Notice("profile.too_many_lines", name=name, lines=lines, characters=characters))
    return text


def _read_terms(value: Any) -> str | dict[str, str]:
    """One text for all languages, or a text for each."""
    if not isinstance(value, Mapping):
        return _read_paragraphs("terms", value)
    for language in value:
        if language not in list_languages():
            raise make_unknown_choice_error(make_message("profile.what_terms_language"), language, list_languages())
    return {language: _read_paragraphs("terms", text) for language, text in value.items()}


def _read_number_pattern(value: object) -> str:
    pattern = to_single_line(value or "")
    literal = _NUMBER_PLACEHOLDERS.sub("", pattern)
    is_valid = pattern.count("{number") == 1 and not re.search("[{}]", literal) and len(pattern) <= _MAX_PATTERN_LENGTH
    if pattern and not is_valid:
        raise InputError(Notice("profile.not_a_pattern", most=_MAX_PATTERN_LENGTH, value=repr(truncate_text(value))))
    return pattern


def _read_percentage(name: str, value: object) -> Decimal | None:
    """No share reaches a thousand, so a comma or a dot can only be the decimal mark."""
    if value is None:
        return None
    text = format(value, "f") if isinstance(value, Decimal) else to_single_line(value)
    if not text:
        return None
    match = re.fullmatch(r"([0-9]{1,3}(?:[.,][0-9]{1,6})?) ?%?", text)
    if not match or (percentage := Decimal(match[1].replace(",", "."))) > 100:
        raise InputError(Notice("profile.not_per_cent", name=name, value=repr(truncate_text(value))))
    return percentage


def _read_day_count(value: object) -> int | None:
    if value is None or value == "":
        return None
    match = re.fullmatch(r"([0-9]{1,4}) ?(?:d|days?|tage?)?", to_single_line(value).lower())
    if not match or not 1 <= int(match[1]) <= _MAX_VALID_DAYS:
        raise InputError(
            Notice("profile.not_days", name="valid_days", most=_MAX_VALID_DAYS, value=repr(truncate_text(value)))
        )
    return int(match[1])


def _read_currency(value: object) -> str:
    text = to_single_line(value or "")
    if len(text) > _MAX_CURRENCY_LENGTH or re.search(r"\d", text):
        raise InputError(Notice("profile.not_currency", value=repr(truncate_text(value))))
    return text.upper() if re.fullmatch("[a-z]{3}", text) else text


def _read_flag(name: str, value: object) -> bool | None:
    if value is None or value == "":
        return None
    if (word := to_single_line(value).lower()) not in (*_YES, *_NO):
        raise InputError(Notice("profile.not_yes_or_no", name=name, value=repr(truncate_text(value))))
    return word in _YES


def _read_short_text(name: str, value: object) -> str:
    text = to_single_line(value or "")
    if len(text) > _MAX_TEXT_LENGTH:
        raise InputError(Notice("profile.too_long", name=name, characters=_MAX_TEXT_LENGTH))
    return text


def _read_existing_path(name: str, path: StrPath) -> StrPath:
    if not path:
        return path
    if not Path(path).is_file():
        raise InputError(Notice("profile.not_a_file", name=name, path=str(path)))
    return Path(path).absolute()


def _read_paper(value: object) -> str:
    paper = to_single_line(value or "").lower()
    if paper and paper not in PAPER_SERIES:
        raise make_unknown_choice_error(make_message("profile.what_paper"), paper, PAPER_SERIES)
    return paper


def _read_families(value: object) -> tuple[str, ...]:
    """From a list, or from a text with commas. `Catalog.for_seller` checks the names."""
    entries = value if isinstance(value, list | tuple) else [value]
    names = [name.strip() for entry in entries for name in re.split("[,;]", _read_short_text("families", entry))]
    return tuple(filter(None, names))


@dataclass(frozen=True, kw_only=True)
class Profile:
    """Who sends a drawing or a quote, to whom, and on what terms.

    Every argument is a keyword, may be left out, and is kept as an attribute.

    Args:
        company: The sender's name. This and the other short texts hold up to 1000 characters.
        customer: The customer's name.
        quote_number: The number of the quote.
        author: Who made the drawing, and the contact on a quotation.
        revision: Such as `A`. Left out, it is the last of `revisions`.
        logo: The path of a PNG or JPEG file of up to 10 MB.
        font: The path of a TrueType file, for letters that the built-in font lacks.
        currency: A code or a sign, such as `EUR` or `£`.
        discount: In per cent, from 0 to 100. It is kept as a `Decimal`.
        tax: In per cent, likewise. Left out, the quotation says that its prices do not include tax.
        valid_days: How long a quotation holds, from 1 to 3650 days.
        terms: The text at the end of a quotation, in up to 200 lines. A mapping such as `{"en": ..., "de": ...}` gives
            each language its own.
        address: The sender's address, in up to 8 lines.
        customer_address: The customer's address, in up to 8 lines.
        approver: Who approved the drawing.
        revisions: Up to 10 mappings of `revision`, `date`, `description` and `author`, oldest first.
        approval: Whether the drawing has a box for the customer to sign. Left out, it has one if a customer is named.
        inches: Whether the drawing gives inches beside its millimetres.
        paper: `iso` or `ansi`. Left out, it is `ansi` with `inches`, and else `iso`.
        number_pattern: How a server with a store numbers its quotations. Left out, it is `Q-{year}-{number:04}`.
        price_list: How to read the company's price list: a mapping of `columns`, `sheet`, `hidden_rows` and
            `encoding`. `columns` maps a heading or a text to its key, or to `ignore`.
        families: The families that selection searches for a duty without `family`, such as `["rrj", "rfc"]`.

    Raises:
        InputError: A value is too long or out of range, or a file does not exist.

    >>> profile = Profile(customer="Example Ltd", discount="7,5 %", currency="eur")
    >>> profile.discount, profile.currency
    (Decimal('7.5'), 'EUR')
    """

    company: str = ""
    customer: str = ""
    quote_number: str = ""
    author: str = ""
    revision: str = ""
    logo: StrPath = ""
    font: StrPath = ""
    currency: str = ""
    discount: Decimal | float | str | None = None
    tax: Decimal | float | str | None = None
    valid_days: int | None = None
    terms: str | Mapping[str, str] = field(default="", hash=False)
    address: str = ""
    customer_address: str = ""
    approver: str = ""
    revisions: Sequence[Revision | Mapping[str, Any]] = ()
    approval: bool | None = None
    inches: bool = False
    paper: str = ""
    number_pattern: str = field(default="", repr=False)  # it shapes no file, so it stays out of their checksums
    # Not in the repr, whose checksum tells whether a drawing may have changed.
    price_list: PriceListSettings | Mapping[str, Any] | None = field(default=None, repr=False)
    families: Sequence[str] | str = field(default=(), repr=False)

    def __post_init__(self) -> None:
        def keep(name: str, value: object) -> None:
            object.__setattr__(self, name, value)  # the class is frozen

        for name in _SHORT_TEXTS:
            keep(name, _read_short_text(name, getattr(self, name)))
        for name in _FILES:
            keep(name, _read_existing_path(name, getattr(self, name)))
        for name in ("address", "customer_address"):
            keep(name, _read_paragraphs(name, getattr(self, name)))
        keep("terms", _read_terms(self.terms))
        keep("number_pattern", _read_number_pattern(self.number_pattern))
        keep("discount", _read_percentage("discount", self.discount))
        keep("tax", _read_percentage("tax", self.tax))
        keep("valid_days", _read_day_count(self.valid_days))
        keep("currency", _read_currency(self.currency))
        history = read_revisions(self.revisions, to_single_line)
        keep("revisions", history)
        if history and not self.revision:
            keep("revision", history[-1].revision)
        keep("approval", _read_flag("approval", self.approval))
        keep("inches", bool(_read_flag("inches", self.inches)))
        keep("paper", _read_paper(self.paper))
        keep("price_list", read_settings(self.price_list))
        keep("families", _read_families(self.families))

    def logo_bytes(self) -> bytes:
        """The content of the logo's file, or no bytes if there is no logo.

        Raises:
            InputError: The file cannot be read, or is larger than 10 MB.
        """
        return read_bytes(self.logo, _MAX_LOGO_SIZE) if self.logo else b""


def get_terms(profile: Profile, language: str) -> str:
    """Terms in another language are better than none."""
    if isinstance(profile.terms, str):
        return profile.terms
    return profile.terms.get(language, next(iter(profile.terms.values()), ""))


def load_profile(path: StrPath, /, **overrides: Any) -> Profile:
    """Read a profile from a file.

    Args:
        path: A YAML or JSON file whose keys are the arguments of `Profile`. The paths of `logo` and `font` in it start
            from the file's own folder.
        **overrides: Arguments of `Profile`, which take the place of the file's.

    Returns:
        The profile.

    Raises:
        InputError: The file cannot be read, or has an unknown key or a wrong value.

    >>> import tempfile
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     path = Path(folder, "profile.yaml")
    ...     _ = path.write_text("{company: Example Drives Ltd, customer: Anyone}")
    ...     profile = load_profile(path, customer="Example Ltd")
    >>> profile.company, profile.customer
    ('Example Drives Ltd', 'Example Ltd')
    """
    values: dict[str, Any] = {}
    for key, value in read_mapping(path).items():
        with locate_errors(Location(str(path))):
            name = _normalize_profile_key(key, value)
        if not value and value is not False:
            continue
        if name in _FILES:
            value = Path(path).absolute().parent / str(value).strip()
        values[name] = value
    return Profile(**values | overrides)


def _normalize_profile_key(key: str, value: object) -> str:
    """The argument of `Profile` that a file's key stands for."""
    names = [entry.name for entry in fields(Profile)]
    name = "_".join(key.lower().replace("-", " ").split())
    if name not in names:
        raise make_unknown_choice_error(make_message("profile.what_key"), key, names)
    if isinstance(value, dict | list) and name not in (*_PARAGRAPHS, "revisions", "price_list", "families"):
        raise InputError(Notice("profile.not_one_line", name=key))
    return name
