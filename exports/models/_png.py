"""Pictures as PNG files, from the disk cache. Only a cache miss loads NumPy and the meshes."""

import io

from ...catalogs._coupling import Coupling
from ...geometry._cache import get_or_compute
from ...geometry._cached_shapes import make_row_key
from ...geometry._layout import PlacedProduct, make_layout
from .._options import Options

_FILE_PIXELS = 640, 480


def get_row_png(row: list[PlacedProduct], size: tuple[int, int]) -> bytes:
    """The shaded picture of `row`. `size` is its width and height in pixels."""

    def render_row() -> bytes:
        from ._meshes import load_triangles
        from ._picture import render_shaded

        stream = io.BytesIO()
        render_shaded([solid for placed in row for solid in load_triangles(placed)], size).save(stream, "PNG")
        return stream.getvalue()

    colours = [placed.product.colour for placed in row]
    return get_or_compute(("png", make_row_key(row), colours, size), bytes, render_row)


def render_png(coupling: Coupling, options: Options) -> bytes:
    return get_row_png(make_layout(coupling, options.detail, options.shafts, options.insertion_depths), _FILE_PIXELS)
