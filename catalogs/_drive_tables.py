"""The tables of motor frames and driven machines."""

from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

from ..text._documents import read_mapping
from ._records import Positive, Record, validate_record
from ._standards import DATA

ShaftSize = tuple[Positive, Positive]  # diameter and length


class IecFrame(Record, frozen=True):
    shaft: ShaftSize
    two_poles: ShaftSize | None = None
    confirmed: bool = True


class NemaFrames(Record, frozen=True):
    frames: list[str]
    shaft: ShaftSize
    keyed: bool = True


class Frames(Record, frozen=True):
    iec_source: str
    two_poles_above: Positive
    iec: dict[str, IecFrame]
    nema_source: str
    nema: list[NemaFrames]
    stepper_sizes: list[str]
    stepper_shafts: dict[str, list[Positive]]
    thickest_shafts: dict[Positive, Positive]

    def get_thickest_shaft(self, power: float) -> float | None:
        """In mm, of any IEC motor of `power` kW. None above the table."""
        return next((shaft for limit, shaft in self.thickest_shafts.items() if power <= limit), None)

    def is_iec_shaft(self, diameter: float) -> bool:
        return any(diameter == frame.shaft[0] for frame in self.iec.values())


@cache
def load_frames() -> Frames:
    return validate_record(read_mapping(DATA / "frames.yaml", "utf-8"), Frames, "frames.yaml")


class CustomFrameShaft(NamedTuple):
    """A company's shaft diameter for an IEC frame, in place of the one in frames.yaml."""

    diameter: float | None
    source: str


class _MotorFrames(Record, frozen=True):
    motor_frames: dict[str, Positive | None]


def read_frame_shafts(table: Any, path: Path) -> dict[str, CustomFrameShaft]:
    """Validates the table `motor_frames` of the company's file at `path`."""
    diameters = validate_record({"motor_frames": table}, _MotorFrames, str(path)).motor_frames
    return {frame: CustomFrameShaft(diameter, path.name) for frame, diameter in diameters.items()}


class MachineTable(Record, frozen=True):
    source: str
    load_classes: dict[str, list[str]]


class LargeMachines(Record, frozen=True):
    above_power: Positive
    load_classes: dict[str, str]


class Machines(Record, frozen=True):
    load_classes: list[str]
    tables: list[MachineTable]
    large: LargeMachines

    @property
    def harshest_class(self) -> dict[str, str]:
        """By machine."""
        return {
            machine: load_class
            for load_class in self.load_classes
            for table in self.tables
            for machine in table.load_classes.get(load_class, ())
        }

    def get_load_class(self, machine: str, power: float) -> str:
        """`power` is in kW."""
        if power > self.large.above_power and machine in self.large.load_classes:
            return self.large.load_classes[machine]
        return self.harshest_class[machine]

    def get_source(self, machine: str) -> str:
        """The message key of the table that gives the machine its class."""
        load_class = self.harshest_class[machine]
        return next(table.source for table in self.tables if machine in table.load_classes.get(load_class, ()))


@cache
def load_machines() -> Machines:
    return validate_record(read_mapping(DATA / "machines.yaml", "utf-8"), Machines, "machines.yaml")
