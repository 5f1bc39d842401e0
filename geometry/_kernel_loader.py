"""Loads the CAD kernel. Call `load_kernel` before importing any module that imports cadquery."""

import gc
import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from types import ModuleType
from typing import Any

from ..text._errors import SetupError
from ..text._messages import make_message
from ..text._notices import Audience, Notice

_is_single_threaded = False
_is_dedicated_process = False


def configure_dedicated_process() -> None:
    """Tune garbage collection and threading for a process that runs only couplingcad."""
    global _is_dedicated_process
    _is_dedicated_process = True
    # Most objects come from imports and live to the end, so frequent collections free little.
    gc.set_threshold(50_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # our arrays are small, and threads take long to start


def disable_kernel_threads() -> None:
    """Limit the kernel to one thread in a pool's worker. Threads add a third to the total CPU time."""
    global _is_single_threaded
    _is_single_threaded = True


@contextmanager
def _stub_vtk_import() -> Iterator[None]:
    """OCP imports all of the viewer VTK and uses none of it, which costs a quarter of the time and 70 MB.

    CadQuery imports the parts of VTK that it needs by their own names. A host process gets no stub.
    """
    if not _is_dedicated_process or "vtk" in sys.modules or "cadquery" in sys.modules:
        yield
        return
    sys.modules["vtk"] = ModuleType("vtk")
    gc.disable()
    try:
        yield
    finally:
        del sys.modules["vtk"]
        gc.freeze()
        gc.enable()


def load_kernel() -> Any:
    try:
        with _stub_vtk_import():
            import cadquery
    except (ImportError, OSError) as error:
        reason = str(error)
        hint = make_message("model.install_kernel")
        if "libGL" in reason or "libX" in reason:
            hint = make_message("model.install_libraries")
        raise SetupError(Notice("model.no_kernel", audience=Audience.OPERATOR, hint=hint, reason=reason)) from None
    if _is_single_threaded:
        from cadquery.occ_impl.shapes import setThreads

        setThreads(1)
    return cadquery
