"""The name of the drive that a coupling or one of its copies belongs to."""

from __future__ import annotations

import re
from typing import Any

from ._properties import SHAFT_PROPERTIES, is_generated_label, read_state

_SEPARATORS = " :,-–"


def _get_custom_label(item: Any, code: str) -> str:
    """The text that the user added to the label, without the order code. It is empty for a generated label."""
    if is_generated_label(item.Label, code):
        return ""
    text = re.sub(rf"[(\[]?{re.escape(code)}( #\d+)?[)\]]?", " ", item.Label)
    return " ".join(text.split()).strip(_SEPARATORS)


def get_drive_name(feature: Any) -> str:
    """The duty's `drive_name`, or else the custom label. It is empty if there is neither."""
    return str(read_state(feature)["typed"].get("drive_name") or _get_custom_label(feature, feature.OrderCode))


def _get_display_name(feature: Any) -> str:
    links = [getattr(feature, name) for name in SHAFT_PROPERTIES.values()]
    shaft_labels = dict.fromkeys(link[0].Label for link in links if link and link[0])
    return get_drive_name(feature) or " - ".join(shaft_labels) or feature.Label


def get_instance_name(feature: Any, copy: Any, is_container_copy: bool) -> str:
    """An unnamed coupling is named after its shafts. `copy` is the link, array or clone that shows it, or None."""
    if copy is None:
        return _get_display_name(feature)
    copy_name = _get_custom_label(copy, feature.OrderCode) or copy.Label
    return f"{copy_name}: {_get_display_name(feature)}" if is_container_copy else copy_name
