"""The task panel. It sends the user's input to the engine, and shows the responses."""

from __future__ import annotations

from typing import Any, Iterator

import FreeCAD
import FreeCADGui

from . import _updating as updating
from ._engine import EngineError
from ._messages import translate
from ._properties import DETAILS, SHAFT_PROPERTIES, read_state
from ._qt import (
    AsyncClient,
    QtCore,
    ResponseCallback,
    create_label,
    create_scroll_area,
    create_timer,
    get_space_below,
    is_popup_open,
    set_styled_text,
    widen_panel,
    widgets,
)
from ._selection import add_selection, get_selected_elements
from ._shafts import ShaftError
from ._updating import Shafts
from .tabs._candidates import Candidates, format_stiffness_warning
from .tabs._code_tab import CodeForm
from .tabs._duty_tab import MIN_FORM_HEIGHT, DutyForm
from .tabs._preview import Preview

_TYPING_DELAY = 200  # ms
_SLIDE_DELAY = 200  # ms, in which FreeCAD moves its side panel
_LAYOUT_DELAY = 30  # ms, in which Qt wraps the labels
_MIN_WARNINGS_HEIGHT = 56  # pixels
_PREFERRED_FORM_HEIGHT = 150  # pixels
_DUTY_TAB = 0
_CODE_TAB = 1
_FILTER_KEYS = ("family", "hub", "spider")  # a coupling outside them still passes
_DEFAULT_SIZE = "24/28"


def _reverse_code(code: str) -> str:
    return " + ".join(part.strip() for part in reversed(code.split("+")))


def _format_questions(questions: list[dict[str, Any]]) -> str:
    if len(questions) == 1:
        return questions[0]["text"]
    return "\n".join(f"• {question['text']}" for question in questions)


class Panel:
    def __init__(self, document: Any, shafts: Shafts, feature: Any = None, shaft_error: str = "") -> None:
        """`shaft_error` describes an invalid shaft selection."""
        self.document = document
        self.ends = shafts
        self._shaft_error = shaft_error
        self._is_shaft_missing = bool(shafts.error_message)
        self._is_new = feature is None
        self._title = translate("insert" if self._is_new else "edit")
        self._document_preview = Preview(document, feature, self._title)
        self._initial = self._document_preview.initial

        # The pinned code stays selected while it passes. Until the duty is edited, it stays even if it fails.
        self.code = self._pinned_code = self._initial.code
        self._keeps_failing_code = True
        self._needs_shaft_move = False  # it was selected from the list that needs a shaft moved
        self._filters: list[str | None] = []

        # The last model and its request; the pending choices, and the adjustments that the engine made.
        self.model: dict[str, Any] | None = None
        self._request: dict[str, Any] = {}
        self._chosen: dict[str, Any] = {}
        self._replacement: dict[str, Any] = {}
        self._composed_code = self.code
        self._adjusted: list[str] = []
        self._stiffness_warning = ""
        self._accept_when_ready = False

        self._typing_timer = create_timer(self._on_typing_finished)
        self._selection_timer = create_timer(self._add_selected_shaft)
        self._change_timer = create_timer(self._remeasure_shafts)
        self._is_widened = False
        self._layout_timer = create_timer(self._fit_window)
        self.shafts = create_label()
        self.stiffness_label = create_label()
        self.status = create_label()
        self.warnings = create_label()
        self._warnings_area = create_scroll_area(self.warnings)
        self.duty = DutyForm(lambda: self._typing_timer.start(_TYPING_DELAY))
        self.candidates = Candidates(self._on_candidate_selected)
        self.choices = CodeForm(self._request_composition, self._on_code_edited)
        self.choices.code.setText(self.code)
        self.form = self._create_layout(feature)
        self._describe_shafts()
        self._show_status(translate("starting"))
        FreeCAD.addDocumentObserver(self)
        FreeCADGui.Selection.addObserver(self)
        self.engine = AsyncClient(self._on_error)
        self.engine.request("form", self._on_form_loaded, given=list(self._initial.typed))
        self.engine.request("warm", lambda _: None)

    def _create_layout(self, feature: Any) -> Any:
        self.tabs = widgets.QTabWidget()
        self.detail = widgets.QComboBox()
        self.flip = widgets.QCheckBox(translate("flip"))
        duty_tab = widgets.QWidget()
        column = widgets.QVBoxLayout(duty_tab)
        column.addWidget(self.duty.scroller)
        column.addWidget(self.candidates.widget)
        column.addStretch()
        self.tabs.addTab(duty_tab, translate("by_duty"))
        self.tabs.addTab(self.choices.widget, translate("by_code"))
        self.tabs.setCurrentIndex(_CODE_TAB if feature and not feature.Duty else _DUTY_TAB)
        self.tabs.currentChanged.connect(self._on_tab_changed)
        self.detail.addItems([translate(detail) for detail in DETAILS])
        self.detail.setCurrentIndex(DETAILS.index(feature.Detail) if feature else 0)
        self.detail.currentIndexChanged.connect(lambda _: self._preview_code(self.code))
        self.flip.toggled.connect(self._on_flipped)
        self.flip.setEnabled(False)  # until there is a form whose sides can be swapped
        options = widgets.QWidget()
        row = widgets.QHBoxLayout(options)
        row.setContentsMargins(0, 0, 0, 0)
        for widget in (self.detail, self.flip):
            row.addWidget(widget)
        self.detail.setToolTip(translate("detail"))
        self.tabs.setCornerWidget(options)
        form = widgets.QWidget()
        form.setWindowTitle(self._title)
        layout = widgets.QVBoxLayout(form)
        for widget in (self.shafts, self.stiffness_label, self.status, self._warnings_area, self.tabs):
            layout.addWidget(widget)
        return form

    def _fit_window(self) -> None:
        """A long form scrolls by itself, and then long warnings do, so that the candidates below stay in view."""
        if not self._is_widened:  # only once, so that the user may then choose the width
            self._is_widened = widen_panel(self.form)
            self._layout_timer.start(_SLIDE_DELAY)
        space = get_space_below(self.duty.scroller)
        if self.warnings.text():
            area = self._warnings_area
            space += area.height()
            height = self.warnings.heightForWidth(area.width())
            if self.tabs.currentIndex() == _DUTY_TAB:
                height = min(height, max(space - self.candidates.min_height - MIN_FORM_HEIGHT, _MIN_WARNINGS_HEIGHT))
            area.setFixedHeight(height)
            space -= height
        form_height = max(space - self.candidates.preferred_height, _PREFERRED_FORM_HEIGHT)
        self.duty.limit_height(min(form_height, space - self.candidates.min_height))

    @property
    def feature(self) -> Any:
        return self._document_preview.feature

    @property
    def is_busy(self) -> bool:
        return self.engine.is_busy or self._typing_timer.isActive() or self._selection_timer.isActive()

    def _show_status(self, text: str, verdict: str = "", warnings: tuple[str, ...] = ()) -> None:
        set_styled_text(self.stiffness_label, self._stiffness_warning, "warning")
        set_styled_text(self.status, text, verdict)
        set_styled_text(self.warnings, "\n".join(warnings), "warning")
        self._warnings_area.setVisible(bool(warnings))
        self._layout_timer.start(_LAYOUT_DELAY)

    def _describe_shafts(self) -> None:
        text = self._shaft_error or self.ends.seating.describe()
        if self._accepts_selection:
            text = f"{text} {translate('click_second' if self.ends.picks else 'click_first')}".strip()
        set_styled_text(self.shafts, text or translate("not_attached"), "warning" if self._shaft_error else "")

    @property
    def _accepts_selection(self) -> bool:
        return self._is_new and len(self.ends.picks) < len(SHAFT_PROPERTIES) and not self.ends.error_message

    def addSelection(self, *_: Any) -> None:
        if self._accepts_selection:
            self._selection_timer.start(0)

    def _add_selected_shaft(self) -> None:
        """A shaft that is clicked while the panel is open counts as if it had been selected before."""
        selections = [selection for selection in get_selected_elements() if selection.item.Document == self.document]
        if not selections:
            return
        try:
            self.ends = add_selection(self.ends, selections[-1])
        except ShaftError as error:
            self._shaft_error = str(error)
            self._describe_shafts()
            return
        self._shaft_error = ""
        self._describe_shafts()
        FreeCADGui.Selection.clearSelection()
        self._document_preview.remove()  # the next preview is created in the part that holds the shafts
        if self.duty.rows:
            self.duty.remeasure(self._get_measured_values())
            self._refresh_results()

    def _on_form_loaded(self, form: dict[str, Any]) -> None:
        self.duty.build(form)
        self.duty.fill({**self._get_measured_values(), **self._initial.typed}, self._get_measured_values())
        self.flip.setEnabled(not self._is_shaft_missing)
        self._refresh_results()

    def _get_measured_values(self) -> dict[str, str]:
        """A deleted shaft keeps its last measured values."""
        last = read_state(self.feature)["measured"] if self.ends.error_message and self.feature else {}
        return {**last, **self.ends.seating.get_duty_values()}

    def _on_typing_finished(self) -> None:
        """Wait while a completion list is open: the text is incomplete, and a response would move the field."""
        if is_popup_open():
            self._typing_timer.start(_TYPING_DELAY)
        else:
            self._refresh_results()

    def _refresh_results(self) -> None:
        self._typing_timer.stop()
        self._stiffness_warning = ""
        self.duty.mark_invalid([])
        for operation in ("select", "replace", "model"):
            self.engine.cancel(operation)
        if self.tabs.currentIndex() == _CODE_TAB:
            self._preview_code(self.code)
            return
        self._replacement = {}
        if self.duty.old_code:
            self.engine.request("replace", self._on_replacement, text=self.duty.old_code, **self._make_duty_arguments())
        elif self.duty.has_duty and self.duty.old_code is None:
            self._request_selection(self._filter_clashes)
        elif self.duty.rows:
            self.candidates.show({})
            self._clear_preview(self.duty.hint)

    def _on_tab_changed(self, tab: int) -> None:
        self._pinned_code = self.code
        self._keeps_failing_code = True
        if tab == _CODE_TAB and not self.code:
            self._request_composition({"size": _DEFAULT_SIZE})
        else:
            self._refresh_results()

    def _on_candidate_selected(self, code: str, awaits_move: bool) -> None:
        self._pinned_code = code
        self._needs_shaft_move = awaits_move
        self._preview_code(code)

    def _request_selection(self, on_response: ResponseCallback, clashes: dict[str, str] | None = None) -> None:
        self.engine.request(
            "select", on_response, pinned_code=self._pinned_code, clashes=clashes, **self._make_shaft_arguments()
        )

    def _filter_clashes(self, selection: dict[str, Any]) -> None:
        """Request the selection again without the couplings that clash."""
        if clashes := updating.find_candidate_clashes(selection["sweeps"], self.ends, self.feature):
            self._request_selection(self._on_selection, clashes)
        else:
            self._on_selection(selection)

    def _on_selection(self, selection: dict[str, Any]) -> None:
        code = self._choose_code(selection)
        self._keeps_failing_code = False
        self._stiffness_warning = format_stiffness_warning(selection)
        self.candidates.show(selection, code)
        if code:
            self._preview_code(code)
        elif selection["questions"]:
            self._show_questions(selection["questions"])
        elif selection["moves"]:
            self.duty.show_question_fields([])
            self._clear_preview(translate("nothing_here"), "warning")
        else:
            self.duty.show_question_fields([])
            self._clear_preview(f"{translate('nothing')} {selection['binding_limit']}".strip(), "fail")

    def _choose_code(self, selection: dict[str, Any]) -> str:
        """The pinned code if it may stay, or else the best. It is empty if there is neither."""
        filters = [self.duty.get_values().get(key) for key in _FILTER_KEYS]
        if filters != self._filters and not self._keeps_failing_code:
            self._pinned_code = ""
        self._filters = filters
        offered = [report["order_code"] for report in selection["candidates"]]
        if self._needs_shaft_move:
            offered += [report["order_code"] for report in selection["moves"]]
        if self._pinned_code and (self._keeps_failing_code or self._pinned_code in offered):
            return self._pinned_code
        return selection["best"] or ""

    def _on_replacement(self, replacement: dict[str, Any]) -> None:
        self._pinned_code = ""
        self._replacement = replacement
        self.candidates.show(replacement)
        if replacement["order_code"]:
            self._preview_code(replacement["order_code"])
        else:
            self._clear_preview(" ".join([replacement["headline"], *replacement["drawbacks"]]), "fail")

    def _make_duty_arguments(self) -> dict[str, Any]:
        measured = self._get_measured_values()
        typed = {key: value for key, value in self.duty.get_values().items() if value != measured.get(key)}
        implied = {**self._replacement.get("implied", {}), **self.duty.get_implied_values()}
        return {"duty": {**implied, **typed}, "measured": measured}

    def _make_shaft_arguments(self) -> dict[str, Any]:
        return {**self._make_duty_arguments(), "cuts": self.ends.seating.get_cuts()}

    def _request_composition(self, chosen: dict[str, Any]) -> None:
        self._chosen.update(chosen)
        choices = updating.add_shaft_sizes(self._chosen, self.ends.seating)
        self.engine.cancel("model")
        self.engine.request("compose", self._on_composed, chosen=choices, code=self._composed_code)

    def _on_composed(self, composed: dict[str, Any]) -> None:
        self._chosen = {}
        self._composed_code = composed["order_code"]
        self.choices.show(composed)
        self._preview_code(composed["order_code"])
        self._adjusted = composed["adjusted"]

    def _on_code_edited(self, code: str) -> None:
        self.code = code
        self._typing_timer.start(_TYPING_DELAY)

    def _on_flipped(self, _is_checked: bool) -> None:
        """The shafts change sides, and each keeps its hub."""
        if self.ends.picks:
            self.ends = self.ends.flip()
            self.code = _reverse_code(self.code)
            self._pinned_code = _reverse_code(self._pinned_code)
            self._composed_code = _reverse_code(self._composed_code)
            self.duty.remeasure(self._get_measured_values(), flipped=True)
            self._describe_shafts()
        self._refresh_results()

    def _remeasure_shafts(self) -> None:
        """The tree, the property editor and an undo can change the machine while the panel is open."""
        if self._is_shaft_missing or not self.duty.rows:
            return
        before = self.ends
        self.ends = before.remeasure()
        if (before.error_message, before.seating.get_duty_values()) != (
            self.ends.error_message,
            self.ends.seating.get_duty_values(),
        ):
            self._shaft_error = self.ends.error_message or self.ends.seating.get_alignment_error()
            self.duty.remeasure(self._get_measured_values())
        if self.ends.picks:
            self._pinned_code = self.code
            self._keeps_failing_code = True
            self._describe_shafts()
            self._refresh_results()

    def _preview_code(self, code: str) -> None:
        self.code = code
        self._adjusted = []
        if self.choices.code.text() != code:
            self.choices.code.setText(code)
        if not code.strip():
            self._clear_preview(translate("paste"))
        elif self.duty.rows:  # otherwise the form is not loaded yet, and `_on_form_loaded` calls this again
            self._request = {"code": code, "offset": self._initial.offset, **self._make_shaft_arguments()}
            self._request_model(allow_draft=True)

    def _request_model(self, allow_draft: bool) -> None:
        self.engine.request(
            "model",
            self._on_model,
            detail=DETAILS[self.detail.currentIndex()],
            allow_draft=allow_draft,
            **self._request,
        )

    def _show_in_document(self, model: dict[str, Any]) -> None:
        self._document_preview.show(self._request, model, self.ends, self.flip.isChecked())

    def _iter_warnings(self, feature: Any) -> Iterator[str]:
        for warning in feature.Warnings:
            yield translate("warning", text=warning)
        if feature.OrderCode == self._replacement.get("order_code") and self._replacement["drawbacks"]:
            yield self._replacement["headline"]
            for line in self._replacement["drawbacks"]:
                yield f"• {line}"
        yield from self._adjusted
        if feature.Message:
            yield feature.Message

    def _on_model(self, model: dict[str, Any]) -> None:
        self._show_in_document(model)
        self.model = model
        feature = self.feature
        if model["choices"] and not self._chosen:
            self._composed_code = feature.OrderCode
            self.choices.show(model["choices"])
        summary = f"{translate(feature.Verdict).capitalize()}. {feature.GoverningCheck or translate('no_duty')}"
        self.candidates.show_details(model)
        questions = model.get("questions", [])
        self.duty.show_question_fields(questions)
        further_questions = [question["text"] for question in questions if question["text"] not in summary]
        summary = "\n• ".join([summary, *further_questions])
        self._show_status(f"{feature.OrderCode}\n{summary}", feature.Verdict, tuple(self._iter_warnings(feature)))
        if model["draft"]:
            self._request_model(allow_draft=False)
        if self._accept_when_ready and not self.is_busy:
            self.accept()

    def _clear_preview(self, message: str, verdict: str = "") -> None:
        """Hide the last preview, which is not a result for the current input."""
        self.model = None
        self._accept_when_ready = False
        self.engine.cancel("model")
        self.candidates.show_details({})
        self._document_preview.hide()
        self._show_status(message, verdict)

    def _show_questions(self, questions: list[dict[str, Any]]) -> None:
        """Show all open questions at once, each with its field."""
        self.duty.show_question_fields(questions)
        self.duty.mark_invalid([question["key"] for question in questions])
        self._clear_preview(_format_questions(questions))

    def _on_error(self, operation: str, error: EngineError) -> None:
        if operation in ("select", "replace"):
            self.candidates.show({})
        self._chosen = {}
        if error.questions:
            self._show_questions(error.questions)
            return
        self.duty.mark_invalid([error.field])
        # An empty field is not shown as an error.
        is_missing = error.field and error.field not in self.duty.get_values()
        self._clear_preview(str(error), "" if is_missing else "fail")

    def slotChangedObject(self, item: Any, name: str) -> None:
        if name in ("Placement", "Shape", "Visibility") and item.FullName != self._document_preview.full_name:
            self._change_timer.start(_TYPING_DELAY)

    def slotDeletedObject(self, _item: Any) -> None:
        self._change_timer.start(_TYPING_DELAY)

    def slotUndoDocument(self, document: Any) -> None:
        """The form's values stay valid after an undo."""
        if document == self.document:
            self._document_preview.mark_transaction_ended()

    slotRedoDocument = slotUndoDocument

    def slotDeletedDocument(self, document: Any) -> None:
        if document == self.document:
            self._document_preview.mark_transaction_ended()
            self._close()

    def accept(self) -> bool:
        if self.is_busy:  # the response to the last keystroke is pending
            self._accept_when_ready = True
            return False
        if not self.model:
            return False
        if not self._document_preview.is_in_document:
            try:
                self._show_in_document(self.model)
            except EngineError as error:
                self._clear_preview(str(error), "fail")
                return False
        self._document_preview.commit()
        return self._close()

    def reject(self) -> bool:
        self._document_preview.roll_back()
        return self._close()

    def _close(self) -> bool:
        self._typing_timer.stop()
        self._selection_timer.stop()
        self._layout_timer.stop()
        self._change_timer.blockSignals(True)
        self.engine.close()
        FreeCADGui.Selection.removeObserver(self)
        # Deferred, since FreeCAD may be calling this observer.
        QtCore.QTimer.singleShot(0, lambda: FreeCAD.removeDocumentObserver(self))
        FreeCADGui.Control.closeDialog()
        return True

    def isAllowedAlterDocument(self) -> bool:
        return False


current_panel: Panel | None = None


def open_panel(document: Any, shafts: Shafts, feature: Any = None, shaft_error: str = "") -> None:
    global current_panel
    if not FreeCADGui.Control.activeDialog():
        current_panel = Panel(document, shafts, feature, shaft_error)
        FreeCADGui.Control.showDialog(current_panel)
        FreeCADGui.Selection.clearSelection()
