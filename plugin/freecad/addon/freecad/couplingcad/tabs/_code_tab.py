"""The panel's order code tab. The engine supplies the choices, so only existing parts are offered."""

from __future__ import annotations

from typing import Any, Callable

from .._messages import translate
from .._qt import create_combo_box, create_form_layout, widgets

_ROW_KEYS = ("family", "size", "element", "link", "length", "driver", "driver_bore", "driven", "driven_bore")
_NUMERIC_KEYS = ("length", "driver_bore", "driven_bore")


class CodeForm:
    def __init__(self, on_choice: Callable[[dict[str, Any]], None], on_code_edited: Callable[[str], None]) -> None:
        self.widget = widgets.QWidget()
        self.inputs = {}
        layout = create_form_layout(self.widget)
        for key in _ROW_KEYS:
            if key in _NUMERIC_KEYS:
                box = widgets.QDoubleSpinBox()
                box.setDecimals(3)
                box.setKeyboardTracking(False)
                box.valueChanged.connect(lambda value, key=key: on_choice({key: value}))
            else:
                box = create_combo_box()
                box.currentTextChanged.connect(lambda text, key=key: on_choice({key: text}))
            box.setObjectName(key)
            self.inputs[key] = box
            layout.addRow(translate(f"choice_{key}"), box)
        self.code = widgets.QLineEdit()
        self.code.setPlaceholderText(translate("paste"))
        self.code.textEdited.connect(on_code_edited)
        layout.addRow(self.code)

    def show(self, composed: dict[str, Any]) -> None:
        for key, box in self.inputs.items():
            box.blockSignals(True)
            if key in _NUMERIC_KEYS:
                box.setEnabled(bool(composed["limits"][key]))
                box.setRange(*(composed["limits"][key] or (0, 0)))
                box.setValue(composed["values"][key] or 0)
            else:
                box.clear()
                box.addItems(composed["options"][key])
                box.setCurrentText(composed["values"][key])
            box.blockSignals(False)
