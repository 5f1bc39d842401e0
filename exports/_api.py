"""The public functions that make solids and files."""

import warnings
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from ..catalogs._catalog import Catalog, load_catalog, parse
from ..catalogs._coupling import Coupling
from ..engine._duty import Duty
from ..engine._report import Report
from ..engine._selection import Selection, check, select
from ..geometry._kernel_loader import load_kernel
from ..geometry._layout import PlacedProduct, make_layout, make_model_name
from ..inputs._profile import Profile
from ..text._documents import StrPath
from ..text._errors import CouplingError, InputError
from ..text._messages import make_message
from ..text._notices import Notice
from ._atomic_writing import require_writable, write_all
from ._attributes import build_attributes
from ._formats import DEFAULT_FORMATS, QUOTE_FORMATS, Files, parse_formats, parse_optional_formats
from ._options import Options
from ._previous_files import FilesReplaced, copy_replaced_files
from ._short_names import prepend_drive_name

if TYPE_CHECKING:
    from cadquery import Assembly

_MAX_QUANTITY = 10**6
_MAX_CANDIDATES = 5


class NothingFits(CouplingError):
    """`quote` found no coupling that passes the duty, and wrote nothing.

    Args:
        selection: The selection that found none. It is kept as the attribute `selection`, whose `rejected` holds the
            nearest misses.

    >>> import couplingcad as cc
    >>> try:
    ...     cc.quote({"nominal_torque": 90000, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20})
    ... except cc.NothingFits as refusal:
    ...     print(refusal.selection.best, refusal.selection.rejected[0].verdict)
    None fail
    """

    def __init__(self, selection: Selection) -> None:
        super().__init__(selection.describe_failure())
        self.selection = selection

    def __reduce__(self) -> tuple[Any, ...]:
        return CouplingError, self.args


@dataclass(frozen=True)
class Quote:
    """What `quote` returns: a checked coupling, and the files written for it.

    Attributes:
        report: The checks of the coupling. Its `verdict` is `pass` unless you named a code.
        paths: The files that were written.
        price_warnings: What the seller should know of the prices. These warnings stand in no file.

    >>> import tempfile
    >>> import couplingcad as cc
    >>> duty = {"nominal_torque": 10, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     pack = cc.quote(duty, folder, "json")
    >>> pack.report.verdict, len(pack.paths), pack.quotation
    ('pass', 1, None)
    >>> pack.to_dict()["order_code"] == pack.report.order_code
    True
    """

    report: Report
    paths: list[Path]
    _files: Files = field(repr=False)
    price_warnings: list[str] = field(default_factory=list)

    @property
    def quotation(self) -> dict[str, Any] | None:
        """The priced items and their sums, or None if no price list was given.

        The keys are `currency`, `complete`, `subtotal`, `discount`, `tax`, `total`, `valid_until` and `lines`. Amounts
        are text, such as "66.00", so that no cent is lost to a float.
        """
        return self._files.quotation

    def to_dict(self) -> dict[str, Any]:
        """The quote as plain values, as `couplingcad quote --json` prints it.

        Returns:
            What the pack's JSON file holds, and under `files` the paths that were written.
        """
        return self._files.to_dict() | {"files": [str(path) for path in self.paths]}


def build(
    code: str | Coupling, *, detail: str = "full", shafts: bool = False, catalog: Catalog | None = None
) -> "Assembly":
    """Model a part or a coupling as a CadQuery assembly.

    Args:
        code: An order code, or a coupling from `parse`.
        detail: `full`, `simple` or `envelope`.
        shafts: Whether to add a stub of each shaft.
        catalog: The catalogue in which to look the code up. Left out, it is the built-in one.

    Returns:
        An assembly in mm, with a child for each part. Its axis is +Z, and the driver-side face lies at Z = 0. The
        assembly and each part hold their item data as `metadata`.

    Raises:
        InputError: The code or the detail level is wrong.
        SetupError: The CAD kernel does not load.

    >>> import couplingcad as cc
    >>> assembly = cc.build("GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20", detail="simple")
    >>> len(assembly.children), round(assembly.toCompound().BoundingBox().zlen)
    (3, 78)
    """
    coupling = parse(code, catalog)
    row = make_layout(coupling, detail, shafts)
    load_kernel()
    from ..geometry.kernel._bodies import build_assembly

    def get_metadata(placed: PlacedProduct) -> dict[str, Any]:
        return build_attributes(Coupling.from_part(placed.product.part)) if placed.product.part else {}

    root_assembly = build_assembly(make_model_name(coupling, detail, shafts), row, get_metadata)
    root_assembly.metadata = build_attributes(coupling)
    return root_assembly


def export(
    code: str | Coupling,
    folder: StrPath = "out",
    formats: str | Iterable[str] = DEFAULT_FORMATS,
    *,
    detail: str = "full",
    schema: str = "ap242",
    shafts: bool = False,
    short_names: bool = False,
    language: str = "en",
    projection: str = "first",
    profile: Profile | None = None,
    catalog: Catalog | None = None,
) -> list[Path]:
    """Write the models, drawings and data of a part or a coupling. It writes all the files or none.

    Args:
        code: An order code, or a coupling from `parse`.
        folder: Where to write. It is made if it does not exist. Files of the same name are replaced.
        formats: A list, or names with commas between them: `step`, `dxf`, `dxf-bare`, `pdf`, `svg`, `json`, `bom`,
            `brep`, `stl`, `glb`, `png`, `mounting`, `dxf-driver-shaft` and `dxf-driven-shaft`. `mounting` writes a PDF,
            and a DXF of each shaft end on it.
        detail: Of the 3D model: `full`, `simple` or `envelope`.
        schema: The STEP protocol, `ap242` or `ap214`.
        shafts: Whether the 3D model has a stub of each shaft.
        short_names: Whether STEP products and files get names of at most 31 letters, digits, `_` and `-`.
        language: Of the drawing, `en` or `de`.
        projection: The drawing's projection angle, `first` or `third`.
        profile: The company, customer and logo for the title block.
        catalog: The catalogue in which to look the code up. Left out, it is the built-in one.

    Returns:
        The paths of the files, in the order of `formats`.

    Raises:
        InputError: The code, a format or an option is wrong.
        SetupError: A file cannot be written, or the CAD kernel does not load.

    >>> import tempfile
    >>> import couplingcad as cc
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     [path.name for path in cc.export("AES 24/28 R", folder, "json,bom")]
    ['AES_24-28_R.json', 'AES_24-28_R.bom.csv']
    """
    options = Options(
        detail=detail,
        schema=schema,
        shafts=shafts,
        short_names=short_names,
        language=language,
        projection=projection,
        profile=profile or Profile(),
    )
    return export_all([parse(code, catalog)], folder, formats, options)


def export_all(
    couplings: Iterable[Coupling], output_directory: StrPath, formats: str | Iterable[str], options: Options
) -> list[Path]:
    format_names = parse_formats(formats)
    require_writable(output_directory)
    files: dict[str, bytes] = {}
    for coupling in couplings:
        files |= Files(coupling, options).render_all(format_names)
    return write_all(output_directory, files)


def prepare_quote_files(
    duty: Duty | Mapping[str, Any], code: str | Coupling | None, options: Options, catalog: Catalog | None
) -> Files:
    """The files of a quote for the best coupling, or for the one named, whatever its verdict."""
    catalog = catalog or load_catalog()
    selection = select(duty, catalog.copy_for_seller(options.profile.families, catalog.has_price))
    report = selection.best if code is None else check(code, duty, catalog)
    if report is None:
        raise NothingFits(selection)
    files = Files(report.coupling, replace(options, report=report), list_candidates(report, selection))
    files.selection = selection
    return files


def list_candidates(report: Report, selection: Selection) -> list[Report]:
    """The shortlist in the order of its ranks. If `report` is not in it, it goes first and displaces the last."""
    shortlist = selection.shortlist(_MAX_CANDIDATES)
    if any(other.order_code == report.order_code for other in shortlist):
        return shortlist
    return [report, *shortlist][:_MAX_CANDIDATES]


def _pick_coupling(duty: Duty | Mapping[str, Any], pick: int, catalog: Catalog | None) -> Coupling:
    """The coupling that `select` numbers `pick`. A profile or a price list does not change that number."""
    selection = select(duty, catalog)
    shortlist = selection.shortlist()
    if not shortlist:
        raise NothingFits(selection)
    if type(pick) is not int or not 1 <= pick <= len(shortlist):
        raise InputError(Notice("output.bad_pick", maximum=len(shortlist), value=repr(pick)))
    return shortlist[pick - 1].coupling


def _write_quote_files(output_directory: StrPath, contents: dict[str, bytes]) -> list[Path]:
    """Write `contents`. Copies of another quote's files of the same names are written in the same transaction."""
    copies, notice = copy_replaced_files(output_directory, contents)
    paths = write_all(output_directory, contents | copies)
    if notice:
        warnings.warn(FilesReplaced(notice), stacklevel=3)
    return paths[: len(contents)]


def get_files(pack: Quote) -> Files:
    return pack._files  # noqa: SLF001  It is no part of the public class.


def prepare_files(code: str, duty: Mapping[str, Any] | None, options: Options, catalog: Catalog) -> Files:
    """A coupling's quote if there is a duty, else its plain files."""
    return prepare_quote_files(duty, code, options, catalog) if duty else Files(parse(code, catalog), options)


def quote(
    duty: Duty | Mapping[str, Any],
    folder: StrPath = "out",
    formats: str | Iterable[str] = QUOTE_FORMATS,
    *,
    code: str | Coupling | None = None,
    pick: int | None = None,
    detail: str = "full",
    schema: str = "ap242",
    shafts: bool = False,
    short_names: bool = False,
    language: str = "en",
    projection: str = "first",
    profile: Profile | None = None,
    catalog: Catalog | None = None,
    prices: StrPath | None = None,
    quantity: int = 1,
) -> Quote:
    """Select a coupling for a duty, or check the one that you name, and write its quote pack.

    Args:
        duty: A `Duty`, or a mapping of its keys. Bare numbers are in the keys' own units, such as N·m, rpm and mm.
        folder: Where to write. It is made if it does not exist. Files of the same name are replaced. If their content
            differs, they are kept in `previous/1`, `previous/2` and so on, with a warning.
        formats: As for `export`. The PDF holds the drawing and the calculation. With `prices` it may be `none`.
        code: The coupling to quote in place of the best one. Its files are written even if it does not pass, so look
            at `report.verdict`.
        pick: In place of `code`: the coupling's number in the `shortlist()` of `select`, from 1.
        detail: Of the 3D model: `full`, `simple` or `envelope`.
        schema: The STEP protocol, `ap242` or `ap214`.
        shafts: Whether the 3D model has a stub of each shaft.
        short_names: Whether STEP products and files get names of at most 31 letters, digits, `_` and `-`.
        language: Of the drawing, the calculation and the quotation, `en` or `de`.
        projection: The drawing's projection angle, `first` or `third`.
        profile: The sender, the customer and the commercial terms.
        catalog: The catalogue to select from. Left out, it is the built-in one.
        prices: The path of a price list. With it, `quotation.pdf` and `quotation.xlsx` are written too.
        quantity: The number of couplings in the quotation, from 1 to 1000000.

    Returns:
        A `Quote`, with the report and the paths.

    Raises:
        NothingFits: No code was named, and no coupling passes.
        InputError: The duty, the code, the price list or an option is wrong.
        SetupError: A file cannot be written, or the CAD kernel does not load.

    >>> import tempfile
    >>> import couplingcad as cc
    >>> duty = {"nominal_torque": 500, "speed": 3000, "driver_shaft": 24, "driven_shaft": 20}
    >>> with tempfile.TemporaryDirectory() as folder:
    ...     pack = cc.quote(duty, folder, "json", code="GESM 24/28 F24 + AES 24/28 R + GESM 24/28 F20")
    >>> pack.report.verdict
    'fail'
    """
    if type(quantity) is not int or not 1 <= quantity <= _MAX_QUANTITY:
        raise InputError(Notice("output.bad_quantity", most=_MAX_QUANTITY, value=repr(quantity)))
    if quantity != 1 and prices is None:
        raise InputError(Notice("output.quantity_without_prices", hint=make_message("output.give_prices")))
    if pick is not None:
        if code is not None:
            raise InputError(Notice("output.pick_and_code"))
        code = _pick_coupling(duty, pick, catalog)
    options = Options(
        detail=detail,
        schema=schema,
        shafts=shafts,
        short_names=short_names,
        language=language,
        projection=projection,
        profile=profile or Profile(),
    )
    if prices is not None:
        return _write_priced_quote(
            duty, code, folder, parse_optional_formats(formats), options, catalog or load_catalog(), prices, quantity
        )
    format_names = parse_formats(formats)
    files = prepare_quote_files(duty, code, options, catalog)
    require_writable(folder)
    assert files.options.report
    return Quote(files.options.report, _write_quote_files(folder, files.render_all(format_names)), files)


def _write_priced_quote(
    duty: Duty | Mapping[str, Any],
    code: str | Coupling | None,
    output_directory: StrPath,
    formats: list[str],
    options: Options,
    catalog: Catalog,
    prices: StrPath,
    quantity: int,
) -> Quote:
    from ..inputs.prices._price_list import read_prices
    from ..quoting._alternatives import list_cheaper_notices
    from ..quoting._candidate_prices import format_candidate_prices
    from ..quoting._pricing import PricedLine, Pricer, price_quotation
    from .quotation._rendering import PDF, XLSX, render_quotation, require_not_overwritten

    price_list = read_prices(prices, catalog, options.profile.currency, options.profile.price_list)
    catalog = catalog.copy_for_seller(options.profile.families, price_list.has_price)
    files = prepare_quote_files(duty, code, options, catalog)
    paths = {name: Path(name) for name in (PDF, XLSX)}
    names = {name: prepend_drive_name(path.stem, files.options) + path.suffix for name, path in paths.items()}
    require_not_overwritten(prices, output_directory, [*names.values(), *map(files.get_file_name, formats)])
    require_writable(output_directory)
    report = files.options.report
    assert report
    quotation = price_quotation([PricedLine.from_report(report, quantity, catalog)], price_list, options.profile)
    issued = render_quotation(quotation, options, catalog, illustrated=bool(formats))
    quotation.warnings.extend(list_cheaper_notices(quotation, price_list, catalog))
    files.quotation = quotation.to_dict()
    pricer = Pricer(quotation.lines, price_list)
    candidate_prices = format_candidate_prices(quotation.lines[0], files.candidates, pricer, options.language)
    files.options = replace(files.options, candidate_prices=candidate_prices)
    contents = files.render_all(formats) | {names[name]: data for name, data in issued.files.items()}
    return Quote(report, _write_quote_files(output_directory, contents), files, quotation.warnings)
