"""The commands that manage the cache, the add-on and the server."""

import sys
from typing import Any

import click

from ...catalogs._catalog import Catalog
from ...geometry import _cache
from ...inputs._profile import Profile, load_profile
from ...text._errors import SetupError
from ...text._messages import make_message
from ...text._notices import Notice
from . import _flags as flags
from . import _output_flags as output_flags
from ._help import Command
from ._output import EXIT_OK, print_result


@click.command(cls=Command)
@click.argument("action", type=click.Choice(["show", "clear"]), default="show")
@flags.json_option
def cache(action: str, as_json: bool) -> int:
    """Show or clear the cache of solids and views."""
    if action == "clear":
        _cache.prune_entries(0)
    sizes = [size for _, size, _ in _cache.list_entries()]
    state = {
        "folder": str(_cache.get_cache_directory()),
        "entries": len(sizes),
        "bytes": sum(sizes),
        "limit_bytes": _cache.get_size_limit(),
    }
    print_result(
        as_json,
        lambda: state,
        lambda: (
            f"{_cache.get_cache_directory()}: {len(sizes)} entries, "
            f"{sum(sizes) / 1e6:.1f} of {_cache.get_size_limit() / 1e6:g} MB."
        ),
    )
    return EXIT_OK


@click.command(cls=Command)
@click.argument("host", type=click.Choice(["freecad"], case_sensitive=False))
@click.option("--remove", is_flag=True, help="Take the add-on out again.")
@click.option("--mod-dir", metavar="DIR", help="FreeCAD's Mod folder, if it is not in the usual place.")
@flags.json_option
@flags.catalog_options
def install(host: str, remove: bool, mod_dir: str | None, as_json: bool, catalog: Catalog) -> int:
    """Put the add-on where FreeCAD finds it, and tell it where the engine is."""
    from ..freecad import _installer

    if remove:
        directories = _installer.remove(mod_dir)
        heading = "Removed:"
    else:
        directories = _installer.install(mod_dir, catalog)
        heading = "Restart FreeCAD and choose the Couplings workbench. Installed in:"
    text = (
        "\n".join([heading, *(f"  {directory}" for directory in directories)])
        if directories
        else "The add-on was not installed."
    )
    print_result(
        as_json,
        lambda: {"removed" if remove else "installed": [str(directory) for directory in directories]},
        lambda: text,
    )
    return EXIT_OK


@click.command(cls=Command)
@click.option("--port", type=click.IntRange(1, 65535), default=8080, show_default=True)
@click.option(
    "--host", default="127.0.0.1", show_default=True, help="Address to listen on. COUPLINGCAD_PASSWORD sets a password."
)
@click.option(
    "--allow-host", "names", metavar="NAME", multiple=True, help="A further name under which this server is reached."
)
@click.option("--jobs", type=click.IntRange(1, 256), help="Worker processes.  [default: the cores, up to 8]")
@click.option("--browser/--no-browser", default=None, help="Open the page.  [default: when run in a terminal]")
@click.option("--profile", metavar="FILE", help="YAML with the company and logo for drawings and quotes.")
@click.option("--store", metavar="FILE", help="Keep quotations in this SQLite file, for the whole team.")
@output_flags.prices_option
@flags.catalog_options
def serve(browser: bool | None, profile: str | None, **options: Any) -> int:
    """Open the configurator and the enquiry page in the browser, and answer the HTTP routes."""
    try:
        from ..web import _server
    except ModuleNotFoundError as error:
        raise SetupError(
            Notice("terminal.no_web_extra", reason=str(error), hint=make_message("terminal.install_web"))
        ) from None
    sender = load_profile(profile) if profile else Profile()
    _server.serve(browser=sys.stdout.isatty() if browser is None else browser, profile=sender, **options)
    return EXIT_OK
