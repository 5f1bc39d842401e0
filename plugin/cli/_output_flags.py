"""The flags of the commands that write files."""

from collections.abc import Callable
from typing import Any

import click

from ...exports._formats import SUFFIXES
from ...exports._options import PROJECTIONS, SCHEMAS
from ...geometry._layout import DETAILS
from ...inputs._profile import PAPER_SERIES, Profile, load_profile
from ._flags import Command, make_choice_option, make_option_group
from ._help import PROFILE_NAMES, SHEET_NAMES

_PROFILE_HELP = {
    "company": "Your company, as the sender.  [default: the profile's]",
    "customer": "The customer whom the documents are for.  [default: the profile's]",
    "quote_number": "The number of the quotation.  [default: the profile's]",
    "author": "Who made the drawing.  [default: the profile's]",
    "revision": "The drawing's revision, such as B.  [default: the profile's]",
    "approver": "Who approved the drawing.  [default: the profile's]",
    "logo": "A PNG or JPEG picture for the title block.  [default: the profile's]",
}


def _pop_style(keywords: dict[str, Any]) -> dict[str, Any]:
    path = keywords.pop("profile")
    overrides = {key: value for key in (*PROFILE_NAMES, *SHEET_NAMES) if (value := keywords.pop(key)) is not None}
    style = {key: keywords.pop(key) for key in ("detail", "schema", "shafts", "short_names", "language", "projection")}
    return style | {"profile": load_profile(path, **overrides) if path else Profile(**overrides)}


style_options = make_option_group(
    "style",
    [
        make_choice_option(
            "--detail", DETAILS, "What the 3D model shows: every feature, plain bodies, or the swept space."
        ),
        make_choice_option("--schema", SCHEMAS, "The STEP protocol. Choose ap214 for an older CAD system."),
        click.option("--shafts", is_flag=True, help="Add the shaft stubs to the 3D model."),
        click.option("--short-names", is_flag=True, help="Name STEP products and files in at most 31 characters."),
        make_choice_option("--projection", PROJECTIONS, "Projection angle of the drawing."),
        click.option(
            "--inches/--no-inches", default=None, help="Print inches beside the drawing's millimetres.  [default: no]"
        ),
        click.option(
            "--paper",
            type=click.Choice(PAPER_SERIES, case_sensitive=False),
            help="The drawing's sheets.  [default: iso, or ansi with --inches]",
        ),
        click.option(
            "--approval/--no-approval",
            default=None,
            help="A box on the drawing for the customer to sign.  [default: if a customer is named]",
        ),
        click.option(
            "--lang", "language", default="en", show_default=True, help="Language of drawing and PDF: en or de."
        ),
        click.option("--profile", metavar="FILE", help="YAML with sender, customer, logo and commercial terms."),
        *(
            click.option(
                "--" + key.replace("_", "-"), metavar="FILE" if key == "logo" else "TEXT", help=_PROFILE_HELP[key]
            )
            for key in PROFILE_NAMES
        ),
    ],
    _pop_style,
)

prices_option = click.option("--prices", metavar="FILE", help="Your price list, for a quotation as PDF and XLSX.")
output_option = click.option(
    "-o", "--output", "folder", default="out", metavar="DIR", show_default=True, help="The folder for the files."
)


def make_format_option(default: tuple[str, ...], *extra_choices: str) -> Callable[[Command], Command]:
    return click.option(
        "--format",
        "formats",
        default=",".join(default),
        show_default=True,
        help=f"The files to write, as a list. Choices: {', '.join([*SUFFIXES, *extra_choices])}.",
    )
