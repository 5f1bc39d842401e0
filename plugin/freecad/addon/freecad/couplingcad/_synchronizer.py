"""Updates every open coupling when the model changes, and recomputes the objects that depend on it.

FreeCAD cannot do this by itself. A coupling's links to its shafts are hidden, and shafts also move with their part or
by an assembly's solver, which recomputes nothing.
"""

from __future__ import annotations

from contextlib import contextmanager
from typing import Any, Callable, Iterator

import FreeCAD

from . import _properties as properties
from ._copy_checks import report_copy_clashes
from ._engine import engine
from ._feature import Coupling, restored_names
from ._listing import refresh_bom
from ._messages import translate
from ._references import record_external_references, update_external_references
from ._updating import has_edits, repair_unbounded_shape, update, update_clashes

# A housing may depend on the coupling, and the verdict on the housing. That converges in two iterations.
_MAX_ITERATIONS = 3


def _get_snapshot(feature: Any) -> tuple[Any, ...]:
    """Every value of a coupling that another object may depend on."""
    placement = feature.Placement
    summary = feature.Verdict, feature.GoverningCheck, *feature.Warnings
    return feature.Built, feature.Shape.isNull(), feature.Label, *placement.Base, *placement.Rotation.Q, *summary


@contextmanager
def _preserve_touched_state(items: list[Any]) -> Iterator[None]:
    """Objects that needed no recompute before the block need none after it."""
    untouched = [item for item in items if "Touched" not in item.State]
    yield
    for item in untouched:
        item.purgeTouched()


class _Synchronizer:
    def __init__(self) -> None:
        self.is_busy = False
        # Injected by the GUI. TechDraw draws on other threads, and ignores a recompute until it has finished.
        self.wait_for_drawings: Callable[[], None] | None = None
        self._bom_snapshots: dict[str, tuple[Any, ...]] = {}  # each coupling at the last BOM recompute

    def synchronize(self) -> None:
        if self.is_busy or engine.is_waiting:
            return
        self.is_busy = True
        try:
            opened = self._restore_proxies()
            for _ in range(_MAX_ITERATIONS):
                if not self._recompute_dependents(self._update_couplings(opened)):
                    break
                opened = []
            self._refresh_boms()
        finally:
            self.is_busy = False

    def _restore_proxies(self) -> list[Any]:
        """Restore the proxies that a FreeCAD without the add-on dropped. Return the newly opened couplings."""
        opened = []
        for feature in properties.find_couplings():
            if not isinstance(feature.Proxy, Coupling):
                with _preserve_touched_state([feature]):
                    feature.Proxy = Coupling()
                    feature.Proxy.onDocumentRestored(feature)
            if feature.FullName in restored_names:
                restored_names.discard(feature.FullName)
                opened.append(feature)
        return opened

    def _update_couplings(self, opened: list[Any]) -> list[Any]:
        """Return the couplings that changed. Pending edits wait for a recompute, unless the file was just opened."""
        features = [
            feature
            for feature in properties.find_couplings()
            if feature.Built and (feature in opened or not has_edits(feature))
        ]
        before = [_get_snapshot(feature) for feature in features]
        with _preserve_touched_state(features):
            for feature in features:
                if feature in opened:
                    repair_unbounded_shape(feature)
                update(feature)
            update_clashes(features)
            report_copy_clashes(features)
            for feature in features:
                properties.report_problems(feature)
        return [feature for feature, snapshot in zip(features, before) if _get_snapshot(feature) != snapshot]

    def _recompute_dependents(self, changed: list[Any]) -> bool:
        """Recompute each in dependency order, since this runs inside the document's own recompute."""
        dependents = {item for source in changed for item in source.InListRecursive if not item.Document.Partial}
        ordered = sorted(dependents, key=lambda item: (len(item.OutListRecursive), item.Name))
        if self.wait_for_drawings and any(item.isDerivedFrom("TechDraw::DrawView") for item in ordered):
            self.wait_for_drawings()
        with _preserve_touched_state([item for item in ordered if not item.Document.RecomputesFrozen]):
            for item in ordered:
                item.touch()
                if not item.Document.RecomputesFrozen:
                    item.recompute()
        return bool(ordered)

    def _refresh_boms(self) -> None:
        """Neither the coupling list nor an assembly's BOM has links to the objects in it."""
        documents = [
            document for document in FreeCAD.listDocuments().values() if not (document.Restoring or document.Partial)
        ]
        sheets = [sheet for sheet in map(refresh_bom, documents) if sheet]
        snapshots = {feature.FullName: _get_snapshot(feature) for feature in properties.find_couplings()}
        if snapshots != self._bom_snapshots:
            self._bom_snapshots = snapshots
            boms = [item for document in documents for item in document.Objects if item.TypeId == "Assembly::BomObject"]
            with _preserve_touched_state(boms):
                for bom in boms:
                    bom.recompute()
            sheets += boms
        self._recompute_dependents(sheets)

    def _update_external_references(self) -> None:
        for document in FreeCAD.listDocuments().values():
            if lost := update_external_references(document):
                FreeCAD.Console.PrintWarning(
                    f"{document.Label}: {translate('references_lost', names=', '.join(lost))}\n"
                )

    def slotActivateDocument(self, _document: Any) -> None:
        """This is the only event that follows the loading of a document and all documents that it links to."""
        self._update_external_references()
        features = properties.find_couplings()
        if any(feature.FullName in restored_names or not isinstance(feature.Proxy, Coupling) for feature in features):
            self.synchronize()

    def slotBeforeRecomputeDocument(self, _document: Any) -> None:
        self._update_external_references()

    def slotRecomputedDocument(self, _document: Any) -> None:
        self.synchronize()

    def slotStartSaveDocument(self, document: Any, _path: str) -> None:
        self._update_external_references()
        self.synchronize()
        record_external_references(document)


synchronizer = _Synchronizer()
FreeCAD.addDocumentObserver(synchronizer)
