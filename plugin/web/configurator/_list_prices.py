"""A coupling's price from the server's price list, and the quote pack with its quotation."""

import io
import zipfile
from dataclasses import replace
from pathlib import Path
from typing import Any, NamedTuple

from ....catalogs._catalog import Catalog, parse
from ....catalogs._coupling import Coupling
from ....exports._api import prepare_files
from ....exports._formats import QUOTE_FORMATS, SUFFIXES
from ....exports._options import Options
from ....exports.quotation._rendering import render_quotation
from ....inputs._profile import Profile
from ....inputs.enquiry.rows._rows import LineRequest
from ....inputs.prices._price_codes import get_code_index, make_coupling_key
from ....inputs.prices._price_list import Price, PriceList
from ....quoting._evaluation import LineResult, Status
from ....quoting._pricing import PricedLine, price_quotation
from ....text._clock import get_current_time
from ....text._errors import InputError
from ....text._notices import Notice
from .._price_file import PriceFile


def strip_customer_data(profile: Profile) -> Profile:
    """A server serves many customers, so it leaves out all that the profile says of one."""
    revision = "" if profile.revisions else profile.revision
    return replace(
        profile, customer="", customer_address="", quote_number="", discount=None, revision=revision, revisions=()
    )


def _make_unchecked_line(coupling: Coupling, quantity: int, catalog: Catalog) -> PricedLine:
    request = LineRequest(1, "1", coupling.order_code, quantity)
    return PricedLine.from_result(LineResult(request, Status.OK, coupling), catalog)


class PriceExcerpt(NamedTuple):
    """The rows of a price list for one coupling, so that a worker need not read the whole file."""

    currency: str
    breaks: dict[str, dict[int, Price]]


class ListPrices:
    """Its methods may read the file, so call them from a thread and not on the event loop."""

    def __init__(self, path: Path, catalog: Catalog, profile: Profile) -> None:
        self.file = PriceFile(path, catalog, profile)
        self._catalog = catalog
        self._profile = profile

    def get_current(self) -> PriceList | None:
        """None while the file cannot be read."""
        try:
            return self.file.load()
        except InputError:
            return None

    def price_coupling(self, coupling: Coupling, quantity: int) -> tuple[PricedLine, str] | None:
        """The priced line and its currency, or None without a readable price list."""
        prices = self.get_current()
        if prices is None:
            return None
        line = _make_unchecked_line(coupling, quantity, self._catalog)
        return price_quotation([line], prices, self._profile).lines[0], prices.currency

    def get_excerpt(self, code: str) -> PriceExcerpt:
        prices = self.get_current()
        if prices is None:
            raise InputError(Notice("web.prices_unreadable"))
        coupling = parse(code, self._catalog)
        keys = [
            make_coupling_key(coupling),
            *(key for part in coupling.parts for key in prices.codes.get_price_keys(part).keys),
        ]
        return PriceExcerpt(prices.currency, {key: prices.breaks[key] for key in keys if key in prices.breaks})


def build_priced_zip(
    code: str, duty: dict[str, Any] | None, quantity: int, prices: PriceExcerpt, options: Options, catalog: Catalog
) -> tuple[str, bytes]:
    """In a worker: the name and the content of a zip, with the quote's files and its quotation."""
    files = prepare_files(code, duty, options, catalog)
    line = _make_unchecked_line(files.coupling, quantity, catalog)
    if files.options.report:
        line = PricedLine.from_report(files.options.report, quantity, catalog)
    price_list = PriceList(prices.currency, [], get_code_index(catalog), prices.breaks)
    issued = render_quotation(price_quotation([line], price_list, options.profile), options, catalog, illustrated=True)
    files.quotation = issued.quotation.to_dict()
    stream = io.BytesIO()
    date = max(get_current_time().timetuple()[:6], (1980, 1, 1, 0, 0, 0))  # a zip holds no earlier date
    with zipfile.ZipFile(stream, "w") as archive:
        for name, data in (issued.files | files.render_all(QUOTE_FORMATS)).items():
            archive.writestr(zipfile.ZipInfo(name, date), data, zipfile.ZIP_DEFLATED)
    return files.get_file_name("pdf").removesuffix(SUFFIXES["pdf"]) + ".zip", stream.getvalue()
