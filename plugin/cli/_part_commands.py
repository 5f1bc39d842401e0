"""The commands that start from order codes or from the catalogue."""

from typing import Any

import click

from ...catalogs._catalog import Catalog, parse
from ...catalogs._coupling import Coupling
from ...catalogs._range import Range
from ...exports import _api
from ...exports._formats import DEFAULT_FORMATS
from ...exports._options import Options
from ...text._errors import InputError
from ...text._notices import Notice
from . import _flags as flags
from . import _output_flags as output_flags
from ._help import Command
from ._output import EXIT_OK, format_written_paths, print_result
from .printing import _listings as listings


def _parse_codes(codes: tuple[str, ...], catalog: Catalog) -> list[Coupling]:
    try:
        return [parse(code, catalog) for code in codes]
    except InputError as error:
        # Without quotes, the shell splits one code into several arguments.
        try:
            return [parse(" ".join(codes), catalog)]
        except InputError as joined_error:
            is_split_code = codes[0].isalnum()
            raise (joined_error if is_split_code else error) from None


@click.command(cls=Command)
@click.argument("codes", metavar="CODE...", nargs=-1, required=True)
@flags.json_option
@flags.catalog_options
def show(codes: tuple[str, ...], as_json: bool, catalog: Catalog) -> int:
    """Show the catalogue data of parts or couplings. Put each code in quotes."""
    items = _parse_codes(codes, catalog)
    print_result(
        as_json, lambda: [item.to_dict() for item in items], lambda: "\n\n\n".join(map(listings.format_coupling, items))
    )
    return EXIT_OK


@click.command("list", cls=Command)
@click.argument("family", required=False)
@click.option("--codes", is_flag=True, help="Print every part that needs no length, as a file for `batch`.")
@flags.json_option
@flags.catalog_options
def list_parts(family: str | None, codes: bool, as_json: bool, catalog: Catalog) -> int:
    """List the sizes, hubs and bore ranges of the catalogues, or the motors that we know.

    FAMILY is trasco-es, servoplus, eurogrip, rrj, rfc or motors. Without it, all catalogues are listed.
    """
    if family and family.lower() == "motors":
        if codes:
            raise InputError(Notice("terminal.codes_of_motors"))
        motors = catalog.motors
        print_result(
            as_json,
            lambda: [motor.to_dict(name) for name, motor in motors.items()],
            lambda: listings.format_motors(motors),
        )
        return EXIT_OK
    names = [family] if family else catalog.families
    ranges = [catalog.get_range(name) for name in names]
    if codes:
        _print_codes(ranges, as_json)
        return EXIT_OK
    print_result(
        as_json,
        lambda: [product_range.to_dict() for product_range in ranges],
        lambda: "\n\n\n".join(map(listings.format_range, ranges)),
    )
    return EXIT_OK


def _print_codes(ranges: list[Range], as_json: bool) -> None:
    from ...catalogs._enumeration import list_all_parts
    from ...exports._tables import make_table, to_csv

    # Taper bushes are common to all makers, so duplicates are removed.
    codes = dict.fromkeys(part.order_code for product_range in ranges for part in list_all_parts(product_range))
    rows = [{"order_code": code} for code in codes]
    print_result(
        as_json, lambda: rows, lambda: "\n".join(to_csv(make_table(["order_code"], rows)).decode().splitlines())
    )


@click.command(cls=Command)
@click.argument("codes", metavar="CODE...", nargs=-1, required=True)
@output_flags.output_option
@output_flags.make_format_option(DEFAULT_FORMATS)
@flags.json_option
@output_flags.style_options
@flags.catalog_options
def export(
    codes: tuple[str, ...], folder: str, formats: str, as_json: bool, style: dict[str, Any], catalog: Catalog
) -> int:
    """Write models and drawings of parts or couplings."""
    paths = _api.export_all(_parse_codes(codes, catalog), folder, formats, Options(**style))
    print_result(as_json, lambda: {"files": [str(path) for path in paths]}, lambda: format_written_paths(paths))
    return EXIT_OK
