def test_dedicated_process_skips_vtk_import_and_removes_the_stub(python):
    script = """
import gc, sys
from couplingcad.geometry._kernel_loader import configure_dedicated_process as configure_dedicated_process, load_kernel
configure_dedicated_process()
print(round(load_kernel().Solid.makeBox(1, 2, 3).Volume()), "vtkmodules.vtkViewsInfovis" in sys.modules, gc.isenabled())
print("vtk" in sys.modules)"""
    assert python("-c", script).stdout.split() == ["6", "False", "True", "False"]
