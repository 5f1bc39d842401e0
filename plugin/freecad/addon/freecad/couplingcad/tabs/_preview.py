"""The panel's preview. It is the real object, inside one transaction that Cancel aborts."""

from __future__ import annotations

from typing import Any, NamedTuple

import FreeCAD
import FreeCADGui

from .. import _updating as updating
from .._engine import EngineError
from .._feature import create_feature
from .._messages import translate
from .._properties import FORMAT_VERSION, read_state, update_state
from .._shafts import make_flip_placement
from .._updating import Shafts


class _InitialState(NamedTuple):
    """The coupling's state when the panel opened."""

    name: str
    code: str
    typed: dict[str, Any]
    offset: float
    placement: Any
    is_visible: bool  # a hidden source stays hidden, or it would count beside its links

    @classmethod
    def from_feature(cls, feature: Any) -> _InitialState:
        if feature is None:
            return cls(name="", code="", typed={}, offset=0, placement=FreeCAD.Placement(), is_visible=True)
        return cls(
            name=feature.Name,
            code=feature.OrderCode,
            typed=read_state(feature)["typed"],
            offset=feature.AxialOffset.Value,
            placement=feature.Placement.copy(),
            is_visible=feature.Visibility,
        )


class Preview:
    def __init__(self, document: Any, feature: Any, title: str) -> None:
        """`feature` is None for a new coupling. `title` names the undo step."""
        self._document = document
        self._document_name = document.Name  # observers are still called while a closed document is taken apart
        self._title = title
        self.initial = _InitialState.from_feature(feature)
        self._name = self.initial.name
        self._has_transaction = False
        self._is_undone = False

    @property
    def feature(self) -> Any:
        """Looked up by name, since an undo may delete the object."""
        return self._document.getObject(self._name) if self._name else None

    @property
    def full_name(self) -> str:
        return f"{self._document_name}#{self._name}"

    @property
    def is_in_document(self) -> bool:
        return not self._is_undone and self.feature is not None

    def _open_transaction(self) -> None:
        if not self._has_transaction:
            self._document.openTransaction(self._title)
            self._has_transaction = True

    def show(self, request: dict[str, Any], model: dict[str, Any], ends: Shafts, is_flipped: bool) -> None:
        """`model` is the engine's answer to `request`."""
        for side, pick in ends.picks.items():
            if not pick.exists:
                raise EngineError(translate("shaft_lost", side=translate(side)))
        self._open_transaction()
        self._is_undone = False
        feature = self.feature
        if feature:
            if feature.FormatVersion > FORMAT_VERSION:
                raise EngineError(translate("newer"))
            if not ends.error_message:
                updating.store_shafts(feature, ends.picks)
            updating.apply_response(feature, request, model, updating.load_shape(model))
        else:
            feature = create_feature(self._document, request, model, ends)
            self._name = feature.Name
            if not ends.picks:
                FreeCADGui.SendMsgToActiveView("ViewFit")
        updating.update(feature)
        if not ends.picks:
            flipped_placement = self.initial.placement.multiply(make_flip_placement(feature.Length_mm))
            feature.Placement = flipped_placement if is_flipped else self.initial.placement
        feature.Visibility = self.initial.is_visible
        updating.update_clashes([feature])
        update_state(feature, announced=feature.GoverningCheck)  # the panel shows it, so the report view does not

    def hide(self) -> None:
        if self.feature:
            self._open_transaction()
            self.feature.Visibility = False

    def remove(self) -> None:
        if self.feature:
            self._open_transaction()
            self._document.removeObject(self._name)
        self._name = ""

    def mark_transaction_ended(self) -> None:
        """An undo or closing the document ends the transaction and removes the preview."""
        self._has_transaction = False
        self._is_undone = True

    def commit(self) -> None:
        self._document.recompute()
        self._document.commitTransaction()
        self._has_transaction = False

    def roll_back(self) -> None:
        if not self._has_transaction:
            return
        self._has_transaction = False
        self._document.abortTransaction()
        if self.feature:  # FreeCAD records no transaction for a visibility change alone
            self.feature.Visibility = self.initial.is_visible
