"""Qt helpers for every FreeCAD version, and an asynchronous engine client."""

from __future__ import annotations

import html
import importlib
import queue
import threading
import time
from typing import Any, Callable

import FreeCADGui
import PySide.QtCore
import PySide.QtGui

from ._engine import EngineError, engine, make_request, parse_response

QtCore: Any = PySide.QtCore
try:
    widgets: Any = importlib.import_module("PySide.QtWidgets")
except ImportError:  # 0.20 keeps them in QtGui
    widgets = PySide.QtGui

ResponseCallback = Callable[[Any], None]

# PySide invalidates the results of `findChildren` when the parent's wrapper is collected.
_retained_widgets: list[Any] = []

_WIDTH = 540  # pixels
_STYLES = {
    "pass": "background: #1e7a3c; color: white; font-weight: bold",
    "fail": "background: #b3261e; color: white; font-weight: bold",
    "unverified": "background: #ffd166; color: black; font-weight: bold",
    "warning": "background: #ffe9b3; color: black",
}


def create_label(text: str = "") -> Any:
    """A wrapping label that never reads its text as markup."""
    label = widgets.QLabel(text)
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setWordWrap(True)
    return label


def create_scroll_area(widget: Any) -> Any:
    """It has no frame, and scrolls vertically only."""
    area = widgets.QScrollArea()
    area.setWidget(widget)
    area.setWidgetResizable(True)
    area.setFrameShape(widgets.QFrame.NoFrame)
    area.setHorizontalScrollBarPolicy(QtCore.Qt.ScrollBarAlwaysOff)
    return area


def format_tooltip(text: str) -> str:
    """Qt wraps a tool tip only if it is markup."""
    return text and f"<p>{html.escape(text)}</p>"


def is_popup_open() -> bool:
    """Whether a drop-down or a list of matches is open."""
    return widgets.QApplication.activePopupWidget() is not None


def create_form_layout(parent: Any = None) -> Any:
    """In a narrow panel, a field goes under its label."""
    form = widgets.QFormLayout(parent)
    form.setRowWrapPolicy(widgets.QFormLayout.WrapLongRows)
    return form


def create_combo_box() -> Any:
    """A combo box that does not widen the panel to its longest entry."""
    box = widgets.QComboBox()
    box.setSizeAdjustPolicy(widgets.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(8)
    return box


def set_styled_text(label: Any, text: str, style: str = "") -> None:
    """Each `style` sets its own background, so that it is legible in light and dark themes."""
    label.setText(text)
    label.setVisible(bool(text))
    label.setStyleSheet(f"{_STYLES[style]}; padding: 5px; border-radius: 3px" if style in _STYLES else "")


def create_timer(callback: Callable[[], None]) -> Any:
    """A single-shot timer. Starting it again restarts the delay."""
    timer = QtCore.QTimer()
    timer.setSingleShot(True)
    timer.timeout.connect(callback)
    return timer


def process_paint_events() -> None:
    """Process events except user input, since the document may be in the middle of a change."""
    widgets.QApplication.processEvents(QtCore.QEventLoop.ExcludeUserInputEvents)


def wait_for_threads() -> None:
    """Let TechDraw finish its views. Each takes two steps, and the end of the first starts the second."""
    for _ in range(2):
        QtCore.QThreadPool.globalInstance().waitForDone()
        process_paint_events()


class AsyncClient:
    """Sends requests on a thread, and calls back on the GUI thread. A request supersedes others of its operation."""

    def __init__(self, on_error: Callable[[str, EngineError], None]) -> None:
        self._on_error = on_error
        self._latest: dict[str, object] = {}
        self._requests: queue.Queue[Any] = queue.Queue()
        self._responses: queue.Queue[Any] = queue.Queue()
        self._timer = QtCore.QTimer()
        self._timer.timeout.connect(self._deliver_responses)
        self._timer.start(20)
        threading.Thread(target=self._run_worker, daemon=True).start()

    @property
    def is_busy(self) -> bool:
        return bool(self._latest)

    def request(self, operation: str, on_response: ResponseCallback, **arguments: Any) -> None:
        request = self._latest[operation] = (operation, on_response, make_request(operation, arguments))
        self._requests.put(request)

    def cancel(self, operation: str) -> None:
        self._latest.pop(operation, None)

    def close(self) -> None:
        self._timer.stop()
        self._latest.clear()
        self._requests.put(None)

    def _run_worker(self) -> None:
        for request in iter(self._requests.get, None):
            if self._latest.get(request[0]) is request:
                self._responses.put((request, engine.send(request[2])))

    def _deliver_responses(self) -> None:
        if self.is_busy:
            time.sleep(0.002)  # FreeCAD may hold the GIL while idle; this lets the thread run
        while not self._responses.empty() and not engine.is_waiting:
            request, response = self._responses.get()
            operation, on_response, _ = request
            if self._latest.get(operation) is request:
                del self._latest[operation]
                try:
                    on_response(parse_response(response))
                except EngineError as error:
                    self._on_error(operation, error)


def _find_ancestor(widget: Any, class_name: str) -> Any:
    while widget is not None and not widget.inherits(class_name):
        widget = widget.parentWidget()
    return widget


def _widen_overlay(overlay: Any, window: Any) -> bool:
    """FreeCAD 1.1 shows the panel as an overlay, whose width only a drag of its grip can set."""
    if not overlay.isVisible() or not window.rect().contains(overlay.geometry()):  # it has yet to slide in
        return False
    new_edges = {"OverlayRight": overlay.width() - _WIDTH, "OverlayLeft": _WIDTH}
    _retained_widgets.append(overlay)
    for grip in overlay.findChildren(widgets.QWidget):
        if grip.inherits("Gui::OverlaySizeGrip") and overlay.objectName() in new_edges:
            edge = overlay.mapToGlobal(QtCore.QPoint(new_edges[overlay.objectName()], 0))
            grip.emit(QtCore.SIGNAL("dragMove(QPoint)"), edge)
    return True


def widen_panel(form: Any) -> bool:
    """FreeCAD's side panel starts too narrow for an order code. False if it is too early to change that."""
    dock = _find_ancestor(form, "QDockWidget")
    window = FreeCADGui.getMainWindow()
    if dock is None or dock.width() >= _WIDTH:
        return True
    if overlay := _find_ancestor(dock, "Gui::OverlayTabWidget"):
        return _widen_overlay(overlay, window)
    if window.dockWidgetArea(dock) != QtCore.Qt.NoDockWidgetArea:
        window.resizeDocks([dock], [_WIDTH], QtCore.Qt.Horizontal)
    return True


def get_space_below(widget: Any) -> int:
    """Pixels from this widget's top to the bottom of the side panel, while that is not scrolled."""
    area = _find_ancestor(widget.parentWidget(), "QScrollArea")
    if area is None:
        return 0
    return area.viewport().height() - widget.mapTo(area.widget(), QtCore.QPoint(0, 0)).y()
