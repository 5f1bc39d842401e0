"""The shafts as a CAD model shows them. A duty says that a shaft is keyed; a model says where, and how wide."""

from typing import NamedTuple


class AxialInterval(NamedTuple):
    """A part of a shaft's length, in mm behind its end."""

    start: float
    end: float


class ModelKeyway(NamedTuple):
    width: float
    flanks: AxialInterval  # without the round ends, which carry no torque
    depth: float | None = None  # the height of its flanks, if the model shows the slot


class ModelShaft(NamedTuple):
    length: float | None = None  # up to its shoulder
    keyway: ModelKeyway | None = None
    flat: AxialInterval | None = None


class ShaftModel(NamedTuple):
    """A side that the coupling is not attached to is None."""

    driver: ModelShaft | None = None
    driven: ModelShaft | None = None
    distance: float | None = None  # between the two ends
    offset: float = 0  # of the coupling from its seat, towards the driven side

    @property
    def shafts(self) -> tuple[ModelShaft | None, ModelShaft | None]:
        return self.driver, self.driven


NO_MODEL = ShaftModel()
