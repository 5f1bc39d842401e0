"""Shaft couplings for FreeCAD. Only `insert_coupling` and `EngineError` are public.

The add-on needs nothing but FreeCAD and the standard library. Catalogues, checks and solids are the work of a separate
couplingcad process, because CadQuery's kernel cannot be loaded beside FreeCAD's own.
"""

from . import _synchronizer  # noqa: F401  It registers the document observer.
from ._engine import EngineError
from ._feature import insert_coupling

__all__ = ["EngineError", "insert_coupling"]
