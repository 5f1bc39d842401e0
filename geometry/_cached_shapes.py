"""Cached access to the kernel's results. Only a cache miss loads the kernel."""

import threading
from importlib import import_module
from typing import Any

from ..catalogs._forms import Bellows
from ._cache import get_or_compute
from ._kernel_loader import load_kernel
from ._layout import PlacedProduct, Product
from ._results import BellowsViews, Measure, Mesh, View

# The kernel's settings and the cached blanks are process-wide, and a caller's executor may run several threads.
_KERNEL_LOCK = threading.RLock()


def _call_kernel(module: str, function: str, key: object, result_type: Any, *arguments: Any) -> Any:
    def compute() -> Any:
        with _KERNEL_LOCK:
            load_kernel()
            return getattr(import_module(f".kernel.{module}", __package__), function)(*arguments)

    return get_or_compute((function, key), result_type, compute)


def _call_kernel_for_product(module: str, function: str, result_type: Any, product: Product) -> Any:
    return _call_kernel(module, function, (product.form, product.detail), result_type, product.form, product.detail)


def make_row_key(row: list[PlacedProduct]) -> object:
    return [(product.form, product.detail, float(origin), flipped) for product, origin, flipped in row]


def _get_view(function: str, row: list[PlacedProduct], *arguments: Any) -> View:
    """Views are computed from each part's cached boundary, so a new row of cached parts needs no kernel."""

    def compute() -> View:
        from . import _views
        from ._boundary_arrays import StoredBoundary

        def get_shape(product: Product) -> Any:
            if isinstance(product.form, Bellows):
                return _call_kernel_for_product("_bellows_views", "compute_bellows_views", BellowsViews, product)
            return _call_kernel_for_product("_faces_and_edges", "extract_boundaries", list[StoredBoundary], product)

        members = [_views.Member(get_shape(product), origin, flipped) for product, origin, flipped in row]
        return getattr(_views, function)(members, *arguments)

    return get_or_compute((function, make_row_key(row), arguments), View, compute)


def get_measures(product: Product) -> list[Measure]:
    return _call_kernel_for_product("_measures", "measure_bodies", list[Measure], product)


def get_meshes(product: Product) -> list[Mesh]:
    return _call_kernel_for_product("_measures", "mesh_bodies", list[Mesh], product)


def get_step_solids(product: Product) -> list[str]:
    return _call_kernel_for_product("_step_and_brep", "serialize_step_solids", list[str], product)


def get_brep(row: list[PlacedProduct]) -> bytes:
    return _call_kernel("_step_and_brep", "serialize_brep", make_row_key(row), bytes, row)


def get_side_view(row: list[PlacedProduct]) -> View:
    return _get_view("compute_side_view", row)


def get_end_view(row: list[PlacedProduct], far_end: bool) -> View:
    return _get_view("compute_end_view", row, far_end)


def get_screws_view(row: list[PlacedProduct]) -> View:
    return _get_view("compute_screws_view", row)


def get_isometric_view(row: list[PlacedProduct]) -> View:
    return _get_view("compute_isometric_view", row)
