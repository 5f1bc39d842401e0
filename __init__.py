"""Select, check, model and draw shaft couplings.

The public API is the names in `__all__`, the builders in `couplingcad.geometry`, and those of their attributes that
docs/python.md lists. All else is private. The CAD kernel loads only when a solid is needed.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from ._version import VERSION as __version__

if TYPE_CHECKING:
    from .catalogs._catalog import Catalog, load_catalog, parse
    from .catalogs._coupling import Coupling
    from .engine._check import Check
    from .engine._duty import Duty
    from .engine._duty_files import load_duty
    from .engine._report import Report
    from .engine._selection import Selection, check, select
    from .engine.replacement._replacement import replace
    from .exports._api import NothingFits, Quote, build, export, quote
    from .inputs._profile import Profile, load_profile
    from .plugin.batch._batch import Batch, batch
    from .plugin.projects._project import Project, load_project
    from .text._errors import CouplingError, InputError, SetupError

# Each module is loaded when one of its names is first used, so that selection does not wait for the writers of files.
_NAMES_BY_MODULE = {
    ".catalogs._catalog": ("Catalog", "load_catalog", "parse"),
    ".catalogs._coupling": ("Coupling",),
    ".engine._check": ("Check",),
    ".engine._duty": ("Duty",),
    ".engine._duty_files": ("load_duty",),
    ".engine._report": ("Report",),
    ".engine._selection": ("Selection", "check", "select"),
    ".engine.replacement._replacement": ("replace",),
    ".exports._api": ("NothingFits", "Quote", "build", "export", "quote"),
    ".inputs._profile": ("Profile", "load_profile"),
    ".plugin.batch._batch": ("Batch", "batch"),
    ".plugin.projects._project": ("Project", "load_project"),
    ".text._errors": ("CouplingError", "InputError", "SetupError"),
}


def __getattr__(name: str) -> object:
    if name == "geometry":
        return import_module(".geometry", __name__)
    for module, names in _NAMES_BY_MODULE.items():
        if name in names:
            globals()[name] = getattr(import_module(module, __name__), name)
            return globals()[name]
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})


__all__ = [
    "Batch",
    "Catalog",
    "Check",
    "Coupling",
    "CouplingError",
    "Duty",
    "InputError",
    "NothingFits",
    "Profile",
    "Project",
    "Quote",
    "Report",
    "Selection",
    "SetupError",
    "__version__",
    "batch",
    "build",
    "check",
    "export",
    "load_catalog",
    "load_duty",
    "load_profile",
    "load_project",
    "parse",
    "quote",
    "replace",
    "select",
]
