"""Runs inside FreeCAD, for `freecad_insert.py`: times inserting a coupling into an assembly of 500 parts.

The engine is warm and has the model in its cache, so inserting is as quick as it gets. Each round has a new document.
"""

from __future__ import annotations

import statistics
import time
from pathlib import Path
from typing import Any

import FreeCAD
import Part
from FreeCAD import Vector
from freecad.couplingcad import insert_coupling
from freecad.couplingcad._engine import engine

PARTS = 500
ROUNDS = 7
CODE = "GESM 19/24 F14 + AES 19/24 R + GESM 19/24 F12"
DUTY = {"nominal_torque": 1.27, "peak_torque": 4.46, "speed": 3000}


def make_rod(diameter: float, start: float, end: float) -> Any:
    return Part.makeCylinder(diameter / 2, end - start, Vector(start, 0, 0), Vector(1, 0, 0))


def build_assembly() -> Any:
    """A motor, a screw and a bell housing, among drilled plates of which every other one is a link."""
    document = FreeCAD.newDocument()
    flange = Part.makeBox(90, 60, 60, Vector(-90, -30, -30)).cut(make_rod(15, -81, 0))
    shapes = {"Motor": Part.makeCompound([make_rod(14, -80, 30), flange]), "Screw": make_rod(12, 47, 200)}
    shapes["Housing"] = make_rod(60, 0, 75).cut(make_rod(50, 0, 75))
    for name, shape in shapes.items():
        document.addObject("Part::Feature", name).Shape = shape
    holes = [Part.makeCylinder(2, 10, Vector(5 + 10 * (n % 4), 10 + 20 * (n // 4), 0)) for n in range(8)]
    plate = Part.makeBox(40, 40, 10).cut(holes)
    source = None
    for index in range(PARTS - len(shapes)):
        if index % 2:
            item = document.addObject("App::Link", "Link")
            item.setLink(source)
        else:
            item = source = document.addObject("Part::Feature", "Plate")
            item.Shape = plate.copy()
        item.Placement.Base = Vector(50 * (index % 25) - 600, 50 * (index // 25) - 500, -45)
    document.recompute()
    return document


def get_cpu_seconds() -> float:
    """Of FreeCAD and its engine together. Only Linux reports another process's CPU time at this resolution."""
    if engine.process is None:
        return time.process_time()
    threads = Path(f"/proc/{engine.process.pid}/task").glob("*/schedstat")
    return time.process_time() + sum(int(thread.read_text().split()[0]) for thread in threads) / 1e9


def time_insertion() -> float:
    document = build_assembly()
    start = get_cpu_seconds()
    coupling = insert_coupling(document, CODE, DUTY, driver=(document.Motor, "Face2"), driven=(document.Screw, "Face3"))
    document.recompute()
    seconds = get_cpu_seconds() - start
    assert coupling.Verdict == "pass", coupling.GoverningCheck
    return seconds


def main() -> None:
    times = []
    for _ in range(1 + ROUNDS):  # the first starts the engine
        times.append(time_insertion())
        FreeCAD.closeDocument(FreeCAD.ActiveDocument.Name)
    print(f"seconds: {statistics.median(times[1:])}")


main()
