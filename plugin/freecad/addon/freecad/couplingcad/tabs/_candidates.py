"""The couplings that pass, those that would if a shaft moved, why others fail, and what a verdict rests on."""

from __future__ import annotations

from typing import Any, Callable

from .._messages import translate
from .._qt import QtCore, create_label, set_styled_text, widgets

_CODE_ROLE = QtCore.Qt.UserRole
_VISIBLE_ROW_COUNT = 2  # in view at once; the list scrolls to the others
_VALUE_COLUMN_WIDTH = 78  # pixels


def format_stiffness_warning(selection: dict[str, Any]) -> str:
    """The warning that only soft couplings pass, with the advice that leads to stiff ones. It is empty otherwise."""
    if not selection.get("candidates") or not selection["binding_limit"]:
        return ""
    return "\n• ".join([selection["binding_limit"], *(advice["text"] for advice in selection["advice"])])


def _show_bullet_list(label: Any, heading: str, lines: list[str]) -> None:
    label.setText("\n• ".join([heading, *lines]) if lines else "")
    label.setVisible(bool(lines))


def _create_coupling_list(headings: list[str], on_selected: Callable[[str], None]) -> Any:
    tree = widgets.QTreeWidget()
    tree.setHeaderLabels(headings)
    tree.setRootIsDecorated(False)
    tree.setVerticalScrollMode(widgets.QAbstractItemView.ScrollPerPixel)
    header = tree.header()
    header.setStretchLastSection(False)
    header.setSectionResizeMode(0, widgets.QHeaderView.Stretch)
    header.resizeSection(1, _VALUE_COLUMN_WIDTH)
    tree.currentItemChanged.connect(lambda item, _: item and on_selected(item.data(0, _CODE_ROLE)))
    return tree


def _add_row(tree: Any, report: dict[str, Any], value: str, summary: str) -> None:
    """A row has the code and one line of facts. Its tool tip has them all."""
    size, allowed, *others = report["facts"]
    cautions = [translate("warning", text=warning) for warning in report["cautions"]]
    facts = "; ".join([size, *others])
    lines = [report["order_code"], f"⚠ {facts}" if cautions else facts]
    item = widgets.QTreeWidgetItem(tree, ["\n".join(lines), value])
    item.setData(0, _CODE_ROLE, report["order_code"])
    item.setSizeHint(0, QtCore.QSize(0, len(lines) * tree.fontMetrics().lineSpacing() + 8))
    for column in range(tree.columnCount()):
        item.setToolTip(column, "\n".join([report["order_code"], facts, allowed, *cautions, summary]))


def _resize_and_select(tree: Any, code: str) -> None:
    """Select `code`, and fit the height to the rows. Half a visible row shows that there are more."""
    items = [tree.topLevelItem(index) for index in range(tree.topLevelItemCount())]
    tree.setVisible(bool(items))
    if items:
        rows = min(len(items), _VISIBLE_ROW_COUNT + 0.5)
        tree.setFixedHeight(round(rows * items[0].sizeHint(0).height()) + tree.header().sizeHint().height() + 6)
    for item in items:
        if item.data(0, _CODE_ROLE) == code:
            tree.setCurrentItem(item)


class Candidates:
    def __init__(self, on_selected: Callable[[str, bool], None]) -> None:
        """`on_selected` gets the code, and whether a shaft must move for it."""
        self._on_selected = on_selected
        self.list = _create_coupling_list(
            [translate("candidate"), translate("used")], lambda code: self._select_code(code, self.moves)
        )
        self.moves = _create_coupling_list(
            [translate("after_move"), translate("move")], lambda code: self._select_code(code, self.list)
        )
        self.lists = self.list, self.moves
        self.advice = create_label()
        self.facts = create_label()
        self.differences = create_label()
        self.derived = create_label()
        self.assumptions = create_label()
        self.rejected = create_label()
        self.widget = widgets.QWidget()
        column = widgets.QVBoxLayout(self.widget)
        column.setContentsMargins(0, 0, 0, 0)
        labels = self.advice, self.facts, self.differences, self.derived, self.assumptions, self.rejected
        for widget in (*self.lists, *labels):
            column.addWidget(widget)
        self.show({})
        self.show_details({})

    @property
    def min_height(self) -> int:
        """Pixels for the first list that shows."""
        return next((tree.height() for tree in self.lists if tree.topLevelItemCount()), 0)

    @property
    def preferred_height(self) -> int:
        """With the heading of what follows that list."""
        return self.min_height and self.min_height + 2 * self.list.fontMetrics().lineSpacing()

    def _select_code(self, code: str, other_list: Any) -> None:
        other_list.setCurrentItem(None)
        self._on_selected(code, other_list is self.list)

    def show(self, selection: dict[str, Any], code: str = "") -> None:
        """List the candidates, and mark the one with this code. A replacement has only differences."""
        for tree in self.lists:
            tree.blockSignals(True)
            tree.clear()
        for report in selection.get("candidates", []):
            _add_row(self.list, report, f"{100 * (report['utilisation'] or 0):.0f} %", report["summary"])
        for report in selection.get("moves", []):
            message_key = "move_apart" if report["move_mm"] > 0 else "move_closer"
            _add_row(self.moves, report, translate(message_key, distance=float(abs(report["move_mm"]))), report["move"])
        for tree in self.lists:
            _resize_and_select(tree, code)
            tree.blockSignals(False)

        rejections = [f"{report['description']}: {report['labelled']}" for report in selection.get("rejected", [])]
        _show_bullet_list(self.rejected, translate("why_others"), rejections)
        suggestions = [f"{advice['text']} → {advice['order_code']}" for advice in selection.get("advice", [])]
        _show_bullet_list(self.advice, translate("advice"), suggestions)
        differences = selection.get("differences", []) + selection.get("assumptions", [])
        heading = translate("further") if selection.get("drawbacks") else selection.get("headline", "")
        _show_bullet_list(self.differences, heading, differences)

    def show_details(self, model: dict[str, Any]) -> None:
        set_styled_text(self.facts, "; ".join(model.get("facts", [])))
        derived = model.get("derived", [])
        _show_bullet_list(self.derived, translate("derived"), [value["text"] for value in derived])
        self.derived.setToolTip("\n".join(f"{value['text']}. {value['how']}" for value in derived))
        _show_bullet_list(self.assumptions, translate("assumed"), model.get("assumptions", []))
